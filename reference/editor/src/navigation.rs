//! Go to definition, and find references.

use std::path::{Path, PathBuf};

use lx_host::Files;

use crate::index::Usage;
use crate::program::{Program, Site};
use crate::{Editor, Location};

/// The most re-exports that are followed to find a definition. Cyclic imports could re-export a name for
/// ever.
const MAX_HOPS: u32 = 64;

impl<F: Files> Editor<F> {
    /// Where the name at `offset` is declared. A field that may belong to several maps has several
    /// definitions.
    pub fn definition(&mut self, path: &Path, offset: u32) -> Vec<Location> {
        let found = self.query(path, |program, module| {
            let (site, _) = program.site_at(module, offset)?;
            // A name in a pattern is itself a declaration, so going to its definition leads to the field that
            // it reads.
            let key = program.index(module).pattern_key(site.node).map(|(key, _)| site.to(key));
            let fields = key.map(|key| program.definitions(key)).filter(|fields| !fields.is_empty());
            let sites = fields.unwrap_or_else(|| program.definitions(site));
            Some(sites.into_iter().map(|site| program.locate(site)).collect())
        });
        found.unwrap_or_default()
    }

    /// The names that have the same spelling and definition as the one at `offset`, sorted by path and
    /// position. The search covers the open documents, the files that `others` lists, and their imports.
    /// `others` is called only if another module could refer to the definition.
    // Spec: editor.references, editor.references.variable
    pub fn references(
        &mut self,
        path: &Path,
        offset: u32,
        declarations: bool,
        others: impl FnOnce() -> Vec<PathBuf>,
    ) -> Vec<Location> {
        let Some((name, is_shared)) = self.query(path, |program, module| program.search_term(module, offset))
        else {
            return Vec::new();
        };
        let build_set = self.builds_mentioning(&name, &if is_shared { others() } else { Vec::new() });
        let Some((home, module)) = build_set.find(path) else { return Vec::new() };
        let Some((site, _)) = home.site_at(module, offset) else { return Vec::new() };
        let wanted: Vec<_> = home.definitions(site).into_iter().map(|site| home.stable_id(site)).collect();
        let builtin = home.index(module).builtin(site.node).filter(|_| wanted.is_empty());

        let mut found = Vec::new();
        for program in build_set.builds.iter().map(Program::new) {
            for (site, _) in program.mentions_named(&name) {
                let definitions = program.definitions(site);
                let is_same = match builtin {
                    Some(_) => {
                        definitions.is_empty() && program.index(site.module).builtin(site.node) == builtin
                    }
                    None => definitions.iter().any(|&site| wanted.contains(&program.stable_id(site))),
                };
                if is_same && (declarations || !definitions.contains(&site)) {
                    found.push(program.locate(site));
                }
            }
        }
        found.sort_by(|a, b| a.key().cmp(&b.key()));
        found.dedup_by(|a, b| a.key() == b.key());
        found
    }
}

impl Program<'_> {
    /// The declarations of the name at `site`. An imported name is followed into its own module, through the
    /// pattern that imports it and the shorthand that exports it.
    // Spec: editor.definition.through
    pub(crate) fn definitions(&self, site: Site) -> Vec<Site> {
        let (mut hops, mut found) = (MAX_HOPS, Vec::new());
        self.define(site, site.module, &mut hops, &mut found);
        found
    }

    fn define(&self, site: Site, start_module: usize, hops: &mut u32, found: &mut Vec<Site>) {
        let index = self.index(site.module);
        let Some(mention) = index.mention_of(site.node) else { return };
        let before = found.len();
        match mention.usage {
            // Spec: editor.definition.import, editor.definition.path
            Usage::Import => found.extend(self.imported(site.module, mention.name)),
            // Spec: editor.definition.variable
            Usage::Variable => {
                let Some(binder) = index.binder(site.node) else { return };
                if let Some((key, _)) = index.pattern_key(binder) {
                    self.define(site.to(key), start_module, hops, found);
                }
                if found[before..].iter().all(|field| field.module == site.module) {
                    found.truncate(before);
                    found.push(site.to(binder));
                }
            }
            // Spec: editor.definition.field, editor.definition.key
            Usage::Key { .. } | Usage::Field { .. } => {
                for literal in self.owners(site, mention.usage).literals {
                    let members = self.members(literal, index.tree.bytes(mention.name));
                    let Some(member) = members.first() else { continue };
                    let count = found.len();
                    let variable = self.index(literal.module).shorthand(member.node);
                    if let Some(variable) = variable.filter(|_| literal.module != start_module && *hops > 0) {
                        *hops -= 1;
                        self.define(literal.to(variable), start_module, hops, found);
                    }
                    if found.len() == count {
                        found.push(literal.to(member.node));
                    }
                }
            }
        }
    }

    /// The spelling of the name at `offset`, and whether other modules could refer to the same definition.
    fn search_term(&self, module: usize, offset: u32) -> Option<(Vec<u8>, bool)> {
        let (index, (_, mention)) = (self.index(module), self.site_at(module, offset)?);
        let name = index.tree.bytes(mention.name);
        let is_shared = index.binder(mention.node).is_none()
            || index.mentions_named(name).any(|other| other.usage != Usage::Variable);
        Some((name.to_vec(), is_shared))
    }
}
