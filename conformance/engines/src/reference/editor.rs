//! Puts a case's questions to the reference's editor support.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use lx_case::Project;
use lx_case::format::{At, Question, RenameErrorKind};
use lx_case::judge::{Answer, Observation};
use lx_compiler::Options;
use lx_editor::{Edit, Editor, Location, RenameError, Symbol};
use lx_host::MemoryFiles;
use lx_syntax::Source;

use super::compiler::Compiler;

/// Answers each question. The files of `saved` are on disk, and the compiler's are the editor's buffers.
pub(super) fn answer(questions: &[Question], saved: &Project, compiler: &Compiler<'_>) -> Observation {
    let mut observation = Observation::default();
    observation.answers = Some(questions.iter().map(|it| answer_one(it, saved, compiler)).collect());
    observation
}

fn answer_one(question: &Question, saved: &Project, compiler: &Compiler<'_>) -> Option<Answer> {
    let (project, at) = (compiler.project(), &question.at);
    let name = at.file.as_deref().unwrap_or(project.entry.as_str());
    let (_, text) = project.files.iter().find(|(file, _)| file.as_str() == name)?;
    let line = Source::new(name, text.as_slice()).line(at.line)?;
    let offset =
        at.col.map_or(Some(line.end), |col| line.start.checked_add(col).filter(|&it| it <= line.end))?;
    let (mut editor, path) = (open_editor(name, saved, compiler), &path_of(name));
    let all_files = || project.files.keys().map(|file| path_of(file.as_str())).collect();

    let mut answer = Answer::default();
    answer.definition = question.definition.as_ref().map(|_| places(&editor.definition(path, offset)));
    answer.references =
        question.references.as_ref().map(|_| places(&editor.references(path, offset, true, all_files)));
    answer.hover = question.hover.as_ref().or(question.comment.as_ref()).map(|_| {
        editor.hover(path, offset).map(|it| (format!("{} {}: {}", it.role, it.name, it.inferred), it.comment))
    });
    answer.completions = (!question.offers.is_empty() || !question.withholds.is_empty())
        .then(|| editor.completions(path, offset).into_iter().map(|it| it.name).collect());
    answer.rename = question.rename.as_ref().map(|rename| {
        editor.rename(path, offset, &rename.to, all_files).map(|edits| edited_files(&edits)).map_err(kind_of)
    });
    answer.symbols = question.symbols.as_ref().map(|_| outline(&editor.symbols(path), ""));
    answer.diagnostics = question.shows.as_ref().map(|_| {
        let all = editor.reports().into_values().flat_map(|report| report.diagnostics);
        all.map(|it| format!("{}:{} {}", it.file, it.position, it.code)).collect()
    });
    Some(answer)
}

/// An editor in which the entry, the file `asked` and each file that an edit has changed are open.
fn open_editor(asked: &str, saved: &Project, compiler: &Compiler<'_>) -> Editor<MemoryFiles> {
    let (project, mut saved) = (compiler.project(), saved.clone());
    saved.files.retain(|name, _| project.files.contains_key(name));
    let mut editor =
        Editor::new(compiler.new_workspace(), saved.in_memory(), project.request(Options::default()));
    editor.open(&path_of(project.entry.as_str()), project.source());
    for (name, text) in &project.files {
        if name.as_str() == asked || saved.files.get(name) != Some(text) {
            editor.open(&path_of(name.as_str()), text.as_slice());
        }
    }
    editor
}

fn path_of(name: &str) -> PathBuf {
    Path::new(Project::FOLDER).join(name)
}

fn name_of(path: &Path) -> String {
    path.strip_prefix(Project::FOLDER).unwrap_or(path).display().to_string()
}

fn places(found: &[Location]) -> Vec<At> {
    let place = |Location { path, source, span, .. }: &Location| {
        let position = source.position(span.start);
        At { file: Some(name_of(path)), line: position.line, col: Some(position.col) }
    };
    found.iter().map(place).collect()
}

fn edited_files(edits: &[Edit]) -> BTreeMap<String, String> {
    let apply = |edits: &[Edit]| {
        let Location { path, source, .. } = &edits[0].location;
        (name_of(path), String::from_utf8_lossy(&lx_editor::apply(source.text(), edits)).into_owned())
    };
    edits.chunk_by(|a, b| a.location.path == b.location.path).map(apply).collect()
}

fn outline(symbols: &[Symbol], outer: &str) -> Vec<String> {
    let lines = |symbol: &Symbol| {
        let name = format!("{outer}{}", symbol.name);
        [vec![format!("{} {name}", symbol.role)], outline(&symbol.children, &format!("{name}/"))].concat()
    };
    symbols.iter().flat_map(lines).collect()
}

fn kind_of(error: RenameError) -> RenameErrorKind {
    match error {
        RenameError::Nothing => RenameErrorKind::Nothing,
        RenameError::NotAName(_) => RenameErrorKind::NotAName,
        RenameError::Keyword(_) => RenameErrorKind::Keyword,
        RenameError::Builtin(_) => RenameErrorKind::Builtin,
        RenameError::Clash(_) => RenameErrorKind::Clash,
        RenameError::Capture(_) => RenameErrorKind::Capture,
        RenameError::Uncertain(_) => RenameErrorKind::Uncertain,
    }
}
