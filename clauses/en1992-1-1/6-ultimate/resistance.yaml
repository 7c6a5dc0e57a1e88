module: resistance
title: Resistance to bending and axial force
follows: bending
uses: [materials, section, bending.b, bending.b_w, bending.h_f, bending.M_Ed, bending.stress_block, bending.steel_branch,
       bending.A_c, bending.z_top, bending.e_0]

check:
  group: Ultimate
  ref: 6.1, 8.2
  covered_with: bending
  results: [M_Rd, M_Ed_ef, M_Rd_opposite, N_Rd_c, N_Rd_t, x, eps_c, eps_s1]
  details: [pivot, e_0, b_bottom, b_mid, b_top]
  chapters:
    - {title: Axial force alone, ref: 6.1, finds: [A_s_tot, N_Rd_t, N_Rd_c, axial]}
    - {title: Strains at failure, ref: "6.1(2), Figure 6.1", finds: [x, pivot, kappa, eps_c, eps_s1]}
    - title: Forces at failure
      ref: 3.1.7, 3.2.7
      finds: [F_c1, F_c2, F_c3, F_c, eps_s_bottom, F_s_bottom, eps_s_mid, F_s_mid, eps_s_top, F_s_top, F_s]
    - {title: Moment, ref: 6.1, finds: [M_Rd, M_Ed_ef, bending]}
    - {title: Moment in the opposite direction, ref: 6.1, finds: [M_Rd_opposite, bending_opposite]}
    - title: Room between the bars
      ref: 8.2
      finds: [room_bottom, room_mid, room_top, room_above_bottom, room_below_top]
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
    - when: given(bars_top)
      line: [["(bars_top.phi - b_top) / 2 + (c_side if given(c_side) else 0.1 * b_top)", d_top],
             ["(b_top - bars_top.phi) / 2 - (c_side if given(c_side) else 0.1 * b_top)", d_top]]
      each: bars_top
      count: bars_top.count
      diameter: bars_top.phi
      style: steel
      label: bars_top
    - when: not given(bars_top) and A_s_top > 0
      line: [[-0.35 * b_w, d_top], [0.35 * b_w, d_top]]
      style: steel
      label: A_s_top
    - when: given(bars_mid)
      line: [["(bars_mid.phi - b_mid) / 2 + (c_side if given(c_side) else 0.1 * b_mid)", d_mid],
             ["(b_mid - bars_mid.phi) / 2 - (c_side if given(c_side) else 0.1 * b_mid)", d_mid]]
      each: bars_mid
      count: bars_mid.count
      diameter: bars_mid.phi
      style: steel
      label: bars_mid
    - when: not given(bars_mid) and A_s_mid > 0
      line: [[-0.35 * b_w, d_mid], [0.35 * b_w, d_mid]]
      style: steel
      label: A_s_mid
    - when: given(bars_bottom)
      line: [["(bars_bottom.phi - b_bottom) / 2 + (c_side if given(c_side) else 0.1 * b_bottom)", d_bottom],
             ["(b_bottom - bars_bottom.phi) / 2 - (c_side if given(c_side) else 0.1 * b_bottom)", d_bottom]]
      each: bars_bottom
      count: bars_bottom.count
      diameter: bars_bottom.phi
      style: steel
      label: bars_bottom
    - when: not given(bars_bottom) and A_s_bottom > 0
      line: [[-0.35 * b_w, d_bottom], [0.35 * b_w, d_bottom]]
      style: steel
      label: A_s_bottom
    - {dimension: [[-b / 2, 0], [b / 2, 0]], side: above, label: b}
    - {when: b_w < b, dimension: [[-b_w / 2, h], [b_w / 2, h]], side: below, label: b_w}
    - {when: b_w < b, dimension: [[-b / 2, 0], [-b / 2, h_f]], side: left, label: h_f}
    - {when: A_s_top > 0, dimension: [[-b / 2, 0], [-b / 2, d_top]], side: left, label: d_top}
    - {when: A_s_mid > 0, dimension: [[-b / 2, 0], [-b_w / 2, d_mid]], side: left, label: d_mid}
    - {when: A_s_bottom > 0, dimension: [[-b / 2, 0], [-b_w / 2, d_bottom]], side: left, label: d_bottom}
    - {dimension: [[-b / 2, 0], [-b_w / 2, h]], side: left, label: h}
  diagrams:
    - title: Strains at failure
      when: applies(x)
      narrow: true
      x: {symbol: ε, unit: permille}
      y: &depth {symbol: d, unit: mm, reversed: true}
      marks:
        - line: [[-eps_c, *face], [kappa * (h - x), "h if face == 'top' else 0"]]
          style: zone
        - {point: [eps_face, *face], label: eps_face}
        - {when: A_s_top > 0, point: [eps_s_top, d_top], style: steel, label: eps_s_top}
        - {when: A_s_mid > 0, point: [eps_s_mid, d_mid], style: steel, label: eps_s_mid}
        - {when: A_s_bottom > 0, point: [eps_s_bottom, d_bottom], style: steel, label: eps_s_bottom}
    - title: Stresses at failure
      when: applies(x)
      narrow: true
      x: {symbol: σ_c, unit: MPa}
      y: *depth
      marks:
        - line: [[0, 0], [0, h]]
        - when: x > 0
          curve: [sigma_c1, "x + eps_s1 / kappa if face == 'top' else h - x - eps_s1 / kappa"]
          sweep: eps_s1
          between: [-eps_c, "min(kappa * (h - x), 0)"]
          style: zone
        - {when: A_s_top > 0, point: [0, d_top], style: steel, label: sigma_s_top}
        - {when: A_s_mid > 0, point: [0, d_mid], style: steel, label: sigma_s_mid}
        - {when: A_s_bottom > 0, point: [0, d_bottom], style: steel, label: sigma_s_bottom}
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

