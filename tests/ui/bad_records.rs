regex_rel::validated!(struct User = "[a-z]{1,8}";);

regex_rel::records! {
    #[record(r"(?<unicode>\d{1,2}) (?<long>[0-9]+) (?<empty>[0-9]{0,2}) (?<float>[0-9.]+)")]
    struct Numbers { unicode: u32, long: usize, empty: Option<i8>, float: f32 }

    #[record("(?<flag>(?i)true) (?<letter>[a-z]+) (?<user>[a-z]+)")]
    struct Others { flag: bool, letter: char, user: User }

    #[record("v(?<major>[0-9])(-(?<tag>[a-z]+))?")]
    struct Groups<'a> { minor: u8, tag: &'a str }

    #[record("(?<list>a)(?<twice>b)(?<bytes>c)")]
    struct Types<'a> { list: Vec<u8>, twice: Option<Option<u8>>, bytes: &'a [u8] }

    struct NoRegex { a: char }

    #[record("(?<a>a)")]
    #[record("(?<a>b)")]
    struct TwoRegexes { a: char }

    #[record("(?<a>a")]
    struct Unclosed { a: char }

    #[record("(a)")]
    struct Generic<T> { a: T }

    #[record("(a)")]
    struct Tuple(char);

    #[record("(?<address>.*)")]
    struct Unproved { address: std::net::Ipv4Addr }
}

fn main() {
    let _ = Groups::find("").map(|groups| (groups.minor, groups.tag));
}
