//! The macros. Each hands `$crate` to the proc macro, so a renamed dependency works.

/// Proves a claim about two [patterns](crate#patterns), or stops the build with a string that
/// disproves it. It stands as an item or a statement, and costs nothing at run time.
///
/// | Claim | Holds if |
/// |---|---|
/// | `=`, `==` | they match the same strings |
/// | `<`, `>` | one matches all that the other does, and more |
/// | `<=`, `>=` | one matches all that the other does |
/// | `!` | each matches a string that the other does not; they may still share some |
/// | `!=` | they are not equal |
/// | `disjoint`, `overlaps` | no string matches both; some string does |
/// | `same_matches` | every search, in any text and from any offset, finds the same span with both |
/// | `same_captures` | that, and the same groups |
///
/// Claim one of the last two of a regex that you find, capture, split or replace with. They take
/// single regexes, and read a literal as `rust` or `fancy` unless its syntax is named.
///
/// ```
/// use regex_rel::assert_regex_rel;
///
/// assert_regex_rel!("a*", "(a|E)*", =);
/// assert_regex_rel!("[0-9]+", r"\d+", <);
/// assert_regex_rel!("Error", "rror", <, syntax = rust, mode = search);
/// assert_regex_rel!(r"(int|in)(\d*)", r"(int?)(\d*)", same_captures);
/// ```
///
/// This does not compile, because only the left matches "٠" (U+0660):
///
/// ```compile_fail
/// regex_rel::assert_regex_rel!(r"\d+", "[0-9]+", =);
/// ```
#[macro_export]
macro_rules! assert_regex_rel {
    ($($arguments:tt)*) => {
        $crate::__private::expand! { { $crate::__private } assert_regex_rel { $($arguments)* } }
    };
}

/// A constant [`Matcher`](crate::Matcher) for a [pattern](crate#patterns).
///
/// ```
/// use regex_rel::{Matcher, matcher};
///
/// static COLOUR: Matcher = matcher!("#[0-9a-f]{6}");
/// const _: () = assert!(COLOUR.is_match("#c0ffee"));
///
/// assert_eq!(COLOUR.mismatch("#coffee"), Some(2));
/// assert_eq!(COLOUR.longest_prefix("#c0ffee;"), Some(7));
/// assert!(matcher!("TODO|FIXME", mode = search).is_match("// TODO: more"));
///
/// let mut cursor = COLOUR.cursor();
/// cursor.feed(b"#c0f");
/// cursor.feed(b"fee");
/// assert!(cursor.is_match());
/// ```
#[macro_export]
macro_rules! matcher {
    ($($arguments:tt)*) => {
        $crate::__private::expand! { { $crate::__private } matcher { $($arguments)* } }
    };
}

/// A constant [`Regex`](crate::Regex), which searches as the `regex` crate's does.
///
/// It has that crate's syntax, matches and groups, but is checked and built while the program
/// compiles, and needs no `std` or allocator. It takes one literal, `concat!`, `include_str!` or
/// [`text`](crate::patterns#texts), and the option [`limit`](crate#options). The feature `alloc` adds `replace` and its kin.
///
/// ```
/// use regex_rel::{Regex, regex};
///
/// static DATE: Regex = regex!(r"(?<year>\d{4})-(?<month>\d{2})");
///
/// let found = DATE.captures("due 2026-12").unwrap();
/// assert_eq!((&found["year"], found.get(2).unwrap().range()), ("2026", 9..11));
/// assert!(regex!(", *").split("a, b,c").eq(["a", "b", "c"]));
/// ```
#[macro_export]
macro_rules! regex {
    ($($arguments:tt)*) => {
        $crate::__private::expand! { { $crate::__private } regex { $($arguments)* } }
    };
}

/// Declares structs whose fields are the named groups of a [`regex!`](crate::regex), and proves
/// that every match converts.
///
/// Each struct gets `find(&str) -> Option<Self>` and `find_iter(&str)`. It may have one lifetime,
/// that of the haystack.
///
/// | A field's type | The build stops, with an example, unless |
/// |---|---|
/// | any | a group has its name, and takes part in every match or the type is an `Option` |
/// | an integer, a float, `bool`, `char` | every string of the group parses |
/// | a [`validated!`](macro@crate::validated) type | every string of the group is valid for it |
/// | `&str`, `String`, `Result<T, T::Err>` for any `T: FromStr` | nothing more |
///
/// ```
/// regex_rel::records! {
///     #[record(r"v(?<major>[0-9]{1,4})\.(?<minor>[0-9]{1,4})(-(?<tag>[a-z]+))?")]
///     pub struct Version<'a> { pub major: u16, pub minor: u16, pub tag: Option<&'a str> }
/// }
///
/// let version = Version::find("released v1.20-beta").unwrap();
/// assert_eq!((version.major, version.minor, version.tag), (1, 20, Some("beta")));
/// ```
///
/// This does not compile, because the group matches "٠" (U+0660), and numbers of any length:
///
/// ```compile_fail
/// regex_rel::records! {
///     #[record(r"port (?<number>\d+)")]
///     struct Port { number: u16 }
/// }
/// ```
#[macro_export]
macro_rules! records {
    ($($structs:tt)*) => {
        $crate::__private::expand! { { $crate::__private } records { $($structs)* } }
    };
}

