//! The macros by which the public types hand their work to a table.
//!
//! They take the bounds under which a table can be edited (`edit`), built in bulk (`build`) and
//! searched for a borrowed key `Q` (`lookup`).

mod equality;
mod keyed;
mod table;

pub(crate) use equality::table_equality;
pub(crate) use keyed::keyed_impls;
pub(crate) use table::{table_impls, table_order, traverses_table};
