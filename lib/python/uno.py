"""Stands in for LibreOffice's module of this name. It comes with the package unomap."""

import os
import sys
import typing

import pyuno
from pyuno import (absolutize, fileUrlToSystemPath, generateUuid, getClass, getComponentContext,
                   getConstantByName, getCurrentContext, getTypeByName, invoke, isInterface,
                   setCurrentContext, systemPathToFileUrl)
from unomap._values import Any, Bool, ByteSequence, Char, Enum, Type

# The modules are here since a star import of LibreOffice's gives them too.
__all__ = ["Any", "Bool", "ByteSequence", "Char", "Enum", "Type", "absolutize", "createUnoStruct",
           "fileUrlToSystemPath", "generateUuid", "getClass", "getComponentContext",
           "getConstantByName", "getCurrentContext", "getTypeByName", "invoke", "isInterface",
           "os", "pyuno", "setCurrentContext", "sys", "systemPathToFileUrl"]


def createUnoStruct(typeName: str, *args: object, **kwargs: object) -> typing.Any:
    """A struct or an exception. Give all of its members in order, or any of them by name."""
    return getClass(typeName)(*args, **kwargs)
