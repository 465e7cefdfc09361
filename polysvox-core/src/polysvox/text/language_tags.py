"""BCP 47 tags and locale names, as other programs and users' files name a language."""

import re
from collections.abc import Collection


def language_code(tag: str, loaded: Collection[str] = ()) -> str:
    """`de` for `de-CH`, `de_CH.UTF-8`, `deu` or `ger`. A loaded code stays as it is."""
    tag = tag.strip().partition(".")[0].replace("_", "-")
    primary = tag.partition("-")[0].lower()
    if primary in loaded:
        return primary
    import langcodes  # slow to import, and seldom needed

    try:
        return langcodes.Language.get(tag).language or primary
    except ValueError:
        return primary


def is_language_tag(name: str) -> bool:
    """True of a language with perhaps a script and a region, and so not of `en-US-AvaNeural`."""
    import langcodes

    try:
        tag = langcodes.Language.get(name)
    except ValueError:
        return False
    return tag.is_valid() and not (tag.variants or tag.extensions or tag.private or tag.extlangs)


def split_tag(tag: str) -> tuple[str, str]:
    """The first part of a tag or a locale name, and its region or nothing: `de` and `CH`."""
    primary, *rest = re.split("[-_]", re.split("[.@]", tag.strip())[0])
    found = re.match(r"(?:[A-Z]{4}-)?([A-Z]{2}|[0-9]{3})(?:-|$)", "-".join(rest).upper())
    return (primary.lower(), found[1]) if found else (tag, "")
