# The invalid nodes of a recovered tree.

- name: an undefined name, and nothing round it
  clauses: [recovery.node.expression, recovery.tree.shown]
  flags: [keep-going, no-anf, no-anf-inline]
  source: |
    let a = totl + 1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: undefined-name, pass: resolve, at: "1:8" }
    warnings: []
    tree:
      after: resolve
      is: |
        let a = <invalid-expression totl> + 1
      outline: |
        Block
          Let
            Binder a
            Binary +
              Invalid invalid-expression
                Name totl
              Number 1

- name: the other reads that are errors
  clauses: [recovery.node.expression]
  flags: [keep-going, no-anf, no-anf-inline]
  source: |
    let a = [a, _, f]
    fn f() { 1 }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: own-initializer, pass: resolve, at: "1:9" }
      - { code: discard-use, pass: resolve, at: "1:12" }
      - { code: use-before-declaration, pass: resolve, at: "1:15" }
    warnings: []
    tree:
      after: resolve
      is: |
        let a = [<invalid-expression a>, <invalid-expression _>, <invalid-expression f>]
        fn f() { 1 }

- name: an assignment is invalid as a whole
  clauses: [recovery.node.expression]
  flags: [keep-going, no-anf, no-anf-inline]
  source: |
    x = 1; len = 2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: assign-to-undeclared, pass: resolve, at: "1:0" }
      - { code: assign-to-builtin, pass: resolve, at: "1:7" }
    warnings: []
    tree:
      after: resolve
      is: |
        <invalid-expression x = 1>
        <invalid-expression len = 2>

- name: misplaced jumps
  clauses: [recovery.node.expression]
  flags: [keep-going, no-anf, no-anf-inline]
  source: |
    break; return 1; 2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: jump-outside-loop, pass: resolve, at: "1:0" }
      - { code: return-outside-function, pass: resolve, at: "1:7" }
    warnings: []
    tree:
      after: resolve
      is: |
        <invalid-expression break>
        <invalid-expression return 1>
        2

- name: a missing import and a cycle
  clauses: [recovery.node.expression]
  flags: [keep-going, no-anf, no-anf-inline]
  source: |
    let a = import "none.lx"
    let b = import "main.lx"
  expect:
    outcome: compile-error
    diagnostics:
      - { code: import-not-found, pass: resolve, at: "1:8" }
      - { code: import-cycle, pass: resolve, at: "2:8" }
    warnings: []
    tree:
      after: resolve
      is: |
        let a = <invalid-expression import "none.lx">
        let b = <invalid-expression import "main.lx">

- name: a stage without its predicate
  clauses: [recovery.node.expression]
  features: [pipes]
  flags: [keep-going, no-anf, no-anf-inline]
  source: |
    let a = [1] |map:
  expect:
    outcome: compile-error
    diagnostics:
      - { code: missing-predicate, pass: resolve, at: "1:12" }
    warnings: []
    tree:
      after: resolve
      outline: |
        Block
          Let
            Binder a
            Invalid invalid-expression
              Pipe
                Array
                  Number 1
                Stage |map

- name: a missing expression has no original
  clauses: [recovery.node.syntax, recovery.tree.shown]
  flags: [keep-going, no-anf, no-anf-inline]
  source: |
    let a = 1 + ;
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, pass: parse, at: "1:12" }
    warnings: []
    tree:
      after: parse
      is: |
        let a = 1 + <invalid-expression>
      outline: |
        Block
          Let
            Binder a
            Binary +
              Number 1
              Invalid invalid-expression

- name: a target that cannot be assigned to
  clauses: [recovery.node.syntax]
  flags: [keep-going, no-anf, no-anf-inline]
  source: |
    1 + 2 = 3
  expect:
    outcome: compile-error
    diagnostics:
      - { code: invalid-assignment-target, pass: parse, at: "1:6" }
    warnings: []
    tree:
      after: parse
      is: |
        <invalid-expression 1 + 2> = 3

- name: an arrow without a call
  clauses: [recovery.node.syntax]
  flags: [keep-going, no-anf, no-anf-inline]
  source: |
    let a = [1]->len
  expect:
    outcome: compile-error
    diagnostics:
      - { code: arrow-needs-call, pass: lower, at: "1:8" }
    warnings: []
    tree:
      after: lower
      is: |
        let a = <invalid-expression [1]->len>

- name: a second let
  clauses: [recovery.node.duplicate, recovery.tree.shown]
  flags: [keep-going, no-anf, no-anf-inline]
  source: |
    let a = 1
    let a = 2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: duplicate-declaration, pass: resolve, at: "2:4" }
    warnings: []
    tree:
      after: resolve
      is: |
        let a = 1
        <duplicate-member let a = 2>
      outline: |
        Block
          Let
            Binder a
            Number 1
          Invalid duplicate-member
            Let
              Binder a
              Number 2

- name: a second and a third function
  clauses: [recovery.node.duplicate]
  flags: [keep-going, no-anf, no-anf-inline]
  source: |
    fn f() { 1 }
    fn f() { 2 }
    fn f() { 3 }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: duplicate-declaration, pass: resolve, at: "2:3" }
      - { code: duplicate-declaration, pass: resolve, at: "3:3" }
    warnings: []
    tree:
      after: resolve
      is: |
        fn f() { 1 }
        <duplicate-member fn f() { 2 }>
        <duplicate-member fn f() { 3 }>

