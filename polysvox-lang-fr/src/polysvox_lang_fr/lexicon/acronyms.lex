# Common acronyms. Any other row of capitals is spelled, or read as an unknown word if that costs less.

# Spelled
NPRS_F ()        "UE"   "ˈy ˈø" = "U E"               102
NPRS_F ()        "USA"  "ˈy ˈɛs ˈa" = "U S A"         104
NPRS_F ()        "urss" "ˈy ˈɛʁ ˈɛs ˈɛs" = "U R S S"  115
NPRS_F ()        "OMS"  "ˈo ˈɛm ˈɛs" = "O M S"        123
NPRS_F ()        "OMC"  "ˈo ˈɛm sˈe" = "O M C"        133
NPRS_F ()        "OIT"  "ˈo ˈi tˈe" = "O I T"         135
NPRS_F ()        "fmi"  "ˈɛf ˈɛm ˈi" = "F M I"        123
NPRS_F ()        "bce"  "bˈe sˈe ˈø" = "B C E"        125
NPRS_F ()        "BNS"  "bˈe ˈɛn ˈɛs" = "B N S"       135
NPRS_F ()        "CIO"  "sˈe ˈi ˈo" = "C I O"         129
NPRS_F ()        "CICR" "sˈe ˈi sˈe ˈɛʁ" = "C I C R"  135
NPRS_F ()        "HCR"  "ˈaʃ sˈe ˈɛʁ" = "H C R"       135
NPRS_F ()        "sncf" "ˈɛs ˈɛn sˈe ˈɛf" = "S N C F" 107
NPRS_F ()        "ratp" "ˈɛʁ ˈa tˈe pˈe" = "R A T P"  120
NPRS_F ()        "cff"  "sˈe ˈɛf ˈɛf" = "C F F"       135
NPRS_F ()        "TPG"  "tˈe pˈe ʒˈe" = "T P G"       135
NPRS_F ()        "edf"  "ˈø dˈe ˈɛf" = "E D F"        113
NPRS_F ()        "GDF"  "ʒˈe dˈe ˈɛf" = "G D F"       135
NPRS_F ()        "cnrs" "sˈe ˈɛn ˈɛʁ ˈɛs" = "C N R S" 118
NPRS_F ()        "epfl" "ˈø pˈe ˈɛf ˈɛl" = "E P F L"  135
NPRS_F ()        "epfz" "ˈø pˈe ˈɛf zˈɛd" = "E P F Z" 135
NPRS_F ()        "RTS"  "ˈɛʁ tˈe ˈɛs" = "R T S"       133
NPRS_F ()        "SSR"  "ˈɛs ˈɛs ˈɛʁ" = "S S R"       135
NPRS_F ()        "AFP"  "ˈa ˈɛf pˈe" = "A F P"        110
NPRS_F ()        "ATS"  "ˈa tˈe ˈɛs" = "A T S"        135
NPRS_F ()        "udc"  "ˈy dˈe sˈe" = "U D C"        135
NPRS_F ()        "PLR"  "pˈe ˈɛl ˈɛʁ" = "P L R"       135
NPRS_F ()        "PDC"  "pˈe dˈe sˈe" = "P D C"       135
NPRS_F ()        "PS"   "pˈe ˈɛs" = "P S"             125
NPRS_F ()        "ump"  "ˈy ˈɛm pˈe" = "U M P"        109
NPRS_F ()        "RPR"  "ˈɛʁ pˈe ˈɛʁ" = "R P R"       132
NPRS_F ()        "UDF"  "ˈy dˈe ˈɛf" = "U D F"        135
NPRS_F ()        "PCF"  "pˈe sˈe ˈɛf" = "P C F"       120
NPRS_F ()        "FN"   "ˈɛf ˈɛn" = "F N"             100
NPRS_F ()        "RN"   "ˈɛʁ ˈɛn" = "R N"             123
NPRS_F ()        "LR"   "ˈɛl ˈɛʁ" = "L R"             115
NPRS_F ()        "CGT"  "sˈe ʒˈe tˈe" = "C G T"       115
NPRS_F ()        "cfdt" "sˈe ˈɛf dˈe tˈe" = "C F D T" 128
NPRS_F ()        "psg"  "pˈe ˈɛs ʒˈe" = "P S G"       111
NPRS_F ()        "OM"   "ˈo ˈɛm" = "O M"              135
NPRS_F ()        "OL"   "ˈo ˈɛl" = "O L"              123
NPRS_F ()        "UBS"  "ˈy bˈe ˈɛs" = "U B S"        135
NPRS_F ()        "BNP"  "bˈe ˈɛn pˈe" = "B N P"       127
NPRS_F ()        "CIA"  "sˈe ˈi ˈa" = "C I A"         117
NPRS_F ()        "FBI"  "ˈɛf bˈe ˈi" = "F B I"        119
NPRS_F ()        "RDA"  "ˈɛʁ dˈe ˈa" = "R D A"        133
NPRS_F ()        "RFA"  "ˈɛʁ ˈɛf ˈa" = "R F A"        135
NPRS_F ()        "RDC"  "ˈɛʁ dˈe sˈe" = "R D C"       121
NPRS_F ()        "CEE"  "sˈe ˈø ˈø" = "C E E"         132
NPRS_F ()        "OFS"  "ˈo ˈɛf ˈɛs" = "O F S"        135
NPRS_F ()        "ofsp" "ˈo ˈɛf ˈɛs pˈe" = "O F S P"  135
NPRS_F ()        "HUG"  "ˈaʃ ˈy ʒˈe" = "H U G"        135
NPRS_F ()        "HEC"  "ˈaʃ ˈø sˈe" = "H E C"        128
NPRS_F ()        "BFM"  "bˈe ˈɛf ˈɛm" = "B F M"       120
NPRS_F ()        "RTL"  "ˈɛʁ tˈe ˈɛl" = "R T L"       121
NS_F (same, m)   "tgv"  "tˈe ʒˈe vˈe" = "T G V"       117
NS_F (same, m)   "TER"  "tˈe ˈø ˈɛʁ" = "T E R"        117
NS_F (same, m)   "RER"  "ˈɛʁ ˈø ˈɛʁ" = "R E R"        115
NS_F (same, m)   "pdg"  "pˈe dˈe ʒˈe" = "P D G"       115
NS_F (same, m)   "PIB"  "pˈe ˈi bˈe" = "P I B"        112
NS_F (same, m)   "adn"  "ˈa dˈe ˈɛn" = "A D N"        112
NS_F (same, m)   "ARN"  "ˈa ˈɛʁ ˈɛn" = "A R N"        135
NS_F (same, m)   "vih"  "vˈe ˈi ˈaʃ" = "V I H"        123
NS_F (same, m)   "CD"   "sˈe dˈe" = "C D"             110
NS_F (same, m)   "dvd"  "dˈe vˈe dˈe" = "D V D"       110
NS_F (same, m)   "sms"  "ˈɛs ˈɛm ˈɛs" = "S M S"       111
NS_F (same, m)   "pdf"  "pˈe dˈe ˈɛf" = "P D F"       119
NS_F (same, m)   "gps"  "ʒˈe pˈe ˈɛs" = "G P S"       117
NS_F (same, m)   "vtt"  "vˈe tˈe tˈe" = "V T T"       125
NS_F (same, m)   "QI"   "kˈy ˈi" = "Q I"              121
NS_F (same, m)   "QG"   "kˈy ʒˈe" = "Q G"             125
NS_F (same, m)   "cdi"  "sˈe dˈe ˈi" = "C D I"        115
NS_F (same, m)   "cdd"  "sˈe dˈe dˈe" = "C D D"       122
NS_F (same, m)   "hlm"  "ˈaʃ ˈɛl ˈɛm" = "H L M"       125
NS_F (same, m)   "ogm"  "ˈo ʒˈe ˈɛm" = "O G M"        124
NS_F (same, m)   "CHU"  "sˈe ˈaʃ ˈy" = "C H U"        117
NS_F (same, m)   "IUT"  "ˈi ˈy tˈe" = "I U T"         129
NS_F (same, m)   "BTS"  "bˈe tˈe ˈɛs" = "B T S"       121
NS_F (same, m)   "RSA"  "ˈɛʁ ˈɛs ˈa" = "R S A"        124
NS_F (same, m)   "RIB"  "ˈɛʁ ˈi bˈe" = "R I B"        135
NS_F (same, m)   "JT"   "ʒˈi tˈe" = "J T"             125
NS_F (same, m)   "PC"   "pˈe sˈe" = "P C"             102
NS_F (same, m)   "PV"   "pˈe vˈe" = "P V"             123
NS_F (same, m)   "WC"   "dubləvˈe sˈe" = "W C"        125
NS_F (same, m)   "CV"   "sˈe vˈe" = "C V"             111
NS_F (same, m)   "VIP"  "vˈe ˈi pˈe" = "V I P"        123
NS_F (same, m)   "DJ"   "dˈe ʒˈi" = "D J"             114
NS_F (same, m)   "DRH"  "dˈe ˈɛʁ ˈaʃ" = "D R H"       130
NS_F (same, m)   "NPA"  "ˈɛn pˈe ˈa" = "N P A"        135
NS_F (same, m)   "CFC"  "sˈe ˈɛf sˈe" = "C F C"       135
NS_F (same, m)   "EMS"  "ˈø ˈɛm ˈɛs" = "E M S"        135
NS_F (same, m)   "AOC"  "ˈa ˈo sˈe" = "A O C"         133
NS_F (plural, m) "JO"   "ʒˈi ˈo" = "J O"              108
NS_F (same, f)   "tva"  "tˈe vˈe ˈa" = "T V A"        110
NS_F (same, f)   "pme"  "pˈe ˈɛm ˈø" = "P M E"        113
NS_F (same, f)   "avs"  "ˈa vˈe ˈɛs" = "A V S"        135
NS_F (same, f)   "BD"   "bˈe dˈe" = "B D"             112
NS_F (same, f)   "tv"   "tˈe vˈe" = "T V"             100
NS_F (same, f)   "ivg"  "ˈi vˈe ʒˈe" = "I V G"        126
NS_F (same, f)   "irm"  "ˈi ˈɛʁ ˈɛm" = "I R M"        129
NS_F (same, f)   "sarl" "ˈɛs ˈa ˈɛʁ ˈɛl" = "S A R L"  135
NS_F (same, f)   "SA"   "ˈɛs ˈa" = "S A"              89
NS_F (same, f)   "IA"   "ˈi ˈa" = "I A"               135
NS_F (same, f)   "CSG"  "sˈe ˈɛs ʒˈe" = "C S G"       128
NS_F (same, f)   "URL"  "ˈy ˈɛʁ ˈɛl" = "U R L"        123
NS_F (same, f)   "usb"  "ˈy ˈɛs bˈe" = "U S B"        119
NS_F (same, f)   "FAQ"  "ˈɛf ˈa kˈy" = "F A Q"        133
NS_F (same, f)   "Sàrl" "ˈɛs ˈa ˈɛʁ ˈɛl" = "S A R L"  135

