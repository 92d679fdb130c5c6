# print, println, Lx.stderr, str and type.

- name: print adds nothing after its last value
  clauses: [builtin.print]
  source: |
    print("a")
    print("b")
  expect:
    stdout: "ab"

- name: print puts one space between values
  clauses: [builtin.print]
  source: |
    print(1, "two", nil, true)
  expect:
    stdout: "1 two nil true"

- name: print of nothing writes nothing
  clauses: [builtin.print]
  source: |
    print()
  expect:
    stdout: ""

- name: empty strings are still separated
  clauses: [builtin.print]
  source: |
    print("", "", "")
  expect:
    stdout: "  "

- name: print gives nil
  clauses: [builtin.print]
  source: |
    print(print("a"))
  expect:
    stdout: "anil"

- name: print writes every byte as it is
  clauses: [builtin.print]
  source: |
    print("a" + chr(0) + chr(128) + chr(255) + "\r\nb")
  expect:
    stdout: [a, { hex: "00 80 ff 0d 0a" }, b]

- name: print does not read a format
  clauses: [builtin.print]
  source: |
    print("%s %d {} %", 1)
  expect:
    stdout: "%s %d {} % 1"

- name: arguments are all evaluated before anything is printed
  clauses: [builtin.print]
  source: |
    print("outer", print("inner"))
  expect:
    stdout: "innerouter nil"

- name: println separates values and ends the line
  clauses: [builtin.println]
  source: |
    println(1, "two", nil)
  expect:
    stdout: "1 two nil\n"

- name: println of nothing writes a line feed
  clauses: [builtin.println]
  source: |
    println()
  expect:
    stdout: "\n"

- name: println adds a line feed even after one
  clauses: [builtin.println]
  source: |
    println("a\n")
  expect:
    stdout: "a\n\n"

- name: println gives nil
  clauses: [builtin.println]
  source: |
    println(println("a"))
  expect:
    stdout: |
      a
      nil

- name: Lx.stderr.print writes to standard error alone
  clauses: [builtin.stderr]
  source: |
    Lx.stderr.print("a", 1)
    Lx.stderr.print([2])
  expect:
    stdout: ""
    stderr: "a 1[2]"

- name: Lx.stderr.println ends its line
  clauses: [builtin.stderr]
  source: |
    Lx.stderr.println("a", nil)
    Lx.stderr.println()
  expect:
    stdout: ""
    stderr: "a nil\n\n"

- name: the two streams are separate and both functions give nil
  clauses: [builtin.stderr]
  source: |
    println(Lx.stderr.print("x"), Lx.stderr.println("y"))
  expect:
    stdout: "nil nil\n"
    stderr: "xy\n"

- name: type names the scalar types
  clauses: [builtin.type]
  source: |
    println(type(nil), type(true), type(false), type(1), type(0.5), type(""))
  expect:
    stdout: "nil boolean boolean number number string\n"

- name: type names the containers and functions
  clauses: [builtin.type]
  source: |
    println(type([]), type(.{}), type(enum { A }), type(fn() {}))
  expect:
    stdout: "array map enum fn\n"

- name: type names a fiber
  clauses: [builtin.type]
  source: |
    println(type(Fiber.current()), type(Fiber.create(fn() {})))
  expect:
    stdout: "fiber fiber\n"

- name: infinities and NaN are numbers
  clauses: [builtin.type]
  source: |
    println(type(1 / 0), type(0 / 0))
  expect:
    stdout: "number number\n"

- name: type gives a string
  clauses: [builtin.type]
  source: |
    println(type(1) == "number", type(type(1)))
  expect:
    stdout: "true string\n"

- name: str gives the text of a scalar
  clauses: [builtin.str]
  source: |
    println(str(12) == "12", str(-0.5) == "-0.500000", str(nil) == "nil", str(false) == "false")
  expect:
    stdout: "true true true true\n"

- name: str gives the text of a container
  clauses: [builtin.str]
  source: |
    println(str([1, ["a"]]) == "[1,[a]]", str(.{ k: nil }) == ".{k:nil}")
  expect:
    stdout: "true true\n"

- name: str of a string adds no quotes
  clauses: [builtin.str]
  source: |
    println(str("a\"b") == "a\"b", str("") == "")
  expect:
    stdout: "true true\n"

# Ten items of one digit, 90 of two, 900 of three, 999 commas and two brackets.
- name: str keeps the bytes 0 and 255
  clauses: [builtin.str]
  source: |
    let s = "a" + chr(0) + chr(255)
    println(str(s) == s, str([s]) == "[" + s + "]")
  expect:
    stdout: "true true\n"

- name: str of a long array is not cut short
  clauses: [builtin.str]
  source: |
    println(len(str(range(1000))))
  expect:
    stdout: "3891\n"

- name: str survives an array that contains itself
  clauses: [eval.text.cycle]
  source: |
    let a = [1]
    push(a, [2, [a]])
    Lx.pcall(fn() { str(a) })
    println(len(a), a[1][1][0] == a)
  expect:
    stdout: "2 true\n"

- name: join survives a cycle through a map
  clauses: [eval.text.cycle]
  source: |
    let m = .{}
    m.items = [m]
    Lx.pcall(fn() { join(m.items, ",") })
    println("survived")
  expect:
    stdout: "survived\n"

- name: printing survives a map that contains itself
  clauses: [eval.text.cycle]
  source: |
    let m = .{}
    m.self = m
    Lx.pcall(fn() { Lx.stderr.println(m) })
    println("survived")
  expect:
    stdout: "survived\n"

- name: a container that occurs twice is not a cycle
  clauses: [builtin.str]
  source: |
    let a = [1]
    let m = .{ k: a }
    println(str([a, a, m, m]))
  expect:
    stdout: "[[1],[1],.{k:[1]},.{k:[1]}]\n"
