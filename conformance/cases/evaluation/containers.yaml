# Arrays, maps, enums and strings, and what goes wrong in indexing them.

- name: a literal keeps its elements in order
  clauses: [eval.array.literal]
  source: |
    let a = [5, nil, "s", [6]]
    println(len(a), a[0], a[1], a[2], a[3][0], len([]), len([nil]))
  expect:
    stdout: "4 5 nil s 6 0 1\n"

- name: the first and last indices are in range, and their neighbours are not
  clauses: [eval.array.read]
  source: |
    let a = [5, 6, 7]
    println(a[-1], a[0], a[2], a[3], [][0])
  expect:
    stdout: "nil 5 7 nil nil\n"

- name: a distant index does not wrap into range
  clauses: [eval.array.read]
  source: |
    let a = [5, 6]
    println(a[256], a[65536], a[2147483647], a[-2147483648], a[-2])
  expect:
    stdout: "nil nil nil nil nil\n"

- name: an index in a variable follows the same rule
  clauses: [eval.array.read]
  source: |
    fn at(a, i) { a[i] }
    println(at([5, 6], -1), at([5, 6], 1), at([5, 6], 2))
  expect:
    stdout: "nil 6 nil\n"

- name: any whole number is an index, however it was computed
  clauses: [eval.array.read, number.one-type]
  source: |
    let a = [5, 6, 7]
    println(a[1.0], a[4 / 2], a[0.5 + 0.5], a[-0])
  expect:
    stdout: "6 7 6 5\n"

- name: a store replaces one element and gives the value
  clauses: [eval.array.store]
  source: |
    let a = [5, 6, 7]
    println(a[0] = 1, a[2] = nil)
    println(a)
  expect:
    stdout: "1 nil\n[1,6,nil]\n"

- name: a store through variables gives the value
  clauses: [eval.array.store]
  source: |
    fn put(a, i, v) { a[i] = v }
    let a = [5, 6]
    println(put(a, 2 / 2, "v"), a)
  expect:
    stdout: "v [5,v]\n"

- name: a store at the length or below zero does nothing
  clauses: [eval.array.store-outside]
  source: |
    let a = [5]
    println(a[1] = 8, a[-1] = 8, a[100] = 8)
    println(a)
  expect:
    stdout: "nil nil nil\n[5]\n"

- name: a store out of range through variables does nothing
  clauses: [eval.array.store-outside]
  source: |
    fn put(a, i, v) { a[i] = v }
    let a = [5]
    println(put(a, 1, "v"), put(a, -1, "v"), a)
  expect:
    stdout: "nil nil [5]\n"

- name: a store out of range passes nil along a chain
  clauses: [eval.array.store-outside]
  source: |
    let v = 1
    v = [][0] = 8
    println(v)
  expect:
    stdout: "nil\n"

- name: a literal has an entry for each key
  clauses: [eval.map.literal]
  source: |
    let m = .{a: 1, ["b c"]: 2, [3]: 4}
    println(m.a, m["b c"], m[3], len(keys(m)))
  expect:
    stdout: "1 2 4 3\n"

- name: the last value of a repeated key stands
  clauses: [eval.map.literal]
  source: |
    println(.{a: 1, a: 2}, .{a: 1, ["a"]: nil}, .{[1]: "x", [1.0]: "y"})
  expect:
    stdout: ".{a:2} .{a:nil} .{1:y}\n"

- name: a missing key gives nil and adds nothing
  clauses: [eval.map.read]
  source: |
    let m = .{a: 1}
    println(m.b, m[0], m[""], .{}.a)
    println(m)
  expect:
    stdout: "nil nil nil nil\n.{a:1}\n"

- name: a map inherits no entries
  clauses: [eval.map.read]
  source: |
    let m = .{}
    println(m.len, m.keys, m.toString, m.__proto__, m.constructor)
  expect:
    stdout: "nil nil nil nil nil\n"

