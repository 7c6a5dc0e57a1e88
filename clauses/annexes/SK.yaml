annex: SK
title: Slovakia
document: STN EN 1992-1-1, national annex
edition: 2008
extends: EN
covers: [shear, bending, torsion, interface_shear]

keep:
  - ids: [materials.gamma_c, materials.gamma_s, materials.alpha_cc, materials.alpha_ct]
    source: 2.4.2.4(1), 3.1.6, as in Fine's help on national annexes
    evidence: one source
  - ids: [shear.C_Rd_c, shear.v_min, shear.nu, shear.cot_theta_min, shear.cot_theta_max]
    source: 6.2.2, 6.2.3(2), as in Fine's help on national annexes
    evidence: one source
  - ids: [bending.A_s_min, bending.A_s_max]
    source: 9.2.1.1, as in Fine's help on national annexes
    evidence: one source
  - ids: [resistance.k_2]
    source: 8.2(2), as in SCIA's help on national annexes
    evidence: one source

override:
  materials.eps_ud:
    refuse: The annex's strain limit of the steel is unknown. Set steel_branch to horizontal.
    source: 3.2.7(2)
    evidence: unknown
  shear.s_l_max:
    formula: min(0.75 * d * (1 + cot(alpha)), 400 mm)
    source: 9.2.2(6)
    evidence: one source
  resistance.k_1:
    formula: 1.5
    source: 8.2(2), as in SCIA's help on national annexes
    evidence: one source
  shear.beta:
    refuse: What the annex adds for loads close to a support is unknown. Leave out a_v and V_Ed_av, or give beta.
    source: 6.2.2(6)
    evidence: unknown
  shear.nu_1_red:
    refuse: The annex's nu_1 for a reduced stress of the stirrups is unknown. Set stirrup_stress to full.
    source: 6.2.3(3)
    evidence: unknown
