# Commas, and the forms of maps, fields and enums.

- name: arguments need commas
  clauses: [syntax.list.comma]
  source: |
    println(1 2)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:10" }

- name: parameters need commas
  clauses: [syntax.list.comma]
  source: |
    fn f(a b) {}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:7" }

- name: elements need commas
  clauses: [syntax.list.comma]
  source: |
    [1 2]
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:3" }

- name: map entries need commas
  clauses: [syntax.list.comma]
  source: |
    .{a: 1 b: 2}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:7" }

- name: enum members need commas
  clauses: [syntax.list.comma]
  source: |
    enum { A B }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:9" }

- name: pattern bindings need commas
  clauses: [syntax.list.comma]
  source: |
    let .{a b} = .{}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:8" }

- name: an array has no holes
  clauses: [syntax.list.comma]
  source: |
    [1, , 2]
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:4" }

- name: a semicolon does not separate map entries
  clauses: [syntax.list.comma]
  source: |
    .{a: 1; b: 2}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:6" }

- name: arguments and parameters take a trailing comma
  clauses: [syntax.list.trailing-comma]
  source: |
    fn f(a, b,) { a - b }
    println(f(5, 3,),)
  expect:
    stdout: "2\n"

- name: arrays and maps take a trailing comma
  clauses: [syntax.list.trailing-comma]
  source: |
    let k = 4
    println([1, 2,], .{a: 3,}, .{k,})
  expect:
    stdout: "[1,2] .{a:3} .{k:4}\n"

- name: an enum takes a trailing comma
  clauses: [syntax.list.trailing-comma]
  source: |
    println(enum { A, B = 5, })
  expect:
    stdout: "enum{A:0,B:5}\n"

- name: a pattern takes a trailing comma
  clauses: [syntax.list.trailing-comma]
  source: |
    let .{a,} = .{a: 1}
    println(a)
  expect:
    stdout: "1\n"

- name: two trailing commas are one too many
  clauses: [syntax.list.trailing-comma]
  source: |
    println(1,,)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:10" }

- name: empty arguments have no comma
  clauses: [syntax.list.trailing-comma]
  source: |
    println(,)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:8" }

- name: an empty array has no comma
  clauses: [syntax.list.trailing-comma]
  source: |
    [,]
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:1" }

- name: empty parameters have no comma
  clauses: [syntax.list.trailing-comma]
  source: |
    fn f(,) {}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:5" }

- name: an empty map has no comma
  clauses: [syntax.list.trailing-comma]
  source: |
    .{,}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:2" }

- name: a word as a key is its own text, not a variable
  clauses: [syntax.map.key]
  source: |
    let a = "b"
    println(.{a: 1}, .{[a]: 1})
  expect:
    stdout: ".{a:1} .{b:1}\n"

- name: every keyword can be a key and a field
  clauses: [syntax.map.key, syntax.field]
  source: |
    let m = .{
      and: 1, break: 2, collect: 3, continue: 4, else: 5, enum: 6, false: 7, fn: 8, for: 9,
      if: 10, import: 11, in: 12, let: 13, nil: 14, or: 15, return: 16, true: 17,
    }
    println(m.and, m.break, m.collect, m.continue, m.else, m.enum, m.false, m.fn, m.for)
    println(m.if, m.import, m.in, m.let, m.nil, m.or, m.return, m.true)
  expect:
    stdout: |
      1 2 3 4 5 6 7 8 9
      10 11 12 13 14 15 16 17

- name: a keyword as a key is a string
  clauses: [syntax.map.key]
  source: |
    let m = .{nil: 1, true: 2, _: 3}
    println(m["nil"], m["true"], m["_"])
  expect:
    stdout: "1 2 3\n"

- name: a key in brackets is any expression
  clauses: [syntax.map.key]
  source: |
    println(.{[1 + 2]: "n"}, .{["a" + " b"]: "s"})
  expect:
    stdout: ".{3:n} .{a b:s}\n"

- name: a bare string is not a key
  clauses: [syntax.map.key]
  source: |
    .{"a": 1}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:2" }

- name: a bare number is not a key
  clauses: [syntax.map.key]
  source: |
    .{1: 1}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:2" }

- name: a key in brackets needs a value
  clauses: [syntax.map.key]
  source: |
    .{[1]}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:5" }

