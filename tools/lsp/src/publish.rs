//! Publishes diagnostics to the client when they change.

use std::collections::BTreeMap;

use lsp_server::Notification;
use lsp_types::notification::{Notification as _, PublishDiagnostics};
use lsp_types::{DiagnosticSeverity, DiagnosticTag};
use lx_editor::Report;
use lx_host::Files;
use lx_syntax::{Code, Diagnostic};
use serde_json::{Value, json};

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
        let cleared = before.keys().filter(|&uri| !now.contains_key(uri)).map(|uri| without_diagnostics(uri));
        // Clear first, since the same file may now be published under another spelling of its URI.
        for params in cleared.chain(changed) {
            self.outbox.push(Notification::new(PublishDiagnostics::METHOD.into(), params).into());
        }
    }

    /// The parameters of the notification, by URI, for every open document and for every other file that has
    /// diagnostics.
    fn diagnostics(&mut self) -> BTreeMap<String, Value> {
        let mut all = BTreeMap::new();
        for (uri, document) in &self.documents {
            let mut params = without_diagnostics(uri);
            document.version.into_iter().for_each(|version| params["version"] = version.into());
            all.insert(uri.clone(), params);
        }
        for (path, report) in self.editor.reports() {
            for (uri, lines) in self.views(&path, &report.source) {
                let params = all.entry(uri).or_insert_with_key(|uri| without_diagnostics(uri));
                params["diagnostics"] =
                    report.diagnostics.iter().map(|it| self.lsp_diagnostic(it, &report, &lines)).collect();
            }
        }
        all
    }

    /// Converts one of the diagnostics of `report`, whose file has `lines`. A client that cannot show related
    /// information gets the labels as lines of the message.
    // Spec: editor.diagnostics.labels, editor.diagnostics.unused
    pub(crate) fn lsp_diagnostic(
        &self,
        diagnostic: &Diagnostic,
        report: &Report,
        lines: &Lines<'_>,
    ) -> Value {
        let mut message = diagnostic.message.clone();
        let mut related = Vec::new();
        for label in &diagnostic.labels {
            match report.locate(label).filter(|_| self.client.supports_related_information) {
                Some(place) => {
                    let (uri, lines) = &self.views(&place.path, &place.source)[0];
                    let location = json!({ "uri": uri, "range": lines.range(place.span) });
                    related.push(json!({ "location": location, "message": label.message }));
                }
                None => {
                    message += &format!("\nnote: {}:{}: {}", label.file, label.position.line, label.message)
                }
            }
        }
        message.extend(diagnostic.help.as_ref().map(|help| format!("\nhelp: {help}")));
        let severity =
            if diagnostic.is_error() { DiagnosticSeverity::ERROR } else { DiagnosticSeverity::WARNING };
        let mut converted = json!({
            "range": lines.range(diagnostic.span),
            "severity": severity,
            "code": diagnostic.code.to_string(),
            "source": "lxref",
            "message": message,
        });
        if !related.is_empty() {
            converted["relatedInformation"] = related.into();
        }
        if diagnostic.code == Code::UnusedVariable && self.client.supports_unnecessary_tag {
            converted["tags"] = json!([DiagnosticTag::UNNECESSARY]);
        }
        converted
    }
}

fn without_diagnostics(uri: &str) -> Value {
    json!({ "uri": uri, "diagnostics": [] })
}
