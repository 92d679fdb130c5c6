# Precedence, grouping and assignment.

- name: assignment is looser than or
  clauses: [syntax.precedence]
  source: |
    let a
    a = nil or 2
    println(a)
  expect:
    stdout: "2\n"

- name: or is looser than and
  clauses: [syntax.precedence]
  source: |
    println(1 or 2 and 3, nil and 2 or 3)
  expect:
    stdout: "1 3\n"

- name: and is looser than bitwise or
  clauses: [syntax.precedence]
  source: |
    println(1 and 2 | 4, 1 | 2 and 4)
  expect:
    stdout: "6 4\n"

- name: bitwise or is looser than exclusive or
  clauses: [syntax.precedence]
  source: |
    println(1 | 3 ^ 1, 1 ^ 3 | 1)
  expect:
    stdout: "3 3\n"

- name: exclusive or is looser than bitwise and
  clauses: [syntax.precedence]
  source: |
    println(6 ^ 3 & 1, 1 & 3 ^ 6)
  expect:
    stdout: "7 7\n"

- name: bitwise and is looser than equality on its right
  clauses: [syntax.precedence]
  source: |
    println(2 & 1 == 0)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-operand }

- name: bitwise and is looser than inequality on its left
  clauses: [syntax.precedence]
  source: |
    println(0 != 1 & 2)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-operand }

- name: equality is looser than comparison
  clauses: [syntax.precedence]
  source: |
    println(true == 1 < 2, true == 1 <= 2, true != 1 > 2, true != 1 >= 2, 1 < 2 == 3 < 4)
  expect:
    stdout: "true true true true true\n"

- name: comparison is looser than shifts
  clauses: [syntax.precedence]
  source: |
    println(3 < 1 << 2, 3 <= 8 >> 2, 5 > 1 << 2, 1 >= 8 >> 2, 1 << 2 < 5)
  expect:
    stdout: "true false true false true\n"

- name: shifts are looser than sums
  clauses: [syntax.precedence]
  source: |
    println(1 << 1 + 2, 1 + 1 << 2, 32 >> 3 - 1, 9 - 1 >> 1)
  expect:
    stdout: "8 8 8 4\n"

- name: sums are looser than products
  clauses: [syntax.precedence]
  source: |
    println(1 + 2 * 3, 2 * 3 + 1, 9 - 6 / 3, 9 + 7 % 4, 9 - 2 * 3)
  expect:
    stdout: "7 7 7 12 3\n"

- name: products are looser than arrows
  clauses: [syntax.precedence]
  source: |
    fn inc(n) { n + 1 }
    println(2 * 3->inc(), 12 / 3->inc(), 7 % 3->inc(), 3->inc() * 2)
  expect:
    stdout: "8 3 3 8\n"

- name: arrows are looser than prefix operators
  clauses: [syntax.precedence]
  source: |
    fn wrap(v) { [v] }
    println(-3->wrap(), !3->wrap())
  expect:
    stdout: "[-3] [false]\n"

- name: prefix operators are tighter than binary ones
  clauses: [syntax.precedence]
  source: |
    println(-1 + 3, !1 == 2, !nil and 2, -8 >> 1)
  expect:
    stdout: "2 false 2 -4\n"

- name: prefix operators are looser than calls, indices and fields
  clauses: [syntax.precedence]
  source: |
    let m = .{a: [2], f: fn() { 3 }}
    println(-m.a[0], -m.f(), !m.missing)
  expect:
    stdout: "-2 -3 true\n"

- name: all numeric levels combine in one expression
  clauses: [syntax.precedence]
  source: |
    println(1 + 2 * 6 / 4 % 5 - 6, 500 & 8 | 7 ^ 6 << 3 >> 2)
  expect:
    stdout: "-2 11\n"

- name: sums group from the left
  clauses: [syntax.associativity]
  source: |
    println(10 - 3 - 2, 10 - 3 + 2, 10 + 3 - 2 - 1)
  expect:
    stdout: "5 9 10\n"

