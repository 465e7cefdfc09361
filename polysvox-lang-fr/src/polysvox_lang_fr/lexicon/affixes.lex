# Affixes that make new words from listed ones.

constituent SUFFIX_F (DERIVED) ;
feature DERIVED = noun_m noun_f adjective ;

# re-faire, ré-unir, dés-unir, sur-vendre
PREF_F () "re"     "ʁə"      32 :BEFORE "(?i:[^aeiouyéès])"
PREF_F () "re"     "ʁə"      38 :BEFORE "(?i:s)"
PREF_F () "res"    "ʁə"      45 :BEFORE "(?i:s)"
PREF_F () "ré"     "ʁˈe"     35 :BEFORE "(?i:[aeiouéh])"
PREF_F () "r"      "ʁ"       60 :BEFORE "(?i:[aé]|e[nm])"
PREF_F () "dé"     "dˈe"     38 :BEFORE "(?i:[^aeiouyéè])"
PREF_F () "des"    "dˈe"     50 :BEFORE "(?i:s)"
PREF_F () "dés"    "dˈez"    42 :BEFORE "(?i:[aeiouéh])"
PREF_F () "pré"    "pʁˈe"    48
PREF_F () "sur"    "sˈyʁ"    48
PREF_F () "entre"  "ˈɑ̃tʁə"  58 :BEFORE "(?i:[^aeiouyéè])"
PREF_F () "co"     "kˈo"     55
PREF_F () "auto"   "otˈo"    52
PREF_F () "télé"   "telˈe"   58
PREF_F () "contre" "kˈɔ̃tʁə" 58 :BEFORE "(?i:[^aeiouyéè])"
PREF_F () "mé"     "mˈe"     70
PREF_F () "inter"  "ɛ̃tˈɛʁ"  60
PREF_F () "trans"  "tʁˈɑ̃s"  62 :BEFORE "(?i:[^aeiouyéè])"

# in-utile, im-buvable, ir-réel
NEGATIVE_F () "in" "ˈin" 42 :BEFORE "(?i:[aeiouéh])"
NEGATIVE_F () "in" "ˈɛ̃" 42 :BEFORE "(?i:[cdfgjqstv])"
NEGATIVE_F () "im" "ˈɛ̃" 45 :BEFORE "(?i:[bpm])"
NEGATIVE_F () "il" "ˈi"  55 :BEFORE "(?i:l)"
NEGATIVE_F () "ir" "ˈi"  50 :BEFORE "(?i:r)"

