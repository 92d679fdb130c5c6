- name: the smallest object
  clauses: [object.bytes.header, object.bytes.chunk]
  source:
    - hex: "4c 58 80 01 50 00 00 00 01 00 00 00 00 00 00 00"  # LX, version, flags, length, chunks, entry
    - hex: "59 df 13 d8 00 00 00 00 00 00 00 00 00 00 00 00"  # checksum
    - hex: "2c 00 00 00 01 00 00 00 00 01 00 00 00"  # chunk 0: size, ACTUAL, arity, slots
    - hex: "00 00 00 00 01 00 00 00 6d 00 00 00 00"  # name, file, captures
    - hex: "02 00 00 00"  # 2 instructions
    - hex: "00"  # nil
    - hex: "19"  # return
    - hex: "02 00 00 00 01 00 00 00 01 00 00 00"  # their lines
    - hex: "00 00 00 00"  # 0 constants
  expect:
    stdout: ""
    chunks: [module m]

- name: an object with constants, a module and a REF
  clauses: [object.bytes.header, object.bytes.chunk]
  source:
    - hex: "4c 58 80 01 da 00 00 00 03 00 00 00 00 00 00 00"  # LX, version, flags, length, chunks, entry
    - hex: "7c a0 56 95 00 00 00 00 00 00 00 00 00 00 00 00"  # checksum
    - hex: "70 00 00 00 01 00 00 00 00 01 00 00 00"  # chunk 0: size, ACTUAL, arity, slots
    - hex: "00 00 00 00 01 00 00 00 6d 00 00 00 00"  # name, file, captures
    - hex: "07 00 00 00"  # 7 instructions
    - hex: "0b 00 00 00 00"  # get-global 0
    - hex: "18 01 00 00 00"  # closure 1
    - hex: "17 00 00 00 00"  # call 0
    - hex: "03 02 00 00 00"  # constant 2
    - hex: "51"  # binary -
    - hex: "17 01 00 00 00"  # call 1
    - hex: "19"  # return
    - hex: "07 00 00 00 01 00 00 00 01 00 00 00 01 00 00 00 01 00 00 00 01 00 00 00"  # their lines
    - hex: "01 00 00 00 01 00 00 00"
    - hex: "04 00 00 00"  # 4 constants
    - hex: "01 07 00 00 00 70 72 69 6e 74 6c 6e"  # the string println
    - hex: "02"  # a function
    - hex: "00 00 00 00 00 00 00 e0 3f"  # the number 0.5
    - hex: "02"  # a function
    - hex: "39 00 00 00 01 00 00 00 00 01 00 00 00"  # chunk 1: size, ACTUAL, arity, slots
    - hex: "00 00 00 00 01 00 00 00 6e 00 00 00 00"  # name, file, captures
    - hex: "02 00 00 00"  # 2 instructions
    - hex: "03 00 00 00 00"  # constant 0
    - hex: "19"  # return
    - hex: "02 00 00 00 01 00 00 00 01 00 00 00"  # their lines
    - hex: "01 00 00 00"  # 1 constants
    - hex: "00 00 00 00 00 00 00 08 40"  # the number 3
    - hex: "05 00 00 00 00 01 00 00 00"  # chunk 2: size, REF, 1
  expect:
    stdout: "2.500000\n"
    chunks: [module m, module n, ref 1]

- name: version 3
  clauses: [object.damage.version]
  source:
    - hex: "4c 58 03 01 50 00 00 00 01 00 00 00 00 00 00 00"  # LX, version, flags, length, chunks, entry
    - hex: "59 df 13 d8 00 00 00 00 00 00 00 00 00 00 00 00"  # checksum
    - hex: "2c 00 00 00 01 00 00 00 00 01 00 00 00 00 00 00 00 01 00 00 00 6d 00 00"  # the root of m: nil, return
    - hex: "00 00 02 00 00 00 00 19 02 00 00 00 01 00 00 00 01 00 00 00 00 00 00 00"
  expect:
    refused: unknown-version

- name: half a header
  clauses: [object.damage.length]
  source:
    - hex: "4c 58 80 01 50 00 00 00 01 00 00 00 00 00 00 00"  # LX, version, flags, length, chunks, entry
  expect:
    refused: wrong-length

- name: the last byte is missing
  clauses: [object.damage.length]
  source:
    - hex: "4c 58 80 01 50 00 00 00 01 00 00 00 00 00 00 00"  # LX, version, flags, length, chunks, entry
    - hex: "59 df 13 d8 00 00 00 00 00 00 00 00 00 00 00 00"  # checksum
    - hex: "2c 00 00 00 01 00 00 00 00 01 00 00 00 00 00 00 00 01 00 00 00 6d 00 00"  # the root of m: nil, return, less a byte
    - hex: "00 00 02 00 00 00 00 19 02 00 00 00 01 00 00 00 01 00 00 00 00 00 00"
  expect:
    refused: wrong-length

