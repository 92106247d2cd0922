"""As client.cc, but on pyuno."""

import importlib
import sys
import time
from collections.abc import Callable

CALLS = 10_000
ECHOES = 5
TURNS = 1000
CELL_VALUE = 1.5


def main() -> None:
    # It has no annotations.
    uno = importlib.import_module("uno")
    local = uno.getComponentContext()
    manager = local.ServiceManager.createInstanceWithContext(
        "com.sun.star.bridge.UnoUrlResolver", local
    ).resolve(f"uno:{sys.argv[1]};urp;StarOffice.ServiceManager")
    desktop = manager.createInstance("com.sun.star.frame.Desktop")
    desktop.getCurrentComponent()
    print("connected", flush=True)

    if not (work := sys.stdin.readline()):
        return
    hidden = uno.createUnoStruct("com.sun.star.beans.PropertyValue", "Hidden", 0, True, 0)
    document = desktop.loadComponentFromURL("private:factory/scalc", "_blank", 0, (hidden,))
    cell = document.getSheets().getByIndex(0).getCellByPosition(0, 0)
    cell.setValue(CELL_VALUE)
    beside = cell.getSpreadsheet().getCellByPosition(1, 0)
    converter = manager.createInstance("com.sun.star.script.Converter")
    cells = uno.Any("[][]any", tuple(
        tuple(f"cell {1_000_000 + 100 * row + at}" if at % 2 else row + at / 128
              for at in range(100))
        for row in range(1000)
    ))
    turns: dict[str, Callable[[int], object]] = {
        "getter\n": lambda _: cell.getPropertyValue("CharColor"),
        "setter\n": lambda turn: cell.setPropertyValue("CharColor", turn % 2),
        "formula\n": lambda turn: beside.setFormula(f"=A1+{turn}"),
    }
    while work:
        start, cpu_start = time.perf_counter(), time.process_time()
        if work == "cells\n":
            for _ in range(ECHOES):
                uno.invoke(converter, "convertTo", (cells, uno.getTypeByName("any")))
        elif work in turns:
            for turn in range(TURNS):
                turns[work](turn)
        else:
            for _ in range(CALLS):
                if cell.getValue() != CELL_VALUE:
                    sys.exit("the cell has another value")
        print(time.perf_counter() - start, time.process_time() - cpu_start, flush=True)
        work = sys.stdin.readline()


if __name__ == "__main__":
    main()
