//! Where an engine does not do what its manual says. A proof that followed either would mislead
//! somebody, so such a pattern is refused, with a way to write it that the engine gets right.

mod go;
pub(super) mod pcre;
mod python;

use std::ops::Range;

use super::Parser;
use crate::util::error::{Error, ErrorKind};

impl Parser<'_> {
    pub(super) fn mistrust(&mut self, mistake: &str, remedy: &str, span: Range<usize>) {
        if self.unsupported.is_none() {
            let message =
                format!("this is not supported, as {} {mistake}; {remedy}", self.dialect.name);
            self.unsupported = Some(Error::new(ErrorKind::Unsupported, message).at(span));
        }
    }
}
