# What is known of a map, and when it has to be forgotten.

- name: a nested field
  clauses: [type.record.fields]
  features: [exact-warnings]
  source: |
    let p = .{ a: .{ b: 1 } }
    println(p.a.b())
  expect:
    outcome: runtime-error
    error: { code: not-callable }
    warnings:
      - { code: type-not-callable, pass: typecheck, at: "2:8" }

- name: a misspelt field is nil
  clauses: [type.record.fields]
  features: [exact-warnings]
  source: |
    let p = .{ size: 1 }
    println(p.sise + 1)
  expect:
    outcome: runtime-error
    error: { code: bad-operand }
    warnings:
      - { code: type-operands, pass: typecheck, at: "2:8" }

- name: by a string literal and by a pattern
  clauses: [type.record.fields]
  features: [exact-warnings]
  source: |
    let p = .{ a: 1, b: "s" }
    let .{ b } = p
    fn unused(x) {
      p["a"]();
      -b;
    }
  expect:
    warnings:
      - { code: type-not-callable, pass: typecheck, at: "4:2" }
      - { code: type-operands, pass: typecheck, at: "5:2" }

- name: the later of two entries counts
  clauses: [type.record.fields]
  features: [exact-warnings]
  source: |
    println(len(.{ a: "s", a: 1 }.a))
  expect:
    outcome: runtime-error
    error: { code: bad-argument }
    warnings:
      - { code: type-argument, pass: typecheck, at: "1:8" }

- name: a record that is printed and inspected
  clauses: [type.record.fields]
  features: [exact-warnings]
  source: |
    let p = .{ a: 1 }
    println(p, str(p), type(p), p->keys(), p == p)
    println(p.a())
  expect:
    outcome: runtime-error
    error: { code: not-callable }
    warnings:
      - { code: type-not-callable, pass: typecheck, at: "3:8" }

- name: a record with a second name, and inside another
  clauses: [type.record.fields]
  features: [exact-warnings]
  source: |
    let p = .{ a: 1 }
    let q = p
    let r = .{ q }
    println(r.q.a())
  expect:
    outcome: runtime-error
    error: { code: not-callable }
    warnings:
      - { code: type-not-callable, pass: typecheck, at: "4:8" }

- name: a record that a function builds
  clauses: [type.record.fields]
  features: [exact-warnings]
  source: |
    fn point() {
      let p = .{ x: 1 }
      p
    }
    println(point().x())
  expect:
    outcome: runtime-error
    error: { code: not-callable }
    warnings:
      - { code: type-not-callable, pass: typecheck, at: "5:8" }

- name: handing out a field does not expose its record
  clauses: [type.record.fields]
  features: [exact-warnings]
  source: |
    let p = .{ a: 1, inner: .{} }
    fn fill(m) { m.b = 2 }
    fill(p.inner)
    println(p.a())
  expect:
    outcome: runtime-error
    error: { code: not-callable }
    warnings:
      - { code: type-not-callable, pass: typecheck, at: "4:8" }

- name: a store into one result does not touch the next
  clauses: [type.record.fields]
  features: [exact-warnings]
  source: |
    fn point() { .{ x: 1 } }
    let p = point()
    p.x = len
    println(p.x("ab"))
    println(point().x())
  expect:
    outcome: runtime-error
    error: { code: not-callable }
    stdout: "2\n"
    warnings:
      - { code: type-not-callable, pass: typecheck, at: "5:8" }

- name: a store
  clauses: [type.record.exposed, type.sound]
  features: [exact-warnings]
  source: |
    let p = .{ a: 1 }
    p.a = "ab"
    println(len(p.a))
  expect:
    stdout: "2\n"
    warnings: []

- name: a store by a computed key
  clauses: [type.record.exposed, type.sound]
  features: [exact-warnings]
  source: |
    let p = .{ a: 1 }
    let k = "a"
    p[k] = "ab"
    println(len(p.a))
  expect:
    stdout: "2\n"
    warnings: []

