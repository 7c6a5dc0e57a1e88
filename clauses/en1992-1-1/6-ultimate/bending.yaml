module: bending
title: Bending
uses: [materials, section]

clauses:
  # ---- The section and its moment about the tension steel
  shape:
    title: Shape of the section
    ref: 6.1
    choices: [rectangle, T_flange_compressed, T_flange_in_tension]
    cases:
      - when: b_w == b
        formula: rectangle
      - when: M_Ed >= 0
        formula: T_flange_compressed
      - formula: T_flange_in_tension
    given: equal
  b_c:
    title: Width of the compressed face
    ref: 6.1
    formula: b_w if shape == 'T_flange_in_tension' else b
    unit: mm
  A_c:
    title: Area of the concrete
    ref: 6.1
    formula: b * h if shape == 'rectangle' else b_w * h + (b - b_w) * h_f
    unit: cm^2
  z_top:
    title: Depth of the centroid below the top
    ref: 6.1
    formula: h / 2 if shape == 'rectangle' else (b_w * h^2 + (b - b_w) * h_f^2) / (2 * A_c)
    unit: mm
  z_s1:
    title: Distance from the centroid to the tension steel
    ref: 6.1
    formula: d - (h - z_top) if shape == 'T_flange_in_tension' else d - z_top
    unit: mm
    require:
      that: z_s1 > 0
      else: With an axial force, the tension steel must lie beyond the centroid.
  M_Eds:
    title: Moment about the tension steel
    ref: 6.1
    formula: abs(M_Ed) if N_Ed == 0 else abs(M_Ed) - N_Ed * z_s1
    unit: kNm
    given: M_Eds >= 0 or N_Ed > 0
  regime:
    title: State of the section
    ref: 6.1
    choices: [bent, wholly_in_tension]
    says: {bent: the section has a compression zone, wholly_in_tension: the section is wholly in tension}
    cases:
      - when: N_Ed > 0 and M_Eds < 0
        formula: wholly_in_tension
      - formula: bent
    given: equal
  d_2_t:
    title: Depth of the second layer in a section wholly in tension
    ref: 6.1
    formula: d_2 if given(d_2) else h - d
    unit: mm
    require: 0 < d_2_t < d
  mu_Eds:
    title: Relative moment
    ref: 6.1
    formula: M_Eds / (b_c * d^2 * f_cd)
    given: mu_Eds >= 0 or regime == 'wholly_in_tension'

  # ---- Strain compatibility
  xi_lim:
    title: Greatest relative depth of the compression zone
    ref: 5.6.3(2)
    formula: 0.45 if f_ck <= 50 MPa else 0.35
    require:
      that: 0 < xi_lim <= eps_cu2 / (eps_cu2 + eps_yd)
      else: At this depth of the compression zone the tension steel would not yield.
  xi:
    title: Relative depth of the compression zone
    ref: 6.1(2)
    search: mu_Rd <= mu_Eds
    between: [0, xi_lim]
    given: [any, 0 <= xi <= xi_lim]
  x:
    title: Depth of the compression zone
    ref: 6.1(2)
    formula: xi * d
    unit: mm
    given: equal
  eps_c:
    title: Strain of the compressed face
    ref: 6.1(3)
    cases:
      - when: steel_branch == 'inclined'
        formula: min(eps_ud * xi / (1 - xi), eps_cu2)
      - formula: eps_cu2
    unit: permille
    given: 0 < eps_c <= eps_cu2
  e_c:
    title: Strain of the compressed face over that at the top of the parabola
    ref: 3.1.7(1)
    formula: eps_c / eps_c2
  alpha_R:
    title: Mean stress in the compression zone over f_cd
    ref: 3.1.7
    cases:
      - when: stress_block == 'rectangular'
        formula: eta * lambda_c
      - when: e_c >= 0.01
        formula: 1 - (1 - max(1 - e_c, 0)^(n + 1)) / ((n + 1) * e_c)
      # The series of the line above, which loses its digits at the smallest strains
      - formula: n * e_c / 2 * (1 - (n - 1) * e_c / 3)
    given: 0 < alpha_R <= 1
  k_a:
    title: Depth of the concrete's force over x
    ref: 3.1.7
    cases:
      - when: stress_block == 'rectangular'
        formula: lambda_c / 2
      - when: e_c >= 0.01
        formula: 1 - (1/2 - (1 - alpha_R) / e_c + (1 - max(1 - e_c, 0)^(n + 2)) / ((n + 2) * e_c^2)) / alpha_R
      - formula: 1/3
    given: 0 < k_a <= 0.5

  # ---- A compression zone that reaches the web of a T: the full rectangle, less what is missing beside the web
  xi_w:
    title: Relative depth of the compression zone below the flange
    ref: 6.1
    cases:
      - when: stress_block == 'rectangular'
        formula: max(xi - h_f / (lambda_c * d), 0)
      - formula: max(xi - h_f / d, 0)
    given: equal
  eps_w:
    title: Strain at the depth where the full width ends
    ref: 6.1
    formula: eps_c * xi_w / xi
    unit: permille
    given: equal
  alpha_R_w:
    title: Mean stress below the flange over f_cd
    apply: alpha_R
    with: {eps_c: eps_w}
  k_a_w:
    title: Depth of the force below the flange over its zone's depth
    apply: k_a
    with: alpha_R_w
  omega_w:
    title: Relative force that is missing beside the web
    ref: 6.1
    formula: (1 - b_w / b) * alpha_R_w * xi_w
    given: equal

  # ---- The concrete's force and moment
  omega:
    title: Relative force of the concrete
    ref: 6.1
    cases:
      - when: shape == 'T_flange_compressed' and xi_w > 0
        formula: alpha_R * xi - omega_w
      - formula: alpha_R * xi
    given: equal
  z:
    title: Lever arm
    ref: 6.1
    cases:
      - when: regime == 'wholly_in_tension'
        formula: d - d_2_t
      - when: shape == 'T_flange_compressed' and xi_w > 0
        formula: d * (1 - (alpha_R * k_a * xi^2 - omega_w * (h_f / d + k_a_w * xi_w)) / omega)
      - formula: d * (1 - k_a * xi)
    unit: mm
    given:
      - any
      - that: 0 < z <= d
        else: The lever arm must be positive, and no greater than the effective depth.
  zeta:
    title: Relative lever arm
    ref: 6.1
    formula: z / d
    given: 0 < zeta <= 1
  z_c:
    title: Lever arm of the compression zone, against which a given one is held
    ref: 6.1
    apply: z
    with: {xi}
    given: at most
  mu_Rd:
    title: Relative moment of the concrete's force
    ref: 6.1
    formula: omega * zeta
    given: equal

  # ---- Under compression: does the concrete carry the forces alone?
  # A block of even stress stands for the failing compression zone, with the same force at the same depth.
  e_0:
    title: Least eccentricity
    ref: 6.1(4)
    formula: max(h / 30, 20 mm)
    unit: mm
    given: at least
  e_Ed:
    title: Eccentricity of the compression
    ref: 6.1(4)
    formula: max(abs(M_Ed / N_Ed), e_0)
    unit: mm
    given: at least
  alpha_R_u:
    title: Mean stress in a failing compression zone over f_cd
    apply: alpha_R
    with: {eps_c: eps_cu2}
  k_a_u:
    title: Depth of the force in a failing compression zone over its depth
    apply: k_a
    with: alpha_R_u
  A_N:
    title: Area of concrete that carries the compression
    ref: 6.1
    formula: -N_Ed * 2 * k_a_u / (alpha_R_u * f_cd)
    unit: cm^2
    given: at least
  e_top:
    title: Greatest eccentricity towards the top
    ref: 6.1
    cases:
      - when: shape == 'rectangle' or A_N <= b * h_f
        formula: z_top - A_N / (2 * b)
      - formula: z_top - h_f + (b * h_f^2 - (A_N - b * h_f)^2 / b_w) / (2 * A_N)
    unit: mm
    given: at most
  e_bottom:
    title: Greatest eccentricity towards the bottom
    ref: 6.1
    cases:
      - when: shape == 'rectangle' or A_N <= b_w * (h - h_f)
        formula: h - z_top - A_N / (2 * b_w)
      - formula: h_f - z_top + (b_w * (h - h_f)^2 - (A_N - b_w * (h - h_f))^2 / b) / (2 * A_N)
    unit: mm
    given: at most
  e_Rd:
    title: Greatest eccentricity at which the concrete carries the compression
    ref: 6.1
    formula: e_top if M_Ed >= 0 else e_bottom
    unit: mm
    given: at most
  steel_need:
    title: Need for calculated steel
    ref: 6.1
    choices: [required, not_required]
    says: {required: calculated steel is needed, not_required: the least steel is enough}
    cases:
      - when: N_Ed < 0 and -N_Ed > omega * b_c * d * f_cd and e_Ed <= e_Rd and e_0 <= min(e_top, e_bottom)
        formula: not_required
      - formula: required
    given: equal

  # ---- The steel
  eps_s1:
    title: Strain of the tension steel
    ref: 6.1(2)
    cases:
      - when: steel_branch == 'inclined' and eps_c < eps_cu2
        formula: eps_ud
      - when: xi > 0
        formula: eps_c * (1 - xi) / xi
      - formula: eps_yd
    unit: permille
    given: eps_s1 > 0 and (steel_branch == 'horizontal' or eps_s1 <= eps_ud)
  sigma_sd:
    title: Stress of the tension steel
    ref: 3.2.7(2)
    cases:
      - when: regime == 'wholly_in_tension'
        formula: f_yd
      - when: eps_s1 < eps_yd
        formula: E_s * eps_s1
      - when: steel_branch == 'inclined'
        formula: f_yd + E_sh * (eps_s1 - eps_yd)
      - formula: f_yd
    unit: MPa
    given:
      that: 0 < sigma_sd <= 1.001 * (f_td if steel_branch == 'inclined' else f_yd)
      else: The stress must lie on the steel's design diagram.
    plausible: [200 MPa, 650 MPa]
  F_s2:
    title: Force of the second layer
    ref: 6.1
    cases:
      - when: regime == 'wholly_in_tension'
        formula: -M_Eds / (d - d_2_t)
      - when: xi >= xi_lim and mu_Eds > mu_Rd and steel_need == 'required'
        formula: (mu_Eds - mu_Rd) * b_c * d^2 * f_cd / (d - d_2)
      - formula: 0
    unit: kN
    given: equal
  eps_s2:
    title: Strain of the compression steel
    ref: 6.1(2)
    formula: eps_c * (x - d_2) / x
    unit: permille
    require:
      that: d_2 < x
      else: The compression steel lies outside the compression zone. Deepen the section.
  sigma_s2d:
    title: Stress of the compression steel
    apply: sigma_sd
    with: {eps_s1: eps_s2}
  A_s2:
    title: Steel needed in the second layer
    ref: 6.1
    cases:
      - when: regime == 'wholly_in_tension'
        formula: F_s2 / f_yd
      - when: F_s2 > 0
        formula: F_s2 / sigma_s2d
      - formula: 0
    unit: cm^2
    given: at least
  F_s1:
    title: Force of the tension steel
    ref: 6.1
    cases:
      - when: regime == 'wholly_in_tension'
        formula: N_Ed - F_s2
      - formula: omega * b_c * d * f_cd + F_s2 + N_Ed
    unit: kN
    given: at least
  A_s1:
    title: Tension steel needed
    ref: 6.1
    cases:
      - when: F_s1 >= 0
        formula: F_s1 / sigma_sd
      - when: steel_need == 'not_required'
        formula: 0
      - when: regime == 'wholly_in_tension'
        refuse: The second layer lies beyond the centroid, so the two cannot share the tension. Give a smaller d_2.
      - refuse: The section works as a column, which this check does not design.
    unit: cm^2
    given: at least
    not_verified:
      when: N_Ed < 0 and -N_Ed > 0.1 * A_c * f_cd
      say: second-order effects and the rules for columns under this compression, which need the check column

  # ---- 9.2.1.1 Least and greatest steel
  b_t:
    title: Mean width of the tension zone
    ref: 9.2.1.1(1)
    cases:
      - when: shape == 'T_flange_in_tension'
        formula: b_w + (b - b_w) * min(h_f / z_top, 1)
      - formula: b_w
    unit: mm
  A_s_min:
    title: Least tension steel
    ref: 9.2.1.1(1)
    eq: 9.1N
    national: true
    formula: max(0.26 * f_ctm / f_yk, 0.0013) * b_t * d
    unit: cm^2
  A_s:
    title: Tension steel to provide
    ref: 9.2.1.1(1)
    formula: max(A_s1, A_s_min)
    unit: cm^2
    given: at least
  A_s_req_bottom:
    title: Steel to provide at the bottom
    ref: 9.2.1.1(1)
    formula: A_s if M_Ed >= 0 else A_s2
    unit: cm^2
    provide: {where: at the bottom, when: not given(A_s_prov) or M_Ed < 0}
    given: at least
  A_s_req_top:
    title: Steel to provide at the top
    ref: 9.2.1.1(1)
    formula: A_s2 if M_Ed >= 0 else A_s
    unit: cm^2
    provide: {where: at the top, when: not given(A_s_prov) or M_Ed >= 0}
    given: at least
  A_s_t:
    title: Steel at the stretched face that is held against the greatest steel
    ref: 9.2.1.1(3)
    formula: max(A_s, A_s_prov) if given(A_s_prov) else A_s
    unit: cm^2
    given: at least
  A_s_max:
    title: Greatest steel
    ref: 9.2.1.1(3)
    national: true
    formula: 0.04 * A_c
    unit: cm^2

