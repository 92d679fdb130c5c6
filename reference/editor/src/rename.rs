//! Renames a variable or a field. A rename that could change the program's meaning is rejected.

use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use lx_compiler::{Access, VariableId};
use lx_host::Files;
use lx_runtime::Global;
use lx_syntax::{Kind, NodeMap, Position, Span, is_keyword, is_name, names};
use rustc_hash::FxHashSet;

use crate::documents::BuildSet;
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
    /// It cannot be determined whether the name at this place refers to what is being renamed.
    #[error("cannot tell what the name at {0} means, so the rename could break it")]
    Uncertain(Place),
}

/// A file name and a position, which an error message shows as `file:line:col`.
#[derive(Clone, Debug)]
pub struct Place(Arc<str>, Position);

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
            rename_field(&self.builds_mentioning(old.as_bytes(), &others()), path, offset, names)
        }
    }

    /// Computes the edits, then builds the edited text to check that `resolve` binds every name as it did
    /// before.
    // Spec: editor.rename.variable
    fn rename_variable(
        &mut self,
        path: &Path,
        offset: u32,
        names: Names<'_>,
    ) -> Result<Vec<Edit>, RenameError> {
        if Global::named(names.new.as_bytes()).is_some() {
            return Err(RenameError::Builtin(names.new.into()));
        }
        let planned = self.query(path, |program, module| {
            let (index, (site, _)) = (program.index(module), program.site_at(module, offset)?);
            let uses = index.mentions_named(names.old.as_bytes());
            let uses = uses
                .filter(|it| it.usage == Usage::Variable && index.binder(it.node) == index.binder(site.node));
            let edits: Vec<Edit> = uses.map(|it| program.edit(site.to(it.node), names)).collect();
            Some((edits, program.build.clone(), module))
        });
        let (mut edits, build, module) = planned.ok_or(RenameError::Nothing)?;
        edits.sort_by_key(|edit| edit.location.span.start);
        let before = Index::of(build.modules()[module].unit());
        before.check_all_parsed(names.old)?;
        before.check_all_resolved(names)?;

        let renamed = self
            .build_with_text(path, &apply(before.unit.source().text(), &edits))
            .ok_or(RenameError::Nothing)?;
        let (renamed, module) = Program::containing(&renamed, path).ok_or(RenameError::Nothing)?;
        let after = renamed.index(module);
        // Spec: editor.rename.clash
        if after.duplicates(names.new) > before.duplicates(names.new) {
            return Err(RenameError::Clash(names.new.into()));
        }
        // Spec: editor.rename.capture, editor.rename.meaning
        match before
            .binding_structure()
            .into_iter()
            .zip(after.binding_structure())
            .find(|(old, new)| old.1 != new.1)
        {
            Some(((span, _), _)) => Err(RenameError::Capture(before.place(span))),
            None => Ok(edits),
        }
    }
}

#[derive(Clone, Copy)]
struct Names<'a> {
    old: &'a str,
    new: &'a str,
}

/// Renames a field. `resolve` does not bind fields, so the rename is accepted only if each mention of the
/// name can be shown to refer either to this field or to another.
// Spec: editor.rename.field
fn rename_field(
    build_set: &BuildSet,
    path: &Path,
    offset: u32,
    names: Names<'_>,
) -> Result<Vec<Edit>, RenameError> {
    let (home, module) = build_set.find(path).ok_or(RenameError::Nothing)?;
    let (site, mention) = home.site_at(module, offset).ok_or(RenameError::Nothing)?;
    let owners: Vec<_> =
        home.owners(site, mention.usage).literals.into_iter().map(|it| home.stable_id(it)).collect();

    let mut edits = Vec::new();
    let contains_owner = |build| owners.iter().any(|(path, _)| Program::containing(build, path).is_some());
    for program in build_set.builds.iter().filter(|&build| contains_owner(build)).map(Program::new) {
        let is_owner = |&literal: &Site| owners.contains(&program.stable_id(literal));
        let mut taken = program.mentions_named(names.new.as_bytes());
        // Spec: editor.rename.clash
        if taken.any(|(site, it)| program.owners(site, it.usage).literals.iter().any(is_owner)) {
            return Err(RenameError::Clash(names.new.into()));
        }
        for module in 0..program.build.modules().len() {
            program.index(module).check_all_parsed(names.old)?;
        }
        for (site, mention) in program.mentions_named(names.old.as_bytes()) {
            let found = program.owners(site, mention.usage);
            let ours = found.literals.iter().filter(|literal| is_owner(literal)).count();
            // Spec: editor.rename.uncertain
            if found.unknown || ours > 0 && ours < found.literals.len() {
                return Err(RenameError::Uncertain(program.index(site.module).place(mention.span)));
            }
            edits.extend((ours > 0).then(|| program.edit(site, names)));
        }
    }
    edits.sort_by(|a, b| a.location.key().cmp(&b.location.key()));
    edits.dedup_by(|a, b| a.location.key() == b.location.key());
    Ok(edits)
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

    /// Fails if either name occurs in code that a mod removed, which `resolve` never saw.
    fn check_all_resolved(&self, Names { old, new }: Names<'_>) -> Result<(), RenameError> {
        let is_reported = |span| self.unit.diagnostics().iter().any(|diagnostic| diagnostic.span == span);
        let mut uses = [old, new].into_iter().flat_map(|name| self.mentions_named(name.as_bytes()));
        uses.find(|it| it.usage == Usage::Variable && self.access(it.node).is_none() && !is_reported(it.span))
            .map_or(Ok(()), |unseen| Err(RenameError::Uncertain(self.place(unseen.span))))
    }

    /// For each mention of a variable, its span and the ordinal of the mention that declares it. A correct
    /// rename leaves the ordinals unchanged.
    fn binding_structure(&self) -> Vec<(Span, Option<usize>)> {
        let variables = || self.mentions.iter().filter(|mention| mention.usage == Usage::Variable);
        let mut numbers = NodeMap::default();
        variables().enumerate().for_each(|(number, mention)| numbers.insert(mention.node, number));
        let number = |binder| numbers.get(binder).copied().unwrap_or(usize::MAX);
        variables().map(|mention| (mention.span, self.binder(mention.node).map(number))).collect()
    }

    /// Counts the variables called `name` that redeclare an earlier one of their scope. Counting diagnostics
    /// would not do, since `resolve` suppresses them near a syntax error.
    fn duplicates(&self, name: &str) -> usize {
        let Some(resolution) = self.unit.resolution() else { return 0 };
        let has_name = |id: &&VariableId| self.tree.bytes(resolution[**id].name) == name.as_bytes();
        resolution
            .scopes
            .iter()
            .map(|(_, scope)| scope.variables.iter().filter(has_name).skip(1).count())
            .sum()
    }

    fn place(&self, span: Span) -> Place {
        Place(self.unit.source().name().clone(), self.unit.source().position(span.start))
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
