# yaml-language-server: $schema=../schemas/baseline.schema.json
# What lx at 4646447 (github.com/curist/lx) gets wrong. The reasons are model-labelled.
# To renew it, keeping them: lxspec gate --lx PATH --write-baseline conformance/targets/lx.baseline.yaml
version: 1
failures:
- case: builtins/error::the message keeps the byte 0
  kind: wrong-output
  reason: The byte 0 is treated as the end of a string.
- case: builtins/found-by-fuzzing::a native that succeeds under pcall leaves no error
  kind: wrong-output
  reason: Lx.pcall mishandles a native function that returns.
- case: builtins/found-by-fuzzing::a variable can hold a builtin
  kind: crash
  reason: The pass fastcheck uses the undefined name BUILTIN_INT_RETURNS, and dies, on a `let` that is given a global.
- case: builtins/found-by-fuzzing::the range of a map has the key 0
  kind: wrong-output
  reason: range() of a map leaves out keys that are small whole numbers.
- case: builtins/found-by-sweeps::a separator that starts with the byte 0 is not empty
  kind: wrong-exit
  flaky: true
  reason: 'Builtins: `split` searches with C strings, and never ends on a separator that starts with the byte 0.'
- case: builtins/math::floor keeps numbers of 64 bits and more
  kind: wrong-output
  reason: The number is converted to a machine integer that cannot hold it.
- case: builtins/memory::a collection just after a protected call does not lose its result
  kind: wrong-output
  reason: A collection just after Lx.pcall loses the call's result.
- case: builtins/output::join survives a cycle through a map
  kind: signal
  reason: Taking the text of a container recurses without a limit.
- case: builtins/output::printing survives a map that contains itself
  kind: signal
  reason: Taking the text of a container recurses without a limit.
- case: builtins/output::str survives an array that contains itself
  kind: signal
  reason: Taking the text of a container recurses without a limit.
- case: builtins/pcall::a native that returns gives ok and its value
  kind: unexpected-error
  reason: Lx.pcall mishandles a native function that returns.
- case: builtins/pcall::pcall can protect pcall
  kind: unexpected-error
  reason: Lx.pcall mishandles a native function that returns.
- case: builtins/pcall::the caller goes on once after a protected native
  kind: signal
  reason: Lx.pcall mishandles a native function that returns.
- case: builtins/range-keys::range of a map includes number keys
  kind: wrong-output
  reason: range() of a map leaves out keys that are small whole numbers.
- case: builtins/split-join::split keeps a last field that starts with the byte 0
  kind: wrong-output
  reason: The byte 0 is treated as the end of a string.
- case: builtins/split-join::split reads past the byte 0
  kind: wrong-output
  reason: The byte 0 is treated as the end of a string.
- case: builtins/split-join::the byte 0 is part of a separator
  kind: wrong-output
  reason: The byte 0 is treated as the end of a string.
- case: builtins/string-tests::stringLess reads past the byte 0
  kind: wrong-output
  reason: The byte 0 is treated as the end of a string.
- case: builtins/substr-slice::slice clamps bounds beyond 64 bits
  kind: wrong-output
  reason: The number is converted to a machine integer that cannot hold it.
- case: builtins/substr-slice::substr clamps bounds beyond 64 bits
  kind: wrong-output
  reason: The number is converted to a machine integer that cannot hold it.
- case: builtins/values::a native can be given another name
  kind: crash
  reason: The pass fastcheck uses the undefined name BUILTIN_INT_RETURNS, and dies, on a `let` that is given a global.
- case: diagnostics/codes::an invalid encoding causes no crash
  kind: crash
  reason: The scanner calls ord() on a character beyond ASCII, and dies.
- case: diagnostics/codes::own-initializer is at the read
  kind: accepts-invalid
  reason: ANF moves the read ahead of the declaration before names are resolved, so the initializer's use of its own name is missed.
- case: diagnostics/codes::unexpected-character is at the character
  kind: wrong-position
  reason: The scanner's errors point at column 0 of the line where it stopped.
- case: diagnostics/origins::an error in an imported module points into that module
  kind: wrong-position
  reason: An error inside an imported module loses its place, and is reported at the entry's import.
- case: diagnostics/origins::an error two imports away points into its own module
  kind: wrong-position
  reason: An error inside an imported module loses its place, and is reported at the entry's import.
- case: diagnostics/origins::modules of the same shape do not share their origins
  kind: wrong-position
  reason: An error inside an imported module loses its place, and is reported at the entry's import.
- case: diagnostics/origins::the variables of a for-in loop keep their places
  kind: wrong-position
  reason: An error on a node that lowering made has a node id in place of a position.
- case: diagnostics/reporting::columns start again after a line feed in a string
  kind: wrong-position
  reason: Columns are off by one after a line end in a string.
- case: dialects/dialects::compat raises for an undefined callee before its arguments run
  kind: wrong-output
  reason: ANF leaves variables, fields and operators on them in place, and moves a later operand's effect ahead of them.
- case: dialects/dialects::compat raises for an undefined name whose value is unused
  kind: crash
  reason: The pass fastcheck uses the undefined name BUILTIN_INT_RETURNS, and dies, on a `let` that is given a global.
- case: editor/basics::an error of syntax shows on its line
  kind: wrong-insides
  reason: The language server shows a syntax error on the first line.
- case: editor/basics::an importer sees each change to the buffer of a module
  kind: wrong-insides
  reason: The language server answers for an importer from the old text of a changed module.
- case: editor/basics::columns count the units of the agreed encoding
  kind: wrong-insides
  reason: The language server counts columns in bytes, where the protocol has UTF-16.
- case: editor/variables::the item and the index of a for-in loop are declared in its head
  kind: wrong-insides
  reason: The language server takes the keyword for as the definition of a loop's variables.
- case: evaluation/blocks::a discarded binding still reads its field
  kind: missing-error
  reason: Dead-code removal drops an unused value together with the error that computing it raises.
- case: evaluation/blocks::a let that ends a branch that ends a function is its value
  kind: wrong-output
  reason: Dead-code removal blanks an unread `let`, though it is the value of its block.
- case: evaluation/blocks::a let that ends a function is its value
  kind: wrong-output
  reason: Dead-code removal blanks an unread `let`, though it is the value of its block.
- case: evaluation/branches::an assignment stores its own value, not the one computed just before
  kind: wrong-output
  reason: ANF leaves variables, fields and operators on them in place, and moves a later operand's effect ahead of them.
- case: evaluation/branches::waiting operands survive either way through a branch
  kind: wrong-output
  reason: ANF leaves variables, fields and operators on them in place, and moves a later operand's effect ahead of them.
- case: evaluation/constants::a closure changes a variable's type
  kind: unexpected-error
  reason: Type specialisation keeps a variable's first type, though another path or a closure assigns a different one.
- case: evaluation/constants::a skipped assignment does not change a variable's type
  kind: unexpected-error
  reason: Type specialisation keeps a variable's first type, though another path or a closure assigns a different one.
- case: evaluation/constants::a type stored before break survives the loop
  kind: unexpected-error
  reason: Type specialisation keeps a variable's first type, though another path or a closure assigns a different one.
- case: evaluation/constants::numbers that print alike are different constants
  kind: wrong-output
  reason: Number constants that agree in six decimals are merged.
- case: evaluation/containers::close and extreme numbers are distinct keys
  kind: wrong-output
  reason: Number constants that agree in six decimals are merged.
- case: evaluation/dead-code::a discarded negation raises
  kind: missing-error
  reason: Dead-code removal drops an unused value together with the error that computing it raises.
- case: evaluation/dead-code::an unread variable's field raises
  kind: missing-error
  reason: Dead-code removal drops an unused value together with the error that computing it raises.
- case: evaluation/dead-code::an unread variable's remainder raises
  kind: missing-error
  reason: Dead-code removal drops an unused value together with the error that computing it raises.
- case: evaluation/dead-code::an unread variable's shift raises
  kind: missing-error
  reason: Dead-code removal drops an unused value together with the error that computing it raises.
- case: evaluation/dead-code::an unread variable's sum raises
  kind: missing-error
  reason: Dead-code removal drops an unused value together with the error that computing it raises.
- case: evaluation/dead-code::an unused pattern raises
  kind: missing-error
  reason: Dead-code removal drops an unused value together with the error that computing it raises.
- case: evaluation/found-by-fuzzing::a counter can pass 2^45
  kind: unexpected-error
  reason: The fused counting loop needs its counter to stay a small whole number.
- case: evaluation/found-by-fuzzing::a declaration that nothing calls by name still gives the value of its block
  kind: unexpected-error
  reason: Dead-code removal drops an uncalled function, though it is the value of its block.
- case: evaluation/found-by-fuzzing::a let that nothing reads still gives the value of its block
  kind: unexpected-error
  reason: Dead-code removal blanks an unread `let`, though it is the value of its block.
- case: evaluation/found-by-fuzzing::a loop body can be a function that nothing uses
  kind: silent-rejection
  reason: A loop whose body is an unused function is rejected, with no message.
- case: evaluation/found-by-fuzzing::a loop can be an argument inside a function that is assigned
  kind: unexpected-error
  reason: ANF does not enter a function that is assigned, so a block there takes a slot among the pending operands.
- case: evaluation/found-by-fuzzing::a map that holds itself has some text, or none
  kind: signal
  reason: Taking the text of a container recurses without a limit.
- case: evaluation/found-by-fuzzing::a named function can be an element
  kind: unexpected-error
  reason: A named function that is an operand takes a local slot among the pending operands.
- case: evaluation/found-by-fuzzing::a variable that held a number can get a map with numeric keys
  kind: crash
  reason: 'Tools: `lx check` sorts the keys of a map as strings when it prints a type.'
- case: evaluation/found-by-fuzzing::a variable that nothing reads still raises
  kind: wrong-output
  reason: Dead-code removal drops an unused value together with the error that computing it raises.
- case: evaluation/found-by-fuzzing::an argument keeps the value that its variable had
  kind: wrong-output
  reason: ANF leaves variables, fields and operators on them in place, and moves a later operand's effect ahead of them.
- case: evaluation/found-by-fuzzing::an array differs from zero
  kind: unexpected-error
  reason: The fused comparison of a local with a constant raises for == and != on anything but a number.
- case: evaluation/found-by-fuzzing::an element keeps the value that its entry had
  kind: wrong-output
  reason: ANF leaves variables, fields and operators on them in place, and moves a later operand's effect ahead of them.
- case: evaluation/found-by-fuzzing::literals that print alike stay apart
  kind: wrong-output
  reason: Number constants that agree in six decimals are merged.
- case: evaluation/found-by-fuzzing::the body can give the counter a fraction
  kind: unexpected-error
  reason: The fused counting loop needs its counter to stay a small whole number.
- case: evaluation/found-by-sweeps::an enum in a function that is assigned is an enum
  kind: wrong-output
  reason: 'ANF: An enum inside a function that is assigned becomes a map.'
- case: evaluation/functions::a default does not become the value of an empty body
  kind: wrong-output
  reason: A default is pasted into the body, and becomes the value of an empty one.
- case: evaluation/indexing-errors::a fraction is no string index
  kind: missing-error
  reason: A fractional index of a string raises nothing.
- case: evaluation/loops::a counter crosses 2^31 and 2^45
  kind: unexpected-error
  reason: The fused counting loop needs its counter to stay a small whole number.
- case: evaluation/loops::the body adds a parameter to the counter
  kind: unexpected-error
  reason: The fused counting loop needs its counter to stay a small whole number.
- case: evaluation/loops::the body makes a falling counter fractional
  kind: unexpected-error
  reason: The fused counting loop needs its counter to stay a small whole number.
- case: evaluation/loops::the body makes the counter fractional
  kind: unexpected-error
  reason: The fused counting loop needs its counter to stay a small whole number.
- case: evaluation/operands::a named function is an argument
  kind: unexpected-error
  reason: A named function that is an operand takes a local slot among the pending operands.
- case: evaluation/operands::a named function is an argument of a builtin
  kind: unexpected-error
  reason: A named function that is an operand takes a local slot among the pending operands.
- case: evaluation/operands::a named function is an element and a map's value
  kind: unexpected-error
  reason: A named function that is an operand takes a local slot among the pending operands.
- case: evaluation/operands::a named function is the operand of or
  kind: silent-rejection
  reason: A named function that is an operand takes a local slot among the pending operands.
- case: evaluation/operands::a named function is the value of a store
  kind: unexpected-error
  reason: A named function that is an operand takes a local slot among the pending operands.
- case: evaluation/order::a capture is read before a call that changes it
  kind: wrong-output
  reason: ANF leaves variables, fields and operators on them in place, and moves a later operand's effect ahead of them.
- case: evaluation/order::a field is read before a call that changes it
  kind: wrong-output
  reason: ANF leaves variables, fields and operators on them in place, and moves a later operand's effect ahead of them.
- case: evaluation/order::a key is read before its value changes it
  kind: wrong-output
  reason: ANF leaves variables, fields and operators on them in place, and moves a later operand's effect ahead of them.
- case: evaluation/order::a method is read before an argument replaces it
  kind: wrong-output
  reason: ANF leaves variables, fields and operators on them in place, and moves a later operand's effect ahead of them.
- case: evaluation/order::a parameter is read before a block that changes it
  kind: wrong-output
  reason: ANF leaves variables, fields and operators on them in place, and moves a later operand's effect ahead of them.
- case: evaluation/order::a short entry is read before a later value changes it
  kind: wrong-output
  reason: ANF leaves variables, fields and operators on them in place, and moves a later operand's effect ahead of them.
- case: evaluation/order::a variable is read before a branch that changes it
  kind: wrong-output
  reason: ANF leaves variables, fields and operators on them in place, and moves a later operand's effect ahead of them.
- case: evaluation/order::a variable is read before a call that changes it
  kind: wrong-output
  reason: ANF leaves variables, fields and operators on them in place, and moves a later operand's effect ahead of them.
- case: evaluation/order::a variable is read before a change behind and
  kind: wrong-output
  reason: ANF leaves variables, fields and operators on them in place, and moves a later operand's effect ahead of them.
- case: evaluation/order::a variable is read before a loop that changes it
  kind: wrong-output
  reason: ANF leaves variables, fields and operators on them in place, and moves a later operand's effect ahead of them.
- case: evaluation/order::a variable is read before an assignment on its right
  kind: wrong-output
  reason: ANF leaves variables, fields and operators on them in place, and moves a later operand's effect ahead of them.
- case: evaluation/order::an accumulator is read before the call that it adds
  kind: wrong-output
  reason: ANF leaves variables, fields and operators on them in place, and moves a later operand's effect ahead of them.
- case: evaluation/order::an argument is read before a later one assigns it
  kind: wrong-output
  reason: ANF leaves variables, fields and operators on them in place, and moves a later operand's effect ahead of them.
- case: evaluation/order::an arrow's left side is read before an argument changes it
  kind: wrong-output
  reason: ANF leaves variables, fields and operators on them in place, and moves a later operand's effect ahead of them.
- case: evaluation/order::an element is read before a later argument removes it
  kind: wrong-output
  reason: ANF leaves variables, fields and operators on them in place, and moves a later operand's effect ahead of them.
- case: evaluation/order::an element is read before a later loop changes it
  kind: wrong-output
  reason: ANF leaves variables, fields and operators on them in place, and moves a later operand's effect ahead of them.
- case: evaluation/order::an element is read before a later one changes it
  kind: wrong-output
  reason: ANF leaves variables, fields and operators on them in place, and moves a later operand's effect ahead of them.
- case: evaluation/order::an error in an argument stops the later ones
  kind: wrong-output
  reason: ANF leaves variables, fields and operators on them in place, and moves a later operand's effect ahead of them.
