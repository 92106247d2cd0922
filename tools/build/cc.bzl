"""C++ rules with this project's compiler options."""

load("@rules_cc//cc:defs.bzl", "cc_binary", "cc_library", "cc_test")
load("@unomap_system//:settings.bzl", "COPTS", "WARNINGS_ARE_ERRORS")

# A newer compiler has new warnings, and must not break a user's build. Only .ci/run makes them errors.
WARNING_COPTS = ["-Wall", "-Wextra"] + (["-Werror"] if WARNINGS_ARE_ERRORS else [])

_COPTS = COPTS + ["-std=c++20"] + WARNING_COPTS + [
    "-Wshadow",
    # Otherwise position-independent code inlines no function that has a public symbol.
    "-fno-semantic-interposition",
]

# Tests are compiled far more often than they are slow.
_TEST_COPTS = ["-O0"]

def _as_unit(name, srcs):
    """`srcs`, with their C++ sources as one file."""
    unit = name + ".unit.cc"
    native.genrule(
        name = unit.replace(".", "_"),
        srcs = [src for src in srcs if src.endswith(".cc")],
        outs = [unit],
        # After a #line, g++ takes a source for a header, and warns of its anonymous namespace.
        cmd = """(printf '#ifndef __clang__\\n#pragma GCC diagnostic ignored "-Wsubobject-linkage"\\n#endif\\n'
            for file in $(SRCS); do echo "#line 1 \\"$$file\\""; cat "$$file"; done) > $@""",
        tags = ["manual"],
    )
    return [unit] + [src for src in srcs if not src.endswith(".cc")]

def _sources(name, srcs):
    """`srcs`, or one file for them all where there are several.

    Compiling spends most of its time on headers, which a target then reads once.
    """
    if type(srcs) != "list" or len([src for src in srcs if src.endswith(".cc")]) < 2:
        return srcs
    return _as_unit(name, srcs)

# For the layers whose speed lies in small helpers. In a file as large as a layer, g++ uses up its
# usual allowance, and then makes a call even of a helper of one line. clang has no such limit.
INLINING_COPTS = [
    "--param=inline-unit-growth=200",
    "-Wno-unused-command-line-argument",
]

# For the layers that walk values. Where the host guards against Spectre, a jump through a table
# costs several times what a few comparisons do.
WALK_COPTS = INLINING_COPTS + ["-fno-jump-tables"]

def unomap_library(name, srcs = [], copts = [], **attrs):
    """A layer. It links no system library: each binary picks the shared or the static ones."""
    cc_library(name = name, srcs = _sources(name, srcs), copts = _COPTS + copts, linkstatic = True, **attrs)

def unomap_binary(name, srcs = [], copts = [], **attrs):
    cc_binary(name = name, srcs = _sources(name, srcs), copts = _COPTS + copts, **attrs)

def unomap_module(name, srcs, **attrs):
    """A shared object. Its sources are compiled as one file, since their host's headers are most of the work."""
    cc_binary(name = name, srcs = _as_unit(name, srcs), copts = _COPTS, linkshared = True, **attrs)

def unomap_test_library(name, **attrs):
    unomap_library(name = name, copts = _TEST_COPTS, testonly = True, **attrs)

def unomap_test(name, srcs, deps, size = "medium", **attrs):
    cc_test(
        name = name,
        srcs = _sources(name, srcs),
        size = size,
        copts = _COPTS + _TEST_COPTS,
        linkstatic = True,
        # So that a test also runs in the root of another release of Debian.
        deps = deps + ["@unomap_system//:static_libraries", "@unomap_system//:gtest_main"],
        **attrs
    )

def embedded_text(name, src):
    """Writes `src` as a C++ string literal in `name`, for a source file to #include."""
    native.genrule(
        name = name.replace(".", "_"),
        srcs = [src],
        outs = [name],
        cmd = """(printf 'R"embedded('; cat $<; echo ')embedded"') > $@""",
    )

def embedded_texts(name, srcs):
    """Likewise for many files, as the items of an array of {name, text} pairs."""
    native.genrule(
        name = name.replace(".", "_"),
        srcs = srcs,
        outs = [name],
        cmd = """for file in $(SRCS); do
            printf '{"<%s>", R"embedded(' "$${file##*/}"; cat "$$file"; echo ')embedded"},'
        done > $@""",
    )

def unomap_layer(name, used_by, **attrs):
    """The package's sources as one layer, which only the layers in `used_by` may depend on."""
    unomap_library(
        name = name,
        srcs = native.glob(["**/*.cc"]),
        hdrs = native.glob(["**/*.h"], allow_empty = True),
        visibility = ["//lib/%s:__pkg__" % layer for layer in used_by] + ["//lib:clients"],
        **attrs
    )
