module: anchorage
title: Anchorage and laps
uses: [materials]

clauses:
  # ---- 8.4.2 and 8.4.3 Bond
  f_ck_b:
    title: Concrete strength that counts for bond
    ref: 8.4.2(2)
    formula: min(f_ck, 60 MPa)
    unit: MPa
    replaces: materials.f_ck
    given: [at most, 12 MPa <= f_ck_b <= 60 MPa]
  eta_1:
    title: Factor for the conditions of bond
    ref: 8.4.2(2)
    table:
      of: bond
      rows: {good: 1.0, poor: 0.7}
    given: [at most, 0 < eta_1 <= 1]
  eta_2:
    title: Factor for a thick bar
    ref: 8.4.2(2)
    formula: min((132 - phi / mm) / 100, 1)
    given: [at most, eta_2 > 0]
  f_bd:
    title: Design bond strength
    ref: 8.4.2(2)
    eq: 8.2
    formula: 2.25 * eta_1 * eta_2 * f_ctd
    unit: MPa
    require:
      that: 0 < f_bd <= 2.25 * 3.1 MPa / gamma_c
      else: The bond strength must be positive, and no more than that of C60/75.
    plausible: [0.7 MPa, 6 MPa]
  sigma_sd:
    title: Design stress of the bar
    ref: 8.4.3(2)
    formula: f_yd * A_s_req / A_s_prov if given(A_s_req) else f_yd
    unit: MPa
    require:
      that: 0 <= sigma_sd <= f_yd
      else: The stress must lie between 0 and f_yd, so A_s_req cannot exceed A_s_prov. Give compression by force.
    given:
      - any
      - that: not given(A_s_req)
        else: Give the stress once, as sigma_sd or by A_s_req and A_s_prov.
    plausible: [10 MPa, 600 MPa]
  l_b_rqd:
    title: Basic anchorage length
    ref: 8.4.3(2)
    eq: 8.3
    formula: phi / 4 * sigma_sd / f_bd
    unit: mm
    given: at least
  l_b_rqd_y:
    title: Basic anchorage length at f_yd
    apply: l_b_rqd
    with: {sigma_sd: f_yd}
    given: at least

  # ---- 8.4.4 Anchorage
  alpha_1:
    title: Factor for the shape
    ref: Table 8.2
    formula: 0.7 if force == 'tension' and shape == 'bent' and c_d > 3 * phi else 1
    given: 0.7 <= alpha_1 <= 1
  alpha_2:
    title: Factor for the cover
    ref: Table 8.2
    cases:
      - when: force == 'compression'
        formula: 1
      - when: shape == 'straight'
        formula: min(max(1 - 0.15 * (c_d - phi) / phi, 0.7), 1)
      - formula: min(max(1 - 0.15 * (c_d - 3 * phi) / phi, 0.7), 1)
    given: 0.7 <= alpha_2 <= 1
  alpha_3:
    title: Factor for transverse bars
    ref: Table 8.2
    formula: min(max(1 - K * lambda_st, 0.7), 1) if force == 'tension' else 1
    given: 0.7 <= alpha_3 <= 1
  alpha_4:
    title: Factor for a welded transverse bar
    ref: Table 8.2
    table:
      of: cross_bar
      rows: {none: 1.0, welded: 0.7}
    given: 0.7 <= alpha_4 <= 1
  alpha_5:
    title: Factor for pressure across the bar
    ref: Table 8.2
    formula: max(1 - 0.04 * p / MPa, 0.7) if force == 'tension' else 1
    given: 0.7 <= alpha_5 <= 1
  alpha_235:
    title: Product of the factors for confinement
    ref: 8.4.4(1)
    eq: 8.5
    formula: max(alpha_2 * alpha_3 * alpha_5, 0.7)
    given: at least
  l_b_min:
    title: Least anchorage length
    ref: 8.4.4(1)
    cases:
      - when: force == 'tension'
        formula: max(0.3 * l_b_rqd, 10 * phi, 100 mm)
        eq: 8.6
      - formula: max(0.6 * l_b_rqd, 10 * phi, 100 mm)
        eq: 8.7
    unit: mm
    given: at least
  l_bd:
    title: Design anchorage length
    ref: 8.4.4(1)
    eq: 8.4
    formula: max(alpha_1 * alpha_235 * alpha_4 * l_b_rqd, l_b_min)
    unit: mm
    provide: {where: where the bar is anchored, when: not given(l_b_prov)}
    not_verified:
      when: force == 'compression' and shape == 'bent'
      say: that the straight part alone has this length, since a bend does not anchor a bar in compression
    given: at least

  # ---- 8.7.3 Laps
  alpha_6:
    title: Factor for the share of lapped bars
    ref: 8.7.3(1)
    formula: min(max(sqrt(rho_1 / 0.25), 1), 1.5)
    given: 1 <= alpha_6 <= 2
  alpha_3_lap:
    title: Factor for transverse bars at a lap
    symbol: α_3,lap
    ref: 8.7.3(1)
    note: At a lap, only the transverse steel beyond the bar's area times sigma_sd / f_yd counts.
    formula: min(max(1 - K * (lambda_st - sigma_sd / f_yd), alpha_3), 1)
    given: [at least, alpha_3_lap <= 1]
  alpha_235_lap:
    title: Product of the factors for confinement at a lap
    symbol: α_235,lap
    apply: alpha_235
    with: {alpha_3: alpha_3_lap}
    given: at least
  l_0_min:
    title: Least lap length
    ref: 8.7.3(1)
    eq: 8.11
    formula: max(0.3 * alpha_6 * l_b_rqd, 15 * phi, 200 mm)
    unit: mm
    given: at least
  l_0:
    title: Design lap length
    ref: 8.7.3(1)
    eq: 8.10
    formula: max(alpha_1 * (alpha_235_lap if alpha_3 < 1 else alpha_235) * alpha_6 * l_b_rqd, l_0_min)
    unit: mm
    provide: {where: where the bar is lapped, when: given(rho_1) and not given(l_0_prov)}
    given: at least
  A_st:
    title: Transverse steel that a lap needs
    symbol: ΣA_st
    ref: 8.7.4.1(3)
    when: (given(rho_1) or given(l_0_prov)) and phi >= 20 mm and rho_1 >= 0.25
    formula: pi * phi^2 / 4
    unit: cm^2
    provide: across the lap, half in each of its outer thirds
    given: at least

