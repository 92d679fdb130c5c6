# One mistake gives one error, which shows where the mistake is.

- name: a loop without its opening brace gives no errors of jumps or names
  clauses: [diagnostics.repair, diagnostics.repair.shown]
  features: [messages]
  flags: [keep-going]
  source: |
    fn f(xs) {
      let n = 0
      for x in xs
        if x { break }
      }
      return n
    }
    println(f([]))
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "4:4" }
    advice:
      - at: "4:4"
        labels: [{ at: "3:13", says: missing }, { at: "5:2" }]
        fixed: |
          fn f(xs) {
            let n = 0
            for x in xs {
              if x { break }
            }
            return n
          }
          println(f([]))

- name: a branch without its opening brace keeps its else
  clauses: [diagnostics.repair, diagnostics.repair.shown]
  features: [messages]
  flags: [keep-going]
  source: |
    if true
      println(1)
    } else {
      println(2)
    }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "2:2" }
    advice:
      - at: "2:2"
        labels: [{ at: "1:7", says: missing }, { at: "3:0" }]
        fixed: |
          if true {
            println(1)
          } else {
            println(2)
          }

- name: indentation shows which block is not closed
  clauses: [diagnostics.repair, diagnostics.repair.shown, diagnostics.repair.indentation, diagnostics.repair.opened-here]
  features: [messages]
  flags: [keep-going]
  source: |
    fn area(w, h) {
      if w > 0 {
        w * h
    }

    fn main() {
      println(area(1, 2))
    }
    main()
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "10:0" }
    advice:
      - at: "10:0"
        labels: [{ at: "2:11", says: opened here }, { at: "3:9", says: missing }, { at: "4:0", says: indented }]
        fixed: |
          fn area(w, h) {
            if w > 0 {
              w * h
            }
          }

          fn main() {
            println(area(1, 2))
          }
          main()

- name: the same tokens with other indentation blame the outer block
  clauses: [diagnostics.repair, diagnostics.repair.shown, diagnostics.repair.indentation, diagnostics.repair.opened-here]
  features: [messages]
  flags: [keep-going]
  source: |
    fn area(w, h) {
      if w > 0 {
        w * h
      }

    fn main() {
      println(area(1, 2))
    }
    main()
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "10:0" }
    advice:
      - at: "10:0"
        labels: [{ at: "1:14", says: opened here }, { at: "4:3", says: missing }]

- name: indentation shows which closing brace is spare
  clauses: [diagnostics.repair, diagnostics.repair.shown, diagnostics.repair.indentation]
  features: [messages]
  flags: [keep-going]
  source: |
    fn f(x) {
      if x { println(x) }}
      return x
    }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "4:0" }
    advice:
      - at: "4:0"
        labels: [{ at: "2:21" }]

- name: two blocks that are not closed are one error
  clauses: [diagnostics.repair.indentation, diagnostics.repair.opened-here]
  features: [messages]
  flags: [keep-going]
  source: |
    fn f() {
      1
    fn g() {
      2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "5:0" }
    advice:
      - at: "5:0"
        labels: [{ at: "1:7", says: opened here }, { at: "2:3" }, { at: "3:7", says: opened here }, { at: "4:3" }]
        has_fix: false

- name: a spare square bracket in a call
  clauses: [diagnostics.repair, diagnostics.repair.shown]
  features: [messages]
  flags: [keep-going]
  source: |
    println(1])
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:9" }

- name: a spare parenthesis in an array
  clauses: [diagnostics.repair, diagnostics.repair.shown]
  features: [messages]
  flags: [keep-going]
  source: |
    println([1, 2)])
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:13" }

- name: a parenthesis in the place of an element
  clauses: [diagnostics.repair, diagnostics.repair.shown]
  features: [messages]
  flags: [keep-going]
  source: |
    [1, ), 3]
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:4" }

- name: two closing brackets in the wrong order
  clauses: [diagnostics.repair.opened-here]
  features: [messages]
  flags: [keep-going]
  source: |
    println([1, 2)]
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:13" }
    advice:
      - at: "1:13"
        labels: [{ at: "1:8", says: opened here }]
        fixed: |
          println([1, 2])

- name: a call that is not closed ends with its line
  clauses: [diagnostics.repair, diagnostics.repair.shown, diagnostics.repair.opened-here]
  features: [messages]
  flags: [keep-going]
  source: |
    println(1
    println(2)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "2:0" }
    advice:
      - at: "2:0"
        labels: [{ at: "1:7", says: opened here }, { at: "1:9", says: missing }]
        fixed: |
          println(1)
          println(2)

