//! True claims whose shortest witnesses are too long to write. That this file compiles is the test.

use regex_rel::assert_regex_rel;

assert_regex_rel!(".{0,1048576}", ".{0,2097152}", <);
assert_regex_rel!(".{0,1000000000}", repeat(".", ..=2_000_000_000), <);
assert_regex_rel!("a{1000000000}", "a{1000000001}", !);
assert_regex_rel!("a{1000000000}", "a{1000000001}", !=);
assert_regex_rel!("a{1000000000}", "a*", overlaps);
