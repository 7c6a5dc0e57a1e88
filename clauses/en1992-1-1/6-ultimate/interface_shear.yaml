module: interface_shear
title: Shear in a construction joint
uses: [materials]
refuses:
  c_v1: This factor is of the 2023 edition. Give c instead.

clauses:
  v_Edi:
    title: Shear stress in the joint
    ref: 6.2.5(1)
    eq: 6.24
    formula: beta * abs(V_Ed) / (z * b_i)
    unit: MPa
    given: v_Edi >= 0
  c:
    title: Cohesion factor
    ref: 6.2.5(2)
    note: As corrected in 2008. A very smooth joint takes the low end of its range.
    table:
      of: surface
      rows: {very_smooth: 0.025, smooth: 0.20, rough: 0.40, indented: 0.50}
    require: 0 <= c <= 1
  mu:
    title: Friction factor
    ref: 6.2.5(2)
    table:
      of: surface
      rows: {very_smooth: 0.5, smooth: 0.6, rough: 0.7, indented: 0.9}
    require: 0 < mu <= 1.5
  v_Rdi_c:
    title: Strength of the joint without steel
    ref: 6.2.5(1)
    cases:
      - when: sigma_n >= 0
        formula: c * f_ctd + mu * sigma_n
        eq: 6.25
      - formula: mu * sigma_n
        eq: 6.25
    unit: MPa
  nu:
    title: Strength reduction of the strut
    ref: 6.2.5(1)
    apply: shear.nu
  v_Rdi_max:
    title: Greatest strength of the joint
    ref: 6.2.5(1)
    eq: 6.25
    formula: 0.5 * nu * f_cd
    unit: MPa
    given: at most
  k_s:
    title: Share of the steel's force that resists the shear
    ref: 6.2.5(1)
    eq: 6.25
    formula: mu * sin(alpha) + cos(alpha)
    require: k_s > 0
  a_s_req:
    title: Steel needed across the joint
    ref: 6.2.5(1)
    eq: 6.25
    when: holds(crushing)
    formula: max(v_Edi - v_Rdi_c, 0) * b_i / (f_yd * k_s)
    unit: cm^2/m
    provide: {where: across the joint, when: not given(a_s_prov)}
    given: at least
  a_s:
    title: Steel across the joint, as provided or else as needed
    ref: 6.2.5(1)
    formula: a_s_prov if given(a_s_prov) else a_s_req
    unit: cm^2/m
    given: equal
  v_Rdi:
    title: Strength of the reinforced joint
    ref: 6.2.5(1)
    eq: 6.25
    formula: min(max(v_Rdi_c + a_s / b_i * f_yd * k_s, 0), v_Rdi_max)
    unit: MPa
    given: equal

verifications:
  crushing:
    title: Crushing of the joint
    ref: 6.2.5(1)
    eq: 6.25
    verify: v_Edi <= v_Rdi_max
    advice: More steel does not help. Widen or roughen the joint, or use a stronger concrete.
  joint:
    title: Strength of the joint with the steel provided
    ref: 6.2.5(1)
    eq: 6.23
    when: given(a_s_prov)
    verify: v_Edi <= v_Rdi
    advice: Provide at least a_s_req, or roughen the joint.
  steel_in_tension:
    title: Steel provided across a joint in tension
    ref: 6.2.5(1)
    when: given(a_s_prov) and sigma_n < 0 and applies(a_s_req)
    verify: a_s_req <= a_s_prov
    shortfall: true
    advice: Provide at least a_s_req.

inputs:
  surface:
    title: Surface of the joint
    group: Joint
    ref: 6.2.5(2)
    choices: [very_smooth, smooth, rough, indented]
    read_as: {very_rough: rough}
    example: rough
  b_i:
    title: Width of the joint
    group: Joint
    unit: mm
    example: 300 mm
    require: b_i > 0
    plausible: [30 mm, 20 m]
  z:
    title: Lever arm of the composite section
    group: Joint
    unit: mm
    example: 450 mm
    require: z > 0
    plausible: [30 mm, 10 m]
  V_Ed:
    title: Shear force
    group: Forces
    unit: kN
    example: 200 kN
    plausible: [0 kN, 50 MN]
  beta:
    title: Share of the longitudinal force in the new concrete
    group: Forces
    ref: 6.2.5(1)
    default: 1
    require: 0 <= beta <= 1
  sigma_n:
    title: Stress across the joint, compression positive
    group: Forces
    unit: MPa
    sense: {positive: [compression, Druck], negative: [tension, Zug]}
    default: 0 MPa
    require:
      that: sigma_n < 0.6 * f_cd
      else: The compression across the joint must be under 0.6 f_cd.
    plausible: [0 MPa, 40 MPa]
  alpha:
    title: Angle between the steel and the joint
    homonym: true
    group: Reinforcement
    ref: 6.2.5(1)
    unit: deg
    default: 90 deg
    require: 45 deg <= alpha <= 90 deg
  a_s_prov:
    title: Steel provided across the joint
    group: Reinforcement
    unit: cm^2/m
    require: a_s_prov >= 0
    plausible: [0.5 cm^2/m, 500 cm^2/m]

check:
  group: Ultimate
  ref: 6.2.5
  results: [v_Edi, v_Rdi_c, v_Rdi_max, a_s_req, v_Rdi]
  chapters:
    - {title: Shear in the joint, ref: 6.2.5(1), finds: [v_Edi, v_Rdi_max, crushing]}
    - {title: Steel across the joint, ref: 6.2.5(1), finds: [v_Rdi_c, a_s_req, v_Rdi, joint, steel_in_tension]}
  assumptions:
    - The concrete is the weaker of the two that meet in the joint.
    - The load is static, and the joint is not significantly cracked.
    - The steel across the joint is fully anchored on both sides.
    - The stress sigma_n is the least compression that acts together with the shear force.
  not_checked:
    - Prestress, fatigue and dynamic loads, which halve the cohesion
    - Openings in the joint
    - Shear in the member itself, and the least steel and spacing across the joint
    - The steel that ties a tension across the joint, beyond what Eq. 6.25 asks
  sketch:
    # Only b_i and z are known. The rest of the outline is there to show where they lie.
    - polygon: [[-0.4 * b_i, -0.1 * z], [1.4 * b_i, -0.1 * z], [1.4 * b_i, 0.2 * z], [-0.4 * b_i, 0.2 * z]]
      style: zone
    - polygon: [[0, 0.2 * z], [b_i, 0.2 * z], [b_i, 1.1 * z], [0, 1.1 * z]]
    - {line: [[-0.15 * b_i, 0.2 * z], [1.15 * b_i, 0.2 * z]], style: dashed}
    - when: a_s > 0
      line: [[0.15 * b_i, 0], [0.15 * b_i, z], [0.85 * b_i, z], [0.85 * b_i, 0]]
      style: steel
    - {dimension: [[0, 1.1 * z], [b_i, 1.1 * z]], side: below, label: b_i}
    - {dimension: [[1.4 * b_i, 0], [b_i, z]], side: right, label: z}
