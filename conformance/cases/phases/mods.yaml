# The phases of a program with mods. Every case is also checked, and must get the same diagnostics.

- name: a mod without hooks brings every phase of the mods
  clauses: [phase.order.mods, phase.order.rounds]
  features: [exact-phases]
  source: |
    println(1)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{}
  expect:
    stdout: "1\n"
    phases: [resolve.plan, program.assemble, parse, mod.collect, mod.generate, parse, mod.analyze, mod.rewrite,
             semantic, lower.ready, lower]

- name: a manifest without mods brings none
  clauses: [phase.order.plain]
  features: [exact-phases]
  source: |
    println(1)
  files:
    lx.yaml: "mods: []"
  expect:
    stdout: "1\n"
    phases: [resolve.plan, program.assemble, parse, semantic, lower.ready, lower]

- name: generating once takes a second round to find nothing new
  clauses: [phase.order.rounds]
  features: [exact-phases]
  source: |
    println(a)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ generate: () => "let a = 1" }
  expect:
    stdout: "1\n"
    phases: [resolve.plan, program.assemble, parse, mod.collect, mod.generate, parse, mod.generate, parse,
             mod.analyze, mod.rewrite, semantic, lower.ready, lower]

- name: the rounds go on while any module gets new code
  clauses: [phase.order.rounds, phase.order.mods]
  features: [exact-phases]
  source: |
    println(import "a.lx")
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ generate: (tree, context) => if context.file == "a.lx" and context.round < 3 { "let v" + str(context.round) + " = 7" } }
    a.lx: |
      v1 + v2
  expect:
    stdout: "14\n"
    phases: [resolve.plan, program.assemble, parse, mod.collect, mod.generate, parse, mod.generate, parse,
             mod.generate, parse, mod.analyze, mod.rewrite, semantic, lower.ready, lower]

- name: a module that only a rewrite imports gets a sweep of its own
  clauses: [phase.order.late]
  features: [exact-phases]
  source: |
    println(HOLE)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, node => if node.name == "HOLE" {
          if context.file == "main.lx" { .{ kind: "import", path: "a.lx" } } else { .{ kind: "number", value: 5 } }
        }),
      }
    a.lx: |
      HOLE + 1
  expect:
    stdout: "6\n"
    phases: [resolve.plan, program.assemble, parse, mod.collect, mod.generate, parse, mod.analyze, mod.rewrite,
             program.assemble, parse, mod.collect, mod.generate, parse, mod.analyze, mod.rewrite, semantic,
             lower.ready, lower]

- name: a generated import of a known module needs no sweep
  clauses: [phase.order.late]
  features: [exact-phases]
  source: |
    println(a + (import "a.lx"))
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ generate: (tree, context) => if context.file == "main.lx" { "let a = import \"./a.lx\"" } }
    a.lx: |
      2
  expect:
    stdout: "4\n"
    phases: [resolve.plan, program.assemble, parse, mod.collect, mod.generate, parse, mod.generate, parse,
             mod.analyze, mod.rewrite, semantic, lower.ready, lower]

- name: a syntax error in a late module stops its sweep after parse
  clauses: [phase.order.late, phase.stop.parse]
  features: [exact-phases]
  source: |
    1
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ generate: () => "import \"a.lx\"" }
    a.lx: |
      let = 1
  expect:
    outcome: compile-error
    diagnostics: [{ code: unexpected-token, at: "a.lx:1:4" }]
    phases: [resolve.plan, program.assemble, parse, mod.collect, mod.generate, parse, mod.generate, parse,
             mod.analyze, mod.rewrite, program.assemble, parse]

- name: a mistake in the manifest stops the plan
  clauses: [phase.stop.plan]
  features: [exact-phases]
  source: |
    let = 1
  files:
    lx.yaml: "modz: []"
  expect:
    outcome: compile-error
    diagnostics: [{ code: invalid-manifest, pass: resolve.plan, at: "lx.yaml:1" }]
    phases: [resolve.plan]

- name: a mod that does not compile stops the plan
  clauses: [phase.stop.plan]
  features: [exact-phases]
  source: |
    let = 1
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      [1 2]
  expect:
    outcome: compile-error
    diagnostics: [{ code: unexpected-token, at: "mods/m.lx:1:3" }]
    phases: [resolve.plan]

