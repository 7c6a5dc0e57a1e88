6.1 to 6.3, 7.3, 7.4, 9.2: 6.1 bis 6.3, 7.3, 7.4, 9.2
A T needs b as well as h_f.: Ein Plattenbalken braucht neben h_f auch b.
Bars at each side, for torsion: Stäbe je Seite, für Torsion
Beam: Balken
Cover to the longitudinal bars: Betondeckung der Längsstäbe
Deepen the section.: Erhöhen Sie den Querschnitt.
Depth of the steel at the compressed face: Randabstand der Bewehrung am Druckrand
Diameter of the stirrups, for auto: Durchmesser der Bügel, für auto
Effective width of the flange of a T: Mitwirkende Plattenbreite eines Plattenbalkens
Face that the quasi-permanent load stretches more: Rand, den die quasi-ständige Last stärker zieht
face_qp: gezogener Rand
Further bars: Weitere Bewehrung
Layer that is stretched more, the first being that at the bottom: Stärker gezogene Lage, wobei die erste die untere ist
layer_qp: stärker gezogene Lage
Ratio of span to overall depth: Verhältnis von Stützweite zu Bauteilhöhe
Room between the bars at the top and at the bottom: Platz zwischen den oberen und den unteren Stäben
Share of each side in the steel for torsion: Anteil jeder Seite an der Torsionslängsbewehrung
span to depth, without l_eff or under a hogging or zero moment:
  Biegeschlankheit, ohne l_eff oder bei negativem oder fehlendem Moment
Steel for torsion at the top, and at the bottom, with what the side bars do not cover: Torsionslängsbewehrung oben und unten, mit dem, was die Seitenstäbe nicht decken
Stirrups needed, all legs: Erforderliche Bügel, alle Schenkel
Stirrups, by diameter and spacing: Bügel, nach Durchmesser und Abstand
Strut angle: Druckstrebenwinkel
The cover and the stirrups leave no room for bars.: Betondeckung und Bügel lassen keinen Platz für Stäbe.
The cover c_nom holds at all faces. Mixed bars and two layers act at their centroid.: Die Betondeckung c_nom gilt an allen Seiten. Gemischte Stäbe und zwei Lagen wirken in ihrem Schwerpunkt.
the crack width under the axial tension, without N_qp: die Rissbreite unter dem Längszug, ohne N_qp
the deflection under an axial force that is more than slight, since span to depth holds for bending alone:
  der Durchhang unter einer mehr als geringen Normalkraft, da die Biegeschlankheit nur für reine Biegung gilt
The effective width of a flange and its connection to the web, which flange_width and flange_shear give: Die mitwirkende Plattenbreite und der Gurtanschluss; sie liefern flange_width und flange_shear
The flange cannot be narrower than the web.: Der Gurt kann nicht schmaler sein als der Steg.
The flange of a T lies at the top. A positive moment stretches the bottom.: Der Gurt eines Plattenbalkens liegt oben. Ein positives Moment erzeugt unten Zug.
The span is less than three times the depth. This is a deep beam, which needs a model of struts and ties (6.5).:
  Die Stützweite ist kleiner als die dreifache Höhe. Das ist ein wandartiger Träger, der ein Stabwerkmodell braucht (6.5).
