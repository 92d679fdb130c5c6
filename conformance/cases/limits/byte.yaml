# Counts on both sides of 255, where an operand of one byte runs out.

- name: "250 variables"
  clauses: [limit.variables]
  source:
    - "fn f() {\n"
    - { repeat: 250, text: "let v#{i} = #{i};\n" }
    - "["
    - { repeat: 250, text: "v#{i}", join: ", " }
    - |
      ]
      }
      println(f())
  expect:
    stdout:
      - "["
      - { repeat: 250, text: "#{i}", join: "," }
      - "]\n"
    or_limit: true

- name: "255 variables"
  clauses: [limit.variables]
  source:
    - "fn f() {\n"
    - { repeat: 255, text: "let v#{i} = #{i};\n" }
    - "["
    - { repeat: 255, text: "v#{i}", join: ", " }
    - |
      ]
      }
      println(f())
  expect:
    stdout:
      - "["
      - { repeat: 255, text: "#{i}", join: "," }
      - "]\n"
    or_limit: true

- name: "256 variables"
  clauses: [limit.variables]
  source:
    - "fn f() {\n"
    - { repeat: 256, text: "let v#{i} = #{i};\n" }
    - "["
    - { repeat: 256, text: "v#{i}", join: ", " }
    - |
      ]
      }
      println(f())
  expect:
    stdout:
      - "["
      - { repeat: 256, text: "#{i}", join: "," }
      - "]\n"
    or_limit: true

- name: "300 variables in a file, assigned and used in a loop"
  clauses: [limit.variables]
  source:
    - { repeat: 300, text: "let v#{i} = #{i}\n" }
    - |
      v299 = v298 + v256
      v257 = v257 + 1
      for let i = 0; i < v2; i = i + 1 { v0 = v0 + v299 }
      println(v0, v1, v43, v257, v299)
  expect:
    stdout: "1108 1 43 258 554\n"
    or_limit: true

- name: "130 variables whose initializers need temporaries"
  clauses: [limit.variables]
  source:
    - { repeat: 130, text: "let v#{i} = str(#{i} + len(\"\"))\n" }
    - "println("
    - { repeat: 130, text: "v#{i}", join: ", " }
    - ")\n"
  expect:
    stdout:
      - { repeat: 130, text: "#{i}", join: " " }
      - "\n"
    or_limit: true

- name: "260 nested calls, one after another"
  clauses: [limit.variables]
  source:
    - { repeat: 260, text: "print(str(#{i}))\n" }
    - "println()\n"
  expect:
    stdout:
      - { repeat: 260, text: "#{i}" }
      - "\n"
    or_limit: true

- name: "300 rows in an array"
  clauses: [limit.variables, limit.members]
  source:
    - "let rows = ["
    - { repeat: 300, text: "[#{i}]", join: ", " }
    - |
      ]
      println(len(rows), rows[299])
  expect:
    stdout: "300 [299]\n"
    or_limit: true

- name: a block of 300 variables ends inside an operand
  clauses: [limit.variables]
  source:
    - "let before = \"before\"\nprintln(1 + { "
    - { repeat: 300, text: "let v#{i} = #{i}", join: " " }
    - " v0 + v299 }, before)\n"
  expect:
    stdout: "300 before\n"
    or_limit: true

- name: a break leaves 300 variables
  clauses: [limit.variables]
  source:
    - "let before = \"before\"\nfor true { "
    - { repeat: 300, text: "let v#{i} = #{i}", join: " " }
    - " println(v299) break }\nlet after = \"after\"\nprintln(before, after)\n"
  expect:
    stdout: "299\nbefore after\n"
    or_limit: true

- name: "300 hoisted functions"
  clauses: [limit.variables, limit.constants]
  source:
    - { repeat: 299, text: "fn f#{i}() { 1 + f#{i+1}() }\n" }
    - |
      fn f299() { 1 }
      println(f0())
  expect:
    stdout: "300\n"
    or_limit: true

- name: a closure captures the 300th variable
  clauses: [limit.captures, limit.variables]
  source:
    - { repeat: 300, text: "let v#{i} = #{i}\n" }
    - |
      let bump = fn() { v299 = v299 + 1 }
      bump()
      println(v299, v43)
  expect:
    stdout: "300 43\n"
    or_limit: true

