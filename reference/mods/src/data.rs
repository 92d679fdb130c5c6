//! Reads the untrusted values that mods return, and describes what is wrong with a malformed one.

use std::fmt::Display;

use lx_runtime::{Heap, Value, View};
use lx_syntax::{NodeId, Tree};

/// The most keys in a map that is read as a record. No valid record comes close. The limit bounds the cost of
/// reading a map that occurs many times in one result.
const MAX_KEYS: usize = 32;
/// The length at which a mod's text is truncated when a message quotes it.
const MAX_BYTES_QUOTED: usize = 1_000;

/// The error for a value of the wrong shape. The text completes a message, as in "a report has no `message`".
pub(crate) struct Malformed(pub(crate) String);

/// A map that is read as a record. Reading a field removes it, and [`Record::finish`] rejects any that
/// remain.
pub(crate) struct Record<'h> {
    heap: &'h Heap,
    /// The phrase by which messages refer to the record, such as "a report".
    pub(crate) title: &'h dyn Display,
    fields: Vec<(&'h [u8], Value)>,
    known_keys: Vec<&'static str>,
}

impl<'h> Record<'h> {
    /// Starts reading `value`, which must be a map with string keys. A field that is nil counts as absent.
    pub(crate) fn new(heap: &'h Heap, value: Value, title: &'h dyn Display) -> Result<Record<'h>, Malformed> {
        let map = value.as_map().ok_or_else(|| mismatch(&title.to_string(), "a map", value))?;
        if heap[map].entries().len() > MAX_KEYS {
            return Err(Malformed(format!("{title} has more than {MAX_KEYS} keys")));
        }
        let mut fields = Vec::with_capacity(heap[map].entries().len());
        for (key, value) in heap[map].entries().filter(|(_, value)| !value.is_nil()) {
            let name = key.as_str().ok_or_else(|| mismatch(&format!("a key of {title}"), "a string", key))?;
            fields.push((&heap[name], value));
        }
        Ok(Record { heap, title, fields, known_keys: Vec::with_capacity(MAX_KEYS) })
    }

    pub(crate) fn optional(&mut self, key: &'static str) -> Option<Value> {
        self.known_keys.push(key);
        let position = self.fields.iter().position(|(name, _)| *name == key.as_bytes())?;
        Some(self.fields.remove(position).1)
    }

    pub(crate) fn optional_text(&mut self, key: &'static str) -> Result<Option<&'h [u8]>, Malformed> {
        let heap = self.heap;
        self.typed(key, "a string", |value| Some(&heap[value.as_str()?]))
    }

    pub(crate) fn text(&mut self, key: &'static str) -> Result<&'h [u8], Malformed> {
        self.optional_text(key)?.ok_or_else(|| self.missing(key))
    }

    pub(crate) fn list(&mut self, key: &'static str) -> Result<&'h [Value], Malformed> {
        let heap = self.heap;
        self.typed(key, "an array", |value| Some(&heap[value.as_array()?]))?.ok_or_else(|| self.missing(key))
    }

    pub(crate) fn flag(&mut self, key: &'static str) -> Result<Option<bool>, Malformed> {
        self.typed(key, "a boolean", |value| matches!(value.view(), View::Bool(_)).then(|| value.is_truthy()))
    }

    /// Reads an optional field that refers to a node of `tree`, either as the node or as its id. The id must
    /// be below `end`.
    pub(crate) fn reference(
        &mut self,
        key: &'static str,
        tree: &Tree,
        end: NodeId,
    ) -> Result<Option<NodeId>, Malformed> {
        let heap = self.heap;
        self.typed(key, "a node of this module, or its id", |value| {
            let id = match value.as_map() {
                Some(_) => Record::new(heap, value, &"").ok()?.optional("id")?,
                None => value,
            };
            tree.id(id.as_index()?).filter(|&id| id < end)
        })
    }

    /// Reads an optional field with `read`. If that returns `None`, the error says that the field must be
    /// `wanted`.
    pub(crate) fn typed<T>(
        &mut self,
        key: &'static str,
        wanted: &str,
        read: impl FnOnce(Value) -> Option<T>,
    ) -> Result<Option<T>, Malformed> {
        let Some(value) = self.optional(key) else { return Ok(None) };
        read(value).map(Some).ok_or_else(|| self.wrong(key, wanted, &describe(self.heap, value)))
    }

    pub(crate) fn wrong_text(&self, key: &str, wanted: &str, found: &[u8]) -> Malformed {
        self.wrong(key, wanted, &format!("`{}`", one_line(found)))
    }

    fn wrong(&self, key: &str, wanted: &str, found: &str) -> Malformed {
        Malformed(format!("the `{key}` of {} must be {wanted}, not {found}", self.title))
    }

    pub(crate) fn missing(&self, key: &str) -> Malformed {
        Malformed(format!("{} has no `{key}`", self.title))
    }

    /// Fails if a field was never read, since a misspelt key would otherwise be ignored silently.
    pub(crate) fn finish(self) -> Result<(), Malformed> {
        let Some((key, _)) = self.fields.first() else { return Ok(()) };
        let key = one_line(key);
        let advice = match lx_yaml::closest(&key, self.known_keys.iter().copied()) {
            Some(meant) => format!("did you mean `{meant}`?"),
            None => format!("its keys are {}", self.known_keys.join(", ")),
        };
        Err(Malformed(format!("{} has the unknown key `{key}`: {advice}", self.title)))
    }
}

/// Converts a result that may be nil, one item or an array of items to a list without nils.
pub(crate) fn items(heap: &Heap, value: Value) -> Vec<Value> {
    let mut items = value.as_array().map_or_else(|| vec![value], |array| heap[array].to_vec());
    items.retain(|item| !item.is_nil());
    items
}

pub(crate) fn mismatch(what: &str, wanted: &str, found: Value) -> Malformed {
    Malformed(format!("{what} must be {wanted}, not {}", type_with_article(found)))
}

pub(crate) fn describe(heap: &Heap, value: Value) -> String {
    match value.view() {
        View::Str(text) => format!("{:?}", one_line(&heap[text])),
        View::Number(number) => number.to_string(),
        _ => type_with_article(value),
    }
}

fn type_with_article(value: Value) -> String {
    match value.view() {
        View::Nil => "nil".into(),
        View::Array(_) | View::Enum(_) => format!("an {}", value.type_of()),
        View::Closure(_) | View::Native(_) => "a function".into(),
        _ => format!("a {}", value.type_of()),
    }
}

/// Makes a mod's text safe to quote in a message: truncates it, and replaces line breaks and other control
/// characters with spaces.
pub(crate) fn one_line(text: &[u8]) -> String {
    let shown = String::from_utf8_lossy(&text[..text.len().min(MAX_BYTES_QUOTED)]);
    shown.replace(char::is_control, " ") + if text.len() > MAX_BYTES_QUOTED { "..." } else { "" }
}
