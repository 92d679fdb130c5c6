# Lx.error and the error value.

- name: Lx.error ends the program where it stands
  clauses: [builtin.error]
  source: |
    println("before")
    Lx.error("stop")
    println("after")
  expect:
    outcome: runtime-error
    stdout: "before\n"
    error: { code: raised, line: 2 }

- name: an empty message is still an error
  clauses: [builtin.error]
  source: |
    Lx.error("")
  expect:
    outcome: runtime-error
    error: { code: raised }

- name: Lx.error abandons every call in progress
  clauses: [builtin.error]
  source: |
    fn inner() { Lx.error("stop") }
    fn outer() {
      inner()
      println("outer")
    }
    println(outer())
  expect:
    outcome: runtime-error
    error: { code: raised, line: 1 }
    stdout: ""

- name: the message is the string and nothing more
  clauses: [builtin.error.message]
  source: |
    println(Lx.pcall(fn() { Lx.error("no luck") }).error.message)
  expect:
    stdout: "no luck\n"

- name: the message can be empty
  clauses: [builtin.error.message]
  source: |
    println(Lx.pcall(fn() { Lx.error("") }).error.message == "")
  expect:
    stdout: "true\n"

- name: the message is not a format and is not trimmed
  clauses: [builtin.error.message]
  source: |
    let text = " %s %d {}\n"
    println(Lx.pcall(fn() { Lx.error(text) }).error.message == text)
  expect:
    stdout: "true\n"

- name: the message keeps the byte 0
  clauses: [builtin.error.message]
  source: |
    let text = "a" + chr(0) + "b"
    println(Lx.pcall(fn() { Lx.error(text) }).error.message == text)
  expect:
    stdout: "true\n"

- name: the message keeps bytes that are not UTF-8
  clauses: [builtin.error.message]
  source: |
    let text = chr(255) + chr(128)
    println(Lx.pcall(fn() { Lx.error(text) }).error.message == text)
  expect:
    stdout: "true\n"

- name: a long message is not cut short
  clauses: [builtin.error.message]
  source: |
    let text = "x"
    for let i = 0; i < 13; i = i + 1 { text = text + text }
    println(len(Lx.pcall(fn() { Lx.error(text) }).error.message))
  expect:
    stdout: "8192\n"

- name: an error value has a message and a stack
  clauses: [builtin.pcall.error]
  source: |
    let e = Lx.pcall(fn() { nil + 1 }).error
    println(type(e), type(e.message), type(e.stack))
    println(type(e.stack[0].name), type(e.stack[0].line))
  expect:
    stdout: |
      map string array
      string number

- name: the stack starts at the innermost function
  clauses: [builtin.pcall.stack]
  source: |
    fn inner() {
      let a = 1
      Lx.error("stop")
    }
    fn outer() { [inner()] }
    let top = Lx.pcall(outer).error.stack[0]
    println(top.name, top.line)
  expect:
    stdout: "inner 3\n"

- name: an anonymous function is named fn in the stack
  clauses: [builtin.pcall.stack]
  source: |
    let named = fn() {
      nil + 1
    }
    let top = Lx.pcall(named).error.stack[0]
    println(top.name, top.line)
  expect:
    stdout: "fn 2\n"

- name: a native has no entry in the stack
  clauses: [builtin.pcall.stack]
  source: |
    fn measure(x) {
      len(x)
    }
    let top = Lx.pcall(measure, 1).error.stack[0]
    println(top.name, top.line)
  expect:
    stdout: "measure 2\n"

- name: the stack starts at a callback that failed
  clauses: [builtin.pcall.stack]
  source: |
    fn check(x) {
      Lx.error("stop")
    }
    let top = Lx.pcall(fn() { each([1], check) }).error.stack[0]
    println(top.name, top.line)
  expect:
    stdout: "check 2\n"

- name: each error has a value of its own
  clauses: [builtin.pcall.error]
  source: |
    let one = Lx.pcall(fn() { Lx.error("one") })
    let two = Lx.pcall(fn() { Lx.error("two") })
    println(one.error.message, two.error.message, one.error.stack == two.error.stack)
  expect:
    stdout: "one two false\n"
