"""Phrases, one a line, from bytes as editors and shells save them."""

import codecs
import io
import re
from collections.abc import Iterator
from typing import BinaryIO

# UTF-32's little-endian mark starts with UTF-16's, so it is tried first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_UNDECODED = re.compile("[\udc80-\udcff]")
# Windows code pages agree on these: no-break space, dashes, quotes and the ellipsis. Of
# Western files alone: euro, pound, yen and the fractions.
_COMMON = b"\xa0\x96\x97\x91\x92\x93\x94\x85"
_WESTERN_SIGNS = b"\x80\xa3\xa5\xbc\xbd\xbe"
_WESTERN_LINE = re.compile(
    rb"(?:[\x00-\x7f%s]|(?<![\xc0-\xff])[%s](?![\xc0-\xff])|(?<=[A-Za-z])[\xc0-\xff]{1,2}"
    rb"|[\xc0-\xff](?=[A-Za-z]))*" % (_COMMON, _WESTERN_SIGNS)
)


class UnreadableError(Exception):
    pass


def read_phrases(source: BinaryIO) -> Iterator[str]:
    """Yields each line as it arrives, so that another program can hold a dialogue."""
    buffered = source if isinstance(source, io.BufferedReader) else io.BufferedReader(source)  # type: ignore[type-var]
    encoding = _encoding(buffered.peek(4)[:256])
    errors = "surrogateescape" if encoding == "utf-8" else "strict"
    try:
        for number, line in enumerate(io.TextIOWrapper(buffered, encoding, errors), start=1):
            if "\0" in line:
                raise UnreadableError(f"line {number} is not text. Save the file as UTF-8 text.")
            if _UNDECODED.search(line):
                line = _from_code_page(line.encode("utf-8", "surrogateescape"), number)
            if phrase := line.replace("\ufeff", "").replace("\x1a", "").strip():
                yield phrase
    except UnicodeError:
        raise UnreadableError(f"the input is broken {encoding}. Save it as UTF-8.") from None


def _encoding(head: bytes) -> str:
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    # With no mark, UTF-16 shows in the zero byte beside each Latin letter.
    for zeros, encoding in ((head[1::2], "utf-16-le"), (head[::2], "utf-16-be")):
        if zeros.count(0) > len(zeros) * 0.7:
            return encoding
    return "utf-8"


def _from_code_page(line: bytes, number: int) -> str:
    """Windows-1252, where the line looks Western: a sign misread could change the figure."""
    if not _WESTERN_LINE.fullmatch(line):
        raise UnreadableError(
            f"line {number} is neither UTF-8 nor Windows-1252. Save the file as UTF-8."
        )
    return line.decode("cp1252")
