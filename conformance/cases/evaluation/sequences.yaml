# Loops over arrays and strings, and collect.

- name: an array's elements are visited in order
  clauses: [eval.loop.array]
  source: |
    for x in [3, nil, false, "s"] { println(x) }
  expect:
    stdout: "3\nnil\nfalse\ns\n"

- name: an empty array or string has no turns
  clauses: [eval.loop.array, eval.loop.string]
  source: |
    for x in [] { println("array") }
    for x in "" { println("string") }
    println("end")
  expect:
    stdout: "end\n"

- name: the sequence is evaluated once
  clauses: [eval.loop.array]
  source: |
    fn source() { println("source"); [1, 2] }
    for x in source() { println(x) }
  expect:
    stdout: "source\n1\n2\n"

- name: an element is read when its turn starts
  clauses: [eval.loop.array]
  source: |
    let a = [1, 2, 3]
    for x in a { a[0] = 7; a[2] = 9; println(x) }
  expect:
    stdout: "1\n2\n9\n"

- name: nested loops over one array keep apart
  clauses: [eval.loop.array]
  source: |
    let a = [1, 2]
    for x in a { for y in a { println(x, y) } }
  expect:
    stdout: "1 1\n1 2\n2 1\n2 2\n"

- name: a recursive call does not disturb its caller's loop
  clauses: [eval.loop.array]
  source: |
    fn walk(tree) { for x in tree { if type(x) == "array" { walk(x) } else { print(x) } } }
    walk([1, [2, [3], 4], [], 5])
    println()
  expect:
    stdout: "12345\n"

- name: a string is visited by characters of one byte
  clauses: [eval.loop.string]
  source: |
    for c in "abc" { println(c + c) }
  expect:
    stdout: "aa\nbb\ncc\n"

- name: a character of two bytes takes two turns
  clauses: [eval.loop.string]
  source: |
    for c in "é" { println(len(c), c) }
  expect:
    stdout:
      - "1 "
      - { hex: "c3" }
      - "\n1 "
      - { hex: "a9" }
      - "\n"

- name: the index counts from zero
  clauses: [eval.loop.index]
  source: |
    for x, i in ["a", "b"] { println(i, x) }
    for c, i in "yz" { println(i, c) }
  expect:
    stdout: "0 a\n1 b\n0 y\n1 z\n"

- name: pushed elements are not visited
  clauses: [eval.loop.length]
  source: |
    let a = [1, 2]
    for x in a { push(a, 0) println(x) }
    println(a)
  expect:
    stdout: "1\n2\n[1,2,0,0]\n"

- name: removed elements are visited as nil
  clauses: [eval.loop.length]
  source: |
    let a = [1, 2, 3]
    for x in a { pop(a) println(x) }
  expect:
    stdout: "1\n2\nnil\n"

- name: a collect fixes its length too
  clauses: [eval.loop.length, eval.collect]
  source: |
    let a = [1, 2]
    println(collect x in a { push(a, 0) x })
  expect:
    stdout: "[1,2]\n"

- name: assigning the element changes nothing else
  clauses: [eval.loop.private]
  source: |
    let a = [1, 2]
    for x in a { x = x * 10; println(x) }
    println(a)
  expect:
    stdout: "10\n20\n[1,2]\n"

- name: assigning the index skips no turn
  clauses: [eval.loop.private]
  source: |
    for x, i in ["a", "b", "c"] { println(i, x) i = 10 }
  expect:
    stdout: "0 a\n1 b\n2 c\n"

- name: assigning the sequence's variable changes no turn
  clauses: [eval.loop.private]
  source: |
    let a = [1, 2]
    for x in a { a = [7, 8, 9]; println(x) }
  expect:
    stdout: "1\n2\n"

- name: a map is not a sequence
  clauses: [eval.loop.not-iterable]
  source: |
    for x in .{k: 1} { println(x) }
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-iterable }

