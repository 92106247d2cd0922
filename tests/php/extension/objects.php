<?php
// An office's objects, and the calls on them.

function test_an_object_is_each_of_its_interfaces(): void
{
    $document = document();
    $takes = fn (com_sun_star_frame_XStorable $storable) => $storable->hasLocation();
    same(false, $takes($document));
    same(true, $document instanceof com_sun_star_sheet_XSpreadsheetDocument && $document instanceof com_sun_star_uno_XInterface);
    same(false, $document instanceof com_sun_star_text_XTextDocument);
    same(true, is_a(document('swriter'), 'com_sun_star_text_XTextDocument'));
    same([true, false], [method_exists($document, 'storeToURL'), method_exists($document, 'acquire')]);
    same([false, false], [$document->ISMODIFIED(), $document->{'com.sun.star.util.XModifiable::isModified'}()]);
    $sheet = $document->getSheets()->getByIndex(...);
    same('$Sheet1.$B$1', $sheet(0)->getCellByPosition(nRow: 0, nColumn: 1)->AbsoluteName);
    thrown('Error', 'clone', fn () => clone $document);
    thrown('Exception', 'not allowed', fn () => serialize($document));
}

function test_each_cell_has_its_own_interfaces(): void
{
    $document = document('swriter');
    $table = $document->createInstance('com.sun.star.text.TextTable');
    $document->getText()->insertTextContent($document->getText()->getEnd(), $table, false);
    foreach ([cells('A1:B2'), $table] as $range) {
        foreach ([0, 1] as $column) {
            $cell = $range->getCellByPosition($column, 1);
            same([], array_diff(str_replace('.', '_', $cell->getTypes()), class_implements($cell)));
            same($range !== $table, $cell instanceof com_sun_star_sheet_XCellAddressable);
        }
    }
}

function test_two_handles_are_one_object(): void
{
    $document = document();
    same($document, $document->getCurrentController()->getModel());
    same($document, $document->queryInterface('com.sun.star.frame.XStorable'));
    same(null, $document->queryInterface('com.sun.star.text.XText'));
    same(context(), context());
    same([true, false], [$document == $document, $document == document()]);
}

function test_a_misspelt_name_gets_the_nearest(): void
{
    $cell = cells('A1');
    thrown('BadMethodCallException', 'mean setValue?', fn () => $cell->setValeu(1));
    thrown('BadMethodCallException', 'has no interface', fn () => $cell->{'com.sun.star.frame.XStorable::store'}());
    refused('unknown-property@', 'mean CharHeight?', fn () => $cell->CharHieght);
    thrown('unomap_MappingException', 'mean CharHeight?', fn () => $cell->CharHieght = 1);
    refused('unknown-property@', 'mean ServiceManager?', fn () => context()->ServiceMangaer);
    thrown('com_sun_star_beans_UnknownPropertyException', 'mean CharHeight?', fn () => $cell->getPropertyValue('CharHieght'));
    refused('bad-arguments@', 'takes 1 argument', fn () => $cell->setValue());
    refused('bad-arguments@', 'takes 1 argument', fn () => $cell->setValue(1, 2));
}

function test_a_name_is_unknown_even_where_the_office_says_nothing(): void
{
    $document = document();
    same(null, $document->getPropertyValue('Shets'));
    refused('unknown-property@', 'mean Sheets?', fn () => $document->Shets);
    refused('unknown-property@', 'mean IsIterationEnabled?', fn () => $document->IsIterationEnabeld = true);
    same([false, true], [property_exists($document, 'Shets'), property_exists($document, 'IterationCount')]);
}

function test_a_change_to_a_copy_is_noticed(): void
{
    $document = document();
    $facts = $document->DocumentProperties;
    thrown('ErrorException', 'Keywords is a copy', fn () => $facts->Keywords[] = 'lost');
    thrown('ErrorException', 'Language is a copy', fn () => $facts->Language->Country = 'AT');
    $document->Sheets[0]->Name = 'Kept';
    same(['Kept'], $document->Sheets->ElementNames);
}

function test_the_configuration_takes_back_what_it_gave(): void
{
    $node = service('configuration.ConfigurationProvider')->createInstanceWithArguments(
        'com.sun.star.configuration.ConfigurationUpdateAccess',
        ['nodepath' => '/org.openoffice.Office.Common/Misc']
    );
    $node->SymbolSet = 1;
    same(1, $node->SymbolSet);
    $node['SymbolSet'] = 2;
    same(2, $node['SymbolSet']);
}

function test_tables_and_lists_of_structs_keep_their_shape(): void
{
    $functions = service('sheet.FunctionAccess');
    same(10.0, $functions->callFunction('SUM', [[[1, 2], [3, 4]]]));
    same(2.0 ** 40 + 1, $functions->callFunction('SUM', [1, 2 ** 40]));
    $range = cells('A1:A3');
    $range->DataArray = [[2], [3], [1]];
    $range->sort(['SortFields' => [new com_sun_star_table_TableSortField(IsAscending: true)]]);
    same([[1.0], [2.0], [3.0]], $range->DataArray);
}

