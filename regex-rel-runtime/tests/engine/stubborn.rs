//! Ordinary questions that stall a plain search. Fitting the default limits is the test.

use regex_rel_runtime::__private::{
    Forced, Tactic, briefly, findings, force, matcher_tables, only_in,
};
use regex_rel_runtime::Relation::{self, Equal, Incomparable, Subset, Superset};
use regex_rel_runtime::{ErrorKind, Language, Mode, Options, Syntax};

/// A pattern in whole mode, or in search mode if it starts with `~`.
fn parse(pattern: &str) -> Language {
    let (pattern, mode) =
        pattern.strip_prefix('~').map_or((pattern, Mode::Whole), |rest| (rest, Mode::Search));
    Language::parse_with(pattern, Syntax::Fancy, Options::new().mode(mode)).unwrap()
}

/// The intersection of `clauses`, of which those that start with `!` are complemented.
fn all<T: AsRef<str>>(clauses: impl IntoIterator<Item = T>) -> Language {
    let clause = |text: T| match text.as_ref().strip_prefix('!') {
        Some(rest) => parse(rest).complement(),
        None => parse(text.as_ref()),
    };
    clauses.into_iter().map(clause).reduce(|all, next| all.intersection(&next)).unwrap()
}

/// Each side is clauses joined by ` & `.
#[track_caller]
fn check(cases: &[(&str, &str, Relation)]) {
    for &(left, right, relation) in cases {
        let found = all(left.split(" & ")).relation(&all(right.split(" & ")));
        assert_eq!(found, Ok(relation), "{left} against {right}");
    }
}

#[test]
fn many_clauses() {
    let words: Vec<String> = ('A'..='Z').chain('0'..='9').map(|c| format!("{c}x")).collect();
    let holding = all(words.iter().map(|word| format!("~{word}")));
    let respelled =
        |words: &[String]| all(words.iter().rev().map(|word| format!("(?s).*{word}|.*{word}.+")));
    assert_eq!(
        holding.relation(&all(words.iter().rev().map(|word| format!("~{word}")))),
        Ok(Equal)
    );
    assert_eq!(holding.relation(&respelled(&words)), Ok(Equal));
    assert_eq!(holding.relation(&respelled(&words[1..])), Ok(Subset));
    assert_eq!(
        holding.relation(&respelled(&words[1..]).intersection(&parse("~-"))),
        Ok(Incomparable)
    );

    let ahead = |words: &mut dyn Iterator<Item = &String>| {
        parse(&(words.map(|word| format!("(?=.*{word})")).collect::<String>() + ".*"))
    };
    assert_eq!(ahead(&mut words.iter()).relation(&ahead(&mut words.iter().rev())), Ok(Equal));
    assert_eq!(ahead(&mut words.iter()).relation(&holding), Ok(Subset));
}

#[test]
fn complements() {
    check(&[
        ("!~x.{60}y", "!~x.{60}[yz]", Superset),
        ("!~x.{30}y & !~p.{30}q", "!~p.{30}[qr] & !~x.{30}y", Superset),
        (r"\w+ & !~0.{50}1", r"\w+ & !~0.{50}1|0.{50}11", Equal),
        ("(?!.*a.{40}b).*", "(?!.*a.{40}[bc]).*", Superset),
        ("!~a.{40}b", "!~a.{40}c", Incomparable),
    ]);
    let either = |first, second| all([first]).union(&all([second]));
    assert_eq!(
        either("!~a.{40}b", "!~c.{40}d").relation(&either("!~c.{40}[de]", "!~a.{40}b")),
        Ok(Superset)
    );
}

#[test]
fn counted_rounds_that_may_be_empty() {
    check(&[
        (r"(\d*\b,?){300}", r"(\d*\b,?){301}", Subset),
        (r"(\b\w*\b\W?){150}x", r"(\b\w*\b\W?){149}x", Superset),
        (r"(?m:^[a-z]*$\n?){1000}", r"(?m:^[a-z]*$\n?){1001}", Incomparable),
        (r"((\w*\b ?){10};){10}", r"((\w*\b ?){11};){10}", Subset),
    ]);
}

const HOST: &str = r"([a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?\.){1,126}[a-z]{2,63}";

