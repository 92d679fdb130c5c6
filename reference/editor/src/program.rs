//! A view of one build that indexes its modules on demand, and the types that refer to places in it.

use std::cell::OnceCell;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use lx_host::Build;
use lx_syntax::{NodeId, Source, Span, Symbol};

use crate::index::{Index, Mention};

/// A span of text in a file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Location {
    /// The canonical path.
    pub path: PathBuf,
    /// The file's text.
    pub source: Arc<Source>,
    /// The span within `source`.
    pub span: Span,
}

impl Location {
    /// The key by which locations are sorted and deduplicated.
    pub(crate) fn key(&self) -> (&Path, u32) {
        (&self.path, self.span.start)
    }
}

/// A build, whose modules are indexed when they are first needed.
pub(crate) struct Program<'a> {
    pub(crate) build: &'a Build,
    indexes: Vec<OnceCell<Index<'a>>>,
}

/// A node of one of a program's modules. It is in the parse tree, unless its user says otherwise.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Site {
    pub(crate) module: usize,
    pub(crate) node: NodeId,
}

impl Site {
    /// Another node of the same module.
    pub(crate) fn to(self, node: NodeId) -> Site {
        Site { node, ..self }
    }
}

impl<'a> Program<'a> {
    pub(crate) fn new(build: &'a Build) -> Program<'a> {
        Program { build, indexes: build.modules().iter().map(|_| OnceCell::new()).collect() }
    }

    /// The program of `build` and the position of `path` in it, if it is there.
    pub(crate) fn containing(build: &'a Build, path: &Path) -> Option<(Program<'a>, usize)> {
        let module = build.modules().iter().position(|module| module.path() == path)?;
        Some((Program::new(build), module))
    }

    pub(crate) fn index(&self, module: usize) -> &Index<'a> {
        self.indexes[module].get_or_init(|| Index::of(self.build.modules()[module].unit()))
    }

    /// The name at `offset` in a module, and its node.
    pub(crate) fn site_at(&self, module: usize, offset: u32) -> Option<(Site, Mention)> {
        self.index(module).mention_at(offset).map(|mention| (Site { module, node: mention.node }, mention))
    }

    /// Every mention of `name`, in all modules.
    pub(crate) fn mentions_named(&self, name: &[u8]) -> impl Iterator<Item = (Site, Mention)> {
        (0..self.indexes.len()).flat_map(move |module| {
            self.index(module).mentions_named(name).map(move |it| (Site { module, node: it.node }, it))
        })
    }

    pub(crate) fn mention(&self, site: Site) -> Option<Mention> {
        self.index(site.module).mention_of(site.node)
    }

    /// The root of the module that an import in `module` names, whether or not that has errors.
    pub(crate) fn imported(&self, module: usize, path: Symbol) -> Option<Site> {
        let module = self.build.modules()[module].import(path)?;
        Some(Site { module, node: self.build.modules()[module].unit().parse_root() })
    }

    /// An id for `site` that is the same in every build of the same texts, unlike the position of its module.
    pub(crate) fn stable_id(&self, site: Site) -> (&'a Path, NodeId) {
        (self.build.modules()[site.module].path(), site.node)
    }

    /// The location of the name at `site`, or the start of the node if it has no name.
    pub(crate) fn locate(&self, site: Site) -> Location {
        let module = &self.build.modules()[site.module];
        let start = module.unit().tree()[site.node].span.start;
        let span = self.mention(site).map_or(Span { start, end: start }, |mention| mention.span);
        Location { path: module.path().to_owned(), source: module.unit().source().clone(), span }
    }
}
