? "A braced column's effective length lies between half its height and its height. Check the bracing and the lengths."
: "Die Knicklänge einer ausgesteiften Stütze liegt zwischen ihrer halben und ihrer ganzen Höhe. Prüfen Sie die Aussteifung und die Längen."
A column needs a compression, which is negative. For a tension or no force, use the check resistance.: Eine Stütze braucht eine Druckkraft, und diese ist negativ. Für Zug oder ohne Normalkraft gibt es den Nachweis resistance.
A column needs the moments at both of its ends together.: Eine Stütze braucht die Momente an beiden Enden gemeinsam.
About z (left) and about y (right): Um z (links) und um y (rechts)
Above a slenderness of 200 this check does not apply. Enlarge the section, or shorten the effective length.: Über einer Schlankheit von 200 gilt dieser Nachweis nicht. Vergrößern Sie den Querschnitt, oder verkürzen Sie die Knicklänge.
Area of all bars, for which the column is verified: Fläche aller Stäbe, mit der die Stütze nachgewiesen wird
Axial force, compression negative: Normalkraft, Druck negativ
Axial resistance that sets the exponent: Zentrische Tragfähigkeit für den Exponenten
Bars and links: Längsstäbe und Bügel
Basic inclination: Grundwert der Schiefstellung
Both axes together: Zweiachsige Biegung
Both moments together: Beide Momente gemeinsam
Clear height between the restraints: Lichte Höhe zwischen den Einspannungen
Compression: Druckkraft
Compression that this plane carries: Druckkraft dieser Dehnungsebene
Compression, if the section carries it: Druckkraft, sofern der Querschnitt sie trägt
Curvature: Krümmung
Depth, along the axis z: Höhe, entlang der Achse z
Diameter of a round column: Durchmesser einer Rundstütze
Diameter of the bars: Stabdurchmesser
Diameter of the thinnest longitudinal bar: Durchmesser des dünnsten Längsstabs
Distance from a face to the axis of the bars: Achsabstand der Stäbe vom Rand
Effective creep ratio, which a slender column needs: Effektive Kriechzahl, nötig bei schlanker Stütze
Effective length about both axes: Knicklänge um beide Achsen
End restraints, in place of l_0: Einspannungen, anstelle von l_0
Enlarge the section, or take a stronger concrete.: Vergrößern Sie den Querschnitt, oder wählen Sie einen festeren Beton.
Enlarge the section, take a stronger concrete, or add steel while the greatest steel allows it.: Vergrößern Sie den Querschnitt, wählen Sie einen festeren Beton, oder legen Sie mehr Stahl ein, soweit die Höchstbewehrung es zulässt.
Equivalent first-order moment: Ersatzmoment
Exponent of the interaction: Exponent der Interaktion
Factor for the distribution of the curvature: Beiwert für den Krümmungsverlauf
Factor of the limit for creep: Beiwert für das Kriechen
Factor of the limit for the steel: Beiwert für die Bewehrung
First order: I. Ordnung
Give D for a round column, or b and h for a rectangular one, not both.: Geben Sie D für eine Rundstütze an oder b und h für eine Rechteckstütze, nicht beides.
Greatest spacing of the links: Größter Bügelabstand
Interaction of the two moments: Interaktion der beiden Momente
Larger end moment: Größeres Endmoment
Larger slenderness over the smaller: Verhältnis der Schlankheiten
Least area within these limits at which the verifications below hold: Kleinste Fläche in diesen Grenzen, die alle Nachweise erfüllt
Least clear distance between the bars: Kleinster lichter Stababstand
Least diameter of a longitudinal bar: Mindestdurchmesser der Längsstäbe
Least diameter of the links: Mindestdurchmesser der Bügel
Least distance between the axes of two bars: Kleinster Achsabstand zweier Stäbe
Least ratio of a resistance to its moment: Kleinstes Verhältnis von Widerstand zu Moment
Length: Länge
Mechanical ratio of the steel: Mechanischer Bewehrungsgrad
Moment about y: Moment um y
Moment about z: Moment um z
Moment of the imperfection: Moment aus Imperfektion
Moments about y work across h, and those about z across b.: Momente um y wirken über h, Momente um z über b.
One side is more than four times the other, so this is a wall, which this check does not design.: Eine Seite ist mehr als viermal so lang wie die andere. Das ist eine Wand, die dieser Nachweis nicht bemisst.
Provide at least A_s_min.: Legen Sie mindestens A_s_min ein.
Ratio of the end moments: Verhältnis der Endmomente
Relative axial force: Bezogene Normalkraft
Resistance about y: Tragfähigkeit um y
Resistance about z: Tragfähigkeit um z
Second order: II. Ordnung
Share of the steel in the two layers that a moment about y strains most: Anteil des Stahls in den beiden Randlagen bei Biegung um y
Share of the steel in the two layers that a moment about z strains most: Anteil des Stahls in den beiden Randlagen bei Biegung um z
Shear, torsion, fire and earthquakes: Querkraft, Torsion, Brand und Erdbeben
Steel and axial force: Bewehrung und Normalkraft
Steel provided, all bars: Vorhandene Bewehrung, alle Stäbe
Steel that the forces need: Statisch erforderliche Bewehrung
Steel that would do without the rule for the least steel: Bewehrung, die ohne die Mindestbewehrung genügte
Steel to provide: Einzulegende Bewehrung
Take fewer and thicker bars.: Wählen Sie weniger und dickere Stäbe.
Take thicker bars.: Wählen Sie dickere Stäbe.
The bars must lie inside the section, and nearer to its face than to its centre.: Die Stäbe müssen im Querschnitt liegen, näher am Rand als an der Mitte.
The column is an isolated member, with the same section, steel and axial force over its length.: Die Stütze ist ein Einzeldruckglied mit gleichbleibendem Querschnitt, Stahl und Normalkraft.
The effective length of an unbraced column is at least its clear height.: Die Knicklänge einer nicht ausgesteiften Stütze ist mindestens ihre lichte Höhe.
The end moments are of first order, without imperfections. With equal signs they stretch the same side.: "Die Endmomente gelten nach Theorie I. Ordnung, ohne Imperfektion. Gleiches Vorzeichen: gleiche Zugseite."
The rectangular stress block overrates a round section. Use the parabola-rectangle.: Der Spannungsblock überschätzt einen runden Querschnitt. Verwenden Sie das Parabel-Rechteck-Diagramm.
The same next to a beam or a slab, and at laps: Ebenso an Balken, Platten und Stößen
The stability of the whole structure, and the second-order moments in the members that hold the column: Die Stabilität des Gesamttragwerks und die Momente II. Ordnung in den einspannenden Bauteilen
The steel has a horizontal branch with no strain limit.: Der Stahl hat einen horizontalen Ast ohne Dehnungsgrenze.
The steel of a round column is taken as an even ring, which needs six bars or more in A_s_prov.: Der Stahl einer Rundstütze wird als gleichmäßiger Ring angesetzt. Dafür braucht A_s_prov mindestens sechs Stäbe.
This is not the thinnest of the bars in A_s_prov. Leave it out.: Das ist nicht der dünnste der Stäbe in A_s_prov. Lassen Sie den Wert weg.
This layout needs a multiple of four bars in A_s_prov. For 6 or 10 bars, set layout to two_faces.: Diese Anordnung braucht in A_s_prov ein Vielfaches von vier Stäben. Für 6 oder 10 Stäbe setzen Sie layout auf two_faces.
Two faces need an even number of bars in A_s_prov, and four at least.: Zwei Seiten brauchen in A_s_prov eine gerade Zahl von Stäben, mindestens vier.
Where the steel lies in a rectangle; two_faces are the sides b: Lage des Stahls im Rechteck; two_faces sind die Seiten b
Whether other members keep the ends from swaying: Ob andere Bauteile die Enden unverschieblich halten
Whether the imperfection acts about one axis at a time: Ob die Imperfektion jeweils nur um eine Achse wirkt
Width, along the axis y: Breite, entlang der Achse y
With a load between the ends, the greatest moment is given as M_02y or M_02z alone.: Bei einer Last zwischen den Enden wird das größte Moment allein als M_02y oder M_02z angegeben.
all_faces: alle Seiten
along the column as sketched: längs der Stütze wie skizziert
apart: getrennt
both_axes: beide Achsen
braced: ausgesteift
bracing: Aussteifung
bracing_y: Aussteifung y
bracing_z: Aussteifung z
circle: Kreis
corners: Ecken
first: I. Ordnung
imperfection: Imperfektion
layout: Anordnung
one_axis: eine Achse
order_y: Theorie y
order_z: Theorie z
outline: Umriss
pair_y: Paar y
pair_z: Paar z
second: II. Ordnung
second-order effects may be ignored: darf die Theorie II. Ordnung entfallen
the axes are verified together: werden die Achsen gemeinsam nachgewiesen
the axes may be verified apart: dürfen die Achsen getrennt nachgewiesen werden
the column is slender: ist die Stütze schlank
together: gemeinsam
two_faces: zwei Seiten
unbraced: nicht ausgesteift
The flexibilities already give the effective length about both axes. Give either them or l_0.:
  Die Einspanngrade ergeben bereits die Knicklänge um beide Achsen. Geben Sie entweder diese oder l_0 an.
