#!/bin/sh
# The body of a unomap_fixture_test: the tool's path, then its arguments.
exec "$@" ${XML_OUTPUT_FILE:+--junit "$XML_OUTPUT_FILE"}
