# Abbreviations, without their last full stop: the word grammar lets it be theirs, or the
# sentence's. Those that are also words need that stop.

# Main St., Lakeside Dr.: these end a name.
NAME_END_E ()  "st"           = "street"  100
NAME_END_E ()  "sts"  = "streets"  135
NAME_END_E ()  "dr"           = "drive"  112
NAME_END_E ()  "rd"           = "road"  110
NAME_END_E ()  "ave"          = "avenue"  110
NAME_END_E ()  "av"           = "avenue"  135
NAME_END_E ()  "blvd"         = "boulevard"  120
NAME_END_E ()  "ln"           = "lane"  130
NAME_END_E ()  "sq"           = "square"  125
NAME_END_E ()  "pl"           = "place"  132
NAME_END_E ()  "ct"           = "court"  132
NAME_END_E ()  "hwy"          = "highway"  128
NAME_END_E ()  "pkwy"         = "parkway"  138
NAME_END_E ()  "expy"         = "expressway"  145
NAME_END_E ()  "cres"         = "crescent"  140
NAME_END_E ()  "gdns"         = "gardens"  145
NAME_END_E ()  "terr"         = "terrace"  145
NAME_END_E ()  "jr"           = "junior"  105
NAME_END_E ()  "jnr"          = "junior"  135
NAME_END_E ()  "sr"           = "senior"  118
NAME_END_E ()  "snr"          = "senior"  138
NAME_END_E ()  "esq"          = "esquire"  132
NAME_END_E ()  "inc"          = "incorporated"  100
NAME_END_E ()  "ltd"          = "limited"  105
NAME_END_E ()  "corp"         = "corporation"  112
NAME_END_E ()  "co"           = "company"  108
NAME_END_E ()  "bros"         = "brothers"  118
NAME_END_E ()  "plc"          "pˈiː ˈɛl sˈiː"  122
NAME_END_E ()  "et al"        "ɛt ˈæl"  112

# c. 1850: these stand before a year.
YEAR_LABEL_E ()  "c."      = "circa "  60
YEAR_LABEL_E ()  "ca."     = "circa "  70
YEAR_LABEL_E ()  "b."           = "born "  105
YEAR_LABEL_E ()  "d."           = "died "  105
YEAR_LABEL_E ()  "est."         = "established "  105
LABEL_GAP_E ()  " "  ""  0  :AFTER "\b(?i:ca?|[bd]|est)\." :BEFORE "\d"

