# Endings of nouns and adjectives. The bare stem has a rule of its own.

constituent PLURAL_END_F (PLURAL) ;
constituent AE_F (DECLENSION, NR, GENDER) ;

# chats, jeux
PLURAL_END_F (s)  "s"  "ᶻ"  13  :JOINS_LOAN
PLURAL_END_F (x)  "x"  "ᶻ"  13

# rouges, noirs, petits
AE_F (same, pl, m|f)                 "s"      "ᶻ"       12
AE_F (e|te|de|lle|tte, pl, m)        "s"      "ᶻ"       19

# noire, petite, grande, grise, grosse, cruelle, muette
AE_F (e, sg, f)                      "e"      ""        12
AE_F (e, pl, f)                      "es"     "ᶻ"       21
AE_F (te, sg, f)                     "e"      "t"       12
AE_F (te, pl, f)                     "es"     "tᶻ"      21
AE_F (de, sg, f)                     "e"      "d"       12
AE_F (de, pl, f)                     "es"     "dᶻ"      21
AE_F (se, sg, f)                     "e"      "z"       12
AE_F (se, pl, f)                     "es"     "zᶻ"      21
AE_F (sse, sg, f)                    "se"     "s"       12
AE_F (sse, pl, f)                    "ses"    "sᶻ"      21
AE_F (lle, sg, f)                    "le"     ""        12
AE_F (lle, pl, f)                    "les"    "ᶻ"       21
AE_F (tte, sg, f)                    "te"     "t"       12
AE_F (tte, pl, f)                    "tes"    "tᶻ"      21

# national
AE_F (ale, sg, m)                    "al"     "ˈal"     9
AE_F (ale, pl, m)                    "aux"    "ˈoᶻ"     19
AE_F (ale, sg, f)                    "ale"    "ˈal"     12
AE_F (ale, pl, f)                    "ales"   "ˈalᶻ"    21

# heureux
AE_F (euse, sg, m)                   "eux"    "ˈøᶻ"     9
AE_F (euse, pl, m)                   "eux"    "ˈøᶻ"     19
AE_F (euse, sg, f)                   "euse"   "ˈøz"     12
AE_F (euse, pl, f)                   "euses"  "ˈøzᶻ"    21

# trompeur
AE_F (eur_euse, sg, m)               "eur"    "ˈœʁ"     9
AE_F (eur_euse, pl, m)               "eurs"   "ˈœʁᶻ"    19
AE_F (eur_euse, sg, f)               "euse"   "ˈøz"     12
AE_F (eur_euse, pl, f)               "euses"  "ˈøzᶻ"    21

# créateur
AE_F (rice, sg, m)                   "eur"    "ˈœʁ"     9
AE_F (rice, pl, m)                   "eurs"   "ˈœʁᶻ"    19
AE_F (rice, sg, f)                   "rice"   "ʁˈis"    12
AE_F (rice, pl, f)                   "rices"  "ʁˈisᶻ"   21

# actif
AE_F (ive, sg, m)                    "if"     "ˈif"     9
AE_F (ive, pl, m)                    "ifs"    "ˈifᶻ"    19
AE_F (ive, sg, f)                    "ive"    "ˈiv"     12
AE_F (ive, pl, f)                    "ives"   "ˈivᶻ"    21

# ancien
AE_F (enne, sg, m)                   "en"     "ˈɛ̃ᴺ"    9
AE_F (enne, pl, m)                   "ens"    "ˈɛ̃ᶻ"    19
AE_F (enne, sg, f)                   "enne"   "ˈɛn"     12
AE_F (enne, pl, f)                   "ennes"  "ˈɛnᶻ"    21

# voisin
AE_F (ine, sg, m)                    "in"     "ˈɛ̃"     9
AE_F (ine, pl, m)                    "ins"    "ˈɛ̃ᶻ"    19
AE_F (ine, sg, f)                    "ine"    "ˈin"     12
AE_F (ine, pl, f)                    "ines"   "ˈinᶻ"    21

# prochain
AE_F (aine, sg, m)                   "ain"    "ˈɛ̃ᴺ"    9
AE_F (aine, pl, m)                   "ains"   "ˈɛ̃ᶻ"    19
AE_F (aine, sg, f)                   "aine"   "ˈɛn"     12
AE_F (aine, pl, f)                   "aines"  "ˈɛnᶻ"    21

# catalan
AE_F (ane, sg, m)                    "an"     "ˈɑ̃"     9
AE_F (ane, pl, m)                    "ans"    "ˈɑ̃ᶻ"    19
AE_F (ane, sg, f)                    "ane"    "ˈan"     12
AE_F (ane, pl, f)                    "anes"   "ˈanᶻ"    21

# bon
AE_F (onne, sg, m)                   "on"     "ˈɔ̃ᴺ"    9
AE_F (onne, pl, m)                   "ons"    "ˈɔ̃ᶻ"    19
AE_F (onne, sg, f)                   "onne"   "ˈɔn"     12
AE_F (onne, pl, f)                   "onnes"  "ˈɔnᶻ"    21

# premier
AE_F (ere, sg, m)                    "er"     "ˈeʳ"     9
AE_F (ere, pl, m)                    "ers"    "ˈeᶻ"     19
AE_F (ere, sg, f)                    "ère"    "ˈɛʁ"     12
AE_F (ere, pl, f)                    "ères"   "ˈɛʁᶻ"    21
AE_F (ere, sg, f)                    "Ere"    "ˈɛʁ"     12
AE_F (ere, pl, f)                    "Eres"   "ˈɛʁᶻ"    21

# complet
AE_F (ete, sg, m)                    "et"     "ˈɛᵗ"     9
AE_F (ete, pl, m)                    "ets"    "ˈɛᶻ"     19
AE_F (ete, sg, f)                    "ète"    "ˈɛt"     12
AE_F (ete, pl, f)                    "ètes"   "ˈɛtᶻ"    21
AE_F (ete, sg, f)                    "Ete"    "ˈɛt"     12
AE_F (ete, pl, f)                    "Etes"   "ˈɛtᶻ"    21
