annex: DE
aliases: [DIN]
title: Germany
document: DIN EN 1992-1-1/NA
edition: 2013-04  # The SOFiSTiK benchmarks cite the text of February 2010.
note: The amendment A1:2015 is not included.
extends: EN
covers: [shear, flange_shear, bending, torsion, interface_shear, punching, column,
         creep, cracking, crack_steel, deflection, cover, anchorage, flange_width]
verified: [shear, flange_shear, bending, resistance, column, interface_shear, punching, creep, cover, anchorage]

results:
  punching: [A_sw_1, A_sw_2]

keep:
  - ids: [materials.gamma_s]
    source: NDP 2.4.2.4(1), Table 2.1DE, as in SCIA's help on the German annex
    evidence: two sources
  - ids: [shear.alpha_cw, shear.cot_theta_min]
    source: NDP 6.2.3, as in the SOFiSTiK benchmark DCE-EN6
    evidence: benchmark
  - ids: [flange_shear.cot_theta_f_min, flange_shear.k_f]
    source: NDP 6.2.4, as in the SOFiSTiK benchmark DCE-EN10
    evidence: benchmark
  - ids: [column.theta_0]
    source: NDP 5.2(5)
    evidence: two sources
  - ids: [resistance.k_1]
    source: NDP 8.2(2)
    evidence: one source
  - ids: [punching.k_1]
    source: NDP 6.4.4(1)
    evidence: two sources
  - ids: [punching.v_min]
    source: NDP 6.4.4(1)
    evidence: one source
  # Indirect: three perimeters out to r_last give the example's areas.
  - ids: [punching.k_out]
    source: NDP 6.4.5(4), as in Dlubal's verification example 1023
    evidence: one source
  - ids: [crack_limit.w_max]
    source: NDP 7.3.1(5)
    evidence: one source
  - ids: [elastic_section.k_linear, cracking.k_concrete, cracking.k_steel]
    source: NDP 7.2
    evidence: two sources
  - ids: [deflection.K]
    source: NDP 7.4.2(2)
    evidence: memory

