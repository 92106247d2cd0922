<?php

// For editors. The extension has the real ones.
if (false) {
    /**
     * Connects to a running office, and gives its component context.
     *
     * @param string $where a port, "host:port", a connection string or a uno: URL
     * @param array{timeout?: int|float, casts?: bool, bytes_as_strings?: bool, check?: bool, warnings?: bool, option_files?: list<string>} $options
     * @return com_sun_star_uno_XComponentContext&unomap_Object
     * @throws unomap_ConnectionException
     */
    function unomap_connect(string $where, array $options = []): unomap_Object
    {
    }

    /**
     * Ends the connection that an object belongs to.
     */
    function unomap_disconnect(unomap_Object $object): void
    {
    }

    /**
     * Waits for a call from the object's office, and serves it. False if none comes in that time.
     */
    function unomap_serve(unomap_Object $object, float $seconds): bool
    {
    }

    /**
     * The URL of a path on this machine.
     */
    function unomap_file_url(string $path): string
    {
    }

    /**
     * A constant by its UNO name, such as "com.sun.star.sheet.CellFlags.VALUE".
     */
    function unomap_constant(string $name): mixed
    {
    }

    /**
     * What is wrong with a value as that UNO type.
     *
     * @return list<array{severity: string, rule: string, path: string, message: string, hint: string}>
     */
    function unomap_check(string $type, mixed $value, array $options = []): array
    {
    }

    /**
     * A value's URP bytes.
     *
     * @throws unomap_MappingException
     */
    function unomap_encode(string $type, mixed $value, array $options = []): string
    {
    }

    /**
     * The value that URP bytes hold.
     *
     * @throws unomap_MappingException
     */
    function unomap_decode(string $type, string $bytes, array $options = []): mixed
    {
    }

    /**
     * The checked cast, to a type such as "int" or to a class.
     *
     * @throws unomap_MappingException
     */
    function unomap_cast(mixed $value, string $type): mixed
    {
    }

    /**
     * The Java value that a PHP value becomes, as JSON in the notation of fixtures.
     *
     * @throws unomap_MappingException
     */
    function unomap_to_java(mixed $value): string
    {
    }

    /**
     * The PHP value that such a Java value becomes.
     *
     * @throws unomap_MappingException
     */
    function unomap_from_java(string $json): mixed
    {
    }
}
