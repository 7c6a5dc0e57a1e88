module: punching
title: Punching
uses: [materials, section]
refuses:
  b_0: &perimeter This perimeter is of the 2023 edition. Give u_1 instead, at 2 d from the column, and u_0 at its face.
  b_05: *perimeter

clauses:
  # ---- Perimeters
  c_x:
    title: Width of the column along the edge
    ref: 6.4.2
    formula: D if given(D) else c_2
    unit: mm
  c_y:
    title: Width of the column across the edge
    ref: 6.4.2
    formula: D if given(D) else c_1
    unit: mm
  u_c:
    title: Perimeter of the column, without its sides on free edges
    ref: 6.4.2
    cases:
      - when: not given(D) and position == 'interior'
        formula: 2 * (c_1 + c_2)
      - when: not given(D) and position == 'edge'
        formula: 2 * c_1 + c_2
      - when: not given(D)
        formula: c_1 + c_2
      - when: position == 'interior'
        formula: pi * D
      - when: position == 'edge'
        formula: pi * D / 2 + D
      - formula: pi * D / 4 + D
    unit: mm
  n_q:
    title: Quarters of a circle that lie in the slab
    ref: 6.4.2(4)
    table:
      of: position
      rows: {interior: 4, edge: 2, corner: 1}
  c_1_ef:
    title: Length of the side c_1 that counts
    ref: 6.4.2
    note: A side above 3 d that is more than four times the other is that of a wall, whose shear gathers at its ends.
    formula: min(c_1, max(4 * c_2, 3 * d))
    unit: mm
    given: at most
  c_2_ef:
    title: Length of the side c_2 that counts
    apply: c_1_ef
    with: {c_1: c_2, c_2: c_1}
    given: at most
  u_c_ef:
    title: Perimeter of the column that counts
    apply: u_c
    with: {c_1: c_1_ef, c_2: c_2_ef}
    given: at most
  u_1_max:
    title: Longest control perimeter that counts
    ref: 6.4.2
    formula: u_c_ef + n_q * pi * d
    unit: mm
    given: at most
  u_1:
    title: Basic control perimeter, at 2 d
    ref: 6.4.2
    formula: u_c + n_q * pi * d
    unit: mm
    require:
      - u_1 > 0
      - that: given(u_1) or u_1_max >= u_c + n_q * pi * d
        else: &reduced >-
          The loaded area is so long or so large that only a reduced control perimeter counts, since the shear gathers
          at its ends and corners. Give that as u_1, at most u_1_max, or check each end of a wall with its own force.
      # A given perimeter may be rounded.
      - that: >-
          not (given(u_1) and (given(D) or given(c_1) and given(c_2)))
          or u_1_max >= u_c + n_q * pi * d or u_1 <= 1.005 * u_1_max
        else: *reduced
  u_0:
    title: Perimeter at the column's face
    ref: 6.4.5(3)
    cases:
      - when: given(u_1) and not given(D) and position == 'interior'
        formula: u_c_ef
      - when: given(u_1) and not given(D) and position == 'edge'
        formula: min(c_2_ef + 3 * d, u_c_ef)
      - when: position == 'interior'
        formula: u_c
      - when: position == 'edge' and not given(D)
        formula: min(c_2 + 3 * d, u_c)
      - when: position == 'edge'
        formula: min(pi * D / 4 + 3 * d, 3 * pi * D / 4)
      - when: not given(D)
        formula: min(3 * d, u_c)
      - formula: min(3 * d, pi * D / 2)
    unit: mm
    require: u_0 > 0

  # ---- The factor beta from the moments
  M_slight:
    title: Greatest moment that counts as round-off
    ref: 6.4.3(3)
    formula: sigma_0 * d^3
    unit: kNm
    minor: true
    given: equal
  M_Ed_max:
    title: Larger of the moments into the column
    ref: 6.4.3(3)
    formula: max(abs(M_Ed_c1), abs(M_Ed_c2))
    unit: kNm
    minor: true
    given: equal
  e_1:
    title: Eccentricity along c_1
    ref: 6.4.3(3)
    formula: M_Ed_c1 / abs(V_Ed) if abs(M_Ed_c1) > M_slight else 0
    unit: mm
    given: &from_moment
      - equal
      - that: given(M_Ed_c1) or given(M_Ed_c2)
        else: It follows from the moments. Give M_Ed_c1 or M_Ed_c2.
  e_2:
    title: Eccentricity along c_2
    ref: 6.4.3(3)
    formula: M_Ed_c2 / abs(V_Ed) if abs(M_Ed_c2) > M_slight else 0
    unit: mm
    given: *from_moment
  r_c1:
    title: Ratio of the column's sides, for e_1
    ref: Table 6.1
    formula: c_1 / c_2
    given: equal
  r_c2:
    title: Ratio of the column's sides, for e_2
    ref: Table 6.1
    formula: c_1 / (2 * c_2) if position == 'edge' else c_2 / c_1
    given: equal
  k_c1:
    title: Share of M_Ed_c1 that shear carries
    ref: Table 6.1
    table:
      of: r_c1
      rows: {0.5: 0.45, 1: 0.6, 2: 0.7, 3: 0.8}
      outside: hold
    given: at least
  k_c2:
    title: Share of M_Ed_c2 that shear carries
    ref: Table 6.1
    apply: k_c1
    with: {r_c1: r_c2}
    given: at least
  W_1_c1:
    title: Modulus of the perimeter u_1, for e_1
    ref: 6.4.3(3)
    eq: 6.41
    formula: c_1^2 / 2 + c_1 * c_2 + 4 * c_2 * d + 16 * d^2 + 2 * pi * d * c_1
    unit: mm^2
    given: [at most, W_1_c1 > 0]
  W_1_c2:
    title: Modulus of the perimeter u_1, for e_2
    ref: 6.4.3(3)
    cases:
      - when: position == 'edge'
        formula: c_2^2 / 4 + c_1 * c_2 + 4 * c_1 * d + 8 * d^2 + pi * d * c_2
        eq: 6.45
      - formula: c_2^2 / 2 + c_1 * c_2 + 4 * c_1 * d + 16 * d^2 + 2 * pi * d * c_2
        eq: 6.41
    unit: mm^2
    given: [at most, W_1_c2 > 0]
  u_1_red:
    title: Reduced basic control perimeter
    symbol: u_1*
    ref: 6.4.3(4)
    cases:
      - when: position == 'edge'
        formula: c_2 + min(c_1, 3 * d) + 2 * pi * d
      - formula: min(c_1 / 2, 1.5 * d) + min(c_2 / 2, 1.5 * d) + pi * d
    unit: mm
    given: [at most, u_1_red > 0]
  beta_c1:
    title: Factor for the eccentricity e_1 alone
    ref: 6.4.3(3)
    eq: 6.39
    formula: 1 + k_c1 * abs(e_1) * u_1 / W_1_c1
    given: at least
  beta_c2:
    title: Factor for the eccentricity e_2 alone
    ref: 6.4.3(3)
    eq: 6.39
    formula: 1 + k_c2 * abs(e_2) * u_1 / W_1_c2
    given: at least
  beta_c12:
    title: Factor for both eccentricities
    ref: 6.4.3(3)
    eq: 6.43
    # Each eccentricity stands over the perimeter's width across it.
    formula: 1 + 1.8 * sqrt((e_1 / (c_2 + 4 * d))^2 + (e_2 / (c_1 + 4 * d))^2)
    given: at least
  beta_M:
    title: Factor for the eccentricity, from the moments
    ref: 6.4.3(3) to (5)
    # Where the moments have no rule, round-off leaves the fixed values.
    when: >-
      (given(M_Ed_c1) or given(M_Ed_c2))
      and (M_Ed_max > M_slight or not given(u_1) and (position == 'interior' or not given(D)))
    cases:
      - when: V_Ed == 0 and M_Ed_max > M_slight
        refuse: Without a punching force, the moments have no eccentricity. Leave them out.
      - when: given(u_1) and abs(u_1 / (u_c + n_q * pi * d) - 1) > 0.001
        refuse: The moments give beta for the whole control perimeter only. With a given one, give beta instead.
      - when: given(D) and position != 'interior'
        refuse: The moments do not give beta for a round column at a free edge. Give beta instead.
      - when: position != 'interior' and e_1 < 0 or position == 'corner' and e_2 < 0
        refuse: >-
          A negative moment puts the load towards a free edge, where Eq. 6.44 and 6.46 do not hold. Check the sign,
          or give beta instead.
      - when: given(D)
        formula: 1 + 0.6 * pi * sqrt(e_1^2 + e_2^2) / (D + 4 * d)
        eq: 6.42
      - when: position == 'edge'
        formula: u_1 / u_1_red + k_c2 * abs(e_2) * u_1 / W_1_c2
        eq: 6.44
      - when: position == 'corner'
        formula: u_1 / u_1_red
        eq: 6.46
      - when: e_2 == 0
        formula: beta_c1
      - when: e_1 == 0
        formula: beta_c2
      # Eq. 6.43 is an approximation, by which a small second moment could lower beta.
      - formula: max(beta_c12, beta_c1, beta_c2)
    given: *from_moment

  M_t_max:
    title: Greatest moment that the slab passes to a column at its edge
    ref: I.1.2(5), Figure 9.9
    cases:
      - when: given(D)
        formula: 0.17 * (2 if position == 'edge' else 1.5) * pi * D / 4 * d^2 * f_ck
      - formula: 0.17 * (c_2 + (c_1 if position == 'edge' else c_1 / 2)) * d^2 * f_ck
    unit: kNm
    given: at most
  M_t_max_c2:
    title: The same at the other edge of a corner
    apply: M_t_max
    with: {c_1: c_2, c_2: c_1}
    given: at most

  # ---- Stresses
  beta:
    title: Factor for the eccentricity of the load
    ref: 6.4.3(6)
    national: true
    cases:
      - when: (given(M_Ed_c1) or given(M_Ed_c2)) and applies(beta_M)
        formula: beta_M
      - {when: position == 'interior', formula: 1.15}
      - {when: position == 'edge', formula: 1.4}
      - formula: 1.5
    require:
      - beta >= 1
      # An annex that restates beta as a table must not drop the moments.
      - that: given(beta) or not (given(M_Ed_c1) or given(M_Ed_c2)) or M_Ed_max <= M_slight or beta >= beta_M
        else: This annex has fixed values of beta, and the moments ask for more. Give beta.
    not_verified:
      when: given(beta) and (given(M_Ed_c1) or given(M_Ed_c2)) and M_Ed_max > M_slight
      say: that the given beta covers the moments, which are not used unless it is left out
    warn:
      - when: not given(beta) and (given(M_Ed_c1) or given(M_Ed_c2)) and M_Ed_max <= M_slight and applies(beta_M) and beta == beta_M
        say: The moments are zero, as in a model with pinned columns. If the column is not pinned, leave them out.
    plausible: [1, 3]
  v_Ed:
    title: Shear stress on u_1
    ref: 6.4.3(3)
    eq: 6.38
    formula: beta * abs(V_Ed) / (u_1 * d)
    unit: MPa
  v_Ed_0:
    title: Shear stress on u_0
    ref: 6.4.5(3)
    eq: 6.53
    formula: beta * abs(V_Ed) / (u_0 * d)
    unit: MPa

  # ---- Without links: the shear clauses, with the perimeter as their width
  C_Rd_c:
    title: Factor of the resistance without links
    ref: 6.4.4(1)
    national: true
    formula: 0.18 / gamma_c
    require: C_Rd_c > 0
    plausible: [0.08, 0.2]
  k_1:
    title: Factor of the axial stress
    ref: 6.4.4(1)
    national: true
    formula: 0.1
    require: k_1 >= 0
    plausible: [0.05, 0.2]
  v_min:
    title: Least shear strength
    ref: 6.4.4(1)
    national: true
    apply: shear.v_min
  rho_l_ef:
    title: Ratio of tension steel that counts
    ref: 6.4.4(1)
    formula: min(rho_l, 0.02)
    given: [at most, 0 <= rho_l_ef <= 0.02]
  V_Rd_c:
    title: Resistance without links
    ref: 6.4.4(1)
    apply: shear.V_Rd_c
    with: {b_w: u_1, C_Rd_c, k_1, v_min, rho_l: rho_l_ef, sigma_cd: sigma_cp}
    bare_ids: [shear.sigma_cp, shear.V_Rd_c_a, shear.V_Rd_c_min]
    unit: kN
  v_Rd_c:
    title: Strength without links
    ref: 6.4.4(1)
    eq: 6.47
    formula: V_Rd_c / (u_1 * d)
    unit: MPa
    require: v_Rd_c >= 0

  # ---- With links
  nu:
    title: Strength reduction of the strut
    ref: 6.4.5(3)
    apply: shear.nu
  v_Rd_max:
    title: Greatest strength
    ref: 6.4.5(3)
    national: true
    formula: 0.4 * nu * f_cd
    unit: MPa
  k_max:
    title: Greatest gain from links
    ref: 6.4.5(1)
    note: From the amendment A1:2014.
    national: true
    formula: 1.5
    plausible: [1, 2]
  stirrup_stress:
    title: Stress in the stirrups
    ref: 6.2.3(3)
    # An input of shear, which shear.f_ywd would bring along
    replaces: shear.stirrup_stress
    choices: [full, reduced]
    formula: full
    given: equal
  f_ywd_ef:
    title: Effective design strength of the links
    ref: 6.4.5(1)
    formula: min((250 + 0.25 * d / mm) * MPa, shear.f_ywd)
    unit: MPa
    given: [at most, f_ywd_ef > 0]
  s_r_ef:
    title: Radial spacing that counts
    ref: 6.4.5(1)
    note: Eq. 6.52 counts the perimeters within 1.5 d, and cannot count more than there are.
    formula: max(s_r, 1.5 * d / n_r)
    unit: mm
    given: at least
  A_sw:
    title: Links needed in each perimeter
    ref: 6.4.5(1)
    when: holds(crushing)
    cases:
      - when: v_Ed > v_Rd_c
        formula: (v_Ed - 0.75 * v_Rd_c) * u_1 * (s_r_ef if given(n_r) else s_r) / (1.5 * f_ywd_ef)
        eq: 6.52
      - formula: 0
    unit: cm^2
    provide:
      where: as links in each perimeter, s_r apart and with legs at most 1.5 d apart, from between 0.3 d and 0.5 d out to {r_last}
      when: not given(A_sw_prov)
    given: at least
    require:
      that: A_sw == 0 or applies(u_out) or not holds(links_limit)
      else: The tension leaves the slab no strength without links, so the links can end nowhere.
    not_verified:
      - when: A_sw > 0 and not given(h) and 150 mm <= d < 180 mm
        say: the least depth of 200 mm for a slab with links, without h
      - when: A_sw > 0 and not applies(r_last)
        say: how far the links must reach and the legs of their last perimeter, with a given u_1
      - when: A_sw > 0 and given(n_r) and not given(s_r)
        say: the reach of perimeters that lie closer than 0.75 d, without s_r
  v_Rd_cs:
    title: Strength with the links provided
    ref: 6.4.5(1)
    eq: 6.52
    note: The greatest strength with links holds as well, and may be lower.
    when: given(A_sw_prov) and v_Ed > v_Rd_c
    formula: 0.75 * v_Rd_c + 1.5 * A_sw_prov * f_ywd_ef / ((s_r_ef if given(n_r) else s_r) * u_1)
    unit: MPa
    given: equal
    not_verified:
      - when: not given(s_0)
        say: the place of the first perimeter, 0.3 d to 0.5 d from the face, without s_0
      - when: not given(s_t) and not applies(s_t_mean)
        say: the tangential spacing of the legs, 1.5 d at most, without s_t
      - when: not given(phi_w) and not given(A_sw_prov.phi)
        say: the least area of a leg, without phi_w
      - when: not given(A_sw_prov.count) and applies(r_end) and r_end > 2 * d
        say: the spacing and the least area of the legs beyond 2 d, without A_sw_prov as bars
  u_out:
    title: Perimeter beyond which no links are needed
    ref: 6.4.5(4)
    eq: 6.54
    when: v_Rd_c > 0
    formula: beta * abs(V_Ed) / (v_Rd_c * d)
    unit: mm
    provide:
      where: within k_out d of the last links, whose reach is not verified
      when: v_Ed > v_Rd_c and (given(u_1) or given(A_sw_prov) and not given(n_r))
    given: at least
  r_out:
    title: Distance from the column's face to u_out
    ref: 6.4.5(4)
    when: v_Ed > v_Rd_c and not given(u_1)
    formula: 2 * (u_out - u_c) / (n_q * pi)
    unit: mm
    given: at least
  k_out:
    title: Distance from the last links to u_out, over d
    ref: 6.4.5(4)
    national: true
    formula: 1.5
    plausible: [0, 2]
  r_last_min:
    title: Distance that two perimeters of links need
    ref: 9.4.3(1)
    formula: 0.3 * d + s_r
    unit: mm
    given: at least
  r_last:
    title: Least distance from the column's face to the last links
    ref: 6.4.5(4)
    formula: max(r_out - k_out * d, r_last_min)
    unit: mm
    given: at least

  # ---- 9.4.3 Layout of the links provided
  s_0_min:
    title: Least distance from the column's face to the first perimeter
    ref: 9.4.3(1)
    formula: 0.3 * d
    unit: mm
    given: at least
  s_0_max:
    title: Greatest distance from the column's face to the first perimeter
    ref: 9.4.3(4)
    formula: 0.5 * d
    unit: mm
    given: at most
  r_prov:
    title: Distance from the column's face to the last links provided
    ref: 9.4.3(1)
    formula: s_0 + (n_r - 1) * s_r
    unit: mm
    given: equal
  n_r_min:
    title: Number of perimeters that Eq. 6.52 counts on
    ref: 6.4.5(1)
    when: v_Ed > v_Rd_c and s_r < 0.75 * d
    formula: ceil(1.5 * d / s_r - 1e-9)
    provide:
      where: perimeters of links at least
      when: not given(n_r) and r_last <= s_0_max + (n_r_min - 2) * s_r
    given: at least
  n_r_req:
    title: Number of perimeters needed
    ref: 9.4.3(1)
    formula: max(ceil((r_last - s_0) / s_r - 1e-9) + 1, n_r_min if applies(n_r_min) else 2)
    given: equal
  n_r_ef:
    title: Number of perimeters, provided or needed
    ref: 9.4.3(1)
    formula: n_r if given(n_r) else n_r_req
    given: equal
  r_within:
    title: Distance from the column's face to the last links within u_1
    ref: 9.4.3(1)
    formula: s_0 + min(n_r_ef - 1, max(floor((2 * d - s_0) / s_r + 1e-9), 0)) * s_r
    unit: mm
    given: equal
  u_within:
    title: Length of that perimeter of links
    ref: 9.4.3(1)
    formula: u_c + n_q * pi * r_within / 2
    unit: mm
    given: equal
  s_t_mean:
    title: Mean tangential spacing of the legs there
    ref: 9.4.3(1)
    when: given(A_sw_prov.count) and not given(u_1)
    formula: u_within / A_sw_prov.count
    unit: mm
    given: equal
  s_t_max:
    title: Greatest tangential spacing of the legs within u_1
    ref: 9.4.3(1)
    formula: 1.5 * d
    unit: mm
    given: at most
  s_t_ef:
    title: Tangential spacing that counts
    ref: 9.4.3(2)
    cases:
      - when: given(s_t) and applies(s_t_mean)
        formula: max(s_t, s_t_mean)
      - formula: s_t
    unit: mm
    given: equal
  A_sw_leg:
    title: Area of a leg
    ref: 9.4.3(2)
    formula: pi * phi_w^2 / 4
    unit: mm^2
    given: equal
  A_sw_min:
    title: Least area of a leg
    ref: 9.4.3(2)
    eq: 9.11
    formula: 0.08 * sqrt(f_ck / MPa) * s_r * s_t_ef / (1.5 * shear.f_ywk / MPa)
    unit: mm^2
    given: at least
  r_end:
    title: Distance from the column's face to the last perimeter that is needed
    ref: 9.4.3(1)
    # Links that are yet to be placed may start as far out as is allowed.
    formula: (s_0 if given(s_0) or given(A_sw_prov) else s_0_max) + ((min(n_r, n_r_req) if given(n_r) else n_r_req) - 1) * s_r
    unit: mm
    given: equal
  u_last:
    title: Length of the last perimeter of links
    apply: u_within
    with: {r_within: r_end}
    given: equal
  s_t_last:
    title: Mean tangential spacing of the legs in the last perimeter
    apply: s_t_mean
    with: {u_within: u_last}
    given: equal
  s_t_max_beyond:
    title: Greatest tangential spacing of the legs beyond 2 d
    ref: 9.4.3(1)
    formula: 2 * d
    unit: mm
    given: at most
  A_sw_min_last:
    title: Least area of all legs of the last perimeter
    when: applies(A_sw) and A_sw > 0 and applies(n_r_req)
    apply: A_sw_min
    with: {s_t_ef: u_last}
    unit: cm^2
    given: at least
  A_sw_min_m:
    title: Least area of the legs in one metre of a perimeter
    when: applies(A_sw) and A_sw > 0 and not given(A_sw_prov)
    apply: A_sw_min
    with: {s_t_ef: 1 m}
    unit: cm^2
    provide:
      where: at least in each metre of a perimeter
      when: not applies(r_last) or A_sw_min_last > A_sw
    given: at least
  h_slab:
    title: Depth of the slab, or the most that d suggests
    ref: 9.3.2(1)
    formula: h if given(h) else d + 50 mm
    unit: mm
    given: equal

