# What holds for the bars at one face stands in beam_face.yaml. Here top.A_s is its A_s at the top, and tension.A_s is
# that at the face which M_Ed stretches. web.z is the z of the check shear, or under a torsional moment that of torsion.
module: beam
title: Beam
uses: [materials, environment, section.h, section.N_Ed, section.sigma_0, bending.M_Ed, bending.stress_block,
       bending.steel_branch, resistance.d_g, shear.V_Ed, shear.V_Ed_red, shear.legs, deflection.l_eff, deflection.system,
       members]
given: equal

clauses:
  # ---- The forces. One that stresses the web by less than sigma_0 is round-off, and decides nothing.
  V_0:
    title: Force that is round-off
    formula: sigma_0 * b_w * h
    unit: kN
    minor: true
  M_0:
    title: Moment that is round-off
    formula: V_0 * min(b_w, h) / 6
    unit: kNm
    minor: true
  M_Ed_y:
    title: Moment that picks the stretched face
    ref: 6.1
    cases:
      - when: abs(M_Ed) > M_0
        formula: M_Ed
      # Without a moment, the shear stretches the face that is reinforced for the moment nearby.
      - when: end_support == 'no' and (not given(end_support) or top.A_s > bottom.A_s and (b == b_w or N_Ed_x <= 0))
        formula: -M_0
      - formula: 0
    unit: kNm
    minor: true
    warn:
      when: given(system) and system == 'cantilever' and M_Ed > M_0
      say: The moment stretches the bottom of this cantilever. Under a downward load it is negative, so check its sign.
  N_Ed_x:
    title: Axial force beyond round-off
    formula: N_Ed if abs(N_Ed) > V_0 else 0
    unit: kN
    minor: true
  T_Ed_x:
    title: Torsional moment beyond round-off
    formula: T_Ed if abs(T_Ed) > 2 * M_0 else 0
    unit: kNm
    minor: true
    require:
      that: T_Ed_x == 0 or min(bottom.bars.count, top.bars.count) >= 2
      else: Torsion needs a bar in each corner.
  V_res:
    title: Shear force that gives the web the resultant shear stress
    ref: 6.2.1
    formula: sqrt(V_Ed^2 + (V_Ed_y * b_w * d / (h * d_y))^2) if given(V_Ed_y) else V_Ed
    unit: kN
  V_res_red:
    title: The same at the distance d from the support
    ref: 6.2.1(8)
    formula: sqrt(V_Ed_red^2 + (V_Ed_y * b_w * d / (h * d_y))^2) if given(V_Ed_y) else V_Ed_red
    unit: kN

  # ---- The layers
  c:
    title: Cover to the longitudinal bars
    ref: 4.4.1.1(1)
    formula: c_nom + bars_stirrups.phi
    unit: mm
    require:
      that: 2 * c < min(b_w, h)
      else: The cover and the stirrups leave no room for bars.
  s_top_web:
    title: Clear distance between the top bars, if they all lie over the web
    apply: resistance.top.s
    with: {resistance.top.bars: top.bars, resistance.top.b: b_w, c_side: c}
  d:
    title: Effective depth
    ref: 6.1
    formula: h - tension.e
    unit: mm
    require:
      that: bottom.t + top.t < h
      else: The bars at the top and at the bottom overlap.
  d_2:
    title: Depth of the steel at the compressed face
    ref: 6.1
    formula: compression.e
    unit: mm
  A_c:
    title: Area of the concrete
    ref: 6.1
    formula: bending.A_c
    unit: cm^2
  b_bars_top:
    title: Width over which the top bars are drawn
    formula: resistance.top.b if top.bars.count > 2 and (M_Ed_y < 0 and T_Ed_x == 0 or s_top_web < resistance.top.s_min) else b_w
    unit: mm
  phi_held:
    title: Diameter of the thinnest bar at the compressed face
    ref: 9.2.1.2(3)
    formula: compression.phi_min
    unit: mm
  phi_max:
    title: Diameter of the thickest bar
    formula: max(bottom.phi, top.phi, bars_side.phi) if given(bars_side) else max(bottom.phi, top.phi)
    unit: mm
  e_side:
    title: Distance from the surface to the axis of the corner bars
    ref: 8.2
    formula: c + max(bottom.bars.phi, top.bars.phi) / 2
    unit: mm
  s_side:
    title: Clear distance between the bars at the sides
    ref: 8.2
    formula: (h - bottom.t - top.t - bars_side.phi_sum) / (bars_side.count + 1)
    unit: mm
  s_min_side:
    title: Least clear distance between the bars at the sides
    ref: 8.2(2)
    formula: max(resistance.s_min, resistance.k_1 * phi_max)
    unit: mm
  n_top_web:
    title: Number of the top bars that fit inside the stirrups
    ref: 8.2(2)
    cases:
      - when: b_w == b or top.bars.count == 1 or s_top_web >= resistance.top.s_min
        formula: top.bars.count
      - formula: floor((b_w - 2 * c + resistance.top.s_min) / (top.bars.phi + resistance.top.s_min))
  A_s_top_web:
    title: Steel at the top that lies inside the stirrups
    ref: 8.2(2)
    formula: top.A_s if n_top_web == top.bars.count else top.A_s - top.bars.area * (1 - n_top_web / top.bars.count)
    unit: cm^2
  A_s_stretched:
    title: Steel provided at the stretched face
    ref: 6.1
    formula: tension.A_s
    unit: cm^2
  A_sl_V:
    title: Tension steel that counts for shear
    ref: 6.2.2(1)
    cases:
      - when: end_support == 'yes' and 0 < -M_Ed_y < abs(V_Ed) * d
        # Within d of an end support, so slight a hogging moment has turned into a sagging one.
        formula: min(bottom.A_s, top.A_s)
      - formula: A_s_stretched
    unit: cm^2
  c_nom_b:
    title: Cover that the bars need for bond
    ref: 4.4.1.2(3), 4.4.1.3
    apply: cover.c_nom
    with: {phi: phi_max, phi_w: bars_stirrups.phi, d_g, c_min_dur: 0 mm, exposure: "'XC1'"}
    unit: mm
    given: at least

  # ---- The longitudinal steel needed. The four faces share that for torsion by their lengths in u_k.
  s_held:
    title: Greatest spacing of stirrups that hold compression bars
    ref: 9.2.1.2(3)
    formula: 15 * phi_held
    unit: mm
    given: at most
  other_face:
    title: Whether the bars at the compressed face count
    ref: 6.1, 9.2.1.2(3)
    choices: [counted, not_counted]
    says: {counted: the bars at the compressed face are counted, not_counted: the bars at the compressed face are not counted}
    cases:
      # They are left out where nothing needs them.
      - when: T_Ed_x == 0 and abs(M_Ed_z) <= M_0 and bending.A_s1 <= A_s_stretched
        formula: not_counted
      - when: bending.regime != 'bent' or not applies(M_Rd) or M_Rd < resistance.M_Ed_ef
        formula: not_counted
      - when: resistance.x <= d_2 or bars_stirrups.spacing <= s_held and (M_Ed_y < 0 or n_top_web == top.bars.count)
        formula: counted
      - formula: not_counted
    minor: true
  A_s1:
    title: Tension steel needed for the moment
    ref: 6.1
    cases:
      - when: other_face == 'counted'
        # No bar adds more to M_Rd than its force times d, so at least this much is spare.
        formula: min(bending.A_s1, max(A_s_stretched - (M_Rd - resistance.M_Ed_ef) / (resistance.sigma_s_t * d), 0))
      - formula: bending.A_s1
    unit: cm^2
  A_s_min_top:
    title: Least steel, were it to lie at the top
    ref: 9.2.1.1(1)
    apply: bending.A_s_min
    with: {b: b_w, b_w, d: h - top.e, M_Ed: 0 kNm, N_Ed: 0 kN}
  A_s_min:
    title: Least steel at the stretched face
    ref: 9.2.1.1(1)
    cases:
      # Without a moment, the top may have it instead, as at the tip of a cantilever. Only an end support needs it.
      - when: >-
          abs(M_Ed) <= M_0 and N_Ed_x <= 0 and A_s_stretched < bending.A_s_min
          and (end_support == 'no' or A_s_min_top <= top.A_s)
        formula: 0
      - formula: bending.A_s_min
    unit: cm^2
    minor: true
  A_s_floor:
    title: Steel below which no choice of bars carries the moment
    note: It lets auto skip hopeless bars. Thicker bars shorten d, which lowers the least steel a little.
    cases:
      # With the other face's bars in compression, the lever arm is d at most.
      - when: bending.regime == 'bent' and bending.x > 1.5 * d_2
        formula: max((bending.M_Eds / d + N_Ed) / resistance.sigma_s_t, 0.9 * bending.A_s_min)
      # In a shallow zone they are stretched, and carry a little of the moment.
      - formula: max(0.8 * bending.A_s1 + 0.2 * min(N_Ed, 0) / f_yd, 0.9 * bending.A_s_min)
    unit: cm^2
  s_T_along:
    title: Spacing of the bars for torsion along the sides
    ref: 9.2.3(4)
    formula: (h - top.e_1 - bottom.e_1) / (bars_side.count + 1 if given(bars_side) else 1)
    unit: mm
  s_T_across:
    title: Spacing of the bars for torsion across the web
    ref: 9.2.3(4)
    formula: (b_w - top.e_1 - bottom.e_1) / max(min(bottom.bars.count, n_top_web) - 1, 1)
    unit: mm
  s_T_max:
    title: Greatest spacing of the longitudinal bars for torsion
    ref: 9.2.3(4)
    formula: 350 mm
    unit: mm
    given: at most
  A_sl_T_side:
    title: Share of each side in the steel for torsion
    ref: 6.3.2(3)
    formula: torsion.A_sl_T * (h - torsion.t_ef) / torsion.u_k
    unit: cm^2
  A_sl_T_face:
    title: Steel for torsion at the top, and at the bottom, with what the side bars do not cover
    ref: 6.3.2(3)
    cases:
      - when: T_Ed_x == 0
        formula: 0
      - formula: torsion.A_sl_T / 2 - min(bars_side.area, A_sl_T_side) if given(bars_side) else torsion.A_sl_T / 2
    unit: cm^2
  A_s_held_top:
    title: Compression steel needed at the top
    ref: 9.2.1.2(3)
    formula: bending.A_s2 if M_Ed_y >= 0 and bending.regime == 'bent' else 0
    unit: cm^2

  # ---- 9.2.1.4 The tie at an end support
  F_E_0:
    title: Part of the tie force that does not come from shear
    ref: 9.2.1.4(2)
    note: A compression relieves the bottom bars only by their share of it.
    cases:
      - when: N_Ed_x < 0
        formula: N_Ed_x * max(1 - (h - bottom.e - bending.z_top) / z, 0) + min(M_Ed_y, 0) / z
      - formula: N_Ed_x + min(M_Ed_y, 0) / z
    unit: kN
  F_E_z:
    title: Force of the bottom bars that the moment about the weak axis needs
    ref: 6.1
    cases:
      - when: abs(M_Ed_z) <= M_0 or bottom.z_y == 0
        formula: 0
      - when: T_Ed_x != 0
        formula: abs(M_Ed_z) / bottom.z_y
      - formula: max(abs(M_Ed_z) - max(top.A_s_spare, 0) * f_yd * top.z_y, 0) / bottom.z_y
    unit: kN
  F_E_Rd:
    title: Resistance of the bottom bars, less what torsion and the weak axis need
    ref: 9.2.1.4(2)
    formula: >-
      (bottom.A_s - A_sl_T_face if T_Ed_x != 0 and applies(A_sl_T_face) else bottom.A_s) * f_yd
      - (F_E_z if given(M_Ed_z) else 0)
    unit: kN
  F_E:
    title: Tie force at an end support
    ref: 9.2.1.4(2)
    eq: 9.3
    formula: abs(V_Ed) * a_l / z + F_E_0
    unit: kN
  A_s_E:
    title: Steel at the bottom that must be anchored at an end support
    ref: 9.2.1.4(2)
    note: It includes what torsion and the weak axis need of these bars.
    when: end_support == 'yes' and F_E > V_0
    formula: bottom.A_s - (F_E_Rd - F_E) / f_yd
    unit: cm^2

  # ---- About the weak axis. The spare bars of each face form a couple, and the compression zone moves to one side.
  d_y:
    title: Effective depth across the width
    ref: 6.1
    formula: b_w - e_side
    unit: mm
  M_Rd_z_s:
    title: Moment about the weak axis that the spare bars carry
    ref: 6.1
    formula: f_yd * (max(bottom.A_s_spare - A_sl_T_face, 0) * bottom.z_y + max(top.A_s_spare - A_sl_T_face, 0) * top.z_y)
    unit: kNm
  F_c:
    title: Force of the compression zone
    ref: 6.1
    formula: bending.omega * bending.b_c * d * f_cd
    unit: kN
  A_s_shift:
    title: Tension steel that it costs to narrow the compression zone by a quarter
    ref: 6.1
    note: The zone is then a third deeper, which shortens the lever arm, and its force lies b_w / 8 to the side.
    formula: F_c / f_yd * (d - bending.z) / (4 * bending.z - d)
    unit: cm^2
  M_Rd_z_c:
    title: Moment about the weak axis that the narrowed compression zone adds
    ref: 6.1
    cases:
      - when: T_Ed_x != 0 or bending.regime != 'bent' or 4/3 * bending.xi > bending.xi_lim
        formula: 0
      - when: A_s_shift <= A_s_stretched - A_s1
        formula: max(F_c * b_w / 8 - A_s_shift * f_yd * tension.z_y, 0)
      - formula: 0
    unit: kNm
  M_Rd_z_0:
    title: Moment about the weak axis that all bars carry alone
    ref: 6.1
    formula: f_yd * (bottom.A_s * bottom.z_y + top.A_s * top.z_y)
    unit: kNm
  M_Rd_z:
    title: Resistance about the weak axis, beside the other forces
    ref: 6.1
    note: A turned neutral axis lowers M_Rd, so the two moments must also lie inside an ellipse.
    formula: min(M_Rd_z_s + M_Rd_z_c, M_Rd_z_0 * sqrt(max(1 - (A_s1 / A_s_stretched)^2, 0)))
    unit: kNm
  V_Rd_c_y:
    title: Resistance without stirrups across the width
    ref: 6.2.2(1)
    apply: shear.V_Rd_c
    with: {b_w: h, h: b_w, d: d_y, z: d_y - e_side, A_c, V_Ed_red: V_Ed_y, V_Ed: V_Ed_y,
           A_sl: bottom.bars.area / bottom.bars.count + top.bars.area / top.bars.count}
  a_sw_y:
    title: Stirrups needed in each horizontal leg
    ref: 6.2.3(3), 6.3.2(2)
    formula: abs(V_Ed_y) / (2 * (d_y - e_side) * f_ywd * cot_theta) + (0 if T_Ed_x == 0 else torsion.a_sw_T)
    unit: cm^2/m

  # ---- The strut angle. A steeper strut needs less longitudinal steel, and more stirrups.
  A_sl_T_45:
    title: Longitudinal steel needed for the torsion with a strut at 45°
    ref: 6.3.2(3)
    formula: 0 if T_Ed_x == 0 else torsion.A_sl_T_45
    minor: true
    unit: cm^2
  A_sl_T_face_45:
    title: Share of the top, and of the bottom, in this steel
    ref: 6.3.2(3)
    formula: 0 if T_Ed_x == 0 else A_sl_T_45 * (b_w - torsion.t_ef) / torsion.u_k
    unit: cm^2
  A_s_side:
    title: Steel provided at each side
    ref: 6.3.2(3)
    formula: bars_side.area if given(bars_side) else 0
    unit: cm^2
  A_s_spare_T:
    title: Steel that both the top and the bottom can spare for torsion
    ref: 6.3.2(3)
    cases:
      - when: abs(M_Ed_z) > M_0
        formula: >-
          min(bottom.A_s_spare, top.A_s_spare, A_s_top_web - A_s_held_top,
          (bottom.A_s_spare * bottom.z_y + top.A_s_spare * top.z_y - abs(M_Ed_z) / f_yd) / (bottom.z_y + top.z_y))
      - formula: min(bottom.A_s_spare, top.A_s_spare, A_s_top_web - A_s_held_top)
    unit: cm^2
  cot_theta_T:
    title: Flattest strut that the longitudinal bars for torsion allow
    symbol: cot θ_T
    ref: 6.3.2(3)
    formula: min(A_s_spare_T / A_sl_T_face_45, 2 * (A_s_spare_T + A_s_side) / A_sl_T_45)
  cot_theta_E:
    title: Flattest strut that the tie at an end support allows
    symbol: cot θ_E
    ref: 9.2.1.4(2)
    cases:
      - when: A_sl_T_45 == 0
        formula: 2 * (bottom.A_s * f_yd - F_E_z - F_E_0) / abs(V_Ed)
      - formula: >-
          min((bottom.A_s * f_yd - F_E_z - F_E_0) / (abs(V_Ed) / 2 + A_sl_T_face_45 * f_yd),
          2 * ((bottom.A_s + A_s_side) * f_yd - F_E_z - F_E_0) / (abs(V_Ed) + A_sl_T_45 * f_yd))
  cot_theta_max:
    title: Flattest strut allowed
    symbol: cot θ_max
    ref: 6.2.3(2)
    formula: web.cot_theta_max
    minor: true
  cot_theta_l:
    title: Flattest strut that the longitudinal bars allow
    symbol: cot θ_l
    ref: 6.2.3(7), 6.3.2(3)
    cases:
      - when: end_support == 'yes' and A_sl_T_45 > 0
        formula: min(cot_theta_E, cot_theta_T)
      - when: A_sl_T_45 > 0
        formula: cot_theta_T
      - when: end_support == 'yes' and abs(V_Ed) > V_0
        formula: cot_theta_E
      - formula: cot_theta_max
  cot_theta_s:
    title: Steepest strut that the stirrups allow
    symbol: cot θ_s
    ref: 6.2.3(2), 6.2.3(3)
    cases:
      - when: T_Ed_x == 0
        formula: max(1, shear.cot_theta_min, shear.a_sw_45 / a_sw_prov)
      - formula: max(1, torsion.cot_theta_min, torsion.a_sw_total_45 / a_sw_prov)
  strut:
    title: Choice of the strut
    ref: 6.2.3(2)
    choices: [flattest, steeper]
    says: {flattest: the strut is as flat as the concrete allows, steeper: the longitudinal bars limit the strut angle}
    cases:
      - when: given(cot_theta_w) or not applies(cot_theta_l) or cot_theta_l >= cot_theta_max
        formula: flattest
      - when: applies(cot_theta_s) and cot_theta_s <= cot_theta_l
        formula: steeper
      - formula: flattest
    minor: true

  # ---- What the parts find
  M_Rd:
    title: Resistance in the direction of M_Ed
    ref: 6.1
    formula: resistance.M_Rd
    unit: kNm
  V_Rd_c:
    title: Resistance without stirrups
    ref: 6.2.2(1)
    formula: web.V_Rd_c
    minor: true
    unit: kN
  V_Rd_max:
    title: Resistance of the strut
    ref: 6.2.3(3)
    formula: web.V_Rd_max
    minor: true
    unit: kN
  cot_theta:
    title: Strut angle
    symbol: cot θ
    ref: 6.2.3(2)
    formula: web.cot_theta
    minor: true
    given:
      that: false
      else: In this check it is a result. To set the strut angle, give cot_theta_w.
  z:
    title: Lever arm
    ref: 6.2.3(1)
    formula: web.z
    minor: true
    unit: mm
    given:
      that: false
      else: In this check it is a result. To set the lever arm for shear, give z_w.
  f_ywd:
    title: Design yield strength of the stirrups
    ref: 6.2.3(3)
    formula: web.f_ywd
    minor: true
    unit: MPa
  V_Rd_s:
    title: Resistance of the stirrups provided
    ref: 6.2.3(3)
    formula: web.V_Rd_s
    minor: true
    unit: kN
  a_sw:
    title: Stirrups needed, all legs
    ref: 9.2.2(5)
    formula: web.a_sw
    minor: true
    unit: cm^2/m
  a_sw_prov:
    title: Stirrups provided, all legs
    ref: 9.2.2
    formula: web.a_sw_prov
    minor: true
    unit: cm^2/m
  a_l:
    title: Shift of the line of tension
    ref: 9.2.1.3(2)
    cases:
      - when: abs(V_Ed_red) > V_Rd_c
        formula: z * cot_theta / 2
        eq: 9.2
      # The concrete alone would shift the tension by d. Where the tie is too weak for that, the stirrups work instead.
      - when: end_support == 'yes' and abs(V_Ed) * d / z + F_E_0 > F_E_Rd and abs(V_Ed_red) <= V_Rd_s
        formula: z * cot_theta / 2
        eq: 9.2
      - formula: max(z * cot_theta / 2, d)
    unit: mm
    provide: as the shift by which each bar runs on beyond the line of moments
    not_verified:
      when: end_support == 'no' and abs(V_Ed) * a_l / z > max(bottom.A_s, top.A_s) * f_yd
      say: the bars for the tension V_Ed a_l / z, which neither face carries, without the moments nearby
  layer_qp:
    title: Layer that is stretched more, the first being that at the bottom
    minor: true
    apply: elastic_section.stretched
    with: {b, b_w, h_f, flange: "'compression'", d: h - bottom.e, d_2: top.e, A_s1: bottom.A_s, A_s2: top.A_s, M_qp,
           N_qp: N_qp if given(N_qp) else 0}
  face_qp:
    title: Face that the quasi-permanent load stretches more
    ref: 7.1(2)
    minor: true
    choices: [bottom, top]
    cases:
      - when: layer_qp == 'layer_1'
        formula: bottom
      - formula: top
  w_k:
    title: Crack width
    ref: 7.3.4(1)
    formula: cracking.w_k_max
    unit: mm
    not_verified:
      when: not given(N_qp) and N_Ed > cracking.N_slight
      say: the crack width under the axial tension, without N_qp
  l_h:
    title: Ratio of span to overall depth
    symbol: λ_h
    ref: 5.3.1(3)
    minor: true
    when: given(l_eff)
    formula: l_eff / h
    require:
      - that: system == 'cantilever' or l_h >= 3
        else: The span is less than three times the depth. This is a deep beam, which needs a model of struts and ties (6.5).
      - that: l_h >= 1
        else: The cantilever is shorter than it is deep. This is a corbel, which needs a model of struts and ties (6.5).
  l_d_lim:
    title: Greatest ratio of span to depth
    ref: 7.4.2(2)
    formula: deflection.l_d_lim
    not_verified:
      when: max(abs(N_Ed), abs(N_qp) if given(N_qp) else 0) > deflection.N_slight
      say: the deflection under an axial force that is more than slight, since span to depth holds for bending alone

  # ---- The weight
  A_w:
    title: Volume of the stirrups for each length of the beam
    formula: bars_stirrups.area_per_length * (2 * (b_w - 2 * c_nom) + legs * (h - 2 * c_nom))
    unit: cm^2
  weight:
    title: Weight of the steel, without laps and hooks
    symbol: g_s
    formula: (bottom.A_s + top.A_s + A_w + (2 * bars_side.area if given(bars_side) else 0)) * rho_steel
    unit: kg/m

  # A schedule names the row in which this is greatest.
  eta_w:
    title: Use of the stirrups
    formula: a_sw / a_sw_prov