function test_attributes_and_properties(): void
{
    $cell = cells('A1');
    $cell->CharHeight = 14;
    $cell->CharHeight += 1;
    $cell->CharUnderline = com_sun_star_awt_FontUnderline_DOUBLE;
    $cell->HoriJustify = com_sun_star_table_CellHoriJustify::CENTER;
    $cell->Value = 3;
    same([15.0, 2, 2, 3.0, '3'], [$cell->CharHeight, $cell->CharUnderline, $cell->HoriJustify, $cell->Value, $cell->String]);
    $cell->setPropertyValues(['CharHeight', 'CharWeight'], [9, 150]);
    same([9.0, 150.0], $cell->getPropertyValues(['CharHeight', 'CharWeight']));
    same([true, false, 'no'], [isset($cell->CharHeight), isset($cell->Nothing), $cell->Nothing ?? 'no']);
    refused('any-wrong-type@/aValue', 'use ', fn () => $cell->CharHeight = 'large');
    thrown('Error', 'only be read', fn () => $cell->RangeAddress = null);

    $properties = document()->getDocumentProperties();
    $properties->Title = 'größe';
    $properties->Language = new com_sun_star_lang_Locale('de', 'DE');
    same(['größe', 'de'], [$properties->Title, $properties->Language->Language]);
}

function test_a_whole_float_does_for_an_integer(): void
{
    $cell = cells('A1:B9')->getCellByPosition(round(0.6), floor(9 / 2));
    $cell->CharColor = round(254.7);
    $cell->Columns[0]->Width = 2540 * 1.5;
    same(['$Sheet1.$B$5', 255, 3810], [$cell->AbsoluteName, $cell->CharColor, $cell->Columns[0]->Width]);
    refused('wrong-kind@/nRow', 'found a float', fn () => $cell->getCellByPosition(0, 0.5));
    refused('out-of-range@/nRow', 'does not fit', fn () => $cell->getCellByPosition(0, 1e10));
    same('wrong-kind@', faults(unomap_check('long', 1.0)));
}

function test_the_hint_for_an_enums_name_can_be_followed(): void
{
    $cell = cells('A1');
    $hint = thrown('unomap_MappingException', '', fn () => $cell->HoriJustify = 'center')->getDiagnostics()[0]['hint'];
    $cell->HoriJustify = constant(substr($hint, strrpos($hint, ' ') + 1));
    same(com_sun_star_table_CellHoriJustify::CENTER, $cell->HoriJustify);
    refused('any-wrong-type@/aValue', 'use an int', fn () => $cell->CharUnderline = 'SINGLE');
}

function test_var_dump_says_what_it_is(): void
{
    $dump = print_r(cells('A1'), true);
    foreach (['ScCellObj', 'com.sun.star.sheet.SheetCell', 'com.sun.star.table.XCell', '[CharHeight] => float = 10.0',
        'void setValue(double nValue)'] as $words) {
        same(true, str_contains($dump, $words));
    }
}

function test_containers(): void
{
    $document = document();
    $sheets = $document->getSheets();
    $sheets['Second'] = $document->createInstance('com.sun.star.sheet.Spreadsheet');
    same([2, ['Sheet1', 'Second']], [count($sheets), array_keys(iterator_to_array($sheets))]);
    same(['Second', 'Sheet1'], [$sheets[1]->getName(), $sheets['Sheet1']->getName()]);
    same([true, false, true, false], [isset($sheets[1]), isset($sheets[2]), isset($sheets['Second']), isset($sheets['No'])]);
    unset($sheets['Second']);
    same(1, count($sheets));
    thrown('com_sun_star_lang_IndexOutOfBoundsException', '', fn () => $sheets[5]);
    thrown('com_sun_star_container_NoSuchElementException', 'Sheet1', fn () => $sheets['sheet 1']);
    same(false, is_countable($document->getDocumentProperties()));

    $lists = service('document.IndexedPropertyValues');
    $lists[] = ['a' => 1];
    $lists[0] = ['b' => 2];
    same([[0, 'b']], array_map(null, array_keys(iterator_to_array($lists)), array_column($lists[0], 'Name')));

    $text = document('swriter')->getText();
    $text->setString("one\rtwo");
    same(['one', 'two'], array_map(fn ($each) => $each->getString(), iterator_to_array($text)));
    same([2, 2], [count($text), iterator_count($text->createEnumeration())]);
}

function test_out_parameters_are_references(): void
{
    $url = new com_sun_star_util_URL('http://example.org:81/a');
    same(true, service('util.URLTransformer')->parseStrict($url));
    same(['example.org', 81], [$url->Server, $url->Port]);
    foreach ([[[], [97, -1]], [['bytes_as_strings' => true], "a\xff"]] as [$options, $expected]) {
        $pipe = service('io.Pipe', $options);
        $pipe->writeBytes("a\xff");
        same([2, $expected], [$pipe->readBytes($bytes, 2), $bytes]);
    }
}