- name: a syntax error stops before the mods
  clauses: [phase.stop.parse]
  features: [exact-phases]
  source: |
    let = 1
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ collect: () => Lx.error("ran") }
  expect:
    outcome: compile-error
    diagnostics: [{ code: unexpected-token, at: "1:4" }]
    phases: [resolve.plan, program.assemble, parse]

- name: a failure in collect stops after its phase
  clauses: [phase.stop.mods]
  features: [exact-phases]
  source: |
    missing = 1
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ collect: () => Lx.error("no") }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-failed, pass: mod.collect, at: "1:0" }]
    phases: [resolve.plan, program.assemble, parse, mod.collect]

- name: a failure in generate stops after its phase
  clauses: [phase.stop.mods]
  features: [exact-phases]
  source: |
    missing = 1
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ generate: () => Lx.error("no") }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-failed, pass: mod.generate, at: "1:0" }]
    phases: [resolve.plan, program.assemble, parse, mod.collect, mod.generate]

- name: a failure in analyze stops after its phase
  clauses: [phase.stop.mods]
  features: [exact-phases]
  source: |
    missing = 1
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ analyze: () => Lx.error("no") }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-failed, pass: mod.analyze, at: "1:0" }]
    phases: [resolve.plan, program.assemble, parse, mod.collect, mod.generate, parse, mod.analyze]

- name: a failure in rewrite stops after its phase
  clauses: [phase.stop.mods]
  features: [exact-phases]
  source: |
    missing = 1
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ rewrite: () => Lx.error("no") }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-failed, pass: mod.rewrite, at: "1:0" }]
    phases: [resolve.plan, program.assemble, parse, mod.collect, mod.generate, parse, mod.analyze, mod.rewrite]

- name: a syntax error in generated code stops after the parse of its round
  clauses: [phase.stop.mods]
  features: [exact-phases]
  source: |
    missing = 1
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ generate: () => "let = 1" }
  expect:
    outcome: compile-error
    diagnostics: [{ code: unexpected-token, pass: parse, at: "1:0" }]
    phases: [resolve.plan, program.assemble, parse, mod.collect, mod.generate, parse]

- name: an error that a mod reports stops after analyze
  clauses: [phase.stop.mods]
  features: [exact-phases]
  source: |
    1; missing = 1
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ analyze: () => .{ message: "no", severity: "error" } }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-report, pass: mod.analyze, at: "1:0" }]
    phases: [resolve.plan, program.assemble, parse, mod.collect, mod.generate, parse, mod.analyze]

- name: a build that keeps going gets from a mod's error to semantic
  clauses: [phase.stop.keep-going]
  features: [exact-phases]
  flags: [keep-going]
  source: |
    1; missing = 1
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ analyze: () => .{ message: "no", severity: "error" } }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: mod-report, pass: mod.analyze, at: "1:0" }
      - { code: assign-to-undeclared, pass: resolve, at: "1:3" }
    phases: [resolve.plan, program.assemble, parse, mod.collect, mod.generate, parse, mod.analyze, mod.rewrite,
             semantic]

- name: a mod's warning stops nothing
  clauses: [phase.stop.warning]
  features: [exact-phases]
  source: |
    println(1)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ analyze: () => "hm" }
  expect:
    stdout: "1\n"
    warnings: [{ code: mod-report, at: "1:0" }]
    phases: [resolve.plan, program.assemble, parse, mod.collect, mod.generate, parse, mod.analyze, mod.rewrite,
             semantic, lower.ready, lower]

- name: a rewrite mends what semantic would reject
  clauses: [phase.rewrite.first, phase.check.same]
  source: |
    let right = 1
    wrong = 2
    println(right)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.walk(tree, node => if node.name == "wrong" { node.name = "right" }),
      }
  expect:
    stdout: "2\n"

- name: what a rewrite breaks is rejected
  clauses: [phase.rewrite.first, phase.check.same]
  source: |
    let a = 1
    let b = 2
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.walk(tree, node => if node.name == "b" { node.name = "a" }),
      }
  expect:
    outcome: compile-error
    diagnostics: [{ code: duplicate-declaration, pass: resolve, at: "2:4" }]

- name: warnings are those of the rewritten tree
  clauses: [phase.rewrite.first, phase.check.same]
  features: [exact-warnings]
  source: |
    let HOLE = println
    if false { HOLE(1) }
    println(2)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ rewrite: tree => { tree.items[0].value = .{ kind: "number", value: 1 }; tree } }
  expect:
    stdout: "2\n"
    warnings: [{ code: type-not-callable, at: "2:11" }]
