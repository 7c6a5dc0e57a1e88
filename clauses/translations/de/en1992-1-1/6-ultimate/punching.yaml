Punching: Durchstanzen
The slab is flat and of constant depth; d and rho_l are the means of its two directions.:
  Die Platte ist eine Flachdecke konstanter Dicke; d und rho_l sind die Mittelwerte beider Richtungen.
An edge or corner column is flush with the slab's edges, and c_1 is its side at right angles to the edge.:
  Eine Rand- oder Eckstütze steht bündig mit den Plattenrändern, und c_1 ist ihre Seite senkrecht zum Rand.
The links are vertical. Compression in the slab counts up to 0.2 f_cd, as in shear.:
  Die Durchstanzbewehrung steht senkrecht. Druck in der Platte wird wie bei Querkraft bis 0,2 f_cd angerechnet.
Openings near the column, column heads and drop panels:
  Öffnungen nahe der Stütze, Stützenkopfverstärkungen und Deckenverstärkungen
Footings and ground slabs, prestress and fatigue: Fundamente und Bodenplatten, Vorspannung und Ermüdung
position: Lage
Position of the column: Lage der Stütze
Column: Stütze
interior: innen
edge: Rand
corner: Ecke
Side of a rectangular column, at right angles to a free edge:
  Seite einer Rechteckstütze, senkrecht zu einem freien Rand
Other side of a rectangular column: Andere Seite einer Rechteckstütze
Diameter of a round column, in place of c_1 and c_2: Durchmesser einer Rundstütze, anstelle von c_1 und c_2
A column is round or rectangular. Give either D, or c_1 and c_2.:
  Eine Stütze ist rund oder rechteckig. Geben Sie entweder D oder c_1 und c_2 an.
Punching force: Durchstanzkraft
Mean axial stress in the slab, compression positive: Mittlere Normalspannung in der Platte, Druck positiv
Ratio of tension steel, the geometric mean of both directions:
  Längsbewehrungsgrad, geometrisches Mittel beider Richtungen
The ratio must lie between 0 and 0.1. A percentage needs its sign, as in 0.8 %.:
  Der Bewehrungsgrad muss zwischen 0 und 0,1 liegen. Eine Prozentangabe braucht ihr Zeichen, etwa 0,8 %.
Radial spacing of the perimeters of links: Radialer Abstand der Bewehrungsreihen
Width of the column along the edge: Stützenbreite parallel zum Rand
Width of the column across the edge: Stützenbreite senkrecht zum Rand
Perimeter of the column, without its sides on free edges: Stützenumfang ohne die Seiten an freien Rändern
Quarters of a circle that lie in the slab: Viertelkreise, die in der Platte liegen
Basic control perimeter, at 2 d: Kritischer Rundschnitt im Abstand 2 d
Perimeter at the column's face: Rundschnitt am Stützenrand
Factor for the eccentricity of the load: Lasterhöhungsfaktor für die Ausmitte
Shear stress on u_1: Schubspannung im Rundschnitt u_1
Shear stress on u_0: Schubspannung im Rundschnitt u_0
Factor of the resistance without links: Vorfaktor des Widerstands ohne Durchstanzbewehrung
Factor of the axial stress: Beiwert der Normalspannung
Least shear strength: Mindestwert der Schubtragfähigkeit
Ratio of tension steel that counts: Anrechenbarer Längsbewehrungsgrad
Resistance without links: Tragfähigkeit ohne Durchstanzbewehrung
Strength without links: Durchstanzwiderstand ohne Durchstanzbewehrung
Greatest strength: Maximaler Durchstanzwiderstand
Greatest gain from links: Größte Steigerung durch Durchstanzbewehrung
From the amendment A1:2014.: Aus der Änderung A1:2014.
Effective design strength of the links: Wirksamer Bemessungswert der Streckgrenze der Durchstanzbewehrung
Links needed in each perimeter: Erforderliche Durchstanzbewehrung je Reihe
The tension leaves the slab no strength without links, so the links can end nowhere.:
  Der Zug lässt der Platte ohne Durchstanzbewehrung keine Tragfähigkeit, daher kann die Bewehrung nirgends enden.
