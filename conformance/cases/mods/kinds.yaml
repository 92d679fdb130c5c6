# Every kind of node through a rewrite, and what each kind refuses as a child.

- name: the nodes of data come back from a rewrite as they went in
  clauses: [mod.rewrite.result]
  source: |
    let Level = enum { Low, High = 5, if }
    let .{ a, b: c } = .{ a: -1, b: [!true, "s"], ["k" + "1"]: nil }
    let m = .{ a }
    m.for = c[1] and Level.High or 0
    println(a, c, m.for, Level.if, [3]->len())
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ rewrite: tree => tree }
  expect:
    stdout: "-1 [false,s] 5 6 1\n"

- name: a rewrite can make the nodes of data anew
  clauses: [mod.rewrite.result]
  source: |
    let Level = enum { Low, High = 5, if }
    let .{ a, b: c } = .{ a: -1, b: [!true, "s"], ["k" + "1"]: nil }
    let m = .{ a }
    m.for = c[1] and Level.High or 0
    println(a, c, m.for, Level.if, [3]->len())
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, fn(node) {
          let copy = .{}
          for key in keys(node) { if !contains(["id", "line", "col", "start", "end"], key) { copy[key] = node[key] } }
          copy
        }),
      }
  expect:
    stdout: "-1 [false,s] 5 6 1\n"

- name: the nodes of control come back from a rewrite as they went in
  clauses: [mod.rewrite.result]
  source: |
    fn sign(n, zero = 0) { if n < zero { return "-" } else if n > zero { "+" } else { "0" } }
    let twice = n => n * 2
    println(collect let i = 0; i < 9; i = i + 1 { if i == 1 { continue }; if i == 3 { break }; twice(i) })
    for n, i in [-4, 4, 0] { print(i, sign(n)) }
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ rewrite: tree => tree }
  expect:
    stdout: "[0,4]\n0 -1 +2 0"

- name: a rewrite can make the nodes of control anew
  clauses: [mod.rewrite.result]
  source: |
    fn sign(n, zero = 0) { if n < zero { return "-" } else if n > zero { "+" } else { "0" } }
    let twice = n => n * 2
    println(collect let i = 0; i < 9; i = i + 1 { if i == 1 { continue }; if i == 3 { break }; twice(i) })
    for n, i in [-4, 4, 0] { print(i, sign(n)) }
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, fn(node) {
          let copy = .{}
          for key in keys(node) { if !contains(["id", "line", "col", "start", "end"], key) { copy[key] = node[key] } }
          copy
        }),
      }
  expect:
    stdout: "[0,4]\n0 -1 +2 0"

- name: the nodes of pipes come back from a rewrite as they went in
  clauses: [mod.rewrite.result]
  source: |
    println([1, 2, 3] |window(2) as $pairs: $window[1] |map: $item + len($pairs) |sort: |: $last)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ rewrite: tree => tree }
  expect:
    stdout: "[4,5]\n"

- name: a rewrite can make the nodes of pipes anew
  clauses: [mod.rewrite.result]
  source: |
    println([1, 2, 3] |window(2) as $pairs: $window[1] |map: $item + len($pairs) |sort: |: $last)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, fn(node) {
          let copy = .{}
          for key in keys(node) { if !contains(["id", "line", "col", "start", "end"], key) { copy[key] = node[key] } }
          copy
        }),
      }
  expect:
    stdout: "[4,5]\n"

- name: a rewrite can change each scalar of a node
  clauses: [mod.rewrite.result]
  source: |
    println([1, 2, 3] |chunk(2): len($chunk))
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ rewrite: (tree, context) => context.walk(tree, node => if node.kind == "stage" {
        node.size = 1
      }) }
  expect:
    stdout: "[1,1,1]\n"

- name: an enum member that a rewrite gives -0 has the value 0
  clauses: [mod.rewrite.result]
  source: |
    println(1 / enum { A = 7 }.A, 1 / 7)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ rewrite: (tree, context) => context.walk(tree, node => if node.kind == "number" {
        if node.value == 7 { node.value = -0 }
      }) }
  expect:
    stdout: "inf -inf\n"

- name: a field whose name is two words is malformed
  clauses: [mod.rewrite.malformed]
  source: |
    .{}.a
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ rewrite: (tree, context) => context.walk(tree, node => if node.kind == "field" {
        node.name = "a b"
      }) }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.rewrite }]

- name: a stage variable without its dollar is malformed
  clauses: [mod.rewrite.malformed]
  source: |
    [] |map: $item
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ rewrite: (tree, context) => context.walk(tree, node => if node.kind == "stageVariable" {
        node.name = "item"
      }) }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.rewrite }]

- name: a stage whose name is two words is malformed
  clauses: [mod.rewrite.malformed]
  source: |
    [] |map: 1
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ rewrite: (tree, context) => context.walk(tree, node => if node.kind == "stage" {
        node.name = "a b"
      }) }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.rewrite }]

