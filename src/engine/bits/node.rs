//! The kinds of node, and the constructors that pick the kind which the invariants call for.

use crate::engine::pointer::{Refill, address, fill};
use alloc::vec::Vec;
use archery::{SharedPointer, SharedPointerKind};
use core::mem;

use super::span::Span;
use super::widths::{BLOCK_BITS, BLOCK_WORDS, BRANCH_SLOTS, SPARSE_WORDS};
use super::word::{Word, count_members, listed_bits};

pub enum Node<P: SharedPointerKind> {
    Empty,
    Sparse(SharedPointer<Sparse, P>),
    Block(SharedPointer<Block, P>),
    Branch(SharedPointer<Branch<P>, P>),
}

/// A leaf that lists a few non-zero words, however far apart.
pub struct Sparse {
    pub len: usize,
    pub words: Vec<Word>,
}

/// A leaf that holds every word from index `first` on.
#[derive(Clone)]
pub struct Block {
    pub first: u64,
    pub len: usize,
    pub words: [u64; BLOCK_WORDS],
}

pub struct Branch<P: SharedPointerKind> {
    pub span: Span,
    pub len: usize,
    pub children: [Node<P>; BRANCH_SLOTS],
}

/// Adds member counts. Only a target with pointers under 64 bits has the memory to overflow one.
#[inline]
pub fn add_lens(a: usize, b: usize) -> usize {
    a.checked_add(b).expect("a bit set holds at most usize::MAX members")
}

impl Block {
    /// Where the word `index` sits in its block.
    #[inline]
    pub fn offset(index: u64) -> usize {
        index as usize % BLOCK_WORDS
    }

    /// Lays out words that belong to one block.
    pub fn spread(words: &[Word]) -> [u64; BLOCK_WORDS] {
        let mut block = [0; BLOCK_WORDS];
        for word in words {
            block[Block::offset(word.index)] = word.bits;
        }
        block
    }

    #[inline]
    pub fn span(&self) -> Span {
        Span { first: self.first, bits: BLOCK_BITS }
    }

    #[inline]
    pub fn word_at(&self, offset: usize) -> Word {
        Word { index: self.first + offset as u64, bits: self.words[offset] }
    }

    pub fn non_zero_words(&self) -> impl Iterator<Item = Word> {
        (0..BLOCK_WORDS).map(|offset| self.word_at(offset)).filter(|word| word.bits != 0)
    }

    /// The same members as a sparse leaf, if they fit in one.
    pub fn to_sparse<P: SharedPointerKind>(&self) -> Option<Node<P>> {
        if self.len > SPARSE_WORDS * 64 || self.non_zero_words().nth(SPARSE_WORDS).is_some() {
            return None;
        }
        let mut words = Vec::with_capacity(self.non_zero_words().count());
        words.extend(self.non_zero_words());
        Some(Node::sparse(words, self.len))
    }
}

impl<P: SharedPointerKind> Branch<P> {
    /// Takes out the node that must replace this branch, if it has too few children or words.
    pub fn collapse(&mut self) -> Option<Node<P>> {
        let mut occupied = self.children.iter_mut().filter(|child| !child.is_empty());
        let Some(first) = occupied.next() else { return Some(Node::Empty) };
        if occupied.next().is_none() {
            return Some(mem::replace(first, Node::Empty));
        }
        let count = self.children.iter().try_fold(0, |count, child| {
            Some(count + child.listed_words()?.len()).filter(|&count| count <= SPARSE_WORDS)
        })?;
        let mut words = Vec::with_capacity(count);
        words.extend(self.children.iter().filter_map(Node::listed_words).flatten());
        Some(Node::sparse(words, self.len))
    }

    #[inline]
    pub fn empty(span: Span) -> Self {
        Branch { span, len: 0, children: [const { Node::Empty }; BRANCH_SLOTS] }
    }

    /// Puts `child` in an empty slot.
    #[inline]
    pub fn fill(&mut self, slot: usize, child: Node<P>) {
        self.len = add_lens(self.len, child.len());
        self.children[slot] = child;
    }
}

impl<P: SharedPointerKind> Node<P> {
    /// At most `SPARSE_WORDS` ascending, non-zero words, which hold `len` members.
    #[inline]
    pub fn sparse(words: Vec<Word>, len: usize) -> Self {
        if len == 0 { Node::Empty } else { Node::Sparse(SharedPointer::new(Sparse { len, words })) }
    }

