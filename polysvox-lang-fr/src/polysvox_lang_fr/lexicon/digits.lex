# The parts of numbers written in digits; word/numbers.gram puts them together.

# "deux cents" ends a number, "deux cent" stands before "mille", and "deux centième" ranks.
feature USE = final inner ordinal ;
constituent UNITS_F (USE, GENDER) ;
constituent TEENS_F (USE) ;
constituent ROUND_TENS_F (USE) ;
constituent ROUND_HUNDRED_F (USE) ;
constituent ROUND_THOUSAND_F (USE) ;
constituent MILLION_F (NR) ;
constituent BILLION_F (NR) ;

# 1 to 9, alone or last
UNITS_F (final|inner, m) "1" "ˈœ̃ⁿ " = "un "           23
UNITS_F (final, f)       "1" "ˈyn " = "une "           25
UNITS_F (final|inner, ?) "2" "dˈøᶻ " = "deux "         23
UNITS_F (final|inner, ?) "3" "tʁwˈaᶻ " = "trois "      23
UNITS_F (final|inner, ?) "4" "kˈatʁ " = "quatre "      23
UNITS_F (final|inner, ?) "5" "sˈɛ̃k " = "cinq "        23
UNITS_F (final|inner, ?) "6" "sˈisˣ " = "six "         23
UNITS_F (final|inner, ?) "7" "sˈɛt " = "sept "         23
UNITS_F (final|inner, ?) "8" "ʰɥˈitˣ " = "huit "       23
UNITS_F (final|inner, ?) "9" "nˈœfˣ " = "neuf "        23
UNITS_F (ordinal, ?)     "1" "ynjˈɛm" = "unième"       23 :AFTER "\d"
UNITS_F (ordinal, ?)     "2" "døzjˈɛm" = "deuxième"    23
UNITS_F (ordinal, ?)     "3" "tʁwazjˈɛm" = "troisième" 23
UNITS_F (ordinal, ?)     "4" "katʁijˈɛm" = "quatrième" 23
UNITS_F (ordinal, ?)     "5" "sɛ̃kjˈɛm" = "cinquième"  23
UNITS_F (ordinal, ?)     "6" "sizjˈɛm" = "sixième"     23
UNITS_F (ordinal, ?)     "7" "sɛtjˈɛm" = "septième"    23
UNITS_F (ordinal, ?)     "8" "ʰɥitjˈɛm" = "huitième"   23
UNITS_F (ordinal, ?)     "9" "nœvjˈɛm" = "neuvième"    23

# The last digit of 10 to 19, 70 to 79 and 90 to 99
TEENS_F (final|inner) "0" "dˈisˣ " = "dix "             23
TEENS_F (final|inner) "1" "ʰˈɔ̃z " = "onze "            23
TEENS_F (final|inner) "2" "dˈuz " = "douze "            23
TEENS_F (final|inner) "3" "tʁˈɛz " = "treize "          23
TEENS_F (final|inner) "4" "katˈɔʁz " = "quatorze "      23
TEENS_F (final|inner) "5" "kˈɛ̃z " = "quinze "          23
TEENS_F (final|inner) "6" "sˈɛz " = "seize "            23
TEENS_F (final|inner) "7" "disˈɛt " = "dix-sept "       23
TEENS_F (final|inner) "8" "dizɥˈitˣ " = "dix-huit "     23
TEENS_F (final|inner) "9" "diznˈœfˣ " = "dix-neuf "     23
TEENS_F (ordinal)     "0" "dizjˈɛm" = "dixième"         23
TEENS_F (ordinal)     "1" "ʰɔ̃zjˈɛm" = "onzième"        23
TEENS_F (ordinal)     "2" "duzjˈɛm" = "douzième"        23
TEENS_F (ordinal)     "3" "tʁɛzjˈɛm" = "treizième"      23
TEENS_F (ordinal)     "4" "katɔʁzjˈɛm" = "quatorzième"  23
TEENS_F (ordinal)     "5" "kɛ̃zjˈɛm" = "quinzième"      23
TEENS_F (ordinal)     "6" "sɛzjˈɛm" = "seizième"        23
TEENS_F (ordinal)     "7" "disɛtjˈɛm" = "dix-septième"  23
TEENS_F (ordinal)     "8" "dizɥitjˈɛm" = "dix-huitième" 23
TEENS_F (ordinal)     "9" "diznœvjˈɛm" = "dix-neuvième" 23

