# What the errors of imports should say.

- name: a cycle is listed from the module where it starts
  clauses: [module.cycle.listed]
  features: [messages]
  source: 'import "a.lx"'
  files:
    a.lx: 'import "b.lx"'
    b.lx: 'import "c.lx"'
    c.lx: 'import "d.lx"'
    d.lx: 'import "b.lx"'
  expect:
    outcome: compile-error
    says: [": b.lx -> c.lx -> d.lx -> b.lx\n"]

- name: a module that imports itself is listed twice
  clauses: [module.cycle.listed]
  features: [messages]
  source: 'import "main.lx"'
  expect:
    outcome: compile-error
    says: [": main.lx -> main.lx\n"]

- name: a missing file is named, with the cause
  clauses: [diagnostics.message.subject]
  features: [messages]
  source: 'import "nowhere.lx"'
  expect:
    outcome: compile-error
    says: [nowhere.lx, no such file]

- name: a folder is named, with the cause
  clauses: [diagnostics.message.subject]
  features: [messages]
  source: 'import "lib"'
  files:
    lib/m.lx: "1"
  expect:
    outcome: compile-error
    says: ['"lib"', directory]
