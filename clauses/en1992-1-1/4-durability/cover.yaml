module: cover
title: Cover
uses: [materials, environment]
given: equal

clauses:
  # ---- 4.4.1.2(5) Durability
  f_ck_class:
    title: Strength that lowers the structural class
    ref: Table 4.3N
    table:
      of: exposure
      rows:
        X0, XC1: 30
        XC2, XC3: 35
        XC4, XD1, XD2, XS1: 40
        XD3, XS2, XS3: 45
    unit: MPa
  S_life:
    title: Classes more for the working life
    ref: Table 4.3N
    formula: 2 if design_life == '100' else 0
  S_strength:
    title: Classes less for the strength
    ref: Table 4.3N
    formula: 1 if f_ck >= f_ck_class else 0
  S_slab:
    title: Classes less for a slab
    ref: Table 4.3N
    formula: 1 if member == 'slab' else 0
  S_control:
    title: Classes less for special control
    ref: Table 4.3N
    formula: 1 if quality_control == 'special' else 0
  structural_class:
    title: Structural class
    symbol: S
    ref: Table 4.3N
    national: true
    formula: 4 + S_life - S_strength - S_slab - S_control
    require:
      that: 1 <= structural_class <= 6 and structural_class == floor(structural_class)
      else: The structural class is a whole number from 1 to 6.
  c_min_S4:
    title: Least cover for durability in the structural class S4
    ref: Table 4.4N
    table:
      of: exposure
      rows:
        X0: 10
        XC1: 15
        XC2, XC3: 25
        XC4: 30
        XD1, XS1: 35
        XD2, XS2: 40
        XD3, XS3: 45
    unit: mm
  c_min_dur:
    title: Least cover for durability
    ref: Table 4.4N
    national: true
    formula: max(c_min_S4 + (structural_class - 4) * 5 mm, 10 mm)
    unit: mm
    require: c_min_dur >= 0
    plausible: [10 mm, 100 mm]

  # ---- 4.4.1.2(3) and 4.4.1.3 Bond, and the allowance for deviation
  c_min_b:
    title: Least cover for bond
    ref: Table 4.2
    formula: phi + 5 mm if d_g > 32 mm else phi
    unit: mm
    given: at least
  delta_c_dev:
    title: Allowance for deviation
    symbol: Δc_dev
    ref: 4.4.1.3(1)
    national: true
    formula: 10 mm
    unit: mm
    require: delta_c_dev >= 0
    plausible: [1 mm, 30 mm]
  c_nom_bar:
    title: Cover that the main bars need
    ref: 4.4.1.1(2), 4.4.1.2(2)
    eq: 4.1, 4.2
    formula: max(c_min_b, c_min_dur, 10 mm) + delta_c_dev + delta_c_surface
    unit: mm
    given: at least
  c_nom_link:
    title: Cover that the links need
    apply: c_nom_bar
    with: {phi: phi_w}
    given: at least
  c_nom_steel:
    title: Cover to the outermost steel that all bars need
    ref: 4.4.1.1(2)
    formula: max(c_nom_link, c_nom_bar - phi_w) if phi_w > 0 else c_nom_bar
    unit: mm
    given: at least
  c_ground:
    title: Least cover against the ground
    ref: 4.4.1.3(4)
    national: true
    formula: 75 mm if cast_against == 'soil' else 40 mm
    unit: mm
    require: c_ground >= 0
  c_nom:
    title: Nominal cover
    ref: 4.4.1.3
    formula: c_nom_steel if cast_against == 'formwork' else max(c_nom_steel, c_ground)
    unit: mm
    provide: {where: as cover to the outermost steel, when: not given(c_prov)}
    given: at least
  c_v:
    title: Nominal cover, rounded up for spacers
    ref: 4.4.1.1(2)
    formula: ceil(c_nom / 5 mm) * 5 mm
    unit: mm
    given: at least
  c:
    title: Cover to the main bars
    ref: 4.4.1.1(1)
    formula: c_nom + phi_w
    unit: mm
    given: at least

verifications:
  cover_provided:
    title: Cover provided
    ref: 4.4.1.1(2)
    when: given(c_prov)
    verify: c_nom <= c_prov
    limit: true
    shortfall: true
    advice: Provide at least c_nom.

inputs:
  design_life:
    title: Design working life in years
    group: Environment
    ref: Table 4.3N
    choices: ["50", "100"]
    default: "'50'"
  phi:
    title: Diameter of the main bars
    symbol: φ
    group: Reinforcement
    unit: mm
    notation: [bars.diameter, bars.counted]
    example: 20 mm
    require: phi > 0
    plausible: [5 mm, 55 mm]
  phi_w:
    title: Diameter of the links
    group: Reinforcement
    unit: mm
    notation: bars.diameter
    default: 0 mm
    example: 8 mm
    require: phi_w >= 0
    plausible: [5 mm, 25 mm]
  c_prov:
    title: Cover provided to the outermost steel
    group: Reinforcement
    unit: mm
    require: c_prov > 0
    plausible: [10 mm, 150 mm]
  d_g:
    title: Greatest size of the aggregate
    group: Materials
    ref: Table 4.2
    unit: mm
    default: 20 mm
    require: d_g > 0
    plausible: [4 mm, 63 mm]
  member:
    title: Kind of member
    group: Construction
    ref: Table 4.3N
    choices: [beam, slab]
    default: beam
  quality_control:
    title: Control of the concrete's production
    group: Construction
    ref: Table 4.3N
    choices: [normal, special]
    default: normal
  cast_against:
    title: What the concrete is cast against
    group: Construction
    ref: 4.4.1.3(4)
    choices: [formwork, blinding, soil]
    default: formwork
  delta_c_surface:
    title: Added cover for an uneven or abraded surface
    symbol: Δc_surface
    group: Construction
    ref: 4.4.1.2(11), 4.4.1.2(13)
    unit: mm
    default: 0 mm
    require: delta_c_surface >= 0
    plausible: [1 mm, 50 mm]

check:
  group: Detailing
  ref: 4.4.1
  results: [c_min_dur, c_nom, c_v, c]
  chapters:
    - {title: Durability, ref: 4.4.1.2(5), finds: [c_min_dur]}
    - {title: Cover of each bar, ref: "4.4.1.2, 4.4.1.3", finds: [c_nom_bar, c_nom_link]}
    - {title: Nominal cover, ref: 4.4.1.3, finds: [c_nom, c_v, c, cover_provided]}
  assumptions:
    - The bars are single, of carbon steel and without a coating, and the links lie outside them.
    - The concrete is fit for the exposure class.
  not_checked:
    - Fire, which may ask for more cover
    - Prestressing steel, and attack by frost or chemicals
  # A corner of the section. Its outline is schematic.
  sketch:
    - polygon: [[0, 0], [&size "3 * (c + phi)", 0], [*size, *size], [0, *size]]
    - when: phi_w > 0
      polygon: [[c_nom, 0], [c, 0], [c, &in "3 * (c + phi) - c"], [*size, *in],
                [*size, &out "3 * (c + phi) - c_nom"], [c_nom, *out]]
      style: outline
      label: phi_w
    - {circle: [c + phi / 2, 3 * (c + phi) - c - phi / 2], radius: phi / 2, style: steel, label: phi}
    - {dimension: [[0, *size], [c_nom, *out]], side: below, label: c_nom}
    - {when: phi_w > 0, dimension: [[0, 0], [c, 0]], side: above, label: c}