/// Names [patterns](crate#patterns), so that a proof is about the pattern that the program uses.
///
/// `const NAME` is a [`Matcher`](crate::Matcher) and a name for the other macros. `pattern NAME`
/// is only a name, and builds no tables. `regex NAME` is a [`regex!`](crate::regex), and a name for
/// the strings in which it finds a match. Names may be defined in any order, and are imported,
/// renamed and re-exported with `use`. Each means what it meant where it was defined.
///
/// ```
/// mod ids {
///     regex_rel::patterns! {
///         /// A word that is not reserved.
///         pub const NAME = WORD - KEYWORD;
///         pub const WORD = "[a-z][a-z0-9_]*";
///         pattern KEYWORD = "if|else|while";
///         pub const TODO = "TODO|FIXME", mode = search;
///     }
/// }
/// use ids::NAME;
///
/// regex_rel::assert_regex_rel!(NAME, ids::WORD, <);
/// assert!(NAME.is_match("iffy") && !NAME.is_match("if"));
/// ```
///
/// Each distinct name in a call takes one level of macro recursion, so a call with more than about
/// 120 needs a higher `#![recursion_limit]`.
///
/// # Texts
///
/// `text NAME` is a `const NAME: &str` that the macros can read. It stands wherever a literal does,
/// inside `concat!` too, and is spliced in as it is.
///
/// ```
/// regex_rel::patterns! {
///     text SMALL = "a|an|the";
///     regex ARTICLE = concat!(r"\b(", SMALL, r")\b");
/// }
///
/// assert_eq!(&ARTICLE.captures("at an end").unwrap()[1], "an");
/// ```
#[macro_export]
macro_rules! patterns {
    ($($items:tt)*) => {
        $crate::__private::expand! { { $crate::__private } patterns { $($items)* } }
    };
}

/// Declares `String` newtypes that cannot hold a value which does not match their
/// [pattern](crate#patterns).
///
/// A value comes from `FromStr`, `TryFrom<&str>` or `TryFrom<String>`, which fail with a
/// [`MismatchError`](crate::MismatchError). Each type has `as_str`, `AsRef<str>`, `Into<String>`,
/// `Display`, `Debug`, `Clone`, `Eq`, `Ord` and `Hash`, and its name also works as a pattern.
/// It implements [`Validated`](crate::Validated), and [`checked!`](crate::checked) makes one from
/// a literal. The types need `alloc`.
///
/// | In `#[validated(..)]` | Adds |
/// |---|---|
/// | `str` | `Deref<Target = str>`, `Borrow<str>`, and `==` with `str` and `&str` |
/// | `serde` | `Serialize` and a `Deserialize` that checks, using your crate's `serde` dependency |
/// | `message = ".."` | words for the error, in place of the character at fault |
///
/// `impl From<A> for B;` compiles only if every `A` is a valid `B`, and then just moves the string.
///
/// ```
/// regex_rel::validated! {
///     /// What the first release accepted.
///     pub struct OldId = "[a-z]{3,8}";
///     #[validated(serde)]
///     pub struct Id = "[a-z][a-z0-9]{2,15}";
///     impl From<OldId> for Id;
/// }
///
/// let id = Id::from("alice".parse::<OldId>()?);
/// assert_eq!(id.as_str(), "alice");
/// assert_eq!("al-ice".parse::<Id>().unwrap_err().offset(), 2);
/// # Ok::<(), regex_rel::MismatchError>(())
/// ```
#[macro_export]
macro_rules! validated {
    ($($items:tt)*) => {
        $crate::__private::expand! { { $crate::__private } validated { $($items)* } }
    };
}