#[test]
fn counters_under_a_bound_on_length() {
    let (bounded, open) =
        (format!("{HOST} & .{{1,253}}"), format!("{} & .{{1,253}}", HOST.replace("{1,126}", "+")));
    check(&[
        (&bounded, &open, Equal),
        (&bounded, HOST, Subset),
        (&format!("(?=.{{1,253}}$){HOST}"), &open, Equal),
        (r"(\w{1,80}/){1,100} & .{1,400}", r"(\w{1,80}/)+ & .{1,400}", Subset),
        (r"([a-z]{1,63}\.){1,127} & .{1,253}", r"([a-z]{1,63}\.){1,127} & .{1,254}", Subset),
    ]);
}

#[test]
fn a_host_name_has_witnesses_and_a_static_matcher() {
    for labels in [r"([a-z]{1,63}\.){1,127}", HOST] {
        let host = all([labels, ".{1,253}"]);
        assert_eq!(host.compare(&parse(labels)).unwrap().right_only().map(str::len), Some(254));
        matcher_tables(&host).unwrap();
    }
}

#[test]
fn huge_counts() {
    check(&[
        (".{0,4000000000}", ".*", Subset),
        ("[0-9]{1,20000000}", "[0-9a-f]{1,20000000}", Subset),
        (r"id-\d{5,9000000}@x", r"id-\w{2,9000001}@[xy]", Subset),
        ("(ab){0,3000000}", "(ab|c){0,6000000}", Subset),
        ("(ab){0,3000000}", "[ab]*", Subset),
        (r"([a-z]{1,9000}\.){1,9000}", r"([a-z]{1,9001}\.){1,9000}", Subset),
        ("a{5000000}", "a{5000000,}", Subset),
        (".{9000000}a.{9000000}", ".{9000000}b.{9000000}", Incomparable),
        ("~<.{0,3000000}>", "~<.{0,6000000}>", Subset),
        ("[a-z]* & .{0,3000000}", "[a-z]{0,6000000}", Subset),
        ("[a-z]* & .{0,6000000}", "[a-z]* & .{0,3000000}", Superset),
        ("!.{0,3000000}", "!.{0,6000000}", Superset),
        (r"~\d{20000}", r"~\d{20001}", Superset),
        (r"~.{10000}x", r"~.{10001}x", Superset),
        (r"~x.{10000}", r"~x.{10001}", Superset),
        (r".*a{10000}.*", r".*a{10001}.*", Superset),
        ("~.{5000000}", "~.{5000001}", Superset),
    ]);
}

#[test]
fn huge_counts_in_each_dialect() {
    for syntax in [Syntax::JavaScript, Syntax::Python, Syntax::Java] {
        for mode in [Mode::Whole, Mode::Search] {
            let parse =
                |text| Language::parse_with(text, syntax, Options::new().mode(mode)).unwrap();
            for (left, right, relation) in [
                ("^.{0,3000000}$", "^.{0,6000000}$", Subset),
                ("^.{0,2000000000}$", "^.*$", Subset),
                ("^[a-z]{1,9000000}$", "^[a-z0-9]{1,9000000}$", Subset),
                ("^.{5,9000000}$", "^.{6,9000001}$", Incomparable),
            ] {
                assert_eq!(parse(left).relation(&parse(right)), Ok(relation), "{syntax}: {left}");
            }
        }
    }
}

#[test]
fn a_skip_counts_neither_half_characters_nor_past_a_look_behind() {
    let parse = |text, syntax| Language::parse(text, syntax).unwrap();
    let (js, fancy) = (Syntax::JavaScript, Syntax::Fancy);
    for (left, right) in [
        (parse("😀{20}", fancy), parse("[^]{40}", js)),
        (parse("[^]{0,30}", js), parse("(?s).{0,30}", fancy)),
        (parse("a{20}", fancy), parse("a{20}(?<=a)", fancy)),
        (parse(r"\r{20}(?Rm:$)\n", fancy), parse("b", fancy)),
    ] {
        let cases = force(Tactic::DepthFirst, &left, &right).unwrap();
        assert!(cases.iter().all(|case| *case == Forced::Nothing), "{left:?} in {right:?}");
    }
    let (left, right) = (parse(r"[a\r]{20}\n", fancy), parse(r"[a\r]{20}(?Rm:$)\n", fancy));
    assert_eq!(force(Tactic::Induction, &left, &right).unwrap(), [Forced::Undecided]);
}

