module: flange_shear
title: Shear between web and flange
uses: [materials, section]

clauses:
  # ---- Bending at the larger moment
  M_Ed:
    title: The larger of the two moments
    ref: 6.2.4(3)
    formula: max(abs(M_Ed_1), abs(M_Ed_2))
    unit: kNm
  z:
    title: Lever arm
    ref: 6.1
    apply: bending.z
    with: {M_Ed, N_Ed: 0 kN, b: b_eff if flange == 'compression' else b_w,
           b_w: b_w if flange == 'tension' or given(b_w) else b_eff, h_f}
    bare_ids: [bending, section.N_Ed]
    given: any
  x:
    title: Depth of the compression zone
    ref: 6.1
    apply: bending.x
    with: z
  A_s1:
    title: Tension steel needed
    ref: 6.1
    apply: bending.A_s1
    with: z

  # ---- The stresses at the cut
  delta_F_d:
    title: Change of the force beyond the cut
    symbol: ΔF_d
    ref: 6.2.4(3)
    cases:
      - when: flange == 'tension'
        formula: abs(M_Ed_2 - M_Ed_1) / z * A_s_share
      - when: given(b_w) or x <= h_f
        formula: abs(M_Ed_2 - M_Ed_1) / z * b_eff_i / b_eff
      - refuse: The compression zone reaches below the flange, so the web's width is needed. Give b_w.
    unit: kN
    require: delta_F_d >= 0
  v_Ed:
    title: Longitudinal shear stress
    ref: 6.2.4(3)
    eq: 6.20
    formula: delta_F_d / (h_f * delta_x)
    unit: MPa
    require: v_Ed >= 0
  tau_t:
    title: Shear stress from torsion
    ref: 6.3.2(1)
    cases:
      - when: T_Ed != 0
        formula: abs(T_Ed) / (2 * A_k * t_ef)
        eq: 6.26
      - formula: 0
    unit: MPa
    require: tau_t >= 0

  # ---- The strut
  nu:
    title: Strength reduction of the strut
    ref: 6.2.4(4)
    apply: shear.nu
  cot_theta_f_min:
    title: Steepest strut allowed
    symbol: cot θ_f,min
    ref: 6.2.4(4)
    national: true
    formula: 1
    require: cot_theta_f_min > 0
  cot_theta_f_max:
    title: Flattest strut allowed
    symbol: cot θ_f,max
    ref: 6.2.4(4)
    national: true
    formula: 2 if flange == 'compression' else 1.25
    require: cot_theta_f_max >= cot_theta_f_min
    plausible: [1, 3]
  cot_theta_f:
    title: Strut angle, the flattest that carries the stress
    symbol: cot θ_f
    ref: 6.2.4(4)
    search: v_Ed + tau_t <= v_Rd_max
    between: [cot_theta_f_min, cot_theta_f_max]
    given: [any, cot_theta_f > 0]
  v_Rd_max:
    title: Stress that crushes the strut
    ref: 6.2.4(4)
    eq: 6.22
    formula: nu * f_cd * cot_theta_f / (1 + cot_theta_f^2)
    unit: MPa
    given: at most
  V_Rd_max:
    title: Resistance of the strut
    ref: 6.2.4(4)
    formula: v_Rd_max * h_f * delta_x
    unit: kN

  # ---- The transverse steel
  k_f:
    title: Factor of the stress that needs no steel
    ref: 6.2.4(6)
    national: true
    formula: 0.4
    plausible: [0, 1]
  v_Rd_c:
    title: Stress that needs no steel
    ref: 6.2.4(6)
    formula: k_f * f_ctd
    unit: MPa
  V_Rd_c:
    title: Resistance without transverse steel
    ref: 6.2.4(6)
    formula: v_Rd_c * h_f * delta_x
    unit: kN
  a_sf_V:
    title: Transverse steel for the shear
    ref: 6.2.4(4)
    when: holds(strut)
    cases:
      - when: v_Ed + tau_t > v_Rd_c
        formula: v_Ed * h_f / (f_yd * cot_theta_f)
        eq: 6.21
      - formula: 0
    unit: cm^2/m
    given: at least
  a_sf_T:
    title: Transverse steel for the torsion
    ref: 6.3.2(2)
    when: holds(strut)
    formula: tau_t * t_ef / (f_yd * cot_theta_f)
    unit: cm^2/m
    given: at least
  a_sf:
    title: Transverse steel to provide
    ref: 6.2.4(4)
    formula: a_sf_V + a_sf_T
    unit: cm^2/m
    provide: across each cut
    given: at least
  a_sf_opposite:
    title: Transverse steel on the side where torsion opposes the shear
    ref: 6.2.4(4)
    formula: abs(a_sf_V - a_sf_T)
    unit: cm^2/m
    given: at least

