- name: no id is used twice after parse
  clauses: [pipeline.node.id]
  add_passes: [{ pass: census, after: parse }]
  source: |
    let .{ a, b } = .{ a: 1, b: [2, 3] }
    fn add(x, y = a) { x + y }
    for item, i in b { item->add(i * a)->println() }
  expect:
    stdout: "2\n4\n"

- name: no id is used twice after lower
  clauses: [pipeline.node.id]
  add_passes: [{ pass: census, after: lower }]
  source: |
    let .{ a, b } = .{ a: 1, b: [2, 3] }
    fn add(x, y = a) { x + y }
    for item, i in b { item->add(i * a)->println() }
  expect:
    stdout: "2\n4\n"

- name: no id is used twice after anf
  clauses: [pipeline.node.id]
  add_passes: [{ pass: census, after: anf }]
  source: |
    let .{ a, b } = .{ a: 1, b: [2, 3] }
    fn add(x, y = a) { x + y }
    for item, i in b { item->add(i * a)->println() }
  expect:
    stdout: "2\n4\n"

- name: no id is used twice after anf-inline
  clauses: [pipeline.node.id]
  add_passes: [{ pass: census, after: anf-inline }]
  source: |
    let .{ a, b } = .{ a: 1, b: [2, 3] }
    fn add(x, y = a) { x + y }
    for item, i in b { item->add(i * a)->println() }
  expect:
    stdout: "2\n4\n"
