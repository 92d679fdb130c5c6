# What was probably meant by a word that is not known.

- name: a misspelt name gets the right one, and no advice to hide it
  clauses: [diagnostics.help.spelling, diagnostics.fix, dialect.help]
  features: [messages]
  dialect: strict
  source: |
    let total = 1
    println(totl)
  expect:
    outcome: compile-error
    says: ["did you mean `total`"]
    never_says: [compat]
    advice: [{ at: "2:8", fixed: "let total = 1\nprintln(total)\n" }]

- name: the warning of compat gets the suggestion too
  clauses: [diagnostics.help.spelling]
  features: [messages]
  dialect: compat
  source: fn never(total) { totla }
  expect:
    advice: [{ at: "1:18", help: "`total`" }]

- name: builtins and keywords are suggested, whatever the case and the underscores
  clauses: [diagnostics.help.spelling]
  features: [messages]
  dialect: strict
  source: |
    prinltn
    starts_with
    flase
    math
  expect:
    outcome: compile-error
    advice:
      - { at: 1, help: "`println`" }
      - { at: 2, help: "`startsWith`" }
      - { at: 3, help: "`false`" }
      - { at: 4, help: "`Math`" }

- name: a variable that could not stand there is not suggested
  clauses: [diagnostics.help.spelling, dialect.help]
  features: [messages]
  dialect: strict
  source: |
    fn f(total) {}
    let amount = totl + amuont + foo
  expect:
    outcome: compile-error
    says: [totl, compat, amuont, compat, foo, compat]
    never_says: [did you mean]

- name: a misspelt target of an assignment gets a suggestion, and no fix
  clauses: [diagnostics.help.spelling, diagnostics.fix]
  features: [messages]
  dialect: strict
  source: |
    let total = 1
    totl = totl + 1
  expect:
    outcome: compile-error
    advice:
      - { at: "2:0", help: "`total`", has_fix: false }
      - { at: "2:7", help: "`total`", has_fix: true }

- name: a suggestion that may be wrong has no fix
  clauses: [diagnostics.fix]
  features: [messages]
  dialect: strict
  source: |
    fn f(row1, items, minX, cart, card, total) {
      row2
      item
      minY
      car
      return .{ totl }
    }
  expect:
    outcome: compile-error
    advice:
      - { at: 2, help: "`row1`", has_fix: false }
      - { at: 3, help: "`items`", has_fix: false }
      - { at: 4, help: "`minX`", has_fix: false }
      - { at: 5, help: "`car", has_fix: false }
      - { at: 6, help: "`total`", has_fix: false }

- name: a stage variable without its sigil gets it
  clauses: [diagnostics.help.spelling, diagnostics.fix]
  features: [messages]
  dialect: strict
  source: "[1] |map: item * 2"
  expect:
    outcome: compile-error
    advice: [{ at: "1:10", help: "`$item`", fixed: "[1] |map: $item * 2" }]

- name: a warning that a misspelt field causes names the right one
  clauses: [diagnostics.help.spelling, diagnostics.lint.field]
  features: [messages, exact-warnings]
  source: |
    let shapes = import "m.lx"
    fn never() {
      shapes.aera(1)
      Math.flor(1.5)
      shapes.volume(1)
    }
  files: { m.lx: ".{ area: r => r * r }" }
  expect:
    lints: []
    advice:
      - { at: "3:2", help: "did you mean `area`", has_fix: true }
      - { at: "4:2", help: "did you mean `floor`", has_fix: true }
      - { at: "5:2", help: "`area`", has_fix: false }

- name: the constants of other languages get one error each, with the Lx spelling
  clauses: [diagnostics.help.habit, diagnostics.fix]
  features: [messages]
  dialect: strict
  source: "[null, None, undefined, NULL, True, False]"
  expect:
    outcome: compile-error
    diagnostics:
      - { code: undefined-name, at: "1:1" }
      - { code: undefined-name, at: "1:7" }
      - { code: undefined-name, at: "1:13" }
      - { code: undefined-name, at: "1:24" }
      - { code: undefined-name, at: "1:30" }
      - { code: undefined-name, at: "1:36" }
    says: ["`nil`", "`nil`", "`nil`", "`nil`", "`true`", "`false`"]
    never_says: [compat]
    advice: [{ at: "1:30", fixed: "[null, None, undefined, NULL, true, False]" }]

- name: console.log is one error, whose fix replaces both words
  clauses: [diagnostics.help.habit, diagnostics.fix]
  features: [messages]
  dialect: strict
  source: console.log(1)
  expect:
    outcome: compile-error
    diagnostics: [{ code: undefined-name, at: "1:0" }]
    advice: [{ at: "1:0", help: "`println`", fixed: println(1) }]

- name: a habit with no word of its own gets the Lx way, and no fix
  clauses: [diagnostics.help.habit, diagnostics.fix]
  features: [messages]
  dialect: strict
  source: |
    this.size
    require("m.lx")
    printf("%d", 1)
    sqrt(2)
  expect:
    outcome: compile-error
    advice:
      - { at: 1, help: "->", has_fix: false }
      - { at: 2, help: "`import ", has_fix: false }
      - { at: 3, help: "`println`", has_fix: false }
      - { at: 4, help: "`Math.sqrt`" }

- name: the words of other languages are ordinary names
  clauses: [diagnostics.help.habit]
  source: |
    let null = 1
    fn size(this) { this + null }
    println(size(2))
  expect: { stdout: "3\n" }

- name: a method of an array or a string gets the builtin
  clauses: [diagnostics.help.habit]
  features: [messages, exact-warnings]
  source: |
    let items = [1]
    let word = "a"
    fn never() {
      items.length
      items.push(2)
      word.toUpperCase()
    }
  expect:
    advice:
      - { at: 4, help: "`len(items)`" }
      - { at: 5, help: "`items->push(" }
      - { at: 6, help: "`word->toupper(" }
