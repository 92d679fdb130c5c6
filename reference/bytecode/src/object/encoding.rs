//! Writes and reads the bytes of the reference's own object format, version 128. The specification's chapter
//! on objects gives the same layout as tables.

use std::sync::Arc;

use lx_syntax::{BinaryOp, Position, UnaryOp};

use super::reader::{Header, Reader};
use super::{Chunk, HEADER_BYTES, MAGIC, Object, ObjectError, VERSION};
use crate::{Block, Capture, Code, Constant, Function, Op};

/// The header's flags byte. Its only flag says that line tables and file names are present.
const FLAGS: u8 = 1;

impl Object {
    /// Serializes the object.
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut payload = Writer::default();
        self.chunks.iter().for_each(|chunk| payload.section(|writer| writer.chunk(chunk)));

        // Spec: object.bytes.header
        let mut file = Writer([MAGIC, &[VERSION, FLAGS]].concat());
        file.words([
            (HEADER_BYTES + payload.0.len()) as u32,
            self.chunks.len() as u32,
            0,
            crc32fast::hash(&payload.0),
        ]);
        file.0.resize(HEADER_BYTES, 0);
        file.0.append(&mut payload.0);
        file.0
    }

    /// Deserializes an object. [`Object::link`] then checks that its chunks form a valid program.
    pub fn read(bytes: &[u8]) -> Result<Object, ObjectError> {
        let header = Header::read(bytes)?;
        // Spec: object.foreign.run
        if header.version != VERSION {
            return Err(ObjectError::ForeignVersion(header.version));
        }
        // Spec: object.damage.field
        if header.flags != FLAGS || header.entry != 0 || header.reserved.iter().any(|&byte| byte != 0) {
            return Err(ObjectError::Malformed("a fixed field of its header has another value"));
        }
        // Spec: object.damage.checksum
        if header.checksum != crc32fast::hash(header.payload) {
            return Err(ObjectError::Checksum);
        }
        let chunks = Reader(header.payload)
            .read_to_end(|reader| reader.repeat(header.chunks, |reader| reader.section(Reader::chunk)))?;
        Ok(Object { chunks })
    }
}

#[derive(Default)]
struct Writer(Vec<u8>);

impl Writer {
    // Spec: object.bytes.chunk
    fn chunk(&mut self, chunk: &Chunk) {
        let function = match chunk {
            Chunk::Ref(position) => return self.tagged(0, [*position]),
            Chunk::Actual(function) => function,
        };
        self.tagged(1, [function.arity, function.slots]);
        self.sized(function.name.as_bytes());
        self.sized(function.file.as_bytes());
        self.list(&function.captures, |writer, capture| match *capture {
            Capture::Local(slot) => writer.tagged(0, [slot]),
            Capture::Upvalue(index) => writer.tagged(1, [index]),
        });
        self.code(&function.code);
        self.list(&function.constants, Writer::constant);
    }

    fn constant(&mut self, constant: &Constant<()>) {
        match constant {
            Constant::Number(number) => {
                self.tagged(0, []);
                self.0.extend(number.to_le_bytes());
            }
            Constant::Str(bytes) => {
                self.tagged(1, []);
                self.sized(bytes);
            }
            Constant::Function(()) => self.tagged(2, []),
            Constant::Block(block) => {
                self.tagged(3, [block.size.unwrap_or(0), block.position.line, block.position.col]);
                self.code(&block.code);
            }
        }
    }

    fn code(&mut self, code: &Code) {
        self.list(&code.ops, |writer, &op| writer.op(op));
        self.list(&code.lines, |writer, &line| writer.words([line]));
    }

    fn op(&mut self, op: Op) {
        match op {
            Op::Nil => self.tagged(0, []),
            Op::Bool(value) => self.tagged(1 + u8::from(value), []),
            Op::Constant(index) => self.tagged(3, [index]),
            Op::Pop(count) => self.tagged(4, [count]),
            Op::Nip => self.tagged(5, []),
            Op::GetLocal(slot) => self.tagged(6, [slot]),
            Op::SetLocal(slot) => self.tagged(7, [slot]),
            Op::Close(slot) => self.tagged(8, [slot]),
            Op::GetUpvalue(index) => self.tagged(9, [index]),
            Op::SetUpvalue(index) => self.tagged(10, [index]),
            Op::GetGlobal(name) => self.tagged(11, [name]),
            Op::Length => self.tagged(12, []),
            Op::GetIndex => self.tagged(13, []),
            Op::SetIndex => self.tagged(14, []),
            Op::Array(items) => self.tagged(15, [items]),
            Op::Map(entries) => self.tagged(16, [entries]),
            Op::Enum(members) => self.tagged(17, [members]),
            Op::Append => self.tagged(18, []),
            Op::Jump(target) => self.tagged(19, [target]),
            Op::JumpUnless(target) => self.tagged(20, [target]),
            Op::And(target) => self.tagged(21, [target]),
            Op::Or(target) => self.tagged(22, [target]),
            Op::Call(arguments) => self.tagged(23, [arguments]),
            Op::Closure(index) => self.tagged(24, [index]),
            Op::Return => self.tagged(25, []),
            Op::Pipe { kind, alias, block } => self.tagged(26, [kind, alias, block]),
            Op::StageVariable(name) => self.tagged(27, [name]),
            Op::Unary(op) => self.tagged(FIRST_UNARY + op as u8, []),
            Op::Binary(op) => self.tagged(FIRST_BINARY + op as u8, []),
        }
    }

