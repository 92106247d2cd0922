"""Small documents that have something for each option of the filters to act on."""

import base64
import functools
import random
import struct
import zlib

import live

NAMESPACES = " ".join(
    f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
    for prefix, name in [
        ("office", "office"), ("text", "text"), ("style", "style"), ("draw", "drawing"),
        ("table", "table"), ("form", "form"), ("presentation", "presentation"),
        ("svg", "svg-compatible"), ("fo", "xsl-fo-compatible"), ("smil", "smil-compatible"),
        ("anim", "animation")]
) + ' xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:ooo="http://openoffice.org/2004/office"'


def png(side):
    """A square of noise, which no encoder can shrink without loss."""
    def chunk(tag, data):
        return struct.pack(">I", len(data)) + tag + data + struct.pack(">I", zlib.crc32(tag + data))

    noise = random.Random(0)
    rows = b"".join(b"\0" + noise.randbytes(3 * side) for _ in range(side))
    header = struct.pack(">IIBBBBB", side, side, 8, 2, 0, 0, 0)
    return (b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header)
            + chunk(b"IDAT", zlib.compress(rows)) + chunk(b"IEND", b""))


def picture(data, place='text:anchor-type="as-char"'):
    return (f'<draw:frame {place} svg:width="1cm" svg:height="1cm"><draw:image><office:binary-data>'
            f'{base64.b64encode(data).decode()}</office:binary-data></draw:image></draw:frame>')


def flat_file(kind, body, styles=""):
    """A flat OpenDocument file with small pages. Its media type ends in `kind`."""
    element = {"graphics": "drawing"}.get(kind, kind)
    path = live.scratch(f"sample.fod{'t' if kind == 'text' else kind[0]}")
    path.write_text(
        f'<?xml version="1.0"?><office:document {NAMESPACES} office:version="1.3" '
        f'office:mimetype="application/vnd.oasis.opendocument.{kind}">'
        '<office:meta><title xmlns="http://purl.org/dc/elements/1.1/">Sample</title></office:meta>'
        f'<office:styles/><office:automatic-styles>{styles}<style:page-layout style:name="small">'
        '<style:page-layout-properties fo:page-width="8cm" fo:page-height="6cm" fo:margin="0cm"/>'
        '</style:page-layout></office:automatic-styles><office:master-styles>'
        f'<style:master-page style:name="{"Default" if kind == "spreadsheet" else "Standard"}" '
        'style:page-layout-name="small"/></office:master-styles>'
        f'<office:body><office:{element}>{body}</office:{element}></office:body></office:document>')
    return path


def _text():
    def field(number):
        return f'<form:text form:name="same" form:id="c{number}" form:current-value="x"/>'

    def control(name):
        return (f'<draw:control text:anchor-type="as-char" svg:width="1cm" svg:height="5mm" '
                f'draw:control="{name}"/>')

    elsewhere = live.scratch("other.odt").as_uri()
    return flat_file("text", f"""
        <office:forms><form:form form:name="form" xlink:href="{elsewhere}">{field(1)}{field(2)}
          <form:button form:name="send" form:id="c3" form:button-type="submit"/>
        </form:form></office:forms>
        <text:h text:outline-level="1">One</text:h>
        <text:p><text:bookmark text:name="mark"/>{picture(png(160))}
          <office:annotation><text:p>Remark</text:p></office:annotation>
          <text:placeholder text:placeholder-type="text">Blank</text:placeholder>
          <text:a xlink:href="{elsewhere}#mark">link</text:a>
          <draw:rect text:anchor-type="as-char" svg:width="5mm" svg:height="5mm"/>
          {control("c1")}{control("c2")}{control("c3")}</text:p>
        <text:h text:outline-level="2" text:style-name="next">Two</text:h>
        <text:p><text:tab/>Indented {"word " * 70}</text:p>
        <text:p text:style-name="break">Last page</text:p>
        <text:h text:outline-level="1">Three</text:h>""", """
        <style:style style:name="next" style:family="paragraph" style:master-page-name="Standard">
          <style:paragraph-properties style:page-number="3"/></style:style>
        <style:style style:name="break" style:family="paragraph">
          <style:paragraph-properties fo:break-before="page"/></style:style>""")


def _spreadsheet():
    rows = "".join(f"<table:table-row><table:table-cell><text:p>Row {number}</text:p>"
                   "</table:table-cell></table:table-row>" for number in range(30))
    shapes = picture(png(160), 'svg:x="3cm" svg:y="1cm"')
    return flat_file("spreadsheet",
                     f"<table:table><table:shapes>{shapes}</table:shapes>{rows}</table:table>"
                     "<table:table><table:table-row><table:table-cell><text:p>Second</text:p>"
                     "</table:table-cell></table:table-row></table:table>")


def _slides(kind):
    def page(name, style):
        return f"""
          <draw:page draw:name="{name}" draw:style-name="{style}" draw:master-page-name="Standard">
            <draw:ellipse draw:style-name="glass" svg:x="1cm" svg:y="1cm" svg:width="4cm"
              svg:height="3cm"/>
            <draw:frame svg:x="1cm" svg:y="4cm" svg:width="6cm" svg:height="1cm"><draw:text-box>
              <text:p><text:span text:style-name="lined">{name}</text:span> <text:page-number/>
              </text:p></draw:text-box></draw:frame>
            {picture(png(160), 'svg:x="6cm" svg:y="1cm"')}
            <presentation:notes><draw:frame presentation:class="notes" svg:width="6cm"
              svg:height="2cm"><draw:text-box><text:p>Spoken</text:p></draw:text-box></draw:frame>
            </presentation:notes>
          </draw:page>"""

    return flat_file(kind, page("One", "wipe") + page("Two", "wipe") + page("Three", "hidden"), """
        <style:style style:name="wipe" style:family="drawing-page">
          <style:drawing-page-properties presentation:transition-style="fade-from-left"/>
        </style:style>
        <style:style style:name="hidden" style:family="drawing-page">
          <style:drawing-page-properties presentation:visibility="hidden"/></style:style>
        <style:style style:name="glass" style:family="graphic">
          <style:graphic-properties draw:fill="solid" draw:fill-color="#ff0000" draw:opacity="50%"/>
        </style:style>
        <style:style style:name="lined" style:family="text">
          <style:text-properties style:text-underline-style="solid"/></style:style>""")


@functools.cache
def sample(kind):
    """An open document, which all tests share."""
    files = {"writer": _text, "calc": _spreadsheet, "impress": lambda: _slides("presentation"),
             "draw": lambda: _slides("graphics")}
    if kind in files:
        return live.load(files[kind]().as_uri(), {"Hidden": True}).run(live.desktop())
    document = live.new_document(kind)
    if kind == "math":
        document.Formula = "a over b"
    else:
        document.Text.String = "Sample"
    return document