- name: one bit of the checksum is wrong
  clauses: [object.damage.checksum]
  source:
    - hex: "4c 58 80 01 50 00 00 00 01 00 00 00 00 00 00 00"  # LX, version, flags, length, chunks, entry
    - hex: "58 df 13 d8 00 00 00 00 00 00 00 00 00 00 00 00"  # checksum
    - hex: "2c 00 00 00 01 00 00 00 00 01 00 00 00 00 00 00 00 01 00 00 00 6d 00 00"  # the root of m: nil, return
    - hex: "00 00 02 00 00 00 00 19 02 00 00 00 01 00 00 00 01 00 00 00 00 00 00 00"
  expect:
    refused: checksum

- name: the flags are 3
  clauses: [object.damage.field]
  source:
    - hex: "4c 58 80 03 50 00 00 00 01 00 00 00 00 00 00 00"  # LX, version, flags, length, chunks, entry
    - hex: "59 df 13 d8 00 00 00 00 00 00 00 00 00 00 00 00"  # checksum
    - hex: "2c 00 00 00 01 00 00 00 00 01 00 00 00 00 00 00 00 01 00 00 00 6d 00 00"  # the root of m: nil, return
    - hex: "00 00 02 00 00 00 00 19 02 00 00 00 01 00 00 00 01 00 00 00 00 00 00 00"
  expect:
    refused: malformed

- name: the entry is 1
  clauses: [object.damage.field]
  source:
    - hex: "4c 58 80 01 50 00 00 00 01 00 00 00 01 00 00 00"  # LX, version, flags, length, chunks, entry
    - hex: "59 df 13 d8 00 00 00 00 00 00 00 00 00 00 00 00"  # checksum
    - hex: "2c 00 00 00 01 00 00 00 00 01 00 00 00 00 00 00 00 01 00 00 00 6d 00 00"  # the root of m: nil, return
    - hex: "00 00 02 00 00 00 00 19 02 00 00 00 01 00 00 00 01 00 00 00 00 00 00 00"
  expect:
    refused: malformed

- name: the header counts four billion chunks
  clauses: [object.damage.field]
  source:
    - hex: "4c 58 80 01 50 00 00 00 ff ff ff ff 00 00 00 00"  # LX, version, flags, length, chunks, entry
    - hex: "59 df 13 d8 00 00 00 00 00 00 00 00 00 00 00 00"  # checksum
    - hex: "2c 00 00 00 01 00 00 00 00 01 00 00 00 00 00 00 00 01 00 00 00 6d 00 00"  # the root of m: nil, return
    - hex: "00 00 02 00 00 00 00 19 02 00 00 00 01 00 00 00 01 00 00 00 00 00 00 00"
  expect:
    refused: malformed

- name: opcode 28
  clauses: [object.damage.field]
  source:
    - hex: "4c 58 80 01 50 00 00 00 01 00 00 00 00 00 00 00"  # LX, version, flags, length, chunks, entry
    - hex: "4b fa 49 ea 00 00 00 00 00 00 00 00 00 00 00 00"  # checksum
    - hex: "2c 00 00 00 01 00 00 00 00 01 00 00 00"  # chunk 0: size, ACTUAL, arity, slots
    - hex: "00 00 00 00 01 00 00 00 6d 00 00 00 00"  # name, file, captures
    - hex: "02 00 00 00"  # 2 instructions
    - hex: "1c"  # no instruction
    - hex: "19"  # return
    - hex: "02 00 00 00 01 00 00 00 01 00 00 00"  # their lines
    - hex: "00 00 00 00"  # 0 constants
  expect:
    refused: malformed

- name: a constant of kind 4
  clauses: [object.damage.field]
  source:
    - hex: "4c 58 80 01 51 00 00 00 01 00 00 00 00 00 00 00"  # LX, version, flags, length, chunks, entry
    - hex: "b8 d7 38 75 00 00 00 00 00 00 00 00 00 00 00 00"  # checksum
    - hex: "2d 00 00 00 01 00 00 00 00 01 00 00 00"  # chunk 0: size, ACTUAL, arity, slots
    - hex: "00 00 00 00 01 00 00 00 6d 00 00 00 00"  # name, file, captures
    - hex: "02 00 00 00"  # 2 instructions
    - hex: "00"  # nil
    - hex: "19"  # return
    - hex: "02 00 00 00 01 00 00 00 01 00 00 00"  # their lines
    - hex: "01 00 00 00"  # 1 constants
    - hex: "04"  # no constant
  expect:
    refused: malformed

