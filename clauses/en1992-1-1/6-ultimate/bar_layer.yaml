# The check resistance includes this for each of its layers, where A_s is called A_s_bottom, A_s_mid and A_s_top.
module: bar_layer
title: One layer of bars in a section
takes:
  is_in_order: Whether it lies below the layers that belong above it
  is_in_other_half: Whether it lies in the half of the section that its name does not say
given: equal

clauses:
  # ---- 6.1 Its force
  y:
    title: Distance from the compressed face to the layer
    ref: 6.1
    formula: d if face == 'top' else h - d
    unit: mm
  eps_s:
    title: Strain of the layer
    ref: 6.1(2)
    formula: kappa * (y - x)
    unit: permille
  sigma_s:
    title: Stress of the layer
    apply: sigma_s1
    with: {eps_s1: eps_s, eps_c}
    minor: true
  sigma_c:
    title: Stress of the concrete that the layer {label} displaces
    apply: sigma_c1
    with: sigma_s
  F_s:
    title: Force of the layer
    ref: 6.1
    formula: A_s * (sigma_s + sigma_c if displaced_concrete == 'deducted' else sigma_s)
    unit: kN

  # ---- 8.2 Room between its bars
  b:
    title: Width of the section for the layer
    ref: 8.2
    when: given(bars)
    formula: resistance.b if b_w == resistance.b or d + bars.phi / 2 <= h_f else b_w
    unit: mm
    require:
      that: (bars.phi + 2 * c_side if given(c_side) else bars.phi_sum) <= b
      else: The bars are wider than the section.
    given: at most
  s:
    title: Clear distance between the bars
    ref: 8.2
    formula: (b - 2 * c_side - bars.phi_sum) / (bars.count - 1)
    unit: mm
    given: at most
  s_min:
    title: Least clear distance between the bars
    ref: 8.2(2)
    formula: max(k_1 * bars.phi, resistance.s_min)
    unit: mm
    given: at least

verifications:
  room:
    title: Room between the bars
    ref: 8.2(2)
    when: given(c_side) and given(bars) and bars.count > 1
    verify: s_min <= s
    limit: true
    advice: Take fewer and thicker bars, or a second layer.

inputs:
  bars:
    title: Bars
    group: Reinforcement
    notation: bars.counted
  A_s:
    title: Area of the layer
    group: Reinforcement
    unit: cm^2
    notation: bars.counted
    default: bars.area if given(bars) else 0
    given:
      - A_s >= 0
      - that: not given(bars) or A_s == bars.area
        else: Give a layer as bars or as an area, not as both.
    not_verified:
      when: given(c_side) and A_s > 0 and not given(bars)
      say: the room between the bars of a layer that is given as an area
    plausible: [10 mm^2, 0.5 m^2]
  d:
    title: Depth of the layer {label}, measured from the top
    group: Reinforcement
    unit: mm
    require:
      - that: A_s == 0 or 0 < d < h
        else: The bars lie outside the section.
      - that: not given(bars) or bars.phi / 2 <= d <= h - bars.phi / 2
        else: The bars lie outside the section.
      - that: A_s == 0 or is_in_order
        else: The layers are out of order. All their depths are measured from the top.
    warn:
      when: A_s > 0 and is_in_other_half
      say: This layer lies in the other half of the section. All depths are measured from the top, for either sign of M_Ed.
    plausible: [15 mm, 10 m]
