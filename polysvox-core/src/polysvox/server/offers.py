"""The names by which clients choose a speaker and a base language in one word."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from polysvox.text.language_tags import is_language_tag, language_code, split_tag

AUTO = "auto"


class Offer(NamedTuple):
    id: str  # auto, de, SPEAKER or SPEAKER/de
    name: str
    voice: str | None = None
    base: str | None = None


def list_offers(languages: Mapping[str, str], voices: Sequence[str]) -> list[Offer]:
    """`languages` are names by tag."""
    offers = [Offer(AUTO, "Any language")]
    offers += [Offer(tag, name, None, tag) for tag, name in languages.items()]
    for voice in voices:
        offers.append(Offer(voice, f"{voice}: any language", voice))
        offers += [
            Offer(f"{voice}/{tag}", f"{voice}: {name}", voice, tag)
            for tag, name in languages.items()
        ]
    return offers


def find_offer(name: str, offers: Sequence[Offer]) -> Offer:
    """Clients send other servers' names too. These, and above all any path, mean `auto`."""
    by_id = {offer.id.lower(): offer for offer in offers}
    if found := by_id.get(name.lower().replace("_", "-")) or by_id.get(name.lower()):
        return found
    voice, slash, tag = name.rpartition("/")
    if is_language_tag(tag):
        found = by_id.get(f"{voice}{slash}{language_code(tag, by_id)}".lower(), offers[0])
        region = split_tag(tag)[1]  # it may have a variety under another tag
        return found._replace(base=f"{found.base}-{region}") if found.base and region else found
    return offers[0]
