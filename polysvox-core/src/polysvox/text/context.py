"""What is known of a passage's language before it is read."""

import os
import re
from collections.abc import Sequence
from dataclasses import dataclass, field

_FADING = 0.5  # with each sentence
_TELLING_WORDS = 10  # a longer sentence tells no more of the next
_INCLUDED = 0.05  # words that an inclusion counts as


@dataclass(frozen=True, eq=False)
class Context:
    """Words by language, the older the fewer. One passage's `after` is the next one's `before`."""

    before: dict[str, float] = field(default_factory=dict)
    after: dict[str, float] = field(default_factory=dict)

    def following(self, declared: str | None = None) -> "Context":
        """The next passage's. A newly declared language counts in place of the text before."""
        return Context({declared: _TELLING_WORDS} if declared else self.after)

    def begin(self) -> None:
        self.after.clear()
        self.after.update(self.before)

    def note(self, language: str, heard: Sequence[str]) -> None:
        """After a sentence: its base language, and the language of each of its words."""
        for code in self.after:
            self.after[code] *= _FADING
        self.after[language] = self.after.get(language, 0) + min(len(heard), _TELLING_WORDS)
        for code in set(heard) - {language}:
            self.after[code] = max(self.after.get(code, 0), _INCLUDED)

    def has_had(self, language: str) -> bool:
        """Whether one of the last few sentences held the language."""
        return self.after.get(language, 0) >= _INCLUDED * _FADING**2


def locale_languages() -> list[str]:
    """The languages of the user's messages, as gettext finds them; none in the C locale."""
    names = (os.environ.get(name) for name in ("LC_ALL", "LC_MESSAGES", "LANG"))
    locale = next(filter(None, names), "C")
    if re.match(r"(C|POSIX)\b", locale):
        return []
    locales = [*os.environ.get("LANGUAGE", "").split(":"), locale]
    return list(dict.fromkeys(re.split("[-_.@]", each)[0].lower() for each in locales if each))
