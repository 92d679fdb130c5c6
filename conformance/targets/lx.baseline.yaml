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
- finding: 'accepts-invalid: use-before-declaration'
  kind: accepts-invalid
  reason: The check for a use before the declaration looks only at the innermost block, and ANF adds blocks.
- finding: 'crash: non-ascii'
  kind: crash
  reason: The scanner calls ord() on a character beyond ASCII, and dies.
- finding: 'crash: src passes analysis fastcheck isIntegralNumber'
  kind: crash
  reason: The check for whole numbers calls a builtin that refuses the literal, and the compiler dies.
- finding: 'misruns: let-as-value'
  kind: wrong-output
  reason: Dead-code removal blanks an unread `let`, though it is the value of its block.
- finding: 'misruns: named-fn-as-operand'
  kind: wrong-output
  reason: A named function that is an operand takes a local slot among the pending operands.
- finding: 'misruns: string-not-utf8'
  kind: crash
  reason: The scanner steps by whole UTF-8 sequences, so bytes that are not UTF-8 carry it past a line end, a quote or the end of the file.
- finding: 'wrong-position: compile error assign-to-builtin'
  kind: wrong-position
  reason: A `!` after an expression is taken for an infix operator.
