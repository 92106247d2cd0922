"""The set-up macro for a WORKSPACE file, ours or another. A module needs none."""

load(":system.bzl", "system_libraries")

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

# Bazel 4 has these rules built in, but would download their repositories. Stand-ins keep it offline.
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
        "cc/common/BUILD.bazel": "",
        "cc/common/built_in.bzl": "BUILT_IN = CcInfo\n",
        "cc/common/cc_info.bzl": 'load(":built_in.bzl", "BUILT_IN")\nCcInfo = BUILT_IN\n',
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
    "rules_shell": {
        "shell/BUILD.bazel": "",
        "shell/sh_test.bzl": _forward_to_native(["sh_test"]),
    },
}

def _is_bazel_4():
    # Debian's build has no version. The function came with Bazel 6.
    if not native.bazel_version:
        return not hasattr(native, "package_relative_label")
    return native.bazel_version.startswith("4.")

# buildifier: disable=unnamed-macro
def unomap_dependencies():
    """Finds the system's libraries. With Bazel 4, it also adds the rules that the workspace lacks."""
    system_libraries(name = "unomap_system")
    if not _is_bazel_4():
        return
    for name, files in _STAND_INS.items():
        if not native.existing_rule(name):
            _stand_in(name = name, files = files)
