//! Insertion and removal. Each step runs the user's `Hash` and `Clone` before it moves anything.

use super::{Branch, Bucket, Digest, Hamt, MAX_DEPTH, Node, Position, SLOTS};
use crate::engine::pointer::{is_shared, unshare, unshare_branch, unshare_by};
use crate::engine::widths::HASH_BITS;
use archery::{SharedPointer, SharedPointerKind};

impl<E: Clone, P: SharedPointerKind> Hamt<E, P> {
    /// The entry at `position`, with the path to it unshared.
    #[inline]
    pub fn get_mut(&mut self, position: Position) -> &mut E {
        let Node::Bucket(bucket) = self.root.bucket_mut(position.digest) else {
            unreachable!("a position in an empty span")
        };
        &mut unshare(bucket).entries_mut()[position.index]
    }

    /// Adds an entry that is not yet there. `digest_of` serves to split a full bucket.
    #[inline]
    pub fn insert(
        &mut self,
        digest: Digest,
        entry: E,
        digest_of: impl Fn(&E) -> Digest,
    ) -> Position {
        let (mut node, mut depth) = (&mut self.root, 0);
        let index = loop {
            if node.is_full() && depth < MAX_DEPTH {
                node.deepen();
            }
            match node {
                Node::Empty => {
                    let mut bucket = Bucket::with_capacity(1);
                    bucket.push(digest.tag(), entry);
                    *node = Node::bucket(bucket);
                    break 0;
                }
                Node::Bucket(bucket) => {
                    unshare_by(bucket, Bucket::copy_with_room).push(digest.tag(), entry);
                    break bucket.entries().len() - 1;
                }
                Node::Branch(branch) => {
                    let (branch, slot) = (unshare_branch(branch), digest.slot(depth));
                    while branch.child(slot).is_full() && branch.span(slot).len() > 1 {
                        branch.halve(slot, |entry| digest_of(entry).slot(depth));
                    }
                    node = branch.child_mut(slot);
                }
            }
            depth += 1;
        };
        self.len += 1;
        Position { digest, index }
    }

    #[inline]
    pub fn remove(&mut self, position: Position) -> E {
        let (entry, left) = self.remove_without_merging(position);
        if left <= Bucket::<E>::WIDTH / 2 {
            self.root.tidy_path(position.digest, 0);
        }
        entry
    }

    /// The entry, and how many are left in its bucket.
    #[inline]
    fn remove_without_merging(&mut self, position: Position) -> (E, usize) {
        let node = self.root.bucket_mut(position.digest);
        let Node::Bucket(bucket) = node else { unreachable!("a position in an empty span") };
        let entry = unshare(bucket).remove(position.index);
        self.len -= 1;
        let left = bucket.entries().len();
        if left == 0 {
            *node = Node::Empty;
        }
        (entry, left)
    }

    /// Keeps the entries that `keep` accepts. Only buckets that lose an entry are copied.
    pub fn retain(&mut self, mut keep: impl FnMut(&E) -> bool) {
        let doomed = self.positions_where(|entry| !keep(entry));
        // From the back, so that no removal moves an entry that is still to go; a merge would.
        for &position in doomed.iter().rev() {
            drop(self.remove_without_merging(position));
        }
        for position in doomed {
            self.root.tidy_path(position.digest, 0);
        }
    }
}

impl<E: Clone, P: SharedPointerKind> Node<E, P> {
    #[inline]
    fn is_full(&self) -> bool {
        self.entries().len() >= Bucket::<E>::WIDTH
    }

    /// Puts a bucket under a new branch, in a span of all its slots.
    #[cold]
    fn deepen(&mut self) {
        let mut branch = Branch::new();
        branch.children[0] = self.take();
        *self = Self::Branch(SharedPointer::new(branch));
    }

    /// The bucket or empty span that `digest` leads to, with the branches above it unshared.
    #[inline(always)]
    fn bucket_mut(&mut self, mut digest: Digest) -> &mut Self {
        let mut node = self;
        while let Self::Branch(branch) = node {
            node = unshare_branch(branch).child_mut(digest.slot(0));
            digest.0 <<= HASH_BITS;
        }
        node
    }

    /// Merges thin buckets along the path of `digest`, and removes branches left with one span.
    fn tidy_path(&mut self, digest: Digest, depth: u32) {
        let Self::Branch(branch) = self else { return };
        let (branch, slot) = (unshare_branch(branch), digest.slot(depth));
        branch.child_mut(slot).tidy_path(digest, depth + 1);
        while branch.span(slot).len() < SLOTS {
            if !branch.merge_with_buddy(slot) {
                return;
            }
        }
        *self = branch.children[0].take();
    }
}

impl<E: Clone, P: SharedPointerKind> Branch<E, P> {
    /// Splits the span of `slot`, and its bucket, in two.
    #[inline(never)]
    fn halve(&mut self, slot: usize, slot_of: impl Fn(&E) -> usize) {
        let span = self.span(slot);
        let middle = span.start + span.len() / 2;
        let Node::Bucket(bucket) = &mut self.children[span.start] else { return };
        let upper = (bucket.entries().iter().enumerate()).fold(0_u32, |upper, (index, entry)| {
            upper | u32::from(slot_of(entry) >= middle) << index
        });
        let moved = upper.count_ones() as usize;
        let spare = if is_shared(bucket) { 1 } else { Bucket::<E>::WIDTH };
        let mut halves = [bucket.entries().len() - moved, moved]
            .map(|len| Bucket::with_capacity((len + spare).min(Bucket::<E>::WIDTH)));
        for (index, (tag, entry)) in unshare(bucket).drain().enumerate() {
            halves[(upper >> index) as usize & 1].push(tag, entry);
        }
        let [lower, upper] = halves.map(Node::bucket);
        self.set_span(span.start..middle, lower);
        self.set_span(middle..span.end, upper);
    }

    /// Joins the span of `slot` with its other half if their entries half fill a bucket at most.
    fn merge_with_buddy(&mut self, slot: usize) -> bool {
        let length = self.span(slot).len();
        let start = slot & !(2 * length - 1);
        let halves = [start, start + length];
        let is_bucket = |half| {
            self.span(half).len() == length && !matches!(self.children[half], Node::Branch(_))
        };
        let total = halves.iter().map(|&half| self.children[half].entries().len()).sum();
        if total > Bucket::<E>::WIDTH / 2 || !halves.into_iter().all(is_bucket) {
            return false;
        }
        for half in halves {
            if let Node::Bucket(bucket) = &mut self.children[half] {
                unshare(bucket);
            }
        }
        let mut merged = Bucket::with_capacity(total);
        for half in halves {
            if let Node::Bucket(mut bucket) = self.children[half].take() {
                unshare(&mut bucket).drain().for_each(|(tag, entry)| merged.push(tag, entry));
            }
        }
        self.set_span(start..start + 2 * length, Node::bucket(merged));
        true
    }
}
