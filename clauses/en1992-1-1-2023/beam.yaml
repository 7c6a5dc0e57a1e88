module: beam
title: Beam
uses: [materials, section.h, section.N_Ed, section.sigma_0, bending.M_Ed, bending.stress_block, bending.steel_branch,
       resistance.d_g, shear.V_Ed, shear.V_Ed_red, shear.legs, members]

refs:
  4.4.1: 6.5
  6.3.2: 8.3
  6.1: 8.1.1
  6.2.1: 8.2.1
  6.2.2: 8.2.2
  6.2.3: 8.2.3
  8.2: 11.2
  8.2(2): 11.2(2)
  8.5: 12.3
  9.2.1.1: 12.2
  9.2.1.2: 12.3
  9.2.1.3: 12.3
  9.2.1.4: 12.3
  9.2.2: 12.2
drops: [torsion, cover, cracking, deflection, M_qp, M_k, N_qp, N_k, layer_qp, face_qp, l_h, w_k, l_d_lim, beam_face.s,
        beam_face.phi_sum, cracked, uncracked,
        greatest_steel, s_T_along, s_T_across, s_T_max, A_sl_T_side, A_sl_T_face_45, A_s_side, A_s_spare_T,
        cot_theta_T, torsion_bars_along, torsion_bars_across]

check:
  ref: 8.1, 8.2, 11.2, 12.2, 12.3
  example: {D_lower: 16 mm}
  details: [A_s_E]
  results: [d, A_s_req_bottom, A_s_bottom, A_s_req_top, A_s_top, M_Rd, V_Rd_c, V_Rd_max, cot_theta, a_sw, a_sw_prov, a_l,
            weight]
  chapters:
    - {title: Layers of steel, ref: 11.2, finds: [A_s_bottom, A_s_top, d]}
    - {title: Steel for bending, ref: "8.1.1, 12.2", finds: [bending]}
    - title: Resistance to bending
      ref: 8.1.1
      finds: [resistance.axial, resistance.x, resistance.F_c, resistance.F_s, M_Rd, resistance.bending,
              resistance.bending_opposite]
    - {title: Shear, ref: "8.2, 12.2", finds: [shear, lever_arm]}
    - title: Longitudinal bars
      ref: 11.2, 12.2, 12.3
      finds: [steel_bottom, steel_top, top_in_stirrups, a_l, end_tie, resistance.room_bottom, room_bottom_2,
              resistance.room_top, room_top_web, room_top_2, resistance.room_above_bottom, room_between_faces, room_side,
              bars_for_legs, held_bars, weight]
    - {title: About the weak axis, ref: "8.1.1, 8.2", finds: [weak_moment, weak_shear, weak_spacing]}
    - {title: Cover, ref: 6.5, finds: [bond_cover]}
  not_checked:
    - Torsion, cover for durability, crack width, deflection, anchorage and laps, which are not covered under the 2023 edition
    - Prestress, fatigue, fire and openings
    - Second-order effects and lateral buckling
    - The effective width of a flange, and its connection to the web

includes:
  shear:
    # V_Ed_red acts d from the support, where a sagging moment has grown.
    with: {M_Ed: M_Ed_y + abs(V_Ed) * d if given(V_Ed_red) and M_Ed_y >= 0 else M_Ed_y}

inputs:
  T_Ed:
    title: Torsional moment, which must be zero
  end_support:
    default: "'yes'"

clauses:
  M_Ed_y: {warn: []}
  T_Ed_x:
    require:
      that: T_Ed_x == 0
      else: The check torsion is not covered under the 2023 edition, so T_Ed must be zero.
  c_nom_b:
    formula: max(phi_max - bars_stirrups.phi, bars_stirrups.phi) + delta_c_b
  A_sl_T_face: {formula: 0}
  A_sl_T_45: {formula: 0}
  a_sw_y:
    ref: 8.2.3
    formula: abs(V_Ed_y) / (2 * (d_y - e_side) * f_ywd * cot_theta)
  cot_theta_E: {formula: 2 * (A_s_bottom * f_yd - F_E_z - F_E_0) / abs(V_Ed)}
  cot_theta_l: {formula: cot_theta_E if end_support == 'yes' and abs(V_Ed) > V_0 else cot_theta_max}
  cot_theta_s: {formula: "max(1, shear.cot_theta_min, shear.a_sw_45 / a_sw_prov)"}
  z: {ref: 8.2.1(3)}
  weight:
    not_verified: cover for durability, crack width and deflection, which are not covered under the 2023 edition
    warn:
      when: max(A_s_bottom, A_s_top) > bending.A_s_max
      say: The steel of one face exceeds A_s_max. The 2023 edition sets no limit, but so many bars are hard to place.

verifications:
  bond_cover: {when: true}
