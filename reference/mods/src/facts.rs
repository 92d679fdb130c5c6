//! Stores the result of a `collect` hook outside any heap, so that each later hook can get its own copy
//! (`mod.collect.*`).

use lx_runtime::{Heap, Table, Value, View};
use rustc_hash::FxHashMap;

use crate::data::{Malformed, mismatch};

/// A deep copy of an Lx value. Objects refer to each other by position, which preserves sharing and cycles.
#[derive(Default)]
pub(crate) struct Facts {
    root: Datum,
    objects: Vec<Object>,
}

#[derive(Clone, Copy)]
enum Datum {
    /// Nil, a boolean or a number, which belongs to no heap.
    Immediate(Value),
    Object(usize),
}

impl Default for Datum {
    fn default() -> Datum {
        Datum::Immediate(Value::NIL)
    }
}

enum Object {
    Text(Vec<u8>),
    Array(Vec<Datum>),
    Map(Vec<(Datum, Datum)>),
}

impl Facts {
    /// Copies `value` out of `heap`. Fails if it contains anything but plain data, such as a function.
    // Spec: mod.collect.facts
    pub(crate) fn freeze(heap: &Heap, value: Value) -> Result<Facts, Malformed> {
        let mut found = Numbering::default();
        let mut facts = Facts { root: found.datum(value)?, objects: Vec::new() };
        while let Some(next) = found.values.get(facts.objects.len()) {
            facts.objects.push(match next.view() {
                View::Str(text) => Object::Text(heap[text].to_vec()),
                View::Array(array) => Object::Array(
                    heap[array].iter().map(|&item| found.datum(item)).collect::<Result<_, _>>()?,
                ),
                View::Map(map) => {
                    let entry = |(key, value)| Ok((found.datum(key)?, found.datum(value)?));
                    Object::Map(heap[map].entries().map(entry).collect::<Result<_, _>>()?)
                }
                _ => unreachable!("only strings, arrays and maps are numbered"),
            });
        }
        Ok(facts)
    }

    /// Creates a fresh copy of the stored value in `heap`.
    pub(crate) fn thaw(&self, heap: &mut Heap) -> Value {
        let empty = |object: &Object| match object {
            Object::Text(text) => heap.string(text.as_slice()),
            Object::Array(_) => heap.array(Vec::new()).into(),
            Object::Map(_) => heap.map(Table::default()).into(),
        };
        let values: Vec<Value> = self.objects.iter().map(empty).collect();
        let value = |datum: Datum| match datum {
            Datum::Immediate(value) => value,
            Datum::Object(position) => values[position],
        };
        for (object, made) in self.objects.iter().zip(&values) {
            match (object, made.view()) {
                (Object::Array(items), View::Array(array)) => {
                    items.iter().for_each(|&item| heap.push(array, value(item)));
                }
                (Object::Map(entries), View::Map(map)) => {
                    entries.iter().for_each(|&(key, item)| heap.insert(map, value(key), value(item)));
                }
                _ => {}
            }
        }
        value(self.root)
    }
}

/// Assigns each heap object a position when it is first seen.
#[derive(Default)]
struct Numbering {
    values: Vec<Value>,
    positions: FxHashMap<Handle, usize>,
}

#[derive(PartialEq, Eq, Hash)]
enum Handle {
    Text(lx_runtime::StrId),
    Array(lx_runtime::ArrayId),
    Map(lx_runtime::MapId),
}

impl Numbering {
    fn datum(&mut self, value: Value) -> Result<Datum, Malformed> {
        let handle = match value.view() {
            View::Nil | View::Bool(_) | View::Number(_) => return Ok(Datum::Immediate(value)),
            View::Str(text) => Handle::Text(text),
            View::Array(array) => Handle::Array(array),
            View::Map(map) => Handle::Map(map),
            _ => {
                return Err(mismatch(
                    "a fact",
                    "nil, a boolean, a number, a string, an array or a map",
                    value,
                ));
            }
        };
        Ok(Datum::Object(*self.positions.entry(handle).or_insert_with(|| {
            self.values.push(value);
            self.values.len() - 1
        })))
    }
}
