# What holds for the bars at one face stands in slab_face.yaml. Here top.A_s is its A_s at the top, and tension.A_s is
# that at the face which M_Ed stretches.
module: slab
title: Slab, a strip one metre wide
uses: [materials, environment, section.h, section.sigma_0, bending.stress_block, bending.steel_branch, resistance.d_g,
       deflection.l_eff, deflection.system, members]
given: equal

clauses:
  # ---- The strip and its layers
  b:
    title: Width of the strip
    formula: 1 m
    unit: m
  V_0:
    title: Force that is round-off
    formula: sigma_0 * h
    unit: kN/m
    minor: true
  M_0:
    title: Moment that is round-off
    formula: V_0 * h / 6
    unit: kNm/m
    minor: true
  M:
    title: Moment on the strip
    ref: 6.1
    cases:
      - when: abs(M_Ed) > M_0
        formula: M_Ed * b
      # Without a moment, the shear stretches the face that is reinforced for the moment nearby.
      - when: not given(bottom.bars) or end_support == 'no' and (top.a_s > bottom.a_s or not given(end_support))
        formula: -M_0 * b
      - formula: 0
    unit: kNm
    warn:
      when: given(system) and system == 'cantilever' and M_Ed > M_0
      say: The moment stretches the bottom of this cantilever. Under a downward load it is negative, so check its sign.
  A_s_min_top:
    title: Least steel, were it to lie at the top
    ref: 9.2.1.1(1)
    apply: bending.A_s_min
    with: {b, b_w: b, d: h - top.e, M_Ed: 0 kNm, N_Ed: 0 kN}
  A_s:
    title: Steel of the strip at the stretched face
    ref: 6.1
    formula: tension.A_s
    unit: cm^2
  d:
    title: Effective depth
    ref: 6.1
    formula: h - tension.e
    unit: mm
    require:
      that: 2 * c_nom + bottom.phi + top.phi < h
      else: The bars at the top and at the bottom overlap.
  A_sl_V:
    title: Tension steel that counts for shear
    ref: 6.2.2(1)
    cases:
      - when: given(end_support) and end_support == 'yes' and 0 < -M < abs(V_Ed) * b * d
        formula: min(bottom.A_s, top.A_s)
      - formula: A_s
    unit: cm^2
    not_verified:
      when: not given(end_support) and end_support == 'yes' and 0 < -M < abs(V_Ed) * b * d
      say: the bottom bars at an end support under this slight hogging moment, without end_support
  c_nom_b:
    title: Cover that the bars need for bond
    ref: 4.4.1.2(3), 4.4.1.3
    apply: cover.c_nom
    with: {phi: "max(bottom.phi, top.phi)", phi_w: 0 mm, d_g, c_min_dur: 0 mm, exposure: "'XC1'"}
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

  # ---- What the parts find
  M_Rd:
    title: Resistance in the direction of M_Ed
    ref: 6.1
    formula: resistance.M_Rd / b
    unit: kNm/m
  V_Rd_c:
    title: Resistance without stirrups
    ref: 6.2.2(1)
    formula: shear.V_Rd_c / b
    unit: kN/m
  layer_qp:
    title: Layer that is stretched more, the first being that at the bottom
    minor: true
    apply: elastic_section.stretched
    with: {b, d: h - bottom.e, d_2: top.e, A_s1: bottom.A_s, A_s2: top.A_s, M_qp: M_qp * b, N_qp: N_qp * b}
  face_qp:
    title: Face that the quasi-permanent load stretches more
    ref: 7.1(2)
    minor: true
    choices: [bottom, top]
    cases:
      - when: layer_qp == 'layer_1'
        formula: bottom
      - formula: top
    require:
      that: given(cracked.bars)
      else: The face that M_qp and N_qp stretch has no bars.
  w_k:
    title: Crack width
    ref: 7.3.4(1)
    formula: cracking.w_k_max
    unit: mm
  l_d_lim:
    title: Greatest ratio of span to depth
    ref: 7.4.2(2)
    formula: deflection.l_d_lim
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
      - when: abs(M_Ed) <= M_0 and given(bottom.bars) and given(top.bars)
        formula: min(bottom.bars.spacing, top.bars.spacing)
      - formula: tension.bars.spacing
    unit: mm
  a_s_across:
    title: Steel across the main bars
    ref: 9.3.1.1(2)
    formula: 0.2 * A_s / b
    unit: cm^2/m
    provide: across the main bars
  a_l:
    title: Shift of the line of tension
    ref: 9.3.1.1(4)
    formula: d
    unit: mm
    provide: as the shift by which each bar runs on beyond the line of moments
  weight:
    title: Weight of the main bars, without laps
    symbol: g_s
    formula: (bottom.a_s + top.a_s) * rho_steel
    unit: kg/m^2

verifications:
  without_stirrups:
    title: Shear without stirrups
    ref: 6.2.2(1)
    verify: abs(V_Ed) <= V_Rd_c
    advice: Deepen the slab, add tension steel, or design stirrups with the check shear.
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
    verify: F_E <= bottom.a_s * f_yd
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
  greatest_steel:
    title: Greatest steel provided
    ref: 9.2.1.1(3)
    apply: bending.greatest_steel
    with: {A_s_t: A_s, A_s2: compression.A_s, A_s_max: bending.A_s_max}
    limit: true
    advice: Deepen or widen the section.

