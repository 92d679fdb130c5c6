- name: resolve leaves the tree as lower made it
  clauses: [pipeline.resolve.tree]
  features: [exact-pipeline]
  flags: [no-anf, no-anf-inline, validate-passes]
  source: |
    let m = import "m.lx"
    fn f() { m->str() }
  files:
    m.lx: "1"
  expect:
    tree: { after: resolve, is: 'let m = import "m.lx" fn f() { str(m) }' }

- name: a name is local, an upvalue or a builtin
  clauses: [pipeline.resolve.kind]
  source: |
    let a = 1
    fn f(p) { len([a, p]) }
    a
  expect:
    bindings:
      - { at: "2:10", kind: builtin }
      - { at: "2:15", kind: upvalue }
      - { at: "2:18", kind: local }
      - { at: "3:0", kind: local }

- name: a declaration hides a builtin, and a block is no function
  clauses: [pipeline.resolve.kind]
  source: |
    let len = 1
    { { len } }
  expect:
    bindings: [{ at: "2:4", kind: local }]

- name: in compat an unknown name is bound to nothing
  clauses: [pipeline.resolve.kind]
  features: [exact-pipeline]
  dialect: compat
  source: false and missing
  expect:
    bindings: [{ at: "1:10", kind: undefined }]

- name: a function's own name is local, and its sibling an upvalue
  clauses: [pipeline.resolve.kind, pipeline.resolve.declaration]
  source: |
    fn f() { [f, g] }
    fn g() {}
  expect:
    bindings:
      - { at: "1:10", kind: local, declared: "1:3" }
      - { at: "1:13", kind: upvalue, declared: "2:3" }

- name: a use leads to the innermost declaration
  clauses: [pipeline.resolve.declaration]
  source: |
    let a = 1
    { let a = 2; a }
    a
  expect:
    bindings:
      - { at: "2:13", kind: local, declared: "2:6" }
      - { at: "3:0", kind: local, declared: "1:4" }

- name: a use leads to the name in a pattern, a loop header or a parameter list
  clauses: [pipeline.resolve.declaration]
  source: |
    let .{ k: b } = .{}
    for x, i in [] { [b, x, i] }
    fn f(p = 1) { p }
  expect:
    bindings:
      - { at: "2:18", kind: local, declared: "1:10" }
      - { at: "2:21", kind: local, declared: "2:4" }
      - { at: "2:24", kind: local, declared: "2:7" }
      - { at: "3:14", kind: local, declared: "3:5" }

- name: slots go to the function, its parameters and its variables
  clauses: [pipeline.resolve.slots]
  features: [exact-pipeline]
  source: |
    fn f(a, b) {
      let c = 1;
      [f, a, b, c]
    }
  expect:
    bindings:
      - { at: "3:3", kind: local, slot: 0 }
      - { at: "3:6", kind: local, slot: 1 }
      - { at: "3:9", kind: local, slot: 2 }
      - { at: "3:12", kind: local, slot: 3 }

- name: the slot of a scope that has ended is not used again
  clauses: [pipeline.resolve.slots]
  features: [exact-pipeline]
  source: |
    { let a = 1; a }
    { let b = 2; b }
  expect:
    bindings:
      - { at: "1:13", kind: local, slot: 1 }
      - { at: "2:13", kind: local, slot: 2 }

- name: a variable takes its slot before those in its initializer
  clauses: [pipeline.resolve.slots]
  features: [exact-pipeline]
  source: |
    let a = { let b = 1; b }
    a
  expect:
    bindings:
      - { at: "1:21", kind: local, slot: 2 }
      - { at: "2:0", kind: local, slot: 1 }

- name: hoisted functions take the first slots of their block
  clauses: [pipeline.resolve.hoisted]
  features: [exact-pipeline]
  source: |
    let a = 1
    fn f() {}
    let b = 2
    fn g() {};
    [a, f, b, g]
  expect:
    bindings:
      - { at: "5:1", kind: local, slot: 3 }
      - { at: "5:4", kind: local, slot: 1 }
      - { at: "5:7", kind: local, slot: 4 }
      - { at: "5:10", kind: local, slot: 2 }

- name: upvalues are numbered by first use, once each
  clauses: [pipeline.resolve.upvalues]
  features: [exact-pipeline]
  source: |
    let a = 1
    let b = 2
    fn f() { [b, a, b] }
  expect:
    bindings:
      - { at: "3:10", kind: upvalue, slot: 0 }
      - { at: "3:13", kind: upvalue, slot: 1 }
      - { at: "3:16", kind: upvalue, slot: 0 }

- name: a function in between has an upvalue for what it only passes on
  clauses: [pipeline.resolve.upvalues]
  features: [exact-pipeline]
  source: |
    let a = 1
    let b = 2
    fn f() { fn g() { b }; a }
  expect:
    bindings:
      - { at: "3:18", kind: upvalue, slot: 0 }
      - { at: "3:23", kind: upvalue, slot: 1 }

- name: an import keeps its path as it is written
  clauses: [pipeline.resolve.tree]
  features: [exact-pipeline]
  source: import "./m.lx"
  files:
    m.lx: "1"
  expect:
    tree: { after: resolve, is: 'import "./m.lx"' }

- name: variables take their slots in the order of their declarations
  clauses: [pipeline.resolve.slots]
  features: [exact-pipeline]
  source: |
    let c = 1
    let a = 2
    let b = 3;
    [a, b, c]
  expect:
    bindings:
      - { at: "4:1", kind: local, slot: 2 }
      - { at: "4:4", kind: local, slot: 3 }
      - { at: "4:7", kind: local, slot: 1 }
