<?php
// Cells by name, constructors, streams, and what an exception gives away.

function text_table($document)
{
    $table = $document->createInstance('com.sun.star.text.TextTable');
    $table->initialize(2, 2);
    $document->Text->insertTextContent($document->Text->End, $table, false);
    return $table;
}

function stream_of(string $bytes)
{
    $stream = fopen('php://memory', 'w+');
    fwrite($stream, $bytes);
    rewind($stream);
    return $stream;
}

function load_text($stream)
{
    return service('frame.Desktop')->loadComponentFromURL('private:stream', '_blank', 0, [
        'Hidden' => true, 'FilterName' => 'Text', 'InputStream' => $stream,
    ]);
}

function test_cells_by_name(): void
{
    $sheet = document()->Sheets[0];
    $sheet['B2']->Value = 7;
    $sheet['C2:D2']->DataArray = [['a', 'b']];
    same([7.0, [[7.0, 'a']]], [$sheet->getCellByPosition(1, 1)->Value, $sheet['B2:C2']->DataArray]);
    same([true, false], [isset($sheet['B2']), isset($sheet['B0'])]);
    thrown('com_sun_star_uno_RuntimeException', 'no cells "B0"', fn () => $sheet['B0']);
    thrown('Error', 'set their Value', fn () => $sheet['B2'] = 7);

    $table = text_table(document('swriter'));
    $table['B2']->String = 'x';
    same([['', 'x']], $table['A2:B2']->DataArray);
    refused('bad-value@', 'no cells "C3"', fn () => $table['C3']);
}

function test_an_elements_exception_has_the_scripts_place(): void
{
    $sheets = document()->Sheets;
    foreach ([
        __LINE__ => fn () => $sheets['None'],
        __LINE__ => fn () => $sheets[9],
        __LINE__ => fn () => $sheets['Sheet1'] = 5,
        __LINE__ => fn () => $sheets[[]],
    ] as $line => $access) {
        $error = thrown('Exception', '', $access);
        same([__FILE__, $line], [$error->getFile(), $error->getLine()]);
    }
    same(['Sheet1', 'Sheet1'], [$sheets[floor(0.5)]->Name, $sheets->Sheet1->Name]);
}

function test_constructors_and_singletons(): void
{
    $context = context();
    $desktop = com_sun_star_frame_Desktop::create($context);
    same([true, true], [
        $desktop instanceof com_sun_star_frame_XDesktop2, $desktop === com_sun_star_frame_theDesktop::get($context),
    ]);
    com_sun_star_io_SequenceInputStream::createStreamFromSequence($context, 'ab')->readBytes($bytes, 9);
    same([97, 98], $bytes);
    $make = fn (...$arguments) => com_sun_star_io_SequenceInputStream::createStreamFromSequence(...$arguments);
    refused('wrong-kind@', 'the argument aData', fn () => $make($context, 1.5));
    thrown('ArgumentCountError', 'takes 1 after the context', fn () => $make($context));
    thrown('TypeError', 'the component context first', fn () => $make($desktop, 'ab'));
    thrown('BadMethodCallException', 'it has create', fn () => com_sun_star_frame_Desktop::make($context));
    thrown('unomap_Exception', 'has no service', fn () => com_sun_star_system_SimpleSystemMail::create($context));
}

function test_a_resource_is_a_stream(): void
{
    $GLOBALS['documents'][] = $document = load_text(stream_of('from memory'));
    same('from memory', $document->Text->String);
    foreach ([fopen('php://temp', 'w+'), fopen(scratch('out.pdf'), 'w')] as $output) {
        $document->storeToURL('private:stream', ['FilterName' => 'writer_pdf_Export', 'OutputStream' => $output]);
        same(true, ftell($output) > 1000);
    }
    same('%PDF', file_get_contents(scratch('out.pdf'), length: 4));
    refused('bad-interface@/Arguments/2/Value', 'XInputStream', fn () => load_text($output));

    $reader = service('io.TextInputStream');
    $reader->setInputStream($input = stream_of("one\ntwo\n"));
    same([true, 'one'], [$reader->getInputStream() === $input, $reader->readLine()]);
    fclose($input);
    thrown('com_sun_star_io_IOException', 'has closed the stream', fn () => $reader->readBytes($bytes, 1));
    thrown('unomap_MappingException', 'resource', fn () => $reader->setInputStream($input));
}

