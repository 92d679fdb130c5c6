//! Renames a field, in every module that uses it.

use std::path::{Path, PathBuf};

use lx_host::{Build, Files};
use rustc_hash::FxHashSet;

use super::comparison::respelled_keys;
use super::{Edit, Names, RenameError, apply};
use crate::Editor;
use crate::documents::BuildSet;
use crate::flow::{Flow, KeyUse, Object};
use crate::program::{Program, Site};

impl<F: Files> Editor<F> {
    /// Computes the edits, then checks them against each program that has an edited file.
    pub(super) fn rename_field(
        &mut self,
        path: &Path,
        offset: u32,
        names: Names<'_>,
        others: &[PathBuf],
    ) -> Result<Vec<Edit>, RenameError> {
        // A file that never names the field may still print its map, or have the field's file among its mods.
        let build_set = self.builds_with(others);
        let mod_sources: Vec<&Path> =
            build_set.builds.iter().flat_map(Build::mod_sources).map(PathBuf::as_path).collect();
        let edits = traced_edits(&build_set, path, offset, names)?;
        let by_file = edits.chunk_by(|a, b| a.location.path == b.location.path);
        let edited: Vec<_> = by_file
            .map(|edits| (&*edits[0].location.path, apply(edits[0].location.source.text(), edits)))
            .collect();
        let texts: Vec<_> = edited.iter().map(|(path, text)| (*path, &text[..])).collect();
        for build in &build_set.builds {
            if texts.iter().any(|(path, _)| Program::containing(build, path).is_some()) {
                let renamed =
                    self.build_with_texts(build.entry().path(), &texts).ok_or(RenameError::Nothing)?;
                check_flow(build, &mod_sources, &respelled_keys(build, &renamed, names)?, names)?;
            }
        }
        Ok(edits)
    }
}

/// The edits of the key and of the uses that are traced to it. `resolve` does not bind fields, so this fails
/// unless each mention of the name is traced, either to this field or to another.
// Spec: editor.rename.field
fn traced_edits(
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

/// Checks that no code can tell that the keys at `respelled` have changed: every map that they may be used on
/// has all of its uses respelled, has no key with the new name, and is used only with keys that are written
/// out.
// Spec: editor.rename.meaning, editor.rename.reach, editor.rename.inspected
fn check_flow(
    build: &Build,
    mod_sources: &[&Path],
    respelled: &[Site],
    names: Names<'_>,
) -> Result<(), RenameError> {
    let program = Program::new(build);
    let Some(&first) = respelled.first() else { return Ok(()) };
    let flow = Flow::of(build, mod_sources, first);
    let keys: FxHashSet<Site> = flow.keys.iter().map(|key| key.site).collect();
    // Only a mod can have respelled a string that is no key.
    if let Some(&site) = respelled.iter().find(|site| !keys.contains(site)) {
        return Err(program.uncertain_at(site));
    }

    let respelled: FxHashSet<Site> = respelled.iter().copied().collect();
    let (changed, kept): (Vec<&KeyUse<'_>>, Vec<_>) =
        flow.keys.iter().partition(|key| respelled.contains(&key.site));
    let mut owners: FxHashSet<Object> = FxHashSet::default();
    for key in changed {
        for owner in flow.owners(key) {
            let obstacle = if flow.is_literal(owner) { flow.inspected_at(owner) } else { Some(key.site) };
            if let Some(site) = obstacle {
                return Err(program.uncertain_at(site));
            }
            owners.insert(owner);
        }
    }
    let has_name = |key: &&KeyUse<'_>| [names.old, names.new].iter().any(|name| key.name == name.as_bytes());
    match kept.into_iter().filter(has_name).find(|key| flow.owners(key).any(|it| owners.contains(&it))) {
        // Spec: editor.rename.clash
        Some(key) if key.name == names.new.as_bytes() => Err(RenameError::Clash(names.new.into())),
        Some(key) => Err(program.uncertain_at(key.site)),
        None => Ok(()),
    }
}
