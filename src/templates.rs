//! The code that the macros expand to, once the proc macro has made the tables.
//!
//! As `macro_rules!` it reads as plain Rust, and nobody has to compile the code that would build it.

/// Checks that `$name` is the same pattern as a value or a type as it was as a macro. Those are
/// looked up apart, so a plain item could hide one and leave a proof about the other.
#[doc(hidden)]
#[macro_export]
macro_rules! __same_pattern {
    ($name:path, $actual:expr, $proved:literal) => {
        const _: () = ::core::assert!(
            $actual == $proved,
            ::core::concat!(
                "`",
                ::core::stringify!($name),
                "` is not the pattern of that name here: another item hides it"
            ),
        );
    };
}

/// A type of `validated!`.
#[doc(hidden)]
#[macro_export]
macro_rules! __validated_type {
    (
        $(#[$attribute:meta])*
        $visibility:vis struct $name:ident = $matcher:block, $fingerprint:literal
        $(, serde if $wanted:meta)?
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

            impl $crate::__private::Validated for $name {
                type Text = __alloc::string::String;
                const NAME: &'static str = ::core::stringify!($name);
                const MATCHER: $crate::Matcher = $matcher;
                const FINGERPRINT: u64 = $fingerprint;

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
                    formatter.debug_tuple(::core::stringify!($name)).field(&self.as_str()).finish()
                }
            }

            $(#[cfg($wanted)] const _: () = {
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
            };)?
        };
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
                    <$source as $crate::__private::Validated>::FINGERPRINT,
                    $narrow
                );
                $crate::__same_pattern!(
                    $target,
                    <$target as $crate::__private::Validated>::FINGERPRINT,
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

/// An enum of `rules!`.
#[doc(hidden)]
#[macro_export]
macro_rules! __rules_enum {
    (
        $(#[$attribute:meta])*
        $visibility:vis enum $name:ident = $matcher:block
        $(, $(#[$own:meta])* $rule:ident)+
    ) => {
        $(#[$attribute])*
        #[derive(::core::fmt::Debug, ::core::clone::Clone, ::core::marker::Copy)]
        #[derive(::core::cmp::PartialEq, ::core::cmp::Eq, ::core::hash::Hash)]
        $visibility enum $name {
            $($(#[$own])* $rule,)+
        }

        #[allow(deprecated, dead_code)]
        const _: () = {
            const __MATCHER: $crate::Matcher = $matcher;
            const __RULES: &[$name] = &[$($name::$rule),+];

            impl $name {
                /// The rule that matches all of `input`, or the first if several do.
                #[inline]
                #[must_use]
                pub const fn classify(input: &str) -> ::core::option::Option<Self> {
                    match $crate::__private::classify(&__MATCHER, input) {
                        ::core::option::Option::Some(rule) => {
                            ::core::option::Option::Some(__RULES[rule])
                        }
                        ::core::option::Option::None => ::core::option::Option::None,
                    }
                }

                /// The rule that matches the longest prefix of `input`, and that prefix's length
                /// in bytes.
                #[inline]
                #[must_use]
                pub const fn longest_prefix(input: &str) -> ::core::option::Option<(Self, usize)> {
                    match $crate::__private::classify_prefix(&__MATCHER, input) {
                        ::core::option::Option::Some((rule, len)) => {
                            ::core::option::Option::Some((__RULES[rule], len))
                        }
                        ::core::option::Option::None => ::core::option::Option::None,
                    }
                }
            }
        };
    };
}
