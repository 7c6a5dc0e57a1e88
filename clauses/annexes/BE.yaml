annex: BE
title: Belgium
document: NBN EN 1992-1-1 ANB
edition: 2010
note: On the safe side, V_Rd_c is not raised by 25 % in slabs that are supported on their edges.
extends: EN
covers: [shear, bending, torsion, interface_shear]

# The source quotes the annex by page, in eurostruct/docs/relecture/BE_EC2_CLAUSES_ANALYSE.md and in be.json.
keep:
  - ids: [materials.gamma_c, materials.gamma_s, materials.alpha_cc, materials.alpha_ct]
    source: 2.4.2.4(1), 3.1.6, as in Hermesprojet/Bapica-Code
    evidence: one source
  - ids: [shear.C_Rd_c, shear.k_1, shear.v_min, shear.nu, shear.alpha_cw, shear.nu_1, shear.cot_theta_min]
    source: 6.2.2, 6.2.3, as in Hermesprojet/Bapica-Code
    evidence: one source
  - ids: [bending.A_s_min, bending.A_s_max, shear.rho_w_min, shear.s_l_max, shear.s_t_max]
    source: 9.2.1.1, 9.2.2, as in Hermesprojet/Bapica-Code
    evidence: one source

override:
  materials.alpha_cc:
    checks: [bending]
    formula: 0.85
    source: 3.1.6(1), as in Hermesprojet/Bapica-Code
    evidence: one source
  materials.eps_ud:
    refuse: The annex's strain limit of the steel is unknown. Set steel_branch to horizontal.
    source: 3.2.7(2)
    evidence: unknown
  shear.sigma_cp:
    require:
      that: min(sigma_cd, sigma_cp) >= -sigma_0
      else: The Belgian limit of the strut angle under axial tension is not included.
    source: 6.2.3(2)
    evidence: unknown
  shear.cot_theta_max:
    formula: 2.0
    note: The annex allows a flatter strut under axial compression, which is left out on the safe side.
    source: 6.2.3(2), as in Hermesprojet/Bapica-Code
    evidence: one source
  shear.beta:
    refuse: What the annex adds for loads close to a support is unknown. Leave out a_v and V_Ed_av, or give beta.
    source: 6.2.2(6)
    evidence: unknown
  shear.nu_1_red:
    refuse: The annex's nu_1 for a reduced stress of the stirrups is unknown. Set stirrup_stress to full.
    source: 6.2.3(3)
    evidence: unknown
  slab.s_max:
    formula: min(1.5 * h, 250 mm)
    source: 9.3.1.1(3), as in Hermesprojet/Bapica-Code
    evidence: one source
