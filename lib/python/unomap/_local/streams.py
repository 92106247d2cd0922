"""Bytes of the script's, as a stream."""

import io

from .. import _errors
from .._streams import Stream
from .._values import ByteSequence
from .service import Service


class SequenceInputStream(Service, Stream):
    interfaces = ("io.XSeekableInputStream", "lang.XInitialization")
    service = "io.SequenceInputStream"

    def __init__(self) -> None:
        super().__init__(io.BytesIO())

    def initialize(self, arguments: tuple[object, ...]) -> None:
        if len(arguments) != 1 or not isinstance(arguments[0], (bytes, ByteSequence)):
            raise _errors.uno_error("lang.IllegalArgumentException", "it takes one []byte")
        self._file = io.BytesIO(bytes(arguments[0]))
