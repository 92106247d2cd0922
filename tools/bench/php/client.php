<?php
// Follows the protocol in connection.py, and does the work that php_client.py describes.

const CELLS = 2000;

function cpu_seconds(): float
{
    $used = getrusage();
    return $used['ru_utime.tv_sec'] + $used['ru_stime.tv_sec']
        + ($used['ru_utime.tv_usec'] + $used['ru_stime.tv_usec']) / 1e6;
}

$context = unomap_connect($argv[1]);
$desktop = $context->getServiceManager()->createInstanceWithContext('com.sun.star.frame.Desktop', $context);
$desktop->getCurrentComponent();
echo "connected\n";

if (($work = fgets(STDIN)) === false) {
    exit;
}
$document = $desktop->loadComponentFromURL('private:factory/scalc', '_blank', 0, ['Hidden' => true]);
$sheet = $document->getSheets()->getByIndex(0);
$range = $sheet->getCellRangeByPosition(0, 0, 99, 999);
$cells = [];
for ($row = 0; $row < 1000; $row++) {
    for ($at = 0; $at < 100; $at++) {
        $cells[$row][] = $at % 2 ? sprintf('cell %07d', 100 * $row + $at) : $row + $at / 128.0;
    }
}
for (; $work !== false; $work = fgets(STDIN)) {
    [$start, $cpuStart] = [hrtime(true), cpu_seconds()];
    if ($work === "cells\n") {
        $range->setDataArray($cells);
        $isRight = $range->getDataArray()[999] === $cells[999];
    } else {
        $isRight = true;
        for ($i = 0; $i < CELLS; $i++) {
            $isRight = $sheet->getCellByPosition($i % 10 * 2, intdiv($i, 10))->getValue() >= 0 && $isRight;
        }
    }
    if (!$isRight) {
        throw new RuntimeException('the cells have other values');
    }
    echo (hrtime(true) - $start) / 1e9, ' ', cpu_seconds() - $cpuStart, "\n";
}
