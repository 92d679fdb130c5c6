//! The lifecycle from `initialize` to `exit`, with different client capabilities and with malformed messages.

use lx_host::MemoryFiles;
use lx_lsp::ExitStatus;
use serde_json::{Value, json};

use crate::support::{Client, MAIN, at};

#[test]
fn requests_are_refused_before_initialize_and_after_shutdown() {
    let mut client = Client::connect(MemoryFiles::default());
    assert_eq!(client.request("textDocument/hover", at(MAIN, 0, 0))["error"]["code"], -32002);
    assert_eq!(client.result("initialize", json!({}))["capabilities"]["positionEncoding"], "utf-16");
    assert_eq!(client.request("initialize", json!({}))["error"]["code"], -32600);
    assert_eq!(client.result("shutdown", Value::Null), Value::Null);
    assert_eq!(client.request("textDocument/hover", at(MAIN, 0, 0))["error"]["code"], -32600);
    client.notify("exit", Value::Null);
    assert_eq!(client.disconnect(), ExitStatus::Orderly);
}

#[test]
fn a_client_that_goes_away_ends_the_server() {
    let mut client = Client::start(&[], json!({}));
    client.write(b"Content-Length: 99999999999\r\n\r\n{");
    assert_eq!(client.disconnect(), ExitStatus::Abrupt);
}

#[test]
fn a_bad_message_gets_an_error_and_the_server_goes_on() {
    let mut client = Client::start(&[], json!({}));
    client.open(MAIN, "let a = 1  a");
    let bad = [
        ("{ not JSON", Value::Null, -32700),
        ("[]", Value::Null, -32600),
        (r#"{"id": 7}"#, json!(7), -32600),
        (r#"{"id": 99999999999, "method": "shutdown"}"#, json!(99_999_999_999_u64), -32600),
        (r#"{"id": "a", "method": "no/such"}"#, json!("a"), -32601),
        (r#"{"id": 8, "method": "textDocument/hover", "params": {"position": -1}}"#, json!(8), -32602),
    ];
    for (body, id, code) in bad {
        client.send(body);
        let response = client.response();
        assert_eq!((&response["id"], &response["error"]["code"]), (&id, &json!(code)), "{body}");
    }
    assert_eq!(
        client.request("textDocument/hover", at("file:///p/closed.lx", 0, 0))["error"]["code"],
        -32602
    );

    client.write(b"noise\r\n\r\nContent-Length: 2\r\n\r\n{ too long }");
    assert_eq!(client.response()["error"]["code"], -32700);
    client.notify("textDocument/didOpen", json!(3));
    client.notify("$/cancelRequest", json!({ "id": 1 }));
    assert_eq!(client.ask("hover", MAIN, [0, 11])["contents"]["value"], "(variable) a: number");
    assert_eq!(client.unsolicited.iter().map(|it| &it["method"]).collect::<Vec<_>>(), ["window/logMessage"]);
}

#[test]
fn answers_take_the_form_that_the_client_can_show() {
    let source = "// Twice *n*.\nfn f(n) { let m = .{ [\"```\"]: n * 2 } }";
    let symbols = |client: &mut Client| client.ask("documentSymbol", MAIN, [0, 0]);

    let mut plain = Client::start(&[], json!({}));
    plain.open(MAIN, source);
    assert_eq!(symbols(&mut plain)[1]["containerName"], "f");
    assert_eq!(plain.ask("hover", MAIN, [1, 5])["contents"]["value"], "(parameter) n: any");
    assert!(plain.unsolicited.is_empty());

    let capabilities = json!({
        "textDocument": {
            "hover": { "contentFormat": ["markdown"] },
            "documentSymbol": { "hierarchicalDocumentSymbolSupport": true },
        },
        "workspace": { "didChangeWatchedFiles": { "dynamicRegistration": true } },
    });
    let mut rich = Client::start(&[], capabilities);
    rich.open(MAIN, source);
    assert_eq!(symbols(&mut rich)[0]["children"][0]["name"], "m");
    let hover = "````lx\n(function) f: fn(n) -> .{```: number}\n````\n\nTwice \\*n\\*.";
    assert_eq!(rich.ask("hover", MAIN, [1, 3])["contents"]["value"], hover);
    assert_eq!(rich.unsolicited[0]["method"], "client/registerCapability");
}
