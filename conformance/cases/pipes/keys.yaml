# unique, sort and groupBy.

- name: unique of no items and of one
  clauses: [pipe.unique]
  features: [pipes]
  source: |
    println([] |unique:, [] |unique: Lx.error("never"), [nil] |unique:)
  expect:
    stdout: "[] [] [nil]\n"

- name: unique keeps first occurrences in order
  clauses: [pipe.unique]
  features: [pipes]
  source: |
    println([3, 1, 3, 2, 1, 1] |unique:)
  expect:
    stdout: "[3,1,2]\n"

- name: unique keeps the first item of each key
  clauses: [pipe.unique]
  features: [pipes]
  source: |
    println(["bb", "a", "cc", "d"] |unique: len($item))
  expect:
    stdout: "[bb,a]\n"

- name: unique keeps values of different types apart
  clauses: [pipe.unique]
  features: [pipes]
  source: |
    println([1, "1", true, nil, false, 0, nil, false, true] |unique:)
  expect:
    stdout: "[1,1,true,nil,false,0]\n"

- name: unique compares strings by content
  clauses: [pipe.unique]
  features: [pipes]
  source: |
    println(["ab", "a" + "b", "a"] |unique:)
  expect:
    stdout: "[ab,a]\n"

- name: unique compares objects by identity
  clauses: [pipe.unique]
  features: [pipes]
  source: |
    let a = [1]
    println([a, [1], a] |unique:, len([len, str, len] |unique:))
  expect:
    stdout: "[[1],[1]] 2\n"

- name: unique merges the zeros and never NaN
  clauses: [pipe.unique]
  features: [pipes]
  source: |
    let nan = 0 / 0
    println([0, -0, nan, nan, 0.5, 1 / 2] |unique:)
  expect:
    stdout: "[0,nan,nan,0.500000]\n"

- name: unique passes on an error of its predicate
  clauses: [pipe.error.predicate]
  features: [pipes]
  source: |
    ["a", 1] |unique: len($item)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: unique refuses a string
  clauses: [pipe.input.array]
  features: [pipes]
  source: |
    "aa" |unique:
  expect:
    outcome: runtime-error
    error: { code: bad-stage-input }

- name: sort of no items and of one
  clauses: [pipe.sort]
  features: [pipes]
  source: |
    println([] |sort:, [] |sort: Lx.error("never"), [4] |sort:)
  expect:
    stdout: "[] [] [4]\n"

- name: sort orders numbers by value
  clauses: [pipe.sort]
  features: [pipes]
  source: |
    println([10, 1 / 0, 9, -1, 0.5, -1 / 0, 9] |sort:)
  expect:
    stdout: "[-inf,-1,0.500000,9,9,10,inf]\n"

- name: sort orders strings by byte
  clauses: [pipe.sort]
  features: [pipes]
  source: |
    println(["b", "é", "ab", "9", "a", "B", "10", ""] |sort:)
  expect:
    stdout: "[,10,9,B,a,ab,b,é]\n"

- name: sort reads past the byte 0
  clauses: [pipe.sort]
  features: [pipes]
  source: |
    println(["b", "a"] |sort: chr(0) + $item)
  expect:
    stdout: "[a,b]\n"

- name: sort gives the items and not their keys
  clauses: [pipe.sort]
  features: [pipes]
  source: |
    println([[1], [3], [2]] |sort: -$item[0])
  expect:
    stdout: "[[3],[2],[1]]\n"

- name: sort takes each key once and in order
  clauses: [pipe.sort]
  features: [pipes]
  source: |
    [3, 1, 2] |sort: {
      print($item)
      $item
    }
  expect:
    stdout: "312"

- name: equal number keys keep their order
  clauses: [pipe.sort.stable]
  features: [pipes]
  source: |
    println(["bb", "c", "aa", "a", "cc", "b"] |sort: len($item))
  expect:
    stdout: "[c,a,b,bb,aa,cc]\n"

- name: equal string keys keep their order
  clauses: [pipe.sort.stable]
  features: [pipes]
  source: |
    println(["b2", "a9", "b1", "a3"] |sort: $item[0])
  expect:
    stdout: "[a9,a3,b2,b1]\n"

