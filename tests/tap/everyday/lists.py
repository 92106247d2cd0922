"""Lists of options, and cells of the wrong kind. tests/proofs/lists_test.py has each option."""

import uno
from everyday.scene import enum, mistake, struct
from tapped import options, typed_options

KEYS = (struct("table.TableSortField", IsAscending=True),)
TYPED_KEYS = uno.Any("[]com.sun.star.table.TableSortField", KEYS)


def is_sorted_by(scene, **entries):
    cells = scene.sheet(("N",), (3,), (1,), (2,)).getCellRangeByName("A1:A4")
    cells.sort(options(**entries))
    return cells.getDataArray() == (("N",), (1,), (2,), (3,))


@mistake("any-wrong-type", "TableSortField")
def sort_keys_as_anys(scene, good):
    return is_sorted_by(scene, ContainsHeader=True, SortFields=TYPED_KEYS if good else KEYS)


@mistake("any-wrong-type", "ContainsHeader")
def sort_header_as_number(scene, good):
    return is_sorted_by(scene, ContainsHeader=True if good else 1, SortFields=TYPED_KEYS)


@mistake("misplaced-option", "SortFields")
def sort_keys_misspelt(scene, good):
    return is_sorted_by(
        scene, ContainsHeader=True, **{"SortFields" if good else "SortField": TYPED_KEYS})


@mistake("any-wrong-type", "string")
def condition_as_number(scene, good):
    cell = scene.cell()
    conditions = cell.ConditionalFormat
    conditions.addNew(options(Operator=enum("sheet.ConditionOperator.GREATER"),
                              Formula1="38" if good else 38, StyleName="Good"))
    cell.ConditionalFormat = conditions
    return conditions.getByIndex(0).getFormula1() == "38"


@mistake("narrowing", "short")
def numbering_start_as_long(scene, good):
    rules = scene.new("swriter").createInstance("com.sun.star.text.NumberingRules")
    level = typed_options(StartWith=uno.Any("short" if good else "long", 3))
    uno.invoke(rules, "replaceByIndex", (0, level))
    return {each.Name: each.Value for each in rules.getByIndex(0)}["StartWith"] == 3


@mistake("bad-value", "void cell.*empty string", "filled", "coloured", "cleared")
def void_cell_in_a_used_column(scene, good, state):
    cells = scene.sheet().getCellRangeByName("A1:B1")
    if state == "coloured":
        cells.CellBackColor = 255
    else:
        cells.setDataArray((("old", "old"),))
    if state == "cleared":
        cells.clearContents(1023)
    cells.setDataArray((("x", "" if good else None),))
    return cells.getCellByPosition(1, 0).getString() == ""
