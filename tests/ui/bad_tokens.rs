regex_rel::validated! {
    struct Id = "[a-z]+";
}

regex_rel::rules! {
    #[rules(lexer, ordered)]
    enum Unproved {
        Long(u32) = "[1-9][0-9]+",
        Unicode(u8) = r"[\d--0]",
        Size(usize) = "[+][0-9]{10}",
        // By itself this pattern has only digits, but in a lexer it sees the letter after it.
        Looking(u8) = r"0|x\B",
        Name(Id) = "[a-z][a-z0-9]+",
        List(Vec<u8>) = ",",
    }

    #[rules(lexer)]
    enum Shapes {
        Two(u8, u8) = "a",
        Named { value: u8 } = "b",
        None() = "c",
        Missing = "d" =>,
        Literal = "e" => 1,
        Bodiless = "f" => |lexer|,
        Call = "g" => make(1),
    }

    enum NoLexer { Value(u8) = "[0-9]", Function = "a" => make }

    #[rules(error = Fault)]
    enum NoErrors { A = "a" }

    #[rules(lexer, error = regex_rel::LexError, error = regex_rel::LexError)]
    enum TwoErrors { A = "a" }

    #[rules(lexer)]
    enum Idle<'a> { A = "a" }

    #[rules(lexer)]
    enum Generic<T> { A(T) = "a" }

    #[rules(lexer, ordered, skip = "#.*" => make)]
    enum Skipped { Hash = "#" }
}

fn main() {
    let _ = (Unproved::lexer(""), Shapes::lexer(""));
}