verifications:
  anchorage_provided:
    title: Anchorage length provided
    ref: 8.4.4(1)
    when: given(l_b_prov)
    verify: l_bd <= l_b_prov
    shortfall: true
    advice: Lengthen the bar, or use more and thinner bars.
  lap_provided:
    title: Lap length provided
    ref: 8.7.3(1)
    when: given(l_0_prov)
    verify: l_0 <= l_0_prov
    shortfall: true
    advice: Lengthen the lap, stagger the laps, or use more and thinner bars.

inputs:
  phi:
    title: Diameter of the bar
    homonym: true
    symbol: φ
    group: Bar
    unit: mm
    notation: bars.diameter
    example: 16 mm
    require:
      - that: 0 < phi <= 40 mm
        else: These rules hold for bars of up to 40 mm.
      - that: not given(A_s_prov.phi) or A_s_prov.phi <= phi or A_s_prov.phi_min <= phi
        else: All bars of A_s_prov are thicker than this, and need longer lengths. Give their diameter.
    not_verified:
      - when: phi > 32 mm
        say: the transverse and surface steel for a bar above 32 mm, and whether it may be lapped (8.8)
      - when: given(A_s_prov.phi) and A_s_prov.phi > phi
        say: the lengths of the thicker bars of A_s_prov, without their diameter as phi
    plausible: [5 mm, 40 mm]
  bond:
    title: Conditions of bond; top bars are often in poor ones
    group: Bar
    ref: Figure 8.2
    choices: [good, poor]
    example: good
  force:
    title: Force in the bar
    group: Bar
    choices: [tension, compression]
    default: tension
  shape:
    title: End of the bar
    group: Bar
    ref: Figure 8.1
    choices: [straight, bent]
    default: straight
    not_verified: {when: shape == 'bent', say: the diameter of the bend (8.3)}
  A_s_req:
    title: Steel needed where the anchorage or lap starts
    homonym: true
    group: Bar
    ref: 8.4.3(2)
    unit: cm^2
    require: A_s_req >= 0
    plausible: [10 mm^2, 0.5 m^2]
  A_s_prov:
    title: Steel provided there
    homonym: true
    group: Bar
    ref: 8.4.3(2)
    unit: cm^2
    notation: bars.counted
    require: A_s_prov > 0
    plausible: [10 mm^2, 0.5 m^2]
  c_d:
    title: Least of the cover and half the clear distance of the bars
    group: Confinement
    ref: Figure 8.3
    unit: mm
    default: phi
    require: c_d > 0
    plausible: [5 mm, 500 mm]
  K:
    title: Factor for the position of the transverse bars
    group: Confinement
    ref: Figure 8.4
    default: 0
    require: 0 <= K <= 0.1
  lambda_st:
    title: Transverse steel beyond the least, over the bar's area
    group: Confinement
    ref: Table 8.2
    default: 0
    plausible: [0, 10]
  cross_bar:
    title: Transverse bar welded on within the anchorage
    group: Confinement
    ref: Figure 8.1
    choices: [none, welded]
    default: none
  p:
    title: Pressure across the bar
    group: Confinement
    ref: Table 8.2
    unit: MPa
    default: 0 MPa
    require:
      that: p >= 0
      else: Tension across the bar needs a longer anchorage, which these rules do not give.
    plausible: [0 MPa, 50 MPa]
  rho_1:
    title: Share of the bars that are lapped in one section
    group: Lengths
    ref: 8.7.3(1)
    note: Give it to have the lap named among what is to be provided.
    unit: percent
    default: 100 percent
    require: 0 < rho_1 <= 1
    plausible: [5 %, 100 %]
  l_b_prov:
    title: Anchorage length provided
    group: Lengths
    unit: mm
    require:
      - l_b_prov > 0
      - that: force == 'tension' or shape == 'straight'
        else: A bend does not anchor a bar in compression (8.4.1(3)). Give the straight part alone, with shape straight.
    plausible: [40 mm, 10 m]
  l_0_prov:
    title: Lap length provided
    group: Lengths
    unit: mm
    require: l_0_prov > 0
    plausible: [100 mm, 10 m]

