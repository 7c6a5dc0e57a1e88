Shear: Querkraft
6.2.1 to 6.2.3, 9.2.2: 6.2.1 bis 6.2.3, 9.2.2
The member is of reinforced normal-weight concrete and of constant depth.:
  Das Bauteil besteht aus bewehrtem Normalbeton und hat eine konstante Höhe.
The axial force acts on the rectangle b_w times h, unless A_c is given.:
  Die Normalkraft wirkt auf das Rechteck b_w mal h, sofern A_c nicht vorgegeben ist.
A_sl is anchored at least l_bd + d beyond the section.:
  A_sl ist mindestens l_bd + d über den Querschnitt hinaus geführt und verankert.
The strut is as flat as its strength and the annex allow, unless cot_theta is given.:
  Die Druckstrebe ist so flach, wie ihre Tragfähigkeit und der Anhang es erlauben, sofern cot_theta nicht vorgegeben ist.
A slab gets the spacing limits of beams, which is on the safe side.:
  Für eine Platte gelten auf der sicheren Seite die Höchstabstände der Balken.
Prestress, fatigue and openings in the web: Vorspannung, Ermüdung und Stegöffnungen
Anchorage, and the longitudinal steel for delta_F_td: Verankerung sowie die Längsbewehrung für delta_F_td
Width of the web: Stegbreite
member: Bauteil
Kind of member: Art des Bauteils
beam: Balken
slab: Platte
Shear force at the distance d from the support: Querkraft im Abstand d vom Auflager
The reduced shear force cannot be greater than V_Ed.: Die abgeminderte Querkraft kann nicht größer sein als V_Ed.
Anchored tension steel: Verankerte Zugbewehrung
The tension steel cannot be negative, nor larger than the section.:
  Die Zugbewehrung kann weder negativ noch größer als der Querschnitt sein.
Angle between the stirrups and the member's axis: Winkel zwischen Bügeln und Bauteilachse
Stirrups provided, all legs: Vorhandene Bügelbewehrung, alle Schenkel
Factor of the resistance without stirrups: Vorfaktor der Tragfähigkeit ohne Querkraftbewehrung
Size factor: Maßstabsfaktor
Ratio of tension steel: Längsbewehrungsgrad
Axial stress, compression positive: Längsspannung, Druck positiv
Axial stress that counts for the resistance: Auf die Tragfähigkeit anrechenbare Längsspannung
Resistance without stirrups, from the tension steel: Tragfähigkeit ohne Querkraftbewehrung, aus der Längsbewehrung
Least resistance without stirrups: Mindesttragfähigkeit ohne Querkraftbewehrung
Resistance without stirrups: Tragfähigkeit ohne Querkraftbewehrung
stirrups: Bügel
Need for calculated stirrups: Bedarf an rechnerischer Querkraftbewehrung
required: erforderlich
not_required: nicht erforderlich
Strength reduction of concrete cracked in shear: Abminderungsbeiwert der Betonfestigkeit bei Schubrissen
Greatest shear force without stirrups: Größte Querkraft ohne Querkraftbewehrung
Design yield strength of the stirrups: Bemessungswert der Streckgrenze der Bügel
Factor for the stress in the compression chord: Beiwert für den Spannungszustand im Druckgurt
Resistance of a strut at 45°: Druckstrebentragfähigkeit bei 45°
Resistance of the flattest strut: Tragfähigkeit der flachsten Druckstrebe
Strength of the strut over the shear force: Festigkeit der Druckstrebe, bezogen auf die Querkraft
Strut angle, the flattest that carries the shear force: Flachste Druckstrebenneigung, die die Querkraft aufnimmt
Stirrups needed for the shear force: Erforderliche Bügelbewehrung für die Querkraft
Resistance of the stirrups provided: Tragfähigkeit der vorhandenen Bügel
Added force in the tension steel: Zusätzliche Zugkraft in der Längsbewehrung
Least ratio of stirrups: Mindestquerkraftbewehrungsgrad
Least stirrups: Mindestquerkraftbewehrung
Stirrups to provide, all legs: Einzulegende Bügelbewehrung, alle Schenkel
Greatest spacing of stirrups along the member: Größter Längsabstand der Bügel
Greatest spacing of legs across the member: Größter Querabstand der Bügelschenkel
More stirrups do not help. Widen or deepen the web, use a stronger concrete, or lower a given cot_theta.:
  Mehr Bügel helfen nicht. Wählen Sie einen breiteren oder höheren Steg oder einen festeren Beton, oder verringern Sie ein vorgegebenes cot_theta.
