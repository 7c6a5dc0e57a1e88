- title: A lap is to be provided only where one is asked for
  ref: 8.7.3, 8.7.4
  say: >-
    The verdict named l_0 for the stress at the anchorage, which is too short for a lap where the bar is stressed more. It
    now names it only if rho_1 is given, with the transverse steel for bars from 20 mm. Check each lap with its own stress.
  ids: [anchorage.l_0, anchorage.A_st]

- title: A lap counts only the transverse steel beyond the area of its bar
  ref: 8.7.3(1)
  say: Where K and lambda_st shortened a lap, it is longer now. Run such laps again.
  ids: [anchorage.alpha_3_lap, anchorage.alpha_235_lap, anchorage.l_0]

- title: The anchored bar is one of the bars provided
  ref: 8.4.3
  say: A phi below the diameter of all bars in A_s_prov is refused, since its lengths are too short. Give their diameter.
  ids: [anchorage.phi]

- title: A bend does not anchor a bar in compression
  ref: 8.4.1(3)
  say: The length along a bend counted as anchorage in compression, as for starter bars. Give the straight part alone.
  ids: [anchorage.l_b_prov]
