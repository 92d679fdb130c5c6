# Stage variables: which are set, and who sees them.

- name: $last is the input in every kind
  clauses: [pipe.variable.last]
  features: [pipes]
  source: |
    let a = [1, 2]
    fn see(input) { print(input == a and "y" or "n") }
    a |: see($last); a |map: see($last); a |flatMap: see($last); a |filter: see($last)
    a |reduce: see($last); a |find: see($last); a |some: see($last); a |every: !see($last)
    a |unique: see($last); a |sort: see($last) or 0; a |groupBy: see($last) or 0
    a |window: see($last); a |chunk: see($last)
  expect:
    stdout: [{ repeat: 22, text: "y" }]

- name: $last is this stage's input and not the chain's
  clauses: [pipe.variable.last]
  features: [pipes]
  source: |
    println([1, 2] |map: $item * 10 |map: $last)
  expect:
    stdout: "[[10,20],[10,20]]\n"

- name: $index counts the items from 0 in every kind
  clauses: [pipe.variable.index]
  features: [pipes]
  source: |
    let a = [7, 7]
    a |map: print($index); a |flatMap: print($index); a |filter: print($index)
    a |find: print($index); a |some: print($index); a |every: !print($index)
    a |unique: print($index); a |sort: print($index) or 0; a |groupBy: print($index) or 0
  expect:
    stdout: [{ repeat: 9, text: "01" }]

- name: $index counts segments and not items
  clauses: [pipe.variable.index]
  features: [pipes]
  source: |
    println(range(5) |chunk: $index, range(5) |window(3): $index)
  expect:
    stdout: "[0,1,2] [0,1,2]\n"

- name: $index starts again in each stage
  clauses: [pipe.variable.index]
  features: [pipes]
  source: |
    println([5, 6, 7] |filter: $index > 0 |map: $index)
  expect:
    stdout: "[0,1]\n"

- name: the default kind has no $index
  clauses: [pipe.variable.own]
  features: [pipes]
  source: |
    [1] |: $index
  expect:
    outcome: runtime-error
    error: { code: unknown-stage-variable }

- name: map has no $acc
  clauses: [pipe.variable.own]
  features: [pipes]
  source: |
    [1, 2] |map: $acc
  expect:
    outcome: runtime-error
    error: { code: unknown-stage-variable }

- name: window has no $item
  clauses: [pipe.variable.own]
  features: [pipes]
  source: |
    [1, 2] |window: $item
  expect:
    outcome: runtime-error
    error: { code: unknown-stage-variable }

- name: chunk has no $window
  clauses: [pipe.variable.own]
  features: [pipes]
  source: |
    [1, 2] |chunk: $window
  expect:
    outcome: runtime-error
    error: { code: unknown-stage-variable }

- name: a stage variable outside any chain is an error at run time
  clauses: [pipe.variable.unknown]
  features: [pipes]
  source: |
    println("before")
    $last
  expect:
    outcome: runtime-error
    stdout: "before\n"
    error: { code: unknown-stage-variable, line: 2 }

- name: an unknown variable is an error even when its value is not used
  clauses: [pipe.variable.unknown]
  features: [pipes]
  source: |
    [1] |map: {
      $nothing
      1
    }
  expect:
    outcome: runtime-error
    error: { code: unknown-stage-variable, line: 2 }

- name: an unknown variable that is never read is no error
  clauses: [pipe.variable.unknown]
  features: [pipes]
  source: |
    println([] |map: $nothing, 1 |: $last or $nothing)
  expect:
    stdout: "[] 1\n"

- name: a stage variable is not an ordinary name
  clauses: [pipe.variable.unknown]
  features: [pipes]
  source: |
    let n = 1
    2 |: $n
  expect:
    outcome: runtime-error
    error: { code: unknown-stage-variable }

- name: a later stage does not see $item
  clauses: [pipe.variable.gone]
  features: [pipes]
  source: |
    [1] |map: $item |: $item
  expect:
    outcome: runtime-error
    error: { code: unknown-stage-variable }

- name: the variables are gone after the chain
  clauses: [pipe.variable.gone]
  features: [pipes]
  source: |
    [1] |map: $item;
    $item
  expect:
    outcome: runtime-error
    error: { code: unknown-stage-variable, line: 2 }

- name: the variables are gone after a caught error
  clauses: [pipe.variable.gone]
  features: [pipes]
  source: |
    Lx.pcall(fn() { [1] |map: Lx.error("stop") })
    1 |: $item
  expect:
    outcome: runtime-error
    error: { code: unknown-stage-variable, line: 2 }

- name: the outer variables are back after a caught inner error
  clauses: [pipe.variable.gone]
  features: [pipes]
  source: |
    println([1, 2] |map: {
      Lx.pcall(fn() { [8, 9] |map: Lx.error("stop") })
      $item * 10 + $index
    })
  expect:
    stdout: "[10,21]\n"

- name: a function from elsewhere does not see the variables
  clauses: [pipe.variable.lexical]
  features: [pipes]
  source: |
    fn peek() { $item }
    let r = [1] |map: peek()
  expect:
    outcome: runtime-error
    error: { code: unknown-stage-variable, line: 1 }

- name: a chain in a function from elsewhere does not see the variables
  clauses: [pipe.variable.lexical]
  features: [pipes]
  source: |
    fn peek() { 0 |: $item }
    let r = [1] |map: peek()
  expect:
    outcome: runtime-error
    error: { code: unknown-stage-variable, line: 1 }

- name: a module does not see the variables
  clauses: [pipe.variable.lexical]
  features: [pipes]
  source: |
    [1] |map: import "m.lx"
  files:
    m.lx: |
      $item
  expect:
    outcome: runtime-error
    error: { code: unknown-stage-variable, line: 1, file: m.lx }

- name: a closure keeps the values of its turn
  clauses: [pipe.variable.closure]
  features: [pipes]
  source: |
    let fs = ["a", "b"] |map: fn() { [$item, $index, len($last)] }
    println(fs[1](), fs[0]())
  expect:
    stdout: "[b,1,2] [a,0,2]\n"

- name: a closure keeps the accumulator of its turn
  clauses: [pipe.variable.closure]
  features: [pipes]
  source: |
    let f = [fn() { "a" }, "b", "c"] |reduce: fn() { $acc() + $item }
    println(f())
  expect:
    stdout: "abc\n"

- name: a closure ignores the stage that calls it
  clauses: [pipe.variable.closure]
  features: [pipes]
  source: |
    println([1, 2] |map: fn() { $item } |map: $item())
  expect:
    stdout: "[1,2]\n"

- name: a closure in a closure and a default value keep the variables
  clauses: [pipe.variable.closure]
  features: [pipes]
  source: |
    let f = 7 |: fn() { fn(a = $last) { a + $last } }
    println(f()())
  expect:
    stdout: "14\n"

- name: a chain in a closure sees the closure's turn
  clauses: [pipe.variable.closure, pipe.variable.nested]
  features: [pipes]
  source: |
    let fs = [1, 2] |map: fn() { 10 |: $last + $item }
    println(fs[0](), fs[1]())
  expect:
    stdout: "11 12\n"

- name: the default kind has no $item
  clauses: [pipe.variable.own]
  source: |
    println([1] |: $item)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: unknown-stage-variable }
