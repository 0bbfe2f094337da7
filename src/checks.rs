//! What the checks in `templates` run while the user's crate compiles.

/// Whether two texts are equal.
pub const fn is_same_text(left: &str, right: &str) -> bool {
    if left.len() != right.len() {
        return false;
    }
    // rustc interprets this, and a text may run to megabytes, so a step takes many bytes.
    let (left, mut left_rest) = left.as_bytes().as_chunks();
    let (right, mut right_rest) = right.as_bytes().as_chunks();
    let mut at = 0;
    while at < left.len() && u128::from_ne_bytes(left[at]) == u128::from_ne_bytes(right[at]) {
        at += 1;
    }
    while let ([a, left @ ..], [b, right @ ..]) = (left_rest, right_rest)
        && *a == *b
    {
        (left_rest, right_rest) = (left, right);
    }
    at == left.len() && left_rest.is_empty()
}

/// Speaks for a look-up of names that has not ended.
pub trait Pending {
    /// Whether rustc found every name.
    const __FOUND: bool = false;
}

impl<T> Pending for T {}

#[cfg(test)]
mod tests {
    use super::is_same_text;

    #[test]
    fn a_difference_in_any_byte_or_in_length_is_seen() {
        let text = "abcdefghijklmnopqrstuvwxyz0123456789";
        for len in 0..text.len() {
            assert!(is_same_text(&text[..len], &text[..len]));
            assert!(!is_same_text(&text[..len], &text[..=len]));
            for at in 0..len {
                let mut changed = *text.as_bytes().first_chunk::<36>().unwrap();
                changed[at] = b'-';
                assert!(!is_same_text(&text[..len], str::from_utf8(&changed[..len]).unwrap()));
            }
        }
    }
}
