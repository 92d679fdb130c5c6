//! The handlers of the client's requests, one function for each.

use lsp_server::ErrorCode;
use lsp_types::request::{
    CodeActionRequest, Completion, DocumentHighlightRequest, DocumentSymbolRequest, GotoDefinition,
    HoverRequest, PrepareRenameRequest, References, Rename, Request,
};
use lsp_types::{
    CompletionItem, DocumentHighlight, Hover, HoverContents, MarkupContent, MarkupKind, Range, TextEdit,
};
use lx_editor::{RenameError, Symbol};
use lx_host::Files;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Map, Value, json};

use crate::kinds::Kinds;
use crate::lines::Lines;
use crate::params::{CursorParams, DocumentParams, RenameParams};
use crate::search::workspace_sources;
use crate::session::{HandlerError, LspLocation, Session, parse};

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
            CodeActionRequest::METHOD => self.run(Self::code_actions, params),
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

    fn definition(&mut self, at: &CursorParams) -> HandlerResult<Vec<LspLocation>> {
        let (path, offset) = self.cursor(at)?;
        let found = self.editor.definition(&path, offset);
        Ok(self.with_lsp_locations(&found, |it| it).into_iter().map(|(location, _)| location).collect())
    }

    fn references(&mut self, at: &CursorParams) -> HandlerResult<Vec<LspLocation>> {
        let (path, offset) = self.cursor(at)?;
        let others = || workspace_sources(&path, &self.client.folders);
        let found = self.editor.references(&path, offset, at.context["includeDeclaration"] != false, others);
        Ok(self.with_lsp_locations(&found, |it| it).into_iter().map(|(location, _)| location).collect())
    }

    fn highlights(&mut self, at: &CursorParams) -> HandlerResult<Vec<DocumentHighlight>> {
        let (path, offset) = self.cursor(at)?;
        let found = self.editor.references(&path, offset, true, Vec::new);
        let lines = self.lines_of(self.document(&at.text_document)?);
        let here = found.iter().filter(|location| location.path == path);
        Ok(here.map(|location| DocumentHighlight { range: lines.range(location.span), kind: None }).collect())
    }

    fn prepare_rename(&mut self, at: &CursorParams) -> HandlerResult<Option<Range>> {
        let (path, offset) = self.cursor(at)?;
        match self.editor.renamable(&path, offset) {
            Err(RenameError::Nothing) => Ok(None),
            span => Ok(Some(self.lines_of(self.document(&at.text_document)?).range(span?))),
        }
    }

    fn rename(&mut self, params: &RenameParams) -> HandlerResult<Value> {
        let (path, offset) = self.cursor(&params.at)?;
        let others = || workspace_sources(&path, &self.client.folders);
        let edits = self.editor.rename(&path, offset, &params.new_name, others)?;
        let located = self.with_lsp_locations(&edits, |edit| &edit.location);
        let of_file = |edits: &[(LspLocation, &lx_editor::Edit)]| {
            let changes = edits.iter().map(|(at, edit)| TextEdit::new(at.range, edit.text.clone()));
            (edits[0].0.uri.clone(), json!(changes.collect::<Vec<_>>()))
        };
        let changes: Map<String, Value> = located.chunk_by(|a, b| a.0.uri == b.0.uri).map(of_file).collect();
        Ok(json!({ "changes": changes }))
    }

    fn hover(&mut self, at: &CursorParams) -> HandlerResult<Option<Hover>> {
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
        let range = self.lines_of(self.document(&at.text_document)?).range(about.span);
        Ok(Some(Hover { contents, range: Some(range) }))
    }

    fn symbols(&mut self, params: &DocumentParams) -> HandlerResult<Vec<Value>> {
        let symbols = self.editor.symbols(&self.document(&params.text_document)?.path.clone());
        let document = self.document(&params.text_document)?;
        let outline =
            Outline { uri: &document.uri, lines: self.lines_of(document), kinds: &self.client.kinds };
        if self.client.supports_nested_symbols {
            return Ok(outline.nested(&symbols));
        }
        let mut list = Vec::new();
        outline.flatten(&symbols, None, &mut list);
        Ok(list)
    }

    fn completions(&mut self, at: &CursorParams) -> HandlerResult<Vec<CompletionItem>> {
        let (path, offset) = self.cursor(at)?;
        let item = |(rank, word): (usize, lx_editor::Completion)| CompletionItem {
            kind: self.client.kinds.completion(word.role),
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

/// Converts the symbols of one document. The types of `lsp-types` for them cannot be made without naming a
/// deprecated field.
struct Outline<'a> {
    uri: &'a str,
    lines: Lines<'a>,
    kinds: &'a Kinds,
}

impl Outline<'_> {
    fn nested(&self, symbols: &[Symbol]) -> Vec<Value> {
        let convert = |symbol: &Symbol| {
            let mut value = json!({
                "name": symbol.name,
                "kind": self.kinds.symbol(symbol.role),
                "range": self.lines.range(symbol.span),
                "selectionRange": self.lines.range(symbol.name_span),
            });
            value["children"] = self.nested(&symbol.children).into();
            value
        };
        symbols.iter().map(convert).collect()
    }

    fn flatten(&self, symbols: &[Symbol], container: Option<&str>, list: &mut Vec<Value>) {
        for symbol in symbols {
            let location = LspLocation { uri: self.uri.to_owned(), range: self.lines.range(symbol.span) };
            let mut value =
                json!({ "name": symbol.name, "kind": self.kinds.symbol(symbol.role), "location": location });
            container.into_iter().for_each(|container| value["containerName"] = container.into());
            list.push(value);
            self.flatten(&symbol.children, Some(&symbol.name), list);
        }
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
