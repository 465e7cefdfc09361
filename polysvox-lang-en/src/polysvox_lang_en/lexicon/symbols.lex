# An ellipsis and a full stop
PUNCTUATION_E (ellipsis)  ". . . ."  ""  40

# Words left out of a quotation
OMISSION_MARK_E ()  "[...]"  ""  45
OMISSION_MARK_E ()  "[…]"    ""  45
OMISSION_MARK_E ()  "(...)"  ""  45
