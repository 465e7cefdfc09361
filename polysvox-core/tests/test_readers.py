import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from toy_documents import PNG, archive, blocks, docx, epub, odt, read, xhtml

from polysvox import PolysvoxError
from polysvox.documents import Block, Document, Kind, Run, Section, write_markdown

MARKDOWN = """---
title: "A: B"
author:
  - Ann
  - name: Bob
lang: de-CH
layout: post
---
- [One](#one)

One {#one}
===

See [the *guide*][g] &amp; ![a barn](b.png)![x.png](x.png), <https://a.org>
or https://www.b.org/c?d=1.[^n] Leser*innen und Hörer*innen press <Enter>.<!-- no -->

> Said\\
> she.

3. [x] third

* * *

| a | b |
|---|---|
| 1 | `2` |

<div align="center"><script>no()</script><p>Inside</p></div>

```sh
ls *
```

[g]: https://example.org/guide
[^n]: The note.
"""


def test_markdown():
    assert blocks("a.md", MARKDOWN) == [
        "heading: One",
        "See the guide & a barn, a.org or b.org. Leser*innen und Hörer*innen press <Enter>.",
        "note: The note.",
        "quotation: Said\nshe.",
        "list item: 3. third",
        "break: ",
        "table row: a; b",
        "table row: 1; 2",
        "Inside",
        "code: ls *",
    ]
    document = read("a.md", MARKDOWN)
    assert (document.title, document.author, document.language) == ("A: B", "Ann, Bob", "de")
    for block in document.blocks():
        pairs = zip(block.text, block.origins, strict=True) if block.text else ()
        assert all(MARKDOWN[place] == letter for letter, place in pairs if letter.isalnum())


def test_dialects_of_markdown():
    text = (
        "% Title\n% Ann\n\nA [b](my file.md), [c][elsewhere], [[Page|d]] and [e]({{ site }}/f.html)"
        "^[A *note*.] [@key].\n\n\\newpage\n\n::: box\n`{{ code }}`\n:::"
    )
    assert blocks("a.md", text) == ["A b, c, d and e .", "note: A note.", "{{ code }}"]
    assert (read("a.md", text).title, read("a.md", text).author) == ("Title", "Ann")


def test_notes_are_skipped_or_follow_their_paragraph_or_chapter():
    text = "# A\n\na[^1]\n\nb\n\n# B\n\nc\n\n[^1]: n"
    found = {
        notes: "".join(b[-1] for b in blocks("a.md", text, notes))
        for notes in ("skip", "inline", "end")
    }
    assert found == {"skip": "AabBc", "inline": "AanbBc", "end": "AabnBc"}


WORDS = st.sampled_from([*"*_`[]()<>#-+=|&\\{}~!:.", "a", "1", "b c", " ", "\n", "&amp;", "1. "])
KINDS = [Kind.PARAGRAPH, Kind.HEADING, Kind.QUOTATION, Kind.LIST_ITEM, Kind.NOTE, Kind.CODE]


@settings(derandomize=True, max_examples=200, deadline=None)
@given(st.lists(WORDS, max_size=8), st.sampled_from(KINDS))
def test_written_markdown_reads_back(words, kind):
    lines = (" ".join(line.split()) for line in f"{''.join(words)}z".split("\n"))
    block = Block("\n".join(filter(None, lines)), kind, int(kind == Kind.HEADING))
    markdown = write_markdown(Document((Section("", (block,)),)))
    assert list(read("a.md", markdown, notes="inline").blocks()) == [block]


def test_written_markdown_keeps_chapters_and_languages():
    first = Block("Das est bon", runs=(Run(4, 11, "fr"),), language="en")
    second = Block("Viel mehr Text als zuvor")
    sections = (Section("A <1>", (first,)), Section("B", (second,)))
    back = read("a.md", write_markdown(Document(sections, 'T "1"', "Ann", "de")))
    assert (back.title, back.author, back.language) == ('T "1"', "Ann", "de")
    assert [section.title for section in back.sections] == ["A <1>", "B"]
    assert [(block.language, block.runs) for block in back.blocks()] == [
        ("fr", (Run(0, 3, "en"),)),
        (None, ()),
    ]


