span to depth with the steel's stress under the characteristic load, as the amended annex asks, without sigma_s_char:
  Biegeschlankheit mit der Stahlspannung unter der charakteristischen Last, wie es der geänderte Anhang verlangt, ohne sigma_s_char
Stress of the tension steel under the characteristic load, for span to depth:
  Spannung der Zugbewehrung unter der charakteristischen Last, für die Biegeschlankheit
that c_min_dur suits the exposure and the concrete, without the tables of BS 8500:
  ob c_min_dur zur Expositionsklasse und zum Beton passt, ohne die Tabellen der BS 8500
United Kingdom: Vereinigtes Königreich
NA to BS EN 1992-1-1:2004: NA zu BS EN 1992-1-1:2004
2005, with Amendment 1 of 2009: 2005, mit Änderung 1 von 2009
Table NA.1, 6.2.3(2): Tabelle NA.1, 6.2.3(2)
Table NA.1, 6.2.3(3): Tabelle NA.1, 6.2.3(3)
Concrete strength that counts in shear: Bei Querkraft anrechenbare Betonfestigkeit
Table NA.1, 6.4.5(4): Tabelle NA.1, 6.4.5(4)
On the safe side, the cap holds for flanges, joints and punching too, but not for the least stirrups.:
  Auf der sicheren Seite gilt die Obergrenze auch für Gurte, Fugen und Durchstanzen, aber nicht für die Mindestquerkraftbewehrung.
The amendment A2:2014 is not included.: Die Änderung A2:2014 ist nicht enthalten.
Table NA.1, 2.4.2.4(1), 3.1.6, 3.2.7(2): Tabelle NA.1, 2.4.2.4(1), 3.1.6, 3.2.7(2)
Table NA.1, 3.1.2(2): Tabelle NA.1, 3.1.2(2)
Table NA.1, 3.1.6(1): Tabelle NA.1, 3.1.6(1)
Table NA.1, 6.2.2, 6.2.3: Tabelle NA.1, 6.2.2, 6.2.3
Table NA.1, 6.2.4(4): Tabelle NA.1, 6.2.4(4)
Table NA.1, 6.2.4(6): Tabelle NA.1, 6.2.4(6)
Table NA.1, 6.4.3(6), 6.4.4(1): Tabelle NA.1, 6.4.3(6), 6.4.4(1)
Table NA.1, 6.4.5(3): Tabelle NA.1, 6.4.5(3)
Table NA.1, 9.2.1.1, 9.2.2: Tabelle NA.1, 9.2.1.1, 9.2.2
Environment: Umgebung
Table NA.1, 4.4.1.2(5): Tabelle NA.1, 4.4.1.2(5)
Table NA.1, 4.4.1.3(4): Tabelle NA.1, 4.4.1.3(4)
Table NA.1, 4.4.1.3(1), 7.2 and 7.3.4(3): Tabelle NA.1, 4.4.1.3(1), 7.2 und 7.3.4(3)
Table NA.4, 7.3.1(5): Tabelle NA.4, 7.3.1(5)
Table NA.5, 7.4.2(2): Tabelle NA.5, 7.4.2(2)
Least cover for durability from BS 8500, which is c_min_dur:
  Mindestbetondeckung aus der Dauerhaftigkeit nach BS 8500, also c_min_dur
Table NA.1, 8.2(2): Tabelle NA.1, 8.2(2)
Table NA.1, 5.2(5), 5.8.3.1(1), 9.5.2: Tabelle NA.1, 5.2(5), 5.8.3.1(1), 9.5.2
Table NA.1, 9.5.2(1): Tabelle NA.1, 9.5.2(1)
Table NA.1, 9.5.3(3): Tabelle NA.1, 9.5.3(3)
Greatest shear force of a thin web, further than d from a support: Größte Querkraft eines dünnen Stegs, weiter als d vom Auflager entfernt
Widen the web.: Verbreitern Sie den Steg.
the British rules for links above C50/60, which are unknown: die britischen Regeln für Bügel über C50/60, die unbekannt sind
