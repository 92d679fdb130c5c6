- name: a compile error leaves standard output empty
  clauses: [diagnostics.stream]
  source: "println(1) )"
  expect:
    outcome: compile-error
    stdout: ""

- name: a runtime error adds nothing to standard output
  clauses: [diagnostics.stream]
  source: |
    print("a")
    Lx.error("b")
  expect:
    outcome: runtime-error
    stdout: "a"

- name: a run says nothing of a call that would fail
  clauses: [diagnostics.warning]
  source: |
    fn f() { 1() }
    println(2)
  expect:
    stdout: "2\n"
    stderr: ""

- name: a run says nothing of an undefined name in compat
  clauses: [diagnostics.warning]
  dialect: compat
  source: |
    fn f() { missing }
    println(2)
  expect:
    stdout: "2\n"
    stderr: ""

- name: errors of hoisted functions are sorted among the others
  clauses: [diagnostics.order]
  features: [exact-errors]
  source: |
    len = 1
    fn f() {}
    fn f() {}
    str = 1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: assign-to-builtin, at: "1:0" }
      - { code: duplicate-declaration, at: "3:3" }
      - { code: assign-to-builtin, at: "4:0" }

- name: errors on one line are sorted by column, though the callee is resolved first
  clauses: [diagnostics.order]
  features: [exact-errors]
  source: "(a = 1)->(b = 2)()"
  expect:
    outcome: compile-error
    diagnostics:
      - { code: assign-to-undeclared, at: "1:1" }
      - { code: assign-to-undeclared, at: "1:10" }

- name: line 10 comes after line 9
  clauses: [diagnostics.order]
  features: [exact-errors]
  source: ["\n\n\n\n\n\n\n\n", "a = 1\nb = 1\n"]
  expect:
    outcome: compile-error
    diagnostics:
      - { code: assign-to-undeclared, at: "9:0" }
      - { code: assign-to-undeclared, at: "10:0" }

- name: errors are sorted by file, not by the order of imports
  clauses: [diagnostics.order]
  features: [exact-errors]
  source: |
    import "z.lx"
    import "a.lx"
    m = 1
  files:
    a.lx: "a = 1"
    z.lx: "z = 1"
  expect:
    outcome: compile-error
    diagnostics:
      - { code: assign-to-undeclared, at: "a.lx:1:0" }
      - { code: assign-to-undeclared, at: "3:0" }
      - { code: assign-to-undeclared, at: "z.lx:1:0" }

- name: a syntax error carries parse
  clauses: [diagnostics.pass]
  source: "let = 1"
  expect:
    outcome: compile-error
    diagnostics: [{ code: unexpected-token, pass: parse }]

- name: a bad character carries parse
  clauses: [diagnostics.pass]
  source: "@"
  expect:
    outcome: compile-error
    diagnostics: [{ code: unexpected-character, pass: parse }]

- name: a bad arrow carries lower
  clauses: [diagnostics.pass]
  source: "1->2"
  expect:
    outcome: compile-error
    diagnostics: [{ code: arrow-needs-call, pass: lower }]

- name: a misplaced jump carries resolve
  clauses: [diagnostics.pass]
  source: "break"
  expect:
    outcome: compile-error
    diagnostics: [{ code: jump-outside-loop, pass: resolve }]

- name: a warning and a note carry their passes too
  clauses: [diagnostics.pass]
  features: [exact-warnings]
  source: |
    import "a.lx"
    import "b.lx"
  files:
    a.lx: "break"
    b.lx: "1()"
  expect:
    outcome: compile-error
    diagnostics: [{ code: jump-outside-loop, pass: resolve, at: "a.lx:1:0" }]
    warnings: [{ code: type-not-callable, pass: typecheck, at: "b.lx:1" }]
    notes: [{ code: import-failed, pass: resolve, at: "1:0" }]

- name: the first byte of a file is at line 1, column 0
  clauses: [diagnostics.place.line, diagnostics.place.column]
  source: "a = 1"
  expect:
    outcome: compile-error
    diagnostics: [{ code: assign-to-undeclared, at: "1:0" }]

- name: blank lines, comments and the lines of a string all count
  clauses: [diagnostics.place.line]
  source: |
    // one

    let s = "three
    four"
    a = 1
  expect:
    outcome: compile-error
    diagnostics: [{ code: assign-to-undeclared, at: "5" }]

- name: a line beyond 65,535 is counted right
  clauses: [diagnostics.place.line]
  source: [{ repeat: 70000, text: "\n" }, "a = 1"]
  expect:
    outcome: compile-error
    diagnostics: [{ code: assign-to-undeclared, at: "70001" }]

- name: a tab is one column
  clauses: [diagnostics.place.column]
  source: "\t\ta = 1"
  expect:
    outcome: compile-error
    diagnostics: [{ code: assign-to-undeclared, at: "1:2" }]

- name: a character beyond ASCII is a column for each byte
  clauses: [diagnostics.place.column]
  source: "\"é€\"; a = 1"
  expect:
    outcome: compile-error
    diagnostics: [{ code: assign-to-undeclared, at: "1:9" }]

- name: columns start again after a line feed in a string
  clauses: [diagnostics.place.column]
  source: "\"one\ntwo\"; a = 1"
  expect:
    outcome: compile-error
    diagnostics: [{ code: assign-to-undeclared, at: "2:6" }]

- name: parentheses are not part of what they hold
  clauses: [diagnostics.place.column]
  source: "((break))"
  expect:
    outcome: compile-error
    diagnostics: [{ code: jump-outside-loop, at: "1:2" }]

- name: an error at the end is just after the last byte
  clauses: [diagnostics.place.end]
  source: "let a = [1, 2"
  expect:
    outcome: compile-error
    diagnostics: [{ code: unexpected-token, at: "1:13" }]

- name: after a last line feed, the end is on a line of its own
  clauses: [diagnostics.place.end]
  source: |
    let a = 1 +
  expect:
    outcome: compile-error
    diagnostics: [{ code: unexpected-token, at: "2:0" }]

- name: a stack overflow adds nothing to standard output
  clauses: [diagnostics.stream]
  source: |
    fn forever() { 1 + forever() }
    print("a")
    forever()
  expect:
    outcome: runtime-error
    stdout: "a"

- name: a run says nothing of a string that is not UTF-8
  clauses: [diagnostics.warning]
  features: [encodings]
  source: ['println(len("', { hex: "e9" }, ' "))']
  expect:
    stdout: "2\n"
    stderr: ""
