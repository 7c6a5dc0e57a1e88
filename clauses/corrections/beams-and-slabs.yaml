- title: The bottom bars at an end support carry the tie force
  ref: 9.2.1.4
  say: >-
    Too few bottom bars at the end of a beam or slab got a warning at most. Run sections with much shear and little
    moment again. Where the stirrups allow it, a steeper strut is taken, so that the bars suffice.
  ids: [beam.end_tie, beam.a_l, beam.A_sl_V, slab.end_tie, slab.A_sl_V]

- title: The strut of a beam is as steep as its longitudinal bars need
  ref: 6.2.3(2), 6.3.2(2)
  say: >-
    The flattest strut was always taken. It could fail a sound beam in torsion, and leave too few bars at an end
    support. The strut angle, the stirrups needed and the shift a_l of such beams change.
  ids: [shear.cot_theta, torsion.cot_theta]
  checks: [beam]

- title: Under an axial force, the stirrups work with the real lever arm
  ref: 6.2.3(1)
  say: >-
    A beam took 0.9 d for shear even under an axial force, and accepted any z_w. Now the lever arm of the design in
    bending counts where it is shorter. Run beams with N_Ed or z_w again.
  ids: [shear.z, beam.lever_arm]
  checks: [beam]

- title: Torsion needs bars at most 350 mm apart, inside the stirrups
  ref: 9.2.3(4), 6.3.2(3)
  say: >-
    A beam in torsion passed without side bars, and with top bars that lie in its flange. Run such beams again, and
    add bars_side.
  ids: [beam.torsion_bars_along, beam.torsion_bars_across, beam.top_in_stirrups, beam.room_side]

- title: Each leg of a stirrup holds a bar
  ref: 8.5(1)
  say: A beam with more legs than bars at one face only got a warning. It now fails.
  ids: [beam.bars_for_legs]

- title: Compression bars count where stirrups hold them, and only there
  ref: 9.2.1.2(3)
  say: >-
    A slab that needs compression bars only got a warning, and now fails. A beam whose resistance is enough with its
    compression bars could fail, and now passes; the steel that it needs is a little less.
  ids: [slab.without_compression_bars, beam.A_s1, beam.held_bars]

- title: The cover for bond is verified in any exposure
  ref: 4.4.1.2(3)
  say: Without exposure, no cover of a beam or slab was verified. Look at those with thick bars and little cover.
  ids: [beam.bond_cover, slab.bond_cover]

- title: A section without a moment needs its least steel at one face only
  ref: 9.2.1.1(1)
  say: At the tip of a cantilever, the least steel was asked for at the bottom. Such sections now pass.
  ids: [beam.A_s_min, slab.a_s_req_bottom, slab.s_main]

- title: Round-off in a force decides nothing
  ref: 6.1 to 6.3
  say: >-
    A force that stresses the section by 0.005 MPa at most could pick the stretched face, ask for closer stirrups or
    have the case refused. The values of such records change.
  ids: [beam.M_Ed_y, beam.T_Ed_x, slab.M, torsion.s_l_max, torsion.stirrups, shear.cot_theta_max, shear.V_Rd_c,
        shear.k_vp, shear.cot_theta_N, bending.A_s_min, beam.torsion]

- title: A high compression weakens the strut
  ref: 6.2.3(3)
  say: >-
    Above 0.6 f_cd, the strut kept its strength, with a warning. It now loses strength as in Eq. 6.11cN, and the 2023
    edition refuses the case. Run the cases with that warning again.
  ids: [shear.alpha_cw, shear.sigma_cd]

- title: A slab with stirrups is at least 200 mm deep
  ref: 9.3.2(1)
  say: A thinner slab that needs stirrups only got a warning. It now fails.
  ids: [shear.depth_for_stirrups, shear.truss_in_slab]

- title: The stirrups for a load close to a support lie between the two
  ref: 6.2.3(8)
  say: Typed stirrups passed with a warning where too few of them lie in the middle of a_v. They now fail.
  ids: [shear.stirrups_near_support]

- title: Walls that overlap share their concrete in torsion
  ref: 6.3.2(4)
  say: In a narrow section with much cover, T_Rd_max was too high, with a warning. Run the cases with that warning again.
  ids: [torsion.t_ef_c]

- title: A thin German slab without stirrups needs no truss
  ref: NCI 6.2.3(1)
  say: The limit of the lever arm by the cover failed or refused thin slabs. They now pass.
  ids: [shear.z]
  checks: [shear, slab]

- title: An axial tension raises the German least steel
  ref: NDP 9.2.1.1(1)
  say: Under a tension, the least steel was that for bending alone, with a warning. Run the cases with that warning again.
  ids: [bending.A_s_min]

- title: A German flange in tension has a strut at 45°, unless its tension is given
  ref: NDP 6.2.4(4)
  say: With flange set to tension, a given sigma_cd that is no tension gave too little steel, with a warning.
  ids: [flange_shear.cot_theta_f_max]

- title: The shear force of a thin British web is limited
  ref: Table NA.1, 6.2.3(3)
  say: A shear force above 200 b_w² (in N and mm) only got a warning. It now fails.
  ids: [shear.thin_web]

- title: Czech and Slovak bars lie 1.5 diameters apart
  ref: 8.2(2)
  say: Under CZ and SK, one diameter between the bars was accepted. Run sections with typed bars again.
  ids: [resistance.k_1]

- title: The main bars of a Belgian slab lie at most 1.5 h apart
  ref: 9.3.1.1(3)
  say: Under BE, 2 h was accepted. Run slabs that are thinner than 167 mm again.
  ids: [slab.s_max]

- title: The webs of a box are narrower than the box
  ref: 6.3.2(1)
  say: With the outer width given as b_w, a box passed with a warning on the strength of a solid web. It is now refused.
  ids: [torsion.t_wall]

- title: An annex's rule for the place of the bottom bars holds for the top bars too
  ref: "6.1, 8.2"
  say: >-
    This concerns only an annex of your own that overrides the place of the bottom bars, such as beam.e_bottom_1, and says
    nothing of the same value at the top. The top kept the shipped rule. Run the members of such an annex again. If you meant the
    bottom alone, write the id as beam.bottom.e_1.
  ids: [beam_face, slab_face]

- title: An American bar number is not taken for a diameter
  ref: "8.2"
  say: >-
    A text such as '#5@8' was read as 5 mm bars at 80 mm. With a number up to 11 and a spacing that may be in inches, it is
    now refused. Write the diameter and the spacing in mm.
  ids: [shear.bars_stirrups, beam.bars_stirrups, slab.bars_bottom, slab.bars_top]

- title: An annex's change reaches the checks inside a beam or a slab, or is refused
  ref: "6.1"
  say: >-
    This concerns only an annex of your own. A change with checks set to beam or slab alone was ignored in the checks that
    they include, such as bending, and is now refused. A clause with replaces was passed over where beam or slab read the
    replaced value from such a check. Run the members of such an annex again.
  ids: []
