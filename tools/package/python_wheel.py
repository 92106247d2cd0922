"""Makes the wheel. It is pip's build backend too, and needs no package itself.

Usage: python_wheel.py CORE FOLDER, where CORE is the built _core.abi3.so. It prints the wheel's
path.
"""

import base64
import csv
import hashlib
import importlib.util
import io
import os
import platform
import re
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path
from typing import Any

CHECKOUT = Path(__file__).absolute().parents[2]
# Every system that a manylinux wheel is for has these.
SYSTEM_LIBRARIES = re.compile(r"lib(c|m|stdc\+\+|gcc_s|pthread|dl|rt|z)\.so")
# The glibc of the first manylinux that has each version of the C++ library.
GLIBC_BY_GLIBCXX = {(3, 4, 28): 31, (3, 4, 29): 34, (3, 4, 30): 35, (3, 4, 33): 39}
METADATA = """Metadata-Version: 2.1
Name: unomap
Version: {version}
Summary: Drives LibreOffice from any Python, in place of its uno module, and checks each call
Requires-Python: >=3.10
Classifier: Operating System :: POSIX :: Linux
Classifier: Typing :: Typed
"""
NOTICE = """These files list the types of LibreOffice {version}'s API. They were copied, unchanged,
from the office on the machine that built this wheel, and are under the Mozilla Public License 2.0.
Their source is in the folders udkapi, offapi and oovbaapi of LibreOffice's source code.
"""


def output_of(*command: str | Path) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True,
                          env=os.environ | {"LC_ALL": "C"}).stdout


def load_core(path: Path) -> Any:
    spec = importlib.util.spec_from_file_location("_core", path)
    assert spec is not None
    return importlib.util.module_from_spec(spec)


def libraries_of(core: Path) -> list[Path]:
    """Debian's static archives of these cannot be linked into a shared object."""
    return [Path(path) for name, path in re.findall(r"(\S+) => (/\S+)", output_of("ldd", core))
            if not SYSTEM_LIBRARIES.match(name)]


def licence_of(library: Path) -> Path | None:
    try:
        owner = output_of("dpkg-query", "--search", f"*/{library.name}").partition(":")[0]
    except (OSError, subprocess.CalledProcessError):
        return None
    licence = Path("/usr/share/doc", owner, "copyright")
    return licence if licence.exists() else None


def platform_tag(binaries: list[Path]) -> str:
    """The oldest that has each symbol which they need."""
    needs = output_of("objdump", "--private-headers", *binaries)
    glibc = max(map(int, re.findall(r"\bGLIBC_2\.(\d+)", needs)))
    glibcxx = max(tuple(map(int, each.split(".")))
                  for each in re.findall(r"\bGLIBCXX_([\d.]+)", needs))
    own = int(platform.libc_ver()[1].split(".")[1])
    for_cxx = min((each for known, each in GLIBC_BY_GLIBCXX.items() if known >= glibcxx),
                  default=own)
    return f"manylinux_2_{max(glibc, for_cxx)}_{platform.machine()}"


def package_files(core: Path, libraries: list[Path]) -> dict[str, bytes]:
    sources = CHECKOUT / "lib/python"
    files = {str(path.relative_to(sources)): path.read_bytes()
             for pattern in ("*.py", "unomap/**/*.py", "unomap/*.pyi", "unomap/py.typed")
             for path in sources.glob(pattern)}
    with tempfile.TemporaryDirectory() as scratch:
        output_of("strip", "-o", Path(scratch, "core"), core)
        files["unomap/_core.abi3.so"] = Path(scratch, "core").read_bytes()
    files |= {f"unomap/_libraries/{each.name}": each.read_bytes() for each in libraries}
    version, type_files = load_core(core).find_office()
    files |= {f"unomap/_types/{Path(each).name}": Path(each).read_bytes() for each in type_files}
    return files | {"unomap/_types/version": version.encode(),
                    "unomap/_types/NOTICE": NOTICE.format(version=version).encode()}


def record_of(files: dict[str, bytes], own_name: str) -> bytes:
    text = io.StringIO()
    rows = csv.writer(text, lineterminator="\n")
    for name, data in files.items():
        digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=")
        rows.writerow([name, "sha256=" + digest.decode(), len(data)])
    rows.writerow([own_name, "", ""])
    return text.getvalue().encode()


def write_wheel(core: Path, folder: Path) -> Path:
    libraries = libraries_of(core)
    version = load_core(core).version
    tag = f"cp310-abi3-{platform_tag([core, *libraries])}"
    info = f"unomap-{version}.dist-info"
    files = dict(sorted(package_files(core, libraries).items()))
    for licence in filter(None, map(licence_of, libraries)):
        files[f"{info}/licenses/{licence.parent.name}"] = licence.read_bytes()
    files[f"{info}/METADATA"] = METADATA.format(version=version).encode()
    files[f"{info}/WHEEL"] = (
        f"Wheel-Version: 1.0\nGenerator: unomap\nRoot-Is-Purelib: false\nTag: {tag}\n".encode())
    files[f"{info}/RECORD"] = record_of(files, f"{info}/RECORD")
    wheel = folder / f"unomap-{version}-{tag}.whl"
    with zipfile.ZipFile(wheel, "w") as archive:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return wheel


def build_wheel(wheel_directory: str, config_settings: object = None,
                metadata_directory: object = None) -> str:
    """For pip. Its checkout is thrown away, so Bazel leaves no server and no cache behind."""
    with tempfile.TemporaryDirectory() as scratch:
        subprocess.run([CHECKOUT / "tools/package/python_core", scratch], check=True)
        return write_wheel(Path(scratch, "_core.abi3.so"), Path(wheel_directory)).name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    [version] = re.findall(r'kVersion = "(.*)"',
                           (CHECKOUT / "include/unomap/version.h").read_text())
    name = f"unomap-{version}"
    output_of("git", "-C", CHECKOUT, "archive", f"--prefix={name}/",
              f"--add-virtual-file={name}/PKG-INFO:{METADATA.format(version=version)}",
              "-o", Path(sdist_directory, f"{name}.tar.gz").absolute(), "HEAD")
    return f"{name}.tar.gz"


if __name__ == "__main__":
    print(write_wheel(Path(sys.argv[1]).absolute(), Path(sys.argv[2])))
