profile: csi
title: CSI ETABS and SAP2000
sheet: [Element Forces - Beams, Element Forces - Frames]
# A label such as B1 comes again on every storey, so the unique name goes first.
member: [Frame, Unique Name, Beam, Column, Brace, Spandrel, Pier]
member_within: [Story]
same_in_envelope: [Output Case, Load Case/Combo, Load, Station, Loc, Location, Element, Frame Elem, Elem Station]
cautions:
  - {rows: envelope, column: [Step Type], matches: '(?i)^(max|min)$', in_pairs: true}
  - {rows: spectrum, column: [Case Type], matches: '(?i)spec'}
  - {rows: mode, column: [Step Type], matches: '(?i)^mode$'}
  - {rows: mode, column: [Case Type], matches: '(?i)modal$|eigen|ritz|buckl'}
  - {rows: load case, column: [Case Type], matches: '(?i)^(lin|non).*(stat|spec|hist|mov)'}
  # Older versions give no type, so only the name tells. A spectrum has a row Max there, and none for Min.
  - {rows: envelope, column: [Load Case/Combo, Load], matches: '(?i)\s(max|min)$', in_pairs: true, alone: spectrum}
  - {rows: mode, column: [Load Case/Combo, Load], matches: '(?i)^(modal|mode)\s*[0-9]+$'}
  - rows: load case
    column: [Load Case/Combo, Load]
    matches: '(?i)^(s|super|roof)? ?(dead|live|dl|ll|sw|self ?weight|snow|wind ?[xy]?)$'
forces:
  - {column: P, input: N_Ed, positive: tension}
  # The punching force is a column's reaction, not a member's shear.
  - {column: V2, input: V_Ed, except: punching}
  - {column: M3, input: M_Ed}
  - {column: T, input: T_Ed}
  - {column: V3, input: V_Ed_y, optional: true}
  - {column: M2, input: M_Ed_z, optional: true}
