# len, chr, ord and the case of letters.

- name: len counts the bytes of a string
  clauses: [builtin.len]
  source: |
    println(len(""), len("a"), len("é"), len("世"), len("🌍"))
  expect:
    stdout: "0 1 2 3 4\n"

- name: len counts the bytes 0 and 255
  clauses: [builtin.len]
  source: |
    println(len(chr(0)), len("a" + chr(0) + chr(255)))
  expect:
    stdout: "1 3\n"

- name: len counts the items of an array, nil included
  clauses: [builtin.len]
  source: |
    println(len([]), len([nil]), len([[1, 2], 3, nil]))
  expect:
    stdout: "0 1 3\n"

- name: len counts past 16 bits
  clauses: [builtin.len]
  source: |
    let s = "x"
    for let i = 0; i < 16; i = i + 1 { s = s + s }
    println(len(s), len(s + "y"))
  expect:
    stdout: "65536 65537\n"

- name: chr gives ASCII
  clauses: [builtin.chr]
  source: |
    println(chr(65), chr(48), chr(126), chr(10) == "\n")
  expect:
    stdout: "A 0 ~ true\n"

- name: chr gives one byte and not a character
  clauses: [builtin.chr]
  source: |
    println(len(chr(0)), len(chr(127)), len(chr(128)), len(chr(255)), chr(195) + chr(169))
  expect:
    stdout: "1 1 1 1 é\n"

- name: ord gives the byte
  clauses: [builtin.ord]
  source: |
    println(ord("A"), ord(" "), ord("\n"), ord("~"))
  expect:
    stdout: "65 32 10 126\n"

- name: ord has no sign
  clauses: [builtin.ord]
  source: |
    println(ord("é"[0]), ord("é"[1]))
  expect:
    stdout: "195 169\n"

- name: ord undoes chr for every byte
  clauses: [builtin.chr, builtin.ord]
  source: |
    let same = 0
    for let i = 0; i < 256; i = i + 1 {
      if ord(chr(i)) == i { same = same + 1 }
    }
    println(same)
  expect:
    stdout: "256\n"

- name: ord refuses an empty string
  clauses: [builtin.ord.length]
  source: |
    ord("")
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: ord refuses two letters
  clauses: [builtin.ord.length]
  source: |
    ord("ab")
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: ord refuses a character of two bytes
  clauses: [builtin.ord.length]
  source: |
    ord("é")
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: tolower changes A to Z and not their neighbours
  clauses: [builtin.tolower]
  source: |
    println(tolower("@AMZ[`amz{09"), len(tolower("")))
  expect:
    stdout: "@amz[`amz{09 0\n"

- name: toupper changes a to z and not their neighbours
  clauses: [builtin.toupper]
  source: |
    println(toupper("@AMZ[`amz{09"), len(toupper("")))
  expect:
    stdout: "@AMZ[`AMZ{09 0\n"

- name: tolower keeps letters beyond ASCII
  clauses: [builtin.tolower]
  source: |
    println(tolower("ÉAΣ"))
  expect:
    stdout: "ÉaΣ\n"

- name: toupper keeps letters beyond ASCII
  clauses: [builtin.toupper]
  source: |
    println(toupper("éaß"))
  expect:
    stdout: "éAß\n"

- name: tolower keeps the byte 0 and high bytes
  clauses: [builtin.tolower]
  source: |
    println(tolower(chr(0) + chr(193) + "A") == chr(0) + chr(193) + "a")
  expect:
    stdout: "true\n"

- name: toupper keeps the byte 0 and high bytes
  clauses: [builtin.toupper]
  source: |
    println(toupper(chr(0) + chr(225) + "a") == chr(0) + chr(225) + "A")
  expect:
    stdout: "true\n"

- name: changing case leaves the argument as it was
  clauses: [builtin.tolower, builtin.toupper]
  source: |
    let s = "aB"
    println(tolower(s))
    println(toupper(s))
    println(s)
  expect:
    stdout: |
      ab
      AB
      aB
