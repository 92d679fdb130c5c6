//! The schemas that editors use, against the code that reads the files.

use std::fs;

use lx_conformance::{Case, Format};
use lx_files::files_under;
use serde_json::Value;

use crate::repository;

fn validator(format: Format) -> impl Fn(&str) -> Result<(), String> {
    let (mut compiler, mut schemas) = (boon::Compiler::new(), boon::Schemas::new());
    compiler.add_resource("schema.json", format.schema()).unwrap();
    let index = compiler.compile("schema.json", &mut schemas).unwrap();
    move |yaml| {
        let document: Value =
            lx_yaml::Document::decode("".as_ref(), yaml.as_bytes()).unwrap().parse().unwrap();
        schemas.validate(&document, index).map_err(|error| format!("{error:#}"))
    }
}

#[test]
fn the_shipped_schemas_are_those_of_the_code() {
    for format in Format::ALL {
        let path = format!("conformance/schemas/{format}.schema.json");
        let shipped: Value = serde_json::from_slice(&fs::read(repository(&path)).unwrap()).unwrap();
        assert!(shipped == format.schema(), "run `lxspec schema {format} > {path}`");
    }
}

#[test]
fn the_schemas_accept_every_file_that_ships() {
    let [case, target, baseline] = [Format::Case, Format::Target, Format::Baseline].map(validator);
    let root = repository("conformance");
    for file in [root.join("cases"), root.join("targets")].iter().flat_map(|folder| files_under(folder)) {
        let file = file.unwrap();
        let path = file.strip_prefix(&root).unwrap().display().to_string();
        let validate = match path.strip_suffix(".yaml") {
            None => continue,
            Some(name) if name.starts_with("cases") => &case,
            Some(name) if name.ends_with(".baseline") => &baseline,
            Some(_) => &target,
        };
        assert_eq!(validate(&fs::read_to_string(&file).unwrap()), Ok(()), "{path}");
    }
}

#[test]
fn the_schema_refuses_what_the_loader_refuses() {
    let validate = validator(Format::Case);
    for keys in [
        "expect: { exit: 1 }",
        "source: x, expect: { stdot: a }",
        "source: 1, expect: { exit: 1 }",
        "source: [{ hex: abc }], expect: { exit: 1 }",
        "source: [{ repeat: 1 }], expect: { exit: 1 }",
        "source: x, expect: { exit: 256 }",
        "source: x, expect: { stdout: a, exit: }",
        "source: x, expect: { warnings: [{ code: undefined-name, at: }] }",
        "source: x, dialect: loose, expect: { exit: 1 }",
        "source: x, expect: { outcome: runtime-error, error: { code: oops } }",
        "source: x, expect: { warnings: [{ code: undefined-name, at: here }] }",
    ] {
        let file = format!("- {{ name: a, {keys} }}");
        let parsed = Case::parse_file("c.yaml".as_ref(), "c", file.as_bytes());
        assert!(parsed.is_err() && validate(&file).is_err(), "{keys}");
    }
}
