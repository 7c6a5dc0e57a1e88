title: T-beam with the neutral axis in the web
source: The calculation in this file's comments; no publication
check: bending
annex: EN
inputs:
  concrete: C30/37
  steel: B500B
  b: 1000 mm
  b_w: 300 mm
  h_f: 100 mm
  h: 700 mm
  d: 630 mm
  M_Ed: 1300 kNm
  stress_block: rectangular
# The outstands carry 700 * 100 * 20 = 1400 kN on an arm of 580 mm, which leaves 488 kNm to the web.
# There mu = 488e6 / (300 * 630^2 * 20) = 0.20492, and omega = 1 - sqrt(1 - 2 mu) = 0.23178.
# How the figures are made: by the arithmetic beside them.
# tests/checks/reference/examples.py works them out again, apart from the clause files.
tolerance: 0.1 %
expect:
  status: ok
  x: 182.5 mm               # 0.23178 * 630 / 0.8
  A_s1: 52.35 cm^2          # (1400000 + 0.23178 * 300 * 630 * 20) / 434.78
