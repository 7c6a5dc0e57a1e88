annex: FR
title: France
document: NF EN 1992-1-1/NA
edition: 2007-03
note: This edition is superseded by that of March 2016, whose changes are not included.
extends: EN
covers: [shear, bending, torsion, interface_shear]

keep:
  - ids: [materials.gamma_c, materials.gamma_s, materials.alpha_cc]
    source: 2.4.2.4(1), 3.1.6(1)
    evidence: two sources
  - ids: [materials.alpha_ct]
    source: 3.1.6(2)
    evidence: one source
  - ids: [shear.C_Rd_c, shear.k_1, shear.nu, shear.cot_theta_min, shear.cot_theta_max]
    source: 6.2.2, 6.2.3(2)
    evidence: two sources
  - ids: [bending.A_s_min]
    source: 9.2.1.1(1), as in SCIA's help on detailing
    evidence: one source
  - ids: [shear.rho_w_min]
    source: 9.2.2(5)
    evidence: one source

override:
  materials.eps_ud:
    refuse: The annex's strain limit of the steel is unknown. Set steel_branch to horizontal.
    source: 3.2.7(2)
    evidence: unknown
  shear.member:
    choices: [beam, slab, slab_with_redistribution, wall]
    source: 6.2.2(1)
    evidence: two sources
  shear.sigma_cp:
    require:
      that: min(sigma_cd, sigma_cp) >= -sigma_0
      else: The French annex has rules of its own for axial tension, which are unknown.
    source: 6.2.2(1)
    evidence: unknown
  shear.v_min:
    cases:
      - when: member == 'slab_with_redistribution'
        formula: 0.34 / gamma_c * sqrt(f_ck / MPa) * MPa
      - when: member == 'wall'
        formula: 0.35 / gamma_c * sqrt(f_ck / MPa) * MPa
      - formula: 0.053 / gamma_c * k^1.5 * sqrt(f_ck / MPa) * MPa
    source: 6.2.2(1)
    evidence: two sources
  shear.s_l_max:
    cases:
      - when: h <= 250 mm
        formula: 0.9 * d
      - formula: 0.75 * d * (1 + cot(alpha))
        eq: 9.6N
    source: 9.2.2(6)
    evidence: one source
  shear.beta:
    refuse: What the annex adds for loads close to a support is unknown. Leave out a_v and V_Ed_av, or give beta.
    source: 6.2.2(6)
    evidence: unknown
  shear.nu_1_red:
    refuse: The annex's nu_1 for a reduced stress of the stirrups is unknown. Set stirrup_stress to full.
    source: 6.2.3(3)
    evidence: unknown
