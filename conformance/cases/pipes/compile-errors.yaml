# Stages that are rejected before the program runs.

- name: map needs a predicate
  clauses: [pipe.predicate.required]
  features: [pipes]
  source: |
    [] |map:
  expect:
    outcome: compile-error
    diagnostics:
      - { code: missing-predicate, at: "1:3" }

- name: flatMap needs a predicate
  clauses: [pipe.predicate.required]
  features: [pipes]
  source: |
    [] |flatMap:
  expect:
    outcome: compile-error
    diagnostics:
      - { code: missing-predicate, at: "1:3" }

- name: filter needs a predicate
  clauses: [pipe.predicate.required]
  features: [pipes]
  source: |
    [] |filter: |: $last
  expect:
    outcome: compile-error
    diagnostics:
      - { code: missing-predicate, at: "1:3" }

- name: reduce needs a predicate
  clauses: [pipe.predicate.required]
  features: [pipes]
  source: |
    [] |sort: |reduce:
  expect:
    outcome: compile-error
    diagnostics:
      - { code: missing-predicate, at: "1:10" }

- name: find needs a predicate
  clauses: [pipe.predicate.required]
  features: [pipes]
  source: |
    [] |find:
  expect:
    outcome: compile-error
    diagnostics:
      - { code: missing-predicate, at: "1:3" }

- name: some needs a predicate
  clauses: [pipe.predicate.required]
  features: [pipes]
  source: |
    [] |some:
  expect:
    outcome: compile-error
    diagnostics:
      - { code: missing-predicate, at: "1:3" }

- name: every needs a predicate
  clauses: [pipe.predicate.required]
  features: [pipes]
  source: |
    [] |every:
  expect:
    outcome: compile-error
    diagnostics:
      - { code: missing-predicate, at: "1:3" }

- name: groupBy needs a predicate
  clauses: [pipe.predicate.required]
  features: [pipes]
  source: |
    [] |groupBy:
  expect:
    outcome: compile-error
    diagnostics:
      - { code: missing-predicate, at: "1:3" }

- name: window needs a predicate
  clauses: [pipe.predicate.required]
  features: [pipes]
  source: |
    [] |window(2):
  expect:
    outcome: compile-error
    diagnostics:
      - { code: missing-predicate, at: "1:3" }

- name: chunk needs a predicate
  clauses: [pipe.predicate.required]
  features: [pipes]
  source: |
    [] |chunk as $c:
  expect:
    outcome: compile-error
    diagnostics:
      - { code: missing-predicate, at: "1:3" }

- name: a size cannot be zero
  clauses: [pipe.size.valid]
  features: [pipes]
  source: |
    [] |chunk(0): $chunk
  expect:
    outcome: compile-error
    diagnostics:
      - { code: invalid-stage-size }

- name: a size cannot be a fraction
  clauses: [pipe.size.valid]
  features: [pipes]
  source: |
    [] |window(1.5): $window
  expect:
    outcome: compile-error
    diagnostics:
      - { code: invalid-stage-size }

- name: a whole size can be written with a point
  clauses: [pipe.size.valid]
  features: [pipes]
  source: |
    println([1, 2, 3] |chunk(3.0): $chunk)
  expect:
    stdout: "[[1,2,3]]\n"

- name: map takes no size
  clauses: [pipe.size.unexpected]
  features: [pipes]
  source: |
    [] |map(2): $item
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-stage-size, at: "1:3" }

- name: sort takes no size
  clauses: [pipe.size.unexpected]
  features: [pipes]
  source: |
    [] |sort(1):
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-stage-size, at: "1:3" }

- name: return cannot leave a predicate
  clauses: [pipe.predicate.jump]
  features: [pipes]
  source: |
    fn f() { [1] |map: { return 1 } }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: jump-crosses-predicate, at: "1:21" }

- name: break cannot leave a predicate
  clauses: [pipe.predicate.jump]
  features: [pipes]
  source: |
    for true { 1 |: { break } }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: jump-crosses-predicate, at: "1:18" }

- name: continue cannot leave a predicate
  clauses: [pipe.predicate.jump]
  features: [pipes]
  source: |
    for x in [] { 1 |: { continue } }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: jump-crosses-predicate, at: "1:21" }

- name: return cannot leave a predicate from a loop inside it
  clauses: [pipe.predicate.jump]
  features: [pipes]
  source: |
    fn f() { 1 |: for true { return 1 } }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: jump-crosses-predicate, at: "1:25" }

- name: a name declared in a predicate is not visible after it
  clauses: [pipe.predicate.scope]
  features: [pipes]
  source: |
    1 |: let inner = $last;
    inner
  expect:
    outcome: compile-error
    diagnostics:
      - { code: undefined-name, at: "2:0" }

- name: a stage with a size and no predicate gets both errors
  clauses: [pipe.size.and-predicate]
  features: [pipes]
  source: |
    [] |map(2):
  expect:
    outcome: compile-error
    diagnostics:
      - { code: missing-predicate, at: "1:3" }
      - { code: unexpected-stage-size, at: "1:3" }

- name: a break in a predicate with no loop anywhere is outside a loop
  clauses: [pipe.predicate.jump.no-loop]
  features: [pipes]
  source: |
    [] |map: { break }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: jump-outside-loop, at: "1:11" }

- name: a loop outside the function does not count for a predicate
  clauses: [pipe.predicate.jump.no-loop]
  features: [pipes]
  source: |
    for false { fn() { 1 |: { continue } } }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: jump-outside-loop, at: "1:26" }

- name: a loop outside two predicates makes a break cross them
  clauses: [pipe.predicate.jump, pipe.predicate.jump.no-loop]
  features: [pipes]
  source: |
    for false { 1 |: (2 |: { break }) }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: jump-crosses-predicate, at: "1:25" }

- name: a return at the top level crosses a predicate too
  clauses: [pipe.predicate.jump.no-loop]
  features: [pipes]
  source: |
    1 |: return 2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: jump-crosses-predicate, at: "1:5" }
