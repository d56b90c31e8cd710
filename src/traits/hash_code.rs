//! Java's hash codes, for values that must hash as they do on the JVM.

use alloc::borrow::{Cow, ToOwned};
use alloc::boxed::Box;
use alloc::rc::Rc;
use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;

use archery::{SharedPointer, SharedPointerKind};

/// The 32-bit hash that Java and Vavr give the same value, bit for bit.
///
/// It is the same in every process and on every platform, so it can be stored or compared with
/// one computed on a JVM. It is also easy to make collide: hash tables should use
/// [`Hash`](core::hash::Hash) instead. All arithmetic below wraps.
///
/// | Rust type | Hashes as |
/// |---|---|
/// | `i8`, `i16`, `i32`, `i64` | `Byte`, `Short`, `Integer`, `Long` |
/// | `u8`, `u16`, `u32`, `u64` | the signed type with the same bits, so `255u8` gives -1 |
/// | `isize`, `usize` | `Long`, whatever the pointer width |
/// | `i128`, `u128` | `BigInteger` |
/// | `f32`, `f64` | `Float`, `Double`: all NaNs hash alike, but `0.0` and `-0.0` differ |
/// | `bool` | `Boolean`: 1231 or 1237 |
/// | `char` | its code point, which inside the BMP is the hash of `Character` |
/// | `str`, `String` | `String`, by UTF-16 unit |
/// | `Option` | 1 for `None`, otherwise the content |
/// | tuples of up to 12 | a sequence of the fields, except that `(x,)` hashes as `x` |
/// | slices, arrays, `Vec`, sequences | start at 1, then `h * 31 + e` for each element |
/// | sets, maps, multimaps | 1 plus the sum over the members or the `(key, value)` pairs |
/// | references, smart pointers | what they point to |
///
/// ```
/// use perennial::HashCode;
///
/// struct Point {
///     x: i32,
///     y: i32,
/// }
///
/// impl HashCode for Point {
///     fn hash_code(&self) -> i32 {
///         (self.x, self.y).hash_code()
///     }
/// }
///
/// assert_eq!("hello".hash_code(), 99162322);
/// assert_eq!(Point { x: 1, y: 2 }.hash_code(), 31 * (31 + 1) + 2);
/// ```
pub trait HashCode {
    /// Returns the hash. Nothing is cached, so it costs time linear in the size of the value.
    #[doc(alias = "hashCode")]
    #[must_use]
    fn hash_code(&self) -> i32;
}

/// The hash of a sequence.
pub(crate) fn ordered_hash_code(items: impl IntoIterator<Item = impl HashCode>) -> i32 {
    polynomial(1, items.into_iter().map(|item| item.hash_code()))
}

/// The hash of a set, or of a map or multimap given its pairs.
pub(crate) fn unordered_hash_code(items: impl IntoIterator<Item = impl HashCode>) -> i32 {
    items.into_iter().fold(1, |hash, item| hash.wrapping_add(item.hash_code()))
}

fn polynomial(start: i32, codes: impl Iterator<Item = i32>) -> i32 {
    codes.fold(start, |hash, code| hash.wrapping_mul(31).wrapping_add(code))
}

macro_rules! hash_as {
    ($($source:ty => $target:ty),*) => {$(
        impl HashCode for $source {
            #[inline]
            fn hash_code(&self) -> i32 {
                (*self as $target).hash_code()
            }
        }
    )*};
}

hash_as!(i8 => i32, i16 => i32, char => i32, isize => i64);
hash_as!(u8 => i8, u16 => i16, u32 => i32, u64 => i64, usize => i64);

impl HashCode for i32 {
    #[inline]
    fn hash_code(&self) -> i32 {
        *self
    }
}

impl HashCode for i64 {
    #[inline]
    fn hash_code(&self) -> i32 {
        (self ^ (self >> 32)) as i32
    }
}

impl HashCode for u128 {
    fn hash_code(&self) -> i32 {
        polynomial(0, [96, 64, 32, 0].into_iter().map(|shift| (self >> shift) as i32))
    }
}

impl HashCode for i128 {
    fn hash_code(&self) -> i32 {
        self.unsigned_abs().hash_code().wrapping_mul(self.signum() as i32)
    }
}

impl HashCode for f32 {
    #[inline]
    fn hash_code(&self) -> i32 {
        const JAVA_NAN: u32 = 0x7fc0_0000;
        (if self.is_nan() { JAVA_NAN } else { self.to_bits() }).hash_code()
    }
}

impl HashCode for f64 {
    #[inline]
    fn hash_code(&self) -> i32 {
        const JAVA_NAN: u64 = 0x7ff8_0000_0000_0000;
        (if self.is_nan() { JAVA_NAN } else { self.to_bits() }).hash_code()
    }
}

impl HashCode for bool {
    #[inline]
    fn hash_code(&self) -> i32 {
        if *self { 1231 } else { 1237 }
    }
}

impl HashCode for str {
    fn hash_code(&self) -> i32 {
        polynomial(0, self.encode_utf16().map(i32::from))
    }
}

impl HashCode for String {
    fn hash_code(&self) -> i32 {
        self.as_str().hash_code()
    }
}

impl<T: HashCode> HashCode for Option<T> {
    fn hash_code(&self) -> i32 {
        self.as_ref().map_or(1, T::hash_code)
    }
}

impl<T: HashCode> HashCode for [T] {
    fn hash_code(&self) -> i32 {
        ordered_hash_code(self)
    }
}

impl<T: HashCode, const N: usize> HashCode for [T; N] {
    fn hash_code(&self) -> i32 {
        ordered_hash_code(self)
    }
}

impl<T: HashCode> HashCode for Vec<T> {
    fn hash_code(&self) -> i32 {
        ordered_hash_code(self)
    }
}

macro_rules! hash_as_pointee {
    ($($pointer:ty),*) => {$(
        impl<T: HashCode + ?Sized> HashCode for $pointer {
            fn hash_code(&self) -> i32 {
                T::hash_code(self)
            }
        }
    )*};
}

hash_as_pointee!(&T, &mut T, Box<T>, Rc<T>);
hash_as_pointee!(Arc<T>);

impl<T: HashCode + ToOwned + ?Sized> HashCode for Cow<'_, T> {
    fn hash_code(&self) -> i32 {
        T::hash_code(self)
    }
}

impl<T: HashCode, P: SharedPointerKind> HashCode for SharedPointer<T, P> {
    fn hash_code(&self) -> i32 {
        T::hash_code(self)
    }
}

impl HashCode for () {
    fn hash_code(&self) -> i32 {
        1
    }
}

impl<A: HashCode> HashCode for (A,) {
    fn hash_code(&self) -> i32 {
        self.0.hash_code()
    }
}

macro_rules! hash_tuples {
    ($last:ident) => {};
    ($first:ident $($rest:ident)+) => {
        impl<$first: HashCode, $($rest: HashCode),+> HashCode for ($first, $($rest),+) {
            #[allow(non_snake_case)]
            fn hash_code(&self) -> i32 {
                let ($first, $($rest),+) = self;
                ordered_hash_code([$first.hash_code(), $($rest.hash_code()),+])
            }
        }
        hash_tuples!($($rest)+);
    };
}

hash_tuples!(A B C D E F G H I J K L);