- name: a hoisted function after a let
  clauses: [recovery.node.duplicate]
  flags: [keep-going, no-anf, no-anf-inline]
  source: |
    let f = 1
    fn f() { 2 }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: duplicate-declaration, pass: resolve, at: "2:3" }
    warnings: []
    tree:
      after: resolve
      is: |
        let f = 1
        <duplicate-member fn f() { 2 }>

- name: one name of a pattern
  clauses: [recovery.node.duplicate]
  flags: [keep-going, no-anf, no-anf-inline]
  source: |
    let a = 1
    let .{ a, b } = .{}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: duplicate-declaration, pass: resolve, at: "2:7" }
    warnings: []
    tree:
      after: resolve
      is: |
        let a = 1;
        (let %1 = .{}; <duplicate-member let a = %1.a>; let b = %1.b)

- name: a function with duplicate parameters
  clauses: [recovery.node.member, recovery.tree.shown]
  flags: [keep-going, no-anf, no-anf-inline]
  source: |
    fn f(x, x) { x }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: duplicate-parameter, pass: resolve, at: "1:8" }
    warnings: []
    tree:
      after: resolve
      is: |
        <invalid-member fn f(x, x) { x }>
      outline: |
        Block
          Invalid invalid-member
            Function named hoisted
              Binder f
              Binder x
              Binder x
              Block
                Name x

- name: a lambda with two duplicates is wrapped once
  clauses: [recovery.node.member]
  flags: [keep-going, no-anf, no-anf-inline]
  source: |
    let f = (x, x, x) => 1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: duplicate-parameter, pass: resolve, at: "1:12" }
      - { code: duplicate-parameter, pass: resolve, at: "1:15" }
    warnings: []
    tree:
      after: resolve
      is: |
        let f = <invalid-member fn(x, x, x) { 1 }>

- name: mistakes inside invalid nodes
  clauses: [recovery.node.inside]
  flags: [keep-going, no-anf, no-anf-inline]
  source: |
    let a = 1
    let a = b
    fn f(x, x) { c }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: duplicate-declaration, pass: resolve, at: "2:4" }
      - { code: undefined-name, pass: resolve, at: "2:8" }
      - { code: duplicate-parameter, pass: resolve, at: "3:8" }
      - { code: undefined-name, pass: resolve, at: "3:13" }
    warnings: []
    tree:
      after: resolve
      is: |
        let a = 1
        <duplicate-member let a = <invalid-expression b>>
        <invalid-member fn f(x, x) { <invalid-expression c> }>

- name: an undefined name in compat is no invalid node
  clauses: [recovery.node.warning]
  dialect: compat
  flags: [keep-going, no-anf, no-anf-inline]
  source: |
    missing; break
  expect:
    outcome: compile-error
    diagnostics:
      - { code: jump-outside-loop, pass: resolve, at: "1:9" }
    warnings:
      - { code: undefined-name, pass: resolve, at: "1:0" }
    tree:
      after: resolve
      is: |
        missing
        <invalid-expression break>

- name: without the option the tree stays as it was
  clauses: [recovery.tree.option]
  flags: [no-anf, no-anf-inline]
  source: |
    let a = b
    let a = 2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: undefined-name, pass: resolve, at: "1:8" }
      - { code: duplicate-declaration, pass: resolve, at: "2:4" }
    warnings: []
    notes: []
    tree:
      after: resolve
      is: |
        let a = b
        let a = 2

- name: the passes after resolve each add a note
  clauses: [recovery.note]
  flags: [keep-going]
  source: |
    let a = b
    let a = 2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: undefined-name, pass: resolve, at: "1:8" }
      - { code: duplicate-declaration, pass: resolve, at: "2:4" }
    warnings: []
    notes:
      - { code: invalid-node, pass: anf-inline, at: "1:8" }
      - { code: invalid-node, pass: typecheck, at: "1:8" }
      - { code: invalid-node, pass: anf-inline, at: "2:0" }
      - { code: invalid-node, pass: typecheck, at: "2:0" }

- name: a node of the parser is noted by every later pass
  clauses: [recovery.note]
  flags: [keep-going]
  source: |
    let a = ;
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, pass: parse, at: "1:8" }
    warnings: []
    notes:
      - { code: invalid-node, pass: lower, at: "1:8" }
      - { code: invalid-node, pass: anf, at: "1:8" }
      - { code: invalid-node, pass: resolve, at: "1:8" }
      - { code: invalid-node, pass: anf-inline, at: "1:8" }
      - { code: invalid-node, pass: typecheck, at: "1:8" }

- name: a pass that is off adds no note
  clauses: [recovery.note]
  flags: [keep-going, no-anf, no-anf-inline]
  source: |
    fn f(x, x) { x }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: duplicate-parameter, pass: resolve, at: "1:8" }
    warnings: []
    notes:
      - { code: invalid-node, pass: typecheck, at: "1:0" }
