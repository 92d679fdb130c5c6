//! Text in a case: a string, or parts that spell out raw bytes and long repetitions.

use std::fmt;
use std::io::Write;
use std::str::FromStr;

use schemars::JsonSchema;
use serde::de::value::{MapAccessDeserializer, SeqAccessDeserializer};
use serde::de::{self, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};

use super::assembly::{Assembly, assemble};

/// The most bytes that one text expands to: twice the largest source that the reference takes.
const MAX_BYTES: u64 = 64 << 20;

/// A string, or a list of parts that are joined.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(untagged)]
pub enum Text {
    /// The text itself.
    Plain(String),
    /// Parts to join.
    Parts(Vec<Part>),
}

/// One part of a text.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(untagged, deny_unknown_fields)]
pub enum Part {
    /// The text itself.
    Plain(String),
    /// Raw bytes.
    Hex {
        /// Two digits to a byte, such as `ef bb bf`.
        hex: Hex,
    },
    /// The bytes of an object. An entry file that is an object is loaded, not compiled.
    Object {
        /// Its chunks.
        object: Vec<Assembly>,
    },
    /// A text many times over.
    Repeat {
        /// How many repetitions there are.
        repeat: u32,
        /// The text of one repetition, in which `#{i}`, `#{i+1}` and `#{i-1}` stand for its number.
        text: String,
        /// The number of the first repetition.
        #[serde(default)]
        from: i32,
        /// What stands between repetitions.
        #[serde(default)]
        join: String,
    },
}

impl Text {
    /// The bytes that it stands for.
    pub fn bytes(&self) -> Vec<u8> {
        match self {
            Text::Plain(text) => text.as_bytes().to_vec(),
            Text::Parts(parts) => parts.iter().fold(Vec::new(), |bytes, part| part.append_to(bytes)),
        }
    }
}

impl From<&[u8]> for Text {
    fn from(bytes: &[u8]) -> Text {
        if let Ok(text) = str::from_utf8(bytes) {
            return Text::Plain(text.to_owned());
        }
        let parts = bytes.utf8_chunks().flat_map(|chunk| {
            [Part::Plain(chunk.valid().to_owned()), Part::Hex { hex: Hex(chunk.invalid().to_vec()) }]
        });
        Text::Parts(parts.filter(|part| part.size() > 0).collect())
    }
}

impl Part {
    fn append_to(&self, mut bytes: Vec<u8>) -> Vec<u8> {
        match self {
            Part::Plain(text) => bytes.extend(text.as_bytes()),
            Part::Hex { hex } => bytes.extend(&hex.0),
            Part::Object { object } => bytes.extend(assemble(object)),
            Part::Repeat { repeat, text, from, join } => {
                let pieces = pieces(text);
                for index in 0..i64::from(*repeat) {
                    bytes.extend(if index > 0 { join.as_bytes() } else { &[] });
                    for (literal, offset) in &pieces {
                        bytes.extend(literal.as_bytes());
                        if let Some(offset) = offset {
                            // Writing to a vector cannot fail.
                            let _ = write!(bytes, "{}", i64::from(*from) + index + offset);
                        }
                    }
                }
            }
        }
        bytes
    }

    /// About how many bytes it expands to.
    fn size(&self) -> u64 {
        match self {
            Part::Plain(text) => text.len() as u64,
            Part::Hex { hex } => hex.0.len() as u64,
            Part::Object { object } => assemble(object).len() as u64,
            Part::Repeat { repeat, text, join, .. } => {
                u64::from(*repeat).saturating_mul((text.len() + join.len()).max(1) as u64)
            }
        }
    }
}

/// Splits a repetition's text at its numbers: each literal piece, and what the number after it adds to the
/// repetition's number.
fn pieces(mut text: &str) -> Vec<(&str, Option<i64>)> {
    let mut pieces = Vec::new();
    while let Some(start) = text.find("#{i") {
        let (before, rest) = text.split_at(start + "#{i".len());
        let number = rest.split_once('}').and_then(|(offset, after)| match offset.as_bytes().first() {
            None => Some((0, after)),
            Some(b'+' | b'-') => Some((offset.parse::<i32>().ok()?, after)),
            Some(_) => None,
        });
        pieces.push(number.map_or((before, None), |(offset, _)| (&text[..start], Some(offset.into()))));
        text = number.map_or(rest, |(_, after)| after);
    }
    pieces.push((text, None));
    pieces
}

