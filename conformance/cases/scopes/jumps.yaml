# Where return, break and continue can stand.

- name: a return before another item
  clauses: [scope.jump.last]
  source: |
    fn f() { return 1; 2 }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: jump-not-last, at: "1" }

- name: a break before another item
  clauses: [scope.jump.last]
  source: |
    for true { break; 2 }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: jump-not-last, at: "1" }

- name: a continue before another item
  clauses: [scope.jump.last]
  source: |
    for false { continue; 2 }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: jump-not-last, at: "1" }

- name: a jump before a hoisted function
  clauses: [scope.jump.last]
  source: |
    fn f() { return 1; fn g() {} }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: jump-not-last, at: "1" }

- name: a jump behind and, before another item
  clauses: [scope.jump.last]
  source: |
    for true { true and break; 2 }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: jump-not-last, at: "1" }

- name: a jump as the left operand of or
  clauses: [scope.jump.last, scope.jump.last.operand]
  features: [exact-errors]
  source: |
    for true { break or 1 }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: jump-not-last, at: "1" }

- name: a jump behind an and that is a left operand
  clauses: [scope.jump.last, scope.jump.last.operand]
  features: [exact-errors]
  source: |
    for true { true and break or 1 }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: jump-not-last, at: "1" }

- name: a jump as an operand of a sum
  clauses: [scope.jump.last, scope.jump.last.operand]
  features: [exact-errors]
  source: |
    fn f() { 1 + return 2 }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: jump-not-last, at: "1" }

- name: a jump as an initializer
  clauses: [scope.jump.last, scope.jump.last.operand]
  features: [exact-errors]
  source: |
    fn f() { let a = nil or return 2 }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: jump-not-last, at: "1" }

- name: a jump as an argument
  clauses: [scope.jump.last, scope.jump.last.operand]
  features: [exact-errors]
  source: |
    for true { println(break) }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: jump-not-last, at: "1" }

- name: a jump as an element
  clauses: [scope.jump.last, scope.jump.last.operand]
  features: [exact-errors]
  source: |
    for false { [continue] }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: jump-not-last, at: "1" }

- name: a jump as a condition
  clauses: [scope.jump.last, scope.jump.last.operand]
  features: [exact-errors]
  source: |
    for true { if break {} }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: jump-not-last, at: "1" }

- name: a jump can end the operand of a return
  clauses: [scope.jump.last]
  source: |
    fn f(v) { return v or return "none" }
    println(f(1), f(nil))
  expect:
    stdout: "1 none\n"

- name: a jump as an assigned value
  clauses: [scope.jump.last, scope.jump.last.operand]
  features: [exact-errors]
  source: |
    let a
    for true { a = break }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: jump-not-last, at: "2" }

- name: a jump as a loop's condition
  clauses: [scope.jump.last, scope.jump.last.operand]
  features: [exact-errors]
  source: |
    for break {}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: jump-not-last, at: "1" }

- name: semicolons can follow a last jump
  clauses: [scope.jump.last]
  source: |
    fn f() { return 1;; }
    for true { break; }
    println(f())
  expect:
    stdout: "1\n"

- name: a jump can end a chain of and and or
  clauses: [scope.jump.last]
  source: |
    fn f(a, b) { a or b and return "jumped" }
    println(f(1, 1), f(nil, nil), f(nil, 1))
  expect:
    stdout: "1 nil jumped\n"

- name: items can follow the block that a jump ends
  clauses: [scope.jump.last]
  source: |
    fn f() { { return 1 } println("unreached") 2 }
    println(f())
  expect:
    stdout: "1\n"

- name: a break outside every loop
  clauses: [scope.jump.loop]
  source: |
    break
  expect:
    outcome: compile-error
    diagnostics:
      - { code: jump-outside-loop, at: "1" }

- name: a continue in a block outside every loop
  clauses: [scope.jump.loop]
  source: |
    if false { continue }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: jump-outside-loop, at: "1" }

- name: a break after a loop has ended
  clauses: [scope.jump.loop]
  source: |
    fn f() { for false {} break }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: jump-outside-loop, at: "1" }

- name: a break cannot leave a function inside a loop
  clauses: [scope.jump.loop]
  source: |
    for x in [1] {
      let f = fn() { break }
      f()
    }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: jump-outside-loop, at: "2" }

- name: a continue cannot leave a lambda inside a collect
  clauses: [scope.jump.loop]
  source: |
    collect x in [1] { () => { continue } }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: jump-outside-loop, at: "1" }

- name: a break cannot leave a default inside a loop
  clauses: [scope.jump.loop]
  source: |
    for false { fn f(a = { break }) {} }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: jump-outside-loop, at: "1" }

- name: a loop is still a target after a function inside it
  clauses: [scope.jump.loop]
  source: |
    for true { let f = fn() { 1 }; println(f()) break }
  expect:
    stdout: "1\n"

- name: a break in a condition ends that loop
  clauses: [scope.jump.header]
  source: |
    for x in [1, 2] {
      for { break } { println("turn") }
      println(x)
    }
  expect:
    stdout: "1\n2\n"

- name: a break in an update ends that loop
  clauses: [scope.jump.header]
  source: |
    println(collect let i = 0; ; i = if i == 2 { break } else { i + 1 } { i })
  expect:
    stdout: "[0,1,2]\n"

- name: a break in an init ends the loop outside
  clauses: [scope.jump.header]
  source: |
    for x in [1, 2] {
      for let i = if x == 2 { break } else { 0 }; i < 1; i = i + 1 {}
      println(x)
    }
    println("end")
  expect:
    stdout: "1\nend\n"

- name: a break in a sequence ends the loop outside
  clauses: [scope.jump.header]
  source: |
    for x in [1, 2] {
      for y in if x == 2 { break } else { [0] } {}
      println(x)
    }
    println("end")
  expect:
    stdout: "1\nend\n"

- name: a break in an init needs a loop outside
  clauses: [scope.jump.header, scope.jump.loop]
  source: |
    for let i = { break }; false; {}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: jump-outside-loop, at: "1" }

- name: a break in a sequence needs a loop outside
  clauses: [scope.jump.header, scope.jump.loop]
  source: |
    for x in { break } {}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: jump-outside-loop, at: "1" }

- name: a return can end the file
  clauses: [scope.jump.return]
  source: |
    println("ran")
    return 3
  expect:
    stdout: "ran\n"

- name: a return behind and can end the file
  clauses: [scope.jump.return]
  source: |
    println("ran")
    true and return 3
  expect:
    stdout: "ran\n"

- name: a return that ends a module gives its value
  clauses: [scope.jump.return]
  source: |
    println(import "m.lx")
  files:
    m.lx: "let a = 20 return a + 1"
  expect:
    stdout: "21\n"

- name: a return before the last item of the file
  clauses: [scope.jump.return]
  source: |
    return 1;
    println("after")
  expect:
    outcome: compile-error
    diagnostics:
      - { code: return-outside-function, at: "1" }

- name: a return in a block that ends the file
  clauses: [scope.jump.return]
  source: |
    { return 1 }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: return-outside-function, at: "1" }

- name: a return in a branch outside functions
  clauses: [scope.jump.return]
  source: |
    if false { return }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: return-outside-function, at: "1" }

- name: a return in a loop outside functions
  clauses: [scope.jump.return]
  source: |
    fn f() { return 1 }
    for x in [] { return x }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: return-outside-function, at: "2" }

- name: a break that has no loop and is not last is outside a loop
  clauses: [scope.jump.loop.not-last]
  features: [exact-errors]
  source: |
    fn f() { break; 1 }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: jump-outside-loop, at: "1:9" }
