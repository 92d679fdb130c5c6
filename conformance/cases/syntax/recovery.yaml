# After an error in each kind of construct, the parser resumes at the next item and reports no follow-on error.

- name: the next line is checked after a let without a name
  clauses: [diagnostics.all.syntax, diagnostics.all.no-cascade]
  features: [exact-errors]
  source: |
    let = 1
    let ok = 1
    let z = )
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:4" }
      - { code: unexpected-token, at: "3:8" }

- name: the next line is checked after a let without a value
  clauses: [diagnostics.all.syntax, diagnostics.all.no-cascade]
  features: [exact-errors]
  source: |
    let a = * 2
    let ok = 1
    let z = )
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:8" }
      - { code: unexpected-token, at: "3:8" }

- name: the next line is checked after a broken pattern
  clauses: [diagnostics.all.syntax, diagnostics.all.no-cascade]
  features: [exact-errors]
  source: |
    let .{a, 1, b} = .{}
    let ok = 1
    let z = )
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:9" }
      - { code: unexpected-token, at: "3:8" }

- name: the next line is checked after a broken parameter list
  clauses: [diagnostics.all.syntax, diagnostics.all.no-cascade]
  features: [exact-errors]
  source: |
    fn f(a b, c) { a + c }
    let ok = 1
    let z = )
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:7" }
      - { code: unexpected-token, at: "3:8" }

- name: the next line is checked after a broken default
  clauses: [diagnostics.all.syntax, diagnostics.all.no-cascade]
  features: [exact-errors]
  source: |
    fn f(a = , b) { b }
    let ok = 1
    let z = )
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:9" }
      - { code: unexpected-token, at: "3:8" }

- name: the next line is checked after a function without parentheses
  clauses: [diagnostics.all.syntax, diagnostics.all.no-cascade]
  features: [exact-errors]
  source: |
    fn f { 1 }
    let ok = 1
    let z = )
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:5" }
      - { code: unexpected-token, at: "3:8" }

- name: the next line is checked after a broken lambda head
  clauses: [diagnostics.all.syntax, diagnostics.all.no-cascade, diagnostics.place.exact]
  features: [exact-errors]
  source: |
    let f = (a, 1) => a
    let ok = 1
    let z = )
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:12" }
      - { code: unexpected-token, at: "3:8" }

- name: the next line is checked after a broken array
  clauses: [diagnostics.all.syntax, diagnostics.all.no-cascade]
  features: [exact-errors]
  source: |
    let a = [1, * 2, [3, 4]]
    let ok = 1
    let z = )
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:12" }
      - { code: unexpected-token, at: "3:8" }

- name: the next line is checked after a broken map key
  clauses: [diagnostics.all.syntax, diagnostics.all.no-cascade]
  features: [exact-errors]
  source: |
    let m = .{a: 1, 2: .{b: 3}}
    let ok = 1
    let z = )
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:16" }
      - { code: unexpected-token, at: "3:8" }

- name: the next line is checked after a map entry without a colon
  clauses: [diagnostics.all.syntax, diagnostics.all.no-cascade]
  features: [exact-errors]
  source: |
    let m = .{[1] 2, b: 3}
    let ok = 1
    let z = )
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:14" }
      - { code: unexpected-token, at: "3:8" }

- name: the next line is checked after a broken index
  clauses: [diagnostics.all.syntax, diagnostics.all.no-cascade]
  features: [exact-errors]
  source: |
    let a = [1][0 1]
    let ok = 1
    let z = )
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:14" }
      - { code: unexpected-token, at: "3:8" }

- name: the next line is checked after a missing field name
  clauses: [diagnostics.all.syntax, diagnostics.all.no-cascade]
  features: [exact-errors]
  source: |
    let a = .{}.1
    let ok = 1
    let z = )
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:12" }
      - { code: unexpected-token, at: "3:8" }

- name: the next line is checked after a broken enum member
  clauses: [diagnostics.all.syntax, diagnostics.all.no-cascade]
  features: [exact-errors]
  source: |
    let E = enum { A, 1, B }
    let ok = 1
    let z = )
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:18" }
      - { code: unexpected-token, at: "3:8" }

- name: the next line is checked after a broken enum start
  clauses: [diagnostics.all.syntax, diagnostics.all.no-cascade]
  features: [exact-errors]
  source: |
    let E = enum(x) { A }
    let ok = 1
    let z = )
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:13" }
      - { code: unexpected-token, at: "3:8" }

- name: a broken enum start before another mistake causes no crash
  clauses: [eval.program.orderly]
  source: |
    let E = enum(x) { A }
    let ok = 1
    let z = )
  expect:
    any_outcome: true

- name: the next line is checked after an enum without braces
  clauses: [diagnostics.all.syntax, diagnostics.all.no-cascade]
  features: [exact-errors]
  source: |
    let E = enum A
    let ok = 1
    let z = )
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:13" }
      - { code: unexpected-token, at: "3:8" }

- name: the next line is checked after a broken condition
  clauses: [diagnostics.all.syntax, diagnostics.all.no-cascade]
  features: [exact-errors]
  source: |
    if 1 + * 2 { 3 } else { 4 }
    let ok = 1
    let z = )
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:7" }
      - { code: unexpected-token, at: "3:8" }

- name: the next line is checked after a branch without braces
  clauses: [diagnostics.all.syntax, diagnostics.all.no-cascade]
  features: [exact-errors]
  source: |
    if true 1
    let ok = 1
    let z = )
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:8" }
      - { code: unexpected-token, at: "3:8" }

- name: the next line is checked after an else without a block
  clauses: [diagnostics.all.syntax, diagnostics.all.no-cascade]
  features: [exact-errors]
  source: |
    if true { 1 } else 2
    let ok = 1
    let z = )
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:19" }
      - { code: unexpected-token, at: "3:8" }

