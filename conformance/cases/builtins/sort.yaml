# The prelude's merge sort.

- name: sort orders by the comparison
  clauses: [builtin.sort]
  source: |
    println(sort([3, 1, 2], fn(a, b) { a < b }), sort([3, 1, 2], fn(a, b) { a > b }))
  expect:
    stdout: "[1,2,3] [3,2,1]\n"

- name: sort of fewer than two items compares nothing
  clauses: [builtin.sort, builtin.sort.merge]
  source: |
    println(sort([], println), sort([7], println))
  expect:
    stdout: "[] [7]\n"

- name: sort of two items
  clauses: [builtin.sort]
  source: |
    println(sort([2, 1], fn(a, b) { a < b }), sort([1, 2], fn(a, b) { a < b }))
  expect:
    stdout: "[1,2] [1,2]\n"

- name: sort keeps duplicates
  clauses: [builtin.sort]
  source: |
    println(sort([2, 1, 2, 1, 3, 2], fn(a, b) { a < b }))
  expect:
    stdout: "[1,1,2,2,2,3]\n"

- name: sort takes a native comparison and nil items
  clauses: [builtin.sort, builtin.value]
  source: |
    println(sort(["b", nil, "B", "ab"], stringLess))
  expect:
    stdout: "[nil,B,ab,b]\n"

- name: any truthy result takes the left item
  clauses: [builtin.sort.merge]
  source: |
    println(sort([3, 1, 2], fn(a, b) { 0 }), sort([3, 1, 2], fn(a, b) { "" }))
  expect:
    stdout: "[3,1,2] [3,1,2]\n"

- name: a falsy result takes the right item
  clauses: [builtin.sort.merge]
  source: |
    println(sort([3, 1, 2, 5], fn(a, b) { nil }))
  expect:
    stdout: "[5,2,1,3]\n"

- name: with <= equal items keep their order
  clauses: [builtin.sort.merge]
  source: |
    println(sort(["bb", "a", "aa", "b", "cc"], fn(a, b) { len(a) <= len(b) }))
  expect:
    stdout: "[a,b,bb,aa,cc]\n"

- name: with < equal items are reversed
  clauses: [builtin.sort.merge]
  source: |
    println(sort(["bb", "a", "aa", "b", "cc"], fn(a, b) { len(a) < len(b) }))
  expect:
    stdout: "[b,a,cc,aa,bb]\n"

- name: the left half is the smaller and is sorted first
  clauses: [builtin.sort.merge]
  source: |
    sort([5, 1, 4, 2, 3], fn(a, b) {
      println(a, b)
      a < b
    })
  expect:
    stdout: |
      5 1
      2 3
      4 2
      4 3
      1 2
      5 2
      5 3
      5 4

- name: sort leaves its argument as it was
  clauses: [builtin.sort.copy]
  source: |
    let a = [2, 3, 1]
    sort(a, fn(x, y) { x < y })
    println(a)
  expect:
    stdout: "[2,3,1]\n"

- name: sorted input still gives a new array
  clauses: [builtin.sort.copy]
  source: |
    let a = [1, 2]
    println(sort(a, fn(x, y) { x < y }) == a)
  expect:
    stdout: "false\n"

- name: sort has read its items before it compares any
  clauses: [builtin.sort.merge]
  source: |
    let a = [4, 3, 2, 1]
    println(sort(a, fn(x, y) {
      pop(a)
      x < y
    }))
  expect:
    stdout: "[1,2,3,4]\n"

- name: sort orders a scattered permutation
  clauses: [builtin.sort]
  source: |
    let a = collect i in range(67) { i * 29 % 67 }
    println(str(sort(a, fn(x, y) { x < y })) == str(range(67)))
  expect:
    stdout: "true\n"

- name: a comparison can sort
  clauses: [builtin.sort]
  source: |
    fn least(a) { sort(a, fn(x, y) { x < y })[0] }
    println(sort([[9, 3], [5, 1], [2, 8]], fn(a, b) { least(a) < least(b) }))
  expect:
    stdout: "[[5,1],[2,8],[9,3]]\n"

- name: sort refuses a map
  clauses: [builtin.prelude.not-iterable]
  source: |
    sort(.{ a: 1 }, stringLess)
  expect:
    outcome: runtime-error
    error: { code: not-iterable }

- name: sort of a string gives an array of its bytes
  clauses: [builtin.sort]
  source: |
    println(sort("cab", stringLess))
  expect:
    stdout: "[a,b,c]\n"

- name: sort has no default comparison
  clauses: [builtin.prelude.not-callable]
  source: |
    sort([2, 1])
  expect:
    outcome: runtime-error
    error: { code: not-callable }

- name: an error in the comparison stops sort
  clauses: [builtin.prelude.error]
  source: |
    sort([1, "a"], fn(a, b) { a < b })
  expect:
    outcome: runtime-error
    error: { code: bad-operand }

- name: zero and the empty string from the comparison put an item first
  clauses: [builtin.sort]
  source: |
    println(sort([2, 3, 1], fn(a, b) { a < b and 0 }), sort([2, 3, 1], fn(a, b) { if a < b { "" } }))
  expect:
    stdout: "[1,2,3] [1,2,3]\n"
