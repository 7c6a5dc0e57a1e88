A compression in the slab narrows the crack, so k_pp lowers this share. A tension does not raise it.: Druck in der Platte verengt den Riss, daher mindert k_pp diesen Anteil. Zug erhöht ihn nicht.
? "A new model on the perimeter at 0.5 d, with its own factor gamma_V. It gains from a coarse aggregate (D_lower) and short spans (a_p), and a side counts up to 3 d only."
: "Ein neues Modell im Rundschnitt bei 0,5 d, mit eigenem Beiwert gamma_V. Grobe Gesteinskörnung (D_lower) und kurze Stützweiten (a_p) wirken günstig; eine Seite zählt nur bis 3 d."
Control perimeter, at 0.5 d: Bemessungsrundschnitt im Abstand 0,5 d
Depth that resists the shear beyond the links: Querkraftwirksame Nutzhöhe außerhalb der Durchstanzbewehrung
Diameter of the legs: Durchmesser der Schenkel
Distance from the column's centre to contraflexure, the geometric mean of both directions: Abstand der Stützenachse vom Momentennullpunkt, geometrisches Mittel beider Richtungen
Distance from the column's face to b_05_out: Abstand vom Stützenrand bis b_05_out
Distance from the compressed face to the ends of the links: Abstand vom Druckrand bis zu den Enden der Durchstanzbewehrung
Factor for the gradient of the shear stress: Beiwert für den Gradienten der Schubspannung
Factor for the size of the axial stress: Beiwert für den Betrag der Normalspannung
It acts at 0.5 d from the column, not at 2 d. Compare V_Rd_c instead.: Der Wert gilt im Abstand 0,5 d von der Stütze, nicht 2 d. Vergleichen Sie stattdessen V_Rd_c.
It is the greatest strength with links at 0.5 d, not that against crushing at the column's face.: Es ist die größte Festigkeit mit Durchstanzbewehrung bei 0,5 d, nicht die gegen Betonversagen am Stützenrand.
Kind of links, closed ones or double-headed studs: Art der Durchstanzbewehrung, geschlossene Bügel oder Doppelkopfanker
Length that sets the size effect: Länge, die den Maßstabseffekt bestimmt
? "More links do not help. Use studs, deepen the slab, add tension steel, enlarge the column, or use a stronger concrete."
: "Mehr Durchstanzbewehrung hilft nicht. Verwenden Sie Doppelkopfanker, eine dickere Platte, mehr Zugbewehrung, eine größere Stütze oder einen festeren Beton."
Need for links: Bedarf an Durchstanzbewehrung
Perimeter at the column's face, each straight side up to 3 d: Umfang am Stützenrand, jede gerade Seite bis 3 d
Radial length that one perimeter of links serves: Radiale Einzugslänge einer Bewehrungsreihe
Ratio of the links provided: Vorhandener Durchstanzbewehrungsgrad
Share of the concrete's strength that counts beside links: Neben der Durchstanzbewehrung anrechenbarer Betontraganteil
Share of the links' strength that counts: Anrechenbarer Anteil der Durchstanzbewehrung
Shear stress on b_05: Schubspannung im Rundschnitt b_05
Some legs of A_sw_prov are thicker than this. The 2023 edition needs the thickest, so leave phi_w out.: Einige Schenkel von A_sw_prov sind dicker. Die Ausgabe 2023 braucht den dicksten; lassen Sie phi_w weg.
Table 8.3: Tabelle 8.3
The 2023 edition takes beta as 1.05 at least.: Die Ausgabe 2023 setzt beta mit mindestens 1,05 an.
The column does not reach into the slab, so d is the depth that resists the shear.: Die Stütze bindet nicht in die Platte ein; d ist daher die querkraftwirksame Nutzhöhe.
? "The concrete's share falls as the load grows (eta_c), in place of 75 % throughout. The links count with eta_s f_ywd, and thin ones count for more."
: "Der Betontraganteil sinkt mit steigender Last (eta_c), statt durchweg 75 % zu betragen. Die Bewehrung zählt mit eta_s f_ywd, dünne Schenkel zählen mehr."
? "The control perimeter must be longer than that at the column's face. If an opening shortens it, give b_0 as well."
: "Der Bemessungsrundschnitt muss länger sein als der Umfang am Stützenrand. Wenn eine Öffnung ihn verkürzt, geben Sie auch b_0 an."
The greatest gain from links depends on their kind and on the column's size, in place of 1.5 throughout.: Der größte Zuwachs durch Durchstanzbewehrung hängt von ihrer Art und der Stützengröße ab, statt durchweg 1,5 zu betragen.
The last links lie half of d_out within the outer perimeter, in place of 1.5 d.: Die letzte Reihe liegt die Hälfte von d_out innerhalb des äußeren Rundschnitts, statt 1,5 d.
The outer perimeter grows with the square of the load, from the perimeter at 0.5 d.: Der äußere Rundschnitt wächst mit dem Quadrat der Last, ausgehend vom Rundschnitt bei 0,5 d.
The ratio must be above 0 and at most 0.1. A percentage needs its sign, as in 0.8 %.: Der Bewehrungsgrad muss über 0 liegen und darf höchstens 0,1 betragen. Eine Prozentangabe braucht ihr Zeichen, wie in 0,8 %.
Thickest leg allowed: Größter zulässiger Schenkeldurchmesser
This perimeter is of the 2004 edition. Give b_05 instead, at 0.5 d from the column, and b_0 at its face.: Dieser Rundschnitt gehört zur Ausgabe 2004. Geben Sie stattdessen b_05 im Abstand 0,5 d von der Stütze an, und b_0 an ihrem Rand.
Unless beta is given, the structure is braced and neighbouring spans differ by at most 25 %.: Sofern beta nicht angegeben ist, ist das Tragwerk ausgesteift, und benachbarte Stützweiten unterscheiden sich um höchstens 25 %.
Use thinner legs, and more of them.: Verwenden Sie dünnere Schenkel in größerer Zahl.
link_need: Durchstanzbewehrung
link_system: Bewehrungssystem
links: Bügel
links are needed: Durchstanzbewehrung ist erforderlich
no links are needed: keine Durchstanzbewehrung ist erforderlich
studs: Doppelkopfanker
within half of d_out of the last links, whose reach is not verified: höchstens die Hälfte von d_out hinter der letzten Bewehrungsreihe, deren Reichweite nicht nachgewiesen ist
Under the 2023 edition, how far the perimeters must reach depends on c_v. Give it.:
  Nach der Ausgabe 2023 hängt die nötige Reichweite der Reihen von c_v ab. Geben Sie es an.