STORY = [
    f"The {who} walked down to the river in the morning, and waited there until the ferry came "
    f"over from the other side, as the {who} had done on every day of that long summer."
    for who in ("miller", "baker", "doctor", "teacher", "mayor", "smith", "priest")
]


def test_a_web_page_gives_its_article_alone():
    links = "".join(f'<li><a href="/{n}">Another story of ours, number {n}</a>' for n in range(5))
    page = f"""<!DOCTYPE html><html lang="en-GB"><meta charset="latin1">
    <title>The ferry | News</title>
    <body><div id="top"><h1>News</h1><ul>{links}</ul></div><nav>Home</nav>
    <div><h2>The ferry</h2><div class="text"><p>{STORY[0]}<sup><a href="#n">1</a></sup>
    <p>Très short, 3 m<sup>2</sup>.<span hidden>Hidden</span><del>Gone</del>
    <div class="share-bar"><p>Tell your friends about it</div>
    <blockquote><p>{STORY[1]}</blockquote><ol start="4"><li><p>Four</p><li>Five</ol><p>{STORY[2]}
    <div class="footnotes"><p id="n">A note.</div></div></div>
    <div class="col"><h3>Most read</h3><ul>{links}</ul></div><footer>Imprint</footer>"""
    assert blocks("saved", page.encode("latin-1")) == [
        "heading: The ferry",
        STORY[0],
        "note: A note.",
        "Très short, 3 m².",
        f"quotation: {STORY[1]}",
        "list item: 4. Four",
        "list item: 5. Five",
        STORY[2],
    ]
    assert (read("a.html", page).title, read("a.html", page).language) == ("The ferry", "en")


@pytest.mark.parametrize(
    "form", ['<div class="widget"><p>{}</p></div>', "<font>{}<br><br>", "<p>{}</body></html>"]
)
def test_careless_pages_lose_no_text(form):
    assert blocks("a.html", "<body>" + "".join(map(form.format, STORY))) == STORY


@pytest.mark.parametrize("opening", ["<nav>", '<div style="display: none">'])
def test_an_article_inside_what_looks_like_furniture_is_read(opening):
    assert blocks("a.html", f"<body>{opening}<p>{'<p>'.join(STORY)}") == STORY


def test_epub_3():
    nav = '<nav epub:type="toc"><ol><li><a href="a%201.xhtml">First</a></li>'
    nav += '<li><a href="a%201.xhtml#two">Second</a></li></ol></nav>'
    book = epub(
        {
            "a 1.xhtml": '<h1>I</h1><p>One<span epub:type="pagebreak">12</span>&nbsp;two.'
            '<a epub:type="noteref" href="n.xhtml#n">7</a></p><p>* * *</p><p>Three.</p>'
            '<p id="two" xml:lang="fr">Un<br/>deux.</p>',
            "n.xhtml": '<aside epub:type="footnote" id="n"><p>Note.</p></aside>',
        },
        '<item id="nav" href="nav.xhtml" properties="nav"/>',
        {"b/nav.xhtml": xhtml(nav)},
    )
    assert blocks("a.zip", book) == [
        *("heading: I", "One\xa0two.", "note: Note.", "break: ", "Three.", "Un\ndeux.")
    ]
    document = read("a.epub", book)
    assert [section.title for section in document.sections] == ["First", "Second"]
    assert (document.title, document.author, document.cover) == ("Puma & Kita", "Mono Liki", PNG)
    assert (document.language, document.sections[1].blocks[0].language) == ("qaa", "fr")


def test_epub_2_with_contents_and_notes_that_are_only_links():
    point = '<navPoint><navLabel><text>{0}</text></navLabel><content src="{0}.html"/></navPoint>'
    book = epub(
        {
            "toc.html": "<h1>Contents</h1>" + '<p><a href="a.html">A long chapter</a></p>' * 3,
            "a.html": '<p>One<a id="r" href="b.html#n">[1]</a>, see <a href="b.html#s">2</a>.',
            "b.html": '<p id="s">Two.</p><p><a id="n" href="a.html#r">[1]</a> Note.</p>',
        },
        '<item id="ncx" href="toc.ncx" media-type="application/x-dtbncx+xml"/>',
        {"b/toc.ncx": f"<ncx>{point.format('a')}{point.format('b')}</ncx>"},
    )
    assert blocks("a.epub", book) == ["One, see 2.", "note: Note.", "Two."]
    assert [section.title for section in read("a.epub", book).sections] == ["a", "b"]


