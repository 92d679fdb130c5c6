# What every server owes, apart from the definitions of variables. No case here needs the feature `exact-editor`.

- name: columns count the units of the agreed encoding
  clauses: [editor.positions]
  source: |
    let text = "é€😀"  let n = 1
    println("😀😀😀", n)
  expect:
    editor: [{ at: "2:24", definition: ["1:28"] }]

- name: a carriage return and a line feed end one line
  clauses: [editor.positions]
  source: "let a = 1\r\nlet b = 2\r\nprintln(a, b)\r\n"
  expect:
    editor: [{ at: "3:11", definition: ["2:4"] }]

- name: the name of a file is escaped in its URI
  clauses: [editor.positions]
  source: let m = import "my lib/100%.lx"
  files: { "my lib/100%.lx": "let n = 1\nprintln(n)\n" }
  expect:
    editor: [{ at: "my lib/100%.lx:2:8", definition: ["my lib/100%.lx:1:4"] }]

- name: a valid program shows no error
  clauses: [editor.diagnostics.errors]
  source: |
    let m = import "m.lx"
    println(m.size)
  files: { m.lx: ".{ size: 1 }" }
  expect:
    editor: [{ at: 1, errors: [] }, { at: "m.lx:1", errors: [] }]

- name: a misplaced jump shows on its line
  clauses: [editor.diagnostics.errors, editor.diagnostics.line]
  source: |
    let a = 1
    if a > 0 {
      break
    }
  expect:
    outcome: compile-error
    editor: [{ at: 1, errors: [3] }]

- name: a second declaration shows on its line
  clauses: [editor.diagnostics.errors, editor.diagnostics.line]
  source: |
    fn f() {
      let a = 1
      let a = 2
    }
  expect:
    outcome: compile-error
    editor: [{ at: 1, errors: [3] }]

- name: an error of syntax shows on its line
  clauses: [editor.diagnostics.line]
  source: |
    let a = 1
    let b = 2
    let c = )
  expect:
    outcome: compile-error
    editor: [{ at: 1, errors: [3] }]

- name: an import that finds no file shows on its line
  clauses: [editor.diagnostics.errors, editor.diagnostics.line]
  source: |
    let a = 1
    let m = import "nowhere.lx"
  expect:
    outcome: compile-error
    editor: [{ at: 1, errors: [2] }]

- name: an error comes and goes with the text of the buffer
  clauses: [editor.buffers.current, editor.diagnostics.errors]
  source: "let a = 1\n"
  expect:
    editor: [{ at: 1, errors: [] }]
  edits:
    - files: { main.lx: "let a = 1\nbreak\n" }
      expect:
        outcome: compile-error
        editor: [{ at: 1, errors: [2] }]
    - files: { main.lx: "let a = 2\n" }
      expect:
        editor: [{ at: 1, errors: [] }]

- name: a definition moves with an edit that is not saved
  clauses: [editor.buffers.current]
  source: "let a = 1\nprintln(a)\n"
  expect:
    editor: [{ at: "2:8", definition: ["1:4"] }]
  edits:
    - files: { main.lx: "let b = 0\n  let a = 1\nprintln(a)\n" }
      expect:
        editor: [{ at: "3:8", definition: ["2:6"] }]

- name: an importer sees the buffer of a module that is opened
  clauses: [editor.buffers.current]
  source: &importer |
    let m = import "m.lx"
    println(m.size)
  files: { m.lx: ".{ size: 1 }" }
  expect:
    editor: [{ at: "2:10", definition: ["m.lx:1:3"] }]
  edits:
    - files: { m.lx: "\n.{ on: true, size: 1 }" }
      expect:
        editor: [{ at: "2:10", definition: ["m.lx:2:13"] }]

- name: an importer sees each change to the buffer of a module
  clauses: [editor.buffers.current]
  source: *importer
  files: { m.lx: ".{ size: 1 }" }
  edits:
    - files: { m.lx: "\n.{ size: 1 }" }
      expect:
        editor: [{ at: "2:10", definition: ["m.lx:2:3"] }]
    - files: { m.lx: "\n\n.{ size: 1 }" }
      expect:
        editor: [{ at: "2:10", definition: ["m.lx:3:3"] }]

