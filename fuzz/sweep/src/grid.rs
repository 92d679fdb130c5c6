//! Fills a table's templates in at each of its points.

use std::collections::BTreeMap;

use lx_smith::File;
use lx_yaml::YamlError;
use minijinja::syntax::SyntaxConfig;
use minijinja::{Environment, UndefinedBehavior, Value};
use rustc_hash::FxHashSet;

use crate::table::{Dimension, Text};
use crate::{Level, Table};

/// A template is text, so `byte(n)` gives the private-use character `RAW_BYTES + n`, which is later replaced
/// by the byte.
const RAW_BYTES: u32 = 0xf_0000;

/// The index of a choice in each dimension of a table.
pub(crate) type Point = Vec<usize>;

/// The checks of one table at one level.
pub struct Grid<'a> {
    /// The table.
    pub table: &'a Table,
    /// The fragments, simplest first. Of those with the same text, only the first is kept.
    pub(crate) fragments: Vec<Fragment>,
    pub(crate) inputs: Vec<Input<'a>>,
}

/// The source text that is shared by the checks which differ only in their inputs.
pub(crate) struct Fragment {
    /// Its choices, with 0 for each input.
    point: Point,
    pub(crate) text: Vec<u8>,
    pub(crate) files: Vec<File>,
}

/// A dimension whose choices are passed at run time.
pub(crate) struct Input<'a> {
    pub(crate) name: &'a str,
    dimension: usize,
    /// The choices that the level covers.
    pub(crate) arguments: Vec<Argument>,
}

/// A choice of an input.
#[derive(PartialEq)]
pub(crate) struct Argument {
    choice: usize,
    pub(crate) expression: Vec<u8>,
}

/// One fragment with an argument for each input.
#[derive(Clone)]
pub(crate) struct Check<'a> {
    pub(crate) fragment: &'a Fragment,
    pub(crate) arguments: Vec<&'a Argument>,
}

impl<'a> Grid<'a> {
    /// Fills in the templates of a table.
    pub fn new(table: &'a Table, level: Level) -> Result<Grid<'a>, YamlError> {
        let environment = environment(table).map_err(|cause| table.error(cause))?;
        let mut expansion = Expansion {
            environment,
            level,
            variables: BTreeMap::new(),
            point: Vec::new(),
            seen: FxHashSet::default(),
            grid: Grid { table, fragments: Vec::new(), inputs: Vec::new() },
        };
        expansion
            .add_inputs()
            .and_then(|()| expansion.add_fragments())
            .map_err(|cause| table.error(cause))?;
        Ok(expansion.grid)
    }

    /// The number of checks.
    pub fn checks(&self) -> usize {
        self.fragments.len() * self.inputs.iter().map(|input| input.arguments.len()).product::<usize>()
    }

    pub(crate) fn point(&self, check: &Check<'_>) -> Point {
        let mut point = check.fragment.point.clone();
        for (input, argument) in self.inputs.iter().zip(&check.arguments) {
            point[input.dimension] = argument.choice;
        }
        point
    }
}

/// A depth-first walk through the dimensions, so that each choice can use those before it.
struct Expansion<'a> {
    environment: Environment<'a>,
    level: Level,
    /// The filled-in choices of the dimensions so far.
    variables: BTreeMap<&'a str, Value>,
    point: Point,
    seen: FxHashSet<Vec<String>>,
    grid: Grid<'a>,
}

impl<'a> Expansion<'a> {
    fn add_inputs(&mut self) -> Result<(), minijinja::Error> {
        let table = self.grid.table;
        for (index, dimension) in table.dimensions.iter().enumerate() {
            if table.inputs.contains(&dimension.name) {
                let mut arguments = Vec::new();
                for choice in table.choices_in(self.level, dimension) {
                    let expression = to_bytes(&self.choose(dimension, choice)?.to_string());
                    arguments.push(Argument { choice, expression });
                }
                self.grid.inputs.push(Input { name: &dimension.name, dimension: index, arguments });
            }
        }
        Ok(())
    }

