# The members of the builtin namespaces, which any module can replace.

- name: a member with the wrong argument
  clauses: [type.builtin.member, type.warn.argument]
  features: [exact-warnings]
  source: |
    println(Math.floor("1.5"))
  expect:
    outcome: runtime-error
    error: { code: bad-argument }
    warnings:
      - { code: type-argument, pass: typecheck, at: "1:8" }

- name: a misspelt member is nil
  clauses: [type.builtin.member]
  features: [exact-warnings]
  source: |
    println(Math.flor(1.5))
  expect:
    outcome: runtime-error
    error: { code: not-callable }
    warnings:
      - { code: type-not-callable, pass: typecheck, at: "1:8" }

- name: a nested namespace, and a pattern
  clauses: [type.builtin.member]
  features: [exact-warnings]
  source: |
    let .{ sqrt } = Math
    fn unused(x) {
      Lx.stderr.printf(x);
      sqrt(nil);
    }
  expect:
    warnings:
      - { code: type-not-callable, pass: typecheck, at: "3:2" }
      - { code: type-argument, pass: typecheck, at: "4:2" }

- name: a member that is no function
  clauses: [type.builtin.member, type.sound]
  features: [exact-warnings]
  source: |
    println(len(Lx.args) > 0)
  expect:
    stdout: "true\n"
    warnings: []

- name: a member that the module replaces
  clauses: [type.builtin.replaced, type.sound]
  features: [exact-warnings]
  source: |
    Math.floor = s => len(s)
    println(Math.floor("ab"))
  expect:
    stdout: "2\n"
    warnings: []

- name: a member that is added through a second name
  clauses: [type.builtin.replaced, type.sound]
  features: [exact-warnings]
  source: |
    let M = Math
    M.twice = n => 2 * n
    println(Math.twice(2))
  expect:
    stdout: "4\n"
    warnings: []

- name: a member that is added through a pattern
  clauses: [type.builtin.replaced, type.sound]
  features: [exact-warnings]
  source: |
    let .{ stderr } = Lx
    stderr.width = 80
    println(Lx.stderr.width + 1)
  expect:
    stdout: "81\n"
    warnings: []

- name: a member that an imported module replaces
  clauses: [type.builtin.replaced, type.sound]
  features: [exact-warnings]
  source: |
    import "patch.lx"
    println(Math.floor("ab"))
  files:
    patch.lx: |
      Math.floor = len
  expect:
    stdout: "2\n"
    warnings: []

- name: a member that the importer replaces
  clauses: [type.builtin.replaced, type.sound]
  features: [exact-warnings]
  source: |
    Math.floor = len
    import "m.lx"
  files:
    m.lx: |
      println(Math.floor("ab"))
  expect:
    stdout: "2\n"
    warnings: []

- name: an edit to one module changes the warnings of another
  clauses: [type.builtin.replaced, type.builtin.member]
  features: [exact-warnings]
  source: |
    import "patch.lx"
    fn unused() { Math.floor("ab") }
  files:
    patch.lx: |
      nil
  expect:
    warnings:
      - { code: type-argument, pass: typecheck, at: "2:14" }
  edits:
    - files: { patch.lx: "Math.floor = len" }
      expect: { warnings: [] }
    - files: { patch.lx: "nil" }
      expect:
        warnings: [{ code: type-argument, at: "2:14" }]

- name: a store into a namespace inside another makes its members any
  clauses: [type.builtin.replaced, type.sound]
  features: [exact-warnings]
  source: |
    Lx.stderr.extra = () => 1
    println(Lx.stderr.extra())
  expect:
    stdout: "1\n"
    warnings: []
