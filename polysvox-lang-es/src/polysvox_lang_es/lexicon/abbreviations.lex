# Abbreviations and acronyms.

# Before a name
TITLE_STEM_X ()                "sr."          "seɲˈoɾ" = "señor" 90
TITLE_STEM_X ()                "sra."         "seɲˈoɾa" = "señora" 95
TITLE_STEM_X ()                "srta."        "seɲoɾˈita" = "señorita" 110
TITLE_STEM_X ()                "sres."        "seɲˈoɾes" = "señores" 110
TITLE_STEM_X ()                "sras."        "seɲˈoɾas" = "señoras" 110
TITLE_STEM_X ()                "dr."          "doktˈoɾ" = "doctor" 95
TITLE_STEM_X ()                "dra."         "doktˈoɾa" = "doctora" 100
TITLE_STEM_X ()                "dres."        "doktˈoɾes" = "doctores" 110
TITLE_STEM_X ()                "D."           "dˈon" = "don" 100
TITLE_STEM_X ()                "dña."         "dˈoɲa" = "doña" 110
TITLE_STEM_X ()                "D.ª"          "dˈoɲa" = "doña" 110
TITLE_STEM_X ()                "Dª"           "dˈoɲa" = "doña" 110
TITLE_STEM_X ()                "prof."        "pɾofesˈoɾ" = "profesor" 110
TITLE_STEM_X ()                "profa."       "pɾofesˈoɾa" = "profesora" 110
TITLE_STEM_X ()                "lic."         "liθenθjˈado" = "licenciado" 110
TITLE_STEM_X ()                "lcda."        "liθenθjˈada" = "licenciada" 110
TITLE_STEM_X ()                "lcdo."        "liθenθjˈado" = "licenciado" 110
TITLE_STEM_X ()                "ing."         "inxenjˈeɾo" = "ingeniero" 110
TITLE_STEM_X ()                "arq."         "aɾkitˈekto" = "arquitecto" 110
TITLE_STEM_X ()                "gral."        "xeneɾˈal" = "general" 110
TITLE_STEM_X ()                "tte."         "tenjˈente" = "teniente" 110
TITLE_STEM_X ()                "cnel."        "koɾonˈel" = "coronel" 110
TITLE_STEM_X ()                "sgto."        "saɾxˈento" = "sargento" 110
TITLE_STEM_X ()                "cdte."        "komandˈante" = "comandante" 110
TITLE_STEM_X ()                "mons."        "monseɲˈoɾ" = "monseñor" 110
TITLE_STEM_X ()                "pbro."        "pɾesbˈiteɾo" = "presbítero" 110
TITLE_STEM_X ()                "rvdo."        "rebeɾˈendo" = "reverendo" 110
TITLE_STEM_X ()                "excmo."       "eksθelentˈisimo" = "excelentísimo" 110
TITLE_STEM_X ()                "excma."       "eksθelentˈisima" = "excelentísima" 110
TITLE_STEM_X ()                "ilmo."        "ilustɾˈisimo" = "ilustrísimo" 110
TITLE_STEM_X ()                "ilma."        "ilustɾˈisima" = "ilustrísima" 110
TITLE_STEM_X ()                "sto."         "sˈanto" = "santo" 110
TITLE_STEM_X ()                "sta."         "sˈanta" = "santa" 110
TITLE_STEM_X ()                "pdte."        "pɾesidˈente" = "presidente" 110
TITLE_STEM_X ()                "pdta."        "pɾesidˈenta" = "presidenta" 110
TITLE_STEM_X ()                "av."          "abenˈida" = "avenida" 110
TITLE_STEM_X ()                "avda."        "abenˈida" = "avenida" 110
TITLE_STEM_X ()                "avd."         "abenˈida" = "avenida" 110
TITLE_STEM_X ()                "c/"           "kˈaʝe" = "calle" 110
TITLE_STEM_X ()                "pza."         "plˈaθa" = "plaza" 110
TITLE_STEM_X ()                "pl."          "plˈaθa" = "plaza" 115
TITLE_STEM_X ()                "P.º"          "pasˈeo" = "paseo" 110
TITLE_STEM_X ()                "Pº"           "pasˈeo" = "paseo" 110
TITLE_STEM_X ()                "ctra."        "karetˈeɾa" = "carretera" 110
TITLE_STEM_X ()                "urb."         "uɾbaniθaθjˈon" = "urbanización" 110
TITLE_STEM_X ()                "esq."         "eskˈina" = "esquina" 110
TITLE_STEM_X ()                "hnos."        "eɾmˈanos" = "hermanos" 110
TITLE_STEM_X ()                "vda."         "bjˈuda" = "viuda" 110
TITLE_STEM_X ()                "sr"           "seɲˈoɾ" = "señor" 108
TITLE_STEM_X ()                "sra"          "seɲˈoɾa" = "señora" 115
TITLE_STEM_X ()                "dr"           "doktˈoɾ" = "doctor" 115
TITLE_STEM_X ()                "dra"          "doktˈoɾa" = "doctora" 122
NPRS_X ()                      "M.ª"          "maɾˈia" = "María" 105
NPRS_X ()                      "Mª"           "maɾˈia" = "María" 105
NPRS_X ()                      "Fco."         "fɾanθˈisko" = "Francisco" 120
NPRS_X ()                      "Fdez."        "feɾnˈandeθ" = "Fernández" 120
NPRS_X ()                      "Glez."        "ɡonθˈaleθ" = "González" 120
NPRS_X ()                      "Bs. As."      "bwˈenos ˈajɾes" = "Buenos Aires" 115

