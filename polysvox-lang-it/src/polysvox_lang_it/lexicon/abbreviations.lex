# Abbreviations and acronyms.

# Before a name
TITLE_STEM_I ()                 "dott."         = "dottor" 100
TITLE_STEM_I ()                 "dr."           = "dottor" 100
TITLE_STEM_I ()                 "dr"            = "dottor" 100
TITLE_STEM_I ()                 "dott"          = "dottor" 100
TITLE_STEM_I ()                 "dott.ssa"      = "dottoressa" 110
TITLE_STEM_I ()                 "dr.ssa"        = "dottoressa" 110
TITLE_STEM_I ()                 "prof."         = "professor" 100
TITLE_STEM_I ()                 "prof.ssa"      = "professoressa" 110
TITLE_STEM_I ()                 "sig."          = "signor" 102
TITLE_STEM_I ()                 "sig.ra"        = "signora" 108
TITLE_STEM_I ()                 "sig.na"        = "signorina" 118
TITLE_STEM_I ()                 "sigg."         = "signori" 118
TITLE_STEM_I ()                 "sig.ri"        = "signori" 118
TITLE_STEM_I ()                 "avv."          = "avvocato" 108
TITLE_STEM_I ()                 "ing."          = "ingegner" 110
TITLE_STEM_I ()                 "arch."         = "architetto" 118
TITLE_STEM_I ()                 "geom."         = "geometra" 118
TITLE_STEM_I ()                 "rag."          = "ragionier" 118
TITLE_STEM_I ()                 "on."           = "onorevole" 108
TITLE_STEM_I ()                 "sen."          = "senatore" 118
TITLE_STEM_I ()                 "mons."         = "monsignor" 112
TITLE_STEM_I ()                 "card."         = "cardinale" 118
TITLE_STEM_I ()                 "gen."          = "generale" 122
TITLE_STEM_I ()                 "col."          = "colonnello" 128
TITLE_STEM_I ()                 "ten."          = "tenente" 118
TITLE_STEM_I ()                 "magg."         = "maggiore" 118
TITLE_STEM_I ()                 "serg."         = "sergente" 118
TITLE_STEM_I ()                 "cav."          = "cavalier" 118
TITLE_STEM_I ()                 "comm."         = "commendator" 118
TITLE_STEM_I ()                 "rev."          = "reverendo" 118
TITLE_STEM_I ()                 "pres."         = "presidente" 118
TITLE_STEM_I ()                 "dir."          = "direttore" 118
TITLE_STEM_I ()                 "egr."          = "egregio" 118
TITLE_STEM_I ()                 "gent."         = "gentile" 118
TITLE_STEM_I ()                 "gent.mo"       = "gentilissimo" 118
TITLE_STEM_I ()                 "gent.ma"       = "gentilissima" 118
TITLE_STEM_I ()                 "spett."        = "spettabile" 118
TITLE_STEM_I ()                 "spett.le"      = "spettabile" 118
TITLE_STEM_I ()                 "ill.mo"        = "illustrissimo" 118
TITLE_STEM_I ()                 "f.lli"         = "fratelli" 118
TITLE_STEM_I ()                 "SS."           = "santi" 118
TITLE_STEM_I ()                 "S.ta"          = "santa" 135
TITLE_STEM_I ()                 "S.te"          = "sante" 135
TITLE_STEM_I ()                 "S.E."          = "sua eccellenza" 118
TITLE_STEM_I ()                 "p.za"          = "piazza" 108
TITLE_STEM_I ()                 "p.zza"         = "piazza" 108
TITLE_STEM_I ()                 "p.le"          = "piazzale" 108
TITLE_STEM_I ()                 "v.le"          = "viale" 108
TITLE_STEM_I ()                 "c.so"          = "corso" 118
TITLE_STEM_I ()                 "l.go"          = "largo" 118
TITLE_STEM_I ()                 "loc."          = "località" 118
TITLE_STEM_I ()                 "fraz."         = "frazione" 118
TITLE_STEM_I ()                 "M.te"          = "monte" 118
BLANKED_TITLE_I ()              "S. "           "sˈanta" = "santa" 20 :BEFORE "{after_santa}\b"
BLANKED_TITLE_I ()              "S. "           "sˈan" = "san" 20 :BEFORE "{after_san}"
BLANKED_TITLE_I ()              "S. "           "sˈant" = "sant'" 20 :BEFORE "{after_sant}"
BLANKED_TITLE_I ()              "S. "           "sˈanto" = "santo" 20 :BEFORE "{after_santo}"
TITLE_STEM_I ()                 "san"           "sˈan" 76
TITLE_STEM_I ()                 "sant'"         "sˈant" 95
TITLE_STEM_I ()                 "santa"         "sˈanta" 88
TITLE_STEM_I ()                 "santo"         "sˈanto" 102
TITLE_STEM_I ()                 "don"           "dɔn" 94
TITLE_STEM_I ()                 "suor"          "swˈɔr" 120
TITLE_STEM_I ()                 "via"           "vˈia" 85
TITLE_STEM_I ()                 "viale"         "viˈale" 108
TITLE_STEM_I ()                 "piazza"        "pjˈattsa" 94
TITLE_STEM_I ()                 "corso"         "kˈorso" 105
TITLE_STEM_I ()                 "monte"         "mˈonte" 98
TITLE_STEM_I ()                 "villa"         "vˈilla" 102
TITLE_STEM_I ()                 "palazzo"       "palˈattso" 100
TITLE_STEM_I ()                 "val"           "vˈal" 106
TITLE_STEM_I ()                 "canton"        "kantˈon" 120

