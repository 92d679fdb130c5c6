//! Hover information for a name: its role, its inferred type and the comment above its declaration.

use std::path::Path;

use lx_compiler::{Access, Type};
use lx_host::Files;
use lx_runtime::Types;
use lx_syntax::{Kind, Span};

use crate::index::Usage;
use crate::program::{Program, Site};
use crate::{Editor, Role};

/// The hover information for one name.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Hover {
    /// The span of the name.
    pub span: Span,
    /// The spelling of the name. For an import, it is the name of the module.
    pub name: String,
    /// The kind of thing that the name refers to.
    pub role: Role,
    /// Whether it is a variable of an enclosing function.
    pub captured: bool,
    /// The inferred type, which is any type if an error prevented inference.
    pub inferred: Type,
    /// The comment lines straight above its declaration, without their slashes.
    pub comment: String,
}

impl<F: Files> Editor<F> {
    /// The hover information for the name at `offset`, or `None` if that name is undefined.
    pub fn hover(&mut self, path: &Path, offset: u32) -> Option<Hover> {
        self.query(path, |program, module| program.describe(program.site_at(module, offset)?.0))
    }
}

impl Program<'_> {
    // Spec: editor.hover, editor.hover.exact
    pub(crate) fn describe(&self, site: Site) -> Option<Hover> {
        let (index, mention) = (self.index(site.module), self.mention(site)?);
        let definition = self.definitions(site).first().copied();
        let mut name = index.tree.text(mention.name).into_owned();
        let role = match mention.usage {
            Usage::Import => {
                name = self.build.modules()[definition?.module].name().to_owned();
                Role::Module
            }
            Usage::Variable if index.access(site.node)? == Access::Builtin => Role::Builtin,
            Usage::Variable => Role::from(index.variable(site.node)?.kind),
            Usage::Field { object, .. } if index.builtin(object).is_some() => Role::Builtin,
            _ if definition.is_some_and(|definition| self.is_enum_member(definition)) => Role::Member,
            _ => Role::Field,
        };
        // The type at the definition may be more precise than the type at a use in an importer, above all if
        // the defining module has errors. Take the more precise one.
        let known = [Some(site), definition].into_iter().flatten().filter_map(|site| self.type_at(site));
        let vagueness = |known: &Type| match known {
            &Type::Of(Types::ANY) => 2,
            Type::Of(types) if [Types::MAP, Types::FUNCTION].contains(types) => 1,
            _ => 0,
        };
        Some(Hover {
            span: mention.span,
            name,
            role,
            captured: matches!(index.access(site.node), Some(Access::Upvalue(_))),
            inferred: known
                .filter(|known| *known != Type::Invalid)
                .min_by_key(vagueness)
                .unwrap_or(Type::ANY),
            comment: definition.map(|definition| self.comment_above(definition)).unwrap_or_default(),
        })
    }

    fn type_at(&self, site: Site) -> Option<Type> {
        let index = self.index(site.module);
        if site.node == index.unit.parse_root() {
            return index.unit.typing().map(|typing| typing.module.clone());
        }
        if self.is_enum_member(site) { Some(Type::Of(Types::NUMBER)) } else { index.type_of(site.node) }
    }

    fn is_enum_member(&self, site: Site) -> bool {
        let index = self.index(site.module);
        index.parent(site.node).is_some_and(|parent| matches!(index.tree[parent].kind, Kind::Enum(_)))
    }

    /// The comment lines directly above a declaration. They belong to the first name on the line below them,
    /// and not to its parameters or fields.
    // Spec: editor.hover.comment
    fn comment_above(&self, site: Site) -> String {
        let (index, Some(mention)) = (self.index(site.module), self.mention(site)) else {
            return String::new();
        };
        let source = index.unit.source();
        let position = source.position(mention.span.start);
        let before = Span { start: mention.span.start - position.col, end: mention.span.start };
        if !matches!(source.text()[before.range()].trim_ascii(), b"" | b"let" | b"fn") {
            return String::new();
        }
        let comment = |line| {
            let text = source.text()[source.line(line)?.range()].trim_ascii().strip_prefix(b"//")?;
            Some(String::from_utf8_lossy(text).trim_start_matches('/').trim().to_owned())
        };
        let mut lines: Vec<String> = (1..position.line).rev().map_while(comment).collect();
        lines.reverse();
        lines.join("\n")
    }
}
