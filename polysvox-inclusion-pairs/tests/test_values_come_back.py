"""Random values are written in each form and language, and read back from the spoken words.

The way back knows only the languages' number words and nothing of the lingware.
"""

import random
import re

import pytest

from polysvox.testing import synthesizer

# Each stem with its value
NUMERALS = {
    "de": """null 0 eins 1 einer 1 einem 1 einen 1 eine 1 ein 1 erste 1 zwei 2 drei 3 dritte 3
        vier 4 fünf 5 sechs 6 sieben 7 siebte 7 acht 8 neun 9 zehn 10 elf 11 zwölf 12
        dreizehn 13 vierzehn 14 fünfzehn 15 sechzehn 16 siebzehn 17 achtzehn 18 neunzehn 19
        zwanzig 20 dreißig 30 vierzig 40 fünfzig 50 sechzig 60 siebzig 70 achtzig 80 neunzig 90
        hundert 100 tausend 1e3 million 1e6 millionen 1e6 milliarde 1e9 milliarden 1e9""",
    "en": """zero 0 oh 0 nil 0 one 1 first 1 two 2 second 2 three 3 third 3 four 4 five 5
        fifth 5 six 6 seven 7 eight 8 nine 9 ninth 9 ten 10 eleven 11 twelve 12 twelfth 12
        thirteen 13 fourteen 14 fifteen 15 sixteen 16 seventeen 17 eighteen 18 nineteen 19
        twenty 20 twentieth 20 thirty 30 thirtieth 30 forty 40 fifty 50 sixty 60 seventy 70
        eighty 80 ninety 90 hundred 100 thousand 1e3 million 1e6 billion 1e9""",
    "fr": """zéro 0 un 1 une 1 premier 1 deux 2 trois 3 quatre 4 quatr 4 cinq 5 cinqu 5 six 6
        sept 7 huit 8 neuf 9 neuv 9 dix 10 onz 11 douz 12 treiz 13 quatorz 14 quinz 15 seiz 16
        dix-sept 17 dix-huit 18 dix-neuf 19 vingt 20 trent 30 quarant 40 cinquant 50 soixant 60
        quatre-vingt 80 cent 100 mille 1e3 million 1e6 milliard 1e9""",
    "it": """zero 0 uno 1 una 1 un 1 primo 1 due 2 du 2 secondo 2 tre 3 tré 3 terzo 3 quattr 4
        quarto 4 cinqu 5 quinto 5 sei 6 sesto 6 sett 7 settimo 7 ott 8 ottavo 8 nov 9 nono 9
        dieci 10 decimo 10 undic 11 dodic 12 tredic 13 quattordic 14 quindic 15 sedic 16
        diciassett 17 diciott 18 diciannov 19 vent 20 trent 30 quarant 40 cinquant 50
        sessant 60 settant 70 ottant 80 novant 90 cent 100 mille 1e3 mila 1e3 milion 1e6
        miliard 1e9""",
    "es": """cero 0 uno 1 una 1 un 1 ún 1 primer 1 dos 2 dós 2 segundo 2 tres 3 trés 3 tercer 3
        cuatro 4 cuarto 4 cinco 5 quinto 5 seis 6 séis 6 sexto 6 siete 7 sete 7 séptimo 7
        ocho 8 octavo 8 nueve 9 nove 9 noveno 9 diez 10 dieci 10 décimo 10 decim 10 once 11
        undécimo 11 doce 12 duodécimo 12 trece 13 catorce 14 quince 15 veint 20 vigésimo 20
        treinta 30 trigésimo 30 cuarenta 40 cincuenta 50 sesenta 60 setenta 70 ochenta 80
        noventa 90 cien 100 quinient 500 mil 1e3 millón 1e6 millones 1e6""",
}
MONTHS = {
    "de": "januar februar märz april mai juni juli august september oktober november dezember",
    "en": "january february march april may june july august september october november december",
    "fr": "janvier février mars avril mai juin juillet août septembre octobre novembre décembre",
    "it": """gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre
        novembre dicembre""",
    "es": """enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre
        diciembre""",
}
# Other words that are said, each as the mark that stands for it.
WORDS = {
    "de": "minus - komma . punkt . bis ~ zu : uhr : kilometer km euro € hoch ^ stunde h minute min",
    "en": "minus - point . to ~ kilometre km euro € cent ¢ power ^ hour h minute min",
    "fr": "moins - virgule . point . à ~ heure h kilomètre km euro € puissance ^ minute min",
    "it": "meno - virgola . punto . chilometr km euro € elevato ^ ore h ora h minut min",
    "es": "menos - coma . punto . kilómetro km euro € elevado ^ hora h minuto min",
}
HEADING = {"de": "Kapitel", "en": "Chapter", "fr": "Chapitre", "it": "Capitolo", "es": "Capítulo"}
ORDINAL = {"de": "der {}. Tag", "en": "{}th", "fr": "{}e", "it": "il {}º anno", "es": "{}.º"}
ROMAN = {"X": 10, "IX": 9, "V": 5, "IV": 4, "I": 1}


