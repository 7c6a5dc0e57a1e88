module: cracking
title: Crack width and stresses
uses: [materials, section, environment, creep, elastic_section, crack_limit]
given: equal

clauses:
  # ---- The bars as drawn
  phi_eq:
    title: Equivalent diameter of the bars
    ref: 7.3.4(3)
    cases:
      - when: given(A_s1.phi)
        formula: A_s1.phi_sum_2 / A_s1.phi_sum
        eq: 7.12
      - when: given(bars_tension)
        formula: bars_tension.phi
      - refuse: The diameter of the bars is missing. Give phi, or write A_s1 as bars, such as 4Ø20.
    unit: mm
  s_bars:
    title: Spacing of the bars as drawn
    ref: 7.3.4(3)
    cases:
      - when: given(bars_tension)
        formula: bars_tension.spacing
      - when: given(A_s1.phi) and A_s1.count == 1
        formula: b_low
      # Bars that lie further from the face may be in several layers.
      - when: given(A_s1.phi) and d_1 <= c + A_s1.phi / 2 + 5 mm
        formula: (b_low - 2 * c - A_s1.phi) / (A_s1.count - 1)
      - refuse: The spacing of the bars is missing. Give s; it follows from the bars only if they lie in one layer.
    unit: mm

  # ---- 7.3.4(2) The mean strain
  alpha_e:
    title: Modular ratio without creep
    ref: 7.3.4(2)
    formula: E_s / E_cm
    given: alpha_e > 1
    plausible: [4, 20]
  f_ct_eff:
    title: Tensile strength when the cracks form
    ref: 7.3.2(2)
    formula: f_ctm
    unit: MPa
    given: f_ct_eff > 0
    plausible: [0.5 MPa, 6 MPa]
  h_c_ef:
    title: Depth of the effective tension area
    ref: 7.3.2(3)
    when: sigma_s > 0
    cases:
      - when: regime == 'wholly_in_tension'
        formula: h_c_tension
      - formula: min(2.5 * d_1, (h - x) / 3, h / 2)
    unit: mm
    require:
      that: N_ser <= 0 or A_s2 > 0 or M_ser >= N_ser * h / 6
      else: >-
        The tension cracks the whole depth, but only one layer is given. Give the other as A_s2. For a single layer in
        the middle, give its halves as A_s1 and A_s2, a millimetre to either side.
    given: 0 < h_c_ef <= h
  A_c_eff:
    title: Effective tension area
    ref: 7.3.2(3)
    cases:
      - when: b_w == b or h_c_ef <= h - h_top
        formula: b_low * h_c_ef
      - formula: b_low * (h - h_top) + b_top * (h_c_ef - h + h_top)
    unit: cm^2
    given: A_c_eff > 0
  rho_p_eff:
    title: Ratio of steel in the effective tension area
    ref: 7.3.4(2)
    eq: 7.10
    formula: A_s1 / A_c_eff
    given: 0 < rho_p_eff < 1
    plausible: [0.001, 0.2]
  k_t:
    title: Factor for the duration of the load
    ref: 7.3.4(2)
    table:
      of: duration
      rows: {long: 0.4, short: 0.6}
    given: 0 <= k_t <= 0.6
  delta_eps:
    title: Mean strain of the steel less that of the concrete
    symbol: Δε
    ref: 7.3.4(2)
    eq: 7.9
    formula: max(sigma_s - k_t * f_ct_eff * (1 + alpha_e * rho_p_eff) / rho_p_eff, 0.6 * sigma_s) / E_s
    unit: permille
    given: [at least, delta_eps > 0]

  # ---- 7.3.4(3) The spacing of the cracks
  k_1:
    title: Factor for the bond of ribbed bars
    ref: 7.3.4(3)
    formula: 0.8
    given: 0.8 <= k_1 <= 1.6
  sigma_s2:
    title: Stress of the second layer
    ref: 7.3.4(3)
    formula: (N_ser - F_s1) / A_s2
    unit: MPa
  sigma_1:
    title: Strain of the more stretched face, times E_s
    ref: 7.3.4(3)
    formula: sigma_s2 + (F_s1 / A_s1 - sigma_s2) * (h - d_2) / (d - d_2)
    unit: MPa
  sigma_2:
    title: Strain of the less stretched face, times E_s
    ref: 7.3.4(3)
    formula: sigma_s2 - (F_s1 / A_s1 - sigma_s2) * d_2 / (d - d_2)
    unit: MPa
  k_2:
    title: Factor for the distribution of the strain
    ref: 7.3.4(3)
    cases:
      - when: regime == 'wholly_in_tension'
        formula: (sigma_1 + sigma_2) / (2 * sigma_1)
        eq: 7.13
      - formula: 0.5
    given: 0.5 <= k_2 <= 1
  k_3:
    title: Factor of the cover in the crack spacing
    ref: 7.3.4(3)
    national: true
    formula: 3.4
    require: k_3 >= 0
  k_4:
    title: Factor of the bond in the crack spacing
    ref: 7.3.4(3)
    national: true
    formula: 0.425
    require: k_4 > 0
  s_r_close:
    title: Greatest spacing of the cracks near the bars
    ref: 7.3.4(3)
    eq: 7.11
    formula: k_3 * c + k_1 * k_2 * k_4 * phi / rho_p_eff
    unit: mm
    given: at least
  s_r_far:
    title: Greatest spacing of the cracks between bars that lie far apart
    ref: 7.3.4(3)
    eq: 7.14
    formula: 1.3 * (h - x)
    unit: mm
    given: at least
  s_r_max:
    title: Greatest spacing of the cracks
    ref: 7.3.4(3)
    when: sigma_s > 0
    cases:
      - when: s <= 5 * (c + phi / 2)
        formula: s_r_close
      - formula: max(s_r_far, s_r_close)
    note: Eq. 7.14 counts only where it gives more than Eq. 7.11, since bars further apart make no finer cracks.
    unit: mm
    given: s_r_max > 0
    plausible: [30 mm, 3 m]
  w_k:
    title: Crack width
    ref: 7.3.4(1)
    cases:
      - when: sigma_s > f_yk
        refuse: The steel yields under the quasi-permanent load, as sigma_s exceeds f_yk. Add steel.
      - when: sigma_s > 0
        formula: s_r_max * delta_eps
        eq: 7.8
      - formula: 0 mm
    unit: mm

  # ---- 7.2 Stresses
  sigma_c_lin:
    title: Compression up to which creep is linear
    ref: 7.2(3)
    when: applies(sigma_c)
    formula: k_linear * f_ck
    unit: MPa
  M_k_max:
    title: Greater of M_k and M_qp
    ref: 7.2
    minor: true
    formula: max(M_k, M_qp)
    unit: kNm
  alpha_t:
    title: Modular ratio with linear or non-linear creep
    ref: 7.2(3)
    minor: true
    formula: alpha_0 * (1 + phi_nl) if creep_law == 'non_linear' else alpha_eff
  sigma_s_k_0:
    title: Stress of the steel before creep
    apply: sigma_s
    with: {M_qp: M_k_max, N_qp: N_k, alpha_eff: alpha_e}
    sense: &stress {positive: [tension, Zug], negative: [compression, Druck]}
  sigma_s_k_t:
    title: Stress of the steel after creep
    minor: true
    apply: sigma_s
    with: {M_qp: M_k_max, N_qp: N_k, alpha_eff: alpha_t}
    sense: *stress
  sigma_s_k_1:
    title: Stress of A_s1 under the characteristic load
    ref: 7.2(5)
    minor: true
    formula: max(sigma_s_k_0, sigma_s_k_t)
    unit: MPa
    sense: *stress
  sigma_c_k_1:
    title: Compression of the concrete where the characteristic load stretches A_s1
    apply: sigma_c
    with: sigma_s_k_0
  sigma_s_k_2:
    title: Stress of A_s2 under the characteristic load
    apply: sigma_s_k_1
    with: {M_k_max: "-min(M_k, M_qp)", N_k, alpha_t, b_w, h, h_f,
           flange: &other_side "'tension' if flange == 'compression' else 'compression'", d: h - d_2, d_2: h - d,
           A_s1: A_s2, A_s2: A_s1}
    sense: *stress
  sigma_c_k_2:
    title: Compression of the concrete where the characteristic load stretches A_s2
    apply: sigma_c_k_1
    with: sigma_s_k_2
  stretched_max:
    title: Layer that the greater moment stretches more
    minor: true
    apply: stretched
    with: sigma_s_k_0
  stretched_min:
    title: Layer that the smaller moment stretches more
    minor: true
    apply: stretched
    with: {M_qp: "min(M_k, M_qp)", N_qp: N_k}
  stretched_k:
    title: Layers that the characteristic load may stretch most
    ref: 7.2
    minor: true
    choices: [layer_1, layer_2, both]
    cases:
      - when: given(x)
        refuse: A given x does not hold under M_k. Leave out one of the two.
      - when: min(M_k, M_qp) >= 0 and N_k <= 0 or stretched_min == 'layer_1'
        formula: layer_1
      - when: A_s2 == 0
        refuse: The characteristic load stretches the other face, which has no steel. Check M_k, or give bars there.
      - when: stretched_max == 'layer_1'
        formula: both
      - formula: layer_2
  sigma_s_k:
    title: Stress of the steel under the characteristic load
    ref: 7.2(5)
    when: given(M_k)
    cases:
      - when: stretched_k == 'layer_1'
        formula: max(sigma_s_k_0, sigma_s_k_t)
      - when: stretched_k == 'layer_2'
        formula: sigma_s_k_2
      - formula: max(sigma_s_k_1, sigma_s_k_2)
    unit: MPa
    sense: *stress
    given: at least
  sigma_c_k:
    title: Compression of the concrete under the characteristic load, before creep
    ref: 7.2(2)
    when: given(M_k)
    cases:
      - when: stretched_k == 'layer_1'
        formula: sigma_c_k_1
      - when: stretched_k == 'layer_2'
        formula: sigma_c_k_2
      - formula: max(sigma_c_k_1, sigma_c_k_2)
    unit: MPa
    given: at least
  k_concrete:
    title: Share of f_ck that avoids cracks along the bars
    symbol: k_conc
    ref: 7.2(2)
    national: true
    formula: 0.6
    require: 0 < k_concrete <= 1
  k_steel:
    title: Share of f_yk that avoids lasting strains
    ref: 7.2(5)
    national: true
    formula: 0.8
    require: 0 < k_steel <= 1
  attack:
    title: Attack by chlorides
    ref: 7.2(2)
    choices: [chlorides, none]
    table:
      of: exposure
      rows:
        X0, XC1, XC2, XC3, XC4: none
        XD1, XD2, XD3, XS1, XS2, XS3: chlorides

  # ---- The crack width again, for non-linear creep and for the other face
  w_k_nl:
    title: Crack width with non-linear creep
    when: creep_law == 'non_linear'
    apply: w_k
    with: {phi_creep: phi_nl}
  # The section is turned over, and keeps its state of strain. Inputs whose ranges read d are bound, so that they stay.
  w_k_2:
    title: Crack width at the other face
    when: regime == 'wholly_in_tension' and given(s_2)
    apply: w_k
    with: {regime, x, k_2, sigma_s: sigma_s2, M_qp: -M_qp, b_w, h, h_f, flange: *other_side, d: h - d_2, d_2: h - d,
           A_s1: A_s2, A_s2: A_s1, phi: phi_2, c: c_2, s: s_2}
  w_k_max:
    title: Width of the widest crack
    ref: 7.3.4(1)
    minor: true
    cases:
      - when: applies(w_k_2)
        formula: max(w_k, w_k_2)
      - when: applies(w_k_nl)
        formula: max(w_k, w_k_nl)
      - formula: w_k
    unit: mm
    not_verified:
      - when: regime == 'wholly_in_tension' and not applies(w_k_2)
        say: the crack width at the face of A_s2, without phi_2 and s_2
      - when: h >= 1000 mm and b_w < h and not given(bars_tension) and sigma_s > 0
        say: the skin bars of a deep web (7.3.3(3)), which crack_steel gives with k = 0.5 and sigma_s = f_yk
      - when: not given(M_k)
        say: the stresses under the characteristic load, without M_k
      - when: not given(M_k) and not given(exposure) and frost != 'XF'
        say: the stress of the concrete under chlorides, without exposure
      - when: given(M_k) and not given(N_k) and N_qp > N_slight
        say: the stresses under a greater tension than N_qp, without N_k
      - when: given(M_k) and not given(N_k) and N_qp < -N_slight and (frost == 'XF' or attack == 'chlorides')
        say: the stress of the concrete under a greater compression than N_qp, without N_k