def run(text, settings=""):
    return f"<w:r><w:rPr>{settings}</w:rPr><w:t>{text}</w:t></w:r>"


def paragraph(content, settings=""):
    return f"<w:p><w:pPr>{settings}</w:pPr>{content}</w:p>"


def field(instruction, result):
    step = '<w:r><w:fldChar w:fldCharType="{}"/></w:r>'.format
    code = f"<w:r><w:instrText>{instruction}</w:instrText></w:r>"
    return step("begin") + code + step("separate") + run(result) + step("end")


def test_docx():
    box = f"<w:txbxContent>{paragraph(run('Box.'))}</w:txbxContent>"
    both = f"<mc:Choice>{box}</mc:Choice><mc:Fallback>{box}</mc:Fallback>"
    listed = '<w:numPr><w:numId w:val="1"/></w:numPr>'
    cells = "".join(f"<w:tc>{paragraph(run(text))}</w:tc>" for text in ("a", "", "b"))
    file = docx(
        paragraph(run("Titel"), '<w:pStyle w:val="berschrift1"/>')
        + paragraph(field("TOC \\o", "Titel 1"))
        + paragraph(
            run("Ke") + f"<w:del>{run('old')}</w:del><w:ins>{run('pt ')}</w:ins>",
            "<w:rPr><w:del/></w:rPr>",
        )
        + paragraph(
            f"<w:moveFrom>{run('moved')}</w:moveFrom>"
            + field("HYPERLINK x", "text.")
            + run("hidden", "<w:vanish/>")
            + '<w:r><w:footnoteReference w:id="2"/></w:r>'
            + f"<w:r><mc:AlternateContent>{both}</mc:AlternateContent></w:r>"
        )
        + paragraph(run("Un", '<w:lang w:val="fr-CH"/>'), listed)
        + paragraph(run("Two"), listed)
        + f"<w:tbl><w:tr>{cells}</w:tr><w:tr><w:trPr><w:del/></w:trPr>{cells}</w:tr></w:tbl>",
        styles='<w:style w:styleId="berschrift1"><w:name w:val="heading 1"/></w:style>',
        footnotes=f'<w:footnote w:id="2">{paragraph(run("Note."))}</w:footnote>',
        header1=paragraph(run("Head")),
        numbering='<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:lvlText w:val="%1)"/>'
        '<w:numFmt w:val="lowerLetter"/></w:lvl></w:abstractNum>'
        '<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>',
    )
    assert blocks("a.docx", file) == [
        *("heading: Titel", "Kept text.", "note: Note.", "Box."),
        *("list item: a) Un", "list item: b) Two", "table row: a; b"),
    ]
    assert [block.language for block in read("a.docx", file).blocks()][3] == "fr"


def test_odt():
    file = odt(
        "<text:tracked-changes><text:p>Old</text:p></text:tracked-changes>"
        "<text:table-of-content><text:p>Title 1</text:p></text:table-of-content>"
        '<text:h text:outline-level="2">Title</text:h>'
        "<text:p>One<text:s/>two<text:note><text:note-citation>1</text:note-citation>"
        "<text:note-body><text:p>Note.</text:p></text:note-body></text:note>"
        "<office:annotation><text:p>Comment</text:p></office:annotation>"
        "<draw:frame><draw:text-box><text:p>Box.</text:p></draw:text-box></draw:frame>"
        '<text:span text:style-name="H">hidden</text:span> three.</text:p>'
        '<text:list text:style-name="L"><text:list-item><text:p>Item</text:p></text:list-item>'
        "</text:list>",
        '<style:style style:name="H"><style:text-properties text:display="none"/></style:style>'
        '<text:list-style style:name="L"><text:list-level-style-number text:level="1" '
        'style:num-format="I" style:num-suffix="." text:start-value="4"/></text:list-style>',
    )
    assert blocks("a.odt", file) == [
        *("heading: Title", "One two three.", "note: Note.", "Box.", "list item: IV. Item")
    ]


