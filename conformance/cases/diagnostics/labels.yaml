# Second places that explain a diagnostic.

- name: the report shows a label with its line
  clauses: [diagnostics.label.shown, diagnostics.label.duplicate]
  features: [messages]
  source: |
    let count = 1 // first
    let other = 2
    let count = 3 // again
  expect:
    outcome: compile-error
    says: ["[main.lx:3:4] Error: ", "let count = 1 // first\n", "first declared here", "let count = 3 // again\n"]

- name: each duplicate points to the first declaration
  clauses: [diagnostics.label.duplicate]
  features: [messages]
  source: |
    let a = 1
    let a = 2
    fn a() {}
  expect:
    outcome: compile-error
    advice:
      - { at: "2:4", labels: [{ at: "1:4", says: first declared }] }
      - { at: "3:3", labels: [{ at: "1:4", says: first declared }] }

- name: a duplicate parameter points to the parameter or the function that has its name
  clauses: [diagnostics.label.duplicate]
  features: [messages]
  source: fn f(x, x, f) {}
  expect:
    outcome: compile-error
    advice:
      - { at: "1:8", labels: [{ at: "1:5" }] }
      - { at: "1:11", labels: [{ at: "1:3" }] }

- name: a name points to a declaration that comes too late
  clauses: [diagnostics.label.declaration]
  features: [messages]
  dialect: strict
  source: |
    fn show() { println(limit) }
    { let limit = 1 }
    let limit = 2
  expect:
    outcome: compile-error
    advice: [{ at: "1:20", labels: [{ at: "3:4" }], has_fix: false }]

- name: a name points to a declaration whose scope has ended
  clauses: [diagnostics.label.declaration]
  features: [messages]
  dialect: strict
  source: |
    if true { let found = 1 }
    println(found)
    found = 2
  expect:
    outcome: compile-error
    advice:
      - { at: "2:8", labels: [{ at: "1:14" }] }
      - { at: "3:0", labels: [{ at: "1:14" }] }

- name: a name does not point into another function
  clauses: [diagnostics.label.declaration]
  features: [messages]
  dialect: strict
  source: |
    fn f() { let found = 1 }
    fn g() { found }
  expect:
    outcome: compile-error
    advice: [{ at: "2:9", labels: [] }]

- name: an early use of a function points to its declaration
  clauses: [diagnostics.label.declaration]
  features: [messages]
  source: |
    f()
    fn f() {}
  expect:
    outcome: compile-error
    advice: [{ at: "1:0", labels: [{ at: "2:3" }] }]

- name: a read in an initializer points to the variable, and to a capture if it is one
  clauses: [diagnostics.label.declaration, diagnostics.label.capture]
  features: [messages]
  source: |
    let a = a + 1
    let f = fn() { f() }
  expect:
    outcome: compile-error
    advice:
      - { at: "1:8", labels: [{ at: "1:4" }] }
      - { at: "2:15", labels: [{ at: "2:4" }, { at: "2:15", says: captured here }], help: "`fn f()" }

- name: a use within a group points to the last function, and to the capture of one that is still nil
  clauses: [diagnostics.label.declaration, diagnostics.label.capture]
  features: [messages]
  dialect: strict
  source: |
    fn f() { g() }
    f()
    fn g() {}
    f()
    fn h() {}
  expect:
    outcome: compile-error
    advice:
      - { at: "2:0", labels: [{ at: "5:3" }, { at: "1:9", says: captured here }] }
      - { at: "4:0", labels: [{ at: "5:3" }] }

- name: a jump points to what is in its way
  clauses: [diagnostics.label.jump]
  features: [messages]
  source: |
    for true {
      let f = fn() { break }
      let g = [1] |map: { continue }
      break
      f(g)
    }
  expect:
    outcome: compile-error
    advice:
      - { at: "2:17", labels: [{ at: "2:10" }] }
      - { at: "3:22", labels: [{ at: "3:14" }] }
      - { at: "4:2", labels: [{ at: "5:2" }] }

- name: a warning points to the variable or the function that gives the wrong value
  clauses: [diagnostics.label.type]
  features: [messages, exact-warnings]
  source: |
    let n = 1
    fn nothing() {}
    fn never() {
      n(len("a"))
      nothing().size
      for item in n {}
      n + str(n)
    }
  expect:
    advice:
      - { at: "4:2", labels: [{ at: "1:4", says: number }] }
      - { at: "5:2", labels: [{ at: "2:3", says: nil }] }
      - { at: "6:2", labels: [{ at: "1:4" }], help: "range(" }
      - { at: "7:2", labels: [{ at: "1:4" }], help: "`str(" }

- name: labels, fixes and lints come back from the cache folder
  clauses: [incremental.cache.hit, diagnostics.label.type, diagnostics.lint.unused]
  features: [messages, exact-warnings]
  source: |
    let n = 1
    let spare = 2
    fn never() { n(); Math.flor(1) }
  files: { lx.yaml: "cacheDir: cache" }
  edits:
    - restart: intact
      expect:
        recomputed: []
        warnings: [{ code: type-not-callable, at: "3:13" }, { code: type-not-callable, at: "3:18" }]
        lints: [{ code: unused-variable, at: "2:4" }]
        advice:
          - { at: "3:13", labels: [{ at: "1:4" }] }
          - { at: "3:18", fixed: "let n = 1\nlet spare = 2\nfn never() { n(); Math.floor(1) }\n" }

- name: a runtime error shows its line
  clauses: [diagnostics.excerpt.runtime]
  features: [messages]
  source: |
    let half = import "m.lx"
    half(nil) // the call
  files:
    m.lx: |
      fn(n) {
        n / 2 // the fault
      }
  expect:
    outcome: runtime-error
    error: { code: bad-operand, file: m.lx, line: 2 }
    says: ["n / 2 // the fault\n"]
    never_says: [the call]

- name: an error inside a builtin shows the line of its call
  clauses: [diagnostics.excerpt.runtime]
  features: [messages]
  source: |
    let items = [1]
    map(items, nil) // the call
  expect:
    outcome: runtime-error
    says: ["map(items, nil) // the call\n"]

- name: a flag that leaves no pipeline is not blamed on the source
  clauses: [diagnostics.option]
  features: [messages, exact-pipeline]
  flags: [no-anf]
  source: println(1)
  expect:
    outcome: compile-error
    says: [unmet-requirement, "help: ", anf-inline]
    never_says: [println]
