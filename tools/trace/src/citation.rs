//! Comments in the reference's source that name the clauses which the code below them implements.

use serde::Serialize;

/// What opens a citing comment. Clause ids follow, with commas between them.
const MARKER: &str = "// Spec:";
/// The most lines of code that an excerpt has.
const EXCERPT_LINES: usize = 10;

/// One clause id in a `// Spec:` comment.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Citation {
    /// The id, as it is written.
    #[serde(skip)]
    pub clause: String,
    /// The source file, from the root of the repository.
    pub file: String,
    /// The line of the comment, from 1.
    pub line: usize,
    /// The start of the item or statement below the comment.
    #[serde(skip)]
    pub excerpt: String,
}

impl Citation {
    /// The citations in one source file.
    pub fn find_all(file: &str, source: &str) -> Vec<Citation> {
        let lines: Vec<&str> = source.lines().collect();
        let mut citations = Vec::new();
        for (index, text) in lines.iter().enumerate() {
            let Some(ids) = text.trim_start().strip_prefix(MARKER) else { continue };
            let excerpt = excerpt(&lines[index..]);
            citations.extend(ids.split(',').map(str::trim).filter(|id| !id.is_empty()).map(|id| Citation {
                clause: id.to_owned(),
                file: file.to_owned(),
                line: index + 1,
                excerpt: excerpt.clone(),
            }));
        }
        citations
    }

    pub(crate) fn place(&self) -> String {
        format!("{}:{}", self.file, self.line)
    }
}

/// The code after the comment in the first line, without its indentation. It ends at a blank line, at the end
/// of the enclosing block, or at the next citation that is not nested in it.
fn excerpt(lines: &[&str]) -> String {
    let indentation = |line: &str| line.len() - line.trim_start().len();
    let is_citation = |line: &str| line.trim_start().starts_with(MARKER);
    let depth = indentation(lines[0]);
    let belongs = |line: &&&str| {
        !line.trim().is_empty()
            && (indentation(line) > depth || indentation(line) == depth && !is_citation(line))
    };
    let code = lines.iter().skip_while(|line| is_citation(line)).take_while(belongs);
    let mut code: Vec<&str> =
        code.take(EXCERPT_LINES + 1).map(|line| line.get(depth..).unwrap_or(line)).collect();
    code.iter_mut().skip(EXCERPT_LINES).for_each(|line| *line = "...");
    code.join("\n")
}
