title: Box girder in torsion and shear
source: The calculation in this file's comments; no publication
check: torsion
annex: EN
inputs:
  concrete: C30/37
  steel: B500B
  section: box
  b: 800 mm
  h: 1000 mm
  d: 930 mm
  t_wall: 150 mm
  b_w: 300 mm
  c_axis: 45 mm
  A_sl: 40 cm^2
  V_Ed: 500 kN
  T_Ed: 250 kNm
# A_k = 650 * 850 = 552500, u_k = 3000, z = 837, and the flattest strut has cot(theta) = 2.5.
# How the figures are made: by the arithmetic beside them.
# tests/checks/reference/examples.py works them out again, apart from the clause files.
tolerance: 0.1 %
expect:
  status: ok
  T_Rd_max: 603.6 kNm       # 2 * 0.528 * 20 * 552500 * 150 * 2.5 / 7.25
  V_Rd_max: 914.4 kN        # 300 * 837 * 0.528 * 20 * 2.5 / 7.25
  interaction: 0.961        # 250 / 603.6 + 500 / 914.4
  a_sw_T: 2.081 cm^2/m      # 250e6 / (2 * 552500 * 434.78 * 2.5)
  a_sw: 9.659 cm^2/m        # 500000 / (837 * 434.78 * 2.5) + 2 * 0.20814
  A_sl_T: 39.03 cm^2        # 250e6 * 3000 * 2.5 / (2 * 552500 * 434.78)
