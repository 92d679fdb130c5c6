- name: a rename changes one variable
  clauses: [editor.rename.variable]
  source: |
    let n = .{ n: "n" } // n
    fn f(n) { n }
    n = () => n.n
  expect:
    editor:
      - at: "3:0"
        rename:
          to: count
          gives:
            main.lx: |
              let count = .{ n: "n" } // n
              fn f(n) { n }
              count = () => count.n

- name: a function is renamed inside itself, and a parameter in the defaults
  clauses: [editor.rename.variable]
  source: fn f(a, b = a) { if b { f(false) } }  f(1)
  expect:
    editor:
      - { at: "1:24", rename: { to: g, gives: { main.lx: "fn g(a, b = a) { if b { g(false) } }  g(1)" } } }
      - { at: "1:5", rename: { to: c, gives: { main.lx: "fn f(c, b = c) { if b { f(false) } }  f(1)" } } }
      - { at: "1:8", rename: { to: c, gives: { main.lx: "fn f(a, c = a) { if c { f(false) } }  f(1)" } } }

- name: renaming the variable of a shorthand keeps its key
  clauses: [editor.rename.shorthand]
  features: [exact-editor]
  source: |
    let .{ x } = import "m.lx"
    .{ x }
  files: { m.lx: "let x = 1  .{ x }" }
  expect:
    editor:
      - { at: "1:7", rename: { to: y, gives: { main.lx: "let .{ x: y } = import \"m.lx\"\n.{ x: y }\n" } } }
      - { at: "m.lx:1:4", rename: { to: y, gives: { m.lx: "let y = 1  .{ x: y }" } } }

- name: renaming a field reaches every module, and keeps the variables of shorthands
  clauses: [editor.rename.field, editor.rename.shorthand]
  features: [exact-editor]
  source: |
    let m = import "m.lx"
    let .{ size } = m
    m.size + m["size"] + size + .{ size: 1 }.size
  files:
    m.lx: "let size = 1  .{ size }"
    closed.lx: 'let .{ size: s } = import "m.lx"'
  expect:
    editor:
      - at: "3:2"
        rename:
          to: width
          gives:
            closed.lx: 'let .{ width: s } = import "m.lx"'
            m.lx: "let size = 1  .{ width: size }"
            main.lx: |
              let m = import "m.lx"
              let .{ width: size } = m
              m.width + m["width"] + size + .{ size: 1 }.size

- name: a member of an enum is renamed
  clauses: [editor.rename.field]
  features: [exact-editor]
  source: let E = enum { A, B }  E.A
  expect:
    editor: [{ at: "1:15", rename: { to: C, gives: { main.lx: "let E = enum { C, B }  E.C" } } }]

- name: a variable cannot take any name, and not everything can be renamed
  clauses: [editor.rename.name]
  features: [exact-editor]
  source: let x = Math.floor(len("x"))
  expect:
    editor:
      - { at: "1:4", rename: { to: for, refused: keyword } }
      - { at: "1:4", rename: { to: 2x, refused: not-a-name } }
      - { at: "1:4", rename: { to: "a b", refused: not-a-name } }
      - { at: "1:4", rename: { to: "", refused: not-a-name } }
      - { at: "1:4", rename: { to: _, refused: not-a-name } }
      - { at: "1:4", rename: { to: push, refused: builtin } }
      - { at: "1:13", rename: { to: y, refused: builtin } }
      - { at: "1:19", rename: { to: y, refused: builtin } }
      - { at: "1:24", rename: { to: y, refused: nothing } }

- name: a name that its scope or its map has is refused
  clauses: [editor.rename.clash]
  features: [exact-editor]
  source: |
    let a = .{ x: 1, y: 2 }
    let b = 2
    fn f(p, q) {}
    for item in [] { let local }
  expect:
    editor:
      - { at: "1:4", rename: { to: b, refused: clash } }
      - { at: "2:4", rename: { to: f, refused: clash } }
      - { at: "3:5", rename: { to: q, refused: clash } }
      - { at: "3:5", rename: { to: f, refused: clash } }
      - { at: "4:4", rename: { to: local, refused: clash } }
      - { at: "1:11", rename: { to: y, refused: clash } }

- name: a capture is refused in both directions, and harmless shadowing is not
  clauses: [editor.rename.capture]
  features: [exact-editor]
  source: |
    let outer = 1
    fn f(inner) { outer + inner }
    fn g(alone) { alone }
  expect:
    editor:
      - { at: "1:4", rename: { to: inner, refused: capture } }
      - { at: "2:5", rename: { to: outer, refused: capture } }
      - at: "3:5"
        rename:
          to: outer
          gives: { main.lx: "let outer = 1\nfn f(inner) { outer + inner }\nfn g(outer) { outer }\n" }

- name: an undefined name is not captured
  clauses: [editor.rename.capture]
  features: [exact-editor]
  source: let a = 1  b
  expect:
    outcome: compile-error
    diagnostics: [{ code: undefined-name }]
    editor: [{ at: "1:4", rename: { to: b, refused: capture } }]

- name: a field is not renamed while a use of its name is not traced
  clauses: [editor.rename.uncertain]
  features: [exact-editor]
  source: |
    let point = .{ x: 1, y: 2 }
    fn across(p) { p.x }
    across(point) + point.y
  expect:
    editor:
      - { at: "1:15", rename: { to: z, refused: uncertain } }
      - { at: "2:17", rename: { to: z, refused: uncertain } }
      - at: "1:21"
        rename:
          to: z
          gives: { main.lx: "let point = .{ x: 1, z: 2 }\nfn across(p) { p.x }\nacross(point) + point.z\n" }

- name: a field is not renamed while a use may belong to another map too
  clauses: [editor.rename.uncertain]
  features: [exact-editor]
  source: |
    let a = .{ x: 1 }
    let either = a or .{ x: 2 }
    either.x
  expect:
    editor: [{ at: "1:11", rename: { to: z, refused: uncertain } }]

- name: a variable is not renamed while its name stands in skipped text
  clauses: [editor.rename.uncertain]
  features: [exact-editor]
  source: |
    let a = 1
    println(1 2 3 4 5 6, a)
  expect:
    outcome: compile-error
    editor: [{ at: "1:4", rename: { to: b, refused: uncertain } }]
