# Builtins as values, their namespaces, and extra arguments.

- name: string natives ignore extra arguments
  clauses: [builtin.args.extra]
  source: |
    println(str(1, 2), len("ab", 1), type(1, "a"), toupper("a", 1), tolower("A", 1))
    println(chr(65, 66), ord("A", 1), tonumber("12", 16), substr("abc", 0, 2, 1))
    println(split("a,b,c", ",", 1), join([1, 2], "-", "+"), contains("ab", "a", 1))
    println(startsWith("ab", "a", 1), endsWith("ab", "b", 1), stringLess("a", "b", 1))
  expect:
    stdout: |
      1 2 number A a
      A 65 12 ab
      [a,b,c] 1-2 true
      true true true

- name: array natives ignore extra arguments
  clauses: [builtin.args.extra]
  source: |
    println(push([], 1, 2), pop([1, 2], 0), concat([1], [2], [3]))
    println(range(2, 5), reverse([1, 2], 1), slice([1, 2, 3], 0, 2, 2))
  expect:
    stdout: |
      [1] 2 [1,2]
      [0,1] [2,1] [1,2]

- name: Math ignores extra arguments
  clauses: [builtin.args.extra]
  source: |
    println(Math.floor(1.5, "x"), Math.sqrt(4, nil), Math.sin(0, 1), Math.cos(0, 1))
  expect:
    stdout: "1 2 0 1\n"

- name: the prelude ignores extra arguments
  clauses: [builtin.args.extra]
  source: |
    println(first([1, 2], 1), last([1, 2], 0), map([1], str, 3))
  expect:
    stdout: "1 2 [1]\n"

- name: an extra argument is evaluated
  clauses: [builtin.args.extra]
  source: |
    println(len("abc", println("extra")))
  expect:
    stdout: |
      extra
      3

- name: a native can be stored and called later
  clauses: [builtin.value]
  source: |
    let box = [toupper, .{ root: Math.sqrt }]
    println(box[0]("a"), box[1].root(9))
  expect:
    stdout: "A 3\n"

- name: a native can be given another name
  clauses: [builtin.value]
  source: |
    let size = len
    println(size("abc"))
  expect:
    stdout: "3\n"

- name: a builtin equals itself and no other
  clauses: [builtin.value]
  source: |
    println(len == len, len == str, Math.max == Math.max, Math.max == Math.min)
    println(first == first, first == last, print == Lx.stderr.print)
  expect:
    stdout: |
      true false true false
      true false false

- name: natives and prelude functions are of type fn
  clauses: [builtin.value, builtin.type]
  source: |
    println(type(len), type(map), type(Math.floor), type(Lx.pcall))
  expect:
    stdout: "fn fn fn fn\n"

- name: a native can be passed and returned
  clauses: [builtin.value]
  source: |
    fn apply(f, x) { f(x) }
    fn pick() { reverse }
    println(apply(len, [1, 2]), pick()([1, 2]))
  expect:
    stdout: "2 [2,1]\n"

- name: a native checks its arguments when called through a variable
  clauses: [builtin.value, builtin.args.type]
  source: |
    fn apply(f, x) { f(x) }
    apply(len, 1)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: the namespaces are maps
  clauses: [builtin.namespace]
  source: |
    println(type(Math), type(Fiber), type(Lx), type(Lx.stderr), Math == Math, Math.nothing)
  expect:
    stdout: "map map map map true nil\n"

- name: a namespace can be added to
  clauses: [builtin.namespace]
  source: |
    Math.tau = 6
    fn read() { Math.tau }
    println(read())
  expect:
    stdout: "6\n"

- name: a call uses what the namespace holds now
  clauses: [builtin.namespace]
  source: |
    Math.floor = fn(n) { "replaced" }
    println(Math.floor(1.5))
  expect:
    stdout: "replaced\n"

- name: modules share the namespaces
  clauses: [builtin.namespace]
  source: |
    Math.answer = 42
    println(import "m.lx")
  files:
    m.lx: |
      Math.answer
  expect:
    stdout: "42\n"

- name: the prelude does not use the program's len or push
  clauses: [scope.hygiene]
  source: |
    fn len(x) { 0 }
    fn push(a, x) { a }
    println(last([1, 2]), map([1, 2], str), sort(["b", "a"], stringLess))
  expect:
    stdout: "2 [1,2] [a,b]\n"

- name: println and join do not use the program's str
  clauses: [scope.hygiene]
  source: |
    fn str(x) { "mine" }
    println(1, join([2, 3], ""))
  expect:
    stdout: "1 23\n"

- name: sort does not use what the program stores in Math
  clauses: [builtin.independent]
  features: [exact-builtins]
  source: |
    Math.floor = nil
    println(sort(["b", "c", "a"], stringLess))
  expect:
    stdout: "[a,b,c]\n"