verifications:
  crushing:
    title: Crushing of the concrete at the column
    ref: 6.4.5(3)
    eq: 6.53
    verify: v_Ed_0 <= v_Rd_max
    advice: Links do not help. Deepen the slab, enlarge the column, or use a stronger concrete.
  links_limit:
    title: Greatest strength with links
    ref: 6.4.5(1)
    verify: v_Ed <= k_max * v_Rd_c
    advice: More links do not help. Deepen the slab, add tension steel, enlarge the column, or use a stronger concrete.
  edge_moment_c1:
    title: Moment into a column at the slab's edge
    ref: I.1.2(5)
    when: position != 'interior' and given(M_Ed_c1) and abs(M_Ed_c1) > M_slight
    verify: abs(M_Ed_c1) <= M_t_max
    advice: &transfer Redistribute the moment into the span, deepen the slab, or enlarge the column.
  edge_moment_c2:
    title: Moment into a corner column across its other edge
    ref: I.1.2(5)
    when: position == 'corner' and given(M_Ed_c2) and abs(M_Ed_c2) > M_slight
    verify: abs(M_Ed_c2) <= M_t_max_c2
    advice: *transfer
  links_provided:
    title: Links provided
    ref: 6.4.5(1)
    when: given(A_sw_prov) and v_Ed > v_Rd_c and applies(A_sw)
    # The same as v_Ed <= v_Rd_cs, and it tells the area that is missing
    verify: A_sw <= A_sw_prov
    shortfall: true
    advice: Provide at least A_sw in each perimeter, with more or thicker legs, or set the perimeters closer.
  slab_depth:
    title: Least depth of a slab with links
    ref: 9.3.2(1)
    when: applies(A_sw) and A_sw > 0 and (given(h) or d < 150 mm)
    verify: 200 mm <= h_slab
    limit: true
    advice: Deepen the slab, or do without links by more tension steel or a larger column. If the slab is deep enough, give h.
  first_not_too_near:
    title: The first perimeter is not too near the column
    ref: 9.4.3(1)
    when: given(s_0) and v_Ed > v_Rd_c
    verify: s_0_min <= s_0
    limit: true
    advice: Move the first perimeter outwards.
  first_not_too_far:
    title: The first perimeter is not too far from the column
    ref: 9.4.3(4)
    when: given(s_0) and v_Ed > v_Rd_c
    verify: s_0 <= s_0_max
    limit: true
    advice: Move the first perimeter inwards.
  two_perimeters:
    title: At least two perimeters of links
    ref: 9.4.3(1)
    when: given(n_r) and v_Ed > v_Rd_c
    verify: 2 <= n_r
    limit: true
    advice: Add a perimeter.
  reach:
    title: The links reach far enough
    ref: 6.4.5(4)
    when: given(n_r) and applies(r_last)
    verify: r_last <= r_prov
    limit: true
    shortfall: true
    advice: Add perimeters. If s_0 is not given, the first one is taken to lie at 0.3 d.
  spacing_around:
    title: Tangential spacing of the legs
    ref: 9.4.3(1)
    when: given(s_t) and v_Ed > v_Rd_c
    verify: s_t <= s_t_max
    limit: true
    advice: Add legs to each perimeter.
  enough_legs:
    title: Enough legs around a perimeter
    ref: 9.4.3(1)
    when: v_Ed > v_Rd_c and applies(s_t_mean)
    verify: s_t_mean <= s_t_max
    limit: true
    advice: &more_legs Use more legs. If the outer perimeters have more than the inner ones, give A_sw_prov as an area, with s_t and phi_w.
  enough_legs_beyond:
    title: Enough legs around the last perimeter
    ref: 9.4.3(1)
    when: applies(A_sw) and A_sw > 0 and applies(s_t_mean) and applies(r_end) and r_end > 2 * d
    verify: s_t_last <= s_t_max_beyond
    limit: true
    advice: *more_legs
  least_leg:
    title: Least area of a leg
    ref: 9.4.3(2)
    when: (given(phi_w) or given(A_sw_prov.phi)) and v_Ed > v_Rd_c
    verify: A_sw_min <= A_sw_leg
    limit: true
    shortfall: true
    advice: Use thicker or closer legs. If s_t is not given, they are taken to be 1.5 d apart.
  least_links:
    title: Least area of the links in the last perimeter
    ref: 9.4.3(2)
    # An area with phi_w may be that of the inner perimeters alone.
    when: given(A_sw_prov) and (given(A_sw_prov.count) or not given(phi_w)) and applies(A_sw_min_last)
    verify: A_sw_min_last <= A_sw_prov
    limit: true
    shortfall: true
    advice: *more_legs

