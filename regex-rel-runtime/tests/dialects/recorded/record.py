#!/usr/bin/env python3
"""Records what each installed version of an engine answers, for `recorded.rs` to hold us to.

    record.py javascript /usr/bin/node /opt/node-24/bin/node
    record.py pcre /usr/lib/x86_64-linux-gnu/libpcre2-8.so.0 /opt/pcre2-10.47/lib/libpcre2-8.so

An installation is the path of `node`, `python`, `java` or `go`, or of PCRE2's library. Give the
oldest first. Java also needs a `javac` on the PATH.

An oracle prints its version. It then reads lines that have a pattern and some texts, as UTF-8 in
hexadecimal with commas between. To each it answers `!` if the pattern is refused, and else with a
digit for each text: 1 if a search finds a match, plus 2 if the whole text matches. `?` means that
the engine gave up.
"""

import argparse
import json
import random
import subprocess
import sys
import tempfile
from pathlib import Path

from families import FAMILIES

HERE = Path(__file__).resolve().parent
ORACLES = HERE / "oracles"


def command(engine, installation, scratch):
    if engine == "java" and not Path(scratch, "Oracle.class").exists():
        subprocess.run(["javac", "--release", "17", "-d", scratch, ORACLES / "Oracle.java"], check=True)
    return {
        # Once node has compiled thousands of patterns to machine code, it loses track of `(?i:…)`.
        "javascript": [installation, "--regexp-interpret-all", ORACLES / "oracle.js"],
        "python": [installation, ORACLES / "oracle.py"],
        "pcre": [sys.executable, ORACLES / "pcre.py", installation],
        "java": [installation, "-cp", scratch, "Oracle"],
        "go": [installation, "run", ORACLES / "oracle.go"],
    }[engine]


def ask(oracle, questions):
    """The oracle's version, and then its answers. One that crashes is started again."""
    answers = []
    while True:
        run = subprocess.run(oracle, input="".join(questions[len(answers) :]), stdout=subprocess.PIPE, text=True)
        if run.returncode >= 0:
            run.check_returncode()
        version, *more = run.stdout.split()
        answers += more
        if len(answers) == len(questions):
            return [version, *answers]
        answers.append("?" * questions[len(answers)].count(","))


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("engine", choices=FAMILIES)
    parser.add_argument("installations", nargs="+")
    parser.add_argument("--count", type=int, default=60, help="patterns of each generated family")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--into", type=Path, default=HERE, help="the folder for ENGINE.jsonl")
    args = parser.parse_args()

    random.seed(args.seed)
    families = [(family, family.patterns(args.count)) for family in FAMILIES[args.engine]]
    questions = [
        ",".join(field.encode().hex() for field in [pattern, *family.texts]) + "\n"
        for family, patterns in families
        for pattern in patterns
    ]
    with tempfile.TemporaryDirectory() as scratch:
        columns = [ask(command(args.engine, path, scratch), questions) for path in args.installations]

    answers = zip(*columns, strict=True)
    rows = [{"versions": next(answers)}]
    for family, patterns in families:
        rows.append({"family": family.name, "least_read": family.least_read, "texts": family.texts})
        for pattern in patterns:
            # An empty answer is that of the version before.
            row = next(answers)
            rows.append([pattern, *("" if now == before else now for before, now in zip([None, *row], row))])
    lines = (json.dumps(row, ensure_ascii=False, separators=(",", ":")) + "\n" for row in rows)
    Path(args.into, f"{args.engine}.jsonl").write_text("".join(lines), encoding="utf-8")


if __name__ == "__main__":
    main()
