//! The manual. Start with the [tutorial].
//!
//! These modules hold nothing but their pages, and exist only in the documentation.

macro_rules! pages {
    ($($name:ident)*) => {
        $(
            #[doc = crate::__private::expand! { { crate::__private } manual_page { $name } }]
            pub mod $name {}
        )*
    };
}

pages! {
    tutorial matches syntax dialects macros regex records lexers library translation command limits
    performance architecture
}
