# Finding, compiling and ordering mods.

- name: each missing mod is reported at its path
  clauses: [mod.load.path]
  source: |
    1
  files:
    lx.yaml: |
      mods:
        - mods/x.lx
        - mods/m.lx
        - mods/y.lx
    mods/m.lx: |
      .{}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: mod-not-found, pass: resolve.plan, at: "lx.yaml:2:4" }
      - { code: mod-not-found, pass: resolve.plan, at: "lx.yaml:4:4" }

- name: a dependency's path starts at the root, not beside the mod
  clauses: [mod.load.path]
  source: |
    1
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ dependencies: ["b.lx"] }
    mods/b.lx: |
      .{}
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-not-found, at: "lx.yaml:1:7" }]

- name: a mod imports helpers from the root
  clauses: [mod.load.source]
  source: |
    println(a)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ generate: () => import "lib/helper.lx" }
    lib/helper.lx: |
      "let a = 3"
  expect:
    stdout: "3\n"

- name: a mod's errors are placed in its own files
  clauses: [mod.load.source]
  source: |
    1
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      import "lib/helper.lx"
      print = 1
      .{}
    lib/helper.lx: |
      break
  expect:
    outcome: compile-error
    diagnostics:
      - { code: jump-outside-loop, pass: resolve, at: "lib/helper.lx:1:0" }
      - { code: assign-to-builtin, pass: resolve, at: "mods/m.lx:2:0" }

- name: no mod applies to another mod
  clauses: [mod.load.source]
  source: |
    1
  files:
    lx.yaml: "mods: [mods/m.lx, mods/b.lx]"
    mods/m.lx: |
      .{ generate: () => "let a = 1" }
    mods/b.lx: |
      a = 2
      .{ dependencies: "mods/m.lx" }
  expect:
    outcome: compile-error
    diagnostics: [{ code: assign-to-undeclared, at: "mods/b.lx:1:0" }]

- name: a mod may be an object
  clauses: [mod.load.object]
  source: |
    println(a)
  files:
    lx.yaml: "mods: [mods/m.lxobj]"
    mods/m.lxobj: 
      - object:
          - { chunk: module m.lx, constants: [generate, ~], code: [constant 0, closure 1, map 1, return] }
          - { chunk: fn fn, constants: [let a = 4], code: [constant 0, return] }
  expect:
    stdout: "4\n"

- name: an object that the loader refuses is no mod
  clauses: [mod.load.object]
  source: |
    1
  files:
    lx.yaml: "mods: [mods/m.lxobj]"
    mods/m.lxobj: [{ object: [{ chunk: module m.lx, code: [return] }] }]
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-invalid, pass: resolve.plan, at: "lx.yaml:1:7" }]

- name: a function is no mod
  clauses: [mod.load.exports]
  source: |
    1
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      tree => tree
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-invalid, pass: resolve.plan, at: "lx.yaml:1:7" }]

- name: a map with a misspelt hook is no mod
  clauses: [mod.load.exports]
  source: |
    1
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ analyse: () => nil }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-invalid, pass: resolve.plan, at: "lx.yaml:1:7" }]

- name: a map whose hook is a string is no mod
  clauses: [mod.load.exports]
  source: |
    1
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ generate: "let a = 1" }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-invalid, pass: resolve.plan, at: "lx.yaml:1:7" }]

- name: a map whose dependency is a map is no mod
  clauses: [mod.load.exports]
  source: |
    1
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ dependencies: [.{}] }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-invalid, pass: resolve.plan, at: "lx.yaml:1:7" }]

- name: mods run in the order of the manifest
  clauses: [mod.load.order]
  source: |
    print(">")
  files:
    lx.yaml: "mods: [mods/b.lx, mods/a.lx]"
    mods/a.lx: |
      .{ rewrite: tree => { push(tree.items, .{ kind: "source", text: "print(\"a\")" }); tree } }
    mods/b.lx: |
      .{ rewrite: tree => { push(tree.items, .{ kind: "source", text: "print(\"b\")" }); tree } }
  expect:
    stdout: ">ba"

- name: dependencies run first, in their own order
  clauses: [mod.load.order]
  source: |
    print(">")
  files:
    lx.yaml: "mods: [mods/a.lx, mods/b.lx]"
    mods/a.lx: |
      .{ dependencies: ["mods/c.lx", "mods/b.lx"], rewrite: tree => { push(tree.items, .{ kind: "source", text: "print(\"a\")" }); tree } }
    mods/b.lx: |
      .{ rewrite: tree => { push(tree.items, .{ kind: "source", text: "print(\"b\")" }); tree } }
    mods/c.lx: |
      .{ rewrite: tree => { push(tree.items, .{ kind: "source", text: "print(\"c\")" }); tree } }
  expect:
    stdout: ">cba"

- name: a mod runs once, however it is reached
  clauses: [mod.load.once]
  symlinks: { link.lx: mods/c.lx }
  source: |
    print(">")
  files:
    lx.yaml: "mods: [mods/a.lx, mods/b.lx, mods/../mods/a.lx]"
    mods/a.lx: |
      .{ dependencies: "./mods/c.lx", rewrite: tree => { push(tree.items, .{ kind: "source", text: "print(\"a\")" }); tree } }
    mods/b.lx: |
      .{ dependencies: "link.lx", rewrite: tree => { push(tree.items, .{ kind: "source", text: "print(\"b\")" }); tree } }
    mods/c.lx: |
      .{ rewrite: tree => { push(tree.items, .{ kind: "source", text: "print(\"c\")" }); tree } }
  expect:
    stdout: ">cab"

- name: a circle of mods is reported once
  clauses: [mod.load.cycle]
  source: |
    1
  files:
    lx.yaml: "mods: [mods/a.lx, mods/b.lx]"
    mods/a.lx: |
      .{ dependencies: "mods/b.lx" }
    mods/b.lx: |
      .{ dependencies: "mods/a.lx" }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-cycle, pass: resolve.plan, at: "lx.yaml:1:7" }]

- name: a mod cannot depend on itself
  clauses: [mod.load.cycle]
  source: |
    1
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ dependencies: ["mods/m.lx"] }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-cycle, at: "lx.yaml:1:7" }]

- name: a mod that is the entry is not applied to itself
  clauses: [mod.load.source]
  source: '.{ generate: () => "println(\"applied\")" }'
  files:
    lx.yaml: "mods: [main.lx]"
  expect:
    stdout: ""
