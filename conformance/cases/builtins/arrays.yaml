# push, pop, concat, reverse and contains.

- name: push adds to the end
  clauses: [builtin.push]
  source: |
    let a = []
    push(a, 1)
    push(a, 2)
    println(a)
  expect:
    stdout: "[1,2]\n"

- name: push gives the array itself
  clauses: [builtin.push]
  source: |
    let a = [1]
    println(push(a, 2) == a)
  expect:
    stdout: "true\n"

- name: push adds nil and arrays as single items
  clauses: [builtin.push]
  source: |
    println(push(push([], nil), [1, 2]))
  expect:
    stdout: "[nil,[1,2]]\n"

- name: an array keeps its items as it grows
  clauses: [builtin.push]
  source: |
    let a = []
    for let i = 0; i < 300; i = i + 1 { push(a, i * 2) }
    println(len(a), a[0], a[8], a[255], a[256], a[299])
  expect:
    stdout: "300 0 16 510 512 598\n"

- name: pop removes and gives the last item
  clauses: [builtin.pop]
  source: |
    let a = [1, 2, 3]
    println(pop(a))
    println(a)
  expect:
    stdout: |
      3
      [1,2]

- name: pop of an empty array gives nil and leaves it usable
  clauses: [builtin.pop]
  source: |
    let a = []
    println(pop(a))
    println(len(a))
    println(push(a, 1))
  expect:
    stdout: |
      nil
      0
      [1]

- name: pop of the only item leaves the array empty
  clauses: [builtin.pop]
  source: |
    let a = [1]
    println(pop(a), len(a))
  expect:
    stdout: "1 0\n"

- name: a popped item is out of range
  clauses: [builtin.pop]
  source: |
    let a = [1, false]
    println(pop(a))
    println(a[1], len(a))
  expect:
    stdout: |
      false
      nil 1

- name: concat keeps the order and does not flatten
  clauses: [builtin.concat]
  source: |
    println(concat([1, 2], [[3], nil]))
  expect:
    stdout: "[1,2,[3],nil]\n"

- name: concat takes empty arrays
  clauses: [builtin.concat]
  source: |
    println(concat([], []), concat([1], []), concat([], [2]))
  expect:
    stdout: "[] [1] [2]\n"

- name: concat changes neither argument
  clauses: [builtin.concat]
  source: |
    let a = [1]
    let b = [2]
    concat(a, b)
    println(a, b)
    println(concat(a, a))
  expect:
    stdout: |
      [1] [2]
      [1,1]

- name: concat with an empty array still makes a new one
  clauses: [builtin.concat]
  source: |
    let a = [[1]]
    println(concat(a, []) == a, concat([], a) == a, concat(a, [])[0] == a[0])
  expect:
    stdout: "false false true\n"

- name: reverse takes any length
  clauses: [builtin.reverse]
  source: |
    println(reverse([]), reverse([1]), reverse([1, 2]), reverse([1, [2, 3], 4]))
  expect:
    stdout: "[] [1] [2,1] [4,[2,3],1]\n"

- name: reverse makes a new array
  clauses: [builtin.reverse]
  source: |
    let a = [1, 2]
    let one = [1]
    reverse(a)
    println(a, reverse(one) == one)
  expect:
    stdout: "[1,2] false\n"

- name: contains looks at every item
  clauses: [builtin.contains.array]
  source: |
    println(contains([1, 2, 3], 1), contains([1, 2, 3], 3), contains([1, 2, 3], 4), contains([], nil))
  expect:
    stdout: "true true false false\n"

- name: contains converts nothing
  clauses: [builtin.contains.array]
  source: |
    println(contains([1], "1"), contains([nil], false), contains([0], false), contains([nil], nil), contains([false], false))
  expect:
    stdout: "false false false true true\n"

- name: contains compares strings whole and by their bytes
  clauses: [builtin.contains.array]
  source: |
    println(contains(["ab"], "a" + "b"), contains(["ab"], "a"))
  expect:
    stdout: "true false\n"

- name: contains compares long strings by their bytes
  clauses: [builtin.contains.array]
  source: |
    let half = "0123456789012345678901234567890123456789"
    println(contains([half + half], half + half))
  expect:
    stdout: "true\n"

- name: contains compares containers by identity
  clauses: [builtin.contains.array]
  source: |
    let a = [1]
    println(contains([a], a), contains([a], [1]), contains([a], 1))
  expect:
    stdout: "true false false\n"

- name: contains compares numbers as == does
  clauses: [builtin.contains.array]
  source: |
    let nan = 0 / 0
    println(contains([nan], nan), contains([0], -0), contains([1], 0.5 + 0.5))
  expect:
    stdout: "false true true\n"
