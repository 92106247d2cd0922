"""What the command prints, how it ends, and whom it lets in."""

import contextlib
import json
import os
import re
import signal
import socket
import stat
from pathlib import Path

import uno
from programs import Listener
from tapped import PYTHON, Client, TapTest, eventually, free_port, main, scratch

RuntimeException = uno.getClass("com.sun.star.uno.RuntimeException")


def children_of(process):
    threads = Path(f"/proc/{process.pid}/task").iterdir()
    return [child for each in threads for child in (each / "children").read_text().split()]


def is_running(process_id):
    with contextlib.suppress(FileNotFoundError):
        return "\nState:\tZ" not in Path(f"/proc/{process_id}/status").read_text()
    return False


class Output(TapTest):
    def sheet_through(self, tap):
        """Its document is closed by `finish`."""
        self.document = Client(tap.where).new_document("scalc")
        return self.document.Sheets.getByIndex(0)

    def finish(self, tap, status):
        self.document.close(True)
        self.assertEqual(tap.stop(), status)
        return tap.out

    def test_the_manual_shows_the_real_output(self):
        page = Path("docs/tap.md").read_text()
        self.assertIn(Path("tests/examples/export.py").read_text(), page)
        port = free_port()
        tap = self.tap("--trace", "--", *PYTHON, "tests/examples/export.py", port,
                       scratch("total.pdf").as_uri(), listen=port)
        self.assertEqual(tap.wait(), 1)
        for line in tap.out.splitlines():
            # Times differ from run to run, and so may the folder and pyuno's own calls.
            line = re.sub(r"  \([\d.]+ m?s\)$|^.*[\d.]+ m?s  |^\d+ calls", "", line)
            self.assertIn(re.sub(r'file://[^"]*', "file:///tmp/total.pdf", line), page)

    def test_a_finding_is_told_once_and_counted(self):
        tap = self.tap()
        cells = self.sheet_through(tap).getCellRangeByName("A1:B1")
        for _ in range(7):
            self.assertRaises(RuntimeException, cells.setDataArray, ((True, False),))
        out = self.finish(tap, 1)
        self.assertEqual(out.count("hint:"), 1)
        self.assertTrue(out.startswith("cellRange1.setDataArray([[True, False]])\n  error: "), out)
        self.assertRegex(out, r"\n +14  error: setDataArray: aArray\[\]\[\]: a cell takes")

    def test_a_throw_without_a_reason_shows_its_call(self):
        tap = self.tap()
        self.sheet_through(tap)
        self.assertRaises(uno.getClass("com.sun.star.lang.IllegalArgumentException"),
                          self.document.Sheets.importSheet, self.document, "A0\x1b", 0)
        self.assertIn('.importSheet(document1, "A0\\u001b", 0)\n  note: the office threw '
                      "IllegalArgumentException", self.finish(tap, 0))

    def test_loops_over_single_cells_are_pointed_out(self):
        tap = self.tap()
        sheet = self.sheet_through(tap)
        for row in range(60):
            sheet.getCellByPosition(0, row).Value = row
        for row in range(70):
            sheet.getCellRangeByName(f"B{row + 1}").getString()
        out = self.finish(tap, 0)
        self.assertRegex(out, "60 cells were written one by one.*setDataArray")
        self.assertRegex(out, "70 cells were read one by one.*getDataArray")

    def trace_of_a_callback(self, flag):
        tap = self.tap(flag)
        cell = self.sheet_through(tap).getCellByPosition(0, 0)
        cell.addModifyListener(Listener(cell.getValue))
        cell.setValue(5)
        return re.sub(r"  \(.* m?s\)", "", self.finish(tap, 0))

    def test_the_trace_indents_callbacks_and_folds_introspection(self):
        out = self.trace_of_a_callback("--trace")
        self.assertNotIn(".queryInterface(", out)
        self.assertIn("[1.1] cell1.setValue(5.0) ...\n"
                      "[1.1]   myModifyListener1.modified(EventObject(Source=cell1)) ...\n"
                      "[1.1]     cell1.getValue() = 5.0\n"
                      "[1.1]   ...\n"
                      "[1.1] ...\n", out)

    def test_introspection_is_traced_on_request(self):
        self.assertIn("cell1.queryInterface(<type ", self.trace_of_a_callback("--trace-all"))

    def test_json_is_all_that_json_prints(self):
        tap = self.tap("--format", "json", "--trace")
        self.sheet_through(tap).getCellByPosition(0, 0).setPropertyValue("CharUnderline", 99)
        lines = [json.loads(each) for each in self.finish(tap, 1).splitlines()]
        [finding] = [each for each in lines if "trace" not in each]
        self.assertEqual(list(finding.items())[:3], [
            ("connection", 1), ("call", "com.sun.star.beans.XPropertySet::setPropertyValue"),
            ("ok", False)])
        self.assertIn('cell1.setPropertyValue("CharUnderline", 99)',
                      [each.get("trace") for each in lines])


