# Condition loops, three-part loops and their counters, break and continue.

- name: a condition is tested before each turn
  clauses: [eval.loop.condition]
  source: |
    let n = 0
    for { println("test") n < 2 } { println("turn") n = n + 1 }
  expect:
    stdout: |
      test
      turn
      test
      turn
      test

- name: a false condition runs no turn
  clauses: [eval.loop.condition]
  source: |
    for false { println("turn") }
    println("end")
  expect:
    stdout: "end\n"

- name: the three parts run in their order
  clauses: [eval.loop.three-part]
  source: |
    let n = 0
    for print("i"); print("c") or n < 2; print("u") { print("b") n = n + 1 }
    println()
  expect:
    stdout: "icbucbuc\n"

- name: init runs although no turn does
  clauses: [eval.loop.three-part]
  source: |
    for println("init"); false; println("update") { println("body") }
  expect:
    stdout: "init\n"

- name: a counter declared outside keeps the value that failed the test
  clauses: [eval.loop.three-part]
  source: |
    let i
    for i = 0; i < 5; i = i + 2 {}
    println(i)
  expect:
    stdout: "6\n"

- name: every comparison can bound a rising or a falling counter
  clauses: [eval.loop.three-part]
  source: |
    for let i = 0; i < 3; i = i + 1 { print(i) } println()
    for let i = 0; i <= 3; i = i + 1 { print(i) } println()
    for let i = 3; i > 0; i = i - 1 { print(i) } println()
    for let i = 3; i >= 0; i = i - 1 { print(i) } println()
    for let i = 0; i != 3; i = i + 1 { print(i) } println()
    for let i = 0; 3 > i; i = 1 + i { print(i) } println()
  expect:
    stdout: |
      012
      0123
      321
      3210
      012
      012

- name: a counter that starts at or past its bound
  clauses: [eval.loop.three-part]
  source: |
    let n = 3
    for let i = 3; i < n; i = i + 1 { println("a") }
    for let i = 3; i <= n; i = i + 1 { println("b") }
    for let i = 4; i <= n; i = i + 1 { println("c") }
    for let i = 3; i >= n; i = i - 1 { println("d") }
  expect:
    stdout: "b\nd\n"

- name: steps can be large or negative
  clauses: [eval.loop.three-part]
  source: |
    let n = 400
    for let i = 0; i < n; i = i + 127 { print(i, "") } println("a")
    for let i = 0; i < n; i = i + 128 { print(i, "") } println("b")
    for let i = 0; i < n; i = i + 256 { print(i, "") } println("c")
    for let i = 700; i > n; i = i - 129 { print(i, "") } println("d")
    for let i = 402; i >= n; i = i + -2 { print(i, "") } println("e")
  expect:
    stdout: |
      0 127 254 381 a
      0 128 256 384 b
      0 256 c
      700 571 442 d
      402 400 e

- name: a counter can step away from its bound
  clauses: [eval.loop.three-part]
  source: |
    let n = 3
    for let i = 0; i < n; i = i - 1 { println(i) i == -2 and break }
    for let i = 5; i > n; i = i + 1 { println(i) i == 6 and break }
  expect:
    stdout: "0\n-1\n-2\n5\n6\n"

- name: the condition and the update can name different variables
  clauses: [eval.loop.three-part]
  source: |
    let j = 0
    let n = 2
    for let i = 0; j < n; i = i + 1 { println(i) j = j + 0.75 }
    for let i = 0; i < n; j = j + 1 { i = i + 1 }
    println(j)
  expect:
    stdout: "0\n1\n2\n4.250000\n"

- name: the update can compute the counter from another variable
  clauses: [eval.loop.three-part]
  source: |
    let j = 5
    let n = 7
    for let i = 0; i < n; i = j + 1 { println(i) j = j + 1 }
  expect:
    stdout: "0\n"

