# Programs that the fuzzer reduced from failures of `lx`. docs/findings.md describes each.

- name: an item can start with !
  clauses: [syntax.items.separator]
  source: |
    println()
    !nil
  expect:
    stdout: "\n"

- name: a lambda's default can be a map
  clauses: [syntax.lambda]
  source: |
    (a = .{}) => nil
  expect:
    stdout: ""
