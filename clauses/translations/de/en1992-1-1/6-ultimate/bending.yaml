Bending: Biegung
Plane sections stay plane, and the concrete carries no tension.:
  Ebene Querschnitte bleiben eben, und der Beton nimmt keinen Zug auf.
A positive moment compresses the top, where a T has its flange. A negative moment compresses the web's bottom.:
  Ein positives Moment drückt die Oberseite, an der ein Plattenbalken seinen Gurt hat. Ein negatives Moment drückt die Unterseite des Stegs.
The concrete that the compression steel displaces is not deducted.:
  Der von der Druckbewehrung verdrängte Beton wird nicht abgezogen.
The horizontal branch of the steel has no strain limit.:
  Der horizontale Ast der Stahlkennlinie hat keine Dehnungsgrenze.
Prestress, fatigue and openings: Vorspannung, Ermüdung und Öffnungen
Crack widths, deflection, anchorage and the room for the bars:
  Rissbreiten, Durchbiegung, Verankerung und der Platz für die Stäbe
The effective width of a flange, and its connection to the web:
  Die mitwirkende Breite eines Gurts und sein Anschluss an den Steg
Width of the rectangle, or of the flange of a T: Breite des Rechtecks oder Gurtbreite des Plattenbalkens
Section: Querschnitt
Width of the web of a T: Stegbreite des Plattenbalkens
The web must have a width, and no more than the flange.:
  Die Stegbreite muss positiv sein und darf die Gurtbreite nicht überschreiten.
A T needs b_w as well as h_f.: Ein Plattenbalken braucht neben h_f auch b_w.
Depth of the flange of a T: Gurtdicke des Plattenbalkens
Bending moment, positive with tension at the bottom: Biegemoment, positiv bei Zug unten
Forces: Schnittgrößen
stress_block: Spannungsblock
Stress block of the concrete: Spannungsverteilung im Beton
Model: Modell
parabola-rectangle: Parabel-Rechteck
rectangular: rechteckig
steel_branch: Stahlkennlinie
Top branch of the steel's diagram: Oberer Ast der Spannungs-Dehnungs-Linie des Stahls
horizontal: horizontal
inclined: ansteigend
shape: Form
Shape of the section: Querschnittsform
rectangle: Rechteck
T_flange_compressed: Plattenbalken mit Druckgurt
T_flange_in_tension: Plattenbalken mit Zuggurt
Width of the compressed face: Breite des gedrückten Rands
Area of the concrete: Betonquerschnittsfläche
Depth of the centroid below the top: Abstand des Schwerpunkts vom oberen Rand
Distance from the centroid to the tension steel: Abstand der Zugbewehrung vom Schwerpunkt
With an axial force, the tension steel must lie beyond the centroid.:
  Bei einer Normalkraft muss die Zugbewehrung jenseits des Schwerpunkts liegen.
Moment about the tension steel: Moment um die Achse der Zugbewehrung
Relative moment: Bezogenes Moment
Greatest relative depth of the compression zone: Größte bezogene Druckzonenhöhe
At this depth of the compression zone the tension steel would not yield.:
  Bei dieser Druckzonenhöhe würde die Zugbewehrung nicht fließen.
Relative depth of the compression zone: Bezogene Druckzonenhöhe
Depth of the compression zone: Druckzonenhöhe
Strain of the compressed face: Stauchung am gedrückten Rand
Strain of the compressed face over that at the top of the parabola: Randstauchung, bezogen auf den Scheitel der Parabel
Mean stress in the compression zone over f_cd: "Völligkeitsbeiwert: mittlere Spannung der Druckzone, bezogen auf f_cd"
Depth of the concrete's force over x: "Höhenbeiwert: Randabstand der Betondruckkraft, bezogen auf x"
Relative depth of the compression zone below the flange: Bezogene Höhe der Druckzone unterhalb des Gurts
Mean stress below the flange over f_cd: Mittlere Spannung unterhalb des Gurts, bezogen auf f_cd
Depth of the force below the flange over its zone's depth:
  Lage der Druckkraft unterhalb des Gurts, bezogen auf die Höhe dieser Zone
Relative force that is missing beside the web: Bezogene Druckkraft, die neben dem Steg entfällt
Relative force of the concrete: Bezogene Betondruckkraft
Lever arm: Innerer Hebelarm
The lever arm must be positive, and no greater than the effective depth.:
  Der innere Hebelarm muss positiv sein und darf die statische Nutzhöhe nicht überschreiten.
Relative lever arm: Bezogener innerer Hebelarm
Lever arm of the compression zone, against which a given one is held:
  Hebelarm der Druckzone, mit dem ein vorgegebener verglichen wird
