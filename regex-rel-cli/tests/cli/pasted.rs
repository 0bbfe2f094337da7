//! What is pasted along with a pattern, or in its place.

use crate::{command, finish, run};

#[test]
fn doubled_backslashes_lead_to_the_pattern_in_the_string() {
    for (syntax, pasted, meant) in [
        ("javascript", r"^[^\\s]+$", r"^[^\s]+$"),
        ("java", r"\\d{3}-\\d{4}", r"\d{3}-\d{4}"),
        ("java", r#"\"\\w+\\\\\""#, r#""\w+\\""#),
        ("go", r"example\\.com", r"example\.com"),
        ("go", r"f\\(x\\)", r"f\(x\)"),
        ("pcre", r"\\p{L}+", r"\p{L}+"),
    ] {
        let run = run(&["examples", "--whole", "--syntax", syntax, pasted]);
        run.warning(0, &["halve the backslashes", &format!("`{meant}`")]);
    }
}

#[test]
fn a_backslash_that_is_meant_draws_no_warning() {
    for pattern in [
        r#""(\\.|[^"\\])*""#,
        r"\\[dsw]",
        r"\\d\d",
        r"C:\\Windows\\system32",
        r"\\\\d",
        r"\\begin",
        r"\\(n|\\)",
    ] {
        run(&["examples", pattern]).quietly(0);
    }
}

#[test]
fn the_name_of_a_file_is_still_a_pattern() {
    let warnings = |arguments: &[&str]| {
        finish(command(arguments).current_dir(env!("CARGO_MANIFEST_DIR")), "").err
    };
    let told = warnings(&["compare", "Cargo.toml", "a"]);
    assert!(told.contains("name of a file") && told.contains("\"$(cat Cargo.toml)\""), "{told}");
    for arguments in [["compare", "(Cargo.toml)", "src"], ["match", ".", "Cargo.toml"]] {
        assert_eq!(warnings(&arguments), "");
    }
}

#[test]
fn latex_is_read_by_math_and_leads_there() {
    for (latex, plain) in [
        (r"$(0 \mid 1)^*$", "(0+1)*"),
        (r"$$\left( a \cup \varepsilon \right)^{\ast}\,b$$", "a*b"),
        (r"\((a+b)^\star\)", "(a+b)*"),
        (r"\[ \left\{ a, bb \right\}^* \]", "(a+bb)*"),
        (r"\{a\}\{\epsilon, b+c\}", "a(ε+b+c)"),
        (r"\{\} \cup a.b", "ab"),
        ("{0,1}*1{a,b}", "(0+1)*1(a+b)"),
    ] {
        let out = run(&["compare", "--syntax=math", latex, plain]).quietly(0);
        assert!(out.starts_with('='), "{latex}: {out}");
    }
    run(&["compare", r"\((0+1)^*\)", r"\((0^*1^*)^*\)"]).warning(0, &["--syntax math", "`=`"]);
    run(&["compare", "$ab*$", "$ab$"]).warning(0, &["dollar signs", "`>`"]);
    run(&["compare", r"\(a+b\)", r"\(aa*b\)"]).quietly(0);
    run(&["compare", "a+b.c", "b.c+a"]).quietly(0);
}

#[test]
fn what_math_could_misread_is_an_error() {
    for (pattern, cause) in [
        ("a{1,3}", "for a power"),
        ("a{2}", "for a power"),
        ("{ab}^*", "leave the braces out"),
        ("(a,b)", "must stand in a set"),
        (r"\{a)", "kind of bracket"),
        (r"\{a,\}", "operand on each side"),
        ("a.*", "any symbol is `Σ`"),
        ("$a", "around the whole pattern"),
        ("a+∈", "the letter `ε`"),
    ] {
        run(&["examples", "--syntax=math", pattern]).error(&[cause]);
    }
}

#[test]
fn a_look_alike_of_epsilon_leads_to_epsilon() {
    for c in ['∈', 'є', 'ɛ', '€', '𝜀'] {
        run(&["examples", &format!("(a|{c})b*")]).warning(0, &["empty string", "`(a|ε)b*`"]);
    }
    run(&["examples", "--syntax=algebraic", "a+ϵ"]).warning(0, &["`a+ε`"]);
    for pattern in ["EUR|€", r"\$|€", "[0-9]+€", "є|має", "x∈y"] {
        run(&["examples", pattern]).quietly(0);
    }
}
