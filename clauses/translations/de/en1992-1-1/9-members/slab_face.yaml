The bars at one face of a slab: Die Stäbe an einem Rand einer Platte
Steel of the strip: Bewehrung des Streifens
Bars {label}, by diameter and spacing: Stäbe {label}, nach Durchmesser und Abstand
