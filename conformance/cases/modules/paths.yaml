# From a path to a module.

- name: a path starts from the root and not from the importer
  clauses: [module.path.relative]
  source: |
    println(import "lib/a.lx")
  files:
    lib/a.lx: |
      [import "b.lx", import "lib/b.lx"]
    lib/b.lx: |
      "lib"
    b.lx: |
      "top"
  expect:
    stdout: "[top,lib]\n"

- name: a leading dot is the root too
  clauses: [module.path.relative]
  source: |
    println(import "lib/a.lx")
  files:
    lib/a.lx: |
      import "./b.lx"
    lib/b.lx: |
      "lib"
    b.lx: |
      "top"
  expect:
    stdout: "top\n"

- name: the importer's folder is not searched
  clauses: [module.path.relative]
  source: |
    import "lib/a.lx"
  files:
    lib/a.lx: |
      import "b.lx"
    lib/b.lx: |
      1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: import-not-found }

- name: a path can lead above the root
  clauses: [module.path.relative]
  entry: app/main.lx
  source: |
    println(import "../shared/m.lx")
  files:
    shared/m.lx: |
      "shared"
  expect:
    stdout: "shared\n"

- name: an absolute path does not start from the root
  clauses: [module.path.absolute]
  entry: app/main.lx
  source: |
    import "/lx-conformance-absent.lx"
  files:
    app/lx-conformance-absent.lx: |
      1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: import-not-found }

- name: no extension is added
  clauses: [module.path.exact]
  source: |
    import "m"
  files:
    m.lx: |
      1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: import-not-found, at: "1:0" }

- name: any file name will do
  clauses: [module.path.exact]
  source: |
    println(import "plain", import "data.txt", import "two words é.lx", import "~/$HOME.lx")
  files:
    plain: |
      1
    data.txt: |
      2
    two words é.lx: |
      3
    ~/$HOME.lx: |
      4
  expect:
    stdout: "1 2 3 4\n"

- name: a path is not cut short at the byte 0
  clauses: [module.path.exact, module.path.zero-byte]
  features: [exact-paths]
  source: ["import \"m.lx", { hex: "00" }, "x\"\n"]
  files:
    m.lx: |
      1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: import-not-found, at: "1:0" }

- name: links to a file, to a link and to a folder are followed
  clauses: [module.path.symlink]
  symlinks: { one.lx: lib/m.lx, two.lx: one.lx, linked: lib }
  source: |
    println(import "one.lx", import "two.lx", import "linked/m.lx")
  files:
    lib/m.lx: |
      7
  expect:
    stdout: "7 7 7\n"

- name: a link's target starts from the link's folder
  clauses: [module.path.symlink]
  symlinks: { lib/link.lx: m.lx }
  source: |
    println(import "lib/link.lx")
  files:
    m.lx: |
      "top"
    lib/m.lx: |
      "lib"
  expect:
    stdout: "lib\n"

- name: the parent of a linked folder is that of its target
  clauses: [module.path.symlink, module.identity]
  symlinks: { linked: lib/deep }
  source: |
    println(import "m.lx", import "linked/../m.lx")
  files:
    m.lx: |
      "top"
    lib/m.lx: |
      "lib"
    lib/deep/other.lx: ""
  expect:
    stdout: "top lib\n"

- name: one file name in two folders is two modules
  clauses: [module.identity]
  source: |
    println(import "a/m.lx", import "b/m.lx")
  files:
    a/m.lx: |
      "a"
    b/m.lx: |
      "b"
  expect:
    stdout: "a b\n"

- name: a module with the entry's file name is another module
  clauses: [module.identity]
  source: |
    println(import "lib/main.lx")
  files:
    lib/main.lx: |
      "lib"
  expect:
    stdout: "lib\n"

- name: every spelling of a path is the same module
  clauses: [module.identity, module.compile.once, module.identity.links]
  features: [exact-paths]
  symlinks: { link.lx: lib/m.lx }
  source: |
    import "lib/m.lx"
    import "./lib//m.lx"
    import "lib/../lib/m.lx"
    import "link.lx"
  files:
    lib/m.lx: |
      1
  expect:
    chunks: [module main.lx, module lib/m.lx, ref 1, ref 1, ref 1]

- name: two files with the same text are compiled apart
  clauses: [module.identity, module.compile.once]
  source: |
    import "a.lx"
    import "b.lx"
  files:
    a.lx: |
      1
    b.lx: |
      1
  expect:
    chunks: [module main.lx, module a.lx, module b.lx]

- name: a module is named by its canonical path
  clauses: [module.file-name, module.file-name.canonical]
  features: [exact-paths]
  source: |
    import "./lib/../lib/m.lx"
  files:
    lib/m.lx: |
      Lx.error("stop")
  expect:
    outcome: runtime-error
    error: { code: raised, line: 1, file: lib/m.lx }

- name: a linked module is named by its target
  clauses: [module.file-name, module.file-name.canonical]
  features: [exact-paths]
  symlinks: { link.lx: lib/m.lx }
  source: |
    import "link.lx"
  files:
    lib/m.lx: |
      let 1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "lib/m.lx:1:4" }

- name: names are relative to the root and not to the working directory
  clauses: [module.file-name]
  entry: project/app/main.lx
  source: |
    import "lib/m.lx"
  files:
    project/.lxroot: ""
    project/lib/m.lx: |
      Lx.error("stop")
  expect:
    outcome: runtime-error
    error: { code: raised, line: 1, file: lib/m.lx }
