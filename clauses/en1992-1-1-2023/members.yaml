module: members
title: Members

refs: {3.2.7: 5.2.4}
drops: [phi_creep]
refuses:
  exposure: The check cover is not covered under the 2023 edition. Leave out exposure to verify the rest.
  M_qp: &cracking The check cracking is not covered under the 2023 edition. Leave out M_qp, M_k and N_qp to verify the rest.
  M_k: *cracking
  N_qp: *cracking
  N_k: *cracking
  w_max: The check cracking is not covered under the 2023 edition. Leave out w_max to verify the rest.
  l_eff: The check deflection is not covered under the 2023 edition. Leave out l_eff to verify the rest.

clauses:
  delta_c_b:
    title: Cover for bond beyond the diameter of the bar
    symbol: Δc_b
    ref: 6.5
    note: The allowance for deviation and the addition for coarse aggregate are those of the 2004 edition.
    formula: 15 mm if resistance.d_g > 32 mm else 10 mm
    unit: mm
    given: at least
