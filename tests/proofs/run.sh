#!/bin/bash
# Only the system's Python has pyuno.
exec /usr/bin/python3 -B "$@"
