module: crack_steel
title: Least steel for crack control
uses: [materials, section, environment, crack_limit]
given: equal

clauses:
  # ---- 7.3.2(2) The force when the concrete cracks
  f_ct_eff:
    title: Tensile strength when the cracks form
    ref: 7.3.2(2)
    cases:
      - when: age == 'late'
        formula: f_ctm
      - refuse: For early cracks, give f_ct_eff, the mean tensile strength at that age.
    unit: MPa
    given: f_ct_eff > 0
    plausible: [0.5 MPa, 6 MPa]
  t_min:
    title: Thickness of the part
    ref: 7.3.2(2)
    formula: min(b, h)
    unit: mm
    given: at most
  k_internal:
    title: Factor for the self-balancing stresses of an internal restraint
    symbol: k_int
    ref: 7.3.2(2)
    table:
      of: t_min
      rows: {300 mm: 1.0, 800 mm: 0.65}
      outside: hold
    given: at least
  k:
    title: Factor for self-balancing stresses
    ref: 7.3.2(2)
    formula: k_internal if restraint == 'internal' else 1
    given: 0.5 <= k <= 1
  sigma_c:
    title: Axial stress, compression positive
    ref: 7.3.2(2)
    eq: 7.4
    formula: -N_qp / (b * h)
    unit: MPa
    sense: {positive: [compression, Druck], negative: [tension, Zug]}
    require:
      that: sigma_c < f_ck
      else: The axial compression exceeds the concrete's strength.
    given: warn
  h_star:
    title: Depth, counted up to 1 m
    symbol: h*
    ref: 7.3.2(2)
    formula: min(h, 1000 mm)
    unit: mm
  k_1:
    title: Factor of the axial stress
    ref: 7.3.2(2)
    formula: 1.5 if sigma_c >= 0 else 2 * h_star / (3 * h)
  k_c:
    title: Factor for the distribution of the stress
    ref: 7.3.2(2)
    cases:
      - when: action == 'tension'
        formula: 1
      - when: action == 'flange'
        formula: max(0.9 * F_cr / (b * h * f_ct_eff), 0.5)
        eq: 7.3
      - when: sigma_c == 0
        formula: 0.4
        eq: 7.2
      - formula: min(max(0.4 * (1 - sigma_c / (k_1 * h / h_star * f_ct_eff)), 0), 1)
        eq: 7.2
    given: 0 <= k_c <= 1
  h_cr:
    title: Depth of the tension zone just before cracking
    ref: 7.3.3(2)
    cases:
      - when: action != 'bending'
        formula: h
      - when: sigma_c == 0
        formula: h / 2
      - when: sigma_c > -f_ct_eff / 2
        formula: 0.5 * h * f_ct_eff / (f_ct_eff + sigma_c)
      - refuse: With this axial force the whole depth is in tension before it cracks. Set action to tension.
    unit: mm
    given:
      - any
      - that: 0 < h_cr < h and action == 'bending' or h_cr == h and action != 'bending'
        else: In bending the tension zone is a part of the depth h, and otherwise the whole of it.
    warn:
      when: &shallow given(h_cr) and action == 'bending' and h_cr * (f_ct_eff + sigma_c) < 0.499 * h * f_ct_eff
      say: It is less than in a rectangle. That holds only where a flange is in tension.
    not_verified:
      when: *shallow
      say: the least steel of the flange in tension, without a case of its own with the action flange
  A_ct:
    title: Concrete in tension that belongs to this face
    ref: 7.3.2(2)
    formula: b * h_cr if action == 'bending' else b * h / 2
    unit: cm^2
    require:
      that: action == 'bending' or not (given(A_s_prov) or given(bars_tension)) or not given(d) or d > 0.55 * h
      else: These bars lie in the middle, and the result is for each of two faces. Give only phi, and place twice A_s_min.
    given: A_ct > 0

  # ---- 7.3.3(2) The stress at which bars of this diameter keep the cracks within w_max
  phi_bars:
    title: Diameter of the thickest bar as drawn
    ref: 7.3.3(2)
    cases:
      - when: given(A_s_prov.phi)
        formula: A_s_prov.phi
      - when: given(bars_tension)
        formula: bars_tension.phi
      - refuse: The diameter of the bars is missing. Give phi, or write A_s_prov as bars, such as 4Ø20.
    unit: mm
  phi_star:
    title: Diameter adjusted to the strength and the section
    symbol: φ*
    ref: 7.3.3(2)
    cases:
      - when: action == 'bending'
        formula: phi * 2.9 MPa / f_ct_eff * 2 * d_1 / (k_c * h_cr)
        eq: 7.6N
      - formula: phi * 2.9 MPa / f_ct_eff * 8 * d_1 / h_cr
        eq: 7.7N
    unit: mm
    given: at least
  sigma_s_04:
    title: Stress for cracks of 0.4 mm
    symbol: σ_s,0.4
    ref: Table 7.2N
    table:
      of: phi_star
      rows: {6 mm: 450, 8 mm: 400, 10 mm: 360, 12 mm: 320, 16 mm: 280, 20 mm: 240, 32 mm: 200, 40 mm: 160}
      outside: hold
    unit: MPa
  sigma_s_03:
    title: Stress for cracks of 0.3 mm
    symbol: σ_s,0.3
    ref: Table 7.2N
    table:
      of: phi_star
      rows: {5 mm: 450, 6 mm: 400, 8 mm: 360, 10 mm: 320, 12 mm: 280, 16 mm: 240, 25 mm: 200, 32 mm: 160}
      outside: hold
    unit: MPa
  sigma_s_02:
    title: Stress for cracks of 0.2 mm
    symbol: σ_s,0.2
    ref: Table 7.2N
    table:
      of: phi_star
      rows: {4 mm: 400, 5 mm: 360, 6 mm: 320, 8 mm: 280, 12 mm: 240, 16 mm: 200, 25 mm: 160}
      outside: hold
    unit: MPa
  sigma_s:
    title: Stress of the steel just after cracking
    ref: 7.3.3(2)
    when: k_c > 0
    cases:
      - when: w_max == 0.4 mm and phi_star <= 40 mm
        formula: min(sigma_s_04, f_yk)
      - when: w_max == 0.3 mm and phi_star <= 32 mm
        formula: min(sigma_s_03, f_yk)
      - when: w_max == 0.2 mm and phi_star <= 25 mm
        formula: min(sigma_s_02, f_yk)
      - when: w_max == 0.4 mm or w_max == 0.3 mm or w_max == 0.2 mm
        refuse: The adjusted diameter phi_star lies beyond Table 7.2N. Use thinner bars, or give sigma_s.
      - refuse: Table 7.2N has a w_max of 0.2, 0.3 or 0.4 mm only. For another width, give sigma_s.
    unit: MPa
    given: 0 < sigma_s <= f_yk
    not_verified:
      when: given(sigma_s)
      say: the width of the cracks, since sigma_s is given and does not follow from w_max
    plausible: [80 MPa, 600 MPa]

  # ---- 7.3.2(2) The steel
  A_s_min_thin:
    title: Steel that carries the force of cracking
    ref: 7.3.2(2)
    cases:
      - when: k_c > 0
        formula: k_c * k * f_ct_eff * A_ct / sigma_s
        eq: 7.1
      - formula: 0 cm^2
    unit: cm^2
    given: at least
  A_s_min:
    title: Least steel at one face
    ref: 7.3.2(2)
    formula: A_s_min_thin
    unit: cm^2
    provide:
      where: at each face in tension, in bars no thicker than {phi}
      when: not given(A_s_prov) and not given(bars_tension)
    given: at least