inputs:
  bars_bottom:
    title: Bars of the bottom layer
    group: Reinforcement
    notation: bars.counted
    example: 4Ø20
  A_s_bottom:
    title: Area of the bottom layer
    group: Reinforcement
    unit: cm^2
    notation: bars.counted
    default: bars_bottom.area if given(bars_bottom) else 0
    given:
      - A_s_bottom >= 0
      - that: not given(bars_bottom) or A_s_bottom == bars_bottom.area
        else: Give a layer as bars or as an area, not as both.
    not_verified:
      when: given(c_side) and A_s_bottom > 0 and not given(bars_bottom)
      say: the room between the bars of a layer that is given as an area
    plausible: [10 mm^2, 0.5 m^2]
  d_bottom:
    title: Depth of the bottom layer below the top
    group: Reinforcement
    unit: mm
    example: 450 mm
    require:
      - that: A_s_bottom == 0 or 0 < d_bottom < h
        else: The bars lie outside the section.
      - that: not given(bars_bottom) or bars_bottom.phi / 2 <= d_bottom <= h - bars_bottom.phi / 2
        else: The bars lie outside the section.
      - that: A_s_bottom == 0 or (A_s_mid == 0 or d_mid < d_bottom) and (A_s_top == 0 or d_top < d_bottom)
        else: The layers are out of order. All their depths are measured from the top.
    warn:
      when: A_s_bottom > 0 and d_bottom < h / 2
      say: This layer lies in the other half of the section. All depths are measured from the top, for either sign of M_Ed.
    plausible: [15 mm, 10 m]
  bars_top:
    title: Bars of the top layer
    group: Reinforcement
    notation: bars.counted
  A_s_top:
    title: Area of the top layer
    group: Reinforcement
    unit: cm^2
    notation: bars.counted
    default: bars_top.area if given(bars_top) else 0
    given:
      - A_s_top >= 0
      - that: not given(bars_top) or A_s_top == bars_top.area
        else: Give a layer as bars or as an area, not as both.
    not_verified:
      when: given(c_side) and A_s_top > 0 and not given(bars_top)
      say: the room between the bars of a layer that is given as an area
    plausible: [10 mm^2, 0.5 m^2]
  d_top:
    title: Depth of the top layer below the top
    group: Reinforcement
    unit: mm
    require:
      - that: A_s_top == 0 or 0 < d_top < h
        else: The bars lie outside the section.
      - that: not given(bars_top) or bars_top.phi / 2 <= d_top <= h - bars_top.phi / 2
        else: The bars lie outside the section.
    warn:
      when: A_s_top > 0 and d_top > h / 2
      say: This layer lies in the other half of the section. All depths are measured from the top, for either sign of M_Ed.
    plausible: [15 mm, 10 m]
  bars_mid:
    title: Bars of the middle layer
    group: Reinforcement
    notation: bars.counted
  A_s_mid:
    title: Area of the middle layer
    group: Reinforcement
    unit: cm^2
    notation: bars.counted
    default: bars_mid.area if given(bars_mid) else 0
    given:
      - A_s_mid >= 0
      - that: not given(bars_mid) or A_s_mid == bars_mid.area
        else: Give a layer as bars or as an area, not as both.
    not_verified:
      when: given(c_side) and A_s_mid > 0 and not given(bars_mid)
      say: the room between the bars of a layer that is given as an area
    plausible: [10 mm^2, 0.5 m^2]
  d_mid:
    title: Depth of the middle layer below the top
    group: Reinforcement
    unit: mm
    require:
      - that: A_s_mid == 0 or 0 < d_mid < h
        else: The bars lie outside the section.
      - that: not given(bars_mid) or bars_mid.phi / 2 <= d_mid <= h - bars_mid.phi / 2
        else: The bars lie outside the section.
      - that: A_s_mid == 0 or A_s_top == 0 or d_top < d_mid
        else: The layers are out of order. All their depths are measured from the top.
    plausible: [15 mm, 10 m]
  c_side:
    title: Side cover to the bars
    group: Reinforcement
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

