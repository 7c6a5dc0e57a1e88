# What cracking and crack_steel share.
module: crack_limit
title: Limit of the crack width
uses: [section, environment]
given: equal

clauses:
  w_max:
    title: Greatest crack width
    ref: Table 7.1N
    national: true
    table:
      of: exposure
      rows:
        X0, XC1: 0.4
        XC2, XC3, XC4, XD1, XD2, XD3, XS1, XS2, XS3: 0.3
    unit: mm
    require: w_max > 0
    given: any
    plausible: [0.05 mm, 0.5 mm]
  d_1:
    title: Distance of the tension steel from its face
    ref: 7.3.2(3)
    formula: h - d
    unit: mm
  h_c_tension:
    title: Depth of the effective tension area in a member wholly in tension
    symbol: h_c,ef,t
    ref: 7.3.2(3)
    formula: min(2.5 * d_1, h / 2)
    unit: mm
