# The default kind, and how values pass along a chain.

- name: the default kind evaluates its predicate once
  clauses: [pipe.default]
  features: [pipes]
  source: |
    println([1, 2] |: len($last), [] |: "once")
  expect:
    stdout: "2 once\n"

- name: the default kind takes any input
  clauses: [pipe.default]
  features: [pipes]
  source: |
    println(nil |: [$last], false |: [$last], "a" |: $last + "b", str |: $last(1))
  expect:
    stdout: "[nil] [false] ab 1\n"

- name: a nil or false predicate is still the result
  clauses: [pipe.default]
  features: [pipes]
  source: |
    println(1 |: nil, 1 |: false)
  expect:
    stdout: "nil false\n"

- name: without a predicate the default kind gives its input itself
  clauses: [pipe.default]
  features: [pipes]
  source: |
    let a = [1]
    println((a |:) == a, nil |:)
  expect:
    stdout: "true nil\n"

- name: an error in the default kind's predicate passes on
  clauses: [pipe.error.predicate]
  features: [pipes]
  source: |
    nil |: $last + 1
  expect:
    outcome: runtime-error
    error: { code: bad-operand }

- name: each result is the next input
  clauses: [pipe.chain]
  features: [pipes]
  source: |
    println([1, 2, 3] |map: $item * 2 |filter: $item > 3 |reduce: $acc + $item |: $last + 1)
  expect:
    stdout: "11\n"

- name: the first operand is evaluated once and each stage ends before the next
  clauses: [pipe.chain]
  features: [pipes]
  source: |
    fn source() {
      print("source ")
      return [1, 2]
    }
    source() |map: print("a") |map: print("b")
  expect:
    stdout: "source aabb"

- name: a chain runs in its place among other operands
  clauses: [pipe.chain]
  features: [pipes]
  source: |
    let n = 1
    println(n + (10 |: n = $last) + n)
  expect:
    stdout: "21\n"

- name: a chain of three hundred stages runs
  clauses: [pipe.chain]
  features: [pipes]
  source: ["println(0", { repeat: 300, text: " |: $last + #{i}" }, ")\n"]
  expect:
    stdout: "44850\n"

- name: no kind changes its input
  clauses: [pipe.input.unchanged]
  features: [pipes]
  source: |
    let a = [2, 1, 2]
    a |map: 0; a |flatMap: []; a |filter: false; a |reduce: 0; a |unique:; a |sort:;
    a |groupBy: 0; a |window: pop($window); a |chunk(3): pop($chunk)
    println(a)
  expect:
    stdout: "[2,1,2]\n"

- name: a result with the same items is still a new array
  clauses: [pipe.input.unchanged]
  features: [pipes]
  source: |
    let a = [1]
    println((a |map: $item) == a, (a |flatMap: a) == a, (a |filter: true) == a)
    println((a |unique:) == a, (a |sort:) == a, (a |groupBy: 0)[0] == a)
  expect:
    stdout: |
      false false false
      false false false

- name: items that a predicate adds get no turn
  clauses: [pipe.input.length]
  features: [pipes]
  source: |
    let a = [1, 2]
    println(a |map: len(push(a, 0)))
  expect:
    stdout: "[3,4]\n"

- name: an item is read when its turn comes
  clauses: [pipe.input.length]
  features: [pipes]
  source: |
    let a = [1, 2, 3]
    println(a |map: {
      a[1] = "new"
      if $index == 0 { pop(a) }
      $item
    })
  expect:
    stdout: "[1,new,nil]\n"

- name: a chunk is read when its turn comes
  clauses: [pipe.input.length]
  features: [pipes]
  source: |
    let a = [1, 2, 3, 4]
    println(a |chunk: {
      pop(a)
      $chunk
    })
  expect:
    stdout: "[[1,2],[3,nil]]\n"

- name: an unknown kind is an error when it is reached
  clauses: [pipe.kind.unknown]
  features: [pipes]
  source: |
    [1] |map: println("first") |shuffle: println("never")
  expect:
    outcome: runtime-error
    stdout: "first\n"
    error: { code: unknown-stage }

- name: the case of a kind matters
  clauses: [pipe.kind.unknown]
  features: [pipes]
  source: |
    [] |flatmap: $item
  expect:
    outcome: runtime-error
    error: { code: unknown-stage }

- name: an unknown kind that is never reached is no error in any form
  clauses: [pipe.kind.unknown]
  features: [pipes]
  source: |
    if false { [] |shuffle: |take(3): $anything }
    println("ran")
  expect:
    stdout: "ran\n"

- name: an error of a stage has the line of its bar
  clauses: [pipe.error.stage]
  features: [pipes]
  source: |
    [1, 2]
      |reduce: $acc + $item
      |map:
        $item
  expect:
    outcome: runtime-error
    error: { code: bad-stage-input, line: 3 }

- name: a bad key has the line of the bar and not of the predicate
  clauses: [pipe.error.stage]
  features: [pipes]
  source: |
    [1, 2]
      |sort:
        nil
  expect:
    outcome: runtime-error
    error: { code: bad-stage-input, line: 2 }

- name: an error in a predicate keeps its line and ends the chain
  clauses: [pipe.error.predicate]
  features: [pipes]
  source: |
    [1, 2, 3]
      |map: {
        println($item)
        if $item == 2 { Lx.error("stop") }
      }
      |: println("never")
  expect:
    outcome: runtime-error
    stdout: |
      1
      2
    error: { code: raised, line: 4 }

- name: an error in a predicate keeps its message
  clauses: [pipe.error.predicate]
  features: [pipes]
  source: |
    println(Lx.pcall(fn() { [[1]] |map: ($item |filter: Lx.error("mine")) }).error.message)
  expect:
    stdout: "mine\n"
