title: Steel for a slender column bent about both axes
source: Our own calculation; not published
check: column
annex: EN
inputs:
  concrete: C30/37
  steel: B500B
  b: 300 mm
  h: 400 mm
  d_1: 50 mm
  layout: all_faces
  bracing: braced
  l: 6 m
  l_0: 5 m
  phi_ef: 1.2
  phi_l: 20 mm
  N_Ed: -1500 kN
  M_02y: 90 kNm
  M_01y: 30 kNm
  M_02z: 40 kNm
  M_01z: -10 kNm
# How the figures are made: nominal curvature and Eq. 5.39 on a section of 400 strips, with the steel found by
# bisection.
# tests/checks/reference/examples.py works them out again, apart from the clause files.
tolerance: 0.5 %
expect:
  A_s_req: 33.982 cm^2
  d_y: 322.47 mm
  M_Ed_y: 138.7 kNm
  M_Ed_z: 107.84 kNm
  a: 1.239
  interaction: 1
  s_cl_tmax: 300 mm
