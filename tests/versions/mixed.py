"""mixed.py OLDER NEWER: one wheel, and offices of two versions, by their ports."""

import sys
import unittest
import warnings

import uno
import unomap
from com.sun.star.awt import Gradient, Size

expect = unittest.TestCase()
warnings.simplefilter("error", unomap.UnoWarning)


def shape_in(context):
    desktop = context.ServiceManager.createInstance("com.sun.star.frame.Desktop")
    drawing = desktop.loadComponentFromURL("private:factory/sdraw", "_blank", 0, {"Hidden": True})
    shape = drawing.createInstance("com.sun.star.drawing.RectangleShape")
    drawing.DrawPages[0].add(shape)
    shape.FillStyle, shape.FillGradient = "GRADIENT", Gradient(StartColor=255)
    return shape


expect.assertRaises(RuntimeError, uno.getTypeByName, "com.sun.star.awt.Gradient2")
newer = shape_in(unomap.connect(sys.argv[2]))
older = shape_in(unomap.connect(sys.argv[1]))
from com.sun.star.awt import Gradient2  # noqa: E402

expect.assertEqual([type(each.FillGradient) for each in (older, newer)], [Gradient, Gradient2])
expect.assertEqual(Gradient2(StartColor=1).ColorStops, ())
older.Size = Size(300, 200)
newer.Size = older.Size
expect.assertEqual(newer.Size, Size(300, 200))
newer.FillGradient = older.FillGradient
expect.assertEqual(newer.FillGradient.StartColor, 255)
# The older office has no such struct, but it has that one's base.
older.FillGradient = Gradient2(StartColor=7)
expect.assertEqual(older.FillGradient.StartColor, 7)
