//! Arrays of bytes: `Lx.zlib`, and the helpers for objects.

use flate2::Compression;
use flate2::read::{ZlibDecoder, ZlibEncoder};
use lx_bytecode::{Object, Program, disassemble, has_object_header};

use super::{host_error, read_limited};
use crate::runtime::{Builtin, bad_argument, write};
use crate::{Args, Runtime, Stream, Trap, Types as T, Value, View};

const BYTES: &[T] = &[T::STRING.or(T::ARRAY)];

pub(in crate::library) const BUILTINS: &[Builtin] = &[
    // Spec: system.zlib.deflate
    Builtin::native("Lx.zlib.deflate", &[T::ARRAY], T::ARRAY, |rt, args| {
        let plain = rt.byte_argument(args)?;
        let packed = read_limited(ZlibEncoder::new(&plain[..], Compression::default()), rt.heap.limit());
        byte_array(rt, &packed.map_err(host_error("Lx.zlib.deflate"))?)
    }),
    // Spec: system.zlib.inflate
    Builtin::native("Lx.zlib.inflate", &[T::ARRAY], T::ARRAY, |rt, args| {
        let packed = rt.byte_argument(args)?;
        let plain = read_limited(ZlibDecoder::new(&packed[..]), rt.heap.limit() / size_of::<Value>());
        byte_array(rt, &plain.map_err(|cause| bad_argument(format!("`Lx.zlib.inflate`: {cause}")))?)
    }),
    // Spec: system.zlib.crc32
    Builtin::native("Lx.zlib.crc32", BYTES, T::NUMBER, |rt, args| {
        Ok(f64::from(crc32fast::hash(&rt.byte_argument(args)?)).into())
    }),
    // Spec: system.double-bytes
    Builtin::native("Lx.doubleToUint8Array", &[T::NUMBER], T::ARRAY, |rt, args| {
        if args.number(0).is_nan() {
            rt.note_unspecified("the bits of NaN");
        }
        byte_array(rt, &args.number(0).to_le_bytes())
    }),
    // Spec: system.object.test
    Builtin::native("Lx.isLxObj", BYTES, T::BOOLEAN, |rt, args| {
        Ok(rt.bytes_of(args.get(0)).is_ok_and(|bytes| has_object_header(&bytes)).into())
    }),
];

impl Runtime<'_> {
    /// The program in the first argument of `Lx.loadObj`. If the second is true, this also prints its code.
    pub fn load_object(&mut self, args: Args<'_>) -> Result<Program, Trap> {
        // Spec: system.object.refused
        let program = Object::load(&self.byte_argument(args)?)
            .map_err(|cause| bad_argument(format!("`Lx.loadObj`: {cause}")))?;
        // Spec: system.object.listing
        if args.get(1).is_truthy() {
            write(self, Stream::Out, disassemble(&Object::lay_out(&program)).as_bytes())?;
        }
        Ok(program)
    }

    /// The bytes of a builtin's first argument. An implementation may take any other item of an array as a
    /// byte.
    fn byte_argument(&mut self, args: Args<'_>) -> Result<Vec<u8>, Trap> {
        self.bytes_of(args.get(0))
            .inspect_err(|_| self.note_unspecified("an item of a byte array that is no byte"))
    }

    /// The bytes of a string, or of an array of whole numbers from 0 to 255.
    pub fn bytes_of(&self, value: Value) -> Result<Vec<u8>, Trap> {
        let bytes = match value.view() {
            View::Str(string) => Some(self.heap[string].to_vec()),
            // Spec: system.bytes.open
            View::Array(items) => {
                self.heap[items].iter().map(|item| u8::try_from(item.as_index()?).ok()).collect()
            }
            _ => None,
        };
        bytes
            .ok_or_else(|| bad_argument("bytes must be a string, or an array of whole numbers from 0 to 255"))
    }
}

fn byte_array(rt: &mut Runtime<'_>, bytes: &[u8]) -> Result<Value, Trap> {
    rt.heap.check_array_allocation(bytes.len())?;
    Ok(rt.heap.array(bytes.iter().map(|&byte| f64::from(byte).into()).collect()).into())
}
