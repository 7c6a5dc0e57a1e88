module: shear
title: Shear

refs:
  6.2.1: 8.2.1
  6.2.2: 8.2.2
  6.2.3: 8.2.3
  9.2.2: Table 12.1
  9.2.2(1): 8.2.3
  9.2.2(5): 12.2(4)
  9.3.2: 12.4
eqs: {6.8: 8.42, 6.13: 8.59, 6.18: "8.51, 8.61", 9.4: 12.4}
drops: [a_v, V_Ed_av, a_v_ef, beta, V_Ed_beta, l_av, A_sw_av, A_sw_av_prov, stirrups_near_support,
        C_Rd_c, k, k_1, sigma_cp, V_Rd_c_a, V_Rd_c_min, V_Ed_max, web_without_stirrups,
        alpha_cw, nu_1, nu_1_red, nu_1_annex, v_sw_max, a_sw_max]
refuses:
  a_v: &near Loads close to a support are not covered under the 2023 edition. Leave out a_v and V_Ed_av to design for the full force.
  V_Ed_av: *near
  sigma_cp: The 2023 edition reads the axial force, not its stress. Give N_Ed.

check:
  ref: 8.2.1 to 8.2.3, 12.2, 12.3
  details: [v_Ed, sigma_cd, v_Rd_c, nu, f_ywd, cot_theta_min, V_Rd_max_45, V_Rd_s, delta_F_td, s_l_max, s_t_max]
  chapters:
    - {title: Resistance without stirrups, ref: "8.2.1, 8.2.2", finds: [z, v_Ed, sigma_cd, V_Rd_c, stirrups]}
    - {title: Strut, ref: 8.2.3, finds: [cot_theta, V_Rd_max, strut, angle_flat, angle_steep]}
    - {title: Stirrups, ref: "8.2.3, 12.2", finds: [a_sw_req, a_sw_min, a_sw, V_Rd_s, stirrups_provided, depth_for_stirrups]}
    - {title: Detailing, ref: "8.2.3, Table 12.1", finds: [delta_F_td, s_l_max, spacing_along, s_t_max, spacing_across]}
  assumptions:
    - The member is of reinforced normal-weight concrete and of constant depth.
    - The axial force acts on the rectangle b_w times h, unless A_c is given.
    - A_sl is anchored at least l_bd + d beyond the section.
    - The strut is as flat as its strength and the annex allow, unless cot_theta is given.
    - M_Ed acts together with the shear force, in the section of V_Ed_red. Without it, the shear span is taken on the safe side.
  not_checked:
    - Prestress, fatigue and openings in the web
    - Loads hung from the bottom
    - Anchorage, and the longitudinal steel for delta_F_td
    - The spacing of the stirrups, unless they are given as bars_stirrups
    - The gains from loads close to a support, and from a strut's strength worked out from the strains

inputs:
  M_Ed:
    title: Moment that acts with the shear force
    group: Forces
    ref: 8.2.2(3)
    unit: kNm
    plausible: [0 kNm, 500 MNm]
  x:
    title: Depth of the compression zone; under 0.25 d, an axial compression allows a flatter strut
    group: Section
    ref: 8.2.3(4)
    unit: mm
    require: 0 < x <= h
    plausible: [10 mm, 10 m]
  stirrup_stress:
    title: Stress in the stirrups, which must be full
    require:
      that: stirrup_stress == 'full'
      else: The 2023 edition has no stronger strut for a reduced stress in the stirrups. Leave stirrup_stress out.

