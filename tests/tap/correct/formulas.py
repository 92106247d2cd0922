"""Formulas of spreadsheets, and text that merely looks like one."""

from com.sun.star.table.CellContentType import TEXT

from .given import SALES


def _shown(sheet, formula):
    cell = sheet.getCellRangeByName("H1")
    cell.setFormula(formula)
    return cell.String


def _check(sheet, results):
    for formula, result in results.items():
        assert _shown(sheet, formula) == result, (formula, _shown(sheet, formula))


def computes_with_operators_and_functions(sheet):
    sheet["A1:C4"].DataArray = SALES
    _check(sheet, {
        "=SUM(B2:C4)": "35", "=sum( b2 ; $C$2 )": "11", "=-B2^2+1.5E1": "24", "=50%*B4*1": "2",
        '=VLOOKUP("Feb";A2:C4;3;0)': "6", "=SUM(B:B)": "12", "=SUM(2:2)": "11",
        "=IF(B2<>3;;7)": "7", "=B2\n+B3": "8", "=+B2": "3", "=.5+B2": "3.5"})


def has_commas_and_marks_within_strings(sheet):
    _check(sheet, {
        '=CONCATENATE("a,b";"!")': "a,b!", '="say ""x,y"""': 'say "x,y"',
        '=TEXT(1234.5;"#,##0.00")': "1,234.50", '=LEN("Sheet1!A1")': "9", '=LEN("(")': "1",
        '=SUBSTITUTE("it\'s, so";",";";")': "it's; so", '="{1,2}"': "{1,2}"})


def refers_to_sheets_with_odd_names(calc, sheet):
    for name in "North, South", "Now!", "Ada's (old)", "2024", "Übersicht":
        calc.Sheets.insertNewByName(name, calc.Sheets.Count)
        calc.Sheets[name]["A1"].Value = 7
        quoted = name.replace("'", "''")
        _check(sheet, {f"=SUM($'{quoted}'.A1;1)": "8"})
    _check(sheet, {"=Übersicht.A1": "7", "=SUM($'Now!'.A1:$'2024'.A1)": "21"})


def uses_inline_arrays(sheet):
    _check(sheet, {"=SUM({1;2|3;4})": "10", '=INDEX({"a,b";"c"};1;1)': "a,b",
                   "=SUMPRODUCT({-1.5;2};{2;3})": "3"})


def intersects_and_joins_ranges(sheet):
    sheet["A1:C4"].DataArray = SALES
    _check(sheet, {"=SUM(B2:C3!C1:C4)": "14", "=B1:B4!A3:C3": "5", "=SUM(B2~C4)": "12",
                   "=B2!B2": "3", "=SUM((B2:C2)!(C1:C4))": "8"})


def intersects_named_ranges(calc, sheet):
    sheet["A1:C4"].DataArray = SALES
    for name, cells in ("Northern", "B2:B4"), ("February", "A3:C3"):
        calc.NamedRanges.addNewByName(name, sheet[cells].AbsoluteName, sheet["A1"].CellAddress, 0)
    _check(sheet, {"=Northern!February": "5", "=Northern!B4": "4", "=SUM(Northern!A2:C3)": "8"})
    assert sheet.getCellRangeByName("Northern").DataArray == ((3,), (5,), (4,))


def names_an_expression(calc, sheet):
    calc.NamedRanges.addNewByName("Tax_Rate", "MAX(0.2;0.1)", sheet["A1"].CellAddress, 0)
    sheet.NamedRanges.addNewByName("Net", "50", sheet["A1"].CellAddress, 0)
    _check(sheet, {"=Net*Tax_Rate": "10"})


def refers_to_the_columns_of_a_table(calc, sheet):
    sheet["A1:C4"].DataArray = SALES
    calc.DatabaseRanges.addNewByName("Sales", sheet["A1:C4"].RangeAddress)
    _check(sheet, {"=SUM(Sales[North])": "12", "=SUM(Sales[[#Data];[North]:[South]])": "35"})


def calls_add_ins_and_functions_with_dots(sheet):
    _check(sheet, {
        "=DEC2HEX(255)": "FF", '=ROT13("a,b")': "n,o", "=STDEV.P(1;3)": "1", "=LOG10(100)": "2",
        "=com.sun.star.sheet.addin.Analysis.getDec2Bin(5)": "101", "=ISLEAPYEAR(36600)*1": "1",
        '=TEXTJOIN(", ";1;"a";"b")': "a, b", "=IFS(0;1;1;2)": "2", "=PI()*0": "0"})


def refers_to_another_file(office, sheet):
    other = office.new("scalc")
    other.Sheets[0]["A1"].Value = 7
    other.storeAsURL(office.url("rates,new!.ods"), ())
    sheet["A1"].Formula = f"='{other.URL}'#$Sheet1.A1"
    assert sheet["A1"].Formula.endswith("#$Sheet1.A1") and sheet["A1"].Value == 7
    sheet["A1"].Formula = ""


