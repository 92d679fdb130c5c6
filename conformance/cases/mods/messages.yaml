# What the errors of mods and of the manifest say.

- name: an error in generated code names the mod and quotes the cause
  clauses: [mod.generate.errors]
  source: |
    let a = 1
    let b = 2
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: '.{ generate: tree => .{ source: "nowhere = 1", cause: tree.items[0] } }'
  expect:
    outcome: compile-error
    says: ["Error: ", "mods/m.lx", "`let a = 1`", "code:"]

- name: a cause of several lines is quoted to the end of its first
  clauses: [mod.generate.errors]
  features: [messages]
  source: |
    fn f() {
      1
    }
    f()
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: '.{ generate: tree => if tree.items[0].kind == "function" { .{ source: "nowhere = 1", cause: tree.items[0] } } }'
  expect:
    outcome: compile-error
    says: ["Error: ", "mods/m.lx", "`fn f() {...`", "code:"]

- name: an error in code without a cause names the mod
  clauses: [mod.generate.errors]
  features: [messages]
  source: "println(1)"
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: '.{ generate: () => "nowhere = 1" }'
  expect:
    outcome: compile-error
    says: ["Error: ", "mods/m.lx", this module, "code:"]

- name: of two mods, the one that wrote the code is named
  clauses: [mod.generate.errors]
  source: "println(1)"
  files:
    lx.yaml: "mods: [mods/first.lx, mods/second.lx]"
    mods/first.lx: '.{ generate: () => "let fine = 1" }'
    mods/second.lx: '.{ generate: () => "nowhere = 1" }'
  expect:
    outcome: compile-error
    says: ["Error: ", "mods/second.lx", "code:"]

- name: an error in a node that a mod made names the mod
  clauses: [mod.rewrite.origin]
  source: "println(HOLE)"
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, node => if node.name == "HOLE" {
          .{ kind: "break" }
        }),
      }
  expect:
    outcome: compile-error
    says: ["Error: ", "mods/m.lx", "code:"]

- name: an error in a node that a mod changed under its id names the mod
  clauses: [mod.rewrite.origin]
  source: "println(HOLE)"
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, node => if node.name == "HOLE" {
          .{ kind: "name", name: "_", id: node.id }
        }),
      }
  expect:
    outcome: compile-error
    says: ["Error: ", "mods/m.lx", "code:"]

- name: an error in a node that a mod kept does not name it
  clauses: [mod.rewrite.origin]
  features: [messages]
  source: |
    println(HOLE)
    totl = 1
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, node => if node.name == "HOLE" {
          .{ kind: "nil" }
        }),
      }
  expect:
    outcome: compile-error
    says: ["which is not declared\n"]

- name: a string in the wrong field is quoted
  clauses: [mod.message]
  features: [messages]
  source: "println(HOLE)"
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, node => if node.name == "HOLE" {
          .{ kind: "number", value: "seven" }
        }),
      }
  expect:
    outcome: compile-error
    says: ["mods/m.lx", "`value`", "\"seven\"\n"]

- name: a number in the wrong field is shown
  clauses: [mod.message]
  features: [messages]
  source: "println(HOLE)"
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, node => if node.name == "HOLE" {
          .{ kind: "string", value: 7.5 }
        }),
      }
  expect:
    outcome: compile-error
    says: ["mods/m.lx", "`value`", "not 7.5\n"]

- name: an array in the wrong field is named
  clauses: [mod.message]
  features: [messages]
  source: "println(HOLE)"
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, node => if node.name == "HOLE" {
          .{ kind: "string", value: [] }
        }),
      }
  expect:
    outcome: compile-error
    says: ["mods/m.lx", "`value`", not an array]

- name: a function in the wrong field is named
  clauses: [mod.message]
  features: [messages]
  source: "println(HOLE)"
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, node => if node.name == "HOLE" {
          .{ kind: "string", value: len }
        }),
      }
  expect:
    outcome: compile-error
    says: ["mods/m.lx", "`value`", not a function]

