<?php
// What needs no running office.

function test_bytes_are_those_of_the_protocol(): void
{
    $options = [new com_sun_star_beans_PropertyValue('A', 0, new unomap_Any('short', -2))];
    foreach (
        [
            ['long', -2, 'fffffffe'],
            ['unsigned hyper', '18446744073709551615', 'ffffffffffffffff'],
            ['string', 'ö', '02c3b6'],
            ['[]any', [true, 1.0, null], '03' . '0201' . '0b3ff0000000000000' . '00'],
            ['[]byte', [1, -1], '0201ff'],
            ['com.sun.star.awt.Point', new com_sun_star_awt_Point(1, 2), '0000000100000002'],
            ['com.sun.star.awt.FontSlant', com_sun_star_awt_FontSlant::ITALIC, '00000002'],
            ['[]com.sun.star.beans.PropertyValue', $options, '01' . '0141' . '00000000' . '04fffe' . '00000000'],
        ] as [$type, $value, $hex]
    ) {
        same($hex, bin2hex(unomap_encode($type, $value)));
        same(serialize($value), serialize(unomap_decode($type, hex2bin($hex))));
    }
    same("\x01\xff", unomap_decode('[]byte', unomap_encode('[]byte', "\x01\xff"), ['bytes_as_strings' => true]));
}

function test_a_check_names_each_fault(): void
{
    $points = [new com_sun_star_awt_Point('1', 2 ** 40), null];
    same('wrong-kind@/0/X out-of-range@/0/Y null-value@/1', faults(unomap_check('[]com.sun.star.awt.Point', $points)));
    same(['severity', 'rule', 'path', 'message', 'hint'], array_keys(unomap_check('long', 'x')[0]));
    same([], unomap_check('long', '5', ['casts' => true]));
    same('unknown-type@', faults(unomap_check('com.sun.star.awt.Piont', 1)));
    refused('wrong-kind@/1', '[1]: expected a long, but found a string [wrong-kind]', fn () => unomap_encode('[]long', [1, 'x']));
    refused('bad-wire@/0', 'bad-wire', fn () => unomap_decode('[]boolean', "\x01\x07"));
    thrown('ValueError', 'mean casts?', fn () => unomap_check('long', 1, ['cast' => true]));
    thrown('TypeError', 'true or false', fn () => unomap_check('long', 1, ['casts' => 1]));
}

function test_classes_and_constants_exist_on_first_use(): void
{
    same(0, (new com_sun_star_table_BorderLine2())->LineWidth);
    same(true, new com_sun_star_io_NotConnectedException('m') instanceof com_sun_star_io_IOException);
    same(true, interface_exists('COM_SUN_STAR_TEXT_XTEXT'));
    same(false, class_exists('com_sun_star_awt_Piont') || class_exists('unomap_Nothing') || class_exists('A\B_C'));
    same([150.0, 150.0], [com_sun_star_awt_FontWeight_BOLD, unomap_constant('com.sun.star.awt.FontWeight.BOLD')]);
    thrown('ValueError', 'mean BOLD?', fn () => unomap_constant('com.sun.star.awt.FontWeight.BOLT'));
}

function test_the_scripts_own_classes(): void
{
    $point = new class (1, 2) extends com_sun_star_awt_Point {
        public $self;
    };
    $point->self = $point;
    same('0000000100000002', bin2hex(unomap_encode('com.sun.star.awt.Point', $point)));
    $misspelt = new com_sun_star_awt_Point();
    set_error_handler(fn () => true);
    $misspelt->x = 1;
    restore_error_handler();
    same('bad-member@/x', faults(unomap_check('com.sun.star.awt.Point', $misspelt)));

    $listener = new class () implements com_sun_star_lang_XEventListener {
        public $oid = 'id';

        public function disposing($source)
        {
        }
    };
    $bytes = unomap_encode('any', $listener);
    $decoded = unomap_decode('any', $bytes);
    same([true, 'id'], [$decoded instanceof com_sun_star_lang_XEventListener, $decoded->oid]);
    same($bytes, unomap_encode('any', $decoded));
    same('bad-interface@', faults(unomap_check('com.sun.star.io.XInputStream', $listener)));
    thrown('unomap_ConnectionException', 'only an id', fn () => $decoded->disposing(null));
}

