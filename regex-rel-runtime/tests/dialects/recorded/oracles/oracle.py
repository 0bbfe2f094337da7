"""Answers for this interpreter's `re`, in the protocol that record.py describes."""

import re
import sys
import warnings

warnings.simplefilter("ignore")
print(f"{sys.version_info.major}.{sys.version_info.minor}")
for line in sys.stdin:
    pattern, *texts = (bytes.fromhex(field).decode() for field in line.split(","))
    try:
        regex = re.compile(pattern)
    except (re.error, OverflowError, ValueError):
        print("!")
        continue

    def answer(text):
        try:
            return str(bool(regex.search(text)) + 2 * bool(regex.fullmatch(text)))
        except SystemError:
            return "?"

    print("".join(map(answer, texts)))
