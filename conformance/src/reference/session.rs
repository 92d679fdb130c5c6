//! The compiler that lives through the edits of a case, and its cache folder.

use lx_compiler::Pipeline;
use lx_host::{MemoryStorage, Workspace};

use super::Reference;
use crate::Project;
use crate::case::{Edit, Restart};

pub(super) struct Session {
    pub(super) workspace: Workspace,
    /// The files before any edit.
    pub(super) saved: Project,
    /// The files as this compiler has been told of them.
    pub(super) seen: Project,
    pub(super) pipeline: Pipeline,
    storage: MemoryStorage,
}

impl Session {
    pub(super) fn new(pipeline: Pipeline, project: &Project) -> Session {
        let storage = MemoryStorage::default();
        let workspace = Workspace::new(pipeline.clone()).with_storage(storage.clone());
        Session { workspace, saved: project.clone(), seen: project.clone(), pipeline, storage }
    }

    pub(super) fn edit(&mut self, edit: &Edit, reference: &Reference) {
        (reference.notice)(edit, &mut self.seen);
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
        self.workspace = Workspace::new(self.pipeline.clone()).with_storage(self.storage.clone());
    }
}
