//! The global names, and their values in a run.

use super::Action;
use crate::{NativeId, Runtime, Table, Value};

/// The names of all globals, in sorted order.
pub const GLOBALS: [&str; 35] = [
    "Date",
    "Fiber",
    "Lx",
    "Math",
    "chr",
    "concat",
    "contains",
    "each",
    "endsWith",
    "first",
    "fold",
    "join",
    "keys",
    "last",
    "len",
    "map",
    "nameOf",
    "ord",
    "pop",
    "print",
    "println",
    "push",
    "range",
    "reverse",
    "slice",
    "sort",
    "split",
    "startsWith",
    "str",
    "stringLess",
    "substr",
    "tolower",
    "tonumber",
    "toupper",
    "type",
];

/// One of the [`GLOBALS`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Global(u8);

impl Global {
    /// The global with this name.
    pub fn named(name: &[u8]) -> Option<Global> {
        GLOBALS.iter().position(|global| global.as_bytes() == name).map(|index| Global(index as u8))
    }

    /// Its name.
    pub fn name(self) -> &'static str {
        GLOBALS[usize::from(self.0)]
    }
}

impl Runtime<'_> {
    /// The value of a global. Those of the prelude are nil until [`Runtime::define_prelude`].
    // Spec: builtin.namespace
    pub fn global(&mut self, global: Global) -> Value {
        let index = usize::from(global.0);
        if self.globals[index].is_nil() {
            let builtins = self.library.builtins.iter().map(|builtin| builtin.path).zip(0..);
            let within = builtins
                .filter_map(|(path, id)| Some((strip_first_component(path, global.name())?, NativeId(id))));
            self.globals[index] = self.member(&within.collect::<Vec<_>>());
        }
        self.globals[index]
    }

    /// Makes globals of the functions in the prelude module's value.
    pub fn define_prelude(&mut self, exports: Value) {
        for (name, function) in exports.as_map().into_iter().flat_map(|exports| self.heap[exports].entries())
        {
            if let Some(global) = name.as_str().and_then(|name| Global::named(&self.heap[name])) {
                self.globals[usize::from(global.0)] = function;
            }
        }
    }

    /// Builds the value of a global or of a namespace member: either one builtin, or a new namespace map.
    /// `within` lists the builtins at or under its path, each with the remainder of its own path.
    fn member(&mut self, within: &[(&str, NativeId)]) -> Value {
        match *within {
            [] => return Value::NIL,
            [("", native)] => {
                return match self.library.builtins[native.0 as usize].action {
                    Action::Constant(make) => make(self),
                    // Spec: builtin.value
                    Action::Native(_) | Action::Control(_) => native.into(),
                };
            }
            _ => {}
        }
        let mut namespace = Table::with_capacity(within.len());
        for &(path, native) in within {
            let name = path.split_once('.').map_or(path, |(name, _)| name);
            let key = self.heap.text(name);
            if name == path {
                namespace.insert(key, self.member(&[("", native)]));
            } else if namespace.get(key).is_nil() {
                let inner = within
                    .iter()
                    .filter_map(|&(path, native)| Some((strip_first_component(path, name)?, native)));
                namespace.insert(key, self.member(&inner.collect::<Vec<_>>()));
            }
        }
        self.heap.map(namespace).into()
    }
}

/// The rest of `path` after its first component, if that component is `name`.
fn strip_first_component<'a>(path: &'a str, name: &str) -> Option<&'a str> {
    let (head, rest) = path.split_at_checked(name.len())?;
    let rest = if rest.is_empty() { rest } else { rest.strip_prefix('.')? };
    (head == name).then_some(rest)
}
