version: 1
tables:
  fibers/states:
    about: Every operation on a fiber in every state, and a resume after it.
    dimensions:
      state:
        new: "f = Fiber.create(fn(a, b) { [a, b, Fiber.yield(1)] }); act()"
        suspended: "f = Fiber.create(fn() { [Fiber.yield(1), Fiber.yield(2)] }); Fiber.resume(f); act()"
        suspended in a callback: "f = Fiber.create(fn() { map([1, 2], x => Fiber.yield(x)) }); Fiber.resume(f); act()"
        about to fail: "f = Fiber.create(fn() { Fiber.yield(); nil() }); Fiber.resume(f); act()"
        done: "f = Fiber.create(fn() { 1 }); Fiber.resume(f); act()"
        failed: "f = Fiber.create(fn() { nil() }); Fiber.resume(f); act()"
        running: "f = Fiber.create(act); Fiber.resume(f)"
        waiting: "f = Fiber.create(fn() { Fiber.resume(Fiber.create(act)).tag }); Fiber.resume(f)"
        main: "f = Fiber.current(); act()"
        main and waiting: "f = Fiber.current(); Fiber.resume(Fiber.create(act))"
      first:
        nothing: "f => 0"
        resume: "fn(f) { let r = Fiber.resume(f); [r.tag, r.value, type(r.error)] }"
        resume with a value: "fn(f) { let r = Fiber.resume(f, 5); [r.tag, r.value] }"
        resume with two values: "fn(f) { let r = Fiber.resume(f, 5, 6); [r.tag, r.value] }"
        resume from a fiber: "f => Fiber.resume(Fiber.create(fn() { Fiber.resume(f, 5).tag })).value"
        compare: "f => [f == Fiber.current(), f == f, type(f), range(f)]"
        yield: "f => Fiber.yield(f)"
        call: "f => f()"
        index: "f => f.tag"
        create: "f => type(Fiber.create(f))"
      second: { nothing: "f => 0", resume: "f => Fiber.resume(f, 7).value" }
    inputs: [first, second]
    distinct: [state]
    quick: { second: [nothing] }
    check: |
      let f
      let act = fn() {
        for operation in [first, second] {
          let r = Lx.pcall(operation, f)
          println(r.ok, r.value, Fiber.status(f))
        }
      }
      {{ state }}
      Fiber.status(f)

  fibers/yields:
    about: A yield from each position, reached in each way, with each way for the fiber to go on.
    dimensions:
      way:
        by name: "Fiber.yield(x)"
        without a value: "Fiber.yield()"
        through a variable: "[Fiber][0].yield(x)"
        through an arrow: "x->Fiber.yield()"
        in a call: "fn(p) { [Fiber.yield(p)][0] }(x)"
        in a callback: "fold([1], 0, fn(_, e) { Fiber.yield(e) })"
        as a callback: "map([1], Fiber.yield)[0]"
        after an inner fiber: "Fiber.yield(Fiber.resume(Fiber.create(fn() { Fiber.yield(2) })).value)"
      position: ["{{ way }}", "10 + {{ way }}", "[x, {{ way }}, {{ way }}]", ".{ [{{ way }}]: x }", "x = {{ way }}",
        "Math.max(0, {{ way }}, 1)", "if {{ way }} { x }", "collect e in [1, 2] { e + {{ way }} }",
        "collect let i = 0; i < 4; i = i + {{ way }} { i }", "fn(p = {{ way }}) { p }()", "fn() { return {{ way }} }()",
        "sort([2, 1], (p, q) => {{ way }})", "({ let v = 1; let g = fn() { v = v + 1 }; {{ way }}; g(); v })"]
      end: { returns: "[r, x]", raises: "nil()" }
    quick: { way: [by name, in a callback], end: [returns] }
    check: |
      let f = Fiber.create(fn(x) { let r = {{ position }}; {{ end }} })
      collect n in [3, 4, 5] {
        if Fiber.status(f) == "done" or Fiber.status(f) == "error" { break }
        let r = Fiber.resume(f, n); [r.tag, r.value]
      }

  fibers/captures:
    about: A variable of a fiber that a closure holds, after each way for the fiber to stop.
    dimensions:
      stop: { returns: "0", yields: "Fiber.yield()", raises: "nil()", raises in a call: "fn() { nil() }()" }
      fiber: { kept: "push(fibers, f)", dropped: "0" }
      garbage: [0, 20000]
    batch: 1
    quick: { fiber: [kept], garbage: [0] }
    check: |
      let kept = []; let fibers = []
      for n in range(3) {
        let f = Fiber.create(fn() { let v = [n]; push(kept, fn() { v = [v] }); {{ stop }} })
        Fiber.resume(f); {{ fiber }}
      }
      for n in range({{ garbage }}) { if n % 100 == 0 { Fiber.resume(Fiber.create(fn(p) { [p] }), n) }; [str(n)] }
      map(kept, g => g())
