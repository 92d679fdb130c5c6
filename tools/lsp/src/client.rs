//! What the client can do, and what the server offers it.

use std::collections::HashSet;
use std::path::PathBuf;

use lsp_types::{
    CompletionOptions, InitializeResult, MarkupKind, OneOf, RenameOptions, ServerCapabilities, ServerInfo,
    TextDocumentSyncKind, TextDocumentSyncOptions,
};
use serde_json::Value;

use crate::lines::Encoding;
use crate::uri;

pub(crate) struct Client {
    pub(crate) encoding: Encoding,
    /// The folders of its workspace, in its own order.
    pub(crate) folders: Vec<PathBuf>,
    pub(crate) markup: MarkupKind,
    pub(crate) nests_symbols: bool,
    pub(crate) watches_files: bool,
    prepares_renames: bool,
}

impl Client {
    /// Picks the few things that matter out of `initialize`, so that a flaw in the rest does not lock a client out.
    pub(crate) fn from_params(params: &Value) -> Client {
        let list = |pointer| params.pointer(pointer).and_then(Value::as_array).into_iter().flatten();
        let flag = |pointer| params.pointer(pointer) == Some(&Value::Bool(true));
        let mut encodings = list("/capabilities/general/positionEncodings").filter_map(Value::as_str);
        let uris = list("/workspaceFolders").map(|folder| &folder["uri"]).chain(params.get("rootUri"));
        let mut folders: Vec<PathBuf> =
            uris.filter_map(|it| uri::file(&it.as_str()?.parse().ok()?)).collect();
        let mut seen = HashSet::new();
        folders.retain(|folder| seen.insert(folder.clone()));
        let markdown =
            list("/capabilities/textDocument/hover/contentFormat").any(|format| format == "markdown");
        Client {
            encoding: encodings.find_map(Encoding::named).unwrap_or(Encoding::Utf16),
            folders,
            markup: if markdown { MarkupKind::Markdown } else { MarkupKind::PlainText },
            nests_symbols: flag(
                "/capabilities/textDocument/documentSymbol/hierarchicalDocumentSymbolSupport",
            ),
            watches_files: flag("/capabilities/workspace/didChangeWatchedFiles/dynamicRegistration"),
            prepares_renames: flag("/capabilities/textDocument/rename/prepareSupport"),
        }
    }

    /// The answer to `initialize`.
    pub(crate) fn greeting(&self) -> InitializeResult {
        let sync = TextDocumentSyncOptions {
            open_close: Some(true),
            change: Some(TextDocumentSyncKind::INCREMENTAL),
            save: Some(true.into()),
            ..Default::default()
        };
        let prepared =
            RenameOptions { prepare_provider: Some(true), work_done_progress_options: Default::default() };
        let completion =
            CompletionOptions { trigger_characters: Some(vec![".".into()]), ..Default::default() };
        let capabilities = ServerCapabilities {
            position_encoding: Some(self.encoding.name().into()),
            text_document_sync: Some(sync.into()),
            completion_provider: Some(completion),
            definition_provider: Some(OneOf::Left(true)),
            document_highlight_provider: Some(OneOf::Left(true)),
            document_symbol_provider: Some(OneOf::Left(true)),
            hover_provider: Some(true.into()),
            references_provider: Some(OneOf::Left(true)),
            rename_provider: Some(if self.prepares_renames {
                OneOf::Right(prepared)
            } else {
                OneOf::Left(true)
            }),
            ..Default::default()
        };
        let server_info =
            ServerInfo { name: "lxref".into(), version: Some(env!("CARGO_PKG_VERSION").into()) };
        InitializeResult { capabilities, server_info: Some(server_info) }
    }
}
