# Reachable values survive while much garbage is made. Each `churn` makes some megabytes of it.

- name: values in variables survive
  clauses: [eval.value.alive]
  source: |
    fn churn() {
      for let i = 0; i < 24; i = i + 1 { [range(8000), .{k: str(i)}, fn() { i }] }
    }
    let text = "a" + str(1)
    let nested = [.{["k" + str(2)]: [text + "b"]}]
    let E = enum { Red, Green }
    churn()
    println(text, nested, E, nameOf(E, 1))
  expect:
    stdout: "a1 [.{k2:[a1b]}] enum{Red:0,Green:1} Green\n"

- name: values in the frames of waiting calls survive
  clauses: [eval.value.alive]
  source: |
    fn churn() {
      for let i = 0; i < 24; i = i + 1 { [range(8000), .{k: str(i)}, fn() { i }] }
    }
    fn dive(n, tag) {
      let mine = [tag + "!"]
      if n == 0 { churn() } else { dive(n - 1, "t" + str(n)) }
      println(tag, mine)
    }
    dive(2, "t" + str(3))
  expect:
    stdout: |
      t1 [t1!]
      t2 [t2!]
      t3 [t3!]

- name: waiting operands, arguments, elements and keys survive
  clauses: [eval.value.alive]
  source: |
    fn churn() {
      for let i = 0; i < 24; i = i + 1 { [range(8000), .{k: str(i)}, fn() { i }] }
    }
    println([str(11)], str(22) + { churn() "!" }, [[str(33)], .{[str(44)]: { churn() "v" }}])
  expect:
    stdout: "[11] 22! [[33],.{44:v}]\n"

- name: a waiting callee, container and key survive
  clauses: [eval.value.alive]
  source: |
    fn churn() {
      for let i = 0; i < 24; i = i + 1 { [range(8000), .{k: str(i)}, fn() { i }] }
    }
    fn make(tag) { fn(v) { tag + v } }
    println(make(str(11))({ churn() "!" }), [str(22)][{ churn() 0 }])
    let m = .{}
    m[str(33)] = { churn() "v" }
    println(m)
  expect:
    stdout: "11! 22\n.{33:v}\n"

- name: a loop's sequence and a collect's array survive
  clauses: [eval.value.alive]
  source: |
    fn churn() {
      for let i = 0; i < 24; i = i + 1 { [range(8000), .{k: str(i)}, fn() { i }] }
    }
    println(collect x in [[str(11)], [str(22)]] { churn() x[0] + "!" })
  expect:
    stdout: "[11!,22!]\n"

- name: captured variables survive, before and after their scope ends
  clauses: [eval.value.alive]
  source: |
    fn churn() {
      for let i = 0; i < 24; i = i + 1 { [range(8000), .{k: str(i)}, fn() { i }] }
    }
    fn make() {
      let v = [str(11)]
      fn() { v }
    }
    let closed = make()
    let w = [str(22)]
    let open = fn() { w }
    churn()
    println(closed(), open())
  expect:
    stdout: "[11] [22]\n"

- name: a running closure survives the loss of its last reference
  clauses: [eval.value.alive]
  source: |
    fn churn() {
      for let i = 0; i < 24; i = i + 1 { [range(8000), .{k: str(i)}, fn() { i }] }
    }
    let f
    fn make(tag) { fn named() { f = nil; churn(); [tag, "constant"] } }
    f = make(str(11))
    println(f())
  expect:
    stdout: "[11,constant]\n"

- name: arguments survive while a default runs
  clauses: [eval.value.alive]
  source: |
    fn churn() {
      for let i = 0; i < 24; i = i + 1 { [range(8000), .{k: str(i)}, fn() { i }] }
    }
    fn f(a, b = { churn() "b" }, c) { println(a, b, c) }
    f([str(11)], nil, [str(33)])
  expect:
    stdout: "[11] b [33]\n"

- name: new values stored in old objects survive
  clauses: [eval.value.alive]
  source: |
    fn churn() {
      for let i = 0; i < 24; i = i + 1 { [range(8000), .{k: str(i)}, fn() { i }] }
    }
    let a = [nil]
    let m = .{}
    let v
    let get = fn() { v }
    churn()
    a[0] = [str(11)]
    m[str(22)] = [str(33)]
    v = [str(44)]
    churn()
    println(a, m, get())
  expect:
    stdout: "[[11]] .{22:[33]} [44]\n"

- name: cycles survive
  clauses: [eval.value.alive]
  source: |
    fn churn() {
      for let i = 0; i < 24; i = i + 1 { [range(8000), .{k: str(i)}, fn() { i }] }
    }
    let a = .{name: str(11)}
    a.other = .{name: str(22), other: a}
    churn()
    println(a.other.name, a.other.other == a)
  expect:
    stdout: "22 true\n"

- name: a string made again after its twin was dropped is the same key
  clauses: [eval.value.alive, eval.map.key]
  source: |
    fn churn() {
      for let i = 0; i < 24; i = i + 1 { [range(8000), .{k: str(i)}, fn() { i }] }
    }
    let m = .{[str(11) + "k"]: "kept"}
    len(str(22) + "k")
    churn()
    m[str(22) + "k"] = "new"
    println(m[str(1) + "1k"], m[str(2) + "2k"])
  expect:
    stdout: "kept new\n"

- name: a long linked list survives
  clauses: [eval.value.alive]
  source: |
    fn churn() {
      for let i = 0; i < 24; i = i + 1 { [range(8000), .{k: str(i)}, fn() { i }] }
    }
    let list
    for let i = 0; i < 2000; i = i + 1 { list = [[[[[list]]]], i] }
    churn()
    let total = 0
    for list { total = total + list[1]; list = list[0][0][0][0][0] }
    println(total)
  expect:
    stdout: "1999000\n"

- name: a variable captured in an abandoned fiber survives
  clauses: [eval.value.alive]
  source: |
    fn make() {
      let f = Fiber.create(fn() {
        let v = [str(4) + str(2), .{ n: 1 }]
        Fiber.yield(.{ get: fn() { v } })
      })
      Fiber.resume(f).value
    }
    let box = make()
    for _ in range(50) { Fiber.resume(Fiber.create(fn() { let w = [7]; w })) }
    println(box.get()[0], box.get()[1].n)
  expect:
    stdout: "42 1\n"

- name: an array outlives the variable that first held it
  clauses: [eval.value.alive]
  source: |
    let a = [1, 2]
    let holder = .{k: a}
    a = nil
    println(a, holder.k)
  expect:
    stdout: |
      nil [1,2]
