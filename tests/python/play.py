"""play.py FILE PORT: runs each statement of FILE by itself, and prints a line of what came of it.

It does so alike under pyuno and under the wheel. An expression gives its value, or the class of
its exception.
"""

import ast
import json
import re
import sys

import uno


def shown(value):
    kind = type(value).__name__
    if isinstance(value, (tuple, list)):
        return [kind, *map(shown, value)]
    if kind == "pyuno":
        return kind
    if hasattr(value, "__pyunostruct__"):
        # pyuno prints a struct in ASCII, and only up to a zero.
        value = repr(value).encode("ascii", "replace").partition(b"\0")[0]
    return f"{kind} " + re.sub(r"0x[0-9a-f]{9,}(\{.*?\}\})?", "an object", ascii(value))


def outcome(work, details):
    try:
        return shown(work())
    except Exception as error:
        is_conversion = type(error).__name__.endswith(".CannotConvertException")
        return ["raises", type(error).__name__,
                *(shown(getattr(error, each)) for each in details if is_conversion)]


def say(label, work, details=("Reason", "DestinationTypeClass", "ArgumentIndex")):
    print(json.dumps([label, outcome(work, details)]), flush=True)


def connect(port):
    resolver = uno.getComponentContext().ServiceManager.createInstance(
        "com.sun.star.bridge.UnoUrlResolver")
    return resolver.resolve(
        f"uno:socket,host=127.0.0.1,port={port};urp;StarOffice.ComponentContext")


if __name__ == "__main__":
    file, port = sys.argv[1:]
    given = {"__name__": "snippets", "say": say, "shown": shown, "port": port,
             "context": connect(port)}
    given["create"] = lambda name: given["context"].ServiceManager.createInstanceWithContext(
        "com.sun.star." + name, given["context"])
    with open(file, encoding="utf-8") as source:
        statements = ast.parse(source.read()).body
    for each in statements:
        is_expression = isinstance(each, ast.Expr)
        code = compile(ast.Expression(each.value) if is_expression else ast.Module([each], []),
                       file, "eval" if is_expression else "exec")
        say(f"line {each.lineno}", lambda: eval(code, given))
