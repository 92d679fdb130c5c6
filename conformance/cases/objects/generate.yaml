- name: operands come before their instruction
  clauses: [bytecode.generate.order]
  source: -(1 + 2) * 3
  expect:
    instructions:
      - are: [constant, constant, binary +, unary -, constant, binary *, return]

- name: a callee comes before its arguments
  clauses: [bytecode.generate.order]
  source: len([true, nil])
  expect:
    instructions:
      - are: [get-global, "true", nil, array 2, call 1, return]

- name: each item but the last is popped
  clauses: [bytecode.generate.order]
  source: "true; false; nil"
  expect:
    instructions:
      - are: ["true", pop 1, "false", pop 1, nil, return]

- name: a store evaluates its object, its key and its value
  clauses: [bytecode.generate.order]
  source: .{}.k = true
  expect:
    instructions:
      - are: [map 0, constant, "true", set-index, return]

- name: each kind of binding has its instruction
  clauses: [bytecode.generate.name]
  source: |
    let a = 1
    let b = 2
    fn f(p) { p = b; a = p; len }
  expect:
    instructions:
      - of: fn f
        are: [get-upvalue 0, set-local 1, pop 1, get-local 1, set-upvalue 1, pop 1, get-global, return]

- name: a closure is made at its place, and a hoisted one is stored
  clauses: [bytecode.generate.closure]
  source: |
    true
    fn f() {}
    false
    fn() {}
  expect:
    instructions:
      - are: ["true", pop 1, closure 0, set-local 1, pop 1, "false", pop 1, closure 1, return]

- name: each import is a closure and a call
  clauses: [bytecode.generate.import]
  source: import "m.lx"; import "m.lx"
  files:
    m.lx: nil
  expect:
    instructions:
      - are: [closure 0, call 0, pop 1, closure 1, call 0, return]
      - { of: module m.lx, are: [nil, return] }

- name: a scope starts by closing its captured variables alone
  clauses: [bytecode.generate.close]
  source: |
    nil
    { let kept = true; let plain = false; fn() { kept } }
  expect:
    instructions:
      - are: [nil, pop 1, close 1, "true", set-local 1, pop 1, "false", set-local 2, pop 1, closure 0, return]

- name: a loop's body closes its variable in each turn
  clauses: [bytecode.generate.close]
  source: for false { let x = true; fn() { x }; break }
  expect:
    instructions:
      - contain: [jump-unless, close 1, set-local 1, closure 0, jump]

- name: an instruction names the constant of its literal, name or function
  clauses: [bytecode.generate.order, bytecode.generate.name, bytecode.generate.closure]
  flags: [no-anf, no-anf-inline]
  source: 'println(1.5, "a", fn() {})'
  expect:
    instructions:
      - { are: ['get-global 0 ; "println"', "constant 1 ; 1.5", 'constant 2 ; "a"', "closure 3 ; chunk 1: fn fn", call 3, return] }

- name: a break with no operand waiting pops nothing
  clauses: [bytecode.generate.order]
  source: "for true { break }"
  expect:
    instructions: [{ lack: [pop 0] }]