- name: products group from the left
  clauses: [syntax.associativity]
  source: |
    println(24 / 4 / 2, 24 / 4 * 2, 17 % 10 % 4, 2 * 7 % 4, 7 % 4 * 2, 12 / 2 % 4)
  expect:
    stdout: "3 12 3 2 6 2\n"

- name: shifts group from the left
  clauses: [syntax.associativity]
  source: |
    println(1 << 2 << 3, 64 >> 2 >> 1, 3 >> 1 << 1, 1 << 4 >> 2)
  expect:
    stdout: "32 8 2 4\n"

- name: equalities group from the left
  clauses: [syntax.associativity]
  source: |
    println(1 == 1 == true, 1 != 2 == true, 1 == 2 != false)
  expect:
    stdout: "true true false\n"

- name: comparisons do not chain
  clauses: [syntax.associativity]
  source: |
    println(1 < 2 < 3)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-operand }

- name: arrows group from the left
  clauses: [syntax.associativity]
  source: |
    fn minus(a, b) { a - b }
    println(10->minus(3)->minus(2))
  expect:
    stdout: "5\n"

- name: prefix operators repeat
  clauses: [syntax.prefix]
  source: |
    println(--1, - - -1, !!1, !!!1)
  expect:
    stdout: "1 -1 true false\n"

- name: the nearest prefix operator applies first
  clauses: [syntax.prefix]
  source: |
    println(!-1)
  expect:
    stdout: "false\n"

- name: a minus before a not receives a boolean
  clauses: [syntax.prefix]
  source: |
    println(-!1)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-operand }

- name: there is no prefix plus
  clauses: [syntax.prefix]
  source: |
    println(+1)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:8" }

- name: calls, indices and fields chain from the left
  clauses: [syntax.postfix]
  source: |
    let m = .{f: fn() { [.{g: fn(a) { fn(b) { a - b } }}] }}
    println(m.f()[0].g(5)(3))
  expect:
    stdout: "2\n"

- name: literals take indices and fields
  clauses: [syntax.postfix]
  source: |
    println([4, 5][1], "ab"[0], .{k: 6}.k)
  expect:
    stdout: "5 a 6\n"

- name: an index needs an expression
  clauses: [syntax.postfix, syntax.error]
  source: |
    [1][]
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:4" }

- name: an index holds one expression
  clauses: [syntax.postfix, syntax.error]
  source: |
    [1][0, 1]
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:5" }

- name: parentheses override precedence
  clauses: [syntax.group]
  source: |
    println((1 + 2) * 3, 10 - (3 - 2), -(1 + 2), (((4))), (2 & 1) == 0)
  expect:
    stdout: "9 9 -3 4 true\n"

- name: parentheses cannot be empty
  clauses: [syntax.group]
  source: |
    println(())
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1" }

- name: parentheses hold no list
  clauses: [syntax.group]
  source: |
    println((1, 2))
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:10" }

- name: an operator after a block takes the block
  clauses: [syntax.primary.continue]
  source: |
    println({ 1 } + 2, { [7] }[0], { str }(3))
  expect:
    stdout: "3 7 3\n"

- name: an operator after an if takes the whole if
  clauses: [syntax.primary.continue]
  source: |
    println(if true { 1 } else { 2 } + 10, if false { 1 } or 5)
  expect:
    stdout: "11 5\n"

- name: an operator after an else-if chain takes the whole chain
  clauses: [syntax.primary.continue]
  source: |
    println(if true { 1 } else if true { 2 } else { 3 } + 10)
  expect:
    stdout: "11\n"

- name: an operator after a loop takes the loop
  clauses: [syntax.primary.continue]
  source: |
    println(for false {} or 4, collect x in [7, 8] { x }[1])
  expect:
    stdout: "4 8\n"

- name: a function and an enum take postfix operators
  clauses: [syntax.primary.continue]
  source: |
    println(fn(a) { a + 1 }(2), enum { A, B }.B)
  expect:
    stdout: "3 1\n"

- name: a block that starts an item is still an operand
  clauses: [syntax.primary.continue, syntax.items.greedy]
  source: |
    println({
      if true { 5 } else { 6 }
      -1
    })
  expect:
    stdout: "4\n"

