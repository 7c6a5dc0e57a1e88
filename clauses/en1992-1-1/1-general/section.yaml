# Inputs that several checks share.
module: section
title: Section

clauses:
  sigma_0:
    title: Stress below which a force is round-off
    note: It is less than 1 % of any concrete's tensile strength. This is no rule of the standard.
    formula: 0.005 MPa
    unit: MPa
    minor: true
    given: [at most, sigma_0 >= 0]

inputs:
  h:
    title: Overall depth
    group: Section
    unit: mm
    example: 500 mm
    require:
      - that: h > d
        else: The overall depth must be greater than the effective depth.
        only_with: d
      - h > 0
    plausible: [60 mm, 10 m]
  d:
    title: Effective depth
    group: Section
    unit: mm
    example: 450 mm
    require: d > 0
    plausible: [50 mm, 10 m]
  N_Ed:
    title: Axial force at the centroid, tension positive
    group: Forces
    unit: kN
    sense: {positive: [tension, Zug], negative: [compression, Druck]}
    default: 0 kN
    plausible: [0 kN, 200 MN]
