"""The repository @unomap_system: what this machine has installed."""

# Each is linked only if the layers in use need it.
_MODULES = ["absl_flat_hash_map", "absl_flat_hash_set", "absl_statusor", "absl_strings", "minizip", "zlib"]

# Only the office's checks need it, so a workspace without them builds without it.
_OPTIONAL_MODULES = ["pugixml"]

_BUILD = """
load("@rules_cc//cc:defs.bzl", "cc_library")

package(default_visibility = ["//visibility:public"])

cc_library(
    name = "headers",
    hdrs = glob(["headers/**"], allow_empty = True),
    defines = {defines},
    includes = {includes},
)

cc_library(name = "libraries", linkopts = {libraries})

cc_library(name = "static_libraries", linkopts = {static_libraries})

cc_library(name = "benchmark", linkopts = ["-lbenchmark", "-pthread"])

cc_library(name = "gtest_main", linkopts = ["-lgtest_main", "-lgmock", "-lgtest", "-pthread"])

cc_library(name = "jni", hdrs = glob(["jdk/**/*.h"], allow_empty = True), includes = ["jdk", "jdk/linux"])

cc_library(
    name = "php",
    hdrs = glob(["php_headers/**/*.h"], allow_empty = True),
    includes = ["php_headers" + folder for folder in ["", "/main", "/TSRM", "/Zend"]],
)

cc_library(name = "python", hdrs = glob(["python_headers/**/*.h"], allow_empty = True), includes = ["python_headers"])

cc_library(name = "embedded_python", linkopts = {embedded_python}, deps = [":python"])
"""

_SETTINGS = """
COPTS = {copts}
PHP_BINARY = {php_binary}
PHP_PROBLEM = {php_problem}
WARNINGS_ARE_ERRORS = {warnings_are_errors}
"""

def _pkg_config(ctx, option, modules):
    found = ctx.execute(["pkg-config", option] + modules)
    if found.return_code != 0:
        fail("A library was not found. Install pkg-config, libabsl-dev, libminizip-dev and zlib1g-dev.\n" + found.stderr)
    return [flag for flag in found.stdout.strip().split(" ") if flag]

def _has_archive(flag):
    return flag.startswith("-labsl") or flag in ["-lminizip", "-lpugixml", "-lz"]

def _static_flags(flags):
    archives = ["-l:lib%s.a" % flag[2:] for flag in flags if _has_archive(flag)]

    # Bazel drops repeated flags, so the archives need a group to resolve each other.
    group = "-Wl,--start-group," + ",".join(archives) + ",--end-group"
    return [group] + [flag for flag in flags if not _has_archive(flag)]

def _link_headers(ctx, flags):
    """Gives the folders of the -I flags, as links: Bazel takes no header from outside."""
    links = []
    for flag in flags:
        if flag.startswith("-I") and ctx.path(flag[2:]).exists:
            links.append("headers/%d" % len(links))

            # minizip's folder itself must not be searched: its crypt.h would hide the system's.
            ctx.symlink(flag[2:], links[-1] + ("/minizip" if flag.endswith("/minizip") else ""))
    return links

def _link_jdk(ctx):
    javac = ctx.which("javac")
    if javac:
        ctx.symlink(javac.realpath.dirname.dirname.get_child("include"), "jdk")

def _link_php(ctx):
    """Gives PHP's program, and why there can be no extension. One of the two is empty."""
    asked = ctx.execute([ctx.path(Label("//tools/build:php_problem"))])
    if asked.return_code != 0 or asked.stdout:
        return "", asked.stdout.strip() or "php-config fails"
    config = ctx.os.environ.get("PHP_CONFIG") or "php-config"
    ctx.symlink(ctx.execute([config, "--include-dir"]).stdout.strip(), "php_headers")
    return ctx.execute([config, "--php-binary"]).stdout.strip(), ""

def _link_python(ctx):
    """Gives the flags that link the interpreter. Any Python's headers from 3.10 on make the same core."""
    if ctx.execute(["pkg-config", "python3-embed"]).return_code != 0:
        return []
    ctx.symlink(_pkg_config(ctx, "--cflags-only-I", ["python3-embed"])[0][2:], "python_headers")
    return _pkg_config(ctx, "--libs", ["python3-embed"])

def _system_libraries_impl(ctx):
    # Bazel 7.1 and later can see for themselves that a package has come.
    if hasattr(ctx, "watch"):
        ctx.watch("/var/lib/dpkg/status")
    php_binary, php_problem = _link_php(ctx)
    _link_jdk(ctx)
    modules = _MODULES + [name for name in _OPTIONAL_MODULES if ctx.execute(["pkg-config", name]).return_code == 0]
    compiling = _pkg_config(ctx, "--cflags", modules)
    linking = _pkg_config(ctx, "--libs", modules)

    # Our public headers include Abseil's, so a dependent target needs its folders and macros too.
    ctx.file("BUILD.bazel", _BUILD.format(
        defines = repr([flag[2:] for flag in compiling if flag.startswith("-D")]),
        embedded_python = repr(_link_python(ctx)),
        includes = repr(_link_headers(ctx, compiling)),
        libraries = repr(["-Wl,--as-needed"] + linking + ["-pthread"]),
        static_libraries = repr(["-Wl,--as-needed"] + _static_flags(linking) + ["-pthread"]),
    ))
    ctx.file("settings.bzl", _SETTINGS.format(
        copts = repr([flag for flag in compiling if flag[:2] not in ["-D", "-I"]]),
        php_binary = repr(php_binary),
        php_problem = repr(php_problem),
        warnings_are_errors = ctx.os.environ.get("UNOMAP_WARNINGS") == "errors",
    ))

system_libraries = repository_rule(
    implementation = _system_libraries_impl,
    # Bazel looks again when one of these changes. packages.sh sets UNOMAP_INSTALLED.
    environ = ["PHP_CONFIG", "PKG_CONFIG_PATH", "UNOMAP_INSTALLED", "UNOMAP_WARNINGS"],
    local = True,
)
