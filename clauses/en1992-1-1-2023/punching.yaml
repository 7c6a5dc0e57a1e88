module: punching
title: Punching

refs: {6.2.3: 8.2.3, 6.4.2: 8.4.2, 6.4.3: 8.4.2, 6.4.4: 8.4.3, 6.4.5: 8.4.4, 9.3.2: 12.5.1, 9.4.3: 12.5.1}
drops: [e_1, e_2, r_c1, r_c2, k_c1, k_c2, W_1_c1, W_1_c2, u_1_red, beta_c1, beta_c2, beta_c12, beta_M,
        u_0, u_1, u_out, k_out, v_Ed_0, C_Rd_c, k_1, rho_l_ef, nu, k_max, f_ywd_ef, crushing,
        c_1_ef, c_2_ef, u_c_ef, u_1_max, M_t_max, M_t_max_c2, edge_moment_c1, edge_moment_c2, s_r_ef, n_r_min]
refuses:
  u_0: &perimeter This perimeter is of the 2004 edition. Give b_05 instead, at 0.5 d from the column, and b_0 at its face.
  u_1: *perimeter
  u_1_red: *perimeter

check:
  ref: 8.4, 12.5.1
  results: [b_05, v_Ed, v_Rd_c, V_Rd_c, v_Rd_max, A_sw, A_sw_min_m, b_05_out, r_last]
  details: [beta, b_0, v_min, k_pp, eta_c, eta_s, v_Rd_cs, r_out]
  chapters:
    - {title: Perimeters and stresses, ref: 8.4.2, finds: [b_05, v_Ed]}
    - {title: Strength without links, ref: 8.4.3, finds: [v_Rd_c, V_Rd_c, v_min, link_need]}
    - {title: Greatest strength, ref: 8.4.4, finds: [v_Rd_max, links_limit]}
    - {title: Links, ref: 8.4.4, finds: [A_sw, v_Rd_cs, links_provided, b_05_out, r_last]}
    - title: Layout of the links
      ref: 12.5.1
      finds: [slab_depth, leg_size, first_not_too_near, first_not_too_far, two_perimeters, reach, spacing_around,
              enough_legs, enough_legs_beyond, least_leg, least_links, A_sw_min_m]
  assumptions:
    - The slab is flat and of constant depth; d and rho_l are the means of its two directions.
    - The column does not reach into the slab, so d is the depth that resists the shear.
    - An edge or corner column is flush with the slab's edges, and c_1 is its side at right angles to the edge.
    - Unless beta is given, the structure is braced and neighbouring spans differ by at most 25 %.
    - The links are vertical. Their layout and their least area keep the limits of 2004.
  not_checked:
    - Openings near the column, column heads and drop panels
    - Footings and ground slabs, prestress and fatigue
    - The anchorage of the links
    - Bending steel over the column, also for the moment that it takes, and steel against progressive collapse
  sketch:
    # In plan, about the column's centre. Free edges lie at the top and, at a corner, on the left.
    - {when: not given(D), polygon: [[-c_2 / 2, -c_1 / 2], [c_2 / 2, -c_1 / 2], [c_2 / 2, c_1 / 2], [-c_2 / 2, c_1 / 2]]}
    - {when: given(D), circle: [0, 0], radius: D / 2}
    - {when: position == 'edge', line: [[-c_x / 2 - d, -c_y / 2], [c_x / 2 + d, -c_y / 2]]}
    - {when: position == 'corner', line: [[-c_x / 2, c_y / 2 + d], [-c_x / 2, -c_y / 2], [c_x / 2 + d, -c_y / 2]]}
    # The perimeter b_05: an arc round each corner in the slab, and from it the straight parts that count.
    - {arc: [&x "0 if given(D) else c_2 / 2", &y "0 if given(D) else c_1 / 2"], radius: &r "(d + (D if given(D) else 0)) / 2", angles: [0 deg, 90 deg], style: dashed}
    - {when: position != 'corner', arc: [&minus_x "0 if given(D) else -c_2 / 2", *y], radius: *r, angles: [90 deg, 180 deg], style: dashed}
    - {when: position == 'interior', arc: [*minus_x, &minus_y "0 if given(D) else -c_1 / 2"], radius: *r, angles: [180 deg, 270 deg], style: dashed}
    - {when: position == 'interior', arc: [*x, *minus_y], radius: *r, angles: [270 deg, 360 deg], style: dashed}
    - line: [[&right (c_x + d) / 2, *y],
             [*right, &up "(0 if position == 'interior' else -D / 2) if given(D) else c_1 / 2 - min(c_1, 3 * d) / (2 if position == 'interior' else 1)"]]
      style: dashed
      label: b_05
    - line: [[*x, &below (c_y + d) / 2],
             ["(-D / 2 if position == 'corner' else 0) if given(D) else c_2 / 2 - min(c_2, 3 * d) / (1 if position == 'corner' else 2)", *below]]
      style: dashed
    - {when: position != 'corner', line: [[&left -(c_x + d) / 2, *y], [*left, *up]], style: dashed}
    - {when: position != 'corner' and not given(D), line: [[-c_2 / 2, *below], [&in "(min(c_2, 3 * d) - c_2) / 2", *below]], style: dashed}
    - {when: &inner position == 'interior' and not given(D), line: [[-c_2 / 2, &above -(c_y + d) / 2], [*in, *above]], style: dashed}
    - {when: *inner, line: [[c_2 / 2, *above], ["(c_2 - min(c_2, 3 * d)) / 2", *above]], style: dashed}
    - {when: *inner, line: [[*left, -c_1 / 2], [*left, &down "(min(c_1, 3 * d) - c_1) / 2"]], style: dashed}
    - {when: *inner, line: [[*right, -c_1 / 2], [*right, *down]], style: dashed}
    - {when: given(D), dimension: [[-D / 2, 0], [D / 2, 0]], side: above, label: D}
    - {when: not given(D), dimension: [[-c_2 / 2, -c_1 / 2], [c_2 / 2, -c_1 / 2]], side: above, label: c_2}
    - {when: not given(D), dimension: [[-c_2 / 2, -c_1 / 2], [-c_2 / 2, c_1 / 2]], side: left, label: c_1}

