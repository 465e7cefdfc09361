DETS_X ()  "lo"    "lo"     30
AS_X ()    "nomo"  "nomˈo"  70
NS_X ()    "kosu"  "kosˈu"  70
NS_X ()    "sopu"  "sopˈu"  70
NS_X ()    "mono"  "monˈo"  75
NE_X (sg)  ""      ""
NE_X (pl)  "s"     "t"
VS_X ()    "tul"   "tul"    60
VS_X ()    "mip"   "mup"    60
VE_X (sg)  "o"     "ˈo"
VE_X (sg)  "a"     "ˈa"     5
VE_X (pl)  "us"    "ˈus"
