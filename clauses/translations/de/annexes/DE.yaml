air: Luftporen
Air in the concrete, which lowers the least class under chlorides:
  Luftporen im Beton, die bei Chloriden die Mindestklasse senken
entrained: Luftporenbeton
Germany: Deutschland
Least strength for the exposure: Mindestfestigkeit für die Expositionsklasse
Least strength for the exposure, without entrained air: Mindestfestigkeit für die Expositionsklasse, ohne Luftporen
NDP 3.1.2(2), as in SCIA's help on the German annex: NDP 3.1.2(2), wie in der SCIA-Hilfe zum deutschen Anhang
NDP 3.1.6(1), as in the SOFiSTiK benchmark DCE-EN6: NDP 3.1.6(1), wie im SOFiSTiK-Benchmark DCE-EN6
NDP 3.1.6(2), as in the SOFiSTiK benchmark DCE-EN10: NDP 3.1.6(2), wie im SOFiSTiK-Benchmark DCE-EN10
Strength two classes above the least for the exposure: Festigkeit zwei Klassen über der Mindestklasse der Exposition
The concrete is fit for the exposure: Der Beton genügt der Expositionsklasse
The German annex is written for B500. Another steel needs an approval.:
  Der deutsche Anhang gilt für B500. Ein anderer Stahl braucht eine Zulassung.
NDP 3.2.2(3), as in SCIA's help on the German annex: NDP 3.2.2(3), wie in der SCIA-Hilfe zum deutschen Anhang
NDP 3.2.7(2), as in the SOFiSTiK benchmark DCE-EN10: NDP 3.2.7(2), wie im SOFiSTiK-Benchmark DCE-EN10
The German inclined branch is known for B500 only. Set steel_branch to horizontal.:
  Der ansteigende Ast nach deutschem Anhang ist nur für B500 bekannt. Setzen Sie steel_branch auf horizontal.
NDP 6.2.2(1), as in the SOFiSTiK benchmark of shear with axial force:
  NDP 6.2.2(1), wie im SOFiSTiK-Benchmark zu Querkraft mit Normalkraft
A tension also steepens the strut. Give it as N_Ed or as sigma_cd.:
  Zug macht auch die Druckstrebe steiler. Geben Sie ihn als N_Ed oder als sigma_cd an.
NDP 6.2.3(2), as in the SOFiSTiK benchmark of shear with axial force:
  NDP 6.2.3(2), wie im SOFiSTiK-Benchmark zu Querkraft mit Normalkraft
NDP 6.2.3(3), as in the SOFiSTiK benchmark DCE-EN10: NDP 6.2.3(3), wie im SOFiSTiK-Benchmark DCE-EN10
The German design tables, as in the SOFiSTiK benchmark DCE-EN10:
  Die deutschen Bemessungstafeln, wie im SOFiSTiK-Benchmark DCE-EN10
NDP 6.2.4(4), as in the SOFiSTiK benchmark DCE-EN10: NDP 6.2.4(4), wie im SOFiSTiK-Benchmark DCE-EN10
NDP 6.4.5(3), where it holds on u_1: NDP 6.4.5(3), wo der Wert für u_1 gilt
NDP 6.4.5(3), whose v_Rd_max is this limit: NDP 6.4.5(3), dessen v_Rd_max diese Grenze ist
Cover to the longitudinal bars in the compression zone: Verlegemaß der Längsbewehrung in der Druckzone
Factor of the least shear strength: Beiwert der Mindestschubtragfähigkeit
Strength reduction of high-strength concrete: Abminderungsbeiwert für hochfesten Beton
Share of the shear that friction in the cracks carries: Querkrafttraganteil der Rissreibung
NDP 6.2.3(2), as in the SOFiSTiK benchmark DCE-EN6: NDP 6.2.3(2), wie im SOFiSTiK-Benchmark DCE-EN6
the margin of two strength classes, without concrete: der Abstand von zwei Festigkeitsklassen, ohne concrete
This concrete is not two classes above the least for its exposure, so the cover is not reduced.:
  Dieser Beton liegt nicht zwei Klassen über der Mindestklasse seiner Exposition, daher wird die Betondeckung nicht abgemindert.