    fn tagged<const N: usize>(&mut self, tag: u8, words: [u32; N]) {
        self.0.push(tag);
        self.words(words);
    }

    fn words<const N: usize>(&mut self, words: [u32; N]) {
        words.iter().for_each(|word| self.0.extend(word.to_le_bytes()));
    }

    fn sized(&mut self, bytes: &[u8]) {
        self.words([bytes.len() as u32]);
        self.0.extend(bytes);
    }

    fn list<T>(&mut self, items: &[T], write: impl Fn(&mut Writer, &T)) {
        self.words([items.len() as u32]);
        items.iter().for_each(|item| write(self, item));
    }

    fn section(&mut self, write: impl FnOnce(&mut Writer)) {
        self.words([0]);
        let start = self.0.len();
        write(self);
        let size = (self.0.len() - start) as u32;
        self.0[start - 4..start].copy_from_slice(&size.to_le_bytes());
    }
}

/// Unary and binary operators have consecutive opcodes, starting at these two values, in the order of
/// [`UnaryOp::ALL`] and [`BinaryOp::ALL`].
const FIRST_UNARY: u8 = 64;
const FIRST_BINARY: u8 = 80;

impl Reader<'_> {
    // Spec: object.damage.field
    fn chunk(&mut self) -> Result<Chunk, ObjectError> {
        match self.u8()? {
            0 => Ok(Chunk::Ref(self.u32()?)),
            1 => Ok(Chunk::Actual(Function {
                arity: self.u32()?,
                slots: self.u32()?,
                name: self.name()?,
                file: self.name()?,
                captures: self.list(Reader::capture)?,
                code: self.code()?,
                constants: self.list(Reader::constant)?,
            })),
            _ => Err(ObjectError::Malformed("a chunk is neither a REF nor ACTUAL")),
        }
    }

    fn name(&mut self) -> Result<Arc<str>, ObjectError> {
        str::from_utf8(self.sized()?)
            .map(Arc::from)
            .map_err(|_| ObjectError::Malformed("a name is not UTF-8"))
    }

    fn capture(&mut self) -> Result<Capture, ObjectError> {
        match self.u8()? {
            0 => Ok(Capture::Local(self.u32()?)),
            1 => Ok(Capture::Upvalue(self.u32()?)),
            _ => Err(ObjectError::Malformed("a capture is of an unknown kind")),
        }
    }

    fn constant(&mut self) -> Result<Constant<()>, ObjectError> {
        Ok(match self.u8()? {
            0 => Constant::Number(f64::from_le_bytes(self.array()?)),
            1 => Constant::Str(self.sized()?.into()),
            2 => Constant::Function(()),
            3 => Constant::Block(Box::new(Block {
                size: Some(self.u32()?).filter(|&size| size != 0),
                position: Position { line: self.u32()?, col: self.u32()? },
                code: self.code()?,
            })),
            _ => return Err(ObjectError::Malformed("a constant is of an unknown kind")),
        })
    }

    fn code(&mut self) -> Result<Code, ObjectError> {
        Ok(Code { ops: self.list(Reader::op)?, lines: self.list(Reader::u32)? })
    }

    fn op(&mut self) -> Result<Op, ObjectError> {
        Ok(match self.u8()? {
            0 => Op::Nil,
            1 => Op::Bool(false),
            2 => Op::Bool(true),
            3 => Op::Constant(self.u32()?),
            4 => Op::Pop(self.u32()?),
            5 => Op::Nip,
            6 => Op::GetLocal(self.u32()?),
            7 => Op::SetLocal(self.u32()?),
            8 => Op::Close(self.u32()?),
            9 => Op::GetUpvalue(self.u32()?),
            10 => Op::SetUpvalue(self.u32()?),
            11 => Op::GetGlobal(self.u32()?),
            12 => Op::Length,
            13 => Op::GetIndex,
            14 => Op::SetIndex,
            15 => Op::Array(self.u32()?),
            16 => Op::Map(self.u32()?),
            17 => Op::Enum(self.u32()?),
            18 => Op::Append,
            19 => Op::Jump(self.u32()?),
            20 => Op::JumpUnless(self.u32()?),
            21 => Op::And(self.u32()?),
            22 => Op::Or(self.u32()?),
            23 => Op::Call(self.u32()?),
            24 => Op::Closure(self.u32()?),
            25 => Op::Return,
            26 => Op::Pipe { kind: self.u32()?, alias: self.u32()?, block: self.u32()? },
            27 => Op::StageVariable(self.u32()?),
            opcode => {
                let unary =
                    UnaryOp::ALL.get(usize::from(opcode.wrapping_sub(FIRST_UNARY))).copied().map(Op::Unary);
                let binary = BinaryOp::ALL
                    .get(usize::from(opcode.wrapping_sub(FIRST_BINARY)))
                    .copied()
                    .map(Op::Binary);
                unary.or(binary).ok_or(ObjectError::Malformed("an opcode is unknown"))?
            }
        })
    }
}
