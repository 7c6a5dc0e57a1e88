# What holds about one axis stands in column_axis.yaml. Here y.M_Ed is its M_Ed about y.
module: column
title: Column
follows: resistance
uses: [materials, bending.stress_block, resistance.displaced_concrete, resistance.d_g, column_section.K_r]
refuses: {profile: A column needs the moments at both of its ends together.}
given: equal

clauses:
  # ---- The section
  outline:
    title: Shape of the section
    ref: 9.5.1
    choices: [rectangle, circle]
    formula: "'circle' if given(D) else 'rectangle'"
  A_c:
    title: Area of the concrete
    ref: 6.1
    formula: pi * D^2 / 4 if outline == 'circle' else b * h
    unit: cm^2
    require:
      that: outline == 'circle' or max(b, h) <= 4 * min(b, h)
      else: One side is more than four times the other, so this is a wall, which this check does not design.
  share_y:
    title: Share of the steel in the two layers that a moment about y strains most
    symbol: s_y
    ref: 6.1
    formula: 0 if outline == 'circle' else 0.5 if layout == 'all_faces' else 1
  share_z:
    title: Share of the steel in the two layers that a moment about z strains most
    symbol: s_z
    ref: 6.1
    formula: 0 if outline == 'circle' or layout == 'two_faces' else share_y
  N_c:
    title: Compression
    symbol: N
    ref: 6.1
    formula: -N_Ed
    unit: kN
  n_rel:
    title: Relative axial force
    ref: 5.8.3.1(1)
    formula: N_c / (A_c * f_cd)

  # ---- 9.5.2 The steel. All that follows holds for A_s_tot, so B and K_r follow each trial of the search.
  A_s_min:
    title: Least steel
    ref: 9.5.2(2)
    eq: 9.12N
    national: true
    formula: max(0.10 * N_c / f_yd, 0.002 * A_c)
    unit: cm^2
    require: A_s_min >= 0
  A_s_max:
    title: Greatest steel
    ref: 9.5.2(3)
    national: true
    formula: 0.04 * A_c
    unit: cm^2
    require: 0 < A_s_max < A_c
  A_s_trial:
    title: Least area within these limits at which the verifications below hold
    ref: 5.8.8, 6.1
    search: reserve >= 1
    between: [A_s_max, A_s_min]
    outer: true
    unit: cm^2
  reserve:
    title: Least ratio of a resistance to its moment
    symbol: M_Rd/M_Ed
    ref: 6.1
    # Unlike the utilisation, it is nearly linear in the steel, and it goes on below zero where the axial force fails.
    cases:
      - when: not holds(axial)
        formula: N_Rd_c / N_c - 1
      - when: applies(interaction)
        formula: min(y.M_Rd / y.M_Ed, z.M_Rd / z.M_Ed, interaction^(-1 / a))
      - formula: min(y.M_Rd / y.M_Ed, z.M_Rd / z.M_Ed)
    minor: true
  A_s_tot:
    title: Area of all bars, for which the column is verified
    ref: 9.5.2
    formula: A_s_prov if given(A_s_prov) else A_s_trial
    unit: cm^2
  A_s_below:
    title: Steel that would do without the rule for the least steel
    apply: A_s_trial
    with: {A_s_max: A_s_min, A_s_min: 0 mm^2}
  A_s_req:
    title: Steel that the forces need
    ref: 5.8.8, 6.1
    when: not given(A_s_prov) and holds(axial) and holds(y.bending) and holds(z.bending) and holds(biaxial)
    formula: A_s_trial if A_s_trial > A_s_min else A_s_below
    unit: cm^2
    given: at least
  A_s:
    title: Steel to provide
    ref: 9.5.2(2)
    when: applies(A_s_req)
    cases:
      - when: given(phi_l) and not given(A_s_prov)
        # The last is the area of four bars, which are the fewest (9.5.2(4)).
        formula: max(A_s_req, A_s_min, pi * phi_l^2)
      - formula: max(A_s_req, A_s_min)
    unit: cm^2
    provide: {where: along the column as sketched, when: not given(A_s_prov)}
    not_verified:
      when: not given(A_s_prov)
      say: the number, size, spacing and cover of the bars, without A_s_prov as bars
    given: at least
  omega_tot:
    title: Mechanical ratio of the steel
    ref: 5.8.3.1(1)
    formula: A_s_tot * f_yd / (A_c * f_cd)
  N_Rd_c:
    title: Resistance to compression alone
    apply: resistance.N_Rd_c
    with: {A_s_tot, A_c, steel_branch: "'horizontal'"}

  # ---- 5.2 Imperfection, and 5.8.3.1 Limit of the slenderness
  theta_0:
    title: Basic inclination
    ref: 5.2(5)
    national: true
    formula: 0.005
    require: theta_0 > 0
    plausible: [0.0025, 0.01]

  M_slight:
    title: Greatest moment that counts as round-off
    ref: 5.8.8.2
    formula: section.sigma_0 * A_c * min(y.h, z.h) / 6
    unit: kNm
    minor: true
  A:
    title: Factor of the limit for creep
    ref: 5.8.3.1(1)
    formula: 1 / (1 + 0.2 * phi_ef) if given(phi_ef) else 0.7
    require: 0 < A <= 1
    given: warn
  B:
    title: Factor of the limit for the steel
    ref: 5.8.3.1(1)
    national: true
    formula: sqrt(1 + 2 * omega_tot)
    require: B >= 1

  # ---- 6.1 The resistances
  N_held:
    title: Compression, if the section carries it
    symbol: N
    ref: 6.1
    when: holds(axial)
    formula: N_c
    unit: kN
  k_ring:
    title: Share of an even ring's resistance that its bars reach in their worst turn
    ref: 6.1
    formula: sin(180 deg / n_bars) * n_bars / pi if given(D) and given(A_s_prov.count) else 1
    minor: true

  # ---- 5.8.9 Both axes.
  r_lambda:
    title: Larger slenderness over the smaller
    symbol: r_λ
    ref: 5.8.9(3)
    eq: 5.38a
    formula: max(y.slenderness / z.slenderness, z.slenderness / y.slenderness)
  N_Rd:
    title: Axial resistance that sets the exponent
    ref: 5.8.9(4)
    formula: A_c * f_cd + A_s_tot * f_yd
    unit: kN
    minor: true
  a:
    title: Exponent of the interaction
    ref: 5.8.9(4)
    cases:
      - when: outline == 'circle'
        formula: 2
      - when: N_c <= 0.7 * N_Rd
        formula: max(1 + 0.5 * (N_c / N_Rd - 0.1) / 0.6, 1)
      - formula: min(1.5 + 0.5 * (N_c / N_Rd - 0.7) / 0.3, 2)
  interaction:
    title: Interaction of the two moments
    symbol: η_yz
    ref: 5.8.9(4)
    when: holds(axial) and (y.pair == 'together' or z.pair == 'together') and min(y.M_Rd, z.M_Rd) > 0
    cases:
      - when: z.pair == 'apart' or imperfection == 'both_axes'
        formula: y.eta
      - when: y.pair == 'apart'
        formula: z.eta
      - formula: max(y.eta, z.eta)

  # ---- 8.2, 9.5.2 and 9.5.3 Bars and links
  phi_l_min:
    title: Least diameter of a longitudinal bar
    symbol: φ_l,min
    ref: 9.5.2(1)
    national: true
    formula: 8 mm
    unit: mm
    require: phi_l_min > 0
  n_bars:
    title: Number of bars
    ref: 9.5.2(4)
    when: given(A_s_prov.count)
    formula: A_s_prov.count
    require:
      - that: outline == 'rectangle' or n_bars >= 6
        else: The steel of a round column is taken as an even ring, which needs six bars or more in A_s_prov.
      - that: outline == 'circle' or layout == 'two_faces' or n_bars == 4 * floor(n_bars / 4)
        else: This layout needs a multiple of four bars in A_s_prov. For 6 or 10 bars, set layout to two_faces.
      - that: outline == 'circle' or layout != 'two_faces' or n_bars == 2 * max(floor(n_bars / 2), 2)
        else: Two faces need an even number of bars in A_s_prov, and four at least.
      - that: A_s_prov.phi == A_s_prov.phi_min or outline == 'rectangle'
        else: The steel of a round column is taken as an even ring, which needs equal bars in A_s_prov.
      - that: >-
          A_s_prov.phi == A_s_prov.phi_min
          or (A_s_prov.phi_sum_2 == n_thick * A_s_prov.phi^2 + (n_bars - n_thick) * A_s_prov.phi_min^2
          and n_thick == 4 * floor(n_thick / 4))
        else: >-
          These bars cannot lie symmetric about both axes, as this check takes them. A_s_prov may have two diameters,
          with a multiple of four of the thicker.
      - that: outline == 'circle' or layout != 'corners' or n_bars == 4
        else: >-
          The layout corners takes four bars. Choose all_faces or two_faces. For bars that are grouped in the corners,
          give A_s_prov as an area, and d_1 to the centre of a group.
      - that: A_s_prov.phi == A_s_prov.phi_min or outline == 'circle' or layout != 'all_faces' or n_thick == 4
        else: >-
          Thicker bars between the corners may leave two faces with less than their quarter of the steel. In A_s_prov,
          give all but the four corner bars the thinner diameter.
  n_thick:
    title: Number of the thicker bars, of two diameters
    ref: 9.5.2(4)
    when: A_s_prov.phi > A_s_prov.phi_min
    formula: (A_s_prov.phi_sum - A_s_prov.count * A_s_prov.phi_min) / (A_s_prov.phi - A_s_prov.phi_min)
  s_bars:
    title: Least distance between the axes of two bars
    ref: 8.2
    cases:
      - when: outline == 'circle'
        formula: (D - 2 * d_1) * sin(180 deg / n_bars)
      - when: layout == 'two_faces'
        formula: min((b - 2 * d_1) / (n_bars / 2 - 1), h - 2 * d_1)
      - formula: (min(b, h) - 2 * d_1) / (n_bars / 4)
    unit: mm
    given: at most
  s_min:
    title: Least clear distance between the bars
    ref: 8.2(2)
    formula: max(resistance.k_1 * A_s_prov.phi, resistance.s_min)
    unit: mm
    given: at least
  phi_w_min:
    title: Least diameter of the links
    symbol: φ_w,min
    ref: 9.5.3(1)
    when: &has_diameter given(phi_l) or given(A_s_prov.phi)
    formula: max(6 mm, (A_s_prov.phi if given(A_s_prov.phi) else phi_l) / 4)
    unit: mm
    given: at least
  phi_max:
    title: Diameter of the thickest bar, or the least that it can be
    symbol: φ_max
    ref: 9.5.2(1)
    formula: A_s_prov.phi if given(A_s_prov.phi) else phi_l if given(phi_l) else phi_l_min
    unit: mm
    minor: true
  c_min_b:
    title: Least cover for bond
    apply: cover.c_min_b
    with: {phi: phi_max, d_g}
    minor: true
    given: at least
  delta_c_dev:
    title: Allowance for deviation
    symbol: Δc_dev
    # Where an annex goes by the exposure, the mildest gives the allowance that holds in any.
    apply: cover.delta_c_dev
    with: {exposure: "'XC1'"}
    minor: true
    given: warn
  d_1_min:
    title: Least distance from a face to the axis of the bars, in any exposure
    ref: 4.4.1.2(2), 4.4.1.3(1)
    formula: max(c_min_b, 10 mm + (phi_w_min if applies(phi_w_min) else 6 mm)) + delta_c_dev + phi_max / 2
    unit: mm
    given: at least
  s_cl_tmax:
    title: Greatest spacing of the links
    symbol: s_cl,tmax
    ref: 9.5.3(3)
    national: true
    when: *has_diameter
    formula: min(20 * phi_l, y.h, z.h, 400 mm)
    unit: mm
    require: s_cl_tmax > 0
    provide: as the spacing of links, 0.6 times that at the ends and at laps, with {phi_w_min}
  s_cl_tmax_end:
    title: The same next to a beam or a slab, and at laps
    symbol: s_cl,tmax,end
    ref: 9.5.3(4)
    when: *has_diameter
    formula: 0.6 * s_cl_tmax
    unit: mm
    given: at most

