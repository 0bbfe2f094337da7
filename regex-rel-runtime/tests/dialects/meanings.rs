//! What each dialect means where engines differ. Every answer here is the real engine's.

use regex_rel_runtime::{Mode, Syntax};

use self::Found::{Nowhere, Partly, Wholly};
use crate::Reading;

/// How much of a text a pattern matches.
#[derive(Clone, Copy, PartialEq)]
enum Found {
    Wholly,
    Partly,
    Nowhere,
}

type Cases = &'static [(&'static str, &'static [(&'static str, Found)])];

fn check(syntax: Syntax, cases: Cases) {
    for (pattern, texts) in cases {
        let [whole, search] =
            [Mode::Whole, Mode::Search].map(|mode| Reading::new(pattern, syntax, mode).unwrap());
        for &(text, found) in *texts {
            let expected = (found == Wholly, found != Nowhere);
            assert_eq!((whole.has(text), search.has(text)), expected, "{pattern} on {text:?}");
        }
    }
}

#[test]
fn javascript() {
    #[rustfmt::skip]
    const CASES: Cases = &[
        (r"/^\d\w\s$/",
            &[("1a\u{FEFF}", Wholly), ("1a\u{85}", Nowhere), ("\u{663}a ", Nowhere), ("1é ", Nowhere), ("1a \n", Nowhere)]),
        ("a.", &[("a\r", Nowhere), ("a\u{85}", Wholly), ("a\u{2028}", Nowhere), ("a😀", Partly)]),
        ("/a./su", &[("a\r", Wholly), ("a😀", Wholly)]),
        ("/^b$/m", &[("a\rb\u{2028}", Partly), ("a\u{85}b", Nowhere)]),
        ("/api/users", &[("/api/users", Wholly), ("api", Nowhere)]),
        ("/a/b/g", &[("a/b", Wholly), ("a", Nowhere)]),
        ("^..$", &[("😀", Wholly), ("ab", Wholly)]),
        ("/^..$/u", &[("😀", Nowhere), ("ab", Wholly)]),
        (".+.+", &[("😀", Wholly), ("a", Nowhere)]),
        ("[^@]+@[^@]*", &[("😀@😀", Wholly), ("@", Nowhere)]),
        ("(?:[^a]+b?){2}", &[("😀", Wholly), ("b", Nowhere)]),
        ("😀+", &[("😀", Wholly), ("😀😀", Partly)]),
        (r"^[\ud83d][\ude00-\ude05]$", &[("😀", Wholly), ("😎", Nowhere)]),
        (r"\ude00", &[("😀", Partly)]),
        (r"/\ude00/u", &[("😀", Nowhere)]),
        (r"/\ud83d\ude00\u{1F60E}/u", &[("😀😎", Wholly)]),
        (r"\B", &[("a😀a", Partly), ("a", Nowhere)]),
        (r"/\B/u", &[("a😀a", Partly), ("a-a", Nowhere)]),
        (r"^.*\B.*$", &[("a😀a", Wholly), ("a-a", Nowhere)]),
        ("/kß/i", &[("Kß", Wholly), ("\u{212A}ß", Nowhere), ("k\u{1E9E}", Nowhere)]),
        ("/kß/iu", &[("\u{212A}\u{1E9E}", Wholly)]),
        (r"/\w\b/iu", &[("\u{17F}", Wholly), ("é", Nowhere)]),
        (r"/\P{Lu}/iu", &[("A", Wholly)]),
        (r"/\P{Lu}/iv", &[("A", Nowhere), ("a", Nowhere), ("1", Wholly)]),
        ("/[^\u{0}-\u{FFFF}]/i", &[("😀", Nowhere)]),
        ("/[\u{3C2}]/i", &[("\u{3C3}", Wholly), ("\u{3A3}", Wholly)]),
        (r"[\w-.]{,2}]", &[("-{,2}]", Wholly), ("--", Nowhere)]),
        (r"\1\8\08\400", &[("\u{1}8\u{0}8 0", Wholly)]),
        (r"\c1[\c1]\cj\x4\u{2}", &[("\\c1\u{11}\nx4uu", Wholly)]),
        (r"\k\p{L}\Z", &[("kp{L}Z", Wholly)]),
        ("[]|[^]", &[("\n", Wholly), ("", Nowhere)]),
        ("(?=a)*b(?<!a+b)", &[("b", Wholly), ("aab", Nowhere)]),
        (r"/\p{sc=Grek}\p{Hex}\p{Letter}/u", &[("αfé", Wholly), ("afé", Nowhere)]),
        (r"/[\w--[a-c]][\p{L}&&\w]/v", &[("da", Wholly), ("ad", Nowhere), ("d1", Nowhere)]),
        (r"(?<\u0061$>a)", &[("a", Wholly)]),
        ("^a{0,4294967296}$", &[("aaa", Wholly)]),
    ];
    check(Syntax::JavaScript, CASES);
}

