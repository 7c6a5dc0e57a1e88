module: shear
title: Shear
uses: [materials, section]

clauses:
  # ---- 6.2.2 Without shear reinforcement
  C_Rd_c:
    title: Factor of the resistance without stirrups
    ref: 6.2.2(1)
    national: true
    formula: 0.18 / gamma_c
    require: C_Rd_c > 0
    plausible: [0.08, 0.2]
  k:
    title: Size factor
    ref: 6.2.2(1)
    formula: min(1 + sqrt(200 mm / d), 2)
    given: 0 < k <= 2
  rho_l:
    title: Ratio of tension steel
    ref: 6.2.2(1)
    formula: min(A_sl / (b_w * d), 0.02)
    given: 0 <= rho_l <= 0.02
  k_1:
    title: Factor of the axial stress
    ref: 6.2.2(1)
    national: true
    formula: 0.15
    require: k_1 >= 0
    plausible: [0.05, 0.2]
  A_c:
    title: Area of the concrete
    ref: 6.2.2(1)
    formula: b_w * h
    unit: cm^2
    given: A_c > 0
  sigma_cd:
    title: Axial stress, compression positive
    ref: 6.2.2(1)
    formula: -N_Ed / A_c
    unit: MPa
    sense: {positive: [compression, Druck], negative: [tension, Zug]}
    require:
      that: sigma_cd <= f_cd
      else: The axial compression exceeds the concrete's design strength.
  sigma_cp:
    title: Axial stress that counts for the resistance
    ref: 6.2.2(1)
    formula: min(sigma_cd, 0.2 * f_cd)
    unit: MPa
    sense: {positive: [compression, Druck], negative: [tension, Zug]}
    given: sigma_cp <= 0.2 * f_cd
  V_Rd_c_a:
    title: Resistance without stirrups, from the tension steel
    ref: 6.2.2(1)
    eq: 6.2a
    formula: (C_Rd_c * k * (100 * rho_l * f_ck / MPa)^(1/3) * MPa + k_1 * sigma_cp) * b_w * d
    unit: kN
  v_min:
    title: Least shear strength
    ref: 6.2.2(1)
    eq: 6.3N
    national: true
    formula: 0.035 * k^1.5 * sqrt(f_ck / MPa) * MPa
    unit: MPa
    plausible: [0.1 MPa, 3 MPa]
  V_Rd_c_min:
    title: Least resistance without stirrups
    ref: 6.2.2(1)
    eq: 6.2b
    formula: (v_min + k_1 * sigma_cp) * b_w * d
    unit: kN
  V_Rd_c:
    title: Resistance without stirrups
    ref: 6.2.2(1)
    formula: max(V_Rd_c_a, V_Rd_c_min, 0)
    unit: kN
  a_v_ef:
    title: Distance of the load that counts
    ref: 6.2.2(6)
    formula: max(a_v, 0.5 * d)
    unit: mm
    given: equal
  beta:
    title: Share of a load close to the support that counts
    ref: 6.2.2(6)
    formula: min(a_v_ef / (2 * d), 1)
    given:
      that: min(a_v_ef / (2 * d), 1) <= beta <= 1
      else: It must lie between a_v / (2 d) and 1, and be at least 0.25.
  V_Ed_beta:
    title: Shear force with that load reduced
    symbol: V_Ed,β
    ref: 6.2.2(6)
    formula: abs(V_Ed_red) - (1 - beta) * abs(V_Ed_av)
    unit: kN
    given: equal
  stirrups:
    title: Need for calculated stirrups
    ref: 6.2.1(3)
    choices: [required, not_required]
    says: {required: calculated stirrups are needed, not_required: no calculated stirrups are needed}
    cases:
      - when: given(a_v) and V_Ed_beta <= V_Rd_c
        formula: not_required
      - when: given(a_v) and V_Ed_beta > V_Rd_c
        formula: required
      - when: abs(V_Ed_red) > V_Rd_c
        formula: required
      - formula: not_required
    given: equal
  nu:
    title: Strength reduction of concrete cracked in shear
    ref: 6.2.2(6)
    eq: 6.6N
    national: true
    formula: 0.6 * (1 - f_ck / 250 MPa)
    require: 0 < nu <= 1
  V_Ed_max:
    title: Greatest shear force without stirrups
    ref: 6.2.2(6)
    eq: 6.5
    formula: 0.5 * b_w * d * nu * f_cd
    unit: kN
    given: at most

  # ---- 6.2.3 With shear reinforcement
  z:
    title: Lever arm
    ref: 6.2.3(1)
    formula: 0.9 * d
    unit: mm
    require:
      that: 0 < z <= d
      else: The lever arm must be positive, and no greater than the effective depth.
    given: any
    warn:
      when: given(z) and z > 0.9 * d
      say: It is longer than 0.9 d. Make sure that the bending design gives as much.
    plausible: [30 mm, 10 m]
  z_annex:
    title: Lever arm by the annex, whatever is given
    ref: 6.2.3(1)
    apply: z
    with: {d}
    given: equal
  f_ywk:
    title: Characteristic yield strength of the stirrups
    ref: 9.2.2(5)
    formula: f_yk_stirrups if given(steel_stirrups) or given(f_yk_stirrups) else f_yk
    unit: MPa
    # So that each annex's least ratio takes it for f_yk
    replaces: materials.f_yk
    read_by: [shear.rho_w_min]
    given: 400 MPa <= f_ywk <= f_yk_max
  f_ywd:
    title: Design yield strength of the stirrups
    ref: 6.2.3(3)
    cases:
      - when: given(stirrup_stress) and stirrup_stress == 'reduced'
        formula: >-
          min(0.8 * f_ywk, f_ywk / gamma_s if given(steel_stirrups) or given(f_yk_stirrups) or given(f_ywk) else f_yd)
      - formula: f_ywk / gamma_s if given(steel_stirrups) or given(f_yk_stirrups) or given(f_ywk) else f_yd
    unit: MPa
    given:
      - 0 < f_ywd <= f_ywk
      - that: not given(stirrup_stress) or stirrup_stress == 'full' or f_ywd <= 0.8 * f_ywk
        else: The reduced stress of the stirrups is 0.8 f_yk at most.
    warn:
      when: >-
        given(f_ywd) and not given(steel_stirrups) and f_ywd < 0.995 * f_yd
        and (not given(stirrup_stress) or stirrup_stress == 'full' or f_ywd < 0.995 * 0.8 * f_ywk)
      say: >-
        It is lower than f_yd. If the stirrups are of a weaker grade, give steel_stirrups instead, which also raises
        the least stirrups.
  alpha_cw:
    title: Factor for the stress in the compression chord
    ref: 6.2.3(3)
    national: true
    cases:
      - when: sigma_cd <= 0.6 * f_cd
        formula: 1
      # The standard gives this for prestress. The strut is no stronger where a load causes the compression.
      - formula: 2.5 * (1 - sigma_cd / f_cd)
        eq: 6.11cN
    require: 0 < alpha_cw <= 1.25
  nu_1_red:
    title: Strength reduction of the strut, with stirrups at 0.8 f_yk at most
    ref: 6.2.3(3)
    national: true
    cases:
      - when: f_ck <= 60 MPa
        formula: 0.6
        eq: 6.10aN
      - formula: max(0.9 - f_ck / 200 MPa, 0.5)
        eq: 6.10bN
    require: 0 < nu_1_red <= 1
  nu_1:
    title: Strength reduction of the strut
    ref: 6.2.3(3)
    national: true
    cases:
      - when: given(stirrup_stress) and stirrup_stress == 'reduced'
        formula: nu_1_red
      - formula: nu
    require: 0 < nu_1 <= 1
  nu_1_annex:
    title: Strength reduction of the strut by the annex, whatever is given
    ref: 6.2.3(3)
    # The binding makes it a value of its own, which a given nu_1 does not reach.
    apply: nu_1
    with: {f_ck}
    given: equal
  cot_theta_min:
    title: Steepest strut allowed
    symbol: cot θ_min
    ref: 6.2.3(2)
    eq: 6.7N
    national: true
    formula: 1
    require: cot_theta_min > 0
  cot_theta_max:
    title: Flattest strut allowed
    symbol: cot θ_max
    ref: 6.2.3(2)
    eq: 6.7N
    national: true
    formula: 2.5
    require: cot_theta_max >= cot_theta_min
    plausible: [1, 3]
  V_Rd_max:
    title: Resistance of the strut
    ref: 6.2.3(3)
    eq: 6.9, 6.14
    formula: alpha_cw * b_w * z * nu_1 * f_cd * (cot_theta + cot(alpha)) / (1 + cot_theta^2)
    unit: kN
    given: at most
  V_Rd_max_45:
    title: Resistance of a strut at 45°
    ref: 6.2.3(3)
    apply: V_Rd_max
    with: {cot_theta: 1}
  V_Rd_max_flat:
    title: Resistance of the flattest strut
    ref: 6.2.3(3)
    apply: V_Rd_max
    with: {cot_theta: cot_theta_max}
    minor: true
  cot_theta_bars:
    title: Flattest strut that the longitudinal bars allow
    symbol: cot θ_bars
    ref: 6.2.3(7)
    refuse: Only the check beam knows the longitudinal bars. To set the strut angle, give cot_theta.
    given: max(1, cot_theta_min) <= cot_theta_bars <= cot_theta_max or given(cot_theta)
  V_Rd_max_bars:
    title: Resistance of the strut that the longitudinal bars allow
    ref: 6.2.3(3)
    apply: V_Rd_max
    with: {cot_theta: cot_theta_bars}
    minor: true
  r_V:
    title: Strength of the strut over the shear force
    ref: 6.2.3(3)
    formula: 2 * V_Rd_max_45 / ((1 + cot(alpha)) * abs(V_Ed))
  cot_theta:
    title: Strut angle, the flattest that carries the shear force
    symbol: cot θ
    ref: 6.2.3(2)
    cases:
      - when: given(cot_theta_bars) and abs(V_Ed) <= V_Rd_max_bars
        formula: cot_theta_bars
      - when: abs(V_Ed) <= V_Rd_max_flat
        formula: cot_theta_max
      - when: abs(V_Ed) < V_Rd_max_45
        # The larger root of V_Rd_max = V_Ed
        formula: min(max((r_V + sqrt(r_V^2 - 4 + 4 * r_V * cot(alpha))) / 2, cot_theta_min), cot_theta_max)
      - formula: min(max(1, cot_theta_min), cot_theta_max)
    given: [any, cot_theta > 0]
  v_sw_max:
    title: Greatest effective force of the stirrups, over the web's area in plan
    ref: 6.2.3(3)
    eq: 6.12, 6.15
    formula: 0.5 * alpha_cw * nu_1 * f_cd / sin(alpha)
    unit: MPa
    given: at most
  a_sw_max:
    title: Greatest effective stirrups
    ref: 6.2.3(3)
    eq: 6.12, 6.15
    note: More stirrups add no resistance, since the strut crushes before they yield.
    formula: v_sw_max / f_ywd * b_w
    unit: cm^2/m
    given: at most
  l_av:
    title: Middle part of a_v, whose stirrups carry the load
    ref: 6.2.3(8)
    formula: 0.75 * a_v_ef
    unit: mm
    given: equal
  A_sw_av:
    title: Stirrups needed between the load and the support
    ref: 6.2.3(8)
    eq: 6.19
    when: given(a_v) and beta < 1 and V_Ed_av != 0 and stirrups == 'required' and holds(strut)
    formula: V_Ed_beta / (f_ywd * sin(alpha))
    unit: cm^2
    given: equal
    not_verified:
      when: a_v < a_v_ef and not given(bars_stirrups) and not given(a_sw_prov)
      say: that the stirrups A_sw_av fit between the support and a load closer than 0.5 d, without bars_stirrups
    warn:
      when: A_sw_av / l_av > abs(V_Ed_red) / (z * f_ywd * (cot_theta + cot(alpha)) * sin(alpha))
      say: >-
        Eq. 6.19 asks for closer stirrups than the unreduced force does. The reduction is optional, so you may leave
        out a_v and V_Ed_av.
  A_sw_av_prov:
    title: Stirrups that are sure to lie in the middle three quarters of a_v
    ref: 6.2.3(8)
    cases:
      - when: given(bars_stirrups)
        formula: floor(0.75 * a_v / bars_stirrups.spacing) * bars_stirrups.spacing * a_sw_prov
      - formula: 0.75 * a_v * a_sw_prov
    unit: cm^2
    given: at most
  a_sw_req:
    title: Stirrups needed for the shear force
    ref: 6.2.3(3)
    when: holds(strut)
    cases:
      # The truss must carry the reduced force too, which the standard does not ask.
      - when: given(a_v) and applies(A_sw_av)
        formula: max(A_sw_av / l_av, V_Ed_beta / (z * f_ywd * (cot_theta + cot(alpha)) * sin(alpha)))
        eq: 6.13, 6.19
      - when: stirrups == 'required'
        formula: abs(V_Ed_red) / (z * f_ywd * (cot_theta + cot(alpha)) * sin(alpha))
        eq: 6.8, 6.13
      - formula: 0
    unit: cm^2/m
    given: at least
    not_verified:
      when: given(nu_1) and nu_1 > 1.005 * nu_1_annex and f_ywd > 0.8 * f_ywk
      say: the stirrups at 0.8 f_yk, which a nu_1 above the annex's needs (Eq. 6.10N), without stirrup_stress set to reduced
  a_sw_45:
    title: Stirrups needed with a strut at 45°
    ref: 6.2.3(3)
    apply: a_sw_req
    with: {cot_theta: 1}
    given: equal
  V_Rd_top:
    title: Most that the section carries, with any stirrups
    ref: 6.2.3(3)
    # Some annexes allow a strut steeper than 45°, which with inclined stirrups is the stronger.
    formula: V_Rd_max_45 if cot_theta >= 1 else max(V_Rd_max_45, V_Rd_max)
    unit: kN
    given: equal
  V_Rd_s:
    title: Resistance of the stirrups provided
    ref: 6.2.3(3)
    note: At this strut angle, the section carries the lesser of V_Rd_s and V_Rd_max.
    when: given(a_sw_prov) or given(bars_stirrups)
    cases:
      - when: given(a_v) and applies(A_sw_av)
        formula: min(a_sw_prov * min(l_av, z * (cot_theta + cot(alpha))) * f_ywd * sin(alpha), V_Rd_top)
        eq: 6.13, 6.19
      - formula: min(a_sw_prov * z * f_ywd * (cot_theta + cot(alpha)) * sin(alpha), V_Rd_top)
        eq: 6.8, 6.13
    unit: kN
    given: equal
  delta_F_td:
    title: Added force in the tension steel
    symbol: ΔF_td
    ref: 6.2.3(7)
    cases:
      - when: stirrups == 'required'
        formula: 0.5 * abs(V_Ed) * (cot_theta - cot(alpha))
        eq: 6.18
      # Without calculated stirrups, the line of the tension is shifted by d (6.2.2(5)).
      - when: member == 'beam'
        formula: max(0.5 * (cot_theta - cot(alpha)), d / z) * abs(V_Ed)
      - formula: abs(V_Ed) * d / z
    unit: kN
    given: at least

  # ---- 9.2.2 Detailing
  rho_w_min:
    title: Least ratio of stirrups
    ref: 9.2.2(5)
    eq: 9.5N
    national: true
    formula: 0.08 * sqrt(f_ck / MPa) / (f_yk / MPa)
    given: rho_w_min >= 0
  a_sw_min:
    title: Least stirrups
    ref: 9.2.2(5)
    cases:
      - when: member == 'beam' or stirrups == 'required'
        formula: rho_w_min * b_w * sin(alpha)
        eq: 9.4
      - formula: 0
    unit: cm^2/m
    given: at least
    not_verified:
      when: not given(z) and abs(sigma_cd) > sigma_0 and stirrups == 'required'
      say: that the axial force does not shorten the lever arm, without z, which the check bending gives
  a_sw:
    title: Stirrups to provide, all legs
    ref: 9.2.2(5)
    formula: max(a_sw_req, a_sw_min)
    unit: cm^2/m
    provide: {where: "as stirrups, all legs together", when: not given(bars_stirrups) and not given(a_sw_prov)}
    given: at least
  s_l_max:
    title: Greatest spacing of stirrups along the member
    ref: 9.2.2(6)
    eq: 9.6N
    national: true
    formula: 0.75 * d * (1 + cot(alpha))
    unit: mm
  s_t:
    title: Spacing of the legs
    ref: 9.2.2(8)
    cases:
      - when: legs > 1
        formula: (b_w - 2 * c_nom - bars_stirrups.phi) / (legs - 1)
      - formula: b_w
    unit: mm
    require:
      that: s_t >= bars_stirrups.phi + 20 mm
      else: The legs leave no room between them in this web.
    given: at least
  s_t_max:
    title: Greatest spacing of legs across the member
    ref: 9.2.2(8)
    eq: 9.8N
    national: true
    formula: min(0.75 * d, 600 mm)
    unit: mm

