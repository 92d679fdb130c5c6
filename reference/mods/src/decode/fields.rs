//! Decodes the fields that are specific to each kind of node (`mod.tree.shape`).

use lx_runtime::Value;
use lx_syntax::{
    BinaryOp, Entry, ForIn, Function, Invalid, Kind, LogicalOp, Loop, NodeId, Param, Stage, Symbol, UnaryOp,
};

use super::Decoder;
use crate::data::{Malformed, Record, one_line};

impl Decoder<'_> {
    pub(super) fn kind(&mut self, name: &[u8], it: &mut Record<'_>) -> Result<Kind, Malformed> {
        Ok(match name {
            b"nil" => Kind::Nil,
            b"boolean" => Kind::Bool(it.flag("value")?.ok_or_else(|| it.missing("value"))?),
            b"number" => Kind::Number(
                it.typed("value", "a number", Value::as_number)?.ok_or_else(|| it.missing("value"))?,
            ),
            b"string" => Kind::Str(self.symbol(it, "value")?),
            b"name" => Kind::Name(self.symbol(it, "name")?),
            b"binder" => Kind::Binder(self.symbol(it, "name")?),
            b"array" => Kind::Array(self.children(it, "items")?),
            b"map" => Kind::Map(self.entries(it)?),
            b"enum" => Kind::Enum(self.entries(it)?),
            b"unary" => Kind::Unary {
                op: operator(it, UnaryOp::ALL, UnaryOp::text)?,
                operand: self.child(it, "operand")?,
            },
            b"binary" => Kind::Binary {
                op: operator(it, BinaryOp::ALL, BinaryOp::text)?,
                left: self.child(it, "left")?,
                right: self.child(it, "right")?,
            },
            b"logical" => Kind::Logical {
                op: operator(it, LogicalOp::ALL, LogicalOp::text)?,
                left: self.child(it, "left")?,
                right: self.child(it, "right")?,
            },
            b"assign" => Kind::Assign { target: self.child(it, "target")?, value: self.child(it, "value")? },
            b"index" => Kind::Index { object: self.child(it, "object")?, index: self.child(it, "index")? },
            b"field" => Kind::Field { object: self.child(it, "object")?, name: self.symbol(it, "name")? },
            b"call" => Kind::Call { callee: self.child(it, "callee")?, args: self.children(it, "args")? },
            b"arrow" => Kind::Arrow { input: self.child(it, "input")?, call: self.child(it, "call")? },
            b"let" => {
                Kind::Let { binder: self.child(it, "binder")?, value: self.optional_child(it, "value")? }
            }
            b"destructure" => {
                Kind::Destructure { fields: self.entries(it)?, value: self.child(it, "value")? }
            }
            b"block" => Kind::Block(self.children(it, "items")?),
            b"if" => Kind::If {
                condition: self.child(it, "condition")?,
                then: self.child(it, "then")?,
                otherwise: self.optional_child(it, "else")?,
            },
            b"function" => Kind::Function(Box::new(Function {
                name: self.optional_child(it, "binder")?,
                params: self.parameters(it)?,
                body: self.child(it, "body")?,
                hoisted: it.flag("hoisted")?.unwrap_or(true),
            })),
            b"loop" => Kind::Loop(Loop {
                collect: it.flag("collect")?.unwrap_or(false),
                init: self.optional_child(it, "init")?,
                condition: self.optional_child(it, "condition")?,
                update: self.optional_child(it, "update")?,
                body: self.child(it, "body")?,
            }),
            b"forIn" => Kind::ForIn(ForIn {
                collect: it.flag("collect")?.unwrap_or(false),
                item: self.child(it, "item")?,
                index: self.optional_child(it, "index")?,
                iterable: self.child(it, "iterable")?,
                body: self.child(it, "body")?,
            }),
            b"return" => Kind::Return(self.optional_child(it, "value")?),
            b"break" => Kind::Break,
            b"continue" => Kind::Continue,
            b"import" => Kind::Import(self.symbol(it, "path")?),
            b"pipe" => Kind::Pipe { input: self.child(it, "input")?, stages: self.children(it, "stages")? },
            b"stage" => Kind::Stage(Box::new(Stage {
                kind: self.symbol(it, "name")?,
                size: it.typed("size", "a whole number from 1", |size| {
                    size.as_index().and_then(|size| size.try_into().ok()).filter(|&size| size > 0)
                })?,
                alias: self.optional_child(it, "alias")?,
                predicate: self.optional_child(it, "predicate")?,
            })),
            b"stageVariable" => Kind::StageVariable(self.symbol(it, "name")?),
            b"invalid" if self.may_be_invalid => {
                Kind::Invalid { why: Invalid::Expression, original: self.optional_child(it, "original")? }
            }
            _ => return Err(Malformed(format!("there is no kind of node `{}`", one_line(name)))),
        })
    }

    fn parameters(&mut self, function: &mut Record<'_>) -> Result<Vec<Param>, Malformed> {
        self.records(function, "params", "a parameter", |decoder, it| {
            Ok(Param {
                binder: decoder.child(it, "binder")?,
                default: decoder.optional_child(it, "default")?,
            })
        })
    }

    fn entries(&mut self, owner: &mut Record<'_>) -> Result<Vec<Entry>, Malformed> {
        self.records(owner, "entries", "an entry", |decoder, it| {
            Ok(Entry { key: decoder.child(it, "key")?, value: decoder.child(it, "value")? })
        })
    }

    fn records<T>(
        &mut self,
        owner: &mut Record<'_>,
        key: &'static str,
        title: &str,
        read: impl Fn(&mut Self, &mut Record<'_>) -> Result<T, Malformed>,
    ) -> Result<Vec<T>, Malformed> {
        let item = |&value: &Value| {
            let mut record = Record::new(self.heap, value, &title)?;
            let item = read(self, &mut record)?;
            record.finish().map(|()| item)
        };
        owner.list(key)?.iter().map(item).collect()
    }

    fn children(&mut self, owner: &mut Record<'_>, key: &'static str) -> Result<Vec<NodeId>, Malformed> {
        let title = owner.title;
        let what = format_args!("one of the `{key}` of {title}");
        owner.list(key)?.iter().map(|&item| self.node(item, &what)).collect()
    }

    fn child(&mut self, owner: &mut Record<'_>, key: &'static str) -> Result<NodeId, Malformed> {
        self.optional_child(owner, key)?.ok_or_else(|| owner.missing(key))
    }

    fn optional_child(
        &mut self,
        owner: &mut Record<'_>,
        key: &'static str,
    ) -> Result<Option<NodeId>, Malformed> {
        owner
            .optional(key)
            .map(|value| self.node(value, &format_args!("the `{key}` of {}", owner.title)))
            .transpose()
    }

    fn symbol(&mut self, owner: &mut Record<'_>, key: &'static str) -> Result<Symbol, Malformed> {
        let text = owner.text(key)?;
        self.bytes += text.len();
        self.check_size().map(|()| self.tree.intern(text))
    }
}

fn operator<T: Copy>(owner: &mut Record<'_>, all: &[T], text: fn(T) -> &'static str) -> Result<T, Malformed> {
    let written = owner.text("op")?;
    all.iter().copied().find(|&op| text(op).as_bytes() == written).ok_or_else(|| {
        let all: Vec<&str> = all.iter().copied().map(text).collect();
        owner.wrong_text("op", &format!("one of {}", all.join(" ")), written)
    })
}
