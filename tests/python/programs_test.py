"""Each public function in programs/, under the wheel."""

import re
import subprocess
from pathlib import Path

from installed import python
from tapped import TapTest, free_port, main, new_office, scratch

PROGRAMS = Path(__file__).parent / "programs"


class Programs(TapTest):
    @classmethod
    def setUpClass(cls):
        cls.port = free_port()
        cls.office_id = cls.enterClassContext(new_office(cls.port))

    def passes(self, file, name):
        ended = subprocess.run(
            [*python(), file, name, str(self.port), str(self.office_id), scratch("x").parent],
            capture_output=True, text=True, timeout=120, check=False)
        self.assertEqual(ended.returncode, 0, ended.stdout + ended.stderr)
        return ended

    def test_the_script_ends_with_threads_in_every_state(self):
        for _ in range(10):
            ended = self.passes(PROGRAMS / "processes.py", self._testMethodName[len("test_"):])
            self.assertEqual((ended.stdout, ended.stderr), ("", ""))

    def test_a_destructor_can_call_as_the_script_ends(self):
        ended = self.passes(PROGRAMS / "processes.py", self._testMethodName[len("test_"):])
        self.assertEqual((ended.stdout, ended.stderr), ("the last call, with a warning", ""))


for program in ("values", "checks", "processes"):
    path = PROGRAMS / f"{program}.py"
    for function in re.findall(r"^def ([a-z]\w+)", path.read_text(), re.MULTILINE):
        if not hasattr(Programs, "test_" + function):
            setattr(Programs, "test_" + function,
                    lambda self, p=path, f=function: self.passes(p, f))

main()