#[test]
fn python() {
    #[rustfmt::skip]
    const CASES: Cases = &[
        ("^a$", &[("a", Wholly), ("a\n", Partly), ("a\n\n", Nowhere), ("a\r", Nowhere)]),
        (r"a\Z", &[("a", Wholly), ("a\n", Nowhere)]),
        ("(?m)^$", &[("a\n", Partly), ("a", Nowhere)]),
        (r"\d\w\s", &[("\u{663}\u{B2}\u{1C}", Wholly), ("1\u{301} ", Nowhere)]),
        (r"(?a)\d\w\s", &[("1a\u{B}", Wholly), ("\u{663}a ", Nowhere), ("1a\u{1C}", Nowhere)]),
        (r"a\b", &[("a\u{301}", Partly), ("aé", Nowhere), ("a\u{B2}", Nowhere)]),
        (r"\B", &[("", Nowhere), ("-", Partly), ("a", Nowhere)]),
        (r"(?a:\b)é", &[("aé", Partly), ("é", Nowhere)]),
        ("(?i)i", &[("\u{130}", Wholly), ("\u{131}", Wholly), ("I", Wholly)]),
        ("(?i)[j-s]", &[("\u{212A}", Wholly), ("\u{17F}", Wholly)]),
        ("(?ai)ké", &[("\u{212A}é", Nowhere), ("Ké", Wholly), ("kÉ", Nowhere)]),
        ("(?i)\u{10400}", &[("\u{10428}", Wholly)]),
        ("a{,2}b{,}c{}", &[("aabbc{}", Wholly), ("aaac{}", Partly)]),
        (r"\101\0[\1\b]\U0001F600", &[("A\u{0}\u{1}😀", Wholly), ("A\u{0}\u{8}😀", Wholly)]),
        ("(?x) a [ ] # b\\\n c\n d", &[("a d", Wholly), ("a cd", Nowhere)]),
        ("a(?#x)*", &[("aa", Wholly)]),
        ("[]a][^]]", &[("aa", Wholly), ("]]", Nowhere)]),
        ("[[:alpha:]]", &[(":]", Wholly), ("a", Nowhere)]),
        ("(?:a|ab){2}+", &[("aba", Nowhere), ("aa", Wholly)]),
        ("(?>(?:a|ab){2})", &[("aba", Wholly), ("aa", Wholly)]),
        ("(e?){2,4}+a", &[("eeeea", Wholly), ("a", Wholly)]),
        ("(?<=a|b)(?P<é>c)", &[("bc", Partly), ("c", Nowhere)]),
    ];
    check(Syntax::Python, CASES);
}