verifications:
  crack_width:
    title: Crack width
    ref: 7.3.1(5)
    verify: w_k <= w_max
    advice: &finer Add tension steel, or use thinner bars at a closer spacing.
  crack_width_nl:
    title: Crack width with non-linear creep
    ref: 7.2(3), 7.3.1(5)
    when: applies(w_k_nl)
    verify: w_k_nl <= w_max
    advice: *finer
  crack_width_2:
    title: Crack width at the other face
    ref: 7.3.1(5)
    when: applies(w_k_2)
    verify: w_k_2 <= w_max
    advice: Add steel at the less stretched face, or use thinner bars at a closer spacing there.
  steel_stress:
    title: Stress of the steel
    ref: 7.2(5)
    when: given(M_k)
    verify: max(sigma_s_k, 0) <= k_steel * f_yk
    advice: &deeper Add tension steel, or deepen the section.
  concrete_stress:
    title: Stress of the concrete
    ref: 7.2(2)
    when: given(M_k) and (frost == 'XF' or attack == 'chlorides')
    verify: sigma_c_k <= k_concrete * f_ck
    advice: &larger Enlarge the section, add compression steel, or use a stronger concrete.
  # What fails under the quasi-permanent load fails under the characteristic one too.
  steel_stress_qp:
    title: Stress of the steel under the quasi-permanent load
    ref: 7.2(5)
    when: not given(M_k) or given(N_k)
    verify: max(sigma_s, 0) <= k_steel * f_yk
    limit: true
    advice: *deeper
  concrete_stress_qp:
    title: Stress of the concrete under the quasi-permanent load
    ref: 7.2(2)
    when: >-
      (not given(M_k) or given(N_k)) and (frost == 'XF' or given(exposure) and attack == 'chlorides') and applies(sigma_c)
    verify: sigma_c_0 <= k_concrete * f_ck
    limit: true
    advice: *larger

