title: Stirrups at 0.8 f_yk, Eq. 6.10N
source: Our own calculation; not published
check: shear
annex: EN
inputs:
  concrete: C30/37
  steel: B500B
  b_w: 300 mm
  h: 600 mm
  d: 550 mm
  A_sl: 20 cm^2
  V_Ed: 850 kN
  stirrup_stress: reduced
# How the figures are made: by Eq. 6.8 to 6.10 and 6.12, with the strut angle found by bisection.
# tests/checks/reference/examples.py works them out again, apart from the clause files.
tolerance: 0.5 %
expect:
  status: ok
  nu_1: 0.6
  f_ywd: 400 MPa
  cot_theta: 1.3626
  a_sw_req: 31.506 cm^2/m
  a_sw_max: 45 cm^2/m
