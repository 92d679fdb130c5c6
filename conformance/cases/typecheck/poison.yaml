# One type error gives one warning, whichever passes run.

- name: a chain on a failed read
  clauses: [type.poison]
  features: [exact-warnings]
  source: |
    let x
    println(-x.a.b[0]() + 1)
  expect:
    outcome: runtime-error
    error: { code: not-indexable }
    warnings:
      - { code: type-not-indexable, pass: typecheck, at: "2:9" }

- name: through a variable, a field and a result
  clauses: [type.poison]
  features: [exact-warnings]
  source: |
    let bad = 1 + "a"
    let p = .{ bad }
    fn get() { p.bad * 2 }
    println(bad(), get()(), len(bad - 1))
  expect:
    outcome: runtime-error
    error: { code: bad-operand }
    warnings:
      - { code: type-operands, pass: typecheck, at: "1:10" }

- name: an undefined name in compat
  clauses: [type.poison]
  features: [exact-warnings]
  dialect: compat
  source: |
    let x = missing + 1
    println(x(), x.a)
  expect:
    outcome: runtime-error
    error: { code: undefined-name }
    warnings:
      - { code: undefined-name, pass: resolve, at: "1:8" }

- name: an invalid node
  clauses: [type.poison]
  features: [exact-warnings]
  flags: [keep-going]
  source: |
    let x = missing * 2
    println(x(), len(x))
  expect:
    outcome: compile-error
    diagnostics:
      - { code: undefined-name, pass: resolve, at: "1:8" }
    warnings: []

- name: a function with duplicate parameters
  clauses: [type.poison, recovery.node.member]
  features: [exact-warnings]
  flags: [keep-going]
  source: |
    fn f(a, a) { 1 }
    println(f()(), f + 1)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: duplicate-parameter, pass: resolve, at: "1:8" }
    warnings: []

- name: the result of a function with a misplaced return
  clauses: [type.poison]
  features: [exact-warnings]
  flags: [keep-going]
  source: |
    fn f() { return [1]; 2 }
    println(f()[0])
  expect:
    outcome: compile-error
    diagnostics:
      - { code: jump-not-last, pass: resolve, at: "1:9" }
    warnings: []

- name: independent mistakes in one expression
  clauses: [type.poison.others]
  features: [exact-warnings]
  source: |
    println(1(), "a" * 2, push(5, nil.a))
  expect:
    outcome: runtime-error
    error: { code: not-callable }
    warnings:
      - { code: type-not-callable, pass: typecheck, at: "1:8" }
      - { code: type-operands, pass: typecheck, at: "1:13" }
      - { code: type-argument, pass: typecheck, at: "1:22" }
      - { code: type-not-indexable, pass: typecheck, at: "1:30" }

- name: a mistake beside an error
  clauses: [type.poison.others]
  features: [exact-warnings]
  flags: [keep-going]
  source: |
    let x = missing
    println(5(x))
  expect:
    outcome: compile-error
    diagnostics:
      - { code: undefined-name, pass: resolve, at: "1:8" }
    warnings:
      - { code: type-not-callable, pass: typecheck, at: "2:8" }

- name: with anf and anf-inline
  clauses: [type.profile]
  features: [exact-warnings]
  profile: default
  source: |
    let p = .{ a: .{ b: 1 }, f: () => "s" }
    println(p, len(p.f()), p.a)
    let q = .{ a: 1 }
    fn unused(x) {
      p.a.b(x(), x);
      [x(), p.f() - x()];
      Math.floor(p.f());
      if type(p.a.b) == "fn" { p.a.b() };
      x(x(), q);
      q.a();
    }
  expect:
    warnings:
      - { code: type-not-callable, pass: typecheck, at: "5:2" }
      - { code: type-operands, pass: typecheck, at: "6:8" }
      - { code: type-argument, pass: typecheck, at: "7:2" }

- name: with anf alone
  clauses: [type.profile]
  features: [exact-pipeline, exact-warnings]
  profile: O0
  source: |
    let p = .{ a: .{ b: 1 }, f: () => "s" }
    println(p, len(p.f()), p.a)
    let q = .{ a: 1 }
    fn unused(x) {
      p.a.b(x(), x);
      [x(), p.f() - x()];
      Math.floor(p.f());
      if type(p.a.b) == "fn" { p.a.b() };
      x(x(), q);
      q.a();
    }
  expect:
    warnings:
      - { code: type-not-callable, pass: typecheck, at: "5:2" }
      - { code: type-operands, pass: typecheck, at: "6:8" }
      - { code: type-argument, pass: typecheck, at: "7:2" }

- name: without anf
  clauses: [type.profile]
  features: [exact-warnings]
  flags: [no-anf, no-anf-inline]
  source: |
    let p = .{ a: .{ b: 1 }, f: () => "s" }
    println(p, len(p.f()), p.a)
    let q = .{ a: 1 }
    fn unused(x) {
      p.a.b(x(), x);
      [x(), p.f() - x()];
      Math.floor(p.f());
      if type(p.a.b) == "fn" { p.a.b() };
      x(x(), q);
      q.a();
    }
  expect:
    warnings:
      - { code: type-not-callable, pass: typecheck, at: "5:2" }
      - { code: type-operands, pass: typecheck, at: "6:8" }
      - { code: type-argument, pass: typecheck, at: "7:2" }
