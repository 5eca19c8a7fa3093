"""Bytes to text, whatever program saved them."""

import codecs
import re
import sys
import unicodedata
from os import PathLike
from pathlib import Path

from configurator.errors import InputError

FilePath = str | PathLike[str]

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\u00ad"))
_DASHES = dict.fromkeys(map(ord, "\u2010\u2011\u2012\u2013\u2014\u2015\u2212"), "-")
_QUOTES = {ord("″"): '"', ord("”"): '"', ord("“"): '"', ord("’"): "'", ord("‘"): "'", ord("′"): "'", ord("º"): "°"}
_PLAIN = _INVISIBLE | _DASHES | _QUOTES
_WESTERN_SIGNS = "µ°±²³·×Øø€£¥–—‘’“”…\u00a0"


def file_name(path: FilePath) -> str:
    """The name under which a file appears in messages."""
    return "standard input" if str(path) == "-" else str(path)


def read_bytes(path: FilePath, limit: int) -> bytes:
    """The content of a file, or of standard input for `-`."""
    try:
        if str(path) == "-":
            content = sys.stdin.buffer.read(limit + 1)
        else:
            with Path(path).open("rb") as stream:
                content = stream.read(limit + 1)
    except FileNotFoundError:
        raise InputError("no such file; check the name and the folder", file=str(path)) from None
    except (OSError, ValueError) as error:
        reason = "this is a folder" if isinstance(error, IsADirectoryError) else getattr(error, "strerror", error)
        raise InputError(f"cannot be read ({reason}); give a readable file", file=str(path)[:200]) from None
    if len(content) > limit:
        raise InputError(f"larger than the limit of {limit / 1e6:g} MB; split it", file=file_name(path))
    return content


def decode_text(content: bytes, file: str, encoding: str | None = None) -> str:
    """Text with LF line ends. Without `encoding` it is told from the bytes, and doubt is an error."""
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), encoding)
    head = content[:2000]
    if encoding is None and b"\0" in head:
        encoding = "utf-16-be" if head[0::2].count(0) > head[1::2].count(0) else "utf-16-le"
    try:
        text = content.decode(encoding or "utf-8")
    except LookupError:
        raise InputError(f"unknown encoding {encoding!r}; use utf-8, big5, gbk or cp1252", file=file) from None
    except UnicodeDecodeError:
        if encoding is not None:
            raise InputError(f"is not {encoding} text; save it as UTF-8", file=file) from None
        text = _decode_code_page(content, file)
    text = text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a\0")
    if re.search(r"[\x00-\x08\x0e-\x1f]", text):
        raise InputError("is not a text file; save it as UTF-8 text", file=file)
    return text


def _decode_code_page(content: bytes, file: str) -> str:
    """The legacy code page whose reading looks most like text that people write."""
    readings: dict[str, float] = {}
    for encoding, score in (("cp1252", _western), ("cp950", _traditional), ("gbk", _simplified)):
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        readings[text] = max(score(text), readings.get(text, 0))
    ranked = sorted(readings, key=readings.__getitem__, reverse=True)
    scores = [readings[text] for text in ranked] + [0.0, 0.0]
    if scores[0] < 0.6 or scores[0] - scores[1] < 0.1:
        raise InputError("is not UTF-8, and its code page cannot be told for sure; save it as UTF-8", file=file)
    return ranked[0]


def _western(text: str) -> float:
    """Accents stand alone among plain letters; Chinese read as Windows-1252 gives long runs of them."""
    runs = re.findall(r"[^\x00-\x7f]+", text)
    good = sum(len(run) for run in runs if len(run) <= 2 and all(c.isalpha() or c in _WESTERN_SIGNS for c in run))
    return good / sum(map(len, runs))


def _traditional(text: str) -> float:
    return _chinese(text, "cp950", signs_to=b"\xa3\xbf", common=(b"\xa4\x40", b"\xc6\x7e"))


def _simplified(text: str) -> float:
    return _chinese(text, "gb2312", signs_to=b"\xa3\xfe", common=(b"\xb0\xa1", b"\xd7\xf9"))


def _chinese(text: str, encoding: str, signs_to: bytes, common: tuple[bytes, bytes]) -> float:
    """The share of signs and everyday characters, which both code pages keep in blocks of their own."""
    score, count = 0.0, 0
    for run in re.finditer(r"[^\x00-\x7f]+", text[:200_000]):
        # A Western sign and the letter after it also read as one Chinese character, as in `µm`.
        lone = len(run[0]) == 1
        for character in run[0]:
            code = character.encode(encoding, errors="ignore")
            count += 1
            if common[0] <= code <= common[1]:
                score += 0.6 if lone else 1
            elif b"\xa1" <= code <= signs_to or character in "μ°":
                score += 1
    return score / max(count, 1)


def tidy(text: str) -> str:
    """Text for reading as a key, number or code: plain characters, single spaces, nothing around it.

    >>> tidy(" １２\u3000ｍｍ ")
    '12 mm'
    """
    if not text.isascii():
        # A superscript after a digit is a power, and must not turn into one more digit.
        text = re.sub(r"(?<=\d)(?=[⁰¹²³⁴-⁹⁻¼-¾])", "^", text)
        text = unicodedata.normalize("NFKC", text.translate(_PLAIN)).translate(_PLAIN)
    return " ".join(text.split())


def key_of(text: object) -> str:
    """A key or header in its one spelling.

    >>> key_of(" Max Nut-Diameter ")
    'max_nut_diameter'
    """
    return re.sub(r"[ \-]+", "_", re.sub(r" ?\. ?", ".", tidy(str(text)).lower()))
