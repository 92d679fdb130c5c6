//! The incremental compiler that stays alive through the edits of a case, and its cache folder.

use lx_case::Project;
use lx_case::format::{Edit, Restart};
use lx_compiler::Pipeline;
use lx_host::MemoryStorage;

use super::Reference;
use super::compiler::Compiler;

/// Only the builds that a case describes go through a session, so it recomputes only what an edit calls for.
pub(super) struct Session<'a> {
    reference: &'a Reference,
    pub(super) compiler: Compiler<'a>,
    storage: MemoryStorage,
}

impl<'a> Session<'a> {
    pub(super) fn new(reference: &'a Reference, project: &Project, pipeline: Pipeline) -> Session<'a> {
        let compiler = Compiler::new(reference, project, pipeline);
        let mut session = Session { reference, compiler, storage: MemoryStorage::default() };
        session.start_compiler();
        session
    }

    pub(super) fn edit(&mut self, edit: &Edit) {
        self.compiler.edit(|project| (self.reference.apply_edit)(edit, project));
        let Some(restart) = edit.restart else { return };
        let mut entries = self.storage.entries();
        let mut contents: Vec<&mut Vec<u8>> = entries.values_mut().collect();
        match restart {
            Restart::Intact | Restart::Foreign => {}
            Restart::Truncated => contents.iter_mut().for_each(|bytes| bytes.truncate(bytes.len() / 2)),
            Restart::Damaged => {
                contents
                    .into_iter()
                    .filter_map(|bytes| bytes.iter_mut().nth_back(4))
                    .for_each(|byte| *byte ^= 1);
            }
            Restart::Swapped => {
                if let [first, rest @ ..] = &mut contents[..] {
                    rest.iter_mut().for_each(|other| std::mem::swap(*first, *other));
                }
            }
        }
        drop(entries);
        if restart == Restart::Foreign {
            self.storage = self.storage.for_next_compiler();
        }
        self.start_compiler();
    }

    /// Drops all that the compiler holds in memory, as if its process had been restarted.
    fn start_compiler(&mut self) {
        self.compiler.set_workspace(self.compiler.new_workspace().with_storage(self.storage.clone()));
    }
}
