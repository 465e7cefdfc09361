# Numbers in digits. Each digit costs 23.

# One digit that starts a number
ZERO_X ()                      "0"            "θˈeɾo " = "cero " 23 :AFTER "(?<!\d)" :BEFORE "\D"
ONE_X (alone)                  "1"            "ˈuno " = "uno " 23 :AFTER "(?<!\d)" :BEFORE "\D|(\d{6})+(?!\d)"
ONE_X (m)                      "1"            "ˈun " = "un " 24 :AFTER "(?<!\d)" :BEFORE "\D|(\d{6})+(?!\d)"
ONE_X (f)                      "1"            "ˈuna " = "una " 25 :AFTER "(?<!\d)" :BEFORE "\D|(\d{6})+(?!\d)"
SILENT_ONE_X ()                "1"            "" = "" 20 :AFTER "(?<!\d)"
ONES_X ()                      "2"            "dˈos " = "dos " 23 :AFTER "(?<!\d)"
ONES_X ()                      "3"            "tɾˈes " = "tres " 23 :AFTER "(?<!\d)"
ONES_X ()                      "4"            "kwˈatɾo " = "cuatro " 23 :AFTER "(?<!\d)"
ONES_X ()                      "5"            "θˈinko " = "cinco " 23 :AFTER "(?<!\d)"
ONES_X ()                      "6"            "sˈejs " = "seis " 23 :AFTER "(?<!\d)"
ONES_X ()                      "7"            "sjˈete " = "siete " 23 :AFTER "(?<!\d)"
ONES_X ()                      "8"            "ˈotʃo " = "ocho " 23 :AFTER "(?<!\d)"
ONES_X ()                      "9"            "nwˈebe " = "nueve " 23 :AFTER "(?<!\d)"

