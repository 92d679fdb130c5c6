//! The one place that reads and writes YAML: decoding as editors save it, and mistakes with a line and advice.

use std::collections::BTreeMap;
use std::fmt::{self, Display};
use std::marker::PhantomData;
use std::path::{Path, PathBuf};
use std::str::FromStr;
use std::{fs, io};

use serde::de::{self, DeserializeOwned, MapAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};

/// Something wrong with a YAML file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Mistake {
    /// The file.
    pub path: PathBuf,
    /// The line, from 1, unless the whole file is at fault.
    pub line: Option<usize>,
    /// What is wrong.
    pub message: String,
    /// What to do about it.
    pub help: Option<String>,
}

impl Mistake {
    /// A mistake with no help.
    pub fn new(path: &Path, line: Option<usize>, message: impl Into<String>) -> Mistake {
        Mistake { path: path.to_owned(), line, message: message.into(), help: None }
    }

    /// A file that cannot be read.
    pub fn unreadable(path: &Path, cause: &io::Error) -> Mistake {
        Mistake::new(path, None, format!("cannot be read: {cause}"))
    }

    /// The same mistake with advice.
    pub fn with_help(self, help: impl Into<String>) -> Mistake {
        Mistake { help: Some(help.into()), ..self }
    }
}

impl Display for Mistake {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.path.display())?;
        if let Some(line) = self.line {
            write!(f, ":{line}")?;
        }
        write!(f, ": {}", self.message)?;
        self.help.iter().try_for_each(|help| write!(f, "\n  help: {help}"))
    }
}

impl std::error::Error for Mistake {}

/// The decoded text of one file.
pub struct Document<'a> {
    path: &'a Path,
    text: String,
}

impl<'a> Document<'a> {
    /// Reads and decodes a file.
    pub fn read(path: &'a Path) -> Result<Document<'a>, Mistake> {
        Document::decode(path, &fs::read(path).map_err(|cause| Mistake::unreadable(path, &cause))?)
    }

    /// Reads UTF-8, UTF-16 and UTF-32, told apart by their first bytes as the YAML standard says.
    pub fn decode(path: &'a Path, bytes: &[u8]) -> Result<Document<'a>, Mistake> {
        let decoded = match bytes {
            [0xFF, 0xFE, 0, 0, ..] | [_, 0, 0, 0, ..] => utf32(bytes, u32::from_le_bytes),
            [0, 0, 0xFE, 0xFF, ..] | [0, 0, 0, _, ..] => utf32(bytes, u32::from_be_bytes),
            [0xFF, 0xFE, ..] | [_, 0, ..] => utf16(bytes, u16::from_le_bytes),
            [0xFE, 0xFF, ..] | [0, _, ..] => utf16(bytes, u16::from_be_bytes),
            _ => str::from_utf8(bytes).map(str::to_owned).map_err(|error| {
                Some(bytes[..error.valid_up_to()].iter().filter(|&&byte| byte == b'\n').count() + 1)
            }),
        };
        let text = decoded.map_err(|line| {
            Mistake::new(path, line, "the text is not valid UTF-8 or UTF-16")
                .with_help("save the file as UTF-8")
        })?;
        let mut text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
        // A block of text at the very end would otherwise depend on how the editor ends the file.
        let content = text.trim_end_matches([' ', '\t', '\n']).len();
        text.truncate(text[content..].find('\n').map_or(text.len(), |rest| content + rest));
        text.push('\n');
        Ok(Document { path, text })
    }

    /// The text, in which every line ends with a line feed.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Parses the whole document.
    pub fn parse<T: DeserializeOwned>(&self) -> Result<T, Mistake> {
        serde_yaml::from_str(&self.text).map_err(|error| self.explain(&error))
    }

    /// Parses a format that needs a `version` key.
    pub fn parse_versioned<T: DeserializeOwned>(&self, supported: u32) -> Result<T, Mistake> {
        match self.version(supported)? {
            Some(_) => self.parse(),
            None => Err(self
                .mistake(Some(1), "the key `version` is missing")
                .with_help(format!("start the file with `version: {supported}`"))),
        }
    }

    /// The value of the key `version`, unless it is wrong. Read it first, since another version may have any keys.
    pub fn version(&self, supported: u32) -> Result<Option<u32>, Mistake> {
        #[derive(Deserialize)]
        #[serde(expecting = "keys and values")]
        struct Versioned {
            version: Option<u32>,
        }
        match self.parse::<Option<Versioned>>()?.and_then(|keys| keys.version) {
            Some(version) if version != supported => Err(self
                .mistake(self.line_of("version"), format!("the format's version is {version}"))
                .with_help(format!("this lxspec reads version {supported}"))),
            version => Ok(version),
        }
    }

    /// A mistake in this document.
    pub fn mistake(&self, line: Option<usize>, message: impl Into<String>) -> Mistake {
        Mistake::new(self.path, line, message)
    }

    /// The comment lines at the top.
    pub fn heading(&self) -> String {
        self.text.split_inclusive('\n').take_while(|line| line.starts_with('#')).collect()
    }

    /// The first line that gives a value to `key`.
    pub fn line_of(&self, key: &str) -> Option<usize> {
        let gives =
            |line: &str| line.trim_start().strip_prefix(key).is_some_and(|rest| rest.starts_with(':'));
        self.text.lines().position(gives).map(|index| index + 1)
    }

    /// The line of each item of a document that is a list. The parser keeps no positions, but it does report
    /// that of an error, which serves when the list is not laid out with a dash to each item.
    pub fn item_lines(&self, count: usize) -> Vec<usize> {
        let lines: Vec<usize> = self.dashed_lines().collect();
        if lines.len() == count { lines } else { (0..count).map(|index| self.line_of_item(index)).collect() }
    }

    /// The lines that start an item of the first list that is laid out with dashes.
    pub fn dashed_lines(&self) -> impl Iterator<Item = usize> {
        let indent = |line: &str| {
            let rest = line.trim_start_matches(' ');
            (rest == "-" || rest.starts_with("- ")).then(|| line.len() - rest.len())
        };
        let outermost = self.text.lines().find_map(indent);
        let lines = self.text.lines().zip(1..);
        lines
            .filter(move |(line, _)| outermost.is_some() && indent(line) == outermost)
            .map(|(_, number)| number)
    }

    fn line_of_item(&self, index: usize) -> usize {
        struct FailAt(usize);
        impl<'de> Visitor<'de> for FailAt {
            type Value = ();

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("a list")
            }

            fn visit_seq<A: de::SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
                (0..self.0).try_for_each(|_| items.next_element::<de::IgnoredAny>().map(drop))?;
                items.next_element::<bool>().map(drop)
            }
        }
        let failure = serde_yaml::Deserializer::from_str(&self.text).deserialize_seq(FailAt(index)).err();
        failure.and_then(|error| error.location()).map_or(1, |location| location.line())
    }