- name: a store adds, replaces and gives the value
  clauses: [eval.map.store]
  source: |
    let m = .{}
    println(m.k = 1)
    println(m["k"] = 2)
    println(m)
  expect:
    stdout: "1\n2\n.{k:2}\n"

- name: a map keeps its entries as it grows
  clauses: [eval.map.store]
  source: |
    let m = .{}
    for let i = 0; i < 100; i = i + 1 { m[i] = i; m[str(i)] = -i; m[i + 0.5] = 1 }
    let total = 0
    for let i = 0; i < 100; i = i + 1 { total = total + m[i] - m[str(i)] + m[i + 0.5] }
    println(total, len(keys(m)))
  expect:
    stdout: "10000 300\n"

- name: number keys can be sparse and stored in any order
  clauses: [eval.map.store]
  source: |
    let m = .{}
    m[1000] = "d" m[2] = "c" m[-1] = "a" m[0] = "b" m[4294967296] = "e"
    println(m[-1], m[0], m[1], m[2], m[1000], m[4294967296], len(keys(m)))
  expect:
    stdout: "a b nil c d e 5\n"

- name: storing nil keeps a string key
  clauses: [eval.map.nil]
  source: |
    let m = .{k: 1}
    m.k = nil
    println(keys(m), keys(.{j: nil}))
  expect:
    stdout: "[k] [j]\n"

- name: storing nil keeps or adds a number key
  clauses: [eval.map.nil]
  source: |
    let m = .{[0]: 1}
    m[0] = nil
    let n = .{}
    n[1] = nil
    println(keys(m), keys(n))
  expect:
    stdout: "[0] [1]\n"

- name: a number and its text are two keys
  clauses: [eval.map.key]
  source: |
    let m = .{}
    m[1] = "number"
    m["1"] = "string"
    println(m[1], m["1"])
  expect:
    stdout: "number string\n"

- name: equal numbers are one key
  clauses: [eval.map.key]
  source: |
    let m = .{[2]: "two", [0]: "zero"}
    let half = 0.5
    println(m[2.0], m[4 / 2], m[half * 4], m[-0], m[-half * 0])
    m[-half * 0] = "again"
    println(m[0], len(keys(m)))
  expect:
    stdout: |
      two two two zero zero
      again 2

- name: close and extreme numbers are distinct keys
  clauses: [eval.map.key]
  source: |
    let m = .{[1]: "a", [1.5]: "b", [1.5000001]: "c", [1 / 0]: "d", [-1 / 0]: "e"}
    println(m[1], m[1.5], m[1.5000001], m[1 / 0], m[-1 / 0])
  expect:
    stdout: "a b c d e\n"

- name: a built string finds a written key
  clauses: [eval.map.key]
  source: |
    let a = "a"
    println(.{ab: 1}[a + "b"], .{[""]: 2}[""], .{ab: 1}.AB)
  expect:
    stdout: "1 2 nil\n"

- name: a field is a string key
  clauses: [eval.field]
  source: |
    let m = .{}
    m.a = 1
    m["b"] = 2
    println(m["a"], m.b)
  expect:
    stdout: "1 2\n"

- name: a function in a field gets no receiver
  clauses: [eval.field]
  source: |
    let m = .{f: fn(a, b) { [a, b] }}
    println(m.f(1))
  expect:
    stdout: "[1,nil]\n"

- name: an array has no fields
  clauses: [eval.field, eval.index.type]
  source: |
    println([1].length)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-key }

- name: a string has no fields
  clauses: [eval.field, eval.index.type]
  source: |
    let s = "abc"
    println(s.length)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-key }

- name: a field cannot be stored in an array
  clauses: [eval.field, eval.index.type]
  source: |
    fn f(a, v) { a.k = v }
    println(f([1], 2))
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-key }

