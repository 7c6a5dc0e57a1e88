3.1.4, Annex B: 3.1.4, Anhang B
Age at loading: Betonalter bei Belastungsbeginn
Age at loading, adjusted for the cement: Wirksames Betonalter bei Belastungsbeginn, je nach Zement
Age at the end of curing, when drying starts: Betonalter am Ende der Nachbehandlung, bei Trocknungsbeginn
Age at which the values are wanted: Betonalter zum betrachteten Zeitpunkt
Area of the concrete, for its notional size: Betonfläche für die wirksame Bauteildicke
Autogenous shrinkage: Autogenes Schwinden
Autogenous shrinkage at loading: Autogenes Schwinden bei Belastungsbeginn
Basic drying shrinkage: Grundwert des Trocknungsschwindens
Class of the cement (slow, normal or rapid): Zementklasse (langsam, normal oder schnell erhärtend)
Creep: Kriechen
Creep and shrinkage: Kriechen und Schwinden
Creep coefficient: Kriechzahl
Drying shrinkage: Trocknungsschwinden
Drying shrinkage at loading: Trocknungsschwinden bei Belastungsbeginn
Exponent for the cement: Exponent für die Zementart
Factor of the humidity on creep: Beiwert der Luftfeuchte für das Kriechen
Factor of the humidity on shrinkage: Beiwert der Luftfeuchte für das Schwinden
Factor of the mean strength: Beiwert der mittleren Festigkeit
Factor of the notional size: Beiwert der wirksamen Bauteildicke
Factor of the strength on all creep: Beiwert der Festigkeit für das gesamte Kriechen
Factor of the strength on drying creep: Beiwert der Festigkeit für das Trocknungskriechen
Factor of the strength on the pace of creep: Beiwert der Festigkeit für den Kriechverlauf
First factor of the cement on drying shrinkage: Erster Beiwert des Zements für das Trocknungsschwinden
Heat curing, and a humidity or a load that changes with time:
  Wärmebehandlung sowie zeitlich veränderliche Luftfeuchte oder Last
Notional creep coefficient: Grundzahl des Kriechens
Notional size: Wirksame Bauteildicke
Perimeter that is open to the air: Der Luft ausgesetzter Umfang
Relative humidity of the air, about 50 % indoors and 80 % outdoors:
  Relative Luftfeuchte, innen etwa 50 % und außen etwa 80 %
Second factor of the cement on drying shrinkage: Zweiter Beiwert des Zements für das Trocknungsschwinden
Share of the creep that is reached at t: Anteil des Kriechens, der zum Zeitpunkt t erreicht ist
Share of the drying shrinkage that is reached at t: Anteil des Trocknungsschwindens, der zum Zeitpunkt t erreicht ist
Shrinkage: Schwinden
Shrinkage after loading: Schwinden nach Belastungsbeginn
Shrinkage is positive as a shortening, and below 2 permille.:
  Das Schwinden zählt als Verkürzung positiv und liegt unter 2 Promille.
Shrinkage is positive as a shortening.: Das Schwinden zählt als Verkürzung positiv.
Table 3.3: Tabelle 3.3
The age t is not beyond the age at loading, t_0, so there is no creep yet. Check both.:
  Das Alter t liegt nicht über dem Belastungsalter t_0, daher kriecht der Beton noch nicht. Prüfen Sie beide.
The concrete is of normal weight, and has hardened at about 20 °C.:
  Der Beton ist Normalbeton und bei etwa 20 °C erhärtet.
The creep coefficient is the linear one. Above a lasting compression of 0.45 f_ck, cracking and deflection raise it.:
  Die Kriechzahl ist die lineare. Über einer Dauerdruckspannung von 0,45 f_ck erhöhen cracking und deflection sie.
The rules for creep and shrinkage hold from 40 to 100 % of humidity.:
  Die Regeln für Kriechen und Schwinden gelten von 40 bis 100 % Luftfeuchte.
The total shrinkage cannot be less than that at loading.:
  Das Gesamtschwinden kann nicht kleiner sein als das bei Belastungsbeginn.
The values are means. Creep scatters by about 20 %, and drying shrinkage by about 30 %.:
  Die Werte sind Mittelwerte. Das Kriechen streut um etwa 20 %, das Trocknungsschwinden um etwa 30 %.
Time that sets the pace of creep: Zeitkonstante des Kriechverlaufs
Total shrinkage: Gesamtschwinden
cement: Zement
Service: Gebrauchstauglichkeit
A check that needs only the creep takes phi_creep in place of RH, A_c and u.:
  Ein Nachweis, der nur das Kriechen braucht, nimmt phi_creep anstelle von RH, A_c und u.
