# Accented letters, which the dictionaries lack. Without these they are read as plain letters.

# An accented e is never silent: pommé, frappée, blessèd, Brontë
NUCLEUS_X (weak) "é"   "eɪ"   1
NUCLEUS_X (main) "é"   "ˈeɪ"  5
NUCLEUS_X (weak) "ée"  "eɪ"   1
NUCLEUS_X (main) "ée"  "ˈeɪ"  5
NUCLEUS_X (weak) "è"   "ɪ"    3
NUCLEUS_X (main) "è"   "ˈɛ"   3
NUCLEUS_X (weak) "ë"   "i"    1
NUCLEUS_X (main) "ë"   "ˈɛ"   5

# soupçon, Muñoz, Škoda, Čapek, Žižek
ONSET_X ()       "ç"   "s"
ONSET_X ()       "ñ"   "nj"
ONSET_X ()       "š"   "ʃ"
ONSET_X ()       "č"   "tʃ"
ONSET_X ()       "ž"   "ʒ"
CODA_X ()        "š"   "ʃ"
CODA_X ()        "č"   "tʃ"
CODA_X ()        "ž"   "ʒ"