- name: an enum is not a sequence
  clauses: [eval.loop.not-iterable]
  source: |
    for x in enum { A } { println(x) }
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-iterable }

- name: nil is not a sequence
  clauses: [eval.loop.not-iterable]
  source: |
    for x in nil { println(x) }
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-iterable }

- name: a number is not a sequence for collect
  clauses: [eval.loop.not-iterable]
  source: |
    println(collect x in 3 { x })
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-iterable }

- name: collect gathers from every kind of header
  clauses: [eval.collect]
  source: |
    let n = 0
    println(collect x, i in [5, 6] { x * i }, collect c in "ab" { c + c })
    println(collect let i = 0; i < 3; i = i + 1 { i * i }, collect n < 2 { n = n + 1 })
  expect:
    stdout: |
      [0,6] [aa,bb]
      [0,1,4] [1,2]

- name: a collect of no turns is an empty array
  clauses: [eval.collect]
  source: |
    println(collect x in [] { 1 }, collect false { 1 })
  expect:
    stdout: "[] []\n"

- name: nil and false are collected
  clauses: [eval.collect]
  source: |
    println(collect x in [1, 2] {}, collect x in [1, 2] { if x == 1 { false } })
  expect:
    stdout: "[nil,nil] [false,nil]\n"

- name: collects nest without flattening
  clauses: [eval.collect]
  source: |
    println(collect x in [1, 2] { collect y in [10, 20] { x + y } })
  expect:
    stdout: "[[11,21],[12,22]]\n"

- name: a collect makes a new array each time
  clauses: [eval.collect]
  source: |
    fn copy(a) { collect x in a { x } }
    let a = [1]
    let b = copy(a)
    b[0] = 2
    println(a, b, copy(a))
  expect:
    stdout: "[1] [2] [1]\n"

- name: a collect can feed another and call itself
  clauses: [eval.collect]
  source: |
    fn tree(n) { collect _ in collect let i = 0; i < n; i = i + 1 { i } { tree(n - 1) } }
    println(tree(2))
  expect:
    stdout: "[[[]],[[]]]\n"

- name: break keeps what was collected
  clauses: [eval.collect.jump]
  source: |
    println(collect x in [1, 2, 3, 4] { if x == 3 { break } x * 2 }, collect true { break })
  expect:
    stdout: "[2,4] []\n"

- name: continue collects nothing for its turn
  clauses: [eval.collect.jump]
  source: |
    println(collect x in [1, 2, 3] { if x == 2 { continue } x })
    println(collect let i = 0; i < 3; i = i + 1 { let v = i * 2; if i == 2 { continue } v })
    println(collect x in [1, 2] { continue })
  expect:
    stdout: "[1,3]\n[0,2]\n[]\n"

- name: a jump behind and or or is collected only when it is not taken
  clauses: [eval.collect.jump]
  source: |
    println(collect x in [1, nil, 3] { x or continue }, collect x in [nil, false, 3, nil] { x and break })
  expect:
    stdout: "[1,3] [nil,false]\n"

- name: an inner loop's jumps do not affect the collect
  clauses: [eval.collect.jump]
  source: |
    println(collect x in [1, 2] { for y in [1, 2] { y == 1 and continue } for true { break } x })
  expect:
    stdout: "[1,2]\n"

- name: an inner collect's break keeps both arrays
  clauses: [eval.collect.jump]
  source: |
    println(collect x in [1, 2, 3] { collect y in [1, 2, 3] { if y == x { break } y } })
  expect:
    stdout: "[[],[1],[1,2]]\n"

- name: return abandons a collect
  clauses: [eval.return, eval.order.jump]
  source: |
    fn f() { collect x in [1, 2, 3] { if x == 2 { return "out" } x } }
    println([0, f(), 4])
  expect:
    stdout: "[0,out,4]\n"

- name: a collect over a string takes the bytes of a character one by one
  clauses: [eval.loop.string]
  source: |
    println(collect c in "aé" { ord(c) })
  expect:
    stdout: |
      [97,195,169]
