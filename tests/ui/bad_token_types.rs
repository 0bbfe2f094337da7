use regex_rel::Lexer;

struct Fault;
struct Colour;

regex_rel::rules! {
    #[rules(lexer, error = Fault)]
    enum NoConversion { A = "a" }

    #[rules(lexer)]
    enum Returns {
        Wrong(u8) = "a" => length,
        Foreign(u8) = "b" => |_| Err::<u8, _>(Fault),
    }

    #[rules(lexer)]
    enum Unknown { Colour(Colour) = "red|green" }
}

fn length(lexer: &mut Lexer<Returns>) -> usize {
    lexer.slice().len()
}

fn main() {
    let _ = Returns::classify("a");
    let _ = Returns::lexer("a").morph::<Colour>();
}
