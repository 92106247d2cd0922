<?php
// For each list of arguments on standard input, prints whether Ice's own extension takes it for
// Hello::take. The calls are only queued, for a loopback port that this script holds.
require 'tests/support/notation.php';
require '/usr/share/php/Ice.php';
require $argv[1];

$server = stream_socket_server('tcp://127.0.0.1:0');
$port = explode(':', stream_socket_get_name($server, false))[1];
$properties = Ice\createProperties();
$properties->setProperty('Ice.BatchAutoFlushSize', '0');
$data = new Ice\InitializationData($properties);
$untyped = Ice\initialize($data)->stringToProxy("hello:tcp -h 127.0.0.1 -p $port -t 100");
$hello = Demo\HelloPrxHelper::uncheckedCast($untyped->ice_batchOneway());
$make = fn ($class, $members) => match (true) {
    $class !== 'Ice_ObjectPrx' => make_object(strtr($class, '_', '\\'), $members),
    isset($members['type']) => $untyped->ice_uncheckedCast($members['type']),
    default => $untyped,
};
foreach (read_json_lines() as $json) {
    try {
        $hello->take(...from_notation($json, $make));
        echo "taken\n";
    } catch (InvalidArgumentException) {
        echo "refused\n";
    }
}
