- title: Cracks are verified at both faces of a section in tension
  ref: 7.3.4
  say: >-
    A beam or slab that N_qp stretches throughout was verified only at the face that M_qp stretches.
    Now w_k is the wider crack of both faces. Run such members again.
  ids: [cracking.w_k_2, cracking.w_k_max, cracking.crack_width_2, beam.w_k, slab.w_k, beam.face_qp, slab.face_qp]

- title: Bars far apart make no finer cracks than close ones
  ref: 7.3.4(3)
  say: >-
    Where the bars lie further apart than 5 (c + φ/2), Eq. 7.14 was taken even if it gave less than Eq. 7.11, with a
    warning. Now the greater counts. This widens the cracks of thin slabs with widely spaced bars; run them again.
  ids: [cracking.s_r_max]

- title: The limits of the stresses hold under the quasi-permanent load too
  ref: 7.2(2), 7.2(5)
  say: >-
    Without M_k no stress was verified. A section now fails if M_qp alone takes its steel beyond 0.8 f_yk, or its
    concrete beyond 0.6 f_ck under chlorides or frost. Look at sigma_s in old records without M_k.
  ids: [cracking.steel_stress_qp, cracking.concrete_stress_qp]

- title: Creep is not linear under a high compression
  ref: 3.1.4(4), 7.2(3)
  say: >-
    A lasting compression above 0.45 f_ck only got a warning. The crack width, the stress of the steel and the
    deflection are now verified with the creep of Eq. 3.7 as well. Run the cases with that warning again.
  ids: [elastic_section.creep_law, elastic_section.phi_nl, cracking.w_k_nl, cracking.crack_width_nl, cracking.alpha_t,
        cracking.sigma_s_k_t, deflection.a_nl, deflection.sag_nl]

- title: Round-off in the service forces counts as zero
  ref: 7.1(2)
  say: >-
    A moment or an axial force that stresses the web by 0.005 MPa at most now counts as zero. The values of such
    records change a little.
  ids: [elastic_section.M_ser, elastic_section.N_ser]

- title: A load cracks the section before creep
  ref: 7.1(2), 7.4.3(3)
  say: >-
    With the method curvature, the cracking moment was that of the section after creep, which is too high. Members
    were taken as uncracked, or as less cracked than they are. Run all of them again.
  ids: [deflection.M_cr, deflection.M_cr_0, deflection.M_cr_t]

- title: Shrinkage bends a member where its moment is small, too
  ref: 7.4.3(7)
  say: >-
    With the method curvature, the curvature from shrinkage was spread like the moment. That gave half of its
    deflection in a cantilever, and down to five sixths in a simple span. Run both kinds again.
  ids: [deflection.a, deflection.a_sum, deflection.kappa_cs]

- title: The flange of a cantilever is in tension
  ref: 7.4.2(2)
  say: >-
    In the check deflection, a cantilever's flange was taken as compressed unless flange was given. Now it is in
    tension, and the web alone counts. Run such cantilevers again, and give flange if it is compressed.
  ids: [deflection.flange_side, deflection.A_d, deflection.F_1]

- title: Spare steel raises the ratio of span to depth by a half at most
  ref: 7.4.2(2)
  say: >-
    A factor F_3 above 1.5 only got a warning, though the stiffness grows far more slowly than the steel. A member
    that passes only with such a factor now fails. Work out its deflection with the method curvature.
  ids: [deflection.spare_steel, deflection.l_d_spare]

- title: Span to depth is not verified at a section without a moment
  ref: 7.4.2(2)
  say: >-
    A beam or slab with l_eff and no moment was verified with its least steel, which says nothing about the span.
    Verify the section at midspan, or at the support of a cantilever.
  ids: [beam.l_d_lim, slab.l_d_lim, deflection.span_to_depth]

- title: A deep beam or a corbel is refused as a beam
  ref: 5.3.1(3)
  say: >-
    A beam whose l_eff is less than three times its depth only got a warning. The rules for beams do not hold for it.
    Design it with struts and ties, and likewise a cantilever that is shorter than it is deep.
  ids: [beam.l_h]

- title: The German enlargement of the tension area never shrinks it
  ref: 7.3.2(3)
  say: >-
    Under DE, h_c_ef of a thin slab could fall below (h - x)/3, which made its cracks a few percent too fine.
    Run thin slabs again whose crack width is near the limit.
  ids: [cracking.h_c_ef]

- title: German cover needs a concrete that is fit for its exposure
  ref: 4.4.1.2(5), E.1(2)
  say: >-
    Under DE, concrete_margin took 5 mm off the cover even where the concrete was not two classes above the least,
    and a concrete below the least class passed. Both are now held against the exposure. Give air for a concrete with
    entrained air.
  ids: [cover.c_min_dur, cover.f_ck_margin, cover.f_ck_least, cover.concrete_class]

- title: A short German cantilever has a narrower flange
  ref: 5.3.2.1(2)
  say: >-
    Under DE, l_0 of a cantilever is at most 1.5 times its length. The effective width of a cantilever shorter than
    0.3 times the span behind it was too great. Run it again, with the checks that used it.
  ids: [flange_width.l_0, flange_width.l_0_cantilever]

- title: The German cover in X0 is no more than in XC1
  ref: NDP 4.4.1.3(1)
  say: The allowance for deviation in X0 was 15 mm, and is now 10 mm.
  ids: [cover.delta_c_dev]
