//! A client that talks to a server on another thread, through pipes.

use std::collections::BTreeMap;
use std::io::{self, BufRead, BufReader, PipeReader, PipeWriter, Read, Write};
use std::thread::{self, JoinHandle};

use lx_host::{Files, MemoryFiles, Request};
use lx_lsp::{ExitStatus, serve};
use serde_json::{Value, json};

pub(crate) const MAIN: &str = "file:///p/main.lx";

pub(crate) struct Client {
    output: PipeWriter,
    input: BufReader<PipeReader>,
    server: JoinHandle<io::Result<ExitStatus>>,
    /// The latest diagnostics of each URI.
    published: BTreeMap<String, Vec<Value>>,
    /// The other notifications and requests that the server has sent.
    pub(crate) unsolicited: Vec<Value>,
}

impl Client {
    pub(crate) fn connect(files: impl Files + Clone + Send + 'static) -> Client {
        let ((from_client, output), (input, to_client)) = (io::pipe().unwrap(), io::pipe().unwrap());
        let server = thread::spawn(move || serve(from_client, to_client, files, Request::new("")));
        Client {
            output,
            input: BufReader::new(input),
            server,
            published: BTreeMap::new(),
            unsolicited: Vec::new(),
        }
    }

    /// A client that has initialized a server over these saved files, which lie in `/p`.
    pub(crate) fn start(saved: &[(&str, &str)], capabilities: Value) -> Client {
        let mut files = MemoryFiles::default();
        files.insert("/p/.lxroot", "");
        saved.iter().for_each(|(name, text)| files.insert(format!("/p/{name}"), *text));
        let mut client = Client::connect(files);
        client.result("initialize", json!({ "rootUri": "file:///p", "capabilities": capabilities }));
        client.notify("initialized", json!({}));
        client
    }

    pub(crate) fn write(&mut self, bytes: &[u8]) {
        self.output.write_all(bytes).unwrap();
    }

    pub(crate) fn send(&mut self, body: impl ToString) {
        let body = body.to_string();
        self.write(format!("Content-Length: {}\r\n\r\n{body}", body.len()).as_bytes());
    }

    pub(crate) fn notify(&mut self, method: &str, params: Value) {
        self.send(json!({ "jsonrpc": "2.0", "method": method, "params": params }));
    }

    pub(crate) fn request(&mut self, method: &str, params: Value) -> Value {
        self.send(json!({ "jsonrpc": "2.0", "id": 1, "method": method, "params": params }));
        self.response()
    }

    pub(crate) fn result(&mut self, method: &str, params: Value) -> Value {
        let response = self.request(method, params);
        response.get("result").unwrap_or_else(|| panic!("{response}")).clone()
    }

    pub(crate) fn response(&mut self) -> Value {
        loop {
            let mut header = String::new();
            self.input.read_line(&mut header).unwrap();
            self.input.read_line(&mut header).unwrap();
            let mut body = vec![0; header.trim().strip_prefix("Content-Length: ").unwrap().parse().unwrap()];
            self.input.read_exact(&mut body).unwrap();
            let message: Value = serde_json::from_slice(&body).unwrap();
            match message["method"].as_str() {
                None => return message,
                Some("textDocument/publishDiagnostics") => {
                    let Value::Array(all) = message["params"]["diagnostics"].clone() else { panic!() };
                    self.published.insert(message["params"]["uri"].as_str().unwrap().into(), all);
                }
                Some(_) => self.unsolicited.push(message),
            }
        }
    }

    pub(crate) fn open(&mut self, uri: &str, text: &str) {
        let document = json!({ "uri": uri, "languageId": "lx", "version": 1, "text": text });
        self.notify("textDocument/didOpen", json!({ "textDocument": document }));
    }

    pub(crate) fn change(&mut self, uri: &str, changes: Value) {
        let params = json!({ "textDocument": { "uri": uri, "version": 2 }, "contentChanges": changes });
        self.notify("textDocument/didChange", params);
    }

    pub(crate) fn close(&mut self, uri: &str) {
        self.notify("textDocument/didClose", json!({ "textDocument": { "uri": uri } }));
    }

    /// Asks `textDocument/{what}` at a position.
    pub(crate) fn ask(&mut self, what: &str, uri: &str, [line, character]: [u32; 2]) -> Value {
        self.result(&format!("textDocument/{what}"), at(uri, line, character))
    }

    /// `URI RANGE CODE` for each published diagnostic, after the server has handled all earlier messages.
    pub(crate) fn shown(&mut self) -> Vec<String> {
        self.request("test/catch-up", Value::Null);
        let line =
            |uri, it: &Value| format!("{uri} {} {}", range(&it["range"]), it["code"].as_str().unwrap());
        self.published.iter().flat_map(|(uri, all)| all.iter().map(move |it| line(uri, it))).collect()
    }

    /// The published diagnostics of one URI, after the server has handled all earlier messages.
    pub(crate) fn diagnostics(&mut self, uri: &str) -> Vec<Value> {
        self.shown();
        self.published[uri].clone()
    }

    /// Closes the server's input, and waits for it.
    pub(crate) fn disconnect(self) -> ExitStatus {
        drop(self.output);
        self.server.join().unwrap().unwrap()
    }
}

pub(crate) fn at(uri: &str, line: u32, character: u32) -> Value {
    json!({
        "textDocument": { "uri": uri },
        "position": { "line": line, "character": character },
        "context": { "includeDeclaration": true, "triggerKind": 1 },
        "newName": "renamed",
    })
}

/// `LINE:COLUMN-LINE:COLUMN`
pub(crate) fn range(range: &Value) -> String {
    ["start", "end"].map(|end| format!("{}:{}", range[end]["line"], range[end]["character"])).join("-")
}

/// `URI RANGE` for each location.
pub(crate) fn locations(list: &Value) -> Vec<String> {
    let line = |it: &Value| format!("{} {}", it["uri"].as_str().unwrap(), range(&it["range"]));
    list.as_array().unwrap().iter().map(line).collect()
}
