# Generated code: where it goes, when it ends, and where its errors point.

- name: code without a cause goes at the top, in order
  clauses: [mod.generate.place]
  source: |
    print(3)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ generate: () => ["print(1)", nil, .{ source: "print(2)" }] }
  expect:
    stdout: "123"

- name: code goes after the item that holds its cause
  clauses: [mod.generate.place]
  source: |
    print(1)
    let a = { "here"; 2 }
    print(3)
    if false { "here" }
    print(4)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        generate: fn(tree, context) {
          let found = []
          context.walk(tree, node => if node.value == "here" { push(found, .{ source: "print(a)", cause: node }) })
          found
        },
      }
  expect:
    stdout: "12324"

- name: a later round goes after an earlier one
  clauses: [mod.generate.place, mod.generate.rounds]
  source: |
    print("a")
    print("b")
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ generate: (tree, context) => if context.round < 3 { .{ source: "print(" + str(context.round) + ")", cause: tree.items[0].id } } }
  expect:
    stdout: "a12b"

- name: code for a last expression goes before it
  clauses: [mod.generate.value]
  source: |
    println(import "a.lx")
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        generate: fn(tree, context) {
          let found = []
          context.walk(tree, node => if node.value == "here" { push(found, .{ source: "print(1)", cause: node }) })
          found
        },
      }
    a.lx: |
      "here"
  expect:
    stdout: "1here\n"

- name: code for a last return goes before it
  clauses: [mod.generate.value]
  source: |
    println(import "a.lx")
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        generate: fn(tree, context) {
          let found = []
          context.walk(tree, node => if node.value == "here" { push(found, .{ source: "print(1)", cause: node }) })
          found
        },
      }
    a.lx: |
      return "here"
  expect:
    stdout: "1here\n"

- name: code for a last let sees its name
  clauses: [mod.generate.value]
  source: |
    println(import "a.lx")
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        generate: fn(tree, context) {
          let found = []
          context.walk(tree, node => if node.value == "here" { push(found, .{ source: "print(a + \"!\")", cause: node }) })
          found
        },
      }
    a.lx: |
      let a = "here"
  expect:
    stdout: "here!here\n"

- name: code for a last function sees its name
  clauses: [mod.generate.value]
  source: |
    println(import "a.lx")
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        generate: fn(tree, context) {
          let found = []
          context.walk(tree, node => if node.value == "here" { push(found, .{ source: "print(f())", cause: node }) })
          found
        },
      }
    a.lx: |
      fn f() { "here" }
  expect:
    stdout: "here<fn f>\n"

- name: an empty module stays nil
  clauses: [mod.generate.value]
  source: |
    println(import "a.lx")
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ generate: () => "5" }
    a.lx: ""
  expect:
    stdout: "nil\n"

- name: generated code causes more, for four rounds by default
  clauses: [mod.generate.rounds, mod.generate.limit]
  source: |
    let v0 = 0
    println(v4)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      // Each `let vN` below v4 brings the next.
      .{
        generate: tree => collect item in tree.items {
          if item.kind == "let" and item.value.value < 4 {
            let next = str(item.value.value + 1)
            .{ source: "let v" + next + " = " + next, cause: item }
          }
        },
      }
  expect:
    stdout: "4\n"

- name: a fifth round of new code is refused
  clauses: [mod.generate.limit]
  source: |
    println(1)
    let v0 = 0
    println(2)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      // Each `let vN` below v5 brings the next.
      .{
        generate: tree => collect item in tree.items {
          if item.kind == "let" and item.value.value < 5 {
            let next = str(item.value.value + 1)
            .{ source: "let v" + next + " = " + next, cause: item }
          }
        },
      }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-rounds, pass: mod.generate, at: "2:0" }]

- name: the manifest allows more rounds
  clauses: [mod.generate.limit]
  source: |
    let v0 = 0
    println(v6)
  files:
    lx.yaml: |
      mods: [mods/m.lx]
      maxGeneratorRounds: 6
    mods/m.lx: |
      // Each `let vN` below v6 brings the next.
      .{
        generate: tree => collect item in tree.items {
          if item.kind == "let" and item.value.value < 6 {
            let next = str(item.value.value + 1)
            .{ source: "let v" + next + " = " + next, cause: item }
          }
        },
      }
  expect:
    stdout: "6\n"

