# Programs that the fuzzer reduced from failures of `lx`. docs/findings.md describes each.

- name: a for-in loop does not use a variable named len
  clauses: [scope.hygiene]
  source: |
    let len
    for a in [] {}
  expect:
    stdout: ""

- name: a default does not see a function of the body
  clauses: [scope.default]
  source: |
    fn(a, b, c = 0 + b) {
      fn b() {}
      nil
    }(nil, 0)
  expect:
    stdout: ""

- name: a discarded parameter can have a default
  clauses: [scope.discard.declare]
  source: |
    fn(_ = nil) {}
  expect:
    stdout: ""

- name: a call of a function's own name uses what was assigned to it
  clauses: [scope.function.self, scope.parameter]
  source: |
    fn a() {
      a = fn() {}
      a()
    }
    a()
  expect:
    stdout: ""

- name: a loop whose variable is captured can break
  clauses: [scope.closure.counter, eval.break]
  source: |
    for let a; nil; {
      [fn() { a }]
      break
    }
  expect:
    stdout: ""

- name: an initializer cannot read its variable in a branch
  clauses: [scope.let.own-initializer]
  source: |
    let a = if nil { a }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: own-initializer, at: "1" }

- name: a function cannot be used early inside two arrays
  clauses: [scope.hoist.before]
  source: |
    [[a()]]
    fn a() {}
    nil
  expect:
    outcome: compile-error
    diagnostics:
      - { code: use-before-declaration, at: "1" }

- name: a return cannot be the right operand of +
  clauses: [scope.jump.last, scope.jump.last.operand]
  features: [exact-errors]
  source: |
    let a
    a = fn() { nil + return }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: jump-not-last, at: "2" }

- name: a break cannot leave a function for the loop around it
  clauses: [scope.jump.loop]
  source: |
    for nil {
      fn() { break }
    }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: jump-outside-loop, at: "2" }
