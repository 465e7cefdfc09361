# The spelling of Swiss places, which the dictionary has too few of to teach.

# An umlaut's capital is written with e: Oeschgen, Aesch, Uetikon
NUCLEUS_X (main) "oe"  "ˈœ"   1  :AFTER "^" :BEFORE "[^aeiou]{2}"
NUCLEUS_X (main) "oe"  "ˈøː"  2  :AFTER "^"
NUCLEUS_X (main) "ae"  "ˈɛ"   1  :AFTER "^" :BEFORE "[^aeiour]"
NUCLEUS_X (main) "ue"  "ˈyː"  2  :AFTER "^"

# y is a long i: Wynau, Schwyz, Pfyn
NUCLEUS_X (main) "y"   "ˈiː"  1  :AFTER "(w|pf)"

# These endings leave the stress to the stem: Bubikon, Zetziken
SUFFIX_X (weak)  "ikon"  "ikoːn"  1  :BEFORE "$"
SUFFIX_X (weak)  "iken"  "ikən"   5  :BEFORE "$"
