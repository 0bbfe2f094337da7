//! Checks a GPS receiver's sentences as their bytes arrive, as firmware would: with no buffer and no
//! allocation, and with the built-in test sentence checked while compiling.

use regex_rel::{Matcher, matcher};

/// An NMEA 0183 sentence: `$`, a talker and a type, fields, and a checksum.
static SENTENCE: Matcher = matcher!(r"\$[A-Z]{5}(,[0-9A-Za-z.+-]*)+\*[0-9A-F]{2}\r\n");

const SELF_TEST: &str = "$GPGLL,4916.45,N,12311.12,W,225444,A*31\r\n";
const _: () = assert!(SENTENCE.is_match(SELF_TEST));

fn main() {
    let garbled = b"$GPGLL,49\xFF6.45,N*31\r\n";
    for received in [SELF_TEST.as_bytes(), garbled] {
        let mut cursor = SENTENCE.cursor();
        for interrupt in received.chunks(4) {
            cursor.feed(interrupt);
        }
        match cursor.mismatch() {
            None => println!("a well-formed sentence"),
            Some(offset) => println!("line noise at byte {offset}"),
        }
    }
}