# Two digits
PADDED_X (alone)               "01"           "ˈuno " = "uno " 46
PADDED_X (m)                   "01"           "ˈun " = "un " 47
PADDED_X (f)                   "01"           "ˈuna " = "una " 48
PADDED_X (?)                   "02"           "dˈos " = "dos " 46
PADDED_X (?)                   "03"           "tɾˈes " = "tres " 46
PADDED_X (?)                   "04"           "kwˈatɾo " = "cuatro " 46
PADDED_X (?)                   "05"           "θˈinko " = "cinco " 46
PADDED_X (?)                   "06"           "sˈejs " = "seis " 46
PADDED_X (?)                   "07"           "sjˈete " = "siete " 46
PADDED_X (?)                   "08"           "ˈotʃo " = "ocho " 46
PADDED_X (?)                   "09"           "nwˈebe " = "nueve " 46
TENS_X (?)                     "10"           "djˈeθ " = "diez " 46
TENS_X (?)                     "11"           "ˈonθe " = "once " 46
TENS_X (?)                     "12"           "dˈoθe " = "doce " 46
TENS_X (?)                     "13"           "tɾˈeθe " = "trece " 46
TENS_X (?)                     "14"           "katˈoɾθe " = "catorce " 46
TENS_X (?)                     "15"           "kˈinθe " = "quince " 46
TENS_X (?)                     "16"           "djeθisˈejs " = "dieciséis " 46
TENS_X (?)                     "17"           "djeθisjˈete " = "diecisiete " 46
TENS_X (?)                     "18"           "djeθjˈotʃo " = "dieciocho " 46
TENS_X (?)                     "19"           "djeθinwˈebe " = "diecinueve " 46
TENS_X (?)                     "20"           "bˈejnte " = "veinte " 46
TENS_X (alone)                 "21"           "bejntjˈuno " = "veintiuno " 46
TENS_X (m)                     "21"           "bejntjˈun " = "veintiún " 47
TENS_X (f)                     "21"           "bejntjˈuna " = "veintiuna " 48
TENS_X (?)                     "22"           "bejntidˈos " = "veintidós " 46
TENS_X (?)                     "23"           "bejntitɾˈes " = "veintitrés " 46
TENS_X (?)                     "24"           "bejntikwˈatɾo " = "veinticuatro " 46
TENS_X (?)                     "25"           "bejntiθˈinko " = "veinticinco " 46
TENS_X (?)                     "26"           "bejntisˈejs " = "veintiséis " 46
TENS_X (?)                     "27"           "bejntisjˈete " = "veintisiete " 46
TENS_X (?)                     "28"           "bejntjˈotʃo " = "veintiocho " 46
TENS_X (?)                     "29"           "bejntinwˈebe " = "veintinueve " 46
TENS_X (?)                     "30"           "tɾˈejnta " = "treinta " 46
TENS_X (alone)                 "31"           "tɾˈejnta i ˈuno " = "treinta y uno " 46
TENS_X (m)                     "31"           "tɾˈejnta i ˈun " = "treinta y un " 47
TENS_X (f)                     "31"           "tɾˈejnta i ˈuna " = "treinta y una " 48
TENS_X (?)                     "32"           "tɾˈejnta i dˈos " = "treinta y dos " 46
TENS_X (?)                     "33"           "tɾˈejnta i tɾˈes " = "treinta y tres " 46
TENS_X (?)                     "34"           "tɾˈejnta i kwˈatɾo " = "treinta y cuatro " 46
TENS_X (?)                     "35"           "tɾˈejnta i θˈinko " = "treinta y cinco " 46
TENS_X (?)                     "36"           "tɾˈejnta i sˈejs " = "treinta y seis " 46
TENS_X (?)                     "37"           "tɾˈejnta i sjˈete " = "treinta y siete " 46
TENS_X (?)                     "38"           "tɾˈejnta i ˈotʃo " = "treinta y ocho " 46
TENS_X (?)                     "39"           "tɾˈejnta i nwˈebe " = "treinta y nueve " 46
TENS_X (?)                     "40"           "kwaɾˈenta " = "cuarenta " 46
TENS_X (alone)                 "41"           "kwaɾˈenta i ˈuno " = "cuarenta y uno " 46
TENS_X (m)                     "41"           "kwaɾˈenta i ˈun " = "cuarenta y un " 47
TENS_X (f)                     "41"           "kwaɾˈenta i ˈuna " = "cuarenta y una " 48
TENS_X (?)                     "42"           "kwaɾˈenta i dˈos " = "cuarenta y dos " 46
TENS_X (?)                     "43"           "kwaɾˈenta i tɾˈes " = "cuarenta y tres " 46
TENS_X (?)                     "44"           "kwaɾˈenta i kwˈatɾo " = "cuarenta y cuatro " 46
TENS_X (?)                     "45"           "kwaɾˈenta i θˈinko " = "cuarenta y cinco " 46
TENS_X (?)                     "46"           "kwaɾˈenta i sˈejs " = "cuarenta y seis " 46
TENS_X (?)                     "47"           "kwaɾˈenta i sjˈete " = "cuarenta y siete " 46
TENS_X (?)                     "48"           "kwaɾˈenta i ˈotʃo " = "cuarenta y ocho " 46
TENS_X (?)                     "49"           "kwaɾˈenta i nwˈebe " = "cuarenta y nueve " 46
TENS_X (?)                     "50"           "θinkwˈenta " = "cincuenta " 46
TENS_X (alone)                 "51"           "θinkwˈenta i ˈuno " = "cincuenta y uno " 46
TENS_X (m)                     "51"           "θinkwˈenta i ˈun " = "cincuenta y un " 47
TENS_X (f)                     "51"           "θinkwˈenta i ˈuna " = "cincuenta y una " 48
TENS_X (?)                     "52"           "θinkwˈenta i dˈos " = "cincuenta y dos " 46
TENS_X (?)                     "53"           "θinkwˈenta i tɾˈes " = "cincuenta y tres " 46
TENS_X (?)                     "54"           "θinkwˈenta i kwˈatɾo " = "cincuenta y cuatro " 46
TENS_X (?)                     "55"           "θinkwˈenta i θˈinko " = "cincuenta y cinco " 46
TENS_X (?)                     "56"           "θinkwˈenta i sˈejs " = "cincuenta y seis " 46
TENS_X (?)                     "57"           "θinkwˈenta i sjˈete " = "cincuenta y siete " 46
TENS_X (?)                     "58"           "θinkwˈenta i ˈotʃo " = "cincuenta y ocho " 46
TENS_X (?)                     "59"           "θinkwˈenta i nwˈebe " = "cincuenta y nueve " 46
TENS_X (?)                     "60"           "sesˈenta " = "sesenta " 46
TENS_X (alone)                 "61"           "sesˈenta i ˈuno " = "sesenta y uno " 46
TENS_X (m)                     "61"           "sesˈenta i ˈun " = "sesenta y un " 47
TENS_X (f)                     "61"           "sesˈenta i ˈuna " = "sesenta y una " 48
TENS_X (?)                     "62"           "sesˈenta i dˈos " = "sesenta y dos " 46
TENS_X (?)                     "63"           "sesˈenta i tɾˈes " = "sesenta y tres " 46
TENS_X (?)                     "64"           "sesˈenta i kwˈatɾo " = "sesenta y cuatro " 46
TENS_X (?)                     "65"           "sesˈenta i θˈinko " = "sesenta y cinco " 46
TENS_X (?)                     "66"           "sesˈenta i sˈejs " = "sesenta y seis " 46
TENS_X (?)                     "67"           "sesˈenta i sjˈete " = "sesenta y siete " 46
TENS_X (?)                     "68"           "sesˈenta i ˈotʃo " = "sesenta y ocho " 46
TENS_X (?)                     "69"           "sesˈenta i nwˈebe " = "sesenta y nueve " 46
TENS_X (?)                     "70"           "setˈenta " = "setenta " 46
TENS_X (alone)                 "71"           "setˈenta i ˈuno " = "setenta y uno " 46
TENS_X (m)                     "71"           "setˈenta i ˈun " = "setenta y un " 47
TENS_X (f)                     "71"           "setˈenta i ˈuna " = "setenta y una " 48
TENS_X (?)                     "72"           "setˈenta i dˈos " = "setenta y dos " 46
TENS_X (?)                     "73"           "setˈenta i tɾˈes " = "setenta y tres " 46
TENS_X (?)                     "74"           "setˈenta i kwˈatɾo " = "setenta y cuatro " 46
TENS_X (?)                     "75"           "setˈenta i θˈinko " = "setenta y cinco " 46
TENS_X (?)                     "76"           "setˈenta i sˈejs " = "setenta y seis " 46
TENS_X (?)                     "77"           "setˈenta i sjˈete " = "setenta y siete " 46
TENS_X (?)                     "78"           "setˈenta i ˈotʃo " = "setenta y ocho " 46
TENS_X (?)                     "79"           "setˈenta i nwˈebe " = "setenta y nueve " 46
TENS_X (?)                     "80"           "otʃˈenta " = "ochenta " 46
TENS_X (alone)                 "81"           "otʃˈenta i ˈuno " = "ochenta y uno " 46
TENS_X (m)                     "81"           "otʃˈenta i ˈun " = "ochenta y un " 47
TENS_X (f)                     "81"           "otʃˈenta i ˈuna " = "ochenta y una " 48
TENS_X (?)                     "82"           "otʃˈenta i dˈos " = "ochenta y dos " 46
TENS_X (?)                     "83"           "otʃˈenta i tɾˈes " = "ochenta y tres " 46
TENS_X (?)                     "84"           "otʃˈenta i kwˈatɾo " = "ochenta y cuatro " 46
TENS_X (?)                     "85"           "otʃˈenta i θˈinko " = "ochenta y cinco " 46
TENS_X (?)                     "86"           "otʃˈenta i sˈejs " = "ochenta y seis " 46
TENS_X (?)                     "87"           "otʃˈenta i sjˈete " = "ochenta y siete " 46
TENS_X (?)                     "88"           "otʃˈenta i ˈotʃo " = "ochenta y ocho " 46
TENS_X (?)                     "89"           "otʃˈenta i nwˈebe " = "ochenta y nueve " 46
TENS_X (?)                     "90"           "nobˈenta " = "noventa " 46
TENS_X (alone)                 "91"           "nobˈenta i ˈuno " = "noventa y uno " 46
TENS_X (m)                     "91"           "nobˈenta i ˈun " = "noventa y un " 47
TENS_X (f)                     "91"           "nobˈenta i ˈuna " = "noventa y una " 48
TENS_X (?)                     "92"           "nobˈenta i dˈos " = "noventa y dos " 46
TENS_X (?)                     "93"           "nobˈenta i tɾˈes " = "noventa y tres " 46
TENS_X (?)                     "94"           "nobˈenta i kwˈatɾo " = "noventa y cuatro " 46
TENS_X (?)                     "95"           "nobˈenta i θˈinko " = "noventa y cinco " 46
TENS_X (?)                     "96"           "nobˈenta i sˈejs " = "noventa y seis " 46
TENS_X (?)                     "97"           "nobˈenta i sjˈete " = "noventa y siete " 46
TENS_X (?)                     "98"           "nobˈenta i ˈotʃo " = "noventa y ocho " 46
TENS_X (?)                     "99"           "nobˈenta i nwˈebe " = "noventa y nueve " 46

