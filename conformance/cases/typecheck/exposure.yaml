# Each way in which a record can be passed on, with and without a later store into it.

- name: to test, to compare and to index a record expose nothing
  clauses: [type.record.fields]
  features: [exact-warnings]
  source: |
    fn f(c) {
      let p = .{ x: "s" }
      p["x"]
      p == c
      !p
      if p { 0 }
      for c { p }
      p.x * 2
    }
  expect:
    warnings:
      - { code: type-operands, at: "8:2" }

- name: a record passes through branches unexposed
  clauses: [type.record.fields]
  features: [exact-warnings]
  source: |
    fn f(c) {
      let p = .{ x: "s" }
      let chosen = if c { p } else { p }
      let first = c or p
      p.x * 2
    }
  expect:
    warnings:
      - { code: type-operands, at: "5:2" }

- name: a record in another is not exposed by reads of either
  clauses: [type.record.fields]
  features: [exact-warnings]
  source: |
    fn f() {
      let p = .{ x: "s" }
      let outer = .{ p }
      outer.p.x * 2
      p.x * 2
    }
  expect:
    warnings:
      - { code: type-operands, at: "4:2" }
      - { code: type-operands, at: "5:2" }

- name: a function gives a record away by return
  clauses: [type.record.fields]
  features: [exact-warnings]
  source: |
    fn make() {
      let p = .{ x: "s" }
      return p
    }
    fn f() { make().x * 2 }
  expect:
    warnings:
      - { code: type-operands, at: "5:9" }

- name: a store through the value of a branch exposes a record
  clauses: [type.record.exposed, type.sound]
  features: [exact-warnings]
  source: |
    let p = .{ x: nil }
    let q = if len("a") == 1 { p } else { .{} }
    q.x = 1
    println(p.x + 1)
  expect:
    stdout: "2\n"
    warnings: []

- name: a store through the value of an or exposes a record
  clauses: [type.record.exposed, type.sound]
  features: [exact-warnings]
  source: |
    let p = .{ x: nil }
    let q = pop([]) or p
    q.x = 1
    println(p.x + 1)
  expect:
    stdout: "2\n"
    warnings: []

- name: a store through a string index exposes the inner record
  clauses: [type.record.exposed, type.sound]
  features: [exact-warnings]
  source: |
    let p = .{ x: nil }
    let outer = .{ p }
    outer["p"].x = 1
    println(p.x + 1)
  expect:
    stdout: "2\n"
    warnings: []

- name: a store two records down exposes the innermost
  clauses: [type.record.exposed, type.sound]
  features: [exact-warnings]
  source: |
    let p = .{ x: nil }
    let outer = .{ inner: .{ p } }
    outer.inner.p.x = 1
    println(p.x + 1)
  expect:
    stdout: "2\n"
    warnings: []

- name: to collect a record exposes it
  clauses: [type.record.exposed, type.sound]
  features: [exact-warnings]
  source: |
    let p = .{ x: nil }
    let all = collect _ in [0] { p }
    all[0].x = 1
    println(p.x + 1)
  expect:
    stdout: "2\n"
    warnings: []

- name: a record that a closure still reads is exposed when it is returned
  clauses: [type.record.exposed, type.sound]
  features: [exact-warnings]
  source: |
    fn make() {
      let p = .{ x: nil }
      let alias = p
      .{ p, next: () => alias.x + 1 }
    }
    let made = make()
    made.p.x = 1
    println(made.next())
  expect:
    stdout: "2\n"
    warnings: []

- name: a record inside a returned record is not exposed
  clauses: [type.record.fields]
  features: [exact-warnings]
  source: |
    fn make() {
      let inner = .{ a: 1 }
      .{ inner }
    }
    fn unused() { make().inner.a() }
  expect:
    warnings: [{ code: type-not-callable, at: "5:14" }]

- name: a record that a function returns early is not exposed
  clauses: [type.record.fields]
  features: [exact-warnings]
  source: |
    fn make(early) {
      let made = .{ a: 1 }
      if early { return made }
      made
    }
    fn unused() { make().a() }
  expect:
    warnings: [{ code: type-not-callable, at: "6:14" }]

- name: a record that a closure gives away may be changed by its caller
  clauses: [type.record.exposed, type.sound]
  features: [exact-warnings]
  source: |
    let shared = .{ a: 1 }
    let get = () => shared
    get().a = () => 2
    println(shared.a())
  expect:
    stdout: "2\n"
    warnings: []
