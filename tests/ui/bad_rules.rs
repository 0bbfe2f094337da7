regex_rel::rules! {
    enum Overlapping { Word = "[a-z]+", If = "if", Else = "else" }

    #[rules(ordered)]
    enum Hidden { Word = "[a-z]+", Number = "[0-9]+", If = "if", Else = "else" }

    #[rules(ordered)]
    enum HiddenTogether { Low = "[0-4]", Letter = "[a-z]", High = "[5-9]", Middle = "[3-6]" }

    enum Impossible { Never = r"a\bb" }

    #[rules(covers = "[0-9a-f]")]
    enum Incomplete { Digit = "[0-9]", Letter = "[a-e]" }

    enum Conditional {
        #[cfg(unix)]
        Slash = "/",
    }

    #[rules(sorted)]
    enum UnknownSetting { A = "a" }

    enum NoPattern { A, B = "b" }

    enum Twice { A = "a", A = "b" }

    enum Empty {}
}

const _: () = assert!(Hidden::classify("if").is_some());

fn main() {}
