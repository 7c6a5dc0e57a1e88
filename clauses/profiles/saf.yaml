profile: saf
title: Structural Analysis Format
sheet: [ResultInternalForce1D]
member: [Member, Member Rib]
member_instead: [Member Rib]
# A rib may have the name of a member.
member_within: [Result on]
cautions:
  - {rows: load case, column: [Result for], matches: '(?i)^load case$'}
forces:
  - {column: N, input: N_Ed, positive: tension}
  # The punching force is a column's reaction, not a member's shear.
  - {column: Vz, input: V_Ed, except: punching}
  - {column: My, input: M_Ed}
  - {column: Mx, input: T_Ed}
  - {column: Vy, input: V_Ed_y, optional: true}
  - {column: Mz, input: M_Ed_z, optional: true}
