# Contracted verbs are words of their own: "it's" is "it" and "'s". Their penalties are those after
# a word that they can lean on. phonology/endings.rules fits their sounds to that word.

AUXBS_E (third)  "'s"           "z"  20  :AFTER "(?i:\b(it|s?he|that|t?here|wh(at|o|ere)|how))"
AUXBS_E (third)  "'s"           "z"  55  :AFTER "[\w.]"
AUXHS_E (third)  "'s"           "z"  38  :AFTER "(?i:\b(it|s?he|that|there|what|who))"
AUXHS_E (third)  "'s"           "z"  70  :AFTER "\w"
AUXBS_E (first)  "'m"           "m"  20  :AFTER "\b[Ii]"
AUXBS_E (other)  "'re"          "əɹ"  25  :AFTER "\w"
AUXHS_E (inf|first|other)  "'ve"          "v"  30  :AFTER "\w"
AUXHS_E (first|other|third)  "'d"           "d"  45  :AFTER "\w"
MODALS_E (first|other|third)  "'ll"          "l"  32  :AFTER "\w"
MODALS_E (first|other|third)  "'d"           "d"  36  :AFTER "\w"

# "im", "youre", "thats": the apostrophe is left out.
TRM_E (std)  ""  ""  35  :AFTER "(?i:\b(i(?=m|v)|you|they|s?he|that|there|what))" :BEFORE "(m|ve|re|ll|s)\b"
AUXBS_E (first)  "m"            "m"  25  :AFTER "\b[Ii]"
AUXBS_E (other)  "re"           "əɹ"  35  :AFTER "(?i:\b(you|they))"
AUXBS_E (third)  "s"            "z"  25  :AFTER "(?i:\b(s?he|that|there|what))"
AUXHS_E (first|other)  "ve"           "v"  40  :AFTER "(?i:\b(i|you|they))"
MODALS_E (first|other|third)  "ll"           "l"  45  :AFTER "(?i:\b(you|they))"

# The possessive ends a whole phrase, in any language: "Mary's", "nouvelle cuisine's", "the girls'"
POSSS_E ()  "'s"           "z"  35  :AFTER "[\w.]"
POSSS_E ()  "'"            ""  35  :AFTER "\w[sxzS]" :BEFORE "(?!\w)"

# "it'sinst.mary'sst.": a clitic that runs on into letters shows that the blanks are left out.
TRM_E (?)  ""  ""  20  :AFTER "\w'(s|re|ll|ve)[a-z]*" :BEFORE "[a-z]{2}"
