# Builtins while garbage is being collected. `churn` makes several megabytes of it.

- name: map keeps its input and its results so far
  clauses: [builtin.memory]
  source: |
    fn churn() {
      let block = range(6000)
      for let i = 0; i < 80; i = i + 1 { [concat(block, block), str(i) + "!", .{ i }] }
    }
    println(map([["a"], ["b"]], fn(x) {
      churn();
      [x[0] + "!"]
    }))
  expect:
    stdout: "[[a!],[b!]]\n"

- name: fold keeps its accumulator
  clauses: [builtin.memory]
  source: |
    fn churn() {
      let block = range(6000)
      for let i = 0; i < 80; i = i + 1 { [concat(block, block), str(i) + "!", .{ i }] }
    }
    println(fold([1, 2], [], fn(acc, x) {
      churn();
      [acc, str(x)]
    }))
  expect:
    stdout: "[[[],1],2]\n"

- name: sort keeps its halves
  clauses: [builtin.memory]
  source: |
    fn churn() {
      let block = range(6000)
      for let i = 0; i < 80; i = i + 1 { [concat(block, block), str(i) + "!", .{ i }] }
    }
    println(sort([[3], [1], [2]], fn(a, b) {
      if a[0] == 3 and b[0] == 1 { churn() }
      a[0] < b[0]
    }))
  expect:
    stdout: "[[1],[2],[3]]\n"

- name: the results of natives keep their items
  clauses: [builtin.memory]
  source: |
    fn churn() {
      let block = range(6000)
      for let i = 0; i < 80; i = i + 1 { [concat(block, block), str(i) + "!", .{ i }] }
    }
    let kept = [split("ab,cd", ","), range("éz"), keys(.{ ["k" + "1"]: 0 }), keys(enum { A })]
    let copies = [concat([[1]], [[2]]), reverse([[3], [4]]), slice([[5], [6]], 1), push([], [7])]
    churn()
    println(kept, copies)
  expect:
    stdout: "[[ab,cd],[é,z],[k1],[A]] [[[1],[2]],[[4],[3]],[[6]],[[7]]]\n"

- name: pcall keeps its arguments and its results
  clauses: [builtin.memory]
  source: |
    fn churn() {
      let block = range(6000)
      for let i = 0; i < 80; i = i + 1 { [concat(block, block), str(i) + "!", .{ i }] }
    }
    let failed = Lx.pcall(fn() { Lx.error("a" + "b") })
    let passed = Lx.pcall(fn(x) {
      churn()
      x
    }, [["c" + "d"]])
    println(failed.error.message, failed.error.stack[0].name, passed.value)
  expect:
    stdout: "ab fn [[cd]]\n"

- name: the namespaces keep what is stored in them
  clauses: [builtin.memory]
  source: |
    fn churn() {
      let block = range(6000)
      for let i = 0; i < 80; i = i + 1 { [concat(block, block), str(i) + "!", .{ i }] }
    }
    Math.kept = ["a" + "b"]
    churn()
    println(Math.kept, Math.floor(1.5), Lx.args[1], first([2]))
  expect:
    stdout: "[ab] 1 run 2\n"

- name: a collection in the middle of split loses no field
  clauses: [builtin.memory]
  source: |
    let text = join(range(100), ",")
    let intact = 0
    for let i = 0; i < 20; i = i + 1 {
      range(10000)
      if join(split(text, ","), ",") == text { intact = intact + 1 }
    }
    println(intact)
  expect:
    stdout: "20\n"

- name: a collection in the middle of pcall loses no part of an error
  clauses: [builtin.memory]
  source: |
    fn fail(n) { Lx.error("e" + str(n)) }
    let intact = 0
    for let i = 0; i < 300; i = i + 1 {
      range(500)
      let e = Lx.pcall(fail, i).error
      if e.message == "e" + str(i) and e.stack[0].name == "fail" { intact = intact + 1 }
    }
    println(intact)
  expect:
    stdout: "300\n"

# Only pcall allocates here, and at that moment nothing else holds the array. It takes this many
# calls for a collector with a threshold of several megabytes to run.
- name: a collection just after a protected call does not lose its result
  clauses: [builtin.memory]
  source: |
    let pool = [[42]]
    fn take() { pop(pool) }
    fn turn() { push(pool, Lx.pcall(take).value) }
    for let i = 0; i < 30000; i = i + 1 { turn() }
    println(pool)
  expect:
    stdout: "[[42]]\n"

# Only split makes garbage here, so any collection starts while it runs.
- name: a collection that split itself causes loses no field
  clauses: [builtin.memory]
  source: |
    let text = join(range(1000), ",")
    let intact = 0
    for let i = 0; i < 50; i = i + 1 {
      let fields = split(text, ",")
      if fields[0] == "0" and fields[999] == "999" { intact = intact + 1 }
    }
    println(intact)
  expect:
    stdout: "50\n"
