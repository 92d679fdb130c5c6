//! Renames a variable, which changes one file.

use std::path::Path;

use lx_compiler::VariableId;
use lx_host::Files;
use lx_runtime::Global;

use super::comparison::respelled_keys;
use super::{Edit, Names, RenameError, apply};
use crate::Editor;
use crate::index::{Index, Usage};
use crate::program::Program;

impl<F: Files> Editor<F> {
    /// Computes the edits, then builds the edited text to check that it is the same program.
    // Spec: editor.rename.variable
    pub(super) fn rename_variable(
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

        let text = apply(before.unit.source().text(), &edits);
        let renamed = self.build_with_text(path, &text).ok_or(RenameError::Nothing)?;
        let (program, module) = Program::containing(&renamed, path).ok_or(RenameError::Nothing)?;
        // Spec: editor.rename.clash
        if program.index(module).duplicates(names.new) > before.duplicates(names.new) {
            return Err(RenameError::Clash(names.new.into()));
        }
        // Only a mod can have made a key or a string from the variable's name.
        // Spec: editor.rename.mods
        match respelled_keys(&build, &renamed, names)?.first() {
            Some(&site) => Err(Program::new(&build).uncertain_at(site)),
            None => Ok(edits),
        }
    }
}

impl Index<'_> {
    /// Fails if either name occurs in code that a mod removed, which `resolve` never saw.
    fn check_all_resolved(&self, Names { old, new }: Names<'_>) -> Result<(), RenameError> {
        let is_reported = |span| self.unit.diagnostics().iter().any(|diagnostic| diagnostic.span == span);
        let mut uses = [old, new].into_iter().flat_map(|name| self.mentions_named(name.as_bytes()));
        uses.find(|it| it.usage == Usage::Variable && self.access(it.node).is_none() && !is_reported(it.span))
            .map_or(Ok(()), |unseen| Err(RenameError::Uncertain(self.place(unseen.span))))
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
}