verifications:
  axial:
    title: Axial force
    ref: 6.1
    verify: N_c <= N_Rd_c
    advice: &stronger Enlarge the section, take a stronger concrete, or add steel while the greatest steel allows it.
  biaxial:
    title: Both moments together
    ref: 5.8.9(4)
    when: applies(interaction)
    verify: interaction <= 1
    advice: *stronger
  least_steel:
    title: Least steel
    ref: 9.5.2(2)
    when: given(A_s_prov)
    verify: A_s_min <= A_s_prov
    limit: true
    shortfall: true
    advice: Provide at least A_s_min.
  greatest_steel:
    title: Greatest steel
    ref: 9.5.2(3)
    when: given(A_s_prov) or applies(A_s)
    verify: (A_s_prov if given(A_s_prov) else A_s) <= A_s_max
    limit: true
    advice: Enlarge the section, or take a stronger concrete.
  bar_diameter:
    title: Diameter of the bars
    ref: 9.5.2(1)
    when: *has_diameter
    verify: phi_l_min <= phi_l
    limit: true
    advice: Take thicker bars.
  room:
    title: Room between the bars
    ref: 8.2(2)
    when: applies(n_bars)
    verify: s_min <= s_bars - A_s_prov.phi
    limit: true
    advice: Take fewer and thicker bars.
  bar_cover:
    title: Cover of the bars and their links
    ref: 4.4.1.2(2)
    when: given(A_s_prov) or d_1 < d_1_min
    verify: d_1_min <= d_1
    limit: true
    shortfall: true
    advice: Increase d_1, or take thinner bars.

