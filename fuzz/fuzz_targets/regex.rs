//! Well-formed patterns: every method of `Regex` agrees with `regex`, on every strategy.

#![no_main]

#[path = "../../regex-rel-runtime/tests/regex/generate.rs"]
mod generate;
#[path = "../../regex-rel-runtime/tests/regex/oracle.rs"]
mod oracle;

use regex_rel_runtime::__private::{
    Program, every_regex_tables, forget_caches, load_program, load_regex,
};
use regex_rel_runtime::{Language, Syntax};

use crate::generate::{Case, Choices};

/// More than a pattern of this depth can have.
const GROUPS: usize = 100;
const DEPTH: u32 = 5;

/// A regex borrows its tables for good, and leaking them would soon fill the memory.
///
/// # Safety
///
/// Nothing made from the result may be used once `value` is gone.
unsafe fn as_static<T: ?Sized>(value: &T) -> &'static T {
    // SAFETY: the caller keeps `value` alive.
    unsafe { &*std::ptr::from_ref(value) }
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let mut choices = Choices::new(data);
    let Case { pattern, member } = choices.case(DEPTH);
    let language = Language::parse(&pattern, Syntax::Rust).unwrap();
    let (Ok(theirs), Ok(all)) = (regex::Regex::new(&pattern), every_regex_tables(&language)) else {
        return;
    };
    // SAFETY: each of these is dropped before what it borrows.
    let programs: Vec<Program> = (all.iter())
        .map(|(_, tables)| unsafe {
            let (bytes, trie) = (as_static(&*tables.bytes), as_static(&*tables.trie));
            load_program(bytes, trie, as_static(&*tables.names), as_static(&*pattern), 0)
        })
        .collect();
    let ours: Vec<_> = (all.iter().zip(&programs))
        .map(|((name, _), program)| {
            (name.clone(), load_regex::<GROUPS>(unsafe { as_static(program) }))
        })
        .collect();
    for _ in 0..3 {
        oracle::agree(&theirs, &ours, &choices.text(&member));
    }
    forget_caches();
});