# Their first digit
TENS_BEFORE_TEEN_F () "1" "" = ""                         23
TENS_BEFORE_TEEN_F () "7" "swasˈɑ̃t" = "soixante-"        23 :BEFORE "[02-9]"
TENS_BEFORE_TEEN_F () "7" "swasˈɑ̃t ˈe " = "soixante et " 23 :BEFORE "1"
TENS_BEFORE_TEEN_F () "9" "katʁəvˈɛ̃" = "quatre-vingt-"   23

# The first digit of 21, 22 ... 89
TENS_F () "2" "vˈɛ̃t" = "vingt-"               23 :BEFORE "[2-9]"
TENS_F () "2" "vˈɛ̃t ˈe " = "vingt et "        23 :BEFORE "1"
TENS_F () "3" "tʁˈɑ̃t" = "trente-"             23 :BEFORE "[2-9]"
TENS_F () "3" "tʁˈɑ̃t ˈe " = "trente et "      23 :BEFORE "1"
TENS_F () "4" "kaʁˈɑ̃t" = "quarante-"          23 :BEFORE "[2-9]"
TENS_F () "4" "kaʁˈɑ̃t ˈe " = "quarante et "   23 :BEFORE "1"
TENS_F () "5" "sɛ̃kˈɑ̃t" = "cinquante-"        23 :BEFORE "[2-9]"
TENS_F () "5" "sɛ̃kˈɑ̃t ˈe " = "cinquante et " 23 :BEFORE "1"
TENS_F () "6" "swasˈɑ̃t" = "soixante-"         23 :BEFORE "[2-9]"
TENS_F () "6" "swasˈɑ̃t ˈe " = "soixante et "  23 :BEFORE "1"
TENS_F () "8" "katʁəvˈɛ̃" = "quatre-vingt-"    23

# 20 to 80
ROUND_TENS_F (final|inner) "20" "vˈɛ̃ᵗ " = "vingt "                  46
ROUND_TENS_F (final|inner) "30" "tʁˈɑ̃t " = "trente "                46
ROUND_TENS_F (final|inner) "40" "kaʁˈɑ̃t " = "quarante "             46
ROUND_TENS_F (final|inner) "50" "sɛ̃kˈɑ̃t " = "cinquante "           46
ROUND_TENS_F (final|inner) "60" "swasˈɑ̃t " = "soixante "            46
ROUND_TENS_F (final)       "80" "katʁəvˈɛ̃ᶻ " = "quatre-vingts "     46
ROUND_TENS_F (inner)       "80" "katʁəvˈɛ̃ " = "quatre-vingt "       46
ROUND_TENS_F (ordinal)     "20" "vɛ̃tjˈɛm" = "vingtième"             46
ROUND_TENS_F (ordinal)     "30" "tʁɑ̃tjˈɛm" = "trentième"            46
ROUND_TENS_F (ordinal)     "40" "kaʁɑ̃tjˈɛm" = "quarantième"         46
ROUND_TENS_F (ordinal)     "50" "sɛ̃kɑ̃tjˈɛm" = "cinquantième"       46
ROUND_TENS_F (ordinal)     "60" "swasɑ̃tjˈɛm" = "soixantième"        46
ROUND_TENS_F (ordinal)     "80" "katʁəvɛ̃tjˈɛm" = "quatre-vingtième" 46

