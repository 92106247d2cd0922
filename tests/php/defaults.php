<?php
// Loads the stubs in the named file, and prints each class's default object.
require 'tests/support/notation.php';

$before = get_declared_classes();
require $argv[1];
foreach (array_diff(get_declared_classes(), $before) as $class) {
    if (method_exists($class, '__construct')) {
        print_json(to_notation(new $class()));
    }
}