- case: evaluation/order::an error in the callee comes before the arguments
  kind: wrong-output
  reason: ANF leaves variables, fields and operators on them in place, and moves a later operand's effect ahead of them.
- case: evaluation/order::an error on the left comes before an effect on the right
  kind: wrong-output
  reason: ANF leaves variables, fields and operators on them in place, and moves a later operand's effect ahead of them.
- case: evaluation/order::an inner container is read before the value replaces it
  kind: wrong-output
  reason: ANF leaves variables, fields and operators on them in place, and moves a later operand's effect ahead of them.
- case: evaluation/order::an inner operation fails before the next operand runs
  kind: wrong-output
  reason: ANF leaves variables, fields and operators on them in place, and moves a later operand's effect ahead of them.
- case: evaluation/order::an operation on variables is done before a later call changes them
  kind: wrong-output
  reason: ANF leaves variables, fields and operators on them in place, and moves a later operand's effect ahead of them.
- case: evaluation/order::the callee is read before an argument replaces it
  kind: wrong-output
  reason: ANF leaves variables, fields and operators on them in place, and moves a later operand's effect ahead of them.
- case: evaluation/order::the container is read before the index replaces it
  kind: wrong-output
  reason: ANF leaves variables, fields and operators on them in place, and moves a later operand's effect ahead of them.
- case: evaluation/order::the container is read before the value replaces it
  kind: wrong-output
  reason: ANF leaves variables, fields and operators on them in place, and moves a later operand's effect ahead of them.
- case: evaluation/order::the index is read before the value changes it
  kind: wrong-output
  reason: ANF leaves variables, fields and operators on them in place, and moves a later operand's effect ahead of them.
- case: evaluation/reachability::a variable captured in an abandoned fiber survives
  kind: signal
  reason: An abandoned fiber's stack is freed while a closure still points into it.
- case: evaluation/text::a cycle through a map with two ways round does not hang str
  kind: signal
  reason: Taking the text of a container recurses without a limit.
- case: evaluation/text::an array that holds itself does not crash str
  kind: signal
  reason: Taking the text of a container recurses without a limit.
- case: evaluation/values::a variable of any type can be compared with a small number
  kind: unexpected-error
  reason: The fused comparison of a local with a constant raises for == and != on anything but a number.
- case: evaluation/values::nil differs from a small number
  kind: unexpected-error
  reason: The fused comparison of a local with a constant raises for == and != on anything but a number.
- case: fibers/closures::a closure keeps the variables of an abandoned fiber
  kind: signal
  reason: An abandoned fiber's stack is freed while a closure still points into it.
- case: fibers/closures::closures of an abandoned fiber go on sharing under memory pressure
  kind: signal
  reason: An abandoned fiber's stack is freed while a closure still points into it.
- case: fibers/errors::a fiber cannot resume the fiber that waits for it
  kind: unexpected-error
  reason: A fiber that waits for another can be resumed.
- case: fibers/errors::a fiber cannot resume the waiting main fiber
  kind: wrong-output
  reason: A fiber that waits for another can be resumed.
- case: fibers/found-by-fuzzing::a closure keeps a variable of a fiber that is abandoned
  kind: signal
  reason: The collector frees the stack of an abandoned fiber while a closure still points into it.
- case: fibers/found-by-fuzzing::a fiber can yield after a pcall of what is no function
  kind: wrong-output
  reason: After a pcall has caught an error, the fiber can no longer yield.
- case: fibers/pcall::a fiber can yield after a pcall that caught an error
  kind: wrong-output
  reason: After a pcall has caught an error, the fiber can no longer yield.
- case: fibers/pcall::a fiber can yield after a yield was refused
  kind: wrong-output
  reason: After a pcall has caught an error, the fiber can no longer yield.
- case: fibers/pcall::resume can be the protected function
  kind: unexpected-error
  reason: Lx.pcall mishandles a native function that returns.
- case: fibers/yield::an operand read before a yield keeps its old value
  kind: wrong-output
  reason: ANF leaves variables, fields and operators on them in place, and moves a later operand's effect ahead of them.
- case: lexical/found-by-fuzzing::bytes beyond ASCII start no token
  kind: crash
  reason: The scanner calls ord() on a character beyond ASCII, and dies.
- case: lexical/literals::a file can end in the middle of an escape
  kind: hang
  reason: A backslash at the end of the file carries the scanner past the end, and it never stops.
- case: lexical/literals::a string that is not UTF-8 causes no crash
  kind: crash
  reason: The scanner steps by whole UTF-8 sequences, so bytes that are not UTF-8 carry it past a line end, a quote or the end of the file.
- case: lexical/literals::a truncated UTF-8 sequence before a closing quote causes no crash
  kind: crash
  reason: The scanner steps by whole UTF-8 sequences, so bytes that are not UTF-8 carry it past a line end, a quote or the end of the file.
- case: lexical/literals::an escaped line end counts as a line
  kind: wrong-position
  reason: A line end after a backslash in a string is not counted.
- case: lexical/source::UTF-16 with a lone surrogate causes no crash
  kind: crash
  reason: The scanner calls ord() on a character beyond ASCII, and dies.
- case: lexical/source::UTF-16 with an odd number of bytes causes no crash
  kind: crash
  reason: The scanner calls ord() on a character beyond ASCII, and dies.
- case: lexical/source::a UTF-16 surrogate pair causes no crash
  kind: crash
  reason: The scanner calls ord() on a character beyond ASCII, and dies.
- case: lexical/source::a UTF-8 byte order mark causes no crash
  kind: crash
  reason: The scanner calls ord() on a character beyond ASCII, and dies.
- case: lexical/source::a byte order mark after the start is an unexpected character
  kind: crash
  reason: The scanner calls ord() on a character beyond ASCII, and dies.
- case: lexical/source::a byte order mark before a line for the shell causes no crash
  kind: crash
  reason: The scanner calls ord() on a character beyond ASCII, and dies.
- case: lexical/source::a byte order mark before a syntax error causes no crash
  kind: crash
  reason: The scanner calls ord() on a character beyond ASCII, and dies.
- case: lexical/source::a file that is only a byte order mark causes no crash
  kind: crash
  reason: The scanner calls ord() on a character beyond ASCII, and dies.
- case: lexical/source::big-endian UTF-16 causes no crash
  kind: crash
  reason: The scanner calls ord() on a character beyond ASCII, and dies.
- case: lexical/source::little-endian UTF-16 causes no crash
  kind: crash
  reason: The scanner calls ord() on a character beyond ASCII, and dies.
- case: lexical/space::a truncated UTF-8 sequence at the end of the file causes no hang
  kind: hang
  reason: The scanner steps by whole UTF-8 sequences, so bytes that are not UTF-8 carry it past a line end, a quote or the end of the file.
- case: lexical/tokens::a byte that is not UTF-8 is an unexpected character
  kind: crash
  reason: The scanner calls ord() on a character beyond ASCII, and dies.
- case: lexical/tokens::a curly quote is an unexpected character
  kind: crash
  reason: The scanner calls ord() on a character beyond ASCII, and dies.
- case: lexical/tokens::a letter beyond ASCII is no part of a name
  kind: crash
  reason: The scanner calls ord() on a character beyond ASCII, and dies.
- case: lexical/tokens::a letter beyond ASCII starts no name
  kind: crash
  reason: The scanner calls ord() on a character beyond ASCII, and dies.
- case: lexical/tokens::a no-break space is an unexpected character
  kind: crash
  reason: The scanner calls ord() on a character beyond ASCII, and dies.
- case: limits/byte::100 nested loops
  kind: unexpected-error
  reason: Slot numbers, which temporaries use up too, wrap at 256 unchecked.
- case: limits/byte::130 variables whose initializers need temporaries
  kind: wrong-output
  reason: Slot numbers, which temporaries use up too, wrap at 256 unchecked.
- case: limits/byte::256 arguments
  kind: unexpected-error
  reason: Counts of arguments and parameters wrap at 256 unchecked.
- case: limits/byte::256 variables
  kind: wrong-output
  reason: Slot numbers, which temporaries use up too, wrap at 256 unchecked.
- case: limits/byte::260 nested calls, one after another
  kind: wrong-output
  reason: Slot numbers, which temporaries use up too, wrap at 256 unchecked.
- case: limits/byte::300 arms in a chain of ifs
  kind: crash
  reason: The compiler recurses on each term or level, and overflows its own stack.
- case: limits/byte::300 arrows
  kind: crash
  reason: The compiler recurses on each term or level, and overflows its own stack.
- case: limits/byte::300 calls, fields and indices in a row
  kind: crash
  reason: The compiler recurses on each term or level, and overflows its own stack.
- case: limits/byte::300 captures from two enclosing functions
  kind: unexpected-error
  reason: Upvalue numbers wrap at 256 unchecked.
- case: limits/byte::300 extra arguments
  kind: wrong-output
  reason: Counts of arguments and parameters wrap at 256 unchecked.
- case: limits/byte::300 hoisted functions
  kind: wrong-output
  reason: Slot numbers, which temporaries use up too, wrap at 256 unchecked.
- case: limits/byte::300 operands wait at once
  kind: crash
  reason: The compiler recurses on each term or level, and overflows its own stack.
- case: limits/byte::300 parameters, passed and missing
  kind: wrong-output
  reason: Counts of arguments and parameters wrap at 256 unchecked.
- case: limits/byte::300 prefix operators and 300 assignments in a row
  kind: crash
  reason: The compiler recurses on each term or level, and overflows its own stack.
- case: limits/byte::300 rows in an array
  kind: wrong-output
  reason: Slot numbers, which temporaries use up too, wrap at 256 unchecked.
- case: limits/byte::300 terms joined by or, and 300 by and
  kind: crash
  reason: The compiler recurses on each term or level, and overflows its own stack.
- case: limits/byte::300 variables in a file, assigned and used in a loop
  kind: unexpected-error
  reason: Slot numbers, which temporaries use up too, wrap at 256 unchecked.
- case: limits/byte::a block of 300 variables ends inside an operand
  kind: wrong-output
  reason: Slot numbers, which temporaries use up too, wrap at 256 unchecked.
- case: limits/byte::a break leaves 300 variables
  kind: wrong-output
  reason: Slot numbers, which temporaries use up too, wrap at 256 unchecked.
- case: limits/byte::a closure captures the 300th variable
  kind: unexpected-error
  reason: Slot numbers, which temporaries use up too, wrap at 256 unchecked.
- case: limits/byte::a pattern of 300 bindings
  kind: wrong-output
  reason: Slot numbers, which temporaries use up too, wrap at 256 unchecked.
- case: limits/byte::a sum of 200 terms
  kind: crash
  reason: The compiler recurses on each term or level, and overflows its own stack.
- case: limits/byte::an arrow adds the 256th argument
  kind: unexpected-error
  reason: Counts of arguments and parameters wrap at 256 unchecked.
- case: limits/found-by-fuzzing::a call after a pattern of 257 names
  kind: unexpected-error
  reason: Slot numbers, which temporaries use up too, wrap at 256 unchecked.
- case: limits/found-by-fuzzing::a call passes 256 arguments
  kind: unexpected-error
  reason: Counts of arguments and parameters wrap at 256 unchecked.
- case: limits/found-by-fuzzing::a chain of 400 ors
  kind: crash
  reason: The compiler recurses on each term or level, and overflows its own stack.
- case: limits/found-by-fuzzing::a closure captures 258 variables of three functions
  kind: unexpected-error
  reason: Upvalue numbers wrap at 256 unchecked.
- case: limits/found-by-fuzzing::a string literal repeats one letter 65,534 times
  kind: crash
  reason: The loader cannot inflate the compiler's own, highly compressed output.
- case: limits/found-by-sweeps::a thousand calls may each have 270 arguments pending
  kind: signal
  reason: 'VM: The value stack is never checked for room.'
- case: limits/found-by-sweeps::nested loops that each change the type of a variable compile in time
  kind: hang
  reason: 'Type inference (fastcheck): It analyses a loop again when a type changes, so time doubles with each level.'
- case: limits/large::10,000 arms in a chain of ifs
  kind: crash
  reason: The compiler recurses on each term or level, and overflows its own stack.
- case: limits/large::500 nested arrays
  kind: crash
  reason: The compiler recurses on each term or level, and overflows its own stack.
- case: limits/large::66,000 distinct numbers in one array
  kind: silent-rejection
  reason: Too many constants are rejected with no message.
- case: limits/large::a string literal of 70,000 bytes
  kind: crash
  reason: The loader cannot inflate the compiler's own, highly compressed output.
- case: limits/large::jumps forward and back over 128 KB of code
  kind: silent-rejection
  reason: A jump that is too long is rejected with no message.
- case: modules/errors::a failed module is reported once and is not a cycle
  kind: wrong-position
  reason: An error inside an imported module loses its place, and is reported at the entry's import.
- case: modules/errors::a module that would never run is still checked
  kind: wrong-position
  reason: An error inside an imported module loses its place, and is reported at the entry's import.
- case: modules/values::a module that ends in a let gives its value
  kind: wrong-output
  reason: Dead-code removal blanks an unread `let`, though it is the value of its block.
- case: numbers/arithmetic::NaN is not ordered with a literal
  kind: wrong-output
  reason: a >= b is compiled as !(a < b), and a <= b likewise, which is wrong for NaN.
- case: numbers/arithmetic::NaN is not ordered with a variable or itself
  kind: wrong-output
  reason: a >= b is compiled as !(a < b), and a <= b likewise, which is wrong for NaN.
- case: numbers/arithmetic::a branch on NaN is not taken
  kind: wrong-output
  reason: a >= b is compiled as !(a < b), and a <= b likewise, which is wrong for NaN.
- case: numbers/arithmetic::a fractional literal is the nearest double
  kind: wrong-output
  reason: Number constants that agree in six decimals are merged.
- case: numbers/arithmetic::a literal beyond the largest double is infinite, and one below the smallest is zero
  kind: crash
  reason: The pass fastcheck dies on a literal that is infinite.
- case: numbers/arithmetic::division by zero gives a signed infinity or NaN
  kind: unexpected-error
  reason: Dividing a local by the literal 0 raises an error.
- case: numbers/found-by-fuzzing::NaN is not at most zero
  kind: wrong-output
  reason: a >= b is compiled as !(a < b), and a <= b likewise, which is wrong for NaN.
- case: numbers/found-by-fuzzing::a computed zero divided by the literal 0 is NaN
  kind: unexpected-error
  reason: Dividing a local by the literal 0 raises an error.
- case: numbers/found-by-fuzzing::a literal can be too large for a double
  kind: crash
  reason: The pass fastcheck dies on a literal that is infinite.
- case: numbers/found-by-sweeps::the remainder of -2^63 by -1 is any number or an error, and no signal
  kind: signal
  reason: 'VM: `%` divides the least 64-bit integer by -1.'
- case: objects/functions::a loop's body comes before its update
  kind: wrong-object
  reason: A function that is the value of a block in a loop's header is dropped, and the block gives nil.
- case: objects/modules::a module's root has its canonical name
  kind: wrong-object
  reason: Modules are keyed and named by the path as it is spelled, not by the canonical path.
- case: objects/modules::a path through a parent folder is the same module
  kind: wrong-object
  reason: Modules are keyed and named by the path as it is spelled, not by the canonical path.
- case: objects/modules::two spellings of a path are one module
  kind: wrong-object
  reason: Modules are keyed and named by the path as it is spelled, not by the canonical path.
