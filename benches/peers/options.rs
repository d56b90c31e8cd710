//! The command line.

use std::time::Duration;

pub const USAGE: &str = "\
usage: cargo bench --bench peers -- [OPTION]... [PATTERN]...

A pattern is a leading part of group/operation/element/size/contender. Each part is a
name, several names with commas between them, or `*`. With no pattern, everything runs.

  --quick      the rows that have a target
  --time MS    measure each contender for this long in each round (35 in a full run, otherwise 100)
  --append     add to the results of the last run instead of replacing them
  --list       print the rows and their contenders
  --check      compare the contenders' results, and time nothing
  --repeat N   run N steps inside the function `measured_steps`, for a profiler";

const QUICK: &[&str] = &[
    "vector/get,update,append,collect,iterate,fold,split_concat,insert/u64/100000",
    "vector/group_by,partition,filter,sliding/u64/100000",
    "local_vector/get,update/u64/100000",
    "hashmap,treemap/get,put,collect,iterate,take_half/u64/100000",
    "list,local_list/prepend,iterate/u64/100000",
    "bitset/add,contains,union/u32/100000",
    "hash_multimap,linked_multimap,tree_multimap/*/u64/100000",
    "*/update,append,prepend,insert,remove,split_concat,put,replace,tail/string/100000",
    "*/heap/u64,u32/0,3,100000",
];

#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    Measure,
    List,
    Check,
    Repeat(u64),
    Help,
}

pub struct Options {
    pub mode: Mode,
    pub time: Duration,
    pub append: bool,
    patterns: Vec<String>,
}

impl Options {
    pub fn parse(mut arguments: impl Iterator<Item = String>) -> Result<Self, String> {
        let (mut mode, mut time, mut append, mut by_cargo_bench) = (None, None, false, false);
        let mut patterns = Vec::new();
        while let Some(argument) = arguments.next() {
            let mut number = || {
                let number = arguments.next().and_then(|text| text.parse().ok());
                number.filter(|n| *n > 0).ok_or(format!("{argument} takes a positive integer"))
            };
            match argument.as_str() {
                "--bench" => by_cargo_bench = true,
                "--quick" => patterns.extend(QUICK.iter().map(|pattern| pattern.to_string())),
                "--time" => time = Some(number()?),
                "--append" => append = true,
                "--list" => mode = Some(Mode::List),
                "--check" => mode = Some(Mode::Check),
                "--repeat" => mode = Some(Mode::Repeat(number()?)),
                "--help" | "-h" => mode = Some(Mode::Help),
                _ if argument.starts_with('-') => return Err(format!("unknown option {argument}")),
                _ => patterns.push(argument),
            }
        }
        // `cargo test --benches` runs an unoptimised build, and passes no `--bench`.
        if mode.is_none() && !by_cargo_bench {
            mode = Some(Mode::Check);
            if patterns.is_empty() {
                patterns.push("*/*/*/10,1000".into());
            }
        }
        let time =
            Duration::from_millis(time.unwrap_or(if patterns.is_empty() { 35 } else { 100 }));
        Ok(Self { mode: mode.unwrap_or(Mode::Measure), time, append, patterns })
    }

    pub fn selects(&self, row: &str, contender: &str) -> bool {
        let matches = |pattern: &String| {
            let mut parts = row.split('/').chain([contender]);
            pattern.split_terminator('/').all(|names| {
                parts.next().is_some_and(|part| names.split(',').any(|n| n == "*" || n == part))
            })
        };
        self.patterns.is_empty() || self.patterns.iter().any(matches)
    }
}
