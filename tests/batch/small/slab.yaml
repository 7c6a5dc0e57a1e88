check: slab
annex: EN
inputs:
  concrete: C30/37
  steel: B500B
  h: 250 mm
  c_nom: 25 mm
  bars_bottom: Ø12/150
  bars_top: Ø12/150