# Nouns
NOUN_X (sg,m)                  "art."         "aɾtˈikulo" = "artículo" 100
NOUN_X (sg,m)                  "núm."         "nˈumeɾo" = "número" 114
NOUN_X (sg,m)                  "n.º"          "nˈumeɾo" = "número" 95
NOUN_X (sg,m)                  "nº"           "nˈumeɾo" = "número" 92
NOUN_X (sg,m)                  "n°"           "nˈumeɾo" = "número" 98
NOUN_X (sg,m)                  "nro."         "nˈumeɾo" = "número" 114
NOUN_X (sg,m)                  "cap."         "kapˈitulo" = "capítulo" 114
NOUN_X (sg,m)                  "vol."         "bolˈumen" = "volumen" 114
NOUN_X (sg,m)                  "tel."         "telˈefono" = "teléfono" 114
NOUN_X (sg,m)                  "tfno."        "telˈefono" = "teléfono" 114
NOUN_X (sg,m)                  "tlf."         "telˈefono" = "teléfono" 114
NOUN_X (sg,m)                  "dpto."        "depaɾtamˈento" = "departamento" 114
NOUN_X (sg,m)                  "depto."       "depaɾtamˈento" = "departamento" 114
NOUN_X (sg,m)                  "apdo."        "apaɾtˈado" = "apartado" 114
NOUN_X (sg,m)                  "ayto."        "aʝuntamjˈento" = "ayuntamiento" 114
NOUN_X (sg,m)                  "gob."         "ɡobjˈeɾno" = "gobierno" 114
NOUN_X (sg,m)                  "dto."         "deskwˈento" = "descuento" 114
NOUN_X (sg,m)                  "doc."         "dokumˈento" = "documento" 114
NOUN_X (sg,m)                  "ej."          "exˈemplo" = "ejemplo" 114
NOUN_X (sg,m)                  "párr."        "pˈarafo" = "párrafo" 114
NOUN_X (sg,m)                  "cód."         "kˈodiɡo" = "código" 114
NOUN_X (sg,m)                  "edif."        "edifˈiθjo" = "edificio" 114
NOUN_X (sg,m)                  "pto."         "pwˈeɾto" = "puerto" 114
NOUN_X (sg,m)                  "dir."         "diɾektˈoɾ" = "director" 114
NOUN_X (sg,m)                  "sec."         "sektˈoɾ" = "sector" 125
NOUN_X (sg,m)                  "admr."        "administɾadˈoɾ" = "administrador" 114
NOUN_X (sg,m)                  "ene."         "enˈeɾo" = "enero" 114
NOUN_X (sg,m)                  "feb."         "febɾˈeɾo" = "febrero" 114
NOUN_X (sg,m)                  "abr."         "abɾˈil" = "abril" 114
NOUN_X (sg,m)                  "jun."         "xˈunjo" = "junio" 114
NOUN_X (sg,m)                  "jul."         "xˈuljo" = "julio" 114
NOUN_X (sg,m)                  "ago."         "aɡˈosto" = "agosto" 125
NOUN_X (sg,m)                  "sept."        "septjˈembɾe" = "septiembre" 114
NOUN_X (sg,m)                  "oct."         "oktˈubɾe" = "octubre" 114
NOUN_X (sg,m)                  "nov."         "nobjˈembɾe" = "noviembre" 114
NOUN_X (sg,m)                  "dic."         "diθjˈembɾe" = "diciembre" 114
NOUN_X (sg,m)                  "lun."         "lˈunes" = "lunes" 114
NOUN_X (sg,m)                  "mié."         "mjˈeɾkoles" = "miércoles" 114
NOUN_X (sg,m)                  "jue."         "xwˈebes" = "jueves" 114
NOUN_X (sg,m)                  "vie."         "bjˈeɾnes" = "viernes" 125
NOUN_X (sg,m)                  "sáb."         "sˈabado" = "sábado" 114
NOUN_X (sg,m)                  "dom."         "domˈinɡo" = "domingo" 114
NOUN_X (sg,f)                  "pág."         "pˈaxina" = "página" 100
NOUN_X (sg,f)                  "p."           "pˈaxina" = "página" 108
NOUN_X (sg,f)                  "fig."         "fiɡˈuɾa" = "figura" 115
NOUN_X (sg,f)                  "ed."          "ediθjˈon" = "edición" 115
NOUN_X (sg,f)                  "admón."       "administɾaθjˈon" = "administración" 115
NOUN_X (sg,f)                  "cía."         "kompaɲˈia" = "compañía" 115
NOUN_X (sg,f)                  "cta."         "kwˈenta" = "cuenta" 115
NOUN_X (sg,f)                  "prov."        "pɾobˈinθja" = "provincia" 115
NOUN_X (sg,f)                  "ref."         "refeɾˈenθja" = "referencia" 115
NOUN_X (sg,f)                  "ext."         "ekstensjˈon" = "extensión" 115
NOUN_X (sg,f)                  "asoc."        "asoθjaθjˈon" = "asociación" 115
NOUN_X (sg,f)                  "univ."        "unibeɾsidˈad" = "universidad" 115
NOUN_X (sg,f)                  "fac."         "fakultˈad" = "facultad" 115
NOUN_X (sg,f)                  "col."         "kolekθjˈon" = "colección" 125
NOUN_X (sg,f)                  "trad."        "tɾadukθjˈon" = "traducción" 115
NOUN_X (sg,f)                  "izq."         "iθkjˈeɾda" = "izquierda" 115
NOUN_X (sg,f)                  "izda."        "iθkjˈeɾda" = "izquierda" 115
NOUN_X (sg,f)                  "dcha."        "deɾˈetʃa" = "derecha" 115
NOUN_X (sg,f)                  "pta."         "pwˈeɾta" = "puerta" 115
NOUN_X (sg,f)                  "cdad."        "θjudˈad" = "ciudad" 115
NOUN_X (sg,f)                  "P. D."        "posdˈata" = "posdata" 115
NOUN_X (sg,f)                  "P.D."         "posdˈata" = "posdata" 115
NOUN_X (pl,f)                  "págs."        "pˈaxinas" = "páginas" 115
NOUN_X (pl,f)                  "pp."          "pˈaxinas" = "páginas" 112
NOUN_X (pl,f)                  "figs."        "fiɡˈuɾas" = "figuras" 115
NOUN_X (pl,f)                  "CC. AA."      "komunidˈades awtˈonomas" = "comunidades autónomas" 115
NOUN_X (pl,f)                  "CCAA"         "komunidˈades awtˈonomas" = "comunidades autónomas" 115
NOUN_X (pl,f)                  "FF. AA."      "fwˈeɾθas aɾmˈadas" = "fuerzas armadas" 115
NOUN_X (pl,f)                  "FF.AA."       "fwˈeɾθas aɾmˈadas" = "fuerzas armadas" 115
NOUN_X (pl,m)                  "arts."        "aɾtˈikulos" = "artículos" 115
NOUN_X (pl,m)                  "núms."        "nˈumeɾos" = "números" 115
NOUN_X (pl,m)                  "vols."        "bolˈumenes" = "volúmenes" 115
NOUN_X (pl,m)                  "caps."        "kapˈitulos" = "capítulos" 115
NOUN_X (pl,m)                  "mill."        "miʝˈones" = "millones" 115
NOUN_X (pl,m)                  "RR. HH."      "rekˈuɾsos umˈanos" = "recursos humanos" 115
NOUN_X (pl,m)                  "RR.HH."       "rekˈuɾsos umˈanos" = "recursos humanos" 115
NOUN_X (pl,m)                  "RRHH"         "rekˈuɾsos umˈanos" = "recursos humanos" 115
NOUN_X (pl,m)                  "DD. HH."      "deɾˈetʃos umˈanos" = "derechos humanos" 115
NOUN_X (pl,m)                  "DD.HH."       "deɾˈetʃos umˈanos" = "derechos humanos" 115
NOUN_X (pl,m)                  "DDHH"         "deɾˈetʃos umˈanos" = "derechos humanos" 115

