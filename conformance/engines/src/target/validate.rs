//! Reads a target file, and checks the rules that its types do not express.

use lx_case::Dialect;
use lx_yaml::{Document, YamlError};

use super::argument::{Argument, Placeholder, uses};
use super::file::{CommandKey, ExitCodes, Patterns, ProfileEntry, TargetFile, VERSION};
use strum::VariantArray;

/// The key at fault, what is wrong, and what to do.
struct TargetFileError {
    key: &'static str,
    message: String,
    help: &'static str,
}

fn invalid(key: &'static str, message: impl Into<String>, help: &'static str) -> Result<(), TargetFileError> {
    Err(TargetFileError { key, message: message.into(), help })
}

impl TargetFile {
    pub(super) fn parse(document: &Document<'_>) -> Result<TargetFile, YamlError> {
        let mut file: TargetFile = document.parse_versioned(VERSION)?;
        if file.profiles.is_empty() {
            file.profiles.push(("default".to_owned(), ProfileEntry::default()));
        }
        if file.dialects.is_empty() {
            file.dialects.push((Dialect::Strict, Vec::new()));
        }
        file.check().map_err(|TargetFileError { key, message, help }| {
            document.error(document.line_of(key), message).with_help(help)
        })?;
        Ok(file)
    }

    /// Fails with the first rule that the file breaks.
    fn check(&self) -> Result<(), TargetFileError> {
        for (key, value) in [("name", &self.name), ("program", &self.program)] {
            if value.trim().is_empty() {
                return invalid(key, format!("`{key}` is empty"), "give it a value");
            }
        }
        self.commands().try_for_each(|(key, command)| self.check_command(key, command))?;
        self.check_patterns()?;
        self.check_text_commands()?;
        self.check_engines()?;
        if let Some(feature) = self.features.iter().find(|feature| !feature.is_optional()) {
            let help =
                "`features` lists optional features; list what is missing from the language under `lacks`";
            return invalid("features", format!("`{feature}` is part of the language"), help);
        }
        let ExitCodes { compile_error, runtime_error } = self.exit;
        if compile_error == runtime_error || compile_error == 0 || runtime_error == 0 {
            let help = "the two kinds of error need different codes, and neither can be 0";
            return invalid("exit", "the exit codes do not tell the outcomes apart", help);
        }
        if !(0.001..=86_400.0).contains(&self.timeout) {
            return invalid("timeout", "the timeout is out of range", "give seconds, from 0.001 to 86400");
        }
        if self.trivial_timeout.is_some_and(|it| !(0.001..=self.timeout).contains(&it)) {
            let help = "give seconds, from 0.001 up to `timeout`";
            return invalid("trivial_timeout", "the timeout for trivial programs is out of range", help);
        }
        if self.output_mb == 0 {
            return invalid("output_mb", "there is no room for output", "give at least 1");
        }
        Ok(())
    }

    /// Every command, with its key.
    fn commands(&self) -> impl Iterator<Item = (&'static str, &[Argument])> {
        let own_runs = self.profiles.iter().filter_map(|(_, profile)| profile.run.as_ref());
        let runs = own_runs.chain([&self.run]).map(|run| ("run", &run[..]));
        runs.chain(CommandKey::VARIANTS.iter().filter_map(|&key| Some((key.name(), self.command(key)?))))
    }

    fn check_command(&self, key: &'static str, command: &[Argument]) -> Result<(), TargetFileError> {
        let runs_object = matches!(key, "run" | "run_object") && uses(command, Placeholder::Object);
        if key == "lsp" {
            // A server learns of files through the protocol, and need not take the compiler's options.
            Ok(())
        } else if runs_object && self.compile.is_none() {
            invalid(
                key,
                format!("`{key}` names `{{object}}`, which nothing makes"),
                "add a `compile` command",
            )
        } else if key == "run_object" && !runs_object {
            invalid(key, "`run_object` does not name the object", "add the argument \"{object}\"")
        } else if !runs_object && !uses(command, Placeholder::File) {
            invalid(key, format!("`{key}` does not name the program"), "add the argument \"{file}\"")
        } else if key == "compile" && !uses(command, Placeholder::Object) {
            invalid(key, "`compile` does not name its output", "add the argument \"{object}\"")
        } else if self.has_options() && !runs_object && !uses(command, Placeholder::Options) {
            invalid(key, format!("`{key}` has no place for options"), "add the argument \"{options}\"")
        } else {
            Ok(())
        }
    }