verifications:
  top_in_stirrups:
    title: Top bars inside the stirrups, for torsion and in compression
    ref: 6.3.2(3), 9.2.1.2(3)
    when: n_top_web < top.bars.count and applies(A_sl_T_face) and A_sl_T_face + A_s_held_top > 0
    verify: A_sl_T_face + A_s_held_top <= A_s_top_web
    shortfall: true
    advice: Bars that lie in the flange do not count for this. Take fewer and thicker bars at the top.
  end_tie:
    title: Tie force at an end support
    ref: 9.2.1.4(2)
    when: end_support == 'yes' and F_E > V_0
    verify: F_E <= F_E_Rd
    advice: >-
      Add bars at the bottom, or stirrups, which allow a steeper strut. If the section lies at no end support, set
      end_support to no.
  lever_arm:
    title: The design in bending allows the given lever arm
    ref: 6.2.3(1)
    when: given(z_w) and (N_Ed_x != 0 or z_w > 0.9 * d)
    verify: z_w <= bending.z
    limit: true
    advice: Give a shorter z_w, or leave it out.
  weak_moment:
    title: Moment about the weak axis
    ref: 6.1
    when: abs(M_Ed_z) > M_0 and applies(M_Rd_z)
    verify: abs(M_Ed_z) <= M_Rd_z
    advice: Add bars at the top or at the bottom, or widen the web.
  weak_shear:
    title: Horizontal legs of the stirrups, for the shear across the width
    ref: 6.2.3(3)
    when: abs(V_Ed_y) > V_0 and (abs(V_Ed_y) > V_Rd_c_y or V_res_red > V_Rd_c or A_sl_T_45 > 0) and applies(a_sw_y)
    verify: a_sw_y <= bars_stirrups.area_per_length
    shortfall: true
    advice: Take thicker or closer stirrups, or widen the web.
  weak_spacing:
    title: Spacing of the stirrups, for the shear across the width
    ref: 9.2.2(6)
    when: abs(V_Ed_y) > V_0 and abs(V_Ed_y) > V_Rd_c_y
    verify: bars_stirrups.spacing <= 0.75 * d_y
    limit: true
    advice: Set the stirrups closer.
  torsion_bars_along:
    title: Spacing of the bars for torsion along the sides
    ref: 9.2.3(4)
    when: T_Ed_x != 0 and applies(A_sl_T_face) and A_sl_T_face > 0
    verify: s_T_along <= s_T_max
    limit: true
    advice: Add bars at the sides, as in bars_side = 1Ø12.
  torsion_bars_across:
    title: Spacing of the bars for torsion across the web
    ref: 9.2.3(4)
    when: T_Ed_x != 0 and applies(A_sl_T_face) and A_sl_T_face > 0
    verify: s_T_across <= s_T_max
    limit: true
    advice: Take more bars at the top and at the bottom.
  room_side:
    title: Room between the bars at the sides
    ref: 8.2(2)
    when: given(bars_side)
    verify: s_min_side <= s_side
    limit: true
    advice: Take fewer and thicker bars.
  bars_for_legs:
    title: A bar for each leg of the stirrups
    ref: 8.5(1)
    when: legs > 2 or legs > min(bottom.bars.count, top.bars.count)
    verify: legs <= min(bottom.bars.count, n_top_web)
    limit: true
    advice: Each leg is anchored round a bar. Take at least as many bars as legs, at the top and at the bottom.
  bond_cover:
    title: Cover for bond
    ref: 4.4.1.2(3)
    when: not given(exposure)
    verify: c_nom_b <= c_nom
    limit: true
    shortfall: true
    advice: Increase c_nom, or take thinner bars.
  room_top_web:
    title: Room for the top bars over the web, since the flange is too thin to cover them from below
    ref: 4.4.1.1(1), 8.2(2)
    when: top.bars.count > 1 and resistance.top.b > b_w and c + top.bars.phi + c_nom > h_f
    verify: resistance.top.s_min <= s_top_web
    limit: true
    advice: Take bars that fit into the web, thinner bars, or a thicker flange.
  held_bars:
    title: Stirrups that hold the compression bars
    ref: 9.2.1.2(3)
    when: bending.regime == 'bent' and (bending.A_s2 > 0 or A_s1 < bending.A_s1 and resistance.x > d_2)
    verify: bars_stirrups.spacing <= s_held
    limit: true
    advice: Set the stirrups closer, or take thicker bars at the compressed face.
  room_between_faces:
    title: Room between the bars at the top and at the bottom
    ref: 8.2(2)
    when: given(bottom.bars_2) or given(top.bars_2)
    verify: max(resistance.s_min, phi_max) <= h - bottom.t - top.t
    limit: true
    advice: Deepen the section.
  greatest_steel:
    title: Greatest steel provided
    ref: 9.2.1.1(3)
    apply: bending.greatest_steel
    with: {A_s_t: A_s_stretched, A_s2: compression.A_s, A_s_max: bending.A_s_max}
    limit: true
    advice: Deepen or widen the section.