- name: a start, a bound and a step can be fractional
  clauses: [eval.loop.counter]
  source: |
    let n = 2
    for let i = 0.5; i < n; i = i + 1 { println(i) }
    let bound = 1.5
    for let i = 0; i < bound; i = i + 1 { println(i) }
    for let i = 1; i < n; i = i + 0.5 { println(i) }
  expect:
    stdout: |
      0.500000
      1.500000
      0
      1
      1
      1.500000

- name: a start and a bound can be computed
  clauses: [eval.loop.counter]
  source: |
    fn count(from, n) { for let i = from / 2; i < n; i = i + 1 { println(i) } }
    count(2, 6 / 2)
  expect:
    stdout: "1\n2\n"

- name: the body makes the counter fractional
  clauses: [eval.loop.counter]
  source: |
    let n = 3
    for let i = 0; i < n; i = i + 1 {
      println(i)
      i = i + 0.5
    }
  expect:
    stdout: "0\n1.500000\n"

- name: the body adds a parameter to the counter
  clauses: [eval.loop.counter]
  source: |
    fn f(skip, n) { for let i = 0; i < n; i = i + 1 { println(i) i = i + skip } }
    f(2, 7)
  expect:
    stdout: "0\n3\n6\n"

- name: a closure moves the counter
  clauses: [eval.loop.counter]
  source: |
    let n = 6
    for let i = 0; i < n; i = i + 1 {
      println(i)
      let skip = fn() { i = i * 2 + 1 }
      skip()
    }
  expect:
    stdout: "0\n2\n"

- name: the body lowers and raises the bound
  clauses: [eval.loop.counter]
  source: |
    let n = 5
    for let i = 0; i < n; i = i + 1 { n = n - 1; print(i) }
    for let i = 0; i < n; i = i + 1 { if i == 0 { n = 4 } print(i) }
    println()
  expect:
    stdout: "0120123\n"

- name: a bound that is a call is evaluated before each turn
  clauses: [eval.loop.counter]
  source: |
    let a = [1]
    for let i = 0; i < len(a); i = i + 1 { if i < 2 { push(a, 0) } println(i) }
  expect:
    stdout: "0\n1\n2\n"

- name: the body changes the step
  clauses: [eval.loop.counter]
  source: |
    let step = 1
    for let i = 0; i < 10; i = i + step { println(i) step = step * 2 }
  expect:
    stdout: "0\n2\n6\n"

- name: a counter can be a string
  clauses: [eval.loop.counter]
  source: |
    for let s = "a"; s != "aaa"; s = s + "a" { println(s) }
  expect:
    stdout: "a\naa\n"

- name: a counter that became a string fails in the update
  clauses: [eval.loop.counter]
  source: |
    let n = 3
    for let i = 0; i < n; i = i + 1 { println(i) i = "s" }
  expect:
    outcome: runtime-error
    stdout: "0\n"
    error: { code: bad-operand }

- name: a bound that became nil fails in the condition
  clauses: [eval.loop.counter]
  source: |
    let n = 3
    for let i = 0; i < n; i = i + 1 { println(i) n = nil }
  expect:
    outcome: runtime-error
    stdout: "0\n"
    error: { code: bad-operand }

- name: a bound can be infinite or NaN
  clauses: [eval.loop.counter]
  source: |
    let inf = 1 / 0
    let nan = 0 / 0
    for let i = 0; i < inf; i = i + 1 { println("inf") break }
    for let i = 0; i <= nan; i = i + 1 { println("nan") break }
    for let i = 0; i >= nan; i = i - 1 { println("nan") break }
  expect:
    stdout: "inf\n"

- name: a counter crosses 2^31 and 2^45
  clauses: [eval.loop.counter, number.overflow]
  source: |
    let n = 2147483649
    for let i = 2147483647; i < n; i = i + 1 { println(i) }
    n = 35184372088833
    for let i = 35184372088831; i < n; i = i + 1 { println(i) }
  expect:
    stdout: |
      2147483647
      2147483648
      35184372088831
      35184372088832

- name: every kind of for gives nil
  clauses: [eval.loop.value]
  source: |
    let n = 0
    println(for n < 1 { n = 1 }, for let i = 0; i < 1; i = i + 1 { 5 }, for x in [5] { x })
  expect:
    stdout: "nil nil nil\n"