clauses:
  # ---- Axial force alone
  A_s_tot:
    title: Area of all bars
    ref: 6.1
    formula: A_s_bottom + A_s_mid + A_s_top
    unit: cm^2
    require:
      - that: A_s_tot > 0
        else: The section has no steel. Give bars_bottom or bars_top, or their areas.
      - that: A_s_tot < A_c
        else: The steel is larger than the section.
    given: equal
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
    given: equal
  sigma_c_max:
    title: Greatest stress of the concrete
    ref: 3.1.7
    formula: eta * f_cd if stress_block == 'rectangular' else f_cd
    unit: MPa
    given: equal
  sigma_s_t:
    title: Stress of the steel in uniform tension
    apply: bending.sigma_sd
    with: {eps_s1: eps_ud if steel_branch == 'inclined' else eps_yd, regime: "'bent'"}
    unit: MPa
    given: at most
  sigma_s_c:
    title: Stress of the steel in uniform compression
    apply: bending.sigma_sd
    with: {eps_s1: eps_uniform, regime: "'bent'"}
    unit: MPa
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
    given: equal
  b_1:
    title: Width of the compressed face
    ref: 6.1
    formula: b if face == 'top' else b_w
    unit: mm
    given: equal
  b_2:
    title: Width of the far face
    ref: 6.1
    formula: b_w if face == 'top' else b
    unit: mm
    given: equal
  h_1:
    title: Distance from the compressed face to the change of width
    ref: 6.1
    formula: h_f if face == 'top' else h - h_f
    unit: mm
    given: equal
  y_c:
    title: Distance from the compressed face to the centroid
    ref: 6.1
    formula: z_top if face == 'top' else h - z_top
    unit: mm
    given: equal
  y_bottom:
    title: Distance from the compressed face to the bottom layer
    ref: 6.1
    formula: d_bottom if face == 'top' else h - d_bottom
    unit: mm
    given: equal
  y_mid:
    title: Distance from the compressed face to the middle layer
    ref: 6.1
    formula: d_mid if face == 'top' else h - d_mid
    unit: mm
    given: equal
  y_top:
    title: Distance from the compressed face to the top layer
    ref: 6.1
    formula: d_top if face == 'top' else h - d_top
    unit: mm
    given: equal
  y_s1:
    title: Distance from the compressed face to the farthest bars
    ref: 6.1
    cases:
      - when: face == 'top'
        formula: y_bottom if A_s_bottom > 0 else y_mid if A_s_mid > 0 else y_top
      - formula: y_top if A_s_top > 0 else y_mid if A_s_mid > 0 else y_bottom
    unit: mm
    given: equal

  # ---- The planes of Figure 6.1. x runs from far above the section to far below it while `plane` runs from -1 to 1.
  plane_first:
    title: First plane, in uniform tension
    symbol: p_first
    ref: Figure 6.1
    formula: -plane_last if steel_branch == 'inclined' else 1e-9
    minor: true
    given: equal
  plane_last:
    title: Last plane, in uniform compression
    symbol: p_last
    ref: Figure 6.1
    formula: 0.99999
    minor: true
    given: equal
  plane:
    title: Plane of strain that carries the axial force, as x/(|x| + h)
    symbol: p
    ref: 6.1(2), Figure 6.1
    when: holds(axial)
    search: F_c + N_Ed <= F_s
    between: [plane_first, plane_last]
    given: equal
  xi:
    title: Depth of the neutral axis over h
    ref: 6.1(2)
    formula: plane / (1 - abs(plane))
    given: equal
  x:
    title: Distance from the compressed face to the neutral axis
    ref: 6.1(2)
    formula: xi * h
    unit: mm
    given: equal
  x_AB:
    title: Neutral axis at which the steel and the concrete fail together
    ref: Figure 6.1
    formula: eps_cu2 / (eps_cu2 + eps_ud) * y_s1
    unit: mm
    given: equal
  y_C:
    title: Distance from the compressed face to pivot C
    ref: Figure 6.1
    formula: (1 - eps_uniform / eps_cu2) * h
    unit: mm
    given: equal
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
    given: equal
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
    given: equal
  eps_c:
    title: Strain of the compressed face, compression positive
    ref: 6.1(3)
    formula: kappa * x
    unit: permille
    given: equal
  eps_face:
    title: Strain of the compressed face, tension positive
    ref: 6.1(3)
    formula: -eps_c
    unit: permille
    given: equal
  eps_s1:
    title: Strain of the farthest bars, tension positive
    ref: 6.1(2)
    formula: kappa * (y_s1 - x)
    unit: permille
    given: equal

  # ---- The concrete: a zone as wide as the compressed face, less what is missing beyond h_1 and beyond h
  alpha_R:
    title: Mean stress in the compression zone over f_cd
    apply: bending.alpha_R
    with: {eps_c: eps_c}
    minor: true
    given: equal
  k_a:
    title: Depth of the concrete's force over x
    apply: bending.k_a
    with: alpha_R
    minor: true
    given: equal
  F_c1:
    title: Force of a zone as wide as the compressed face
    ref: 6.1
    formula: b_1 * f_cd * alpha_R * x
    unit: kN
    given: equal
  xi_2:
    title: Depth of the zone beyond the change of width, over h
    apply: bending.xi_w
    with: {xi: xi, eps_c: eps_c, d: h, h_f: h_1}
    given: equal
  alpha_R_2:
    title: Mean stress beyond the change of width over f_cd
    apply: bending.alpha_R_w
    with: xi_2
    minor: true
    given: equal
  k_a_2:
    title: Depth of the force beyond the change of width over its zone's depth
    apply: bending.k_a_w
    with: xi_2
    minor: true
    given: equal
  F_c2:
    title: Force that the change of width takes away
    ref: 6.1
    formula: (b_1 - b_2) * h * f_cd * alpha_R_2 * xi_2
    unit: kN
    given: equal
  xi_3:
    title: Depth of the zone beyond the far face, over h
    apply: bending.xi_w
    with: {xi: xi, eps_c: eps_c, d: h, h_f: h}
    given: equal
  alpha_R_3:
    title: Mean stress beyond the far face over f_cd
    apply: bending.alpha_R_w
    with: xi_3
    minor: true
    given: equal
  k_a_3:
    title: Depth of the force beyond the far face over its zone's depth
    apply: bending.k_a_w
    with: xi_3
    minor: true
    given: equal
  F_c3:
    title: Force that would lie beyond the far face
    ref: 6.1
    formula: b_2 * h * f_cd * alpha_R_3 * xi_3
    unit: kN
    given: equal
  F_c:
    title: Force of the concrete, compression positive
    ref: 6.1
    cases:
      - when: xi > 0
        formula: F_c1 - (F_c2 if b_w < b and xi_2 > 0 else 0) - (F_c3 if pivot == 'C' else 0)
      - formula: 0
    unit: kN
    given: equal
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
    given: equal

  # ---- The two materials at the strain eps_s1. Each layer applies these to its own strain.
  sigma_sd:
    title: Size of the steel's stress
    apply: bending.sigma_sd
    with: {eps_s1: abs(eps_s1), regime: "'bent'"}
    unit: MPa
    given: equal
  sigma_s1:
    title: Stress of the steel, tension positive
    ref: 3.2.7(2)
    formula: sigma_sd if eps_s1 >= 0 else -sigma_sd
    unit: MPa
    given: equal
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
    given: equal

  # ---- The layers
  eps_s_bottom:
    title: Strain of the bottom layer
    ref: 6.1(2)
    formula: kappa * (y_bottom - x)
    unit: permille
    given: equal
  sigma_s_bottom:
    title: Stress of the bottom layer
    apply: sigma_s1
    with: {eps_s1: eps_s_bottom, eps_c: eps_c}
    minor: true
    unit: MPa
    given: equal
  sigma_c_bottom:
    title: Stress of the concrete that the bottom layer displaces
    apply: sigma_c1
    with: sigma_s_bottom
    unit: MPa
    given: equal
  F_s_bottom:
    title: Force of the bottom layer
    ref: 6.1
    formula: A_s_bottom * (sigma_s_bottom + sigma_c_bottom if displaced_concrete == 'deducted' else sigma_s_bottom)
    unit: kN
    given: equal
  eps_s_mid:
    title: Strain of the middle layer
    ref: 6.1(2)
    formula: kappa * (y_mid - x)
    unit: permille
    given: equal
  sigma_s_mid:
    title: Stress of the middle layer
    apply: sigma_s1
    with: {eps_s1: eps_s_mid, eps_c: eps_c}
    minor: true
    unit: MPa
    given: equal
  sigma_c_mid:
    title: Stress of the concrete that the middle layer displaces
    apply: sigma_c1
    with: sigma_s_mid
    unit: MPa
    given: equal
  F_s_mid:
    title: Force of the middle layer
    ref: 6.1
    formula: A_s_mid * (sigma_s_mid + sigma_c_mid if displaced_concrete == 'deducted' else sigma_s_mid)
    unit: kN
    given: equal
  eps_s_top:
    title: Strain of the top layer
    ref: 6.1(2)
    formula: kappa * (y_top - x)
    unit: permille
    given: equal
  sigma_s_top:
    title: Stress of the top layer
    apply: sigma_s1
    with: {eps_s1: eps_s_top, eps_c: eps_c}
    minor: true
    unit: MPa
    given: equal
  sigma_c_top:
    title: Stress of the concrete that the top layer displaces
    apply: sigma_c1
    with: sigma_s_top
    unit: MPa
    given: equal
  F_s_top:
    title: Force of the top layer
    ref: 6.1
    formula: A_s_top * (sigma_s_top + sigma_c_top if displaced_concrete == 'deducted' else sigma_s_top)
    unit: kN
    given: equal
  F_s:
    title: Force of the steel, tension positive
    ref: 6.1
    formula: (F_s_bottom if A_s_bottom > 0 else 0) + (F_s_mid if A_s_mid > 0 else 0) + (F_s_top if A_s_top > 0 else 0)
    unit: kN
    given: equal
  M_s:
    title: Moment of the steel's forces about the centroid
    ref: 6.1
    formula: >-
      (F_s_bottom * (y_bottom - y_c) if A_s_bottom > 0 else 0)
      + (F_s_mid * (y_mid - y_c) if A_s_mid > 0 else 0)
      + (F_s_top * (y_top - y_c) if A_s_top > 0 else 0)
    unit: kNm
    given: equal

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
    unit: kNm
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
  b_bottom:
    title: Width of the section at the bottom layer
    ref: 8.2
    when: given(bars_bottom)
    formula: b if b_w == b or d_bottom + bars_bottom.phi / 2 <= h_f else b_w
    unit: mm
    require:
      that: (bars_bottom.phi + 2 * c_side if given(c_side) else bars_bottom.phi_sum) <= b_bottom
      else: The bars are wider than the section.
    given: at most
  s_bottom:
    title: Clear distance between the bars of the bottom layer
    ref: 8.2
    formula: (b_bottom - 2 * c_side - bars_bottom.phi_sum) / (bars_bottom.count - 1)
    unit: mm
    given: at most
  s_min_bottom:
    title: Least clear distance in the bottom layer
    ref: 8.2(2)
    formula: max(k_1 * bars_bottom.phi, s_min)
    unit: mm
    given: at least
  b_mid:
    title: Width of the section at the middle layer
    ref: 8.2
    when: given(bars_mid)
    formula: b if b_w == b or d_mid + bars_mid.phi / 2 <= h_f else b_w
    unit: mm
    require:
      that: (bars_mid.phi + 2 * c_side if given(c_side) else bars_mid.phi_sum) <= b_mid
      else: The bars are wider than the section.
    given: at most
  s_mid:
    title: Clear distance between the bars of the middle layer
    ref: 8.2
    formula: (b_mid - 2 * c_side - bars_mid.phi_sum) / (bars_mid.count - 1)
    unit: mm
    given: at most
  s_min_mid:
    title: Least clear distance in the middle layer
    ref: 8.2(2)
    formula: max(k_1 * bars_mid.phi, s_min)
    unit: mm
    given: at least
  b_top:
    title: Width of the section at the top layer
    ref: 8.2
    when: given(bars_top)
    formula: b if b_w == b or d_top + bars_top.phi / 2 <= h_f else b_w
    unit: mm
    require:
      that: (bars_top.phi + 2 * c_side if given(c_side) else bars_top.phi_sum) <= b_top
      else: The bars are wider than the section.
    given: at most
  s_top:
    title: Clear distance between the bars of the top layer
    ref: 8.2
    formula: (b_top - 2 * c_side - bars_top.phi_sum) / (bars_top.count - 1)
    unit: mm
    given: at most
  s_min_top:
    title: Least clear distance in the top layer
    ref: 8.2(2)
    formula: max(k_1 * bars_top.phi, s_min)
    unit: mm
    given: at least
  s_above_bottom:
    title: Clear distance between the bottom layer and the next
    ref: 8.2
    cases:
      - when: given(bars_mid)
        formula: d_bottom - d_mid - (bars_bottom.phi + bars_mid.phi) / 2
      - formula: d_bottom - d_top - (bars_bottom.phi + bars_top.phi) / 2
    unit: mm
    given: at most
  s_below_top:
    title: Clear distance between the top and the middle layer
    ref: 8.2
    formula: d_mid - d_top - (bars_mid.phi + bars_top.phi) / 2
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
  room_bottom:
    title: Room between the bars of the bottom layer
    ref: 8.2(2)
    when: given(c_side) and given(bars_bottom) and bars_bottom.count > 1
    verify: s_min_bottom <= s_bottom
    limit: true
    advice: Take fewer and thicker bars, or a second layer.
  room_mid:
    title: Room between the bars of the middle layer
    ref: 8.2(2)
    when: given(c_side) and given(bars_mid) and bars_mid.count > 1
    verify: s_min_mid <= s_mid
    limit: true
    advice: Take fewer and thicker bars, or a second layer.
  room_top:
    title: Room between the bars of the top layer
    ref: 8.2(2)
    when: given(c_side) and given(bars_top) and bars_top.count > 1
    verify: s_min_top <= s_top
    limit: true
    advice: Take fewer and thicker bars, or a second layer.
  room_above_bottom:
    title: Room above the bottom layer
    ref: 8.2(2)
    when: given(c_side) and given(bars_bottom) and (given(bars_mid) or given(bars_top))
    verify: max(s_min_bottom, s_min_mid if given(bars_mid) else s_min_top) <= s_above_bottom
    limit: true
    advice: Move the layers apart.
  room_below_top:
    title: Room below the top layer
    ref: 8.2(2)
    when: given(c_side) and given(bars_top) and given(bars_mid)
    verify: max(s_min_top, s_min_mid) <= s_below_top
    limit: true
    advice: Move the layers apart.