def pairs(text):
    words = text.split()
    return dict(zip(words[::2], words[1::2], strict=True))


def tokens(spoken, code):
    """Numerals as numbers; months, units and marks as text."""
    known = {word: int(float(value)) for word, value in pairs(NUMERALS[code]).items()}
    known |= {name: f"month {index}" for index, name in enumerate(MONTHS[code].split(), 1)}
    known |= pairs(WORDS[code])
    any_word = re.compile("|".join(sorted(known, key=len, reverse=True)))
    spoken = spoken.lower()
    if code == "de":  # the ones come before the tens
        ones = "ein|zwei|drei|vier|fünf|sechs|sieben|acht|neun"
        spoken = re.sub(rf"({ones})und(\w+?[zß]ig)", r"\2 \1 ", spoken)
    return [known[word] for word in any_word.findall(spoken)]


def values(spoken, code):
    """A numeral that cannot go on with the number before it starts the next."""
    found, room = [], 0
    for token in tokens(spoken, code):
        is_open = found and isinstance(found[-1], list)
        if isinstance(token, str):
            found.append(token)
        elif is_open and token in (100, 10**3, 10**6, 10**9):
            parts, below = found[-1], 0
            while parts and parts[-1] < token:
                below += parts.pop()
            parts.append((below or 1) * token)
        elif is_open and 0 < token < room:
            found[-1].append(token)
        else:
            found.append([token])
        if not isinstance(token, str):
            room = 10 ** (len(str(token)) - len(str(token).rstrip("0"))) if token else 0
            room = 20 if code == "fr" and token in (60, 80) else room
    return [sum(each) if isinstance(each, list) else each for each in found]


def roman(number):
    for letters, value in ROMAN.items():
        if number >= value:
            return letters + roman(number - value)
    return ""


def cases(code, draw):
    """Each written form, with the values that may be heard."""
    group, point = (",", ".") if code == "en" else (".", ",")
    digits = draw.choice("123456789") + "".join(draw.choices("000123456789", k=draw.randint(0, 10)))
    large, whole, small = int(digits), draw.randint(2, 999), draw.randint(4, 9)
    for mark in (group, "'", "\u202f"):
        yield f"{large:,}".replace(",", mark), [[large]]
    yield f"-{whole}{point}{small}", [["-", whole, ".", small]]
    yield f"{whole}{point}0{small} km", [[whole, ".", 0, small, "km"]]
    yield f"{small}^{whole + 2}", [[small, "~", "^", whole + 2], [small, "^", whole + 2]]
    cents = draw.randint(2, 99)
    for price in (f"€{whole}{point}{cents:02}", f"{whole}{point}{cents:02} €"):
        yield price, [[whole, "€", cents], [whole, "€", cents, "¢"]]
    yield f"{whole}–{whole + 1000} km", [[whole, "~", whole + 1000, "km"]] * (code in "de en fr")
    hours, minutes = draw.randint(2, 19), draw.randint(10, 59)
    yield f"{hours}h {minutes}m", [[hours, "h", minutes, "min"]]
    yield (
        f"{hours}:{minutes}",
        [[hours, *mark, minutes] for mark in ([], [":"], ["h"])] * (hours != 10),
    )
    year, month, day = draw.randint(1611, 1999), draw.randint(1, 12), draw.randint(1, 28)
    said = [[day, f"month {month}", year], [day, f"month {month}", *divmod(year, 100)]]
    for date in (f"{year}-{month:02}-{day:02}", f"{day}.{month}.{year}", f"{day}/{month}/{year}"):
        yield date, said * (year % 100 > 9)
    yield f"{small}.{whole}.{cents}.{hours}", [[small, ".", whole, ".", cents, ".", hours]]
    rank = draw.choice([n for n in range(4, 40) if n % 10 not in (1, 2, 3)])
    yield ORDINAL[code].format(rank), [[rank]]
    yield f"{HEADING[code]} {roman(rank)}", [[rank]]
    yield f"00{small}", [[0, 0, small]]


@pytest.mark.parametrize("code", NUMERALS)
def test_the_spoken_words_hold_the_written_value(code):
    draw, tts = random.Random(code), synthesizer(code)
    tried = [case for _ in range(15) for case in cases(code, draw) if case[1]]
    wrong = []
    for written, right in tried:
        sentences = tts.analyze_paragraph(written).sentences
        spoken = " ".join(word.spoken for sentence in sentences for word in sentence.words)
        if values(spoken, code) not in right:
            wrong.append((written, spoken, values(spoken, code)))
    assert len(tried) > 200
    assert wrong == []
