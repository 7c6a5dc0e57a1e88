title: Flat slab over an interior column, with links
source: Computed by tests/checks/reference/edition_2023.py; our own calculation, not published
check: punching
annex: EN-2023
inputs:
  concrete: C30/37
  steel: B500B
  D_lower: 16 mm
  c_1: 400 mm
  c_2: 400 mm
  d: 220 mm
  rho_l: 0.8 %
  V_Ed: 700 kN
  c_v: 25 mm
# How the figures are made: the 2023 rules for punching in plain Python.
# tests/checks/reference/examples.py works them out again, apart from the clause files.
tolerance: 0.1 %
expect:
  status: ok
  V_Rd_c: 647.9 kN
  v_Rd_max: 1.973 MPa
  A_sw: 7.131 cm^2
  r_last: 364.3 mm
