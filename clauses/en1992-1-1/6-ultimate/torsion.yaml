module: torsion
title: Torsion with shear
extends: shear

clauses:
  # ---- Inputs of shear that do not hold with torsion
  a_v:
    title: Clear distance from the support to a load close to it
    ref: 6.2.2(6)
    replaces: shear.a_v
    refuse: &near With torsion, a load close to a support is not reduced. Leave out a_v and V_Ed_av.
    unit: mm
    given: {that: false, else: *near}
  V_Ed_av:
    title: Part of the shear force that comes from this load
    ref: 6.2.2(6)
    replaces: shear.V_Ed_av
    refuse: *near
    unit: kN
    given: {that: false, else: *near}
  stirrup_stress:
    title: Stress in the stirrups
    ref: 6.2.3(3)
    replaces: shear.stirrup_stress
    choices: [full, reduced]
    formula: full
    given:
      that: stirrup_stress == 'full'
      else: Eq. 6.10N is a rule for shear alone. With torsion, leave out stirrup_stress.

  # ---- The equivalent thin-walled section
  b_T:
    title: Outer width
    ref: 6.3.2(1)
    formula: b if section == 'box' else b_w
    unit: mm
  T_0:
    title: Torsional moment that is round-off
    formula: sigma_0 * min(b_w, h) * b_w * h / 3
    unit: kNm
    minor: true
    given: at most
  A_c:
    title: Area of the concrete
    ref: 6.2.2(1)
    replaces: shear.A_c
    formula: b * h - (b - max(b_w, 2 * t_wall)) * (h - 2 * t_wall) if section == 'box' else shear.A_c
    unit: cm^2
    given: A_c > 0
  u:
    title: Outer perimeter
    ref: 6.3.2(1)
    formula: 2 * (b_T + h)
    unit: mm
  t_ef:
    title: Effective thickness of the wall
    ref: 6.3.2(1)
    cases:
      - when: section == 'box'
        formula: min(max(b_T * h / u, 2 * c_axis), t_wall)
      - formula: max(b_T * h / u, 2 * c_axis)
    unit: mm
    given:
      that: 0 < t_ef < min(b_T, h) and (section == 'solid' or t_ef <= t_wall)
      else: The effective wall must have a thickness, and fit into the section.
  A_k:
    title: Area inside the centre lines of the walls
    ref: 6.3.2(1)
    formula: (b_T - t_ef) * (h - t_ef)
    unit: cm^2
    given: 0 < A_k < b_T * h
  u_k:
    title: Perimeter of the area A_k
    ref: 6.3.2(3)
    formula: 2 * (b_T + h - 2 * t_ef)
    unit: mm
    given: u_k > 0

  # ---- The struts
  nu_t:
    title: Strength reduction of the strut in torsion
    ref: 6.3.2(4)
    formula: nu
    require: 0 < nu_t <= 1
  t_ef_c:
    title: Thickness of the wall's strut
    symbol: t_ef,c
    ref: 6.3.2(4)
    # Where the walls overlap, each has half of the concrete.
    formula: t_ef if 2 * t_ef <= min(b_T, h) else min(b_T, h) / 2
    unit: mm
    given: equal
  T_Rd_max_45:
    title: Resistance of a strut at 45° in torsion
    ref: 6.3.2(4)
    eq: 6.30
    formula: nu_t * alpha_cw * f_cd * A_k * t_ef_c
    unit: kNm
    given: [at most, T_Rd_max_45 > 0]
  T_Rd_max:
    title: Resistance of the strut in torsion
    ref: 6.3.2(4)
    eq: 6.30
    formula: T_Rd_max_45 * 2 * cot_theta / (1 + cot_theta^2)
    unit: kNm
    given: [at most, T_Rd_max > 0]
  interaction:
    title: Load on the strut from torsion and shear
    symbol: η_TV
    ref: 6.3.2(4)
    eq: 6.29
    formula: abs(T_Ed) / T_Rd_max + abs(V_Ed) / V_Rd_max
    given: at least
  cot_theta:
    title: Strut angle, the flattest that carries torsion and shear
    symbol: cot θ
    ref: 6.3.2(2)
    replaces: shear.cot_theta
    search: interaction <= 1
    between: ["min(max(1, cot_theta_min), cot_theta_max)", cot_theta_bars if given(cot_theta_bars) else cot_theta_max]
    given: [any, cot_theta > 0]

  # ---- The steel
  T_Rd_c:
    title: Cracking moment in torsion
    ref: 6.3.2(5)
    formula: 2 * A_k * t_ef * f_ctd
    unit: kNm
  stirrups:
    title: Need for calculated stirrups
    ref: 6.3.2(5)
    replaces: shear.stirrups
    choices: [required, not_required]
    says: {required: calculated steel is needed, not_required: the least steel is enough}
    cases:
      - when: section == 'box' and abs(T_Ed) > T_0
        formula: required
      # Eq. 6.31, multiplied by V_Rd_c, which may be zero
      - when: (V_Rd_c > 0 or abs(T_Ed) <= T_0) and abs(T_Ed) <= T_Rd_c and abs(V_Ed_red) <= (1 - abs(T_Ed) / T_Rd_c) * V_Rd_c
        formula: not_required
        eq: 6.31
      - formula: required
        eq: 6.31
    given: equal
  a_sw_T:
    title: Stirrups needed for the torsion, each leg
    ref: 6.3.2(2)
    when: holds(strut_interaction)
    cases:
      - when: stirrups == 'required'
        formula: abs(T_Ed) / (2 * A_k * f_ywd * cot_theta)
      - formula: 0
    unit: cm^2/m
    given: at least
  A_sl_T:
    title: Longitudinal steel needed for the torsion
    ref: 6.3.2(3)
    when: holds(strut_interaction)
    cases:
      - when: stirrups == 'required'
        formula: abs(T_Ed) * u_k * cot_theta / (2 * A_k * f_yd)
        eq: 6.28
      - formula: 0
    unit: cm^2
    provide: around the section in addition to the steel for bending, with a bar in each corner and the bars at most 350 mm apart
    given: at least
  a_sw_total:
    title: Stirrups needed for shear and torsion, all legs
    ref: 6.3.2(2)
    cases:
      # Stirrups yet to be chosen have equal legs, so each needs what an outer one needs.
      - when: legs > 2 and not given(bars_stirrups) and not given(a_sw_prov)
        formula: a_sw_req + legs * a_sw_T
      - formula: a_sw_req + 2 * a_sw_T
    unit: cm^2/m
    given: at least
  A_sl_T_45:
    title: Longitudinal steel needed for the torsion with a strut at 45°
    ref: 6.3.2(3)
    apply: A_sl_T
    with: {cot_theta: 1}
    given: equal
  a_sw_total_45:
    title: Stirrups needed for shear and torsion with a strut at 45°
    ref: 6.3.2(2)
    apply: a_sw_total
    with: A_sl_T_45
    given: equal
  a_sw:
    title: Stirrups to provide, all legs
    ref: 9.2.3(2)
    replaces: shear.a_sw
    formula: max(a_sw_total, a_sw_min)
    unit: cm^2/m
    provide: {where: "as closed stirrups, all legs together", when: not given(bars_stirrups) and not given(a_sw_prov)}
    given: at least
  s_l_max:
    title: Greatest spacing of stirrups along the member
    ref: 9.2.3(3)
    replaces: shear.s_l_max
    cases:
      - when: abs(T_Ed) > T_0
        formula: min(u / 8, shear.s_l_max, b_T, h)
      - formula: shear.s_l_max
    unit: mm

