"""The questions that the tap adds to a program's calls, as a second tap behind it counts them."""

from tapped import Client, TapTest, main

TURNS = 20


class RoundTrips(TapTest):
    def setUp(self):
        self.behind = self.tap("--format", "json", "--trace-all")
        self.before = self.tap("--format", "json", "--trace-all", office=self.behind.where)
        self.office = Client(self.before.where)

    def calls_since(self):
        """Those that the program has made, and those that have reached the office."""
        self.office.context.getServiceManager()
        return [sum("trace" in each and not each["call"].endswith("::release")
                    for each in tap.new_lines()) for tap in (self.before, self.behind)]

    def added_to(self, turn):
        """For each turn of a loop, after its first."""
        turn(0)
        self.calls_since()
        for number in range(1, TURNS + 1):
            turn(number)
        made, sent = self.calls_since()
        self.assertGreaterEqual(made, TURNS)
        return round((sent - made) / TURNS)

    def test_a_loop_costs_none_but_for_formulas_and_marked_properties(self):
        sheet = self.office.new_document("scalc").Sheets.getByIndex(0)
        cell = sheet.getCellByPosition(0, 0)
        column = sheet.Columns.getByIndex(0)
        writer = self.office.new_document("swriter")
        cursor = writer.Text.createTextCursor()
        page = writer.StyleFamilies.PageStyles.Standard
        page.HeaderIsOn = True
        turns = {
            "a getter": (0, lambda n: cell.getPropertyValue("CharColor")),
            "a getter of a copy": (0, lambda n: cell.getPropertyValue("Validation")),
            "a getter that is marked": (0, lambda n: page.getPropertyValue("HeaderText")),
            "a setter": (0, lambda n: cell.setPropertyValue("CharColor", n)),
            "a double for a float": (0, lambda n: cursor.setPropertyValue("CharHeight", n + 0.5)),
            "a setter of new cells": (
                0, lambda n: sheet.getCellByPosition(1, n).setPropertyValue("CharHeight", n + 0.5)),
            "a setter whose name is marked for others": (
                0, lambda n: column.setPropertyValue("Width", 1000 + n)),
            "text": (0, lambda n: cell.setString(f"row {n}")),
            "a number as a formula": (0, lambda n: cell.setFormula(str(n))),
            "a formula": (1, lambda n: cell.setFormula(f"=SUM(B1;{n})")),
            "a marked setter whose need the program has set": (
                0, lambda n: page.setPropertyValue("HeaderHeight", 1000 + n)),
        }
        self.assertEqual({name: self.added_to(turn) for name, (_, turn) in turns.items()},
                         {name: added for name, (added, _) in turns.items()})


main()
