# Predicates among variables, loops, functions and fibers. `churn` makes several megabytes of garbage.

- name: a predicate reads parameters, locals and captures
  clauses: [pipe.predicate.locals]
  features: [pipes]
  source: |
    let outer = 100
    fn f(p) {
      let local = 10
      return [1, 2] |map: outer + local + p * $item
    }
    println(f(2))
  expect:
    stdout: "[112,114]\n"

- name: a predicate assigns locals and captures
  clauses: [pipe.predicate.locals]
  features: [pipes]
  source: |
    let calls = 0
    fn total(items) {
      let sum = 0
      items |map: {
        sum = sum + $item
        calls = calls + 1
      }
      sum
    }
    println(total([1, 2, 3]))
    println(calls)
  expect:
    stdout: |
      6
      3

- name: a nested predicate assigns the variables of each level
  clauses: [pipe.predicate.locals]
  features: [pipes]
  source: |
    let count = 0
    println([[1, 2], [3]] |map: {
      let sum = 0
      $item |map: [sum = sum + $item, count = count + 1]
      sum
    })
    println(count)
  expect:
    stdout: |
      [3,3]
      3

- name: a closure made in a predicate shares the function's variable
  clauses: [pipe.predicate.locals]
  features: [pipes]
  source: |
    fn make() {
      let n = 0
      let steps = [1, 10] |map: fn() { n = n + $item }
      n = 100
      steps
    }
    let steps = make()
    steps[0]()
    println(steps[1]())
  expect:
    stdout: "111\n"

- name: each turn has its own variables
  clauses: [pipe.predicate.scope]
  features: [pipes]
  source: |
    let counters = [0, 10] |map: {
      let n = $item
      fn() { n = n + 1 }
    }
    counters[0]()
    println(counters[0](), counters[1]())
  expect:
    stdout: "2 11\n"

- name: a variable without a value is nil again in each turn
  clauses: [pipe.predicate.scope]
  features: [pipes]
  source: |
    println([1, 2] |map: {
      let v
      let before = v
      v = $item
      before
    })
  expect:
    stdout: "[nil,nil]\n"

- name: a predicate can declare a name that the code around it has
  clauses: [pipe.predicate.scope]
  features: [pipes]
  source: |
    let x = "outer"
    println([1] |map: let x = $item + 1)
    println(x)
  expect:
    stdout: |
      [2]
      outer

- name: a predicate's variables leave pending operands alone
  clauses: [pipe.predicate.scope]
  features: [pipes]
  source: |
    println([1, 2 + ([3] |map: { let a = $item; let b = a * 2; a + b })[0], 4])
  expect:
    stdout: "[1,11,4]\n"

- name: a loop inside a predicate can break and continue
  clauses: [pipe.predicate.inner]
  features: [pipes]
  source: |
    for turn in [1] {
      println([2, 4] |map: collect i in range(9) {
        if i == 1 { continue }
        if i > $item { break }
        i
      })
    }
  expect:
    stdout: "[[0,2],[0,2,3,4]]\n"

- name: functions inside a predicate are hoisted and can return
  clauses: [pipe.predicate.inner]
  features: [pipes]
  source: |
    println([3, 4] |map: {
      fn even(n) {
        if n == 0 { return true }
        odd(n - 1)
      }
      fn odd(n) { n != 0 and even(n - 1) }
      even($item)
    })
  expect:
    stdout: "[false,true]\n"

- name: the code around a chain can still jump
  clauses: [pipe.predicate.jump]
  features: [pipes]
  source: |
    fn f() {
      for x in [1, 2] {
        if [x] |every: $item == 1 { continue }
        return x |: $last * 10
      }
    }
    println(f())
  expect:
    stdout: "20\n"

- name: a fiber made in a predicate can yield its variables later
  clauses: [pipe.predicate.inner, pipe.variable.closure]
  features: [pipes]
  source: |
    let fibers = [1, 2] |map: Fiber.create(fn() { Fiber.yield($item * 10) })
    println(fibers |map: Fiber.resume($item).value)
  expect:
    stdout: "[10,20]\n"

- name: a fiber cannot yield across a predicate
  clauses: [pipe.predicate.yield]
  features: [pipes]
  source: |
    let f = Fiber.create(fn() { [1] |map: Fiber.yield($item) })
    println(Fiber.resume(f).tag)
  expect:
    stdout: "error\n"

- name: a fiber cannot yield from a function that a predicate calls
  clauses: [pipe.predicate.yield]
  features: [pipes]
  source: |
    fn pause() { Fiber.yield() }
    println(Fiber.resume(Fiber.create(fn() { 1 |: pause() })).tag)
  expect:
    stdout: "error\n"

- name: a fiber can yield before and after the stages
  clauses: [pipe.predicate.yield]
  features: [pipes]
  source: |
    let f = Fiber.create(fn() { Fiber.yield(Fiber.yield() |map: $item + 1) })
    Fiber.resume(f)
    let r = Fiber.resume(f, [1, 2])
    println(r.tag, r.value)
  expect:
    stdout: "yield [2,3]\n"

- name: a fiber can yield after a predicate has failed
  clauses: [pipe.predicate.yield]
  features: [pipes]
  source: |
    let f = Fiber.create(fn() {
      Lx.pcall(fn() { [1] |map: Lx.error("stop") })
      Fiber.yield("paused")
    })
    println(Fiber.resume(f).value)
  expect:
    stdout: "paused\n"