- case: pipeline/profiles::a let that is read in its initializer's operand is an error with and without anf
  kind: accepts-invalid
  reason: ANF moves the read ahead of the declaration before names are resolved, so the initializer's use of its own name is missed.
- case: pipeline/profiles::effects keep their order under every profile
  kind: wrong-output
  reason: ANF leaves variables, fields and operators on them in place, and moves a later operand's effect ahead of them.
- case: pipeline/profiles::temporaries do not shift a use past the declaration of its function
  kind: accepts-invalid
  reason: The check for a use before the declaration looks only at the innermost block, and ANF adds blocks.
- case: pipeline/stopping::a syntax error fails parse
  kind: crash
  reason: The ast command dies while it prints a syntax error.
- case: pipeline/stopping::stopping after resolve rejects an import of no file
  kind: crash
  reason: The ast command dies on an import of no file.
- case: scopes/builtins::a builtin is a value that a variable can hold
  kind: crash
  reason: The pass fastcheck uses the undefined name BUILTIN_INT_RETURNS, and dies, on a `let` that is given a global.
- case: scopes/builtins::a discarded parameter's default still runs
  kind: rejects-valid
  reason: Lowering a default reads and assigns its parameter, which is refused when that is `_`.
- case: scopes/builtins::for-in does not call the program's len
  kind: wrong-output
  reason: Lowering for-in calls whatever the name `len` means at that place.
- case: scopes/builtins::for-in works beside a parameter named len
  kind: unexpected-error
  reason: Lowering for-in calls whatever the name `len` means at that place.
- case: scopes/builtins::the discard cannot be assigned
  kind: wrong-error
  reason: An assignment that is already an error gets a second one, "no setOp".
- case: scopes/closures::a break can stand before the closure that captures the counter
  kind: silent-rejection
  reason: A `break` in a loop whose variable a closure captures is rejected, with no message.
- case: scopes/closures::break leaves the shared counter as it was
  kind: silent-rejection
  reason: A `break` in a loop whose variable a closure captures is rejected, with no message.
- case: scopes/declarations::an initializer cannot compute from an outer variable of its name
  kind: accepts-invalid
  reason: ANF moves the read ahead of the declaration before names are resolved, so the initializer's use of its own name is missed.
- case: scopes/declarations::an initializer cannot pass its name to a nested call
  kind: accepts-invalid
  reason: ANF moves the read ahead of the declaration before names are resolved, so the initializer's use of its own name is missed.
- case: scopes/declarations::an initializer cannot read its name as a short entry
  kind: accepts-invalid
  reason: ANF moves the read ahead of the declaration before names are resolved, so the initializer's use of its own name is missed.
- case: scopes/declarations::an initializer cannot read its name in a block
  kind: accepts-invalid
  reason: ANF moves the read ahead of the declaration before names are resolved, so the initializer's use of its own name is missed.
- case: scopes/declarations::an initializer cannot read the builtin that it hides
  kind: accepts-invalid
  reason: ANF moves the read ahead of the declaration before names are resolved, so the initializer's use of its own name is missed.
- case: scopes/found-by-fuzzing::a break cannot leave a function for the loop around it
  kind: silent-rejection
  reason: The resolver lets a jump reach a loop outside its function; code generation then fails with no message.
- case: scopes/found-by-fuzzing::a call of a function's own name uses what was assigned to it
  kind: unexpected-error
  reason: A function's call of its own name ignores an assignment to that name.
- case: scopes/found-by-fuzzing::a default does not see a function of the body
  kind: unexpected-error
  reason: A default is pasted into the body, where the body's hoisted functions hide the names that it uses.
- case: scopes/found-by-fuzzing::a discarded parameter can have a default
  kind: rejects-valid
  reason: Lowering a default reads and assigns its parameter, which is refused when that is `_`.
- case: scopes/found-by-fuzzing::a for-in loop does not use a variable named len
  kind: unexpected-error
  reason: Lowering for-in calls whatever the name `len` means at that place.
- case: scopes/found-by-fuzzing::a function cannot be used early inside two arrays
  kind: accepts-invalid
  reason: The check for a use before the declaration looks only at the innermost block, and ANF adds blocks.
- case: scopes/found-by-fuzzing::a loop whose variable is captured can break
  kind: silent-rejection
  reason: A `break` in a loop whose variable a closure captures is rejected, with no message.
- case: scopes/found-by-fuzzing::an initializer cannot read its variable in a branch
  kind: accepts-invalid
  reason: ANF moves the read ahead of the declaration before names are resolved, so the initializer's use of its own name is missed.
- case: scopes/found-by-sweeps::a return in the condition of a file's last loop is not last in the file
  kind: accepts-invalid
  reason: 'Resolver: A `return` in the header of a file''s last loop counts as last in the file.'
- case: scopes/headers::a call after assigning the name inside calls the new value
  kind: wrong-output
  reason: A function's call of its own name ignores an assignment to that name.
- case: scopes/headers::a default does not see the body's functions
  kind: unexpected-error
  reason: A default is pasted into the body, where the body's hoisted functions hide the names that it uses.
- case: scopes/headers::a default sees the parameter that the body hides
  kind: wrong-output
  reason: A default is pasted into the body, where the body's hoisted functions hide the names that it uses.
- case: scopes/headers::the element and the index cannot share a name
  kind: wrong-position
  reason: An error on a node that lowering made has a node id in place of a position.
- case: scopes/hoisting::a use before the declaration in a function's body
  kind: accepts-invalid
  reason: The check for a use before the declaration looks only at the innermost block, and ANF adds blocks.
- case: scopes/hoisting::a use in a nested block before the declaration
  kind: accepts-invalid
  reason: The check for a use before the declaration looks only at the innermost block, and ANF adds blocks.
- case: scopes/hoisting::a use in a nested call before the declaration
  kind: accepts-invalid
  reason: The check for a use before the declaration looks only at the innermost block, and ANF adds blocks.
- case: scopes/hoisting::an assignment before the declaration
  kind: wrong-error
  reason: An assignment that is already an error gets a second one, "no setOp".
- case: scopes/jumps::a break cannot leave a default inside a loop
  kind: silent-rejection
  reason: The resolver lets a jump reach a loop outside its function; code generation then fails with no message.
- case: scopes/jumps::a break cannot leave a function inside a loop
  kind: silent-rejection
  reason: The resolver lets a jump reach a loop outside its function; code generation then fails with no message.
- case: scopes/jumps::a continue cannot leave a lambda inside a collect
  kind: silent-rejection
  reason: The resolver lets a jump reach a loop outside its function; code generation then fails with no message.
- case: syntax/found-by-fuzzing::a lambda's default can be a map
  kind: rejects-valid
  reason: A lambda whose default is a map literal is not recognised as a lambda.
- case: syntax/found-by-fuzzing::an item can start with !
  kind: rejects-valid
  reason: A `!` after an expression is taken for an infix operator.
- case: syntax/items::a line that starts with a not is a new item
  kind: rejects-valid
  reason: A `!` after an expression is taken for an infix operator.
- case: syntax/lambda-heads::a default can hold the comma of a for-in loop
  kind: rejects-valid
  reason: The look-ahead for `=>` gives up on a default that holds the comma of a for-in loop.
- case: syntax/lists::a member's value is not a string
  kind: crash
  reason: The parser reads an enum's value as a number without checking the token, and dies.
- case: syntax/lists::a member's value is not a variable
  kind: crash
  reason: The parser reads an enum's value as a number without checking the token, and dies.
- case: syntax/lists::an enum's start cannot be empty
  kind: crash
  reason: The parser reads an enum's value as a number without checking the token, and dies.
- case: syntax/lists::an enum's start is not a variable
  kind: crash
  reason: The parser reads an enum's value as a number without checking the token, and dies.
- case: syntax/recovery::a broken enum start before another mistake causes no crash
  kind: crash
  reason: The parser reads an enum's value as a number without checking the token, and dies.
- case: syntax/recovery::a word with letters beyond ASCII causes no crash
  kind: crash
  reason: The scanner calls ord() on a character beyond ASCII, and dies.
- case: system/bytes::what deflate packs, inflate unpacks
  kind: unexpected-error
  reason: inflate fails on data that is highly compressed.
- case: system/date-format::a long result comes whole
  kind: wrong-output
  reason: Date.format reads its buffer although the result did not fit, and gives uninitialised bytes.
- case: system/date-parse::a time in summer has the offset of summer
  kind: wrong-output
  reason: Date.parse takes every time for standard time, so a time in summer is an hour late.
- finding: 'accepts-invalid: jump-outside-loop'
  kind: accepts-invalid
  reason: 'Resolver: The search for the enclosing loop crosses functions.'
  program: |
    - name: 'accepts-invalid: jump-outside-loop'
      source: |
        fn() {
          for nil {
            fn() { break }
          }
        }
      expect:
        outcome: compile-error
        diagnostics:
        - code: jump-outside-loop
- finding: 'accepts-invalid: own-initializer'
  kind: accepts-invalid
  reason: 'ANF: An initializer moves ahead of its declaration before names are resolved.'
  program: |
    - name: 'accepts-invalid: own-initializer'
      source: |
        let a = if nil { a }
      expect:
        outcome: compile-error
        diagnostics:
        - code: own-initializer
- finding: 'accepts-invalid: use-before-declaration'
  kind: accepts-invalid
  reason: The check for a use before the declaration looks only at the innermost block, and ANF adds blocks.
  program: |
    - name: 'accepts-invalid: use-before-declaration'
      source: |
        println({ a })
        fn a() {}
      expect:
        outcome: compile-error
        diagnostics:
        - code: use-before-declaration
  seen_in:
  - 4bd28c1328d09334
- finding: 'crash: control-character non-ascii'
  kind: crash
  reason: 'Scanner: It takes `ord` of a character of several bytes, outside strings and comments.'
  program: |
    - name: 'crash: control-character non-ascii'
      source:
      - hex: ff
      - hex: fe
      - "l\0e\0t\0 \0t\0"
      expect:
        stdout: ''
- finding: 'crash: deep-nesting'
  kind: crash
  reason: 'Sizes: The passes recurse once for each term or level.'
  program: |
    - name: 'crash: deep-nesting'
      source: |
        println(-(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -(1 - -66)))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))
      expect:
        stdout: |
          -130
        or_limit: true
- finding: 'crash: long-chain'
  kind: crash
  reason: 'Sizes: The passes recurse once for each term or level.'
  program: |
    - name: 'crash: long-chain'
      source: |
        println(102 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1)
      expect:
        stdout: |
          400
        or_limit: true
- finding: 'crash: non-ascii'
  kind: crash
  reason: The scanner calls ord() on a character beyond ASCII, and dies.
  program: |
    - name: 'crash: non-ascii'
      source: "\uFEFF"
      expect:
        stdout: ''
  seen_in:
  - ebf41eee74acf52d
- finding: 'crash: src passes analysis fastcheck analyzeExpr'
  kind: crash
  reason: 'Type inference (fastcheck): It reads a table that is not defined.'
  program: |
    - name: 'crash: src passes analysis fastcheck analyzeExpr'
      source: |
        let a = println
      expect:
        stdout: ''
- finding: 'crash: src passes analysis fastcheck isIntegralNumber'
  kind: crash
  reason: The check for whole numbers calls a builtin that refuses the literal, and the compiler dies.
  program: |
    - name: 'crash: src passes analysis fastcheck isIntegralNumber'
      source: |
        200000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000
      expect:
        stdout: ''
  seen_in:
  - 171e8449c745c945
- finding: 'crash: src passes analysis typecheck helpers prettyTypeWithStack'
  kind: crash
  reason: 'Tools: `lx check` sorts the keys of a map as strings when it prints a type.'
  program: |
    - name: 'crash: src passes analysis typecheck helpers prettyTypeWithStack'
      source: |
        let a = 0
        a = .{[1]: nil, [0]: nil}
      expect:
        stdout: ''
- finding: 'crash: unexpected-character non-ascii'
  kind: crash
  reason: 'Scanner: It takes `ord` of a character of several bytes, outside strings and comments.'
  program: |
    - name: 'crash: unexpected-character non-ascii'
      source:  
      expect:
        outcome: compile-error
        diagnostics:
        - code: unexpected-character
- finding: 'crash: unexpected-token `=` `enum`'
  kind: crash
  reason: 'Parser: An enum''s start or value is read as a number without checking the token.'
  program: |
    - name: 'crash: unexpected-token `=` `enum`'
      source: enum=
      expect:
        outcome: compile-error
        diagnostics:
        - code: unexpected-token
- finding: 'hang: unterminated-string'
  kind: hang
  flaky: true
  reason: 'Scanner: A backslash at the end of the file carries it past the end.'
- finding: 'misruns: assignment-in-operand'
  kind: wrong-output
  reason: 'ANF: A variable is read after the operands that follow it.'
  program: |
    - name: 'misruns: assignment-in-operand'
      source: |
        let a
        println(a, a = 0)
      expect:
        stdout: |
          nil 0
- finding: 'misruns: comment-not-utf8'
  kind: hang
  flaky: true
  reason: 'Scanner: It skips as many bytes as a leading byte promises, past a line end, a quote or the end of the file.'
- finding: 'misruns: declared-fn-as-value'
  kind: wrong-output
  reason: 'Dead-code removal: It drops an uncalled function that is the value of its block.'
  program: |
    - name: 'misruns: declared-fn-as-value'
      source: |
        println(fn() {
          fn a() {}
        }())
      expect:
        stdout: |
          <fn a>
- finding: 'misruns: large'
  kind: signal
  flaky: true
  reason: 'Lx.pcall and fibers: The collector frees a fiber''s stack while a closure still points into it.'
- finding: 'misruns: let-as-value'
  kind: wrong-output
  flaky: true
  reason: Dead-code removal blanks an unread `let`, though it is the value of its block.
  program: |
    - name: 'misruns: let-as-value'
      source: |
        fn a() { let b = 0 }
        println(a())
      expect:
        stdout: |
          0
  seen_in:
  - 1852b7b9ca5039df
  - 5ec62f0c8f12c9e2
  - f7493e5ce9021d96
- finding: 'misruns: many-arguments'
  kind: wrong-output
  reason: 'Sizes: The count of arguments or parameters is one byte.'
  program: |
    - name: 'misruns: many-arguments'
      source: |
        println(fn() {}(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79, 80, 81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99, 100, 101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 111, 112, 113, 114, 115, 116, 117, 118, 119, 120, 121, 122, 123, 124, 125, 126, 127, 128, 129, 130, 131, 132, 133, 134, 135, 136, 137, 138, 139, 140, 141, 142, 143, 144, 145, 146, 147, 148, 149, 150, 151, 152, 153, 154, 155, 156, 157, 158, 159, 160, 161, 162, 163, 164, 165, 166, 167, 168, 169, 170, 171, 172, 173, 174, 175, 176, 177, 178, 179, 180, 181, 182, 183, 184, 185, 186, 187, 188, 189, 190, 191, 192, 193, 194, 195, 196, 197, 198, 199, 200, 201, 202, 203, 204, 205, 206, 207, 208, 209, 210, 211, 212, 213, 214, 215, 216, 217, 218, 219, 220, 221, 222, 223, 224, 225, 226, 227, 228, 229, 230, 231, 232, 233, 234, 235, 236, 237, 238, 239, 240, 241, 242, 243, 244, 245, 246, 247, 248, 249, 250, 251, 252, 253, 254, 255, 256))
        Lx.error(",")
      expect:
        outcome: runtime-error
        stdout: |
          nil
        error:
          code: raised
        or_limit: true
