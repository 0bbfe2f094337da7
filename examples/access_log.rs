//! Reads a web server's log with no start-up work, and with nothing to `unwrap`.
//!
//! Write `\d+` for the status, and the build stops with a number that a `u16` cannot hold.

use regex_rel::{Regex, checked, records, regex, validated};

validated! {
    struct Method = "[A-Z]{3,7}";
}

records! {
    #[record(r#""(?<method>[A-Z]{3,7}) (?<path>[^ ?]+)\S*" (?<status>[0-9]{3})( (?<bytes>[0-9]{1,9})\b)?"#)]
    struct Request<'a> { method: Method, path: &'a str, status: u16, bytes: Option<u32> }
}

static ADDRESS: Regex = regex!(r"(?m)^[0-9]{1,3}(\.[0-9]{1,3}){3}\b");

const LOG: &str = r#"
192.0.2.7 "GET /index.html?lang=en" 200 5120
192.0.2.9 "POST /login" 302
192.0.2.7 "GET /favicon.ico" 404 153
"#;

fn main() {
    let get = checked!(Method, "GET");
    for Request { path, status, bytes, .. } in Request::find_iter(LOG).filter(|it| it.method == get)
    {
        println!("{path}: {status}, {} bytes", bytes.unwrap_or(0));
    }
    let visitors: Vec<_> = ADDRESS.find_iter(LOG).map(|found| found.as_str()).collect();
    println!("from {}", visitors.join(", "));
}
