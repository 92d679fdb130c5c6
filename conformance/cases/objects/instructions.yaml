- name: literals, constants and a call
  clauses: [bytecode.instruction]
  source:
    - object:
        - chunk: module main.lx
          constants: [println, 7, seven]
          code: [get-global 0, nil, "false", "true", constant 1, constant 2, call 5, return]
  expect:
    stdout: "nil false true 7 seven\n"

- name: pop drops from the top, and nip from under it
  clauses: [bytecode.instruction]
  source:
    - object:
        - chunk: module main.lx
          constants: [println, 1, 2, 3]
          code: [get-global 0, constant 1, constant 2, constant 3, constant 3, pop 2, nip, call 1, return]
  expect:
    stdout: "2\n"

- name: set-local stores its value and leaves it
  clauses: [bytecode.instruction]
  source:
    - object:
        - chunk: module main.lx
          slots: 2
          constants: [println, 5]
          code: [get-global 0, constant 1, set-local 1, get-local 1, call 2, return]
  expect:
    stdout: "5 5\n"

- name: the left operand lies under the right
  clauses: [bytecode.instruction]
  source:
    - object:
        - chunk: module main.lx
          constants: [println, 7, 2]
          code: [get-global 0, constant 1, constant 2, binary -, constant 1, constant 2, binary <, constant 1,
                 unary -, call 3, return]
  expect:
    stdout: "5 false -7\n"

- name: containers take their members in order
  clauses: [bytecode.instruction]
  source:
    - object:
        - chunk: module main.lx
          constants: [println, 1, 2, k]
          code: [get-global 0, constant 1, constant 2, array 2, constant 3, append, constant 3, constant 1, map 1,
                 constant 3, constant 2, enum 1, call 3, return]
  expect:
    stdout: "[1,2,k] .{k:1} enum{k:2}\n"

- name: set-index, get-index and length
  clauses: [bytecode.instruction]
  source:
    - object:
        - chunk: module main.lx
          slots: 2
          constants: [println, 0, v]
          code: [nil, array 1, set-local 1, constant 1, constant 2, set-index, pop 1, get-global 0, get-local 1,
                 constant 1, get-index, get-local 1, length, call 2, return]
  expect:
    stdout: "v 1\n"

- name: jump-unless takes its condition, and jump goes anywhere
  clauses: [bytecode.instruction]
  source:
    - object:
        - chunk: module main.lx
          constants: [println, then, else]
          code: [get-global 0, nil, jump-unless 5, constant 1, jump 6, constant 2, call 1, return]
  expect:
    stdout: "else\n"

- name: and and or keep their value only when they jump
  clauses: [bytecode.instruction]
  source:
    - object:
        - chunk: module main.lx
          constants: [println, right]
          code: [get-global 0, "false", and 4, constant 1, "false", or 7, constant 1, call 2, return]
  expect:
    stdout: "false right\n"

- name: a closure shares its captured slot
  clauses: [bytecode.instruction]
  source:
    - object:
        - chunk: module main.lx
          slots: 2
          constants: [println, ~]
          code: [closure 1, call 0, pop 1, get-global 0, get-local 1, call 1, return]
        - { chunk: fn set, captures: [local 1], constants: [9], code: [constant 0, set-upvalue 0, return] }
  expect:
    stdout: "9\n"

- name: close gives the slot a new variable, and the closure keeps the old one
  clauses: [bytecode.instruction]
  source:
    - object:
        - chunk: module main.lx
          slots: 2
          constants: [println, ~, old]
          code: [get-global 0, constant 2, set-local 1, pop 1, closure 1, close 1, call 0, get-local 1, call 2,
                 return]
        - { chunk: fn get, captures: [local 1], code: [get-upvalue 0, return] }
  expect:
    stdout: "old nil\n"

- name: get-global raises for a name that is no builtin
  clauses: [bytecode.instruction]
  source:
    - object:
        - { chunk: module main.lx, constants: [missing], code: [nil, get-global 0, return] }
  expect:
    outcome: runtime-error
    error: { code: undefined-name, line: 2 }

- name: a call starts with the closure, its parameters and nil
  clauses: [bytecode.frame]
  source:
    - object:
        - chunk: module main.lx
          constants: [println, ~, a, b]
          code: [get-global 0, closure 1, constant 2, constant 3, constant 3, call 3, call 1, return]
        - chunk: fn f
          arity: 2
          slots: 4
          code: [get-local 0, get-local 1, get-local 2, get-local 3, array 4, return]
  expect:
    stdout: "[<fn f>,a,b,nil]\n"
