- title: Punching links have their least area, and enough legs in every perimeter that is needed
  ref: 9.4.3
  say: >-
    Where Eq. 9.11 may ask for more than A_sw, its area for each metre of a perimeter is to be provided. Links that are given
    fail if the last perimeter that is needed has less, or legs more than 2 d apart. Under DE, the legs of the first two
    perimeters are counted too. Check lightly loaded links and long rails again.
  ids: [punching.A_sw_min_m, punching.A_sw_min_last, punching.least_links, punching.enough_legs_beyond, punching.u_last,
        punching.r_end, punching.r_within, punching.n_r_req, punching.s_t_last, punching.enough_legs_near, punching.s_t_near]

- title: Eq. 6.52 counts no more perimeters than there are
  ref: 6.4.5(1)
  say: >-
    The equation takes perimeters over a length of 1.5 d. If n_r of them cover less, each needs more steel; without n_r, the
    verdict names how many to provide. It concerns perimeters closer than 0.75 d.
  ids: [punching.s_r_ef, punching.A_sw, punching.v_Rd_cs, punching.n_r_min, punching.n_r_ef]

- title: Under the 2023 edition, punching links keep the whole layout of 2004
  ref: 12.5.1
  say: >-
    The links reach to a second perimeter at least, and their tangential spacing and least leg are verified. Run each
    case of the 2023 edition with links again.
  ids: [punching.r_last, punching.r_last_min, punching.s_t, punching.s_t_mean, punching.spacing_around,
        punching.enough_legs, punching.least_leg, punching.A_sw_leg, punching.A_sw_prov]

- title: A slab with punching links is at least 200 mm deep
  ref: 9.3.2(1)
  say: >-
    A slab that needs links fails if h is below 200 mm or, without h, if d is below 150 mm. Give h, and deepen the slab
    if it fails.
  ids: [punching.slab_depth, punching.h_slab]

- title: Only a reduced perimeter counts at a wall or a large column
  ref: 6.4.2
  say: >-
    A side above 3 d and above four times the other is refused until a reduced u_1 is given, and u_0 is reduced with it.
    Under DE, a given u_1 above the annex's reduced perimeter is refused. The links' reach is to be provided by u_out wherever
    u_1 is given. Check such supports again.
  ids: [punching.u_1, punching.u_1_max, punching.u_0, punching.u_c_ef, punching.c_1_ef, punching.c_2_ef, punching.u_out]

- title: The edge of a slab passes only a limited moment to its column
  ref: I.1.2(5)
  say: A moment across a free edge fails above 0.17 b_e d² f_ck, where it only had a warning. Redistribute it into the span.
  ids: [punching.edge_moment_c1, punching.edge_moment_c2, punching.M_t_max, punching.M_t_max_c2]

- title: The German factor of the punching resistance has no floor
  ref: 6.4.4(1)
  say: >-
    Under DE, C_Rd,c of an interior column with a perimeter below 2.33 d was held at 0.15 / γ_c, which no source confirms.
    It is lower now, so run such columns again.
  ids: [punching.C_Rd_c]

- title: Tension in the slab lowers the stress up to which no links are needed
  ref: 6.4.5(4), and 8.4.1(2) of 2023
  say: >-
    Under the 2023 edition, a tension now lowers v_min as it lowers v_Rd_c. Under DE, a tension that leaves the links
    nowhere to end is refused. Run slabs in tension again.
  ids: [punching.v_min_ef, punching.link_need, punching.links_limit, punching.A_sw]

- title: Round-off is no moment into a column
  ref: 6.4.3(3)
  say: Moments of up to 0.005 MPa times d³ count as zero. That changes beta by a trifle, and no verdict.
  ids: [punching.M_slight, punching.M_Ed_max, punching.e_1, punching.e_2, punching.beta_M, punching.beta]
