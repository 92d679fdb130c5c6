//! One file, from its bytes to its value.

use std::fs;
use std::path::Path;

use serde::Deserialize;
use serde::de::DeserializeOwned;

use crate::{Mistake, encoding};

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
        let text = encoding::decode(bytes).map_err(|line| {
            Mistake::new(path, line, "the text is not valid UTF-8 or UTF-16")
                .with_help("save the file as UTF-8")
        })?;
        Ok(Document { path, text: encoding::normalise(&text) })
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
}