# Names before a feminine regnal number
QUEEN_STEM_I ()                 "elisabetta"    "elizabˈetta" 110
QUEEN_STEM_I ()                 "caterina"      "katerˈina" 112
QUEEN_STEM_I ()                 "maria"         "marˈia" 100
QUEEN_STEM_I ()                 "isabella"      "izabˈɛlla" 115
QUEEN_STEM_I ()                 "margherita"    "marɡerˈita" 112
QUEEN_STEM_I ()                 "giovanna"      "dʒovˈanna" 112
QUEEN_STEM_I ()                 "cleopatra"     "kleopˈatra" 125
QUEEN_STEM_I ()                 "anna"          "ˈanna" 105

# Nouns
NOUN_I (sg,m)                   "art."          = "articolo" 98
NOUN_I (sg,m)                   "n."            = "numero" 95
NOUN_I (sg,m)                   "nr."           = "numero" 95
NOUN_I (sg,m)                   "n°"            = "numero" 95
NOUN_I (sg,m)                   "n.ro"          = "numero" 95
NOUN_I (sg,m)                   "num."          = "numero" 95
NOUN_I (sg,m)                   "tel."          = "telefono" 108
NOUN_I (sg,m)                   "cell."         = "cellulare" 118
NOUN_I (sg,m)                   "cap."          = "capitolo" 110
NOUN_I (sg,m)                   "par."          = "paragrafo" 118
NOUN_I (sg,m)                   "cpv."          = "capoverso" 118
NOUN_I (sg,m)                   "vol."          = "volume" 110
NOUN_I (sg,m)                   "sec."          = "secolo" 108
NOUN_I (sg,m)                   "es."           = "esempio" 108
NOUN_I (sg,m)                   "dip."          = "dipartimento" 118
NOUN_I (sg,m)                   "uff."          = "ufficio" 118
NOUN_I (sg,m)                   "fasc."         = "fascicolo" 118
NOUN_I (sg,m)                   "doc."          = "documento" 118
NOUN_I (sg,m)                   "cod."          = "codice" 118
NOUN_I (sg,m)                   "all."          = "allegato" 128
NOUN_I (sg,m)                   "prot."         = "protocollo" 118
NOUN_I (sg,m)                   "rif."          = "riferimento" 118
NOUN_I (sg,m)                   "ist."          = "istituto" 118
NOUN_I (sg,m)                   "reg."          = "regolamento" 118
NOUN_I (sg,m)                   "decr."         = "decreto" 118
NOUN_I (sg,m)                   "d.lgs."        = "decreto legislativo" 112
NOUN_I (sg,m)                   "d.l."          = "decreto legge" 118
NOUN_I (sg,m)                   "d.m."          = "decreto ministeriale" 118
NOUN_I (sg,m)                   "c.c."          = "codice civile" 118
NOUN_I (sg,m)                   "c.p."          = "codice penale" 118
NOUN_I (sg,m)                   "c/c"           = "conto corrente" 118
NOUN_I (sg,m)                   "c.f."          = "codice fiscale" 118
NOUN_I (sg,m)                   "int."          = "interno" 118
NOUN_I (sg,m)                   "app."          = "appartamento" 130
NOUN_I (sg,m)                   "tot."          = "totale" 125
NOUN_I (sg,m)                   "min."          = "minimo" 125
NOUN_I (sg,m)                   "max."          = "massimo" 118
NOUN_I (sg,m)                   "suppl."        = "supplemento" 118
NOUN_I (sg,m)                   "ogg."          = "oggetto" 118
NOUN_I (sg,m)                   "agg."          = "aggettivo" 118
NOUN_I (sg,m)                   "sost."         = "sostantivo" 118
NOUN_I (sg,m)                   "sing."         = "singolare" 118
NOUN_I (sg,m)                   "pl."           = "plurale" 118
NOUN_I (sg,m)                   "lat."          = "latino" 118
NOUN_I (sg,m)                   "ingl."         = "inglese" 118
NOUN_I (sg,m)                   "ted."          = "tedesco" 118
NOUN_I (sg,m)                   "ital."         = "italiano" 118
NOUN_I (sg,m)                   "genn."         = "gennaio" 118
NOUN_I (sg,m)                   "gen."          = "gennaio" 120
NOUN_I (sg,m)                   "feb."          = "febbraio" 118
NOUN_I (sg,m)                   "febbr."        = "febbraio" 118
NOUN_I (sg,m)                   "mar."          = "marzo" 130
NOUN_I (sg,m)                   "apr."          = "aprile" 118
NOUN_I (sg,m)                   "mag."          = "maggio" 118
NOUN_I (sg,m)                   "giu."          = "giugno" 130
NOUN_I (sg,m)                   "lug."          = "luglio" 118
NOUN_I (sg,m)                   "ago."          = "agosto" 135
NOUN_I (sg,m)                   "sett."         = "settembre" 118
NOUN_I (sg,m)                   "ott."          = "ottobre" 118
NOUN_I (sg,m)                   "nov."          = "novembre" 118
NOUN_I (sg,m)                   "dic."          = "dicembre" 118
NOUN_I (sg,m)                   "lun."          = "lunedì" 118
NOUN_I (sg,m)                   "mart."         = "martedì" 118
NOUN_I (sg,m)                   "mer."          = "mercoledì" 118
NOUN_I (sg,m)                   "merc."         = "mercoledì" 118
NOUN_I (sg,m)                   "gio."          = "giovedì" 118
NOUN_I (sg,m)                   "giov."         = "giovedì" 118
NOUN_I (sg,m)                   "ven."          = "venerdì" 118
NOUN_I (sg,m)                   "sab."          = "sabato" 118
NOUN_I (sg,m)                   "P.S."          = "post scriptum" 118
NOUN_I (sg,m)                   "N.B."          = "nota bene" 118
NOUN_I (sg,f)                   "pag."          = "pagina" 102
NOUN_I (sg,f)                   "p."            = "pagina" 104
NOUN_I (sg,f)                   "fig."          = "figura" 108
NOUN_I (sg,f)                   "tab."          = "tabella" 118
NOUN_I (sg,f)                   "tav."          = "tavola" 118
NOUN_I (sg,f)                   "lett."         = "lettera" 118
NOUN_I (sg,f)                   "sez."          = "sezione" 118
NOUN_I (sg,f)                   "ed."           = "edizione" 125
NOUN_I (sg,f)                   "trad."         = "traduzione" 118
NOUN_I (sg,f)                   "prov."         = "provincia" 118
NOUN_I (sg,f)                   "soc."          = "società" 118
NOUN_I (sg,f)                   "ass."          = "associazione" 118
NOUN_I (sg,f)                   "assoc."        = "associazione" 118
NOUN_I (sg,f)                   "amm."          = "amministrazione" 118
NOUN_I (sg,f)                   "coop."         = "cooperativa" 118
NOUN_I (sg,f)                   "univ."         = "università" 118
NOUN_I (sg,f)                   "fam."          = "famiglia" 118
NOUN_I (sg,f)                   "cat."          = "categoria" 118
NOUN_I (sg,f)                   "dom."          = "domenica" 118
NOUN_I (sg,f)                   "segr."         = "segreteria" 118
NOUN_I (sg,f)                   "staz."         = "stazione" 118
NOUN_I (sg,f)                   "cass."         = "cassazione" 118
NOUN_I (sg,f)                   "cost."         = "costituzione" 118
NOUN_I (sg,f)                   "racc."         = "raccomandata" 118
NOUN_I (sg,f)                   "C.P."          = "casella postale" 118
NOUN_I (sg,f)                   "p.iva"         = "partita iva" 118
NOUN_I (sg,f)                   "n.d.r."        = "nota del redattore" 118
NOUN_I (sg,f)                   "ndr"           = "nota del redattore" 118
NOUN_I (sg,f)                   "n.d.t."        = "nota del traduttore" 118
NOUN_I (sg,f)                   "op. cit."      = "opera citata" 118
NOUN_I (sg,f)                   "q.tà"          = "quantità" 118
NOUN_I (pl,m)                   "artt."         = "articoli" 118
NOUN_I (pl,m)                   "nn."           = "numeri" 118
NOUN_I (pl,m)                   "voll."         = "volumi" 118
NOUN_I (pl,m)                   "capp."         = "capitoli" 118
NOUN_I (pl,m)                   "secc."         = "secoli" 118
NOUN_I (pl,m)                   "ab."           = "abitanti" 118
NOUN_I (pl,m)                   "AA.VV."        = "autori vari" 118
NOUN_I (pl,m)                   "fr."           = "franchi" 112
NOUN_I (pl,f)                   "pagg."         = "pagine" 108
NOUN_I (pl,f)                   "pp."           = "pagine" 108
NOUN_I (pl,f)                   "figg."         = "figure" 118
NOUN_I (pl,f)                   "FF.SS."        = "ferrovie dello stato" 118