override:
  # ---- Materials
  materials.gamma_c:
    table:
      of: situation
      rows: {persistent: 1.5, accidental: 1.3}
    source: NDP 2.4.2.4(1), Table 2.1DE, as in SCIA's help on the German annex
    evidence: two sources
  materials.f_ck_max:
    formula: 100 MPa
    source: NDP 3.1.2(2), as in SCIA's help on the German annex
    evidence: two sources
  materials.alpha_cc:
    formula: 0.85
    source: NDP 3.1.6(1), as in the SOFiSTiK benchmark DCE-EN6
    evidence: benchmark
  materials.alpha_ct:
    - formula: 0.85
      source: NDP 3.1.6(2), as in the SOFiSTiK benchmark DCE-EN10
      evidence: benchmark
    - checks: [anchorage]
      formula: 1.0
      source: NDP 3.1.6(2)
      evidence: two sources
  materials.f_yk_max:
    note: The annex's limit is 500 MPa. A stronger steel needs an approval, and is accepted with a warning.
    source: NDP 3.2.2(3), as in SCIA's help on the German annex
    evidence: one source
  materials.f_yk:
    warn:
      when: f_yk != 500 MPa
      say: The German annex is written for B500. Another steel needs an approval.
    source: NDP 3.2.2(3), as in SCIA's help on the German annex
    evidence: one source
  materials.eps_ud:
    formula: 25 permille
    source: NDP 3.2.7(2), as in the SOFiSTiK benchmark DCE-EN10
    evidence: benchmark
  materials.f_td:
    cases:
      - when: f_yk == 500 MPa
        formula: 525 MPa / gamma_s
      - refuse: The German inclined branch is known for B500 only. Set steel_branch to horizontal.
    source: NDP 3.2.7(2), as in the SOFiSTiK benchmark DCE-EN10
    evidence: benchmark
  materials.E_sh:
    formula: (f_td - f_yd) / (25 permille - eps_yd)
    source: NDP 3.2.7(2), as in the SOFiSTiK benchmark DCE-EN10
    evidence: benchmark

  # ---- Shear
  shear.C_Rd_c:
    formula: 0.15 / gamma_c
    source: NDP 6.2.2(1), as in the SOFiSTiK benchmark of shear with axial force
    evidence: benchmark
  shear.k_1:
    formula: 0.12
    source: NDP 6.2.2(1), as in the SOFiSTiK benchmark of shear with axial force
    evidence: benchmark
  shear.sigma_cp:
    given:
      that: sigma_cp >= 0 or sigma_cd <= sigma_cp
      else: A tension also steepens the strut. Give it as N_Ed or as sigma_cd.
    source: NDP 6.2.3(2), as in the SOFiSTiK benchmark of shear with axial force
    evidence: benchmark
  shear.v_min:
    eq: 6.3aDE, 6.3bDE
    formula: kappa / gamma_c * k^1.5 * sqrt(f_ck / MPa) * MPa
    source: NDP 6.2.2(1), as in the SOFiSTiK benchmark of shear with axial force
    evidence: benchmark
  shear.nu:
    formula: 0.675 * nu_2  # The source, a public implementation, has no nu_2.
    source: NDP 6.2.2(6)
    evidence: one source
  shear.a_v:
    require:
      that: support == 'direct'
      else: The German annex reduces a load close to a direct support only. Leave out a_v and V_Ed_av.
    source: NCI 6.2.2(6)
    evidence: two sources
  shear.stirrup_stress:
    require:
      that: stirrup_stress == 'full'
      else: &no_stronger_strut The German annex has no stronger strut for a reduced stress. Set stirrup_stress to full.
    source: NDP 6.2.3(3)
    evidence: one source
  shear.nu_1_red:
    refuse: *no_stronger_strut
    source: NDP 6.2.3(3)
    evidence: one source
  shear.z:
    cases:
      # The cover limits the lever arm of a truss. A thin slab has none, and would be left without a lever arm.
      - when: given(member) and member == 'slab' and z_max < d / 2
        formula: 0.9 * d
      - formula: min(0.9 * d, z_max)  # The cap of 0.9 d is from two other sources.
    not_verified:
      when: given(z) and not given(c_vl)
      say: the German limit of the lever arm, without c_vl
    source: NCI 6.2.3(1), as in the SOFiSTiK benchmark DCE-EN6
    evidence: benchmark
  shear.nu_1:
    formula: 0.75 * nu_2
    source: NDP 6.2.3(3), as in the SOFiSTiK benchmark DCE-EN10
    evidence: benchmark
  shear.cot_theta_max:
    cases:
      - when: abs(V_Ed) > max(V_Rd_cc, 0)
        formula: min(max((1.2 + 1.4 * sigma_cd / f_cd) / (1 - V_Rd_cc / abs(V_Ed)), 1), cot_theta_cap)
        eq: 6.7aDE
      - formula: cot_theta_cap
        eq: 6.7aDE
        source: NDP 6.2.3(2)
        evidence: two sources
    source: NDP 6.2.3(2), as in the SOFiSTiK benchmark DCE-EN6
    evidence: benchmark
  shear.rho_w_min:
    eq: 9.5aDE
    formula: 0.16 * f_ctm / f_yk
    source: NDP 9.2.2(5)
    evidence: two sources
  shear.s_l_max:
    cases:
      - when: abs(V_Ed) <= 0.3 * V_Rd_max_s
        formula: min(0.7 * h, 300 mm if f_ck <= 50 MPa else 200 mm)
      - when: abs(V_Ed) <= 0.6 * V_Rd_max_s
        formula: min(0.5 * h, 300 mm if f_ck <= 50 MPa else 200 mm)
      - formula: min(0.25 * h, 200 mm)
    source: NDP 9.2.2(6)
    evidence: two sources
  shear.spacing_along:
    advice: Set the stirrups closer. A steeper strut, if the stirrups suffice for it, may allow a wider spacing.
    source: NDP 9.2.2(6)
    evidence: two sources
  shear.s_t_max:
    cases:
      - when: f_ck <= 50 MPa
        formula: min(h, 800 mm if abs(V_Ed) <= 0.3 * V_Rd_max_s else 600 mm)
        evidence: two sources
      - formula: min(h, 600 mm if abs(V_Ed) <= 0.3 * V_Rd_max_s else 400 mm)
    source: NDP 9.2.2(8)
    evidence: one source

  # ---- Bending
  bending.steel_branch:
    default: inclined
    source: The German design tables, as in the SOFiSTiK benchmark DCE-EN10
    evidence: benchmark
  bending.A_s_min:
    cases:
      - when: N_Ed <= sigma_0 * A_c
        formula: M_cr / (0.9 * d * f_yk)
      # The tension acts together with the moment that then cracks the section.
      - formula: max((M_cr * max(1 - N_Ed / (A_c * f_ctm), 0) - N_Ed * z_s1) / (0.9 * d) + N_Ed, M_cr / (0.9 * d)) / f_yk
        evidence: memory
    note: The lever arm is taken as 0.9 d. An axial force may raise the least steel, but not lower it.
    source: NDP 9.2.1.1(1)
    evidence: two sources
  bending.A_s_max:
    formula: 0.08 * A_c  # One public implementation agrees, and a less reliable one has 0.04 A_c.
    source: NDP 9.2.1.1(3)
    evidence: one source
  bending.greatest_steel:
    verify: A_s_both <= A_s_max
    source: NDP 9.2.1.1(3)
    evidence: one source
  resistance.k_2:
    formula: 0 mm if d_g <= 16 mm else 5 mm
    source: NDP 8.2(2), as in SCIA's help on the German annex
    evidence: one source

  # ---- Flanges
  flange_shear.nu:
    apply: shear.nu_1
    national: true
    source: NDP 6.2.4(4), as in the SOFiSTiK benchmark DCE-EN10
    evidence: benchmark
  flange_shear.cot_theta_f_max:
    cases:
      - when: flange == 'compression' or given(sigma_cd) and sigma_cd < 0
        formula: cot_theta_lim
      - formula: 1.0
        source: NDP 6.2.4(4)
        evidence: memory
    source: NDP 6.2.4(4), as in the SOFiSTiK benchmark DCE-EN10
    evidence: benchmark

  # ---- Torsion
  torsion.t_ef:
    cases:
      - when: section == 'solid'
        formula: 2 * c_axis
        evidence: two sources
      - when: t_wall > min(b, h) / 6
        formula: min(2 * c_axis, t_wall)
      - when: wall_steel == 'both_faces'
        formula: t_wall
      - formula: min(2 * c_axis, t_wall)
        evidence: memory
    source: NCI 6.3.2(1)
    evidence: one source
  torsion.nu_t:
    cases:
      - when: section == 'box' and wall_steel == 'both_faces'
        formula: 0.75 * nu_2
      - formula: 0.525 * nu_2
    national: true
    source: NCI 6.3.2(4)
    evidence: two sources
    not_verified:
      when: section == 'box' and not given(wall_steel)
      say: that the walls have steel on both faces, without wall_steel
  torsion.interaction:
    cases:
      - when: section == 'solid'
        formula: (T_Ed / T_Rd_max)^2 + (V_Ed / V_Rd_max)^2
      - formula: abs(T_Ed) / T_Rd_max + abs(V_Ed) / V_Rd_max
        eq: 6.29
    source: NCI 6.3.2(4)
    evidence: two sources
  torsion.stirrups:
    cases:
      - when: section == 'box' and abs(T_Ed) > T_0
        formula: required
      - when: abs(T_Ed) <= max(abs(V_Ed_red) * b_w / 4.5, T_0) and abs(V_Ed_red) + 4.5 * abs(T_Ed) / b_w <= V_Rd_c
        formula: not_required
      - formula: required
    source: NCI 6.3.2(5)
    evidence: two sources

  # ---- Joints
  interface_shear.c:
    cases:
      - when: surface == 'indented'
        formula: 0.50
        source: NCI 6.2.5(2), as in Dlubal's verification example 1024
        evidence: benchmark
      - when: surface == 'rough'
        formula: 0.40
      - when: surface == 'smooth'
        formula: 0.20
      - formula: 0
    national: true
    source: NCI 6.2.5(2)
    evidence: memory
  interface_shear.nu:
    formula: nu_surface * shear.nu_2
    national: true
    source: NDP 6.2.2(6)
    evidence: one source
    require: 0 <= nu <= 1
  interface_shear.k_s:
    formula: 1.2 * mu * sin(alpha) + cos(alpha)
    source: NCI 6.2.5(1)
    evidence: two sources

  # ---- Punching
  punching.c_1_ef:
    formula: min(c_1, 2 * c_2, 6 * d - min(c_2, 3 * d)) if c_1 >= c_2 else min(c_1, 3 * d)
    source: NCI 6.4.1(2)  # One source has the ratio of the sides; 12 d is from memory.
    evidence: memory
  punching.u_1_max:
    cases:
      - when: given(D)
        formula: min(12 * d / (pi * D), 1) * (u_c + n_q * pi * d)
      - formula: u_c_ef + n_q * pi * d
    source: NCI 6.4.1(2)
    evidence: memory
  punching.phi_w:
    default: >-
      min(A_sw_prov.phi_min if given(A_sw_prov.phi) else 40 mm, A_sw_1_prov.phi_min if given(A_sw_1_prov.phi) else 40 mm,
      A_sw_2_prov.phi_min if given(A_sw_2_prov.phi) else 40 mm)
    require:
      that: >-
        (not given(A_sw_1_prov.phi) or phi_w <= A_sw_1_prov.phi_min)
        and (not given(A_sw_2_prov.phi) or phi_w <= A_sw_2_prov.phi_min)
      else: Some legs of the first two perimeters are thinner than this. Give the thinnest as phi_w.
    source: NCI 6.4.5(1)
    evidence: two sources
  punching.least_leg:
    when: &legs_known >-
      (given(phi_w) or given(A_sw_prov.phi) or given(A_sw_1_prov.phi) or given(A_sw_2_prov.phi)) and v_Ed > v_Rd_c
    source: NCI 6.4.5(1)
    evidence: two sources
  punching.beta_c12:
    formula: 1 + sqrt((beta_c1 - 1)^2 + (beta_c2 - 1)^2)
    source: NCI 6.4.3(3)
    evidence: memory
  punching.beta:
    cases:
      - when: (given(M_Ed_c1) or given(M_Ed_c2)) and position != 'interior' and M_Ed_max > M_slight
        refuse: Under the German annex, Eq. 6.44 and 6.46 do not give beta at a free edge. Give beta instead.
      - when: (given(M_Ed_c1) or given(M_Ed_c2)) and M_Ed_max > M_slight
        formula: max(beta_M, 1.10)
        source: NCI 6.4.3(3)
        evidence: memory
      - when: position == 'interior'
        formula: 1.10
        source: NDP 6.4.3(6), as in Dlubal's verification example 1023
        evidence: benchmark
      - when: position == 'edge'
        formula: 1.40
      - formula: 1.50
    source: NDP 6.4.3(6)
    evidence: two sources
  punching.C_Rd_c:
    cases:
      - when: position != 'interior' or u_0 >= 4 * d
        formula: 0.18 / gamma_c
      - formula: 0.18 / gamma_c * (0.1 * u_0 / d + 0.6)
    source: NDP 6.4.4(1)
    evidence: two sources
  punching.rho_l_ef:
    formula: min(rho_l, 0.02, 0.5 * f_cd / f_yd)
    source: NDP 6.4.4(1)
    evidence: two sources
  punching.k_max:
    formula: 1.4
    source: NDP 6.4.5(3)
    evidence: two sources
  punching.v_Rd_max:
    eq: NA.6.53.1
    cases:
      - when: sigma_cp > 0
        formula: k_max * v_Rd_c_0
        evidence: memory
      - formula: k_max * v_Rd_c
    source: NDP 6.4.5(3), where it holds on u_1
    evidence: two sources
  punching.crushing:
    title: Greatest strength with links
    verify: v_Ed <= v_Rd_max
    advice: More links do not help. Deepen the slab, add tension steel, enlarge the column, or use a stronger concrete.
    source: NDP 6.4.5(3)
    evidence: two sources
  punching.links_limit:
    when: false
    source: NDP 6.4.5(3), whose v_Rd_max is this limit
    evidence: two sources
  punching.u_out:
    eq: 6.54
    when: V_Rd_c_out > 0
    formula: beta * abs(V_Ed) / V_Rd_c_out * u_1
    source: NDP 6.4.5(4), as in Dlubal's verification example 1023
    evidence: two sources

  # ---- Columns
  column_axis.alpha_h:
    formula: min(2 / sqrt(l / m), 1) if given(column.l) or given(l) else 1
    source: NDP 5.2(5)
    evidence: two sources
  column_axis.lambda_lim:
    cases:
      - when: n_rel >= 0.41
        formula: 25
      - formula: 16 / sqrt(n_rel)
    source: NDP 5.8.3.1(1)
    evidence: two sources
  column_axis.e_2:
    formula: K_1 * curvature * l_0^2 / c
    source: NCI 5.8.8.2(3)
    evidence: one source
  column_axis.M_Ed:
    cases:
      - when: order == 'second'
        formula: M_net + M_i
      - formula: max(M_net + M_i, N_c * e_0)
    source: NCI 6.1(4)
    evidence: one source
  column_axis.r_e:
    formula: r_first if max(M_max, other.M_max) == 0 or outline == 'circle' and l_0 == other.l_0 else r_design
    source: NCI 5.8.9(3)
    evidence: memory
  column_axis.pair:
    cases:
      - when: r_lambda <= 2 and r_e <= 0.2 and (outline == 'circle' or e_long <= 0.2)
        formula: apart
      - formula: together
    source: NCI 5.8.9(3)
    evidence: memory
  column.A_s_min:
    formula: 0.15 * N_c / f_yd
    source: NDP 9.5.2(2)
    evidence: two sources
  column.A_s_max:
    formula: 0.09 * A_c
    source: NDP 9.5.2(3)
    evidence: two sources
  column.greatest_steel:
    not_verified:
      when: not given(rho_lap) and A_s_tot > A_s_max / 2
      say: the greatest steel at a lap, where both bars count, without rho_lap
    source: NDP 9.5.2(3)
    evidence: two sources
  column.phi_l_min:
    formula: 12 mm
    source: NDP 9.5.2(1)
    evidence: one source
  column.s_cl_tmax:
    formula: min(12 * phi_l, y.h, z.h, 300 mm)
    source: NDP 9.5.3(3)
    evidence: one source

  # ---- Cover
  flange_width.l_0_cantilever:
    formula: min(0.15 * l_1 + l_2, 1.5 * l_2)
    source: NCI 5.3.2.1(2)
    evidence: memory

  cover.c_min_dur:
    cases:
      - when: design_life != '50'
        refuse: The German annex has no structural classes, and no cover for 100 years. Give c_min_dur.
      - when: exposure == 'X0'
        formula: 10 mm
        evidence: memory
      - when: exposure == 'XC1' or concrete_margin == 'none'
        formula: c_min_table
      - when: (given(concrete) or given(f_ck)) and f_ck < f_ck_margin
        formula: c_min_table
      - formula: c_min_table - 5 mm
        evidence: one source
    source: NDP 4.4.1.2(5) and (6)
    evidence: two sources
  cover.delta_c_dev:
    cases:
      - when: exposure == 'X0'
        formula: 10 mm
        evidence: memory
      - formula: 10 mm if exposure == 'XC1' else 15 mm
    source: NDP 4.4.1.3(1)
    evidence: two sources
  cover.c_nom_bar:
    formula: max(c_min_b + delta_c_dev_b, max(c_min_dur, 10 mm) + delta_c_dev) + delta_c_surface
    source: NDP 4.4.1.3(1)
    evidence: one source
  cover.c_ground:
    title: Added cover against the ground
    formula: 50 mm if cast_against == 'soil' else 20 mm
    source: NDP 4.4.1.3(4)
    evidence: memory
  cover.c_nom:
    cases:
      - when: cast_against == 'formwork'
        formula: c_nom_steel
      - formula: c_nom_steel + c_ground
        source: NDP 4.4.1.3(4)
        evidence: memory
    source: NDP 4.4.1.3
    evidence: two sources

  # ---- Cracks
  crack_limit.h_c_tension:
    formula: min(max(2 * d_1 + 0.1 * h, 2.5 * d_1), 5 * d_1, h / 2)
    source: NCI 7.3.2(3)
    evidence: two sources
  cracking.h_c_ef:
    cases:
      - when: regime == 'wholly_in_tension'
        formula: h_c_tension
      - when: d_1 + phi / 2 <= (h - x) / 3
        formula: min(h_c_bending, (h - x) / 3)
      - formula: min(h_c_bending, max((h - x_I_0) / 2, (h - x) / 3))
        evidence: one source
    source: NCI 7.3.2(3)
    evidence: two sources
  cracking.k_t:
    formula: 0.4
    source: NCI 7.3.4(2)
    evidence: one source
  cracking.s_r_close:
    formula: min(phi / (3.6 * rho_p_eff), s_r_single)
    source: NDP 7.3.4(3)
    evidence: two sources
  cracking.s_r_far:
    formula: min(max(1.3 * (h - x), s_r_close), s_r_single)
    warn: The German rule for bars far apart is unknown. The larger of both spacings is taken, up to that of a single crack.
    source: NDP 7.3.4(3)
    evidence: unknown
  crack_steel.f_ct_eff:
    cases:
      - when: age == 'late'
        formula: max(f_ctm, 3 MPa)
      - refuse: For early cracks, give f_ct_eff. German practice takes 0.65, 0.75 or 0.85 f_ctm as the thickness grows.
    source: NCI 7.3.2(2)
    evidence: two sources
  crack_steel.k_internal:
    table:
      of: t_min
      rows: {300 mm: 0.8, 800 mm: 0.5}
      outside: hold
    warn:
      when: t_min >= 800 mm
      say: Two sources have 0.5. The annex may mean 0.8 times 0.65, which is 0.52 and needs 4 % more steel.
    source: NCI 7.3.2(2)
    evidence: two sources
  crack_steel.phi_star:
    title: Diameter adjusted to the section
    cases:
      - when: action == 'bending'
        formula: phi * min(4 * d_1 / (k_c * k * h_cr), 1)
        evidence: memory
      - formula: phi * min(8 * d_1 / (k_c * k * h_cr), 1)
    source: NCI 7.3.3(2)
    evidence: one source
  crack_steel.sigma_s:
    formula: min(sqrt(6 * w_max * E_s * f_ct_eff / phi_star), f_yk)
    source: NCI 7.3.3(2)
    evidence: two sources
  crack_steel.A_s_min:
    formula: min(A_s_min_thin, A_s_min_thick) if action == 'tension' else A_s_min_thin
    source: NCI 7.3.2(5)
    evidence: two sources

  # ---- Deflection
  deflection.l_d_lim:
    cases:
      - when: partitions == 'brittle'
        formula: min(l_d_basic * F_1 * F_2 * F_3, 35 * K, K^2 * 150 m / l_eff)
      - formula: min(l_d_basic * F_1 * F_2 * F_3, 35 * K)
    source: NCI 7.4.2(2)
    evidence: two sources

  # ---- Slabs
  slab.s_max:
    formula: min(max(h, 150 mm), 250 mm)
    source: NDP 9.3.1.1(3)
    evidence: memory

  # ---- Anchorage
  anchorage.shape:
    require:
      that: shape == 'straight' or force == 'tension'
      else: The German annex allows no bend, hook or loop on a bar in compression.
    source: NCI 8.4.1(3)
    evidence: memory
  anchorage.alpha_2:
    formula: 1
    source: NCI 8.4.4(2)
    evidence: one source
  anchorage.l_b_min:
    cases:
      - when: force == 'tension'
        formula: max(0.3 * alpha_1 * alpha_4 * l_b_rqd_y, 10 * phi)
      - formula: max(0.6 * l_b_rqd_y, 10 * phi)
    source: NCI 8.4.4(1)
    evidence: two sources
  anchorage.l_bd:
    cases:
      - when: support == 'direct' and force == 'tension'
        formula: max(2/3 * max(alpha_1 * alpha_3 * alpha_4 * l_b_rqd, l_b_min), 6.7 * phi)
      - formula: max(alpha_1 * alpha_235 * alpha_4 * l_b_rqd, l_b_min)
        eq: 8.4
    source: NCI 8.4.4(2) and 9.2.1.4(3)
    evidence: two sources
  anchorage.alpha_6:
    cases:
      - when: force == 'compression'
        formula: 1.0
      - when: rho_1 > 1/3 and phi >= 16 mm
        formula: 2.0 if laps == 'close' else 1.4
      - when: laps == 'far_apart'
        formula: 1.0
      - formula: 1.4 if rho_1 > 1/3 or phi >= 16 mm else 1.2
    source: NCI 8.7.3(1)
    evidence: two sources
  anchorage.l_0_min:
    formula: max(0.3 * alpha_1 * alpha_6 * l_b_rqd_y, 15 * phi, 200 mm)
    source: NCI 8.7.3(1)
    evidence: memory

