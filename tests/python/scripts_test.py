"""Whole scripts under the wheel: the tap's, the README's, and those with offices of their own."""

import os
import re
import subprocess
from pathlib import Path

from installed import python, with_office
from tapped import TapTest, free_port, main, new_office, scratch

HERE = Path(__file__).parent


class Scripts(TapTest):
    def lifetime(self, name, port, office_id):
        return [*with_office(python()), HERE / "programs/lifetimes.py", name, str(port),
                str(office_id), scratch("x").parent]

    def run_lifetime(self, name):
        port = free_port()
        with new_office(port) as office_id:
            print(self.run_program(*self.lifetime(name, port, office_id)), end="")

    def test_memory_stays_flat(self):
        self.run_lifetime("memory_stays_flat")

    def test_a_started_office_ends_with_its_block(self):
        self.run_lifetime("a_started_office_ends_with_its_block")

    def test_bootstrap_starts_an_office(self):
        self.run_program(*self.lifetime("bootstrap_starts_an_office", 0, 0))

    def test_connecting_again_works_after_a_loss(self):
        port = free_port()
        with new_office(port) as office_id:
            script = self.enterContext(subprocess.Popen(
                self.lifetime("a_lost_office_is_an_exception", port, office_id),
                stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True))
            self.assertEqual(script.stdout.readline(), "lost\n")
        with new_office(port):
            script.communicate("\n", timeout=60)
        self.assertEqual(script.returncode, 0)

    def test_correct_scripts_get_no_warning(self):
        count = self.run_program(*python(), HERE / "corpus.py", self.office_port, "correct")
        self.assertGreater(int(count), 200)

    def test_each_everyday_mistake_gets_the_taps_finding(self):
        count = self.run_program(*python(), HERE / "corpus.py", self.office_port, "everyday")
        self.assertGreater(int(count), 100)

    def test_the_readmes_example(self):
        [(source, shown)] = re.findall(r"```python\n(.*?)```\n\n```\n(.*?)```",
                                       Path("README.md").read_text(), re.S)
        script = scratch("total.py")
        script.write_text(source)
        ended = subprocess.run([*with_office(python()), script.name], cwd=script.parent, text=True,
                               capture_output=True, timeout=200, check=True)
        self.assertEqual(ended.stderr.replace(f"{script.parent}/", ""), shown)

    def test_unoconv(self):
        """It starts the office itself."""
        folder = scratch("x").parent
        (folder / "a.html").write_text("<p>by way of unoconv</p>")
        self.run_program(
            *with_office(python()), "/usr/bin/unoconv", "--port", free_port(), "-T", 60,
            "-f", "pdf", folder / "a.html", env=os.environ | {"HOME": str(folder)})
        self.assertIn("by way of unoconv", self.run_program("pdftotext", folder / "a.pdf", "-"))


main()