    /// The second line that gives `key` a value in the map that starts on the line `start`.
    fn line_of_repeat(&self, key: &str, start: usize) -> Option<usize> {
        let indent = |line: &str| line.len() - line.trim_start_matches([' ', '-']).len();
        let depth = indent(self.text.lines().nth(start - 1)?);
        let gives = |line: &str| line[depth..].strip_prefix(key).is_some_and(|rest| rest.starts_with(':'));
        let lines = self.text.lines().zip(1..).skip(start - 1);
        let own = lines.filter(|(line, _)| indent(line) == depth).enumerate();
        let mut own = own.take_while(|(index, (line, _))| *index == 0 || !line[..depth].contains('-'));
        own.by_ref().find(|(_, (line, _))| gives(line))?;
        own.find(|(_, (line, _))| gives(line)).map(|(_, (_, number))| number)
    }

    /// The parser offers its errors only as text, so advice has to be read off that.
    fn explain(&self, error: &serde_yaml::Error) -> Mistake {
        let mut message = error.to_string();
        let mut line = None;
        if let Some(at) = error.location() {
            message = message.replacen(&format!(" at line {} column {}", at.line(), at.column()), "", 1);
            line = Some(at.line());
        }
        // The path of keys, such as `.[3].expect`, says less than the line does.
        if let Some((_, rest)) = message.split_once(": ").filter(|(keys, _)| !keys.contains(' ')) {
            message = rest.to_owned();
        }
        for (wording, noun) in [("unknown field `", "key"), ("unknown variant `", "value")] {
            if let Some((word, known)) = message.strip_prefix(wording).and_then(|rest| rest.split_once("`, "))
            {
                let known: Vec<&str> = known.split('`').skip(1).step_by(2).collect();
                let help = match closest(word, known.iter().copied()) {
                    Some(meant) => format!("did you mean `{meant}`?"),
                    None => format!("the {noun}s here are {}", known.join(", ")),
                };
                return self.mistake(line, format!("unknown {noun} `{word}`")).with_help(help);
            }
        }
        // The parser places a repeated key at the start of its map.
        if let Some(key) = message.strip_prefix("duplicate field `").and_then(|rest| rest.strip_suffix('`')) {
            line = line.and_then(|start| self.line_of_repeat(key, start)).or(line);
        }
        let text = line.and_then(|line| self.text.lines().nth(line - 1)).unwrap_or_default();
        let help = advice(&message, text).map(str::to_owned);
        let message =
            message.replace("missing field", "missing key").replace("duplicate field", "duplicate key");
        Mistake { help, ..self.mistake(line, message) }
    }
}

/// The candidate that `word` is most likely a misspelling of.
pub fn closest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let word = word.to_lowercase();
    let scored = candidates.into_iter().map(|it| (strsim::jaro_winkler(&word, &it.to_lowercase()), it));
    scored.filter(|(score, _)| *score > 0.8).max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, it)| it)
}

