module: deflection
title: Deflection
uses: [materials, section, creep, elastic_section]
given: equal

clauses:
  flange_side:
    title: Side on which the flange lies in this system
    ref: 7.4.2(2)
    choices: [compression, tension]
    replaces: flange
    cases:
      - when: given(flange)
        formula: flange
      - when: system == 'cantilever'
        formula: tension
      - formula: compression
  N_bending:
    title: Axial force in the stresses, without a slight one
    ref: 7.4.3(3)
    minor: true
    replaces: N_ser
    formula: 0 kN
    unit: kN

  # ---- 7.4.2 Span to depth
  K:
    title: Factor for the structural system
    ref: Table 7.4N
    national: true
    table:
      of: system
      rows: {simple: 1.0, end_span: 1.3, interior_span: 1.5, flat_slab: 1.2, cantilever: 0.4}
    require: K > 0
    plausible: [0.4, 1.5]
  A_d:
    title: Area of the concrete above the tension steel
    ref: 7.4.2(2)
    cases:
      - when: b_w == b
        formula: b * d
      - when: flange == 'compression'
        formula: b_w * d + (b - b_w) * h_f
      # A flange in tension does not stiffen the cracked section.
      - formula: b_w * d
    unit: cm^2
  rho:
    title: Ratio of the tension steel needed
    ref: 7.4.2(2)
    formula: A_s_req / A_d
    unit: percent
    require:
      that: rho_2 < rho < 0.08
      else: The ratio of tension steel must be greater than that of the compression steel, and below 8 %.
  rho_2:
    title: Ratio of the compression steel needed
    symbol: ρ′
    ref: 7.4.2(2)
    formula: A_s2_req / A_d if A_s2_req > 0 else 0
    unit: percent
    given: rho_2 >= 0
  rho_0:
    title: Reference ratio of steel
    ref: 7.4.2(2)
    formula: sqrt(f_ck / MPa) / 1000
    unit: percent
  l_d_basic:
    title: Basic ratio of span to depth
    symbol: λ_basic
    ref: 7.4.2(2)
    when: method == 'span_depth'
    cases:
      - when: rho <= rho_0
        formula: K * (11 + 1.5 * sqrt(f_ck / MPa) * rho_0 / rho + 3.2 * sqrt(f_ck / MPa) * (rho_0 / rho - 1)^1.5)
        eq: 7.16a
      - formula: K * (11 + 1.5 * sqrt(f_ck / MPa) * rho_0 / (rho - rho_2) + sqrt(f_ck / MPa) * sqrt(rho_2 / rho_0) / 12)
        eq: 7.16b
    given: l_d_basic > 0
  F_1:
    title: Factor for a wide flange
    ref: 7.4.2(2)
    formula: 0.8 if b > 3 * b_w and flange == 'compression' else 1
    given: [at most, F_1 > 0]
  F_2:
    title: Factor for a long span under partitions
    ref: 7.4.2(2)
    cases:
      - when: partitions == 'none'
        formula: 1
      - when: system == 'flat_slab'
        formula: min(8.5 m / l_eff, 1)
      - formula: min(7 m / l_eff, 1)
    given: [at most, F_2 > 0]
  F_s:
    title: Ratio of 310 MPa to the stress of the steel
    ref: 7.4.2(2)
    cases:
      - when: given(sigma_s)
        formula: 310 MPa / sigma_s
      - when: given(A_s_prov) or given(bars_tension)
        formula: 500 MPa / f_yk * A_s_prov / A_s_req
        eq: 7.17
      - formula: 500 MPa / f_yk
        eq: 7.17
    require:
      that: not given(sigma_s) or sigma_s <= f_yk
      else: &yields The steel yields under the quasi-permanent load, as sigma_s exceeds f_yk. Add steel.
  F_3:
    title: Factor for the stress of the steel
    ref: 7.4.2(2)
    formula: F_s
    given: F_3 > 0
  l_d_lim:
    title: Greatest ratio of span to depth
    symbol: λ_lim
    ref: 7.4.2(2)
    when: method == 'span_depth'
    formula: l_d_basic * F_1 * F_2 * F_3
    given: [at most, l_d_lim > 0]
  l_d_spare:
    title: Greatest ratio of span to depth that spare steel can earn
    symbol: λ_spare
    ref: 7.4.2(2)
    note: >-
      The standard sets no bound to F_3, but the stiffness grows far more slowly than the steel.
      So F_3 counts up to 1.5, as in the British annex.
    formula: l_d_basic * F_1 * F_2 * 1.5
  l_d:
    title: Ratio of span to depth
    symbol: λ
    ref: 7.4.2(2)
    when: method == 'span_depth'
    formula: l_eff / d
    not_verified:
      when: 40 * K < l_d <= l_d_lim
      say: the deflection of a member beyond 40 K, which Eq. 7.16a takes to be uncracked, without the method curvature

  # ---- 7.4.3 Curvature
  M_cr_t:
    title: Cracking moment of the section after creep
    ref: 7.4.3(3)
    cases:
      - when: N_qp <= 0 or N_qp <= N_nil
        formula: f_ctm * I_I / (h - x_I)
      - formula: (f_ctm - N_qp / A_I) * I_I / (h - x_I)
    unit: kNm
  M_cr_0:
    title: Cracking moment of the section before creep
    apply: M_cr_t
    with: {alpha_eff: alpha_0}
  M_cr:
    title: Cracking moment
    ref: 7.4.3(3)
    note: A load cracks the section before creep. Without M_k, a given effective modulus is taken as the only one.
    when: method == 'curvature'
    cases:
      - when: (given(E_c_eff) or given(alpha_eff)) and not given(M_k) and not given(E_cm)
        formula: M_cr_t
      - formula: M_cr_0
    unit: kNm
    given: M_cr >= 0
  beta:
    title: Factor for the duration of the load
    ref: 7.4.3(3)
    table:
      of: duration
      rows: {long: 0.5, short: 1.0}
    given: 0 <= beta <= 1
  M_max:
    title: Moment that has cracked the member
    ref: 7.4.3(3)
    formula: max(M_k, M_qp) if given(M_k) else M_qp
    unit: kNm
    given: at least
  zeta:
    title: Share of the cracked state
    ref: 7.4.3(3)
    when: method == 'curvature'
    cases:
      - when: M_max > M_cr
        formula: 1 - beta * (M_cr / M_max)^2
        eq: 7.19
      - formula: 0
    given: 0 <= zeta <= 1
  kappa_I:
    title: Curvature of the uncracked section, with shrinkage
    ref: 7.4.3(6)
    eq: 7.21
    formula: M_ser / (E_c_eff * I_I) + eps_cs * alpha_eff * A_s_tot * (y_s - x_I) / I_I
    unit: 1/m
    given: at least
  kappa_II:
    title: Curvature of the cracked section, with shrinkage
    ref: 7.4.3(6)
    eq: 7.21
    apply: kappa_I
    with: {x_I: x, I_I: I_II}
    given: at least
  eps_s:
    title: Strain of the steel in a crack
    ref: 7.4.3(3)
    when: method == 'curvature'
    formula: sigma_s / E_s
    unit: permille
    require:
      - {that: sigma_s <= f_yk, else: *yields}
      - that: not given(M_k) or sigma_s * M_k <= f_yk * max(M_qp, M_nil)
        else: The steel yields under M_k, which leaves a lasting deflection. Add steel.
  kappa:
    title: Mean curvature
    ref: 7.4.3(3)
    eq: 7.18
    formula: zeta * kappa_II + (1 - zeta) * kappa_I
    unit: 1/m
    given: at least
  k_a:
    title: Factor for the shape of the moment line
    ref: 7.4.3(7)
    cases:
      - when: system == 'simple'
        formula: 5 / 48
      - when: system == 'cantilever'
        formula: 1 / 4
      - refuse: For a continuous member it depends on the moments at the supports. Give k_a, such that a = k_a l_eff² kappa.
    given: 0 < k_a <= 0.5
  kappa_cs:
    title: Mean curvature from shrinkage alone
    apply: kappa
    with: {M_ser: 0 kNm, zeta, x, I_II}
  i:
    title: Strip of half the span, counted from the support
    ref: 7.4.3(7)
    counts_to: 50
  m_i:
    title: Moment in the strip, as a share of that at midspan
    ref: 7.4.3(7)
    formula: 1 - (1 - (i - 0.5) / 50)^2
  kappa_i:
    title: Mean curvature in the strip
    apply: kappa
    with: {M_ser: m_i * M_ser, M_max: m_i * M_max, M_cr, x, I_II}
  a_sum:
    title: Deflection from the curvatures along the span
    ref: 7.4.3(7)
    note: It adds up 50 strips of half the span. Shrinkage bends them where the moment is small, too.
    sum: kappa_i * (i - 0.5) * (l_eff / 100)^2
    over: i
    unit: mm
  a_support:
    title: Deflection from the rotation of a cantilever's support
    ref: 7.4.3(7)
    formula: theta_support * l_eff if given(theta_support) else 0
    unit: mm
  a:
    title: Deflection
    ref: 7.4.3(7)
    when: method == 'curvature'
    cases:
      # Shrinkage bends a cantilever evenly, so it counts with 1/2.
      - when: system == 'cantilever'
        formula: l_eff^2 * (k_a * (kappa - kappa_cs) + kappa_cs / 2) + a_support
      - when: system == 'simple' and not given(k_a) and not given(zeta)
        formula: max(k_a * l_eff^2 * kappa, a_sum)
      - formula: k_a * l_eff^2 * kappa
    unit: mm
  a_nl:
    title: Deflection with non-linear creep
    when: method == 'curvature' and zeta > 0 and creep_law == 'non_linear'
    apply: a
    with: {phi_creep: phi_nl, M_cr, zeta}
  a_lim:
    title: Greatest deflection
    ref: 7.4.1(4)
    when: method == 'curvature'
    formula: l_eff / 250
    unit: mm
    given:
      - a_lim > 0
      - that: method == 'curvature'
        else: The rule of span to depth cannot verify a limit of your own. Set method to curvature.
    not_verified:
      - when: not given(M_k) and not given(zeta)
        say: the deflection that cracks from a higher load add, without M_k
      - when: system == 'cantilever' and not given(theta_support)
        say: the deflection from the rotation of the cantilever's support, without theta_support
      - when: partitions == 'brittle' and not given(a_before) and a > a_lim_later
        say: the deflection after the partitions are built (7.4.1(5)), without a_before
  a_lim_later:
    title: Greatest deflection after the partitions are built
    ref: 7.4.1(5)
    formula: l_eff / 500
    unit: mm
    given: a_lim_later > 0

