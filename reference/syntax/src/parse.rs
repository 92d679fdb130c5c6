//! Parses a whole source: checks its limits, and runs the lexer, the parser and the repair of syntax errors.

use crate::parser::Attempt;
use crate::repair::parse_with_repairs;
use crate::{Annotations, Code, ErrorRegions, Kind, NodeId, Problem, Severity, Source, Span, Tree, limits};

/// The parse tree of one source, and what is wrong with its syntax.
#[derive(Clone, Debug)]
pub struct Parsed {
    /// The nodes.
    pub tree: Tree,
    /// A block of the file's items.
    pub root: NodeId,
    /// Every syntax error, and warnings on the text.
    pub problems: Vec<Problem<Span>>,
}

impl Parsed {
    /// Whether the source is free of syntax errors.
    pub fn is_valid(&self) -> bool {
        self.problems.iter().all(|problem| problem.severity != Severity::Error)
    }

    fn failed(problem: Problem<Span>) -> Parsed {
        let mut tree = Tree::default();
        let root = tree.add(Kind::Block(Vec::new()), Span::default());
        Parsed { tree, root, problems: vec![problem] }
    }
}

/// Parses a module.
pub fn parse(source: &Source) -> Parsed {
    parse_annotated(source, &mut Annotations::default())
}

/// Parses a module, and stores the labels and the fixes of its problems in `annotations`.
pub fn parse_annotated(source: &Source, annotations: &mut Annotations<Span>) -> Parsed {
    let text = source.text();
    // Spec: lexical.source.utf16-invalid
    if let Some(cause) = source.undecodable() {
        return Parsed::failed(
            Problem::error(Code::InvalidEncoding, Span::default(), cause).with_help("save it as UTF-8"),
        );
    }
    // Spec: limit.text, limit.standard.refused
    if text.len() > limits::SOURCE_BYTES {
        let message = format!("the file is larger than the limit of {} MiB", limits::SOURCE_BYTES >> 20);
        return Parsed::failed(Problem::error(Code::LimitExceeded, Span::default(), message));
    }

    let (Attempt { mut tree, items, problems, error_spans, too_deep, .. }, notes) = parse_with_repairs(text);
    *annotations = notes;
    tree.error_regions = ErrorRegions::new(text, error_spans);
    let root = tree.add(Kind::Block(items), Span { start: 0, end: text.len() as u32 });

    if let Some(span) = too_deep {
        let message = format!("this is nested deeper than the limit of {} levels", limits::NESTING);
        return Parsed::failed(Problem::error(Code::LimitExceeded, span, message));
    }
    // Spec: limit.chains, limit.standard.refused
    if root.get() > limits::HEIGHT
        && let (deepest, height) = tree.deepest(root)
        && height > limits::HEIGHT
    {
        let message = format!("this chain is longer than the limit of {} terms", limits::HEIGHT);
        return Parsed::failed(Problem::error(Code::LimitExceeded, tree[deepest].span, message));
    }
    Parsed { tree, root, problems }
}
