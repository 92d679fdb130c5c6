//! The state of one conversation: the client's documents, and how places in them are spelled.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use lsp_server::{ErrorCode, Message, Notification};
use lsp_types::notification::{LogMessage, Notification as _};
use lsp_types::{LogMessageParams, MessageType, TextDocumentPositionParams, Uri};
use lx_editor::{Editor, Location};
use lx_host::{Files, Request, Workspace};
use lx_syntax::Source;
use serde::de::DeserializeOwned;
use serde_json::Value;

use crate::client::Client;
use crate::lines::{Lines, MARK};
use crate::publish::Published;
use crate::uri;

pub(crate) struct Session<F> {
    pub(crate) client: Client,
    pub(crate) editor: Editor<F>,
    /// By URI, as the client spells it.
    pub(crate) documents: BTreeMap<String, Document>,
    pub(crate) published: Published,
    pub(crate) outbox: Vec<Message>,
}

/// The client's copy of an open file.
pub(crate) struct Document {
    pub(crate) uri: Uri,
    /// Canonical.
    pub(crate) path: PathBuf,
    pub(crate) version: i32,
    pub(crate) text: String,
}

/// Why a message could not be handled.
pub(crate) struct Failure {
    pub(crate) code: ErrorCode,
    pub(crate) message: String,
}

impl Failure {
    pub(crate) fn new(code: ErrorCode, message: impl ToString) -> Failure {
        Failure { code, message: message.to_string() }
    }

    /// A notification has no answer, so its failure goes to the client's log.
    pub(crate) fn logged(self, subject: &str) -> Message {
        let params =
            LogMessageParams { typ: MessageType::ERROR, message: format!("{subject}: {}", self.message) };
        Notification::new(LogMessage::METHOD.into(), params).into()
    }
}

pub(crate) fn parse<T: DeserializeOwned>(params: Value) -> Result<T, Failure> {
    serde_json::from_value(params).map_err(|cause| Failure::new(ErrorCode::InvalidParams, cause))
}

impl<F: Files> Session<F> {
    pub(crate) fn new(client: Client, files: F, request: Request) -> Session<F> {
        let editor = Editor::new(Workspace::default(), files, request);
        Session {
            client,
            editor,
            documents: BTreeMap::new(),
            published: Published::default(),
            outbox: Vec::new(),
        }
    }

    pub(crate) fn document(&self, uri: &Uri) -> Result<&Document, Failure> {
        let not_open = || Failure::new(ErrorCode::InvalidParams, format!("{} is not open", uri.as_str()));
        self.documents.get(uri.as_str()).ok_or_else(not_open)
    }

    /// The lines of an open document, with offsets as in its [`Source`].
    pub(crate) fn lines_of<'a>(&self, document: &'a Document) -> Lines<'a> {
        let unmarked = document.text.strip_prefix(MARK);
        Lines::new(unmarked.unwrap_or(&document.text).as_bytes(), self.client.encoding, unmarked.is_some())
    }

    /// The path and the offset of a cursor.
    pub(crate) fn cursor(&self, at: &TextDocumentPositionParams) -> Result<(PathBuf, u32), Failure> {
        let document = self.document(&at.text_document.uri)?;
        Ok((document.path.clone(), self.lines_of(document).offset(at.position)))
    }

    /// How the client names a file, and counts in it. Through links, it may have one file open under two names.
    pub(crate) fn views<'a>(&'a self, path: &Path, source: &'a Source) -> Vec<(Uri, Lines<'a>)> {
        let open = self.documents.values().filter(|document| document.path == path);
        let lines = |after_mark| Lines::new(source.text(), self.client.encoding, after_mark);
        let mut views: Vec<_> = open.map(|it| (it.uri.clone(), lines(it.text.starts_with(MARK)))).collect();
        if views.is_empty() {
            views.extend(uri::of(path).map(|uri| (uri, lines(false))));
        }
        views
    }

    /// The items with their locations as the client spells them.
    pub(crate) fn spell<'a, T>(
        &self,
        items: &'a [T],
        location: impl Fn(&T) -> &Location,
    ) -> Vec<(lsp_types::Location, &'a T)> {
        let mut spelled = Vec::new();
        for in_one_file in items.chunk_by(|a, b| location(a).path == location(b).path) {
            let first = location(&in_one_file[0]);
            if let Some((uri, lines)) = self.views(&first.path, &first.source).first() {
                let spell = |item| lsp_types::Location::new(uri.clone(), lines.range(location(item).span));
                spelled.extend(in_one_file.iter().map(|item| (spell(item), item)));
            }
        }
        spelled
    }
}