# Other classes
PRON_STEM_X (p3,sg)            "ud."          "ustˈed" = "usted" 100
PRON_STEM_X (p3,sg)            "vd."          "ustˈed" = "usted" 112
PRON_STEM_X (p3,pl)            "uds."         "ustˈedes" = "ustedes" 108
PRON_STEM_X (p3,pl)            "vds."         "ustˈedes" = "ustedes" 118
ADJECTIVE_X (?,?)              "máx."         "mˈaksimo" = "máximo" 118
ADJECTIVE_X (?,?)              "mín."         "mˈinimo" = "mínimo" 118
ADJECTIVE_X (?,?)              "sig."         "siɡjˈente" = "siguiente" 118
ADJECTIVE_X (?,?)              "ss."          "siɡjˈentes" = "siguientes" 118
ADJECTIVE_X (?,?)              "ppal."        "pɾinθipˈal" = "principal" 118
ADJECTIVE_X (?,?)              "dcho."        "deɾˈetʃo" = "derecho" 118
ADJECTIVE_X (?,?)              "izdo."        "iθkjˈeɾdo" = "izquierdo" 118
ADJECTIVE_X (?,?)              "fdo."         "fiɾmˈado" = "firmado" 118
ADJECTIVE_X (?,?)              "ltda."        "limitˈada" = "limitada" 118
ADV_STEM_X ()                  "aprox."       "apɾoksimadamˈente" = "aproximadamente" 110
ADV_STEM_X ()                  "p. ej."       "poɾ exˈemplo" = "por ejemplo" 110
ADV_STEM_X ()                  "p.ej."        "poɾ exˈemplo" = "por ejemplo" 110
ADV_STEM_X ()                  "v. gr."       "beɾbiɡɾˈaθja" = "verbigracia" 125
ADV_STEM_X ()                  "atte."        "atentamˈente" = "atentamente" 118
ADV_STEM_X ()                  "cf."          "kompˈaɾese" = "compárese" 122
ADV_STEM_X ()                  "s/n"          "sin nˈumeɾo" = "sin número" 110
ADV_STEM_X ()                  "etc"          "etθˈeteɾa" = "etcétera" 105
ADV_STEM_X ()                  "a. de C."     "ˈantes de kɾˈisto" = "antes de Cristo" 115
ADV_STEM_X ()                  "d. de C."     "despwˈes de kɾˈisto" = "después de Cristo" 118
ADV_STEM_X ()                  "q. e. p. d."  "ke en pˈaθ deskˈanse" = "que en paz descanse" 125
PREP_STEM_X (other)            "vs."          "kˈontɾa" = "contra" 108
PREP_STEM_X (other)            "vs"           "kˈontɾa" = "contra" 110
CONJ_STEM_X ()                 "y/o"          "i o" = "y o" 92