inputs:
  a_p:
    title: Distance from the column's centre to contraflexure, the geometric mean of both directions
    group: Column
    ref: 8.4.3(2)
    unit: mm
    require: a_p > 0
    plausible: [300 mm, 10 m]
  M_Ed_c1:
    title: Moment into the column along c_1, which must be zero
  M_Ed_c2:
    title: Moment into the column along c_2, which must be zero
  rho_l:
    require:
      that: 0 < rho_l <= 0.1
      else: The ratio must be above 0 and at most 0.1. A percentage needs its sign, as in 0.8 %.
  link_system:
    title: Kind of links, closed ones or double-headed studs
    group: Reinforcement
    ref: 8.4.4
    choices: [links, studs]
    default: links
  c_v:
    title: Distance from the compressed face to the ends of the links
    group: Reinforcement
    ref: 8.4.4
    unit: mm
    require: 0 <= c_v < d / 2
    plausible: [10 mm, 100 mm]
  phi_w:
    title: Diameter of the thickest leg
    default: A_sw_prov.phi if given(A_sw_prov.phi) else phi_w_max
    require:
      - phi_w > 0
      - that: not given(A_sw_prov.phi) or A_sw_prov.phi <= phi_w
        else: Some legs of A_sw_prov are thicker than this. The 2023 edition needs the thickest, so leave phi_w out.
  s_0:
    default: s_0_max
  s_t:
    title: Tangential spacing of the legs within 2 d
  n_r:
    require:
      - that: 1 <= n_r <= 50 and n_r == floor(n_r)
        else: The number of perimeters must be a whole number from 1 to 50.
      - that: given(c_v) or link_need != 'required'
        else: Under the 2023 edition, how far the perimeters must reach depends on c_v. Give it.

