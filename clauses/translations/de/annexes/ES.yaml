Angle of the strongest strut allowed: Neigung der tragfähigsten zulässigen Druckstrebe
Spain: Spanien
Mean flexural tensile strength: Mittlere Biegezugfestigkeit
Resistance of the strongest strut allowed: Widerstand der tragfähigsten zulässigen Druckstrebe
Section modulus of the concrete at the stretched face: Widerstandsmoment des Betonquerschnitts am gezogenen Rand
The lever arm is taken as 0.8 h, and an axial force is left out.:
  Der Hebelarm ist mit 0,8 h angesetzt; eine Normalkraft bleibt unberücksichtigt.
This is not the older annex AN/UNE-EN 1992-1-1, whose values differ.:
  Dies ist nicht der ältere Anhang AN/UNE-EN 1992-1-1, dessen Werte abweichen.
BOE-A-2021-13681, Anejo 19, 6.2.2, 6.2.3(3): BOE-A-2021-13681, Anejo 19, 6.2.2, 6.2.3(3)
BOE-A-2021-13681, Anejo 19, 6.2.3(2): BOE-A-2021-13681, Anejo 19, 6.2.3(2)
BOE-A-2021-13681, Anejo 19, 6.2.4: BOE-A-2021-13681, Anejo 19, 6.2.4
BOE-A-2021-13681, Anejo 19, 6.4.4(1), 6.4.5: BOE-A-2021-13681, Anejo 19, 6.4.4(1), 6.4.5
BOE-A-2021-13681, Anejo 19, 9.2.1.1(1): BOE-A-2021-13681, Anejo 19, 9.2.1.1(1)
BOE-A-2021-13681, Anejo 19, 9.2.1.1(3), 9.2.2: BOE-A-2021-13681, Anejo 19, 9.2.1.1(3), 9.2.2
Código Estructural, Anejo 19: Código Estructural, Anejo 19
6.4.3(6), Figure A19.6.21: 6.4.3(6), Bild A19.6.21
the least steel under an axial force, without A_s_min from the annex's own rule: die Mindestbewehrung unter einer Normalkraft, ohne A_s_min nach der eigenen Regel des Anhangs
