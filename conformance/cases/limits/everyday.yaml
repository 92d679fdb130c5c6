# Sizes that every implementation has to accept.

- name: a hundred variables
  clauses: [limit.everyday]
  source:
    - { repeat: 99, text: "let v#{i} = #{i}\n" }
    - "println(v0, v50, v98)\n"
  expect:
    stdout: "0 50 98\n"

- name: a hundred captures
  clauses: [limit.everyday]
  source:
    - { repeat: 99, text: "let v#{i} = 1\n" }
    - "println(fn() { "
    - { repeat: 99, text: "v#{i}", join: " + " }
    - " }())\n"
  expect:
    stdout: "99\n"

- name: a hundred parameters and arguments
  clauses: [limit.everyday]
  source:
    - "fn f("
    - { repeat: 100, text: "p#{i}", join: ", " }
    - ") { println(p0, p99) }\nf("
    - { repeat: 100, text: "#{i}", join: ", " }
    - ")\n"
  expect:
    stdout: "0 99\n"

- name: a hundred rows in an array
  clauses: [limit.everyday]
  source:
    - "let rows = ["
    - { repeat: 100, text: "[#{i}]", join: ", " }
    - |
      ]
      println(len(rows), rows[99])
  expect:
    stdout: "100 [99]\n"

- name: a hundred arms in a chain of ifs
  clauses: [limit.everyday]
  source:
    - "fn f(n) { "
    - { repeat: 99, text: "if n == #{i} { #{i} }", join: " else " }
    - " }\nprintln(f(0), f(98), f(0.5))\n"
  expect:
    stdout: "0 98 nil\n"

- name: twenty levels of nesting
  clauses: [limit.everyday]
  source:
    - "println("
    - { repeat: 6, text: "[{ if true { " }
    - "1"
    - { repeat: 6, text: " } }]" }
    - ")\n"
  expect:
    stdout: "[[[[[[1]]]]]]\n"
