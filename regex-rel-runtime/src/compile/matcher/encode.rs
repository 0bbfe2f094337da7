//! Picks a DFA's kernel and shortcut, and puts the parts of its encoding together.

use super::byte_dfa::ByteDfa;
use super::order::Order;
use super::shortcuts::counted::Counted;
use super::shortcuts::{pairs, positions, separators, words};
use super::{chars, decoder, loops, rows};
use crate::automata::dfa::Dfa;
use crate::compile::ranges::Members;
use crate::layout::matcher::{Header, Kernel, Shortcut};
use crate::util::budget::{Bounded, Budget};

/// Encodes `dfa` for the first kernel that can run it, from `fastest` on.
pub(crate) fn encode(dfa: &Dfa, fastest: Kernel, budget: &mut Budget) -> Bounded<Vec<u8>> {
    let members = Members::of(dfa);
    let loops = loops::find(dfa, &members);
    let order = Order::new(dfa, &loops);
    let over_bytes = ByteDfa::new(dfa, &order, &members).and_then(|bytes| {
        Kernel::ALL[fastest as usize..].iter().find_map(|&kernel| rows::table(&bytes, kernel))
    });
    let counted =
        (over_bytes.is_none() && fastest <= Kernel::Decoded).then(|| Counted::of(dfa)).flatten();
    let decoder = counted.as_ref().and_then(|counted| decoder::encode(dfa, counted));
    let mut table = over_bytes.map_or_else(|| chars::table(dfa, &order, decoder, budget), Ok)?;

    let mut encoded = std::mem::take(&mut table.bytes);
    let number = |state: u32| table.number(order.rank(state));
    let loops_at = encoded.len() as u32;
    for found in &loops {
        found.encode(&number, &mut encoded);
    }

    let length = positions::length(dfa, &members);
    let mut idle = loops.first().map_or(0, |broadest| broadest.states[0]);
    let (shortcut, data) = if let Some(data) = positions::encode(dfa, &members, length) {
        (Shortcut::Positions, data)
    } else if let Some(data) = words::encode(dfa) {
        (Shortcut::Words, data)
    } else if let (Kernel::Decoded, Some(counted)) = (table.kernel, counted) {
        (Shortcut::Counted, counted.encode())
    } else if let Some((state, data)) = pairs::encode(dfa) {
        idle = state;
        (Shortcut::Pairs, data)
    } else if table.kernel == Kernel::Trie
        // The other kernels step as fast as this prefilter counts.
        && let Some(data) = separators::encode(dfa)
    {
        idle = 0;
        (Shortcut::Separators, data)
    } else {
        (Shortcut::None, Vec::new())
    };
    let header = Header {
        kernel: table.kernel,
        shortcut,
        start: number(0),
        last_sink: table.number(order.last_sink),
        idle: number(idle),
        length: length as u32,
        loops_at,
        shortcut_at: encoded.len() as u32,
    };
    encoded.extend_from_slice(&data);
    header.encode(&mut encoded);
    Ok(encoded)
}
