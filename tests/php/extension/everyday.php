<?php
// Lists of options, converted to the types that the office reads, and what comes of a call.

function entries($list): array
{
    $entries = [];
    foreach ($list as $key => $each) {
        $value = is_object($each) && isset($each->Name) ? $each->Value : $each;
        $entries[$each->Name ?? $key] = $value instanceof unomap_Any ? $value->value : $value;
    }
    return $entries;
}

function test_a_level_starts_at_three(): void
{
    $rules = document('swriter')->createInstance('com.sun.star.text.NumberingRules');
    $rules[0] = ['StartWith' => 3, 'NumberingType' => com_sun_star_style_NumberingType_ROMAN_UPPER];
    same([3, 2], [entries($rules[0])['StartWith'], entries($rules[0])['NumberingType']]);
}

function test_sort_keys_of_either_struct(): void
{
    $cells = cells('A1:A3');
    $new = new com_sun_star_table_TableSortField();
    $new->IsAscending = true;
    foreach ([[$new, [[1.0], [2.0], [3.0]]], [new com_sun_star_util_SortField(), [[3.0], [2.0], [1.0]]]] as [$key, $sorted]) {
        $cells->DataArray = [[2], [3], [1]];
        $cells->sort(['SortFields' => [$key], 'ContainsHeader' => false]);
        same($sorted, $cells->DataArray);
    }
}

function test_paragraphs_by_the_deprecated_descriptor(): void
{
    $text = document('swriter')->Text;
    $text->String = "a;2\rb;1";
    $text->createTextCursorByRange($text)->sort(['SortColumns' => false, 'Delimiter' => ';', 'SortRowOrColumnNo0' => 2]);
    same("b;1\na;2", $text->String);
}

function test_a_condition(): void
{
    $cell = cells('A1');
    $entries = $cell->ConditionalFormat;
    $entries->addNew(['Operator' => com_sun_star_sheet_ConditionOperator::GREATER, 'Formula1' => '38', 'StyleName' => 'Good']);
    // This number is not in the enum, so it has to travel as a long.
    $entries->addNew(['Operator' => com_sun_star_sheet_ConditionOperator2_DUPLICATE, 'StyleName' => 'Bad']);
    refused('any-wrong-type@/aConditionalEntry/0/Value', 'string', fn () => $entries->addNew(['Formula1' => 38]));
    $cell->ConditionalFormat = $entries;
    $kept = $cell->ConditionalFormat;
    same(['38', 10], [$kept[0]->getFormula1(), $kept[1]->getConditionOperator()]);
}

function test_a_portion_whose_list_is_not_last(): void
{
    $text = document('swriter')->Text;
    $word = $text->insertTextPortion('word', ['CharWeight' => 150, 'CharCaseMap' => 1, 'CharHeight' => 14], $text->End);
    same([150.0, 1, 14.0], [$word->CharWeight, $word->CharCaseMap, $word->CharHeight]);
}

function test_a_citation(): void
{
    $document = document('swriter');
    $field = $document->createInstance('com.sun.star.text.textfield.Bibliography');
    $field->Fields = ['Identifier' => 'K73', 'BibiliographicType' => com_sun_star_text_BibliographyDataType_BOOK];
    $document->Text->insertTextContent($document->Text->End, $field, false);
    same(1, entries($field->Fields)['BibiliographicType']);
}

function test_a_click_on_a_shape(): void
{
    $document = document('simpress');
    // Closing a presentation that has just been edited crashes the office now and then.
    array_pop($GLOBALS['documents']);
    $shape = $document->createInstance('com.sun.star.drawing.RectangleShape');
    $document->DrawPages[0]->add($shape);
    $events = $shape->queryInterface('com.sun.star.document.XEventsSupplier')->getEvents();
    $events['OnClick'] = ['EventType' => 'Presentation', 'ClickAction' => com_sun_star_presentation_ClickAction::NEXTPAGE];
    same(com_sun_star_presentation_ClickAction::NEXTPAGE, entries($events['OnClick'])['ClickAction']);
}

function test_a_shape_as_an_image(): void
{
    $document = document('sdraw');
    $shape = $document->createInstance('com.sun.star.drawing.CustomShape');
    $document->DrawPages[0]->add($shape);
    $shape->Size = new com_sun_star_awt_Size(1000, 1000);
    $shape->CustomShapeGeometry = ['Type' => 'smiley', 'TextRotateAngle' => 90, 'TextPath' => ['TextPath' => false]];
    $exporter = service('drawing.GraphicExportFilter');
    $exporter->setSourceDocument($shape);
    $exporter->filter(['URL' => 'file://' . scratch('shape.png'), 'FilterName' => 'PNG',
        'FilterData' => ['PixelWidth' => round(19.7), 'PixelHeight' => 20]]);
    same([20, 20], array_slice(getimagesize(scratch('shape.png')), 0, 2));
}

function warning(string $words, callable $work): ErrorException
{
    return thrown('ErrorException', $words, $work);
}

function test_formulas(): void
{
    $cell = cells('A1');
    refused('bad-formula@/aFormula', 'semicolon', fn () => $cell->Formula = '=IF(2>1,7,8)');
    warning('did you mean "AVERAGE"', fn () => $cell->Formula = '=AVERGE(7)');
    $cell->Formula = '=1/0';
}

function test_nothing_comes_back(): void
{
    warning('"com.sun.star.frame.DispatchHelper"?', fn () => service('frame.DispatchHelpr'));
    same(null, service('extension.ThatIsNotInstalled'));
    $frame = document()->CurrentController->Frame;
    warning('".uno:Bold"', fn () => service('frame.DispatchHelper')->executeDispatch($frame, '.uno:Blod', '', 0, []));
}

function test_an_exception_has_its_reason_even_after_a_probe(): void
{
    $document = document();
    $sheets = $document->Sheets;
    thrown('com_sun_star_lang_IndexOutOfBoundsException', 'has 1 element', fn () => $sheets[1]);
    thrown('com_sun_star_uno_RuntimeException', 'already taken', fn () => $sheets->insertNewByName('Sheet1', 1));
    refused('unknown-property@', 'getCurrentController()', fn () => $document->ZoomValue);
    $text = document('swriter')->Text;
    $other = document('swriter')->Text->Start;
    thrown('com_sun_star_uno_RuntimeException', 'another document', fn () => $text->insertString($other, 'x', false));
}

function test_a_copy_is_told_of_once_it_is_dropped(): void
{
    $cell = cells('A1');
    $rule = $cell->Validation;
    $rule->setFormula1('1');
    $cell->Validation = $rule;
    $rule->setFormula1('2');
    $place = __FILE__ . ':' . (__LINE__ - 1);
    $cell->getValue();
    $rule = null;
    warning("setFormula1 at $place: this changes only a copy", fn () => $cell->getValue());
}
