"""corpus.py PORT correct|everyday: the tap's own snippets, under the wheel, with no tap."""

import re
import sys
import warnings
from pathlib import Path

sys.path.append(str(Path(__file__).parents[1] / "tap"))
import unomap  # noqa: E402
from com.sun.star.uno import Exception as UnoException  # noqa: E402
from correct import SNIPPETS  # noqa: E402
from correct.given import Office  # noqa: E402
from everyday import exceptions, formulas, lists, nothing, objects  # noqa: E402, F401
from everyday.scene import CASES, Scene  # noqa: E402
from tapped import scratch  # noqa: E402


def correct(port):
    warnings.simplefilter("error", unomap.UnoWarning)
    office = Office(unomap.connect(port), scratch("files").parent)
    for snippet in SNIPPETS:
        office.run(snippet)
    office.close()
    return len(SNIPPETS)


def everyday(port):
    def play(case, good):
        with warnings.catch_warnings(record=True) as found:
            warnings.simplefilter("always")
            try:
                has_worked = case(scene, good)
            except UnoException:
                has_worked = False
            scene.tidy()
        assert all("tests/tap/" in each.filename for each in found), list(map(str, found))
        return has_worked, [one for each in found for one in each.message.diagnostics]

    scene = Scene(port)
    faults = []
    for name, rule, says, case in CASES:
        has_worked, found = play(case, False)
        if (has_worked or {each.rule for each in found} != {rule} or play(case, True) != (True, [])
                or not re.search(says, f"{found[0].message} {found[0].hint}")):
            faults.append((name, has_worked, found))
    assert not faults, "\n".join(map(str, faults))
    return len(CASES)


print({"correct": correct, "everyday": everyday}[sys.argv[2]](sys.argv[1]))