#[test]
fn pcre() {
    #[rustfmt::skip]
    const CASES: Cases = &[
        ("^a$", &[("a\n", Partly), ("a\r", Nowhere)]),
        (r"a\Z|b\z", &[("a\n", Partly), ("b\n", Nowhere)]),
        ("(?m)^$", &[("a\n", Nowhere), ("", Wholly), ("a\n\n", Partly)]),
        (r"\d|\w", &[("\u{663}", Nowhere), ("é", Nowhere)]),
        (r"(*UCP)\d\w\s", &[("\u{663}\u{B2}\u{180E}", Wholly), ("1\u{301} ", Nowhere)]),
        (r"(*UCP)a\b", &[("aé", Nowhere), ("a\u{301}", Partly)]),
        (r"\h\v\N", &[("\u{A0}\u{85}\r", Wholly), (" \n\n", Nowhere)]),
        (r"^\R\n", &[("\r\n", Nowhere), ("\r\n\n", Wholly)]),
        (r"(*NO_AUTO_POSSESS).*\R", &[("\r", Wholly)]),
        (r"[^b]+(?:\R|a)+", &[("a\r", Wholly)]),
        (r"(?i)k\w", &[("\u{212A}a", Wholly), ("a\u{212A}", Nowhere), ("k\u{212A}", Nowhere)]),
        (r"(?i)\p{Lu}[[:upper:]]", &[("Aa", Wholly), ("aA", Nowhere)]),
        ("(*UCP)[[:alpha:]][[:punct:]][[:xdigit:]]", &[("é$a", Wholly), ("é\u{A3}a", Nowhere)]),
        (r"\p{ greek }\p{^L&}\pN\p{Xwd}", &[("α11_", Wholly), ("αa1_", Nowhere)]),
        (r"\Qa.\E+\E[\Q]\E-a]", &[("a..^", Wholly), ("ab^", Nowhere)]),
        (r"\x\x4\o{101}\cz\N{U+41}\11[\8]", &[("\u{0}\u{4}A\u{1A}A\t8", Wholly)]),
        ("(?xx)[ a] b + ?", &[("ab", Wholly), (" b", Nowhere)]),
        ("a{,2}", &[("a{,2}", Wholly), ("a", Nowhere)]),
        ("(a(?i)b|c)d", &[("Cd", Wholly), ("CD", Nowhere)]),
        ("(?i)a(?^)a", &[("Aa", Wholly), ("AA", Nowhere)]),
        (r"\Ga\Kb", &[("ab", Wholly), ("cab", Nowhere)]),
        ("[[:<:]]a[[:>:]]", &[("a", Wholly), ("ab", Nowhere), (" a", Partly)]),
        ("(?|(?<n>a)|(?<n>b))(*pla:c)", &[("bc", Partly), ("b", Nowhere)]),
        ("(?<=a|bc)d", &[("bcd", Partly), ("cd", Nowhere)]),
        ("(?:a|ab){2}+", &[("aba", Wholly)]),
        ("(?U)(?>a+)a", &[("aa", Wholly)]),
        ("(?U)a++a", &[("aa", Nowhere)]),
        ("^(?:a*+b*+)*+c", &[("abbac", Wholly), ("c", Wholly)]),
        ("(?>(?:b||a)*)a", &[("ba", Wholly), ("a", Wholly)]),
        (r"[\W\p{Lu}]", &[("\u{101}", Wholly), ("a", Nowhere)]),
        ("(*NO_START_OPT)(?=a)b?a", &[("a", Wholly)]),
    ];
    check(Syntax::Pcre, CASES);
}

