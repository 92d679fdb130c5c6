//! The handlers of the client's requests, one function for each.

use lsp_server::ErrorCode;
use lsp_types::request::{
    Completion, DocumentHighlightRequest, DocumentSymbolRequest, GotoDefinition, HoverRequest,
    PrepareRenameRequest, References, Rename, Request,
};
use lsp_types::{
    CompletionItem, CompletionItemKind, DocumentHighlight, DocumentSymbolParams, Hover, HoverContents,
    Location, MarkupContent, MarkupKind, Range, ReferenceParams, RenameParams, SymbolKind,
    TextDocumentPositionParams, TextEdit, Uri,
};
use lx_editor::{RenameError, Role, Symbol};
use lx_host::Files;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Map, Value, json};

use crate::lines::Lines;
use crate::search::workspace_sources;
use crate::session::{HandlerError, Session, parse};

type HandlerResult<T> = Result<T, HandlerError>;

impl<F: Files> Session<F> {
    pub(crate) fn handle_request(&mut self, method: &str, params: Value) -> HandlerResult<Value> {
        match method {
            GotoDefinition::METHOD => self.run(Self::definition, params),
            References::METHOD => self.run(Self::references, params),
            DocumentHighlightRequest::METHOD => self.run(Self::highlights, params),
            PrepareRenameRequest::METHOD => self.run(Self::prepare_rename, params),
            Rename::METHOD => self.run(Self::rename, params),
            HoverRequest::METHOD => self.run(Self::hover, params),
            DocumentSymbolRequest::METHOD => self.run(Self::symbols, params),
            Completion::METHOD => self.run(Self::completions, params),
            _ => Err(HandlerError::new(ErrorCode::MethodNotFound, format!("there is no request `{method}`"))),
        }
    }

    fn run<P: DeserializeOwned, R: Serialize>(
        &mut self,
        handler: fn(&mut Self, &P) -> HandlerResult<R>,
        params: Value,
    ) -> HandlerResult<Value> {
        // Not every client reports changes on disk, so always rebuild. A build that finds no change is cheap.
        self.editor.invalidate();
        self.diagnostics_are_stale = true;
        Ok(json!(handler(self, &parse(params)?)?))
    }

    fn definition(&mut self, at: &TextDocumentPositionParams) -> HandlerResult<Vec<Location>> {
        let (path, offset) = self.cursor(at)?;
        let found = self.editor.definition(&path, offset);
        Ok(self.with_lsp_locations(&found, |it| it).into_iter().map(|(location, _)| location).collect())
    }

    fn references(&mut self, params: &ReferenceParams) -> HandlerResult<Vec<Location>> {
        let (path, offset) = self.cursor(&params.text_document_position)?;
        let others = || workspace_sources(&path, &self.client.folders);
        let found = self.editor.references(&path, offset, params.context.include_declaration, others);
        Ok(self.with_lsp_locations(&found, |it| it).into_iter().map(|(location, _)| location).collect())
    }

    fn highlights(&mut self, at: &TextDocumentPositionParams) -> HandlerResult<Vec<DocumentHighlight>> {
        let (path, offset) = self.cursor(at)?;
        let found = self.editor.references(&path, offset, true, Vec::new);
        let lines = self.lines_of(self.document(&at.text_document.uri)?);
        let here = found.iter().filter(|location| location.path == path);
        Ok(here.map(|location| DocumentHighlight { range: lines.range(location.span), kind: None }).collect())
    }

    fn prepare_rename(&mut self, at: &TextDocumentPositionParams) -> HandlerResult<Option<Range>> {
        let (path, offset) = self.cursor(at)?;
        match self.editor.renamable(&path, offset) {
            Err(RenameError::Nothing) => Ok(None),
            span => Ok(Some(self.lines_of(self.document(&at.text_document.uri)?).range(span?))),
        }
    }

    fn rename(&mut self, params: &RenameParams) -> HandlerResult<Value> {
        let (path, offset) = self.cursor(&params.text_document_position)?;
        let others = || workspace_sources(&path, &self.client.folders);
        let edits = self.editor.rename(&path, offset, &params.new_name, others)?;
        let located = self.with_lsp_locations(&edits, |edit| &edit.location);
        let of_file = |edits: &[(Location, &lx_editor::Edit)]| {
            let changes = edits.iter().map(|(at, edit)| TextEdit::new(at.range, edit.text.clone()));
            (edits[0].0.uri.as_str().to_owned(), json!(changes.collect::<Vec<_>>()))
        };
        let changes: Map<String, Value> = located.chunk_by(|a, b| a.0.uri == b.0.uri).map(of_file).collect();
        Ok(json!({ "changes": changes }))
    }

