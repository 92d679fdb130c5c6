//! Names and string literals, interned per module.

use std::hash::BuildHasher;

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

/// A name or string in one [`Tree`](crate::Tree). Equal texts have equal symbols.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Symbol(u32);

impl Symbol {
    /// The name `_`, which can be declared again and never read.
    pub const DISCARD: Symbol = Symbol(0);

    /// A dense index, below [`Tree::symbol_count`](crate::Tree::symbol_count).
    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// All the texts of a module, back to back, so that a tree is cheap to clone.
#[derive(Clone, Debug)]
pub(crate) struct Symbols {
    texts: Texts,
    table: HashTable<Symbol>,
    temporaries: u32,
}

#[derive(Clone, Debug)]
struct Texts {
    bytes: Vec<u8>,
    bounds: Vec<u32>,
}

impl Texts {
    #[inline]
    fn get(&self, symbol: Symbol) -> &[u8] {
        &self.bytes[self.bounds[symbol.index()] as usize..self.bounds[symbol.index() + 1] as usize]
    }

    /// Makes a symbol of the bytes appended since the last one.
    fn finish_symbol(&mut self) -> Symbol {
        self.bounds.push(self.bytes.len() as u32);
        Symbol(self.bounds.len() as u32 - 2)
    }
}

impl Symbols {
    pub(crate) fn new() -> Symbols {
        let mut texts = Texts { bytes: Vec::with_capacity(512), bounds: Vec::with_capacity(128) };
        texts.bounds.push(0);
        let mut symbols = Symbols { texts, table: HashTable::with_capacity(112), temporaries: 0 };
        symbols.intern(b"_");
        symbols
    }

    pub(crate) fn intern(&mut self, text: &[u8]) -> Symbol {
        let Symbols { texts, table, .. } = self;
        let hash = FxBuildHasher.hash_one(text);
        if let Some(&known) = table.find(hash, |&symbol| texts.get(symbol) == text) {
            return known;
        }
        texts.bytes.extend_from_slice(text);
        let symbol = texts.finish_symbol();
        table.insert_unique(hash, symbol, |&symbol| FxBuildHasher.hash_one(texts.get(symbol)));
        symbol
    }

    /// A name that no source can spell. It stays out of the table, so it equals no other symbol.
    pub(crate) fn temporary(&mut self) -> Symbol {
        self.temporaries += 1;
        self.texts.bytes.push(b'%');
        self.texts.bytes.extend(itoa::Buffer::new().format(self.temporaries).as_bytes());
        self.texts.finish_symbol()
    }

    #[inline]
    pub(crate) fn get(&self, symbol: Symbol) -> &[u8] {
        self.texts.get(symbol)
    }

    pub(crate) fn len(&self) -> usize {
        self.texts.bounds.len() - 1
    }
}
