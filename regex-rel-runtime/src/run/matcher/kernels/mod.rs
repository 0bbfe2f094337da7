//! The loops that step a DFA through input, which is always valid UTF-8.
//!
//! [`bytes`] and [`chars`] say what one step is. [`short`] and [`long`] arrange the steps to suit
//! the input's length, and [`dispatch`] picks among them all.

pub(crate) mod bytes;
pub(crate) mod chars;
pub(crate) mod decoder;
mod dispatch;
mod links;
mod long;
mod loops;
mod short;
mod speculate;
