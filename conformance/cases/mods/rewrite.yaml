# Rewritten trees, and their origins.

- name: a rewrite's tree is what runs
  clauses: [mod.rewrite.result]
  source: |
    println(HOLE * 2)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, node => if node.name == "HOLE" {
          .{ kind: "source", text: "20 + 1" }
        }),
      }
  expect:
    stdout: "42\n"

- name: nil keeps the tree as the hook left it
  clauses: [mod.rewrite.result]
  source: |
    let a = 1
    let b = 2
    println(c)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.walk(tree, node => if node.name == "c" { node.name = "b" }),
      }
  expect:
    stdout: "2\n"

- name: each mod gets the tree of the one before
  clauses: [mod.rewrite.result]
  source: |
    let c = 3
    println(a)
  files:
    lx.yaml: "mods: [mods/m.lx, mods/b.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.walk(tree, node => if node.name == "a" { node.name = "b" }),
      }
    mods/b.lx: |
      .{
        rewrite: (tree, context) => context.walk(tree, node => if node.name == "b" { node.name = "c" }),
      }
  expect:
    stdout: "3\n"

- name: a map that is in the tree twice is two nodes
  clauses: [mod.rewrite.result]
  source: |
    { let a = 1; print(a) }
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ rewrite: tree => .{ kind: "block", items: [tree.items[0], tree.items[0]] } }
  expect:
    stdout: "11"

- name: a named function is hoisted only where it is an item
  clauses: [mod.rewrite.result]
  source: |
    fn a() { b() }
    fn b() { 1 }
    fn c() { 2 }
    println(a(), HOLE())
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: fn(tree) {
          tree.items[1].hoisted = nil
          tree.items[3].args[1].callee = tree.items[2]
          .{ kind: "block", items: [tree.items[0], tree.items[1], tree.items[3]] }
        },
      }
  expect:
    stdout: "1 2\n"

- name: a number may be one that no literal spells
  clauses: [mod.rewrite.malformed]
  source: |
    println(0, 1 / 1, 2, 3 - 4)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      let values = [0, -0, 0 / 0, -1, -5]
      .{ rewrite: (tree, context) => context.walk(tree, node => if node.kind == "number" { node.value = values[node.value] }) }
  expect:
    stdout: "0 nan nan 4\n"

- name: an error in a kept node points at that node
  clauses: [mod.rewrite.origin]
  source: |
    println(1)
      missing = 1
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ rewrite: tree => .{ kind: "block", items: reverse(tree.items) } }
  expect:
    outcome: compile-error
    diagnostics: [{ code: assign-to-undeclared, pass: resolve, at: "2:2" }]

- name: an error deep in a replacement points at what it replaced
  clauses: [mod.rewrite.origin]
  source: |
    println(1)
    println(2, HOLE)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, node => if node.name == "HOLE" {
          .{ kind: "array", items: [.{ kind: "block", items: [.{ kind: "break" }] }] }
        }),
      }
  expect:
    outcome: compile-error
    diagnostics: [{ code: jump-outside-loop, pass: resolve, at: "2:11" }]

- name: an error in a source node points at what it replaced
  clauses: [mod.rewrite.origin]
  source: |
    println(1)
    println(2, HOLE)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, node => if node.name == "HOLE" {
          .{ kind: "source", text: "\n\n1->2" }
        }),
      }
  expect:
    outcome: compile-error
    diagnostics: [{ code: arrow-needs-call, pass: lower, at: "2:11" }]

- name: a new node without a cause has its parent's origin
  clauses: [mod.rewrite.origin]
  source: |
    println(1)
    println(2, HOLE)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ rewrite: tree => { tree.items[1].args[1] = .{ kind: "name", name: "_" }; tree } }
  expect:
    outcome: compile-error
    diagnostics: [{ code: discard-use, at: "2:0" }]

- name: origins last through two rewrites, to a runtime error
  clauses: [mod.rewrite.origin]
  source: |
    println(1)
    println(2, HOLE)
  files:
    lx.yaml: "mods: [mods/m.lx, mods/b.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, node => if node.name == "HOLE" {
          .{ kind: "source", text: "[HOLE]" }
        }),
      }
    mods/b.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, node => if node.name == "HOLE" {
          .{ kind: "source", text: "Lx.error(\"x\")" }
        }),
      }
  expect:
    outcome: runtime-error
    stdout: "1\n"
    error: { code: raised, line: 2 }

- name: an import that a rewrite removes is no part of the program
  clauses: [mod.imports]
  source: |
    import "nowhere.lx"
    import "a.lx"
    println(1)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ rewrite: (tree, context) => context.transform(tree, node => if node.kind == "import" { .{ kind: "nil" } }) }
    a.lx: |
      break
  expect:
    stdout: "1\n"

- name: a rewrite redirects an import
  clauses: [mod.imports]
  source: |
    println(import "real.lx")
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ rewrite: (tree, context) => context.walk(tree, node => if node.path { node.path = "fake.lx" }) }
    real.lx: |
      1
    fake.lx: |
      2
  expect:
    stdout: "2\n"
