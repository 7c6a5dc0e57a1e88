title: Edge column, Eq. 6.44
source: Our own calculation; not published
check: punching
annex: EN
inputs:
  concrete: C30/37
  steel: B500B
  d: 220 mm
  rho_l: 0.9 %
  position: edge
  c_1: 400 mm
  c_2: 300 mm
  V_Ed: 350 kN
  M_Ed_c1: 80 kNm
  M_Ed_c2: 25 kNm
# How the figures are made: by Eq. 6.44, with W_1 integrated along the perimeter.
# tests/checks/reference/examples.py works them out again, apart from the clause files.
tolerance: 0.5 %
expect:
  u_1_red: 2082.3 mm
  W_1_c2: 1089000 mm^2
  beta: 1.2735
