# The slab includes this at the bottom and at the top, where a_s is called a_s_bottom and a_s_top.
module: slab_face
title: The bars at one face of a slab
takes:
  layer: The layer that its bars are in the check resistance
  A_s_bending: The steel that the check bending asks for at this face
  is_relieved: Whether the other face may hold the least steel in its place
given: equal

clauses:
  a_s:
    title: Steel provided
    ref: 6.1
    formula: bars.area_per_length if given(bars) else 0
    unit: cm^2/m
  A_s:
    title: Steel of the strip
    ref: 6.1
    formula: a_s * b
    unit: cm^2
  phi:
    title: Diameter of the thickest bar
    formula: bars.phi if given(bars) else 0
    unit: mm
  e:
    title: Distance from the surface to the centroid of the steel
    ref: 8.2
    formula: c_nom + phi / 2
    unit: mm
  s_min:
    title: Least clear distance between the bars
    apply: layer.s_min
    with: {layer.bars.phi: phi}
  a_s_req:
    title: Steel needed
    ref: 6.1, 9.3.1.1(1)
    cases:
      - when: is_relieved
        formula: 0
      - formula: A_s_bending / b
    unit: cm^2/m
  # A schedule names the row in which this is greatest.
  eta:
    title: Use of the bars
    formula: a_s_req / a_s

verifications:
  steel:
    title: Steel
    ref: 6.1, 9.3.1.1(1)
    when: a_s_req > 0
    verify: a_s_req <= a_s
    shortfall: true
    advice: Add bars {label}, or deepen the section.
  room:
    title: Room between the bars
    ref: 8.2(2)
    when: given(bars)
    verify: s_min <= bars.spacing - bars.phi
    limit: true
    advice: Take fewer and thicker bars.

inputs:
  bars:
    title: Bars {label}, by diameter and spacing
    group: Reinforcement
    notation: [bars.spaced, bars.per_metre]
    options:
      spelt: "Ø{phi}/{spacing} mm"
      with:
        phi: [8, 10, 12, 14, 16, 20, 25, 28, 32]
        spacing: [250, 225, 200, 175, 150, 125, 100, 75]
      weight: a_s
      pieces: 1 m / bars.spacing
      where: not given(slab.phi) or bars.phi == slab.phi
      demand: eta
      gives: a_s
      needs: 0.9 * a_s_req if abs(M_Ed) > M_0 else 0