// These are read by hand because serde's untagged enums lose both the line and the cause of an error.
impl<'de> Deserialize<'de> for Text {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Text, D::Error> {
        struct Reader;
        impl<'de> Visitor<'de> for Reader {
            type Value = Text;

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("text, or a list of parts")
            }

            fn visit_str<E: de::Error>(self, text: &str) -> Result<Text, E> {
                Ok(Text::Plain(text.to_owned()))
            }

            fn visit_seq<A: SeqAccess<'de>>(self, parts: A) -> Result<Text, A::Error> {
                let parts = Vec::<Part>::deserialize(SeqAccessDeserializer::new(parts))?;
                if parts.iter().map(Part::size).fold(0, u64::saturating_add) > MAX_BYTES {
                    let limit = MAX_BYTES >> 20;
                    return Err(de::Error::custom(format!("the text expands past the limit of {limit} MiB")));
                }
                Ok(Text::Parts(parts))
            }
        }
        from.deserialize_any(Reader)
    }
}

impl<'de> Deserialize<'de> for Part {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Part, D::Error> {
        #[derive(Deserialize)]
        #[serde(deny_unknown_fields)]
        struct Keys {
            hex: Option<Hex>,
            object: Option<Vec<Assembly>>,
            repeat: Option<u32>,
            text: Option<String>,
            from: Option<i32>,
            join: Option<String>,
        }

        struct Reader;
        impl<'de> Visitor<'de> for Reader {
            type Value = Part;

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("text, `{ hex }`, `{ object }` or `{ repeat, text }`")
            }

            fn visit_str<E: de::Error>(self, text: &str) -> Result<Part, E> {
                Ok(Part::Plain(text.to_owned()))
            }

            fn visit_map<A: MapAccess<'de>>(self, keys: A) -> Result<Part, A::Error> {
                match Keys::deserialize(MapAccessDeserializer::new(keys))? {
                    Keys {
                        hex: None,
                        object: Some(object),
                        repeat: None,
                        text: None,
                        from: None,
                        join: None,
                    } => Ok(Part::Object { object }),
                    Keys {
                        hex: Some(hex),
                        object: None,
                        repeat: None,
                        text: None,
                        from: None,
                        join: None,
                    } => Ok(Part::Hex { hex }),
                    Keys { hex: None, object: None, repeat: Some(repeat), text: Some(text), from, join } => {
                        Ok(Part::Repeat {
                            repeat,
                            text,
                            from: from.unwrap_or(0),
                            join: join.unwrap_or_default(),
                        })
                    }
                    _ => Err(de::Error::custom(
                        "a part has `hex` alone, `object` alone, or both `repeat` and `text`",
                    )),
                }
            }
        }
        from.deserialize_any(Reader)
    }
}

/// Bytes in hexadecimal, with any white space between the digits.
#[derive(Clone, Debug, PartialEq, Eq, JsonSchema)]
pub struct Hex(#[schemars(with = "String", pattern(r"^\s*([0-9a-fA-F]\s*[0-9a-fA-F]\s*)*$"))] Vec<u8>);

impl FromStr for Hex {
    type Err = String;

    fn from_str(text: &str) -> Result<Hex, String> {
        let digits: Option<Vec<u32>> =
            text.chars().filter(|it| !it.is_whitespace()).map(|it| it.to_digit(16)).collect();
        match digits.as_deref().map(<[u32]>::as_chunks) {
            Some((pairs, [])) => Ok(Hex(pairs.iter().map(|[high, low]| (high * 16 + low) as u8).collect())),
            _ => Err(format!("`{text}` is not hexadecimal: write two digits to a byte, such as `ef bb bf`")),
        }
    }
}

impl fmt::Display for Hex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.iter().map(|byte| format!("{byte:02x}")).collect::<Vec<_>>().join(" "))
    }
}

stored_as_text!(Hex);
