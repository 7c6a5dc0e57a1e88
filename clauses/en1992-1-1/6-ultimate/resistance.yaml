# What holds for one layer of bars stands in bar_layer.yaml. Here top.A_s is its A_s at the top.
module: resistance
title: Resistance to bending and axial force
follows: bending
uses: [materials, section, bending.b, bending.b_w, bending.h_f, bending.M_Ed, bending.stress_block, bending.steel_branch,
       bending.A_c, bending.z_top, bending.e_0]
given: equal

clauses:
  # ---- Axial force alone
  A_s_tot:
    title: Area of all bars
    ref: 6.1
    formula: bottom.A_s + mid.A_s + top.A_s
    unit: cm^2
    require:
      - that: A_s_tot > 0
        else: The section has no steel. Give bars_bottom or bars_top, or their areas.
      - that: A_s_tot < A_c
        else: The steel is larger than the section.
  eps_c3:
    title: Strain at the top of the bilinear diagram
    ref: Table 3.1
    cases:
      - when: f_ck <= 50 MPa
        formula: 1.75 permille
      - formula: (1.75 + 0.55 * (f_ck / MPa - 50) / 40) / 1000
    unit: permille
    given: at most
  eps_uniform:
    title: Greatest strain in uniform compression
    symbol: ε_C
    ref: 6.1(5)
    formula: eps_c3 if stress_block == 'rectangular' else eps_c2
    unit: permille
  sigma_c_max:
    title: Greatest stress of the concrete
    ref: 3.1.7
    formula: eta * f_cd if stress_block == 'rectangular' else f_cd
    unit: MPa
  sigma_s_t:
    title: Stress of the steel in uniform tension
    apply: bending.sigma_sd
    with: {eps_s1: eps_ud if steel_branch == 'inclined' else eps_yd, regime: "'bent'"}
    given: at most
  sigma_s_c:
    title: Stress of the steel in uniform compression
    apply: bending.sigma_sd
    with: {eps_s1: eps_uniform, regime: "'bent'"}
    given: at most
  N_Rd_t:
    title: Resistance to tension alone
    ref: 6.1
    formula: A_s_tot * sigma_s_t
    unit: kN
    given: at most
  N_Rd_c:
    title: Resistance to compression alone
    ref: 6.1(5)
    cases:
      - when: displaced_concrete == 'deducted'
        formula: (A_c - A_s_tot) * sigma_c_max + A_s_tot * sigma_s_c
      - formula: A_c * sigma_c_max + A_s_tot * sigma_s_c
    unit: kN
    given: at most

  # ---- The section as it is seen from its compressed face. A T has the width b_1 down to h_1, and b_2 beyond.
  face:
    title: Face that the moment compresses
    ref: 6.1
    choices: [top, bottom]
    formula: "'top' if M_Ed >= 0 else 'bottom'"
  b_1:
    title: Width of the compressed face
    ref: 6.1
    formula: b if face == 'top' else b_w
    unit: mm
  b_2:
    title: Width of the far face
    ref: 6.1
    formula: b_w if face == 'top' else b
    unit: mm
  h_1:
    title: Distance from the compressed face to the change of width
    ref: 6.1
    formula: h_f if face == 'top' else h - h_f
    unit: mm
  y_c:
    title: Distance from the compressed face to the centroid
    ref: 6.1
    formula: z_top if face == 'top' else h - z_top
    unit: mm
  y_s1:
    title: Distance from the compressed face to the farthest bars
    ref: 6.1
    cases:
      - when: face == 'top'
        formula: bottom.y if bottom.A_s > 0 else mid.y if mid.A_s > 0 else top.y
      - formula: top.y if top.A_s > 0 else mid.y if mid.A_s > 0 else bottom.y
    unit: mm

  # ---- The planes of Figure 6.1. x runs from far above the section to far below it while `plane` runs from -1 to 1.
  plane_first:
    title: First plane, in uniform tension
    symbol: p_first
    ref: Figure 6.1
    formula: -plane_last if steel_branch == 'inclined' else 1e-9
    minor: true
  plane_last:
    title: Last plane, in uniform compression
    symbol: p_last
    ref: Figure 6.1
    formula: 0.99999
    minor: true
  plane:
    title: Plane of strain that carries the axial force, as x/(|x| + h)
    symbol: p
    ref: 6.1(2), Figure 6.1
    when: holds(axial)
    search: F_c + N_Ed <= F_s
    between: [plane_first, plane_last]
  xi:
    title: Depth of the neutral axis over h
    ref: 6.1(2)
    formula: plane / (1 - abs(plane))
  x:
    title: Distance from the compressed face to the neutral axis
    ref: 6.1(2)
    formula: xi * h
    unit: mm
  x_AB:
    title: Neutral axis at which the steel and the concrete fail together
    ref: Figure 6.1
    formula: eps_cu2 / (eps_cu2 + eps_ud) * y_s1
    unit: mm
  y_C:
    title: Distance from the compressed face to pivot C
    ref: Figure 6.1
    formula: (1 - eps_uniform / eps_cu2) * h
    unit: mm
  pivot:
    title: Point about which the plane turns
    ref: Figure 6.1
    choices: [A, B, C]
    says: {A: the steel reaches its strain limit (pivot A), B: the compressed face reaches its strain limit (pivot B),
           C: the section is wholly in compression (pivot C)}
    cases:
      - when: steel_branch == 'inclined' and x < x_AB
        formula: A
      - when: xi <= 1
        formula: B
      - formula: C
  kappa:
    title: Curvature at failure
    ref: Figure 6.1
    cases:
      - when: pivot == 'A'
        formula: eps_ud / (y_s1 - x)
      - when: pivot == 'B'
        formula: eps_cu2 / x
      - formula: eps_uniform / (x - y_C)
    unit: 1/m
  eps_c:
    title: Strain of the compressed face, compression positive
    ref: 6.1(3)
    formula: kappa * x
    unit: permille
  eps_face:
    title: Strain of the compressed face, tension positive
    ref: 6.1(3)
    formula: -eps_c
    unit: permille
  eps_s1:
    title: Strain of the farthest bars, tension positive
    ref: 6.1(2)
    formula: kappa * (y_s1 - x)
    unit: permille

  # ---- The concrete: a zone as wide as the compressed face, less what is missing beyond h_1 and beyond h
  alpha_R:
    title: Mean stress in the compression zone over f_cd
    apply: bending.alpha_R
    with: {eps_c}
    minor: true
  k_a:
    title: Depth of the concrete's force over x
    apply: bending.k_a
    with: alpha_R
    minor: true
  F_c1:
    title: Force of a zone as wide as the compressed face
    ref: 6.1
    formula: b_1 * f_cd * alpha_R * x
    unit: kN
  xi_2:
    title: Depth of the zone beyond the change of width, over h
    apply: bending.xi_w
    with: {xi, eps_c, d: h, h_f: h_1}
  alpha_R_2:
    title: Mean stress beyond the change of width over f_cd
    apply: bending.alpha_R_w
    with: xi_2
    minor: true
  k_a_2:
    title: Depth of the force beyond the change of width over its zone's depth
    apply: bending.k_a_w
    with: xi_2
    minor: true
  F_c2:
    title: Force that the change of width takes away
    ref: 6.1
    formula: (b_1 - b_2) * h * f_cd * alpha_R_2 * xi_2
    unit: kN
  xi_3:
    title: Depth of the zone beyond the far face, over h
    apply: bending.xi_w
    with: {xi, eps_c, d: h, h_f: h}
  alpha_R_3:
    title: Mean stress beyond the far face over f_cd
    apply: bending.alpha_R_w
    with: xi_3
    minor: true
  k_a_3:
    title: Depth of the force beyond the far face over its zone's depth
    apply: bending.k_a_w
    with: xi_3
    minor: true
  F_c3:
    title: Force that would lie beyond the far face
    ref: 6.1
    formula: b_2 * h * f_cd * alpha_R_3 * xi_3
    unit: kN
  F_c:
    title: Force of the concrete, compression positive
    ref: 6.1
    cases:
      - when: xi > 0
        formula: F_c1 - (F_c2 if b_w < b and xi_2 > 0 else 0) - (F_c3 if pivot == 'C' else 0)
      - formula: 0
    unit: kN
  M_c:
    title: Moment of the concrete's force about the centroid
    ref: 6.1
    cases:
      - when: xi > 0
        formula: >-
          F_c1 * (y_c - k_a * x)
          - (F_c2 * (y_c - h_1 - k_a_2 * xi_2 * h) if b_w < b and xi_2 > 0 else 0)
          - (F_c3 * (y_c - h - k_a_3 * xi_3 * h) if pivot == 'C' else 0)
      - formula: 0
    unit: kNm

  # ---- The two materials at the strain eps_s1. Each layer applies these to its own strain.
  sigma_sd:
    title: Size of the steel's stress
    apply: bending.sigma_sd
    with: {eps_s1: abs(eps_s1), regime: "'bent'"}
  sigma_s1:
    title: Stress of the steel, tension positive
    ref: 3.2.7(2)
    formula: sigma_sd if eps_s1 >= 0 else -sigma_sd
    unit: MPa
  sigma_c1:
    title: Stress of the concrete, compression positive
    ref: 3.1.7
    cases:
      - when: eps_s1 >= 0
        formula: 0
      - when: stress_block == 'rectangular'
        formula: sigma_c_max if -eps_s1 >= (1 - lambda_c) * eps_c else 0
      - formula: sigma_c_max * (1 - max(1 + eps_s1 / eps_c2, 0)^n)
        eq: 3.17
    unit: MPa

  # ---- The layers together
  F_s:
    title: Force of the steel, tension positive
    ref: 6.1
    formula: (bottom.F_s if bottom.A_s > 0 else 0) + (mid.F_s if mid.A_s > 0 else 0) + (top.F_s if top.A_s > 0 else 0)
    unit: kN
  M_s:
    title: Moment of the steel's forces about the centroid
    ref: 6.1
    formula: >-
      (bottom.F_s * (bottom.y - y_c) if bottom.A_s > 0 else 0)
      + (mid.F_s * (mid.y - y_c) if mid.A_s > 0 else 0)
      + (top.F_s * (top.y - y_c) if top.A_s > 0 else 0)
    unit: kNm

  # ---- The moments
  M_Rd:
    title: Resistance in the direction of M_Ed
    ref: 6.1
    formula: M_c + M_s
    unit: kNm
    given: at most
  M_Rd_opposite:
    title: Resistance in the opposite direction
    ref: 6.1
    apply: M_Rd
    with: {face: "'bottom' if face == 'top' else 'top'"}
    given: at most
  M_Ed_ef:
    title: Moment with the least eccentricity
    ref: 6.1(4)
    formula: max(abs(M_Ed), -N_Ed * e_0)
    unit: kNm
    given: at least
  M_Ed_opposite:
    title: Moment in the opposite direction
    ref: 6.1(4)
    cases:
      - when: -N_Ed * e_0 > abs(M_Ed)
        formula: -N_Ed * e_0
      # The section then carries its axial force only together with a moment.
      - when: N_Ed != 0 and M_Rd_opposite < 0
        formula: -abs(M_Ed)
      - formula: 0
    unit: kNm
    given: at least

  # ---- 8.2 Room between the bars
  k_1:
    title: Least clear distance over the bars' diameter
    ref: 8.2(2)
    national: true
    formula: 1
    require: k_1 > 0
  k_2:
    title: Least clear distance beyond the aggregate's size
    ref: 8.2(2)
    national: true
    formula: 5 mm
    unit: mm
    require: k_2 >= 0
  s_min:
    title: Least clear distance between any bars
    ref: 8.2(2)
    formula: max(d_g + k_2, 20 mm)
    unit: mm
    given: at least
  s_above_bottom:
    title: Clear distance between the bottom layer and the next
    ref: 8.2
    cases:
      - when: given(mid.bars)
        formula: bottom.d - mid.d - (bottom.bars.phi + mid.bars.phi) / 2
      - formula: bottom.d - top.d - (bottom.bars.phi + top.bars.phi) / 2
    unit: mm
    given: at most
  s_below_top:
    title: Clear distance between the top and the middle layer
    ref: 8.2
    formula: mid.d - top.d - (mid.bars.phi + top.bars.phi) / 2
    unit: mm
    given: at most

