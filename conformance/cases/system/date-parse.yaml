- name: a month is whole or short, in any case
  clauses: [system.date.parse.fields]
  features: [system]
  source: |
    for month in ["November", "Nov", "NOVEMBER", "nov"] {
      println(Date.parse(month + " 4 2023", "%b %e %Y"), Date.parse(month + " 4 2023", "%B %d %Y"))
    }
  env: { TZ: UTC }
  expect:
    stdout: "1699056000000 1699056000000\n1699056000000 1699056000000\n1699056000000 1699056000000\n1699056000000 1699056000000\n"

- name: a weekday is whole or short, and is not checked
  clauses: [system.date.parse.fields]
  features: [system]
  source: |
    println(collect day in ["Tuesday", "tue", "Fri"] { Date.parse(day + " 2023-11-14", "%a %Y-%m-%d") })
  env: { TZ: UTC }
  expect:
    stdout: "[1699920000000,1699920000000,1699920000000]\n"

- name: a number needs no leading zero, and can follow spaces
  clauses: [system.date.parse.fields]
  features: [system]
  source: |
    println(Date.parse("1970-1-2 3:4:5", "%F %T"), Date.parse(" 1970- 1-  2", "%Y-%m-%d"))
  env: { TZ: UTC }
  expect:
    stdout: "97445000 86400000\n"

- name: numbers need nothing between them
  clauses: [system.date.parse.fields]
  features: [system]
  source: |
    println(Date.parse("20231114221320", "%Y%m%d%H%M%S"))
  env: { TZ: UTC }
  expect:
    stdout: "1700000000000\n"

- name: a year of two digits is at most 2068, unless a century is given
  clauses: [system.date.parse.fields]
  features: [system]
  source: |
    println(Date.parse("01/01/70", "%D"), Date.parse("01/01/68", "%D"), Date.parse("20 70-01-01", "%C %y-%m-%d"))
  env: { TZ: UTC }
  expect:
    stdout: "0 3092601600000 3155760000000\n"

- name: AM and PM bear only on the clock of twelve hours
  clauses: [system.date.parse.fields]
  features: [system]
  source: |
    fn hour(text, format) { Date.parse("1970-01-01 " + text, "%F " + format) / 3600000 }
    println(hour("12 AM", "%I %p"), hour("12 pm", "%I %p"), hour("PM 1", "%p %I"), hour("3", "%I"), hour("3 PM", "%H %p"))
  env: { TZ: UTC }
  expect:
    stdout: "0 12 13 3 3\n"

- name: a day of the year names a date
  clauses: [system.date.parse.fields]
  features: [system]
  source: |
    println(Date.parse("2023 318", "%Y %j"), Date.parse("060 2000", "%j %Y"))
  env: { TZ: UTC }
  expect:
    stdout: "1699920000000 951782400000\n"

- name: a week and a weekday name a date
  clauses: [system.date.parse.fields]
  features: [system]
  source: |
    println(Date.parse("2021 01 Sun", "%Y %U %a"), Date.parse("2021 00 7", "%Y %W %u"))
  env: { TZ: UTC }
  expect:
    stdout: "1609632000000 1609632000000\n"

- name: an offset has four spellings
  clauses: [system.date.parse.fields]
  features: [system]
  source: |
    for offset in ["Z", "+00", "-0000", "+00:00"] { println(Date.parse("2023-11-14T22:13:20" + offset, Date.RFC3339)) }
  env: { TZ: UTC }
  expect:
    stdout: "1700000000000\n1700000000000\n1700000000000\n1700000000000\n"

- name: white space in a format matches any amount
  clauses: [system.date.parse.fields]
  features: [system]
  source: |
    println(Date.parse("1970 \t\nJan2", "%Y %b %d"), Date.parse("1970Jan  /2", "%Y%n%b%t/%d"))
  env: { TZ: UTC }
  expect:
    stdout: "86400000 86400000\n"

- name: any other byte matches itself
  clauses: [system.date.parse.fields]
  features: [system]
  source: |
    println(Date.parse("1970年1%" + chr(255) + "2", "%Y年%m%%" + chr(255) + "%d"))
  env: { TZ: UTC }
  expect:
    stdout: "86400000\n"

- name: a zero byte ends neither the text nor the format
  clauses: [system.date.parse.fields, system.date.zero-byte]
  features: [system, exact-builtins]
  source: |
    println(Date.parse("1970-01-01" + chr(0) + "05", "%F" + chr(0) + "%H"))
  env: { TZ: UTC }
  expect:
    stdout: "18000000\n"

- name: text after the end of the format is ignored
  clauses: [system.date.parse.fields]
  features: [system]
  source: |
    println(Date.parse("2023-11-14T22:13:20.5Z", "%Y-%m-%d"), Date.parse("2023-11-14 22:13:20\n", "%F %T"))
  env: { TZ: UTC }
  expect:
    stdout: "1699920000000 1700000000000\n"

- name: what format writes, parse reads
  clauses: [system.date.parse.fields]
  features: [system]
  source: |
    for format in ["%c", "%x %X", "%D %r", "%EY-%Om-%Od %R:%OS"] {
      println(Date.parse(Date.format(1700000000000, format), format))
    }
  env: { TZ: UTC }
  expect:
    stdout: "1700000000000\n1700000000000\n1700000000000\n1700000000000\n"

- name: a day past the end of a month, and the second 60, count on
  clauses: [system.date.parse.carry]
  features: [system]
  source: |
    println(Date.parse("1970-02-31", "%F") / 86400000, Date.parse("1970-01-01 23:59:60", "%F %T"))
  env: { TZ: UTC }
  expect:
    stdout: "61 86400000\n"

- name: a time in winter has the standard offset
  clauses: [system.date.zone]
  features: [system]
  source: |
    println(Date.parse("2023-01-15 12:00", "%F %R"))
  env: { TZ: "EST5EDT,M3.2.0,M11.1.0" }
  expect:
    stdout: "1673802000000\n"

- name: a time in summer has the offset of summer
  clauses: [system.date.zone]
  features: [system]
  source: |
    println(Date.parse("2023-07-15 12:00", "%F %R"), Date.parse("2023-07-15T12:00:00-0400", Date.RFC3339))
  env: { TZ: "EST5EDT,M3.2.0,M11.1.0" }
  expect:
    stdout: "1689436800000 1689436800000\n"
