# The names of letters, and of the marks in an address.

LETTER_G ()  "A"  "ˈaː "       = "A "  30  :BEFORE "{spellable}"
LETTER_G ()  "B"  "bˈeː "      = "B "  30  :BEFORE "{spellable}"
LETTER_G ()  "C"  "tsˈeː "     = "C "  30  :BEFORE "{spellable}"
LETTER_G ()  "D"  "dˈeː "      = "D "  30  :BEFORE "{spellable}"
LETTER_G ()  "E"  "ˈeː "       = "E "  30  :BEFORE "{spellable}"
LETTER_G ()  "F"  "ˈɛf "       = "F "  30  :BEFORE "{spellable}"
LETTER_G ()  "G"  "ɡˈeː "      = "G "  30  :BEFORE "{spellable}"
LETTER_G ()  "H"  "hˈaː "      = "H "  30  :BEFORE "{spellable}"
LETTER_G ()  "I"  "ˈiː "       = "I "  30  :BEFORE "{spellable}"
LETTER_G ()  "J"  "jˈɔt "      = "J "  30  :BEFORE "{spellable}"
LETTER_G ()  "K"  "kˈaː "      = "K "  30  :BEFORE "{spellable}"
LETTER_G ()  "L"  "ˈɛl "       = "L "  30  :BEFORE "{spellable}"
LETTER_G ()  "M"  "ˈɛm "       = "M "  30  :BEFORE "{spellable}"
LETTER_G ()  "N"  "ˈɛn "       = "N "  30  :BEFORE "{spellable}"
LETTER_G ()  "O"  "ˈoː "       = "O "  30  :BEFORE "{spellable}"
LETTER_G ()  "P"  "pˈeː "      = "P "  30  :BEFORE "{spellable}"
LETTER_G ()  "Q"  "kˈuː "      = "Q "  30  :BEFORE "{spellable}"
LETTER_G ()  "R"  "ˈɛr "       = "R "  30  :BEFORE "{spellable}"
LETTER_G ()  "S"  "ˈɛs "       = "S "  30  :BEFORE "{spellable}"
LETTER_G ()  "T"  "tˈeː "      = "T "  30  :BEFORE "{spellable}"
LETTER_G ()  "U"  "ˈuː "       = "U "  30  :BEFORE "{spellable}"
LETTER_G ()  "V"  "fˈaʊ "      = "V "  30  :BEFORE "{spellable}"
LETTER_G ()  "W"  "vˈeː "      = "W "  30  :BEFORE "{spellable}"
LETTER_G ()  "X"  "ˈɪks "      = "X "  30  :BEFORE "{spellable}"
LETTER_G ()  "Y"  "ˈʏpsilɔn "  = "Y "  30  :BEFORE "{spellable}"
LETTER_G ()  "Z"  "tsˈɛt "     = "Z "  30  :BEFORE "{spellable}"
LETTER_G ()  "Ä"  "ˈɛː "       = "Ä "  45  :BEFORE "{spellable}"
LETTER_G ()  "Ö"  "ˈøː "       = "Ö "  45  :BEFORE "{spellable}"
LETTER_G ()  "Ü"  "ˈyː "       = "Ü "  45  :BEFORE "{spellable}"

MARK_NAME_G (dot)         ""  "pˈʊŋkt " = "Punkt "  0
MARK_NAME_G (at)          ""  "ˈɛt " = "at "  0
MARK_NAME_G (slash)       ""  "ʃrˈɛːk#ʃtrˌɪç " = "Schrägstrich "  0
MARK_NAME_G (dash)        ""  "bˈɪndə#ʃtrˌɪç " = "Bindestrich "  0
MARK_NAME_G (underscore)  ""  "ˈʊntɐ#ʃtrˌɪç " = "Unterstrich "  0
MARK_NAME_G (colon)       ""  "dˈɔpəl#pˌʊŋkt " = "Doppelpunkt "  0
MARK_NAME_G (plus)        ""  "plˈʊs " = "plus "  0
MARK_NAME_G (question)    ""  "frˈaːɡə#tsˌaɪçən " = "Fragezeichen "  0
MARK_NAME_G (equals)      ""  "ɡlˈaɪç " = "gleich "  0
MARK_NAME_G (ampersand)   ""  "ˈʊnt " = "und "  0
MARK_NAME_G (hash)        ""  "rˈaʊtə " = "Raute "  0
MARK_NAME_G (tilde)       ""  "tˈɪldə " = "Tilde "  0
MARK_NAME_G (percent)     ""  "protsˈɛnt " = "Prozent "  0
MARK_NAME_G (backslash)   ""  "bˈɛk#slˌɛʃ " = "Backslash "  0

# J. S. Bach
INITIAL_DOT_G ()  "."  ""  0

# Parts of addresses
NPRS_G ()  "www"    "vˌeː vˌeː vˈeː" = "W W W"  90
NPRS_G ()  "http"   "hˌaː tˌeː tˌeː pˈeː" = "H T T P"  100
NPRS_G ()  "https"  "hˌaː tˌeː tˌeː pˌeː ˈɛs" = "H T T P S"  100
NPRS_G ()  "ch"     "tsˌeː hˈaː" = "C H"  70  :AFTER "\w\."
NPRS_G ()  "de"     "dˌeː ˈeː" = "D E"    70  :AFTER "\w\."
NPRS_G ()  "at"     "ˌaː tˈeː" = "A T"    70  :AFTER "\w\."
NPRS_G ()  "com"    "kˈɔm"                70  :AFTER "\w\."
NPRS_G ()  "org"    "ˈɔrɡ"                70  :AFTER "\w\."
NPRS_G ()  "net"    "nˈɛt"                70  :AFTER "\w\."
