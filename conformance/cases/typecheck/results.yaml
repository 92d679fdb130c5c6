# What each form of expression gives. A type is observed through the uses of it that get a warning.

- name: an order is a boolean
  clauses: [type.infer.expression]
  features: [exact-warnings]
  source: |
    fn f(a, b) {
      let less = a < b
      let most = a >= b
      less + 1
      most + 1
    }
  expect:
    warnings:
      - { code: type-operands, at: "4:2" }
      - { code: type-operands, at: "5:2" }

- name: and and or give only what can pass through them
  clauses: [type.infer.expression]
  features: [exact-warnings]
  source: |
    fn f(a) {
      let text = a and "s"
      let either = a or "s"
      text * 2
      either * 2
    }
  expect:
    warnings:
      - { code: type-operands, at: "4:2" }

- name: the functions of the prelude give arrays or nil
  clauses: [type.infer.expression]
  features: [exact-warnings]
  source: |
    fn f(a, g) {
      map(a, g) * 2
      sort(a, g) * 2
      len(each(a, g))
      len(map(a, g)) + first(a) + last(a) + fold(a, 0, g)
    }
  expect:
    warnings:
      - { code: type-operands, at: "2:2" }
      - { code: type-operands, at: "3:2" }
      - { code: type-argument, at: "4:2" }

- name: the functions of the prelude refuse a number to walk
  clauses: [type.warn.argument]
  features: [exact-warnings]
  source: |
    fn f(g) {
      first(1)
      last(1)
      each(1, g)
      map(1, g)
      fold(1, 0, g)
      sort(1, g)
    }
  expect:
    warnings:
      - { code: type-argument, at: "2:2" }
      - { code: type-argument, at: "3:2" }
      - { code: type-argument, at: "4:2" }
      - { code: type-argument, at: "5:2" }
      - { code: type-argument, at: "6:2" }
      - { code: type-argument, at: "7:2" }

- name: a native is a function, and has no fields
  clauses: [type.warn.index]
  features: [exact-warnings]
  source: |
    fn f() {
      len.name
      Math.floor.name
    }
  expect:
    warnings:
      - { code: type-not-indexable, at: "2:2" }
      - { code: type-not-indexable, at: "3:2" }

- name: an index into a string or an enum is no wider than its members
  clauses: [type.infer.result]
  features: [exact-warnings]
  source: |
    fn f(i) {
      let letter = "abc"[i]
      let member = enum { A }[i]
      letter * 2
      len(member)
      len(letter) + member
    }
  expect:
    warnings:
      - { code: type-operands, at: "4:2" }
      - { code: type-argument, at: "5:2" }

- name: an index that is out of range gives nil, which a guard may expect
  clauses: [type.infer.result, type.guard.branch]
  features: [exact-warnings]
  source: |
    fn f(i) {
      if "abc"[i] == nil { 1() }
      if enum { A }[i] == nil { 1() }
    }
  expect:
    warnings:
      - { code: type-not-callable, at: "2:23" }
      - { code: type-not-callable, at: "3:28" }

- name: an assignment has the type of its value
  clauses: [type.infer.result]
  features: [exact-warnings]
  source: |
    fn f(a, m) {
      let named = a = "s"
      let indexed = m[0] = "s"
      let stored = m.x = "s"
      named * 2
      indexed * 2
      stored * 2
    }
  expect:
    warnings:
      - { code: type-operands, at: "5:2" }
      - { code: type-operands, at: "6:2" }
      - { code: type-operands, at: "7:2" }

- name: a store into an array may give nil, and one into a map may not
  clauses: [type.infer.result, type.guard.branch]
  features: [exact-warnings]
  source: |
    fn f(i) {
      if ([][i] = 1) == nil { 1() }
      if (.{}[i] = 1) == nil { 1() }
    }
  expect:
    warnings:
      - { code: type-not-callable, at: "2:26" }

- name: a stage gives what its kind gives
  clauses: [type.infer.result]
  features: [exact-warnings]
  source: |
    fn f(a) {
      let all = a |every: $item
      let groups = a |groupBy: $item
      let kept = a |filter: $item
      len(all)
      len(groups)
      kept.x
      len(kept) + len(groups.x)
    }
  expect:
    warnings:
      - { code: type-argument, at: "5:2" }
      - { code: type-argument, at: "6:2" }
      - { code: type-not-indexable, at: "7:2" }

