//! An editor's undo history: kept, saved, loaded again and undone.
//!
//! `cargo run --example undo_history --features serde`

use perennial::prelude::*;
use perennial::{History, Vector};
use std::error::Error;

type Lines = Vector<String>;

fn main() -> Result<(), Box<dyn Error>> {
    let mut text: Lines = (1..=2000).map(|n| format!("This is line {n} of the draft.")).collect();
    let mut history = History::new();
    history.push(text.clone());
    for edit in 1..=500 {
        let line = edit * 37 % text.len();
        text = match edit % 3 {
            0 => text.remove_at(line)?,
            1 => text.insert(line, format!("Edit {edit} added this line."))?,
            _ => text.update(line, text[line].to_uppercase())?,
        };
        history.push(text.clone());
    }

    let saved = serde_json::to_string(&history)?;
    let each_whole = serde_json::to_string(&Vec::from_iter(&history))?;
    println!("{} versions of about {} lines", history.len(), text.len());
    println!("saved one by one:   {:>10} bytes", each_whole.len());
    println!("saved as a History: {:>10} bytes", saved.len());

    let mut loaded: History<Lines> = serde_json::from_str(&saved)?;
    assert_eq!(loaded, history);

    let undone = loaded.pop().ok_or("nothing to undo")?;
    let restored = loaded.last().ok_or("nothing to go back to")?;
    for splice in undone.changes_to(restored) {
        println!(
            "undo at line {}: {:?} -> {:?}",
            splice.start + 1,
            splice.removed,
            splice.inserted
        );
    }
    Ok(())
}

#[test]
fn a_loaded_history_undoes_its_last_edit() -> Result<(), Box<dyn Error>> {
    let draft: Lines = ["one", "two"].map(String::from).into();
    let history = History::from_iter([draft.clone(), draft.update(1, "TWO".into())?]);
    let mut loaded: History<Lines> = serde_json::from_str(&serde_json::to_string(&history)?)?;

    let undone = loaded.pop().ok_or("nothing to undo")?;
    assert_eq!(undone, ["one", "TWO"]);
    assert_eq!(loaded.last(), Some(&draft));
    assert_eq!(undone.apply(&undone.changes_to(&draft))?, draft);
    Ok(())
}
