//! Writing a value.

use std::io;

use serde::Serialize;
use serde_yaml::Value;

/// The YAML of a value, without the keys that have none.
pub fn write(value: &impl Serialize) -> io::Result<String> {
    let mut value = serde_yaml::to_value(value).map_err(io::Error::other)?;
    prune(&mut value);
    serde_yaml::to_string(&value).map_err(io::Error::other)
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
