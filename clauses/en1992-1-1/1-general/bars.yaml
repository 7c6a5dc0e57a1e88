# Bars as they stand on a drawing. An input names a notation, and its formulas read the parts: bars_bottom.area
module: bars
title: Bars

notations:
  counted:
    example: 2Ø20 + 2Ø16
    forms: ["{count} {mark} {phi} {mm}", "{count} {times} {mark} {phi} {mm}", "{term} + {term}"]
    signs: &signs
      mark: [Ø, ⌀, ∅, φ, ϕ, "#", x, ×, d, H, T, HA, Y, K, B]
      gap: [/, -, –, "@", c/c, c/, e=, e =]
      times: [-, –, x, ×]
      inch: [in, inch, '"']
      centres: [c/c, crs, ""]
      mm: [mm, ""]
    spelt: "{count}Ø{phi}"
    parts: {area: sum, count: sum, phi: max, phi_min: min, phi_sum: sum, phi_sum_2: sum, phi_sum_3: sum}
    refuse:
      - pattern: &mesh '^(?:[QR] ?\d{3}(?: ?[AB])?|[ABC] ?\d{3,4}|ST ?\d+ ?C?|SL ?\d+|RL ?\d+)$'
        say: Meshes are not read by their names. Give the diameter and the spacing of the wires, or the area.
      - &plain
        pattern: '(?<![A-Z])R ?\d'
        say: R stands for plain mild steel, for which these rules do not hold. Write Ø for a ribbed bar.
      - pattern: '^\D{1,2} ?[\d.,]+ ?(?:mm)? ?(?:[/@–-]|c/c) ?\d'
        say: This is a spacing, but the number of bars is needed, as in 4Ø20.

  spaced:
    example: Ø12/150
    forms:
      - "# {phi} @ {s_hash} {centres}"
      - "# {phi} @ {s_inch} {inch}"
      - "{mark} {phi} {mm} {gap} {s_bare} {centres}"
      - "{mark} {phi} {mm} {gap} {s_typed:unit} {centres}"
    signs: *signs
    spelt: ["Ø{phi}/{spacing}", "Ø{phi}/{spacing} mm"]
    parts: &spaced {area_per_length: sum, phi: max, spacing: max}
    refuse:
      - pattern: *mesh
        say: Meshes are not read by their names. Give the diameter and the spacing of the wires, as in Ø10/150.
      - *plain
      - pattern: '^\d+ ?(?:[^\d\s/@.,–-] ?){1,2}\d'
        say: >-
          A count in front may mean legs or hoops. Leave it out and write the diameter and the spacing, as in Ø8/150.
          The number of a stirrup's legs goes under legs.

  per_metre:
    example: 5Ø12/m
    forms: ["{n_metre} {mark} {phi} {mm} / m", "{n_metre} {times} {mark} {phi} {mm} / m"]
    signs: *signs
    spelt: "{n_metre}Ø{phi}/m"
    parts: *spaced

  diameter:
    example: Ø20
    forms: ["{mark} {phi} {mm}"]
    signs: *signs
    spelt: Ø{phi}
    parts: {phi: max}
    refuse: [*plain]

inputs:
  count:
    title: Number of bars
    symbol: n
    require:
      that: 1 <= count <= 1000 and count == floor(count)
      else: The number of bars must be a whole number from 1 to 1000.
  phi:
    title: Diameter of the thickest bar
    symbol: φ
    unit: mm
    require:
      that: 5 mm <= phi <= 40 mm
      else: The diameter must lie between 5 and 40 mm.
  s_bare:
    title: Spacing without a unit
    default: s_hash
  s_hash:
    title: Spacing after a bar that is marked with a number sign
    require:
      that: phi > 11 mm or s_hash >= 70
      else: &american This looks like an American bar number with a spacing in inches. Write the diameter and the spacing in mm, as in Ø16/200.
  s_inch:
    title: Spacing in inches after such a bar
  n_metre:
    title: Number of bars in a metre
    require:
      that: 1 <= n_metre <= 40
      else: A metre takes from 1 to 40 bars.
  s_typed:
    title: Spacing with its unit
    unit: mm

clauses:
  area:
    title: Area of the bars
    symbol: A
    formula: count * pi * phi^2 / 4
    unit: cm^2
  phi_min:
    title: Diameter of the thinnest bar
    symbol: φ_min
    formula: phi
    unit: mm
  spacing:
    title: Spacing of the bars
    symbol: s
    cases:
      - when: given(s_typed)
        formula: s_typed
      - when: given(s_inch)
        refuse: *american
      - when: given(n_metre)
        formula: 1 m / n_metre
      - when: s_bare <= 40
        formula: s_bare * cm
      - when: s_bare >= 70
        formula: s_bare * mm
      - refuse: A spacing between 40 and 70 may be in cm or in mm. Add its unit, as in Ø12/50 mm.
    unit: mm
    require:
      that: phi + 20 mm <= spacing <= 1 m
      else: The spacing must leave 20 mm between the bars, and be 1 m at most. Without a unit it is in cm up to 40, and in mm from 70.
  area_per_length:
    title: Area of the bars along a length
    symbol: a
    formula: pi * phi^2 / 4 / spacing
    unit: cm^2/m
  # The sums give the room that a layer takes, the equivalent diameter of Eq. 7.12, and the centroid of mixed bars.
  phi_sum:
    title: Sum of the diameters
    symbol: Σφ
    formula: count * phi
    unit: mm
  phi_sum_2:
    title: Sum of the squares of the diameters
    symbol: Σφ²
    formula: count * phi^2
    unit: mm^2
  phi_sum_3:
    title: Sum of the cubes of the diameters
    symbol: Σφ³
    formula: count * phi^3
    unit: mm^3