fn advice(message: &str, line: &str) -> Option<&'static str> {
    let says = |words| message.contains(words);
    Some(if line.trim_start_matches(' ').starts_with(['\t', '\u{a0}']) {
        "indent with plain spaces"
    } else if line.starts_with("```") {
        "remove the lines of Markdown's code fence"
    } else if says("expected f64") {
        "write a number, without quotes"
    } else if line.contains(":\u{a0}") || line.contains("-\u{a0}") {
        "this line has a no-break space: replace it with a plain one"
    } else if says("expected u") {
        "write a whole number, without quotes"
    } else if says("unknown escape") {
        "a backslash is an escape between double quotes: double it, or use single quotes or a `|` block"
    } else if says("mapping values are not allowed") {
        "put quotes round a text that holds `: `, and check the indentation"
    } else if says("while parsing") || says("while scanning") {
        "check the indentation, quotes and brackets; Lx code is safest in a `|` block"
    } else if says("control characters") {
        "write such a character as an escape between double quotes"
    } else if says("more than one document") {
        "remove the `---` between the parts"
    } else if says("expected a sequence") {
        "write a list: `[a, b]`, or each item on its own line after `- `"
    } else if says("expected text") {
        "put the text in quotes, or in a `|` block"
    } else if says("missing field") {
        "add it to the item that starts on this line"
    } else if says("duplicate") {
        "remove one of the two"
    } else {
        return None;
    })
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, Option<usize>> {
    let (units, []) = bytes.as_chunks() else { return Err(None) };
    char::decode_utf16(units.iter().map(|&it| unit(it))).collect::<Result<_, _>>().map_err(|_| None)
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Result<String, Option<usize>> {
    let (units, []) = bytes.as_chunks() else { return Err(None) };
    units.iter().map(|&it| char::from_u32(unit(it)).ok_or(None)).collect()
}

/// The YAML of a value, without the keys that have none.
pub fn write(value: &impl Serialize) -> io::Result<String> {
    use serde_yaml::Value;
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
    let mut value = serde_yaml::to_value(value).map_err(io::Error::other)?;
    prune(&mut value);
    serde_yaml::to_string(&value).map_err(io::Error::other)
}

/// Reads a scalar through `FromStr`. Unlike `try_from`, this keeps the scalar's own line in an error.
pub fn parsed<'de, T: FromStr<Err: Display>, D: Deserializer<'de>>(from: D) -> Result<T, D::Error> {
    struct Parser<T>(PhantomData<T>);
    impl<T: FromStr<Err: Display>> Visitor<'_> for Parser<T> {
        type Value = T;

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("text")
        }

        fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
            text.parse().map_err(E::custom)
        }
    }
    from.deserialize_str(Parser(PhantomData))
}

/// Reads an optional key that needs a value if it is there: a bare `stdout:` must not switch the check off.
pub fn given<'de, T: Deserialize<'de>, D: Deserializer<'de>>(from: D) -> Result<Option<T>, D::Error> {
    T::deserialize(from).map(Some)
}

/// Reads keys and values in their order, and refuses a repeated key, of which serde would keep the last.
pub fn pairs<'de, K, V, D>(from: D) -> Result<Vec<(K, V)>, D::Error>
where
    K: Deserialize<'de> + Ord + Display,
    V: Deserialize<'de>,
    D: Deserializer<'de>,
{
    struct Pairs<K, V>(PhantomData<(K, V)>);
    impl<'de, K: Deserialize<'de> + Ord + Display, V: Deserialize<'de>> Visitor<'de> for Pairs<K, V> {
        type Value = Vec<(K, V)>;

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("keys and values")
        }

        fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Self::Value, A::Error> {
            let pairs =
                std::iter::from_fn(|| map.next_entry().transpose()).collect::<Result<Self::Value, _>>()?;
            let mut seen = std::collections::BTreeSet::new();
            if let Some((key, _)) = pairs.iter().find(|(key, _)| !seen.insert(key)) {
                return Err(de::Error::custom(format!("duplicate key `{key}`")));
            }
            Ok(pairs)
        }
    }
    from.deserialize_map(Pairs(PhantomData))
}

/// [`pairs`] as a map.
pub fn unique<'de, K, V, D>(from: D) -> Result<BTreeMap<K, V>, D::Error>
where
    K: Deserialize<'de> + Ord + Display,
    V: Deserialize<'de>,
    D: Deserializer<'de>,
{
    pairs(from).map(BTreeMap::from_iter)
}

/// Reads a list of texts. One text stands for a list of one, and no value for an empty list.
pub fn texts<'de, D: Deserializer<'de>>(from: D) -> Result<Vec<String>, D::Error> {
    struct Texts;
    impl<'de> Visitor<'de> for Texts {
        type Value = Vec<String>;

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("a sequence")
        }

        fn visit_unit<E: de::Error>(self) -> Result<Vec<String>, E> {
            Ok(Vec::new())
        }

        fn visit_str<E: de::Error>(self, text: &str) -> Result<Vec<String>, E> {
            Ok(vec![text.to_owned()])
        }

        fn visit_seq<A: de::SeqAccess<'de>>(self, mut items: A) -> Result<Vec<String>, A::Error> {
            std::iter::from_fn(|| items.next_element().transpose()).collect()
        }
    }
    from.deserialize_any(Texts)
}
