//! Puts one question to a server, and turns its responses into an [`Answer`].

use std::collections::BTreeMap;

use lsp_server::ResponseError;
use lsp_types::request::{
    Completion, DocumentSymbolRequest, GotoDefinition, HoverRequest, References, Rename, Request,
};
use lsp_types::{
    CompletionList, CompletionResponse, Diagnostic, DiagnosticSeverity, DocumentChanges, DocumentSymbol,
    DocumentSymbolResponse, GotoDefinitionResponse, Hover, HoverContents, Location, MarkedString,
    NumberOrString, OneOf, Position, SymbolKind, TextDocumentEdit, TextEdit, Uri, WorkspaceEdit,
};
use lx_case::Project;
use lx_case::format::{At, Question, RenameErrorKind};
use lx_case::judge::{Answer, ShownDiagnostic};
use serde::Deserialize;
use serde_json::{Value, json};

use super::client::{Client, parse};
use super::connection::ServerError;
use super::document::Document;
use crate::questions::cursor;

/// Makes each request that the question needs and that the server provides. It gives `None` if the project
/// has no such position.
pub(super) fn ask(
    client: &mut Client,
    project: &Project,
    question: &Question,
) -> Result<Option<Answer>, ServerError> {
    let Some((file, offset)) = cursor(&question.at, project) else { return Ok(None) };
    let mut answer = Answer::default();
    let is_synchronized = client.synchronize(project, file)?;
    let Some(document) = client.document(project, file).filter(|_| is_synchronized) else {
        return Ok(Some(answer));
    };
    let at = json!({ "textDocument": { "uri": client.uri(file) }, "position": document.position(offset) });
    let mut asker = Asker { client, project, at };
    // Diagnostics come first, since a user sees them without making a request.
    if question.asks_diagnostics() {
        answer.diagnostics = asker.diagnostics()?;
    }
    if question.definition.is_some() && asker.client.provides("definitionProvider") {
        answer.definition = Some(asker.definition()?);
    }
    if question.references.is_some() && asker.client.provides("referencesProvider") {
        answer.references = Some(asker.references()?);
    }
    if question.asks_hover() && asker.client.provides("hoverProvider") {
        answer.hover = Some(asker.hover()?);
    }
    if question.asks_completions() && asker.client.provides("completionProvider") {
        answer.completions = Some(asker.completions()?);
    }
    if let Some(rename) = question.rename.as_ref().filter(|_| asker.client.provides("renameProvider")) {
        answer.rename = Some(asker.rename(&rename.to)?);
    }
    if question.symbols.is_some() && asker.client.provides("documentSymbolProvider") {
        answer.symbols = asker.symbols()?;
    }
    Ok(Some(answer))
}

/// The requests at one cursor.
struct Asker<'a> {
    client: &'a mut Client,
    project: &'a Project,
    /// The parameters `textDocument` and `position`.
    at: Value,
}

/// The new text of each file, or the reason for a refusal if the server gave one.
type Renamed = Result<BTreeMap<String, String>, Option<RenameErrorKind>>;