Perimeter beyond which no links are needed: Äußerer Rundschnitt, ab dem keine Durchstanzbewehrung nötig ist
Distance from the column's face to u_out: Abstand vom Stützenrand bis u_out
Distance from the last links to u_out, over d: Abstand der letzten Bewehrungsreihe von u_out, bezogen auf d
Least distance from the column's face to the last links: Mindestabstand der letzten Bewehrungsreihe vom Stützenrand
Crushing of the concrete at the column: Betondruckversagen am Stützenrand
Links do not help. Deepen the slab, enlarge the column, or use a stronger concrete.:
  Durchstanzbewehrung hilft nicht. Wählen Sie eine dickere Platte, eine größere Stütze oder einen festeren Beton.
Greatest strength with links: Maximaltragfähigkeit mit Durchstanzbewehrung
More links do not help. Deepen the slab, add tension steel, enlarge the column, or use a stronger concrete.:
  Mehr Durchstanzbewehrung hilft nicht. Wählen Sie eine dickere Platte, mehr Längsbewehrung, eine größere Stütze oder einen festeren Beton.
Distance that two perimeters of links need: Abstand, den zwei Bewehrungsreihen brauchen
Links: Durchstanzbewehrung
Perimeters and stresses: Rundschnitte und Spannungen
6.4.3(3) to (5): 6.4.3(3) bis (5)
A negative moment puts the load towards a free edge, where Eq. 6.44 and 6.46 do not hold. Check the sign, or give beta instead.:
  Ein negatives Moment verschiebt die Last zum freien Rand hin; dafür gelten Gl. 6.44 und 6.46 nicht. Prüfen Sie das Vorzeichen, oder geben Sie stattdessen beta an.
Add a perimeter.: Ergänzen Sie eine Reihe.
Add legs to each perimeter.: Ergänzen Sie Schenkel in jeder Reihe.
Add perimeters. If s_0 is not given, the first one is taken to lie at 0.3 d.:
  Ergänzen Sie Reihen. Ohne s_0 wird die erste bei 0,3 d angenommen.
Area of a leg: Querschnitt eines Schenkels
At least two perimeters of links: Mindestens zwei Bewehrungsreihen
Bending steel over the column, also for the moment that it takes, and steel against progressive collapse:
  Biegebewehrung über der Stütze, auch für das eingeleitete Moment, und Kollapsbewehrung
Diameter of the thinnest leg: Durchmesser des dünnsten Schenkels
Distance from the column's face to the first perimeter: Abstand der ersten Reihe vom Stützenrand
Distance from the column's face to the last links provided: Abstand der letzten vorhandenen Reihe vom Stützenrand
Eccentricity along c_1: Ausmitte in Richtung von c_1
Eccentricity along c_2: Ausmitte in Richtung von c_2
Factor for both eccentricities: Lasterhöhungsfaktor für beide Ausmitten
Factor for the eccentricity e_1 alone: Lasterhöhungsfaktor für die Ausmitte e_1 allein
Factor for the eccentricity e_2 alone: Lasterhöhungsfaktor für die Ausmitte e_2 allein
Factor for the eccentricity, from the moments: Lasterhöhungsfaktor aus den Momenten
Greatest distance from the column's face to the first perimeter: Größter Abstand der ersten Reihe vom Stützenrand
Greatest tangential spacing of the legs within u_1: Größter tangentialer Abstand der Schenkel innerhalb von u_1
It follows from the moments. Give M_Ed_c1 or M_Ed_c2.:
  Der Wert folgt aus den Momenten. Geben Sie M_Ed_c1 oder M_Ed_c2 an.
