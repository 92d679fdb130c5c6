//! Drops the files, encodings and layout that a failure does not need, when it needs the exact text of one
//! file. Deleting tokens cannot do that: it breaks the imports, and cannot turn UTF-16 into UTF-8.

use lx_smith::{File, Program};
use lx_syntax::Source;

use super::search::{Search, StopReason};
use crate::module::Module;

pub(super) fn drop_irrelevant(search: &mut Search<'_>) -> Result<(), StopReason> {
    for index in 0..search.best.files.len() {
        let file = search.best.files[index].clone();
        let printed = Module::parse(&file).map(|module| module.print().text);
        let decoded = Source::new(file.name.as_str(), file.text.as_slice()).text().to_vec();
        for text in printed.into_iter().chain([decoded]) {
            let mut respelt = search.best.clone();
            respelt.files[index].text = text;
            if try_valid(search, respelt)? {
                break;
            }
        }
    }
    let Program { files, used } = search.best.clone();
    // The last module imports no other, so it is the most likely to run alone.
    for module in files.iter().skip(1).rev() {
        let alone = File { name: files[0].name.clone(), text: module.text.clone() };
        if try_valid(search, Program { files: vec![alone], used })? {
            break;
        }
    }
    Ok(())
}

fn try_valid(search: &mut Search<'_>, program: Program) -> Result<bool, StopReason> {
    Ok(search.test.output(&program).is_some() && search.try_as_best(program)?)
}
