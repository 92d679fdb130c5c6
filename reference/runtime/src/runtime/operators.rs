//! The semantics of operators, indexing and indexed assignment, including the runtime errors that they raise.

use lx_syntax::{BinaryOp, UnaryOp};

use crate::{ErrorCode, Runtime, Table, Trap, Value, View};

/// 2^63: the remainder's operands are 64-bit integers.
const I64_BOUND: f64 = -(i64::MIN as f64);

impl Runtime<'_> {
    /// `op operand`
    pub fn unary(&self, op: UnaryOp, operand: Value) -> Result<Value, Trap> {
        match (op, operand.as_number()) {
            // Spec: eval.not
            (UnaryOp::Not, _) => Ok((!operand.is_truthy()).into()),
            // Spec: number.negate, number.negative-zero
            (UnaryOp::Negate, Some(number)) => Ok(self.note_sign(number, -number).into()),
            // Spec: eval.operand.number
            (UnaryOp::Negate, None) => Err(Trap::error(
                ErrorCode::BadOperand,
                format!("`-` needs a number, not {}", operand.type_of()),
            )),
        }
    }

    /// Gives `result`, and records whether an operator made it a positive zero from a negative one.
    fn note_sign(&self, operand: f64, result: f64) -> f64 {
        if result.to_bits() == 0 && operand.to_bits() == (-0.0f64).to_bits() {
            self.flipped_zero.set(true);
        }
        result
    }

    /// `left op right`
    pub fn binary(&mut self, op: BinaryOp, left: Value, right: Value) -> Result<Value, Trap> {
        match (op, left.view(), right.view()) {
            (_, View::Number(a), View::Number(b)) => self.arithmetic(op, a, b),
            // Spec: eval.equal.types
            (BinaryOp::Equal, ..) => Ok((left == right).into()),
            // Spec: eval.equal.negation
            (BinaryOp::NotEqual, ..) => Ok((left != right).into()),
            // Spec: eval.string.concat
            (BinaryOp::Add, View::Str(a), View::Str(b)) => {
                self.heap.check_allocation(self.heap[a].len() + self.heap[b].len())?;
                Ok(self.heap.string([&self.heap[a], &self.heap[b]].concat()))
            }
            // Spec: eval.operand.add, eval.operand.number, eval.operand.compare
            _ => {
                let wanted = if op == BinaryOp::Add { "two numbers or two strings" } else { "two numbers" };
                let message =
                    format!("`{}` needs {wanted}, not {} and {}", op.text(), left.type_of(), right.type_of());
                Err(Trap::error(ErrorCode::BadOperand, message))
            }
        }
    }

    fn arithmetic(&mut self, op: BinaryOp, a: f64, b: f64) -> Result<Value, Trap> {
        let bits = |number| int32(op, number);
        Ok(match op {
            // Spec: number.arithmetic, number.overflow, number.negative-zero, number.nan
            BinaryOp::Add => (a + b).into(),
            BinaryOp::Subtract => (a - b).into(),
            BinaryOp::Multiply => self.note_sign(a, self.note_sign(b, a * b)).into(),
            // Spec: number.divide, number.divide.zero
            BinaryOp::Divide => {
                self.needs_signed_zero |= b == 0.0 && (b.is_sign_negative() || self.flipped_zero.get());
                self.note_sign(a, a / b).into()
            }
            BinaryOp::Remainder => self.remainder(a, b)?.into(),
            // Spec: number.bitwise
            BinaryOp::BitAnd => f64::from(bits(a)? & bits(b)?).into(),
            BinaryOp::BitOr => f64::from(bits(a)? | bits(b)?).into(),
            BinaryOp::BitXor => f64::from(bits(a)? ^ bits(b)?).into(),
            // Spec: number.shift.left
            BinaryOp::ShiftLeft => f64::from(bits(a)? << shift_count(b)?).into(),
            // Spec: number.shift.right
            BinaryOp::ShiftRight => f64::from(bits(a)? >> shift_count(b)?).into(),
            // Spec: number.equal, number.equal.nan
            BinaryOp::Equal => (a == b).into(),
            BinaryOp::NotEqual => (a != b).into(),
            // Spec: number.compare, number.compare.nan
            BinaryOp::Less => (a < b).into(),
            BinaryOp::LessEqual => (a <= b).into(),
            BinaryOp::Greater => (a > b).into(),
            BinaryOp::GreaterEqual => (a >= b).into(),
        })
    }

    fn remainder(&mut self, a: f64, b: f64) -> Result<f64, Trap> {
        // Spec: number.remainder.whole
        if a.fract() != 0.0 || b.fract() != 0.0 {
            return Err(Trap::error(ErrorCode::NotInteger, "`%` needs whole numbers"));
        }
        // Spec: unspecified.remainder.large
        if a.abs() >= I64_BOUND || b.abs() >= I64_BOUND {
            self.note_unspecified("a remainder of numbers beyond 64 bits");
            return Err(Trap::error(ErrorCode::NotInteger, "`%` needs numbers below 2^63 in size"));
        }
        // Spec: number.remainder.zero
        if b == 0.0 {
            return Err(Trap::error(ErrorCode::DivisionByZero, "remainder of a division by zero"));
        }
        // Spec: number.remainder, unspecified.remainder.zero-sign
        let remainder = (a as i64 % b as i64) as f64;
        Ok(if remainder == 0.0 && a.is_sign_negative() && self.perturbs_here() { -0.0 } else { remainder })
    }

    /// `object[key]`
    pub fn index(&mut self, object: Value, key: Value) -> Result<Value, Trap> {
        Ok(match object.view() {
            // Spec: eval.array.read
            View::Array(array) => {
                let index = self.position(key)?;
                self.heap[array].get(index).copied().unwrap_or_default()
            }
            // Spec: eval.string.index
            View::Str(string) => {
                let index = self.position(key)?;
                self.heap[string].get(index).copied().map_or(Value::NIL, |byte| self.heap.single_byte(byte))
            }
            // Spec: eval.map.read
            View::Map(map) => {
                self.check_key(key)?;
                self.heap[map].get(key)
            }
            // Spec: eval.enum.read
            View::Enum(members) => {
                self.check_key(key)?;
                self.heap[members].members.get(key)
            }
            // Spec: eval.index.not-indexable
            _ => {
                let message = format!("cannot read {} of {}", self.describe_key(key), object.type_of());
                return Err(Trap::error(ErrorCode::NotIndexable, message));
            }
        })
    }

    /// `object[key] = value`, which gives nil if it falls outside an array.
    pub fn store(&mut self, object: Value, key: Value, value: Value) -> Result<Value, Trap> {
        match object.view() {
            View::Array(array) => {
                let index = self.position(key)?;
                // Spec: eval.array.store, eval.array.store-outside
                let Some(item) = self.heap[array].get_mut(index) else { return Ok(Value::NIL) };
                *item = value;
            }
            // Spec: eval.map.store
            View::Map(map) => {
                self.check_key(key)?;
                self.heap.insert(map, key, value);
            }
            // Spec: eval.store.not-assignable
            _ => {
                let message = format!("cannot assign to {} of {}", self.describe_key(key), object.type_of());
                return Err(Trap::error(ErrorCode::NotAssignable, message));
            }
        }
        Ok(value)
    }

    /// Builds a map from alternating keys and values.
    // Spec: eval.map.literal
    pub fn new_map(&mut self, entries: &[Value]) -> Result<Value, Trap> {
        let (entries, _) = entries.as_chunks();
        let mut table = Table::with_capacity(entries.len());
        for (index, &[key, value]) in entries.iter().enumerate() {
            // Spec: unspecified.map.bad-key
            self.check_key(key).inspect_err(|_| {
                if index + 1 < entries.len() {
                    self.note_unspecified("when a map literal notices a bad key");
                }
            })?;
            table.insert(key, value);
        }
        Ok(self.heap.map(table).into())
    }

    /// The number of iterations of a for-in over `iterable`.
    pub fn iteration_count(&self, iterable: Value) -> Result<usize, Trap> {
        match iterable.view() {
            View::Array(array) => Ok(self.heap[array].len()),
            View::Str(string) => Ok(self.heap[string].len()),
            // Spec: eval.loop.not-iterable, builtin.prelude.not-iterable
            _ => Err(Trap::error(ErrorCode::NotIterable, format!("cannot loop over {}", iterable.type_of()))),
        }
    }

    /// The error of calling `callee`, which is not a function.
    // Spec: builtin.prelude.not-callable
    #[cold]
    pub fn not_callable(&self, callee: Value) -> Trap {
        Trap::error(ErrorCode::NotCallable, format!("cannot call {}", callee.type_of()))
    }

    /// The error of reading a name that nothing declares. Existing programs match on its text.
    #[cold]
    pub fn undefined_name(&self, name: &[u8]) -> Trap {
        Trap::error(
            ErrorCode::UndefinedName,
            format!("Undefined variable '{}'.", String::from_utf8_lossy(name)),
        )
    }

    /// An index into an array or a string. A negative one is out of range like any other.
    #[inline]
    fn position(&mut self, key: Value) -> Result<usize, Trap> {
        match key.as_index() {
            Some(index) if i32::try_from(index).is_ok() => Ok(index),
            _ => self.unusual_position(key),
        }
    }

    #[cold]
    fn unusual_position(&mut self, key: Value) -> Result<usize, Trap> {
        // Spec: eval.index.type
        let Some(index) = key.as_number() else {
            let message =
                format!("an array or string has no {}; its indices are numbers", self.describe_key(key));
            return Err(Trap::error(ErrorCode::BadKey, message));
        };
        // Spec: eval.index.whole
        if index.fract() != 0.0 {
            return Err(Trap::error(ErrorCode::NotInteger, "an index must be a whole number"));
        }
        // Spec: unspecified.index.large
        if f64::from(index as i32) != index {
            self.note_unspecified("an index beyond 32 bits");
        }
        Ok(if index < 0.0 { usize::MAX } else { index as usize })
    }

    // Spec: eval.key.type
    #[inline]
    fn check_key(&mut self, key: Value) -> Result<(), Trap> {
        match key.view() {
            // Spec: unspecified.map.nan
            View::Number(number) if number.is_nan() => self.note_unspecified("NaN as a key"),
            View::Number(_) | View::Str(_) => {}
            _ => return Err(bad_key(key)),
        }
        Ok(())
    }

    fn describe_key(&self, key: Value) -> String {
        match key.as_str() {
            Some(name) => format!("field `{:.40}`", String::from_utf8_lossy(&self.heap[name])),
            None => format!("{} index", key.type_of()),
        }
    }
}

#[cold]
fn bad_key(key: Value) -> Trap {
    Trap::error(ErrorCode::BadKey, format!("a key must be a number or a string, not {}", key.type_of()))
}

// Spec: number.bitwise.range
fn int32(op: BinaryOp, number: f64) -> Result<i32, Trap> {
    let integer = number as i32;
    if f64::from(integer) == number {
        return Ok(integer);
    }
    Err(Trap::error(
        ErrorCode::NotInteger,
        format!("`{}` needs whole numbers that fit in 32 bits", op.text()),
    ))
}

// Spec: number.shift.count
fn shift_count(number: f64) -> Result<u32, Trap> {
    let count = number as u32;
    if f64::from(count) == number && count < 32 {
        return Ok(count);
    }
    Err(Trap::error(ErrorCode::NotInteger, "a shift count must be a whole number from 0 to 31"))
}
