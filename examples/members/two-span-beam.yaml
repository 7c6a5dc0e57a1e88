title: Two-span T-beam
source: Our own calculation; not published
note: >-
  Two spans of 7.5 m under g_k = 25 kN/m and q_k = 15 kN/m, with psi_2 = 0.3. The beams are 5 m apart.
annex: DE
check: beam
inputs:
  concrete: C30/37
  steel: B500B
  b_w: 30 cm
  h: 60 cm
  h_f: 18 cm
  c_nom: 30 mm
  exposure: XC1
  phi_creep: 2.5
  l_1: 7.5 m
  b_1: 2.35 m
  b_2: 2.35 m
parts:
  Flange width in the span:
    check: flange_width
    inputs: {position: end_span}
    expect: {b_eff: 2.515 m}  # 0.3 + 2 (0.2 * 2.35 + 0.1 * 0.85 * 7.5)
  Flange width at B:
    check: flange_width
    inputs: {position: support, l_2: 7.5 m}
    expect: {b_eff: 1.2 m}  # 0.3 + 2 * 0.2 * 0.15 * 15
  Span:
    inputs: {b: {from: Flange width in the span, take: b_eff},
             bars_bottom: auto, bars_top: 2Ø12, bars_stirrups: auto, phi: 20 mm, phi_w: 8 mm}
    loads:
      max M: {M_Ed: 253.1 kNm, V_Ed: 0 kN, M_qp: 122.7 kNm, l_eff: 7.5 m, system: end_span}
      at A: {M_Ed: 0 kNm, V_Ed: 168.8 kN}
  Support B:
    inputs: {b: {from: Flange width at B, take: b_eff},
             bars_bottom: 2Ø20, bars_top: auto, bars_stirrups: auto, phi_w: 10 mm,
             M_Ed: -395.5 kNm, V_Ed: 263.7 kN, M_qp: -207.4 kNm}
  Flange in the span:
    check: flange_shear
    inputs:
      d: {from: Span, take: d}
      b_eff: {from: Flange width in the span, take: b_eff}
      b_eff_i: {from: Flange width in the span, take: b_eff_1}
      M_Ed_1: 0 kNm
      M_Ed_2: 189.8 kNm
      delta_x: 1.5 m
  Anchorage at A:
    check: anchorage
    inputs:
      phi: {from: Span, take: phi_bottom}
      A_s_prov: {from: Span, take: bars_bottom}
      A_s_req: {from: Span, load: at A, take: A_s_E}
      bond: good
      support: direct
      l_b_prov: 27 cm
expect: {status: ok}
