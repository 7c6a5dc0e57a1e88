Area of the steel: Fläche der Bewehrung
Area of the uncracked section: Ideelle Fläche im Zustand I
Axial force of the stresses: Normalkraft aus den Spannungen
Axial force of the stresses about that axis: Normalkraft aus den Spannungen bei dieser Nulllinie
Axial force that is round-off: Normalkraft, die als Rundungsrest gilt
Axial force that is slight: Normalkraft, die als gering gilt
Axial force without round-off: Normalkraft ohne Rundungsrest
Characteristic moment: Moment der seltenen Kombination
Compression of the uncracked section's bottom: Druckspannung am unteren Rand im Zustand I
Compression of the uncracked section's top: Druckspannung am oberen Rand im Zustand I
creep is linear: das Kriechen ist linear
creep_law: Kriechansatz
Depth at which the width changes: Tiefe, in der die Breite wechselt
Depth of a tension that leaves the top without stress: Lage einer Zugkraft, die den oberen Rand spannungslos lässt
Depth of the concrete's centroid: Schwerpunktlage der Betonfläche
Depth of the second layer of steel: Randabstand der zweiten Bewehrungslage
Depth of the steel's centroid: Schwerpunktlage der Bewehrung
Depth of the uncracked section's centroid: Schwerpunktlage im Zustand I
Duration of the load: Dauer der Belastung
Effective modulus of the concrete: Effektiver Elastizitätsmodul des Betons
First moment of the cracked section about the neutral axis: Statisches Moment im Zustand II um die Nulllinie
Force in the tension steel: Kraft in der Zugbewehrung
Give the moment's size, and describe the section so that A_s1 is the steel that it stretches.:
  Geben Sie den Betrag des Moments an und beschreiben Sie den Querschnitt so, dass A_s1 die gezogene Bewehrung ist.
Give the tension steel once, as A_s1 or as bars_tension.:
  Geben Sie die Zugbewehrung nur einmal an, als A_s1 oder als bars_tension.
Greatest compression of the concrete: Größte Betondruckspannung
Greatest compression of the concrete before creep: Größte Betondruckspannung vor dem Kriechen
It is much smaller than M_qp, which then counts in its place. Check it.:
  Der Wert ist viel kleiner als M_qp, das dann an seiner Stelle gilt. Prüfen Sie ihn.
It stresses the web by 5 % of the tensile strength, and so moves the cracking moment by about 5 %. The strength itself scatters by 30 %.:
  Sie erzeugt im Steg 5 % der Zugfestigkeit und ändert das Rissmoment so um etwa 5 %. Die Festigkeit selbst streut um 30 %.
It stretches the other face than M_qp. Check its sign.:
  Das Moment zieht den anderen Rand als M_qp. Prüfen Sie sein Vorzeichen.
Kind of creep: Art des Kriechens
Layer that is stretched more: Stärker gezogene Lage
linear: linear
Modular ratio at first loading: Verhältnis der E-Moduln bei Erstbelastung
Modular ratio with creep: Verhältnis der Elastizitätsmoduln mit Kriechen
Moment about the neutral axis: Moment um die Nulllinie
Moment about the uncracked section's centroid: Moment um den Schwerpunkt im Zustand I
Moment without round-off: Moment ohne Rundungsrest
Neutral axis in bending: Nulllinie bei reiner Biegung
Neutral axis in bending, for a compression zone of one width: Nulllinie bei reiner Biegung und rechteckiger Druckzone
Neutral axis under the moment and the axial force: Nulllinie unter Moment und Normalkraft
Non-linear creep coefficient: Nichtlineare Kriechzahl
non_linear: nichtlinear
Quasi-permanent axial force at the centroid, tension positive: Quasi-ständige Normalkraft im Schwerpunkt, Zug positiv
Quasi-permanent moment, positive where it stretches A_s1: Quasi-ständiges Moment, positiv bei Zug in A_s1
Second layer of steel, at the depth d_2: Zweite Bewehrungslage, in der Tiefe d_2
Second moment of the compression zone about the neutral axis: Trägheitsmoment der Druckzone um die Nulllinie
Second moment of the cracked section: Trägheitsmoment im Zustand II
Second moment of the uncracked section: Trägheitsmoment im Zustand I
Share of f_ck up to which creep is linear: Anteil von f_ck, bis zu dem das Kriechen linear ist
Side on which the flange of a T lies: Seite, auf der der Gurt eines Plattenbalkens liegt
Steel as concrete, with what the upper part has more than the lower one's width:
  Ideelle Stahlfläche mit der Mehrfläche des oberen Teils gegenüber der unteren Breite
Stresses in service: Spannungen im Gebrauchszustand
stretched: gezogene Lage
Tension steel: Zugbewehrung
The first factor is the linear coefficient, also where a modulus is given in its place.:
  Der erste Faktor ist die lineare Kriechzahl, auch wenn an ihrer Stelle ein Modul vorgegeben ist.
the lasting compression is so high that creep is not linear:
  die Dauerdruckspannung ist so hoch, dass das Kriechen nichtlinear ist
The section is in tension throughout, which needs steel at both faces. Give A_s2 and d_2.:
  Der Querschnitt ist vollständig gezogen und braucht Bewehrung an beiden Seiten. Geben Sie A_s2 und d_2 an.
The tension is higher at the other face, at d_2. Turn the section over, so that A_s1 is the steel there, and change the sign of the moments.:
  Der Zug ist am anderen Rand, bei d_2, größer. Drehen Sie den Querschnitt um, sodass A_s1 die Bewehrung dort ist, und kehren Sie das Vorzeichen der Momente um.
The tension steel must have an area, and a smaller one than the section.:
  Die Zugbewehrung muss eine Fläche haben, und zwar eine kleinere als der Querschnitt.
Width of the stretched face: Breite des gezogenen Rands
duration: Lastdauer
long: lang
short: kurz
the section is wholly compressed: ist der Querschnitt vollständig überdrückt
wholly_compressed: vollständig überdrückt
Without an axial force, the neutral axis lies between the compressed face and the tension steel.: Ohne Normalkraft liegt die Nulllinie zwischen dem gedrückten Rand und der Zugbewehrung.
Greatest depth that the neutral axis can have: Größte mögliche Druckzonenhöhe
Least depth that the neutral axis can have: Kleinste mögliche Druckzonenhöhe