? "The stirrups are closed and vertical. The bars at the stretched face are anchored at least l_bd + d beyond the section."
: "Die Bügel sind geschlossen und senkrecht. Die Stäbe am Zugrand sind mindestens l_bd + d über den Schnitt hinaus verankert."
The stirrups that auto offers are 8, 10 or 12 mm thick.: Die Bügel, die auto anbietet, sind 8, 10 oder 12 mm dick.
Top bars that lie inside a flange are spread evenly over its width b.: Obere Stäbe, die im Gurt liegen, sind gleichmäßig über seine Breite b verteilt.
Torsion acts on the web alone. Side bars count for torsion and for nothing else.: Die Torsion wirkt allein auf den Steg. Seitenstäbe zählen nur für die Torsion.
Torsion needs a bar in each corner.: Torsion braucht in jeder Ecke einen Stab.
Volume of the stirrups for each length of the beam: Volumen der Bügel je Länge des Balkens
Weight of the steel, without laps and hooks: Stahlgewicht, ohne Stöße und Haken
Width over which the top bars are drawn: Breite, über die die oberen Stäbe gezeichnet werden
bars_bottom_2: Bewehrung unten, zweite Lage
bars_side: Seitenstäbe
bars_top_2: Bewehrung oben, zweite Lage
torsion, without T_Ed: Torsion, ohne T_Ed
Use of the stirrups: Ausnutzung der Bügel
Clear distance between the top bars, if they all lie over the web: Lichter Abstand der oberen Stäbe, wenn alle über dem Steg liegen
Diameter of the thinnest bar at the compressed face: Durchmesser des dünnsten Stabes am Druckrand
In this check it is a result. To set the lever arm for shear, give z_w.: In diesem Nachweis ist das ein Ergebnis. Geben Sie den Hebelarm für Querkraft als z_w vor.
In this check it is a result. To set the strut angle, give cot_theta_w.: In diesem Nachweis ist das ein Ergebnis. Geben Sie den Druckstrebenwinkel als cot_theta_w vor.
Lever arm for shear, in place of the annex's: Hebelarm für Querkraft, anstelle dessen des Anhangs
Room for the top bars over the web, since the flange is too thin to cover them from below: Platz für die oberen Stäbe über dem Steg, da der Gurt für ihre untere Betondeckung zu dünn ist
Set the stirrups closer, or take thicker bars at the compressed face.: Setzen Sie die Bügel enger, oder wählen Sie am Druckrand dickere Stäbe.
Stirrups that hold the compression bars: Bügel zur Sicherung der Druckbewehrung
Strut angle, in place of the flattest: Druckstrebenwinkel, anstelle des flachsten
Take bars that fit into the web, thinner bars, or a thicker flange.: Wählen Sie Stäbe, die in den Steg passen, dünnere Stäbe oder einen dickeren Gurt.
M_qp stretches the other face than M_Ed, and the crack width is verified there. Check its sign.:
  M_qp zieht den anderen Rand als M_Ed, und die Rissbreite wird dort nachgewiesen. Prüfen Sie das Vorzeichen.
