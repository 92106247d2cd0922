"""Measures unomap beside its peers, and prints the ratios as Markdown tables."""

import argparse
import tempfile
from collections.abc import Callable
from pathlib import Path

import connection
import fixtures
import java_guard
import loading
import php_casts
import php_client
import python_client
import relays
import wire

COMPARISONS: dict[str, Callable[[Path], None]] = {
    "startup": loading.startup,
    "sources": loading.sources,
    "fixtures": fixtures.fixtures,
    "codec": wire.codec,
    "growth": wire.growth,
    "bridge": wire.bridge,
    "calls": connection.calls,
    "objects": connection.objects,
    "tap": relays.tap,
    "guard": java_guard.guard,
    "python": python_client.python,
    "php": php_client.php,
    "casts": php_casts.casts,
}


def main() -> None:
    parser = argparse.ArgumentParser(prog="tools/bench/run", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="|".join(COMPARISONS), help="default: all")
    names = parser.parse_args().names or list(COMPARISONS)
    if unknown := set(names) - set(COMPARISONS):
        parser.error(f"no such comparison: {', '.join(unknown)}")
    for name in names:
        print(f"{name}: {COMPARISONS[name].__doc__}\n", flush=True)
        with tempfile.TemporaryDirectory() as scratch:
            COMPARISONS[name](Path(scratch))


if __name__ == "__main__":
    main()
