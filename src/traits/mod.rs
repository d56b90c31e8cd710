//! The traits that the collections share.

pub(crate) mod combinatorics;
mod construct;
pub(crate) mod format;
pub(crate) mod grouping;
pub(crate) mod hash_code;
pub(crate) mod hashing;
pub(crate) mod keyed;
pub(crate) mod map;
mod multimap;
pub(crate) mod number;
pub(crate) mod persistent;
mod rebuild;
pub(crate) mod search;
mod seq;
mod set;
pub(crate) mod traversable;
mod windows;

pub use construct::Construct;
pub use hash_code::HashCode;
pub use keyed::Keyed;
pub use map::Map;
pub use multimap::Multimap;
pub use number::Number;
pub use persistent::Persistent;
pub use rebuild::{Rebuild, RebuildEntries, RebuildValues, Rebuilt};
pub use seq::Seq;
pub use set::Set;
pub use traversable::Traversable;
pub use windows::{SlideBy, Sliding};
