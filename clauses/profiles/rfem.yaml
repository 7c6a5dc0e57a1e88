profile: rfem
title: Dlubal RFEM 5 and 6
joins_sheets: true
member: [Member No., Stab Nr., Barre n°, Member, Stab, Barre]
member_once: true
station: [x, Location x, Stelle x]
same_in_envelope: [sheet]
extremes: '(?i)^(e(x|ks|s)tr..?m.*|(max|min)\b\.?(\s+[^/\s].*)?|N|V_?[yz]|M_?[Tyz])$'
cautions:
  # The column that marks the two rows of a result combination has no header.
  - {rows: envelope, any_column: true, matches: '(?i)^(max|min)\.?$'}
  - {rows: load case, matches: '^(LC|LF)[0-9]'}
# A model with an unsymmetric section heads its forces with the principal axes u and v as well.
forces:
  - {column: N, input: N_Ed, positive: tension}
  # The punching force is a column's reaction, not a member's shear.
  - {column: V_z, also: [V_z / V_v], input: V_Ed, except: punching}
  - {column: M_y, also: [M_y / M_u], input: M_Ed}
  - {column: M_T, input: T_Ed}
  - {column: V_y, also: [V_y / V_u], input: V_Ed_y, optional: true}
  - {column: M_z, also: [M_z / M_v], input: M_Ed_z, optional: true}