Crushing of a web without calculated stirrups: Druckversagen des Stegs ohne rechnerische Querkraftbewehrung
Widen or deepen the web, or use a stronger concrete.:
  Wählen Sie einen breiteren oder höheren Steg oder einen festeren Beton.
Give a smaller cot_theta, or leave it out.: Geben Sie ein kleineres cot_theta vor, oder lassen Sie die Vorgabe weg.
Give a larger cot_theta, or leave it out.: Geben Sie ein größeres cot_theta vor, oder lassen Sie die Vorgabe weg.
Stirrups provided: Vorhandene Bügelbewehrung
Provide at least a_sw, with thicker or closer stirrups or more legs.:
  Legen Sie mindestens a_sw ein, mit dickeren oder engeren Bügeln oder mehr Schenkeln.
Add legs. If c_nom is not given, the outer legs are taken to lie at the faces.:
  Ordnen Sie mehr Schenkel an. Ohne c_nom liegen die äußeren Schenkel rechnerisch an den Rändern.
Characteristic yield strength of the stirrups: Charakteristische Streckgrenze der Bügel
Cover to the stirrups, which narrows the spacing of their legs:
  Betondeckung der Bügel; sie verringert den Abstand der Schenkel
Detailing: Konstruktionsregeln
Give the stirrups once, as bars_stirrups or as a_sw_prov.:
  Geben Sie die Bügel nur einmal an, als bars_stirrups oder als a_sw_prov.
It is less than half of V_Ed, and the stirrups are designed for it alone. Check that the two belong together.:
  Der Wert ist kleiner als die Hälfte von V_Ed, und die Bügel werden nur für ihn bemessen. Prüfen Sie, ob beide zusammengehören.
It is longer than 0.9 d. Make sure that the bending design gives as much.:
  Der Wert ist größer als 0,9 d. Stellen Sie sicher, dass die Biegebemessung so viel ergibt.
It is lower than f_yd. If the stirrups are of a weaker grade, give steel_stirrups instead, which also raises the least stirrups.:
  Der Wert ist kleiner als f_yd. Sind die Bügel aus schwächerem Stahl, geben Sie stattdessen steel_stirrups an; das erhöht auch die Mindestbügel.
Legs of the stirrups in one section: Bügelschenkel in einem Schnitt
Set the stirrups closer.: Setzen Sie die Bügel enger.
Spacing of the legs: Abstand der Schenkel
Spacing of the legs across the member: Querabstand der Bügelschenkel
Spacing of the stirrups along the member: Längsabstand der Bügel
Stirrups: Bügel
Stirrups as drawn, by diameter and spacing: Bügel laut Plan, mit Durchmesser und Abstand
The legs leave no room between them in this web.: Zwischen den Schenkeln bleibt in diesem Steg kein Platz.
The number of legs must be a whole number, and at least 1.: Die Zahl der Schenkel muss ganz und mindestens 1 sein.
The spacing of the stirrups, unless they are given as bars_stirrups:
  Die Bügelabstände, sofern die Bügel nicht als bars_stirrups angegeben sind
as stirrups, all legs together: als Bügel, alle Schenkel zusammen
calculated stirrups are needed: sind rechnerisch Bügel erforderlich
no calculated stirrups are needed: sind rechnerisch keine Bügel erforderlich
bars_stirrups: Bügel
A load at a_v acts on the top of the member, and A_sl is fully anchored at the support.:
  Eine Last im Abstand a_v wirkt auf der Oberseite des Bauteils, und A_sl ist am Auflager voll verankert.
At this strut angle, the section carries the lesser of V_Rd_s and V_Rd_max.:
  Bei dieser Druckstrebenneigung trägt der Querschnitt den kleineren Wert von V_Rd_s und V_Rd_max.
Clear distance from the support to a load close to it: Lichter Abstand einer auflagernahen Last vom Auflager
Distance of the load that counts: Anrechenbarer Abstand der Last
Eq. 6.19 asks for closer stirrups than the unreduced force does. The reduction is optional, so you may leave out a_v and V_Ed_av.:
  Gl. 6.19 verlangt engere Bügel als die unverminderte Kraft. Die Abminderung ist freigestellt; Sie dürfen a_v und V_Ed_av also weglassen.
Give a_v as well, the clear distance from the support to this load.:
  Geben Sie auch a_v an, den lichten Abstand dieser Last vom Auflager.
Greatest effective force of the stirrups, over the web's area in plan:
  Größte wirksame Bügelkraft, bezogen auf die Grundfläche des Stegs