# Adverbs, adjectives and prepositions
ADV_STEM_I ()                   "ecc."          = "eccetera" 92
ADV_STEM_I ()                   "etc."          = "eccetera" 92
ADV_STEM_I ()                   "ecc"           = "eccetera" 108
ADV_STEM_I ()                   "ca."           = "circa" 108
ADV_STEM_I ()                   "a.C."          = "avanti Cristo" 100
ADV_STEM_I ()                   "a. C."         = "avanti Cristo" 100
ADV_STEM_I ()                   "d.C."          = "dopo Cristo" 104
ADV_STEM_I ()                   "d. C."         = "dopo Cristo" 104
ADV_STEM_I ()                   "p.es."         = "per esempio" 108
ADV_STEM_I ()                   "p. es."        = "per esempio" 108
ADV_STEM_I ()                   "per es."       = "per esempio" 108
ADV_STEM_I ()                   "ad es."        = "ad esempio" 105
ADV_STEM_I ()                   "cfr."          = "confronta" 108
ADV_STEM_I ()                   "vd."           = "vedi" 118
ADV_STEM_I ()                   "ibid."         = "ibidem" 118
ADV_STEM_I ()                   "q.b."          = "quanto basta" 118
ADV_STEM_I ()                   "s.l.m."        = "sul livello del mare" 118
ADV_STEM_I ()                   "p.v."          = "prossimo venturo" 118
ADV_STEM_I ()                   "u.s."          = "ultimo scorso" 118
ADV_STEM_I ()                   "c.m."          = "corrente mese" 118
ADV_STEM_I ()                   "c.a."          = "corrente anno" 118
ADV_STEM_I ()                   "p.f."          = "per favore" 118
ADV_STEM_I ()                   "p.c."          = "per conoscenza" 118
ADV_STEM_I ()                   "risp."         = "rispettivamente" 118
ADV_STEM_I ()                   "evtl."         = "eventualmente" 118
ADV_STEM_I ()                   "cmq"           = "comunque" 118
ADV_STEM_I ()                   "h24"           = "acca ventiquattro" 118
ADJECTIVE_I (?,?)               "seg."          = "seguente" 118
ADJECTIVE_I (?,?)               "segg."         = "seguenti" 118
ADJECTIVE_I (?,?)               "sgg."          = "seguenti" 118
ADJECTIVE_I (?,?)               "cit."          = "citato" 118
ADJECTIVE_I (?,?)               "naz."          = "nazionale" 118
ADJECTIVE_I (?,?)               "fed."          = "federale" 118
ADJECTIVE_I (?,?)               "cant."         = "cantonale" 118
ADJECTIVE_I (?,?)               "prec."         = "precedente" 118
ADJECTIVE_I (?,?)               "incl."         = "incluso" 118
ADJECTIVE_I (?,?)               "escl."         = "escluso" 118
ADJECTIVE_I (?,?)               "c.d."          = "cosiddetto" 118
ADJECTIVE_I (?,?)               "ns."           = "nostro" 118
PREP_STEM_I (other)             "c/o"           = "presso" 118
PREP_STEM_I (other)             "vs."           = "contro" 108
PREP_STEM_I (other)             "vs"            = "contro" 108
CONJ_STEM_I ()                  "e/o"           = "e o" 95