verifications:
  strut:
    title: Crushing of the strut
    ref: 6.2.3(3)
    verify: abs(V_Ed) <= V_Rd_max
    advice: More stirrups do not help. Widen or deepen the web, use a stronger concrete, or lower a given cot_theta.
  web_without_stirrups:
    title: Crushing of a web without calculated stirrups
    ref: 6.2.2(6)
    eq: 6.5
    when: stirrups == 'not_required'
    verify: abs(V_Ed) <= V_Ed_max
    advice: Widen or deepen the web, or use a stronger concrete.
  angle_flat:
    title: The given strut is not too flat
    ref: 6.2.3(2)
    when: given(cot_theta)
    verify: cot_theta <= cot_theta_max
    limit: true
    advice: Give a smaller cot_theta, or leave it out.
  angle_steep:
    title: The given strut is not too steep
    ref: 6.2.3(2)
    when: given(cot_theta)
    verify: cot_theta_min <= cot_theta
    limit: true
    advice: Give a larger cot_theta, or leave it out.
  stirrups_provided:
    title: Stirrups provided
    ref: 6.2.3(3), 9.2.2(5)
    when: (given(a_sw_prov) or given(bars_stirrups)) and applies(a_sw)
    verify: a_sw <= a_sw_prov
    shortfall: true
    advice: Provide at least a_sw, with thicker or closer stirrups or more legs.
  stirrups_near_support:
    title: Stirrups between the load and the support
    ref: 6.2.3(8)
    when: given(a_v) and (given(a_sw_prov) or given(bars_stirrups)) and applies(A_sw_av)
    verify: A_sw_av <= A_sw_av_prov
    shortfall: true
    advice: Set the stirrups closer, or leave out a_v and V_Ed_av to design for the full force.
  depth_for_stirrups:
    title: Least depth of a slab with shear reinforcement
    ref: 9.3.2(1)
    when: member != 'beam' and stirrups == 'required'
    verify: 200 mm <= h
    limit: true
    advice: Deepen the slab, or add tension steel until it needs no stirrups.
  spacing_along:
    title: Spacing of the stirrups along the member
    ref: 9.2.2(6)
    when: given(bars_stirrups)
    verify: bars_stirrups.spacing <= s_l_max
    limit: true
    advice: Set the stirrups closer.
  spacing_across:
    title: Spacing of the legs across the member
    ref: 9.2.2(8)
    when: given(bars_stirrups)
    verify: s_t <= s_t_max
    limit: true
    advice: Add legs. If c_nom is not given, the outer legs are taken to lie at the faces.

