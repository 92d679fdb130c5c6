# Mods' reports.

- name: warnings are sorted among the compiler's
  clauses: [mod.analyze.report]
  features: [exact-warnings]
  source: |
    println(13)
    if false { 1() }
    println(13)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        analyze: fn(tree, context) {
          let reports = []
          context.walk(tree, node => if node.value == 13 { push(reports, .{ at: node, message: "unlucky", help: "use 14" }) })
          reverse(reports)
        },
      }
  expect:
    stdout: "13\n13\n"
    warnings:
      - { code: mod-report, pass: mod.analyze, at: "1:8" }
      - { code: type-not-callable, pass: typecheck, at: "2:11" }
      - { code: mod-report, pass: mod.analyze, at: "3:8" }

- name: errors reject the program, from every module
  clauses: [mod.analyze.report, mod.hook.modules]
  source: |
    println(13)
    import "a.lx"
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        analyze: fn(tree, context) {
          let reports = []
          context.walk(tree, node => if node.value == 13 { push(reports, .{ at: node, message: "unlucky", severity: "error" }) })
          reverse(reports)
        },
      }
    a.lx: |
      [1, 13]
  expect:
    outcome: compile-error
    diagnostics:
      - { code: mod-report, pass: mod.analyze, at: "a.lx:1:4" }
      - { code: mod-report, pass: mod.analyze, at: "1:8" }

- name: a message alone is a warning on the module
  clauses: [mod.analyze.report]
  source: |
    println(1)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ analyze: () => ["one", nil, "two"] }
  expect:
    stdout: "1\n"
    warnings:
      - { code: mod-report, at: "1:0" }
      - { code: mod-report, at: "1:0" }

- name: analyze sees generated code, and no rewrite
  clauses: [mod.analyze.tree]
  source: |
    println(1)
    println(13)
    println(2)
  files:
    lx.yaml: "mods: [mods/first.lx, mods/m.lx]"
    mods/m.lx: |
      .{
        analyze: fn(tree, context) {
          let reports = []
          context.walk(tree, node => if node.value == 13 { push(reports, .{ at: node, message: "unlucky" }) })
          reverse(reports)
        },
      }
    mods/first.lx: |
      .{
        generate: tree => .{ source: "print(13)", cause: tree.items[0] },
        rewrite: (tree, context) => context.walk(tree, node => if node.value == 13 { node.value = 14 }),
      }
  expect:
    stdout: "1\n1414\n2\n"
    warnings:
      - { code: mod-report, at: "1:0" }
      - { code: mod-report, at: "2:8" }

- name: a report without a message is malformed
  clauses: [mod.sandbox.result]
  source: |
    1
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ analyze: () => .{ severity: "error" } }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.analyze, at: "1:0" }]

- name: a report of an unknown severity is malformed
  clauses: [mod.sandbox.result]
  source: |
    1
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ analyze: () => .{ message: "a", severity: "fatal" } }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.analyze, at: "1:0" }]

- name: a report at an id that no node has is malformed
  clauses: [mod.sandbox.result]
  source: |
    1
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ analyze: () => .{ message: "a", at: 1000000 } }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.analyze, at: "1:0" }]

- name: a report with a misspelt key is malformed
  clauses: [mod.sandbox.result]
  source: |
    1
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ analyze: () => .{ message: "a", severty: "error" } }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.analyze, at: "1:0" }]

- name: a number as generated code is malformed
  clauses: [mod.sandbox.result]
  source: |
    1
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ generate: () => [1] }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.generate, at: "1:0" }]

- name: a tree as generated code is malformed
  clauses: [mod.sandbox.result]
  source: |
    1
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ generate: () => .{ kind: "nil" } }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.generate, at: "1:0" }]

- name: analyze does not see the rewrite of its own mod
  clauses: [mod.analyze.tree]
  source: |
    println(13)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        analyze: tree => if tree.items[0].args[0].value == 13 { "unlucky" },
        rewrite: (tree, context) => context.walk(tree, node => if node.value == 13 { node.value = 14 }),
      }
  expect:
    stdout: "14\n"
    warnings: [{ code: mod-report, at: "1:0" }]
