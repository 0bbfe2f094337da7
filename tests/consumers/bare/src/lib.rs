//! Linking this fails if anything brings in `std`, which has a panic handler of its own, or `alloc`,
//! which needs an allocator.

#![no_std]
#![deny(warnings)]

regex_rel::patterns! {
    const WORD = r"\w{1,64}";
}
regex_rel::rules! {
    enum Command { Get = "GET " + WORD, Stop = "STOP" }
}
regex_rel::rules! {
    #[rules(lexer, skip = " +")]
    enum Token { Word = WORD, Plus = literal("+") }
    #[rules(lexer)]
    enum Value<'a> { Count(u8) = "[0-9]{1,2}", Tag(&'a str) = "#[a-z]+" => |lexer| &lexer.slice()[1..] }
}
regex_rel::records! {
    #[record(r"(?<key>\w+)=(?<value>[0-9]{1,4})")]
    struct Setting<'a> { key: &'a str, value: u16 }
}
regex_rel::assert_regex_rel!("[a-z]{1,8}", WORD, <);

#[unsafe(no_mangle)]
pub extern "C" fn is_valid(line: &[u8; 16]) -> bool {
    let mut cursor = WORD.cursor();
    cursor.feed(line);
    cursor.is_match() || str::from_utf8(line).is_ok_and(|line| Command::classify(line).is_some())
}

#[unsafe(no_mangle)]
pub extern "C" fn weigh(line: &[u8; 16]) -> usize {
    let Ok(line) = str::from_utf8(line) else { return 0 };
    let settings = Setting::find_iter(line).map(|it| it.key.len() + usize::from(it.value));
    let fields = regex_rel::regex!(r"\s*,\s*").split(line);
    let values = Value::lexer(line).flatten().map(|value| match value {
        Value::Count(count) => count.into(),
        Value::Tag(tag) => tag.len(),
    });
    settings.chain(values).sum::<usize>() + fields.count() + Token::lexer(line).flatten().count()
}

#[panic_handler]
fn halt(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {
        core::hint::spin_loop();
    }
}