The steel of a round column is taken as an even ring, which needs equal bars in A_s_prov.:
  Die Bewehrung einer Rundstütze gilt als gleichmäßiger Ring; dafür braucht A_s_prov gleiche Stäbe.
These bars cannot lie symmetric about both axes, as this check takes them. A_s_prov may have two diameters, with a multiple of four of the thicker.:
  Diese Stäbe können nicht doppeltsymmetrisch liegen, wie es dieser Nachweis annimmt. A_s_prov darf zwei Durchmesser haben, vom dickeren ein Vielfaches von vier.
Number of the thicker bars, of two diameters: Anzahl der dickeren Stäbe bei zwei Durchmessern
Cover of the bars and their links: Betondeckung der Stäbe und Bügel
Diameter of the thickest bar, or the least that it can be:
  Durchmesser des dicksten Stabs, oder sein kleinstmöglicher
Greatest moment that counts as round-off: Größtes Moment, das als Rundungsrest gilt
Increase d_1, or take thinner bars.: Vergrößern Sie d_1, oder wählen Sie dünnere Stäbe.
Least distance from a face to the axis of the bars, in any exposure:
  Kleinster Achsabstand der Stäbe vom Rand, in jeder Exposition
Share of an even ring's resistance that its bars reach in their worst turn:
  Anteil am Widerstand eines gleichmäßigen Rings, den seine Stäbe in ungünstigster Lage erreichen
