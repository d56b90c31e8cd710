//! The maps, over any kind of pointer, and their iterators.

mod equality;
pub mod hash_map;
mod impls;
pub mod linked_hash_map;
pub mod tree_map;

pub use crate::traits::map::Entry;
