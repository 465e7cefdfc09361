# How the letters of an unknown stem sound. Spanish spelling tells all, so nothing is fitted.

# Vowels. A written accent is the stress.
NUCLEUS_X (weak)     "a"   "a"   5
NUCLEUS_X (main)     "a"   "ˈa"  5
NUCLEUS_X (written)  "á"   "ˈa"  5
NUCLEUS_X (weak)     "e"   "e"   5
NUCLEUS_X (main)     "e"   "ˈe"  5
NUCLEUS_X (written)  "é"   "ˈe"  5
NUCLEUS_X (weak)     "i"   "i"   9
NUCLEUS_X (main)     "i"   "ˈi"  9
NUCLEUS_X (written)  "í"   "ˈi"  9
NUCLEUS_X (weak)     "o"   "o"   5
NUCLEUS_X (main)     "o"   "ˈo"  5
NUCLEUS_X (written)  "ó"   "ˈo"  5
NUCLEUS_X (weak)     "u"   "u"   9
NUCLEUS_X (main)     "u"   "ˈu"  9
NUCLEUS_X (written)  "ú"   "ˈu"  9
NUCLEUS_X (weak)     "ü"   "u"   9
NUCLEUS_X (main)     "ü"   "ˈu"  9
NUCLEUS_X (weak)     "y"   "i"   9 :BEFORE "(?![aeiouáéíóú])"
NUCLEUS_X (main)     "y"   "ˈi"  9 :BEFORE "(?![aeiouáéíóú])"

# -ión has often lost its accent, as in capitals: INFORMACION
NUCLEUS_X (written)  "o"   "ˈo"  1 :AFTER "[csxgn]i" :BEFORE "n$"

# Beside another vowel, i and u are glides: tierra, cuidado, pingüino, aire, causa, rey
CONSONANT_X ()       "i"   "j"   1 :BEFORE "[aeouáéóú]"
CONSONANT_X ()       "u"   "w"   1 :BEFORE "[aeioáéíó]|y$"
CONSONANT_X ()       "ü"   "w"   1 :BEFORE "[eiéí]"
CONSONANT_X ()       "i"   "j"   2 :AFTER "[aeoáéó]h?"
CONSONANT_X ()       "u"   "w"   2 :AFTER "[aeoáéó]h?"
CONSONANT_X ()       "y"   "j"   2 :AFTER "[aeoáéó]" :BEFORE "(?![aeiouáéíóú])"

# Consonants
CONSONANT_X ()       "b"   "b"   5
CONSONANT_X ()       "c"   "k"   5
CONSONANT_X ()       "ç"   "s"   5
CONSONANT_X ()       "d"   "d"   5
CONSONANT_X ()       "f"   "f"   5
CONSONANT_X ()       "g"   "ɡ"   5
CONSONANT_X ()       "h"   ""    5
CONSONANT_X ()       "j"   "x"   5
CONSONANT_X ()       "k"   "k"   5
CONSONANT_X ()       "l"   "l"   5
CONSONANT_X ()       "m"   "m"   5
CONSONANT_X ()       "n"   "n"   5
CONSONANT_X ()       "ñ"   "ɲ"   5
CONSONANT_X ()       "p"   "p"   5
CONSONANT_X ()       "q"   "k"   5
CONSONANT_X ()       "r"   "ɾ"   5
CONSONANT_X ()       "s"   "s"   5
CONSONANT_X ()       "t"   "t"   5
CONSONANT_X ()       "v"   "b"   5
CONSONANT_X ()       "w"   "w"   5
CONSONANT_X ()       "x"   "ks"  5
CONSONANT_X ()       "z"   "θ"   5
CONSONANT_X ()       "ch"  "tʃ"  5
CONSONANT_X ()       "ll"  "ʝ"   5
CONSONANT_X ()       "rr"  "r"   5
CONSONANT_X ()       "y"   "ʝ"   5 :BEFORE "[aeiouáéíóú]"

# cena, gente, queso, guerra
CONSONANT_X ()       "c"   "θ"   1 :BEFORE "[eiéíy]"
CONSONANT_X ()       "g"   "x"   1 :BEFORE "[eiéí]"
CONSONANT_X ()       "qu"  "k"   1 :BEFORE "[eiéí]"
CONSONANT_X ()       "gu"  "ɡ"   1 :BEFORE "[eiéí]"

# rosa, honra, subrayar
CONSONANT_X ()       "r"   "r"   1 :AFTER "^|[lns]"
CONSONANT_X ()       "r"   "r"   1 :AFTER "^sub" :BEFORE "ay|og|e|u"

# hielo, xilófono, psicólogo, gnomo, mnemónico
CONSONANT_X ()       "hi"  "ʝ"   1 :AFTER "^|des" :BEFORE "[aeoáéó]"
CONSONANT_X ()       "x"   "s"   1 :AFTER "^"
CONSONANT_X ()       "ps"  "s"   1 :AFTER "^"
CONSONANT_X ()       "pt"  "t"   1 :AFTER "^"
CONSONANT_X ()       "gn"  "n"   1 :AFTER "^"
CONSONANT_X ()       "mn"  "n"   1 :AFTER "^"

# Foreign spellings: Sabadell, Etxebarria, Shakira, rock
CONSONANT_X ()       "ll"  "l"   1 :BEFORE "(?![aeiouáéíóú]|y)"
CONSONANT_X ()       "tx"  "tʃ"  5
CONSONANT_X ()       "tch" "tʃ"  5
CONSONANT_X ()       "sh"  "ʃ"   5
CONSONANT_X ()       "ph"  "f"   5
CONSONANT_X ()       "ck"  "k"   5
CONSONANT_X ()       "bb"  "b"   5
CONSONANT_X ()       "dd"  "d"   5
CONSONANT_X ()       "ff"  "f"   5
CONSONANT_X ()       "mm"  "m"   5
CONSONANT_X ()       "pp"  "p"   5
CONSONANT_X ()       "ss"  "s"   5
CONSONANT_X ()       "tt"  "t"   5
CONSONANT_X ()       "zz"  "θ"   5

# The last letter, where it leaves the stress on the last syllable but one: casas, cantan
SOFT_END_X ()        "n"   "n"   1 :AFTER "[aeiouáéíóú]"
SOFT_END_X ()        "s"   "s"   1 :AFTER "[aeiouáéíóú]"
