//! Publishes diagnostics to the client when they change.

use std::collections::BTreeMap;

use lsp_server::Notification;
use lsp_types::notification::{Notification as _, PublishDiagnostics};
use lsp_types::{DiagnosticSeverity, NumberOrString, PublishDiagnosticsParams};
use lx_host::Files;
use lx_syntax::Diagnostic;

use crate::lines::Lines;
use crate::session::Session;

impl<F: Files> Session<F> {
    /// Queues a notification for each file whose diagnostics have changed, and for each new version of a
    /// document.
    pub(crate) fn publish(&mut self) {
        if !std::mem::take(&mut self.diagnostics_are_stale) {
            return;
        }
        let now = self.diagnostics();
        let before = std::mem::replace(&mut self.published, now);
        let now = &self.published;
        let changed =
            now.iter().filter(|&(uri, params)| before.get(uri) != Some(params)).map(|(_, it)| it.clone());
        let gone = before.iter().filter(|&(uri, _)| !now.contains_key(uri));
        let cleared =
            gone.map(|(_, params)| PublishDiagnosticsParams::new(params.uri.clone(), Vec::new(), None));
        // Clear first, since the same file may now be published under another spelling of its URI.
        for params in cleared.chain(changed) {
            self.outbox.push(Notification::new(PublishDiagnostics::METHOD.into(), params).into());
        }
    }

    /// The current diagnostics, by URI, of every open document and of every other file that has some.
    fn diagnostics(&mut self) -> BTreeMap<String, PublishDiagnosticsParams> {
        let mut all = BTreeMap::new();
        for (key, document) in &self.documents {
            let params =
                PublishDiagnosticsParams::new(document.uri.clone(), Vec::new(), Some(document.version));
            all.insert(key.clone(), params);
        }
        for (path, report) in self.editor.reports() {
            for (uri, lines) in self.views(&path, &report.source) {
                let unopened = || PublishDiagnosticsParams::new(uri.clone(), Vec::new(), None);
                let params = all.entry(uri.as_str().to_owned()).or_insert_with(unopened);
                params.diagnostics = report.diagnostics.iter().map(|it| convert(it, &lines)).collect();
            }
        }
        all
    }
}

fn convert(diagnostic: &Diagnostic, lines: &Lines<'_>) -> lsp_types::Diagnostic {
    let help = diagnostic.help.as_ref().map(|help| format!("\nhelp: {help}")).unwrap_or_default();
    lsp_types::Diagnostic {
        range: lines.range(diagnostic.span),
        severity: Some(if diagnostic.is_error() {
            DiagnosticSeverity::ERROR
        } else {
            DiagnosticSeverity::WARNING
        }),
        code: Some(NumberOrString::String(diagnostic.code.to_string())),
        source: Some("lxref".into()),
        message: format!("{}{help}", diagnostic.message),
        ..Default::default()
    }
}
