# The endings of British places, which are weaker than they look.

SUFFIX_X (weak) "ingham"   "ɪŋəm"   10  :BEFORE "$"
SUFFIX_X (weak) "enham"    "ənəm"   10  :BEFORE "$"
SUFFIX_X (weak) "ington"   "ɪŋtən"  10  :BEFORE "$"