/// A value of a [`validated!`](macro@crate::validated) type, from a constant `&str` that is checked
/// while the program compiles.
///
/// ```
/// use regex_rel::{checked, validated};
///
/// validated!(struct User = "[a-z]{3,8}";);
///
/// impl Default for User {
///     fn default() -> Self {
///         checked!(User, "guest")
///     }
/// }
/// assert_eq!(User::default().as_str(), "guest");
/// ```
///
/// This does not compile:
///
/// ```compile_fail,E0080
/// # regex_rel::validated!(struct User = "[a-z]{3,8}";);
/// let user = regex_rel::checked!(User, "al-ice");
/// ```
#[macro_export]
macro_rules! checked {
    // An item cannot mention `Self`. It is the better form, as `cargo check` evaluates it too.
    (Self, $text:expr $(,)?) => {
        $crate::__private::proved::<Self>(const { $crate::__checked_text!(Self, $text) })
    };
    ($type:ty, $text:expr $(,)?) => {{
        const __TEXT: &str = $crate::__checked_text!($type, $text);
        $crate::__private::proved::<$type>(__TEXT)
    }};
}

/// Declares an enum with a [pattern](crate#patterns) for each variant, and one DFA for them all.
///
/// The enum is `Debug`, `Clone`, `Copy`, `Eq` and `Hash`, and has two `const fn`s:
///
/// - `classify(&str) -> Option<Self>`: the rule that matches the whole input.
/// - `longest_prefix(&str) -> Option<(Self, usize)>`: the rule that matches the longest prefix,
///   and that prefix's length in bytes.
///
/// Two rules that overlap are an error. With `#[rules(ordered)]` the first wins instead, and a rule
/// that can never win is an error. `#[rules(covers = PATTERN)]` proves that every string of the
/// pattern has a rule. [Options](crate#options) inside `#[rules(..)]` apply to all the rules, and
/// those after a rule to that rule.
///
/// ```
/// regex_rel::rules! {
///     #[rules(ordered, covers = "[a-z]+|[0-9]+")]
///     pub enum Token {
///         Keyword = "if|else|while",
///         Word = "[a-z][a-z0-9_]*",
///         Number = "[0-9]+",
///     }
/// }
///
/// assert_eq!(Token::classify("if"), Some(Token::Keyword));
/// assert_eq!(Token::longest_prefix("iffy + 1"), Some((Token::Word, 4)));
/// ```
///
/// # Lexers
///
/// `#[rules(lexer)]` adds `lexer(&str)`, which returns a [`Lexer`](crate::Lexer). Text that matches
/// `skip = PATTERN` gives no token, a variant may have no pattern, and an assertion sees the text
/// around its token. A rule that matches the empty string or has a lazy repetition is an error.
///
/// ```
/// regex_rel::rules! {
///     #[rules(lexer, ordered, skip = r"\s+")]
///     pub enum Token { Or = literal("||"), If = r"if\b", Name = "[a-z]+", Eof }
/// }
///
/// let mut lexer = Token::lexer("iffy || ?");
/// assert_eq!((lexer.next(), lexer.slice()), (Some(Ok(Token::Name)), "iffy"));
/// assert_eq!((lexer.next(), lexer.span()), (Some(Ok(Token::Or)), 5..7));
/// assert_eq!(lexer.next().unwrap().unwrap_err().span(), 8..9);
/// ```
///
/// # Tokens with values
///
/// A lexer's variant may hold one field, of a type that [`records!`](crate::records!) takes and with
/// the same proof. Such an enum may have one lifetime, derives nothing by itself, and has only `lexer`.
///
/// `=> function` makes a field of any other type, or `()` for a `skip` or a variant without one. It
/// takes `&mut Lexer`, which it may [`bump`](crate::Lexer::bump), and returns the field or an
/// `Option` or a `Result` of it. `error = TYPE` is the lexer's error type, which must be
/// `From<LexError>`.
///
/// ```
/// regex_rel::rules! {
///     #[rules(lexer, skip = " +")]
///     #[derive(Debug, PartialEq)]
///     enum Token<'a> {
///         Name(&'a str) = "[a-z]+",
///         Port(u16) = r"[0-9]{1,4}\b",
///         Byte(u8) = "#[0-9a-f]+" => |lexer| u8::from_str_radix(&lexer.slice()[1..], 16).ok(),
///     }
/// }
///
/// let tokens = Token::lexer("http 8080 #ff").flatten();
/// assert!(tokens.eq([Token::Name("http"), Token::Port(8080), Token::Byte(255)]));
/// ```
///
/// This does not compile, because the rule matches "70000":
///
/// ```compile_fail
/// regex_rel::rules! {
///     #[rules(lexer)]
///     enum Token { Port(u16) = "[0-9]{1,5}" }
/// }
/// ```
#[macro_export]
macro_rules! rules {
    ($($enums:tt)*) => {
        $crate::__private::expand! { { $crate::__private } rules { $($enums)* } }
    };
}
