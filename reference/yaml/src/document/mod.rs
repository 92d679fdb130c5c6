//! [`Document`], which decodes one YAML file and deserializes it into a typed value.

mod explain;
mod lines;

use std::fs;
use std::path::Path;
use std::sync::OnceLock;

use serde::Deserialize;
use serde::de::{DeserializeOwned, IgnoredAny};

use crate::expand::Expansion;
use crate::tree::{Kind, Tree, line_of_node};
use crate::{YamlError, encoding};

/// The decoded text of one file.
pub struct Document<'a> {
    path: &'a Path,
    text: String,
    tree: OnceLock<Result<Tree, YamlError>>,
}

impl<'a> Document<'a> {
    /// Reads and decodes a file.
    pub fn read(path: &'a Path) -> Result<Document<'a>, YamlError> {
        Document::decode(path, &fs::read(path).map_err(|cause| YamlError::unreadable(path, &cause))?)
    }

    /// Reads UTF-8, UTF-16 and UTF-32, told apart by their first bytes as the YAML standard says.
    pub fn decode(path: &'a Path, bytes: &[u8]) -> Result<Document<'a>, YamlError> {
        let text = encoding::decode(bytes).map_err(|line| {
            YamlError::new(path, line, "the text is not valid UTF-8 or UTF-16")
                .with_help("save the file as UTF-8")
        })?;
        Ok(Document { path, text: encoding::normalise(&text), tree: OnceLock::new() })
    }

    /// The text, in which every line ends with a line feed.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Parses the whole document. Merge keys (`<<`) are applied, and a key that is repeated in any map is
    /// rejected.
    pub fn parse<T: DeserializeOwned>(&self) -> Result<T, YamlError> {
        let tree = self.tree().map_err(|error| self.cause_of_syntax_error::<T>().unwrap_or(error))?;
        if !tree.has_merge_keys {
            return serde_yaml::from_str(&self.text).map_err(|error| self.explain(&error, Some));
        }
        if let Some(key) = tree.misused_merge_key() {
            return Err(self
                .error(line_of_node(&self.text, key.id), "`<<` takes a map, or a list of maps")
                .with_help("mark a map with `&name`, and merge it with `<<: *name`"));
        }
        let expansion = Expansion::new(tree, &self.text).map_err(|error| self.explain(&error, Some))?;
        let own_line = |line| line_of_node(&self.text, expansion.origin(line)?);
        serde_yaml::from_str(&expansion.text).map_err(|error| self.explain(&error, own_line))
    }

    /// Rejects a key, at any depth, whose value is missing, `~` or `null`. Such a key would deserialize as if
    /// it were absent, which silently disables the check that it was meant to configure.
    ///
    /// `except` lists the keys that may be bare, each as its path from the top, such as `profiles.*.options`.
    /// Lists add no step to a path.
    pub fn refuse_bare_keys(&self, except: &[&str]) -> Result<(), YamlError> {
        let matches = |pattern: &str, path: &[&str]| {
            let steps = pattern.split('.');
            steps.clone().count() == path.len()
                && steps.zip(path).all(|(step, key)| step == "*" || step == *key)
        };
        let bare = self.tree()?.find_key(&|path, _, value| {
            matches!(value.kind, Kind::Null) && !except.iter().any(|pattern| matches(pattern, path))
        });
        bare.map_or(Ok(()), |key| {
            Err(self
                .error(line_of_node(&self.text, key.id), format!("`{}` has no value", key.name))
                .with_help("give it one, or remove the key; an empty list is `[]`"))
        })
    }

    /// Looks for a better error than the parser's syntax error, which is often reported a line after its
    /// cause. Deserializing as `T` tends to stop at the cause itself. This is skipped if there are merge
    /// keys, which it would report as unknown keys.
    fn cause_of_syntax_error<T: DeserializeOwned>(&self) -> Option<YamlError> {
        serde_yaml::from_str::<IgnoredAny>(&self.text).err().filter(|_| !self.text.contains("<<:"))?;
        serde_yaml::from_str::<T>(&self.text).err().map(|error| self.explain(&error, Some))
    }

    fn tree(&self) -> Result<&Tree, YamlError> {
        let read = || Tree::read(&self.text).map_err(|error| self.explain(&error, Some));
        self.tree.get_or_init(read).as_ref().map_err(YamlError::clone)
    }

    /// Parses a format that needs a `version` key.
    pub fn parse_versioned<T: DeserializeOwned>(&self, supported: u32) -> Result<T, YamlError> {
        match self.version(supported)? {
            Some(_) => self.parse(),
            None => Err(self
                .error(Some(1), "the key `version` is missing")
                .with_help(format!("start the file with `version: {supported}`"))),
        }
    }

    /// The value of the key `version`, or an error if it is not `supported`. Call this first, since a file of
    /// another version may have different keys.
    pub fn version(&self, supported: u32) -> Result<Option<u32>, YamlError> {
        #[derive(Deserialize)]
        #[serde(expecting = "keys and values")]
        struct Versioned {
            version: Option<u32>,
        }
        match self.parse::<Option<Versioned>>()?.and_then(|keys| keys.version) {
            Some(version) if version != supported => Err(self
                .error(self.line_of("version"), format!("the format's version is {version}"))
                .with_help(format!("this lxspec reads version {supported}"))),
            version => Ok(version),
        }
    }

    /// Creates an error at a line of this document.
    pub fn error(&self, line: Option<usize>, message: impl Into<String>) -> YamlError {
        YamlError::new(self.path, line, message)
    }

    /// The comments above the first key or item, with any blank lines and `---` among them.
    pub fn heading(&self) -> String {
        let is_above_content = |line: &&str| {
            let rest = line.strip_prefix("---").filter(|rest| rest.starts_with([' ', '\t', '\n']));
            let rest = rest.unwrap_or(line).trim_start_matches([' ', '\t']);
            rest.starts_with(['#', '\n'])
        };
        // A directive such as `%YAML 1.2` is left out, since it is valid only if a `---` follows.
        let lines = self.text.split_inclusive('\n').filter(|line| !line.starts_with('%'));
        lines.take_while(is_above_content).collect()
    }
}
