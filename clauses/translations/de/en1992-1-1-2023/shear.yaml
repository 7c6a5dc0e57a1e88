8.2.1 to 8.2.3, 12.2, 12.3: 8.2.1 bis 8.2.3, 12.2, 12.3
8.2.3, Table 12.1: 8.2.3, Tabelle 12.1
? "A new model with its own factor gamma_V, on the lever arm in place of d. It gains from a coarse aggregate (D_lower) and a short shear span (M_Ed), and falls faster with the depth."
: "Ein neues Modell mit eigenem Beiwert gamma_V, bezogen auf den Hebelarm statt auf d. Grobe Gesteinskörnung (D_lower) und kurze Schubspannweite (M_Ed) wirken günstig; mit der Bauteilhöhe fällt der Wert schneller."
An axial tension does not lower v_min, so the concrete counts only while this steel does not yield.: Längszug mindert v_min nicht; der Beton trägt daher nur mit, solange diese Bewehrung nicht fließt.
Depth of the compression zone; under 0.25 d, an axial compression allows a flatter strut: Höhe der Druckzone; unter 0,25 d erlaubt Längsdruck eine flachere Druckstrebe
Ductility class of steel_stirrups: Duktilitätsklasse von steel_stirrups
Ductility class of the stirrups: Duktilitätsklasse der Bügel
Effective shear span: Wirksame Schubspannweite
Factor of the axial force: Beiwert der Normalkraft
Factor of the least stirrups for their ductility: Beiwert der Mindestbügel für ihre Duktilität
Flattest strut with ductile stirrups, under the axial force: Flachste Druckstrebe bei duktilen Bügeln, unter der Normalkraft
Force in the tension steel under an axial tension: Kraft in der Zugbewehrung bei Längszug
It is 0.5 for every class.: Er beträgt 0,5 für jede Klasse.
It is 10 % lower for stirrups of class B, and 20 % for class C.: Er ist bei Bügeln der Klasse B um 10 % kleiner, bei Klasse C um 20 %.
It is a fifth lower for stirrups of class A, and follows the axial force.: Der Wert ist bei Bügeln der Klasse A um ein Fünftel kleiner und hängt von der Normalkraft ab.
It is no longer capped at 2 %.: Er ist nicht mehr auf 2 % begrenzt.
It is the strength of a member whose tension steel just yields, and so depends on f_yd and d_dg.: Es ist die Festigkeit eines Bauteils, dessen Zugbewehrung gerade fließt; sie hängt daher von f_yd und d_dg ab.
? "Loads close to a support are not covered under the 2023 edition. Leave out a_v and V_Ed_av to design for the full force."
: "Auflagernahe Lasten sind nach der Ausgabe 2023 nicht abgedeckt. Lassen Sie a_v und V_Ed_av weg, um für die volle Kraft zu bemessen."
? "M_Ed acts together with the shear force, in the section of V_Ed_red. Without it, the shear span is taken on the safe side."
: "M_Ed wirkt zugleich mit der Querkraft, im Schnitt von V_Ed_red. Ohne Angabe wird die Schubspannweite auf der sicheren Seite angesetzt."
Mechanical shear span: Mechanische Schubspannweite
Moment that acts with the shear force: Zur Querkraft gehörendes Moment
Shear stress: Schubspannung
Strength without stirrups: Schubfestigkeit ohne Bügel
Strength without stirrups, from the tension steel: Schubfestigkeit ohne Bügel, aus der Zugbewehrung
Stress in the stirrups, which must be full: Spannung in den Bügeln, die voll sein muss
Table 12.1: Tabelle 12.1
Table 12.1, Table 12.2: Tabelle 12.1, Tabelle 12.2
The 2023 edition has no stronger strut for a reduced stress in the stirrups. Leave stirrup_stress out.: Die Ausgabe 2023 kennt keine stärkere Druckstrebe bei abgeminderter Bügelspannung. Lassen Sie stirrup_stress weg.
The 2023 edition reads the axial force, not its stress. Give N_Ed.: Die Ausgabe 2023 verwendet die Normalkraft, nicht ihre Spannung. Geben Sie N_Ed an.
The gains from loads close to a support, and from a strut's strength worked out from the strains: Der Gewinn aus auflagernahen Lasten und aus einer über die Dehnungen ermittelten Druckstrebenfestigkeit
The legs in a slab may be 1.5 d apart.: In einer Platte dürfen die Schenkel 1,5 d Abstand haben.
ductility_stirrups: Duktilität des Bügelstahls
ductility_w: Duktilität der Bügel
The class of the stirrups is not given, so A is taken, which needs the most steel. Give their grade.: Die Klasse der Bügel ist nicht angegeben; angesetzt wird A, was die meiste Bewehrung erfordert. Geben Sie ihre Stahlsorte an.
A compression above 0.6 f_cd weakens the strut, and the rule of the 2023 edition for that is not included.: Ein Druck über 0,6 f_cd schwächt die Druckstrebe, und die Regel der Ausgabe 2023 dafür ist nicht enthalten.
that the tension steel does not yield under a moment above V_Ed times d, without M_Ed: dass die Zugbewehrung unter einem Moment über V_Ed mal d nicht fließt, ohne M_Ed