verifications:
  strut_interaction:
    title: Crushing of the strut by torsion and shear
    ref: 6.3.2(4)
    replaces: shear.strut
    verify: interaction <= 1
    advice: More steel does not help. Enlarge the section, use a stronger concrete, or lower a given cot_theta.
  outer_legs:
    title: The outer legs, which alone carry the torsion
    ref: 6.3.2(2)
    when: legs > 2 and (given(a_sw_prov) or given(bars_stirrups)) and applies(a_sw_T)
    verify: a_sw_T + a_sw_req / legs <= a_sw_prov / legs
    shortfall: true
    advice: Inner legs do not help against torsion. Use thicker or closer stirrups.

inputs:
  section:
    title: Kind of section
    group: Section
    choices: [solid, box]
    default: solid
    require:
      that: given(section) or not (given(b) or given(t_wall))
      else: b and t_wall describe a box, but the section is solid unless you say otherwise. Give section.
  b:
    title: Outer width of a box
    homonym: true
    group: Section
    unit: mm
    require:
      that: b >= b_w
      else: The outer width cannot be less than the width of the webs.
    plausible: [100 mm, 30 m]
  t_wall:
    title: Thinnest wall of a box
    group: Section
    unit: mm
    require:
      - that: section == 'solid' or 0 < 2 * t_wall < min(b, h)
        else: The walls must have a thickness, and leave a hollow between them.
      - that: section == 'solid' or c_axis < t_wall
        else: The corner bars must lie inside the wall.
      - that: section == 'solid' or b_w < b
        else: For a box, b_w is the width of both webs together, so it must be less than b.
    warn:
      when: section == 'box' and b_w != 2 * t_wall
      say: b_w is not twice t_wall. For a box it is the width of both webs together.
    plausible: [40 mm, 3 m]
  T_Ed:
    title: Torsional moment
    group: Forces
    unit: kNm
    example: 20 kNm
    require:
      - that: alpha == 90 deg or abs(T_Ed) <= T_0
        else: Stirrups for torsion must be at right angles to the axis (9.2.3(1)).
      - that: legs >= 2 or abs(T_Ed) <= T_0
        else: Stirrups for torsion must be closed, so they have two legs or more.
    plausible: [0 kNm, 200 MNm]
  c_axis:
    title: Distance from the surface to the axis of the corner bars
    group: Reinforcement
    unit: mm
    example: 45 mm
    require:
      that: 0 < 2 * c_axis < min(b_T, h)
      else: The corner bars must lie inside the section.
    plausible: [15 mm, 250 mm]

