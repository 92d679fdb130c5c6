# Natives called with too few arguments.

- name: str needs a value
  clauses: [builtin.args.missing]
  source: |
    str()
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: type needs a value
  clauses: [builtin.args.missing]
  source: |
    type()
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: len needs a value
  clauses: [builtin.args.missing]
  source: |
    len()
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: join needs a separator
  clauses: [builtin.args.missing]
  source: |
    join([1])
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: split needs a separator
  clauses: [builtin.args.missing]
  source: |
    split("a")
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: substr needs a start
  clauses: [builtin.args.missing]
  source: |
    substr("a")
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: startsWith needs a prefix
  clauses: [builtin.args.missing]
  source: |
    startsWith("a")
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: endsWith needs a suffix
  clauses: [builtin.args.missing]
  source: |
    endsWith("a")
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: stringLess needs two arguments though nil is allowed
  clauses: [builtin.args.missing]
  source: |
    stringLess("a")
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: contains needs a needle though nil is allowed
  clauses: [builtin.args.missing]
  source: |
    contains([nil])
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: tolower needs a string
  clauses: [builtin.args.missing]
  source: |
    tolower()
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: toupper needs a string
  clauses: [builtin.args.missing]
  source: |
    toupper()
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: tonumber needs a string
  clauses: [builtin.args.missing]
  source: |
    tonumber()
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: chr needs a number
  clauses: [builtin.args.missing]
  source: |
    chr()
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: ord needs a string
  clauses: [builtin.args.missing]
  source: |
    ord()
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: range needs a value
  clauses: [builtin.args.missing]
  source: |
    range()
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: keys needs a value
  clauses: [builtin.args.missing]
  source: |
    keys()
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: nameOf needs a value
  clauses: [builtin.args.missing]
  source: |
    nameOf(enum { A })
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: push needs an item though nil is allowed
  clauses: [builtin.args.missing]
  source: |
    push([])
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: pop needs an array
  clauses: [builtin.args.missing]
  source: |
    pop()
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: concat needs two arrays
  clauses: [builtin.args.missing]
  source: |
    concat([])
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: reverse needs an array
  clauses: [builtin.args.missing]
  source: |
    reverse()
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: slice needs a start
  clauses: [builtin.args.missing]
  source: |
    slice([1])
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: Math.floor needs a number
  clauses: [builtin.args.missing]
  source: |
    Math.floor()
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: Math.sqrt needs a number
  clauses: [builtin.args.missing]
  source: |
    Math.sqrt()
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: Math.max needs a number
  clauses: [builtin.args.missing]
  source: |
    Math.max()
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: Math.min needs a number
  clauses: [builtin.args.missing]
  source: |
    Math.min()
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: Lx.pcall needs something to call
  clauses: [builtin.args.missing]
  source: |
    Lx.pcall()
  expect:
    outcome: runtime-error
    error: { code: bad-argument }
