# What beam and slab share.
module: members
title: Members

clauses:
  rho_steel:
    title: Density of the steel
    symbol: ρ_s
    ref: 3.2.7(3)
    formula: 7850 kg / m^3
    unit: kg/m^3
    given: equal

inputs:
  c_nom:
    title: Cover to the outermost steel
    group: Section
    unit: mm
    require: c_nom > 0
    plausible: [10 mm, 150 mm]
  phi:
    title: Diameter of the main bars, for auto
    symbol: φ
    group: Further bars
    unit: mm
    notation: bars.diameter
    require: phi > 0
  phi_creep:
    title: Creep coefficient
    symbol: φ_creep
    group: Service
    require: phi_creep >= 0
    plausible: [0.5, 6]