check:
  group: Detailing
  ref: 8.4, 8.7.3
  results: [f_bd, l_b_rqd, l_b_min, l_bd, l_0, A_st]
  details: [l_b_rqd_y]
  chapters:
    - {title: Bond, ref: "8.4.2, 8.4.3", finds: [f_bd, l_b_rqd]}
    - {title: Anchorage, ref: 8.4.4, finds: [l_b_min, l_bd, anchorage_provided]}
    - {title: Lap, ref: 8.7.3, finds: [alpha_6, l_0_min, l_0, lap_provided, A_st]}
  assumptions:
    - The bar is single, ribbed and without a coating, in normal-weight concrete.
    - A bend, hook or loop has the standard shape of Figure 8.1.
    - Lapped bars lie at most 4 φ and 50 mm apart. A wider gap adds to l_0.
  not_checked:
    - Bundles, meshes, links and prestressing steel
    - The staggering of laps, and fatigue
  # An anchorage above a lap. The concrete's outline is schematic.
  sketch:
    - polygon: [[0, 0], [l_bd + 3 * phi, 0], [l_bd + 3 * phi, 0.25 * l_0], [0, 0.25 * l_0]]
    - {when: shape == 'straight', line: [[-0.25 * l_0, 0.15 * l_0], [l_bd, 0.15 * l_0]], style: steel}
    - {when: shape == 'bent', line: [[-0.25 * l_0, 0.2 * l_0], [l_bd, 0.2 * l_0], [l_bd, 0.05 * l_0]], style: steel}
    - {line: [[-0.25 * l_0, 0.4 * l_0], [l_0, 0.4 * l_0]], style: steel}
    - {line: [[0, 0.44 * l_0], [1.25 * l_0, 0.44 * l_0]], style: steel}
    - {dimension: [[0, 0], [l_bd, 0]], side: above, label: l_bd}
    - {dimension: [[0, 0.44 * l_0], [l_0, 0.44 * l_0]], side: below, label: l_0}