# In messages
SUB_STEM_X ()                  "q"            "ke" = "que" 95 :AFTER "(?<!\S)" :BEFORE "\s"
REL_STEM_X ()                  "q"            "ke" = "que" 95 :AFTER "(?<!\S)" :BEFORE "\s"
SUB_STEM_X ()                  "xq"           "poɾke" = "porque" 120
SUB_STEM_X ()                  "pq"           "poɾke" = "porque" 117
SUB_STEM_X ()                  "xk"           "poɾke" = "porque" 149
WH_STEM_X ()                   "dnd"          "dˈonde" = "dónde" 150
ADV_STEM_X ()                  "tb"           "tambjˈen" = "también" 124
ADV_STEM_X ()                  "tmb"          "tambjˈen" = "también" 124
ADV_STEM_X ()                  "bn"           "bjˈen" = "bien" 129
INTJ_STEM_X ()                 "xfa"          "poɾ fabˈoɾ" = "por favor" 162
INTJ_STEM_X ()                 "salu2"        "salˈudos" = "saludos" 138
INTJ_STEM_X ()                 "tqm"          "te kjˈeɾo mˈutʃo" = "te quiero mucho" 165
NOUN_X (sg,m)                  "msj"          "mensˈaxe" = "mensaje" 143

# These may share their full stop with the sentence.
ADV_STEM_X ()                  "etc."         "etθˈeteɾa" = "etcétera" 90
ADV_STEM_X ()                  "etc"          "etθˈeteɾa" = "etcétera" 68 :BEFORE "\."
ADV_STEM_X ()                  "a. C."        "ˈantes de kɾˈisto" = "antes de Cristo" 102
ADV_STEM_X ()                  "a. C"         "ˈantes de kɾˈisto" = "antes de Cristo" 80 :BEFORE "\."
ADV_STEM_X ()                  "a.C."         "ˈantes de kɾˈisto" = "antes de Cristo" 102
ADV_STEM_X ()                  "a.C"          "ˈantes de kɾˈisto" = "antes de Cristo" 80 :BEFORE "\."
ADV_STEM_X ()                  "d. C."        "despwˈes de kɾˈisto" = "después de Cristo" 102
ADV_STEM_X ()                  "d. C"         "despwˈes de kɾˈisto" = "después de Cristo" 80 :BEFORE "\."
ADV_STEM_X ()                  "d.C."         "despwˈes de kɾˈisto" = "después de Cristo" 102
ADV_STEM_X ()                  "d.C"          "despwˈes de kɾˈisto" = "después de Cristo" 80 :BEFORE "\."
NPRS_X ()                      "EE. UU."      "estˈados unˈidos" = "Estados Unidos" 98
NPRS_X ()                      "EE. UU"       "estˈados unˈidos" = "Estados Unidos" 76 :BEFORE "\."
NPRS_X ()                      "EE.UU."       "estˈados unˈidos" = "Estados Unidos" 98
NPRS_X ()                      "EE.UU"        "estˈados unˈidos" = "Estados Unidos" 76 :BEFORE "\."
NPRS_X ()                      "JJ. OO."      "xwˈeɡos olˈimpikos" = "Juegos Olímpicos" 115
NPRS_X ()                      "JJ. OO"       "xwˈeɡos olˈimpikos" = "Juegos Olímpicos" 93 :BEFORE "\."
NPRS_X ()                      "JJ.OO."       "xwˈeɡos olˈimpikos" = "Juegos Olímpicos" 115
NPRS_X ()                      "JJ.OO"        "xwˈeɡos olˈimpikos" = "Juegos Olímpicos" 93 :BEFORE "\."
NPRS_X ()                      "EEUU"         "estˈados unˈidos" = "Estados Unidos" 98
NPRS_X ()                      "EE UU"        "estˈados unˈidos" = "Estados Unidos" 105
NPRS_X ()                      "JJOO"         "xwˈeɡos olˈimpikos" = "Juegos Olímpicos" 118
ADV_STEM_X ()                  "a. m."        "ˈa ˈeme" = "A M" 108
ADV_STEM_X ()                  "a. m"         "ˈa ˈeme" = "A M" 86 :BEFORE "\."
ADV_STEM_X ()                  "a.m."         "ˈa ˈeme" = "A M" 108
ADV_STEM_X ()                  "a.m"          "ˈa ˈeme" = "A M" 86 :BEFORE "\."
ADV_STEM_X ()                  "p. m."        "pˈe ˈeme" = "P M" 108
ADV_STEM_X ()                  "p. m"         "pˈe ˈeme" = "P M" 86 :BEFORE "\."
ADV_STEM_X ()                  "p.m."         "pˈe ˈeme" = "P M" 108
ADV_STEM_X ()                  "p.m"          "pˈe ˈeme" = "P M" 86 :BEFORE "\."
NPRS_X ()                      "S. A."        "ˈese ˈa" = "S A" 108
NPRS_X ()                      "S. A"         "ˈese ˈa" = "S A" 86 :BEFORE "\."
NPRS_X ()                      "S.A."         "ˈese ˈa" = "S A" 108
NPRS_X ()                      "S.A"          "ˈese ˈa" = "S A" 86 :BEFORE "\."
NPRS_X ()                      "S. L."        "ˈese ˈele" = "S L" 108
NPRS_X ()                      "S. L"         "ˈese ˈele" = "S L" 86 :BEFORE "\."
NPRS_X ()                      "S.L."         "ˈese ˈele" = "S L" 108
NPRS_X ()                      "S.L"          "ˈese ˈele" = "S L" 86 :BEFORE "\."