- name: "300 captures from two enclosing functions"
  clauses: [limit.captures]
  source:
    - "fn outer() {\n  "
    - { repeat: 150, text: "let a#{i} = #{i}", join: " " }
    - "\n  fn middle() {\n    "
    - { repeat: 150, text: "let b#{i} = #{i}", join: " ", from: 150 }
    - "\n    fn inner() { ["
    - { repeat: 150, text: "a#{i}", join: ", " }
    - ", "
    - { repeat: 150, text: "b#{i}", join: ", ", from: 150 }
    - |
      , b299 = 0, b299, a43] }
        }
      }
      println(outer()()())
  expect:
    stdout:
      - "["
      - { repeat: 300, text: "#{i}", join: "," }
      - ",0,0,43]\n"
    or_limit: true

- name: "300 distinct numbers"
  clauses: [limit.constants]
  source:
    - "println(["
    - { repeat: 300, text: "#{i}", join: ", ", from: 1000 }
    - "])\n"
  expect:
    stdout:
      - "["
      - { repeat: 300, text: "#{i}", join: ",", from: 1000 }
      - "]\n"
    or_limit: true

- name: "300 distinct strings"
  clauses: [limit.constants]
  source:
    - "println(["
    - { repeat: 300, text: "\"s#{i}\"", join: ", " }
    - "])\n"
  expect:
    stdout:
      - "["
      - { repeat: 300, text: "s#{i}", join: "," }
      - "]\n"
    or_limit: true

- name: every use of a constant works after 300 others
  clauses: [limit.constants]
  source:
    - "let filler = ["
    - { repeat: 300, text: "\"s#{i}\"", join: ", " }
    - |
      ]
      let m = .{key: 1000.5}
      m.other = nil or "fallback"
      let f = fn() { "closure" }
      println(len(filler), m.key + 2000.5, m.other, f(), enum { A = 5000 }, Math.floor(7.5))
  expect:
    stdout: "300 3001 fallback closure enum{A:5000} 7\n"
    or_limit: true

- name: "300 field names"
  clauses: [limit.constants]
  source:
    - "let m = .{}\n"
    - { repeat: 300, text: "m.k#{i} = #{i}\n" }
    - "println(m.k0, m.k255, m.k256, m.k299, len(keys(m)))\n"
  expect:
    stdout: "0 255 256 299 300\n"
    or_limit: true

- name: "300 function expressions"
  clauses: [limit.constants]
  source:
    - "let fs = ["
    - { repeat: 300, text: "fn() { #{i} }", join: ", " }
    - |
      ]
      println(fs[0](), fs[255](), fs[256](), fs[299]())
  expect:
    stdout: "0 255 256 299\n"
    or_limit: true

- name: "255 arguments"
  clauses: [limit.arguments]
  source:
    - "println("
    - { repeat: 255, text: "#{i}", join: ", " }
    - ")\n"
  expect:
    stdout:
      - { repeat: 255, text: "#{i}", join: " " }
      - "\n"
    or_limit: true

- name: "256 arguments"
  clauses: [limit.arguments]
  source:
    - "println("
    - { repeat: 256, text: "#{i}", join: ", " }
    - ")\n"
  expect:
    stdout:
      - { repeat: 256, text: "#{i}", join: " " }
      - "\n"
    or_limit: true

- name: an arrow adds the 256th argument
  clauses: [limit.arguments]
  source:
    - "0->println("
    - { repeat: 255, text: "#{i}", join: ", ", from: 1 }
    - ")\n"
  expect:
    stdout:
      - { repeat: 256, text: "#{i}", join: " " }
      - "\n"
    or_limit: true

- name: "300 parameters, passed and missing"
  clauses: [limit.arguments]
  source:
    - "fn f("
    - { repeat: 300, text: "p#{i}", join: ", " }
    - ") { println(p0, p255, p256, p299) }\nf("
    - { repeat: 300, text: "#{i}", join: ", " }
    - |
      )
      f(1)
  expect:
    stdout: |
      0 255 256 299
      1 nil nil nil
    or_limit: true

- name: "300 extra arguments"
  clauses: [limit.arguments]
  source:
    - "fn f(a) { let b = \"b\"; [a, b] }\nprintln(f("
    - { repeat: 300, text: "#{i}", join: ", " }
    - "))\n"
  expect:
    stdout: "[0,b]\n"
    or_limit: true

- name: a map of 300 entries
  clauses: [limit.members]
  source:
    - "let m = .{"
    - { repeat: 300, text: "k#{i}: #{i}", join: ", " }
    - |
      }
      println(len(keys(m)), m.k0, m.k256, m.k299)
  expect:
    stdout: "300 0 256 299\n"
    or_limit: true

- name: an enum of 300 members
  clauses: [limit.members]
  source:
    - "let E = enum { "
    - { repeat: 300, text: "M#{i}", join: ", " }
    - " }\nprintln(E.M0, E.M255, E.M256, E.M299, len(keys(E)))\n"
  expect:
    stdout: "0 255 256 299 300\n"
    or_limit: true