- name: a store through a second name
  clauses: [type.record.exposed, type.sound]
  features: [exact-warnings]
  source: |
    let p = .{ a: 1 }
    let q = p
    q.a = "ab"
    println(len(p.a))
  expect:
    stdout: "2\n"
    warnings: []

- name: a store through an assigned variable
  clauses: [type.record.exposed, type.sound]
  features: [exact-warnings]
  source: |
    let p = .{ a: 1 }
    let q
    q = p
    q.a = "ab"
    println(len(p.a))
  expect:
    stdout: "2\n"
    warnings: []

- name: a store by a callee
  clauses: [type.record.exposed, type.sound]
  features: [exact-warnings]
  source: |
    let p = .{ a: 1 }
    fn set(m) { m.a = "ab" }
    set(p)
    println(len(p.a))
  expect:
    stdout: "2\n"
    warnings: []

- name: a store by a closure
  clauses: [type.record.exposed, type.sound]
  features: [exact-warnings]
  source: |
    let p = .{ a: 1 }
    let set = () => p.a = "ab"
    set()
    println(len(p.a))
  expect:
    stdout: "2\n"
    warnings: []

- name: a store through the result of a closure
  clauses: [type.record.exposed, type.sound]
  features: [exact-warnings]
  source: |
    let p = .{ a: 1 }
    fn get() { p }
    get().a = "ab"
    println(len(p.a))
  expect:
    stdout: "2\n"
    warnings: []

- name: a store through another record
  clauses: [type.record.exposed, type.sound]
  features: [exact-warnings]
  source: |
    let p = .{ a: 1 }
    let r = .{ s: .{ p } }
    r.s.p.a = "ab"
    println(len(p.a))
  expect:
    stdout: "2\n"
    warnings: []

- name: a store through a pattern
  clauses: [type.record.exposed, type.sound]
  features: [exact-warnings]
  source: |
    let p = .{ a: 1 }
    let .{ q } = .{ q: p }
    q.a = "ab"
    println(len(p.a))
  expect:
    stdout: "2\n"
    warnings: []

- name: a store through an array
  clauses: [type.record.exposed, type.sound]
  features: [exact-warnings]
  source: |
    let p = .{ a: 1 }
    for m in [p] { m.a = "ab" }
    println(len(p.a))
  expect:
    stdout: "2\n"
    warnings: []

- name: a store through a builtin that keeps its argument
  clauses: [type.record.exposed, type.sound]
  features: [exact-warnings]
  source: |
    let p = .{ a: 1 }
    let all = push([], p)
    all[0].a = "ab"
    println(len(p.a))
  expect:
    stdout: "2\n"
    warnings: []

- name: a store through a branch
  clauses: [type.record.exposed, type.sound]
  features: [exact-warnings]
  source: |
    let p = .{ a: 1 }
    let q = if len("s") > 0 { p } else { nil }
    q.a = "ab"
    println(len(p.a))
  expect:
    stdout: "2\n"
    warnings: []

- name: a store through an or
  clauses: [type.record.exposed, type.sound]
  features: [exact-warnings]
  source: |
    let p = .{ a: 1 }
    let q = nil or p
    q.a = "ab"
    println(len(p.a))
  expect:
    stdout: "2\n"
    warnings: []

- name: a store through a collected value
  clauses: [type.record.exposed, type.sound]
  features: [exact-warnings]
  source: |
    let p = .{ a: 1 }
    let all = collect _ in "x" { p }
    all[0].a = "ab"
    println(len(p.a))
  expect:
    stdout: "2\n"
    warnings: []

- name: a store by a stage
  clauses: [type.record.exposed, type.sound]
  features: [pipes, exact-warnings]
  source: |
    let p = .{ a: 1 }
    p |: $last.a = "ab"
    println(len(p.a))
  expect:
    stdout: "2\n"
    warnings: []

