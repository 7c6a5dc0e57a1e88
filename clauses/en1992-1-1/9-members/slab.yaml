module: slab
title: Slab, a strip one metre wide
uses: [materials, environment, section.h, section.sigma_0, bending.stress_block, bending.steel_branch, resistance.d_g,
       deflection.l_eff, deflection.system, members]

check:
  group: Members
  ref: 6.1, 6.2.2, 7.3, 7.4, 9.3
  example: {concrete: C30/37, steel: B500B, h: 220 mm, c_nom: 25 mm, bars_bottom: Ø12/150, M_Ed: 45 kNm/m, V_Ed: 60 kN/m}
  details: [M_Ed_xy, V_Ed_y, N_Ed]
  results: [d, a_s_req_bottom, a_s_bottom, a_s_req_top, a_s_top, M_Rd, V_Rd_c, a_s_across, a_l, w_k, l_d_lim, weight]
  schedule: [weight]
  chapters:
    - {title: Layers of steel, ref: 8.2, finds: [a_s_bottom, a_s_top, d]}
    - {title: Steel for bending, ref: "6.1, 9.3.1.1", finds: [bending]}
    - title: Resistance to bending
      ref: 6.1
      finds: [resistance.axial, resistance.x, resistance.F_c, resistance.F_s, M_Rd, resistance.bending,
              resistance.bending_opposite]
    - {title: Shear, ref: 6.2.2, finds: [V_Rd_c, without_stirrups, shear.web_without_stirrups, shear.strut, shear.depth_for_stirrups]}
    - title: Longitudinal bars
      ref: 8.2, 9.3.1.1
      finds: [steel_bottom, steel_top, without_compression_bars, a_l, end_tie, spacing, room_bottom, room_top, greatest_steel,
              a_s_across, weight]
    - {title: Cover, ref: 4.4.1, finds: [cover, bond_cover]}
    - {title: Crack width and stresses, ref: "7.2, 7.3.4", finds: [cracking]}
    - {title: Span to depth, ref: 7.4.2, finds: [deflection]}
  assumptions:
    - The slab is solid and has no shear reinforcement. A positive moment stretches the bottom.
    - The bars lie in the outer layer, with the cover c_nom at both faces. For an inner layer, add the outer bars to c_nom.
    - The bars at the stretched face are anchored at least l_bd + d beyond the section.
    - The spacing is held to the limit for the place of the greatest moment.
    - No links hold the bars at the compressed face, so the steel needed is worked out without them.
  not_checked:
    - Prestress, fatigue, fire and openings
    - Punching
    - Anchorage and laps, which anchorage gives
    - The least steel for crack control, which crack_steel gives
  sketch:
    - polygon: [[0, 0], [b, 0], [b, h], [0, h]]
    - when: given(bars_top)
      line: [[bars_top.spacing / 2, e_top], ["(floor(b / bars_top.spacing) - 0.5) * bars_top.spacing", e_top]]
      count: floor(b / bars_top.spacing)
      diameter: bars_top.phi
      style: steel
      label: bars_top
    - when: given(bars_bottom)
      line: [[bars_bottom.spacing / 2, h - e_bottom], ["(floor(b / bars_bottom.spacing) - 0.5) * bars_bottom.spacing", h - e_bottom]]
      count: floor(b / bars_bottom.spacing)
      diameter: bars_bottom.phi
      style: steel
      label: bars_bottom
    - {dimension: [[0, h], [b, h]], side: below, label: b}
    - {dimension: [[0, 0], [0, h]], side: left, label: h}

