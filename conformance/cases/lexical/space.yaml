# White space and comments.

- name: spaces, tabs and carriage returns separate tokens
  clauses: [lexical.space]
  source: "let\ta\r=  1\t+\r\t2\nprintln(a)\n"
  expect:
    stdout: "3\n"

- name: a line end can stand between any two tokens
  clauses: [lexical.space]
  source: |
    let
    a
    =
    1
    +
    2
    println
    (
    a
    )
  expect:
    stdout: "3\n"

- name: tokens need no space where they cannot merge
  clauses: [lexical.space]
  source: |
    let a=2;println(a*3+1,-a,"s"+"t")
  expect:
    stdout: "7 -2 st\n"

- name: a form feed is not white space
  clauses: [lexical.space, lexical.token.unexpected]
  source:
    - "1 "
    - { hex: "0c" }
    - " 2\n"
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-character, at: "1" }

- name: a comment runs to the end of its line
  clauses: [lexical.comment]
  source: |
    println(1) // println(2)
    // println(3)
    println(4)
  expect:
    stdout: "1\n4\n"

- name: a comment can end the file
  clauses: [lexical.comment]
  source: "println(1) // no line end follows"
  expect:
    stdout: "1\n"

- name: an empty comment hides nothing
  clauses: [lexical.comment]
  source: "//\nprintln(1) //\nprintln(2) //"
  expect:
    stdout: "1\n2\n"

- name: a comment can stand inside an expression
  clauses: [lexical.comment]
  source: |
    println(8 // the dividend
      / 2 /// the divisor
    )
  expect:
    stdout: "4\n"

- name: a comment can touch the token before it
  clauses: [lexical.comment, lexical.token.longest]
  source: |
    println(8//2
    )
  expect:
    stdout: "8\n"

- name: quotes, brackets and a last backslash mean nothing in a comment
  clauses: [lexical.comment]
  source: |
    // " { ( [ @ \
    println(1)
  expect:
    stdout: "1\n"

- name: two slashes in a string start no comment
  clauses: [lexical.comment]
  source: |
    println("a//b", 1)
  expect:
    stdout: "a//b 1\n"

- name: there are no block comments
  clauses: [lexical.comment]
  source: |
    1 /* 2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:3" }

- name: a comment can hold any script
  clauses: [lexical.comment.bytes]
  source: |
    // é 世界 🌍
    println(1)
  expect:
    stdout: "1\n"

- name: a truncated UTF-8 sequence can end a comment and the file
  clauses: [lexical.comment.bytes, lexical.source.not-utf8]
  features: [encodings]
  source:
    - "println(1)\n// caf"
    - { hex: "e9" }
  expect:
    stdout: "1\n"

- name: a truncated UTF-8 sequence at the end of the file causes no hang
  clauses: [eval.program.orderly]
  source:
    - "println(1)\n// caf"
    - { hex: "e9" }
  expect:
    any_outcome: true

- name: a Latin-1 byte does not carry a comment over its line end
  clauses: [lexical.comment.bytes, lexical.source.not-utf8]
  features: [encodings]
  source:
    - "// caf"
    - { hex: "e9" }
    - "\nprintln(1)\n// "
    - { hex: "f0" }
    - "\nprintln(2)\n"
  expect:
    stdout: "1\n2\n"

- name: a zero byte in a comment does not end the file
  clauses: [lexical.comment.bytes, lexical.source.not-utf8]
  features: [encodings]
  source:
    - "// a"
    - { hex: "00 ff 80" }
    - |
      b
      println(1)
  expect:
    stdout: "1\n"
