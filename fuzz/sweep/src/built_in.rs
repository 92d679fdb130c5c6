//! The tables that come with lxspec.

use std::path::Path;

use lx_yaml::YamlError;

use crate::Table;

macro_rules! table_files {
    ($($name:literal),*) => {
        [$((concat!("tables/", $name, ".yaml"), include_str!(concat!("../tables/", $name, ".yaml")))),*]
    };
}

const FILES: [(&str, &str); 10] = table_files!(
    "operators",
    "indexing",
    "builtins",
    "nesting",
    "variables",
    "fibers",
    "memory",
    "sizes",
    "syntax",
    "source"
);

impl Table {
    /// The tables that come with lxspec.
    pub fn built_in() -> Result<Vec<Table>, YamlError> {
        let files = FILES.map(|(path, text)| Table::decode(Path::new(path), text.as_bytes()));
        Ok(files.into_iter().collect::<Result<Vec<_>, _>>()?.concat())
    }

    /// A hash of the built-in tables, by which a baseline tells whether it was written with others.
    pub fn built_in_id() -> String {
        format!("{:08x}", crc32fast::hash(FILES.map(|(_, text)| text).concat().as_bytes()))
    }
}