Layout of the links: Anordnung der Durchstanzbewehrung
Least area of a leg: Mindestquerschnitt eines Schenkels
Least distance from the column's face to the first perimeter: Mindestabstand der ersten Reihe vom Stützenrand
Links provided in each perimeter, all legs: Vorhandene Durchstanzbewehrung je Reihe, alle Schenkel
Modulus of the perimeter u_1, for e_1: Widerstandsmoment des Rundschnitts u_1 für e_1
Modulus of the perimeter u_1, for e_2: Widerstandsmoment des Rundschnitts u_1 für e_2
Moment into the column, eccentric along c_1, positive away from a free edge:
  In die Stütze eingeleitetes Moment mit Ausmitte in Richtung von c_1, positiv vom freien Rand weg
Moment into the column, eccentric along c_2, positive away from a free edge:
  In die Stütze eingeleitetes Moment mit Ausmitte in Richtung von c_2, positiv vom freien Rand weg
Move the first perimeter inwards.: Rücken Sie die erste Reihe nach innen.
Move the first perimeter outwards.: Rücken Sie die erste Reihe nach außen.
Number of perimeters: Anzahl der Reihen
Provide at least A_sw in each perimeter, with more or thicker legs, or set the perimeters closer.:
  Legen Sie je Reihe mindestens A_sw ein, mit mehr oder dickeren Schenkeln, oder setzen Sie die Reihen enger.
Ratio of the column's sides, for e_1: Seitenverhältnis der Stütze für e_1
Ratio of the column's sides, for e_2: Seitenverhältnis der Stütze für e_2
Reduced basic control perimeter: Verkürzter kritischer Rundschnitt
Share of M_Ed_c1 that shear carries: Anteil von M_Ed_c1, der über Schub abgetragen wird
Share of M_Ed_c2 that shear carries: Anteil von M_Ed_c2, der über Schub abgetragen wird
Some legs of A_sw_prov are thinner than this. Give the thinnest as phi_w.:
  Einige Schenkel von A_sw_prov sind dünner. Geben Sie den dünnsten als phi_w an.
Strength with the links provided: Durchstanzwiderstand mit der vorhandenen Bewehrung
Stress in the stirrups: Spannung in den Bügeln
Table 6.1: Tabelle 6.1
Tangential spacing of the legs: Tangentialer Abstand der Schenkel
Tangential spacing of the legs within u_1: Tangentialer Abstand der Schenkel innerhalb von u_1
The first perimeter is not too far from the column: Die erste Reihe liegt nicht zu weit von der Stütze
The first perimeter is not too near the column: Die erste Reihe liegt nicht zu nah an der Stütze
The greatest strength with links holds as well, and may be lower.:
  Die Maximaltragfähigkeit gilt außerdem und kann kleiner sein.
The links reach far enough: Die Durchstanzbewehrung reicht weit genug
The moments do not give beta for a round column at a free edge. Give beta instead.:
  Für eine Rundstütze am freien Rand folgt beta nicht aus den Momenten. Geben Sie stattdessen beta an.
The moments give beta for the whole control perimeter only. With a given one, give beta instead.:
  Aus den Momenten folgt beta nur für den vollen Rundschnitt. Geben Sie bei einem vorgegebenen stattdessen beta an.
The number of perimeters must be a whole number from 1 to 50.:
  Die Anzahl der Reihen muss eine ganze Zahl von 1 bis 50 sein.
This annex has fixed values of beta, and the moments ask for more. Give beta.:
  Dieser Anhang hat feste Werte für beta, und die Momente verlangen mehr. Geben Sie beta an.
Unless beta or a moment is given, the structure is braced and neighbouring spans differ by at most 25 %.:
  Sofern weder beta noch ein Moment angegeben ist, ist das Tragwerk ausgesteift, und benachbarte Stützweiten unterscheiden sich um höchstens 25 %.