verifications:
  axial:
    title: Axial force
    ref: 6.1
    when: N_Ed != 0
    verify: abs(N_Ed) <= (N_Rd_t if N_Ed > 0 else N_Rd_c)
    advice: Add steel, or for a compression enlarge the section.
  bending:
    title: Moment
    ref: 6.1
    when: holds(axial)
    verify: M_Ed_ef <= M_Rd
    advice: Add steel, or deepen the section.
  bending_opposite:
    title: Moment in the opposite direction
    ref: 6.1
    when: holds(axial) and (M_Ed_opposite != 0 or N_Ed != 0 and M_Rd_opposite < 0)
    verify: M_Ed_opposite <= M_Rd_opposite
    advice: The layers are too unequal for this axial force. Add steel to the weaker one.
  room_above_bottom:
    title: Room above the bottom layer
    ref: 8.2(2)
    when: given(c_side) and given(bottom.bars) and (given(mid.bars) or given(top.bars))
    verify: max(bottom.s_min, mid.s_min if given(mid.bars) else top.s_min) <= s_above_bottom
    limit: true
    advice: Move the layers apart.
  room_below_top:
    title: Room below the top layer
    ref: 8.2(2)
    when: given(c_side) and given(top.bars) and given(mid.bars)
    verify: max(top.s_min, mid.s_min) <= s_below_top
    limit: true
    advice: Move the layers apart.

