//! Notes and warnings, for a verdict that is right about something that the user did not mean.

pub(crate) mod notes;
pub(crate) mod second_reading;
