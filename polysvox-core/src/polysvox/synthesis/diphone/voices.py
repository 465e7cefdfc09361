"""Where diphones are found: in language packages, in the user's own collection, in any folder."""

from collections.abc import Mapping
from pathlib import Path

from polysvox.errors import PolysvoxError
from polysvox.lingware.language import Language
from polysvox.synthesis.engine import (
    DEFAULT_VOICE,
    DIPHONE,
    MANIFEST,
    engine_of,
    user_voices_folder,
)


def installed_voices(languages: Mapping[str, Language]) -> dict[str, dict[str, Path]]:
    """By name, each voice's inventories. That of one language can speak for all."""
    own = {code: language.path(f"voice/{MANIFEST}").parent for code, language in languages.items()}
    own = {code: folder for code, folder in own.items() if (folder / MANIFEST).is_file()}
    voices = {DEFAULT_VOICE: own} | {code: {code: folder} for code, folder in own.items()}
    for folder in sorted(user_voices_folder().glob("*")):
        voices.setdefault(folder.name, _inventories_in(folder))
    return {name: inventories for name, inventories in voices.items() if inventories}


def find_voice(languages: Mapping[str, Language], voice: str | None) -> dict[str, Path]:
    """The inventories of an installed voice or of a folder, by language code."""
    installed = installed_voices(languages)
    if found := installed.get(voice or DEFAULT_VOICE):
        return found
    if not voice:
        raise PolysvoxError(
            f"no voice comes with {', '.join(languages)}: load a language that has one as well, "
            "or name one with --voice"
        )
    if found := _inventories_in(Path(voice).expanduser()):
        return found
    raise PolysvoxError(
        f"'{voice}' is neither a folder with a {MANIFEST} nor an installed voice "
        f"({', '.join(installed) or 'there is none'})"
    )


def _inventories_in(folder: Path) -> dict[str, Path]:
    """A folder holds one inventory, or a folder named by its code for each language."""
    parts = {path.parent.name: path.parent for path in sorted(folder.glob(f"*/{MANIFEST}"))}
    parts = {"": folder} if (folder / MANIFEST).is_file() else parts
    return {code: part for code, part in parts.items() if engine_of(part) == DIPHONE}
