# Joining and splitting strings.

- name: join puts the separator between items only
  clauses: [builtin.join]
  source: |
    println(join(["a", "b", "c"], ", "))
  expect:
    stdout: "a, b, c\n"

- name: join of no items is empty
  clauses: [builtin.join]
  source: |
    println(join([], ",") == "")
  expect:
    stdout: "true\n"

- name: join of one item has no separator
  clauses: [builtin.join]
  source: |
    println(join(["a"], ","))
  expect:
    stdout: "a\n"

- name: join takes an empty separator
  clauses: [builtin.join]
  source: |
    println(join(["a", "b"], ""))
  expect:
    stdout: "ab\n"

- name: join separates empty items
  clauses: [builtin.join]
  source: |
    println(join(["", "", "a", ""], ","))
  expect:
    stdout: ",,a,\n"

- name: join uses the text of any item
  clauses: [builtin.join]
  source: |
    println(join([1, 0.5, nil, true, [2, "x"], .{ k: 1 }], ";"))
  expect:
    stdout: "1;0.500000;nil;true;[2,x];.{k:1}\n"

- name: join keeps the bytes 0 and 255 in items and separator
  clauses: [builtin.join]
  source: |
    let z = chr(0)
    let h = chr(255)
    println(join([z + "a", h], z + h) == z + "a" + z + h + h)
  expect:
    stdout: "true\n"

- name: split gives the fields in order
  clauses: [builtin.split]
  source: |
    println(split("a b cd", " "))
  expect:
    stdout: "[a,b,cd]\n"

- name: split without an occurrence gives one field
  clauses: [builtin.split]
  source: |
    println(split("abc", "-"), split("a", "abc"))
  expect:
    stdout: "[abc] [a]\n"

- name: split takes the separator as a whole
  clauses: [builtin.split]
  source: |
    println(split("a::b:c::d", "::"))
  expect:
    stdout: "[a,b:c,d]\n"

- name: split keeps empty fields at the start and inside
  clauses: [builtin.split]
  source: |
    println(split("-a--b", "-"))
  expect:
    stdout: "[,a,,b]\n"

- name: occurrences of the separator do not overlap
  clauses: [builtin.split]
  source: |
    println(split("xaaay", "aa"), split("xaaaay", "aa"))
  expect:
    stdout: "[x,ay] [x,,y]\n"

- name: split finds a separator after a false start
  clauses: [builtin.split]
  source: |
    println(split("aaabc", "aab"))
  expect:
    stdout: "[a,c]\n"

- name: the separator is not a pattern
  clauses: [builtin.split]
  source: |
    println(split("a.b*c", "."), split("a.b*c", "b*"))
  expect:
    stdout: "[a,b*c] [a.,c]\n"

- name: split reads past the byte 0
  clauses: [builtin.split]
  source: |
    let fields = split("a" + chr(0) + "b,c", ",")
    println(len(fields), len(fields[0]), fields[1])
  expect:
    stdout: "2 3 c\n"

- name: the byte 0 is part of a separator
  clauses: [builtin.split]
  source: |
    println(split("a-b-" + chr(0) + "c", "-" + chr(0)))
  expect:
    stdout: "[a-b,c]\n"

- name: split keeps a last field that starts with the byte 0
  clauses: [builtin.split.trailing]
  source: |
    println(len(split("a," + chr(0), ",")))
  expect:
    stdout: "2\n"

- name: split matches a byte inside a character
  clauses: [builtin.split]
  source: |
    let fields = split("aéb", chr(169))
    println(fields[0] == "a" + chr(195), fields[1])
  expect:
    stdout: "true b\n"

- name: split drops an empty last field
  clauses: [builtin.split.trailing]
  source: |
    println(len(split("a,b,", ",")), len(split("a::", "::")))
  expect:
    stdout: "2 1\n"

- name: split drops only one empty field
  clauses: [builtin.split.trailing]
  source: |
    let fields = split("a,,", ",")
    println(len(fields), fields[1] == "")
  expect:
    stdout: "2 true\n"

- name: a separator alone leaves one empty field
  clauses: [builtin.split.trailing]
  source: |
    println(len(split(",", ",")), split(",", ",")[0] == "")
  expect:
    stdout: "1 true\n"

- name: an empty string has no fields
  clauses: [builtin.split.trailing]
  source: |
    println(len(split("", ",")))
  expect:
    stdout: "0\n"

- name: an empty separator splits into characters
  clauses: [builtin.split.characters]
  source: |
    println(split("aé世🌍z", ""))
  expect:
    stdout: "[a,é,世,🌍,z]\n"

- name: an empty string has no characters
  clauses: [builtin.split.characters]
  source: |
    println(len(split("", "")))
  expect:
    stdout: "0\n"

- name: the byte 0 is a character to split
  clauses: [builtin.split.characters]
  source: |
    println(len(split("a" + chr(0) + "b", "")))
  expect:
    stdout: "3\n"