# Nouns
SHORT_NOUN_E (sg)  "dept"         = "department"  122
SHORT_NOUN_E (sg)  "govt"         = "government"  120
SHORT_NOUN_E (sg)  "univ"         = "university"  130
SHORT_NOUN_E (sg)  "assn"         = "association"  138
SHORT_NOUN_E (sg)  "assoc"        = "association"  135
SHORT_NOUN_E (sg)  "Inst"         = "institute"  138
SHORT_NOUN_E (sg)  "bldg"         = "building"  138
SHORT_NOUN_E (sg)  "acct"         = "account"  140
SHORT_NOUN_E (sg)  "appt"         = "appointment"  140
SHORT_NOUN_E (sg)  "asst"         = "assistant"  138
SHORT_NOUN_E (sg)  "attn"         = "attention"  140
SHORT_NOUN_E (sg)  "avg"          = "average"  130
SHORT_NOUN_E (sg)  "mgr"          = "manager"  140
SHORT_NOUN_E (sg)  "mgmt"         = "management"  138
SHORT_NOUN_E (sg)  "mfg"          = "manufacturing"  142
SHORT_NOUN_E (sg)  "msg"          = "message"  132
SHORT_NOUN_E (sg)  "qty"          = "quantity"  142
SHORT_NOUN_E (sg)  "amt"          = "amount"  142
SHORT_NOUN_E (sg)  "pkg"          = "package"  145
SHORT_NOUN_E (sg)  "yr"           = "year"  128
SHORT_NOUN_E (sg)  "hr"           = "hour"  135
SHORT_NOUN_E (sg)  "wk"           = "week"  138
SHORT_NOUN_E (sg)  "mtg"          = "meeting"  142
SHORT_NOUN_E (sg)  "intl"         = "international"  138
SHORT_NOUN_E (sg)  "natl"         = "national"  142
SHORT_NOUN_E (sg)  "misc"         = "miscellaneous"  132
SHORT_NOUN_E (sg)  "abbr"         = "abbreviation"  148
SHORT_NOUN_E (sg)  "adj"          = "adjective"  145
SHORT_NOUN_E (sg)  "tel"          = "telephone"  135
SHORT_NOUN_E (sg)  "vol"          = "volume"  130
SHORT_NOUN_E (sg)  "St"           = "street"  122
SHORT_NOUN_E (sg)  "Ph.D"         "pˈiː ˈeɪtʃ dˈiː"  120
SHORT_NOUN_E (sg)  "PhD"          "pˈiː ˈeɪtʃ dˈiː"  112
SHORT_NOUN_E (sg)  "BSc"          "bˈiː ˈɛs sˈiː"  135
SHORT_NOUN_E (sg)  "MSc"          "ˈɛm ˈɛs sˈiː"  135
SHORT_NOUN_E (sg)  "B.Sc"         "bˈiː ˈɛs sˈiː"  140
SHORT_NOUN_E (sg)  "M.Sc"         "ˈɛm ˈɛs sˈiː"  140
SHORT_NOUN_E (sg)  "max"          = "maximum"  125  :AFTER "(?<![A-Z])" :BEFORE "\. ?\d"
SHORT_NOUN_E (sg)  "min"          = "minimum"  122  :BEFORE "\."
SHORT_NOUN_E (sg)  "ed"           = "edition"  128  :BEFORE "\.[),]"
SHORT_NOUN_E (sg)  "dist"         = "district"  142  :BEFORE "\."
SHORT_NOUN_E (sg)  "div"          = "division"  142  :BEFORE "\."
SHORT_NOUN_E (sg)  "temp"         = "temperature"  138  :BEFORE "\."
SHORT_NOUN_E (sg)  "pop"          = "population"  140  :BEFORE "\. ?\d"
SHORT_NOUN_E (sg)  "co"           = "company"  120  :BEFORE "\."
SHORT_NOUN_E (pl)  "yrs"          = "years"  125
SHORT_NOUN_E (pl)  "hrs"          = "hours"  125
SHORT_NOUN_E (pl)  "mins"         = "minutes"  122
SHORT_NOUN_E (pl)  "secs"         = "seconds"  135
SHORT_NOUN_E (pl)  "wks"          = "weeks"  140
SHORT_NOUN_E (pl)  "lbs"          = "pounds"  125
SHORT_NOUN_E (pl)  "ppl"          = "people"  120
SHORT_NOUN_E (pl)  "depts"        = "departments"  148
SHORT_NOUN_E (pl)  "eds"          = "editors"  135

# Units after a word: "per kg", "ten km"
SHORT_NOUN_E (sg)  "km"  = "kilometre"  115  :AFTER "per "
SHORT_NOUN_E (sg)  "kg"  = "kilogram"  115  :AFTER "per "
SHORT_NOUN_E (sg)  "kWh"  = "kilowatt hour"  115  :AFTER "per "
SHORT_NOUN_E (sg)  "lb"  = "pound"  115  :AFTER "per "
SHORT_NOUN_E (sg)  "sq ft"  = "square foot"  115  :AFTER "per "
SHORT_NOUN_E (pl)  "km"  = "kilometres"  115
SHORT_NOUN_E (pl)  "kg"  = "kilograms"  115
SHORT_NOUN_E (pl)  "mph"  = "miles per hour"  115

# Days and states
SHORT_NAME_E ()  "mon"          = "Monday"  125
SHORT_NAME_E ()  "tue"          = "Tuesday"  128
SHORT_NAME_E ()  "tues"         = "Tuesday"  130
SHORT_NAME_E ()  "thu"          = "Thursday"  130
SHORT_NAME_E ()  "thur"         = "Thursday"  138
SHORT_NAME_E ()  "thurs"        = "Thursday"  130
SHORT_NAME_E ()  "fri"          = "Friday"  122
SHORT_NAME_E ()  "Wed"          = "Wednesday"  122  :BEFORE "[.,–-]| \d"
SHORT_NAME_E ()  "Sat"          = "Saturday"  118  :BEFORE "[.,–-]| \d"
SHORT_NAME_E ()  "Sun"          = "Sunday"  125  :BEFORE "\.,"
SHORT_NAME_E ()  "Wed"  = "Wednesday"  118  :AFTER "[a-z][-–]"
SHORT_NAME_E ()  "Sat"  = "Saturday"  118  :AFTER "[a-z][-–]"
SHORT_NAME_E ()  "Sun"  = "Sunday"  118  :AFTER "[a-z][-–]"
SHORT_NAME_E ()  "xmas"         "kɹˈɪsməs" = "Christmas"  122
SHORT_NAME_E ()  "calif"        = "California"  128
SHORT_NAME_E ()  "fla"          = "Florida"  132
SHORT_NAME_E ()  "ariz"         = "Arizona"  138
SHORT_NAME_E ()  "colo"         = "Colorado"  138
SHORT_NAME_E ()  "okla"         = "Oklahoma"  140
SHORT_NAME_E ()  "tenn"         = "Tennessee"  138
SHORT_NAME_E ()  "minn"         = "Minnesota"  138
SHORT_NAME_E ()  "mich"         = "Michigan"  135
SHORT_NAME_E ()  "wis"          = "Wisconsin"  140
SHORT_NAME_E ()  "nev"          = "Nevada"  142
SHORT_NAME_E ()  "Conn"         = "Connecticut"  135  :BEFORE "\."
SHORT_NAME_E ()  "Tex"          = "Texas"  138  :BEFORE "\."

