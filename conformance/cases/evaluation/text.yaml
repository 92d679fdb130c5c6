# The text of each kind of value.

- name: nil and the booleans print as their keywords
  clauses: [eval.text.plain]
  source: |
    println(nil, true, false)
    println(str(nil) + str(true) + str(false))
  expect:
    stdout: |
      nil true false
      niltruefalse

- name: a string prints bare, also in a container
  clauses: [eval.text.plain]
  source: |
    println("a \"b\"", ["c d", "", "e,\\"], .{k: "f\tg"})
  expect:
    stdout: "a \"b\" [c d,,e,\\] .{k:f\tg}\n"

- name: an array prints without spaces
  clauses: [eval.text.array]
  source: |
    println([], [1], [1, nil, true, 0.5], [[], [[2], 3]])
  expect:
    stdout: "[] [1] [1,nil,true,0.500000] [[],[[2],3]]\n"

- name: a shared array prints in full each time
  clauses: [eval.text.array]
  source: |
    let a = [1]
    println([a, a, [a]], a)
  expect:
    stdout: "[[1],[1],[[1]]] [1]\n"

- name: str gives the text that println writes
  clauses: [eval.text.array, eval.text.map]
  source: |
    println(str([1, .{k: [2]}]) == "[1,.{k:[2]}]")
  expect:
    stdout: "true\n"

- name: a map prints its key and value
  clauses: [eval.text.map]
  source: |
    println(.{}, .{a: nil}, .{["b c"]: .{d: [1]}}, .{[2]: 3}, .{[0.5]: 1})
  expect:
    stdout: ".{} .{a:nil} .{b c:.{d:[1]}} .{2:3} .{0.500000:1}\n"

- name: a map's entries have a comma between them
  clauses: [eval.text.map]
  source: |
    let text = str(.{a: 1, b: 2})
    println(text == ".{a:1,b:2}" or text == ".{b:2,a:1}")
  expect:
    stdout: "true\n"

- name: a shared map prints in full each time
  clauses: [eval.text.map]
  source: |
    let m = .{k: 1}
    println([m, m])
  expect:
    stdout: "[.{k:1},.{k:1}]\n"

- name: an enum prints in the order written
  clauses: [eval.text.enum]
  source: |
    println(enum { Z = 5, A = 1, M }, [enum { A }], enum {})
  expect:
    stdout: "enum{Z:5,A:1,M:2} [enum{A:0}] enum{}\n"

- name: a function prints its own name, not its variable's
  clauses: [eval.text.function]
  source: |
    fn declared() {}
    let alias = declared
    println(declared, [alias])
  expect:
    stdout: "<fn declared> [<fn declared>]\n"

- name: a named function expression prints its name
  clauses: [eval.text.function]
  source: |
    let f = fn inner() {}
    println(f)
  expect:
    stdout: "<fn inner>\n"

- name: a function without a name prints as fn
  clauses: [eval.text.function]
  source: |
    let f = fn() {}
    let g = x => x
    println(f, g, .{k: fn() {}})
  expect:
    stdout: "<fn fn> <fn fn> .{k:<fn fn>}\n"

- name: a native builtin prints as native
  clauses: [eval.text.function]
  source: |
    println(print, len, Math.floor)
  expect:
    stdout: "<native fn: print> <native fn: len> <native fn: floor>\n"

- name: an array that holds itself does not crash str
  clauses: [eval.text.cycle]
  source: |
    let a = []
    push(a, a)
    Lx.pcall(fn() { str(a) })
    println("survived")
  expect:
    stdout: "survived\n"

- name: a cycle through a map with two ways round does not hang str
  clauses: [eval.text.cycle]
  source: |
    let m = .{}
    m.left = [m]
    m.right = m
    Lx.pcall(fn() { str(m) })
    println("survived")
  expect:
    stdout: "survived\n"

- name: a very deep array does not crash str
  clauses: [eval.text.cycle]
  source: |
    let a = []
    for let i = 0; i < 2000; i = i + 1 { a = [[[[[[[[[[a]]]]]]]]]] }
    Lx.pcall(fn() { str(a) })
    println("survived")
  expect:
    stdout: "survived\n"

- name: a native is shown without its namespaces
  clauses: [eval.text.function]
  source: |
    println(Lx.stderr.println, Fiber.create, Lx.pcall)
  expect:
    stdout: "<native fn: println> <native fn: create> <native fn: pcall>\n"

- name: a quote and a line feed are not escaped inside an array
  clauses: [eval.text.plain]
  source: |
    println(["a\"b", "c\nd"])
  expect:
    stdout: |
      [a"b,c
      d]
