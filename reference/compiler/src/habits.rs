//! Names from JavaScript, Python, Lua and C that Lx does not define, and what Lx has in their place.

use lx_runtime::{Global, Signature};

/// Words for which the Lx word can be put with no other change. A dotted path comes before its first name.
const SYNONYMS: &[(&[&str], &str)] = &[
    (&["null", "Null", "NULL", "nullptr", "None", "none", "undefined", "Nil", "NIL"], "nil"),
    (&["True", "TRUE"], "true"),
    (&["False", "FALSE"], "false"),
    (
        &["console.log", "console.info", "console.debug", "System.out.println", "fmt.Println", "puts"],
        "println",
    ),
    (&["console.error", "console.warn"], "Lx.stderr.println"),
    (&["io.write", "process.stdout.write", "sys.stdout.write"], "print"),
    (&["process.exit", "sys.exit", "os.exit"], "Lx.exit"),
    (&["Object.keys"], "keys"),
    (&["tostring"], "str"),
    (&["parseFloat", "atof"], "tonumber"),
    (&["strlen"], "len"),
];

/// Functions and methods whose work a builtin does, though perhaps with other arguments.
const FUNCTIONS: &[(&[&str], &str)] = &[
    (&["console", "printf", "echo", "cout", "alert"], "println"),
    (&["length", "size", "sizeof"], "len"),
    (&["String", "toString"], "str"),
    (&["Number", "parseInt", "int", "float", "atoi"], "tonumber"),
    (&["typeof", "isinstance"], "type"),
    (&["append", "table.insert"], "push"),
    (&["table.remove"], "pop"),
    (&["table.concat"], "join"),
    (&["table.sort", "sorted"], "sort"),
    (&["forEach"], "each"),
    (&["includes"], "contains"),
    (&["reduce"], "fold"),
    (&["reversed"], "reverse"),
    (&["substring", "string.sub"], "substr"),
    (&["toUpperCase", "upper", "string.upper"], "toupper"),
    (&["toLowerCase", "lower", "string.lower"], "tolower"),
    (&["throw", "raise", "panic", "Error", "Exception"], "Lx.error"),
];

/// Words that have no single counterpart, each with its help.
const CONSTRUCTS: &[(&[&str], &str)] = &[
    (&["this", "self"], "Lx has no receiver: take the map as a parameter, and call with `object->method()`"),
    (&["new"], "Lx has no classes: call a function that gives a map, `.{ key: value }`"),
    (&["require"], "a module is loaded with `import \"path.lx\"`"),
    (&["exports", "module.exports"], "a module gives the value of its last item, such as `.{ f, g }`"),
    (&["ipairs", "enumerate"], "`for item, index in items { }` walks an array"),
    (&["pairs"], "`for key in keys(map) { }` walks a map"),
    (&["try", "catch", "except"], "`Lx.pcall(f)` calls a function and catches its error"),
    (&["pass"], "a block may be empty: `{ }`"),
    (&["filter"], "`items |filter: $item > 0` keeps some items"),
    (&["Array", "list"], "an array is written `[1, 2]`"),
    (&["Object", "dict"], "a map is written `.{ key: value }`"),
];

/// What to write in the place of a word from another language.
pub(crate) struct Habit {
    pub(crate) help: String,
    /// The written word and the Lx word, if one can simply replace the other.
    pub(crate) synonym: Option<(&'static str, &'static str)>,
}

/// The habit that an undefined `name` shows. `is_written` says whether the source has a word or a dotted path
/// at the name's position.
// Spec: diagnostics.help.habit
pub(crate) fn of_name(name: &str, is_written: impl Fn(&str) -> bool) -> Option<Habit> {
    let matches = |word: &str| match word.split_once('.') {
        Some((first, _)) => first == name && is_written(word),
        None => word == name,
    };
    if let Some((word, lx)) = find(SYNONYMS, matches) {
        return Some(Habit { help: format!("in Lx, `{word}` is written `{lx}`"), synonym: Some((word, lx)) });
    }
    let in_namespace = || Signature::paths().find(|path| path.split_once('.').is_some_and(|it| it.1 == name));
    let help = match find(CONSTRUCTS, matches) {
        Some((_, help)) => help.to_owned(),
        None => {
            let builtin = find(FUNCTIONS, matches).map(|(_, lx)| lx).or_else(in_namespace)?;
            format!("did you mean the builtin `{builtin}`?")
        }
    };
    Some(Habit { help, synonym: None })
}

/// How Lx does what other languages do with the method or property `name` of an array or a string, for an
/// object that is written `object`.
// Spec: diagnostics.help.habit
pub(crate) fn of_method(object: &str, name: &str) -> Option<String> {
    let builtin = Global::named(name.as_bytes()).map(Global::name);
    match builtin.or_else(|| Some(find(FUNCTIONS, |word| word == name)?.1)) {
        Some("len") => Some(format!("len({object})")),
        Some(builtin) => Some(format!("{object}->{builtin}(...)")),
        None => lx_syntax::StageRules::of(name).map(|_| format!("{object} |{name}: ...")),
    }
}

type Table = &'static [(&'static [&'static str], &'static str)];

/// The first word of a table that `matches`, and the text of its row.
fn find(table: Table, matches: impl Fn(&str) -> bool) -> Option<(&'static str, &'static str)> {
    table.iter().find_map(|&(words, text)| Some((*words.iter().find(|word| matches(word))?, text)))
}