includes:
  y:
    module: column_axis
    label: about y
    with: {side: h, share: share_y, other: z}
    names: {slenderness: lambda_y, k_1: k_1y, k_2: k_2y, k_a: k_ay, k_b: k_by, l_0: l_0y, alpha_h: alpha_hy, e_i: e_iy,
            M_01: M_01y, M_02: M_02y, M_i: M_iy, r_m: r_my, K_1: K_1y, e_2: e_2y, M_2: M_2y, e_0: e_0y, r_e: r_ey,
            r_design: r_e, r_first: r_e0}
  z:
    module: column_axis
    label: about z
    with: {side: b, share: share_z, other: y}
    names: {slenderness: lambda_z, k_1: k_1z, k_2: k_2z, k_a: k_az, k_b: k_bz, l_0: l_0z, alpha_h: alpha_hz, e_i: e_iz,
            M_01: M_01z, M_02: M_02z, M_i: M_iz, r_m: r_mz, K_1: K_1z, e_2: e_2z, M_2: M_2z, e_0: e_0z, r_e: r_ez,
            r_design: r_e_z, r_first: r_e0_z}

inputs:
  b:
    title: Width, along the axis y
    group: Section
    unit: mm
    require: b > 0
    plausible: [120 mm, 5 m]
  h:
    title: Depth, along the axis z
    group: Section
    unit: mm
    require: h > 0
    plausible: [120 mm, 5 m]
  D:
    title: Diameter of a round column
    group: Section
    unit: mm
    require:
      - D > 0
      - that: not given(b) and not given(h)
        else: Give D for a round column, or b and h for a rectangular one, not both.
      - that: stress_block != 'rectangular'
        else: The rectangular stress block overrates a round section. Use the parabola-rectangle.
    plausible: [150 mm, 5 m]
  d_1:
    title: Distance from a face to the axis of the bars
    group: Reinforcement
    unit: mm
    require:
      that: (A_s_prov.phi / 2 if given(A_s_prov.phi) else 0) < d_1 < (D if given(D) else min(b, h)) / 2
      else: The bars must lie inside the section, and nearer to its face than to its centre.
    plausible: [20 mm, 200 mm]
  layout:
    title: Where the steel lies in a rectangle; two_faces are the sides b
    group: Reinforcement
    choices: [corners, two_faces, all_faces]
  A_s_prov:
    title: Steel provided, all bars
    group: Reinforcement
    unit: cm^2
    notation: bars.counted
    require: 0 <= A_s_prov < A_c
    not_verified:
      when: not given(A_s_prov.count)
      say: the number, size, spacing and cover of the bars, without A_s_prov as bars
    plausible: [1 cm^2, 1 m^2]
  phi_l:
    title: Diameter of the thinnest longitudinal bar
    symbol: φ_l
    group: Reinforcement
    unit: mm
    notation: bars.diameter
    default: A_s_prov.phi_min
    given:
      - phi_l > 0
      - that: not given(A_s_prov.phi_min) or phi_l == A_s_prov.phi_min
        else: This is not the thinnest of the bars in A_s_prov. Leave it out.
    plausible: [6 mm, 50 mm]
  bracing:
    title: Whether other members keep the ends from swaying
    group: Length
    ref: 5.8.1
    choices: [braced, unbraced]
  l_0:
    title: Effective length about both axes
    group: Length
    ref: 5.8.3.2
    unit: m
    require:
      - l_0 > 0
      - that: not ((given(y.k_1) or given(y.k_2)) and (given(z.k_1) or given(z.k_2)))
        else: The flexibilities already give the effective length about both axes. Give either them or l_0.
    plausible: &length [0.5 m, 60 m]
  l:
    title: Clear height between the restraints
    group: Length
    ref: 5.8.3.2(3)
    unit: m
    require: l > 0
    plausible: *length
  N_Ed:
    title: Axial force, compression negative
    group: Forces
    unit: kN
    sense: {positive: [tension, Zug], negative: [compression, Druck]}
    require:
      that: N_Ed < 0
      else: A column needs a compression, which is negative. For a tension or no force, use the check resistance.
    plausible: [5 kN, 200 MN]
  phi_ef:
    title: Effective creep ratio, which a slender column needs
    group: Length
    ref: 5.8.4(2)
    require: phi_ef >= 0
    plausible: [0, 5]
  imperfection:
    title: Whether the imperfection acts about one axis at a time
    group: Model
    ref: 5.8.9(2)
    choices: [one_axis, both_axes]
    default: one_axis
  c:
    title: Factor for the distribution of the curvature
    group: Model
    ref: 5.8.8.2(4)
    note: Unless it is given, an axis with nearly equal end moments takes 8.
    default: 10
    require: 8 <= c <= 10