Upper limit of the strut angle: Obergrenze der Druckstrebenneigung
Second moment of the concrete's area: Flächenträgheitsmoment des Betonquerschnitts
Cracking moment: Rissmoment
strut_angle_from: Neigung aus
Use a stronger concrete. Under chlorides, entrained air allows one class less; give it as air.:
  Einen festeren Beton wählen. Bei Chloriden erlaubt Luftporenbeton eine Klasse weniger; geben Sie das unter air an.
What the limit of the strut angle is worked out from: Grundlage für die Grenze der Druckstrebenneigung
shear_and_torsion: Schub und Torsion
shear: Schub
Force at the cut that sets the strut angle: Für die Druckstrebenneigung maßgebende Kraft am Anschnitt
Flattest strut of a web as thick as the flange: Flachste Druckstrebe eines Stegs von der Dicke des Gurts
wall_steel: Wandbewehrung
Steel in the walls of a box: Bewehrung in den Wänden des Hohlkastens
both_faces: beidseitig
outer_face: nur außen
Force in a side wall from torsion and shear: Schubkraft in einer Seitenwand aus Torsion und Querkraft
Strength reduction for the surface: Abminderungsbeiwert für die Fugenoberfläche
Resistance of u_1 with the factors of one-way shear: Tragfähigkeit von u_1 mit den Beiwerten des Querkraftnachweises
Links to provide in the first perimeter: Einzulegende Durchstanzbewehrung der ersten Reihe
Links to provide in the second perimeter: Einzulegende Durchstanzbewehrung der zweiten Reihe
Longest lever arm that the cover allows: Größter Hebelarm, den die Betondeckung zulässt
NCI 6.2.3(1), as in the SOFiSTiK benchmark DCE-EN6: NCI 6.2.3(1), wie im SOFiSTiK-Benchmark DCE-EN6
Strength without links and without the compression: Widerstand ohne Durchstanzbewehrung und ohne die Druckspannung
The cover allows the given lever arm: Die Betondeckung lässt den vorgegebenen Hebelarm zu
in the first perimeter: in der ersten Reihe
in the second perimeter: in der zweiten Reihe
The amendment A1:2015 is not included.: Die Änderung A1:2015 ist nicht enthalten.
The annex's limit is 500 MPa. A stronger steel needs an approval, and is accepted with a warning.:
  Die Grenze des Anhangs ist 500 MPa. Ein festerer Stahl braucht eine Zulassung und wird mit einer Warnung angenommen.
The limit is taken for both layers together, which is the safe side.:
  Die Grenze ist für beide Lagen zusammen angesetzt, was auf der sicheren Seite liegt.
NCI 6.2.5(2), as in Dlubal's verification example 1024:
  NCI 6.2.5(2), wie im Verifikationsbeispiel von Dlubal Nr. 1024
NCI 6.4.5(1), as in Dlubal's verification example 1023:
  NCI 6.4.5(1), wie im Verifikationsbeispiel von Dlubal Nr. 1023
NDP 2.4.2.4(1), Table 2.1DE, as in SCIA's help on the German annex:
  NDP 2.4.2.4(1), Tabelle 2.1DE, wie in der SCIA-Hilfe zum deutschen Anhang
NDP 6.2.2(6), as in Dlubal's verification example 1024:
  NDP 6.2.2(6), wie im Verifikationsbeispiel von Dlubal Nr. 1024
NDP 6.2.3, as in the SOFiSTiK benchmark DCE-EN6: NDP 6.2.3, wie im SOFiSTiK-Benchmark DCE-EN6
NDP 6.2.4, as in the SOFiSTiK benchmark DCE-EN10: NDP 6.2.4, wie im SOFiSTiK-Benchmark DCE-EN10
NDP 6.4.3(6), as in Dlubal's verification example 1023:
  NDP 6.4.3(6), wie im Verifikationsbeispiel von Dlubal Nr. 1023
NDP 6.4.5(4), as in Dlubal's verification example 1023:
  NDP 6.4.5(4), wie im Verifikationsbeispiel von Dlubal Nr. 1023
