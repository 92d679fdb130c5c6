//! The state of an initialized server: the client's open documents, and the conversion of locations in them
//! to and from the protocol's.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use lsp_server::{ErrorCode, Message, Notification};
use lsp_types::notification::{LogMessage, Notification as _};
use lsp_types::{LogMessageParams, MessageType, Range};
use lx_editor::{Editor, Location};
use lx_host::{Files, Request, Workspace};
use lx_syntax::Source;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

use crate::client::Client;
use crate::lines::{BOM, Lines};
use crate::params::{CursorParams, TextDocument};
use crate::uri;

pub(crate) struct Session<F> {
    pub(crate) client: Client,
    pub(crate) editor: Editor<F>,
    /// The open documents, keyed by their URI exactly as the client spells it.
    pub(crate) documents: BTreeMap<String, Document>,
    /// The diagnostics that the client was last sent, by URI.
    pub(crate) published: BTreeMap<String, Value>,
    /// Whether a message that may have changed the diagnostics was handled since they were last published.
    pub(crate) diagnostics_are_stale: bool,
    pub(crate) outbox: Vec<Message>,
}

/// The client's copy of an open file.
pub(crate) struct Document {
    /// The URI, as the client spelled it when it opened the file.
    pub(crate) uri: String,
    /// The canonical path, by which the editor knows the document.
    pub(crate) path: PathBuf,
    pub(crate) version: Option<i64>,
    pub(crate) text: String,
}

/// A location in the protocol's form.
#[derive(Serialize)]
pub(crate) struct LspLocation {
    pub(crate) uri: String,
    pub(crate) range: Range,
}

/// Why a message could not be handled.
pub(crate) struct HandlerError {
    pub(crate) code: ErrorCode,
    pub(crate) message: String,
    /// Details for a program to read.
    pub(crate) data: Option<Value>,
}

impl HandlerError {
    pub(crate) fn new(code: ErrorCode, message: impl ToString) -> HandlerError {
        HandlerError { code, message: message.to_string(), data: None }
    }

    /// Converts the error to a message for the client's log, since a notification has no response to carry
    /// it.
    pub(crate) fn into_log_message(self, subject: &str) -> Message {
        let params =
            LogMessageParams { typ: MessageType::ERROR, message: format!("{subject}: {}", self.message) };
        Notification::new(LogMessage::METHOD.into(), params).into()
    }
}

pub(crate) fn parse<T: DeserializeOwned>(params: Value) -> Result<T, HandlerError> {
    serde_json::from_value(params).map_err(|cause| HandlerError::new(ErrorCode::InvalidParams, cause))
}

impl<F: Files> Session<F> {
    pub(crate) fn new(client: Client, files: F, request: Request) -> Session<F> {
        let editor = Editor::new(Workspace::default(), files, request);
        Session {
            client,
            editor,
            documents: BTreeMap::new(),
            published: BTreeMap::new(),
            diagnostics_are_stale: false,
            outbox: Vec::new(),
        }
    }

    /// An open document. A client need not spell its URI the same way in every message.
    pub(crate) fn document(
        &self,
        TextDocument { uri, .. }: &TextDocument,
    ) -> Result<&Document, HandlerError> {
        let respelled = || self.documents.values().find(|document| uri::is_same(&document.uri, uri));
        let not_open = || HandlerError::new(ErrorCode::InvalidParams, format!("{uri} is not open"));
        self.documents.get(uri).or_else(respelled).ok_or_else(not_open)
    }

    /// The lines of an open document, with offsets as in its [`Source`].
    pub(crate) fn lines_of<'a>(&self, document: &'a Document) -> Lines<'a> {
        let without_bom = document.text.strip_prefix(BOM);
        Lines::new(
            without_bom.unwrap_or(&document.text).as_bytes(),
            self.client.encoding,
            without_bom.is_some(),
        )
    }

    /// The path and the offset of a cursor.
    pub(crate) fn cursor(&self, at: &CursorParams) -> Result<(PathBuf, u32), HandlerError> {
        let document = self.document(&at.text_document)?;
        Ok((document.path.clone(), self.lines_of(document).offset(at.position)))
    }

    /// Each URI by which the client knows the file at `path`, with the lines for converting positions in it.
    /// Through symbolic links, a client may have one file open under several URIs.
    pub(crate) fn views<'a>(&'a self, path: &Path, source: &'a Source) -> Vec<(String, Lines<'a>)> {
        let open = self.documents.values().filter(|document| document.path == path);
        let lines = |after_bom| Lines::new(source.text(), self.client.encoding, after_bom);
        let mut views: Vec<_> = open.map(|it| (it.uri.clone(), lines(it.text.starts_with(BOM)))).collect();
        if views.is_empty() {
            views.push((uri::of(path), lines(false)));
        }
        views
    }

    /// Pairs each item with its location in the protocol's form. The items of one file must be adjacent.
    pub(crate) fn with_lsp_locations<'a, T>(
        &self,
        items: &'a [T],
        location: impl Fn(&T) -> &Location,
    ) -> Vec<(LspLocation, &'a T)> {
        let mut converted = Vec::new();
        for in_one_file in items.chunk_by(|a, b| location(a).path == location(b).path) {
            let first = location(&in_one_file[0]);
            if let Some((uri, lines)) = self.views(&first.path, &first.source).first() {
                let convert =
                    |item| LspLocation { uri: uri.clone(), range: lines.range(location(item).span) };
                converted.extend(in_one_file.iter().map(|item| (convert(item), item)));
            }
        }
        converted
    }
}
