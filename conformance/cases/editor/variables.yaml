# The definition of a variable, asked alone, so that a server without references can be judged on it.

- name: an inner variable hides an outer one until its block ends
  clauses: [editor.definition.variable]
  source: |
    let x = 1
    { let x = 2  println(x) }
    println(x)
  expect:
    editor:
      - { at: "2:21", definition: ["2:6"] }
      - { at: "3:8", definition: ["1:4"] }

- name: a parameter hides a variable
  clauses: [editor.definition.variable]
  source: |
    let size = 1
    fn f(other, size) { size + other }
  expect:
    editor:
      - { at: "2:20", definition: ["2:12"] }
      - { at: "2:29", definition: ["2:5"] }

- name: the parameter of a lambda is a declaration
  clauses: [editor.definition.variable]
  source: |
    let twice = n => n + n
    let add = (a, b) => a + b
  expect:
    editor:
      - { at: "1:21", definition: ["1:12"] }
      - { at: "2:24", definition: ["2:14"] }

- name: a captured variable leads out of every function around it
  clauses: [editor.definition.variable]
  source: |
    let total = 0
    fn outer(step) {
      fn() { total + step }
    }
  expect:
    editor:
      - { at: "3:9", definition: ["1:4"] }
      - { at: "3:17", definition: ["2:9"] }

- name: the target of an assignment leads to the declaration
  clauses: [editor.definition.variable]
  source: |
    let count = 0
    count = 1
    count = count + 1
  expect:
    editor:
      - { at: "3:0", definition: ["1:4"] }
      - { at: "3:8", definition: ["1:4"] }

- name: a call leads to the name of a function that is declared later, or around it
  clauses: [editor.definition.variable]
  source: |
    fn even(n) { n == 0 or odd(n - 1) }
    fn odd(n) { n != 0 and (even(n - 1) or odd(0)) }
    println(even(2))
  expect:
    editor:
      - { at: "1:23", definition: ["2:3"] }
      - { at: "2:24", definition: ["1:3"] }
      - { at: "2:39", definition: ["2:3"] }
      - { at: "3:8", definition: ["1:3"] }

- name: a name in a default leads to the other parameter
  clauses: [editor.definition.variable]
  source: |
    fn area(width, height = width) { width * height }
  expect:
    editor:
      - { at: "1:24", definition: ["1:8"] }
      - { at: "1:41", definition: ["1:15"] }

- name: the variable of a C-style loop is declared in its head
  clauses: [editor.definition.variable]
  source: |
    let i = 9
    for let i = 0; i < 2; i = i + 1 { println(i) }
    println(i)
  expect:
    editor:
      - { at: "2:15", definition: ["2:8"] }
      - { at: "2:42", definition: ["2:8"] }
      - { at: "3:8", definition: ["1:4"] }

- name: the item and the index of a for-in loop are declared in its head
  clauses: [editor.definition.variable]
  source: |
    let items = [1]
    for item, index in items {
      println(item, index)
    }
  expect:
    editor:
      - { at: "2:19", definition: ["1:4"] }
      - { at: "3:10", definition: ["2:4"] }
      - { at: "3:16", definition: ["2:10"] }

- name: the variable of an if let is declared in its head
  clauses: [editor.definition.variable]
  source: |
    if let found = len("a") {
      println(found)
    }
  expect:
    editor: [{ at: "2:10", definition: ["1:7"] }]

- name: both sides of an arrow lead to their declarations
  clauses: [editor.definition.variable]
  source: |
    fn add(a, b) { a + b }
    let one = 1
    one->add(one)
  expect:
    editor:
      - { at: "3:0", definition: ["2:4"] }
      - { at: "3:5", definition: ["1:3"] }
      - { at: "3:9", definition: ["2:4"] }

- name: a variable of a pattern is declared in the pattern
  clauses: [editor.definition.variable]
  source: |
    let .{ x, y: height } = .{ x: 1, y: 2 }
    println(x, height)
  expect:
    editor:
      - { at: "2:8", definition: ["1:7"] }
      - { at: "2:11", definition: ["1:13"] }

- name: a builtin has no definition, and a variable with its name has one
  clauses: [editor.definition.variable]
  source: |
    { let len = 1  println(len) }
    len("a")
  expect:
    editor:
      - { at: "1:23", definition: ["1:6"] }
      - { at: "2:0", definition: [] }

- name: a word in a string or a comment is no variable
  clauses: [editor.definition.variable]
  source: |
    let word = 1
    println("a word", word) // word
  expect:
    editor:
      - { at: "2:12", definition: [] }
      - { at: "2:19", definition: ["1:4"] }
      - { at: "2:28", definition: [] }

- name: a variable of an imported module is declared in that module
  clauses: [editor.definition.variable]
  source: |
    let size = import "lib/m.lx"
  files:
    lib/m.lx: |
      // The size.
      let size = 4
      size * 2
  expect:
    editor: [{ at: "lib/m.lx:3:0", definition: ["lib/m.lx:2:4"] }]
