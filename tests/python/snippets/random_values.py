# flake8: noqa: E402, F401, F403, F405, F811, F821
"""Seeded values through both steps of conversion, to the office and back."""

import random

import uno
from com.sun.star.awt import Point
from com.sun.star.beans import NamedValue
from com.sun.star.table import BorderLine, BorderLine2

generator = random.Random(20260101)
converter = create("script.Converter")
ANY = uno.getTypeByName("any")
TYPES = ["boolean", "byte", "short", "unsigned short", "long", "unsigned long", "hyper", "float",
         "unsigned hyper", "double", "char", "string", "type", "com.sun.star.awt.FontSlant",
         "com.sun.star.table.BorderLine", "com.sun.star.uno.XInterface", "[]long", "[]string",
         "[]byte", "[]any", "[][]double"]
TEXTS = ["", "0", "1", "-1", " 12 ", "12abc", "abc", "0x10", "-0X1f", "0x", "0xg", "1x", "2.5", "-.5",
         "1e3", "1e400", "0.0", "0.0x", "00", "+", ".", "true", "FALSE", "yes", "é", "😀", "italic",
         "1,5", "65536", "4294967296", "1e19", "a\0b", "0 ", "1e-3"]


def number():
    bits = generator.choice([1, 7, 8, 15, 16, 31, 32, 53, 62])
    return generator.choice([-1, 1]) * (2**bits + generator.randint(-2, 1))


def fraction():
    chosen = generator.choice([
        lambda: generator.randint(-9, 9) / 2, lambda: float(number()), generator.random,
        lambda: generator.uniform(-10, 10) * 10.0**generator.randint(-25, 45),
        lambda: 10.0**generator.randint(-7, 22),
        lambda: generator.choice([float("nan"), float("inf"), 0.1, 1 / 3])])()
    # The offices differ in how they spell these.
    return 0.0 if 1e15 < abs(chosen) < 1e16 else chosen


def value(depth=0):
    return generator.choice([
        number, number, fraction, fraction, lambda: generator.choice(TEXTS),
        lambda: generator.choice(TEXTS), lambda: generator.choice([None, True, False]),
        lambda: generator.choice([
            uno.Char("7"), uno.Enum("com.sun.star.awt.FontSlant", "ITALIC"), ANY,
            uno.Enum("com.sun.star.uno.TypeClass", "BYTE"), uno.ByteSequence(b"\0\x80"),
            Point(number() % 99, 1), BorderLine(), BorderLine2(LineWidth=3)]),
        lambda: generator.choice([tuple, list])(
            value(depth + 1) for _ in range(generator.randint(0, 3 - depth)))])()


for _ in range(300):
    given = value()
    say(shown(given), lambda: converter.convertTo(given, ANY))

for _ in range(3000):
    kind, given = generator.choice(TYPES), value()
    say(f"{shown(given)} as {kind}",
        lambda: converter.convertTo(NamedValue("", uno.Any(kind, given)), ANY).Value)
    # pyuno refuses a large int for a float, and bytes for another sequence. Those gain a meaning.
    if not (kind in ("float", "double") and isinstance(given, int) and abs(given) >= 2**15
            or kind.startswith("[]") and isinstance(given, uno.ByteSequence)):
        # Of several faults in a list, pyuno names the last.
        say(f"{shown(given)} as a member of {kind}", lambda: uno.createUnoStruct(
            f"com.sun.star.beans.Pair<{kind.replace('unsigned ', '')},any>", given, given),
            *[()] * kind.startswith("[]"))
