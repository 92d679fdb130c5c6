- name: names are English, whole or of three letters
  clauses: [system.date.conversions]
  features: [system]
  source: |
    println(Date.format(1704423845000, "%A %a %B %b %h"))
  env: { TZ: UTC }
  expect:
    stdout: "Friday Fri January Jan Jan\n"

- name: numbers are padded with zeros, and %e with a space
  clauses: [system.date.conversions]
  features: [system]
  source: |
    println(Date.format(1704423845000, "%C|%y|%m|%d|%e|%j|%H|%M|%S"))
  env: { TZ: UTC }
  expect:
    stdout: "20|24|01|05| 5|005|03|04|05\n"

- name: the clock of twelve hours has no hour zero
  clauses: [system.date.conversions]
  features: [system]
  source: |
    println(collect hour in [0, 11, 12, 23] { Date.format(hour * 3600000, "%I %p") })
  env: { TZ: UTC }
  expect:
    stdout: "[12 AM,11 AM,12 PM,11 PM]\n"

- name: a Sunday in January can be in the last ISO week of the year before
  clauses: [system.date.conversions]
  features: [system]
  source: |
    println(Date.format(1609686000000, "%F %u %w %U %W %G %g %V"))
  env: { TZ: UTC }
  expect:
    stdout: "2021-01-03 7 0 01 00 2020 20 53\n"

- name: a Monday in December can be in the first ISO week of the next year
  clauses: [system.date.conversions]
  features: [system]
  source: |
    println(Date.format(1735516800000, "%F %u %w %U %W %G %g %V"))
  env: { TZ: UTC }
  expect:
    stdout: "2024-12-30 1 1 52 53 2025 25 01\n"

- name: some conversions stand for several
  clauses: [system.date.conversions]
  features: [system]
  source: |
    for format in ["%c", "%D %x", "%T %X %R", "%r"] { println(Date.format(1609686000000, format)) }
  env: { TZ: UTC }
  expect:
    stdout: "Sun Jan  3 15:00:00 2021\n01/03/21 01/03/21\n15:00:00 15:00:00 15:00\n03:00:00 PM\n"

- name: a percent sign that is written starts no conversion
  clauses: [system.date.conversions]
  features: [system]
  source: |
    print(Date.format(0, "%%Y%t%%%Y%n"))
  env: { TZ: UTC }
  expect:
    stdout: "%Y\t%1970\n"

- name: the modifiers change nothing
  clauses: [system.date.conversions]
  features: [system]
  source: |
    println(Date.format(1704423845000, "%EY %Ey %EC %Od %Om %OH"))
  env: { TZ: UTC }
  expect:
    stdout: "2024 24 20 05 01 03\n"

- name: a year of five digits has no sign
  clauses: [system.date.conversions]
  features: [system]
  source: |
    println(Date.format(253402300800000, "%Y %C %y %F"))
  env: { TZ: UTC }
  expect:
    stdout: "10000 100 00 10000-01-01\n"

- name: an empty format gives an empty string
  clauses: [system.date.literal]
  features: [system]
  source: |
    println(len(Date.format(0, "")))
  env: { TZ: UTC }
  expect:
    stdout: "0\n"

- name: bytes beyond ASCII are copied, UTF-8 or not
  clauses: [system.date.literal]
  features: [system]
  source: |
    println(Date.format(0, "%Y年"), Date.format(0, chr(255) + "%y" + chr(195)) == chr(255) + "70" + chr(195))
  env: { TZ: UTC }
  expect:
    stdout: "1970年 true\n"

- name: a zero byte does not end a format
  clauses: [system.date.literal, system.date.zero-byte]
  features: [system, exact-builtins]
  source: |
    println(Date.format(0, "%Y" + chr(0) + "%m") == "1970" + chr(0) + "01")
  env: { TZ: UTC }
  expect:
    stdout: "true\n"

- name: a long result comes whole
  clauses: [system.date.literal]
  features: [system]
  source: |
    println(Date.format(1695772800000, "%A, %B %d, %Y at %I:%M:%S %p (%z)"))
  env: { TZ: UTC }
  expect:
    stdout: "Wednesday, September 27, 2023 at 12:00:00 AM (+0000)\n"

- name: a zone ahead of UTC moves the clock forward
  clauses: [system.date.zone]
  features: [system]
  source: |
    println(Date.format(0), Date.format(0, "%Z"))
  env: { TZ: IST-5:30 }
  expect:
    stdout: "1970-01-01T05:30:00+0530 IST\n"

- name: the clocks go forward at the second that the rule names
  clauses: [system.date.zone]
  features: [system]
  source: |
    for instant in [1678604399000, 1678604400000] { println(Date.format(instant, "%F %T %z %Z")) }
  env: { TZ: "EST5EDT,M3.2.0,M11.1.0" }
  expect:
    stdout: "2023-03-12 01:59:59 -0500 EST\n2023-03-12 03:00:00 -0400 EDT\n"
