//! Serializes a value as YAML that deserializes to an equal value.

use std::{io, mem};

use serde::Serialize;
use serde_yaml::Value;

/// A comment that is appended after trailing blank lines. They belong to a block scalar, and an editor would
/// otherwise trim them.
const AFTER_BLANK_LINES: &str = "# The blank lines above are part of the text.\n";

/// Serializes a value, and omits the keys whose value is null.
pub fn write(value: &impl Serialize) -> io::Result<String> {
    let mut value = serde_yaml::to_value(value).map_err(io::Error::other)?;
    prune(&mut value);
    let emit = |value: &Value| serde_yaml::to_string(value).map_err(io::Error::other);

    // The emitter cannot be told to quote a string, but it quotes any that holds a NUL. So a string that
    // needs quotes gets a NUL and a word that occurs nowhere else, and both are taken out of the result.
    let (unmarked, mut word) = (emit(&value)?, String::from("quoted"));
    while unmarked.contains(&word) {
        word.push('_');
    }
    mark_for_quotes(&mut value, &format!("\0{word}"));
    let text = emit(&value)?.replace(&format!("\\0{word}"), "");
    Ok(if text.ends_with("\n\n") { text + AFTER_BLANK_LINES } else { text })
}

fn prune(value: &mut Value) {
    match value {
        Value::Sequence(items) => items.iter_mut().for_each(prune),
        Value::Mapping(entries) => {
            entries.retain(|_, value| !value.is_null());
            entries.values_mut().for_each(prune);
        }
        _ => {}
    }
}

fn mark_for_quotes(value: &mut Value, mark: &str) {
    match value {
        Value::String(text) if needs_quotes(text) => text.insert_str(0, mark),
        Value::Sequence(items) => items.iter_mut().for_each(|item| mark_for_quotes(item, mark)),
        Value::Mapping(entries) => {
            for (mut key, mut value) in mem::take(entries) {
                mark_for_quotes(&mut key, mark);
                mark_for_quotes(&mut value, mark);
                entries.insert(key, value);
            }
        }
        _ => {}
    }
}

/// Unquoted, `<<` is a merge key, and the parser takes these three characters for line ends.
fn needs_quotes(text: &str) -> bool {
    text == "<<" || text.contains(['\u{85}', '\u{2028}', '\u{2029}'])
}
