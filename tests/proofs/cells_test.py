"""The cells and the shape of setDataArray and setFormulaArray, against an office."""

import live
from com.sun.star.uno import RuntimeException
from live import Call, Typed


def set_data(rows):
    return Call("sheet.XCellRangeData::setDataArray", rows)


def set_formulas(rows):
    return Call("sheet.XCellRangeFormula::setFormulaArray", rows)


class Cells(live.Proof):
    def setUp(self):
        self.cells = self.document("calc").Sheets[0].getCellRangeByName("A1:B2")

    def assert_agrees(self, call, rule):
        try:
            call.run(self.cells)
        except RuntimeException:
            self.assert_named(call, rule)
            return False
        self.assert_clean(call)
        return True

    def test_a_cell_is_refused_if_the_office_throws(self):
        numbers = ["byte", "short", "unsigned short", "long", "unsigned long", "hyper",
                   "unsigned hyper", "float", "double"]
        cells = [Typed(name, 1) for name in numbers] + [
            "a", True, Typed("char", live.uno.Char("a")), [1.0], self.cells,
            live.uno.createUnoStruct("com.sun.star.util.Date"),
            live.uno.Enum("com.sun.star.awt.FontSlant", "ITALIC")]
        taken = [self.assert_agrees(set_data([[cell, 2.0], [3.0, 4.0]]), "any-wrong-type")
                 for cell in cells]
        self.assertEqual(set(taken), {True, False})

    def test_a_void_cell_becomes_an_error_value(self):
        call = set_data([[None, 2.0], [3.0, None]])
        self.assertIn("empty string", self.assert_named(call, "bad-value", "warning"))
        call.run(self.cells)
        self.assertEqual(self.cells.getCellByPosition(1, 1).getString(), "#N/A")

    def test_a_void_cell_beyond_all_others_is_an_error_up_to_7_4(self):
        # tests/tap/everyday_test.py lets it abort an office.
        self.assert_named(set_data([["x", None]]), "bad-value",
                          "warning" if live.since("7.5") else "error")

    def test_the_hinted_double_holds_a_hyper(self):
        hint = self.assert_named(set_data([[Typed("hyper", 5 * 10**9)]]), "any-wrong-type")
        self.assertIn("double", hint)
        set_data([[5e9, ""], ["", ""]]).run(self.cells)
        self.assertEqual(self.cells.getDataArray(), ((5e9, ""), ("", "")))

    def test_rows_of_unequal_length(self):
        for make in (set_data, set_formulas):
            for last, taken in [([], False), (["c"], False), (["c", ""], True), (["c"] * 3, False)]:
                self.assertEqual(self.assert_agrees(make([["a", "b"], last]), "bad-shape"), taken)


if __name__ == "__main__":
    live.main()
