# Whole programs: reading text.
# Unlike other cases, their expected output was recorded, from lx 4646447.

- name: a JSON reader and writer
  clauses: [eval.string.index, eval.call.recursion]
  source: |
    // Recursive-descent JSON reader and a writer with sorted keys.
    let ESCAPES = .{ n: "\n", t: "\t", ["\""]: "\"", ["\\"]: "\\", ["/"]: "/" }

    fn parseJson(text) {
      let pos = 0
      fn fail(what) { Lx.error(what + " at " + str(pos)) }
      fn skip() {
        for pos < len(text) and contains(" \n\t", text[pos]) { pos = pos + 1 }
      }
      fn eat(token) {
        skip()
        if !startsWith(substr(text, pos), token) { return false }
        pos = pos + len(token)
        true
      }
      fn expect(token) { if !eat(token) { fail("expected " + token) } }
      fn readString() {
        expect("\"")
        let out = ""
        for text[pos] != "\"" {
          if pos >= len(text) { fail("unterminated string") }
          let c = text[pos]
          if c == "\\" {
            pos = pos + 1
            c = ESCAPES[text[pos]] or fail("bad escape")
          }
          out = out + c
          pos = pos + 1
        }
        pos = pos + 1
        out
      }
      fn readNumber() {
        let start = pos
        for pos < len(text) and contains("+-.eE0123456789", text[pos]) { pos = pos + 1 }
        if start == pos { fail("expected a value") }
        tonumber(substr(text, start, pos))
      }
      fn readValue() {
        if eat("null") { return nil }
        if eat("true") { return true }
        if eat("false") { return false }
        if eat("[") {
          let items = []
          if eat("]") { return items }
          for true {
            push(items, readValue())
            if !eat(",") { break }
          }
          expect("]")
          return items
        }
        if eat("{") {
          let object = .{}
          if eat("}") { return object }
          for true {
            let key = readString()
            expect(":")
            object[key] = readValue()
            if !eat(",") { break }
          }
          expect("}")
          return object
        }
        if text[pos] == "\"" { readString() } else { readNumber() }
      }
      let value = readValue()
      skip()
      if pos < len(text) { fail("trailing text") }
      value
    }

    fn quote(s) {
      let parts = collect c in range(s) {
        if c == "\n" { "\\n" } else if c == "\"" or c == "\\" { "\\" + c } else { c }
      }
      "\"" + join(parts, "") + "\""
    }

    fn show(v) {
      let kind = type(v)
      if kind == "nil" { return "null" }
      if kind == "string" { return quote(v) }
      if kind == "array" { return "[" + v->map(show)->join(",") + "]" }
      if kind == "map" {
        let fields = collect k in keys(v)->sort(stringLess) { quote(k) + ":" + show(v[k]) }
        return "{" + join(fields, ",") + "}"
      }
      str(v)
    }

    let samples = [
      "{\"b\": [1, 2.5, -3e2], \"a\": {\"ok\": true, \"none\": null}}",
      " [ [], {}, \"line\\nbreak\", \"say \\\"hi\\\"\", \"世界\" ] ",
      "false", "[1, 2", "{\"a\" 1}", "\"open", "1 2", "[?]", "\"\\q\"",
    ]
    for sample in samples {
      let result = Lx.pcall(fn() { println(show(parseJson(sample))) })
      if !result.ok { println("error:", result.error.message) }
    }
  expect:
    stdout: |
      {"a":{"none":null,"ok":true},"b":[1,2.500000,-300]}
      [[],{},"line\nbreak","say \"hi\"","世界"]
      false
      error: expected ] at 5
      error: expected : at 5
      error: unterminated string at 5
      error: trailing text at 2
      error: expected a value at 1
      error: bad escape at 2

- name: a tokenizer
  clauses: [eval.string.index, eval.loop.condition]
  source: |
    // Tokenizer for a tiny language, with line and column tracking.
    let Kind = enum(1) { Name, Keyword, Number, Text, Symbol, Bad }
    let KEYWORDS = .{ if: true, else: true, while: true, return: true }
    let PAIRS = ["==", "<=", ">=", "&&"]

    fn between(c, lo, hi) { c != nil and ord(c) >= ord(lo) and ord(c) <= ord(hi) }
    fn isDigit(c) { between(c, "0", "9") }
    fn isLetter(c) { between(c, "a", "z") or between(c, "A", "Z") or c == "_" }

    fn tokenize(src) {
      let tokens = []
      let i = 0
      let line = 1
      let lineStart = 0
      fn takeWhile(test) {
        for i < len(src) and test(src[i]) { i = i + 1 }
      }
      for i < len(src) {
        let start = i
        let c = src[i]
        i = i + 1
        if c == " " { continue }
        if c == "\n" {
          line = line + 1
          lineStart = i
          continue
        }
        if c == "#" {
          takeWhile(ch => ch != "\n")
          continue
        }
        let kind = if isDigit(c) {
          takeWhile(ch => isDigit(ch) or ch == ".")
          Kind.Number
        } else if isLetter(c) {
          takeWhile(ch => isLetter(ch) or isDigit(ch))
          KEYWORDS[substr(src, start, i)] and Kind.Keyword or Kind.Name
        } else if c == "'" {
          takeWhile(ch => ch != "'")
          i = i + 1
          Kind.Text
        } else if contains(PAIRS, substr(src, start, start + 2)) {
          i = i + 1
          Kind.Symbol
        } else {
          contains("=+-<>(){};", c) and Kind.Symbol or Kind.Bad
        }
        push(tokens, .{ kind, text: substr(src, start, i), line, col: start - lineStart + 1 })
      }
      tokens
    }

    for token in tokenize("while (x1 <= 3.5) { # spin\n  s = 'a b'; @\n}\nreturn_ return") {
      let .{ kind, text, line, col } = token
      println(str(line) + ":" + str(col), Kind->nameOf(kind), text)
    }
  expect:
    stdout: |
      1:1 Keyword while
      1:7 Symbol (
      1:8 Name x1
      1:11 Symbol <=
      1:14 Number 3.5
      1:17 Symbol )
      1:19 Symbol {
      2:3 Name s
      2:5 Symbol =
      2:7 Text 'a b'
      2:12 Symbol ;
      2:14 Bad @
      3:1 Symbol }
      4:1 Name return_
      4:9 Keyword return
