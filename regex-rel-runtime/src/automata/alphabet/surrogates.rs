//! The characters above U+FFFF, as patterns over UTF-16 see them: two [units](Unit::Utf16) each.
//!
//! Two such characters share a class only if no pattern tells their first units apart, nor their
//! second. So one member of a class speaks for all.

use std::sync::Arc;

use regex_syntax::hir::{ClassUnicode, ClassUnicodeRange};

use super::{Alphabet, Label};
use crate::syntax::{Op, SyntaxTree, Unit, WideSet};
use crate::util::budget::{Bounded, Budget, cost};
use crate::util::intern::Lists;

/// The first character of two units, which also stands in for the first high surrogate.
const FIRST: u32 = 0x1_0000;

/// How many surrogates there are of each kind.
const SURROGATES: u32 = 0x400;

/// A class above U+FFFF, and the classes of what stands in for its high and its low surrogate.
#[derive(Clone, Copy)]
pub(crate) struct AstralClass {
    pub(crate) whole: Label,
    pub(crate) units: [Label; 2],
}

/// The sets that no class may straddle. There is none unless a pattern reads UTF-16.
pub(super) fn distinctions(patterns: &[&SyntaxTree], budget: &mut Budget) -> Bounded<Vec<WideSet>> {
    let (mut sets, mut seen) = (Vec::new(), None);
    for pattern in patterns.iter().filter(|pattern| pattern.unit == Unit::Utf16) {
        let seen = seen.get_or_insert_with(|| {
            sets.push(Arc::new(ClassUnicode::new([range(0, SURROGATES * SURROGATES)])));
            [Lists::new(), Lists::new()]
        });
        let mut distinguish = |units: &[ClassUnicodeRange]| {
            for (half, seen) in (0..).zip(&mut *seen) {
                let (bounds, known) = (bounds_within(units, FIRST + half * SURROGATES), seen.len());
                let tells = !matches!(bounds[..], [] | [0, SURROGATES]);
                if tells && seen.intern(&bounds, budget) as usize == known {
                    let ranges = characters(bounds.as_chunks().0, half == 0);
                    budget.spend(cost::SORT * ranges.len());
                    budget.hold(size_of_val(&*ranges));
                    sets.push(Arc::new(ClassUnicode::new(ranges)));
                }
            }
            budget.check()
        };
        for set in &pattern.sets {
            distinguish(set.wide_ranges())?;
        }
        for op in &pattern.ops {
            if let Op::Char(c @ '\u{10000}'..) = *op {
                distinguish(&[ClassUnicodeRange::new(c, c)])?;
            }
        }
    }
    Ok(sets)
}

/// Where each range starts and ends among the surrogates whose stand-ins begin at `first`.
fn bounds_within(units: &[ClassUnicodeRange], first: u32) -> Vec<u32> {
    let from = units.partition_point(|range| (range.end() as u32) < first);
    let mut bounds = Vec::new();
    for range in &units[from..] {
        let (start, end) = (range.start() as u32, range.end() as u32 + 1);
        if start >= first + SURROGATES {
            break;
        }
        bounds.extend_from_slice(&[start.saturating_sub(first), SURROGATES.min(end - first)]);
    }
    bounds
}

/// The characters whose high, or else low, surrogate lies within `bounds`.
fn characters(bounds: &[[u32; 2]], high: bool) -> Vec<ClassUnicodeRange> {
    let (blocks, scale) = if high { (1, SURROGATES) } else { (SURROGATES, 1) };
    let mut ranges = Vec::new();
    for block in (0..blocks).map(|block| block * SURROGATES) {
        for &[start, end] in bounds {
            ranges.push(range(block + start * scale, block + end * scale));
        }
    }
    ranges
}

fn range(start: u32, end: u32) -> ClassUnicodeRange {
    ClassUnicodeRange::new(character(start), character(end - 1))
}

fn character(offset: u32) -> char {
    char::from_u32(FIRST + offset).expect("two units spell a character")
}

pub(super) fn astral_classes(alphabet: &Alphabet) -> Vec<AstralClass> {
    let mut all = Vec::new();
    for (class, &member) in alphabet.classes().zip(&alphabet.members) {
        if let Some(offset) = (member as u32).checked_sub(FIRST) {
            let label = |unit| Label::of(alphabet.class_of(character(unit)));
            let units = [label(offset / SURROGATES), label(SURROGATES + offset % SURROGATES)];
            all.push(AstralClass { whole: Label::of(class), units });
        }
    }
    all
}