- name: the manifest allows fewer rounds
  clauses: [mod.generate.limit]
  source: |
    let v0 = 0
    println(v2)
  files:
    lx.yaml: |
      mods: [mods/m.lx]
      maxGeneratorRounds: 1
    mods/m.lx: |
      // Each `let vN` below v2 brings the next.
      .{
        generate: tree => collect item in tree.items {
          if item.kind == "let" and item.value.value < 2 {
            let next = str(item.value.value + 1)
            .{ source: "let v" + next + " = " + next, cause: item }
          }
        },
      }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-rounds, at: "1:0" }]

- name: a mod sees another's code in the next round
  clauses: [mod.generate.rounds]
  source: |
    print("!")
  files:
    lx.yaml: "mods: [mods/m.lx, mods/b.lx]"
    mods/m.lx: |
      .{ generate: () => "let a = 1" }
    mods/b.lx: |
      .{ generate: (tree, context) => if tree.items[0].kind == "let" and context.round < 3 { "print(" + str(context.round) + ")" } }
  expect:
    stdout: "2!"

- name: the same text from two mods is new twice
  clauses: [mod.generate.rounds]
  source: |
    print("!")
  files:
    lx.yaml: "mods: [mods/m.lx, mods/b.lx]"
    mods/m.lx: |
      .{ generate: () => ["print(1)", "print(1)", " "] }
    mods/b.lx: |
      .{ generate: () => "print(1)" }
  expect:
    stdout: "11!"

- name: a syntax error in generated code points at its cause
  clauses: [mod.generate.errors]
  source: |
    print(1)
    let a = "here"
    print(2)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        generate: fn(tree, context) {
          let found = []
          context.walk(tree, node => if node.value == "here" { push(found, .{ source: "\n\n\nlet = 1", cause: node }) })
          found
        },
      }
  expect:
    outcome: compile-error
    diagnostics: [{ code: unexpected-token, pass: parse, at: "2:8" }]

- name: an error of names in generated code points at its cause
  clauses: [mod.generate.errors]
  source: |
    print(1)
    let a = "here"
    print(2)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        generate: fn(tree, context) {
          let found = []
          context.walk(tree, node => if node.value == "here" { push(found, .{ source: "\n\n\nlet a = 1", cause: node }) })
          found
        },
      }
  expect:
    outcome: compile-error
    diagnostics: [{ code: duplicate-declaration, pass: resolve, at: "2:8" }]

- name: a runtime error in generated code is on the line of its cause
  clauses: [mod.generate.errors]
  source: |
    print(1)
    let a = "here"
    print(2)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        generate: fn(tree, context) {
          let found = []
          context.walk(tree, node => if node.value == "here" { push(found, .{ source: "\n\n\nLx.error(a)", cause: node }) })
          found
        },
      }
  expect:
    outcome: runtime-error
    stdout: "1"
    error: { code: raised, line: 2 }

- name: an error in code without a cause points at the start
  clauses: [mod.generate.errors]
  source: |
    1
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ generate: () => "\n\nbreak" }
  expect:
    outcome: compile-error
    diagnostics: [{ code: jump-outside-loop, at: "1:0" }]

- name: a module that generated code imports is part of the program
  clauses: [mod.imports, mod.hook.modules]
  source: |
    println(lib, FILE)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        generate: (tree, context) => [
          "let FILE = \"" + context.file + "\"",
          if context.file == "main.lx" { "let lib = import \"lib.lx\"" },
        ],
      }
    lib.lx: |
      FILE
  expect:
    stdout: "lib.lx main.lx\n"

- name: a generated import of no file points at its cause
  clauses: [mod.imports, mod.generate.errors]
  source: |
    print(1)
    let a = "here"
    print(2)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        generate: fn(tree, context) {
          let found = []
          context.walk(tree, node => if node.value == "here" { push(found, .{ source: "import \"nowhere.lx\"", cause: node }) })
          found
        },
      }
  expect:
    outcome: compile-error
    diagnostics: [{ code: import-not-found, at: "2:8" }]

- name: a generated import can close a cycle
  clauses: [mod.imports]
  source: |
    import "a.lx"
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ generate: (tree, context) => if context.file == "a.lx" { "import \"main.lx\"" } }
    a.lx: |
      1
  expect:
    outcome: compile-error
    diagnostics: [{ code: import-cycle, at: "a.lx:1:0" }]

- name: code for a last pattern sees its names
  clauses: [mod.generate.value]
  source: |
    let .{ a } = .{ a: 1 }
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ generate: tree => collect item in tree.items {
        if item.kind == "destructure" { .{ source: "println(a)", cause: item } }
      } }
  expect:
    stdout: "1\n"
