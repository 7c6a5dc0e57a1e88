title: Rough joint between a precast beam and its topping
source: The calculation in this file's comments; no publication
check: interface_shear
annex: EN
inputs:
  concrete: C30/37
  steel: B500B
  surface: rough
  b_i: 300 mm
  z: 450 mm
  V_Ed: 300 kN
  beta: 0.9
# How the figures are made: by the arithmetic beside them.
# tests/checks/reference/examples.py works them out again, apart from the clause files.
tolerance: 0.1 %
expect:
  status: ok
  v_Edi: 2.0 MPa            # 0.9 * 300000 / (450 * 300)
  v_Rdi_max: 5.28 MPa       # 0.5 * 0.528 * 20
  a_s_req: 14.38 cm^2/m     # (2.0 - 0.4 * 1.3517) * 300 / (0.7 * 434.78)