add:
  shear.c_vl:
    input: true
    title: Cover to the longitudinal bars in the compression zone
    symbol: c_v,l
    group: Section
    ref: 6.2.3(1)
    unit: mm
    example: 35 mm
    require: 0 < c_vl < d
    plausible: [10 mm, 150 mm]
  shear.support:
    input: true
    title: Support next to this load; a direct one presses on the underside
    group: Load close to a support
    ref: 6.2.2(6)
    choices: [direct, indirect]
  shear.kappa:
    title: Factor of the least shear strength
    ref: 6.2.2(1)
    national: true
    table:
      of: d
      rows: {600 mm: 0.0525, 800 mm: 0.0375}
      outside: hold
    source: NDP 6.2.2(1)  # 0.0525 is in the SOFiSTiK benchmark of shear with axial force.
    evidence: two sources
  shear.V_Rd_max_flattest:
    title: Resistance of the strut, were the longitudinal bars not to limit its angle
    ref: 9.2.2(6)
    apply: V_Rd_max
    with: {cot_theta_bars: cot_theta_max}
    unit: kN
    given: at most
    source: NDP 9.2.2(6)
  shear.V_Rd_max_s:
    title: Resistance of the strut that sets the spacing of the stirrups
    ref: 9.2.2(6)
    # So that more longitudinal bars, which allow a flatter strut, never ask for closer stirrups
    formula: V_Rd_max_flattest if given(cot_theta_bars) and not given(cot_theta) else V_Rd_max
    unit: kN
    given: at most
    source: NDP 9.2.2(6)
  shear.z_max:
    title: Longest lever arm that the cover allows
    ref: 6.2.3(1)
    formula: max(d - c_vl - 30 mm, d - 2 * c_vl)
    unit: mm
    given: at most
    source: NCI 6.2.3(1), as in the SOFiSTiK benchmark DCE-EN6
    evidence: benchmark
  shear.given_lever_arm:
    title: The cover allows the given lever arm
    ref: 6.2.3(1)
    when: given(z) and given(c_vl)
    verify: z <= z_max
    limit: true
    advice: Give a shorter lever arm, or leave it out.
    source: NCI 6.2.3(1), as in the SOFiSTiK benchmark DCE-EN6
    evidence: benchmark
  shear.truss_in_slab:
    title: The cover leaves a lever arm for the stirrups of a slab
    ref: 6.2.3(1)
    when: given(member) and member == 'slab' and not given(z) and z_max < d / 2 and stirrups == 'required'
    verify: z <= z_max
    limit: true
    advice: Deepen the slab, or add tension steel until it needs no stirrups.
    source: NCI 6.2.3(1), as in the SOFiSTiK benchmark DCE-EN6
    evidence: benchmark
  shear.nu_2:
    title: Strength reduction of high-strength concrete
    ref: 6.2.3(3)
    national: true
    formula: min(1.1 - f_ck / 500 MPa, 1)
    source: NDP 6.2.3(3), as in the SOFiSTiK benchmark DCE-EN10
    evidence: benchmark
  shear.V_Rd_cc:
    title: Share of the shear that friction in the cracks carries
    ref: 6.2.3(2)
    eq: 6.7bDE
    formula: 0.5 * 0.48 * (f_ck / MPa)^(1/3) * MPa * (1 - 1.2 * sigma_cd / f_cd) * b_w * z
    unit: kN
    source: NDP 6.2.3(2), as in the SOFiSTiK benchmark DCE-EN6
    evidence: benchmark
  shear.cot_theta_cap:
    title: Upper limit of the strut angle
    symbol: cot θ_cap
    ref: 6.2.3(2)
    eq: 6.7aDE
    national: true
    formula: 3.0
    source: NDP 6.2.3(2), as in the SOFiSTiK benchmark DCE-EN6
    evidence: benchmark

  bending.I_c:
    title: Second moment of the concrete's area
    ref: 9.2.1.1(1)
    cases:
      - when: shape == 'rectangle'
        formula: b * h^3 / 12
      - formula: (b_w * h^3 + (b - b_w) * h_f^3) / 3 - A_c * z_top^2
    unit: cm^4
  bending.M_cr:
    title: Cracking moment
    ref: 9.2.1.1(1)
    formula: f_ctm * I_c / (z_top if shape == 'T_flange_in_tension' else h - z_top)
    unit: kNm
    source: NDP 9.2.1.1(1)
    evidence: two sources
  bending.A_s_both:
    title: Steel of both layers
    ref: 9.2.1.1(3)
    cases:
      - when: A_s2 > 0
        formula: A_s_t + A_s2
        evidence: memory
      - formula: A_s_t
    note: The limit is taken for both layers together, which is the safe side.
    unit: cm^2
    given: at least
    source: NDP 9.2.1.1(3)
    evidence: one source

  flange_shear.strut_angle_from:
    input: true
    title: What the limit of the strut angle is worked out from
    group: Torsion in the wall of a box
    ref: 6.3.2(2)
    choices: [shear_and_torsion, shear]
    default: shear_and_torsion
    not_verified:
      when: strut_angle_from == 'shear' and tau_t > 0
      say: the German limit of the strut angle under torsion, since strut_angle_from is shear
  flange_shear.V_Ed_f:
    title: Force at the cut that sets the strut angle
    ref: 6.2.4(4)
    formula: (v_Ed if strut_angle_from == 'shear' else v_Ed + tau_t) * h_f * delta_x
    unit: kN
    source: NCI 6.3.2(2)
    evidence: two sources
  flange_shear.cot_theta_lim:
    title: Flattest strut of a web as thick as the flange
    symbol: cot θ_lim
    apply: shear.cot_theta_max
    with: {b_w: h_f, z: delta_x, V_Ed: V_Ed_f, sigma_cd}
    source: NDP 6.2.4(4), as in the SOFiSTiK benchmark DCE-EN10
    evidence: benchmark
  flange_shear.V_Rd_cc:
    title: Share of the shear that friction in the cracks carries
    apply: shear.V_Rd_cc
    with: cot_theta_lim
    unit: kN
    source: NDP 6.2.4(4), as in the SOFiSTiK benchmark DCE-EN10
    evidence: benchmark

  torsion.wall_steel:
    input: true
    title: Steel in the walls of a box
    group: Reinforcement
    ref: 6.3.2(4)
    choices: [both_faces, outer_face]
    default: both_faces
  torsion.V_Ed_wall:
    title: Force in a side wall from torsion and shear
    ref: 6.3.2(2)
    formula: abs(T_Ed) * (h - t_ef) / (2 * A_k) + abs(V_Ed) * t_ef / b_w
    unit: kN
    source: NCI 6.3.2(2)
    evidence: two sources
  torsion.cot_theta_max:
    title: Flattest strut allowed
    symbol: cot θ_max
    replaces: shear.cot_theta_max
    apply: shear.cot_theta_max
    with: {V_Ed: V_Ed_wall, b_w: t_ef, sigma_cd}
    bare_ids: [shear.V_Rd_cc]
    source: NCI 6.3.2(2)
    evidence: two sources

  interface_shear.nu_surface:
    title: Strength reduction for the surface
    ref: 6.2.5(1)
    national: true
    cases:
      - when: surface == 'indented'
        formula: 0.70
        source: NDP 6.2.2(6), as in Dlubal's verification example 1024
        evidence: benchmark
      - when: surface == 'rough'
        formula: 0.50
      - when: surface == 'smooth'
        formula: 0.20
      - formula: 0
    source: NDP 6.2.2(6)
    evidence: memory

  punching.v_Rd_c_0:
    title: Strength without links and without the compression
    ref: 6.4.5(3)
    apply: v_Rd_c
    with: {sigma_cp: 0 MPa}
    unit: MPa
    given: at most
    source: NDP 6.4.5(3)
  punching.V_Rd_c_out:
    title: Resistance of u_1 with the factors of one-way shear
    ref: 6.4.5(4)
    apply: shear.V_Rd_c
    with: {b_w: u_1, v_min, rho_l: rho_l_ef, sigma_cd: sigma_cp}
    unit: kN
    source: NDP 6.4.5(4), as in Dlubal's verification example 1023
    evidence: two sources
  punching.A_sw_1:
    title: Links to provide in the first perimeter
    ref: 6.4.5(1)
    formula: 2.5 * A_sw
    unit: cm^2
    provide: {where: in the first perimeter, when: not given(A_sw_prov) and not given(A_sw_1_prov)}
    given: at least
    source: NCI 6.4.5(1), as in Dlubal's verification example 1023
    evidence: benchmark
  punching.A_sw_2:
    title: Links to provide in the second perimeter
    ref: 6.4.5(1)
    formula: 1.4 * A_sw
    unit: cm^2
    provide: {where: in the second perimeter, when: not given(A_sw_prov) and not given(A_sw_2_prov)}
    given: at least
    source: NCI 6.4.5(1), as in Dlubal's verification example 1023
    evidence: benchmark
  punching.A_sw_1_prov:
    input: true
    title: Links provided in the first perimeter, all legs
    group: Links provided
    ref: 6.4.5(1)
    unit: cm^2
    notation: bars.counted
    default: A_sw_prov
    require: A_sw_1_prov >= 0
    plausible: [0.5 cm^2, 1000 cm^2]
  punching.first_perimeter:
    title: Links provided in the first perimeter
    ref: 6.4.5(1)
    when: (given(A_sw_prov) or given(A_sw_1_prov)) and v_Ed > v_Rd_c and applies(A_sw_1)
    verify: A_sw_1 <= A_sw_1_prov
    shortfall: true
    advice: Provide at least A_sw_1 there, and give it as A_sw_1_prov.
    source: NCI 6.4.5(1)
    evidence: two sources
  punching.A_sw_2_prov:
    input: true
    title: Links provided in the second perimeter, all legs
    group: Links provided
    ref: 6.4.5(1)
    unit: cm^2
    notation: bars.counted
    default: A_sw_prov
    require: A_sw_2_prov >= 0
    plausible: [0.5 cm^2, 1000 cm^2]
  punching.second_perimeter:
    title: Links provided in the second perimeter
    ref: 6.4.5(1)
    when: (given(A_sw_prov) or given(A_sw_2_prov)) and v_Ed > v_Rd_c and applies(A_sw_2)
    verify: A_sw_2 <= A_sw_2_prov
    shortfall: true
    advice: Provide at least A_sw_2 there, and give it as A_sw_2_prov.
    source: NCI 6.4.5(1)
    evidence: two sources
  punching.s_t_near:
    title: Mean tangential spacing of the legs in the first two perimeters
    ref: 9.4.3(1)
    when: (given(A_sw_1_prov.count) or given(A_sw_2_prov.count)) and not given(u_1)
    formula: >-
      max((u_c + n_q * pi * s_0 / 2) / A_sw_1_prov.count if given(A_sw_1_prov.count) else 0,
      (u_c + n_q * pi * (s_0 + s_r) / 2) / A_sw_2_prov.count if given(A_sw_2_prov.count) else 0)
    unit: mm
    given: equal
  punching.enough_legs_near:
    title: Enough legs around the first two perimeters
    ref: 9.4.3(1)
    when: v_Ed > v_Rd_c and applies(s_t_near)
    verify: s_t_near <= s_t_max
    limit: true
    advice: Use more legs of a smaller diameter.
    source: NCI 6.4.5(1)
    evidence: two sources
  punching.phi_w_thickest:
    title: Diameter of the thickest leg
    symbol: φ_w,max
    ref: 9.4.3(2)
    formula: >-
      max(phi_w if given(phi_w) else 0, A_sw_prov.phi if given(A_sw_prov.phi) else 0,
      A_sw_1_prov.phi if given(A_sw_1_prov.phi) else 0, A_sw_2_prov.phi if given(A_sw_2_prov.phi) else 0)
    unit: mm
    given: at least
  punching.thickest_leg:
    title: Greatest diameter of a leg
    ref: 9.4.3(2)
    when: *legs_known
    verify: phi_w_thickest <= 0.05 * d
    limit: true
    advice: Use more legs of a smaller diameter.
    source: NCI 9.4.3(2)
    evidence: memory

  column.casting:
    input: true
    title: Position in which the column is cast
    group: Section
    ref: 9.5.1(1)
    choices: [upright, lying]
    default: upright
  column.least_side:
    title: Least size of a column
    ref: 9.5.1(1)
    when: min(y.h, z.h) < 200 mm
    verify: (200 mm if casting == 'upright' else 120 mm) <= min(y.h, z.h)
    limit: true
    advice: Enlarge the section. For a precast column that is cast lying, set casting to lying.
    source: NCI 9.5.1(1)
    evidence: memory
  column.rho_lap:
    input: true
    title: Share of the bars that are lapped at one level
    group: Reinforcement
    ref: 9.5.2(3)
    unit: percent
    require: 0 <= rho_lap <= 1
  column.steel_at_laps:
    title: Greatest steel at a lap
    ref: 9.5.2(3)
    when: given(rho_lap) and (given(A_s_prov) or applies(A_s))
    verify: (1 + rho_lap) * A_s_tot <= A_s_max
    limit: true
    advice: Stagger the laps, use couplers, or enlarge the section.
    source: NDP 9.5.2(3)
    evidence: two sources
  column.s_bars_max:
    title: Greatest distance between the axes of two bars
    ref: 9.5.2(4)
    cases:
      - when: outline == 'circle'
        formula: s_bars
      - when: layout == 'two_faces'
        formula: max((b - 2 * d_1) / (n_bars / 2 - 1), h - 2 * d_1)
      - formula: (max(b, h) - 2 * d_1) / (n_bars / 4)
    unit: mm
    given: at least
  column.bar_distance:
    title: Distance between the bars
    ref: 9.5.2(4)
    when: applies(n_bars) and max(y.h, z.h) > 400 mm
    verify: s_bars_max <= 300 mm
    limit: true
    advice: Take more bars, and spread them over all faces.
    source: NCI 9.5.2(4)
    evidence: memory
  column_axis.K_1:
    title: Factor for the onset of second-order effects
    ref: 5.8.8.2(3)
    formula: min(max(slenderness / 10 - 2.5, 0), 1)
    given: at least
    source: NCI 5.8.8.2(3)
    evidence: one source
  column.e_long:
    title: First-order eccentricity along the longer side, over that side
    ref: 5.8.9(3)
    formula: max(y.M_max / (N_c * h) if h >= b else 0, z.M_max / (N_c * b) if b >= h else 0)
    note: Above 0.2, the interaction of both axes takes the place of the annex's check with a reduced depth.
    given: at least
    source: NCI 5.8.9(3)
    evidence: memory

  cover.concrete_margin:
    input: true
    title: Strength of the concrete above the least for its exposure
    group: Materials
    ref: 4.4.1.2(5)
    choices: [none, two_classes]
    default: none
    warn:
      when: concrete_margin == 'two_classes' and (given(concrete) or given(f_ck)) and f_ck < f_ck_margin
      say: This concrete is not two classes above the least for its exposure, so the cover is not reduced.
    not_verified:
      when: concrete_margin == 'two_classes' and not (given(concrete) or given(f_ck))
      say: the margin of two strength classes, without concrete
  cover.air:
    input: true
    title: Air in the concrete, which lowers the least class under chlorides
    group: Materials
    ref: E.1(2)
    choices: [none, entrained]
    default: none
  cover.f_ck_plain:
    title: Least strength for the exposure, without entrained air
    ref: E.1(2)
    table:
      of: exposure
      rows: {X0: 12, "XC1, XC2": 16, XC3: 20, XC4: 25, "XD1, XS1": 30, "XD2, XD3, XS2, XS3": 35}
    unit: MPa
    given: equal
    source: NDP E.1(2)
    evidence: one source
  cover.f_ck_least:
    title: Least strength for the exposure
    ref: E.1(2)
    minor: true
    cases:
      - when: f_ck_plain >= 30 MPa and air == 'entrained'
        formula: f_ck_plain - 5 MPa
        evidence: memory
      - formula: f_ck_plain
    unit: MPa
    given: equal
    source: NDP E.1(2)
    evidence: one source
  cover.f_ck_margin:
    title: Strength two classes above the least for the exposure
    ref: E.1(2)
    # The classes run 12, 16, 20, and then in steps of 5.
    formula: floor((f_ck_least + 10 MPa) / 5 MPa) * 5 MPa
    unit: MPa
    given: equal
    source: NDP E.1(2)
    evidence: one source
  cover.concrete_class:
    title: The concrete is fit for the exposure
    ref: E.1(2)
    # Reading c_nom_bar puts it into the trace's chapter on cover.
    when: given(exposure) and (given(concrete) or given(f_ck)) and applies(c_nom_bar)
    verify: f_ck_least <= f_ck
    limit: true
    advice: Use a stronger concrete. Under chlorides, entrained air allows one class less; give it as air.
    source: NDP E.1(2)
    evidence: one source
  cover.c_min_table:
    title: Least cover for the exposure, with its safety margin
    ref: 4.4.1.2(5)
    table:
      of: exposure
      rows: {"X0, XC1": 10, "XC2, XC3": 20, XC4: 25, "XD1, XD2, XD3, XS1, XS2, XS3": 40}
    unit: mm
    given: equal
    source: NDP 4.4.1.2(5) and (6)
    evidence: two sources
  cover.delta_c_dev_b:
    title: Allowance for deviation where bond decides
    symbol: Δc_dev,b
    ref: 4.4.1.3(1)
    national: true
    formula: 10 mm
    unit: mm
    require: delta_c_dev_b >= 0
    source: NDP 4.4.1.3(1)
    evidence: one source

  cracking.h_c_bending:
    title: Depth that the bars control in bending
    symbol: h_c,b
    ref: 7.3.2(3)
    formula: min(max(2 * d_1 + 0.05 * h, 2.5 * d_1), 5 * d_1, h / 2)
    unit: mm
    given: equal
    source: NCI 7.3.2(3)
    evidence: two sources
  cracking.x_I_0:
    title: Depth of the uncracked section's centroid before creep
    apply: x_I
    with: {alpha_eff: alpha_e}
    unit: mm
    source: NCI 7.3.2(3)
    evidence: one source
  cracking.s_r_single:
    title: Length over which a single crack opens
    ref: 7.3.4(3)
    formula: sigma_s * phi / (3.6 * f_ct_eff)
    unit: mm
    given: at least
    source: NDP 7.3.4(3)
    evidence: two sources
  crack_steel.h_c_ef:
    title: Depth of the effective tension area
    apply: h_c_tension
    unit: mm
    source: NCI 7.3.2(3)
    evidence: two sources
  crack_steel.sigma_s_thick:
    title: Stress of the steel for its real diameter
    apply: sigma_s
    with: {phi_star: phi}
    unit: MPa
    given: at most
    source: NCI 7.3.2(5)
    evidence: one source
  crack_steel.A_s_min_thick:
    title: Steel that is enough in a thick member
    ref: 7.3.2(5)
    formula: max(f_ct_eff * b * h_c_ef / min(sigma_s_thick, sigma_s), k * f_ct_eff * A_ct / f_yk)
    unit: cm^2
    given: at least
    source: NCI 7.3.2(5)
    evidence: two sources

  anchorage.support:
    input: true
    homonym: true
    title: Support at which the bar ends; a direct one presses across it
    group: Confinement
    ref: 9.2.1.4(3)
    choices: [indirect, direct]
    default: indirect
  anchorage.laps:
    input: true
    title: Laps; far apart is 8 φ clear between them and 4 φ to the edge
    group: Lengths
    ref: 8.7.3(1)
    choices: [close, far_apart]
    default: close

examples:
  - title: Rectangle in shear
    source: SOFiSTiK verification manual, DCE-EN6
    check: shear
    inputs: {concrete: C30/37, steel: B500A, b_w: 30 cm, h: 50 cm, d: 45 cm, c_vl: 36 mm, A_sl: 19.335 cm^2, V_Ed: 343.25 kN}
    expect: {cot_theta: 1.60, a_sw_req: 12.84 cm^2/m}