includes:
  bottom:
    module: bar_layer
    label: at the bottom
    with:
      is_in_order: (mid.A_s == 0 or mid.d < bottom.d) and (top.A_s == 0 or top.d < bottom.d)
      is_in_other_half: bottom.d < h / 2
  top:
    module: bar_layer
    label: at the top
    with: {is_in_order: true, is_in_other_half: top.d > h / 2}
  mid:
    module: bar_layer
    label: in the middle
    with: {is_in_order: top.A_s == 0 or top.d < mid.d, is_in_other_half: false}

inputs:
  c_side:
    title: Side cover to the bars
    group: Section
    unit: mm
    require: 0 < c_side < b_w / 2
    plausible: [10 mm, 150 mm]
  d_g:
    title: Greatest size of the aggregate
    group: Materials
    ref: 8.2(2)
    unit: mm
    default: 20 mm
    require: d_g > 0
    plausible: [4 mm, 63 mm]
  displaced_concrete:
    title: Concrete that the bars displace
    group: Model
    ref: 6.1
    choices: [ignored, deducted]
    default: ignored

check:
  group: Ultimate
  ref: 6.1, 8.2
  covered_with: bending
  example: {concrete: C30/37, steel: B500B, h: 500 mm, b: 300 mm, M_Ed: 180 kNm, bars_bottom: 4Ø20, d_bottom: 450 mm}
  results: [M_Rd, M_Ed_ef, M_Rd_opposite, N_Rd_c, N_Rd_t, x, eps_c, eps_s1]
  details: [pivot, e_0, b_bottom, b_mid, b_top]
  chapters:
    - {title: Axial force alone, ref: 6.1, finds: [A_s_tot, N_Rd_t, N_Rd_c, axial]}
    - {title: Strains at failure, ref: "6.1(2), Figure 6.1", finds: [x, pivot, kappa, eps_c, eps_s1]}
    - title: Forces at failure
      ref: 3.1.7, 3.2.7
      finds: [F_c1, F_c2, F_c3, F_c, bottom.eps_s, bottom.F_s, mid.eps_s, mid.F_s, top.eps_s, top.F_s, F_s]
    - {title: Moment, ref: 6.1, finds: [M_Rd, M_Ed_ef, bending]}
    - {title: Moment in the opposite direction, ref: 6.1, finds: [M_Rd_opposite, bending_opposite]}
    - title: Room between the bars
      ref: 8.2
      finds: [bottom.room, mid.room, top.room, room_above_bottom, room_below_top]
  assumptions:
    - Plane sections stay plane, and the concrete carries no tension.
    - A positive moment compresses the top, where a T has its flange. A negative moment compresses the web's bottom.
    - The depths of all layers are measured from the top, for either sign of M_Ed.
    - Moments are taken about the centroid of the concrete, where N_Ed acts.
    - All bars are fully anchored, and those in compression are held against buckling.
    - The horizontal branch of the steel has no strain limit.
  not_checked:
    - Prestress, fatigue and openings
    - Second-order effects, and bending about two axes
    - The least and the greatest steel, and the limit of the compression zone for ductility
    - Crack widths, deflection, anchorage and cover
    - The room between the bars, unless they are given as bars and with c_side
    - The effective width of a flange, and its connection to the web
  sketch:
    - when: b_w == b
      polygon: [[-b / 2, 0], [b / 2, 0], [b / 2, h], [-b / 2, h]]
    - when: b_w < b
      polygon: [[-b / 2, 0], [b / 2, 0], [b / 2, h_f], [b_w / 2, h_f], [b_w / 2, h],
                [-b_w / 2, h], [-b_w / 2, h_f], [-b / 2, h_f]]
    - when: x > 0 and (b_w == b or x <= h_1)
      polygon: [[-b_1 / 2, &face "0 if face == 'top' else h"], [b_1 / 2, *face],
                [b_1 / 2, &axis "min(x, h) if face == 'top' else max(h - x, 0)"], [-b_1 / 2, *axis]]
      style: zone
    - when: b_w < b and x > h_1
      polygon: [[-b_1 / 2, *face], [b_1 / 2, *face], [b_1 / 2, h_f], [b_2 / 2, h_f], [b_2 / 2, *axis],
                [-b_2 / 2, *axis], [-b_2 / 2, h_f], [-b_1 / 2, h_f]]
      style: zone
    # Without c_side the place of the bars across the width is schematic.
    - when: given(top.bars)
      line: [["(top.bars.phi - top.b) / 2 + (c_side if given(c_side) else 0.1 * top.b)", top.d],
             ["(top.b - top.bars.phi) / 2 - (c_side if given(c_side) else 0.1 * top.b)", top.d]]
      each: top.bars
      count: top.bars.count
      diameter: top.bars.phi
      style: steel
      label: top.bars
    - when: not given(top.bars) and top.A_s > 0
      line: [[-0.35 * b_w, top.d], [0.35 * b_w, top.d]]
      style: steel
      label: top.A_s
    - when: given(mid.bars)
      line: [["(mid.bars.phi - mid.b) / 2 + (c_side if given(c_side) else 0.1 * mid.b)", mid.d],
             ["(mid.b - mid.bars.phi) / 2 - (c_side if given(c_side) else 0.1 * mid.b)", mid.d]]
      each: mid.bars
      count: mid.bars.count
      diameter: mid.bars.phi
      style: steel
      label: mid.bars
    - when: not given(mid.bars) and mid.A_s > 0
      line: [[-0.35 * b_w, mid.d], [0.35 * b_w, mid.d]]
      style: steel
      label: mid.A_s
    - when: given(bottom.bars)
      line: [["(bottom.bars.phi - bottom.b) / 2 + (c_side if given(c_side) else 0.1 * bottom.b)", bottom.d],
             ["(bottom.b - bottom.bars.phi) / 2 - (c_side if given(c_side) else 0.1 * bottom.b)", bottom.d]]
      each: bottom.bars
      count: bottom.bars.count
      diameter: bottom.bars.phi
      style: steel
      label: bottom.bars
    - when: not given(bottom.bars) and bottom.A_s > 0
      line: [[-0.35 * b_w, bottom.d], [0.35 * b_w, bottom.d]]
      style: steel
      label: bottom.A_s
    - {dimension: [[-b / 2, 0], [b / 2, 0]], side: above, label: b}
    - {when: b_w < b, dimension: [[-b_w / 2, h], [b_w / 2, h]], side: below, label: b_w}
    - {when: b_w < b, dimension: [[-b / 2, 0], [-b / 2, h_f]], side: left, label: h_f}
    - {when: top.A_s > 0, dimension: [[-b / 2, 0], [-b / 2, top.d]], side: left, label: top.d}
    - {when: mid.A_s > 0, dimension: [[-b / 2, 0], [-b_w / 2, mid.d]], side: left, label: mid.d}
    - {when: bottom.A_s > 0, dimension: [[-b / 2, 0], [-b_w / 2, bottom.d]], side: left, label: bottom.d}
    - {dimension: [[-b / 2, 0], [-b_w / 2, h]], side: left, label: h}
  diagrams:
    - title: Strains at failure
      when: applies(x)
      x: {symbol: ε, unit: permille}
      y: &depth {symbol: d, unit: mm, reversed: true}
      marks:
        - line: [[-eps_c, *face], [kappa * (h - x), "h if face == 'top' else 0"]]
          style: zone
        - {point: [eps_face, *face], label: eps_face}
        - {when: top.A_s > 0, point: [top.eps_s, top.d], style: steel, label: top.eps_s}
        - {when: mid.A_s > 0, point: [mid.eps_s, mid.d], style: steel, label: mid.eps_s}
        - {when: bottom.A_s > 0, point: [bottom.eps_s, bottom.d], style: steel, label: bottom.eps_s}
    - title: Stresses at failure
      when: applies(x)
      x: {symbol: σ_c, unit: MPa}
      y: *depth
      marks:
        - line: [[0, 0], [0, h]]
        - when: x > 0
          curve: [sigma_c1, "x + eps_s1 / kappa if face == 'top' else h - x - eps_s1 / kappa"]
          sweep: eps_s1
          between: [-eps_c, "min(kappa * (h - x), 0)"]
          style: zone
        - {when: top.A_s > 0, point: [0, top.d], style: steel, label: top.sigma_s}
        - {when: mid.A_s > 0, point: [0, mid.d], style: steel, label: mid.sigma_s}
        - {when: bottom.A_s > 0, point: [0, bottom.d], style: steel, label: bottom.sigma_s}
    - title: Moment and axial force
      x: {symbol: M, unit: kNm}
      y: {symbol: N, unit: kN, reversed: true}
      marks:
        - curve: [M_Rd, &force "max(F_s - F_c, -N_Rd_c)"]
          sweep: plane
          between: &planes [plane_first, plane_last]
          with: {face: "'top'"}
          title: Resistance
        - {curve: [-M_Rd, *force], sweep: plane, between: *planes, with: {face: "'bottom'"}}
        - {point: [M_Ed, N_Ed], title: Load}
        - when: M_Ed_ef > abs(M_Ed)
          point: [M_Ed_ef, N_Ed]
          style: steel
          title: With the least eccentricity
        - {when: M_Ed_ef > abs(M_Ed), point: [-M_Ed_ef, N_Ed], style: steel}
