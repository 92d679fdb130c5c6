# Searching and comparing strings.

- name: startsWith accepts each prefix
  clauses: [builtin.starts-with]
  source: |
    println(startsWith("abc", "a"), startsWith("abc", "ab"), startsWith("abc", "abc"))
  expect:
    stdout: "true true true\n"

- name: startsWith rejects what is elsewhere, longer or in another case
  clauses: [builtin.starts-with]
  source: |
    println(startsWith("abc", "bc"), startsWith("abc", "ac"), startsWith("abc", "abcd"), startsWith("abc", "A"))
  expect:
    stdout: "false false false false\n"

- name: every string starts with the empty one
  clauses: [builtin.starts-with]
  source: |
    println(startsWith("a", ""), startsWith("", ""), startsWith("", "a"))
  expect:
    stdout: "true true false\n"

- name: startsWith compares every byte
  clauses: [builtin.starts-with]
  source: |
    let z = chr(0)
    println(startsWith(z + "a", z + "a"), startsWith(z + "a", z + "b"), startsWith("a", "a" + z))
    println(startsWith("é", chr(195)))
  expect:
    stdout: |
      true false false
      true

- name: endsWith accepts each suffix
  clauses: [builtin.ends-with]
  source: |
    println(endsWith("abc", "c"), endsWith("abc", "bc"), endsWith("abc", "abc"))
  expect:
    stdout: "true true true\n"

- name: endsWith rejects what is elsewhere, longer or in another case
  clauses: [builtin.ends-with]
  source: |
    println(endsWith("abc", "ab"), endsWith("abc", "ac"), endsWith("abc", "zabc"), endsWith("abc", "C"))
  expect:
    stdout: "false false false false\n"

- name: every string ends with the empty one
  clauses: [builtin.ends-with]
  source: |
    println(endsWith("a", ""), endsWith("", ""), endsWith("", "a"))
  expect:
    stdout: "true true false\n"

- name: endsWith compares every byte
  clauses: [builtin.ends-with]
  source: |
    let z = chr(0)
    println(endsWith("a" + z + "b", "b"), endsWith("a" + z, "a"), endsWith(z + "a", z + "b"))
    println(endsWith("é", chr(169)))
  expect:
    stdout: |
      true false false
      true

- name: the first byte that differs decides
  clauses: [builtin.string-less]
  source: |
    println(stringLess("az", "ba"), stringLess("ba", "az"), stringLess("b", "aa"), stringLess("aab", "aac"))
  expect:
    stdout: "true false false true\n"

- name: a string is not less than itself
  clauses: [builtin.string-less]
  source: |
    println(stringLess("a", "a"), stringLess("", ""))
  expect:
    stdout: "false false\n"

- name: a prefix comes first
  clauses: [builtin.string-less]
  source: |
    println(stringLess("a", "ab"), stringLess("ab", "a"), stringLess("", "a"))
  expect:
    stdout: "true false true\n"

- name: stringLess knows nothing of case or numbers
  clauses: [builtin.string-less]
  source: |
    println(stringLess("Z", "a"), stringLess("10", "9"))
  expect:
    stdout: "true true\n"

- name: bytes compare without a sign
  clauses: [builtin.string-less]
  source: |
    println(stringLess(chr(127), chr(128)), stringLess(chr(255), "a"), stringLess("z", "é"))
  expect:
    stdout: "true false true\n"

- name: stringLess reads past the byte 0
  clauses: [builtin.string-less]
  source: |
    let z = chr(0)
    println(stringLess(z + "a", z + "b"), stringLess("a", "a" + z))
  expect:
    stdout: "true true\n"

- name: nil comes before every string
  clauses: [builtin.string-less.nil]
  source: |
    println(stringLess(nil, ""), stringLess("", nil), stringLess(nil, "a"), stringLess(nil, nil))
  expect:
    stdout: "true false true false\n"

- name: contains finds bytes at the start, inside and at the end
  clauses: [builtin.contains.string]
  source: |
    println(contains("abcd", "ab"), contains("abcd", "bc"), contains("abcd", "d"), contains("abcd", "abcd"))
  expect:
    stdout: "true true true true\n"

- name: contains needs the bytes side by side and in order
  clauses: [builtin.contains.string]
  source: |
    println(contains("abc", "ac"), contains("abc", "ba"), contains("abc", "abcd"), contains("abc", "B"))
  expect:
    stdout: "false false false false\n"

- name: contains finds a needle after a false start
  clauses: [builtin.contains.string]
  source: |
    println(contains("aaab", "aab"))
  expect:
    stdout: "true\n"

- name: every string contains the empty one
  clauses: [builtin.contains.string]
  source: |
    println(contains("a", ""), contains("", ""), contains("", "a"))
  expect:
    stdout: "true true false\n"

- name: a string contains nothing but strings
  clauses: [builtin.contains.string]
  source: |
    println(contains("1", 1), contains("nil", nil), contains("a", ["a"]))
  expect:
    stdout: "false false false\n"

- name: contains reads past the byte 0
  clauses: [builtin.contains.string]
  source: |
    let z = chr(0)
    println(contains(z + "a", "a"), contains("a" + z, z), contains("a", z))
  expect:
    stdout: "true true false\n"

- name: contains finds a byte inside a character
  clauses: [builtin.contains.inside-character]
  features: [exact-builtins]
  source: |
    println(contains("é", chr(169)))
  expect:
    stdout: "true\n"

- name: contains searches text that is not UTF-8
  clauses: [builtin.contains.inside-character]
  features: [exact-builtins]
  source: |
    println(contains(chr(233), chr(233)), contains(chr(233) + "abc", "a"))
  expect:
    stdout: "true true\n"

- name: what is not a string has no prefix and no suffix, and is none
  clauses: [builtin.affix.not-string]
  source: |
    println(startsWith(12, "1"), startsWith("a", nil), endsWith(nil, ""), endsWith("12", 2))
  expect:
    stdout: "false false false false\n"
