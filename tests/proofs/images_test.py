"""schema/options/images.json against the office."""

import contextlib
import functools
import struct

import live
from exports import FAILED, Effect, Export, OptionProof, as_json, configured, described
from samples import sample

SETS = {each["name"]: each for each in live.option_sets("images")}
SIZE = {"PixelWidth": 64, "PixelHeight": 48}
LOSSY = {"Lossless": False}

# By the set that has the option. Each set with filters is tried with all that it includes.
EFFECTS = {
    "image-format": [Effect("LogicalWidth", 2000), Effect("LogicalHeight", 2000),
                     Effect("ExportMode", 0, {"LogicalWidth": 2000})],
    "bitmap-format": [Effect("Color", 1)],
    "dense-bitmap": [Effect("Resolution", 300, {"ExportMode": 1})],
    "png": [Effect("Compression", 1), Effect("MaxChunkSize", 100),
            Effect("AdditionalChunks", {"prVt": live.Typed("[]byte", [1, 2])})],
    "jpeg": [Effect("Quality", 10), Effect("ColorMode", 1), Effect("ChromaSubsamplingMode", 1)],
    "webp": [Effect("Lossless", False), Effect("Quality", 10, LOSSY),
             Effect("Preset", "icon", LOSSY)],
    "writer-page": [Effect("PixelWidth", 64, {"PixelHeight": 48}),
                    Effect("PixelHeight", 48, {"PixelWidth": 64})],
    "drawing-rendering": [Effect("ExportOnlyBackground", True),
                          Effect("ScaleXNumerator", 2), Effect("ScaleXDenominator", 2),
                          Effect("ScaleYNumerator", 2), Effect("ScaleYDenominator", 2)],
    "drawing-bitmap": [Effect("PixelWidth", 64, {"PixelHeight": 48}),
                       Effect("PixelHeight", 48, {"PixelWidth": 64}),
                       Effect("Width", 64, {"Height": 48}),
                       Effect("Height", 48, {"PixelWidth": 64}),
                       Effect("PixelWidth", 64, {"Translucent": 1}),
                       Effect("AntiAliasing", False)],
    "drawing-vector": [Effect("HighContrast", True)],
    "drawing-png": [Effect("Translucent", 1)],
    "translucent": [Effect("Translucent", True)],
    "gif": [Effect("Interlaced", 1)],
    "bmp": [Effect("RLE_Coding", False, {"Color": 2})],
    "wmf": [Effect("EmbedEMF", False)],
    "eps": [Effect("Version", 1), Effect("Preview", 1), Effect("ColorFormat", 2),
            Effect("CompressionMode", 1), Effect("TextMode", 1)],
    "svg": [Effect("TinyMode", True), Effect("Opacity", False),
            Effect("UseNativeTextDecoration", False), Effect("UsePositionedCharacters", True)],
}
EFFECTS["calc-page"] = EFFECTS["writer-page"]
# Options of a set that are held elsewhere, or that we say have no effect.
HELD_APART = {
    "png": ["Interlaced", "Translucent"], "drawing-rendering": ["HighContrast", "AntiAliasing"],
    "svg": ["DTDString", "EmbedFonts"],
    "drawing-vector": ["PixelWidth", "PixelHeight"], "selection-svg": ["SelectionOnly"],
    **dict.fromkeys(["web-png", "web-jpg", "web-webp"], ["FilterName"]),
}
UNOBSERVED = {
    "StatusIndicator": "changes no file",
    "ScrollText": "acts on one animated shape, for the slide show",
}
STATE_NO_SIZE = ("webp",) if live.since("25.2") else ("png", "webp")


@functools.cache
def export(filter_name):
    kind, extension, _ = filter_name.split("_")
    return Export(kind, filter_name, extension)


def parts(name):
    """A set's name, and those of all that it includes."""
    return {name}.union(*map(parts, SETS[name].get("includes", [])))


def pixels(path):
    return struct.unpack(">II", path.read_bytes()[16:24])


def options_of(name):
    return described("images", name)


