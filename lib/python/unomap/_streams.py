"""A binary file object, as a stream for the office."""

import io
from typing import Any

from . import _errors
from ._values import ByteSequence, Type, type_by_name

# The office may ask for far more than there is.
_PIECE = 1 << 20


def is_binary_file(value: object) -> bool:
    return not isinstance(value, io.TextIOBase) and (
        hasattr(value, "read") or hasattr(value, "write"))


def _can(file: Any, ability: str, method: str) -> bool:
    return bool(getattr(file, ability)()) if hasattr(file, ability) else hasattr(file, method)


class Stream:
    """The office's closing leaves the file open, since it is the script's."""

    def __init__(self, file: Any) -> None:
        self._reads = _can(file, "readable", "read")
        self._writes = _can(file, "writable", "write")
        self._seeks = _can(file, "seekable", "seek")
        self._file = file
        # An office detects a document's type, and then starts again.
        self._needs_spool = self._reads and not self._seeks and not self._writes

    def getTypes(self) -> tuple[Type, ...]:
        reads, writes, seeks = self._reads, self._writes, self._seeks or self._needs_spool
        return tuple(type_by_name("com.sun.star.io." + name) for name, has in (
            ("XInputStream", reads), ("XOutputStream", writes), ("XSeekable", reads and seeks),
            ("XStream", reads and writes), ("XTruncate", reads and writes and seeks)) if has)

    def _use(self, method: str, *arguments: object) -> Any:
        try:
            if self._needs_spool:
                self._spool()
            return getattr(self._file, method)(*arguments)
        except (OSError, ValueError) as error:
            raise _errors.uno_error("io.IOException", str(error)) from error

    def _spool(self) -> None:
        import shutil
        import tempfile
        spool = tempfile.SpooledTemporaryFile(_PIECE)
        shutil.copyfileobj(self._file, spool)
        spool.seek(0)
        self._file, self._needs_spool = spool, False

    def readSomeBytes(self, _: object, count: int) -> tuple[int, ByteSequence]:
        piece = bytes(self._use("read", min(max(count, 0), _PIECE)) or b"")
        return len(piece), ByteSequence(piece)

    def readBytes(self, _: object, count: int) -> tuple[int, ByteSequence]:
        data = bytearray()
        while len(data) < count and (piece := self.readSomeBytes(None, count - len(data))[1]):
            data += piece.value
        return len(data), ByteSequence(bytes(data))

    def skipBytes(self, count: int) -> None:
        while count > 0 and (size := self.readSomeBytes(None, count)[0]):
            count -= size

    def available(self) -> int:
        can_tell = self._seeks or not self._writes
        return min(max(self.getLength() - self.getPosition(), 0), 2**31 - 1) if can_tell else 0

    def writeBytes(self, data: ByteSequence) -> None:
        rest = bytes(data)
        # A raw file may take only some.
        while rest and (taken := self._use("write", rest)) is not None:
            rest = rest[taken:]

    def flush(self) -> None:
        if hasattr(self._file, "flush"):
            self._use("flush")

    closeOutput = flush

    def closeInput(self) -> None:
        pass

    def seek(self, position: int) -> None:
        self._use("seek", position)

    def getPosition(self) -> int:
        return int(self._use("tell"))

    def getLength(self) -> int:
        here = self.getPosition()
        self._use("seek", 0, io.SEEK_END)
        length = self.getPosition()
        self.seek(here)
        return length

    def truncate(self) -> None:
        self.seek(0)
        self._use("truncate")

    def getInputStream(self) -> "Stream":
        return self

    getOutputStream = getInputStream
