# Errors inside fibers, and misuse of resume and yield.

- name: an error becomes the resume result, silently
  clauses: [fiber.error]
  source: |
    let r = Fiber.resume(Fiber.create(fn() {
      Lx.error("stop")
      println("not reached")
    }))
    println(r.tag, r.value, r.error.message)
  expect:
    stdout: "error nil stop\n"
    stderr: ""

- name: an error after a yield and deep in calls ends the fiber
  clauses: [fiber.error]
  source: |
    fn add(x) {
      x + 1
    }
    let f = Fiber.create(fn() { [add(Fiber.yield())] })
    Fiber.resume(f)
    let r = Fiber.resume(f, "text")
    println(r.tag, r.error.stack[0].name, r.error.stack[0].line)
  expect:
    stdout: "error add 2\n"

- name: a pcall around the resume does not see the fiber's error
  clauses: [fiber.error, builtin.pcall.innermost]
  source: |
    let r = Lx.pcall(fn() { Fiber.resume(Fiber.create(fn() { Lx.error("stop") })) })
    println(r.ok, r.value.tag)
  expect:
    stdout: "true error\n"

- name: an error caught inside the fiber does not end it
  clauses: [fiber.error]
  source: |
    let r = Fiber.resume(Fiber.create(fn() { Lx.pcall(fn() { Lx.error("stop") }).ok }))
    println(r.tag, r.value)
  expect:
    stdout: "return false\n"

- name: a fiber that failed leaves the resumer's own errors uncaught
  clauses: [fiber.error]
  source: |
    Fiber.resume(Fiber.create(fn() { Lx.error("inner") }))
    println("between")
    Lx.error("outer")
  expect:
    outcome: runtime-error
    stdout: "between\n"
    error: { code: raised, line: 3 }

- name: a fiber that returned cannot be resumed
  clauses: [fiber.resume.finished]
  source: |
    let f = Fiber.create(fn() {})
    Fiber.resume(f)
    Fiber.resume(f)
  expect:
    outcome: runtime-error
    error: { code: bad-resume, line: 3 }

- name: a fiber that failed cannot be resumed
  clauses: [fiber.resume.finished]
  source: |
    let f = Fiber.create(fn() { Lx.error("stop") })
    Fiber.resume(f)
    Fiber.resume(f)
  expect:
    outcome: runtime-error
    error: { code: bad-resume, line: 3 }

- name: the main fiber cannot resume itself
  clauses: [fiber.resume.active]
  source: |
    Fiber.resume(Fiber.current())
  expect:
    outcome: runtime-error
    error: { code: bad-resume }

- name: a fiber that resumes itself fails
  clauses: [fiber.resume.active]
  source: |
    println(Fiber.resume(Fiber.create(fn() { Fiber.resume(Fiber.current()) })).tag)
  expect:
    stdout: "error\n"

- name: a fiber cannot resume the waiting main fiber
  clauses: [fiber.resume.active]
  source: |
    let main = Fiber.current()
    let f = Fiber.create(fn() { Fiber.resume(main) })
    println(Fiber.resume(f).tag)
    println("end")
  expect:
    stdout: |
      error
      end

- name: a fiber cannot resume the fiber that waits for it
  clauses: [fiber.resume.active, fiber.resume.refused]
  source: |
    let outer = Fiber.create(fn() {
      let inner = Fiber.create(fn(waiting) { Fiber.resume(waiting) })
      println(Fiber.resume(inner, Fiber.current()).tag)
      "finished"
    })
    println(Fiber.resume(outer).value)
  expect:
    stdout: |
      error
      finished

- name: a paused fiber takes at most one value
  clauses: [fiber.resume.one-value]
  source: |
    let f = Fiber.create(fn() { Fiber.yield() })
    Fiber.resume(f)
    Fiber.resume(f, 1, nil)
  expect:
    outcome: runtime-error
    error: { code: bad-resume, line: 3 }

- name: a fiber can still be resumed after too many values
  clauses: [fiber.resume.refused]
  source: |
    let f = Fiber.create(fn() { Fiber.yield() })
    Fiber.resume(f)
    println(Lx.pcall(fn() { Fiber.resume(f, 1, 2) }).ok)
    println(Fiber.status(f), Fiber.status(Fiber.current()))
    println(Fiber.resume(f, 3).value)
  expect:
    stdout: |
      false
      suspended running
      3

- name: a finished fiber stays done when a resume is refused
  clauses: [fiber.resume.refused]
  source: |
    let f = Fiber.create(fn() {})
    Fiber.resume(f)
    Lx.pcall(fn() { Fiber.resume(f) })
    println(Fiber.status(f))
  expect:
    stdout: "done\n"

- name: the main fiber cannot yield
  clauses: [fiber.yield.main]
  source: |
    Fiber.yield(1)
  expect:
    outcome: runtime-error
    error: { code: bad-yield }

- name: the main fiber cannot yield after another has
  clauses: [fiber.yield.main]
  source: |
    Fiber.resume(Fiber.create(fn() { Fiber.yield() }))
    Fiber.yield()
  expect:
    outcome: runtime-error
    error: { code: bad-yield, line: 2 }