- name: the two zeros are equal keys
  clauses: [pipe.sort.stable]
  features: [pipes]
  source: |
    println([1, -1, 2, -2] |sort: $item * 0)
  expect:
    stdout: "[1,-1,2,-2]\n"

- name: a long input is sorted stably
  clauses: [pipe.sort.stable]
  features: [pipes]
  source: |
    println(range(60) |sort: $item % 3 |every: $item == $index % 20 * 3 + Math.floor($index / 20))
  expect:
    stdout: "true\n"

- name: sort refuses a string among numbers
  clauses: [pipe.sort.keys]
  features: [pipes]
  source: |
    [1, 2, "3"] |sort:
  expect:
    outcome: runtime-error
    error: { code: bad-stage-input }

- name: sort refuses a number among strings
  clauses: [pipe.sort.keys]
  features: [pipes]
  source: |
    ["1", 2] |sort:
  expect:
    outcome: runtime-error
    error: { code: bad-stage-input }

- name: sort refuses another key even for one item
  clauses: [pipe.sort.keys]
  features: [pipes]
  source: |
    [1] |sort: nil
  expect:
    outcome: runtime-error
    error: { code: bad-stage-input }

- name: sort refuses NaN
  clauses: [pipe.sort.keys]
  features: [pipes]
  source: |
    [1, 0 / 0] |sort:
  expect:
    outcome: runtime-error
    error: { code: bad-stage-input }

- name: sort passes on an error of its predicate
  clauses: [pipe.error.predicate]
  features: [pipes]
  source: |
    [1, nil] |sort: -$item
  expect:
    outcome: runtime-error
    error: { code: bad-operand }

- name: sort refuses a string
  clauses: [pipe.input.array]
  features: [pipes]
  source: |
    "ba" |sort:
  expect:
    outcome: runtime-error
    error: { code: bad-stage-input }

- name: groupBy of no items
  clauses: [pipe.group-by]
  features: [pipes]
  source: |
    println([] |groupBy: Lx.error("never"))
  expect:
    stdout: ".{}\n"

- name: groupBy of one item
  clauses: [pipe.group-by]
  features: [pipes]
  source: |
    println([4] |groupBy: "k")
  expect:
    stdout: ".{k:[4]}\n"

- name: groupBy keeps the order within each group
  clauses: [pipe.group-by]
  features: [pipes]
  source: |
    let groups = [5, 2, 3, 4, 1] |groupBy: $item % 2
    println(len(keys(groups)), groups[0], groups[1])
  expect:
    stdout: "2 [2,4] [5,3,1]\n"

- name: groupBy tells keys apart as a map does
  clauses: [pipe.group-by]
  features: [pipes]
  source: |
    let groups = [1, "1", 0, -0] |groupBy: $item
    println(len(keys(groups)), len(groups[1]), len(groups["1"]), len(groups[0]))
  expect:
    stdout: "3 1 1 2\n"

- name: groupBy refuses a boolean key
  clauses: [pipe.group-by.keys]
  features: [pipes]
  source: |
    [1] |groupBy: $item > 0
  expect:
    outcome: runtime-error
    error: { code: bad-stage-input }

- name: groupBy refuses a nil key after good ones
  clauses: [pipe.group-by.keys]
  features: [pipes]
  source: |
    ["a", nil] |groupBy: $item
  expect:
    outcome: runtime-error
    error: { code: bad-stage-input }

- name: groupBy passes on an error of its predicate
  clauses: [pipe.error.predicate]
  features: [pipes]
  source: |
    [1] |groupBy: $item % 0
  expect:
    outcome: runtime-error
    error: { code: division-by-zero }

- name: groupBy refuses a map
  clauses: [pipe.input.array]
  features: [pipes]
  source: |
    .{} |groupBy: 1
  expect:
    outcome: runtime-error
    error: { code: bad-stage-input }

- name: string keys from a predicate sort capitals first
  clauses: [pipe.sort]
  source: |
    println(["b", "a", "C"] |sort: $item)
  expect:
    stdout: |
      [C,a,b]

- name: a key from a predicate cannot be NaN
  clauses: [pipe.sort.keys]
  source: |
    println([1, 0] |sort: 0 / $item)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-stage-input }
