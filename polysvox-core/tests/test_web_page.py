import re
import shutil

import pytest
import soundfile
from playwright.sync_api import expect, sync_playwright
from toy_languages import installed, toy
from toy_server import serving, toy_service

from polysvox import Synthesizer
from polysvox.server.offers import list_offers
from polysvox.synthesis.voices import SHIPPED

KEY = "sésame€"
COLOUR = "morph => getComputedStyle(morph).color"
CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
pytestmark = pytest.mark.skipif(not CHROMIUM, reason="Chromium is not installed")
expect.set_options(timeout=15_000)


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=CHROMIUM)


@pytest.fixture
def page(browser):
    """On a phone. No script may fail, and nothing may come from elsewhere."""
    faults, fetched = [], []
    service, engine = toy_service()
    with serving(service, KEY) as url:
        page = browser.new_page(viewport={"width": 360, "height": 700})
        page.on("pageerror", lambda error: faults.append(error))
        page.on("request", lambda request: fetched.append(request))
        page.goto(url)
        expect(page.get_by_label("API key")).to_be_focused()
        page.keyboard.insert_text(KEY)
        page.engine, page.fetched, page.service = engine, fetched, service
        yield page
        engine.go.set()
        page.close()
    assert not faults
    assert all(each.url.removeprefix("blob:").startswith(url) for each in fetched)


def say(page, text):
    page.get_by_label("Text").fill(text)
    page.keyboard.press("Control+Enter")


def word(page, text, index=0):
    return page.get_by_role("button", name=re.compile(f"^{text}:")).nth(index)


def correct(page, button, language, pronunciation=""):
    button.click()
    page.get_by_label(language, exact=True).check()
    page.get_by_label("Pronunciation").fill(pronunciation)
    page.get_by_role("button", name="Apply").click()


def sent(page, route):
    return [each.post_data_json for each in page.fetched if each.url.endswith(route)]


def saved(page, button):
    with page.expect_download() as download:
        page.get_by_role("button", name=button).click()
    return download.value.path()


def test_a_text_is_shown_heard_and_saved(page):
    text = "Ta kosu sana. Ta sopun sanin."
    say(page, text)
    words = page.locator("button.word")
    expect(words).to_have_count(6)
    expect(words.nth(1).locator(".morph > *")).to_have_text(["kosu", "qab", "kosˈu"])
    expect(page.locator("#tree svg")).to_contain_text("sopu")
    expect(page.locator(".sentence").nth(1)).to_contain_class("current")
    expect(page.locator("#pause")).to_have_text("Play")
    last = list(toy().stream(text))[-1]
    expect(page.locator("#pitch polyline")).to_have_count(len(last.timings.phones))
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    seconds = soundfile.info(saved(page, "Save sound")).duration
    assert seconds == pytest.approx(toy().speak(text).seconds, abs=0.05)


def test_a_language_keeps_its_colour_in_words_and_tree(page):
    colours = []
    for text in ("Ta kosu sana.", "Kosu."):
        say(page, text)
        expect(page.locator("button.word")).to_have_count(len(text.split()))
        label = page.locator("#tree text", has_text="qab").first
        colours.append(label.evaluate("label => getComputedStyle(label).fill"))
        colours.append(page.locator(".morph", has_text="qab").first.evaluate(COLOUR))
        if "sana" in text:
            assert page.locator(".morph", has_text="qaa").first.evaluate(COLOUR) != colours[0]
    assert len(set(colours)) == 1


def test_a_long_text_sounds_before_the_rest_is_read_and_the_view_follows(page):
    page.engine.free = 1
    say(page, "Ta puma sana. " * 300)  # eight times what a request may hold
    expect(page.locator(".lit")).to_have_count(1)
    assert sum(len(request["input"]) for request in sent(page, "sentences")) < 500
    page.engine.go.set()
    page.get_by_label("Speed").select_option("3")
    page.wait_for_function("() => document.getElementById('words').scrollTop > 200")
    expect(page.locator(".current")).to_be_in_viewport()
    assert sent(page, "speech")[-1]["speed"] == 3
    page.keyboard.press("Escape")
    while page.locator("#more").evaluate("more => (more.click(), !more.hidden)"):
        page.wait_for_timeout(20)
    expect(page.locator("button.word")).to_have_count(900)
    expect(page.locator('#words [tabindex="0"]')).to_have_count(1)


def test_a_correction_by_keyboard_takes_its_sentence_alone_and_markup_stays_text(page):
    say(page, "Ta 😀 <puma> & </speak> sana.\n\n# Ta mono sana\nTa **puma** sana.")
    expect(page.get_by_role("status")).to_contain_text("😀")
    expect(word(page, "mono").locator(".code")).to_have_text(["qaa"])
    before = [row.locator(".letters").all_inner_texts() for row in page.locator(".sentence").all()]
    page.keyboard.press("Escape")
    page.locator('#words [tabindex="0"]').focus()
    for key in ("End", "ArrowUp", "ArrowRight", "Enter", "ArrowRight", "Enter"):
        page.keyboard.press(key)
    expect(word(page, "mono").locator(".code")).to_have_text(["qab"])
    expect(word(page, "mono")).to_be_focused()
    expect(page.locator(".current")).to_contain_text("mono")
    expect(page.locator("#pause")).to_have_text("Play")
    assert sent(page, "speech")[-1]["input"] == "Ta mono sana"
    after = [row.locator(".letters").all_inner_texts() for row in page.locator(".sentence").all()]
    assert list(map("".join, after)) == list(map("".join, before))
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Space")
    expect(page.locator(".current")).to_contain_text("puma")
    expect(page.get_by_role("dialog")).to_be_hidden()
    word(page, "mono").click()
    page.get_by_role("button", name="Automatic").click()
    expect(word(page, "mono").locator(".code")).to_have_text(["qaa"])


