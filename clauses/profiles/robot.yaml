profile: robot
title: Autodesk Robot
member: &key [Member/Node/Case, Bar/Node/Case, Member/Point/Case, Bar/Point/Case, Stab/Knoten/Fall]
member_ends_at: /
cautions:
  # The number of a combination is followed by a letter in brackets.
  - rows: load case
    column: *key
    matches: '/\s*[0-9]+$'
  # The brackets name the rule by which the modes are combined.
  - {rows: spectrum, column: *key, matches: '(?i)\b(CQC|SRSS|2SM)\b|\(10 ?%\)'}
  # The bounds of automatic combinations, as ULS+ and ULS-.
  - {rows: envelope, column: *key, matches: '[+-]$', in_pairs: true}
forces:
  - {column: FX, input: N_Ed, positive: compression}
  # The punching force is a column's reaction, not a member's shear.
  - {column: FZ, input: V_Ed, except: punching}
  - {column: MY, input: M_Ed}
  - {column: MX, input: T_Ed}
  - {column: FY, input: V_Ed_y, optional: true}
  - {column: MZ, input: M_Ed_z, optional: true}
