//! The forms of a leaf.
//!
//! A leaf is a `Vec`, which can have any length. A full leaf of a common width may be *frozen* into
//! an array instead, which shares the pointer's allocation. It thaws when its length must change.
//!
//! A cut through a wide frozen leaf copies nothing: it makes a *part*, which sees some of the array.
//! Only plain data has wide leaves, so the unseen items hold on to nothing but their own bytes.
//!
//! The array forms are guarded by the leaf width, so the compiler drops those that `T` never has,
//! and no array of large elements reaches the stack.

use super::Node;
use crate::engine::leaf::{self, Leaf};
use crate::engine::pointer::{self, is_shared, unshare};
use crate::engine::widths::WIDE;
use alloc::vec::Vec;
use archery::{SharedPointer, SharedPointerKind};
use core::ops::Range;

/// Which items of its array a part sees: at least one, and not all.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Extent {
    start: u8,
    end: u8,
}

impl Extent {
    #[inline(always)]
    fn range(self) -> Range<usize> {
        // Clamped, so that the compiler sees that indexing by it cannot panic.
        let end = usize::from(self.end).min(WIDE);
        usize::from(self.start).min(end)..end
    }
}

impl<T, B, P: SharedPointerKind> Node<T, B, P> {
    #[inline]
    pub fn leaf(items: Vec<T>) -> Self {
        if items.is_empty() { Self::Empty } else { Self::Leaf(SharedPointer::new(items)) }
    }

    /// As `leaf`, but frozen if it can be.
    #[inline]
    pub fn frozen_leaf(items: Vec<T>) -> Self {
        if Self::HAS_WIDE {
            freeze(items).map_or_else(Self::leaf, Self::Wide)
        } else if Self::HAS_NARROW {
            freeze(items).map_or_else(Self::leaf, Self::Narrow)
        } else {
            Self::leaf(items)
        }
    }

    /// Freezes a full leaf that nothing else points to.
    pub(super) fn freeze(&mut self) {
        if let (Self::Leaf(items), true) = (&mut *self, Self::HAS_WIDE || Self::HAS_NARROW) {
            if let Some(items) =
                SharedPointer::get_mut(items).filter(|items| items.len() == Self::LEAF_WIDTH)
            {
                *self = Self::frozen_leaf(core::mem::take(items));
            }
        }
    }

    /// The items of a leaf, and none for any other node.
    #[inline(always)]
    pub fn items(&self) -> &[T] {
        match self {
            Self::Leaf(items) => items,
            Self::Wide(items) if Self::HAS_WIDE => &**items,
            Self::Narrow(items) if Self::HAS_NARROW => &**items,
            Self::Part(extent, items) if Self::HAS_WIDE => &items[extent.range()],
            _ => &[],
        }
    }

    /// `items().get(index)`, with the rare forms out of line so that a lookup stays small.
    #[inline(always)]
    pub fn item(&self, index: usize) -> Option<&T> {
        #[cold]
        #[inline(never)]
        fn of_rare_form<T, B, P: SharedPointerKind>(
            leaf: &Node<T, B, P>,
            index: usize,
        ) -> Option<&T> {
            leaf.items().get(index)
        }

        match self {
            Self::Wide(items) if Self::HAS_WIDE => items.get(index),
            Self::Narrow(items) if Self::HAS_NARROW => items.get(index),
            Self::Leaf(items) => items.get(index),
            _ => of_rare_form(self, index),
        }
    }

    /// The items in `range`, which must be neither none nor all of this leaf's, if that takes no copy.
    #[inline]
    fn part(&self, range: Range<usize>) -> Option<Self> {
        let (offset, items) = match self {
            Self::Wide(items) if Self::HAS_WIDE => (0, items),
            Self::Part(extent, items) if Self::HAS_WIDE => (extent.start, items),
            _ => return None,
        };
        let extent = Extent { start: offset + range.start as u8, end: offset + range.end as u8 };
        Some(Self::Part(extent, items.clone()))
    }

    /// Whether another tree, or another place in this one, has this node too.
    #[inline]
    pub fn is_shared(&self) -> bool {
        match self {
            Self::Empty => false,
            Self::Leaf(items) => is_shared(items),
            Self::Wide(items) | Self::Part(_, items) => is_shared(items),
            Self::Narrow(items) => is_shared(items),
            Self::Branch(branch) => is_shared(branch),
        }
    }
}

impl<T: Clone, B, P: SharedPointerKind> Node<T, B, P> {
    /// The items in `range` of this leaf.
    #[inline]
    pub fn cut(&self, range: Range<usize>) -> Self {
        match range.len() {
            0 => Self::Empty,
            len if len == self.items().len() => self.clone(),
            _ => {
                self.part(range.clone()).unwrap_or_else(|| Self::leaf(self.items()[range].to_vec()))
            }
        }
    }

    /// As `items`, unshared.
    #[inline(always)]
    pub(super) fn items_mut(&mut self) -> &mut [T] {
        match self {
            Self::Leaf(items) => unshare(items).as_mut_slice(),
            Self::Wide(items) if Self::HAS_WIDE => unshare(items).as_mut_slice(),
            Self::Narrow(items) if Self::HAS_NARROW => unshare(items).as_mut_slice(),
            Self::Part(extent, items) if Self::HAS_WIDE => &mut unshare(items)[extent.range()],
            _ => &mut [],
        }
    }

    /// This node, which must be a leaf, in the form whose length can change.
    #[inline]
    pub fn thawed(&mut self) -> &mut Leaf<T, P> {
        if !matches!(self, Self::Leaf(_)) {
            self.thaw();
        }
        let Self::Leaf(items) = self else { unreachable!("only a leaf thaws") };
        items
    }

    #[inline(never)]
    fn thaw(&mut self) {
        // A shared leaf stays in place until it has been cloned, which may panic.
        *self = Self::leaf(if self.is_shared() {
            leaf::copy_with_room(self.items())
        } else {
            self.take().into_items()
        });
    }

    /// As `items`, moved out if nothing else points to the leaf, and cloned otherwise.
    pub(super) fn into_items(self) -> Vec<T> {
        match self {
            Self::Leaf(items) => pointer::into_owned(items),
            Self::Wide(items) if Self::HAS_WIDE => melt(items),
            Self::Narrow(items) if Self::HAS_NARROW => melt(items),
            Self::Part(extent, items) if Self::HAS_WIDE => SharedPointer::try_unwrap(items)
                .map_or_else(
                    |shared| shared[extent.range()].to_vec(),
                    |own| {
                        own.into_iter()
                            .take(extent.range().end)
                            .skip(extent.range().start)
                            .collect()
                    },
                ),
            _ => Vec::new(),
        }
    }
}

fn freeze<T, const N: usize, P: SharedPointerKind>(
    items: Vec<T>,
) -> Result<SharedPointer<[T; N], P>, Vec<T>> {
    items.try_into().map(SharedPointer::new)
}

fn melt<T: Clone, const N: usize, P: SharedPointerKind>(items: SharedPointer<[T; N], P>) -> Vec<T> {
    SharedPointer::try_unwrap(items).map_or_else(|shared| shared.to_vec(), Vec::from)
}