# Adverbs
SHORT_ADVERB_E ()  "etc"          "ɛt sˈɛtəɹə" = "et cetera"  92
SHORT_ADVERB_E ()  "e.g"          = "for example"  100
SHORT_ADVERB_E ()  "eg"           = "for example"  122
SHORT_ADVERB_E ()  "i.e"          = "that is"  102
SHORT_ADVERB_E ()  "ie"           = "that is"  125
SHORT_ADVERB_E ()  "cf"           = "compare"  128
SHORT_ADVERB_E ()  "viz"          = "namely"  135
SHORT_ADVERB_E ()  "esp"          = "especially"  130
SHORT_ADVERB_E ()  "approx"       = "approximately"  122
SHORT_ADVERB_E ()  "resp"         = "respectively"  142
SHORT_ADVERB_E ()  "ibid"         "ˈɪbɪd"  138
SHORT_ADVERB_E ()  "a.m"          "ˈeɪ ˈɛm" = "A M"  115
SHORT_ADVERB_E ()  "p.m"          "pˈiː ˈɛm" = "P M"  112
SHORT_ADVERB_E ()  "p.a"          = "per annum"  138
SHORT_ADVERB_E ()  "N.B"          "ˈɛn bˈiː" = "N B"  135
SHORT_ADVERB_E ()  "P.S"          "pˈiː ˈɛs" = "P S"  120
SHORT_ADVERB_E ()  "cont'd"       = "continued"  145

# Prepositions
SHORT_PREP_E ()  "vs"           = "versus"  98
SHORT_PREP_E ()  "v"            = "versus"  118  :BEFORE "\."
SHORT_PREP_E ()  "incl"         = "including"  130
SHORT_PREP_E ()  "excl"         = "excluding"  142
SHORT_PREP_E ()  "feat"         = "featuring"  125  :BEFORE "\."
SHORT_PREP_E ()  "ft"           = "featuring"  125  :BEFORE "\."
SHORT_PREP_E ()  "aka"          "ˈeɪ kˈeɪ ˈeɪ"  115
SHORT_PREP_E ()  "a.k.a"        "ˈeɪ kˈeɪ ˈeɪ"  128
SHORT_PREP_E ()  "c/o"          = "care of"  140

