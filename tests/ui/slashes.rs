#![deny(deprecated)]

regex_rel::assert_regex_rel!("/^[a-f]+$/", "/^[0-9]+$/i", =);

fn main() {}
