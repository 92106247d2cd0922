"""Loading types, beside LibreOffice's own tools."""

from pathlib import Path

from measure import OFFICE, UNOMAP, duration, median_seconds, peak_megabytes, print_table


def startup(scratch: Path) -> None:
    """Checks one value with the office's types loaded, beside unoidl-read."""
    case = scratch / "one.json"
    case.write_text('{"type": "com.sun.star.awt.FontSlant", "uno": "ITALIC"}')
    ours = [UNOMAP, "check", "--office", str(case)]
    registries = [f"{OFFICE}/program/types.rdb", f"{OFFICE}/program/types/offapi.rdb"]
    peer = [f"{OFFICE}/sdk/bin/unoidl-read", *registries]
    our_time, peer_time = median_seconds([ours, peer], runs=50)
    print_table(
        ["unomap check", "unoidl-read", "Ratio", "unomap's peak memory"],
        [
            [
                duration(our_time),
                duration(peer_time),
                f"{our_time / peer_time:.2f}",
                f"{peak_megabytes(ours):.0f} MB",
            ]
        ],
    )