clauses:
  # ---- 8.2.1, 8.2.2 Without shear reinforcement
  v_Ed:
    title: Shear stress
    ref: 8.2.1(3)
    eq: 8.18
    formula: abs(V_Ed_red) / (b_w * z)
    unit: MPa
    given: equal
  rho_l:
    eq: 8.28
    formula: A_sl / (b_w * d)
    given: 0 <= rho_l <= 0.1
    changed: It is no longer capped at 2 %.
  sigma_cd:
    given: equal
    require:
      that: sigma_cd <= 0.6 * f_cd
      else: A compression above 0.6 f_cd weakens the strut, and the rule of the 2023 edition for that is not included.
  a_cs:
    title: Effective shear span
    ref: 8.2.2(3)
    eq: 8.30
    when: given(M_Ed) and V_Ed_red != 0
    formula: max(abs(M_Ed / V_Ed_red), d)
    unit: mm
    given: [equal, a_cs >= d]
  a_v_mech:
    title: Mechanical shear span
    symbol: a_v
    ref: 8.2.2(3)
    cases:
      - when: applies(a_cs)
        formula: min(sqrt(a_cs * d / 4), d)
        eq: 8.29
      - formula: d
    unit: mm
    given: at least
  k_vp:
    title: Factor of the axial force
    ref: 8.2.2(4)
    cases:
      - when: abs(sigma_cd) <= sigma_0 or V_Ed_red == 0
        formula: 1
      - when: applies(a_cs)
        formula: max(1 + N_Ed * d / (3 * a_cs * abs(V_Ed_red)), 0.1)
        eq: 8.31
      # Without a moment, the span that is the worst for each sign
      - when: N_Ed > 0
        formula: 1 + N_Ed / (3 * abs(V_Ed_red))
        eq: 8.31
      - formula: 1
    given: at least
  v_Rd_c_a:
    title: Strength without stirrups, from the tension steel
    ref: 8.2.2(2)
    eq: 8.27
    formula: 0.66 / gamma_V * (100 * rho_l * f_ck / MPa * d_dg / (k_vp * a_v_mech))^(1/3) * MPa
    unit: MPa
    given: at most
  v_min:
    ref: 8.2.1(4)
    eq: 8.20
    formula: 11 / gamma_V * sqrt(f_ck * d_dg / (f_yd * d)) * MPa
    changed: It is the strength of a member whose tension steel just yields, and so depends on f_yd and d_dg.
  v_Rd_c:
    title: Strength without stirrups
    ref: 8.2.2(2)
    formula: max(v_Rd_c_a, v_min)
    unit: MPa
    given: at most
  F_t:
    title: Force in the tension steel under an axial tension
    ref: 8.2.2(4)
    note: An axial tension does not lower v_min, so the concrete counts only while this steel does not yield.
    formula: (abs(M_Ed) if given(M_Ed) else abs(V_Ed_red) * d) / z + N_Ed / 2
    unit: kN
    not_verified:
      when: not given(M_Ed) and F_t <= rho_l * b_w * d * f_yd
      say: that the tension steel does not yield under a moment above V_Ed times d, without M_Ed
    given: at least
  V_Rd_c:
    cases:
      - when: sigma_cd < -sigma_0 and F_t > rho_l * b_w * d * f_yd
        formula: 0
      - formula: v_Rd_c * b_w * min(z, 0.9 * d)
    changed: >-
      A new model with its own factor gamma_V, on the lever arm in place of d. It gains from a coarse aggregate (D_lower)
      and a short shear span (M_Ed), and falls faster with the depth.
  nu:
    ref: 8.2.3(6)
    formula: 0.5
    changed: It is 0.5 for every class.

  # ---- 8.2.3 With shear reinforcement
  z:
    ref: 8.2.1(3)
  ductility_stirrups:
    title: Ductility class of steel_stirrups
    ref: Table 5.5
    apply: ductility
    with: {steel: steel_stirrups}
    choices: [A, B, C]
    given: equal
  ductility_w:
    title: Ductility class of the stirrups
    ref: Table 5.5
    choices: [A, B, C]
    cases:
      - when: given(steel_stirrups)
        formula: ductility_stirrups
      - when: (given(steel) or given(ductility)) and not given(f_yk_stirrups) and (not given(f_ywk) or f_ywk == f_yk)
        formula: ductility
      - formula: A
    given: equal
    warn:
      when: >-
        not given(steel_stirrups)
        and (not given(steel) and not given(ductility) or given(f_yk_stirrups) or given(f_ywk) and f_ywk != f_yk)
      say: The class of the stirrups is not given, so A is taken, which needs the most steel. Give their grade.
  # The standard names the flattest strut by its angle, so its cot θ_min is cot_theta_max here.
  cot_theta_min:
    eq: 8.58
    formula: tan(alpha / 2)
  cot_theta_N:
    title: Flattest strut with ductile stirrups, under the axial force
    symbol: cot θ_N
    ref: 8.2.3(4)
    national: true
    cases:
      - when: sigma_cd < -sigma_0 and V_Ed == 0
        formula: 1
      - when: sigma_cd < -sigma_0
        formula: 2.5 - 0.1 * N_Ed / abs(V_Ed)
      - when: N_Ed < 0 and given(x) and x < 0.25 * d
        formula: min(2.5 + sigma_cd / 6 MPa, 3)
      - formula: 2.5
    plausible: [1, 3]
  cot_theta_max:
    ref: 8.2.3(4)
    eq: 8.41
    formula: max(0.8 * cot_theta_N if ductility_w == 'A' else cot_theta_N, 1)
    changed: It is a fifth lower for stirrups of class A, and follows the axial force.
  V_Rd_max:
    eq: 8.44, 8.60
    formula: b_w * z * nu * f_cd * (cot_theta + cot(alpha)) / (1 + cot_theta^2)
  a_sw_req:
    not_verified: []

  # ---- 12.2, 12.3 Detailing
  k_duct:
    title: Factor of the least stirrups for their ductility
    ref: 12.2(4)
    table:
      of: ductility_w
      rows: {A: 1, B: 0.9, C: 0.8}
    given: at least
  rho_w_min:
    eq: 12.4
    formula: k_duct * 0.08 * sqrt(f_ck / MPa) / (f_yk / MPa)
    changed: It is 10 % lower for stirrups of class B, and 20 % for class C.
  a_sw_min:
    # The resistance without stirrups rests on the lever arm too.
    not_verified:
      when: not given(z) and abs(sigma_cd) > sigma_0
      say: that the axial force does not shorten the lever arm, without z, which the check bending gives
  s_l_max:
    ref: Table 12.1, Table 12.2
  s_t_max:
    ref: Table 12.1, Table 12.2
    formula: 1.5 * d if member == 'slab' else min(0.75 * d, 600 mm)
    changed: The legs in a slab may be 1.5 d apart.