# Acronyms that are also words, or are written small. The others are spelled or listed as names.
SHORT_NAME_E ()  "US"           "jˈuː ˈɛs"  82
SHORT_NAME_E ()  "U.S"          "jˈuː ˈɛs"  85
SHORT_NAME_E ()  "uk"           "jˈuː kˈeɪ"  89
SHORT_NAME_E ()  "eu"           "ˈiː jˈuː"  101
SHORT_NAME_E ()  "UN"           "jˈuː ˈɛn"  100
SHORT_NAME_E ()  "WHO"          "dˈʌbəljuː ˈeɪtʃ ˈəʊ"  118
SHORT_NAME_E ()  "LA"           "ˈɛl ˈeɪ"  108
SHORT_NAME_E ()  "3G"  = "three G"  105
SHORT_NAME_E ()  "4G"  = "four G"  105
SHORT_NAME_E ()  "5G"  = "five G"  105
SHORT_NAME_E ()  "www"          "dˈʌbəljuː dˈʌbəljuː dˈʌbəljuː"  95
SHORT_NAME_E ()  "http"         "ˈeɪtʃ tˈiː tˈiː pˈiː"  100
SHORT_NAME_E ()  "https"        "ˈeɪtʃ tˈiː tˈiː pˈiː ˈɛs"  100
SHORT_NAME_E ()  "com"          "kˈɒm"  100
SHORT_NAME_E ()  "org"          "ˈɔːɡ"  105
SHORT_NAME_E ()  "gov"          "ɡˈʌv"  122
SHORT_NAME_E ()  "edu"          "ˈɛdjuː"  122
SHORT_NAME_E ()  "co"           "kˈəʊ"  70  :AFTER "\w\."
SHORT_NAME_E ()  "gmail"        "dʒˈiːmeɪl"  131
SHORT_NAME_E ()  "iphone"       "ˈaɪfəʊn"  105
SHORT_NAME_E ()  "ipad"         "ˈaɪpæd"  113
SHORT_NAME_E ()  "ios"          "ˌaɪəʊˈɛs"  112
SHORT_NAME_E ()  "ebay"         "ˈiːbeɪ"  114
SHORT_NAME_E ()  "youtube"      "jˈuːtjuːb"  100
SHORT_NAME_E ()  "whatsapp"     "wˈɒtsæp"  125
SHORT_NAME_E ()  "tiktok"       "tˈɪktɒk"  125
SHORT_NAME_E ()  "reddit"       "ɹˈɛdɪt"  123
SHORT_NAME_E ()  "instagram"    "ˈɪnstəɡɹæm"  108
SHORT_NAME_E ()  "spotify"      "spˈɒtɪfaɪ"  123
SHORT_NAME_E ()  "netflix"      "nˈɛtflɪks"  111
SHORT_NAME_E ()  "linkedin"     "lˌɪŋktˈɪn"  124
SHORT_NAME_E ()  "github"       "ɡˈɪthʌb"  134
SHORT_NAME_E ()  "paypal"       "pˈeɪpæl"  121
SHORT_NAME_E ()  "airbnb"       "ˌɛəbiːɛnbˈiː"  131
SHORT_NAME_E ()  "brexit"       "bɹˈɛksɪt"  120
SHORT_NAME_E ()  "Yahoo!"       "jˌɑːhˈuː"  125
NS_E (plain,sg|pl)  "tv"           "tˌiːvˈiː"  87
NS_E (plain,sg|pl)  "pc"           "pˌiːsˈiː"  103
NS_E (plain,sg|pl)  "IT"           "ˌaɪtˈiː"  112
NS_E (plain,sg|pl)  "id"           "ˌaɪdˈiː"  105
NS_E (plain,sg|pl)  "AI"           "ˌeɪˈaɪ"  108
NS_E (plain,sg|pl)  "LED"          "ˌɛliːdˈiː"  122
NS_E (plain,sg|pl)  "ceo"          "sˌiːiːˈəʊ"  105
NS_E (plain,sg|pl)  "dj"           "dˈiːdʒeɪ"  110
NS_E (plain,sg|pl)  "pdf"          "pˌiːdiːˈɛf"  119
NS_E (plain,sg|pl)  "url"          "jˌuːɑːɹˈɛl"  118
NS_E (plain,sg|pl)  "faq"          "ˌɛfeɪkjˈuː"  132
NS_E (plain,sg|pl)  "gif"          "ɡˈɪf"  117
NS_E (plain,sg|pl)  "jpeg"         "dʒˈeɪpɛɡ"  137
NS_E (plain,sg|pl)  "jpg"          "dʒˈeɪpɛɡ"  140
NS_E (plain,sg|pl)  "json"         "dʒˈeɪsən"  144

# W Elm St, NW 5th Ave, Park Rd SE
NPRS_E ()  <"{compass}[.]">  60  :AFTER "(?<![\w.'])(?<![A-Z]\. )"  :BEFORE "(?<![a-z])(?<![a-z]\.) (?:[A-Z\d]\w* ){0,2}(?=[A-Z]){street}\b"
NPRS_E ()  <compass>  60  :AFTER " (?=[A-Z]){street}\.? "  :BEFORE "(?<![a-z])(?:,|\.?\s?$| [a-z])"

# Despacito ft. Daddy Yankee; th' table
SHORT_PREP_E ()  <"ft.">  = "featuring"  75  :AFTER "[^\d\s] \(?"  :BEFORE " [A-Z]"
DETS_E (sg|pl)   "th'"  "ðˈiː" = "the"  95
