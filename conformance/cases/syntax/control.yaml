# The forms of if, loops, jumps, arrows and imports.

- name: a condition works with and without parentheses
  clauses: [syntax.if]
  source: |
    if 1 < 2 { println("a") }
    if (1 < 2) { println("b") }
  expect:
    stdout: "a\nb\n"

- name: else can stand on a later line
  clauses: [syntax.if]
  source: |
    if false { println("a") }
    else
    if false { println("b") }
    else { println("c") }
  expect:
    stdout: "c\n"

- name: a condition can be a block, a map or an if
  clauses: [syntax.if]
  source: |
    if { true } { println("block") }
    if .{} { println("map") }
    if if false { nil } else { 1 } { println("if") }
  expect:
    stdout: "block\nmap\nif\n"

- name: a branch must be a block
  clauses: [syntax.if]
  source: |
    if true println(1)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:8" }

- name: else takes only a block or an if
  clauses: [syntax.if]
  source: |
    if true {} else println(1)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:16" }

- name: else cannot stand alone
  clauses: [syntax.if]
  source: |
    else {}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:0" }

- name: a semicolon parts an if from its else
  clauses: [syntax.if]
  source: |
    if true {}; else {}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:12" }

- name: an if has one else
  clauses: [syntax.if]
  source: |
    if true {} else {} else {}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:19" }

- name: each of the three parts can be absent
  clauses: [syntax.loop.header]
  source: |
    let i = 0
    for ; i < 1; i = i + 1 { println("no init") }
    for i = 0; ; i = i + 1 { println("no condition") break }
    for i = 0; i < 1; { println("no update") i = 1 }
    for ;; { println("nothing") break }
  expect:
    stdout: |
      no init
      no condition
      no update
      nothing

- name: collect takes the same headers
  clauses: [syntax.loop.header]
  source: |
    let n = 0
    println(collect n < 2 { n = n + 1 })
    println(collect let i = 0; i < 2; i = i + 1 { i })
    println(collect ;; { break })
    println(collect x in [7] { x }, collect x, i in [7] { i })
  expect:
    stdout: "[1,2]\n[0,1]\n[]\n[7] [0]\n"

- name: a condition can be a bare name
  clauses: [syntax.loop.header]
  source: |
    let go = true
    for go { println("once") go = false }
  expect:
    stdout: "once\n"

- name: the sequence is a whole expression
  clauses: [syntax.loop.header]
  source: |
    for x in nil or [1] { println(x) }
  expect:
    stdout: "1\n"

- name: a loop needs a header
  clauses: [syntax.loop.header]
  source: |
    println(for { 1 })
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:17" }

- name: a header has no parentheses around its parts
  clauses: [syntax.loop.header]
  source: |
    for (x in [1]) {}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:7" }

- name: a header cannot have two parts
  clauses: [syntax.loop.header]
  source: |
    for let i = 0; i < 1 {}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:21" }

- name: a for-in has at most two variables
  clauses: [syntax.loop.header]
  source: |
    for a, b, c in [1] {}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:8" }

- name: the second variable is a name
  clauses: [syntax.loop.header]
  source: |
    for a, 1 in [1] {}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:7" }

- name: two variables need in
  clauses: [syntax.loop.header]
  source: |
    for a, b [1] {}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:9" }

- name: a for-in variable takes no let
  clauses: [syntax.loop.header]
  source: |
    for let x in [1] {}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:10" }

- name: a loop's body must be a block
  clauses: [syntax.loop.header]
  source: |
    for x in [1] println(x)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:13" }

- name: in is not an operator
  clauses: [syntax.loop.header, syntax.error]
  source: |
    println(1 in [1])
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:10" }

- name: a return before a closing brace has no operand
  clauses: [syntax.return]
  source: |
    fn f() { return }
    println(f())
  expect:
    stdout: "nil\n"

- name: a return at the end of the file has no operand
  clauses: [syntax.return]
  source: |
    println(1)
    return
  expect:
    stdout: "1\n"

- name: a return takes its operand from the next line
  clauses: [syntax.return]
  source: |
    fn f() {
      return
      5
    }
    println(f())
  expect:
    stdout: "5\n"

- name: break takes no operand
  clauses: [syntax.return, scope.jump.last]
  source: |
    for true { break 5 }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: jump-not-last, at: "1:11" }

- name: an arrow accepts any kind of callee
  clauses: [syntax.arrow]
  source: |
    let m = .{f: fn(a) { a + 1 }}
    let fs = [m.f]
    println(1->m.f(), 2->fs[0](), 3->(m.f)(), 4->fn(a) { a + 1 }())
  expect:
    stdout: "2 3 4 5\n"

- name: a name is not a call
  clauses: [syntax.arrow]
  source: |
    1->str
  expect:
    outcome: compile-error
    diagnostics:
      - { code: arrow-needs-call, at: "1" }

- name: a literal is not a call
  clauses: [syntax.arrow]
  source: |
    1->2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: arrow-needs-call, at: "1" }

- name: an index of a call is not a call
  clauses: [syntax.arrow]
  source: |
    1->str()[0]
  expect:
    outcome: compile-error
    diagnostics:
      - { code: arrow-needs-call, at: "1" }

- name: a field of a call is not a call
  clauses: [syntax.arrow]
  source: |
    1->str().k
  expect:
    outcome: compile-error
    diagnostics:
      - { code: arrow-needs-call, at: "1" }

- name: a negated call is not a call
  clauses: [syntax.arrow]
  source: |
    1->-str()
  expect:
    outcome: compile-error
    diagnostics:
      - { code: arrow-needs-call, at: "1" }

- name: a lambda is not a call
  clauses: [syntax.arrow]
  source: |
    1->x => str(x)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: arrow-needs-call, at: "1" }

- name: every link of a chain must be a call
  clauses: [syntax.arrow]
  source: |
    1->str->len()
  expect:
    outcome: compile-error
    diagnostics:
      - { code: arrow-needs-call, at: "1" }

- name: an arrow without a call is rejected in code that never runs
  clauses: [syntax.arrow]
  source: |
    fn unused() { if false { 1->str } }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: arrow-needs-call, at: "1" }

- name: an import stands wherever a whole expression does
  clauses: [syntax.import]
  source: |
    let a = import "m.lx"
    println(a, import "m.lx", [import "m.lx"], (import "m.lx") + 1)
  files:
    m.lx: "7"
  expect:
    stdout: "7 7 [7] 8\n"

- name: an import is not a right operand
  clauses: [syntax.import]
  source: |
    1 + import "m.lx"
  files:
    m.lx: "7"
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:4" }

- name: an import is not a left operand
  clauses: [syntax.import]
  source: |
    import "m.lx" + 1
  files:
    m.lx: "7"
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:14" }

- name: an import takes no field
  clauses: [syntax.import]
  source: |
    import "m.lx".k
  files:
    m.lx: ".{k: 7}"
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:13" }

- name: an import's path is a literal
  clauses: [syntax.import]
  source: |
    let path = "m.lx"
    import path
  files:
    m.lx: "7"
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "2:7" }

- name: each link of a chain that is not a call is an error
  clauses: [syntax.arrow]
  source: |
    println(1->str,
      (2->str)->len)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: arrow-needs-call, at: "1" }
      - { code: arrow-needs-call, at: "2" }
      - { code: arrow-needs-call, at: "2" }
