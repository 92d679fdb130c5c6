//! The editor's side of a session: the handshake, the open buffers, and the diagnostics that it has been
//! sent.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::os::unix::ffi::{OsStrExt, OsStringExt};
use std::path::{Component, Path, PathBuf};
use std::time::Duration;
use std::{fs, mem};

use lsp_types::notification::{
    DidChangeTextDocument, DidChangeWatchedFiles, DidCloseTextDocument, DidOpenTextDocument, Initialized,
    Notification, PublishDiagnostics,
};
use lsp_types::request::{Initialize, Request};
use lsp_types::{Diagnostic, FileChangeType, PublishDiagnosticsParams, Uri};
use lx_case::{FileName, Project, excerpt};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, percent_encode};
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use super::connection::{Connection, ServerError};
use super::document::{Document, Encoding};
use crate::target::folder::Folder;

/// A file, and the last diagnostics that the server published for it.
type Published = (Uri, Vec<Diagnostic>);

const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'/').remove(b'-').remove(b'.').remove(b'_').remove(b'~');
/// How long a server must be idle after a change before its diagnostics count. Many wait for more keystrokes
/// first, and the protocol has no message which says that they are complete.
const SETTLING_TIME: Duration = Duration::from_millis(500);
/// A request that no server knows, and that every server must answer with an error.
const PING: &str = "$/lxspec/ping";

/// One server, and the folder that is its workspace.
pub(super) struct Client {
    /// It comes before `folder`, so that the server is killed before its folder is removed.
    pub(super) connection: Connection,
    pub(super) folder: Folder,
    /// What the folder holds.
    saved: Project,
    capabilities: Value,
    encoding: Encoding,
    buffers: BTreeMap<FileName, String>,
    /// The version of the last text that was sent, of any file.
    version: i32,
    /// The last diagnostics that the server published for each file.
    diagnostics: BTreeMap<PathBuf, Published>,
    /// Whether a file has changed since the diagnostics were last waited for.
    is_unsettled: bool,
}

impl Client {
    /// A client of a server that runs in `folder`, which holds the files of `saved`.
    pub(super) fn new(connection: Connection, folder: Folder, saved: Project) -> Client {
        Client {
            connection,
            folder,
            saved,
            capabilities: Value::Null,
            encoding: Encoding::default(),
            buffers: BTreeMap::new(),
            version: 0,
            diagnostics: BTreeMap::new(),
            is_unsettled: false,
        }
    }

    /// Makes the handshake, unless that has been done.
    pub(super) fn initialize(&mut self) -> Result<(), ServerError> {
        if self.capabilities.is_object() {
            return Ok(());
        }
        let root = uri_of(&self.folder.project());
        let params = json!({
            "processId": null,
            "clientInfo": { "name": "lxspec" },
            "rootUri": root,
            "workspaceFolders": [{ "uri": root, "name": "project" }],
            "capabilities": {
                "general": { "positionEncodings": Encoding::OFFERED },
                "textDocument": {
                    "publishDiagnostics": {},
                    "hover": { "contentFormat": ["plaintext"] },
                    "documentSymbol": {
                        "hierarchicalDocumentSymbolSupport": true,
                        "symbolKind": { "valueSet": Vec::from_iter(1..=26) },
                    },
                },
            },
        });
        let result: Value = self.request(Initialize::METHOD, params)?;
        self.capabilities = Value::Object(parse("capabilities", &result["capabilities"])?);
        let encoding: Option<Encoding> = parse("positionEncoding", &self.capabilities["positionEncoding"])?;
        self.encoding = encoding.unwrap_or_default();
        self.connection.notify(Initialized::METHOD, json!({}));
        Ok(())
    }

    /// Whether the server has declared a capability, such as `hoverProvider`.
    pub(super) fn provides(&self, capability: &str) -> bool {
        !matches!(self.capabilities[capability], Value::Null | Value::Bool(false))
    }

    /// Makes a request that the server has to answer with a result.
    pub(super) fn request<T: DeserializeOwned>(
        &mut self,
        method: &str,
        params: Value,
    ) -> Result<T, ServerError> {
        let result = self.connection.request(method, params)?.map_err(|error| {
            ServerError::Protocol(format!("an error for `{method}`: {}", excerpt(error.message.as_bytes())))
        })?;
        parse(method, &result)
    }

