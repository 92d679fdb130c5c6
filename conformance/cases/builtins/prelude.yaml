# first, last, each, map and fold.

- name: first gives item 0 or nil
  clauses: [builtin.first]
  source: |
    println(first([7, 8]), first([false]), first([]))
  expect:
    stdout: "7 false nil\n"

- name: first of a string is its first byte
  clauses: [builtin.first]
  source: |
    println(first("ab"), first(""), first("é") == chr(195))
  expect:
    stdout: "a nil true\n"

- name: first of a map reads the key 0
  clauses: [builtin.first]
  source: |
    println(first(.{ [0]: "zero" }), first(.{ a: 1 }))
  expect:
    stdout: "zero nil\n"

- name: first of nil is an error
  clauses: [builtin.first]
  source: |
    first(nil)
  expect:
    outcome: runtime-error
    error: { code: not-indexable }

- name: last gives the last item or nil
  clauses: [builtin.last]
  source: |
    println(last([7, 8, 9]), last([7]), last([]))
  expect:
    stdout: "9 7 nil\n"

- name: last of a string is its last byte
  clauses: [builtin.last]
  source: |
    println(last("ab"), last(""), last("é") == chr(169))
  expect:
    stdout: "b nil true\n"

- name: last of a map is an error
  clauses: [builtin.last]
  source: |
    last(.{ [0]: 1 })
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: first and last remove nothing
  clauses: [builtin.first, builtin.last]
  source: |
    let a = [1, 2]
    first(a)
    last(a)
    println(a)
  expect:
    stdout: "[1,2]\n"

- name: each visits every item in order
  clauses: [builtin.each]
  source: |
    each([1, nil, false, 4], fn(x) { println(x) })
  expect:
    stdout: |
      1
      nil
      false
      4

- name: each passes the item alone
  clauses: [builtin.each]
  source: |
    each(["a", "b"], println)
  expect:
    stdout: |
      a
      b

- name: each gives nil
  clauses: [builtin.each]
  source: |
    println(each([1], fn(x) { x }), each([], println))
  expect:
    stdout: "nil nil\n"

- name: each walks a string by byte
  clauses: [builtin.each]
  source: |
    each("aé", fn(b) { println(ord(b)) })
  expect:
    stdout: |
      97
      195
      169

- name: a return in a callback ends only that call
  clauses: [builtin.each]
  source: |
    each([1, 2], fn(x) {
      if x == 1 { return false }
      println(x)
    })
  expect:
    stdout: "2\n"

- name: map collects the results in order
  clauses: [builtin.map]
  source: |
    println(map([1, 2, 3], fn(x) { x * 10 }), map([], str))
  expect:
    stdout: "[10,20,30] []\n"

- name: map keeps nil and array results as items
  clauses: [builtin.map]
  source: |
    println(map([1, 2], fn(x) { if x == 2 { [x] } }))
  expect:
    stdout: "[nil,[2]]\n"

- name: map does not pass the index
  clauses: [builtin.map]
  source: |
    println(map([7, 8], fn(x, i) { i }))
  expect:
    stdout: "[nil,nil]\n"

- name: map of a string gives an array
  clauses: [builtin.map]
  source: |
    println(map("a" + chr(0) + chr(255), ord), map("", ord))
  expect:
    stdout: "[97,0,255] []\n"

- name: map makes a new array
  clauses: [builtin.map]
  source: |
    let a = [1, 2]
    let b = map(a, fn(x) { x + 1 })
    println(a, b)
  expect:
    stdout: "[1,2] [2,3]\n"

- name: map can be nested
  clauses: [builtin.map]
  source: |
    println(map([[1, 2], [3]], fn(row) { map(row, fn(x) { -x }) }))
  expect:
    stdout: "[[-1,-2],[-3]]\n"

- name: natives and prelude functions serve as callbacks
  clauses: [builtin.map, builtin.value]
  source: |
    println(map(["ab", ""], len), map([1.5], Math.floor), map([[1, 2], [3]], last))
  expect:
    stdout: "[2,0] [1] [2,3]\n"

- name: fold runs from the left
  clauses: [builtin.fold]
  source: |
    println(fold(["a", "b", "c"], "-", fn(acc, x) { acc + x }))
  expect:
    stdout: "-abc\n"

- name: fold passes the accumulator, the item and the index
  clauses: [builtin.fold]
  source: |
    fold(["a", "b"], "start", println)
  expect:
    stdout: |
      start a 0
      nil b 1

- name: fold of nothing gives the start
  clauses: [builtin.fold]
  source: |
    println(fold([], 7, println), fold("", false, println))
  expect:
    stdout: "7 false\n"

- name: fold starts from nil as from any value
  clauses: [builtin.fold]
  source: |
    println(fold([1, 2], nil, fn(acc, x) { [acc, x] }))
  expect:
    stdout: "[[nil,1],2]\n"