# These may share their full stop with the sentence.
ADV_STEM_I ()                   "ecc"           = "eccetera" 72 :BEFORE "\."
ADV_STEM_I ()                   "etc"           = "eccetera" 80 :BEFORE "\."
ADV_STEM_I ()                   "a.C"           = "avanti Cristo" 80 :BEFORE "\."
ADV_STEM_I ()                   "d.C"           = "dopo Cristo" 84 :BEFORE "\."
ADV_STEM_I ()                   "q.b"           = "quanto basta" 98 :BEFORE "\."
ADV_STEM_I ()                   "s.l.m"         = "sul livello del mare" 98 :BEFORE "\."
NPRS_I ()                       "S.p.A"         "ˈɛsse pˈi ˈa" = "S P A" 85 :BEFORE "\."
NPRS_I ()                       "s.r.l"         "ˈɛsse ˈɛrre ˈɛlle" = "S R L" 90 :BEFORE "\."

# Company forms
NPRS_I ()                       "S.p.A."        "ˈɛsse pˈi ˈa" = "S P A" 105
NPRS_I ()                       "SpA"           "ˈɛsse pˈi ˈa" = "S P A" 110 :AFTER "" 
NPRS_I ()                       "s.r.l."        "ˈɛsse ˈɛrre ˈɛlle" = "S R L" 110
NPRS_I ()                       "srl"           "ˈɛsse ˈɛrre ˈɛlle" = "S R L" 112
NPRS_I ()                       "sagl"          "ˈɛsse ˈa dʒˈi ˈɛlle" = "S A G L" 135

