# Large data and deep calls.

- name: a string grows past 65,535 bytes
  clauses: [limit.data]
  source: |
    let s = "ab"
    for let i = 0; i < 16; i = i + 1 { s = s + s }
    println(len(s), s[131071], s[131072])
  expect:
    stdout: "131072 b nil\n"

- name: an array grows past 65,535 elements
  clauses: [limit.data]
  source: |
    let a = range(65535)
    push(a, "x")
    push(a, "y")
    a[65536] = a[65536] + "!"
    println(len(a), a[0], a[65535], a[65536])
  expect:
    stdout: "65537 0 x y!\n"

- name: a map grows past a thousand entries
  clauses: [limit.data]
  source: |
    let m = .{}
    for let i = 0; i < 1100; i = i + 1 { m[i * 65536] = i }
    println(len(keys(m)), m[0], m[1099 * 65536])
  expect:
    stdout: "1100 0 1099\n"

- name: calls nest 1,000 deep
  clauses: [limit.call.depth]
  source: |
    fn depth(n) { if n == 1 { 1 } else { 1 + depth(n - 1) } }
    println(depth(1000))
  expect:
    stdout: "1000\n"

- name: calls with many variables nest 1,000 deep
  clauses: [limit.call.depth]
  source:
    - "fn depth(n, "
    - { repeat: 40, text: "p#{i}", join: ", " }
    - |
      ) { if n == 1 { 1 } else { 1 + depth(n - 1) } }
      println(depth(1000))
  expect:
    stdout: "1000\n"

- name: endless recursion raises
  clauses: [limit.call.overflow]
  source: |
    fn forever() { 1 + forever() }
    println("before")
    forever()
  expect:
    outcome: runtime-error
    stdout: "before\n"
    error: { code: stack-overflow }

- name: a program carries on after catching an overflow
  clauses: [limit.call.overflow]
  source: |
    fn forever() { 1 + forever() }
    fn depth(n) { if n == 1 { 1 } else { 1 + depth(n - 1) } }
    println(Lx.pcall(forever).ok, depth(900))
  expect:
    stdout: "false 900\n"

- name: calls nest 10,000 deep
  clauses: [limit.standard.works]
  features: [limits]
  source: |
    fn depth(n) { if n == 1 { 1 } else { 1 + depth(n - 1) } }
    println(depth(10000))
  expect:
    stdout: "10000\n"

- name: a call beyond the standard depth raises
  clauses: [limit.standard.depth]
  features: [limits]
  source: |
    fn depth(n) { if n == 1 { 1 } else { 1 + depth(n - 1) } }
    println(depth(16385))
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: stack-overflow }