verifications:
  steel_provided:
    title: Steel provided
    ref: 7.3.2(2)
    when: given(A_s_prov) or given(bars_tension)
    verify: A_s_min <= A_s_prov
    shortfall: true
    advice: Provide at least A_s_min. Thinner bars need less.

inputs:
  b:
    title: Width of the rectangle, web or flange
    homonym: true
    group: Section
    unit: mm
    example: 1000 mm
    require: b > 0
    plausible: [50 mm, 30 m]
  action:
    title: Stress of this part just before it cracks
    group: Forces
    ref: 7.3.2(2)
    choices: [bending, tension, flange]
    example: bending
  N_qp:
    title: Axial force beside the bending, tension positive
    homonym: true
    group: Forces
    unit: kN
    sense: {positive: [tension, Zug], negative: [compression, Druck]}
    default: 0 kN
    plausible: [0 kN, 200 MN]
  F_cr:
    title: Tension in a flange just before it cracks
    group: Forces
    ref: 7.3.2(2)
    unit: kN
    require: F_cr >= 0
    warn:
      when: F_cr > b * h * f_ct_eff
      say: It is more than the flange can carry before it cracks.
    plausible: [1 kN, 200 MN]
  restraint:
    title: Cause of the tension, from outside or within the member
    group: Forces
    ref: 7.3.2(2)
    choices: [external, internal]
    default: external
  age:
    title: When the cracks form, after 28 days or before
    group: Forces
    ref: 7.3.2(2)
    choices: [late, early]
    default: late
  phi:
    title: Diameter of the thickest bar
    symbol: φ
    group: Reinforcement
    unit: mm
    notation: bars.diameter
    example: 12 mm
    default: phi_bars
    require: phi > 0
    given:
      that: not (given(A_s_prov.phi) or given(bars_tension)) or phi >= phi_bars
      else: The diameter is less than that of the bars given. Leave it out.
    plausible: [5 mm, 55 mm]
  A_s_prov:
    title: Steel provided at this face
    homonym: true
    group: Reinforcement
    unit: cm^2
    notation: bars.counted
    default: bars_tension.area_per_length * b
    require: A_s_prov >= 0
    given:
      that: not given(bars_tension)
      else: Give the tension steel once, as A_s_prov or as bars_tension.
    plausible: [10 mm^2, 0.5 m^2]
  bars_tension:
    title: Tension steel of a slab or wall, by diameter and spacing
    symbol: bars_s1
    group: Reinforcement
    notation: bars.spaced

