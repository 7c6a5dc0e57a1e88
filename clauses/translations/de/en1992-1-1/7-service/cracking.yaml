A given x does not hold under M_k. Leave out one of the two.:
  Ein vorgegebenes x gilt nicht unter M_k. Lassen Sie eines von beiden weg.
Add steel at the less stretched face, or use thinner bars at a closer spacing there.:
  Die Bewehrung am weniger gezogenen Rand erhöhen oder dort dünnere Stäbe in engerem Abstand wählen.
Add tension steel, or deepen the section.: Zugbewehrung erhöhen oder den Querschnitt höher wählen.
Add tension steel, or use thinner bars at a closer spacing.:
  Zugbewehrung erhöhen oder dünnere Stäbe in engerem Abstand wählen.
Attack by chlorides: Chloridangriff
Attack by frost: Frostangriff
Characteristic axial force, tension positive: Normalkraft der seltenen Kombination, Zug positiv
Compression of the concrete under the characteristic load, before creep:
  Betondruckspannung unter der seltenen Kombination, vor dem Kriechen
Compression of the concrete where the characteristic load stretches A_s1:
  Betondruckspannung, wenn die charakteristische Last A_s1 zieht
Compression of the concrete where the characteristic load stretches A_s2:
  Betondruckspannung, wenn die charakteristische Last A_s2 zieht
Compression up to which creep is linear: Druckspannung, bis zu der das Kriechen linear ist
Counted bars in one layer are spread evenly over the stretched face, with the cover c at its sides.:
  Abgezählte Stäbe einer Lage sind gleichmäßig über den Zugrand verteilt, mit der seitlichen Deckung c.
Cover to the second layer's bars: Betondeckung der Stäbe der zweiten Lage
Cover to the tension bars: Betondeckung der Zugstäbe
Crack width: Rissbreite
Crack width and stresses: Rissbreite und Spannungen
Crack width at the other face: Rissbreite am anderen Rand
Crack width with non-linear creep: Rissbreite mit nichtlinearem Kriechen
Diameter of the second layer's bars, for a section wholly in tension:
  Stabdurchmesser der zweiten Lage, für einen ganz gezogenen Querschnitt
Diameter of the tension bars: Durchmesser der Zugstäbe
Effective tension area: Wirkungsbereich der Bewehrung
Enlarge the section, add compression steel, or use a stronger concrete.:
  Den Querschnitt vergrößern, Druckbewehrung zulegen oder einen festeren Beton wählen.
Eq. 7.14 counts only where it gives more than Eq. 7.11, since bars further apart make no finer cracks.:
  Gl. 7.14 gilt nur, wo sie mehr ergibt als Gl. 7.11, denn größere Stababstände ergeben keine feineren Risse.
Equivalent diameter of the bars: Ersatzdurchmesser der Stäbe
Factor for the bond of ribbed bars: Beiwert für den Verbund gerippter Stäbe
Factor for the distribution of the strain: Beiwert für die Dehnungsverteilung
Factor for the duration of the load: Beiwert für die Dauer der Belastung
Factor of the bond in the crack spacing: Beiwert des Verbunds im Rissabstand
Factor of the cover in the crack spacing: Beiwert der Betondeckung im Rissabstand
Greater of M_k and M_qp: Größerer Wert von M_k und M_qp
Greatest spacing of the cracks: Maximaler Rissabstand
Greatest spacing of the cracks between bars that lie far apart: Maximaler Rissabstand bei großem Stababstand
Greatest spacing of the cracks near the bars: Maximaler Rissabstand im Bereich der Stäbe
Layer that the greater moment stretches more: Lage, die das größere Moment stärker zieht
Layer that the smaller moment stretches more: Lage, die das kleinere Moment stärker zieht
layer_1: Lage 1
layer_2: Lage 2
Layers that the characteristic load may stretch most: Lagen, die die charakteristische Last am stärksten ziehen kann
Limits of the stresses: Begrenzung der Spannungen
Mean strain of the steel less that of the concrete: Differenz der mittleren Dehnungen von Stahl und Beton
Modular ratio with linear or non-linear creep: Verhältnis der E-Moduln mit linearem oder nichtlinearem Kriechen
Modular ratio without creep: Verhältnis der Elastizitätsmoduln ohne Kriechen
Prestress, and stresses from restraint or shrinkage: Vorspannung sowie Spannungen aus Zwang oder Schwinden
Ratio of steel in the effective tension area: Bewehrungsgrad im Wirkungsbereich
Share of f_ck that avoids cracks along the bars: Anteil von f_ck, der Längsrisse vermeidet
Share of f_yk that avoids lasting strains: Anteil von f_yk, der bleibende Dehnungen vermeidet
Spacing of the bars as drawn: Abstand der gewählten Stäbe
Spacing of the second layer's bars: Stababstand der zweiten Lage
Spacing of the tension bars: Abstand der Zugstäbe
Stiffness: Steifigkeit
Strain of the less stretched face, times E_s: Dehnung des weniger gezogenen Rands, mal E_s
Strain of the more stretched face, times E_s: Dehnung des stärker gezogenen Rands, mal E_s
Stress of A_s1 under the characteristic load: Spannung von A_s1 unter der charakteristischen Last
Stress of A_s2 under the characteristic load: Spannung von A_s2 unter der charakteristischen Last
Stress of the concrete: Betonspannung
Stress of the concrete under the quasi-permanent load: Betonspannung unter der quasi-ständigen Last
Stress of the second layer: Spannung der zweiten Lage
Stress of the steel: Stahlspannung
Stress of the steel after creep: Stahlspannung nach dem Kriechen
Stress of the steel before creep: Stahlspannung vor dem Kriechen
Stress of the steel under the characteristic load: Stahlspannung unter der seltenen Kombination
Stress of the steel under the quasi-permanent load: Stahlspannung unter der quasi-ständigen Last
Stresses under the quasi-permanent load: Spannungen unter der quasi-ständigen Kombination
stretched_k: gezogene Lagen
stretched_max: gezogene Lage beim größeren Moment
stretched_min: gezogene Lage beim kleineren Moment
The characteristic load stretches the other face, which has no steel. Check M_k, or give bars there.:
  Die charakteristische Last zieht den anderen Rand, der keine Bewehrung hat. Prüfen Sie M_k oder geben Sie dort Stäbe an.
