6.1(2), Figure 6.1: 6.1(2), Bild 6.1
Add steel, or deepen the section.: Erhöhen Sie die Bewehrung oder die Querschnittshöhe.
Add steel, or for a compression enlarge the section.:
  Erhöhen Sie die Bewehrung, oder vergrößern Sie bei Druck den Querschnitt.
All bars are fully anchored, and those in compression are held against buckling.:
  Alle Stäbe sind voll verankert, und gedrückte Stäbe sind gegen Ausknicken gesichert.
Area of all bars: Querschnitt aller Stäbe
Axial force: Längskraft
Axial force alone: Längskraft allein
Clear distance between the bottom layer and the next: Lichter Abstand zwischen der unteren und der nächsten Lage
Clear distance between the top and the middle layer: Lichter Abstand zwischen der oberen und der mittleren Lage
Concrete that the bars displace: Von den Stäben verdrängter Beton
Crack widths, deflection, anchorage and cover: Rissbreiten, Durchbiegung, Verankerung und Betondeckung
Curvature at failure: Krümmung im Bruchzustand
Depth of the force beyond the change of width over its zone's depth:
  Lage der Kraft jenseits des Breitensprungs, bezogen auf die Höhe dieser Zone
Depth of the force beyond the far face over its zone's depth:
  Lage der Kraft jenseits des Gegenrands, bezogen auf die Höhe dieser Zone
Depth of the neutral axis over h: Abstand der Nulllinie, bezogen auf h
Depth of the zone beyond the change of width, over h: Höhe der Zone jenseits des Breitensprungs, bezogen auf h
Depth of the zone beyond the far face, over h: Höhe der Zone jenseits des Gegenrands, bezogen auf h
Distance from the compressed face to pivot C: Abstand des Punkts C vom gedrückten Rand
Distance from the compressed face to the centroid: Abstand des Schwerpunkts vom gedrückten Rand
Distance from the compressed face to the change of width: Abstand des Breitensprungs vom gedrückten Rand
Distance from the compressed face to the farthest bars: Abstand der entferntesten Stäbe vom gedrückten Rand
Distance from the compressed face to the neutral axis: Abstand der Nulllinie vom gedrückten Rand
Face that the moment compresses: Rand, den das Moment drückt
Figure 6.1: Bild 6.1
First plane, in uniform tension: Erste Dehnungsebene, bei zentrischem Zug
Force of a zone as wide as the compressed face: Kraft einer Druckzone von der Breite des gedrückten Rands
Force of the concrete, compression positive: Betonkraft, Druck positiv
Force of the steel, tension positive: Stahlkraft, Zug positiv
Force that the change of width takes away: Kraft, die durch den Breitensprung entfällt
Force that would lie beyond the far face: Kraft, die jenseits des Gegenrands läge
Forces at failure: Kräfte im Bruchzustand
Give a layer as bars or as an area, not as both.:
  Geben Sie eine Lage als Stäbe oder als Querschnitt an, nicht beides.
Greatest size of the aggregate: Größtkorn der Gesteinskörnung
Greatest strain in uniform compression: Größte Stauchung bei zentrischem Druck
Greatest stress of the concrete: Größte Betonspannung
Last plane, in uniform compression: Letzte Dehnungsebene, bei zentrischem Druck
Least clear distance between any bars: Lichter Mindestabstand aller Stäbe
Least clear distance beyond the aggregate's size: Zuschlag zum Größtkorn für den lichten Mindestabstand
Least clear distance over the bars' diameter: Lichter Mindestabstand, bezogen auf den Stabdurchmesser
Load: Einwirkung
Mean stress beyond the change of width over f_cd: Völligkeitsbeiwert jenseits des Breitensprungs, bezogen auf f_cd
Mean stress beyond the far face over f_cd: Völligkeitsbeiwert jenseits des Gegenrands, bezogen auf f_cd
Moment: Moment
Moment and axial force: Moment und Längskraft
Moment in the opposite direction: Moment in der Gegenrichtung
Moment of the concrete's force about the centroid: Moment der Betonkraft um den Schwerpunkt
Moment of the steel's forces about the centroid: Moment der Stahlkräfte um den Schwerpunkt
Moment with the least eccentricity: Moment mit der Mindestausmitte
Moments are taken about the centroid of the concrete, where N_Ed acts.:
  Die Momente beziehen sich auf den Schwerpunkt des Betonquerschnitts, in dem N_Ed angreift.
