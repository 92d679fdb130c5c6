# Programs that the fuzzer reduced from failures of `lx`. docs/findings.md describes each.

- name: a chain of 400 ors
  clauses: [limit.chains]
  source: ["println(", { repeat: 400, text: "nil or " }, "1)"]
  expect:
    stdout: "1\n"
    or_limit: true

- name: a call after a pattern of 257 names
  clauses: [limit.variables]
  source:
    - "let .{"
    - { repeat: 257, text: "p#{i}", join: ", " }
    - "} = .{}\nprintln(Fiber.resume(Fiber.create(fn() {})).tag)\n"
  expect:
    stdout: "return\n"
    or_limit: true

- name: a closure captures 258 variables of three functions
  clauses: [limit.captures]
  source:
    - "fn() {\n"
    - { repeat: 86, from: 0, text: "let p#{i} = #{i}\n" }
    - "fn() {\n"
    - { repeat: 86, from: 86, text: "let p#{i} = #{i}\n" }
    - "fn() {\n"
    - { repeat: 86, from: 172, text: "let p#{i} = #{i}\n" }
    - "fn() { let all = ["
    - { repeat: 258, text: "p#{i}", join: ", " }
    - "]; println(len(all), all[257]) }() }() }() }()\n"
  expect:
    stdout: "258 257\n"
    or_limit: true

- name: a call passes 256 arguments
  clauses: [limit.arguments]
  source: ["println(fn() {}(", { repeat: 256, text: "#{i}", join: ", " }, "))"]
  expect:
    stdout: "nil\n"
    or_limit: true

- name: a string literal repeats one letter 65,534 times
  clauses: [limit.text]
  source: ['println(len("', { repeat: 65534, text: "x" }, '"))']
  expect:
    stdout: "65534\n"
    or_limit: true