The stress of the 2004 edition acts on another perimeter. Give V_Ed instead.:
  Die Spannung der Ausgabe 2004 wirkt in einem anderen Rundschnitt. Geben Sie stattdessen V_Ed an.
Distance from the column's face to the last links within 2 d:
  Abstand vom Stützenrand zur letzten Reihe innerhalb von 2 d
Greatest tangential spacing of the legs within 2 d: Größter tangentialer Abstand der Schenkel innerhalb von 2 d
Least shear strength under the slab's tension: Mindestschubfestigkeit bei Zug in der Platte
Moment into the column along c_1, which must be zero: Eingeleitetes Moment in Richtung von c_1, das null sein muss
Moment into the column along c_2, which must be zero: Eingeleitetes Moment in Richtung von c_2, das null sein muss
Tangential spacing of the legs within 2 d: Tangentialer Abstand der Schenkel innerhalb von 2 d
The 2023 edition does not work out beta from the moments here. Give beta instead, and leave them out.:
  Nach der Ausgabe 2023 wird beta hier nicht aus den Momenten ermittelt. Geben Sie stattdessen beta an, und lassen Sie die Momente weg.
The links are vertical. Their layout and their least area keep the limits of 2004.:
  Die Durchstanzbewehrung steht senkrecht. Für Anordnung und Mindestquerschnitt gelten die Grenzen von 2004.
how far the links must reach and the legs of their last perimeter, with a given b_05:
  die nötige Reichweite der Durchstanzbewehrung und die Schenkel ihrer letzten Reihe, bei vorgegebenem b_05
how far the links must reach and the legs of their last perimeter, without c_v:
  die nötige Reichweite der Durchstanzbewehrung und die Schenkel ihrer letzten Reihe, ohne c_v
v_min takes no account of a tension, so k_pp lowers it as it lowers v_Rd_c.:
  v_min berücksichtigt keinen Zug; daher mindert k_pp diesen Wert ebenso wie v_Rd_c.
