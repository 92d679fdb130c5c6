- name: errors of syntax and of names show together, with warnings and without notes
  clauses: [editor.diagnostics]
  features: [exact-editor]
  source: |
    let m = import "m.lx"
    let a = )
    println(missing)
    1()
  files: { m.lx: "break" }
  expect:
    outcome: compile-error
    editor:
      - at: 1
        shows:
          - m.lx:1:0 jump-outside-loop
          - main.lx:2:8 unexpected-token
          - main.lx:3:8 undefined-name
          - main.lx:4:0 type-not-callable

- name: a mistake in the manifest shows in the manifest
  clauses: [editor.diagnostics]
  features: [exact-editor]
  source: "1"
  files: { lx.yaml: "dialect: sloppy" }
  expect:
    outcome: compile-error
    editor: [{ at: 1, shows: ["lx.yaml:1:0 invalid-manifest"] }]

- name: an open module is seen from the root of its open importer
  clauses: [editor.diagnostics]
  features: [exact-editor]
  source: import "lib/a.lx"
  files: { lib/a.lx: 'import "lib/b.lx"', lib/b.lx: "1" }
  expect:
    editor: [{ at: "lib/a.lx:1:0", shows: [], definition: ["lib/b.lx:1:0"] }]

- name: an unsaved edit warns the importer
  clauses: [editor.buffers]
  features: [exact-editor]
  source: fn never() { (import "m.lx")() }
  files: { m.lx: "() => 1" }
  expect:
    editor: [{ at: 1, shows: [] }]
  edits:
    - files: { m.lx: "1" }
      expect:
        editor: [{ at: 1, shows: ["main.lx:1:13 type-not-callable"] }]

- name: a buffer that has no file can be imported
  clauses: [editor.buffers]
  features: [exact-editor]
  source: (import "new/m.lx").size
  expect:
    outcome: compile-error
    editor: [{ at: 1, shows: ["main.lx:1:1 import-not-found"] }]
  edits:
    - files: { new/m.lx: ".{ size: 1 }" }
      expect:
        editor: [{ at: 1, shows: [], definition: ["new/m.lx:1:3"] }]

- name: every question is answered in a function that is half typed
  clauses: [editor.broken]
  features: [exact-editor]
  source: |-
    let base = 10
    fn scale(n) {
      let wide = n * base
      println(wide +
  expect:
    outcome: compile-error
    editor:
      - { at: "3:17", definition: ["1:4"], hover: "variable base: number" }
      - { at: "3:6", references: ["3:6", "4:10"] }
      - { at: 4, offers: [wide, n, scale, base], symbols: [variable base, function scale, variable scale/wide] }
      - at: "2:9"
        rename:
          to: k
          gives: { main.lx: "let base = 10\nfn scale(k) {\n  let wide = k * base\n  println(wide +" }

- name: a declaration with a broken value can be found and used
  clauses: [editor.broken]
  features: [exact-editor]
  source: |
    let a = [1, 2 3]
    let b =
    let c = 1
    println(a, b, c)
  expect:
    outcome: compile-error
    editor:
      - { at: "4:8", definition: ["1:4"] }
      - { at: "4:11", definition: ["2:4"], hover: "variable b: any" }
      - { at: "4:14", definition: ["3:4"], hover: "variable c: number" }

- name: a body is understood though the head before it is half typed
  clauses: [editor.broken]
  features: [exact-editor]
  source: |
    let point = .{ x: 1 }
    if point. {
      let inner = 1
      inner + point.x
    }
  expect:
    outcome: compile-error
    editor:
      - { at: "4:2", definition: ["3:6"], shows: ["main.lx:2:10 unexpected-token"] }
      - { at: "4:16", definition: ["1:15"] }

- name: an importer gets answers from a module that has errors
  clauses: [editor.broken]
  features: [exact-editor]
  source: |
    let m = import "m.lx"
    m.twice
  files:
    m.lx: |
      fn twice(n) { n * 2 }
      let broken = )
      .{ twice, broken }
  expect:
    outcome: compile-error
    editor:
      - { at: "2:2", definition: ["m.lx:1:3"], hover: "field twice: fn(n) -> number", offers: [broken, twice] }

- name: every file gets answers while a mod is half typed
  clauses: [editor.broken.project]
  features: [exact-editor]
  source: |
    let k = 2
    println(k)
  files:
    lx.yaml: "mods: [mod.lx]"
    mod.lx: |
      let h = 1
      let g = h
      .{}
      let x = (
  expect:
    outcome: compile-error
    editor:
      - { at: "2:8", definition: ["1:4"], hover: "variable k: number", offers: [k], errors: [] }
      - { at: "2:8", rename: { to: n, gives: { main.lx: "let n = 2\nprintln(n)\n" } } }
      - { at: "mod.lx:2:8", definition: ["mod.lx:1:4"], hover: "variable h: number" }

- name: answers and errors go on while the manifest is half typed
  clauses: [editor.broken.project]
  features: [exact-editor]
  source: |
    let k = 2
    println(k, made)
    typo
  files:
    lx.yaml: "mods: [mod.lx"
    mod.lx: '.{ generate: () => "let made = 1" }'
  expect:
    outcome: compile-error
    editor:
      - { at: "2:8", definition: ["1:4"], errors: [3] }
      - { at: "2:11", hover: "variable made: number" }
