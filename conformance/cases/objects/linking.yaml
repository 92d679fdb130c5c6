- name: a REF counts as a chunk, and runs its module
  clauses: [object.count.constants, object.count.functions, object.damage.ref]
  source:
    - object:
        - chunk: module main.lx
          constants: [println, ~, ~]
          code: [get-global 0, closure 1, call 0, closure 2, call 0, call 2, return]
        - { chunk: module m.lx, constants: [4], code: [constant 0, return] }
        - { chunk: ref 1 }
  expect:
    stdout: "4 4\n"
    chunks: [module main.lx, module m.lx, ref 1]

- name: a function constant without a chunk
  clauses: [object.count.constants]
  source:
    - object:
        - { chunk: module main.lx, constants: [~, ~], code: [nil, return] }
        - { chunk: fn f, code: [nil, return] }
  expect:
    refused: constant-count

- name: a chunk without a function constant
  clauses: [object.count.constants]
  source:
    - object:
        - { chunk: module main.lx, code: [nil, return] }
        - { chunk: fn f, code: [nil, return] }
  expect:
    refused: constant-count

- name: a REF whose constant was merged with that of its module
  clauses: [object.count.constants]
  source:
    - object:
        - { chunk: module main.lx, constants: [~], code: [nil, return] }
        - { chunk: module m.lx, code: [nil, return] }
        - { chunk: ref 1 }
  expect:
    refused: constant-count

- name: a module with two ACTUAL chunks
  clauses: [object.count.functions]
  source:
    - object:
        - { chunk: module main.lx, constants: [~, ~], code: [nil, return] }
        - { chunk: module m.lx, code: [nil, return] }
        - { chunk: module m.lx, code: [nil, return] }
  expect:
    refused: function-count

- name: a function with the empty name, which makes a second root
  clauses: [object.count.functions]
  source:
    - object:
        - { chunk: module main.lx, constants: [~], code: [nil, return] }
        - { chunk: module main.lx, code: [nil, return] }
  expect:
    refused: function-count

- name: two functions that are alike are still distinct
  clauses: [object.count.functions]
  source:
    - object:
        - { chunk: module main.lx, constants: [~, ~], code: [nil, return] }
        - { chunk: fn f, code: [nil, return] }
        - { chunk: fn f, code: [nil, return] }
  expect:
    outcome: ok

- name: a first chunk that is a function
  clauses: [object.damage.ref]
  source:
    - object:
        - { chunk: fn f, code: [nil, return] }
  expect:
    refused: malformed

- name: a REF to a function
  clauses: [object.damage.ref]
  source:
    - object:
        - { chunk: module main.lx, constants: [~, ~], code: [nil, return] }
        - { chunk: fn f, code: [nil, return] }
        - { chunk: ref 1 }
  expect:
    refused: malformed

- name: a REF to a later chunk
  clauses: [object.damage.ref]
  source:
    - object:
        - { chunk: module main.lx, constants: [~, ~], code: [nil, return] }
        - { chunk: ref 2 }
        - { chunk: module m.lx, code: [nil, return] }
  expect:
    refused: malformed

- name: a REF to a REF
  clauses: [object.damage.ref]
  source:
    - object:
        - { chunk: module main.lx, constants: [~, ~, ~], code: [nil, return] }
        - { chunk: module m.lx, code: [nil, return] }
        - { chunk: ref 1 }
        - { chunk: ref 2 }
  expect:
    refused: malformed

- name: a REF to the entry
  clauses: [object.damage.ref]
  source:
    - object:
        - { chunk: module main.lx, constants: [~], code: [nil, return] }
        - { chunk: ref 0 }
  expect:
    refused: malformed

- name: a byte after the end
  clauses: [object.damage.length]
  source:
    - object:
        - { chunk: module main.lx, code: [nil, return] }
    - { hex: "00" }
  expect:
    refused: wrong-length
