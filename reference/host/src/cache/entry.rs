//! The file format of one entry of the cache folder.
//!
//! ```text
//! "lxunit" version   7 bytes
//! checksum           SHA-256 of the key and of the rest, so an entry under another name fails it too
//! metadata           one line of JSON: the diagnostics and lints, and the type of the module's value
//! code               an object of the module, with an empty stub for each module that it imports
//! ```

use std::sync::Arc;

use lx_bytecode::{Code, Function, Object, Op, Program};
use lx_compiler::Type;
use lx_syntax::Diagnostic;
use sha2::{Digest, Sha256};

const HEADER: &[u8] = b"lxunit\x01";

/// A hash of everything that an entry depends on.
#[derive(PartialEq, Eq)]
pub(super) struct Key([u8; 32]);

impl Key {
    /// Hashes `parts`. Each is prefixed with its length, so that no two lists of parts give the same input.
    pub(super) fn of<const N: usize>(parts: [&[u8]; N]) -> Key {
        let mut hasher = Sha256::new_with_prefix(HEADER);
        for part in parts {
            hasher.update((part.len() as u64).to_le_bytes());
            hasher.update(part);
        }
        Key(hasher.finalize().into())
    }

    pub(super) fn file_name(&self) -> String {
        self.0.iter().map(|byte| format!("{byte:02x}")).chain([".lxunit".to_owned()]).collect()
    }
}

/// The results of compiling one module: its warnings and lints, the type of its value, and its code.
pub(crate) struct Entry {
    pub(crate) diagnostics: Vec<Diagnostic>,
    pub(crate) value: Type,
    pub(crate) code: Arc<Function>,
}

impl Entry {
    pub(super) fn to_bytes(&self, key: &Key, imports: &[Arc<str>]) -> Option<Vec<u8>> {
        let mut program = Program::of_module(self.code.clone());
        program.modules.extend(imports.iter().map(|name| (name.clone(), empty_module(name))));
        let mut body = serde_json::to_vec(&(&self.diagnostics, &self.value)).ok()?;
        body.push(b'\n');
        body.append(&mut Object::lay_out(&program).to_bytes());
        Some([HEADER, &Key::of([&key.0, &body]).0, &body].concat())
    }

    /// Deserializes an entry. Returns `None` if these are not the bytes that were written for `key`.
    // Spec: incremental.cache.damage
    pub(super) fn from_bytes(bytes: &[u8], key: &Key) -> Option<Entry> {
        let (checksum, body) = bytes.strip_prefix(HEADER)?.split_first_chunk()?;
        if Key(*checksum) != Key::of([&key.0, body]) {
            return None;
        }
        let (metadata, object) = body.split_at(body.iter().position(|&byte| byte == b'\n')? + 1);
        let (diagnostics, value) = serde_json::from_slice(metadata).ok()?;
        let Program { entry, mut modules } = Object::load(object).ok()?;
        Some(Entry { diagnostics, value, code: modules.remove(&entry)? })
    }
}

fn empty_module(name: &Arc<str>) -> Arc<Function> {
    let code = Code { ops: vec![Op::Nil, Op::Return], lines: vec![1, 1] };
    let (file, captures, constants) = (name.clone(), Vec::new(), Vec::new());
    Arc::new(Function { name: "".into(), file, arity: 0, slots: 1, captures, code, constants })
}
