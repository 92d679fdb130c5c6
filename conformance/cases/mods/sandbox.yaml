# What a mod cannot do.

- name: a mod reaches no file, process, input, clock or randomness
  clauses: [mod.sandbox.refuse]
  source: |
    println(allowed)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      let attempts = [
        () => Lx.fs.readFile("main.lx"), () => Lx.fs.writeFile("out.txt", "x"), () => Lx.proc.exec("true"),
        () => Lx.stdin.readAll(), () => Date.now(), () => Date.nanotime(), () => Math.random(),
      ]
      .{ generate: () => "let allowed = " + str(map(attempts, attempt => Lx.pcall(attempt).ok)) }
  expect:
    stdout: "[false,false,false,false,false,false,false]\n"

- name: a mod has no arguments and no environment
  clauses: [mod.sandbox.refuse]
  args: [one]
  env: { SECRET: x }
  source: |
    println(sizes)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ generate: () => "let sizes = " + str([len(Lx.args), len(keys(Lx.env))]) }
  expect:
    stdout: "[0,0]\n"

- name: a refusal that is not caught fails the mod
  clauses: [mod.sandbox.refuse, mod.sandbox.failure]
  source: |
    1
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ collect: () => Math.random() }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-failed, pass: mod.collect, at: "1:0" }]

- name: what a mod prints stays out of the program's output
  clauses: [mod.sandbox.output]
  source: |
    println(1)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      println("loading")
      .{ rewrite: tree => { print("out"); Lx.stderr.println("err"); tree } }
  expect:
    stdout: "1\n"
    stderr: ""

- name: a mod that fails as it loads is reported in the manifest
  clauses: [mod.sandbox.failure]
  source: |
    1
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      Lx.error("no")
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-failed, pass: resolve.plan, at: "lx.yaml:1:7" }]

- name: a mod cannot end the compiler
  clauses: [mod.sandbox.failure]
  source: |
    println(1)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ analyze: () => Lx.exit(0) }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-failed, pass: mod.analyze, at: "1:0" }]

- name: a mod that recurses without end fails
  clauses: [mod.sandbox.failure]
  source: |
    1
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      fn down() { 1 + down() }
      .{ rewrite: down }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-failed, pass: mod.rewrite, at: "1:0" }]

- name: a mod that fails on one module is reported there
  clauses: [mod.sandbox.failure]
  source: |
    import "a.lx"
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ generate: (tree, context) => if context.file == "a.lx" { tree.no.such } }
    a.lx: |
      1
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-failed, pass: mod.generate, at: "a.lx:1:0" }]

- name: a hook that loops is stopped, even under pcall
  clauses: [mod.sandbox.limit]
  source: |
    1
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ generate: () => { Lx.pcall(() => for true {}); nil } }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-limit, pass: mod.generate, at: "1:0" }]

- name: a mod that loops as it loads is stopped
  clauses: [mod.sandbox.limit]
  source: |
    1
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      for true {}
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-limit, pass: resolve.plan, at: "lx.yaml:1:7" }]

- name: a hook that allocates without end is stopped
  clauses: [mod.sandbox.limit]
  source: |
    1
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ collect: () => for let text = "x"; true; text = text + text {} }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-limit, pass: mod.collect, at: "1:0" }]

- name: a mod cannot wait, or ask where a file is
  clauses: [mod.sandbox.refuse]
  source: |
    println(allowed)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      let attempts = [() => Lx.sleep(0), () => Lx.stdin.poll(0), () => Lx.fs.realpath("main.lx")]
      .{ generate: () => "let allowed = " + str(map(attempts, attempt => Lx.pcall(attempt).ok)) }
  expect:
    stdout: "[false,false,false]\n"

- name: a hook has room for a long loop and a large string
  clauses: [mod.sandbox.room]
  source: |
    println(turns, size)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        generate: fn() {
          let turns = 0
          for turns < 99000 { turns = turns + 1 }
          let text = "a"
          for _ in range(21) { text = text + text }
          "let turns = " + str(turns) + " let size = " + str(len(text))
        },
      }
  expect:
    stdout: "99000 2097152\n"

- name: generated code beyond the size of a source is refused
  clauses: [mod.sandbox.result]
  source: "println(1)"
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      let text = "// padding "
      for _ in range(20) { text = text + text }
      .{ generate: () => [text + "a", text + "b", text + "c"] }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed }]

- name: reports without end are refused
  clauses: [mod.sandbox.result]
  source: "println(1)"
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: '.{ analyze: () => collect i in range(2000) { "report" } }'
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed }]

- name: a mod may make many times more garbage than it may hold
  clauses: [mod.sandbox.room]
  source: "println(1)"
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      let text = "x"
      for _ in range(20) { text = text + text }
      .{ analyze: fn() { for i in range(100) { text + str(i) } } }
  expect:
    stdout: "1\n"

- name: a mod that keeps closures without end is stopped
  clauses: [mod.sandbox.limit]
  features: [messages]
  source: "println(1)"
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: ".{ analyze: fn() { let kept  for true { let last = kept  kept = () => last } } }"
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-limit }]
    says: [memory]

- name: a mod that keeps maps without end is stopped
  clauses: [mod.sandbox.limit]
  features: [messages]
  source: "println(1)"
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: ".{ analyze: fn() { let kept  for true { kept = .{ kept, a: 1, b: 2, c: 3 } } } }"
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-limit }]
    says: [memory]

- name: a mod that keeps fibers without end is stopped
  clauses: [mod.sandbox.limit]
  features: [messages]
  source: "println(1)"
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: ".{ analyze: fn() { let kept  for true { let last = kept  kept = Fiber.create(() => last) } } }"
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-limit }]
    says: [memory]
