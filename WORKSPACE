workspace(name = "unomap")

load("//tools/build:dependencies.bzl", "unomap_dependencies")

unomap_dependencies()
