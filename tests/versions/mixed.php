<?php
// The office is newer than the installed one. $OLDER names one of the installed version.

function echoed($context, $value)
{
    return $context->getServiceManager()->createInstanceWithContext('com.sun.star.script.Converter', $context)
        ->convertTo($value, 'any');
}

function is_trusted($context)
{
    return $context->getServiceManager()
        ->createInstanceWithContext('com.sun.star.security.DocumentDigitalSignatures', $context)
        ->isLocationTrusted('file:///a');
}

function test_a_method_that_has_moved()
{
    same(true, is_bool(is_trusted(context())));
}

function test_structs_that_have_changed()
{
    $context = context();
    $event = new com_sun_star_accessibility_AccessibleEventObject();
    $event->IndexHint = 7;
    same(7, echoed($context, $event)->IndexHint);
    $relation = new com_sun_star_accessibility_AccessibleRelation(
        com_sun_star_accessibility_AccessibleRelationType::MEMBER_OF);
    same($relation->RelationType, echoed($context, $relation)->RelationType);
}

function test_a_class_that_was_declared_before_connecting()
{
    $name = 'com.sun.star.accessibility.AccessibleEventObject';
    same(false, property_exists(strtr($name, '.', '_'), 'IndexHint'));
    $made = null;
    service('reflection.CoreReflection')->forName($name)->createObject($made);
    same(0, $made->IndexHint);
    $made->IndexHint = 7;
    same(7, echoed(context(), $made)->IndexHint);
}

function test_constants_have_the_offices_values()
{
    $name = 'com.sun.star.accessibility.AccessibleStateType.BUSY';
    unomap_check('long', 1);
    $installed = com_sun_star_accessibility_AccessibleStateType_BUSY;
    $context = context();
    $real = $context->getValueByName('/singletons/com.sun.star.reflection.theTypeDescriptionManager')
        ->getByHierarchicalName($name)->getConstantValue();
    $real = $real instanceof unomap_Any ? $real->value : $real;
    same(true, $real !== $installed);
    same([$real, $real], [com_sun_star_accessibility_AccessibleStateType_BUSY, unomap_constant($name)]);
}

function test_two_offices_in_turn()
{
    [$older, $newer] = [unomap_connect(getenv('OLDER')), context()];
    foreach ([$older, $newer, $older] as $context) {
        same(true, is_bool(is_trusted($context)));
    }
    unomap_disconnect($newer);
    same(true, is_bool(is_trusted($older)));
    same(true, is_bool(is_trusted(context())));
}

function test_calls_are_judged_by_the_offices_version()
{
    $document = document('swriter');
    $dispatcher = service('frame.DispatchHelper');
    $dispatcher->executeDispatch($document->CurrentController->Frame, '.uno:FontColor', '', 0, ['FontColor.Color' => 255]);
    same(255, $document->CurrentController->ViewCursor->CharColor);
    thrown('unomap_MappingException', 'no effect with SelectPdfVersion', fn () => $document->storeToURL(
        'file:///tmp/a.pdf', ['FilterName' => 'writer_pdf_Export',
        'FilterData' => ['SelectPdfVersion' => 4, 'EncryptFile' => true, 'DocumentOpenPassword' => '1']]));
}
