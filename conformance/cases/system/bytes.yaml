- name: deflate makes a zlib stream that ends in the Adler-32
  clauses: [system.zlib.deflate]
  features: [system]
  source: |
    let packed = Lx.zlib.deflate([1, 2, 3])
    println(packed[0] & 15, (packed[0] * 256 + packed[1]) % 31, slice(packed, -4))
  expect:
    stdout: "8 0 [0,13,0,7]\n"

- name: what deflate packs, inflate unpacks
  clauses: [system.zlib.deflate, system.zlib.inflate]
  features: [system]
  source: |
    let plain = collect i in range(5000) { i % 7 }
    let packed = Lx.zlib.deflate(plain)
    println(len(packed) < 500, str(Lx.zlib.inflate(packed)) == str(plain))
  expect:
    stdout: "true true\n"

- name: inflate reads a stored block
  clauses: [system.zlib.inflate]
  features: [system]
  source: |
    println(Lx.zlib.inflate([120, 1, 1, 3, 0, 252, 255, 1, 2, 3, 0, 13, 0, 7]))
  expect:
    stdout: "[1,2,3]\n"

- name: inflate refuses a wrong checksum
  clauses: [system.zlib.inflate]
  features: [system]
  source: |
    Lx.zlib.inflate([120, 1, 1, 3, 0, 252, 255, 1, 2, 3, 0, 13, 0, 8])
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: inflate refuses a stream that is cut short
  clauses: [system.zlib.inflate]
  features: [system]
  source: |
    Lx.zlib.inflate([120, 1, 1, 3, 0, 252, 255, 1, 2])
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: crc32 gives the standard check value, unsigned
  clauses: [system.zlib.crc32]
  features: [system]
  source: |
    println(Lx.zlib.crc32("123456789"), Lx.zlib.crc32([49, 50, 51, 52, 53, 54, 55, 56, 57]), Lx.zlib.crc32(""))
  expect:
    stdout: "3421780262 3421780262 0\n"

- name: a double is eight bytes, low first
  clauses: [system.double-bytes]
  features: [system]
  source: |
    println(Lx.doubleToUint8Array(1), Lx.doubleToUint8Array(-2.5))
  expect:
    stdout: "[0,0,0,0,0,0,240,63] [0,0,0,0,0,0,4,192]\n"

- name: text and a bare magic are no objects
  clauses: [system.object.test]
  features: [system]
  source: |
    println(Lx.isLxObj(""), Lx.isLxObj("println(1)"), Lx.isLxObj([76, 88, 2]))
  expect:
    stdout: "false false false\n"

- name: loadObj refuses source text
  clauses: [system.object.refused]
  features: [system]
  source: |
    Lx.loadObj("println(1)")
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: an object of version 128 is one
  clauses: [system.object.load]
  features: [system, objects]
  source: println(Lx.isLxObj(Lx.fs.readFile("m.lxobj")))
  files:
    m.lxobj: [{ object: [{ chunk: module m.lx, code: [nil, return] }] }]
  expect:
    stdout: "true\n"

- name: an array of things that are no bytes is no object
  clauses: [system.object.test]
  features: [system]
  source: |
    println(Lx.isLxObj(["L", "X"]), Lx.isLxObj([nil]), Lx.isLxObj([300]))
  expect:
    stdout: "false false false\n"