    /// Whether `{options}` ever stands for anything.
    fn has_options(&self) -> bool {
        let profiles = self.profiles.iter().map(|(_, profile)| &profile.options);
        let dialects = self.dialects.iter().map(|(_, options)| options);
        let passes = self.optional_passes.iter().map(|(_, options)| options);
        profiles
            .chain(passes)
            .chain(dialects)
            .chain(self.flags.values())
            .chain(&self.stop_after)
            .any(|it| !it.is_empty())
    }

    /// Each engine needs a name of its own, and something that sets it apart.
    fn check_engines(&self) -> Result<(), TargetFileError> {
        for (name, options) in &self.optional_passes {
            if name.is_empty() || name.contains(['+', ',', ' ']) {
                return invalid(
                    "optional_passes",
                    format!(
                        "`{name}` cannot name a \
                    pass"
                    ),
                    "write one word, such as `anf`",
                );
            } else if options.is_empty() {
                let message = format!("the pass `{name}` has no options");
                return invalid("optional_passes", message, "list the options that switch it off");
            }
        }
        let passes = self.optional_passes.iter().map(|(name, _)| format!("no-{name}"));
        let commands = [("object", &self.run_object), ("check", &self.check)].into_iter();
        let mut engines =
            passes.chain(commands.filter(|(_, it)| it.is_some()).map(|(name, _)| name.to_owned()));
        if let Some(name) = engines.find(|engine| self.profiles.iter().any(|(profile, _)| profile == engine))
        {
            return invalid(
                "profiles",
                format!(
                    "`{name}` is also the name of another \
                engine"
                ),
                "rename the profile",
            );
        }
        match self.if_available.iter().find(|&&key| self.command(key).is_none()) {
            Some(key) => invalid(
                "if_available",
                format!("there is no command `{}`", key.name()),
                "add it, or take it off the list",
            ),
            None => Ok(()),
        }
    }

    /// `plan` and `ast` need their patterns, and `ast` needs to be told of each pass.
    fn check_text_commands(&self) -> Result<(), TargetFileError> {
        if self.plan.is_some() && self.patterns.pass.is_none() {
            return invalid("plan", "nothing reads the output of `plan`", "add the pattern `pass`");
        }
        let Some(ast) = &self.ast else { return Ok(()) };
        if self.patterns.node.is_none() {
            invalid("ast", "nothing reads the output of `ast`", "add the pattern `node`")
        } else if !uses(ast, Placeholder::Pass) && self.stop_after.is_none() {
            invalid("ast", "`ast` does not name the pass to stop after", "add the argument \"{pass}\"")
        } else if self.plan.is_none() && self.inspect.is_none() {
            invalid("ast", "nothing lists the passes for `ast`", "add a `plan` or an `inspect` command")
        } else {
            Ok(())
        }
    }

    fn check_patterns(&self) -> Result<(), TargetFileError> {
        let Patterns { diagnostic, frame, error_code, pass, node, .. } = &self.patterns;
        let needs = [
            ("diagnostic", diagnostic, "line"),
            ("frame", frame, "line"),
            ("error_code", error_code, "code"),
            ("pass", pass, "pass"),
            ("node", node, "id"),
            ("node", node, "line"),
        ];
        for (key, pattern, group) in needs {
            if pattern.as_ref().is_some_and(|pattern| !pattern.has_group(group)) {
                let help = r"name a group like `(?<line>\d+)`";
                return invalid(key, format!("the pattern has no group `{group}`"), help);
            }
        }
        Ok(())
    }
}
