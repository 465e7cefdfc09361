# Lists that run on in one line: "1) The first item 2) The second item"

ITEM_START_E ()  ""    ""  0  :AFTER "(?<![\w.,:/$£€])" :BEFORE "(\d\d?|[a-h])(\.?\)|\.)(?!\S| \d)"
ITEM_MARK_E ()   "."   ""  10
ITEM_MARK_E ()   ")"   ""  30
ITEM_MARK_E ()   ".)"  ""  30
ITEM_LETTER_E ()  "a"  "ˈeɪ " = "A "  30
ITEM_LETTER_E ()  "b"  "bˈiː " = "B "  30
ITEM_LETTER_E ()  "c"  "sˈiː " = "C "  30
ITEM_LETTER_E ()  "d"  "dˈiː " = "D "  30
ITEM_LETTER_E ()  "e"  "ˈiː " = "E "  30
ITEM_LETTER_E ()  "f"  "ˈɛf " = "F "  30
ITEM_LETTER_E ()  "g"  "dʒˈiː " = "G "  30
ITEM_LETTER_E ()  "h"  "ˈeɪtʃ " = "H "  30
PUNCTUATION_E (bullet)  "⁃"  ""  40

# The blank before a later item may end a sentence, so the word before it needs no blank.
ITEM_BREAK_E ()  " "  ""  22  :AFTER "[a-z]" :BEFORE "([2-9]|1\d|[b-d])(\.?\)|\.) "
ITEM_BREAK_E ()  " "  ""  5   :AFTER "[a-z]" :BEFORE "[•⁃] ?\d"
TRM_E (std)      ""   ""  0   :AFTER "[a-z]" :BEFORE " (([2-9]|1\d|[b-d])(\.?\)|\.) |[•⁃] ?\d)"

# II. The Long Road
ITEM_NUMERAL_E ()  <"{r:roman}.">  = "{r} "  5  :AFTER "^|\n"  :BEFORE "(?<![ILCDM]\.)\s?$|(?<=[IVX]{2}\.)\s|(?<=I\.)\s?$"
