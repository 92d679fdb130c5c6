# Warnings about valid code that is plainly not what was meant.

- name: a lint changes nothing of a run, and is not among the warnings
  clauses: [diagnostics.lint, diagnostics.lint.unused]
  features: [messages]
  source: |
    let spare = 1
    println(2)
  expect:
    stdout: "2\n"
    stderr: ""
    warnings: []
    lints: [{ code: unused-variable, at: "1:4" }]

- name: an editor shows a lint
  clauses: [diagnostics.lint]
  features: [messages, exact-editor]
  source: let spare = 1
  expect:
    editor: [{ at: 1, shows: ["main.lx:1:4 unused-variable"] }]

- name: a variable is unused if it is only assigned, is shadowed, or comes from a pattern
  clauses: [diagnostics.lint.unused]
  features: [messages]
  source: |
    let seen = false
    seen = true
    let outer = 1
    { let outer = 2; println(outer) }
    let .{ a, b } = .{ a: 1, b: 2 }
    fn f() { let inner = a; 0 }
  expect:
    lints:
      - { code: unused-variable, at: "1:4" }
      - { code: unused-variable, at: "3:4" }
      - { code: unused-variable, at: "5:10" }
      - { code: unused-variable, at: "6:13" }

- name: parameters, loop variables, marked names and variables that are read anywhere get no lint
  clauses: [diagnostics.lint.unused]
  features: [messages]
  source: |
    let _ = 1
    let _spare = 2
    let captured = 3
    let exported = 4
    fn f(ignored, other = 1) { captured }
    for turn, index in range(2) {}
    return .{ exported }
  expect: { lints: [] }

- name: a variable whose one use is misspelt gets the error alone
  clauses: [diagnostics.lint.quiet]
  features: [messages]
  dialect: strict
  flags: [keep-going]
  source: |
    let total = 1
    println(totl)
  expect: { outcome: compile-error, lints: [] }

- name: a variable whose one use has a syntax error gets no lint
  clauses: [diagnostics.lint.quiet]
  features: [messages]
  flags: [keep-going]
  source: |
    let total = 1
    println(1 2 total)
  expect: { outcome: compile-error, lints: [] }

- name: a misspelt field of a map, an enum or a pattern is found
  clauses: [diagnostics.lint.field, diagnostics.help.spelling]
  features: [messages]
  source: |
    let user = .{ name: "a" }
    let Color = enum { Red, Green }
    println(user.nmae, Color.Gren)
    let .{ naem } = user
    println(naem)
  expect:
    stdout: "nil nil\nnil\n"
    lints:
      - { code: misspelt-field, at: "3:8" }
      - { code: misspelt-field, at: "3:19" }
      - { code: misspelt-field, at: "4:7" }
    advice:
      - { at: "3:8", help: "`name`", has_fix: true }
      - { at: "3:19", help: "`Green`", has_fix: true }
      - { at: "4:7", help: "`name`", has_fix: false }

- name: a field of a map that changes is misspelt only if the module stores none of that name
  clauses: [diagnostics.lint.field]
  features: [messages]
  source: |
    fn mark(map) { map.totl = 1 }
    let state = .{ count: 0, total: 0 }
    mark(state)
    println(state.cuont, state.totl, state.absent)
  expect:
    stdout: "nil 1 nil\n"
    lints: [{ code: misspelt-field, at: "4:8" }]

- name: a field of a map that changes is not blamed for a warning that it does not cause
  clauses: [diagnostics.lint.field]
  features: [messages, exact-warnings]
  source: |
    let state = .{ count: 0 }
    state.count = 1
    fn never() { "a" - state.cuont }
  expect:
    lints: [{ code: misspelt-field, at: "3:19" }]
    advice: [{ at: "3:13", labels: [] }]

- name: misspellings in pipes are found before they are reached
  clauses: [diagnostics.lint.stage, diagnostics.lint.stage-variable, diagnostics.help.spelling]
  features: [messages]
  source: |
    println($item)
    println([1] |fliter: true)
    println([1] |map: $itme)
  expect:
    outcome: runtime-error
    lints:
      - { code: unknown-stage-variable, at: "1:8" }
      - { code: unknown-stage, at: "2:12" }
      - { code: unknown-stage-variable, at: "3:18" }
    advice:
      - { at: "1:8", has_fix: false }
      - { at: "2:12", help: "`filter`", fixed: "println($item)\nprintln([1] |filter: true)\nprintln([1] |map: $itme)\n" }
      - { at: "3:18", help: "`$item`", fixed: "println($item)\nprintln([1] |fliter: true)\nprintln([1] |map: $item)\n" }

- name: a variable of another kind of stage, and an alias out of its scope, are not set
  clauses: [diagnostics.lint.stage-variable]
  features: [messages]
  source: |
    fn never(xs) {
      xs |map: $acc;
      xs |window: $item;
      xs |map as $all: $all |: $all;
      xs |: $all
    }
  expect:
    lints:
      - { code: unknown-stage-variable, at: "2:11" }
      - { code: unknown-stage-variable, at: "3:14" }
      - { code: unknown-stage-variable, at: "4:19" }
      - { code: unknown-stage-variable, at: "5:8" }

- name: the variables of enclosing stages are set, and an added kind may set any
  clauses: [diagnostics.lint.stage-variable, diagnostics.lint.stage]
  features: [messages]
  source: |
    fn never(xs) {
      xs |sort as $all: |reduce: ($last |chunk: fn() { [$acc, $chunk, $all, $index] });
      xs |zip: $pair
    }
  expect:
    lints: [{ code: unknown-stage, at: "3:5" }]

- name: a sort that takes the next line gets a semicolon
  clauses: [diagnostics.lint.next-line, diagnostics.fix]
  features: [messages]
  source: |
    let ys = [3, 1, 2] |sort:
    let z = 1
    println(ys)
  expect:
    stdout: "[3,1,2]\n"
    lints: [{ code: predicate-on-next-line, at: "1:19" }]
    advice: [{ at: "1:19", labels: [{ at: "2:0" }], fixed: "let ys = [3, 1, 2] |sort:;\nlet z = 1\nprintln(ys)\n" }]

- name: any stage can take the next line, also after a comment
  clauses: [diagnostics.lint.next-line]
  features: [messages]
  source: |
    fn never(xs) {
      xs
        |unique: // no repeats

      println(xs |map: $item);
      xs |map:
      println(1)
    }
  expect:
    lints: [{ code: predicate-on-next-line, at: "3:4" }, { code: predicate-on-next-line, at: "6:5" }]
    advice: [{ at: "3:4", has_fix: true }, { at: "6:5", has_fix: false }]

- name: the errors that follow from a taken line point to its stage
  clauses: [diagnostics.lint.next-line]
  features: [messages]
  dialect: strict
  source: |
    let xs = [1] |sort:
    println(xs)
    let ys = [1] |sort:
    let z = 1
    println(z)
  expect:
    outcome: compile-error
    advice:
      - { at: "2:8", labels: [{ at: "1:13" }], help: "`;`" }
      - { at: "5:8", labels: [{ at: "3:13" }, { at: "4:4" }], help: "`;`" }

- name: a predicate on its own line is meant if it is indented or reads a stage variable
  clauses: [diagnostics.lint.next-line]
  features: [messages]
  source: |
    let a = [2, 1] |map:
      0
    let b = [2, 1] |sort:
    $item
    let c = [2, 1] |map: (
    0
    )
    let d = [2, 1] |sort:;
    println(a, b, c, d)
  expect:
    stdout: "[0,0] [1,2] [0,0] [1,2]\n"
    lints: []
