//! Offers the fixes of diagnostics as code actions.

use lsp_types::{CodeActionKind, TextEdit};
use lx_host::Files;
use serde_json::{Value, json};

use crate::params::CodeActionParams;
use crate::session::{HandlerError, Session};

impl<F: Files> Session<F> {
    /// One action for each fix whose diagnostic, or one of whose edits, touches the lines of the range. Many
    /// clients ask about the cursor alone, which is seldom on the very token that has the error.
    // Spec: editor.fixes
    pub(crate) fn code_actions(&mut self, params: &CodeActionParams) -> Result<Vec<Value>, HandlerError> {
        let reports = self.editor.reports();
        let document = self.document(&params.text_document)?;
        let is_quick_fix = |kind: &Value| kind == CodeActionKind::QUICKFIX.as_str() || kind == "";
        let is_wanted = params.context["only"].as_array().is_none_or(|kinds| kinds.iter().any(is_quick_fix));
        let Some(report) =
            reports.get(&document.path).filter(|_| is_wanted && self.client.supports_code_actions)
        else {
            return Ok(Vec::new());
        };

        let (lines, asked, mut actions) = (self.lines_of(document), params.range.ordered(), Vec::new());
        for (diagnostic, fix) in report.diagnostics.iter().filter_map(|it| Some((it, it.fix.as_ref()?))) {
            let edits: Vec<TextEdit> = fix
                .edits
                .iter()
                .map(|edit| TextEdit::new(lines.range(edit.span), edit.text.clone()))
                .collect();
            let mut ranges = edits.iter().map(|edit| edit.range).chain([lines.range(diagnostic.span)]);
            if !ranges.any(|range| range.start.line <= asked.end.line && asked.start.line <= range.end.line) {
                continue;
            }
            let mut action = json!({
                "title": fix.title,
                "diagnostics": [self.lsp_diagnostic(diagnostic, report, &lines)],
                "edit": { "changes": { &document.uri: edits } },
            });
            self.client.quick_fix.iter().for_each(|kind| action["kind"] = json!(kind));
            if self.client.supports_preferred_actions {
                action["isPreferred"] = true.into();
            }
            actions.push(action);
        }
        Ok(actions)
    }
}
