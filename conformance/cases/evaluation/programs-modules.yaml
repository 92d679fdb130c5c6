# Whole programs: several modules.
# Unlike other cases, their expected output was recorded, from lx 4646447.

- name: a diamond of modules
  clauses: [eval.value.fresh, module.import.again]
  source: |
    // Diamond: main -> circle, square -> units. Every import runs its module.
    println("main starts")
    let circle = import "shapes/circle.lx"
    let square = import "shapes/square.lx"
    let .{ format, Unit } = import "units.lx"

    let shapes = [circle.make(1), square.make(2), circle.make(0.5, Unit.Foot), square.make(3, Unit.Foot)]
    for shape in sort(shapes, (a, b) => a.area < b.area) {
      println(shape.kind, format(shape.area))
    }
    println(circle.units == square.units, circle.units.Unit.Foot == square.units.Unit.Foot)
  files:
    shapes/circle.lx: |
      println("circle starts")
      let units = import "units.lx"

      fn make(radius, unit) {
        let r = units.toMetres(radius, unit)
        return .{ kind: "circle", area: 3.14159 * r * r }
      }

      println("circle ready")
      .{ make, units }
    shapes/square.lx: |
      println("square starts")
      let units = import "units.lx"

      fn make(side, unit) {
        let s = units.toMetres(side, unit)
        return .{ kind: "square", area: s * s }
      }

      println("square ready")
      return .{ make, units }
    units.lx: |
      println("units loads")
      let Unit = enum { Metre, Foot }
      let METRES = .{ [Unit.Metre]: 1, [Unit.Foot]: 0.3048 }

      fn toMetres(value, unit = Unit.Metre) { value * METRES[unit] }
      fn format(area) { str(Math.floor(area * 10000)) + " cm2" }

      .{ Unit, toMetres, format }
  expect:
    stdout: |
      main starts
      circle starts
      units loads
      circle ready
      square starts
      units loads
      square ready
      units loads
      circle 729 cm2
      square 8361 cm2
      circle 31415 cm2
      square 40000 cm2
      false true

- name: modules with state
  clauses: [scope.closure.fresh, module.import.again]
  source: |
    // Each import has its own module state; sharing means passing the value on.
    let first = import "counter.lx"
    let second = import "counter.lx"
    let client = import "client.lx"

    fn fresh() { import "counter.lx" }

    first.bump()
    first.bump(5)
    second.bump()
    println(first.value(), second.value())
    println(client.own())
    println(client.own())
    println(client.shared(first))
    println(first.value(), first.snapshot, first.history)

    for _ in range(2) {
      let local = fresh()
      println("fresh", local.bump())
    }
    let count = "main's own"
    second.bump()
    println(count, second.value())
  files:
    client.lx: |
      let counter = import "counter.lx"

      .{
        own: () => counter.bump(100),
        shared: other => other.bump(10),
      }
    counter.lx: |
      let count = 0
      let history = []

      fn bump(by = 1) {
        push(history, by)
        count = count + by
      }
      fn value() { count }

      .{ bump, value, history, snapshot: count }
  expect:
    stdout: |
      6 1
      100
      200
      16
      16 0 [1,5,10]
      fresh 1
      fresh 1
      main's own 2

- name: modules of every type of value
  clauses: [eval.if, module.import.value]
  source: |
    // Modules can be any value, and load only when the import is reached.
    let limit = import "data/limit.lx"
    let names = import "data/names.lx"
    let Level = import "data/level.lx"

    fn optional(wanted) {
      if wanted { import "noisy.lx" } else { "skipped" }
    }

    println(limit + 1, names, Level->nameOf(20))
    println(optional(false))
    println(optional(true))
    let failed = Lx.pcall(fn() { import "broken.lx" })
    println(failed.ok, failed.error.message)
    push(names, "extra")
    println(len(names), len(import "data/names.lx"))
    println(import "data/nothing.lx")
    import "noisy.lx"
    println("done")
  files:
    broken.lx: |
      println("broken starts")
      Lx.error("bad configuration")
      println("never printed")
    data/level.lx: |
      enum { Debug = 10, Info = 20, Warn = 30 }
    data/limit.lx: |
      let base = 6
      base * 7
    data/names.lx: |
      let limit = import "data/limit.lx"
      collect i in range(limit / 14) { "n" + str(i) }
    data/nothing.lx: |
      // Only a comment.
    noisy.lx: |
      println("noisy runs")
      "noisy value"
  expect:
    stdout: |
      43 [n0,n1,n2] Info
      skipped
      noisy runs
      noisy value
      broken starts
      false bad configuration
      4 3
      nil
      noisy runs
      done
