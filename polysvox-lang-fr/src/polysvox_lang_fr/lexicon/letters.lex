# Letters by name, symbols, and the marks of addresses.

# Capitals only: "Oum" and "in" are words, however unknown.
LETTER_F () "A" "ˈa " = "A "       30 :BEFORE "{is_capital}"
LETTER_F () "B" "bˈe " = "B "      30 :BEFORE "{is_capital}"
LETTER_F () "C" "sˈe " = "C "      30 :BEFORE "{is_capital}"
LETTER_F () "D" "dˈe " = "D "      30 :BEFORE "{is_capital}"
LETTER_F () "E" "ˈø " = "E "       30 :BEFORE "{is_capital}"
LETTER_F () "F" "ˈɛf " = "F "      30 :BEFORE "{is_capital}"
LETTER_F () "G" "ʒˈe " = "G "      30 :BEFORE "{is_capital}"
LETTER_F () "H" "ˈaʃ " = "H "      30 :BEFORE "{is_capital}"
LETTER_F () "I" "ˈi " = "I "       30 :BEFORE "{is_capital}"
LETTER_F () "J" "ʒˈi " = "J "      30 :BEFORE "{is_capital}"
LETTER_F () "K" "kˈa " = "K "      30 :BEFORE "{is_capital}"
LETTER_F () "L" "ˈɛl " = "L "      30 :BEFORE "{is_capital}"
LETTER_F () "M" "ˈɛm " = "M "      30 :BEFORE "{is_capital}"
LETTER_F () "N" "ˈɛn " = "N "      30 :BEFORE "{is_capital}"
LETTER_F () "O" "ˈo " = "O "       30 :BEFORE "{is_capital}"
LETTER_F () "P" "pˈe " = "P "      30 :BEFORE "{is_capital}"
LETTER_F () "Q" "kˈy " = "Q "      30 :BEFORE "{is_capital}"
LETTER_F () "R" "ˈɛʁ " = "R "      30 :BEFORE "{is_capital}"
LETTER_F () "S" "ˈɛs " = "S "      30 :BEFORE "{is_capital}"
LETTER_F () "T" "tˈe " = "T "      30 :BEFORE "{is_capital}"
LETTER_F () "U" "ˈy " = "U "       30 :BEFORE "{is_capital}"
LETTER_F () "V" "vˈe " = "V "      30 :BEFORE "{is_capital}"
LETTER_F () "W" "dubləvˈe " = "W " 30 :BEFORE "{is_capital}"
LETTER_F () "X" "ˈiks " = "X "     30 :BEFORE "{is_capital}"
LETTER_F () "Y" "iɡʁˈɛk " = "Y "   30 :BEFORE "{is_capital}"
LETTER_F () "Z" "zˈɛd " = "Z "     30 :BEFORE "{is_capital}"
LETTER_F () "É" "ˈe " = "É "       30 :BEFORE "{is_capital}"
LETTER_F () "È" "ˈɛ " = "È "       30 :BEFORE "{is_capital}"
LETTER_F () "Ç" "sˈe " = "Ç "      30 :BEFORE "{is_capital}"

# J.-P. Sartre, S.N.C.F.
INITIAL_DOT_F () "."  "" 5
INITIAL_DOT_F () ".-" "" 10 :BEFORE "[A-ZÉ]"
# http, pdf: small letters without a vowel can only be spelled.
CONSONANT_F () "b" "bˈe " = "B "      33
CONSONANT_F () "c" "sˈe " = "C "      33
CONSONANT_F () "d" "dˈe " = "D "      33
CONSONANT_F () "f" "ˈɛf " = "F "      33
CONSONANT_F () "g" "ʒˈe " = "G "      33
CONSONANT_F () "h" "ˈaʃ " = "H "      33
CONSONANT_F () "j" "ʒˈi " = "J "      33
CONSONANT_F () "k" "kˈa " = "K "      33
CONSONANT_F () "l" "ˈɛl " = "L "      33
CONSONANT_F () "m" "ˈɛm " = "M "      33
CONSONANT_F () "n" "ˈɛn " = "N "      33
CONSONANT_F () "p" "pˈe " = "P "      33
CONSONANT_F () "q" "kˈy " = "Q "      33
CONSONANT_F () "r" "ˈɛʁ " = "R "      33
CONSONANT_F () "s" "ˈɛs " = "S "      33
CONSONANT_F () "t" "tˈe " = "T "      33
CONSONANT_F () "v" "vˈe " = "V "      33
CONSONANT_F () "w" "dubləvˈe " = "W " 33
CONSONANT_F () "x" "ˈiks " = "X "     33
CONSONANT_F () "z" "zˈɛd " = "Z "     33
# la lettre e
VOWEL_F () "a" "ˈa " = "A "     33
VOWEL_F () "e" "ˈø " = "E "     33
VOWEL_F () "i" "ˈi " = "I "     33
VOWEL_F () "o" "ˈo " = "O "     33
VOWEL_F () "u" "ˈy " = "U "     33
VOWEL_F () "y" "iɡʁˈɛk " = "Y " 33
VOWEL_F () "é" "ˈe " = "É "     33
VOWEL_F () "è" "ˈɛ " = "È "     33

NS_F (singular, m) "§"  = "paragraphe"     110
NS_F (plural, m)   "§§" = "paragraphes"    135

MARK_NAME_F (dot)        "" = "point " 0
MARK_NAME_F (at)         "" = "arobase " 0
MARK_NAME_F (slash)      "" = "barre oblique " 0
MARK_NAME_F (dash)       "" = "tiret " 0
MARK_NAME_F (underscore) "" = "tiret bas " 0
MARK_NAME_F (colon)      "" = "deux points " 0
MARK_NAME_F (plus)       "" "plˈys " = "plus " 0
MARK_NAME_F (question)   "" = "point d'interrogation " 0
MARK_NAME_F (equals)     "" = "égale " 0
MARK_NAME_F (ampersand)  "" = "et " 0
MARK_NAME_F (hash)       "" = "dièse " 0
MARK_NAME_F (tilde)      "" = "tilde " 0
MARK_NAME_F (percent)    "" = "pour cent " 0
MARK_NAME_F (backslash)  "" = "barre oblique inversée " 0

# The parts of addresses that are no words
NPRS_F () "ch"    "sˈe ˈaʃ" = "C H"                      60 :AFTER "\w\."
NPRS_F () "fr"    "ˈɛf ˈɛʁ" = "F R"                      60 :AFTER "\w\."
NPRS_F () "be"    "bˈe ˈø" = "B E"                       60 :AFTER "\w\."
NPRS_F () "eu"    "ˈø ˈy" = "E U"                        60 :AFTER "\w\."
NPRS_F () "ca"    "sˈe ˈa" = "C A"                       60 :AFTER "\w\."
NPRS_F () "com"   "kˈɔm"                                 60 :AFTER "\w\."
NPRS_F () "org"   "ˈɔʁɡ"                                 60 :AFTER "\w\."
NPRS_F () "net"   "nˈɛt"                                 60 :AFTER "\w\."
NPRS_F () "gouv"  "ɡˈuv"                                 60 :AFTER "\w\."
NPRS_F () "www"   "dubləvˈe dubləvˈe dubləvˈe" = "W W W" 95
NPRS_F () "http"  "ˈaʃ tˈe tˈe pˈe" = "H T T P"          100
NPRS_F () "https" "ˈaʃ tˈe tˈe pˈe ˈɛs" = "H T T P S"    100