verifications:
  span_to_depth:
    title: Span to depth
    ref: 7.4.2(2)
    when: method == 'span_depth'
    verify: l_d <= l_d_lim
    advice: Deepen the member, provide more steel, or work out the deflection with the method curvature.
  spare_steel:
    title: Span to depth, with a bound on what spare steel earns
    ref: 7.4.2(2)
    when: method == 'span_depth' and F_3 > 1.5 and l_d_spare < l_d_lim
    verify: l_d <= l_d_spare
    limit: true
    advice: Deepen the member, or work out the deflection with the method curvature.
  sag:
    title: Deflection
    ref: 7.4.1(4)
    when: method == 'curvature'
    verify: abs(a) <= a_lim
    advice: &stiffer Deepen the member, or add tension or compression steel.
  sag_nl:
    title: Deflection with non-linear creep
    ref: 7.2(3), 7.4.1(4)
    when: applies(a_nl)
    verify: abs(a_nl) <= a_lim
    advice: *stiffer
  later_sag:
    title: Deflection after the partitions are built
    ref: 7.4.1(5)
    when: method == 'curvature' and given(a_before)
    verify: max((a_nl if applies(a_nl) else a) - a_before, 0) <= a_lim_later
    advice: *stiffer

inputs:
  method:
    title: Way of checking
    group: Span
    ref: 7.4.1(6)
    choices: [span_depth, curvature]
    default: span_depth
    require:
      that: N_qp == 0 or abs(N_qp) <= N_slight
      else: >-
        The rules for deflection hold for bending without an axial force, or with a slight one, which stresses
        the web by 5 % of f_ctm at most.
  system:
    title: Structural system
    group: Span
    ref: Table 7.4N
    choices: [simple, end_span, interior_span, flat_slab, cantilever]
    example: simple
  l_eff:
    title: Effective span
    group: Span
    ref: 5.3.2.2(1)
    unit: m
    example: 6 m
    require: l_eff > 0
    plausible: [0.5 m, 50 m]
  partitions:
    title: Partitions that a deflection may damage
    group: Span
    ref: 7.4.2(2)
    choices: [brittle, none]
    default: brittle
  theta_support:
    title: Rotation of a cantilever's support, as a slope that adds to the deflection
    symbol: θ_sup
    group: Span
    ref: 7.4.3(7)
    unit: permille
    require: abs(theta_support) < 0.1
    plausible: [0 permille, 20 permille]
  a_before:
    title: Deflection before the partitions are built, for the method curvature
    group: Span
    ref: 7.4.1(5)
    unit: mm
    require: a_before >= 0
    plausible: [0 mm, 200 mm]
  A_s_req:
    title: Tension steel that the design moment needs
    group: Reinforcement
    ref: 7.4.2(2)
    unit: cm^2
    example: 10 cm^2
    require:
      that: A_s_req > 0
      else: The ratio of span to depth needs some tension steel. Give at least the least steel.
    plausible: [10 mm^2, 0.5 m^2]
  A_s2_req:
    title: Compression steel that the design moment needs
    group: Reinforcement
    ref: 7.4.2(2)
    unit: cm^2
    default: 0 cm^2
    require: A_s2_req >= 0
    plausible: [10 mm^2, 0.5 m^2]
  A_s_prov:
    title: Tension steel provided, which raises the limit of span to depth
    group: Reinforcement
    ref: 7.4.2(2)
    unit: cm^2
    notation: bars.counted
    default: bars_tension.area_per_length * b_low
    require:
      that: A_s_prov >= A_s_req
      else: The steel provided is less than A_s_req, so the member fails in bending.
    given:
      that: not given(bars_tension)
      else: Give the tension steel once, as A_s_prov or as bars_tension.
    plausible: [10 mm^2, 0.5 m^2]

