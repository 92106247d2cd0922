"""The same snippets under pyuno and under the wheel. pyuno is the judge."""

import difflib
import json
import re
from pathlib import Path

from installed import python
from tapped import PYTHON, TapTest, main, scratch

HERE = Path(__file__).parent
# Either side asks the office questions of its own, so only what changes something is compared.
CHANGES = re.compile(r"::(set|insert|replace|remove|write|store|load|convertTo|add)")


class Parity(TapTest):
    def play(self, command, name):
        """Gives what each statement came to, and the calls as they were on the wire."""
        record = scratch("record.jsonl")
        tap = self.tap("--record", record)
        printed = self.run_program(*command, HERE / "play.py", HERE / f"snippets/{name}.py",
                                   tap.where)
        tap.stop()
        calls = [json.loads(re.sub(r'"oid":\s*"[^"]*"', '"oid":""', line))
                 for line in record.read_text().splitlines()]
        return printed.splitlines(), [json.dumps([each["method"], each["uno"]]) for each in calls
                                      if CHANGES.search(each.get("method", ""))]

    def assert_alike(self, name, least_calls):
        theirs = self.play(PYTHON, name)
        ours = self.play(python(), name)
        for own, judged in zip(ours, theirs):
            differences = list(difflib.unified_diff(judged, own, "pyuno", "wheel", n=0,
                                                    lineterm=""))
            self.assertFalse(bool(differences), "\n".join(each[:600] for each in differences[:200]))
        self.assertGreater(len(ours[0]), 50)
        self.assertGreaterEqual(len(ours[1]), least_calls)

    def test_values(self):
        # These are made in the script, and change nothing in the office.
        self.assert_alike("values", 0)

    def test_objects(self):
        self.assert_alike("objects", 40)

    def test_callbacks(self):
        self.assert_alike("callbacks", 10)

    def test_random_values(self):
        self.assert_alike("random_values", 1000)


main()
