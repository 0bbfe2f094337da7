//! What the proc macro cannot see for itself, and leaves to rustc to check.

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

/// Checks that rustc makes the same of `$text` as the proc macro did.
#[doc(hidden)]
#[macro_export]
macro_rules! __same_text {
    ($text:expr, $proved:literal) => {
        const _: () = ::core::assert!(
            $crate::__private::is_same_text($text, $proved),
            "{}",
            ::core::concat!(
                "regex-rel and rustc read `",
                ::core::stringify!($text),
                "` as different texts. In a `macro_rules!`, rustc looks for a file beside the ",
                "call: start its path with `env!(\"CARGO_MANIFEST_DIR\")`"
            ),
        );
    };
}

/// Stops the build with `$message`, unless `__names_found!` is given the same `$receipt`.
#[doc(hidden)]
#[macro_export]
macro_rules! __names_wanted {
    ($receipt:ident, $message:literal) => {
        struct $receipt;

        const _: () = {
            use $crate::__private::Pending as _;
            ::core::assert!($receipt::__FOUND, "{}", $message);
        };
    };
}

/// Hides the constant of `Pending` behind an inherent one.
#[doc(hidden)]
#[macro_export]
macro_rules! __names_found {
    ($receipt:ident) => {
        impl $receipt {
            const __FOUND: bool = true;
        }
    };
}
