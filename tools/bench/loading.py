"""Loading types, beside LibreOffice's and Ice's own tools."""

from pathlib import Path

from measure import OFFICE, UNOMAP, duration, median_seconds, peak_megabytes, print_table


def startup(scratch: Path) -> None:
    """Checks one value with the office's types loaded, beside unoidl-read."""
    value = scratch / "value.json"
    value.write_text('{"type": "com.sun.star.awt.FontSlant", "uno": "ITALIC"}')
    call = scratch / "call.json"
    example = Path("tests/examples/password.json").read_text()
    call.write_text(example.replace("DocumentOpenPassword", "Watermark"))
    ours = {
        "One value": [UNOMAP, "check", "--office", str(value)],
        "One `storeToURL`, with the office's filters": [UNOMAP, "check", "--office", str(call)],
    }
    registries = [f"{OFFICE}/program/types.rdb", f"{OFFICE}/program/types/offapi.rdb"]
    peer = [f"{OFFICE}/sdk/bin/unoidl-read", *registries]
    *our_times, peer_time = median_seconds([*ours.values(), peer], runs=50)
    print_table(
        ["Case", "unomap check", "unoidl-read", "Ratio", "unomap's peak memory"],
        [
            [
                title,
                duration(time),
                duration(peer_time),
                f"{time / peer_time:.2f}",
                f"{peak_megabytes(command):.0f} MB",
            ]
            for (title, command), time in zip(ours.items(), our_times)
        ],
    )


def sources(scratch: Path) -> None:
    """Loads a tree of sources, beside the peer's tool for the same definitions."""
    ice = "/usr/share/ice/slice"
    registries = [f"{OFFICE}/program/types.rdb", f"{OFFICE}/program/types/offapi.rdb"]
    slice2php = ["slice2php", "--no-namespace", "--ice", f"-I{ice}", f"--output-dir={scratch}"]
    # It refuses the six files of the three transports that extend a hidden class.
    ice_files = [
        str(path)
        for path in Path(ice).rglob("*.ice")
        if path.parent.name == "Ice" or path.stem not in ("ConnectionInfo", "EndpointInfo")
    ]
    comparisons = {
        "The SDK's IDL tree; `unoidl-read` on its compiled registries": [
            [UNOMAP, "types", "export", "--types", "/usr/share/idl/libreoffice"],
            [f"{OFFICE}/sdk/bin/unoidl-read", *registries],
        ],
        "Stubs for Ice's 67 files; `slice2php` on the 61 that it takes": [
            [UNOMAP, "stubs", "--all", "--types", ice],
            [*slice2php, *ice_files],
        ],
    }
    rows = []
    for title, commands in comparisons.items():
        ours, peer = median_seconds(commands, runs=9)
        rows.append([title, duration(ours), duration(peer), f"{ours / peer:.2f}"])
    print_table(["Work; peer", "unomap", "Peer", "Ratio"], rows)
