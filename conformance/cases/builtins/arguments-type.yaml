# Natives called with one argument of a wrong type.

- name: len refuses a map
  clauses: [builtin.args.type]
  source: |
    len(.{ a: 1 })
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: len refuses nil
  clauses: [builtin.args.type]
  source: |
    len(nil)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: len refuses an enum
  clauses: [builtin.args.type]
  source: |
    len(enum { A })
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: join refuses a string of items
  clauses: [builtin.args.type]
  source: |
    join("ab", ",")
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: join refuses a number as separator even with no items
  clauses: [builtin.args.type]
  source: |
    join([], 1)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: split refuses a number to split
  clauses: [builtin.args.type]
  source: |
    split(101, "0")
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: split refuses nil as separator
  clauses: [builtin.args.type]
  source: |
    split("a", nil)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: substr refuses an array
  clauses: [builtin.args.type]
  source: |
    substr([1, 2], 0)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: substr refuses a string as start
  clauses: [builtin.args.type]
  source: |
    substr("abc", "1")
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: substr refuses nil as end
  clauses: [builtin.args.type]
  source: |
    substr("abc", 1, nil)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: stringLess refuses a number on the left
  clauses: [builtin.args.type]
  source: |
    stringLess(1, "a")
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: stringLess refuses false on the right
  clauses: [builtin.args.type]
  source: |
    stringLess("a", false)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: stringLess refuses a number beside nil
  clauses: [builtin.args.type, builtin.args.type.exact]
  features: [exact-builtins]
  source: |
    stringLess(nil, 1)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: contains refuses a map to search
  clauses: [builtin.args.type]
  source: |
    contains(.{ a: 1 }, "a")
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: tolower refuses a number
  clauses: [builtin.args.type]
  source: |
    tolower(1)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: toupper refuses nil
  clauses: [builtin.args.type]
  source: |
    toupper(nil)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: tonumber refuses a number
  clauses: [builtin.args.type]
  source: |
    tonumber(1)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: chr refuses a string
  clauses: [builtin.args.type]
  source: |
    chr("65")
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: ord refuses a number
  clauses: [builtin.args.type]
  source: |
    ord(7)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: keys refuses an array
  clauses: [builtin.args.type]
  source: |
    keys([1])
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: nameOf refuses a map
  clauses: [builtin.args.type]
  source: |
    nameOf(.{ A: 0 }, 0)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: push refuses a string
  clauses: [builtin.args.type]
  source: |
    push("a", "b")
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: pop refuses a string
  clauses: [builtin.args.type]
  source: |
    pop("a")
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: concat refuses a string on the left
  clauses: [builtin.args.type]
  source: |
    concat("a", [])
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: concat refuses a number on the right
  clauses: [builtin.args.type]
  source: |
    concat([], 1)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: reverse refuses a string
  clauses: [builtin.args.type]
  source: |
    reverse("ab")
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: slice refuses a string
  clauses: [builtin.args.type]
  source: |
    slice("ab", 0)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: slice refuses nil as start
  clauses: [builtin.args.type]
  source: |
    slice([1], nil)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: slice refuses nil as end
  clauses: [builtin.args.type]
  source: |
    slice([1], 0, nil)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: Math.floor refuses a string
  clauses: [builtin.args.type]
  source: |
    Math.floor("42")
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: Math.sqrt refuses nil
  clauses: [builtin.args.type]
  source: |
    Math.sqrt(nil)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: Math.sin refuses a string
  clauses: [builtin.args.type]
  source: |
    Math.sin("0")
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: Math.cos refuses a boolean
  clauses: [builtin.args.type]
  source: |
    Math.cos(true)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: Math.max refuses an array as first argument
  clauses: [builtin.args.type]
  source: |
    Math.max([1, 2])
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: Math.max refuses a string as last argument
  clauses: [builtin.args.type]
  source: |
    Math.max(2, 1, "0")
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: Math.min refuses nil as first argument
  clauses: [builtin.args.type]
  source: |
    Math.min(nil, 1)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: Math.min refuses a string as last argument
  clauses: [builtin.args.type]
  source: |
    Math.min(1, 2, "3")
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: Lx.exit refuses a string
  clauses: [builtin.args.type]
  source: |
    Lx.exit("3")
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: Lx.exit refuses nil
  clauses: [builtin.args.type]
  source: |
    Lx.exit(nil)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: a wrong argument is an error even when the result is not used
  clauses: [builtin.args.type]
  source: |
    fn f(x) {
      let unused = len(x)
      println("after")
    }
    f(1)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }
    stdout: ""