Move the layers apart.: Vergrößern Sie den Abstand der Lagen.
Neutral axis at which the steel and the concrete fail together: Nulllinie, bei der Stahl und Beton zugleich versagen
Plane of strain that carries the axial force, as x/(|x| + h):
  Dehnungsebene, die die Längskraft aufnimmt, als x/(|x| + h)
Point about which the plane turns: Punkt, um den sich die Dehnungsebene dreht
Resistance: Widerstand
Resistance in the direction of M_Ed: Widerstand in Richtung von M_Ed
Resistance in the opposite direction: Widerstand in der Gegenrichtung
Resistance to bending and axial force: Tragfähigkeit für Biegung mit Längskraft
Resistance to compression alone: Widerstand bei zentrischem Druck
Resistance to tension alone: Widerstand bei zentrischem Zug
Room above the bottom layer: Abstand über der unteren Lage
Room below the top layer: Abstand unter der oberen Lage
Room between the bars: Stababstände
Side cover to the bars: Seitliche Betondeckung der Stäbe
Size of the steel's stress: Betrag der Stahlspannung
Strain at the top of the bilinear diagram: Stauchung am Knick der bilinearen Linie
Strain of the compressed face, compression positive: Dehnung am gedrückten Rand, Stauchung positiv
Strain of the farthest bars, tension positive: Dehnung der entferntesten Stäbe, Zug positiv
Strains at failure: Dehnungen im Bruchzustand
Stress of the concrete, compression positive: Betonspannung, Druck positiv
Stress of the steel in uniform compression: Stahlspannung bei zentrischem Druck
Stress of the steel in uniform tension: Stahlspannung bei zentrischem Zug
Stress of the steel, tension positive: Stahlspannung, Zug positiv
Stresses at failure: Spannungen im Bruchzustand
Take fewer and thicker bars, or a second layer.: Wählen Sie weniger und dickere Stäbe oder eine zweite Lage.
The bars are wider than the section.: Die Stäbe sind zusammen breiter als der Querschnitt.
The bars lie outside the section.: Die Stäbe liegen außerhalb des Querschnitts.
The depths of all layers are measured from the top, for either sign of M_Ed.:
  Die Abstände aller Lagen werden vom oberen Rand aus gemessen, bei jedem Vorzeichen von M_Ed.
The layers are out of order. All their depths are measured from the top.:
  Die Reihenfolge der Lagen stimmt nicht. Alle Abstände werden vom oberen Rand aus gemessen.
The layers are too unequal for this axial force. Add steel to the weaker one.:
  Die Lagen sind für diese Längskraft zu ungleich. Verstärken Sie die schwächere.
The least and the greatest steel, and the limit of the compression zone for ductility:
  Mindest- und Höchstbewehrung sowie die Begrenzung der Druckzone für die Duktilität
The room between the bars, unless they are given as bars and with c_side:
  Die Stababstände, sofern nicht Stäbe und c_side angegeben sind
The section has no steel. Give bars_bottom or bars_top, or their areas.:
  Der Querschnitt hat keine Bewehrung. Geben Sie bars_bottom oder bars_top an, oder deren Querschnitte.
The steel is larger than the section.: Die Bewehrung ist größer als der Querschnitt.
This layer lies in the other half of the section. All depths are measured from the top, for either sign of M_Ed.:
  Diese Lage liegt in der anderen Querschnittshälfte. Alle Abstände werden vom oberen Rand aus gemessen, bei jedem Vorzeichen von M_Ed.
Width of the far face: Breite des Gegenrands
With the least eccentricity: Mit Mindestausmitte
bottom: unten
deducted: abgezogen
displaced_concrete: Verdrängter Beton
face: Rand
ignored: nicht abgezogen
pivot: Drehpunkt
the compressed face reaches its strain limit (pivot B): erreicht der gedrückte Rand seine Grenzdehnung (Punkt B)
the section is wholly in compression (pivot C): ist der Querschnitt vollständig gedrückt (Punkt C)
the steel reaches its strain limit (pivot A): erreicht der Stahl seine Grenzdehnung (Punkt A)
top: oben
bars_bottom: Bewehrung unten
bars_mid: Bewehrung in halber Höhe
bars_top: Bewehrung oben
Strain of the compressed face, tension positive: Dehnung des gedrückten Randes, Zug positiv
the room between the bars of a layer that is given as an area: der lichte Abstand der Stäbe einer Lage, die als Fläche angegeben ist
