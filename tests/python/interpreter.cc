// Python itself. A sanitizer's runtime must be in the program, and so in this
// one when it loads a sanitized core.

#include <Python.h>

int main(int argc, char** argv) { return Py_BytesMain(argc, argv); }
