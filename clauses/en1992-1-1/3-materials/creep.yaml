module: creep
title: Creep and shrinkage
uses: [materials]
given: equal

clauses:
  h_0:
    title: Notional size
    ref: B.1(1)
    eq: B.6
    formula: 2 * A_c / u
    unit: mm
    given: h_0 > 0
    plausible: [30 mm, 5 m]

  # ---- B.1 Creep. Up to f_cm = 35 MPa the three factors are 1, which gives Eq. B.3a and B.8a.
  alpha_1:
    title: Factor of the strength on drying creep
    ref: B.1(1)
    eq: B.8c
    minor: true
    formula: min(35 MPa / f_cm, 1)^0.7
  alpha_2:
    title: Factor of the strength on all creep
    ref: B.1(1)
    eq: B.8c
    minor: true
    formula: min(35 MPa / f_cm, 1)^0.2
  alpha_3:
    title: Factor of the strength on the pace of creep
    ref: B.1(1)
    eq: B.8c
    minor: true
    formula: min(35 MPa / f_cm, 1)^0.5
  phi_RH:
    title: Factor of the humidity on creep
    ref: B.1(1)
    eq: B.3
    formula: (1 + (1 - RH) / (0.1 * (h_0 / mm)^(1/3)) * alpha_1) * alpha_2
    given: phi_RH > 0
  beta_fcm:
    title: Factor of the mean strength
    symbol: β_fcm
    ref: B.1(1)
    eq: B.4
    formula: 16.8 / sqrt(f_cm / MPa)
    given: beta_fcm > 0
  alpha_cement:
    title: Exponent for the cement
    symbol: α
    ref: B.1(2)
    minor: true
    table:
      of: cement
      rows: {S: -1, N: 0, R: 1}
  t_0_eff:
    title: Age at loading, adjusted for the cement
    ref: B.1(2)
    eq: B.9
    formula: max(t_0 * (9 / (2 + (t_0 / day)^1.2) + 1)^alpha_cement, 0.5 day)
    unit: day
    given: t_0_eff >= 0.5 day
  phi_0:
    title: Notional creep coefficient
    ref: B.1(1)
    eq: B.2, B.5
    formula: phi_RH * beta_fcm / (0.1 + (t_0_eff / day)^0.2)
    given: phi_0 >= 0
  beta_H:
    title: Time that sets the pace of creep
    ref: B.1(1)
    eq: B.8
    formula: min(1.5 * (1 + (1.2 * RH)^18) * h_0 / mm + 250 * alpha_3, 1500 * alpha_3) * day
    unit: day
    given: beta_H > 0
  beta_c:
    title: Share of the creep that is reached at t
    ref: B.1(1)
    eq: B.7
    cases:
      - when: t > t_0
        formula: ((t - t_0) / (beta_H + t - t_0))^0.3
      - formula: 0
    given: 0 <= beta_c <= 1
    warn:
      when: not given(beta_c) and t <= t_0
      say: The age t is not beyond the age at loading, t_0, so there is no creep yet. Check both.
  phi_creep:
    title: Creep coefficient
    symbol: φ_creep
    ref: B.1(1)
    eq: B.1
    formula: phi_0 * beta_c
    given: phi_creep >= 0
    plausible: [0.1, 7]

  # ---- 3.1.4(6) and B.2 Shrinkage
  alpha_ds1:
    title: First factor of the cement on drying shrinkage
    ref: B.2(1)
    minor: true
    table:
      of: cement
      rows: {S: 3, N: 4, R: 6}
  alpha_ds2:
    title: Second factor of the cement on drying shrinkage
    ref: B.2(1)
    minor: true
    table:
      of: cement
      rows: {S: 0.13, N: 0.12, R: 0.11}
  beta_RH:
    title: Factor of the humidity on shrinkage
    ref: B.2(1)
    eq: B.12
    formula: 1.55 * (1 - RH^3)
    given: beta_RH >= 0
  eps_cd_0:
    title: Basic drying shrinkage
    ref: B.2(1)
    eq: B.11
    formula: 0.85 * (220 + 110 * alpha_ds1) * exp(-alpha_ds2 * f_cm / 10 MPa) * beta_RH / 10^6
    unit: permille
    given: 0 <= eps_cd_0 < 2 permille
  k_h:
    title: Factor of the notional size
    ref: Table 3.3
    table:
      of: h_0
      rows: {100 mm: 1.0, 200 mm: 0.85, 300 mm: 0.75, 500 mm: 0.70}
      outside: hold
    given: 0.7 <= k_h <= 1
  beta_ds:
    title: Share of the drying shrinkage that is reached at t
    ref: 3.1.4(6)
    eq: 3.10
    cases:
      - when: t > t_s
        formula: (t - t_s) / (t - t_s + 0.04 * (h_0 / mm)^1.5 * day)
      - formula: 0
    given: 0 <= beta_ds <= 1
  eps_cd:
    title: Drying shrinkage
    ref: 3.1.4(6)
    eq: 3.9
    formula: beta_ds * k_h * eps_cd_0
    unit: permille
    given: 0 <= eps_cd < 2 permille
  eps_ca:
    title: Autogenous shrinkage
    ref: 3.1.4(6)
    eq: 3.11 to 3.13
    formula: 2.5 * (f_ck / MPa - 10) * (1 - exp(-0.2 * sqrt(t / day))) / 10^6
    unit: permille
    given: 0 <= eps_ca < 2 permille
  eps_cs:
    title: Total shrinkage
    ref: 3.1.4(6)
    eq: 3.8
    formula: eps_cd + eps_ca
    unit: permille
    given:
      that: 0 <= eps_cs < 2 permille
      else: Shrinkage is positive as a shortening, and below 2 permille.
  eps_cd_t0:
    title: Drying shrinkage at loading
    apply: eps_cd
    with: {t: t_0}
    unit: permille
  eps_ca_t0:
    title: Autogenous shrinkage at loading
    apply: eps_ca
    with: eps_cd_t0
    unit: permille
  delta_eps_cs:
    title: Shrinkage after loading
    symbol: Δε_cs
    ref: 3.1.4(6)
    cases:
      - when: t <= t_0
        formula: 0
      - when: t_0 > t_s
        formula: eps_cs - eps_cd_t0 - eps_ca_t0
      - formula: eps_cs - eps_ca_t0
    unit: permille
    require:
      that: delta_eps_cs >= 0
      else: The total shrinkage cannot be less than that at loading.
    given: warn

