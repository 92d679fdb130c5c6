# Evaluation goes from left to right, including reads of variables.

- name: every binary operator evaluates left before right
  clauses: [eval.order.binary]
  source: |
    fn say(v) { print(v) v }
    let results = [
      say(1) + say(2), say(1) - say(2), say(1) * say(2), say(1) / say(2), say(1) % say(2),
      say(3) & say(4), say(3) | say(4), say(3) ^ say(4), say(3) << say(4), say(3) >> say(4),
      say(5) < say(6), say(5) <= say(6), say(5) > say(6), say(5) >= say(6), say(7) == say(8), say(7) != say(8),
    ]
    println("", len(results))
  expect:
    stdout: "12121212123434343434565656567878 16\n"

- name: precedence does not change the order of operands
  clauses: [eval.order.binary]
  source: |
    fn say(v) { print(v, "") v }
    println(say(1) + say(2) * (say(3) - say(4)) - say(5))
  expect:
    stdout: "1 2 3 4 5 -6\n"

- name: a variable is read before a call that changes it
  clauses: [eval.order.binary]
  source: |
    let x = 1
    fn bump() { x = 10; 1 }
    println(x + bump())
  expect:
    stdout: "2\n"

- name: a variable is read after a call that changes it
  clauses: [eval.order.binary]
  source: |
    let x = 1
    fn bump() { x = 10; 1 }
    println(bump() + x)
  expect:
    stdout: "11\n"

- name: a capture is read before a call that changes it
  clauses: [eval.order.binary]
  source: |
    let x = 1
    fn bump() { x = 10; 1 }
    fn sum() { x + bump() }
    println(sum())
  expect:
    stdout: "2\n"

- name: a variable is read before an assignment on its right
  clauses: [eval.order.binary]
  source: |
    let x = 1
    println(x + (x = 10) + x)
  expect:
    stdout: "21\n"

- name: a parameter is read before a block that changes it
  clauses: [eval.order.binary]
  source: |
    fn f(x) { x - { x = 10; 3 } }
    println(f(5))
  expect:
    stdout: "2\n"

- name: a variable is read before a branch that changes it
  clauses: [eval.order.binary]
  source: |
    let x = 1
    println(x * if x == 1 { x = 7 } else { 0 })
  expect:
    stdout: "7\n"

- name: a variable is read before a loop that changes it
  clauses: [eval.order.binary]
  source: |
    let x = 1
    println(x == (for x < 3 { x = x + 1 } or 1), x)
  expect:
    stdout: "true 3\n"

- name: a variable is read before a change behind and
  clauses: [eval.order.binary]
  source: |
    let x = 1
    println(x < (true and (x = 5)))
  expect:
    stdout: "true\n"

- name: a field is read before a call that changes it
  clauses: [eval.order.binary]
  source: |
    let m = .{n: 1}
    fn bump() { m.n = 10; 1 }
    println(m.n + bump())
  expect:
    stdout: "2\n"

- name: an operation on variables is done before a later call changes them
  clauses: [eval.order.binary]
  source: |
    let x = 2
    fn bump() { x = 10; 1 }
    println(x * x + bump(), -x + { x = 3 })
  expect:
    stdout: "5 -7\n"

- name: an accumulator is read before the call that it adds
  clauses: [eval.order.binary, eval.assign]
  source: |
    let total = 1
    fn bump() { total = 100; 2 }
    total = total + bump()
    println(total)
  expect:
    stdout: "3\n"

- name: the right operand runs before a bad left one is noticed
  clauses: [eval.order.binary]
  source: |
    println(nil + println("right"))
  expect:
    outcome: runtime-error
    stdout: "right\n"
    error: { code: bad-operand }

- name: an error on the left comes before an effect on the right
  clauses: [eval.order.binary]
  source: |
    let none = nil
    println(none.k + println("right"))
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-indexable }

- name: an inner operation fails before the next operand runs
  clauses: [eval.order.binary]
  source: |
    let none = nil
    println((none - 1) + println("right"))
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-operand }