inputs:
  N_k:
    title: Characteristic axial force, tension positive
    group: Forces
    unit: kN
    sense: {positive: [tension, Zug], negative: [compression, Druck]}
    default: N_qp
    given:
      that: given(M_k)
      else: The stresses under N_k are verified only together with M_k. Give it, even if it is zero.
    goes_with: N_qp
    plausible: [0 kN, 200 MN]
  phi:
    title: Diameter of the tension bars
    symbol: φ
    group: Reinforcement
    ref: 7.3.4(3)
    unit: mm
    notation: bars.diameter
    default: phi_eq
    require: phi > 0
    given:
      that: not (given(A_s1.phi) or given(bars_tension)) or phi >= 0.995 * phi_eq
      else: The diameter is less than that of the bars given. Leave it out.
    plausible: [5 mm, 55 mm]
  c:
    title: Cover to the tension bars
    group: Reinforcement
    ref: 7.3.4(3)
    unit: mm
    example: 40 mm
    require:
      - c > 0
      - that: c + phi / 2 <= d_1 + 1 mm
        else: With this cover the bars would lie further from the face than h - d.
    plausible: [10 mm, 150 mm]
  s:
    title: Spacing of the tension bars
    group: Reinforcement
    ref: 7.3.4(3)
    unit: mm
    default: s_bars
    require:
      that: s >= phi
      else: The spacing is measured between the centres, so it cannot be less than the diameter.
    given:
      that: not given(bars_tension) or s == bars_tension.spacing
      else: The spacing differs from that of bars_tension. Leave it out.
    plausible: [25 mm, 1 m]
  phi_2:
    title: Diameter of the second layer's bars, for a section wholly in tension
    symbol: φ_2
    group: Reinforcement
    ref: 7.3.4(3)
    unit: mm
    notation: bars.diameter
    default: A_s2.phi_sum_2 / A_s2.phi_sum
    require: 0 < phi_2 < 2 * d_2
    given:
      that: not given(A_s2.phi) or phi_2 >= 0.995 * A_s2.phi_sum_2 / A_s2.phi_sum
      else: The diameter is less than that of the bars given. Leave it out.
    plausible: [5 mm, 55 mm]
  c_2:
    title: Cover to the second layer's bars
    group: Reinforcement
    ref: 7.3.4(3)
    unit: mm
    default: d_2 - phi_2 / 2
    require: 0 < c_2 < d_2
    plausible: [10 mm, 150 mm]
  s_2:
    title: Spacing of the second layer's bars
    group: Reinforcement
    ref: 7.3.4(3)
    unit: mm
    require: s_2 > 0
    plausible: [25 mm, 1 m]
  frost:
    title: Attack by frost
    group: Environment
    ref: 7.2(2)
    choices: [none, XF]
    default: none