- name: braced forms can be right operands
  clauses: [syntax.primary.continue]
  source: |
    println(1 + { 2 } * 3, 1 + if false { 2 } else { 3 }, -{ 4 })
  expect:
    stdout: "7 4 -4\n"

- name: a let that starts an operand takes the rest
  clauses: [syntax.primary.open]
  source: |
    println(2 * let a = 3 + 4)
  expect:
    stdout: "14\n"

- name: a return that starts an operand takes the rest
  clauses: [syntax.primary.open]
  source: |
    fn f() { true and return nil or 2 + 3 }
    println(f())
  expect:
    stdout: "5\n"

- name: a lambda that starts an operand takes the rest
  clauses: [syntax.primary.open]
  source: |
    let f = nil or x => x + 1 == 3 and "yes"
    println(f(2))
  expect:
    stdout: "yes\n"

- name: assignments group from the right
  clauses: [syntax.assign.right]
  source: |
    let a
    let b
    let c
    a = b = c = 3
    println(a, b, c)
  expect:
    stdout: "3 3 3\n"

- name: a chain of assignments can mix its kinds of target
  clauses: [syntax.assign.right]
  source: |
    let a
    let m = .{}
    let v = [0]
    m.k = a = v[0] = 4
    println(a, m, v)
  expect:
    stdout: "4 .{k:4} [4]\n"

- name: an index or a field of any postfix expression is a target
  clauses: [syntax.assign.target]
  source: |
    let m = .{v: [0]}
    fn get() { m }
    get().v[0] = 1
    println(m);
    (m).v = 2
    println(m)
  expect:
    stdout: ".{v:[1]}\n.{v:2}\n"

- name: a literal is not a target
  clauses: [syntax.assign.target]
  source: |
    1 = 2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: invalid-assignment-target, at: "1:2" }

- name: a keyword literal is not a target
  clauses: [syntax.assign.target]
  source: |
    nil = 2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: invalid-assignment-target, at: "1:4" }

- name: a name in parentheses is not a target
  clauses: [syntax.assign.target]
  source: |
    let a;
    (a) = 1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: invalid-assignment-target, at: "2:4" }

- name: an index in parentheses is not a target
  clauses: [syntax.assign.target]
  source: |
    let a = [0];
    (a[0]) = 1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: invalid-assignment-target, at: "2:7" }

- name: a sum is not a target
  clauses: [syntax.assign.target]
  source: |
    let a = 1
    a + a = 1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: invalid-assignment-target, at: "2:6" }

- name: a field that ends a sum is not a target
  clauses: [syntax.assign.target]
  source: |
    let m = .{}
    1 + m.k = 1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: invalid-assignment-target, at: "2:8" }

- name: an element that ends a sum is not a target
  clauses: [syntax.assign.target]
  source: |
    let a = [0]
    1 + a[0] = 1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: invalid-assignment-target, at: "2:9" }

- name: a negation is not a target
  clauses: [syntax.assign.target]
  source: |
    let a = 1;
    -a = 1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: invalid-assignment-target, at: "2:3" }

- name: the right operand of and is not a target
  clauses: [syntax.assign.target]
  source: |
    let a
    true and a = 1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: invalid-assignment-target, at: "2:11" }

- name: a call is not a target
  clauses: [syntax.assign.target]
  source: |
    str(1) = 1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: invalid-assignment-target, at: "1:7" }

- name: an array literal is not a target
  clauses: [syntax.assign.target]
  source: |
    let a;
    [a] = [1]
  expect:
    outcome: compile-error
    diagnostics:
      - { code: invalid-assignment-target, at: "2:4" }

- name: a binary operator needs a left operand
  clauses: [syntax.error]
  source: |
    let a = * 1 + 2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:8" }

- name: an arrow needs a left operand
  clauses: [syntax.error]
  source: |
    let a = -> str() + 1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:8" }

- name: a missing operand before an arrow is an error like any other
  clauses: [syntax.error]
  source: |
    let a = in -> str()
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:8" }
