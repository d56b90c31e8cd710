//! Building a trie from entries known to be distinct. No entry is cloned or hashed.

use super::{Branch, Bucket, Digest, Hamt, MAX_DEPTH, Node, SLOTS};
use alloc::vec::Vec;
use archery::{SharedPointer, SharedPointerKind};
use core::ops::Range;

/// The digest of an entry, and the number by which to ask for the entry.
type Ticket = (Digest, usize);

impl<E, P: SharedPointerKind> Hamt<E, P> {
    /// A trie of `entry(items[i])` with `digests[i]`, for each `i`.
    #[inline]
    pub fn from_items<X>(digests: &[Digest], items: Vec<X>, mut entry: impl FnMut(X) -> E) -> Self {
        if items.len() <= Bucket::<E>::WIDTH {
            // Collecting can reuse the allocation.
            let entries = items.into_iter().map(entry).collect();
            let tags = digests.iter().map(|digest| digest.tag());
            return Self { root: Node::bucket(Bucket::new(tags, entries)), len: digests.len() };
        }
        let mut items: Vec<_> = items.into_iter().map(Some).collect();
        Self::from_distinct(digests, |i| entry(items[i].take().expect("each item is taken once")))
    }

    /// A trie of `entry(i)` with `digests[i]`, for each `i`.
    pub fn from_distinct(digests: &[Digest], mut entry: impl FnMut(usize) -> E) -> Self {
        let numbered = digests.iter().copied().zip(0..digests.len());
        let root = if digests.len() <= Bucket::<E>::WIDTH {
            Node::bucket_of(numbered, &mut entry)
        } else {
            let mut tickets: Vec<Ticket> = numbered.collect();
            let mut scratch = tickets.clone();
            Node::build(&mut tickets, &mut scratch, 0, &mut entry)
        };
        Self { root, len: digests.len() }
    }
}

impl<E, P: SharedPointerKind> Node<E, P> {
    fn bucket_of(
        tickets: impl ExactSizeIterator<Item = Ticket>,
        entry: &mut impl FnMut(usize) -> E,
    ) -> Self {
        let mut bucket = Bucket::with_capacity(tickets.len());
        tickets.for_each(|(digest, number)| bucket.push(digest.tag(), entry(number)));
        Self::bucket(bucket)
    }

    /// Sorts the tickets into `scratch` by span, keeping their order within each, and goes down.
    pub(super) fn build(
        tickets: &mut [Ticket],
        scratch: &mut [Ticket],
        depth: u32,
        entry: &mut impl FnMut(usize) -> E,
    ) -> Self {
        if tickets.len() <= Bucket::<E>::WIDTH || depth == MAX_DEPTH {
            return Self::bucket_of(tickets.iter().copied(), entry);
        }
        let (mut branch, offsets) = Branch::planned(tickets.iter().map(|ticket| ticket.0), depth);
        let mut next = offsets;
        for &ticket in &*tickets {
            let next = &mut next[branch.owner(ticket.0.slot(depth))];
            scratch[*next] = ticket;
            *next += 1;
        }
        let mut slot = 0;
        while slot < SLOTS {
            let end = branch.span(slot).end;
            let part = offsets[slot]..offsets[end];
            branch.children[slot] =
                Self::build(&mut scratch[part.clone()], &mut tickets[part], depth + 1, entry);
            slot = end;
        }
        Self::Branch(SharedPointer::new(branch))
    }
}

impl<E, P: SharedPointerKind> Branch<E, P> {
    /// A branch with spans for `digests` but no children, and how many digests come before each slot.
    pub(super) fn planned(
        digests: impl Iterator<Item = Digest>,
        depth: u32,
    ) -> (Self, [usize; SLOTS + 1]) {
        let mut offsets = [0; SLOTS + 1];
        digests.for_each(|digest| offsets[digest.slot(depth) + 1] += 1);
        (0..SLOTS).for_each(|slot| offsets[slot + 1] += offsets[slot]);
        let mut branch = Self::new();
        branch.plan_spans(0..SLOTS, &offsets);
        (branch, offsets)
    }

    /// Halves `span` until each part fits a bucket or is one slot.
    fn plan_spans(&mut self, span: Range<usize>, offsets: &[usize; SLOTS + 1]) {
        if span.len() == 1 || offsets[span.end] - offsets[span.start] <= Bucket::<E>::WIDTH {
            self.set_span(span, Node::Empty);
        } else {
            let middle = span.start + span.len() / 2;
            self.plan_spans(span.start..middle, offsets);
            self.plan_spans(middle..span.end, offsets);
        }
    }
}
