# Each formula is written for the axis y. Its twin for z applies it, and binds all that it reads of y.
module: column
title: Column
follows: resistance
uses: [materials, bending.stress_block, resistance.displaced_concrete, resistance.d_g, column_section.K_r]

check:
  ref: 5.2, 5.8, 6.1, 9.5
  group: Members
  not_by_station: A column needs the moments at both of its ends together.
  results: [A_s, A_s_req, lambda_y, lambda_z, M_Ed_y, M_Rd_y, M_Ed_z, M_Rd_z, phi_w_min, s_cl_tmax, s_cl_tmax_end]
  details: [M_0Ed_y, M_0Ed_z, M_2y, M_2z, n_rel, omega_tot]
  chapters:
    - {title: Steel and axial force, ref: "6.1, 9.5.2", finds: [A_s_min, A_s_max, A_s_tot, n_rel, axial], compact: true}
    - {title: Moment about y, ref: "5.2, 5.8.3, 5.8.8", finds: [lambda_y, order_y, M_0Ed_y, M_Ed_y], compact: true}
    - {title: Resistance about y, ref: 6.1, finds: [M_Rd_y, bending_y], compact: true}
    - {title: Moment about z, ref: "5.2, 5.8.3, 5.8.8", finds: [lambda_z, order_z, M_0Ed_z, M_Ed_z], compact: true}
    - {title: Resistance about z, ref: 6.1, finds: [M_Rd_z, bending_z], compact: true}
    - {title: Both axes together, ref: 5.8.9, finds: [pair_y, pair_z, biaxial], compact: true}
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
    - {line: [[-0.55 * h_z, 0], [0.55 * h_z, 0]], style: dashed, label: M_Ed_y}
    - {line: [[0, -0.55 * h_y], [0, 0.55 * h_y]], style: dashed}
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
      diameter: &size "A_s_prov.phi_sum / A_s_prov.count if given(A_s_prov.count) else h_y / 30"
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
    - {dimension: [[-h_z / 2, 0], [d_1 - h_z / 2, 0]], side: above, label: d_1}
  diagrams:
    # The section is symmetric, so each axis needs only half of the diagram.
    - title: About z (left) and about y (right)
      x: {symbol: M, unit: kNm}
      y: {symbol: N, unit: kN, reversed: true}
      marks:
        - {curve: [M_Rd_y, -N_R_y], sweep: plane_y, between: &planes [1e-9, 0.99999], title: Resistance}
        - {curve: [-M_Rd_z, -N_R_z], sweep: plane_z, between: *planes}
        - {point: [M_0Ed_y, N_Ed], style: void, title: First order}
        - {point: [-M_0Ed_z, N_Ed], style: void}
        - {when: order_y == 'second', point: [M_Ed_y, N_Ed], style: steel, title: Second order}
        - {when: order_z == 'second', point: [-M_Ed_z, N_Ed], style: steel, title: Second order}
        - {when: order_y == 'first' and M_Ed_y > M_0Ed_y, point: [M_Ed_y, N_Ed], title: Least eccentricity}
        - {when: order_z == 'first' and M_Ed_z > M_0Ed_z, point: [-M_Ed_z, N_Ed], title: Least eccentricity}

