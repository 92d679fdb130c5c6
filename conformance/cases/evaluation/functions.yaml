# Closures, calls, return, defaults, lambdas and arrows.

- name: making a function runs neither its body nor its defaults
  clauses: [eval.function]
  source: |
    let f = fn(a = println("default")) { println("body") }
    println("made")
    f()
  expect:
    stdout: "made\ndefault\nbody\n"

- name: a function can be stored, passed and returned
  clauses: [eval.function]
  source: |
    fn compose(f, g) { fn(v) { g(f(v)) } }
    let fs = [fn(v) { v + 1 }, str]
    println(compose(fs[0], fs[1])(1) + "!")
  expect:
    stdout: "2!\n"

- name: a declaration that ends a block gives its closure
  clauses: [eval.function]
  source: |
    fn make() { fn inner() { 7 } }
    println(make()(), { fn g() { 8 } }())
  expect:
    stdout: "7 8\n"

- name: arguments bind by position
  clauses: [eval.call]
  source: |
    fn f(a, b, c) { println(c, b, a) }
    f(1, 2, 3)
  expect:
    stdout: "3 2 1\n"

- name: a call gives its body's value
  clauses: [eval.call]
  source: |
    fn none() {}
    fn last() { 1; 2 }
    println(none(), last())
  expect:
    stdout: "nil 2\n"

- name: assigning a parameter leaves the caller's variable alone
  clauses: [eval.call]
  source: |
    fn f(a) { a = 2; a }
    let a = 1
    println(f(a), a)
  expect:
    stdout: "2 1\n"

- name: missing arguments are nil
  clauses: [eval.call.missing]
  source: |
    fn f(a, b, c) { println(a, b, c) }
    f(1, 2, 3)
    f(1)
    f()
  expect:
    stdout: |
      1 2 3
      1 nil nil
      nil nil nil

- name: missing arguments do not displace the body's variables
  clauses: [eval.call.missing]
  source: |
    fn f(a, b) { let c = "c"; b = "b"; println(a, b, c) }
    f()
  expect:
    stdout: "nil b c\n"

- name: a function that calls itself can omit or add arguments
  clauses: [eval.call.missing, eval.call.extra]
  source: |
    fn f(n, tag) {
      let local = n
      println(local, tag)
      if n == 0 { f(1) } else if n == 1 { f(2, "b", "extra") }
    }
    f(0, "a")
  expect:
    stdout: "0 a\n1 nil\n2 b\n"

- name: extra arguments are evaluated and dropped
  clauses: [eval.call.extra]
  source: |
    fn f(a) { a }
    println(f(1, println("second"), println("third")))
  expect:
    stdout: "second\nthird\n1\n"

- name: extra arguments do not reach the body's variables
  clauses: [eval.call.extra]
  source: |
    fn f(a) { let b; let c = 3; [a, b, c] }
    println(0, f(1, "x", "y", "z"), 4)
  expect:
    stdout: "0 [1,nil,3] 4\n"

- name: each call has its own variables
  clauses: [eval.call.recursion]
  source: |
    fn f(n) { let mine = n * 10; if n > 0 { f(n - 1) } println(n, mine) }
    f(2)
  expect:
    stdout: "0 0\n1 10\n2 20\n"

- name: a waiting operand survives a recursive call
  clauses: [eval.call.recursion]
  source: |
    fn fib(n) { if n < 2 { n } else { fib(n - 1) + fib(n - 2) } }
    println(fib(10))
  expect:
    stdout: "55\n"

- name: a last call can swap its arguments
  clauses: [eval.call.recursion]
  source: |
    fn f(n, a, b) { if n == 0 { [a, b] } else { f(n - 1, b, a) } }
    println(f(3, 1, 2))
  expect:
    stdout: "[2,1]\n"

- name: a last call does not reuse captured parameters
  clauses: [eval.call.recursion, scope.closure.fresh]
  source: |
    fn f(n, fs) { if n == 0 { fs } else { f(n - 1, push(fs, fn() { n })) } }
    let fs = f(2, [])
    println(fs[0](), fs[1]())
  expect:
    stdout: "2 1\n"