- name: a store by a fiber
  clauses: [type.record.exposed, type.sound]
  features: [exact-warnings]
  source: |
    let p = .{ a: 1 }
    Fiber.resume(Fiber.create(fn(m) { m.a = "ab" }), p)
    println(len(p.a))
  expect:
    stdout: "2\n"
    warnings: []

- name: a store through a default value
  clauses: [type.record.exposed, type.sound]
  features: [exact-warnings]
  source: |
    let p = .{ a: 1 }
    fn set(m = p) { m.a = "ab" }
    set()
    println(len(p.a))
  expect:
    stdout: "2\n"
    warnings: []

- name: a store by a function that is named like a builtin
  clauses: [type.record.exposed, type.sound]
  features: [exact-warnings]
  source: |
    let p = .{ a: 1 }
    fn str(m) { m.a = "ab" }
    str(p)
    println(len(p.a))
  expect:
    stdout: "2\n"
    warnings: []

- name: a store through a computed entry
  clauses: [type.record.exposed, type.sound]
  features: [exact-warnings]
  source: |
    let p = .{ a: 1 }
    let r = .{ ["k" + "1"]: p }
    r.k1.a = "ab"
    println(len(p.a))
  expect:
    stdout: "2\n"
    warnings: []

- name: a store into a nested record
  clauses: [type.record.exposed, type.sound]
  features: [exact-warnings]
  source: |
    let p = .{ a: .{ b: 1 } }
    let inner = p.a
    inner.b = "ab"
    println(len(p.a.b))
  expect:
    stdout: "2\n"
    warnings: []

- name: a store through the value of a let
  clauses: [type.record.exposed, type.sound]
  features: [exact-warnings]
  source: |
    let q = (let p = .{ a: 1 })
    p.a = "ab"
    println(len(q.a))
  expect:
    stdout: "2\n"
    warnings: []
    # Whether `p` is visible there is unspecified. This keeps the case to the reference, where it is.
    bindings: [{ at: "2:0", kind: local }]

- name: a field that is added later
  clauses: [type.record.exposed, type.sound]
  features: [exact-warnings]
  source: |
    let p = .{}
    fn use() { p.a + 1 }
    p.a = 1
    println(use())
  expect:
    stdout: "2\n"
    warnings: []

- name: a computed key may be any field
  clauses: [type.record.exposed, type.sound]
  features: [exact-warnings]
  source: |
    let k = "a"
    let p = .{ a: 1, [k]: "ab" }
    println(len(p.a))
  expect:
    stdout: "2\n"
    warnings: []

- name: the caller changes what a closure reads
  clauses: [type.record.exposed, type.sound]
  features: [exact-warnings]
  source: |
    fn make() {
      let state = .{ a: 1 }
      let alias = state
      .{ state, size: () => len(alias.a) }
    }
    let o = make()
    o.state.a = "ab"
    println(o.size())
  expect:
    stdout: "2\n"
    warnings: []

- name: a module changes its own exports
  clauses: [type.record.exposed, type.infer.import, type.sound]
  features: [exact-warnings]
  source: |
    let m = import "m.lx"
    m.load()
    println(len(m.data))
  files:
    m.lx: |
      let out = .{ data: nil }
      out.load = () => out.data = "ab"
      out
  expect:
    stdout: "2\n"
    warnings: []

- name: the importer changes what the module reads
  clauses: [type.record.exposed, type.infer.import, type.sound]
  features: [exact-warnings]
  source: |
    let m = import "m.lx"
    m.config.name = "ab"
    println(m.size())
  files:
    m.lx: |
      let config = .{ name: nil }
      fn size() { len(config.name) }
      .{ config, size }
  expect:
    stdout: "2\n"
    warnings: []

- name: one module changes the exports of another
  clauses: [type.record.exposed, type.infer.import, type.sound]
  features: [exact-warnings]
  source: |
    let m = import "m.lx"
    let patch = import "patch.lx"
    patch(m)
    println(m.count())
  files:
    m.lx: |
      .{ count: 3 }
    patch.lx: |
      m => m.count = () => 4
  expect:
    stdout: "4\n"
    warnings: []
