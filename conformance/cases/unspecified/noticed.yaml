# The oracle has to detect each use of unspecified behaviour, or a legal choice would be reported as a bug. Each
# is paired with a similar, specified program, which it must not flag, or a bug there would be missed.

- name: the text of a map of two keys shows their order
  clauses: [unspecified.map.order]
  source: "println(.{ a: 1, b: 2 })"
  expect:
    unspecified: true

- name: the text of a map of one key does not
  clauses: [unspecified.map.order]
  source: "println(.{ a: 1 })"
  expect:
    unspecified: false

- name: the keys of a map show their order
  clauses: [unspecified.map.order]
  source: "println(keys(.{ a: 1, b: 2, c: 3 }))"
  expect:
    unspecified: true

- name: the number of keys does not
  clauses: [unspecified.map.order]
  source: "println(len(keys(.{ a: 1, b: 2, c: 3 })))"
  expect:
    unspecified: false

- name: a bad key before another entry may or may not stop it
  clauses: [unspecified.map.bad-key]
  source: 'Lx.pcall(() => .{ a: 1, [nil]: 1, b: print("b") })'
  expect:
    unspecified: true

- name: a bad key in the last entry stops nothing
  clauses: [unspecified.map.bad-key]
  source: 'Lx.pcall(() => .{ a: 1, b: 2, [nil]: print("c") })'
  expect:
    unspecified: false

- name: NaN is a key of no certain meaning
  clauses: [unspecified.map.nan]
  source: "Lx.pcall(() => .{ a: 1 }[0 / 0])"
  expect:
    unspecified: true

- name: infinity is an ordinary key
  clauses: [unspecified.map.nan]
  source: "println(.{ a: 1 }[1 / 0])"
  expect:
    unspecified: false

- name: an index beyond 32 bits may raise
  clauses: [unspecified.index.large]
  source: "Lx.pcall(() => [1][2147483648])"
  expect:
    unspecified: true

- name: the largest index within 32 bits is out of range
  clauses: [unspecified.index.large]
  source: "println([1][2147483647])"
  expect:
    unspecified: false

- name: a container that holds itself has any text
  clauses: [unspecified.text.cycle]
  source: |
    let a = []
    push(a, a)
    Lx.pcall(str, a)
  expect:
    unspecified: true

- name: one that holds another twice has its own
  clauses: [unspecified.text.cycle]
  source: |
    let a = []
    println([a, a])
  expect:
    unspecified: false

- name: a fiber has any text
  clauses: [unspecified.text.fiber]
  source: "str(Fiber.current())"
  expect:
    unspecified: true

- name: its type has one
  clauses: [unspecified.text.fiber]
  source: "println(type(Fiber.current()))"
  expect:
    unspecified: false

- name: a zero remainder of a negative number has either sign
  clauses: [unspecified.remainder.zero-sign]
  source: "println(1 / (-4 % 2))"
  expect:
    unspecified: true

- name: its text is the same for both
  clauses: [unspecified.remainder.zero-sign]
  source: "println(-4 % 2, -3 % 2)"
  expect:
    unspecified: false

- name: a remainder of 2^63 is any number
  clauses: [unspecified.remainder.large]
  source: "Lx.pcall(() => 9223372036854775808 % 3)"
  expect:
    unspecified: true

- name: a remainder just below it is exact
  clauses: [unspecified.remainder.large]
  source: "println(9223372036854774784 % 3)"
  expect:
    unspecified: false

- name: a remainder by 2^63 is any number
  clauses: [unspecified.remainder.large]
  source: "Lx.pcall(() => 3 % 9223372036854775808)"
  expect:
    unspecified: true

- name: the text of -2^63 has two forms
  clauses: [unspecified.text.min-integer]
  source: "str(-9223372036854775808)"
  expect:
    unspecified: true

- name: that of the next number has one
  clauses: [unspecified.text.min-integer]
  source: "println(-9223372036854774784)"
  expect:
    unspecified: false

- name: chr of 256 is any byte
  clauses: [unspecified.chr]
  source: "Lx.pcall(chr, 256)"
  expect:
    unspecified: true

- name: chr of 255 is that byte
  clauses: [unspecified.chr]
  source: "println(ord(chr(255)))"
  expect:
    unspecified: false