- name: nil is not callable
  clauses: [eval.call.not-callable]
  source: |
    .{}.missing()
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-callable }

- name: a number is not callable
  clauses: [eval.call.not-callable]
  source: |
    let n = 1
    n(2)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-callable }

- name: a string that names a builtin is not callable
  clauses: [eval.call.not-callable]
  source: |
    "println"(1)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-callable }

- name: an array is not callable
  clauses: [eval.call.not-callable]
  source: |
    [1](0)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-callable }

- name: a map is not callable
  clauses: [eval.call.not-callable]
  source: |
    .{call: len}()
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-callable }

- name: return skips the rest of the function
  clauses: [eval.return]
  source: |
    fn f(early) { if early { return "early" } println("rest") "late" }
    println(f(true))
    println(f(false))
  expect:
    stdout: "early\nrest\nlate\n"

- name: a bare return gives nil
  clauses: [eval.return]
  source: |
    fn f() { 5; if true { return } 6 }
    println(f())
  expect:
    stdout: "nil\n"

- name: return leaves nested loops and blocks
  clauses: [eval.return]
  source: |
    fn f() { for x in [1, 2] { for let i = 0; ; i = i + 1 { let v = x + i; { if v == 3 { return [x, i] } } } } }
    println("a", f(), "b")
  expect:
    stdout: "a [1,2] b\n"

- name: return ends only the innermost call
  clauses: [eval.return]
  source: |
    fn outer() { let inner = fn() { return 1 }; inner() + 10 }
    println(outer())
  expect:
    stdout: "11\n"

- name: return behind and or or is taken only when reached
  clauses: [eval.return]
  source: |
    fn f(v) { { v or return "none" } { v == 1 and return "one" } "more" }
    println(f(nil), f(1), f(2))
  expect:
    stdout: "none one more\n"

- name: a default replaces a missing argument and nil
  clauses: [eval.default]
  source: |
    fn f(a = 5) { a }
    println(f(), f(nil), f(1))
  expect:
    stdout: "5 5 1\n"

- name: a default does not replace false, zero or an empty string
  clauses: [eval.default]
  source: |
    fn f(a = 5) { [a] }
    println(f(false), f(0), f(""))
  expect:
    stdout: "[false] [0] []\n"

- name: a default that is not needed is not evaluated
  clauses: [eval.default]
  source: |
    fn f(a = println("default")) { a }
    println(f(1))
  expect:
    stdout: "1\n"

- name: a default applies to its own parameter only
  clauses: [eval.default]
  source: |
    fn f(a, b = 2, c, d = 4) { println(a, b, c, d) }
    f()
    f(1, nil, 3, 5)
  expect:
    stdout: "nil 2 nil 4\n1 2 3 5\n"

- name: a default does not become the value of an empty body
  clauses: [eval.default, eval.call]
  source: |
    fn f(a = 5) {}
    println(f())
  expect:
    stdout: "nil\n"

- name: a default applies only on entry
  clauses: [eval.default]
  source: |
    fn f(a = 5) { a = nil; a }
    println(f(1))
  expect:
    stdout: "nil\n"

- name: a default's array is new in each call
  clauses: [eval.default.per-call]
  source: |
    fn f(a = [0]) { a[0] = a[0] + 1 }
    println(f(), f())
  expect:
    stdout: "1 1\n"

- name: a default reads a variable at the time of the call
  clauses: [eval.default.per-call]
  source: |
    let base = 1
    fn f(a = base) { a }
    base = 2
    println(f())
  expect:
    stdout: "2\n"

- name: defaults run in order after the arguments and before the body
  clauses: [eval.default.order]
  source: |
    fn say(v) { print(v) v }
    fn f(a = say("a"), b = say("b"), c = say("c")) { println("body") }
    f(nil, say("B"))
  expect:
    stdout: "Bacbody\n"

