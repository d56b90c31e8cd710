//! Copying on write: of any node, and of a run of elements.

use alloc::vec::Vec;
use archery::{SharedPointer, SharedPointerKind};

/// A `Vec` behind the pointer allows any width, keeps small collections small and keeps large
/// elements off the stack.
pub type Leaf<T, P> = SharedPointer<Vec<T>, P>;

/// The value behind a pointer, copied first if it is shared. Unlike archery's `make_mut`, this is
/// inlined, and a sole owner pays two loads for it.
#[inline(always)]
pub fn unshare<T: Clone, P: SharedPointerKind>(pointer: &mut SharedPointer<T, P>) -> &mut T {
    unshare_by(pointer, T::clone)
}

/// As `unshare`, making any copy with `copy`.
#[inline(always)]
pub fn unshare_by<T, P: SharedPointerKind>(
    pointer: &mut SharedPointer<T, P>,
    copy: impl FnOnce(&T) -> T,
) -> &mut T {
    #[inline(never)]
    fn replace<T, P: SharedPointerKind>(
        pointer: &mut SharedPointer<T, P>,
        copy: impl FnOnce(&T) -> T,
    ) {
        *pointer = SharedPointer::new(copy(pointer));
    }

    if is_shared(pointer) {
        replace(pointer, copy);
    }
    owned(pointer)
}

/// A branch, which is copied in two steps: it is quicker to fill one on the heap than to move it there.
pub trait Refill {
    /// A branch with no children, to be refilled from this one.
    fn hollow(&self) -> Self;
    fn refill(&mut self, source: &Self);
}

/// As `unshare`, for a branch.
#[inline(always)]
pub fn unshare_branch<T: Refill, P: SharedPointerKind>(branch: &mut SharedPointer<T, P>) -> &mut T {
    #[inline(never)]
    fn replace<T: Refill, P: SharedPointerKind>(branch: &mut SharedPointer<T, P>) {
        let mut copy = SharedPointer::new(branch.hollow());
        owned(&mut copy).refill(branch);
        *branch = copy;
    }

    if is_shared(branch) {
        replace(branch);
    }
    owned(branch)
}

/// Overwrites an empty node. Unlike an assignment, it calls no destructor.
#[inline(always)]
pub fn fill<N>(empty: &mut N, node: N) {
    core::mem::forget(core::mem::replace(empty, node));
}

/// The value behind a pointer that is known to be the only one.
#[inline(always)]
pub fn owned<T, P: SharedPointerKind>(pointer: &mut SharedPointer<T, P>) -> &mut T {
    SharedPointer::get_mut(pointer).expect("a pointer with a count of one")
}

#[inline(always)]
pub fn is_shared<T, P: SharedPointerKind>(pointer: &SharedPointer<T, P>) -> bool {
    SharedPointer::strong_count(pointer) > 1
}

/// The elements, unshared and with room for one more. Capacity does not grow past `width`.
#[inline]
pub fn with_room<T: Clone, P: SharedPointerKind>(
    leaf: &mut Leaf<T, P>,
    width: usize,
) -> &mut Vec<T> {
    let items = unshare_by(leaf, |items| copy_with_room(items));
    grow_if_full(items, width);
    items
}

/// The elements, unshared and with room for `more`.
#[inline]
pub fn with_room_for<T: Clone, P: SharedPointerKind>(
    leaf: &mut Leaf<T, P>,
    more: usize,
) -> &mut Vec<T> {
    let items = unshare_by(leaf, |items| copy_with_room_for(items, more));
    items.reserve_exact(more);
    items
}

/// A copy with exactly one spare place: most copies become versions that are never edited again.
#[inline]
pub fn copy_with_room<T: Clone>(items: &[T]) -> Vec<T> {
    copy_with_room_for(items, 1)
}

#[inline]
fn copy_with_room_for<T: Clone>(items: &[T], more: usize) -> Vec<T> {
    let mut copy = Vec::with_capacity(items.len() + more);
    copy.extend_from_slice(items);
    copy
}

/// Makes room for one more element by growing in a few large steps, but not past `width` while that suffices.
#[inline]
pub fn grow_if_full<T>(items: &mut Vec<T>, width: usize) {
    if items.len() == items.capacity() {
        grow(items, width);
    }
}

#[cold]
fn grow<T>(items: &mut Vec<T>, width: usize) {
    let len = items.len();
    if len < width {
        items.reserve_exact((if len < 4 { 4 - len } else { 3 * len }).min(width - len));
    } else {
        items.reserve(1);
    }
}

/// The value behind a pointer: moved out if this was the last handle, and cloned otherwise.
pub fn into_owned<T: Clone, P: SharedPointerKind>(pointer: SharedPointer<T, P>) -> T {
    SharedPointer::try_unwrap(pointer).unwrap_or_else(|shared| T::clone(&shared))
}

/// Identifies a node among live nodes, whatever its pointer kind.
#[inline]
pub fn address<T, P: SharedPointerKind>(pointer: &SharedPointer<T, P>) -> usize {
    SharedPointer::as_ptr(pointer).addr()
}
