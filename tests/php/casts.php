<?php
// For each value on standard input, prints it and each cast of it, with "warning", "error" or "".
require 'tests/support/notation.php';

#[AllowDynamicProperties]
class Sample
{
    private $a;
    public $b;
    protected $c;
}

$said = '';
set_error_handler(function () use (&$said) {
    $said = 'warning';
});
foreach (read_json_lines() as $json) {
    $value = from_notation($json);
    $results = [['', to_notation($value)]];
    foreach (['null', 'bool', 'int', 'float', 'string', 'array', 'object'] as $to) {
        $said = '';
        try {
            $cast = match ($to) {
                'null' => null,
                'bool' => (bool) $value,
                'int' => (int) $value,
                'float' => (float) $value,
                'string' => (string) $value,
                'array' => (array) $value,
                'object' => (object) $value,
            };
            $results[] = [$said, to_notation($cast)];
        } catch (Error) {
            $results[] = ['error', null];
        }
    }
    print_json($results);
}