- name: the next line is checked after a broken for-in header
  clauses: [diagnostics.all.syntax, diagnostics.all.no-cascade]
  features: [exact-errors]
  source: |
    for a, 1 in [1] { a }
    let ok = 1
    let z = )
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:7" }
      - { code: unexpected-token, at: "3:8" }

- name: the next line is checked after a broken three-part header
  clauses: [diagnostics.all.syntax, diagnostics.all.no-cascade]
  features: [exact-errors]
  source: |
    for let i = 0; i < 1 { i }
    let ok = 1
    let z = )
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:21" }
      - { code: unexpected-token, at: "3:8" }

- name: the next line is checked after an import without a path
  clauses: [diagnostics.all.syntax, diagnostics.all.no-cascade]
  features: [exact-errors]
  source: |
    import 5
    let ok = 1
    let z = )
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:7" }
      - { code: unexpected-token, at: "3:8" }

- name: the next line is checked after a stray closing brace
  clauses: [diagnostics.all.syntax, diagnostics.all.no-cascade]
  features: [exact-errors]
  source: |
    }
    let ok = 1
    let z = )
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:0" }
      - { code: unexpected-token, at: "3:8" }

- name: the next line is checked after a stray else
  clauses: [diagnostics.all.syntax, diagnostics.all.no-cascade]
  features: [exact-errors]
  source: |
    else { 1 }
    let ok = 1
    let z = )
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:0" }
      - { code: unexpected-token, at: "3:8" }

- name: the next line is checked after a mismatched bracket
  clauses: [diagnostics.all.syntax, diagnostics.all.no-cascade]
  features: [exact-errors]
  source: |
    println([1, 2))
    let ok = 1
    let z = )
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:13" }
      - { code: unexpected-token, at: "3:8" }

- name: a mistake in an inner block does not end the outer one
  clauses: [diagnostics.all.syntax, diagnostics.all.no-cascade]
  features: [exact-errors]
  source: |
    fn f() {
      if true { 1 + * 2 }
      let a = / 3
      a
    }
    f(,)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "2:16" }
      - { code: unexpected-token, at: "3:10" }
      - { code: unexpected-token, at: "6:2" }

- name: an open parenthesis ends with its block
  clauses: [diagnostics.all.syntax, diagnostics.all.no-cascade]
  features: [exact-errors]
  source: |
    fn f() { println(1 }
    let z = )
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:19" }
      - { code: unexpected-token, at: "2:8" }

- name: a stray parenthesis does not close a block
  clauses: [diagnostics.all.syntax, diagnostics.all.no-cascade]
  features: [exact-errors]
  source: |
    fn f() {
      )
      1
    }
    let z = ]
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "2:2" }
      - { code: unexpected-token, at: "5:8" }

- name: lines inside the brackets of a broken item start no item
  clauses: [diagnostics.all.no-cascade]
  source: |
    let 5 = .{
      a: 1,
      b: [2,
        3],
    }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:4" }

- name: a line that continues a broken item starts no item
  clauses: [diagnostics.all.no-cascade]
  source: |
    let a = * 1
      + 2
      ->str()
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:8" }

- name: an else on the next line belongs to the broken if
  clauses: [diagnostics.all.no-cascade]
  source: |
    if * 1 { 2 }
    else { 3 }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:3" }

- name: every kind of token that starts a line can start the next item
  clauses: [diagnostics.all.syntax]
  features: [exact-errors]
  source: |
    let =
    name )
    1 )
    "s" )
    !1 )
    -1 )
    (1) )
    [1] )
    { 1 } )
    .{} )
    true )
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:4" }
      - { code: unexpected-token, at: "2:5" }
      - { code: unexpected-token, at: "3:2" }
      - { code: unexpected-token, at: "4:4" }
      - { code: unexpected-token, at: "5:3" }
      - { code: unexpected-token, at: "6:3" }
      - { code: unexpected-token, at: "7:4" }
      - { code: unexpected-token, at: "8:4" }
      - { code: unexpected-token, at: "9:6" }
      - { code: unexpected-token, at: "10:4" }
      - { code: unexpected-token, at: "11:5" }

- name: two mistakes in neighbouring arguments' blocks are both found
  clauses: [diagnostics.all.syntax]
  features: [exact-errors]
  source: |
    println(fn() { 1 + ; }, fn() { 2 * ; })
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:19" }
      - { code: unexpected-token, at: "1:35" }

- name: an invalid target does not hide a later mistake
  clauses: [diagnostics.all.syntax]
  features: [exact-errors]
  source: |
    1 = 2
    let z = )
  expect:
    outcome: compile-error
    diagnostics:
      - { code: invalid-assignment-target, at: "1:2" }
      - { code: unexpected-token, at: "2:8" }

- name: a word with letters beyond ASCII is one mistake
  clauses: [diagnostics.all.word]
  features: [messages]
  source: |
    let größe_é1 = 1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-character, at: "1:6" }

- name: a word with letters beyond ASCII causes no crash
  clauses: [eval.program.orderly]
  source: |
    let größe_é1 = 1
  expect:
    any_outcome: true

- name: an unterminated string in brackets is one mistake
  clauses: [diagnostics.all.no-cascade]
  features: [exact-errors]
  source: |
    fn f() { println(["abc]) }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unterminated-string, at: "1:18" }

- name: a fractional value does not also count as a duplicate
  clauses: [diagnostics.all.no-cascade]
  source: |
    enum { A, B = 0.5, C }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: enum-value-not-integer, at: "1:14" }

- name: a repeated member is one mistake although its value repeats too
  clauses: [diagnostics.all.no-cascade]
  source: |
    enum { A = 1, A = 1 }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: duplicate-enum-name, at: "1:14" }
