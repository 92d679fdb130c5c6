# The order that any pipeline owes, whichever other passes it has.

- name: the standard passes keep their order among any others
  clauses: [pipeline.order.relative]
  source: println(1)
  expect:
    stdout: "1\n"
    pass_order: { in_order: [parse, lower, anf, resolve, anf-inline] }

- name: sugar is removed before names are resolved, in an empty file too
  clauses: [pipeline.order.relative]
  source: ""
  expect:
    pass_order: { in_order: [parse, lower, resolve] }

- name: types are checked after sugar is removed
  clauses: [pipeline.order.relative]
  source: println(1)
  expect:
    pass_order: { in_order: [lower, typecheck] }

- name: without anf-inline the other passes keep their order
  clauses: [pipeline.profile.flags, pipeline.order.relative]
  flags: [no-anf-inline]
  source: println(1 + 2 * 3)
  expect:
    stdout: "7\n"
    pass_order: { in_order: [parse, lower, anf, resolve], absent: [anf-inline] }

- name: without anf the other passes keep their order
  clauses: [pipeline.profile.flags, pipeline.order.relative]
  flags: [no-anf, no-anf-inline]
  source: println(1 + 2 * 3)
  expect:
    stdout: "7\n"
    pass_order: { in_order: [parse, lower, resolve], absent: [anf, anf-inline] }

- name: a type check that is switched off does not run
  clauses: [pipeline.profile.flags]
  flags: [no-typecheck]
  source: if false { 1() }
  expect:
    pass_order: { absent: [typecheck] }
    no_warnings_on: [1]

- name: no pass runs after parse has failed
  clauses: [pipeline.pass.fatal]
  source: let = 1
  expect:
    outcome: compile-error
    pass_order: { last: parse }

- name: no pass runs after lower has failed
  clauses: [pipeline.pass.fatal]
  source: 1->2
  expect:
    outcome: compile-error
    pass_order: { last: lower, absent: [resolve] }

- name: no pass runs after resolve has failed
  clauses: [pipeline.pass.fatal]
  source: break
  expect:
    outcome: compile-error
    pass_order: { last: resolve }

- name: no pass runs after the one to stop after
  clauses: [pipeline.pass.stop-after]
  stop_after: lower
  source: println(1)
  expect:
    pass_order: { last: lower, absent: [resolve] }
