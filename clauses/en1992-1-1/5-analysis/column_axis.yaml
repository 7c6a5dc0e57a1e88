# The column includes this about y and about z, where M_Ed is called M_Ed_y and M_Ed_z.
# What both axes share, such as N_c, A, B and a, stands in column.yaml, and K_r in column_section.yaml.
module: column_axis
title: A column about one axis
takes:
  side: The side of a rectangle across which the moment works
  share: The share of the steel in the two layers that the moment strains most
  other: The other axis
given: equal

clauses:
  h:
    title: Depth for bending
    ref: 6.1
    formula: D if outline == 'circle' else side
    unit: mm

  # ---- 5.8.3.2 Slenderness
  k_a:
    title: Flexibility {label} that counts at one end, since no restraint is rigid
    ref: 5.8.3.2(3)
    formula: max(k_1, 0.1)
    minor: true
  k_b:
    title: Flexibility {label} that counts at the other end
    apply: k_a
    with: {k_1: k_2}
    minor: true
  l_0:
    title: Effective length
    ref: 5.8.3.2
    cases:
      - when: not given(k_1) and not given(k_2)
        formula: column.l_0
      - when: bracing == 'braced'
        formula: 0.5 * l * sqrt((1 + k_a / (0.45 + k_a)) * (1 + k_b / (0.45 + k_b)))
        eq: 5.15
      - formula: l * max(sqrt(1 + 10 * k_a * k_b / (k_a + k_b)), (1 + k_a / (1 + k_a)) * (1 + k_b / (1 + k_b)))
        eq: 5.16
    unit: m
    require:
      - l_0 > 0
      - that: bracing == 'braced' or not (given(column.l) or given(l)) or l_0 >= l
        else: The effective length of an unbraced column is at least its clear height.
      - that: not (given(column.l) or given(l)) or l_0 >= 0.5 * l
        else: The effective length is at least half the clear height. Give it as a length, not as a factor.
    warn:
      when: bracing == 'braced' and (given(column.l) or given(l)) and l_0 > 1.25 * l
      say: A braced column's effective length lies between half its height and its height. Check the bracing and the lengths.
    given: any
    plausible: &length [0.5 m, 60 m]
  slenderness:
    title: Slenderness
    ref: 5.8.3.2(1)
    eq: 5.14
    formula: l_0 / (h / 4 if outline == 'circle' else h / sqrt(12))
    require:
      that: slenderness <= 200
      else: Above a slenderness of 200 this check does not apply. Enlarge the section, or shorten the effective length.

  # ---- 5.2 Imperfection
  alpha_h:
    title: Reduction of the inclination {label} for the height
    ref: 5.2(5)
    formula: min(max(2 / sqrt(l / m), 2/3), 1) if given(column.l) or given(l) else 1
    given: at least
  e_i:
    title: Imperfection
    ref: 5.2(7)
    eq: 5.1, 5.2
    formula: theta_0 * alpha_h * l_0 / 2
    unit: mm
    require: e_i >= 0
    given: warn

  # ---- The moments of first order
  M_max:
    title: Larger end moment
    ref: 5.8.3.1(1)
    cases:
      - when: abs(M_02) <= M_slight and (not given(M_01) or abs(M_01) <= M_slight)
        formula: 0
      - formula: max(abs(M_02), abs(M_01)) if given(M_01) else abs(M_02)
    unit: kNm
  M_min:
    title: Smaller end moment {label}, negative if it stretches the other side
    ref: 5.8.3.1(1)
    formula: M_01 * M_02 / M_max if given(M_01) and M_max > 0 else M_max
    unit: kNm
  M_i:
    title: Moment of the imperfection
    ref: 5.2(7)
    formula: N_c * e_i
    unit: kNm
  M_0Ed:
    title: First-order moment {label}, with the imperfection
    ref: 5.8.8.2(1)
    formula: M_max + M_i
    unit: kNm

  # ---- 5.8.3.1 Is the column slender?
  r_m:
    title: Ratio of the end moments
    ref: 5.8.3.1(1)
    cases:
      - when: bracing == 'braced' and M_max > M_i
        formula: (M_min + M_i) / M_0Ed
      - formula: 1
    given: at least
  lambda_lim:
    title: Limit of the slenderness
    ref: 5.8.3.1(1)
    eq: 5.13N
    national: true
    formula: 20 * A * B * (1.7 - r_m) / sqrt(n_rel)
    require: lambda_lim >= 0
  order:
    title: Effects of second order
    ref: 5.8.3.1(1)
    choices: [first, second]
    says: {first: second-order effects may be ignored, second: the column is slender}
    cases:
      - when: slenderness <= lambda_lim
        formula: first
      - formula: second

  # ---- 5.8.8 Nominal curvature
  K_phi:
    title: Factor of the curvature {label} for creep
    ref: 5.8.8.3(4)
    eq: 5.37
    formula: max(1 + (0.35 + f_ck / 200 MPa - slenderness / 150) * phi_ef, 1)
    given: at least
  d:
    title: Effective depth for bending {label}, from the steel's radius of gyration
    ref: 5.8.8.3(2)
    cases:
      - when: outline == 'circle'
        formula: h / 2 + (h / 2 - d_1) / sqrt(2)
        eq: 5.35
      - when: share == 1
        formula: h - d_1
      - formula: h / 2 + (h / 2 - d_1) * sqrt((1 + 2 * share) / 3)
        eq: 5.35
    unit: mm
    require: h / 2 <= d < h
    given: warn
  curvature:
    title: Curvature
    symbol: 1/r
    ref: 5.8.8.3(1)
    eq: 5.34
    formula: K_r * K_phi * eps_yd / (0.45 * d)
    unit: 1/m
  c:
    title: Factor for the distribution of the curvature
    ref: 5.8.8.2(4)
    cases:
      - when: not given(column.c) and given(M_01) and M_min > 0.9 * M_max and M_max > M_i
        formula: 8
      - formula: column.c
    minor: true
    not_verified:
      when: not given(column.c) and not given(M_01) and M_max > M_i
      say: the greater deflection under a constant moment (5.8.8.2(4)), without the other end moment or c
  e_2:
    title: Deflection for bending
    ref: 5.8.8.2(3)
    formula: curvature * l_0^2 / c
    unit: mm
  M_2:
    title: Second-order moment
    ref: 5.8.8.2(3)
    cases:
      - when: order == 'second'
        formula: N_c * e_2
        eq: 5.33
      - formula: 0
    unit: kNm
  M_0e:
    title: Equivalent first-order moment
    ref: 5.8.8.2(2)
    eq: 5.32
    formula: max(0.6 * M_max + 0.4 * M_min, 0.4 * M_max)
    unit: kNm
  M_net:
    title: Greatest moment {label} along the column, without the imperfection
    ref: 5.8.8.2
    cases:
      - when: order == 'first'
        formula: M_max
      - when: bracing == 'unbraced' or not given(M_01)
        formula: M_max + M_2
        eq: 5.31
      # Eq. 5.31 gives the second term. The first and the last cover the two ends, as design guides do.
      - formula: max(M_max, M_0e + M_2, abs(M_min) + M_2 / 2)
        eq: 5.31
    unit: kNm
  e_0:
    title: Least eccentricity for bending
    apply: bending.e_0
    with: {h}
    minor: true
    given: at least
  M_Ed:
    title: Design moment
    ref: 5.8.8.2, 6.1(4)
    formula: max(M_net + M_i, N_c * e_0)
    unit: kNm

  # ---- 6.1 The resistance
  M_Rd:
    title: Resistance
    apply: column_section.M_Rd
    with: {h, b: other.h, share, outline, d_1, A_s_tot, N_c: N_held, k_ring}
  plane:
    title: Plane of strain {label} that carries the axial force, as x/(|x| + h)
    symbol: p
    apply: column_section.plane
    with: M_Rd
  N_R:
    title: Compression that the plane {label} carries
    apply: column_section.N_R
    with: M_Rd

  # ---- 5.8.9 Both moments, with the imperfection about this axis
  M_with:
    title: Moment {label} that acts together with the design moment about the other axis
    ref: 5.8.9(2)
    formula: M_Ed if imperfection == 'both_axes' else M_net
    unit: kNm
  r_design:
    title: Ratio of the relative eccentricities, imperfection
    symbol: r_Ed
    ref: 5.8.9(3)
    cases:
      - when: min(M_Ed, other.M_with) > 0
        formula: min(M_Ed * other.h / (other.M_with * h), other.M_with * h / (M_Ed * other.h))
        eq: 5.38b
      - formula: 0
  r_first:
    title: First-order ratio of the eccentricities, before the imperfection
    symbol: r_0
    apply: r_design
    with: {M_Ed: M_max, other.M_with: other.M_max}
  r_e:
    title: Ratio that decides, with the imperfection
    ref: 5.8.9(3)
    # A round column that is equally slender in all directions deflects only in that of its moment.
    formula: r_first if outline == 'circle' and l_0 == other.l_0 else r_design
  pair:
    title: With the imperfection
    ref: 5.8.9(3)
    choices: [apart, together]
    says: {apart: the axes may be verified apart, together: the axes are verified together}
    cases:
      - when: r_lambda <= 2 and r_e <= 0.2
        formula: apart
      - formula: together
  eta:
    title: Interaction with the imperfection
    ref: 5.8.9(4)
    eq: 5.39
    formula: (M_Ed / M_Rd)^a + (other.M_with / other.M_Rd)^a

verifications:
  bending:
    title: Moment
    ref: 6.1
    when: holds(axial)
    verify: M_Ed <= M_Rd
    advice: Enlarge the section, take a stronger concrete, or add steel while the greatest steel allows it.

inputs:
  bracing:
    title: Whether the ends are kept from swaying, for bending {label} alone
    group: Length
    ref: 5.8.1
    choices: [braced, unbraced]
    default: column.bracing
  l:
    title: Clear height for bending
    group: Length
    ref: 5.8.3.2(3)
    unit: m
    default: column.l
    require: l > 0
    plausible: *length
  k_1:
    title: Flexibility of the restraint {label} at one end
    group: End restraints, in place of l_0
    ref: 5.8.3.2(3)
    require: k_1 >= 0
  k_2:
    title: Flexibility of the restraint {label} at the other end
    group: End restraints, in place of l_0
    ref: 5.8.3.2(3)
    require: k_2 >= 0
  M_02:
    title: Moment {label} at one end
    group: Forces
    unit: kNm
    default: 0 kNm
    plausible: &moment [0 kNm, 500 MNm]
  M_01:
    title: Moment {label} at the other end, same sign for same side
    group: Forces
    unit: kNm
    default: M_02
    goes_with: M_02
    plausible: *moment
