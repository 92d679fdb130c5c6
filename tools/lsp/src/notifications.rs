//! The handlers of the client's notifications: a document is opened, changed, saved or closed, or a file
//! changes.

use std::path::Path;

use lsp_server::Request;
use lsp_types::notification::{
    DidChangeTextDocument, DidChangeWatchedFiles, DidCloseTextDocument, DidOpenTextDocument,
    DidSaveTextDocument, Initialized, Notification,
};
use lsp_types::request::{RegisterCapability, Request as _};
use lsp_types::{
    DidChangeTextDocumentParams, DidCloseTextDocumentParams, DidOpenTextDocumentParams, Registration,
    RegistrationParams, TextDocumentItem,
};
use lx_host::Files;
use lx_syntax::MANIFEST_FILE;
use serde_json::{Value, json};

use crate::lines::Lines;
use crate::session::{Document, HandlerError, Session, parse};
use crate::uri;

/// The names of the files that a build may read, as glob patterns.
const WATCHED: [&str; 4] = ["*.lx", "*.lxobj", MANIFEST_FILE, ".lxroot"];

impl<F: Files> Session<F> {
    pub(crate) fn handle_notification(&mut self, method: &str, params: Value) -> Result<(), HandlerError> {
        match method {
            Initialized::METHOD if self.client.supports_file_watching => self.watch_files(),
            DidOpenTextDocument::METHOD => self.open(parse(params)?),
            DidChangeTextDocument::METHOD => self.change(parse(params)?)?,
            DidCloseTextDocument::METHOD => self.close(&parse(params)?),
            DidSaveTextDocument::METHOD | DidChangeWatchedFiles::METHOD => self.editor.invalidate(),
            _ => return Ok(()),
        }
        self.diagnostics_are_stale = true;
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

    fn open(&mut self, params: DidOpenTextDocumentParams) {
        let TextDocumentItem { uri, version, text, .. } = params.text_document;
        let folder = self.client.folders.first().map_or(Path::new("."), |folder| folder);
        let path = self.editor.open(&uri::path(&uri, folder), text.as_str());
        self.documents.insert(uri.as_str().to_owned(), Document { uri, path, version, text });
    }

    fn change(&mut self, params: DidChangeTextDocumentParams) -> Result<(), HandlerError> {
        let uri = params.text_document.uri;
        let Document { path, text, .. } = self.document(&uri)?;
        let (path, mut text) = (path.clone(), text.clone());
        for change in params.content_changes {
            let replaced = change.range.map_or(0..text.len(), |range| {
                let lines = Lines::new(text.as_bytes(), self.client.encoding, false);
                let [start, end] = [range.start, range.end].map(|position| lines.offset(position) as usize);
                start.min(end)..start.max(end)
            });
            text.replace_range(replaced, &change.text);
        }
        self.editor.open(&path, text.as_str());
        let version = params.text_document.version;
        self.documents.insert(uri.as_str().to_owned(), Document { uri, path, version, text });
        Ok(())
    }

    fn close(&mut self, params: &DidCloseTextDocumentParams) {
        let Some(closed) = self.documents.remove(params.text_document.uri.as_str()) else { return };
        match self.documents.values().find(|document| document.path == closed.path) {
            Some(same_file) => _ = self.editor.open(&same_file.path, same_file.text.as_str()),
            None => self.editor.close(&closed.path),
        }
    }
}
