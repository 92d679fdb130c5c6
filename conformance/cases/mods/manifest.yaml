# lx.yaml.

- name: the manifest lies beside the root marker
  clauses: [mod.manifest.place, mod.load.path]
  entry: app/main.lx
  source: |
    println("main")
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ generate: () => "println(\"mod\")" }
    .lxroot: ""
    app/lx.yaml: "mods: [nowhere.lx]"
  expect:
    stdout: "mod\nmain\n"

- name: a manifest above the root has no effect
  clauses: [mod.manifest.place]
  entry: app/main.lx
  source: |
    println("main")
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ generate: () => "println(\"mod\")" }
    app/.lxroot: ""
  expect:
    stdout: "main\n"

- name: a manifest may be empty
  clauses: [mod.manifest.place]
  source: |
    println("main")
  files:
    lx.yaml: "# nothing yet"
  expect:
    stdout: "main\n"

- name: a manifest may have every key, and one mod needs no list
  clauses: [mod.manifest.place]
  source: |
    println("main")
  files:
    lx.yaml: |
      version: 1
      dialect: strict
      mods: mods/m.lx
      maxGeneratorRounds: 255
      cacheDir:
    mods/m.lx: |
      .{ generate: () => "println(\"mod\")" }
  expect:
    stdout: "mod\nmain\n"

- name: a manifest with a byte order mark and CRLF
  clauses: [mod.manifest.encoding]
  source: |
    println("main")
  files:
    lx.yaml: [{ hex: ef bb bf }, "mods:\r\n  - mods/m.lx\r\n"]
    mods/m.lx: |
      .{ generate: () => "println(\"mod\")" }
  expect:
    stdout: "mod\nmain\n"

- name: a manifest in UTF-16
  clauses: [mod.manifest.encoding]
  source: |
    println("main")
  files:
    lx.yaml: [{ hex: fffe 6d00 6f00 6400 7300 3a00 2000 6d00 6f00 6400 7300 2f00 6d00 2e00 6c00 7800 }]
    mods/m.lx: |
      .{ generate: () => "println(\"mod\")" }
  expect:
    stdout: "mod\nmain\n"

- name: the manifest sets the dialect
  clauses: [mod.manifest.dialect]
  source: |
    if false { missing }
    println(1)
  files:
    lx.yaml: "dialect: compat"
  expect:
    stdout: "1\n"

- name: the user's dialect overrides the manifest's
  clauses: [mod.manifest.dialect]
  dialect: compat
  source: |
    if false { missing }
    println(1)
  files:
    lx.yaml: "dialect: strict"
  expect:
    stdout: "1\n"

- name: an unknown key is refused
  clauses: [mod.manifest.invalid]
  source: |
    println(1)
  files:
    lx.yaml: |
      version: 1
      mod: [a.lx]
  expect:
    outcome: compile-error
    diagnostics: [{ code: invalid-manifest, pass: resolve.plan, at: "lx.yaml:2" }]

- name: an unknown dialect is refused
  clauses: [mod.manifest.invalid]
  source: |
    println(1)
  files:
    lx.yaml: |
      version: 1
      dialect: loose
  expect:
    outcome: compile-error
    diagnostics: [{ code: invalid-manifest, pass: resolve.plan, at: "lx.yaml:2" }]

- name: another version is refused
  clauses: [mod.manifest.invalid]
  source: |
    println(1)
  files:
    lx.yaml: |
      mods: []
      version: 2
  expect:
    outcome: compile-error
    diagnostics: [{ code: invalid-manifest, pass: resolve.plan, at: "lx.yaml:2" }]

- name: no rounds at all is refused
  clauses: [mod.manifest.invalid]
  source: |
    println(1)
  files:
    lx.yaml: |
      version: 1
      maxGeneratorRounds: 0
  expect:
    outcome: compile-error
    diagnostics: [{ code: invalid-manifest, pass: resolve.plan, at: "lx.yaml:2" }]

- name: too many rounds is refused
  clauses: [mod.manifest.invalid]
  source: |
    println(1)
  files:
    lx.yaml: |
      version: 1
      maxGeneratorRounds: 256
  expect:
    outcome: compile-error
    diagnostics: [{ code: invalid-manifest, pass: resolve.plan, at: "lx.yaml:2" }]