verifications:
  compression_zone:
    title: Depth of the compression zone
    ref: 5.6.3(2)
    when: regime == 'bent' and (steel_need == 'required' or xi < xi_lim)
    verify: xi <= xi_lim
  concrete_alone:
    title: The concrete alone carries the forces
    ref: 6.1
    when: steel_need == 'not_required'
    verify: e_Ed <= e_Rd
    limit: true
  steel_provided:
    title: Tension steel provided
    ref: 6.1, 9.2.1.1(1)
    when: given(A_s_prov)
    verify: A_s <= A_s_prov
    shortfall: true
    advice: Provide at least A_s.
  greatest_steel:
    title: Greatest steel
    ref: 9.2.1.1(3)
    verify: max(A_s_t, A_s2) <= A_s_max
    limit: true
    advice: Deepen or widen the section.
  given_zone:
    title: The given compression zone carries the moment
    ref: 6.1
    when: given(xi) and F_s2 == 0
    verify: mu_Eds <= omega * zeta
    limit: true
    advice: Give a deeper compression zone, or leave it out.
  given_lever_arm:
    title: The compression zone allows the given lever arm
    ref: 6.1
    when: given(z) or given(zeta)
    verify: max(z, zeta * d) <= z_c
    limit: true
    advice: Give a shorter lever arm, or leave it out.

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
    require: 0 < h_f < h
    plausible: [30 mm, 3 m]
  d_2:
    title: Depth of the second layer of steel, which is needed once the compression zone is not enough
    group: Section
    unit: mm
    require: 0 < d_2 < d
    plausible: [15 mm, 500 mm]
  M_Ed:
    title: Bending moment, positive with tension at the bottom
    group: Forces
    unit: kNm
    example: 180 kNm
    plausible: [0 kNm, 500 MNm]
  A_s_prov:
    title: Steel provided at the face that M_Ed stretches
    group: Reinforcement
    unit: cm^2
    notation: bars.counted
    require: A_s_prov >= 0
    plausible: [10 mm^2, 0.5 m^2]
  stress_block:
    title: Stress block of the concrete
    group: Model
    ref: 3.1.7
    choices: [parabola-rectangle, rectangular]
    default: parabola-rectangle
  steel_branch:
    title: Top branch of the steel's diagram
    group: Model
    ref: 3.2.7(2)
    choices: [horizontal, inclined]
    default: horizontal