inputs:
  b:
    title: Width, along the axis y
    group: Section
    unit: mm
    example: 300 mm
    require: b > 0
    plausible: [120 mm, 5 m]
  h:
    title: Depth, along the axis z
    group: Section
    unit: mm
    example: 400 mm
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
    example: 50 mm
    require:
      that: (A_s_prov.phi / 2 if given(A_s_prov.phi) else 0) < d_1 < (D if given(D) else min(b, h)) / 2
      else: The bars must lie inside the section, and nearer to its face than to its centre.
    plausible: [20 mm, 200 mm]
  layout:
    title: Where the steel lies in a rectangle; two_faces are the sides b
    group: Reinforcement
    choices: [corners, two_faces, all_faces]
    example: corners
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
    choices: &bracing [braced, unbraced]
    example: braced
  bracing_y:
    title: The same for bending about y alone
    group: Length
    ref: 5.8.1
    choices: *bracing
    default: bracing
  bracing_z:
    title: The same for bending about z alone
    group: Length
    ref: 5.8.1
    choices: *bracing
    default: bracing
  l_0:
    title: Effective length about both axes
    group: Length
    ref: 5.8.3.2
    unit: m
    example: 4 m
    require:
      - l_0 > 0
      - that: not ((given(k_1y) or given(k_2y)) and (given(k_1z) or given(k_2z)))
        else: The flexibilities already give the effective length about both axes. Give either them or l_0.
    plausible: &length [0.5 m, 60 m]
  l:
    title: Clear height between the restraints
    group: Length
    ref: 5.8.3.2(3)
    unit: m
    require: l > 0
    plausible: *length
  l_y:
    title: Clear height for bending about y
    group: Length
    ref: 5.8.3.2(3)
    unit: m
    default: l
    require: l_y > 0
    plausible: *length
  l_z:
    title: Clear height for bending about z
    group: Length
    ref: 5.8.3.2(3)
    unit: m
    default: l
    require: l_z > 0
    plausible: *length
  k_1y:
    title: Flexibility of the restraint about y at one end
    group: End restraints, in place of l_0
    ref: 5.8.3.2(3)
    require: k_1y >= 0
  k_2y:
    title: Flexibility of the restraint about y at the other end
    group: End restraints, in place of l_0
    ref: 5.8.3.2(3)
    require: k_2y >= 0
  k_1z:
    title: Flexibility of the restraint about z at one end
    group: End restraints, in place of l_0
    ref: 5.8.3.2(3)
    require: k_1z >= 0
  k_2z:
    title: Flexibility of the restraint about z at the other end
    group: End restraints, in place of l_0
    ref: 5.8.3.2(3)
    require: k_2z >= 0
  N_Ed:
    title: Axial force, compression negative
    group: Forces
    unit: kN
    sense: {positive: [tension, Zug], negative: [compression, Druck]}
    example: 1800 kN compression
    require:
      that: N_Ed < 0
      else: A column needs a compression, which is negative. For a tension or no force, use the check resistance.
    plausible: [5 kN, 200 MN]
  M_02y:
    title: Moment about y at one end
    group: Forces
    unit: kNm
    default: 0 kNm
    example: 120 kNm
    plausible: &moment [0 kNm, 500 MNm]
  M_01y:
    title: Moment about y at the other end, same sign for same side
    group: Forces
    unit: kNm
    default: M_02y
    goes_with: M_02y
    plausible: *moment
  M_02z:
    title: Moment about z at one end
    group: Forces
    unit: kNm
    default: 0 kNm
    plausible: *moment
  M_01z:
    title: Moment about z at the other end, same sign for same side
    group: Forces
    unit: kNm
    default: M_02z
    goes_with: M_02z
    plausible: *moment
  phi_ef:
    title: Effective creep ratio, which a slender column needs
    group: Length
    ref: 5.8.4(2)
    example: 1.2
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