inputs:
  b_w:
    title: Width of the web
    group: Section
    unit: mm
    example: 300 mm
    require: b_w > 0
    plausible: [50 mm, 20 m]
  member:
    title: Kind of member
    group: Section
    choices: [beam, slab]
    default: beam
  V_Ed:
    title: Shear force
    group: Forces
    unit: kN
    example: 250 kN
    plausible: [0 kN, 50 MN]
  V_Ed_red:
    title: Shear force at the distance d from the support
    group: Forces
    ref: 6.2.1(8)
    unit: kN
    default: V_Ed
    given:
      that: abs(V_Ed_red) <= abs(V_Ed)
      else: The reduced shear force cannot be greater than V_Ed.
    goes_with: V_Ed
    warn:
      when: given(V_Ed_red) and abs(V_Ed_red) < abs(V_Ed) / 2
      say: It is less than half of V_Ed, and the stirrups are designed for it alone. Check that the two belong together.
  a_v:
    title: Clear distance from the support to a load close to it
    group: Load close to a support
    ref: 6.2.2(6)
    unit: mm
    require: a_v >= 0
    plausible: [20 mm, 20 m]
  V_Ed_av:
    title: Part of the shear force that comes from this load
    group: Load close to a support
    ref: 6.2.2(6)
    unit: kN
    given:
      - that: given(a_v)
        else: Give a_v as well, the clear distance from the support to this load.
      - that: abs(V_Ed_av) <= abs(V_Ed_red)
        else: It is a part of the shear force, so it cannot be greater than V_Ed, nor than V_Ed_red.
      - that: V_Ed_av * V_Ed >= 0
        else: It is a part of V_Ed, so it needs the same sign. A load that relieves the support is not reduced.
    goes_with: V_Ed
    warn:
      when: given(a_v) and a_v < d and 0 < abs(V_Ed_av) <= abs(V_Ed) - abs(V_Ed_red)
      say: The load lies within d of the support. V_Ed_red must still include it, or it is taken off twice.
    plausible: [0 kN, 50 MN]
  A_sl:
    title: Anchored tension steel
    group: Reinforcement
    unit: cm^2
    notation: bars.counted
    example: 15 cm^2
    require:
      that: 0 <= A_sl < b_w * d
      else: The tension steel cannot be negative, nor larger than the section.
    plausible: [10 mm^2, 0.5 m^2]
  alpha:
    title: Angle between the stirrups and the member's axis
    group: Reinforcement
    ref: 9.2.2(1)
    unit: deg
    default: 90 deg
    require: 45 deg <= alpha <= 90 deg
  stirrup_stress:
    title: Stress in the stirrups; reduced to 0.8 f_yk, it allows a stronger strut
    group: Reinforcement
    ref: 6.2.3(3)
    choices: [full, reduced]
    default: full
  bars_stirrups:
    title: Stirrups as drawn, by diameter and spacing
    symbol: bars_w
    group: Reinforcement
    notation: bars.spaced
  legs:
    title: Legs of the stirrups in one section
    symbol: n_w
    group: Reinforcement
    default: 2
    require:
      that: legs >= 1 and legs == floor(legs)
      else: The number of legs must be a whole number, and at least 1.
    plausible: [1, 20]
  c_nom:
    title: Cover to the stirrups, which narrows the spacing of their legs
    group: Reinforcement
    unit: mm
    default: 0 mm
    require: 0 <= 2 * c_nom < b_w
    plausible: [10 mm, 150 mm]
  a_sw_prov:
    title: Stirrups provided, all legs
    group: Reinforcement
    unit: cm^2/m
    default: legs * bars_stirrups.area_per_length
    given:
      - a_sw_prov >= 0
      - that: not given(bars_stirrups)
        else: Give the stirrups once, as bars_stirrups or as a_sw_prov.
    plausible: [0.5 cm^2/m, 500 cm^2/m]

