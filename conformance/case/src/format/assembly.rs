//! An object written out chunk by chunk, so that a case can hold one that no compiler would make.

use std::fmt;
use std::str::FromStr;

use lx_bytecode::{Capture, Chunk, Code, Constant, Function, Object, ObjectError, Op};
use lx_syntax::{BinaryOp, UnaryOp};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// One chunk of an object. Nothing checks that it makes sense: that is the loader's job.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, expecting = "`{ chunk, arity, slots, captures, constants, code }`")]
pub struct Assembly {
    /// `module FILE`, `fn NAME` or `ref POSITION`.
    chunk: Heading,
    /// How many parameters it has.
    #[serde(default)]
    arity: u32,
    /// How many slots it has. The default is one more than its arity.
    slots: Option<u32>,
    /// Each is `local SLOT` or `upvalue INDEX`.
    #[serde(default)]
    captures: Vec<CaptureText>,
    /// Whole numbers and strings. A function constant holds nothing, and is written `~`.
    #[serde(default)]
    constants: Vec<Option<Literal>>,
    /// Instructions as the disassembler writes them. The first is on line 1, the second on line 2, and so on.
    #[serde(default)]
    code: Vec<Instruction>,
}

/// The bytes of the object that has these chunks.
pub(super) fn assemble(chunks: &[Assembly]) -> Vec<u8> {
    Object { chunks: chunks.iter().map(Assembly::to_chunk).collect() }.to_bytes()
}

impl Assembly {
    fn to_chunk(&self) -> Chunk {
        let (name, file) = match &self.chunk {
            Heading::Ref(position) => return Chunk::Ref(*position),
            Heading::Module(file) => ("", file.as_str()),
            Heading::Function(name) => (name.as_str(), "main.lx"),
        };
        let constant = |literal: &Option<Literal>| match literal {
            None => Constant::Function(()),
            Some(Literal::Number(number)) => Constant::Number(f64::from(*number)),
            Some(Literal::Str(text)) => Constant::Str(text.as_bytes().into()),
        };
        Chunk::Actual(Function {
            name: name.into(),
            file: file.into(),
            arity: self.arity,
            slots: self.slots.unwrap_or(self.arity.saturating_add(1)),
            captures: self.captures.iter().map(|capture| capture.0).collect(),
            code: Code {
                ops: self.code.iter().map(|op| op.0).collect(),
                lines: (1..).take(self.code.len()).collect(),
            },
            constants: self.constants.iter().map(constant).collect(),
        })
    }
}

/// Why a loader refuses an object.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[derive(Serialize, Deserialize, JsonSchema, strum::Display, strum::IntoStaticStr, strum::VariantArray)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
#[non_exhaustive]
pub enum LoadError {
    /// Nothing knows its version.
    UnknownVersion,
    /// Its opcodes are another implementation's.
    ForeignVersion,
    /// It is truncated or padded.
    WrongLength,
    /// Its checksum does not match.
    Checksum,
    /// A field cannot be read, or a REF leads nowhere.
    Malformed,
    /// Its function constants and its chunks do not pair up.
    ConstantCount,
    /// A module has two ACTUAL chunks.
    FunctionCount,
    /// Its code does not verify.
    InvalidCode,
}

named_variants!(LoadError);

impl From<&ObjectError> for LoadError {
    fn from(error: &ObjectError) -> LoadError {
        match error {
            ObjectError::UnknownVersion(_) => LoadError::UnknownVersion,
            ObjectError::ForeignVersion(_) => LoadError::ForeignVersion,
            ObjectError::WrongLength { .. } => LoadError::WrongLength,
            ObjectError::Checksum => LoadError::Checksum,
            ObjectError::ConstantCount { .. } => LoadError::ConstantCount,
            ObjectError::FunctionCount { .. } => LoadError::FunctionCount,
            ObjectError::Invalid(_) => LoadError::InvalidCode,
            _ => LoadError::Malformed,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(untagged, expecting = "a whole number, a string or `~`")]
enum Literal {
    Number(i32),
    Str(String),
}

#[derive(Clone, Debug, PartialEq, Eq, JsonSchema)]
#[schemars(with = "String")]
enum Heading {
    Module(String),
    Function(String),
    Ref(u32),
}

impl FromStr for Heading {
    type Err = String;

    fn from_str(text: &str) -> Result<Heading, String> {
        let heading = match text.split_once(' ') {
            Some(("module", file)) => Some(Heading::Module(file.into())),
            Some(("fn", name)) => Some(Heading::Function(name.into())),
            Some(("ref", position)) => position.parse().ok().map(Heading::Ref),
            _ => None,
        };
        heading.ok_or_else(|| format!("`{text}` is not `module FILE`, `fn NAME` or `ref POSITION`"))
    }
}

impl fmt::Display for Heading {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Heading::Module(file) => write!(f, "module {file}"),
            Heading::Function(name) => write!(f, "fn {name}"),
            Heading::Ref(position) => write!(f, "ref {position}"),
        }
    }
}

stored_as_text!(Heading);

/// Defines a wrapper that reads a value by finding the candidate, for its last number, that prints as the
/// text. So the disassembler alone knows how things are spelled.
macro_rules! read_as_printed {
    ($name:ident($inner:ty), $what:literal, $candidates:expr) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, JsonSchema)]
        struct $name(#[schemars(with = "String")] $inner);

        impl FromStr for $name {
            type Err = String;

            fn from_str(text: &str) -> Result<$name, String> {
                let number = text.rsplit(' ').next().and_then(|last| last.parse().ok()).unwrap_or(0);
                let found = $candidates(number).into_iter().find(|it: &$inner| it.to_string() == text);
                found.map($name).ok_or_else(|| format!("`{text}` is not {}", $what))
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.0.fmt(f)
            }
        }

        stored_as_text!($name);
    };
}

read_as_printed!(CaptureText(Capture), "`local SLOT` or `upvalue INDEX`", |n| [
    Capture::Local(n),
    Capture::Upvalue(n)
]);
read_as_printed!(Instruction(Op), "an instruction, such as `get-local 1`", instructions);

/// Every instruction with this operand but `pipe`, whose block cannot be written here.
fn instructions(operand: u32) -> impl Iterator<Item = Op> {
    use Op::*;
    let plain = [Nil, Bool(false), Bool(true), Nip, Length, GetIndex, SetIndex, Append, Return];
    let variables = [GetLocal, SetLocal, Close, GetUpvalue, SetUpvalue, GetGlobal, StageVariable];
    let others = [Constant, Pop, Array, Map, Enum, Jump, JumpUnless, And, Or, Call, Closure];
    let operators = UnaryOp::ALL.iter().copied().map(Unary).chain(BinaryOp::ALL.iter().copied().map(Binary));
    plain.into_iter().chain(operators).chain(variables.into_iter().chain(others).map(move |op| op(operand)))
}
