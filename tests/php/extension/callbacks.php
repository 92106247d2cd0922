<?php
// The script's objects as listeners and streams.

class CloseListener implements com_sun_star_util_XCloseListener
{
    public array $heard = [];

    public function __construct(private ?Closure $onQuery = null)
    {
    }

    public function queryClosing($event, $getsOwnership)
    {
        $this->heard[] = $event->Source;
        $this->onQuery?->__invoke($event->Source);
    }

    public function notifyClosing($event)
    {
    }

    public function disposing($event)
    {
    }
}

class Sink implements com_sun_star_io_XOutputStream
{
    public string $bytes = '';
    public bool $isClosed = false;

    public function writeBytes($data)
    {
        $this->bytes .= is_string($data) ? $data : pack('c*', ...$data);
    }

    public function flush()
    {
    }

    public function closeOutput()
    {
        $this->isClosed = true;
    }
}

class Source implements com_sun_star_io_XInputStream
{
    public function __construct(private $bytes)
    {
    }

    public function readBytes(&$data, $count)
    {
        if (!is_string($this->bytes)) {
            return ($this->bytes)($data);
        }
        [$data, $this->bytes] = [substr($this->bytes, 0, $count), substr($this->bytes, $count)];
        return strlen($data);
    }

    public function readSomeBytes(&$data, $count)
    {
        return $this->readBytes($data, $count);
    }

    public function skipBytes($count)
    {
    }

    public function available()
    {
        return 0;
    }

    public function closeInput()
    {
    }
}

/** The office reads from $source through a stream of its own, which passes exceptions on. */
function read_through(Source $source): array
{
    $reader = service('io.DataInputStream');
    $reader->setInputStream($source);
    same($source, $reader->getInputStream());
    $reader->readBytes($bytes, 2);
    return $bytes;
}

function test_a_listener_hears_calls_back_and_vetoes(): void
{
    $document = document();
    $listener = new CloseListener(function ($source) {
        throw new com_sun_star_util_CloseVetoException($source->getSheets()[0]->getName());
    });
    $document->addCloseListener($listener);
    thrown('com_sun_star_util_CloseVetoException', 'Sheet1', fn () => $document->close(false));
    same([$document], $listener->heard);
    $document->removeCloseListener($listener);

    $weak = WeakReference::create($listener);
    unset($listener);
    eventually(fn () => !$document->hasLocation() && $weak->get() === null);
}

function test_streams_carry_a_document_both_ways(): void
{
    $document = service('frame.Desktop')->loadComponentFromURL('private:stream', '_blank', 0, [
        'Hidden' => true, 'FilterName' => 'Text', 'InputStream' => new Source('from PHP'),
    ]);
    $GLOBALS['documents'][] = $document;
    same('from PHP', $document->getText()->getString());
    $sink = new Sink();
    $document->storeToURL('private:stream', ['FilterName' => 'writer_pdf_Export', 'OutputStream' => $sink]);
    same('%PDF', substr($sink->bytes, 0, 4));
}

function test_what_goes_wrong_reaches_the_office(): void
{
    same([97, 98], read_through(new Source('abc')));
    foreach (
        [
            ['io_IOException', 'declared', fn () => throw new com_sun_star_io_IOException('declared')],
            ['uno_RuntimeException', 'DomainException: plain', fn () => throw new DomainException('plain')],
            ['uno_RuntimeException', 'DivisionByZeroError', fn () => intdiv(1, 0)],
            ['uno_RuntimeException', 'CloseVetoException: undeclared', fn () => throw new com_sun_star_util_CloseVetoException('undeclared')],
            ['uno_RuntimeException', 'return: expected a long', fn () => 'two'],
            ['uno_RuntimeException', '\xff', fn () => throw new com_sun_star_io_IOException("\xff")],
            ['uno_RuntimeException', 'FiberError', fn () => (new Fiber(fn () => 1))->start()],
        ] as [$class, $words, $read]
    ) {
        thrown("com_sun_star_$class", $words, fn () => read_through(new Source($read)));
    }
}

function test_a_listener_gets_the_method_that_takes_all_of_it(): void
{
    $listener = new class implements com_sun_star_document_XEventListener {
        public array $events = [];

        public function notifyEvent($event)
        {
            $this->events[] = $event->EventName;
        }

        public function disposing($event)
        {
        }
    };
    $document = document('swriter');
    $document->addEventListener($listener);
    $document->storeToURL(unomap_file_url(scratch('heard.odt')), []);
    $document->removeEventListener($listener);
    same(true, in_array('OnCopyTo', $listener->events));
}

function test_a_callback_may_load_while_a_call_is_checked(): void
{
    // These options make it a connection of its own, which has yet to fetch the filters.
    $options = ['timeout' => 119];
    [$desktop, $pump, $functions] = array_map(fn ($name) => service($name, $options), ['frame.Desktop', 'io.Pump', 'sheet.FunctionAccess']);
    $sink = new Sink();
    $pump->setOutputStream($sink);
    $pump->setInputStream(new Source(function (&$data) use ($desktop) {
        refused('bad-url@/URL', '', fn () => $desktop->loadComponentFromURL('/a/path', '_blank', 0, []));
        $data = '';
        return 0;
    }));
    $pump->{'com.sun.star.io.XActiveDataControl::start'}();
    usleep(300000);
    $functions->setPropertyValue('IgnoreCase', true);
    eventually(fn () => $functions->IgnoreCase && $sink->isClosed);
}

function test_callbacks_cannot_nest_without_end(): void
{
    $again = function () use (&$again) {
        return read_through(new Source($again));
    };
    thrown('com_sun_star_uno_RuntimeException', 'nested more than', $again);
    $again = null;
}

function test_a_callback_may_end_its_connection(): void
{
    thrown('unomap_ConnectionException', 'closed', fn () => read_through(new Source(fn () => unomap_disconnect(context()))));
}

function test_the_office_may_begin_a_callback(): void
{
    foreach ([fn ($pump) => unomap_serve($pump, 5), fn ($pump) => $pump->getImplementationName()] as $wait) {
        // A pump copies on a thread of its own.
        $pump = service('io.Pump');
        $pump->setInputStream(new Source('pumped'));
        $pump->setOutputStream($sink = new Sink());
        same(false, unomap_serve($pump, 0.01));
        $pump->start();
        eventually(fn () => $wait($pump) && $sink->isClosed);
        same('pumped', $sink->bytes);
    }
}
