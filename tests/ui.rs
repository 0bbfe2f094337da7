//! Every diagnostic of the macros. `TRYBUILD=overwrite` rewrites what is expected.

#[test]
fn diagnostics() {
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}
