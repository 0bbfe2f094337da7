//! The syntaxes of other engines, against answers that those engines gave.

mod corpus;