#[test]
fn induction_proves_wider_counters_and_no_others() {
    let induction = |left, right| force(Tactic::Induction, &parse(left), &parse(right)).unwrap();
    assert_eq!(induction("a{4,9}b", "[ac]{3,9}[bd]"), [Forced::Nothing]);
    assert_eq!(induction("(ab){4,9}c", "[ab]*c"), [Forced::Nothing]);
    assert_eq!(induction("a{3,9}b", "a{4,9}b"), [Forced::Undecided]);
    assert_eq!(induction("a{3,9}b", "a{3,8}b"), [Forced::Undecided]);

    let js = |text| Language::parse(text, Syntax::JavaScript).unwrap();
    assert_eq!(js("(?:.b){0,3000000}").relation(&js("(?:.[bc]){0,6000000}")), Ok(Subset));
}

#[test]
fn a_skip_does_not_pass_the_way_out_of_a_counter() {
    let cases = force(Tactic::DepthFirst, &parse("a{20}b"), &parse("a{0,18}(?:a{9}b|c)"));
    assert_eq!(cases.unwrap(), [Forced::Nothing]);
}

#[test]
fn a_skip_is_only_over_a_class_that_the_counter_reads() {
    let (short, long) = (parse("a{0,7}(?:ac|d)"), parse("a{0,18}(?:a{9}c|d)"));
    let cases =
        force(Tactic::DepthFirst, &parse("a{0,20}c"), &parse("c*").union(&short).union(&long));
    assert_eq!(cases.unwrap(), [Forced::Nothing]);
}

#[test]
fn ambiguous_counters_with_small_dfas() {
    check(&[(
        r"(\w{1,14}a?){1,14} & (.{1,25}[bc]?){1,25}",
        r"(\w{1,15}a?){1,15} & (.{1,25}[bc]?){1,25}",
        Subset,
    )]);
}

/// The complements stall the search until they are split. The clauses then cannot be read backwards,
/// and the first has no small DFA.
#[test]
fn a_witness_that_only_the_search_of_one_case_finds() {
    let clause = |(n, c)| {
        let shared = if c == 'A' { "[xy]*x[xy]{49}" } else { "[xy]{50,}" };
        format!("{shared}|[A-T--{c}][01]*(0[01]{{{n}}}0|1[01]{{{n}}}1)[01]*")
    };
    let clauses = all((20..).zip('A'..='T').map(clause));
    let right = parse("~a.{40}b").union(&clauses).complement();
    let witness = only_in(&parse("~a.{40}[bc]").complement(), &right);
    assert_eq!(witness, Ok(Some("x".repeat(50))));
}

/// The two periods give one state 22,499 sets, of which none includes another. The other alternatives
/// have no small DFA in either direction.
#[test]
fn a_wide_antichain_takes_linear_time() {
    let left = parse("[ab]*a[ab]{30}c|d*|e[ab]{30}a[ab]*");
    let right = parse("(a*b*)*a[ab]{30}c|(d{149})*d{0,147}|(d{151})*d{0,149}|e[ab]{30}a(a*b*)*");
    assert_eq!(only_in(&left, &right), Ok(Some("d".repeat(149 * 151 - 1))));
}

#[test]
fn a_subtraction_that_the_set_makes_needless() {
    let left = |most| {
        let labels = format!("([a-d]{{1,{most}}};)*[a-d]*");
        let kept = all(["(.*a){14}.*", &labels]).intersection(&all([".*0.*cd.*", ".{7,56}"]));
        let ending = parse(".{4,32}").concat(&parse(r".*0\w{60}"));
        kept.difference(&ending.intersection(&all([r"(\w?\w?0?){3}.*", ".*a[a-d]{0,8}a.*"])))
    };
    assert_eq!(left(25).relation(&left(26)), Ok(Equal));
}

#[test]
fn a_verdict_needs_no_witness() {
    let found = findings(&parse("a{0,900000000}"), &parse("a+")).unwrap();
    assert_eq!(found.relation, Incomparable);
    assert_eq!((found.left_only, found.both), (Ok(Some("".into())), Ok(Some("a".into()))));
    assert_eq!(found.right_only.map_err(|error| error.kind()), Err(ErrorKind::Limit));
}

