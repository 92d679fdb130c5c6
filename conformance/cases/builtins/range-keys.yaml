# range, keys and nameOf.

- name: range counts from 0 and stops before its argument
  clauses: [builtin.range.number]
  source: |
    println(range(0), range(1), range(4))
  expect:
    stdout: "[] [0] [0,1,2,3]\n"

- name: range takes any number that is whole
  clauses: [builtin.range.number]
  source: |
    println(range(1.5 * 2), range(-0))
  expect:
    stdout: "[0,1,2] []\n"

- name: range gives a new array that can grow
  clauses: [builtin.range.number]
  source: |
    let a = range(2)
    push(a, 9)
    println(a, range(2))
  expect:
    stdout: "[0,1,9] [0,1]\n"

- name: range counts past 16 bits
  clauses: [builtin.range.number]
  source: |
    let a = range(65537)
    println(len(a), a[256], a[65536])
  expect:
    stdout: "65537 256 65536\n"

- name: range refuses a negative number
  clauses: [builtin.range.whole]
  source: |
    range(-1)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: range refuses a fraction
  clauses: [builtin.range.whole]
  source: |
    range(2.5)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: range refuses infinity
  clauses: [builtin.range.whole]
  source: |
    range(1 / 0)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: range refuses NaN
  clauses: [builtin.range.whole]
  source: |
    range(0 / 0)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: a loop over range refuses a negative number too
  clauses: [builtin.range.whole]
  source: |
    for i in range(-1) { println(i) }
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: a loop over range refuses a fraction too
  clauses: [builtin.range.whole]
  source: |
    for i in range(1.5) { println(i) }
  expect:
    outcome: runtime-error
    error: { code: bad-argument }
    stdout: ""

- name: range of a string gives its characters
  clauses: [builtin.range.string]
  source: |
    println(range("aé世🌍"), len(range("")))
  expect:
    stdout: "[a,é,世,🌍] 0\n"

- name: range knows the first and last character of each length
  clauses: [builtin.range.string]
  source: |
    let one = chr(0) + chr(127)
    let two = chr(194) + chr(128) + chr(223) + chr(191)
    let three = chr(224) + chr(160) + chr(128) + chr(239) + chr(191) + chr(191)
    let four = chr(240) + chr(144) + chr(128) + chr(128) + chr(244) + chr(143) + chr(191) + chr(191)
    for c in range(one + two + three + four) { print(len(c)) }
  expect:
    stdout: "11223344"

- name: a combining mark is a character of its own
  clauses: [builtin.range.string]
  source: |
    println(len(range("e" + chr(204) + chr(129))))
  expect:
    stdout: "2\n"

- name: range of an array has its items
  clauses: [builtin.range.array]
  source: |
    println(range([3, nil, "a"]), range([]))
  expect:
    stdout: "[3,nil,a] []\n"

- name: range of a value with no items is empty
  clauses: [builtin.range.other]
  source: |
    println(range(nil), range(true), range(len), range(fn() {}))
  expect:
    stdout: "[] [] [] []\n"

- name: range of a map gives its keys
  clauses: [builtin.range.keys]
  source: |
    println(range(.{ a: 1 }), range(.{}), len(range(.{ a: 1, b: 2 })))
  expect:
    stdout: "[a] [] 2\n"

- name: range of a map includes number keys
  clauses: [builtin.range.keys]
  source: |
    println(range(.{ [0]: "a" }), range(.{ [1]: "a" }), range(.{ [-1]: "a" }))
  expect:
    stdout: "[0] [1] [-1]\n"

- name: range of an enum gives its names in order
  clauses: [builtin.range.keys]
  source: |
    println(range(enum { Z = 5, A = 1, M }))
  expect:
    stdout: "[Z,A,M]\n"

- name: keys of a small map
  clauses: [builtin.keys.map]
  source: |
    println(keys(.{}), keys(.{ a: 1 }))
  expect:
    stdout: "[] [a]\n"

- name: keys keeps numbers and strings apart
  clauses: [builtin.keys.map]
  source: |
    let k = keys(.{ [1]: 0, ["1"]: 0, [0.5]: 0 })
    println(len(k), contains(k, 1), contains(k, "1"), contains(k, 0.5))
  expect:
    stdout: "3 true true true\n"

- name: a key that is stored twice or holds nil is listed once
  clauses: [builtin.keys.map]
  source: |
    let m = .{ a: 1 }
    m.a = 2
    m.a = nil
    println(keys(m))
  expect:
    stdout: "[a]\n"

- name: keys lists every key of a map that has grown
  clauses: [builtin.keys.map]
  source: |
    let m = .{}
    for let i = 0; i < 100; i = i + 1 {
      m[i * 3] = i
      m["k" + str(i)] = i
    }
    let sum = 0
    for k in keys(m) { sum = sum + m[k] }
    println(len(keys(m)), sum)
  expect:
    stdout: "200 9900\n"

- name: the array of keys is apart from the map
  clauses: [builtin.keys.map]
  source: |
    let m = .{ a: 1 }
    let k = keys(m)
    pop(k)
    m.b = 2
    println(k, len(keys(m)))
  expect:
    stdout: "[] 2\n"

- name: keys of an enum follow its declaration
  clauses: [builtin.keys.enum]
  source: |
    println(keys(enum { Z = 5, A = 1, M }))
  expect:
    stdout: "[Z,A,M]\n"

- name: changing the keys of an enum does not change the enum
  clauses: [builtin.keys.enum]
  source: |
    let E = enum { A, B }
    pop(keys(E))
    println(keys(E))
  expect:
    stdout: "[A,B]\n"

- name: nameOf goes by value and not by position
  clauses: [builtin.name-of]
  source: |
    let E = enum(10) { A, B = 0, C }
    println(nameOf(E, 10), nameOf(E, 0), nameOf(E, 1))
  expect:
    stdout: "A B C\n"

- name: nameOf gives nil for any other number
  clauses: [builtin.name-of]
  source: |
    let E = enum { A, B }
    println(nameOf(E, 2), nameOf(E, -1), nameOf(E, 0.5), nameOf(E, 0 / 0))
  expect:
    stdout: "nil nil nil nil\n"

- name: nameOf gives nil for what is not a number
  clauses: [builtin.name-of]
  source: |
    let E = enum { A }
    println(nameOf(E, "A"), nameOf(E, "0"), nameOf(E, nil), nameOf(E, false))
  expect:
    stdout: "nil nil nil nil\n"

- name: nameOf compares numbers as == does
  clauses: [builtin.name-of]
  source: |
    let E = enum { A, B }
    println(nameOf(E, 0.5 + 0.5), nameOf(E, -0.5 * 0))
  expect:
    stdout: "B A\n"

- name: a key that was stored as negative zero comes back as zero
  clauses: [builtin.keys.zero]
  source: |
    let zero = -0.5 * 0
    let stored = .{}
    stored[zero] = 1
    println(1 / keys(stored)[0], 1 / keys(.{ [zero]: 1 })[0])
  expect:
    stdout: "inf inf\n"
