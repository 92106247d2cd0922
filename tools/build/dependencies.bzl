"""The one set-up macro, for this workspace and for those that depend on it."""

# Each is linked only if the layers in use need it.
_MODULES = ["absl_flat_hash_map", "absl_flat_hash_set", "absl_statusor", "absl_strings", "minizip", "zlib"]

# Only the office's checks need it, so a workspace without them builds without it.
_OPTIONAL_MODULES = ["pugixml"]

_SYSTEM_BUILD = """
package(default_visibility = ["//visibility:public"])

cc_library(name = "libraries", linkopts = {libraries})

cc_library(name = "static_libraries", linkopts = {static_libraries})

cc_library(name = "benchmark", linkopts = ["-lbenchmark", "-pthread"])

cc_library(name = "gtest_main", linkopts = ["-lgtest_main", "-lgmock", "-lgtest", "-pthread"])

cc_library(name = "php", hdrs = glob(["php_headers/**/*.h"]), includes = {php_includes})
"""

def _has_archive(flag):
    return flag.startswith("-labsl") or flag in ["-lminizip", "-lpugixml", "-lz"]

def _find_php(ctx):
    """Links PHP's headers into the repository, and gives their folders. There are none without PHP."""
    found = ctx.execute(["php-config", "--include-dir"]) if ctx.which("php-config") else None
    has_php = found != None and found.return_code == 0
    ctx.file("php.bzl", "HAS_PHP = %s\n" % has_php)
    if not has_php:
        return []
    ctx.symlink(found.stdout.strip(), "php_headers")
    return ["php_headers" + folder for folder in ["", "/main", "/TSRM", "/Zend"]]

def _system_libraries_impl(ctx):
    present = [name for name in _OPTIONAL_MODULES if ctx.execute(["pkg-config", name]).return_code == 0]
    found = ctx.execute(["pkg-config", "--libs"] + _MODULES + present)
    if found.return_code != 0:
        fail("A library was not found. Install pkg-config, libabsl-dev, libminizip-dev and zlib1g-dev.\n" + found.stderr)
    flags = [flag for flag in found.stdout.strip().split(" ") if flag]
    archives = ["-l:lib%s.a" % flag[2:] for flag in flags if _has_archive(flag)]
    others = [flag for flag in flags if not _has_archive(flag)]

    # Bazel drops repeated flags, so the archives need a group to resolve each other.
    group = "-Wl,--start-group," + ",".join(archives) + ",--end-group"
    ctx.file("BUILD.bazel", _SYSTEM_BUILD.format(
        libraries = repr(["-Wl,--as-needed"] + flags + ["-pthread"]),
        php_includes = repr(_find_php(ctx)),
        static_libraries = repr(["-Wl,--as-needed", group] + others + ["-pthread"]),
    ))

_system_libraries = repository_rule(implementation = _system_libraries_impl, local = True)

def _stand_in_impl(ctx):
    ctx.file("BUILD.bazel", "")
    for path, text in ctx.attr.files.items():
        ctx.file(path, text)

_stand_in = repository_rule(
    implementation = _stand_in_impl,
    attrs = {"files": attr.string_dict()},
)

def _forward_to_native(rules):
    return "".join(["def %s(**attrs):\n    native.%s(**attrs)\n" % (name, name) for name in rules])

# Bazel 4 would download these three. Stand-ins keep the build offline.
_STAND_INS = {
    "remote_coverage_tools": {
        "BUILD.bazel": "\n".join([
            'package(default_visibility = ["//visibility:public"])',
            'filegroup(name = "coverage_report_generator")',
            'filegroup(name = "lcov_merger")',
        ]),
    },
    "rules_cc": {
        "cc/BUILD.bazel": "",
        "cc/defs.bzl": _forward_to_native([
            "cc_binary",
            "cc_import",
            "cc_library",
            "cc_proto_library",
            "cc_test",
            "cc_toolchain",
            "cc_toolchain_suite",
        ]),
    },
    "rules_java": {
        "java/BUILD.bazel": "",
        "java/defs.bzl": _forward_to_native([
            "java_binary",
            "java_import",
            "java_library",
            "java_runtime",
            "java_test",
            "java_toolchain",
        ]),
    },
}

# buildifier: disable=unnamed-macro
def unomap_dependencies():
    """Finds the system's libraries, and adds the repositories that the workspace lacks."""
    _system_libraries(name = "unomap_system")
    for name, files in _STAND_INS.items():
        if not native.existing_rule(name):
            _stand_in(name = name, files = files)
