"""Runs the PHP programs beside this file, with the extension and a live office."""

import contextlib
import json
import os
import re
import select
import signal
import socket
import struct
import subprocess
import sys
import tempfile
import time
import unittest
from pathlib import Path
from urllib.parse import urlencode

sys.path.append("tools/bench")
from office import free_port, live_office, office_process, over_loopback  # noqa: E402

if os.getenv("PHP_PROBLEM"):
    sys.exit(f"The PHP extension cannot be built: {os.environ['PHP_PROBLEM']}.")

HERE = "tests/php/extension"
EXTENSION = Path("lib/php/extension/unomap.so").resolve()
BINARY = Path(os.environ["PHP"])
PHP = [BINARY, "-n", "-d", f"extension={EXTENSION}"]
# From 8.5 on it is built in.
OPCACHE = [] if b"OPcache" in subprocess.check_output([BINARY, "-n", "-m"]) else [
    "-dzend_extension=opcache"]
PROGRAMS = [f"{HERE}/{name}.php"
            for name in ("values", "objects", "callbacks", "shortcuts", "everyday")]

running = contextlib.ExitStack()
scratch = Path(running.enter_context(tempfile.TemporaryDirectory(dir=os.getenv("TEST_TMPDIR"))))
where = over_loopback(running.enter_context(live_office(scratch)))


def command(program, *function, options=(), office=where):
    return [*PHP, *options, f"{HERE}/harness.php", office, str(scratch), program, *function]


def run(arguments, **more):
    return subprocess.run(arguments, capture_output=True, text=True, timeout=280, **more)


def tests_in(program):
    return re.findall(r"^function (test_\w+)", Path(program).read_text(), re.MULTILINE)


class Case(unittest.TestCase):
    def passes(self, program, function, **more):
        ended = run(command(program, function, **more))
        self.assertEqual(ended.returncode, 0, ended.stdout + ended.stderr)
        self.assertEqual(ended.stdout, f"passed {function}\n")

    def pass_together(self, ended, programs):
        self.assertEqual(ended.returncode, 0, ended.stdout[-3000:] + ended.stderr[-6000:])
        self.assertEqual(ended.stdout.count("passed "), sum(map(len, map(tests_in, programs))))


class Programs(Case):
    """Each test_ function of PROGRAMS is added, with a process of its own."""

    def test_all_under_valgrind(self):
        checker = ["valgrind", "-q", "--error-exitcode=9", "--leak-check=full",
                   "--show-leak-kinds=definite", "--errors-for-leak-kinds=definite"]
        # PCRE's compiled code reads past its subjects.
        php = command(",".join(PROGRAMS), options=["-d", "pcre.jit=0"])
        self.pass_together(run(checker + php, env={**os.environ, "USE_ZEND_ALLOC": "0"}), PROGRAMS)

    def test_all_with_opcache_and_its_compiler(self):
        settings = ["opcache.enable_cli=1", "opcache.jit=function", "opcache.jit_buffer_size=16M",
                    "opcache.file_update_protection=0"]
        php = command(",".join(PROGRAMS), options=OPCACHE + [f"-d{each}" for each in settings])
        self.pass_together(run(php), PROGRAMS)


for each in PROGRAMS:
    for name in tests_in(each):
        setattr(Programs, name, lambda self, p=each, f=name: self.passes(p, f))


class Endings(Case):
    def test_none_leaves_the_office_waiting(self):
        for function, status, words in [
            ("end_by_exit", 7, "^$"),
            ("end_by_fatal_error", 255, "Cannot (re)?declare class Twice"),
            ("end_by_memory_in_a_nested_callback", 255, "Allowed memory size"),
            ("end_by_time_limit", 255, "Maximum execution time"),
            ("end_with_a_destructor", 0, "one object"),
        ]:
            with self.subTest(function):
                ended = run(command(f"{HERE}/endings.php", function))
                self.assertEqual(ended.returncode, status, ended)
                self.assertRegex(ended.stdout, words)
                self.assertNotRegex(ended.stdout, "has run|gone on")
                self.passes(PROGRAMS[1], "test_var_dump_says_what_it_is")

    def test_a_copy_that_is_held_to_the_end_is_told_of_then(self):
        script = f"""
            $office = unomap_connect('{where}');
            $document = com_sun_star_frame_Desktop::create($office)->loadComponentFromURL(
                'private:factory/scalc', '_blank', 0, ['Hidden' => true]);
            $rule = $document->Sheets[0]['A1']->Validation;
            $rule->setFormula1('1');
            echo 'last line';"""
        ended = run([*PHP, "-r", script])
        self.assertEqual(ended.returncode, 0, ended)
        self.assertRegex(ended.stdout, r"(?s)last line.*setFormula1 at .*:6: .*\[no-effect\]")


