# Symbols that are read aloud
SYMBOL_E ()  "%"            = "percent"  95
SYMBOL_E ()  "+"            = "plus"  85
SYMBOL_E ()  "++"           = "plus plus"  100
SYMBOL_E ()  "×"            = "times"  90
SYMBOL_E ()  "÷"            = "divided by"  100
SYMBOL_E ()  "@"            = "at"  90
SYMBOL_E ()  "#"            = "hash"  105
SYMBOL_E ()  "§"            = "section"  100
SYMBOL_E ()  "§§"           = "sections"  110
SYMBOL_E ()  "¶"            = "paragraph"  115
SYMBOL_E ()  "©"            = "copyright"  100
SYMBOL_E ()  "®"            = "registered"  105
SYMBOL_E ()  "™"            = "trademark"  105
SYMBOL_E ()  "°"            = "degrees"  105
SYMBOL_E ()  "$"            = "dollar"  100
SYMBOL_E ()  "£"            = "pound"  105
SYMBOL_E ()  "€"            = "euro"  105
SYMBOL_E ()  "¥"            = "yen"  115
SYMBOL_E ()  "¢"            = "cent"  115
SYMBOL_E ()  "≤"            = "at most"  105
SYMBOL_E ()  "≥"            = "at least"  105
SYMBOL_E ()  "≈"            = "about"  105
SYMBOL_E ()  "≠"            = "is not equal to"  105
SYMBOL_E ()  "±"            = "plus or minus"  105
SYMBOL_E ()  "→"            = "to"  105
SYMBOL_E ()  "∞"            = "infinity"  115
SYMBOL_E ()  "√"            = "square root of"  115
SYMBOL_E ()  "π"            = "pi"  115
SYMBOL_E ()  "²"            = "squared"  100
SYMBOL_E ()  "³"            = "cubed"  100
SYMBOL_E ()  "−"            = "minus"  100
SYMBOL_E ()  "="  = "equals"  85
SYMBOL_E ()  "<"            = "less than"  90  :BEFORE " ?\d| "
SYMBOL_E ()  ">"            = "greater than"  90  :AFTER "\w ?" :BEFORE " ?\d| "
SYMBOL_E ()  ">"            = "more than"  90  :BEFORE "\d"
SYMBOL_E ()  "*"            = "times"  45  :AFTER "\d" :BEFORE "\d"
SYMBOL_E ()  "^"            = "to the power of"  60  :AFTER "\w" :BEFORE "\d"

# #1, #metoo
LABEL_E ()  "#"            = "number "  60  :BEFORE "\d"
SYMBOL_E ()  "#"            = "hashtag"  70  :AFTER "(?<![\w#])" :BEFORE "[^\W\d]"

# An ellipsis and a full stop
PUNCTUATION_E (ellipsis)  ". . . ."  ""  40

# Words left out of a quotation
OMISSION_MARK_E ()  "[...]"  ""  45
OMISSION_MARK_E ()  "[…]"    ""  45
OMISSION_MARK_E ()  "(...)"  ""  45
