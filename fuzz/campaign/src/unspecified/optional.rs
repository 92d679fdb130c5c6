//! Detects differences that only an optional feature forbids, where the target does not claim that feature.
//!
//! A program that uses pipes or mods is not run on a target without them. The features here are different:
//! the program is run, since a target may never crash on it.

use lx_case::{ExitStatus, FailureKind, Feature, Project, Reported, Run};
use lx_smith::{File, Program};
use lx_syntax::{Code, Kind, Source};

use crate::module::Module;
use crate::tokens::{TokenKind, tokens};

/// The last line that a runtime error has to be reported on correctly without the feature `limits`.
const MAX_EVERYDAY_LINE: u32 = 65_535;

/// One way in which a target's run differs from the oracle's.
pub(super) struct TargetDifference<'a> {
    pub(super) project: &'a Project,
    pub(super) program: &'a Program,
    pub(super) oracle: &'a Run,
    pub(super) target: &'a Run,
    pub(super) kind: FailureKind,
}

impl TargetDifference<'_> {
    /// A feature that the target lacks, and without which it may differ in this way. It prefers a false
    /// positive to a miss.
    pub(super) fn missing_feature(&self) -> Option<Feature> {
        let is_misreport = self.kind.is_misreport();
        let is_needed = |&feature: &Feature| match feature {
            _ if self.oracle.relies_on.contains(feature) => true,
            Feature::Encodings => self.kind != FailureKind::Hang && self.any_file(needs_encodings),
            Feature::Limits => {
                is_misreport && raised(self.oracle).and_then(|it| it.line) > Some(MAX_EVERYDAY_LINE)
            }
            Feature::ExactErrors => {
                self.rejects_jump_in_last_item()
                    || is_misreport && (self.stops_in_lambda_head() || self.stops_after_nested_let())
            }
            Feature::ExactPaths => {
                self.any_file(imports_zero_byte) || is_misreport && self.has_indirect_path()
            }
            Feature::ExactBuiltins => self.any_file(stores_into_math),
            _ => false,
        };
        Feature::ALL.iter().copied().filter(|&it| !self.target.features.contains(it)).find(is_needed)
    }

    fn any_file(&self, test: fn(&File) -> bool) -> bool {
        self.program.files.iter().any(test)
    }

    /// The file of an error, and its text as the lexer sees it.
    fn source_of(&self, error: &Reported) -> Option<(&File, Source)> {
        let is_its_file = |file: &&File| {
            let mut anywhere = Reported::default();
            anywhere.file = Some(file.name.clone());
            anywhere.may_be(error)
        };
        let file = self.program.files.iter().find(is_its_file)?;
        Some((file, Source::new(file.name.as_str(), file.text.as_slice())))
    }

    /// Whether the oracle rejects a jump under `scope.jump.last.operand`.
    fn rejects_jump_in_last_item(&self) -> bool {
        let is_in_last_item = |error: &Reported| {
            let (file, source) = self.source_of(error)?;
            let (module, at) = (Module::recovered(file), offset(&source, error)?);
            let covers = |id| module.tree[id].span.range().contains(&at);
            // The nodes come in preorder, so the last block that covers the jump is the innermost.
            let mut blocks = module.sites(false).into_iter().filter_map(|site| match module.kind(site.id) {
                Kind::Block(items) if items.iter().any(|&item| covers(item)) => items.last().copied(),
                _ => None,
            });
            blocks.next_back().map(covers)
        };
        let mut jumps = rejected(self.oracle).iter().filter(|it| has_code(it, Code::JumpNotLast.name()));
        jumps.any(|error| is_in_last_item(error) == Some(true))
    }

    /// Whether the target stops at a `,` or a `)` that the oracle still reads as part of a lambda's
    /// parameters.
    fn stops_in_lambda_head(&self) -> bool {
        let stops_earlier = || {
            let (expected, found) = (rejected(self.oracle).first()?, rejected(self.target).first()?);
            let (_, source) =
                self.source_of(expected).filter(|_| has_code(expected, Code::UnexpectedToken.name()))?;
            let before = source.text().get(offset(&source, found)?..offset(&source, expected)?)?;
            Some(matches!(before, [b',' | b')', ..]))
        };
        stops_earlier() == Some(true)
    }

    /// Whether the oracle stops at a `let` that starts an initializer, and the target at the next token.
    fn stops_after_nested_let(&self) -> bool {
        let stops_later = || {
            let (expected, found) = (rejected(self.oracle).first()?, rejected(self.target).first()?);
            let (_, source) = self.source_of(expected)?;
            let (before, rest) = source.text().split_at_checked(offset(&source, expected)?)?;
            let skipped = rest.get(..offset(&source, found)?.checked_sub(before.len())?)?;
            Some(matches!(words(before)[..], [.., b"="]) && matches!(words(skipped)[..], [b"let"]))
        };
        stops_later() == Some(true)
    }

    /// Whether the target may name a module by a path that leads through a link or a parent folder.
    fn has_indirect_path(&self) -> bool {
        let mut files = rejected(self.target).iter().chain(raised(self.target)).flat_map(|it| &it.file);
        !self.project.symlinks.is_empty() || files.any(|file| file.split('/').any(|step| step == ".."))
    }
}

fn rejected(run: &Run) -> &[Reported] {
    if let ExitStatus::Rejected(errors) = &run.ending { errors } else { &[] }
}