- name: a field of a variable leads to the key in its literal
  clauses: [editor.definition.key]
  source: |
    let a = .{ x: 1, inner: .{ x: 2 } }
    let b = .{ x: 3 }
    println(a.x, a.inner.x, b.x)
  expect:
    editor:
      - { at: "3:10", definition: ["1:11"] }
      - { at: "3:21", definition: ["1:27"] }
      - { at: "3:26", definition: ["2:11"] }

- name: a member leads to its place in the enum
  clauses: [editor.definition.key]
  source: |
    let Color = enum { Red, Green }
    println(Color.Green)
  expect:
    editor: [{ at: "2:14", definition: ["1:24"] }]

- name: a field of a module leads to the key in that module
  clauses: [editor.definition.key]
  source: |
    let m = import "lib/m.lx"
    println(m.size)
  files: { lib/m.lx: "let unit = 2\n.{ on: true, size: unit * 2 }" }
  expect:
    editor: [{ at: "2:10", definition: ["lib/m.lx:2:13"] }]

- name: the path of an import leads to its module
  clauses: [editor.definition.path]
  source: let m = import "lib/m.lx"
  files: { lib/m.lx: "1" }
  expect:
    editor: [{ at: "1:18", definition: ["lib/m.lx:1:0"] }]

- name: hover names a variable, a parameter and a function
  clauses: [editor.hover]
  source: |
    let label = "a"
    fn repeat(times) { [label, times] }
    repeat(2)
  expect:
    editor:
      - { at: "2:20", mentions: [label] }
      - { at: "2:27", mentions: [times] }
      - { at: "3:0", mentions: [repeat] }

- name: hover names a builtin
  clauses: [editor.hover]
  source: ord("a")
  expect:
    editor: [{ at: "1:0", mentions: [ord] }]

- name: completion offers the builtins and what is declared before
  clauses: [editor.completion.declared]
  source: |
    let apple = 1
    fn apply() {
      let apricot = 2
      println(apple)
    }
  expect:
    editor: [{ at: "4:12", offers: [apple, apply, apricot] }, { at: "4:4", offers: [print, println] }]

- name: after a dot, completion offers the keys of a literal
  clauses: [editor.completion.key]
  source: |
    let point = .{ x: 1, y: 2 }
    let Color = enum { Red, Green }
    println(point.x, Color.Red)
  expect:
    editor:
      - { at: "3:14", offers: [x, y] }
      - { at: "3:23", offers: [Red, Green] }

- name: a rename that would capture a name is refused or keeps the meaning
  clauses: [editor.rename.meaning]
  source: |
    let outer = 1
    fn f(inner) { outer - inner }
    println(f(3))
  expect:
    stdout: "-2\n"
    editor:
      - { at: "1:4", rename: { to: inner, keeps_meaning: true } }
      - { at: "2:5", rename: { to: outer, keeps_meaning: true } }
      - { at: "2:5", rename: { to: fresh, keeps_meaning: true } }

- name: a rename to a name that is taken or reserved is refused or keeps the meaning
  clauses: [editor.rename.meaning]
  source: |
    let a = 1
    let b = 2
    println(a, b)
  expect:
    stdout: "1 2\n"
    editor:
      - { at: "1:4", rename: { to: b, keeps_meaning: true } }
      - { at: "1:4", rename: { to: for, keeps_meaning: true } }
      - { at: "1:4", rename: { to: println, keeps_meaning: true } }

- name: a rename through a shorthand or an assignment is refused or keeps the meaning
  clauses: [editor.rename.meaning]
  source: |
    let size = 1
    size = 2
    let box = .{ size }
    fn read(it) { it.size }
    println(read(box))
  expect:
    stdout: "2\n"
    editor:
      - { at: "1:4", rename: { to: width, keeps_meaning: true } }
      - { at: "4:17", rename: { to: width, keeps_meaning: true } }
