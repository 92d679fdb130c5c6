//! Lines and columns, in each encoding.

use serde_json::{Value, json};

use crate::support::{Client, MAIN, locations};

fn counting_in(encoding: &str, saved: &[(&str, &str)]) -> Client {
    Client::start(saved, json!({ "general": { "positionEncodings": ["unheard-of", encoding] } }))
}

fn replace(line: u32, from: u32, to: u32, text: &str) -> Value {
    let position = |character| json!({ "line": line, "character": character });
    json!({ "range": { "start": position(from), "end": position(to) }, "text": text })
}

#[test]
fn columns_count_in_the_negotiated_encoding() {
    // `"é😀"` and the space after it: 9 bytes, 6 units of UTF-16, 5 characters.
    for (encoding, lead) in [("utf-8", 9), ("utf-16", 6), ("utf-32", 5)] {
        let mut client = counting_in(encoding, &[]);
        client.open(MAIN, "\"é😀\" let a = 1\r\n\"é😀\" b\r\n");
        assert_eq!(client.shown(), [format!("{MAIN} 1:{lead}-1:{} undefined-name", lead + 1)]);
        client.change(MAIN, json!([replace(1, lead, lead + 1, "a")]));
        assert_eq!(client.shown(), [""; 0]);
        let declaration = format!("{MAIN} 0:{}-0:{}", lead + 4, lead + 5);
        assert_eq!(locations(&client.ask("definition", MAIN, [1, lead])), [declaration]);
    }
}

#[test]
fn a_byte_order_mark_counts_only_in_a_buffer_that_has_it() {
    for (encoding, mark) in [("utf-8", 3), ("utf-16", 1)] {
        let mut client = counting_in(encoding, &[("m.lx", "\u{FEFF}b")]);
        client.open(MAIN, "\u{FEFF}let a = import \"m.lx\"\na");
        assert_eq!(client.shown(), ["file:///p/m.lx 0:0-0:1 undefined-name"]);
        let both = [format!("{MAIN} 0:{}-0:{}", mark + 4, mark + 5), format!("{MAIN} 1:0-1:1")];
        assert_eq!(locations(&client.ask("references", MAIN, [0, mark + 4])), both);
        client.change(MAIN, json!([replace(0, mark + 4, mark + 5, "c"), replace(1, 0, 1, "c")]));
        assert_eq!(locations(&client.ask("references", MAIN, [1, 0])), both);
    }
}

#[test]
fn a_lone_carriage_return_ends_a_line() {
    for text in ["let a = 1\ra\rb", "let a = 1\na\rb"] {
        let mut client = Client::start(&[], json!({}));
        client.open(MAIN, text);
        assert_eq!(client.shown(), [format!("{MAIN} 2:0-2:1 undefined-name")]);
        assert_eq!(locations(&client.ask("definition", MAIN, [1, 0])), [format!("{MAIN} 0:4-0:5")]);
    }
}

#[test]
fn a_position_outside_the_text_or_inside_a_character_means_the_nearest_place() {
    let mut client = Client::start(&[], json!({}));
    client.open(MAIN, "let a = \"😀\"\r\na\r\n");
    assert_eq!(locations(&client.ask("definition", MAIN, [1, 999])), [format!("{MAIN} 0:4-0:5")]);
    assert_eq!(client.ask("hover", MAIN, [999, 0]), Value::Null);
    client
        .change(MAIN, json!([replace(0, 10, 10, "x"), replace(1, 999, 999, " + b"), replace(9, 0, 0, "c")]));
    let expected = ["1:4-1:5", "2:0-2:1"].map(|range| format!("{MAIN} {range} undefined-name"));
    assert_eq!(client.shown(), expected);
}