check:
  group: Service
  ref: 7.2, 7.3.4
  results: [x, sigma_c, sigma_s, s_r_max, w_k, w_max]
  details: [sigma_c_lin, w_k_max]
  chapters:
    - {title: Stiffness, ref: "7.4.3(5), B.1", finds: [alpha_eff]}
    - {title: Stresses under the quasi-permanent load, ref: "7.1, 7.2", finds: [regime, x, sigma_s, sigma_c]}
    - {title: Crack width, ref: 7.3.4, finds: [h_c_ef, rho_p_eff, delta_eps, s_r_max, w_k, crack_width]}
    - {title: Crack width with non-linear creep, ref: "3.1.4(4), 7.3.4", finds: [w_k_nl, crack_width_nl]}
    - {title: Crack width at the other face, ref: 7.3.4, finds: [w_k_2, crack_width_2]}
    - title: Limits of the stresses
      ref: 7.2
      finds: [steel_stress, concrete_stress, steel_stress_qp, concrete_stress_qp]
  assumptions:
    - The section is cracked, however small the load. Both materials are elastic, and the bars are ribbed.
    - The depths d and d_2 are measured from the compressed, or the less stretched, face.
    - The concrete that the steel displaces is not deducted.
    - Counted bars in one layer are spread evenly over the stretched face, with the cover c at its sides.
  not_checked:
    - Prestress, and stresses from restraint or shrinkage
    - The least steel for crack control, which crack_steel gives
    - Watertightness
  sketch:
    - when: b_w == b
      polygon: [[-b / 2, 0], [b / 2, 0], [b / 2, h], [-b / 2, h]]
    - when: b_w < b
      polygon: [[-b_top / 2, 0], [b_top / 2, 0], [b_top / 2, h_top], [b_low / 2, h_top], [b_low / 2, h],
                [-b_low / 2, h], [-b_low / 2, h_top], [-b_top / 2, h_top]]
    - when: x > 0 and (b_w == b or x <= h_top)
      polygon: [[-b_top / 2, 0], [b_top / 2, 0], [b_top / 2, x], [-b_top / 2, x]]
      style: zone
    - when: b_w < b and x > h_top
      polygon: [[-b_top / 2, 0], [b_top / 2, 0], [b_top / 2, h_top], [b_low / 2, h_top], [b_low / 2, x],
                [-b_low / 2, x], [-b_low / 2, h_top], [-b_top / 2, h_top]]
      style: zone
    - {line: [[-b_low / 2, h - h_c_ef], [b_low / 2, h - h_c_ef]], style: dashed}
    - {line: [[-0.35 * b_low, d], [0.35 * b_low, d]], style: steel, label: A_s1}
    - {when: A_s2 > 0, line: [[-0.35 * b_w, d_2], [0.35 * b_w, d_2]], style: steel, label: A_s2}
    - {when: b_top == b, dimension: [[-b / 2, 0], [b / 2, 0]], side: above, label: b}
    - {when: b_top < b, dimension: [[-b_w / 2, 0], [b_w / 2, 0]], side: above, label: b_w}
    - {when: b_low < b, dimension: [[-b_w / 2, h], [b_w / 2, h]], side: below, label: b_w}
    - {when: b_top < b, dimension: [[-b / 2, h], [b / 2, h]], side: below, label: b}
    - {when: b_low < b, dimension: [[-b / 2, 0], [-b / 2, h_f]], side: left, label: h_f}
    - {when: b_top < b, dimension: [[-b / 2, h_top], [-b / 2, h]], side: left, label: h_f}
    - {dimension: [[-b_top / 2, 0], [-b_low / 2, h]], side: left, label: h}
    - {when: x > 0, dimension: [[b_top / 2, 0], [b_w / 2, x]], side: right, label: x}
    - {dimension: [[b_low / 2, h - h_c_ef], [b_low / 2, h]], side: right, label: h_c_ef}
    - {dimension: [[b_top / 2, 0], [b_low / 2, d]], side: right, label: d}