clauses:
  # ---- 8.4.2 Perimeters and stresses
  b_0:
    title: Perimeter at the column's face, each straight side up to 3 d
    ref: 8.4.2(3)
    cases:
      - when: given(D)
        formula: u_c
      - when: position == 'interior'
        formula: 2 * (min(c_1, 3 * d) + min(c_2, 3 * d))
      - when: position == 'edge'
        formula: 2 * min(c_1, 3 * d) + min(c_2, 3 * d)
      - formula: min(c_1, 3 * d) + min(c_2, 3 * d)
    unit: mm
    require: b_0 > 0
  b_05:
    title: Control perimeter, at 0.5 d
    symbol: b_0.5
    ref: 8.4.2(2)
    formula: b_0 + n_q * pi * d / 4
    unit: mm
    require:
      that: b_05 > b_0
      else: The control perimeter must be longer than that at the column's face. If an opening shortens it, give b_0 as well.
  beta:
    ref: Table 8.3
    cases:
      - {when: position == 'interior', formula: 1.15}
      - {when: position == 'edge', formula: 1.4}
      - formula: 1.5
    require:
      - that: beta >= 1.05
        else: The 2023 edition takes beta as 1.05 at least.
      - that: not (given(M_Ed_c1) or given(M_Ed_c2)) or M_Ed_max <= M_slight
        else: The 2023 edition does not work out beta from the moments here. Give beta instead, and leave them out.
    warn: []
  v_Ed:
    title: Shear stress on b_05
    eq: 8.92
    formula: beta * abs(V_Ed) / (b_05 * d)
    given:
      that: given(V_Ed)
      else: The stress of the 2004 edition acts on another perimeter. Give V_Ed instead.
    means: &at_half_d It acts at 0.5 d from the column, not at 2 d. Compare V_Rd_c instead.

  # ---- 8.4.3 Without links
  k_pb:
    title: Factor for the gradient of the shear stress
    ref: 8.4.3(1)
    eq: 8.96
    formula: min(max(3.6 * sqrt(1 - b_0 / b_05), 1), 2.5)
    given: [at most, k_pb >= 1]
  k_N:
    title: Factor for the size of the axial stress
    ref: 8.4.3
    eq: 8.101
    formula: sqrt(1 + 0.47 * abs(sigma_cp / MPa) / ((1 - b_0 / b_05) * sqrt(f_ck / MPa)))
    given: equal
  k_pp:
    title: Factor of the axial stress
    ref: 8.4.3
    cases:
      - when: sigma_cp == 0
        formula: 1
      - when: sigma_cp > 0
        formula: k_N
        eq: 8.99
      - formula: 1 / k_N
        eq: 8.100
    given: [at most, k_pp > 0]
  a_pd:
    title: Length that sets the size effect
    ref: 8.4.3(2)
    cases:
      - when: given(a_p)
        formula: min(sqrt(max(a_p, d) * d / 8), d)
        eq: 8.97
      - formula: d
    unit: mm
    given: at least
  v_min:
    ref: 8.4.1(2)
    means: *at_half_d
  v_min_ef:
    title: Least shear strength under the slab's tension
    ref: 8.4.1(2)
    note: v_min takes no account of a tension, so k_pp lowers it as it lowers v_Rd_c.
    formula: k_pp * v_min
    unit: MPa
    given: at most
  v_Rd_c:
    eq: 8.94
    formula: min(0.6 * k_pb * k_pp * (100 * rho_l * f_ck / MPa * d_dg / a_pd)^(1/3), 0.5 * sqrt(f_ck / MPa)) / gamma_V * MPa
    require: v_Rd_c > 0
    means: *at_half_d
  V_Rd_c:
    formula: v_Rd_c * b_05 * d
    given: equal
    changed: >-
      A new model on the perimeter at 0.5 d, with its own factor gamma_V. It gains from a coarse aggregate (D_lower)
      and short spans (a_p), and a side counts up to 3 d only.
  link_need:
    title: Need for links
    ref: 8.4.1(2)
    eq: 8.87, 8.88
    choices: [required, not_required]
    says: {required: links are needed, not_required: no links are needed}
    cases:
      - when: v_Ed > max(v_Rd_c, v_min_ef if sigma_cp < 0 else v_min)
        formula: required
      - formula: not_required
    given: equal

  # ---- 8.4.4 With links
  eta_sys:
    title: Greatest gain from links
    ref: 8.4.4
    national: true
    cases:
      - when: link_system == 'studs'
        formula: max(0.70 + 0.63 * (b_0 / d)^(1/4), 1)
        eq: 8.110
      - formula: max(0.50 + 0.63 * (b_0 / d)^(1/4), 1)
        eq: 8.111
    require: eta_sys >= 1
    plausible: [1, 2.2]
  v_Rd_max:
    eq: 8.109
    national: false
    formula: eta_sys * v_Rd_c
    given: at most
    means: It is the greatest strength with links at 0.5 d, not that against crushing at the column's face.
  phi_w_max:
    title: Thickest leg allowed
    symbol: φ_w,max
    ref: 12.5.1
    formula: (16 mm if link_system == 'studs' else 11 mm) * sqrt(d / 200 mm)
    unit: mm
    given: equal
  eta_c:
    title: Share of the concrete's strength that counts beside links
    ref: 8.4.4
    eq: 8.105
    when: link_need == 'required'
    formula: v_Rd_c / v_Ed
    given: equal
  eta_s:
    title: Share of the links' strength that counts
    ref: 8.4.4
    eq: 8.106
    note: A compression in the slab narrows the crack, so k_pp lowers this share. A tension does not raise it.
    when: link_need == 'required'
    formula: min(d / (150 * phi_w) + sqrt(15 * d_dg / d) * (eta_c * k_pb * max(k_pp, 1))^(-3/2), 0.8)
    given: [at most, eta_s > 0]
  s_ef:
    title: Radial length that one perimeter of links serves
    ref: 8.4.4
    formula: max(s_r, s_0 + s_r / 2)
    unit: mm
    given: at least
  A_sw:
    when: holds(links_limit)
    cases:
      - when: link_need == 'required'
        formula: min((v_Ed - eta_c * v_Rd_c) / eta_s, v_Ed) * b_05 * s_ef / shear.f_ywd
        eq: 8.104, 8.107
      - formula: 0
    require: []
    not_verified:
      - when: A_sw > 0 and not given(h) and 150 mm <= d < 180 mm
        say: the least depth of 200 mm for a slab with links, without h
      - when: A_sw > 0 and not given(c_v)
        say: how far the links must reach and the legs of their last perimeter, without c_v
      - when: A_sw > 0 and given(c_v) and not applies(r_last)
        say: how far the links must reach and the legs of their last perimeter, with a given b_05
      - when: A_sw > 0 and given(n_r) and not given(s_r)
        say: the reach of perimeters that lie closer than 0.75 d, without s_r
    changed: >-
      The concrete's share falls as the load grows (eta_c), in place of 75 % throughout. The links count with eta_s f_ywd,
      and thin ones count for more.
  rho_w:
    title: Ratio of the links provided
    ref: 8.4.4
    eq: 8.107
    formula: A_sw_prov / (b_05 * s_ef)
    given: equal
  v_Rd_cs:
    eq: 8.104
    note: The greatest strength with links holds as well, and may be lower.
    when: given(A_sw_prov) and link_need == 'required'
    formula: max(eta_c * v_Rd_c + eta_s * rho_w * shear.f_ywd, rho_w * shear.f_ywd)
    means: *at_half_d
  d_out:
    title: Depth that resists the shear beyond the links
    ref: 8.4.4
    eq: 8.108
    formula: d - c_v
    unit: mm
    given: [at most, d_out > 0]
  b_05_out:
    title: Perimeter beyond which no links are needed
    symbol: b_0.5,out
    ref: 8.4.4
    eq: 8.112
    when: given(c_v) and link_need == 'required'
    formula: b_05 * (d / (d_out * eta_c))^2
    unit: mm
    provide:
      where: within half of d_out of the last links, whose reach is not verified
      when: given(A_sw_prov) and link_need == 'required' and given(c_v) and (not given(n_r) or not applies(r_last))
    given: at least
  r_out:
    title: Distance from the column's face to b_05_out
    when: given(c_v) and link_need == 'required' and (not given(b_05) or abs(b_05 / (b_0 + n_q * pi * d / 4) - 1) < 0.001)
    formula: 2 * (b_05_out - b_0) / (n_q * pi)
    changed: The outer perimeter grows with the square of the load, from the perimeter at 0.5 d.
  r_last:
    when: applies(r_out)
    formula: max(r_out - d_out / 2, r_last_min)
    changed: The last links lie half of d_out within the outer perimeter, in place of 1.5 d.

  # ---- 12.5.1 Layout of the links provided
  r_prov:
    formula: (s_0 if given(s_0) else s_0_min) + (n_r - 1) * s_r
  n_r_req:
    formula: max(ceil((r_last - s_0) / s_r - 1e-9) + 1, 2) if applies(r_last) else 2
  r_within:
    title: Distance from the column's face to the last links within 2 d
  s_t_mean:
    when: given(A_sw_prov.count)
  s_t_max:
    title: Greatest tangential spacing of the legs within 2 d
  A_sw_leg:
    formula: pi * (A_sw_prov.phi_min if given(A_sw_prov.phi) else phi_w)^2 / 4

verifications:
  links_limit:
    eq: 8.109
    verify: v_Ed <= max(v_Rd_max, v_min_ef if sigma_cp < 0 else v_min)
    advice: More links do not help. Use studs, deepen the slab, add tension steel, enlarge the column, or use a stronger concrete.
    changed: The greatest gain from links depends on their kind and on the column's size, in place of 1.5 throughout.
  links_provided:
    when: given(A_sw_prov) and link_need == 'required' and applies(A_sw)
  leg_size:
    title: Diameter of the legs
    ref: 12.5.1
    when: link_need == 'required'
    verify: phi_w <= phi_w_max
    limit: true
    advice: Use thinner legs, and more of them.
  first_not_too_near:
    when: given(s_0) and link_need == 'required'
  first_not_too_far:
    when: given(s_0) and link_need == 'required'
  two_perimeters:
    when: given(n_r) and link_need == 'required'
  spacing_around:
    when: given(s_t) and link_need == 'required'
  enough_legs:
    when: link_need == 'required' and applies(s_t_mean)
  least_leg:
    when: (given(phi_w) or given(A_sw_prov.phi)) and link_need == 'required'
