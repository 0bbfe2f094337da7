//! Other readings that the author of a pattern may have meant.