Use thicker or closer legs. If s_t is not given, they are taken to be 1.5 d apart.:
  Wählen Sie dickere oder engere Schenkel. Ohne s_t wird ihr Abstand mit 1,5 d angenommen.
Without a punching force, the moments have no eccentricity. Leave them out.:
  Ohne Durchstanzkraft haben die Momente keine Ausmitte. Lassen Sie sie weg.
full: voll
reduced: verringert
stirrup_stress: Bügelspannung
within k_out d of the last links, whose reach is not verified:
  höchstens k_out d hinter der letzten Reihe, deren Lage nicht nachgewiesen ist
This perimeter is of the 2023 edition. Give u_1 instead, at 2 d from the column, and u_0 at its face.: Dieser Rundschnitt gehört zur Ausgabe 2023. Geben Sie stattdessen u_1 im Abstand 2 d von der Stütze an, und u_0 an ihrem Rand.
Number of perimeters, provided or needed: Anzahl der Reihen, vorhanden oder erforderlich
Distance from the column's face to the last links within u_1:
  Abstand vom Stützenrand zur letzten Reihe innerhalb von u_1
Length of that perimeter of links: Umfang dieser Reihe
Mean tangential spacing of the legs there: Mittlerer tangentialer Abstand der Schenkel dort
Length of the last perimeter of links: Umfang der letzten Reihe
Least area of all legs of the last perimeter: Mindestquerschnitt aller Schenkel der letzten Reihe
Enough legs around a perimeter: Genügend Schenkel je Reihe
Use more legs. If the outer perimeters have more than the inner ones, give A_sw_prov as an area, with s_t and phi_w.:
  Ordnen Sie mehr Schenkel an. Haben die äußeren Reihen mehr als die inneren, geben Sie A_sw_prov als Fläche an, dazu s_t und phi_w.
Greatest moment that the slab passes to a column at its edge:
  Größtes Moment, das die Platte in eine Stütze an ihrem Rand einleitet
The same at the other edge of a corner: Dasselbe am anderen Rand einer Ecke
I.1.2(5), Figure 9.9: I.1.2(5), Bild 9.9
Tangential spacing that counts: Maßgebender tangentialer Abstand
A side above 3 d that is more than four times the other is that of a wall, whose shear gathers at its ends.:
  Eine Seite über 3 d, die mehr als viermal so lang ist wie die andere, gehört zu einer Wand, deren Querkraft sich an den Enden konzentriert.
At an edge or a corner, u_0 and M_t_max of a round column are those of the square with the same perimeter.:
  Am Rand oder in der Ecke sind u_0 und M_t_max einer runden Stütze die des Quadrats mit gleichem Umfang.
Deepen the slab, or do without links by more tension steel or a larger column. If the slab is deep enough, give h.:
  Wählen Sie eine dickere Platte, oder vermeiden Sie die Durchstanzbewehrung durch mehr Zugbewehrung oder eine größere Stütze. Ist die Platte dick genug, geben Sie h an.
Depth of the slab, or the most that d suggests: Plattendicke, oder die größte, auf die d schließen lässt
Distance from the column's face to the last perimeter that is needed: Abstand vom Stützenrand zur letzten nötigen Reihe
Enough legs around the last perimeter: Genügend Schenkel in der letzten Reihe
Eq. 6.52 counts the perimeters within 1.5 d, and cannot count more than there are.:
  Gl. 6.52 setzt die Reihen innerhalb von 1,5 d an, aber nicht mehr, als vorhanden sind.
