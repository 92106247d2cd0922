"""A program that works without the tap works with it, whatever the others do."""

import os
import random
import signal
import socket
import subprocess

import uno
from com.sun.star.connection import NoConnectException
from com.sun.star.lang import DisposedException
from programs import Listener
from tapped import PROGRAMS, Client, TapTest, eventually, free_port, main, new_office, scratch


def files_in(folder):
    return {each.name: each.read_bytes() for each in folder.iterdir()}


class Harm(TapTest):
    def start_program(self, name, where, *arguments):
        program = subprocess.Popen([*PROGRAMS, name, str(where), *arguments],
                                   stdout=subprocess.PIPE, text=True)
        self.addCleanup(program.communicate)
        self.addCleanup(program.kill)
        return program

    def test_clients_with_threads_callbacks_and_streams_get_the_same_files(self):
        plain = scratch("x").parent
        self.run_program(*PROGRAMS, "report", self.office_port, plain)
        self.assertIn("größe 3".encode(), files_in(plain)["stream.csv"])
        tap = self.tap("--trace", "--refuse")
        folders = [scratch("x").parent for _ in range(4)]
        for each in [self.start_program("report", tap.where, folder) for folder in folders]:
            self.assertEqual(each.wait(timeout=200), 0)
        self.assertEqual(list(map(files_in, folders)), [files_in(plain)] * 4)
        self.assert_quiet(tap)

    def test_a_value_of_100_megabytes_passes_and_its_memory_is_given_back(self):
        tap = self.tap("--trace", "--record", scratch("record"))
        client = Client(tap.where)
        client.echo(1)
        before = tap.megabytes()
        data = random.Random(1).randbytes(1_000_000) * 100
        self.assertTrue(client.echo(uno.ByteSequence(data)).value == data)
        self.assertIn("convertTo(<100000000 bytes>", tap.out)
        self.assertIn("too large for the record", tap.err)
        eventually(lambda: tap.megabytes() < before + 50)

    def test_memory_stays_flat_while_objects_come_and_go(self):
        tap = self.tap()
        document = Client(tap.where).new_document("scalc")
        sheet = document.Sheets.getByIndex(0)
        sizes = []
        for _ in range(3):
            for row in range(1500):
                sheet.getCellByPosition(0, row).getPropertyValue("CharColor")
            sizes.append(tap.megabytes())
        self.assertLess(sizes[2] - sizes[1], 0.2)
        document.close(True)

    def test_an_object_is_asked_once_and_only_for_a_check(self):
        behind = self.tap("--trace-all")
        document = Client(self.tap(office=behind.where).where).new_document("swriter")
        cursor = document.Text.createTextCursor()
        set_property = cursor.setPropertyValue

        def questions():
            return behind.out.count(".getProperties()") + behind.out.count(".hasByName(")

        before = questions()
        cursor.gotoEnd(False)
        self.assertEqual(questions(), before)
        for number in range(20):
            set_property("CharColor", number)
            set_property("ParaStyleName", "Heading 1")
        self.assertEqual(questions(), before + 2)

    def test_an_extensions_types_are_known(self):
        idl, rdb = scratch("ext.idl"), scratch("ext.rdb")
        idl.write_text("module ext { struct Item { long Count; }; };")
        self.run_program("/usr/lib/libreoffice/sdk/bin/unoidl-write", idl, rdb)
        tap = self.tap("--trace")
        self.run_program(*PROGRAMS, "use_an_extension", tap.where, rdb.as_uri())
        self.assertIn("= Item(Count=3)", tap.out)
        self.assert_quiet(tap)

    def test_what_it_cannot_decode_is_said_once_and_the_checks_go_on(self):
        tap = self.tap()
        self.run_program(*PROGRAMS, "nest_deeply", tap.where)
        self.assertEqual(tap.err.count("convertTo is passed on unread"), 1)
        self.assertIn("[bad-value]", tap.out)

    def test_bad_clients_cost_the_others_nothing(self):
        tap = self.tap()
        good = Client(tap.where)
        stalled = self.start_program("echo_for_ever", tap.where)
        stalled.stdout.readline()
        stalled.send_signal(signal.SIGSTOP)
        for garbage in (b"", b"\0\0\0\x40\0\0\0\x01half", b"GET / HTTP/1.1\r\n\r\n",
                        b"\0\0\0\x40\0\0\0\x01" + random.Random(2).randbytes(64)):
            stranger = self.enterContext(socket.create_connection(("127.0.0.1", tap.where)))
            stranger.sendall(garbage)
            self.assertEqual(good.echo("still here"), "still here")
        eventually(lambda: "does not speak URP" in tap.err)
        # The office holds its global lock until it learns that this one is gone.
        vanishing = self.start_program("hang_in_a_callback", tap.where)
        self.assertEqual(vanishing.stdout.readline(), "called back\n")
        vanishing.kill()
        good.new_document("swriter").close(True)
        self.assertEqual(tap.stop(), 0)

    def test_clients_see_the_office_go_and_come_back(self):
        port = free_port()
        with new_office(port) as office_id:
            tap = self.tap(office=port)
            cell = Client(tap.where).new_document("scalc").Sheets[0].getCellByPosition(0, 0)
            cell.addModifyListener(Listener(lambda: os.kill(office_id, signal.SIGKILL)))
            self.assertRaises(DisposedException, cell.setValue, 7)
        eventually(lambda: "the office has gone" in tap.err)
        self.assertIn("hung up during cell1.setValue(7.0)", tap.err)
        self.assertRaises(NoConnectException, Client, tap.where)
        with new_office(port):
            eventually(lambda: "the office is back" in tap.err)
            self.assertEqual(Client(tap.where).echo(8), 8)


main()