includes:
  bottom:
    module: slab_face
    label: at the bottom
    with:
      layer: resistance.bottom
      A_s_bending: bending.A_s_req_bottom
      # Without a moment, as at the tip of a cantilever, the bars at the top may be the least steel.
      is_relieved: abs(M_Ed) <= M_0 and bottom.A_s < bending.A_s_req_bottom and 0 < top.A_s and A_s_min_top <= top.A_s
  top:
    module: slab_face
    label: at the top
    with: {layer: resistance.top, A_s_bending: bending.A_s_req_top, is_relieved: false}
  tension: {one_of: [{when: M >= 0, is: bottom}, {is: top}]}
  compression: {one_of: [{when: M >= 0, is: top}, {is: bottom}]}
  cracked: {one_of: [{when: face_qp == 'bottom', is: bottom}, {is: top}]}
  uncracked: {one_of: [{when: face_qp == 'bottom', is: top}, {is: bottom}]}

  bending:
    # A slab that needs compression bars fails. The bound on d_2 keeps it from being refused for their depth instead.
    with: {b, d, d_2: "min(compression.e, d / 4)", M_Ed: M}
    without: [A_s_req_bottom, A_s_req_top]
  resistance:
    with: {b, M_Ed: M, A_s_bottom: bottom.A_s, d_bottom: h - bottom.e, A_s_top: top.A_s, d_top: top.e}
    without: [M_Rd_opposite]
  shear:
    with: {b_w: b, d, member: "'slab'", V_Ed: V_Ed * b, A_sl: A_sl_V, c_vl: c_nom, support: "'direct'"}
    without: [a_sw, V_Rd_s, delta_F_td]
  cover:
    when: given(exposure)
    otherwise: cover, without exposure
    with: {phi: "max(bottom.phi, top.phi)", member: "'slab'", c_prov: c_nom, d_g}
    shows: [design_life, cast_against, delta_c_dev]
    without: [c_nom, c_v, c]
  cracking:
    when: given(M_qp)
    otherwise: crack width, without M_qp
    with:
      {b, creep.A_c: b * h, u: 2 * b, phi_creep,
       bars_tension: cracked.bars, d: h - cracked.e, c: c_nom,
       A_s2: uncracked.A_s, d_2: uncracked.e, phi_2: uncracked.phi, s_2: uncracked.bars.spacing,
       M_qp: (M_qp if face_qp == 'bottom' else -M_qp) * b, M_k: (M_k if face_qp == 'bottom' else -M_k) * b,
       N_qp: N_qp * b, N_k: N_k * b}
    shows: [w_max, frost, RH, t_0, cement]
  deflection:
    when: given(l_eff) and (abs(M_Ed) if system == 'cantilever' else M_Ed) > M_0
    otherwise: span to depth, without l_eff or under a hogging or zero moment
    # Too little steel fails under steel_bottom or steel_top, and earns nothing here.
    with: {b, d, A_s_req: bending.A_s, A_s2_req: bending.A_s2, A_s_prov: "max(A_s, bending.A_s)"}
    shows: [partitions]

inputs:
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

check:
  group: Members
  ref: 6.1, 6.2.2, 7.3, 7.4, 9.3
  example: {concrete: C30/37, steel: B500B, h: 220 mm, c_nom: 25 mm, bars_bottom: Ø12/150, M_Ed: 45 kNm/m, V_Ed: 60 kN/m}
  details: [M_Ed_xy, V_Ed_y, N_Ed]
  results: [d, a_s_req_bottom, a_s_bottom, a_s_req_top, a_s_top, M_Rd, V_Rd_c, a_s_across, a_l, w_k, l_d_lim, weight]
  schedule: [weight]
  chapters:
    - {title: Layers of steel, ref: 8.2, finds: [bottom.a_s, top.a_s, d]}
    - {title: Steel for bending, ref: "6.1, 9.3.1.1", finds: [bending]}
    - title: Resistance to bending
      ref: 6.1
      finds: [resistance.axial, resistance.x, resistance.F_c, resistance.F_s, M_Rd, resistance.bending,
              resistance.bending_opposite]
    - {title: Shear, ref: 6.2.2, finds: [V_Rd_c, without_stirrups, shear.web_without_stirrups, shear.strut, shear.depth_for_stirrups]}
    - title: Longitudinal bars
      ref: 8.2, 9.3.1.1
      finds: [bottom.steel, top.steel, without_compression_bars, a_l, end_tie, spacing, bottom.room, top.room, greatest_steel,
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
    - when: given(top.bars)
      line: [[top.bars.spacing / 2, top.e], ["(floor(b / top.bars.spacing) - 0.5) * top.bars.spacing", top.e]]
      count: floor(b / top.bars.spacing)
      diameter: top.bars.phi
      style: steel
      label: top.bars
    - when: given(bottom.bars)
      line: [[bottom.bars.spacing / 2, h - bottom.e], ["(floor(b / bottom.bars.spacing) - 0.5) * bottom.bars.spacing", h - bottom.e]]
      count: floor(b / bottom.bars.spacing)
      diameter: bottom.bars.phi
      style: steel
      label: bottom.bars
    - {dimension: [[0, h], [b, h]], side: below, label: b}
    - {dimension: [[0, 0], [0, h]], side: left, label: h}
