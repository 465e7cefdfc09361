# Names of people, places and companies; a foreign one that is frequent here is a loan.
# From Faker (MIT), GeoNames (CC BY 4.0), misaki (Apache-2.0), model-written lists and the
# frequencies of wordfreq (CC BY-SA 4.0).
# Generated: change the recipe, not this file.

NPRS_X () "abbotsford" "ˈæbətsfəd" 144
NPRS_X () "aberdare" "ˈæbədɛəɹ" 157
NPRS_X () "abigail" "ˈæbɪɡeɪl" 136
NPRS_X () "accrington" "əkɹˈɪŋtən" 151
NPRS_X () "acocks green" "əkˈɒks ɡɹˈiːn" 161
NPRS_X () "adelaide hills" "ˈædɪleɪd hˈɪlz" 151
NPRS_X () "adolf" "ˈeɪdɒlf" 126 :LOAN de
NPRS_X () "adrien" "ˈeɪdɹiən" 139 :LOAN fr
NPRS_X () "ahmedabad" "ˈɑːmɪdəbæd" 136
NPRS_X () "ahwatukee foothills" "əhwˈætʃʊki fˈʊthɪlz" 149
NPRS_X () "airbnb" "ɛəbiːɛnbˈiː" 138
NPRS_X () "airdrie" "ˈɛədɹi" 150
NPRS_X () "alafaya" "ˌæləfˈaɪə" 150
NPRS_X () "alberto" "ælbˈɜːtəʊ" 123 :LOAN it
NPRS_X () "albrecht" "ˈɔːlbɹˌɛkt" 138 :LOAN de
NPRS_X () "aldi" "ˈɑːldi" 135 :LOAN de
NPRS_X () "aldo" "ˈɑːldəʊ" 130 :LOAN it
NPRS_X () "alec" "ˈælɪk" 130
NPRS_X () "alejandra" "ɑːleɪjˈɑːndɹə" 153
NPRS_X () "aleksandr" "ˌæləksˈændəɹ" 139 :LOAN it
NPRS_X () "alfonso" "ˌælfˈɒnsəʊ" 130 :LOAN it
NPRS_X () "alfredo" "ælfɹˈɛdəʊ" 128 :LOAN it
NPRS_X () "alfreton" "ˈælfɹɪtɒn" 162
NPRS_X () "alief" "əlˈiːf" 147
NPRS_X () "allen" "ˈælən" 126
NPRS_X () "alloa" "əlˈəʊə" 150
NPRS_X () "alphonse" "ælfˈɒnz" 138 :LOAN fr
NPRS_X () "altrincham" "æltɹˈɪntʃəm" 152
NPRS_X () "alvaro" "əlvˈɑːɹəʊ" 138 :LOAN it
NPRS_X () "amber" "ˈæmbəɹ" 123
NPRS_X () "amelia" "əmˈiːljə" 132
NPRS_X () "ammanford" "əmˈænfəd" 162
NPRS_X () "amnesty" "ˈæmnɪsti" 131
NPRS_X () "ampthill" "ˈæmpthɪl" 163
NPRS_X () "an muileann gcearr" "ˈæn mˈaɪlən ɡsˈɜːɹ" 162
NPRS_X () "andreas" "ɑːndɹˈeɪəs" 123 :LOAN de
NPRS_X () "android" "ˈændɹɔɪd" 112
NPRS_X () "andré" "ˈændɹeɪ" 128 :LOAN fr
NPRS_X () "ann arbor" "ˈæn ˈɑːbəɹ" 146
NPRS_X () "anna" "ˈænə" 114
NPRS_X () "annalise" "ˈænəlaɪz" 148
NPRS_X () "antigone" "æntˈɪɡəni" 149
NPRS_X () "antoine" "ɑːntwˈɒn" 125 :LOAN fr
NPRS_X () "antonio" "æntˈəʊniəʊ" 107 :LOAN it
NPRS_X () "apple" "ˈæpəl" 105
NPRS_X () "apple valley" "ˈæpəl vˈæli" 151
NPRS_X () "arbroath" "ˈɑːbɹəʊθ" 149
NPRS_X () "archway" "ˈɑːtʃweɪ" 140
NPRS_X () "arden-arcade" "ˈɑːdən#ɑːkˈeɪd" 148
NPRS_X () "arias" "əɹˈaɪəs" 143
NPRS_X () "arlington heights" "ˈɑːlɪŋtən hˈaɪts" 150
NPRS_X () "armand" "ˈɑːmənd" 135 :LOAN fr
NPRS_X () "armando" "ɑːmˈɑːndəʊ" 136 :LOAN it
NPRS_X () "armani" "ˌɑːmˈɑːni" 133 :LOAN it
NPRS_X () "arnaud" "ɑːnˈəʊ" 139 :LOAN fr
NPRS_X () "arne" "ˈɑːn" 137 :LOAN de
NPRS_X () "arroyo" "əɹˈɔɪəʊ" 146
NPRS_X () "arsenal" "ˈɑːsənəl" 150
NPRS_X () "artur" "ˈɑːtuəɹ" 140 :LOAN de
NPRS_X () "arturo" "ɑːtˈʊəɹəʊ" 132 :LOAN it
NPRS_X () "ashington" "ˈæʃɪŋtən" 158
NPRS_X () "ashlee" "ˈæʃli" 148
NPRS_X () "ashleigh" "ˈæʃleɪ" 144
NPRS_X () "ashton in makerfield" "ˈæʃtən ˈɪn mˈeɪkəfˌiːld" 161
NPRS_X () "ashton-under-lyne" "ˈæʃtən#ˈʌndəɹ#lˈaɪn" 156
NPRS_X () "astrid" "ˈæstɹɪd" 134 :LOAN de
NPRS_X () "atascocita" "ətˌæskəsˈiːtə" 151
NPRS_X () "auburn" "ˈɔːbən" 147
NPRS_X () "auschwitz" "ˈaʊʃvɪts" 131
NPRS_X () "autumn" "ˈɔːtəm" 139
NPRS_X () "bachmann" "bˈɑːkmən" 139 :LOAN de
NPRS_X () "baker" "bˈeɪkəɹ" 117
NPRS_X () "balbriggan" "bælbɹˈɪɡən" 163
NPRS_X () "baldwin park" "bˈɔːldwɪn pˈɑːk" 150
NPRS_X () "balotelli" "bˌæləʊtˈɛli" 137 :LOAN it
NPRS_X () "banstead" "bˈænstɛd" 155
NPRS_X () "barker" "bˈɑːkəɹ" 132
NPRS_X () "barking" "bˈɑːkɪŋ" 140
NPRS_X () "barnet" "bˈɑːnɪt" 155
NPRS_X () "barnstaple" "bˈɑːnstəpəl" 155
NPRS_X () "barrow in furness" "bˈæɹəʊ ˈɪn fˈɜːnəs" 153
NPRS_X () "barry" "bˈɑːɹi" 116
NPRS_X () "barth" "bˈɑːθ" 137 :LOAN de
NPRS_X () "bartley green" "bˈɑːtli ɡɹˈiːn" 162
NPRS_X () "barton" "bˈɑːtən" 131
NPRS_X () "basingstoke" "bˈeɪsɪŋstəʊk" 143
NPRS_X () "bass" "bˈæs" 121
NPRS_X () "bates" "bˈeɪts" 130
NPRS_X () "bayside" "bˈeɪsaɪd" 151
NPRS_X () "bean" "bˈiːn" 126
NPRS_X () "beard" "bˈɪəd" 141
NPRS_X () "bearsden" "bˈɛəsdən" 160
NPRS_X () "beatrice" "bˈɪətɹɪs" 125 :LOAN it
NPRS_X () "beatrix" "bˈiːtɹɪks" 139 :LOAN de
NPRS_X () "beatriz" "bˈiːtɹɪz" 149
NPRS_X () "bebington" "bˈɛbɪŋtən" 153
NPRS_X () "beck" "bˈɛk" 129
NPRS_X () "beckenham" "bˈɛkənəm" 152
NPRS_X () "becker" "bˈɛkəɹ" 123 :LOAN de
NPRS_X () "becontree" "bɪkˈɒntɹiː" 147
NPRS_X () "bedworth" "bˈɛdwˌɜːθ" 159
NPRS_X () "begum" "bˈeɪɡəm" 155
NPRS_X () "bellflower" "bˈɛlflˌaʊəɹ" 150
NPRS_X () "belmont cragin" "bˈɛlmˌɒnt kɹˈædʒɪn" 150
NPRS_X () "belper" "bˈɛlpəɹ" 162
NPRS_X () "ben" "bˈɛn" 106
NPRS_X () "bender" "bˈɛndəɹ" 136
NPRS_X () "benzema" "bɛnzˈiːmə" 139 :LOAN fr
NPRS_X () "berkhamsted" "bˈɜːkəmstɪd" 162
NPRS_X () "bernard" "bənˈɑːd" 111 :LOAN fr
NPRS_X () "bernardo" "bənˈɑːdəʊ" 130 :LOAN it
NPRS_X () "bernier" "bˈɜːniəɹ" 140 :LOAN fr
NPRS_X () "best" "bˈɛst" 98
NPRS_X () "beth" "bˈeɪt" 125
NPRS_X () "bethan" "bˈiːθən" 157
NPRS_X () "bevan" "bˈɛvən" 149
NPRS_X () "bexhill-on-sea" "bɪɡzˈɪl#ˈɒn#sˈiː" 156
NPRS_X () "bezos" "bˈɛzəʊz" 139
NPRS_X () "bibi" "bˈiːbiː" 145
NPRS_X () "bideford" "bˈaɪdfəd" 160
NPRS_X () "billericay" "bɪlˈɛɹɪkeɪ" 157
NPRS_X () "billings" "bˈɪlɪŋz" 143
NPRS_X () "billy" "bˈɪli" 114
NPRS_X () "birch" "bˈɜːtʃ" 134
NPRS_X () "bird" "bˈɜːd" 117
NPRS_X () "bishop" "bˈɪʃəp" 123
NPRS_X () "bishop auckland" "bˈɪʃəp ˈɔːklənd" 161
NPRS_X () "bishopbriggs" "bˈɪʃəpbɹˌɪɡz" 162
NPRS_X () "bishops stortford" "bˈɪʃəps stˈɔːtfəd" 156
NPRS_X () "blackrock" "blˈækɹɒk" 143
NPRS_X () "bletchley" "blˈɛtʃli" 147
NPRS_X () "bloxwich" "blˈɒkswɪtʃ" 156
NPRS_X () "blue mountains" "blˈuː mˈaʊntɪnz" 150
NPRS_X () "blum" "blˈuːm" 137 :LOAN de
NPRS_X () "bob" "bˈɒb" 173
NPRS_X () "bobby" "bˈɒbi" 117
NPRS_X () "boca raton" "bˈəʊkə ɹətˈəʊn" 148
NPRS_X () "bognor regis" "bˈɒɡnəɹ ɹˈiːdʒɪs" 152
NPRS_X () "bogotá" "bəɡˈəʊtə" 147
NPRS_X () "bonaparte" "bˈəʊnəpɑːt" 133 :LOAN fr
NPRS_X () "bonnie" "bˈɒni" 130
NPRS_X () "booker" "bˈʊkəɹ" 135
NPRS_X () "bootle" "bˈuːtəl" 153
NPRS_X () "bordon" "bˈɔːdən" 163
NPRS_X () "borehamwood" "bˈɔːhˌæmwʊd" 157
NPRS_X () "borough park" "bˈʌɹə pˈɑːk" 143
NPRS_X () "bosch" "bˈɒʃ" 127 :LOAN de
NPRS_X () "bossier city" "bˈɒsiəɹ sˈɪti" 151
NPRS_X () "bow" "bˈəʊ" 129
NPRS_X () "bowers" "bˈaʊəz" 143
NPRS_X () "bowling green" "bˈəʊlɪŋ ɡɹˈiːn" 152
NPRS_X () "bowman" "bˈəʊmən" 134
NPRS_X () "bowthorpe" "bˈəʊθɔːp" 163
NPRS_X () "boyle heights" "bˈɔɪl hˈaɪts" 148
NPRS_X () "boynton beach" "bˈɔɪntən bˈiːtʃ" 150
NPRS_X () "brad" "bɹˈæd" 119
NPRS_X () "branch" "bɹˈɑːntʃ" 132
NPRS_X () "brandt" "bɹˈænt" 129 :LOAN de
NPRS_X () "brandy" "bɹˈændi" 173
NPRS_X () "brantford" "bɹˈæntfəd" 147
NPRS_X () "bray" "bɹˈeɪ" 138
NPRS_X () "breanna" "bɹˈænə" 156
NPRS_X () "brent" "bɹˈɛnt" 129
NPRS_X () "brewer" "bɹˈuːəɹ" 136
NPRS_X () "brexit" "bɹˈɛksɪt" 127
NPRS_X () "bridgend" "bɹˈɪdʒənd" 146
NPRS_X () "bridgwater" "bɹˈɪdʒwˌɔːtəɹ" 151
NPRS_X () "bridlington" "bɹˈɪdlɪŋtən" 153
NPRS_X () "brierley hill" "bɹˈaɪəli hˈɪl" 160
NPRS_X () "brighouse" "bɹˈɪɡhaʊs" 158
NPRS_X () "bright" "bɹˈaɪt" 128
NPRS_X () "brigitte" "bɹˈɪdʒɪt" 136 :LOAN de
NPRS_X () "briton ferry" "bɹˈɪtən fˈɛɹi" 158
NPRS_X () "brittney" "bɹˈɪtni" 150
NPRS_X () "brixton" "bɹˈɪkstən" 138
NPRS_X () "broadstairs" "bɹˈɔːdstɛəz" 160
NPRS_X () "brock" "bɹˈɒk" 129
NPRS_X () "broken arrow" "bɹˈəʊkən ˈæɹəʊ" 147
NPRS_X () "bromsgrove" "bɹˈɒmsɡɹəv" 157
NPRS_X () "brooklyn park" "bɹˈʊklɪn pˈɑːk" 150
NPRS_X () "brunner" "bɹˈʌnəɹ" 140 :LOAN de
NPRS_X () "buda" "bˈuːdə" 150
NPRS_X () "buena park" "bˈuːnə pˈɑːk" 149
NPRS_X () "bullock" "bˈʊlək" 136
NPRS_X () "bundaberg" "bˈʌndəbəɡ" 149
NPRS_X () "burgess hill" "bˈɜːdʒɪs hˈɪl" 159
NPRS_X () "burngreave" "bˈɜːnɡɹˌiːv" 160
NPRS_X () "burnham-on-sea" "bˈɜːnəm#ˈɒn#sˈiː" 162
NPRS_X () "burntwood" "bˈɜːntwʊd" 160
NPRS_X () "burrows" "bˈʌɹəʊz" 140
NPRS_X () "burton upon trent" "bˈɜːtən əpˈɒn tɹˈɛnt" 145
NPRS_X () "burundi" "bʊɹˈʊndi" 146
NPRS_X () "bury" "bˈɛɹi" 144
NPRS_X () "bury st edmunds" "bˈɛɹi st ˈɛdməndz" 156
NPRS_X () "bushwick" "bˈʊʃwɪk" 146
NPRS_X () "butcher" "bˈʊtʃəɹ" 148
NPRS_X () "cairns" "kˈɛənz" 143
NPRS_X () "caitlyn" "kˈeɪtlɪn" 138
NPRS_X () "caloundra" "kəlˈaʊndɹə" 148
NPRS_X () "camberley" "kˈæmbəli" 159
NPRS_X () "camborne" "kˈæmbɔːn" 163
NPRS_X () "cambuslang" "kˌæmbʊslˈæŋ" 159
NPRS_X () "camden town" "kˈæmdən tˈaʊn" 161
NPRS_X () "camille" "kəmˈiːl" 127 :LOAN fr
NPRS_X () "campos" "kˈæmpɒs" 146
NPRS_X () "canary wharf" "kənˈɛəɹi wˈɔːf" 150
NPRS_X () "canning town" "kˈænɪŋ tˈaʊn" 156
NPRS_X () "cannon" "kˈænən" 132
NPRS_X () "canoga park" "kənˈəʊɡə pˈɑːk" 152
NPRS_X () "canvey island" "kˈænvi ˈaɪlənd" 157
NPRS_X () "cape coral" "kˈeɪp kˈɒɹəl" 142
NPRS_X () "carl" "kˈɑːl" 117
NPRS_X () "carlo" "kˈɑːləʊ" 118 :LOAN it
NPRS_X () "carmelo" "kɑːmˈɛləʊ" 135 :LOAN it
NPRS_X () "carmen" "kˈɑːmən" 131
NPRS_X () "carney" "kˈɑːni" 142
NPRS_X () "carol" "kˈæɹəl" 122
NPRS_X () "carol city" "kˈæɹəl sˈɪti" 152
NPRS_X () "carpenter" "kˈɑːpɪntəɹ" 129
NPRS_X () "carr" "kˈɑːɹ" 131
NPRS_X () "carrickfergus" "kˌæɹɪkfˈɜːɡəs" 159
NPRS_X () "carshalton" "kˈɑːʃəltən" 155
NPRS_X () "casas adobes" "kˈɑːsəs ədˈəʊbiːz" 151
NPRS_X () "case" "kˈeɪs" 105
NPRS_X () "cassie" "kˈæsi" 138
NPRS_X () "castleford" "kˈɑːsəlfəd" 151
NPRS_X () "castlereagh" "kˈɑːsəlɹiə" 151
NPRS_X () "castro valley" "kˈæstɹəʊ vˈæli" 152
NPRS_X () "caterham" "kˈeɪtəəm" 152
NPRS_X () "catford" "kˈætfəd" 155
NPRS_X () "cedar park" "sˈiːdəɹ pˈɑːk" 151
NPRS_X () "cedar rapids" "sˈiːdəɹ ɹˈæpɪdz" 145
NPRS_X () "celbridge" "sˈɛlbɹɪdʒ" 163
NPRS_X () "cem" "sˈɛm" 141 :LOAN de
NPRS_X () "central coast" "sˈɛntɹəl kˈəʊst" 135
NPRS_X () "centreville" "sˈɛntəvˌɪl" 151
NPRS_X () "chadderton" "tʃˈædətən" 157
NPRS_X () "chalfont saint peter" "tʃˈælfɒnt sˈeɪnt pˈiːtəɹ" 163
NPRS_X () "chalk farm" "tʃˈɔːk fˈɑːm" 161
NPRS_X () "cham" "tʃˈæm" 141 :LOAN de
NPRS_X () "champaign" "tʃˈæmpeɪn" 149
NPRS_X () "chantal" "tʃˈæntəl" 139 :LOAN fr
NPRS_X () "chapeltown" "tʃˈæpəltaʊn" 162
NPRS_X () "charlemagne" "ʃˈɑːləmeɪn" 137 :LOAN fr
NPRS_X () "cheadle hulme" "tʃˈiːdəl hˈʌlm" 160
NPRS_X () "chelsey" "tʃˈɛlsi" 161
NPRS_X () "cherry" "tʃˈɛɹi" 119
NPRS_X () "cherry hill" "tʃˈɛɹi hˈɪl" 151
NPRS_X () "chesham" "tʃˈɛʃəm" 160
NPRS_X () "cheshunt" "tʃˈɛʃənt" 156
NPRS_X () "chester-le-street" "tʃˈɛstəɹ#lˈeɪ#stɹˈiːt" 157
NPRS_X () "chilliwack" "tʃˈɪlɪwæk" 147
NPRS_X () "chingford" "tʃˈɪŋfəd" 151
NPRS_X () "chino hills" "tʃˈiːnəʊ hˈɪlz" 150
NPRS_X () "chippenham" "tʃˈɪpənhˌæm" 156
NPRS_X () "chorley" "tʃˈɔːli" 150
NPRS_X () "christa" "kɹˈɪstə" 140 :LOAN de
NPRS_X () "chrome" "kɹˈəʊm" 124
NPRS_X () "chula vista" "tʃˈuːlə vˈɪstə" 138
NPRS_X () "church" "tʃˈɜːtʃ" 122
NPRS_X () "citrus heights" "sˈɪtɹəs hˈaɪts" 149
NPRS_X () "city of port phillip" "sˈɪti ˈɒv pˈɔːt fˈɪlɪp" 146
NPRS_X () "city of westminster" "sˈɪti ˈɒv wˈɛstmɪnstəɹ" 138
NPRS_X () "clacton-on-sea" "klˈæktən#ˈɒn#sˈiː" 154
NPRS_X () "clarence" "klˈæɹəns" 129
NPRS_X () "claudio" "klˈɔːdiəʊ" 126 :LOAN it
NPRS_X () "cleckheaton" "klˈɛkhˌiːtən" 160
NPRS_X () "cleethorpes" "klˈiːθɔːps" 157
NPRS_X () "clemens" "klˈɛmənz" 133 :LOAN de
NPRS_X () "clermont" "klˈɛəmˌɒnt" 134 :LOAN fr
NPRS_X () "clevedon" "klˈɛvɪdən" 160
NPRS_X () "clinton township" "klˈɪntən tˈaʊnʃɪp" 147
NPRS_X () "clydebank" "klˈaɪdbæŋk" 153
NPRS_X () "coalville" "kˈəʊlvɪl" 157
NPRS_X () "coatbridge" "kˈəʊtbɹɪdʒ" 156
NPRS_X () "coffs harbour" "kˈɒfs hˈɑːbəɹ" 150
NPRS_X () "coire" "kwˈɑːɹ" 165
NPRS_X () "coity" "kˈɔɪti" 156
NPRS_X () "cole" "kˈəʊl" 118
NPRS_X () "coles" "kˈəʊlz" 147
NPRS_X () "colette" "kɒlˈɛt" 136 :LOAN fr
NPRS_X () "colleen" "kˈɒliːn" 139
NPRS_X () "college station" "kˈɒlɪdʒ stˈeɪʃən" 147
NPRS_X () "collier" "kˈɒliəɹ" 137
NPRS_X () "colne" "kˈəʊln" 157
NPRS_X () "colon" "kˈəʊlən" 136
NPRS_X () "colorado springs" "kˌɒləɹˈɑːdəʊ spɹˈɪŋz" 132
NPRS_X () "colwyn bay" "kˈəʊlwɪn bˈeɪ" 160
NPRS_X () "combs" "kˈɒmz" 153
NPRS_X () "como" "kˈəʊməʊ" 130 :LOAN it
NPRS_X () "coney island" "kˈəʊni ˈaɪlənd" 152
NPRS_X () "connie" "kˈɒni" 134
NPRS_X () "conor" "kˈɒnəɹ" 135
NPRS_X () "consett" "kˈɒnsɪt" 160
NPRS_X () "coon rapids" "kˈuːn ɹˈæpɪdz" 152
NPRS_X () "coquitlam" "kˈɒkwɪtlæm" 143
NPRS_X () "coral springs" "kˈɒɹəl spɹˈɪŋz" 145
NPRS_X () "cork" "kˈɔːk" 134
NPRS_X () "cornelia" "kɔːnˈiːljə" 137 :LOAN de
NPRS_X () "corpus christi" "kˈɔːpəs kɹˈɪsti" 136
NPRS_X () "costa" "kˈɒstə" 119
NPRS_X () "coulsdon" "kˈaʊlsdən" 161
NPRS_X () "council bluffs" "kˈaʊnsəl blˈʌfs" 152
NPRS_X () "craigavon" "kɹˈaɪɡəvɒn" 153
NPRS_X () "craigieburn" "kɹˈeɪɡɪbɜːn" 152
NPRS_X () "cramlington" "kɹˈæmlɪŋtən" 158
NPRS_X () "cricklewood" "kɹˈɪkəlwʊd" 152
NPRS_X () "cristian" "kɹˈɪstʃən" 173
NPRS_X () "cristina" "kɹɪstˈiːnə" 126 :LOAN it
NPRS_X () "crowthorne" "kɹˈəʊθɔːn" 161
NPRS_X () "croydon" "kɹˈɔɪdən" 133
NPRS_X () "crystal" "kɹˈɪstəl" 117
NPRS_X () "cummings" "kˈʌmɪŋz" 137
NPRS_X () "curry" "kˈʌɹi" 123
NPRS_X () "daimler" "dˈeɪmləɹ" 136 :LOAN de
NPRS_X () "daisy" "dˈeɪzi" 127
NPRS_X () "dale" "dˈeɪl" 123
NPRS_X () "dale city" "dˈeɪl sˈɪti" 151
NPRS_X () "daly city" "dˈeɪli sˈɪti" 147
NPRS_X () "daniela" "dænjˈɛlə" 136 :LOAN de
NPRS_X () "darin" "dˈæɹɪn" 158
NPRS_X () "dario" "dˈɛəɹiəʊ" 136 :LOAN it
NPRS_X () "dartford" "dˈɑːtfəd" 147
NPRS_X () "darwen" "dˈɑːwən" 159
NPRS_X () "daventry" "dˈævəntɹi" 159
NPRS_X () "dawn" "dˈɔːn" 116
NPRS_X () "daytona beach" "deɪtˈəʊnə bˈiːtʃ" 151
NPRS_X () "deal" "dˈiːl" 159
NPRS_X () "declan" "dɪklˈæn" 139
NPRS_X () "deer valley" "dˈɪəɹ vˈæli" 142
NPRS_X () "deerfield beach" "dˈɪəfiːld bˈiːtʃ" 150
NPRS_X () "deeside" "dˈiːsaɪd" 157
NPRS_X () "delacruz" "dˌɛləkɹˈuːz" 173
NPRS_X () "delray beach" "dˌɛlɹˈeɪ bˈiːtʃ" 151
NPRS_X () "delta" "dˈɛltə" 147
NPRS_X () "denis" "dˈɛnɪs" 131
NPRS_X () "derrick" "dˈɛɹɪk" 134
NPRS_X () "derry" "dˈɛɹi" 143
NPRS_X () "destiny" "dˈɛstɪni" 123
NPRS_X () "diamond" "dˈaɪəmənd" 119
NPRS_X () "didcot" "dˈɪdkɒt" 155
NPRS_X () "didier" "dˈɪdiəɹ" 133 :LOAN fr
NPRS_X () "discord" "dˈɪskɔːd" 144
NPRS_X () "dobson" "dˈɒbsən" 142
NPRS_X () "dominique" "dɒmɪnˈiːk" 129 :LOAN fr
NPRS_X () "dorothea" "dˌɒɹəθˈiːə" 140 :LOAN de
NPRS_X () "downs" "dˈaʊnz" 141
NPRS_X () "droichead nua" "dɹˈɔɪkhɛd njˈuːə" 162
NPRS_X () "droitwich" "dɹˈɔɪtwɪtʃ" 160
NPRS_X () "dronfield" "dɹˈɒnfiːld" 163
NPRS_X () "droylsden" "dɹˈɔɪlsdən" 162
NPRS_X () "dubois" "djuːbˈɔɪs" 130 :LOAN fr
NPRS_X () "duke" "djˈuːk" 116
NPRS_X () "dukinfield" "djˈuːkɪnfiːld" 163
NPRS_X () "dumont" "djuːmˈɒnt" 139 :LOAN fr
NPRS_X () "dunstable" "dˈʌnstəbəl" 154
NPRS_X () "dupont" "djˈuːpɒnt" 128 :LOAN fr
NPRS_X () "durand" "dʊɹˈɑːnd" 138 :LOAN fr
NPRS_X () "dyer" "dˈaɪəɹ" 142
NPRS_X () "dún laoghaire" "dˈʌn lɑːɡˈɛəɹ" 159
NPRS_X () "earl" "ˈɜːl" 118
NPRS_X () "east chattanooga" "ˈiːst tʃˌætənˈuːɡə" 143
NPRS_X () "east flatbush" "ˈiːst flˈætbˌʊʃ" 142
NPRS_X () "east grinstead" "ˈiːst ɡɹˈɪnstˌɛd" 161
NPRS_X () "east hampton" "ˈiːst hˈæmptən" 143
NPRS_X () "east harlem" "ˈiːst hˈɑːləm" 146
NPRS_X () "east independence" "ˈiːst ˌɪndɪpˈɛndəns" 146
NPRS_X () "east kilbride" "ˈiːst kˈɪlbɹˌaɪd" 150
NPRS_X () "east los angeles" "ˈiːst lˈɒs ˈændʒəliːz" 145
NPRS_X () "east new york" "ˈiːst njˈuː jˈɔːk" 142
NPRS_X () "east norwalk" "ˈiːst nˈɔːwˌɔːk" 149
NPRS_X () "east orange" "ˈiːst ˈɒɹɪndʒ" 152
NPRS_X () "east village" "ˈiːst vˈɪlɪdʒ" 152
NPRS_X () "eastleigh" "ˈiːstleɪ" 150
NPRS_X () "easyjet" "ˈiːzidʒɛt" 150
NPRS_X () "ebay" "ˈiːbeɪ" 121
NPRS_X () "ebbw vale" "ˈɛbuː vˈeɪl" 158
NPRS_X () "ebert" "ˈɛbət" 135 :LOAN de
NPRS_X () "ebony" "ˈɛbəni" 141
NPRS_X () "eden prairie" "ˈiːdən pɹˈɛəɹi" 152
NPRS_X () "edouard" "ˈɛduɑːd" 139 :LOAN fr
NPRS_X () "eduard" "ˈɛdwəd" 140 :LOAN de
NPRS_X () "egham" "ˈɛɡəm" 159
NPRS_X () "el cajon" "ˈɛl kəhˈɒn" 147
NPRS_X () "el monte" "ˈɛl mˈɒnti" 146
NPRS_X () "el paso" "ˈɛl pˈæsəʊ" 128
NPRS_X () "elena" "ˈɛlənɑː" 117 :LOAN it
NPRS_X () "elia" "ˈiːliə" 141 :LOAN it
NPRS_X () "elie" "ˈɛli" 138 :LOAN fr
NPRS_X () "elk grove" "ˈɛlk ɡɹˈəʊv" 142
NPRS_X () "ellesmere port town" "ˈɛlzmˌɪəɹ pˈɔːt tˈaʊn" 152
NPRS_X () "ellicott city" "ˈɛlɪkɒt sˈɪti" 151
NPRS_X () "eltham" "ˈɛlθəm" 154
NPRS_X () "emil" "ɛmˈiːl" 130 :LOAN de
NPRS_X () "emilia" "əmˈiːliə" 131 :LOAN it
NPRS_X () "emilie" "ˈɛmɪli" 139 :LOAN fr
NPRS_X () "emilio" "əmˈiːliəʊ" 131 :LOAN it
NPRS_X () "emmanuel" "ɪmˈænjuəl" 125 :LOAN fr
NPRS_X () "enchanted hills" "ɪntʃˈɑːntɪd hˈɪlz" 149
NPRS_X () "enfield town" "ˈɛnfiːld tˈaʊn" 143
NPRS_X () "enterprise" "ˈɛntəpɹaɪz" 120
NPRS_X () "enzo" "ˈɛnzəʊ" 130 :LOAN it
NPRS_X () "erdogan" "ədˈəʊɡən" 129 :LOAN de
NPRS_X () "erica" "ˈɛɹɪkə" 132
NPRS_X () "erich" "ˈɛɹɪk" 134 :LOAN de
NPRS_X () "erika" "ˈɛɹɪkə" 164
NPRS_X () "ernesto" "ənˈɛstəʊ" 133 :LOAN it
NPRS_X () "erwin" "ˈɜːwˌɪn" 132 :LOAN de
NPRS_X () "esher" "ˈɛʃəɹ" 154
NPRS_X () "esposito" "ɛspəzˈiːtəʊ" 138 :LOAN it
NPRS_X () "etienne" "ˈɛtiɛn" 132 :LOAN fr
NPRS_X () "etobicoke" "ɪtˈəʊbɪkəʊk" 134
NPRS_X () "evesham" "ˈɛvʃəm" 153
NPRS_X () "excel" "ɪksˈɛl" 128
NPRS_X () "exmouth" "ˈɛksmaʊθ" 153
NPRS_X () "fabio" "fˈɑːbiəʊ" 130 :LOAN it
NPRS_X () "failsworth" "fˈeɪlswəθ" 163
NPRS_X () "faith" "fˈeɪθ" 122
NPRS_X () "falk" "fˈɔːk" 137 :LOAN de
NPRS_X () "fall river" "fˈɔːl ɹˈɪvəɹ" 148
NPRS_X () "fareham" "fˈɛəhˌæm" 156
NPRS_X () "farmington hills" "fˈɑːmɪŋtən hˈɪlz" 149
NPRS_X () "faversham" "fˈeɪvəʃəm" 156
NPRS_X () "federal way" "fˈɛdəɹəl wˈeɪ" 148
NPRS_X () "felling" "fˈɛlɪŋ" 144
NPRS_X () "feltham" "fˈɛlθəm" 152
NPRS_X () "ferrari" "fəɹˈɑːɹi" 114 :LOAN it
NPRS_X () "field" "fˈiːld" 120
NPRS_X () "financial district" "fɪnˈænʃəl dˈɪstɹɪkt" 152
NPRS_X () "finch" "fˈɪntʃ" 132
NPRS_X () "finchley" "fˈɪntʃli" 152
NPRS_X () "fishers" "fˈɪʃəz" 150
NPRS_X () "flagstaff" "flˈæɡstɑːf" 150
NPRS_X () "flatlands" "flˈætləndz" 152
NPRS_X () "fleet" "flˈiːt" 137
NPRS_X () "fleury" "flˈʊəɹi" 137 :LOAN fr
NPRS_X () "florence-graham" "flˈɒɹəns#ɡɹˈeɪəm" 152
NPRS_X () "flower mound" "flˈaʊəɹ mˈaʊnd" 151
NPRS_X () "flowers" "flˈaʊəz" 131
NPRS_X () "foley" "fˈəʊli" 134
NPRS_X () "forest hills" "fˈɒɹɪst hˈɪlz" 151
NPRS_X () "fort collins" "fˈɔːt kˈɒlɪnz" 142
NPRS_X () "fort lauderdale" "fˈɔːt lˈɔːdədˌeɪl" 141
NPRS_X () "fort myers" "fˈɔːt mˈaɪəz" 150
NPRS_X () "fort smith" "fˈɔːt smˈɪθ" 149
NPRS_X () "fort wayne" "fˈɔːt wˈeɪn" 138
NPRS_X () "fort worth" "fˈɔːt wˈɜːθ" 124
NPRS_X () "fortnite" "fˈɔːtnaɪt" 131
NPRS_X () "foucault" "fˌuːkˈəʊ" 138 :LOAN fr
NPRS_X () "framingham center" "fɹˈeɪmɪŋhˌæm sˈɛntəɹ" 152
NPRS_X () "francesca" "fɹæntʃˈɛskə" 127 :LOAN it
NPRS_X () "francine" "fɹænsˈiːn" 138 :LOAN fr
NPRS_X () "franck" "fɹˈæŋk" 135 :LOAN fr
NPRS_X () "freeman" "fɹˈiːmən" 126
NPRS_X () "french" "fɹˈɛntʃ" 119
NPRS_X () "frey" "fɹˈeɪ" 133 :LOAN de
NPRS_X () "frieda" "fɹˈiːdə" 141 :LOAN de
NPRS_X () "fry" "fɹˈaɪ" 127
NPRS_X () "fulham" "fˈʊləm" 130
NPRS_X () "fylde" "fˈaɪld" 150
NPRS_X () "gabriella" "ɡˌɑːbɹiˈɛlˌɑː" 136 :LOAN it
NPRS_X () "gainsborough" "ɡˈeɪnzbəɹə" 149
NPRS_X () "gamble" "ɡˈæmbəl" 140
NPRS_X () "garden grove" "ɡˈɑːdən ɡɹˈəʊv" 142
NPRS_X () "garner" "ɡˈɑːnəɹ" 132
NPRS_X () "gaston" "ɡˈæstən" 130 :LOAN fr
NPRS_X () "gay" "ɡˈeɪ" 173
NPRS_X () "gene" "dʒˈiːn" 115
NPRS_X () "gentry" "dʒˈɛntɹi" 143
NPRS_X () "georges" "dʒˈɔːdʒɪz" 125 :LOAN fr
NPRS_X () "gerardo" "dʒəɹˈɑːdəʊ" 140 :LOAN it
NPRS_X () "gerrards cross" "dʒˈɛɹədz kɹˈɒs" 163
NPRS_X () "gibbons" "ɡˈɪbənz" 140
NPRS_X () "gill" "ɡˈɪl" 132
NPRS_X () "gino" "dʒˈiːnəʊ" 133 :LOAN it
NPRS_X () "giorgio" "dʒˈɔːdʒiəʊ" 129 :LOAN it
NPRS_X () "girard" "dʒəɹˈɑːd" 137 :LOAN fr
NPRS_X () "github" "ɡˈɪthʌb" 141
NPRS_X () "glass" "ɡlˈɑːs" 118
NPRS_X () "glen" "ɡlˈɛn" 125
NPRS_X () "glen burnie" "ɡlˈɛn bˈɜːni" 151
NPRS_X () "glencore" "ɡlˈɛnkɔːɹ" 150
NPRS_X () "glover" "ɡlˈʌvəɹ" 137
NPRS_X () "godalming" "ɡˈɒdəlmɪŋ" 160
NPRS_X () "goethe" "ɡˈəʊð" 131 :LOAN de
NPRS_X () "golborne" "ɡˈəʊlbɔːn" 162
NPRS_X () "gold coast" "ɡˈəʊld kˈəʊst" 129
NPRS_X () "golden" "ɡˈəʊldən" 109
NPRS_X () "gonzaga" "ɡɒnzˈɑːɡə" 135 :LOAN it
NPRS_X () "good" "ɡˈʊd" 103
NPRS_X () "goole" "ɡˈuːl" 159
NPRS_X () "gorseinon" "ɡˈɔːsɪnɒn" 163
NPRS_X () "gosforth" "ɡˈɒsfəθ" 162
NPRS_X () "gosport" "ɡˈɒspɔːt" 149
NPRS_X () "grand junction" "ɡɹˈænd dʒˈʌŋkʃən" 152
NPRS_X () "grand prairie" "ɡɹˈænd pɹˈɛəɹi" 141
NPRS_X () "grand rapids" "ɡɹˈænd ɹˈæpɪdz" 141
NPRS_X () "gravesend" "ɡɹˈeɪvsɛnd" 146
NPRS_X () "grays" "ɡɹˈeɪz" 148
NPRS_X () "great malvern" "ɡɹˈeɪt mˈælvən" 157
NPRS_X () "great sankey" "ɡɹˈeɪt sˈæŋki" 156
NPRS_X () "great yarmouth" "ɡɹˈeɪt jˈɑːmaʊθ" 152
NPRS_X () "greater sudbury" "ɡɹˈeɪtəɹ sˈʌdbəɹi" 142
NPRS_X () "green bay" "ɡɹˈiːn bˈeɪ" 147
NPRS_X () "greenburgh" "ɡɹˈiːnbəɡ" 149
NPRS_X () "greener" "ɡɹˈiːnəɹ" 133
NPRS_X () "greenford" "ɡɹˈiːnfəd" 157
NPRS_X () "greenpeace" "ɡɹˈiːnpiːs" 139
NPRS_X () "greenwood" "ɡɹˈiːnwʊd" 141
NPRS_X () "gregorio" "ɡɹɪɡˈɒɹiəʊ" 137 :LOAN it
NPRS_X () "greystones" "ɡɹˈeɪstˌəʊnz" 162
NPRS_X () "griffin" "ɡɹˈɪfɪn" 124
NPRS_X () "grimes" "ɡɹˈaɪmz" 137
NPRS_X () "gross" "ɡɹˈəʊs" 173
NPRS_X () "gruber" "ɡɹˈuːbəɹ" 135 :LOAN de
NPRS_X () "guardian" "ɡˈɑːdiən" 117
NPRS_X () "guerra" "ɡwˈɛɹə" 148
NPRS_X () "guinea-bissau" "ɡˈɪni#bɪsˈaʊ" 173
NPRS_X () "guiseley" "ɡˈaɪzli" 163
NPRS_X () "gustav" "ɡˈʊstɑːf" 130 :LOAN de
NPRS_X () "gustave" "ɡuːstˈɑːvi" 138 :LOAN fr
NPRS_X () "hadley wood" "hˈædli wˈʊd" 163
NPRS_X () "haider" "hˈeɪdəɹ" 138 :LOAN de
NPRS_X () "hailsham" "hˈeɪlʃəm" 158
NPRS_X () "halewood" "hˈeɪlwʊd" 163
NPRS_X () "hanworth" "hˈænwˌɜːθ" 162
NPRS_X () "harald" "hˈɑːɹəld" 138 :LOAN de
NPRS_X () "harpenden" "hˈɑːpəndən" 157
NPRS_X () "harper" "hˈɑːpəɹ" 121
NPRS_X () "harrogate" "hˈæɹəɡeɪt" 140
NPRS_X () "harrow" "hˈæɹəʊ" 143
NPRS_X () "harry" "hˈæɹi" 105
NPRS_X () "hartmann" "hˈɑːtmən" 138 :LOAN de
NPRS_X () "hauser" "hˈaʊzəɹ" 136 :LOAN de
NPRS_X () "hawarden" "həwˈɔːdən" 161
NPRS_X () "haywards heath" "hˈeɪwədz hˈiːθ" 158
NPRS_X () "hazel" "hˈeɪzəl" 133
NPRS_X () "hazel grove" "hˈeɪzəl ɡɹˈəʊv" 163
NPRS_X () "heanor" "hˈiːnəɹ" 162
NPRS_X () "heath" "hˈiːθ" 130
NPRS_X () "heather" "hˈɛðəɹ" 125
NPRS_X () "heavitree" "hˈɛvɪtɹiː" 162
NPRS_X () "hebburn" "hˈɛbən" 163
NPRS_X () "heidelberg" "hˈaɪdəlbɜːɡ" 130 :LOAN de
NPRS_X () "heinrich" "hˈaɪnɹɪk" 127 :LOAN de
NPRS_X () "helene" "hɛlˈiːn" 134 :LOAN de
NPRS_X () "helga" "hˈɛlɡə" 139 :LOAN de
NPRS_X () "hemel hempstead" "hˈɛməl hˈɛmpstɛd" 148
NPRS_X () "hemet" "hˈɛmɪt" 149
NPRS_X () "henning" "hˈɛnɪŋ" 134 :LOAN de
NPRS_X () "herne bay" "hˈɜːn bˈeɪ" 161
NPRS_X () "herring" "hˈɛɹɪŋ" 150
NPRS_X () "herrmann" "hˈɛəmən" 141 :LOAN de
NPRS_X () "hess" "hˈɛs" 166
NPRS_X () "heswall" "hˈɛswɔːl" 160
NPRS_X () "heß" "hˈɛs" 130 :LOAN de
NPRS_X () "hicks" "hˈɪks" 132
NPRS_X () "high peak" "hˈaɪ pˈiːk" 148
NPRS_X () "high point" "hˈaɪ pˈɔɪnt" 146
NPRS_X () "high wycombe" "hˈaɪ wˈaɪkəm" 144
NPRS_X () "highbury" "hˈaɪbˌɛɹi" 148
NPRS_X () "highlands ranch" "hˈaɪləndz ɹˈɑːntʃ" 148
NPRS_X () "hitchin" "hˈɪtʃɪn" 154
NPRS_X () "ho" "hˈəʊ" 173
NPRS_X () "hoddesdon" "hˈɒdɪsdən" 158
NPRS_X () "hoffmann" "hˈɒfmən" 136 :LOAN de
NPRS_X () "holder" "hˈəʊldəɹ" 133
NPRS_X () "hongkong" "hˌɒŋkˈɒŋ" 137 :LOAN de
NPRS_X () "hood" "hˈʊd" 123
NPRS_X () "hooper" "hˈuːpəɹ" 137
NPRS_X () "horley" "hˈɔːli" 163
NPRS_X () "horn" "hˈɔːn" 127
NPRS_X () "hornchurch" "hˈɔːntʃɜːtʃ" 161
NPRS_X () "houghton-le-spring" "hˈɔːtən#lˈeɪ#spɹˈɪŋ" 157
NPRS_X () "hounslow" "hˈaʊnsləʊ" 150
NPRS_X () "house" "hˈaʊs" 173
NPRS_X () "hove" "hˈəʊv" 150
NPRS_X () "hubert" "hjˈuːbət" 127 :LOAN de
NPRS_X () "hucknall" "hˈʌknɔːl" 159
NPRS_X () "huff" "hˈʌf" 145
NPRS_X () "humboldt" "hˈʌmbˌəʊlt" 131 :LOAN de
NPRS_X () "huntington beach" "hˈʌntɪŋtən bˈiːtʃ" 140
NPRS_X () "hurley" "hˈɜːli" 138
NPRS_X () "hurst" "hˈɜːst" 143
NPRS_X () "huyton" "hˈaɪtən" 153
NPRS_X () "hythe" "hˈaɪð" 158
NPRS_X () "ilford" "ˈɪlfəd" 142
NPRS_X () "ilkeston" "ˈɪlkstən" 156
NPRS_X () "ingrid" "ˈɪŋɡɹɪd" 128 :LOAN de
NPRS_X () "intel" "ˈɪntɛl" 120
NPRS_X () "iowa city" "ˈaɪəwə sˈɪti" 150
NPRS_X () "ipad" "ˈaɪpæd" 120
NPRS_X () "iphone" "ˈaɪfəʊn" 112
NPRS_X () "isleworth" "ˈaɪlwˌɜːθ" 156
NPRS_X () "islington" "ˈɪzlɪŋtən" 136
NPRS_X () "jackson heights" "dʒˈæksən hˈaɪts" 151
NPRS_X () "jade" "dʒˈeɪd" 127
NPRS_X () "jagger" "dʒˈæɡəɹ" 143
NPRS_X () "jake" "dʒˈeɪk" 118
NPRS_X () "jakob" "dʒˈækəb" 134 :LOAN de
NPRS_X () "jasmin" "dʒˈæzmɪn" 171
NPRS_X () "jasmine" "dʒˈæzmɪn" 131
NPRS_X () "jeanne" "dʒˈiːn" 125 :LOAN fr
NPRS_X () "jemma" "dʒˈɛmə" 149
NPRS_X () "jens" "dʒˈɛnz" 134 :LOAN de
NPRS_X () "jersey city" "dʒˈɜːzi sˈɪti" 138
NPRS_X () "jo" "dʒˈəʊ" 121
NPRS_X () "joachim" "jˌəʊˈɑːkɪm" 131 :LOAN de
NPRS_X () "joanna" "dʒəʊˈænə" 133
NPRS_X () "jobs" "dʒˈɒbz" 110
NPRS_X () "johann" "jˈəʊhɑːn" 126 :LOAN de
NPRS_X () "johanna" "dʒəhˈænə" 132 :LOAN de
NPRS_X () "johns creek" "dʒˈɒnz kɹˈiːk" 149
NPRS_X () "johnson city" "dʒˈɒnsən sˈɪti" 151
NPRS_X () "josh" "dʒˈɒʃ" 115
NPRS_X () "josé" "dʒˈəʊzeɪ" 121 :LOAN fr
NPRS_X () "joy" "dʒˈɔɪ" 116
NPRS_X () "joão" "dʒˈəʊəʊ" 141 :LOAN it
NPRS_X () "juliette" "dʒˌuːliˈɛt" 132 :LOAN fr
NPRS_X () "juventus" "dʒˈuːvəntəs" 123 :LOAN it
NPRS_X () "kaduna" "kədˈuːnə" 144
NPRS_X () "kaitlin" "kˈeɪtlɪn" 151
NPRS_X () "kaitlyn" "kˈeɪtlɪn" 142
NPRS_X () "kamloops" "kˈæmluːps" 147
NPRS_X () "kane" "kˈeɪn" 123
NPRS_X () "kansas city" "kˈænzəs sˈɪti" 132
NPRS_X () "kara" "kˈɑːɹə" 132
NPRS_X () "karin" "kˈɛəɹɪn" 133 :LOAN de
NPRS_X () "karl" "kˈɑːl" 111 :LOAN de
NPRS_X () "katelyn" "kˈeɪtlɪn" 154
NPRS_X () "kaur" "kˈɔːɹ" 141
NPRS_X () "kay" "kˈeɪ" 124
NPRS_X () "kaylee" "kˈeɪli" 148
NPRS_X () "kayleigh" "kˈeɪleɪ" 150
NPRS_X () "keighley" "kˈeɪli" 152
NPRS_X () "keller" "kˈɛləɹ" 148
NPRS_X () "kelowna" "kəlˈaʊnə" 144
NPRS_X () "kemp" "kˈɛmp" 135
NPRS_X () "kempston hardwick" "kˈɛmpstən hˈɑːdwˌɪk" 163
NPRS_X () "kenner" "kˈɛnəɹ" 151
NPRS_X () "khan" "kˈɑːn" 116
NPRS_X () "kiara" "kiˈɑːɹə" 147
NPRS_X () "kidsgrove" "kˈɪdsɡɹəv" 160
NPRS_X () "king's lynn" "kˈɪŋz lˈɪn" 155
NPRS_X () "kings bridge" "kˈɪŋz bɹˈɪdʒ" 150
NPRS_X () "kingston upon hull" "kˈɪŋstən əpˈɒn hˈʌl" 136
NPRS_X () "kingswinford" "kˈɪŋzwˌɪnfəd" 163
NPRS_X () "kingswood" "kˈɪŋzwʊd" 153
NPRS_X () "kirchner" "kˈɜːknəɹ" 141 :LOAN de
NPRS_X () "kirk" "kˈɜːk" 126
NPRS_X () "kirkby in ashfield" "kˈɜːkbi ˈɪn ˈæʃfˌiːld" 160
NPRS_X () "kirsty" "kˈɜːsti" 139
NPRS_X () "kitchener" "kˈɪtʃɪnəɹ" 138
NPRS_X () "knight" "nˈaɪt" 119
NPRS_X () "konrad" "kˈɒnɹəd" 138 :LOAN de
NPRS_X () "konstantin" "kˈɒnstɪntˌiːn" 139 :LOAN de
NPRS_X () "krasnodar" "kɹˌæsnədˈɑːɹ" 152
NPRS_X () "krause" "kɹˈɔːs" 166
NPRS_X () "kuhn" "kˈuːn" 135 :LOAN de
NPRS_X () "kyle" "kˈaɪl" 119
NPRS_X () "kylie" "kˈaɪli" 133
NPRS_X () "la habra" "lˈɑː hˈæbɹə" 152
NPRS_X () "la mesa" "lˈɑː mˈeɪsə" 152
NPRS_X () "laguna niguel" "ləɡˈuːnə nɪɡˈɛl" 152
NPRS_X () "lake charles" "lˈeɪk tʃˈɑːlz" 150
NPRS_X () "lake elsinore" "lˈeɪk ˈɛlsɪnɔːɹ" 152
NPRS_X () "lake forest" "lˈeɪk fˈɒɹɪst" 149
NPRS_X () "lakeville" "lˈeɪkvˌɪl" 152
NPRS_X () "lam" "lˈæm" 135
NPRS_X () "lance" "lˈɑːns" 123
NPRS_X () "lane" "lˈeɪn" 115
NPRS_X () "lang" "lˈæŋ" 131
NPRS_X () "larissa" "ləɹˈɪsə" 140 :LOAN de
NPRS_X () "las cruces" "lˈæs kɹˈuːsiːz" 147
NPRS_X () "las vegas" "lˈæs vˈiːɡəs" 129
NPRS_X () "lauderhill" "lˈɔːdəhɪl" 151
NPRS_X () "laurent" "lˈɔːɹənt" 122 :LOAN fr
NPRS_X () "law" "lˈɔː" 112
NPRS_X () "le" "lˈeɪ" 104
NPRS_X () "leach" "lˈiːtʃ" 143
NPRS_X () "league city" "lˈiːɡ sˈɪti" 147
NPRS_X () "leanne" "lˈiːn" 137
NPRS_X () "leatherhead" "lˈɛðəhɛd" 156
NPRS_X () "lee's summit" "lˈiːz sˈʌmɪt" 148
NPRS_X () "lees" "lˈiːz" 156
NPRS_X () "lehigh acres" "lˈiːhˌaɪ ˈækɹiːz" 149
NPRS_X () "lehmann" "lˈeɪmən" 135 :LOAN de
NPRS_X () "leica" "lˈiːkə" 139 :LOAN de
NPRS_X () "leighton buzzard" "lˈeɪtən bˈʌzəd" 156
NPRS_X () "leonardo" "liənˈɑːdəʊ" 118 :LOAN it
NPRS_X () "leopold" "lˈiːəpˌəʊld" 129 :LOAN de
NPRS_X () "letchworth garden city" "lˈɛtʃwəθ ɡˈɑːdən sˈɪti" 158
NPRS_X () "lethbridge" "lˈɛθbɹɪdʒ" 147
NPRS_X () "leverkusen" "lˈeɪvəkˌuːzən" 137 :LOAN de
NPRS_X () "levy" "lˈɛvi" 127
NPRS_X () "lewisville" "lˈuːɪsvˌɪl" 147
NPRS_X () "lexington-fayette" "lˈɛksɪŋtən#fˈeɪˈɛt" 136
NPRS_X () "leytonstone" "lˈeɪtənstəʊn" 153
NPRS_X () "li" "lˈiː" 173
NPRS_X () "lincoln park" "lˈɪŋkən pˈɑːk" 151
NPRS_X () "linkedin" "lɪŋktˈɪn" 131
NPRS_X () "little" "lˈɪtəl" 105
NPRS_X () "little rock" "lˈɪtəl ɹˈɒk" 140
NPRS_X () "littlehampton" "lˌɪtəlhˈæmptən" 153
NPRS_X () "livia" "lˈɪviə" 141 :LOAN it
NPRS_X () "llanelli" "lənˈɛli" 150
NPRS_X () "logan city" "lˈɒɡən sˈɪti" 135
NPRS_X () "logan square" "lˈɒɡən skwˈɛəɹ" 150
NPRS_X () "logitech" "lˈɒdʒɪtɛk" 141
NPRS_X () "londonderry county borough" "lˈʌndəndˌɛɹi kˈaʊnti bˈʌɹə" 149
NPRS_X () "long" "lˈɒŋ" 104
NPRS_X () "long beach" "lˈɒŋ bˈiːtʃ" 132
NPRS_X () "long eaton" "lˈɒŋ ˈiːtən" 155
NPRS_X () "lorenzo" "ləɹˈɛnzəʊ" 123 :LOAN it
NPRS_X () "los angeles" "lˈɒs ˈændʒəliːz" 111
NPRS_X () "loughton" "lˈɔːtən" 157
NPRS_X () "love" "lˈʌv" 94
NPRS_X () "lowe" "lˈəʊ" 132
NPRS_X () "lower earley" "lˈəʊəɹ ˈɜːli" 159
NPRS_X () "lower hutt" "lˈəʊəɹ hˈʌt" 146
NPRS_X () "lozano" "ləʊzˈɑːnəʊ" 152
NPRS_X () "lucia" "lˈuːʃə" 124 :LOAN it
NPRS_X () "luciano" "luːtʃiˈɑːnəʊ" 136 :LOAN it
NPRS_X () "lucie" "lˈuːsi" 133 :LOAN fr
NPRS_X () "lucien" "lˈuːsiən" 133 :LOAN fr
NPRS_X () "lucio" "lˈuːsiəʊ" 136 :LOAN it
NPRS_X () "ludwig" "lˈʊdvɪɡ" 127 :LOAN de
NPRS_X () "lufthansa" "ləftˈænzə" 138 :LOAN de
NPRS_X () "luisa" "luˈiːzə" 135 :LOAN it
NPRS_X () "lukas" "lˈuːkəz" 129 :LOAN de
NPRS_X () "luna" "lˈuːnə" 144
NPRS_X () "lutz" "lˈʊts" 146
NPRS_X () "luís" "luˈiːs" 156
NPRS_X () "lynch" "lˈɪntʃ" 123
NPRS_X () "lynwood" "lˈɪnwʊd" 151
NPRS_X () "lytham st annes" "lˈɪθəm st ˈænəs" 156
NPRS_X () "macbook" "mˈækbʊk" 136
NPRS_X () "macclesfield" "mˈækəlzfˌiːld" 146
NPRS_X () "mack" "mˈæk" 129
NPRS_X () "madden" "mˈædən" 133
NPRS_X () "maghull" "mˈæɡhʌl" 160
NPRS_X () "mahler" "mˈɑːləɹ" 138 :LOAN de
NPRS_X () "maidenhead" "mˈeɪdənhɛd" 151
NPRS_X () "maier" "mˈeɪəɹ" 141 :LOAN de
NPRS_X () "makayla" "məkˈaɪlə" 166
NPRS_X () "maksim" "mˈæksɪm" 152
NPRS_X () "maldon" "mˈældən" 155
NPRS_X () "malik" "mˈælɪk" 131
NPRS_X () "mallorca" "mæjˈɔːkə" 139 :LOAN de
NPRS_X () "mandurah" "mændjˈʊəɹə" 147
NPRS_X () "mangotsfield" "mˈæŋɡətsfˌiːld" 157
NPRS_X () "manning" "mˈænɪŋ" 118
NPRS_X () "manukau city" "mənˈuːkaʊ sˈɪti" 134
NPRS_X () "maple grove" "mˈeɪpəl ɡɹˈəʊv" 151
NPRS_X () "marc" "mˈɑːk" 121
NPRS_X () "marcello" "mˌɑːsˈɛləʊ" 136 :LOAN it
NPRS_X () "marcia" "mˈɑːʃə" 150
NPRS_X () "margate" "mˈɑːɡeɪt" 152
NPRS_X () "marinette" "mˌæɹɪnˈɛt" 154
NPRS_X () "market harborough" "mˈɑːkɪt hˈɑːbəɹə" 161
NPRS_X () "markus" "mˈɑːkəs" 131 :LOAN de
NPRS_X () "marta" "mˈɑːtə" 127 :LOAN it
NPRS_X () "martina" "mɑːtˈiːnə" 132 :LOAN it
NPRS_X () "martino" "mɑːtˈiːnəʊ" 138 :LOAN it
NPRS_X () "marvel" "mˈɑːvəl" 118
NPRS_X () "marx" "mˈɑːks" 118 :LOAN de
NPRS_X () "maryvale" "mˈɛəɹɪvˌeɪl" 140
NPRS_X () "maría" "mˈɛəɹiə" 133 :LOAN it
NPRS_X () "mathias" "məθˈaɪəs" 132 :LOAN de
NPRS_X () "mathieu" "mˈæθjuː" 131 :LOAN fr
NPRS_X () "max" "mˈæks" 107
NPRS_X () "maximilian" "mˌæksɪmˈɪliən" 137 :LOAN de
NPRS_X () "mayotte" "mɑːjˈɒt" 159
NPRS_X () "meadows" "mˈɛdəʊz" 135
NPRS_X () "meads" "mˈiːdz" 137
NPRS_X () "meagan" "mˈiːɡən" 152
NPRS_X () "medina" "mɛdˈiːnə" 138
NPRS_X () "mehdi" "mˈɛdi" 137 :LOAN fr
NPRS_X () "mehmet" "mˈɛmɪt" 139 :LOAN de
NPRS_X () "meikle earnock" "mˈiːkəl ˈɜːnɒk" 153
NPRS_X () "melbourne city centre" "mˈɛlbən sˈɪti sˈɛntəɹ" 152
NPRS_X () "melody" "mˈɛlədi" 127
NPRS_X () "melton" "mˈɛltən" 150
NPRS_X () "melton mowbray" "mˈɛltən mˈəʊbɹeɪ" 160
NPRS_X () "mendelssohn" "mˈɛndəlsən" 141 :LOAN de
NPRS_X () "mendip" "mˈɛndɪp" 146
NPRS_X () "mercado" "məkˈɑːdəʊ" 154
NPRS_X () "merthyr tydfil" "mˈɜːθəɹ tˈɪdfɪl" 156
NPRS_X () "mesquite" "mɛskˈiːt" 144
NPRS_X () "metairie terrace" "mətˈɛəɹi tˈɛɹɪs" 144
NPRS_X () "metz" "mˈɛts" 137 :LOAN fr
NPRS_X () "meyer" "mˈaɪəɹ" 118 :LOAN de
NPRS_X () "mia" "mˈiːə" 123
NPRS_X () "miah" "mˈaɪə" 159
NPRS_X () "miami beach" "maɪˈæmi bˈiːtʃ" 148
NPRS_X () "miami gardens" "maɪˈæmi ɡˈɑːdənz" 146
NPRS_X () "michaela" "maɪkˈɛlə" 136 :LOAN de
NPRS_X () "michele" "mɪʃˈɛl" 123 :LOAN it
NPRS_X () "mid-city" "mˈɪd#sˈɪti" 149
NPRS_X () "mikayla" "mɪkˈeɪlə" 156
NPRS_X () "miles" "mˈaɪlz" 111
NPRS_X () "milton keynes" "mˈɪltən kˈeɪnz" 138
NPRS_X () "minecraft" "mˈaɪnkɹɑːft" 121
NPRS_X () "mira mesa" "mˈaɪɹə mˈeɪsə" 151
NPRS_X () "mission" "mˈɪʃən" 149
NPRS_X () "mission viejo" "mˈɪʃən viˈɛdʒəʊ" 148
NPRS_X () "missouri city" "mɪzˈʊəɹi sˈɪti" 150
NPRS_X () "misty" "mˈɪsti" 136
NPRS_X () "monika" "mˈɒnɪkə" 136 :LOAN de
NPRS_X () "monterey park" "mˌɒntəɹˈeɪ pˈɑːk" 152
NPRS_X () "montes" "mˈɒntiːz" 156
NPRS_X () "morales" "mˈɒɹəliːz" 137
NPRS_X () "moran" "mɒɹˈɑːn" 136
NPRS_X () "morecambe" "mˈɔːkæmb" 144
NPRS_X () "moreno valley" "mɒɹˈiːnəʊ vˈæli" 140
NPRS_X () "moritz" "mɒɹˈɪts" 137 :LOAN de
NPRS_X () "morrow" "mˈɒɹəʊ" 135
NPRS_X () "moss" "mˈɒs" 125
NPRS_X () "motherwell" "mˈʌðəwˌɛl" 139
NPRS_X () "mount pleasant" "mˈaʊnt plˈɛzənt" 149
NPRS_X () "mount vernon" "mˈaʊnt vˈɜːnən" 151
NPRS_X () "mountain view" "mˈaʊntɪn vjˈuː" 149
NPRS_X () "murphy" "mˈɜːfi" 119
NPRS_X () "musk" "mˈʌsk" 134
NPRS_X () "musselburgh" "mˈʌsəlbəɡ" 154
NPRS_X () "muswell hill" "mˈʌswɛl hˈɪl" 160
NPRS_X () "nailsea" "nˈeɪlsi" 163
NPRS_X () "nathalie" "nˈætəli" 139 :LOAN fr
NPRS_X () "national city" "nˈæʃənəl sˈɪti" 152
NPRS_X () "navarre" "nəvˈɑːɹ" 141 :LOAN fr
NPRS_X () "near north side" "nˈɪəɹ nˈɔːθ sˈaɪd" 149
NPRS_X () "neath" "nˈiːθ" 155
NPRS_X () "nell" "nˈɛl" 131 :LOAN it
NPRS_X () "nepean" "nɪpˈiːən" 141
NPRS_X () "nestlé" "nˈɛsəleɪ" 141 :LOAN fr
NPRS_X () "neumann" "njˈuːmən" 133 :LOAN de
NPRS_X () "nevis" "nˈiːvɪs" 142
NPRS_X () "new bedford" "njˈuː bˈɛdfəd" 147
NPRS_X () "new braunfels" "njˈuː bɹˈaʊnfɛlz" 151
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
NPRS_X () "newark on trent" "njˈʊək ˈɒn tɹˈɛnt" 156
NPRS_X () "newcastle under lyme" "njˈuːkɑːsəl ˈʌndəɹ lˈaɪm" 145
NPRS_X () "newcastle upon tyne" "njˈuːkɑːsəl əpˈɒn tˈaɪn" 136
NPRS_X () "newmarket" "njˈuːmˌɑːkɪt" 161
NPRS_X () "newport beach" "njˈuːpɔːt bˈiːtʃ" 149
NPRS_X () "newport news" "njˈuːpɔːt njˈuːz" 141
NPRS_X () "newquay" "njˈuːkweɪ" 151
NPRS_X () "newton abbot" "njˈuːtən ˈæbət" 157
NPRS_X () "newton aycliffe" "njˈuːtən ˈeɪklɪf" 161
NPRS_X () "newton mearns" "njˈuːtən mˈɜːnz" 160
NPRS_X () "newton-le-willows" "njˈuːtən#lˈeɪ#wˈɪləʊz" 161
NPRS_X () "newtownabbey" "njˈuːtˌaʊnæbi" 152
NPRS_X () "newtownards" "njˈuːtˌaʊnədz" 158
NPRS_X () "nicola" "nɪkˈəʊlɑː" 122 :LOAN it
NPRS_X () "nicolas" "nˈɪkələs" 120 :LOAN fr
NPRS_X () "niels" "nˈiːlz" 141 :LOAN de
NPRS_X () "nietzsche" "nˈiːtʃə" 129 :LOAN de
NPRS_X () "nino" "nˈiːnəʊ" 128 :LOAN it
NPRS_X () "noble" "nˈəʊbəl" 130
NPRS_X () "norbert" "nˈɔːbət" 139 :LOAN de
NPRS_X () "north bergen" "nˈɔːθ bˈɜːɡən" 152
NPRS_X () "north charleston" "nˈɔːθ tʃˈɑːlstən" 147
NPRS_X () "north hollywood" "nˈɔːθ hˈɒlɪwʊd" 152
NPRS_X () "north las vegas" "nˈɔːθ lˈæs vˈiːɡəs" 139
NPRS_X () "north little rock" "nˈɔːθ lˈɪtəl ɹˈɒk" 151
NPRS_X () "north miami" "nˈɔːθ maɪˈæmi" 152
NPRS_X () "north peoria" "nˈɔːθ piːˈɔːɹiə" 146
NPRS_X () "north port" "nˈɔːθ pˈɔːt" 152
NPRS_X () "north richland hills" "nˈɔːθ ɹˈɪtʃlənd hˈɪlz" 151
NPRS_X () "north shields" "nˈɔːθ ʃˈiːldz" 157
NPRS_X () "north shore" "nˈɔːθ ʃˈɔːɹ" 138
NPRS_X () "north stamford" "nˈɔːθ stˈæmfəd" 145
NPRS_X () "north watford" "nˈɔːθ wˈɒtfəd" 158
NPRS_X () "northwich" "nˈɔːθwɪtʃ" 155
NPRS_X () "notting hill" "nˈɒtɪŋ hˈɪl" 163
NPRS_X () "oadby" "ˈəʊdbi" 162
NPRS_X () "oconnell" "əʊkˈɒnəl" 173
NPRS_X () "odonnell" "əʊdˈɒnəl" 173
NPRS_X () "oklahoma city" "ˌəʊkləhˈəʊmə sˈɪti" 128
NPRS_X () "olaf" "ˈəʊlæf" 131 :LOAN de
NPRS_X () "old trafford" "ˈəʊld tɹˈæfəd" 163
NPRS_X () "opel" "ˈəʊpəl" 139 :LOAN de
NPRS_X () "openai" "əʊpəneɪˈaɪ" 150
NPRS_X () "oracle" "ˈɒɹəkəl" 129
NPRS_X () "ormskirk" "ˈɔːmskɜːk" 162
NPRS_X () "oskar" "ˈɒskəɹ" 135 :LOAN de
NPRS_X () "ossett" "ˈɒsɪt" 163
NPRS_X () "ottawa south" "ˈɒtəwə sˈaʊθ" 145
NPRS_X () "outlook" "ˈaʊtlʊk" 131
NPRS_X () "overland park" "ˈəʊvəlænd pˈɑːk" 141
NPRS_X () "palm bay" "pˈɑːm bˈeɪ" 146
NPRS_X () "palm coast" "pˈɑːm kˈəʊst" 149
NPRS_X () "palmerston north" "pˈɑːməstən nˈɔːθ" 148
NPRS_X () "park slope" "pˈɑːk slˈəʊp" 152
NPRS_X () "parkchester" "pˈɑːktʃɛstəɹ" 151
NPRS_X () "parkin" "pˈɑːkɪn" 160
NPRS_X () "parry" "pˈæɹi" 138
NPRS_X () "patrice" "pətɹˈiːs" 132 :LOAN fr
NPRS_X () "patty" "pˈæti" 132
NPRS_X () "pau" "pˈaʊ" 133 :LOAN fr
NPRS_X () "paypal" "pˈeɪpæl" 128
NPRS_X () "peacock" "pˈiːkɒk" 143
NPRS_X () "pearland" "pˈɜːlənd" 146
NPRS_X () "peck" "pˈɛk" 134
NPRS_X () "peggy" "pˈɛɡi" 132
NPRS_X () "pembroke pines" "pˈɛmbɹʊk pˈaɪnz" 142
NPRS_X () "pena" "pˈɛnə" 150
NPRS_X () "penarth" "pɪnˈɑːθ" 158
NPRS_X () "penny" "pˈɛni" 121
NPRS_X () "perris" "pˈɛɹɪs" 150
NPRS_X () "peterlee" "pˈiːtəliː" 163
NPRS_X () "peters" "pˈiːtəz" 129
NPRS_X () "petra" "pˈɛtɹə" 128 :LOAN de
NPRS_X () "petty" "pˈɛti" 138
NPRS_X () "pfeiffer" "fˈaɪfəɹ" 135 :LOAN de
NPRS_X () "pfizer" "fˈaɪzəɹ" 136
NPRS_X () "philippe" "fɪlˈɪpi" 121 :LOAN fr
NPRS_X () "piero" "pˈɪəɹəʊ" 134 :LOAN it
NPRS_X () "pimlico" "pˈɪmlɪkəʊ" 150
NPRS_X () "pine hills" "pˈaɪn hˈɪlz" 152
NPRS_X () "pinocchio" "pɪnˈəʊkiəʊ" 136 :LOAN it
NPRS_X () "pitcairn" "pˈɪtkɛən" 153
NPRS_X () "pitsea" "pˈɪtsiə" 161
NPRS_X () "pittwater" "pˈɪtwˌɔːtəɹ" 152
NPRS_X () "pius" "pˈaɪəs" 134 :LOAN de
NPRS_X () "playstation" "plˈeɪsteɪʃən" 117
NPRS_X () "plymstock" "plˈɪmstɒk" 162
NPRS_X () "point cook" "pˈɔɪnt kˈʊk" 151
NPRS_X () "pollard" "pˈɒləd" 142
NPRS_X () "pompano beach" "pˈɒmpənəʊ bˈiːtʃ" 147
NPRS_X () "pompeo" "pˈəʊmpiəʊ" 139 :LOAN it
NPRS_X () "pontefract" "pˌɒntɪfɹˈækt" 154
NPRS_X () "pontypool" "pˈɒntɪpuːl" 158
NPRS_X () "pontypridd" "pˈɒntɪpɹɪd" 152
NPRS_X () "porirua" "pəɹˈɪɹuə" 152
NPRS_X () "port saint lucie" "pˈɔːt sˈeɪnt lˈuːsi" 142
NPRS_X () "portage park" "pɔːtˈɑːʒ pˈɑːk" 152
NPRS_X () "portishead" "pˈɔːtɪshɛd" 158
NPRS_X () "portslade" "pˈɔːtsleɪd" 163
NPRS_X () "portsmouth heights" "pˈɔːtsməθ hˈaɪts" 147
NPRS_X () "potter" "pˈɒtəɹ" 120
NPRS_X () "potters bar" "pˈɒtəz bˈɑːɹ" 162
NPRS_X () "power" "pˈaʊəɹ" 105
NPRS_X () "powerpoint" "pˈaʊəpɔɪnt" 133
NPRS_X () "powers" "pˈaʊəz" 128
NPRS_X () "proctor" "pɹˈɒktəɹ" 140
NPRS_X () "proust" "pɹˈaʊst" 139 :LOAN fr
NPRS_X () "provo" "pɹˈəʊvəʊ" 146
NPRS_X () "pudsey" "pˈʌdzi" 157
NPRS_X () "pugh" "pjˈuː" 149
NPRS_X () "purley" "pˈɜːli" 151
NPRS_X () "ralph" "ɹˈælf" 120
NPRS_X () "ramsgate" "ɹˈæmzɡeɪt" 151
NPRS_X () "rancho cordova" "ɹˈæntʃəʊ kˌɔːdˈəʊvə" 151
NPRS_X () "rancho cucamonga" "ɹˈæntʃəʊ kjˈuːkəmɒŋɡə" 142
NPRS_X () "rancho penasquitos" "ɹˈæntʃəʊ pˌɛnæskˈiːtɒs" 152
NPRS_X () "randy" "ɹˈændi" 124
NPRS_X () "rapid city" "ɹˈæpɪd sˈɪti" 150
NPRS_X () "raven" "ɹˈeɪvən" 127
NPRS_X () "rawtenstall" "ɹˈɔːtənstɔːl" 162
NPRS_X () "ray" "ɹˈeɪ" 106
NPRS_X () "rayleigh" "ɹˈeɪleɪ" 147
NPRS_X () "read" "ɹˈiːd" 118
NPRS_X () "rebekah" "ɹɪbˈɛkə" 139
NPRS_X () "red deer" "ɹˈɛd dˈɪəɹ" 147
NPRS_X () "redcar" "ɹˈɛdkɑːɹ" 155
NPRS_X () "reddit" "ɹˈɛdɪt" 130
NPRS_X () "redhill" "ɹˈɛdhɪl" 154
NPRS_X () "redondo beach" "ɹɪdˈɒndəʊ bˈiːtʃ" 151
NPRS_X () "redruth" "ɹɪdɹˈuːθ" 156
NPRS_X () "redwood city" "ɹˈɛdwʊd sˈɪti" 149
NPRS_X () "reeves" "ɹˈiːvz" 133
NPRS_X () "reigate" "ɹˌiːɪɡˈeɪt" 154
NPRS_X () "reinhardt" "ɹˈaɪnhˌɑːt" 134 :LOAN de
NPRS_X () "reinhold" "ɹˈaɪnhəʊlt" 140 :LOAN de
NPRS_X () "reseda" "ɹˈɛsɪdə" 152
NPRS_X () "retford" "ɹˈɛtfəd" 161
NPRS_X () "reunion" "ɹiːjˈuːniən" 130
NPRS_X () "rhosllannerchrugog" "ɹˈɒsllənətʃɹʊɡɒɡ" 161
NPRS_X () "rhyl" "ɹˈaɪl" 152
NPRS_X () "rich" "ɹˈɪtʃ" 119
NPRS_X () "richmond hill" "ɹˈɪtʃmənd hˈɪl" 140
NPRS_X () "rick" "ɹˈɪk" 115
NPRS_X () "rickey" "ɹˈɪki" 155
NPRS_X () "rickmansworth" "ɹˈɪkmənswəθ" 161
NPRS_X () "riddle" "ɹˈɪdəl" 144
NPRS_X () "rio rancho" "ɹˈiːəʊ ɹˈæntʃəʊ" 149
NPRS_X () "ritter" "ɹˈɪtəɹ" 152
NPRS_X () "rivers" "ɹˈɪvəz" 126
NPRS_X () "riverview" "ɹˈɪvəvjuː" 148
NPRS_X () "roach" "ɹˈəʊtʃ" 142
NPRS_X () "roberta" "ɹəbˈɜːtə" 130 :LOAN it
NPRS_X () "roberto" "ɹəbˈɛətəʊ" 119 :LOAN it
NPRS_X () "robin" "ɹˈɒbɪn" 114
NPRS_X () "robles" "ɹˈəʊbəlz" 143
NPRS_X () "rocco" "ɹˈɒkəʊ" 132 :LOAN it
NPRS_X () "rochdale" "ɹˈɒtʃdˌeɪl" 137
NPRS_X () "rochester hills" "ɹˈɒtʃɪstəɹ hˈɪlz" 150
NPRS_X () "rock hill" "ɹˈɒk hˈɪl" 151
NPRS_X () "rollins" "ɹˈɒlɪnz" 137
NPRS_X () "romford" "ɹˈɒmfəd" 148
NPRS_X () "rose" "ɹˈəʊz" 173
NPRS_X () "rosemary" "ɹˈəʊzməɹi" 132
NPRS_X () "rossendale" "ɹˈɒsəndˌeɪl" 151
NPRS_X () "roth" "ɹˈɒθ" 121 :LOAN de
NPRS_X () "rottingdean" "ɹˈɒtɪŋdiən" 163
NPRS_X () "round rock" "ɹˈaʊnd ɹˈɒk" 146
NPRS_X () "rowling" "ɹˈaʊlɪŋ" 132
NPRS_X () "royal leamington spa" "ɹˈɔɪəl lˈiːmɪŋtən spˈɑː" 154
NPRS_X () "royal tunbridge wells" "ɹˈɔɪəl tˈʌnbɹɪdʒ wˈɛlz" 151
NPRS_X () "royton" "ɹˈɔɪtən" 162
NPRS_X () "rudolf" "ɹˈuːdˌɒlf" 133 :LOAN de
NPRS_X () "rugby" "ɹˈʌɡbi" 150
NPRS_X () "rugeley" "ɹˈuːɡəli" 161
NPRS_X () "rui" "ɹˈuːi" 141
NPRS_X () "rushden" "ɹˈʌʃdən" 157
NPRS_X () "rutherglen" "ɹˈuːðəɡlən" 159
NPRS_X () "ryanair" "ɹˈaɪənɛəɹ" 144
NPRS_X () "ryde" "ɹˈaɪd" 148
NPRS_X () "saanich" "sˈɑːnɪtʃ" 146
NPRS_X () "sacha" "sˈætʃə" 137 :LOAN fr
NPRS_X () "saddleworth" "sˈædəlwˌɜːθ" 161
NPRS_X () "saint charles" "sˈeɪnt tʃˈɑːlz" 152
NPRS_X () "saint cloud" "sˈeɪnt klˈaʊd" 151
NPRS_X () "saint george" "sˈeɪnt dʒˈɔːdʒ" 150
NPRS_X () "saint joseph" "sˈeɪnt dʒˈəʊzɪf" 150
NPRS_X () "saint neots" "sˈeɪnt niˈɒts" 159
NPRS_X () "saint paul" "sˈeɪnt pˈɔːl" 136
NPRS_X () "saint peters" "sˈeɪnt pˈiːtəz" 145
NPRS_X () "salas" "sˈæləs" 153
NPRS_X () "sale" "sˈeɪl" 112
NPRS_X () "salt lake city" "sˈɒlt lˈeɪk sˈɪti" 140
NPRS_X () "san angelo" "sˈæn ˈændʒələʊ" 147
NPRS_X () "san diego" "sˈæn diˈeɪɡəʊ" 121
NPRS_X () "san francisco" "sˈæn fɹænsˈɪskəʊ" 126
NPRS_X () "san jose" "sˈæn dʒˈəʊz" 124
NPRS_X () "san marcos" "sˈæn mˈɑːkəʊs" 148
NPRS_X () "san mateo" "sˈæn mɑːtˈeɪəʊ" 147
NPRS_X () "san ramon" "sˈæn ɹəmˈəʊn" 150
NPRS_X () "san tan valley" "sˈæn tˈæn vˈæli" 149
NPRS_X () "sanders" "sˈændəz" 123
NPRS_X () "sandown" "sˈændaʊn" 147
NPRS_X () "sandro" "sˈændɹəʊ" 136 :LOAN it
NPRS_X () "sandy hills" "sˈændi hˈɪlz" 148
NPRS_X () "sandy springs" "sˈændi spɹˈɪŋz" 147
NPRS_X () "sandyford" "sˈændɪfəd" 162
NPRS_X () "santa ana" "sˈæntə ˈɑːnə" 136
NPRS_X () "santa barbara" "sˈæntə bˈɑːbəɹə" 148
NPRS_X () "santa clarita" "sˈæntə klɑːɹˈiːtə" 141
NPRS_X () "santa cruz" "sˈæntə kɹˈuːz" 152
NPRS_X () "santa fe" "sˈæntə fˈiː" 149
NPRS_X () "santorini" "sˌæntɒɹˈiːni" 147
NPRS_X () "santos" "sˈæntɒs" 129
NPRS_X () "sartre" "sˈɑːtɹəɹ" 139 :LOAN fr
NPRS_X () "saskatoon" "sˌæskətˈuːn" 138
NPRS_X () "saunders" "sˈɔːndəz" 131
NPRS_X () "savage" "sˈævɪdʒ" 125
NPRS_X () "sawyer" "sˈɔːjəɹ" 133
NPRS_X () "schmidt" "ʃmˈɪt" 117 :LOAN de
NPRS_X () "schmitt" "ʃmˈɪt" 137 :LOAN de
NPRS_X () "schroeder" "ʃɹˈəʊdəɹ" 137
NPRS_X () "schubert" "ʃˈuːbət" 135 :LOAN de
NPRS_X () "schultz" "ʃˈʊlts" 127
NPRS_X () "schumann" "ʃˈuːmən" 138 :LOAN de
NPRS_X () "schwab" "ʃwˈɒb" 135 :LOAN de
NPRS_X () "schweitzer" "ʃwˈaɪtsəɹ" 141 :LOAN de
NPRS_X () "seaham" "sˈiːhəm" 162
NPRS_X () "sergio" "sˈɜːdʒjəʊ" 121 :LOAN it
NPRS_X () "sevenoaks" "sˈɛvənəʊæks" 151
NPRS_X () "sexton" "sˈɛkstən" 148
NPRS_X () "sharp" "ʃˈɑːp" 123
NPRS_X () "shea" "ʃˈiː" 138
NPRS_X () "sheepshead bay" "ʃˈiːpshɛd bˈeɪ" 145
NPRS_X () "sheila" "ʃˈiːlə" 132
NPRS_X () "shelly" "ʃˈɛli" 138
NPRS_X () "shepherd" "ʃˈɛpəd" 126
NPRS_X () "shepherds bush" "ʃˈɛpədz bˈʊʃ" 157
NPRS_X () "sherry" "ʃˈɛɹi" 136
NPRS_X () "shields" "ʃˈiːldz" 145
NPRS_X () "short" "ʃˈɔːt" 111
NPRS_X () "siegfried" "sˈiːɡfɹiːd" 133 :LOAN de
NPRS_X () "sierra" "siˈɛɹə" 121
NPRS_X () "silicon valley" "sˈɪlɪkən vˈæli" 150
NPRS_X () "silva" "sˈɪlvə" 127
NPRS_X () "silver spring" "sˈɪlvəɹ spɹˈɪŋ" 151
NPRS_X () "silvia" "sˈɪlviə" 135 :LOAN it
NPRS_X () "silvio" "sˈɪlviəʊ" 134 :LOAN it
NPRS_X () "simi valley" "sˈɪmi vˈæli" 145
NPRS_X () "simone" "sɪmˈəʊn" 120 :LOAN it
NPRS_X () "sina" "sˈiːnə" 137 :LOAN de
NPRS_X () "singleton" "sˈɪŋɡəltən" 144
NPRS_X () "sion" "sˈaɪən" 134 :LOAN fr
NPRS_X () "sioux city" "sˈuː sˈɪti" 149
NPRS_X () "sioux falls" "sˈuː fˈɔːlz" 142
NPRS_X () "sittingbourne" "sˈɪtɪŋbɔːn" 153
NPRS_X () "skegness" "skˈɛɡnəs" 154
NPRS_X () "skelmersdale" "skˈɛlməzdˌeɪl" 157
NPRS_X () "slack" "slˈæk" 139
NPRS_X () "slater" "slˈeɪtəɹ" 134
NPRS_X () "small" "smˈɔːl" 118
NPRS_X () "smart" "smˈɑːt" 173
NPRS_X () "smethwick" "smˈɛθwɪk" 154
NPRS_X () "snapchat" "snˈæptʃæt" 125
NPRS_X () "sonja" "sˈəʊnjˌɑː" 136 :LOAN de
NPRS_X () "south bend" "sˈaʊθ bˈɛnd" 147
NPRS_X () "south benfleet" "sˈaʊθ bˈɛnfliːt" 154
NPRS_X () "south boston" "sˈaʊθ bˈɒstən" 130
NPRS_X () "south croydon" "sˈaʊθ kɹˈɔɪdən" 153
NPRS_X () "south dublin" "sˈaʊθ dˈʌblɪn" 136
NPRS_X () "south fulton" "sˈaʊθ fˈʊltən" 147
NPRS_X () "south gate" "sˈaʊθ ɡˈeɪt" 148
NPRS_X () "south jordan" "sˈaʊθ dʒˈɔːdən" 151
NPRS_X () "south lawndale" "sˈaʊθ lˈɔːndˌeɪl" 150
NPRS_X () "south ockendon" "sˈaʊθ ˈɒkəndən" 162
NPRS_X () "south ozone park" "sˈaʊθ ˈəʊzəʊn pˈɑːk" 150
NPRS_X () "south san francisco" "sˈaʊθ sˈæn fɹænsˈɪskəʊ" 151
NPRS_X () "south shields" "sˈaʊθ ʃˈiːldz" 149
NPRS_X () "south suffolk" "sˈaʊθ sˈʌfək" 149
NPRS_X () "southend-on-sea" "sˈaʊθɛnd#ˈɒn#sˈiː" 136
NPRS_X () "spacex" "speɪsˈɛks" 129
NPRS_X () "spears" "spˈɪəz" 130
NPRS_X () "speke" "spˈiːk" 157
NPRS_X () "spence" "spˈɛns" 137
NPRS_X () "spiderman" "spˈaɪdəmæn" 140
NPRS_X () "spokane valley" "spəʊkˈæn vˈæli" 148
NPRS_X () "spotify" "spˈɒtɪfaɪ" 130
NPRS_X () "spring hill" "spɹˈɪŋ hˈɪl" 147
NPRS_X () "spring valley" "spɹˈɪŋ vˈæli" 142
NPRS_X () "st albans" "st ˈælbənz" 149
NPRS_X () "st austell" "st ˈaʊstəl" 161
NPRS_X () "st helens" "st hˈɛlənz" 141
NPRS_X () "stalybridge" "stˈeɪlɪbɹɪdʒ" 160
NPRS_X () "stamford hill" "stˈæmfəd hˈɪl" 151
NPRS_X () "stanford-le-hope" "stˈænfəd#lˈeɪ#hˈəʊp" 160
NPRS_X () "staten island" "stˈætən ˈaɪlənd" 132
NPRS_X () "staveley" "stˈeɪvli" 161
NPRS_X () "steiner" "stˈaɪnəɹ" 130 :LOAN de
NPRS_X () "stephan" "stˈɛfən" 133 :LOAN de
NPRS_X () "sterling heights" "stˈɜːlɪŋ hˈaɪts" 145
NPRS_X () "stockton-on-tees" "stˈɒktən#ˈɒn#tˈiːz" 150
NPRS_X () "stoke-on-trent" "stˈəʊk#ˈɒn#tɹˈɛnt" 138
NPRS_X () "stokes" "stˈəʊks" 132
NPRS_X () "storey" "stˈɔːɹi" 156
NPRS_X () "stourbridge" "stˈaʊəbɹɪdʒ" 153
NPRS_X () "stourport-on-severn" "stˈaʊəpɔːt#ˈɒn#sˈɛvən" 163
NPRS_X () "stout" "stˈaʊt" 140
NPRS_X () "stowmarket" "stˈəʊmˌɑːkɪt" 161
NPRS_X () "stratford-upon-avon" "stɹˈætfəd#əpˈɒn#ˈeɪvɒn" 159
NPRS_X () "streatham" "stɹˈiːtəm" 151
NPRS_X () "stretford" "stɹˈɛtfəd" 156
NPRS_X () "strong" "stɹˈɒŋ" 120
NPRS_X () "strood" "stɹˈuːd" 158
NPRS_X () "stroud" "stɹˈaʊd" 148
NPRS_X () "subway" "sˈʌbweɪ" 136
NPRS_X () "sugar land" "ʃˈʊɡəɹ lˈænd" 149
NPRS_X () "summer" "sˈʌməɹ" 113
NPRS_X () "summers" "sˈʌməz" 130
NPRS_X () "sunbury-on-thames" "sˈʌnbəɹi#ˈɒn#tˈɛmz" 160
NPRS_X () "sunrise manor" "sˈʌnɹaɪz mˈænəɹ" 141
NPRS_X () "sunset park" "sˈʌnsɛt pˈɑːk" 145
NPRS_X () "sunshine coast" "sˈʌnʃaɪn kˈəʊst" 133
NPRS_X () "superman" "sˈuːpəmæn" 150
NPRS_X () "surbiton" "sˈɜːbɪtɒn" 156
NPRS_X () "surprise" "səpɹˈaɪz" 131
NPRS_X () "sutton coldfield" "sˈʌtən kˈəʊldfˌiːld" 146
NPRS_X () "sutton in ashfield" "sˈʌtən ˈɪn ˈæʃfˌiːld" 157
NPRS_X () "swadlincote" "swˈɒdlɪŋkəʊt" 158
NPRS_X () "swanley" "swˈɒnli" 163
NPRS_X () "swatch" "swˈɒtʃ" 149
NPRS_X () "swiss" "swˈɪs" 128
NPRS_X () "swords" "sˈɔːdz" 156
NPRS_X () "tallaght" "tˈælət" 149
NPRS_X () "tammy" "tˈæmi" 137
NPRS_X () "tanner" "tˈænəɹ" 132
NPRS_X () "tempe junction" "tˈɛmp dʒˈʌŋkʃən" 143
NPRS_X () "tenzin" "tˈɛnzɪn" 152
NPRS_X () "tewkesbury" "tjˈuːkzbəɹi" 154
NPRS_X () "thamesmead" "θˈeɪmzmɛd" 159
NPRS_X () "thatcham" "θˈætʃəm" 161
NPRS_X () "the bronx" "ðˈə bɹˈɒŋks" 121
NPRS_X () "the woodlands" "ðˈə wˈʊdlændz" 148
NPRS_X () "theodore" "θˈiːədˌɔːɹ" 130
NPRS_X () "thiago" "tiˈɑːɡəʊ" 135 :LOAN fr
NPRS_X () "thierry" "θɪɹˈiː" 131 :LOAN fr
NPRS_X () "thornaby-on-tees" "θˈɔːnəbi#ˈɒn#tˈiːz" 162
NPRS_X () "thornton-cleveleys" "θˈɔːntən#klˈɛvəliz" 159
NPRS_X () "thousand oaks" "θˈaʊzənd ˈəʊks" 145
NPRS_X () "thunder bay" "θˈʌndəɹ bˈeɪ" 146
NPRS_X () "tiktok" "tˈɪktɒk" 150
NPRS_X () "times" "tˈaɪmz" 102
NPRS_X () "timor-leste" "tˈiːmɔːɹ#lˈɛst" 173
NPRS_X () "tiverton" "tˈɪvətən" 155
NPRS_X () "tobias" "təbˈaɪəs" 127 :LOAN de
NPRS_X () "toby" "tˈəʊbi" 130
NPRS_X () "tom" "tˈɒm" 103
NPRS_X () "toms river" "tˈɒmz ɹˈɪvəɹ" 149
NPRS_X () "tonbridge" "tˈɒnbɹɪdʒ" 154
NPRS_X () "tonga" "tˈɒŋɡə" 143
NPRS_X () "tonypandy" "tˌɒnɪpˈændi" 152
NPRS_X () "tri-cities" "tɹˈaɪ#sˈɪtiz" 138
NPRS_X () "trump" "tɹˈʌmp" 101
NPRS_X () "tuggeranong" "tˈʌɡəɹənɒŋ" 148
NPRS_X () "twitch" "twˈɪtʃ" 131
NPRS_X () "twitter" "twˈɪtəɹ" 103
NPRS_X () "tyldesley" "tˈaɪldzli" 158
NPRS_X () "tynemouth" "tˈaɪnməθ" 152
NPRS_X () "ulrich" "ˈʌlɹɪtʃ" 133 :LOAN de
NPRS_X () "underwood" "ˈʌndəwʊd" 134
NPRS_X () "union city" "jˈuːniən sˈɪti" 150
NPRS_X () "universal city" "jˌuːnɪvˈɜːsəl sˈɪti" 147
NPRS_X () "upland" "ˈʌplənd" 150
NPRS_X () "upper west side" "ˈʌpəɹ wˈɛst sˈaɪd" 139
NPRS_X () "urmston" "ˈɜːmstən" 156
NPRS_X () "ursula" "ˈɜːsələ" 130 :LOAN de
NPRS_X () "uxbridge" "ˈʌksbɹɪdʒ" 146
NPRS_X () "vale of leven" "vˈeɪl ˈɒv lˈiːvən" 161
NPRS_X () "valentina" "vˌɑːlɛntˈiːnə" 132 :LOAN it
NPRS_X () "valentino" "vˌæləntˈiːnəʊ" 131 :LOAN it
NPRS_X () "valeria" "vəlˈɪəɹiə" 141 :LOAN it
NPRS_X () "valley glen" "vˈæli ɡlˈɛn" 152
NPRS_X () "van nuys" "vˈæn nˈaɪz" 144
NPRS_X () "vang" "vˈæŋ" 164
NPRS_X () "victor" "vˈɪktəɹ" 118
NPRS_X () "virginia beach" "vədʒˈɪniə bˈiːtʃ" 132
NPRS_X () "vito" "vˈiːtəʊ" 133 :LOAN it
NPRS_X () "walkden" "wˈɔːkdən" 158
NPRS_X () "wall" "wˈɔːl" 107
NPRS_X () "wall street" "wˈɔːl stɹˈiːt" 150
NPRS_X () "walls" "wˈɔːlz" 139
NPRS_X () "walnut creek" "wˈɔːlnʌt kɹˈiːk" 151
NPRS_X () "waltham abbey" "wˈɔːlθəm ˈæbi" 162
NPRS_X () "walthamstow" "wˈɔːlθəmstəʊ" 146
NPRS_X () "walther" "wˈɒlθəɹ" 141 :LOAN de
NPRS_X () "walton-on-thames" "wˈɔːltən#ˈɒn#tˈɛmz" 162
NPRS_X () "ware" "wˈɛəɹ" 141
NPRS_X () "warner robins" "wˈɔːnəɹ ɹˈɒbɪnz" 150
NPRS_X () "washington heights" "wˈɒʃɪŋtən hˈaɪts" 143
NPRS_X () "washwood heath" "wˈɒʃwʊd hˈiːθ" 158
NPRS_X () "waterloo" "wˈɔːtəlˌuː" 133
NPRS_X () "waterlooville" "wˈɔːtəluːvˌɪl" 152
NPRS_X () "weaver" "wˈiːvəɹ" 131
NPRS_X () "wednesbury" "wˈɛnzbəɹi" 163
NPRS_X () "wednesfield" "wˈɛnzfiːld" 158
NPRS_X () "weeks" "wˈiːks" 138
NPRS_X () "welch" "wˈɛltʃ" 140
NPRS_X () "welling" "wˈɛlɪŋ" 145
NPRS_X () "wellingborough" "wˈɛlɪŋbəɹə" 153
NPRS_X () "welwyn garden city" "wˈɛlwɪn ɡˈɑːdən sˈɪti" 154
NPRS_X () "werner" "wˈɜːnəɹ" 126 :LOAN de
NPRS_X () "west albany" "wˈɛst ˈɔːlbəni" 148
NPRS_X () "west allis" "wˈɛst ˈælɪs" 152
NPRS_X () "west bloomfield township" "wˈɛst blˈuːmfˌiːld tˈaʊnʃɪp" 152
NPRS_X () "west bridgford" "wˈɛst bɹˈɪdʒfəd" 157
NPRS_X () "west bromwich" "wˈɛst bɹˈɒmwɪtʃ" 147
NPRS_X () "west coon rapids" "wˈɛst kˈuːn ɹˈæpɪdz" 152
NPRS_X () "west covina" "wˈɛst kəʊvˈiːnə" 147
NPRS_X () "west des moines" "wˈɛst dˈɛz mˈɔɪnz" 152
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
NPRS_X () "westhoughton" "wˈɛsthəʊtən" 161
NPRS_X () "weston-super-mare" "wˈɛstən#sˈuːpəɹ#mˈɛəɹ" 149
NPRS_X () "whatsapp" "wˈɒtsæp" 132
NPRS_X () "whitehaven" "wˈaɪthˌeɪvən" 147
NPRS_X () "whitley bay" "wˈɪtli bˈeɪ" 157
NPRS_X () "whitstable" "wˈɪtstəbəl" 155
NPRS_X () "wichita falls" "wˈɪtʃɪtɔː fˈɔːlz" 147
NPRS_X () "wickford" "wˈɪkfəd" 160
NPRS_X () "wigston magna" "wˈɪɡstən mˈæɡnə" 157
NPRS_X () "wilhelm" "wˈɪlhˌɛlm" 127 :LOAN de
NPRS_X () "willenhall" "wˈɪlənhˌɔːl" 154
NPRS_X () "willesden" "wˈɪlzdən" 155
NPRS_X () "wilmslow" "wˈɪlmsləʊ" 155
NPRS_X () "winsford" "wˈɪnsfəd" 159
NPRS_X () "winston-salem" "wˈɪnstən#sˈeɪləm" 139
NPRS_X () "winter" "wˈɪntəɹ" 118
NPRS_X () "winters" "wˈɪntəz" 134
NPRS_X () "wisbech" "wˈɪsbɛk" 159
NPRS_X () "wishaw" "wˈɪʃɔː" 159
NPRS_X () "witney" "wˈɪtni" 150
NPRS_X () "wokingham" "wˈəʊkɪŋhˌæm" 156
NPRS_X () "wood green" "wˈʊd ɡɹˈiːn" 160
NPRS_X () "woodford green" "wˈʊdfəd ɡɹˈiːn" 162
NPRS_X () "woodland hills" "wˈʊdlənd hˈɪlz" 151
NPRS_X () "woods" "wˈʊdz" 120
NPRS_X () "worksop" "wˈɜːksɒp" 155
NPRS_X () "wu" "wˈuː" 166
NPRS_X () "xbox" "ˈɛksbɒks" 111
NPRS_X () "yang" "jˈæŋ" 124
NPRS_X () "yate" "jˈeɪt" 162
NPRS_X () "yateley" "jˈeɪtli" 163
NPRS_X () "yates" "jˈɑːtiːz" 127
NPRS_X () "yeovil" "jˈəʊvɪl" 145
NPRS_X () "yesenia" "jəsˈiːniə" 167
NPRS_X () "yorba linda" "jˈɔːbə lˈɪndə" 151
NPRS_X () "youtube" "jˈuːtjuːb" 107
NPRS_X () "yu" "jˈuː" 163
NPRS_X () "yuba city" "jˈuːbə sˈɪti" 151
NPRS_X () "yves" "ˈiːv" 130 :LOAN fr
NPRS_X () "zidane" "zɪdˈeɪn" 136 :LOAN fr
NPRS_X () "ziegler" "zˈiːɡləɹ" 137 :LOAN de
NPRS_X () "zola" "zˈəʊlə" 136 :LOAN fr
NPRS_X () "zoom" "zˈuːm" 150
