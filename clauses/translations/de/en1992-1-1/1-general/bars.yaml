A count in front may mean legs or hoops. Leave it out and write the diameter and the spacing, as in Ø8/150. The number of a stirrup's legs goes under legs.:
  Eine Anzahl davor kann Schenkel oder Bügel meinen. Lassen Sie sie weg und schreiben Sie Durchmesser und Abstand, etwa Ø8/150. Die Zahl der Bügelschenkel steht unter legs.
A spacing between 40 and 70 may be in cm or in mm. Add its unit, as in Ø12/50 mm.:
  Ein Abstand zwischen 40 und 70 kann in cm oder in mm gemeint sein. Ergänzen Sie die Einheit, etwa Ø12/50 mm.
Area of the bars: Querschnittsfläche der Stäbe
Area of the bars along a length: Querschnittsfläche der Stäbe je Länge
Bars: Stäbe
Diameter of the thickest bar: Durchmesser des dicksten Stabs
Meshes are not read by their names. Give the diameter and the spacing of the wires, or the area.:
  Matten werden nicht über ihre Bezeichnung gelesen. Geben Sie Durchmesser und Abstand der Stäbe oder die Fläche an.
Number of bars: Anzahl der Stäbe
R stands for plain mild steel, for which these rules do not hold. Write Ø for a ribbed bar.:
  R steht für glatten Stahl, für den diese Regeln nicht gelten. Schreiben Sie Ø für einen gerippten Stab.
Spacing of the bars: Stababstand
Spacing with its unit: Abstand mit Einheit
Spacing without a unit: Abstand ohne Einheit
Sum of the cubes of the diameters: Summe der dritten Potenzen der Durchmesser
Sum of the diameters: Summe der Durchmesser
Sum of the squares of the diameters: Summe der Quadrate der Durchmesser
The diameter must lie between 5 and 40 mm.: Der Durchmesser muss zwischen 5 und 40 mm liegen.
The number of bars must be a whole number from 1 to 1000.:
  Die Anzahl der Stäbe muss eine ganze Zahl von 1 bis 1000 sein.
The spacing must leave 20 mm between the bars, and be 1 m at most. Without a unit it is in cm up to 40, and in mm from 70.:
  Der Abstand muss 20 mm zwischen den Stäben frei lassen und darf höchstens 1 m betragen. Ohne Einheit gilt er bis 40 in cm und ab 70 in mm.
This is a spacing, but the number of bars is needed, as in 4Ø20.:
  Das ist ein Abstand, gebraucht wird aber die Anzahl der Stäbe, etwa 4Ø20.
Diameter of the thinnest bar: Durchmesser des dünnsten Stabs
Meshes are not read by their names. Give the diameter and the spacing of the wires, as in Ø10/150.:
  Matten werden nicht über ihre Bezeichnung gelesen. Geben Sie Durchmesser und Abstand der Stäbe an, etwa Ø10/150.
Spacing after a bar that is marked with a number sign: Abstand nach einem Stab mit Rautenzeichen
Spacing in inches after such a bar: Abstand in Zoll nach einem solchen Stab
? This looks like an American bar number with a spacing in inches. Write the diameter and the spacing in mm, as in Ø16/200.
: Das sieht nach einer amerikanischen Stabnummer mit einem Abstand in Zoll aus. Schreiben Sie Durchmesser und Abstand in mm, etwa Ø16/200.
Number of bars in a metre: Anzahl der Stäbe je Meter
A metre takes from 1 to 40 bars.: Ein Meter nimmt 1 bis 40 Stäbe auf.
