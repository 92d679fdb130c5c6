//! A program as a list of source files.

use crate::{Family, Switches};

/// The files of a program, and the switches that it uses.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Program {
    /// The entry file first, then the others.
    pub files: Vec<File>,
    /// The switches that were used to generate it. The set is empty for a program from elsewhere.
    pub used: Switches,
}

/// One file of a program.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct File {
    /// Its path from the project root, with `/` between folders.
    pub name: String,
    /// Its source, which need not be UTF-8.
    pub text: Vec<u8>,
}

impl Program {
    /// The name of a generated program's entry file.
    pub const ENTRY: &str = "main.lx";

    /// The name of the file that lists its mods, if it has any. It is the one file that is not Lx.
    pub const MANIFEST: &str = lx_syntax::MANIFEST_FILE;

    /// A program of one file.
    pub fn single(text: impl Into<Vec<u8>>) -> Program {
        Program { files: vec![File { name: Program::ENTRY.into(), text: text.into() }], used: Switches::NONE }
    }

    /// Whether the program exceeds the sizes that every implementation must accept (the clause
    /// `limit.everyday`), so that an implementation may reject it with a compile error.
    pub fn is_large(&self) -> bool {
        self.used.iter().any(|switch| switch.family() == Family::Size)
    }

    /// Its manifest, if it has one.
    pub fn manifest(&self) -> Option<&File> {
        self.files.iter().find(|file| file.name == Program::MANIFEST)
    }

    /// The total number of lines in its files.
    pub fn lines(&self) -> usize {
        self.files.iter().map(|file| file.text.split_inclusive(|&byte| byte == b'\n').count()).sum()
    }
}
