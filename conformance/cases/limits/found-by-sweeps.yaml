# Programs from the checks of sweeps that `lx` fails. docs/findings.md describes each.

- name: a thousand calls may each have 270 arguments pending
  clauses: [limit.call.depth]
  source:
    - "let down\ndown = fn(n) {\n  if n == 0 { return 0 }\n  Math.max("
    - { repeat: 90, text: "n, " }
    - "Math.max("
    - { repeat: 90, text: "n, " }
    - "Math.max("
    - { repeat: 90, text: "n, " }
    - "down(n - 1))))\n}\nprintln(down(990))\n"
  expect:
    stdout: "990\n"

- name: nested loops that each change the type of a variable compile in time
  clauses: [limit.nesting, eval.program.orderly]
  source:
    - "println("
    - { repeat: 24, text: "{ let v = 1; for _ in [0] { v = str(" }
    - "7"
    - { repeat: 24, text: ") }; v }" }
    - ")\n"
  expect:
    stdout: "7\n"
    or_limit: true
