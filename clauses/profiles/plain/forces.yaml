# What the header of a force says in any table, with or without a profile.
# Headers are compared without their unit, letter case and punctuation, and without these parts:
affixes: 'max|min|ed|sd|uls|gzt|left|right|top|bottom|pos|neg|start|end|[ud]$'
# A resistance beside the forces is no force.
no_force: 'R[_,]?d|(?i:resist|capacity)'
# These verify a whole member, so every force of a table matters to them.
whole_checks: [beam, slab]
# A force of either sign may govern. Of any other, the greatest size does.
signed: [M_Ed, N_Ed]
# A row of an envelope keeps its own value of the first of these that is read.
leading: [M_Ed, V_Ed]
# The first entry that has the header and holds in the check says what a column is.
# With `read`, the column gives that input unasked. That needs a force whose sign does not matter.
headers:
  - {inputs: [M_Ed_xy], checks: [slab], read: true, names: [mxy, myx, M12]}
  - {inputs: [N_Ed], checks: [slab], read: true, names: [n, nx, ny, nxy, nyx, nxx, nyy, F11, F22, F12]}
  - {inputs: [M_Ed], checks: [slab], names: [m, mx, my, mxx, myy, M11, M22, Moment]}
  - inputs: [V_Ed_y]
    checks: [slab]
    read: true
    names: [vy, qy, vyz, qyy, V23]
    across: {input: V_Ed, names: [vx, qx, vxz, qxx, V13]}
  - {inputs: [V_Ed], checks: [slab], names: [vx, qx, vxz, qxx, V13]}
  - {inputs: [M_02y, M_01y], checks: [column], names: [M, My, M3, M33, Moment]}
  - {inputs: [M_02z, M_01z], checks: [column], names: [Mz, M2, M22]}
  # A table that gives the main force from one of `names` has its axes the other way round.
  - inputs: [M_Ed_z]
    read: true
    names: [Mz, M2, M22]
    across: {input: M_Ed, names: [My, M3, M33]}
  - inputs: [V_Ed_y]
    read: true
    names: [Vy, V3, Fy, Qy]
    across: {input: V_Ed, names: [Vz, V2, Fz, Qz]}
  - {inputs: [M_Ed], names: [M, My, M3, M33, Moment, Bending moment, Biegemoment]}
  - {inputs: [V_Ed], names: [V, Vz, V2, Fz, Qz, Shear, Shear force, Querkraft]}
  - {inputs: [N_Ed], names: [N, Nx, Axial, Axial force, Normal force, Normalkraft]}
  - {inputs: [T_Ed], names: [T, MT, Mx, Torsion, Torque, Torsionsmoment]}
  # These may act along the member or along an axis of the model.
  - {inputs: [N_Ed], unsure: true, names: [Fx, P]}
