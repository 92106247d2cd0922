"""One script for pyuno and for the wheel. It does what php/client.php does, and more."""

import importlib
import sys
import time

CELLS = 2000
PARAGRAPHS = 1000


def main() -> None:
    # It has no annotations.
    uno = importlib.import_module("uno")
    local = uno.getComponentContext()
    context = local.ServiceManager.createInstanceWithContext(
        "com.sun.star.bridge.UnoUrlResolver", local
    ).resolve(f"uno:{sys.argv[1]};urp;StarOffice.ComponentContext")
    manager = context.getServiceManager()
    desktop = manager.createInstanceWithContext("com.sun.star.frame.Desktop", context)
    desktop.getCurrentComponent()
    print("connected", flush=True)

    if not (work := sys.stdin.readline()):
        return
    hidden = uno.createUnoStruct("com.sun.star.beans.PropertyValue", "Hidden", 0, True, 0)
    document = desktop.loadComponentFromURL("private:factory/scalc", "_blank", 0, (hidden,))
    sheet = document.getSheets().getByIndex(0)
    area = sheet.getCellRangeByPosition(0, 0, 99, 999)
    cells = tuple(
        tuple(f"cell {100 * row + at:07}" if at % 2 else row + at / 128 for at in range(100))
        for row in range(1000)
    )
    text = None
    while work:
        if text is None and work in ("paragraphs\n", "styles\n"):
            text = desktop.loadComponentFromURL("private:factory/swriter", "_blank", 0, (hidden,))
            text.Text.String = "\r".join(f"paragraph {each}" for each in range(PARAGRAPHS))
        start, cpu_start = time.perf_counter(), time.process_time()
        if work == "cells\n":
            area.setDataArray(cells)
            is_right = area.getDataArray()[999] == cells[999]
        elif text is not None and work == "paragraphs\n":
            is_right = len({each.String for each in text.Text}) == PARAGRAPHS
        elif text is not None and work == "styles\n":
            is_right = PARAGRAPHS == sum(
                each.supportsService("com.sun.star.text.Paragraph") and each.ParaStyleName != ""
                for each in text.Text
            )
        elif work == "fill\n":
            for i in range(CELLS):
                sheet[i // 10, 100 + i % 10].Value = i
            is_right = sheet[CELLS // 10 - 1, 109].Value == CELLS - 1
        else:
            is_right = all(
                sheet.getCellByPosition(i % 10 * 2, i // 10).getValue() >= 0 for i in range(CELLS)
            )
        if not is_right:
            sys.exit("the cells have other values")
        print(time.perf_counter() - start, time.process_time() - cpu_start, flush=True)
        work = sys.stdin.readline()


if __name__ == "__main__":
    main()
