# The section in service, which cracking and deflection share. Both materials are elastic. Depths run from the
# less stretched face, here called the top. A T is two rectangles, one above the other.
module: elastic_section
title: Stresses in service
uses: [materials, section, creep]
given: equal

clauses:
  # ---- The forces that count
  N_nil:
    title: Axial force that is round-off
    ref: 7.1(2)
    minor: true
    formula: sigma_0 * b_w * h
    unit: kN
  M_nil:
    title: Moment that is round-off
    ref: 7.1(2)
    minor: true
    formula: N_nil * h / 6
    unit: kNm
  N_slight:
    title: Axial force that is slight
    ref: 7.1(2)
    note: >-
      It stresses the web by 5 % of the tensile strength, and so moves the cracking moment by about 5 %.
      The strength itself scatters by 30 %.
    formula: 0.05 * f_ctm * b_w * d
    unit: kN
  M_ser:
    title: Moment without round-off
    ref: 7.1(2)
    minor: true
    formula: M_qp if abs(M_qp) > M_nil else 0
    unit: kNm
  N_ser:
    title: Axial force without round-off
    ref: 7.1(2)
    minor: true
    cases:
      - when: N_qp == 0 or abs(N_qp) <= N_nil
        formula: 0 kN
      # One layer cannot balance a tension beside it. If that is slight, the concrete carries it, far from cracking.
      - when: min(A_s1, A_s2) == 0 and 0 < N_qp <= N_slight and abs(M_ser) < N_qp * max(abs(y_s - y_g), h / 6)
        formula: 0 kN
      - formula: N_qp
    unit: kN
  # A tension stretches both layers alike where it acts at the steel's centroid.
  stretched:
    title: Layer that is stretched more
    ref: 7.1(2)
    minor: true
    choices: [layer_1, layer_2]
    cases:
      - when: N_ser > 0 and M_ser + N_ser * y_g >= N_ser * y_s
        formula: layer_1
      - when: N_ser <= 0 and M_ser >= 0 and (M_ser > 0 or A_s1 > 0)
        formula: layer_1
      - formula: layer_2

  # ---- Stiffness
  E_c_eff:
    title: Effective modulus of the concrete
    ref: 7.4.3(5)
    eq: 7.20
    formula: E_cm / (1 + phi_creep)
    unit: MPa
    given: E_c_eff > 0
    plausible: [3 GPa, 55 GPa]
  alpha_eff:
    title: Modular ratio with creep
    ref: 7.4.3(6)
    formula: E_s / E_c_eff
    given: alpha_eff > 1
    plausible: [4, 60]
  alpha_0:
    title: Modular ratio at first loading
    ref: 7.1(2)
    minor: true
    formula: E_s / E_cm

  # ---- The concrete
  b_top:
    title: Width of the compressed face
    ref: 7.1(2)
    minor: true
    formula: b if b_w == b or flange == 'compression' else b_w
    unit: mm
  b_low:
    title: Width of the stretched face
    ref: 7.1(2)
    minor: true
    formula: b_w if b_w < b and flange == 'compression' else b
    unit: mm
  h_top:
    title: Depth at which the width changes
    ref: 7.1(2)
    formula: h_f if flange == 'compression' else h - h_f
    unit: mm
  A_g:
    title: Area of the concrete
    ref: 7.1(2)
    minor: true
    formula: b * h if b_w == b else b_low * h + (b_top - b_low) * h_top
    unit: cm^2
  y_g:
    title: Depth of the concrete's centroid
    ref: 7.1(2)
    minor: true
    formula: h / 2 if b_w == b else (b_low * h^2 + (b_top - b_low) * h_top^2) / (2 * A_g)
    unit: mm
  I_g:
    title: Second moment of the concrete's area
    ref: 7.1(2)
    minor: true
    formula: b * h^3 / 12 if b_w == b else (b_low * h^3 + (b_top - b_low) * h_top^3) / 3 - A_g * y_g^2
    unit: cm^4

  # ---- The steel
  A_s_tot:
    title: Area of the steel
    ref: 7.1(2)
    minor: true
    formula: A_s1 + A_s2 if A_s2 > 0 else A_s1
    unit: cm^2
  y_s:
    title: Depth of the steel's centroid
    ref: 7.1(2)
    minor: true
    formula: (A_s1 * d + A_s2 * d_2) / A_s_tot if A_s2 > 0 else d
    unit: mm

  # ---- Uncracked
  A_I:
    title: Area of the uncracked section
    ref: 7.1(2)
    formula: A_g + alpha_eff * A_s_tot
    unit: cm^2
  x_I:
    title: Depth of the uncracked section's centroid
    ref: 7.1(2)
    formula: (A_g * y_g + alpha_eff * A_s_tot * y_s) / A_I
    unit: mm
  I_I:
    title: Second moment of the uncracked section
    ref: 7.1(2)
    cases:
      - when: A_s2 > 0
        formula: I_g + A_g * (x_I - y_g)^2 + alpha_eff * (A_s1 * (d - x_I)^2 + A_s2 * (x_I - d_2)^2)
      - formula: I_g + A_g * (x_I - y_g)^2 + alpha_eff * A_s1 * (d - x_I)^2
    unit: cm^4
  M_I:
    title: Moment about the uncracked section's centroid
    ref: 7.1(2)
    formula: M_ser - N_ser * (x_I - y_g)
    unit: kNm
  sigma_top:
    title: Compression of the uncracked section's top
    ref: 7.1(2)
    formula: -N_ser / A_I + M_I * x_I / I_I
    unit: MPa
    require:
      that: sigma_top >= 0
      else: &turn >-
        The tension is higher at the other face, at d_2. Turn the section over, so that A_s1 is the steel there,
        and change the sign of the moments.
  sigma_low:
    title: Compression of the uncracked section's bottom
    ref: 7.1(2)
    minor: true
    formula: -N_ser / A_I - M_I * (h - x_I) / I_I
    unit: MPa

  # ---- Wholly in tension
  y_t:
    title: Depth of a tension that leaves the top without stress
    ref: 7.1(2)
    formula: (A_s1 * d^2 + A_s2 * d_2^2) / (A_s_tot * y_s) if A_s2 > 0 else d
    unit: mm
  F_s1:
    title: Force in the tension steel
    ref: 7.1(2)
    formula: (M_ser + N_ser * (y_g - d_2)) / (d - d_2)
    unit: kN

  regime:
    title: State of the section
    ref: 7.1(2)
    choices: [bent, wholly_compressed, wholly_in_tension]
    says:
      bent: the section has a compression zone
      wholly_compressed: the section is wholly compressed
      wholly_in_tension: the section is wholly in tension
    cases:
      - when: N_ser > 0 and A_s2 == 0 and stretched == 'layer_2'
        refuse: The section is in tension throughout, which needs steel at both faces. Give A_s2 and d_2.
      - when: N_qp > 0 and stretched == 'layer_2'
        refuse: *turn
      - when: N_ser < 0 and sigma_low >= 0
        formula: wholly_compressed
      - when: N_ser > 0 and y_g + M_ser / N_ser < y_t
        formula: wholly_in_tension
      - formula: bent

  # ---- Cracked. In bending alone, the first moment S about the neutral axis is zero: a quadratic in x.
  x_top:
    title: Neutral axis in bending, for a compression zone of one width
    ref: 7.1(2)
    formula: alpha_eff * A_s_tot / b_top * (sqrt(1 + 2 * b_top * y_s / (alpha_eff * A_s_tot)) - 1)
    unit: mm
  A_0:
    title: Steel as concrete, with what the upper part has more than the lower one's width
    ref: 7.1(2)
    formula: alpha_eff * A_s_tot + (b_top - b_low) * h_top
    unit: cm^2
  x_0:
    title: Neutral axis in bending
    ref: 7.1(2)
    cases:
      - when: b_w == b or x_top <= h_top
        formula: x_top
      - formula: (sqrt(A_0^2 + b_low * (2 * alpha_eff * A_s_tot * y_s + (b_top - b_low) * h_top^2)) - A_0) / b_low
    unit: mm
  # A compression deepens the compression zone, and a tension makes it shallower.
  x_min:
    title: Least depth that the neutral axis can have
    ref: 7.1(2)
    minor: true
    formula: x_0 if N_ser < 0 else 0 mm
    unit: mm
  x_max:
    title: Greatest depth that the neutral axis can have
    ref: 7.1(2)
    minor: true
    formula: h if N_ser < 0 else x_0
    unit: mm
  x_N:
    title: Neutral axis under the moment and the axial force
    ref: 7.1(2)
    search: N_x >= N_ser
    between: [x_min, x_max]
    unit: mm
  N_x:
    title: Axial force of the stresses about that axis
    apply: N_II
    with: {x: x_N}
  x:
    title: Depth of the compression zone
    ref: 7.1(2)
    cases:
      - when: N_ser == 0
        formula: x_0
      - when: regime == 'bent'
        formula: x_N
      - when: regime == 'wholly_compressed'
        formula: h
      - formula: 0 mm
    unit: mm
    given:
      - 0 <= x <= h
      - that: N_qp != 0 or 0 < x < d
        else: Without an axial force, the neutral axis lies between the compressed face and the tension steel.
  I_c:
    title: Second moment of the compression zone about the neutral axis
    ref: 7.1(2)
    minor: true
    cases:
      - when: b_w == b or x <= h_top
        formula: b_top * x^3 / 3
      - formula: (b_top * x^3 - (b_top - b_low) * (x - h_top)^3) / 3
    unit: cm^4
  I_II:
    title: Second moment of the cracked section
    ref: 7.1(2)
    cases:
      - when: A_s2 > 0
        formula: I_c + alpha_eff * (A_s1 * (d - x)^2 + A_s2 * (x - d_2)^2)
      - formula: I_c + alpha_eff * A_s1 * (d - x)^2
    unit: cm^4
  S_II:
    title: First moment of the cracked section about the neutral axis
    ref: 7.1(2)
    cases:
      - when: b_w == b or x <= h_top
        formula: b_top * x^2 / 2 - alpha_eff * A_s_tot * (y_s - x)
      - formula: (b_top * x^2 - (b_top - b_low) * (x - h_top)^2) / 2 - alpha_eff * A_s_tot * (y_s - x)
    unit: cm^3
  M_II:
    title: Moment about the neutral axis
    ref: 7.1(2)
    formula: M_ser if N_ser == 0 else M_ser - N_ser * (x - y_g)
    unit: kNm
  N_II:
    title: Axial force of the stresses
    ref: 7.1(2)
    formula: -M_II * S_II / I_II
    unit: kN

  # ---- Stresses
  sigma_s:
    title: Stress of the tension steel
    ref: 7.3.4(2)
    cases:
      - when: regime == 'bent'
        formula: alpha_eff * M_II * (d - x) / I_II
      - when: regime == 'wholly_compressed'
        formula: -alpha_eff * (sigma_top + (sigma_low - sigma_top) * d / h)
      - formula: F_s1 / A_s1
    unit: MPa
    sense: {positive: [tension, Zug], negative: [compression, Druck]}
    given: sigma_s > 0 or N_qp < 0
    plausible: [10 MPa, 600 MPa]
  sigma_c:
    title: Greatest compression of the concrete
    ref: 7.2(3)
    when: not (given(x) and given(sigma_s))
    cases:
      - when: regime == 'bent'
        formula: M_II * x / I_II
      - when: regime == 'wholly_compressed'
        formula: max(sigma_top, sigma_low)
      - formula: 0 MPa
    unit: MPa
    given: at least

  # ---- 3.1.4(4) Creep under a high compression. The stresses above, with linear creep, tell whether it arises.
  k_linear:
    title: Share of f_ck up to which creep is linear
    symbol: k_lin
    ref: 7.2(3)
    national: true
    formula: 0.45
    require: 0 < k_linear <= 1
  creep_law:
    title: Kind of creep
    ref: 7.2(3)
    minor: true
    choices: [linear, non_linear]
    says:
      linear: creep is linear
      non_linear: the lasting compression is so high that creep is not linear
    cases:
      - when: applies(sigma_c) and sigma_c > k_linear * f_ck and alpha_eff > alpha_0
        formula: non_linear
      - formula: linear
  sigma_c_0:
    title: Greatest compression of the concrete before creep
    apply: sigma_c
    with: {alpha_eff: alpha_0}
  phi_nl:
    title: Non-linear creep coefficient
    symbol: φ_nl
    ref: 3.1.4(4)
    eq: 3.7
    note: The first factor is the linear coefficient, also where a modulus is given in its place.
    formula: (alpha_eff / alpha_0 - 1) * exp(1.5 * max(sigma_c_0 / f_ck - 0.45, 0))
    given: at least