verifications:
  strut:
    title: Crushing of the strut
    ref: 6.2.4(4)
    eq: 6.22
    verify: v_Ed + tau_t <= v_Rd_max
    advice: More steel does not help. Thicken the flange, use a stronger concrete, or lower a given cot_theta_f.
  angle_flat:
    title: The given strut is not too flat
    ref: 6.2.4(4)
    when: given(cot_theta_f)
    verify: cot_theta_f <= cot_theta_f_max
    limit: true
    advice: Give a smaller cot_theta_f, or leave it out.
  angle_steep:
    title: The given strut is not too steep
    ref: 6.2.4(4)
    when: given(cot_theta_f)
    verify: cot_theta_f_min <= cot_theta_f
    limit: true
    advice: Give a larger cot_theta_f, or leave it out.
  given_zone:
    title: The given compression zone carries the moment
    ref: 6.1
    apply: bending.given_zone
    with: z
    limit: true
    advice: Give a deeper compression zone, or leave it out.
  given_lever_arm:
    title: The compression zone allows the given lever arm
    ref: 6.1
    apply: bending.given_lever_arm
    with: z
    limit: true
    advice: Give a shorter lever arm, or leave it out.

inputs:
  h_f:
    title: Depth of the flange at the cut
    group: Section
    unit: mm
    example: 150 mm
    require: 0 < h_f < h
    plausible: [30 mm, 3 m]
  b_eff:
    title: Effective width of the flange
    group: Section
    unit: mm
    example: 1500 mm
    require: b_eff > 0
    plausible: [100 mm, 30 m]
  b_eff_i:
    title: Width of the flange beyond the cut, on one side
    group: Section
    unit: mm
    example: 600 mm
    require:
      that: 0 < b_eff_i and (not given(b_eff) or b_eff_i + (b_w if given(b_w) else 0) <= b_eff and b_eff_i < b_eff)
      else: The part beyond the cut must have a width, and fit into b_eff beside the web.
    plausible: [30 mm, 15 m]
  b_w:
    title: Width of the web, which is needed for a tension flange or a compression zone below the flange
    group: Section
    unit: mm
    require: 0 < b_w and (not given(b_eff) or b_w <= b_eff)
    plausible: [50 mm, 20 m]
  flange:
    title: Force in the flange
    group: Section
    choices: [compression, tension]
    default: compression
    require:
      that: given(flange) or min(M_Ed_1, M_Ed_2) >= 0
      else: >-
        The moments are negative, which stretches a flange at the top. Give flange: tension for that, or
        compression for a flange at the bottom.
  A_s_share:
    title: Share of the tension steel beyond the cut, for a tension flange
    group: Section
    require: 0 <= A_s_share <= 1
  M_Ed_1:
    title: Moment at one end of the length
    group: Forces
    unit: kNm
    example: 0 kNm
    plausible: [0 kNm, 500 MNm]
  M_Ed_2:
    title: Moment at the other end of the length
    group: Forces
    unit: kNm
    example: 400 kNm
    require:
      that: M_Ed_1 * M_Ed_2 >= 0
      else: The two moments have opposite signs. Split the length where the moment is zero.
    plausible: [0 kNm, 500 MNm]
  delta_x:
    title: Length between the two moments
    symbol: Δx
    group: Forces
    ref: 6.2.4(3)
    unit: m
    example: 1.2 m
    require: delta_x > 0
    plausible: [100 mm, 50 m]
  sigma_cd:
    title: Axial stress in the flange, compression positive
    group: Forces
    unit: MPa
    sense: {positive: [compression, Druck], negative: [tension, Zug]}
    default: 0 MPa
    require:
      that: sigma_cd <= f_cd
      else: The axial compression exceeds the concrete's design strength.
    plausible: [0 MPa, 60 MPa]
  T_Ed:
    title: Torsional moment
    group: Torsion in the wall of a box
    unit: kNm
    default: 0 kNm
    plausible: [0 kNm, 200 MNm]
  A_k:
    title: Area inside the centre lines of the walls
    group: Torsion in the wall of a box
    unit: m^2
    require: A_k > 0
    plausible: [0.005 m^2, 200 m^2]
  t_ef:
    title: Effective thickness of the wall
    group: Torsion in the wall of a box
    unit: mm
    default: h_f
    require: 0 < t_ef <= h_f
    plausible: [30 mm, 3 m]