# Acronyms that are spelled, and commoner than their letters suggest
NPRS_X ()                      "www"          "ˈube dˈoble ˈube dˈoble ˈube dˈoble" = "W W W" 85
NPRS_X ()                      "UE"           "ˈu ˈe" = "U E" 109
NPRS_X ()                      "PP"           "pˈe pˈe" = "P P" 104
NPRS_X ()                      "DNI"          "dˈe ˈene ˈi" = "D N I" 126
NPRS_X ()                      "ONG"          "ˈo ˈene xˈe" = "O N G" 121
NPRS_X ()                      "PIB"          "pˈe ˈi bˈe" = "P I B" 118
NPRS_X ()                      "ADN"          "ˈa dˈe ˈene" = "A D N" 115
NPRS_X ()                      "VIH"          "ˈube ˈi ˈatʃe" = "V I H" 122
NPRS_X ()                      "FMI"          "ˈefe ˈeme ˈi" = "F M I" 122
NPRS_X ()                      "OMS"          "ˈo ˈeme ˈese" = "O M S" 127
NPRS_X ()                      "BCE"          "bˈe θˈe ˈe" = "B C E" 136
NPRS_X ()                      "UGT"          "ˈu xˈe tˈe" = "U G T" 134
NPRS_X ()                      "PNV"          "pˈe ˈene ˈube" = "P N V" 131
NPRS_X ()                      "ERC"          "ˈe ˈere θˈe" = "E R C" 134
NPRS_X ()                      "IPC"          "ˈi pˈe θˈe" = "I P C" 135
NPRS_X ()                      "ITV"          "ˈi tˈe ˈube" = "I T V" 143
NPRS_X ()                      "IRPF"         "ˈi ˈere pˈe ˈefe" = "I R P F" 137
NPRS_X ()                      "TVE"          "tˈe ˈube ˈe" = "T V E" 128
NPRS_X ()                      "RTVE"         "ˈere tˈe ˈube ˈe" = "R T V E" 134
NPRS_X ()                      "BBVA"         "bˈe bˈe ˈube ˈa" = "B B V A" 131
NPRS_X ()                      "DVD"          "dˈe ˈube dˈe" = "D V D" 120
NPRS_X ()                      "CD"           "θˈe dˈe" = "C D" 113
NPRS_X ()                      "PC"           "pˈe θˈe" = "P C" 109
NPRS_X ()                      "TV"           "tˈe ˈube" = "T V" 104
NPRS_X ()                      "FBI"          "ˈefe bˈe ˈi" = "F B I" 123
NPRS_X ()                      "GPS"          "xˈe pˈe ˈese" = "G P S" 122
NPRS_X ()                      "USB"          "ˈu ˈese bˈe" = "U S B" 125
NPRS_X ()                      "PDF"          "pˈe dˈe ˈefe" = "P D F" 118
NPRS_X ()                      "SMS"          "ˈese ˈeme ˈese" = "S M S" 124
NPRS_X ()                      "OCDE"         "ˈo θˈe dˈe ˈe" = "O C D E" 129
NPRS_X ()                      "OEA"          "ˈo ˈe ˈa" = "O E A" 124
NPRS_X ()                      "PRD"          "pˈe ˈere dˈe" = "P R D" 121
NPRS_X ()                      "PSC"          "pˈe ˈese θˈe" = "P S C" 134
NPRS_X ()                      "DGT"          "dˈe xˈe tˈe" = "D G T" 151
NPRS_X ()                      "TLC"          "tˈe ˈele θˈe" = "T L C" 131

