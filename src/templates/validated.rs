//! The types and the conversions of `validated!`.

/// A type of `validated!`.
#[doc(hidden)]
#[macro_export]
macro_rules! __validated_type {
    (
        $(#[$attribute:meta])*
        $visibility:vis struct $name:ident = $matcher:block, $fingerprint:literal,
        $spelling:literal $(, $message:literal)?
    ) => {
        $(#[$attribute])*
        #[derive(::core::clone::Clone, ::core::cmp::PartialEq, ::core::cmp::Eq)]
        #[derive(::core::cmp::PartialOrd, ::core::cmp::Ord, ::core::hash::Hash)]
        #[allow(dead_code)]
        $visibility struct $name {
            text: $crate::__private::Checked<Self>,
        }

        #[allow(deprecated)]
        const _: () = {
            // Imports would hide a user's type of the same name, so all else is spelled in full.
            extern crate alloc as __alloc;

            impl $crate::Validated for $name {
                const MATCHER: $crate::Matcher = $matcher;
            }

            impl $crate::__private::Newtype for $name {
                type __Text = __alloc::string::String;
                const __NAME: &'static str = $spelling;
                $(const __MESSAGE: ::core::option::Option<&'static str> =
                    ::core::option::Option::Some($message);)?
                const __FINGERPRINT: u64 = $fingerprint;

                #[inline]
                fn __wrap(text: $crate::__private::Checked<Self>) -> Self {
                    Self { text }
                }

                #[inline]
                fn __unwrap(self) -> $crate::__private::Checked<Self> {
                    self.text
                }
            }

            impl $name {
                /// The text, which matches the type's pattern.
                #[inline]
                #[must_use]
                #[allow(dead_code)]
                pub fn as_str(&self) -> &str {
                    self.text.as_str()
                }
            }

            impl ::core::str::FromStr for $name {
                type Err = $crate::MismatchError;

                fn from_str(text: &str) -> ::core::result::Result<Self, Self::Err> {
                    $crate::__private::validate(text)
                }
            }

            impl ::core::convert::TryFrom<&str> for $name {
                type Error = $crate::MismatchError;

                fn try_from(text: &str) -> ::core::result::Result<Self, Self::Error> {
                    $crate::__private::validate(text)
                }
            }

            impl ::core::convert::TryFrom<__alloc::string::String> for $name {
                type Error = $crate::MismatchError;

                fn try_from(
                    text: __alloc::string::String,
                ) -> ::core::result::Result<Self, Self::Error> {
                    $crate::__private::validate(text)
                }
            }

            impl ::core::convert::From<$name> for __alloc::string::String {
                #[inline]
                fn from(value: $name) -> Self {
                    value.text.into_text()
                }
            }

            impl ::core::convert::AsRef<str> for $name {
                #[inline]
                fn as_ref(&self) -> &str {
                    self.as_str()
                }
            }

            impl ::core::fmt::Display for $name {
                fn fmt(&self, formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                    formatter.pad(self.as_str())
                }
            }

            impl ::core::fmt::Debug for $name {
                fn fmt(&self, formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                    formatter.debug_tuple($spelling).field(&self.as_str()).finish()
                }
            }
        };
    };
}

/// What `#[validated(serde)]` adds.
#[doc(hidden)]
#[macro_export]
macro_rules! __validated_serde {
    ($name:ident) => {
        #[allow(deprecated)]
        const _: () = {
            extern crate alloc as __alloc;
            extern crate serde as __serde;

            impl __serde::Serialize for $name {
                fn serialize<__S: __serde::Serializer>(
                    &self,
                    serializer: __S,
                ) -> ::core::result::Result<__S::Ok, __S::Error> {
                    serializer.serialize_str(self.as_str())
                }
            }

            impl<'de> __serde::Deserialize<'de> for $name {
                fn deserialize<__D: __serde::Deserializer<'de>>(
                    deserializer: __D,
                ) -> ::core::result::Result<Self, __D::Error> {
                    let text: __alloc::string::String =
                        __serde::Deserialize::deserialize(deserializer)?;
                    $crate::__private::validate(text).map_err(__serde::de::Error::custom)
                }
            }
        };
    };
}

/// What `#[validated(str)]` adds. A value hashes and sorts as its text, as `Borrow` demands.
#[doc(hidden)]
#[macro_export]
macro_rules! __validated_str {
    ($name:ident) => {
        #[allow(deprecated)]
        const _: () = {
            impl ::core::ops::Deref for $name {
                type Target = str;

                #[inline]
                fn deref(&self) -> &str {
                    self.as_str()
                }
            }

            impl ::core::borrow::Borrow<str> for $name {
                #[inline]
                fn borrow(&self) -> &str {
                    self.as_str()
                }
            }

            $crate::__validated_str!($name == str);
            $crate::__validated_str!($name == &str);
        };
    };
    ($name:ident == $text:ty) => {
        impl ::core::cmp::PartialEq<$text> for $name {
            #[inline]
            fn eq(&self, text: &$text) -> bool {
                *self.as_str() == text[..]
            }
        }

        impl ::core::cmp::PartialEq<$name> for $text {
            #[inline]
            fn eq(&self, value: &$name) -> bool {
                self[..] == *value.as_str()
            }
        }
    };
}

/// An `impl From` of `validated!`, with the fingerprints of the patterns that it was proved for.
#[doc(hidden)]
#[macro_export]
macro_rules! __validated_conversion {
    ($(#[$attribute:meta])* $source:path => $target:path $(, $narrow:literal $wide:literal)?) => {
        #[allow(deprecated)]
        const _: () = {
            $(
                $crate::__same_pattern!(
                    $source,
                    <$source as $crate::__private::Newtype>::__FINGERPRINT,
                    $narrow
                );
                $crate::__same_pattern!(
                    $target,
                    <$target as $crate::__private::Newtype>::__FINGERPRINT,
                    $wide
                );
            )?
            impl $crate::__private::Includes<$source> for $target {}
        };

        $(#[$attribute])*
        impl ::core::convert::From<$source> for $target {
            #[inline]
            fn from(value: $source) -> Self {
                $crate::__private::widen(value)
            }
        }
    };
}

/// `$text`, in a constant that stops the build unless it is a valid `$type`.
///
/// For `Self` it takes a full build, which the tests of diagnostics do not make:
///
/// ```compile_fail,E0080
/// regex_rel::validated!(struct User = "[a-z]+";);
///
/// impl Default for User {
///     fn default() -> Self {
///         regex_rel::checked!(Self, "")
///     }
/// }
/// User::default();
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __checked_text {
    ($type:ty, $text:expr) => {{
        let text: &str = $text;
        match $crate::__private::Refusal::of::<$type>(text) {
            ::core::option::Option::Some(refusal) => ::core::panic!("{}", refusal.as_str()),
            ::core::option::Option::None => text,
        }
    }};
}
