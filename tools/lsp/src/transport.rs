//! Reads messages from a byte stream. A malformed message gets an error response, and reading continues.
//!
//! The transport of `lsp-server` stops at the first message that it cannot read, so this module does its own
//! framing.

use std::io::{self, BufRead, Read, Write};

use lsp_server::{ErrorCode, Message, ResponseError};
use serde_json::{Value, json};

use crate::text::repair_unicode;

/// A frame that is not a valid JSON-RPC message, with the error response that it gets.
pub(crate) struct InvalidMessage {
    id: Value,
    error: ResponseError,
}

impl InvalidMessage {
    fn new(id: Value, code: ErrorCode, message: String) -> InvalidMessage {
        InvalidMessage { id, error: ResponseError { code: code as i32, message, data: None } }
    }

    /// Writes the error response by hand, since its id may be null or too large for a
    /// [`lsp_server::Response`].
    pub(crate) fn respond(&self, output: &mut impl Write) -> io::Result<()> {
        let body = json!({ "jsonrpc": "2.0", "id": self.id, "error": self.error }).to_string();
        write!(output, "Content-Length: {}\r\n\r\n{body}", body.len())?;
        output.flush()
    }
}

/// The next message, or `None` at the end of the stream.
pub(crate) fn read(input: &mut impl BufRead) -> Option<Result<Message, InvalidMessage>> {
    let (length, mut body) = (read_header(input)?, Vec::new());
    let got = input.take(length).read_to_end(&mut body).ok()?;
    (got as u64 == length).then(|| parse(&body))
}

/// Skips everything up to a header with a length. After a frame of the wrong length, the next header starts
/// in the middle of a line.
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

fn parse(body: &[u8]) -> Result<Message, InvalidMessage> {
    let value: Value = serde_json::from_str(&repair_unicode(body)).map_err(|cause| {
        InvalidMessage::new(Value::Null, ErrorCode::ParseError, format!("this is not JSON: {cause}"))
    })?;
    let id = value.get("id").filter(|id| id.is_number() || id.is_string()).cloned().unwrap_or_default();
    let is_response = value.get("method").is_none() && (value.get("result").or(value.get("error"))).is_some();
    let message = if is_response {
        // The server ignores the responses to its own requests, so their content need not be parsed.
        Ok(Message::Response(lsp_server::Response::new_ok(0.into(), ())))
    } else if id.is_null() {
        serde_json::from_value(value).map(Message::Notification)
    } else {
        serde_json::from_value(value).map(Message::Request)
    };
    message.map_err(|cause| {
        InvalidMessage::new(id, ErrorCode::InvalidRequest, format!("this is not a request: {cause}"))
    })
}