#[test]
fn java() {
    #[rustfmt::skip]
    const CASES: Cases = &[
        ("^a$", &[("a\r\n", Partly), ("a\u{2028}", Partly), ("a\n\r", Nowhere)]),
        (r"a\r$", &[("a\r\n", Nowhere), ("a\r", Wholly)]),
        ("(?d)a.$", &[("a\r\n", Partly), ("a\r\r", Nowhere)]),
        ("(?m)^", &[("", Nowhere), ("a", Partly)]),
        ("(?m)^b$", &[("a\u{85}b\r\n", Partly), ("a\u{B}b", Nowhere)]),
        (".", &[("\u{85}", Nowhere), ("\u{B}", Wholly)]),
        (r"\w\d", &[("é1", Nowhere), ("a\u{663}", Nowhere)]),
        (r"(?U)\w\d", &[("\u{301}\u{663}", Wholly)]),
        (r"a\b", &[("aé", Nowhere), ("a\u{301}", Nowhere), ("a\u{B2}", Partly)]),
        (r"^.\b", &[("\u{1D400}\u{301}", Partly), ("a\u{301}", Nowhere), ("-\u{301}", Nowhere)]),
        (r"-\b", &[("-\u{301}", Nowhere)]),
        ("(?i)ké", &[("KÉ", Nowhere), ("Ké", Wholly), ("\u{212A}é", Nowhere)]),
        ("(?iu)i", &[("\u{130}", Wholly), ("\u{131}", Wholly)]),
        ("(?iu)[A-Z]", &[("\u{212A}", Nowhere), ("\u{17F}", Wholly), ("\u{130}", Nowhere)]),
        ("(?iu)[a-z]", &[("\u{212A}", Wholly), ("\u{130}", Wholly)]),
        ("(?iu)ß", &[("\u{1E9E}", Nowhere)]),
        ("(?iu)aß", &[("a\u{1E9E}", Wholly)]),
        (r"(?i)\p{Lu}\p{Lower}", &[("éA", Wholly), ("éÉ", Nowhere)]),
        (r"\p{Alpha}\p{IsAlpha}\p{InGreek}\p{javaWhitespace}",
            &[("aéα\u{1C}", Wholly), ("ééα ", Nowhere), ("aéα\u{A0}", Nowhere)]),
        ("[a-z&&[^b-y]][^a[b]]", &[("zc", Wholly), ("bc", Nowhere), ("zb", Nowhere)]),
        (r"[\d-a][\v-\r]", &[("-\u{B}", Wholly), ("b\u{B}", Nowhere), ("1\n", Nowhere)]),
        ("(?x)[ a] b{1, 2} # c", &[("abb", Wholly), (" b", Nowhere)]),
        (r"\Q[\E\0101\x{41}\ud83d\ude00\cA", &[("[AA😀\u{1}", Wholly)]),
        ("{2}a{2}{3}", &[("aa", Wholly), ("aaaaaa", Partly)]),
        (r"^\R\n", &[("\r\n", Wholly)]),
        (r"^\R{2}$", &[("\r\n", Nowhere), ("\r\r", Wholly)]),
        (r"^(?:\R)?\n", &[("\r\n", Wholly)]),
        (r"^\R?\n", &[("\r\n", Nowhere)]),
        (r"(?<=\p{L})a", &[("\u{1D400}a", Nowhere), ("éa", Partly)]),
        (r"(?<=\p{L})a|😀", &[("\u{1D400}a", Partly)]),
        (r"(?<=\P{L})a", &[("\u{1D400}a", Partly), ("éa", Nowhere)]),
        ("(?<=b.)a", &[("b😀a", Nowhere), ("bca", Partly)]),
        ("(?<=.b)a", &[("😀ba", Partly)]),
        ("(?<=a{1,2}|^)b", &[("aab", Partly), ("cb", Nowhere)]),
        (r"\B", &[("a😀a", Partly)]),
        (r"\B|[^\s\S]", &[("a😀a", Nowhere)]),
        ("(?!b).*", &[("b", Partly), ("b😀", Partly)]),
        ("(?:a|ab){2}+", &[("aba", Nowhere)]),
    ];
    check(Syntax::Java, CASES);
}

#[test]
fn go() {
    #[rustfmt::skip]
    const CASES: Cases = &[
        ("^a$", &[("a\n", Nowhere), ("a", Wholly)]),
        (r"\s", &[("\u{B}", Nowhere), ("\u{C}", Wholly)]),
        (r"\d|\w|\b", &[("\u{663}", Nowhere), ("é", Nowhere)]),
        (r"(?i)\w\W", &[("\u{212A}-", Wholly), ("a\u{212A}", Nowhere)]),
        (r"(?i)\P{Lu}[[:^lower:]]", &[("1-", Wholly), ("a-", Nowhere), ("1A", Nowhere)]),
        (r"\p{C}|\p{^Any}", &[("\u{E0080}", Nowhere), ("\u{0}", Wholly)]),
        (r"\p{Greek}\pN", &[("α\u{B2}", Wholly)]),
        ("a{,2}b{01}", &[("a{,2}b{01}", Wholly), ("b", Nowhere)]),
        (r"\Qa.\E+\12\x{41}\_", &[("a..\nA_", Wholly)]),
        (r"a+\Q\E?b(?i)*", &[("bb", Wholly), ("", Wholly), ("B", Partly)]),
        (r"[\d-a][]-a]", &[("-^", Wholly), ("b^", Nowhere)]),
        ("^*a$+", &[("a", Wholly)]),
        ("(?P<1>a)(?P<1>b)", &[("ab", Wholly)]),
        ("[Tt]rue|TRUE", &[("tRUE", Nowhere), ("true", Wholly)]),
        ("[Aa].|(A)", &[("a", Nowhere), ("A", Wholly)]),
        ("(?:a|A)b|c", &[("Ab", Wholly)]),
    ];
    check(Syntax::Go, CASES);
}
