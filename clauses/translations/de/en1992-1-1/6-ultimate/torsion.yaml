Torsion with shear: Torsion mit Querkraft
The section is a solid rectangle, or a single rectangular box whose thinnest wall is t_wall.:
  Der Querschnitt ist ein volles Rechteck oder ein einzelliger rechteckiger Hohlkasten mit der kleinsten Wanddicke t_wall.
For a box, b_w is the width of both webs together. If its top or bottom is thicker than t_wall, give A_c.:
  Bei einem Hohlkasten ist b_w die Breite beider Stege zusammen. Ist die obere oder untere Wand dicker als t_wall, geben Sie A_c vor.
Shear and torsion share one strut, as flat as the interaction and the annex allow, unless cot_theta is given.:
  Querkraft und Torsion haben dieselbe Druckstrebe, so flach, wie die Interaktion und der Anhang es erlauben, sofern cot_theta nicht vorgegeben ist.
The stirrups are closed and vertical, and each of their two outer legs carries a_sw_T.:
  Die Bügel sind geschlossen und senkrecht, und jeder ihrer beiden äußeren Schenkel erhält a_sw_T.
Where least steel is not enough, the stirrups carry the whole shear force as well as the torsion.:
  Wo die Mindestbewehrung nicht ausreicht, nehmen die Bügel neben der Torsion die gesamte Querkraft auf.
Warping torsion, and sections made of several rectangles:
  Wölbkrafttorsion und aus mehreren Rechtecken zusammengesetzte Querschnitte
The longitudinal steel for bending and for delta_F_td, which comes on top of A_sl_T:
  Die Längsbewehrung für Biegung und für delta_F_td, die zu A_sl_T hinzukommt
section: Querschnitt
Kind of section: Art des Querschnitts
solid: Vollquerschnitt
box: Hohlkasten
b and t_wall describe a box, but the section is solid unless you say otherwise. Give section.:
  b und t_wall beschreiben einen Hohlkasten, ohne andere Angabe gilt aber ein Vollquerschnitt. Geben Sie section an.
Outer width of a box: Außenbreite des Hohlkastens
The outer width cannot be less than the width of the webs.:
  Die Außenbreite kann nicht kleiner sein als die Breite der Stege.
Thinnest wall of a box: Kleinste Wanddicke des Hohlkastens
The walls must have a thickness, and leave a hollow between them.:
  Die Wände müssen eine Dicke haben und zwischen sich einen Hohlraum lassen.
The corner bars must lie inside the wall.: Die Eckstäbe müssen innerhalb der Wand liegen.
b_w is not twice t_wall. For a box it is the width of both webs together.:
  b_w ist nicht das Doppelte von t_wall. Bei einem Hohlkasten ist es die Breite beider Stege zusammen.
Stirrups for torsion must be at right angles to the axis (9.2.3(1)).:
  Torsionsbügel müssen rechtwinklig zur Bauteilachse stehen (9.2.3(1)).
Distance from the surface to the axis of the corner bars: Abstand der Achse der Eckstäbe von der Oberfläche
The corner bars must lie inside the section.: Die Eckstäbe müssen innerhalb des Querschnitts liegen.
Outer width: Außenbreite
Outer perimeter: Äußerer Umfang
The effective wall must have a thickness, and fit into the section.:
  Die Ersatzwand muss eine Dicke haben und in den Querschnitt passen.
Perimeter of the area A_k: Umfang der Fläche A_k
Strength reduction of the strut in torsion: Abminderungsbeiwert der Druckstrebenfestigkeit bei Torsion
Resistance of a strut at 45° in torsion: Druckstrebentragfähigkeit für Torsion bei 45°
Resistance of the strut in torsion: Druckstrebentragfähigkeit für Torsion
Load on the strut from torsion and shear: Auslastung der Druckstrebe durch Torsion und Querkraft
Strut angle, the flattest that carries torsion and shear:
  Flachste Druckstrebenneigung, die Torsion und Querkraft aufnimmt
Cracking moment in torsion: Torsionsrissmoment
Stirrups needed for the torsion, each leg: Erforderliche Torsionsbügelbewehrung je Schenkel
Longitudinal steel needed for the torsion: Erforderliche Torsionslängsbewehrung
Stirrups needed for shear and torsion, all legs: Erforderliche Bügelbewehrung für Querkraft und Torsion, alle Schenkel
Crushing of the strut by torsion and shear: Nachweis der Druckstrebe für Torsion und Querkraft
More steel does not help. Enlarge the section, use a stronger concrete, or lower a given cot_theta.:
  Mehr Bewehrung hilft nicht. Wählen Sie einen größeren Querschnitt oder einen festeren Beton, oder verringern Sie ein vorgegebenes cot_theta.
Equivalent thin-walled section: Ersatzhohlquerschnitt
Inner legs do not help against torsion. Use thicker or closer stirrups.:
  Innere Schenkel helfen nicht gegen Torsion. Wählen Sie dickere oder engere Bügel.
Stirrups and longitudinal steel: Bügel und Längsbewehrung
Stirrups for torsion must be closed, so they have two legs or more.:
  Torsionsbügel müssen geschlossen sein und haben daher mindestens zwei Schenkel.
The outer legs, which alone carry the torsion: Die äußeren Schenkel, die die Torsion allein tragen
as closed stirrups, all legs together: als geschlossene Bügel, alle Schenkel zusammen
Eq. 6.10N is a rule for shear alone. With torsion, leave out stirrup_stress.:
  Gl. 6.10N gilt nur für Querkraft allein. Lassen Sie stirrup_stress bei Torsion weg.
With torsion, a load close to a support is not reduced. Leave out a_v and V_Ed_av.:
  Bei Torsion wird eine auflagernahe Last nicht abgemindert. Lassen Sie a_v und V_Ed_av weg.
Torsional moment that is round-off: Torsionsmoment, das als Rundungsfehler gilt
around the section in addition to the steel for bending, with a bar in each corner and the bars at most 350 mm apart: über den Umfang zusätzlich zur Biegebewehrung, mit einem Stab in jeder Ecke und höchstens 350 mm Stababstand
Longitudinal steel needed for the torsion with a strut at 45°: Erforderliche Torsionslängsbewehrung bei einer Druckstrebe unter 45°
Stirrups needed for shear and torsion with a strut at 45°: Erforderliche Bügel für Querkraft und Torsion bei einer Druckstrebe unter 45°
For a box, b_w is the width of both webs together, so it must be less than b.: Bei einem Hohlkasten ist b_w die Breite beider Stege zusammen und muss daher kleiner als b sein.
Thickness of the wall's strut: Dicke der Druckstrebe in der Wand
