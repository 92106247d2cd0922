"""Other people's programs and bridges, over sockets and pipes."""

import os

from tapped import PROGRAMS, PYTHON, TapTest, free_port, main, over_loopback, scratch

from measure import OFFICE, sdk_client


class Clients(TapTest):
    def taps(self, *arguments):
        """One on a socket and one on a pipe, each with its connection string."""
        for listen in (over_loopback(free_port()), f"pipe,name=tap{os.getpid()}"):
            yield self.tap(*arguments, listen=listen)

    def test_pyuno(self):
        for tap in self.taps():
            self.run_program(*PROGRAMS, "report", tap.where, scratch("x").parent)
            self.assert_quiet(tap)

    def test_the_java_bridge(self):
        path = "tests/tap/export.jar:tools/bench/calls.jar:/usr/share/java/libreoffice.jar"
        for tap in self.taps("--trace"):
            pdf = scratch("drawing.pdf")
            kind = self.run_program("java", f"-Djava.library.path={OFFICE}/program", "-cp", path,
                                    "Export", tap.where, pdf.as_uri())
            self.assertEqual(tap.stop(), 1)
            self.assertTrue(pdf.read_bytes().startswith(b"%PDF"))
            shown = {"member": "COLOR", "none": r"TextureKind\d?\(3\)"}[kind]
            self.assertRegex(tap.out, r'"D3DTextureKind"\) = ' + shown)
            self.assertIn("error: lArguments.FilterData.DocumentOpenPassword: ", tap.out)
            self.assertNotIn("4711", tap.out.replace(str(pdf.parent), ""))

    def test_the_sdks_client(self):
        client = sdk_client("tools/bench/calls/sdk_client.cc", scratch("x").parent)
        for tap in self.taps():
            self.run_program(*client, tap.where, input="single\n")
            self.assert_quiet(tap)
            self.assertRegex(tap.out, r" 10000 .* XCell::getValue\n")
            self.assertNotIn("one by one", tap.out)

    def converted(self, command):
        """What `command` makes of a small document, given the two paths."""
        source, target = scratch("in.html"), scratch("out.txt")
        source.write_text('<html><meta charset="utf-8"><p>größe</p></html>')
        self.run_program(*command(source, target))
        self.assertIn("größe", target.read_text())
        return target.read_bytes()

    def test_unoconv(self):
        def unoconv(where, *more):
            return self.converted(lambda source, target: [
                *PYTHON, "/usr/bin/unoconv", "--no-launch", "--connection",
                f"{where};urp;StarOffice.ComponentContext", "-f", "txt", *more, "-o", target,
                source])

        plain = unoconv(over_loopback(self.office_port))
        for tap in self.taps():
            self.assertEqual(unoconv(tap.where), plain)
            self.assert_quiet(tap)

    def test_jodconverter(self):
        def jodconverter(port):
            return self.converted(lambda *paths: ["jodconverter", "-p", port, *paths])

        tap = self.tap()
        self.assertEqual(jodconverter(tap.where), jodconverter(self.office_port))
        self.assert_quiet(tap)
        self.assertIn("XStorable::storeToURL", tap.out)


main()
