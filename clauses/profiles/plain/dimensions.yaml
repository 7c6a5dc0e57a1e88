# The headers of dimensions. Such a column is never read unasked, but gets a warning where the case gives another value.
# Headers are compared without their unit, letter case and punctuation, and without these parts:
affixes: '^(beam|slab|column|section|member|overall|total|balken|platten|querschnitts|bauteil)'
# A column without a unit agrees with the case if it does in one of these.
units: [mm, cm, m]
# A column agrees with the case if it does with one of `inputs`.
headers:
  - {inputs: [b_w, b], names: [Width, Breadth, b, t2, Breite, Largeur]}
  - {inputs: [b_w], names: [Web width, bw, Stegbreite]}
  - {inputs: [h], names: [Depth, Height, Thickness, h, t3, Höhe, Hoehe, Dicke, Hauteur, Épaisseur]}
  - {inputs: [d], names: [Effective depth, d_eff, Nutzhöhe, Statische Höhe]}
  - {inputs: [D], names: [Diameter, Durchmesser]}
  - {inputs: [h_f], names: [Flange depth, Flange thickness]}
  - {inputs: [c_nom], names: [Cover, Clear cover, Betondeckung]}
  - {inputs: [l_eff], names: [Span, Spannweite, Stützweite]}
