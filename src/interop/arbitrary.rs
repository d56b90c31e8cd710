//! `arbitrary::Arbitrary` for every collection.

use super::shapes::{self, Dice, for_each_collection};
use alloc::vec::Vec;
use arbitrary::{Arbitrary, Result, Unstructured};

/// A `Vec` ends at any even byte, so random input would seldom fill one leaf.
fn items<'a, T: Arbitrary<'a>>(data: &mut Unstructured<'a>) -> Result<Vec<T>> {
    let mut items = Vec::new();
    while data.arbitrary::<u8>()? != 0 {
        items.push(data.arbitrary()?);
    }
    Ok(items)
}

macro_rules! implement {
    ([$($param:ident),*] $type:ty, $item:ty, $shape:ident, [$($element:ident),*], [$($bounds:tt)*]) => {
        /// Four bytes choose a history of slices, joins and removals; four zeros give the items
        /// freshly collected. Each item follows a byte other than zero, and a zero ends them.
        impl<'a, $($param),*> Arbitrary<'a> for $type
        where
            P: SharedPointerKind,
            $($element: Arbitrary<'a>,)*
            $($bounds)*
        {
            fn arbitrary(data: &mut Unstructured<'a>) -> Result<Self> {
                let mut dice = Dice::new(data.arbitrary()?);
                Ok(shapes::$shape(items(data)?, &mut dice))
            }
        }
    };
}

for_each_collection!(implement);
