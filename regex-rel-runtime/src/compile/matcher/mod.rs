//! From a DFA to the tables of the kernel that suits its shape.
//!
//! `[0-9]+px` has a DFA of five states, with the dead one. They are put in an [`order`] that makes
//! the run time's tests cheap, and the DFA over characters becomes one over [bytes](byte_dfa):
//!
//! ```text
//! rank         0      1        2       3     4
//!            dead   digits   start    "p"   "px"
//! on 0-9       0      1        1       0     0       a loop, with an accelerator
//! on p         0      3        0       0     0
//! on x         0      0        0       4     0
//! ```
//!
//! So few states fit the shift kernel, the first that [`rows`] tries. A DFA that fits none of those
//! steps whole [characters](chars). Last come its [`loops`], and one of the [`shortcuts`] if any applies.

mod byte_dfa;
mod chars;
mod decoder;
pub(crate) mod encode;
mod links;
mod loops;
mod order;
#[cfg(feature = "engine")]
pub(crate) mod owned;
mod rows;
mod shortcuts;
mod sparse;
pub(crate) mod storage;
