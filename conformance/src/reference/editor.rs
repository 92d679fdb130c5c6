//! The expectations that are questions to an editor's server.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use lx_compiler::Options;
use lx_editor::{Editor, Location, Refusal, Symbol};
use lx_host::{MemoryFiles, Workspace};
use lx_syntax::Source;

use super::bench::FOLDER;
use super::session::Session;
use crate::case::{At, Objection, Question, Rename};
use crate::judge::Mismatch;
use crate::{FailureKind, Project};

impl Session {
    pub(super) fn ask(&self, question: &Question) -> Vec<Mismatch> {
        let (project, at) = (&self.seen, &question.at);
        let name = at.file.as_deref().unwrap_or(project.entry.as_str());
        let text = project.files.iter().find(|(file, _)| file.as_str() == name);
        let line = text.and_then(|(_, text)| Source::new(name, text.as_slice()).line(at.line));
        let offset = line.and_then(|line| {
            at.col.map_or(Some(line.end), |col| line.start.checked_add(col).filter(|&it| it <= line.end))
        });
        let Some(offset) = offset else {
            return vec![Mismatch::new(FailureKind::WrongInsides, "editor", at, "no such place")];
        };
        let others = project.files.keys().map(|file| path_of(file.as_str())).collect();
        let mut desk = Desk { editor: self.editor(name), project, path: path_of(name), offset, others };
        let answers = desk.answers(question).into_iter().filter(|(_, wanted, found)| wanted != found);
        let labelled = |lines: Vec<String>| [vec![format!("at {at}:")], lines].concat();
        answers
            .map(|(what, wanted, found)| {
                Mismatch::of_lists(FailureKind::WrongInsides, what, &labelled(wanted), &labelled(found))
            })
            .collect()
    }

    /// An editor that has open the entry, the file `asked`, and each file that an edit has changed.
    fn editor(&self, asked: &str) -> Editor<MemoryFiles> {
        let mut saved = self.saved.clone();
        saved.files.retain(|name, _| self.seen.files.contains_key(name));
        let request = self.seen.request(Options::default());
        let mut editor = Editor::new(Workspace::new(self.pipeline.clone()), saved.in_memory(), request);
        editor.open(&path_of(self.seen.entry.as_str()), self.seen.source());
        for (name, text) in &self.seen.files {
            if name.as_str() == asked || saved.files.get(name) != Some(text) {
                editor.open(&path_of(name.as_str()), text.as_slice());
            }
        }
        editor
    }
}

/// An editor with its cursor in place.
struct Desk<'a> {
    editor: Editor<MemoryFiles>,
    project: &'a Project,
    path: PathBuf,
    offset: u32,
    others: Vec<PathBuf>,
}

impl Desk<'_> {
    /// For each part of the question: its name, the lines that are expected, and those that were found.
    fn answers(&mut self, question: &Question) -> Vec<(&'static str, Vec<String>, Vec<String>)> {
        let mut answers = Vec::new();
        if let Some(wanted) = &question.definition {
            let found = self.editor.definition(&self.path, self.offset);
            answers.push(("definition", self.expected_places(wanted), places(&found)));
        }
        if let Some(wanted) = &question.references {
            let found = self.editor.references(&self.path, self.offset, true, || self.others.clone());
            answers.push(("references", self.expected_places(wanted), places(&found)));
        }
        if let Some(wanted) = &question.hover {
            let found = self.editor.hover(&self.path, self.offset);
            let found = found.map_or("none".into(), |it| format!("{} {}: {}", it.role, it.name, it.inferred));
            answers.push(("hover", vec![wanted.clone()], vec![found]));
        }
        if let Some(wanted) = &question.comment {
            let found = self.editor.hover(&self.path, self.offset).map_or("no hover".into(), |it| it.comment);
            answers.push(("comment", vec![wanted.clone()], vec![found]));
        }
        if !question.offers.is_empty() || !question.withholds.is_empty() {
            let found = self.editor.completions(&self.path, self.offset);
            let named = question.offers.iter().chain(&question.withholds);
            let offered = named.filter(|&word| found.iter().any(|it| it.name == *word));
            answers.push(("completions", question.offers.clone(), offered.cloned().collect()));
        }
        if let Some(Rename { to, gives, refused }) = &question.rename {
            answers.push(("rename", outcome(gives, *refused), self.rename(to)));
        }
        if let Some(wanted) = &question.symbols {
            answers.push(("symbols", wanted.clone(), outline(&self.editor.symbols(&self.path), "")));
        }
        if let Some(wanted) = &question.shows {
            let all = self.editor.reports().into_values().flat_map(|report| report.diagnostics);
            let found = all.map(|it| format!("{}:{} {}", it.file, it.position, it.code));
            answers.push(("diagnostics in the editor", wanted.clone(), found.collect()));
        }
        answers
    }

    fn rename(&mut self, new: &str) -> Vec<String> {
        match self.editor.rename(&self.path, self.offset, new, || self.others.clone()) {
            Err(refusal) => outcome(&BTreeMap::new(), Some(objection(&refusal))),
            Ok(edits) => {
                let edited = edits.chunk_by(|a, b| a.location.path == b.location.path).map(|edits| {
                    let Location { path, source, .. } = &edits[0].location;
                    (
                        name_of(path),
                        String::from_utf8_lossy(&lx_editor::apply(source.text(), edits)).into_owned(),
                    )
                });
                outcome(&edited.collect(), None)
            }
        }
    }

    fn expected_places(&self, places: &[At]) -> Vec<String> {
        let file = |at: &At| at.file.clone().or_else(|| Some(self.project.entry.to_string()));
        places.iter().map(|at| At { file: file(at), ..at.clone() }.to_string()).collect()
    }
}

fn path_of(name: &str) -> PathBuf {
    Path::new(FOLDER).join(name)
}

fn name_of(path: &Path) -> String {
    path.strip_prefix(FOLDER).unwrap_or(path).display().to_string()
}

fn places(found: &[Location]) -> Vec<String> {
    found.iter().map(|it| format!("{}:{}", name_of(&it.path), it.source.position(it.span.start))).collect()
}

fn outline(symbols: &[Symbol], outer: &str) -> Vec<String> {
    let lines = |symbol: &Symbol| {
        let name = format!("{outer}{}", symbol.name);
        [vec![format!("{} {name}", symbol.role)], outline(&symbol.children, &format!("{name}/"))].concat()
    };
    symbols.iter().flat_map(lines).collect()
}

fn outcome(texts: &BTreeMap<String, String>, refused: Option<Objection>) -> Vec<String> {
    let lines =
        texts.iter().flat_map(|(name, text)| text.split('\n').map(move |line| format!("{name}: {line}")));
    lines.chain(refused.map(|why| format!("refused: {why}"))).collect()
}

fn objection(refusal: &Refusal) -> Objection {
    match refusal {
        Refusal::Nothing => Objection::Nothing,
        Refusal::NotAName(_) => Objection::NotAName,
        Refusal::Keyword(_) => Objection::Keyword,
        Refusal::Builtin(_) => Objection::Builtin,
        Refusal::Clash(_) => Objection::Clash,
        Refusal::Capture(_) => Objection::Capture,
        Refusal::Uncertain(_) => Objection::Uncertain,
    }
}
