<?php
// Ways for a script to end. Most do so in a callback, while the office holds its global lock.

require 'tests/php/extension/callbacks.php';

function end_in_callback(Closure $ending): void
{
    $document = document();
    $calls = 0;
    $listen = function () use ($ending, &$calls) {
        $calls++ === 0 ? $ending() : print 'a further callback has run';
    };
    $document->addCloseListener(new CloseListener($listen));
    $document->addCloseListener(new CloseListener($listen));
    $document->close(true);
    echo 'the script has gone on';
}

function end_by_exit(): void
{
    end_in_callback(fn () => exit(7));
}

function end_by_fatal_error(): void
{
    end_in_callback(fn () => eval('class Twice {} class Twice {}'));
}

function end_by_memory_in_a_nested_callback(): void
{
    ini_set('memory_limit', '64M');
    end_in_callback(fn () => read_through(new Source(fn () => str_repeat('x', 1 << 30))));
}

function end_by_time_limit(): void
{
    end_in_callback(function () {
        set_time_limit(1);
        while (true) {
            continue;
        }
    });
}

function end_with_a_destructor(): void
{
    $GLOBALS['holder'] = $GLOBALS['again'] = new class (document()) {
        public function __construct(private $document)
        {
            array_pop($GLOBALS['documents']);
        }

        public function __destruct()
        {
            $model = $this->document->getCurrentController()->getModel();
            echo $model === $this->document ? 'one object' : 'two objects';
            $this->document->close(true);
        }
    };
}