class OptionsTest(OptionProof):
    def test_every_option_is_in_a_table(self):
        for name, found in SETS.items():
            held = [effect.name for effect in EFFECTS.get(name, [])] + HELD_APART.get(name, [])
            own = {option["name"] for option in found.get("options", [])}
            self.assertEqual(own - set(held) - set(UNOBSERVED), set(), name)

    def test_types_are_the_configuration_s(self):
        # Its defaults are the export dialog's, and do not hold for a call.
        groups = {"BMP": "bmp", "EPS": "eps", "GIF": "gif", "JPG": "jpeg", "PNG": "png",
                  "SVG": "svg"}
        for group, name in groups.items():
            for option, (kind, _) in configured("Graphic", "Export", group).items():
                ours = options_of(name)[option]
                self.assertIn(kind, [ours["type"], *ours.get("also", [])], option)

    def test_options_change_the_file(self):
        for name, found in SETS.items():
            if "FilterData" not in found.get("passed", []):
                continue
            first = export(found["filters"][0])
            for part in sorted(parts(name)):
                if part == "image-format" and first.extension in STATE_NO_SIZE:
                    self.assert_ignored(first, {"LogicalWidth": 2000, "LogicalHeight": 2000}, {})
                elif (name, part) == ("apng", "bitmap-format"):
                    self.assert_ignored(first, {"Color": 1}, {})
                elif (name, part) == ("apng", "translucent"):
                    self.hold(first, options_of("png"), EFFECTS["drawing-png"])
                else:
                    self.hold(first, options_of(name), EFFECTS.get(part, []))

    def test_which_filters_read_json(self):
        options = SIZE | {"LogicalWidth": 2000}
        for found in SETS.values():
            for name in found["filters"] if "FilterData" in found.get("passed", []) else []:
                if name.startswith("writer_web"):
                    continue
                with self.subTest(name):
                    each = export(name)
                    given = {"TinyMode": True} if "svg" in each.extension else options
                    self.assert_works(each, given, {})
                    call = each.call(FilterOptions=as_json(given))
                    if "json" in found["passed"]:
                        self.assertEqual(each.output(FilterOptions=as_json(given)),
                                         each.output(given))
                        self.assert_clean(call)
                    else:
                        self.assertEqual(each.output(FilterOptions=as_json(given)), each.output({}))
                        self.assert_named(call, "bad-filter-options")

    def test_the_filters_of_writer_web_write_nothing(self):
        for extension in ("png", "jpg", "webp"):
            web = Export("web", f"writer_web_{extension}_Export", extension)
            self.assertEqual(web.output(SIZE), FAILED)
            hint = self.assert_named(web.call(SIZE), "bad-value")
            hinted = Export("web", hint.split('"')[1], extension)
            self.assertNotEqual(hinted.output(SIZE), FAILED)
            self.assert_clean(hinted.call(SIZE))

    def test_some_have_no_effect(self):
        self.assert_ignored(export("draw_emf_Export"), SIZE, {})
        self.assert_ignored(export("draw_svg_Export"), {"DTDString": False}, {})

    def test_any_other_type_turns_embed_fonts_off(self):
        svg = export("draw_svg_Export")
        self.assert_works(svg, {"EmbedFonts": False}, {})
        self.assert_ignored(svg, {"EmbedFonts": True}, {})
        self.assertEqual(svg.output({"EmbedFonts": "true"}), svg.output({"EmbedFonts": False}))
        self.assert_named(svg.call({"EmbedFonts": "true"}), "any-wrong-type")

    def test_true_gives_a_png_no_alpha_channel(self):
        for png in map(export, ("draw_png_Export", "writer_png_Export")):
            # Writer's page is opaque, and the newest office then writes no channel for that.
            can = png.kind == "draw" or not live.since("26.8")
            for value, has_alpha in [(1, can), (0, False), (True, False)]:
                self.assertEqual(png.write({"Translucent": value}).read_bytes()[25] == 6, has_alpha)
            self.assert_named(png.call({"Translucent": True}), "any-wrong-type", "warning")


class SelectionTest(OptionProof):
    def select_a_shape(self, kind):
        document = sample(kind)
        document.CurrentController.select(document.DrawPages.getByIndex(0).getByIndex(0))
        live.desktop().setActiveFrame(document.CurrentController.Frame)
        self.addCleanup(live.desktop().setActiveFrame, None)

    def test_one_size_is_enough_for_a_shape(self):
        for kind in ("calc", "draw"):
            self.select_a_shape(kind)
            png = export(f"{kind}_png_Export")
            self.assertEqual(pixels(png.write({"PixelWidth": 20}, SelectionOnly=True))[0], 20)
            found = live.diagnostics(png.call({"PixelWidth": 20}, SelectionOnly=True).case())
            self.assertNotIn("error", [each["severity"] for each in found])

    def test_writer_and_calc_export_only_a_selection_as_svg(self):
        for svg in map(export, SETS["selection-svg"]["filters"]):
            self.select_a_shape(svg.kind)
            self.assertEqual(svg.output(), FAILED)
            self.assert_named(svg.call(), "missing-option")
            self.assertEqual(svg.output(SelectionOnly=False), FAILED)
            self.assert_named(svg.call(SelectionOnly=False), "bad-value")
            self.assertIn(b"<svg", svg.write(SelectionOnly=True).read_bytes())
            self.assert_clean(svg.call(SelectionOnly=True))


