- name: an error in a desugared call points at the source
  clauses: [diagnostics.origin.fold]
  features: [exact-pipeline]
  source: "[1]->push(missing)"
  expect:
    outcome: compile-error
    diagnostics: [{ code: undefined-name, pass: resolve, at: "1:10" }]
    passes: [parse, lower, anf, resolve]

- name: an input keeps its place when an arrow makes it an argument
  clauses: [diagnostics.origin.fold]
  source: |
    let a = 1;
    (b = 2)->str()->len()
  expect:
    outcome: compile-error
    diagnostics: [{ code: assign-to-undeclared, at: "2:1" }]

- name: a callee keeps its place when an arrow moves it first
  clauses: [diagnostics.origin.fold]
  source: |
    1
      ->str()
      ->missing()
  expect:
    outcome: compile-error
    diagnostics: [{ code: undefined-name, at: "3:4" }]

- name: operands keep their places when they become temporaries
  clauses: [diagnostics.origin.fold]
  source: "println(1 + (a = 2) * 3, [len(\"x\"), -(b = 4)])"
  expect:
    outcome: compile-error
    diagnostics:
      - { code: assign-to-undeclared, at: "1:13" }
      - { code: assign-to-undeclared, at: "1:38" }

- name: a name keeps its place when it is read into a temporary
  clauses: [diagnostics.origin.fold]
  source: "let a = 1 + _ * len(\"x\")"
  expect:
    outcome: compile-error
    diagnostics: [{ code: discard-use, at: "1:12" }]

- name: the sequence and the body of a for-in loop keep their places
  clauses: [diagnostics.origin.fold]
  source: |
    for x in (a = 1) {
      b = x
    }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: assign-to-undeclared, at: "1:10" }
      - { code: assign-to-undeclared, at: "2:2" }

- name: the variables of a for-in loop keep their places
  clauses: [diagnostics.origin.fold]
  source: "for item, item in [1] {}"
  expect:
    outcome: compile-error
    diagnostics: [{ code: duplicate-declaration, at: "1:10" }]

- name: the names of a pattern keep their places
  clauses: [diagnostics.origin.fold]
  source: "let .{ a, k: a } = .{}"
  expect:
    outcome: compile-error
    diagnostics: [{ code: duplicate-declaration, at: "1:13" }]

- name: a default keeps its place when it moves into the body
  clauses: [diagnostics.origin.fold]
  source: |
    fn f(
      a = b = 1
    ) {}
  expect:
    outcome: compile-error
    diagnostics: [{ code: assign-to-undeclared, at: "2:6" }]

- name: the body of a lambda keeps its place
  clauses: [diagnostics.origin.fold]
  source: |
    let f = x =>
      y = x
  expect:
    outcome: compile-error
    diagnostics: [{ code: assign-to-undeclared, at: "2:2" }]

- name: an error inside every kind of sugar at once
  clauses: [diagnostics.origin.fold]
  source: |
    let .{ k } = .{ k: collect x in [1] {
      (y = 1 + x->str(z = 2)->len()) => y
    } }
  expect:
    outcome: compile-error
    diagnostics: [{ code: assign-to-undeclared, at: "2:18" }]

- name: a warning of the last pass folds back through all the others
  clauses: [diagnostics.origin.fold]
  features: [exact-warnings]
  source: |
    fn f() {
      [1]->push(len("x") + nil(2))
    }
  expect:
    warnings: [{ code: type-not-callable, pass: typecheck, at: "2:23" }]

- name: an error in an imported module points into that module
  clauses: [diagnostics.origin.module, diagnostics.origin.fold]
  source: "let m = import \"lib/m.lx\""
  files:
    lib/m.lx: |
      // a module
      for x in [1] {
        [x]->push(1 + { y = 2 })
      }
  expect:
    outcome: compile-error
    diagnostics: [{ code: assign-to-undeclared, at: "lib/m.lx:3:18" }]

- name: modules of the same shape do not share their origins
  clauses: [diagnostics.origin.module]
  source: |
    import "a.lx"
    import "b.lx"
  files:
    a.lx: "1->str(x = 2)"
    b.lx: "\n\n  1->str(x = 2)"
  expect:
    outcome: compile-error
    diagnostics:
      - { code: assign-to-undeclared, at: "a.lx:1:7" }
      - { code: assign-to-undeclared, at: "b.lx:3:9" }

- name: an error two imports away points into its own module
  clauses: [diagnostics.origin.module]
  source: "1->str(import \"a.lx\")"
  files:
    a.lx: "[1 + 2, import \"b.lx\"]"
    b.lx: "1->str({ break })"
  expect:
    outcome: compile-error
    diagnostics: [{ code: jump-outside-loop, at: "b.lx:1:9" }]

- name: later errors fold through an added pass
  clauses: [diagnostics.origin.added]
  add_passes: [{ pass: double, after: lower }]
  source: |
    let a = 1
    2->str(3 + (b = 4))
  expect:
    outcome: compile-error
    diagnostics: [{ code: assign-to-undeclared, at: "2:12" }]

- name: an added pass reports at the source, three trees later
  clauses: [diagnostics.origin.added]
  add_passes: [{ pass: complain, after: anf }, { pass: double, after: anf }]
  source: |
    let a = nil
    a->str(-len([7]))
  expect:
    outcome: compile-error
    diagnostics: [{ code: pass-fault, pass: complain, at: "2:13" }]

- name: an origin map that runs in a circle is a fault of its pass
  clauses: [diagnostics.origin.cycle]
  add_passes: [{ pass: tangle, after: lower }]
  source: "println(1)"
  expect:
    outcome: compile-error
    diagnostics: [{ code: pass-fault, pass: tangle }]
    failed_pass: tangle
