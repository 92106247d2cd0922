"""Fixture files as a test target."""

load("@rules_shell//shell:sh_test.bzl", "sh_test")

def unomap_fixture_test(name, srcs, types = [], office = False, strict = False, data = [], options = [], office_version = None, **attrs):
    """Runs `unomap check` on fixtures, and passes if every case does.

    Args:
      name: The test's name.
      srcs: The fixture files.
      types: Type files to load.
      office: Whether to load the installed office's types, and fail without one.
        Otherwise the result does not depend on what is installed.
      strict: Whether warnings fail too.
      data: The files that the fixtures name under "types" and "options".
      options: Option files to load.
      office_version: The version of LibreOffice that calls are judged by, such as "25.2".
      **attrs: Passed on to sh_test.
    """
    tool = str(Label("//tools/unomap"))
    sh_test(
        name = name,
        srcs = [str(Label("//tools/build:run_fixtures.sh"))],
        args = ["$(rootpath %s)" % tool, "check"] +
               (["--office"] if office else []) +
               (["--office-version", office_version] if office_version else []) +
               (["--strict"] if strict else []) +
               ["--types $(rootpath %s)" % file for file in types] +
               ["--options $(rootpath %s)" % file for file in options] +
               ["$(rootpaths %s)" % file for file in srcs],
        data = [tool] + srcs + types + options + data,
        env = {} if office else {"UNOMAP_OFFICE": "none"},
        **attrs
    )
