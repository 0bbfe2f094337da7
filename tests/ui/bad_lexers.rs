regex_rel::rules! {
    #[rules(lexer, ordered)]
    enum Unfit {
        Or = "||",
        Space = " *",
        Boundary = r"\b",
        Comment = r"(?s)/\*.*?\*/",
        Call = r"f(?=\s*[(])",
        Unit = r"[0-9]\b" + "%",
        Dot = ".",
        XorAssign = "^=",
        TimesAssign = ".*=",
        Ellipsis = "...",
    }

    #[rules(lexer, skip = r"\s*")]
    enum SkipsNothing { A = "a" }

    #[rules(lexer, ordered, skip = r"\s+")]
    enum Skipped { Newline = "\n" }

    #[rules(lexer)]
    enum Overlapping { Whole = r"\ba\b", Last = "a(?=-)" }

    #[rules(lexer)]
    enum Outrun { Short = "a(?=b)", Long = "ab" }

    #[rules(lexer)]
    enum NoRule { Eof }

    #[rules(skip = " ")]
    enum NoLexer { A = "a" }

    #[rules(lexer, skip = " ", skip = "\n")]
    enum SkipsTwice { A = "a" }

    enum Plus { Plus = "+" }

    enum Bars { Or = "||", Pipe = "|" }

    #[rules(ordered)]
    enum OrderedBars { Or = "||", Pipe = "|" }

    #[rules(lexer, ordered)]
    enum Borrowed { Word = WORD, Either = "-" | WORD, Number = NUMBER, Range = ".." | "..=" }

    #[rules(lexer, covers = "(?s).")]
    enum Gap { Last = r"a\b", Other = "[^a]" }
}

regex_rel::patterns! {
    regex WORD = "[a-z]+";
    pattern NUMBER = "^[0-9]+$";
}

fn main() {
    let _ = (Unfit::lexer(""), SkipsTwice::lexer(""));
}
