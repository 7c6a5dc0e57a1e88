- title: A German column with end moments is exempt from biaxial bending only by its design moments
  ref: 5.8.9(3)
  say: >-
    Under DE, the first-order moments decided whether the axes could be verified apart, which passed columns that are
    slender about their weak axis. Run each German column with an end moment again.
  ids: [column.r_ey, column.r_ez, column.pair_y, column.pair_z, column.interaction, column.biaxial]

- title: A constant moment deflects a slender column more
  ref: 5.8.8.2(4)
  say: >-
    Where both end moments are given and nearly equal, and c is not given, c is now 8 in place of 10. The second-order
    moment is a quarter greater, so run such columns again.
  ids: [column.c_y, column.c_z, column.e_2y, column.e_2z]

- title: The bars of a round column count in the worst turn of their cage
  ref: "6.1"
  say: >-
    Typed bars were taken as an even ring, which overrates six bars by up to 4.5 % and eight by 2.5 %. Run round columns
    with a utilisation above 0.9 again.
  ids: [column.k_ring, column.M_Rd_y, column.M_Rd_z, column_section.M_Rd, column_section.k_ring]

- title: Typed bars must be able to lie as their layout says
  ref: 9.5.2
  say: >-
    More than four bars with the layout corners are refused, as are thicker bars between the corners of all_faces. Both
    could overrate the section. Choose the layout that is built, or count the bars between the corners as the thinner.
  ids: [column.n_bars, column.room]

- title: The bars of a column have the cover for bond
  ref: 4.4.1.2
  say: >-
    A column fails if d_1 leaves less than the cover that any exposure needs, with the allowance for deviation. It concerns
    thick bars most: 32 mm need a d_1 of 58 mm. Increase d_1, and run the column again.
  ids: [column.bar_cover, column.d_1_min, column.phi_max, column.c_min_b, column.delta_c_dev]

- title: A German column is at least 200 mm thick, and its bars lie at most 300 mm apart
  ref: 9.5.1(1), 9.5.2(4)
  say: >-
    Under DE, a side below 200 mm fails unless casting is lying. Where a side exceeds 400 mm, typed bars that lie more
    than 300 mm apart fail.
  ids: [column.least_side, column.casting, column.bar_distance, column.s_bars_max]

- title: Round-off is no end moment
  ref: 5.8.9(3)
  say: >-
    End moments that stress the section by about 0.005 MPa or less count as zero. They could make a round or a German column be verified about both axes
    together, which was on the safe side.
  ids: [column.M_slight, column.M_max_y, column.M_max_z]

- title: The links of a column are among what must be provided
  ref: 9.5.3
  say: >-
    Their least diameter and greatest spacing were results, but the verdict did not name them. No value changes. Make
    sure that the drawing has them.
  ids: [column.s_cl_tmax]

- title: A column has at least four bars
  ref: 9.5.2(4)
  say: With phi_l, the steel to provide of a lightly loaded column could be less than four such bars.
  ids: [column.A_s]

- title: An effective length is at least half the clear height
  ref: 5.8.3.2(3)
  say: A shorter one, such as a factor typed as a length, only got a warning. It is now refused.
  ids: [column.l_0y, column.l_0z]

- title: An annex's rule about y holds about z with the values of z
  ref: "5.8"
  say: >-
    This concerns only an annex of your own that overrides a value about y. If its formula read a value that the shipped
    one does not, such as h_y in column.e_iy, that value was taken about z too. Run the columns of such an annex again.
  ids: [column_axis]
