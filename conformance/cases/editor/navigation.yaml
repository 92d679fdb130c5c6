- name: a variable leads to the declaration that is in scope
  clauses: [editor.definition.variable, editor.references.variable]
  source: |
    let x = 1
    fn f(x) { x }
    { let x = 2  x = x + 1 }
    println(x, "x") // x
  expect:
    editor:
      - { at: "2:10", definition: ["2:5"], references: ["2:5", "2:10"] }
      - { at: "3:13", definition: ["3:6"], references: ["3:6", "3:13", "3:17"] }
      - { at: "4:8", definition: ["1:4"], references: ["1:4", "4:8"] }
      - { at: "4:12", definition: [], references: [] }

- name: a function is one thing before, inside and after its declaration
  clauses: [editor.definition.variable, editor.references.variable]
  source: |
    fn early() { down(1) }
    fn down(n) { if n > 0 { down(n - 1) } }
    down(2)
  expect:
    editor:
      - { at: "1:13", definition: ["2:3"] }
      - { at: "2:24", definition: ["2:3"], references: ["1:13", "2:3", "2:24", "3:0"] }

- name: sugar hides no declaration
  clauses: [editor.definition.variable, editor.references.variable]
  source: |
    fn f(a, b = a) { b }
    for item, i in [1] { item->f(i) }
    if let found = f(1) { [1] |map: $item + found }
  expect:
    editor:
      - { at: "1:12", definition: ["1:5"] }
      - { at: "1:17", references: ["1:8", "1:17"] }
      - { at: "2:21", definition: ["2:4"] }
      - { at: "2:27", definition: ["1:3"] }
      - { at: "2:29", definition: ["2:10"] }
      - { at: "3:40", definition: ["3:7"] }

- name: a builtin has references and no definition
  clauses: [editor.definition.variable, editor.references]
  features: [exact-editor]
  source: |
    len("a")
    { let len = 1  len }
    len("b") + missing
  expect:
    outcome: compile-error
    diagnostics: [{ code: undefined-name }]
    editor:
      - { at: "1:0", definition: [], references: ["1:0", "3:0"] }
      - { at: "3:11", definition: [] }

- name: a field leads to the key of its own map
  clauses: [editor.definition.field, editor.references]
  features: [exact-editor]
  source: |
    let a = .{ x: 1, inner: .{ x: 2 } }
    fn make() { return .{ x: 3 } }
    println(a.x, a.inner.x, make().x, a["x"])
    let nameless = p => p.x
  expect:
    editor:
      - { at: "3:10", definition: ["1:11"], references: ["1:11", "3:10", "3:37"] }
      - { at: "3:21", definition: ["1:27"] }
      - { at: "3:31", definition: ["2:22"] }
      - { at: "4:22", definition: [] }

- name: a field may be added later, be an enum's, or belong to either of two maps
  clauses: [editor.definition.field]
  features: [exact-editor]
  source: |
    let m = .{}
    m.size = 1
    m.size = m.size + 1
    let Color = enum { Red, Green }
    let either = if m.size > Color.Green { .{ k: 1 } } else { .{ k: 2 } }
    either.k
  expect:
    editor:
      - { at: "3:11", definition: ["2:2"] }
      - { at: "5:31", definition: ["4:24"] }
      - { at: "6:7", definition: ["5:42", "5:61"] }

- name: a pattern leads to the key, and its variable to the pattern
  clauses: [editor.definition.field, editor.definition.variable]
  features: [exact-editor]
  source: |
    let point = .{ x: 1, y: 2 }
    let .{ x, y: height } = point
    x + height
  expect:
    editor:
      - { at: "2:7", definition: ["1:15"] }
      - { at: "2:10", definition: ["1:21"] }
      - { at: "3:0", definition: ["2:7"] }
      - { at: "3:4", definition: ["2:13"] }

- name: an import leads to its module
  clauses: [editor.definition.import]
  features: [exact-editor]
  source: let m = import "./lib/../lib/m.lx"
  files: { lib/m.lx: "\n1" }
  expect:
    editor:
      - { at: "1:8", definition: ["lib/m.lx:1:0"] }
      - { at: "1:20", definition: ["lib/m.lx:1:0"] }

- name: a name is followed through imports, patterns and shorthands
  clauses: [editor.definition.through]
  features: [exact-editor]
  source: |
    let all = import "all.lx"
    let .{ add, zero: none } = all
    add(none, all.add(1, 2))
  files:
    all.lx: |
      let .{ add } = import "math.lx"
      .{ add, zero: 0 }
    math.lx: |
      fn add(a, b) { a + b }
      .{ add }
  expect:
    editor:
      - { at: "3:0", definition: ["math.lx:1:3"] }
      - { at: "3:4", definition: ["all.lx:2:8"] }
      - { at: "3:14", definition: ["math.lx:1:3"] }
      - { at: "2:7", definition: ["math.lx:1:3"] }

- name: references reach importers, open or not
  clauses: [editor.references]
  features: [exact-editor]
  source: |
    let .{ add } = import "math.lx"
    add(1, 2)
  files:
    math.lx: |
      fn add(a, b) { a + b }
      .{ add }
    closed.lx: (import "math.lx").add
    stranger.lx: "let add = 1  add"
  expect:
    editor:
      - at: "math.lx:1:3"
        references: &all ["closed.lx:1:19", "1:7", "2:0", "math.lx:1:3", "math.lx:2:3"]
      - { at: "2:0", references: *all }

- name: names that go round a cycle of imports lead nowhere else
  clauses: [editor.definition.through, editor.broken]
  features: [exact-editor]
  source: |
    let .{ x } = import "m.lx"
    .{ x }
  files:
    m.lx: |
      let .{ y } = import "main.lx"
      .{ y }
  expect:
    outcome: compile-error
    editor: [{ at: "2:3", definition: ["1:7"] }]

- name: the references of an exported variable leave out an inner namesake
  clauses: [editor.references]
  features: [exact-editor]
  source: |
    let size = 1
    { let size = 2  println(size) }
    .{ size }
  expect:
    editor: [{ at: "1:4", references: ["1:4", "3:3"] }]
