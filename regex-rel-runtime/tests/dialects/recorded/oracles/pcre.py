"""Answers for the libpcre2-8 at a given path, in the protocol that record.py describes."""

import sys
from ctypes import CDLL, byref, c_int, c_size_t, c_uint32, c_void_p, create_string_buffer

UTF, ANCHORED, END_ANCHORED = 0x0008_0000, 0x8000_0000, 0x2000_0000
CONFIG_VERSION, NO_MATCH = 11, -1

pcre = CDLL(sys.argv[1])
pcre.pcre2_compile_8.restype = pcre.pcre2_match_data_create_8.restype = c_void_p
version = create_string_buffer(64)
pcre.pcre2_config_8(CONFIG_VERSION, version)
print(version.value.decode().split()[0])
data = c_void_p(pcre.pcre2_match_data_create_8(1, None))


def answer(code, text):
    search, whole = (
        pcre.pcre2_match_8(code, text, c_size_t(len(text)), c_size_t(0), c_uint32(options), data, None)
        for options in (0, ANCHORED | END_ANCHORED)
    )
    return "?" if min(search, whole) < NO_MATCH else str((search >= 0) + 2 * (whole >= 0))


for line in sys.stdin:
    pattern, *texts = map(bytes.fromhex, line.split(","))
    error, offset = byref(c_int()), byref(c_size_t())
    code = c_void_p(pcre.pcre2_compile_8(pattern, c_size_t(len(pattern)), UTF, error, offset, None))
    print("".join(answer(code, text) for text in texts) if code else "!", flush=True)
    pcre.pcre2_code_free_8(code)
