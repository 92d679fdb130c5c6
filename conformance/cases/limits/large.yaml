# Counts beyond 65,535, where an operand of two bytes runs out, and sizes that strain recursion.

- name: a string literal of 70,000 bytes
  clauses: [limit.text]
  source:
    - "let s = \""
    - { repeat: 7000, text: "0123456789" }
    - |
      "
      println(len(s), s[69999])
  expect:
    stdout: "70000 9\n"
    or_limit: true

- name: an error after 70,000 lines has its line
  clauses: [limit.text, limit.standard.lines]
  features: [limits]
  source:
    - { repeat: 70000, text: "\n" }
    - "println(1 + nil)\n"
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-operand, line: 70001 }

- name: a syntax error after 70,000 columns has its column
  clauses: [limit.text]
  source:
    - { repeat: 70000, text: " " }
    - ")\n"
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:70000" }

- name: jumps forward and back over 128 KB of code
  clauses: [limit.jumps]
  source:
    - "let n = 0\nlet one = 1\nfor let i = 0; i < 2; i = i + 1 {\n  if i == 1 { n = len(["
    - { repeat: 33000, text: "one", join: "," }
    - |
      ]) }
        println(n)
      }
  expect:
    stdout: "0\n33000\n"
    or_limit: true

- name: "66,000 distinct numbers in one array"
  clauses: [limit.constants, limit.members]
  profile: default
  source:
    - "let a = ["
    - { repeat: 66000, text: "#{i}", join: ",", from: 1000 }
    - |
      ]
      println(len(a), a[0], a[65535], a[65536], a[65999])
  expect:
    stdout: "66000 1000 66535 66536 66999\n"
    or_limit: true

- name: "65,535 variables, all captured, and as many arguments"
  clauses: [limit.variables, limit.captures, limit.arguments, limit.standard.works]
  features: [limits]
  profile: default
  source:
    - "fn outer("
    - { repeat: 65535, text: "p#{i}", join: "," }
    - ") { fn() { ["
    - { repeat: 65535, text: "p#{i}", join: "," }
    - "] } }\nlet a = outer("
    - { repeat: 65534, text: "0," }
    - |
      7)()
      println(len(a), a[0], a[65534])
  expect:
    stdout: "65535 0 7\n"

- name: a sum of 10,000 terms
  clauses: [limit.chains, limit.standard.works]
  features: [limits]
  source:
    - "println("
    - { repeat: 10000, text: "1", join: "+" }
    - ")\n"
  expect:
    stdout: "10000\n"

- name: "10,000 arms in a chain of ifs"
  clauses: [limit.chains]
  profile: default
  source:
    - "println("
    - { repeat: 9999, text: "if nil {} else " }
    - "{ \"last\" })\n"
  expect:
    stdout: "last\n"
    or_limit: true

- name: "10,000 arrows"
  clauses: [limit.chains, limit.standard.works]
  features: [limits]
  profile: default
  source:
    - "println(1"
    - { repeat: 9999, text: "->str()" }
    - ")\n"
  expect:
    stdout: "1\n"

- name: "500 nested parentheses"
  clauses: [limit.nesting, limit.standard.works]
  features: [limits]
  source:
    - "println("
    - { repeat: 499, text: "(" }
    - "1"
    - { repeat: 499, text: ")" }
    - ")\n"
  expect:
    stdout: "1\n"

- name: "500 nested arrays"
  clauses: [limit.nesting]
  source:
    - "let a = "
    - { repeat: 500, text: "[" }
    - { repeat: 500, text: "]" }
    - "\nprintln(len(str(a)))\n"
  expect:
    stdout: "1000\n"
    or_limit: true

- name: "500 nested blocks"
  clauses: [limit.nesting, limit.standard.works]
  features: [limits]
  source:
    - "let a = "
    - { repeat: 500, text: "{ " }
    - "1"
    - { repeat: 500, text: " }" }
    - "\nprintln(a)\n"
  expect:
    stdout: "1\n"

- name: a source of 16 MiB
  clauses: [limit.text, limit.standard.works]
  features: [limits]
  profile: default
  source:
    - { repeat: 262143, text: "// xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx\n" }
    - "println(1)\n"
  expect:
    stdout: "1\n"

- name: a source beyond 32 MiB
  clauses: [limit.standard.refused]
  features: [limits]
  profile: default
  source:
    - { repeat: 524289, text: "// xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx\n" }
    - "\n"
  expect:
    outcome: compile-error
    diagnostics:
      - { code: limit-exceeded }

- name: parentheses nested beyond the limit
  clauses: [limit.standard.refused]
  features: [limits]
  source:
    - { repeat: 1002, text: "(" }
    - "1"
    - { repeat: 1002, text: ")" }
    - "\n"
  expect:
    outcome: compile-error
    diagnostics:
      - { code: limit-exceeded }

- name: "20,000 open brackets are refused, not a crash"
  clauses: [limit.standard.refused, limit.nesting]
  features: [limits]
  source:
    - { repeat: 20000, text: "[" }
    - { repeat: 20000, text: "]" }
    - "\n"
  expect:
    outcome: compile-error
    diagnostics:
      - { code: limit-exceeded }

- name: lambdas nested beyond the limit
  clauses: [limit.standard.refused]
  features: [limits]
  source:
    - { repeat: 1100, text: "x => " }
    - "1\n"
  expect:
    outcome: compile-error
    diagnostics:
      - { code: limit-exceeded }

- name: a chain beyond the limit
  clauses: [limit.standard.refused]
  features: [limits]
  profile: default
  source:
    - { repeat: 50002, text: "1", join: "+" }
    - "\n"
  expect:
    outcome: compile-error
    diagnostics:
      - { code: limit-exceeded }

- name: many shallow brackets in a row are no nesting
  clauses: [limit.standard.works]
  features: [limits]
  source: ["println(", { repeat: 1500, text: "(1)", join: " + " }, ")"]
  expect:
    stdout: "1500\n"
