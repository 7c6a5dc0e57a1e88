Belgium: Belgien
On the safe side, V_Rd_c is not raised by 25 % in slabs that are supported on their edges.:
  Auf der sicheren Seite wird V_Rd_c bei randgestützten Platten nicht um 25 % erhöht.
The Belgian limit of the strut angle under axial tension is not included.:
  Die belgische Grenze der Druckstrebenneigung bei Längszug ist nicht enthalten.
The annex allows a flatter strut under axial compression, which is left out on the safe side.:
  Der Anhang erlaubt bei Längsdruck eine flachere Druckstrebe; das ist auf der sicheren Seite weggelassen.
The annex's strain limit of the steel is unknown. Set steel_branch to horizontal.:
  Die Grenzdehnung des Stahls nach diesem Anhang ist unbekannt. Setzen Sie steel_branch auf horizontal.
2.4.2.4(1), 3.1.6, as in Hermesprojet/Bapica-Code: 2.4.2.4(1), 3.1.6, wie in Hermesprojet/Bapica-Code
3.1.6(1), as in Hermesprojet/Bapica-Code: 3.1.6(1), wie in Hermesprojet/Bapica-Code
6.2.2, 6.2.3, as in Hermesprojet/Bapica-Code: 6.2.2, 6.2.3, wie in Hermesprojet/Bapica-Code
6.2.3(2), as in Hermesprojet/Bapica-Code: 6.2.3(2), wie in Hermesprojet/Bapica-Code
9.2.1.1, 9.2.2, as in Hermesprojet/Bapica-Code: 9.2.1.1, 9.2.2, wie in Hermesprojet/Bapica-Code
The annex's nu_1 for a reduced stress of the stirrups is unknown. Set stirrup_stress to full.:
  Der Wert nu_1 des Anhangs bei verringerter Bügelspannung ist unbekannt. Setzen Sie stirrup_stress auf full.
What the annex adds for loads close to a support is unknown. Leave out a_v and V_Ed_av, or give beta.:
  Was der Anhang für auflagernahe Lasten ergänzt, ist unbekannt. Lassen Sie a_v und V_Ed_av weg, oder geben Sie beta an.
9.3.1.1(3), as in Hermesprojet/Bapica-Code: 9.3.1.1(3), wie in Hermesprojet/Bapica-Code