- name: a for gives nil after break or no turns
  clauses: [eval.loop.value]
  source: |
    fn f() { for x in [5] { x } }
    println(for true { 5; break }, for false { 5 }, for x in [] { 5 }, f())
  expect:
    stdout: "nil nil nil nil\n"

- name: break skips the update and the condition
  clauses: [eval.break]
  source: |
    for ; !println("condition"); println("update") { println("body") break }
    println("end")
  expect:
    stdout: "condition\nbody\nend\n"

- name: break ends only the innermost loop
  clauses: [eval.break]
  source: |
    for x in [1, 2] {
      for y in [1, 2, 3] { if y == 2 { break } println(x, y) }
      println("outer", x)
    }
  expect:
    stdout: |
      1 1
      outer 1
      2 1
      outer 2

- name: a break before or after an inner loop belongs to the outer one
  clauses: [eval.break]
  source: |
    fn f(early) {
      for true {
        if early { break }
        for true { break }
        println("between")
        break
      }
      println("end")
    }
    f(true)
    f(false)
  expect:
    stdout: "end\nbetween\nend\n"

- name: break leaves nested blocks and their variables
  clauses: [eval.break]
  source: |
    let before = 1
    for true { let a = 2; { let b = 3; if let c = a + b { let d = c; println(d) break } } }
    let after = 4
    println(before, after)
  expect:
    stdout: "5\n1 4\n"

- name: continue runs the update
  clauses: [eval.continue]
  source: |
    for let i = 0; i < 4; i = i + 1 { if i % 2 == 0 { continue } println(i) }
  expect:
    stdout: "1\n3\n"

- name: continue runs the update when the bound is a variable
  clauses: [eval.continue]
  source: |
    let n = 4
    for let i = 0; i < n; i = i + 1 { let odd = i % 2 == 1; if odd { continue } println(i) }
  expect:
    stdout: "0\n2\n"

- name: continue tests the condition again
  clauses: [eval.continue]
  source: |
    let n = 0
    for n < 3 { n = n + 1; if n != 2 { continue } println(n) }
    println("end", n)
  expect:
    stdout: "2\nend 3\n"

- name: continue works in a header without an update
  clauses: [eval.continue]
  source: |
    for let i = 0; i < 3; { i = i + 1; if i == 2 { continue } println(i) }
  expect:
    stdout: "1\n3\n"

- name: continue takes the next element and its index
  clauses: [eval.continue]
  source: |
    for x, i in ["a", "b", "c", "d"] { if i == 1 or i == 3 { continue } println(i, x) }
  expect:
    stdout: "0 a\n2 c\n"

- name: continue belongs to the innermost loop
  clauses: [eval.continue]
  source: |
    for x in [1, 2] {
      for y in [1, 2] { if y == 1 { continue } println(x, y) }
      if x == 1 { continue }
      println("last")
    }
  expect:
    stdout: "1 2\n2 2\nlast\n"

- name: a loop in a called function has its own jumps
  clauses: [eval.break, eval.continue]
  source: |
    for x in [1, 2] {
      let f = fn() { for y in [1, 2, 3] { y == 1 and continue } for true { break } x }
      println(f())
    }
  expect:
    stdout: "1\n2\n"

- name: the body makes a falling counter fractional
  clauses: [eval.loop.counter]
  source: |
    let n = 0
    println(collect let i = 3; i > n; i = i - 1 { i = i - 0.5 })
  expect:
    stdout: "[2.500000,1]\n"

- name: a header with a start and an update but no condition runs until a break
  clauses: [eval.loop.three-part]
  source: |
    for let i = 0; ; i = i + 1 {
      if i == 2 { break }
      println(i)
    }
  expect:
    stdout: |
      0
      1

- name: break does not evaluate the condition again
  clauses: [eval.break]
  source: |
    let tests = 0
    fn go() { tests = tests + 1; true }
    for go() { break }
    println(tests)
  expect:
    stdout: |
      1
