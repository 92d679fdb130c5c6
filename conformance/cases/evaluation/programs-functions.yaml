# Whole programs: closures, lambdas, defaults and patterns.
# Unlike other cases, their expected output was recorded, from lx 4646447.

- name: combinators written as lambdas
  clauses: [eval.lambda, scope.closure.outlive]
  source: |
    // Combinators written with => lambdas.
    let id = x => x
    let constant = x => () => x
    let compose = (f, g) => x => f(g(x))
    let flip = f => (a, b) => f(b, a)
    let curry = f => a => b => f(a, b)
    let pipe = fs => x => fold(fs, x, (acc, f) => f(acc))
    let minus = (a, b) => a - b

    println(id(3), constant("k")(), compose(x => x + 1, x => x * 10)(2))
    println(flip(minus)(1, 10), curry(minus)(1)(10))
    println(pipe([x => x + 2, x => x * x, str, s => s + "!"])(5))

    // Church numerals.
    let zero = f => x => x
    let succ = n => f => x => f(n(f)(x))
    let plus = (m, n) => f => x => m(f)(n(f)(x))
    let times = (m, n) => f => m(n(f))
    let toNumber = n => n(k => k + 1)(0)
    let two = succ(succ(zero))
    let three = succ(two)
    println(toNumber(plus(two, three)), toNumber(times(three, three)), toNumber(three(two)))
    println(three(s => s + "ab")(""))

    // Recursion without a name.
    let fix = f => (x => f(v => x(x)(v)))(x => f(v => x(x)(v)))
    let fact = fix(self => n => if n == 0 { 1 } else { n * self(n - 1) })
    println(range(7)->map(fact))

    let classify = n => {
      if n < 0 { return "negative" }
      let half = n / 2
      half == Math.floor(half) and "even" or "odd"
    }
    println([-1, 4, 7]->map(classify))
    let record = v => .{ v }
    println(record(9).v, (() => "now")())
  expect:
    stdout: |
      3 k 21
      9 -9
      49!
      5 9 8
      ababab
      [1,1,2,6,24,120,720]
      [negative,even,odd]
      9 now

- name: counters and captured loop variables
  clauses: [scope.closure.variable, scope.closure.counter, scope.closure.element]
  source: |
    // Shared, private and per-iteration captured variables.
    fn counter(step = 1) {
      let count = 0
      return .{ up: () => count = count + step, reset: fn() { count = 0 }, read: () => count }
    }
    fn once(f) {
      let done = false
      let kept
      return fn(x) {
        if !done { done = true; kept = f(x) }
        kept
      }
    }
    fn nest(a) { fn(b) { fn(c) { a = a + 1; b = b * 2; join([a, b, c], ",") } } }
    fn callAll(fs) { map(fs, f => f()) }

    let one = counter()
    let five = counter(5)
    one.up(); one.up(); five.up()
    println(one.read(), five.read())
    one.reset()
    println(one.read(), five.read())

    let init = once(x => { println("running"); x * 2 })
    println(init(4))
    println(init(9))

    let middle = nest(0)
    let left = middle(1)
    let right = middle(10)
    println(left("l"))
    println(right("r"))
    println(left("l"))

    println(callAll(collect let i = 0; i < 3; i = i + 1 { () => i }))
    println(callAll(collect let i = 0; i < 3; i = i + 1 { let copy = i; () => copy }))
    println(callAll(collect i in range(3) { () => i }))

    let kept = []
    for i in range(6) {
      let square = i * i
      push(kept, () => square)
      if i == 1 { continue }
      square = square + 100
      if i == 3 { break }
    }
    println(callAll(kept))

    let name = "outer"
    let reader = () => name
    {
      let name = "inner"
      println(name, reader())
    }
    name = "changed"
    println(reader())
  expect:
    stdout: |
      2 5
      0 5
      running
      8
      8
      1,2,l
      2,20,r
      3,4,l
      [3,3,3]
      [0,1,2]
      [0,1,2]
      [100,1,104,109]
      inner outer
      changed