inputs:
  b:
    title: Width of the rectangle, or of the flange of a T
    group: Section
    unit: mm
    example: 300 mm
    require: b > 0
    plausible: [50 mm, 30 m]
  b_w:
    title: Width of the web of a T
    group: Section
    unit: mm
    default: b
    require:
      that: given(b_w) or not given(h_f)
      else: A T needs b_w as well as h_f.
    given:
      that: 0 < b_w <= b
      else: The web must have a width, and no more than the flange.
    plausible: [50 mm, 30 m]
  h_f:
    title: Depth of the flange of a T
    group: Section
    unit: mm
    require: 0 < h_f < (h if given(h) else d)
    plausible: [30 mm, 3 m]
  flange:
    title: Side on which the flange of a T lies
    group: Section
    choices: [compression, tension]
    default: compression
  d_2:
    title: Depth of the second layer of steel
    group: Section
    unit: mm
    require: 0 < d_2 < d
    plausible: [15 mm, 500 mm]
  M_qp:
    title: Quasi-permanent moment, positive where it stretches A_s1
    homonym: true
    group: Forces
    unit: kNm
    example: 90 kNm
    require:
      that: M_qp >= 0 or -M_qp <= M_nil or N_qp > N_nil
      else: Give the moment's size, and describe the section so that A_s1 is the steel that it stretches.
    plausible: [0 kNm, 500 MNm]
  N_qp:
    title: Quasi-permanent axial force at the centroid, tension positive
    group: Forces
    unit: kN
    sense: {positive: [tension, Zug], negative: [compression, Druck]}
    default: 0 kN
    plausible: [0 kN, 200 MN]
  M_k:
    title: Characteristic moment
    group: Forces
    unit: kNm
    warn:
      - when: abs(M_k) < 0.8 * abs(M_qp) - M_nil
        say: It is much smaller than M_qp, which then counts in its place. Check it.
      - when: M_k * M_qp < 0 and min(abs(M_k), abs(M_qp)) > M_nil
        say: It stretches the other face than M_qp. Check its sign.
    goes_with: M_qp
    plausible: [0 kNm, 500 MNm]
  duration:
    title: Duration of the load
    group: Forces
    choices: [long, short]
    default: long
  A_s1:
    title: Tension steel
    group: Reinforcement
    unit: cm^2
    notation: bars.counted
    example: 4Ø20
    default: bars_tension.area_per_length * b_low
    require:
      that: 0 < A_s1 < b * d
      else: The tension steel must have an area, and a smaller one than the section.
    given:
      that: not given(bars_tension)
      else: Give the tension steel once, as A_s1 or as bars_tension.
    plausible: [10 mm^2, 0.5 m^2]
  bars_tension:
    title: Tension steel of a slab or wall, by diameter and spacing
    symbol: bars_s1
    group: Reinforcement
    notation: bars.spaced
  A_s2:
    title: Second layer of steel, at the depth d_2
    group: Reinforcement
    unit: cm^2
    notation: bars.counted
    default: 0 cm^2
    require: 0 <= A_s2 < b * d
    plausible: [10 mm^2, 0.5 m^2]
