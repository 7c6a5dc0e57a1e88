Axial force beside the bending, tension positive: Normalkraft zusätzlich zur Biegung, Zug positiv
Cause of the tension, from outside or within the member: Ursache des Zugs, von außen oder im Bauteil selbst
Concrete in tension that belongs to this face: Betonzugzone, die zu diesem Rand gehört
Depth of the tension zone just before cracking: Höhe der Zugzone unmittelbar vor der Rissbildung
Depth, counted up to 1 m: Höhe, angerechnet bis 1 m
Diameter adjusted to the strength and the section: An Festigkeit und Querschnitt angepasster Durchmesser
Diameter of the thickest bar as drawn: Größter Durchmesser der gewählten Stäbe
Factor for self-balancing stresses: Beiwert für Eigenspannungen
Factor for the distribution of the stress: Beiwert für die Spannungsverteilung
Factor for the self-balancing stresses of an internal restraint: Beiwert für Eigenspannungen bei innerem Zwang
For early cracks, give f_ct_eff, the mean tensile strength at that age.:
  Geben Sie für frühe Risse f_ct_eff an, die mittlere Zugfestigkeit in diesem Alter.
Force when the concrete cracks: Kraft bei der Rissbildung
Give the tension steel once, as A_s_prov or as bars_tension.:
  Geben Sie die Zugbewehrung nur einmal an, als A_s_prov oder als bars_tension.
In bending the tension zone is a part of the depth h, and otherwise the whole of it.:
  Bei Biegung ist die Zugzone ein Teil der Höhe h, sonst die ganze Höhe.
In tension and in a flange, both faces get this steel.:
  Bei Zug und in einem Gurt erhalten beide Seiten diese Bewehrung.
It is less than in a rectangle. That holds only where a flange is in tension.:
  Der Wert ist kleiner als im Rechteck. Das gilt nur bei einem gezogenen Gurt.
It is more than the flange can carry before it cracks.:
  Das ist mehr, als der Gurt vor der Rissbildung aufnehmen kann.
Least steel: Mindestbewehrung
Least steel at one face: Mindestbewehrung je Seite
Least steel for crack control: Mindestbewehrung zur Begrenzung der Rissbreite
Prestress, and watertightness: Vorspannung und Wasserundurchlässigkeit
Provide at least A_s_min. Thinner bars need less.: Mindestens A_s_min einlegen. Mit dünneren Stäben genügt weniger.
Steel provided: Vorhandene Bewehrung
Steel provided at this face: Vorhandene Bewehrung an dieser Seite
Steel that carries the force of cracking: Bewehrung zur Aufnahme der Risskraft
Stress for cracks of 0.2 mm: Spannung für Risse von 0,2 mm
Stress for cracks of 0.3 mm: Spannung für Risse von 0,3 mm
Stress for cracks of 0.4 mm: Spannung für Risse von 0,4 mm
Stress of the steel just after cracking: Stahlspannung unmittelbar nach der Rissbildung
Stress of this part just before it cracks: Beanspruchung dieses Teils unmittelbar vor der Rissbildung
Stress that limits the crack width: Spannung zur Begrenzung der Rissbreite
Table 7.2N: Tabelle 7.2N
Table 7.2N has a w_max of 0.2, 0.3 or 0.4 mm only. For another width, give sigma_s.:
  Tabelle 7.2N kennt für w_max nur 0,2, 0,3 und 0,4 mm. Geben Sie für eine andere Rissbreite sigma_s an.
Tensile strength when the cracks form: Zugfestigkeit bei der Rissbildung
Tension in a flange just before it cracks: Zugkraft im Gurt unmittelbar vor der Rissbildung
Tension steel of a slab or wall, by diameter and spacing:
  Zugbewehrung einer Platte oder Wand, mit Durchmesser und Abstand
The adjusted diameter phi_star lies beyond Table 7.2N. Use thinner bars, or give sigma_s.:
  Der angepasste Durchmesser phi_star liegt außerhalb von Tabelle 7.2N. Wählen Sie dünnere Stäbe oder geben Sie sigma_s an.
The axial compression exceeds the concrete's strength.: Die Längsdruckspannung übersteigt die Betonfestigkeit.
The crack width under load, which cracking gives: Die Rissbreite unter Last, die cracking ermittelt
The diameter is less than that of the bars given. Leave it out.:
  Der Durchmesser ist kleiner als der der angegebenen Stäbe. Lassen Sie ihn weg.
The diameter of the bars is missing. Give phi, or write A_s_prov as bars, such as 4Ø20.:
  Der Stabdurchmesser fehlt. Geben Sie phi an oder schreiben Sie A_s_prov als Stäbe, etwa 4Ø20.
The least steel against brittle failure, which bending gives:
  Die Mindestbewehrung gegen sprödes Versagen, die bending ermittelt
the least steel of the flange in tension, without a case of its own with the action flange:
  die Mindestbewehrung des gezogenen Gurts, ohne eigenen Fall mit action flange
The part is a rectangle, a web or a flange, and the result is the steel at one face.:
  Der Teilquerschnitt ist ein Rechteck, ein Steg oder ein Gurt, und das Ergebnis ist die Bewehrung einer Seite.
The web of a T needs h_cr given, from the stresses of the whole uncracked section.:
  Für den Steg eines Plattenbalkens ist h_cr anzugeben, aus den Spannungen des ganzen ungerissenen Querschnitts.
the width of the cracks, since sigma_s is given and does not follow from w_max:
  die Rissbreite, da sigma_s vorgegeben ist und nicht aus w_max folgt
Thickness of the part: Dicke des Teilquerschnitts
When the cracks form, after 28 days or before: Zeitpunkt der Rissbildung, nach 28 Tagen oder davor
Width of the rectangle, web or flange: Breite des Rechtecks, Stegs oder Gurts
With this axial force the whole depth is in tension before it cracks. Set action to tension.:
  Mit dieser Normalkraft ist vor der Rissbildung die ganze Höhe gezogen. Setzen Sie action auf tension.
action: Beanspruchung
age: Zeitpunkt
at each face in tension, in bars no thicker than {phi}: an jeder gezogenen Seite, mit Stäben nicht dicker als {phi}
bending: Biegung
early: früh
external: außen
internal: innen
late: spät
restraint: Zwang
bars_tension: Zugbewehrung
These bars lie in the middle, and the result is for each of two faces. Give only phi, and place twice A_s_min.:
  Diese Stäbe liegen mittig, und das Ergebnis gilt je Seite. Geben Sie nur phi an, und legen Sie das Doppelte von A_s_min ein.
