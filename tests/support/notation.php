<?php
// Real PHP values to and from the `php` notation of fixtures.

function from_notation(mixed $json, ?callable $make_object = null): mixed
{
    if (!is_array($json)) {
        return $json;
    }
    $convert = fn ($part) => from_notation($part, $make_object);
    if (array_is_list($json)) {
        return array_map($convert, $json);
    }
    if (isset($json['array'])) {
        $array = [];
        foreach ($json['array'] as [$key, $value]) {
            @$array[$convert($key)] = $convert($value);
        }
        return $array;
    }
    return match (array_key_first($json)) {
        'float' => ['NAN' => NAN, 'INF' => INF, '-INF' => -INF][$json['float']],
        'bytes' => hex2bin($json['bytes']),
        'resource' => [1 => STDIN, STDOUT, STDERR][$json['resource']],
        'class' => ($make_object ?? 'make_object')($json['class'], array_map($convert, $json['properties'] ?? [])),
    };
}

function make_object(string $class, array $properties): object
{
    $object = new $class();
    foreach ($properties as $key => $value) {
        $name = str_starts_with($key, "\0") ? substr($key, strrpos($key, "\0") + 1) : $key;
        $set = fn () => $object->$name = $value;
        ($class === 'stdClass' ? $set : Closure::bind($set, null, $class))();
    }
    return $object;
}

function to_notation(mixed $value): mixed
{
    $pairs = fn ($array) => array_map(fn ($key) => [to_notation($key), to_notation($array[$key])], array_keys($array));
    return match (true) {
        is_float($value) && !is_finite($value) => ['float' => (string) $value],
        is_string($value) && !preg_match('//u', $value) => ['bytes' => bin2hex($value)],
        is_resource($value) => ['resource' => get_resource_id($value)],
        is_array($value) => array_is_list($value) ? array_map('to_notation', $value) : ['array' => $pairs($value)],
        is_object($value) => ['class' => $value::class, 'properties' => $pairs(get_mangled_object_vars($value))],
        default => $value,
    };
}

function print_json(mixed $json): void
{
    echo json_encode($json, JSON_PRESERVE_ZERO_FRACTION | JSON_THROW_ON_ERROR), "\n";
}

function read_json_lines(): Generator
{
    while (($line = fgets(STDIN)) !== false) {
        yield json_decode($line, true, flags: JSON_THROW_ON_ERROR);
    }
}