check:
  group: Service
  ref: 7.4
  results: [l_d, l_d_lim, M_cr, zeta, a, a_lim]
  details: [eps_s, a_nl]
  chapters:
    - {title: Basic ratio of span to depth, ref: 7.4.2(2), finds: [rho, l_d_basic]}
    - {title: Limit of span to depth, ref: 7.4.2(2), finds: [F_1, F_2, F_3, l_d_lim, l_d, span_to_depth, spare_steel]}
    - {title: Creep and shrinkage, ref: "3.1.4, Annex B", finds: [phi_creep, eps_cs, alpha_eff]}
    - {title: Uncracked section, ref: 7.4.3, finds: [M_cr, kappa_I]}
    - {title: Cracked section, ref: 7.4.3, finds: [x, kappa_II]}
    - {title: Deflection, ref: "7.4.1(4), 7.4.3", finds: [zeta, kappa, a, a_lim, sag, a_nl, sag_nl, later_sag]}
  assumptions:
    - The section is that at midspan, or at the support of a cantilever. It carries no axial force, or a slight one.
    - Unless flange is given, the flange of a T is in tension in a cantilever, and compressed in a span.
    - The depths d and d_2 are measured from the face that the moment compresses.
    - For a slab that spans two ways, l_eff is the shorter span; for a flat slab, the longer one.
    - With the method curvature, the load is uniform, and this section runs along the whole span.
  not_checked:
    - Prestress, precamber and vibration
    - With the method curvature, the deflection from shear
  sketch:
    - when: method == 'curvature' and b_w == b
      polygon: [[-b / 2, 0], [b / 2, 0], [b / 2, h], [-b / 2, h]]
    - when: method == 'curvature' and b_w < b
      polygon: [[-b_top / 2, 0], [b_top / 2, 0], [b_top / 2, h_top], [b_low / 2, h_top], [b_low / 2, h],
                [-b_low / 2, h], [-b_low / 2, h_top], [-b_top / 2, h_top]]
    - when: method == 'curvature' and x > 0 and (b_w == b or x <= h_top)
      polygon: [[-b_top / 2, 0], [b_top / 2, 0], [b_top / 2, x], [-b_top / 2, x]]
      style: zone
    - when: method == 'curvature' and b_w < b and x > h_top
      polygon: [[-b_top / 2, 0], [b_top / 2, 0], [b_top / 2, h_top], [b_low / 2, h_top], [b_low / 2, x],
                [-b_low / 2, x], [-b_low / 2, h_top], [-b_top / 2, h_top]]
      style: zone
    - {when: method == 'curvature', line: [[-0.35 * b_low, d], [0.35 * b_low, d]], style: steel, label: A_s1}
    - {when: method == 'curvature' and A_s2 > 0, line: [[-0.35 * b_w, d_2], [0.35 * b_w, d_2]], style: steel, label: A_s2}
    - {when: method == 'curvature' and b_top == b, dimension: [[-b / 2, 0], [b / 2, 0]], side: above, label: b}
    - {when: method == 'curvature' and b_top < b, dimension: [[-b_w / 2, 0], [b_w / 2, 0]], side: above, label: b_w}
    - {when: method == 'curvature' and b_low < b, dimension: [[-b_w / 2, h], [b_w / 2, h]], side: below, label: b_w}
    - {when: method == 'curvature' and b_top < b, dimension: [[-b / 2, h], [b / 2, h]], side: below, label: b}
    - {when: method == 'curvature' and b_low < b, dimension: [[-b / 2, 0], [-b / 2, h_f]], side: left, label: h_f}
    - {when: method == 'curvature' and b_top < b, dimension: [[-b / 2, h_top], [-b / 2, h]], side: left, label: h_f}
    - {when: method == 'curvature', dimension: [[-b_top / 2, 0], [-b_low / 2, h]], side: left, label: h}
    - {when: method == 'curvature' and x > 0, dimension: [[b_top / 2, 0], [b_w / 2, x]], side: right, label: x}
    - {when: method == 'curvature', dimension: [[b_top / 2, 0], [b_low / 2, d]], side: right, label: d}