# Acronyms that are spelled, and commoner than their letters suggest
NPRS_I ()                       "dna"           "dˈi ˈɛnne ˈa" = "D N A" 110
NPRS_I ()                       "pc"            "pˈi tʃˈi" = "P C" 102
NPRS_I ()                       "cd"            "tʃˈi dˈi" = "C D" 105
NPRS_I ()                       "dvd"           "dˈi vˈu dˈi" = "D V D" 111
NPRS_I ()                       "sms"           "ˈɛsse ˈɛmme ˈɛsse" = "S M S" 108
NPRS_I ()                       "pd"            "pˈi dˈi" = "P D" 93
NPRS_I ()                       "pdf"           "pˈi dˈi ˈɛffe" = "P D F" 112
NPRS_I ()                       "usb"           "ˈu ˈɛsse bˈi" = "U S B" 116
NPRS_I ()                       "gps"           "dʒˈi pˈi ˈɛsse" = "G P S" 118
NPRS_I ()                       "bce"           "bˈi tʃˈi ˈe" = "B C E" 119
NPRS_I ()                       "cgil"          "tʃˈi dʒˈi ˈi ˈɛlle" = "C G I L" 120
NPRS_I ()                       "pmi"           "pˈi ˈɛmme ˈi" = "P M I" 122
NPRS_I ()                       "rsi"           "ˈɛrre ˈɛsse ˈi" = "R S I" 130
NPRS_I ()                       "ffs"           "ˈɛffe ˈɛffe ˈɛsse" = "F F S" 130
NPRS_I ()                       "udc"           "ˈu dˈi tʃˈi" = "U D C" 130
NPRS_I ()                       "plr"           "pˈi ˈɛlle ˈɛrre" = "P L R" 130
NPRS_I ()                       "ppd"           "pˈi pˈi dˈi" = "P P D" 130
NPRS_I ()                       "avs"           "ˈa vˈu ˈɛsse" = "A V S" 130
NPRS_I ()                       "html"          "ˈakka tˈi ˈɛmme ˈɛlle" = "H T M L" 124
NPRS_I ()                       "pci"           "pˈi tʃˈi ˈi" = "P C I" 117
NPRS_I ()                       "psi"           "pˈi ˈɛsse ˈi" = "P S I" 123
NPRS_I ()                       "dc"            "dˈi tʃˈi" = "D C" 111

