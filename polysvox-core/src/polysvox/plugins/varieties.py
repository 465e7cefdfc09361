"""Which variety a tag such as `xx-YY` asks for."""

import warnings
from collections.abc import Iterable, Mapping

from polysvox.errors import PolysvoxError, PolysvoxWarning
from polysvox.lingware.language import Variety
from polysvox.plugins.discovery import Installed
from polysvox.text.language_tags import split_tag

Chosen = Mapping[str, Variety | None]  # by code; None is the language as it is


class Varieties:
    def __init__(self, installed: Installed) -> None:
        self._languages = {language.code: language for language in installed.languages}
        self._by_region: dict[tuple[str, str], Variety | None] = {
            (code, region): None
            for code, each in self._languages.items()
            for region in each.regions
        }
        for variety in installed.varieties:
            self._by_region |= {(variety.code, region): variety for region in variety.regions}
        self._by_region |= {split_tag(variety.tag): variety for variety in installed.varieties}

    def choose(self, tags: Iterable[str], only_one: bool = False) -> Chosen:
        """What the tags with a region ask for. The last for a language wins, unless `only_one`."""
        chosen: dict[str, Variety | None] = {}
        for code, region in map(split_tag, tags):
            if region and code in self._languages:
                variety = self._variety(code, region)
                if only_one and chosen.get(code, variety) is not variety:
                    name = self._languages[code].name
                    raise PolysvoxError(f"two varieties of {name} are asked for; name only one")
                chosen[code] = variety
        return chosen

    def _variety(self, code: str, region: str) -> Variety | None:
        if (code, region) not in self._by_region:
            self._by_region[code, region] = None  # so that it warns once
            message = f"no variety {code}-{region} is installed, so '{code}' is used"
            warnings.warn(message, PolysvoxWarning, stacklevel=2)
        return self._by_region[code, region]
