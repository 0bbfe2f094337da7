//! The enums of `rules!`.

/// An enum of `rules!`.
#[doc(hidden)]
#[macro_export]
macro_rules! __rules_enum {
    (
        $(#[$attribute:meta])*
        $visibility:vis enum $name:ident { $($variants:tt)* } = $matcher:block
        $(, $rule:ident)+
    ) => {
        $(#[$attribute])*
        #[derive(::core::fmt::Debug, ::core::clone::Clone, ::core::marker::Copy)]
        #[derive(::core::cmp::PartialEq, ::core::cmp::Eq, ::core::hash::Hash)]
        $visibility enum $name {
            $($variants)*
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

/// What `#[rules(lexer)]` adds. `$source` and `$elided` are the enum's lifetime. If it has none, they
/// are a new one and `'_`.
#[doc(hidden)]
#[macro_export]
macro_rules! __rules_lexer {
    (
        $name:ident<$($lifetime:lifetime)?>, $source:lifetime, $elided:lifetime, $error:ty = $dfa:block,
        |$lexer:ident| { $($arms:tt)* }
    ) => {
        #[allow(deprecated, dead_code)]
        const _: () = {
            impl<$source> $crate::__private::Lexicon<$source> for $name<$($lifetime)?> {
                type Error = $error;

                const DFA: $crate::__private::LexerDfa<'static> = $dfa;

                #[cfg_attr(not(debug_assertions), inline(always))]
                fn token(
                    __rule: ::core::primitive::u32,
                    $lexer: &mut $crate::Lexer<$source, Self>,
                ) -> ::core::option::Option<::core::result::Result<Self, $error>> {
                    match __rule {
                        $($arms)*
                    }
                }
            }

            impl<$($lifetime)?> $name<$($lifetime)?> {
                /// The tokens of `source`. The longest match wins at each place.
                #[inline]
                pub const fn lexer(source: &$elided str) -> $crate::Lexer<$elided, Self> {
                    $crate::__private::lexer(source)
                }
            }
        };
    };
}
