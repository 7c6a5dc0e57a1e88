Table 12.2: Tabelle 12.2
The limit of the 2004 edition is kept, for want of a source.: Mangels einer Quelle wird die Grenze der Ausgabe 2004 beibehalten.
The steel of one face exceeds A_s_max. The 2023 edition sets no limit, but so many bars are hard to place.: Die Bewehrung einer Seite übersteigt A_s_max. Die Ausgabe 2023 setzt keine Grenze, doch so viele Stäbe sind schwer einzubauen.
Cover for durability, crack width, deflection, anchorage and laps, which are not covered under the 2023 edition: Betondeckung für die Dauerhaftigkeit, Rissbreite, Durchbiegung, Verankerung und Stöße, die in der Ausgabe 2023 nicht abgedeckt sind
