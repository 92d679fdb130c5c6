# How far a field is traced, and how a rename treats one that is not traced.

- name: a field is traced through an assignment and an arrow
  clauses: [editor.definition.field]
  features: [exact-editor]
  source: |
    fn make(n) { .{ x: n } }
    let kept
    let p = kept = .{ x: 1 }
    println(p.x, (1->make()).x)
  expect:
    editor:
      - { at: "4:10", definition: ["3:18"] }
      - { at: "4:25", definition: ["1:16"] }

- name: a literal that both branches lead to is one definition
  clauses: [editor.definition.field]
  features: [exact-editor]
  source: |
    let p = .{ x: 1 }
    fn f(c) { (if c { p } else { p }).x }
  expect:
    editor:
      - { at: "2:34", definition: ["1:11"] }

- name: the return of an inner function is no result of the outer
  clauses: [editor.definition.field]
  features: [exact-editor]
  source: |
    fn outer() {
      let inner = fn() { return .{ x: 1 } }
      .{ x: 2 }
    }
    outer().x
  expect:
    editor:
      - { at: "5:8", definition: ["3:5"] }

- name: a key is the definition though an assignment stands before it in the text
  clauses: [editor.definition.field]
  features: [exact-editor]
  source: |
    fn reset() { make().x = 0 }
    fn make() { .{ x: 1 } }
  expect:
    editor:
      - { at: "1:20", definition: ["2:15"] }

- name: to read a field into a variable does not add it
  clauses: [editor.definition.field]
  features: [exact-editor]
  source: |
    let p = .{}
    let v
    v = p.x
    p.x = 1
  expect:
    editor:
      - { at: "3:6", definition: ["4:2"] }

- name: a shorthand in the same module is the definition of its field
  clauses: [editor.definition.field]
  features: [exact-editor]
  source: |
    let x = 1
    let p = .{ x }
    p.x
  expect:
    editor:
      - { at: "3:2", definition: ["2:11"] }

- name: the cursor is on a name at either of its ends
  clauses: [editor.definition.variable, editor.definition.cursor]
  features: [exact-editor]
  source: |
    let a = 1
    a
    println(a, 1)
  expect:
    editor:
      - { at: "2:0", definition: ["1:4"] }
      - { at: "2:1", definition: ["1:4"] }
      - { at: "3:9", definition: ["1:4"] }

- name: the references of a builtin leave out its namesakes
  clauses: [editor.references]
  features: [exact-editor]
  source: |
    let p = .{ len: 1 }
    fn f(q) { q.len }
    len("a") + len("b") + p.len
  expect:
    editor:
      - { at: "3:0", references: ["3:0", "3:11"] }

- name: the references of an exported variable reach a file that is not open
  clauses: [editor.references]
  features: [exact-editor]
  source: |
    let size = 1
    .{ size }
  files:
    closed.lx: "(import \"main.lx\").size"
  expect:
    editor:
      - { at: "1:4", references: ["closed.lx:1:19", "1:4", "2:3"] }

- name: a field of an item of an array is not traced
  clauses: [editor.rename.uncertain]
  features: [exact-editor]
  source: |
    let p = .{ x: 1 }
    let all = [p]
    all[0].x
  expect:
    editor:
      - { at: "1:11", rename: { to: y, refused: uncertain } }

- name: a field of a variable that is assigned is not traced
  clauses: [editor.rename.uncertain]
  features: [exact-editor]
  source: |
    let p = .{ x: 1 }
    let q = .{ x: 2 }
    q = p
    q.x
  expect:
    editor:
      - { at: "1:11", rename: { to: y, refused: uncertain } }

- name: a field of the result of a builtin is not traced
  clauses: [editor.rename.uncertain]
  features: [exact-editor]
  source: |
    let p = .{ x: 1 }
    first([p]).x
  expect:
    editor:
      - { at: "1:11", rename: { to: y, refused: uncertain } }

- name: a field of the result of a parameter is not traced
  clauses: [editor.rename.uncertain]
  features: [exact-editor]
  source: |
    let p = .{ x: 1 }
    fn f(g) { g().x }
  expect:
    editor:
      - { at: "1:11", rename: { to: y, refused: uncertain } }

- name: a field of the result of a function that may be a parameter is not traced
  clauses: [editor.rename.uncertain]
  features: [exact-editor]
  source: |
    let p = .{ x: 1 }
    fn own() { p }
    fn f(g) { (g or own)().x }
  expect:
    editor:
      - { at: "1:11", rename: { to: y, refused: uncertain } }

- name: a field of a field of a parameter is not traced
  clauses: [editor.rename.uncertain]
  features: [exact-editor]
  source: |
    let p = .{ x: 1 }
    fn f(o) { o.inner.x }
  expect:
    editor:
      - { at: "1:11", rename: { to: y, refused: uncertain } }

- name: a field of a field that no literal has is not traced
  clauses: [editor.rename.uncertain]
  features: [exact-editor]
  source: |
    let p = .{ x: 1 }
    let o = .{}
    o["in" + "ner"] = p
    o.inner.x
  expect:
    editor:
      - { at: "1:11", rename: { to: y, refused: uncertain } }

- name: a field of an undefined name is not traced
  clauses: [editor.rename.uncertain]
  features: [exact-editor]
  dialect: strict
  source: |
    let p = .{ x: 1 }
    missing.x
  expect:
    outcome: compile-error
    editor:
      - { at: "1:11", rename: { to: y, refused: uncertain } }

- name: a member of a builtin namespace is known to be another field
  clauses: [editor.rename.field]
  features: [exact-editor]
  source: |
    let p = .{ floor: 1 }
    Math.floor(p.floor)
  expect:
    editor:
      - { at: "1:11", rename: { to: low, gives: { main.lx: "let p = .{ low: 1 }\nMath.floor(p.low)\n" } } }

- name: a variable that stands in code which a mod took out is not renamed
  clauses: [editor.rename.uncertain]
  features: [exact-editor]
  source: |
    let x = 1
    debug(x)
  files:
    lx.yaml: "mods: [m.lx]"
    m.lx: |
      .{ rewrite: (tree, context) => context.transform(tree, node => if node.kind == "call" { .{ kind: "nil" } }) }
  expect:
    editor:
      - { at: "1:4", rename: { to: y, refused: uncertain } }
