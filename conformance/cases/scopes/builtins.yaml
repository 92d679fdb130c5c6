# Undeclared targets, the names of builtins, and the discard name.

- name: assignment declares nothing
  clauses: [scope.assign.undeclared]
  source: |
    a = 1
    a = 2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: assign-to-undeclared, at: "1:0" }
      - { code: assign-to-undeclared, at: "2:0" }

- name: an undeclared target is rejected in a function that is never called
  clauses: [scope.assign.undeclared]
  source: |
    fn f() { println(1 + (a = 1)) }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: assign-to-undeclared, at: "1:22" }

- name: a native builtin cannot be assigned
  clauses: [scope.builtin.assign]
  source: |
    len = 1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: assign-to-builtin, at: "1:0" }

- name: a prelude function cannot be assigned
  clauses: [scope.builtin.assign]
  source: |
    fn f() { map = 1 }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: assign-to-builtin, at: "1:9" }

- name: a namespace cannot be assigned
  clauses: [scope.builtin.assign]
  source: |
    Math = .{}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: assign-to-builtin, at: "1:0" }

- name: a variable hides a builtin and can be assigned
  clauses: [scope.builtin.shadow]
  source: |
    {
      let len = 1
      len = len + 1
      println(len)
    }
    println(len("abc"))
  expect:
    stdout: "2\n3\n"

- name: a call of a hidden builtin's name calls the declaration
  clauses: [scope.builtin.shadow]
  source: |
    fn len(v) { "mine" }
    fn f(str, Math) { [str(1), Math.floor(1.5)] }
    println(len([1]), f(v => "s", .{floor: v => "f"}))
  expect:
    stdout: "mine [s,f]\n"

- name: for-in does not call the program's len
  clauses: [scope.hygiene]
  source: |
    fn len(x) { 1 }
    for x in [1, 2, 3] { println(x) }
  expect:
    stdout: "1\n2\n3\n"

- name: for-in works beside a parameter named len
  clauses: [scope.hygiene]
  source: |
    fn f(len) { for c in "ab" { println(c, len) } }
    f(7)
  expect:
    stdout: "a 7\nb 7\n"

- name: a for-in variable can be named len
  clauses: [scope.hygiene]
  source: |
    for len in [1, 2] { println(len) }
  expect:
    stdout: "1\n2\n"

- name: collect does not call the program's push or range
  clauses: [scope.hygiene]
  source: |
    let push = nil
    let range = nil
    println(collect let i = 0; i < 2; i = i + 1 { i }, collect x in [5] { x }, push, range)
  expect:
    stdout: "[0,1] [5] nil nil\n"

- name: loops and patterns take no names that a program might use
  clauses: [scope.hygiene]
  source: |
    let i = 1 let __i = 2 let arr = 3 let __arr = 4 let __len = 5 let tmp = 6 let __tmp = 7 let result = 8
    let .{k} = .{k: 9}
    println(collect x in [k] { [i, __i, arr, __arr, __len, tmp, __tmp, result, x] })
  expect:
    stdout: "[[1,2,3,4,5,6,7,8,9]]\n"

- name: the prelude does not call the program's functions
  clauses: [scope.hygiene]
  source: |
    fn len(v) { 0 }
    fn push(a, v) { "mine" }
    println(map([1, 2], fn(x) { x + 1 }))
  expect:
    stdout: "[2,3]\n"

- name: the discard name can be declared again and again
  clauses: [scope.discard.declare]
  source: |
    let _ = 1
    let _
    let .{a: _, b: _, _} = .{}
    fn _() {}
    fn _() {}
    println("ok")
  expect:
    stdout: "ok\n"

- name: discarded parameters hold their places
  clauses: [scope.discard.declare]
  source: |
    fn third(_, _, c, _) { c }
    println(third(1, 2, 3, 4), ((_, _, c) => c)(1, 2, 3), (_ => 5)(1))
  expect:
    stdout: "3 3 5\n"

- name: loop variables can be discarded
  clauses: [scope.discard.declare]
  source: |
    for _, i in [7, 8] { let _ = 0; println(i) }
    for _, _ in [7] { println("turn") }
  expect:
    stdout: "0\n1\nturn\n"

- name: a declared discard cannot be read
  clauses: [scope.discard.use]
  source: |
    let _ = 1
    println(_)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: discard-use, at: "2:8" }

- name: an undeclared discard cannot be read
  clauses: [scope.discard.use]
  source: |
    println(_)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: discard-use, at: "1:8" }

- name: a discarded parameter cannot be read from a closure
  clauses: [scope.discard.use]
  source: |
    fn f(_) { fn() { _ } }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: discard-use, at: "1:17" }

- name: the discard cannot be assigned
  clauses: [scope.discard.use]
  source: |
    let _ = 1
    _ = 2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: discard-use, at: "2:0" }

- name: the discard is no short entry
  clauses: [scope.discard.use]
  source: |
    let _ = 1
    println(.{_})
  expect:
    outcome: compile-error
    diagnostics:
      - { code: discard-use, at: "2:10" }

- name: other names with an underscore are ordinary
  clauses: [scope.discard.use]
  source: |
    let _a = 1
    let __ = 2
    __ = __ + _a
    println(__)
  expect:
    stdout: "3\n"

- name: a builtin is a value that a variable can hold
  clauses: [scope.lookup]
  source: |
    let size = len
    fn measure(len) { size(len) }
    println(measure("abcd"))
  expect:
    stdout: "4\n"

- name: a discarded parameter's default still runs
  clauses: [scope.discard.declare, eval.default]
  source: |
    fn f(_ = println("default")) { "body" }
    println(f())
    println(f(1))
  expect:
    stdout: "default\nbody\nbody\n"
