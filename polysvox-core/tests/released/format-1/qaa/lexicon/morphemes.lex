DETS_X ()  "ta"    "ta"     30
AS_X ()    "liki"  "lˈiki"  70
NS_X ()    "puma"  "pˈuma"  70
NS_X ()    "kita"  "kˈita"  70
NS_X ()    "mono"  "mˈana"  70
NS_X ()    "ta kita" "takˈa" 60
NS_X ()    "sopu"  "sˈapa"  70  :LOAN qab
NS_X ()    "PK"    "pˈaka"  70
NE_X (sg)  ""      ""
NE_X (pl)  "n"     "n"
NE_X (pl)  "s"     "s"  :JOINS_LOAN
VS_X ()    "san"   "sˈan"   60
VS_X ()    "kit"   "kˈat"   60
VS_X ()    "mip"   "mˈip"   60
VE_X (sg)  "a"     "a"
VE_X (pl)  "in"    "in"
ABBREVIATION_X () "pm" = "puma" 80
DOT_X ()   "."     ""