inputs:
  position:
    title: Position of the column
    group: Column
    choices: [interior, edge, corner]
    default: interior
  c_1:
    title: Side of a rectangular column, at right angles to a free edge
    group: Column
    unit: mm
    example: 500 mm
    require: c_1 > 0
    plausible: [80 mm, 5 m]
  c_2:
    title: Other side of a rectangular column
    group: Column
    unit: mm
    example: 500 mm
    require: c_2 > 0
    plausible: [80 mm, 5 m]
  D:
    title: Diameter of a round column, in place of c_1 and c_2
    group: Column
    unit: mm
    require:
      - D > 0
      - that: not given(c_1) and not given(c_2)
        else: A column is round or rectangular. Give either D, or c_1 and c_2.
    plausible: [80 mm, 5 m]
  V_Ed:
    title: Punching force
    homonym: true
    group: Forces
    unit: kN
    example: 2000 kN
    plausible: [0 kN, 50 MN]
  M_Ed_c1:
    title: Moment into the column, eccentric along c_1, positive away from a free edge
    group: Forces
    ref: 6.4.3(3)
    unit: kNm
    default: 0 kNm
    goes_with: V_Ed
    plausible: [0 kNm, 50 MNm]
  M_Ed_c2:
    title: Moment into the column, eccentric along c_2, positive away from a free edge
    group: Forces
    ref: 6.4.3(3)
    unit: kNm
    default: 0 kNm
    goes_with: V_Ed
    plausible: [0 kNm, 50 MNm]
  sigma_cp:
    title: Mean axial stress in the slab, compression positive
    group: Forces
    unit: MPa
    sense: {positive: [compression, Druck], negative: [tension, Zug]}
    default: 0 MPa
    require:
      that: sigma_cp <= f_cd
      else: The axial compression exceeds the concrete's design strength.
    plausible: [0 MPa, 15 MPa]
  rho_l:
    title: Ratio of tension steel, the geometric mean of both directions
    group: Reinforcement
    example: 0.8 %
    require:
      that: 0 <= rho_l <= 0.1
      else: The ratio must lie between 0 and 0.1. A percentage needs its sign, as in 0.8 %.
    plausible: [0.0005, 0.04]
  s_r:
    title: Radial spacing of the perimeters of links
    group: Reinforcement
    ref: 9.4.3(1)
    unit: mm
    default: 0.75 * d
    require: 0 < s_r <= 0.75 * d
    plausible: [30 mm, 3 m]
  A_sw_prov:
    title: Links provided in each perimeter, all legs
    group: Links provided
    ref: 6.4.5(1)
    unit: cm^2
    notation: bars.counted
    require: A_sw_prov >= 0
    plausible: [0.5 cm^2, 1000 cm^2]
  phi_w:
    title: Diameter of the thinnest leg
    homonym: true
    symbol: φ_w
    group: Links provided
    ref: 9.4.3(2)
    unit: mm
    notation: bars.diameter
    default: A_sw_prov.phi_min
    require:
      - phi_w > 0
      - that: not given(A_sw_prov.phi) or phi_w <= A_sw_prov.phi_min
        else: Some legs of A_sw_prov are thinner than this. Give the thinnest as phi_w.
    plausible: [5 mm, 32 mm]
  s_0:
    title: Distance from the column's face to the first perimeter
    group: Links provided
    ref: 9.4.3(4)
    unit: mm
    default: s_0_min
    require: s_0 > 0
    plausible: [20 mm, 2 m]
  n_r:
    title: Number of perimeters
    group: Links provided
    ref: 9.4.3(1)
    require:
      that: 1 <= n_r <= 50 and n_r == floor(n_r)
      else: The number of perimeters must be a whole number from 1 to 50.
  s_t:
    title: Tangential spacing of the legs within u_1
    group: Links provided
    ref: 9.4.3(1)
    unit: mm
    default: s_t_max
    require: s_t > 0
    plausible: [40 mm, 5 m]

