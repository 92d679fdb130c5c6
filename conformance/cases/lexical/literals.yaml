# Number and string literals.

- name: every digit has its decimal value
  clauses: [lexical.number.decimal]
  source: |
    println(0, 9, 1234567890, 0.25)
  expect:
    stdout: "0 9 1234567890 0.250000\n"

- name: leading zeros do not make a number octal
  clauses: [lexical.number.decimal]
  source: |
    println(010, 09, 000, 00.5)
  expect:
    stdout: "10 9 0 0.500000\n"

- name: trailing zeros change nothing
  clauses: [lexical.number.decimal]
  source: |
    println(1.0, 10.000, 2.50)
  expect:
    stdout: "1 10 2.500000\n"

- name: there is no exponent
  clauses: [lexical.number.end]
  source: |
    println(1e3)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:9" }

- name: there is no hexadecimal prefix
  clauses: [lexical.number.end]
  source: |
    println(0x10)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:9" }

- name: there is no digit separator
  clauses: [lexical.number.end]
  source: |
    println(1_000)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:9" }

- name: a number cannot end with a dot
  clauses: [lexical.number.end]
  source: |
    println(1.)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:10" }

- name: a number cannot start with a dot
  clauses: [lexical.number.end]
  source: |
    println(.5)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:8" }

- name: a number has at most one dot
  clauses: [lexical.number.end]
  source: |
    println(1.2.3)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:12" }

- name: a word can follow a number directly
  clauses: [lexical.number.end]
  source: |
    let e3 = 7
    println({ 1e3 }, 1and 2)
  expect:
    stdout: "7 2\n"

- name: a dot and a name after a number are a field
  clauses: [lexical.number.end]
  source: |
    println(true or 1.size)
  expect:
    stdout: "true\n"

- name: a number can end the file
  clauses: [lexical.number.end]
  source: "println(1) 2.5"
  expect:
    stdout: "1\n"

- name: a string can be empty
  clauses: [lexical.string.bytes]
  source: |
    println("", len(""))
  expect:
    stdout: " 0\n"

- name: a string keeps spaces, tabs and punctuation
  clauses: [lexical.string.bytes]
  source: "println(\"  a\tb ' ` @ # \")\n"
  expect:
    stdout: "  a\tb ' ` @ # \n"

- name: a string keeps the bytes of any script
  clauses: [lexical.string.bytes]
  source: |
    println("é世🌍", len("é世🌍"))
  expect:
    stdout: "é世🌍 9\n"

- name: a string keeps bytes that are not UTF-8
  clauses: [lexical.string.bytes, lexical.source.not-utf8]
  features: [encodings]
  source:
    - "println(\"a"
    - { hex: "ff 80" }
    - "b\", len(\""
    - { hex: "ff 80" }
    - "\"))\n"
  expect:
    stdout:
      - "a"
      - { hex: "ff 80" }
      - "b 2\n"

- name: a string that is not UTF-8 causes no crash
  clauses: [eval.program.orderly]
  source:
    - "println(\"a"
    - { hex: "ff 80" }
    - "b\", len(\""
    - { hex: "ff 80" }
    - "\"))\n"
  expect:
    any_outcome: true

- name: a truncated UTF-8 sequence does not swallow the closing quote
  clauses: [lexical.string.bytes, lexical.source.not-utf8]
  features: [encodings]
  source:
    - "println(len(\"caf"
    - { hex: "e9" }
    - "\"), len(\""
    - { hex: "f0" }
    - "\"))\n"
  expect:
    stdout: "4 1\n"

- name: a truncated UTF-8 sequence before a closing quote causes no crash
  clauses: [eval.program.orderly]
  source:
    - "println(len(\"caf"
    - { hex: "e9" }
    - "\"), len(\""
    - { hex: "f0" }
    - "\"))\n"
  expect:
    any_outcome: true

- name: a string keeps a zero byte
  clauses: [lexical.string.bytes]
  source:
    - "println(len(\"a"
    - { hex: "00" }
    - "b\"))\n"
  expect:
    stdout: "3\n"

- name: nothing in a string is interpolated
  clauses: [lexical.string.bytes]
  source: |
    let x = 1
    println("${x} {x} $x %d %s")
  expect:
    stdout: "${x} {x} $x %d %s\n"

- name: a string can span lines
  clauses: [lexical.string.multiline]
  source: |
    println("a

      b")
  expect:
    stdout: "a\n\n  b\n"

- name: the lines of a string count towards later positions
  clauses: [lexical.string.multiline]
  source: |
    "a
    b
    c" + )
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "3" }

- name: each escape stands for its byte
  clauses: [lexical.string.escape]
  source: |
    print("\n\r\t\e\\\"")
  expect:
    stdout:
      - { hex: "0a 0d 09 1b 5c 22" }

- name: an escaped backslash does not escape the closing quote
  clauses: [lexical.string.escape]
  source: |
    println("a\\", "\\\\", "\\\"")
  expect:
    stdout: "a\\ \\\\ \\\"\n"

- name: an escaped backslash does not start another escape
  clauses: [lexical.string.escape]
  source: |
    println("\\n\\t", len("\\n"))
  expect:
    stdout: "\\n\\t 2\n"

- name: an escaped line feed is not a line of the file
  clauses: [lexical.string.escape, lexical.source.line-end]
  source: |
    "\n\n" + )
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:9" }

- name: any other escape drops its backslash
  clauses: [lexical.string.other-escape]
  source: |
    println("\a\b\f\v\q\'\ \/\N")
  expect:
    stdout: "abfvq' /N\n"

- name: there are no numeric escapes
  clauses: [lexical.string.other-escape]
  source: |
    println("\0 \101 \x41 \u0041")
  expect:
    stdout: "0 101 x41 u0041\n"

- name: a backslash before a character beyond ASCII keeps all its bytes
  clauses: [lexical.string.other-escape]
  source: |
    println("\é\世")
  expect:
    stdout: "é世\n"

- name: a backslash before a line end keeps the line end
  clauses: [lexical.string.other-escape, lexical.string.multiline]
  source: |
    println("a\
    b")
  expect:
    stdout: "a\nb\n"

- name: an escaped line end counts as a line
  clauses: [lexical.string.other-escape, lexical.string.multiline, diagnostics.place.line]
  source: |
    "a\
    b" + )
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "2" }

- name: a string that is never closed is rejected
  clauses: [lexical.string.unterminated]
  source: |
    let s = "abc
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unterminated-string }

- name: a lone quote is an unterminated string
  clauses: [lexical.string.unterminated]
  source: "\""
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unterminated-string, at: "1" }

- name: an escaped quote does not close a string
  clauses: [lexical.string.unterminated, lexical.string.escape]
  source: "let s = \"abc\\\""
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unterminated-string, at: "1" }

- name: a file can end in the middle of an escape
  clauses: [lexical.string.unterminated]
  source: "let s = \"abc\\"
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unterminated-string, at: "1" }

- name: a string can end the file
  clauses: [lexical.string.bytes]
  source: "println(1) \"s\""
  expect:
    stdout: "1\n"