# Hundreds: cien is the round one
HUNDREDS_X (?)                 "1"            "θjˈen " = "cien " 23 :BEFORE "00"
HUNDREDS_X (?)                 "1"            "θjˈento " = "ciento " 23 :BEFORE "(?!00)\d\d"
HUNDREDS_X (m|alone)           "2"            "dosθjˈentos " = "doscientos " 23 :BEFORE "\d\d"
HUNDREDS_X (f)                 "2"            "dosθjˈentas " = "doscientas " 24 :BEFORE "\d\d"
HUNDREDS_X (m|alone)           "3"            "tɾesθjˈentos " = "trescientos " 23 :BEFORE "\d\d"
HUNDREDS_X (f)                 "3"            "tɾesθjˈentas " = "trescientas " 24 :BEFORE "\d\d"
HUNDREDS_X (m|alone)           "4"            "kwatɾoθjˈentos " = "cuatrocientos " 23 :BEFORE "\d\d"
HUNDREDS_X (f)                 "4"            "kwatɾoθjˈentas " = "cuatrocientas " 24 :BEFORE "\d\d"
HUNDREDS_X (m|alone)           "5"            "kinjˈentos " = "quinientos " 23 :BEFORE "\d\d"
HUNDREDS_X (f)                 "5"            "kinjˈentas " = "quinientas " 24 :BEFORE "\d\d"
HUNDREDS_X (m|alone)           "6"            "sejsθjˈentos " = "seiscientos " 23 :BEFORE "\d\d"
HUNDREDS_X (f)                 "6"            "sejsθjˈentas " = "seiscientas " 24 :BEFORE "\d\d"
HUNDREDS_X (m|alone)           "7"            "seteθjˈentos " = "setecientos " 23 :BEFORE "\d\d"
HUNDREDS_X (f)                 "7"            "seteθjˈentas " = "setecientas " 24 :BEFORE "\d\d"
HUNDREDS_X (m|alone)           "8"            "otʃoθjˈentos " = "ochocientos " 23 :BEFORE "\d\d"
HUNDREDS_X (f)                 "8"            "otʃoθjˈentas " = "ochocientas " 24 :BEFORE "\d\d"
HUNDREDS_X (m|alone)           "9"            "nobeθjˈentos " = "novecientos " 23 :BEFORE "\d\d"
HUNDREDS_X (f)                 "9"            "nobeθjˈentas " = "novecientas " 24 :BEFORE "\d\d"