- name: fold walks a string by byte
  clauses: [builtin.fold]
  source: |
    println(fold("aé", [], fn(acc, b, i) { push(acc, [i, ord(b)]) }))
  expect:
    stdout: "[[0,97],[1,195],[2,169]]\n"

- name: a native callback of fold ignores the index
  clauses: [builtin.fold, builtin.args.extra]
  source: |
    println(fold([[1], [2, 3]], [], concat), fold([1, 2], [], push))
  expect:
    stdout: "[1,2,3] [1,2]\n"

- name: each does not visit items that are added
  clauses: [builtin.prelude.length]
  source: |
    let a = [1, 2]
    each(a, fn(x) { push(a, x * 10) })
    println(a)
  expect:
    stdout: "[1,2,10,20]\n"

- name: map gives nil for items that were removed
  clauses: [builtin.prelude.length]
  source: |
    let a = [1, 2, 3]
    println(map(a, fn(x) {
      pop(a)
      x
    }))
  expect:
    stdout: "[1,2,nil]\n"

- name: fold sees an item that was replaced
  clauses: [builtin.prelude.length]
  source: |
    let a = [1, 2]
    println(fold(a, 0, fn(sum, x) {
      a[1] = 50
      push(a, 1000)
      sum + x
    }))
  expect:
    stdout: "51\n"

- name: each refuses a map
  clauses: [builtin.prelude.not-iterable]
  source: |
    each(.{ a: 1 }, println)
  expect:
    outcome: runtime-error
    error: { code: not-iterable }

- name: map refuses a number
  clauses: [builtin.prelude.not-iterable]
  source: |
    map(3, str)
  expect:
    outcome: runtime-error
    error: { code: not-iterable }

- name: fold refuses nil
  clauses: [builtin.prelude.not-iterable]
  source: |
    fold(nil, 0, println)
  expect:
    outcome: runtime-error
    error: { code: not-iterable }

- name: each cannot call a missing callback
  clauses: [builtin.prelude.not-callable]
  source: |
    each([1])
  expect:
    outcome: runtime-error
    error: { code: not-callable }

- name: map cannot call a string
  clauses: [builtin.prelude.not-callable]
  source: |
    map([1], "str")
  expect:
    outcome: runtime-error
    error: { code: not-callable }

- name: fold cannot call a number
  clauses: [builtin.prelude.not-callable]
  source: |
    fold([1], println, 0)
  expect:
    outcome: runtime-error
    error: { code: not-callable }

- name: a callback that is not needed is not checked
  clauses: [builtin.prelude.not-callable]
  source: |
    println(each([], 1), map([], nil), fold([], 5), sort([1]))
  expect:
    stdout: "nil [] 5 [1]\n"

- name: an error stops each and keeps its own line
  clauses: [builtin.prelude.error]
  source: |
    each([1, 2, 3], fn(x) {
      println(x)
      if x == 2 { Lx.error("stop") }
    })
  expect:
    outcome: runtime-error
    stdout: |
      1
      2
    error: { code: raised, line: 3 }

- name: an error of a native callback stops map
  clauses: [builtin.prelude.error]
  source: |
    map(["a", 1], len)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: an error passes through nested prelude calls unchanged
  clauses: [builtin.prelude.error]
  source: |
    let r = Lx.pcall(fn() {
      fold([[1]], 0, fn(acc, row) { map(row, fn(x) { Lx.error("deep") }) })
    })
    println(r.error.message)
  expect:
    stdout: "deep\n"

- name: an error of first is reported at its call
  clauses: [builtin.prelude.line]
  source: |
    let nothing = nil
    println("before")
    first(nothing)
  expect:
    outcome: runtime-error
    stdout: "before\n"
    error: { code: not-indexable, line: 3, file: main.lx }

- name: an error of a native callback is reported at the call of map
  clauses: [builtin.prelude.line]
  source: |
    fn sizes(items) {
      map(items, len)
    }
    sizes([1])
  expect:
    outcome: runtime-error
    error: { code: bad-argument, line: 2, file: main.lx }

- name: an error deep in sort is reported at the call in the module
  clauses: [builtin.prelude.line]
  source: |
    import "m.lx"
  files:
    m.lx: |
      let items = [4, 3, 2, 1]
      sort(items, nil)
  expect:
    outcome: runtime-error
    error: { code: not-callable, line: 2, file: m.lx }

- name: each sees an item that was replaced
  clauses: [builtin.prelude.length]
  source: |
    let a = [1, 2]
    each(a, fn(x) {
      a[1] = 50
      println(x)
    })
  expect:
    stdout: "1\n50\n"

- name: each refuses nil
  clauses: [builtin.prelude.not-iterable]
  source: |
    each(nil, println)
  expect:
    outcome: runtime-error
    error: { code: not-iterable }
