# What joins the parts of a name.

# Châtel-Saint-Denis, Boulogne-sur-Mer, Côte-d'Or
INNER_LINK_F () "-de-"    "də"    30
INNER_LINK_F () "-du-"    "dˈy"   35
INNER_LINK_F () "-des-"   "dˈeᶻ"  38
INNER_LINK_F () "-d'"     "d"     35
INNER_LINK_F () "-de-la-" "dəlˈa" 42
INNER_LINK_F () "-de-l'"  "dəl"   48
INNER_LINK_F () "-le-"    "lə"    35
INNER_LINK_F () "-la-"    "lˈa"   35
INNER_LINK_F () "-les-"   "lˈeᶻ"  35
INNER_LINK_F () "-lès-"   "lˈɛᶻ"  45
INNER_LINK_F () "-lEs-"   "lˈɛᶻ"  45
INNER_LINK_F () "-l'"     "l"     45
INNER_LINK_F () "-sur-"   "sˈyʁ"  30
INNER_LINK_F () "-sous-"  "sˈuᶻ"  42
INNER_LINK_F () "-en-"    "ˈɑ̃ⁿ"  35
INNER_LINK_F () "-et-"    "ˈe"    38
INNER_LINK_F () "-au-"    "ˈo"    45
INNER_LINK_F () "-aux-"   "ˈoᶻ"   45
INNER_LINK_F () "-à-"     "ˈa"    48
INNER_LINK_F () "-A-"     "ˈa"    48

# Any word may be part of a name, if it has a capital.
CAPITAL_F () "" "" 0 :BEFORE "[A-ZÀ-ÖØ-ÞŒ]"
