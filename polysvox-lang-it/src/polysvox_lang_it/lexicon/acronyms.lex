# Acronyms that are written small: acts of law, and news agencies.

NPRS_I ()  "ddl"   "diddiˈɛlle"       112
NPRS_I ()  "dl"    "diˈɛlle"          125
NPRS_I ()  "dpr"   "dippiˈɛrre"       125
NPRS_I ()  "dpcm"  "dippittʃiˈɛmme"   120
NPRS_I ()  "ats"   "attiˈɛsse"        135
