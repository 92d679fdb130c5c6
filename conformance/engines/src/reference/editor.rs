//! Puts a case's questions to the reference's editor support.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use lx_case::Project;
use lx_case::format::{At, Question, RenameErrorKind};
use lx_case::judge::{Answer, Observation, ShownDiagnostic};
use lx_compiler::Options;
use lx_editor::{Edit, Editor, Location, RenameError, Symbol};
use lx_host::MemoryFiles;
use lx_syntax::Diagnostic;

use super::Reference;
use super::compiler::Compiler;
use crate::questions::{cursor, renamed};

/// Answers each question. The files of `saved` are on disk, and the compiler's are the editor's buffers.
pub(super) fn answer(
    reference: &Reference,
    questions: &[Question],
    saved: &Project,
    compiler: &Compiler<'_>,
) -> Observation {
    let answer = |question| {
        let mut answer = answer_one(question, saved, compiler)?;
        let renamed = renamed(compiler.project(), question, &answer);
        answer.renamed_run = renamed.map(|project| {
            let mut options = Options::default();
            options.dialect = project.dialect;
            reference.run_with(&project, options)
        });
        Some(answer)
    };
    let mut observation = Observation::default();
    observation.answers = Some(questions.iter().map(answer).collect());
    observation
}

fn answer_one(question: &Question, saved: &Project, compiler: &Compiler<'_>) -> Option<Answer> {
    let project = compiler.project();
    let (file, offset) = cursor(&question.at, project)?;
    let name = file.as_str();
    let (mut editor, path) = (open_editor(name, saved, compiler), &path_of(name));
    let all_files = || project.files.keys().map(|file| path_of(file.as_str())).collect();

    let mut answer = Answer::default();
    answer.definition = question.definition.as_ref().map(|_| places(&editor.definition(path, offset)));
    answer.references =
        question.references.as_ref().map(|_| places(&editor.references(path, offset, true, all_files)));
    answer.hover = question.asks_hover().then(|| {
        let hover = editor.hover(path, offset)?;
        Some(format!("({}) {}: {}\n\n{}", hover.role, hover.name, hover.inferred, hover.comment))
    });
    answer.completions = question
        .asks_completions()
        .then(|| editor.completions(path, offset).into_iter().map(|it| it.name).collect());
    answer.rename = question.rename.as_ref().map(|rename| {
        let edits = editor.rename(path, offset, &rename.to, all_files);
        edits.map(|edits| edited_files(&edits)).map_err(|error| Some(kind_of(error)))
    });
    answer.symbols = question.symbols.as_ref().map(|_| outline(&editor.symbols(path), ""));
    answer.diagnostics = question.asks_diagnostics().then(|| {
        editor.reports().into_values().flat_map(|report| report.diagnostics).map(|it| shown(&it)).collect()
    });
    Some(answer)
}

/// An editor in which the entry, the file `asked` and each file that an edit has changed are open.
fn open_editor(asked: &str, saved: &Project, compiler: &Compiler<'_>) -> Editor<MemoryFiles> {
    let (project, mut saved) = (compiler.project(), saved.clone());
    saved.files.retain(|name, _| project.files.contains_key(name));
    let mut editor =
        Editor::new(compiler.new_workspace(), saved.in_memory(), compiler.request(Options::default()));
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

fn shown(diagnostic: &Diagnostic) -> ShownDiagnostic {
    let Diagnostic { file, position, code, .. } = diagnostic;
    let at = At { file: Some(file.to_string()), line: position.line, col: Some(position.col) };
    ShownDiagnostic { at, is_error: diagnostic.is_error(), code: Some(code.to_string()) }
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