- name: a closure from a finished turn can yield
  clauses: [pipe.predicate.yield]
  features: [pipes]
  source: |
    let f = Fiber.create(fn() { (7 |: fn() { Fiber.yield($last) })() })
    println(Fiber.resume(f).value)
  expect:
    stdout: "7\n"

- name: a recursive call leaves the turn and the aliases in progress alone
  clauses: [pipe.predicate.recursion]
  features: [pipes]
  source: |
    fn walk(tree) {
      if type(tree) != "array" { return str(tree) }
      tree |as $node: |map: walk($item) + "/" + str($index) + str(len($node)) |: "(" + join($last, " ") + ")"
    }
    println(walk([1, [2, 3, 4]]))
  expect:
    stdout: "(1/02 (2/03 3/13 4/23)/12)\n"

- name: recursion through a predicate goes 450 deep
  clauses: [pipe.predicate.recursion]
  features: [pipes]
  source: |
    fn depth(n) { if n == 0 { 0 } else { ([n] |map: depth($item - 1) + 1)[0] } }
    println(depth(450))
  expect:
    stdout: "450\n"

- name: unbounded recursion through a predicate overflows
  clauses: [pipe.predicate.recursion]
  features: [pipes]
  source: |
    fn forever() { 1 |: forever() }
    forever()
  expect:
    outcome: runtime-error
    error: { code: stack-overflow }

- name: pcall inside a predicate lets the stage go on
  clauses: [pipe.error.predicate]
  features: [pipes]
  source: |
    println([1, 0, 2] |map: Lx.pcall(fn() { 5 % $item }).value)
  expect:
    stdout: "[0,nil,1]\n"

- name: exit in a predicate ends the program
  clauses: [builtin.exit]
  features: [pipes]
  source: |
    [1, 2] |map: Lx.exit($item)
  expect:
    exit: 1

- name: map keeps its input, its results and an alias
  clauses: [pipe.memory]
  features: [pipes]
  source: |
    fn churn() {
      let block = range(6000)
      for let i = 0; i < 80; i = i + 1 { [concat(block, block), str(i) + "!", .{ i }] }
    }
    println(["a" + "b"] |as $kept: |: [[1], [2]] |map: [churn(), [$item[0]], $kept])
  expect:
    stdout: "[[nil,[1],[ab]],[nil,[2],[ab]]]\n"

- name: flatMap and reduce keep their results so far
  clauses: [pipe.memory]
  features: [pipes]
  source: |
    fn churn() {
      let block = range(6000)
      for let i = 0; i < 80; i = i + 1 { [concat(block, block), str(i) + "!", .{ i }] }
    }
    println([1, 2] |flatMap: [[$item], churn() or [0]] |reduce: [$acc, $index == 2 and churn() or $item])
  expect:
    stdout: "[[[[1],[0]],[2]],[0]]\n"

- name: sort keeps its keys
  clauses: [pipe.memory]
  features: [pipes]
  source: |
    fn churn() {
      let block = range(6000)
      for let i = 0; i < 80; i = i + 1 { [concat(block, block), str(i) + "!", .{ i }] }
    }
    println([3, 1, 2] |sort: $index == 2 and churn() or "k" + str($item))
  expect:
    stdout: "[1,2,3]\n"

- name: unique keeps keys that nothing else holds
  clauses: [pipe.memory]
  features: [pipes]
  source: |
    fn churn() {
      let block = range(6000)
      for let i = 0; i < 80; i = i + 1 { [concat(block, block), str(i) + "!", .{ i }] }
    }
    println([1, 2, 1] |unique: $index == 2 and churn() or "k" + str($item))
    println([1, 2] |unique: churn() or [])
  expect:
    stdout: |
      [1,2]
      [1,2]

- name: groupBy keeps its keys and groups
  clauses: [pipe.memory]
  features: [pipes]
  source: |
    fn churn() {
      let block = range(6000)
      for let i = 0; i < 80; i = i + 1 { [concat(block, block), str(i) + "!", .{ i }] }
    }
    println([[1], [2]] |groupBy: churn() or "k" + str(len($item)))
  expect:
    stdout: ".{k1:[[1],[2]]}\n"

- name: filter keeps an item that the predicate removes from the input
  clauses: [pipe.memory]
  features: [pipes]
  source: |
    fn churn() {
      let block = range(6000)
      for let i = 0; i < 80; i = i + 1 { [concat(block, block), str(i) + "!", .{ i }] }
    }
    println([["a" + "b"]] |filter: {
      pop($last)
      churn()
      true
    })
  expect:
    stdout: "[[ab]]\n"

- name: a segment and a closure's turn survive collections
  clauses: [pipe.memory]
  features: [pipes]
  source: |
    fn churn() {
      let block = range(6000)
      for let i = 0; i < 80; i = i + 1 { [concat(block, block), str(i) + "!", .{ i }] }
    }
    let fs = [[1], [2], [3]] |chunk: churn() or fn() { [$chunk, len($last)] }
    churn()
    println(fs[0](), fs[1]())
  expect:
    stdout: "[[[1],[2]],3] [[[3]],3]\n"

- name: a predicate that is only an assignment changes the variable
  clauses: [pipe.predicate.locals]
  source: |
    let total = 0
    println([1, 2, 3] |map: total = total + $item)
    println(total)
  expect:
    stdout: |
      [1,3,6]
      6
