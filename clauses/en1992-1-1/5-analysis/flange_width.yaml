module: flange_width
title: Effective width of a flange

clauses:
  l_0_cantilever:
    title: Distance from a cantilever's tip to the point of zero moment
    symbol: l_0,c
    ref: Figure 5.2
    formula: 0.15 * l_1 + l_2
    unit: m
    given: equal
  l_0:
    title: Distance between the points of zero moment
    ref: Figure 5.2
    cases:
      - when: position == 'simple'
        formula: l_1
      - when: position == 'cantilever' and l_2 < l_1 / 2
        formula: l_0_cantilever
      - when: position == 'cantilever'
        refuse: Figure 5.2 holds for a cantilever shorter than half the span behind it. Give l_0 from the moment line.
      - when: given(l_2) and not 2/3 <= l_2 / l_1 <= 1.5
        refuse: Figure 5.2 holds for neighbouring spans in a ratio from 2/3 to 1.5. Give l_0 from the moment line.
      - when: position == 'end_span'
        formula: 0.85 * l_1
      - when: position == 'interior_span'
        formula: 0.7 * l_1
      - formula: 0.15 * (l_1 + l_2)
    unit: m
    given: l_0 > 0
    plausible: [0.3 m, 100 m]
  b_eff_1:
    title: Effective overhang on one side
    ref: 5.3.2.1(3)
    eq: 5.7a, 5.7b
    formula: min(0.2 * b_1 + 0.1 * l_0, 0.2 * l_0, b_1)
    unit: mm
    given: [at most, b_eff_1 >= 0]
  b_eff_2:
    title: Effective overhang on the other side
    apply: b_eff_1
    with: {b_1: b_2}
    given: [at most, b_eff_2 >= 0]
  b_eff:
    title: Effective width
    ref: 5.3.2.1(3)
    eq: 5.7
    formula: b_eff_1 + b_eff_2 + b_w
    unit: mm
    given: [at most, b_eff >= b_w]

inputs:
  b_w:
    title: Width of the web
    group: Section
    unit: mm
    example: 300 mm
    require: b_w > 0
    plausible: [50 mm, 20 m]
  b_1:
    title: Overhang on one side, or half the clear distance to the next web
    group: Section
    ref: Figure 5.3
    unit: mm
    example: 2000 mm
    require: b_1 >= 0
    plausible: [30 mm, 20 m]
  b_2:
    title: The same on the other side; zero for an edge beam
    group: Section
    ref: Figure 5.3
    unit: mm
    example: 2000 mm
    require: b_2 >= 0
    plausible: [30 mm, 20 m]
  position:
    title: Where the section lies
    group: Span
    ref: Figure 5.2
    choices: [simple, end_span, interior_span, support, cantilever]
    example: end_span
  l_1:
    title: Span; for a cantilever, the span behind it
    group: Span
    ref: Figure 5.2
    unit: m
    example: 6 m
    require: l_1 > 0
    plausible: [0.5 m, 100 m]
  l_2:
    title: Neighbouring span, or the length of the cantilever
    group: Span
    ref: Figure 5.2
    unit: m
    require: l_2 > 0
    plausible: [0.2 m, 100 m]

check:
  group: Detailing
  ref: 5.3.2.1
  results: [l_0, b_eff_1, b_eff_2, b_eff]
  chapters:
    - {title: Distance between the points of zero moment, ref: 5.3.2.1(2), finds: [l_0]}
    - {title: Effective width, ref: 5.3.2.1(3), finds: [b_eff_1, b_eff_2, b_eff]}
  assumptions:
    - The spans are of about the same stiffness, and their load is about uniform.
  not_checked:
    - The connection of the flange to the web, which flange_shear verifies
    - Openings in the flange, and the spread of the width from an end support or a point load
  # The depths are schematic.
  sketch:
    - polygon: [[-b_1, 0], [b_w + b_2, 0], [b_w + b_2, &flange "0.6 * b_w"], [b_w, *flange], [b_w, &web "2 * b_w"],
                [0, *web], [0, *flange], [-b_1, *flange]]
    - {polygon: [[-b_eff_1, 0], [b_w + b_eff_2, 0], [b_w + b_eff_2, *flange], [-b_eff_1, *flange]], style: zone}
    - {dimension: [[-b_eff_1, 0], [b_w + b_eff_2, 0]], side: above, label: b_eff}
    - {when: b_1 > 0, dimension: [[-b_1, *flange], [0, *web]], side: below, label: b_1}
    - {dimension: [[0, *web], [b_w, *web]], side: below, label: b_w}
    - {when: b_2 > 0, dimension: [[b_w, *web], [b_w + b_2, *flange]], side: below, label: b_2}
