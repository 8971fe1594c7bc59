"""A file's text, whatever its encoding and its line endings."""

import codecs
import re
from typing import BinaryIO

MAX_BYTES = 200_000_000
BOMS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}


def read(stream: BinaryIO, encoding: str | None = None) -> tuple[str, list[str]]:
    """The text with plain newlines, and notes on what had to be guessed."""
    content = stream.read(MAX_BYTES + 1)
    if len(content) > MAX_BYTES:
        raise ValueError(f"the file is over the limit of {MAX_BYTES // 10**6} MB; split it")
    text, notes = _decode(content, encoding)
    return _tidied(text), notes


def of_program(content: bytes) -> str:
    """A script's text. Only its comments and labels can need a code page, so a guess will do."""
    encoding = next((e for bom, e in BOMS.items() if content.startswith(bom)), "utf-8")
    try:
        return _tidied(content.decode(encoding))
    except UnicodeError:
        return _tidied(content.decode("cp1251", errors="replace"))


def _tidied(text: str) -> str:
    return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def _decode(content: bytes, encoding: str | None) -> tuple[str, list[str]]:
    if content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise ValueError("the file is a workbook or an archive, not text: save the sheet as CSV")
    encoding = encoding or next((e for bom, e in BOMS.items() if content.startswith(bom)), None)
    head = content[:4096]
    if not encoding and head.count(0) > len(head) / 8:
        encoding = "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    declared = re.match(rb"""\s*<\?xml[^>]*encoding=["']([\w-]+)""", head)
    if declared and not encoding and not declared[1].lower().startswith(b"utf"):
        encoding = declared[1].decode()
    try:
        return content.decode(encoding or "utf-8"), []
    except LookupError:
        raise ValueError(f"unknown encoding {encoding!r}") from None
    except UnicodeError:
        if encoding:
            raise ValueError(f"the file is not valid {encoding} text") from None
    # Accented Latin letters read as cp1251 give words of two alphabets.
    text = content.decode("cp1251", errors="replace")
    if odd := re.search(r"\ufffd|[A-Za-z]{2}[Ѐ-ӿ]|[Ѐ-ӿ][A-Za-z]{2}", text):
        row = text.count("\n", 0, odd.start()) + 1
        raise ValueError(
            f"row {row} is neither UTF-8 nor Russian cp1251: save the file as UTF-8, or name its "
            "code page, as in --encoding cp1252 or --encoding cp1251"
        )
    return text, ["The file is not UTF-8 and was read as cp1251; --encoding names another."]