- name: a pattern of 300 bindings
  clauses: [limit.members]
  source:
    - "let .{"
    - { repeat: 300, text: "k#{i}", join: ", " }
    - |
      } = .{k0: "first", k299: "last"}
      println(k0, k43, k256, k299)
  expect:
    stdout: "first nil nil last\n"
    or_limit: true

- name: branches and loops skip 300 items
  clauses: [limit.jumps]
  source:
    - "let n = 0\nfor let i = 0; i < 3; i = i + 1 {\n  if i == 1 { "
    - { repeat: 300, text: "n = n + 1", join: "; " }
    - " } else { "
    - { repeat: 300, text: "n = n + 2", join: "; " }
    - " }\n}\nprintln(n)\n"
  expect:
    stdout: "1500\n"
    or_limit: true

- name: a loop with 300 breaks and continues
  clauses: [limit.jumps]
  source:
    - "for let i = 0; ; i = i + 1 {\n  "
    - { repeat: 150, text: "if i == #{i} { continue }", join: " " }
    - "\n  println(i)\n  "
    - { repeat: 150, text: "if i == #{i} { break }", join: " ", from: 151 }
    - "\n}\n"
  expect:
    stdout: "150\n151\n"
    or_limit: true

- name: a sum of 200 terms
  clauses: [limit.chains]
  source:
    - "println("
    - { repeat: 200, text: "1", join: " + " }
    - ")\n"
  expect:
    stdout: "200\n"
    or_limit: true

- name: "300 terms joined by or, and 300 by and"
  clauses: [limit.chains]
  source:
    - "println("
    - { repeat: 300, text: "nil", join: " or " }
    - " or \"last\", "
    - { repeat: 300, text: "1", join: " and " }
    - " and \"last\")\n"
  expect:
    stdout: "last last\n"
    or_limit: true

- name: "300 arms in a chain of ifs"
  clauses: [limit.chains]
  source:
    - "fn f(n) { "
    - { repeat: 300, text: "if n == #{i} { #{i+1} }", join: " else " }
    - " }\nprintln(f(0), f(256), f(299), f(300))\n"
  expect:
    stdout: "1 257 300 nil\n"
    or_limit: true

- name: "300 arrows"
  clauses: [limit.chains]
  source:
    - "fn inc(n) { n + 1 }\nprintln(0"
    - { repeat: 300, text: "->inc()" }
    - ")\n"
  expect:
    stdout: "300\n"
    or_limit: true

- name: "300 calls, fields and indices in a row"
  clauses: [limit.chains]
  source:
    - "let m = .{}\nm.f = fn() { [m] }\nprintln(m"
    - { repeat: 100, text: ".f()[0]" }
    - " == m)\n"
  expect:
    stdout: "true\n"
    or_limit: true

- name: "300 prefix operators and 300 assignments in a row"
  clauses: [limit.chains]
  source:
    - "let a\nprintln("
    - { repeat: 301, text: "-" }
    - "1, "
    - { repeat: 300, text: "a = " }
    - "2)\n"
  expect:
    stdout: "-1 2\n"
    or_limit: true

- name: "100 nested functions pass a capture down"
  clauses: [limit.nesting]
  source:
    - "let v = 7\nprintln("
    - { repeat: 100, text: "fn() { " }
    - "v"
    - { repeat: 100, text: " }()" }
    - ")\n"
  expect:
    stdout: "7\n"
    or_limit: true

- name: "100 nested loops"
  clauses: [limit.nesting]
  source:
    - { repeat: 100, text: "for x#{i} in [#{i}] { " }
    - "println(x0, x99)"
    - { repeat: 100, text: " }" }
    - "\n"
  expect:
    stdout: "0 99\n"
    or_limit: true

- name: "300 operands wait at once"
  clauses: [limit.nesting]
  source:
    - "println("
    - { repeat: 300, text: "1 + (" }
    - "0"
    - { repeat: 300, text: ")" }
    - ")\n"
  expect:
    stdout: "300\n"
    or_limit: true

- name: a name and a string of 300 bytes
  clauses: [limit.text]
  source:
    - "let "
    - { repeat: 300, text: "n" }
    - "a = \""
    - { repeat: 300, text: "s" }
    - "\"\nlet "
    - { repeat: 300, text: "n" }
    - "b = 2\nprintln(len("
    - { repeat: 300, text: "n" }
    - "a), "
    - { repeat: 300, text: "n" }
    - "b)\n"
  expect:
    stdout: "300 2\n"
    or_limit: true