#[test]
fn clauses_that_clash_at_the_end() {
    let clauses = |tail: &str| {
        let clause = |(n, c)| format!("[01]*(0[01]{{{n}}}0|1[01]{{{n}}}1)[01]*[A-T--{c}]{tail}");
        all((20..).zip('A'..='T').map(clause))
    };
    assert_eq!(clauses("").is_empty(), Ok(true));
    assert_eq!(clauses(r"\b;$").compare(&parse("[a&&b]")).map(|found| found.relation()), Ok(Equal));
}

/// Any order of the letters will do, which makes a million states.
#[test]
fn many_clauses_that_each_need_a_letter() {
    for syntax in [Syntax::Fancy, Syntax::JavaScript] {
        let having = |last: char| {
            let clauses: String = ('a'..=last).map(|c| format!("(?=.*{c})")).collect();
            Language::parse(&(clauses + ".+"), syntax).unwrap()
        };
        let found = briefly(&having('t')).compare(&having('s')).unwrap();
        assert_eq!(found.right_only(), Some("abcdefghijklmnopqrs"));
        assert_eq!(found.both(), Some("abcdefghijklmnopqrst"));
    }
    // Two units that an astral character has are not two characters.
    let half = |pattern| Language::parse(pattern, Syntax::JavaScript).unwrap();
    let both = half(r"[^]*\uD83D[^]*").intersection(&half(r"[^]*\uDE00[^]*"));
    assert_eq!(both.intersection(&parse(".")).is_empty(), Ok(false));

    // A letter counts once, and only if every string of a clause has it.
    for (clauses, length) in [
        (&["~ab", "~bc", "~ca"][..], 4),
        (&["~a|b", "~b|c", "~[ac]"], 2),
        (&["~a?b", "~bc*", "~(a|b)b{0}"], 1),
    ] {
        let shortest = all(clauses).strings().next().unwrap().unwrap();
        assert_eq!(shortest.len(), length, "{clauses:?}");
    }
}

#[test]
fn a_brief_question_gets_a_tenth_of_the_work() {
    let (long, other) = (parse("a{400000}"), parse("b"));
    assert!(long.compare(&other).is_ok());
    let error = long.compare(&briefly(&other).union(&other)).unwrap_err();
    assert_eq!(error.message(), "the work limit of 20000000 steps was reached");
}

#[test]
fn an_easy_witness_is_not_lost_to_a_hard_one() {
    // One search fills the memory, and the other uses up the work.
    let words =
        ["one", "two", "six", "ten", "red", "tan", "ash", "elm", "oak", "fir", "yew", "bay"];
    let clauses: String =
        words.iter().map(|word| format!(r"(?=.*\b{word}\b)(?=.*{word}s)")).collect();
    for (hard, limit) in [("a{5000000}".to_owned(), "memory"), (clauses + ".*", "work")] {
        let found = findings(&parse(&hard), &parse("b{1000}")).unwrap();
        assert!(found.left_only.unwrap_err().message().contains(limit));
        assert_eq!(found.right_only, Ok(Some("b".repeat(1000))));
    }
}

#[test]
fn a_witness_that_cannot_fit_is_not_started_on() {
    // With so little work, a search would reach that limit first.
    let (huge, twin) = (briefly(&parse("a{900000000}")), parse("(a{30000}){30000}"));
    assert!(huge.compare(&parse("b")).unwrap_err().message().contains("memory limit"));
    assert_eq!(huge.difference(&twin).strings().count(), 0);
}

/// This is the most that the first release could hold, and what fitted once must go on fitting.
#[test]
fn an_intersection_of_two_takes_the_memory_of_one_state() {
    let found = findings(&parse("[ab]{726000}"), &parse("[bc]{726000}")).unwrap();
    assert_eq!(found.both.unwrap().unwrap(), "b".repeat(726_000));
}

#[test]
fn fallbacks_leave_a_long_witness_to_the_search() {
    let beside = |other| {
        force(Tactic::Fallbacks, &parse("a{300000}").union(&parse(other)), &parse("c")).unwrap()
    };
    assert_eq!(beside("bb"), [Forced::Shortest("bb".into())]);
    assert_eq!(beside("b{300001}"), [Forced::Undecided]);
    assert_eq!(beside("c"), [Forced::Undecided]);
}
