"""Small documents of each format, written as their programs write them."""

import io
import zipfile

from reportlab.pdfgen.canvas import Canvas

from polysvox.documents import Source, read_document

PNG = bytes.fromhex(
    "89504e470d0a1a0a0000000d494844520000000200000002080000000057dd52f8000000"
    "0e49444154789c636060606060000000060001728299ea0000000049454e44ae426082"
)
_WORD = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:mc="urn:mc"'
_OFFICE = " ".join(
    f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
    for prefix, name in zip(
        ("office", "text", "style", "table", "draw", "fo"),
        ("office", "text", "style", "table", "drawing", "xsl-fo-compatible"),
        strict=True,
    )
)


def read(name, content, **options):
    content = content.encode() if isinstance(content, str) else content
    return read_document(Source(name, content), **options)


def blocks(name, content, notes="inline"):
    """Each as `kind: text`, but a paragraph as its text alone."""
    found = read(name, content, notes=notes).blocks()
    return [f"{block.kind}: {block.text}".removeprefix("paragraph: ") for block in found]


def archive(parts):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as packed:
        for name, content in parts.items():
            packed.writestr(name, content)
    return file.getvalue()


def docx(body, **parts):
    files = {
        f"word/{name}.xml": f"<w:{name} {_WORD}>{xml}</w:{name}>" for name, xml in parts.items()
    }
    main = f"<w:document {_WORD}><w:body>{body}</w:body></w:document>"
    return archive({"word/document.xml": main, **files})


def odt(body, styles="", more=()):
    content = (
        f"<office:document-content {_OFFICE}><office:automatic-styles>{styles}"
        f"</office:automatic-styles><office:body><office:text>{body}</office:text></office:body>"
        "</office:document-content>"
    )
    kind = "application/vnd.oasis.opendocument.text"
    return archive({"mimetype": kind, "content.xml": content, **dict(more)})


def xhtml(body):
    return (
        '<?xml version="1.0"?><html xmlns="http://www.w3.org/1999/xhtml" '
        f'xmlns:epub="http://www.idpf.org/2007/ops"><head><title/></head><body>{body}</body></html>'
    )


def epub(pages, items="", more=()):
    """`pages` are the bodies of the spine's files, by name."""
    listed = "".join(
        f'<item id="p{n}" href="{name.replace(" ", "%20")}" media-type="application/xhtml+xml"/>'
        for n, name in enumerate(pages)
    )
    spine = "".join(f'<itemref idref="p{n}"/>' for n in range(len(pages)))
    package = (
        '<package xmlns="http://www.idpf.org/2007/opf" xmlns:dc="http://purl.org/dc/elements/1.1/">'
        "<metadata><dc:title>Puma &amp; Kita</dc:title><dc:creator>Mono Liki</dc:creator>"
        '<dc:language>qaa-CH</dc:language><meta name="cover" content="c"/></metadata>'
        f'<manifest>{listed}{items}<item id="c" href="c.png" media-type="image/png"/></manifest>'
        f"<spine>{spine}</spine></package>"
    )
    container = '<container><rootfiles><rootfile full-path="b/p.opf"/></rootfiles></container>'
    files = {f"b/{name}": xhtml(body) for name, body in pages.items()}
    parts = {"META-INF/container.xml": container, "b/p.opf": package, "b/c.png": PNG}
    return archive({**parts, **files, **dict(more)})


def pdf(*pages, **options):
    """Each page is a list of x, y from the top, text, and perhaps a size, in the order drawn."""
    file = io.BytesIO()
    canvas = Canvas(file, (600, 800), **options)
    for page in pages:
        for x, y, text, *size in page:
            canvas.setFont("Times-Roman", next(iter(size), 10))
            canvas.drawString(x, 800 - y, text)
        canvas.showPage()
    canvas.save()
    return file.getvalue()