check:
  group: Ultimate
  ref: 6.2.1 to 6.2.3, 9.2.2
  results: [V_Rd_c, cot_theta, V_Rd_max, a_sw_req, a_sw_min, a_sw]
  details: [nu, f_ywd, V_Rd_max_45, V_Rd_s, a_sw_max, delta_F_td, s_l_max, s_t_max]
  chapters:
    - {title: Resistance without stirrups, ref: 6.2.2, finds: [V_Rd_c, stirrups, web_without_stirrups]}
    - {title: Strut, ref: 6.2.3, finds: [z, cot_theta, V_Rd_max, strut, angle_flat, angle_steep]}
    - title: Stirrups
      ref: 6.2.3, 9.2.2
      finds: [a_sw_req, a_sw_min, a_sw, V_Rd_s, stirrups_provided, stirrups_near_support, depth_for_stirrups]
    - {title: Detailing, ref: "6.2.3(7), 9.2.2", finds: [delta_F_td, s_l_max, spacing_along, s_t_max, spacing_across]}
  assumptions:
    - The member is of reinforced normal-weight concrete and of constant depth.
    - The axial force acts on the rectangle b_w times h, unless A_c is given.
    - A_sl is anchored at least l_bd + d beyond the section.
    - The strut is as flat as its strength and the annex allow, unless cot_theta is given.
    - A slab gets the spacing limits of beams, which is on the safe side.
    - A load at a_v acts on the top of the member, and A_sl is fully anchored at the support.
  not_checked:
    - Prestress, fatigue and openings in the web
    - Loads hung from the bottom
    - Anchorage, and the longitudinal steel for delta_F_td
    - The spacing of the stirrups, unless they are given as bars_stirrups
  sketch:
    - polygon: [[0, 0], [b_w, 0], [b_w, h], [0, h]]
    - {line: [[0.15 * b_w, d], [0.85 * b_w, d]], style: steel, label: A_sl}
    - when: given(bars_stirrups) and legs > 1
      polygon: [[&c "max(c_nom, 0.03 * b_w)", *c], ["b_w - max(c_nom, 0.03 * b_w)", *c],
                ["b_w - max(c_nom, 0.03 * b_w)", &low "h - max(c_nom, 0.03 * b_w)"], [*c, *low]]
      style: outline
      label: bars_stirrups
    - {line: [[0, d - z], [b_w, d - z]], style: dashed}
    - {dimension: [[0, h], [b_w, h]], side: below, label: b_w}
    - {dimension: [[0, 0], [0, h]], side: left, label: h}
    - {dimension: [[b_w, d - z], [b_w, d]], side: right, label: z}
    - {dimension: [[b_w, 0], [b_w, d]], side: right, label: d}

examples:
  - title: Least resistance and stirrups
    source: CSI verification, EN 2-2004 Example 001 (figures second-hand)
    check: shear
    inputs: {f_ck: 30 MPa, f_yk: 460 MPa, b_w: 230 mm, h: 550 mm, d: 490 mm, A_sl: 0 mm^2, V_Ed: 110.01 kN}
    expect: {V_Rd_c: 45.3 kN, a_sw_req: 249.5 mm^2/m}