def builds_a_reference_from_text(sheet):
    sheet["A1"].Value = 7
    _check(sheet, {f'=INDIRECT("{sheet.Name}.A1")': "7", '=INDIRECT("R1C1";0)': "7",
                   '=HYPERLINK("#Sheet1!A1";"Go")': "Go"})


def means_to_show_errors(sheet):
    _check(sheet, {"=1/0": "#DIV/0!", "=NA()": "#N/A", '="a"+1': "#VALUE!", "=#N/A": "#N/A",
                   "=MATCH(9;A1:A3;0)": "#N/A", "=ISERROR(#REF!)*1": "1",
                   "=ERROR.TYPE(#DIV/0!)": "2", "=IFERROR(SQRT(-1);0)": "0"})


def refers_to_a_cell_with_an_error(sheet):
    sheet["A1"].Formula = "=1/0"
    _check(sheet, {"=A1+1": "#DIV/0!", '=IFERROR(A1;"none")': "none"})
    assert sheet["A1"].getError() == 532 and sheet["A1"].Value == 0


def writes_formulas_before_their_inputs(sheet):
    sheet["A1:C1"].FormulaArray = (("=B2/C2", "=LN(B2)", "=DATE(B2+2000;C2;1)"),)
    sheet["D1"].Formula = "=INDEX(B2:C2;1;C2-3)"
    sheet["E1"].Formula = "=INDIRECT(A2)"
    sheet["A2:C2"].DataArray = (("B2", 1, 4),)
    assert sheet["A1:B1"].DataArray == ((0.25, 0),) and sheet["D1:E1"].DataArray == ((1, 1),)


def iterates_a_circular_reference(office):
    document = office.new("scalc")
    document.IsIterationEnabled = True
    document.IterationEpsilon = 0.0001
    sheet = document.Sheets[0]
    sheet["A1"].Formula = "=A1/2+1"
    document.calculateAll()
    assert abs(sheet["A1"].Value - 2) < 0.01


def writes_a_formula_as_the_user_would(sheet):
    cell = sheet["A1"]
    cell.FormulaLocal = "=IF(2>1,ROUND(2.55,1),0)"
    assert cell.Formula == "=IF(2>1;ROUND(2.55;1);0)"
    cell.setPropertyValue("FormulaLocal", "=SUM({1,2;3,4})")
    assert cell.Value == 10


def enters_an_array_formula(sheet):
    sheet["A1:C4"].DataArray = SALES
    sheet["E2:E4"].ArrayFormula = "=B2:B4*C2:C4"
    sheet["F2"].setArrayFormula("SUM(IF(B2:B4>3;C2:C4))")
    assert (sheet["E4"].Value, sheet["F2"].Value) == (36, 15)


def mixes_text_numbers_and_formulas_in_an_array(sheet):
    sheet["A1:E1"].setFormulaArray((("Hello, world!", 2, "1.5", "=B1*C1", ""),))
    sheet["A2:E2"].FormulaArray = sheet["A1:E1"].FormulaArray
    assert sheet["A2:E2"].DataArray == (("Hello, world!", 2, 1.5, 3, ""),)


def sets_constants_as_formulas(sheet):
    _check(sheet, {"12.5": "12.5", "Total (net, in €)": "Total (net, in €)", "": "",
                   "'=SUM(1,2)": "=SUM(1,2)", "=": "=", "Sheet1!A1": "Sheet1!A1"})


def writes_text_that_starts_with_an_equals_sign(sheet):
    rows = (("=", "==", "=====", "=== Totals ===", "=> see below", "= equal to", "=)"),)
    sheet["A1:G1"].setDataArray(rows)
    sheet["A2"].setString("=== Notes ===")
    assert sheet["A1:G1"].DataArray == rows and sheet["A2"].Type == TEXT


def shows_a_formula_as_text_beside_its_result(sheet):
    sheet["A1"].Formula = "=SUM(1;2)"
    sheet["B1"].String = sheet["A1"].Formula
    assert sheet["A1:B1"].DataArray == ((3, "=SUM(1;2)"),)


def seeks_a_goal(calc, sheet):
    sheet["A1:B1"].FormulaArray = (("1", "=A1*4"),)
    found = calc.seekGoal(sheet["B1"].CellAddress, sheet["A1"].CellAddress, "10")
    assert abs(found.Result - 2.5) < 1e-6


def calls_functions_without_a_cell(office, sheet):
    functions = office.create("com.sun.star.sheet.FunctionAccess")
    sheet["A1:C4"].DataArray = SALES
    assert functions.callFunction("SUM", (sheet["B2:B4"], 1)) == 13
    assert functions.callFunction("max", (1, 2.5, 7)) == 7
    assert functions.callFunction("UPPER", ("a,b",)) == "A,B"
