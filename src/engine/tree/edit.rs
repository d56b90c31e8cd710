//! Point edits, and the splitting and merging of nodes that they need.

use super::{Bound, Branch, Gap, Node};
use crate::engine::leaf;
use crate::engine::pointer::{unshare, unshare_branch};
use crate::engine::widths::BRANCH;
use alloc::vec::Vec;
use archery::SharedPointerKind;

impl<T: Clone, B, P: SharedPointerKind> Node<T, B, P> {
    /// The item at `index`, which must be below the length, with the path to it unshared.
    #[inline]
    pub fn get_mut(&mut self, mut index: usize) -> &mut T {
        let mut node = self;
        while let Self::Branch(branch) = node {
            let branch = unshare_branch(branch);
            let slot;
            (slot, index) = branch.locate(index);
            node = branch.child_mut(slot);
        }
        &mut node.items_mut()[index]
    }

    /// Exchanges two items; `low < high < len`.
    pub fn swap(&mut self, low: usize, high: usize) {
        match self {
            Self::Branch(branch) => {
                let branch = unshare_branch(branch);
                let ((low_slot, low), (high_slot, high)) =
                    (branch.locate(low), branch.locate(high));
                match &mut branch.children_mut()[low_slot..=high_slot] {
                    [first, .., last] => core::mem::swap(first.get_mut(low), last.get_mut(high)),
                    same => same[0].swap(low, high),
                }
            }
            leaf => leaf.items_mut().swap(low, high),
        }
    }
}

impl<T: Clone, B: Bound<T>, P: SharedPointerKind> Node<T, B, P> {
    #[inline]
    pub fn insert(&mut self, gap: Gap, item: T) {
        if let Err(item) = self.insert_if_room(gap, item) {
            self.split_and_insert(gap, item);
        }
    }

    /// Inserts unless the leaf is full. Most are not, and then no node needs to split.
    #[inline]
    fn insert_if_room(&mut self, gap: Gap, item: T) -> Result<(), T> {
        match self {
            Self::Branch(branch) => unshare_branch(branch).insert_if_room(gap, item),
            Self::Leaf(items) if items.len() < Self::LEAF_WIDTH => {
                leaf::with_room(items, Self::LEAF_WIDTH).insert(gap.index(), item);
                Ok(())
            }
            _ => Err(item),
        }
    }

    fn split_and_insert(&mut self, gap: Gap, item: T) {
        let growth = match gap.index() {
            index if index == self.len() => Growth::Back,
            0 => Growth::Front,
            _ => Growth::Inside,
        };
        if self.width() == self.max_width() {
            let mut root = Branch::new(self.height() + 1, self.bound_at(0).map(|b| alloc::vec![b]));
            let len = self.len();
            root.push(self.take(), len);
            *self = root.into_node();
        }
        self.insert_below(gap, item, growth);
    }

    /// Inserts under a node that is not full.
    fn insert_below(&mut self, gap: Gap, item: T, growth: Growth) {
        match self {
            Self::Empty => *self = Self::leaf(alloc::vec![item]),
            Self::Branch(branch) => {
                let branch = unshare_branch(branch);
                let (mut slot, mut neighbour) = branch.locate(gap.neighbour);
                let width = branch.child(slot).width();
                if width == branch.child(slot).max_width() {
                    branch.split_child(slot, growth.split_point(width));
                    (slot, neighbour) = branch.locate(gap.neighbour);
                }
                branch.child_mut(slot).insert_below(Gap { neighbour, ..gap }, item, growth);
                branch.resize(slot, 1);
            }
            leaf => leaf::with_room(leaf.thawed(), Self::LEAF_WIDTH).insert(gap.index(), item),
        }
    }

    /// Removes the item at `index`, which must be below the length.
    #[inline]
    pub fn remove(&mut self, index: usize) -> T {
        match self {
            Self::Leaf(items) if items.len() > 1 => unshare(items).remove(index),
            _ => self.remove_if_spare(index).unwrap_or_else(|| self.merge_and_remove(index)),
        }
    }

    /// Removes unless the leaf is at its least. Most are not, and then no node needs a refill.
    #[inline]
    fn remove_if_spare(&mut self, index: usize) -> Option<T> {
        match self {
            Self::Branch(branch) => unshare_branch(branch).remove_if_spare(index),
            leaf => leaf.can_spare_one().then(|| unshare(leaf.thawed()).remove(index)),
        }
    }

    fn merge_and_remove(&mut self, index: usize) -> T {
        self.settle();
        let item = self.remove_below(index);
        self.settle();
        item
    }

    /// Removes from under a node that can spare a child.
    fn remove_below(&mut self, index: usize) -> T {
        match self {
            Self::Branch(branch) => {
                let branch = unshare_branch(branch);
                let (mut slot, mut within) = branch.locate(index);
                if !branch.child(slot).can_spare_one() {
                    branch.refill_child(slot);
                    (slot, within) = branch.locate(index);
                }
                let item = branch.child_mut(slot).remove_below(within);
                branch.resize(slot, -1);
                item
            }
            leaf => unshare(leaf.thawed()).remove(index),
        }
    }

    pub(super) fn can_spare_one(&self) -> bool {
        self.width() > self.max_width() / 2
    }