    fn hover(&mut self, at: &TextDocumentPositionParams) -> HandlerResult<Option<Hover>> {
        let (path, offset) = self.cursor(at)?;
        let Some(about) = self.editor.hover(&path, offset) else { return Ok(None) };
        let captured = if about.captured { "captured " } else { "" };
        let text = format!("({captured}{}) {}: {}", about.role, about.name, about.inferred);
        let (kind, comment) = (self.client.markup.clone(), about.comment);
        let value = match kind {
            MarkupKind::PlainText => format!("{text}\n\n{comment}"),
            MarkupKind::Markdown => format!("{}\n\n{}", fenced(&text), escaped(&comment)),
        };
        let contents = HoverContents::Markup(MarkupContent { kind, value: value.trim_end().to_owned() });
        let range = self.lines_of(self.document(&at.text_document.uri)?).range(about.span);
        Ok(Some(Hover { contents, range: Some(range) }))
    }

    fn symbols(&mut self, params: &DocumentSymbolParams) -> HandlerResult<Vec<Value>> {
        let uri = &params.text_document.uri;
        let symbols = self.editor.symbols(&self.document(uri)?.path.clone());
        let lines = self.lines_of(self.document(uri)?);
        if self.client.supports_nested_symbols {
            return Ok(nested(&symbols, &lines));
        }
        let mut list = Vec::new();
        flatten(&symbols, None, uri, &lines, &mut list);
        Ok(list)
    }

    fn completions(&mut self, at: &TextDocumentPositionParams) -> HandlerResult<Vec<CompletionItem>> {
        let (path, offset) = self.cursor(at)?;
        let item = |(rank, word): (usize, lx_editor::Completion)| CompletionItem {
            kind: Some(kinds(word.role).1),
            detail: word.inferred.map(|inferred| inferred.to_string()),
            sort_text: Some(format!("{rank:06}")),
            label: word.name,
            ..Default::default()
        };
        Ok(self.editor.completions(&path, offset).into_iter().enumerate().map(item).collect())
    }
}

impl From<RenameError> for HandlerError {
    fn from(error: RenameError) -> HandlerError {
        let reason = match error {
            RenameError::Nothing => "nothing",
            RenameError::NotAName(_) => "not-a-name",
            RenameError::Keyword(_) => "keyword",
            RenameError::Builtin(_) => "builtin",
            RenameError::Clash(_) => "clash",
            RenameError::Capture(_) => "capture",
            RenameError::Uncertain(_) => "uncertain",
        };
        let data = Some(json!({ "reason": reason }));
        HandlerError {
            data,
            ..HandlerError::new(ErrorCode::RequestFailed, format!("cannot rename: {error}"))
        }
    }
}

// The types of `lsp-types` for symbols cannot be made without naming a deprecated field.
fn nested(symbols: &[Symbol], lines: &Lines<'_>) -> Vec<Value> {
    let convert = |symbol: &Symbol| {
        let mut value = json!({
            "name": symbol.name,
            "kind": kinds(symbol.role).0,
            "range": lines.range(symbol.span),
            "selectionRange": lines.range(symbol.name_span),
        });
        value["children"] = nested(&symbol.children, lines).into();
        value
    };
    symbols.iter().map(convert).collect()
}

fn flatten(symbols: &[Symbol], container: Option<&str>, uri: &Uri, lines: &Lines<'_>, list: &mut Vec<Value>) {
    for symbol in symbols {
        let location = Location::new(uri.clone(), lines.range(symbol.span));
        let mut value = json!({ "name": symbol.name, "kind": kinds(symbol.role).0, "location": location });
        container.into_iter().for_each(|container| value["containerName"] = container.into());
        list.push(value);
        flatten(&symbol.children, Some(&symbol.name), uri, lines, list);
    }
}

fn kinds(role: Role) -> (SymbolKind, CompletionItemKind) {
    match role {
        Role::Variable | Role::Parameter => (SymbolKind::VARIABLE, CompletionItemKind::VARIABLE),
        Role::Function | Role::Builtin => (SymbolKind::FUNCTION, CompletionItemKind::FUNCTION),
        Role::Field => (SymbolKind::FIELD, CompletionItemKind::FIELD),
        Role::Enum => (SymbolKind::ENUM, CompletionItemKind::ENUM),
        Role::Member => (SymbolKind::ENUM_MEMBER, CompletionItemKind::ENUM_MEMBER),
        Role::Module => (SymbolKind::MODULE, CompletionItemKind::MODULE),
        Role::Keyword => (SymbolKind::KEY, CompletionItemKind::KEYWORD),
    }
}

/// Formats a Markdown code block. Its fence is longer than any run of backticks in `code`, since a field's
/// name may be any string.
fn fenced(code: &str) -> String {
    let longest = code.split(|it| it != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest.max(2) + 1);
    format!("{fence}lx\n{code}\n{fence}")
}

/// Escapes Markdown syntax, so that a comment is shown as plain text.
fn escaped(text: &str) -> String {
    let escape = |it: char| "\\`*_[]<>&#|~".contains(it).then_some('\\').into_iter().chain([it]);
    text.chars().flat_map(escape).collect()
}
