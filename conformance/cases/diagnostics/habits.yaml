# Spellings from JavaScript, Python, Lua and C get one error, which gives the Lx spelling.

- name: function
  clauses: [diagnostics.habit.names]
  features: [messages]
  dialect: strict
  flags: [keep-going]
  source: |
    function add(a, b) {
      return a + b
    }
    println(add(1, 2))
  expect:
    outcome: compile-error
    diagnostics:
      - { code: undefined-name, at: "1:0" }
    advice:
      - at: "1:0"
        help: "`fn`"
        fixed: |
          fn add(a, b) {
            return a + b
          }
          println(add(1, 2))

- name: function as an argument
  clauses: [diagnostics.habit]
  features: [messages]
  flags: [keep-going]
  source: |
    map([1], function(a) { return a })
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:21" }
    advice:
      - at: "1:21"
        help: "`fn`"
        fixed: |
          map([1], fn(a) { return a })

- name: a function of Lua
  clauses: [diagnostics.habit.names]
  features: [messages]
  dialect: strict
  flags: [keep-going]
  source: |
    local function f(x)
      return x
    end
    println(f(1))
  expect:
    outcome: compile-error
    diagnostics:
      - { code: undefined-name, at: "1:0" }
    advice:
      - at: "1:0"
        help: "`fn`"
        fixed: |
          fn f(x) {
            return x
          }
          println(f(1))

- name: a function of Python
  clauses: [diagnostics.habit]
  features: [messages]
  flags: [keep-going]
  source: |
    def f(x):
        return x + 1
    println(f(1))
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:8" }
    advice:
      - at: "1:8"
        help: "`fn "
        fixed: |
          fn f(x) {
              return x + 1
          }
          println(f(1))

- name: a function of C
  clauses: [diagnostics.habit]
  features: [messages]
  flags: [keep-going]
  source: |
    int add(int a, int b) { return a + b; }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:12" }
    advice:
      - at: "1:12"
        help: "`fn`"
        fixed: |
          fn add(a, b) { return a + b; }

- name: a function without its fn
  clauses: [diagnostics.habit.names]
  features: [messages]
  dialect: strict
  flags: [keep-going]
  source: |
    add(a, b) {
      return a + b
    }
    println(add(1, 2))
  expect:
    outcome: compile-error
    diagnostics:
      - { code: undefined-name, at: "1:0" }
    advice:
      - at: "1:0"
        help: "`fn add"

- name: a real error in the body of a foreign function is still reported
  clauses: [diagnostics.habit.names]
  features: [messages]
  dialect: strict
  flags: [keep-going]
  source: |
    function f(a) {
      return a + missing
    }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: undefined-name, at: "1:0" }
      - { code: undefined-name, at: "2:13" }

- name: var, const and local are one error each
  clauses: [diagnostics.habit.names]
  features: [messages]
  dialect: strict
  flags: [keep-going]
  source: |
    var a = 1
    const b = a
    local c = b
    println(c)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: undefined-name, at: "1:0" }
      - { code: undefined-name, at: "2:0" }
      - { code: undefined-name, at: "3:0" }
    advice:
      - at: "1:0"
        help: "`let`"
        fixed: |
          let a = 1
          const b = a
          local c = b
          println(c)

- name: a pattern after const
  clauses: [diagnostics.habit]
  features: [messages]
  flags: [keep-going]
  source: |
    const { a, b } = .{}
    println(a, b)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:9" }
    advice:
      - at: "1:9"
        help: "`let .{"
        fixed: |
          let .{ a, b } = .{}
          println(a, b)

- name: while
  clauses: [diagnostics.habit.names]
  features: [messages]
  dialect: strict
  flags: [keep-going]
  source: |
    while true {
      break
    }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: undefined-name, at: "1:0" }
    advice:
      - at: "1:0"
        help: "`for`"
        fixed: |
          for true {
            break
          }

- name: the while of Lua
  clauses: [diagnostics.habit.names]
  features: [messages]
  dialect: strict
  flags: [keep-going]
  source: |
    while true do
      break
    end
  expect:
    outcome: compile-error
    diagnostics:
      - { code: undefined-name, at: "1:0" }
    advice:
      - at: "1:0"
        help: "`for`"
        fixed: |
          for true {
            break
          }

- name: the while of Python
  clauses: [diagnostics.habit]
  features: [messages]
  flags: [keep-going]
  source: |
    while true:
        break
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:10" }
    advice:
      - at: "1:10"
        help: "`for "
        fixed: |
          for true {
              break
          }