- name: of two failing operands the left one raises
  clauses: [eval.order.binary]
  source: |
    let none = nil
    println(none[0] + none())
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-indexable }

- name: the callee runs before the arguments, and they run in order
  clauses: [eval.order.call]
  source: |
    fn say(v) { print(v, "") v }
    fn pick() { print("callee ") fn(a, b, c) { a - b - c } }
    println(pick()(say(9), say(3), say(2)))
  expect:
    stdout: "callee 9 3 2 4\n"

- name: the callee is read before an argument replaces it
  clauses: [eval.order.call]
  source: |
    let f = fn(v) { "old" }
    println(f(f = fn(v) { "new" }))
  expect:
    stdout: "old\n"

- name: a method is read before an argument replaces it
  clauses: [eval.order.call]
  source: |
    let m = .{f: fn(v) { "old" }}
    fn swap() { m.f = fn(v) { "new" } }
    println(m.f(swap()))
  expect:
    stdout: "old\n"

- name: an argument is read before a later one assigns it
  clauses: [eval.order.call]
  source: |
    let x = 1
    println(x, x = 2, x, x = 3, x)
  expect:
    stdout: "1 2 2 3 3\n"

- name: an element is read before a later argument removes it
  clauses: [eval.order.call]
  source: |
    let stack = [1, 2, 3]
    println(stack[2], pop(stack))
  expect:
    stdout: "3 3\n"

- name: a builtin's result is taken before a later argument changes its input
  clauses: [eval.order.call]
  source: |
    let a = [1]
    println(len(a), len(push(a, 2)), len(a))
  expect:
    stdout: "1 2 2\n"

- name: nested calls finish from the inside, left first
  clauses: [eval.order.call]
  source: |
    fn node(name, a, b) { print(name) }
    node("e", node("b", node("a")), node("d", nil, node("c")))
    println()
  expect:
    stdout: "abcde\n"

- name: the arguments run before a bad callee is noticed
  clauses: [eval.order.call]
  source: |
    let f = nil
    f(println("argument"))
  expect:
    outcome: runtime-error
    stdout: "argument\n"
    error: { code: not-callable }

- name: an error in the callee comes before the arguments
  clauses: [eval.order.call]
  source: |
    let m = nil
    m.f(println("argument"))
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-indexable }

- name: an error in an argument stops the later ones
  clauses: [eval.order.call]
  source: |
    let m = nil
    println(println("first"), m.k, println("third"))
  expect:
    outcome: runtime-error
    stdout: "first\n"
    error: { code: not-indexable }

- name: the container runs before the index
  clauses: [eval.order.index]
  source: |
    fn say(name, v) { println(name) v }
    println(say("container", [7])[say("index", 0)])
  expect:
    stdout: "container\nindex\n7\n"

- name: the container is read before the index replaces it
  clauses: [eval.order.index]
  source: |
    let a = ["old"]
    println(a[{ a = ["new"]; 0 }])
  expect:
    stdout: "old\n"

- name: the element is read after the index changes it
  clauses: [eval.order.index]
  source: |
    let a = ["old"]
    println(a[{ a[0] = "new"; 0 }])
  expect:
    stdout: "new\n"

- name: the index runs before a bad container is noticed
  clauses: [eval.order.index]
  source: |
    println(nil[{ println("index") 0 }])
  expect:
    outcome: runtime-error
    stdout: "index\n"
    error: { code: not-indexable }

- name: a store runs container, key, then value
  clauses: [eval.order.store]
  source: |
    let m = .{}
    fn say(name, v) { println(name) v }
    say("container", m)[say("key", "k")] = say("value", 1)
    println(m)
  expect:
    stdout: |
      container
      key
      value
      .{k:1}

- name: the index is read before the value changes it
  clauses: [eval.order.store]
  source: |
    let a = [0, 0]
    let i = 0
    a[i] = i = 1
    println(a)
  expect:
    stdout: "[1,0]\n"

- name: the container is read before the value replaces it
  clauses: [eval.order.store]
  source: |
    let old = .{}
    let m = old
    m.k = { m = .{}; 1 }
    println(old, m)
  expect:
    stdout: ".{k:1} .{}\n"

