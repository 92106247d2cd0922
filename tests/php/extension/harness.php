<?php
// Usage: harness.php WHERE FOLDER FILE[,FILE...] [FUNCTION]. Runs one test_ function of the files, or all.

set_error_handler(function (int $level, string $message, string $file, int $line) {
    throw new ErrorException($message, 0, $level, $file, $line);
});

function same($expected, $actual): void
{
    if ($expected !== $actual) {
        throw new AssertionError('expected ' . print_r($expected, true) . ', but got ' . print_r($actual, true));
    }
}

function thrown(string $class, string $words, callable $work): Throwable
{
    try {
        $work();
    } catch (Throwable $error) {
        if ($error instanceof $class && str_contains($error->getMessage(), $words)) {
            return $error;
        }
        throw $error;
    }
    throw new AssertionError("expected a $class");
}

/** "rule@path rule@path". */
function faults(array $diagnostics): string
{
    return implode(' ', array_map(fn ($each) => "$each[rule]@$each[path]", $diagnostics));
}

function refused(string $faults, string $words, callable $work): void
{
    same($faults, faults(thrown('unomap_MappingException', $words, $work)->getDiagnostics()));
}

function context(array $options = [])
{
    return unomap_connect($GLOBALS['argv'][1], $options);
}

function service(string $name, array $options = [])
{
    $context = context($options);
    return $context->getServiceManager()->createInstanceWithContext("com.sun.star.$name", $context);
}

/** It is closed after the test. */
function document(string $factory = 'scalc', array $options = [])
{
    return $GLOBALS['documents'][] = service('frame.Desktop', $options)
        ->loadComponentFromURL("private:factory/$factory", '_blank', 0, ['Hidden' => true]);
}

function cells(string $name, array $options = [])
{
    return document('scalc', $options)->getSheets()->getByIndex(0)->getCellRangeByName($name);
}

function scratch(string $name): string
{
    return $GLOBALS['argv'][2] . "/$name";
}

function eventually(callable $holds): void
{
    for ($tries = 0; !$holds(); $tries++) {
        same(true, $tries < 1000);
        usleep(10000);
    }
}

foreach (explode(',', $argv[3]) as $file) {
    require $file;
}
$all = preg_grep('/^test_/', get_defined_functions()['user']);
foreach (isset($argv[4]) ? [$argv[4]] : $all as $test) {
    $documents = [];
    $test();
    foreach ($documents as $document) {
        $document->close(true);
    }
    echo "passed $test\n";
}