- name: the three habits of a counting loop share one error
  clauses: [diagnostics.habit]
  features: [messages]
  flags: [keep-going]
  source: |
    for (var i = 0; i < 3; i++) { println(i) }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:9" }
    advice:
      - at: "1:9"
        help: "`for let i"
        fixed: |
          for let i = 0; i < 3; i = i + 1 { println(i) }

- name: a loop that counts down
  clauses: [diagnostics.habit]
  features: [messages]
  flags: [keep-going]
  source: |
    for let i = 3; i > 0; i-- {
      println(i)
    }
    println(0)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "4:0" }
    advice:
      - at: "4:0"
        labels: [{ at: "1:23" }]
        help: "`i = i - 1`"

- name: for of
  clauses: [diagnostics.habit]
  features: [messages]
  flags: [keep-going]
  source: |
    for (const x of [1]) { println(x) }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:11" }
    advice:
      - at: "1:11"
        help: "`for x in xs"
        fixed: |
          for x in [1] { println(x) }

- name: elif
  clauses: [diagnostics.habit.names]
  features: [messages]
  dialect: strict
  flags: [keep-going]
  source: |
    if false { 1 } elif true { 2 }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: undefined-name, at: "1:15" }
    advice:
      - at: "1:15"
        help: "`else if`"
        fixed: |
          if false { 1 } else if true { 2 }

- name: elif before an else
  clauses: [diagnostics.habit]
  features: [messages]
  flags: [keep-going]
  source: |
    if false { 1 } elif true { 2 } else { 3 }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:31" }
    advice:
      - at: "1:31"
        labels: [{ at: "1:15" }]
        help: "`else if`"

- name: all the branches of a Python if are one error
  clauses: [diagnostics.habit]
  features: [messages]
  flags: [keep-going]
  source: |
    if false:
        1
    elif true:
        2
    else:
        3
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:8" }
    advice:
      - at: "1:8"
        help: "`if a {"
        fixed: |
          if false {
              1
          } else if true {
              2
          } else {
              3
          }

- name: all the branches of a Lua if are one error
  clauses: [diagnostics.habit]
  features: [messages]
  flags: [keep-going]
  source: |
    if false then
      1
    elseif true then
      2
    else
      3
    end
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:9" }
    advice:
      - at: "1:9"
        help: "`if a {"
        fixed: |
          if false {
            1
          } else if true {
            2
          } else {
            3
          }

- name: a body without braces
  clauses: [diagnostics.habit]
  features: [messages]
  flags: [keep-going]
  source: |
    if (true)
      println(1)
    println(2)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "2:2" }
    advice:
      - at: "2:2"
        help: "braces"
        fixed: |
          if (true) {
            println(1)
          }
          println(2)

- name: logical operators
  clauses: [diagnostics.habit]
  features: [messages]
  flags: [keep-going]
  source: |
    println(true&&false || true)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:13" }
    advice:
      - at: "1:13"
        help: "`and`"
        fixed: |
          println(true and false or true)

- name: strict equality
  clauses: [diagnostics.habit]
  features: [messages]
  flags: [keep-going]
  source: |
    println(1 === 1)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:12" }
    advice:
      - at: "1:12"
        help: "`==`"
        fixed: |
          println(1 == 1)

- name: the inequality of Lua
  clauses: [diagnostics.habit]
  features: [messages]
  flags: [keep-going]
  source: |
    println(1 ~= 2)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-character, at: "1:10" }
    advice:
      - at: "1:10"
        help: "`!=`"
        fixed: |
          println(1 != 2)

- name: not
  clauses: [diagnostics.habit]
  features: [messages]
  flags: [keep-going]
  source: |
    if not true { 1 }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:7" }
    advice:
      - at: "1:7"
        help: "`!`"
        fixed: |
          if !true { 1 }

- name: not before a comparison gets no fix, since it would bind differently
  clauses: [diagnostics.habit, diagnostics.fix]
  features: [messages]
  source: |
    if not 1 == 2 { 1 }
  expect:
    outcome: compile-error
    advice:
      - { at: "1:7", help: "`!(a == b)`", has_fix: false }

- name: compound assignment keeps its operand together
  clauses: [diagnostics.habit]
  features: [messages]
  flags: [keep-going]
  source: |
    let n = 2
    n *= n + 1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "2:3" }
    advice:
      - at: "2:3"
        help: "`n = n * (n + 1)`"
        fixed: |
          let n = 2
          n = n * (n + 1)

- name: a target with a call is not written twice
  clauses: [diagnostics.habit, diagnostics.fix]
  features: [messages]
  flags: [keep-going]
  source: |
    let a = [0]
    a[len(a) - 1] += 1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "2:15" }
    advice:
      - at: "2:15"
        has_fix: false

