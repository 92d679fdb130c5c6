# No line has a name twice, so a compiler whose trees give no columns is judged too.

- name: a parameter is local, and an upvalue in a function inside
  clauses: [pipeline.resolve.kind, pipeline.resolve.declaration]
  source: |
    fn adder(n) {
      print(n)
      fn(m) {
        n + m
      }
    }
    println(adder(1)(2))
  expect:
    stdout: "13\n"
    bindings:
      - { at: "2:8", kind: local, declared: "1:9" }
      - { at: "4:4", kind: upvalue, declared: "1:9" }
      - { at: "4:8", kind: local, declared: "3:5" }

- name: a variable is an upvalue through two functions
  clauses: [pipeline.resolve.kind, pipeline.resolve.declaration]
  source: |
    let a = 1
    fn f() {
      fn() {
        a
      }
    }
    println(f()())
  expect:
    stdout: "1\n"
    bindings:
      - { at: "4:4", kind: upvalue, declared: "1:4" }
      - { at: "7:0", kind: builtin }

- name: a hoisted function is an upvalue before its declaration, and local after it
  clauses: [pipeline.resolve.kind, pipeline.resolve.declaration]
  source: |
    fn f() {
      g()
    }
    fn g() { 1 }
    println(f() + g())
  expect:
    stdout: "2\n"
    bindings:
      - { at: "2:2", kind: upvalue, declared: "4:3" }
      - { at: "5:14", kind: local, declared: "4:3" }

- name: a function is local to itself
  clauses: [pipeline.resolve.kind, pipeline.resolve.declaration]
  source: |
    fn down(n) {
      if n > 0 { down(n - 1) } else { 0 }
    }
    println(down(2))
  expect:
    stdout: "0\n"
    bindings:
      - { at: "2:13", kind: local, declared: "1:3" }

- name: a builtin is hidden only in the block that declares its name
  clauses: [pipeline.resolve.kind, pipeline.resolve.declaration]
  source: |
    {
      let ord = 1
      print(ord)
    }
    println(ord("a"))
  expect:
    stdout: "197\n"
    bindings:
      - { at: "3:8", kind: local, declared: "2:6" }
      - { at: "5:8", kind: builtin }

- name: the target of an assignment has a binding
  clauses: [pipeline.resolve.kind, pipeline.resolve.declaration]
  source: |
    let a = 1
    fn set() {
      a = 2
    }
    set()
    a = 3
    println(a)
  expect:
    stdout: "3\n"
    bindings:
      - { at: "3:2", kind: upvalue, declared: "1:4" }
      - { at: "6:0", kind: local, declared: "1:4" }

- name: a use after a block leads past its declarations
  clauses: [pipeline.resolve.declaration]
  source: |
    let a = 1
    {
      let a = 2
      print(a)
    }
    println(a)
  expect:
    stdout: "21\n"
    bindings:
      - { at: "4:8", kind: local, declared: "3:6" }
      - { at: "6:8", kind: local, declared: "1:4" }

- name: the variables of a for-in loop lead to its header
  clauses: [pipeline.resolve.declaration]
  source: |
    for x, i in [5] {
      println(x + i)
    }
  expect:
    stdout: "5\n"
    bindings:
      - { at: "2:10", kind: local, declared: "1:4" }
      - { at: "2:14", kind: local, declared: "1:7" }

- name: the variables of a pattern lead to its names
  clauses: [pipeline.resolve.declaration]
  source: |
    let m = .{ a: 1, k: 2 }
    let .{
      a,
      k: b
    } = m
    println(a + b)
  expect:
    stdout: "3\n"
    bindings:
      - { at: "6:8", kind: local, declared: "3:2" }
      - { at: "6:12", kind: local, declared: "4:5" }

- name: a default sees an earlier parameter
  clauses: [pipeline.resolve.declaration]
  source: |
    fn f(
      a,
      b = a
    ) {
      b
    }
    println(f(1))
  expect:
    stdout: "1\n"
    bindings:
      - { at: "3:6", kind: local, declared: "2:2" }
      - { at: "5:2", kind: local, declared: "3:2" }

- name: the variable of an if let leads to its header from both branches
  clauses: [pipeline.resolve.declaration]
  source: |
    if let n = ord("a") {
      println(n)
    } else {
      print(n)
    }
  expect:
    stdout: "97\n"
    bindings:
      - { at: "2:10", kind: local, declared: "1:7" }
      - { at: "4:8", kind: local, declared: "1:7" }

- name: a name in an inlined temporary keeps its binding
  clauses: [pipeline.inline.tables]
  source: |
    let a = 3
    fn f(b) {
      -(a * b) + 1
    }
    println(f(2))
  expect:
    stdout: "-5\n"
    bindings:
      - { at: "3:4", kind: upvalue, declared: "1:4" }
      - { at: "3:8", kind: local, declared: "2:5" }