    fn add_fragments(&mut self) -> Result<(), minijinja::Error> {
        let table = self.grid.table;
        let Some(dimension) = table.dimensions.get(self.point.len()) else { return self.add_fragment() };
        let choices: Vec<(usize, Value)> = if table.inputs.contains(&dimension.name) {
            vec![(0, Value::from(&dimension.name))]
        } else {
            let choices = table.choices_in(self.level, dimension).into_iter();
            choices
                .map(|it| Ok((it, self.choose(dimension, it)?)))
                .collect::<Result<_, minijinja::Error>>()?
        };
        for (choice, value) in choices {
            self.point.push(choice);
            self.variables.extend([("it", value.clone()), (&dimension.name, value)]);
            self.add_fragments()?;
            self.point.pop();
        }
        self.variables.remove(dimension.name.as_str());
        Ok(())
    }

    fn add_fragment(&mut self) -> Result<(), minijinja::Error> {
        let (table, context) = (self.grid.table, self.context(None));
        let templates = [&table.check].into_iter().chain(table.files.values());
        let texts = templates.map(|it| self.render(it, &context)).collect::<Result<Vec<_>, _>>()?;
        if !texts[0].trim().is_empty() && self.seen.insert(texts.clone()) {
            let files = table.files.keys().zip(&texts[1..]).filter(|(_, text)| !text.is_empty());
            let files =
                files.map(|(name, text)| File { name: name.to_string(), text: to_bytes(text) }).collect();
            self.grid.fragments.push(Fragment {
                point: self.point.clone(),
                text: to_bytes(&texts[0]),
                files,
            });
        }
        Ok(())
    }

    /// The value that a choice gives its dimension. A whole number is one for templates too.
    fn choose(&self, dimension: &Dimension, choice: usize) -> Result<Value, minijinja::Error> {
        let context = self.context(Some(&dimension.name));
        let value = |template: &String| {
            let text = self.render(template, &context)?;
            let number = text.parse::<i64>().ok().filter(|number| number.to_string() == text);
            Ok(number.map_or_else(|| Value::from(text), Value::from))
        };
        match &dimension.choices[choice].text {
            Text::One(template) => value(template),
            Text::Parts(parts) => {
                let parts = parts.iter().map(|(name, template)| Ok((name.clone(), value(template)?)));
                parts.collect::<Result<BTreeMap<_, _>, _>>().map(Value::from)
            }
        }
    }

    fn context(&self, dimension: Option<&str>) -> Value {
        let variables = self.variables.iter().map(|(name, value)| (*name, value.clone()));
        Value::from_pairs(variables.chain(dimension.map(|name| ("name", Value::from(name)))))
    }

    fn render(&self, template: &str, context: &Value) -> Result<String, minijinja::Error> {
        self.environment.get_template(template)?.render(context)
    }
}

/// An environment with every template of a table. Each is named by its own text, which an error then shows.
fn environment(table: &Table) -> Result<Environment<'_>, minijinja::Error> {
    let mut environment = Environment::new();
    environment.set_syntax(SyntaxConfig::builder().keep_trailing_newline(true).trim_blocks(true).build()?);
    environment.set_auto_escape_callback(|_| minijinja::AutoEscape::None);
    environment.set_undefined_behavior(UndefinedBehavior::Strict);
    environment.add_function("byte", |byte: u8| char::from_u32(RAW_BYTES + u32::from(byte)));
    let choices = table.dimensions.iter().flat_map(|it| &it.choices).flat_map(|it| match &it.text {
        Text::One(template) => vec![template],
        Text::Parts(parts) => parts.values().collect(),
    });
    for template in choices.chain([&table.check]).chain(table.files.values()) {
        environment.add_template(template, template)?;
    }
    Ok(environment)
}

fn to_bytes(text: &str) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(text.len());
    for character in text.chars() {
        match u32::from(character).checked_sub(RAW_BYTES).and_then(|it| u8::try_from(it).ok()) {
            Some(byte) => bytes.push(byte),
            None => bytes.extend(character.encode_utf8(&mut [0; 4]).as_bytes()),
        }
    }
    bytes
}
