- name: env holds the environment
  clauses: [system.env]
  features: [system]
  source: |
    println(Lx.env.GREETING, Lx.env.NOT_SET_ANYWHERE)
  env: { GREETING: "a=b c" }
  expect:
    stdout: "a=b c nil\n"

- name: the version is some text
  clauses: [system.version]
  features: [system]
  source: |
    println(type(Lx.version), len(Lx.version) > 0)
  expect:
    stdout: "string true\n"

- name: globals lists the builtins and no variable
  clauses: [system.globals]
  features: [system]
  source: |
    let mine = Lx.globals()
    println(len(mine), contains(mine, "println"), contains(mine, "sort"), contains(mine, "Date"), contains(mine, "mine"))
  expect:
    stdout: "35 true true true false\n"

- name: readFile checks its arguments
  clauses: [system.args]
  features: [system]
  source: |
    Lx.fs.readFile(1)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: writeFile checks its arguments
  clauses: [system.args]
  features: [system]
  source: |
    Lx.fs.writeFile("a")
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: join checks its arguments
  clauses: [system.args]
  features: [system]
  source: |
    Lx.path.join("a", 1)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: putc checks its arguments
  clauses: [system.args, builtin.args.type.exact]
  features: [system, exact-builtins]
  source: |
    Lx.stdout.putc("a")
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: exec checks its arguments
  clauses: [system.args]
  features: [system]
  source: |
    Lx.proc.exec(nil)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: deflate checks its arguments
  clauses: [system.args]
  features: [system]
  source: |
    Lx.zlib.deflate("a")
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: format checks its arguments
  clauses: [system.args]
  features: [system]
  source: |
    Date.format("0")
  expect:
    outcome: runtime-error
    error: { code: bad-argument }