- name: a parenthesis that could close in several places gets no fix
  clauses: [diagnostics.repair, diagnostics.repair.opened-here, diagnostics.fix]
  features: [messages]
  flags: [keep-going]
  source: |
    println(len([1], 2)
    println(2)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "2:0" }
    advice:
      - at: "2:0"
        has_fix: false

- name: a bracket that is open at the end of the file has a label
  clauses: [diagnostics.repair.opened-here]
  features: [messages]
  flags: [keep-going]
  source: |
    let a = [1 +
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "2:0" }
    advice:
      - at: "2:0"
        labels: [{ at: "1:8", says: opened here }]

- name: a comma is missing at the end of a line
  clauses: [diagnostics.repair, diagnostics.repair.shown]
  features: [messages]
  flags: [keep-going]
  source: |
    println(.{
      a: 1
      b: 2,
    })
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "3:2" }
    advice:
      - at: "3:2"
        labels: [{ at: "2:6", says: missing }]
        fixed: |
          println(.{
            a: 1,
            b: 2,
          })

- name: a comma gets no fix where an operator would do as well
  clauses: [diagnostics.repair, diagnostics.repair.shown, diagnostics.fix]
  features: [messages]
  flags: [keep-going]
  source: |
    println(1 2)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:10" }
    advice:
      - at: "1:10"
        labels: [{ at: "1:9" }]
        has_fix: false

- name: a doubled equals sign
  clauses: [diagnostics.repair, diagnostics.repair.shown]
  features: [messages]
  flags: [keep-going]
  source: |
    let a = = 1
    println(a)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:8" }

- name: a missing if shows only at its else
  clauses: [diagnostics.repair, diagnostics.repair.shown]
  features: [messages]
  flags: [keep-going]
  source: |
    let a = 1
    a > 0 {
      println(a)
    } else {
      println(0)
    }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "4:2" }
    advice:
      - at: "4:2"
        labels: [{ at: "2:0", says: missing }]

- name: a doubled if shows only after its block
  clauses: [diagnostics.repair, diagnostics.repair.shown]
  features: [messages]
  flags: [keep-going]
  source: |
    if if true {
      println(1)
    }
    println(2)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "4:0" }
    advice:
      - at: "4:0"
        labels: [{ at: "1:3" }]
        fixed: |
          if true {
            println(1)
          }
          println(2)

- name: a body that was taken for a missing operand
  clauses: [diagnostics.repair.shown]
  features: [messages]
  flags: [keep-going]
  source: |
    if 1 == {
      println(1)
    }
    println(2)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "4:0" }
    advice:
      - at: "4:0"
        labels: [{ at: "1:7", says: missing }]

- name: real errors in a repaired body are still reported
  clauses: [diagnostics.repair]
  features: [messages]
  flags: [keep-going]
  source: |
    fn f()
      println(1)
      break
    }
    let z = )
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "2:2" }
      - { code: jump-outside-loop, at: "3:2" }
      - { code: unexpected-token, at: "5:8" }

- name: a string that swallows a line end is blamed where it opens
  clauses: [diagnostics.repair.string]
  features: [messages]
  flags: [keep-going]
  source: |
    println("hello)
    let b = "two"
    println("done")
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unterminated-string, at: "1:8" }
    advice:
      - at: "1:8"
        labels: [{ at: "1:14", says: missing }]
        fixed: |
          println("hello")
          let b = "two"
          println("done")

- name: the first of two strings on a line lacks its closing quote
  clauses: [diagnostics.repair.string]
  features: [messages]
  flags: [keep-going]
  source: |
    println("a, "b")
    println("c")
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unterminated-string, at: "1:8" }
    advice:
      - at: "1:8"
        fixed: |
          println("a", "b")
          println("c")

- name: a string lacks its opening quote
  clauses: [diagnostics.repair.string]
  features: [messages]
  flags: [keep-going]
  source: |
    println(hello")
    println("done")
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unterminated-string, at: "1:13" }
    advice:
      - at: "1:13"
        labels: [{ at: "1:8", says: missing }]

- name: a line that is cut short in its last string blames that one
  clauses: [diagnostics.repair.string, diagnostics.place.exact]
  features: [messages, exact-errors]
  source: |
    println("a", "open
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unterminated-string, at: "1:13" }

- name: two strings that lack a quote are two errors
  clauses: [diagnostics.repair.string]
  features: [messages]
  flags: [keep-going]
  source: |
    println("one)
    println("two)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unterminated-string, at: "1:8" }
      - { code: unterminated-string, at: "2:8" }

- name: a string that is meant to span lines is not blamed
  clauses: [diagnostics.repair.string]
  features: [messages]
  flags: [keep-going]
  source: |
    println("one
    two" 3)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "2:5" }
