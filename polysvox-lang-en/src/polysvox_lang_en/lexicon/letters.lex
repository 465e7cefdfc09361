# The names of the letters, and of the marks in addresses.

LETTER_E ()  "A"   "ˈeɪ " = "A "  30
LETTER_E ()  "B"   "bˈiː " = "B "  30
LETTER_E ()  "C"   "sˈiː " = "C "  30
LETTER_E ()  "D"   "dˈiː " = "D "  30
LETTER_E ()  "E"   "ˈiː " = "E "  30
LETTER_E ()  "F"   "ˈɛf " = "F "  30
LETTER_E ()  "G"   "dʒˈiː " = "G "  30
LETTER_E ()  "H"   "ˈeɪtʃ " = "H "  30
LETTER_E ()  "I"   "ˈaɪ " = "I "  30
LETTER_E ()  "J"   "dʒˈeɪ " = "J "  30
LETTER_E ()  "K"   "kˈeɪ " = "K "  30
LETTER_E ()  "L"   "ˈɛl " = "L "  30
LETTER_E ()  "M"   "ˈɛm " = "M "  30
LETTER_E ()  "N"   "ˈɛn " = "N "  30
LETTER_E ()  "O"   "ˈəʊ " = "O "  30
LETTER_E ()  "P"   "pˈiː " = "P "  30
LETTER_E ()  "Q"   "kjˈuː " = "Q "  30
LETTER_E ()  "R"   "ˈɑːɹ " = "R "  30
LETTER_E ()  "S"   "ˈɛs " = "S "  30
LETTER_E ()  "T"   "tˈiː " = "T "  30
LETTER_E ()  "U"   "jˈuː " = "U "  30
LETTER_E ()  "V"   "vˈiː " = "V "  30
LETTER_E ()  "W"   "dˈʌbəljuː " = "W "  30
LETTER_E ()  "X"   "ˈɛks " = "X "  30
LETTER_E ()  "Y"   "wˈaɪ " = "Y "  30
LETTER_E ()  "Z"   "zˈɛd " = "Z "  30

# A word without a vowel is spelled even in small letters: xkcd
LETTER_E ()  "b"   "bˈiː " = "B "  36  :AFTER "(?<![\w'])[b-df-hj-np-tv-xz]*" :BEFORE "[b-df-hj-np-tv-xz]*\b"
LETTER_E ()  "c"   "sˈiː " = "C "  36  :AFTER "(?<![\w'])[b-df-hj-np-tv-xz]*" :BEFORE "[b-df-hj-np-tv-xz]*\b"
LETTER_E ()  "d"   "dˈiː " = "D "  36  :AFTER "(?<![\w'])[b-df-hj-np-tv-xz]*" :BEFORE "[b-df-hj-np-tv-xz]*\b"
LETTER_E ()  "f"   "ˈɛf " = "F "  36  :AFTER "(?<![\w'])[b-df-hj-np-tv-xz]*" :BEFORE "[b-df-hj-np-tv-xz]*\b"
LETTER_E ()  "g"   "dʒˈiː " = "G "  36  :AFTER "(?<![\w'])[b-df-hj-np-tv-xz]*" :BEFORE "[b-df-hj-np-tv-xz]*\b"
LETTER_E ()  "h"   "ˈeɪtʃ " = "H "  36  :AFTER "(?<![\w'])[b-df-hj-np-tv-xz]*" :BEFORE "[b-df-hj-np-tv-xz]*\b"
LETTER_E ()  "j"   "dʒˈeɪ " = "J "  36  :AFTER "(?<![\w'])[b-df-hj-np-tv-xz]*" :BEFORE "[b-df-hj-np-tv-xz]*\b"
LETTER_E ()  "k"   "kˈeɪ " = "K "  36  :AFTER "(?<![\w'])[b-df-hj-np-tv-xz]*" :BEFORE "[b-df-hj-np-tv-xz]*\b"
LETTER_E ()  "l"   "ˈɛl " = "L "  36  :AFTER "(?<![\w'])[b-df-hj-np-tv-xz]*" :BEFORE "[b-df-hj-np-tv-xz]*\b"
LETTER_E ()  "m"   "ˈɛm " = "M "  36  :AFTER "(?<![\w'])[b-df-hj-np-tv-xz]*" :BEFORE "[b-df-hj-np-tv-xz]*\b"
LETTER_E ()  "n"   "ˈɛn " = "N "  36  :AFTER "(?<![\w'])[b-df-hj-np-tv-xz]*" :BEFORE "[b-df-hj-np-tv-xz]*\b"
LETTER_E ()  "p"   "pˈiː " = "P "  36  :AFTER "(?<![\w'])[b-df-hj-np-tv-xz]*" :BEFORE "[b-df-hj-np-tv-xz]*\b"
LETTER_E ()  "q"   "kjˈuː " = "Q "  36  :AFTER "(?<![\w'])[b-df-hj-np-tv-xz]*" :BEFORE "[b-df-hj-np-tv-xz]*\b"
LETTER_E ()  "r"   "ˈɑːɹ " = "R "  36  :AFTER "(?<![\w'])[b-df-hj-np-tv-xz]*" :BEFORE "[b-df-hj-np-tv-xz]*\b"
LETTER_E ()  "s"   "ˈɛs " = "S "  36  :AFTER "(?<![\w'])[b-df-hj-np-tv-xz]*" :BEFORE "[b-df-hj-np-tv-xz]*\b"
LETTER_E ()  "t"   "tˈiː " = "T "  36  :AFTER "(?<![\w'])[b-df-hj-np-tv-xz]*" :BEFORE "[b-df-hj-np-tv-xz]*\b"
LETTER_E ()  "v"   "vˈiː " = "V "  36  :AFTER "(?<![\w'])[b-df-hj-np-tv-xz]*" :BEFORE "[b-df-hj-np-tv-xz]*\b"
LETTER_E ()  "w"   "dˈʌbəljuː " = "W "  36  :AFTER "(?<![\w'])[b-df-hj-np-tv-xz]*" :BEFORE "[b-df-hj-np-tv-xz]*\b"
LETTER_E ()  "x"   "ˈɛks " = "X "  36  :AFTER "(?<![\w'])[b-df-hj-np-tv-xz]*" :BEFORE "[b-df-hj-np-tv-xz]*\b"
LETTER_E ()  "z"   "zˈɛd " = "Z "  36  :AFTER "(?<![\w'])[b-df-hj-np-tv-xz]*" :BEFORE "[b-df-hj-np-tv-xz]*\b"

