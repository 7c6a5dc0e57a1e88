title: Slab strip under the 2023 edition
source: Computed by tests/checks/reference/edition_2023.py; our own calculation, not published
check: slab
annex: EN-2023
inputs:
  concrete: C30/37
  steel: B500B
  D_lower: 16 mm
  h: 220 mm
  c_nom: 25 mm
  bars_bottom: Ø12/150
  M_Ed: 45 kNm/m
  V_Ed: 85 kN/m
# How the figures are made: the 2023 rules for shear in plain Python, and bending by integrating the concrete's stress.
# tests/checks/reference/examples.py works them out again, apart from the clause files.
tolerance: 0.1 %
expect:
  status: ok
  a_s_req_bottom: 5.702 cm^2/m
  M_Rd: 58.71 kNm/m
  V_Rd_c: 144.46 kN/m
