//! Converts values to text, for `print`, `str` and `join`.

use std::io::Write;

use rustc_hash::FxHashSet;

use crate::{Args, MapId, Resource, Runtime, Stream, Trap, Value, View};

/// An entry of the formatter's work stack. The stack is explicit because data may nest as deep as the heap
/// allows.
enum Piece {
    Value(Value),
    Text(&'static str),
    /// The closing bracket of a container. After it, another occurrence of the container is not a cycle.
    Close(Value, &'static str),
}

impl Runtime<'_> {
    /// Appends the text of `value` to `out`.
    pub fn format(&mut self, value: Value, out: &mut Vec<u8>) -> Result<(), Trap> {
        let mut open = FxHashSet::default();
        let mut pending = Vec::new();
        let mut next = Some(Piece::Value(value));
        while let Some(piece) = next {
            match piece {
                Piece::Text(text) => out.extend(text.as_bytes()),
                Piece::Close(container, text) => {
                    open.remove(&container.to_bits());
                    out.extend(text.as_bytes());
                }
                Piece::Value(value) => match self.brackets(value) {
                    None => self.format_scalar(value, out),
                    Some((opening, closing)) if open.insert(value.to_bits()) => {
                        out.extend(opening.as_bytes());
                        pending.push(Piece::Close(value, closing));
                        self.queue_contents(value, &mut pending);
                    }
                    // Spec: eval.text.cycle, unspecified.text.cycle
                    Some((opening, closing)) => {
                        self.note_unspecified("the text of a cyclic value");
                        out.extend([opening, "...", closing].concat().as_bytes());
                    }
                },
            }
            // Shared parts are written each time, so a small value can have an enormous text.
            self.heap.check_allocation(out.len())?;
            next = pending.pop();
        }
        Ok(())
    }

    /// A map's entries in iteration order: insertion order, or its reverse in a perturbed run.
    // Spec: unspecified.map.order
    pub(crate) fn ordered_entries(&mut self, map: MapId) -> Vec<(Value, Value)> {
        let mut entries: Vec<_> = self.heap[map].entries().collect();
        if entries.len() > 1 && self.perturbs_here() {
            entries.reverse();
        }
        entries
    }

    // Spec: eval.text.array, eval.text.map, eval.text.enum
    fn brackets(&self, value: Value) -> Option<(&'static str, &'static str)> {
        match value.view() {
            View::Array(_) => Some(("[", "]")),
            View::Map(_) => Some((".{", "}")),
            View::Enum(_) => Some(("enum{", "}")),
            _ => None,
        }
    }

    fn queue_contents(&mut self, container: Value, pending: &mut Vec<Piece>) {
        let first = pending.len();
        let entry =
            |(key, value)| [Piece::Text(","), Piece::Value(key), Piece::Text(":"), Piece::Value(value)];
        match container.view() {
            // Spec: eval.text.array
            View::Array(id) => {
                pending.extend(self.heap[id].iter().flat_map(|&item| [Piece::Text(","), Piece::Value(item)]))
            }
            // Spec: eval.text.map
            View::Map(id) => pending.extend(self.ordered_entries(id).into_iter().flat_map(entry)),
            // Spec: eval.text.enum
            View::Enum(id) => pending.extend(self.heap[id].members.entries().flat_map(entry)),
            _ => {}
        }
        pending[first..].reverse();
        if pending.len() > first {
            // Drop the comma that was queued before the first item.
            pending.pop();
        }
    }

    fn format_scalar(&mut self, value: Value, out: &mut Vec<u8>) {
        match value.view() {
            // Spec: eval.text.plain
            View::Nil => out.extend(b"nil"),
            View::Bool(true) => out.extend(b"true"),
            View::Bool(false) => out.extend(b"false"),
            View::Number(number) => self.format_number(number, out),
            View::Str(id) => out.extend(&self.heap[id]),
            // Spec: eval.text.function
            View::Native(id) => out.extend(["<native fn: ", self.library.name(id), ">"].concat().as_bytes()),
            View::Closure(id) => match self.heap[id].name.as_str().map(|name| &self.heap[name]) {
                Some(name) if !name.is_empty() => out.extend([b"<fn ", name, b">"].concat()),
                _ => out.extend(b"<script>"),
            },
            // Spec: unspecified.text.fiber
            View::Fiber(_) => {
                self.note_unspecified("the text of a fiber");
                out.extend(b"<fiber>");
            }
            View::Array(_) | View::Map(_) | View::Enum(_) | View::Cell(_) => {
                unreachable!("{value:?} is no scalar")
            }
        }
    }

    fn format_number(&mut self, number: f64, out: &mut Vec<u8>) {
        let whole = number as i64;
        // Spec: unspecified.text.min-integer
        if number == i64::MIN as f64 {
            self.note_unspecified("the text of -2^63");
        }
        // Writing to a vector cannot fail.
        let _ = if number.is_nan() {
            // Spec: number.text.special
            write!(out, "nan")
        } else if whole as f64 == number && whole != i64::MAX {
            // Spec: number.text.whole
            write!(out, "{whole}")
        } else {
            // Spec: number.text.fraction, number.text.special
            write!(out, "{number:.6}")
        };
    }
}

/// Writes the arguments to a stream, separated by spaces and followed by `end`.
// Spec: builtin.print, builtin.println, builtin.stderr
pub(crate) fn print(rt: &mut Runtime<'_>, stream: Stream, args: Args<'_>, end: &str) -> Result<Value, Trap> {
    let mut text = joined(rt, args.0, b" ")?;
    text.extend(end.as_bytes());
    write(rt, stream, &text)
}

/// Writes bytes to a stream. If the host fails, the run ends with its output exhausted.
pub(crate) fn write(rt: &mut Runtime<'_>, stream: Stream, bytes: &[u8]) -> Result<Value, Trap> {
    rt.host.write(stream, bytes).map(|()| Value::NIL).map_err(|_| Trap::Exhausted(Resource::Output))
}

/// Formats `values`, with `separator` between them.
pub(crate) fn joined(rt: &mut Runtime<'_>, values: &[Value], separator: &[u8]) -> Result<Vec<u8>, Trap> {
    let mut text = Vec::with_capacity(32);
    for (index, &value) in values.iter().enumerate() {
        if index > 0 {
            text.extend(separator);
        }
        rt.format(value, &mut text)?;
    }
    Ok(text)
}