MARK_NAME_E (dot)  ""  = "dot "  0
MARK_NAME_E (at)  ""  = "at "  0
MARK_NAME_E (slash)  ""  = "slash "  0
MARK_NAME_E (dash)  ""  = "dash "  0
MARK_NAME_E (underscore)  ""  = "underscore "  0
MARK_NAME_E (colon)  ""  = "colon "  0
MARK_NAME_E (plus)  ""  = "plus "  0
MARK_NAME_E (question)  ""  = "question mark "  0
MARK_NAME_E (equals)  ""  = "equals "  0
MARK_NAME_E (ampersand)  ""  = "and "  0
MARK_NAME_E (hash)  ""  = "hash "  0
MARK_NAME_E (tilde)  ""  = "tilde "  0
MARK_NAME_E (percent)  ""  = "percent "  0
MARK_NAME_E (backslash)  ""  = "backslash "  0

# "Tuz" is more likely a name than three letters.
ACRONYM_END_E ()  ""  ""  0   :AFTER "(?<![A-Z][a-z]{2})(?<![A-Z][a-z]{3})"
ACRONYM_END_E ()  ""  ""  40

# J. K. Rowling, U.S.A., AT&T, PCs
DOT_E ()  "."  ""  5
INNER_DOT_E ()  "."  ""  3  :AFTER "(?<!\w)[A-Za-z]" :BEFORE "[A-Za-z](?!\w)"
AMPERSAND_E ()  "&"  "ˈænd " = "and "  25  :AFTER "[A-Z]" :BEFORE "[A-Z]"
LETTERS_PLURAL_E ()  "s"  "z"  20  :AFTER "[A-Z](\.|-?\d+)?"
SHORT_NAME_DOT_E ()  "."  ""  5  :AFTER "\.\w|[A-Z][a-z]{2,4}"

# The hyphen of a compound whose parts keep their own stress: well-known, COVID-19
HYPHEN_E ()  "-"  " " = " "  15

# O'Brien, McAdam
NAME_PREFIX_E ()  "o'"  "əʊ"   25
NAME_PREFIX_E ()  "mc"  "mək"  35
