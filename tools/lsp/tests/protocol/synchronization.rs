//! What real clients send, and that the server keeps the same text as they have.

use serde_json::{Value, json};

use crate::support::{Client, MAIN, at, locations};

fn replace(start: [Value; 2], end: [Value; 2], text: &str) -> Value {
    let [start, end] = [start, end].map(|[line, character]| json!({ "line": line, "character": character }));
    json!({ "range": { "start": start, "end": end }, "text": text })
}

fn undefined(ranges: &[&str]) -> Vec<String> {
    ranges.iter().map(|range| format!("{MAIN} {range} undefined-name")).collect()
}

#[test]
fn an_unescaped_uri_names_its_file_and_is_given_back_unchanged() {
    for folder in ["[id]", "a b", "é😀", "100%", "c#", "why?", "{a}|^`\"<\\>"] {
        for start in ["file:///p", "file:/p", "FILE://LOCALHOST/p", "/p"] {
            let mut client = Client::start(&[], json!({}));
            let [module, main] = ["m.lx", "main.lx"].map(|name| format!("{start}/{folder}/{name}"));
            client.open(&module, ".{ x: oops }");
            client.open(&main, &format!("(import {})\n.x", json!(format!("{folder}/m.lx"))));
            assert_eq!(client.shown(), [format!("{module} 0:6-0:10 undefined-name")]);
            assert_eq!(locations(&client.ask("definition", &main, [1, 1])), [format!("{module} 0:3-0:4")]);
        }
    }
}

#[test]
fn a_document_is_found_under_another_spelling_of_its_uri() {
    let (mut client, opened, escaped) =
        (Client::start(&[], json!({})), "file:///p/[a].lx", "file:///p/%5ba%5D.lx");
    client.open(opened, "1");
    client.change(escaped, json!([{ "text": "oops" }]));
    assert_eq!(client.shown(), [format!("{opened} 0:0-0:4 undefined-name")]);
    client.close(escaped);
    assert_eq!(client.shown(), [""; 0]);
}

#[test]
fn odd_ranges_and_versions_are_applied() {
    let mut client = Client::start(&[], json!({}));
    client.notify("textDocument/didOpen", json!({ "textDocument": { "uri": MAIN, "text": "1\n2\n3" } }));
    let changes = [
        (json!(null), replace([json!(0), json!(-1)], [json!(0), json!(9_007_199_254_740_991_u64)], "a")),
        (json!(1_u64 << 40), replace([json!(1), json!(1.0)], [json!(1), json!(0)], "bb")),
        (json!("3"), replace([json!(2), json!(0)], [json!(1.7e308), json!(0)], "ccc")),
        (json!(-1), replace([json!(-1), json!(5)], [json!(0), json!(0)], " ")),
    ];
    for (version, change) in changes {
        let params =
            json!({ "textDocument": { "uri": MAIN, "version": version }, "contentChanges": [change] });
        client.notify("textDocument/didChange", params);
    }
    assert_eq!(client.shown(), undefined(&["0:1-0:2", "1:0-1:2", "2:0-2:3"]));
    client.change(MAIN, json!([{ "range": null, "rangeLength": -1, "text": "d" }]));
    assert_eq!(client.shown(), undefined(&["0:0-0:1"]));
    client.notify("textDocument/didSave", json!({ "textDocument": { "uri": MAIN }, "text": "ee" }));
    assert_eq!(client.shown(), undefined(&["0:0-0:2"]));
}

#[test]
fn text_that_is_not_unicode_keeps_its_columns() {
    let change = |client: &mut Client, [start, end]: [u32; 2], text: &[u8]| {
        let change = replace([json!(0), json!(start)], [json!(0), json!(end)], "TEXT");
        let params = json!({ "textDocument": { "uri": MAIN, "version": 2 }, "contentChanges": [change] });
        let body = json!({ "method": "textDocument/didChange", "params": params }).to_string();
        let (before, after) = body.split_once("TEXT").unwrap();
        let body = [before.as_bytes(), text, after.as_bytes()].concat();
        client.write(&[format!("Content-Length: {}\r\n\r\n", body.len()).as_bytes(), &body].concat());
    };
    let mut client = Client::start(&[], json!({}));
    client.open(MAIN, "\"😀\" a");
    // The second half of the pair alone changes, and then the first half is deleted.
    change(&mut client, [2, 3], br"\ude01");
    assert_eq!(client.shown(), undefined(&["0:5-0:6"]));
    change(&mut client, [1, 2], b"");
    assert_eq!(client.shown(), undefined(&["0:4-0:5"]));
    // A whole pair, a lone half, an escaped backslash and what only looks like an escape, and two bytes of
    // Latin-1.
    change(&mut client, [1, 2], b"\\ud83d\\ude00\\ud83d\\\\\\\\ud83d\xE9\xE8");
    assert_eq!(client.shown(), undefined(&["0:15-0:16"]));
}

#[test]
fn after_a_change_that_cannot_be_read_nothing_is_answered_until_the_whole_text_comes() {
    let mut client = Client::start(&[], json!({}));
    client.open(MAIN, "let a = oops");
    client.change(MAIN, json!([{ "range": { "start": 3 }, "text": "x" }]));
    client.change(MAIN, json!([replace([json!(0), json!(0)], [json!(0), json!(0)], " ")]));
    assert_eq!(client.request("textDocument/rename", at(MAIN, 0, 5))["error"]["code"], -32602);
    assert_eq!(client.shown(), [""; 0]);
    assert_eq!(client.unsolicited[0]["method"], "window/logMessage");
    client.change(MAIN, json!([{ "text": "b" }]));
    assert_eq!(client.shown(), undefined(&["0:0-0:1"]));
}

#[test]
fn answers_go_on_while_a_mod_is_broken_and_mended() {
    let (generator, module) = (".{ generate: () => \"let made = 1\" }", "file:///p/mod.lx");
    let mut client = Client::start(&[("lx.yaml", "mods: [mod.lx]")], json!({}));
    client.open(MAIN, "let k = made\nk + typo");
    for (rest, in_mod) in [("\nlet x = )", Some("1:8-1:9 unexpected-token")), ("", None)] {
        client.open(module, &format!("{generator}{rest}"));
        let expected = undefined(&["1:4-1:8"]).into_iter().chain(in_mod.map(|it| format!("{module} {it}")));
        assert_eq!(client.shown(), expected.collect::<Vec<_>>());
        assert_eq!(locations(&client.ask("definition", MAIN, [1, 0])), [format!("{MAIN} 0:4-0:5")]);
    }
}
