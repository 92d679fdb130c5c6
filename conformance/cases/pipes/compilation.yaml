# What stages compile to, and what the passes do with predicates.

- name: each stage is one pipe instruction
  clauses: [pipe.code.stage, pipe.code.chain]
  features: [pipes]
  source: |
    [1, 2] |map: $item * 2 |filter: $item > 3
  expect:
    instructions:
      - are: [nil, constant, constant, array 2, pipe, pipe, nip, return]

- name: an alias, a size, an absent predicate or an unknown kind adds no instruction
  clauses: [pipe.code.stage]
  features: [pipes]
  source: |
    fn f(items) { items |window(3) as $w: $window |unique: |: |shuffle: $w }
  expect:
    instructions:
      - { of: fn f, are: [nil, get-local 1, pipe, pipe, pipe, pipe, nip, return] }

- name: a predicate's instructions are not its function's
  clauses: [pipe.code.block]
  features: [pipes]
  source: |
    fn f(items) { items |map: str($item * 2) }
  expect:
    instructions:
      - { of: fn f, contain: [pipe], lack: [binary, call, closure, stage-variable] }

- name: a nested chain lies in its predicate's block
  clauses: [pipe.code.block]
  features: [pipes]
  source: |
    fn f(rows) { rows |map: ($item |map: $item |sort:) }
  expect:
    instructions:
      - { of: fn f, are: [nil, get-local 1, pipe, nip, return] }

- name: a block has no chunk
  clauses: [pipe.code.block]
  features: [pipes]
  source: |
    println([[1], [2]] |map: ($item |map: $item + 1) |flatMap: $item)
  expect:
    stdout: "[2,3]\n"
    chunks: [module main.lx]

- name: a function in a predicate belongs to the pool of the function around it
  clauses: [pipe.code.block, pipe.code.order]
  features: [pipes]
  source: |
    fn outer() { 1 |: fn inside() { fn deepest() {} } }
    fn later() { fn sibling() {} }
  expect:
    chunks: [module main.lx, fn outer, fn later, fn inside, fn sibling, fn deepest]

- name: functions before, inside and after predicates keep the order of the text
  clauses: [pipe.code.order]
  features: [pipes]
  source: |
    let all = [fn a() { 1 }] |: push($last, fn b() { 2 }) |: ($last |: push($last, fn c() { 3 }))
    push(all, fn d() { 4 })
    println(all |map: $item())
  expect:
    stdout: "[1,2,3,4]\n"
    chunks: [module main.lx, fn a, fn b, fn c, fn d]

- name: a function is one chunk however many turns make it
  clauses: [pipe.code.order]
  features: [pipes]
  source: |
    println(len([1, 2, 3] |map: fn made() { $item }))
  expect:
    stdout: "3\n"
    chunks: [module main.lx, fn made]

- name: an import in a predicate takes its place in the order
  clauses: [pipe.code.order]
  features: [pipes]
  source: |
    let scaled = [1, 2] |map: $item * (import "m.lx")
    fn after() {}
    println(scaled, import "m.lx")
  files:
    m.lx: |
      10
  expect:
    stdout: "[10,20] 10\n"
    chunks: [module main.lx, module m.lx, fn after, ref 1]

- name: the temporaries of a predicate are declared inside it
  clauses: [pipe.code.anf]
  features: [pipes]
  source: |
    fn f(items, n) { items |map: n * 2 + 1 }
  expect:
    tree:
      after: anf
      is: "fn f(items, n) { items |map: (let %1 = n * 2; %1 + 1) }"

- name: a chain that is an operand is lifted whole
  clauses: [pipe.code.anf]
  features: [pipes]
  source: |
    fn f(items, n) { [items |map: [-n]] }
  expect:
    tree:
      after: anf
      is: "fn f(items, n) { (let %2 = items |map: (let %1 = -n; [%1]); [%2]) }"

- name: work that is the same in every turn is still done in each, and never for no items
  clauses: [pipe.code.anf]
  features: [pipes]
  source: |
    fn one() {
      print("call ")
      1
    }
    println([] |map: one() + $item, [1, 2] |map: one() + $item)
  expect:
    stdout: "call call [] [2,3]\n"