check:
  group: Ultimate
  ref: 6.4
  results: [u_1, v_Ed, v_Rd_c, v_Rd_max, A_sw, A_sw_min_m, n_r_min, u_out]
  details: [beta, u_0, v_Ed_0, f_ywd_ef, v_Rd_cs, r_out, r_last]
  chapters:
    - {title: Perimeters and stresses, ref: "6.4.2, 6.4.3", finds: [u_1, v_Ed]}
    - {title: Strength without links, ref: 6.4.4, finds: [v_Rd_c]}
    - {title: Greatest strength, ref: 6.4.5, finds: [v_Rd_max, crushing, links_limit, edge_moment_c1, edge_moment_c2]}
    - {title: Links, ref: "6.4.5, 9.4.3", finds: [A_sw, v_Rd_cs, links_provided, u_out, r_last]}
    - title: Layout of the links
      ref: 9.4.3
      finds: [slab_depth, first_not_too_near, first_not_too_far, two_perimeters, n_r_min, reach, spacing_around,
              enough_legs, enough_legs_beyond, least_leg, least_links, A_sw_min_m]
  assumptions:
    - The slab is flat and of constant depth; d and rho_l are the means of its two directions.
    - An edge or corner column is flush with the slab's edges, and c_1 is its side at right angles to the edge.
    - At an edge or a corner, u_0 and M_t_max of a round column are those of the square with the same perimeter.
    - Unless beta or a moment is given, the structure is braced and neighbouring spans differ by at most 25 %.
    - The links are vertical. Compression in the slab counts up to 0.2 f_cd, as in shear.
  not_checked:
    - Openings near the column, column heads and drop panels
    - Footings and ground slabs, prestress and fatigue
    - The anchorage of the links
    - Bending steel over the column, also for the moment that it takes, and steel against progressive collapse
  sketch:
    # In plan, about the column's centre. Free edges lie at the top and, at a corner, on the left.
    - {when: not given(D), polygon: [[-c_2 / 2, -c_1 / 2], [c_2 / 2, -c_1 / 2], [c_2 / 2, c_1 / 2], [-c_2 / 2, c_1 / 2]]}
    - {when: given(D), circle: [0, 0], radius: D / 2}
    - {when: position == 'edge', line: [[-c_x / 2 - 2.5 * d, -c_y / 2], [c_x / 2 + 2.5 * d, -c_y / 2]]}
    - {when: position == 'corner', line: [[-c_x / 2, c_y / 2 + 2.5 * d], [-c_x / 2, -c_y / 2], [c_x / 2 + 2.5 * d, -c_y / 2]]}
    # The perimeter u_1: four arcs and the lines between them, as far as the slab has them.
    - {arc: [&x "0 if given(D) else c_2 / 2", &y "0 if given(D) else c_1 / 2"], radius: &r "2 * d + (D / 2 if given(D) else 0)", angles: [0 deg, 90 deg], style: dashed}
    - {when: position != 'corner', arc: [&minus_x "0 if given(D) else -c_2 / 2", *y], radius: *r, angles: [90 deg, 180 deg], style: dashed}
    - {when: position == 'interior', arc: [*minus_x, &minus_y "0 if given(D) else -c_1 / 2"], radius: *r, angles: [180 deg, 270 deg], style: dashed}
    - {when: position == 'interior', arc: [*x, *minus_y], radius: *r, angles: [270 deg, 360 deg], style: dashed}
    - {line: [[c_x / 2 + 2 * d, *y], [c_x / 2 + 2 * d, &top "0 if given(D) and position == 'interior' else -c_y / 2"]], style: dashed, label: u_1}
    - {line: [[*x, c_y / 2 + 2 * d], [&left "0 if given(D) and position != 'corner' else -c_x / 2", c_y / 2 + 2 * d]], style: dashed}
    - {when: position != 'corner', line: [[-c_x / 2 - 2 * d, *y], [-c_x / 2 - 2 * d, *top]], style: dashed}
    - {when: position == 'interior', line: [[*minus_x, -c_y / 2 - 2 * d], [*x, -c_y / 2 - 2 * d]], style: dashed}
    # The perimeters of links, alike: those provided, or else as many as reach r_last.
    - arc: [*x, *y]
      radius: &r_links "s_0 + (D / 2 if given(D) else 0)"
      angles: [0 deg, 90 deg]
      style: steel
      repeat: &links
        of: s_0
        step: s_r
        times: 0 if v_Ed <= v_Rd_c else n_r_ef
    - {when: position != 'corner', arc: [*minus_x, *y], radius: *r_links, angles: [90 deg, 180 deg], style: steel, repeat: *links}
    - {when: position == 'interior', arc: [*minus_x, *minus_y], radius: *r_links, angles: [180 deg, 270 deg], style: steel, repeat: *links}
    - {when: position == 'interior', arc: [*x, *minus_y], radius: *r_links, angles: [270 deg, 360 deg], style: steel, repeat: *links}
    - {line: [[c_x / 2 + s_0, *y], [c_x / 2 + s_0, *top]], style: steel, repeat: *links}
    - {line: [[*x, c_y / 2 + s_0], [*left, c_y / 2 + s_0]], style: steel, repeat: *links}
    - {when: position != 'corner', line: [[-c_x / 2 - s_0, *y], [-c_x / 2 - s_0, *top]], style: steel, repeat: *links}
    - {when: position == 'interior', line: [[*minus_x, -c_y / 2 - s_0], [*x, -c_y / 2 - s_0]], style: steel, repeat: *links}
    - {when: position == 'edge', line: [[-c_x / 2 - s_0 - d / 2, -c_y / 2], [c_x / 2 + s_0 + d / 2, -c_y / 2]], repeat: *links}
    - when: position == 'corner'
      line: [[-c_x / 2, c_y / 2 + s_0 + d / 2], [-c_x / 2, -c_y / 2], [c_x / 2 + s_0 + d / 2, -c_y / 2]]
      repeat: *links
    - {when: given(n_r) and v_Ed > v_Rd_c, dimension: [[c_x / 2, *y], [c_x / 2 + r_prov, *y]], side: below, label: r_prov}
    - {when: not given(n_r), dimension: [[c_x / 2, *y], [c_x / 2 + r_last, *y]], side: below, label: r_last}
    - {when: given(D), dimension: [[-D / 2, 0], [D / 2, 0]], side: above, label: D}
    - {when: not given(D), dimension: [[-c_2 / 2, -c_1 / 2], [c_2 / 2, -c_1 / 2]], side: above, label: c_2}
    - {when: not given(D), dimension: [[-c_2 / 2, -c_1 / 2], [-c_2 / 2, c_1 / 2]], side: left, label: c_1}