- name: a chunk is longer than its contents
  clauses: [object.damage.field]
  source:
    - hex: "4c 58 80 01 51 00 00 00 01 00 00 00 00 00 00 00"  # LX, version, flags, length, chunks, entry
    - hex: "11 3a 35 4f 00 00 00 00 00 00 00 00 00 00 00 00"  # checksum
    - hex: "2d 00 00 00 01 00 00 00 00 01 00 00 00"  # chunk 0: size, ACTUAL, arity, slots
    - hex: "00 00 00 00 01 00 00 00 6d 00 00 00 00"  # name, file, captures
    - hex: "02 00 00 00"  # 2 instructions
    - hex: "00"  # nil
    - hex: "19"  # return
    - hex: "02 00 00 00 01 00 00 00 01 00 00 00"  # their lines
    - hex: "00 00 00 00"  # 0 constants
    - hex: "00"  # one byte too many
  expect:
    refused: malformed

- name: the last byte of the header is not zero
  clauses: [object.damage.field]
  source:
    - hex: "4c 58 80 01 50 00 00 00 01 00 00 00 00 00 00 00"  # LX, version, flags, length, chunks, entry
    - hex: "59 df 13 d8 00 00 00 00 00 00 00 00 00 00 00 01"  # checksum
    - hex: "2c 00 00 00 01 00 00 00 00 01 00 00 00"  # chunk 0: size, ACTUAL, arity, slots
    - hex: "00 00 00 00 01 00 00 00 6d 00 00 00 00"  # name, file, captures
    - hex: "02 00 00 00"  # 2 instructions
    - hex: "00"  # nil
    - hex: "19"  # return
    - hex: "02 00 00 00 01 00 00 00 01 00 00 00"  # their lines
    - hex: "00 00 00 00"  # 0 constants
  expect:
    refused: malformed

- name: a predicate that takes a value from its function's stack
  clauses: [bytecode.verify.underflow]
  source:
    - hex: "4c 58 80 01 94 00 00 00 01 00 00 00 00 00 00 00"  # LX, version, flags, length, chunks, entry
    - hex: "8a 0a ac ea 00 00 00 00 00 00 00 00 00 00 00 00"  # checksum
    - hex: "70 00 00 00 01 00 00 00 00 01 00 00 00"  # chunk 0: size, ACTUAL, arity, slots
    - hex: "00 00 00 00 01 00 00 00 6d 00 00 00 00"  # name, file, captures
    - hex: "04 00 00 00"  # 4 instructions
    - hex: "00"  # nil
    - hex: "00"  # nil
    - hex: "1a 00 00 00 00 00 00 00 00 01 00 00 00"  # pipe 0 0 1
    - hex: "19"  # return
    - hex: "04 00 00 00 01 00 00 00 01 00 00 00 01 00 00 00 01 00 00 00"  # their lines
    - hex: "02 00 00 00"  # 2 constants
    - hex: "01 00 00 00 00"  # the empty string
    - hex: "03 00 00 00 00 01 00 00 00 00 00 00 00 04 00 00 00 00 05 05 19 04 00 00 00 01 00 00 00 01 00 00 00 01 00 00 00 01 00 00 00"  # a block: nil, nip, nip, return
  expect:
    refused: invalid-code

- name: a predicate that keeps to its own values
  clauses: [bytecode.verify.underflow]
  source:
    - hex: "4c 58 80 01 94 00 00 00 01 00 00 00 00 00 00 00"  # LX, version, flags, length, chunks, entry
    - hex: "cd 41 83 71 00 00 00 00 00 00 00 00 00 00 00 00"  # checksum
    - hex: "70 00 00 00 01 00 00 00 00 01 00 00 00"  # chunk 0: size, ACTUAL, arity, slots
    - hex: "00 00 00 00 01 00 00 00 6d 00 00 00 00"  # name, file, captures
    - hex: "04 00 00 00"  # 4 instructions
    - hex: "00"  # nil
    - hex: "00"  # nil
    - hex: "1a 00 00 00 00 00 00 00 00 01 00 00 00"  # pipe 0 0 1
    - hex: "19"  # return
    - hex: "04 00 00 00 01 00 00 00 01 00 00 00 01 00 00 00 01 00 00 00"  # their lines
    - hex: "02 00 00 00"  # 2 constants
    - hex: "01 00 00 00 00"  # the empty string
    - hex: "03 00 00 00 00 01 00 00 00 00 00 00 00 04 00 00 00 00 00 05 19 04 00 00 00 01 00 00 00 01 00 00 00 01 00 00 00 01 00 00 00"  # a block: nil, nil, nip, return
  expect:
    outcome: ok
