The bars at one face of a beam: Die Stäbe an einem Rand eines Balkens
Distance from the surface to the axis of the first layer: Achsabstand der ersten Lage
Least clear distance in the second layer: Lichter Mindestabstand in der zweiten Lage
Clear distance between the bars of the second layer: Lichter Abstand der Stäbe der zweiten Lage
Distance from the surface to the second layer: Lichter Randabstand der zweiten Lage
Distance from the surface to the axis of the second layer: Achsabstand der zweiten Lage
Distance from the surface to the centroid of the steel: Schwerpunktabstand der Bewehrung
Depth that the cover and the bars take: Höhe von Betondeckung und Stäben
Lever arm of the bars {label} across the width, on their whole area: Hebelarm der Stäbe {label} in Richtung der Breite, bezogen auf ihre ganze Fläche
Steel {label} that M_Ed and N_Ed leave spare: Bewehrung {label}, die M_Ed und N_Ed übrig lassen
Use of the bars: Ausnutzung der Stäbe
Steel: Bewehrung
Add bars {label}, or deepen the section.: Legen Sie {label} Stäbe zu, oder erhöhen Sie den Querschnitt.
Room between the bars of the second layer: Stababstand in der zweiten Lage
Second layer {label}, at the least clear distance: Zweite Lage {label}, im lichten Mindestabstand