Relative moment of the concrete's force: Bezogenes Moment der Betondruckkraft
Strain of the tension steel: Dehnung der Zugbewehrung
Stress of the tension steel: Spannung der Zugbewehrung
The stress must lie on the steel's design diagram.: Die Spannung muss auf der Bemessungslinie des Stahls liegen.
Strain of the compression steel: Stauchung der Druckbewehrung
The compression steel lies outside the compression zone. Deepen the section.:
  Die Druckbewehrung liegt außerhalb der Druckzone. Vergrößern Sie die Querschnittshöhe.
Stress of the compression steel: Spannung der Druckbewehrung
Force of the tension steel: Kraft der Zugbewehrung
Tension steel needed: Erforderliche Zugbewehrung
The section works as a column, which this check does not design.:
  Der Querschnitt wirkt als Stütze, was dieser Nachweis nicht bemisst.
Mean width of the tension zone: Mittlere Breite der Zugzone
Least tension steel: Mindestzugbewehrung
Tension steel to provide: Einzulegende Zugbewehrung
Greatest steel: Höchstbewehrung
Deepen or widen the section.: Vergrößern Sie die Höhe oder die Breite des Querschnitts.
The given compression zone carries the moment: Die vorgegebene Druckzone nimmt das Moment auf
Give a deeper compression zone, or leave it out.: Geben Sie eine höhere Druckzone vor, oder lassen Sie die Vorgabe weg.
The compression zone allows the given lever arm: Die Druckzone lässt den vorgegebenen Hebelarm zu
Give a shorter lever arm, or leave it out.: Geben Sie einen kleineren Hebelarm vor, oder lassen Sie die Vorgabe weg.
Area of concrete that carries the compression: Betonfläche, die den Druck aufnimmt
Columns; a compression that the concrete cannot carry alone, and that leaves no steel in tension, is refused:
  Stützen; eine Druckkraft, die der Beton nicht allein trägt und bei der keine Bewehrung gezogen bleibt, wird abgelehnt
Depth of the force in a failing compression zone over its depth:
  Bezogener Randabstand der Kraft in einer versagenden Druckzone
Depth of the second layer in a section wholly in tension:
  Randabstand der zweiten Lage im vollständig gezogenen Querschnitt
Depth of the second layer of steel, which is needed once the compression zone is not enough:
  Randabstand der zweiten Bewehrungslage; nötig, sobald die Druckzone nicht ausreicht
Eccentricity of the compression: Ausmitte der Druckkraft
Force of the second layer: Kraft der zweiten Lage
Greatest eccentricity at which the concrete carries the compression:
  Größte Ausmitte, bei der der Beton die Druckkraft trägt
Greatest eccentricity towards the bottom: Größte Ausmitte nach unten
Greatest eccentricity towards the top: Größte Ausmitte nach oben
Least and greatest steel: Mindest- und Höchstbewehrung
Least eccentricity: Mindestausmitte
Mean stress in a failing compression zone over f_cd: Mittlere Spannung einer versagenden Druckzone, bezogen auf f_cd
Need for calculated steel: Bedarf an rechnerischer Bewehrung
Provide at least A_s.: Legen Sie mindestens A_s ein.
Second-order effects, and bending about two axes: Auswirkungen nach Theorie II. Ordnung und zweiachsige Biegung
State of the section: Zustand des Querschnitts
Steel at the stretched face that is held against the greatest steel:
  Bewehrung am gezogenen Rand, die mit der Höchstbewehrung verglichen wird
Steel needed: Erforderliche Bewehrung
Steel needed in the second layer: Erforderliche Bewehrung der zweiten Lage
Steel provided at the face that M_Ed stretches: Vorhandene Bewehrung am Rand, den M_Ed zieht
Steel to provide at the bottom: Einzulegende Bewehrung unten
Steel to provide at the top: Einzulegende Bewehrung oben
Strain compatibility: Dehnungszustand
Tension steel provided: Vorhandene Zugbewehrung
The concrete alone carries the forces: Der Beton allein trägt die Schnittgrößen
The depths d and d_2 are measured from the face that M_Ed compresses.:
  Die Abstände d und d_2 werden von dem Rand aus gemessen, den M_Ed drückt.
The second layer lies beyond the centroid, so the two cannot share the tension. Give a smaller d_2.:
  Die zweite Lage liegt jenseits des Schwerpunkts, sodass sich beide den Zug nicht teilen können. Geben Sie ein kleineres d_2 an.
at the bottom: unten
at the top: oben
bent: gebogen
regime: Zustand
steel_need: Bewehrungsbedarf
wholly_in_tension: vollständig gezogen
calculated steel is needed: ist rechnerisch Bewehrung erforderlich
the least steel is enough: genügt die Mindestbewehrung
the section has a compression zone: hat der Querschnitt eine Druckzone
the section is wholly in tension: ist der Querschnitt vollständig gezogen
second-order effects and the rules for columns under this compression, which need the check column: Theorie II. Ordnung und die Regeln für Stützen bei diesem Druck, wofür der Nachweis column nötig ist
Strain at the depth where the full width ends: Stauchung am Ende der vollen Breite
