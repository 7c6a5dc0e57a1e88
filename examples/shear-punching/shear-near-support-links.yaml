title: Stirrups for a load close to the support, Eq. 6.19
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
  V_Ed: 500 kN
  V_Ed_av: 400 kN
  a_v: 660 mm
# How the figures are made: by 6.2.3(8), with the stirrups spread over 0.75 a_v.
# tests/checks/reference/examples.py works them out again, apart from the clause files.
tolerance: 0.5 %
expect:
  beta: 0.6
  V_Ed_beta: 340 kN
  A_sw_av: 7.82 cm^2
  a_sw_req: 15.798 cm^2/m