- name: the greater of NaN and a number is either
  clauses: [unspecified.math.extremes]
  source: "Math.max(1, 0 / 0)"
  expect:
    unspecified: true

- name: the greater of two equal numbers is that number
  clauses: [unspecified.math.extremes]
  source: "println(Math.max(2, 2), Math.min(3, 1, 2), Math.max(3, 1))"
  expect:
    unspecified: false

- name: the greater of two zeros has either sign
  clauses: [unspecified.math.extremes]
  source: "Math.max(0, -0)"
  expect:
    unspecified: true

- name: the greater of two like zeros has theirs
  clauses: [unspecified.math.extremes]
  source: "println(1 / Math.max(0, 0))"
  expect:
    unspecified: false

- name: the range of an array may be that array
  clauses: [builtin.range.array.identity]
  source: |
    let a = [1]
    println(range(a) == a)
  expect:
    unspecified: true

- name: its items are the same either way
  clauses: [builtin.range.array.identity]
  source: |
    let a = [1]
    println(range(a))
  expect:
    unspecified: false

- name: sorting one byte may give the string
  clauses: [builtin.sort.string]
  source: println(sort("b", stringLess))
  expect:
    unspecified: true

- name: sorting one item may give its array
  clauses: [unspecified.sort.identity]
  source: |
    let a = [1]
    println(sort(a, stringLess) == a)
  expect:
    unspecified: true

- name: that item is the same either way
  clauses: [unspecified.sort.identity]
  source: println(sort([1], stringLess))
  expect:
    unspecified: false

- name: the message of a fault has any wording
  clauses: [unspecified.message]
  source: "println(Lx.pcall(() => nil + 1).error.message)"
  expect:
    unspecified: true

- name: that of Lx.error is the one that it was given
  clauses: [unspecified.message]
  source: 'println(Lx.pcall(() => Lx.error("mine")).error.message)'
  expect:
    unspecified: false

- name: the length of a stack is any
  clauses: [unspecified.error.stack]
  source: 'println(len(Lx.pcall(() => Lx.error("x")).error.stack))'
  expect:
    unspecified: true

- name: its first entry is the failing call
  clauses: [unspecified.error.stack]
  source: 'println(Lx.pcall(() => Lx.error("x")).error.stack[0].line)'
  expect:
    unspecified: false

- name: the result of a resume may lack a nil value
  clauses: [unspecified.fiber.nil-value]
  source: "println(len(keys(Fiber.resume(Fiber.create(() => nil)))))"
  expect:
    unspecified: true

- name: reading that value gives nil either way
  clauses: [unspecified.fiber.nil-value]
  source: "println(Fiber.resume(Fiber.create(() => nil)).value)"
  expect:
    unspecified: false

- name: a call depth of 1,001 may overflow
  clauses: [unspecified.call.depth]
  source: |
    fn down(n) { if n > 1 { down(n - 1) + 1 } else { 1 } }
    Lx.pcall(down, 1001)
  expect:
    unspecified: true

- name: a call depth of 1,000 may not
  clauses: [unspecified.call.depth]
  source: |
    fn down(n) { if n > 1 { down(n - 1) + 1 } else { 1 } }
    println(down(1000))
  expect:
    unspecified: false

- name: the first entry for an error of the prelude is either call
  clauses: [unspecified.error.prelude]
  source: |
    fn f() { map(1, str) }
    println(Lx.pcall(f).error.stack[0].name)
  expect:
    unspecified: true

- name: that for an error of a callback is the callback
  clauses: [unspecified.error.prelude]
  source: |
    fn f(x) { x + nil }
    println(Lx.pcall(map, [1], f).error.stack[0].name)
  expect:
    unspecified: false

- name: the file of the first entry is any
  clauses: [unspecified.error.stack]
  source: |
    println(Lx.pcall(() => Lx.error("x")).error.stack[0].file)
  expect:
    unspecified: true

- name: the name of an entry for the top level is any
  clauses: [builtin.pcall.stack.top-level]
  source: |
    println(Lx.pcall(len).error.stack[0].name)
  expect:
    unspecified: true

- name: an item of a byte array that is no byte may count as one
  clauses: [system.bytes.open]
  source: println(Lx.pcall(Lx.zlib.crc32, [-1]).ok)
  expect:
    unspecified: true
