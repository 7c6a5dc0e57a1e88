annex: UK
title: United Kingdom
document: NA to BS EN 1992-1-1:2004
edition: 2005, with Amendment 1 of 2009
note: The amendment A2:2014 is not included.
extends: EN
covers: [shear, flange_shear, bending, torsion, interface_shear, punching, column,
         creep, cracking, crack_steel, deflection, cover, anchorage, flange_width]
verified: [shear, bending, resistance, column, punching, deflection, cover, anchorage]

keep:
  - ids: [materials.gamma_c, materials.gamma_s, materials.alpha_cc, materials.alpha_ct, materials.eps_ud]
    source: Table NA.1, 2.4.2.4(1), 3.1.6, 3.2.7(2)
    evidence: two sources
  - ids: [shear.C_Rd_c, shear.k_1, shear.v_min, shear.nu, shear.alpha_cw, shear.cot_theta_min]
    source: Table NA.1, 6.2.2, 6.2.3
    evidence: two sources
  - ids: [bending.A_s_min, bending.A_s_max, shear.rho_w_min, shear.s_l_max, shear.s_t_max]
    source: Table NA.1, 9.2.1.1, 9.2.2
    evidence: two sources
  - ids: [resistance.k_1, resistance.k_2]
    source: Table NA.1, 8.2(2)
    evidence: two sources
  - ids: [column.theta_0, column.B, column_axis.lambda_lim, column.A_s_min, column.A_s_max]
    source: Table NA.1, 5.2(5), 5.8.3.1(1), 9.5.2
    evidence: two sources
  - ids: [flange_shear.k_f]
    source: Table NA.1, 6.2.4(6)
    evidence: one source
  - ids: [flange_shear.cot_theta_f_min]
    source: Table NA.1, 6.2.4(4)
    evidence: memory
  - ids: [punching.beta, punching.C_Rd_c, punching.k_1, punching.v_min]
    source: Table NA.1, 6.4.3(6), 6.4.4(1)
    evidence: one source
  - ids: [punching.k_out]
    source: Table NA.1, 6.4.5(4)
    evidence: one source
  - ids: [deflection.K]
    source: Table NA.5, 7.4.2(2)
    evidence: two sources
  - ids: [cover.delta_c_dev, elastic_section.k_linear, cracking.k_concrete, cracking.k_steel, cracking.k_3, cracking.k_4]
    source: Table NA.1, 4.4.1.3(1), 7.2 and 7.3.4(3)
    evidence: one source

override:
  materials.alpha_cc:
    checks: [bending]
    formula: 0.85
    source: Table NA.1, 3.1.6(1)
    evidence: two sources
  shear.cot_theta_max:
    formula: 1.25 if min(sigma_cd, sigma_cp) < -sigma_0 else 2.5
    source: Table NA.1, 6.2.3(2)
    evidence: two sources
  shear.nu_1_red:
    # The annex has another rule above C60/75, which the cap on f_ck keeps out of reach.
    formula: 0.54 * (1 - 0.5 * cos(alpha))
    source: Table NA.1, 6.2.3(3)
    evidence: two sources
  shear.nu_1:
    cases:
      - when: given(stirrup_stress) and stirrup_stress == 'reduced'
        formula: nu_1_red
      - formula: nu * (1 - 0.5 * cos(alpha))
    source: Table NA.1, 6.2.3(3)
    evidence: two sources
  flange_shear.cot_theta_f_max:
    cases:
      - when: flange == 'compression'
        formula: 2
        evidence: one source
      - formula: 1.25
    source: Table NA.1, 6.2.4(4)
    evidence: memory
  punching.v_Rd_max:
    formula: 0.5 * nu * f_cd
    source: Table NA.1, 6.4.5(3)
    evidence: two sources
  punching.r_last_min:
    formula: 1.5 * d
    source: Table NA.1, 6.4.5(4)
    evidence: memory
  punching.k_max:
    formula: 2
    source: Table NA.1, 6.4.5(3)
    evidence: two sources
  column.phi_l_min:
    formula: 12 mm
    source: Table NA.1, 9.5.2(1)
    evidence: two sources
  column.s_cl_tmax:
    not_verified:
      when: f_ck > 50 MPa
      say: the British rules for links above C50/60, which are unknown
    source: Table NA.1, 9.5.3(3)
    evidence: one source
  cover.c_min_dur:
    formula: c_min_BS
    not_verified:
      when: given(exposure) or given(concrete)
      say: that c_min_dur suits the exposure and the concrete, without the tables of BS 8500
    source: Table NA.1, 4.4.1.2(5)
    evidence: one source
  cover.c_ground:
    cases:
      - when: cast_against == 'soil'
        formula: 65 mm
        evidence: memory
      - formula: 40 mm
    source: Table NA.1, 4.4.1.3(4)
    evidence: one source
  crack_limit.w_max:
    table:
      of: exposure
      rows: {"X0, XC1, XC2, XC3, XC4, XD1, XD2, XD3, XS1, XS2, XS3": 0.3}
    source: Table NA.4, 7.3.1(5)
    evidence: two sources
  deflection.F_3:
    cases:
      - when: given(sigma_s_char)
        formula: min(F_s, 310 MPa / sigma_s_char, 1.5)
        evidence: memory
      - formula: min(F_s, 1.5)
    given: F_3 <= 1.5
    not_verified:
      # From memory of Table NA.5 as amended in 2009.
      when: given(sigma_s) and not given(sigma_s_char)
      say: span to depth with the steel's stress under the characteristic load, as the amended annex asks, without sigma_s_char
    source: Table NA.5, 7.4.2(2)
    evidence: two sources
  deflection.l_d_lim:
    formula: min(l_d_basic * F_1 * F_2 * F_3, 40 * K)
    source: Table NA.5, 7.4.2(2)
    evidence: two sources

add:
  shear.thin_web:
    title: Greatest shear force of a thin web, further than d from a support
    ref: 6.2.3(3)
    when: abs(V_Ed_red) > 200 MPa * b_w^2
    verify: abs(V_Ed_red) <= 200 MPa * b_w^2
    advice: Widen the web.
    source: Table NA.1, 6.2.3(3)
    evidence: one source
  materials.f_ck_v:
    title: Concrete strength that counts in shear
    ref: 3.1.2(2)
    replaces: materials.f_ck
    checks: [shear, flange_shear, interface_shear, punching]
    read_by: [not shear.rho_w_min, not punching.A_sw_min]
    formula: min(f_ck, 50 MPa)
    unit: MPa
    note: On the safe side, the cap holds for flanges, joints and punching too, but not for the least stirrups.
    given: 0 < f_ck_v <= 50 MPa
    source: Table NA.1, 3.1.2(2)
    evidence: two sources
  cover.c_min_BS:
    input: true
    title: Least cover for durability from BS 8500, which is c_min_dur
    group: Environment
    ref: 4.4.1.2(5)
    unit: mm
    example: 25 mm
    require: c_min_BS > 0
    plausible: [10 mm, 100 mm]
  deflection.sigma_s_char:
    input: true
    title: Stress of the tension steel under the characteristic load, for span to depth
    group: Span
    ref: 7.4.2(2)
    unit: MPa
    require: 0 < sigma_s_char <= f_yk
    plausible: [10 MPa, 600 MPa]
