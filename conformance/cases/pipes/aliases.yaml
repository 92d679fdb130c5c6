# Aliases, and chains inside predicates.

- name: an alias is the stage's result and not its input
  clauses: [pipe.alias]
  features: [pipes]
  source: |
    println([1, 2] |map as $doubled: $item * 2 |: $doubled)
  expect:
    stdout: "[2,4]\n"

- name: an alias lasts through all later stages
  clauses: [pipe.alias]
  features: [pipes]
  source: |
    println([3, 1, 2] |sort as $all: |reduce as $sum: $acc + $item |: $last * 10 |: [$all, $sum, $last])
  expect:
    stdout: "[[1,2,3],6,60]\n"

- name: an alias is seen in every turn
  clauses: [pipe.alias]
  features: [pipes]
  source: |
    println(10 |as $n: |: [1, 2] |map: $item + $n)
  expect:
    stdout: "[11,12]\n"

- name: an alias can be nil
  clauses: [pipe.alias]
  features: [pipes]
  source: |
    println([] |find as $found: true |: [$found])
  expect:
    stdout: "[nil]\n"

- name: an alias on the last stage changes nothing
  clauses: [pipe.alias]
  features: [pipes]
  source: |
    println([1, 2, 3] |window(3) as $w: $window)
  expect:
    stdout: "[[1,2,3]]\n"

- name: an alias leaves the variable of that name alone
  clauses: [pipe.alias]
  features: [pipes]
  source: |
    let n = 1
    println(2 |as $n: |: [n, $n])
    println(n)
  expect:
    stdout: |
      [1,2]
      1

- name: an alias is not set in its own stage
  clauses: [pipe.alias.scope]
  features: [pipes]
  source: |
    [1] |map as $a: $a
  expect:
    outcome: runtime-error
    error: { code: unknown-stage-variable }

- name: an alias is not set in the next chain
  clauses: [pipe.alias.scope]
  features: [pipes]
  source: |
    1 |as $a: |: $a;
    2 |: $a
  expect:
    outcome: runtime-error
    error: { code: unknown-stage-variable, line: 2 }

- name: parentheses end an alias
  clauses: [pipe.alias.scope]
  features: [pipes]
  source: |
    (1 |as $a: $last) |: $a
  expect:
    outcome: runtime-error
    error: { code: unknown-stage-variable }

- name: an inner chain's alias is not set in the outer
  clauses: [pipe.alias.scope]
  features: [pipes]
  source: |
    1 |: (2 |as $a: $last) + $a
  expect:
    outcome: runtime-error
    error: { code: unknown-stage-variable }

- name: an alias is not left over from the chain's last evaluation
  clauses: [pipe.alias.scope]
  features: [pipes]
  source: |
    for again in [false, true] {
      println(1 |: again and $a |as $a: "set" |: $a)
    }
  expect:
    outcome: runtime-error
    stdout: "set\n"
    error: { code: unknown-stage-variable }

- name: the latest alias of a name wins
  clauses: [pipe.alias.again]
  features: [pipes]
  source: |
    println(1 |as $a: |as $a: $a + 1 |as $a: $a * 10 |: $a)
  expect:
    stdout: "20\n"

- name: a closure keeps the alias that came before it
  clauses: [pipe.alias.again, pipe.variable.closure]
  features: [pipes]
  source: |
    println(1 |as $a: |as $f: fn() { $a } |as $a: 2 |: [$f(), $a])
  expect:
    stdout: "[1,2]\n"

- name: a stage's own variables hide aliases
  clauses: [pipe.variable.nested]
  features: [pipes]
  source: |
    println([5] |as $item: |map: $item + 1 |: [$last, $item])
  expect:
    stdout: "[[6],[5]]\n"

- name: $last hides an alias of that name
  clauses: [pipe.variable.nested]
  features: [pipes]
  source: |
    println(1 |as $last: |: 2 |: $last)
  expect:
    stdout: "2\n"

- name: an inner stage's variables hide the outer ones while it runs
  clauses: [pipe.variable.nested]
  features: [pipes]
  source: |
    println([[1, 2], [3]] |map: [($item |map: $item * 10 + $index), $item, $index])
  expect:
    stdout: "[[[10,21],[1,2],0],[[30],[3],1]]\n"

- name: an inner stage sees the outer variables that it does not set
  clauses: [pipe.variable.nested]
  features: [pipes]
  source: |
    println([1, 2] |reduce: ([10, 20] |map: $item + $acc))
  expect:
    stdout: "[11,21]\n"

- name: an inner stage sees the outer chain's aliases
  clauses: [pipe.variable.nested]
  features: [pipes]
  source: |
    println(100 |as $base: |: [[1], [2]] |map: ($item |map: ($item |: $last + $base)))
  expect:
    stdout: "[[101],[102]]\n"

- name: an inner alias hides an outer stage's variable
  clauses: [pipe.variable.nested]
  features: [pipes]
  source: |
    println([1] |map: [(7 |as $item: $last + $item |: $item), $item])
  expect:
    stdout: "[[8,1]]\n"

- name: an inner alias hides an outer alias only inside
  clauses: [pipe.variable.nested]
  features: [pipes]
  source: |
    println(1 |as $a: |: (2 |as $a: |: $a) |: [$last, $a])
  expect:
    stdout: "[2,1]\n"
