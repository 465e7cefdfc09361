# Names of people, places and companies; a foreign one that is frequent here is a loan.
# By polysvox-inclusion-pairs/recipes/names.py, from Faker (MIT), GeoNames (CC BY 4.0), Lefff
# (LGPL-LR), misaki (Apache-2.0), model-written lists and the frequencies of wordfreq (CC BY-SA 4.0).
# Generated: change the recipe, not this file.

NPRS_X () "aaron" "ˈɛəɹən" 110
NPRS_X () "abbie" "ˈæbi" 140
NPRS_X () "abbotsford" "ˈæbətsfɔːd" 144
NPRS_X () "abbott" "ˈæbət" 150
NPRS_X () "abby" "ˈæbi" 125
NPRS_X () "abdel" "ˈæbdˌɛl" 136
NPRS_X () "abdul" "æbdjˈuːl" 123
NPRS_X () "abe" "ˈeɪb" 124
NPRS_X () "aberdare" "ˌæbədˈɛəɹ" 157
NPRS_X () "aberdeen" "ˌæbədˈiːn" 120
NPRS_X () "aberdeenshire" "ˌæbədˈiːnʃiəɹ" 140
NPRS_X () "abigail" "ˈæbɪɡeɪl" 159
NPRS_X () "abilene" "ˈæbɪlˌiːn" 143
NPRS_X () "abingdon" "ˈæbɪŋdən" 143
NPRS_X () "abner" "ˈæbnəɹ" 142
NPRS_X () "abuja" "əbˈuːdʒə" 135
NPRS_X () "acadia" "əkˈeɪdiə" 145
NPRS_X () "acapulco" "ˌækəpˈʊlkəʊ" 142
NPRS_X () "accenture" "æksˈɛntʃəɹ" 145
NPRS_X () "accrington" "əkɹˈɪŋtən" 151
NPRS_X () "acevedo" "æsəvˈeɪdəʊ" 153
NPRS_X () "achilles" "əkˈɪliːz" 127
NPRS_X () "acocks green" "ˈækɒks ɡɹˈiːn" 161
NPRS_X () "acosta" "əkˈɒstə" 137
NPRS_X () "acton" "ˈæktən" 139
NPRS_X () "adair" "ədˈɛəɹ" 142
NPRS_X () "adam" "ˈædəm" 132
NPRS_X () "adams" "ədˈæmz" 109
NPRS_X () "adderall" "ˈædəɹɔːl" 141
NPRS_X () "addie" "ˈædi" 144
NPRS_X () "addison" "ˈædɪsən" 127
NPRS_X () "adelaide" "ˈædɪleɪd" 115
NPRS_X () "adelaide hills" "ˈædɪleɪd hˈɪlz" 151
NPRS_X () "aden" "ˈeɪdən" 136
NPRS_X () "adi" "ˈeɪdi" 137
NPRS_X () "adidas" "ədˈiːdəs" 121 :LOAN de
NPRS_X () "aditya" "ˈædɪtiə" 139
NPRS_X () "adkins" "ˈædkɪnz" 143
NPRS_X () "admiralty" "ˈædməɹəlti" 128
NPRS_X () "adolf" "ˈeɪdɒlf" 126 :LOAN de
NPRS_X () "adolph" "ˈeɪdɒlf" 139 :LOAN de
NPRS_X () "adrian" "ˈeɪdɹiən" 116
NPRS_X () "adriana" "ˌeɪdɹiˈænə" 133 :LOAN it
NPRS_X () "adriatic" "ˌeɪdɹiˈætɪk" 140
NPRS_X () "adrien" "ˈædɹiən" 139 :LOAN fr
NPRS_X () "adrienne" "ɑːdɹiˈɛn" 140
NPRS_X () "aegean" "iːdʒˈiːən" 140
NPRS_X () "afghanistan" "æfɡˈænɪstɑːn" 110
NPRS_X () "agamemnon" "ˌæɡəmˈɛmnən" 145
NPRS_X () "aggie" "ˈæɡi" 142
NPRS_X () "aguilar" "ˈæɡəlɑːɹ" 140
NPRS_X () "aguirre" "ɑːɡwˈɪəɹeɪ" 143
NPRS_X () "ahmed" "ˈɑːmɪd" 119
NPRS_X () "ahmedabad" "əhmˈiːdəbæd" 136
NPRS_X () "ahwatukee foothills" "əhwətjˈuːk fˈuːθɪlz" 149
NPRS_X () "aidan" "ˈeɪdɑːn" 132
NPRS_X () "aiden" "ˌeɪdˈɛn" 137
NPRS_X () "aimee" "ˈeɪmˈiː" 138
NPRS_X () "airbnb" "ɛəbiːɛnbˈiː" 131
NPRS_X () "airdrie" "ˈɛədɹi" 150
NPRS_X () "ajax" "ˈeɪdʒæks" 146
NPRS_X () "ajit" "ədʒˈɪt" 145
NPRS_X () "akhtar" "ˈæktəɹ" 146
NPRS_X () "aki" "ˈæki" 141
NPRS_X () "akira" "əkˈɪəɹə" 134
NPRS_X () "akron" "ˈækɹən" 130
NPRS_X () "aku" "əkˈuː" 145
NPRS_X () "aladdin" "əlˈædɪn" 134
NPRS_X () "alafaya" "ˌæləfˈeɪə" 150
NPRS_X () "alameda" "æləmˈeɪdə" 150
NPRS_X () "alamo" "ˈæləməʊ" 136
NPRS_X () "alan" "ˈælən" 135
NPRS_X () "alana" "ɑːlˈænə" 141
NPRS_X () "alaric" "ˈæləɹɪk" 149
NPRS_X () "alaska" "əlˈæskə" 111
NPRS_X () "alaskan" "əlˈæskən" 134
NPRS_X () "alastair" "ˈæləstˌɛəɹ" 137
NPRS_X () "albania" "ælbˈeɪniə" 130
NPRS_X () "albanian" "ælbˈeɪniən" 132
NPRS_X () "albany" "ˈɔːlbəni" 120
NPRS_X () "albert" "ˈælbət" 136
NPRS_X () "alberta" "ælbˈɜːtə" 118
NPRS_X () "alberto" "ælbˈɜːtəʊ" 123 :LOAN it
NPRS_X () "albion" "ˈælbiən" 129
NPRS_X () "albrecht" "ˈɔːlbɹˌɛkt" 138 :LOAN de
NPRS_X () "albuquerque" "ˈælbəkɜːki" 127
NPRS_X () "alcatel" "ˈælkətˌɛl" 147
NPRS_X () "alden" "ˈɑːldən" 134
NPRS_X () "aldershot" "ˈɔːldəʃɒt" 145
NPRS_X () "aldi" "ˈɔːldi" 135 :LOAN de
NPRS_X () "aldo" "ˈɑːldəʊ" 130 :LOAN it
NPRS_X () "aldridge" "ˈɔːldɹɪdʒ" 138
NPRS_X () "alec" "ˈælɪk" 153
NPRS_X () "alejandra" "ˌælɪdʒˈændɹə" 153
NPRS_X () "alejandro" "ɑːleɪjˈɑːndɹəʊ" 132
NPRS_X () "aleksandr" "ˌæləksˈændəɹ" 139 :LOAN it
NPRS_X () "aleppo" "əlˈɛpəʊ" 125
NPRS_X () "alex" "ˈælɪks" 101
NPRS_X () "alexa" "əlˈɛksə" 126
NPRS_X () "alexander" "ˌælɪɡzˈɑːndəɹ" 106
NPRS_X () "alexandra" "ˌælɛɡzˈændɹə" 149
NPRS_X () "alexandria" "ˌælɪɡzˈɑːndɹiə" 120
NPRS_X () "alexis" "əlˈɛksɪs" 121
NPRS_X () "alfonso" "ˌælfˈɒnsəʊ" 130 :LOAN it
NPRS_X () "alfred" "ˈælfɹɪd" 115
NPRS_X () "alfredo" "ælfɹˈɛdəʊ" 128 :LOAN it
NPRS_X () "alfreton" "ˈælfɹɪtən" 162
NPRS_X () "algarve" "ælɡˈɑːv" 145
NPRS_X () "algeria" "ældʒˈɪəɹiə" 124
NPRS_X () "algerian" "ældʒˈɪəɹiən" 132
NPRS_X () "algiers" "ældʒˈɪəz" 138
NPRS_X () "alhambra" "ælhˈæmbɹə" 145
NPRS_X () "ali" "ˈɑːli" 131
NPRS_X () "alicante" "ˌælɪkˈænti" 147
NPRS_X () "alice" "ˈælɪs" 109
NPRS_X () "alicia" "əlˈɪʃə" 123
NPRS_X () "alief" "əlˈiːf" 147
NPRS_X () "alina" "əlˈiːnə" 136 :LOAN de
NPRS_X () "alisha" "ɑːlˈiːʃə" 148
NPRS_X () "alison" "ˈælɪsən" 121
NPRS_X () "alistair" "ˈælɪstˌɛəɹ" 132
NPRS_X () "allah" "ˈælə" 118
NPRS_X () "allahabad" "ˈæləhəbˌæd" 143
NPRS_X () "allan" "ˈælən" 120
NPRS_X () "allen" "ˈælən" 110
NPRS_X () "allentown" "ˈæləntˌaʊn" 142
NPRS_X () "allison" "ˈælɪsən" 120
NPRS_X () "alloa" "ˈæləʊ" 150
NPRS_X () "alonso" "əlˈɒnsəʊ" 127
NPRS_X () "alonzo" "əlˈɒnzəʊ" 139
NPRS_X () "alpharetta" "ˌælfəɹˈɛtə" 152
NPRS_X () "alphonse" "ælfˈɒnz" 138 :LOAN fr
NPRS_X () "alton" "ˈɔːltən" 134
NPRS_X () "altrincham" "æltɹˈɪntʃəm" 152
NPRS_X () "alva" "ˈælvə" 144
NPRS_X () "alvarado" "ˌælvəɹˈɑːdəʊ" 144
NPRS_X () "alvarez" "ˈælvəɹˌɛz" 129
NPRS_X () "alvaro" "əlvˈɑːɹəʊ" 138 :LOAN it
NPRS_X () "alvin" "ˈælvɪn" 159
NPRS_X () "alyssa" "əlˈɪsə" 134
NPRS_X () "amal" "əmˈɑːl" 140
NPRS_X () "amanda" "əmˈændə" 115
NPRS_X () "amarillo" "ˌæməɹˈɪləʊ" 140
NPRS_X () "amazon" "ˈæməzən" 131
NPRS_X () "amazonian" "ˌæməzˈəʊniən" 144
NPRS_X () "amber" "ˈæmbəɹ" 146
NPRS_X () "ambrose" "ˈæmbɹˌəʊz" 127
NPRS_X () "amelia" "əmˈiːljə" 125
NPRS_X () "america" "əmˈɛɹɪkə" 87
NPRS_X () "amersham" "ˈæməʃˌæm" 156
NPRS_X () "ames" "ˈeɪmz" 128
NPRS_X () "amex" "ˈæmɛks" 139
NPRS_X () "amherst" "ˈæməst" 133
NPRS_X () "amman" "əmˈɑːn" 136
NPRS_X () "ammanford" "ˈæmənfɔːd" 162
NPRS_X () "amnesty" "ˈæmnɪsti" 150
NPRS_X () "amos" "ˈeɪmɒs" 127
NPRS_X () "ampthill" "ˈæmpθɪl" 163
NPRS_X () "amritsar" "ʌmɹˈɪtsəɹ" 144
NPRS_X () "amsterdam" "ˌæmstədˈæm" 114
NPRS_X () "amtrak" "ˈæmtɹæk" 136
NPRS_X () "amy" "ˈeɪmi" 111
NPRS_X () "an muileann gcearr" "æn mˈaɪlən ɡˈɪəɹ" 162
NPRS_X () "ana" "ˈɑːnə" 173
NPRS_X () "anaheim" "ˈænəhaɪm" 128
NPRS_X () "anakin" "ˈænɑːkˌɪn" 137
NPRS_X () "anand" "ˈænənd" 136
NPRS_X () "anatolia" "ˌænətˈəʊliə" 143
NPRS_X () "anatoly" "ˌænətˈəʊli" 144
NPRS_X () "anchorage" "ˈæŋkəɹɪdʒ" 137
NPRS_X () "andalusia" "ˌændəlˈuːsiə" 146
NPRS_X () "andean" "ˈændiən" 140
NPRS_X () "andersen" "ˈændəsən" 132
NPRS_X () "anderson" "ˈændəsən" 107
NPRS_X () "andes" "ˈændiːz" 135
NPRS_X () "andorra" "ændˈɔːɹə" 145
NPRS_X () "andover" "ˈændəʊvəɹ" 140
NPRS_X () "andrade" "ˈændɹˌeɪd" 143
NPRS_X () "andre" "ˈɑːndɹˌeɪ" 119
NPRS_X () "andreas" "ɑːndɹˈeɪəs" 123 :LOAN de
NPRS_X () "andres" "ˈɑːndɹeɪz" 135
NPRS_X () "andrew" "ˈændɹuː" 102
NPRS_X () "andrews" "ændɹˈuːz" 117
NPRS_X () "android" "ˈændɹɔɪd" 134
NPRS_X () "andré" "ˈændɹ" 128 :LOAN fr
NPRS_X () "andrés" "ˈændɹiːz" 140 :LOAN it
NPRS_X () "angela" "ˈændʒələ" 115
NPRS_X () "angie" "ˈændʒi" 130
NPRS_X () "angkor" "ˈæŋkɔːɹ" 146
NPRS_X () "anglesey" "ˈæŋɡəlsiː" 140
NPRS_X () "angola" "æŋɡˈəʊlə" 157
NPRS_X () "anguilla" "æŋɡwˈɪlə" 168
NPRS_X () "angus" "ˈæŋɡəs" 124
NPRS_X () "anita" "ənˈiːtə" 124
NPRS_X () "anjali" "ˈændʒəlaɪ" 145
NPRS_X () "ann" "ˈæn" 137
NPRS_X () "ann arbor" "ˈæn ˈɑːbəɹ" 146
NPRS_X () "anna" "ˈænə" 130
NPRS_X () "annabel" "ˈænəbˌɛl" 140
NPRS_X () "annalise" "ˈænəlaɪz" 148
NPRS_X () "annapolis" "ənˈæpəlɪs" 133
NPRS_X () "anne" "ˈæn" 108
NPRS_X () "annette" "ənˈɛt" 151
NPRS_X () "ansel" "ənsˈɛl" 143
NPRS_X () "anson" "ˈænsən" 140
NPRS_X () "antalya" "æntˈæljə" 148
NPRS_X () "antarctic" "æntˈɑːktɪk" 125
NPRS_X () "antarctica" "æntˈɑːktɪkə" 126
NPRS_X () "anthony" "ˈænθəni" 106
NPRS_X () "antigone" "æntˈɪɡəni" 149
NPRS_X () "antigua" "æntˈiːɡwə" 136
NPRS_X () "antilles" "æntˈɪliːz" 140 :LOAN fr
NPRS_X () "antioch" "ˈæntiɒk" 137
NPRS_X () "antoine" "ɑːntwˈɒn" 125 :LOAN fr
NPRS_X () "antoinette" "ˌæntwənˈɛt" 135 :LOAN fr
NPRS_X () "antoni" "ɑːntˈəʊni" 141
NPRS_X () "antonia" "æntˈəʊniə" 135 :LOAN de
NPRS_X () "antonio" "æntˈəʊniəʊ" 107 :LOAN it
NPRS_X () "antony" "ˈæntəni" 129
NPRS_X () "antrim" "ˈæntɹɪm" 137
NPRS_X () "antwerp" "ˈæntwɜːp" 134
NPRS_X () "anwar" "ˈænwɑːɹ" 135
NPRS_X () "anzac" "ˈænzæk" 137
NPRS_X () "appalachian" "ˌæpəlˈeɪtʃən" 132
NPRS_X () "apple" "ˈæpəl" 128
NPRS_X () "apple valley" "ˈæpəl vˈæli" 151
NPRS_X () "appleton" "ˈæpəltən" 150
NPRS_X () "april" "ˈeɪpɹɪl" 118
NPRS_X () "aquarius" "əkwˈɛəɹiəs" 137
NPRS_X () "arabella" "ˌæɹəbˈɛlə" 144
NPRS_X () "arabia" "əɹˈeɪbiə" 112
NPRS_X () "arabian" "əɹˈeɪbiən" 126
NPRS_X () "arabic" "ˈæɹəbɪk" 114
NPRS_X () "aragon" "ˈæɹəɡən" 136 :LOAN fr
NPRS_X () "aramaic" "ˌæɹəmˈeɪɪk" 142
NPRS_X () "arbroath" "ɑːbɹˈəʊθ" 149
NPRS_X () "arcadia" "ɑːkˈeɪdiə" 136
NPRS_X () "archer" "ˈɑːtʃəɹ" 149
NPRS_X () "archibald" "ˈɑːtʃɪbˌɔːld" 133
NPRS_X () "archway" "ˈɑːtʃweɪ" 140
NPRS_X () "arctic" "ˈɑːktɪk" 114
NPRS_X () "arden" "ˈɑːdən" 136
NPRS_X () "arden-arcade" "ˈɑːdən#ɑːkˈeɪd" 148
NPRS_X () "arduino" "ˈɑːdwˈiːnəʊ" 140
NPRS_X () "arellano" "ɑːɹɛlˈɑːnəʊ" 153
NPRS_X () "aretha" "əɹˈiːθə" 143
NPRS_X () "argentina" "ˌɑːdʒəntˈiːnə" 138
NPRS_X () "argentinian" "ˌɑːdʒəntˈɪniən" 136
NPRS_X () "argos" "ˈɑːɡɒs" 137
NPRS_X () "ariadne" "ˌæɹiˈædni" 148
NPRS_X () "ariana" "ɑːɹiˈænə" 160
NPRS_X () "arias" "ˈɛəɹiəs" 166
NPRS_X () "ariel" "ˈɛəɹiəl" 156
NPRS_X () "arielle" "ˈɛəɹiəl" 154
NPRS_X () "aries" "ˈɛəɹiːz" 135
NPRS_X () "arjun" "ˈɑːdʒən" 137
NPRS_X () "arkansas" "ˈɑːkənsɔː" 114
NPRS_X () "arlene" "ˈɑːlˌiːn" 139
NPRS_X () "arlington" "ˈɑːlɪŋtən" 121
NPRS_X () "arlington heights" "ˈɑːlɪŋtən hˈaɪts" 150
NPRS_X () "armagh" "ˌɑːmˈɑː" 140
NPRS_X () "armand" "ˈɑːmənd" 135 :LOAN fr
NPRS_X () "armando" "ɑːmˈɑːndəʊ" 136 :LOAN it
NPRS_X () "armani" "ˌɑːmˈɑːni" 133 :LOAN it
NPRS_X () "armenia" "ɑːmˈiːniə" 125
NPRS_X () "armenian" "ɑːmˈiːniən" 124
NPRS_X () "armstrong" "ˈɑːmstɹˌɒŋ" 117
NPRS_X () "arn" "ˈɑːn" 147
NPRS_X () "arnaud" "ɑːnˈəʊ" 139 :LOAN fr
NPRS_X () "arne" "ˈɑːn" 137 :LOAN de
NPRS_X () "arnhem" "ˈɑːnəm" 144
NPRS_X () "arno" "ˈɑːnəʊ" 140 :LOAN de
NPRS_X () "arnold" "ˈɑːnəld" 115
NPRS_X () "arroyo" "əɹˈɔɪəʊ" 169
NPRS_X () "arsenal" "ˈɑːsənəl" 150
NPRS_X () "artagnan" "ɑːtˈæɡnən" 149
NPRS_X () "artemis" "ˈɑːtɪmɪs" 137
NPRS_X () "arthur" "ˈɑːθəɹ" 106
NPRS_X () "artur" "ˈɑːtuəɹ" 140 :LOAN de
NPRS_X () "arturo" "ɑːtˈʊəɹəʊ" 132 :LOAN it
NPRS_X () "aruba" "əɹˈuːbə" 140
NPRS_X () "arvada" "ɑːvˈeɪdə" 146
NPRS_X () "aryan" "ˈɛəɹiən" 133
NPRS_X () "asgard" "ˈæsɡɑːd" 143
NPRS_X () "asha" "ˈɑːʃə" 141
NPRS_X () "asher" "ˈæʃəɹ" 134
NPRS_X () "asheville" "ˈæʃvˌɪl" 148
NPRS_X () "ashford" "ˈæʃfəd" 139
NPRS_X () "ashington" "ˈæʃɪŋtən" 158
NPRS_X () "ashlee" "əʃlˈiː" 148
NPRS_X () "ashleigh" "əʃlˈaɪ" 144
NPRS_X () "ashley" "ˈæʃli" 113
NPRS_X () "ashok" "ˈæʃɒk" 142
NPRS_X () "ashton" "ˈæʃtən" 122
NPRS_X () "ashton in makerfield" "ˈæʃtən ɪn mˈeɪkəfiːld" 161
NPRS_X () "ashton-under-lyne" "ˈæʃtən#ˈʌndəɹ#lˈaɪn" 156
NPRS_X () "asia" "ˈeɪʒə" 100
NPRS_X () "asiatic" "ˌeɪziˈætɪk" 136
NPRS_X () "assyria" "əsˈɪɹiə" 145
NPRS_X () "assyrian" "əsˈɪɹiən" 139
NPRS_X () "astana" "əstˈɑːnə" 145
NPRS_X () "aston" "ˈæstən" 123
NPRS_X () "astoria" "ˌæstˈɒɹiə" 143
NPRS_X () "astrid" "ˈæstɹɪd" 134 :LOAN de
NPRS_X () "ata" "ˈɑːtə" 137
NPRS_X () "atascocita" "ˌætəskˈɒsɪtə" 151
NPRS_X () "athena" "əθˈiːni" 132
NPRS_X () "athenian" "əθˈiːniən" 137
NPRS_X () "athens" "ˈæθɪnz" 117
NPRS_X () "atherton" "ˈæθətən" 141
NPRS_X () "athlone" "æθlˈəʊn" 154
NPRS_X () "atkins" "ˈætkɪnz" 131
NPRS_X () "atkinson" "ˈætkɪnsən" 128
NPRS_X () "atlanta" "ətlˈæntə" 107
NPRS_X () "atlantis" "ətlˈæntɪs" 128
NPRS_X () "attica" "ˈætɪkə" 144
NPRS_X () "atticus" "ˈætɪkəs" 144
NPRS_X () "aubrey" "ˈɔːbɹi" 131
NPRS_X () "auburn" "ˈɔːbən" 150
NPRS_X () "auckland" "ˈɔːklənd" 120
NPRS_X () "audi" "ˈɔːdi" 119 :LOAN de
NPRS_X () "audrey" "ˈɔːdɹi" 125
NPRS_X () "augustine" "ɔːɡˈʌstɪn" 126
NPRS_X () "aurelius" "ɔːɹˈiːliəs" 143
NPRS_X () "aurora" "əɹˈɔːɹə" 135
NPRS_X () "auschwitz" "ˈaʊʃvɪts" 131
NPRS_X () "austen" "ˈɔːstɪn" 131
NPRS_X () "austin" "ˈɒstɪn" 107
NPRS_X () "australasia" "ˌɒstɹəlˈeɪʒə" 142
NPRS_X () "australasian" "ˌɒstɹəlˈeɪʒən" 143
NPRS_X () "australia" "ɒstɹˈeɪliə" 91
NPRS_X () "austria" "ˈɒstɹiə" 137
NPRS_X () "austrian" "ˈɒstɹiən" 120
NPRS_X () "autumn" "ˈɔːtəm" 139
NPRS_X () "avalon" "ˈævəlɒn" 134
NPRS_X () "avery" "ˈeɪvəɹi" 124
NPRS_X () "avignon" "ˈævɪnjˌɒn" 140 :LOAN fr
NPRS_X () "avila" "əvˈɪlə" 143
NPRS_X () "avondale" "ˈævəndˌeɪl" 149
NPRS_X () "ay" "ˈeɪ" 124
NPRS_X () "ayala" "əjˈɑːlə" 143
NPRS_X () "ayers" "ˈeɪəz" 141
NPRS_X () "aylesbury" "ˈeɪlzbəɹi" 147
NPRS_X () "ayn" "ˈeɪn" 139
NPRS_X () "ayr" "ˈɛəɹ" 139
NPRS_X () "ayrshire" "ˈɛəʃiəɹ" 137
NPRS_X () "azerbaijan" "ˌæzəbaɪdʒˈɑːn" 127
NPRS_X () "azerbaijani" "ˌæzəbaɪdʒˈɑːni" 144
NPRS_X () "babylon" "bˈæbɪlɒn" 126
NPRS_X () "babylonian" "bˌæbɪlˈəʊniən" 138
NPRS_X () "bachmann" "bˈɑːkmən" 139 :LOAN de
NPRS_X () "baghdad" "bˌæɡdˈæd" 123
NPRS_X () "bahamas" "bəhˈɑːməz" 126
NPRS_X () "bahia" "bɑːˈiːə" 141
NPRS_X () "bahrain" "bɑːɹˈeɪn" 125
NPRS_X () "bahraini" "bɑːɹˈeɪni" 145
NPRS_X () "bailey" "bˈeɪli" 144
NPRS_X () "baird" "bˈɛəd" 130
NPRS_X () "baker" "bˈeɪkəɹ" 140
NPRS_X () "bakersfield" "bˈeɪkəzfˌiːld" 134
NPRS_X () "bakr" "bˈɑːkɹ" 140
NPRS_X () "baku" "bækˈuː" 138
NPRS_X () "bala" "bˈɑːlə" 141
NPRS_X () "balbriggan" "bælbɹˈɪɡən" 163
NPRS_X () "baldwin" "bˈɔːldwɪn" 120
NPRS_X () "baldwin park" "bˈɔːldwɪn pˈɑːk" 150
NPRS_X () "balfour" "bˈælfɔːɹ" 134
NPRS_X () "balkan" "bˈɔːlkən" 130 :LOAN de
NPRS_X () "balkans" "bˈɔːlkənz" 132
NPRS_X () "ball" "bˈɔːl" 173
NPRS_X () "ballarat" "bˈæləɹæt" 140
NPRS_X () "ballard" "bˈælɑːd" 132
NPRS_X () "ballymena" "bˌælɪmˈiːnə" 152
NPRS_X () "balmain" "bælmˈeɪn" 141
NPRS_X () "balotelli" "bˌæləʊtˈɛli" 137 :LOAN it
NPRS_X () "baltimore" "bˈɔːltɪmɔːɹ" 110
NPRS_X () "bama" "bˈæmə" 134
NPRS_X () "bambi" "bˈæmbi" 139
NPRS_X () "banbury" "bˈænbˌɛɹi" 146
NPRS_X () "bandung" "bˈændʊŋ" 144
NPRS_X () "bangalore" "bˌæŋɡəlˈɔːɹ" 122
NPRS_X () "bangkok" "bˌæŋkˈɒk" 119
NPRS_X () "bangla" "bˈæŋlə" 141
NPRS_X () "bangladesh" "bˌæŋɡlədˈɛʃ" 116
NPRS_X () "bangladeshi" "bˌæŋɡlədˈɛʃi" 135
NPRS_X () "bangor" "bˈæŋɡəɹ" 134
NPRS_X () "banks" "bˈæŋks" 129
NPRS_X () "banstead" "bˈænstɛd" 155
NPRS_X () "barack" "bˈɑːɹək" 116
NPRS_X () "barajas" "bɑːɹˈɑːjɑːz" 159
NPRS_X () "barak" "bˈɑːɹək" 145
NPRS_X () "barbados" "bɑːbˈeɪdəs" 127
NPRS_X () "barbara" "bˈɑːbəɹə" 137
NPRS_X () "barber" "bˈɑːbəɹ" 149
NPRS_X () "barbour" "bˈɑːbəɹ" 137
NPRS_X () "barbra" "bˈɑːbɹə" 141
NPRS_X () "barcelona" "bˌɑːsɪlˈəʊnə" 110
NPRS_X () "barclay" "bˈɑːklˌeɪ" 134
NPRS_X () "barclays" "bˈɑːkliz" 133
NPRS_X () "barker" "bˈɑːkəɹ" 155
NPRS_X () "barking" "bˈɑːkɪŋ" 140
NPRS_X () "barlow" "bˈɑːləʊ" 130
NPRS_X () "barnabas" "bˈɑːnəbəs" 142
NPRS_X () "barnaby" "bˈɑːnəbi" 140
NPRS_X () "barnes" "bˈɑːnz" 117
NPRS_X () "barnet" "bˈɑːnɪt" 159
NPRS_X () "barnett" "bˈɑːnɪt" 128
NPRS_X () "barnsley" "bˈɑːnzli" 138
NPRS_X () "barnstaple" "bˈɑːnstəpəl" 155
NPRS_X () "barr" "bˈæɹ" 158
NPRS_X () "barrera" "bˌɑːɹˈɛɹə" 173
NPRS_X () "barrett" "bˈæɹɪt" 153
NPRS_X () "barrie" "bˈæɹi" 135
NPRS_X () "barron" "bˈæɹən" 135
NPRS_X () "barrow in furness" "bˈæɹəʊ ɪn fˈɜːnəs" 153
NPRS_X () "barry" "bˈɑːɹi" 139
NPRS_X () "barrymore" "bˈæɹɪmˌɔːɹ" 140
NPRS_X () "barth" "bˈɑːθ" 137 :LOAN de
NPRS_X () "bartholomew" "bɑːθˈɒləmjˌuː" 135
NPRS_X () "bartlett" "bˈɑːtlɪt" 129
NPRS_X () "bartley green" "bˈɑːtli ɡɹˈiːn" 162
NPRS_X () "barton" "bˈɑːtən" 154
NPRS_X () "baruch" "bˈɑːɹʊk" 143
NPRS_X () "basel" "bˈɑːzəl" 124 :LOAN de
NPRS_X () "basildon" "bˈæzɪldən" 144
NPRS_X () "basingstoke" "bˈeɪsɪŋstəʊk" 143
NPRS_X () "basra" "bˈæzɹə" 144
NPRS_X () "bass" "bˈæs" 139
NPRS_X () "batavia" "bətˈeɪviə" 145
NPRS_X () "bates" "bˈeɪts" 153
NPRS_X () "bath" "bˈɑːθ" 135
NPRS_X () "bathgate" "bˈæθɡˌeɪt" 155
NPRS_X () "bathurst" "bˈæθɜːst" 136
NPRS_X () "batley" "bˈætli" 155
NPRS_X () "batman" "bˈætmæn" 140
NPRS_X () "battersea" "bˈætəsi" 141
NPRS_X () "bautista" "bɔːtˈiːstə" 139
NPRS_X () "bavarian" "bəvˈɛəɹiən" 135
NPRS_X () "baxter" "bˈækstəɹ" 125
NPRS_X () "bayesian" "bˈeɪziən" 139
NPRS_X () "bayside" "bˈeɪsaɪd" 151
NPRS_X () "baytown" "bˈeɪtˌaʊn" 150
NPRS_X () "bean" "bˈiːn" 146
NPRS_X () "beard" "bˈɪəd" 143
NPRS_X () "bearsden" "bˈɪəsdən" 160
NPRS_X () "beasley" "bˈiːzli" 138
NPRS_X () "beatles" "bˈiːtəlz" 148
NPRS_X () "beatrice" "bˈɪətɹɪs" 125 :LOAN it
NPRS_X () "beatrix" "bˈiːtɹɪks" 139 :LOAN de
NPRS_X () "beatriz" "bˈiːtɹaɪz" 149
NPRS_X () "beaufort" "bˈəʊfət" 137
NPRS_X () "beaumont" "bˈəʊmɒnt" 131
NPRS_X () "beaverton" "bˈiːvətən" 148
NPRS_X () "bebington" "bˈiːbɪŋtən" 153
NPRS_X () "beck" "bˈɛk" 141
NPRS_X () "beckenham" "bˈɛkənhæm" 152
NPRS_X () "becker" "bˈɛkəɹ" 123 :LOAN de
NPRS_X () "beckham" "bˈɛkhˌæm" 126
NPRS_X () "becky" "bˈɛki" 124
NPRS_X () "becontree" "bɪkəntɹˈiː" 147
NPRS_X () "bedford" "bˈɛdfəd" 124
NPRS_X () "bedfordshire" "bˈɛdfədʃiəɹ" 141
NPRS_X () "bedouin" "bˈɛduɪn" 143
NPRS_X () "bedworth" "bˈɛdwɜːθ" 159
NPRS_X () "beethoven" "bˈeɪtəʊvən" 125 :LOAN de
NPRS_X () "begum" "bˈeɪɡəm" 173
NPRS_X () "beijing" "bˌeɪdʒˈɪŋ" 112
NPRS_X () "beirut" "bˌeɪɹˈuːt" 125
NPRS_X () "belarus" "bˌɛləɹˈuːs" 158
NPRS_X () "belarusian" "bˌɛləɹˈuːsiən" 143
NPRS_X () "belfast" "bˌɛlfˈɑːst" 118
NPRS_X () "belgian" "bˈɛldʒən" 119
NPRS_X () "belgium" "bˈɛldʒəm" 112
NPRS_X () "belgrade" "bɛlɡɹˈeɪd" 131
NPRS_X () "belinda" "bəlˈɪndə" 136
NPRS_X () "belize" "bɪlˈiːz" 133
NPRS_X () "bell" "bˈɛl" 132
NPRS_X () "belleville" "bɪlvˈɪl" 142
NPRS_X () "bellflower" "bˈɛlflˌaʊəɹ" 150
NPRS_X () "bellingham" "bˈɛlɪŋhˌæm" 140
NPRS_X () "belmont" "bˈɛlmˌɒnt" 131
NPRS_X () "belmont cragin" "bˈɛlmˌɒnt kɹˈeɪdʒɪn" 150
NPRS_X () "belper" "bˈɛlpəɹ" 162
NPRS_X () "beltran" "bˈɛltɹən" 173
NPRS_X () "ben" "bˈɛn" 110
NPRS_X () "bend" "bˈɛnd" 142
NPRS_X () "bender" "bˈɛndəɹ" 153
NPRS_X () "bendigo" "bˈɛndɪɡəʊ" 142
NPRS_X () "benedictine" "bˌɛnɪdˈɪktiːn" 144
NPRS_X () "benelux" "bˈɛnɪlʌks" 151
NPRS_X () "bengal" "bɛŋɡˈɔːl" 122
NPRS_X () "bengaluru" "bˈɛŋɡəlʊɹˌuː" 139
NPRS_X () "benghazi" "bɛŋɡˈɑːzi" 124
NPRS_X () "benin" "bɪnˈiːn" 164
NPRS_X () "benitez" "beɪnˈiːtɛz" 144
NPRS_X () "benito" "bɛnˈiːtəʊ" 136 :LOAN it
NPRS_X () "bennett" "bˈɛnət" 114
NPRS_X () "bennie" "bˈɛni" 144
NPRS_X () "bensalem" "bˈɛnsəlɛm" 152
NPRS_X () "benson" "bˈɛnsən" 124
NPRS_X () "bensonhurst" "bˈɛnsənhɜːst" 152
NPRS_X () "bentley" "bˈɛntli" 155
NPRS_X () "benton" "bˈɛntən" 130
NPRS_X () "benzema" "bˈɛnzmə" 139 :LOAN fr
NPRS_X () "beowulf" "bˈeɪəʊwʊlf" 140
NPRS_X () "bergeron" "bˈɜːɡəɹɒn" 141 :LOAN fr
NPRS_X () "berkeley" "bˈɜːkli" 117
NPRS_X () "berkhamsted" "bˈɜːkəmstɪd" 162
NPRS_X () "berkshire" "bˈɑːkʃəɹ" 126
NPRS_X () "bermuda" "bəmjˈuːdə" 156
NPRS_X () "bernard" "bənˈɑːd" 111 :LOAN fr
NPRS_X () "bernardino" "bənədˈiːnəʊ" 134
NPRS_X () "bernardo" "bənˈɑːdəʊ" 130 :LOAN it
NPRS_X () "bernice" "bənˈiːs" 140
NPRS_X () "bernie" "bˈɜːni" 115
NPRS_X () "bernier" "bˈɜːniəɹ" 140 :LOAN fr
NPRS_X () "berry" "bˈɛɹi" 146
NPRS_X () "bertie" "bˈɜːti" 136
NPRS_X () "bessie" "bˈɛsi" 137
NPRS_X () "best" "bˈɛst" 103
NPRS_X () "beth" "bˈeɪt" 148
NPRS_X () "bethan" "bˈɛθən" 157
NPRS_X () "bethany" "bˈɛθəni" 131
NPRS_X () "bethesda" "bəθˈɛzdə" 129
NPRS_X () "bethlehem" "bˈɛθlɪhɛm" 129
NPRS_X () "betsy" "bˈɛtsi" 128
NPRS_X () "betty" "bˈɛti" 117
NPRS_X () "bevan" "bˈɛvən" 169
NPRS_X () "beverley" "bˈɛvəli" 139
NPRS_X () "beverly" "bˈɛvəli" 118
NPRS_X () "bexhill-on-sea" "bɪɡzˈɪl#ˌɒn#sˈiː" 156
NPRS_X () "bexley" "bˈɛksli" 139
NPRS_X () "bezos" "bˈɛzɒs" 139
NPRS_X () "bharat" "bˈʌɹət" 135
NPRS_X () "bhopal" "bəʊpˈɑːl" 143
NPRS_X () "bhutan" "bˌuːtˈɑːn" 136
NPRS_X () "bibi" "bˈiːbiː" 158
NPRS_X () "bicester" "bˈaɪsstəɹ" 155
NPRS_X () "bideford" "bˈaɪdfɔːd" 160
NPRS_X () "biden" "bˈaɪdən" 118
NPRS_X () "bihar" "bɪhˈɑːɹ" 132
NPRS_X () "bilbao" "bɪlbˈaʊ" 140
NPRS_X () "bill" "bˈɪl" 119
NPRS_X () "billericay" "bɪlˈɛɹɪkeɪ" 157
NPRS_X () "billie" "bˈɪli" 128
NPRS_X () "billingham" "bˈɪlɪŋhˌæm" 156
NPRS_X () "billings" "bˈɪlɪŋz" 146
NPRS_X () "billy" "bˈɪli" 137
NPRS_X () "birch" "bˈɜːtʃ" 157
NPRS_X () "bird" "bˈɜːd" 131
NPRS_X () "birkenhead" "bˌɜːkənhˈɛd" 136
NPRS_X () "birmingham" "bˈɜːmɪŋhˌæm" 111
NPRS_X () "bishop" "bˈɪʃəp" 136
NPRS_X () "bishop auckland" "bˈɪʃəp ˈɔːklənd" 161
NPRS_X () "bishopbriggs" "bɪʃˈɒpbɹɪɡz" 162
NPRS_X () "bishops stortford" "bˈɪʃɒps stˈɔːtfɔːd" 156
NPRS_X () "bismarck" "bˈɪzmɑːk" 130 :LOAN de
NPRS_X () "bissau" "bɪsˈaʊ" 146
NPRS_X () "black" "blˈæk" 111
NPRS_X () "blackburn" "blˈækbɜːn" 127
NPRS_X () "blackheath" "blˈækhˌiːθ" 153
NPRS_X () "blackpool" "blˈækpuːl" 129
NPRS_X () "blackrock" "blˈækɹɒk" 143
NPRS_X () "blackwell" "blˈækwˌɛl" 131
NPRS_X () "blaine" "blˈeɪn" 132
NPRS_X () "blair" "blˈɛəɹ" 145
NPRS_X () "blake" "blˈeɪk" 141
NPRS_X () "blanca" "blˈɑːŋkə" 138
NPRS_X () "blanchard" "blˈæntʃəd" 135
NPRS_X () "blankenship" "blˈæŋkənʃˌɪp" 151
NPRS_X () "blenheim" "blˈɛnɪm" 145
NPRS_X () "bletchley" "blˈɛtʃli" 147
NPRS_X () "blevins" "blˈɛvɪnz" 157
NPRS_X () "bloomberg" "blˈuːmbəɡ" 125
NPRS_X () "bloomington" "blˈuːmɪŋtən" 133
NPRS_X () "bloomsbury" "blˈuːmzbəɹi" 140
NPRS_X () "bloxwich" "blˈɒkswɪtʃ" 156
NPRS_X () "blue mountains" "blˈuː mˈaʊntɪnz" 150
NPRS_X () "bluetooth" "blˈuːtuːθ" 150
NPRS_X () "blum" "blˈuːm" 137 :LOAN de
NPRS_X () "blyth" "blˈɪθ" 147
NPRS_X () "blythe" "blˈaɪð" 142
NPRS_X () "bob" "bˈɒb" 173
NPRS_X () "bobbi" "bˈɒbi" 140
NPRS_X () "bobbie" "bˈɒbi" 142
NPRS_X () "bobby" "bˈɒbi" 140
NPRS_X () "boca raton" "bˈəʊkə ɹətˈəʊn" 148
NPRS_X () "boeing" "bˈuːɪŋ" 150
NPRS_X () "bognor regis" "bˈɒɡnəɹ ɹˈɛdʒɪs" 152
NPRS_X () "bogota" "bˌəʊɡətˈɑː" 140
NPRS_X () "bogotá" "bəʊɡˈəʊtə" 147
NPRS_X () "boise" "bˈɔɪzi" 139
NPRS_X () "boland" "bˈəʊlənd" 142
NPRS_X () "bolingbrook" "bˈɒlɪŋbɹʊk" 150
NPRS_X () "bolivia" "bəlˈɪviə" 126
NPRS_X () "bollywood" "bˈɒlɪwʊd" 125
NPRS_X () "bolshevik" "bˈɒlʃɪvɪk" 139
NPRS_X () "bolton" "bˈəʊltən" 123
NPRS_X () "bombay" "bˌɒmbˈeɪ" 123
NPRS_X () "bona" "bˈəʊnə" 132
NPRS_X () "bonaparte" "bˈəʊnəpɑːt" 133 :LOAN fr
NPRS_X () "bond" "bˈɒnd" 132
NPRS_X () "bonilla" "bənˈɪlə" 153
NPRS_X () "bonita" "bəʊnˈiːtə" 144
NPRS_X () "bonnie" "bˈɒni" 153
NPRS_X () "booker" "bˈʊkəɹ" 155
NPRS_X () "boolean" "bˈuːliən" 139
NPRS_X () "boone" "bˈuːn" 128
NPRS_X () "booth" "bˈuːð" 143
NPRS_X () "bootle" "bˈuːtəl" 153
NPRS_X () "bordon" "bˈɔːdən" 163
NPRS_X () "borehamwood" "bˌɔːɹiːhˈæmwʊd" 157
NPRS_X () "borneo" "bˈɔːniəʊ" 136
NPRS_X () "borough park" "bˈʌɹə pˈɑːk" 143
NPRS_X () "bosch" "bˈɒʃ" 127 :LOAN de
NPRS_X () "bosnian" "bˈɒzniən" 134
NPRS_X () "bossier city" "bˈɒsiəɹ sˈɪti" 151
NPRS_X () "boston" "bˈɒstən" 129
NPRS_X () "botox" "bˈəʊtɒks" 136
NPRS_X () "botswana" "bɒtswˈɑːnə" 133
NPRS_X () "boulder" "bˈəʊldəɹ" 147
NPRS_X () "bourke" "bˈɜːk" 139
NPRS_X () "bournemouth" "bˈɔːnməθ" 129
NPRS_X () "bow" "bˈəʊ" 138
NPRS_X () "bowen" "bˈəʊən" 126
NPRS_X () "bowers" "bˈaʊəz" 166
NPRS_X () "bowery" "bˈaʊəɹi" 144
NPRS_X () "bowie" "bˈaʊi" 150
NPRS_X () "bowling green" "bˈəʊlɪŋ ɡɹˈiːn" 152
NPRS_X () "bowman" "bˈəʊmən" 158
NPRS_X () "bowthorpe" "bˈəʊθɔːp" 163
NPRS_X () "boyce" "bˈɔɪs" 136
NPRS_X () "boyd" "bˈɔɪd" 119
NPRS_X () "boyer" "bˈɔɪəɹ" 135 :LOAN fr
NPRS_X () "boyle" "bˈɔɪl" 126
NPRS_X () "boyle heights" "bˈɔɪl hˈaɪts" 148
NPRS_X () "boynton beach" "bˈɔɪntən bˈiːtʃ" 150
NPRS_X () "bracknell" "bɹæknˈɛl" 150
NPRS_X () "brad" "bɹˈæd" 142
NPRS_X () "braden" "bɹˈeɪdən" 142
NPRS_X () "bradford" "bɹˈædfəd" 121
NPRS_X () "bradley" "bɹˈædli" 115
NPRS_X () "bradshaw" "bɹˈædʃɔː" 133
NPRS_X () "brady" "bɹˈeɪdi" 116
NPRS_X () "brahman" "bɹˈɑːmən" 143
NPRS_X () "brahmin" "bɹˈɑːmɪn" 143
NPRS_X () "brahms" "bɹˈɑːmz" 136 :LOAN de
NPRS_X () "braintree" "bɹˈeɪntɹi" 145
NPRS_X () "brampton" "bɹˈæmptən" 129
NPRS_X () "branch" "bɹˈɑːntʃ" 132
NPRS_X () "brandi" "bɹˈændi" 166
NPRS_X () "brando" "bɹˈændəʊ" 139
NPRS_X () "brandon" "bɹˈændən" 145
NPRS_X () "brandt" "bɹˈænt" 129 :LOAN de
NPRS_X () "brandy" "bɹˈændi" 173
NPRS_X () "brantford" "bɹˈæntfɔːd" 147
NPRS_X () "brasilia" "bɹəzˈɪliə" 148
NPRS_X () "bratislava" "bɹˌætɪslˈɑːvə" 141 :LOAN de
NPRS_X () "braxton" "bɹˈækstən" 138
NPRS_X () "bray" "bɹˈeɪ" 158
NPRS_X () "brazil" "bɹəzˈɪl" 102
NPRS_X () "brazilian" "bɹəzˈɪliən" 110
NPRS_X () "breanna" "bɹiˈænə" 156
NPRS_X () "bree" "bɹˈiː" 136
NPRS_X () "brenda" "bɹˈɛndə" 126
NPRS_X () "brendan" "bɹˈɛndən" 122
NPRS_X () "brendon" "bɹˈɛndən" 138
NPRS_X () "brennan" "bɹˈɛnən" 123
NPRS_X () "brent" "bɹˈɛnt" 122
NPRS_X () "brentwood" "bɹˈɛntwˌʊd" 137
NPRS_X () "brest" "bɹˈɛst" 141 :LOAN fr
NPRS_X () "brett" "bɹˈɛt" 146
NPRS_X () "brewer" "bɹˈuːəɹ" 156
NPRS_X () "brexit" "bɹˈɛksɪt" 147
NPRS_X () "brian" "bɹˈaɪən" 134
NPRS_X () "briana" "bɹiˈænə" 150
NPRS_X () "brianna" "bɹiˈænə" 140
NPRS_X () "brice" "bɹˈaɪs" 135 :LOAN fr
NPRS_X () "brick" "bɹˈɪk" 139
NPRS_X () "bridgend" "bɹˈɪdʒɛnd" 146
NPRS_X () "bridgeport" "bɹˈɪdʒpˌɔːt" 136
NPRS_X () "bridges" "bɹˈɪdʒz" 143
NPRS_X () "bridget" "bɹˈɪdʒɪt" 128
NPRS_X () "bridgwater" "bɹˈɪdɡwˌɔːtəɹ" 151
NPRS_X () "bridlington" "bɹˈɪdlɪŋtən" 153
NPRS_X () "brienne" "bɹiˈɛn" 147
NPRS_X () "brierley hill" "bɹˈaɪəli hˈɪl" 160
NPRS_X () "briggs" "bɹˈɪɡz" 156
NPRS_X () "brigham" "bɹˈɪɡəm" 134
NPRS_X () "brighouse" "bɹˈaɪhaʊs" 158
NPRS_X () "bright" "bɹˈaɪt" 131
NPRS_X () "brighton" "bɹˈaɪtən" 137
NPRS_X () "brigitte" "bɹˈɪdʒɪt" 136 :LOAN de
NPRS_X () "brisbane" "bɹˈɪzbən" 114
NPRS_X () "briscoe" "bɹˈɪskəʊ" 142
NPRS_X () "bristol" "bɹˈɪstəl" 132
NPRS_X () "britannia" "bɹɪtˈænjə" 134
NPRS_X () "britney" "bɹˈiːtni" 129
NPRS_X () "briton" "bɹˈɪtən" 142
NPRS_X () "briton ferry" "bɹˈɪtən fˈɛɹi" 158
NPRS_X () "brittany" "bɹˈɪtəni" 126
NPRS_X () "brittney" "bɹˈɪtni" 150
NPRS_X () "britton" "bɹˈɪtən" 139
NPRS_X () "brixton" "bɹˈɪkstən" 138
NPRS_X () "broadstairs" "bɹəʊdstˈɛəs" 160
NPRS_X () "broadway" "bɹˈɔːdweɪ" 143
NPRS_X () "brock" "bɹˈɒk" 152
NPRS_X () "brockton" "bɹˈɒktən" 148
NPRS_X () "brodie" "bɹˈəʊti" 133
NPRS_X () "brody" "bɹˈəʊdi" 131
NPRS_X () "broken arrow" "bɹˈəʊkən ˈæɹəʊ" 147
NPRS_X () "bromsgrove" "bɹˈɒmsɡɹəʊv" 157
NPRS_X () "bronx" "bɹˈɒŋks" 123
NPRS_X () "brooke" "bɹˈʊk" 121
NPRS_X () "brookes" "bɹˈʊkiːs" 143
NPRS_X () "brooklyn" "bɹˈʊklɪn" 109
NPRS_X () "brooklyn park" "bɹˈʊklɪn pˈɑːk" 150
NPRS_X () "brooks" "bɹˈʊks" 144
NPRS_X () "broomfield" "bɹˈuːmfˌiːld" 152
NPRS_X () "brown" "bɹˈaʊn" 122
NPRS_X () "browne" "bɹˈaʊn" 128
NPRS_X () "browning" "bɹˈaʊnɪŋ" 159
NPRS_X () "brownsville" "bɹˈaʊnzvɪl" 141
NPRS_X () "bruce" "bɹˈuːs" 107
NPRS_X () "brunei" "bɹˈuːnaɪ" 134
NPRS_X () "brunner" "bɹˈʌnəɹ" 140 :LOAN de
NPRS_X () "brunswick" "bɹˈʌnzwɪk" 124
NPRS_X () "brussels" "bɹˈʌsəlz" 115
NPRS_X () "brutus" "bɹˈuːtəs" 136
NPRS_X () "bryan" "bɹˈaɪən" 116
NPRS_X () "bryant" "bɹˈaɪənt" 119
NPRS_X () "bryce" "bɹˈaɪs" 126
NPRS_X () "bryn" "bɹˈɪn" 139
NPRS_X () "bryson" "bɹˈaɪsən" 137
NPRS_X () "buchanan" "bjuːkˈænən" 126
NPRS_X () "bucharest" "bjˌuːkəɹˈɛst" 134
NPRS_X () "buck" "bˈʌk" 145
NPRS_X () "buckingham" "bˈʌkɪŋhˌæm" 126
NPRS_X () "buckinghamshire" "bˈʌkɪŋəmʃiəɹ" 137
NPRS_X () "buckley" "bˈʌkli" 128
NPRS_X () "buda" "bˈʌdə" 150
NPRS_X () "budapest" "buːdəpˈɛst" 125
NPRS_X () "buena park" "bˈuːnə pˈɑːk" 149
NPRS_X () "buffalo" "bˈʌfələʊ" 138
NPRS_X () "buffett" "bˈʌfɪt" 150
NPRS_X () "buffy" "bˈʌfi" 128
NPRS_X () "bulgaria" "bʌlɡˈɛəɹiə" 117
NPRS_X () "bulgarian" "bʌlɡˈɛəɹiən" 120
NPRS_X () "bull" "bˈʊl" 173
NPRS_X () "bullock" "bˈʊlək" 159
NPRS_X () "bunbury" "bˈʌnbəɹi" 146
NPRS_X () "bundaberg" "bˈʌndəbɜːɡ" 149
NPRS_X () "burbank" "bˈɜːbæŋk" 134
NPRS_X () "burberry" "bˈɜːbəɹi" 136
NPRS_X () "burch" "bˈɜːtʃ" 170
NPRS_X () "burgess" "bˈɜːdʒɪs" 156
NPRS_X () "burgess hill" "bˈɜːdʒɪs hˈɪl" 159
NPRS_X () "burgos" "bˈʊəɡɒs" 147
NPRS_X () "burke" "bˈɜːk" 148
NPRS_X () "burkina" "bəkˈiːnə" 131 :LOAN fr
NPRS_X () "burlington" "bˈɜːlɪŋtən" 127
NPRS_X () "burma" "bˈɜːmə" 125
NPRS_X () "burmese" "bˌɜːmˈiːz" 132
NPRS_X () "burnaby" "bˈɜːnəbi" 138
NPRS_X () "burnett" "bˈɜːnɪt" 131
NPRS_X () "burngreave" "bɜːnɡɹˈiːv" 160
NPRS_X () "burnham-on-sea" "bˈɜːnəm#ˌɒn#sˈiː" 162
NPRS_X () "burnley" "bˈɜːnli" 129
NPRS_X () "burns" "bˈɜːnz" 140
NPRS_X () "burnsville" "bˈɜːnzvɪl" 152
NPRS_X () "burntwood" "bˈɜːntwʊd" 160
NPRS_X () "burrows" "bˈʌɹəʊz" 161
NPRS_X () "burt" "bˈɜːt" 128
NPRS_X () "burton" "bˈɜːtən" 150
NPRS_X () "burton upon trent" "bˈɜːtən əpˈɒn tɹˈɛnt" 145
NPRS_X () "burundi" "bʊɹˈʊndi" 139
NPRS_X () "bury" "bˈɛɹi" 148
NPRS_X () "bury st edmunds" "bˈɛɹi st ˈɛdmʌndz" 156
NPRS_X () "bush" "bˈʊʃ" 134
NPRS_X () "bushey" "bˈʊʃi" 160
NPRS_X () "bushwick" "bˈʊʃwɪk" 146
NPRS_X () "butcher" "bˈʊtʃəɹ" 151
NPRS_X () "butler" "bˈʌtləɹ" 143
NPRS_X () "buxton" "bˈʌkstən" 140
NPRS_X () "byrd" "bˈɜːd" 133
NPRS_X () "byrne" "bˈɜːn" 127
NPRS_X () "byron" "bˈaɪɹən" 122
NPRS_X () "byzantium" "bɪzˈæntiəm" 143
NPRS_X () "cabrera" "kɑːbɹˈɛɹə" 167
NPRS_X () "cadbury" "kˈædbəɹi" 140
NPRS_X () "caerphilly" "kɛəfˈɪli" 150
NPRS_X () "cai" "kˈeɪ" 135 :LOAN it
NPRS_X () "cain" "kˈeɪn" 126
NPRS_X () "cairns" "kˈɛənz" 143
NPRS_X () "cairo" "kˈaɪəɹəʊ" 119
NPRS_X () "caitlin" "kˈeɪtlɪn" 131
NPRS_X () "caitlyn" "kˈeɪtlɪn" 138
NPRS_X () "calcutta" "kælkˈʌtə" 126
NPRS_X () "calderon" "kˈɔːldəɹɒn" 173
NPRS_X () "caldwell" "kˈɔːldwɛl" 128
NPRS_X () "caleb" "kˈeɪləb" 126
NPRS_X () "caledonian" "kˌælɪdˈəʊniən" 139
NPRS_X () "calgary" "kˈælɡəɹi" 120
NPRS_X () "calhoun" "kælhˈuːn" 133
NPRS_X () "california" "kˌælɪfˈɔːniə" 92
NPRS_X () "callahan" "kˈæləhˌæn" 134
NPRS_X () "callie" "kˈɔːli" 139
NPRS_X () "callum" "kˈæləm" 137
NPRS_X () "caloundra" "kəlˈaʊndɹə" 148
NPRS_X () "calvary" "kˈælvəɹi" 138
NPRS_X () "calvin" "kˈælvɪn" 119
NPRS_X () "camacho" "kəmˈɑːtʃəʊ" 149
NPRS_X () "camarillo" "kɑːmɑːɹˈɪləʊ" 151
NPRS_X () "camberley" "kˈæmbəli" 159
NPRS_X () "cambodia" "kæmbˈəʊdiə" 122
NPRS_X () "cambodian" "kæmbˈəʊdiən" 132
NPRS_X () "camborne" "kˈæmbɔːn" 163
NPRS_X () "cambrian" "kˈæmbɹiən" 139
NPRS_X () "cambridge" "kˈeɪmbɹɪdʒ" 106
NPRS_X () "cambridgeshire" "kˈeɪmbɹɪdʒʃiəɹ" 136
NPRS_X () "cambuslang" "kˈæmbʊslæŋ" 159
NPRS_X () "camden" "kˈæmdən" 126
NPRS_X () "camden town" "kˈæmdən tˈaʊn" 161
NPRS_X () "cameron" "kˈæməɹən" 139
NPRS_X () "cameroon" "kˌæməɹˈuːn" 126
NPRS_X () "camille" "kəmˈiːl" 127 :LOAN fr
NPRS_X () "campbell" "kˈæmbəl" 110
NPRS_X () "campos" "kˈæmpəʊz" 165
NPRS_X () "canaan" "kˈeɪnən" 137
NPRS_X () "canada" "kˈænədə" 119
NPRS_X () "canarsie" "kənˈɑːsi" 149
NPRS_X () "canary wharf" "kənˈɛəɹi wˈɔːf" 150
NPRS_X () "canberra" "kˈænbəɹə" 123
NPRS_X () "candace" "kˈændəs" 138
NPRS_X () "candice" "kˈændɪs" 135
NPRS_X () "canning town" "kˈænɪŋ tˈaʊn" 156
NPRS_X () "cannock" "kˈænək" 149
NPRS_X () "cannon" "kˈænən" 145
NPRS_X () "canoga park" "kənˈəʊɡə pˈɑːk" 152
NPRS_X () "canterbury" "kˈæntəbəɹi" 151
NPRS_X () "canton" "kˌæntˈɒn" 141
NPRS_X () "cantonese" "kˌæntənˈiːz" 137
NPRS_X () "cantrell" "kæntɹˈɛl" 151
NPRS_X () "cantu" "kˈæntuː" 154
NPRS_X () "canvey island" "kˈænvi ˈaɪlənd" 157
NPRS_X () "cape coral" "kˈeɪp kˈɒɹəl" 142
NPRS_X () "capella" "kəpˈɛlə" 148
NPRS_X () "cappadocia" "kˌæpədˈəʊʃə" 154
NPRS_X () "capricorn" "kˈæpɹɪkɔːn" 138
NPRS_X () "caracas" "kəɹˈækəs" 131
NPRS_X () "carboniferous" "kˌɑːbənˈɪfəɹəs" 140
NPRS_X () "cardenas" "kɑːdˈiːnəs" 148
NPRS_X () "cardiff" "kˈɑːdɪf" 117
NPRS_X () "carey" "kˈɛəɹi" 121
NPRS_X () "caribbean" "kˌæɹɪbˈiːən" 112
NPRS_X () "carl" "kˈɑːl" 135
NPRS_X () "carla" "kˈɑːlɑː" 124 :LOAN it
NPRS_X () "carles" "kˈɑːlz" 152
NPRS_X () "carlisle" "kɑːlˈaɪl" 128
NPRS_X () "carlo" "kˈɑːləʊ" 118 :LOAN it
NPRS_X () "carlos" "kˈɑːləʊs" 113
NPRS_X () "carlow" "kˈɑːləʊ" 152
NPRS_X () "carlsbad" "kˈɑːlsbæd" 141
NPRS_X () "carlson" "kˈɑːlsən" 129
NPRS_X () "carlton" "kˈɑːltən" 123
NPRS_X () "carly" "kˈɑːli" 130
NPRS_X () "carlyle" "kˈɑːlˌaɪl" 133
NPRS_X () "carmel" "kɑːmˈɛl" 149
NPRS_X () "carmelo" "kɑːmˈɛləʊ" 135 :LOAN it
NPRS_X () "carmen" "kˈɑːmən" 124
NPRS_X () "carmichael" "kˈɑːmˌaɪkəl" 133
NPRS_X () "carney" "kˈɑːni" 165
NPRS_X () "carol" "kˈæɹəl" 145
NPRS_X () "carol city" "kˈæɹəl sˈɪti" 152
NPRS_X () "carole" "kˈæɹəl" 155
NPRS_X () "carolina" "kˌæɹəlˈaɪnə" 103
NPRS_X () "caroline" "kˈæɹəlaɪn" 140
NPRS_X () "carolyn" "kˈæɹəlɪn" 128
NPRS_X () "carpenter" "kˈɑːpɪntəɹ" 149
NPRS_X () "carr" "kˈɑːɹ" 152
NPRS_X () "carrickfergus" "kˌæɹɪkfˈɜːɡəs" 159
NPRS_X () "carrie" "kˈæɹi" 120
NPRS_X () "carrillo" "kəɹˈɪləʊ" 147
NPRS_X () "carroll" "kˈæɹəl" 120
NPRS_X () "carrollton" "kˈæɹəltən" 144
NPRS_X () "carshalton" "kˈɑːʃəltən" 155
NPRS_X () "carson" "kˈɑːsən" 117
NPRS_X () "cartagena" "kˌɑːtədʒˈiːnə" 143
NPRS_X () "carter" "kˈɑːtəɹ" 137
NPRS_X () "carthage" "kˈɑːθɪdʒ" 137
NPRS_X () "cartwright" "kˈɑːtɹaɪt" 163
NPRS_X () "caruso" "kəɹˈuːsəʊ" 138 :LOAN it
NPRS_X () "cary" "kˈæɹi" 143
NPRS_X () "casas adobes" "kˈæsəs ədˈəʊbiːz" 151
NPRS_X () "case" "kˈeɪs" 109
NPRS_X () "casey" "kˈeɪsi" 116
NPRS_X () "caspar" "kˈæspəɹ" 137 :LOAN de
NPRS_X () "casper" "kˈæspəɹ" 134
NPRS_X () "cassandra" "kəsˈændɹə" 132
NPRS_X () "cassel" "kˈæsəl" 145
NPRS_X () "cassidy" "kˈæsɪdi" 127
NPRS_X () "cassie" "kˈæsi" 131
NPRS_X () "cassini" "kæsˈiːni" 143
NPRS_X () "cassius" "kˈæsiəs" 139
NPRS_X () "castaneda" "kɑːstɑːnˈɛdə" 156
NPRS_X () "castile" "kæstˈiːl" 141
NPRS_X () "castillo" "kˌæstˈiːəʊ" 135
NPRS_X () "castleford" "kˈɑːstlfɔːd" 151
NPRS_X () "castlereagh" "kˌæstləɹˈiːɡ" 151
NPRS_X () "castro valley" "kˈæstɹəʊ vˈæli" 152
NPRS_X () "catalina" "kˌætəlˈiːnə" 137
NPRS_X () "catalonia" "kˌætəlˈəʊniə" 130
NPRS_X () "caterham" "kˈeɪtəhæm" 152
NPRS_X () "catford" "kˈætfɔːd" 155
NPRS_X () "cathay" "kæθˈeɪ" 143
NPRS_X () "catherine" "kˈæθəɹɪn" 113
NPRS_X () "catholicism" "kəθˈɒlɪsɪzəm" 130
NPRS_X () "cathy" "kˈæθi" 126
NPRS_X () "caucasian" "kɔːkˈeɪʒən" 128
NPRS_X () "caucasus" "kˈɔːkəsəs" 130
NPRS_X () "cebu" "sɪbˈuː" 134
NPRS_X () "cecilia" "sɪsˈiːljə" 128 :LOAN it
NPRS_X () "cedar park" "sˈiːdəɹ pˈɑːk" 151
NPRS_X () "cedar rapids" "sˈiːdəɹ ɹˈæpɪdz" 145
NPRS_X () "celbridge" "sˈɛlbɹɪdʒ" 163
NPRS_X () "celina" "səlˈiːnə" 152
NPRS_X () "celtic" "kˈɛltɪk" 115
NPRS_X () "cem" "sˈɛm" 141 :LOAN de
NPRS_X () "centauri" "sɛntˈɔːɹi" 145
NPRS_X () "centennial" "sɛntˈɛniəl" 146
NPRS_X () "central coast" "sˈɛntɹəl kˈəʊst" 135
NPRS_X () "centreville" "sˈɛntɹɪvɪl" 151
NPRS_X () "cerberus" "sˈɜːbəɹəs" 143
NPRS_X () "cervantes" "sɛəvˈɑːntɛs" 143
NPRS_X () "cesar" "sˈiːzəɹ" 161
NPRS_X () "chad" "tʃˈæd" 147
NPRS_X () "chadderton" "tʃˈædətən" 157
NPRS_X () "chadwick" "tʃˈædwɪk" 134
NPRS_X () "chalfont saint peter" "tʃˈælfɒnt sˈeɪnt pˈiːtəɹ" 163
NPRS_X () "chalk farm" "tʃˈɔːk fˈɑːm" 161
NPRS_X () "cham" "tʃˈæm" 141 :LOAN de
NPRS_X () "chamberlain" "tʃˈeɪmbəlɪn" 155
NPRS_X () "chambers" "tʃˈæmbəz" 144
NPRS_X () "champaign" "tʃˈæmpeɪn" 149
NPRS_X () "chan" "tʃˈæn" 145
NPRS_X () "chandigarh" "tʃˌʌndɪɡˈɑːɹ" 139
NPRS_X () "chandler" "tʃˈɑːndləɹ" 138
NPRS_X () "chandra" "tʃˈændɹə" 134
NPRS_X () "chanel" "ʃənˈɛl" 123 :LOAN fr
NPRS_X () "chaney" "tʃˈeɪni" 140
NPRS_X () "chang" "tʃˈæŋ" 151
NPRS_X () "channing" "tʃˈænɪŋ" 134
NPRS_X () "chantal" "tʃˈæntəl" 139 :LOAN fr
NPRS_X () "chapeltown" "tʃˈeɪpəltaʊn" 162
NPRS_X () "chaplin" "tʃˈæplɪn" 133
NPRS_X () "chapman" "tʃˈæpmən" 150
NPRS_X () "chara" "tʃˈɑːɹə" 142
NPRS_X () "charlemagne" "ʃˈɑːləmeɪn" 137 :LOAN fr
NPRS_X () "charlene" "ʃɑːlˈiːn" 140
NPRS_X () "charles" "tʃˈɑːlz" 97
NPRS_X () "charleston" "tʃˈɑːlstən" 144
NPRS_X () "charley" "tʃˈɑːli" 132
NPRS_X () "charlie" "tʃˈɑːli" 135
NPRS_X () "charlton" "tʃˈɑːltən" 132
NPRS_X () "chase" "tʃˈeɪs" 135
NPRS_X () "chatham" "tʃˈætəm" 132
NPRS_X () "chattanooga" "tʃˌætənˈuːɡə" 132
NPRS_X () "chau" "ʃˈəʊ" 146
NPRS_X () "chauncey" "tʃˈɔːnsi" 144
NPRS_X () "chavez" "ʃˈɑːvɛz" 131
NPRS_X () "chaz" "tʃˈæz" 142
NPRS_X () "cheadle hulme" "tʃˈiːdəl hˈʌlm" 160
NPRS_X () "chechen" "tʃˈɛtʃɛn" 138
NPRS_X () "chechnya" "tʃˌɛtʃnjˈɑː" 139
NPRS_X () "cheektowaga" "tʃˈiːktəwəɡə" 150
NPRS_X () "chelmsford" "tʃˈɛlmzfəd" 139
NPRS_X () "chelsea" "tʃˈɛlsi" 107
NPRS_X () "chelsey" "tʃˈɛlsi" 161
NPRS_X () "cheltenham" "tʃˈɛltnəm" 130
NPRS_X () "chen" "tʃˈɛn" 146
NPRS_X () "cheney" "tʃˈeɪni" 130
NPRS_X () "cheng" "tʃˈɛŋ" 130
NPRS_X () "chengdu" "tʃɛŋdˈuː" 141
NPRS_X () "chennai" "tʃˈɪnaɪ" 126
NPRS_X () "cheri" "tʃˈɪəɹi" 148
NPRS_X () "cherie" "ʃˈɛɹi" 142
NPRS_X () "chernobyl" "tʃənˈɒbɪl" 136
NPRS_X () "cherry" "tʃˈɛɹi" 141
NPRS_X () "cherry hill" "tʃˈɛɹi hˈɪl" 151
NPRS_X () "cheryl" "ʃˈɛɹəl" 125
NPRS_X () "chesapeake" "tʃˈɛsəpˌiːk" 130
NPRS_X () "chesham" "tʃˈɛʃəm" 160
NPRS_X () "cheshire" "tʃˈɛʃiəɹ" 128
NPRS_X () "cheshunt" "tʃˈɛʃənt" 156
NPRS_X () "chester" "tʃˈɛstəɹ" 148
NPRS_X () "chester-le-street" "tʃˈɛstəɹ#lˈiː#stɹˈiːt" 157
NPRS_X () "chesterfield" "tʃˈɛstəfiːld" 146
NPRS_X () "chevy" "ʃˈɛvi" 126
NPRS_X () "cheyenne" "ʃaɪˈæn" 152
NPRS_X () "chiapas" "tʃiˈɑːpəs" 149
NPRS_X () "chiba" "tʃˈiːbə" 146
NPRS_X () "chicago" "ʃɪkˈɑːɡəʊ" 96
NPRS_X () "chichester" "tʃˈɪtʃɪstəɹ" 138
NPRS_X () "chico" "tʃˈiːkəʊ" 133
NPRS_X () "chile" "tʃˈɪli" 144
NPRS_X () "chilean" "tʃˈɪliən" 128
NPRS_X () "chilliwack" "tʃˈɪlɪwæk" 147
NPRS_X () "china" "tʃˈaɪnə" 173
NPRS_X () "chinatown" "tʃˈaɪnətaʊn" 147
NPRS_X () "chingford" "tʃˈɪŋfɔːd" 151
NPRS_X () "chino" "tʃˈiːnəʊ" 149
NPRS_X () "chino hills" "tʃˈiːnəʊ hˈɪlz" 150
NPRS_X () "chippenham" "tʃˈɪpənhæm" 156
NPRS_X () "chiswick" "tʃˈɪzwɪk" 148
NPRS_X () "chloe" "klˈəʊi" 121
NPRS_X () "choi" "tʃˈɔɪ" 156
NPRS_X () "chongqing" "tʃʊŋtʃˈɪŋ" 142
NPRS_X () "chopin" "ʃˈəʊpæn" 136 :LOAN fr
NPRS_X () "chorley" "kˈɔːli" 150
NPRS_X () "chris" "kɹˈɪs" 96
NPRS_X () "chrissie" "kɹˈɪsi" 145
NPRS_X () "chrissy" "kɹˈɪsi" 138
NPRS_X () "christa" "kɹˈɪstə" 140 :LOAN de
NPRS_X () "christchurch" "kɹˈaɪstʃɜːtʃ" 132
NPRS_X () "christendom" "kɹˈɪsəndəm" 144
NPRS_X () "christensen" "kɹˈɪstənsən" 134
NPRS_X () "christi" "kɹˈɪsti" 129 :LOAN de
NPRS_X () "christian" "kɹˈɪstʃən" 95
NPRS_X () "christianity" "kɹˌɪstʃiˈænɪti" 111
NPRS_X () "christie" "kɹˈɪsti" 122
NPRS_X () "christina" "kɹɪstˈiːnə" 119
NPRS_X () "christine" "kɹɪstˈiːn" 117
NPRS_X () "christopher" "kɹˈɪstəfəɹ" 110
NPRS_X () "christy" "kɹˈɪsti" 131
NPRS_X () "chrome" "kɹˈəʊm" 147
NPRS_X () "chrysler" "kɹˈaɪsləɹ" 125
NPRS_X () "chubb" "tʃˈʌb" 143
NPRS_X () "chula vista" "tʃˈuːlə vˈɪstə" 138
NPRS_X () "chun" "tʃˈʌn" 130
NPRS_X () "chung" "tʃˈʌŋ" 128
NPRS_X () "church" "tʃˈɜːtʃ" 122
NPRS_X () "churchill" "tʃˈɜːtʃɪl" 119
NPRS_X () "ciara" "saɪˈɑːɹə" 144
NPRS_X () "cincinnati" "sˌɪnsɪnˈæti" 116
NPRS_X () "cinderella" "sˌɪndəɹˈɛlə" 128
NPRS_X () "cindy" "sˈɪndi" 125
NPRS_X () "cirencester" "sˈaɪɹənsˌɛstəɹ" 150
NPRS_X () "cisneros" "sɪsnˈɛɹˌəʊs" 154
NPRS_X () "citrus heights" "sˈɪtɹəs hˈaɪts" 149
NPRS_X () "city of port phillip" "sˈɪti ɒv pˈɔːt fˈɪlɪp" 146
NPRS_X () "city of westminster" "sˈɪti ɒv wˈɛstmɪnstəɹ" 138
NPRS_X () "clacton-on-sea" "klˈæktən#ˌɒn#sˈiː" 154
NPRS_X () "clancy" "klˈænsi" 136
NPRS_X () "clare" "klˈɛəɹ" 123
NPRS_X () "clarence" "klˈæɹəns" 152
NPRS_X () "clarice" "kləɹˈiːs" 147
NPRS_X () "clark" "klˈɑːk" 106
NPRS_X () "clarke" "klˈɑːk" 114
NPRS_X () "clarksville" "klˈɑːksvˌɪl" 142
NPRS_X () "claudia" "klˈɔːdiə" 121 :LOAN de
NPRS_X () "claudio" "klˈɔːdiəʊ" 126 :LOAN it
NPRS_X () "claudius" "klˈɔːdiəs" 136 :LOAN de
NPRS_X () "claus" "klˈɔːz" 123 :LOAN de
NPRS_X () "clay" "klˈeɪ" 138
NPRS_X () "clayton" "klˈeɪtən" 121
NPRS_X () "clearwater" "klˈɪəwˌɔːtəɹ" 136
NPRS_X () "cleckheaton" "klɛkhˈiːtən" 160
NPRS_X () "cleethorpes" "klˈiːθɔːpiːz" 157
NPRS_X () "clem" "klˈɛm" 139
NPRS_X () "clemens" "klˈɛmənz" 133 :LOAN de
NPRS_X () "clements" "klˈɛmənts" 168
NPRS_X () "cleo" "klˈiːəʊ" 138
NPRS_X () "clermont" "klˈɛəmˌɒnt" 134 :LOAN fr
NPRS_X () "cleve" "klˈɛv" 148
NPRS_X () "clevedon" "klˈɛvdən" 160
NPRS_X () "cleveland" "klˈiːvlənd" 109
NPRS_X () "clifford" "klˈɪfəd" 120
NPRS_X () "clifton" "klˈɪftən" 149
NPRS_X () "cline" "klˈaɪn" 172
NPRS_X () "clinton" "klˈɪntən" 102
NPRS_X () "clinton township" "klˈɪntən tˈaʊnʃɪp" 147
NPRS_X () "clive" "klˈaɪv" 124
NPRS_X () "clooney" "klˈuːni" 136
NPRS_X () "clovis" "klˈəʊvɪs" 142
NPRS_X () "clyde" "klˈaɪd" 122
NPRS_X () "clydebank" "klˈaɪdbæŋk" 153
NPRS_X () "coalville" "kˈəʊlvɪl" 157
NPRS_X () "coatbridge" "kˈəʊtbɹɪdʒ" 156
NPRS_X () "coates" "kˈəʊtiːz" 135
NPRS_X () "cobb" "kˈɒb" 127
NPRS_X () "cochin" "kˈəʊtʃɪn" 144
NPRS_X () "cochran" "kˈɒkɹən" 133
NPRS_X () "cody" "kˈəʊdi" 120
NPRS_X () "coffey" "kˈɒfi" 141
NPRS_X () "coffs harbour" "kˈɒfs hˈɑːbəɹ" 150
NPRS_X () "cohen" "kˈəʊən" 116
NPRS_X () "coimbatore" "kˌɔɪmbətˈɔːɹ" 140
NPRS_X () "coity" "kˈɔɪti" 156
NPRS_X () "colbert" "kˈəʊlbət" 129
NPRS_X () "colby" "kˈəʊlbi" 132
NPRS_X () "colchester" "kˈəʊltʃɪstəɹ" 135
NPRS_X () "cole" "kˈəʊl" 141
NPRS_X () "coleman" "kˈəʊlmən" 120
NPRS_X () "coleraine" "kəʊlɹˈeɪn" 148
NPRS_X () "coles" "kˈəʊlz" 165
NPRS_X () "colette" "kɒlˈɛt" 136 :LOAN fr
NPRS_X () "colin" "kˈəʊlɪn" 143
NPRS_X () "colleen" "kˈɒliːn" 161
NPRS_X () "college station" "kˈɒlɪdʒ stˈeɪʃən" 147
NPRS_X () "collier" "kˈɒliəɹ" 143
NPRS_X () "collin" "kˈɒlɪn" 165
NPRS_X () "collins" "kˈɒlɪnz" 112
NPRS_X () "colne" "kˈɒln" 157
NPRS_X () "colombia" "kəlˈʌmbiə" 116
NPRS_X () "colon" "kˈəʊlən" 154
NPRS_X () "colorado springs" "kˌɒləɹˈɑːdəʊ spɹˈɪŋz" 132
NPRS_X () "colosseum" "kˌɒləsˈiːəm" 142
NPRS_X () "colton" "kˈəʊltən" 134
NPRS_X () "columbia" "kəlˈʌmbiə" 106
NPRS_X () "columbo" "kˌəʊlˈʌmbəʊ" 150
NPRS_X () "columbus" "kəlˈʌmbəs" 114
NPRS_X () "colwyn bay" "kˈɒlwɪn bˈeɪ" 160
NPRS_X () "combs" "kˈɒmz" 164
NPRS_X () "como" "kˈəʊməʊ" 130 :LOAN it
NPRS_X () "comoros" "kˈɒməɹəʊz" 153
NPRS_X () "compton" "kˈɒmptən" 147
NPRS_X () "conan" "kˈəʊnən" 129
NPRS_X () "concord" "kˈɒŋkɔːd" 145
NPRS_X () "coney island" "kˈəʊni ˈaɪlənd" 152
NPRS_X () "confucius" "kənfjˈuːʃəs" 136
NPRS_X () "congleton" "kˈɒŋɡəltɒn" 161
NPRS_X () "congo" "kˈɒŋɡəʊ" 121
NPRS_X () "conley" "kˈɒnli" 137
NPRS_X () "connecticut" "kənˈɛtɪkət" 113
NPRS_X () "connell" "kˈɒnəl" 141
NPRS_X () "conner" "kˈɒnəɹ" 134
NPRS_X () "connie" "kˈɒni" 157
NPRS_X () "connolly" "kˈɒnəli" 130
NPRS_X () "connor" "kˈɒnəɹ" 120
NPRS_X () "conor" "kˈɒnəɹ" 126
NPRS_X () "conrad" "kˈɒnɹæd" 124
NPRS_X () "conroe" "kˈɒnɹəʊ" 151
NPRS_X () "consett" "kənsˈɛt" 160
NPRS_X () "constantine" "kˈɒnstəntaɪn" 130
NPRS_X () "constantinople" "kˌɒnstæntɪnˈəʊpəl" 129
NPRS_X () "consuelo" "kənsjˈuːləʊ" 154
NPRS_X () "conway" "kˈɒnwˌeɪ" 124
NPRS_X () "cook" "kˈʊk" 130
NPRS_X () "cooke" "kˈʊk" 129
NPRS_X () "cooley" "kˈuːli" 140
NPRS_X () "coon rapids" "kˈuːn ɹˈæpɪdz" 152
NPRS_X () "cooper" "kˈuːpəɹ" 139
NPRS_X () "copeland" "kˈəʊplənd" 133
NPRS_X () "copenhagen" "kˌəʊpənhˈeɪɡən" 123
NPRS_X () "coptic" "kˈɒptɪk" 141
NPRS_X () "coquitlam" "kˈɒkwɪtlæm" 143
NPRS_X () "coral springs" "kˈɒɹəl spɹˈɪŋz" 145
NPRS_X () "corby" "kˈɔːbi" 144
NPRS_X () "cordelia" "kˌɔːdˈiːliə" 140
NPRS_X () "cordova" "kˌɔːdˈəʊvə" 143
NPRS_X () "corey" "kˈɒɹi" 122
NPRS_X () "corinne" "kəɹˈiːn" 134 :LOAN fr
NPRS_X () "corinth" "kˈɒɹɪnθ" 139
NPRS_X () "corinthian" "kəɹˈɪnθiən" 142
NPRS_X () "cork" "kˈɔːk" 139
NPRS_X () "cornelia" "kɔːnˈiːljə" 137 :LOAN de
NPRS_X () "cornish" "kˈɔːnɪʃ" 130
NPRS_X () "cornwall" "kˈɔːnwɔːl" 120
NPRS_X () "corona" "kəɹˈəʊnə" 142
NPRS_X () "corpus christi" "kˈɔːpəs kɹˈɪsti" 136
NPRS_X () "corsica" "kˈɔːsɪkə" 139 :LOAN it
NPRS_X () "cortez" "kɔːtˈɛz" 134
NPRS_X () "cory" "kˈɔːɹi" 125
NPRS_X () "cossack" "kˈɒsæk" 143
NPRS_X () "costa" "kˈɒstə" 121
NPRS_X () "coty" "kˈəʊti" 153
NPRS_X () "coulsdon" "kˈuːlsdɒn" 161
NPRS_X () "council bluffs" "kˈaʊnsəl blˈʌfs" 152
NPRS_X () "courtney" "kˈɔːtni" 123
NPRS_X () "coventry" "kˈɒvəntɹi" 127
NPRS_X () "cowan" "kˈaʊən" 134
NPRS_X () "cowes" "kˈaʊz" 153
NPRS_X () "cox" "kˈɒks" 146
NPRS_X () "craig" "kɹˈeɪɡ" 111
NPRS_X () "craigavon" "kɹˈeɪɡəvən" 153
NPRS_X () "craigieburn" "kɹˈeɪdʒibɜːn" 152
NPRS_X () "cramlington" "kɹˈæmlɪŋtən" 158
NPRS_X () "crane" "kɹˈeɪn" 147
NPRS_X () "cranston" "kɹˈænstən" 139
NPRS_X () "crawford" "kɹˈɔːfəd" 119
NPRS_X () "crawley" "kɹˈɔːli" 135
NPRS_X () "creighton" "kɹˈeɪtən" 140
NPRS_X () "cretaceous" "kɹɪtˈeɪʃəs" 133
NPRS_X () "crewe" "kɹˈuː" 139
NPRS_X () "cricklewood" "kɹˈɪkəlwʊd" 152
NPRS_X () "crimea" "kɹaɪmˈiːə" 128
NPRS_X () "crimean" "kɹaɪmˈɪən" 132
NPRS_X () "cristian" "kɹˈɪsʃən" 159
NPRS_X () "cristina" "kɹɪstˈiːnə" 126 :LOAN it
NPRS_X () "croatia" "kɹəʊˈeɪʃə" 121
NPRS_X () "croatian" "kɹəʊˈeɪʃən" 131
NPRS_X () "crosby" "kɹˈɒzbi" 126
NPRS_X () "cross" "kɹˈɒs" 173
NPRS_X () "crowborough" "kɹˈəʊbəɹə" 163
NPRS_X () "crowthorne" "kɹˈəʊθɔːn" 161
NPRS_X () "croydon" "kɹˈɔɪdən" 133
NPRS_X () "cruz" "kɹˈuːz" 114
NPRS_X () "crystal" "kɹˈɪstəl" 136
NPRS_X () "cuba" "kjˈuːbə" 142
NPRS_X () "cuevas" "kwˈɛvɑːz" 173
NPRS_X () "cullen" "kˈʌlən" 130
NPRS_X () "cumberland" "kˈʌmbələnd" 128
NPRS_X () "cumbernauld" "kˌʌmbənˈɔːld" 154
NPRS_X () "cumbria" "kˈʌmbɹiə" 134
NPRS_X () "cummings" "kˈʌmɪŋz" 128
NPRS_X () "cunningham" "kˈʌnɪŋhˌæm" 126
NPRS_X () "cuomo" "kwˈəʊməʊ" 132
NPRS_X () "cupertino" "kˌuːpətˈiːnəʊ" 148
NPRS_X () "curry" "kˈʌɹi" 146
NPRS_X () "curtin" "kˈɜːtɪn" 142
NPRS_X () "curtis" "kˈɜːtɪs" 117
NPRS_X () "curzon" "kˈɜːzən" 145
NPRS_X () "cuthbert" "kˈʌθbət" 140
NPRS_X () "cuzco" "kˈʊskəʊ" 151
NPRS_X () "cwmbran" "kʊmbɹˈɑːn" 155
NPRS_X () "cy" "sˈaɪ" 130
NPRS_X () "cyclops" "sˈaɪklɒps" 136
NPRS_X () "cymru" "kˈʌmɹi" 139
NPRS_X () "cynthia" "sˈɪnθiə" 123
NPRS_X () "cypress" "sˈaɪpɹɪs" 140
NPRS_X () "cypriot" "sˈɪpɹiət" 141
NPRS_X () "cyprus" "sˈaɪpɹəs" 122
NPRS_X () "cyrano" "kiːɹˈɑːnəʊ" 148
NPRS_X () "cyril" "sˈɪɹəl" 124 :LOAN fr
NPRS_X () "cyrus" "sˈaɪɹəs" 119
NPRS_X () "czech" "tʃˈɛk" 116
NPRS_X () "czechoslovak" "tʃˌɛkəslˈəʊvæk" 144
NPRS_X () "czechoslovakia" "tʃˌɛkəʊsləvˈækiə" 129
NPRS_X () "dagenham" "dˈæɡənhˌæm" 146
NPRS_X () "dahomey" "dəhˈəʊmi" 157
NPRS_X () "daimler" "dˈeɪmləɹ" 136 :LOAN de
NPRS_X () "daisy" "dˈeɪzi" 150
NPRS_X () "dakar" "dˈækɑːɹ" 135 :LOAN fr
NPRS_X () "dakota" "dəkˈəʊtə" 143
NPRS_X () "dale" "dˈeɪl" 146
NPRS_X () "dale city" "dˈeɪl sˈɪti" 151
NPRS_X () "daley" "dˈeɪli" 134
NPRS_X () "dalian" "dˌɑːliˈæn" 144
NPRS_X () "dalit" "dˈɑːlɪt" 141
NPRS_X () "dallas" "dˈæləs" 105
NPRS_X () "dalton" "dˈɔːltən" 156
NPRS_X () "daly" "dˈeɪli" 128
NPRS_X () "daly city" "dˈeɪli sˈɪti" 147
NPRS_X () "damascus" "dəmˈæskəs" 125
NPRS_X () "damian" "dˈeɪmiən" 159
NPRS_X () "damien" "dˈeɪmiən" 127
NPRS_X () "damon" "dˈeɪmən" 122
NPRS_X () "dan" "dˈæn" 173
NPRS_X () "dana" "dˈɑːnə" 149
NPRS_X () "danbury" "dˈænbəɹi" 144
NPRS_X () "dane" "dˈeɪn" 127
NPRS_X () "daniel" "dˈænjəl" 129
NPRS_X () "daniela" "dænjˈɛlə" 136 :LOAN de
NPRS_X () "danielle" "dˈeɪniəl" 124
NPRS_X () "daniels" "dˈeɪniəls" 122
NPRS_X () "danish" "dˈeɪnɪʃ" 117
NPRS_X () "danny" "dˈæni" 109
NPRS_X () "danube" "dˈænjuːb" 135
NPRS_X () "dara" "dˈæɹə" 138
NPRS_X () "darby" "dˈɑːbi" 134
NPRS_X () "darcy" "dˈɑːsi" 131
NPRS_X () "darfur" "dɑːfˈʊəɹ" 139
NPRS_X () "darien" "dˈɛəɹiən" 144
NPRS_X () "darin" "dˈæɹɪn" 147
NPRS_X () "dario" "dˈɛəɹiəʊ" 136 :LOAN it
NPRS_X () "darius" "dəɹˈaɪəs" 129
NPRS_X () "darlene" "dˈɑːlˌiːn" 141
NPRS_X () "darlington" "dˈɑːlɪŋtən" 137
NPRS_X () "darnell" "dˈɑːnəl" 143
NPRS_X () "darrell" "dˈæɹəl" 134
NPRS_X () "darren" "dˈɑːɹən" 150
NPRS_X () "darryl" "dˈæɹəl" 132
NPRS_X () "dartford" "dˈɑːtfɔːd" 147
NPRS_X () "dartmoor" "dˈɑːtmuəɹ" 144
NPRS_X () "dartmouth" "dˈɑːtməθ" 132
NPRS_X () "darton" "dˈɑːtən" 161
NPRS_X () "darwen" "dˈɑːwən" 159
NPRS_X () "darwin" "dˈɑːwɪn" 121
NPRS_X () "daryl" "dˈɛəɹəl" 128
NPRS_X () "daugherty" "dˈɔːkəti" 150
NPRS_X () "davao" "dɑːvˈɑːəʊ" 139
NPRS_X () "dave" "dˈeɪv" 105
NPRS_X () "davenport" "dˈævənpɔːt" 147
NPRS_X () "daventry" "dˈævəntɹi" 159
NPRS_X () "davey" "dˈeɪvi" 130
NPRS_X () "david" "dˈeɪvɪd" 89
NPRS_X () "davidson" "dˈeɪvɪdsən" 120
NPRS_X () "davie" "dˈeɪvi" 142
NPRS_X () "davies" "dˈeɪviz" 117
NPRS_X () "davila" "dəvˈɪlə" 158
NPRS_X () "davis" "dˈævɪs" 104
NPRS_X () "davison" "dˈeɪvɪsən" 137
NPRS_X () "davos" "dˈævɒs" 133 :LOAN de
NPRS_X () "davy" "dˈeɪvi" 134
NPRS_X () "dawn" "dˈɔːn" 139
NPRS_X () "dawson" "dˈɔːsən" 121
NPRS_X () "day" "dˈeɪ" 101
NPRS_X () "dayton" "dˈeɪtən" 127
NPRS_X () "daytona beach" "deɪtˈəʊnə bˈiːtʃ" 151
NPRS_X () "deal" "dˈiːl" 121
NPRS_X () "dean" "dˈiːn" 136
NPRS_X () "deandre" "dˈiːndɹ" 141
NPRS_X () "deanna" "dˌiːˈænə" 142
NPRS_X () "dearborn" "dˈɪəbˌɔːn" 137
NPRS_X () "debbie" "dˈɛbi" 123
NPRS_X () "deborah" "dˈɛbəɹə" 124
NPRS_X () "debra" "dˈɛbɹə" 131
NPRS_X () "decatur" "dɪkˈeɪtəɹ" 136
NPRS_X () "decker" "dˈɛkəɹ" 128
NPRS_X () "declan" "dɪklˈæn" 139
NPRS_X () "decorated" "dˈɛkəɹeɪtɪd" 117
NPRS_X () "deepak" "dˈiːpˌæk" 142
NPRS_X () "deer valley" "dˈɪəɹ vˈæli" 142
NPRS_X () "deerfield beach" "dˈɪəfiːld bˈiːtʃ" 150
NPRS_X () "deeside" "dˈiːsaɪd" 157
NPRS_X () "deirdre" "dˈɪədɹi" 141
NPRS_X () "deja" "dˈiːdʒə" 136 :LOAN fr
NPRS_X () "delacruz" "dˌɛləkɹˈuːz" 173
NPRS_X () "delaney" "dəlˈeɪni" 134
NPRS_X () "deleon" "dˈɛliən" 157
NPRS_X () "delgado" "dɛlɡˈɑːdəʊ" 139
NPRS_X () "delhi" "dˈɛli" 108
NPRS_X () "delilah" "dɪlˈaɪlə" 140
NPRS_X () "delphi" "dˈɛlfaɪ" 138
NPRS_X () "delray beach" "dˌɛlɹˈeɪ bˈiːtʃ" 151
NPRS_X () "delta" "dˈɛltə" 147
NPRS_X () "deltona" "dˈɛltənə" 149
NPRS_X () "demetrius" "dɪmˈiːtɹiəs" 143
NPRS_X () "dena" "dˈiːnə" 147
NPRS_X () "denis" "dˈɛnɪs" 132
NPRS_X () "denise" "dɪnˈiːs" 125
NPRS_X () "denmark" "dˈɛnmɑːk" 114
NPRS_X () "dennis" "dˈɛnɪs" 113
NPRS_X () "denton" "dˈɛntən" 145
NPRS_X () "denver" "dˈɛnvəɹ" 110
NPRS_X () "denzel" "dˈɛnzəl" 139
NPRS_X () "derby" "dˈɑːbi" 137
NPRS_X () "derbyshire" "dˈɑːbɪʃiəɹ" 131
NPRS_X () "derek" "dˈɛɹɪk" 115
NPRS_X () "dermot" "dˈɜːmət" 141
NPRS_X () "derrick" "dˈɛɹɪk" 157
NPRS_X () "derry" "dˈɛɹi" 149
NPRS_X () "descartes" "deɪkˈɑːt" 135 :LOAN fr
NPRS_X () "desiree" "dˈɛzɪɹeɪ" 145
NPRS_X () "desmond" "dˈɛzmənd" 129
NPRS_X () "destiny" "dˈɛstɪni" 141
NPRS_X () "detroit" "dɪtɹˈɔɪt" 107
NPRS_X () "deuteronomy" "djˌuːtəɹˈɒnəmi" 141
NPRS_X () "devin" "dˈɛvɪn" 161
NPRS_X () "devon" "dˈɛvən" 149
NPRS_X () "devonian" "dɪvˈəʊniən" 140
NPRS_X () "devonshire" "dˈɛvənʃˌɪəɹ" 139
NPRS_X () "dewey" "djˈuːi" 128
NPRS_X () "dewsbury" "djˈuːzbəɹi" 152
NPRS_X () "dhaka" "dˈækə" 134
NPRS_X () "diamond" "dˈaɪəmənd" 135
NPRS_X () "diana" "daɪˈænə" 142
NPRS_X () "dianne" "daɪˈæn" 138
NPRS_X () "diaz" "dˈiːˌæz" 125
NPRS_X () "dickens" "dˈɪkɪnz" 150
NPRS_X () "dickerson" "dˈɪkəsən" 142
NPRS_X () "dickinson" "dˈɪkɪnsən" 128
NPRS_X () "dickson" "dˈɪksən" 130
NPRS_X () "didcot" "dˈɪdkɒt" 155
NPRS_X () "didier" "dˈɪdiəɹ" 133 :LOAN fr
NPRS_X () "digby" "dˈɪɡbi" 143
NPRS_X () "dijon" "dˈiːʒˌɒn" 140 :LOAN fr
NPRS_X () "dillon" "dˈɪlən" 127
NPRS_X () "dimitri" "dɪmˈiːtɹi" 132 :LOAN fr
NPRS_X () "dinah" "dˈaɪnə" 135
NPRS_X () "dinesh" "dˈɪnɛʃ" 144
NPRS_X () "diogenes" "daɪˈɒdʒɪniːz" 149
NPRS_X () "dionysius" "dˌaɪənˈɪsiəs" 148
NPRS_X () "dior" "dˌiːˈɔːɹ" 131 :LOAN fr
NPRS_X () "discord" "dˈɪskɔːd" 150
NPRS_X () "disney" "dˈɪzni" 106
NPRS_X () "dixon" "dˈɪksən" 121
NPRS_X () "djibouti" "dʒɪbˈuːti" 143
NPRS_X () "dmitri" "dɪmˈiːtɹi" 140
NPRS_X () "dmitry" "dmˈɪtɹi" 134
NPRS_X () "dobson" "dˈɒbsən" 135
NPRS_X () "dodd" "dˈɒd" 130
NPRS_X () "dodson" "dˈɒdsən" 145
NPRS_X () "doha" "dˈəʊhɑː" 134
NPRS_X () "doherty" "dˈəʊəti" 133
NPRS_X () "dolph" "dˈəʊlf" 142
NPRS_X () "domingo" "dəʊmˈɪŋɡəʊ" 133
NPRS_X () "dominguez" "dəmˈɪŋɪz" 143
NPRS_X () "dominic" "dˈɒmɪnɪk" 154
NPRS_X () "dominica" "dˌɒmɪnˈiːkə" 140
NPRS_X () "dominick" "dˈɒmɪnɪk" 144
NPRS_X () "dominique" "dɒmɪnˈiːk" 129 :LOAN fr
NPRS_X () "don" "dˈɒn" 129
NPRS_X () "donald" "dˈɒnəld" 105
NPRS_X () "donaldson" "dˈɒnəldsən" 131
NPRS_X () "doncaster" "dˈɒŋkəstəɹ" 129
NPRS_X () "donetsk" "dɒnjˈɛtsk" 136
NPRS_X () "donna" "dˈɒnə" 119
NPRS_X () "donnelly" "dˈɒnəli" 133
NPRS_X () "donnie" "dˈɒni" 129
NPRS_X () "donny" "dˈɒni" 132
NPRS_X () "donovan" "dˈɒnəvən" 125
NPRS_X () "doral" "dɒɹˈæl" 150
NPRS_X () "doran" "dɒɹˈæn" 139
NPRS_X () "dorchester" "dˈɔːtʃɛstəɹ" 137
NPRS_X () "doris" "dˈɔːɹɪs" 125
NPRS_X () "dorothea" "dˌɒɹəθˈiːə" 140 :LOAN de
NPRS_X () "dorothy" "dˈɒɹəθi" 120
NPRS_X () "dorset" "dˈɔːsɪt" 128
NPRS_X () "dorsey" "dˈɔːsi" 137
NPRS_X () "dortmund" "dˈɔːtmʊnd" 125 :LOAN de
NPRS_X () "dothan" "dˈɒθən" 151
NPRS_X () "doug" "dˈʌɡ" 115
NPRS_X () "dougherty" "dˈəʊəti" 142
NPRS_X () "douglas" "dˈʌɡləs" 140
NPRS_X () "dover" "dˈəʊvəɹ" 138
NPRS_X () "dow" "dˈaʊ" 124
NPRS_X () "downey" "dˈaʊni" 132
NPRS_X () "downing" "dˈaʊnɪŋ" 128
NPRS_X () "downs" "dˈaʊnz" 147
NPRS_X () "doyle" "dˈɔɪl" 121
NPRS_X () "draco" "dɹˈeɪkəʊ" 137
NPRS_X () "drake" "dɹˈeɪk" 146
NPRS_X () "dreaming" "dɹˈiːmɪŋ" 117
NPRS_X () "drew" "dɹˈuː" 134
NPRS_X () "driscoll" "dɹˈɪskəl" 137
NPRS_X () "drogheda" "dɹˈɔɪɪdə" 154
NPRS_X () "droichead nua" "dɹˈɔɪtʃɛd nˈuːə" 162
NPRS_X () "droitwich" "dɹˈɔɪtwɪtʃ" 160
NPRS_X () "dronfield" "dɹˈɒnfiːld" 163
NPRS_X () "dropbox" "dɹˈɒpbˌɒks" 136
NPRS_X () "droylsden" "dɹˈɔɪlsdən" 162
NPRS_X () "drummond" "dɹˈʌmənd" 133
NPRS_X () "dua" "djˈuːə" 145
NPRS_X () "duane" "dwˈeɪn" 134
NPRS_X () "duarte" "dwˈɑːtˌeɪ" 145
NPRS_X () "dubai" "djuːbˈaɪ" 113
NPRS_X () "dublin" "dˈʌblɪn" 113
NPRS_X () "dubois" "djuːbˈɔɪs" 130 :LOAN fr
NPRS_X () "dudley" "dˈʌdli" 127
NPRS_X () "duffy" "dˈʌfi" 129
NPRS_X () "duke" "djˈuːk" 135
NPRS_X () "dukinfield" "djˈuːkɪnfiːld" 163
NPRS_X () "duluth" "dʊlˈuːθ" 134
NPRS_X () "dumbarton" "dʌmbˈɑːtən" 144
NPRS_X () "dumfries" "dʌmfɹˈiːs" 138
NPRS_X () "dumont" "djuːmˈɒnt" 139 :LOAN fr
NPRS_X () "duncan" "dˈʌŋkən" 115
NPRS_X () "dundalk" "dʌndˈɔːk" 149
NPRS_X () "dundee" "dʌndˈiː" 143
NPRS_X () "dunedin" "dʌnˈiːdɪn" 139
NPRS_X () "dunfermline" "dʌnfˈɜːmlɪn" 143
NPRS_X () "dunkirk" "dʌnkˈɜːk" 135
NPRS_X () "dunlap" "dˈʌnlæp" 142
NPRS_X () "dunlop" "dˈʌnlɒp" 136
NPRS_X () "dunn" "dˈʌn" 123
NPRS_X () "dunstable" "dˈʌnstəbəl" 154
NPRS_X () "dunstan" "dˈʌnstən" 145
NPRS_X () "dupont" "djˈuːpɒnt" 128 :LOAN fr
NPRS_X () "duran" "dəɹˈæn" 135
NPRS_X () "durand" "dʊɹˈɑːnd" 138 :LOAN fr
NPRS_X () "durango" "djʊɹˈæŋɡəʊ" 140
NPRS_X () "durga" "dˈʊəɡə" 145
NPRS_X () "durham" "dˈʌɹəm" 138
NPRS_X () "dustin" "dˈʌstɪn" 128
NPRS_X () "duval" "djuːvˈæl" 133 :LOAN fr
NPRS_X () "dwayne" "dwˈeɪn" 130
NPRS_X () "dwight" "dwˈaɪt" 121
NPRS_X () "dyer" "dˈaɪəɹ" 160
NPRS_X () "dylan" "dˈɪlən" 114
NPRS_X () "dyson" "dˈaɪsən" 133
NPRS_X () "dún laoghaire" "dˈʌn lɑːɡˈɛəɹ" 159
NPRS_X () "eagan" "ˈiːɡən" 151
NPRS_X () "earl" "ˈɜːl" 141
NPRS_X () "earle" "ˈɪəl" 136
NPRS_X () "east chattanooga" "ˈiːst tʃˌætənˈuːɡə" 143
NPRS_X () "east flatbush" "ˈiːst flˈætbˌʊʃ" 142
NPRS_X () "east grinstead" "ˈiːst ɡɹˈɪnstˌɛd" 161
NPRS_X () "east hampton" "ˈiːst hˈæmptən" 143
NPRS_X () "east harlem" "ˈiːst hˈɑːləm" 146
NPRS_X () "east independence" "ˈiːst ˌɪndɪpˈɛndəns" 146
NPRS_X () "east kilbride" "ˈiːst kˈɪlbɹˌaɪd" 150
NPRS_X () "east los angeles" "ˈiːst lˈɒz ˈændʒəliːz" 145
NPRS_X () "east new york" "ˈiːst njˈuː jˈɔːk" 142
NPRS_X () "east norwalk" "ˈiːst nˈɔːwˌɔːk" 149
NPRS_X () "east orange" "ˈiːst ˈɒɹɪndʒ" 152
NPRS_X () "east village" "ˈiːst vˈɪlɪdʒ" 152
NPRS_X () "eastbourne" "ˈiːstbɔːn" 141
NPRS_X () "easter" "ˈiːstəɹ" 112
NPRS_X () "eastleigh" "ˈiːstleɪ" 150
NPRS_X () "easyjet" "ˈiːzidʒɛt" 150
NPRS_X () "eaton" "ˈiːtən" 128
NPRS_X () "ebay" "ˈiːbeɪ" 114
NPRS_X () "ebbw vale" "ˈɛbuː vˈeɪl" 158
NPRS_X () "ebenezer" "ˌɛbɪnˈiːzəɹ" 141
NPRS_X () "ebert" "ˈɛbət" 135 :LOAN de
NPRS_X () "ebola" "iːbˈəʊlə" 124
NPRS_X () "ebony" "ˈɛbəni" 160
NPRS_X () "eccles" "ˈɛkəlz" 142
NPRS_X () "ece" "ˈiːs" 144
NPRS_X () "ecuador" "ˈɛkwədɔːɹ" 123
NPRS_X () "eddie" "ˈɛdi" 112
NPRS_X () "eden prairie" "ˈiːdən pɹˈɛəɹi" 152
NPRS_X () "edgar" "ˈɛdɡəɹ" 120
NPRS_X () "edgardo" "ɪdɡˈɑːdəʊ" 151
NPRS_X () "edie" "ˈɛdi" 140
NPRS_X () "edinburg" "ˈɛdɪnbɜːɡ" 149
NPRS_X () "edinburgh" "ˈɛdɪnbəɹə" 109
NPRS_X () "edison" "ˈɛdɪsən" 125
NPRS_X () "edmond" "ˈɛdmənd" 136
NPRS_X () "edmonton" "ˈɛdməntən" 123
NPRS_X () "edna" "ˈɛdnə" 131
NPRS_X () "edouard" "ˈɛduɑːd" 139 :LOAN fr
NPRS_X () "eduard" "ˈɛdwəd" 140 :LOAN de
NPRS_X () "eduardo" "ɛdwˈɑːdəʊ" 130
NPRS_X () "edvard" "ˈɛdvɑːd" 148
NPRS_X () "edward" "ˈɛdwəd" 103
NPRS_X () "edwardian" "ɛdwˈɔːdiən" 139
NPRS_X () "edwards" "ˈɛdwədz" 114
NPRS_X () "edwin" "ˈɛdwɪn" 123
NPRS_X () "edwina" "ɛdwˈiːnə" 145
NPRS_X () "effie" "ˈɛfi" 144
NPRS_X () "egham" "ˈɛɡəm" 159
NPRS_X () "egypt" "ˈiːdʒɪpt" 105
NPRS_X () "egyptian" "ɪdʒˈɪpʃən" 110
NPRS_X () "eiffel" "ˈaɪfəl" 129 :LOAN fr
NPRS_X () "eileen" "aɪlˈiːn" 130
NPRS_X () "einar" "ˈaɪnəɹ" 148
NPRS_X () "eindhoven" "ˈaɪndhˌəʊvən" 144
NPRS_X () "eisenhower" "ˈaɪzənˌhaʊəɹ" 128
NPRS_X () "el cajon" "ˌɛl kəhˈɒn" 147
NPRS_X () "el monte" "ˌɛl mˈɒnti" 146
NPRS_X () "el paso" "ˌɛl pˈæsəʊ" 128
NPRS_X () "elaine" "ɪlˈeɪn" 124
NPRS_X () "elba" "ˈɛlbə" 136 :LOAN it
NPRS_X () "eldon" "ɪldˈɒn" 145
NPRS_X () "eleanor" "ˈɛlənɔːɹ" 120
NPRS_X () "electra" "ɪlˈɛktɹə" 140
NPRS_X () "elena" "ˈɛlənɑː" 117 :LOAN it
NPRS_X () "elgin" "ˈɛldʒɪn" 134
NPRS_X () "eli" "ˈiːlaɪ" 121
NPRS_X () "elia" "ˈiːliə" 141 :LOAN it
NPRS_X () "elie" "ˈiːli" 138 :LOAN fr
NPRS_X () "elijah" "ɪlˈaɪdʒə" 126
NPRS_X () "elinor" "ˈɛlɪnəɹ" 143
NPRS_X () "elisha" "ɪlˈaɪʃə" 141
NPRS_X () "elizabeth" "ɪlˈɪzəbəθ" 134
NPRS_X () "elizabethan" "ɪlˌɪzəbˈiːθən" 137
NPRS_X () "elk grove" "ˈɛlk ɡɹˈəʊv" 142
NPRS_X () "ellery" "ˈɛləɹi" 147
NPRS_X () "ellesmere port town" "ˈɛlzmˌɪəɹ pˈɔːt tˈaʊn" 152
NPRS_X () "ellicott city" "ˈɛlɪkɒt sˈɪti" 151
NPRS_X () "ellie" "ˈɛli" 124
NPRS_X () "elliot" "ˈɛliət" 121
NPRS_X () "elliott" "ˈɛliət" 120
NPRS_X () "ellis" "ˈɛlɪs" 116
NPRS_X () "ellison" "ˈɛlɪsən" 129
NPRS_X () "elmer" "ˈɛlməɹ" 134
NPRS_X () "elmhurst" "ˈɛlmhəst" 146
NPRS_X () "eloise" "ɪlˈɔɪz" 143
NPRS_X () "elon" "ˈiːlɒn" 130
NPRS_X () "elsie" "ˈɛlsi" 136
NPRS_X () "eltham" "ˈɛlθəm" 154
NPRS_X () "elton" "ˈɛltən" 129
NPRS_X () "elvis" "ˈɛlvɪs" 120
NPRS_X () "elwood" "ˈɛlwˌʊd" 142
NPRS_X () "ely" "ˈiːli" 134
NPRS_X () "emerson" "ˈɛməsən" 124
NPRS_X () "emi" "ˈiːmi" 136
NPRS_X () "emil" "ɛmˈiːl" 130 :LOAN de
NPRS_X () "emile" "eɪmˈiːl" 130 :LOAN fr
NPRS_X () "emilia" "əmˈiːliə" 131 :LOAN it
NPRS_X () "emilie" "ˈɛmɪli" 139 :LOAN fr
NPRS_X () "emilio" "əmˈiːliəʊ" 131 :LOAN it
NPRS_X () "emily" "ˈɛmɪli" 112
NPRS_X () "emma" "ˈɛmə" 110
NPRS_X () "emmanuel" "ɪmˈænjuəl" 125 :LOAN fr
NPRS_X () "emmett" "ˈɛmɪt" 134
NPRS_X () "emory" "ˈɛməɹi" 132
NPRS_X () "enchanted hills" "ɪntʃˈɑːntɪd hˈɪlz" 149
NPRS_X () "encinitas" "ɛnsˈɪnɪtəs" 152
NPRS_X () "enfield town" "ˈɛnfiːld tˈaʊn" 143
NPRS_X () "english" "ˈɪŋɡlɪʃ" 118
NPRS_X () "englishman" "ˈɪŋɡlɪʃmən" 128
NPRS_X () "enid" "ˈiːnɪd" 140
NPRS_X () "ennis" "ˈɛnɪs" 136
NPRS_X () "enoch" "ˈiːnɒk" 136
NPRS_X () "enterprise" "ˈɛntəpɹaɪz" 136
NPRS_X () "enzo" "ˈɛnzəʊ" 130 :LOAN it
NPRS_X () "eocene" "ˈiːəʊsiːn" 142
NPRS_X () "eos" "ˈiːɒs" 133
NPRS_X () "ephesus" "ˈɛfɪsəs" 145
NPRS_X () "ephraim" "ˈiːfɹəm" 138
NPRS_X () "eps" "ˈɛps" 125
NPRS_X () "epsom" "ˈɛpsəm" 138
NPRS_X () "erasmus" "ɪɹˈæzməs" 131 :LOAN it
NPRS_X () "erdogan" "ədˈəʊɡən" 129 :LOAN de
NPRS_X () "eric" "ˈɛɹɪk" 104
NPRS_X () "erica" "ˈɛɹɪkə" 155
NPRS_X () "erich" "ˈɛɹɪk" 134 :LOAN de
NPRS_X () "erick" "ˈɛɹɪk" 141
NPRS_X () "erickson" "ˈɛɹɪksən" 137
NPRS_X () "erie" "ˈɪəɹi" 125
NPRS_X () "erik" "ˈɛɹɪk" 122
NPRS_X () "erika" "ˈɛɹɪkə" 148
NPRS_X () "erin" "ˈɛɹɪn" 122
NPRS_X () "eritrea" "ˌɛɹɪtɹˈeɪə" 163
NPRS_X () "eritrean" "ˌɛɹɪtɹˈeɪən" 145
NPRS_X () "ernest" "ˈɜːnɪst" 122
NPRS_X () "ernesto" "ənˈɛstəʊ" 133 :LOAN it
NPRS_X () "erp" "ˈɜːp" 138
NPRS_X () "errol" "ˈɛɹəl" 140
NPRS_X () "erskine" "ˈɜːskˌaɪn" 139
NPRS_X () "ervin" "ˈɜːvˌɪn" 141
NPRS_X () "erwin" "ˈɜːwˌɪn" 132 :LOAN de
NPRS_X () "esa" "ˈɛsə" 132
NPRS_X () "escobar" "ˈɛskəʊbˌɑːɹ" 134
NPRS_X () "escondido" "ˌɛskɒndˈiːdəʊ" 143
NPRS_X () "esher" "ˈɛʃəɹ" 154
NPRS_X () "esi" "ˈiːsi" 149
NPRS_X () "esmeralda" "ˈɛzməɹəldə" 143
NPRS_X () "esparza" "ɛspˈɑːzə" 156
NPRS_X () "esperanza" "ˌɛspəɹˈænzə" 146
NPRS_X () "espinoza" "eɪspɪnˈəʊzə" 149
NPRS_X () "esposito" "ɛspəzˈiːtəʊ" 138 :LOAN it
NPRS_X () "essex" "ˈɛsɪks" 117
NPRS_X () "esta" "ˈɛstə" 142
NPRS_X () "estelle" "ɛstˈɛl" 136 :LOAN fr
NPRS_X () "estes" "ˈɛstiːz" 172
NPRS_X () "estonia" "ɛstˈəʊniə" 127
NPRS_X () "estonian" "ɛstˈəʊniən" 136
NPRS_X () "ethan" "ˈɛθən" 152
NPRS_X () "ethel" "ˈɛθəl" 131
NPRS_X () "ethiopia" "ˌiːθiˈəʊpiə" 121
NPRS_X () "ethiopian" "ˌiːθiˈəʊpiən" 126
NPRS_X () "etienne" "ˈɛtiɛn" 132 :LOAN fr
NPRS_X () "etobicoke" "ɪtˈɒbɪkəʊk" 134
NPRS_X () "eton" "ˈiːtən" 136
NPRS_X () "eucharist" "jˈuːkəɹɪst" 137
NPRS_X () "euclid" "jˈuːklɪd" 141
NPRS_X () "euclidean" "juːklˈɪdiən" 143
NPRS_X () "eugene" "jˈuːdʒiːn" 120
NPRS_X () "eunice" "jˈuːnɪs" 140
NPRS_X () "euphrates" "juːfɹˈeɪtiːz" 141
NPRS_X () "eurasia" "jʊəɹˈeɪʒə" 138
NPRS_X () "eurasian" "jʊɹˈeɪʒən" 138
NPRS_X () "eurostar" "jˈʊəɹəʊstɑːɹ" 151
NPRS_X () "eusebius" "juːsˈiːbiəs" 148
NPRS_X () "eustace" "jˈuːstəs" 143
NPRS_X () "evan" "ˈɛvən" 120
NPRS_X () "evans" "ˈɛvənz" 110
NPRS_X () "evanston" "ˈɛvənstən" 140
NPRS_X () "evansville" "ˈɛvənzvˌɪl" 141
NPRS_X () "evelyn" "ˈɛvəlɪn" 124
NPRS_X () "everett" "ˈɛvəɹət" 126
NPRS_X () "everglades" "ˈɛvəɡleɪdz" 140
NPRS_X () "everton" "ˈɛvətən" 122
NPRS_X () "everyman" "ˈɛvɹɪmæn" 143
NPRS_X () "evesham" "ɪvˈɛʃəm" 153
NPRS_X () "evie" "ˈiːvi" 140
NPRS_X () "ewan" "jˈuːən" 138
NPRS_X () "ewell" "jˈuːəl" 150
NPRS_X () "ewing" "jˈuːɪŋ" 132
NPRS_X () "excel" "ɪksˈɛl" 150
NPRS_X () "exeter" "ˈɛksɪtəɹ" 126
NPRS_X () "exmouth" "ˈɛksmaʊθ" 153
NPRS_X () "ezekiel" "ɪzˈiːkiəl" 132
NPRS_X () "ezra" "ˈɛzɹə" 126
NPRS_X () "fabio" "fˈɑːbiəʊ" 130 :LOAN it
NPRS_X () "facebook" "fˈeɪsbʊk" 115
NPRS_X () "failsworth" "fˈeɪlswəɜːθ" 163
NPRS_X () "fairbanks" "fˈɛəbæŋks" 136
NPRS_X () "fairfield" "fˈɛəfˌiːld" 131
NPRS_X () "faisal" "fˈaɪsəl" 139
NPRS_X () "faith" "fˈeɪθ" 126
NPRS_X () "falk" "fˈɔːk" 137 :LOAN de
NPRS_X () "falkirk" "fˈɔːlkɜːk" 139
NPRS_X () "fall river" "fˈɔːl ɹˈɪvəɹ" 148
NPRS_X () "fallon" "fˈælən" 128
NPRS_X () "falmouth" "fˈælməθ" 140
NPRS_X () "fannie" "fˈæni" 137
NPRS_X () "farah" "fˈæɹə" 134
NPRS_X () "fareham" "fˈɛəhæm" 156
NPRS_X () "fargo" "fˈɑːɡəʊ" 124
NPRS_X () "farley" "fˈɑːli" 136
NPRS_X () "farmer" "fˈɑːməɹ" 142
NPRS_X () "farmington hills" "fˈɑːmɪŋtən hˈɪlz" 149
NPRS_X () "farnborough" "fˈɑːnbəɹə" 145
NPRS_X () "farnham" "fˈɑːnəm" 144
NPRS_X () "farnworth" "fˈɑːnwɜːθ" 161
NPRS_X () "farrah" "fˈæɹə" 141
NPRS_X () "farrell" "fˈæɹɪl" 128
NPRS_X () "faulkner" "fˈɔːknəɹ" 131
NPRS_X () "faversham" "fˈeɪvəʃəm" 156
NPRS_X () "favre" "fˈeɪvəɹ" 137 :LOAN fr
NPRS_X () "faye" "fˈeɪ" 134
NPRS_X () "fayetteville" "fˈeɪˌɛtvˌɪl" 137
NPRS_X () "federal way" "fˈɛdəɹəl wˈeɪ" 148
NPRS_X () "federer" "fˈɛdəɹəɹ" 129 :LOAN de
NPRS_X () "fel" "fˈɛl" 145
NPRS_X () "felicia" "fəlˈiːʃə" 136
NPRS_X () "feliciano" "fəlɪsiˈɑːnəʊ" 150
NPRS_X () "felix" "fˈiːlɪks" 115 :LOAN de
NPRS_X () "felixstowe" "fˈiːlɪkstəʊ" 156
NPRS_X () "felling" "fˈɛlɪŋ" 144
NPRS_X () "feltham" "fˈɛlθəm" 152
NPRS_X () "ferdinand" "fˈɜːdɪnənd" 122 :LOAN de
NPRS_X () "fergie" "fˈɜːɡi" 140
NPRS_X () "fergus" "fˈɜːɡəs" 136
NPRS_X () "ferguson" "fˈɜːɡəsən" 118
NPRS_X () "fernandez" "fənˈændɛz" 130
NPRS_X () "fernando" "fənˈændəʊ" 121
NPRS_X () "ferrari" "fəɹˈɑːɹi" 114 :LOAN it
NPRS_X () "ferrell" "fˈɛɹɪl" 139
NPRS_X () "field" "fˈiːld" 120
NPRS_X () "fields" "fˈiːldz" 131
NPRS_X () "figueroa" "fɪɡɛɹˈəʊə" 143
NPRS_X () "fiji" "fˈiːdʒiː" 124
NPRS_X () "fijian" "fɪdʒˈiːən" 141
NPRS_X () "financial district" "fɪnˈænʃəl dˈɪstɹɪkt" 152
NPRS_X () "finch" "fˈɪntʃ" 155
NPRS_X () "finchley" "fˈɪntʃli" 152
NPRS_X () "findlay" "fˈɪndli" 139
NPRS_X () "finland" "fˈɪnlənd" 116
NPRS_X () "finlay" "fˈɪnli" 141
NPRS_X () "finley" "fˈɪnli" 137
NPRS_X () "finnish" "fˈɪnɪʃ" 123
NPRS_X () "fiona" "fiˈəʊnə" 124
NPRS_X () "firefox" "fˈaɪəfˌɒks" 129
NPRS_X () "fisher" "fˈɪʃəɹ" 145
NPRS_X () "fishers" "fˈɪʃəz" 150
NPRS_X () "fitzgerald" "fɪtsdʒˈɛɹəld" 123
NPRS_X () "fitzpatrick" "fˌɪtspˈætɹɪk" 132
NPRS_X () "fitzroy" "fˈɪtsɹɔɪ" 140
NPRS_X () "flagstaff" "flˈæɡstɑːf" 151
NPRS_X () "flanders" "flˈɑːndəz" 131
NPRS_X () "flatbush" "flˈætbˌʊʃ" 147
NPRS_X () "flatlands" "flˈætlændz" 152
NPRS_X () "fleet" "flˈiːt" 137
NPRS_X () "fleetwood" "flˈiːtwˌʊd" 135
NPRS_X () "fleming" "flˈɛmɪŋ" 125
NPRS_X () "flemish" "flˈɛmɪʃ" 136
NPRS_X () "flemming" "flˈɛmɪŋ" 147
NPRS_X () "fletcher" "flˈɛtʃəɹ" 150
NPRS_X () "fleury" "flˈʊəɹi" 137 :LOAN fr
NPRS_X () "flint" "flˈɪnt" 147
NPRS_X () "flo" "flˈəʊ" 131
NPRS_X () "florence-graham" "flˈɒɹəns#ɡɹˈeɪəm" 152
NPRS_X () "flores" "flˈɔːɹɛs" 159
NPRS_X () "flower mound" "flˈaʊəɹ mˈaʊnd" 151
NPRS_X () "flowers" "flˈaʊəz" 131
NPRS_X () "floyd" "flˈɔɪd" 119
NPRS_X () "flushing" "flˈʌʃɪŋ" 129
NPRS_X () "flynn" "flˈɪn" 120
NPRS_X () "foley" "fˈəʊli" 157
NPRS_X () "folkestone" "fˈəʊkstən" 146
NPRS_X () "folsom" "fˈəʊlsəm" 140
NPRS_X () "forbes" "fˈɔːbiːz" 120
NPRS_X () "ford" "fˈɔːd" 134
NPRS_X () "fordham" "fˈɔːdəm" 138
NPRS_X () "forest hills" "fˈɒɹɪst hˈɪlz" 151
NPRS_X () "formby" "fˈɔːmbi" 156
NPRS_X () "forrest" "fˈɒɹɪst" 124
NPRS_X () "forster" "fˈɔːstəɹ" 131
NPRS_X () "fort collins" "fˈɔːt kˈɒlɪnz" 142
NPRS_X () "fort lauderdale" "fˈɔːt lˈɔːdədˌeɪl" 141
NPRS_X () "fort myers" "fˈɔːt mˈaɪəz" 150
NPRS_X () "fort smith" "fˈɔːt smˈɪθ" 149
NPRS_X () "fort wayne" "fˈɔːt wˈeɪn" 138
NPRS_X () "fort worth" "fˈɔːt wˈɜːθ" 124
NPRS_X () "fortnite" "fˈɔːtnaɪt" 131
NPRS_X () "foster" "fˈɒstəɹ" 137
NPRS_X () "fouad" "fˈuːæd" 153
NPRS_X () "foucault" "fˌuːkˈəʊ" 138 :LOAN fr
NPRS_X () "fowler" "fˈaʊləɹ" 154
NPRS_X () "fox" "fˈɒks" 130
NPRS_X () "framingham" "fɹˈeɪmɪŋhˌæm" 146
NPRS_X () "framingham center" "fɹˈeɪmɪŋhˌæm sˈɛntəɹ" 152
NPRS_X () "france" "fɹˈɑːns" 93
NPRS_X () "frances" "fɹˈænsiːz" 152
NPRS_X () "francesca" "fɹæntʃˈɛskə" 127 :LOAN it
NPRS_X () "francine" "fɹænsˈiːn" 138 :LOAN fr
NPRS_X () "franciscan" "fɹænsˈɪskən" 140
NPRS_X () "francisco" "fɹænsˈɪskəʊ" 103
NPRS_X () "franck" "fɹˈæŋk" 135 :LOAN fr
NPRS_X () "frank" "fɹˈæŋk" 126
NPRS_X () "frankfort" "fɹˈæŋkfət" 143
NPRS_X () "frankie" "fɹˈæŋki" 123
NPRS_X () "franklin" "fɹˈæŋklɪn" 140
NPRS_X () "fraser" "fɹˈeɪzəɹ" 149
NPRS_X () "frazier" "fɹˈeɪʒəɹ" 133
NPRS_X () "fred" "fɹˈɛd" 110
NPRS_X () "freda" "fɹˈɛd" 146
NPRS_X () "freddie" "fɹˈɛdi" 121
NPRS_X () "frederick" "fɹˈɛdɹɪk" 116
NPRS_X () "fredericton" "fɹˈɛdəɹɪktən" 149
NPRS_X () "fredrik" "fɹˈiːdɹɪk" 146
NPRS_X () "freeman" "fɹˈiːmən" 149
NPRS_X () "freemasonry" "fɹˈiːmˌeɪsənɹi" 144
NPRS_X () "freetown" "fɹˈiːtaʊn" 142
NPRS_X () "fremantle" "fɹˈiːmæntəl" 134
NPRS_X () "fremont" "fɹˈiːmɒnt" 134
NPRS_X () "french" "fɹˈɛntʃ" 120
NPRS_X () "frenchman" "fɹˈɛntʃmən" 130
NPRS_X () "fresno" "fɹˈɛznəʊ" 129
NPRS_X () "frey" "fɹˈeɪ" 133 :LOAN de
NPRS_X () "frieda" "fɹˈiːdə" 141 :LOAN de
NPRS_X () "friedman" "fɹˈiːdmən" 127
NPRS_X () "frisco" "fɹˈɪskəʊ" 140
NPRS_X () "frome" "fɹˈəʊm" 146
NPRS_X () "frost" "fɹˈɒst" 146
NPRS_X () "fry" "fɹˈaɪ" 148
NPRS_X () "frye" "fɹˈaɪ" 139
NPRS_X () "fuentes" "fwˈɛntˌeɪz" 142
NPRS_X () "fulham" "fˈʌləm" 130
NPRS_X () "fuller" "fˈʊləɹ" 150
NPRS_X () "fullerton" "fˈʊlətən" 138
NPRS_X () "fulton" "fˈʊltən" 127
NPRS_X () "fylde" "fˈaɪld" 150
NPRS_X () "gabi" "ɡˈeɪbi" 135 :LOAN de
NPRS_X () "gabon" "ɡəbˈɒn" 140
NPRS_X () "gabriel" "ɡˈeɪbɹiəl" 135
NPRS_X () "gabriela" "ɡˌɑːbɹiˈɛlˌɑː" 143
NPRS_X () "gabriella" "ɡˌɑːbɹiˈɛlˌɑː" 136 :LOAN it
NPRS_X () "gabrielle" "ɡˈæbɹiəl" 131
NPRS_X () "gaby" "ɡˈeɪbi" 137 :LOAN de
NPRS_X () "gael" "ɡˈeɪl" 140
NPRS_X () "gaelic" "ɡˈeɪlɪk" 133
NPRS_X () "gagarin" "ɡəɡˈɑːɹɪn" 152
NPRS_X () "gail" "ɡˈeɪl" 157
NPRS_X () "gaines" "ɡˈeɪnz" 166
NPRS_X () "gainesville" "ɡˈeɪnzvˌɪl" 136
NPRS_X () "gainsborough" "ɡˈeɪnzbəɹə" 149
NPRS_X () "gaithersburg" "ɡˈeɪθəzbəɡ" 148
NPRS_X () "gaius" "ɡˈeɪəs" 138
NPRS_X () "galatians" "ɡəlˈeɪʃənz" 144
NPRS_X () "galen" "ɡˈeɪlɪn" 139
NPRS_X () "galicia" "ɡəlˈɪsiə" 144
NPRS_X () "galileo" "ɡˌælɪlˈeɪəʊ" 130 :LOAN it
NPRS_X () "gallagher" "ɡˈæləɡəɹ" 125
NPRS_X () "gallegos" "ɡˈælɪɡəʊz" 155
NPRS_X () "gallipoli" "ɡəlˈɪpəli" 135 :LOAN it
NPRS_X () "galloway" "ɡˈæləweɪ" 130
NPRS_X () "galvan" "ɡˈælvən" 173
NPRS_X () "galveston" "ɡˈælvɪstən" 133
NPRS_X () "galway" "ɡˈɔːlweɪ" 133
NPRS_X () "gambia" "ɡˈæmbiə" 138
NPRS_X () "gamble" "ɡˈæmbəl" 150
NPRS_X () "ganesh" "ɡənˈeɪʃ" 139
NPRS_X () "ganga" "ɡˈʌŋɡə" 140
NPRS_X () "garcia" "ɡˌɑːsˈiːə" 118
NPRS_X () "garden grove" "ɡˈɑːdən ɡɹˈəʊv" 142
NPRS_X () "gardena" "ɡɑːdˈiːnə" 152
NPRS_X () "gardiner" "ɡˈɑːdnɪ" 133
NPRS_X () "gardner" "ɡˈɑːdnəɹ" 121
NPRS_X () "gareth" "ɡˈɛəɹɪθ" 126
NPRS_X () "garfield" "ɡˈɑːfˌiːld" 128
NPRS_X () "garland" "ɡˈɑːlənd" 139
NPRS_X () "garner" "ɡˈɑːnəɹ" 155
NPRS_X () "garrett" "ɡəɹˈɛt" 153
NPRS_X () "garrison" "ɡˈæɹɪsən" 153
NPRS_X () "garry" "ɡˈæɹi" 131
NPRS_X () "garston" "ɡˈɑːstən" 163
NPRS_X () "gary" "ɡˈæɹi" 106
NPRS_X () "garza" "ɡˈɑːzə" 166
NPRS_X () "gaston" "ɡˈæstən" 130 :LOAN fr
NPRS_X () "gastonia" "ɡəstˈəʊniə" 150
NPRS_X () "gates" "ɡˈeɪts" 138
NPRS_X () "gateshead" "ɡˈeɪtshɛd" 144
NPRS_X () "gatwick" "ɡˈætwɪk" 140
NPRS_X () "gavin" "ɡˈævɪn" 151
NPRS_X () "gawd" "ɡˈɔːd" 142
NPRS_X () "gay" "ɡˈeɪ" 173
NPRS_X () "gaya" "ɡˈɑːjə" 143
NPRS_X () "gaye" "ɡˈeɪ" 140
NPRS_X () "gayle" "ɡˈeɪl" 134
NPRS_X () "gaylord" "ɡˈeɪlˌɔːd" 143
NPRS_X () "gaza" "ɡˈeɪzə" 117
NPRS_X () "geelong" "dʒiːlˈɒŋ" 137
NPRS_X () "gene" "dʒˈiːn" 137
NPRS_X () "geneva" "dʒɪnˈiːvə" 111 :LOAN fr
NPRS_X () "genghis" "dʒˈɛŋhɪs" 142
NPRS_X () "gentry" "dʒˈɛntɹi" 164
NPRS_X () "geoff" "dʒˈɛf" 125
NPRS_X () "geoffrey" "dʒˈɛfɹi" 123
NPRS_X () "geordie" "dʒˈɔːdi" 143
NPRS_X () "george" "dʒˈɔːdʒ" 91
NPRS_X () "georges" "dʒˈɔːdʒiːz" 125 :LOAN fr
NPRS_X () "georgetown" "dʒˈɔːdʒtaʊn" 125
NPRS_X () "georgia" "dʒˈɔːdʒə" 105
NPRS_X () "georgie" "dʒˈɔːdʒi" 137
NPRS_X () "georgina" "dʒˌɔːdʒˈiːnə" 136
NPRS_X () "gerald" "dʒˈɛɹəld" 121
NPRS_X () "geraldine" "dʒɛɹəldˈiːn" 139
NPRS_X () "gerard" "dʒˈɛɹəd" 122
NPRS_X () "gerardo" "dʒəɹˈɑːdəʊ" 140 :LOAN it
NPRS_X () "germanic" "dʒəmˈænɪk" 134
NPRS_X () "germantown" "dʒˈɜːməntˌaʊn" 143
NPRS_X () "germany" "dʒˈɜːməni" 94
NPRS_X () "geronimo" "dʒɪɹˈɒnɪməʊ" 137 :LOAN it
NPRS_X () "gerrard" "dʒˈɛɹəd" 130
NPRS_X () "gerrards cross" "dʒˈɛɹədz kɹˈɒs" 163
NPRS_X () "gerry" "dʒˈɛɹi" 124
NPRS_X () "gervais" "ʒəvˈeɪ" 136 :LOAN fr
NPRS_X () "ghana" "ɡˈɑːnə" 117
NPRS_X () "ghanaian" "ɡɑːnˈeɪən" 135
NPRS_X () "ghent" "ɡˈɛnt" 141
NPRS_X () "gibbons" "ɡˈɪbənz" 163
NPRS_X () "gibbs" "ɡˈɪbs" 123
NPRS_X () "gibraltar" "dʒɪbɹˈɔːltəɹ" 130
NPRS_X () "gibson" "ɡˈɪbsən" 117
NPRS_X () "gideon" "ɡˈɪdiən" 131
NPRS_X () "gigi" "ɡˈɪɡi" 130 :LOAN it
NPRS_X () "gilbert" "ɡˈɪlbət" 138
NPRS_X () "gilchrist" "ɡˈɪlkɹɪst" 140
NPRS_X () "giles" "ɡˈɪlz" 125
NPRS_X () "gill" "ɡˈɪl" 154
NPRS_X () "gillespie" "ɡɪlˈɛspi" 132
NPRS_X () "gillian" "dʒˈɪliən" 131
NPRS_X () "gillingham" "dʒˈɪlɪŋəm" 146
NPRS_X () "gillis" "ɡˈɪlɪs" 143
NPRS_X () "gilmore" "ɡˈɪlmɔːɹ" 130
NPRS_X () "gilroy" "ɡˈɪlɹˌɔɪ" 144
NPRS_X () "gina" "dʒˈiːnə" 125
NPRS_X () "ginny" "dʒˈɪni" 139
NPRS_X () "gino" "dʒˈiːnəʊ" 133 :LOAN it
NPRS_X () "giorgio" "dʒˈɔːdʒiəʊ" 129 :LOAN it
NPRS_X () "girard" "dʒəɹˈɑːd" 137 :LOAN fr
NPRS_X () "giselle" "ʒɪsˈɛl" 143
NPRS_X () "github" "ɡˈɪthʌb" 134
NPRS_X () "givenchy" "ɡɪvˈɛntʃi" 141 :LOAN fr
NPRS_X () "giza" "ɡˈiːzə" 143
NPRS_X () "glamorgan" "ɡləmˈɔːɡən" 142
NPRS_X () "glasgow" "ɡlˈæzɡəʊ" 111
NPRS_X () "glass" "ɡlˈɑːs" 126
NPRS_X () "glastonbury" "ɡlˈæstənbəɹi" 135
NPRS_X () "glen" "ɡlˈɛn" 148
NPRS_X () "glen burnie" "ɡlˈɛn bˈɜːni" 151
NPRS_X () "glencore" "ɡlˈɛnkɔːɹ" 150
NPRS_X () "glenda" "ɡlˈɛndə" 144
NPRS_X () "glendale" "ɡlˈɛndˌeɪl" 134
NPRS_X () "glenn" "ɡlˈɛn" 116
NPRS_X () "glenrothes" "ɡlɛnɹˈɒθɪs" 157
NPRS_X () "gloucester" "ɡlˈɒstəɹ" 126
NPRS_X () "gloucestershire" "ɡlˈɒstəʃiəɹ" 132
NPRS_X () "glover" "ɡlˈʌvəɹ" 161
NPRS_X () "glyn" "ɡlˈɪn" 143
NPRS_X () "glynn" "ɡlˈɪn" 144
NPRS_X () "goa" "ɡˈəʊə" 129
NPRS_X () "godalming" "ɡəʊdˈælmɪŋ" 160
NPRS_X () "goddard" "ɡˈɒdəd" 131
NPRS_X () "godfrey" "ɡˈɒdfɹi" 131
NPRS_X () "godspeed" "ɡˌɒdspˈiːd" 142
NPRS_X () "godwin" "ɡˈɒdwɪn" 138
NPRS_X () "goethe" "ɡˈəʊð" 131 :LOAN de
NPRS_X () "golborne" "ɡˈɒlbɔːn" 162
NPRS_X () "gold coast" "ɡˈəʊld kˈəʊst" 129
NPRS_X () "golden" "ɡˈəʊldən" 130
NPRS_X () "goldie" "ɡˈəʊldi" 135
NPRS_X () "goldman" "ɡˈəʊldmən" 125
NPRS_X () "gomez" "ɡˈəʊmɛz" 125
NPRS_X () "gonzaga" "ɡˈɒnzəɡə" 135 :LOAN it
NPRS_X () "gonzales" "ɡɒnzˈɑːləs" 135
NPRS_X () "gonzalez" "ɡɒnzˈɑːləz" 127
NPRS_X () "gonzalo" "ɡɒnzˈɑːləʊ" 137
NPRS_X () "good" "ɡˈʊd" 103
NPRS_X () "goodman" "ɡˈʊdmən" 154
NPRS_X () "goodwin" "ɡˈʊdwɪn" 129
NPRS_X () "goodwood" "ɡˈʊdwʊd" 144
NPRS_X () "goodyear" "ɡˈʊdjiəɹ" 137
NPRS_X () "google" "ɡˈuːɡəl" 123
NPRS_X () "goole" "ɡˈuːl" 159
NPRS_X () "gopal" "ɡˌəʊpˈɑːl" 145
NPRS_X () "gordon" "ɡˈɔːdən" 107
NPRS_X () "goro" "ɡˈɔːɹəʊ" 149
NPRS_X () "gorseinon" "ɡˈɔːsɪnən" 163
NPRS_X () "gosforth" "ɡˈɒsfɔːθ" 162
NPRS_X () "gosport" "ɡˈɒspɔːt" 149
NPRS_X () "gothenburg" "ɡˈɒθənbɜːɡ" 140
NPRS_X () "gothic" "ɡˈɒθɪk" 123
NPRS_X () "gottlieb" "ɡˈɒtlˌiːb" 137 :LOAN de
NPRS_X () "gough" "ɡˈɔːf" 137
NPRS_X () "gould" "ɡˈuːld" 128
NPRS_X () "goya" "ɡˈɔɪə" 146
NPRS_X () "grace" "ɡɹˈeɪs" 132
NPRS_X () "grady" "ɡɹˈeɪdi" 135
NPRS_X () "graeme" "ɡɹˈeɪm" 132
NPRS_X () "graham" "ɡɹˈeɪəm" 138
NPRS_X () "granada" "ɡɹənˈɑːdə" 133
NPRS_X () "grand junction" "ɡɹˈænd dʒˈʌŋkʃən" 152
NPRS_X () "grand prairie" "ɡɹˈænd pɹˈɛəɹi" 141
NPRS_X () "grand rapids" "ɡɹˈænd ɹˈæpɪdz" 141
NPRS_X () "grant" "ɡɹˈɑːnt" 130
NPRS_X () "grantham" "ɡɹˈænθəm" 139
NPRS_X () "graves" "ɡɹˈɑːv" 136
NPRS_X () "gravesend" "ɡɹˈeɪvsɛnd" 146
NPRS_X () "gray" "ɡɹˈeɪ" 135
NPRS_X () "grays" "ɡɹˈeɪz" 148
NPRS_X () "great malvern" "ɡɹˈeɪt mˈælvən" 157
NPRS_X () "great sankey" "ɡɹˈeɪt sˈæŋki" 156
NPRS_X () "great yarmouth" "ɡɹˈeɪt jˈɑːmaʊθ" 152
NPRS_X () "greater sudbury" "ɡɹˈeɪtəɹ sˈʌdbəɹi" 142
NPRS_X () "greece" "ɡɹˈiːs" 109
NPRS_X () "greeley" "ɡɹˈiːli" 142
NPRS_X () "green" "ɡɹˈiːn" 119
NPRS_X () "green bay" "ɡɹˈiːn bˈeɪ" 147
NPRS_X () "greenburgh" "ɡɹˈiːnbɜːɡ" 149
NPRS_X () "greene" "ɡɹˈiːn" 121
NPRS_X () "greener" "ɡɹˈiːnəɹ" 133
NPRS_X () "greenford" "ɡɹˈiːnfɔːd" 157
NPRS_X () "greenland" "ɡɹˈiːnlənd" 128
NPRS_X () "greenock" "ɡɹˈiːnək" 145
NPRS_X () "greenpeace" "ɡɹˈiːnpiːs" 139
NPRS_X () "greensboro" "ɡɹˈiːnzbəɹəʊ" 134
NPRS_X () "greenville" "ɡɹˈiːnvɪl" 132
NPRS_X () "greenwich" "ɡɹˈɛnɪtʃ" 126
NPRS_X () "greenwood" "ɡɹˈiːnwʊd" 159
NPRS_X () "greer" "ɡɹˈɪəɹ" 133
NPRS_X () "greg" "ɡɹˈɛɡ" 110
NPRS_X () "gregg" "ɡɹˈɛɡ" 158
NPRS_X () "gregorio" "ɡɹɪɡˈɒɹiəʊ" 137 :LOAN it
NPRS_X () "gregory" "ɡɹˈɛɡəɹi" 118
NPRS_X () "grenada" "ɡɹɪnˈeɪdə" 138
NPRS_X () "grenoble" "ɡɹənˈəʊbəl" 136 :LOAN fr
NPRS_X () "grenville" "ɡɹˈɛnvɪl" 145
NPRS_X () "gresham" "ɡɹˈɛʃəm" 143
NPRS_X () "gretel" "ɡɹˈɛtəl" 141 :LOAN de
NPRS_X () "greystones" "ɡɹɪstˈəʊnz" 162
NPRS_X () "grier" "ɡɹˈaɪəɹ" 143
NPRS_X () "griffin" "ɡɹˈɪfɪn" 147
NPRS_X () "griffith" "ɡɹˈɪfɪθ" 126
NPRS_X () "griffiths" "ɡɹˈɪfɪθs" 130
NPRS_X () "grimes" "ɡɹˈaɪmz" 161
NPRS_X () "grimsby" "ɡɹˈɪmzbi" 141
NPRS_X () "groningen" "ɡɹˈəʊnɪŋən" 146
NPRS_X () "gross" "ɡɹˈəʊs" 173
NPRS_X () "grosvenor" "ɡɹˈəʊvnəɹ" 140
NPRS_X () "grover" "ɡɹˈəʊvəɹ" 133
NPRS_X () "gruber" "ɡɹˈuːbəɹ" 135 :LOAN de
NPRS_X () "guadalajara" "ɡwˌɑːdələhˈɑːɹə" 143
NPRS_X () "guadalupe" "ɡwˌɒdəlˈuːp" 140
NPRS_X () "guadeloupe" "ɡwˌɑːdəlˈuːp" 147
NPRS_X () "guam" "ɡwˈɑːm" 132
NPRS_X () "guangdong" "ɡwæŋdˈʊŋ" 138
NPRS_X () "guangzhou" "ɡwæŋdʒˈəʊ" 132
NPRS_X () "guardian" "ɡˈɑːdiən" 139
NPRS_X () "guatemala" "ɡwˌɑːtəmˈɑːlə" 124
NPRS_X () "guatemalan" "ɡwˌɑːtəmˈɑːlən" 140
NPRS_X () "guayaquil" "ɡwˌɑːjəkˈiːl" 153
NPRS_X () "gucci" "ɡˈuːtʃi" 127 :LOAN it
NPRS_X () "guelph" "ɡwˈɛlf" 141
NPRS_X () "guernsey" "ɡˈɜːnzi" 136
NPRS_X () "guerra" "ɡwˈɛɹə" 139
NPRS_X () "guerrero" "ɡɛɹˈɛəɹəʊ" 163
NPRS_X () "guiana" "ɡiˈɑːnə" 140
NPRS_X () "guildford" "ɡˈɪlfəd" 137
NPRS_X () "guillermo" "ɡwɪljˈɛəməʊ" 137
NPRS_X () "guinea" "ɡˈɪni" 144
NPRS_X () "guinea-bissau" "ɡˈɪni#bɪsˈaʊ" 173
NPRS_X () "guiseley" "ɡˈaɪzli" 163
NPRS_X () "gujarat" "ɡˌʊdʒəɹˈɑːt" 126
NPRS_X () "gul" "ɡˈʌl" 142
NPRS_X () "gulfport" "ɡˈʌlfpɔːt" 151
NPRS_X () "gunnar" "ɡˈʌnəɹ" 133 :LOAN de
NPRS_X () "gunther" "ɡˈʊntəɹ" 134 :LOAN de
NPRS_X () "gupta" "ɡˈʊptə" 130
NPRS_X () "gustav" "ɡˈʊstɑːf" 130 :LOAN de
NPRS_X () "gustave" "ɡuːstˈɑːvi" 138 :LOAN fr
NPRS_X () "gutierrez" "ɡuːtjˈɛɹɛz" 137
NPRS_X () "guyana" "ɡaɪˈænə" 132
NPRS_X () "guzman" "ɡˈʌzmən" 140
NPRS_X () "gwen" "ɡwˈɛn" 127
NPRS_X () "gwendolyn" "ɡwˈɛndəlɪn" 148
NPRS_X () "gwent" "ɡwˈɛnt" 140
NPRS_X () "gwynedd" "ɡwˈɪnɛð" 145
NPRS_X () "gwyneth" "ɡwˈɪnəθ" 142
NPRS_X () "haas" "hˈɑːs" 133
NPRS_X () "habib" "həbˈiːb" 141
NPRS_X () "hadi" "hˈeɪdi" 142
NPRS_X () "hadley" "hˈædli" 132
NPRS_X () "hadley wood" "hˈædli wˈʊd" 163
NPRS_X () "hadrian" "hˈeɪdɹiən" 145
NPRS_X () "hagan" "hˈeɪɡən" 140
NPRS_X () "hague" "hˈeɪɡ" 123
NPRS_X () "haider" "hˈeɪdəɹ" 138 :LOAN de
NPRS_X () "hailey" "hˈeɪli" 137
NPRS_X () "hailsham" "hˈeɪlʃəm" 158
NPRS_X () "haiti" "hˈeɪti" 122
NPRS_X () "hakeem" "hɑːkˈiːm" 142
NPRS_X () "hale" "hˈeɪl" 154
NPRS_X () "halesowen" "heɪlzˈəʊɪn" 152
NPRS_X () "halewood" "hˈeɪlwʊd" 163
NPRS_X () "haley" "hˈeɪli" 127
NPRS_X () "halifax" "hˈælɪfæks" 125
NPRS_X () "hall" "hˈɔːl" 173
NPRS_X () "hallam" "hˈæləm" 142
NPRS_X () "hama" "hˈɑːmə" 145
NPRS_X () "hamid" "hˈæmɪd" 133
NPRS_X () "hamilton" "hˈæmɪltən" 108
NPRS_X () "hamiltonian" "hˌæmɪltˈəʊniən" 144
NPRS_X () "hamish" "hˈæmɪʃ" 137
NPRS_X () "hammond" "hˈæmənd" 120
NPRS_X () "hampshire" "hˈæmpʃiəɹ" 115
NPRS_X () "hampstead" "hˈæmpstɪd" 137
NPRS_X () "hampton" "hˈæmptən" 123
NPRS_X () "hamptons" "hˈæmptənz" 140
NPRS_X () "hancock" "hˈænkˌɒk" 125
NPRS_X () "haney" "hˈeɪni" 150
NPRS_X () "hangzhou" "hæŋdʒˈəʊ" 142
NPRS_X () "hani" "hˈeɪni" 143
NPRS_X () "hanna" "hˈænə" 125
NPRS_X () "hannah" "hˈænə" 114
NPRS_X () "hannibal" "hˈænɪbəl" 129
NPRS_X () "hanoi" "hænˈɔɪ" 129
NPRS_X () "hanover" "hˈænəʊvəɹ" 130
NPRS_X () "hansen" "hˈænsən" 124
NPRS_X () "hanson" "hˈænsən" 126
NPRS_X () "hanukkah" "hˈænʊkə" 144
NPRS_X () "hanworth" "hˈænwɜːθ" 162
NPRS_X () "harald" "hˈɑːɹəld" 138 :LOAN de
NPRS_X () "harare" "həɹˈɑːɹi" 142
NPRS_X () "harcourt" "hˈɑːkˌɔːt" 134
NPRS_X () "hardin" "hˈɑːdɪn" 139
NPRS_X () "harding" "hˈɑːdɪŋ" 128
NPRS_X () "hardy" "hˈɑːdi" 148
NPRS_X () "hargreaves" "hˈɑːɡɹˌiːvz" 144
NPRS_X () "hari" "hˈɛəɹi" 134
NPRS_X () "harlan" "hˈɑːlən" 134
NPRS_X () "harlem" "hˈɑːləm" 125
NPRS_X () "harlingen" "hˈɑːlɪŋən" 152
NPRS_X () "harlow" "hˈɑːləʊ" 137
NPRS_X () "harmon" "hˈɑːmən" 133
NPRS_X () "harold" "hˈæɹəld" 114
NPRS_X () "harpenden" "hɑːpˈɛndən" 157
NPRS_X () "harper" "hˈɑːpəɹ" 144
NPRS_X () "harrell" "hˈæɹəl" 145
NPRS_X () "harriet" "hˈæɹiət" 124
NPRS_X () "harrington" "hˈæɹɪŋtən" 130
NPRS_X () "harris" "hˈæɹɪs" 105
NPRS_X () "harrisburg" "hˈæɹɪsbɜːɡ" 134
NPRS_X () "harrison" "hˈæɹɪsən" 113
NPRS_X () "harrogate" "hˈæɹəɡeɪt" 140
NPRS_X () "harrow" "hˈæɹəʊ" 143
NPRS_X () "harry" "hˈæɹi" 129
NPRS_X () "hart" "hˈɑːt" 125
NPRS_X () "hartford" "hˈɑːtfəd" 123
NPRS_X () "hartlepool" "hˈɑːtlɪpuːl" 145
NPRS_X () "hartley" "hˈɑːtli" 129
NPRS_X () "hartman" "hˈɑːtmən" 135
NPRS_X () "hartmann" "hˈɑːtmən" 138 :LOAN de
NPRS_X () "harvard" "hˈɑːvəd" 110
NPRS_X () "harvey" "hˈɑːvi" 112
NPRS_X () "harwich" "hˈæɹɪtʃ" 151
NPRS_X () "haryana" "hˌʌɹiˈɑːnə" 134
NPRS_X () "hastings" "hˈæstɪŋz" 122
NPRS_X () "hatfield" "hˈætfˌiːld" 137
NPRS_X () "hattie" "hˈæti" 141
NPRS_X () "hauser" "hˈaʊzəɹ" 136 :LOAN de
NPRS_X () "havana" "həvˈænə" 126
NPRS_X () "havant" "hˈævənt" 155
NPRS_X () "haverhill" "hˈævəhɪl" 149
NPRS_X () "hawaiian" "həwˈaɪən" 122
NPRS_X () "hawarden" "həwˈɔːdən" 161
NPRS_X () "hawking" "hˈɔːkɪŋ" 133
NPRS_X () "hawkins" "hˈɔːkɪnz" 123
NPRS_X () "hawthorne" "hˈɔːθɔːn" 132
NPRS_X () "hayden" "hˈeɪdən" 126
NPRS_X () "haydn" "hˈaɪdɪn" 138 :LOAN de
NPRS_X () "hayes" "hˈeɪz" 118
NPRS_X () "hayley" "hˈeɪli" 129
NPRS_X () "haynes" "hˈeɪnz" 131
NPRS_X () "hays" "hˈeɪz" 164
NPRS_X () "hayward" "hˈeɪwəd" 130
NPRS_X () "haywards heath" "hˈeɪwədz hˈiːθ" 158
NPRS_X () "haywood" "hˈeɪwˌʊd" 143
NPRS_X () "hazel" "hˈeɪzəl" 156
NPRS_X () "hazel grove" "hˈeɪzəl ɡɹˈəʊv" 163
NPRS_X () "heanor" "hˈiːnəɹ" 162
NPRS_X () "heath" "hˈiːθ" 151
NPRS_X () "heather" "hˈɛðəɹ" 148
NPRS_X () "heathrow" "hˌiːθɹˈəʊ" 150
NPRS_X () "heavitree" "hˈɛvɪtɹiː" 162
NPRS_X () "hebburn" "hˈɛbbɜːn" 163
NPRS_X () "hebert" "hˈɛbət" 149
NPRS_X () "hebrew" "hˈiːbɹuː" 117
NPRS_X () "hebrides" "hˈɛbɹɪdiːz" 142
NPRS_X () "hebron" "hˈɛbɹɒn" 137
NPRS_X () "hector" "hˈɛktəɹ" 153
NPRS_X () "heidelberg" "hˈaɪdəlbɜːɡ" 130 :LOAN de
NPRS_X () "heidi" "hˈaɪdi" 148
NPRS_X () "heinrich" "hˈaɪnɹɪk" 127 :LOAN de
NPRS_X () "helen" "hˈɛlɪn" 111
NPRS_X () "helene" "hˈɛliːn" 134 :LOAN de
NPRS_X () "helga" "hˈɛlɡə" 139 :LOAN de
NPRS_X () "hellenic" "hɛlˈɛnɪk" 142
NPRS_X () "hellenistic" "hˌɛlɪnˈɪstɪk" 142
NPRS_X () "helmand" "hˈɛlmənd" 145
NPRS_X () "helsinki" "hˈɛlsɪŋki" 130
NPRS_X () "hemel hempstead" "hˈɛməl hˈɛmpstɛd" 148
NPRS_X () "hemet" "hˈɛmɪt" 149
NPRS_X () "hemingway" "hˈɛmɪŋwˌeɪ" 131
NPRS_X () "henderson" "hˈɛndəsən" 117
NPRS_X () "hendrick" "hˈɛndɹɪk" 143
NPRS_X () "hendricks" "hˈɛndɹɪks" 134
NPRS_X () "hendrix" "hˈɛndɹɪks" 130
NPRS_X () "henning" "hˈɛnɪŋ" 134 :LOAN de
NPRS_X () "henri" "hˈɛnɹi" 122 :LOAN fr
NPRS_X () "henrietta" "hˌɛnɹiˈɛtə" 137
NPRS_X () "henrique" "ɑːnɹˈiːk" 144
NPRS_X () "henry" "hˈɛnɹi" 128
NPRS_X () "hensley" "hˈɛnzli" 151
NPRS_X () "henson" "hˈɛnsən" 135
NPRS_X () "hera" "hˈɪəɹə" 139
NPRS_X () "herbert" "hˈɜːbət" 138
NPRS_X () "herbie" "hˈɜːbi" 140
NPRS_X () "hereford" "hˈɛɹɪfəd" 136
NPRS_X () "herefordshire" "hˈɛɹɪfədʃiəɹ" 145
NPRS_X () "herman" "hˈɜːmən" 123
NPRS_X () "hermes" "hˈɜːmiːz" 131
NPRS_X () "hermione" "həmiˈəʊni" 131
NPRS_X () "hernandez" "hənˈændɛz" 126
NPRS_X () "hernando" "hənˈɑːndəʊ" 147
NPRS_X () "herne bay" "hˈɜːn bˈeɪ" 161
NPRS_X () "herod" "hˈɛɹəd" 140
NPRS_X () "herodotus" "hɪɹˈɒdətəs" 143
NPRS_X () "herrera" "həɹˈɛɹə" 130
NPRS_X () "herring" "hˈɛɹɪŋ" 157
NPRS_X () "herrmann" "hˈɛəmən" 141 :LOAN de
NPRS_X () "herschel" "hˈɜːʃəl" 142
NPRS_X () "hertford" "hˈɑːtfəd" 146
NPRS_X () "hertfordshire" "hˈɑːtfədʃiəɹ" 134
NPRS_X () "herzegovina" "hˌɛətsəɡˈɒvɪnə" 137
NPRS_X () "hesperia" "hɪspˈɪəɹiə" 148
NPRS_X () "hess" "hˈɛs" 150
NPRS_X () "hester" "hˈɛstəɹ" 135
NPRS_X () "heston" "hˈɛstən" 142
NPRS_X () "heswall" "hˈɛzwɔːl" 160
NPRS_X () "hewitt" "hjˈuːɪt" 129
NPRS_X () "heywood" "hˈeɪwˌʊd" 137
NPRS_X () "heß" "hˈɛs" 130 :LOAN de
NPRS_X () "hialeah" "hˌaɪəlˈiːə" 139
NPRS_X () "hibernian" "haɪbˈɜːniən" 141
NPRS_X () "hickman" "hˈɪkmən" 141
NPRS_X () "hicks" "hˈɪks" 155
NPRS_X () "higgins" "hˈɪɡɪnz" 123
NPRS_X () "high peak" "hˈaɪ pˈiːk" 148
NPRS_X () "high point" "hˈaɪ pˈɔɪnt" 146
NPRS_X () "high wycombe" "hˈaɪ wˈaɪkɒmb" 144
NPRS_X () "highbury" "hˈaɪbəɹi" 148
NPRS_X () "highlands ranch" "hˈaɪləndz ɹˈɑːntʃ" 148
NPRS_X () "hilary" "hˈɪləɹi" 126
NPRS_X () "hilbert" "hˈɪlbət" 143
NPRS_X () "hill" "hˈɪl" 126
NPRS_X () "hillary" "hˈɪləɹi" 108
NPRS_X () "hiller" "hˈɪləɹ" 140 :LOAN de
NPRS_X () "hillsboro" "hˈɪlzbəɹəʊ" 145
NPRS_X () "hilton" "hˈɪltən" 121
NPRS_X () "himalayan" "hˌɪməlˈeɪən" 135
NPRS_X () "himalayas" "hˌɪməlˈeɪəz" 135
NPRS_X () "hinckley" "hˈɪŋkli" 143
NPRS_X () "hindley" "hˈɪndli" 149
NPRS_X () "hinduism" "hˈɪnduːɪzəm" 132
NPRS_X () "hines" "hˈaɪnz" 136
NPRS_X () "hinton" "hˈɪntən" 142
NPRS_X () "hiram" "hˈaɪɹəm" 139
NPRS_X () "hiroshi" "hɪɹˈəʊʃi" 140
NPRS_X () "hiroshima" "hɪɹˈɒʃɪmə" 132
NPRS_X () "hispanic" "hɪspˈænɪk" 116
NPRS_X () "hitchcock" "hˈɪtʃkɒk" 132
NPRS_X () "hitchin" "hˈɪtʃɪn" 154
NPRS_X () "ho" "hˈəʊ" 173
NPRS_X () "hoa" "hˈəʊ" 137
NPRS_X () "hobart" "hˈəʊbɑːt" 128
NPRS_X () "hobbs" "hˈɒbs" 133
NPRS_X () "hoddesdon" "hˈɒddɪsdɒn" 158
NPRS_X () "hodge" "hˈɒdʒ" 132
NPRS_X () "hodges" "hˈɒdʒz" 129
NPRS_X () "hodgson" "hˈɒdʒsən" 133
NPRS_X () "hoffman" "hˈɒfmən" 123
NPRS_X () "hoffmann" "hˈɒfmən" 136 :LOAN de
NPRS_X () "hogan" "hˈəʊɡən" 154
NPRS_X () "hogwarts" "hˈɒɡwɔːts" 134
NPRS_X () "holden" "hˈəʊldən" 154
NPRS_X () "holder" "hˈəʊldəɹ" 140
NPRS_X () "holland" "hˈɒlənd" 141
NPRS_X () "hollie" "hˈɒli" 150
NPRS_X () "hollis" "hˈɒlɪs" 135
NPRS_X () "holloway" "hˈɒləʊwˌeɪ" 132
NPRS_X () "holly" "hˈɒli" 148
NPRS_X () "hollywood" "hˈɒlɪwʊd" 103
NPRS_X () "holmes" "hˈɒlmz" 144
NPRS_X () "holyrood" "hˈɒlɪɹuːd" 144
NPRS_X () "homestead" "hˈəʊmstɛd" 149
NPRS_X () "honduran" "hɒndjˈʊəɹən" 141
NPRS_X () "honduras" "hɒndjˈʊəɹəs" 124
NPRS_X () "hongkong" "hˌɒŋkˈɒŋ" 137 :LOAN de
NPRS_X () "honolulu" "hˌɒnəlˈuːluː" 127
NPRS_X () "hood" "hˈʊd" 140
NPRS_X () "hooper" "hˈuːpəɹ" 161
NPRS_X () "hoover" "hˈuːvəɹ" 125
NPRS_X () "hope" "hˈəʊp" 113
NPRS_X () "hopkins" "hˈɒpkɪnz" 118
NPRS_X () "horace" "hˈɒɹɪs" 126
NPRS_X () "horatio" "həɹˈeɪʃəʊ" 136
NPRS_X () "horley" "hˈɔːli" 163
NPRS_X () "horn" "hˈɔːn" 142
NPRS_X () "hornchurch" "hɔːntʃˈɜːtʃ" 161
NPRS_X () "horne" "hˈɔːn" 164
NPRS_X () "horsham" "hˈɔːʃəm" 149
NPRS_X () "horton" "hˈɔːtən" 130
NPRS_X () "horus" "hˈɔːɹəs" 140
NPRS_X () "houghton" "hˈɔːtən" 130
NPRS_X () "houghton-le-spring" "hˈɔːtən#lˈiː#spɹˈɪŋ" 157
NPRS_X () "hounslow" "hˈaʊnsləʊ" 150
NPRS_X () "house" "hˈaʊs" 173
NPRS_X () "houston" "hjˈuːstən" 105
NPRS_X () "hove" "hˈəʊv" 150
NPRS_X () "howard" "hˈaʊəd" 104
NPRS_X () "howarth" "hˈaʊɑːθ" 149
NPRS_X () "howe" "hˈaʊ" 156
NPRS_X () "howell" "hˈaʊəl" 128
NPRS_X () "howells" "hˈaʊəlz" 146
NPRS_X () "howie" "hˈaʊi" 134
NPRS_X () "hoyt" "hˈɔɪt" 137
NPRS_X () "huang" "hwˈæŋ" 129
NPRS_X () "hubbard" "hˈʌbəd" 131
NPRS_X () "hubble" "hˈʌbəl" 135
NPRS_X () "hubert" "hjˈuːbət" 127 :LOAN de
NPRS_X () "hucknall" "hˈʌknəl" 159
NPRS_X () "huddersfield" "hˈʌdəzfiːld" 134
NPRS_X () "hudson" "hˈʌdsən" 114
NPRS_X () "huerta" "hwˈɛətˌʌ" 173
NPRS_X () "huey" "hˈuːi" 137
NPRS_X () "huff" "hˈʌf" 165
NPRS_X () "huffman" "hˈʌfmən" 145
NPRS_X () "hugh" "hˈʌ" 145
NPRS_X () "hughes" "hjˈuːz" 113
NPRS_X () "hull" "hˈʌl" 144
NPRS_X () "humboldt" "hˈʌmbˌəʊlt" 131 :LOAN de
NPRS_X () "humphrey" "hˈʌmfɹi" 126
NPRS_X () "humphreys" "hˈʌmfɹiz" 139
NPRS_X () "humphries" "hˈʌmfəɹiz" 140
NPRS_X () "hunan" "huːnˈæn" 143
NPRS_X () "hungarian" "hʌŋɡˈɛəɹiən" 120
NPRS_X () "hungary" "hˈʌŋɡəɹi" 117
NPRS_X () "hunt" "hˈʌnt" 134
NPRS_X () "hunter" "hˈʌntəɹ" 137
NPRS_X () "huntingdon" "hˈʌntɪŋdən" 143
NPRS_X () "huntington" "hˈʌntɪŋtən" 126
NPRS_X () "huntington beach" "hˈʌntɪŋtən bˈiːtʃ" 140
NPRS_X () "huntsville" "hˈʌntsvɪl" 137
NPRS_X () "hurley" "hˈɜːli" 161
NPRS_X () "hurst" "hˈɜːst" 166
NPRS_X () "hussain" "huːsˈeɪn" 132
NPRS_X () "hutchinson" "hˈʌtʃɪnsən" 128
NPRS_X () "huynh" "hˈaɪn" 162
NPRS_X () "huyton" "hˈuːɪtən" 153
NPRS_X () "hyde" "hˈaɪd" 122
NPRS_X () "hyderabad" "hˈaɪdəɹəbæd" 127
NPRS_X () "hyman" "hˈaɪmən" 141
NPRS_X () "hyperion" "haɪpˈɪəɹiən" 143
NPRS_X () "hythe" "hˈɪθ" 158
NPRS_X () "hyun" "hˈaɪən" 130
NPRS_X () "iago" "iˈɑːɡəʊ" 146
NPRS_X () "iain" "iˈeɪn" 132
NPRS_X () "ian" "ˈaɪən" 138
NPRS_X () "ib" "ˈɪb" 128
NPRS_X () "ibadan" "ɪbˈædən" 142
NPRS_X () "ibarra" "ˌɪbˈɑːɹə" 156
NPRS_X () "iberia" "aɪbˈɪəɹiə" 144
NPRS_X () "iberian" "aɪbˈɪəɹiən" 142
NPRS_X () "ibiza" "ɪbˈiːθə" 134
NPRS_X () "icarus" "ˈɪkəɹəs" 139
NPRS_X () "iceland" "ˈaɪslənd" 120
NPRS_X () "icelandic" "aɪslˈændɪk" 132
NPRS_X () "idaho" "ˈaɪdəhəʊ" 117
NPRS_X () "idris" "ˈaɪdɹɪs" 137
NPRS_X () "iglesias" "ˌɪɡlˈeɪsiɪs" 139 :LOAN it
NPRS_X () "ignacio" "ˌɪɡnˈɑːsiəʊ" 140
NPRS_X () "ignatius" "ˌɪɡnˈeɪʃəs" 140
NPRS_X () "ike" "ˈaɪk" 128
NPRS_X () "ikea" "ˌaɪkˈiːə" 123 :LOAN de
NPRS_X () "ila" "ˈɪlə" 146
NPRS_X () "ilan" "ˌiːlˈɑːn" 149
NPRS_X () "ilford" "ˈɪlfɔːd" 142
NPRS_X () "iliad" "ˈɪliəd" 140
NPRS_X () "ilkeston" "ˈɪlkstən" 156
NPRS_X () "illawarra" "ˌɪləwˈɒɹə" 142
NPRS_X () "ilya" "ˈɪljə" 142
NPRS_X () "imma" "ˈɪmə" 136
NPRS_X () "immanuel" "ˈɪmənʊl" 141 :LOAN de
NPRS_X () "imogen" "ˈɪməɡən" 142
NPRS_X () "incheon" "ˈɪntʃɔːn" 139
NPRS_X () "independence" "ˌɪndɪpˈɛndəns" 139
NPRS_X () "india" "ˈɪndiə" 121
NPRS_X () "indianapolis" "ˌɪndiənˈæpəlɪs" 119
NPRS_X () "indio" "ˈɪndiəʊ" 149
NPRS_X () "indira" "ˌɪndˈɪɹə" 140
NPRS_X () "indonesia" "ˌɪndənˈiːziə" 109
NPRS_X () "indra" "ˈɪndɹə" 142
NPRS_X () "indy" "ˈɪndi" 125
NPRS_X () "inez" "ˌɪnˈɛz" 144
NPRS_X () "inglewood" "ˈɪŋɡəlwˌʊd" 142
NPRS_X () "ingram" "ˈɪŋɡɹəm" 160
NPRS_X () "ingrid" "ˈɪŋɡɹɪd" 128 :LOAN de
NPRS_X () "innes" "ˈɪniːz" 141
NPRS_X () "instagram" "ˈɪnstəɡɹæm" 108
NPRS_X () "intel" "ˈɪntɛl" 143
NPRS_X () "inverness" "ˌɪnvənˈɛs" 131
NPRS_X () "iona" "aɪˈəʊnə" 143
NPRS_X () "iowa city" "ˈaɪəwə sˈɪti" 150
NPRS_X () "ipad" "ˈaɪpæd" 113
NPRS_X () "iphone" "ˈaɪfəʊn" 105
NPRS_X () "ipswich" "ˈɪpswɪtʃ" 129
NPRS_X () "iqbal" "ˈɪkbəl" 138
NPRS_X () "iran" "ɪɹˈɑːn" 101
NPRS_X () "iraq" "ɪɹˈɑːk" 105
NPRS_X () "iraqi" "ɪɹˈɑːki" 116
NPRS_X () "ireland" "ˈaɪələnd" 100
NPRS_X () "irene" "aɪɹˈiːn" 148
NPRS_X () "irishman" "ˈaɪɹɪʃmən" 137
NPRS_X () "irvin" "ˈɜːvɪn" 141
NPRS_X () "irvine" "ˈɜːvaɪn" 125
NPRS_X () "irving" "ˈɜːvɪŋ" 122
NPRS_X () "irvington" "ˈɜːvɪŋtən" 152
NPRS_X () "irwin" "ˈɜːwɪn" 125
NPRS_X () "isaac" "ˈaɪzək" 117
NPRS_X () "isabel" "ˈɪzəbˌɛl" 125
NPRS_X () "isaiah" "aɪzˈaɪə" 124
NPRS_X () "ise" "ˈiːseɪ" 144
NPRS_X () "ishmael" "ˈɪʃmeɪəl" 142
NPRS_X () "isis" "ˈaɪsɪs" 109
NPRS_X () "isla" "ˈɪzlə" 134
NPRS_X () "islamabad" "ɪzlˈɑːməbæd" 131
NPRS_X () "islamophobia" "ɪzlˌæməʊfˈəʊbiə" 142
NPRS_X () "isleworth" "ˈaɪslwɜːθ" 156
NPRS_X () "islington" "ɪslˈɪŋtən" 136
NPRS_X () "isobel" "ˈaɪsɒbˌɛl" 142
NPRS_X () "israel" "ˈɪzɹeɪəl" 127
NPRS_X () "israelite" "ˈɪzɹəlaɪt" 144
NPRS_X () "istanbul" "ˌɪstænbˈʊl" 121
NPRS_X () "ita" "ˈaɪtə" 132 :LOAN it
NPRS_X () "italy" "ˈɪtəli" 100
NPRS_X () "ithaca" "ˈɪθəkə" 134
NPRS_X () "ivan" "ˈaɪvən" 118
NPRS_X () "ivor" "ˈaɪvəɹ" 144
NPRS_X () "iwo" "ˈiːwəʊ" 145
NPRS_X () "izmir" "ˈɪzmiəɹ" 150
NPRS_X () "izzy" "ˈɪzi" 136
NPRS_X () "jabbar" "dʒəbˈɑːɹ" 145
NPRS_X () "jack" "dʒˈæk" 126
NPRS_X () "jackie" "dʒˈæki" 116
NPRS_X () "jackson" "dʒˈæksən" 102
NPRS_X () "jackson heights" "dʒˈæksən hˈaɪts" 151
NPRS_X () "jacksonville" "dʒˈæksənvɪl" 124
NPRS_X () "jacky" "dʒˈæki" 138 :LOAN fr
NPRS_X () "jaclyn" "dʒˈæklɪn" 147
NPRS_X () "jacob" "dʒˈeɪkəb" 140
NPRS_X () "jacobs" "dʒˈækəbs" 121
NPRS_X () "jacobson" "dʒˈeɪkəbsən" 136
NPRS_X () "jacobus" "dʒəkˈəʊbəs" 154
NPRS_X () "jacqui" "dʒˈækwi" 145
NPRS_X () "jade" "dʒˈeɪd" 150
NPRS_X () "jagger" "dʒˈæɡəɹ" 150
NPRS_X () "jah" "dʒˈɑː" 142
NPRS_X () "jai" "dʒˈaɪ" 130
NPRS_X () "jaime" "hˈaɪmi" 126
NPRS_X () "jain" "dʒˈeɪn" 136
NPRS_X () "jaipur" "dʒˌaɪpˈʊəɹ" 136
NPRS_X () "jakarta" "dʒəkˈɑːtə" 123
NPRS_X () "jake" "dʒˈeɪk" 141
NPRS_X () "jakob" "dʒˈækəb" 134 :LOAN de
NPRS_X () "jalen" "dʒˈeɪlən" 145
NPRS_X () "jamaica" "dʒəmˈeɪkə" 117
NPRS_X () "jamaican" "dʒəmˈeɪkən" 125
NPRS_X () "james" "dʒˈeɪmz" 90
NPRS_X () "jamestown" "dʒˈeɪmztaʊn" 139
NPRS_X () "jamie" "dʒˈeɪmi" 111
NPRS_X () "jamison" "dʒˈeɪmɪsən" 141
NPRS_X () "jammu" "dʒˈʌmuː" 136
NPRS_X () "jana" "dʒˈænə" 133 :LOAN de
NPRS_X () "jane" "dʒˈeɪn" 105
NPRS_X () "janelle" "ʒənˈɛl" 141
NPRS_X () "janesville" "dʒˈeɪnzvˌɪl" 152
NPRS_X () "janet" "dʒˈænɪt" 116
NPRS_X () "janice" "dʒˈænɪs" 130
NPRS_X () "janie" "dʒˈeɪni" 144
NPRS_X () "janssen" "dʒˈænsən" 139 :LOAN de
NPRS_X () "japan" "dʒəpˈæn" 125
NPRS_X () "jared" "dʒˈɛəd" 120
NPRS_X () "jarrett" "dʒˈæɹət" 134
NPRS_X () "jarrod" "dʒˈæɹə" 144
NPRS_X () "jarrow" "dʒˈæɹəʊ" 156
NPRS_X () "jarvis" "dʒˈɑːvɪs" 130
NPRS_X () "jasmin" "dʒˈæzmɪn" 155
NPRS_X () "jasmine" "dʒˈæzmɪn" 154
NPRS_X () "jason" "dʒˈeɪsən" 105
NPRS_X () "javed" "dʒˈeɪvd" 144
NPRS_X () "javier" "hˌɑːviˈɛəɹ" 127
NPRS_X () "jax" "dʒˈæks" 131
NPRS_X () "jay" "dʒˈeɪ" 136
NPRS_X () "jaya" "dʒˈaɪə" 141
NPRS_X () "jayden" "dʒˈeɪdən" 143
NPRS_X () "jayne" "dʒˈeɪn" 136
NPRS_X () "jayson" "dʒˈeɪzən" 145
NPRS_X () "jeanette" "dʒənˈɛt" 137
NPRS_X () "jeanne" "dʒˈiːnn" 125 :LOAN fr
NPRS_X () "jeannie" "dʒˈiːni" 142
NPRS_X () "jeb" "dʒˈɛb" 131
NPRS_X () "jed" "dʒˈɛd" 135
NPRS_X () "jeddah" "dʒˈɛdə" 142
NPRS_X () "jedi" "dʒˈɛdaɪ" 124
NPRS_X () "jeff" "dʒˈɛf" 105
NPRS_X () "jefferson" "dʒˈɛfəsən" 115
NPRS_X () "jeffery" "dʒˈɛfəɹi" 136
NPRS_X () "jeffrey" "dʒˈɛfɹi" 117
NPRS_X () "jehovah" "dʒɪhˈəʊvə" 135
NPRS_X () "jem" "dʒˈɛm" 141
NPRS_X () "jemima" "dʒɛmˈiːmə" 144
NPRS_X () "jemma" "dʒˈɛmə" 149
NPRS_X () "jenkins" "dʒˈɛŋkɪnz" 119
NPRS_X () "jenn" "dʒˈɛn" 140
NPRS_X () "jenna" "dʒˈɛnə" 126
NPRS_X () "jennie" "dʒˈɛni" 133
NPRS_X () "jennifer" "dʒˈɛnɪfəɹ" 111
NPRS_X () "jennings" "dʒˈɛnɪŋz" 124
NPRS_X () "jenny" "dʒˈɛni" 146
NPRS_X () "jens" "dʒˈɛnz" 134 :LOAN de
NPRS_X () "jensen" "dʒˈɛnsən" 125
NPRS_X () "jeremiah" "dʒˌɛɹɪmˈaɪə" 127
NPRS_X () "jeremy" "dʒˈɛɹəmi" 112
NPRS_X () "jericho" "dʒˈɛɹɪkəʊ" 131
NPRS_X () "jermaine" "dʒəmˈeɪn" 139
NPRS_X () "jerome" "dʒəɹˈəʊm" 123
NPRS_X () "jerry" "dʒˈɛɹi" 139
NPRS_X () "jersey" "dʒˈɜːzi" 130
NPRS_X () "jersey city" "dʒˈɜːzi sˈɪti" 138
NPRS_X () "jerusalem" "dʒɪɹˈuːsələm" 111
NPRS_X () "jesse" "dʒˈɛsi" 114
NPRS_X () "jessi" "dʒˈɛsi" 148
NPRS_X () "jessica" "dʒˈɛsɪkə" 111
NPRS_X () "jesus" "dʒˈiːzəs" 92
NPRS_X () "jethro" "dʒˈɛθɹəʊ" 141
NPRS_X () "jewell" "dʒˈuːəl" 142
NPRS_X () "jewry" "dʒˈʊəɹi" 144
NPRS_X () "jezebel" "dʒˈɛzəbɛl" 143
NPRS_X () "jia" "dʒˈaɪə" 138
NPRS_X () "jiang" "dʒˈɑːŋ" 134
NPRS_X () "jill" "dʒˈɪl" 120
NPRS_X () "jillian" "dʒˈɪliən" 137
NPRS_X () "jim" "dʒˈɪm" 101
NPRS_X () "jimenez" "hˌɪmˈɛnˌɛz" 140
NPRS_X () "jimi" "dʒˈɪmi" 132
NPRS_X () "jimmie" "dʒˈɪmi" 137
NPRS_X () "jimmy" "dʒˈɪmi" 135
NPRS_X () "jnr" "dʒˈuːnjəɹ" 144
NPRS_X () "jo" "dʒˈəʊ" 137
NPRS_X () "joachim" "jˌəʊˈɑːkɪm" 131 :LOAN de
NPRS_X () "joan" "dʒˈəʊn" 115
NPRS_X () "joann" "dʒˌəʊˈæn" 147
NPRS_X () "joanna" "dʒəʊˈænə" 156
NPRS_X () "joanne" "dʒˌəʊˈæn" 127
NPRS_X () "joaquim" "wˌɒkˈiːm" 155
NPRS_X () "joaquin" "wˌɒkˈiːn" 130
NPRS_X () "jobs" "dʒˈɒbs" 123
NPRS_X () "jocelyn" "dʒˈɒslˌɪn" 139
NPRS_X () "jodi" "dʒˈəʊdi" 136
NPRS_X () "jodie" "dʒˈəʊdi" 135
NPRS_X () "jody" "dʒˈəʊdi" 134
NPRS_X () "joe" "dʒˈəʊ" 97
NPRS_X () "joel" "dʒˈəʊəl" 116
NPRS_X () "johann" "jˈəʊhɑːn" 126 :LOAN de
NPRS_X () "johanna" "dʒəhˈænə" 132 :LOAN de
NPRS_X () "johannesburg" "dʒəʊhˈænɪsbɜːɡ" 123
NPRS_X () "john" "dʒˈɒn" 113
NPRS_X () "johnathan" "dʒˈɒnəθən" 145
NPRS_X () "johnnie" "dʒˈɒni" 136
NPRS_X () "johnny" "dʒˈɒni" 137
NPRS_X () "johns" "dʒˈəʊnz" 149
NPRS_X () "johns creek" "dʒˈəʊnz kɹˈiːk" 149
NPRS_X () "johnson" "dʒˈɒnsən" 129
NPRS_X () "johnson city" "dʒˈɒnsən sˈɪti" 151
NPRS_X () "johnston" "dʒˈɒnstən" 120
NPRS_X () "joliet" "dʒˈəʊliˌɛt" 143
NPRS_X () "jon" "dʒˈɒn" 108
NPRS_X () "jonah" "dʒˈəʊnə" 126
NPRS_X () "jonathan" "dʒˈɒnəθən" 108
NPRS_X () "jonathon" "dʒˈɒnəθən" 144
NPRS_X () "jones" "dʒˈəʊnz" 128
NPRS_X () "jonesboro" "dʒˈəʊnzbəɹəʊ" 150
NPRS_X () "joni" "dʒˈəʊni" 138
NPRS_X () "jordan" "dʒˈɔːdən" 103
NPRS_X () "jordanian" "dʒɔːdˈeɪniən" 134
NPRS_X () "jordi" "dʒˈɔːdi" 143
NPRS_X () "jorge" "hˈɔːheɪ" 125
NPRS_X () "jose" "dʒˈəʊz" 110
NPRS_X () "joseph" "dʒˈəʊzɪf" 133
NPRS_X () "josephine" "dʒˈəʊzɪfiːn" 131
NPRS_X () "josh" "dʒˈɒʃ" 137
NPRS_X () "joshua" "dʒˈɒʃjuə" 117
NPRS_X () "josiah" "dʒəʊsˈaɪə" 135
NPRS_X () "josie" "dʒˈəʊzi" 134
NPRS_X () "josé" "dʒˈəʊz" 121 :LOAN fr
NPRS_X () "joy" "dʒˈɔɪ" 132
NPRS_X () "joyce" "dʒˈɔɪs" 118
NPRS_X () "joão" "dʒˈəʊəʊ" 141 :LOAN it
NPRS_X () "juan" "wˈɒn" 139
NPRS_X () "juanita" "wɒnˈiːtə" 140
NPRS_X () "juarez" "wˈɒɹˌɛz" 140
NPRS_X () "judah" "dʒˈuːdə" 129
NPRS_X () "judaism" "dʒˈuːdeɪɪzəm" 125
NPRS_X () "judd" "dʒˈʌd" 130
NPRS_X () "judi" "dʒˈuːdi" 143
NPRS_X () "judith" "dʒˈuːdɪθ" 123
NPRS_X () "judy" "dʒˈuːdi" 120
NPRS_X () "julian" "dʒˈuːliən" 115
NPRS_X () "julianne" "dʒˈuːliən" 141
NPRS_X () "julie" "dʒˈuːli" 113
NPRS_X () "juliet" "dʒˈuːliˌɛt" 125
NPRS_X () "juliette" "dʒˈuːliɪt" 132 :LOAN fr
NPRS_X () "julius" "dʒˈuːliəs" 119 :LOAN de
NPRS_X () "june" "dʒˈuːn" 87
NPRS_X () "juneau" "dʒˈuːnəʊ" 142
NPRS_X () "jupiter" "dʒˈuːpɪtəɹ" 122
NPRS_X () "jurassic" "dʒʊɹˈæsɪk" 127
NPRS_X () "justin" "dʒˈʌstɪn" 108
NPRS_X () "justine" "dʒəstˈiːn" 129 :LOAN fr
NPRS_X () "justinian" "dʒʌstˈɪniən" 146
NPRS_X () "juventus" "dʒˈuːvəntəs" 123 :LOAN it
NPRS_X () "kabul" "kˈɑːbʊl" 129
NPRS_X () "kaduna" "kədjˈuːnə" 144
NPRS_X () "kafka" "kˈɑːfkə" 135 :LOAN de
NPRS_X () "kaitlin" "kˈeɪtlɪn" 151
NPRS_X () "kaitlyn" "kˈeɪtlɪn" 142
NPRS_X () "kalamazoo" "kˌæləməzˈuː" 138
NPRS_X () "kaliningrad" "kəlˈiːnɪnɡɹæd" 152
NPRS_X () "kamal" "kˈeɪməl" 137
NPRS_X () "kamloops" "kæmlˈuːps" 147
NPRS_X () "kampala" "kæmpˈɑːlə" 140
NPRS_X () "kandahar" "kˌændəhˈɑːɹ" 140
NPRS_X () "kane" "kˈeɪn" 146
NPRS_X () "kansas city" "kˈænzəs sˈɪti" 132
NPRS_X () "kara" "kˈɑːɹə" 155
NPRS_X () "karachi" "kəɹˈɑːtʃi" 125
NPRS_X () "karan" "kˈæɹən" 136
NPRS_X () "kareem" "kəɹˈiːm" 137
NPRS_X () "karel" "kˈɛəɹəl" 146
NPRS_X () "kari" "kˈɑːɹi" 169
NPRS_X () "karim" "kəɹˈiːm" 130 :LOAN fr
NPRS_X () "karin" "kˈɛəɹɪn" 133 :LOAN de
NPRS_X () "karina" "kɑːɹˈiːnə" 141
NPRS_X () "karl" "kˈɑːl" 111 :LOAN de
NPRS_X () "karla" "kˈɑːlə" 140
NPRS_X () "karnataka" "kənˈɑːtəkə" 132
NPRS_X () "karol" "kˈæɹɒl" 148
NPRS_X () "kashmir" "kˌæʃmˈɪəɹ" 121
NPRS_X () "kate" "kˈeɪt" 137
NPRS_X () "katelyn" "kətˈɛlɪn" 154
NPRS_X () "katherine" "kˈæθəɹɪn" 119
NPRS_X () "kathleen" "kæθlˈiːn" 124
NPRS_X () "kathmandu" "kˌætmændˈuː" 136
NPRS_X () "kathryn" "kˈæθɹɪn" 127
NPRS_X () "kathy" "kˈæθi" 123
NPRS_X () "katie" "kˈeɪti" 116
NPRS_X () "kato" "kˈeɪtəʊ" 138
NPRS_X () "katrina" "kətɹˈiːnə" 124
NPRS_X () "katy" "kˈeɪti" 123
NPRS_X () "katya" "kˈɑːtjə" 141
NPRS_X () "kauai" "kaʊwˈɑːi" 141
NPRS_X () "kaufman" "kˈɔːfmən" 132
NPRS_X () "kaur" "kˈɔːɹ" 141
NPRS_X () "kawasaki" "kˌaʊəsˈɑːki" 137
NPRS_X () "kay" "kˈeɪ" 147
NPRS_X () "kaye" "kˈaɪ" 136
NPRS_X () "kayla" "kˈeɪlə" 136
NPRS_X () "kaylee" "kaɪlˈiː" 148
NPRS_X () "kayleigh" "kˈeɪlaɪ" 150
NPRS_X () "kazakhstan" "kˌæzəkstˈɑːn" 125
NPRS_X () "kazan" "kəzˈæn" 140
NPRS_X () "kean" "kˈiːn" 143
NPRS_X () "keane" "kˈiːn" 132
NPRS_X () "keanu" "kiˈɑːnuː" 141
NPRS_X () "keaton" "kˈiːtən" 135
NPRS_X () "keegan" "kˈiːɡən" 137
NPRS_X () "keenan" "kˈiːnən" 137
NPRS_X () "keighley" "kˈaɪli" 152
NPRS_X () "keiko" "kˈeɪkəʊ" 147
NPRS_X () "keira" "kˈaɪɹə" 144
NPRS_X () "keith" "kˈiːθ" 111
NPRS_X () "keller" "kˈɛləɹ" 132
NPRS_X () "kelley" "kˈɛli" 129
NPRS_X () "kelli" "kˈɛli" 143
NPRS_X () "kellie" "kˈɛli" 145
NPRS_X () "kelly" "kˈɛli" 105
NPRS_X () "kelowna" "kəlˈaʊnə" 144
NPRS_X () "kelsey" "kˈɛlsi" 132
NPRS_X () "kemp" "kˈɛmp" 158
NPRS_X () "kempston hardwick" "kˈɛmpstən hˈɑːdwˌɪk" 163
NPRS_X () "kendal" "kˈɛndəl" 142
NPRS_X () "kendall" "kˈɛndəl" 124
NPRS_X () "kendra" "kˈɛndɹə" 136
NPRS_X () "kendrick" "kˈɛndɹɪk" 128
NPRS_X () "kenilworth" "kˈɛnɪlwˌɜːθ" 148
NPRS_X () "kenji" "kˈɛndʒi" 142
NPRS_X () "kennedy" "kˈɛnədi" 109
NPRS_X () "kenner" "kˈɛnəɹ" 151
NPRS_X () "kenneth" "kˈɛnɪθ" 117
NPRS_X () "kennewick" "kˈɛnwɪk" 150
NPRS_X () "kenosha" "kɪnˈəʊʃə" 143
NPRS_X () "kensington" "kˈɛnzɪŋtən" 126
NPRS_X () "kent" "kˈɛnt" 141
NPRS_X () "kenton" "kˈɛntən" 145
NPRS_X () "kentucky" "kɛntˈʌki" 108
NPRS_X () "kenya" "kˈɛnjə" 112
NPRS_X () "kenyon" "kˈɛnjən" 138
NPRS_X () "kepler" "kˈɛpləɹ" 135
NPRS_X () "kerala" "kˈɛɹələ" 126
NPRS_X () "keri" "kˈɛɹi" 144
NPRS_X () "kermit" "kˈɜːmɪt" 136
NPRS_X () "kerr" "kˈɜːɹ" 123
NPRS_X () "kerri" "kˈɛɹi" 146
NPRS_X () "kerry" "kˈɛɹi" 119
NPRS_X () "kettering" "kˈɛtəɹɪŋ" 142
NPRS_X () "kevin" "kˈɛvɪn" 102
NPRS_X () "key" "kˈiː" 119
NPRS_X () "khalifa" "kəlˈiːfə" 132
NPRS_X () "khalil" "kˈæləl" 137
NPRS_X () "khan" "kˈɑːn" 139
NPRS_X () "kharkiv" "hˈɑːkɪv" 140
NPRS_X () "khartoum" "kɑːtˈuːm" 138
NPRS_X () "khloe" "klˈəʊ" 140
NPRS_X () "kiara" "kˈaɪəɹə" 147
NPRS_X () "kidd" "kˈɪd" 131
NPRS_X () "kidderminster" "kˈɪdəmˌɪnstəɹ" 153
NPRS_X () "kidsgrove" "kɪdsɡɹˈəʊv" 160
NPRS_X () "kieran" "kˈɪəɹən" 136
NPRS_X () "kiev" "kˈiːɛv" 127
NPRS_X () "kigali" "kɪɡˈɑːli" 146
NPRS_X () "kilburn" "kˈɪlbən" 148
NPRS_X () "kilkenny" "kɪlkˈɛni" 144
NPRS_X () "killeen" "kɪlˈiːn" 144
NPRS_X () "kilmarnock" "kɪlmˈɑːnək" 139
NPRS_X () "kim" "kˈɪm" 102
NPRS_X () "kimball" "kˈɪmbəl" 137
NPRS_X () "kimberley" "kˈɪmbəli" 136
NPRS_X () "kimberly" "kˈɪmbəli" 129
NPRS_X () "kimmy" "kˈɪmi" 143
NPRS_X () "king" "kˈɪŋ" 118
NPRS_X () "king's lynn" "kˈɪŋz lˈɪn" 155
NPRS_X () "kings bridge" "kˈɪŋz bɹˈɪdʒ" 150
NPRS_X () "kingsley" "kˈɪŋzli" 134
NPRS_X () "kingston" "kˈɪŋstən" 121
NPRS_X () "kingston upon hull" "kˈɪŋstən əpˈɒn hˈʌl" 136
NPRS_X () "kingswinford" "kˈɪŋswɪnfɔːd" 163
NPRS_X () "kingswood" "kˈɪŋswʊd" 153
NPRS_X () "kinshasa" "kɪnʃˈɑːsə" 140 :LOAN fr
NPRS_X () "kipling" "kˈɪplɪŋ" 140
NPRS_X () "kiran" "kˈaɪɹən" 143
NPRS_X () "kirby" "kˈɜːbi" 123
NPRS_X () "kirchner" "kˈɜːknəɹ" 141 :LOAN de
NPRS_X () "kiri" "kˈɪɹi" 149
NPRS_X () "kiribati" "kˌɪɹɪbˈɑːti" 150
NPRS_X () "kirill" "kˈɪɹɪl" 149
NPRS_X () "kirk" "kˈɜːk" 149
NPRS_X () "kirkby" "kˈɜːkbi" 152
NPRS_X () "kirkby in ashfield" "kˈɜːkbi ɪn ˈæʃfiːld" 160
NPRS_X () "kirkcaldy" "kɜːkˈɒdi" 151
NPRS_X () "kirkland" "kˈɜːklənd" 137
NPRS_X () "kirsten" "kˈɜːstən" 132
NPRS_X () "kirsty" "kˈɜːsti" 139
NPRS_X () "kissimmee" "kɪsˈɪmi" 150
NPRS_X () "kissing" "kˈɪsɪŋ" 116
NPRS_X () "kitchener" "kˈɪtʃɪnəɹ" 138
NPRS_X () "kline" "klˈaɪn" 169
NPRS_X () "knesset" "knˈɛsɛt" 143
NPRS_X () "knight" "nˈaɪt" 139
NPRS_X () "knowles" "nˈəʊlz" 133
NPRS_X () "knox" "nˈɒks" 121
NPRS_X () "knoxville" "nˈɒksvɪl" 131
NPRS_X () "kobe" "kˈəʊbi" 123
NPRS_X () "kochi" "kəʊtʃˈiː" 144
NPRS_X () "kofi" "kˈəʊfi" 139
NPRS_X () "kolkata" "kɒlkˈɑːtə" 131
NPRS_X () "konrad" "kˈɒnɹəd" 138 :LOAN de
NPRS_X () "konstantin" "kˈɒnstɪntˌiːn" 139 :LOAN de
NPRS_X () "korea" "kəɹˈɪə" 100
NPRS_X () "koreatown" "kəɹˈiːətˌaʊn" 145
NPRS_X () "kosovo" "kˈɒsəvəʊ" 128
NPRS_X () "kota" "kˈəʊtə" 142
NPRS_X () "kourtney" "kˈɔːtni" 144
NPRS_X () "krakow" "kɹˈækaʊ" 142
NPRS_X () "krasnodar" "kɹˌæsnədˈɑːɹ" 152
NPRS_X () "krause" "kɹˈɔːs" 150
NPRS_X () "krishna" "kɹˈɪʃnə" 127
NPRS_X () "krista" "kɹˈɪstə" 142
NPRS_X () "kristen" "kɹˈɪstən" 127
NPRS_X () "kristi" "kɹˈɪsti" 145
NPRS_X () "kristie" "kɹˈɪsti" 156
NPRS_X () "kristin" "kɹˈɪstɪn" 132
NPRS_X () "kristina" "kɹɪstˈiːnə" 134
NPRS_X () "kristine" "kɹɪstˈiːn" 146
NPRS_X () "kristopher" "kɹˈɪstəfəɹ" 160
NPRS_X () "kristy" "kɹˈɪsti" 144
NPRS_X () "krueger" "kɹˈuːɡəɹ" 141
NPRS_X () "krystal" "kɹˈɪstəl" 143
NPRS_X () "kubrick" "kˈjuːbɹɪk" 141
NPRS_X () "kuhn" "kˈuːn" 135 :LOAN de
NPRS_X () "kumar" "kuːmˈɑːɹ" 123
NPRS_X () "kun" "kˈʊn" 132
NPRS_X () "kung" "kˈʊŋ" 125
NPRS_X () "kurdish" "kˈɜːdɪʃ" 125
NPRS_X () "kurdistan" "kˌɜːdɪstˈɑːn" 132
NPRS_X () "kurt" "kˈɜːt" 137
NPRS_X () "kuwait" "kjʊwˈeɪt" 123
NPRS_X () "kuwaiti" "kjʊwˈeɪti" 140
NPRS_X () "kwame" "kwˈeɪm" 145
NPRS_X () "kyiv" "kˈɪjɪf" 136
NPRS_X () "kyle" "kˈaɪl" 142
NPRS_X () "kylie" "kˈaɪli" 156
NPRS_X () "kyoto" "kiˈəʊtəʊ" 129
NPRS_X () "kyrgyz" "kˈɜːɡɪz" 143
NPRS_X () "kyrgyzstan" "kˌɜːɡɪstˈɑːn" 135
NPRS_X () "kyushu" "kiˈuːʃuː" 145
NPRS_X () "la habra" "lˌɑː hˈæbɹə" 152
NPRS_X () "la mesa" "lˌɑː mˈeɪsə" 152
NPRS_X () "lacey" "lˈeɪsi" 132
NPRS_X () "lachlan" "lˈæklən" 142
NPRS_X () "lafayette" "lˌɑːfiˈɛt" 126
NPRS_X () "lagos" "lˈeɪɡɒs" 123
NPRS_X () "lagrange" "lˈæɡɹˌeɪndʒ" 143
NPRS_X () "laguna niguel" "ləɡˈuːnə nˈɪɡjuəl" 152
NPRS_X () "lahore" "ləhˈɔːɹ" 127
NPRS_X () "lake charles" "lˈeɪk tʃˈɑːlz" 150
NPRS_X () "lake elsinore" "lˈeɪk ˈɛlsɪnɔːɹ" 152
NPRS_X () "lake forest" "lˈeɪk fˈɒɹɪst" 149
NPRS_X () "lakeland" "lˈeɪklənd" 140
NPRS_X () "lakeville" "lˈeɪkvɪl" 152
NPRS_X () "lakewood" "lˈeɪkwˌʊd" 137
NPRS_X () "lakota" "ləkˈəʊtə" 145
NPRS_X () "lal" "lˈæl" 136
NPRS_X () "lam" "lˈæm" 158
NPRS_X () "lamb" "lˈæm" 145
NPRS_X () "lambert" "lˈæmbət" 146
NPRS_X () "lamont" "ləmˈɒnt" 134
NPRS_X () "lanarkshire" "lˈænəkʃiəɹ" 140
NPRS_X () "lancashire" "lˈæŋkəʃiəɹ" 124
NPRS_X () "lancaster" "lˈæŋkəstəɹ" 120
NPRS_X () "lance" "lˈɑːns" 128
NPRS_X () "landry" "lˈændɹi" 136
NPRS_X () "lane" "lˈeɪn" 132
NPRS_X () "lang" "lˈæŋ" 119
NPRS_X () "langley" "lˈæŋli" 129
NPRS_X () "langston" "lˈæŋstən" 139
NPRS_X () "lansing" "lˈænsɪŋ" 132
NPRS_X () "lanzarote" "lˌænzəɹˈɒti" 151
NPRS_X () "lara" "lˈɑːɹə" 126
NPRS_X () "laramie" "lˈæɹəmi" 143
NPRS_X () "laredo" "ləɹˈeɪdəʊ" 138
NPRS_X () "largo" "lˈɑːɡəʊ" 138
NPRS_X () "larissa" "ləɹˈɪsə" 140 :LOAN de
NPRS_X () "larkin" "lˈɑːkɪn" 134
NPRS_X () "larry" "lˈæɹi" 109
NPRS_X () "larsen" "lˈɑːsən" 163
NPRS_X () "larson" "lˈɑːsən" 130
NPRS_X () "las cruces" "lˈæs kɹˈuːsiːz" 147
NPRS_X () "las vegas" "lˈæs vˈɛɡəs" 129
NPRS_X () "lasalle" "ləsˈæl" 140
NPRS_X () "latasha" "lətˈæʃə" 168
NPRS_X () "latoya" "lətˈɔɪə" 158
NPRS_X () "latvia" "lˈætviə" 128
NPRS_X () "latvian" "lˈætviən" 136
NPRS_X () "lauderhill" "lˈɔːdəhɪl" 151
NPRS_X () "launceston" "lˈɔːnsəstən" 144
NPRS_X () "laura" "lˈɔːɹə" 110
NPRS_X () "lauren" "lˈɔːɹən" 116
NPRS_X () "laurence" "lˈɔːɹəns" 124 :LOAN fr
NPRS_X () "laurens" "lˈɔːɹənz" 145
NPRS_X () "laurent" "lˈɔːɹənt" 122 :LOAN fr
NPRS_X () "laurie" "lˈɔːɹi" 123
NPRS_X () "lausanne" "ləʊzˈæn" 134 :LOAN fr
NPRS_X () "lautrec" "lˈɔːtɹɛk" 154
NPRS_X () "laverne" "ləvˈɜːn" 143
NPRS_X () "law" "lˈɔː" 112
NPRS_X () "lawrence" "lˈɔːɹəns" 108
NPRS_X () "lawrie" "lˈɔːɹi" 144
NPRS_X () "lawson" "lˈɔːsən" 124
NPRS_X () "lawton" "lˈɔːtən" 138
NPRS_X () "layton" "lˈeɪtən" 140
NPRS_X () "lazer" "lˈeɪzəɹ" 145
NPRS_X () "le" "lˈiː" 104
NPRS_X () "leach" "lˈiːtʃ" 162
NPRS_X () "league city" "lˈiːɡ sˈɪti" 147
NPRS_X () "leah" "lˈiːə" 127
NPRS_X () "leanne" "lˈiːnn" 137
NPRS_X () "lear" "lˈɪəɹ" 133
NPRS_X () "leatherhead" "lˈɛðəhɛd" 155
NPRS_X () "lebanese" "lˌɛbənˈiːz" 122
NPRS_X () "lebanon" "lˈɛbənən" 115
NPRS_X () "leblanc" "ləblˈæŋk" 139
NPRS_X () "lee" "lˈiː" 128
NPRS_X () "lee's summit" "lˈiːz sˈʌmɪt" 148
NPRS_X () "leeds" "lˈiːdz" 131
NPRS_X () "leela" "lˈiːlə" 140
NPRS_X () "lees" "lˈiːz" 167
NPRS_X () "lehigh acres" "lˈiːhˌaɪ ˈækɹiːz" 149
NPRS_X () "lehmann" "lˈeɪmən" 135 :LOAN de
NPRS_X () "leia" "lˈiːɑː" 137
NPRS_X () "leica" "lˈiːɪkə" 139 :LOAN de
NPRS_X () "leicester" "lˈɛstəɹ" 117
NPRS_X () "leicestershire" "lˈɛstəʃiəɹ" 137
NPRS_X () "leigh" "lˈiː" 121
NPRS_X () "leighton" "lˈeɪtən" 133
NPRS_X () "leighton buzzard" "lˈeɪtən bˈʌzəd" 156
NPRS_X () "leinster" "lˈɛnstəɹ" 137
NPRS_X () "leith" "lˈiːθ" 137
NPRS_X () "leland" "lˈiːlənd" 134
NPRS_X () "lenin" "lˈɛnɪn" 128
NPRS_X () "leningrad" "lˈɛnɪnɡɹæd" 137
NPRS_X () "lennie" "lˈɛni" 145
NPRS_X () "lennon" "lˈɛnən" 125
NPRS_X () "lennox" "lˈɛnəks" 134
NPRS_X () "lenox" "lˈɛnəks" 141
NPRS_X () "leon" "lˈiːən" 144
NPRS_X () "leonard" "lˈɛnəd" 145
NPRS_X () "leonardo" "liənˈɑːdəʊ" 118 :LOAN it
NPRS_X () "leonidas" "liˈɒnɪdəz" 145
NPRS_X () "leopold" "lˈiːəpˌəʊld" 129 :LOAN de
NPRS_X () "leos" "lˈiːɒs" 151
NPRS_X () "leroy" "lˈɪəɹˌɔɪ" 130
NPRS_X () "lesley" "lˈɛsli" 133
NPRS_X () "leslie" "lˈɛsli" 117
NPRS_X () "lesotho" "lɪsˈuːtuː" 141
NPRS_X () "lester" "lˈɛstəɹ" 153
NPRS_X () "letchworth garden city" "lˈɛtʃwəθ ɡˈɑːdən sˈɪti" 158
NPRS_X () "lethbridge" "lˈɛθbɹɪdʒ" 147
NPRS_X () "leto" "lˈiːtəʊ" 137
NPRS_X () "letterkenny" "lˌɛtəkˈɛni" 157
NPRS_X () "leverkusen" "lˈeɪvəkˌuːzən" 137 :LOAN de
NPRS_X () "levi" "lˈiːvaɪ" 145
NPRS_X () "levine" "lˈiːviːn" 128
NPRS_X () "levis" "lˈiːvɪs" 147
NPRS_X () "leviticus" "lɪvˈɪtɪkəs" 141
NPRS_X () "levy" "lˈɛvi" 149
NPRS_X () "lewes" "lˈuːɪs" 142
NPRS_X () "lewin" "lˈuːɪn" 143
NPRS_X () "lewis" "lˈuːɪs" 134
NPRS_X () "lewisville" "lɪwˈɪsvɪl" 147
NPRS_X () "lex" "lˈɛks" 127
NPRS_X () "lexi" "lˈɛksi" 137
NPRS_X () "lexington" "lˈɛksɪŋtən" 125
NPRS_X () "lexington-fayette" "lˈɛksɪŋtən#fˈeɪˈɛt" 136
NPRS_X () "lexus" "lˈɛksəs" 132
NPRS_X () "leyland" "lˈeɪlənd" 142
NPRS_X () "leyte" "lˈeɪti" 144
NPRS_X () "leytonstone" "lˈiːtənstəʊn" 153
NPRS_X () "li" "lˈiː" 173
NPRS_X () "liam" "lˈiːəm" 117
NPRS_X () "liao" "ljˈaʊ" 143
NPRS_X () "libby" "lˈɪbi" 132
NPRS_X () "liberia" "laɪbˈɪəɹiə" 127
NPRS_X () "libya" "lˈɪbiə" 119
NPRS_X () "libyan" "lˈɪbiən" 128
NPRS_X () "lichfield" "lˈɪtʃfiːld" 146
NPRS_X () "liechtenstein" "lˈɪktənstaɪn" 143
NPRS_X () "lillian" "lˈɪliən" 132
NPRS_X () "lillie" "lˈɪli" 144
NPRS_X () "limerick" "lˈɪməɹɪk" 147
NPRS_X () "lin" "lˈɪn" 148
NPRS_X () "lina" "lˈiːnə" 133 :LOAN it
NPRS_X () "lincoln" "lˈɪŋkən" 108
NPRS_X () "lincoln park" "lˈɪŋkən pˈɑːk" 151
NPRS_X () "lincolnshire" "lˈɪŋkənʃiəɹ" 131
NPRS_X () "linda" "lˈɪndə" 144
NPRS_X () "lindsay" "lˈɪndzi" 120
NPRS_X () "lindsey" "lˈɪndzi" 124
NPRS_X () "lindy" "lˈɪndi" 142
NPRS_X () "linkedin" "lɪŋktˈɪn" 124
NPRS_X () "linton" "lˈɪntən" 141
NPRS_X () "lisa" "lˈiːsə" 137
NPRS_X () "lisbon" "lˈɪzbən" 123
NPRS_X () "lisburn" "lˈɪzbɜːn" 150
NPRS_X () "litherland" "lˈɪðəlænd" 162
NPRS_X () "lithuania" "lˌɪθjuˈeɪniə" 127
NPRS_X () "lithuanian" "lˌɪθjuˈeɪniən" 134
NPRS_X () "little" "lˈɪtəl" 105
NPRS_X () "little rock" "lˈɪtəl ɹˈɒk" 140
NPRS_X () "littlehampton" "lˌɪtəlhˈæmptən" 153
NPRS_X () "liu" "ljˈuː" 121
NPRS_X () "livermore" "lɪvəmˈɔːɹ" 140
NPRS_X () "liverpool" "lˈɪvəpuːl" 105
NPRS_X () "livia" "lˈɪviə" 141 :LOAN it
NPRS_X () "livingston" "lˈɪvɪŋstɒn" 128
NPRS_X () "livingstone" "lˈɪvɪŋstən" 136
NPRS_X () "livonia" "lɪvˈəʊniə" 148
NPRS_X () "liz" "lˈɪz" 119
NPRS_X () "liza" "lˈaɪzə" 132
NPRS_X () "lizzie" "lˈɪzi" 130
NPRS_X () "lizzy" "lˈɪzi" 137
NPRS_X () "ljubljana" "ljuːbljˈɑːnə" 148
NPRS_X () "llanelli" "lənˈɛli" 150
NPRS_X () "llewellyn" "lˌuːˈɛlɪn" 143
NPRS_X () "lloyd" "lˈɔɪd" 144
NPRS_X () "lofthouse" "lˈɒfhaʊs" 162
NPRS_X () "logan" "lˈɒɡən" 144
NPRS_X () "logan city" "lˈɒɡən sˈɪti" 135
NPRS_X () "logan square" "lˈɒɡən skwˈɛəɹ" 150
NPRS_X () "logitech" "lˈɒdʒɪtɛk" 141
NPRS_X () "lon" "lˈɒn" 135
NPRS_X () "london" "lˈʌndən" 86
NPRS_X () "londonderry" "lˈʌndəndˌɛɹi" 137
NPRS_X () "londonderry county borough" "lˈʌndəndˌɛɹi kˈaʊnti bˈʌɹə" 149
NPRS_X () "long" "lˈɒŋ" 104
NPRS_X () "long beach" "lˈɒŋ bˈiːtʃ" 132
NPRS_X () "long eaton" "lˈɒŋ ˈiːtən" 155
NPRS_X () "longfellow" "lˈɒŋfɛləʊ" 145
NPRS_X () "longmont" "lˈɒŋmˌɒnt" 148
NPRS_X () "longton" "lˈɒŋtən" 160
NPRS_X () "longview" "lˈɒŋvjˌuː" 147
NPRS_X () "lonnie" "lˈɒni" 140
NPRS_X () "lopez" "lˈəʊpɛz" 120
NPRS_X () "lorain" "ləɹˈeɪn" 148
NPRS_X () "lord" "lˈɔːd" 173
NPRS_X () "lorenzo" "ləɹˈɛnzəʊ" 123 :LOAN it
NPRS_X () "loretta" "ləɹˈɛtə" 132
NPRS_X () "lori" "lˈɔːɹi" 159
NPRS_X () "lorna" "lˈɔːnə" 137
NPRS_X () "lorne" "lˈɔːn" 141
NPRS_X () "los angeles" "lˈɒz ˈændʒəliːz" 111
NPRS_X () "lothian" "lˈəʊðiən" 137
NPRS_X () "lottie" "lˈɒti" 142
NPRS_X () "loughborough" "lˈʌfbəɹə" 141
NPRS_X () "loughton" "lˈaʊtən" 157
NPRS_X () "louie" "luˈiː" 129
NPRS_X () "louis" "lˈuːi" 121
NPRS_X () "louise" "luˈiːz" 115
NPRS_X () "louisiana" "luˌiːziˈænə" 111
NPRS_X () "louisville" "lˈuːɪvɪl" 119
NPRS_X () "love" "lˈʌv" 103
NPRS_X () "loveland" "lˈʌvlənd" 148
NPRS_X () "lovell" "ləʊvˈɛl" 139
NPRS_X () "lowe" "lˈəʊ" 155
NPRS_X () "lowell" "lˈəʊəl" 128
NPRS_X () "lower earley" "lˈəʊəɹ ˈɜːli" 159
NPRS_X () "lower hutt" "lˈəʊəɹ hˈʌt" 146
NPRS_X () "lowery" "lˈaʊəɹi" 146
NPRS_X () "lowestoft" "lˈəʊɪstɒft" 151
NPRS_X () "lozano" "ləʊzˈɑːnəʊ" 152
NPRS_X () "lubbock" "lˈʌbək" 138
NPRS_X () "lubin" "lˈuːbɪn" 156
NPRS_X () "lucas" "lˈuːkəs" 113
NPRS_X () "lucero" "luːtʃˈɛɹəʊ" 154
NPRS_X () "lucia" "lˈuːʃə" 124 :LOAN it
NPRS_X () "luciano" "luːtʃiˈɑːnəʊ" 136 :LOAN it
NPRS_X () "lucie" "lˈuːsi" 133 :LOAN fr
NPRS_X () "lucien" "lˈuːsiən" 133 :LOAN fr
NPRS_X () "lucifer" "lˈuːsɪfəɹ" 128
NPRS_X () "lucille" "luːsˈiːl" 135
NPRS_X () "lucinda" "luːsˈɪndə" 141
NPRS_X () "lucio" "lˈuːsiəʊ" 136 :LOAN it
NPRS_X () "lucius" "lˈuːʃəs" 134
NPRS_X () "lucknow" "lˈʌknaʊ" 136
NPRS_X () "lucy" "lˈuːsi" 114
NPRS_X () "ludwig" "lˈʊdvɪɡ" 127 :LOAN de
NPRS_X () "lufthansa" "ləftˈænzə" 138 :LOAN de
NPRS_X () "luisa" "luˈiːzə" 135 :LOAN it
NPRS_X () "luiz" "lˈuːz" 131
NPRS_X () "lukas" "lˈuːkəz" 129 :LOAN de
NPRS_X () "luke" "lˈuːk" 135
NPRS_X () "lula" "lˈuːlə" 141
NPRS_X () "luna" "lˈuːnə" 128
NPRS_X () "luo" "lˈuːəʊ" 140
NPRS_X () "lupita" "luːpˈiːtə" 145
NPRS_X () "luther" "lˈuːθəɹ" 114 :LOAN de
NPRS_X () "lutheran" "lˈuːθəɹən" 128
NPRS_X () "luton" "lˈuːtən" 135
NPRS_X () "lutz" "lˈʊts" 146
NPRS_X () "luxembourg" "lˈʌksəmbɜːɡ" 125
NPRS_X () "luxor" "lˈʌksɔːɹ" 146
NPRS_X () "luzon" "lˌuːzˈɒn" 144
NPRS_X () "luís" "lˈuːz" 156
NPRS_X () "lydia" "lˈɪdiə" 125
NPRS_X () "lyle" "lˈaɪl" 131
NPRS_X () "lyn" "lˈɪn" 136
NPRS_X () "lynch" "lˈɪntʃ" 146
NPRS_X () "lynchburg" "lˈɪntʃbəɡ" 143
NPRS_X () "lynda" "lˈɪndə" 139
NPRS_X () "lyndon" "lˈɪndən" 133
NPRS_X () "lynette" "lˌaɪnˈɛt" 143
NPRS_X () "lynn" "lˈɪn" 118
NPRS_X () "lynne" "lˈɪn" 133
NPRS_X () "lynwood" "lˈɪnwʊd" 151
NPRS_X () "lyon" "lˈaɪən" 116 :LOAN fr
NPRS_X () "lyons" "lˈaɪənz" 128
NPRS_X () "lytham st annes" "lˈɪθəm st ˈæniːz" 156
NPRS_X () "mabel" "mˈeɪbəl" 132
NPRS_X () "macao" "məkˈaʊ" 143
NPRS_X () "macarena" "mˌækəɹˈeɪnə" 151
NPRS_X () "macau" "mækˈaʊ" 132
NPRS_X () "macbeth" "məkbˈɛθ" 131
NPRS_X () "macbook" "mˈækbʊk" 129
NPRS_X () "macclesfield" "mˈæklɪsfiːld" 146
NPRS_X () "macdonald" "məkdˈɒnəld" 122
NPRS_X () "macedonian" "mˌæsɪdˈəʊniən" 136
NPRS_X () "macias" "mɑːsˈiːəs" 159
NPRS_X () "mack" "mˈæk" 152
NPRS_X () "mackay" "məkˈaɪ" 129
NPRS_X () "mackenzie" "məkˈɛnzi" 125
NPRS_X () "macon" "mˈeɪkən" 135
NPRS_X () "macy" "mˈeɪsi" 138
NPRS_X () "madagascar" "mˌædəɡˈæskəɹ" 129
NPRS_X () "madden" "mˈædən" 156
NPRS_X () "maddox" "mˈædəks" 137
NPRS_X () "madeline" "mˈædəlɪn" 134
NPRS_X () "madera" "mɑːdˈɛɹə" 146
NPRS_X () "madge" "mˈædʒ" 141
NPRS_X () "madison" "mˈædɪsən" 137
NPRS_X () "madrid" "mədɹˈɪd" 108
NPRS_X () "mae" "mˈeɪ" 123
NPRS_X () "magdalena" "mˌæɡdəlˈeɪnə" 138 :LOAN de
NPRS_X () "magellan" "məɡˈɛlən" 143
NPRS_X () "maghull" "mˈæɡʌl" 160
NPRS_X () "maharashtra" "mˌɑːhəɹˈæʃtɹə" 130
NPRS_X () "mahler" "mˈɑːləɹ" 138 :LOAN de
NPRS_X () "mahmood" "mˈæmuːd" 145
NPRS_X () "mahmoud" "mˈæmuːd" 134
NPRS_X () "mahmud" "mˈæmuːd" 145
NPRS_X () "mahon" "məhˈɒn" 146
NPRS_X () "mahoney" "məhˈəʊni" 137
NPRS_X () "maia" "mˈaɪə" 139
NPRS_X () "maida" "mˈeɪdə" 152
NPRS_X () "maidenhead" "mˈeɪdənhɛd" 151
NPRS_X () "maidstone" "mˈeɪdstəʊn" 143
NPRS_X () "maier" "mˈeɪəɹ" 141 :LOAN de
NPRS_X () "maine" "mˈeɪn" 111
NPRS_X () "maisie" "mˈeɪzi" 143
NPRS_X () "maitland" "mˈeɪtlənd" 137
NPRS_X () "makayla" "məkˈeɪlə" 166
NPRS_X () "maksim" "mˈæksɪm" 152
NPRS_X () "malachi" "mˈæləkaɪ" 143
NPRS_X () "malawi" "məlˈɑːwi" 131
NPRS_X () "malay" "məlˈeɪ" 129
NPRS_X () "malaya" "məlˈeɪə" 138
NPRS_X () "malayalam" "mˌæləjˈɑːləm" 142
NPRS_X () "malaysia" "məlˈeɪziə" 109
NPRS_X () "malaysian" "məlˈeɪziən" 119
NPRS_X () "malcolm" "mˈælkəm" 115
NPRS_X () "malcom" "mˈælkəm" 148
NPRS_X () "malden" "mˈɔːldən" 146
NPRS_X () "maldives" "mˈɔːldiːvz" 130
NPRS_X () "maldon" "mˈældən" 155
NPRS_X () "maldonado" "mældənˈɑːdəʊ" 144
NPRS_X () "mali" "mˈɑːli" 140
NPRS_X () "malibu" "mˈælɪbuː" 129
NPRS_X () "malik" "mˈælɪk" 154
NPRS_X () "mallorca" "mæjˈɔːkə" 139 :LOAN de
NPRS_X () "mallory" "mˈæləɹi" 135
NPRS_X () "malone" "məlˈəʊn" 125
NPRS_X () "malta" "mˈɔːltə" 142
NPRS_X () "manchester" "mˈæntʃɪstəɹ" 130
NPRS_X () "manchuria" "mæntʃˈʊəɹiə" 140
NPRS_X () "mandalay" "mˌændəlˈeɪ" 139
NPRS_X () "mandurah" "mˈændəɹə" 147
NPRS_X () "mandy" "mˈændi" 130
NPRS_X () "mangotsfield" "mæŋɡˈɒtsfiːld" 157
NPRS_X () "manhattan" "mænhˈætən" 120
NPRS_X () "manila" "mənˈɪlə" 118
NPRS_X () "manipur" "mˌʌnɪpˈʊəɹ" 143
NPRS_X () "manley" "mˈænli" 141
NPRS_X () "manning" "mˈænɪŋ" 118
NPRS_X () "manny" "mˈæni" 127
NPRS_X () "manolo" "mˈænələʊ" 145
NPRS_X () "mansfield" "mˈænzfˌiːld" 128
NPRS_X () "manson" "mˈænsən" 131
NPRS_X () "manu" "mˈɑːnuː" 130
NPRS_X () "manukau city" "mˈænuːkuː sˈɪti" 134
NPRS_X () "maple grove" "mˈeɪpəl ɡɹˈəʊv" 151
NPRS_X () "marat" "mˈæɹət" 149
NPRS_X () "marbella" "mɑːbˈeɪjə" 145
NPRS_X () "marc" "mˈɑːk" 130
NPRS_X () "marcello" "mˌɑːsˈɛləʊ" 136 :LOAN it
NPRS_X () "marcellus" "mɑːsˈɛləs" 142
NPRS_X () "march" "mˈɑːtʃ" 120
NPRS_X () "marcia" "mˈɑːʃə" 134
NPRS_X () "marcus" "mˈɑːkəs" 113
NPRS_X () "marcy" "mˈɑːsi" 139
NPRS_X () "marek" "mˈɑːɹɛk" 138 :LOAN de
NPRS_X () "margaret" "mˈɑːɡəɹɪt" 110
NPRS_X () "margate" "mˈɑːɡeɪt" 152
NPRS_X () "margie" "mˈɑːdʒi" 143
NPRS_X () "margo" "mˈɑːɡəʊ" 137
NPRS_X () "mariah" "məɹˈaɪə" 134
NPRS_X () "marian" "mˈɛəɹiən" 158
NPRS_X () "maribor" "mˈæɹɪbɔːɹ" 148
NPRS_X () "marilyn" "mˈɛəɹɪlɪn" 122
NPRS_X () "marinette" "mˌæɹɪnˈɛt" 154
NPRS_X () "mario" "mˈɑːɹiəʊ" 106 :LOAN it
NPRS_X () "marisa" "məɹˈɪsə" 139
NPRS_X () "marissa" "məɹˈɪsə" 135
NPRS_X () "marius" "mˈɑːɹiəs" 132 :LOAN de
NPRS_X () "mark" "mˈɑːk" 121
NPRS_X () "market harborough" "mˈɑːkɪt hˈɑːbəɹə" 161
NPRS_X () "markham" "mˈɑːkəm" 135
NPRS_X () "marko" "mˈɑːkəʊ" 135 :LOAN de
NPRS_X () "marks" "mˈɑːks" 134
NPRS_X () "markus" "mˈɑːkəs" 131 :LOAN de
NPRS_X () "marla" "mˈɑːlə" 144
NPRS_X () "marlene" "mˈɑːlˌiːn" 131 :LOAN de
NPRS_X () "marlowe" "mˈɑːləʊ" 137
NPRS_X () "marnie" "mˈɑːni" 143
NPRS_X () "marquez" "mɑːkˈɛz" 159
NPRS_X () "marrakech" "mˌæɹəkˈɛʃ" 140 :LOAN fr
NPRS_X () "marsden" "mˈɑːsdən" 138
NPRS_X () "marseilles" "mɑːsˈeɪ" 141
NPRS_X () "marsh" "mˈɑːʃ" 148
NPRS_X () "marsha" "mˈɑːʃə" 138
NPRS_X () "marshall" "mˈɑːʃəl" 140
NPRS_X () "marta" "mˈɑːtə" 127 :LOAN it
NPRS_X () "martha" "mˈɑːθə" 116
NPRS_X () "martian" "mˈɑːʃən" 129
NPRS_X () "martin" "mˈɑːtɪn" 123
NPRS_X () "martina" "mɑːtˈiːnə" 132 :LOAN it
NPRS_X () "martinique" "mˌɑːtɪnˈiːk" 143
NPRS_X () "martino" "mɑːtˈiːnəʊ" 138 :LOAN it
NPRS_X () "martyn" "mˈɑːtɪn" 137
NPRS_X () "marvel" "mˈɑːvəl" 141
NPRS_X () "marvin" "mˈɑːvɪn" 123
NPRS_X () "marx" "mˈɑːks" 118 :LOAN de
NPRS_X () "mary" "mˈɛəɹi" 127
NPRS_X () "marysville" "mˈɛəɹɪzvˌɪl" 146
NPRS_X () "maryvale" "mˌæɹɪvˈeɪl" 140
NPRS_X () "maría" "mˈɛəɹiə" 133 :LOAN it
NPRS_X () "masha" "mˈæʃə" 143
NPRS_X () "mason" "mˈeɪsən" 142
NPRS_X () "masonic" "məsˈɒnɪk" 135
NPRS_X () "massey" "mˈæsi" 134
NPRS_X () "mastercard" "mˈæstəkˌɑːd" 135
NPRS_X () "mata" "mˈɑːtɜː" 157
NPRS_X () "mathew" "mˈæθjuː" 135
NPRS_X () "mathews" "mˈæθjuz" 132
NPRS_X () "mathias" "məθˈaɪəs" 132 :LOAN de
NPRS_X () "mathieu" "mˈæθjuː" 131 :LOAN fr
NPRS_X () "mathis" "mˈæθɪs" 141
NPRS_X () "matias" "mˈɑːʃəz" 148
NPRS_X () "matthew" "mˈæθjuː" 107
NPRS_X () "matthews" "mˈæθjuz" 120
NPRS_X () "mattie" "mˈæti" 143
NPRS_X () "matty" "mˈæti" 133
NPRS_X () "maui" "mˈaʊi" 130
NPRS_X () "maureen" "mɔːɹˈiːn" 127
NPRS_X () "maurice" "mɔːɹˈiːs" 117 :LOAN fr
NPRS_X () "mauricio" "maʊɹˈiːsiəʊ" 139
NPRS_X () "mauritania" "mˌɒɹɪtˈeɪniə" 141
NPRS_X () "mauritius" "məɹˈɪʃəs" 133
NPRS_X () "max" "mˈæks" 123
NPRS_X () "maximilian" "mˌæksɪmˈɪliən" 137 :LOAN de
NPRS_X () "maximus" "mˈæksɪməs" 137
NPRS_X () "maxine" "mæksˈiːn" 132
NPRS_X () "maxwell" "mˈækswɛl" 150
NPRS_X () "may" "mˈeɪ" 105
NPRS_X () "mayan" "mˈaɪən" 136
NPRS_X () "maybelline" "mˈeɪbəlˌiːn" 145
NPRS_X () "mayday" "mˈeɪdeɪ" 140
NPRS_X () "mayer" "mˈeɪəɹ" 125
NPRS_X () "mayfair" "mˈeɪfɛəɹ" 138
NPRS_X () "maynard" "mˈeɪnəd" 132
NPRS_X () "mayo" "mˈeɪəʊ" 152
NPRS_X () "mayotte" "mɑːjˈɒt" 159
NPRS_X () "mays" "mˈeɪz" 167
NPRS_X () "mcallen" "məkˈɔːlən" 144
NPRS_X () "mcbride" "mɪkbɹˈaɪd" 131
NPRS_X () "mccall" "məkˈɔːl" 133
NPRS_X () "mccann" "məkˈæn" 131
NPRS_X () "mccarthy" "məkˈɑːθi" 121
NPRS_X () "mccartney" "məkˈɑːtni" 126
NPRS_X () "mccarty" "məkˈɑːti" 147
NPRS_X () "mcclain" "məklˈeɪn" 144
NPRS_X () "mcclure" "məklˈʊəɹ" 139
NPRS_X () "mcconnell" "məkˈɑːnəl" 126
NPRS_X () "mccormick" "məkˈɔːmɪk" 134
NPRS_X () "mccoy" "məkˈɔɪ" 125
NPRS_X () "mccullough" "məkˈʌlə" 140
NPRS_X () "mcdaniel" "məkdˈænjəl" 140
NPRS_X () "mcdonald" "məkdˈɑːnəld" 120
NPRS_X () "mcdowell" "məkdˈaʊəl" 133
NPRS_X () "mcfarland" "məkfˈɑːlənd" 141
NPRS_X () "mcgee" "məɡˈiː" 130
NPRS_X () "mcgrath" "məɡɹˈæθ" 132
NPRS_X () "mcguire" "məɡwˈaɪ" 131
NPRS_X () "mcintosh" "mˈækəntˌɒʃ" 135
NPRS_X () "mcintyre" "mˈækˌɪntˌaɪ" 136
NPRS_X () "mckay" "məkˈeɪ" 127
NPRS_X () "mckee" "məkˈiː" 138
NPRS_X () "mckenna" "məkˈɛnə" 131
NPRS_X () "mckenzie" "məkˈɛnzi" 128
NPRS_X () "mckinney" "mɪkˈɪni" 135
NPRS_X () "mcknight" "mɪknˈaɪt" 140
NPRS_X () "mclaughlin" "məɡlˈɑːklɪn" 130
NPRS_X () "mclean" "məklˈiːn" 127
NPRS_X () "mcmahon" "məkmˈeɪən" 130
NPRS_X () "mcmillan" "mɪkmˈɪlən" 134
NPRS_X () "mcneil" "məknˈiːl" 139
NPRS_X () "mcpherson" "məkfˈɜːsən" 136
NPRS_X () "meadows" "mˈɛdəʊs" 154
NPRS_X () "meads" "mˈɛdz" 137
NPRS_X () "meagan" "mˈiːɡən" 152
NPRS_X () "medea" "mɪdˈiːə" 144
NPRS_X () "medford" "mˈɛdfəd" 141
NPRS_X () "medicaid" "mˈɛdɪkeɪd" 121
NPRS_X () "medina" "mɛdˈiːnə" 158
NPRS_X () "mediterranean" "mˌɛdɪtəɹˈeɪniən" 115
NPRS_X () "mee" "mˈiː" 138
NPRS_X () "meera" "mˈiːɹə" 143
NPRS_X () "megan" "mˈeɪɡən" 120
NPRS_X () "meghan" "mˈɛɡən" 133
NPRS_X () "mehdi" "mˈɛdi" 137 :LOAN fr
NPRS_X () "mehmet" "mˈɛmɪt" 139 :LOAN de
NPRS_X () "mei" "mˈiːi" 129
NPRS_X () "meikle earnock" "mˈiːkəl ˈɪənɒk" 153
NPRS_X () "meir" "mˈɪəɹ" 145
NPRS_X () "mejia" "mˈeɪjiə" 150
NPRS_X () "mekong" "miːkˈɒŋ" 142
NPRS_X () "melanie" "mˈɛləni" 126
NPRS_X () "melbourne" "mˈɛlbən" 107
NPRS_X () "melbourne city centre" "mˈɛlbən sˈɪti sˈɛntəɹ" 152
NPRS_X () "melendez" "məlˈɛndɛz" 155
NPRS_X () "melinda" "məlˈɪndə" 132
NPRS_X () "melissa" "məlˈɪsə" 119
NPRS_X () "mello" "mˈɛləʊ" 147
NPRS_X () "mellor" "mˈɛləɹ" 145
NPRS_X () "melody" "mˈɛlədi" 149
NPRS_X () "melton" "mˈɛltən" 170
NPRS_X () "melton mowbray" "mˈɛltən mˈəʊbɹeɪ" 160
NPRS_X () "melville" "mˈɛlvɪl" 133
NPRS_X () "melvin" "mˈɛlvɪn" 130
NPRS_X () "memphis" "mˈɛmfɪs" 129
NPRS_X () "mendelssohn" "mˈɛndəlsən" 141 :LOAN de
NPRS_X () "mendez" "mɛndˈɛz" 140
NPRS_X () "mendip" "mˈɛndɪp" 146
NPRS_X () "mendoza" "mɛndˈəʊzə" 133
NPRS_X () "menifee" "mˌɛnɪfˈiː" 149
NPRS_X () "mercado" "məkˈɑːdəʊ" 173
NPRS_X () "merced" "mˈɜːst" 141
NPRS_X () "mercedes" "məsˈeɪdiz" 138
NPRS_X () "mercer" "mˈɜːsəɹ" 157
NPRS_X () "meredith" "mˈɛɹɪdɪθ" 123
NPRS_X () "meridian" "mɪɹˈɪdiən" 148
NPRS_X () "merrick" "mˈɛɹɪk" 136
NPRS_X () "merrill" "mˈɛɹɪl" 126
NPRS_X () "merritt" "mˈɛɹɪt" 135
NPRS_X () "merseyside" "mˈɜːzɪsaɪd" 136
NPRS_X () "merthyr tydfil" "mˈɜːθɪɹ tɪdfˈɪl" 156
NPRS_X () "merton" "mˈɜːtən" 138
NPRS_X () "meryl" "mˈɛɹəl" 134
NPRS_X () "mesa" "mˈeɪsə" 132
NPRS_X () "mesopotamia" "mˌɛsəpətˈeɪmiə" 140
NPRS_X () "mesquite" "mɛskˈiːt" 144
NPRS_X () "messrs" "mˈɛsəz" 141
NPRS_X () "metairie" "mətˈɛəɹi" 144
NPRS_X () "metairie terrace" "mətˈɛəɹi tˈɛɹɪs" 144
NPRS_X () "metcalfe" "mˈɛtkəlf" 144
NPRS_X () "metz" "mˈɛts" 137 :LOAN fr
NPRS_X () "mex" "mˈɛks" 139
NPRS_X () "mexico" "mˈɛksɪkəʊ" 128
NPRS_X () "meyer" "mˈaɪəɹ" 118 :LOAN de
NPRS_X () "meyers" "mˈaɪəz" 132
NPRS_X () "meza" "mˈɛzə" 160
NPRS_X () "mia" "mˈaɪə" 118
NPRS_X () "miah" "mˈaɪə" 159
NPRS_X () "miami" "maɪˈæmi" 104
NPRS_X () "miami beach" "maɪˈæmi bˈiːtʃ" 148
NPRS_X () "miami gardens" "maɪˈæmi ɡˈɑːdəns" 146
NPRS_X () "micah" "mˈaɪkə" 135
NPRS_X () "michael" "mˈaɪkəl" 90
NPRS_X () "michaela" "maɪkˈɛlə" 136 :LOAN de
NPRS_X () "micheal" "mˈaɪkəl" 142
NPRS_X () "michele" "mɪʃˈɛl" 123 :LOAN it
NPRS_X () "michelle" "mɪʃˈɛl" 111
NPRS_X () "micronesia" "mˌaɪkɹəʊnˈiːziə" 147
NPRS_X () "microsoft" "mˈaɪkɹˌəʊsˈɒft" 137
NPRS_X () "mid-city" "mˈɪd#sˈɪti" 149
NPRS_X () "midas" "mˈaɪdəs" 139
NPRS_X () "middlesbrough" "mˈɪdəlzbɹə" 130
NPRS_X () "middlesex" "mˈɪdəlsɛks" 130
NPRS_X () "middleton" "mˈɪdəltən" 126
NPRS_X () "middletown" "mˈɪdəltˌaʊn" 138
NPRS_X () "midland" "mˈɪdlənd" 145
NPRS_X () "midwestern" "mˌɪdwˈɛstən" 135
NPRS_X () "miguel" "mɪɡˈɛl" 120
NPRS_X () "mikael" "mɪkˈeɪl" 141
NPRS_X () "mikayla" "mɪkˈeɪlə" 156
NPRS_X () "mike" "mˈaɪk" 127
NPRS_X () "mikel" "mˈɪkəl" 141
NPRS_X () "mikhail" "mɪkˈeɪl" 129
NPRS_X () "miki" "mˈɪki" 143
NPRS_X () "mildred" "mˈɪldɹɪd" 134
NPRS_X () "miles" "mˈaɪlz" 122
NPRS_X () "milford" "mˈɪlfəd" 130
NPRS_X () "millard" "mˈɪləd" 142
NPRS_X () "millcreek" "mɪlkɹˈiːk" 152
NPRS_X () "miller" "mˈɪləɹ" 134
NPRS_X () "mills" "mˈɪlz" 140
NPRS_X () "milly" "mˈɪli" 137
NPRS_X () "milpitas" "mɪlpˈiːtəs" 150
NPRS_X () "milton" "mˈɪltən" 119
NPRS_X () "milton keynes" "mˈɪltən kˈeɪnz" 138
NPRS_X () "milwaukee" "mɪlwˈɔːki" 115
NPRS_X () "mindanao" "mˌɪndənˈaʊ" 139
NPRS_X () "mindy" "mˈɪndi" 136
NPRS_X () "minecraft" "mˈaɪnkɹɑːft" 121
NPRS_X () "minerva" "mɪnˈɜːvə" 138
NPRS_X () "minh" "mˈɪn" 135
NPRS_X () "minneapolis" "mˌɪniˈæpəlɪs" 118
NPRS_X () "minnie" "mˈɪni" 130
NPRS_X () "minsk" "mˈɪnsk" 136
NPRS_X () "miocene" "mˈaɪəsiːn" 141
NPRS_X () "mira mesa" "mˈaɪɹə mˈeɪsə" 151
NPRS_X () "miramar" "mˈɪɹəmˌɑːɹ" 144
NPRS_X () "miranda" "mɪɹˈændə" 119
NPRS_X () "mirza" "mˈɜːzə" 141
NPRS_X () "misha" "mˈɪʃə" 140
NPRS_X () "mission" "mˈɪʃən" 149
NPRS_X () "mission viejo" "mˈɪʃən viˈɛdʒəʊ" 148
NPRS_X () "mississauga" "mɪsɪsˈɔːɡə" 128
NPRS_X () "mississippi" "mˌɪsɪsˈɪpi" 111
NPRS_X () "missoula" "mɪzˈuːlə" 143
NPRS_X () "missouri" "mɪzˈʊəɹi" 109
NPRS_X () "missouri city" "mɪzˈʊəɹi sˈɪti" 150
NPRS_X () "mistry" "mˈɪstɹi" 156
NPRS_X () "misty" "mˈɪsti" 159
NPRS_X () "mitcham" "mˈɪtʃəm" 150
NPRS_X () "mitchell" "mˈɪtʃəl" 110
NPRS_X () "moab" "mˈəʊæb" 143
NPRS_X () "mobile" "məʊbˈiːl" 141
NPRS_X () "mogadishu" "mˌɒɡədˈɪʃuː" 140
NPRS_X () "mohamed" "məʊhˈɑːmɛd" 121 :LOAN fr
NPRS_X () "mohammad" "məʊhˈɑːmɛd" 124
NPRS_X () "mohammed" "məʊhˈæmɪd" 121
NPRS_X () "mohan" "mˈəʊhɑːn" 140
NPRS_X () "moira" "mˈɔɪɹə" 135
NPRS_X () "mojave" "məʊhˈɑːvɪ" 138
NPRS_X () "moldova" "mɒldˈəʊvə" 134
NPRS_X () "molina" "məlˈiːnə" 137
NPRS_X () "molly" "mˈɒli" 148
NPRS_X () "mombasa" "mɒmbˈæsə" 140
NPRS_X () "monaco" "mˈɒnəkəʊ" 137
NPRS_X () "monaghan" "mˈɒnəhən" 143
NPRS_X () "mongolia" "mɒŋɡˈəʊliə" 130
NPRS_X () "mongolian" "mɒŋɡˈəʊliən" 136
NPRS_X () "monica" "mˈɒnɪkə" 116
NPRS_X () "monika" "mˈɒnɪkə" 136 :LOAN de
NPRS_X () "monique" "mˌəʊnˈiːk" 135
NPRS_X () "monroe" "mənɹˈəʊ" 118
NPRS_X () "monrovia" "mənɹˈəʊviə" 143
NPRS_X () "montague" "mˈɒntəɡjˌuː" 136
NPRS_X () "montenegro" "mˌɒntɪnˈiːɡɹəʊ" 135
NPRS_X () "monterey" "mˌɒntəɹˈeɪ" 131
NPRS_X () "monterey park" "mˌɒntəɹˈeɪ pˈɑːk" 152
NPRS_X () "monterrey" "mˌɒntəɹˈeɪ" 141
NPRS_X () "montes" "mˈɒntiːz" 162
NPRS_X () "montevideo" "mˌɒntɪvɪdˈeɪəʊ" 138 :LOAN it
NPRS_X () "montgomery" "məntɡˈʌməɹi" 117
NPRS_X () "monticello" "mˌɒntɪsˈɛləʊ" 143
NPRS_X () "montoya" "mɒntˈɔɪə" 141
NPRS_X () "montreal" "mɒntɹiˈɔːl" 114
NPRS_X () "montserrat" "mˌɒntsəɹˈæt" 148
NPRS_X () "monty" "mˈɒnti" 125
NPRS_X () "moody" "mˈuːdɪ" 152
NPRS_X () "moon" "mˈuːn" 129
NPRS_X () "mooney" "mˈuːni" 136
NPRS_X () "moore" "mˈʊəɹ" 139
NPRS_X () "moorish" "mˈʊəɹɪʃ" 144
NPRS_X () "mora" "mˈɔːɹə" 152
NPRS_X () "morales" "mˈɒɹəliːz" 147
NPRS_X () "moran" "mɒɹˈɑːn" 159
NPRS_X () "mordecai" "mˈɔːdəkˌaɪ" 143
NPRS_X () "morecambe" "mˈɔːkæmb" 144
NPRS_X () "moreno" "mɒɹˈiːnəʊ" 130
NPRS_X () "moreno valley" "mɒɹˈiːnəʊ vˈæli" 140
NPRS_X () "morgan" "mˈɔːɡən" 135
NPRS_X () "moritz" "mɒɹˈɪts" 137 :LOAN de
NPRS_X () "morley" "mˈɔːli" 134
NPRS_X () "mormonism" "mˈɔːmənɪzəm" 144
NPRS_X () "moroccan" "məɹˈɒkən" 127
NPRS_X () "morocco" "məɹˈɒkəʊ" 150
NPRS_X () "morris" "mˈɒɹɪs" 112
NPRS_X () "morrison" "mˈɒɹɪsən" 118
NPRS_X () "morrow" "mˈɒɹəʊ" 158
NPRS_X () "morse" "mˈɔːs" 156
NPRS_X () "morten" "mˈɔːtən" 146
NPRS_X () "mortimer" "mˈɔːtɪməɹ" 133
NPRS_X () "morton" "mˈɔːtən" 123
NPRS_X () "morty" "mˈɔːti" 135
NPRS_X () "moses" "mˈəʊzɪz" 146
NPRS_X () "moshe" "mˈəʊʃ" 139
NPRS_X () "mosley" "mˈəʊzli" 138
NPRS_X () "moss" "mˈɒs" 148
NPRS_X () "mosul" "mˈəʊsʊl" 132
NPRS_X () "motherwell" "mˈʌðəwɛl" 139
NPRS_X () "motown" "mˈəʊtaʊn" 139
NPRS_X () "mount pleasant" "mˈaʊnt plˈɛzənt" 149
NPRS_X () "mount vernon" "mˈaʊnt vˈɜːnən" 151
NPRS_X () "mountain view" "mˈaʊntɪn vjˈuː" 149
NPRS_X () "moussa" "mˈaʊsə" 137 :LOAN fr
NPRS_X () "moyer" "mˈɔɪəɹ" 173
NPRS_X () "mozambique" "mˌəʊzæmbˈiːk" 131
NPRS_X () "mozart" "mˈəʊzɑːt" 124 :LOAN de
NPRS_X () "mueller" "mjˈuːləɹ" 124
NPRS_X () "mughal" "mˈuːɡɑːl" 141
NPRS_X () "muhammad" "mʊhˈæmɪd" 118
NPRS_X () "muir" "mjˈʊəɹ" 131
NPRS_X () "mullen" "mˈʌlən" 166
NPRS_X () "mullins" "mˈʌlˌɪnz" 137
NPRS_X () "mumbai" "mʊmbˈaɪ" 116
NPRS_X () "muncie" "mˈʌnsi" 148
NPRS_X () "munoz" "mˈuːnjəʊz" 147
NPRS_X () "munro" "mʌnɹˈəʊ" 135
NPRS_X () "murdoch" "mˈɜːdɒk" 127
NPRS_X () "murfreesboro" "mɜːfɹˈiːzbəɹəʊ" 142
NPRS_X () "murillo" "məɹˈɪləʊ" 148
NPRS_X () "murphy" "mˈɜːfi" 142
NPRS_X () "murray" "mˈʌɹi" 109
NPRS_X () "murrieta" "mʊɹˈiːtə" 146
NPRS_X () "musk" "mˈʌsk" 150
NPRS_X () "musselburgh" "mˈʌsəlbɜːɡ" 154
NPRS_X () "muswell hill" "mˈʌswɛl hˈɪl" 160
NPRS_X () "myanmar" "mjænmˈɑːɹ" 120
NPRS_X () "myers" "mˈaɪəz" 121
NPRS_X () "myles" "mˈaɪlz" 133
NPRS_X () "myra" "mˈaɪɹə" 138
NPRS_X () "mysore" "maɪsˈɔːɹ" 140
NPRS_X () "naas" "nˈeɪs" 159
NPRS_X () "nader" "nˈeɪdəɹ" 140
NPRS_X () "nadia" "nˈædjə" 127 :LOAN it
NPRS_X () "nagasaki" "nˌæɡəsˈɑːki" 139
NPRS_X () "nagoya" "nəɡˈɔɪə" 141
NPRS_X () "nagpur" "næɡpˈʊəɹ" 143
NPRS_X () "nailsea" "nˈeɪlsi" 163
NPRS_X () "nairobi" "naɪɹˈəʊbi" 126
NPRS_X () "najib" "nədʒˈiːb" 144
NPRS_X () "nam" "nˈæm" 122
NPRS_X () "namibia" "nəmˈɪbiə" 132
NPRS_X () "nampa" "nˈæmpə" 148
NPRS_X () "nancy" "nˈænsi" 140
NPRS_X () "nanjing" "nændʒˈɪŋ" 138
NPRS_X () "nantucket" "næntˈʌkɪt" 142
NPRS_X () "naomi" "neɪˈəʊmi" 123
NPRS_X () "napa" "nˈæpə" 131
NPRS_X () "naperville" "nˈeɪpəvˌɪl" 143
NPRS_X () "napier" "nˈeɪpiəɹ" 135
NPRS_X () "naples" "nˈeɪpəlz" 124
NPRS_X () "napoleonic" "nəpˌəʊliˈɒnɪk" 140
NPRS_X () "nara" "nˈɑːɹə" 141
NPRS_X () "narayan" "nɑːɹˈɑːjɑːn" 145
NPRS_X () "narendra" "nəɹˈɛndɹə" 132
NPRS_X () "nash" "nˈæʃ" 119
NPRS_X () "nashua" "nˈæʃuə" 146
NPRS_X () "nashville" "nˈæʃvɪl" 116
NPRS_X () "nasir" "nˈeɪsəɹ" 143
NPRS_X () "nassau" "nˈæsɔː" 131
NPRS_X () "natalie" "nˈætəli" 120
NPRS_X () "natasha" "nətˈɑːʃə" 127
NPRS_X () "nathalie" "nˈætəli" 139 :LOAN fr
NPRS_X () "nathan" "nˈeɪθən" 112
NPRS_X () "nathaniel" "nəθˈænjəl" 128
NPRS_X () "national city" "nˈæʃənəl sˈɪti" 152
NPRS_X () "nauru" "nɑːˈuːɹuː" 140
NPRS_X () "nava" "nˈeɪvə" 150
NPRS_X () "navan" "nˈævən" 158
NPRS_X () "navarre" "nəvˈɑːɹ" 141 :LOAN fr
NPRS_X () "navarro" "nəvˈɑːɹəʊ" 137
NPRS_X () "naxos" "nˈæksɒs" 156
NPRS_X () "naylor" "nˈeɪləɹ" 143
NPRS_X () "nazareth" "nˈæzəɹəθ" 136
NPRS_X () "nea" "nˈiː" 139
NPRS_X () "neal" "nˈiːl" 123
NPRS_X () "neale" "nˈiːl" 141
NPRS_X () "neanderthal" "niˈændətɑːl" 139
NPRS_X () "near north side" "nˌɪəɹ nˈɔːθ sˈaɪd" 149
NPRS_X () "neath" "nˈiːθ" 155
NPRS_X () "nebraska" "nəbɹˈæskə" 116
NPRS_X () "neil" "nˈiːl" 111
NPRS_X () "nell" "nˈɛl" 131 :LOAN it
NPRS_X () "nellie" "nˈɛli" 136
NPRS_X () "nelson" "nˈɛlsən" 140
NPRS_X () "neolithic" "nˌiːəlˈɪθɪk" 138
NPRS_X () "nepal" "nɪpˈɔːl" 119
NPRS_X () "nepean" "nɪpˈiːən" 141
NPRS_X () "neptune" "nˈɛptjuːn" 130
NPRS_X () "nestlé" "nˈɛsəl" 141 :LOAN fr
NPRS_X () "netflix" "nˈɛtflɪks" 111
NPRS_X () "netherlands" "nˈɛðələndz" 109
NPRS_X () "neumann" "njˈuːmən" 133 :LOAN de
NPRS_X () "nevada" "nɪvˈɑːdə" 114
NPRS_X () "neville" "nˈɛvɪl" 125
NPRS_X () "nevis" "nˈiːvɪs" 142
NPRS_X () "new bedford" "njˈuː bˈɛdfəd" 147
NPRS_X () "new braunfels" "njˈuː bɹˈɔːnfəls" 151
NPRS_X () "new britain" "njˈuː bɹˈɪtən" 150
NPRS_X () "new haven" "njˈuː hˈeɪvən" 145
NPRS_X () "new malden" "njˈuː mˈɔːldən" 162
NPRS_X () "new milton" "njˈuː mˈɪltən" 161
NPRS_X () "new orleans" "njˈuː ɔːlˈiːənz" 134
NPRS_X () "new plymouth" "njˈuː plˈɪməθ" 148
NPRS_X () "new rochelle" "njˈuː ɹəʊʃˈɛl" 150
NPRS_X () "new south memphis" "njˈuː sˈaʊθ mˈɛmfɪs" 129
NPRS_X () "new york" "njˈuː jˈɔːk" 150
NPRS_X () "new york city" "njˈuː jˈɔːk sˈɪti" 103
NPRS_X () "newark" "njˈʊək" 121
NPRS_X () "newark on trent" "njˈʊək ˌɒn tɹˈɛnt" 156
NPRS_X () "newburn" "njˈuːbɜːn" 156
NPRS_X () "newbury" "njˈuːbˌɛɹi" 138
NPRS_X () "newcastle" "njˈuːkɑːsəl" 114
NPRS_X () "newcastle under lyme" "njˈuːkɑːsəl ˈʌndəɹ lˈaɪm" 145
NPRS_X () "newcastle upon tyne" "njˈuːkɑːsəl əpˈɒn tˈaɪn" 136
NPRS_X () "newfoundland" "njˈuːfəndlənd" 129
NPRS_X () "newman" "njˈuːmən" 119
NPRS_X () "newmarket" "njˈuːmˌɑːkɪt" 140
NPRS_X () "newport" "njˈuːpɔːt" 120
NPRS_X () "newport beach" "njˈuːpɔːt bˈiːtʃ" 149
NPRS_X () "newport news" "njˈuːpɔːt njˈuːz" 141
NPRS_X () "newquay" "njˈuːkweɪ" 151
NPRS_X () "newry" "njˈʊəɹi" 145
NPRS_X () "newton" "njˈuːtən" 143
NPRS_X () "newton abbot" "njˈuːtən ˈæbət" 157
NPRS_X () "newton aycliffe" "njˈuːtən ˈeɪklɪf" 161
NPRS_X () "newton mearns" "njˈuːtən mˈɜːnz" 160
NPRS_X () "newton-le-willows" "njˈuːtən#lˈiː#wˈɪləʊz" 161
NPRS_X () "newtonian" "njuːtˈəʊniən" 145
NPRS_X () "newtownabbey" "njˈuːtaʊnəbi" 152
NPRS_X () "newtownards" "naʊtˈaʊnədz" 158
NPRS_X () "nguyen" "nuːjˈɛn" 133
NPRS_X () "niall" "nˈaɪl" 134
NPRS_X () "nicaragua" "nˌɪkəɹˈæɡjuə" 128
NPRS_X () "nicaraguan" "nˌɪkəɹˈæɡjuən" 142
NPRS_X () "nicholas" "nˈɪkələs" 114
NPRS_X () "nichole" "nˈɪkəʊl" 153
NPRS_X () "nicholls" "nˈɪkəlz" 135
NPRS_X () "nichols" "nˈɪkəlz" 125
NPRS_X () "nicholson" "nˈɪkəlsən" 128
NPRS_X () "nicky" "nˈɪki" 127
NPRS_X () "nico" "nˈiːkəʊ" 122 :LOAN de
NPRS_X () "nicola" "nɪkˈəʊlɑː" 122 :LOAN it
NPRS_X () "nicolas" "nˈɪkələs" 120 :LOAN fr
NPRS_X () "nicole" "nɪkˈəʊl" 115
NPRS_X () "niels" "nˈiːlz" 141 :LOAN de
NPRS_X () "nielsen" "nˈiːlsən" 128
NPRS_X () "nietzsche" "nˈiːtʃə" 129 :LOAN de
NPRS_X () "nigel" "nˈaɪdʒəl" 120
NPRS_X () "niger" "nˈaɪɡəɹ" 128
NPRS_X () "nigeria" "naɪdʒˈɪəɹiə" 108
NPRS_X () "nike" "nˈaɪki" 118
NPRS_X () "nikki" "nˈɪkki" 123
NPRS_X () "nikon" "nˈaɪkˌɒn" 131
NPRS_X () "nile" "nˈaɪl" 123
NPRS_X () "niles" "nˈaɪlz" 135
NPRS_X () "nina" "nˈiːnə" 119
NPRS_X () "nineveh" "nˈɪnɪvə" 143
NPRS_X () "ning" "nˈɪŋ" 140
NPRS_X () "nino" "nˈiːnəʊ" 128 :LOAN it
NPRS_X () "nir" "nˈɪəɹ" 146
NPRS_X () "niue" "njˈuːeɪ" 154
NPRS_X () "nixon" "nˈɪksən" 117
NPRS_X () "noah" "nˈəʊə" 147
NPRS_X () "noble" "nˈəʊbəl" 140
NPRS_X () "noelle" "nəʊˈɛl" 143
NPRS_X () "noh" "nˈəʊ" 145
NPRS_X () "nokia" "nˈəʊkiə" 123
NPRS_X () "nolan" "nˈəʊlən" 153
NPRS_X () "noll" "nˈəʊl" 150
NPRS_X () "noor" "nˈɔːɹ" 139
NPRS_X () "norbert" "nˈɔːbət" 139 :LOAN de
NPRS_X () "norfolk" "nˈɔːfək" 119
NPRS_X () "norma" "nˈɔːmə" 131
NPRS_X () "norman" "nˈɔːmən" 112
NPRS_X () "normandy" "nˈɔːməndi" 127
NPRS_X () "norris" "nˈɒɹɪs" 124
NPRS_X () "norse" "nˈɔːs" 133
NPRS_X () "north" "nˈɔːθ" 114
NPRS_X () "north bergen" "nˈɔːθ bˈɜːɡən" 152
NPRS_X () "north charleston" "nˈɔːθ tʃˈɑːlstən" 147
NPRS_X () "north hollywood" "nˈɔːθ hˈɒlɪwʊd" 152
NPRS_X () "north las vegas" "nˈɔːθ lˈæs vˈɛɡəs" 139
NPRS_X () "north little rock" "nˈɔːθ lˈɪtəl ɹˈɒk" 151
NPRS_X () "north miami" "nˈɔːθ maɪˈæmi" 152
NPRS_X () "north peoria" "nˈɔːθ piːˈɔːɹiə" 146
NPRS_X () "north port" "nˈɔːθ pˈɔːt" 152
NPRS_X () "north richland hills" "nˈɔːθ ɹˈɪtʃlənd hˈɪlz" 151
NPRS_X () "north shields" "nˈɔːθ ʃˈiːldz" 157
NPRS_X () "north shore" "nˈɔːθ ʃˈɔːɹ" 138
NPRS_X () "north stamford" "nˈɔːθ stˈæmfəd" 145
NPRS_X () "north watford" "nˈɔːθ wˈɒtfəd" 158
NPRS_X () "northampton" "nɔːθˈæmptən" 127
NPRS_X () "northamptonshire" "nɔːθˈæmptənʃiəɹ" 139
NPRS_X () "northolt" "nɔːθˈɒlt" 161
NPRS_X () "northridge" "nˈɔːθɹˌɪdʒ" 146
NPRS_X () "northumberland" "nɔːθˈʌmbələnd" 132
NPRS_X () "northwich" "nˈɔːθwɪtʃ" 155
NPRS_X () "norton" "nˈɔːtən" 121
NPRS_X () "norwalk" "nˈɔːwˌɔːk" 140
NPRS_X () "norway" "nˈɔːweɪ" 112
NPRS_X () "norwegian" "nɔːwˈiːdʒən" 116
NPRS_X () "norwich" "nˈɒɹɪdʒ" 122
NPRS_X () "norwood" "nˈɔːwʊd" 133
NPRS_X () "nostradamus" "nˌɒstɹədˈɑːməs" 150
NPRS_X () "notting hill" "nˈɒtɪŋ hˈɪl" 163
NPRS_X () "nottingham" "nˈɒtɪŋəm" 122
NPRS_X () "nottinghamshire" "nˈɒtɪŋəmʃiəɹ" 136
NPRS_X () "novak" "nˈəʊvæk" 130
NPRS_X () "novgorod" "nˈɒvɡəɹɒd" 148
NPRS_X () "novosibirsk" "nˌəʊvəsɪbˈɪəsk" 151
NPRS_X () "nubia" "njˈuːbiə" 151
NPRS_X () "nunavut" "nˈʊnəvuːt" 145
NPRS_X () "nuneaton" "nʌnˈiːtən" 149
NPRS_X () "nunez" "njˈuːnɛz" 146
NPRS_X () "nuremberg" "njˈʊəɹəmbɜːɡ" 137
NPRS_X () "nye" "nˈaɪ" 131
NPRS_X () "oadby" "ˈəʊdbi" 162
NPRS_X () "oahu" "əʊˈɑːhuː" 138
NPRS_X () "oakland" "ˈəʊklənd" 117
NPRS_X () "oakville" "ˈəʊkvˌɪl" 140
NPRS_X () "oaxaca" "wəhˈɑːkə" 143
NPRS_X () "obama" "əʊbˈɑːmə" 95
NPRS_X () "obamacare" "əʊbˈɑːməkɛəɹ" 118
NPRS_X () "obrien" "ˈəʊbɹiən" 165
NPRS_X () "oceania" "ˌəʊsiˈɑːniə" 138
NPRS_X () "oceanside" "ˈəʊʃənsaɪd" 142
NPRS_X () "ochoa" "ˌɒtʃˈəʊə" 143
NPRS_X () "oconnell" "əʊkˈɒnəl" 173
NPRS_X () "oconnor" "əʊkˈɒnəɹ" 173
NPRS_X () "octavian" "ɒktˈeɪviən" 147
NPRS_X () "odell" "əʊdˈɛl" 139
NPRS_X () "odessa" "əʊdˈɛsə" 134
NPRS_X () "odin" "ˈəʊdɪn" 133
NPRS_X () "odisha" "ədˈɪsə" 141
NPRS_X () "odom" "ˈəʊdəm" 143
NPRS_X () "odonnell" "əʊdˈɒnəl" 173
NPRS_X () "odysseus" "ədˈɪsiəs" 141
NPRS_X () "oedipus" "ˈiːdɪpəs" 141
NPRS_X () "ofsted" "ˈɒfstɛd" 142
NPRS_X () "ogden" "ˈɒɡdən" 134
NPRS_X () "okinawa" "ˌəʊkɪnˈɑːwə" 134
NPRS_X () "oklahoma" "ˌəʊkləhˈəʊmə" 109
NPRS_X () "oklahoma city" "ˌəʊkləhˈəʊmə sˈɪti" 128
NPRS_X () "olaf" "ˈəʊlæf" 131 :LOAN de
NPRS_X () "olathe" "əʊlˈæθi" 144
NPRS_X () "old trafford" "ˈəʊld tɹˈæfəd" 163
NPRS_X () "oldham" "ˈəʊldəm" 135
NPRS_X () "oleg" "ˈəʊləɡ" 135
NPRS_X () "olivia" "əʊlˈɪviə" 119
NPRS_X () "olsen" "ˈəʊlsən" 129
NPRS_X () "olson" "ˈəʊlsən" 131
NPRS_X () "olympian" "əlˈɪmpiən" 131
NPRS_X () "olympus" "əlˈɪmpəs" 132
NPRS_X () "omagh" "əʊmˈɑː" 152
NPRS_X () "omaha" "ˈəʊməhɑː" 132
NPRS_X () "oman" "əʊmˈɑːn" 130
NPRS_X () "omar" "ˈəʊməɹ" 121
NPRS_X () "ona" "ˈəʊnə" 145
NPRS_X () "oneal" "ˈəʊniəl" 167
NPRS_X () "oneill" "ˈəʊnɪl" 172
NPRS_X () "oni" "ˈəʊni" 142
NPRS_X () "ontario" "ɒntˈɛəɹiəʊ" 110
NPRS_X () "oo" "ˈuː" 125
NPRS_X () "opel" "ˈəʊpəl" 139 :LOAN de
NPRS_X () "openai" "əʊpəneɪˈaɪ" 150
NPRS_X () "ophelia" "əfˈiːljə" 141
NPRS_X () "oprah" "ˈəʊpɹə" 127
NPRS_X () "oracle" "ˈɒɹəkəl" 150
NPRS_X () "orange" "ˈɒɹɪndʒ" 131
NPRS_X () "oregon" "ˈɒɹɪɡən" 108
NPRS_X () "orem" "ˈɒɹɪm" 148
NPRS_X () "oren" "ˈɒɹən" 145
NPRS_X () "oreo" "ˈɔːɹiəʊ" 139
NPRS_X () "orissa" "əɹˈɪsə" 142
NPRS_X () "ormond" "ˈɔːmənd" 142
NPRS_X () "ormskirk" "ˈɔːmskɜːk" 162
NPRS_X () "orozco" "ɒɹˈəʊzkəʊ" 154
NPRS_X () "orr" "ˈɒɹ" 132
NPRS_X () "orson" "ˈɔːsən" 137
NPRS_X () "ortega" "ɔːtˈeɪɡə" 137
NPRS_X () "ortiz" "ˌɔːtˈiːz" 131
NPRS_X () "orville" "ˈɔːvɪl" 142
NPRS_X () "orwell" "ˈɔːwˌɛl" 135
NPRS_X () "osage" "əʊsˈeɪdʒ" 140
NPRS_X () "osaka" "əʊsˈɑːkə" 125
NPRS_X () "osama" "əʊsˈɑːmə" 131
NPRS_X () "osborn" "ˈɒzbˌɔːn" 136
NPRS_X () "osborne" "ˈɒzbˌɔːn" 124
NPRS_X () "osbourne" "ˈɒsbən" 137
NPRS_X () "oshawa" "ˈɒʃəwə" 142
NPRS_X () "oshkosh" "ˈɒʃkˌɒʃ" 145
NPRS_X () "osiris" "əʊsˈaɪɹɪs" 138
NPRS_X () "oskar" "ˈɒskəɹ" 135 :LOAN de
NPRS_X () "oslo" "ˈɒzləʊ" 126
NPRS_X () "osmond" "ˈɒsmənd" 143
NPRS_X () "ossetia" "ɒsˈɛtiə" 145
NPRS_X () "ossett" "ɒsˈɛt" 163
NPRS_X () "ota" "ˈəʊtə" 139
NPRS_X () "otago" "əʊtˈɑːɡəʊ" 144
NPRS_X () "othello" "əθˈɛləʊ" 138
NPRS_X () "otis" "ˈəʊtɪs" 129
NPRS_X () "ott" "ˈɒt" 132 :LOAN de
NPRS_X () "ottawa" "ˈɒtəwə" 116
NPRS_X () "ottawa south" "ˈɒtəwə sˈaʊθ" 145
NPRS_X () "outlook" "ˈaʊtlʊk" 143
NPRS_X () "overland park" "ˈəʊvəlænd pˈɑːk" 141
NPRS_X () "owen" "ˈəʊən" 114
NPRS_X () "owens" "ˈəʊənz" 124
NPRS_X () "oxfam" "ˈɒksfæm" 144
NPRS_X () "oxford" "ˈɒksfəd" 136
NPRS_X () "oxfordshire" "ˈɒksfədʃiəɹ" 134
NPRS_X () "oxnard" "ˈɒksnəd" 140
NPRS_X () "ozzie" "ˈɒzi" 143
NPRS_X () "ozzy" "ˈɒzi" 137
NPRS_X () "pace" "pˈeɪs" 127
NPRS_X () "pacheco" "pətʃˈɛkəʊ" 148
NPRS_X () "padilla" "pədˈɪlə" 138
NPRS_X () "padua" "pˈædjuə" 144
NPRS_X () "page" "pˈeɪdʒ" 173
NPRS_X () "paige" "pˈeɪdʒ" 126
NPRS_X () "paignton" "pˈeɪntən" 151
NPRS_X () "paisley" "pˈeɪzli" 150
NPRS_X () "pakistan" "pˌɑːkɪstˈɑːn" 132
NPRS_X () "palatine" "pˈælətaɪn" 151
NPRS_X () "palau" "pəlˈaʊ" 146
NPRS_X () "palestine" "pˈælɪstaɪn" 115
NPRS_X () "palestinian" "pˌælɪstˈɪniən" 113
NPRS_X () "paley" "pˈeɪli" 144
NPRS_X () "pallas" "pˈæləs" 148
NPRS_X () "palm bay" "pˈɑːm bˈeɪ" 146
NPRS_X () "palm coast" "pˈɑːm kˈəʊst" 149
NPRS_X () "palmdale" "pˈɑːmdˌeɪl" 143
NPRS_X () "palmer" "pˈɑːməɹ" 145
NPRS_X () "palmerston north" "pˈælməstən nˈɔːθ" 148
NPRS_X () "pam" "pˈæm" 124
NPRS_X () "pamela" "pˈæmələ" 125
NPRS_X () "pamplona" "pæmplˈəʊnə" 149
NPRS_X () "panama" "pˌænəmˈɑː" 148
NPRS_X () "panamanian" "pˌænəmˈeɪniən" 144
NPRS_X () "pancras" "pˈænkɹæs" 145
NPRS_X () "paradise" "pˈæɹədaɪs" 139
NPRS_X () "paraguay" "pˈæɹəɡwaɪ" 157
NPRS_X () "paralympic" "pˌæɹəlˈɪmpɪk" 133
NPRS_X () "parisian" "pəɹˈɪziən" 132
NPRS_X () "park" "pˈɑːk" 118
NPRS_X () "park slope" "pˈɑːk slˈəʊp" 152
NPRS_X () "parkchester" "pˈɑːktʃɪstəɹ" 151
NPRS_X () "parker" "pˈɑːkəɹ" 110
NPRS_X () "parkes" "pˈɑːkz" 173
NPRS_X () "parkin" "pˈɑːkɪn" 173
NPRS_X () "parkinson" "pˈɑːkɪnsən" 162
NPRS_X () "parks" "pˈɑːks" 137
NPRS_X () "parrish" "pˈæɹɪʃ" 137
NPRS_X () "parry" "pˈæɹi" 158
NPRS_X () "parsons" "pˈɑːsənz" 154
NPRS_X () "parvati" "pˈɑːvəti" 145
NPRS_X () "pasadena" "pˌæsədˈiːnə" 128
NPRS_X () "pasco" "pˈɑːskəʊ" 151
NPRS_X () "passaic" "pəsˈeɪɪk" 147
NPRS_X () "passover" "pˈɑːsˌəʊvəɹ" 134
NPRS_X () "patagonia" "pˌætəɡˈəʊniə" 139
NPRS_X () "patel" "pətˈɛl" 157
NPRS_X () "paterson" "pˈætəsən" 129
NPRS_X () "patna" "pˈætnə" 142
NPRS_X () "patrice" "pətɹˈiːs" 132 :LOAN fr
NPRS_X () "patricia" "pətɹˈɪʃə" 121
NPRS_X () "patricio" "pətɹˈɪsiəʊ" 152
NPRS_X () "patrick" "pˈætɹɪk" 107
NPRS_X () "pattaya" "pætˈaɪə" 145
NPRS_X () "patterson" "pˈætəsən" 122
NPRS_X () "patton" "pˈætən" 159
NPRS_X () "patty" "pˈæti" 155
NPRS_X () "pau" "pˈɔː" 133 :LOAN fr
NPRS_X () "paul" "pˈɔːl" 91
NPRS_X () "paula" "pˈɔːlə" 121
NPRS_X () "pauline" "pˈɔːlaɪn" 145
NPRS_X () "pawtucket" "pˌɔːtˈʌkɪt" 149
NPRS_X () "payne" "pˈeɪn" 121
NPRS_X () "paypal" "pˈeɪpæl" 147
NPRS_X () "payton" "pˈeɪtən" 136
NPRS_X () "peacock" "pˈiːkɒk" 158
NPRS_X () "pearce" "pˈɪəs" 128
NPRS_X () "pearland" "pˈɜːlənd" 146
NPRS_X () "pearson" "pˈɪəsən" 121
NPRS_X () "peck" "pˈɛk" 158
NPRS_X () "peckham" "pˈɛkəm" 144
NPRS_X () "pedro" "pˈeɪdɹəʊ" 121
NPRS_X () "peggy" "pˈɛɡi" 155
NPRS_X () "peking" "pˌiːkˈɪŋ" 130 :LOAN de
NPRS_X () "pembroke" "pˈɛmbɹʊk" 137
NPRS_X () "pembroke pines" "pˈɛmbɹʊk pˈaɪnz" 142
NPRS_X () "pembrokeshire" "pˈɛmbɹʊkʃiəɹ" 140
NPRS_X () "pena" "pˈɛnə" 140
NPRS_X () "penang" "pɪnˈæŋ" 139
NPRS_X () "penarth" "pɪnˈɑːθ" 158
NPRS_X () "penelope" "pɪnˈɛləpi" 131
NPRS_X () "pennington" "pˈɛnɪŋtən" 140
NPRS_X () "penny" "pˈɛni" 143
NPRS_X () "pentecost" "pˈɛntɪkɒst" 142
NPRS_X () "peoria" "piːˈɔːɹiə" 135
NPRS_X () "percival" "pˈɜːsɪvəl" 140
NPRS_X () "percy" "pˈɜːsi" 123
NPRS_X () "perez" "pˈɛɹɛz" 123
NPRS_X () "perkins" "pˈɜːkɪnz" 123
NPRS_X () "perris" "pˈɛɹɪs" 150
NPRS_X () "perry" "pˈɛɹi" 140
NPRS_X () "pershing" "pˈɜːʃɪŋ" 140
NPRS_X () "persia" "pˈɜːʃə" 130
NPRS_X () "perth" "pˈɜːθ" 116
NPRS_X () "peru" "pəɹˈuː" 118
NPRS_X () "peshawar" "pəʃˈɑːwəɹ" 136
NPRS_X () "peta" "pˈɛtə" 134
NPRS_X () "petaluma" "pˌɛtəlˈuːmə" 150
NPRS_X () "pete" "pˈiːt" 112
NPRS_X () "peter" "pˈiːtəɹ" 120
NPRS_X () "peterborough" "pˈiːtəbəɹə" 133
NPRS_X () "peterlee" "pˌɛtəlˈiː" 163
NPRS_X () "peters" "pˈiːtəz" 148
NPRS_X () "petersen" "pˈiːtəsən" 135
NPRS_X () "peterson" "pˈiːtəsən" 119
NPRS_X () "petra" "pˈɛtɹə" 128 :LOAN de
NPRS_X () "petty" "pˈɛti" 143
NPRS_X () "peyton" "pˈeɪtən" 125
NPRS_X () "pfeiffer" "fˈaɪfəɹ" 135 :LOAN de
NPRS_X () "pfizer" "fˈaɪzəɹ" 136
NPRS_X () "pham" "fˈæm" 146
NPRS_X () "pharr" "fˈɑːɹ" 150
NPRS_X () "phelan" "fˈɛlən" 145
NPRS_X () "phelps" "fˈɛlps" 125
NPRS_X () "philadelphia" "fˌɪlədˈɛlfiə" 105
NPRS_X () "philip" "fˈɪlɪp" 109
NPRS_X () "philippe" "fˈɪlɪp" 121 :LOAN fr
NPRS_X () "philippines" "fˈɪlɪpiːnz" 148
NPRS_X () "phillip" "fˈɪlɪp" 120
NPRS_X () "phillips" "fˈɪlɪps" 114
NPRS_X () "phineas" "fˈɪniəs" 140
NPRS_X () "phoenix" "fˈiːnɪks" 119
NPRS_X () "photoshop" "fˈəʊtəʊʃɒp" 150
NPRS_X () "phuket" "pˌuːkˈɛt" 138
NPRS_X () "phyllis" "fˈɪlɪs" 131
NPRS_X () "piccadilly" "pˌɪkədˈɪli" 138
NPRS_X () "pickering" "pˈɪkəɹɪŋ" 135
NPRS_X () "pierce" "pˈɪəs" 147
NPRS_X () "piero" "pˈɪəɹəʊ" 134 :LOAN it
NPRS_X () "pieter" "pˈaɪɪtəɹ" 144
NPRS_X () "pilar" "pˈɪləɹ" 142
NPRS_X () "pimlico" "pˈɪmlɪkəʊ" 150
NPRS_X () "pine hills" "pˈaɪn hˈɪlz" 152
NPRS_X () "pineda" "pɪnˈɛdə" 146
NPRS_X () "pinocchio" "pɪnˈəʊkiəʊ" 136 :LOAN it
NPRS_X () "pinoy" "pˈɪnɔɪ" 144
NPRS_X () "pippa" "pˈɪpə" 142
NPRS_X () "pisces" "pˈaɪsiːz" 139
NPRS_X () "pitcairn" "pɪtkˈɛən" 153
NPRS_X () "pitsea" "pˈɪtsi" 161
NPRS_X () "pittman" "pˈɪtmən" 143
NPRS_X () "pitts" "pˈɪts" 141
NPRS_X () "pittsburg" "pˈɪtsbəɡ" 143
NPRS_X () "pittsburgh" "pˈɪtsbɜːɡ" 112
NPRS_X () "pittwater" "pˈɪtwˌɔːtəɹ" 152
NPRS_X () "pius" "pˈaɪəs" 134 :LOAN de
NPRS_X () "pixar" "pˈɪksɑːɹ" 134
NPRS_X () "planck" "plˈæŋk" 134 :LOAN de
NPRS_X () "plano" "plˈeɪnəʊ" 137
NPRS_X () "plantation" "plɑːntˈeɪʃən" 148
NPRS_X () "plato" "plˈeɪtəʊ" 130
NPRS_X () "playstation" "plˈeɪsteɪʃən" 117
NPRS_X () "pleasanton" "plˈɛzəntən" 150
NPRS_X () "pleistocene" "plˈaɪstəsiːn" 138
NPRS_X () "pliny" "plˈɪni" 142
NPRS_X () "pliocene" "plˈaɪəʊsiːn" 146
NPRS_X () "pluto" "plˈuːtəʊ" 130
NPRS_X () "plymouth" "plˈɪməθ" 122
NPRS_X () "plymstock" "plˈɪmstɒk" 162
NPRS_X () "pocahontas" "pˌɒkəhˈɒntəs" 139
NPRS_X () "point cook" "pˈɔɪnt kˈʊk" 151
NPRS_X () "poland" "pˈəʊlənd" 110
NPRS_X () "pollard" "pˈɒləd" 163
NPRS_X () "pollux" "pˈɒləks" 153
NPRS_X () "polynesia" "pˌɒlɪnˈiːʒə" 144
NPRS_X () "polynesian" "pˌɒlɪnˈiːʒən" 140
NPRS_X () "pomona" "pəʊmˈəʊnə" 141
NPRS_X () "pompano beach" "pˈɒmpənəʊ bˈiːtʃ" 147
NPRS_X () "pompeii" "pɒmpˈeɪɪ" 138
NPRS_X () "pompeo" "pˈəʊmpiəʊ" 139 :LOAN it
NPRS_X () "pompey" "pˈɒmpi" 138
NPRS_X () "pontefract" "pˌɒntɪfɹˈækt" 154
NPRS_X () "pontypool" "pˈɒntɪpuːl" 158
NPRS_X () "pontypridd" "pˈɒntˌɪpɹɪdd" 152
NPRS_X () "poole" "pˈuːl" 130
NPRS_X () "pope" "pˈəʊp" 136
NPRS_X () "porirua" "pˌɒɹɪɹˈuːə" 152
NPRS_X () "porsche" "pˈɔːʃə" 118 :LOAN de
NPRS_X () "port saint lucie" "pˈɔːt sˈeɪnt lˈuːsi" 142
NPRS_X () "portadown" "pˈɔːtədaʊn" 155
NPRS_X () "portage park" "pɔːtˈɑːʒ pˈɑːk" 152
NPRS_X () "porter" "pˈɔːtəɹ" 123
NPRS_X () "portia" "pˈɔːʃə" 141
NPRS_X () "portishead" "pˈɔːtɪshɛd" 158
NPRS_X () "portland" "pˈɔːtlənd" 129
NPRS_X () "portlaoise" "pɔːtlˈiːʃ" 162
NPRS_X () "portslade" "pˈɔːtsleɪd" 163
NPRS_X () "portsmouth" "pˈɔːtsməθ" 124
NPRS_X () "portsmouth heights" "pˈɔːtsməθ hˈaɪts" 147
NPRS_X () "portugal" "pˈɔːtʃʊɡəl" 113
NPRS_X () "portuguese" "pˌɔːtʃʊɡˈiːz" 114
NPRS_X () "poseidon" "pəsˈaɪdən" 136
NPRS_X () "potomac" "pətˈəʊmək" 131
NPRS_X () "potter" "pˈɒtəɹ" 143
NPRS_X () "potters bar" "pˈɒtəz bˈɑːɹ" 162
NPRS_X () "potts" "pˈɒts" 165
NPRS_X () "powell" "pˈaʊəl" 118
NPRS_X () "power" "pˈaʊəɹ" 110
NPRS_X () "powerpoint" "pˈaʊəpɔɪnt" 133
NPRS_X () "powers" "pˈaʊəz" 129
NPRS_X () "powys" "pˈaʊɪs" 141
NPRS_X () "prada" "pɹˈɑːdə" 129 :LOAN it
NPRS_X () "prague" "pɹˈɑːɡ" 123
NPRS_X () "prakash" "pɹɑːkˈɑːʃ" 142
NPRS_X () "pratt" "pɹˈæt" 125
NPRS_X () "pravda" "pɹˈɑːvdə" 144
NPRS_X () "presbyterian" "pɹˌɛzbɪtˈɪəɹiən" 124
NPRS_X () "prescot" "pɹˈɛskɒt" 156
NPRS_X () "presley" "pɹˈɛsli" 132
NPRS_X () "preston" "pɹˈɛstən" 120
NPRS_X () "prestwich" "pɹˈɛstwɪtʃ" 159
NPRS_X () "price" "pɹˈaɪs" 117
NPRS_X () "prince" "pɹˈɪns" 127
NPRS_X () "princeton" "pɹˈɪnstən" 149
NPRS_X () "priscilla" "pɹɪsˈɪlə" 135
NPRS_X () "pritchard" "pɹˈɪtʃəd" 134
NPRS_X () "priya" "pɹˈaɪjə" 140
NPRS_X () "proctor" "pɹˈɒktəɹ" 163
NPRS_X () "prometheus" "pɹəmˈiːθiəs" 135
NPRS_X () "protestantism" "pɹˈɒtɪstəntɪzəm" 139
NPRS_X () "proust" "pɹˈaʊst" 139 :LOAN fr
NPRS_X () "provence" "pɹˈəʊvəns" 133 :LOAN fr
NPRS_X () "providence" "pɹˈɒvɪdəns" 141
NPRS_X () "provo" "pɹˈəʊvəʊ" 145
NPRS_X () "prozac" "pɹˈəʊzæk" 145
NPRS_X () "pruitt" "pɹˈuːɪt" 141
NPRS_X () "prussia" "pɹˈʌʃə" 130
NPRS_X () "pryce" "pɹˈaɪs" 142
NPRS_X () "ptolemy" "tˈɒlɪmi" 141
NPRS_X () "pudsey" "pˈʌdsi" 157
NPRS_X () "puebla" "pwˈɛblə" 149
NPRS_X () "pueblo" "pwˈɛbləʊ" 146
NPRS_X () "puget" "pjˈuːdʒɪt" 139
NPRS_X () "pugh" "pjˈuː" 140
NPRS_X () "pune" "pˈuːnə" 130
NPRS_X () "punjab" "pʌndʒˈɑːb" 122
NPRS_X () "purley" "pˈɜːli" 151
NPRS_X () "putin" "pˈuːtɪn" 112
NPRS_X () "putney" "pˈʌtni" 146
NPRS_X () "py" "pˈaɪ" 147
NPRS_X () "pyongyang" "pjɒŋjˈæŋ" 136
NPRS_X () "pyrenees" "pˌɪɹənˈiːz" 141
NPRS_X () "qantas" "kwˈɒntəs" 141
NPRS_X () "qatar" "kˈætɑːɹ" 120
NPRS_X () "qatari" "kætˈɑːɹi" 140
NPRS_X () "qin" "tʃˈɪn" 137
NPRS_X () "qing" "tʃˈɪŋ" 135
NPRS_X () "quan" "kwˈɔːn" 139
NPRS_X () "quebec" "kwɪbˈɛk" 116
NPRS_X () "queens" "kwˈiːnz" 116
NPRS_X () "queensland" "kwˈiːnzlənd" 110
NPRS_X () "quetta" "kwˈɛtə" 141
NPRS_X () "quincy" "kwˈɪnsi" 129
NPRS_X () "quinlan" "kwˈɪnlən" 143
NPRS_X () "quinn" "kwˈɪn" 117
NPRS_X () "quito" "kˈiːtəʊ" 142
NPRS_X () "quran" "kʊɹˈɑːn" 126
NPRS_X () "rachael" "ɹˈeɪtʃəl" 135
NPRS_X () "rachel" "ɹˈeɪtʃəl" 112
NPRS_X () "racine" "ɹəsˈiːn" 143
NPRS_X () "radcliffe" "ɹˈædklɪf" 132
NPRS_X () "radek" "ɹˈeɪdk" 150
NPRS_X () "radha" "ɹˈɑːdɑː" 142
NPRS_X () "rae" "ɹˈeɪ" 127
NPRS_X () "ragnar" "ɹˈæɡnəɹ" 143
NPRS_X () "raheem" "ɹəhˈiːm" 141
NPRS_X () "rahim" "ɹəhˈiːm" 144
NPRS_X () "rahman" "ɹˈɑːmən" 131
NPRS_X () "rahul" "ɹəhˈuːl" 130
NPRS_X () "raina" "ɹˈeɪnə" 144
NPRS_X () "rainier" "ɹˈeɪniəɹ" 141
NPRS_X () "raj" "ɹˈɑːdʒ" 125
NPRS_X () "rajasthan" "ɹˌɑːdʒəstˈɑːn" 131
NPRS_X () "rajesh" "ɹˈeɪdʒʃ" 144
NPRS_X () "rajiv" "ɹɑːdʒˈiːv" 139
NPRS_X () "raleigh" "ɹˈɑːli" 125
NPRS_X () "ralph" "ɹˈælf" 143
NPRS_X () "ramesh" "ɹˈɑːmˌɛʃ" 143
NPRS_X () "ramirez" "ɹəmˈɪɹɛz" 130
NPRS_X () "ramos" "ɹˈɑːməʊs" 157
NPRS_X () "ramsay" "ɹˈæmzi" 127
NPRS_X () "ramses" "ɹˈæmsiːz" 149
NPRS_X () "ramsey" "ɹˈæmzi" 122
NPRS_X () "ramsgate" "ɹˈæmzɡeɪt" 151
NPRS_X () "ramón" "ɹˈæmən" 145
NPRS_X () "rancho cordova" "ɹˈæntʃəʊ kˌɔːdˈəʊvə" 151
NPRS_X () "rancho cucamonga" "ɹˈæntʃəʊ kˌuːkəmˈɒŋɡə" 142
NPRS_X () "rancho penasquitos" "ɹˈæntʃəʊ pɪnˈæskwɪtɒs" 152
NPRS_X () "randall" "ɹˈændəl" 123
NPRS_X () "randi" "ɹˈændi" 144
NPRS_X () "randolph" "ɹˈændɒlf" 126
NPRS_X () "randy" "ɹˈændi" 147
NPRS_X () "rangel" "ɹˈændʒˈɛl" 173
NPRS_X () "rangoon" "ɹæŋɡˈuːn" 140
NPRS_X () "raoul" "ɹɑːˈuːl" 133 :LOAN fr
NPRS_X () "rapid city" "ɹˈæpɪd sˈɪti" 150
NPRS_X () "rashad" "ɹəʃˈɑːd" 143
NPRS_X () "rashid" "ɹˈæʃɪd" 135
NPRS_X () "rasmus" "ɹˈæzmɪs" 149
NPRS_X () "rasmussen" "ɹˈæsməsən" 135
NPRS_X () "raven" "ɹˈeɪvən" 150
NPRS_X () "rawtenstall" "ɹˈɔːtənstɔːl" 162
NPRS_X () "ray" "ɹˈeɪ" 129
NPRS_X () "rayleigh" "ɹˈeɪlaɪ" 147
NPRS_X () "raymond" "ɹˈeɪmənd" 116
NPRS_X () "rayner" "ɹˈeɪnəɹ" 145
NPRS_X () "raza" "ɹˈæzə" 140
NPRS_X () "raúl" "ɹˈɔːl" 148
NPRS_X () "read" "ɹˈiːd" 118
NPRS_X () "reading" "ɹˈiːdɪŋ" 122
NPRS_X () "reagan" "ɹˈeɪɡən" 116
NPRS_X () "reba" "ɹˈiːbə" 144
NPRS_X () "rebecca" "ɹəbˈɛkə" 116
NPRS_X () "rebekah" "ɹɪbˈɛkə" 139
NPRS_X () "red deer" "ɹˈɛd dˈɪəɹ" 147
NPRS_X () "redcar" "ɹˈɛdkɑːɹ" 155
NPRS_X () "redding" "ɹˈɛdɪŋ" 137
NPRS_X () "reddit" "ɹˈɛdɪt" 150
NPRS_X () "redditch" "ɹˈɛdɪtʃ" 149
NPRS_X () "redfern" "ɹˈɛdfɜːn" 145
NPRS_X () "redhill" "ɹˈɛdɪl" 154
NPRS_X () "redlands" "ɹˈɛdlændz" 147
NPRS_X () "redmond" "ɹˈɛdmənd" 133
NPRS_X () "redondo beach" "ɹɪdˈɒndəʊ bˈiːtʃ" 151
NPRS_X () "redruth" "ɹɪdɹˈuːθ" 156
NPRS_X () "redwood city" "ɹˈɛdwʊd sˈɪti" 149
NPRS_X () "reebok" "ɹˈiːbɒk" 150
NPRS_X () "reece" "ɹˈiːs" 135
NPRS_X () "reed" "ɹˈiːd" 143
NPRS_X () "rees" "ɹˈiːz" 162
NPRS_X () "reese" "ɹˈiːs" 157
NPRS_X () "reeves" "ɹˈiːvz" 156
NPRS_X () "regan" "ɹˈiːɡən" 133
NPRS_X () "reggie" "ɹˈɛdʒi" 125
NPRS_X () "regina" "ɹɪdʒˈaɪnə" 128
NPRS_X () "reginald" "ɹˈɛdʒɪnəld" 134
NPRS_X () "reid" "ɹˈiːd" 115
NPRS_X () "reigate" "ɹˈiːɪɡeɪt" 154
NPRS_X () "reilly" "ɹˈaɪli" 131
NPRS_X () "reina" "ɹeɪˈiːnə" 138 :LOAN it
NPRS_X () "reinhardt" "ɹˈaɪnhˌɑːt" 134 :LOAN de
NPRS_X () "reinhold" "ɹˈaɪnhəʊlt" 140 :LOAN de
NPRS_X () "remington" "ɹˈɛmɪŋtən" 136
NPRS_X () "remus" "ɹˈiːməs" 143
NPRS_X () "renee" "ɹənˈeɪ" 130
NPRS_X () "renfrew" "ɹˈɛnfɹuː" 149
NPRS_X () "reno" "ɹˈiːnəʊ" 138
NPRS_X () "renoir" "ɹɪnˈəʊɹ" 140 :LOAN fr
NPRS_X () "renton" "ɹˈɛntən" 146
NPRS_X () "reseda" "ɹˈɛsɪdə" 152
NPRS_X () "retford" "ɹɪtfˈɔːd" 161
NPRS_X () "reuben" "ɹˈuːbɪn" 133
NPRS_X () "reunion" "ɹiːjˈuːniən" 147
NPRS_X () "reuters" "ɹˈɔɪtəz" 148
NPRS_X () "reyes" "ɹˈeɪɪs" 130
NPRS_X () "reykjavik" "ɹˈeɪkjəvɪk" 143
NPRS_X () "reynolds" "ɹˈɛnəldz" 115
NPRS_X () "rhett" "ɹˈɛt" 139
NPRS_X () "rhine" "ɹˈaɪn" 132
NPRS_X () "rhoda" "ɹˈəʊdə" 144
NPRS_X () "rhodes" "ɹˈəʊdz" 122
NPRS_X () "rhodesia" "ɹəʊdˈiːʃə" 135
NPRS_X () "rhonda" "ɹˈɒndə" 139
NPRS_X () "rhondda" "ɹˈɒndə" 151
NPRS_X () "rhosllannerchrugog" "ɹəʊsllˈænətʃɹʊɡɒɡ" 161
NPRS_X () "rhyl" "ɹˈaɪl" 152
NPRS_X () "rhys" "ɹˈiːs" 131
NPRS_X () "rialto" "ɹiˈæltəʊ" 147
NPRS_X () "rica" "ɹˈiːkə" 121
NPRS_X () "ricardo" "ɹɪkˈɑːdəʊ" 129
NPRS_X () "rice" "ɹˈaɪs" 132
NPRS_X () "rich" "ɹˈɪtʃ" 124
NPRS_X () "richard" "ɹˈɪtʃəd" 127
NPRS_X () "richards" "ɹˈɪtʃədz" 149
NPRS_X () "richardson" "ɹˈɪtʃədsən" 117
NPRS_X () "richie" "ɹˈɪtʃi" 123
NPRS_X () "richmond" "ɹˈɪtʃmənd" 112
NPRS_X () "richmond hill" "ɹˈɪtʃmənd hˈɪl" 140
NPRS_X () "rick" "ɹˈɪk" 138
NPRS_X () "rickey" "ɹˈɪki" 173
NPRS_X () "rickie" "ɹˈɪki" 143
NPRS_X () "rickmansworth" "ɹˈɪkmənswɜːθ" 161
NPRS_X () "ricky" "ɹˈɪki" 117
NPRS_X () "riddle" "ɹˈɪdəl" 158
NPRS_X () "ridgewood" "ɹˈɪdʒwˌʊd" 151
NPRS_X () "rigby" "ɹˈɪɡbi" 139
NPRS_X () "riggs" "ɹˈɪɡz" 136
NPRS_X () "rik" "ɹˈɪk" 145
NPRS_X () "riley" "ɹˈaɪli" 117
NPRS_X () "rio rancho" "ɹˈaɪəʊ ɹˈæntʃəʊ" 149
NPRS_X () "rios" "ɹˈiːəʊs" 139
NPRS_X () "ripley" "ɹˈɪpli" 133
NPRS_X () "rita" "ɹˈiːtə" 121
NPRS_X () "ritchie" "ɹˈɪtʃi" 130
NPRS_X () "ritter" "ɹˈɪtəɹ" 138
NPRS_X () "rivas" "ɹˈiːvɑːz" 149
NPRS_X () "rivera" "ɹɪvˈɛɹə" 128
NPRS_X () "rivers" "ɹˈɪvəz" 138
NPRS_X () "riverside" "ɹˈɪvəsaɪd" 136
NPRS_X () "riverview" "ɹˈɪvəvjuː" 148
NPRS_X () "riyadh" "ɹiːjˈɑːd" 136
NPRS_X () "roach" "ɹˈəʊtʃ" 158
NPRS_X () "roald" "ɹˈəʊld" 143
NPRS_X () "roanoke" "ɹˈəʊənˌəʊk" 137
NPRS_X () "robbie" "ɹˈɒbi" 119
NPRS_X () "robbins" "ɹˈɒbɪnz" 127
NPRS_X () "roberson" "ɹˈɒbəsən" 147
NPRS_X () "robert" "ɹˈɒbət" 126
NPRS_X () "roberta" "ɹəbˈɜːtə" 130 :LOAN it
NPRS_X () "roberto" "ɹəbˈɛətəʊ" 119 :LOAN it
NPRS_X () "roberts" "ɹˈəʊbəts" 141
NPRS_X () "robertson" "ɹˈɒbətsən" 118
NPRS_X () "robin" "ɹˈɒbɪn" 137
NPRS_X () "robinson" "ɹˈɒbɪnsən" 140
NPRS_X () "robles" "ɹˈəʊbəlz" 143
NPRS_X () "robson" "ɹˈɒbsən" 133
NPRS_X () "robyn" "ɹˈɒbɪn" 132
NPRS_X () "rocco" "ɹˈɒkəʊ" 132 :LOAN it
NPRS_X () "rocha" "ɹˈəʊkə" 143
NPRS_X () "rochdale" "ɹˈɒtʃdeɪl" 137
NPRS_X () "rochester" "ɹˈɒtʃɪstəɹ" 120
NPRS_X () "rochester hills" "ɹˈɒtʃɪstəɹ hˈɪlz" 150
NPRS_X () "rock hill" "ɹˈɒk hˈɪl" 151
NPRS_X () "rockford" "ɹˈɒkfəd" 134
NPRS_X () "rockhampton" "ɹɒkhˈæmptən" 147
NPRS_X () "rocklin" "ɹˈɒklɪn" 152
NPRS_X () "rockville" "ɹˈɒkvˌɪl" 137
NPRS_X () "roddy" "ɹˈɒdi" 139
NPRS_X () "roderick" "ɹˈɒdɹɪk" 138
NPRS_X () "rodger" "ɹˈɒdʒəɹ" 142
NPRS_X () "rodgers" "ɹˈɒdʒəz" 120
NPRS_X () "rodney" "ɹˈɒdni" 123
NPRS_X () "rodriguez" "ɹɒdɹˈiːɡɛz" 122
NPRS_X () "rogers" "ɹˈəʊɡəz" 143
NPRS_X () "rohan" "ɹˈəʊən" 134
NPRS_X () "rohingya" "ɹˈəʊhɪndʒə" 140
NPRS_X () "rojas" "ɹˈəʊhɑːs" 143
NPRS_X () "roland" "ɹˈəʊlənd" 119 :LOAN de
NPRS_X () "rollins" "ɹˈɒlɪns" 160
NPRS_X () "roman" "ɹˈəʊmən" 129
NPRS_X () "romania" "ɹuːmˈeɪniə" 144
NPRS_X () "romanian" "ɹuːmˈeɪniən" 125
NPRS_X () "romero" "ɹəʊmˈɛɹəʊ" 130
NPRS_X () "romford" "ɹˈɒmfəd" 148
NPRS_X () "romulus" "ɹˈɒmjʊləs" 145
NPRS_X () "ronald" "ɹˈɒnəld" 117
NPRS_X () "ronnie" "ɹˈɒni" 122
NPRS_X () "ronny" "ɹˈɒni" 134 :LOAN de
NPRS_X () "roosevelt" "ɹˈəʊzəvˌɛlt" 118
NPRS_X () "rorschach" "ɹˈɔːʃˌɑː" 141 :LOAN de
NPRS_X () "rory" "ɹˈɔːɹi" 122
NPRS_X () "rosales" "ɹˈəʊseɪlz" 173
NPRS_X () "rosalind" "ɹəʊsˈælɪnd" 140
NPRS_X () "rose" "ɹˈəʊz" 173
NPRS_X () "roseanne" "ɹˌəʊzˈæn" 142
NPRS_X () "rosemary" "ɹˈəʊzməɹi" 155
NPRS_X () "roseville" "ɹˈəʊzvˌɪl" 145
NPRS_X () "rosie" "ɹˈəʊzi" 154
NPRS_X () "ross" "ɹˈɒs" 136
NPRS_X () "rossendale" "ɹˈɒsəndeɪl" 151
NPRS_X () "rostov" "ɹˈɒstɒv" 142
NPRS_X () "roswell" "ɹˈɒzwɛl" 138
NPRS_X () "roth" "ɹˈɒθ" 121 :LOAN de
NPRS_X () "rotherham" "ɹˈɒðəɹəm" 135
NPRS_X () "rotorua" "ɹˌəʊtəɹˈuːə" 151
NPRS_X () "rotterdam" "ɹˈɒtədæm" 134
NPRS_X () "rottingdean" "ɹˌɒtɪŋdˈiːən" 163
NPRS_X () "round rock" "ɹˈaʊnd ɹˈɒk" 146
NPRS_X () "rowe" "ɹˈaʊ" 130
NPRS_X () "rowland" "ɹˈəʊlənd" 131
NPRS_X () "rowlett" "ɹˈaʊlɪt" 152
NPRS_X () "rowley" "ɹˈəʊli" 137
NPRS_X () "rowling" "ɹˈaʊlɪŋ" 132
NPRS_X () "roxanne" "ɹˈɒksɪn" 142
NPRS_X () "roxy" "ɹˈɒksi" 134
NPRS_X () "roy" "ɹˈɔɪ" 136
NPRS_X () "royal leamington spa" "ɹˈɔɪəl lˈiːmɪŋtən spˈɑː" 154
NPRS_X () "royal tunbridge wells" "ɹˈɔɪəl tˈʌnbɹɪdʒ wˈɛlz" 151
NPRS_X () "royce" "ɹˈɔɪs" 125
NPRS_X () "royton" "ɹˈɔɪtən" 162
NPRS_X () "ruben" "ɹˈuːbən" 135
NPRS_X () "rubio" "ɹˈuːbiəʊ" 128
NPRS_X () "rudolf" "ɹˈuːdˌɒlf" 133 :LOAN de
NPRS_X () "rufus" "ɹˈuːfəs" 131
NPRS_X () "rugby" "ɹˈʌɡbi" 150
NPRS_X () "rugeley" "ɹˈuːɡəli" 161
NPRS_X () "rui" "ɹˈuːi" 141
NPRS_X () "ruislip" "ɹˈaɪslɪp" 157
NPRS_X () "ruiz" "ɹuˈiːz" 134
NPRS_X () "runcorn" "ɹˈʌŋkɔːn" 152
NPRS_X () "rush" "ɹˈʌʃ" 134
NPRS_X () "rushden" "ɹˈʌʃdən" 157
NPRS_X () "russel" "ɹˈʌsəl" 137
NPRS_X () "russell" "ɹˈʌsəl" 108
NPRS_X () "russia" "ɹˈʌʃə" 94
NPRS_X () "ruth" "ɹˈuːθ" 144
NPRS_X () "rutherglen" "ɹˈʌðəɡlən" 159
NPRS_X () "rutland" "ɹˈʌtlənd" 139
NPRS_X () "rwanda" "ɹuˈændə" 126
NPRS_X () "rwandan" "ɹuˈændən" 140
NPRS_X () "ryan" "ɹˈaɪən" 102
NPRS_X () "ryanair" "ɹˈaɪənɛəɹ" 144
NPRS_X () "ryde" "ɹˈaɪd" 148
NPRS_X () "ryo" "ɹˈaɪəʊ" 143
NPRS_X () "saanich" "sˈeɪnɪtʃ" 146
NPRS_X () "saba" "sˈɑːbə" 139
NPRS_X () "saban" "sˈeɪbən" 137
NPRS_X () "sabrina" "səbɹˈiːnə" 130
NPRS_X () "sacha" "sˈætʃə" 137 :LOAN fr
NPRS_X () "sachin" "sˈætʃɪn" 139
NPRS_X () "saddam" "sˈɑːdəm" 128
NPRS_X () "saddleworth" "sˈædəlwɜːθ" 161
NPRS_X () "sadie" "sˈædi" 132
NPRS_X () "sagittarius" "sˌædʒɪtˈɛəɹiəs" 141
NPRS_X () "sahara" "səhˈɑːɹə" 129
NPRS_X () "saharan" "səhˈɑːɹən" 131
NPRS_X () "saigon" "saɪɡˈɒn" 133
NPRS_X () "saint charles" "sˈeɪnt tʃˈɑːlz" 152
NPRS_X () "saint cloud" "sˈeɪnt klˈaʊd" 151
NPRS_X () "saint george" "sˈeɪnt dʒˈɔːdʒ" 150
NPRS_X () "saint joseph" "sˈeɪnt dʒˈəʊzɪf" 150
NPRS_X () "saint neots" "sˈeɪnt niˈɒts" 159
NPRS_X () "saint paul" "sˈeɪnt pˈɔːl" 136
NPRS_X () "saint peters" "sˈeɪnt pˈiːtəz" 145
NPRS_X () "saitama" "sˌɑːɪtˈɑːmə" 141
NPRS_X () "sakai" "sˈɑːkaɪ" 150
NPRS_X () "salah" "sˈælə" 134
NPRS_X () "salas" "sˈæləs" 173
NPRS_X () "salazar" "sˈæləzɑːɹ" 137
NPRS_X () "sale" "sˈeɪl" 122
NPRS_X () "saleh" "sˈɑːlɛh" 138
NPRS_X () "salem" "sˈeɪləm" 122
NPRS_X () "salesforce" "sˈeɪlzfɔːs" 142
NPRS_X () "salford" "sˈɔːlfəd" 133
NPRS_X () "salim" "sˈælɪm" 138
NPRS_X () "salinas" "sˈælɪnəs" 143
NPRS_X () "salisbury" "sˈɔːlzbəɹi" 126
NPRS_X () "sally" "sˈæli" 146
NPRS_X () "salman" "sˈæmən" 130
NPRS_X () "salt lake city" "sˈɒlt lˈeɪk sˈɪti" 140
NPRS_X () "sam" "sˈæm" 130
NPRS_X () "samantha" "səmˈænθə" 121
NPRS_X () "samoa" "səmˈəʊə" 129
NPRS_X () "sampson" "sˈæmpsən" 134
NPRS_X () "samsung" "sˈæmsˌʌŋ" 112
NPRS_X () "samuel" "sˈæmjuəl" 111
NPRS_X () "san angelo" "sˈæn ˈændʒələʊ" 147
NPRS_X () "san diego" "sˈæn diˈeɪɡəʊ" 121
NPRS_X () "san francisco" "sˈæn fɹænsˈɪskəʊ" 126
NPRS_X () "san jose" "sˈæn dʒˈəʊz" 124
NPRS_X () "san marcos" "sˈæn mˈɑːkəʊs" 148
NPRS_X () "san mateo" "sˈæn mɑːtˈeɪəʊ" 147
NPRS_X () "san ramon" "sˈæn ɹəmˈəʊn" 150
NPRS_X () "san tan valley" "sˈæn tˈæn vˈæli" 149
NPRS_X () "sanaa" "sənˈɑː" 146
NPRS_X () "sanchez" "sˈæntʃɛz" 120
NPRS_X () "sancho" "sˈɑːnkəʊ" 139
NPRS_X () "sanders" "sˈændəz" 146
NPRS_X () "sanderson" "sˈændəsən" 132
NPRS_X () "sandhurst" "sˈændhɜːst" 148
NPRS_X () "sandoval" "sˈændˌəʊvəl" 140
NPRS_X () "sandown" "sˈændaʊn" 147
NPRS_X () "sandra" "sˈændɹə" 120
NPRS_X () "sandro" "sˈændɹəʊ" 136 :LOAN it
NPRS_X () "sandy" "sˈændi" 141
NPRS_X () "sandy hills" "sˈændi hˈɪlz" 148
NPRS_X () "sandy springs" "sˈændi spɹˈɪŋz" 147
NPRS_X () "sandyford" "sˈændɪfɔːd" 162
NPRS_X () "sanford" "sˈænfəd" 131
NPRS_X () "sanjay" "sˈændʒeɪ" 136
NPRS_X () "santa ana" "sˈæntə ˈɑːnə" 136
NPRS_X () "santa barbara" "sˈæntə bˈɑːbəɹə" 148
NPRS_X () "santa clarita" "sˈæntə klɑːɹˈiːtə" 141
NPRS_X () "santa cruz" "sˈæntə kɹˈuːz" 152
NPRS_X () "santa fe" "sˈæntə fˈiː" 149
NPRS_X () "santana" "sæntˈænə" 133
NPRS_X () "santiago" "sˌæntiˈɑːɡəʊ" 123
NPRS_X () "santorini" "sˌæntɒɹˈiːni" 147
NPRS_X () "santos" "sˈæntɒs" 152
NPRS_X () "sara" "sˈæɹə" 133
NPRS_X () "sarah" "sˈɛəɹə" 104
NPRS_X () "sarajevo" "sˌæɹəjˈeɪvəʊ" 136
NPRS_X () "sarawak" "səɹˈɑːwək" 142
NPRS_X () "sardinia" "sɑːdˈɪniə" 140
NPRS_X () "sartre" "sˈɑːtɹəɹ" 139 :LOAN fr
NPRS_X () "saskatchewan" "səskˈætʃuən" 128
NPRS_X () "saskatoon" "sˌæskətˈuːn" 138
NPRS_X () "saul" "sˈɔːl" 123
NPRS_X () "sault" "sˈɔːlt" 146
NPRS_X () "saunders" "sˈɔːndəz" 124
NPRS_X () "savage" "sˈævɪdʒ" 144
NPRS_X () "savanna" "səvˈænə" 142
NPRS_X () "savannah" "səvˈænə" 143
NPRS_X () "sawyer" "sˈɔːjəɹ" 156
NPRS_X () "scandinavia" "skˌændɪnˈeɪviə" 132
NPRS_X () "scarborough" "skˈɑːbəɹə" 132
NPRS_X () "scarlett" "skˈɑːlɪt" 128
NPRS_X () "schaefer" "ʃˈeɪfəɹ" 140
NPRS_X () "schenectady" "skənˈɛktədi" 143
NPRS_X () "schmidt" "ʃmˈɪt" 117 :LOAN de
NPRS_X () "schmitt" "ʃmˈɪt" 137 :LOAN de
NPRS_X () "schofield" "skˈəʊfiːld" 139
NPRS_X () "schroeder" "ʃɹˈəʊdəɹ" 137
NPRS_X () "schubert" "ʃˈuːbət" 135 :LOAN de
NPRS_X () "schultz" "ʃˈʊlts" 127
NPRS_X () "schumacher" "ʃˈuːmˌɑːkəɹ" 129 :LOAN de
NPRS_X () "schumann" "ʃˈuːmən" 138 :LOAN de
NPRS_X () "schwab" "ʃwˈɒb" 135 :LOAN de
NPRS_X () "schwartz" "ʃwˈɔːts" 127
NPRS_X () "schweitzer" "ʃwˈaɪtsəɹ" 141 :LOAN de
NPRS_X () "scorpio" "skˈɔːpiəʊ" 135
NPRS_X () "scotsman" "skˈɒtsmən" 137
NPRS_X () "scott" "skˈɒt" 129
NPRS_X () "scottie" "skˈɒti" 139
NPRS_X () "scottsdale" "skˈɒtsdˌeɪl" 136
NPRS_X () "scotty" "skˈɒti" 133
NPRS_X () "scranton" "skɹˈæntən" 137
NPRS_X () "scunthorpe" "skˈʌnθɔːp" 148
NPRS_X () "seaford" "sˈiːfɔːd" 149
NPRS_X () "seaham" "sˈiːhəm" 162
NPRS_X () "sean" "ʃˈɔːn" 108
NPRS_X () "seattle" "siˈætəl" 106
NPRS_X () "seb" "sˈɛb" 139
NPRS_X () "selby" "sˈɛlbi" 140
NPRS_X () "selena" "səlˈiːnə" 132
NPRS_X () "sellers" "sˈɛləz" 149
NPRS_X () "seminole" "sˈɛmɪnəʊl" 140
NPRS_X () "semitic" "sɪmˈɪtɪk" 125
NPRS_X () "semitism" "sˈɛmɪtɪzəm" 128
NPRS_X () "sena" "sˈɛnə" 139
NPRS_X () "seneca" "sˈɛnɪkə" 133
NPRS_X () "senegal" "sˌɛnɪɡˈɔːl" 129
NPRS_X () "seoul" "sˈəʊl" 117
NPRS_X () "serbia" "sˈɜːbiə" 122
NPRS_X () "serbian" "sˈɜːbiən" 126
NPRS_X () "sergio" "sˈɜːdʒjəʊ" 121 :LOAN it
NPRS_X () "sergius" "sˈɜːdʒjəs" 156
NPRS_X () "seth" "sˈɛθ" 147
NPRS_X () "sevastopol" "səvˈæstəpɒl" 143
NPRS_X () "sevenoaks" "sˌɛvənˈəʊks" 151
NPRS_X () "severn" "sˈɛvən" 137
NPRS_X () "sevilla" "sɛvˈɪlə" 134
NPRS_X () "seville" "səvˈɪl" 134
NPRS_X () "seward" "sˈuːəd" 138
NPRS_X () "sexton" "sˈɛkstən" 166
NPRS_X () "seychelles" "seɪʃˈɛlz" 140
NPRS_X () "seymour" "sˈiːmɔːɹ" 124
NPRS_X () "shaffer" "ʃˈeɪfəɹ" 143
NPRS_X () "shah" "ʃˈɑː" 149
NPRS_X () "shakespeare" "ʃˈeɪkspiəɹ" 145
NPRS_X () "shakespearean" "ʃeɪkspˈɪəɹiən" 141
NPRS_X () "shakira" "ʃˌækˈɪəɹə" 139
NPRS_X () "shakti" "ʃʌktˈiː" 143
NPRS_X () "shan" "ʃˈɑːn" 132
NPRS_X () "shandong" "ʃændˈʊŋ" 142
NPRS_X () "shane" "ʃˈeɪn" 116
NPRS_X () "shang" "ʃˈæŋ" 140
NPRS_X () "shankar" "ʃˈæŋkɑːɹ" 139
NPRS_X () "shannon" "ʃˈænən" 121
NPRS_X () "shaolin" "ʃˈaʊlɪn" 143
NPRS_X () "shari" "ʃˈɛəɹi" 173
NPRS_X () "sharma" "ʃˈɑːmə" 127
NPRS_X () "sharon" "ʃˈɛəɹən" 147
NPRS_X () "sharp" "ʃˈɑːp" 134
NPRS_X () "sharpe" "ʃˈɑːp" 132
NPRS_X () "shaun" "ʃˈɔːn" 125
NPRS_X () "shaw" "ʃˈɔː" 143
NPRS_X () "shawn" "ʃˈɔːn" 120
NPRS_X () "shawna" "ʃˈɔːnə" 152
NPRS_X () "shawnee" "ʃɔːnˈiː" 152
NPRS_X () "shea" "ʃˈiː" 159
NPRS_X () "sheba" "ʃˈiːbə" 144
NPRS_X () "sheena" "ʃˈiːnə" 144
NPRS_X () "sheepshead bay" "ʃˈiːpshɛd bˈeɪ" 145
NPRS_X () "sheeran" "ʃˈɪəɹən" 136
NPRS_X () "sheffield" "ʃˈɛfiːld" 117
NPRS_X () "sheila" "ʃˈiːlə" 155
NPRS_X () "shelby" "ʃˈɛlbi" 125
NPRS_X () "sheldon" "ʃˈɛldən" 126
NPRS_X () "shelia" "ʃˈɪljə" 160
NPRS_X () "shelley" "ʃˈɛli" 126
NPRS_X () "shelly" "ʃˈɛli" 131
NPRS_X () "shelton" "ʃˈɛltən" 130
NPRS_X () "shem" "ʃˈɛm" 144
NPRS_X () "shenandoah" "ʃˌɛnəndˈəʊə" 142
NPRS_X () "shenzhen" "ʃɛnʒˈɛn" 134
NPRS_X () "shepard" "ʃˈɛpəd" 128
NPRS_X () "shepherd" "ʃˈɛpəd" 147
NPRS_X () "shepherds bush" "ʃˈɛpədz bˈʊʃ" 157
NPRS_X () "sheppard" "ʃˈɛpəd" 131
NPRS_X () "sher" "ʃˈɛɹ" 138
NPRS_X () "sheraton" "ʃˈɛɹətən" 140
NPRS_X () "sheri" "ʃˈɪəɹi" 148
NPRS_X () "sheridan" "ʃˈɛɹɪdən" 127
NPRS_X () "sherlock" "ʃˈɜːlɒk" 121
NPRS_X () "sherman" "ʃˈɜːmən" 119
NPRS_X () "sherri" "ʃˈɛɹi" 144
NPRS_X () "sherry" "ʃˈɛɹi" 159
NPRS_X () "sheryl" "ʃˈɛɹəl" 138
NPRS_X () "shia" "ʃˈiːə" 127
NPRS_X () "shields" "ʃˈiːldz" 148
NPRS_X () "shiite" "ʃˈiːaɪt" 142
NPRS_X () "shiloh" "ʃˈaɪləʊ" 140
NPRS_X () "shimon" "ʃˈiːməʊn" 143
NPRS_X () "shipley" "ʃˈɪpli" 143
NPRS_X () "shirley" "ʃˈɜːli" 121
NPRS_X () "shiro" "ʃˈaɪɹəʊ" 141
NPRS_X () "short" "ʃˈɔːt" 114
NPRS_X () "shreveport" "ʃɹˈiːvpɔːt" 139
NPRS_X () "shrewsbury" "ʃɹˈuːzbəɹi" 136
NPRS_X () "shri" "ʃɹˈiː" 125
NPRS_X () "shropshire" "ʃɹˈɒpʃiəɹ" 135
NPRS_X () "shui" "ʃˈuː" 138
NPRS_X () "sian" "sˌiːˈɑːn" 144
NPRS_X () "siberia" "saɪbˈɪəɹiə" 128
NPRS_X () "sichuan" "sɪtʃwˈɑːn" 138
NPRS_X () "sicily" "sˈɪsɪli" 128
NPRS_X () "sid" "sˈɪd" 125
NPRS_X () "sidney" "sˈɪdni" 122
NPRS_X () "siegfried" "sˈiːɡfɹiːd" 133 :LOAN de
NPRS_X () "sierra" "siˈɛɹə" 144
NPRS_X () "sigmund" "sˈɪɡmənd" 136 :LOAN de
NPRS_X () "silicon valley" "sˈɪlɪkən vˈæli" 150
NPRS_X () "silva" "sˈɪlvə" 120
NPRS_X () "silver spring" "sˈɪlvəɹ spɹˈɪŋ" 151
NPRS_X () "silverstone" "sˈɪlvəstəʊn" 140
NPRS_X () "silvia" "sˈɪlviə" 135 :LOAN it
NPRS_X () "silvio" "sˈɪlviəʊ" 134 :LOAN it
NPRS_X () "simba" "sˈɪmbə" 140
NPRS_X () "simi valley" "sˈɪmi vˈæli" 145
NPRS_X () "simmons" "sˈɪmənz" 120
NPRS_X () "simon" "sˈaɪmən" 131
NPRS_X () "simone" "sˈaɪməʊn" 120 :LOAN it
NPRS_X () "simpson" "sˈɪmpsən" 115
NPRS_X () "sims" "sˈɪms" 150
NPRS_X () "sina" "sˈɪnə" 137 :LOAN de
NPRS_X () "sinai" "sˈaɪnaɪ" 128
NPRS_X () "sinaloa" "sˌiːnəlˈəʊə" 143
NPRS_X () "sinclair" "sɪnklˈɛəɹ" 124
NPRS_X () "singapore" "sɪŋəpˈɔːɹ" 107
NPRS_X () "singaporean" "sɪŋəpˈɔːɹiən" 139
NPRS_X () "singh" "sˈɪŋ" 114
NPRS_X () "singleton" "sˈɪŋɡəltən" 165
NPRS_X () "siobhan" "ʃˈaʊbˌɑːn" 143
NPRS_X () "sion" "sˈaɪən" 134 :LOAN fr
NPRS_X () "sioux city" "sˈuː sˈɪti" 149
NPRS_X () "sioux falls" "sˈuː fˈɔːlz" 142
NPRS_X () "siri" "sˈɪəɹi" 131
NPRS_X () "sittingbourne" "sˈɪtɪŋbɔːn" 153
NPRS_X () "siva" "sˈiːvə" 141
NPRS_X () "sive" "sˈaɪv" 154
NPRS_X () "skegness" "skˈɛɡnəs" 154
NPRS_X () "skelmersdale" "skˈɛlməsdeɪl" 157
NPRS_X () "skinner" "skˈɪnəɹ" 157
NPRS_X () "skokie" "skˈəʊki" 151
NPRS_X () "skopje" "skˈɒpjeɪ" 147
NPRS_X () "skye" "skˈaɪ" 130
NPRS_X () "skylar" "skˈaɪləɹ" 142
NPRS_X () "skyler" "skˈaɪləɹ" 143
NPRS_X () "skype" "skˈaɪp" 149
NPRS_X () "slack" "slˈæk" 150
NPRS_X () "slater" "slˈeɪtəɹ" 158
NPRS_X () "slavic" "slˈɑːvɪk" 135
NPRS_X () "sligo" "slˈaɪɡəʊ" 146
NPRS_X () "sloan" "slˈəʊn" 128
NPRS_X () "sloane" "slˈəʊn" 133
NPRS_X () "slough" "slˈaʊ" 142
NPRS_X () "slovak" "slˈəʊvæk" 134
NPRS_X () "slovakia" "sləʊvˈækiə" 129
NPRS_X () "slovenia" "sləʊvˈiːniə" 129
NPRS_X () "slovenian" "sləʊvˈiːniən" 140
NPRS_X () "slytherin" "slˈɪðəɹɪn" 145
NPRS_X () "small" "smˈɔːl" 118
NPRS_X () "smart" "smˈɑːt" 126
NPRS_X () "smethwick" "smˈɛθwɪk" 154
NPRS_X () "smirnoff" "smˈɜːnɒf" 150
NPRS_X () "smith" "smˈɪθ" 125
NPRS_X () "smithfield" "smˈɪθfiːld" 141
NPRS_X () "snapchat" "snˈæptʃæt" 125
NPRS_X () "snow" "snˈəʊ" 130
NPRS_X () "snowden" "snˈəʊdən" 128
NPRS_X () "snr" "sˈiːnjəɹ" 142
NPRS_X () "snyder" "snˈaɪdəɹ" 124
NPRS_X () "sochi" "sˈɒtʃi" 137
NPRS_X () "socrates" "sˈɒkɹətiːz" 132
NPRS_X () "sodom" "sˈɒdəm" 141
NPRS_X () "soho" "sˈəʊhəʊ" 150
NPRS_X () "solihull" "sˈɒlɪhʌl" 145
NPRS_X () "solis" "sˈɒlɪs" 172
NPRS_X () "solomon" "sˈɒləmən" 120
NPRS_X () "somalia" "səmˈɑːliə" 123
NPRS_X () "somerset" "sˈʌməsɛt" 120
NPRS_X () "somerville" "sˈʌməvˌɪl" 138
NPRS_X () "sonia" "sˈəʊnjˌɑː" 126
NPRS_X () "sonja" "sˈəʊnjˌɑː" 136 :LOAN de
NPRS_X () "sony" "sˈəʊni" 111
NPRS_X () "sonya" "sˈəʊnjə" 137
NPRS_X () "sophia" "səʊfˈiːə" 122
NPRS_X () "sosa" "sˈəʊsə" 139
NPRS_X () "soto" "sˈəʊtəʊ" 138
NPRS_X () "south bend" "sˈaʊθ bˈɛnd" 147
NPRS_X () "south benfleet" "sˈaʊθ bɪnflˈiːt" 154
NPRS_X () "south boston" "sˈaʊθ bˈɒstən" 130
NPRS_X () "south croydon" "sˈaʊθ kɹˈɔɪdən" 153
NPRS_X () "south dublin" "sˈaʊθ dˈʌblɪn" 136
NPRS_X () "south fulton" "sˈaʊθ fˈʊltən" 147
NPRS_X () "south gate" "sˈaʊθ ɡˈeɪt" 148
NPRS_X () "south jordan" "sˈaʊθ dʒˈɔːdən" 151
NPRS_X () "south lawndale" "sˈaʊθ lˈɔːndeɪl" 150
NPRS_X () "south ockendon" "sˈaʊθ ɒkˈɛndən" 162
NPRS_X () "south ozone park" "sˈaʊθ ˈəʊzəʊn pˈɑːk" 150
NPRS_X () "south san francisco" "sˈaʊθ sˈæn fɹænsˈɪskəʊ" 151
NPRS_X () "south shields" "sˈaʊθ ʃˈiːldz" 149
NPRS_X () "south suffolk" "sˈaʊθ sˈʌfək" 149
NPRS_X () "southall" "sˈaʊθəl" 150
NPRS_X () "southampton" "sˌaʊθhˈæmptən" 137
NPRS_X () "southend-on-sea" "sˈaʊθɛnd#ˌɒn#sˈiː" 136
NPRS_X () "southfield" "sˈaʊθfˌiːld" 150
NPRS_X () "southport" "sˈaʊθpɔːt" 138
NPRS_X () "soweto" "səwˈɛtəʊ" 144
NPRS_X () "soyuz" "sɔɪjˈuːz" 140
NPRS_X () "spacex" "speɪsˈɛks" 129
NPRS_X () "spain" "spˈeɪn" 102
NPRS_X () "spalding" "spˈældɪŋ" 139
NPRS_X () "spaniard" "spˈænjəd" 137
NPRS_X () "sparks" "spˈɑːks" 148
NPRS_X () "spartacus" "spˈɑːtəkəs" 142
NPRS_X () "spears" "spˈɪəz" 153
NPRS_X () "speke" "spˈiːk" 157
NPRS_X () "spence" "spˈɛns" 160
NPRS_X () "spencer" "spˈɛnsəɹ" 143
NPRS_X () "spiderman" "spˈaɪdəmæn" 150
NPRS_X () "spielberg" "spˈiːlbɜːɡ" 135
NPRS_X () "spokane" "spəʊkˈæn" 131
NPRS_X () "spokane valley" "spəʊkˈæn vˈæli" 148
NPRS_X () "spotify" "spˈɒtɪfaɪ" 123
NPRS_X () "spring hill" "spɹˈɪŋ hˈɪl" 147
NPRS_X () "spring valley" "spɹˈɪŋ vˈæli" 142
NPRS_X () "springdale" "spɹˈɪŋdˌeɪl" 150
NPRS_X () "springfield" "spɹˈɪŋfiːld" 120
NPRS_X () "springsteen" "spɹˈɪŋstˌiːn" 134
NPRS_X () "sri" "sɹˌiː" 112
NPRS_X () "srinagar" "sɹɪnˈʌɡəɹ" 140
NPRS_X () "st albans" "st ˈælbəns" 149
NPRS_X () "st austell" "st ˈaʊstəl" 161
NPRS_X () "st helens" "st hˈɛləns" 141
NPRS_X () "stacey" "stˈeɪsi" 129
NPRS_X () "stacie" "stˈeɪsi" 152
NPRS_X () "stacy" "stˈeɪsi" 129
NPRS_X () "stafford" "stˈæfəd" 125
NPRS_X () "staffordshire" "stˈæfədʃəɹ" 131
NPRS_X () "staines" "stˈeɪnz" 150
NPRS_X () "stalin" "stˈɑːlɪn" 122
NPRS_X () "stalingrad" "stˈɑːlɪnɡɹæd" 142
NPRS_X () "stalybridge" "stəlˈaɪbɹɪdʒ" 160
NPRS_X () "stamford" "stˈæmfəd" 128
NPRS_X () "stamford hill" "stˈæmfəd hˈɪl" 151
NPRS_X () "stanford" "stˈænfəd" 116
NPRS_X () "stanford-le-hope" "stˈænfəd#lˈiː#hˈəʊp" 160
NPRS_X () "stanley" "stˈænli" 111
NPRS_X () "stanton" "stˈæntən" 126
NPRS_X () "starbucks" "stˈɑːbˌʌks" 120
NPRS_X () "starmer" "stˈɑːməɹ" 150
NPRS_X () "staten island" "stˈætən ˈaɪlənd" 132
NPRS_X () "staveley" "stˈeɪvli" 161
NPRS_X () "steele" "stˈiːl" 125
NPRS_X () "stef" "stˈɛf" 149
NPRS_X () "stein" "stˈaɪn" 130
NPRS_X () "steiner" "stˈaɪnəɹ" 130 :LOAN de
NPRS_X () "steph" "stˈɛf" 128
NPRS_X () "stephan" "stˈɛfən" 133 :LOAN de
NPRS_X () "stephanie" "stˈɛfəni" 120
NPRS_X () "stephen" "stˈiːvən" 104
NPRS_X () "stephens" "stˈɛpəns" 126
NPRS_X () "stephenson" "stˈiːvənsən" 131
NPRS_X () "sterling heights" "stˈɜːlɪŋ hˈaɪts" 145
NPRS_X () "steve" "stˈiːv" 99
NPRS_X () "steven" "stˈiːvən" 140
NPRS_X () "stevenage" "stˈiːvənɪdʒ" 145
NPRS_X () "stevens" "stˈiːvənz" 145
NPRS_X () "stevenson" "stˈiːvənsən" 125
NPRS_X () "stevie" "stˈiːvi" 123
NPRS_X () "stewart" "stjˈuːət" 109
NPRS_X () "stig" "stˈɪɡ" 144
NPRS_X () "stirling" "stˈɜːlɪŋ" 127
NPRS_X () "stockholm" "stˈɒkhəʊm" 121
NPRS_X () "stockport" "stˈɒkpɔːt" 144
NPRS_X () "stockton" "stˈɒktən" 130
NPRS_X () "stockton-on-tees" "stˈɒktən#ˌɒn#tˈiːz" 150
NPRS_X () "stoke-on-trent" "stˈəʊk#ˌɒn#tɹˈɛnt" 138
NPRS_X () "stokes" "stˈəʊks" 155
NPRS_X () "stone" "stˈəʊn" 127
NPRS_X () "stonehenge" "stˌəʊnhˈɛndʒ" 140
NPRS_X () "storey" "stˈɔːɹi" 156
NPRS_X () "stourbridge" "stˈɔːbɹɪdʒ" 153
NPRS_X () "stourport-on-severn" "stˈɔːpɔːt#ˌɒn#sˈɛvən" 163
NPRS_X () "stout" "stˈaʊt" 158
NPRS_X () "stowmarket" "stˈəʊmˌɑːkɪt" 161
NPRS_X () "strasbourg" "stɹˈæzbɜːɡ" 130 :LOAN fr
NPRS_X () "stratford" "stɹˈætfəd" 130
NPRS_X () "stratford-upon-avon" "stɹˈætfəd#əpˈɒn#ˈeɪvɒn" 159
NPRS_X () "strathclyde" "stɹæθklˈaɪd" 143
NPRS_X () "streatham" "stɹˈiːðəm" 151
NPRS_X () "streep" "stɹˈiːp" 138
NPRS_X () "stretford" "stɹˈɛtfɔːd" 156
NPRS_X () "strickland" "stɹˈɪklənd" 137
NPRS_X () "strong" "stɹˈɒŋ" 120
NPRS_X () "strood" "stɹˈuːd" 158
NPRS_X () "stroud" "stɹˈaʊd" 152
NPRS_X () "stu" "stˈuː" 133
NPRS_X () "stuart" "stjˈuːət" 142
NPRS_X () "suarez" "swɒɹˈɛz" 127
NPRS_X () "subway" "sˈʌbweɪ" 144
NPRS_X () "sudan" "suːdˈɑːn" 117
NPRS_X () "sudbury" "sˈʌdbəɹi" 142
NPRS_X () "sue" "sˈuː" 119
NPRS_X () "suffolk" "sˈʌfək" 124
NPRS_X () "sugar land" "ʃˈʊɡəɹ lˈænd" 149
NPRS_X () "sullivan" "sˈʌlɪvən" 117
NPRS_X () "sumatra" "sʊmˈɑːtɹə" 137
NPRS_X () "summer" "sˈʌməɹ" 117
NPRS_X () "summers" "sˈʌməs" 151
NPRS_X () "sunbury-on-thames" "sˈʌnbəɹi#ˌɒn#tˈɛmz" 160
NPRS_X () "sunderland" "sˈʌndələnd" 124
NPRS_X () "sunil" "suːnˈɪl" 142
NPRS_X () "sunni" "sˈʊni" 127
NPRS_X () "sunnyvale" "sˈʌnɪvˌeɪl" 143
NPRS_X () "sunrise" "sˈʌnɹaɪz" 149
NPRS_X () "sunrise manor" "sˈʌnɹaɪz mˈænəɹ" 141
NPRS_X () "sunset park" "sˈʌnsɛt pˈɑːk" 145
NPRS_X () "sunshine coast" "sˈʌnʃaɪn kˈəʊst" 133
NPRS_X () "superman" "sˈuːpəmæn" 150
NPRS_X () "supt" "sˈʌpt" 139
NPRS_X () "surabaya" "sˌʊəɹəbˈaɪə" 144
NPRS_X () "surat" "sʊɹˈæt" 141
NPRS_X () "surbiton" "sˈɜːbɪtən" 156
NPRS_X () "suresh" "səɹˈɛʃ" 142
NPRS_X () "suriname" "sjʊəɹɪnˈæm" 147
NPRS_X () "surprise" "səpɹˈaɪz" 131
NPRS_X () "surrey" "sˈʌɹi" 130
NPRS_X () "surya" "sˈʊəɹiə" 143
NPRS_X () "susan" "sˈuːzən" 110
NPRS_X () "susanna" "sʊzˈænə" 133 :LOAN it
NPRS_X () "susannah" "sˌuːsˈænə" 142
NPRS_X () "susie" "sˈuːzi" 133
NPRS_X () "susquehanna" "sˌʌskwɪhˈænə" 142
NPRS_X () "sussex" "sˈʌsɪks" 121
NPRS_X () "sutherland" "sˈʌðələnd" 127
NPRS_X () "sutton" "sˈʌtən" 121
NPRS_X () "sutton coldfield" "sˈʌtən kˈəʊldfiːld" 146
NPRS_X () "sutton in ashfield" "sˈʌtən ɪn ˈæʃfiːld" 157
NPRS_X () "suzanne" "suːzˈæn" 126
NPRS_X () "suze" "sˈuːz" 156
NPRS_X () "suzie" "sˈʌzi" 143
NPRS_X () "suzuki" "sʊzˈuːki" 128
NPRS_X () "suzy" "sˈuːzi" 135
NPRS_X () "swadlincote" "swˈɒdlɪnkəʊt" 158
NPRS_X () "swanley" "swˈænli" 163
NPRS_X () "swansea" "swˈɒnzi" 124
NPRS_X () "swanson" "swˈɒnsən" 133
NPRS_X () "swatch" "swˈɒtʃ" 150
NPRS_X () "swaziland" "swˈɑːzɪlænd" 142
NPRS_X () "sweden" "swˈiːdən" 106
NPRS_X () "swedish" "swˈiːdɪʃ" 110
NPRS_X () "sweeney" "swˈiːni" 130
NPRS_X () "swift" "swˈɪft" 142
NPRS_X () "swindon" "swˈɪndən" 136
NPRS_X () "swinton" "swˈɪntən" 145
NPRS_X () "swiss" "swˈɪs" 110
NPRS_X () "switzerland" "swˈɪtsələnd" 110
NPRS_X () "swords" "swˈɔːdz" 156
NPRS_X () "sy" "sˈaɪ" 134
NPRS_X () "sybil" "sˈɪbɪl" 140
NPRS_X () "syd" "sˈɪd" 136
NPRS_X () "sydney" "sˈɪdni" 103
NPRS_X () "sykes" "sˈaɪks" 131
NPRS_X () "sylmar" "sˈɪlmɑːɹ" 150
NPRS_X () "sylvia" "sˈɪlviə" 124
NPRS_X () "syracuse" "sˈɪɹəkjˌuːz" 124
NPRS_X () "syrian" "sˈɪɹiən" 112
NPRS_X () "tabitha" "tˈæbɪθə" 143
NPRS_X () "tacoma" "təkˈəʊmɑː" 132
NPRS_X () "taipei" "tˌaɪpˈeɪ" 131
NPRS_X () "taiwan" "taɪwˈɑːn" 114
NPRS_X () "tajik" "tɑːdʒˈiːk" 144
NPRS_X () "tajikistan" "tədʒˌiːkɪstˈɑːn" 136
NPRS_X () "takashi" "tˌɑːkˈɑːʃi" 143
NPRS_X () "talbot" "tˈɔːlbət" 158
NPRS_X () "talia" "tˈeɪliə" 141
NPRS_X () "tallaght" "tˈælɑːt" 149
NPRS_X () "tallahassee" "tˌæləhˈæsi" 134
NPRS_X () "tallinn" "tˈælɪn" 144
NPRS_X () "tamara" "təmˈɑːɹə" 134
NPRS_X () "tamarac" "tˈæməɹæk" 152
NPRS_X () "tami" "tˈɑːmi" 145
NPRS_X () "tammie" "tˈæmi" 161
NPRS_X () "tammy" "tˈæmi" 160
NPRS_X () "tampa" "tˈæmpə" 117
NPRS_X () "tamworth" "tˈæmwəθ" 144
NPRS_X () "tanner" "tˈænəɹ" 155
NPRS_X () "tanya" "tˈɑːnjə" 129
NPRS_X () "tanzania" "tˌænzənˈiːə" 125
NPRS_X () "taos" "tˈaʊs" 145
NPRS_X () "tapia" "tˈɑːpiə" 155
NPRS_X () "tara" "tˈɑːɹə" 153
NPRS_X () "tardis" "tˈɑːdɪs" 135
NPRS_X () "tarek" "tˈɑːk" 145
NPRS_X () "tariq" "tˌɑːɹˈiːk" 137
NPRS_X () "taser" "tˈeɪzəɹ" 135
NPRS_X () "tasha" "tˈæʃə" 140
NPRS_X () "tasman" "tˈæzmən" 142
NPRS_X () "tasmania" "tæzmˈeɪniə" 126
NPRS_X () "tasmanian" "tæzmˈeɪniən" 133
NPRS_X () "tate" "tˈeɪt" 152
NPRS_X () "tatum" "tˈeɪtəm" 131
NPRS_X () "taunton" "tˈɔːntən" 139
NPRS_X () "tauranga" "taʊɹˈæŋə" 143
NPRS_X () "taurus" "tˈɔːɹəs" 132
NPRS_X () "tay" "tˈeɪ" 135
NPRS_X () "taylor" "tˈeɪləɹ" 100
NPRS_X () "taylorsville" "tˈeɪləsvɪl" 152
NPRS_X () "tbilisi" "təbɪlˈiːsi" 143
NPRS_X () "teague" "tˈiːɡ" 141
NPRS_X () "tehran" "tɛəɹˈɑːn" 124
NPRS_X () "telangana" "tɛlənɡˈɑːnə" 141
NPRS_X () "telford" "tˈɛlfəd" 141
NPRS_X () "temecula" "təmˈɛkjʊlə" 146
NPRS_X () "tempe" "tˈɛmp" 142
NPRS_X () "tempe junction" "tˈɛmp dʒˈʌŋkʃən" 143
NPRS_X () "temple" "tˈɛmpəl" 135
NPRS_X () "tenerife" "tˌɛnəɹˈiːf" 141
NPRS_X () "tennessee" "tˌɛnɪsˈiː" 110
NPRS_X () "tennyson" "tˈɛnɪsən" 140
NPRS_X () "tenzin" "tˈɛnzɪn" 152
NPRS_X () "tera" "tˈɛɹə" 144
NPRS_X () "terence" "tˈɛɹəns" 134
NPRS_X () "teresa" "təɹˈiːsə" 122
NPRS_X () "teri" "tˈɪəɹi" 138
NPRS_X () "terrance" "tˈɛɹəns" 141
NPRS_X () "terrell" "tˈɛɹəl" 139
NPRS_X () "terrence" "tˈɛɹəns" 135
NPRS_X () "terri" "tˈɛɹi" 163
NPRS_X () "terry" "tˈɛɹi" 140
NPRS_X () "teutonic" "tjuːtˈɒnɪk" 144
NPRS_X () "tewkesbury" "tjˈuːkzbəɹi" 154
NPRS_X () "texas" "tˈɛksəs" 95
NPRS_X () "thad" "θˈæd" 141
NPRS_X () "thaddeus" "θˈædiəs" 144
NPRS_X () "thailand" "tˈaɪlænd" 110
NPRS_X () "thales" "θˈeɪliːz" 146
NPRS_X () "thames" "tˈɛmz" 121
NPRS_X () "thamesmead" "θˈeɪmsmɛd" 159
NPRS_X () "thatcham" "θˈætʃəm" 161
NPRS_X () "thatcher" "θˈætʃəɹ" 150
NPRS_X () "the bronx" "ðə bɹˈɒŋks" 121
NPRS_X () "the woodlands" "ðə wˈʊdlændz" 148
NPRS_X () "thelma" "θˈɛlmə" 138
NPRS_X () "theodore" "θˈiːədˌɔːɹ" 123
NPRS_X () "theresa" "təɹˈiːsə" 122
NPRS_X () "theron" "θˈɛɹən" 143
NPRS_X () "thetford" "θˈɛtfəd" 154
NPRS_X () "thiago" "θˈaɪəɡəʊ" 135 :LOAN fr
NPRS_X () "thierry" "θɪɹˈiː" 131 :LOAN fr
NPRS_X () "thom" "θˈɒm" 134
NPRS_X () "thomas" "tˈɒməs" 121
NPRS_X () "thompson" "tˈɒmpsən" 109
NPRS_X () "thomson" "tˈɒmsən" 120
NPRS_X () "thor" "θˈɔːɹ" 122
NPRS_X () "thornaby-on-tees" "θˈɔːnəbi#ˌɒn#tˈiːz" 162
NPRS_X () "thornton" "θˈɔːntən" 126
NPRS_X () "thornton-cleveleys" "θˈɔːntən#klˈɛvəlɪs" 159
NPRS_X () "thorpe" "θˈɔːp" 131
NPRS_X () "thousand oaks" "θˈaʊzənd ˈəʊks" 145
NPRS_X () "thu" "θˈuː" 135
NPRS_X () "thunder bay" "θˈʌndəɹ bˈeɪ" 146
NPRS_X () "tia" "tˈaɪə" 134
NPRS_X () "tianjin" "tjɛndʒˈɪn" 143
NPRS_X () "tierney" "tˈɪəni" 143
NPRS_X () "tierra" "tiˈɛɹə" 143
NPRS_X () "tiffany" "tˈɪfəni" 155
NPRS_X () "tigris" "tˈaɪɡɹɪs" 143
NPRS_X () "tijuana" "tɪhwˈɑːnə" 137
NPRS_X () "tiktok" "tˈɪktɒk" 150
NPRS_X () "tim" "tˈɪm" 133
NPRS_X () "times" "tˈaɪmz" 109
NPRS_X () "timmy" "tˈɪmi" 131
NPRS_X () "timor-leste" "tˈiːmɔːɹ#lˈɛst" 173
NPRS_X () "timothy" "tˈɪməθi" 149
NPRS_X () "timur" "tiːmˈʊəɹ" 149
NPRS_X () "tina" "tˈiːnə" 121
NPRS_X () "tipton" "tˈɪptən" 142
NPRS_X () "tirana" "tɪɹˈɑːnə" 149
NPRS_X () "titus" "tˈaɪtəs" 131
NPRS_X () "tiverton" "tɪvˈɜːtən" 155
NPRS_X () "tobago" "təbˈeɪɡəʊ" 129
NPRS_X () "tobias" "təbˈaɪəs" 127 :LOAN de
NPRS_X () "tobin" "tˈəʊbɪn" 138
NPRS_X () "toby" "tˈəʊbi" 153
NPRS_X () "todd" "tˈɒdd" 113
NPRS_X () "togo" "tˈəʊɡəʊ" 138
NPRS_X () "tokelau" "tˌəʊkəlˈɑːuː" 162
NPRS_X () "tokyo" "tˈəʊkiəʊ" 109
NPRS_X () "toledo" "təlˈiːdəʊ" 126
NPRS_X () "tolkien" "tˈɒlkiˌɛn" 134
NPRS_X () "tom" "tˈɒm" 126
NPRS_X () "tomlinson" "tˈɒmlɪnsən" 133
NPRS_X () "tommy" "tˈɒmi" 141
NPRS_X () "toms river" "tˈɒms ɹˈɪvəɹ" 149
NPRS_X () "tonbridge" "tˈɒnbɹɪdʒ" 154
NPRS_X () "tonga" "tˈɒŋɡə" 166
NPRS_X () "tonkin" "tɒnkˈɪn" 146
NPRS_X () "tony" "tˈəʊni" 130
NPRS_X () "tonya" "tˈɒnjə" 143
NPRS_X () "tonypandy" "tˌɒnɪpˈændi" 152
NPRS_X () "toowoomba" "təwˈʊmbə" 142
NPRS_X () "topeka" "təpˈiːkə" 136
NPRS_X () "topsy" "tˈɒpsi" 142
NPRS_X () "toronto" "təɹˈɒntəʊ" 104
NPRS_X () "torquay" "tˌɔːkˈiː" 142
NPRS_X () "torrance" "tˈɒɹəns" 136
NPRS_X () "tottenham" "tˈɒtənəm" 124
NPRS_X () "totton" "tˈɒtən" 158
NPRS_X () "toulon" "tˈuːlɒn" 133 :LOAN fr
NPRS_X () "townsend" "tˈaʊnzənd" 126
NPRS_X () "townsville" "tˈaʊnzvɪl" 137
NPRS_X () "tracey" "tɹˈeɪsi" 131
NPRS_X () "traci" "tɹˈeɪsi" 148
NPRS_X () "tracie" "tɹˈeɪsi" 155
NPRS_X () "tracy" "tɹˈeɪsi" 119
NPRS_X () "trafford" "tɹˈæfəd" 130
NPRS_X () "trajan" "tɹˈeɪdʒən" 150
NPRS_X () "tralee" "tɹəlˈiː" 160
NPRS_X () "tran" "tɹˈæn" 166
NPRS_X () "transvaal" "tɹænzvˈɑːl" 141
NPRS_X () "transylvania" "tɹˌænsɪlvˈeɪniə" 140
NPRS_X () "travis" "tɹˈævɪs" 145
NPRS_X () "trent" "tɹˈɛnt" 120
NPRS_X () "trenton" "tɹˈɛntən" 131
NPRS_X () "trevor" "tɹˈɛvəɹ" 118
NPRS_X () "tri-cities" "tɹˈaɪ#sˈɪtiz" 138
NPRS_X () "triassic" "tɹaɪˈæsɪk" 143
NPRS_X () "tricia" "tɹˈɪʃə" 141
NPRS_X () "trinidad" "tɹˈɪnɪdˌæd" 123
NPRS_X () "trish" "tɹˈɪʃ" 137
NPRS_X () "trisha" "tɹˈɪʃə" 141
NPRS_X () "tristan" "tɹˈɪstˌæn" 129
NPRS_X () "tristram" "tɹˈɪstɹəm" 145
NPRS_X () "trojan" "tɹˈəʊdʒən" 129
NPRS_X () "trondheim" "tɹˈɒndhaɪm" 150
NPRS_X () "trowbridge" "tɹˈəʊbɹɪdʒ" 150
NPRS_X () "troy" "tɹˈɔɪ" 146
NPRS_X () "trudy" "tɹˈuːdi" 143
NPRS_X () "trujillo" "tɹuːhˈiːjəʊ" 144
NPRS_X () "truman" "tɹˈuːmən" 125
NPRS_X () "trump" "tɹˈʌmp" 124
NPRS_X () "truro" "tɹˈʊəɹəʊ" 143
NPRS_X () "tucker" "tˈʌkəɹ" 150
NPRS_X () "tucson" "tˈuːsɒn" 126
NPRS_X () "tuggeranong" "tˈʌɡəɹənɒŋ" 148
NPRS_X () "tulare" "tʊlˈɛəɹ" 149
NPRS_X () "tully" "tˈʌli" 137
NPRS_X () "tulsa" "tˈʌlsə" 127
NPRS_X () "tunis" "tjˈuːnɪs" 134 :LOAN fr
NPRS_X () "tunisia" "tjuːnˈɪziə" 125
NPRS_X () "tunisian" "tjuːnˈɪziən" 134
NPRS_X () "tupperware" "tˈʌpəwɛəɹ" 144
NPRS_X () "turin" "tjʊɹˈɪn" 131
NPRS_X () "turk" "tˈɜːk" 131
NPRS_X () "turkey" "tˈɜːki" 135
NPRS_X () "turkish" "tˈɜːkɪʃ" 109
NPRS_X () "turkmenistan" "tɜːkmˌɛnɪstˈɑːn" 139
NPRS_X () "turlock" "tˈɜːlɒk" 151
NPRS_X () "turnbull" "tˈɜːnbˌʊl" 131
NPRS_X () "turner" "tˈɜːnəɹ" 141
NPRS_X () "tuscaloosa" "tˌʌskəlˈuːsə" 141
NPRS_X () "tuscany" "tˈʌskəni" 135
NPRS_X () "tustin" "tˈʌstɪn" 149
NPRS_X () "tuvalu" "tuːvˈɑːluː" 154
NPRS_X () "twa" "twˈɑː" 143
NPRS_X () "twitch" "twˈɪtʃ" 143
NPRS_X () "twitter" "twˈɪtəɹ" 120
NPRS_X () "ty" "tˈaɪ" 121
NPRS_X () "tye" "tˈaɪ" 144
NPRS_X () "tyldesley" "tɪldˈɛzli" 158
NPRS_X () "tylenol" "tˈaɪlənɒl" 143
NPRS_X () "tyler" "tˈaɪləɹ" 111
NPRS_X () "tyne" "tˈaɪn" 134
NPRS_X () "tynemouth" "tˈaɪnmaʊθ" 152
NPRS_X () "tyr" "tˈɪəɹ" 147
NPRS_X () "tyra" "tˈaɪɹə" 141
NPRS_X () "tyrell" "tˈaɪɹəl" 140
NPRS_X () "tyrol" "tˈɪɹəl" 146
NPRS_X () "tyrone" "tɪɹˈəʊn" 130
NPRS_X () "tyson" "tˈaɪsən" 124
NPRS_X () "uefa" "ˈuːfə" 126
NPRS_X () "ufa" "uːfˈɑː" 148
NPRS_X () "uganda" "juːɡˈændə" 120
NPRS_X () "ugandan" "juːɡˈændən" 134
NPRS_X () "ukraine" "juːkɹˈeɪn" 108
NPRS_X () "ukrainian" "juːkɹˈeɪniən" 111
NPRS_X () "ulrich" "ˈʌlɹɪtʃ" 133 :LOAN de
NPRS_X () "ulysses" "jˈuːlɪsiːz" 134
NPRS_X () "uma" "jˈuːmə" 140
NPRS_X () "umar" "jˈuːməɹ" 137
NPRS_X () "underwood" "ˈʌndəwʊd" 158
NPRS_X () "union city" "jˈuːniən sˈɪti" 150
NPRS_X () "unitarian" "jˌuːnɪtˈɛəɹiən" 140
NPRS_X () "universal city" "jˌuːnɪvˈɜːsəl sˈɪti" 147
NPRS_X () "upland" "ˈʌplənd" 150
NPRS_X () "upper west side" "ˈʌpəɹ wˈɛst sˈaɪd" 139
NPRS_X () "uppsala" "ˈʊpsɑːlə" 143
NPRS_X () "upton" "ˈʌptən" 129
NPRS_X () "uranus" "jˈʊəɹənəs" 138
NPRS_X () "urmston" "ˈɜːmstən" 156
NPRS_X () "ursula" "ˈɜːsələ" 130 :LOAN de
NPRS_X () "uruguay" "jˈʊəɹəɡwaɪ" 152
NPRS_X () "usagi" "ʌsˈeɪdʒi" 151
NPRS_X () "usman" "ˈʌsmən" 145
NPRS_X () "utah" "jˈuːtɔː" 110
NPRS_X () "utica" "jˈuːtɪkə" 138
NPRS_X () "uxbridge" "ʌksbɹˈɪdʒ" 146
NPRS_X () "uzbekistan" "ʊzbˌɛkɪstˈɑːn" 133
NPRS_X () "vacaville" "vˈækəvˌɪl" 148
NPRS_X () "valdez" "vældˈɛz" 139
NPRS_X () "vale of leven" "vˈeɪl ɒv lˈiːvən" 161
NPRS_X () "valencia" "vəlˈɛnsiə" 124
NPRS_X () "valentina" "vˌɑːlɛntˈiːnə" 132 :LOAN it
NPRS_X () "valentine" "vˈæləntaɪn" 150
NPRS_X () "valentino" "vˌæləntˈiːnəʊ" 131 :LOAN it
NPRS_X () "valenzuela" "vɑːlɛnzˈuːlə" 152
NPRS_X () "valeria" "vəlˈɪəɹiə" 141 :LOAN it
NPRS_X () "valerie" "vˈæləɹi" 125
NPRS_X () "valhalla" "vælhˈælə" 139
NPRS_X () "valladolid" "vˌælədəlˈiːd" 151
NPRS_X () "vallejo" "vɔːlˈeɪjəʊ" 143
NPRS_X () "valley glen" "vˈæli ɡlˈɛn" 152
NPRS_X () "van nuys" "vˈæn nˈaɪz" 144
NPRS_X () "vance" "vˈæns" 128
NPRS_X () "vancouver" "vænkˈuːvəɹ" 111
NPRS_X () "vang" "vˈæŋ" 173
NPRS_X () "vania" "vˈɑːniə" 159
NPRS_X () "vanuatu" "vˌænuːˈɑːtuː" 143
NPRS_X () "varanasi" "vəɹˈɑːnəsi" 139
NPRS_X () "vargas" "vˈɑːɡəs" 131
NPRS_X () "vasquez" "væskˈɛz" 139
NPRS_X () "vaughan" "vˈɔːn" 128
NPRS_X () "vaughn" "vˈɔːn" 131
NPRS_X () "vazquez" "væskˈɛz" 147
NPRS_X () "vedic" "vˈeɪdɪk" 137
NPRS_X () "vega" "vˈiːɡə" 154
NPRS_X () "velasquez" "vɛlˈæskɛz" 146
NPRS_X () "velazquez" "vɛlˈæskɛz" 152
NPRS_X () "velez" "vɛlˈɛz" 152
NPRS_X () "venetian" "vɪnˈiːʃən" 131
NPRS_X () "venezuela" "vˌɛnɪzwˈeɪlə" 117
NPRS_X () "veracruz" "vˌɪəɹəkɹˈuːz" 144
NPRS_X () "vermont" "vəmˈɒnt" 119
NPRS_X () "verna" "vˈɜːnə" 148
NPRS_X () "vernon" "vˈɜːnən" 120
NPRS_X () "versace" "vəsˈɑːtʃeɪ" 134 :LOAN it
NPRS_X () "versailles" "vɛəsˈaɪ" 128 :LOAN fr
NPRS_X () "vic" "vˈɪk" 119
NPRS_X () "vicente" "vɪtʃˈɛnti" 137
NPRS_X () "vicki" "vˈɪki" 133
NPRS_X () "vickie" "vˈɪki" 146
NPRS_X () "vicksburg" "vˈɪksbɜːɡ" 142
NPRS_X () "vicky" "vˈɪki" 130
NPRS_X () "victor" "vˈɪktəɹ" 137
NPRS_X () "victoria" "vɪktˈɔːɹiə" 135
NPRS_X () "victorian" "vɪktˈɔːɹiən" 112
NPRS_X () "victorville" "vɪktˈɔːvɪl" 145
NPRS_X () "vidya" "vˈɪdiə" 144
NPRS_X () "vienna" "viˈɛnə" 116
NPRS_X () "vietnam" "vjˌɛtnˈæm" 108
NPRS_X () "vijay" "vˈaɪdʒeɪ" 130
NPRS_X () "vikram" "vˈaɪkɹæm" 139
NPRS_X () "viktor" "vˈɪktəɹ" 121 :LOAN de
NPRS_X () "vila" "vˈiːlə" 145
NPRS_X () "villa" "vˈɪlə" 173
NPRS_X () "villanueva" "vɪlɑːnwˈɛvə" 151
NPRS_X () "villarreal" "vˌiːlɑːɹˈiːl" 142
NPRS_X () "villegas" "vˈɪlɪɡəz" 154
NPRS_X () "villiers" "vˈɪliəz" 137
NPRS_X () "vilnius" "vˈɪlniəs" 142
NPRS_X () "vincent" "vˈɪnsənt" 131
NPRS_X () "vineland" "vˈaɪnlənd" 152
NPRS_X () "vinnie" "vˈɪni" 140
NPRS_X () "virgil" "vˈɜːdʒɪl" 128
NPRS_X () "virginia" "vədʒˈɪniə" 101
NPRS_X () "virginia beach" "vədʒˈɪniə bˈiːtʃ" 132
NPRS_X () "virgo" "vˈɜːɡəʊ" 137
NPRS_X () "visalia" "vɪsˈeɪliə" 145
NPRS_X () "vito" "vˈiːtəʊ" 133 :LOAN it
NPRS_X () "vlad" "vlˈæd" 133
NPRS_X () "vladimir" "vlˈædɪmˌɪəɹ" 117
NPRS_X () "vladivostok" "vlˌædɪvˈɒstɒk" 146
NPRS_X () "volgograd" "vˈɒlɡəɡɹæd" 144
NPRS_X () "vuitton" "vˌʊtˈɒn" 129 :LOAN fr
NPRS_X () "waco" "wˈeɪkəʊ" 137
NPRS_X () "wade" "wˈeɪd" 146
NPRS_X () "wakefield" "wˈeɪkfiːld" 131
NPRS_X () "wales" "wˈeɪlz" 133
NPRS_X () "walkden" "wˈɔːkdən" 158
NPRS_X () "walker" "wˈɔːkəɹ" 135
NPRS_X () "wall" "wˈɔːl" 121
NPRS_X () "wall street" "wˈɔːl stɹˈiːt" 150
NPRS_X () "wallace" "wˈɔːləs" 144
NPRS_X () "wallasey" "wˈɒləsi" 153
NPRS_X () "waller" "wˈɔːləɹ" 162
NPRS_X () "wallington" "wˈɔːlɪŋtən" 159
NPRS_X () "wallis" "wˈɔːlɪs" 133
NPRS_X () "walls" "wˈɔːlz" 139
NPRS_X () "wallsend" "wˈɔːlsˌɛnd" 156
NPRS_X () "walmart" "wˈɔːlmɑːt" 116
NPRS_X () "walnut creek" "wˈɔːlnʌt kɹˈiːk" 151
NPRS_X () "walsall" "wˈɔːlsɔːl" 142
NPRS_X () "walsh" "wˈɔːlʃ" 119
NPRS_X () "walter" "wˈɔːltəɹ" 129
NPRS_X () "walters" "wˈɔːltəz" 128
NPRS_X () "waltham" "wˈɔːlθəm" 140
NPRS_X () "waltham abbey" "wˈɔːlθəm ˈæbi" 162
NPRS_X () "walthamstow" "wˈælθəmstəʊ" 146
NPRS_X () "walther" "wˈɒlθəɹ" 141 :LOAN de
NPRS_X () "walton" "wˈɔːltən" 126
NPRS_X () "walton-on-thames" "wˈɔːltən#ˌɒn#tˈɛmz" 162
NPRS_X () "wanda" "wˈɒndə" 131
NPRS_X () "wang" "wˈæŋ" 116
NPRS_X () "ward" "wˈɔːd" 137
NPRS_X () "ware" "wˈɛəɹ" 141
NPRS_X () "warner" "wˈɔːnəɹ" 143
NPRS_X () "warner robins" "wˈɔːnəɹ ɹˈəʊbɪns" 150
NPRS_X () "warren" "wˈɒɹən" 139
NPRS_X () "warrington" "wˈɒɹɪŋtən" 135
NPRS_X () "warsaw" "wˈɔːsɔː" 123
NPRS_X () "warwick" "wˈɒɹɪk" 126
NPRS_X () "warwickshire" "wˈɒɹɪkʃiəɹ" 136
NPRS_X () "washington" "wˈɒʃɪŋtən" 90
NPRS_X () "washington heights" "wˈɒʃɪŋtən hˈaɪts" 143
NPRS_X () "washwood heath" "wˈɒʃwʊd hˈiːθ" 158
NPRS_X () "waterbury" "wˈɔːtəbˌɛɹi" 145
NPRS_X () "waterford" "wˈɔːtəfəd" 136
NPRS_X () "waterloo" "wˈɔːtəlˌuː" 147
NPRS_X () "waterlooville" "wˈɔːtəluːvɪl" 152
NPRS_X () "waters" "wˈɔːtəz" 135
NPRS_X () "watford" "wˈɒtfəd" 131
NPRS_X () "watkins" "wˈɒtkɪnz" 126
NPRS_X () "watson" "wˈɒtsən" 111
NPRS_X () "watts" "wˈæts" 150
NPRS_X () "waukegan" "wɔːkˈiːɡən" 149
NPRS_X () "waukesha" "wɔːkˈiːʃə" 145
NPRS_X () "wayland" "wˈeɪlənd" 144
NPRS_X () "wayne" "wˈeɪn" 107
NPRS_X () "weaver" "wˈiːvəɹ" 154
NPRS_X () "webb" "wˈɛb" 120
NPRS_X () "weber" "vˈeɪbəɹ" 137
NPRS_X () "webster" "wˈɛbstəɹ" 121
NPRS_X () "wednesbury" "wˈɛdnzbəɹi" 163
NPRS_X () "wednesfield" "wˈɛdnɪsfiːld" 158
NPRS_X () "weeks" "wˈiːks" 138
NPRS_X () "wei" "wˈeɪ" 128
NPRS_X () "weimar" "vˈaɪmɑːɹ" 136 :LOAN de
NPRS_X () "welch" "wˈɛltʃ" 140
NPRS_X () "weldon" "wˈɛldən" 143
NPRS_X () "welles" "wˈɛlz" 137
NPRS_X () "welling" "wˈɛlɪŋ" 145
NPRS_X () "wellingborough" "wˈɛlɪŋbəɹə" 153
NPRS_X () "wellington" "wˈɛlɪŋtən" 134
NPRS_X () "wells" "wˈɛlz" 139
NPRS_X () "welwyn garden city" "wˈɛlwɪn ɡˈɑːdən sˈɪti" 154
NPRS_X () "wembley" "wˈɛmbli" 125
NPRS_X () "wendell" "wˈɛndəl" 133
NPRS_X () "wendy" "wˈɛndi" 119
NPRS_X () "werner" "wˈɜːnəɹ" 126 :LOAN de
NPRS_X () "wesley" "wˈɛsli" 122
NPRS_X () "wesleyan" "wˈɛzliən" 137
NPRS_X () "wessex" "wˈɛsɪks" 141
NPRS_X () "west" "wˈɛst" 115
NPRS_X () "west albany" "wˈɛst ˈɔːlbəni" 148
NPRS_X () "west allis" "wˈɛst ˈælɪs" 152
NPRS_X () "west bloomfield township" "wˈɛst blˈuːmfˌiːld tˈaʊnʃɪp" 152
NPRS_X () "west bridgford" "wˈɛst bɹˈɪdɡfɔːd" 157
NPRS_X () "west bromwich" "wˈɛst bɹˈɒmwɪtʃ" 147
NPRS_X () "west coon rapids" "wˈɛst kˈuːn ɹˈæpɪdz" 152
NPRS_X () "west covina" "wˈɛst kəʊvˈiːnə" 147
NPRS_X () "west des moines" "wˈɛst dˈɛs mˈɔɪnz" 152
NPRS_X () "west gulfport" "wˈɛst ɡˈʌlfpɔːt" 151
NPRS_X () "west hartford" "wˈɛst hˈɑːtfəd" 152
NPRS_X () "west hollywood" "wˈɛst hˈɒlɪwʊd" 152
NPRS_X () "west jordan" "wˈɛst dʒˈɔːdən" 146
NPRS_X () "west lynchburg" "wˈɛst lˈɪntʃbəɡ" 152
NPRS_X () "west palm beach" "wˈɛst pˈɑːm bˈiːtʃ" 145
NPRS_X () "west raleigh" "wˈɛst ɹˈɑːli" 135
NPRS_X () "west ridge" "wˈɛst ɹˈɪdʒ" 151
NPRS_X () "west town" "wˈɛst tˈaʊn" 149
NPRS_X () "west valley city" "wˈɛst vˈæli sˈɪti" 144
NPRS_X () "westhoughton" "wˈɛsθətɒn" 161
NPRS_X () "westland" "wˈɛstlənd" 149
NPRS_X () "westminster" "wˈɛstmɪnstəɹ" 115
NPRS_X () "weston" "wˈɛstən" 127
NPRS_X () "weston-super-mare" "wˈɛstən#sˈuːpəɹ#mˈɛəɹ" 149
NPRS_X () "wexford" "wˈɛksfəd" 145
NPRS_X () "weymouth" "wˈeɪməθ" 140
NPRS_X () "whalley" "wˈæli" 147
NPRS_X () "whatsapp" "wˈɒtsæp" 140
NPRS_X () "wheeler" "wˈiːləɹ" 150
NPRS_X () "whitaker" "wˈɪtəkəɹ" 133
NPRS_X () "whitby" "wˈɪtbi" 141
NPRS_X () "white" "wˈaɪt" 110
NPRS_X () "whitefield" "wˈaɪtfˌiːld" 150
NPRS_X () "whitehall" "wˈaɪthɔːl" 131
NPRS_X () "whitehaven" "wˈaɪthəvən" 147
NPRS_X () "whitehead" "wˈaɪthˌɛd" 165
NPRS_X () "whitehouse" "wˈaɪthˌaʊs" 137
NPRS_X () "whitley bay" "wˈɪtli bˈeɪ" 157
NPRS_X () "whitman" "wˈɪtmən" 129
NPRS_X () "whitney" "wˈɪtni" 122
NPRS_X () "whitstable" "wˈɪtstəbəl" 155
NPRS_X () "whittaker" "wˈɪtəkəɹ" 138
NPRS_X () "whittier" "wˈɪtiəɹ" 140
NPRS_X () "wichita" "wˈɪtʃɪtɔː" 134
NPRS_X () "wichita falls" "wˈɪtʃɪtɔː fˈɔːlz" 147
NPRS_X () "wickford" "wˈɪkfɔːd" 160
NPRS_X () "widnes" "wˈɪdnɪs" 152
NPRS_X () "wigan" "wˈɪɡən" 128
NPRS_X () "wiggins" "wˈɪɡɪnz" 131
NPRS_X () "wigston magna" "wˈɪɡstən mˈæɡnə" 157
NPRS_X () "wil" "wˈɪl" 128 :LOAN de
NPRS_X () "wilbur" "wˈɪlbəɹ" 133
NPRS_X () "wilcox" "wˈɪlkɒks" 131
NPRS_X () "wiley" "wˈaɪli" 126
NPRS_X () "wilfred" "wˈɪlfɪd" 137
NPRS_X () "wilfrid" "wˈɪlfɹɪd" 145
NPRS_X () "wilhelm" "wˈɪlhˌɛlm" 127 :LOAN de
NPRS_X () "wilkerson" "wˈɪlkəsən" 146
NPRS_X () "wilkie" "wˈɪlki" 143
NPRS_X () "wilkins" "wˈɪlkɪnz" 131
NPRS_X () "wilkinson" "wˈɪlkɪnsən" 126
NPRS_X () "willa" "wˈɪlə" 143
NPRS_X () "willard" "wˈɪləd" 131
NPRS_X () "willenhall" "wˈɪlənhɔːl" 154
NPRS_X () "willesden" "wˈɪlɪsdən" 155
NPRS_X () "william" "wˈɪljəm" 125
NPRS_X () "williams" "wˈɪljəmz" 130
NPRS_X () "williamsburg" "wˈɪljəmzbɜːɡ" 134
NPRS_X () "williamson" "wˈɪljəmsən" 124
NPRS_X () "willie" "wˈɪli" 118
NPRS_X () "willis" "wˈɪlɪs" 122
NPRS_X () "willoughby" "wˈɪləbi" 136
NPRS_X () "wilmington" "wˈɪlmɪŋtən" 128
NPRS_X () "wilmslow" "wˈɪlmsləʊ" 155
NPRS_X () "wilson" "wˈɪlsən" 103
NPRS_X () "wilton" "wˈɪltən" 137
NPRS_X () "wiltshire" "wˈɪltʃəɹ" 131
NPRS_X () "wim" "wˈɪm" 147
NPRS_X () "wimbledon" "wˈɪmbəldən" 124
NPRS_X () "winchester" "wˈɪntʃɪstəɹ" 155
NPRS_X () "windermere" "wˈɪndəmiəɹ" 145
NPRS_X () "windhoek" "wˈɪnthʊk" 152
NPRS_X () "windows" "wˈɪndəʊz" 129
NPRS_X () "windsor" "wˈɪnzəɹ" 121
NPRS_X () "winifred" "wˈɪnɪfɹɪd" 144
NPRS_X () "winkler" "wˈɪŋkləɹ" 138 :LOAN de
NPRS_X () "winnie" "wˈɪni" 131
NPRS_X () "winnipeg" "wˈɪnɪpɛɡ" 125
NPRS_X () "winona" "wˈɪnənə" 139
NPRS_X () "winsford" "wˈɪnsfɔːd" 159
NPRS_X () "winston" "wˈɪnstən" 117
NPRS_X () "winston-salem" "wˈɪnstən#sˈeɪləm" 139
NPRS_X () "winter" "wˈɪntəɹ" 125
NPRS_X () "winters" "wˈɪntəz" 154
NPRS_X () "winthrop" "wˈɪnθɹəp" 137
NPRS_X () "winton" "wˈɪntən" 143
NPRS_X () "wisbech" "wɪsbˈɛtʃ" 159
NPRS_X () "wise" "wˈaɪz" 133
NPRS_X () "wishaw" "wˈɪʃɔː" 159
NPRS_X () "witham" "wˈɪθəm" 155
NPRS_X () "witney" "wˈɪtni" 150
NPRS_X () "woking" "wˈəʊkɪŋ" 146
NPRS_X () "wokingham" "wˈəʊkɪŋæm" 156
NPRS_X () "wolf" "wˈʊlf" 132
NPRS_X () "wolfe" "wˈʊlf" 159
NPRS_X () "wollongong" "wˈʊlənɡɒŋ" 137
NPRS_X () "wolverhampton" "wˌʊlvəhˈæmptən" 137
NPRS_X () "wong" "wˈɒŋ" 123
NPRS_X () "wood" "wˈʊd" 127
NPRS_X () "wood green" "wˈʊd ɡɹˈiːn" 160
NPRS_X () "woodard" "wˈʊdəd" 149
NPRS_X () "woodbury" "wˈʊdbˌɛɹi" 140
NPRS_X () "woodford green" "wˈʊdfəd ɡɹˈiːn" 162
NPRS_X () "woodland hills" "wˈʊdlənd hˈɪlz" 151
NPRS_X () "woodrow" "wˈʊdɹəʊ" 135
NPRS_X () "woods" "wˈʊdz" 135
NPRS_X () "woodstock" "wˈʊdstɒk" 133
NPRS_X () "woodward" "wˈʊdwˌɔːd" 127
NPRS_X () "worcester" "wˈʊstəɹ" 125
NPRS_X () "worcestershire" "wˈʊstəʃiəɹ" 136
NPRS_X () "workington" "wˈɜːkɪŋtən" 160
NPRS_X () "worksop" "wˈɜːksɒp" 155
NPRS_X () "worthing" "wˈɜːðɪŋ" 144
NPRS_X () "wrexham" "ɹˈɛksəm" 138
NPRS_X () "wright" "ɹˈaɪt" 140
NPRS_X () "wu" "wˈuː" 149
NPRS_X () "wuhan" "wuːhˈæn" 143
NPRS_X () "wyatt" "wˈaɪət" 125
NPRS_X () "wynne" "wˈɪn" 138
NPRS_X () "wyoming" "waɪˈəʊmɪŋ" 120
NPRS_X () "xanax" "zˈænæks" 134
NPRS_X () "xander" "zˈændəɹ" 138
NPRS_X () "xbox" "ˈɛksbɒks" 141
NPRS_X () "xena" "zˈiːnə" 146
NPRS_X () "xenophon" "zˈɛnəfən" 144
NPRS_X () "xerox" "zˈɪəɹɒks" 138
NPRS_X () "xerxes" "zˈɜːksiz" 146
NPRS_X () "xian" "ʃiːˈæn" 143
NPRS_X () "xinjiang" "ʃɪndʒjˈæŋ" 135
NPRS_X () "xmas" "kɹˈɪsməs" 132
NPRS_X () "yahweh" "jˈɑːweɪ" 139
NPRS_X () "yahya" "jˈʌjə" 143
NPRS_X () "yakima" "jˈækɪmə" 142
NPRS_X () "yale" "jˈeɪl" 118
NPRS_X () "yan" "jˈɑːn" 126
NPRS_X () "yang" "jˈæŋ" 147
NPRS_X () "yangtze" "jˈæŋtsi" 145
NPRS_X () "yao" "jˈaʊ" 135
NPRS_X () "yasser" "jˈæsəɹ" 148
NPRS_X () "yate" "jˈeɪt" 162
NPRS_X () "yateley" "jˈeɪtli" 163
NPRS_X () "yates" "jˈɑːtiːz" 127
NPRS_X () "yeadon" "jˈiːdən" 157
NPRS_X () "yellowstone" "jˈɛləʊstˌəʊn" 132
NPRS_X () "yemen" "jˈɛmən" 118
NPRS_X () "yemeni" "jˈɛməni" 135
NPRS_X () "yeovil" "jˈəʊvɪl" 145
NPRS_X () "yerevan" "jˌɛɹɪvˈæn" 145
NPRS_X () "yesenia" "jɪsˈiːniə" 167
NPRS_X () "yoder" "jˈəʊdəɹ" 150
NPRS_X () "yoko" "jˈəʊkəʊ" 135
NPRS_X () "yokohama" "jˌəʊkəhˈɑːmə" 137
NPRS_X () "yolanda" "jəʊlˈɑːndə" 139
NPRS_X () "yong" "jˈɒŋ" 128
NPRS_X () "yonkers" "jˈɒŋkəz" 140
NPRS_X () "yorba linda" "jˈɔːbə lˈɪndə" 151
NPRS_X () "york" "jˈɔːk" 114
NPRS_X () "yorkshire" "jˈɔːkʃiəɹ" 144
NPRS_X () "yoshi" "jˈəʊʃi" 142
NPRS_X () "young" "jˈʌŋ" 112
NPRS_X () "youngstown" "jˈʌŋztˌaʊn" 140
NPRS_X () "youssef" "jˈuːsɛf" 141 :LOAN fr
NPRS_X () "youtube" "jˈuːtjuːb" 127
NPRS_X () "ypres" "ˈiːpɹə" 144
NPRS_X () "yu" "jˈuː" 147
NPRS_X () "yuba city" "jˈuːbə sˈɪti" 151
NPRS_X () "yugoslav" "jˈuːɡəʊslɑːv" 137
NPRS_X () "yugoslavia" "jˌuːɡəʊslˈɑːviə" 127
NPRS_X () "yuki" "jˈuːki" 137
NPRS_X () "yukon" "jˈuːkɒn" 134
NPRS_X () "yule" "jˈuːl" 145
NPRS_X () "yuma" "jˈuːmə" 141
NPRS_X () "yun" "jˈʌn" 130
NPRS_X () "yuri" "jˈʊɹi" 124
NPRS_X () "yves" "ˈiːv" 130 :LOAN fr
NPRS_X () "yvette" "ˌɪvˈɛt" 138
NPRS_X () "yvonne" "ˌɪvˈɑːn" 131
NPRS_X () "zabel" "zˈeɪbəl" 156
NPRS_X () "zachary" "zˈækəɹi" 133
NPRS_X () "zagreb" "zˈɑːɡɹɛb" 139
NPRS_X () "zak" "zˈæk" 138
NPRS_X () "zambia" "zˈæmbiə" 128
NPRS_X () "zamora" "zəmˈɔːɹə" 146
NPRS_X () "zarathustra" "zˌæɹəθˈʊstɹə" 154
NPRS_X () "zavala" "zɑːvˈɑːlə" 152
NPRS_X () "zayn" "zˈeɪn" 140
NPRS_X () "zeke" "zˈiːk" 134
NPRS_X () "zelda" "zˈɛldə" 125
NPRS_X () "zeus" "zjˈuːs" 126
NPRS_X () "zhang" "ʒˈæŋ" 122
NPRS_X () "zhejiang" "dʒɛdʒjˈæŋ" 142
NPRS_X () "zhou" "dʒˈəʊ" 129
NPRS_X () "zidane" "zɪdˈeɪn" 136 :LOAN fr
NPRS_X () "ziegler" "zˈiːɡləɹ" 137 :LOAN de
NPRS_X () "zimbabwe" "zɪmbˈɑːbweɪ" 121
NPRS_X () "zimbabwean" "zɪmbˈɑːbweɪən" 141
NPRS_X () "zimmerman" "zˈɪməmən" 126
NPRS_X () "zionism" "zˈaɪənɪzəm" 136
NPRS_X () "zlatan" "zlˈeɪtən" 139
NPRS_X () "zoe" "zˈuː" 123
NPRS_X () "zola" "zˈəʊlə" 136 :LOAN fr
NPRS_X () "zoom" "zˈuːm" 150
NPRS_X () "zuckerberg" "zˈʌkəbˌɜːɡ" 150
NPRS_X () "zuniga" "zuːnˈiːɡə" 157
NPRS_X () "zurich" "zjˈʊəɹɪk" 121 :LOAN fr
