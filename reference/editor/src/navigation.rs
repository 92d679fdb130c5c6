//! Definitions and references.

use std::path::{Path, PathBuf};

use lx_host::Files;

use crate::index::Usage;
use crate::program::{Program, Site};
use crate::{Editor, Location};

/// How many modules may hand a name on. Imports that form a cycle would hand it on for ever.
const MOST_HOPS: u32 = 64;

impl<F: Files> Editor<F> {
    /// Where the name at `offset` is declared. A field that may belong to several maps has several definitions.
    pub fn definition(&mut self, path: &Path, offset: u32) -> Vec<Location> {
        let found = self.ask(path, |program, module| {
            let (site, _) = program.site_at(module, offset)?;
            // The names of a pattern declare something, so from there the way leads on to the field.
            let key = program.index(module).pattern_key(site.node).map(|(key, _)| site.to(key));
            let fields = key.map(|key| program.definitions(key)).filter(|fields| !fields.is_empty());
            let sites = fields.unwrap_or_else(|| program.definitions(site));
            Some(sites.into_iter().map(|site| program.locate(site)).collect())
        });
        found.unwrap_or_default()
    }

    /// The names that are spelled like the one at `offset` and have its definition, by path and position. They
    /// are looked for in the open documents, in the files that `others` lists if it is asked, and in what
    /// those import.
    pub fn references(
        &mut self,
        path: &Path,
        offset: u32,
        declarations: bool,
        others: impl FnOnce() -> Vec<PathBuf>,
    ) -> Vec<Location> {
        let Some((name, is_shared)) = self.ask(path, |program, module| program.subject(module, offset))
        else {
            return Vec::new();
        };
        let cover = self.search(&name, &if is_shared { others() } else { Vec::new() });
        let Some((home, module)) = cover.find(path) else { return Vec::new() };
        let Some((site, _)) = home.site_at(module, offset) else { return Vec::new() };
        let wanted: Vec<_> = home.definitions(site).into_iter().map(|site| home.identity(site)).collect();
        let builtin = home.index(module).builtin(site.node).filter(|_| wanted.is_empty());

        let mut found = Vec::new();
        for program in cover.builds.iter().map(Program::new) {
            for (site, _) in program.mentions_named(&name) {
                let definitions = program.definitions(site);
                let is_same = match builtin {
                    Some(_) => {
                        definitions.is_empty() && program.index(site.module).builtin(site.node) == builtin
                    }
                    None => definitions.iter().any(|&site| wanted.contains(&program.identity(site))),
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
    /// What declares the name at `site`. A name that comes from another module is followed into it, past the
    /// pattern that takes it and the shorthand that exports it.
    pub(crate) fn definitions(&self, site: Site) -> Vec<Site> {
        let (mut hops, mut found) = (MOST_HOPS, Vec::new());
        self.define(site, site.module, &mut hops, &mut found);
        found
    }

    fn define(&self, site: Site, asker: usize, hops: &mut u32, found: &mut Vec<Site>) {
        let index = self.index(site.module);
        let Some(mention) = index.mention_of(site.node) else { return };
        let before = found.len();
        match mention.usage {
            Usage::Import => found.extend(self.imported(site.module, mention.name)),
            Usage::Variable => {
                let Some(binder) = index.binder(site.node) else { return };
                if let Some((key, _)) = index.pattern_key(binder) {
                    self.define(site.to(key), asker, hops, found);
                }
                if found[before..].iter().all(|field| field.module == site.module) {
                    found.truncate(before);
                    found.push(site.to(binder));
                }
            }
            Usage::Key { .. } | Usage::Field { .. } => {
                for literal in self.owners(site, mention.usage).literals {
                    let members = self.members(literal, index.tree.bytes(mention.name));
                    let Some(member) = members.first() else { continue };
                    let count = found.len();
                    let variable = self.index(literal.module).shorthand(member.node);
                    if let Some(variable) = variable.filter(|_| literal.module != asker && *hops > 0) {
                        *hops -= 1;
                        self.define(literal.to(variable), asker, hops, found);
                    }
                    if found.len() == count {
                        found.push(literal.to(member.node));
                    }
                }
            }
        }
    }

    /// The spelling of the name at `offset`, and whether other modules could mean the same thing by it.
    fn subject(&self, module: usize, offset: u32) -> Option<(Vec<u8>, bool)> {
        let (index, (_, mention)) = (self.index(module), self.site_at(module, offset)?);
        let name = index.tree.bytes(mention.name);
        let is_shared = index.binder(mention.node).is_none()
            || index.mentions_named(name).any(|other| other.usage != Usage::Variable);
        Some((name.to_vec(), is_shared))
    }
}
