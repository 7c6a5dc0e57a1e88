A load cracks the section before creep. Without M_k, a given effective modulus is taken as the only one.:
  Eine Last lässt den Querschnitt vor dem Kriechen reißen. Ohne M_k gilt ein vorgegebener wirksamer Modul als der einzige.
Area of the concrete above the tension steel: Betonfläche oberhalb der Zugbewehrung
Axial force in the stresses, without a slight one: Normalkraft in den Spannungen, ohne eine geringe
Basic ratio of span to depth: Grundwert der Biegeschlankheit
Compression steel that the design moment needs: Für das Bemessungsmoment erforderliche Druckbewehrung
Cracked section: Gerissener Querschnitt
Cracking moment of the section after creep: Rissmoment des Querschnitts nach dem Kriechen
Cracking moment of the section before creep: Rissmoment des Querschnitts vor dem Kriechen
Curvature of the cracked section, with shrinkage: Krümmung im Zustand II, mit Schwinden
Curvature of the uncracked section, with shrinkage: Krümmung im Zustand I, mit Schwinden
Deepen the member, or add tension or compression steel.:
  Das Bauteil höher wählen oder die Zug- oder Druckbewehrung erhöhen.
Deepen the member, or work out the deflection with the method curvature.:
  Das Bauteil höher wählen oder den Durchhang mit dem Verfahren curvature berechnen.
Deepen the member, provide more steel, or work out the deflection with the method curvature.:
  Das Bauteil höher wählen, mehr Bewehrung einlegen oder den Durchhang mit dem Verfahren curvature berechnen.
Deflection: Durchhang
Deflection after the partitions are built: Durchbiegung nach Einbau der Trennwände
Deflection before the partitions are built, for the method curvature:
  Durchbiegung vor Einbau der Trennwände, für das Verfahren curvature
Deflection from the curvatures along the span: Durchhang aus den Krümmungen entlang der Stützweite
Deflection from the rotation of a cantilever's support: Durchhang aus der Verdrehung der Einspannung eines Kragarms
Deflection with non-linear creep: Durchhang mit nichtlinearem Kriechen
Effective span: Effektive Stützweite
Factor for a long span under partitions: Beiwert für große Stützweiten unter Trennwänden
Factor for a wide flange: Beiwert für einen breiten Gurt
Factor for the shape of the moment line: Beiwert für den Momentenverlauf
Factor for the stress of the steel: Beiwert für die Stahlspannung
Factor for the structural system: Beiwert für das statische System
flange_side: Seite des Gurts
For a continuous member it depends on the moments at the supports. Give k_a, such that a = k_a l_eff² kappa.:
  Bei einem Durchlaufträger hängt der Wert von den Stützmomenten ab. Geben Sie k_a so an, dass a = k_a l_eff² kappa gilt.
For a slab that spans two ways, l_eff is the shorter span; for a flat slab, the longer one.:
  Bei zweiachsig gespannten Platten ist l_eff die kürzere Stützweite, bei Flachdecken die längere.
Greatest deflection: Zulässiger Durchhang
Greatest deflection after the partitions are built: Zulässige Durchbiegung nach Einbau der Trennwände
Greatest ratio of span to depth: Zulässige Biegeschlankheit
Greatest ratio of span to depth that spare steel can earn: Größte Biegeschlankheit, die überschüssige Bewehrung erlaubt
It adds up 50 strips of half the span. Shrinkage bends them where the moment is small, too.:
  Summe über 50 Streifen der halben Stützweite. Das Schwinden krümmt sie auch dort, wo das Moment klein ist.
Limit of span to depth: Grenze der Biegeschlankheit
Mean curvature: Mittlere Krümmung
Mean curvature from shrinkage alone: Mittlere Krümmung allein aus Schwinden
Mean curvature in the strip: Mittlere Krümmung im Streifen
Moment in the strip, as a share of that at midspan: Moment im Streifen, als Anteil des Moments in Feldmitte
Moment that has cracked the member: Für die Rissbildung maßgebendes Moment
Partitions that a deflection may damage: Trennwände, die durch Verformung Schaden nehmen können
Prestress, precamber and vibration: Vorspannung, Überhöhung und Schwingungen
Ratio of 310 MPa to the stress of the steel: Verhältnis von 310 MPa zur Stahlspannung
Ratio of span to depth: Biegeschlankheit
Ratio of the compression steel needed: Erforderlicher Druckbewehrungsgrad
Ratio of the tension steel needed: Erforderlicher Zugbewehrungsgrad
Reference ratio of steel: Referenzbewehrungsgrad
Rotation of a cantilever's support, as a slope that adds to the deflection:
  Verdrehung der Einspannung eines Kragarms, als Neigung, die den Durchhang vergrößert
