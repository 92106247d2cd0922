"""Paths and file URLs, converted as the office's system layer does."""

import os
import re

from . import _errors

_PLAIN = frozenset(b"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"
                   b"!$&'()*+,-./:=@_~")


def _require_text(*texts: object) -> None:
    for each in texts:
        if not isinstance(each, str):
            raise TypeError(f"expected a str, and not {type(each).__name__}")


def _encoded(path: str) -> str:
    text = "".join(chr(each) if each in _PLAIN else f"%{each:02X}" for each in os.fsencode(path))
    return "file://" + text if text.startswith("/") else text


def url_of(path: "os.PathLike[str] | os.PathLike[bytes]") -> str:
    """A relative one starts from this process's folder, and not from the office's."""
    return _encoded(os.path.abspath(os.fsdecode(path)))


def systemPathToFileUrl(systemPath: str) -> str:
    """The URL of a path. That of a relative path is relative."""
    _require_text(systemPath)
    if not systemPath or re.match("file:|~[^/]", systemPath):
        raise _errors.runtime_error(f"Couldn't convert {systemPath!r} to a file url")
    return _encoded(re.sub("//+", "/", os.path.expanduser(systemPath)))


def _decoded(url: str) -> str | None:
    parts = re.fullmatch(r"(?i)(?:(file):|(?![a-z][-+.a-z0-9]*:))(?://([^/]*))?([^?#]*)", url)
    if not url or not parts or re.search("(?i)%2f|%00", url):
        return None
    scheme, host, path = parts.groups()
    if not scheme and url.startswith("/"):
        return None
    if (host or "localhost").lower() not in ("localhost", "127.0.0.1", os.uname()[1].lower()):
        return None
    path = os.fsdecode(re.sub(b"%([0-9a-fA-F]{2})", lambda hit: bytes.fromhex(hit[1].decode()),
                              os.fsencode(path)))
    if scheme and re.match("/~(/|$)", path):
        return os.path.expanduser(path[1:])
    return path or ("/" if host is not None else None)


def fileUrlToSystemPath(url: str) -> str:
    """The path of a file URL."""
    _require_text(url)
    path = _decoded(url)
    if path is None:
        raise _errors.runtime_error("Couldn't convert that to a system path: it is no file url")
    return path


def absolutize(path: str, relativeUrl: str) -> str:
    """The absolute URL of `relativeUrl`, with links resolved. `path` is the URL of its folder."""
    _require_text(path, relativeUrl)
    relative = _decoded("file:" * relativeUrl.startswith("/") + relativeUrl)
    base = "/" if relative and relative.startswith("/") else _decoded(path)
    if base is None or relative is None:
        raise OSError("Couldn't absolutize: both must be file urls")
    whole = os.path.join(base, relative)
    return _encoded(os.path.realpath(whole) + "/" * bool(re.search(r"[^/]/\.{0,2}$", whole)))