- name: nil among the items is named
  clauses: [mod.message]
  features: [messages]
  source: "println(HOLE)"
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
    says: ["mods/m.lx", not nil]

- name: a misspelt field gets the one that was meant
  clauses: [mod.message]
  features: [messages]
  source: "println(HOLE)"
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, node => if node.name == "HOLE" {
          .{ kind: "return", vaule: node }
        }),
      }
  expect:
    outcome: compile-error
    says: ["mods/m.lx", "`vaule`", "did you mean `value`"]

- name: a failure gives the error and the calls in the mod
  clauses: [mod.message]
  features: [messages]
  source: "println(1)"
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      fn check(node) { Lx.error("boom") }
      .{ analyze: (tree, context) => context.walk(tree, check) }
  expect:
    outcome: compile-error
    says: ["mods/m.lx", "boom\n", "check at mods/m.lx:1, from fn at mods/m.lx:2\n"]

- name: a very long error is cut short
  clauses: [mod.message]
  features: [messages]
  source: "println(1)"
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: '.{ analyze: () => Lx.error(join(collect _ in range(2000) { "x" }, "")) }'
  expect:
    outcome: compile-error
    says: ["mods/m.lx", "xxx...\n"]

- name: a mod that is not there is named, with the cause
  clauses: [diagnostics.message.subject]
  features: [messages]
  source: "println(1)"
  files:
    lx.yaml: "mods: [mods/gone.lx]"
  expect:
    outcome: compile-error
    says: ["mods/gone.lx", no such file]

- name: a misspelt key gets the one that was meant
  clauses: [mod.manifest.advice]
  features: [messages]
  source: "println(1)"
  files:
    lx.yaml: "dialekt: compat"
  expect:
    outcome: compile-error
    says: ["Error: unknown key `dialekt`", "did you mean `dialect`"]

- name: a misspelt value gets the one that was meant
  clauses: [mod.manifest.advice]
  features: [messages]
  source: "println(1)"
  files:
    lx.yaml: "dialect: Compat"
  expect:
    outcome: compile-error
    says: ["Error: unknown value `Compat`", "did you mean `compat`"]

- name: a key that is like none gets them all
  clauses: [mod.manifest.advice]
  features: [messages]
  source: "println(1)"
  files:
    lx.yaml: "zzz: 1"
  expect:
    outcome: compile-error
    says: ["`zzz`", "dialect, mods"]

- name: the range of the rounds is given
  clauses: [mod.manifest.advice]
  features: [messages]
  source: "println(1)"
  files:
    lx.yaml: "maxGeneratorRounds: 0"
  expect:
    outcome: compile-error
    says: [from 1 to 255]

- name: a tab gets advice on indenting
  clauses: [mod.manifest.advice]
  features: [messages]
  source: "println(1)"
  files:
    lx.yaml: "mods:\n\t- m.lx\n"
  expect:
    outcome: compile-error
    says: ["help: ", spaces]

- name: a no-break space after a colon is named
  clauses: [mod.manifest.advice]
  features: [messages]
  source: "println(1)"
  files:
    lx.yaml: "version: 1\ndialect:\u00a0compat\n"
  expect:
    outcome: compile-error
    says: ["[lx.yaml:2:0] Error: ", "help: ", no-break space]

- name: an open bracket gets advice on brackets
  clauses: [mod.manifest.advice]
  features: [messages]
  source: "println(1)"
  files:
    lx.yaml: "mods: [m.lx"
  expect:
    outcome: compile-error
    says: ["help: ", brackets]

- name: a map in place of the list gets advice on lists
  clauses: [mod.manifest.advice]
  features: [messages]
  source: "println(1)"
  files:
    lx.yaml: "mods: { a: b }"
  expect:
    outcome: compile-error
    says: ["help: ", write a list]

- name: a repeated key is named
  clauses: [mod.manifest.advice]
  features: [messages]
  source: "println(1)"
  files:
    lx.yaml: |
      dialect: strict
      version: 1
      dialect: compat
  expect:
    outcome: compile-error
    says: ["[lx.yaml:3:0] Error: ", "`dialect`", "help: ", remove]
