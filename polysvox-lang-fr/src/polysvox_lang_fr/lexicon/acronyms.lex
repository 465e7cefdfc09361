# News agencies, which sign in small letters.

NPRS_F ()  "ats"  "ateˈɛs"    125
NPRS_F ()  "afp"  "aɛfpˈe"    115
NPRS_F ()  "awp"  "adubləvepˈe"  140
