<?php
// As casts.cc.
[, $from, $to] = $argv;
$values = array_map(fn ($i) => match ($from) {
    'int' => $i * 7919,
    'float' => $i * 7919 / 7.0,
    'string' => $i * 7919 . ($i % 2 === 0 ? '' : '.25'),
    'array' => array_fill(0, 3, $i * 7919),
    'object' => (object) array_fill_keys(['a', 'b', 'c'], $i * 7919),
}, range(0, 999));
$loop = eval("return function (\$values) { foreach (\$values as \$value) { \$cast = ($to) \$value; } };");
$start = hrtime(true);
for ($round = 0; $round < 2000; ++$round) {
    $loop($values);
}
echo (hrtime(true) - $start) / 1e9 / 2000 / count($values), "\n";
