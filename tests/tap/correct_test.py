"""Correct programs get no finding from the tap. The programs are the snippets in correct/."""

import gc

import uno
from correct import SNIPPETS
from correct.given import Office
from tapped import Client, TapTest, main, scratch


def disconnect():
    gc.collect()
    manager = uno.getComponentContext().ServiceManager
    for bridge in manager.createInstance("com.sun.star.bridge.BridgeFactory").getExistingBridges():
        bridge.dispose()


class CorrectPrograms(TapTest):
    def assert_no_finding(self, tap):
        found = [f"{line.get('call')}: {each['severity']}: {each['path']}: {each['message']} "
                 f"[{each['rule']}]" if each else str(line)
                 for line in tap.new_lines() for each in line["diagnostics"] or [None]]
        if found:
            self.fail("false alarms:\n" + "\n".join(dict.fromkeys(found)))

    def test_there_are_many(self):
        self.assertGreaterEqual(len(SNIPPETS), 100)

    def test_none_gets_a_finding(self):
        tap = self.tap("--format", "json")
        office = Office(Client(tap.where).context, scratch("files").parent)
        for snippet in SNIPPETS:
            name = f"{snippet.__module__}.{snippet.__name__}"
            with self.subTest(name):
                office.run(snippet)
            with self.subTest(name):
                self.assert_no_finding(tap)
            self.assertNotIn('"lost"', tap.out, "the office has gone")
        with self.subTest("closing the shared documents"):
            office.close()
            self.assert_no_finding(tap)
        with self.subTest("disconnecting and stopping the tap"):
            disconnect()
            tap.stop()
            self.assert_no_finding(tap)
            self.assertRegex(tap.err.splitlines()[-1], r"\d calls: 0 errors, 0 warnings$")
            self.assertNotIn("unchecked", tap.err)


main()