About the weak axis: Um die schwache Achse
The strut is the flattest that the concrete allows, or a steeper one if the longitudinal bars need that.: Die Druckstrebe ist so flach, wie der Beton es zulässt, oder steiler, wenn die Längsstäbe das verlangen.
Second-order effects and lateral buckling: Theorie II. Ordnung und Kippen
Moment about the weak axis: Moment um die schwache Achse
Further forces: Weitere Schnittgrößen
Shear force across the width: Querkraft in Richtung der Breite
end_support: Endauflager
Whether the section may lie at an end support: Ob der Querschnitt an einem Endauflager liegen kann
'yes': ja
'no': nein
Force that is round-off: Kraft, die als Rundungsfehler gilt
Moment that is round-off: Moment, das als Rundungsfehler gilt
Moment that picks the stretched face: Moment, das den Zugrand bestimmt
Axial force beyond round-off: Normalkraft über Rundungsfehler hinaus
Torsional moment beyond round-off: Torsionsmoment über Rundungsfehler hinaus
Shear force that gives the web the resultant shear stress: Querkraft, die im Steg die resultierende Schubspannung erzeugt
The same at the distance d from the support: Dasselbe im Abstand d vom Auflager
Number of the top bars that fit inside the stirrups: Anzahl der oberen Stäbe, die in die Bügel passen
Steel at the top that lies inside the stirrups: Obere Bewehrung innerhalb der Bügel
Steel provided at the stretched face: Vorhandene Bewehrung am Zugrand
Tension steel that counts for shear: Für die Querkraft anrechenbare Zugbewehrung
Cover that the bars need for bond: Betondeckung, die die Stäbe für den Verbund brauchen
Greatest spacing of stirrups that hold compression bars: Größter Abstand von Bügeln, die Druckstäbe halten
other_face: Stäbe am Druckrand
Whether the bars at the compressed face count: Ob die Stäbe am Druckrand zählen
counted: angerechnet
not_counted: nicht angerechnet
the bars at the compressed face are counted: die Stäbe am Druckrand werden angerechnet
the bars at the compressed face are not counted: die Stäbe am Druckrand werden nicht angerechnet
Tension steel needed for the moment: Für das Moment erforderliche Zugbewehrung
Least steel at the stretched face: Mindestbewehrung am Zugrand
Steel below which no choice of bars carries the moment: Bewehrung, unter der keine Stabwahl das Moment trägt
It lets auto skip hopeless bars. Thicker bars shorten d, which lowers the least steel a little.: Damit überspringt auto aussichtslose Stäbe. Dickere Stäbe verkürzen d, was die Mindestbewehrung etwas senkt.
Greatest spacing of the longitudinal bars for torsion: Größter Abstand der Torsionslängsstäbe
Compression steel needed at the top: Erforderliche Druckbewehrung oben
Part of the tie force that does not come from shear: Anteil der Zugkraft, der nicht aus der Querkraft stammt
A compression relieves the bottom bars only by their share of it.: Ein Druck entlastet die unteren Stäbe nur um ihren Anteil daran.
Tie force at an end support: Zugkraft am Endauflager
Effective depth across the width: Statische Nutzhöhe in Richtung der Breite
Resistance without stirrups across the width: Tragfähigkeit ohne Bügel in Richtung der Breite
Share of the top, and of the bottom, in this steel: Anteil der Oberseite, und der Unterseite, an dieser Bewehrung
Steel provided at each side: Vorhandene Bewehrung je Seite
Steel that both the top and the bottom can spare for torsion: Bewehrung, die oben wie unten für die Torsion übrig ist
Flattest strut that the longitudinal bars for torsion allow: Flachste Druckstrebe, die die Torsionslängsstäbe zulassen
Flattest strut that the tie at an end support allows: Flachste Druckstrebe, die das Zugband am Endauflager zulässt
Steepest strut that the stirrups allow: Steilste Druckstrebe, die die Bügel zulassen
strut: Druckstrebe
Choice of the strut: Wahl der Druckstrebe
flattest: am flachsten
steeper: steiler
the strut is as flat as the concrete allows: die Druckstrebe ist so flach, wie der Beton es zulässt
the longitudinal bars limit the strut angle: die Längsstäbe begrenzen die Druckstrebenneigung
Top bars inside the stirrups, for torsion and in compression: Obere Stäbe innerhalb der Bügel, für Torsion und unter Druck
Bars that lie in the flange do not count for this. Take fewer and thicker bars at the top.: Stäbe im Gurt zählen hierfür nicht. Wählen Sie oben weniger und dickere Stäbe.
? Add bars at the bottom, or stirrups, which allow a steeper strut. If the section lies at no end support, set end_support to no.
: Legen Sie unten Stäbe zu, oder Bügel, die eine steilere Druckstrebe erlauben. Liegt der Querschnitt an keinem Endauflager, setzen Sie end_support auf no.
The design in bending allows the given lever arm: Die Biegebemessung lässt den vorgegebenen Hebelarm zu
Give a shorter z_w, or leave it out.: Geben Sie ein kürzeres z_w an, oder lassen Sie es weg.
Add bars at the top or at the bottom, or widen the web.: Legen Sie oben oder unten Stäbe zu, oder verbreitern Sie den Steg.
Horizontal legs of the stirrups, for the shear across the width: Waagerechte Bügelschenkel, für die Querkraft in Richtung der Breite
Take thicker or closer stirrups, or widen the web.: Wählen Sie dickere oder engere Bügel, oder verbreitern Sie den Steg.
Spacing of the stirrups, for the shear across the width: Bügelabstand, für die Querkraft in Richtung der Breite
Spacing of the bars for torsion along the sides: Abstand der Torsionslängsstäbe an den Seiten
Add bars at the sides, as in bars_side = 1Ø12.: Legen Sie seitliche Stäbe zu, etwa bars_side = 1Ø12.
Spacing of the bars for torsion across the web: Abstand der Torsionslängsstäbe über die Stegbreite
Take more bars at the top and at the bottom.: Wählen Sie oben und unten mehr Stäbe.
Room between the bars at the sides: Lichter Abstand der seitlichen Stäbe
A bar for each leg of the stirrups: Ein Stab für jeden Bügelschenkel
Each leg is anchored round a bar. Take at least as many bars as legs, at the top and at the bottom.: Jeder Schenkel wird um einen Stab verankert. Wählen Sie oben und unten mindestens so viele Stäbe wie Schenkel.
Cover for bond: Betondeckung für den Verbund
Increase c_nom, or take thinner bars.: Vergrößern Sie c_nom, oder wählen Sie dünnere Stäbe.
Moment about the weak axis that the spare bars carry: Moment um die schwache Achse, das die übrigen Stäbe tragen
Force of the compression zone: Kraft der Druckzone
Tension steel that it costs to narrow the compression zone by a quarter: Zugbewehrung, die es kostet, die Druckzone um ein Viertel zu verschmälern
The zone is then a third deeper, which shortens the lever arm, and its force lies b_w / 8 to the side.: Die Zone ist dann um ein Drittel höher, was den Hebelarm verkürzt, und ihre Kraft liegt b_w / 8 seitlich.
Moment about the weak axis that the narrowed compression zone adds: Moment um die schwache Achse, das die verschmälerte Druckzone beiträgt
Moment about the weak axis that all bars carry alone: Moment um die schwache Achse, das alle Stäbe allein tragen
Resistance about the weak axis, beside the other forces: Tragfähigkeit um die schwache Achse, neben den anderen Schnittgrößen
A turned neutral axis lowers M_Rd, so the two moments must also lie inside an ellipse.: Eine gedrehte Nulllinie senkt M_Rd, daher müssen beide Momente auch innerhalb einer Ellipse liegen.
Bars in compression count only where the stirrups hold them. They are fully anchored or lapped.: Druckstäbe zählen nur, wo die Bügel sie halten. Sie sind voll verankert oder gestoßen.
The moment stretches the bottom of this cantilever. Under a downward load it is negative, so check its sign.: Das Moment zieht die Unterseite dieses Kragarms. Unter einer abwärts gerichteten Last ist es negativ; prüfen Sie sein Vorzeichen.
Force of the bottom bars that the moment about the weak axis needs: Kraft der unteren Stäbe, die das Moment um die schwache Achse braucht
Resistance of the bottom bars, less what torsion and the weak axis need: Tragfähigkeit der unteren Stäbe, abzüglich des Bedarfs für Torsion und schwache Achse
Stirrups needed in each horizontal leg: Erforderliche Bügel je waagerechtem Schenkel
the bars for the tension V_Ed a_l / z, which neither face carries, without the moments nearby: die Stäbe für die Zugkraft V_Ed a_l / z, die kein Rand trägt, ohne die benachbarten Momente
Unless it is given, it is yes, but no for a cantilever.: Ohne Angabe gilt ja, bei einem Kragarm nein.
The cantilever is shorter than it is deep. This is a corbel, which needs a model of struts and ties (6.5).: Der Kragarm ist kürzer als hoch. Das ist eine Konsole, die ein Stabwerkmodell braucht (6.5).
Clear distance between the bars at the sides: Lichter Abstand zwischen den seitlichen Stäben
Least clear distance between the bars at the sides: Lichter Mindestabstand zwischen den seitlichen Stäben
Least steel, were it to lie at the top: Mindestbewehrung, wenn sie oben läge
Steel at the bottom that must be anchored at an end support: Untere Bewehrung, die am Endauflager zu verankern ist
It includes what torsion and the weak axis need of these bars.: Enthalten ist, was Torsion und schwache Achse von diesen Stäben brauchen.
