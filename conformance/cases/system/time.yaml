- name: now is whole milliseconds, and nanotime agrees
  clauses: [system.date.now]
  features: [system]
  source: |
    let now = Date.now()
    let gap = Date.nanotime() / 1000000 - now
    println(now % 1, now > 1600000000000, gap > -1, gap < 60000)
  expect:
    stdout: "0 true true true\n"

- name: sleep waits
  clauses: [system.sleep]
  features: [system]
  source: |
    let start = Date.now()
    println(Lx.sleep(0.02), Date.now() - start >= 19)
  expect:
    stdout: "nil true\n"

- name: sleep refuses a negative time
  clauses: [system.sleep]
  features: [system]
  source: |
    Lx.sleep(-1)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: format counts milliseconds, and drops the fraction of a second
  clauses: [system.date.format]
  features: [system]
  source: |
    println(Date.format(1700000000999, "%Y-%m-%d %H:%M:%S %j %a %b %e %%"))
  env: { TZ: UTC }
  expect:
    stdout: "2023-11-14 22:13:20 318 Tue Nov 14 %\n"

- name: the default format is RFC3339
  clauses: [system.date.format]
  features: [system]
  source: |
    println(Date.RFC3339, Date.format(951782400000))
  env: { TZ: UTC }
  expect:
    stdout: "%Y-%m-%dT%H:%M:%S%z 2000-02-29T00:00:00+0000\n"

- name: parse gives milliseconds
  clauses: [system.date.parse]
  features: [system]
  source: |
    println(Date.parse("2023-11-14 22:13:20", "%Y-%m-%d %H:%M:%S"), Date.parse("1970-01-01T00:00:05+0000", Date.RFC3339))
  env: { TZ: UTC }
  expect:
    stdout: "1700000000000 5000\n"

- name: parse takes missing time fields as zero
  clauses: [system.date.parse]
  features: [system]
  source: |
    println(Date.parse("2000-02-29", "%Y-%m-%d"), Date.parse("1970-01-02 13", "%Y-%m-%d %H"))
  env: { TZ: UTC }
  expect:
    stdout: "951782400000 133200000\n"