# Acronyms that are read as words
NPRS_X ()                      "ONU"          "ˈonu" 108
NPRS_X ()                      "OTAN"         "ˈotan" 118
NPRS_X ()                      "IVA"          "ˈiba" 113
NPRS_X ()                      "PSOE"         "pesˈoe" 108
NPRS_X ()                      "RAE"          "rˈae" 123
NPRS_X ()                      "RENFE"        "rˈenfe" 134
NPRS_X ()                      "AVE"          "ˈabe" 112
NPRS_X ()                      "ETA"          "ˈeta" 113
NPRS_X ()                      "UEFA"         "wˈefa" 128
NPRS_X ()                      "FIFA"         "fˈifa" 109
NPRS_X ()                      "NASA"         "nˈasa" 116
NPRS_X ()                      "CIA"          "θˈia" 111
NPRS_X ()                      "UNESCO"       "unˈesko" 115
NPRS_X ()                      "UNICEF"       "uniθˈef" 128
NPRS_X ()                      "UNAM"         "unˈam" 115
NPRS_X ()                      "URSS"         "ˈuɾs" 118
NPRS_X ()                      "CSIC"         "θesˈik" 134
NPRS_X ()                      "FARC"         "fˈaɾk" 114
NPRS_X ()                      "PRI"          "pɾˈi" 108
NPRS_X ()                      "OPEP"         "opˈep" 135
NPRS_X ()                      "UCI"          "ˈuθi" 132
NPRS_X ()                      "ESO"          "ˈeso" 108
NPRS_X ()                      "BOE"          "bˈoe" 126
NPRS_X ()                      "NIF"          "nˈif" 152
NPRS_X ()                      "SEAT"         "sˈeat" 132
NPRS_X ()                      "Mercosur"     "meɾkosˈuɾ" 122
NPRS_X ()                      "covid"        "kˈobid" 125
NOUN_X (sg,?)                  "covid-19"     "kˈobid djeθinwˈebe" = "covid diecinueve" 125

# Names before a feminine regnal number
QUEEN_STEM_X ()                "isabel"       "isabˈel" 107
QUEEN_STEM_X ()                "juana"        "xwˈana" 113
QUEEN_STEM_X ()                "catalina"     "katalˈina" 115
QUEEN_STEM_X ()                "maría"        "maɾˈia" 90
QUEEN_STEM_X ()                "margarita"    "maɾɡaɾˈita" 111
QUEEN_STEM_X ()                "victoria"     "biktˈoɾja" 93
QUEEN_STEM_X ()                "cleopatra"    "kleopˈatɾa" 135
QUEEN_STEM_X ()                "leonor"       "leonˈoɾ" 125
