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

function test_a_signal_handler_runs_during_a_wait(): void
{
    $pipe = service('io.Pipe', ['timeout' => 60]);
    $after_a_second = function (Closure $handler) {
        pcntl_signal(SIGALRM, $handler);
        pcntl_alarm(1);
    };
    pcntl_async_signals(true);
    // The call that waits can end only through the handler's own.
    $after_a_second(fn () => $pipe->writeBytes('a'));
    same(1, $pipe->readBytes($bytes, 1));

    $after_a_second(fn () => throw new DomainException('enough'));
    thrown('DomainException', 'enough', fn () => $pipe->readBytes($bytes, 1));
    $pipe->writeBytes('ab');
    eventually(fn () => $pipe->available() === 1);

    foreach ([true, false] as $is_async) {
        pcntl_async_signals($is_async);
        $heard = false;
        $after_a_second(function () use (&$heard) {
            $heard = true;
        });
        same([false, $is_async], [unomap_serve($pipe, 1000), $heard]);
    }
}

/** The office is stopped after the first line, and stays so until the second. */
function test_a_stopped_office(): void
{
    $converter = service('script.Converter', ['timeout' => 1]);
    echo "connected\n";
    fgets(STDIN);
    same(false, class_exists('Any_Name'));
    thrown('unomap_TimeoutException', 'in time', fn () => $converter->convertTo(1, 'string'));
    same(false, class_exists('com_sun_star_no_Such'));
    echo "given up\n";
    fgets(STDIN);
    same('1', $converter->convertTo(1, 'string'));
}
