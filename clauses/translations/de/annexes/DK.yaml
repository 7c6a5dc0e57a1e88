Denmark: Dänemark
The Danish partial factors for an accidental situation are not confirmed.:
  Die dänischen Teilsicherheitsbeiwerte für die außergewöhnliche Situation sind nicht bestätigt.
The Danish annex allows the horizontal branch only.: Der dänische Anhang erlaubt nur den horizontalen Ast.
The Danish limits of the strut angle are known for steel of class B or C only.:
  Die dänischen Grenzen der Druckstrebenneigung sind nur für Stahl der Klasse B oder C bekannt.
Partial factor for concrete in tension: Teilsicherheitsbeiwert für Beton auf Zug
bars: Stäbe
Tension bars: Führung der Zugbewehrung
continuous: durchlaufend
curtailed: gestaffelt
For persistent situations, concrete cast in place and normal control.:
  Für ständige Bemessungssituationen, Ortbeton und normale Überwachung.
Steel across the joint from which its cohesion counts: Verbundbewehrung, ab der der Haftverbund angerechnet wird
Strength from cohesion and friction: Tragfähigkeit aus Haftverbund und Reibung
The Danish values are known for a rough joint only.: Die dänischen Werte sind nur für eine raue Fuge bekannt.
The smaller of the steel without cohesion and the steel with it, which is at least a_s_c.:
  Der kleinere Wert aus der Bewehrung ohne Haftverbund und der mit Haftverbund, die mindestens a_s_c beträgt.
6.2.5, as in the worksheet on joints in ChristianCruger/mcad2py:
  6.2.5, wie im Arbeitsblatt zu Fugen in ChristianCruger/mcad2py
The Danish annex sets no limit in X0 and XC1. Give w_max.:
  Der dänische Anhang nennt für X0 und XC1 keinen Grenzwert. Geben Sie w_max an.
The annex allows a steeper strut with inclined stirrups, which is left out on the safe side.:
  Der Anhang erlaubt bei geneigten Bügeln eine steilere Druckstrebe; das ist auf der sicheren Seite weggelassen.
6.2.3(2), as in ITEC-GPA/Checker: 6.2.3(2), wie in ITEC-GPA/Checker
that the steel is of class B or C, as the strut angle needs, without steel or ductility: dass der Stahl der Klasse B oder C angehört, wie es die Druckstrebenneigung verlangt, ohne steel oder ductility
The sources differ. One takes the recommended depth for the fine system of cracks, which gives wider cracks.:
  Die Quellen weichen ab. Eine nimmt für das feine Risssystem die empfohlene Höhe, was breitere Risse ergibt.
the steeper strut for curtailed tension bars, without the input bars: die steilere Druckstrebe bei gestaffelter Zugbewehrung, ohne die Eingabe bars
the Danish limit of 1 for the sum of S_Ed / S_Rd over N, M, V and T, of which only V and T are added up: die dänische Grenze von 1 für die Summe von S_Ed / S_Rd über N, M, V und T, von denen nur V und T addiert werden
