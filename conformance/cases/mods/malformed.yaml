# Trees that no source parses to.

- name: an unknown kind is malformed
  clauses: [mod.rewrite.malformed]
  source: |
    println(1)
    println(2, HOLE)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, node => if node.name == "HOLE" {
          .{ kind: "sequence", items: [] }
        }),
      }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.rewrite, at: "2:11" }]

- name: an invalid node is malformed
  clauses: [mod.rewrite.malformed]
  source: |
    println(1)
    println(2, HOLE)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, node => if node.name == "HOLE" {
          .{ kind: "invalid" }
        }),
      }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.rewrite, at: "2:11" }]

- name: a missing field is malformed
  clauses: [mod.rewrite.malformed]
  source: |
    println(1)
    println(2, HOLE)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, node => if node.name == "HOLE" {
          .{ kind: "unary", op: "-" }
        }),
      }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.rewrite, at: "2:11" }]

- name: an unknown field is malformed
  clauses: [mod.rewrite.malformed]
  source: |
    println(1)
    println(2, HOLE)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, node => if node.name == "HOLE" {
          .{ kind: "return", result: .{ kind: "nil" } }
        }),
      }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.rewrite, at: "2:11" }]

- name: a field of the wrong type is malformed
  clauses: [mod.rewrite.malformed]
  source: |
    println(1)
    println(2, HOLE)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, node => if node.name == "HOLE" {
          .{ kind: "number", value: "1" }
        }),
      }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.rewrite, at: "2:11" }]

- name: a child that is no node is malformed
  clauses: [mod.rewrite.malformed]
  source: |
    println(1)
    println(2, HOLE)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, node => if node.name == "HOLE" {
          .{ kind: "array", items: [nil] }
        }),
      }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.rewrite, at: "2:11" }]

- name: an unknown operator is malformed
  clauses: [mod.rewrite.malformed]
  source: |
    println(1)
    println(2, HOLE)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, node => if node.name == "HOLE" {
          .{ kind: "binary", op: "and", left: .{ kind: "nil" }, right: .{ kind: "nil" } }
        }),
      }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.rewrite, at: "2:11" }]

- name: a keyword as a name is malformed
  clauses: [mod.rewrite.malformed]
  source: |
    println(1)
    println(2, HOLE)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, node => if node.name == "HOLE" {
          .{ kind: "name", name: "fn" }
        }),
      }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.rewrite, at: "2:11" }]

- name: the name of a temporary is malformed
  clauses: [mod.rewrite.malformed]
  source: |
    println(1)
    println(2, HOLE)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, node => if node.name == "HOLE" {
          .{ kind: "name", name: "%1" }
        }),
      }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.rewrite, at: "2:11" }]

- name: a binder as an expression is malformed
  clauses: [mod.rewrite.malformed]
  source: |
    println(1)
    println(2, HOLE)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, node => if node.name == "HOLE" {
          .{ kind: "binder", name: "a" }
        }),
      }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.rewrite, at: "2:11" }]

- name: a name as a binder is malformed
  clauses: [mod.rewrite.malformed]
  source: |
    println(1)
    println(2, HOLE)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, node => if node.name == "HOLE" {
          .{ kind: "let", binder: .{ kind: "name", name: "a" } }
        }),
      }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.rewrite, at: "2:11" }]

- name: an assignment to a literal is malformed
  clauses: [mod.rewrite.malformed]
  source: |
    println(1)
    println(2, HOLE)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, node => if node.name == "HOLE" {
          .{ kind: "assign", target: .{ kind: "nil" }, value: .{ kind: "nil" } }
        }),
      }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.rewrite, at: "2:11" }]

- name: a branch that is no block is malformed
  clauses: [mod.rewrite.malformed]
  source: |
    println(1)
    println(2, HOLE)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, node => if node.name == "HOLE" {
          .{ kind: "if", condition: .{ kind: "nil" }, then: .{ kind: "nil" } }
        }),
      }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.rewrite, at: "2:11" }]

- name: a named function whose body is no block is malformed
  clauses: [mod.rewrite.malformed]
  source: |
    println(1)
    println(2, HOLE)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, node => if node.name == "HOLE" {
          .{ kind: "function", binder: .{ kind: "binder", name: "f" }, params: [], body: .{ kind: "nil" } }
        }),
      }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.rewrite, at: "2:11" }]