Cover for the exposure, laps and anchorage: Betondeckung je Exposition, Stöße und Verankerung
The layout corners takes four bars. Choose all_faces or two_faces. For bars that are grouped in the corners, give A_s_prov as an area, and d_1 to the centre of a group.:
  Die Anordnung corners hat vier Stäbe. Wählen Sie all_faces oder two_faces. Für Stabgruppen in den Ecken geben Sie A_s_prov als Fläche an und d_1 bis zum Schwerpunkt einer Gruppe.
The links' hold on each bar: Halterung der Stäbe
The steel lies as the sketch shows it, with thicker bars nearest the corners.:
  Der Stahl liegt wie in der Skizze, dickere Stäbe den Ecken am nächsten.
Thicker bars between the corners may leave two faces with less than their quarter of the steel. In A_s_prov, give all but the four corner bars the thinner diameter.:
  Bei dickeren Stäben zwischen den Ecken können zwei Seiten weniger als ihr Viertel des Stahls haben. Geben Sie in A_s_prov allen außer den vier Eckstäben den dünneren Durchmesser.
Unless it is given, an axis with nearly equal end moments takes 8.:
  Ohne Angabe gilt 8 für eine Achse mit fast gleichen Endmomenten.
the greater deflection under a constant moment (5.8.8.2(4)), without the other end moment or c:
  die größere Ausbiegung bei konstantem Moment (5.8.8.2(4)), ohne das andere Endmoment oder c
the number, size, spacing and cover of the bars, without A_s_prov as bars:
  Anzahl, Durchmesser, Abstand und Betondeckung der Stäbe, ohne A_s_prov als Stäbe
The effective length is at least half the clear height. Give it as a length, not as a factor.: Die Knicklänge beträgt mindestens die halbe lichte Höhe. Geben Sie sie als Länge an, nicht als Beiwert.
as the spacing of links, 0.6 times that at the ends and at laps, with {phi_w_min}: als Bügelabstand, an Enden und Stößen 0,6-fach, mit {phi_w_min}