class Workers(Case):
    PROGRAM = f"{HERE}/worker.php"

    def test_a_child_process_connects_by_itself(self):
        self.passes(self.PROGRAM, "test_a_fork")

    def test_a_result_past_the_memory_limit_is_an_exception(self):
        self.passes(self.PROGRAM, "test_a_large_result")

    def test_memory_stays_flat(self):
        self.passes(self.PROGRAM, "test_memory_stays_flat")

    def test_without_installed_types_the_office_is_asked(self):
        self.passes(self.PROGRAM, "test_types_come_from_the_office",
                    options=["-d", "unomap.installed_types=0"])

    def test_a_signal_handler_runs_during_a_wait(self):
        self.passes(self.PROGRAM, "test_a_signal_handler_runs_during_a_wait")

    def test_a_stopped_office_holds_nothing_up_past_the_timeout(self):
        port = free_port()
        php = command(self.PROGRAM, "test_a_stopped_office", office=str(port))
        with office_process(scratch / "second", over_loopback(port), ("127.0.0.1", port)) as office:
            script = self.enterContext(
                subprocess.Popen(php, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True))
            self.assertEqual(script.stdout.readline(), "connected\n")
            os.kill(office, signal.SIGSTOP)
            print(file=script.stdin, flush=True)
            # A look-up that ignored the timeout would take ten seconds by itself.
            has_given_up = select.select([script.stdout], [], [], 9)[0]
            os.kill(office, signal.SIGCONT)
            self.assertTrue(has_given_up)
            self.assertEqual(script.communicate("\n")[0],
                             "given up\npassed test_a_stopped_office\n")

    def test_after_a_lost_office_it_connects_again(self):
        port = free_port()
        place = (scratch / "second", over_loopback(port), ("127.0.0.1", port))
        php = command(self.PROGRAM, "test_a_lost_office", office=str(port))
        with contextlib.ExitStack() as stack:
            with office_process(*place):
                script = stack.enter_context(
                    subprocess.Popen(php, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True))
                self.assertEqual(script.stdout.readline(), "connected\n")
            print(file=script.stdin, flush=True)
            self.assertEqual(script.stdout.readline(), "lost\n")
            with office_process(*place):
                self.assertEqual(script.communicate("\n")[0], "passed test_a_lost_office\n")


def fast_cgi(port, **query):
    """The body of the answer to one request."""
    def record(kind, body=b""):
        return struct.pack(">BBHHxx", 1, kind, 1, len(body)) + body

    settings = {"SCRIPT_FILENAME": str(Path(HERE, "request.php").resolve()),
                "REQUEST_METHOD": "GET", "QUERY_STRING": urlencode(query)}
    pairs = b"".join(struct.pack(">II", len(key) | 1 << 31, len(value) | 1 << 31)
                     + f"{key}{value}".encode() for key, value in settings.items())
    with socket.create_connection(("127.0.0.1", port), timeout=60) as server:
        server.sendall(record(1, struct.pack(">H6x", 1)) + record(4, pairs) + record(4) + record(5))
        answer, output = server.makefile("rb"), b""
        while head := answer.read(8):
            kind, size, padding = struct.unpack(">xBxxHBx", head)
            body = answer.read(size + padding)[:size]
            output += body if kind == 6 else b""
    return output.partition(b"\r\n\r\n")[2].decode()


