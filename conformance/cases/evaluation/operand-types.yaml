# Operators on operands of the wrong type.

- name: a string and a number do not add
  clauses: [eval.operand.add]
  source: |
    println("a" + 1)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-operand }

- name: a number and a string do not add
  clauses: [eval.operand.add]
  source: |
    println(1 + "1")
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-operand }

- name: arrays do not add
  clauses: [eval.operand.add]
  source: |
    println([1] + [2])
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-operand }

- name: a string variable does not take an increment
  clauses: [eval.operand.add]
  source: |
    fn f(v) { v = v + 1; v }
    println(f("a"))
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-operand }

- name: nil does not take an increment
  clauses: [eval.operand.add]
  source: |
    let n
    n = n + 1
    println(n)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-operand }

- name: strings do not subtract
  clauses: [eval.operand.number]
  source: |
    println("3" - "1")
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-operand }

- name: a string does not multiply
  clauses: [eval.operand.number]
  source: |
    println("ab" * 2)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-operand }

- name: nil does not divide
  clauses: [eval.operand.number]
  source: |
    println(1 / nil)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-operand }

- name: a string has no remainder
  clauses: [eval.operand.number]
  source: |
    println("7" % 2)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-operand }

- name: booleans have no bitwise and
  clauses: [eval.operand.number]
  source: |
    println(true & true)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-operand }

- name: nil has no bitwise or
  clauses: [eval.operand.number]
  source: |
    println(1 | nil)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-operand }

- name: a string has no exclusive or
  clauses: [eval.operand.number]
  source: |
    println("1" ^ 1)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-operand }

- name: an array does not shift
  clauses: [eval.operand.number]
  source: |
    println([] << 1)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-operand }

- name: a string is no shift count
  clauses: [eval.operand.number]
  source: |
    println(8 >> "1")
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-operand }

- name: a string cannot be negated
  clauses: [eval.operand.number]
  source: |
    println(-"1")
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-operand }

- name: two minus signs do not cancel the check
  clauses: [eval.operand.number]
  source: |
    fn f(v) { - -v }
    println(f("s"))
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-operand }

- name: strings are not less
  clauses: [eval.operand.compare]
  source: |
    println("a" < "b")
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-operand }

- name: nil is not less or equal
  clauses: [eval.operand.compare]
  source: |
    println(nil <= nil)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-operand }

- name: a number is not greater than a string
  clauses: [eval.operand.compare]
  source: |
    println(2 > "1")
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-operand }

- name: booleans are not greater or equal
  clauses: [eval.operand.compare]
  source: |
    println(true >= false)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-operand }

- name: addition checks both sides for every type
  clauses: [eval.operand.add]
  source: |
    fn ok(f, v) { Lx.pcall(f, v).ok }
    for v in [nil, true, [], .{}, enum {}, ok] {
      println(ok(v => v + 1, v), ok(v => 1 + v, v), ok(v => v + "", v), ok(v => "" + v, v), ok(v => v + v, v))
    }
  expect:
    stdout:
      - { repeat: 6, text: "false false false false false\n" }

- name: an operand that changes nothing does not spare the check
  clauses: [eval.operand.number, eval.operand.add]
  source: |
    fn ok(f) { Lx.pcall(f, "s").ok }
    println(ok(v => v + 0), ok(v => 0 + v), ok(v => v - 0), ok(v => v * 1), ok(v => 1 * v), ok(v => v / 1))
    println(ok(v => v * 0), ok(v => v * 2), ok(v => v - v), ok(v => v / v), ok(v => v % 1))
    println(ok(v => v | 0), ok(v => v & 0), ok(v => v ^ v), ok(v => v << 0), ok(v => v >> 0))
  expect:
    stdout: |
      false false false false false false
      false false false false false
      false false false false false

- name: comparisons check a variable beside a literal
  clauses: [eval.operand.compare]
  source: |
    fn ok(f) { Lx.pcall(f, nil).ok }
    println(ok(v => v < 1), ok(v => v <= 1), ok(v => v > 1), ok(v => v >= 1))
    println(ok(v => 1 < v), ok(v => 1 <= v), ok(v => 1 > v), ok(v => 1 >= v))
  expect:
    stdout: |
      false false false false
      false false false false