- name: a default sees an earlier default
  clauses: [eval.default.order]
  source: |
    fn f(a = 2, b = a * 10) { [a, b] }
    println(f(), f(3))
  expect:
    stdout: "[2,20] [3,30]\n"

- name: a default sees a later parameter as it was passed
  clauses: [eval.default.order]
  source: |
    fn f(a = b, b = 2) { [a, b] }
    println(f(), f(nil, 5))
  expect:
    stdout: "[nil,2] [5,5]\n"

- name: a default is tested when its turn comes
  clauses: [eval.default.order]
  source: |
    fn f(a = { b = "set"; 1 }, b = "default") { [a, b] }
    println(f())
  expect:
    stdout: "[1,set]\n"

- name: a lambda is a function of its parameters
  clauses: [eval.lambda]
  source: |
    let add = (a, b) => a + b
    let pair = (a, b) => [a, b]
    println(add(1, 2), add("a", "b", "extra"), pair(1), type(add))
  expect:
    stdout: "3 ab [1,nil] fn\n"

- name: a lambda captures and assigns
  clauses: [eval.lambda]
  source: |
    let n = 0
    let bump = by => n = n + by
    bump(2)
    bump(3)
    println(n)
  expect:
    stdout: "5\n"

- name: return leaves the lambda, not the function around it
  clauses: [eval.lambda, eval.return]
  source: |
    fn outer() { let f = x => { if x { return "inner" } "late" }; [f(true), f(false)] }
    println(outer())
  expect:
    stdout: "[inner,late]\n"

- name: a lambda's expression is the last item of its body
  clauses: [eval.lambda]
  source: |
    let f = x => x or return "none"
    println(f(1), f(nil))
  expect:
    stdout: "1 none\n"

- name: an arrow passes its left side first
  clauses: [eval.arrow]
  source: |
    fn list(a, b, c) { [a, b, c] }
    println(1->list(), 1->list(2), 1->list(2, 3))
  expect:
    stdout: "[1,nil,nil] [1,2,nil] [1,2,3]\n"

- name: the last call of the right side takes the left side
  clauses: [eval.arrow]
  source: |
    fn curry(a) { fn(b, c) { [a, b, c] } }
    println(1->curry(2)(3))
  expect:
    stdout: "[2,1,3]\n"

- name: arrows nest in arguments, functions and defaults
  clauses: [eval.arrow]
  source: |
    fn minus(a, b) { a - b }
    fn f(a = 9->minus(1)) { a->minus(5->minus(2)) }
    println(f(), [.{[2->minus(1)]: 4->minus(1)}])
  expect:
    stdout: "5 [.{1:3}]\n"

- name: an arrow's left side is evaluated once
  clauses: [eval.arrow]
  source: |
    fn say() { println("ran") 1 }
    say()->println()
  expect:
    stdout: "ran\n1\n"

- name: an arrow to a value that is no function raises
  clauses: [eval.arrow, eval.call.not-callable]
  source: |
    let f = 2
    1->f()
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-callable }

- name: a return in a default ends the call
  clauses: [eval.return, eval.default]
  source: |
    fn f(a = { return "early" }) { "body" }
    println(f(), f(1))
  expect:
    stdout: "early body\n"

- name: a default replaces an argument that an earlier default set to nil
  clauses: [eval.default, eval.default.order]
  source: |
    fn f(a = { b = nil; 1 }, b = "default") { [a, b] }
    println(f(nil, 2), f(0, 2))
  expect:
    stdout: "[1,default] [0,2]\n"

- name: a lambda whose body is an assignment gives the value
  clauses: [eval.lambda]
  source: |
    let last
    let set = v => last = v
    println(set(4), last)
  expect:
    stdout: |
      4 4

- name: each of ten parameters holds the argument at its position
  clauses: [eval.call]
  source: |
    fn f(a, b, c, d, e, g, h, i, j, k) { [a, b, c, d, e, g, h, i, j, k] }
    println(f(1, 2, 3, 4, 5, 6, 7, 8, 9, 10))
  expect:
    stdout: |
      [1,2,3,4,5,6,7,8,9,10]