def test_corrections_survive_one_another_and_edits_but_stay_off_other_texts(page):
    say(page, "Ta mono sana. Ta sopu sana ta mono.")
    expect(page.locator("#pause")).to_have_text("Play")
    expect(page.locator("button.word")).to_have_count(8)
    held = []
    page.route("**/speech", lambda route: held.append(route))
    correct(page, word(page, "mono", 1), "Beta")
    correct(page, word(page, "sopu"), "Alpha")
    page.unroute("**/speech")
    expect(page.locator(".corrected")).to_have_count(2)
    expect(word(page, "sopu")).to_contain_text("sˈapa")

    edited = "Puma sana. Ta mono sana. Ta puma sopu sana ta mono. Ta kosu."
    for text, count in ((edited, 2), ("Kosu mono kosu sopu kosu", 0), (edited, 2)):
        say(page, text)
        expect(page.locator("button.word")).to_have_count(len(text.split()))
        expect(page.locator(".corrected")).to_have_count(count)
    expect(word(page, "mono", 0).locator(".code")).to_have_text(["qaa"])
    expect(word(page, "mono", 1).locator(".code")).to_have_text(["qab"])


def test_pronunciations_are_set_and_saved_as_a_lexicon(page):
    say(page, "Ta puma sana ta mono kosu.")
    correct(page, word(page, "puma"), "Alpha", "/ˈsima/")
    expect(word(page, "puma")).to_have_attribute("title", "[ˈsima]")
    correct(page, word(page, "puma"), "Alpha", "/5/")
    expect(page.get_by_role("status")).to_contain_text("'5' is not an IPA symbol")
    correct(page, word(page, "kosu"), "Alpha", "sana")
    expect(word(page, "kosu")).to_have_attribute("title", "[ˈsana]")
    correct(page, word(page, "mono"), "Beta")
    expect(word(page, "mono").locator(".code")).to_have_text(["qab"])
    tts = Synthesizer(lexicons=[saved(page, "Save corrections")], _installed=installed())
    (sentence,) = tts.sentences("Ta puma sana ta mono kosu.")
    said = {each.text: (each.ipa, each.language) for each in sentence.words}
    assert (said["puma"], said["kosu"]) == (("ˈsima", "qaa"), ("ˈsana", "qaa"))
    assert said["mono"][1] == "qab"


def test_a_double_click_only_opens_the_dialog(page):
    say(page, "Ta mono sana.")
    word(page, "mono").click()
    box = page.get_by_role("button", name="Apply").bounding_box()
    page.mouse.move(box["x"] + 9, box["y"] + 9)
    page.mouse.down(click_count=2)
    page.mouse.up(click_count=2)
    expect(page.get_by_role("dialog")).to_be_visible()
    page.get_by_role("button", name="Cancel").click()
    expect(page.locator(".corrected")).to_have_count(0)


def test_a_dropped_file_is_read_in_the_chosen_voice_and_language(page):
    def drop(content):
        script = """bytes => {
            const dataTransfer = new DataTransfer();
            dataTransfer.items.add(new File([new Uint8Array(bytes)], "a.txt"));
            document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
        }"""
        page.evaluate(script, list(content))

    page.service.tts._installed.voices["ada"] = SHIPPED / "woman"
    page.service.offers = list_offers({"qaa": "Alpha", "qab": "Beta"}, page.service.tts.voices)
    drop(b"\x1f\x8b\x00\x01")
    expect(page.get_by_role("status")).to_contain_text("a.txt")
    expect(page.get_by_role("status")).to_contain_text("try again")
    page.get_by_label("Voice").select_option("ada")
    page.get_by_label("Base language").select_option(label="Beta")
    drop("mono".encode("utf-16"))
    expect(page.get_by_label("Text")).to_have_value("mono")
    expect(page.locator("#tree")).to_contain_text("qab")
    assert sent(page, "speech")[-1]["voice"] == "ada/qab"


def test_a_document_is_opened_without_its_markup(page):
    content = b"1\n00:00:01,000 --> 00:00:02,000\nTa <i>puma</i> sana.\n"
    with page.expect_file_chooser() as chooser:
        page.get_by_role("button", name="Open file").click()
    chooser.value.set_files({"name": "film.srt", "mimeType": "text/plain", "buffer": content})
    expect(page.get_by_label("Text")).to_have_value("Ta puma sana.")
    expect(page.locator("button.word")).to_have_count(3)


def test_each_message_says_what_to_do(page):
    status = page.get_by_role("status")
    expect(status).to_contain_text("needs its API key. Type it")
    page.get_by_label("API key").fill("barley€")
    say(page, "ta")
    expect(status).to_contain_text("key is wrong. Check it")
    page.get_by_label("API key").fill(KEY)
    for text, message in ((" ", "Type a text"), ("...", "nothing to say. Type")):
        say(page, text)
        expect(status).to_contain_text(message)
    page.route("**/v1/**", lambda route: route.abort())
    say(page, "ta")
    expect(status).to_contain_text("Check that polysvox serve is running")
