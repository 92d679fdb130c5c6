//! Messages on a byte stream. Nothing that a client sends ends the stream but its end.
//!
//! The transport of `lsp-server` stops at the first message that it cannot read, so the frames are cut here.

use std::io::{self, BufRead, Read, Write};

use lsp_server::{ErrorCode, Message, ResponseError};
use serde_json::{Value, json};

/// A message that is not one, and the answer that it gets.
pub(crate) struct Garbled {
    id: Value,
    error: ResponseError,
}

impl Garbled {
    fn new(id: Value, code: ErrorCode, message: String) -> Garbled {
        Garbled { id, error: ResponseError { code: code as i32, message, data: None } }
    }

    /// Its id may be null or too large, which a [`lsp_server::Response`] cannot express.
    pub(crate) fn answer(&self, output: &mut impl Write) -> io::Result<()> {
        let body = json!({ "jsonrpc": "2.0", "id": self.id, "error": self.error }).to_string();
        write!(output, "Content-Length: {}\r\n\r\n{body}", body.len())?;
        output.flush()
    }
}

/// The next message, or `None` at the end of the stream.
pub(crate) fn read(input: &mut impl BufRead) -> Option<Result<Message, Garbled>> {
    let (length, mut body) = (read_header(input)?, Vec::new());
    let got = input.take(length).read_to_end(&mut body).ok()?;
    (got as u64 == length).then(|| parse(&body))
}

/// Skips everything up to a header with a length. After a frame of the wrong length, the next header starts in
/// the middle of a line.
fn read_header(input: &mut impl BufRead) -> Option<u64> {
    let (mut line, mut length) = (Vec::new(), None);
    loop {
        line.clear();
        input.read_until(b'\n', &mut line).ok().filter(|&read| read > 0)?;
        let text = String::from_utf8_lossy(&line).to_ascii_lowercase();
        match text.rsplit_once("content-length:") {
            Some((_, number)) => length = number.trim().parse().ok(),
            None if text.trim().is_empty() && length.is_some() => return length,
            None => {}
        }
    }
}

fn parse(body: &[u8]) -> Result<Message, Garbled> {
    let value: Value = serde_json::from_slice(body).map_err(|cause| {
        Garbled::new(Value::Null, ErrorCode::ParseError, format!("this is not JSON: {cause}"))
    })?;
    let id = value.get("id").filter(|id| id.is_number() || id.is_string()).cloned().unwrap_or_default();
    let is_answer = value.get("method").is_none() && (value.get("result").or(value.get("error"))).is_some();
    let message = if is_answer {
        // The server asks for nothing whose answer it needs.
        Ok(Message::Response(lsp_server::Response::new_ok(0.into(), ())))
    } else if id.is_null() {
        serde_json::from_value(value).map(Message::Notification)
    } else {
        serde_json::from_value(value).map(Message::Request)
    };
    message.map_err(|cause| {
        Garbled::new(id, ErrorCode::InvalidRequest, format!("this is not a request: {cause}"))
    })
}
