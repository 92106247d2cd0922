<?php
// One request to php-fpm. It leaves a listener, a cycle and a connection behind, and may die.

require __DIR__ . '/callbacks.php';

$isFresh = !class_exists('com_sun_star_awt_Point', false) && !class_exists('unomap_Object1', false);
$context = unomap_connect($_GET['where']);
$reader = $context->getServiceManager()->createInstanceWithContext('com.sun.star.io.DataInputStream', $context);
$reader->setInputStream(new Source(function (&$data) use ($reader) {
    $data = [(new com_sun_star_awt_Point(com_sun_star_awt_FontUnderline_DOUBLE))->X];
    return match ($_GET['end']) {
        'exit' => exit('exit'),
        'fatal' => str_repeat('x', 1 << 30),
        'well' => 1,
    };
}));
$reader->readBytes($bytes, 1);
echo json_encode([getmypid(), $isFresh, $bytes]);
