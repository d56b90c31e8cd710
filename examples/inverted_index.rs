//! An inverted index with `BitSet` postings, saved as JSON and loaded again.
//!
//! `cargo run --example inverted_index --features serde`

use perennial::{BitSet, TreeMap, TreeMultimap, TreeSet, prelude::*};
use serde::{Deserialize, Serialize};
use std::ops::Bound::{Included, Unbounded};

type Id = u32;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
struct Index {
    /// Sorted, so that the words with one prefix are a range.
    postings: TreeMap<String, BitSet<Id>>,
    /// Lets a removal visit only the postings that hold the document.
    /// Sorted too, so that equal indexes are saved as equal text.
    words: TreeMultimap<Id, String, TreeSet<String>>,
}

fn words(text: &str) -> impl Iterator<Item = String> {
    text.split(|c: char| !c.is_alphanumeric()).filter(|w| !w.is_empty()).map(str::to_lowercase)
}

impl Index {
    /// With `text` as the document `id`, in place of any that had that id.
    fn with(&self, id: Id, text: &str) -> Self {
        let mut next = self.without(id);
        for word in words(text) {
            next.postings.entry(word.clone()).or_default().add_mut(id);
            next.words.put_mut(id, word);
        }
        next
    }

    fn without(&self, id: Id) -> Self {
        let mut postings = self.postings.clone();
        for word in self.words.get(&id).into_iter().flatten() {
            let ids = postings[word].remove(&id);
            if ids.is_empty() {
                postings.remove_mut(word);
            } else {
                postings.put_mut(word.clone(), ids);
            }
        }
        Self { postings, words: self.words.remove(&id) }
    }

    /// The documents that have every word of `query`.
    fn search(&self, query: &str) -> BitSet<Id> {
        words(query)
            .map(|word| self.postings.get(&word).cloned().unwrap_or_default())
            .reduce(|a, b| a & b)
            .unwrap_or_default()
    }

    /// The documents that have a word starting with `prefix`.
    fn search_prefix(&self, prefix: &str) -> BitSet<Id> {
        // As with std's maps, `prefix..` is not a range of `str`.
        self.postings
            .range::<str>((Included(prefix), Unbounded))
            .take_while(|(word, _)| word.starts_with(prefix))
            .fold(BitSet::new(), |found, (_, ids)| found | ids)
    }
}

fn sample() -> Index {
    let texts = [
        "A persistent map shares its nodes.",
        "A bit set packs members into words.",
        "Sharing makes a persistent set cheap to keep.",
    ];
    texts.iter().zip(0..).fold(Index::default(), |index, (text, id)| index.with(id, text))
}

fn main() -> serde_json::Result<()> {
    let json = serde_json::to_string(&sample())?;
    let index: Index = serde_json::from_str(&json)?;
    println!("loaded {} words from {} bytes", index.postings.len(), json.len());
    println!("persistent set: {}", index.search("persistent set"));
    println!("shar*: {}", index.search_prefix("shar"));

    let smaller = index.without(0);
    println!("shar* without document 0: {}", smaller.search_prefix("shar"));
    println!("shar* in the older version: {}", index.search_prefix("shar"));
    Ok(())
}

#[test]
fn a_search_needs_every_word() {
    let index = sample();
    assert_eq!(index.search("Persistent").to_vec(), [0, 2]);
    assert_eq!(index.search("persistent set").to_vec(), [2]);
    assert!(index.search("persistent queue").is_empty());
    assert_eq!(index.search_prefix("shar").to_vec(), [0, 2]);
}

#[test]
fn replacing_a_document_leaves_the_old_version_alone() {
    let old = sample();
    let new = old.with(0, "queue");
    assert_eq!((old.search("map").len(), old.search("queue").len()), (1, 0));
    assert_eq!((new.search("map").len(), new.search("queue").len()), (0, 1));
}

#[test]
fn a_removal_leaves_no_empty_postings() {
    assert_eq!(sample().with(9, "a new word").without(9), sample());
}

#[test]
fn json_gives_the_same_index_back() -> serde_json::Result<()> {
    let json = serde_json::to_string(&Index::default().with(7, "b a b"))?;
    assert_eq!(json, r#"{"postings":{"a":[7],"b":[7]},"words":{"7":["a","b"]}}"#);
    assert_eq!(serde_json::from_str::<Index>(&serde_json::to_string(&sample())?)?, sample());
    Ok(())
}
