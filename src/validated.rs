//! What the types of `validated!` are made of.

use core::fmt;
use core::hash::Hash;
use core::str::FromStr;

use crate::Matcher;

/// A string did not match the pattern of a [`validated!`](macro@crate::validated) type.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MismatchError {
    type_name: &'static str,
    offset: usize,
    found: Option<char>,
    message: Option<&'static str>,
}

impl MismatchError {
    /// The byte offset of the character that made a match impossible, or the string's length if it
    /// ended too soon.
    pub const fn offset(&self) -> usize {
        self.offset
    }
}

impl fmt::Display for MismatchError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "invalid {}: ", self.type_name)?;
        match (self.message, self.found) {
            (Some(message), _) => f.write_str(message),
            (None, Some(c)) => write!(f, "unexpected {c:?} at byte {}", self.offset),
            (None, None) => write!(f, "unexpected end at byte {}", self.offset),
        }
    }
}

impl core::error::Error for MismatchError {}

/// A type that [`validated!`](macro@crate::validated) declared. Nothing else can implement it.
///
/// ```
/// use regex_rel::Validated;
///
/// regex_rel::validated!(struct Port = "[0-9]{1,5}";);
///
/// fn leading<T: Validated>(text: &str) -> Option<T> {
///     text[..T::MATCHER.longest_prefix(text)?].parse().ok()
/// }
///
/// assert_eq!(leading::<Port>("8080/tcp").unwrap().as_str(), "8080");
/// assert_eq!(Port::MATCHER.pattern(), Some("[0-9]{1,5}"));
/// ```
#[diagnostic::on_unimplemented(message = "`{Self}` is not a type from `validated!`")]
pub trait Validated: AsRef<str> + FromStr<Err = MismatchError> + Newtype {
    /// The matcher of the type's pattern, which checks a text without making a value of it.
    const MATCHER: Matcher;
}

/// The private side of [`Validated`], whose bound brings these names into the user's scope.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a type from `validated!`")]
pub trait Newtype: Sized {
    /// `String`. The expansion names it, so that only crates with such a type need `alloc`.
    type __Text: AsRef<str> + for<'a> From<&'a str> + Clone + Ord + Hash;
    /// The type's name.
    const __NAME: &'static str;
    /// What its errors say was expected.
    const __MESSAGE: Option<&'static str> = None;
    /// A hash of its pattern, which ties a proof about the name to this type.
    const __FINGERPRINT: u64;

    /// The value that holds `text`.
    fn __wrap(text: Checked<Self>) -> Self;
    /// The value's text.
    fn __unwrap(self) -> Checked<Self>;
}

/// Every `Narrow` has been proved a valid `Self`.
pub trait Includes<Narrow> {}

/// Text that matches the pattern of `T`.
///
/// The field is private here, so not even the module that declares `T` can skip the check.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Checked<T: Newtype>(T::__Text);

impl<T: Newtype> Checked<T> {
    /// The text.
    pub fn as_str(&self) -> &str {
        self.0.as_ref()
    }

    /// The text, with its allocation.
    pub fn into_text(self) -> T::__Text {
        self.0
    }
}

/// Checks `text`, and only then allocates for it.
pub fn validate<T: Validated>(text: impl AsRef<str> + Into<T::__Text>) -> Result<T, MismatchError> {
    let Some(offset) = T::MATCHER.mismatch(text.as_ref()) else {
        return Ok(T::__wrap(Checked(text.into())));
    };
    let found = text.as_ref()[offset..].chars().next();
    Err(MismatchError { type_name: T::__NAME, offset, found, message: T::__MESSAGE })
}

/// The value of a `text` that was proved to match while the program compiled.
pub fn proved<T: Validated>(text: &str) -> T {
    T::__wrap(Checked(text.into()))
}

/// Moves the text of `value` into a type that is known to accept it.
pub fn widen<Narrow, Wide>(value: Narrow) -> Wide
where
    Narrow: Validated,
    Wide: Validated<__Text = Narrow::__Text> + Includes<Narrow>,
{
    Wide::__wrap(Checked(value.__unwrap().0))
}

/// Why `checked!` refuses a text, put into words where `format!` cannot run.
#[derive(Debug)]
pub struct Refusal {
    bytes: [u8; 400],
    len: usize,
}

impl Refusal {
    /// `None` if `text` is a valid `T`.
    pub const fn of<T: Validated>(text: &str) -> Option<Refusal> {
        let Some(offset) = T::MATCHER.mismatch(text) else { return None };
        let refusal = Refusal { bytes: [0; 400], len: 0 }.then("invalid ").then(T::__NAME);
        let (before, rest) = text.split_at(offset);
        Some(match T::__MESSAGE {
            Some(message) => refusal.then(": ").then(message),
            None if rest.is_empty() => refusal.then(": \"").then(text).then("\" ends too soon"),
            None if offset == 0 => refusal.then(": \"").then(text).then("\" starts wrongly"),
            None => {
                refusal.then(": \"").then(rest).then("\" cannot follow \"").then(before).then("\"")
            }
        })
    }

    /// Appends the characters of `part` that fit.
    const fn then(mut self, part: &str) -> Refusal {
        let (_, room) = self.bytes.split_at_mut(self.len);
        let mut len = if part.len() < room.len() { part.len() } else { room.len() };
        while !part.is_char_boundary(len) {
            len -= 1;
        }
        room.split_at_mut(len).0.copy_from_slice(part.as_bytes().split_at(len).0);
        self.len += len;
        self
    }

    /// The words.
    pub const fn as_str(&self) -> &str {
        match str::from_utf8(self.bytes.split_at(self.len).0) {
            Ok(words) => words,
            Err(_) => unreachable!(),
        }
    }
}
