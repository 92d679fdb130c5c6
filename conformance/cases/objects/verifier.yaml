- name: a return with an empty stack
  clauses: [bytecode.verify.underflow]
  source:
    - object:
        - { chunk: module main.lx, code: [return] }
  expect:
    refused: invalid-code

- name: a call with one value too few
  clauses: [bytecode.verify.underflow]
  source:
    - object:
        - { chunk: module main.lx, code: [nil, nil, call 2, return] }
  expect:
    refused: invalid-code

- name: a map that takes exactly what the stack holds
  clauses: [bytecode.verify.underflow]
  source:
    - object:
        - { chunk: module main.lx, constants: [k], code: [constant 0, nil, map 1, return] }
  expect:
    outcome: ok

- name: a map whose count would wrap around when doubled
  clauses: [bytecode.verify.underflow]
  source:
    - object:
        - { chunk: module main.lx, code: [nil, map 2147483648, return] }
  expect:
    refused: invalid-code

- name: branches that leave different heights
  clauses: [bytecode.verify.height]
  source:
    - object:
        - { chunk: module main.lx, code: [nil, "true", jump-unless 4, nil, return] }
  expect:
    refused: invalid-code

- name: a loop that grows the stack
  clauses: [bytecode.verify.height]
  source:
    - object:
        - { chunk: module main.lx, code: [nil, jump 0] }
  expect:
    refused: invalid-code

- name: branches that leave one height
  clauses: [bytecode.verify.height]
  source:
    - object:
        - { chunk: module main.lx, code: ["true", jump-unless 4, nil, jump 5, "false", return] }
  expect:
    outcome: ok

- name: code without a return
  clauses: [bytecode.verify.end]
  source:
    - object:
        - { chunk: module main.lx, code: [nil] }
  expect:
    refused: invalid-code

- name: no code at all
  clauses: [bytecode.verify.end]
  source:
    - object:
        - { chunk: module main.lx }
  expect:
    refused: invalid-code

- name: a jump just past the end, on a branch that is never taken
  clauses: [bytecode.verify.end]
  source:
    - object:
        - { chunk: module main.lx, code: ["true", jump-unless 4, nil, return] }
  expect:
    refused: invalid-code

- name: a conditional jump backwards
  clauses: [bytecode.verify.backward]
  source:
    - object:
        - { chunk: module main.lx, code: ["true", jump-unless 0, nil, return] }
  expect:
    refused: invalid-code

- name: a conditional jump to itself
  clauses: [bytecode.verify.backward]
  source:
    - object:
        - { chunk: module main.lx, code: ["true", and 1, nil, return] }
  expect:
    refused: invalid-code

- name: a plain jump backwards
  clauses: [bytecode.verify.backward]
  source:
    - object:
        - { chunk: module main.lx, code: [jump 3, nil, return, jump 1] }
  expect:
    outcome: ok

- name: the last slot
  clauses: [bytecode.verify.variable]
  source:
    - object:
        - { chunk: module main.lx, slots: 2, code: [get-local 1, return] }
  expect:
    outcome: ok

- name: one past the last slot
  clauses: [bytecode.verify.variable]
  source:
    - object:
        - { chunk: module main.lx, slots: 2, code: [get-local 2, return] }
  expect:
    refused: invalid-code

- name: closing one past the last slot
  clauses: [bytecode.verify.variable]
  source:
    - object:
        - { chunk: module main.lx, code: [close 1, nil, return] }
  expect:
    refused: invalid-code

- name: an upvalue that is not captured
  clauses: [bytecode.verify.variable]
  source:
    - object:
        - { chunk: module main.lx, constants: [~], code: [closure 0, return] }
        - { chunk: fn f, captures: [local 0], code: [get-upvalue 1, return] }
  expect:
    refused: invalid-code

- name: a capture of a slot that the maker lacks
  clauses: [bytecode.verify.variable]
  source:
    - object:
        - { chunk: module main.lx, constants: [~], code: [closure 0, return] }
        - { chunk: fn f, captures: [local 1], code: [nil, return] }
  expect:
    refused: invalid-code

- name: a capture of an upvalue that the maker lacks
  clauses: [bytecode.verify.variable]
  source:
    - object:
        - { chunk: module main.lx, constants: [~], code: [closure 0, return] }
        - { chunk: fn f, captures: [upvalue 0], code: [nil, return] }
  expect:
    refused: invalid-code

- name: one past the last constant
  clauses: [bytecode.verify.constant]
  source:
    - object:
        - { chunk: module main.lx, constants: [1], code: [constant 1, return] }
  expect:
    refused: invalid-code

- name: a number as the name of a global
  clauses: [bytecode.verify.constant]
  source:
    - object:
        - { chunk: module main.lx, constants: [1], code: [get-global 0, return] }
  expect:
    refused: invalid-code

- name: a closure of a string
  clauses: [bytecode.verify.constant]
  source:
    - object:
        - { chunk: module main.lx, constants: [f], code: [closure 0, return] }
  expect:
    refused: invalid-code

- name: a function as a plain constant
  clauses: [bytecode.verify.constant]
  source:
    - object:
        - { chunk: module main.lx, constants: [~], code: [constant 0, return] }
        - { chunk: fn f, code: [nil, return] }
  expect:
    refused: invalid-code

- name: a parameter without a slot, in a function that is never called
  clauses: [bytecode.verify.function]
  source:
    - object:
        - { chunk: module main.lx, constants: [~], code: [nil, return] }
        - { chunk: fn f, arity: 1, slots: 1, code: [nil, return] }
  expect:
    refused: invalid-code

- name: a root with a parameter
  clauses: [bytecode.verify.function]
  source:
    - object:
        - { chunk: module main.lx, arity: 1, code: [nil, return] }
  expect:
    refused: invalid-code

- name: a root with a capture
  clauses: [bytecode.verify.function]
  source:
    - object:
        - { chunk: module main.lx, captures: [local 0], code: [nil, return] }
  expect:
    refused: invalid-code

- name: a root with a parameter, in an imported module
  clauses: [bytecode.verify.function]
  source: [{ object: [{ chunk: module main.lx, constants: [~], code: [nil, return] }, { chunk: module m.lx, arity: 1, code: [nil, return] }] }]
  expect:
    refused: invalid-code
