# The ids and origins of nodes in the tree after every pass, whatever shape those trees have.

- name: temporaries get ids of their own
  clauses: [pipeline.node.id]
  source: |
    let x = 1
    fn f(n) { n + 1 }
    println(f(x) * f(f(x)), [x, -f(x)])
  expect:
    stdout: "6 [1,-2]\n"
    nodes: { unique_ids: true }

- name: a lowered loop uses no id twice
  clauses: [pipeline.node.id]
  source: |
    let xs = [3, 4]
    let ys = collect x, i in xs {
      x * i
    }
    for y in ys { print(y) }
    println()
  expect:
    stdout: "04\n"
    nodes: { unique_ids: true }

- name: a lowered pattern uses no id twice
  clauses: [pipeline.node.id]
  source: |
    let m = .{ a: 1, k: 2 }
    let .{ a, k: b } = m
    println(a + b)
  expect:
    stdout: "3\n"
    nodes: { unique_ids: true }

- name: a lowered default and a lambda use no id twice
  clauses: [pipeline.node.id]
  source: |
    fn add(a, b = a) {
      a + b
    }
    let twice = n => add(n)
    2->twice()->println()
  expect:
    stdout: "4\n"
    nodes: { unique_ids: true }

- name: the variable of an if let is tested under an id of its own
  clauses: [pipeline.node.id]
  source: |
    let n = 1
    if let m = n + 1 {
      println(m)
    }
  expect:
    stdout: "2\n"
    nodes: { unique_ids: true }

- name: the callees of a chain of arrows lead to their names
  clauses: [pipeline.node.origin]
  source: |
    "a"
      ->ord()
      ->str()
      ->println()
  expect:
    stdout: "97\n"
    nodes:
      origins:
        - { name: ord, at: 2 }
        - { name: str, at: 3 }
        - { name: println, at: 4 }

- name: an operand that gets a temporary leads to its name
  clauses: [pipeline.node.origin]
  source: |
    println(
      ord("a") +
      tonumber(
        str(1)
      )
    )
  expect:
    stdout: "98\n"
    nodes:
      origins:
        - { name: println, at: 1 }
        - { name: ord, at: 2 }
        - { name: tonumber, at: 3 }
        - { name: str, at: 4 }

- name: the body of a for-in loop leads to its names
  clauses: [pipeline.node.origin]
  source: |
    for n in [97] {
      println(
        chr(n)
      )
    }
  expect:
    stdout: "a\n"
    nodes:
      origins:
        - { name: println, at: 2 }
        - { name: chr, at: 3 }

- name: the body of a lambda leads to its names
  clauses: [pipeline.node.origin]
  source: |
    let f = n =>
      chr(n)
    println(f(97))
  expect:
    stdout: "a\n"
    nodes:
      origins:
        - { name: chr, at: 2 }
        - { name: println, at: 3 }

- name: the body of a function with a default leads to its names
  clauses: [pipeline.node.origin]
  source: |
    fn f(n = 97) {
      chr(n)
    }
    println(f())
  expect:
    stdout: "a\n"
    nodes:
      origins:
        - { name: chr, at: 2 }
        - { name: println, at: 4 }

- name: the initializer and the branches of an if let lead to their names
  clauses: [pipeline.node.origin]
  source: |
    if let n =
      ord("a") {
      println(n)
    } else {
      print(n)
    }
  expect:
    stdout: "97\n"
    nodes:
      origins:
        - { name: ord, at: 2 }
        - { name: println, at: 3 }
        - { name: print, at: 5 }

- name: a name keeps its column through every pass
  clauses: [pipeline.node.origin]
  source: println(1 + "a"->ord())
  expect:
    stdout: "98\n"
    nodes:
      origins:
        - { name: println, at: "1:0" }
        - { name: ord, at: "1:17" }

- name: resolve adds, removes and moves no node
  clauses: [pipeline.resolve.tree]
  source: |
    let m = import "m.lx"
    fn f() { g() + m }
    fn g() { 1 }
    println(f())
  files: { m.lx: "2" }
  expect:
    stdout: "3\n"
    nodes: { unchanged: { by: resolve } }

- name: typecheck adds, removes and moves no node
  clauses: [pipeline.typecheck.tree]
  source: |
    fn f() { 1 + "a" }
    println(2)
  expect:
    stdout: "2\n"
    nodes: { unchanged: { by: typecheck } }

- name: anf-inline keeps the declaration and the one read of a variable
  clauses: [pipeline.inline.variables]
  source: |
    let sum = 1 + 2
    println(sum * 2)
  expect:
    stdout: "6\n"
    nodes: { unchanged: { by: anf-inline, name: sum } }
