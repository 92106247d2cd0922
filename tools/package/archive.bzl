"""All layers as one static library."""

load("@rules_cc//cc/common:cc_info.bzl", "CcInfo")

def _merged_archive_impl(ctx):
    archives = depset([
        library.pic_static_library or library.static_library
        for dep in ctx.attr.deps
        for linker_input in dep[CcInfo].linking_context.linker_inputs.to_list()
        for library in linker_input.libraries
    ]).to_list()
    script = ["create " + ctx.outputs.out.path] + ["addlib " + each.path for each in archives]
    ctx.actions.run_shell(
        inputs = archives,
        outputs = [ctx.outputs.out],
        command = "printf '%s\\n' \"$@\" save end | ar -M",
        arguments = script,
        use_default_shell_env = True,
    )

merged_archive = rule(
    implementation = _merged_archive_impl,
    attrs = {
        "deps": attr.label_list(providers = [CcInfo]),
        "out": attr.output(),
    },
)
