annex: NL
title: Netherlands
document: NEN-EN 1992-1-1/NB
edition: 2016, with A1:2020
extends: EN
covers: [shear, bending, torsion, interface_shear]

keep:
  - ids: [materials.gamma_c, materials.gamma_s, materials.alpha_cc]
    source: 2.4.2.4(1), 3.1.6(1)
    evidence: two sources
  - ids: [shear.C_Rd_c, shear.k_1, shear.v_min, shear.nu]
    source: 6.2.2
    evidence: two sources
  - ids: [materials.alpha_ct, shear.alpha_cw, shear.nu_1, shear.cot_theta_min, shear.cot_theta_max, shear.rho_w_min]
    source: 3.1.6(2), 6.2.3, 9.2.2(5)
    evidence: one source
  - ids: [materials.eps_ud, bending.A_s_max]
    source: 3.2.7(2), 9.2.1.1(3), as in OpenAEC-Foundation/open-fem2d-studio
    evidence: one source

override:
  bending.A_s_min:
    cases:
      # The source cites the annex's wording for the smaller of the two. SCIA's help has the larger.
      - when: abs(N_Ed) <= sigma_0 * A_c
        formula: min(A_s_min_1, 1.25 * A_s1)
      - formula: A_s_min_1
    source: &least_steel 9.2.1.1(1), as in OpenAEC-Foundation/open-fem2d-studio
    evidence: one source
    not_verified:
      when: abs(N_Ed) > sigma_0 * A_c and not given(A_s_min)
      say: the least steel under an axial force, without A_s_min from the annex's own rule
  shear.s_l_max:
    cases:
      - when: stirrups == 'required'
        formula: min(0.75 * d * (1 + cot(alpha)), 300 mm)
      - formula: 300 mm
    source: 9.2.2(6), as in OpenAEC-Foundation/open-fem2d-studio
    evidence: one source
  shear.s_t_max:
    cases:
      - when: abs(V_Ed) <= 0.5 * V_Rd_max
        formula: 500 mm
      - formula: min(0.75 * d, 500 mm)
    source: 9.2.2(8)
    evidence: one source
  shear.beta:
    refuse: What the annex adds for loads close to a support is unknown. Leave out a_v and V_Ed_av, or give beta.
    source: 6.2.2(6)
    evidence: unknown
  shear.nu_1_red:
    refuse: The annex's nu_1 for a reduced stress of the stirrups is unknown. Set stirrup_stress to full.
    source: 6.2.3(3)
    evidence: unknown

add:
  bending.I_c:
    title: Second moment of the concrete's area
    ref: 9.2.1.1(1)
    cases:
      - when: shape == 'rectangle'
        formula: b * h^3 / 12
      - formula: (b_w * h^3 + (b - b_w) * h_f^3) / 3 - A_c * z_top^2
    unit: cm^4
  bending.W_c:
    title: Section modulus of the concrete at the stretched face
    ref: 9.2.1.1(1)
    formula: I_c / (z_top if shape == 'T_flange_in_tension' else h - z_top)
    unit: cm^3
    given: at least
  bending.M_cr:
    title: Cracking moment
    ref: 9.2.1.1(1)
    formula: f_ctm * W_c
    unit: kNm
    given: at least
  bending.A_s_min_1:
    title: Tension steel that carries the cracking moment
    symbol: A_s,min1
    ref: 9.2.1.1(1)
    apply: A_s1
    with: {M_Ed: M_cr if M_Ed >= 0 else -M_cr, N_Ed: 0 kN}
    unit: cm^2
    given: at least
    source: *least_steel
    evidence: one source
