# Files as editors save them: byte order marks, encodings, a `#!` line, line ends.

- name: a UTF-8 byte order mark is skipped
  clauses: [lexical.source.utf8-mark]
  features: [encodings]
  source:
    - { hex: "ef bb bf" }
    - "println(1)\n"
  expect:
    stdout: "1\n"

- name: a UTF-8 byte order mark causes no crash
  clauses: [eval.program.orderly]
  source:
    - { hex: "ef bb bf" }
    - "println(1)\n"
  expect:
    any_outcome: true

- name: a file that is only a byte order mark is empty
  clauses: [lexical.source.utf8-mark]
  features: [encodings]
  source:
    - { hex: "ef bb bf" }
  expect:
    stdout: ""

- name: a file that is only a byte order mark causes no crash
  clauses: [eval.program.orderly]
  source:
    - { hex: "ef bb bf" }
  expect:
    any_outcome: true

- name: a byte order mark takes up no column
  clauses: [lexical.source.utf8-mark]
  features: [encodings]
  source:
    - { hex: "ef bb bf" }
    - "1 + )\n"
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:4" }

- name: a byte order mark before a syntax error causes no crash
  clauses: [eval.program.orderly]
  source:
    - { hex: "ef bb bf" }
    - "1 + )\n"
  expect:
    any_outcome: true

- name: a byte order mark after the start is an unexpected character
  clauses: [lexical.token.unexpected]
  source:
    - "1 "
    - { hex: "ef bb bf" }
    - "\n"
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-character, at: "1" }

- name: a byte order mark inside a string is kept
  clauses: [lexical.string.bytes]
  source:
    - "println(len(\""
    - { hex: "ef bb bf" }
    - "\"))\n"
  expect:
    stdout: "3\n"

- name: little-endian UTF-16 is decoded
  clauses: [lexical.source.utf16]
  features: [encodings]
  source:
    - { hex: "ff fe 70 00 72 00 69 00 6e 00 74 00 28 00 22 00 e9 00 16 4e 22 00 29 00" }
  expect:
    stdout: "é世"

- name: little-endian UTF-16 causes no crash
  clauses: [eval.program.orderly]
  source:
    - { hex: "ff fe 70 00 72 00 69 00 6e 00 74 00 28 00 22 00 e9 00 16 4e 22 00 29 00" }
  expect:
    any_outcome: true

- name: big-endian UTF-16 is decoded
  clauses: [lexical.source.utf16]
  features: [encodings]
  source:
    - { hex: "fe ff 00 70 00 72 00 69 00 6e 00 74 00 28 00 22 00 e9 4e 16 00 22 00 29" }
  expect:
    stdout: "é世"

- name: big-endian UTF-16 causes no crash
  clauses: [eval.program.orderly]
  source:
    - { hex: "fe ff 00 70 00 72 00 69 00 6e 00 74 00 28 00 22 00 e9 4e 16 00 22 00 29" }
  expect:
    any_outcome: true

- name: a UTF-16 surrogate pair is one character
  clauses: [lexical.source.utf16]
  features: [encodings]
  source:
    - { hex: "ff fe 70 00 72 00 69 00 6e 00 74 00 28 00 22 00 3c d8 0d df 22 00 29 00" }
  expect:
    stdout: "🌍"

- name: a UTF-16 surrogate pair causes no crash
  clauses: [eval.program.orderly]
  source:
    - { hex: "ff fe 70 00 72 00 69 00 6e 00 74 00 28 00 22 00 3c d8 0d df 22 00 29 00" }
  expect:
    any_outcome: true

- name: UTF-16 with an odd number of bytes is rejected
  clauses: [lexical.source.utf16-invalid]
  features: [encodings]
  source:
    - { hex: "ff fe 31 00 20" }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: invalid-encoding }

- name: UTF-16 with an odd number of bytes causes no crash
  clauses: [eval.program.orderly]
  source:
    - { hex: "ff fe 31 00 20" }
  expect:
    any_outcome: true

- name: UTF-16 with a lone surrogate is rejected
  clauses: [lexical.source.utf16-invalid]
  features: [encodings]
  source:
    - { hex: "ff fe 22 00 3c d8 22 00" }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: invalid-encoding }

- name: UTF-16 with a lone surrogate causes no crash
  clauses: [eval.program.orderly]
  source:
    - { hex: "ff fe 22 00 3c d8 22 00" }
  expect:
    any_outcome: true

- name: a first line for the shell is ignored
  clauses: [lexical.source.shebang]
  source: |
    #!/usr/bin/env lx "run
    println(1)
  expect:
    stdout: "1\n"

- name: a file can be only a line for the shell
  clauses: [lexical.source.shebang]
  source: "#!/usr/bin/env lx"
  expect:
    stdout: ""

- name: the line for the shell counts as line 1
  clauses: [lexical.source.shebang]
  source: |
    #!/usr/bin/env lx
    1 + )
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "2:4" }

- name: a line for the shell can follow a byte order mark
  clauses: [lexical.source.shebang, lexical.source.utf8-mark]
  features: [encodings]
  source:
    - { hex: "ef bb bf" }
    - |
      #!/usr/bin/env lx
      println(1)
  expect:
    stdout: "1\n"

- name: a byte order mark before a line for the shell causes no crash
  clauses: [eval.program.orderly]
  source:
    - { hex: "ef bb bf" }
    - |
      #!/usr/bin/env lx
      println(1)
  expect:
    any_outcome: true

- name: only the first line can be for the shell
  clauses: [lexical.source.shebang, lexical.token.unexpected]
  source: |
    println(1)
    #!true
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-character, at: "2" }

- name: a hash without its exclamation mark starts no comment
  clauses: [lexical.source.shebang, lexical.token.unexpected]
  source: |
    # 1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-character, at: "1" }

- name: a program with CRLF line ends runs
  clauses: [lexical.source.line-end]
  source: "println(1)\r\n// a comment\r\nprintln(2)\r\n"
  expect:
    stdout: "1\n2\n"

- name: CRLF counts as one line
  clauses: [lexical.source.line-end]
  source: "1\r\n\r\n2 + )\r\n"
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "3:4" }

- name: a lone carriage return ends no line
  clauses: [lexical.source.line-end]
  source: "1\r2 + )\n"
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:6" }

- name: a lone carriage return does not end a comment
  clauses: [lexical.source.line-end, lexical.comment]
  source: "println(1) // a comment\rprintln(2)\nprintln(3)\n"
  expect:
    stdout: "1\n3\n"