The concrete that the steel displaces is not deducted.: Der von der Bewehrung verdrängte Beton wird nicht abgezogen.
the crack width at the face of A_s2, without phi_2 and s_2: die Rissbreite am Rand von A_s2, ohne phi_2 und s_2
The depths d and d_2 are measured from the compressed, or the less stretched, face.:
  Die Tiefen d und d_2 zählen vom gedrückten oder weniger gezogenen Rand.
The depths d and d_2 are measured from the face that the moment compresses.:
  Die Maße d und d_2 zählen von dem Rand, den das Moment drückt.
The diameter of the bars is missing. Give phi, or write A_s1 as bars, such as 4Ø20.:
  Der Stabdurchmesser fehlt. Geben Sie phi an oder schreiben Sie A_s1 als Stäbe, etwa 4Ø20.
The least steel for crack control, which crack_steel gives:
  Die Mindestbewehrung zur Begrenzung der Rissbreite, die crack_steel ermittelt
The section is cracked, however small the load. Both materials are elastic, and the bars are ribbed.:
  Der Querschnitt ist auch unter kleiner Last gerissen. Beide Baustoffe sind elastisch, die Stäbe gerippt.
the skin bars of a deep web (7.3.3(3)), which crack_steel gives with k = 0.5 and sigma_s = f_yk:
  die Stegbewehrung eines hohen Balkens (7.3.3(3)), die crack_steel mit k = 0,5 und sigma_s = f_yk liefert
The spacing differs from that of bars_tension. Leave it out.:
  Der Abstand weicht von dem in bars_tension ab. Lassen Sie ihn weg.
The spacing is measured between the centres, so it cannot be less than the diameter.:
  Der Abstand ist ein Achsmaß und kann nicht kleiner sein als der Durchmesser.
The spacing of the bars is missing. Give s; it follows from the bars only if they lie in one layer.:
  Der Stababstand fehlt. Geben Sie s an; aus den Stäben folgt er nur, wenn sie in einer Lage liegen.
The steel yields under the quasi-permanent load, as sigma_s exceeds f_yk. Add steel.:
  Der Stahl fließt unter der quasi-ständigen Last, da sigma_s über f_yk liegt. Erhöhen Sie die Bewehrung.
the stresses under a greater tension than N_qp, without N_k: die Spannungen unter größerem Zug als N_qp, ohne N_k
The stresses under N_k are verified only together with M_k. Give it, even if it is zero.:
  Die Spannungen unter N_k werden nur zusammen mit M_k nachgewiesen. Geben Sie es an, auch wenn es null ist.
the stresses under the characteristic load, without M_k: die Spannungen unter der charakteristischen Last, ohne M_k
Watertightness: Wasserundurchlässigkeit
Width of the widest crack: Breite des breitesten Risses
With this cover the bars would lie further from the face than h - d.:
  Mit dieser Betondeckung lägen die Stäbe weiter vom Rand entfernt als h - d.
attack: Angriff
chlorides: Chloride
frost: Frost
The tension cracks the whole depth, but only one layer is given. Give the other as A_s2. For a single layer in the middle, give its halves as A_s1 and A_s2, a millimetre to either side.:
  Der Zug reißt die ganze Höhe auf, doch nur eine Lage ist angegeben. Geben Sie die andere als A_s2 an. Bei einer einzigen mittigen Lage geben Sie deren Hälften als A_s1 und A_s2 an, je einen Millimeter neben der Mitte.
the stress of the concrete under a greater compression than N_qp, without N_k: die Betonspannung unter einem größeren Druck als N_qp, ohne N_k
the stress of the concrete under chlorides, without exposure: die Betonspannung bei Chloriden, ohne exposure
