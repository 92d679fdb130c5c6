- name: the parse tree keeps an arrow
  clauses: [pipeline.parse.sugar]
  features: [exact-pipeline]
  stop_after: parse
  source: x->f(1)
  expect:
    tree:
      after: parse
      outline: |
        Block
          Arrow
            Name x
            Call
              Name f
              Number 1

- name: the parse tree keeps for-in, patterns, defaults and lambdas
  clauses: [pipeline.parse.sugar]
  features: [exact-pipeline]
  stop_after: parse
  source: "for x, i in xs { let .{a, k: b} = (y = 1) => y }"
  expect:
    tree: { after: parse, is: "for x, i in xs { let .{a, k: b} = (y = 1) => y }" }

- name: parse accepts misplaced jumps
  clauses: [pipeline.parse.syntax-only]
  stop_after: parse
  source: break; continue; return 1; fn f() { return 1; 2 }
  expect:
    diagnostics: []

- name: parse accepts bad names, a missing import and an arrow without a call
  clauses: [pipeline.parse.syntax-only]
  stop_after: parse
  source: |
    let a = a; let a = _; fn f(p, p) { missing = len = 1 }
    import "nowhere.lx"
    1->2
  expect:
    diagnostics: []

- name: an arrow's input becomes the first argument
  clauses: [pipeline.lower.arrow]
  features: [exact-pipeline]
  stop_after: lower
  source: x->f(a, b)
  expect:
    tree: { after: lower, is: "f(x, a, b)" }

- name: a chain of arrows becomes nested calls
  clauses: [pipeline.lower.arrow]
  features: [exact-pipeline]
  stop_after: lower
  source: x->a()->b()->c()
  expect:
    tree: { after: lower, is: "c(b(a(x)))" }

- name: arrows are lowered in callees, arguments and functions
  clauses: [pipeline.lower.arrow]
  features: [exact-pipeline]
  stop_after: lower
  source: x->m.f(y->g())(fn() { z->h() })
  expect:
    tree: { after: lower, is: "m.f(g(y))(x, fn() { h(z) })" }

- name: a for-in loop becomes a counting loop
  clauses: [pipeline.lower.for-in]
  features: [exact-pipeline]
  stop_after: lower
  source: for x, i in xs { f(x) }
  expect:
    tree:
      after: lower
      is: |
        {
          let %1 = xs
          let %2 = %length(%1)
          for let %3 = 0; %3 < %2; %3 = %3 + 1 { let x = %1[%3] let i = %3 f(x) }
        }

- name: an empty collect gathers nil
  clauses: [pipeline.lower.for-in]
  features: [exact-pipeline]
  stop_after: lower
  source: collect x in xs {}
  expect:
    tree:
      after: lower
      is: |
        {
          let %1 = xs
          let %2 = %length(%1)
          collect let %3 = 0; %3 < %2; %3 = %3 + 1 { let x = %1[%3] nil }
        }

- name: a pattern becomes one temporary and a let for each binding
  clauses: [pipeline.lower.pattern]
  features: [exact-pipeline]
  stop_after: lower
  source: "let .{ a, k: b } = f()"
  expect:
    tree: { after: lower, is: "(let %1 = f(); let a = %1.a; let b = %1.k)" }

- name: defaults become tests before the body
  clauses: [pipeline.lower.default]
  features: [exact-pipeline]
  stop_after: lower
  source: fn f(a = 1, b, c = a) { b }
  expect:
    tree: { after: lower, is: "fn f(a, b, c) (if a == nil { a = 1 }; if c == nil { c = a }; { b })" }

- name: a lambda becomes a function with a block
  clauses: [pipeline.lower.lambda]
  features: [exact-pipeline]
  stop_after: lower
  source: f(x => x + 1, (a, b) => { a })
  expect:
    tree: { after: lower, is: "f(fn(x) { x + 1 }, fn(a, b) { a })" }

- name: hoisted functions stay where they are written
  clauses: [pipeline.lower.rest]
  features: [exact-pipeline]
  stop_after: lower
  source: |
    let a = 1
    fn g() { f() }
    a = 2
    fn f() { a }
  expect:
    tree: { after: lower, is: "let a = 1 fn g() { f() } a = 2 fn f() { a }" }

- name: lower neither folds constants nor drops dead code
  clauses: [pipeline.lower.rest]
  features: [exact-pipeline]
  stop_after: lower
  source: if false { 1 + 2 } else { a and !b }
  expect:
    tree: { after: lower, is: "if false { 1 + 2 } else { a and !b }" }

- name: the call that an arrow becomes has the arrow's line
  clauses: [pipeline.node.span]
  source: |
    let f = nil
    1
      ->f()
  expect:
    outcome: runtime-error
    error: { code: not-callable, line: 2 }

- name: the measuring that a for-in loop becomes has the loop's line
  clauses: [pipeline.node.span]
  source: |
    let n = 1
    for x in n {
      x
    }
  expect:
    outcome: runtime-error
    error: { code: not-iterable, line: 2 }

- name: an operand that becomes a temporary keeps its own line
  clauses: [pipeline.node.span]
  source: |
    println(
      1,
      2 + nil
    )
  expect:
    outcome: runtime-error
    error: { code: bad-operand, line: 3 }