includes:
  bending:
    # A slab that needs compression bars fails. The bound on d_2 keeps it from being refused for their depth instead.
    with: {b: b, d: d, d_2: "min(e_top if M >= 0 else e_bottom, d / 4)", M_Ed: M}
    without: [A_s_req_bottom, A_s_req_top]
  resistance:
    with: {b: b, M_Ed: M, A_s_bottom: A_s_bottom, d_bottom: h - e_bottom, A_s_top: A_s_top, d_top: e_top}
    without: [M_Rd_opposite]
  shear:
    with: {b_w: b, d: d, member: "'slab'", V_Ed: V_Ed * b, A_sl: A_sl_V, c_vl: c_nom, support: "'direct'"}
    without: [a_sw, V_Rd_s, delta_F_td]
  cover:
    when: given(exposure)
    otherwise: cover, without exposure
    with: {phi: "max(phi_bottom, phi_top)", member: "'slab'", c_prov: c_nom, d_g: d_g}
    shows: [design_life, cast_against, delta_c_dev]
    without: [c_nom, c_v, c]
  cracking:
    when: given(M_qp)
    otherwise: crack width, without M_qp
    with:
      b: b
      d: h - (e_bottom if face_qp == 'bottom' else e_top)
      d_2: e_top if face_qp == 'bottom' else e_bottom
      bars_tension: bars_bottom if face_qp == 'bottom' else bars_top
      A_s2: A_s_top if face_qp == 'bottom' else A_s_bottom
      c: c_nom
      phi_2: phi_top if face_qp == 'bottom' else phi_bottom
      s_2: bars_top.spacing if face_qp == 'bottom' else bars_bottom.spacing
      M_qp: (M_qp if face_qp == 'bottom' else -M_qp) * b
      M_k: (M_k if face_qp == 'bottom' else -M_k) * b
      N_qp: N_qp * b
      N_k: N_k * b
      phi_creep: phi_creep
      creep.A_c: b * h
      u: 2 * b
    shows: [w_max, frost, RH, t_0, cement]
  deflection:
    when: given(l_eff) and (abs(M_Ed) if system == 'cantilever' else M_Ed) > M_0
    otherwise: span to depth, without l_eff or under a hogging or zero moment
    with:
      b: b
      d: d
      A_s_req: bending.A_s
      A_s2_req: bending.A_s2
      # Too little steel fails under steel_bottom or steel_top, and earns nothing here.
      A_s_prov: max(A_s, bending.A_s)
    shows: [partitions]

inputs:
  bars_bottom:
    title: Bars at the bottom, by diameter and spacing
    group: Reinforcement
    notation: bars.spaced
    options:
      spelt: "Ø{phi}/{spacing} mm"
      with: &sizes
        phi: [8, 10, 12, 14, 16, 20, 25, 28, 32]
        spacing: [250, 225, 200, 175, 150, 125, 100, 75]
      weight: a_s_bottom
      pieces: 1 m / bars_bottom.spacing
      where: not given(phi) or bars_bottom.phi == phi
      demand: eta_bottom
      gives: a_s_bottom
      needs: 0.9 * a_s_req_bottom if abs(M_Ed) > M_0 else 0
  bars_top:
    title: Bars at the top, by diameter and spacing
    group: Reinforcement
    notation: bars.spaced
    options:
      spelt: "Ø{phi}/{spacing} mm"
      with: *sizes
      weight: a_s_top
      pieces: 1 m / bars_top.spacing
      where: not given(phi) or bars_top.phi == phi
      demand: eta_top
      gives: a_s_top
      needs: 0.9 * a_s_req_top if abs(M_Ed) > M_0 else 0
  M_Ed:
    title: Bending moment, positive with tension at the bottom
    group: Forces
    unit: kNm/m
    plausible: [0 kNm/m, 50 MNm/m]
  V_Ed:
    title: Shear force
    group: Forces
    unit: kN/m
    plausible: [0 kN/m, 20 MN/m]
  M_Ed_xy:
    title: Twisting moment, which must be negligible
    group: Further forces
    unit: kNm/m
    default: 0 kNm/m
    require:
      that: abs(M_Ed_xy) <= M_0
      else: >-
        A strip is not designed for a twisting moment. Give a design moment that includes it as M_Ed, such as that of
        Wood and Armer, and leave this out. For a table, list its column under ignore.
  V_Ed_y:
    title: Shear force in the other direction, which must be negligible
    group: Further forces
    unit: kN/m
    default: 0 kN/m
    require:
      that: abs(V_Ed_y) <= V_0
      else: >-
        A strip is verified for one shear force. Give the resultant of both as V_Ed, and leave this out. For a table,
        list its column under ignore.
  N_Ed:
    title: Membrane force, which must be negligible
    group: Further forces
    unit: kN/m
    sense: {positive: [tension, Zug], negative: [compression, Druck]}
    default: 0 kN/m
    require:
      that: abs(N_Ed) <= V_0
      else: >-
        A strip is not designed for a membrane force. Use the checks bending and shear, which take N_Ed. If you have
        allowed for it elsewhere, leave it out, or list a table's column under ignore.
  end_support:
    title: Whether the section may lie at an end support
    group: Model
    ref: 9.3.1.2
    choices: ["yes", "no"]
    note: Unless it is given, it is yes, but no for a cantilever.
    default: "'no' if given(system) and system == 'cantilever' else 'yes'"
  M_qp:
    title: Quasi-permanent moment, positive with tension at the bottom
    group: Service
    goes_with: M_Ed
    unit: kNm/m
    require:
      - that: given(phi_creep) or given(cracking.RH)
        else: The crack width needs the creep. Give phi_creep, or RH to have it worked out.
    warn:
      when: M_qp * M_Ed < 0 and min(abs(M_qp), abs(M_Ed)) > M_0
      say: M_qp stretches the other face than M_Ed, and the crack width is verified there. Check its sign.
    plausible: [0 kNm/m, 50 MNm/m]
  M_k:
    title: Characteristic moment
    group: Service
    goes_with: M_qp
    unit: kNm/m
    given:
      that: given(M_qp)
      else: The stresses under M_k are verified only together with M_qp. Give it too.
    plausible: [0 kNm/m, 50 MNm/m]
  N_qp:
    title: Quasi-permanent axial force at the centroid, tension positive
    group: Service
    unit: kN/m
    sense: {positive: [tension, Zug], negative: [compression, Druck]}
    default: 0 kN/m
    given:
      that: given(M_qp)
      else: The crack width under N_qp is verified only together with M_qp. Give it, even if it is zero.
    plausible: [0 kN/m, 50 MN/m]
  N_k:
    title: Characteristic axial force, tension positive
    group: Service
    unit: kN/m
    sense: {positive: [tension, Zug], negative: [compression, Druck]}
    given:
      that: given(M_k)
      else: The stresses under N_k are verified only together with M_k. Give it, even if it is zero.
    goes_with: N_qp
    plausible: [0 kN/m, 50 MN/m]

