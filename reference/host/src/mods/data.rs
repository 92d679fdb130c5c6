//! Reading the values that a mod gives back, with words for whatever is wrong with them.

use lx_runtime::{Heap, Value, View};
use lx_syntax::{NodeId, Tree};

/// No record has nearly this many keys. The limit bounds the cost of reading one that is shared.
const MOST_KEYS: usize = 32;
/// A mod's text is cut here when a message quotes it.
const MOST_BYTES_QUOTED: usize = 1_000;

/// What is wrong with a value, as a clause.
pub(super) struct Malformed(pub(super) String);

/// A map that is read as a record. Each field is taken once, and any that is left over is a mistake.
pub(super) struct Record<'h> {
    heap: &'h Heap,
    /// What messages call it.
    pub(super) title: String,
    fields: Vec<(&'h [u8], Value)>,
    asked: Vec<&'static str>,
}

impl<'h> Record<'h> {
    /// A field that is nil counts as absent.
    pub(super) fn new(heap: &'h Heap, value: Value, title: &str) -> Result<Record<'h>, Malformed> {
        let map = value.as_map().ok_or_else(|| mismatch(title, "a map", value))?;
        if heap[map].entries().len() > MOST_KEYS {
            return Err(Malformed(format!("{title} has more than {MOST_KEYS} keys")));
        }
        let field = |(key, value): (Value, Value)| match key.as_str() {
            Some(key) => Ok((&heap[key], value)),
            None => Err(mismatch(&format!("a key of {title}"), "a string", key)),
        };
        let fields = heap[map].entries().filter(|(_, value)| !value.is_nil()).map(field);
        Ok(Record {
            heap,
            title: title.to_owned(),
            fields: fields.collect::<Result<_, _>>()?,
            asked: Vec::new(),
        })
    }

    pub(super) fn optional(&mut self, key: &'static str) -> Option<Value> {
        self.asked.push(key);
        let position = self.fields.iter().position(|(name, _)| *name == key.as_bytes())?;
        Some(self.fields.remove(position).1)
    }

    pub(super) fn optional_text(&mut self, key: &'static str) -> Result<Option<&'h [u8]>, Malformed> {
        let heap = self.heap;
        self.typed(key, "a string", |value| Some(&heap[value.as_str()?]))
    }

    pub(super) fn text(&mut self, key: &'static str) -> Result<&'h [u8], Malformed> {
        self.optional_text(key)?.ok_or_else(|| self.lacks(key))
    }

    pub(super) fn list(&mut self, key: &'static str) -> Result<&'h [Value], Malformed> {
        let heap = self.heap;
        self.typed(key, "an array", |value| Some(&heap[value.as_array()?]))?.ok_or_else(|| self.lacks(key))
    }

    pub(super) fn flag(&mut self, key: &'static str) -> Result<Option<bool>, Malformed> {
        self.typed(key, "a boolean", |value| matches!(value.view(), View::Bool(_)).then(|| value.is_truthy()))
    }

    /// A field that names a node of `tree` older than `end`: the node itself, or its id.
    pub(super) fn reference(
        &mut self,
        key: &'static str,
        tree: &Tree,
        end: NodeId,
    ) -> Result<Option<NodeId>, Malformed> {
        let heap = self.heap;
        self.typed(key, "a node of this module, or its id", |value| {
            let id = match value.as_map() {
                Some(_) => Record::new(heap, value, "").ok()?.optional("id")?,
                None => value,
            };
            tree.id(id.as_index()?).filter(|&id| id < end)
        })
    }

    /// An optional field, which `read` accepts if it is what is `wanted`.
    pub(super) fn typed<T>(
        &mut self,
        key: &'static str,
        wanted: &str,
        read: impl FnOnce(Value) -> Option<T>,
    ) -> Result<Option<T>, Malformed> {
        let Some(value) = self.optional(key) else { return Ok(None) };
        read(value).map(Some).ok_or_else(|| self.wrong(key, wanted, &describe(self.heap, value)))
    }

    pub(super) fn wrong_text(&self, key: &str, wanted: &str, found: &[u8]) -> Malformed {
        self.wrong(key, wanted, &format!("`{}`", one_line(found)))
    }

    fn wrong(&self, key: &str, wanted: &str, found: &str) -> Malformed {
        Malformed(format!("the `{key}` of {} must be {wanted}, not {found}", self.title))
    }

    pub(super) fn lacks(&self, key: &str) -> Malformed {
        Malformed(format!("{} has no `{key}`", self.title))
    }

    /// Refuses a field that nothing asked for, since a misspelt one would be lost without a word.
    pub(super) fn finish(self) -> Result<(), Malformed> {
        let Some((key, _)) = self.fields.first() else { return Ok(()) };
        let key = one_line(key);
        let advice = match lx_yaml::closest(&key, self.asked.iter().copied()) {
            Some(meant) => format!("did you mean `{meant}`?"),
            None => format!("its keys are {}", self.asked.join(", ")),
        };
        Err(Malformed(format!("{} has the unknown key `{key}`: {advice}", self.title)))
    }
}

/// A result that may be nil, one item or an array of them, without the nils.
pub(super) fn items(heap: &Heap, value: Value) -> Vec<Value> {
    let mut items = value.as_array().map_or_else(|| vec![value], |array| heap[array].to_vec());
    items.retain(|item| !item.is_nil());
    items
}

pub(super) fn mismatch(what: &str, wanted: &str, found: Value) -> Malformed {
    Malformed(format!("{what} must be {wanted}, not {}", a_type(found)))
}

pub(super) fn describe(heap: &Heap, value: Value) -> String {
    match value.view() {
        View::Str(text) => format!("{:?}", one_line(&heap[text])),
        View::Number(number) => number.to_string(),
        _ => a_type(value),
    }
}

fn a_type(value: Value) -> String {
    match value.view() {
        View::Nil => "nil".into(),
        View::Array(_) | View::Enum(_) => format!("an {}", value.type_of()),
        View::Closure(_) | View::Native(_) => "a function".into(),
        _ => format!("a {}", value.type_of()),
    }
}

/// A mod's text, fit for a message: it cannot start a line of its own, or talk to a terminal.
pub(super) fn one_line(text: &[u8]) -> String {
    let shown = String::from_utf8_lossy(&text[..text.len().min(MOST_BYTES_QUOTED)]);
    shown.replace(char::is_control, " ") + if text.len() > MOST_BYTES_QUOTED { "..." } else { "" }
}