- name: reduce and find can give anything
  clauses: [type.sound]
  features: [exact-warnings]
  source: |
    let sum = [1, 2] |reduce: $acc + $item
    let found = [4] |find: true
    println(sum * found)
  expect:
    stdout: "12\n"
    warnings: []

- name: a stage that an embedder may register takes and gives anything
  clauses: [type.sound]
  features: [exact-warnings]
  source: |
    fn f() {
      let result = 1 |custom: $item
      result * 2
    }
  expect:
    warnings: []

- name: a hoisted function is a function to the bodies before it, and to its own
  clauses: [type.infer.function]
  features: [exact-warnings]
  source: |
    fn early() { late * 2 }
    fn late() { late * 2 }
  expect:
    warnings:
      - { code: type-operands, at: "1:13" }
      - { code: type-operands, at: "2:12" }

- name: a hoisted function that is assigned can be anything
  clauses: [type.sound]
  features: [exact-warnings]
  source: |
    fn early() { late * 2 }
    fn late() {}
    late = 4
    println(early())
  expect:
    stdout: "8\n"
    warnings: []

- name: a function's own name that is assigned can be anything
  clauses: [type.sound]
  features: [exact-warnings]
  source: |
    fn f() {
      f = 4
      f * 2
    }
    println(f())
  expect:
    stdout: "8\n"
    warnings: []

- name: a closure may find a hoisted function nil, and the block may not
  clauses: [type.guard.branch, type.warn.call]
  features: [exact-warnings]
  source: |
    fn early() { if late { 0 } else { 1() } }
    fn late() {}
    if late { 0 } else { 1() }
  expect:
    warnings:
      - { code: type-not-callable, at: "1:34" }

- name: and with nil, and or with a number, are decided whatever comes first
  clauses: [type.guard.branch]
  features: [exact-warnings]
  source: |
    fn f(x) {
      if x and nil { 1() } else { 2() }
      if x or 1 { 1() } else { 2() }
    }
  expect:
    warnings:
      - { code: type-not-callable, at: "2:30" }
      - { code: type-not-callable, at: "3:14" }

- name: and with a number, and or with nil, decide nothing
  clauses: [type.warn.call]
  features: [exact-warnings]
  source: |
    fn f(x) {
      if x and 1 { 1() } else { 2() }
      if x or nil { 1() } else { 2() }
    }
  expect:
    warnings:
      - { code: type-not-callable, at: "2:15" }
      - { code: type-not-callable, at: "2:28" }
      - { code: type-not-callable, at: "3:16" }
      - { code: type-not-callable, at: "3:29" }

- name: a decided condition that leads to no jump guards nothing after it
  clauses: [type.warn.call]
  features: [exact-warnings]
  source: |
    fn f() {
      if 1 { 2 }
      1()
    }
  expect:
    warnings:
      - { code: type-not-callable, at: "3:2" }

- name: a sign takes a number and whatever may be one
  clauses: [type.sound]
  features: [exact-warnings]
  source: |
    fn negate(n) { -n }
    println(-1, negate(2))
  expect:
    stdout: "-1 -2\n"
    warnings: []

- name: a loop that collects is an array, and one that does not is nil
  clauses: [type.infer.expression]
  features: [exact-warnings]
  source: |
    fn f(c) {
      let all = collect c { 1 }
      let none = for c { 1 }
      all * 2
      len(none)
      len(all)
    }
  expect:
    warnings:
      - { code: type-operands, at: "4:2" }
      - { code: type-argument, at: "5:2" }

- name: a variable that starts as a record and is assigned can be anything
  clauses: [type.sound]
  features: [exact-warnings]
  source: |
    let p = .{ x: "s" }
    p = .{ x: 4 }
    println(p.x * 2)
  expect:
    stdout: "8\n"
    warnings: []

- name: poison passes through a sign and a call
  clauses: [type.poison]
  features: [exact-warnings]
  source: |
    fn f() {
      let bad = 1()
      len(-bad)
      len(bad() - 1)
    }
  expect:
    warnings:
      - { code: type-not-callable, at: "2:12" }
