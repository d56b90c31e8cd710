//! What a saved history may demand of its reader.

use super::read::MAX_ZERO_SIZED;

/// How much a [`History`](crate::History) may demand when it is loaded. Saving applies the same
/// limits, and fails before it writes anything.
///
/// A few bytes of patch can make a load copy a long list or a large value, once per version. Under
/// finite limits, the memory of a load is at most linear in the size of the input.
///
/// ```
/// use perennial::serial::{HistorySeed, Limits};
/// use perennial::{History, Vector, vector};
/// use serde::de::DeserializeSeed;
///
/// let history: History<_> = (0..3).map(|n| vector![n]).collect();
/// let json = serde_json::to_string(&history.with_limits(Limits::NONE))?;
///
/// let like = Vector::<i32>::new();
/// let seed = HistorySeed::like(&like).with_limits(Limits::DEFAULT.max_versions(2));
/// let refusal = seed.deserialize(&mut serde_json::Deserializer::from_str(&json)).unwrap_err();
/// assert!(refusal.to_string().contains("more than 2 versions"));
/// # Ok::<(), serde_json::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    pub(super) versions: usize,
    pub(super) copied_bytes: u64,
    pub(super) zero_sized: usize,
}

impl Limits {
    /// The limits of `Serialize` and `Deserialize`: 2^22 versions, 512 MiB of copies and 2^24
    /// zero-sized elements. A later release may raise them, but never lowers them.
    pub const DEFAULT: Self =
        Self { versions: 1 << 22, copied_bytes: 512 << 20, zero_sized: MAX_ZERO_SIZED };

    /// No limits, for input that is trusted.
    pub const NONE: Self =
        Self { versions: usize::MAX, copied_bytes: u64::MAX, zero_sized: usize::MAX };

    /// Sets the number of versions.
    #[must_use]
    pub const fn max_versions(self, versions: usize) -> Self {
        Self { versions, ..self }
    }

    /// Sets how many bytes of elements applying the patches may copy, over and above 16 times the
    /// data in the history. An element counts as its size, plus what it serializes if it has a
    /// destructor.
    ///
    /// Which elements share a node differs between runs and releases, so saving anything but a
    /// `List` counts each copy twice.
    #[must_use]
    pub const fn max_copied_bytes(self, copied_bytes: u64) -> Self {
        Self { copied_bytes, ..self }
    }

    /// Sets the number of zero-sized elements, such as `()`, in the first version and the patches.
    #[must_use]
    pub const fn max_zero_sized(self, zero_sized: usize) -> Self {
        Self { zero_sized, ..self }
    }
}

impl Default for Limits {
    fn default() -> Self {
        Self::DEFAULT
    }
}
