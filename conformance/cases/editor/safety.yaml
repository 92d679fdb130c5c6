# Renames that look sound in the text, and would change what the program does.

- name: a map that a function stores through its parameter shares the uses of the one that it replaces
  clauses: [editor.rename.reach, editor.rename.meaning]
  features: [exact-editor]
  source: |
    let target = .{ x: 1 }
    let ship = .{ pos: .{ x: 0 } }
    fn move(s) { s.pos = target }
    move(ship)
    println(ship.pos.x)
  expect:
    stdout: "1\n"
    editor:
      - { at: "1:16", rename: { to: y, refused: uncertain } }
      - { at: "2:22", rename: { to: y, refused: uncertain } }
      - { at: "5:17", rename: { to: y, refused: uncertain } }

- name: a store in an importer counts
  clauses: [editor.rename.reach]
  features: [exact-editor]
  source: |
    let lib = import "lib.lx"
    lib.ship.pos = .{ x: 1 }
    println(lib.where())
  files:
    lib.lx: |
      let ship = .{ pos: .{ x: 0 } }
      .{ ship, where: () => ship.pos.x }
  expect:
    stdout: "1\n"
    editor:
      - { at: "2:18", rename: { to: y, refused: uncertain } }
      - { at: "lib.lx:1:22", rename: { to: y, refused: uncertain } }

- name: a store under a computed key counts
  clauses: [editor.rename.reach]
  features: [exact-editor]
  source: |
    let ship = .{ pos: .{ x: 0 } }
    ship["p" + "os"] = .{ x: 1 }
    println(ship.pos.x)
  expect:
    stdout: "1\n"
    editor:
      - { at: "1:22", rename: { to: y, refused: uncertain } }
      - { at: "2:22", rename: { to: y, refused: uncertain } }

- name: a map that is kept in a builtin namespace is not lost sight of
  clauses: [editor.rename.reach]
  features: [exact-editor]
  source: |
    Math.origin = .{ x: 1 }
    println(Math.origin.x)
  expect:
    stdout: "1\n"
    editor:
      - { at: "1:17", rename: { to: y, refused: uncertain } }

- name: a use that may reach a map of the library keeps its name
  clauses: [editor.rename.reach]
  features: [exact-editor]
  source: |
    let box = .{ result: .{ ok: false } }
    fn run(b) { b.result = Lx.pcall(() => 1) }
    run(box)
    println(box.result.ok)
  expect:
    stdout: "true\n"
    editor:
      - { at: "1:24", rename: { to: fine, refused: uncertain } }

- name: a map that only passes through functions and arrays is renamed
  clauses: [editor.rename.reach, editor.rename.field]
  features: [exact-editor]
  source: |
    let p = .{ x: 1 }
    println(len(map([p], it => it)), p.x)
  expect:
    stdout: "1 1\n"
    editor:
      - { at: "1:11", rename: { to: y, gives: { main.lx: "let p = .{ y: 1 }\nprintln(len(map([p], it => it)), p.y)\n" } } }

- name: a key that a program prints, lists or computes is not renamed
  clauses: [editor.rename.inspected]
  features: [exact-editor]
  source: |
    let shown = .{ a: 1 }
    let listed = .{ b: 2 }
    let indexed = .{ c: 3 }
    let E = enum { D }
    fn get(map, key) { map[key] }
    println([shown], keys(listed), get(indexed, "c"), nameOf(E, 0))
  expect:
    stdout: "[.{a:1}] [b] 3 D\n"
    editor:
      - { at: "1:15", rename: { to: z, refused: uncertain } }
      - { at: "2:16", rename: { to: z, refused: uncertain } }
      - { at: "3:17", rename: { to: z, refused: uncertain } }
      - { at: "4:15", rename: { to: Z, refused: uncertain } }

- name: a file that is not open and never names the field may still print it
  clauses: [editor.rename.inspected]
  features: [exact-editor]
  source: |
    .{ size: 1 }
  files:
    closed.lx: |
      println(import "main.lx")
  expect:
    stdout: ""
    editor:
      - { at: "1:3", rename: { to: width, refused: uncertain } }

- name: the hooks of a mod and the keys of its reports are not renamed
  clauses: [editor.rename.inspected]
  features: [exact-editor]
  source: |
    1
  files:
    lx.yaml: |
      mods: [mods/m.lx]
    mods/m.lx: |
      let report = .{ message: "hm" }
      .{ analyze: () => report }
  expect:
    stdout: ""
    editor:
      - { at: "mods/m.lx:2:3", rename: { to: other, refused: uncertain } }
      - { at: "mods/m.lx:1:16", rename: { to: other, refused: uncertain } }

- name: a name that generated code uses is not renamed
  clauses: [editor.rename.mods]
  features: [exact-editor]
  source: |
    let limit = 1
    let config = .{ debug: 2 }
    let other = 3
  files:
    lx.yaml: |
      mods: [mod.lx]
    mod.lx: |
      .{ generate: tree => .{ source: "println(limit, config.debug)", cause: tree.items[1] } }
  expect:
    stdout: "1 2\n"
    editor:
      - { at: "1:4", rename: { to: most, refused: uncertain } }
      - { at: "2:16", rename: { to: trace, refused: uncertain } }
      - { at: "3:4", rename: { to: free, gives: { main.lx: "let limit = 1\nlet config = .{ debug: 2 }\nlet free = 3\n" } } }

- name: a name that a mod quotes is not renamed
  clauses: [editor.rename.mods]
  features: [exact-editor]
  source: |
    let total = 1
    println(quote(total))
  files:
    lx.yaml: |
      mods: [mod.lx]
    mod.lx: |
      fn quoted(name) { .{ kind: "block", items: [name, .{ kind: "string", value: name.name }] } }
      .{ rewrite: (tree, it) => it.transform(tree, n => if n.kind == "call" and n.callee.name == "quote" { quoted(n.args[0]) }) }
  expect:
    stdout: "total\n"
    editor:
      - { at: "1:4", rename: { to: sum, refused: uncertain } }

- name: generated code that follows a rename does not hinder it
  clauses: [editor.rename.mods, editor.rename.variable]
  features: [exact-editor]
  source: |
    let total = 1
  files:
    lx.yaml: |
      mods: [mod.lx]
    mod.lx: |
      .{ generate: tree => .{ source: "println(" + tree.items[0].binder.name + ")", cause: tree.items[0] } }
  expect:
    stdout: "1\n"
    editor:
      - { at: "1:4", rename: { to: sum, gives: { main.lx: "let sum = 1\n" } } }

- name: a name that a mod would reject is refused
  clauses: [editor.rename.mods]
  features: [exact-editor]
  source: |
    let total = 1
  files:
    lx.yaml: |
      mods: [mod.lx]
    mod.lx: |
      .{ analyze: tree => if tree.items[0].binder.name == "sum" { .{ message: "no", severity: "error" } } }
  expect:
    stdout: ""
    editor:
      - { at: "1:4", rename: { to: sum, refused: uncertain } }

- name: a name that a broken mod may use is not renamed
  clauses: [editor.rename.mods]
  features: [exact-editor]
  source: |
    let limit = 1
    let other = 2
  files:
    lx.yaml: |
      mods: [mod.lx]
    mod.lx: |
      .{ generate: tree => .{ source: "let made = limit", cause: tree.items[0] } }
      let x = )
  expect:
    outcome: compile-error
    editor:
      - { at: "1:4", rename: { to: most, refused: uncertain } }
      - { at: "2:4", rename: { to: made, refused: uncertain } }
