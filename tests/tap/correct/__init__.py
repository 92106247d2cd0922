"""Correct everyday programs for pyuno, all model-written. correct_test.py runs them.

Each public function is a snippet. It asserts that the office did what was wanted, and names as its
parameters what it needs of given.Office. A snippet is never changed to suit the checker.
"""

import inspect

from . import calc, charts, formulas, general, slides, writer

SNIPPETS = [function for module in (writer, calc, formulas, slides, charts, general)
            for name, function in vars(module).items()
            if inspect.isfunction(function) and function.__module__ == module.__name__
            and not name.startswith("_")]
