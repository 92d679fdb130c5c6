# Punctuation, names and keywords.

- name: two-character operators are single tokens
  clauses: [lexical.token.longest]
  source: |
    println(1<=1, 1>=2, 1==1, 1!=1, 1<<2, 8>>2)
  expect:
    stdout: "true false true false 4 2\n"

- name: an operator can be followed directly by a prefix operator
  clauses: [lexical.token.longest]
  source: |
    println(5--2, 1<-2, 1>-2, 2*-3, true==!true, true!=!true)
  expect:
    stdout: "7 false true -6 false true\n"

- name: an equals sign can be followed directly by a prefix operator
  clauses: [lexical.token.longest]
  source: |
    let a=-1
    let b=!a
    println(a, b)
  expect:
    stdout: "-1 false\n"

- name: a split shift is two tokens
  clauses: [lexical.token.longest]
  source: |
    1 < < 2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:4" }

- name: a split comparison is two tokens
  clauses: [lexical.token.longest]
  source: |
    1 > = 2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:4" }

- name: a split arrow is two tokens
  clauses: [lexical.token.longest]
  source: |
    1 - > str()
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:4" }

- name: three equals signs are two tokens
  clauses: [lexical.token.longest]
  source: |
    1 === 1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:4" }

- name: three greater-than signs are two tokens
  clauses: [lexical.token.longest]
  source: |
    8 >>> 1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:4" }

- name: a doubled ampersand is two tokens
  clauses: [lexical.token.longest]
  source: |
    true && true
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:6" }

- name: a doubled bar is two tokens
  clauses: [lexical.token.longest]
  source: |
    true || true
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:6" }

- name: there is no compound assignment
  clauses: [lexical.token.longest]
  source: |
    let a = 1
    a += 1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "2:3" }

- name: a dot and a brace open a map
  clauses: [lexical.token.map-open]
  source: |
    println(.{})
  expect:
    stdout: ".{}\n"

- name: a map after a name is a new item, not a field
  clauses: [lexical.token.map-open]
  source: |
    let a = 1
    println({ a.{b: 2} })
  expect:
    stdout: ".{b:2}\n"

- name: a dot, a space and a brace open no map
  clauses: [lexical.token.map-open]
  source: |
    println(. {})
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:8" }

- name: a letter beyond ASCII is no part of a name
  clauses: [lexical.token.unexpected]
  source: |
    let aé = 1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-character, at: "1" }

- name: a letter beyond ASCII starts no name
  clauses: [lexical.token.unexpected]
  source: |
    é
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-character, at: "1" }

- name: a curly quote is an unexpected character
  clauses: [lexical.token.unexpected]
  source: |
    1 “
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-character, at: "1" }

- name: a no-break space is an unexpected character
  clauses: [lexical.token.unexpected]
  source:
    - "1"
    - { hex: "c2 a0" }
    - "2\n"
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-character, at: "1" }

- name: a byte that is not UTF-8 is an unexpected character
  clauses: [lexical.token.unexpected]
  source:
    - "1 "
    - { hex: "ff" }
    - "\n"
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-character, at: "1" }

- name: a zero byte does not end the file
  clauses: [lexical.token.unexpected]
  source:
    - "println(1)"
    - { hex: "00" }
    - "println(2)\n"
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-character, at: "1" }

- name: an at sign is an unexpected character
  clauses: [lexical.token.unexpected]
  source: |
    1 @ 2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-character, at: "1" }

- name: a single quote is an unexpected character
  clauses: [lexical.token.unexpected]
  source: |
    1 ' 2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-character, at: "1" }

- name: a question mark is an unexpected character
  clauses: [lexical.token.unexpected]
  source: |
    1 ? 2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-character, at: "1" }

- name: a tilde is an unexpected character
  clauses: [lexical.token.unexpected]
  source: |
    ~1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-character, at: "1" }

- name: a backslash outside a string is an unexpected character
  clauses: [lexical.token.unexpected]
  source: |
    1 \
    2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-character, at: "1" }

- name: a dollar sign alone is an unexpected character
  clauses: [lexical.token.unexpected]
  source: |
    1 $ 2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-character, at: "1" }

- name: names hold letters, digits and underscores
  clauses: [lexical.name]
  source: |
    let azAZ = 1
    let _09 = 2
    let Z_9a = 3
    let __ = 4
    println(azAZ, _09, Z_9a, __)
  expect:
    stdout: "1 2 3 4\n"

- name: a name can start with a keyword
  clauses: [lexical.name]
  source: |
    let android = 1 let breaks = 2 let collected = 3 let continued = 4 let elsewhere = 5 let enums = 6
    let falsey = 7 let fn1 = 8 let for_ = 9 let iffy = 10 let imports = 11 let index = 12
    let letter = 13 let nil0 = 14 let order = 15 let returned = 16 let trueish = 17
    println(android, breaks, collected, continued, elsewhere, enums, falsey, fn1, for_)
    println(iffy, imports, index, letter, nil0, order, returned, trueish)
  expect:
    stdout: |
      1 2 3 4 5 6 7 8 9
      10 11 12 13 14 15 16 17

- name: a name can be the start of a keyword
  clauses: [lexical.name]
  source: |
    let an = 1 let f = 2 let fo = 3 let i = 4 let le = 5 let ni = 6 let co = 7 let tru = 8
    println(an, f, fo, i, le, ni, co, tru)
  expect:
    stdout: "1 2 3 4 5 6 7 8\n"

- name: words that other languages reserve are names
  clauses: [lexical.name]
  source: |
    let while = 1 let class = 2 let this = 3 let var = 4 let not = 5 let as = 6 let null = 7 let super = 8
    println(while, class, this, var, not, as, null, super)
  expect:
    stdout: "1 2 3 4 5 6 7 8\n"

- name: a keyword with a capital letter is a name
  clauses: [lexical.name, lexical.name.distinct]
  source: |
    let If = 1
    let NIL = 2
    let True = 3
    println(If, NIL, True)
  expect:
    stdout: "1 2 3\n"

- name: names that differ in case or in their last byte are distinct
  clauses: [lexical.name.distinct]
  source: |
    let total = 1
    let Total = 2
    let a_long_name_that_differs_only_at_the_very_end_1 = 3
    let a_long_name_that_differs_only_at_the_very_end_2 = 4
    println(total, Total)
    println(a_long_name_that_differs_only_at_the_very_end_1, a_long_name_that_differs_only_at_the_very_end_2)
  expect:
    stdout: "1 2\n3 4\n"

- name: a keyword cannot name a variable
  clauses: [lexical.keyword]
  source: |
    let in = 1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:4" }

- name: a literal keyword cannot name a variable
  clauses: [lexical.keyword]
  source: |
    let true
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:4" }

- name: a keyword cannot name a function
  clauses: [lexical.keyword]
  source: |
    fn else() {}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:3" }

- name: a keyword cannot name a parameter
  clauses: [lexical.keyword]
  source: |
    fn f(and) {}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:5" }

- name: a file may start with the letters that start an object
  clauses: [lexical.name]
  source: |
    LX
    => 1
    println("source")
  expect:
    stdout: "source\n"
