# What messages should say. Their wording is otherwise free, so each case asks for a few words.

- name: the first line has the place, and the code and an excerpt follow
  clauses: [diagnostics.format]
  features: [messages]
  source: |
    let total = 1
    println(total, 1 +* 2)
    println(3)
  expect:
    outcome: compile-error
    says: ["[main.lx:2:18] Error: ", unexpected-token, "println(total, 1 +* 2)\n", "                  ^\n"]

- name: an excerpt marks the whole name
  clauses: [diagnostics.format]
  features: [messages]
  source: |
    let count = 1
    let other = 2
    let count = 3 // again
  expect:
    outcome: compile-error
    says: ["[main.lx:3:4] Error: ", "let count = 3 // again\n", "    ^^^^^\n"]

- name: an excerpt leaves out the carriage return
  clauses: [diagnostics.format]
  features: [messages]
  source: "let a = 1\r\nlet a = 2\r\n"
  expect:
    outcome: compile-error
    says: ["[main.lx:2:4] Error: ", "let a = 2\n"]

- name: the excerpt of an error in a module is from that module
  clauses: [diagnostics.format]
  features: [messages]
  source: 'import "m.lx"'
  files:
    m.lx: "let = 5"
  expect:
    outcome: compile-error
    says: ["[m.lx:1:4] Error: ", "let = 5"]

- name: each of two errors has a first line of its own
  clauses: [diagnostics.format]
  features: [messages]
  source: |
    break
    continue
  expect:
    outcome: compile-error
    says: ["[main.lx:1:0] Error: ", "\n[main.lx:2:0] Error: "]

- name: the help for an undefined name says how to allow it
  clauses: [dialect.help]
  features: [messages]
  dialect: strict
  source: "println(totl)"
  expect:
    outcome: compile-error
    says: ["--dialect compat"]

- name: the help for a use within a group says how to allow it
  clauses: [dialect.help]
  features: [messages]
  dialect: strict
  source: |
    fn f() {}
    f()
    fn g() {}
  expect:
    outcome: compile-error
    says: ["--dialect compat"]

- name: an undeclared name is named
  clauses: [diagnostics.message.subject]
  features: [messages]
  source: "totl = 1"
  expect:
    outcome: compile-error
    says: ["Error: ", "`totl`", "code:"]

- name: a misplaced break is named
  clauses: [diagnostics.message.subject]
  features: [messages]
  source: "for true { break; 1 }"
  expect:
    outcome: compile-error
    says: ["Error: ", "`break`", "code:"]

- name: a misplaced continue is named
  clauses: [diagnostics.message.subject]
  features: [messages]
  source: "for true { continue; 1 }"
  expect:
    outcome: compile-error
    says: ["Error: ", "`continue`", "code:"]

- name: a string is named as the token that was found
  clauses: [diagnostics.message.subject]
  features: [messages]
  source: 'let "a" = 1'
  expect:
    outcome: compile-error
    says: ["Error: ", a string, "code:"]

- name: the end of the file is named as what was found
  clauses: [diagnostics.message.subject]
  features: [messages]
  source: "let a ="
  expect:
    outcome: compile-error
    says: ["Error: ", end of the file, "code:"]

- name: a stray character beyond ASCII is shown whole
  clauses: [diagnostics.message.subject]
  features: [messages]
  source: "let a = 1 × 2"
  expect:
    outcome: compile-error
    says: ["Error: ", "×", "code:"]

- name: a stray character at the start of the file is shown whole
  clauses: [diagnostics.message.subject]
  features: [messages]
  source: "🌍"
  expect:
    outcome: compile-error
    says: ["Error: ", "🌍", "code:"]

- name: a single quote gets advice on double quotes
  clauses: [diagnostics.format]
  features: [messages]
  source: "let a = 'x"
  expect:
    outcome: compile-error
    says: [unexpected-character, "help: ", double quotes]

- name: a letter beyond ASCII gets advice on where it may stand
  clauses: [diagnostics.format]
  features: [messages]
  source: "let a = é"
  expect:
    outcome: compile-error
    says: [unexpected-character, "help: ", "ASCII"]

- name: the limit on nesting is named
  clauses: [diagnostics.message.subject]
  features: [messages, limits]
  source: [{ repeat: 1001, text: "(" }, "1", { repeat: 1001, text: ")" }]
  expect:
    outcome: compile-error
    says: ["Error: ", "1000", "code:"]

- name: the types that + refuses are named
  clauses: [diagnostics.message.subject]
  features: [messages]
  source: |
    let a = 1
    a + "x"
  expect:
    outcome: runtime-error
    says: [two numbers or two strings, number and string]

- name: the types that - refuses are named
  clauses: [diagnostics.message.subject]
  features: [messages]
  source: |
    let a = "x"
    a - "y"
  expect:
    outcome: runtime-error
    says: ["two numbers, ", string and string]

- name: the field that nil lacks is named
  clauses: [diagnostics.message.subject]
  features: [messages]
  source: |
    let a
    a.size
  expect:
    outcome: runtime-error
    says: [size]

- name: the trace lists the calls from the innermost
  clauses: [diagnostics.runtime.trace]
  features: [messages]
  source: |
    fn inner() {
      Lx.error("boom")
    }
    fn outer() { inner() }
    outer()
  expect:
    outcome: runtime-error
    says: [boom, "[main.lx L2] in inner()\n", "[main.lx L4] in outer()\n", "[main.lx L5] in script"]

- name: a trace that is cut short says so
  clauses: [diagnostics.runtime.trace]
  features: [messages]
  source: |
    fn down(n) { if n == 0 { Lx.error("boom") } else { 1 + down(n - 1) } }
    down(200)
  expect:
    outcome: runtime-error
    says: ["in down()", not shown]

- name: the error of a stage names its kind and its place
  clauses: [pipe.error.message]
  features: [messages]
  source: |
    let n = 5
    println(n |filter: true)
  expect:
    outcome: runtime-error
    says: [filter, "2:10"]