- finding: 'misruns: many-members'
  kind: wrong-output
  reason: 'Sizes: Slot numbers, which temporaries use up too, wrap at 256.'
  program: |
    - name: 'misruns: many-members'
      source: |
        let a
        println([[], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], [], []])
      expect:
        stdout: |
          [[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[],[]]
        or_limit: true
- finding: 'misruns: many-variables'
  kind: unexpected-error
  reason: 'Sizes: Slot numbers, which temporaries use up too, wrap at 256.'
  program: |
    - name: 'misruns: many-variables'
      source: |
        let a = 0
        let b = 1
        let c = 2
        let d = 3
        let e = 4
        let f = 5
        let g = 6
        let h = 7
        let i = 8
        let j = 9
        let k = 10
        let l = 11
        let m = 12
        let n = 13
        let o = 14
        let p = 15
        let q = 16
        let r = 17
        let s = 18
        let t = 19
        let u = 20
        let v = 21
        let w = 22
        let x = 23
        let y = 24
        let z = 25
        let a1 = 26
        let b1 = 27
        let c1 = 28
        let d1 = 29
        let e1 = 30
        let f1 = 31
        let g1 = 32
        let h1 = 33
        let i1 = 34
        let j1 = 35
        let k1 = 36
        let l1 = 37
        let m1 = 38
        let n1 = 39
        let o1 = 40
        let p1 = 41
        let q1 = 42
        let r1 = 43
        let s1 = 44
        let t1 = 45
        let u1 = 46
        let v1 = 47
        let w1 = 48
        let x1 = 49
        let y1 = 50
        let z1 = 51
        let a2 = 52
        let b2 = 53
        let c2 = 54
        let d2 = 55
        let e2 = 56
        let f2 = 57
        let g2 = 58
        let h2 = 59
        let i2 = 60
        let j2 = 61
        let k2 = 62
        let l2 = 63
        let m2 = 64
        let n2 = 65
        let o2 = 66
        let p2 = 67
        let q2 = 68
        let r2 = 69
        let s2 = 70
        let t2 = 71
        let u2 = 72
        let v2 = 73
        let w2 = 74
        let x2 = 75
        let y2 = 76
        let z2 = 77
        let a3 = 78
        let b3 = 79
        let c3 = 80
        let d3 = 81
        let e3 = 82
        let f3 = 83
        let g3 = 84
        let h3 = 85
        let i3 = 86
        let j3 = 87
        let k3 = 88
        let l3 = 89
        let m3 = 90
        let n3 = 91
        let o3 = 92
        let p3 = 93
        let q3 = 94
        let r3 = 95
        let s3 = 96
        let t3 = 97
        let u3 = 98
        let v3 = 99
        let w3 = 100
        let x3 = 101
        let y3 = 102
        let z3 = 103
        let a4 = 104
        let b4 = 105
        let c4 = 106
        let d4 = 107
        let e4 = 108
        let f4 = 109
        let g4 = 110
        let h4 = 111
        let i4 = 112
        let j4 = 113
        let k4 = 114
        let l4 = 115
        let m4 = 116
        let n4 = 117
        let o4 = 118
        let p4 = 119
        let q4 = 120
        let r4 = 121
        let s4 = 122
        let t4 = 123
        let u4 = 124
        let v4 = 125
        let w4 = 126
        let x4 = 127
        let y4 = 128
        let z4 = 129
        let a5 = 130
        let b5 = 131
        let c5 = 132
        let d5 = 133
        let e5 = 134
        let f5 = 135
        let g5 = 136
        let h5 = 137
        let i5 = 138
        let j5 = 139
        let k5 = 140
        let l5 = 141
        let m5 = 142
        let n5 = 143
        let o5 = 144
        let p5 = 145
        let q5 = 146
        let r5 = 147
        let s5 = 148
        let t5 = 149
        let u5 = 150
        let v5 = 151
        let w5 = 152
        let x5 = 153
        let y5 = 154
        let z5 = 155
        let a6 = 156
        let b6 = 157
        let c6 = 158
        let d6 = 159
        let e6 = 160
        let f6 = 161
        let g6 = 162
        let h6 = 163
        let i6 = 164
        let j6 = 165
        let k6 = 166
        let l6 = 167
        let m6 = 168
        let n6 = 169
        let o6 = 170
        let p6 = 171
        let q6 = 172
        let r6 = 173
        let s6 = 174
        let t6 = 175
        let u6 = 176
        let v6 = 177
        let w6 = 178
        let x6 = 179
        let y6 = 180
        let z6 = 181
        let a7 = 182
        let b7 = 183
        let c7 = 184
        let d7 = 185
        let e7 = 186
        let f7 = 187
        let g7 = 188
        let h7 = 189
        let i7 = 190
        let j7 = 191
        let k7 = 192
        let l7 = 193
        let m7 = 194
        let n7 = 195
        let o7 = 196
        let p7 = 197
        let q7 = 198
        let r7 = 199
        let s7 = 200
        let t7 = 201
        let u7 = 202
        let v7 = 203
        let w7 = 204
        let x7 = 205
        let y7 = 206
        let z7 = 207
        let a8 = 208
        let b8 = 209
        let c8 = 210
        let d8 = 211
        let e8 = 212
        let f8 = 213
        let g8 = 214
        let h8 = 215
        let i8 = 216
        let j8 = 217
        let k8 = 218
        let l8 = 219
        let m8 = 220
        let n8 = 221
        let o8 = 222
        let p8 = 223
        let q8 = 224
        let r8 = 225
        let s8 = 226
        let t8 = 227
        let u8 = 228
        let v8 = 229
        let w8 = 230
        let x8 = 231
        let y8 = 232
        let z8 = 233
        let a9 = 234
        let b9 = 235
        let c9 = 236
        let d9 = 237
        let e9 = 238
        let f9 = 239
        let g9 = 240
        let h9 = 241
        let i9 = 242
        let j9 = 260
        let k9 = 261
        let l9 = 262
        let m9 = 263
        let n9 = 264
        let o9 = fn(p9) {}
        let q9
        let r9 = (s9, t9) => .{[let u9 = {}]: if type(t9) == "number" {} else {}, [str(3 - 0)]: t9}
        m9 = Math.max(1000, 10, n9 or a) % 1000
        print(substr(if str(3)->contains({
          let v9 = l9
          println(l9 >= v9, l9 != v9)
        }) {} else if {} {} else { "a\tb," }, 0, 0), {}, "Hello")
        fn w9(x9) {}
        fn y9() {}
      expect:
        stdout: |-
          true false
           nil Hello
        or_limit: true
- finding: 'misruns: mutation-in-operand'
  kind: wrong-output
  reason: 'ANF: An index or a field is read after the operands that follow it.'
  program: |
    - name: 'misruns: mutation-in-operand'
      source: |
        let a = [nil]
        println(a[0], a[0] = 0)
      expect:
        stdout: |
          nil 0
- finding: 'misruns: named-fn-as-operand'
  kind: wrong-output
  reason: A named function that is an operand takes a local slot among the pending operands.
  program: |
    - name: 'misruns: named-fn-as-operand'
      source: |
        println(fn a() {})
      expect:
        stdout: |
          <fn a>
  seen_in:
  - 3ef6eac3e25287bc
  - 4e7a0055b31ca5a7
- finding: 'misruns: shadowed-builtin'
  kind: unexpected-error
  reason: 'Lowering: A for-in calls whatever `len` means at the loop.'
  program: |
    - name: 'misruns: shadowed-builtin'
      source: |
        for a in [] {}
        fn len() {}
      expect:
        stdout: ''
- finding: 'misruns: string-not-utf8'
  kind: crash
  reason: The scanner steps by whole UTF-8 sequences, so bytes that are not UTF-8 carry it past a line end, a quote or the end of the file.
  program: |
    - name: 'misruns: string-not-utf8'
      source:
      - '"'
      - hex: c3
      - |-
        \"";
        ["
      - hex: e9
      - |
        "]
      expect:
        stdout: ''
  seen_in:
  - eb71d5c7d1861551
  - fd3fb68726437a7c
- finding: 'misruns: unused-operation'
  kind: wrong-output
  reason: 'Dead-code removal: It drops an unused value together with its error.'
  program: |
    - name: 'misruns: unused-operation'
      source: |
        fn a() {
          let b = nil + nil
          nil
        }
        println(Lx.pcall(a).ok)
      expect:
        stdout: |
          false
- finding: 'rejects-valid: default'
  kind: rejects-valid
  reason: 'Lowering: A default reads and assigns its parameter by name.'
  program: |
    - name: 'rejects-valid: default'
      source: |
        fn(_ = []) {}
      expect:
        stdout: ''
- finding: 'rejects-valid: not'
  kind: rejects-valid
  reason: 'Parser: `!` after an expression is taken for an infix operator.'
  program: |
    - name: 'rejects-valid: not'
      source: |
        let a
        !nil
      expect:
        stdout: ''
- finding: 'signal: Fiber.create Fiber.yield builtin-as-value for-in loop slice fraction'
  kind: signal
  flaky: true
  reason: 'Lx.pcall and fibers: The collector frees a fiber''s stack while a closure still points into it.'
- finding: 'signal: Fiber.create Fiber.yield for-in loop'
  kind: signal
  flaky: true
  reason: 'Lx.pcall and fibers: The collector frees a fiber''s stack while a closure still points into it.'
- finding: 'silent-rejection: fn logical'
  kind: silent-rejection
  reason: 'Code generation: An unused function expression is never popped.'
  program: |
    - name: 'silent-rejection: fn logical'
      source: |
        nil and {
          fn() {}
          nil
        }
      expect:
        stdout: ''
- finding: 'silent-rejection: jump-in-header'
  kind: silent-rejection
  reason: 'Code generation: The verifier does not count the pop that closes a captured variable.'
  program: |
    - name: 'silent-rejection: jump-in-header'
      source: |
        for let a; fn() { a }; ({ break }) {}
      expect:
        stdout: ''
- finding: 'silent-rejection: jump-outside-loop'
  kind: silent-rejection
  reason: 'Resolver: The search for the enclosing loop crosses functions.'
  program: |
    - name: 'silent-rejection: jump-outside-loop'
      source: |
        for nil {
          fn() { break }
        }
      expect:
        outcome: compile-error
        diagnostics:
        - code: jump-outside-loop
- finding: 'silent-rejection: loop'
  kind: silent-rejection
  reason: 'Code generation: An unused function expression is never popped.'
  program: |
    - name: 'silent-rejection: loop'
      source: |
        for nil {
          fn() {}
        }
      expect:
        stdout: ''
- finding: 'sweep builtins/bounds: builtin slice, s [1, 2, 3, 4], end 9223372036854775808'
  kind: wrong-output
  reason: 'Builtins: The bounds of `slice` and `substr` are converted to a 64-bit integer that may be too small.'
  program: |
    - name: 'sweep builtins/bounds: builtin slice, s [1, 2, 3, 4], end 9223372036854775808'
      source: |
        fn check(s, start, end) {
          slice(s, start, end)
        }
        let result = check([1, 2, 3, 4], 0, 9223372036854775808)
        println(type(result), result)
      expect:
        stdout: |
          array [1,2,3,4]
- finding: 'sweep builtins/bounds: builtin slice, s [1, 2, 3, 4], start 9223372036854775808, end 1'
  kind: wrong-output
  reason: 'Builtins: The bounds of `slice` and `substr` are converted to a 64-bit integer that may be too small.'
  program: |
    - name: 'sweep builtins/bounds: builtin slice, s [1, 2, 3, 4], start 9223372036854775808, end 1'
      source: |
        fn check(s, start, end) {
          slice(s, start, end)
        }
        let result = check([1, 2, 3, 4], 9223372036854775808, 1)
        println(type(result), result)
      expect:
        stdout: |
          array []
- finding: 'sweep builtins/bounds: builtin substr, end 9223372036854775808'
  kind: wrong-output
  reason: 'Builtins: The bounds of `slice` and `substr` are converted to a 64-bit integer that may be too small.'
  program: |
    - name: 'sweep builtins/bounds: builtin substr, end 9223372036854775808'
      source: |
        fn check(s, start, end) {
          substr(s, start, end)
        }
        let result = check("abcd", 0, 9223372036854775808)
        println(type(result), result)
      expect:
        stdout: |
          string abcd
- finding: 'sweep builtins/bounds: builtin substr, start 9223372036854775808, end 1'
  kind: wrong-output
  reason: 'Builtins: The bounds of `slice` and `substr` are converted to a 64-bit integer that may be too small.'
  program: |
    - name: 'sweep builtins/bounds: builtin substr, start 9223372036854775808, end 1'
      source: |
        fn check(s, start, end) {
          substr(s, start, end)
        }
        let result = check("abcd", 9223372036854775808, 1)
        println(type(result), result)
      expect:
        stdout: "string \n"
- finding: 'sweep builtins/bytes: use stringLess'
  kind: wrong-output
  reason: 'Builtins: `stringLess` stops at the byte 0.'
  program: |
    - name: 'sweep builtins/bytes: use stringLess'
      source: |
        fn check(high, low) {
          let c = chr(high * 16 + low);
          [stringLess(c, "a"), stringLess("a", c), stringLess(c, c + c)]
        }
        let result = check(0, 0)
        println(type(result), result)
      expect:
        stdout: |
          array [true,false,true]
- finding: 'sweep builtins/math: function Math.floor, exponent 63'
  kind: wrong-output
  reason: 'Builtins: `Math.floor` converts to a 64-bit integer that may be too small.'
  program: |
    - name: 'sweep builtins/math: function Math.floor, exponent 63'
      source: |
        fn check(exponent, offset, sign) {
          let n = sign
          for _ in range(exponent) { n = n * 2 }
          n = n + offset;
          Math.floor(n)
        }
        let result = check(63, 0, 1)
        println(type(result), result)
      expect:
        stdout: |
          number 9223372036854775808.000000
- finding: 'sweep builtins/messages: a "a" + chr(0) + "b"'
  kind: wrong-output
  reason: 'Builtins: An error''s message is cut at the byte 0.'
  program: |
    - name: 'sweep builtins/messages: a "a" + chr(0) + "b"'
      source: |
        fn check(a) {
          Lx.pcall(fn() { Lx.error(a) }).error.message == a
        }
        let result = check("a" + chr(0) + "b")
        println(type(result), result)
      expect:
        stdout: |
          boolean true
- finding: 'sweep builtins/one: builtin Math.floor, a 2^63'
  kind: wrong-output
  reason: 'Builtins: `Math.floor` converts to a 64-bit integer that may be too small.'
  program: |
    - name: 'sweep builtins/one: builtin Math.floor, a 2^63'
      source: |
        fn check(a) {
          Math.floor(a)
        }
        let result = check(9223372036854775808)
        println(type(result), result)
      expect:
        stdout: |
          number 9223372036854775808.000000
- finding: 'sweep builtins/pcall: callee closure that raises, place before a yield'
  kind: wrong-output
  reason: 'Lx.pcall and fibers: After `Lx.pcall` has caught an error, its fiber cannot yield.'
  program: |
    - name: 'sweep builtins/pcall: callee closure that raises, place before a yield'
      source: |
        fn check() {
          let kept = fn() { 0 }; let r = Fiber.resume(Fiber.create(fn() { Fiber.yield(Lx.pcall(fn() { nil + 1 }).ok) })).value; let after = 7; [r, after, kept()]
        }
        let result = check()
        println(type(result), result)
      expect:
        stdout: |
          array [false,7,0]
- finding: 'sweep builtins/pcall: callee native, place operand'
  kind: unexpected-error
  reason: 'Lx.pcall and fibers: After a native returns, `Lx.pcall` runs its caller''s frame as the callee.'
  program: |
    - name: 'sweep builtins/pcall: callee native, place operand'
      source: |
        fn check() {
          let kept = fn() { 0 }; let r = [1, Lx.pcall(len, "abc").ok, 2]; let after = 7; [r, after, kept()]
        }
        let result = check()
        println(type(result), result)
      expect:
        stdout: |
          array [[1,true,2],7,0]
- finding: 'sweep builtins/range: a .{ [0]: 1 }'
  kind: wrong-output
  reason: 'Builtins: `range` of a map leaves out keys that are small whole numbers.'
  program: |
    - name: 'sweep builtins/range: a .{ [0]: 1 }'
      source: |
        fn check(a) {
          collect x in range(a) { [type(x), len(str(x)), x] }
        }
        let result = check(.{ [0]: 1 })
        println(type(result), result)
      expect:
        stdout: |
          array [[number,1,0]]
- finding: 'sweep builtins/two: builtin stringLess, a byte 0 inside, b other after byte 0'
  kind: wrong-output
  reason: 'Builtins: `stringLess` stops at the byte 0.'
  program: |
    - name: 'sweep builtins/two: builtin stringLess, a byte 0 inside, b other after byte 0'
      source: |
        fn check(a, b) {
          let r = stringLess(a, b)
          if type(r) == "string" { println(len(r)) }
          if type(a) == "array" { println(len(a), r == a) }
          r
        }
        let result = check("a" + chr(0) + "b", "a" + chr(0) + "c")
        println(type(result), result)
      expect:
        stdout: |
          boolean true
- finding: 'sweep builtins/two: builtin stringLess, a empty string, b byte 0'
  kind: wrong-output
  reason: 'Builtins: `stringLess` stops at the byte 0.'
  program: |
    - name: 'sweep builtins/two: builtin stringLess, a empty string, b byte 0'
      source: |
        fn check(a, b) {
          let r = stringLess(a, b)
          if type(r) == "string" { println(len(r)) }
          if type(a) == "array" { println(len(a), r == a) }
          r
        }
        let result = check("", chr(0))
        println(type(result), result)
      expect:
        stdout: |
          boolean true
- finding: 'sweep builtins/two: builtin substr, b 2^63'
  kind: wrong-output
  reason: 'Builtins: The bounds of `slice` and `substr` are converted to a 64-bit integer that may be too small.'
  program: |
    - name: 'sweep builtins/two: builtin substr, b 2^63'
      source: |
        fn check(a, b) {
          let r = substr(a, b)
          if type(r) == "string" { println(len(r)) }
          if type(a) == "array" { println(len(a), r == a) }
          r
        }
        let result = check("abc", 9223372036854775808)
        println(type(result), result)
      expect:
        stdout: "0\nstring \n"
- finding: 'sweep fibers/states: state main and waiting, first resume'
  kind: signal
  reason: 'Lx.pcall and fibers: A fiber that waits for another can be resumed.'
  program: |
    - name: 'sweep fibers/states: state main and waiting, first resume'
      source: |
        fn check(first, second) {
          let f
          let act = fn() {
            for operation in [first, second] {
              let r = Lx.pcall(operation, f)
              println(r.ok, r.value, Fiber.status(f))
            }
          }
          f = Fiber.current(); Fiber.resume(Fiber.create(act))
          Fiber.status(f)
        }
        let result = check(fn(f) { let r = Fiber.resume(f); [r.tag, r.value, type(r.error)] }, f => 0)
        println(type(result), result)
      expect:
        stdout: |
          false nil suspended
          true 0 suspended
          string running
- finding: 'sweep fibers/states: state main, first resume from a fiber'
  kind: wrong-output
  reason: 'Lx.pcall and fibers: A fiber that waits for another can be resumed.'
  program: |
    - name: 'sweep fibers/states: state main, first resume from a fiber'
      source: |
        fn check(first, second) {
          let f
          let act = fn() {
            for operation in [first, second] {
              let r = Lx.pcall(operation, f)
              println(r.ok, r.value, Fiber.status(f))
            }
          }
          f = Fiber.current(); act()
          Fiber.status(f)
        }
        let result = check(f => Fiber.resume(Fiber.create(fn() { Fiber.resume(f, 5).tag })).value, f => 0)
        println(type(result), result)
      expect:
        stdout: |
          true nil running
          true 0 running
          string running
- finding: 'sweep fibers/states: state running, first resume from a fiber'
  kind: unexpected-error
  reason: 'Lx.pcall and fibers: A fiber that waits for another can be resumed.'
  program: |
    - name: 'sweep fibers/states: state running, first resume from a fiber'
      source: |
        fn check(first, second) {
          let f
          let act = fn() {
            for operation in [first, second] {
              let r = Lx.pcall(operation, f)
              println(r.ok, r.value, Fiber.status(f))
            }
          }
          f = Fiber.create(act); Fiber.resume(f)
          Fiber.status(f)
        }
        let result = check(f => Fiber.resume(Fiber.create(fn() { Fiber.resume(f, 5).tag })).value, f => 0)
        println(type(result), result)
      expect:
        stdout: |
          true nil running
          true 0 running
          string done
- finding: 'sweep fibers/states: state waiting, first resume'
  kind: unexpected-error
  reason: 'Lx.pcall and fibers: A fiber that waits for another can be resumed.'
  program: |
    - name: 'sweep fibers/states: state waiting, first resume'
      source: |
        fn check(first, second) {
          let f
          let act = fn() {
            for operation in [first, second] {
              let r = Lx.pcall(operation, f)
              println(r.ok, r.value, Fiber.status(f))
            }
          }
          f = Fiber.create(fn() { Fiber.resume(Fiber.create(act)).tag }); Fiber.resume(f)
          Fiber.status(f)
        }
        let result = check(fn(f) { let r = Fiber.resume(f); [r.tag, r.value, type(r.error)] }, f => 0)
        println(type(result), result)
      expect:
        stdout: |
          false nil suspended
          true 0 suspended
          string done
- finding: 'sweep indexing/shapes: o string, k 0.5'
  kind: missing-error
  reason: 'VM: A fractional index of a string is truncated.'
  program: |
    - name: 'sweep indexing/shapes: o string, k 0.5'
      source: |
        fn check(o, k) {
          o[k]
        }
        let result = check("abc", 0.5)
        println(type(result), result)
      expect:
        outcome: runtime-error
        stdout: ''
        error:
          code: not-integer
- finding: 'sweep indexing/shapes: o string, key 0.5'
  kind: missing-error
  reason: 'VM: A fractional index of a string is truncated.'
  program: |
    - name: 'sweep indexing/shapes: o string, key 0.5'
      source: |
        fn check(o, k) {
          o[0.5]
        }
        let result = check("abc", 1)
        println(type(result), result)
      expect:
        outcome: runtime-error
        stdout: ''
        error:
          code: not-integer
- finding: 'sweep indexing/values: operation keys, o map'
  kind: wrong-output
  reason: 'Builtins: `range` of a map leaves out keys that are small whole numbers.'
  program: |
    - name: 'sweep indexing/values: operation keys, o map'
      source: |
        fn check(o, k) {
          o[k] = 9; [len(keys(o)), len(range(o)), contains(keys(o), k)]
        }
        let result = check(.{ a: 10 }, 0)
        println(type(result), result)
      expect:
        stdout: |
          array [2,2,true]
- finding: 'sweep indexing/values: operation read, o string, k 0.5'
  kind: missing-error
  reason: 'VM: A fractional index of a string is truncated.'
  program: |
    - name: 'sweep indexing/values: operation read, o string, k 0.5'
      source: |
        fn check(o, k) {
          o[k]
        }
        let result = check("abc", 0.5)
        println(type(result), result)
      expect:
        outcome: runtime-error
        stdout: ''
        error:
          code: not-integer
- finding: 'sweep nesting/items: item if x { let v = 2 }'
  kind: wrong-output
  reason: 'Dead-code removal: It blanks an unread `let` that is the value of its block.'
  program: |
    - name: 'sweep nesting/items: item if x { let v = 2 }'
      source: |
        fn check() {
          let x = len([0]); if x { let v = 2 }
        }
        let result = check()
        println(type(result), result)
      expect:
        stdout: |
          number 2
- finding: 'sweep nesting/items: item let v = 2'
  kind: wrong-output
  reason: 'Dead-code removal: It blanks an unread `let` that is the value of its block.'
  program: |
    - name: 'sweep nesting/items: item let v = 2'
      source: |
        fn check() {
          let x = len([0]); let v = 2
        }
        let result = check()
        println(type(result), result)
      expect:
        stdout: |
          number 2
- finding: 'sweep nesting/order: place local, effect call'
  kind: wrong-output
  reason: 'ANF: A variable is read after the operands that follow it.'
  program: |
    - name: 'sweep nesting/order: place local, effect call'
      source: |
        fn check() {
          let x = 1; x - fn() { x = 2 }()
        }
        let result = check()
        println(type(result), result)
      expect:
        stdout: |
          number -1
- finding: 'sweep nesting/pairs: construct block with a variable, position assigned function'
  kind: signal
  reason: 'ANF: It does not enter a function that is assigned, so a block there takes a slot among the pending operands.'
  program: |
    - name: 'sweep nesting/pairs: construct block with a variable, position assigned function'
      source: |
        fn check() {
          let x = 1; let log = []
          let r = ({ let u; u = fn() { [5, { let v = 2; x = v; v }] }; u() })
          let y = 7; [r, x, y]
        }
        let result = check()
        println(type(result), result)
      expect:
        stdout: |
          array [[5,2],2,7]
- finding: 'sweep nesting/pairs: construct collect, position assigned function'
  kind: unexpected-error
  reason: 'ANF: It does not enter a function that is assigned, so a block there takes a slot among the pending operands.'
  program: |
    - name: 'sweep nesting/pairs: construct collect, position assigned function'
      source: |
        fn check() {
          let x = 1; let log = []
          let r = ({ let u; u = fn() { [5, collect e, i in [1, 2] { e + i }[0]] }; u() })
          let y = 7; [r, x, y]
        }
        let result = check()
        println(type(result), result)
      expect:
        stdout: |
          array [[5,1],1,7]
- finding: 'sweep nesting/pairs: construct named function, position collect body'
  kind: wrong-output
  reason: 'Dead-code removal: It drops an uncalled function that is the value of its block.'
  program: |
    - name: 'sweep nesting/pairs: construct named function, position collect body'
      source: |
        fn check() {
          let x = 1; let log = []
          let r = (collect u in [5, 6] { fn g() { x } })
          let y = 7; [r, x, y]
        }
        let result = check()
        println(type(result), result)
      expect:
        stdout: |
          array [[<fn g>,<fn g>],1,7]
- finding: 'sweep nesting/pairs: construct named function, position last argument'
  kind: unexpected-error
  reason: 'Code generation: A named function that is an operand takes a slot among the pending operands.'
  program: |
    - name: 'sweep nesting/pairs: construct named function, position last argument'
      source: |
        fn check() {
          let x = 1; let log = []
          let r = fn(p, q) { [p, q] }(5, fn g() { x })
          let y = 7; [r, x, y]
        }
        let result = check()
        println(type(result), result)
      expect:
        stdout: |
          array [[5,<fn g>],1,7]
- finding: 'sweep nesting/pairs: construct named function, position loop update'
  kind: unexpected-error
  reason: 'Code generation: A named function that is an operand takes a slot among the pending operands.'
  program: |
    - name: 'sweep nesting/pairs: construct named function, position loop update'
      source: |
        fn check() {
          let x = 1; let log = []
          let r = (collect let j = 0; j < 2; [j = j + 1, fn g() { x }] { j })
          let y = 7; [r, x, y]
        }
        let result = check()
        println(type(result), result)
      expect:
        stdout: |
          array [[0,1],1,7]
- finding: 'sweep nesting/pairs: construct named function, position stored value'
  kind: unexpected-error
  reason: 'Code generation: A named function that is an operand takes a slot among the pending operands.'
  program: |
    - name: 'sweep nesting/pairs: construct named function, position stored value'
      source: |
        fn check() {
          let x = 1; let log = []
          let r = (.{}.k = fn g() { x })
          let y = 7; [r, x, y]
        }
        let result = check()
        println(type(result), result)
      expect:
        stdout: |
          array [<fn g>,1,7]
- finding: 'sweep operators/counter-changes: a -1'
  kind: wrong-output
  reason: 'VM: The fused loop needs its counter to stay a small integer.'
  program: |
    - name: 'sweep operators/counter-changes: a -1'
      source: |
        let sweep_a = fn() { [
          fn() { -1 },
        ] }()
        fn sweep(sweep_check) { for a in sweep_a {
          let result = Lx.pcall(sweep_check, a())
          if result.ok { println(type(result.value), result.value) } else { print("<raised>") }
          print("<end of check>")
        } }
        fn check0(a) {
          let end = 3; let seen = []
          for let i = 0; i < end; i = i + 1 {
            if len(push(seen, i)) > 4 { break }
            if len(seen) == 2 { i = a }
          }
          seen
        }
        for check in [check0] { sweep(check) }
      expect:
        stdout: |-
          array [0,1,0,1,2]
          <end of check>
- finding: 'sweep operators/counter-changes: a 2^45-1'
  kind: unexpected-error
  reason: 'VM: The fused loop needs its counter to stay a small integer.'
  program: |
    - name: 'sweep operators/counter-changes: a 2^45-1'
      source: |
        fn check(a) {
          let end = 3; let seen = []
          for let i = 0; i < end; i = i + 1 {
            if len(push(seen, i)) > 4 { break }
            if len(seen) == 2 { i = a }
          }
          seen
        }
        let result = check(35184372088831)
        println(type(result), result)
      expect:
        stdout: |
          array [0,1]
- finding: 'sweep operators/counting: comparison <=, distance NaN, step i - 1'
  kind: wrong-output
  reason: 'Code generation: `a <= b` is compiled as `!(a > b)`, and `>=` likewise.'
  program: |
    - name: 'sweep operators/counting: comparison <=, distance NaN, step i - 1'
      source: |
        fn check(distance) {
          let end = 0 + distance; let seen = []
          for let i = 0; i <= end; i = i - 1 { if len(push(seen, i)) > 4 { break } }
          seen
        }
        let result = check(0 / 0)
        println(type(result), result)
      expect:
        stdout: |
          array []
- finding: 'sweep operators/counting: start 35184372088830'
  kind: unexpected-error
  reason: 'VM: The fused loop needs its counter to stay a small integer.'
  program: |
    - name: 'sweep operators/counting: start 35184372088830'
      source: |
        fn check(distance) {
          let end = 35184372088830 + distance; let seen = []
          for let i = 35184372088830; i < end; i = i + 1 { if len(push(seen, i)) > 4 { break } }
          seen
        }
        let result = check(2)
        println(type(result), result)
      expect:
        stdout: |
          array [35184372088830,35184372088831]
- finding: 'sweep operators/fractions: a 0.0000001, b 0.0000002'
  kind: wrong-output
  reason: 'Code generation: The constant pool merges numbers by their six-decimal text.'
  program: |
    - name: 'sweep operators/fractions: a 0.0000001, b 0.0000002'
      source: |
        fn check() {
          let both = [0.0000001, 0.0000002]; [both, both[0] == both[1], type(both[1])]
        }
        let result = check()
        println(type(result), result)
      expect:
        stdout: |
          array [[0.000000,0.000000],false,number]
- finding: 'sweep operators/literal: operator !=, a nil'
  kind: unexpected-error
  reason: 'VM: The fused comparison with a constant takes only numbers.'
  program: |
    - name: 'sweep operators/literal: operator !=, a nil'
      source: |
        fn check(a) {
          a != 1
        }
        let result = check(nil)
        println(type(result), result)
      expect:
        stdout: |
          boolean true
- finding: 'sweep operators/literal: operator /, literal 0'
  kind: unexpected-error
  reason: 'VM: The fused division by a constant raises for zero.'
  program: |
    - name: 'sweep operators/literal: operator /, literal 0'
      source: |
        fn check(a) {
          a / 0
        }
        let result = check(1)
        println(type(result), result)
      expect:
        stdout: |
          number inf
- finding: 'sweep operators/literal: operator <=, literal 256, a NaN'
  kind: wrong-output
  reason: 'Code generation: `a <= b` is compiled as `!(a > b)`, and `>=` likewise.'
  program: |
    - name: 'sweep operators/literal: operator <=, literal 256, a NaN'
      source: |
        fn check(a) {
          a <= 256
        }
        let result = check(0 / 0)
        println(type(result), result)
      expect:
        stdout: |
          boolean false
- finding: 'sweep operators/literal: operator >=, literal 256, a NaN'
  kind: wrong-output
  reason: 'Code generation: `a <= b` is compiled as `!(a > b)`, and `>=` likewise.'
  program: |
    - name: 'sweep operators/literal: operator >=, literal 256, a NaN'
      source: |
        fn check(a) {
          a >= 256
        }
        let result = check(0 / 0)
        println(type(result), result)
      expect:
        stdout: |
          boolean false
- finding: 'sweep operators/pairs: first !=, second ==, shape literals, a nil'
  kind: unexpected-error
  reason: 'VM: The fused comparison with a constant takes only numbers.'
  program: |
    - name: 'sweep operators/pairs: first !=, second ==, shape literals, a nil'
      source: |
        fn check(a, b) {
          a != 2 == 0
        }
        let result = check(nil, 2)
        println(type(result), result)
      expect:
        stdout: |
          boolean false
- finding: 'sweep operators/pairs: first <=, shape literals, a NaN'
  kind: wrong-output
  reason: 'Code generation: `a <= b` is compiled as `!(a > b)`, and `>=` likewise.'
  program: |
    - name: 'sweep operators/pairs: first <=, shape literals, a NaN'
      source: |
        fn check(a, b) {
          a <= 2 + 0
        }
        let result = check(0 / 0, 2)
        println(type(result), result)
      expect:
        stdout: |
          boolean false
- finding: 'sweep operators/pairs: second <=, shape literals, a NaN'
  kind: wrong-output
  reason: 'Code generation: `a <= b` is compiled as `!(a > b)`, and `>=` likewise.'
  program: |
    - name: 'sweep operators/pairs: second <=, shape literals, a NaN'
      source: |
        fn check(a, b) {
          a + 2 <= 0
        }
        let result = check(0 / 0, 2)
        println(type(result), result)
      expect:
        stdout: |
          boolean false
- finding: 'sweep operators/shapes: operator <=, a NaN, context condition'
  kind: wrong-output
  reason: 'Code generation: `a <= b` is compiled as `!(a > b)`, and `>=` likewise.'
  program: |
    - name: 'sweep operators/shapes: operator <=, a NaN, context condition'
      source: |
        fn check(a, b) {
          let left = a;let right = b;
          if left <= right { 1 } else { 2 }
        }
        let result = check(0 / 0, 3)
        println(type(result), result)
      expect:
        stdout: |
          number 2
- finding: 'sweep operators/shapes: operator <=, b NaN, context condition'
  kind: wrong-output
  reason: 'Code generation: `a <= b` is compiled as `!(a > b)`, and `>=` likewise.'
  program: |
    - name: 'sweep operators/shapes: operator <=, b NaN, context condition'
      source: |
        fn check(a, b) {
          let left = a;let right = b;
          if left <= right { 1 } else { 2 }
        }
        let result = check(3, 0 / 0)
        println(type(result), result)
      expect:
        stdout: |
          number 2
- finding: 'sweep operators/shapes: operator >=, a NaN, context condition'
  kind: wrong-output
  reason: 'Code generation: `a <= b` is compiled as `!(a > b)`, and `>=` likewise.'
  program: |
    - name: 'sweep operators/shapes: operator >=, a NaN, context condition'
      source: |
        fn check(a, b) {
          let left = a;let right = b;
          if left >= right { 1 } else { 2 }
        }
        let result = check(0 / 0, 3)
        println(type(result), result)
      expect:
        stdout: |
          number 2
- finding: 'sweep operators/shapes: operator >=, b NaN, context condition'
  kind: wrong-output
  reason: 'Code generation: `a <= b` is compiled as `!(a > b)`, and `>=` likewise.'
  program: |
    - name: 'sweep operators/shapes: operator >=, b NaN, context condition'
      source: |
        fn check(a, b) {
          let left = a;let right = b;
          if left >= right { 1 } else { 2 }
        }
        let result = check(3, 0 / 0)
        println(type(result), result)
      expect:
        stdout: |
          number 2
- finding: 'sweep operators/values: operator %, a -2^63, b -1'
  kind: signal
  reason: 'VM: `%` divides the least 64-bit integer by -1.'
  program: |
    - name: 'sweep operators/values: operator %, a -2^63, b -1'
      source: |
        fn check(a, b) {
          a % b
        }
        let result = check(-9223372036854775808, -1)
        println(type(result), result)
      expect:
        any_outcome: true
- finding: 'sweep operators/values: operator <=, a NaN'
  kind: wrong-output
  reason: 'Code generation: `a <= b` is compiled as `!(a > b)`, and `>=` likewise.'
  program: |
    - name: 'sweep operators/values: operator <=, a NaN'
      source: |
        fn check(a, b) {
          a <= b
        }
        let result = check(0 / 0, 1)
        println(type(result), result)
      expect:
        stdout: |
          boolean false
- finding: 'sweep operators/values: operator <=, b NaN'
  kind: wrong-output
  reason: 'Code generation: `a <= b` is compiled as `!(a > b)`, and `>=` likewise.'
  program: |
    - name: 'sweep operators/values: operator <=, b NaN'
      source: |
        fn check(a, b) {
          a <= b
        }
        let result = check(1, 0 / 0)
        println(type(result), result)
      expect:
        stdout: |
          boolean false
- finding: 'sweep operators/values: operator >=, a NaN'
  kind: wrong-output
  reason: 'Code generation: `a <= b` is compiled as `!(a > b)`, and `>=` likewise.'
  program: |
    - name: 'sweep operators/values: operator >=, a NaN'
      source: |
        fn check(a, b) {
          a >= b
        }
        let result = check(0 / 0, 1)
        println(type(result), result)
      expect:
        stdout: |
          boolean false
- finding: 'sweep operators/values: operator >=, b NaN'
  kind: wrong-output
  reason: 'Code generation: `a <= b` is compiled as `!(a > b)`, and `>=` likewise.'
  program: |
    - name: 'sweep operators/values: operator >=, b NaN'
      source: |
        fn check(a, b) {
          a >= b
        }
        let result = check(1, 0 / 0)
        println(type(result), result)
      expect:
        stdout: |
          boolean false
- finding: 'sweep sizes/lists: count 256, list arguments'
  kind: unexpected-error
  reason: 'Sizes: The count of arguments or parameters is one byte.'
  program: |
    - name: 'sweep sizes/lists: count 256, list arguments'
      source: |
        fn check() {
          fn(a, b) { [a, b] }(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79, 80, 81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99, 100, 101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 111, 112, 113, 114, 115, 116, 117, 118, 119, 120, 121, 122, 123, 124, 125, 126, 127, 128, 129, 130, 131, 132, 133, 134, 135, 136, 137, 138, 139, 140, 141, 142, 143, 144, 145, 146, 147, 148, 149, 150, 151, 152, 153, 154, 155, 156, 157, 158, 159, 160, 161, 162, 163, 164, 165, 166, 167, 168, 169, 170, 171, 172, 173, 174, 175, 176, 177, 178, 179, 180, 181, 182, 183, 184, 185, 186, 187, 188, 189, 190, 191, 192, 193, 194, 195, 196, 197, 198, 199, 200, 201, 202, 203, 204, 205, 206, 207, 208, 209, 210, 211, 212, 213, 214, 215, 216, 217, 218, 219, 220, 221, 222, 223, 224, 225, 226, 227, 228, 229, 230, 231, 232, 233, 234, 235, 236, 237, 238, 239, 240, 241, 242, 243, 244, 245, 246, 247, 248, 249, 250, 251, 252, 253, 254, 255)
        }
        let result = check()
        println(type(result), result)
      expect:
        stdout: |
          array [0,1]
        or_limit: true
- finding: 'sweep sizes/variables: count 255'
  kind: unexpected-error
  reason: 'Sizes: Slot numbers, which temporaries use up too, wrap at 256.'
  program: |
    - name: 'sweep sizes/variables: count 255'
      source: |
        fn check() {
          fn(a, v1, v2, v3, v4, v5, v6, v7, v8, v9, v10, v11, v12, v13, v14, v15, v16, v17, v18, v19, v20, v21, v22, v23, v24, v25, v26, v27, v28, v29, v30, v31, v32, v33, v34, v35, v36, v37, v38, v39, v40, v41, v42, v43, v44, v45, v46, v47, v48, v49, v50, v51, v52, v53, v54, v55, v56, v57, v58, v59, v60, v61, v62, v63, v64, v65, v66, v67, v68, v69, v70, v71, v72, v73, v74, v75, v76, v77, v78, v79, v80, v81, v82, v83, v84, v85, v86, v87, v88, v89, v90, v91, v92, v93, v94, v95, v96, v97, v98, v99, v100, v101, v102, v103, v104, v105, v106, v107, v108, v109, v110, v111, v112, v113, v114, v115, v116, v117, v118, v119, v120, v121, v122, v123, v124, v125, v126, v127, v128, v129, v130, v131, v132, v133, v134, v135, v136, v137, v138, v139, v140, v141, v142, v143, v144, v145, v146, v147, v148, v149, v150, v151, v152, v153, v154, v155, v156, v157, v158, v159, v160, v161, v162, v163, v164, v165, v166, v167, v168, v169, v170, v171, v172, v173, v174, v175, v176, v177, v178, v179, v180, v181, v182, v183, v184, v185, v186, v187, v188, v189, v190, v191, v192, v193, v194, v195, v196, v197, v198, v199, v200, v201, v202, v203, v204, v205, v206, v207, v208, v209, v210, v211, v212, v213, v214, v215, v216, v217, v218, v219, v220, v221, v222, v223, v224, v225, v226, v227, v228, v229, v230, v231, v232, v233, v234, v235, v236, v237, v238, v239, v240, v241, v242, v243, v244, v245, v246, v247, v248, v249, v250, v251, v252, v253, v254) {
            let r = { let z = a; z = z + 1; [z, z * z] }; [r, a, v254]
          }(5)
        }
        let result = check()
        println(type(result), result)
      expect:
        stdout: |
          array [[6,36],5,nil]
        or_limit: true
- finding: 'sweep sizes/variables: count 255, use closure'
  kind: unexpected-error
  reason: 'Sizes: Slot numbers, which temporaries use up too, wrap at 256.'
  program: |
    - name: 'sweep sizes/variables: count 255, use closure'
      source: |
        fn check() {
          fn(a, v1, v2, v3, v4, v5, v6, v7, v8, v9, v10, v11, v12, v13, v14, v15, v16, v17, v18, v19, v20, v21, v22, v23, v24, v25, v26, v27, v28, v29, v30, v31, v32, v33, v34, v35, v36, v37, v38, v39, v40, v41, v42, v43, v44, v45, v46, v47, v48, v49, v50, v51, v52, v53, v54, v55, v56, v57, v58, v59, v60, v61, v62, v63, v64, v65, v66, v67, v68, v69, v70, v71, v72, v73, v74, v75, v76, v77, v78, v79, v80, v81, v82, v83, v84, v85, v86, v87, v88, v89, v90, v91, v92, v93, v94, v95, v96, v97, v98, v99, v100, v101, v102, v103, v104, v105, v106, v107, v108, v109, v110, v111, v112, v113, v114, v115, v116, v117, v118, v119, v120, v121, v122, v123, v124, v125, v126, v127, v128, v129, v130, v131, v132, v133, v134, v135, v136, v137, v138, v139, v140, v141, v142, v143, v144, v145, v146, v147, v148, v149, v150, v151, v152, v153, v154, v155, v156, v157, v158, v159, v160, v161, v162, v163, v164, v165, v166, v167, v168, v169, v170, v171, v172, v173, v174, v175, v176, v177, v178, v179, v180, v181, v182, v183, v184, v185, v186, v187, v188, v189, v190, v191, v192, v193, v194, v195, v196, v197, v198, v199, v200, v201, v202, v203, v204, v205, v206, v207, v208, v209, v210, v211, v212, v213, v214, v215, v216, v217, v218, v219, v220, v221, v222, v223, v224, v225, v226, v227, v228, v229, v230, v231, v232, v233, v234, v235, v236, v237, v238, v239, v240, v241, v242, v243, v244, v245, v246, v247, v248, v249, v250, v251, v252, v253, v254) {
            let r = { let z = a; fn() { z = z + 1 }(); z }; [r, a, v254]
          }(5)
        }
        let result = check()
        println(type(result), result)
      expect:
        stdout: |
          array [6,5,nil]
        or_limit: true
- finding: 'sweep syntax/dropped: production enum, at 2'
  kind: crash
  reason: 'Parser: An enum''s start or value is read as a number without checking the token.'
  program: |
    - name: 'sweep syntax/dropped: production enum, at 2'
      source: let a = 1; enum ( ) { A , B = 5 }
      expect:
        outcome: compile-error
- finding: 'sweep syntax/dropped: production operators, at 2'
  kind: rejects-valid
  reason: 'Parser: `!` after an expression is taken for an infix operator.'
  program: |
    - name: 'sweep syntax/dropped: production operators, at 2'
      source: let a = 1; - a ! a
      expect:
        stdout: ''
- finding: 'sweep syntax/neighbours: second !a'
  kind: rejects-valid
  reason: 'Parser: `!` after an expression is taken for an infix operator.'
  program: |
    - name: 'sweep syntax/neighbours: second !a'
      source: |
        let a = 1
        println(Lx.pcall(fn() {
          a
          !a
        }).value)
      expect:
        stdout: |
          false
- finding: 'sweep variables/calls: parameters _ = 1, b = 2'
  kind: rejects-valid
  reason: 'Lowering: A default reads and assigns its parameter by name.'
  program: |
    - name: 'sweep variables/calls: parameters _ = 1, b = 2'
      source: |
        fn check() {
          let a = "outer"; let b = "outer"; let f = 0;
          ({ fn f(_ = 1, b = 2) { let local = 7; [a, b, local] }; [f(), f(3), f(nil, 4), f(false, nil), f(3, 4, 5), f()] })
        }
        let result = check()
        println(type(result), result)
      expect:
        stdout: |
          array [[outer,2,7],[outer,2,7],[outer,4,7],[outer,2,7],[outer,4,7],[outer,2,7]]
- finding: 'sweep variables/calls: parameters a = .{}, function lambda'
  kind: rejects-valid
  reason: 'Parser: The look-ahead for `=>` does not count `.{` as an opening bracket.'
  program: |
    - name: 'sweep variables/calls: parameters a = .{}, function lambda'
      source: |
        fn check() {
          let a = "outer"; let b = "outer"; let f = 0;
          ({ f = (a = .{}) => { let local = 7; [a, b, local] }; [f(), f(3), f(nil, 4), f(false, nil), f(3, 4, 5), f()] })
        }
        let result = check()
        println(type(result), result)
      expect:
        stdout: |
          array [[.{},outer,7],[3,outer,7],[.{},outer,7],[false,outer,7],[3,outer,7],[.{},outer,7]]
- finding: 'sweep variables/captures: capture shared, exit break, variable parameter'
  kind: accepts-invalid
  reason: 'Resolver: The search for the enclosing loop crosses functions.'
  program: |
    - name: 'sweep variables/captures: capture shared, exit break, variable parameter'
      source: |
        fn check() {
          let kept = []
          Lx.pcall(fn() { for n in [1, 2] { fn(v) { push(kept, fn() { v = [v] }); push(kept, fn() { v }); break }(n) } })
          fn(a, b, c) { [a, b, c] }(7, 8, 9)
          map(kept, f => f())
        }
        print(check)
      expect:
        outcome: compile-error
- finding: 'sweep variables/names: word len, role beside sugar'
  kind: unexpected-error
  reason: 'Lowering: A for-in calls whatever `len` means at the loop.'
  program: |
    - name: 'sweep variables/names: word len, role beside sugar'
      source: |
        fn check() {
          let len = 1; let .{ k } = .{ k: 2 }; [collect e, n in [3] { [e, n, len] }, fn(p = k) { p }(), sort([2, 1], (p, q) => p < q)]
        }
        let result = check()
        println(type(result), result)
      expect:
        stdout: |
          array [[[3,0,1]],2,[1,2]]
- finding: 'sweep variables/own-name: change f = other'
  kind: wrong-output
  reason: 'Code generation: A call of the function''s own name always calls the running closure.'
  program: |
    - name: 'sweep variables/own-name: change f = other'
      source: |
        fn check() {
          let other = fn(_) { "other" }; let outer
          fn f(n) { if n { return "own" }; f = other; f(1) };
          [f(), f(1)]
        }
        let result = check()
        println(type(result), result)
      expect:
        stdout: |
          array [other,own]
- finding: 'unexpected-error: `(` `)`'
  kind: unexpected-error
  reason: 'VM: The fused division by a constant raises for zero.'
  program: |
    - name: 'unexpected-error: `(` `)`'
      source: -(0)/0
      expect:
        stdout: ''
- finding: 'unexpected-error: arithmetic assignment fn'
  kind: unexpected-error
  reason: 'Type inference (fastcheck): A variable keeps its first type, though another path or a closure assigns a different one.'
  program: |
    - name: 'unexpected-error: arithmetic assignment fn'
      source: |
        let a = 0
        fn() { a = "a,,b," }()
        a + a
      expect:
        stdout: ''
- finding: 'unexpected-error: arithmetic negation'
  kind: unexpected-error
  reason: 'VM: The fused division by a constant raises for zero.'
  program: |
    - name: 'unexpected-error: arithmetic negation'
      source: |
        -{ 0 } / 0
      expect:
        stdout: ''
- finding: 'unexpected-error: assignment fn'
  kind: unexpected-error
  reason: 'Code generation: A call of the function''s own name always calls the running closure.'
  program: |
    - name: 'unexpected-error: assignment fn'
      source: |
        fn a() {
          a = fn() {}
          a()
        }
        a()
      expect:
        stdout: ''
- finding: 'unexpected-error: equality'
  kind: unexpected-error
  reason: 'VM: The fused comparison with a constant takes only numbers.'
  program: |
    - name: 'unexpected-error: equality'
      source: |
        [] != 0
      expect:
        stdout: ''
- finding: 'unexpected-error: for-in'
  kind: unexpected-error
  reason: 'ANF: It does not enter a function that is assigned, so a block there takes a slot among the pending operands.'
  program: |
    - name: 'unexpected-error: for-in'
      source: |
        let a
        a = fn() {
          println(for b in [] {})
        }
        a()
      expect:
        stdout: |
          nil
- finding: 'unexpected-error: loop'
  kind: unexpected-error
  reason: 'VM: The fused loop needs its counter to stay a small integer.'
  program: |
    - name: 'unexpected-error: loop'
      source: |
        let a = 0
        for let b = 0; b <= a; b = b + 1 { b = 0 / 0 }
      expect:
        stdout: ''
- finding: 'unexpected-error: loop fraction'
  kind: unexpected-error
  reason: 'VM: The fused loop needs its counter to stay a small integer.'
  program: |
    - name: 'unexpected-error: loop fraction'
      source: |
        let a = 0
        for let b = 1; b > a; b = b - 1 { b = 0.5 }
      expect:
        stdout: ''
- finding: 'unexpected-error: loop large-number'
  kind: unexpected-error
  reason: 'VM: The fused loop needs its counter to stay a small integer.'
  program: |
    - name: 'unexpected-error: loop large-number'
      source: |
        let a = 35184372089084
        for let b = 35184372088830; b <= a; b = b + 127 {}
      expect:
        stdout: ''
- finding: 'wrong-output: Fiber Fiber.create Lx.pcall builtin-as-value'
  kind: wrong-output
  reason: 'Lx.pcall and fibers: After a native returns, `Lx.pcall` runs its caller''s frame as the callee.'
  program: |
    - name: 'wrong-output: Fiber Fiber.create Lx.pcall builtin-as-value'
      source: |
        println(Fiber.resume(Fiber.create(fn() {
          Lx.pcall(println)
          Fiber()
        })).tag)
      expect:
        stdout: |2

          error
- finding: 'wrong-output: Fiber.create Lx.pcall builtin-as-value'
  kind: wrong-output
  reason: 'Lx.pcall and fibers: After a native returns, `Lx.pcall` runs its caller''s frame as the callee.'
  program: |
    - name: 'wrong-output: Fiber.create Lx.pcall builtin-as-value'
      source: |
        println(Fiber.resume(Fiber.create(fn() { nil(Lx.pcall(println)) })).tag)
      expect:
        stdout: |2

          error
- finding: 'wrong-output: Lx.pcall'
  kind: wrong-output
  flaky: true
  reason: 'VM: The fused comparison with a constant takes only numbers.'
  program: |
    - name: 'wrong-output: Lx.pcall'
      source: |
        Lx.pcall(fn(a) { println(a != 0) })
      expect:
        stdout: |
          true
- finding: 'wrong-output: Lx.pcall builtin-as-value'
  kind: wrong-output
  reason: 'Lx.pcall and fibers: After a native returns, `Lx.pcall` runs its caller''s frame as the callee.'
  program: |
    - name: 'wrong-output: Lx.pcall builtin-as-value'
      source: |
        println(Lx.pcall(println).ok)
      expect:
        stdout: |2

          true
- finding: 'wrong-output: arithmetic assignment fn'
  kind: wrong-output
  reason: 'Code generation: A call of the function''s own name always calls the running closure.'
  program: |
    - name: 'wrong-output: arithmetic assignment fn'
      source: |
        fn a() {
          a = fn() {}
          a()
        }
        println(a())
        nil + nil
      expect:
        outcome: runtime-error
        stdout: |
          nil
        error:
          code: bad-operand
- finding: 'wrong-output: arithmetic ordering'
  kind: wrong-output
  reason: 'Code generation: `a <= b` is compiled as `!(a > b)`, and `>=` likewise.'
  program: |
    - name: 'wrong-output: arithmetic ordering'
      source: |
        println(0 / 0 <= 0)
      expect:
        stdout: |
          false
- finding: 'wrong-output: assignment fn'
  kind: wrong-output
  reason: 'ANF: It does not enter a function that is assigned, so a block there takes a slot among the pending operands.'
  program: |
    - name: 'wrong-output: assignment fn'
      source: |
        let a
        a = fn() {
          println({
            let b
            b
          })
        }
        a()
      expect:
        stdout: |
          nil
- finding: 'wrong-output: enum'
  kind: wrong-output
  reason: 'ANF: An enum inside a function that is assigned becomes a map.'
  program: |
    - name: 'wrong-output: enum'
      source: |
        let a
        a = fn() { enum {} }
        println(a())
      expect:
        stdout: |
          enum{}
- finding: 'wrong-output: fn'
  kind: wrong-output
  reason: 'Code generation: An unused function expression is never popped.'
  program: |
    - name: 'wrong-output: fn'
      source: |
        fn() {}
        println([])
      expect:
        stdout: |
          []
- finding: 'wrong-output: for-in fraction'
  kind: wrong-output
  reason: 'Code generation: The constant pool merges numbers by their six-decimal text.'
  program: |
    - name: 'wrong-output: for-in fraction'
      source: |
        for a in [0.0000001, 0.0000002] { println(a * 10000000) }
      expect:
        stdout: |
          1
          2
- finding: 'wrong-output: fraction arithmetic'
  kind: wrong-output
  reason: 'Code generation: The constant pool merges numbers by their six-decimal text.'
  program: |
    - name: 'wrong-output: fraction arithmetic'
      source: |
        println(0.0000002 - 0.0000001)
      expect:
        stdout: |
          0.000000
- finding: 'wrong-output: fraction arithmetic assignment'
  kind: wrong-output
  reason: 'Code generation: The constant pool merges numbers by their six-decimal text.'
  program: |
    - name: 'wrong-output: fraction arithmetic assignment'
      source: |
        let a = 0.0000001
        a = 0.0000002
        println(a * 10000000)
      expect:
        stdout: |
          2
- finding: 'wrong-output: import fraction'
  kind: wrong-output
  reason: 'Code generation: The constant pool merges numbers by their six-decimal text.'
  program: |
    - name: 'wrong-output: import fraction'
      source: |
        println((import "m.lx") <= 0.0000002)
      files:
        m.lx: |
          0.0000003
          0.0000002
      expect:
        stdout: |
          true
- finding: 'wrong-output: map-literal range'
  kind: wrong-output
  reason: 'Builtins: `range` of a map leaves out keys that are small whole numbers.'
  program: |
    - name: 'wrong-output: map-literal range'
      source: |
        println(range(.{[0]: nil}))
      expect:
        stdout: |
          [0]
- finding: 'wrong-output: split nul-byte'
  kind: wrong-output
  reason: 'Builtins: `split` searches with C strings, and never ends on a separator that starts with the byte 0.'
  program: |
    - name: 'wrong-output: split nul-byte'
      source: "println(split(\"\0\", \"a\"))\n"
      expect:
        stdout: "[\0]\n"
- finding: 'wrong-position: compile error arrow-needs-call'
  kind: wrong-position
  reason: 'Resolver: An error of names inside an imported module loses its position.'
  program: |
    - name: 'wrong-position: compile error arrow-needs-call'
      source: |
        println(import "m.lx")
      files:
        m.lx: |
          nil->nil.x
      expect:
        outcome: compile-error
        diagnostics:
        - code: arrow-needs-call
          at: m.lx:1:0
- finding: 'wrong-position: compile error assign-to-builtin'
  kind: wrong-position
  reason: A `!` after an expression is taken for an infix operator.
  program: |
    - name: 'wrong-position: compile error assign-to-builtin'
      source: |
        println = nil
        !nil
      expect:
        outcome: compile-error
        diagnostics:
        - code: assign-to-builtin
          at: main.lx:1:0
  seen_in:
  - 60123f45d88fae23
- finding: 'wrong-position: compile error assign-to-undeclared'
  kind: wrong-position
  reason: 'Resolver: An error of names inside an imported module loses its position.'
  program: |
    - name: 'wrong-position: compile error assign-to-undeclared'
      source: |
        println(import "lib/util.lx")
      files:
        lib/util.lx: |
          a = {}
      expect:
        outcome: compile-error
        diagnostics:
        - code: assign-to-undeclared
          at: lib/util.lx:1:0
- finding: 'wrong-position: compile error discard-use'
  kind: wrong-position
  reason: 'Resolver: An error of names inside an imported module loses its position.'
  program: |
    - name: 'wrong-position: compile error discard-use'
      source: |
        println(import "m.lx")
      files:
        m.lx: |
          _
      expect:
        outcome: compile-error
        diagnostics:
        - code: discard-use
          at: m.lx:1:0
- finding: 'wrong-position: compile error duplicate-parameter'
  kind: wrong-position
  reason: 'Resolver: An error of names inside an imported module loses its position.'
  program: |
    - name: 'wrong-position: compile error duplicate-parameter'
      source: |
        println(import "m.lx")
      files:
        m.lx: |
          (fn a(a) {})
      expect:
        outcome: compile-error
        diagnostics:
        - code: duplicate-parameter
          at: m.lx:1:6
- finding: 'wrong-position: compile error import-not-found'
  kind: wrong-position
  reason: 'Resolver: An error of names inside an imported module loses its position.'
  program: |
    - name: 'wrong-position: compile error import-not-found'
      source: |
        println(import "m.lx")
      files:
        m.lx: |
          import "absent.lx"
      expect:
        outcome: compile-error
        diagnostics:
        - code: import-not-found
          at: m.lx:1:0
- finding: 'wrong-position: compile error jump-not-last'
  kind: wrong-position
  reason: 'Resolver: An error of names inside an imported module loses its position.'
  program: |
    - name: 'wrong-position: compile error jump-not-last'
      source: |
        println(import "m.lx")
      files:
        lib/deep/m.lx: |2+

        m.lx: |
          fn() { println(return nil) }
      expect:
        outcome: compile-error
        diagnostics:
        - code: jump-not-last
          at: m.lx:1:15
- finding: 'wrong-position: compile error jump-outside-loop'
  kind: wrong-position
  reason: 'Resolver: An error of names inside an imported module loses its position.'
  program: |
    - name: 'wrong-position: compile error jump-outside-loop'
      source: |
        println(import "lib/util.lx")
      files:
        lib/util.lx: |
          continue
      expect:
        outcome: compile-error
        diagnostics:
        - code: jump-outside-loop
          at: lib/util.lx:1:0
- finding: 'wrong-position: compile error return-outside-function'
  kind: wrong-position
  reason: 'Resolver: An error of names inside an imported module loses its position.'
  program: |
    - name: 'wrong-position: compile error return-outside-function'
      source: |
        println(import "m.lx")
      files:
        m.lx: |
          return nil
          return nil
      expect:
        outcome: compile-error
        diagnostics:
        - code: return-outside-function
          at: m.lx:1:0
- finding: 'wrong-position: compile error unexpected-character'
  kind: wrong-position
  reason: 'Scanner: Its errors point at column 0.'
  program: |
    - name: 'wrong-position: compile error unexpected-character'
      source: ' \'
      expect:
        outcome: compile-error
        diagnostics:
        - code: unexpected-character
          at: main.lx:1:1
- finding: 'wrong-position: compile error unexpected-token'
  kind: wrong-position
  reason: 'Parser: `!` after an expression is taken for an infix operator.'
  program: |
    - name: 'wrong-position: compile error unexpected-token'
      source: 0!
      expect:
        outcome: compile-error
        diagnostics:
        - code: unexpected-token
          at: main.lx:1:2
written_with:
  checks: 2
  engines:
  - lx/check
  - lx/object
  generator: 0.2.0-33da8e87
  sweep: b6f460ac
  cases: |
    0027f38dc3 0100d8d7d9 0195888782 01e276ea7a 02078a13bb 021c99af04 037788d9de 046315b408 047127996b 04d1d320dc
    05edc4737d 05f1848625 0612fde10a 064ba9c8f3 065dd04f64 06a1eb2fb7 070e1609f0 07ad0d629a 07c4d6b066 09048e4264
    09339bd6c9 093d92e5b2 09f10032c2 0a3661e892 0ac3d0939e 0ad1ac54f2 0af038da4e 0b5f203344 0b80718098 0ba7aeacb9
    0c26f8517a 0c44d05942 0cae489a03 0cd9b99032 0cf5f1c381 0d6bf14b4a 0d708b63e0 0e37848e87 0e39142987 0f568a7095
    0fa8dfd1a3 10088c5843 108820cd5d 109514cce8 10bbaeb5e8 10e0b9633e 11135f075a 117b15bec3 11a35f451d 11ae94dcd3
    11d52bf777 11fddac468 12487d5e76 126867df6d 12b0ed6e7c 137d79f637 139a26491e 13b6f04e83 1402cdc78f 141f1cf6e3
    14305b1d0d 1432a40dc0 143fa7b92d 14516daf19 14a611a68b 14b0f8f794 14d307d0a0 151bccaa38 15943dc7e9 15e0943735
    16220b8f42 16d7a5b6f8 17520c8266 177910bb4d 178949b2a8 17955dec72 17adfda5f2 17be456d19 17fe71759e 1868b011a8
    18b8fd5bac 18e15767bb 193ab1e7ab 19455fcc86 195b21e369 1985b3aca7 19d0ea2cd5 19ebd1c141 1a65ed46ae 1a78b6e359
    1ac3c925ba 1aefba36d1 1b2acc8ac7 1b5cce204f 1b9b0ed616 1bd772e9fa 1be0fb40ab 1c03d36353 1c1306759e 1c9a34ba30
    1cb731e42b 1d64de47b1 1d77dec47b 1db06447f8 1f7e7ddf09 1fdb7b2020 1ff40a72c7 20743d2148 20e1140a1a 2101550ceb
    217b993591 21a616a0cb 21d40f2523 21d7c6d850 21e089d630 21eca8d110 220bf7b3d5 2236841713 22378efc31 22404f321b
    22a7c9c5b5 22ffc6e5d0 23c7f6ded0 23e40660fb 240f11c233 247d8c668b 248236d2aa 24954e5b22 24cb35ff26 250de1c88c
    257fc11e9d 26fb9fcfc7 273e7e8c10 275e4e36d7 2770b63606 27b61c7e82 28b0a8d3c0 28d2dc6914 28eba835e7 29464cf94c
    2946a8a31b 295a17ed38 298d0b6293 29c0837411 29cff88ad4 29db5c2afb 29e1a08240 2aa722c45e 2ae2699fcf 2b282304d7
    2b3dc294e3 2c31b9399b 2c8fa94203 2cd361293d 2d191843c5 2d547d6024 2d618b5247 2da0a698b5 2e235441fb 2e55993fd7
    2e8a237585 2ed51b595e 2f4ccb70b2 2f5b82c227 2f860c3687 2fa2fe476b 2ffd545eba 303a1e5c64 305e271626 305ee54159
    30d6f0d5e5 3137e00dbe 31643e4dee 3198e97763 31bae3da5e 323c2af9b3 327b53ff3d 32d60dc555 32e6f13f71 330f65ffdb
    333d06edbc 3345601435 334bfbc119 3356887218 33911e909b 33af944987 341fec61e2 342c701aed 346a901318 34a6233afa
    34d0cdcbc7 34fafc3b38 359945603c 364b85885e 3697cf4f1e 36a6258569 36a7fec5fe 36eaeaa0ed 3709076315 375ea5ce65
    3763743108 37738d148e 3774a616b4 3795815f4d 37ce012293 38afe8a40c 38bc717a48 3929079150 3929efb555 39a2134d3e
    39dfcfb6c4 39ee630d1a 3aa8f3350b 3b8f7accbf 3bd31432a2 3c8affe5c2 3ca52ebdf9 3d74eb53c5 3e279799e3 3e6df10126
    3ee0110e45 3f18481114 3fcc8c22f5 401c8c9718 4084d4e5e4 411e3bd31c 413b834d0e 41b146e3c7 4282da18e2 42cada388f
    42e24a0a9d 430e09d1a8 4325cf90f5 4358de5806 4389819ca9 43bfb6bd9e 440c1ec7b0 4425b00875 4494225e5a 44e5c8c097
    453536d024 454ed8bec9 458501187f 45b9bff7a2 46a1dde3d6 47467aeccc 481b2efe20 4836952ce5 486a877770 48893ad6dd
    489d3ac295 48d955a6f2 4979c1bf4c 4a16fa0904 4a37addd2d 4a7e545cbe 4a879e1425 4a9aeaf38a 4b3bde2c83 4c5482a768
    4cec976622 4d86f148f7 4d91ccb572 4dab38da6c 4ded5c58df 4e54a07e3d 4e62933d4a 4e6697f470 4eb281c981 4ecfb08b54
    4f7cc8f54a 4f94a76516 4fb8bfbf3a 50707ad512 50dce0f906 5117670648 5217400c46 523818b8e1 525c26388e 52606dd1e2
    527368f1f4 527887d362 5283ae91cd 52cda8df8f 52e34755e3 52f909d963 5301bb35a6 53852f6ee6 54349ca71e 544f2cd059
    544f695058 548d26f482 549beed48b 549d7d5c01 54d08a8630 54d5bb77a5 550ee6b7ab 5561ead663 5619622b97 565cb3fb29
    56ba35d5bc 57cbdf2157 57ef58c54f 58896eea08 58f72b451c 59536d8ebf 5979ce50d3 59ec342d9e 5aa9c7b200 5ac268e376
    5b3d6ff51f 5b420e5ba9 5ba896485e 5c1d34677f 5cc6f1698d 5cd3e2e6b5 5d0e56c0ae 5de11b89a8 5e329242fc 5e5729f10b
    5e6c29daea 5ebdd94f34 5ed088e51d 5fa28de8cd 5feab4e460 604b025635 606a9a3545 60a5f20d0b 60f42d4175 614e85abaa
    61600d7846 61f6f694cd 6262b241d5 630ee670a3 631ad1d314 639a48cb28 63b8e8f927 63c95378ca 63cd918293 63e3bfaf60
    6486c65539 64e891e67c 64fcec5d5b 65c163fddf 65e59d6e78 66208faad1 662a3aad4c 667528a991 66884a8118 669058c8bf
    66b1ba9a25 66c4a66960 66d8a470f8 66f68eca72 67418e0369 6742fc13e7 67449a17a1 67820fbf9d 67943fc08d 67de79201a
    684778f0ed 686f57f5ed 6891c5937e 68f8cbbb4a 68f97d2f8a 68fe846e09 691ad22ee9 698b684121 6a4d4687dd 6b305e4c87
    6c2c71ed9a 6c9acd99c8 6cd0801520 6ce1fb9fd0 6daab84065 6faba335bb 702a1278bd 71117995f3 71675afbbd 71e56d7ea6
    721827fa9e 72653dc85e 72b44ee80f 72fad41719 7339cfe3a0 7392869eb5 73c6bf0553 73f72246ca 740bf27644 744595e5e4
    745a76d6be 747ba8d842 749ac8fdf2 7506d407a2 7517404833 76068d3224 76d0927951 76e840c091 770a3bcba2 7724d92563
    777c20d768 782aa51acf 78849cbcbe 78940d6dba 78ae59f41d 78c1ec2948 7936d3de4b 793c49ea5c 793f4b78de 7966e50191
    79b45be290 79c03aca7c 79dbcb9c6f 79edf2d243 7a4b920612 7a5a5d6a56 7a7eb205c9 7a8f7fdccc 7ac9f202f6 7afbe34df3
    7bddae3d05 7be101a995 7c324f67c2 7c44c01c6e 7c7043e2b4 7cba28ddba 7cca9faf1f 7d130f7e9e 7d583e9882 7dd0084b55
    7df96d95e8 7e416c03e1 7e72a782f3 7efa69e0ca 7f28fa5577 7f7e883330 7f816a7ec6 7f8b1ac7df 7f9a043000 7f9cf00b3d
    7fb0779dc9 803f9ecd87 80d4ceb130 80ee8395d7 81384f480a 817ef66a3d 8191bf944c 81c9160f3f 820c6edc59 825a7afc83
    8273b5c6fe 8282570467 82833f0393 833d218a55 83681fbc9c 8374a1ecdc 83a29184d6 83a8b5b902 8431d4306a 84ff6cbc0f
    852e18eec3 857b4408fc 85a0c6dab1 85b6bedd0b 85d1722498 85e769c5ea 861347ce67 86b127afd8 87045ebd55 8716b8ead3
    8742f1ee8b 8754dbbc1e 879dbee732 879f406241 88062808b1 88d9b0518b 88ff8d6428 893b254ca5 8b74d210a3 8c13b79cd8
    8c58e87cc6 8c6ef5466d 8c80a712af 8c8ebe6208 8d18df9224 8d9bf360ef 8e51485f53 8e61cc337f 8f194eccce 8f3ccbfa68
    8fee2ce28a 901b186cde 902ca74090 903e8b703a 90a0cf8999 90e0b498e3 911c6dadd4 912452950e 914cf60456 916e797fe3
    92818e1ec3 92a185319a 933761044d 9339330d69 935441056b 9375f47ecf 939854cd1d 93b6882e16 940804552b 944c261306
    9513faa066 9586478ae6 95ca363d55 95e26e6111 9646527c5f 9703f864fb 970c174cbf 979e800410 98225fa376 9838bfbba3
    9838fd0258 9847ec8722 98b0025eb6 98b7ab631f 98c7aa0fa1 98cc33fe7b 9930a44695 9941adedaa 9943a39257 998774e669
    99a7030a6b 99afd30f64 99eaa6eb83 99ed818eb7 9a45048fb7 9a6ec9114f 9b41453275 9b96b62255 9bb754be4a 9be9b41766
    9c212ae360 9c362e91a1 9c580c2b4a 9c95dc2186 9cc16ee3f0 9db9812e59 9dd456040f 9e309c49db 9ed2015291 9f651bf92e
    9f66cfe875 a0665a8b22 a0c524efcd a279955e8e a2ad3ac700 a2f63369ef a328a85810 a337a0242f a3ee54ed91 a46a140723
    a46c4dc609 a495555b89 a50595fb14 a5b89cdbab a5d76b695d a639adfaaa a63f8fe6b1 a66cf1b289 a6b67a00b2 a6bfa10bb6
    a706d8b9d6 a707d77964 a745520bc5 a7b1108547 a7e9dd14fb a851e74352 a86aec24d0 a907dad608 a93f2d5abf a96f13bdfc
    a9858ffff0 a98e744003 aa80cfd21b aa8e671380 aabc08f97f aabc401732 aadb8a824f aaf0e47fa2 ab0bddc4ff ab788bd0c4
    aba9c7a3d1 abb9dc86bc abf9b91561 abfaa5dfa9 ac827108f3 acc8fd7923 ace0622a4f ad7addc0bf ad8b322226 ae4fcc401e
    af567aebce af5ceae644 af87abbabb afedd28ae1 b03b735ef3 b045e22b51 b059db1365 b0a3c881bb b0b99305ac b12f9c1896
    b1a351a56d b1a9c5524a b1b2c4c822 b2b9fb9ec9 b2d5d7545d b2ef13005b b30a3273b4 b3737b017b b44e8ec93a b46534471b
    b483432da7 b4eb8e156f b4eb99b336 b56eee64c7 b70d7bcd42 b74a2d32bf b7717c505c b792d54e99 b7c8232874 b845359d56
    b89ddedffd b8b86974cf b8ca3b2ff0 b991984a07 b9ac643980 b9b2a77995 b9b9ce384b b9d6ed8066 b9fafae3f0 ba7e3ca430
    ba93ffbbba baadbfaa27 bafecd93e1 bb21e7c99f bbcc6525f6 bbce78d686 bbda61b43f bc05202091 bc83954ee9 bd1f58c5de
    bd29fe5826 bd3fe92b6c bd7ad85813 be8d750393 bea5df5b91 beab42c05a beeb6f3d49 bf6607ef93 bf82ced68d bff0f972be
    c076fe0f89 c0a06cabc9 c210ed0aec c2339d1348 c251444c51 c25666f933 c2d4faadc4 c37d550005 c37d7ec8cf c42fa34d3a
    c46298ebaa c4cf302256 c574dc15f6 c58cbb7c1a c5ce59e0a7 c5f752bf65 c650257f13 c70108ae8e c7a4dc403c c7c4ccab26
    c81eff549a c8385f5d81 c8ef134579 c99067658a c9ec2518be ca412d7cd6 cae3a43cc6 cb1746e806 cb38a3dc0a cb480bd3b0
    cbe9a6cca8 cc1d5d5740 cc736d9cfd cceae4d386 ccf85fec64 cd21941e0b cd36d34400 cdc79813c0 cdeb6f27f7 ce823df966
    ce9f9b7556 cee37f8496 cf6ffe01c0 cf8f284c72 d012281e73 d078e8ae08 d07d3e6af5 d1060b4622 d12ec88c67 d14aafc2f1
    d22ad7d212 d2adcc9b6c d2ef963272 d301f3d8d1 d34efef773 d37b94b27a d3c56a80ad d4623f50d2 d47a6c7459 d489620462
    d4a8c88402 d506e17c43 d54d21ab2d d55594145d d57f0a3adb d5d07ac8d9 d60c2ea435 d6333da260 d641e9e4cd d658c8cd3f
    d6a9d802a3 d6c8f5387c d80a7b446c d8601f6d05 d87facc952 d8b74457cf d8e62b5f02 d9405ab580 d9a3548bbe d9a5495395
    d9e61d591d d9f4c763b7 da68134ce4 da9a5f88f8 dac47efead db4a33a8b9 db91df38b5 dbe6c7ead5 dbf37c45d9 dc756918ad
    dc7dbbd186 dc9f8e7c4e dcbddf271d dce8771612 ddb0c9608d ddd188f43d de40447aff de8e1cf747 debc281550 ded906ecac
    defbc43a44 df0bd56bc1 df0e552011 df30ea3768 dfd0e8f6e2 dffb6a531b e000c39230 e022a4faa0 e06609c177 e07331ce41
    e077d318a1 e0cd0b6cc5 e1843c56c9 e1b154d8b2 e28bb702df e2e49aaa23 e341d16fab e34841c90f e39401d6f8 e45b2b1d03
    e47f5042d8 e48dcc9272 e4968eee8d e4f0e8decb e50c8da386 e555e5d729 e5c68b10b2 e606aa6558 e743bb10aa e7721a876e
    e78a55e0d9 e7fd3fbd90 e7fee62e53 e84ae3ee15 e8546e065a e860ffc5be e86b0e04b2 e91e36b812 e951e78981 e98f99c57f
    e9a98ca2ae e9fab9adbd ea7e2c2957 ea91db929c eada35754c eadd339094 ec6f10a65f ec813fb506 ecf934889d ed30a253b2
    ed7001a8a6 edf376af37 ee000f082b ee27b86271 ee8e13c50e eee9bef79d ef0d0128c7 ef1d338039 f024fb79b8 f031d0d4f1
    f0a974c409 f1084140df f120c714da f12e12672b f13703f4c6 f1f61e6ded f25e5dfe8b f2d1152406 f2d4b03f78 f318d4c70c
    f31ac5a5ff f321523451 f3395d22fe f398412a41 f4a94b996d f62907dae3 f62e20bed2 f6df0d94fb f79e76e0b4 f7e71b5c9e
    f7f363a292 f834ee7207 f872346d4b f8964bc0ae f8b61a217c f8ff1e8aa6 f9771880f5 f980c94524 f9d33dcf6e f9edbc7fa7
    f9ef4a375b fa240e4798 fa75c08413 fa93231f0b fa9371b901 fb32f02ebf fb32fef72e fbd0ea3151 fc852a8e49 fce4e0ef56
    fd812e39ae fd901bb868 fdf5727725 fe5891c84d fe5d6eebf7 fed987d1ed ff2eb96255 ff69a0675f ff83643ad6 ffc4ccf4d1