Share of the cracked state: Verteilungsbeiwert für den Zustand II
Side on which the flange lies in this system: Seite, auf der der Gurt in diesem System liegt
Span to depth: Biegeschlankheit
Span to depth, with a bound on what spare steel earns:
  Biegeschlankheit, mit begrenzter Anrechnung überschüssiger Bewehrung
Strain of the steel in a crack: Stahldehnung im Riss
Strip of half the span, counted from the support: Streifen der halben Stützweite, vom Auflager aus gezählt
Structural system: Statisches System
Table 7.4N: Tabelle 7.4N
Tension steel provided, which raises the limit of span to depth:
  Vorhandene Zugbewehrung, die die zulässige Biegeschlankheit erhöht
Tension steel that the design moment needs: Für das Bemessungsmoment erforderliche Zugbewehrung
the deflection after the partitions are built (7.4.1(5)), without a_before:
  die Durchbiegung nach Einbau der Trennwände (7.4.1(5)), ohne a_before
the deflection from the rotation of the cantilever's support, without theta_support:
  der Durchhang aus der Verdrehung der Einspannung des Kragarms, ohne theta_support
the deflection of a member beyond 40 K, which Eq. 7.16a takes to be uncracked, without the method curvature:
  der Durchhang eines Bauteils über 40 K, das Gl. 7.16a als ungerissen ansieht, ohne das Verfahren curvature
the deflection that cracks from a higher load add, without M_k:
  der zusätzliche Durchhang durch Risse aus einer höheren Last, ohne M_k
The ratio of span to depth needs some tension steel. Give at least the least steel.:
  Die Biegeschlankheit setzt eine Zugbewehrung voraus. Geben Sie wenigstens die Mindestbewehrung an.
The ratio of tension steel must be greater than that of the compression steel, and below 8 %.:
  Der Zugbewehrungsgrad muss größer sein als der Druckbewehrungsgrad und unter 8 % liegen.
The rules for deflection hold for bending without an axial force, or with a slight one, which stresses the web by 5 % of f_ctm at most.:
  Die Regeln für den Durchhang gelten für Biegung ohne Normalkraft oder mit einer geringen, die im Steg höchstens 5 % von f_ctm erzeugt.
The section is that at midspan, or at the support of a cantilever. It carries no axial force, or a slight one.:
  Der Querschnitt liegt in Feldmitte oder an der Einspannung eines Kragarms. Er trägt keine oder eine geringe Normalkraft.
The standard sets no bound to F_3, but the stiffness grows far more slowly than the steel. So F_3 counts up to 1.5, as in the British annex.:
  Die Norm begrenzt F_3 nicht, doch die Steifigkeit wächst viel langsamer als die Bewehrung. Daher zählt F_3 bis 1,5, wie im britischen Anhang.
The steel provided is less than A_s_req, so the member fails in bending.:
  Die vorhandene Bewehrung ist kleiner als A_s_req, das Bauteil versagt also auf Biegung.
Uncracked section: Ungerissener Querschnitt
Unless flange is given, the flange of a T is in tension in a cantilever, and compressed in a span.:
  Ohne Angabe von flange ist der Gurt eines Plattenbalkens im Kragarm gezogen und im Feld gedrückt.
Way of checking: Nachweisverfahren
brittle: verformungsempfindlich
cantilever: Kragarm
curvature: Krümmung
end_span: Endfeld
flat_slab: Flachdecke
interior_span: Innenfeld
method: Verfahren
partitions: Trennwände
simple: Einfeldträger
span_depth: Biegeschlankheit
system: System
Span: Feld
The steel yields under M_k, which leaves a lasting deflection. Add steel.: Der Stahl fließt unter M_k, sodass eine Durchbiegung bleibt. Erhöhen Sie die Bewehrung.
The rule of span to depth cannot verify a limit of your own. Set method to curvature.:
  Die Biegeschlankheit kann keinen eigenen Grenzwert nachweisen. Setzen Sie method auf curvature.
With the method curvature, the deflection from shear: Beim Verfahren curvature der Durchhang aus Querkraft
With the method curvature, the load is uniform, and this section runs along the whole span.:
  Beim Verfahren curvature ist die Last gleichmäßig verteilt, und dieser Querschnitt gilt über die ganze Stützweite.
