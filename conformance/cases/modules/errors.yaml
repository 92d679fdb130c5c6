# Missing modules, and errors inside modules.

- name: a missing module is a compile error at the keyword
  clauses: [module.missing]
  source: |
    println("never")
    let m = import "absent.lx"
  expect:
    outcome: compile-error
    diagnostics:
      - { code: import-not-found, at: "2:8" }

- name: a missing module is an error though it would never be imported
  clauses: [module.missing]
  source: |
    if false { import "absent.lx" }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: import-not-found, at: "1:11" }

- name: pcall cannot catch a missing module
  clauses: [module.missing]
  source: |
    Lx.pcall(fn() { import "absent.lx" })
  expect:
    outcome: compile-error
    diagnostics:
      - { code: import-not-found, at: "1:16" }

- name: each import of a missing module is an error
  clauses: [module.missing]
  source: |
    import "absent.lx"
    import "absent.lx"
  expect:
    outcome: compile-error
    diagnostics:
      - { code: import-not-found, at: "1:0" }
      - { code: import-not-found, at: "2:0" }

- name: a folder is not a module
  clauses: [module.missing, module.path.exact]
  source: |
    import "lib"
  files:
    lib/index.lx: |
      1
    lib/main.lx: |
      1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: import-not-found, at: "1:0" }

- name: an empty path is not a module
  clauses: [module.missing]
  source: |
    import ""
  expect:
    outcome: compile-error
    diagnostics:
      - { code: import-not-found, at: "1:0" }

- name: a link to nothing is not a module
  clauses: [module.missing]
  symlinks: { link.lx: absent.lx }
  source: |
    import "link.lx"
  expect:
    outcome: compile-error
    diagnostics:
      - { code: import-not-found, at: "1:0" }

- name: links that form a loop are not a module
  clauses: [module.missing]
  symlinks: { a.lx: b.lx, b.lx: a.lx }
  source: |
    import "a.lx"
  expect:
    outcome: compile-error
    diagnostics:
      - { code: import-not-found, at: "1:0" }

- name: a syntax error in a module keeps the program from running
  clauses: [module.error.compile]
  source: |
    println("never")
    import "m.lx"
  files:
    m.lx: |
      println("never")
      let 1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "m.lx:2:4" }
    stdout: ""

- name: a module that would never run is still checked
  clauses: [module.error.compile]
  source: |
    fn never() { import "a.lx" }
  files:
    a.lx: |
      import "b.lx"
    b.lx: |
      let x = 1
      let x = 2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: duplicate-declaration, at: "b.lx:2:4" }

- name: a module cannot break its importer's loop
  clauses: [scope.jump.loop]
  source: |
    for true { import "m.lx" }
  files:
    m.lx: |
      break
  expect:
    outcome: compile-error
    diagnostics:
      - { code: jump-outside-loop }

- name: a failed module is reported once and is not a cycle
  clauses: [module.error.once, module.error.compile]
  source: |
    import "bad.lx"
    import "a.lx"
  files:
    a.lx: |
      import "bad.lx"
    bad.lx: |
      let x = 1
      let x = 2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: duplicate-declaration, at: "bad.lx:2:4" }

- name: a syntax error is reported once for two spellings
  clauses: [module.error.once, module.identity]
  features: [exact-errors]
  source: |
    import "bad.lx"
    import "./bad.lx"
  files:
    bad.lx: |
      let 1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "bad.lx:1:4" }

- name: each import of a failed module gets a note
  clauses: [module.error.note]
  source: |
    import "bad.lx"
    let again = import "bad.lx"
  files:
    bad.lx: |
      let x = 1
      let x = 2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: duplicate-declaration, at: "bad.lx:2:4" }
    notes:
      - { code: import-failed, at: "1:0" }
      - { code: import-failed, at: "2:12" }

- name: an error while a module runs has its file and line
  clauses: [module.error.runtime]
  source: |
    println("before")
    import "m.lx"
    println("after")
  files:
    m.lx: |
      println("module")
      let unused = 1
      Lx.error("stop")
  expect:
    outcome: runtime-error
    stdout: |
      before
      module
    error: { code: raised, line: 3, file: m.lx }

- name: an error in a module's function has the module's file
  clauses: [module.error.runtime]
  source: |
    let add = import "m.lx"
    add(nil)
  files:
    m.lx: |
      let one = 1
      fn add(x) {
        x + one
      }
  expect:
    outcome: runtime-error
    error: { code: bad-operand, line: 3, file: m.lx }

- name: an error in a callback has the importer's file
  clauses: [module.error.runtime]
  source: |
    let call = import "m.lx"
    call(fn() { Lx.error("stop") })
  files:
    m.lx: |
      fn call(f) { [f()] }
  expect:
    outcome: runtime-error
    error: { code: raised, line: 2, file: main.lx }

- name: a module that raised can be imported again
  clauses: [module.error.runtime, module.import.again]
  source: |
    fn load() { import "m.lx" }
    println(Lx.pcall(load).error.message)
    println(Lx.pcall(load).error.message)
  files:
    m.lx: |
      println("ran")
      Lx.error("stop")
  expect:
    stdout: |
      ran
      stop
      ran
      stop
