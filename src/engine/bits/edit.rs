//! Edits in place, which copy only the nodes that are shared.

use crate::engine::pointer::{unshare, unshare_branch};
use alloc::vec::Vec;
use archery::{SharedPointer, SharedPointerKind};
use core::mem;

use super::node::{Block, Branch, Node, Sparse, add_lens};
use super::span::Span;
use super::widths::SPARSE_WORDS;
use super::word::{Word, count_members, search};

impl<P: SharedPointerKind> Node<P> {
    /// Adds or removes one member, and tells whether that changed anything.
    #[inline]
    pub fn set_member(&mut self, member: u64, present: bool) -> bool {
        let word = Word::of(member);
        let old = self.bits_at(word.index);
        let changes = (old & word.bits != 0) != present;
        if changes {
            let (new, growth) =
                (Word { bits: old ^ word.bits, ..word }, if present { 1 } else { -1 });
            // A word that neither comes nor goes changes the shape of no branch.
            let node = if old != 0 && new.bits != 0 {
                self.recount_path(word.index, growth)
            } else {
                self
            };
            node.store(new, growth);
        }
        changes
    }

    /// The leaf of a non-zero word, with `growth` added to the branches above it.
    #[inline]
    fn recount_path(&mut self, index: u64, growth: isize) -> &mut Self {
        self.check_growth(growth);
        let mut node = self;
        while let Node::Branch(branch) = node {
            let branch = unshare_branch(branch);
            branch.len = branch.len.wrapping_add_signed(growth);
            node = &mut branch.children[branch.span.slot(index)];
        }
        node
    }

    #[inline]
    fn check_growth(&self, growth: isize) {
        if usize::BITS < 64 {
            add_lens(self.len(), growth.max(0).unsigned_abs());
        }
    }

    /// Adds the members of non-zero words that come in any order.
    pub fn add_words(&mut self, words: impl Iterator<Item = Word>) {
        // While they ascend into an empty trie, words are saved up and built in one pass.
        let mut saving = self.is_empty();
        let mut saved: Vec<Word> = Vec::new();
        for_each_run(words, |word| {
            if saving && saved.last().is_none_or(|last| last.index < word.index) {
                saved.push(word);
                return;
            }
            if mem::take(&mut saving) {
                *self = Node::from_vec(mem::take(&mut saved));
            }
            self.add_word(word);
        });
        if saving {
            *self = Node::from_vec(saved);
        }
    }

    fn from_vec(words: Vec<Word>) -> Self {
        if words.len() > SPARSE_WORDS {
            return Node::from_words(&words);
        }
        let len = count_members(&words);
        Node::sparse(words, len)
    }

    fn add_word(&mut self, word: Word) {
        let old = self.bits_at(word.index);
        let added = (word.bits & !old).count_ones();
        if added > 0 {
            self.store(Word { bits: old | word.bits, ..word }, added as isize);
        }
    }

    /// Replaces a word by one with `growth` more members. The two must differ.
    fn store(&mut self, word: Word, growth: isize) {
        self.check_growth(growth);
        let replacement = match self {
            Node::Branch(branch) if branch.span.covers(word.index) => {
                let branch = unshare_branch(branch);
                branch.len = branch.len.wrapping_add_signed(growth);
                branch.children[branch.span.slot(word.index)].store(word, growth);
                if word.bits == 0 { branch.collapse() } else { None }
            }
            Node::Block(block) if block.span().covers(word.index) => {
                let block = unshare(block);
                block.len = block.len.wrapping_add_signed(growth);
                block.words[Block::offset(word.index)] = word.bits;
                if word.bits == 0 { block.to_sparse() } else { None }
            }
            Node::Sparse(sparse) => store_sparse(sparse, word, growth),
            _ => Some(mem::replace(self, Node::Empty).beside(word)),
        };
        if let Some(replacement) = replacement {
            *self = replacement;
        }
    }

    /// Joins an empty node, a block or a branch with a word outside its span.
    #[inline(never)]
    fn beside(self, word: Word) -> Self {
        let leaf = Node::from_words(&[word]);
        let Some(own) = self.span() else { return leaf };
        let span = Span::around(own.first, word.index);
        let mut branch = Branch::empty(span);
        branch.fill(span.slot(own.first), self);
        branch.fill(span.slot(word.index), leaf);
        Node::Branch(SharedPointer::new(branch))
    }
}

/// Stores `word`, and returns the node that must replace the leaf if it is shared, empty or full.
#[inline(never)]
fn store_sparse<P: SharedPointerKind>(
    sparse: &mut SharedPointer<Sparse, P>,
    word: Word,
    growth: isize,
) -> Option<Node<P>> {
    let len = sparse.len.wrapping_add_signed(growth);
    let found = search(&sparse.words, word.index);
    let (Ok(at) | Err(at)) = found;
    let count = sparse.words.len() + usize::from(found.is_err()) - usize::from(word.bits == 0);
    let fits = (1..=SPARSE_WORDS).contains(&count);

    if let Some(sparse) = SharedPointer::get_mut(sparse).filter(|_| fits) {
        sparse.len = len;
        if found.is_err() {
            sparse.words.insert(at, word);
        } else if word.bits != 0 {
            sparse.words[at] = word;
        } else {
            sparse.words.remove(at);
            if sparse.words.capacity() > 2 * count + 2 {
                sparse.words.shrink_to_fit();
            }
        }
        return None;
    }

    let mut words = Vec::with_capacity(count);
    words.extend_from_slice(&sparse.words[..at]);
    if word.bits != 0 {
        words.push(word);
    }
    words.extend_from_slice(&sparse.words[at + usize::from(found.is_ok())..]);
    Some(if fits { Node::sparse(words, len) } else { Node::from_words(&words) })
}

/// Merges each run of words that have one index, and hands it to `take`.
#[inline]
fn for_each_run(mut words: impl Iterator<Item = Word>, mut take: impl FnMut(Word)) {
    let Some(first) = words.next() else { return };
    let last = words.fold(first, |run, word| {
        if run.index == word.index {
            return Word { bits: run.bits | word.bits, ..run };
        }
        take(run);
        word
    });
    take(last);
}
