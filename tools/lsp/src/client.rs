//! The capabilities of the client, and those that the server announces in return.

use std::collections::HashSet;
use std::path::PathBuf;

use lsp_types::{
    CompletionOptions, InitializeResult, MarkupKind, OneOf, RenameOptions, ServerCapabilities, ServerInfo,
    TextDocumentSyncKind, TextDocumentSyncOptions,
};
use serde_json::Value;

use crate::lines::Encoding;
use crate::uri;

/// The settings and capabilities that the client declared in `initialize`.
pub(crate) struct Client {
    pub(crate) encoding: Encoding,
    /// The folders of the client's workspace, in the order in which it lists them.
    pub(crate) folders: Vec<PathBuf>,
    pub(crate) markup: MarkupKind,
    pub(crate) supports_nested_symbols: bool,
    pub(crate) supports_file_watching: bool,
    supports_prepare_rename: bool,
}

impl Client {
    /// Reads only the fields of the `initialize` parameters that the server uses, so that an invalid value
    /// elsewhere does not make initialization fail.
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
            supports_nested_symbols: flag(
                "/capabilities/textDocument/documentSymbol/hierarchicalDocumentSymbolSupport",
            ),
            supports_file_watching: flag("/capabilities/workspace/didChangeWatchedFiles/dynamicRegistration"),
            supports_prepare_rename: flag("/capabilities/textDocument/rename/prepareSupport"),
        }
    }

    /// The response to `initialize`.
    pub(crate) fn initialize_result(&self) -> InitializeResult {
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
            rename_provider: Some(if self.supports_prepare_rename {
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
