# Earlier releases wrote these rules once for each axis or face, and users' annexes name them by the id of the first.
# What such an annex says of the first is carried over to its twin. Any other id holds for its own axis or face alone.

# The twin followed the first then too.
as_before: [column.k_ay, column.k_by, column.l_0y, column.lambda_y, column.alpha_hy, column.e_iy, column.M_max_y,
            column.M_min_y, column.M_iy, column.M_0Ed_y, column.r_my, column.lambda_lim_y, column.order_y, column.K_phi_y,
            column.d_y, column.curvature_y, column.c_y, column.K_1y, column.e_2y, column.M_2y, column.M_0e_y,
            column.M_net_y, column.M_Ed_y, column.M_with_y, column.r_e, column.r_e0, column.r_ey, column.pair_y,
            column.eta_y]

# The twin did not follow, so each run says that it now does. Of a face, these are only the places of its bars:
# what an annex asks of the bottom steel may be meant for the bottom, and must not take the place of the top's rule.
with_a_warning: [column.h_y, column.e_0y, column.M_Rd_y, column.plane_y, column.N_R_y, column.bending_y,
                 beam.e_bottom_1, beam.e_bottom_2, beam.e_bottom, beam.t_bottom, slab.e_bottom]
