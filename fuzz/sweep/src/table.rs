//! The format of a table file.

use std::collections::BTreeMap;
use std::fmt;
use std::num::NonZeroUsize;
use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};

use lx_campaign::Failure;
use lx_case::FileName;
use lx_yaml::{Document, YamlError, deserialize_pairs, deserialize_unique_map};
use serde::de::value::MapAccessDeserializer;
use serde::de::{self, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer};

const VERSION: u32 = 1;
/// The most points that a table may have. A mistyped range is refused before it fills the memory.
const MAX_POINTS: usize = 5_000_000;

/// How much of the tables a sweep covers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display, strum::EnumString)]
#[strum(serialize_all = "lowercase")]
pub enum Level {
    /// The choices that each table lists under `quick`.
    Quick,
    /// Every choice.
    Full,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct TableFile {
    #[serde(rename = "version")]
    _version: u32,
    #[serde(deserialize_with = "deserialize_pairs")]
    tables: Vec<(String, Table)>,
}

/// Some dimensions, and the template of the check at each combination of their choices.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Table {
    /// Its key in the file.
    #[serde(skip)]
    pub name: String,
    /// What it covers, in a sentence.
    pub about: String,
    #[serde(skip)]
    path: PathBuf,
    #[serde(skip)]
    line: Option<usize>,
    #[serde(default)]
    pub(crate) form: Form,
    #[serde(deserialize_with = "deserialize_dimensions")]
    pub(crate) dimensions: Vec<Dimension>,
    /// The dimensions whose choices are values that the check gets as arguments.
    #[serde(default)]
    pub(crate) inputs: Vec<String>,
    /// The dimensions in which failures at different choices are never grouped.
    #[serde(default)]
    pub(crate) distinct: Vec<String>,
    /// The labels to which the quick level narrows some dimensions. Without it, that level skips the table.
    quick: Option<BTreeMap<String, Labels>>,
    /// The most fragments in one process, for checks that take long.
    pub(crate) batch: Option<NonZeroUsize>,
    pub(crate) check: String,
    /// The templates of the other files of a program.
    #[serde(default, deserialize_with = "deserialize_unique_map")]
    pub(crate) files: BTreeMap<FileName, String>,
}

/// What the text of a check is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Form {
    /// The body of a function, whose result is compared too.
    #[default]
    Function,
    /// A module, which a batch imports.
    Module,
    /// An entry file, which gets a process of its own. The codes and positions of its errors count too.
    Program,
}

#[derive(Clone, Debug)]
pub(crate) struct Dimension {
    pub(crate) name: String,
    /// The choices, simplest first.
    pub(crate) choices: Vec<Choice>,
}

#[derive(Clone, Debug)]
pub(crate) struct Choice {
    pub(crate) label: String,
    pub(crate) text: Text,
}

/// The template of a choice, or several that have names.
#[derive(Clone, Debug)]
pub(crate) enum Text {
    One(String),
    Parts(BTreeMap<String, String>),
}

#[derive(Clone, Debug, Deserialize)]
#[serde(try_from = "Vec<String>")]
struct Labels(Vec<String>);

impl Table {
    /// The tables of a file.
    pub fn load(path: &Path) -> Result<Vec<Table>, YamlError> {
        Table::parse(path, &Document::read(path)?)
    }

    /// The tables of a file's contents. `path` is only for messages.
    pub fn decode(path: &Path, bytes: &[u8]) -> Result<Vec<Table>, YamlError> {
        Table::parse(path, &Document::decode(path, bytes)?)
    }

    /// A hash of all that it declares. It does not depend on where its file is.
    pub fn id(&self) -> u32 {
        let unplaced = Table { path: PathBuf::new(), line: None, ..self.clone() };
        crc32fast::hash(format!("{unplaced:?}").as_bytes())
    }

    fn parse(path: &Path, document: &Document<'_>) -> Result<Vec<Table>, YamlError> {
        let file: TableFile = document.parse_versioned(VERSION)?;
        let named = |(name, table): (String, Table)| {
            let table = Table { line: document.line_of(&name), path: path.to_owned(), name, ..table };
            table.validate().map_err(|message| table.error(message))?;
            Ok(table)
        };
        file.tables.into_iter().map(named).collect()
    }

