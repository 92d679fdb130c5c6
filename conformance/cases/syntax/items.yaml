# Items, their separators, and where one ends.

- name: an empty file is a program
  clauses: [syntax.items.separator]
  source: ""
  expect:
    stdout: ""

- name: a file of semicolons is a program
  clauses: [syntax.items.separator]
  source: |
    ;;;
  expect:
    stdout: ""

- name: items need no separator
  clauses: [syntax.items.separator]
  source: |
    println(1) println(2) println(3)
  expect:
    stdout: "1\n2\n3\n"

- name: semicolons can lead, repeat and trail
  clauses: [syntax.items.separator]
  source: |
    ;println(1);;; println(2);;
  expect:
    stdout: "1\n2\n"

- name: a block takes semicolons anywhere between its items
  clauses: [syntax.items.separator]
  source: |
    println({;}, {;1}, {1;}, {;;1;;2;;}, {1 2})
  expect:
    stdout: "nil 1 1 2 2\n"

- name: a semicolon cannot stand inside an expression
  clauses: [syntax.items.separator, syntax.error]
  source: |
    1 + ; 2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:4" }

- name: a semicolon cannot stand in parentheses
  clauses: [syntax.items.separator, syntax.group]
  source: |
    (1; 2)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:2" }

- name: a comma does not separate items
  clauses: [syntax.items.separator, syntax.error]
  source: |
    1, 2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:1" }

- name: a line that starts with a minus continues the item
  clauses: [syntax.items.greedy]
  source: |
    let a = 5
    -2
    println(a)
  expect:
    stdout: "3\n"

- name: a line that starts with a parenthesis continues the item
  clauses: [syntax.items.greedy]
  source: |
    let a = str
    (12)
    println(a)
  expect:
    stdout: "12\n"

- name: a line that starts with a bracket continues the item
  clauses: [syntax.items.greedy]
  source: |
    let a = [7, 8]
    [1]
    println(a)
  expect:
    stdout: "8\n"

- name: a line that starts with any other operator continues the item
  clauses: [syntax.items.greedy]
  source: |
    let a = .{n: 2}
      .n
      * 3
      == 6
      and "yes"
    println(a)
  expect:
    stdout: "yes\n"

- name: a semicolon stops an item from continuing
  clauses: [syntax.items.greedy]
  source: |
    let a = 5;
    -2;
    let b = [7, 8];
    [1];
    let c = 6;
    (1)
    println(a, b, c)
  expect:
    stdout: "5 [7,8] 6\n"

- name: a line that starts with a not is a new item
  clauses: [syntax.items.separator]
  source: |
    let a = 5
    !a
    println(a)
  expect:
    stdout: "5\n"

- name: a line that starts with a brace is a new item
  clauses: [syntax.items.separator]
  source: |
    let a = 5
    { 7 }
    println(a)
  expect:
    stdout: "5\n"

- name: a mistake in a function that is never called is rejected
  clauses: [syntax.error]
  source: |
    fn unused() { 1 + * 2 }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:18" }

- name: a mistake in a branch that is never taken is rejected
  clauses: [syntax.error]
  source: |
    if false { 1 + * 2 }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:15" }

- name: a stray closing brace is rejected
  clauses: [syntax.error]
  source: |
    println(1)
    }
    println(2)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "2:0" }

- name: a stray closing parenthesis is rejected
  clauses: [syntax.error]
  source: |
    println(1))
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:10" }

- name: a stray closing bracket is rejected
  clauses: [syntax.error]
  source: |
    ]
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:0" }

- name: a stray colon is rejected
  clauses: [syntax.error]
  source: |
    { 1: 2 }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:3" }

- name: a block that is never closed is rejected
  clauses: [syntax.error]
  source: |
    { println(1)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token }

- name: a call that is never closed is rejected
  clauses: [syntax.error]
  source: |
    println(1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token }

- name: an array that is never closed is rejected
  clauses: [syntax.error]
  source: |
    [1, 2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token }

- name: a map that is never closed is rejected
  clauses: [syntax.error]
  source: |
    .{a: 1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token }

- name: an enum that is never closed is rejected
  clauses: [syntax.error]
  source: |
    enum { A,
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token }

- name: parameters that are never closed are rejected
  clauses: [syntax.error]
  source: |
    fn f(a,
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token }

- name: an operator at the end of the file is rejected
  clauses: [syntax.error]
  source: |
    1 +
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token }

- name: an operator before a closing brace is rejected
  clauses: [syntax.error]
  source: |
    { 1 + }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:6" }

- name: brackets must match in kind
  clauses: [syntax.error]
  source: |
    [1, 2)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:5" }

- name: a binary operator cannot start an item
  clauses: [syntax.error]
  source: |
    * 2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:0" }
