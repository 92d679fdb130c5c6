# Lx.exit and Lx.args.

- name: exit ends the program with its code
  clauses: [builtin.exit]
  source: |
    println("before")
    Lx.exit(3)
    println("after")
  expect:
    stdout: "before\n"
    exit: 3

- name: exit without a code is exit 0
  clauses: [builtin.exit]
  source: |
    Lx.exit()
    println("after")
  expect:
    stdout: ""
    exit: 0

- name: exit 0 ends the program too
  clauses: [builtin.exit]
  source: |
    Lx.exit(0)
    Lx.error("after")
  expect:
    exit: 0

- name: exit takes 255
  clauses: [builtin.exit]
  source: |
    Lx.exit(255)
  expect:
    exit: 255

- name: exit writes out an unfinished line
  clauses: [builtin.exit]
  source: |
    print("partial")
    Lx.exit(1)
  expect:
    stdout: "partial"
    exit: 1

- name: exit works from a callback
  clauses: [builtin.exit]
  source: |
    each([1, 2, 3], fn(x) {
      println(x)
      if x == 2 { Lx.exit(x) }
    })
  expect:
    stdout: |
      1
      2
    exit: 2

- name: exit in a module ends the whole program
  clauses: [builtin.exit]
  source: |
    import "m.lx"
    println("after")
  files:
    m.lx: |
      Lx.exit(4)
  expect:
    stdout: ""
    exit: 4

- name: pcall does not intercept exit
  clauses: [builtin.exit.uncaught]
  source: |
    Lx.pcall(fn() { Lx.exit(5) })
    println("after")
  expect:
    stdout: ""
    exit: 5

- name: pcall of exit itself does not intercept it
  clauses: [builtin.exit.uncaught]
  source: |
    Lx.pcall(Lx.exit, 6)
    println("after")
  expect:
    stdout: ""
    exit: 6

- name: resume does not intercept exit
  clauses: [builtin.exit.uncaught]
  source: |
    Fiber.resume(Fiber.create(fn() {
      Fiber.resume(Fiber.create(fn() { Lx.exit(7) }))
      println("outer")
    }))
    println("main")
  expect:
    stdout: ""
    exit: 7

- name: without arguments there are three entries
  clauses: [builtin.program-args]
  source: |
    println(len(Lx.args), type(Lx.args[0]), Lx.args[1], endsWith(Lx.args[2], "main.lx"))
  expect:
    stdout: "3 string run true\n"

- name: arguments follow the entry file unchanged
  clauses: [builtin.program-args]
  args: ["one", "two words", "", "é", "7"]
  source: |
    println(slice(Lx.args, 3), type(Lx.args[7]))
  expect:
    stdout: "[one,two words,,é,7] string\n"

- name: arguments that look like options belong to the program
  clauses: [builtin.program-args]
  args: ["--help", "-o", "x"]
  source: |
    println(slice(Lx.args, 3))
  expect:
    stdout: "[--help,-o,x]\n"
