//! What goes to standard error when that is a terminal.

use std::fs::File;
use std::io::{Read, Write};
use std::process::ChildStdin;
use std::time::Duration;

use rustix::pty::{OpenptFlags, grantpt, openpt, ptsname, unlockpt};

use crate::command;

/// What `judge` shows on a terminal while `write` gives it its input.
fn screen(setting: (&str, &str), write: impl FnOnce(ChildStdin)) -> String {
    let controller = openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY).unwrap();
    grantpt(&controller).and_then(|()| unlockpt(&controller)).unwrap();
    let path = ptsname(&controller, Vec::new()).unwrap().into_string().unwrap();
    let terminal = File::options().write(true).open(path).unwrap();
    let mut child =
        command(&["judge"]).env("TERM", "xterm").envs([setting]).stderr(terminal).spawn().unwrap();
    write(child.stdin.take().unwrap());
    let mut shown = Vec::new();
    // Linux reports the far end's closing as an error.
    let _ = File::from(controller).read_to_end(&mut shown);
    child.wait().unwrap();
    String::from_utf8(shown).unwrap()
}

#[test]
fn a_terminal_gets_colour_unless_it_is_declined() {
    let settings = [("NO_COLOR", ""), ("CLICOLOR", "1"), ("NO_COLOR", "1"), ("CLICOLOR", "0")];
    for (setting, is_coloured) in settings.into_iter().zip([true, true, false, false]) {
        let shown = screen(setting, |mut stdin| stdin.write_all(b"a (\n").unwrap());
        assert!(shown.contains("unclosed group"));
        assert_eq!(shown.contains("\x1B[91m"), is_coloured, "{shown:?}");
    }
}

#[test]
fn long_work_shows_its_progress() {
    let shown = screen(("NO_COLOR", ""), |mut stdin| {
        // More than a pipe holds, so that the command has begun before the pause does.
        stdin.write_all(&vec![b'\n'; 1 << 20]).unwrap();
        std::thread::sleep(Duration::from_secs(1));
        stdin.write_all(b"a a\n").unwrap();
    });
    assert!(shown.contains("bytes read"), "{shown:?}");
}