    /// Lowers a root until invariant 3 holds.
    pub(super) fn settle(&mut self) {
        while let Self::Branch(root) = self {
            match root.children() {
                [only] => *self = only.clone(),
                [Self::Branch(left), Self::Branch(right)]
                    if left.count() + right.count() < BRANCH =>
                {
                    unshare_branch(root).refill_child(0);
                }
                [] => *self = Self::Empty,
                _ => return,
            }
        }
        if self.items().is_empty() {
            *self = Self::Empty;
        }
    }

    /// Moves all from `slot` on into a new sibling.
    pub(super) fn split_at_slot(&mut self, slot: usize) -> Self {
        match self {
            Self::Branch(left) => {
                let left = unshare_branch(left);
                let mut right =
                    Branch::new(left.height, left.bounds_mut().map(|b| b.split_off(slot)));
                left.trade_children(&mut right, slot);
                right.into_node()
            }
            leaf if leaf.is_shared() => {
                let (left, right) = leaf.items().split_at(slot);
                let [left, right] =
                    [left, right].map(|half| Self::leaf(leaf::copy_with_room(half)));
                *leaf = left;
                right
            }
            leaf => {
                // A sole owner is likely to go on filling both halves.
                let mut right = Vec::with_capacity(leaf.width());
                right.extend(unshare(leaf.thawed()).drain(slot..));
                Self::leaf(right)
            }
        }
    }

    /// Moves items or children to or from the next sibling until this node has `keep`.
    fn trade(&mut self, right: &mut Self, keep: usize) {
        match (self, right) {
            (Self::Branch(left), Self::Branch(right)) => {
                let (left, right) = (unshare_branch(left), unshare_branch(right));
                if let (Some(left), Some(right)) = (left.bounds_mut(), right.bounds_mut()) {
                    trade_items(left, right, keep);
                }
                left.trade_children(right, keep);
            }
            (left, right) => trade_items(unshare(left.thawed()), unshare(right.thawed()), keep),
        }
    }
}

fn trade_items<T>(left: &mut Vec<T>, right: &mut Vec<T>, keep: usize) {
    if keep < left.len() {
        right.reserve_exact(left.len() - keep);
        right.splice(..0, left.drain(keep..));
    } else {
        let moved = keep - left.len();
        left.reserve_exact(moved);
        left.extend(right.drain(..moved));
    }
}

/// Where an insertion falls in the whole tree.
#[derive(Clone, Copy)]
enum Growth {
    Front,
    Inside,
    Back,
}

impl Growth {
    /// A run of insertions at one end leaves nearly full nodes behind, not half-full ones.
    fn split_point(self, width: usize) -> usize {
        match self {
            Self::Front => 1,
            Self::Inside => width / 2,
            Self::Back => width - 1,
        }
    }
}

impl<T: Clone, B: Bound<T>, P: SharedPointerKind> Branch<T, B, P> {
    fn insert_if_room(&mut self, gap: Gap, item: T) -> Result<(), T> {
        let (slot, neighbour) = self.locate(gap.neighbour);
        self.child_mut(slot).insert_if_room(Gap { neighbour, ..gap }, item)?;
        self.resize(slot, 1);
        Ok(())
    }

    fn remove_if_spare(&mut self, index: usize) -> Option<T> {
        let (slot, within) = self.locate(index);
        let item = self.child_mut(slot).remove_if_spare(within)?;
        self.resize(slot, -1);
        Some(item)
    }

    fn split_child(&mut self, slot: usize, keep: usize) {
        let bound = self.child(slot).bound_at(keep);
        self.bounds_mut();
        let right = self.child_mut(slot).split_at_slot(keep);
        if let (Some(bounds), Some(bound)) = (self.bounds_mut(), bound) {
            bounds.insert(slot + 1, bound);
        }
        let left_size = self.size_of(slot) - right.len();
        self.insert(slot + 1, right, 0);
        self.move_border(slot, left_size);
    }

    /// Merges the child in `slot` with a sibling or, if they would not fit, makes it the larger half.
    pub(super) fn refill_child(&mut self, slot: usize) {
        let left_slot = slot.saturating_sub(1);
        let (left, right) = (self.child(left_slot), self.child(left_slot + 1));
        let total = left.width() + right.width();
        let merging = total <= left.max_width();
        let keep = match slot {
            _ if merging => total,
            0 => total.div_ceil(2),
            _ => total / 2,
        };
        let bound = match keep.checked_sub(left.width()) {
            _ if merging => None,
            Some(moved) => right.bound_at(moved),
            None => left.bound_at(keep),
        };
        self.bounds_mut();
        let (before, after) = self.children_mut().split_at_mut(left_slot + 1);
        before[left_slot].trade(&mut after[0], keep);
        let left_size = before[left_slot].len();
        self.move_border(left_slot, left_size);
        if merging {
            self.remove(left_slot + 1);
        }
        // Last, because dropping the old bound runs user code.
        match (self.bounds_mut(), bound) {
            (Some(bounds), Some(bound)) => bounds[left_slot + 1] = bound,
            (Some(bounds), None) => drop(bounds.remove(left_slot + 1)),
            (None, _) => {}
        }
    }
}
