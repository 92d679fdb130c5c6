# Heads, precedence, and the bitwise operator beside a stage.

- name: a head needs no white space
  clauses: [pipe.syntax.head]
  features: [pipes]
  source: |
    println([1,2]|map:$item*2|filter:$item>2)
  expect:
    stdout: "[4]\n"

- name: white space and comments can lie inside a head
  clauses: [pipe.syntax.head]
  features: [pipes]
  source: |
    println([1, 2, 3]
      | window ( 2 ) // pairs
        as $pairs : $window
      | : len($pairs))
  expect:
    stdout: "2\n"

- name: a kind is not looked up as a variable
  clauses: [pipe.syntax.head]
  features: [pipes]
  source: |
    let filter = 4
    println([1, 2] |filter: $item < filter - 2)
  expect:
    stdout: "[1]\n"

- name: the default kind can have an alias
  clauses: [pipe.syntax.head]
  features: [pipes]
  source: |
    println(1 |as $a: $last + 1 |: $a * 10)
  expect:
    stdout: "20\n"

- name: as is an ordinary name
  clauses: [pipe.syntax.head, pipe.syntax.bitwise]
  features: [pipes]
  source: |
    let as = 2
    println(1 | as |: $last + as)
  expect:
    stdout: "5\n"

- name: a bitwise or can be the input
  clauses: [pipe.syntax.bitwise]
  features: [pipes]
  source: |
    println(1 | 2 |: $last * 10)
  expect:
    stdout: "30\n"

- name: a bitwise or can be in a predicate
  clauses: [pipe.syntax.bitwise]
  features: [pipes]
  source: |
    println([1, 2] |map: $item | 4 |map: 8 |$item)
  expect:
    stdout: "[13,14]\n"

- name: a kind's name without a colon is an operand
  clauses: [pipe.syntax.bitwise]
  features: [pipes]
  source: |
    let filter = 4
    fn window(n) { n * 8 }
    println(1 |filter, 1 |window(2), 1 |filter |: $last)
  expect:
    stdout: "5 17 5\n"

- name: a colon later in a map literal does not make a head
  clauses: [pipe.syntax.bitwise]
  features: [pipes]
  source: |
    let b = 2
    println(.{ [1 | b]: 4 | b }, .{ x: 1 | b, y: 0 }.x)
  expect:
    stdout: ".{3:6} 3\n"

- name: a chain binds more loosely than or
  clauses: [pipe.syntax.precedence]
  features: [pipes]
  source: |
    println(1 or 2 |: $last * 10, nil and 1 |: [$last])
  expect:
    stdout: "10 [nil]\n"

- name: a chain binds more tightly than assignment and let
  clauses: [pipe.syntax.precedence]
  features: [pipes]
  source: |
    let a = 1 |: $last + 1
    let b
    b = 5 |: $last + 1
    println(a, b)
  expect:
    stdout: "2 6\n"

- name: a lambda's body takes a whole chain
  clauses: [pipe.syntax.precedence]
  features: [pipes]
  source: |
    let double = xs => xs |map: $item * 2
    println(double([1, 2]))
  expect:
    stdout: "[2,4]\n"

- name: a predicate takes every operator
  clauses: [pipe.syntax.predicate]
  features: [pipes]
  source: |
    println([nil, 1] |map: $item and $item + 1 or "none")
  expect:
    stdout: "[none,2]\n"

- name: an arrow or an index after a predicate belongs to it
  clauses: [pipe.syntax.predicate]
  features: [pipes]
  source: |
    println(["ab", "c"] |map: $item->len(), ["ab", "c"] |map: $item[0])
  expect:
    stdout: "[2,1] [a,c]\n"

- name: parentheses end a chain
  clauses: [pipe.syntax.predicate]
  features: [pipes]
  source: |
    println(([1, 2] |map: $item * 2)[1] + 1)
  expect:
    stdout: "5\n"

- name: an assignment in a predicate ends at the next head
  clauses: [pipe.syntax.predicate]
  features: [pipes]
  source: |
    let n = 0
    println([1, 2] |map: n = n + $item |: len($last))
    println(n)
  expect:
    stdout: |
      2
      3

- name: a lambda in a predicate ends at the next head
  clauses: [pipe.syntax.predicate]
  features: [pipes]
  source: |
    println(1 |: x => x + $last |: $last(10))
  expect:
    stdout: "11\n"

- name: without brackets a head continues the outer chain
  clauses: [pipe.syntax.predicate]
  features: [pipes]
  source: |
    println([[1], [2, 3]] |map: $item |map: len($item))
  expect:
    stdout: "[1,2]\n"

- name: any brackets start a chain of their own
  clauses: [pipe.syntax.predicate]
  features: [pipes]
  source: |
    println(1 |: [2 |: $last, str(3 |: $last), { 4 |: $last }, .{ k: 5 |: $last }, $last] |: $last)
  expect:
    stdout: "[2,3,4,.{k:5},1]\n"

- name: a predicate is absent before a head, a comma, a bracket or a semicolon
  clauses: [pipe.syntax.predicate]
  features: [pipes]
  source: |
    let a = [2, 1] |sort:;
    println(a, [2, 1, 2] |unique: |sort:, [3 |:], { 4 |: })
  expect:
    stdout: "[1,2] [1,2] [3] 4\n"

- name: a predicate can start on the next line
  clauses: [pipe.syntax.predicate]
  features: [pipes]
  source: |
    let a = [1, 2] |sort:
    -$item
    println(a)
  expect:
    stdout: "[2,1]\n"

- name: a chain can be a condition or a sequence
  clauses: [pipe.syntax.predicate]
  features: [pipes]
  source: |
    if [1, 2] |some: $item > 1 { println("yes") }
    for x in [1, 2] |map: $item * 2 { println(x) }
  expect:
    stdout: |
      yes
      2
      4

- name: a dollar sign needs a name
  clauses: [pipe.syntax.variable]
  features: [pipes]
  source: |
    1 |: $
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-character, at: "1:5" }

- name: a stage variable cannot be assigned
  clauses: [pipe.syntax.variable]
  features: [pipes]
  source: |
    [1] |map: $item = 2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: invalid-assignment-target, at: "1:16" }

- name: a stage variable cannot be declared
  clauses: [pipe.syntax.variable]
  features: [pipes]
  source: |
    let $item
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:4" }

- name: a condition in a predicate cannot hold a bare chain
  clauses: [pipe.syntax.header, pipe.syntax.predicate]
  features: [pipes]
  source: |
    [] |map: if [] |map: nil {}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:15" }

- name: a sequence in a predicate cannot hold a bare chain
  clauses: [pipe.syntax.header]
  features: [pipes]
  source: |
    [] |map: for x in [] |map: nil {}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:21" }

- name: the condition of a loop in a predicate cannot hold a bare chain
  clauses: [pipe.syntax.header]
  features: [pipes]
  source: |
    [] |map: collect [] |some: nil {}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:20" }

- name: brackets let a header in a predicate hold a chain
  clauses: [pipe.syntax.header]
  features: [pipes]
  source: |
    println([[1, -2], [3]] |map: if ($item |some: $item < 0) { 0 } else { 1 })
    println([[1, 2]] |map: { collect x in $item |map: $item * 2 { x + 1 } })
  expect:
    stdout: "[0,1]\n[[3,5]]\n"

- name: a space cannot follow a dollar sign
  clauses: [pipe.syntax.variable]
  source: |
    1 |: $ last
  expect:
    outcome: compile-error
    diagnostics: [{ code: unexpected-character, at: "1:5" }]