check:
  group: Service
  ref: 7.3.2, 7.3.3
  results: [sigma_s, A_s_min]
  chapters:
    - {title: Force when the concrete cracks, ref: 7.3.2(2), finds: [f_ct_eff, k, k_c, h_cr, A_ct]}
    - {title: Stress that limits the crack width, ref: 7.3.3(2), finds: [sigma_s]}
    - {title: Least steel, ref: 7.3.2(2), finds: [A_s_min, steel_provided]}
  assumptions:
    - The part is a rectangle, a web or a flange, and the result is the steel at one face.
    - In tension and in a flange, both faces get this steel.
    - The web of a T needs h_cr given, from the stresses of the whole uncracked section.
  not_checked:
    - The crack width under load, which cracking gives
    - The least steel against brittle failure, which bending gives
    - Prestress, and watertightness
  sketch:
    - polygon: [[0, 0], [b, 0], [b, h], [0, h]]
    - {when: action == 'bending', polygon: [[0, 0], [b, 0], [b, h - h_cr], [0, h - h_cr]], style: zone}
    - {line: [[0.15 * b, d], [0.85 * b, d]], style: steel, label: A_s_min}
    - {when: action != 'bending', line: [[0.15 * b, d_1], [0.85 * b, d_1]], style: steel, label: A_s_min}
    - {dimension: [[0, h], [b, h]], side: below, label: b}
    - {dimension: [[0, 0], [0, h]], side: left, label: h}
    - {when: action == 'bending', dimension: [[b, h - h_cr], [b, h]], side: right, label: h_cr}
    - {dimension: [[b, 0], [b, d]], side: right, label: d}