clauses:
  # ---- The strip and its layers
  b:
    title: Width of the strip
    formula: 1 m
    unit: m
    given: equal
  V_0:
    title: Force that is round-off
    formula: sigma_0 * h
    unit: kN/m
    minor: true
    given: equal
  M_0:
    title: Moment that is round-off
    formula: V_0 * h / 6
    unit: kNm/m
    minor: true
    given: equal
  M:
    title: Moment on the strip
    ref: 6.1
    cases:
      - when: abs(M_Ed) > M_0
        formula: M_Ed * b
      # Without a moment, the shear stretches the face that is reinforced for the moment nearby.
      - when: not given(bars_bottom) or end_support == 'no' and (a_s_top > a_s_bottom or not given(end_support))
        formula: -M_0 * b
      - formula: 0
    unit: kNm
    given: equal
    warn:
      when: given(system) and system == 'cantilever' and M_Ed > M_0
      say: The moment stretches the bottom of this cantilever. Under a downward load it is negative, so check its sign.
  a_s_bottom:
    title: Steel provided at the bottom
    ref: 6.1
    formula: bars_bottom.area_per_length if given(bars_bottom) else 0
    unit: cm^2/m
    given: equal
  A_s_bottom:
    title: Steel of the strip at the bottom
    ref: 6.1
    formula: a_s_bottom * b
    unit: cm^2
    given: equal
  phi_bottom:
    title: Diameter of the thickest bar at the bottom
    formula: bars_bottom.phi if given(bars_bottom) else 0
    unit: mm
    given: equal
  e_bottom:
    title: Distance from the bottom to the centroid of its steel
    ref: 8.2
    formula: c_nom + phi_bottom / 2
    unit: mm
    given: equal
  s_min_bottom:
    title: Least clear distance in the bottom layer
    apply: resistance.s_min_bottom
    with: {bars_bottom.phi: phi_bottom}
    unit: mm
    given: equal
  A_s_min_top:
    title: Least steel, were it to lie at the top
    ref: 9.2.1.1(1)
    apply: bending.A_s_min
    with: {b: b, b_w: b, d: h - e_top, M_Ed: 0 kNm, N_Ed: 0 kN}
    unit: cm^2
    given: equal
  a_s_req_bottom:
    title: Steel needed at the bottom
    ref: 6.1, 9.3.1.1(1)
    cases:
      # Without a moment, as at the tip of a cantilever, the bars at the top may be the least steel.
      - when: abs(M_Ed) <= M_0 and A_s_bottom < bending.A_s_req_bottom and 0 < A_s_top and A_s_min_top <= A_s_top
        formula: 0
      - formula: bending.A_s_req_bottom / b
    unit: cm^2/m
    given: equal
  a_s_top:
    title: Steel provided at the top
    ref: 6.1
    formula: bars_top.area_per_length if given(bars_top) else 0
    unit: cm^2/m
    given: equal
  A_s_top:
    title: Steel of the strip at the top
    ref: 6.1
    formula: a_s_top * b
    unit: cm^2
    given: equal
  phi_top:
    title: Diameter of the thickest bar at the top
    formula: bars_top.phi if given(bars_top) else 0
    unit: mm
    given: equal
  e_top:
    title: Distance from the top to the centroid of its steel
    ref: 8.2
    formula: c_nom + phi_top / 2
    unit: mm
    given: equal
  s_min_top:
    title: Least clear distance in the top layer
    apply: resistance.s_min_top
    with: {bars_top.phi: phi_top}
    unit: mm
    given: equal
  a_s_req_top:
    title: Steel needed at the top
    ref: 6.1, 9.3.1.1(1)
    formula: bending.A_s_req_top / b
    unit: cm^2/m
    given: equal
  A_s:
    title: Steel of the strip at the stretched face
    ref: 6.1
    formula: A_s_bottom if M >= 0 else A_s_top
    unit: cm^2
    given: equal
  d:
    title: Effective depth
    ref: 6.1
    formula: h - (e_bottom if M >= 0 else e_top)
    unit: mm
    require:
      that: 2 * c_nom + phi_bottom + phi_top < h
      else: The bars at the top and at the bottom overlap.
    given: equal
  A_sl_V:
    title: Tension steel that counts for shear
    ref: 6.2.2(1)
    cases:
      - when: given(end_support) and end_support == 'yes' and 0 < -M < abs(V_Ed) * b * d
        formula: min(A_s_bottom, A_s_top)
      - formula: A_s
    unit: cm^2
    given: equal
    not_verified:
      when: not given(end_support) and end_support == 'yes' and 0 < -M < abs(V_Ed) * b * d
      say: the bottom bars at an end support under this slight hogging moment, without end_support
  c_nom_b:
    title: Cover that the bars need for bond
    ref: 4.4.1.2(3), 4.4.1.3
    apply: cover.c_nom
    with: {phi: "max(phi_bottom, phi_top)", phi_w: 0 mm, d_g: d_g, c_min_dur: 0 mm, exposure: "'XC1'"}
    unit: mm
    given: at least
  z:
    title: Lever arm
    ref: 9.2.1.4(2)
    formula: 0.9 * d
    unit: mm
    given: at most
  F_E:
    title: Tie force at an end support
    ref: 9.2.1.4(2)
    eq: 9.3
    formula: (abs(V_Ed) * a_l + min(M, 0) / b) / z
    unit: kN/m
    given: equal

  # ---- What the parts find
  M_Rd:
    title: Resistance in the direction of M_Ed
    ref: 6.1
    formula: resistance.M_Rd / b
    unit: kNm/m
    given: equal
  V_Rd_c:
    title: Resistance without stirrups
    ref: 6.2.2(1)
    formula: shear.V_Rd_c / b
    unit: kN/m
    given: equal
  layer_qp:
    title: Layer that is stretched more, the first being that at the bottom
    minor: true
    choices: [layer_1, layer_2]
    apply: elastic_section.stretched
    with: {b: b, d: h - e_bottom, d_2: e_top, A_s1: A_s_bottom, A_s2: A_s_top, M_qp: M_qp * b, N_qp: N_qp * b}
    given: equal
  face_qp:
    title: Face that the quasi-permanent load stretches more
    ref: 7.1(2)
    minor: true
    choices: [bottom, top]
    cases:
      - when: layer_qp == 'layer_1'
        formula: bottom
      - formula: top
    given: equal
    require:
      that: given(bars_bottom) if face_qp == 'bottom' else given(bars_top)
      else: The face that M_qp and N_qp stretch has no bars.
  w_k:
    title: Crack width
    ref: 7.3.4(1)
    formula: cracking.w_k_max
    unit: mm
    given: equal
  l_d_lim:
    title: Greatest ratio of span to depth
    ref: 7.4.2(2)
    formula: deflection.l_d_lim
    given: equal
    not_verified:
      when: abs(N_qp) * b > deflection.N_slight
      say: the deflection under an axial force that is more than slight, since span to depth holds for bending alone

  # ---- 9.3.1.1 Detailing
  s_max:
    title: Greatest spacing of the main bars
    ref: 9.3.1.1(3)
    national: true
    formula: min(2 * h, 250 mm)
    unit: mm
    require: s_max > 0
  s_main:
    title: Spacing of the main bars
    ref: 9.3.1.1(3)
    cases:
      - when: abs(M_Ed) <= M_0 and given(bars_bottom) and given(bars_top)
        formula: min(bars_bottom.spacing, bars_top.spacing)
      - formula: bars_bottom.spacing if M >= 0 else bars_top.spacing
    unit: mm
    given: equal
  a_s_across:
    title: Steel across the main bars
    ref: 9.3.1.1(2)
    formula: 0.2 * A_s / b
    unit: cm^2/m
    provide: across the main bars
    given: equal
  a_l:
    title: Shift of the line of tension
    ref: 9.3.1.1(4)
    formula: d
    unit: mm
    provide: as the shift by which each bar runs on beyond the line of moments
    given: equal
  weight:
    title: Weight of the main bars, without laps
    symbol: g_s
    formula: (a_s_bottom + a_s_top) * rho_steel
    unit: kg/m^2
    given: equal

  # ---- For a schedule: the row that governs each kind of bars
  eta_bottom:
    title: Use of the bars at the bottom
    formula: a_s_req_bottom / a_s_bottom
    given: equal
  eta_top:
    title: Use of the bars at the top
    formula: a_s_req_top / a_s_top
    given: equal