# Where X is no Roman numeral
NS_F (same, m) "rayon X"      "ʁɛjˈɔ̃ ˈiks"           130
NS_F (same, m) "rayons X"     "ʁɛjˈɔ̃ ˈiks"           130
NS_F (same, m) "chromosome X" "kʁɔmozˈom ˈiks"        130
NS_F (same, m) "monsieur X"   "məsjˈø ˈiks"           130
NS_F (same, f) "génération X" "ʒeneʁasjˈɔ̃ ˈiks"      130
NS_F (same, f) "madame X"     "madˈam ˈiks"           130
NS_F (same, f) "R&D"          "ˈɛʁ ˈe dˈe" = "R et D" 115

# Capitals are spelled unless four or more of them make French syllables: GENEVE, FNAC.
SPELLABLE_F () "" "" 0 :BEFORE "(?!(?=[A-ZÉÈ]{4})(?:[BCDFGPTV][LR]|[CPT]H|S[CMPT]|FN|[A-Z])?(?:[AEIOUYÉÈ]+[^\W\dAEIOUYÉÈ]{0,3})+\b)"

# Read as words
NPRS_F ()      "onu"      "onˈy"                              109
NPRS_F ()      "otan"     "ɔtˈɑ̃"                             115
NPRS_F ()      "unesco"   "ynɛskˈo"                           118
NPRS_F ()      "unicef"   "ynisˈɛf"                           132
NPRS_F ()      "opep"     "ɔpˈɛp"                             140
NPRS_F ()      "ocde"     "ˈo sˈe dˈe ˈø"                     120
NPRS_F ()      "fifa"     "fifˈa"                             112
NPRS_F ()      "uefa"     "ˈy ˈe ˈɛf ˈa"                      122
NPRS_F ()      "nasa"     "nazˈa"                             117
NPRS_F ()      "cern"     "sˈɛʁn"                             139
NPRS_F ()      "insee"    "insˈe"                             115
NPRS_F ()      "inserm"   "insˈɛʁm"                           135
NPRS_F ()      "inra"     "inʁˈa"                             132
NPRS_F ()      "inria"    "inʁjˈa"                            144
NPRS_F ()      "ENA"      "enˈa"                              131
NPRS_F ()      "medef"    "medˈɛf"                            125
NPRS_F ()      "samu"     "samˈy"                             131
NPRS_F ()      "urssaf"   "yʁsˈaf"                            136
NPRS_F ()      "fnac"     "fnˈak"                             123
NPRS_F ()      "PACA"     "pakˈa"                             126
NPRS_F ()      "alena"    "alenˈa"                            142
NPRS_F ()      "AELE"     "ˈa ˈø ˈɛl ˈø"                      135
NPRS_F ()      "giec"     "ʒjˈɛk"                             133
NPRS_F ()      "SECO"     "sekˈo"                             135
NPRS_F ()      "finma"    "finmˈa"                            135
NPRS_F ()      "suva"     "syvˈa"                             135
NPRS_F ()      "chuv"     "ʃˈyv"                              135
NPRS_F ()      "unil"     "ynˈil"                             140
NPRS_F ()      "cedeao"   "sedeaˈo"                           142
NPRS_F ()      "CAC"      "kˈak"                              125
NPRS_F ()      "DOM-TOM"  "dˈɔm tˈɔm"                         135
NPRS_F ()      "benelux"  "benelˈyks"                         139
NPRS_F ()      "ademe"    "adˈɛm"                             136
NPRS_F ()      "sacem"    "sasˈɛm"                            138
NPRS_F ()      "cnil"     "knˈil"                             127
NPRS_F ()      "assedic"  "asedˈik"                           155
NPRS_F ()      "RAID"     "ʁˈɛd"                              135
NPRS_F ()      "ONG"      "ˈo ˈɛn ʒˈe"                        115
NS_F (same, m) "sida"     "sidˈa"                             125
NS_F (same, m) "smic"     "smˈik"                             122
NS_F (same, m) "pacs"     "pˈaks"                             137
NS_F (same, m) "ovni"     "ɔvnˈi"                             135
NS_F (same, m) "CAPES"    "kapˈɛs"                            135
NS_F (same, m) "cedex"    "sedˈɛks"                           134
NS_F (same, m) "ehpad"    "epˈad"                             133
NS_F (same, m) "DEUG"     "dˈœɡ"                              149
NS_F (same, m) "iban"     "ibˈan"                             150
NS_F (same, m) "PIN"      "pˈin"                              130
NS_F (same, m) "covid"    "kovˈid"                            105
NS_F (same, m) "covid-19" "kovˈid diznˈœf" = "covid dix-neuf" 105
NS_F (same, m) "wifi"     "wifˈi"                             114
NS_F (same, m) "wi-fi"    "wifˈi"                             125
NS_F (same, m) "OK"       "ɔkˈe"                              125
NS_F (same, f) "ZAC"      "zˈak"                              130
NS_F (same, f) "ZEP"      "zˈɛp"                              138
NS_F (same, f) "ZAD"      "zˈad"                              138
NS_F (same, f) "CAF"      "kˈaf"                              121
NS_F (same, f) "SIM"      "sˈim"                              124
NS_F (same, f) "RAM"      "ʁˈam"                              130
