<?php
// What a long-lived process meets.

function test_a_lost_office(): void
{
    $converter = service('script.Converter');
    echo "connected\n";
    fgets(STDIN);
    thrown('unomap_ConnectionException', 'office', fn () => $converter->convertTo(1, 'string'));
    thrown('unomap_ConnectionException', '', fn () => context());
    echo "lost\n";
    fgets(STDIN);
    same('1', service('script.Converter')->convertTo(1, 'string'));
}

function test_a_fork(): void
{
    $converter = service('script.Converter');
    if (pcntl_fork() === 0) {
        thrown('unomap_ConnectionException', 'parent', fn () => $converter->convertTo(1, 'string'));
        exit((int) service('script.Converter')->convertTo(7, 'string'));
    }
    pcntl_wait($status);
    same([true, 7, '1'], [pcntl_wifexited($status), pcntl_wexitstatus($status), $converter->convertTo(1, 'string')]);
}

function test_memory_stays_flat(): void
{
    $sheet = document()->getSheets()[0];
    $used = [];
    for ($round = 0; $round < 3; $round++) {
        for ($row = 0; $row < 1000; $row++) {
            $sheet->getCellByPosition(0, $row)->getCellAddress();
        }
        $used[$round] = memory_get_usage();
    }
    same($used[1], $used[2]);
}

function test_a_large_result(): void
{
    $cells = cells('A1:CV10000');
    ini_set('memory_limit', '8M');
    thrown('unomap_Exception', 'memory_limit', fn () => $cells->getDataArray());
    same([['']], $cells->getCellRangeByName('A1')->getDataArray());
}

function test_types_come_from_the_office(): void
{
    same(false, class_exists('com_sun_star_table_CellAddress'));
    $document = document();
    same([true, 0], [$document instanceof com_sun_star_frame_XStorable, (new com_sun_star_table_CellAddress())->Row]);
    same(150.0, unomap_constant('com.sun.star.awt.FontWeight.BOLD'));
    $cell = $document->getSheets()[0]->getCellByPosition(1, 2);
    $cell->CharHeight = 14;
    same([2, 14.0], [$cell->getCellAddress()->Row, $cell->CharHeight]);
}