# Zeros that are not said, and the 001 of 2.001.000
NO_PAIR_X ()                   "00"           "" = "" 30
NO_HUNDREDS_X ()               "0"            "" = "" 23 :BEFORE "\d\d"
NO_GROUP_X ()                  "000"          "" = "" 20
SILENT_GROUP_X ()              "001"          "" = "" 40

# Thousands, millions and billions, after nothing, a point, a blank or an apostrophe.
# A comma is decimal unless it recurs or stands before three zeros.
THOUSAND_X ()                  ""             "mˈil " = "mil " 0 :AFTER "\d" :BEFORE "(\d{3})+(?!\d|\.\d{3})"
THOUSAND_X ()                  "."            "mˈil " = "mil " 0 :AFTER "(?<!\d)\d{1,3}" :BEFORE "\d{3}(?!\d)"
THOUSAND_X ()                  " "            "mˈil " = "mil " 3 :AFTER "(?<!\d)\d{1,3}" :BEFORE "\d{3}(?!\d)"
THOUSAND_X ()                  "'"            "mˈil " = "mil " 0 :AFTER "(?<!\d)\d{1,3}" :BEFORE "\d{3}(?!\d)"
THOUSAND_X ()                  ","            "mˈil " = "mil " 4 :AFTER "(?<!\d)\d{1,3}" :BEFORE "\d{3}(,\d{3}|\.\d\d(?!\d))|000(?!\d)|(?<=,\d{3},)\d{3}"
MILLON_X ()                    ""             "miʝˈon " = "millón " 0 :AFTER "\d" :BEFORE "(\d{3})+(?!\d|\.\d{3})"
MILLON_X ()                    "."            "miʝˈon " = "millón " 0 :AFTER "(?<!\d)\d{1,3}" :BEFORE "\d{3}(?!\d)"
MILLON_X ()                    " "            "miʝˈon " = "millón " 3 :AFTER "(?<!\d)\d{1,3}" :BEFORE "\d{3}(?!\d)"
MILLON_X ()                    "'"            "miʝˈon " = "millón " 0 :AFTER "(?<!\d)\d{1,3}" :BEFORE "\d{3}(?!\d)"
MILLON_X ()                    ","            "miʝˈon " = "millón " 4 :AFTER "(?<!\d)\d{1,3}" :BEFORE "\d{3}(,\d{3}|\.\d\d(?!\d))|000(?!\d)|(?<=,\d{3},)\d{3}"
MILLONES_X ()                  ""             "miʝˈones " = "millones " 0 :AFTER "\d" :BEFORE "(\d{3})+(?!\d|\.\d{3})"
MILLONES_X ()                  "."            "miʝˈones " = "millones " 0 :AFTER "(?<!\d)\d{1,3}" :BEFORE "\d{3}(?!\d)"
MILLONES_X ()                  " "            "miʝˈones " = "millones " 3 :AFTER "(?<!\d)\d{1,3}" :BEFORE "\d{3}(?!\d)"
MILLONES_X ()                  "'"            "miʝˈones " = "millones " 0 :AFTER "(?<!\d)\d{1,3}" :BEFORE "\d{3}(?!\d)"
MILLONES_X ()                  ","            "miʝˈones " = "millones " 4 :AFTER "(?<!\d)\d{1,3}" :BEFORE "\d{3}(,\d{3}|\.\d\d(?!\d))|000(?!\d)|(?<=,\d{3},)\d{3}"
BILLON_X ()                    ""             "biʝˈon " = "billón " 0 :AFTER "\d" :BEFORE "(\d{3})+(?!\d|\.\d{3})"
BILLON_X ()                    "."            "biʝˈon " = "billón " 0 :AFTER "(?<!\d)\d{1,3}" :BEFORE "\d{3}(?!\d)"
BILLON_X ()                    " "            "biʝˈon " = "billón " 3 :AFTER "(?<!\d)\d{1,3}" :BEFORE "\d{3}(?!\d)"
BILLON_X ()                    "'"            "biʝˈon " = "billón " 0 :AFTER "(?<!\d)\d{1,3}" :BEFORE "\d{3}(?!\d)"
BILLON_X ()                    ","            "biʝˈon " = "billón " 4 :AFTER "(?<!\d)\d{1,3}" :BEFORE "\d{3}(,\d{3}|\.\d\d(?!\d))|000(?!\d)|(?<=,\d{3},)\d{3}"
BILLONES_X ()                  ""             "biʝˈones " = "billones " 0 :AFTER "\d" :BEFORE "(\d{3})+(?!\d|\.\d{3})"
BILLONES_X ()                  "."            "biʝˈones " = "billones " 0 :AFTER "(?<!\d)\d{1,3}" :BEFORE "\d{3}(?!\d)"
BILLONES_X ()                  " "            "biʝˈones " = "billones " 3 :AFTER "(?<!\d)\d{1,3}" :BEFORE "\d{3}(?!\d)"
BILLONES_X ()                  "'"            "biʝˈones " = "billones " 0 :AFTER "(?<!\d)\d{1,3}" :BEFORE "\d{3}(?!\d)"
BILLONES_X ()                  ","            "biʝˈones " = "billones " 4 :AFTER "(?<!\d)\d{1,3}" :BEFORE "\d{3}(,\d{3}|\.\d\d(?!\d))|000(?!\d)|(?<=,\d{3},)\d{3}"
SEPARATOR_X ()                 "."            "" = "" 0 :AFTER "(?<!\d)\d{1,3}" :BEFORE "\d{3}(?!\d)"
SEPARATOR_X ()                 " "            "" = "" 3 :AFTER "(?<!\d)\d{1,3}" :BEFORE "\d{3}(?!\d)"
SEPARATOR_X ()                 "'"            "" = "" 0 :AFTER "(?<!\d)\d{1,3}" :BEFORE "\d{3}(?!\d)"
SEPARATOR_X ()                 ","            "" = "" 4 :AFTER "(?<!\d)\d{1,3}" :BEFORE "\d{3}(,\d{3}|\.\d\d(?!\d))|000(?!\d)|(?<=,\d{3},)\d{3}"
OF_X ()                        ""             "de " = "de " 0 :AFTER "000" :BEFORE "\D"

