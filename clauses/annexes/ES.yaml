annex: ES
title: Spain
document: Código Estructural, Anejo 19
edition: 2021
note: This is not the older annex AN/UNE-EN 1992-1-1, whose values differ.
extends: EN
covers: [shear, flange_shear, bending, torsion, interface_shear, punching]
verified: [shear]

keep:
  - ids: [materials.gamma_s]
    source: 2.4.2.4(1)
    evidence: two sources
  - ids: [materials.f_ck_max, materials.alpha_cc, materials.alpha_ct, materials.eps_ud]
    source: 3.1.2(2), 3.1.6, 3.2.7(2)
    evidence: one source
  - ids: [shear.v_min]
    source: 6.2.2(1)
    evidence: two sources
  - ids: [shear.C_Rd_c, shear.k_1, shear.nu, shear.nu_1, shear.alpha_cw]
    source: BOE-A-2021-13681, Anejo 19, 6.2.2, 6.2.3(3)
    evidence: document
  - ids: [flange_shear.cot_theta_f_min, flange_shear.cot_theta_f_max, flange_shear.k_f]
    source: BOE-A-2021-13681, Anejo 19, 6.2.4
    evidence: document
  - ids: [punching.C_Rd_c, punching.k_1, punching.v_min, punching.v_Rd_max, punching.k_max, punching.k_out]
    source: BOE-A-2021-13681, Anejo 19, 6.4.4(1), 6.4.5
    evidence: document
  # The figure was not seen. A public implementation cites it for these values.
  - ids: [punching.beta]
    source: 6.4.3(6), Figure A19.6.21
    evidence: one source
  - ids: [bending.A_s_max, shear.rho_w_min, shear.s_l_max, shear.s_t_max]
    source: BOE-A-2021-13681, Anejo 19, 9.2.1.1(3), 9.2.2
    evidence: document

override:
  materials.gamma_c:
    table:
      of: situation
      rows: {persistent: 1.5, accidental: 1.3}
    source: 2.4.2.4(1)
    evidence: two sources
  shear.cot_theta_min:
    formula: 0.5
    source: &angle BOE-A-2021-13681, Anejo 19, 6.2.3(2)
    evidence: document
  shear.cot_theta_max:
    formula: 2.0
    source: *angle
    evidence: document
  # With inclined stirrups, a strut steeper than 45° is stronger still, and this annex allows one.
  shear.cot_theta:
    cases:
      - when: given(cot_theta_bars) and abs(V_Ed) <= V_Rd_max_bars
        formula: cot_theta_bars
      - when: abs(V_Ed) <= V_Rd_max_flat
        formula: cot_theta_max
      - when: abs(V_Ed) < V_Rd_max_peak
        formula: min(max((r_V + sqrt(r_V^2 - 4 + 4 * r_V * cot(alpha))) / 2, cot_theta_min), cot_theta_max)
      - formula: cot_theta_peak
    source: *angle
    evidence: document
  shear.beta:
    refuse: What the annex adds for loads close to a support is unknown. Leave out a_v and V_Ed_av, or give beta.
    source: 6.2.2(6)
    evidence: unknown
  shear.nu_1_red:
    refuse: The annex's nu_1 for a reduced stress of the stirrups is unknown. Set stirrup_stress to full.
    source: 6.2.3(3)
    evidence: unknown
  torsion.cot_theta:
    search: interaction <= 1
    between: [cot_theta_peak, cot_theta_max]
    source: *angle
    evidence: document
  bending.A_s_min:
    formula: W_c * f_ctm_fl / (0.8 * h * f_yd)
    note: The lever arm is taken as 0.8 h, and an axial force is left out.
    source: BOE-A-2021-13681, Anejo 19, 9.2.1.1(1)
    evidence: document
    not_verified:
      when: N_Ed > sigma_0 * A_c and not given(A_s_min)
      say: the least steel under an axial force, without A_s_min from the annex's own rule

add:
  shear.cot_theta_peak:
    title: Angle of the strongest strut allowed
    symbol: cot θ_peak
    ref: 6.2.3(2)
    formula: min(max(sqrt(1 + cot(alpha)^2) - cot(alpha), cot_theta_min), cot_theta_max)
    given: equal
  shear.V_Rd_max_peak:
    title: Resistance of the strongest strut allowed
    ref: 6.2.3(3)
    apply: V_Rd_max
    with: {cot_theta: cot_theta_peak}
    unit: kN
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
  bending.f_ctm_fl:
    title: Mean flexural tensile strength
    ref: 3.1.8(1)
    eq: 3.23
    formula: max(1.6 - h / 1000 mm, 1) * f_ctm
    unit: MPa
    given: at least
    source: 3.1.8(1)
    evidence: one source
