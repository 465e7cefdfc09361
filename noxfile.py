"""`nox` runs the checks: lint, then types and tests, then wheels."""

import json
import re
import shutil
import tempfile
import wave
from pathlib import Path

import nox

nox.options.reuse_venv = "yes"

ROOT = Path(__file__).parent
PACKAGES = sorted(path.parent.name for path in ROOT.glob("polysvox-*/pyproject.toml"))
TORCH = "torch==2.13.0"  # the release that the training code is tested with
SENTENCE = "Der Teammanager hat die neue Software gestern upgedatet."


def install_checkout(session: nox.Session, *tools: str) -> None:
    extras = {"polysvox-core": "[cluster,documents,server,train]"}
    paths = [f"./{name}{extras.get(name, '')}" for name in PACKAGES]
    session.install(TORCH, *tools, *(argument for path in paths for argument in ("-e", path)))


@nox.session
def lint(session: nox.Session) -> None:
    session.install("ruff", "import-linter>=2.18")
    session.run("ruff", "check", ".")
    session.run("ruff", "format", "--check", ".")
    session.run("lint-imports", "--no-cache", env={"PYTHONPATH": str(ROOT / "polysvox-core/src")})


@nox.session
def tests(session: nox.Session) -> None:
    """mypy and pytest, which share one environment since torch is big. Arguments go to pytest."""
    readers = ("praatio", "srt", "webvtt-py")  # they read our files back
    clients = ("openai", "playwright")  # they call our server
    speakers = ("kokoro-onnx", "phonemizer", "piper-tts")  # they take our phones
    runners = ("mypy", "nox", "pytest", "pytest-xdist", "hypothesis")
    writers = ("reportlab",)  # it makes PDF files to read
    install_checkout(session, *runners, *readers, *clients, *speakers, *writers)
    if not session.posargs:
        recipes = {path.parent for path in ROOT.glob("polysvox-*/recipes/*_recipes")}
        sources = [*ROOT.glob("polysvox-*/src"), *recipes]
        session.run("mypy", "noxfile.py", "benchmarks", "examples", *map(str, sorted(sources)))
    session.run("polysvox", "languages")  # compiles the lingware once, and not in each worker
    one_thread = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"), "1")
    workers = ("-n", "auto", "--maxprocesses", "4", "--dist", "loadfile")
    session.run("pytest", "-q", *(session.posargs or workers), env=one_thread)


@nox.session(reuse_venv=False)
def wheels(session: nox.Session) -> None:
    """Installs as users do, outside the checkout: from wheels, in two steps, and from git.

    Also follows the tutorial for plugins.
    """
    dist = ROOT / "dist"
    shutil.rmtree(dist, ignore_errors=True)
    session.run("pip", "wheel", "-q", "--no-deps", "-w", str(dist), *(f"./{p}" for p in PACKAGES))

    def install(*names: str) -> None:
        session.install(*(str(next(dist.glob(f"{n.replace('-', '_')}-*.whl"))) for n in names))

    def expect(text: str, marked: str) -> None:
        found = str(session.run("polysvox", "analyze", text, silent=True))
        if marked not in found:
            session.error(f"expected {marked!r}, found {found!r}")
        session.run("polysvox", "speak", text, "-o", "speech.wav")
        with wave.open("speech.wav") as speech:
            if speech.getnframes() < speech.getframerate() or not any(speech.readframes(10**6)):
                session.error(f"no speech for {text!r}")

    with tempfile.TemporaryDirectory() as outside, session.chdir(outside):
        session.env["POLYSVOX_CACHE"] = str(Path(outside, "cache"))
        install("polysvox-core", "polysvox-lang-de", "polysvox-lang-fr")
        expect("Die Femme fatale hat die Software gekauft.", "[fr Femme fatale] hat die Software")
        install(*PACKAGES)
        expect(SENTENCE, "[en Teammanager] hat die neue [en Software] gestern [en up]ge[en dat]et")
        listed = str(session.run("polysvox", "languages", "--format", "json", silent=True))
        if len(json.loads(listed)) != sum(name.startswith("polysvox-lang-") for name in PACKAGES):
            session.error(f"a language is missing from {listed}")

        tutorial = (ROOT / "docs" / "plugins.md").read_text(encoding="utf-8")
        script = "".join(re.findall(r"^```sh\n(.*?)^```", tutorial, re.DOTALL | re.MULTILINE))
        session.run("bash", "-e", "-o", "pipefail", "-c", script, external=True, log=False)
        session.run("pip", "uninstall", "-q", "-y", "polysvox-lang-eo")

        if not (ROOT / ".git").exists():
            session.warn("not a git checkout: the install from a git URL is not tried")
            return
        session.run("pip", "uninstall", "-q", "-y", *PACKAGES)
        names = ("polysvox-core", "polysvox-lang-en")
        session.install(*(f"{name} @ git+{ROOT.as_uri()}#subdirectory={name}" for name in names))
        expect("It is installed from git.", "en\tIt is installed from git.")


@nox.session(default=False)
def recipes(session: nox.Session) -> None:
    """Checks the generated lexica against their recipes: nox -s recipes -- CORPORA [CODE ...]"""
    if not session.posargs:
        session.error("name the folder of corpora that docs/recipes.md describes")
    corpora, *codes = session.posargs
    install_checkout(session, "pip")
    for package in sorted(ROOT.glob("polysvox-lang-*/recipes/*_recipes")):
        if not codes or package.name.removesuffix("_recipes") in codes:
            session.run("python", "-m", package.name, "--check", "--corpora", corpora)


@nox.session(default=False)
def bench(session: nox.Session) -> None:
    """Speed and memory beside eSpeak NG and Piper. Linux only."""
    session.install("piper-tts", "huggingface-hub", *(f"./{name}" for name in PACKAGES))
    session.run("python", "benchmarks/speed.py", *session.posargs)
