import shutil

import pytest
import soundfile
from playwright.sync_api import expect, sync_playwright
from toy_languages import toy
from toy_server import serving, toy_service

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
pytestmark = pytest.mark.skipif(not CHROMIUM, reason="Chromium is not installed")
expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=CHROMIUM)


@pytest.fixture
def page(browser):
    """On a phone. No script may fail, and nothing may come from elsewhere."""
    faults, fetched = [], []
    with serving(toy_service()[0], "sesame") as url:
        page = browser.new_page(viewport={"width": 360, "height": 700})
        page.on("pageerror", lambda error: faults.append(error))
        page.on("request", lambda request: fetched.append(request.url))
        page.goto(url)
        page.get_by_label("Text").fill("ta")
        page.keyboard.press("Control+Enter")
        expect(page.get_by_label("API key")).to_be_focused()
        page.keyboard.type("sesame")
        yield page
        page.close()
    assert not faults
    assert all(each.removeprefix("blob:").startswith(url) for each in fetched)


def say(page, text):
    page.get_by_label("Text").fill(text)
    page.keyboard.press("Control+Enter")


def test_a_text_is_shown_heard_and_downloaded(page):
    text = "Ta kosu sana. Ta sopun sanin."
    say(page, text)
    words = page.locator("button.word")
    expect(words).to_have_count(6)
    expect(words.nth(1).locator(".morph > *")).to_have_text(["kosu", "qab", "kosˈu"])
    colour = "word => getComputedStyle(word.firstChild).color"
    assert words.nth(0).evaluate(colour) != words.nth(1).evaluate(colour)
    expect(page.locator("#tree svg")).to_contain_text("kosu")
    audio = toy().speak(text)
    expect(page.locator("#pitch polyline")).to_have_count(len(audio.timings.phones))
    assert page.evaluate("document.documentElement.scrollWidth") <= 360

    expect(page.locator("audio")).to_have_js_property("ended", True)
    word = audio.timings.words[4]
    seek = "(player, time) => { player.currentTime = time }"
    page.locator("audio").evaluate(seek, (word.begin + word.finish) / 2)
    expect(page.locator(".lit")).to_have_attribute("title", f"[{toy().phonemize(text).split()[4]}]")

    with page.expect_download() as download:
        page.get_by_text("Download").click()
    assert soundfile.info(download.value.path()).duration == pytest.approx(audio.seconds, abs=0.05)


def test_a_language_is_corrected_by_keyboard_and_markup_stays_text(page):
    say(page, "Ta 😀 <puma> & </speak> sana.\n\nTa mono sana.")
    word = page.locator(".paragraph").nth(1).locator("button").nth(1)
    expect(word.locator(".code")).to_have_text(["qaa"])
    before = "".join(page.locator(".letters").all_inner_texts())
    word.press("Enter")
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(word.locator(".code")).to_have_text(["qab"])
    expect(word).to_be_focused()
    assert "".join(page.locator(".letters").all_inner_texts()) == before
    assert "puma" in before
    expect(page.get_by_role("status")).to_contain_text("😀")
    word.click()
    page.get_by_role("button", name="Automatic").click()
    expect(word.locator(".code")).to_have_text(["qaa"])


def test_a_correction_makes_a_loan_native(page):
    say(page, "Ta sopu sana.")
    page.get_by_role("button", name="sopu").click()
    page.locator("#choices button").first.click()
    expect(page.get_by_role("button", name="sopu")).to_contain_text("sˈapa")