- name: an inner container is read before the value replaces it
  clauses: [eval.order.store]
  source: |
    let old = [0]
    let m = .{row: old}
    fn swap() { m.row = [5]; 1 }
    m.row[0] = swap()
    println(old, m.row)
  expect:
    stdout: "[1] [5]\n"

- name: the value is read after the key changes it
  clauses: [eval.order.store]
  source: |
    let a = [0]
    let v = 1
    a[{ v = 2; 0 }] = v
    println(a)
  expect:
    stdout: "[2]\n"

- name: the range is checked after the value grows the array
  clauses: [eval.order.store]
  source: |
    let a = []
    a[0] = { push(a, 1); 2 }
    println(a)
  expect:
    stdout: "[2]\n"

- name: the range is checked after the value shrinks the array
  clauses: [eval.order.store]
  source: |
    let a = [1]
    println(a[0] = pop(a))
    println(a)
  expect:
    stdout: "nil\n[]\n"

- name: the value runs before a bad container is noticed
  clauses: [eval.order.store]
  source: |
    let m = nil
    m.k = println("value")
  expect:
    outcome: runtime-error
    stdout: "value\n"
    error: { code: not-assignable }

- name: the value runs before a bad key is noticed
  clauses: [eval.order.store]
  source: |
    let m = .{}
    m[nil] = println("value")
  expect:
    outcome: runtime-error
    stdout: "value\n"
    error: { code: bad-key }

- name: elements run from left to right
  clauses: [eval.order.array]
  source: |
    fn say(v) { print(v, "") v }
    println([say(1), [say(2), say(3)], say(4)])
  expect:
    stdout: "1 2 3 4 [1,[2,3],4]\n"

- name: an element is read before a later one changes it
  clauses: [eval.order.array]
  source: |
    let x = 1
    fn bump() { x = x + 1 }
    println([x, bump(), x, bump(), x])
  expect:
    stdout: "[1,2,2,3,3]\n"

- name: each key runs before its value, entry by entry
  clauses: [eval.order.map]
  source: |
    fn say(v) { print(v) v }
    let m = .{[say("a")]: say(1), b: say(2), [say("c")]: say(3)}
    println("", m.a, m.b, m.c)
  expect:
    stdout: "a12c3 1 2 3\n"

- name: a key is read before its value changes it
  clauses: [eval.order.map]
  source: |
    let k = "a"
    println(.{[k]: k = "b"})
  expect:
    stdout: ".{a:b}\n"

- name: a short entry is read before a later value changes it
  clauses: [eval.order.map]
  source: |
    let x = 1
    let m = .{x, y: x = 2}
    println(m.x, m.y)
  expect:
    stdout: "1 2\n"

- name: a value that a later entry replaces still runs
  clauses: [eval.order.map, eval.map.literal]
  source: |
    println(.{k: println("first"), k: 2})
  expect:
    stdout: "first\n.{k:2}\n"

- name: an arrow runs its callee, its left side, then its arguments
  clauses: [eval.arrow.order]
  source: |
    fn say(name, v) { println(name) v }
    println(say("left", 5)->say("callee", fn(a, b) { a - b })(say("argument", 3)))
  expect:
    stdout: "callee\nleft\nargument\n2\n"

- name: an arrow's left side is read before an argument changes it
  clauses: [eval.arrow.order]
  source: |
    let x = 1
    x->println(x = 2)
  expect:
    stdout: "1 2\n"

- name: a chain of arrows reads its last callee first
  clauses: [eval.arrow.order]
  source: |
    fn stage(name) { println("read", name) fn(v) { println("call", name) } }
    0->stage("a")()->stage("b")()
  expect:
    stdout: |
      read b
      read a
      call a
      call b

- name: an element is read before a later loop changes it
  clauses: [eval.order.call]
  source: |
    let a = [1]
    println(a[0], for x in a { a[0] = 9 }, a[0])
  expect:
    stdout: "1 nil 9\n"
