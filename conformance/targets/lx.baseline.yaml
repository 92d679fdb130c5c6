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
- finding: 'crash: non-ascii'
  kind: crash
  reason: The scanner calls ord() on a character beyond ASCII, and dies.
  program: |
    - name: 'crash: non-ascii'
      source: "\uFEFF"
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
- finding: 'misruns: let-as-value'
  kind: wrong-output
  reason: Dead-code removal blanks an unread `let`, though it is the value of its block.
  program: |
    - name: 'misruns: let-as-value'
      source: |
        fn a() { let b = 0 }
        println(a())
      expect:
        stdout: |
          0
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
written_with:
  checks: 2
  engines:
  - lx/check
  - lx/object
  generator: 0.1.1-33da8e87
  cases: |
    0100d8d7d9 01e276ea7a 02078a13bb 021c99af04 037788d9de 047127996b 0612fde10a 065dd04f64 06a1eb2fb7 070e1609f0
    07ad0d629a 09339bd6c9 093d92e5b2 0a3661e892 0ac3d0939e 0ad1ac54f2 0af038da4e 0b5f203344 0ba7aeacb9 0c44d05942
    0cae489a03 0cd9b99032 0d6bf14b4a 0d708b63e0 0e37848e87 0f568a7095 0fa8dfd1a3 10088c5843 108820cd5d 109514cce8
    10bbaeb5e8 10e0b9633e 11a35f451d 11ae94dcd3 11fddac468 12487d5e76 126867df6d 12b0ed6e7c 137d79f637 13b6f04e83
    1402cdc78f 141f1cf6e3 14305b1d0d 1432a40dc0 143fa7b92d 14b0f8f794 14d307d0a0 151bccaa38 15943dc7e9 15e0943735
    16d7a5b6f8 177910bb4d 178949b2a8 17955dec72 17adfda5f2 17fe71759e 1868b011a8 18b8fd5bac 18e15767bb 193ab1e7ab
    19455fcc86 195b21e369 1985b3aca7 19d0ea2cd5 19ebd1c141 1a65ed46ae 1a78b6e359 1ac3c925ba 1aefba36d1 1b2acc8ac7
    1b5cce204f 1b9b0ed616 1bd772e9fa 1be0fb40ab 1c03d36353 1c1306759e 1c9a34ba30 1cb731e42b 1d64de47b1 1d77dec47b
    1db06447f8 1f7e7ddf09 1fdb7b2020 1ff40a72c7 20743d2148 20e1140a1a 2101550ceb 217b993591 21a616a0cb 21d40f2523
    21d7c6d850 21e089d630 21eca8d110 220bf7b3d5 22404f321b 22a7c9c5b5 22ffc6e5d0 23c7f6ded0 23e40660fb 240f11c233
    247d8c668b 248236d2aa 24954e5b22 24cb35ff26 250de1c88c 257fc11e9d 26fb9fcfc7 273e7e8c10 275e4e36d7 2770b63606
    28b0a8d3c0 28eba835e7 29464cf94c 2946a8a31b 298d0b6293 29cff88ad4 29db5c2afb 29e1a08240 2aa722c45e 2ae2699fcf
    2b282304d7 2b3dc294e3 2c31b9399b 2c8fa94203 2d191843c5 2d547d6024 2d618b5247 2da0a698b5 2e235441fb 2e55993fd7
    2ed51b595e 2f4ccb70b2 2f5b82c227 2ffd545eba 303a1e5c64 305e271626 305ee54159 30d6f0d5e5 3137e00dbe 31643e4dee
    3198e97763 327b53ff3d 32d60dc555 32e6f13f71 330f65ffdb 333d06edbc 3345601435 334bfbc119 3356887218 33911e909b
    33af944987 341fec61e2 342c701aed 346a96abe7 34d0cdcbc7 34fafc3b38 359945603c 364b85885e 36eaeaa0ed 3763743108
    37738d148e 3774a616b4 3795815f4d 37ce012293 3929079150 3929efb555 39a2134d3e 39dfcfb6c4 39ee630d1a 3aa8f3350b
    3b8f7accbf 3bd31432a2 3c8affe5c2 3ca52ebdf9 3e6df10126 3ee0110e45 3f18481114 3fcc8c22f5 4084d4e5e4 413b834d0e
    41b146e3c7 42cada388f 42e24a0a9d 430e09d1a8 4325cf90f5 4389819ca9 43bfb6bd9e 440c1ec7b0 4425b00875 44e5c8c097
    453536d024 454ed8bec9 458501187f 45b9bff7a2 46a1dde3d6 47467aeccc 481b2efe20 4836952ce5 48893ad6dd 489d3ac295
    48d955a6f2 4979c1bf4c 4a16fa0904 4a7e545cbe 4a879e1425 4a9aeaf38a 4b3bde2c83 4c5482a768 4cec976622 4d86f148f7
    4d91ccb572 4dab38da6c 4ded5c58df 4e54a07e3d 4e62933d4a 4e6697f470 4f7cc8f54a 4f94a76516 4fb8bfbf3a 50707ad512
    50dce0f906 5117670648 523818b8e1 525c26388e 52606dd1e2 527368f1f4 5283ae91cd 52cda8df8f 52e34755e3 52f909d963
    5301bb35a6 53852f6ee6 54349ca71e 544f2cd059 544f695058 549beed48b 549d7d5c01 54d08a8630 54d5bb77a5 550ee6b7ab
    5561ead663 5619622b97 565cb3fb29 56ba35d5bc 57ef58c54f 58896eea08 58f72b451c 59536d8ebf 59ec342d9e 5ac268e376
    5b420e5ba9 5ba896485e 5cc6f1698d 5cd3e2e6b5 5d0e56c0ae 5e329242fc 5e6c29daea 5ebdd94f34 5ed088e51d 5fa28de8cd
    5feab4e460 604b025635 606a9a3545 614e85abaa 61600d7846 61f6f694cd 630ee670a3 631ad1d314 639a48cb28 63c95378ca
    63cd918293 63e3bfaf60 6486c65539 64e891e67c 64fcec5d5b 65c163fddf 65e59d6e78 66208faad1 662a3aad4c 667528a991
    66884a8118 669058c8bf 66b1ba9a25 66c4a66960 66d8a470f8 67418e0369 6742fc13e7 67449a17a1 67820fbf9d 67de79201a
    684778f0ed 68f8cbbb4a 68f97d2f8a 68fe846e09 691ad22ee9 698b684121 6a4d4687dd 6b305e4c87 6c2c71ed9a 6c9acd99c8
    6cd0801520 6ce1fb9fd0 6daab84065 702a1278bd 71675afbbd 71e56d7ea6 72b44ee80f 72fad41719 7339cfe3a0 7392869eb5
    73c6bf0553 740bf27644 744595e5e4 745a76d6be 747ba8d842 749ac8fdf2 7506d407a2 7517404833 76068d3224 76d0927951
    76e840c091 770a3bcba2 7724d92563 782aa51acf 78849cbcbe 78940d6dba 78ae59f41d 78c1ec2948 7936d3de4b 793c49ea5c
    7966e50191 79c03aca7c 79edf2d243 7a5a5d6a56 7a7eb205c9 7a8f7fdccc 7afbe34df3 7bddae3d05 7be101a995 7c324f67c2
    7c44c01c6e 7c7043e2b4 7cca9faf1f 7d583e9882 7dd0084b55 7df96d95e8 7e416c03e1 7efa69e0ca 7f7e883330 7f816a7ec6
    7f8b1ac7df 7f9a043000 7f9cf00b3d 7fb0779dc9 803f9ecd87 80d4ceb130 80ee8395d7 81384f480a 8191bf944c 81c9160f3f
    820c6edc59 825a7afc83 8273b5c6fe 8282570467 82833f0393 833d218a55 83681fbc9c 8374a1ecdc 83a29184d6 8431d4306a
    84ff6cbc0f 857b4408fc 85a0c6dab1 85b6bedd0b 85d1722498 85e769c5ea 861347ce67 86b127afd8 8754dbbc1e 88062808b1
    88d9b0518b 88ff8d6428 893b254ca5 8b74d210a3 8c13b79cd8 8c58e87cc6 8c6ef5466d 8c80a712af 8d18df9224 8d9bf360ef
    8e51485f53 8fee2ce28a 901b186cde 902ca74090 903e8b703a 90a0cf8999 90e0b498e3 911c6dadd4 914cf60456 916e797fe3
    92818e1ec3 92a185319a 9339330d69 935441056b 9375f47ecf 939854cd1d 93b6882e16 940804552b 944c261306 9513faa066
    9586478ae6 95ca363d55 95e26e6111 9646527c5f 9703f864fb 970c174cbf 979e800410 98225fa376 9838bfbba3 9838fd0258
    9847ec8722 98b0025eb6 98b7ab631f 98c7aa0fa1 98cc33fe7b 9930a44695 9941adedaa 9943a39257 998774e669 99afd30f64
    99eaa6eb83 99ed818eb7 9a45048fb7 9a6ec9114f 9b41453275 9b96b62255 9bb754be4a 9c212ae360 9c362e91a1 9c580c2b4a
    9cc16ee3f0 9db9812e59 9e309c49db 9f651bf92e 9f66cfe875 a0c524efcd a2ad3ac700 a2f6359aa3 a328a85810 a337a0242f
    a3ee54ed91 a46a140723 a495555b89 a50595fb14 a5b89cdbab a63f8fe6b1 a66cf1b289 a6b67a00b2 a706d8b9d6 a707d77964
    a745520bc5 a7b1108547 a851e74352 a86aec24d0 a907dad608 a93f2d5abf a96f13bdfc a9858ffff0 a98e744003 aa80cfd21b
    aa8e671380 aabc08f97f aabc401732 aadb8a824f ab788bd0c4 aba9c7a3d1 abb9dc86bc abf9b91561 abfaa5dfa9 ac827108f3
    ace0622a4f ad7addc0bf ad8b322226 ae4fcc401e af567aebce af87abbabb afedd28ae1 b03b735ef3 b045e22b51 b059db1365
    b0a3c881bb b1a351a56d b1a9c5524a b1b2c4c822 b2b9fb9ec9 b2d5d7545d b30a3273b4 b3737b017b b44e8ec93a b46534471b
    b4eb8e156f b4eb99b336 b56eee64c7 b70d7bcd42 b7717c505c b7c8232874 b845359d56 b89ddedffd b8ca3b2ff0 b991984a07
    b9ac643980 b9b2a77995 b9b9ce384b b9d6ed8066 b9fafae3f0 ba7e3ca430 ba93ffbbba baadbfaa27 bafecd93e1 bb21e7c99f
    bbcc6525f6 bbce78d686 bc05202091 bc83954ee9 bd1f58c5de bd29fe5826 bd3fe92b6c bd7ad85813 be8d750393 bf6607ef93
    bf82ced68d c076fe0f89 c0a06cabc9 c210ed0aec c25666f933 c2d4faadc4 c37d550005 c37d7ec8cf c46298ebaa c4cf302256
    c574dc15f6 c58cbb7c1a c5ce59e0a7 c5f752bf65 c70108ae8e c7c4ccab26 c81eff549a c8385f5d81 c99067658a c9ec2518be
    ca412d7cd6 cae3a43cc6 cb38a3dc0a cb480bd3b0 cbe9a6cca8 cc1d5d5740 cc736d9cfd cceae4d386 ccf85fec64 cd21941e0b
    cd36d34400 cdc79813c0 ce823df966 ce9f9b7556 cee37f8496 cf6ffe01c0 cf8f284c72 d012281e73 d078e8ae08 d07d3e6af5
    d1060b4622 d12ec88c67 d14aafc2f1 d22ad7d212 d2adcc9b6c d2ef963272 d301f3d8d1 d37b94b27a d3c56a80ad d4623f50d2
    d47a6c7459 d489620462 d4a8c88402 d54d21ab2d d55594145d d57f0a3adb d60c2ea435 d6333da260 d658c8cd3f d6a9d802a3
    d6c8f5387c d80a7b446c d8601f6d05 d87facc952 d8e62b5f02 d9405ab580 d9a3548bbe d9a5495395 d9e61d591d d9f4c763b7
    da68134ce4 da9a5f88f8 db91df38b5 dc756918ad dc7dbbd186 dc9f8e7c4e dcbddf271d dce8771612 ddb0c9608d de40447aff
    de8e1cf747 debc281550 ded906ecac df0bd56bc1 df0e552011 df30ea3768 dfd0e8f6e2 e000c39230 e022a4faa0 e06609c177
    e07331ce41 e077d318a1 e0cd0b6cc5 e1b154d8b2 e28bb702df e2e49aaa23 e341d16fab e39401d6f8 e45b2b1d03 e47f5042d8
    e4968eee8d e4f0e8decb e50c8da386 e555e5d729 e5c68b10b2 e606aa6558 e743bb10aa e7721a876e e78a55e0d9 e7fee62e53
    e8546e065a e86b0e04b2 e91e36b812 e951e78981 e98f99c57f e9a98ca2ae e9fab9adbd ea7e2c2957 ea91db929c eada35754c
    eadd339094 ec6f10a65f ec813fb506 ecf934889d ed30a253b2 ed7001a8a6 edf376af37 ee000f082b ee8e13c50e eee9bef79d
    ef0d0128c7 ef1d338039 f024fb79b8 f031d0d4f1 f0a974c409 f12e12672b f1f61e6ded f25e5dfe8b f2d1152406 f2d4b03f78
    f318d4c70c f31ac5a5ff f321523451 f3395d22fe f398412a41 f4a94b996d f62907dae3 f62e20bed2 f6df0d94fb f79e76e0b4
    f7e71b5c9e f7f363a292 f834ee7207 f872346d4b f8964bc0ae f8b61a217c f8ff1e8aa6 f9771880f5 f980c94524 f9d33dcf6e
    f9edbc7fa7 f9ef4a375b fa75c08413 fa9371b901 fb32f02ebf fbd0ea3151 fc852a8e49 fce4e0ef56 fd812e39ae fdf5727725
    fe5891c84d fe5d6eebf7 fed987d1ed ff83643ad6 ffc4ccf4d1