function test_plain_values_are_enough(): void
{
    $cells = cells('A1:C1');
    $cells->setDataArray([['Total', 42, 2 ** 40]]);
    same([['Total', 42.0, (float) (2 ** 40)]], $cells->getDataArray());
    refused('any-wrong-type@/aArray/0/1', '1 or 0', fn () => $cells->setDataArray([['a', true, 1]]));
    refused('bad-shape@/aArray', '1 row of 3 cells', fn () => $cells->setDataArray([[1]]));

    $document = document();
    $frame = $document->getCurrentController()->getFrame();
    service('frame.DispatchHelper')->executeDispatch($frame, '.uno:GoToCell', '', 0, ['ToPoint' => 'B3']);
    same('$Sheet1.$B$3', $document->getCurrentSelection()->AbsoluteName);
    $product = service('configuration.ConfigurationProvider')->createInstanceWithArguments(
        'com.sun.star.configuration.ConfigurationAccess',
        ['nodepath' => '/org.openoffice.Setup/Product']
    );
    same('LibreOffice', $product['ooName']);
}

function test_a_password_is_never_lost(): void
{
    $path = scratch(uniqid() . '.pdf');
    $store = function ($document, $data) use ($path) {
        // LibreOffice 7.4 crashes when it encrypts an empty spreadsheet.
        $document->getSheets()[0]->getCellByPosition(0, 0)->setValue(1);
        $document->storeToURL(unomap_file_url($path), ['FilterName' => 'calc_pdf_Export', 'FilterData' => $data]);
    };
    $numeric = ['EncryptFile' => true, 'DocumentOpenPassword' => 1234];
    $document = document();
    refused('any-wrong-type@/lArguments/1/Value/1/Value', 'use a string', fn () => $store($document, $numeric));
    thrown('unomap_MappingException', 'missing-option', fn () => $store($document, ['DocumentOpenPassword' => '1234']));
    same(false, file_exists($path));
    foreach ([[['check' => false], false], [['casts' => true], true]] as [$options, $isEncrypted]) {
        $store(document('scalc', $options), $numeric);
        same($isEncrypted, str_contains(file_get_contents($path), '/Encrypt'));
    }
    refused('bad-url@/sURL', 'file://', fn () => $document->storeToURL($path, ['FilterName' => 'calc_pdf_Export']));
    thrown('unomap_MappingException', 'unknown-filter', fn () => $document->storeToURL("file://$path", ['FilterName' => 'calc_pdf']));
}

function test_a_warning_is_phps(): void
{
    $store = fn ($document) => $document->storeToURL(unomap_file_url(scratch('a.ods')), ['FilterName' => 'calc8', 'Overwrit' => true]);
    same(E_USER_WARNING, thrown('ErrorException', 'mean Overwrite?', fn () => $store(document()))->getSeverity());
    $store(document('scalc', ['warnings' => false]));
}

function test_an_exception_comes_as_its_class(): void
{
    $converter = service('script.Converter');
    $error = thrown('com_sun_star_script_CannotConvertException', 'invalid STRING', fn () => $converter->convertTo('x', 'long'));
    same([true, com_sun_star_script_FailReason_IS_NOT_NUMBER], [$error instanceof com_sun_star_uno_Exception, $error->Reason]);
    same(serialize(new unomap_Any('short', 5)), serialize($converter->convertTo('5', 'short')));
}

function test_an_object_must_have_the_interface(): void
{
    $text = document('swriter')->getText();
    refused('bad-interface@/xRange', 'does not implement', fn () => $text->insertString(context(), 'a', false));
    refused('bad-interface@/xRange', 'does not implement', fn () => $text->insertString(new stdClass(), 'a', false));
    $other = document('swriter', ['timeout' => 99])->getText();
    refused('bad-interface@/xRange', 'no such object', fn () => $text->insertString($other, 'a', false));
}

function test_an_object_is_released_when_php_drops_it(): void
{
    $file = service('io.TempFile');
    $file->getOutputStream()->writeBytes('x');
    $file->getOutputStream()->flush();
    $path = $file->ResourceName;
    $keepsTheConnection = context();
    same(true, file_exists($path));
    $cycle = new stdClass();
    [$cycle->self, $cycle->file] = [$cycle, $file];
    unset($file, $cycle);
    gc_collect_cycles();
    eventually(fn () => clearstatcache() ?? !file_exists($path));
}

function test_a_timeout_leaves_the_connection_alive(): void
{
    $pipe = service('io.Pipe', ['timeout' => 2]);
    thrown('unomap_TimeoutException', 'in time', fn () => $pipe->readBytes($bytes, 1));
    $pipe->writeBytes('ab');
    eventually(fn () => $pipe->available() === 1);
}

function test_a_closed_connection_can_be_opened_again(): void
{
    $converter = service('script.Converter');
    unomap_disconnect($converter);
    thrown('unomap_ConnectionException', 'closed', fn () => $converter->convertTo(1, 'string'));
    same(true, str_contains(print_r($converter, true), 'XTypeConverter'));
    same('1', service('script.Converter')->convertTo(1, 'string'));
    thrown('unomap_ConnectionException', 'pipe,name=nobody', fn () => unomap_connect('pipe,name=nobody'));
    thrown('ValueError', '', fn () => unomap_connect(''));
}
