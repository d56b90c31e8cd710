//! Grouping by key.

use crate::table::{Gathered, LinkedTable, Pending};
use crate::{DefaultHashBuilder, LinkedHashMap};
use core::hash::Hash;

/// `finish` of the values with each key, with the keys in the order first seen.
pub(crate) fn group<K: Hash + Eq, V, G>(
    pairs: impl Iterator<Item = (K, V)>,
    finish: impl FnMut(Pending<V>) -> G,
) -> LinkedHashMap<K, G> {
    let groups = Gathered::new(&DefaultHashBuilder, pairs, Pending::One, Pending::push);
    LinkedHashMap { table: LinkedTable::from_gathered(DefaultHashBuilder, groups, finish) }
}
