//! Node widths. `--cfg perennial_tiny` shrinks them, so that small tests reach deep trees.

use core::mem::{needs_drop, size_of};

const TINY: bool = cfg!(perennial_tiny);

/// Children of a tree branch. A persistent edit updates one count per sibling, so this is narrow;
/// at 8, edits were no faster and lookups slower.
pub const BRANCH: usize = if TINY { 4 } else { 16 };

/// Hash bits that one trie branch consumes; 16 slots, for the same reason as [`BRANCH`].
pub const HASH_BITS: u32 = if TINY { 2 } else { 4 };

/// The two commonest leaf widths. A full leaf of either is stored as an array, which saves an
/// allocation for each edit and a cache miss for each lookup.
pub const WIDE: usize = if TINY { 4 } else { 64 };
pub const NARROW: usize = if TINY { 4 } else { 8 };

/// Elements of a tree leaf, a power of two.
///
/// Plain data is copied as one block, so it gets up to 1 KiB. That keeps a `u64` under 9 bytes, and
/// a `TreeMap` of `u64`s edits faster with 64 entries a leaf than with 32. Elements with a destructor
/// usually allocate when cloned, and an edit clones a whole leaf: about eight such clones, a key
/// and a value counting as two, cost what the rest of the edit does.
pub const fn leaf<T>() -> usize {
    if TINY || size_of::<T>() > 128 || (needs_drop::<T>() && size_of::<T>() >= 48) {
        4
    } else if needs_drop::<T>() {
        NARROW
    } else if size_of::<T>() <= 2 {
        128
    } else if size_of::<T>() <= 16 {
        WIDE
    } else {
        1 << (512 / size_of::<T>()).ilog2()
    }
}

/// Entries of a hash bucket, at most 32. Buckets split in halves, so they average two thirds full.
pub const fn bucket<E>() -> usize {
    match (needs_drop::<E>(), size_of::<E>()) {
        _ if TINY => 2,
        (false, ..=16) => 32,
        (false, ..=64) | (true, ..=24) => 16,
        (false, _) | (true, ..48) => 8,
        (true, _) => 4,
    }
}

/// Elements of a list run: up to 8 KiB. It bounds how many dropped elements a tail can keep alive.
/// An edit clones only the elements before it, so those with a destructor need no shorter runs.
pub const fn run<T>() -> usize {
    match size_of::<T>() {
        _ if TINY => 3,
        ..=32 => 256,
        size @ ..=512 => 8192 / size,
        _ => 16,
    }
}