check:
  group: Ultimate
  ref: 6.3.2, 9.2.3
  results: [cot_theta, T_Rd_max, V_Rd_max, interaction, a_sw_T, a_sw, A_sl_T]
  details: [t_ef, A_k, u_k, T_Rd_c, V_Rd_c, V_Rd_max_45, a_sw_req, a_sw_min, a_sw_total, delta_F_td, s_l_max, s_t_max]
  chapters:
    - {title: Equivalent thin-walled section, ref: 6.3.2(1), finds: [t_ef, A_k, u_k]}
    - {title: Need for calculated steel, ref: "6.2.2, 6.3.2(5)", finds: [V_Rd_c, stirrups, web_without_stirrups]}
    - title: Strut
      ref: 6.2.3, 6.3.2(4)
      finds: [z, cot_theta, V_Rd_max, T_Rd_max, interaction, strut_interaction, angle_flat, angle_steep]
    - title: Stirrups and longitudinal steel
      ref: 6.3.2, 9.2.2
      finds: [a_sw_req, a_sw_T, a_sw, stirrups_provided, outer_legs, depth_for_stirrups, A_sl_T]
    - {title: Detailing, ref: "6.2.3(7), 9.2.3", finds: [delta_F_td, s_l_max, spacing_along, s_t_max, spacing_across]}
  assumptions:
    - The section is a solid rectangle, or a single rectangular box whose thinnest wall is t_wall.
    - For a box, b_w is the width of both webs together. If its top or bottom is thicker than t_wall, give A_c.
    - Shear and torsion share one strut, as flat as the interaction and the annex allow, unless cot_theta is given.
    - The stirrups are closed and vertical, and each of their two outer legs carries a_sw_T.
    - Where least steel is not enough, the stirrups carry the whole shear force as well as the torsion.
  not_checked:
    - Prestress, fatigue and openings
    - Warping torsion, and sections made of several rectangles
    - The longitudinal steel for bending and for delta_F_td, which comes on top of A_sl_T
    - The spacing of the stirrups, unless they are given as bars_stirrups
  sketch:
    - polygon: [[0, 0], [b_T, 0], [b_T, h], [0, h]]
    - when: section == 'box'
      polygon: [[t_wall, t_wall], [b - t_wall, t_wall], [b - t_wall, h - t_wall], [t_wall, h - t_wall]]
      style: void
    - polygon: [[t_ef / 2, t_ef / 2], [b_T - t_ef / 2, t_ef / 2], [b_T - t_ef / 2, h - t_ef / 2], [t_ef / 2, h - t_ef / 2]]
      style: dashed
    - {circle: [c_axis, c_axis], radius: 0.015 * h, style: steel}
    - {circle: [b_T - c_axis, c_axis], radius: 0.015 * h, style: steel}
    - {circle: [c_axis, h - c_axis], radius: 0.015 * h, style: steel}
    - {circle: [b_T - c_axis, h - c_axis], radius: 0.015 * h, style: steel}
    - {dimension: [[0, 0], [t_ef, 0]], side: above, label: t_ef}
    - {when: section == 'box', dimension: [[b - t_wall, t_wall], [b, 0]], side: above, label: t_wall}
    - {when: section == 'solid', dimension: [[0, h], [b_w, h]], side: below, label: b_w}
    - {when: section == 'box', dimension: [[0, h], [b, h]], side: below, label: b}
    - {dimension: [[0, 0], [0, h]], side: left, label: h}
    - {dimension: [[b_T, 0], [b_T, d]], side: right, label: d}
