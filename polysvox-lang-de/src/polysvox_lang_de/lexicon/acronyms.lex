# Acronyms that are not spelled with German letters, and those that are written small.

# Spelled in English: die IT, ein CEO
NPRS_G ()  "IT"    "aɪ.tˈiː"            80  :LOAN en "I.T."
NPRS_G ()  "AI"    "eː.ˈaɪ"             80  :LOAN en "A.I."
NPRS_G ()  "API"   "eː.piː.ˈaɪ"         100  :LOAN en "A.P.I."
NPRS_G ()  "BBC"   "biː.biː.sˈiː"       100  :LOAN en "B.B.C."
NPRS_G ()  "CEO"   "siː.iː.ˈoː"         100  :LOAN en "C.E.O."
NPRS_G ()  "CFO"   "siː.ɛf.ˈoː"         100  :LOAN en "C.F.O."
NPRS_G ()  "CIA"   "siː.aɪ.ˈeː"         100  :LOAN en "C.I.A."
NPRS_G ()  "CNN"   "siː.ɛn.ˈɛn"         100  :LOAN en "C.N.N."
NPRS_G ()  "CTO"   "siː.tiː.ˈoː"        100  :LOAN en "C.T.O."
NPRS_G ()  "FBI"   "ɛf.biː.ˈaɪ"         100  :LOAN en "F.B.I."
NPRS_G ()  "FAQ"   "ɛf.eː.kjˈuː"        100  :LOAN en "F.A.Q."
NPRS_G ()  "HR"    "eːtʃ.ˈaːɐ̯"         80  :LOAN en "H.R."
NPRS_G ()  "ID"    "aɪ.dˈiː"            80  :LOAN en "I.D."
NPRS_G ()  "MTV"   "ɛm.tiː.vˈiː"        100  :LOAN en "M.T.V."
NPRS_G ()  "NBA"   "ɛn.biː.ˈeː"         100  :LOAN en "N.B.A."
NPRS_G ()  "NBC"   "ɛn.biː.sˈiː"        100  :LOAN en "N.B.C."
NPRS_G ()  "NFL"   "ɛn.ɛf.ˈɛl"          100  :LOAN en "N.F.L."
NPRS_G ()  "NHL"   "ɛn.eːtʃ.ˈɛl"        100  :LOAN en "N.H.L."
NPRS_G ()  "NYT"   "ɛn.vaɪ.tˈiː"        100  :LOAN en "N.Y.T."
NPRS_G ()  "UI"    "juː.ˈaɪ"            80  :LOAN en "U.I."
NPRS_G ()  "UK"    "juː.kˈeː"           80  :LOAN en "U.K."
NPRS_G ()  "UX"    "juː.ˈɛks"           80  :LOAN en "U.X."

# Said as words
NPRS_G ()  "NATO"   "nˈaːto"            100
NPRS_G ()  "UNO"    "ˈuːno"             100
NPRS_G ()  "astra"  "ˈastra"            135
NPRS_G ()  "bafu"   "bˈaːfu"            135
NPRS_G ()  "bakom"  "bˈaːkɔm"           135
NPRS_G ()  "eawag"  "ˈeːavak"           135
NPRS_G ()  "empa"   "ˈɛmpa"             135
NPRS_G ()  "finma"  "fˈɪnma"            135
NPRS_G ()  "ruag"   "rˈuːak"            135
NPRS_G ()  "seco"   "zˈeːko"            135
NPRS_G ()  "suva"   "zˈuːva"            135
NPRS_G ()  "uvek"   "ˈuːvɛk"            135
NPRS_G ()  "weko"   "vˈeːko"            135
NPRS_G ()  "bafin"  "bˈaːfɪn"           135
NPRS_G ()  "dekra"  "dˈeːkra"           135

# News agencies, which sign in small letters; the Young Boys of Bern
NPRS_G ()  "afp"   "aː.ɛf.pˈeː"         125
NPRS_G ()  "apa"   "aː.peː.ˈaː"         125
NPRS_G ()  "awp"   "aː.veː.pˈeː"        125
NPRS_G ()  "dpa"   "deː.peː.ˈaː"        125
NPRS_G ()  "epd"   "eː.peː.dˈeː"        125
NPRS_G ()  "kna"   "kaː.ɛn.ˈaː"         125
NPRS_G ()  "sda"   "ɛs.deː.ˈaː"         125
NPRS_G ()  "YB"    "iː.bˈeː"            80

# The dictionary has only the German surname.
NPRS_G ()  "trump" "trˈamp"             80  :LOAN en