class MistakesTest(OptionProof):
    def test_bad_values(self):
        rows = {
            "drawing-png": [(Effect("PixelWidth", -5, {"PixelHeight": 48}), None),
                            (Effect("Color", 8), None), (Effect("Compression", -1), None)],
            "drawing-jpeg": [(Effect("Quality", 0), 1), (Effect("Quality", 101), 100),
                             (Effect("ColorMode", 2), 1),
                             (Effect("ChromaSubsamplingMode", 4), None),
                             (Effect("Resolution", 30, {"ExportMode": 1}), 75),
                             (Effect("Resolution", 1200, {"ExportMode": 1}), 600)],
            "drawing-webp": [(Effect("Quality", -1, LOSSY), FAILED),
                             (Effect("Quality", 101, LOSSY), FAILED)],
            "gif": [(Effect("Interlaced", 2), 1)],
            "eps": [(Effect("Version", 3), None), (Effect("Preview", 4), None),
                    (Effect("ColorFormat", 3), None), (Effect("CompressionMode", 3), 1),
                    (Effect("TextMode", 3), None)],
        }
        for name, each in rows.items():
            self.hold_bad_values(export(SETS[name]["filters"][0]), options_of(name), each)

    def test_bad_values_that_break_a_png(self):
        png = export("writer_png_Export")
        for options in ({"Compression": 10}, {"PixelWidth": -5, "PixelHeight": 48}):
            self.assert_named(png.call(options), "bad-value")
            # It compresses with a stream that zlib has not set up, which may also crash it.
            with contextlib.suppress(live.uno.getClass("com.sun.star.lang.DisposedException")):
                self.assertNotIn(b"IDAT", png.write(options).read_bytes())
            live.restart()
            sample.cache_clear()

    def test_interlacing_a_png(self):
        png = export("draw_png_Export")
        if live.since("25.2"):
            self.hold_bad_values(png, options_of("png"), [(Effect("Interlaced", 1), None)])
            self.assertNotIn(b"IDAT", png.write({"Interlaced": True}).read_bytes())
            self.assert_named(png.call({"Interlaced": True}), "bad-value")
            for value in (0, False):
                self.assert_ignored(png, {"Interlaced": value}, {})
                self.assert_clean(png.call({"Interlaced": value}))
            return
        for each in map(export, ("writer_png_Export", "calc_png_Export", "draw_png_Export")):
            self.hold(each, options_of("png"), [Effect("Interlaced", 1)])
        # The format knows no such method of interlacing.
        self.assertEqual(png.write({"Interlaced": 2}).read_bytes()[28], 2)
        self.assert_named(png.call({"Interlaced": 2}), "bad-value")

    def test_options_that_need_another(self):
        for kind, level in [("writer", "error"), ("calc", "warning"), ("impress", "warning")]:
            png = export(f"{kind}_png_Export")
            self.hold_unmet(png, [(Effect(*size), level) for size in SIZE.items()])
            self.assertEqual(pixels(png.write(SIZE)), (64, 48) if kind == "impress" else (65, 49))
        self.hold_unmet(export("draw_png_Export"),
                        [(Effect("Width", 64), "warning"), (Effect("Height", 48), "warning")])
        self.hold_unmet(export("draw_jpg_Export"), [(Effect("Resolution", 300), "error")])
        self.hold_unmet(export("draw_webp_Export"),
                        [(Effect("Quality", 10), "error"), (Effect("Preset", "icon"), "error")])

    def test_wrong_names(self):
        values = {"PageRange": "2", "CurrentPage": sample("draw").DrawPages.getByIndex(1)}
        for name in ("writer-png", "calc-png", "drawing-png", "drawing-jpeg", "emf", "svg"):
            mistakes = [mistake for part in sorted(parts(name))
                        for mistake in SETS[part].get("mistakes", [])]
            self.hold_mistakes(export(SETS[name]["filters"][0]), mistakes, {}, values)

    def test_the_view_s_page_is_exported(self):
        png, view = export("impress_png_Export"), sample("impress").CurrentController
        first = png.write().read_bytes()
        self.addCleanup(view.setCurrentPage, view.getCurrentPage())
        view.setCurrentPage(sample("impress").DrawPages.getByIndex(1))
        self.assertNotEqual(png.write().read_bytes(), first)

    def test_sizes_beside_filter_data(self):
        png = export("impress_png_Export")
        for sizes in (SIZE, {"Width": 64, "Height": 48}):
            self.assertEqual(png.output(**sizes), png.output())
            self.assert_named(png.call(**sizes), "misplaced-option")


if __name__ == "__main__":
    live.main()
