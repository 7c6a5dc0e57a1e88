Italy, NTC 2018: Italien, NTC 2018
'For persistent situations. NTC is a code of its own: its values are laid over EN 1992-1-1, whose clause numbers the trace shows.':
  'Für ständige Bemessungssituationen. Die NTC sind ein eigenes Regelwerk: Ihre Werte sind über EN 1992-1-1 gelegt, deren Abschnittsnummern der Rechengang zeigt.'
Norme tecniche per le costruzioni, 4.1, with the Circolare of 2019:
  Norme tecniche per le costruzioni, 4.1, mit der Circolare von 2019
On the safe side, a compression may weaken the strut in torsion but does not strengthen it.:
  Auf der sicheren Seite kann Längsdruck die Druckstrebe bei Torsion schwächen, aber nicht stärken.
The partial factors of NTC for an accidental situation are not confirmed.:
  Die Teilsicherheitsbeiwerte der NTC für die außergewöhnliche Situation sind nicht bestätigt.
This gives 1.5 b_w in mm²/m, at any angle of the stirrups.: Das ergibt 1,5 b_w in mm²/m, bei jeder Neigung der Bügel.
NTC 2018, 4.1.2.3.6, as in ITEC-GPA/Checker: NTC 2018, 4.1.2.3.6, wie in ITEC-GPA/Checker
NTC 2018, 4.1.2.3.5.1, as in ITEC-GPA/Checker: NTC 2018, 4.1.2.3.5.1, wie in ITEC-GPA/Checker
Every torsion is given to the steel, without the exemption of Eq. 6.31.:
  Jede Torsion wird der Bewehrung zugewiesen, ohne die Ausnahme nach Gl. 6.31.
? Under a significant axial tension, NTC counts no resistance without stirrups. It names no threshold, so every tension beyond round-off is taken as significant. Leave out one that you judge negligible.
: Bei erheblichem Längszug setzt die NTC keine Tragfähigkeit ohne Bügel an. Sie nennt keine Schwelle, daher gilt jeder Zug über Rundungsfehler hinaus als erheblich. Lassen Sie einen Zug weg, den Sie für vernachlässigbar halten.