- name: an alias that is no stage variable is malformed
  clauses: [mod.rewrite.malformed]
  source: |
    [] |map as $a: 1
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ rewrite: (tree, context) => context.walk(tree, node => if node.kind == "stage" {
        node.alias = .{ kind: "nil" }
      }) }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.rewrite }]

- name: a stage that is no stage is malformed
  clauses: [mod.rewrite.malformed]
  source: |
    [] |map: 1
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ rewrite: (tree, context) => context.walk(tree, node => if node.kind == "pipe" {
        node.stages = [.{ kind: "nil" }]
      }) }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.rewrite }]

- name: an enum with one name twice is malformed
  clauses: [mod.rewrite.malformed]
  source: |
    enum { A, B }
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ rewrite: (tree, context) => context.walk(tree, node => if node.kind == "string" {
        node.value = "A"
      }) }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.rewrite }]

- name: an enum with one value twice is malformed
  clauses: [mod.rewrite.malformed]
  source: |
    enum { A, B }
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ rewrite: (tree, context) => context.walk(tree, node => if node.kind == "number" {
        node.value = 3
      }) }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.rewrite }]

- name: a pattern whose key is a keyword is malformed
  clauses: [mod.rewrite.malformed]
  source: |
    let .{ a: b } = .{}
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ rewrite: (tree, context) => context.walk(tree, node => if node.kind == "string" {
        node.value = "if"
      }) }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.rewrite }]

- name: a pattern that binds no binder is malformed
  clauses: [mod.rewrite.malformed]
  source: |
    let .{ a: b } = .{}
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ rewrite: (tree, context) => context.walk(tree, node => if node.kind == "destructure" {
        node.entries[0].value = .{ kind: "nil" }
      }) }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.rewrite }]

- name: an else that is no block and no if is malformed
  clauses: [mod.rewrite.malformed]
  source: |
    if 1 {} else {}
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ rewrite: (tree, context) => context.walk(tree, node => if node.kind == "if" {
        node.else = .{ kind: "nil" }
      }) }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.rewrite }]

- name: a first branch that is an if is malformed
  clauses: [mod.rewrite.malformed]
  source: |
    if 1 {}
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ rewrite: (tree, context) => context.walk(tree, node => if node.kind == "if" and node.id {
        node.then = .{ kind: "if", condition: node.condition, then: node.then }
      }) }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.rewrite }]

- name: a loop whose body is no block is malformed
  clauses: [mod.rewrite.malformed]
  source: |
    for false {}
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ rewrite: (tree, context) => context.walk(tree, node => if node.kind == "loop" {
        node.body = .{ kind: "nil" }
      }) }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.rewrite }]

- name: a for-in whose body is no block is malformed
  clauses: [mod.rewrite.malformed]
  source: |
    for x in [] {}
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ rewrite: (tree, context) => context.walk(tree, node => if node.kind == "forIn" {
        node.body = .{ kind: "nil" }
      }) }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.rewrite }]

- name: a for-in whose item is no binder is malformed
  clauses: [mod.rewrite.malformed]
  source: |
    for x in [] {}
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ rewrite: (tree, context) => context.walk(tree, node => if node.kind == "forIn" {
        node.item = .{ kind: "nil" }
      }) }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.rewrite }]

- name: a for-in whose index is no binder is malformed
  clauses: [mod.rewrite.malformed]
  source: |
    for x, i in [] {}
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ rewrite: (tree, context) => context.walk(tree, node => if node.kind == "forIn" {
        node.index = .{ kind: "nil" }
      }) }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.rewrite }]

- name: a chain of operators in a rewrite is not nesting
  clauses: [mod.rewrite.result]
  features: [limits]
  source: |
    println(HOLE)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, hole => if hole.name == "HOLE" {
          let node = .{ kind: "number", value: 1 }
          for _ in range(1100) { node = .{ kind: "binary", op: "+", left: node, right: .{ kind: "number", value: 1 } } }
          node
        }),
      }
  expect:
    stdout: "1101\n"

- name: a chain of fields and calls in a rewrite is not nesting
  clauses: [mod.rewrite.result]
  features: [limits]
  source: |
    fn f() { HOLE }
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, hole => if hole.name == "HOLE" {
          let node = .{ kind: "number", value: 1 }
          for _ in range(1100) { node = .{ kind: "call", callee: .{ kind: "field", object: node, name: "a" }, args: [] } }
          node
        }),
      }
  expect:
    outcome: ok

- name: arguments nested past the limit are malformed
  clauses: [mod.rewrite.malformed]
  features: [limits]
  source: |
    fn f() { HOLE }
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, hole => if hole.name == "HOLE" {
          let node = .{ kind: "number", value: 1 }
          for _ in range(1100) { node = .{ kind: "call", callee: .{ kind: "name", name: "f" }, args: [node] } }
          node
        }),
      }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.rewrite }]
