# Whole programs: fibers and protected calls.
# Unlike other cases, their expected output was recorded, from lx 4646447.

- name: lazy sequences from fibers
  clauses: [scope.closure.outlive, fiber.yield.state]
  source: |
    // Lazy sequences built from fibers.
    fn generator(body) {
      let fiber = Fiber.create(body)
      return fn() {
        if Fiber.status(fiber) == "done" { return nil }
        let step = Fiber.resume(fiber)
        if step.tag == "yield" { step.value } else { nil }
      }
    }
    fn naturals(from = 0) {
      generator(fn() { for let n = from; true; n = n + 1 { Fiber.yield(n) } })
    }
    fn fromArray(items) { generator(() => each(items, x => Fiber.yield(x))) }
    fn consume(next, action) {
      for let x = next(); x != nil; x = next() { action(x) }
    }
    fn mapped(next, f) { generator(() => consume(next, x => Fiber.yield(f(x)))) }
    fn filtered(next, keep) {
      generator(() => consume(next, x => keep(x) and Fiber.yield(x)))
    }
    fn take(next, count) {
      collect _ in range(count) {
        let x = next()
        if x == nil { break }
        x
      }
    }
    fn primes() {
      generator(fn() {
        let source = naturals(2)
        for true {
          let p = source()
          Fiber.yield(p)
          source = filtered(source, n => n % p > 0)
        }
      })
    }
    fn leaves(tree) {
      fn walk(node) {
        if type(node) == "array" { each(node, walk) } else { Fiber.yield(node) }
      }
      generator(() => walk(tree))
    }

    println(naturals()->take(5))
    println(naturals(1)->mapped(n => n * n)->filtered(n => n % 2 == 1)->take(4))
    println(primes()->take(10))
    println(leaves([1, [2, [3, [], 4]], [[5]]])->take(99))
    let short = fromArray(["x", "y"])
    println(take(short, 1))
    println(take(short, 5))
    println(take(short, 5))
  expect:
    stdout: |
      [0,1,2,3,4]
      [1,9,25,49]
      [2,3,5,7,11,13,17,19,23,29]
      [1,2,3,4,5]
      [x]
      [y]
      []

- name: values passed both ways through fibers
  clauses: [eval.loop.condition, fiber.resume.continue]
  source: |
    // Values passed both ways through resume and yield, and fiber states.
    fn describe(step) {
      if step.tag == "error" { "error " + step.error.message } else { step.tag + " " + str(step.value) }
    }

    fn averager(firstValue, label) {
      let total = firstValue
      let count = 1
      for true {
        let next = Fiber.yield(total / count)
        if next == nil { break }
        if next < 0 { Lx.error(label + " got a negative") }
        total = total + next
        count = count + 1
      }
      label + " saw " + str(count)
    }

    let avg = Fiber.create(averager)
    println(Fiber.status(avg))
    println(describe(Fiber.resume(avg, 10, "good")))
    println(Fiber.status(avg))
    for x in [20, 45] { println(describe(Fiber.resume(avg, x))) }
    println(describe(Fiber.resume(avg)))
    println(Fiber.status(avg))

    let bad = Fiber.create(averager)
    Fiber.resume(bad, 1, "bad")
    println(describe(Fiber.resume(bad, -1)))
    println(Fiber.status(bad))

    let main = Fiber.current()
    let outer = Fiber.create(fn() {
      println(Fiber.status(Fiber.current()), Fiber.current() == main)
      let inner = Fiber.create(fn(x) { Fiber.yield(x + 1) * 2 })
      let got = Fiber.resume(inner, 1).value
      let reply = Fiber.yield(got)
      Fiber.resume(inner, reply).value
    })
    println(describe(Fiber.resume(outer)))
    println(describe(Fiber.resume(outer, 21)))
    println("yield from main allowed:", Lx.pcall(fn() { Fiber.yield(1) }).ok)
    println(Fiber.current() == main, Fiber.status(main))
  expect:
    stdout: |
      new
      yield 10
      suspended
      yield 15
      yield 25
      return good saw 3
      done
      error bad got a negative
      error
      running false
      yield 2
      return 42
      yield from main allowed: false
      true running

- name: transactions that roll back
  clauses: [scope.closure.variable, builtin.pcall.state]
  source: |
    // Transactions that roll back when a step raises.
    let balances = .{ ann: 100, bob: 50, cy: 0 }

    fn names() { keys(balances)->sort(stringLess) }
    fn report() { names()->map(n => n + "=" + str(balances[n]))->join(" ") }
    fn check(name) { if balances[name] == nil { Lx.error("no account " + name) } }

    fn transfer(from, to, amount) {
      check(from)
      if amount > balances[from] { Lx.error(from + " is short by " + str(amount - balances[from])) }
      balances[from] = balances[from] - amount
      check(to)
      balances[to] = balances[to] + amount
      amount
    }

    fn atomically(body) {
      let saved = .{}
      for name in names() { saved[name] = balances[name] }
      let result = Lx.pcall(body)
      if !result.ok {
        balances = saved
        Lx.error("rolled back: " + result.error.message)
      }
      result.value
    }

    fn attempt(label, body) {
      let .{ ok, value, error } = Lx.pcall(atomically, body)
      println(label, ok, ok and value or error.message, "|", report())
    }

    attempt("simple", () => transfer("ann", "bob", 30))
    attempt("overdraft", () => transfer("cy", "ann", 5))
    attempt("half done", () => transfer("bob", "zed", 10))
    attempt("two steps", fn() { transfer("ann", "cy", 70); transfer("ann", "cy", 1) })
    attempt("inner caught", fn() {
      transfer("bob", "cy", 20)
      let inner = Lx.pcall(atomically, () => transfer("cy", "nobody", 20))
      inner.ok and 1 or 2
    })
    attempt("inner escapes", () => atomically(() => transfer("x", "ann", 1)))
  expect:
    stdout: |
      simple true 30 | ann=70 bob=80 cy=0
      overdraft false rolled back: cy is short by 5 | ann=70 bob=80 cy=0
      half done false rolled back: no account zed | ann=70 bob=80 cy=0
      two steps false rolled back: ann is short by 1 | ann=70 bob=80 cy=0
      inner caught true 2 | ann=70 bob=60 cy=20
      inner escapes false rolled back: rolled back: no account x | ann=70 bob=60 cy=20
