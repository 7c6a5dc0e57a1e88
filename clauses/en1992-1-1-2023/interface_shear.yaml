module: interface_shear
title: Shear in a construction joint

refs: {6.2.5: 8.2.6}
eqs: {6.24: 8.75, 6.25: 8.76}
drops: [c, nu]
refuses:
  c: The 2023 edition has another factor for the cohesion. Give c_v1 instead.

check:
  results: [v_Edi, v_Rdi_c, v_Rdi_max, a_s_req, a_s_tie, v_Rdi]
  chapters:
    - {title: Shear in the joint, ref: 8.2.6, finds: [v_Edi, v_Rdi_c]}
    - {title: Steel across the joint, ref: 8.2.6, finds: [v_Rdi_max, crushing, a_s_req, a_s_tie, v_Rdi, joint, steel_in_tension]}
  not_checked:
    - Prestress, fatigue and dynamic loads
    - Openings in the joint
    - Shear in the member itself, and the least steel and spacing across the joint
    - Steel that is not fully anchored

inputs:
  key_share:
    title: Share of an indented joint's area that its keys take
    group: Joint
    ref: Table 8.2
    require: 0 < key_share <= 1
    plausible: [0.2, 0.8]
  surface:
    ref: Table 8.2
    choices: [very_smooth, smooth, rough, very_rough, indented]
    read_as: {}
  alpha:
    require: 35 deg <= alpha <= 90 deg

clauses:
  b_i_ef:
    title: Width of the joint that counts
    ref: 8.2.6
    formula: key_share * b_i if surface == 'indented' else b_i
    unit: mm
    replaces: b_i
    read_by: [interface_shear.v_Edi, interface_shear.v_Rdi]
    given: equal
    changed: An indented joint counts on its keys alone.
  v_Edi:
    eq: 8.75
  c_v1:
    title: Cohesion factor
    ref: Table 8.2
    table:
      of: surface
      rows: {very_smooth: 0.01, smooth: 0.08, rough: 0.15, very_rough: 0.19, indented: 0.37}
    require: 0 <= c_v1 <= 1
  mu:
    ref: Table 8.2
    table:
      of: surface
      rows: {very_smooth: 0.5, smooth: 0.6, rough: 0.7, very_rough: 0.9, indented: 0.9}
    changed: A very rough joint has a value of its own.
  v_Rdi_c:
    cases:
      - when: sigma_n >= 0
        formula: c_v1 * sqrt(f_ck / MPa) * MPa / gamma_c + mu * sigma_n
        eq: 8.76
      - formula: 0
    changed: The cohesion follows the root of f_ck. A tension across the joint is left to steel of its own.
  a_s_slip:
    title: Steel that keeps the joint from slipping
    ref: 8.2.6
    eq: 8.76
    formula: max(v_Edi - v_Rdi_c, 0) * b_i_ef / (f_yd * k_s)
    unit: cm^2/m
    given: equal
  v_Rdi_max:
    eq: 8.76
    cases:
      - when: alpha == 90 deg
        formula: 0.30 * f_cd
      - formula: 0.30 * f_cd + (a_s_prov if given(a_s_prov) else a_s_slip) / b_i_ef * f_yd * cos(alpha)
    changed: It is 0.30 f_cd, and inclined steel raises it.
  a_s_req:
    eq: 8.76
    cases:
      # The greatest strength then rests on the inclined steel too.
      - when: v_Edi > 0.30 * f_cd and alpha < 90 deg
        formula: max(a_s_slip, (v_Edi - 0.30 * f_cd) * b_i_ef / (f_yd * cos(alpha)))
      - formula: a_s_slip
  a_s_tie:
    title: Steel that ties the tension across the joint
    ref: 8.2.6
    when: sigma_n < 0
    formula: -sigma_n * b_i / (f_yd * sin(alpha))
    unit: cm^2/m
    provide: {where: "across the joint, on top of the steel for shear", when: not given(a_s_prov)}
    given: at least

verifications:
  steel_in_tension:
    verify: a_s_req + a_s_tie <= a_s_prov
    advice: Provide at least a_s_req and a_s_tie together.
  crushing:
    advice: Widen the joint, use a stronger concrete, or provide more steel at a flatter angle.