class Ending(TapTest):
    def test_the_commands_status_and_words_are_its_own(self):
        for words, status in [(["true"], 0), (["sh", "-c", "exit 7"], 7),
                              (["sh", "-c", "kill -9 $$"], 137), (["no such program"], 2),
                              (["test", "[a,b]", "=", "[a,b]"], 0)]:
            self.assertEqual(self.tap("--", *words).wait(), status, words)

    def test_a_signal_reaches_the_command(self):
        tap = self.tap("--", "sleep", "100")
        eventually(lambda: children_of(tap.process))
        self.assertEqual(tap.stop(signal.SIGTERM), 128 + signal.SIGTERM)

    def test_it_says_why_it_cannot_start(self):
        record, nowhere = scratch("record"), free_port()
        record.write_text("kept")
        for tap, cause in [
            (self.tap("--record", record, office=nowhere), f"{nowhere}: cannot connect"),
            (self.tap(listen=self.office_port), "Address already in use"),
            (self.tap(listen="port"), '"port" is no port'),
            (self.tap("--record", record / "below"), "below: cannot write"),
        ]:
            self.assertEqual(tap.wait(), 2)
            self.assertIn(cause, tap.err)
        self.assertEqual(record.read_text(), "kept")

    def test_its_own_office_never_outlives_it(self):
        for how in (signal.SIGTERM, signal.SIGKILL):
            tap = self.tap(own_office=True)
            self.assertEqual(Client(tap.where).echo(1), 1)
            [office] = children_of(tap.process)
            self.assertEqual(tap.stop(how), 0 if how == signal.SIGTERM else -how)
            eventually(lambda: not is_running(office))

    def test_it_ends_with_its_own_office(self):
        tap = self.tap(own_office=True)
        os.kill(int(children_of(tap.process)[0]), signal.SIGKILL)
        self.assertEqual(tap.wait(), 0)


class Safety(TapTest):
    def test_a_bare_port_is_loopback_only(self):
        tap = self.tap()
        listening = [line.split()[1].rpartition(":") for table in ("tcp", "tcp6")
                     for line in Path("/proc/net", table).read_text().splitlines()[1:]
                     if line.split()[3] == "0A"]
        hosts = {host for host, _, port in listening if int(port, 16) == tap.where}
        self.assertEqual(hosts - {"0" * 24 + "01000000"}, {"0100007F"})
        self.assertNotIn("warning", tap.err)

    def test_another_host_gets_a_warning(self):
        # The tap never listens, since no office is there.
        tap = self.tap(listen=f"0.0.0.0:{free_port()}", office=free_port())
        self.assertEqual(tap.wait(), 2)
        self.assertIn("warning: URP has no authentication", tap.err)
        self.assertNotIn("listening", tap.err)

    def test_the_record_and_the_pipe_are_their_owners_alone(self):
        record, name = scratch("record"), f"tap{os.getpid()}"
        record.write_text("old")
        record.chmod(0o666)
        pipe = Path(f"/tmp/OSL_PIPE_{os.getuid()}_{name}")
        with socket.socket(socket.AF_UNIX) as left_behind:
            left_behind.bind(str(pipe))
        tap = self.tap("--record", record, listen=f"pipe,name={name}")
        self.assertEqual([stat.S_IMODE(each.stat().st_mode) for each in (record, pipe)],
                         [0o600] * 2)
        self.assertEqual((tap.stop(), pipe.exists(), record.read_text()), (0, False, ""))


main()
