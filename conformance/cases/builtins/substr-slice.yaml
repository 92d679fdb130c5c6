# substr, slice and their bounds.

- name: substr includes the start and not the end
  clauses: [builtin.substr]
  source: |
    println(substr("abcde", 1, 3), substr("abcde", 0, 1), substr("abcde", 0, 5))
  expect:
    stdout: "bc a abcde\n"

- name: substr without an end runs to the end
  clauses: [builtin.substr]
  source: |
    println(substr("abcde", 0), substr("abcde", 4), substr("abcde", 5) == "")
  expect:
    stdout: "abcde e true\n"

- name: substr is empty unless the end is after the start
  clauses: [builtin.substr]
  source: |
    println(len(substr("abc", 1, 1)), len(substr("abc", 2, 1)), len(substr("abc", 0, 0)))
  expect:
    stdout: "0 0 0\n"

- name: substr counts bytes and can divide a character
  clauses: [builtin.substr]
  source: |
    println(substr("aéb", 1, 3), substr("é", 1) == chr(169))
  expect:
    stdout: "é true\n"

- name: substr keeps the byte 0
  clauses: [builtin.substr]
  source: |
    let s = "a" + chr(0) + "bc"
    println(substr(s, 2), substr(s, 1, 3) == chr(0) + "b")
  expect:
    stdout: "bc true\n"

- name: a negative start of substr counts from the end
  clauses: [builtin.bounds.negative]
  source: |
    println(substr("abcde", -1), substr("abcde", -4, 3), substr("abcde", -5))
  expect:
    stdout: "e bc abcde\n"

- name: a negative end of substr counts from the end
  clauses: [builtin.bounds.negative]
  source: |
    println(substr("abcde", 0, -1), substr("abcde", -3, -2), len(substr("abcde", -1, -2)))
  expect:
    stdout: "abcd c 0\n"

- name: negative zero is the start and not the end
  clauses: [builtin.bounds.negative]
  source: |
    println(substr("abc", -0), len(substr("abc", 0, -0)))
  expect:
    stdout: "abc 0\n"

- name: substr clamps bounds past the end
  clauses: [builtin.bounds.clamp]
  source: |
    println(substr("abc", 1, 4), len(substr("abc", 4)), len(substr("", 1, 2)))
  expect:
    stdout: "bc 0 0\n"

- name: substr clamps bounds before the start
  clauses: [builtin.bounds.clamp]
  source: |
    println(substr("abc", -4), substr("abc", -7, 2), len(substr("abc", 0, -4)))
  expect:
    stdout: "abc ab 0\n"

- name: substr clamps bounds beyond 32 bits
  clauses: [builtin.bounds.clamp]
  source: |
    println(substr("abc", -4294967297, 4294967297), len(substr("abc", 4294967296)))
  expect:
    stdout: "abc 0\n"

- name: substr clamps bounds beyond 64 bits
  clauses: [builtin.bounds.clamp]
  source: |
    println(substr("abc", -100000000000000000000, 100000000000000000000))
  expect:
    stdout: "abc\n"

- name: substr refuses a fractional start
  clauses: [builtin.bounds.whole]
  source: |
    substr("abc", 0.5)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: substr refuses a fractional end
  clauses: [builtin.bounds.whole]
  source: |
    substr("abc", 0, -1.5)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: substr refuses an infinite end
  clauses: [builtin.bounds.whole]
  source: |
    substr("abc", 0, 1 / 0)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: substr refuses NaN
  clauses: [builtin.bounds.whole]
  source: |
    substr("abc", 0 / 0)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: slice includes the start and not the end
  clauses: [builtin.slice]
  source: |
    println(slice([1, 2, 3, 4], 1, 3), slice([1, 2], 0, 1), slice([1, 2], 0, 2))
  expect:
    stdout: "[2,3] [1] [1,2]\n"

- name: slice without an end runs to the end
  clauses: [builtin.slice]
  source: |
    println(slice([1, 2, 3], 1), slice([1, 2, 3], 3), slice([], 0))
  expect:
    stdout: "[2,3] [] []\n"

- name: slice is empty unless the end is after the start
  clauses: [builtin.slice]
  source: |
    println(slice([1, 2, 3], 1, 1), slice([1, 2, 3], 2, 1))
  expect:
    stdout: "[] []\n"

- name: a slice of everything is a new array
  clauses: [builtin.slice]
  source: |
    let a = [1, 2]
    let b = slice(a, 0)
    b[0] = 9
    println(a, b)
  expect:
    stdout: "[1,2] [9,2]\n"

- name: slice shares the items
  clauses: [builtin.slice]
  source: |
    let a = [[1]]
    println(slice(a, 0)[0] == a[0])
  expect:
    stdout: "true\n"

- name: negative bounds of slice count from the end
  clauses: [builtin.bounds.negative]
  source: |
    println(slice([1, 2, 3], -1), slice([1, 2, 3], 0, -1), slice([1, 2, 3], -3, -2))
  expect:
    stdout: "[3] [1,2] [1]\n"

- name: slice clamps its bounds
  clauses: [builtin.bounds.clamp]
  source: |
    println(slice([1, 2], -3, 3), slice([1, 2], 3), slice([1, 2], 0, -3))
  expect:
    stdout: "[1,2] [] []\n"

- name: slice clamps bounds beyond 64 bits
  clauses: [builtin.bounds.clamp]
  source: |
    println(slice([1, 2], 1, 100000000000000000000))
  expect:
    stdout: "[2]\n"

- name: slice refuses a fractional start
  clauses: [builtin.bounds.whole]
  source: |
    slice([1, 2], 0.5)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: slice refuses a fractional end beyond the array
  clauses: [builtin.bounds.whole]
  source: |
    slice([1, 2], 0, 9.5)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: slice refuses an infinite start
  clauses: [builtin.bounds.whole]
  source: |
    slice([1, 2], -1 / 0)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }
