"""Formulas that the office cannot read, or stores as text."""

from everyday.scene import enum, mistake, struct
from tapped import options


def gives_seven(scene, formula):
    cell = scene.cell()
    cell.setFormula(formula)
    return cell.getValue() == 7


def formula_mistake(says, wrong, right):
    @mistake("bad-formula", says, wrong)
    def formula(scene, good, bad):
        return gives_seven(scene, right if good else bad)


formula_mistake("semicolon", "=IF(2>1,7,8)", "=IF(2>1;7;8)")
formula_mistake("dot marks decimals", "=3,5*2", "=3.5*2")
formula_mistake("7,100 as one number", "=MIN(7,100)", "=MIN(7;100)")
formula_mistake(r"\| rows", "=SUM({3,4})", "=SUM({3;4})")
formula_mistake(r"Rates\.A1", "=Rates!A1", "=Rates.A1")
formula_mistake(r"'Rates'\.A1", "=SUM('Rates'!A1:A2)", "=SUM('Rates'.A1:A2)")
formula_mistake(r"Later\.A1", "=Later!A1", "=Rates.A1")
formula_mistake('no function AVERGE.*"AVERAGE"', "=AVERGE(7)", "=AVERAGE(7)")
formula_mistake("no function RUNDEN.*English", "=RUNDEN(7;0)", "=ROUND(7;0)")
formula_mistake("no function SUMM.*SUM", "=IFERROR(SUMM(7);0)", "=IFERROR(SUM(7);0)")
formula_mistake("too few arguments", "=ROUND()", "=ROUND(7)")
formula_mistake("use CONCAT$", "=VALUE(_xlfn.CONCAT(7))", "=VALUE(CONCAT(7))")
formula_mistake("operator follows another", "=IF(1==1;7)", "=IF(1=1;7)")
formula_mistake("operand is missing", "=7+", "=7+0")
formula_mistake("parenthesis", "=SUM(7))", "=SUM(7)")
formula_mistake("does not know a name", "=Ratse.A1", "=Rates.A1")
formula_mistake("double quotes", "=LEN('seventy')", '=LEN("seventy")')
formula_mistake("as text.*first character", "SUM(Rates.A1:A2)", "=SUM(Rates.A1:A2)")
formula_mistake("as text.*first character", " =3+4", "=3+4")
formula_mistake("setArrayFormula", "{=SUM(Rates.A1:A2)}", "=SUM(Rates.A1:A2)")


@mistake("bad-formula", "does not know a name")
def name_that_is_never_defined(scene, good):
    document = scene.new("scalc")
    cell = document.Sheets.getByIndex(0).getCellByPosition(0, 0)
    cell.setFormula("=Price")
    if good:
        document.NamedRanges.addNewByName("Price", "7", cell.CellAddress, 0)
    return cell.getValue() == 7


@mistake("bad-formula", "setFormulaArray")
def formula_as_data(scene, good):
    cells = scene.sheet().getCellRangeByName("A1:B1")
    (cells.setFormulaArray if good else cells.setDataArray)((("4", "=A1*2"),))
    return cells.getDataArray() == ((4, 8),)


@mistake("bad-formula", "call setFormula")
def formula_as_string(scene, good):
    cell = scene.new("scalc").Sheets.getByIndex(0).getCellByPosition(0, 0)
    (cell.setFormula if good else cell.setString)("=SUM(3;2;2)")
    return cell.getValue() == 7


@mistake("bad-formula", "semicolon|no function", "=MAX(B1,7)", "=MAXIMUM(B1;7)",
         "=IFERROR(MAXIMUM(B1;7);0)")
def formula_among_others(scene, good, wrong):
    cells = scene.sheet().getCellRangeByName("B2:C3")
    cells.setFormulaArray((("=1/0", "=NA()"), ("x", "=MAX(B1;7)" if good else wrong)))
    return cells.getDataArray()[1][1] == 7


@mistake("bad-formula", "semicolon|no function", "=MAX(B1,7)", "MAXIMUM(B1;7)")
def array_formula(scene, good, wrong):
    cells = scene.sheet().getCellRangeByName("A1:A2")
    cells.setArrayFormula("=MAX(B1;7)" if good else wrong)
    return cells.getDataArray() == ((7,), (7,))


@mistake("bad-formula", "no function")
def local_formula(scene, good):
    cell = scene.cell()
    cell.FormulaLocal = "=MAX(1,7)" if good else "=MAXIMUM(1,7)"
    return cell.getValue() == 7


@mistake("bad-formula", "semicolon|no function|dot follows", "MAX(1,7)", "MAXIMUM(1;7)",
         "Rates!$A$1")
def named_formula(scene, good, wrong):
    names = scene.calc.NamedRanges
    name = f"Named_{names.Count}"
    names.addNewByName(name, "MAX(1;7)" if good else wrong, struct("table.CellAddress"), 0)
    return gives_seven(scene, "=" + name)


@mistake("bad-formula", "no function SUMME")
def formula_of_a_validation(scene, good):
    cell = scene.cell()
    rule = cell.Validation
    rule.Type = enum("sheet.ValidationType.WHOLE")
    rule.setFormula1("SUM(3;4)" if good else "SUMME(3;4)")
    cell.Validation = rule
    return cell.Validation.getFormula1().isupper()


@mistake("bad-formula", "semicolon|no function", "AND(1,1)", "UND(1;1)")
def formula_of_a_condition(scene, good, wrong):
    cell = scene.cell()
    conditions = cell.ConditionalFormat
    conditions.addNew(options(Operator=enum("sheet.ConditionOperator.FORMULA"),
                              Formula1="AND(1;1)" if good else wrong, StyleName="Good"))
    cell.ConditionalFormat = conditions
    return cell.ConditionalFormat.getByIndex(0).getFormula1() == "AND(1;1)"


@mistake("bad-formula", r"\| separates")
def formula_in_a_texts_table(scene, good):
    _, table = scene.table()
    table.getCellByName("A1").setValue(7)
    cell = table.getCellByName("B2")
    cell.setFormula("=sum(<A1>|<A2>)" if good else "=sum(<A1>,<A2>)")
    return cell.getString() == "7"


@mistake("call-failed", 'no function SUMM.*"SUM"')
def function_called_by_a_wrong_name(scene, good):
    return scene.create("sheet.FunctionAccess").callFunction("SUM" if good else "SUMM", (7,)) == 7


@mistake("bad-formula", "a range <A1:A3>")
def range_in_a_texts_table(scene, good):
    table = scene.table()[1]
    table.getCellByName("A1").setValue(7)
    cell = table.getCellByName("B1")
    cell.setFormula("=sum <A1:A2>" if good else "=SUM(A1:A2)")
    return cell.getString() == "7"