# Acronyms that are read as words
NPRS_I ()                       "onu"           "ˈɔnu" 116
NPRS_I ()                       "fiat"          "fˈiat" 109
NPRS_I ()                       "rai"           "rˈai" 99
NPRS_I ()                       "inps"          "ˈinps" 118
NPRS_I ()                       "inail"         "ˈinail" 135
NPRS_I ()                       "istat"         "ˈistat" 118
NPRS_I ()                       "enel"          "ˈɛnel" 123
NPRS_I ()                       "eni"           "ˈɛni" 122
NPRS_I ()                       "ansa"          "ˈansa" 120
NPRS_I ()                       "consob"        "kˈɔnsob" 135
NPRS_I ()                       "irpef"         "ˈirpef" 127
NPRS_I ()                       "imu"           "ˈimu" 125
NPRS_I ()                       "iva"           "ˈiva" 109
NPRS_I ()                       "pil"           "pˈil" 108
NPRS_I ()                       "unesco"        "unˈɛsko" 123
NPRS_I ()                       "unicef"        "ˈunitʃef" 132
NPRS_I ()                       "uefa"          "wˈɛfa" 124
NPRS_I ()                       "fifa"          "fˈifa" 116
NPRS_I ()                       "nasa"          "nˈaza" 118
NPRS_I ()                       "ocse"          "ˈɔkse" 130
NPRS_I ()                       "opec"          "ˈɔpek" 135
NPRS_I ()                       "fao"           "fˈao" 134
NPRS_I ()                       "aids"          "ˈaids" 121
NPRS_I ()                       "covid"         "kˈɔvid" 126
NPRS_I ()                       "iban"          "ˈiban" 133
NPRS_I ()                       "supsi"         "sˈupsi" 135
NPRS_I ()                       "isee"          "ˈizee" 134
NPRS_I ()                       "anas"          "ˈanas" 128
NPRS_I ()                       "anci"          "ˈantʃi" 135
NPRS_I ()                       "aire"          "aˈire" 135
NPRS_I ()                       "siae"          "sˈiae" 131
NPRS_I ()                       "ilva"          "ˈilva" 129
NPRS_I ()                       "onlus"         "ˈɔnlus" 125
NPRS_I ()                       "uil"           "ˈuil" 131
NPRS_I ()                       "cisl"          "tʃˈizl" 125
NPRS_I ()                       "isis"          "ˈizis" 113
NPRS_I ()                       "sim"           "sˈim" 117
NPRS_I ()                       "NATO"          "nˈato" 110
NPRS_I ()                       "USA"           "ˈuza" 104
NPRS_I ()                       "CONI"          "kˈɔni" 135
NPRS_I ()                       "CIA"           "tʃˈia" 131
NPRS_I ()                       "ACI"           "ˈatʃi" 135
NPRS_I ()                       "ASL"           "ˈazl" 135
NPRS_I ()                       "TAR"           "tˈar" 135
NPRS_I ()                       "CAP"           "kˈap" 132
NPRS_I ()                       "DOC"           "dˈɔk" 126
NPRS_I ()                       "DOP"           "dˈɔp" 135
NPRS_I ()                       "USI"           "ˈuzi" 123
NPRS_I ()                       "UE"            "ˈue" 120
NPRS_I ()                       "PIN"           "pˈin" 135