- name: mods as a map is refused
  clauses: [mod.manifest.invalid]
  source: |
    println(1)
  files:
    lx.yaml: |
      version: 1
      mods: { a: b }
  expect:
    outcome: compile-error
    diagnostics: [{ code: invalid-manifest, pass: resolve.plan, at: "lx.yaml:2" }]

- name: text that is not YAML is refused
  clauses: [mod.manifest.invalid]
  source: |
    println(1)
  files:
    lx.yaml: |
      version: 1
      mods: a: b
  expect:
    outcome: compile-error
    diagnostics: [{ code: invalid-manifest, pass: resolve.plan, at: "lx.yaml:2" }]

- name: a repeated key is refused
  clauses: [mod.manifest.invalid]
  source: |
    println(1)
  files:
    lx.yaml: |
      mods: []
      mods: []
  expect:
    outcome: compile-error
    diagnostics: [{ code: invalid-manifest, pass: resolve.plan, at: "lx.yaml:2" }]

- name: a manifest in big-endian UTF-16 with no mark
  clauses: [mod.manifest.encoding]
  source: println(1) or missing
  files:
    lx.yaml: [{ hex: "00 64 00 69 00 61 00 6c 00 65 00 63 00 74 00 3a 00 20 00 63 00 6f 00 6d 00 70 00 61 00 74" }]  # dialect: compat
  expect:
    stdout: "1\n"
    outcome: runtime-error
    error: { code: undefined-name }

- name: a manifest may be in UTF-32, low bytes first
  clauses: [mod.manifest.encoding]
  source: |
    if false { nowhere }
    println(1)
  files:
    lx.yaml: [{ hex: "64 00 00 00 69 00 00 00 61 00 00 00 6c 00 00 00 65 00 00 00 63 00 00 00 74 00 00 00 3a 00 00 00 20 00 00 00 63 00 00 00 6f 00 00 00 6d 00 00 00 70 00 00 00 61 00 00 00 74 00 00 00" }]
  expect:
    stdout: "1\n"

- name: a manifest may be in UTF-32, high bytes first
  clauses: [mod.manifest.encoding]
  source: |
    if false { nowhere }
    println(1)
  files:
    lx.yaml: [{ hex: "00 00 00 64 00 00 00 69 00 00 00 61 00 00 00 6c 00 00 00 65 00 00 00 63 00 00 00 74 00 00 00 3a 00 00 00 20 00 00 00 63 00 00 00 6f 00 00 00 6d 00 00 00 70 00 00 00 61 00 00 00 74" }]
  expect:
    stdout: "1\n"

- name: a byte that is not UTF-8 is an error on its line
  clauses: [mod.manifest.invalid]
  source: "println(1)"
  files:
    lx.yaml: ["version: 1\n\n\n# caf", { hex: e9 }, "\n"]
  expect:
    outcome: compile-error
    diagnostics: [{ code: invalid-manifest, at: "lx.yaml:4" }]

- name: a manifest that is a folder is an error
  clauses: [mod.manifest.invalid]
  features: [mods]
  source: "println(1)"
  files:
    lx.yaml/inside: ""
  expect:
    outcome: compile-error
    diagnostics: [{ code: invalid-manifest }]

- name: mods may be left empty
  clauses: [mod.manifest.place]
  source: "println(1)"
  files:
    lx.yaml: "mods:"
  expect:
    stdout: "1\n"

- name: a merge key adds only the keys that are missing
  clauses: [mod.manifest.merge]
  source: println("main")
  files:
    lx.yaml: |
      <<: [{ mods: mods/m.lx, maxGeneratorRounds: 0 }, { mods: nowhere.lx }]
      maxGeneratorRounds: 2
    mods/m.lx: |
      .{ generate: () => "println(\"mod\")" }
  expect:
    stdout: "mod\nmain\n"

- name: a mistake in a merged map is at its own line
  clauses: [mod.manifest.merge, mod.manifest.invalid]
  source: println(1)
  files:
    lx.yaml: |
      version: 1
      <<:
        dialect: loose
  expect:
    outcome: compile-error
    diagnostics: [{ code: invalid-manifest, at: "lx.yaml:3" }]