Added cover against the ground: Zuschlag beim Betonieren gegen den Baugrund
Allowance for deviation where bond decides: Vorhaltemaß, wenn der Verbund maßgebend ist
Confinement: Umschnürung
Depth of the effective tension area: Höhe des Wirkungsbereichs der Bewehrung
Depth of the uncracked section's centroid before creep: Schwerpunktlage im Zustand I vor dem Kriechen
Depth that the bars control in bending: Wirkungstiefe der Stäbe bei Biegung
Diameter adjusted to the section: An den Querschnitt angepasster Durchmesser
For early cracks, give f_ct_eff. German practice takes 0.65, 0.75 or 0.85 f_ctm as the thickness grows.:
  Geben Sie für frühe Risse f_ct_eff an. Üblich sind mit wachsender Dicke 0,65, 0,75 oder 0,85 f_ctm.
Laps; far apart is 8 φ clear between them and 4 φ to the edge:
  Stöße; weit heißt 8 φ lichter Abstand untereinander und 4 φ zum Rand
Least cover for the exposure, with its safety margin:
  Mindestbetondeckung der Expositionsklasse, mit Sicherheitselement
Length over which a single crack opens: Einleitungslänge beiderseits eines Einzelrisses
Lengths: Längen
NCI 8.4.4(2) and 9.2.1.4(3): NCI 8.4.4(2) und 9.2.1.4(3)
NDP 4.4.1.2(5) and (6): NDP 4.4.1.2(5) und (6)
Steel that is enough in a thick member: Bewehrung, die in einem dicken Bauteil genügt
Strength of the concrete above the least for its exposure: Betonfestigkeit über der Mindestklasse der Exposition
Stress of the steel for its real diameter: Stahlspannung für den wirklichen Durchmesser
Support at which the bar ends; a direct one presses across it:
  Auflager, an dem der Stab endet; ein direktes erzeugt Querdruck
The German annex allows no bend, hook or loop on a bar in compression.:
  Der deutsche Anhang erlaubt an Druckstäben keine Winkelhaken, Haken oder Schlaufen.
The German annex has no structural classes, and no cover for 100 years. Give c_min_dur.:
  Der deutsche Anhang kennt keine Wahl der Anforderungsklasse und keine Betondeckung für 100 Jahre. Geben Sie c_min_dur an.
The German rule for bars far apart is unknown. The larger of both spacings is taken, up to that of a single crack.:
  Die deutsche Regel für große Stababstände ist unbekannt. Angesetzt wird der größere beider Rissabstände, höchstens der des Einzelrisses.
Two sources have 0.5. The annex may mean 0.8 times 0.65, which is 0.52 and needs 4 % more steel.:
  Zwei Quellen nennen 0,5. Der Anhang kann 0,8 mal 0,65 meinen, also 0,52, was 4 % mehr Bewehrung erfordert.
close: eng
concrete_margin: Festigkeitsreserve
direct: direkt
far_apart: weit
indirect: indirekt
laps: Stöße
none: ohne
support: Auflager
two_classes: zwei Klassen
Steel of both layers: Bewehrung beider Lagen
Diameter of the thickest leg: Durchmesser des dicksten Schenkels
Greatest diameter of a leg: Größter Durchmesser eines Schenkels
Links provided: Vorhandene Durchstanzbewehrung
Links provided in the first perimeter: Vorhandene Durchstanzbewehrung der ersten Reihe
Links provided in the first perimeter, all legs: Vorhandene Durchstanzbewehrung der ersten Reihe, alle Schenkel
Links provided in the second perimeter: Vorhandene Durchstanzbewehrung der zweiten Reihe
Links provided in the second perimeter, all legs: Vorhandene Durchstanzbewehrung der zweiten Reihe, alle Schenkel
Load close to a support: Auflagernahe Last
Provide at least A_sw_1 there, and give it as A_sw_1_prov.:
  Legen Sie dort mindestens A_sw_1 ein, und geben Sie es als A_sw_1_prov an.
Provide at least A_sw_2 there, and give it as A_sw_2_prov.:
  Legen Sie dort mindestens A_sw_2 ein, und geben Sie es als A_sw_2_prov an.
