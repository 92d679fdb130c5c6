//! Every request at every place, in every state that a file passes through while it is typed.

use serde_json::json;

use crate::support::{Client, MAIN, at};

const PROGRAM: &str = r#"let .{ size, on: flag } = import "m.lx" // é
let E = enum { A, B = 3 }
fn f(a, b = a) {
  for x, i in [a] { if let y = x.k["é"] { return .{ y, [i]: E.A } } else { break } }
  a->f(b) |map as $m: z => $item + z
}
.{ f, g: Math.floor }
"#;

const REQUESTS: [&str; 8] = [
    "definition",
    "references",
    "documentHighlight",
    "prepareRename",
    "rename",
    "hover",
    "documentSymbol",
    "completion",
];

fn ask_everything(client: &mut Client, text: &str, offset: usize) {
    let before = &text[..offset];
    let line = before.matches('\n').count() as u32;
    let column = before.rsplit('\n').next().unwrap().encode_utf16().count() as u32;
    for what in REQUESTS {
        let response = client.request(&format!("textDocument/{what}"), at(MAIN, line, column));
        let is_rejected = what.to_lowercase().contains("rename") && response["error"]["code"] == -32803;
        assert!(
            response.get("result").is_some() || is_rejected,
            "{what} at {offset} of {text:?}: {response}"
        );
    }
}

#[test]
fn no_half_typed_text_makes_a_request_fail() {
    let mut client = Client::start(&[("m.lx", "let size = 1  .{ size, on: true }")], json!({}));
    client.open(MAIN, "");
    for (offset, typed) in PROGRAM.char_indices() {
        let (before, after) = (&PROGRAM[..offset], &PROGRAM[offset + typed.len_utf8()..]);
        let rest_of_file = after.split_once('\n').map_or("", |(_, rest)| rest);
        for text in [before.to_owned(), format!("{before}{after}"), format!("{before}\n{rest_of_file}")] {
            client.change(MAIN, json!([{ "text": text }]));
            ask_everything(&mut client, &text, offset);
        }
    }
    assert!(client.unsolicited.is_empty(), "{:?}", client.unsolicited);
}

#[test]
fn requests_terminate_on_long_chains_and_cyclic_values() {
    let aliases: String = (1..6_000).map(|n| format!("let v{n} = v{}\n", n - 1)).collect();
    let texts = [
        format!("let v0 = .{{ x: 1 }}\n{aliases}v5999.x"),
        format!("let a = .{{}}  a.a = a  a{}", ".a".repeat(2_000)),
        "fn f() { g().x }  fn g() { f().x }  g().x".to_owned(),
    ];
    let mut client = Client::start(&[], json!({}));
    for text in texts {
        client.open(MAIN, &text);
        ask_everything(&mut client, &text, text.len());
    }
}
