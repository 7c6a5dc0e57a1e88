title: A beam whose stirrups are enough under 2004, but not under 2023
source: Computed by tests/checks/reference/edition_2023.py; our own calculation, not published
check: beam
annex: EN-2023
inputs:
  concrete: C30/37
  steel: B500B
  D_lower: 16 mm
  b_w: 300 mm
  h: 600 mm
  c_nom: 35 mm
  bars_bottom: 4Ø25
  bars_top: 2Ø12
  bars_stirrups: Ø10/175
  M_Ed: 320 kNm
  V_Ed: 460 kN
# How the figures are made: the 2023 rules for shear in plain Python, and bending by integrating the concrete's stress.
# tests/checks/reference/examples.py works them out again, apart from the clause files.
tolerance: 0.1 %
expect:
  status: fails
  A_s_req_bottom: 15.51 cm^2
  M_Rd: 400.6 kNm
  V_Rd_c: 107.48 kN
  cot_theta: 2.265
  a_sw: 9.566 cm^2/m
