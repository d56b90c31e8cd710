//! Patches between versions, and lists of versions.

pub mod patch;
pub mod versions;
