# Imports that lead back to a module that is being compiled.

- name: a module cannot import itself
  clauses: [module.cycle]
  source: |
    println("never")
    import "main.lx"
  expect:
    outcome: compile-error
    diagnostics:
      - { code: import-cycle, at: "2:0" }

- name: the import that closes a cycle is the error
  clauses: [module.cycle, diagnostics.place.exact]
  features: [exact-errors]
  source: |
    import "a.lx"
  files:
    a.lx: |
      let b = import "b.lx"
    b.lx: |
      import "c.lx"
    c.lx: |
      let x = 1
      let a = import "a.lx"
  expect:
    outcome: compile-error
    diagnostics:
      - { code: import-cycle, at: "c.lx:2:8" }

- name: a cycle of three modules is an error
  clauses: [module.cycle]
  source: |
    import "a.lx"
  files:
    a.lx: |
      let b = import "b.lx"
    b.lx: |
      import "c.lx"
    c.lx: |
      let x = 1
      let a = import "a.lx"
  expect:
    outcome: compile-error
    diagnostics: [{ code: import-cycle }]

- name: a cycle can lead back to the entry
  clauses: [module.cycle]
  source: |
    import "a.lx"
  files:
    a.lx: |
      import "main.lx"
  expect:
    outcome: compile-error
    diagnostics:
      - { code: import-cycle }

- name: a cycle that would never run is an error
  clauses: [module.cycle]
  source: |
    import "a.lx"
  files:
    a.lx: |
      fn never() { import "a.lx" }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: import-cycle }

- name: the first import in the text decides where a cycle closes
  clauses: [module.cycle, module.error.once, diagnostics.place.exact]
  features: [exact-errors]
  source: |
    import "b.lx"
    import "a.lx"
  files:
    a.lx: |
      import "b.lx"
    b.lx: |
      import "a.lx"
  expect:
    outcome: compile-error
    diagnostics:
      - { code: import-cycle, at: "a.lx:1:0" }

- name: another spelling does not hide a cycle
  clauses: [module.cycle, module.identity]
  source: |
    import "a.lx"
  files:
    a.lx: |
      import "./a.lx"
  expect:
    outcome: compile-error
    diagnostics:
      - { code: import-cycle }

- name: a link does not hide a cycle
  clauses: [module.cycle, module.identity, module.identity.links]
  features: [exact-paths]
  symlinks: { link.lx: main.lx }
  source: |
    import "link.lx"
  expect:
    outcome: compile-error
    diagnostics:
      - { code: import-cycle, at: "1:0" }

- name: a diamond is not a cycle
  clauses: [module.diamond]
  source: |
    println(import "a.lx", import "b.lx")
  files:
    a.lx: |
      (import "shared.lx") + 1
    b.lx: |
      (import "shared.lx") + 2
    shared.lx: |
      10
  expect:
    stdout: "11 12\n"

- name: a module can be reached at two depths in either order
  clauses: [module.diamond]
  source: |
    println(import "leaf.lx", import "a.lx", import "deep.lx")
  files:
    a.lx: |
      [import "leaf.lx", import "deep.lx"]
    leaf.lx: |
      1
    deep.lx: |
      2
  expect:
    stdout: "1 [1,2] 2\n"

- name: the foot of a diamond is compiled once
  clauses: [module.compile.once]
  source: |
    import "a.lx"
    import "b.lx"
  files:
    a.lx: |
      import "shared.lx"
    b.lx: |
      import "shared.lx"
    shared.lx: |
      fn f() {}
  expect:
    chunks: [module main.lx, module a.lx, module b.lx, module shared.lx, ref 3, fn f]
