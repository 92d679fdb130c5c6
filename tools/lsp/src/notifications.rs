//! The handlers of the client's notifications: a document is opened, changed, saved or closed, or a file
//! changes.

use std::path::Path;

use lsp_server::{ErrorCode, Request};
use lsp_types::notification::{
    DidChangeTextDocument, DidChangeWatchedFiles, DidCloseTextDocument, DidOpenTextDocument,
    DidSaveTextDocument, Initialized, Notification,
};
use lsp_types::request::{RegisterCapability, Request as _};
use lsp_types::{Registration, RegistrationParams};
use lx_host::Files;
use lx_syntax::MANIFEST_FILE;
use serde_json::{Value, json};

use crate::params::{Change, DocumentParams, TextDocument};
use crate::session::{Document, HandlerError, Session, parse};
use crate::{text, uri};

/// The names of the files that a build may read, as glob patterns.
const WATCHED: [&str; 4] = ["*.lx", "*.lxobj", MANIFEST_FILE, ".lxroot"];

impl<F: Files> Session<F> {
    pub(crate) fn handle_notification(&mut self, method: &str, params: Value) -> Result<(), HandlerError> {
        // Even a notification that fails may have closed a document.
        let was_stale = std::mem::replace(&mut self.diagnostics_are_stale, true);
        match method {
            Initialized::METHOD if self.client.supports_file_watching => self.watch_files(),
            DidOpenTextDocument::METHOD => self.open(parse(params)?)?,
            DidChangeTextDocument::METHOD => self.change(parse(params)?)?,
            DidCloseTextDocument::METHOD => self.close(&parse::<DocumentParams>(params)?.text_document),
            DidSaveTextDocument::METHOD => self.save(parse(params)?),
            DidChangeWatchedFiles::METHOD => self.editor.invalidate(),
            _ => self.diagnostics_are_stale = was_stale,
        }
        Ok(())
    }

    fn watch_files(&mut self) {
        let method = DidChangeWatchedFiles::METHOD;
        let watchers = WATCHED.map(|name| json!({ "globPattern": format!("**/{name}") }));
        let options = json!({ "watchers": watchers });
        let registration =
            Registration { id: method.into(), method: method.into(), register_options: Some(options) };
        let params = RegistrationParams { registrations: vec![registration] };
        self.outbox.push(Request::new(0.into(), RegisterCapability::METHOD.into(), params).into());
    }

    fn open(&mut self, params: DocumentParams) -> Result<(), HandlerError> {
        let TextDocument { uri, version, text } = params.text_document;
        let text =
            text.ok_or_else(|| HandlerError::new(ErrorCode::InvalidParams, format!("{uri} has no text")))?;
        self.set_text(uri, version, text);
        Ok(())
    }

    /// Applies changes. If one cannot be read, the document counts as closed until the client sends all of
    /// its text again, since answers about an outdated text would make the client edit the wrong places.
    fn change(&mut self, params: DocumentParams) -> Result<(), HandlerError> {
        let DocumentParams { text_document, content_changes, .. } = params;
        let (uri, mut known) = match self.document(&text_document) {
            Ok(document) => (document.uri.clone(), Some(document.text.clone())),
            Err(_) => (text_document.uri.clone(), None),
        };
        let changes =
            if let Value::Array(changes) = content_changes { changes } else { vec![content_changes] };
        for change in changes {
            match (parse::<Change>(change), &mut known) {
                (Ok(change), Some(known)) => text::apply(known, &change, self.client.encoding),
                (Ok(Change { range: None, text }), None) => known = Some(text),
                _ => known = None,
            }
        }
        let Some(text) = known else {
            self.close(&text_document);
            let message = format!("cannot apply this change, so the text of {uri} is unknown: open it again");
            return Err(HandlerError::new(ErrorCode::InvalidParams, message));
        };
        self.set_text(uri, text_document.version, text);
        Ok(())
    }

    fn save(&mut self, params: DocumentParams) {
        self.editor.invalidate();
        if let (Some(text), Ok(document)) = (params.text, self.document(&params.text_document)) {
            self.set_text(document.uri.clone(), document.version, text);
        }
    }

    fn set_text(&mut self, uri: String, version: Option<i64>, text: String) {
        let folder = self.client.folders.first().map_or(Path::new("."), |folder| folder);
        let path = self.documents.get(&uri).map_or_else(|| uri::path(&uri, folder), |open| open.path.clone());
        let path = self.editor.open(&path, text.as_str());
        self.documents.insert(uri.clone(), Document { uri, path, version, text });
    }

    fn close(&mut self, document: &TextDocument) {
        let uri = self.document(document).ok().map(|open| open.uri.clone());
        let Some(closed) = uri.and_then(|uri| self.documents.remove(&uri)) else { return };
        match self.documents.values().find(|document| document.path == closed.path) {
            Some(same_file) => _ = self.editor.open(&same_file.path, same_file.text.as_str()),
            None => self.editor.close(&closed.path),
        }
    }
}