    fn validate(&self) -> Result<(), String> {
        let narrowed = || self.quick.iter().flatten();
        for name in self.inputs.iter().chain(&self.distinct).chain(narrowed().map(|(name, _)| name)) {
            if self.dimension(name).is_none() {
                return Err(format!("it has no dimension `{name}`"));
            }
        }
        for Dimension { name, choices } in &self.dimensions {
            let mut labels = narrowed().filter(|(it, _)| *it == name).flat_map(|(_, labels)| &labels.0);
            if let Some(label) = labels.find(|label| choices.iter().all(|it| it.label != **label)) {
                return Err(format!("`{name}` has no choice `{label}`"));
            }
            if choices.is_empty() {
                return Err(format!("`{name}` has no choices"));
            }
            if self.inputs.contains(name) && choices.iter().any(|it| matches!(it.text, Text::Parts(_))) {
                return Err(format!("each choice of the input `{name}` must be one expression"));
            }
        }
        let points = self.dimensions.iter().fold(1, |points, it| it.choices.len().saturating_mul(points));
        if points > MAX_POINTS {
            Err(format!("it has more than {MAX_POINTS} checks"))
        } else if !self.inputs.is_empty() && self.form != Form::Function {
            Err("`inputs` needs `form: function`".into())
        } else if !self.files.is_empty() && self.form != Form::Program {
            Err("`files` needs `form: program`".into())
        } else if self.files.contains_key(&FileName::main()) {
            Err(format!("`{}` is the check itself, so it cannot be among the `files`", FileName::main()))
        } else {
            Ok(())
        }
    }

    fn dimension(&self, name: &str) -> Option<&Dimension> {
        self.dimensions.iter().find(|it| it.name == name)
    }

    /// Whether a level covers any of the table.
    pub fn is_in(&self, level: Level) -> bool {
        level == Level::Full || self.quick.is_some()
    }

    /// The indices of the choices of a dimension that a level covers.
    pub(crate) fn choices_in(&self, level: Level, dimension: &Dimension) -> Vec<usize> {
        let labels =
            self.quick.as_ref().filter(|_| level == Level::Quick).and_then(|it| it.get(&dimension.name));
        let is_covered =
            |&index: &usize| labels.is_none_or(|it| it.0.contains(&dimension.choices[index].label));
        (0..dimension.choices.len()).filter(is_covered).collect()
    }

    /// Whether a failure of one of its checks counts. A batch does not show the code and position of an
    /// error, so those count only in a program.
    pub(crate) fn counts(&self, failure: &Failure) -> bool {
        self.form == Form::Program || !failure.kind.is_misreport()
    }

    /// An error in this table.
    pub(crate) fn error(&self, message: impl fmt::Display) -> YamlError {
        YamlError::new(&self.path, self.line, format!("in the table `{}`: {message}", self.name))
    }
}

impl TryFrom<Vec<String>> for Labels {
    type Error = String;

    /// Replaces each item of the form `2..4` by the numbers from the first to the last.
    fn try_from(items: Vec<String>) -> Result<Labels, String> {
        let mut labels = Vec::new();
        for item in items {
            match parse_range(&item) {
                Some(range) if range.is_empty() || range.clone().nth(MAX_POINTS).is_some() => {
                    return Err(format!("the range `{item}` must have from 1 to {MAX_POINTS} numbers"));
                }
                Some(range) => labels.extend(range.map(|number| number.to_string())),
                None => labels.push(item),
            }
        }
        Ok(Labels(labels))
    }
}

fn parse_range(text: &str) -> Option<RangeInclusive<i64>> {
    let (first, last) = text.split_once("..")?;
    Some(first.parse().ok()?..=last.parse().ok()?)
}

fn deserialize_dimensions<'de, D: Deserializer<'de>>(from: D) -> Result<Vec<Dimension>, D::Error> {
    let pairs = deserialize_pairs::<String, Choices, D>(from)?;
    Ok(pairs.into_iter().map(|(name, Choices(choices))| Dimension { name, choices }).collect())
}

struct Choices(Vec<Choice>);

impl<'de> Deserialize<'de> for Choices {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Choices, D::Error> {
        struct ListOrMap;
        impl<'de> Visitor<'de> for ListOrMap {
            type Value = Vec<Choice>;

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("a list of choices, or a map from labels to choices")
            }

            fn visit_seq<A: SeqAccess<'de>>(self, items: A) -> Result<Vec<Choice>, A::Error> {
                let Labels(labels) = Labels::deserialize(de::value::SeqAccessDeserializer::new(items))?;
                Ok(labels.into_iter().map(|label| Choice { text: Text::One(label.clone()), label }).collect())
            }

            fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Vec<Choice>, A::Error> {
                let pairs = deserialize_pairs(MapAccessDeserializer::new(map))?;
                Ok(pairs.into_iter().map(|(label, text)| Choice { label, text }).collect())
            }
        }
        from.deserialize_any(ListOrMap).map(Choices)
    }
}

impl<'de> Deserialize<'de> for Text {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Text, D::Error> {
        struct OneOrParts;
        impl<'de> Visitor<'de> for OneOrParts {
            type Value = Text;

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("a text in quotes, or a map of texts")
            }

            fn visit_str<E: de::Error>(self, text: &str) -> Result<Text, E> {
                Ok(Text::One(text.to_owned()))
            }

            fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Text, A::Error> {
                deserialize_unique_map(MapAccessDeserializer::new(map)).map(Text::Parts)
            }
        }
        from.deserialize_any(OneOrParts)
    }
}