- name: increment
  clauses: [diagnostics.habit]
  features: [messages]
  flags: [keep-going]
  source: |
    let n = 0
    n++
    println(n)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "2:2" }
    advice:
      - at: "2:2"
        help: "`n = n + 1`"
        fixed: |
          let n = 0
          n = n + 1
          println(n)

- name: an increment whose value is used gets no fix
  clauses: [diagnostics.habit, diagnostics.fix]
  features: [messages]
  flags: [keep-going]
  source: |
    let n = 0
    println(n++)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "2:10" }
    advice:
      - at: "2:10"
        help: "`n = n + 1`"
        has_fix: false

- name: nested conditional operators
  clauses: [diagnostics.habit]
  features: [messages]
  flags: [keep-going]
  source: |
    println(true ? 1 : false ? 2 : 3)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-character, at: "1:13" }
    advice:
      - at: "1:13"
        help: "`if condition { a } else { b }`"

- name: the conditional of Python
  clauses: [diagnostics.habit]
  features: [messages]
  flags: [keep-going]
  source: |
    let n = 1 if true else 2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:18" }
    advice:
      - at: "1:18"
        help: "`if condition { a } else { b }`"

- name: nested maps without their dots
  clauses: [diagnostics.habit]
  features: [messages]
  flags: [keep-going]
  source: |
    println({
      a: 1,
      "b c": { d: 2 },
    })
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "2:3" }
    advice:
      - at: "2:3"
        help: "`.{"
        fixed: |
          println(.{
            a: 1,
            ["b c"]: .{ d: 2 },
          })

- name: an array in braces
  clauses: [diagnostics.habit]
  features: [messages]
  flags: [keep-going]
  source: |
    println({1, 2})
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:10" }
    advice:
      - at: "1:10"
        help: "`[1, 2]`"
        fixed: |
          println([1, 2])

- name: single quotes
  clauses: [diagnostics.habit]
  features: [messages]
  flags: [keep-going]
  source: |
    println('a "b"')
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-character, at: "1:8" }
    advice:
      - at: "1:8"
        help: "`\"text\"`"
        fixed: |
          println("a \"b\"")

- name: a hash comment is one error whatever it holds
  clauses: [diagnostics.habit]
  features: [messages]
  flags: [keep-going]
  source: |
    # it's "odd
    println(1)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-character, at: "1:0" }
    advice:
      - at: "1:0"
        help: "`//`"
        fixed: |
          // it's "odd
          println(1)

- name: a block comment is one error whatever it holds
  clauses: [diagnostics.habit]
  features: [messages]
  flags: [keep-going]
  source: |
    /* it's
     * odd */
    println(1)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:0" }
    advice:
      - at: "1:0"
        help: "`//`"
        fixed: |
          // it's
          // odd
          println(1)

- name: a block comment before more code gets no fix
  clauses: [diagnostics.habit, diagnostics.fix]
  features: [messages]
  flags: [keep-going]
  source: |
    println(1 /* one */ + 2)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:11" }
    advice:
      - at: "1:11"
        help: "`//`"
        has_fix: false

- name: a comment of Lua
  clauses: [diagnostics.habit.names]
  features: [messages]
  dialect: strict
  flags: [keep-going]
  source: |
    -- say hello
    println(1)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: undefined-name, at: "1:3" }
    advice:
      - at: "1:3"
        help: "`//`"
        fixed: |
          // say hello
          println(1)

- name: a function before a line that starts with a bracket
  clauses: [diagnostics.habit.continued-line]
  features: [messages, pipes]
  dialect: strict
  flags: [keep-going]
  source: |
    fn double(x) { x * 2 }
    [1] |map: double($item)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: undefined-name, at: "2:10" }
    advice:
      - at: "2:10"
        help: "`;`"
        fixed: |
          fn double(x) { x * 2 };
          [1] |map: double($item)

- name: an array on the line after an initializer
  clauses: [diagnostics.habit.continued-line]
  features: [messages]
  flags: [keep-going]
  source: |
    let a = 1
    [1, 2]->println()
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "2:2" }
    advice:
      - at: "2:2"
        help: "`;`"
        fixed: |
          let a = 1;
          [1, 2]->println()

- name: a warning about a call says that its line continues the one before
  clauses: [diagnostics.habit.continued-line]
  features: [messages]
  source: |
    let a = 5
    (1 + 2)->println()
  expect:
    outcome: runtime-error
    advice:
      - { at: "1:8", code: type-not-callable, help: "`;`" }

- name: the words of habits are still names
  clauses: [lexical.name]
  source: |
    let var = 1
    let x = 0
    fn while(n) { n }
    var x = 2
    while (x) { println(var, x) }
  expect:
    stdout: "1 2\n"
