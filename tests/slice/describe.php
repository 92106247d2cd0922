<?php
// Loads the named files, and prints a line for each class and constant that they declare.
// With "generated" first, the files are slice2php's, and its run time is played by nothing.
if ($argv[1] === 'generated') {
    foreach (['Class', 'Dictionary', 'Enum', 'Exception', 'Operation', 'Proxy', 'Sequence', 'Struct'] as $kind) {
        eval("function IcePHP_define$kind() {} function IcePHP_declare$kind() {}");
    }
    class Ice_Value {}
    class Ice_UserException extends Exception {}
    class Ice_LocalException extends Exception {}
    define('Ice_Unset', '710A52F2-A014-4CB2-AF40-348D48DBCDDD');
}
$declared = fn () => [...get_declared_classes(), ...get_declared_interfaces()];
$before = $declared();
foreach (array_slice($argv, 2) as $file) {
    require_once $file;
}

function members(ReflectionClass $class): array
{
    $members = [];
    $object = $class->isInstantiable() ? $class->newInstance() : null;
    foreach ($class->getConstructor()?->isUserDefined() ? $class->getConstructor()->getParameters() : [] as $parameter) {
        if ($parameter->name !== '_message') {
            $property = $class->getProperty($parameter->name);
            $value = $object === null ? $parameter->getDefaultValue() : $property->getValue($object);
            $members[] = [$parameter->name, $property->isPublic(), is_object($value) ? $value::class : $value];
        }
    }
    return $members;
}

foreach (array_diff($declared(), $before) as $name) {
    $class = new ReflectionClass($name);
    $methods = [];
    foreach ($class->isInterface() ? $class->getMethods() : [] as $method) {
        $methods[$method->name] = array_column($method->getParameters(), 'name');
    }
    ksort($methods);
    $parent = strtr((string) get_parent_class($name), ['Ice_Value' => '', 'Ice_ObjectImpl' => '', 'Ice_LocalObjectImpl' => '']);
    echo $name, ' ', json_encode([$parent, $class->getConstants(), members($class), $methods], JSON_PRESERVE_ZERO_FRACTION), "\n";
}
foreach (get_defined_constants(true)['user'] as $name => $value) {
    echo $name, ' ', json_encode($value, JSON_PRESERVE_ZERO_FRACTION), "\n";
}