check:
  group: Ultimate
  ref: 6.1, 3.1.7, 3.2.7, 9.2.1.1
  results: [mu_Eds, xi, z, A_s1, A_s2, A_s_min, A_s, A_s_req_bottom, A_s_req_top]
  details: [omega, zeta, x, sigma_sd]
  chapters:
    - {title: Moment about the tension steel, ref: 6.1, finds: [regime, mu_Eds]}
    - {title: Strain compatibility, ref: "6.1, 3.1.7", finds: [xi, x, z, compression_zone, given_zone, given_lever_arm]}
    - {title: Steel needed, ref: "6.1, 3.2.7", finds: [steel_need, concrete_alone, A_s2, A_s1]}
    - {title: Least and greatest steel, ref: 9.2.1.1, finds: [A_s, steel_provided, greatest_steel, A_s_req_bottom, A_s_req_top]}
  assumptions:
    - Plane sections stay plane, and the concrete carries no tension.
    - A positive moment compresses the top, where a T has its flange. A negative moment compresses the web's bottom.
    - The depths d and d_2 are measured from the face that M_Ed compresses.
    - The concrete that the compression steel displaces is not deducted.
    - The horizontal branch of the steel has no strain limit.
  not_checked:
    - Prestress, fatigue and openings
    - Columns; a compression that the concrete cannot carry alone, and that leaves no steel in tension, is refused
    - Second-order effects, and bending about two axes
    - Crack widths, deflection, anchorage and the room for the bars
    - The effective width of a flange, and its connection to the web
  sketch:
    - when: b_w == b
      polygon: [[-b / 2, 0], [b / 2, 0], [b / 2, h], [-b / 2, h]]
    - when: b_w < b
      polygon: [[-b / 2, 0], [b / 2, 0], [b / 2, h_f], [b_w / 2, h_f], [b_w / 2, h],
                [-b_w / 2, h], [-b_w / 2, h_f], [-b / 2, h_f]]
    - when: M_Ed >= 0 and (b_w == b or x <= h_f)
      polygon: [[-b / 2, 0], [b / 2, 0], [b / 2, x], [-b / 2, x]]
      style: zone
    - when: M_Ed >= 0 and b_w < b and x > h_f
      polygon: [[-b / 2, 0], [b / 2, 0], [b / 2, h_f], [b_w / 2, h_f], [b_w / 2, x],
                [-b_w / 2, x], [-b_w / 2, h_f], [-b / 2, h_f]]
      style: zone
    - when: M_Ed < 0
      polygon: [[-b_w / 2, h], [b_w / 2, h], [b_w / 2, h - x], [-b_w / 2, h - x]]
      style: zone
    - {when: M_Ed >= 0, line: [[-0.35 * b_w, d], [0.35 * b_w, d]], style: steel, label: A_s}
    - {when: M_Ed < 0, line: [[-0.35 * b_w, h - d], [0.35 * b_w, h - d]], style: steel, label: A_s}
    - {when: M_Ed >= 0 and A_s2 > 0, line: [[-0.35 * b_w, d_2_t], [0.35 * b_w, d_2_t]], style: steel, label: A_s2}
    - {when: M_Ed < 0 and A_s2 > 0, line: [[-0.35 * b_w, h - d_2_t], [0.35 * b_w, h - d_2_t]], style: steel, label: A_s2}
    - {dimension: [[-b / 2, 0], [b / 2, 0]], side: above, label: b}
    - {when: b_w < b, dimension: [[-b_w / 2, h], [b_w / 2, h]], side: below, label: b_w}
    - {when: b_w < b, dimension: [[-b / 2, 0], [-b / 2, h_f]], side: left, label: h_f}
    - {dimension: [[-b / 2, 0], [-b_w / 2, h]], side: left, label: h}
    - {when: M_Ed >= 0 and x > 0, dimension: [[b / 2, 0], [b_w / 2, x]], side: right, label: x}
    - {when: M_Ed >= 0, dimension: [[b / 2, 0], [b_w / 2, d]], side: right, label: d}
    - {when: M_Ed < 0 and x > 0, dimension: [[b_w / 2, h - x], [b_w / 2, h]], side: right, label: x}
    - {when: M_Ed < 0, dimension: [[b_w / 2, h - d], [b_w / 2, h]], side: right, label: d}