def test_subrip():
    text = (
        "1\r\n00:00:01,000 --> 00:00:02,5\r\n{\\an8}<i>It was</i>\r\nin\r\n\r\n"
        "2\r\n0:00:02.600 --> 0:00:04.000 X1:5\r\n1984\r\n\r\n"
        "3\r\n00:00:09,000 --> 00:00:10,000\r\n- Was it?\r\n- ♪ Yes. ♪\r\n"
    )
    document = read("saved.txt", text.encode("utf-16"))
    assert document.cues == ((1, 2.5, "It was in"), (2.6, 4, "1984"), (9, 10, "Was it? Yes."))
    assert document.text == "It was in 1984\n\nWas it?\n\nYes."


def test_webvtt():
    text = (
        "WEBVTT\nLanguage: fr\n\nSTYLE\n::cue { color: red }\n\nintro\n"
        "00:01.000 --> 00:02.000 align:left\n<v Ann>Tom &amp; <c.a>Jerry</c>\n\nNOTE no\n\nnext\n"
        "00:02.000 --> 00:03.000\nrun<00:02.500> far\n\n00:03.000 --> 00:04.000\nrun far\naway.\n"
    )
    assert (read("a.vtt", text).text, read("a.vtt", text).language) == (
        "Tom & Jerry run far away.",
        "fr",
    )


def test_plain_text_has_chapters_where_lines_are_numbered():
    text = "Kapitel 1\n\nEins.\n\n* * *\n\n**Zwei**.\n\nII.\nDas Meer\n\nDrei.\n\nENDE"
    assert blocks("a.txt", text) == [
        *(
            "heading: Kapitel 1",
            "Eins.",
            "break: ",
            "Zwei.",
            "heading: II.\nDas Meer",
            "Drei.",
            "heading: ENDE",
        )
    ]


LOCK = '<encryption><CipherReference URI="b/a.xhtml"/></encryption>'


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.epub", epub({"a.xhtml": "x"}, more={"META-INF/encryption.xml": LOCK}), "is encrypted"),
        ("a.docx", b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "is encrypted"),
        (
            "a.odt",
            odt("", more={"META-INF/manifest.xml": "<m><encryption-data/></m>"}),
            "encrypted",
        ),
        ("a.epub", epub({"a.xhtml": "x"})[:-40], "is a damaged archive"),
        ("a.epub", archive({"a": ""}), "lacks META-INF/container.xml"),
        ("a.docx", docx("<w:p>"), "bad XML"),
        ("a.docx", b"only text", "no zip archive"),
        ("a.docx", docx(paragraph(run("a" * 2_000_000))), "unpacks to more than 1 MB"),
        ("a.html", b"<script>draw()</script>", "has no text"),
        ("a.srt", b"only text", "no subtitles' time codes"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_bad_files_name_the_cause(name, content, cause, monkeypatch):
    monkeypatch.setattr("polysvox.readers.archive.LARGEST_UNPACKED", 10**6)
    with pytest.raises(PolysvoxError, match=f"^{name} .*{cause}"):
        read(name, content)


def test_no_other_file_is_opened(tmp_path):
    secret = tmp_path / "secret.xhtml"
    secret.write_text("<p>secret</p>")
    doctype = f'<!DOCTYPE html [<!ENTITY s SYSTEM "{secret.as_uri()}">]>'
    page = f"{doctype}<html><body><p>One &s; two.</p></body></html>"
    assert read("a.epub", _with_page(page)).text == "One two."
    with pytest.raises(PolysvoxError, match="it lacks"):
        read("a.epub", _with_page("", link=str(secret)))


def _with_page(page, link="a.xhtml"):
    package = f'<package><item id="a" href="{link}"/><itemref idref="a"/></package>'
    container = '<container><rootfiles><rootfile full-path="p.opf"/></rootfiles></container>'
    return archive({"META-INF/container.xml": container, "p.opf": package, "a.xhtml": page})
