Distance between the points of zero moment: Abstand der Momentennullpunkte
Distance from a cantilever's tip to the point of zero moment: Abstand der Kragarmspitze vom Momentennullpunkt
Effective overhang on one side: Mitwirkende Gurtbreite auf einer Seite
Effective overhang on the other side: Mitwirkende Gurtbreite auf der anderen Seite
Effective width: Mitwirkende Breite
Effective width of a flange: Mitwirkende Plattenbreite
Figure 5.2: Bild 5.2
Figure 5.2 holds for a cantilever shorter than half the span behind it. Give l_0 from the moment line.:
  Bild 5.2 gilt für einen Kragarm, der kürzer ist als das halbe Nachbarfeld. Geben Sie l_0 aus dem Momentenverlauf an.
Figure 5.2 holds for neighbouring spans in a ratio from 2/3 to 1.5. Give l_0 from the moment line.:
  Bild 5.2 gilt für benachbarte Stützweiten im Verhältnis 2/3 bis 1,5. Geben Sie l_0 aus dem Momentenverlauf an.
Figure 5.3: Bild 5.3
Neighbouring span, or the length of the cantilever: Stützweite des Nachbarfelds oder Länge des Kragarms
Openings in the flange, and the spread of the width from an end support or a point load:
  Öffnungen im Gurt und die Ausbreitung von einem Endauflager oder einer Einzellast aus
Overhang on one side, or half the clear distance to the next web:
  Überstand auf einer Seite oder halber lichter Abstand zum nächsten Steg
Span; for a cantilever, the span behind it: Stützweite; bei einem Kragarm die des Nachbarfelds
The connection of the flange to the web, which flange_shear verifies:
  Der Anschluss des Gurts an den Steg, den flange_shear nachweist
The same on the other side; zero for an edge beam: Dasselbe auf der anderen Seite; null bei einem Randträger
The spans are of about the same stiffness, and their load is about uniform.:
  Die Felder sind etwa gleich steif und etwa gleichmäßig belastet.
Where the section lies: Lage des Querschnitts
