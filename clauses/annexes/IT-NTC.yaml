annex: IT-NTC
title: Italy, NTC 2018
document: Norme tecniche per le costruzioni, 4.1, with the Circolare of 2019
edition: 2018
note: >-
  For persistent situations. NTC is a code of its own: its values are laid over EN 1992-1-1, whose clause numbers the
  trace shows.
extends: EN
covers: [shear, bending, torsion]

# The text was seen as a public transcription.
keep:
  - ids: [materials.alpha_ct, materials.eps_ud]
    source: NTC 2018, 4.1.2.1
    evidence: one source
  - ids: [shear.v_min]
    source: NTC 2018, 4.1.2.3.5.1, as in ITEC-GPA/Checker
    evidence: two sources
  - ids: [shear.C_Rd_c, shear.k_1, shear.nu_1, shear.cot_theta_min, shear.cot_theta_max]
    source: &shear NTC 2018, 4.1.2.3.5
    evidence: document
  - ids: [bending.A_s_min, bending.A_s_max]
    source: &detailing NTC 2018, 4.1.6.1.1
    evidence: document

override:
  materials.gamma_c:
    cases:
      - when: situation == 'persistent'
        formula: 1.5
      - refuse: The partial factors of NTC for an accidental situation are not confirmed.
    source: NTC 2018, 4.1.2.1.1
    evidence: two sources
  materials.gamma_s:
    cases:
      - when: situation == 'persistent'
        formula: 1.15
      - refuse: The partial factors of NTC for an accidental situation are not confirmed.
    source: NTC 2018, 4.1.2.1.1
    evidence: one source
  materials.alpha_cc:
    formula: 0.85
    source: NTC 2018, 4.1.2.1.1
    evidence: two sources
  shear.V_Rd_c:
    cases:
      - when: min(sigma_cd, sigma_cp) < -sigma_0
        formula: 0
      - formula: max(V_Rd_c_a, V_Rd_c_min)
    source: NTC 2018, 4.1.2.3.5.1, as in ITEC-GPA/Checker
    evidence: two sources
    warn:
      when: min(sigma_cd, sigma_cp) < -sigma_0 and not given(V_Rd_c)
      say: >-
        Under a significant axial tension, NTC counts no resistance without stirrups. It names no threshold, so every
        tension beyond round-off is taken as significant. Leave out one that you judge negligible.
  shear.nu:
    formula: 0.5
    source: *shear
    evidence: document
  shear.alpha_cw:
    cases:
      - when: sigma_cd > 0
        formula: min(1 + sigma_cd / f_cd, 1.25, 2.5 * (1 - sigma_cd / f_cd))
        eq: 6.11N
      - formula: 1
    source: *shear
    evidence: document
  shear.rho_w_min:
    formula: 0.0015 / sin(alpha)
    note: This gives 1.5 b_w in mm²/m, at any angle of the stirrups.
    source: *detailing
    evidence: document
  shear.s_l_max:
    formula: min(0.8 * d, 1 m / 3)
    source: *detailing
    evidence: document
  shear.beta:
    refuse: What the annex adds for loads close to a support is unknown. Leave out a_v and V_Ed_av, or give beta.
    source: 6.2.2(6)
    evidence: unknown
  shear.nu_1_red:
    refuse: The annex's nu_1 for a reduced stress of the stirrups is unknown. Set stirrup_stress to full.
    source: 6.2.3(3)
    evidence: unknown
  torsion.t_ef:
    cases:
      - when: section == 'box'
        formula: t_wall
      - formula: max(b_T * h / u, 2 * c_axis)
    source: NTC 2018, 4.1.2.3.6, as in ITEC-GPA/Checker
    evidence: one source
  torsion.stirrups:
    cases:
      - when: abs(T_Ed) > T_0 or abs(V_Ed_red) > V_Rd_c
        formula: required
      - formula: not_required
    note: Every torsion is given to the steel, without the exemption of Eq. 6.31.
    source: NTC 2018, 4.1.2.3.6, as in ITEC-GPA/Checker
    evidence: one source
  torsion.T_Rd_max_45:
    formula: nu_t * min(alpha_cw, 1) * f_cd * A_k * t_ef_c
    note: On the safe side, a compression may weaken the strut in torsion but does not strengthen it.
    source: NTC 2018, 4.1.2.3.6
    evidence: one source