Greatest tangential spacing of the legs beyond 2 d: Größter tangentialer Abstand der Schenkel außerhalb von 2 d
Larger of the moments into the column: Größeres der in die Stütze eingeleiteten Momente
Least area of the legs in one metre of a perimeter: Mindestquerschnitt der Schenkel auf einem Meter einer Reihe
Least area of the links in the last perimeter: Mindestdurchstanzbewehrung der letzten Reihe
Least depth of a slab with links: Mindestdicke einer Platte mit Durchstanzbewehrung
Length of the side c_1 that counts: Anrechenbare Länge der Seite c_1
Length of the side c_2 that counts: Anrechenbare Länge der Seite c_2
Longest control perimeter that counts: Längster anrechenbarer Rundschnitt
Mean tangential spacing of the legs in the last perimeter:
  Mittlerer tangentialer Abstand der Schenkel in der letzten Reihe
Moment into a column at the slab's edge: In eine Stütze am Plattenrand eingeleitetes Moment
Moment into a corner column across its other edge: In eine Eckstütze eingeleitetes Moment quer zum anderen Rand
Number of perimeters that Eq. 6.52 counts on: Anzahl der Reihen, die Gl. 6.52 voraussetzt
Perimeter of the column that counts: Anrechenbarer Umfang der Stütze
Radial spacing that counts: Maßgebender radialer Abstand
Redistribute the moment into the span, deepen the slab, or enlarge the column.:
  Lagern Sie das Moment ins Feld um, oder wählen Sie eine dickere Platte oder eine größere Stütze.
The anchorage of the links: Die Verankerung der Durchstanzbewehrung
The loaded area is so long or so large that only a reduced control perimeter counts, since the shear gathers at its ends and corners. Give that as u_1, at most u_1_max, or check each end of a wall with its own force.:
  Die Lastfläche ist so lang oder so groß, dass nur ein verkürzter Rundschnitt zählt, da sich die Querkraft an ihren Enden und Ecken konzentriert. Geben Sie ihn als u_1 an, höchstens u_1_max, oder weisen Sie jedes Wandende mit seiner eigenen Kraft nach.
The moments are zero, as in a model with pinned columns. If the column is not pinned, leave them out.:
  Die Momente sind null, wie in einem Modell mit Pendelstützen. Ist die Stütze nicht gelenkig angeschlossen, lassen Sie sie weg.
as links in each perimeter, s_r apart and with legs at most 1.5 d apart, from between 0.3 d and 0.5 d out to {r_last}:
  als Durchstanzbewehrung in jeder Reihe, im Abstand s_r und mit höchstens 1,5 d zwischen den Schenkeln, beginnend bei 0,3 d bis 0,5 d und bis {r_last}
at least in each metre of a perimeter: mindestens auf jedem Meter einer Reihe
how far the links must reach and the legs of their last perimeter, with a given u_1:
  die nötige Reichweite der Durchstanzbewehrung und die Schenkel ihrer letzten Reihe, bei vorgegebenem u_1
perimeters of links at least: Bewehrungsreihen mindestens
the least area of a leg, without phi_w: der Mindestquerschnitt eines Schenkels, ohne phi_w
the least depth of 200 mm for a slab with links, without h:
  die Mindestdicke von 200 mm einer Platte mit Durchstanzbewehrung, ohne h
the place of the first perimeter, 0.3 d to 0.5 d from the face, without s_0:
  die Lage der ersten Reihe, 0,3 d bis 0,5 d vom Stützenrand, ohne s_0
the reach of perimeters that lie closer than 0.75 d, without s_r:
  die Reichweite von Reihen, die enger als 0,75 d liegen, ohne s_r
the spacing and the least area of the legs beyond 2 d, without A_sw_prov as bars:
  Abstand und Mindestquerschnitt der Schenkel außerhalb von 2 d, ohne A_sw_prov als Stäbe
the tangential spacing of the legs, 1.5 d at most, without s_t:
  der tangentiale Abstand der Schenkel, höchstens 1,5 d, ohne s_t
Number of perimeters needed: Erforderliche Anzahl der Reihen
that the given beta covers the moments, which are not used unless it is left out: dass das vorgegebene beta die Momente abdeckt, die nur verwendet werden, wenn es weggelassen wird