includes:
  bottom:
    module: beam_face
    label: at the bottom
    with: {layer: resistance.bottom, M: M_Ed, is_stretched: M_Ed_y >= 0, A_s_bending: bending.A_s_req_bottom,
           is_tie: end_support == 'yes'}
    names: {bars_2: bars_bottom_2, e_1: e_bottom_1, e_2: e_bottom_2, c_2: c_bottom_2, s_2: s_bottom_2,
            s_min_2: s_min_bottom_2, room_2: room_bottom_2}
  top:
    module: beam_face
    label: at the top
    with: {layer: resistance.top, M: -M_Ed, is_stretched: M_Ed_y < 0, A_s_bending: bending.A_s_req_top, is_tie: false}
    names: {bars_2: bars_top_2, e_1: e_top_1, e_2: e_top_2, c_2: c_top_2, s_2: s_top_2, s_min_2: s_min_top_2,
            room_2: room_top_2}
  tension: {one_of: [{when: M_Ed_y >= 0, is: bottom}, {is: top}]}
  compression: {one_of: [{when: M_Ed_y >= 0, is: top}, {is: bottom}]}
  cracked: {one_of: [{when: face_qp == 'bottom', is: bottom}, {is: top}]}
  uncracked: {one_of: [{when: face_qp == 'bottom', is: top}, {is: bottom}]}

  bending:
    with: {b, b_w, h_f, d, d_2, M_Ed: M_Ed_y}
    without: [A_s_req_bottom, A_s_req_top]
  resistance:
    with:
      {b, b_w, h_f, M_Ed: M_Ed_y, c_side: c,
       bars_bottom: bottom.bars, bars_bottom.area: bottom.A_s, d_bottom: h - bottom.e,
       bars_top: top.bars, bars_top.area: top.A_s, d_top: top.e}
    without: [M_Rd_opposite]
  web:
    one_of: [{when: T_Ed_x == 0, is: shear}, {is: torsion}]
    with: {b_w, d, A_c, A_sl: A_sl_V, V_Ed: V_res, V_Ed_red: V_res_red, bars_stirrups, c_nom, c_vl: c, support: "'direct'",
           z: "min(bending.z, web.z_annex) if not given(z_w) and N_Ed_x != 0 else z_w",
           cot_theta: cot_theta_w, cot_theta_bars: cot_theta_l if strut == 'steeper' else cot_theta_w}
  shear:
    when: T_Ed_x == 0
    without: [a_sw, V_Rd_s, delta_F_td]
  torsion:
    when: T_Ed_x != 0
    otherwise: torsion, without T_Ed
    with: {T_Ed, c_axis: e_side, wall_steel: "'outer_face'"}
    without: [a_sw, A_sl_T, delta_F_td]
  cover:
    when: given(exposure)
    otherwise: cover, without exposure
    with: {phi: phi_max, phi_w: bars_stirrups.phi, c_prov: c_nom, d_g}
    shows: [design_life, cast_against, delta_c_dev]
    without: [c_nom, c_v, c]
  cracking:
    when: given(M_qp)
    otherwise: crack width, without M_qp
    with:
      {b, b_w, h_f, flange: "'compression' if face_qp == 'bottom' else 'tension'", creep.A_c: A_c, u: 2 * (b + h), phi_creep,
       A_s1: cracked.A_s, d: h - cracked.e, c, s: cracked.s,
       A_s1.phi: cracked.phi, A_s1.phi_sum: cracked.phi_sum, A_s1.phi_sum_2: 4 / pi * cracked.A_s,
       A_s2: uncracked.A_s, d_2: uncracked.e, c_2: c, s_2: uncracked.s,
       A_s2.phi_sum: uncracked.phi_sum, A_s2.phi_sum_2: 4 / pi * uncracked.A_s,
       M_qp: M_qp if face_qp == 'bottom' else -M_qp, M_k: M_k if face_qp == 'bottom' else -M_k, N_qp, N_k}
    shows: [w_max, frost, RH, t_0, cement]
  deflection:
    when: given(l_eff) and (abs(M_Ed) if system == 'cantilever' else M_Ed) > M_0
    otherwise: span to depth, without l_eff or under a hogging or zero moment
    with:
      # A flange in tension does not stiffen the cracked section.
      {b: b if M_Ed_y >= 0 else b_w, b_w, h_f, flange: "'compression'", d,
       A_s_req: bending.A_s, A_s2_req: bending.A_s2 if bending.regime == 'bent' else 0 cm^2,
       # Too little steel fails under steel_bottom or steel_top, and earns nothing here. Nor does that for torsion.
       A_s_prov: "max(tension.A_s - (A_sl_T_face if T_Ed_x != 0 and applies(A_sl_T_face) else 0), bending.A_s)"}
    shows: [partitions]

