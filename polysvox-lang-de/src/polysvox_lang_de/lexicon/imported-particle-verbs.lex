# German infinitives whose prefix is more often a stressed particle, by wordfreq.
# Generated: change the recipe, not this file.

INFINITIVE_G () "durchbeißen" "dˈʊrç#bˈaɪsən" 139
INFINITIVE_G () "durchblicken" "dˈʊrç#blˈɪkən" 128
INFINITIVE_G () "durchblättern" "dˈʊrç#blˈɛtərn" 137
INFINITIVE_G () "durchbrechen" "dˈʊrç#brˈɛçən" 116
INFINITIVE_G () "durchbrennen" "dˈʊrç#brˈɛnən" 141
INFINITIVE_G () "durchdenken" "dˈʊrç#dˈɛŋkən" 136
INFINITIVE_G () "durchdringen" "dˈʊrç#drˈɪŋən" 122
INFINITIVE_G () "durchkämpfen" "dˈʊrç#kˈɛmpfən" 142
INFINITIVE_G () "durchlüften" "dˈʊrç#lˈʏftən" 147
INFINITIVE_G () "durchschneiden" "dˈʊrç#ʃnˈaɪdən" 128
INFINITIVE_G () "durchsetzen" "dˈʊrç#zˈɛtsən" 99
INFINITIVE_G () "durchstreichen" "dˈʊrç#ʃtrˈaɪçən" 143
INFINITIVE_G () "durchziehen" "dˈʊrç#tsˈiːən" 112
INFINITIVE_G () "umbinden" "ˈʊm#bˈɪndən" 152
INFINITIVE_G () "umhängen" "ˈʊm#hˈɛŋən" 135
INFINITIVE_G () "umlagern" "ˈʊm#lˈaːɡərn" 151
INFINITIVE_G () "umnieten" "ˈʊm#nˈiːtən" 152
INFINITIVE_G () "umschreiben" "ˈʊm#ʃrˈaɪbən" 123
INFINITIVE_G () "umspringen" "ˈʊm#ʃprˈɪŋən" 145
INFINITIVE_G () "umstellen" "ˈʊm#ʃtˈɛlən" 115
INFINITIVE_G () "umwandeln" "ˈʊm#vˈandəln" 120
INFINITIVE_G () "umziehen" "ˈʊm#tsˈiːən" 109
INFINITIVE_G () "unterschieben" "ˈʊntər#ʃˈiːbən" 142
INFINITIVE_G () "übergreifen" "ˈyːbər#ɡrˈaɪfən" 132
INFINITIVE_G () "überlaufen" "ˈyːbər#lˈaʊfən" 121
INFINITIVE_G () "übersiedeln" "ˈyːbər#zˈiːdəln" 136