class Fpm(unittest.TestCase):
    def setUp(self):
        self.port = free_port()
        settings = scratch / "fpm.conf"
        settings.write_text(f"[global]\nerror_log={scratch}/fpm.log\n[pool]\npm=static\n"
                            f"pm.max_children=1\nlisten=127.0.0.1:{self.port}\n")
        fpm = BINARY.parents[1] / "sbin" / BINARY.name.replace("php", "php-fpm")
        # Some builds have only php-cgi, which then serves all requests in one process too.
        command = [fpm, "-F", "-R", "-y", settings] if fpm.exists() else [
            BINARY.with_name("php-cgi"), "-b", f"127.0.0.1:{self.port}"]
        server = subprocess.Popen([*command, *PHP[1:], *OPCACHE])
        self.addCleanup(server.wait)
        self.addCleanup(server.terminate)
        for _ in range(200):
            with socket.socket() as probe:
                if probe.connect_ex(("127.0.0.1", self.port)) == 0:
                    return
            time.sleep(0.05)

    def test_nothing_is_left_from_one_request_to_the_next(self):
        def requests(count):
            for _ in range(count):
                self.assertEqual(fast_cgi(self.port, where=where, end="exit"), "exit")
                self.assertIn("Allowed memory", fast_cgi(self.port, where=where, end="fatal"))
                worker, is_fresh, read = json.loads(fast_cgi(self.port, where=where, end="well"))
                self.assertEqual((is_fresh, read), (True, [2]))
            # A request ends a moment after its answer.
            time.sleep(0.2)
            status = Path(f"/proc/{worker}/status").read_text()
            threads, memory = (int(status.split(k)[1].split()[0]) for k in ("Threads:", "VmRSS:"))
            return (worker, threads, len(os.listdir(f"/proc/{worker}/fd"))), memory

        before, memory_before = requests(10)
        after, memory_after = requests(100)
        self.assertEqual((after, after[1]), (before, 1))
        self.assertLess(memory_after - memory_before, 1000, "kB more")


class Stubs(unittest.TestCase):
    def setUp(self):
        self.stubs = scratch / "stubs.php"
        self.stubs.write_text(run(["tools/unomap/unomap", "stubs", "--office", "--all"]).stdout)

    def test_they_load_before_or_after_the_extensions_own(self):
        use = ("echo bin2hex(unomap_encode('com.sun.star.awt.Point', new com_sun_star_awt_Point("
               "(new unomap_Any('long', 1))->value, com_sun_star_awt_FontUnderline_DOUBLE)));")
        load = f"require '{self.stubs}';"
        for script in (load + use, use + load):
            self.assertEqual(run([*PHP, "-r", script]).stdout, "0000000100000002")

    def test_they_have_the_extensions_functions(self):
        describe = ("foreach (preg_grep('/^unomap_/', array_merge(...array_values("
                    "get_defined_functions()))) as $name) { $f = new ReflectionFunction($name); "
                    "echo $name, implode($f->getParameters()), $f->getReturnType(), PHP_EOL; }")
        self.stubs.write_text(self.stubs.read_text().replace("if (false)", "if (true)"))
        real = run([*PHP, "-r", describe]).stdout
        self.assertIn("unomap_connect", real)
        stubbed = run([BINARY, "-n", "-r", f"require '{self.stubs}'; {describe}"]).stdout
        self.assertEqual(stubbed, real)


class Manual(unittest.TestCase):
    def test_each_program_prints_what_the_page_shows(self):
        page = Path("docs/php-extension.md").read_text()
        examples = re.findall(r"```php\n(.*?)```\n\n```\n(.*?)```", page, re.DOTALL)
        self.assertEqual(len(examples), page.count("```php"))
        script = "".join(code for code, _ in examples).replace("'2002'", f"'{where}'")
        (scratch / "manual.php").write_text(script)
        printed = run([*PHP, "manual.php"], cwd=scratch).stdout
        self.assertEqual(printed, "".join(output for _, output in examples))
        text = run(["pdftotext", "-upw", "1234", str(scratch / "total.pdf"), "-"]).stdout
        self.assertIn("Total", text)
        self.assertNotEqual(run(["pdftotext", str(scratch / "total.pdf"), "-"]).returncode, 0)


with running:
    unittest.main()
