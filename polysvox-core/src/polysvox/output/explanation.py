"""Why each word sounds as it does: entries, rules, penalties and the runner-up reading."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path

from polysvox.analysis.analyser import Analyser
from polysvox.analysis.mixing.readings import Verdict
from polysvox.analysis.parser.edges import Edge
from polysvox.analysis.sentences.sentences import PlacedWord
from polysvox.analysis.tree import Node
from polysvox.analysis.tree_builder import TreeBuilder
from polysvox.errors import Location
from polysvox.phonology.transcription import Phonology
from polysvox.text.passage import Passage

_SHOWN_FEATURES = 5


def explain_paragraph(passage: Passage, analyser: Analyser, phonology: Phonology) -> Iterator[str]:
    text = passage.text
    stream = analyser.scanner.scan(text)
    builder = analyser.tree_builder(stream)
    for candidate in analyser.choose(stream, passage):
        sentence = builder.sentence(candidate)
        if sentence is None:
            continue
        root = sentence.root
        kind = "parsed" if sentence.parsed else "no full parse, cheapest fragments"
        yield f"{_written(text, root)}\n  {root.language}, {kind}, penalty {sentence.penalty}"
        transcription = phonology.transcribe(sentence, trace=True)
        edges = [e for part in candidate.parts for e in part.terminals() if e.leaf.word]
        base = analyser.costs.codes.index(candidate.language)
        above = dict(_rules_above(root, None))
        for index, (word, edge) in enumerate(zip(root.words(), edges, strict=True)):
            ipa = transcription.word_ipa[index]
            if not ipa:
                continue
            reading = f"{word.language} {word.pos}, penalty {edge.cost}"
            yield f"\n  {_written(text, word)}  [{ipa}]  {reading}"
            yield from _derivation(word, 2)
            for rule in above[id(word)]:
                yield f"    included by {rule.category} +{rule.penalty}  {_place(rule.origin)}"
            yield from _evidence(edge.leaf.arc.verdict(base), analyser.costs.weights[base])
            for applied in transcription.applied:
                if applied.word == index:
                    yield f"    rule {applied.before} -> {applied.after}  {_place(applied.origin)}"
            yield f"    runner-up: {_runner_up(word, edge, builder)}"
        yield ""
    for start, end in (*stream.unreadable, *builder.gaps):
        yield f"No loaded language can say {text[start:end]!r}."


def _evidence(verdict: Verdict | None, weights: Mapping[str, float]) -> Iterator[str]:
    """The share of the mixing model, with the features that weigh most."""
    if verdict and verdict.cost:
        shares = {name: round(x * weights.get(name, 0)) for name, x in verdict.features.items()}
        greatest = sorted(shares, key=lambda name: -abs(shares[name]))[:_SHOWN_FEATURES]
        named = ", ".join(f"{name} {shares[name]:+}" for name in greatest if shares[name])
        yield f"    language evidence {verdict.cost:+}" + (named and f": {named}")


def _written(text: str, node: Node) -> str:
    return " ".join(text[node.start : node.end].split())


def _place(origin: Location | None) -> str:
    if origin is None:
        return "unknown stem, read through the submorphemic lexicon"
    return f"{Path(*Path(origin.file).parts[-3:])}:{origin.line}"


def _rules_above(node: Node, inclusion: Node | None) -> Iterator[tuple[int, list[Node]]]:
    """For each word, by identity, the inclusion rule that brought it into the sentence."""
    if node.pos is not None:
        yield id(node), [inclusion] if inclusion else []
    else:
        for child in node.children:
            switches = node.origin is not None and child.language != node.language
            yield from _rules_above(child, node if switches else inclusion)


def _derivation(node: Node, depth: int) -> Iterator[str]:
    terminal = node.terminal
    if terminal is None or terminal.spelling.strip() or terminal.sounds:
        entry = f' "{terminal.spelling}" [{terminal.sounds}]' if terminal else ""
        yield f"{'  ' * depth}{node.category}{entry} +{node.penalty}  {_place(node.origin)}"
    for child in node.children:
        yield from _derivation(child, depth + 1)


def _summary(word: Node) -> str:
    morphs = [
        f"{leaf.language}:{terminal.spelling} [{terminal.sounds.strip()}]"
        for leaf in word.leaves()
        if (terminal := leaf.terminal) and terminal.sounds
    ]
    return f"{word.pos} {' + '.join(morphs)}"


def _runner_up(word: Node, edge: Edge, builder: TreeBuilder) -> str:
    """The cheapest reading of the same letters that differs in class, language or morphs."""
    arc, chosen = edge.leaf
    own = next(cost for cost, reading in arc.choice.readings if reading is chosen)
    rivals = [
        (cost, PlacedWord(replace(arc, choice=choice), reading), reading.label.features)
        for choice in arc.chunk.choices
        if (choice.start, choice.end) == (arc.choice.start, arc.choice.end)
        for cost, reading in choice.readings
    ]
    for cost, placed, features in sorted(rivals, key=lambda rival: rival[0]):
        summary = _summary(builder.word(placed, features)[0])
        if summary != _summary(word):
            return f"{summary}, {cost - own:+} before context"
    return "none comes close"