Greatest effective stirrups: Größte wirksame Bügelbewehrung
It is a part of V_Ed, so it needs the same sign. A load that relieves the support is not reduced.:
  Der Wert ist ein Teil von V_Ed und braucht dasselbe Vorzeichen. Eine entlastende Last wird nicht abgemindert.
It is a part of the shear force, so it cannot be greater than V_Ed, nor than V_Ed_red.:
  Der Wert ist ein Teil der Querkraft und kann weder größer als V_Ed noch größer als V_Ed_red sein.
It must lie between a_v / (2 d) and 1, and be at least 0.25.:
  Der Wert muss zwischen a_v / (2 d) und 1 liegen und mindestens 0,25 betragen.
Loads hung from the bottom: Unten angehängte Lasten
Middle part of a_v, whose stirrups carry the load: Mittlerer Teil von a_v, dessen Bügel die Last tragen
Most that the section carries, with any stirrups: Größte Tragfähigkeit des Querschnitts bei beliebigen Bügeln
Part of the shear force that comes from this load: Anteil dieser Last an der Querkraft
Share of a load close to the support that counts: Anzusetzender Anteil einer auflagernahen Last
Shear force with that load reduced: Querkraft mit abgeminderter auflagernaher Last
Stirrups needed between the load and the support: Erforderliche Bügel zwischen Last und Auflager
Strength reduction of the strut by the annex, whatever is given:
  Abminderung der Druckstrebenfestigkeit nach dem Anhang, unabhängig von einer Vorgabe
Strength reduction of the strut, with stirrups at 0.8 f_yk at most:
  Abminderung der Druckstrebenfestigkeit bei Bügeln mit höchstens 0,8 f_yk
Stress in the stirrups; reduced to 0.8 f_yk, it allows a stronger strut:
  Spannung in den Bügeln; auf 0,8 f_yk verringert erlaubt sie eine festere Druckstrebe
The load lies within d of the support. V_Ed_red must still include it, or it is taken off twice.:
  Die Last steht weniger als d vom Auflager entfernt. V_Ed_red muss sie noch enthalten, sonst wird sie zweimal abgezogen.
The reduced stress of the stirrups is 0.8 f_yk at most.: Die verringerte Bügelspannung beträgt höchstens 0,8 f_yk.
Lever arm by the annex, whatever is given: Hebelarm nach dem Anhang, unabhängig von der Vorgabe
Flattest strut that the longitudinal bars allow: Flachste Druckstrebe, die die Längsstäbe zulassen
Only the check beam knows the longitudinal bars. To set the strut angle, give cot_theta.: Nur der Nachweis beam kennt die Längsstäbe. Geben Sie cot_theta an, um die Druckstrebenneigung festzulegen.
Resistance of the strut that the longitudinal bars allow: Tragfähigkeit der Druckstrebe, die die Längsstäbe zulassen
More stirrups add no resistance, since the strut crushes before they yield.: Mehr Bügel erhöhen die Tragfähigkeit nicht, da die Druckstrebe versagt, bevor sie fließen.
that the stirrups A_sw_av fit between the support and a load closer than 0.5 d, without bars_stirrups: dass die Bügel A_sw_av zwischen das Auflager und eine Last näher als 0,5 d passen, ohne bars_stirrups
Stirrups that are sure to lie in the middle three quarters of a_v: Bügel, die sicher in den mittleren drei Vierteln von a_v liegen
Stirrups needed with a strut at 45°: Erforderliche Bügel bei einer Druckstrebe unter 45°
Stirrups between the load and the support: Bügel zwischen Last und Auflager
Set the stirrups closer, or leave out a_v and V_Ed_av to design for the full force.: Setzen Sie die Bügel enger, oder lassen Sie a_v und V_Ed_av weg, um für die volle Kraft zu bemessen.
Least depth of a slab with shear reinforcement: Mindestdicke einer Platte mit Querkraftbewehrung
Deepen the slab, or add tension steel until it needs no stirrups.: Machen Sie die Platte dicker, oder erhöhen Sie die Zugbewehrung, bis keine Bügel nötig sind.
the stirrups at 0.8 f_yk, which a nu_1 above the annex's needs (Eq. 6.10N), without stirrup_stress set to reduced: die Bügel mit 0,8 f_yk, was ein nu_1 über dem des Anhangs verlangt (Gl. 6.10N), ohne stirrup_stress auf reduced
that the axial force does not shorten the lever arm, without z, which the check bending gives: dass die Normalkraft den Hebelarm nicht verkürzt, ohne z, das der Nachweis bending liefert
