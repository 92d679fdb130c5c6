//! Values as text, for `print`, `str` and `join`.

use std::io::Write;

use rustc_hash::FxHashSet;

use crate::{MapId, Runtime, Trap, Value, View};

/// What is left to write. An explicit stack, since data may nest as deep as the heap allows.
enum Piece {
    Value(Value),
    Text(&'static str),
    /// The end of a container, after which meeting it again is no cycle.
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
                    open.remove(&container.identity());
                    out.extend(text.as_bytes());
                }
                Piece::Value(value) => match self.brackets(value) {
                    None => self.format_scalar(value, out),
                    Some((opening, closing)) if open.insert(value.identity()) => {
                        out.extend(opening.as_bytes());
                        pending.push(Piece::Close(value, closing));
                        self.queue_contents(value, &mut pending);
                    }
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

    /// A map's entries in the order that this run shows them.
    pub(crate) fn listed(&mut self, map: MapId) -> Vec<(Value, Value)> {
        let mut entries: Vec<_> = self.heap[map].entries().collect();
        if entries.len() > 1 && self.chooses_contrary() {
            entries.reverse();
        }
        entries
    }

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
            View::Array(id) => {
                pending.extend(self.heap[id].iter().flat_map(|&item| [Piece::Text(","), Piece::Value(item)]))
            }
            View::Map(id) => pending.extend(self.listed(id).into_iter().flat_map(entry)),
            View::Enum(id) => pending.extend(self.heap[id].members.entries().flat_map(entry)),
            _ => {}
        }
        pending[first..].reverse();
        if pending.len() > first {
            // The comma before the first item.
            pending.pop();
        }
    }

    fn format_scalar(&mut self, value: Value, out: &mut Vec<u8>) {
        match value.view() {
            View::Nil => out.extend(b"nil"),
            View::Bool(true) => out.extend(b"true"),
            View::Bool(false) => out.extend(b"false"),
            View::Number(number) => self.format_number(number, out),
            View::Str(id) => out.extend(&self.heap[id]),
            View::Native(id) => out.extend(["<native fn: ", self.library.name(id), ">"].concat().as_bytes()),
            View::Closure(id) => match self.heap[id].name.as_str().map(|name| &self.heap[name]) {
                Some(name) if !name.is_empty() => out.extend([b"<fn ", name, b">"].concat()),
                _ => out.extend(b"<script>"),
            },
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
        if number == i64::MIN as f64 {
            self.note_unspecified("the text of -2^63");
        }
        // Writing to a vector cannot fail.
        let _ = if number.is_nan() {
            write!(out, "nan")
        } else if whole as f64 == number && whole != i64::MAX {
            write!(out, "{whole}")
        } else {
            write!(out, "{number:.6}")
        };
    }
}
