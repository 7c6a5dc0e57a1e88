# The beam includes this at the bottom and at the top, where A_s is called A_s_bottom and A_s_top.
module: beam_face
title: The bars at one face of a beam
takes:
  layer: The layer that its bars are in the check resistance
  M: The moment, positive where it stretches this face
  is_stretched: Whether it is the face that counts as stretched
  A_s_bending: The steel that the check bending asks for at this face
  is_tie: Whether its bars are the tie at an end support
given: equal

clauses:
  # ---- 8.2 Where its bars lie
  A_s:
    title: Steel provided
    ref: 6.1
    formula: bars.area + bars_2.area if given(bars_2) else bars.area
    unit: cm^2
  e_1:
    title: Distance from the surface to the axis of the first layer
    ref: 8.2
    cases:
      - when: bars.phi_sum == bars.count * bars.phi
        formula: c + bars.phi / 2
      - formula: c + bars.phi_sum_3 / (2 * bars.phi_sum_2)
    unit: mm
  s_min_2:
    title: Least clear distance in the second layer
    apply: layer.s_min
    with: {layer.bars: bars_2, layer.b: b_w, c_side: c}
  s_2:
    title: Clear distance between the bars of the second layer
    apply: layer.s
    with: s_min_2
  c_2:
    title: Distance from the surface to the second layer
    ref: 8.2(2)
    formula: c + bars.phi + max(layer.s_min, s_min_2)
    unit: mm
  e_2:
    title: Distance from the surface to the axis of the second layer
    apply: e_1
    with: {c: c_2, bars: bars_2}
  e:
    title: Distance from the surface to the centroid of the steel
    ref: 8.2
    cases:
      - when: given(bars_2)
        formula: (bars.area * e_1 + bars_2.area * e_2) / A_s
      - formula: e_1
    unit: mm
  t:
    title: Depth that the cover and the bars take
    ref: 8.2
    formula: c_2 + bars_2.phi if given(bars_2) else c + bars.phi
    unit: mm
  phi:
    title: Diameter of the thickest bar
    formula: max(bars.phi, bars_2.phi) if given(bars_2) else bars.phi
    unit: mm
  phi_min:
    title: Diameter of the thinnest bar
    formula: min(bars.phi_min, bars_2.phi_min) if given(bars_2) else bars.phi_min
    unit: mm
  phi_sum:
    title: Sum of the diameters
    symbol: Σφ
    formula: bars.phi_sum + bars_2.phi_sum if given(bars_2) else bars.phi_sum
    unit: mm
  s:
    title: Spacing of the bars
    ref: 7.3.4(3)
    cases:
      - when: bars.count > 1
        # Bars that do not fit fail for want of room, and are taken to touch.
        formula: max(layer.s, 0) + phi
      - formula: layer.b
    unit: mm
  z_y:
    title: Lever arm of the bars {label} across the width, on their whole area
    ref: 6.1
    formula: (d_y - e_side) * (bars.count + 1) / (4 * bars.count) if bars.count > 1 else 0
    unit: mm

  # ---- 6.1, 9.2.1.1 The steel that it needs
  A_s_req:
    title: Steel needed
    ref: 6.1, 9.2.1.1(1)
    cases:
      - when: T_Ed_x == 0 and other_face == 'not_counted' and A_s_min > 0
        formula: A_s_bending
      - when: is_stretched
        formula: max(A_s1 + A_sl_T_face, A_s_min)
      - formula: bending.A_s2 + A_sl_T_face
    unit: cm^2
  A_s_spare:
    title: Steel {label} that M_Ed and N_Ed leave spare
    ref: 6.1
    formula: A_s - (A_s1 if is_stretched else bending.A_s2)
    unit: cm^2
  # A schedule names the row in which this is greatest.
  eta:
    title: Use of the bars
    formula: max(A_s_req / A_s, F_E / (A_s * f_yd) if is_tie else 0)

verifications:
  steel:
    title: Steel
    ref: 6.1, 9.2.1.1(1)
    when: applies(A_s_req) and A_s_req > 0
    verify: A_s_req <= A_s
    shortfall: true
    advice: Add bars {label}, or deepen the section.
  room_2:
    title: Room between the bars of the second layer
    ref: 8.2(2)
    when: given(bars_2) and bars_2.count > 1
    verify: s_min_2 <= s_2
    limit: true
    advice: Take fewer and thicker bars.

inputs:
  bars:
    title: Bars
    group: Reinforcement
    notation: bars.counted
    options:
      spelt: "{count}Ø{phi}"
      with:
        phi: [10, 12, 14, 16, 20, 25, 28, 32]
        count: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20]
      weight: bars.area
      pieces: bars.count
      where: not given(beam.phi) or bars.phi == beam.phi
      fits: holds(layer.room)
      demand: eta
      gives: A_s
      needs: A_s_floor if M > M_0 else 0.9 * bending.A_s2 if M < -M_0 else 0
  bars_2:
    title: Second layer {label}, at the least clear distance
    group: Further bars
    notation: bars.counted
