Shear between web and flange: Schub zwischen Balkensteg und Gurt
The lever arm is that of the larger moment without an axial force, and holds over the whole length delta_x.:
  Der Hebelarm ist der des größeren Moments ohne Normalkraft und gilt auf der ganzen Länge delta_x.
The flange's force is spread evenly over b_eff. Any share of the web is counted to the flange.:
  Die Gurtkraft verteilt sich gleichmäßig über b_eff. Ein Anteil des Stegs wird dem Gurt zugerechnet.
The length delta_x is at most half the distance from zero to the greatest moment, or that between point loads.:
  Die Länge delta_x ist höchstens der halbe Abstand zwischen Momentennullpunkt und Momentenhöchstwert oder der Abstand zwischen Einzellasten.
The strut is as flat as its strength and the annex allow, unless cot_theta_f is given.:
  Die Druckstrebe ist so flach, wie ihre Tragfähigkeit und der Anhang es erlauben, sofern cot_theta_f nicht vorgegeben ist.
Transverse bending of the flange, and its least steel: Querbiegung des Gurts und seine Mindestbewehrung
Anchorage of the transverse and longitudinal steel: Verankerung der Quer- und Längsbewehrung
The least and greatest bending steel: Mindest- und Höchstwert der Biegebewehrung
Depth of the flange at the cut: Gurtdicke am Anschnitt
Effective width of the flange: Mitwirkende Gurtbreite
Width of the flange beyond the cut, on one side: Gurtbreite jenseits des Anschnitts, auf einer Seite
The part beyond the cut must have a width, and fit into b_eff beside the web.:
  Der Teil jenseits des Anschnitts muss eine Breite haben und neben dem Steg in b_eff Platz finden.
Width of the web, which is needed for a tension flange or a compression zone below the flange:
  Stegbreite; nötig bei einem Zuggurt oder wenn die Druckzone unter den Gurt reicht
flange: Gurt
Force in the flange: Beanspruchung des Gurts
compression: Druck
tension: Zug
Share of the tension steel beyond the cut, for a tension flange:
  Anteil der Zugbewehrung jenseits des Anschnitts, bei einem Zuggurt
Moment at one end of the length: Moment am einen Ende des Abschnitts
Moment at the other end of the length: Moment am anderen Ende des Abschnitts
The two moments have opposite signs. Split the length where the moment is zero.:
  Die beiden Momente haben verschiedene Vorzeichen. Teilen Sie den Abschnitt am Momentennullpunkt.
Length between the two moments: Länge des Abschnitts zwischen den Momenten
Axial stress in the flange, compression positive: Längsspannung im Gurt, Druck positiv
The axial compression exceeds the concrete's design strength.:
  Der Längsdruck überschreitet den Bemessungswert der Betondruckfestigkeit.
Torsional moment: Torsionsmoment
Torsion in the wall of a box: Torsion in der Wand eines Hohlkastens
Area inside the centre lines of the walls: Von den Wandmittellinien umschlossene Fläche
Effective thickness of the wall: Effektive Wanddicke
The larger of the two moments: Das größere der beiden Momente
Change of the force beyond the cut: Längskraftdifferenz im Gurt jenseits des Anschnitts
The compression zone reaches below the flange, so the web's width is needed. Give b_w.:
  Die Druckzone reicht unter den Gurt, daher wird die Stegbreite benötigt. Geben Sie b_w an.
Longitudinal shear stress: Längsschubspannung
Shear stress from torsion: Schubspannung aus Torsion
Strength reduction of the strut: Abminderungsbeiwert der Druckstrebenfestigkeit
Steepest strut allowed: Steilste zulässige Druckstrebe
Flattest strut allowed: Flachste zulässige Druckstrebe
Strut angle, the flattest that carries the stress: Flachste Druckstrebenneigung, die die Spannung aufnimmt
Stress that crushes the strut: Von der Druckstrebe aufnehmbare Schubspannung
Resistance of the strut: Druckstrebentragfähigkeit
Factor of the stress that needs no steel: Beiwert der ohne Bewehrung aufnehmbaren Spannung
Stress that needs no steel: Ohne Bewehrung aufnehmbare Spannung
Resistance without transverse steel: Tragfähigkeit ohne Querbewehrung
Transverse steel for the shear: Anschlussbewehrung für den Längsschub
Transverse steel for the torsion: Anschlussbewehrung für die Torsion
Transverse steel to provide: Einzulegende Anschlussbewehrung
Transverse steel on the side where torsion opposes the shear: Anschlussbewehrung auf der Seite, wo die Torsion dem Schub entgegenwirkt
Crushing of the strut: Nachweis der Druckstrebe
More steel does not help. Thicken the flange, use a stronger concrete, or lower a given cot_theta_f.:
  Mehr Bewehrung hilft nicht. Verstärken Sie den Gurt, wählen Sie einen festeren Beton, oder verringern Sie ein vorgegebenes cot_theta_f.
The given strut is not too flat: Die vorgegebene Druckstrebe ist nicht zu flach
Give a smaller cot_theta_f, or leave it out.: Geben Sie ein kleineres cot_theta_f vor, oder lassen Sie die Vorgabe weg.
The given strut is not too steep: Die vorgegebene Druckstrebe ist nicht zu steil
Give a larger cot_theta_f, or leave it out.: Geben Sie ein größeres cot_theta_f vor, oder lassen Sie die Vorgabe weg.
Lever arm, from the bending design: Hebelarm aus der Biegebemessung
Shear at the cut: Schub im Anschnitt
Strut: Druckstrebe
'The moments are negative, which stretches a flange at the top. Give flange: tension for that, or compression for a flange at the bottom.':
  'Die Momente sind negativ und ziehen damit einen oben liegenden Gurt. Geben Sie dafür flange: tension an, oder compression für einen unten liegenden Gurt.'
Transverse steel: Anschlussbewehrung
across each cut: quer zu jedem Anschnitt
Ultimate: Tragfähigkeit
