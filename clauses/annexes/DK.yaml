annex: DK
title: Denmark
document: DS/EN 1992-1-1 DK NA
edition: 2024
note: For persistent situations, concrete cast in place and normal control.
extends: EN
covers: [shear, bending, torsion, interface_shear, creep, cracking, flange_width]

keep:
  - ids: [materials.alpha_cc]
    source: 3.1.6(1)
    evidence: two sources
  - ids: [materials.alpha_ct]
    source: 3.1.6(2)
    evidence: memory
  - ids: [shear.C_Rd_c, shear.k_1, shear.nu_1]
    source: 6.2.2(1), 6.2.3(3)
    evidence: two sources
  # ITEC-GPA/Checker says that the annex changes 9.2.1.1(1), but not how.
  - ids: [bending.A_s_min, shear.s_l_max, shear.s_t_max]
    source: 9.2.1.1(1), 9.2.2
    evidence: two sources
  - ids: [bending.A_s_max]
    source: 9.2.1.1(3)
    evidence: one source

override:
  materials.gamma_c:
    cases:
      - when: situation == 'persistent'
        formula: 1.45
      - refuse: The Danish partial factors for an accidental situation are not confirmed.
    source: 2.4.2.4(1)
    evidence: two sources
  materials.gamma_s:
    cases:
      - when: situation == 'persistent'
        formula: 1.20
      - refuse: The Danish partial factors for an accidental situation are not confirmed.
    source: 2.4.2.4(1)
    evidence: two sources
  materials.f_ctd:
    eq: 3.16
    formula: alpha_ct * f_ctk / gamma_ct
    source: 2.4.2.4(1)
    evidence: two sources
  bending.steel_branch:
    require:
      that: steel_branch == 'horizontal'
      else: The Danish annex allows the horizontal branch only.
    source: 3.2.7(2)
    evidence: one source
  shear.v_min:
    formula: 0.051 / gamma_c * k^1.5 * sqrt(f_ck / MPa) * MPa
    source: 6.2.2(1)
    evidence: two sources
  shear.nu:
    formula: max(0.7 - f_ck / 200 MPa, 0.45)
    source: 6.2.2(6)
    evidence: two sources
  shear.cot_theta_min:
    note: The annex allows a steeper strut with inclined stirrups, which is left out on the safe side.
    source: 6.2.3(2), as in ITEC-GPA/Checker
    evidence: one source
  shear.cot_theta_max:
    cases:
      - when: (given(steel) or given(ductility)) and ductility == 'A'
        refuse: The Danish limits of the strut angle are known for steel of class B or C only.
      - when: bars == 'curtailed'
        formula: 2.0
        eq: 6.7b NA
      - formula: 2.5
        eq: 6.7a NA
        evidence: two sources
    source: 6.2.3(2)
    evidence: one source
    not_verified:
      - when: not given(steel) and not given(ductility)
        say: that the steel is of class B or C, as the strut angle needs, without steel or ductility
      - when: not given(bars) and not given(cot_theta_max)
        say: the steeper strut for curtailed tension bars, without the input bars
  shear.rho_w_min:
    formula: 0.063 * sqrt(f_ck / MPa) / (f_yk / MPa)
    source: 9.2.2(5)
    evidence: two sources
  shear.beta:
    refuse: What the annex adds for loads close to a support is unknown. Leave out a_v and V_Ed_av, or give beta.
    source: 6.2.2(6)
    evidence: unknown
  shear.nu_1_red:
    refuse: The annex's nu_1 for a reduced stress of the stirrups is unknown. Set stirrup_stress to full.
    source: 6.2.3(3)
    evidence: unknown
  torsion.nu_t:
    formula: 0.7 * (0.7 - f_ck / 200 MPa)  # One source adds a floor of 2 / sqrt(f_ck), left out on the safe side.
    national: true
    source: 6.3.2(4)
    evidence: two sources
    not_verified: the Danish limit of 1 for the sum of S_Ed / S_Rd over N, M, V and T, of which only V and T are added up

  # ---- Joints. The joint is taken as cracked, so its cohesion counts only with a_s_c or more.
  interface_shear.c:
    cases:
      - when: surface == 'rough'
        formula: 0.40
      - refuse: The Danish values are known for a rough joint only.
    national: true
    source: &joints 6.2.5, as in the worksheet on joints in ChristianCruger/mcad2py
    evidence: one source
  interface_shear.mu:
    cases:
      - when: surface == 'rough'
        formula: 0.7
      - refuse: The Danish values are known for a rough joint only.
    national: true
    source: *joints
    evidence: one source
  interface_shear.nu:
    formula: 0.7 - f_ck / 200 MPa
    national: true
    require: 0 < nu <= 1
    source: *joints
    evidence: one source
  interface_shear.v_Rdi_c:
    eq: 6.25
    formula: mu * sigma_n if a_s_c > 0 else v_Rdi_coh
    source: *joints
    evidence: one source
  interface_shear.a_s_req:
    eq: 6.25
    formula: min(max(v_Edi - v_Rdi_c, 0) * b_i / (f_yd * k_s), max((v_Edi - v_Rdi_coh) * b_i / (f_yd * k_s), a_s_c))
    note: The smaller of the steel without cohesion and the steel with it, which is at least a_s_c.
    source: *joints
    evidence: one source
  interface_shear.v_Rdi:
    eq: 6.25
    formula: min(max((v_Rdi_coh if a_s >= a_s_c else v_Rdi_c) + a_s / b_i * f_yd * k_s, 0), v_Rdi_max)
    source: *joints
    evidence: one source
  crack_limit.w_max:
    cases:
      - when: exposure == 'X0' or exposure == 'XC1'
        refuse: The Danish annex sets no limit in X0 and XC1. Give w_max.
      - when: exposure == 'XC2' or exposure == 'XC3' or exposure == 'XC4'
        formula: 0.4 mm
      - when: exposure == 'XD1' or exposure == 'XS1' or exposure == 'XS2'
        formula: 0.3 mm
      - formula: 0.2 mm
    source: 7.3.1(5)
    evidence: one source
  cracking.h_c_ef:
    formula: min(2 * d_1, h / 2 if regime == 'wholly_in_tension' else h - x)
    warn:
      when: h_c_ef < min(2.5 * d_1, h / 2 if regime == 'wholly_in_tension' else (h - x) / 3)
      say: The sources differ. One takes the recommended depth for the fine system of cracks, which gives wider cracks.
    source: 7.3.2(3)
    evidence: one source
  cracking.k_3:
    formula: 3.4 * (25 mm / c)^(2/3)
    source: 7.3.4(3)
    evidence: one source

add:
  materials.gamma_ct:
    title: Partial factor for concrete in tension
    ref: 2.4.2.4(1)
    national: true
    formula: 1.70
    source: 2.4.2.4(1)
    evidence: two sources
  shear.bars:
    input: true
    title: Tension bars
    group: Reinforcement
    ref: 6.2.3(2)
    choices: [continuous, curtailed]
    default: continuous
  interface_shear.a_s_c:
    title: Steel across the joint from which its cohesion counts
    ref: 6.2.5(1)
    formula: max(0.02 * f_cd - sigma_n, 0) * b_i / f_yd
    unit: cm^2/m
    given: at least
    source: *joints
    evidence: one source
  interface_shear.v_Rdi_coh:
    title: Strength from cohesion and friction
    ref: 6.2.5(1)
    eq: 6.25
    formula: (c * f_ctd if sigma_n >= 0 else 0) + mu * sigma_n
    unit: MPa
    given: at most
