# find, some and every.

- name: find in no items is nil
  clauses: [pipe.find]
  features: [pipes]
  source: |
    println([] |find: Lx.error("never"))
  expect:
    stdout: "nil\n"

- name: find in one item
  clauses: [pipe.find]
  features: [pipes]
  source: |
    println([4] |find: true, [4] |find: false)
  expect:
    stdout: "4 nil\n"

- name: find gives the first item that passes
  clauses: [pipe.find]
  features: [pipes]
  source: |
    println([1, 5, 7] |find: $item > 2 and 0, [1, 5, 7] |find: $item > 5, [1, 5] |find: nil)
  expect:
    stdout: "5 7 nil\n"

- name: find can give false
  clauses: [pipe.find]
  features: [pipes]
  source: |
    println([1, false, 2] |find: $item != 1)
  expect:
    stdout: "false\n"

- name: find stops at its item
  clauses: [pipe.short-circuit]
  features: [pipes]
  source: |
    println([1, 5, "not a number"] |find: $item > 2)
  expect:
    stdout: "5\n"

- name: find passes on an error of its predicate
  clauses: [pipe.error.predicate]
  features: [pipes]
  source: |
    [1, "a", 5] |find: $item > 2
  expect:
    outcome: runtime-error
    error: { code: bad-operand }

- name: find refuses a string
  clauses: [pipe.input.array]
  features: [pipes]
  source: |
    "" |find: true
  expect:
    outcome: runtime-error
    error: { code: bad-stage-input }

- name: some of no items is false
  clauses: [pipe.some]
  features: [pipes]
  source: |
    println([] |some: Lx.error("never"))
  expect:
    stdout: "false\n"

- name: some of one item gives a boolean
  clauses: [pipe.some]
  features: [pipes]
  source: |
    println([0] |some: $item, [nil] |some: $item, [nil] |some: true)
  expect:
    stdout: "true false true\n"

- name: some looks at every item
  clauses: [pipe.some]
  features: [pipes]
  source: |
    println([1, 2, 3] |some: $item == 3, [1, 2, 3] |some: $item == 4)
  expect:
    stdout: "true false\n"

- name: some stops at the first truthy value
  clauses: [pipe.short-circuit]
  features: [pipes]
  source: |
    println([1, 5, "not a number"] |some: $item > 2)
  expect:
    stdout: "true\n"

- name: some passes on an error of its predicate
  clauses: [pipe.error.predicate]
  features: [pipes]
  source: |
    [1, "a", 5] |some: $item > 2
  expect:
    outcome: runtime-error
    error: { code: bad-operand }

- name: some refuses a boolean
  clauses: [pipe.input.array]
  features: [pipes]
  source: |
    true |some: true
  expect:
    outcome: runtime-error
    error: { code: bad-stage-input }

- name: every of no items is true
  clauses: [pipe.every]
  features: [pipes]
  source: |
    println([] |every: Lx.error("never"))
  expect:
    stdout: "true\n"

- name: every of one item gives a boolean
  clauses: [pipe.every]
  features: [pipes]
  source: |
    println([0] |every: $item, [nil] |every: $item, [1] |every: false)
  expect:
    stdout: "true false false\n"

- name: every looks at every item
  clauses: [pipe.every]
  features: [pipes]
  source: |
    println([1, 2, 3] |every: $item < 3, [1, 2, 3] |every: $item < 4)
  expect:
    stdout: "false true\n"

- name: every stops at the first falsy value
  clauses: [pipe.short-circuit]
  features: [pipes]
  source: |
    println([1, 5, "not a number"] |every: $item < 2)
  expect:
    stdout: "false\n"

- name: every passes on an error of its predicate
  clauses: [pipe.error.predicate]
  features: [pipes]
  source: |
    [1, "a", 5] |every: $item < 2
  expect:
    outcome: runtime-error
    error: { code: bad-operand }

- name: every refuses an enum
  clauses: [pipe.input.array]
  features: [pipes]
  source: |
    enum { A } |every: true
  expect:
    outcome: runtime-error
    error: { code: bad-stage-input }
