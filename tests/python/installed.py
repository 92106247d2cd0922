"""A Python that has the wheel, and no pyuno: the one in $UNOMAP_PYTHON, or else one made here."""

import functools
import os
import subprocess
import sys
import zipfile
from pathlib import Path

sys.path.append(str(Path(__file__).parents[1] / "tap"))
from tapped import scratch  # noqa: E402


@functools.cache
def python():
    """The command. It finds no office unless it is told where one is."""
    command = ["env", "UNOMAP_OFFICE=none", "PYTHONDONTWRITEBYTECODE=1"]
    if "UNOMAP_PYTHON" in os.environ:
        return [*command, os.environ["UNOMAP_PYTHON"]]
    # Python frees little at its end, and its own allocator would hide faults.
    interpreter = ["ASAN_OPTIONS=detect_leaks=0", "PYTHONMALLOC=malloc",
                   Path("tests/python/interpreter").absolute(), "-S"]
    site = scratch("site")
    wheel = subprocess.check_output(
        ["env", *interpreter, "-B", "tools/package/python_wheel.py", "lib/python/_core.abi3.so",
         site.parent], text=True)
    with zipfile.ZipFile(wheel.strip()) as archive:
        archive.extractall(site)
    subprocess.run([sys.executable, "-m", "compileall", "-q", site], check=True)
    return [*command, f"PYTHONPATH={site}", *interpreter]


def with_office(command):
    return [each for each in command if each != "UNOMAP_OFFICE=none"]