impl Asker<'_> {
    fn request<R: Request>(&mut self, params: Value) -> Result<R::Result, ServerError> {
        self.client.request(R::METHOD, params)
    }

    /// The parameters of the cursor, and one more.
    fn at_with(&self, key: &str, value: Value) -> Value {
        let mut params = self.at.clone();
        params[key] = value;
        params
    }

    fn definition(&mut self) -> Result<Vec<At>, ServerError> {
        Ok(self.request::<GotoDefinition>(self.at.clone())?.map_or_else(Vec::new, |found| match found {
            GotoDefinitionResponse::Scalar(location) => self.places(&[location]),
            GotoDefinitionResponse::Array(locations) => self.places(&locations),
            GotoDefinitionResponse::Link(links) => {
                links.iter().map(|it| self.place(&it.target_uri, it.target_selection_range.start)).collect()
            }
        }))
    }

    fn references(&mut self) -> Result<Vec<At>, ServerError> {
        let found =
            self.request::<References>(self.at_with("context", json!({ "includeDeclaration": true })))?;
        Ok(self.places(&found.unwrap_or_default()))
    }

    fn hover(&mut self) -> Result<Option<String>, ServerError> {
        let text = |marked| match marked {
            MarkedString::String(text) => text,
            MarkedString::LanguageString(code) => code.value,
        };
        Ok(self.request::<HoverRequest>(self.at.clone())?.map(|Hover { contents, .. }| match contents {
            HoverContents::Markup(markup) => markup.value,
            HoverContents::Scalar(marked) => text(marked),
            HoverContents::Array(all) => all.into_iter().map(text).collect::<Vec<_>>().join("\n\n"),
        }))
    }

    fn completions(&mut self) -> Result<Vec<String>, ServerError> {
        let items = match self.request::<Completion>(self.at.clone())? {
            Some(
                CompletionResponse::Array(items) | CompletionResponse::List(CompletionList { items, .. }),
            ) => items,
            None => Vec::new(),
        };
        Ok(items.into_iter().map(|item| item.filter_text.unwrap_or(item.label)).collect())
    }

    fn rename(&mut self, to: &str) -> Result<Renamed, ServerError> {
        let params = self.at_with("newName", to.into());
        let edit: Option<WorkspaceEdit> = match self.client.connection.request(Rename::METHOD, params)? {
            Ok(result) => parse(Rename::METHOD, &result)?,
            Err(ResponseError { data, .. }) => {
                return Ok(Err(data.and_then(|data| RenameErrorKind::deserialize(&data["reason"]).ok())));
            }
        };
        let Some(edit) = edit else { return Ok(Err(None)) };
        let invalid = |what: &str| ServerError::Protocol(format!("a rename {what}"));
        let changes: Vec<(Uri, Vec<TextEdit>)> = match edit.document_changes {
            Some(DocumentChanges::Edits(edits)) => edits.into_iter().map(plain_edits).collect(),
            Some(DocumentChanges::Operations(_)) => {
                return Err(invalid(
                    "that creates, moves or deletes a \
                file",
                ));
            }
            None => edit.changes.into_iter().flatten().collect(),
        };
        let mut texts = BTreeMap::new();
        for (uri, edits) in changes.into_iter().filter(|(_, edits)| !edits.is_empty()) {
            let name = self.name_of(&uri);
            let document = self.document(&name).ok_or_else(|| {
                invalid(&format!(
                    "in the unknown file \
                {name}"
                ))
            })?;
            texts.insert(name, document.edited(edits).ok_or_else(|| invalid("whose edits overlap"))?);
        }
        Ok(Ok(texts))
    }

    /// The outline, unless the server gives a flat list, which does not show how symbols nest.
    fn symbols(&mut self) -> Result<Option<Vec<String>>, ServerError> {
        Ok(
            match self.request::<DocumentSymbolRequest>(json!({ "textDocument": self.at["textDocument"] }))? {
                Some(DocumentSymbolResponse::Nested(symbols)) => Some(outline(&symbols, "")),
                Some(DocumentSymbolResponse::Flat(symbols)) if !symbols.is_empty() => None,
                _ => Some(Vec::new()),
            },
        )
    }

    fn diagnostics(&mut self) -> Result<Option<Vec<ShownDiagnostic>>, ServerError> {
        let Some(files) = self.client.diagnostics()? else { return Ok(None) };
        let show = |uri: &Uri, Diagnostic { range, severity, code, .. }: &Diagnostic| {
            let severity = severity.unwrap_or(DiagnosticSeverity::ERROR);
            let is_error = severity == DiagnosticSeverity::ERROR;
            let code = code.clone().map(|code| match code {
                NumberOrString::Number(number) => number.to_string(),
                NumberOrString::String(text) => text,
            });
            let shown = ShownDiagnostic { at: self.place(uri, range.start), is_error, code };
            (is_error || severity == DiagnosticSeverity::WARNING).then_some(shown)
        };
        let all = files.iter().flat_map(|(uri, diagnostics)| diagnostics.iter().map(move |it| (uri, it)));
        Ok(Some(all.filter_map(|(uri, diagnostic)| show(uri, diagnostic)).collect()))
    }

    fn places(&self, locations: &[Location]) -> Vec<At> {
        locations.iter().map(|it| self.place(&it.uri, it.range.start)).collect()
    }

    /// In a file that the case does not have, the column stays as the server counts it.
    fn place(&self, uri: &Uri, position: Position) -> At {
        let name = self.name_of(uri);
        self.document(&name).map(|document| document.at(position)).unwrap_or(At {
            file: Some(name),
            line: position.line.saturating_add(1),
            col: Some(position.character),
        })
    }

    fn name_of(&self, uri: &Uri) -> String {
        let path = self.client.path_of(uri);
        String::from_utf8_lossy(&self.client.folder.mask(path.as_os_str().as_encoded_bytes())).into_owned()
    }

    fn document(&self, name: &str) -> Option<Document> {
        self.client.document(self.project, self.project.files.keys().find(|it| it.as_str() == name)?)
    }
}

fn plain_edits(TextDocumentEdit { text_document, edits }: TextDocumentEdit) -> (Uri, Vec<TextEdit>) {
    let plain = |edit: OneOf<TextEdit, lsp_types::AnnotatedTextEdit>| match edit {
        OneOf::Left(edit) => edit,
        OneOf::Right(annotated) => annotated.text_edit,
    };
    (text_document.uri, edits.into_iter().map(plain).collect())
}

fn outline(symbols: &[DocumentSymbol], outer: &str) -> Vec<String> {
    let lines = |symbol: &DocumentSymbol| {
        let role = match symbol.kind {
            SymbolKind::ENUM_MEMBER => "enum member".to_owned(),
            kind => format!("{kind:?}").to_lowercase(),
        };
        let name = format!("{outer}{}", symbol.name);
        let children = outline(symbol.children.as_deref().unwrap_or_default(), &format!("{name}/"));
        [vec![format!("{role} {name}")], children].concat()
    };
    symbols.iter().flat_map(lines).collect()
}
