"""Jars by way of the system's javac: Bazel's own Java rules need a download."""

load("@unomap_system//:settings.bzl", "WARNINGS_ARE_ERRORS")

LIBREOFFICE_JAR = "/usr/share/java/libreoffice.jar"

def unomap_jar(name, srcs, jars = [], system_jars = [], **attrs):
    """Compiles `srcs` against libreoffice.jar, with every lint on.

    Args:
      name: The jar's file name.
      srcs: Java sources.
      jars: Other jars to compile against.
      system_jars: Likewise, by their installed paths.
      **attrs: Passed on to genrule.
    """
    classpath = ":".join(["$${LIBREOFFICE_JAR:-%s}" % LIBREOFFICE_JAR] + system_jars +
                         ["$(location %s)" % jar for jar in jars])
    native.genrule(
        name = name.replace(".", "_"),
        srcs = srcs + jars,
        outs = [name],
        cmd = " && ".join([
            "classes=$$(mktemp -d)",
            # The one lint left off is about the paths in libreoffice.jar's own manifest.
            "javac -encoding UTF-8 --release 11 -Xlint:all,-path %s -d $$classes -cp %s %s" %
            ("-Werror" if WARNINGS_ARE_ERRORS else "", classpath, " ".join(["$(location %s)" % src for src in srcs])),
            "jar --create --file $@ -C $$classes .",
            "rm -r $$classes",
        ]),
        **attrs
    )