function test_a_stream_that_cannot_seek_gives_a_whole_document(): void
{
    $document = document('swriter');
    $document->Text->String = 'whole';
    $document->storeToURL(unomap_file_url($path = scratch('whole.odt')), []);
    file_put_contents("$path.txt", base64_encode(file_get_contents($path)));
    // 25.2 would abort as it detects the format.
    $named = str_contains(shell_exec('soffice --version'), ' 25.2.') ? ['FilterName' => 'writer8'] : [];
    foreach ([popen("cat $path", 'r'), fopen("php://filter/read=convert.base64-decode/resource=$path.txt", 'r')] as $input) {
        $GLOBALS['documents'][] = $loaded = service('frame.Desktop')
            ->loadComponentFromURL('private:stream', '_blank', 0, ['Hidden' => true, 'InputStream' => $input] + $named);
        same('whole', $loaded->Text->String);
    }
}

function test_an_iterator_that_is_looked_at_keeps_its_first_element(): void
{
    $document = document('swriter');
    $document->Text->String = "a\rb";
    $paragraphs = $document->Text->createEnumeration()->getIterator();
    same(true, $paragraphs->valid());
    same(['a', 'b'], array_map(fn ($each) => $each->String, [...$paragraphs]));
    thrown('com_sun_star_container_NoSuchElementException', '', fn () => $document->StyleFamilies[null]);
}

function test_no_exception_shows_a_password(): void
{
    ini_set('zend.exception_ignore_args', '0');
    $document = document();
    $sheet = $document->Sheets[0];
    $nowhere = 'file:///dev/null/a.ods';
    $secret = '471108154';
    $as_any = new unomap_Any('boolean', $secret);
    foreach ([
        fn () => $document->storeToURL($nowhere, ['Password' => $secret]),
        fn () => $document->storeToURL($nowhere, ['Password' => $as_any]),
        fn () => $document->storeToURL($nowhere, ['Pasword' => $as_any]),
        fn () => $document->storeToURL($nowhere, ['Password' => (int) $secret]),
        fn () => $sheet->protect($secret, $secret),
        fn () => $sheet->protekt($secret),
        fn () => $document->Sheets['Password'] = $as_any,
        fn () => com_sun_star_frame_Desktop::create(context(), $secret),
        fn () => unomap_encode('[]com.sun.star.beans.PropertyValue', ['Password' => $as_any]),
    ] as $call) {
        $error = thrown('Throwable', '', $call);
        $own_frames = array_filter($error->getTrace(), fn ($frame) => $frame['function'] !== 'thrown');
        same(false, str_contains($error . print_r($own_frames, true), $secret));
    }
}

function test_a_property_comes_and_goes_and_comes_back_as_another_type(): void
{
    $bag = service('beans.PropertyBag');
    refused('unknown-property@', 'no property', fn () => $bag->X = 5);
    foreach ([[0.5, 5.0], [1, 5], [0.5, 5.0]] as [$first, $stored]) {
        $bag->addProperty('X', com_sun_star_beans_PropertyAttribute_REMOVABLE, $first);
        $bag->X = 5;
        same($stored, $bag->X);
        $bag->removeProperty('X');
    }
}

function test_a_text_tables_range_has_a_size(): void
{
    $row = text_table(document('swriter'))['A1:B1'];
    refused('bad-shape@/aArray', '1 row of 2 cells', fn () => $row->setDataArray([['a']]));
}

function test_a_disposed_object_says_nothing_of_its_kin(): void
{
    $frame = document('swriter')->CurrentController->Frame;
    array_pop($GLOBALS['documents'])->close(true);
    thrown('com_sun_star_lang_DisposedException', '', fn () => $frame->IsHidden = false);
    $frame = document('swriter')->CurrentController->Frame;
    refused('any-wrong-type@/aValue', '', fn () => $frame->setPropertyValue('Title', 5));
}

function test_an_argument_is_asked_for_the_interface_that_is_wanted(): void
{
    $graphic = service('graphic.GraphicProvider')->queryGraphic(['InputStream' => stream_of("P1 1 1 1\n")]);
    $document = document('swriter');
    $frame = $document->createInstance('com.sun.star.text.TextFrame');
    $document->Text->insertTextContent($document->Text->End, $frame, false);
    $frame->FillStyle = com_sun_star_drawing_FillStyle::BITMAP;
    $frame->FillBitmap = new unomap_Any('com.sun.star.graphic.XGraphic', $graphic);
    same(1, $frame->FillBitmap->getSize()->Width);
    $GLOBALS['documents'][] = $loaded = load_text(new unomap_Any('com.sun.star.io.XStream', stream_of('text')));
    same('text', $loaded->Text->String);
}
