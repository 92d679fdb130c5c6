# Choosing the project root.

- name: the entry's folder is the root by default
  clauses: [module.root.entry]
  entry: app/main.lx
  source: |
    println(import "m.lx")
  files:
    app/m.lx: |
      "app"
    m.lx: |
      "top"
  expect:
    stdout: "app\n"

- name: nothing above the entry's folder is searched
  clauses: [module.root.entry]
  entry: app/main.lx
  source: |
    import "m.lx"
  files:
    m.lx: |
      "top"
  expect:
    outcome: compile-error
    diagnostics:
      - { code: import-not-found }

- name: a marker below the entry's folder has no effect
  clauses: [module.root.entry]
  source: |
    println(import "lib/a.lx")
  files:
    lib/.lxroot: ""
    lib/a.lx: |
      import "m.lx"
    lib/m.lx: |
      "lib"
    m.lx: |
      "top"
  expect:
    stdout: "top\n"

- name: a marker in the parent folder is the root
  clauses: [module.root.marker]
  entry: app/main.lx
  source: |
    println(import "m.lx")
  files:
    .lxroot: ""
    app/m.lx: |
      "app"
    m.lx: |
      "top"
  expect:
    stdout: "top\n"

- name: a marker is found several folders up, whatever it contains
  clauses: [module.root.marker]
  entry: a/b/c/main.lx
  source: |
    println(import "m.lx")
  files:
    a/.lxroot: |
      b
    a/m.lx: |
      "a"
    a/b/m.lx: |
      "b"
  expect:
    stdout: "a\n"

- name: the nearest marker wins
  clauses: [module.root.marker]
  entry: a/b/main.lx
  source: |
    println(import "m.lx")
  files:
    .lxroot: ""
    a/.lxroot: ""
    m.lx: |
      "top"
    a/m.lx: |
      "a"
  expect:
    stdout: "a\n"

- name: a marker beside the entry is the nearest
  clauses: [module.root.marker]
  entry: app/main.lx
  source: |
    println(import "m.lx")
  files:
    .lxroot: ""
    app/.lxroot: ""
    m.lx: |
      "top"
    app/m.lx: |
      "app"
  expect:
    stdout: "app\n"

- name: with a marker the entry's folder is not searched
  clauses: [module.root.marker]
  entry: app/main.lx
  source: |
    import "m.lx"
  files:
    .lxroot: ""
    app/m.lx: |
      "app"
  expect:
    outcome: compile-error
    diagnostics:
      - { code: import-not-found }

- name: a marker wins over LX_ROOT
  clauses: [module.root.marker]
  env: { LX_ROOT: lib }
  source: |
    println(import "m.lx")
  files:
    .lxroot: ""
    m.lx: |
      "top"
    lib/m.lx: |
      "lib"
  expect:
    stdout: "top\n"

- name: LX_ROOT is the root when there is no marker
  clauses: [module.root.environment]
  env: { LX_ROOT: lib }
  source: |
    println(import "m.lx")
  files:
    m.lx: |
      "top"
    lib/m.lx: |
      "lib"
  expect:
    stdout: "lib\n"

- name: a relative LX_ROOT starts from the entry's folder
  clauses: [module.root.environment]
  entry: app/main.lx
  env: { LX_ROOT: lib }
  source: |
    println(import "m.lx")
  files:
    lib/m.lx: |
      "beside the working directory"
    app/lib/m.lx: |
      "beside the entry"
  expect:
    stdout: "beside the entry\n"

- name: with LX_ROOT the entry's folder is not searched
  clauses: [module.root.environment]
  env: { LX_ROOT: lib }
  source: |
    import "m.lx"
  files:
    m.lx: |
      "top"
    lib/other.lx: ""
  expect:
    outcome: compile-error
    diagnostics:
      - { code: import-not-found }

- name: an LX_ROOT that does not exist is ignored
  clauses: [module.root.entry]
  env: { LX_ROOT: nowhere }
  source: |
    println(import "m.lx")
  files:
    m.lx: |
      "top"
  expect:
    stdout: "top\n"

- name: an LX_ROOT that names a file is ignored
  clauses: [module.root.entry]
  env: { LX_ROOT: m.lx }
  source: |
    println(import "m.lx")
  files:
    m.lx: |
      "top"
  expect:
    stdout: "top\n"