- name: default arguments
  clauses: [eval.default, eval.default.per-call]
  source: |
    // When defaults apply and when they are evaluated.
    let issued = 0
    let greeting = "Hello"

    fn nextId() { issued = issued + 1 }
    fn greet(name = "world", word = greeting, mark = "!") { word + ", " + name + mark }
    fn rect(w, h = w, area = w * h) { join([w, h, area], "/") }
    fn ticket(label, id = nextId()) { label + "#" + str(id) }
    fn appendTo(item, list = []) { push(list, item) }
    fn flag(on = true) { on }
    fn span(from, to, step = from <= to and 1 or -1) {
      collect let i = from; (to - i) * step > 0; i = i + step { i }
    }
    fn factorial(n, acc = 1) { if n < 2 { acc } else { factorial(n - 1, acc * n) } }
    fn apply(x, f = v => v * 2) { f(x) }

    println(greet())
    println(greet("Lx", nil, "?"))
    greeting = "Hi"
    println(greet("again"))
    println(greet("a", "b", "c", "ignored"))
    println(rect(3), rect(3, 4), rect(3, nil, 0))
    println(ticket("a"))
    println(ticket("b", 77))
    println(ticket("c"))
    println(appendTo(1), appendTo(2), appendTo(3, [0]))
    println(flag(), flag(nil), flag(false), flag(0))
    println(span(0, 4), span(3, 0), span(0, 1, 0.25))
    println(factorial(15))
    println(apply(4), apply(4, v => v - 1))
    let scale = (v, by = 10, offset = by / 2) => v * by + offset
    println(scale(1), scale(1, 3), scale(1, 2, 0))
  expect:
    stdout: |
      Hello, world!
      Hello, Lx?
      Hi, again!
      b, ac
      3/3/9 3/4/12 3/3/0
      a#1
      b#77
      c#2
      [1] [2] [0,3]
      true true false 0
      [0,1,2,3] [3,2,1] [0,0.250000,0.500000,0.750000]
      1307674368000
      8 3
      15 4.500000 2

- name: records taken apart by patterns
  clauses: [eval.destructure]
  source: |
    // Pulling records apart with let .{ }.
    let calls = 0
    let people = [
      .{ name: "Ada", born: 1815, home: .{ city: "London", country: "UK" } },
      .{ name: "Grace", born: 1906, home: .{ city: "New York" }, rank: "admiral" },
    ]

    fn divmod(a, b) {
      calls = calls + 1
      return .{ quotient: Math.floor(a / b), remainder: a % b }
    }

    fn clock(seconds) {
      let .{ quotient: minutes, remainder: s } = divmod(seconds, 60)
      let .{ quotient: h, remainder: m } = divmod(minutes, 60)
      join([h, m, s], ":")
    }

    fn summary(person) {
      let .{ name, born: year, home, rank } = person
      let .{ city, country } = home
      join([name, year, city, country or "?", rank or "civilian"], ", ")
    }

    people->map(summary)->each(line => println(line))
    let shown = clock(7384)
    println(shown, "after", calls, "calls")

    let point = .{ x: 1, y: 2 }
    let .{ x, y } = point
    point.x = 100
    y = y + 1
    println(x, y, point.x, point.y)
    {
      let .{ x: y, y: x } = point
      println("swapped", x, y)
    }
    println(x, y)

    let .{ Low, High: top } = enum(1) { Low, Mid, High }
    let .{ floor, max } = .{ floor: Math.floor, max: Math.max }
    println(Low, top, floor(-2.5), max(1, 8, 3))
    for let .{ lo, hi } = .{ lo: 0, hi: 5 }; lo < hi; lo = lo + 1 {
      hi = hi - 1
      println(lo, hi)
    }
  expect:
    stdout: |
      Ada, 1815, London, UK, civilian
      Grace, 1906, New York, ?, admiral
      2:3:4 after 2 calls
      1 3 100 2
      swapped 2 100
      1 3
      1 3 -3 8
      0 4
      1 3
      2 2

- name: every form of collect
  clauses: [eval.collect, eval.collect.jump]
  source: |
    // Every form of collect.
    fn pascal(rows) {
      let row = []
      collect n in range(rows) {
        let above = row
        row = collect k in range(n + 1) { (above[k - 1] or 0) + (above[k] or 0) }
        if n == 0 { row[0] = 1 }
        row
      }
    }
    fn triples(limit) {
      let groups = collect let a = 1; a <= limit; a = a + 1 {
        collect let b = a; b <= limit; b = b + 1 {
          let c = Math.sqrt(a * a + b * b)
          if c > limit { break }
          if c != Math.floor(c) { continue }
          join([a, b, c], "-")
        }
      }
      fold(groups, [], (all, group) => concat(all, group))
    }
    fn firstNegative(items) {
      collect x in items { if x < 0 { return x }; x * 2 }
    }

    println(collect let i = 10; i > 0; i = i - 3 { i })
    println(collect let i = 1; i < 100; i = i * 3 { i })
    println(collect name, i in ["x", "y", "z"] { str(i) + name })
    println(collect _, i in ["x", "y"] { i })
    println(collect x in [] { x })
    println(collect x in range(5) { if x % 2 == 0 { x } })
    let n = 6
    println(collect n > 1 { n = if n % 2 == 0 { n / 2 } else { 3 * n + 1 } })
    pascal(5)->each(row => println(row))
    println(triples(20))
    println(firstNegative([1, 2]), firstNegative([1, -4, -5]))
    let loopValue = for x in [1, 2] { x }
    println(loopValue)
  expect:
    stdout: |
      [10,7,4,1]
      [1,3,9,27,81]
      [0x,1y,2z]
      [0,1]
      []
      [0,nil,2,nil,4]
      [3,10,5,16,8,4,2,1]
      [1]
      [1,1]
      [1,2,1]
      [1,3,3,1]
      [1,4,6,4,1]
      [3-4-5,5-12-13,6-8-10,8-15-17,9-12-15,12-16-20]
      [2,4] -4
      nil
