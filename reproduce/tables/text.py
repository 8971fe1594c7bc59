"""A file's text, whatever its encoding and its line endings."""

import codecs
import io
import re
from typing import IO, Any

from reproduce.errors import BadInput
from reproduce.tables import archives

BOMS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}


def read(stream: IO[Any], encoding: str | None = None) -> tuple[str, list[str]]:
    """The text with plain newlines, and notes on what had to be guessed."""
    if isinstance(stream.read(0), str):  # opened as text, so the caller has chosen the encoding
        try:
            content = stream.read(archives.MAX_BYTES + 1).encode(errors="replace")
        except UnicodeError as error:
            raise BadInput(f'{error}: open the file with "rb", or give its path') from None
        stream, encoding = io.BytesIO(content), "utf-8"
    parts = [_decode(part, encoding) for part in archives.unpacked(stream)]
    notes = list(dict.fromkeys(note for _, guesses in parts for note in guesses))
    if len(parts) > 1:
        notes.append(
            f"The archive's {len(parts)} files were read as one, and their lines so counted."
        )
    return "\n".join(_tidied(text) for text, _ in parts), notes


def of_program(content: bytes) -> str:
    """A script's text. Only its comments and labels can need a code page, so a guess will do."""
    try:
        return _tidied(content.decode(_marked(content) or "utf-8"))
    except UnicodeError:
        return _tidied(content.decode("cp1251", errors="replace"))


def _marked(content: bytes) -> str | None:
    """The encoding that a byte-order mark names."""
    return next((name for bom, name in BOMS.items() if content.startswith(bom)), None)


def _tidied(text: str) -> str:
    return text.replace("\ufeff", "").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def _decode(content: bytes, encoding: str | None) -> tuple[str, list[str]]:
    encoding = encoding or _marked(content)
    head = content[:4096]
    if not encoding and head.count(0) > len(head) / 8:
        encoding = "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    declared = re.match(rb"""\s*<\?xml[^>]*encoding=["']([\w-]+)""", head)
    if declared and not encoding and not declared[1].lower().startswith(b"utf"):
        encoding = declared[1].decode()
    try:
        return content.decode(encoding or "utf-8"), []
    except LookupError:
        raise BadInput(f"unknown encoding {encoding!r}") from None
    except UnicodeError:
        if encoding:
            raise BadInput(f"the file is not valid {encoding} text") from None
    # Accented Latin letters read as cp1251 give words of two alphabets.
    text = content.decode("cp1251", errors="replace")
    if odd := re.search(r"\ufffd|[A-Za-z]{2}[Ѐ-ӿ]|[Ѐ-ӿ][A-Za-z]{2}", text):
        row = text.count("\n", 0, odd.start()) + 1
        raise BadInput(
            f"row {row} is neither UTF-8 nor Russian cp1251: save the file as UTF-8, or name its "
            "code page, as in --encoding cp1252 or --encoding cp1251"
        )
    return text, ["The file is not UTF-8 and was read as cp1251; --encoding names another."]