inputs:
  b_w:
    title: Width of the web
    group: Section
    unit: mm
    require: b_w > 0
    plausible: [80 mm, 5 m]
  b:
    title: Effective width of the flange of a T
    group: Section
    unit: mm
    default: b_w
    require:
      that: given(b) or not given(h_f)
      else: A T needs b as well as h_f.
    given:
      that: b >= b_w
      else: The flange cannot be narrower than the web.
    plausible: [80 mm, 30 m]
  h_f:
    title: Depth of the flange of a T
    group: Section
    unit: mm
    require: 0 < h_f < h
    plausible: [30 mm, 3 m]
  bars_stirrups:
    title: Stirrups, by diameter and spacing
    symbol: bars_w
    group: Reinforcement
    notation: bars.spaced
    options:
      spelt: "Ø{phi}/{spacing} mm"
      with:
        phi: [8, 10, 12]
        spacing: [400, 375, 350, 325, 300, 275, 250, 225, 200, 175, 150, 125, 100, 75, 50]
      weight: A_w
      pieces: 1 m / bars_stirrups.spacing
      where: not given(phi_w) or bars_stirrups.phi == phi_w
      demand: eta_w
      gives: a_sw_prov
      needs: web.a_sw_min
  bars_side:
    title: Bars at each side, for torsion
    group: Further bars
    notation: bars.counted
  phi_w:
    title: Diameter of the stirrups, for auto
    group: Further bars
    unit: mm
    notation: bars.diameter
    require:
      that: phi_w == 8 mm or phi_w == 10 mm or phi_w == 12 mm
      else: The stirrups that auto offers are 8, 10 or 12 mm thick.
  T_Ed:
    title: Torsional moment
    group: Forces
    unit: kNm
    default: 0 kNm
    plausible: [0 kNm, 200 MNm]
  M_Ed_z:
    title: Moment about the weak axis
    group: Further forces
    unit: kNm
    default: 0 kNm
    plausible: [0 kNm, 500 MNm]
  V_Ed_y:
    title: Shear force across the width
    group: Further forces
    unit: kN
    default: 0 kN
    plausible: [0 kN, 50 MN]
  end_support:
    title: Whether the section may lie at an end support
    group: Model
    ref: 9.2.1.4
    choices: ["yes", "no"]
    note: Unless it is given, it is yes, but no for a cantilever.
    default: "'no' if given(system) and system == 'cantilever' else 'yes'"
  z_w:
    title: Lever arm for shear, in place of the annex's
    group: Model
    ref: 6.2.3(1)
    unit: mm
  cot_theta_w:
    title: Strut angle, in place of the flattest
    symbol: cot θ_w
    group: Model
    ref: 6.2.3(2)
  M_qp:
    title: Quasi-permanent moment, positive with tension at the bottom
    group: Service
    goes_with: M_Ed
    unit: kNm
    require:
      that: given(phi_creep) or given(cracking.RH)
      else: The crack width needs the creep. Give phi_creep, or RH to have it worked out.
    warn:
      - when: M_qp * M_Ed < 0 and min(abs(M_qp), abs(M_Ed)) > M_0
        say: M_qp stretches the other face than M_Ed, and the crack width is verified there. Check its sign.
    plausible: [0 kNm, 500 MNm]
  M_k:
    title: Characteristic moment
    group: Service
    goes_with: M_qp
    unit: kNm
    given:
      that: given(M_qp)
      else: The stresses under M_k are verified only together with M_qp. Give it too.
    plausible: [0 kNm, 500 MNm]
  N_qp:
    title: Quasi-permanent axial force at the centroid, tension positive
    group: Service
    goes_with: N_Ed
    unit: kN
    sense: {positive: [tension, Zug], negative: [compression, Druck]}
    given:
      that: given(M_qp)
      else: The crack width under N_qp is verified only together with M_qp. Give it, even if it is zero.
    plausible: [0 kN, 200 MN]
  N_k:
    title: Characteristic axial force, tension positive
    group: Service
    unit: kN
    sense: {positive: [tension, Zug], negative: [compression, Druck]}
    given:
      that: given(M_k)
      else: The stresses under N_k are verified only together with M_k. Give it, even if it is zero.
    goes_with: N_qp
    plausible: [0 kN, 200 MN]

