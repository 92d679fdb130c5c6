//! Renames a variable or a field. A rename that could change what the program does is rejected.
//!
//! The edits are found in the parse tree. They are then checked against the program as the compiler sees it,
//! by building the edited text, so that the check also covers the code of mods.

mod comparison;
mod field;
mod variable;

use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use lx_compiler::{Access, Unit};
use lx_host::Files;
use lx_syntax::{Kind, Position, Span, is_keyword, is_name, names};
use rustc_hash::FxHashSet;

use crate::index::{Index, Usage};
use crate::program::{Program, Site};
use crate::{Editor, Location};

/// One replacement in a file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Edit {
    /// The text to replace.
    pub location: Location,
    /// The replacement.
    pub text: String,
}

/// Why a rename is rejected.
#[derive(Clone, Debug, thiserror::Error)]
pub enum RenameError {
    /// The cursor is not on a variable or field that the program declares.
    #[error("there is no declared name here")]
    Nothing,
    /// The new name is not a valid identifier.
    #[error("{0:?} is not a name that a variable can have")]
    NotAName(String),
    /// The new name is reserved.
    #[error("`{0}` is a keyword")]
    Keyword(String),
    /// The old name or the new one belongs to the library.
    #[error("`{0}` is a builtin")]
    Builtin(String),
    /// The scope or the map has the new name already.
    #[error("`{0}` would clash with a name that is already declared there")]
    Clash(String),
    /// After the rename, the name at this place would refer to another declaration.
    #[error("that would capture the name at {0}: it would mean something else")]
    Capture(Place),
    /// The code at this place may depend on the old name, and cannot be changed to match.
    #[error("the code at {0} may depend on this name, so the rename could change what the program does")]
    Uncertain(Place),
}

/// A file name and a position, which an error message shows as `file:line:col`.
#[derive(Clone, Debug)]
pub struct Place(Arc<str>, Position);

impl Place {
    fn of(unit: &Unit, span: Span) -> Place {
        Place(unit.source().name().clone(), unit.source().position(span.start))
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.0, self.1)
    }
}

impl<F: Files> Editor<F> {
    /// The span of the name that a rename at `offset` would change.
    pub fn renamable(&mut self, path: &Path, offset: u32) -> Result<Span, RenameError> {
        let checked = self.query(path, |program, module| {
            let (site, mention) = program.site_at(module, offset)?;
            Some(program.check_renamable(site).map(|()| mention.span))
        });
        checked.unwrap_or(Err(RenameError::Nothing))
    }

    /// The edits that give the name at `offset` the spelling `new`, by path and position. The uses of a field
    /// are looked for in the open documents, in the files that `others` lists, and in what those import.
    pub fn rename(
        &mut self,
        path: &Path,
        offset: u32,
        new: &str,
        others: impl FnOnce() -> Vec<PathBuf>,
    ) -> Result<Vec<Edit>, RenameError> {
        self.renamable(path, offset)?;
        let subject = self.query(path, |program, module| {
            let (_, mention) = program.site_at(module, offset)?;
            Some((program.index(module).tree.text(mention.name).into_owned(), mention.usage))
        });
        let (old, usage) = subject.ok_or(RenameError::Nothing)?;
        // Spec: editor.rename.name
        if old == new {
            return Ok(Vec::new());
        } else if is_keyword(new.as_bytes()) {
            return Err(RenameError::Keyword(new.into()));
        } else if !is_name(new.as_bytes()) || new == "_" {
            return Err(RenameError::NotAName(new.into()));
        }
        let names = Names { old: &old, new };
        if usage == Usage::Variable {
            self.rename_variable(path, offset, names)
        } else {
            self.rename_field(path, offset, names, &others())
        }
    }
}

#[derive(Clone, Copy)]
struct Names<'a> {
    old: &'a str,
    new: &'a str,
}

impl Program<'_> {
    // Spec: editor.rename.name
    fn check_renamable(&self, site: Site) -> Result<(), RenameError> {
        let (index, mention) = (self.index(site.module), self.mention(site).ok_or(RenameError::Nothing)?);
        let builtin = || Err(RenameError::Builtin(index.tree.text(mention.name).into_owned()));
        let is_declared = match mention.usage {
            Usage::Variable if index.access(site.node) == Some(Access::Builtin) => return builtin(),
            Usage::Field { object, .. } if index.builtin(object).is_some() => return builtin(),
            // A variable that a mod declares has no binder in the text.
            Usage::Variable => index
                .binder(site.node)
                .is_some_and(|binder| index.tree[binder].kind == Kind::Binder(mention.name)),
            Usage::Field { .. } if self.owners(site, mention.usage).unknown => {
                return Err(RenameError::Uncertain(index.place(mention.span)));
            }
            Usage::Key { .. } | Usage::Field { .. } => !self.definitions(site).is_empty(),
            Usage::Import => false,
        };
        if is_declared { Ok(()) } else { Err(RenameError::Nothing) }
    }

    /// The edit for one mention. The shorthand `.{ name }` is both a key and a variable, so it is expanded to
    /// `key: variable`, and only the half at `site` is renamed.
    // Spec: editor.rename.shorthand
    fn edit(&self, site: Site, Names { old, new }: Names<'_>) -> Edit {
        let index = self.index(site.module);
        let text = match (index.shorthand(site.node), index.name(site.node)) {
            (None, _) => new.to_owned(),
            (Some(_), Some(_)) => format!("{old}: {new}"),
            (Some(_), None) => format!("{new}: {old}"),
        };
        Edit { location: self.locate(site), text }
    }
}

impl Index<'_> {
    /// Fails if `name` occurs in text that the parser skipped after an error.
    // Spec: editor.rename.uncertain
    fn check_all_parsed(&self, name: &str) -> Result<(), RenameError> {
        if self.unit.failed_pass() != self.unit.pass_order().next() {
            return Ok(());
        }
        let text = self.unit.source().text();
        let parsed: FxHashSet<Span> = self.mentions_named(name.as_bytes()).map(|it| it.span).collect();
        let skipped = |word: &Span| &text[word.range()] == name.as_bytes() && !parsed.contains(word);
        names(text)
            .into_iter()
            .find(skipped)
            .map_or(Ok(()), |word| Err(RenameError::Uncertain(self.place(word))))
    }

    fn place(&self, span: Span) -> Place {
        Place::of(self.unit, span)
    }
}

/// Applies `edits`, which must be sorted by position, to `text`.
pub fn apply<'a>(text: &[u8], edits: impl IntoIterator<Item = &'a Edit>) -> Vec<u8> {
    let (mut edited, mut copied) = (Vec::new(), 0);
    for edit in edits {
        edited.extend(&text[copied..edit.location.span.start as usize]);
        edited.extend(edit.text.as_bytes());
        copied = edit.location.span.end as usize;
    }
    edited.extend(&text[copied..]);
    edited
}
