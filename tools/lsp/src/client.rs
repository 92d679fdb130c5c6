//! The capabilities of the client, and those that the server announces in return.

use std::collections::HashSet;
use std::path::PathBuf;

use lsp_types::{
    CodeActionKind, CodeActionOptions, CompletionOptions, DiagnosticTag, InitializeResult, MarkupKind, OneOf,
    RenameOptions, ServerCapabilities, ServerInfo, TextDocumentSyncKind, TextDocumentSyncOptions,
};
use serde::Serialize;
use serde_json::{Value, json};

use crate::kinds::Kinds;
use crate::lines::Encoding;
use crate::uri;

/// The settings and capabilities that the client declared in `initialize`.
pub(crate) struct Client {
    pub(crate) encoding: Encoding,
    /// The folders of the client's workspace, in the order in which it lists them.
    pub(crate) folders: Vec<PathBuf>,
    pub(crate) markup: MarkupKind,
    pub(crate) kinds: Kinds,
    pub(crate) supports_nested_symbols: bool,
    pub(crate) supports_related_information: bool,
    pub(crate) supports_unnecessary_tag: bool,
    /// Whether a code action may carry its edit. Otherwise it could only be a command, and the server has
    /// none.
    pub(crate) supports_code_actions: bool,
    /// The kind of the code actions, if the client has declared it.
    pub(crate) quick_fix: Option<CodeActionKind>,
    pub(crate) supports_preferred_actions: bool,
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
            uris.chain(params.get("rootPath")).filter_map(|it| uri::file(it.as_str()?)).collect();
        let mut seen = HashSet::new();
        folders.retain(|folder| seen.insert(folder.clone()));
        // The client lists the formats in the order of its preference.
        let mut formats = list("/capabilities/textDocument/hover/contentFormat");
        let markup = formats.find_map(|format| serde_json::from_value(format.clone()).ok());
        let text_document = &params["capabilities"]["textDocument"];
        let (diagnostics, actions) = (&text_document["publishDiagnostics"], &text_document["codeAction"]);
        let action_literals = &actions["codeActionLiteralSupport"];
        Client {
            encoding: encodings.find_map(Encoding::named).unwrap_or(Encoding::Utf16),
            folders,
            markup: markup.unwrap_or(MarkupKind::PlainText),
            kinds: Kinds::declared_in(text_document),
            supports_related_information: diagnostics["relatedInformation"] == true,
            supports_unnecessary_tag: declares(&diagnostics["tagSupport"], &DiagnosticTag::UNNECESSARY),
            supports_code_actions: action_literals.is_object(),
            quick_fix: Some(CodeActionKind::QUICKFIX)
                .filter(|it| declares(&action_literals["codeActionKind"], it)),
            supports_preferred_actions: actions["isPreferredSupport"] == true,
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
        let actions = CodeActionOptions {
            code_action_kinds: self.quick_fix.clone().map(|kind| vec![kind]),
            ..Default::default()
        };
        let capabilities = ServerCapabilities {
            code_action_provider: self.supports_code_actions.then(|| actions.into()),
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

/// Whether a capability lists `value` in its set of values.
fn declares(capability: &Value, value: &impl Serialize) -> bool {
    capability["valueSet"].as_array().is_some_and(|values| values.contains(&json!(value)))
}