check:
  ref: 5.2, 5.8, 6.1, 9.5
  group: Members
  example: {concrete: C30/37, steel: B500B, b: 300 mm, h: 400 mm, d_1: 50 mm, layout: corners, bracing: braced, l_0: 4 m,
            phi_ef: 1.2, N_Ed: 1800 kN compression, M_02y: 120 kNm}
  results: [A_s, A_s_req, lambda_y, lambda_z, M_Ed_y, M_Rd_y, M_Ed_z, M_Rd_z, phi_w_min, s_cl_tmax, s_cl_tmax_end]
  details: [M_0Ed_y, M_0Ed_z, M_2y, M_2z, n_rel, omega_tot]
  chapters:
    - {title: Steel and axial force, ref: "6.1, 9.5.2", finds: [A_s_min, A_s_max, A_s_tot, n_rel, axial], compact: true}
    - {title: Moment about y, ref: "5.2, 5.8.3, 5.8.8", finds: [y.slenderness, y.order, y.M_0Ed, y.M_Ed], compact: true}
    - {title: Resistance about y, ref: 6.1, finds: [y.M_Rd, y.bending], compact: true}
    - {title: Moment about z, ref: "5.2, 5.8.3, 5.8.8", finds: [z.slenderness, z.order, z.M_0Ed, z.M_Ed], compact: true}
    - {title: Resistance about z, ref: 6.1, finds: [z.M_Rd, z.bending], compact: true}
    - {title: Both axes together, ref: 5.8.9, finds: [y.pair, z.pair, biaxial], compact: true}
    - title: Bars and links
      ref: 8.2, 9.5
      finds: [A_s_req, A_s, least_steel, greatest_steel, bar_diameter, room, bar_cover, phi_w_min, s_cl_tmax, s_cl_tmax_end]
      compact: true
  assumptions:
    - The column is an isolated member, with the same section, steel and axial force over its length.
    - Moments about y work across h, and those about z across b.
    - The end moments are of first order, without imperfections. With equal signs they stretch the same side.
    - With a load between the ends, the greatest moment is given as M_02y or M_02z alone.
    - The steel lies as the sketch shows it, with thicker bars nearest the corners.
    - The steel has a horizontal branch with no strain limit.
  not_checked:
    - Shear, torsion, fire and earthquakes
    - The stability of the whole structure, and the second-order moments in the members that hold the column
    - Cover for the exposure, laps and anchorage
    - The links' hold on each bar
  sketch:
    - when: outline == 'rectangle'
      polygon: [[-b / 2, -h / 2], [b / 2, -h / 2], [b / 2, h / 2], [-b / 2, h / 2]]
    - {when: outline == 'circle', circle: [0, 0], radius: D / 2}
    - {line: [[-0.55 * z.h, 0], [0.55 * z.h, 0]], style: dashed, label: y.M_Ed}
    - {line: [[0, -0.55 * y.h], [0, 0.55 * y.h]], style: dashed}
    # Bars of several sizes are drawn with their mean diameter, and an area as a line or as four dots.
    - when: outline == 'circle' and not given(A_s_prov.count)
      arc: [0, 0]
      radius: D / 2 - d_1
      angles: [0 deg, 360 deg]
      style: steel
      label: A_s_tot
    - when: outline == 'circle' and given(A_s_prov.count)
      circle: [0, 0]
      radius: D / 2 - d_1
      count: A_s_prov.count
      diameter: &size "A_s_prov.phi_sum / A_s_prov.count if given(A_s_prov.count) else y.h / 30"
      style: steel
      label: A_s_tot
    - when: &dots outline == 'rectangle' and (layout == 'corners' or given(A_s_prov.count))
      line: &top [[d_1 - b / 2, d_1 - h / 2], [b / 2 - d_1, d_1 - h / 2]]
      count: &row 2 if layout == 'corners' else A_s_prov.count / 2 if layout == 'two_faces' else A_s_prov.count / 4 + 1
      diameter: *size
      style: steel
      label: A_s_tot
    - when: *dots
      line: &bottom [[d_1 - b / 2, h / 2 - d_1], [b / 2 - d_1, h / 2 - d_1]]
      count: *row
      diameter: *size
      style: steel
    - when: &side_dots outline == 'rectangle' and layout == 'all_faces' and given(A_s_prov.count)
      line: &left [[d_1 - b / 2, d_1 - h / 2], [d_1 - b / 2, h / 2 - d_1]]
      count: *row
      diameter: *size
      style: steel
    - when: *side_dots
      line: &right [[b / 2 - d_1, d_1 - h / 2], [b / 2 - d_1, h / 2 - d_1]]
      count: *row
      diameter: *size
      style: steel
    - when: &lines outline == 'rectangle' and layout != 'corners' and not given(A_s_prov.count)
      line: *top
      style: steel
      label: A_s_tot
    - {when: *lines, line: *bottom, style: steel}
    - when: &side_lines outline == 'rectangle' and layout == 'all_faces' and not given(A_s_prov.count)
      line: *left
      style: steel
    - {when: *side_lines, line: *right, style: steel}
    - {when: outline == 'rectangle', dimension: [[-b / 2, h / 2], [b / 2, h / 2]], side: below, label: b}
    - {when: outline == 'circle', dimension: [[-D / 2, 0], [D / 2, 0]], side: below, label: D}
    - {when: outline == 'rectangle', dimension: [[-b / 2, -h / 2], [-b / 2, h / 2]], side: left, label: h}
    - {dimension: [[-z.h / 2, 0], [d_1 - z.h / 2, 0]], side: above, label: d_1}
  diagrams:
    # The section is symmetric, so each axis needs only half of the diagram.
    - title: About z (left) and about y (right)
      x: {symbol: M, unit: kNm}
      y: {symbol: N, unit: kN, reversed: true}
      marks:
        - {curve: [y.M_Rd, -y.N_R], sweep: y.plane, between: &planes [1e-9, 0.99999], title: Resistance}
        - {curve: [-z.M_Rd, -z.N_R], sweep: z.plane, between: *planes}
        - {point: [y.M_0Ed, N_Ed], style: void, title: First order}
        - {point: [-z.M_0Ed, N_Ed], style: void}
        - {when: y.order == 'second', point: [y.M_Ed, N_Ed], style: steel, title: Second order}
        - {when: z.order == 'second', point: [-z.M_Ed, N_Ed], style: steel, title: Second order}
        - {when: y.order == 'first' and y.M_Ed > y.M_0Ed, point: [y.M_Ed, N_Ed], title: Least eccentricity}
        - {when: z.order == 'first' and z.M_Ed > z.M_0Ed, point: [-z.M_Ed, N_Ed], title: Least eccentricity}