Some legs of the first two perimeters are thinner than this. Give the thinnest as phi_w.:
  Einige Schenkel der ersten beiden Reihen sind dünner. Geben Sie den dünnsten als phi_w an.
Support next to this load; a direct one presses on the underside:
  Auflager neben dieser Last; ein direktes drückt auf die Unterseite
The German annex has no stronger strut for a reduced stress. Set stirrup_stress to full.:
  Der deutsche Anhang kennt keine festere Druckstrebe bei verringerter Spannung. Setzen Sie stirrup_stress auf full.
The German annex reduces a load close to a direct support only. Leave out a_v and V_Ed_av.:
  Der deutsche Anhang mindert eine auflagernahe Last nur bei direkter Lagerung ab. Lassen Sie a_v und V_Ed_av weg.
Under the German annex, Eq. 6.44 and 6.46 do not give beta at a free edge. Give beta instead.:
  Nach dem deutschen Anhang folgt beta am freien Rand nicht aus Gl. 6.44 und 6.46. Geben Sie stattdessen beta an.
Use more legs of a smaller diameter.: Wählen Sie mehr Schenkel mit kleinerem Durchmesser.
direct: direkt
indirect: indirekt
NDP 8.2(2), as in SCIA's help on the German annex: NDP 8.2(2), wie in der Hilfe von SCIA zum deutschen Anhang
Above 0.2, the interaction of both axes takes the place of the annex's check with a reduced depth.: Über 0,2 ersetzt die Interaktion beider Achsen den Nachweis des Anhangs mit verringerter Dicke.
Factor for the onset of second-order effects: Beiwert für den Übergang
First-order eccentricity along the longer side, over that side: Bezogene Lastausmitte entlang der längeren Seite
the German limit of the lever arm, without c_vl: die deutsche Grenze des Hebelarms, ohne c_vl
that the walls have steel on both faces, without wall_steel: dass die Wände beidseitig bewehrt sind, ohne wall_steel
Resistance of the strut, were the longitudinal bars not to limit its angle: Tragfähigkeit der Druckstrebe, wenn die Längsstäbe ihre Neigung nicht begrenzten
Resistance of the strut that sets the spacing of the stirrups: Tragfähigkeit der Druckstrebe, die den Bügelabstand bestimmt
the German limit of the strut angle under torsion, since strut_angle_from is shear: die deutsche Grenze der Druckstrebenneigung unter Torsion, da strut_angle_from auf shear steht
Distance between the bars: Abstand der Stäbe
Enlarge the section. For a precast column that is cast lying, set casting to lying.:
  Vergrößern Sie den Querschnitt. Für ein liegend hergestelltes Fertigteil setzen Sie casting auf lying.
Enough legs around the first two perimeters: Genügend Schenkel in den ersten beiden Reihen
Greatest distance between the axes of two bars: Größter Achsabstand zweier Stäbe
Greatest steel at a lap: Höchstbewehrung am Stoß
Least size of a column: Mindestabmessung einer Stütze
Mean tangential spacing of the legs in the first two perimeters:
  Mittlerer tangentialer Abstand der Schenkel in den ersten beiden Reihen
Position in which the column is cast: Lage, in der die Stütze betoniert wird
Share of the bars that are lapped at one level: Anteil der in einer Höhe gestoßenen Stäbe
Stagger the laps, use couplers, or enlarge the section.:
  Versetzen Sie die Stöße, verwenden Sie Muffen, oder vergrößern Sie den Querschnitt.
Take more bars, and spread them over all faces.: Wählen Sie mehr Stäbe, und verteilen Sie sie auf alle Seiten.
casting: Herstellung
lying: liegend
the greatest steel at a lap, where both bars count, without rho_lap:
  die Höchstbewehrung am Stoß, wo beide Stäbe zählen, ohne rho_lap
upright: stehend
The cover leaves a lever arm for the stirrups of a slab: Die Betondeckung lässt den Bügeln einer Platte einen Hebelarm
Set the stirrups closer. A steeper strut, if the stirrups suffice for it, may allow a wider spacing.: Setzen Sie die Bügel enger. Eine steilere Druckstrebe kann einen größeren Abstand erlauben, wenn die Bügel dafür reichen.
