"""What the `phonology/` folder of a language or a pair holds."""

from dataclasses import dataclass, field

from polysvox.lingware.automata import Expression, Series
from polysvox.phonology.phrasing import ProsodicPattern
from polysvox.phonology.rules import Rule

STRESS_RULES = "stress.rules"


@dataclass
class PhonologicalLingware:
    stress_rules: list[Rule] = field(default_factory=list)
    rules: list[Rule] = field(default_factory=list)
    general_patterns: list[ProsodicPattern] = field(default_factory=list)  # default and shared
    patterns: list[ProsodicPattern] = field(default_factory=list)
    stems: set[str] = field(default_factory=set)
    onsets: Expression = field(default_factory=Series)
    syllables_span_words: bool = False
    nucleus_last: bool = False