# antichar, ex-ministre, franco-suisse
PREFIX_F () "anti"      "ɑ̃tˈi"      52
PREFIX_F () "ex"        "ˈɛks"       52
PREFIX_F () "non"       "nˈɔ̃"       52
PREFIX_F () "vice"      "vˈis"       52
PREFIX_F () "mi"        "mˈi"        52
PREFIX_F () "demi"      "dəmˈi"      52
PREFIX_F () "semi"      "səmˈi"      52
PREFIX_F () "sous"      "sˈuᶻ"       52
PREFIX_F () "super"     "sypˈɛʁ"     52
PREFIX_F () "hyper"     "ipˈɛʁ"      52
PREFIX_F () "ultra"     "yltʁˈa"     52
PREFIX_F () "micro"     "mikʁˈo"     52
PREFIX_F () "mini"      "minˈi"      52
PREFIX_F () "multi"     "myltˈi"     52
PREFIX_F () "néo"       "neˈo"       52
PREFIX_F () "post"      "pˈɔst"      52
PREFIX_F () "pro"       "pʁˈo"       52
PREFIX_F () "bio"       "bjˈo"       52
PREFIX_F () "éco"       "ekˈo"       52
PREFIX_F () "cyber"     "sibˈɛʁ"     52
PREFIX_F () "euro"      "øʁˈo"       52
PREFIX_F () "franco"    "fʁɑ̃kˈo"    52
PREFIX_F () "quasi"     "kazˈi"      52
PREFIX_F () "extra"     "ɛkstʁˈa"    52
PREFIX_F () "aéro"      "aeʁˈo"      62
PREFIX_F () "afro"      "afʁˈo"      62
PREFIX_F () "agro"      "aɡʁˈo"      62
PREFIX_F () "anglo"     "ɑ̃ɡlˈo"     62
PREFIX_F () "archi"     "aʁʃˈi"      62
PREFIX_F () "astro"     "astʁˈo"     62
PREFIX_F () "audio"     "odjˈo"      62
PREFIX_F () "austro"    "ostʁˈo"     62
PREFIX_F () "bi"        "bˈi"        62
PREFIX_F () "cardio"    "kaʁdjˈo"    62
PREFIX_F () "chrono"    "kʁonˈo"     62
PREFIX_F () "crypto"    "kʁiptˈo"    62
PREFIX_F () "cyclo"     "siklˈo"     62
PREFIX_F () "électro"   "elɛktʁˈo"   62
PREFIX_F () "ethno"     "ɛtnˈo"      62
PREFIX_F () "géo"       "ʒeˈo"       62
PREFIX_F () "germano"   "ʒɛʁmanˈo"   62
PREFIX_F () "giga"      "ʒiɡˈa"      62
PREFIX_F () "gréco"     "ɡʁekˈo"     62
PREFIX_F () "hétéro"    "eteʁˈo"     62
PREFIX_F () "hispano"   "ispanˈo"    62
PREFIX_F () "homo"      "omˈo"       62
PREFIX_F () "hydro"     "idʁˈo"      62
PREFIX_F () "hypo"      "ipˈo"       62
PREFIX_F () "immuno"    "imynˈo"     62
PREFIX_F () "indo"      "ɛ̃dˈo"      62
PREFIX_F () "infra"     "ɛ̃fʁˈa"     62
PREFIX_F () "intra"     "ɛ̃tʁˈa"     62
PREFIX_F () "iso"       "izˈo"       62
PREFIX_F () "israélo"   "isʁaelˈo"   62
PREFIX_F () "italo"     "italˈo"     62
PREFIX_F () "judéo"     "ʒydeˈo"     62
PREFIX_F () "kilo"      "kilˈo"      62
PREFIX_F () "latino"    "latinˈo"    62
PREFIX_F () "macro"     "makʁˈo"     62
PREFIX_F () "maxi"      "maksˈi"     62
PREFIX_F () "médico"    "medikˈo"    62
PREFIX_F () "méga"      "meɡˈa"      62
PREFIX_F () "méta"      "metˈa"      62
PREFIX_F () "milli"     "milˈi"      62
PREFIX_F () "mono"      "monˈo"      62
PREFIX_F () "morpho"    "mɔʁfˈo"     62
PREFIX_F () "nano"      "nanˈo"      62
PREFIX_F () "neuro"     "nøʁˈo"      62
PREFIX_F () "omni"      "ɔmnˈi"      62
PREFIX_F () "ortho"     "ɔʁtˈo"      62
PREFIX_F () "paléo"     "paleˈo"     62
PREFIX_F () "para"      "paʁˈa"      62
PREFIX_F () "péri"      "peʁˈi"      62
PREFIX_F () "photo"     "fotˈo"      62
PREFIX_F () "physio"    "fizjˈo"     62
PREFIX_F () "pluri"     "plyʁˈi"     62
PREFIX_F () "politico"  "politikˈo"  62
PREFIX_F () "poly"      "polˈi"      62
PREFIX_F () "proto"     "pʁotˈo"     62
PREFIX_F () "pseudo"    "psødˈo"     62
PREFIX_F () "psycho"    "psikˈo"     62
PREFIX_F () "radio"     "ʁadjˈo"     62
PREFIX_F () "rétro"     "ʁetʁˈo"     62
PREFIX_F () "russo"     "ʁysˈo"      62
PREFIX_F () "sino"      "sinˈo"      62
PREFIX_F () "socio"     "sosjˈo"     62
PREFIX_F () "supra"     "sypʁˈa"     62
PREFIX_F () "techno"    "tɛknˈo"     62
PREFIX_F () "thermo"    "tɛʁmˈo"     62
PREFIX_F () "tri"       "tʁˈi"       62
PREFIX_F () "vidéo"     "videˈo"     62
PREFIX_F () "américano" "ameʁikanˈo" 62
PREFIX_F () "arabo"     "aʁabˈo"     62
PREFIX_F () "gallo"     "ɡalˈo"      62

# lav-age, lav-eur, lav-able, from the stem of "nous lavons"
SUFFIX_F (noun_m)    "age"     "ˈaʒ"      48
SUFFIX_F (noun_m)    "eur"     "ˈœʁ"      48
SUFFIX_F (noun_m)    "ement"   "əmˈɑ̃"    48
SUFFIX_F (noun_m)    "oir"     "wˈaʁ"     65
SUFFIX_F (noun_f)    "euse"    "ˈøz"      56
SUFFIX_F (noun_f)    "ation"   "asjˈɔ̃"   50
SUFFIX_F (noun_f)    "erie"    "əʁˈi"     60
SUFFIX_F (noun_f)    "abilité" "abilitˈe" 60
SUFFIX_F (adjective) "able"    "ˈabl"     48

# lente-ment
MENT_F () "ment" "əmˈɑ̃" 48
