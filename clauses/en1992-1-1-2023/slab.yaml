module: slab
title: Slab, a strip one metre wide
uses: [materials, section.h, section.sigma_0, bending.stress_block, bending.steel_branch, resistance.d_g, members]

refs:
  4.4.1: 6.5
  5.6.3: 8.1.1
  6.1: 8.1.1
  6.2.2: 8.2.2
  8.2: 11.2
  8.2(2): 11.2(2)
  9.2.1: 12.3
  9.3.1.2: 12.4
  9.3.1.1: Table 12.2
  9.3.1.1(1): 12.2
  9.3.1.1(4): 12.4
drops: [cover, cracking, deflection, M_qp, M_k, N_qp, N_k, layer_qp, face_qp, cracked, uncracked, w_k, l_d_lim, greatest_steel]

check:
  ref: 8.1, 8.2.2, 11.2, 12.2, 12.4
  example: {D_lower: 16 mm}
  results: [d, a_s_req_bottom, a_s_bottom, a_s_req_top, a_s_top, M_Rd, V_Rd_c, a_s_across, a_l, weight]
  chapters:
    - {title: Layers of steel, ref: 11.2, finds: [a_s_bottom, a_s_top, d]}
    - {title: Steel for bending, ref: "8.1.1, 12.2", finds: [bending]}
    - title: Resistance to bending
      ref: 8.1.1
      finds: [resistance.axial, resistance.x, resistance.F_c, resistance.F_s, M_Rd, resistance.bending,
              resistance.bending_opposite]
    - {title: Shear, ref: 8.2.2, finds: [V_Rd_c, without_stirrups, shear.strut, shear.depth_for_stirrups]}
    - title: Longitudinal bars
      ref: 11.2, 12.2, 12.4
      finds: [steel_bottom, steel_top, without_compression_bars, a_l, end_tie, spacing, room_bottom, room_top, a_s_across, weight]
    - {title: Cover, ref: 6.5, finds: [bond_cover]}
  not_checked:
    - Cover for durability, crack width, deflection, anchorage and laps, which are not covered under the 2023 edition
    - Prestress, fatigue, fire and openings
    - Punching

includes:
  shear:
    with: {M_Ed: M}

inputs:
  end_support:
    default: "'yes'"

clauses:
  M: {warn: []}
  c_nom_b:
    formula: max(phi_bottom, phi_top) + delta_c_b
  s_max:
    note: The limit of the 2004 edition is kept, for want of a source.
  weight:
    not_verified: cover for durability, crack width and deflection, which are not covered under the 2023 edition
    warn:
      when: max(A_s_bottom, A_s_top) > bending.A_s_max
      say: The steel of one face exceeds A_s_max. The 2023 edition sets no limit, but so many bars are hard to place.

verifications:
  bond_cover: {when: true}