clauses:
  # ---- The section
  outline:
    title: Shape of the section
    ref: 9.5.1
    choices: [rectangle, circle]
    formula: "'circle' if given(D) else 'rectangle'"
    given: equal
  h_y:
    title: Depth for bending about y
    ref: 6.1
    formula: D if outline == 'circle' else h
    unit: mm
    given: equal
  h_z:
    title: Depth for bending about z
    ref: 6.1
    formula: D if outline == 'circle' else b
    unit: mm
    given: equal
  A_c:
    title: Area of the concrete
    ref: 6.1
    formula: pi * D^2 / 4 if outline == 'circle' else b * h
    unit: cm^2
    require:
      that: outline == 'circle' or max(b, h) <= 4 * min(b, h)
      else: One side is more than four times the other, so this is a wall, which this check does not design.
    given: equal
  share_y:
    title: Share of the steel in the two layers that a moment about y strains most
    symbol: s_y
    ref: 6.1
    formula: 0 if outline == 'circle' else 0.5 if layout == 'all_faces' else 1
    given: equal
  share_z:
    title: Share of the steel in the two layers that a moment about z strains most
    symbol: s_z
    ref: 6.1
    formula: 0 if outline == 'circle' or layout == 'two_faces' else share_y
    given: equal
  N_c:
    title: Compression
    symbol: N
    ref: 6.1
    formula: -N_Ed
    unit: kN
    given: equal
  n_rel:
    title: Relative axial force
    ref: 5.8.3.1(1)
    formula: N_c / (A_c * f_cd)
    given: equal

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
    given: equal
  reserve:
    title: Least ratio of a resistance to its moment
    symbol: M_Rd/M_Ed
    ref: 6.1
    # Unlike the utilisation, it is nearly linear in the steel, and it goes on below zero where the axial force fails.
    cases:
      - when: not holds(axial)
        formula: N_Rd_c / N_c - 1
      - when: applies(interaction)
        formula: min(M_Rd_y / M_Ed_y, M_Rd_z / M_Ed_z, interaction^(-1 / a))
      - formula: min(M_Rd_y / M_Ed_y, M_Rd_z / M_Ed_z)
    minor: true
    given: equal
  A_s_tot:
    title: Area of all bars, for which the column is verified
    ref: 9.5.2
    formula: A_s_prov if given(A_s_prov) else A_s_trial
    unit: cm^2
    given: equal
  A_s_below:
    title: Steel that would do without the rule for the least steel
    apply: A_s_trial
    with: {A_s_max: A_s_min, A_s_min: 0 mm^2}
    unit: cm^2
    given: equal
  A_s_req:
    title: Steel that the forces need
    ref: 5.8.8, 6.1
    when: not given(A_s_prov) and holds(axial) and holds(bending_y) and holds(bending_z) and holds(biaxial)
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
    given: equal
  N_Rd_c:
    title: Resistance to compression alone
    apply: resistance.N_Rd_c
    with: {A_s_tot: A_s_tot, A_c: A_c, steel_branch: "'horizontal'"}
    unit: kN
    given: equal

  # ---- 5.8.3.2 Slenderness
  l_0y:
    title: Effective length about y
    ref: 5.8.3.2
    cases:
      - when: not given(k_1y) and not given(k_2y)
        formula: l_0
      - when: bracing_y == 'braced'
        formula: 0.5 * l_y * sqrt((1 + k_ay / (0.45 + k_ay)) * (1 + k_by / (0.45 + k_by)))
        eq: 5.15
      - formula: >-
          l_y * max(sqrt(1 + 10 * k_ay * k_by / (k_ay + k_by)), (1 + k_ay / (1 + k_ay)) * (1 + k_by / (1 + k_by)))
        eq: 5.16
    unit: m
    require:
      - l_0y > 0
      - that: bracing_y == 'braced' or not (given(l) or given(l_y)) or l_0y >= l_y
        else: The effective length of an unbraced column is at least its clear height.
      - that: not (given(l) or given(l_y)) or l_0y >= 0.5 * l_y
        else: The effective length is at least half the clear height. Give it as a length, not as a factor.
    warn:
      when: bracing_y == 'braced' and (given(l) or given(l_y)) and l_0y > 1.25 * l_y
      say: A braced column's effective length lies between half its height and its height. Check the bracing and the lengths.
    given: any
    plausible: *length
  l_0z:
    title: Effective length about z
    apply: l_0y
    with: {k_1y: k_1z, k_2y: k_2z, k_ay: k_az, k_by: k_bz, l_y: l_z, bracing_y: bracing_z}
    unit: m
    given: any
    plausible: *length
  k_ay:
    title: Flexibility that counts at one end, since no restraint is rigid
    ref: 5.8.3.2(3)
    formula: max(k_1y, 0.1)
    minor: true
    given: equal
  k_by:
    title: Flexibility that counts at the other end
    apply: k_ay
    with: {k_1y: k_2y}
    minor: true
    given: equal
  k_az:
    title: Flexibility that counts at one end, since no restraint is rigid
    apply: k_ay
    with: {k_1y: k_1z}
    minor: true
    given: equal
  k_bz:
    title: Flexibility that counts at the other end
    apply: k_ay
    with: {k_1y: k_2z}
    minor: true
    given: equal
  lambda_y:
    title: Slenderness about y
    ref: 5.8.3.2(1)
    eq: 5.14
    formula: l_0y / (h_y / 4 if outline == 'circle' else h_y / sqrt(12))
    require:
      that: lambda_y <= 200
      else: Above a slenderness of 200 this check does not apply. Enlarge the section, or shorten the effective length.
    given: equal
  lambda_z:
    title: Slenderness about z
    apply: lambda_y
    with: {l_0y: l_0z, h_y: h_z}
    given: equal

  # ---- 5.2 Imperfection
  theta_0:
    title: Basic inclination
    ref: 5.2(5)
    national: true
    formula: 0.005
    require: theta_0 > 0
    plausible: [0.0025, 0.01]
  alpha_hy:
    title: Reduction of the inclination for the height
    ref: 5.2(5)
    formula: min(max(2 / sqrt(l_y / m), 2/3), 1) if given(l) or given(l_y) else 1
    given: at least
  alpha_hz:
    title: Reduction of the inclination for the height
    apply: alpha_hy
    with: {l_y: l_z}
    minor: true
    given: at least
  e_iy:
    title: Imperfection about y
    ref: 5.2(7)
    eq: 5.1, 5.2
    formula: theta_0 * alpha_hy * l_0y / 2
    unit: mm
    require: e_iy >= 0
  e_iz:
    title: Imperfection about z
    apply: e_iy
    with: {alpha_hy: alpha_hz, l_0y: l_0z}
    unit: mm

  # ---- The moments of first order
  M_slight:
    title: Greatest moment that counts as round-off
    ref: 5.8.8.2
    formula: section.sigma_0 * A_c * min(h_y, h_z) / 6
    unit: kNm
    minor: true
    given: equal
  M_max_y:
    title: Larger end moment
    ref: 5.8.3.1(1)
    cases:
      - when: abs(M_02y) <= M_slight and (not given(M_01y) or abs(M_01y) <= M_slight)
        formula: 0
      - formula: max(abs(M_02y), abs(M_01y)) if given(M_01y) else abs(M_02y)
    unit: kNm
    given: equal
  M_max_z:
    title: Larger end moment
    apply: M_max_y
    with: {M_02y: M_02z, M_01y: M_01z}
    unit: kNm
    given: equal
  M_min_y:
    title: Smaller end moment, negative if it stretches the other side
    ref: 5.8.3.1(1)
    formula: M_01y * M_02y / M_max_y if given(M_01y) and M_max_y > 0 else M_max_y
    unit: kNm
    given: equal
  M_min_z:
    title: Smaller end moment, negative if it stretches the other side
    apply: M_min_y
    with: {M_02y: M_02z, M_01y: M_01z, M_max_y: M_max_z}
    unit: kNm
    given: equal
  M_iy:
    title: Moment of the imperfection
    ref: 5.2(7)
    formula: N_c * e_iy
    unit: kNm
    given: equal
  M_iz:
    title: Moment of the imperfection
    apply: M_iy
    with: {e_iy: e_iz}
    unit: kNm
    given: equal
  M_0Ed_y:
    title: First-order moment about y, with the imperfection
    ref: 5.8.8.2(1)
    formula: M_max_y + M_iy
    unit: kNm
    given: equal
  M_0Ed_z:
    title: First-order moment about z, with the imperfection
    apply: M_0Ed_y
    with: {M_max_y: M_max_z, M_iy: M_iz}
    unit: kNm
    given: equal

  # ---- 5.8.3.1 Is the column slender?
  A:
    title: Factor of the limit for creep
    ref: 5.8.3.1(1)
    formula: 1 / (1 + 0.2 * phi_ef) if given(phi_ef) else 0.7
    require: 0 < A <= 1
  B:
    title: Factor of the limit for the steel
    ref: 5.8.3.1(1)
    national: true
    formula: sqrt(1 + 2 * omega_tot)
    require: B >= 1
  r_my:
    title: Ratio of the end moments
    ref: 5.8.3.1(1)
    cases:
      - when: bracing_y == 'braced' and M_max_y > M_iy
        formula: (M_min_y + M_iy) / M_0Ed_y
      - formula: 1
    given: at least
  r_mz:
    title: Ratio of the end moments
    apply: r_my
    with: {bracing_y: bracing_z, M_max_y: M_max_z, M_min_y: M_min_z, M_iy: M_iz, M_0Ed_y: M_0Ed_z}
    given: at least
  lambda_lim_y:
    title: Limit of the slenderness about y
    ref: 5.8.3.1(1)
    eq: 5.13N
    national: true
    formula: 20 * A * B * (1.7 - r_my) / sqrt(n_rel)
    require: lambda_lim_y >= 0
  lambda_lim_z:
    title: Limit of the slenderness about z
    apply: lambda_lim_y
    with: {r_my: r_mz, bracing_y: bracing_z, M_max_y: M_max_z, M_min_y: M_min_z, M_0Ed_y: M_0Ed_z, h_y: h_z, l_0y: l_0z}
  order_y:
    title: Effects of second order about y
    ref: 5.8.3.1(1)
    choices: [first, second]
    says: &orders {first: second-order effects may be ignored, second: the column is slender}
    cases:
      - when: lambda_y <= lambda_lim_y
        formula: first
      - formula: second
    given: equal
  order_z:
    title: Effects of second order about z
    apply: order_y
    with: {lambda_y: lambda_z, lambda_lim_y: lambda_lim_z}
    choices: [first, second]
    says: *orders
    given: equal

  # ---- 5.8.8 Nominal curvature
  K_phi_y:
    title: Factor of the curvature for creep
    symbol: K_φ,y
    ref: 5.8.8.3(4)
    eq: 5.37
    formula: max(1 + (0.35 + f_ck / 200 MPa - lambda_y / 150) * phi_ef, 1)
    given: at least
  K_phi_z:
    title: Factor of the curvature for creep
    symbol: K_φ,z
    apply: K_phi_y
    with: {lambda_y: lambda_z}
    given: at least
  d_y:
    title: Effective depth, from the steel's radius of gyration
    ref: 5.8.8.3(2)
    cases:
      - when: outline == 'circle'
        formula: h_y / 2 + (h_y / 2 - d_1) / sqrt(2)
        eq: 5.35
      - when: share_y == 1
        formula: h_y - d_1
      - formula: h_y / 2 + (h_y / 2 - d_1) * sqrt((1 + 2 * share_y) / 3)
        eq: 5.35
    unit: mm
    require: h_y / 2 <= d_y < h_y
  d_z:
    title: Effective depth, from the steel's radius of gyration
    apply: d_y
    with: {h_y: h_z, share_y: share_z}
    unit: mm
  curvature_y:
    title: Curvature
    symbol: 1/r_y
    ref: 5.8.8.3(1)
    eq: 5.34
    formula: K_r * K_phi_y * eps_yd / (0.45 * d_y)
    unit: 1/m
    given: equal
  curvature_z:
    title: Curvature
    symbol: 1/r_z
    apply: curvature_y
    with: {K_phi_y: K_phi_z, d_y: d_z}
    unit: 1/m
    given: equal
  c_y:
    title: Factor for the distribution of the curvature
    ref: 5.8.8.2(4)
    cases:
      - when: not given(c) and given(M_01y) and M_min_y > 0.9 * M_max_y and M_max_y > M_iy
        formula: 8
      - formula: c
    minor: true
    not_verified:
      when: not given(c) and not given(M_01y) and M_max_y > M_iy
      say: the greater deflection under a constant moment (5.8.8.2(4)), without the other end moment or c
    given: equal
  c_z:
    title: Factor for the distribution of the curvature
    apply: c_y
    with: {M_01y: M_01z, M_min_y: M_min_z, M_max_y: M_max_z, M_iy: M_iz}
    minor: true
    given: equal
  e_2y:
    title: Sideways deflection
    ref: 5.8.8.2(3)
    formula: curvature_y * l_0y^2 / c_y
    unit: mm
    given: equal
  e_2z:
    title: Sideways deflection
    apply: e_2y
    with: {curvature_y: curvature_z, l_0y: l_0z, lambda_y: lambda_z, c_y: c_z}
    unit: mm
    given: equal
  M_2y:
    title: Second-order moment about y
    ref: 5.8.8.2(3)
    cases:
      - when: order_y == 'second'
        formula: N_c * e_2y
        eq: 5.33
      - formula: 0
    unit: kNm
    given: equal
  M_2z:
    title: Second-order moment about z
    apply: M_2y
    with: {order_y: order_z, e_2y: e_2z, M_min_y: M_min_z, M_max_y: M_max_z, M_iy: M_iz}
    unit: kNm
    given: equal
  M_0e_y:
    title: Equivalent first-order moment
    ref: 5.8.8.2(2)
    eq: 5.32
    formula: max(0.6 * M_max_y + 0.4 * M_min_y, 0.4 * M_max_y)
    unit: kNm
    given: equal
  M_0e_z:
    title: Equivalent first-order moment
    apply: M_0e_y
    with: {M_max_y: M_max_z, M_min_y: M_min_z}
    unit: kNm
    given: equal
  M_net_y:
    title: Greatest moment along the column, without the imperfection
    ref: 5.8.8.2
    cases:
      - when: order_y == 'first'
        formula: M_max_y
      - when: bracing_y == 'unbraced' or not given(M_01y)
        formula: M_max_y + M_2y
        eq: 5.31
      - formula: max(M_max_y, M_0e_y + M_2y, abs(M_min_y) + M_2y / 2)
        eq: 5.31
    unit: kNm
    given: equal
  M_net_z:
    title: Greatest moment along the column, without the imperfection
    apply: M_net_y
    with: {order_y: order_z, bracing_y: bracing_z, M_01y: M_01z, M_max_y: M_max_z, M_min_y: M_min_z, M_0e_y: M_0e_z,
           M_2y: M_2z}
    unit: kNm
    given: equal
  e_0y:
    title: Least eccentricity
    apply: bending.e_0
    with: {h: h_y}
    unit: mm
    minor: true
    given: at least
  e_0z:
    title: Least eccentricity
    apply: bending.e_0
    with: {h: h_z}
    unit: mm
    minor: true
    given: at least
  M_Ed_y:
    title: Design moment about y
    ref: 5.8.8.2, 6.1(4)
    formula: max(M_net_y + M_iy, N_c * e_0y)
    unit: kNm
    given: equal
  M_Ed_z:
    title: Design moment about z
    apply: M_Ed_y
    with: {M_net_y: M_net_z, M_iy: M_iz, e_0y: e_0z, order_y: order_z}
    unit: kNm
    given: equal

  # ---- 6.1 The resistances
  N_held:
    title: Compression, if the section carries it
    symbol: N
    ref: 6.1
    when: holds(axial)
    formula: N_c
    unit: kN
    given: equal
  k_ring:
    title: Share of an even ring's resistance that its bars reach in their worst turn
    ref: 6.1
    formula: sin(180 deg / n_bars) * n_bars / pi if given(D) and given(A_s_prov.count) else 1
    minor: true
    given: equal
  M_Rd_y:
    title: Resistance about y
    apply: column_section.M_Rd
    with: {h: h_y, b: h_z, share: share_y, outline: outline, d_1: d_1, A_s_tot: A_s_tot, N_c: N_held,
           k_ring: k_ring}
    unit: kNm
    given: equal
  M_Rd_z:
    title: Resistance about z
    apply: column_section.M_Rd
    with: {h: h_z, b: h_y, share: share_z, outline: outline, d_1: d_1, A_s_tot: A_s_tot, N_c: N_held,
           k_ring: k_ring}
    unit: kNm
    given: equal
  plane_y:
    title: Plane of strain that carries the axial force, as x/(|x| + h)
    symbol: p_y
    apply: column_section.plane
    with: M_Rd_y
    given: equal
  plane_z:
    title: Plane of strain that carries the axial force, as x/(|x| + h)
    symbol: p_z
    apply: column_section.plane
    with: M_Rd_z
    given: equal
  N_R_y:
    title: Compression that this plane carries
    apply: column_section.N_R
    with: M_Rd_y
    unit: kN
    given: equal
  N_R_z:
    title: Compression that this plane carries
    apply: column_section.N_R
    with: M_Rd_z
    unit: kN
    given: equal

  # ---- 5.8.9 Both axes. The pair y has the imperfection about y, and the pair z has it about z.
  M_with_y:
    title: Moment about y that acts together with M_Ed_z
    ref: 5.8.9(2)
    formula: M_Ed_y if imperfection == 'both_axes' else M_net_y
    unit: kNm
    given: equal
  M_with_z:
    title: Moment about z that acts together with M_Ed_y
    apply: M_with_y
    with: {M_Ed_y: M_Ed_z, M_net_y: M_net_z}
    unit: kNm
    given: equal
  r_lambda:
    title: Larger slenderness over the smaller
    symbol: r_λ
    ref: 5.8.9(3)
    eq: 5.38a
    formula: max(lambda_y / lambda_z, lambda_z / lambda_y)
    given: equal
  r_e:
    title: Smaller relative eccentricity over the larger
    ref: 5.8.9(3)
    cases:
      - when: min(M_Ed_y, M_with_z) > 0
        formula: min(M_Ed_y * h_z / (M_with_z * h_y), M_with_z * h_y / (M_Ed_y * h_z))
        eq: 5.38b
      - formula: 0
    given: equal
  r_e0:
    title: Smaller relative eccentricity over the larger, in first order
    apply: r_e
    with: {M_Ed_y: M_max_y, M_with_z: M_max_z}
    given: equal
  r_ey:
    title: Ratio of the eccentricities that decides
    ref: 5.8.9(3)
    # A round column that is equally slender in all directions deflects only in that of its moment.
    formula: r_e0 if outline == 'circle' and l_0y == l_0z else r_e
    given: equal
  r_ez:
    title: Ratio of the eccentricities that decides
    apply: r_ey
    with: {M_Ed_y: M_with_y, M_with_z: M_Ed_z, r_e0: r_e0}
    given: equal
  pair_y:
    title: With the imperfection about y
    ref: 5.8.9(3)
    choices: [apart, together]
    says: &pairs {apart: the axes may be verified apart, together: the axes are verified together}
    cases:
      - when: r_lambda <= 2 and r_ey <= 0.2
        formula: apart
      - formula: together
    given: equal
  pair_z:
    title: With the imperfection about z
    apply: pair_y
    with: {r_ey: r_ez}
    choices: [apart, together]
    says: *pairs
    given: equal
  N_Rd:
    title: Axial resistance that sets the exponent
    ref: 5.8.9(4)
    formula: A_c * f_cd + A_s_tot * f_yd
    unit: kN
    minor: true
    given: equal
  a:
    title: Exponent of the interaction
    ref: 5.8.9(4)
    cases:
      - when: outline == 'circle'
        formula: 2
      - when: N_c <= 0.7 * N_Rd
        formula: max(1 + 0.5 * (N_c / N_Rd - 0.1) / 0.6, 1)
      - formula: min(1.5 + 0.5 * (N_c / N_Rd - 0.7) / 0.3, 2)
    given: equal
  eta_y:
    title: Interaction with the imperfection about y
    ref: 5.8.9(4)
    eq: 5.39
    formula: (M_Ed_y / M_Rd_y)^a + (M_with_z / M_Rd_z)^a
    given: equal
  eta_z:
    title: Interaction with the imperfection about z
    apply: eta_y
    with: {M_Ed_y: M_with_y, M_with_z: M_Ed_z}
    given: equal
  interaction:
    title: Interaction of the two moments
    symbol: η_yz
    ref: 5.8.9(4)
    when: holds(axial) and (pair_y == 'together' or pair_z == 'together') and min(M_Rd_y, M_Rd_z) > 0
    cases:
      - when: pair_z == 'apart' or imperfection == 'both_axes'
        formula: eta_y
      - when: pair_y == 'apart'
        formula: eta_z
      - formula: max(eta_y, eta_z)
    given: equal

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
    given: equal
  n_thick:
    title: Number of the thicker bars, of two diameters
    ref: 9.5.2(4)
    when: A_s_prov.phi > A_s_prov.phi_min
    formula: (A_s_prov.phi_sum - A_s_prov.count * A_s_prov.phi_min) / (A_s_prov.phi - A_s_prov.phi_min)
    given: equal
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
    given: equal
  c_min_b:
    title: Least cover for bond
    apply: cover.c_min_b
    with: {phi: phi_max, d_g: d_g}
    unit: mm
    minor: true
    given: at least
  delta_c_dev:
    title: Allowance for deviation
    symbol: Δc_dev
    # Where an annex goes by the exposure, the mildest gives the allowance that holds in any.
    apply: cover.delta_c_dev
    with: {exposure: "'XC1'"}
    unit: mm
    minor: true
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
    formula: min(20 * phi_l, h_y, h_z, 400 mm)
    unit: mm
    require: s_cl_tmax > 0
    provide: as the spacing of links, 0.6 times that at the ends and at laps, with phi_w_min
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
  bending_y:
    title: Moment about y
    ref: 6.1
    when: holds(axial)
    verify: M_Ed_y <= M_Rd_y
    advice: *stronger
  bending_z:
    title: Moment about z
    ref: 6.1
    when: holds(axial)
    verify: M_Ed_z <= M_Rd_z
    advice: *stronger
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
