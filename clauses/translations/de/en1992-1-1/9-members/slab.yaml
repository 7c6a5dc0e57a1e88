Anchorage and laps, which anchorage gives: Verankerung und Stöße; sie liefert anchorage
Deepen the slab, add tension steel, or design stirrups with the check shear.: Machen Sie die Platte dicker, legen Sie Zugbewehrung zu, oder bemessen Sie Bügel mit dem Nachweis shear.
Greatest spacing of the main bars: Größter Abstand der Hauptbewehrung
Greatest steel provided: Höchstbewehrung, mit den vorhandenen Stäben
Layers of steel: Bewehrungslagen
Longitudinal bars: Längsbewehrung
Members: Bauteile
Moment on the strip: Moment des Streifens
Prestress, fatigue, fire and openings: Vorspannung, Ermüdung, Brand und Öffnungen
Quasi-permanent moment, positive with tension at the bottom: Quasi-ständiges Moment, positiv bei Zug unten
Resistance to bending: Biegetragfähigkeit
Set the bars closer.: Legen Sie die Stäbe enger.
Shear without stirrups: Querkraft ohne Bügel
Shift of the line of tension: Versatzmaß
Slab, a strip one metre wide: Platte, ein Meterstreifen
Spacing of the main bars: Abstand der Hauptbewehrung
Steel across the main bars: Querbewehrung
Steel for bending: Biegebemessung
Steel of the strip at the stretched face: Bewehrung des Streifens am Zugrand
Take fewer and thicker bars.: Wählen Sie weniger und dickere Stäbe.
The bars at the stretched face are anchored at least l_bd + d beyond the section.: Die Stäbe am Zugrand sind mindestens l_bd + d über den Schnitt hinaus verankert.
The bars at the top and at the bottom overlap.: Die oberen und die unteren Stäbe überschneiden sich.
? "The bars lie in the outer layer, with the cover c_nom at both faces. For an inner layer, add the outer bars to c_nom."
: "Die Stäbe liegen in der äußeren Lage, mit der Betondeckung c_nom an beiden Seiten. Für eine innere Lage rechnen Sie die äußeren Stäbe zu c_nom hinzu."
The crack width needs the creep. Give phi_creep, or RH to have it worked out.: Die Rissbreite braucht das Kriechen. Geben Sie phi_creep an, oder RH, damit es berechnet wird.
The crack width under N_qp is verified only together with M_qp. Give it, even if it is zero.: Die Rissbreite unter N_qp wird nur zusammen mit M_qp nachgewiesen. Geben Sie es an, auch wenn es null ist.
The face that M_qp and N_qp stretch has no bars.: Der Rand, den M_qp und N_qp ziehen, hat keine Stäbe.
The slab is solid and has no shear reinforcement. A positive moment stretches the bottom.: Die Platte ist massiv und hat keine Querkraftbewehrung. Ein positives Moment erzeugt unten Zug.
The spacing is held to the limit for the place of the greatest moment.: Für den Stababstand gilt die Grenze an der Stelle des größten Moments.
The stresses under M_k are verified only together with M_qp. Give it too.: Die Spannungen unter M_k werden nur zusammen mit M_qp nachgewiesen. Geben Sie auch dieses an.
Weight of the main bars, without laps: Gewicht der Hauptbewehrung, ohne Stöße
Width of the strip: Breite des Streifens
across the main bars: quer zur Hauptbewehrung
as the shift by which each bar runs on beyond the line of moments: als Versatzmaß, um das jeder Stab über die Momentenlinie hinausreicht
cover, without exposure: Betondeckung, ohne exposure
crack width, without M_qp: Rissbreite, ohne M_qp
No links hold the bars at the compressed face, so the steel needed is worked out without them.: Keine Bügel halten die Stäbe am Druckrand, daher wird die erforderliche Bewehrung ohne sie ermittelt.
Twisting moment, which must be negligible: Drillmoment, das vernachlässigbar sein muss
? A strip is not designed for a twisting moment. Give a design moment that includes it as M_Ed, such as that of Wood and Armer, and leave this out. For a table, list its column under ignore.
: Ein Streifen wird nicht für ein Drillmoment bemessen. Geben Sie als M_Ed ein Bemessungsmoment an, das es enthält, etwa nach Wood und Armer, und lassen Sie dieses weg. Bei einer Tabelle führen Sie seine Spalte unter ignore auf.
Shear force in the other direction, which must be negligible: Querkraft in der anderen Richtung, die vernachlässigbar sein muss
? A strip is verified for one shear force. Give the resultant of both as V_Ed, and leave this out. For a table, list its column under ignore.
: Ein Streifen wird für eine Querkraft nachgewiesen. Geben Sie die Resultierende beider als V_Ed an, und lassen Sie diese weg. Bei einer Tabelle führen Sie ihre Spalte unter ignore auf.
Membrane force, which must be negligible: Membrankraft, die vernachlässigbar sein muss
? A strip is not designed for a membrane force. Use the checks bending and shear, which take N_Ed. If you have allowed for it elsewhere, leave it out, or list a table's column under ignore.
: Ein Streifen wird nicht für eine Membrankraft bemessen. Verwenden Sie die Nachweise bending und shear, die N_Ed annehmen. Ist sie anderswo berücksichtigt, lassen Sie sie weg, oder führen Sie die Spalte einer Tabelle unter ignore auf.
the bottom bars at an end support under this slight hogging moment, without end_support: die unteren Stäbe an einem Endauflager bei diesem geringen Stützmoment, ohne end_support
The concrete carries the compression, since no links hold bars against buckling: Der Beton trägt den Druck, da keine Bügel Stäbe gegen Ausknicken halten
Deepen the slab, or use a stronger concrete.: Machen Sie die Platte dicker, oder wählen Sie einen festeren Beton.
Add bars at the bottom. If the section lies at no end support, set end_support to no.: Legen Sie unten Stäbe zu. Liegt der Querschnitt an keinem Endauflager, setzen Sie end_support auf no.
