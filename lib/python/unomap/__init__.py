"""Drives LibreOffice from any Python, and says what is wrong with a call.

    with unomap.start() as context:
        desktop = context.ServiceManager.createInstance("com.sun.star.frame.Desktop")

The modules uno, unohelper and officehelper come with it, and stand in for LibreOffice's own.
"""

import atexit
import os

from . import _core, _hooks, _imports
from ._connecting import connect, disconnect, start
from ._errors import UnoTimeoutError
from ._findings import Diagnostic, MappingError, UnoWarning
from ._proxy import describe

__all__ = ["Diagnostic", "MappingError", "UnoTimeoutError", "UnoWarning", "connect", "describe",
           "disconnect", "start"]
__version__ = _core.version

_core.install(_hooks)
_imports.install()
atexit.register(_core.end_script)
os.register_at_fork(after_in_child=_core.forget_parent)
