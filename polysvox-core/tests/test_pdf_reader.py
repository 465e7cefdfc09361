import pytest
from toy_documents import blocks, pdf, read

from polysvox import PolysvoxError

LEFT = [
    "The miller walked down to the river in the morn-",
    "ing and waited there until the well-known ferry",
    "came over from the other side, as he had done on",
    "every day of that summer, and he saw the well-",
    "known boat leave the bank with all of its many",
]
RIGHT = [
    "passengers, who stood close together in the rain",
    "and looked at the water, which was higher than it",
    "had been in any morning that they could recall.",
    "Nobody spoke until the boat had come to land on",
    "the near side, where the road begins to climb.",
]
STORY = " ".join(LEFT + RIGHT).replace("morn- ", "morn").replace("well- ", "well-")


def column(lines, x=50, y=100):
    return [(x, y + 12 * number, line) for number, line in enumerate(lines)]


@pytest.mark.parametrize(
    "order",
    [lambda line: line[0], lambda line: -line[0], lambda line: line[1]],
    ids=["left first", "right first", "row by row"],
)
def test_columns_and_hyphens_are_put_together_however_they_are_drawn(order):
    lines = sorted(column(LEFT) + column(RIGHT, 280), key=order)
    title = (150, 60, "The ferry and its passengers", 18)
    assert blocks("a.pdf", pdf([title, *lines])) == [f"heading: {title[2]}", STORY]


def test_a_paragraph_goes_on_past_heads_numbers_and_notes():
    def frame(number, head):
        return [(50, 40, head, 9), (500, 40, str(number), 9), (250, 770, "Printed at home", 8)]

    note = [(50, 717, "1", 5), (53, 720, "He was called Tom.", 8)]
    first = [*frame(7, "The Book"), *column(LEFT), (236, 144, "1", 6), *note]
    second = [*frame(8, "A Chapter"), *column(RIGHT)]
    assert blocks("a.pdf", pdf(first, second)) == [STORY, "note: He was called Tom."]


def test_numbered_headings_at_the_top_of_pages_are_chapters():
    pages = [[(50, 60, f"Chapter {n}", 12), *column(RIGHT[n:])] for n in (1, 2, 3)]
    titles = [section.title for section in read("a.pdf", pdf(*pages)).sections]
    assert titles == ["Chapter 1", "Chapter 2", "Chapter 3"]


def test_tables_lists_and_contents():
    page = [
        (50, 200, "The ferry . . . . . . . . . . . 3"),
        (50, 240, "Town"),
        (150, 240, "What is there"),
        (50, 256, "Basel"),
        *column(["a ferry on a rope", "over the Rhine"], 150, 256),
        (300, 256, "4"),
        *column(["• first thing", "• second thing"], 50, 300),
    ]
    assert blocks("a.pdf", pdf(page)) == [
        "table row: Town; What is there",
        "table row: Basel; a ferry on a rope over the Rhine; 4",
        "list item: first thing",
        "list item: second thing",
    ]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (pdf(column(LEFT), encrypt="secret"), "is encrypted"),
        (pdf([], [(300, 770, "2")]), "has no text, and may be a scan"),
        (pdf(column(LEFT))[:300], "is damaged"),
    ],
    ids=["encrypted", "scan", "damaged"],
)
def test_unreadable_files_name_the_cause(content, cause):
    with pytest.raises(PolysvoxError, match=cause):
        read("a.pdf", content)
