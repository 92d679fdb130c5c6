mods:
  - mods/enums.lx
  - mods/assert.lx
