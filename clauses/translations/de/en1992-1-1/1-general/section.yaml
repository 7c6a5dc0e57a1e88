Overall depth: Querschnittshöhe
The overall depth must be greater than the effective depth.:
  Die Querschnittshöhe muss größer sein als die statische Nutzhöhe.
Effective depth: Statische Nutzhöhe
Axial force at the centroid, tension positive: Normalkraft im Schwerpunkt, Zug positiv
Stress below which a force is round-off: Spannung, unter der eine Schnittgröße als Rundungsfehler gilt
It is less than 1 % of any concrete's tensile strength. This is no rule of the standard.: Sie liegt unter 1 % der Zugfestigkeit jedes Betons. Das ist keine Regel der Norm.
