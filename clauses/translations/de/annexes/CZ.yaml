Czechia: Tschechien
2.4.2.4(1), 3.1.6, as in Fine's help on national annexes:
  2.4.2.4(1), 3.1.6, wie in der Hilfe von Fine zu den Nationalen Anhängen
6.2.2, 6.2.3(2), as in Fine's help on national annexes:
  6.2.2, 6.2.3(2), wie in der Hilfe von Fine zu den Nationalen Anhängen
9.2.1.1, as in Fine's help on national annexes: 9.2.1.1, wie in der Hilfe von Fine zu den Nationalen Anhängen
ČSN EN 1992-1-1, national annex: ČSN EN 1992-1-1, Nationaler Anhang
8.2(2), as in SCIA's help on national annexes: 8.2(2), wie in der SCIA-Hilfe zu den nationalen Anhängen
