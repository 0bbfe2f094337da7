//! From patterns as written to the languages that they mean.

mod answer;
mod definition;
mod literal;
mod order;
mod reading;
mod scope;
mod source;
mod text;

pub(crate) use self::answer::{Answer, Constant};
pub(crate) use self::definition::Definition;
pub(crate) use self::order::{Plan, plan};
pub(crate) use self::reading::Reading;
pub(crate) use self::scope::Scope;
