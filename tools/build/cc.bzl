"""C++ rules with this project's compiler options."""

load("@rules_cc//cc:defs.bzl", "cc_binary", "cc_library", "cc_test")

_COPTS = [
    "-std=c++20",
    "-Wall",
    "-Wextra",
    "-Wshadow",
] + select({
    # Only our own .bazelrc sets this, so that a newer compiler cannot break a user's build.
    str(Label("//tools/build:warnings_are_errors")): ["-Werror"],
    "//conditions:default": [],
})

# Tests are compiled far more often than they are slow.
_TEST_COPTS = ["-O0"]

def unomap_library(name, copts = [], **attrs):
    """A layer. It links no system library: each binary picks the shared or the static ones."""
    cc_library(name = name, copts = _COPTS + copts, linkstatic = True, **attrs)

def unomap_binary(name, **attrs):
    cc_binary(name = name, copts = _COPTS, **attrs)

def unomap_test_library(name, **attrs):
    unomap_library(name = name, copts = _TEST_COPTS, testonly = True, **attrs)

def unomap_test(name, deps, size = "medium", **attrs):
    cc_test(
        name = name,
        size = size,
        copts = _COPTS + _TEST_COPTS,
        linkstatic = True,
        deps = deps + ["@unomap_system//:libraries", "@unomap_system//:gtest_main"],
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
        hdrs = native.glob(["**/*.h"]),
        visibility = ["//lib/%s:__pkg__" % layer for layer in used_by] + ["//lib:clients"],
        **attrs
    )