function test_no_value_crashes_it(): void
{
    $cycle = [];
    $cycle[] = &$cycle;
    $any = new unomap_Any('any');
    $any->value = $any;
    $deep = [];
    for ($i = 0; $i < 5000; $i++) {
        $deep = [$deep];
    }
    foreach ([$cycle, $any, $deep] as $value) {
        same(['limit-exceeded'], array_column(unomap_check('any', $value), 'rule'));
    }
    $five = 5;
    $holes = [1, 2, 3];
    unset($holes[1]);
    $bare = (new ReflectionClass('com_sun_star_awt_Point'))->newInstanceWithoutConstructor();
    unset($bare->X);
    $closed = tmpfile();
    fclose($closed);
    same([], unomap_check('[]long', [&$five, &$five]));
    same('wrong-kind@', faults(unomap_check('[]long', $holes)));
    same('null-value@/Y', faults(unomap_check('com.sun.star.awt.Point', $bare)));
    same(
        'bad-string@/0 no-uno-type@/1 no-uno-type@/2 no-uno-type@/3 no-uno-type@/4 no-uno-type@/5 no-uno-type@/6',
        faults(unomap_check('[]any', ["\xff", STDIN, $closed, fn () => 1, new ArrayObject($cycle), ["\xff\0" => 1], (object) [1]]))
    );
    $graph = new stdClass();
    $graph->next = $graph;
    same(['limit-exceeded'], array_column(unomap_check('[]any', $graph, ['casts' => true]), 'rule'));
    $cycle = $any->value = $graph->next = null;
}

function test_an_offices_object_cannot_be_made_up(): void
{
    $own = new ReflectionClass(get_class(unomap_decode('com.sun.star.container.XIndexAccess', "\x01a\xff\xff")));
    thrown('Error', 'come from unomap_connect', fn () => $own->newInstance());
    eval('class Forged extends unomap_Object {}');
    $forged = (new ReflectionClass('Forged'))->newInstanceWithoutConstructor();
    thrown('Error', 'does not come from an office', fn () => $forged->getCount());
    thrown('Error', 'does not come from an office', fn () => $forged->Name);
    thrown('ValueError', 'does not come from an office', fn () => unomap_disconnect($forged));
    same('no-uno-type@', faults(unomap_check('any', $forged)));
}

class Animal
{
    public $friend;
    private $secret = 1;

    public function tell(?int $secret = null): int
    {
        return $this->secret = $secret ?? $this->secret;
    }
}

class Dog extends Animal
{
    public function toString(): string
    {
        return 'a dog';
    }
}

class Cat extends Animal
{
}

function test_the_checked_cast(): void
{
    same([12, -2, '1.5', true, null], [unomap_cast('12', 'int'), unomap_cast(-2.8, 'integer'),
        unomap_cast(1.5, 'string'), unomap_cast('a', 'bool'), unomap_cast(null, 'Dog')]);
    $animal = new Animal();
    $animal->friend = new Cat();
    $animal->tell(7);
    $dog = unomap_cast($animal, 'Dog');
    same(['Dog', $animal->friend, 7], [get_class($dog), $dog->friend, $dog->tell()]);
    same(['Animal', $dog, 'a dog'], [get_class(unomap_cast($dog, 'Animal')), unomap_cast($dog, 'Dog'), unomap_cast($dog, 'string')]);
    same((array) $animal, unomap_cast($animal, 'array'));
    same([STDIN], unomap_cast(STDIN, 'array'));
    same([1], unomap_cast(['friend' => [1]], 'Cat')->friend);
    same(5, unomap_cast(['a' => 5], 'object')->a);
    refused('class-cast@', 'cannot be cast to Cat', fn () => unomap_cast($dog, 'Cat'));
    refused('class-not-found@', 'Bird', fn () => unomap_cast($dog, 'Bird'));
    refused('invalid-cast@', 'an array cannot', fn () => unomap_cast([1], 'int'));
    refused('invalid-cast@', 'made from properties', fn () => unomap_cast([], 'DateTime'));
}

class Sealed
{
    public function __construct(public readonly int $number)
    {
    }
}

class SealedAgain extends Sealed
{
}

function test_a_cast_keeps_what_php_holds_apart(): void
{
    same([1, 2], unomap_cast(new ArrayObject([1, 2]), 'array'));
    same(5, unomap_cast(new Sealed(5), 'SealedAgain')->number);
}

function test_the_scripts_autoloader_is_not_asked_for_our_classes(): void
{
    $loader = fn ($class) => throw new LogicException("asked for $class");
    spl_autoload_register($loader);
    same(0, (new com_sun_star_awt_Rectangle())->X);
    thrown('unomap_MappingException', 'short', fn () => cells('A1')->CharUnderline = 'double');
    thrown('LogicException', 'asked for Other', fn () => class_exists('Other'));
    spl_autoload_unregister($loader);
}

function test_conversion_to_and_from_java(): void
{
    same('java.util.LinkedHashMap', json_decode(unomap_to_java(['a' => 1]), true)['class']);
    same('java.lang.Long', json_decode(unomap_to_java(2 ** 40), true)['class']);
    $value = ['a' => [1, 2 ** 40, 1.5, null, "\xff"], 7 => true];
    same($value, unomap_from_java(unomap_to_java($value)));
    same([1, 2], unomap_from_java('{"class": "int[]", "elements": [1, 2]}'));
    refused('wrong-kind@/0', 'Cat', fn () => unomap_to_java([new Cat()]));
    thrown('ValueError', 'the Java value:1:', fn () => unomap_from_java('{'));
}