check:
  group: Members
  ref: 6.1 to 6.3, 7.3, 7.4, 9.2
  example: {concrete: C30/37, steel: B500B, b_w: 300 mm, h: 500 mm, c_nom: 35 mm, bars_bottom: 4Ø20, bars_top: 2Ø12,
            bars_stirrups: Ø8/150, M_Ed: 180 kNm, V_Ed: 150 kN}
  results: [d, A_s_req_bottom, A_s_bottom, A_s_req_top, A_s_top, M_Rd, V_Rd_c, V_Rd_max, cot_theta, a_sw, a_sw_prov, a_l,
            w_k, l_d_lim, weight]
  details: [l_h, A_s_E]
  schedule: [weight]
  chapters:
    - {title: Layers of steel, ref: 8.2, finds: [bottom.A_s, top.A_s, d]}
    - {title: Steel for bending, ref: "6.1, 9.2.1.1", finds: [bending]}
    - title: Resistance to bending
      ref: 6.1
      finds: [resistance.axial, resistance.x, resistance.F_c, resistance.F_s, M_Rd, resistance.bending,
              resistance.bending_opposite]
    - {title: Shear, ref: "6.2, 9.2.2", finds: [shear, lever_arm]}
    - {title: Torsion with shear, ref: "6.3.2, 9.2.3", finds: [torsion]}
    - title: Longitudinal bars
      ref: 8.2, 9.2.1
      finds: [bottom.steel, top.steel, top_in_stirrups, a_l, end_tie, resistance.bottom.room, bottom.room_2,
              resistance.top.room, room_top_web, top.room_2, resistance.room_above_bottom, room_between_faces, room_side,
              torsion_bars_along, torsion_bars_across, bars_for_legs, held_bars, greatest_steel, weight]
    - {title: About the weak axis, ref: "6.1, 6.2", finds: [weak_moment, weak_shear, weak_spacing]}
    - {title: Cover, ref: 4.4.1, finds: [cover, bond_cover]}
    - {title: Crack width and stresses, ref: "7.2, 7.3.4", finds: [cracking]}
    - {title: Span to depth, ref: 7.4.2, finds: [deflection]}
  assumptions:
    - The flange of a T lies at the top. A positive moment stretches the bottom.
    - The cover c_nom holds at all faces. Mixed bars and two layers act at their centroid.
    - Top bars that lie inside a flange are spread evenly over its width b.
    - The stirrups are closed and vertical. The bars at the stretched face are anchored at least l_bd + d beyond the section.
    - Bars in compression count only where the stirrups hold them. They are fully anchored or lapped.
    - The strut is the flattest that the concrete allows, or a steeper one if the longitudinal bars need that.
    - Torsion acts on the web alone. Side bars count for torsion and for nothing else.
  not_checked:
    - Prestress, fatigue, fire and openings
    - Second-order effects and lateral buckling
    - Anchorage and laps, which anchorage gives
    - The effective width of a flange and its connection to the web, which flange_width and flange_shear give
    - The least steel for crack control, which crack_steel gives
  sketch:
    - when: b_w == b
      polygon: [[-b / 2, 0], [b / 2, 0], [b / 2, h], [-b / 2, h]]
    - when: b_w < b
      polygon: [[-b / 2, 0], [b / 2, 0], [b / 2, h_f], [b_w / 2, h_f], [b_w / 2, h],
                [-b_w / 2, h], [-b_w / 2, h_f], [-b / 2, h_f]]
    - polygon: [[c_nom - b_w / 2, c_nom], [b_w / 2 - c_nom, c_nom], [b_w / 2 - c_nom, h - c_nom], [c_nom - b_w / 2, h - c_nom]]
      style: outline
      label: bars_stirrups
    - line: [[c + (top.bars.phi - b_bars_top) / 2, c + top.bars.phi / 2], [(b_bars_top - top.bars.phi) / 2 - c, c + top.bars.phi / 2]]
      each: top.bars
      count: top.bars.count
      diameter: top.bars.phi
      style: steel
      label: top.bars
    - when: given(top.bars_2)
      line: [[c + (top.bars_2.phi - b_w) / 2, top.e_2], [(b_w - top.bars_2.phi) / 2 - c, top.e_2]]
      each: top.bars_2
      count: top.bars_2.count
      diameter: top.bars_2.phi
      style: steel
      label: top.bars_2
    - when: given(bars_side)
      line: [[c + (bars_side.phi - b_w) / 2, &first "h / (bars_side.count + 1)"], [c + (bars_side.phi - b_w) / 2, &last "h - h / (bars_side.count + 1)"]]
      each: bars_side
      count: bars_side.count
      diameter: bars_side.phi
      style: steel
    - when: given(bars_side)
      line: [[(b_w - bars_side.phi) / 2 - c, *first], [(b_w - bars_side.phi) / 2 - c, *last]]
      each: bars_side
      count: bars_side.count
      diameter: bars_side.phi
      style: steel
      label: bars_side
    - when: given(bottom.bars_2)
      line: [[c + (bottom.bars_2.phi - b_w) / 2, h - bottom.e_2], [(b_w - bottom.bars_2.phi) / 2 - c, h - bottom.e_2]]
      each: bottom.bars_2
      count: bottom.bars_2.count
      diameter: bottom.bars_2.phi
      style: steel
      label: bottom.bars_2
    - line: [[c + (bottom.bars.phi - b_w) / 2, h - c - bottom.bars.phi / 2], [(b_w - bottom.bars.phi) / 2 - c, h - c - bottom.bars.phi / 2]]
      each: bottom.bars
      count: bottom.bars.count
      diameter: bottom.bars.phi
      style: steel
      label: bottom.bars
    - {when: b_w < b, dimension: [[-b / 2, 0], [b / 2, 0]], side: above, label: b}
    - {dimension: [[-b_w / 2, h], [b_w / 2, h]], side: below, label: b_w}
    - {when: b_w < b, dimension: [[-b / 2, 0], [-b / 2, h_f]], side: left, label: h_f}
    - {dimension: [[-b / 2, 0], [-b_w / 2, h]], side: left, label: h}