- name: members count from zero
  clauses: [eval.enum.values]
  source: |
    let E = enum { A, B, C }
    println(E.A, E.B, E.C)
  expect:
    stdout: "0 1 2\n"

- name: members count from the start
  clauses: [eval.enum.values]
  source: |
    let E = enum(100) { A, B }
    println(E.A, E.B)
  expect:
    stdout: "100 101\n"

- name: a written value restarts the count, up or down
  clauses: [eval.enum.values]
  source: |
    let E = enum(7) { A = 10, B, C = 0, D, E = 300, F }
    println(E.A, E.B, E.C, E.D, E.E, E.F)
  expect:
    stdout: "10 11 0 1 300 301\n"

- name: members count past 32 bits
  clauses: [eval.enum.values]
  source: |
    let E = enum(4294967295) { A, B }
    println(E.A, E.B)
  expect:
    stdout: "4294967295 4294967296\n"

- name: a member is an ordinary number
  clauses: [eval.enum.read]
  source: |
    let E = enum { A, B }
    println(E["B"], E.B + 1, E.B == 1, E.A == enum { Z }.Z, type(E.A))
  expect:
    stdout: "1 2 true true number\n"

- name: any other key of an enum gives nil
  clauses: [eval.enum.read]
  source: |
    let E = enum { A, B }
    println(E.C, E["a"], E[0], E[1])
  expect:
    stdout: "nil nil nil nil\n"

- name: strings join in order
  clauses: [eval.string.concat]
  source: |
    let a = "ab"
    println(a + "cd", "cd" + a, a + "", "" + a, a + a + a, "1" + "2")
  expect:
    stdout: "abcd cdab ab ab ababab 12\n"

- name: joining leaves both operands as they were
  clauses: [eval.string.concat]
  source: |
    let a = "a"
    let b = a
    a = a + "x"
    println(a, b, b + "y", a)
  expect:
    stdout: "ax a ay ax\n"

- name: bytes join into a character
  clauses: [eval.string.concat, eval.string.index]
  source: |
    println("é"[0] + "é"[1])
  expect:
    stdout: "é\n"

- name: a string's index gives one byte or nil
  clauses: [eval.string.index]
  source: |
    let s = "abc"
    println(s[-1], s[0], s[2], s[3], ""[0], s[1][0], s[2 / 2])
  expect:
    stdout: "nil a c nil nil b b\n"

- name: a string's index counts bytes
  clauses: [eval.string.index]
  source: |
    fn at(s, i) { s[i] }
    println(at("éx", 2), len(at("éx", 0)), at("éx", 3))
  expect:
    stdout: "x 1 nil\n"

- name: a zero byte is joined and measured
  clauses: [eval.string.counted]
  source: |
    let s = "a" + chr(0) + "b"
    println(len(s), s[2], len(s + s))
  expect:
    stdout: "3 b 6\n"

- name: bytes after a zero byte are compared
  clauses: [eval.string.counted]
  source: |
    let zero = chr(0)
    println(zero + "a" == zero + "b", zero == "", .{[zero + "a"]: 1}[zero + "b"], .{[zero]: 1}[zero])
  expect:
    stdout: "false false nil 1\n"

- name: a zero byte is printed
  clauses: [eval.string.counted]
  source: |
    println("a" + chr(0) + "b", ["c" + chr(0) + "d"])
  expect:
    stdout:
      - "a"
      - { hex: "00" }
      - "b [c"
      - { hex: "00" }
      - "d]\n"

- name: the two zeros are one key
  clauses: [eval.map.key]
  source: |
    let m = .{}
    m[0] = "zero"
    let minus = -0.5 * 0
    println(m[minus])
    m[minus] = "again"
    println(m[0], len(keys(m)))
  expect:
    stdout: "zero\nagain 1\n"

- name: a function called through a field with no arguments gets none
  clauses: [eval.field]
  source: |
    let m = .{f: fn(self) { self }}
    println(m.f())
  expect:
    stdout: |
      nil
