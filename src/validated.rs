//! What the types of `validated!` are made of.

use core::fmt;
use core::hash::Hash;

use crate::Matcher;

/// A string did not match the pattern of a [`validated!`](macro@crate::validated) type.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MismatchError {
    type_name: &'static str,
    offset: usize,
    found: Option<char>,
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
        let MismatchError { type_name, offset, found } = self;
        match found {
            Some(c) => write!(f, "invalid {type_name}: unexpected {c:?} at byte {offset}"),
            None => write!(f, "invalid {type_name}: unexpected end at byte {offset}"),
        }
    }
}

impl core::error::Error for MismatchError {}

/// A type that `validated!` declared.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a type from `validated!`")]
pub trait Validated: Sized {
    /// `String`. The expansion names it, so that only crates with such a type need `alloc`.
    type Text: AsRef<str> + Clone + Ord + Hash;
    /// The type's name.
    const NAME: &'static str;
    /// The matcher of its pattern.
    const MATCHER: Matcher;
    /// A hash of that pattern, which ties a proof about the name to this type.
    const FINGERPRINT: u64;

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
pub struct Checked<T: Validated>(T::Text);

impl<T: Validated> Checked<T> {
    /// The text.
    pub fn as_str(&self) -> &str {
        self.0.as_ref()
    }

    /// The text, with its allocation.
    pub fn into_text(self) -> T::Text {
        self.0
    }
}

/// Checks `text`, and only then allocates for it.
pub fn validate<T: Validated>(text: impl AsRef<str> + Into<T::Text>) -> Result<T, MismatchError> {
    let Some(offset) = T::MATCHER.mismatch(text.as_ref()) else {
        return Ok(T::__wrap(Checked(text.into())));
    };
    let found = text.as_ref()[offset..].chars().next();
    Err(MismatchError { type_name: T::NAME, offset, found })
}

/// Moves the text of `value` into a type that is known to accept it.
pub fn widen<Narrow, Wide>(value: Narrow) -> Wide
where
    Narrow: Validated,
    Wide: Validated<Text = Narrow::Text> + Includes<Narrow>,
{
    Wide::__wrap(Checked(value.__unwrap().0))
}
