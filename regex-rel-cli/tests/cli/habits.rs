use std::io::{BufRead, BufReader, Write};
use std::sync::mpsc;
use std::time::Duration;

use crate::{assert_snapshot, command, feed, run};

/// The snapshot is the command's public surface: nothing may ever be taken out of it.
#[test]
fn help_lists_every_flag_and_has_examples() {
    let mut pages = vec![run(&["--help"]).quietly(0)];
    for name in
        ["compare", "judge", "match", "show", "examples", "translate", "audit", "completions"]
    {
        pages.push(run(&[name, "--help"]).quietly(0));
    }
    assert!(pages.iter().all(|page| page.contains("Examples:\n  ")));
    assert_snapshot("help.txt", pages.join("\n========\n").replace(".exe", ""));
}

#[test]
fn it_knows_its_version_and_its_shells() {
    assert_eq!(
        run(&["--version"]).quietly(0),
        format!("regex-rel {}\n", env!("CARGO_PKG_VERSION"))
    );
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        assert!(run(&["completions", shell]).quietly(0).contains("no-witnesses"));
    }
}

#[cfg(unix)]
#[test]
fn bash_completes_after_a_subcommand() {
    let script = run(&["completions", "bash"]).quietly(0);
    let complete = |line: &str| {
        // What bash does on a tab: it calls the function that is registered for the command.
        let tab = r#"COMP_WORDS=($1); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
            function=$(complete -p regex-rel); function=${function##*-F }
            ${function%% *} regex-rel "${COMP_WORDS[COMP_CWORD]}" "${COMP_WORDS[COMP_CWORD - 1]}"
            echo -n "${COMPREPLY[@]}""#;
        let mut bash = std::process::Command::new("bash");
        let output = bash.args(["-c", &format!("{script}\n{tab}"), "bash", line]).output().unwrap();
        String::from_utf8(output.stdout).unwrap()
    };
    assert_eq!(complete("regex-rel ju"), "judge");
    assert_eq!(complete("regex-rel judge --no"), "--no-witnesses");
    assert_eq!(complete("regex-rel show a --stage m"), "minimal");
    assert_eq!(complete("regex-rel --search compare --left-syntax py"), "python");
}

#[test]
fn colour_can_be_forced_on_our_messages_as_on_claps() {
    for arguments in [&["match", "(", "a"][..], &["match", "--unknown"]] {
        for (force, is_coloured) in [("1", true), ("", false)] {
            let output = command(arguments).env("CLICOLOR_FORCE", force).output().unwrap();
            assert_eq!(output.stderr.contains(&0x1B), is_coloured, "{arguments:?}");
        }
    }
}

#[test]
fn empty_input_draws_a_warning() {
    for (arguments, input) in [(&["judge"][..], ""), (&["audit"], "\n \n"), (&["match", "a"], "")] {
        feed(arguments, input).warning(0, &["<stdin> is empty"]);
    }
    assert_eq!(feed(&["match", "a?"], "\n").quietly(0), "true\n");
}

#[test]
fn a_missing_file_is_named() {
    let run = run(&["judge", "absent.txt"]);
    assert!(run.code == 2 && run.err.starts_with("error: cannot read absent.txt"), "{run:?}");
}

#[test]
fn a_pipe_gets_no_colour() {
    let run = feed(&["judge"], "a (\n");
    assert!(run.err.contains("unclosed group") && !run.err.contains('\x1B'));
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    let mut child = command(&["examples", "[a-z]*", "-n", "1000000000"]).spawn().unwrap();
    BufReader::new(child.stdout.take().unwrap()).read_line(&mut String::new()).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &*output.stderr), (Some(0), &b""[..]));
}

#[test]
fn a_closed_pipe_does_not_hide_a_no() {
    for arguments in [&["audit"][..], &["match", "b"]] {
        let mut child = command(arguments).spawn().unwrap();
        drop(child.stdout.take());
        child.stdin.take().unwrap().write_all(b"a\na\n").unwrap();
        assert_eq!(child.wait().unwrap().code(), Some(1));
    }
}

#[test]
fn each_answer_comes_before_the_next_question() {
    let dialogues: [(&[&str], _); 4] = [
        (&["judge"], [("2\na a?\n", "<"), ("b a\r", "!")]),
        (&["judge", "--format", "equivalence"], [("a\na\n", "YES"), ("a\nb\n", "NO")]),
        (
            &["judge", "--format", "jsonl", "--no-witnesses"],
            [("{\"left\":\"a\",\"right\":\"a\"}\n", r#"{"relation":"="}"#); 2],
        ),
        (&["match", "a*"], [("\n", "true"), ("b\n", "false")]),
    ];
    for (arguments, turns) in dialogues {
        let mut child = command(arguments).spawn().unwrap();
        let (mut stdin, stdout) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
        let (sender, answers) = mpsc::channel();
        std::thread::spawn(move || {
            BufReader::new(stdout).lines().try_for_each(|line| sender.send(line.unwrap()))
        });
        for (question, answer) in turns {
            stdin.write_all(question.as_bytes()).unwrap();
            // The deadline only turns a deadlock into a failure.
            assert_eq!(answers.recv_timeout(Duration::from_secs(120)).as_deref(), Ok(answer));
        }
        drop(stdin);
        child.wait().unwrap();
    }
}