- name: a stage outside a pipe is malformed
  clauses: [mod.rewrite.malformed]
  source: |
    println(1)
    println(2, HOLE)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, node => if node.name == "HOLE" {
          .{ kind: "stage", name: "map" }
        }),
      }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.rewrite, at: "2:11" }]

- name: a pipe without stages is malformed
  clauses: [mod.rewrite.malformed]
  source: |
    println(1)
    println(2, HOLE)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, node => if node.name == "HOLE" {
          .{ kind: "pipe", input: .{ kind: "nil" }, stages: [] }
        }),
      }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.rewrite, at: "2:11" }]

- name: a stage of size 0 is malformed
  clauses: [mod.rewrite.malformed]
  source: |
    println(1)
    println(2, HOLE)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, node => if node.name == "HOLE" {
          .{ kind: "pipe", input: .{ kind: "nil" }, stages: [.{ kind: "stage", name: "chunk", size: 0 }] }
        }),
      }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.rewrite, at: "2:11" }]

- name: a fraction in an enum is malformed
  clauses: [mod.rewrite.malformed]
  source: |
    println(1)
    println(2, HOLE)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, node => if node.name == "HOLE" {
          .{ kind: "enum", entries: [.{ key: .{ kind: "string", value: "A" }, value: .{ kind: "number", value: 0.5 } }] }
        }),
      }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.rewrite, at: "2:11" }]

- name: both zeros in an enum is malformed
  clauses: [mod.rewrite.malformed]
  source: |
    println(1)
    println(2, HOLE)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, node => if node.name == "HOLE" {
          .{ kind: "enum", entries: [
            .{ key: .{ kind: "string", value: "A" }, value: .{ kind: "number", value: 0 } },
            .{ key: .{ kind: "string", value: "B" }, value: .{ kind: "number", value: -0 } },
          ] }
        }),
      }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.rewrite, at: "2:11" }]

- name: source that does not parse is malformed
  clauses: [mod.rewrite.malformed]
  source: |
    println(1)
    println(2, HOLE)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, node => if node.name == "HOLE" {
          .{ kind: "source", text: "1 +" }
        }),
      }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.rewrite, at: "2:11" }]

- name: source of two expressions is malformed
  clauses: [mod.rewrite.malformed]
  source: |
    println(1)
    println(2, HOLE)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, node => if node.name == "HOLE" {
          .{ kind: "source", text: "1; 2" }
        }),
      }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.rewrite, at: "2:11" }]

- name: a node that contains itself is malformed
  clauses: [mod.rewrite.malformed]
  source: |
    println(1)
    println(2, HOLE)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, node => if node.name == "HOLE" {
          let cycle = .{ kind: "array", items: [] }
          push(cycle.items, cycle)
          cycle
        }),
      }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.rewrite, at: "2:11" }]

- name: a tree nested without measure is malformed
  clauses: [mod.rewrite.malformed]
  source: |
    println(1)
    println(2, HOLE)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, node => if node.name == "HOLE" {
          fold(range(100000), .{ kind: "nil" }, inner => .{ kind: "block", items: [inner] })
        }),
      }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.rewrite, at: "2:11" }]

- name: a module that is no block is malformed
  clauses: [mod.rewrite.malformed]
  source: |
    1
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ rewrite: () => .{ kind: "nil" } }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.rewrite, at: "1:0" }]

- name: a result that is no node is malformed
  clauses: [mod.rewrite.malformed]
  source: |
    1
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ rewrite: tree => tree.items }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.rewrite, at: "1:0" }]

- name: a tree nested past the limit is malformed
  clauses: [mod.rewrite.malformed]
  source: "println(HOLE)"
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, node => if node.name == "HOLE" {
          fold(range(1002), .{ kind: "nil" }, inner => .{ kind: "array", items: [inner] })
        }),
      }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed }]

- name: a tree nested as deep as a source may be is accepted
  clauses: [mod.rewrite.result]
  source: |
    HOLE
    println(1)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, node => if node.name == "HOLE" {
          fold(range(500), .{ kind: "nil" }, inner => .{ kind: "array", items: [inner] })
        }),
      }
  expect:
    stdout: "1\n"

- name: source that a mod gives may hold a pipe
  clauses: [mod.rewrite.result]
  features: [pipes]
  source: "println(HOLE)"
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, node => if node.name == "HOLE" {
          .{ kind: "source", text: "[1, 2] |map: $item * 2" }
        }),
      }
  expect:
    stdout: "[2,4]\n"
