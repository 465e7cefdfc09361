# Homographs that word class and agreement do not settle.
# A TRM entry keeps two words together, so that the patterns of the next entry can see both.

# l'àncora, against the adverb ancóra
NOUN_I (sg,f)       "ancora"   "ˈankora"     70  :AFTER "(?i:l|un)'"

# ha subìto un furto, against ha sùbito detto
TRM_I (?)           " "        ""            0   :AFTER "(?i:\b(ho|hai?|hanno|abbia(mo|no)?|av[er]\w+))" :BEFORE "subito\b"
TRM_I (?)           " "        ""            0   :AFTER "\bsubito" :BEFORE "\w"
PARTICIPLE_I (sg,m) "subito"   "subˈito"     60  :AFTER "(?i:\b(ho|hai?|hanno|abbia(mo|no)?|av[er]\w+)) " :BEFORE "(?! (\w+[aiu]to|\w*(tto|sto|rso|sso|eso|iso|uso|rto|lto))\b)"

# un premio ambìto, against the noun àmbito
AS_I (o)            "ambit"    "ambˈit"      112
TRM_I (?)           " "        ""            0   :AFTER "\b(premio|titolo|trofeo|posto|traguardo|più|molto)" :BEFORE "ambit[oi]\b"
AS_I (o)            "ambit"    "ambˈit"      70  :AFTER "\b(premio|titolo|trofeo|posto|traguardo|più|molto) "

# i princìpi della fisica, against prìncipi e principesse
NOUN_I (pl,m)       "principi" "printʃˈipi"  96
TRM_I (?)           " "        ""            0   :AFTER "(?i:principi)" :BEFORE "e (le )?principess|di (Galles|Monaco|Savoia|casa)|ereditari|azzurri|elettori|reali|tedeschi|sauditi"
NOUN_I (pl,m)       "principi" "prˈintʃipi"  70  :BEFORE " (e\b|di|ereditari|azzurri|elettori|reali|tedeschi|sauditi)"

# la pèsca is eaten, la pésca is a sport; the plural is nearly always the fruit
NOUN_I (pl,f)       "pesche"   "pˈɛske"      115
TRM_I (?)           " "        ""            0   :AFTER "(?i:\buna)" :BEFORE "pesca\b"
NOUN_I (sg,f)       "pesca"    "pˈɛska"      85  :AFTER "(?i:\buna) "

# The accent that careful writers add
NOUN_I (pl,m)       "princìpi" "printʃˈipi"  125
NOUN_I (pl,m)       "prìncipi" "prˈintʃipi"  140
NOUN_I (pl,m)       "dèi"      "dˈɛi"        118
NOUN_I (sg,f)       "àncora"   "ˈankora"     140
PARTICIPLE_I (sg,m) "subìto"   "subˈito"     125
