"""Which engine speaks a voice, and where that is: in a plugin, with the user, in a folder."""

from collections.abc import Mapping
from pathlib import Path

from polysvox.errors import PolysvoxError
from polysvox.lingware.language import Language
from polysvox.lingware.settings import read_settings
from polysvox.synthesis.engine import (
    DEFAULT_VOICE,
    DIPHONE,
    MANIFEST,
    NATURAL,
    engine_of,
    user_voices_folder,
)

SHIPPED = Path(__file__).parent / "natural" / "voices"
FIRST_VOICE = "woman"


def shipped_voices() -> dict[str, Path]:
    return {name: SHIPPED / name for name in (FIRST_VOICE, "man")}


def stored_voices(registered: Mapping[str, Path]) -> dict[str, Path]:
    """The user's own voice takes the place of a plugin's with the same name."""
    folders = sorted(user_voices_folder().glob("*"))
    return {**registered, **{each.name: each for each in folders if _holds_voice(each)}}


def named_voices(engine: str, registered: Mapping[str, Path]) -> list[str]:
    """Those that `choose_voice` takes with this engine."""
    stored = stored_voices(registered)
    return [name for name, folder in stored.items() if engine in (NATURAL, engine_of(folder))]


def choose_voice(
    engine: str,
    voice: str | None,
    registered: Mapping[str, Path],
    languages: Mapping[str, Language],
) -> tuple[str, str | None]:
    """The engine, and what its factory is given. The default engine gives way to the voice's."""
    if not voice or voice == DEFAULT_VOICE:
        return engine, None if engine == NATURAL else voice
    if voice in languages:
        return DIPHONE if engine == NATURAL else engine, voice
    stored, given = stored_voices(registered), Path(voice).expanduser()
    # A shipped name must not hide the folder of diphones that it named before it was shipped.
    is_hidden = stored.get(voice, given).parent == SHIPPED and _holds_voice(given)
    folder = given if is_hidden else stored.get(voice, given)
    if not _holds_voice(folder):
        if engine != NATURAL:
            return engine, voice
        names = ", ".join([*stored, *(code for code in languages if languages[code].has("voice"))])
        raise PolysvoxError(
            f"'{voice}' is neither a folder with a {MANIFEST} nor an installed voice ({names})"
        )
    own = _engine_in(folder)
    if engine in (NATURAL, own):
        return own, str(folder.absolute())
    if engine == DIPHONE:
        raise PolysvoxError(f"the voice '{voice}' is for the engine '{own}', not '{engine}'")
    return engine, voice


def _holds_voice(folder: Path) -> bool:
    try:
        return (folder / MANIFEST).is_file() or any(folder.glob(f"*/{MANIFEST}"))
    except (OSError, ValueError):  # a name that no file can have
        return False


def _engine_in(folder: Path) -> str:
    if (folder / MANIFEST).is_file():
        return str(read_settings(folder / MANIFEST).get("engine", DIPHONE))
    parts = [path.parent for path in sorted(folder.glob(f"*/{MANIFEST}"))]
    if all(engine_of(part) != DIPHONE for part in parts):
        raise PolysvoxError(f"{folder} holds several voices: name one, such as {parts[0]}")
    return DIPHONE
