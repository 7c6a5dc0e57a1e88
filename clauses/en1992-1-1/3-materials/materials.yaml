module: materials
title: Materials

clauses:
  # ---- Partial factors
  gamma_c:
    title: Partial factor for concrete
    ref: 2.4.2.4(1)
    national: true
    table:
      of: situation
      rows: {persistent: 1.5, accidental: 1.2}
    require: gamma_c >= 1
    plausible: [1, 2]
  gamma_s:
    title: Partial factor for reinforcing steel
    ref: 2.4.2.4(1)
    national: true
    table:
      of: situation
      rows: {persistent: 1.15, accidental: 1.0}
    require: gamma_s >= 1
    plausible: [1, 1.5]

  # ---- Concrete
  f_ck_max:
    title: Strength of the highest concrete class
    ref: 3.1.2(2)
    national: true
    formula: 90 MPa
    unit: MPa
  f_ck:
    title: Characteristic cylinder strength
    ref: Table 3.1
    table:
      of: concrete
      rows: {C12/15: 12, C16/20: 16, C20/25: 20, C25/30: 25, C28/35: 28, C30/37: 30, C32/40: 32,
             C35/45: 35, C40/50: 40, C45/55: 45, C50/60: 50, C55/67: 55, C60/75: 60, C70/85: 70,
             C80/95: 80, C90/105: 90, C100/115: 100}
    unit: MPa
    require:
      that: 12 MPa <= f_ck <= f_ck_max
      else: The concrete lies outside the classes that this annex covers.
    given: equal
  alpha_cc:
    title: Factor for long-term effects in compression
    ref: 3.1.6(1)
    national: true
    formula: 1.0
    require: 0 < alpha_cc <= 1
    plausible: [0.8, 1]
  alpha_ct:
    title: Factor for long-term effects in tension
    ref: 3.1.6(2)
    national: true
    formula: 1.0
    require: 0 < alpha_ct <= 1
    plausible: [0.8, 1]
  f_cd:
    title: Design compressive strength
    ref: 3.1.6(1)
    eq: 3.15
    formula: alpha_cc * f_ck / gamma_c
    unit: MPa
    require: f_cd > 0
    given: not given(concrete) and not given(f_ck) or f_cd <= f_ck
    plausible: [5 MPa, 100 MPa]
  f_cm:
    title: Mean compressive strength
    ref: Table 3.1
    formula: f_ck + 8 MPa
    unit: MPa
    given: 12 MPa < f_cm < 130 MPa
  E_cm:
    title: Modulus of elasticity of the concrete
    ref: Table 3.1
    formula: 22000 * (f_cm / MPa / 10)^0.3 * MPa
    unit: MPa
    given: E_cm > 0
    plausible: [18 GPa, 55 GPa]
  f_ctm:
    title: Mean tensile strength
    ref: Table 3.1
    cases:
      - when: f_ck <= 50 MPa
        formula: 0.30 * (f_ck / MPa)^(2/3) * MPa
      - formula: 2.12 * ln(1 + (f_ck / MPa + 8) / 10) * MPa
    unit: MPa
    require: f_ctm > 0
    plausible: [1 MPa, 6 MPa]
  f_ctk:
    title: Characteristic tensile strength, 5 % fractile
    symbol: f_ctk,0.05
    ref: Table 3.1
    formula: 0.7 * f_ctm
    unit: MPa
  f_ctd:
    title: Design tensile strength
    ref: 3.1.6(2)
    eq: 3.16
    formula: alpha_ct * f_ctk / gamma_c
    unit: MPa
    require: f_ctd > 0
    plausible: [0.4 MPa, 4 MPa]

  # ---- Stress blocks. C100/115 has the strains of C90/105.
  eps_c2:
    title: Strain at the top of the parabola
    ref: Table 3.1
    cases:
      - when: f_ck <= 50 MPa
        formula: 2.0 permille
      - formula: (2.0 + 0.085 * (min(f_ck / MPa, 90) - 50)^0.53) / 1000
    unit: permille
    require: 0 < eps_c2 < 10 permille
  eps_cu2:
    title: Ultimate strain of the concrete
    ref: Table 3.1
    cases:
      - when: f_ck <= 50 MPa
        formula: 3.5 permille
      - formula: (2.6 + 35 * ((90 - min(f_ck / MPa, 90)) / 100)^4) / 1000
    unit: permille
    require: 0 < eps_cu2 < 10 permille
  n:
    title: Exponent of the parabola
    ref: Table 3.1
    cases:
      - when: f_ck <= 50 MPa
        formula: 2.0
      - formula: 1.4 + 23.4 * ((90 - min(f_ck / MPa, 90)) / 100)^4
    require: n >= 1
  lambda_c:
    title: Depth factor of the rectangular block
    symbol: λ
    ref: 3.1.7(3)
    cases:
      - when: f_ck <= 50 MPa
        formula: 0.8
        eq: 3.19
      - when: f_ck <= 90 MPa
        formula: 0.8 - (f_ck / MPa - 50) / 400
        eq: 3.20
      - refuse: The rectangular stress block is defined up to C90/105 only. Use the parabola-rectangle.
    require: 0 < lambda_c <= 1
  eta:
    title: Strength factor of the rectangular block
    ref: 3.1.7(3)
    cases:
      - when: f_ck <= 50 MPa
        formula: 1.0
        eq: 3.21
      - formula: 1.0 - (f_ck / MPa - 50) / 200
        eq: 3.22
    require: 0 < eta <= 1

  # ---- Reinforcing steel
  f_yk_max:
    title: Highest yield strength
    ref: 3.2.2(3)
    national: true
    formula: 600 MPa
    unit: MPa
  f_yk:
    title: Characteristic yield strength
    ref: 3.2.2(3)
    table:
      of: steel
      rows:
        B400A, B400B, B400C: 400
        B420A, B420B, B420C: 420
        B450A, B450B, B450C: 450
        B460A, B460B, B460C: 460
        B500A, B500B, B500C: 500
        B550A, B550B, B550C: 550
        B600A, B600B, B600C: 600
    unit: MPa
    require:
      that: 400 MPa <= f_yk <= f_yk_max
      else: The yield strength lies outside the range for which the design rules hold.
    given: equal
  f_yk_stirrups:
    title: Characteristic yield strength of steel_stirrups
    symbol: f_yk,w
    ref: 3.2.2(3)
    apply: f_yk
    with: {steel: steel_stirrups}
  ductility:
    title: Ductility class of the steel
    ref: Table C.1
    choices: [A, B, C]
    table:
      of: steel
      rows:
        B400A, B420A, B450A, B460A, B500A, B550A, B600A: A
        B400B, B420B, B450B, B460B, B500B, B550B, B600B: B
        B400C, B420C, B450C, B460C, B500C, B550C, B600C: C
    given: equal
  f_yd:
    title: Design yield strength
    ref: 3.2.7(2)
    formula: f_yk / gamma_s
    unit: MPa
    require: f_yd > 0
    given: not given(steel) and not given(f_yk) or f_yd <= f_yk
    plausible: [250 MPa, 600 MPa]
  E_s:
    title: Modulus of elasticity of the steel
    ref: 3.2.7(4)
    formula: 200 GPa
    unit: MPa
    require: E_s > 0
    plausible: [150 GPa, 220 GPa]
  eps_yd:
    title: Design yield strain
    ref: 3.2.7(2)
    formula: f_yd / E_s
    unit: permille

  # ---- The inclined top branch of the steel's diagram
  k_t:
    title: Ratio of tensile to yield strength
    ref: Table C.1
    table:
      of: ductility
      rows: {A: 1.05, B: 1.08, C: 1.15}
    require: k_t >= 1
  eps_uk:
    title: Strain at the greatest force
    ref: Table C.1
    table:
      of: ductility
      rows: {A: 25, B: 50, C: 75}
    unit: permille
  eps_ud:
    title: Strain limit of the steel
    ref: 3.2.7(2)
    national: true
    formula: 0.9 * eps_uk
    unit: permille
    require: eps_yd < eps_ud <= 100 permille
  f_td:
    title: Stress at the end of the inclined branch
    ref: 3.2.7(2)
    formula: k_t * f_yk / gamma_s
    unit: MPa
  E_sh:
    title: Slope of the inclined branch
    ref: 3.2.7(2)
    formula: (f_td - f_yd) / (eps_uk - eps_yd)
    unit: MPa
    require: E_sh >= 0

inputs:
  concrete:
    title: Concrete class
    group: Materials
    ref: Table 3.1
    # C28/35 and C32/40 are not in Table 3.1. British and Italian practice uses them.
    choices: [C12/15, C16/20, C20/25, C25/30, C28/35, C30/37, C32/40, C35/45, C40/50, C45/55, C50/60,
              C55/67, C60/75, C70/85, C80/95, C90/105, C100/115]
    example: C30/37
  steel:
    title: Reinforcing steel
    group: Materials
    ref: Annex C
    choices: &grades [B400A, B400B, B400C, B420A, B420B, B420C, B450A, B450B, B450C, B460A, B460B, B460C,
                      B500A, B500B, B500C, B550A, B550B, B550C, B600A, B600B, B600C]
    example: B500B
  steel_stirrups:
    title: Steel of the stirrups or links, if it is another
    group: Materials
    ref: Annex C
    choices: *grades
  situation:
    title: Design situation
    group: Materials
    ref: 2.4.2.4(1)
    choices: [persistent, accidental]
    default: persistent
