# map, flatMap, filter and reduce.

- name: map of no items
  clauses: [pipe.map]
  features: [pipes]
  source: |
    println([] |map: println("never"))
  expect:
    stdout: "[]\n"

- name: map of one item
  clauses: [pipe.map]
  features: [pipes]
  source: |
    println([4] |map: $item + 1)
  expect:
    stdout: "[5]\n"

- name: map keeps every value as one item
  clauses: [pipe.map]
  features: [pipes]
  source: |
    println([1, nil, false, [2]] |map: $item)
  expect:
    stdout: "[1,nil,false,[2]]\n"

- name: map passes on an error of its predicate
  clauses: [pipe.error.predicate]
  features: [pipes]
  source: |
    [1, nil] |map: $item * 2
  expect:
    outcome: runtime-error
    error: { code: bad-operand }

- name: map refuses a string
  clauses: [pipe.input.array]
  features: [pipes]
  source: |
    "ab" |map: $item
  expect:
    outcome: runtime-error
    error: { code: bad-stage-input }

- name: flatMap of no items
  clauses: [pipe.flat-map]
  features: [pipes]
  source: |
    println([] |flatMap: println("never"))
  expect:
    stdout: "[]\n"

- name: flatMap of one item
  clauses: [pipe.flat-map]
  features: [pipes]
  source: |
    println([4] |flatMap: [$item, $item + 1])
  expect:
    stdout: "[4,5]\n"

- name: flatMap flattens one level
  clauses: [pipe.flat-map]
  features: [pipes]
  source: |
    println([[1, 2], [], [[3], nil]] |flatMap: $item)
  expect:
    stdout: "[1,2,[3],nil]\n"

- name: flatMap keeps values that are not arrays
  clauses: [pipe.flat-map]
  features: [pipes]
  source: |
    println([1, nil, "ab", .{ k: 2 }, [3]] |flatMap: $item)
  expect:
    stdout: "[1,nil,ab,.{k:2},3]\n"

- name: flatMap passes on an error of its predicate
  clauses: [pipe.error.predicate]
  features: [pipes]
  source: |
    [1, nil] |flatMap: [-$item]
  expect:
    outcome: runtime-error
    error: { code: bad-operand }

- name: flatMap refuses nil
  clauses: [pipe.input.array]
  features: [pipes]
  source: |
    nil |flatMap: $item
  expect:
    outcome: runtime-error
    error: { code: bad-stage-input }

- name: filter of no items
  clauses: [pipe.filter]
  features: [pipes]
  source: |
    println([] |filter: println("never"))
  expect:
    stdout: "[]\n"

- name: filter of one item
  clauses: [pipe.filter]
  features: [pipes]
  source: |
    println([4] |filter: true, [4] |filter: false)
  expect:
    stdout: "[4] []\n"

- name: filter keeps the items and not the predicate's values
  clauses: [pipe.filter]
  features: [pipes]
  source: |
    println([1, 2, 3, 4] |filter: $item % 2 == 0 and "even")
  expect:
    stdout: "[2,4]\n"

- name: filter drops only nil and false
  clauses: [pipe.filter]
  features: [pipes]
  source: |
    println([0, nil, "", false, []] |filter: $item, [nil, false] |filter: true)
  expect:
    stdout: "[0,,[]] [nil,false]\n"

- name: filter passes on an error of its predicate
  clauses: [pipe.error.predicate]
  features: [pipes]
  source: |
    [1, "a"] |filter: $item > 0
  expect:
    outcome: runtime-error
    error: { code: bad-operand }

- name: filter refuses a map
  clauses: [pipe.input.array]
  features: [pipes]
  source: |
    .{ a: 1 } |filter: true
  expect:
    outcome: runtime-error
    error: { code: bad-stage-input }

- name: reduce of no items is nil
  clauses: [pipe.reduce]
  features: [pipes]
  source: |
    println([] |reduce: Lx.error("never"))
  expect:
    stdout: "nil\n"

- name: reduce of one item takes no turn
  clauses: [pipe.reduce]
  features: [pipes]
  source: |
    println([4] |reduce: Lx.error("never"))
  expect:
    stdout: "4\n"

- name: reduce runs from the left
  clauses: [pipe.reduce]
  features: [pipes]
  source: |
    println([10, 3, 2] |reduce: $acc - $item)
  expect:
    stdout: "5\n"

- name: reduce starts at index 1
  clauses: [pipe.reduce, pipe.variable.index]
  features: [pipes]
  source: |
    println(["a", "b", "c"] |reduce: $acc + str($index) + $item)
  expect:
    stdout: "a1b2c\n"

- name: the accumulator can be nil or false
  clauses: [pipe.reduce]
  features: [pipes]
  source: |
    println([nil, 1] |reduce: [$acc, $item], [1, 2, 3] |reduce: $item == 3 and [$acc])
  expect:
    stdout: "[nil,1] [false]\n"

- name: reduce passes on an error of its predicate
  clauses: [pipe.error.predicate]
  features: [pipes]
  source: |
    [1, "a"] |reduce: $acc + $item
  expect:
    outcome: runtime-error
    error: { code: bad-operand }

- name: reduce refuses a number
  clauses: [pipe.input.array]
  features: [pipes]
  source: |
    3 |reduce: $acc
  expect:
    outcome: runtime-error
    error: { code: bad-stage-input }

- name: map does not take nil for an empty array
  clauses: [pipe.input.array]
  source: |
    println(nil |map: $item)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-stage-input }
