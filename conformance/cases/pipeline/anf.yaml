- name: an operation on atoms stays as it is
  clauses: [pipeline.anf.operands]
  features: [exact-pipeline]
  stop_after: anf
  source: f(x, 1, "s", nil)
  expect:
    tree: { after: anf, is: 'f(x, 1, "s", nil)' }

- name: nested operators get temporaries from left to right
  clauses: [pipeline.anf.operands]
  features: [exact-pipeline]
  stop_after: anf
  source: (a + b) * -c
  expect:
    tree: { after: anf, is: "(let %1 = a + b; let %2 = -c; %1 * %2)" }

- name: literals of containers, fields and indices are operations
  clauses: [pipeline.anf.operands]
  features: [exact-pipeline]
  stop_after: anf
  source: "[a.b, .{ k: c[0] }]"
  expect:
    tree: { after: anf, is: "(let %1 = a.b; let %2 = c[0]; let %3 = .{k: %2}; [%1, %3])" }

- name: a store has three operands
  clauses: [pipeline.anf.operands]
  features: [exact-pipeline]
  stop_after: anf
  source: f()[g()] = h()
  expect:
    tree: { after: anf, is: "(let %1 = f(); let %2 = g(); let %3 = h(); %1[%2] = %3)" }

- name: a name before a call is read first
  clauses: [pipeline.anf.reads, pipeline.anf.operands]
  features: [exact-pipeline]
  stop_after: anf
  source: x + f(y * 2)
  expect:
    tree: { after: anf, is: "(let %1 = x; let %2 = f; let %3 = y * 2; let %4 = %2(%3); %1 + %4)" }

- name: a name after the last call needs no temporary, nor does a literal
  clauses: [pipeline.anf.reads]
  features: [exact-pipeline]
  stop_after: anf
  source: "[1, x, f(), y]"
  expect:
    tree: { after: anf, is: "(let %1 = x; let %2 = f(); [1, %1, %2, y])" }

- name: temporaries stay on their side of and
  clauses: [pipeline.anf.place]
  features: [exact-pipeline]
  stop_after: anf
  source: -f() and -g()
  expect:
    tree: { after: anf, is: "(let %1 = f(); -%1) and (let %2 = g(); -%2)" }

- name: temporaries stay in their initializer
  clauses: [pipeline.anf.place]
  features: [exact-pipeline]
  stop_after: anf
  source: let a = -f()
  expect:
    tree: { after: anf, is: "let a = (let %1 = f(); -%1)" }

- name: temporaries stay in a loop's condition and in its body
  clauses: [pipeline.anf.place]
  features: [exact-pipeline]
  stop_after: anf
  source: for f() < 3 { -g() }
  expect:
    tree: { after: anf, is: "for (let %1 = f(); %1 < 3) { (let %2 = g(); -%2) }" }

- name: temporaries stay in their branch
  clauses: [pipeline.anf.place]
  features: [exact-pipeline]
  stop_after: anf
  source: 1 + if c { -f() }
  expect:
    tree: { after: anf, is: "(let %2 = if c { (let %1 = f(); -%1) }; 1 + %2)" }

- name: inlining undoes the temporaries of anf
  clauses: [pipeline.inline.temporaries]
  features: [exact-pipeline]
  source: |
    let x = "a"
    println(x + str(len(x) * 2), [x, -len(x)])
  expect:
    stdout: "a2 [a,-1]\n"
    tree: { after: anf-inline, is: 'let x = "a" println(x + str(len(x) * 2), [x, -len(x)])' }

- name: inlining keeps a read before the assignment that follows it
  clauses: [pipeline.inline.temporaries]
  features: [exact-pipeline]
  source: |
    let x = 1
    println(x, x = 2, x)
  expect:
    stdout: "1 2 2\n"
    tree: { after: anf-inline, is: "let x = 1 println(x, x = 2, x)" }

- name: a variable of the program is not inlined, though it is read once
  clauses: [pipeline.inline.variables]
  features: [exact-pipeline]
  source: let a = 1 + 2; println(a)
  expect:
    tree: { after: anf-inline, is: "let a = 1 + 2 println(a)" }

- name: a temporary that is read twice stays
  clauses: [pipeline.inline.variables]
  features: [exact-pipeline]
  source: "let .{ floor, sqrt } = Math"
  expect:
    tree: { after: anf-inline, is: "(let %1 = Math; let floor = %1.floor; let sqrt = %1.sqrt)" }

- name: a variable keeps the slot that it got behind an inlined temporary
  clauses: [pipeline.inline.tables]
  features: [exact-pipeline]
  source: |
    let a = -len("x")
    let b = a
    b
  expect:
    bindings:
      - { at: "2:8", kind: local, slot: 1 }
      - { at: "3:0", kind: local, slot: 3 }
    instructions:
      - contain: [set-local 1, get-local 1, set-local 3, get-local 3]
        lack: [set-local 2]
