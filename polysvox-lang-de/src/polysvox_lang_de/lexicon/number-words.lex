# Numbers in letters, and the words around numbers.

# drei Mio. Franken
constituent SCALE_FORM_G (NR) ;
SCALE_FORM_G (sg)  "million"     "mɪljˈoːn"    108
SCALE_FORM_G (pl)  "millionen"   "mɪljˈoːnən"  82
SCALE_FORM_G (sg)  "milliarde"   "mɪljˈardə"   120
SCALE_FORM_G (pl)  "milliarden"  "mɪljˈardən"  95
SCALE_FORM_G (pl)  "billionen"   "bɪljˈoːnən"  125
SHORT_SCALE_G (sg)  "mio"   "mɪljˈoːn"   = "Million"     98
SHORT_SCALE_G (pl)  "mio"   "mɪljˈoːnən" = "Millionen"   100
SCALE_FORM_G (sg)  "mio"   "mɪljˈoːn"   = "Million"     115
SCALE_FORM_G (pl)  "mio"   "mɪljˈoːnən" = "Millionen"   110
SHORT_SCALE_G (pl)  "mill"  "mɪljˈoːnən" = "Millionen"   125
SHORT_SCALE_G (sg)  "mrd"   "mɪljˈardə"  = "Milliarde"   108
SHORT_SCALE_G (pl)  "mrd"   "mɪljˈardən" = "Milliarden"  110
SCALE_FORM_G (pl)  "mrd"   "mɪljˈardən" = "Milliarden"  120
SHORT_SCALE_G (sg)  "mia"   "mɪljˈardə"  = "Milliarde"   123
SHORT_SCALE_G (pl)  "mia"   "mɪljˈardən" = "Milliarden"  125
SHORT_SCALE_G (?)  "tsd"   "tˈaʊzənt"   = "Tausend"     125

RANGE_FORM_G ()  "bis"   "bˈɪs"  70

APPROXIMATOR_FORM_G ()  "rund"    "rˈʊnt"     88
APPROXIMATOR_FORM_G ()  "etwa"    "ˈɛtva"     82
APPROXIMATOR_FORM_G ()  "knapp"   "knˈap"     98
APPROXIMATOR_FORM_G ()  "gut"     "ɡˈuːt"     100
APPROXIMATOR_FORM_G ()  "über"    "ˈyːbər"    82
APPROXIMATOR_FORM_G ()  "je"      "jˈeː"      100
APPROXIMATOR_FORM_G ()  "bis zu"  "bˈɪs tsˈuː"  92
APPROXIMATOR_FORM_G ()  "mehr als"     "mˈeːr ˈals"      85
APPROXIMATOR_FORM_G ()  "weniger als"  "vˈeːnɪɡər ˈals"  105

# Their numeral is feminine: Elisabeth II.
FEMALE_RULER_FORM_G ()  "elisabeth"  "elˈiːzabɛt"   95
FEMALE_RULER_FORM_G ()  "elizabeth"  "elˈiːzabɛt"   95
FEMALE_RULER_FORM_G ()  "katharina"  "katarˈiːna"   95
FEMALE_RULER_FORM_G ()  "maria"      "marˈiːa"      95
FEMALE_RULER_FORM_G ()  "margrethe"  "marɡrˈeːtə"   95
FEMALE_RULER_FORM_G ()  "isabella"   "izabˈɛla"     95
FEMALE_RULER_FORM_G ()  "kleopatra"  "kleˈoːpatra"  95

# ---- Numbers in letters

NUMERAL_G ()  "null"      "#nˈʊl"        105
NUMERAL_G ()  "eins"      "#ˈaɪns"       100
NUMERAL_G ()  "zwei"      "#tsvˈaɪ"      69
NUMERAL_G ()  "zwo"       "#tsvˈoː"      140
NUMERAL_G ()  "drei"      "#drˈaɪ"       74
NUMERAL_G ()  "vier"      "#fˈiːr"       81
NUMERAL_G ()  "fünf"      "#fˈʏnf"       85
NUMERAL_G ()  "sechs"     "#zˈɛks"       89
NUMERAL_G ()  "sieben"    "#zˈiːbən"     93
NUMERAL_G ()  "acht"      "#ˈaxt"        93
NUMERAL_G ()  "neun"      "#nˈɔʏn"       100
NUMERAL_G ()  "zehn"      "#tsˈeːn"      90
NUMERAL_G ()  "elf"       "#ˈɛlf"        104
NUMERAL_G ()  "zwölf"     "#tsvˈœlf"     101
NUMERAL_G ()  "dreizehn"  "#drˈaɪ.tseːn"   125
NUMERAL_G ()  "vierzehn"  "#fˈɪr.tseːn"    122
NUMERAL_G ()  "fünfzehn"  "#fˈʏnf.tseːn"   120
NUMERAL_G ()  "sechzehn"  "#zˈɛç.tseːn"    126
NUMERAL_G ()  "siebzehn"  "#zˈiːp.tseːn"   130
NUMERAL_G ()  "achtzehn"  "#ˈax.tseːn"     126
NUMERAL_G ()  "neunzehn"  "#nˈɔʏn.tseːn"   134
NUMERAL_G ()  "zwanzig"   "#tsvˈantsɪɡ"  110
NUMERAL_G ()  "dreißig"   "#drˈaɪsɪɡ"    116
NUMERAL_G ()  "vierzig"   "#fˈɪrtsɪɡ"    119
NUMERAL_G ()  "fünfzig"   "#fˈʏnftsɪɡ"   118
NUMERAL_G ()  "sechzig"   "#zˈɛçtsɪɡ"    126
NUMERAL_G ()  "siebzig"   "#zˈiːptsɪɡ"   129
NUMERAL_G ()  "achtzig"   "#ˈaxtsɪɡ"     128
NUMERAL_G ()  "neunzig"   "#nˈɔʏntsɪɡ"   131
NUMERAL_G ()  "hundert"   "#hˈʊndɐt"     103
NUMERAL_G ()  "tausend"   "#tˈaʊzənt"    108
NUMERAL_G ()  "anderthalb"  "#ˈandɐt#hˌalp"  115

# After another numeral these cost less: ein-und-zwanzig, drei-hundert, zwei-einhalb
FIRST_NUMERAL_G ()  "ein"      "#ˈaɪn"         80
NEXT_NUMERAL_G ()   "ein"      "#ˈaɪn"         40
NEXT_NUMERAL_G ()   "hundert"  "#hˈʊndɐt"      35
NEXT_NUMERAL_G ()   "tausend"  "#tˈaʊzənt"     35
NEXT_NUMERAL_G ()   "einhalb"  "#aɪn#hˌalb"    45
NUMERAL_AND_G ()    "und"      "ʊnt"           0
WRITTEN_ORDINAL_G ()  "st"  "st"  25  :AFTER "(?i:ig|rt|nd)"
WRITTEN_ORDINAL_G ()  "t"   "t"   25  :AFTER "(?i:[^dgt])"

# zwanzigst-el, zwanzigst-ens
FRACTION_SUFFIX_G ()     "el"   "əl"   20
ENUMERATING_SUFFIX_G ()  "ens"  "əns"  20
