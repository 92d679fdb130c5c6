//! What the engines share when they put a case's questions to an editor.

use lx_case::format::{At, Question};
use lx_case::judge::Answer;
use lx_case::{FileName, Project};
use lx_syntax::Source;

/// The file that a cursor is in, and its offset in that file's [`Source`], if there is such a position.
pub(crate) fn cursor<'a>(at: &At, project: &'a Project) -> Option<(&'a FileName, u32)> {
    let name = at.file.as_deref().unwrap_or(project.entry.as_str());
    let (file, text) = project.files.iter().find(|(file, _)| file.as_str() == name)?;
    let line = Source::new(name, text.as_slice()).line(at.line)?;
    let offset = at.col.map_or(Some(line.end), |col| line.start.checked_add(col))?;
    (offset <= line.end).then_some((file, offset))
}

/// The program after an accepted rename, if the question needs a run of it.
pub(crate) fn renamed(project: &Project, question: &Question, answer: &Answer) -> Option<Project> {
    question.rename.as_ref().filter(|rename| rename.keeps_meaning)?;
    let (texts, mut project) = (answer.rename.as_ref()?.as_ref().ok()?, project.clone());
    for (name, text) in &mut project.files {
        if let Some(new) = texts.get(name.as_str()) {
            *text = new.clone().into_bytes();
        }
    }
    Some(project)
}
