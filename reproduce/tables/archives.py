"""The content of a file that may be packed, up to a limit on its size once unpacked."""

import gzip
import io
import zipfile
import zlib
from typing import IO

from reproduce.errors import BadInput

MAX_BYTES = 200_000_000
WORKBOOK = "the file is a workbook or a damaged archive, not text: save the sheet as CSV"


def unpacked(stream: IO[bytes]) -> list[bytes]:
    """One part for a plain or a gzip file, and one for each file in a zip archive."""
    content = _limited(stream, MAX_BYTES)
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise BadInput(WORKBOOK)
    try:
        if content.startswith(b"\x1f\x8b"):
            parts = [_limited(gzip.GzipFile(fileobj=io.BytesIO(content)), MAX_BYTES)]
        elif content.startswith(b"PK\x03\x04"):
            parts = _members(zipfile.ZipFile(io.BytesIO(content)))
        else:
            return [content]
    except zipfile.BadZipFile:
        raise BadInput(WORKBOOK) from None
    except (OSError, EOFError, RuntimeError, zlib.error) as error:
        raise BadInput(f"the archive cannot be unpacked: {error}") from None
    if any(p.startswith((b"\x1f\x8b", b"PK\x03\x04")) or p[257:262] == b"ustar" for p in parts):
        raise BadInput("the archive holds another archive: unpack it first")
    return parts


def _members(archive: zipfile.ZipFile) -> list[bytes]:
    if {"[Content_Types].xml", "mimetype"} & set(archive.namelist()):
        raise BadInput(WORKBOOK)
    parts, room = [], MAX_BYTES
    for member in archive.infolist():
        hidden = any(part.startswith((".", "__MACOSX")) for part in member.filename.split("/")[-2:])
        if not (member.is_dir() or hidden):
            parts.append(_limited(archive.open(member), room))
            room -= len(parts[-1])
    return parts


def _limited(stream: IO[bytes] | gzip.GzipFile, room: int) -> bytes:
    content = stream.read(room + 1)
    if len(content) > room:
        raise BadInput(f"the file is over the limit of {MAX_BYTES // 10**6} MB; split it")
    return content
