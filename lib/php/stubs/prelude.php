<?php

if (!class_exists('unomap_Any', false)) {
    /**
     * An any, with the name of the type that it holds.
     */
    final class unomap_Any
    {
        /** @var string */
        public $type;
        /** @var mixed */
        public $value;

        public function __construct($type = 'void', $value = null)
        {
            $this->type = $type;
            $this->value = $value;
        }
    }
}

if (!class_exists('unomap_Object', false)) {
    /**
     * An office's object. It implements each of its UNO interfaces.
     */
    abstract class unomap_Object
    {
    }
}

if (!class_exists('unomap_Service', false)) {
    /**
     * A service or a singleton. With the extension, its static methods get an object from an office.
     */
    abstract class unomap_Service
    {
    }
}

if (!class_exists('unomap_Exception', false)) {
    /**
     * What the extension throws of its own. The office's exceptions have their UNO classes.
     */
    class unomap_Exception extends RuntimeException
    {
    }

    /**
     * The office cannot be reached, or is lost. Call unomap_connect again.
     */
    final class unomap_ConnectionException extends unomap_Exception
    {
    }

    /**
     * The office has not answered in time. It may still carry the call out.
     */
    final class unomap_TimeoutException extends unomap_Exception
    {
    }

    /**
     * A bad value. Nothing has been sent.
     */
    final class unomap_MappingException extends unomap_Exception
    {
        protected $diagnostics = [];

        /**
         * @return list<array{severity: string, rule: string, path: string, message: string, hint: string}>
         */
        public function getDiagnostics()
        {
            return $this->diagnostics;
        }
    }
}