fn raised(run: &Run) -> Option<&Reported> {
    if let ExitStatus::Raised(error) = &run.ending { Some(error) } else { None }
}

fn has_code(error: &Reported, code: &str) -> bool {
    error.code.as_deref() == Some(code)
}

fn offset(source: &Source, error: &Reported) -> Option<usize> {
    Some(source.line(error.line?)?.start as usize + error.col? as usize)
}

/// The tokens of a text, without white space and comments.
fn words(text: &[u8]) -> Vec<&[u8]> {
    let words = tokens(text).filter(|(kind, _)| !matches!(kind, TokenKind::Space | TokenKind::Comment));
    words.map(|(_, text)| text).collect()
}

fn needs_encodings(file: &File) -> bool {
    str::from_utf8(&file.text).ok().is_none_or(|text| text.starts_with('\u{feff}'))
        || tokens(&file.text).any(|(kind, text)| kind == TokenKind::Comment && text.contains(&0))
}

fn imports_zero_byte(file: &File) -> bool {
    words(&file.text).windows(2).any(|pair| matches!(pair, [b"import", path] if path.contains(&0)))
}

/// Whether a file may replace `Math.floor`, which a prelude could read against `builtin.independent`.
fn stores_into_math(file: &File) -> bool {
    let is_store =
        |words: &[&[u8]]| matches!(words, [b"Math", b".", b"floor", b"="] | [b"Math", b"[", _, b"]"]);
    words(&file.text).windows(4).any(is_store)
}

#[cfg(test)]
mod tests {
    use lx_case::{Agreement, Comparison, Engine, Features};
    use lx_engines::Reference;

    use super::*;
    use crate::filter_unspecified;

    /// Why a target with `features` may end so on `source`, or `None` if that is a finding.
    fn excuse(source: &[u8], ending: &ExitStatus, features: Features) -> Option<String> {
        let project = Project::new(source);
        let mut run = Run::new(ending.clone());
        run.features = features;
        let runs =
            [(Engine::Oracle, Reference::default().oracle(&project)), (Engine::Target("t".into()), run)];
        let mut comparison = Comparison::new(runs.into());
        filter_unspecified(&project, &mut comparison);
        match comparison.agreement {
            Agreement::Differ(_) => None,
            Agreement::Inconclusive(reason) => Some(reason),
            Agreement::Agree => Some("the runs agree".into()),
        }
    }

    #[test]
    fn a_missing_feature_excuses_only_its_own_differences_and_never_a_crash() {
        use Feature::*;
        let exit = ExitStatus::Exited(3);
        let rejects_at = |col| ExitStatus::Rejected(vec![Reported::at("main.lx", 1, Some(col))]);
        let raises_in = |file| ExitStatus::Raised(Reported::at(file, 7, None));
        let [far, near] = [70_000, 65_534].map(|lines| format!("{}nil()", "\n".repeat(lines)).into_bytes());
        let rows: [(Feature, &[u8], &[u8], ExitStatus); 16] = [
            (Encodings, b"\xef\xbb\xbf1", b"\"\xef\xbb\xbf\"", exit.clone()),
            (Encodings, b"// \xe9", b"// \xc3\xa9", exit.clone()),
            (SignedZero, b"1 / -0", b"1 / 0 + -0", exit.clone()),
            (SignedZero, b"1 / -(-0)", b"1 / (0 * 5)", exit.clone()),
            (Limits, &far, &near, raises_in("main.lx")),
            (ExactErrors, b"fn() { 1 + return }", b"fn() { return 1; 2 }", exit.clone()),
            (ExactErrors, b"(a, 1) => a", b"[a  1] => a", rejects_at(2)),
            (ExactErrors, b"let a = let b", b"let a = ]   b", rejects_at(12)),
            (ExactPaths, b"import \"m\0\"", b"import \"m\"", exit.clone()),
            (ExactBuiltins, b"Fiber.current(1)", b"Fiber.current()", exit.clone()),
            (ExactBuiltins, b"contains(\"a\", chr(169))", b"contains(\"a\", chr(233))", exit.clone()),
            (ExactBuiltins, b"stringLess(nil, 1)", b"stringLess(\"a\", 1)", exit.clone()),
            (ExactBuiltins, b"let a  Lx.pcall(stringLess,\n1, a)", b"stringLess(nil)", exit.clone()),
            (ExactBuiltins, b"contains(chr(255), chr(255))", b"contains(chr(255), \"a\")", exit.clone()),
            (ExactBuiltins, b"Math.floor = nil", b"Math.floor == nil", exit.clone()),
            (ExactBuiltins, b"Fiber.create(fn() {}, 1)", b"Fiber.create(fn() {})", exit),
        ];
        for (feature, optional, required, ending) in rows {
            let others = Features::all().without(Features::from_iter([feature]));
            let shown = optional.trim_ascii().escape_ascii();
            let reason = format!("it needs the feature {feature}");
            assert_eq!(excuse(optional, &ending, others), Some(reason), "{shown}");
            assert_eq!(excuse(optional, &ending, Features::all()), None, "{shown}");
            assert_eq!(excuse(optional, &ExitStatus::Signalled(11), others), None, "{shown}");
            assert_eq!(excuse(required, &ending, others), None, "the program like {shown}");
        }
    }
}
