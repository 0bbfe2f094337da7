//! The methods of the structs of `records!`.

/// `find` and `find_iter`. `$haystack` is the struct's lifetime, or `'_` if it has none.
#[doc(hidden)]
#[macro_export]
macro_rules! __record_methods {
    (
        $name:ident<$($lifetime:lifetime)?>, $haystack:lifetime,
        Regex<$($groups:literal)?> = $regex:block, |$captures:ident| $value:expr
    ) => {
        #[allow(deprecated, dead_code)]
        const _: () = {
            static __REGEX: $crate::Regex<$($groups)?> = $regex;

            fn __read<$($lifetime)?>(
                $captures: $crate::Captures<$haystack $(, $groups)?>,
            ) -> $name<$($lifetime)?> {
                $value
            }

            impl<$($lifetime)?> $name<$($lifetime)?> {
                /// The first match in `haystack`.
                #[must_use]
                pub fn find(haystack: &$haystack str) -> ::core::option::Option<Self> {
                    __REGEX.captures(haystack).map(__read)
                }

                /// Each match in `haystack` that does not overlap the one before.
                pub fn find_iter(
                    haystack: &$haystack str,
                ) -> impl ::core::iter::FusedIterator<Item = Self>
                + ::core::clone::Clone
                + ::core::fmt::Debug {
                    ::core::iter::Iterator::map(__REGEX.captures_iter(haystack), __read)
                }
            }
        };
    };
}
