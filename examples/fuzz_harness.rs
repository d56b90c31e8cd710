//! A fuzz harness: bytes become collections and edits, which are checked against std's.
//!
//! `cargo run --example fuzz_harness --features arbitrary`
//!
//! Under cargo-fuzz, call `check` from `fuzz_target!`.

use arbitrary::{Result, Unstructured};
use perennial::{TreeMap, Vector, prelude::*};
use std::collections::BTreeMap;

/// Makes one edit to both, and gives the new version.
fn edit_vector(old: &Vector<u8>, model: &mut Vec<u8>, u: &mut Unstructured) -> Result<Vector<u8>> {
    // Reaches past the end, so that refusals are checked too.
    let at = u.int_in_range(0..=model.len() + 1)?;
    let item = u.arbitrary()?;
    let (edited, modelled) = match u.choose_index(4)? {
        0 => (old.insert(at, item), (at <= model.len()).then(|| model.insert(at, item))),
        1 => (old.update(at, item), model.get_mut(at).map(|slot| *slot = item)),
        2 => (old.remove_at(at), (at < model.len()).then(|| _ = model.remove(at))),
        _ => {
            let other = u.arbitrary()?;
            model.extend(&other);
            (Ok(old.concat(&other)), Some(()))
        }
    };
    assert_eq!(edited.is_ok(), modelled.is_some());
    Ok(edited.unwrap_or_else(|_| old.clone()))
}

fn check_vector(u: &mut Unstructured) -> Result<usize> {
    let mut vector: Vector<u8> = u.arbitrary()?;
    let mut model = vector.to_vec();
    let mut versions = vec![(vector.clone(), model.clone())];
    while !u.is_empty() {
        vector = edit_vector(&vector, &mut model, u)?;
        versions.push((vector.clone(), model.clone()));
    }
    // Checked last, to catch an edit that reached into an older version.
    for (vector, model) in &versions {
        assert_eq!(vector, model);
    }
    Ok(versions.len())
}

fn check_map(u: &mut Unstructured) -> Result<usize> {
    let mut map: TreeMap<u8, u8> = u.arbitrary()?;
    let mut model = BTreeMap::from_iter(map.clone());
    let mut versions = vec![(map.clone(), model.clone())];
    while !u.is_empty() {
        let (key, value) = u.arbitrary()?;
        match u.choose_index(4)? {
            0 => assert_eq!(map.put_mut(key, value), model.insert(key, value)),
            1 => assert_eq!(map.remove_mut(&key), model.remove(&key)),
            2 => {
                assert_eq!(map.head(), model.first_key_value());
                map = map.drop(1);
                model.pop_first();
            }
            _ => assert!(map.range(key..).eq(model.range(key..))),
        }
        versions.push((map.clone(), model.clone()));
    }
    for (map, model) in &versions {
        assert!(map.iter().eq(model), "{map:?} != {model:?}");
    }
    Ok(versions.len())
}

/// Panics on a disagreement, and otherwise gives the number of versions checked.
fn check(bytes: &[u8]) -> Result<usize> {
    Ok(check_vector(&mut Unstructured::new(bytes))? + check_map(&mut Unstructured::new(bytes))?)
}

/// The same inputs in every run, from xorshift, so that a failure repeats.
fn inputs() -> impl Iterator<Item = Vec<u8>> {
    let mut state = 0x9E37_79B9_7F4A_7C15_u64;
    let mut byte = move || {
        state ^= state << 13;
        state ^= state >> 7;
        state ^= state << 17;
        (state >> 56) as u8
    };
    (0..100).map(move |n| (0..n * 40).map(|_| byte()).collect())
}

fn main() -> Result<()> {
    let versions: usize = inputs().map(|bytes| check(&bytes)).sum::<Result<_>>()?;
    println!("{versions} versions agreed with their models");
    Ok(())
}

#[test]
fn the_fixed_inputs_agree_with_the_models() -> Result<()> {
    main()
}

#[test]
fn input_may_run_out_anywhere() {
    let bytes = inputs().nth(3).unwrap();
    for len in 0..=bytes.len() {
        assert!(check(&bytes[..len]).is_ok(), "{len} bytes");
    }
}

#[test]
fn the_inputs_reach_vectors_of_several_leaves() -> Result<()> {
    let vectors = inputs().map(|bytes| Unstructured::new(&bytes).arbitrary());
    let vectors = vectors.collect::<Result<Vec<Vector<u8>>>>()?;
    assert!(vectors.iter().any(|vector| vector.len() > 500));
    assert!(vectors.iter().filter(|vector| vector.leaves().count() > 1).count() > 30);
    Ok(())
}
