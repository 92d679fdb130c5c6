# A tree as source. Most of these programs are already written as they print.

- name: a string has its escapes again
  clauses: [pipeline.tree.shown]
  features: [exact-pipeline]
  stop_after: parse
  source: |
    ["\"\\", "\n\r\t\e", "\q"]
  expect:
    tree:
      after: parse
      is: |
        ["\"\\", "\n\r\t\e", "q"]

- name: needless parentheses and semicolons go
  clauses: [pipeline.tree.shown]
  features: [exact-pipeline]
  stop_after: parse
  source: |
    ((a)) + (b * c); (-d) * (e.f);; g
  expect:
    tree:
      after: parse
      is: |
        a + b * c; -d * e.f g

- name: operators keep the parentheses that group them
  clauses: [pipeline.tree.shown]
  features: [exact-pipeline]
  stop_after: parse
  source: |
    [(a + b) * c, a - (b - c), (a or b) and c, -(a + b), (-a).b, (a->f()).b]
  expect:
    tree:
      after: parse
      is: |
        [(a + b) * c, a - (b - c), (a or b) and c, -(a + b), (-a).b, (a->f()).b]

- name: what extends to the right keeps its parentheses as an operand
  clauses: [pipeline.tree.shown]
  features: [exact-pipeline]
  stop_after: parse
  source: |
    [(a = 1) + 2, (let b = 1) + 2, ((c) => c)(1), (import "m.lx").d, fn() { 1 }(2)]
  expect:
    tree:
      after: parse
      is: |
        [(a = 1) + 2, (let b = 1) + 2, ((c) => c)(1), (import "m.lx").d, fn() { 1 }(2)]

- name: a semicolon stays before an item that could continue the last
  clauses: [pipeline.tree.shown]
  features: [exact-pipeline]
  stop_after: parse
  source: |
    a; (b + c) * d; [e]; -f
    g
  expect:
    tree:
      after: parse
      is: |
        a; (b + c) * d; [e]; -f
        g

- name: a function that is not hoisted keeps its parentheses
  clauses: [pipeline.tree.shown]
  features: [exact-pipeline]
  stop_after: parse
  source: |
    fn f() {};
    (fn g() {})
  expect:
    tree:
      after: parse
      is: |
        fn f() {};
        (fn g() {})

- name: a key that is no word keeps its brackets
  clauses: [pipeline.tree.shown]
  features: [exact-pipeline]
  stop_after: parse
  source: |
    .{ a: 1, if: 2, ["b c"]: 3, [d]: 4 }
  expect:
    tree:
      after: parse
      is: |
        .{a: 1, if: 2, ["b c"]: 3, [d]: 4}

- name: an enum shows the values that are not counted
  clauses: [pipeline.tree.shown]
  features: [exact-pipeline]
  stop_after: parse
  source: |
    enum { A, B = 1, C = 5, D }
  expect:
    tree:
      after: parse
      is: |
        enum {A, B, C = 5, D}

- name: an update that starts with a brace keeps its parentheses
  clauses: [pipeline.tree.shown]
  features: [exact-pipeline]
  stop_after: parse
  source: |
    for ; ; ({ a }) {}
  expect:
    tree:
      after: parse
      is: |
        for ; ; ({ a }) {}

- name: a chain keeps its parentheses as an operand and as a predicate
  clauses: [pipeline.tree.shown]
  features: [exact-pipeline]
  stop_after: parse
  source: |
    [(a |map: b) + 1, a |map: (b |map: c), a |map: (d = b |map: c), a |map: ((e) => e |map: c)]
  expect:
    tree:
      after: parse
      is: |
        [(a |map: b) + 1, a |map: (b |map: c), a |map: (d = b |map: c), a |map: ((e) => e |map: c)]

- name: a stage with no predicate is closed off from what follows
  clauses: [pipeline.tree.shown]
  features: [exact-pipeline]
  stop_after: parse
  source: |
    a |sort:;
    if (b |sort:) {}
  expect:
    tree:
      after: parse
      is: |
        a |sort:;
        if (b |sort:) {}

- name: a number is its shortest literal
  clauses: [pipeline.tree.shown]
  features: [exact-pipeline]
  stop_after: parse
  source: |
    [1.5, 007]
  expect:
    tree:
      after: parse
      is: |
        [1.5, 7]

- name: a chain in a header keeps its parentheses only in a predicate
  clauses: [pipeline.tree.shown, pipe.syntax.header]
  features: [exact-pipeline]
  stop_after: parse
  source: |
    [a |map: if (b |some: c) {}, a |map: for x in (b |map: c) {}, if (b |some: c) {}]
  expect:
    tree:
      after: parse
      is: |
        [a |map: if (b |some: c) {}, a |map: for x in (b |map: c) {}, if b |some: c {}]
