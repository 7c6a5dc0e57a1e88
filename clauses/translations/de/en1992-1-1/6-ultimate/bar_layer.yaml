One layer of bars in a section: Eine Bewehrungslage im Querschnitt
Distance from the compressed face to the layer: Abstand vom gedrückten Rand zur Lage
Strain of the layer: Dehnung der Lage
Stress of the layer: Spannung der Lage
Stress of the concrete that the layer {label} displaces: Spannung des Betons, den die Lage {label} verdrängt
Force of the layer: Kraft der Lage
Width of the section for the layer: Querschnittsbreite in Höhe der Lage
Clear distance between the bars: Lichter Stababstand
Area of the layer: Querschnitt der Lage
Depth of the layer {label}, measured from the top: Abstand der Lage {label} vom oberen Rand
in the middle: in der Mitte