- name: a key in brackets must close them
  clauses: [syntax.map.key]
  source: |
    .{[1: 2}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:4" }

- name: a colon needs a value
  clauses: [syntax.map.key]
  source: |
    .{a: }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:5" }

- name: an equals sign does not make an entry
  clauses: [syntax.map.key]
  source: |
    let a
    .{a = 1}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "2:4" }

- name: a name alone is a key and its variable
  clauses: [syntax.map.shorthand]
  source: |
    let a = 1
    let c = 3
    let m = .{a, b: 2, c}
    println(m.a, m.b, m.c)
  expect:
    stdout: "1 2 3\n"

- name: a short entry can name a capture or a builtin
  clauses: [syntax.map.shorthand]
  source: |
    let a = 1
    fn f() { .{a, len} }
    println(f().a, f().len("abc"))
  expect:
    stdout: "1 3\n"

- name: a keyword has no short entry
  clauses: [syntax.map.shorthand]
  source: |
    .{true}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:6" }

- name: a keyword can be assigned as a field
  clauses: [syntax.field]
  source: |
    let m = .{}
    m.if = 1
    println(m)
  expect:
    stdout: ".{if:1}\n"

- name: a number is not a field
  clauses: [syntax.field]
  source: |
    [1].0
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:4" }

- name: a string is not a field
  clauses: [syntax.field]
  source: |
    .{}."a"
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:4" }

- name: an enum can be empty
  clauses: [syntax.enum]
  source: |
    println(enum {}, enum(3) {})
  expect:
    stdout: "enum{} enum{}\n"

- name: keywords can name members
  clauses: [syntax.enum]
  source: |
    let E = enum { if, nil, true }
    println(E.if, E.nil, E.true)
  expect:
    stdout: "0 1 2\n"

- name: an enum has no name of its own
  clauses: [syntax.enum]
  source: |
    enum Color { Red }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:5" }

- name: a member is a word
  clauses: [syntax.enum]
  source: |
    enum { "A" }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:7" }

- name: a member's value is not a sum
  clauses: [syntax.enum]
  source: |
    enum { A = 1 + 1 }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:13" }

- name: a member's value is not a string
  clauses: [syntax.enum]
  source: |
    enum { A = "a" }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:11" }

- name: a member's value is not a variable
  clauses: [syntax.enum]
  source: |
    let n = 1
    enum { A = n }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "2:11" }

- name: an enum's start is not a variable
  clauses: [syntax.enum]
  source: |
    let n = 1
    enum(n) { A }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "2:5" }

- name: an enum's start cannot be empty
  clauses: [syntax.enum]
  source: |
    enum() { A }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:5" }

- name: an enum's start must close its parenthesis
  clauses: [syntax.enum]
  source: |
    enum(1 { A }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:7" }

- name: a whole value can be written with a fraction of zero
  clauses: [syntax.enum.integer]
  source: |
    println(enum(2.0) { A, B = 7.00 })
  expect:
    stdout: "enum{A:2,B:7}\n"

- name: a member's value cannot have a fraction
  clauses: [syntax.enum.integer]
  source: |
    enum { A = 1.5 }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: enum-value-not-integer, at: "1" }

- name: an enum's start cannot have a fraction
  clauses: [syntax.enum.integer]
  source: |
    enum(0.5) { A }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: enum-value-not-integer, at: "1" }

- name: two members cannot share a name
  clauses: [syntax.enum.unique-name]
  source: |
    enum { A, B, A }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: duplicate-enum-name, at: "1" }

- name: names can differ only in case, and recur in another enum
  clauses: [syntax.enum.unique-name]
  source: |
    println(enum { a, A }, enum { A })
  expect:
    stdout: "enum{a:0,A:1} enum{A:0}\n"

- name: two written values cannot be equal
  clauses: [syntax.enum.unique-value]
  source: |
    enum { A = 1, B = 1.0 }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: duplicate-enum-value, at: "1" }

- name: a written value cannot equal a counted one
  clauses: [syntax.enum.unique-value]
  source: |
    enum { A, B = 0 }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: duplicate-enum-value, at: "1" }

- name: a counted value cannot run into a written one
  clauses: [syntax.enum.unique-value]
  source: |
    enum { A = 2, B = 1, C }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: duplicate-enum-value, at: "1" }