inputs:
  RH:
    title: Relative humidity of the air, about 50 % indoors and 80 % outdoors
    group: Creep and shrinkage
    ref: B.1(1)
    unit: percent
    note: A check that needs only the creep takes phi_creep in place of RH, A_c and u.
    example: 50 %
    require:
      that: 0.4 <= RH <= 1
      else: The rules for creep and shrinkage hold from 40 to 100 % of humidity.
  A_c:
    title: Area of the concrete, for its notional size
    group: Creep and shrinkage
    ref: B.1(1)
    unit: cm^2
    example: 1500 cm^2
    require: A_c > 0
    plausible: [50 cm^2, 100 m^2]
  u:
    title: Perimeter that is open to the air
    group: Creep and shrinkage
    ref: B.1(1)
    unit: mm
    example: 1600 mm
    require: u > 0
    plausible: [200 mm, 200 m]
  cement:
    title: Class of the cement (slow, normal or rapid)
    group: Creep and shrinkage
    ref: 3.1.2(6)
    choices: [S, N, R]
    default: N
  t_0:
    title: Age at loading
    group: Creep and shrinkage
    ref: B.1(1)
    unit: day
    default: 28 day
    require: t_0 > 0
    plausible: [1 day, 100 year]
  t_s:
    title: Age at the end of curing, when drying starts
    group: Creep and shrinkage
    ref: 3.1.4(6)
    unit: day
    default: 7 day
    require: t_s >= 0
    plausible: [0.5 day, 1 year]
  t:
    title: Age at which the values are wanted
    group: Creep and shrinkage
    ref: B.1(1)
    unit: day
    default: 25550 day
    require: t > 0

check:
  group: Service
  ref: 3.1.4, Annex B
  results: [phi_creep, eps_cs, delta_eps_cs]
  chapters:
    - {title: Creep, ref: B.1, finds: [h_0, phi_creep]}
    - {title: Shrinkage, ref: "3.1.4(6), B.2", finds: [eps_cd, eps_ca, eps_cs]}
    - {title: Shrinkage after loading, ref: 3.1.4(6), finds: [delta_eps_cs]}
  assumptions:
    - The concrete is of normal weight, and has hardened at about 20 °C.
    - The creep coefficient is the linear one. Above a lasting compression of 0.45 f_ck, cracking and deflection raise it.
    - The values are means. Creep scatters by about 20 %, and drying shrinkage by about 30 %.
    - Shrinkage is positive as a shortening.
  not_checked:
    - Heat curing, and a humidity or a load that changes with time
