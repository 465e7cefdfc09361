"""What is known of a passage's language before it is read."""

import os
import re
from dataclasses import dataclass, field

_FADING = 0.5  # with each sentence
_TELLING_WORDS = 10  # a longer sentence tells no more of the next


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

    def note(self, language: str, words: int) -> None:
        for code in self.after:
            self.after[code] *= _FADING
        self.after[language] = self.after.get(language, 0) + min(words, _TELLING_WORDS)


def locale_languages() -> list[str]:
    """The languages of the user's messages, as gettext finds them; none in the C locale."""
    names = (os.environ.get(name) for name in ("LC_ALL", "LC_MESSAGES", "LANG"))
    locale = next(filter(None, names), "C")
    if re.match(r"(C|POSIX)\b", locale):
        return []
    locales = [*os.environ.get("LANGUAGE", "").split(":"), locale]
    return list(dict.fromkeys(re.split("[-_.@]", each)[0].lower() for each in locales if each))
