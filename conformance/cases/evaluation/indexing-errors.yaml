# Bad containers, indices and keys.

- name: nil has no fields
  clauses: [eval.index.not-indexable]
  source: |
    let m = .{}
    println(m.a.b)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-indexable }

- name: a number has no elements
  clauses: [eval.index.not-indexable]
  source: |
    println(12[0])
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-indexable }

- name: a boolean has no fields
  clauses: [eval.index.not-indexable]
  source: |
    fn f(v) { v.k }
    println(f(true))
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-indexable }

- name: a function has no fields
  clauses: [eval.index.not-indexable]
  source: |
    fn f() {}
    println(f.name)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-indexable }

- name: a numeric string is no array index
  clauses: [eval.index.type]
  source: |
    println([1]["0"])
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-key }

- name: nil is no string index
  clauses: [eval.index.type]
  source: |
    println("a"[nil])
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-key }

- name: a boolean is no index to store at
  clauses: [eval.index.type]
  source: |
    let a = [1, 2]
    a[true] = 3
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-key }

- name: a fraction is no array index
  clauses: [eval.index.whole]
  source: |
    println([1, 2][0.5])
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-integer }

- name: a fraction in a variable is no array index
  clauses: [eval.index.whole]
  source: |
    fn at(a, i) { a[i] }
    println(at([1, 2], 1.5))
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-integer }

- name: a fraction out of range is still an error
  clauses: [eval.index.whole]
  source: |
    println([1][-0.5])
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-integer }

- name: NaN is no array index
  clauses: [eval.index.whole]
  source: |
    println([1][0 / 0])
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-integer }

- name: a fraction is no string index
  clauses: [eval.index.whole]
  source: |
    println("ab"[0.5])
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-integer }

- name: a fraction is no index to store at
  clauses: [eval.index.whole]
  source: |
    fn put(a, i, v) { a[i] = v }
    println(put([1, 2], 0.5, 3))
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-integer }

- name: nil is no key to read
  clauses: [eval.key.type]
  source: |
    println(.{}[nil])
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-key }

- name: a boolean is no key to store
  clauses: [eval.key.type]
  source: |
    let m = .{}
    m[true] = 1
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-key }

- name: an array is no key in a literal
  clauses: [eval.key.type]
  source: |
    println(.{[[]]: 1})
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-key }

- name: a function is no key
  clauses: [eval.key.type]
  source: |
    fn at(m, k) { m[k] }
    println(at(.{a: 1}, at))
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-key }

- name: nil is no key of an enum
  clauses: [eval.key.type]
  source: |
    println(enum { A }[nil])
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-key }

- name: a string cannot be changed
  clauses: [eval.store.not-assignable]
  source: |
    let s = "abc"
    s[0] = "x"
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-assignable }

- name: an enum's member cannot be changed
  clauses: [eval.store.not-assignable]
  source: |
    let E = enum { A }
    E.A = 1
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-assignable }

- name: an enum cannot gain a member
  clauses: [eval.store.not-assignable]
  source: |
    fn put(e, k, v) { e[k] = v }
    put(enum { A }, "B", 1)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-assignable }

- name: an enum cannot be changed through variables
  clauses: [eval.store.not-assignable]
  source: |
    fn put(e, v) { e.A = v }
    put(enum { A }, 1)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-assignable }

- name: nil takes no field
  clauses: [eval.store.not-assignable]
  source: |
    let m = .{}
    m.a.b = 1
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-assignable }

- name: a function takes no field
  clauses: [eval.store.not-assignable]
  source: |
    fn f() {}
    f.k = 1
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-assignable }