# 100 is "cent" and 1000 "mille", without "un".
TIMES_F () "1" "" = ""              23
TIMES_F () "2" "dˈøᶻ " = "deux "    23
TIMES_F () "3" "tʁwˈaᶻ " = "trois " 23
TIMES_F () "4" "kˈatʁ " = "quatre " 23
TIMES_F () "5" "sˈɛ̃k " = "cinq "   23
TIMES_F () "6" "sˈisˣ " = "six "    23
TIMES_F () "7" "sˈɛt " = "sept "    23
TIMES_F () "8" "ʰɥˈitˣ " = "huit "  23
TIMES_F () "9" "nˈœfˣ " = "neuf "   23
HUNDRED_F () "" "sˈɑ̃ " = "cent " 0 :BEFORE "\d\d"
ROUND_HUNDRED_F (final)   "00" "sˈɑ̃ᶻ " = "cents "     36 :AFTER "[2-9]"
ROUND_HUNDRED_F (final)   "00" "sˈɑ̃ᵗ " = "cent "      36 :AFTER "1"
ROUND_HUNDRED_F (inner)   "00" "sˈɑ̃ " = "cent "       36
ROUND_HUNDRED_F (ordinal) "00" "sɑ̃tjˈɛm" = "centième" 36
ONE_THOUSAND_F ()         "1"  "" = ""                 20
THOUSAND_F () "" "mˈil " = "mille " 0 :BEFORE "[ '.,]?\d{3}"
ROUND_THOUSAND_F (final|inner) "000" "mˈil " = "mille "     40
ROUND_THOUSAND_F (ordinal)     "000" "miljˈɛm" = "millième" 40
MILLION_F (sg) "" "miljˈɔ̃ "   = "million "   0 :AFTER "(?<!\d)(?:00)?1" :BEFORE "(?:[ '.,]?\d{3}){2}(?![ '.]?\d{3}|\d)"
MILLION_F (pl) "" "miljˈɔ̃ᶻ " = "millions "  1 :AFTER "\d" :BEFORE "(?:[ '.,]?\d{3}){2}(?![ '.]?\d{3}|\d)"
BILLION_F (sg) "" "miljˈaʁ "   = "milliard "  0 :AFTER "(?<!\d)1"
BILLION_F (pl) "" "miljˈaʁᶻ " = "milliards " 1 :AFTER "\d"

# Zeros that are not said, and those that are
PADDING_F ()     "0"   "" = ""            23
EMPTY_GROUP_F () "000" "" = ""            20
ZERO_F ()        "0"   "zeʁˈo " = "zéro " 23

# 12 500, 12'500, 12.500; English commas only where they cannot be decimal
GROUP_MARK_F () " " "" 0  :AFTER "(?<![\d,])\d{1,3}" :BEFORE "\d{3}(?!\d)"
GROUP_MARK_F () "'" "" 0  :BEFORE "\d{3}(?!\d)"
GROUP_MARK_F () "." "" 4  :AFTER "(?<!\d)\d{1,3}" :BEFORE "\d{3}(?!\d)"
GROUP_MARK_F () "," "" 10 :BEFORE "\d{3}[,.]\d|(?<=,\d{3},)\d{3}"

# Digit by digit
DIGIT_F () "0" "zeʁˈo " = "zéro "   23
DIGIT_F () "1" "ˈœ̃ⁿ " = "un "      23
DIGIT_F () "2" "dˈøᶻ " = "deux "    23
DIGIT_F () "3" "tʁwˈaᶻ " = "trois " 23
DIGIT_F () "4" "kˈatʁ " = "quatre " 23
DIGIT_F () "5" "sˈɛ̃k " = "cinq "   23
DIGIT_F () "6" "sˈis " = "six "     23
DIGIT_F () "7" "sˈɛt " = "sept "    23
DIGIT_F () "8" "ʰɥˈit " = "huit "   23
DIGIT_F () "9" "nˈœf " = "neuf "    23
