# The column applies this once for each axis, and binds all of its inputs.
# The planes of strain and the rectangle's concrete are those of `resistance`.
module: column_section
title: Resistance of a column's section about one axis
uses: [materials, bending.stress_block, resistance.displaced_concrete]
given: equal

clauses:
  # ---- 5.8.8.3(3). It stands here so that a given value holds in every trial of the column's searches.
  K_r:
    title: Factor of the curvature for the axial force
    ref: 5.8.8.3(3)
    eq: 5.36
    formula: min(max((1 + column.omega_tot - column.n_rel) / (1 + column.omega_tot - 0.4), 0), 1)
    given: 0 < K_r <= 1

  # ---- The plane of strain
  plane:
    title: Plane of strain that carries the axial force, as x/(|x| + h)
    symbol: p
    ref: 6.1(2), Figure 6.1
    search: N_R <= N_c
    between: [1e-9, 0.99999]
  N_R:
    title: Compression that this plane carries
    ref: 6.1
    formula: F_c - F_s
    unit: kN
  y_c:
    title: Distance from the compressed face to the centroid
    ref: 6.1
    formula: h / 2
    unit: mm
    minor: true
  y_s1:
    title: Distance from the compressed face to the farthest bars
    ref: 6.1
    formula: h - d_1
    unit: mm
  x:
    title: Distance from the compressed face to the neutral axis
    apply: resistance.x
    with: {plane, h, b, b_w: b, b_1: b, b_2: b, h_1: h, y_c, y_s1,
           steel_branch: "'horizontal'"}
  kappa:
    title: Curvature at failure
    apply: resistance.kappa
    with: x
  eps_c:
    title: Strain of the compressed face, compression positive
    apply: resistance.eps_c
    with: x
    unit: permille

  # ---- The bars at the two faces
  steel_at:
    title: Where the steel lies
    ref: 6.1
    choices: [faces, between, both]
    formula: "'faces' if share == 1 else 'between' if share == 0 else 'both'"
  A_s1:
    title: Steel at each of the two faces
    ref: 6.1
    formula: share * A_s_tot / 2
    unit: cm^2
    minor: true
  z_s:
    title: Distance from the centroid to the outermost bars
    ref: 6.1
    formula: h / 2 - d_1
    unit: mm
    minor: true
  eps_s1:
    title: Strain of the farthest bars, tension positive
    ref: 6.1(2)
    formula: kappa * (h - d_1 - x)
    unit: permille
  sigma_c1:
    title: Stress of the concrete, compression positive
    apply: resistance.sigma_c1
    with: {eps_s1, eps_c}
    minor: true
  sigma_s1:
    title: Stress of the farthest bars, tension positive
    ref: 3.2.7(2)
    formula: min(max(E_s * eps_s1, -f_yd), f_yd) + (sigma_c1 if displaced_concrete == 'deducted' else 0)
    unit: MPa
  eps_s2:
    title: Strain of the nearest bars, tension positive
    ref: 6.1(2)
    formula: kappa * (d_1 - x)
    unit: permille
  sigma_s2:
    title: Stress of the nearest bars, tension positive
    apply: sigma_s1
    with: {eps_s1: eps_s2, eps_c}
    minor: true

  # ---- The steel between them, along the sides or round the ring, as 12 equal pairs of bars
  pair:
    title: Number of a pair of bars
    ref: 6.1
    counts_to: 12
  z_pair:
    title: Its distance beyond the centroid
    formula: z_s * (cos((pair - 0.5) * 15 deg) if outline == 'circle' else (pair - 6.5) / 6)
    unit: mm
  sigma_pair:
    title: Its stress
    apply: sigma_s1
    with: {eps_s1: kappa * (h / 2 + z_pair - x), eps_c}
  F_s3:
    title: Force of the steel along the sides or the ring
    ref: 6.1
    sum: (1 - share) * A_s_tot / 12 * sigma_pair
    minor: true
    over: pair
    unit: kN
  M_s3:
    title: Moment of the steel along the sides or the ring
    ref: 6.1
    sum: (1 - share) * A_s_tot / 12 * z_pair * sigma_pair
    over: pair
    unit: kNm
    note: Summed over 12 equal pairs of bars, evenly spread, each at the stress for its strain.

  # ---- The concrete of a rectangle
  F_c_rect:
    title: Force of the concrete, compression positive
    apply: resistance.F_c
    with: x
  M_c_rect:
    title: Moment of the concrete's force about the centroid
    symbol: M_c
    apply: resistance.M_c
    with: x

  # ---- The concrete of a circle, as 24 strips that each take the same angle at the centre
  strip:
    title: Number of a strip
    ref: 6.1
    counts_to: 24
  theta_x:
    title: Half the angle of the compression zone
    ref: 6.1
    formula: acos(max(1 - 2 * x / h, -1))
    unit: deg
  theta_strip:
    title: Angle of a strip
    formula: theta_x * (strip - 0.5) / 24
    unit: deg
  z_strip:
    title: Its distance from the centroid towards the compressed face
    formula: h / 2 * cos(theta_strip)
    unit: mm
  sigma_strip:
    title: Stress of a strip
    apply: resistance.sigma_c1
    with: {eps_s1: kappa * (h / 2 - z_strip - x), eps_c}
  F_strip:
    title: Force of a strip
    formula: 2 * (h^2 / 4 - z_strip^2) * theta_x / (24 rad) * sigma_strip
    unit: kN
  F_c_round:
    title: Force of the concrete, compression positive
    ref: 6.1
    sum: F_strip
    minor: true
    over: strip
    unit: kN
  M_c_round:
    title: Moment of the concrete's force about the centroid
    symbol: M_c
    ref: 6.1
    sum: F_strip * z_strip
    over: strip
    unit: kNm
    note: Summed over 24 strips of the compression zone, each at the stress for its strain.

  # ---- Together
  F_c:
    title: Force of the concrete, compression positive
    ref: 6.1
    formula: F_c_round if outline == 'circle' else F_c_rect
    unit: kN
  F_s:
    title: Force of the steel, tension positive
    ref: 6.1
    formula: (A_s1 * (sigma_s1 + sigma_s2) if steel_at != 'between' else 0) + (F_s3 if steel_at != 'faces' else 0)
    unit: kN
  M_Rd:
    title: Resistance to bending
    ref: 6.1
    cases:
      - when: outline == 'circle'
        formula: k_ring * (M_c_round + M_s3)
      - formula: >-
          M_c_rect + (A_s1 * (sigma_s1 - sigma_s2) * z_s if steel_at != 'between' else 0)
          + (M_s3 if steel_at != 'faces' else 0)
    unit: kNm

inputs:
  outline: {title: Shape of the section, choices: [rectangle, circle]}
  b: {title: Width along the axis, unit: mm}
  h: {title: Depth across the axis, unit: mm}
  d_1: {title: Distance from a face to the axis of the bars, unit: mm}
  A_s_tot: {title: Area of all bars, unit: cm^2}
  share: {title: Share of the steel that lies at the stretched and the compressed face}
  N_c: {title: Compression, symbol: N, unit: kN}
  k_ring: {title: Share of an even ring's resistance that its bars reach in their worst turn}
