//! Converts the errors of `serde_yaml` into [`YamlError`]s with advice. That crate exposes its errors only as
//! text, so the advice is chosen by matching on the text.

use super::Document;
use crate::{YamlError, closest};

impl Document<'_> {
    /// `own_line` maps a line of the text that was parsed to a line of this document.
    pub(super) fn explain(
        &self,
        error: &serde_yaml::Error,
        own_line: impl Fn(usize) -> Option<usize>,
    ) -> YamlError {
        let mut message = error.to_string();
        let mut line = None;
        if let Some(at) = error.location() {
            message = message.replacen(&format!(" at line {} column {}", at.line(), at.column()), "", 1);
            line = own_line(at.line());
        }
        // A key without its colon is noticed only where the next token starts.
        if let Some((_, place)) = message.split_once("while scanning a simple key at line ") {
            line = place.split(' ').next().and_then(|number| number.parse().ok()).or(line);
        }
        // Drop the leading path of keys, such as `.[3].expect`, since the line number is more useful.
        if let Some((_, rest)) = message.split_once(": ").filter(|(keys, _)| !keys.contains(' ')) {
            message = rest.to_owned();
        }
        for (wording, noun) in [("unknown field `", "key"), ("unknown variant `", "value")] {
            if let Some((word, known)) = message.strip_prefix(wording).and_then(|rest| rest.split_once("`, "))
            {
                let known: Vec<&str> = known.split('`').skip(1).step_by(2).collect();
                let help = match closest(word, known.iter().copied()) {
                    Some(meant) => format!("did you mean `{meant}`?"),
                    None => format!("the {noun}s here are {}", known.join(", ")),
                };
                return self.error(line, format!("unknown {noun} `{word}`")).with_help(help);
            }
        }
        let text = line.and_then(|line| self.text().lines().nth(line - 1)).unwrap_or_default();
        let help = advice(&message, text).map(str::to_owned);
        let message =
            message.replace("missing field", "missing key").replace("duplicate field", "duplicate key");
        YamlError { help, ..self.error(line, message) }
    }
}

fn advice(message: &str, line: &str) -> Option<&'static str> {
    let says = |words| message.contains(words);
    Some(if line.trim_start_matches(' ').starts_with(['\t', '\u{a0}']) {
        "indent with plain spaces"
    } else if line.starts_with("```") {
        "remove the lines of Markdown's code fence"
    } else if says("expected f64") {
        "write a number, without quotes"
    } else if line.contains(":\u{a0}") || line.contains("-\u{a0}") {
        "this line has a no-break space: replace it with a plain one"
    } else if says("expected u") {
        "write a whole number, without quotes"
    } else if says("unknown escape") {
        "a backslash is an escape between double quotes: double it, or use single quotes or a `|` block"
    } else if says("mapping values are not allowed") {
        "put quotes round a text that holds `: `, and check the indentation"
    } else if says("while parsing") || says("while scanning") {
        "check the indentation, quotes and brackets; Lx code is safest in a `|` block"
    } else if says("control characters") {
        "write such a character as an escape between double quotes"
    } else if says("more than one document") {
        "remove the `---` between the parts"
    } else if says("expected a sequence") {
        "write a list: `[a, b]`, or each item on its own line after `- `"
    } else if says("expected text") {
        "put the text in quotes, or in a `|` block"
    } else if says("missing field") {
        "add it to the item that starts on this line"
    } else if says("duplicate key `<<`") {
        "merge several maps with `<<: [*first, *second]`"
    } else if says("duplicate") {
        "remove one of the two"
    } else {
        return None;
    })
}