    /// Any number of ascending, non-zero words.
    pub fn from_words(words: &[Word]) -> Self {
        if words.len() <= SPARSE_WORDS {
            return Node::sparse(words.to_vec(), count_members(words));
        }
        let span = Span::around(words[0].index, words[words.len() - 1].index);
        if span.is_block() {
            let (len, words) = (count_members(words), Block::spread(words));
            return Node::Block(SharedPointer::new(Block { first: span.first, len, words }));
        }
        let mut branch = Branch::empty(span);
        let mut rest = words;
        while let Some(next) = rest.first() {
            let slot = span.slot(next.index);
            let (own, later) = rest.split_at(rest.partition_point(|w| span.slot(w.index) == slot));
            branch.fill(slot, Node::from_words(own));
            rest = later;
        }
        Node::Branch(SharedPointer::new(branch))
    }

    /// A block of any fill.
    #[inline]
    pub fn from_block(block: Block) -> Self {
        block.to_sparse().unwrap_or_else(|| Node::Block(SharedPointer::new(block)))
    }

    /// A branch of any fill.
    #[inline]
    pub fn from_branch(mut branch: Branch<P>) -> Self {
        branch.collapse().unwrap_or_else(|| Node::Branch(SharedPointer::new(branch)))
    }

    #[inline]
    pub fn len(&self) -> usize {
        match self {
            Node::Empty => 0,
            Node::Sparse(sparse) => sparse.len,
            Node::Block(block) => block.len,
            Node::Branch(branch) => branch.len,
        }
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        matches!(self, Node::Empty)
    }

    /// The words of an empty or sparse node.
    #[inline]
    pub fn listed_words(&self) -> Option<&[Word]> {
        match self {
            Node::Empty => Some(&[]),
            Node::Sparse(sparse) => Some(&sparse.words),
            Node::Block(_) | Node::Branch(_) => None,
        }
    }

    /// The smallest span that covers every member.
    #[inline]
    pub fn span(&self) -> Option<Span> {
        match self {
            Node::Empty => None,
            Node::Sparse(sparse) => span_of(&sparse.words),
            Node::Block(block) => Some(block.span()),
            Node::Branch(branch) => Some(branch.span),
        }
    }

    /// The bits of the word `index`.
    #[inline]
    pub fn bits_at(&self, index: u64) -> u64 {
        // Branches do not check their spans: a stray index ends in a leaf that does not have it.
        let mut node = self;
        while let Node::Branch(branch) = node {
            node = &branch.children[branch.span.slot(index)];
        }
        match node {
            Node::Block(block) if block.span().covers(index) => block.words[Block::offset(index)],
            Node::Sparse(sparse) => listed_bits(&sparse.words, index),
            _ => 0,
        }
    }

    #[inline]
    pub fn ptr_eq<Q: SharedPointerKind>(&self, other: &Node<Q>) -> bool {
        self.address() == other.address()
    }

    #[inline]
    fn address(&self) -> usize {
        match self {
            Node::Empty => 0,
            Node::Sparse(sparse) => address(sparse),
            Node::Block(block) => address(block),
            Node::Branch(branch) => address(branch),
        }
    }
}

/// The smallest span that covers ascending `words`.
#[inline]
pub fn span_of(words: &[Word]) -> Option<Span> {
    Some(Span::around(words.first()?.index, words.last()?.index))
}

impl<P: SharedPointerKind> Clone for Node<P> {
    #[inline]
    fn clone(&self) -> Self {
        match self {
            Node::Empty => Node::Empty,
            Node::Sparse(sparse) => Node::Sparse(sparse.clone()),
            Node::Block(block) => Node::Block(block.clone()),
            Node::Branch(branch) => Node::Branch(branch.clone()),
        }
    }
}

impl<P: SharedPointerKind> Refill for Branch<P> {
    #[inline(always)]
    fn hollow(&self) -> Self {
        Branch { len: self.len, ..Branch::empty(self.span) }
    }

    #[inline(always)]
    fn refill(&mut self, source: &Self) {
        for (slot, child) in self.children.iter_mut().zip(&source.children) {
            fill(slot, child.clone());
        }
    }
}
