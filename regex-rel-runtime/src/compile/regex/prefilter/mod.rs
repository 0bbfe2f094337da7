//! Chooses what a search scans for before it steps an automaton.
//!
//! ```text
//! cuts      the points that every match passes        ; {0,2}|(.{1,30})| Build/Acme
//! window    the bytes that can follow each            ` `, `B`, `u`, `i`, …
//! buckets   which of those Teddy need not tell apart
//! probes    the tests for those, and their costs      a packed pair: `B` at 1, `A` at 7
//! reverse   the way back from a cut to a start        up to 30 of `.`, up to 2 spaces, 1 byte
//! survey    the cheapest filter, and up to two more   that pair, and one for `;`
//! ```
//!
//! Any filters give the same answers, so a wrong guess about the text costs only time. But texts are
//! full of what their patterns spell: "Mozilla" is rare in English, and in every user agent. That is
//! why a regex has several filters, of which the rarest does the skipping.

mod buckets;
mod bytes;
mod cuts;
mod probes;
mod reverse;
mod survey;
mod window;

pub(super) use self::bytes::{ByteSet, Frequencies};
pub(super) use self::cuts::cuts;
#[cfg(feature = "engine")]
pub(super) use self::survey::Variants;
pub(super) use self::survey::{Prefilter, Survey};