check:
  group: Ultimate
  ref: 6.2.4
  results: [v_Ed, cot_theta_f, v_Rd_max, a_sf, a_sf_opposite]
  details: [A_s1, z, delta_F_d, tau_t, V_Rd_max, V_Rd_c, a_sf_V, a_sf_T]
  chapters:
    - {title: "Lever arm, from the bending design", ref: 6.1, finds: [z, A_s1, given_zone, given_lever_arm]}
    - {title: Shear at the cut, ref: 6.2.4(3), finds: [delta_F_d, v_Ed, tau_t]}
    - {title: Strut, ref: 6.2.4(4), finds: [cot_theta_f, v_Rd_max, strut, angle_flat, angle_steep]}
    - {title: Transverse steel, ref: "6.2.4(4), (6)", finds: [v_Rd_c, a_sf, a_sf_opposite]}
  assumptions:
    - The lever arm is that of the larger moment without an axial force, and holds over the whole length delta_x.
    - The flange's force is spread evenly over b_eff. Any share of the web is counted to the flange.
    - The length delta_x is at most half the distance from zero to the greatest moment, or that between point loads.
    - The strut is as flat as its strength and the annex allow, unless cot_theta_f is given.
  not_checked:
    - Prestress, fatigue and openings
    - Transverse bending of the flange, and its least steel
    - Anchorage of the transverse and longitudinal steel
    - The least and greatest bending steel
  sketch:
    # A T. Without b_w, its two outstands are taken to be equal.
    - when: not given(A_k)
      polygon: [[0, 0], [b_eff, 0], [b_eff, h_f], [&web_end "b_eff_i + b_w if given(b_w) else max(b_eff - b_eff_i, 1.1 * b_eff_i)", h_f],
                [*web_end, h], [b_eff_i, h], [b_eff_i, h_f], [0, h_f]]
    - {when: not given(A_k), polygon: [[0, 0], [b_eff_i, 0], [b_eff_i, h_f], [0, h_f]], style: zone}
    - {when: not given(A_k), line: [[b_eff_i, -h_f / 3], [b_eff_i, 4 * h_f / 3]], style: dashed}
    - {when: not given(A_k), dimension: [[0, 0], [b_eff_i, 0]], side: above, label: b_eff_i}
    # A box, cut at the inner face of a web. Its bottom is drawn as thick as its top.
    - {when: given(A_k), polygon: [[0, 0], [b_eff, 0], [b_eff, h], [0, h]]}
    - when: given(A_k) and 2 * b_eff_i < b_eff and 2 * h_f < h
      polygon: [[&cut "b_eff / 2 - b_eff_i", h_f], [b_eff / 2 + b_eff_i, h_f], [b_eff / 2 + b_eff_i, h - h_f], [*cut, h - h_f]]
      style: void
    - when: &symmetric given(A_k) and 2 * b_eff_i < b_eff
      polygon: [[*cut, 0], [b_eff / 2, 0], [b_eff / 2, h_f], [*cut, h_f]]
      style: zone
    - {when: *symmetric, line: [[*cut, -h_f / 3], [*cut, 4 * h_f / 3]], style: dashed}
    - {when: *symmetric, dimension: [[*cut, 0], [b_eff / 2, 0]], side: above, label: b_eff_i}
    # A tension flange needs no widths but b_w, so its outstands may be drawn without a scale.
    - when: not given(b_eff) or not given(b_eff_i) and not given(A_k)
      polygon: [[0, 0], [3 * b_w, 0], [3 * b_w, h_f], [2 * b_w, h_f], [2 * b_w, h], [b_w, h], [b_w, h_f], [0, h_f]]
    - {when: not given(b_eff) or not given(b_eff_i) and not given(A_k), line: [[b_w, -h_f / 3], [b_w, 4 * h_f / 3]], style: dashed}
    - {when: not given(b_eff) or not given(b_eff_i) and not given(A_k), dimension: [[b_w, h], [2 * b_w, h]], side: below, label: b_w}
    - {when: given(b_eff_i), dimension: [[0, 0], [b_eff, 0]], side: above, label: b_eff}
    - {when: given(b_w) and given(b_eff) and not given(A_k), dimension: [[b_eff_i, h], [*web_end, h]], side: below, label: b_w}
    - {when: given(b_eff) and not given(A_k) and flange == 'compression', dimension: [[b_eff, 0], [*web_end, d]], side: right, label: d}
    - {when: given(A_k) and flange == 'compression', dimension: [[b_eff, 0], [b_eff, d]], side: right, label: d}
    - {dimension: [[0, 0], [0, h_f]], side: left, label: h_f}
    - {dimension: [[0, 0], [0, h]], side: left, label: h}