verifications:
  without_stirrups:
    title: Shear without stirrups
    ref: 6.2.2(1)
    verify: abs(V_Ed) <= V_Rd_c
    advice: Deepen the slab, add tension steel, or design stirrups with the check shear.
  steel_bottom:
    title: Steel at the bottom
    ref: 6.1, 9.3.1.1(1)
    when: a_s_req_bottom > 0
    verify: a_s_req_bottom <= a_s_bottom
    shortfall: true
    advice: Add bars at the bottom, or deepen the section.
  steel_top:
    title: Steel at the top
    ref: 6.1, 9.3.1.1(1)
    when: a_s_req_top > 0
    verify: a_s_req_top <= a_s_top
    shortfall: true
    advice: Add bars at the top, or deepen the section.
  without_compression_bars:
    title: The concrete carries the compression, since no links hold bars against buckling
    ref: 5.6.3(2), 9.2.1.2(3)
    when: bending.A_s2 > 0
    verify: bending.mu_Eds <= bending.mu_Rd
    advice: Deepen the slab, or use a stronger concrete.
  end_tie:
    title: Tie force at an end support
    ref: 9.2.1.4(2), 9.3.1.2
    when: end_support == 'yes' and (M >= 0 or given(end_support)) and F_E > V_0
    verify: F_E <= a_s_bottom * f_yd
    advice: Add bars at the bottom. If the section lies at no end support, set end_support to no.
  bond_cover:
    title: Cover for bond
    ref: 4.4.1.2(3)
    when: not given(exposure)
    verify: c_nom_b <= c_nom
    limit: true
    shortfall: true
    advice: Increase c_nom, or take thinner bars.
  spacing:
    title: Spacing of the main bars
    ref: 9.3.1.1(3)
    when: A_s > 0
    verify: s_main <= s_max
    limit: true
    advice: Set the bars closer.
  room_bottom:
    title: Room between the bars of the bottom layer
    ref: 8.2(2)
    when: given(bars_bottom)
    verify: s_min_bottom <= bars_bottom.spacing - bars_bottom.phi
    limit: true
    advice: Take fewer and thicker bars.
  room_top:
    title: Room between the bars of the top layer
    ref: 8.2(2)
    when: given(bars_top)
    verify: s_min_top <= bars_top.spacing - bars_top.phi
    limit: true
    advice: Take fewer and thicker bars.
  greatest_steel:
    title: Greatest steel provided
    ref: 9.2.1.1(3)
    apply: bending.greatest_steel
    with: {A_s_t: A_s, A_s2: A_s_top if M >= 0 else A_s_bottom, A_s_max: bending.A_s_max}
    limit: true
    advice: Deepen or widen the section.