    /// Brings the server up to date with `project`. The entry, the file `asked` and each file that differs
    /// from its saved text are then open, and no other is. Tells whether the server could be given all of
    /// them.
    pub(super) fn synchronize(&mut self, project: &Project, asked: &FileName) -> Result<bool, ServerError> {
        self.delete_removed(project)?;
        let is_unsaved = |name: &FileName| self.saved.files.get(name) != project.files.get(name);
        let sync = &self.capabilities["textDocumentSync"];
        let takes_changes = sync.get("change").unwrap_or(sync).as_u64().is_some_and(|kind| kind > 0);
        if !sync.get("openClose").map_or(sync.is_number() && takes_changes, |it| it == true) {
            return Ok(!project.files.keys().any(is_unsaved));
        }
        let others =
            project.files.keys().filter(|&it| *it != project.entry && (it == asked || is_unsaved(it)));
        let with_text = |name: &FileName| Some((name.clone(), self.document(project, name)?.text));
        let wanted: Option<Vec<_>> = [&project.entry].into_iter().chain(others).map(with_text).collect();
        let Some(wanted) = wanted else { return Ok(false) };

        // A server that takes no changes gets a new text by opening the file again.
        for (name, text) in mem::take(&mut self.buffers) {
            if wanted.iter().any(|(it, new)| *it == name && (takes_changes || *new == text)) {
                self.buffers.insert(name, text);
            } else {
                self.announce::<DidCloseTextDocument>(json!({ "textDocument": { "uri": self.uri(&name) } }));
            }
        }
        wanted.into_iter().for_each(|(name, text)| self.set_buffer(name, text));
        Ok(true)
    }

    fn set_buffer(&mut self, name: FileName, text: String) {
        let (uri, version) = (self.uri(&name), self.version + 1);
        match self.buffers.insert(name, text.clone()) {
            Some(old) if old == text => return,
            Some(_) => self.announce::<DidChangeTextDocument>(json!({
                "textDocument": { "uri": uri, "version": version },
                "contentChanges": [{ "text": text }],
            })),
            None => self.announce::<DidOpenTextDocument>(json!({
                "textDocument": { "uri": uri, "languageId": "lx", "version": version, "text": text },
            })),
        }
        self.version = version;
    }

    /// Deletes the saved files and links that `project` no longer has.
    fn delete_removed(&mut self, project: &Project) -> Result<(), ServerError> {
        let files = self.saved.files.keys().filter(|it| !project.files.contains_key(it));
        let links = self.saved.symlinks.keys().filter(|it| !project.symlinks.contains_key(it));
        for name in files.chain(links).cloned().collect::<Vec<_>>() {
            fs::remove_file(self.folder.project().join(name.as_str()))?;
            self.saved.files.remove(&name);
            self.saved.symlinks.remove(&name);
            let change = json!({ "uri": self.uri(&name), "type": FileChangeType::DELETED });
            self.announce::<DidChangeWatchedFiles>(json!({ "changes": [change] }));
        }
        Ok(())
    }

    fn announce<N: Notification>(&mut self, params: Value) {
        self.connection.notify(N::METHOD, params);
        self.is_unsettled = true;
    }

    /// The diagnostics of each file, once they have settled. They are `None` if the server has never
    /// published any list, since no capability tells whether it would.
    pub(super) fn diagnostics(&mut self) -> Result<Option<Vec<Published>>, ServerError> {
        if mem::take(&mut self.is_unsettled) {
            self.connection.wait_until_idle(SETTLING_TIME)?;
            // Whatever the server is working on by then comes before its answer.
            let _ = self.connection.request(PING, json!({}))?;
        }
        for sent in self.connection.take_notifications() {
            if sent.method == PublishDiagnostics::METHOD {
                let PublishDiagnosticsParams { uri, diagnostics, .. } = parse(&sent.method, &sent.params)?;
                self.diagnostics.insert(self.path_of(&uri), (uri, diagnostics));
            }
        }
        Ok((!self.diagnostics.is_empty()).then(|| self.diagnostics.values().cloned().collect()))
    }

    pub(super) fn document(&self, project: &Project, name: &FileName) -> Option<Document> {
        Document::new(project, name, self.encoding)
    }

    pub(super) fn uri(&self, name: &FileName) -> String {
        uri_of(&self.folder.project().join(name.as_str()))
    }

    /// The path that a URI names: from the project's folder if it is in there, and without `.` and `..`.
    pub(super) fn path_of(&self, uri: &Uri) -> PathBuf {
        let decoded = OsString::from_vec(percent_decode_str(uri.path().as_str()).collect());
        let mut path = PathBuf::new();
        for step in Path::new(&decoded).components() {
            if step != Component::ParentDir || !path.pop() {
                path.push(step);
            }
        }
        path.strip_prefix(self.folder.project()).unwrap_or(&path).to_owned()
    }
}

fn uri_of(path: &Path) -> String {
    format!("file://{}", percent_encode(path.as_os_str().as_bytes(), ESCAPED))
}

/// Reads a part of a message, which an error calls `what`.
pub(super) fn parse<T: DeserializeOwned>(what: &str, value: &Value) -> Result<T, ServerError> {
    T::deserialize(value).map_err(|_| {
        ServerError::Protocol(format!(
            "an invalid value for `{what}`: {}",
            excerpt(value.to_string().as_bytes())
        ))
    })
}
