//! Estimates which names a mod would have generated or rewritten, when it cannot be asked because it has
//! failed (`mod.broken.names`).
//!
//! A mod can only spell a name with its own strings and with the names that it reads from the module. Errors
//! about such names are probably consequences of the failure, and errors about any other name are not.

use std::collections::BTreeSet;

use lx_bytecode::{Constant, Function, Program, Target};
use lx_syntax::{Kind, NodeId, Tree, is_name, names};
use rustc_hash::FxHashSet;

/// A longer name is only looked up whole, since trying every way to split it takes quadratic time.
const MAX_SPLIT_BYTES: usize = 200;

/// The words in the strings of some mods. They are in lower case, since a mod may change the case of a name.
#[derive(Clone, Default)]
pub(crate) struct Vocabulary(BTreeSet<Vec<u8>>);

impl Vocabulary {
    /// Adds the words of the string constants of a mod and its imports.
    pub(crate) fn add_program(&mut self, program: &Program) {
        let mut pending: Vec<&Function> = program.modules.values().map(|root| &**root).collect();
        while let Some(function) = pending.pop() {
            for constant in &function.constants {
                match constant {
                    Constant::Str(text) => self.add_text(text),
                    Constant::Function(Target::Nested(inner)) => pending.push(inner),
                    _ => {}
                }
            }
        }
    }

    /// Adds the words of the strings in a source that does not compile.
    pub(crate) fn add_source(&mut self, source: &[u8]) {
        let mut text = source.to_vec();
        names(source).into_iter().for_each(|name| text[name.range()].fill(b' '));
        // The letter of an escape such as `\n` is not a part of the word after it.
        for at in (1..source.len()).filter(|&at| source[at - 1] == b'\\') {
            text[at] = b' ';
        }
        let lines = text.split(|&byte| byte == b'\n');
        lines.filter(|line| !line.trim_ascii().starts_with(b"//")).for_each(|line| self.add_text(line));
    }

    /// Adds every word of `text`.
    pub(crate) fn add_text(&mut self, text: &[u8]) {
        let words = text.split(|&byte| !byte.is_ascii_alphanumeric() && byte != b'_');
        self.0.extend(words.filter(|word| is_name(word)).map(<[u8]>::to_ascii_lowercase));
    }

    pub(crate) fn words(&self) -> impl Iterator<Item = &[u8]> {
        self.0.iter().map(Vec::as_slice)
    }

    /// The names of the variables and keys under `root` that can be spelled with these words.
    // Spec: mod.broken.names
    pub(crate) fn names_in(&self, tree: &Tree, root: NodeId) -> Vec<Box<[u8]>> {
        if self.0.is_empty() {
            return Vec::new();
        }
        let name_of = |id| match tree[id].kind {
            Kind::Name(name) | Kind::Binder(name) | Kind::Str(name) | Kind::Field { name, .. } => {
                Some(tree.bytes(name))
            }
            _ => None,
        };
        let names: FxHashSet<&[u8]> = tree.descendants(root).filter_map(name_of).collect();
        let stems = names.iter().map(|name| name.to_ascii_lowercase()).collect();
        let can_spell = |name: &&[u8]| self.can_spell(&name.to_ascii_lowercase(), &stems);
        names.into_iter().filter(can_spell).map(Box::from).collect()
    }

    /// Whether `name` is one of the words, or is one of `stems` or a number with a word on one side or both.
    fn can_spell(&self, name: &[u8], stems: &FxHashSet<Vec<u8>>) -> bool {
        if name.len() > MAX_SPLIT_BYTES {
            return self.0.contains(name);
        }
        let is_affix = |part: &[u8]| part.is_empty() || self.0.contains(part);
        let is_stem = |part: &[u8]| {
            part.len() < name.len() && (part.iter().all(u8::is_ascii_digit) || stems.contains(part))
        };
        (0..=name.len())
            .filter(|&start| is_affix(&name[..start]))
            .any(|start| (start..=name.len()).any(|end| is_affix(&name[end..]) && is_stem(&name[start..end])))
    }
}
