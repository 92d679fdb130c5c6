# Programs from the checks of sweeps that `lx` fails. docs/findings.md describes each.

- name: a return in the condition of a file's last loop is not last in the file
  clauses: [scope.jump.return]
  source: |
    for return nil { break }
  expect:
    outcome: compile-error