# Digit by digit
DIGIT_X ()                     "0"            "θˈeɾo " = "cero " 23
DIGIT_X ()                     "1"            "ˈuno " = "uno " 23
DIGIT_X ()                     "2"            "dˈos " = "dos " 23
DIGIT_X ()                     "3"            "tɾˈes " = "tres " 23
DIGIT_X ()                     "4"            "kwˈatɾo " = "cuatro " 23
DIGIT_X ()                     "5"            "θˈinko " = "cinco " 23
DIGIT_X ()                     "6"            "sˈejs " = "seis " 23
DIGIT_X ()                     "7"            "sjˈete " = "siete " 23
DIGIT_X ()                     "8"            "ˈotʃo " = "ocho " 23
DIGIT_X ()                     "9"            "nwˈebe " = "nueve " 23

# Telephone numbers of nine digits: 612 345 678, 91 555 12 34
DIGITS_START_X ()              ""             "" 5 :AFTER "(?<![\d,.])" :BEFORE "[6-9]\d\d (?!000)\d{3} \d{3}(?!\d)|[6-9]\d\d( \d\d){3}|9\d \d{3} \d\d \d\d"
DIGITS_GAP_X ()                " "            "" 0 :AFTER "(?<![\d,.])[6-9]\d\d?( \d{2,3})*" :BEFORE "\d\d"
