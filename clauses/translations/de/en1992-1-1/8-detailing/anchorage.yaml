A bend, hook or loop has the standard shape of Figure 8.1.:
  Winkelhaken, Haken und Schlaufen haben die Regelform nach Bild 8.1.
Anchorage: Verankerung
Anchorage and laps: Verankerung und Übergreifung
Anchorage length provided: Vorhandene Verankerungslänge
Bar: Stab
Basic anchorage length: Grundwert der Verankerungslänge
Basic anchorage length at f_yd: Grundwert der Verankerungslänge bei f_yd
Bond: Verbund
Bundles, meshes, links and prestressing steel: Stabbündel, Matten, Bügel und Spannstahl
Concrete strength that counts for bond: Für den Verbund anrechenbare Betonfestigkeit
Conditions of bond; top bars are often in poor ones: Verbundbedingungen; oben liegende Stäbe haben oft mäßige
Design anchorage length: Bemessungswert der Verankerungslänge
Design bond strength: Bemessungswert der Verbundfestigkeit
Design lap length: Bemessungswert der Übergreifungslänge
Design stress of the bar: Bemessungswert der Stabspannung
Diameter of the bar: Stabdurchmesser
End of the bar: Stabende
Factor for a thick bar: Beiwert für dicke Stäbe
Factor for a welded transverse bar: Beiwert für einen angeschweißten Querstab
Factor for pressure across the bar: Beiwert für Querdruck
Factor for the conditions of bond: Beiwert für die Verbundbedingungen
Factor for the cover: Beiwert für die Betondeckung
Factor for the position of the transverse bars: Beiwert für die Lage der Querbewehrung
Factor for the shape: Beiwert für die Verankerungsart
Factor for the share of lapped bars: Beiwert für den Stoßanteil
Factor for transverse bars: Beiwert für Querbewehrung
Figure 8.1: Bild 8.1
Figure 8.2: Bild 8.2
Figure 8.3: Bild 8.3
Figure 8.4: Bild 8.4
Force in the bar: Beanspruchung des Stabs
Give the stress once, as sigma_sd or by A_s_req and A_s_prov.:
  Geben Sie die Spannung nur einmal an, als sigma_sd oder über A_s_req und A_s_prov.
Lap: Übergreifung
Lap length provided: Vorhandene Übergreifungslänge
Lapped bars lie at most 4 φ and 50 mm apart. A wider gap adds to l_0.:
  Gestoßene Stäbe haben höchstens 4 φ und 50 mm lichten Abstand. Ein größerer Abstand verlängert l_0.
Least anchorage length: Mindestverankerungslänge
Least lap length: Mindestübergreifungslänge
Least of the cover and half the clear distance of the bars:
  Kleinstwert aus Betondeckung und halbem lichtem Stababstand
Lengthen the bar, or use more and thinner bars.: Den Stab verlängern oder mehr und dünnere Stäbe wählen.
Lengthen the lap, stagger the laps, or use more and thinner bars.:
  Den Stoß verlängern, die Stöße versetzen oder mehr und dünnere Stäbe wählen.
Pressure across the bar: Querdruck
Product of the factors for confinement: Produkt der Beiwerte für die Umschnürung
Share of the bars that are lapped in one section: Anteil der in einem Schnitt gestoßenen Stäbe
Steel needed where the anchorage or lap starts: Erforderliche Bewehrung am Beginn der Verankerung oder des Stoßes
Steel provided there: Dort vorhandene Bewehrung
Table 8.2: Tabelle 8.2
Tension across the bar needs a longer anchorage, which these rules do not give.:
  Querzug verlangt eine längere Verankerung, die diese Regeln nicht angeben.
The bar is single, ribbed and without a coating, in normal-weight concrete.:
  Der Stab ist ein gerippter, unbeschichteter Einzelstab in Normalbeton.
The bond strength must be positive, and no more than that of C60/75.:
  Die Verbundfestigkeit muss positiv sein und darf die von C60/75 nicht übersteigen.
The staggering of laps, and fatigue: Der Längsversatz der Stöße und die Ermüdung
The stress must lie between 0 and f_yd, so A_s_req cannot exceed A_s_prov. Give compression by force.:
  Die Spannung muss zwischen 0 und f_yd liegen, A_s_req darf also A_s_prov nicht übersteigen. Druck wird über force angegeben.
These rules hold for bars of up to 40 mm.: Diese Regeln gelten für Stäbe bis 40 mm.
Transverse bar welded on within the anchorage: Angeschweißter Querstab in der Verankerungslänge
Transverse steel beyond the least, over the bar's area:
  Querbewehrung über das Mindestmaß hinaus, bezogen auf die Stabfläche
bond: Verbund
cross_bar: Querstab
force: Stabkraft
good: gut
poor: mäßig
straight: gerade
welded: angeschweißt
where the bar is anchored: als Verankerungslänge
where the bar is lapped: als Übergreifungslänge
All bars of A_s_prov are thicker than this, and need longer lengths. Give their diameter.:
  Alle Stäbe von A_s_prov sind dicker und brauchen größere Längen. Geben Sie deren Durchmesser an.
At a lap, only the transverse steel beyond the bar's area times sigma_sd / f_yd counts.:
  Am Stoß zählt nur die Querbewehrung, die über die Stabfläche mal sigma_sd / f_yd hinausgeht.
Factor for transverse bars at a lap: Beiwert für Querbewehrung am Stoß
Give it to have the lap named among what is to be provided.:
  Geben Sie den Wert an, damit der Stoß unter dem Einzulegenden genannt wird.
Product of the factors for confinement at a lap: Produkt der Beiwerte für die Umschnürung am Stoß
Transverse steel that a lap needs: Erforderliche Querbewehrung am Stoß
across the lap, half in each of its outer thirds: quer zum Stoß, je zur Hälfte in seinen äußeren Dritteln
the diameter of the bend (8.3): der Biegerollendurchmesser (8.3)
the lengths of the thicker bars of A_s_prov, without their diameter as phi:
  die Längen der dickeren Stäbe von A_s_prov, ohne deren Durchmesser als phi
the transverse and surface steel for a bar above 32 mm, and whether it may be lapped (8.8):
  die Quer- und Oberflächenbewehrung für einen Stab über 32 mm, und ob er gestoßen werden darf (8.8)
A bend does not anchor a bar in compression (8.4.1(3)). Give the straight part alone, with shape straight.: Eine Abbiegung verankert keinen Druckstab (8.4.1(3)). Geben Sie nur den geraden Teil an, mit shape auf straight.
that the straight part alone has this length, since a bend does not anchor a bar in compression: dass der gerade Teil allein diese Länge hat, da eine Abbiegung keinen Druckstab verankert
