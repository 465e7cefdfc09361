# Names of people, places and companies; a foreign one that is frequent here is a loan.
# From Faker (MIT), GeoNames (CC BY 4.0), misaki (Apache-2.0), model-written lists and the
# frequencies of wordfreq (CC BY-SA 4.0).
# Generated: change the recipe, not this file.

NPRS_X () "aaron" "ˈɛəɹən" 110
NPRS_X () "abbey road" "ˈæbi ɹˈəʊd" 168
NPRS_X () "abbey wood" "ˈæbi wˈʊd" 165
NPRS_X () "abbots langley" "ˈæbəts lˈæŋli" 170
NPRS_X () "abbotsford" "ˈæbətsfəd" 144
NPRS_X () "abercanaid" "ˌæbəkənˈeɪd" 177
NPRS_X () "abercarn" "ˌæbəkˈɑːn" 170
NPRS_X () "abercynon" "ˌæbəsˈɪnən" 175
NPRS_X () "aberdare" "æbədˈɛəɹ" 150
NPRS_X () "abergavenny" "æbəɡəvˈɛni" 150
NPRS_X () "abergele" "æbəɡˈɛli" 150
NPRS_X () "aberkenfig" "ˌæbəkˈɛnfɪɡ" 170
NPRS_X () "abertillery" "æbətɪlˈɛəɹi" 150
NPRS_X () "abertridwr" "ˈæbətɹɪdɹ" 175
NPRS_X () "aberystwyth" "əbˈɛɹɪstwɪθ" 142
NPRS_X () "abigail" "ˈæbɪɡˌeɪl" 136
NPRS_X () "accrington" "ˈækɹɪŋtən" 151
NPRS_X () "acocks green" "əkˈɒks ɡɹˈiːn" 161
NPRS_X () "addlestone" "ˈædəlstəʊn" 166
NPRS_X () "adelaide hills" "ˈædɪleɪd hˈɪlz" 151
NPRS_X () "adele" "ədˈɛl" 128
NPRS_X () "adlington" "ˈædlɪŋtən" 161
NPRS_X () "adolf" "ˈeɪdɒlf" 126 :LOAN de
NPRS_X () "adrien" "ˈeɪdɹiən" 139 :LOAN fr
NPRS_X () "adwick le street" "ˈædwɪk lˈeɪ stɹˈiːt" 164
NPRS_X () "ahmedabad" "ˈɑːmɪdəbæd" 136
NPRS_X () "ahwatukee foothills" "əhwˈætʃʊki fˈʊthɪlz" 149
NPRS_X () "aigburth" "ˈeɪɡbɜːθ" 176
NPRS_X () "airbnb" "ɛəbiːɛnbˈiː" 138
NPRS_X () "airdrie" "ˈɛədɹi" 150
NPRS_X () "aisling" "ˈæʃlɪŋ" 150
NPRS_X () "alafaya" "ˌæləfˈaɪə" 150
NPRS_X () "alasdair" "ˈælɪstəɹ" 146
NPRS_X () "alastair" "ˈælɪstəɹ" 137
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
NPRS_X () "alness" "ˈælnəs" 173
NPRS_X () "alnwick" "ˈænɪk" 150
NPRS_X () "alphonse" "ælfˈɒnz" 138 :LOAN fr
NPRS_X () "alresford" "ˈɔːlzfəd" 150
NPRS_X () "alsager" "ˈælsɪdʒəɹ" 167
NPRS_X () "altrincham" "ˈɔːltɹɪŋəm" 150
NPRS_X () "alvaro" "əlvˈɑːɹəʊ" 138 :LOAN it
NPRS_X () "amber" "ˈæmbəɹ" 123
NPRS_X () "amble" "ˈæmbəl" 175
NPRS_X () "amelia" "əmˈiːljə" 132
NPRS_X () "amersham" "ˈæməʃəm" 150
NPRS_X () "amersham on the hill" "ˈæməʃˌæm ˈɒn ðˈə hˈɪl" 165
NPRS_X () "amesbury" "ˈeɪmzbəɹi" 157
NPRS_X () "ammanford" "əmˈænfəd" 162
NPRS_X () "amnesty" "ˈæmnəsti" 131
NPRS_X () "ampthill" "ˈæmthɪl" 150
NPRS_X () "an muileann gcearr" "ˈæn mˈaɪlən ɡsˈɜːɹ" 162
NPRS_X () "an ros" "ˈæn ɹˈɒs" 171
NPRS_X () "andreas" "ɑːndɹˈeɪəs" 123 :LOAN de
NPRS_X () "android" "ˈændɹˌɔɪd" 112
NPRS_X () "andré" "ˈændɹeɪ" 128 :LOAN fr
NPRS_X () "ann arbor" "ˈæn ˈɑːbəɹ" 146
NPRS_X () "anna" "ˈænə" 114
NPRS_X () "annalise" "ˈænəlaɪz" 148
NPRS_X () "annfield plain" "ˈænfiːld plˈeɪn" 170
NPRS_X () "anstruther" "ˈænstɹʌðəɹ" 150
NPRS_X () "anthony" "ˈæntəni" 106
NPRS_X () "antigone" "æntˈɪɡəni" 149
NPRS_X () "antoine" "ɑːntwˈɒn" 125 :LOAN fr
NPRS_X () "antonio" "æntˈəʊniəʊ" 107 :LOAN it
NPRS_X () "aoife" "ˈiːfə" 150
NPRS_X () "apple" "ˈæpəl" 105
NPRS_X () "apple valley" "ˈæpəl vˈæli" 151
NPRS_X () "appley bridge" "ˈæpəli bɹˈɪdʒ" 177
NPRS_X () "arbroath" "ɑːbɹˈəʊθ" 149
NPRS_X () "archway" "ˈɑːtʃwˌeɪ" 140
NPRS_X () "arden-arcade" "ˈɑːdən#ɑːkˈeɪd" 148
NPRS_X () "ardrossan" "ɑːdɹˈɒsən" 150
NPRS_X () "arias" "ˈɑːɹiəz" 143
NPRS_X () "arklow" "ˈɑːkləʊ" 166
NPRS_X () "arlesey" "ˈɑːlzi" 176
NPRS_X () "arlington heights" "ˈɑːlɪŋtən hˈaɪts" 150
NPRS_X () "armadale" "ˈɑːmədˌeɪl" 154
NPRS_X () "armagh" "ɑːmˈɑː" 140
NPRS_X () "armand" "ˈɑːmənd" 135 :LOAN fr
NPRS_X () "armando" "ɑːmˈɑːndəʊ" 136 :LOAN it
NPRS_X () "armani" "ˌɑːmˈɑːni" 133 :LOAN it
NPRS_X () "armthorpe" "ˈɑːmθɔːp" 168
NPRS_X () "arnaud" "ɑːnˈəʊ" 139 :LOAN fr
NPRS_X () "arne" "ˈɑːn" 137 :LOAN de
NPRS_X () "arroyo" "əɹˈɔɪəʊ" 146
NPRS_X () "arsenal" "ˈɑːsənəl" 150
NPRS_X () "artane" "ˈɑːteɪn" 171
NPRS_X () "artur" "ˈɑːtuəɹ" 140 :LOAN de
NPRS_X () "arturo" "ɑːtˈʊəɹəʊ" 132 :LOAN it
NPRS_X () "arundel" "ˈæɹəndəl" 139
NPRS_X () "ascot" "ˈæskət" 144
NPRS_X () "ash vale" "ˈæʃ vˈeɪl" 176
NPRS_X () "ashbourne" "ˈæʃbɔːn" 158
NPRS_X () "ashby-de-la-zouch" "ˈæʃbi#dˈeɪ#lˈɑː#zˈaʊtʃ" 168
NPRS_X () "ashington" "ˈæʃɪŋtən" 158
NPRS_X () "ashlee" "ˈæʃli" 148
NPRS_X () "ashleigh" "ˈæʃli" 144
NPRS_X () "ashtead" "ˈæʃtɛd" 167
NPRS_X () "ashton in makerfield" "ˈæʃtən ˈɪn mˈeɪkəfˌiːld" 161
NPRS_X () "ashton-under-lyne" "ˈæʃtən#ˈʌndəɹ#lˈaɪn" 156
NPRS_X () "askern" "ˈæskən" 176
NPRS_X () "astrid" "ˈæstɹɪd" 134 :LOAN de
NPRS_X () "atascocita" "ətˌæskəsˈiːtə" 151
NPRS_X () "atherstone" "ˈæθəstəʊn" 167
NPRS_X () "athlone" "æθlˈəʊn" 150
NPRS_X () "athy" "əθˈaɪ" 150
NPRS_X () "attleborough" "ˈætəlbəɹə" 164
NPRS_X () "auburn" "ˈɔːbən" 147
NPRS_X () "audley" "ˈɔːdli" 151
NPRS_X () "auschwitz" "ˈaʊʃvɪts" 131
NPRS_X () "autumn" "ˈɔːtəm" 139
NPRS_X () "aveley" "ˈeɪvəli" 173
NPRS_X () "aviemore" "ævimˈɔːɹ" 150
NPRS_X () "aylestone" "ˈeɪlstəʊn" 169
NPRS_X () "aylsham" "ˈeɪlʃəm" 172
NPRS_X () "bachmann" "bˈɑːkmən" 139 :LOAN de
NPRS_X () "bacup" "bˈækʌp" 166
NPRS_X () "bagshot" "bˈæɡʃɒt" 164
NPRS_X () "baildon" "bˈeɪldən" 166
NPRS_X () "baker" "bˈeɪkəɹ" 117
NPRS_X () "balally" "bˈæləli" 171
NPRS_X () "balbriggan" "bælbɹˈɪɡən" 163
NPRS_X () "baldoyle" "bˈɔːldɔɪl" 173
NPRS_X () "baldwin park" "bˈɔːldwɪn pˈɑːk" 150
NPRS_X () "balham" "bˈæləm" 158
NPRS_X () "ballina" "bəlˈiːnə" 153
NPRS_X () "ballinasloe" "bˌælɪnəslˈəʊ" 172
NPRS_X () "ballincollig" "bˈælɪnkˌɒlɪɡ" 164
NPRS_X () "ballingry" "bˈɔːlɪŋɡɹi" 176
NPRS_X () "ballinteer" "bˌælɪntˈɪəɹ" 172
NPRS_X () "ballyboden" "bˈælɪbˌɒdən" 171
NPRS_X () "ballycastle" "bˈælɪkɑːsəl" 163
NPRS_X () "ballyclare" "bˈælɪklɛəɹ" 168
NPRS_X () "ballyfermot" "bˌælɪfˈɜːmət" 172
NPRS_X () "ballymena" "bælimˈiːnə" 150
NPRS_X () "ballymoney" "bælimˈʌni" 150
NPRS_X () "ballymun" "bˈælɪmən" 175
NPRS_X () "ballynahinch" "bˌælɪnəhˈɪntʃ" 167
NPRS_X () "balotelli" "bˌæləʊtˈɛli" 137 :LOAN it
NPRS_X () "balsall common" "bˈɔːlsɔːl kˈɒmən" 174
NPRS_X () "banbridge" "bˈænbɹɪdʒ" 160
NPRS_X () "banchory" "bˈæŋkəɹi" 150
NPRS_X () "bandon" "bˈændən" 163
NPRS_X () "bannockburn" "bˈænəkbɜːn" 172
NPRS_X () "banstead" "bˈænstɛd" 155
NPRS_X () "bargoed" "bˈɑːɡəʊd" 167
NPRS_X () "barker" "bˈɑːkəɹ" 132
NPRS_X () "barking" "bˈɑːkɪŋ" 140
NPRS_X () "barkingside" "bˈɑːkɪŋsaɪd" 168
NPRS_X () "barnard castle" "bˈɑːnɑːd kˈɑːsəl" 174
NPRS_X () "barnet" "bˈɑːnɪt" 155
NPRS_X () "barnham" "bˈɑːnəm" 169
NPRS_X () "barnoldswick" "bɑːnˈɒldzwɪk" 150
NPRS_X () "barnsbury" "bˈɑːnzbəɹi" 170
NPRS_X () "barnstaple" "bˈɑːnstəpəl" 150
NPRS_X () "barnt green" "bˈɑːnt ɡɹˈiːn" 177
NPRS_X () "barrhead" "bˈɑːɹhɛd" 163
NPRS_X () "barrow in furness" "bˈæɹəʊ ˈɪn fˈɜːnəs" 153
NPRS_X () "barrow upon soar" "bˈæɹəʊ əpˈɒn sˈɔːɹ" 177
NPRS_X () "barrowford" "bˈæɹəʊfəd" 177
NPRS_X () "barry" "bˈæɹi" 116
NPRS_X () "barth" "bˈɑːθ" 137 :LOAN de
NPRS_X () "bartley green" "bˈɑːtli ɡɹˈiːn" 162
NPRS_X () "barton" "bˈɑːtən" 131
NPRS_X () "barton on sea" "bˈɑːtən ˈɒn sˈiː" 176
NPRS_X () "barton upon humber" "bˈɑːtən əpˈɒn hˈʌmbəɹ" 169
NPRS_X () "basil" "bˈæzəl" 130
NPRS_X () "basingstoke" "bˈeɪzɪŋstəʊk" 143
NPRS_X () "bass" "bˈæs" 121
NPRS_X () "batchworth" "bˈætʃwəθ" 168
NPRS_X () "bates" "bˈeɪts" 130
NPRS_X () "battle" "bˈætəl" 121
NPRS_X () "bayside" "bˈeɪsˌaɪd" 151
NPRS_X () "bayston hill" "bˈeɪstən hˈɪl" 177
NPRS_X () "bayswater" "bˈeɪzwˌɔːtəɹ" 150
NPRS_X () "beaconsfield" "bˈɛkənzfiːld" 150
NPRS_X () "beaminster" "bˈɛmɪnstəɹ" 150
NPRS_X () "bean" "bˈiːn" 126
NPRS_X () "beard" "bˈɪəd" 141
NPRS_X () "bearsden" "bɛəzdˈɛn" 150
NPRS_X () "beatrice" "bˈɪətɹɪs" 125 :LOAN it
NPRS_X () "beatrix" "bˈiːtɹɪks" 139 :LOAN de
NPRS_X () "beatriz" "bˈiːtɹɪz" 149
NPRS_X () "beaulieu" "bjˈuːli" 148
NPRS_X () "bebington" "bˈɛbɪŋtən" 150
NPRS_X () "beccles" "bˈɛkəlz" 150
NPRS_X () "beck" "bˈɛk" 129
NPRS_X () "beckenham" "bˈɛkənəm" 152
NPRS_X () "becker" "bˈɛkəɹ" 123 :LOAN de
NPRS_X () "becontree" "bɪkˈɒntɹiː" 147
NPRS_X () "beddau" "bˈɛdaʊ" 172
NPRS_X () "bedwas" "bˈɛdwɒs" 172
NPRS_X () "bedworth" "bˈɛdwəθ" 150
NPRS_X () "begum" "bˈeɪɡəm" 155
NPRS_X () "beighton" "bˈeɪtən" 169
NPRS_X () "beith" "bˈiːθ" 162
NPRS_X () "belle vale" "bˈɛl vˈeɪl" 166
NPRS_X () "bellflower" "bˈɛlflˌaʊəɹ" 150
NPRS_X () "bellshill" "bˈɛlʃɪl" 164
NPRS_X () "belmont cragin" "bˈɛlmˌɒnt kɹˈædʒɪn" 150
NPRS_X () "belper" "bˈɛlpəɹ" 150
NPRS_X () "belsize park" "bˈɛlsaɪz pˈɑːk" 169
NPRS_X () "ben" "bˈɛn" 106
NPRS_X () "bender" "bˈɛndəɹ" 136
NPRS_X () "bennetts end" "bˈɛnɪts ˈɛnd" 175
NPRS_X () "benwell" "bˈɛnwˌɛl" 171
NPRS_X () "benzema" "bɛnzˈiːmə" 139 :LOAN fr
NPRS_X () "berkhamsted" "bˈɜːkəmstɛd" 150
NPRS_X () "bernard" "bˈɜːnəd" 115
NPRS_X () "bernardo" "bənˈɑːdəʊ" 130 :LOAN it
NPRS_X () "bernards heath" "bənˈɑːdz hˈiːθ" 172
NPRS_X () "bernier" "bˈɜːniəɹ" 140 :LOAN fr
NPRS_X () "berwick" "bˈɛɹɪk" 138
NPRS_X () "berwick-upon-tweed" "bˈɜːwɪk#əpˈɒn#twˈiːd" 168
NPRS_X () "best" "bˈɛst" 98
NPRS_X () "beth" "bˈɛθ" 125
NPRS_X () "bethan" "bˈɛθən" 150
NPRS_X () "bethnal green" "bˈɛθnəl ɡɹˈiːn" 165
NPRS_X () "bevan" "bˈɛvən" 149
NPRS_X () "bewbush" "bjˈuːbʊʃ" 171
NPRS_X () "bewdley" "bjˈuːdli" 167
NPRS_X () "bexhill-on-sea" "bɪɡzˈɪl#ˈɒn#sˈiː" 156
NPRS_X () "beyoncé" "biˈɒnseɪ" 130
NPRS_X () "bezos" "bˈɛzəʊz" 139
NPRS_X () "bibi" "bɪbˈiː" 145
NPRS_X () "bicester" "bˈɪstəɹ" 150
NPRS_X () "biddulph" "bˈɪdʌlf" 164
NPRS_X () "bideford" "bˈɪdɪfəd" 150
NPRS_X () "bidford-on-avon" "bˈɪdfəd#ˈɒn#ˈeɪvɒn" 177
NPRS_X () "biggin hill" "bˈɪɡɪn hˈɪl" 170
NPRS_X () "biggleswade" "bˈɪɡəlzweɪd" 150
NPRS_X () "billericay" "bɪlˈɛɹɪkeɪ" 157
NPRS_X () "billinge" "bˈɪlɪndʒ" 176
NPRS_X () "billings" "bˈɪlɪŋz" 143
NPRS_X () "billingshurst" "bˈɪlɪŋʃəst" 174
NPRS_X () "billy" "bˈɪli" 114
NPRS_X () "bilston" "bˈɪlstən" 164
NPRS_X () "birch" "bˈɜːtʃ" 134
NPRS_X () "birchington-on-sea" "bˈɜːtʃɪŋtən#ˈɒn#sˈiː" 171
NPRS_X () "bircotes" "bˈɜːkətiːs" 173
NPRS_X () "bird" "bˈɜːd" 117
NPRS_X () "birkenhead" "bɜːkənhˈɛd" 136
NPRS_X () "birr" "bˈɜːɹ" 166
NPRS_X () "birstall" "bˈɜːstɔːl" 168
NPRS_X () "bishop" "bˈɪʃəp" 123
NPRS_X () "bishop auckland" "bˈɪʃəp ˈɔːklənd" 161
NPRS_X () "bishopbriggs" "bˈɪʃəpbɹˌɪɡz" 162
NPRS_X () "bishops cleeve" "bˈɪʃəps klˈiːv" 167
NPRS_X () "bishops stortford" "bˈɪʃəps stˈɔːtfəd" 156
NPRS_X () "bishops waltham" "bˈɪʃəps wˈɔːlθəm" 175
NPRS_X () "bishopstoke" "bˈɪʃəpstəʊk" 165
NPRS_X () "bishopsworth" "bˈɪʃəpswəθ" 169
NPRS_X () "blaby" "blˈeɪbi" 174
NPRS_X () "blackrock" "blˈækɹɒk" 143
NPRS_X () "blackrod" "blˈækɹɒd" 177
NPRS_X () "blackwall" "blˈækwɔːl" 156
NPRS_X () "blackwood" "blˈækwˌʊd" 146
NPRS_X () "blacon" "blˈækən" 167
NPRS_X () "blaenavon" "blˈiːnəvɒn" 173
NPRS_X () "blairgowrie" "blɛəɡˈaʊɹi" 150
NPRS_X () "blairgowrie and rattray" "blˈɛəɡəʊɹi ˈænd ɹˈætɹeɪ" 172
NPRS_X () "blanchardstown" "blˈæntʃədstˌaʊn" 165
NPRS_X () "blandford forum" "blˈændfɔːd fˈɔːɹəm" 169
NPRS_X () "blaydon-on-tyne" "blˈeɪdən#ˈɒn#tˈaɪn" 166
NPRS_X () "bletchley" "blˈɛtʃli" 147
NPRS_X () "bloxwich" "blˈɒkswɪtʃ" 156
NPRS_X () "blue mountains" "blˈuː mˈaʊntɪnz" 150
NPRS_X () "blum" "blˈuːm" 137 :LOAN de
NPRS_X () "blyth" "blˈaɪð" 147
NPRS_X () "bob" "bˈɒb" 173
NPRS_X () "bobby" "bˈɒbi" 117
NPRS_X () "boca raton" "bˈəʊkə ɹətˈəʊn" 148
NPRS_X () "bodmin" "bˈɒdmɪn" 153
NPRS_X () "bognor regis" "bˈɒɡnəɹ ɹˈiːdʒɪs" 152
NPRS_X () "bogotá" "bəɡˈəʊtə" 147
NPRS_X () "bollington" "bˈɒlɪŋtən" 170
NPRS_X () "bolsover" "bˈɒlzəʊvəɹ" 150
NPRS_X () "bolton le sands" "bˈəʊltən lˈeɪ sˈændz" 174
NPRS_X () "bolton upon dearne" "bˈəʊltən əpˈɒn dˈɜːn" 168
NPRS_X () "bonaparte" "bˈəʊnəpɑːt" 133 :LOAN fr
NPRS_X () "bonhill" "bˈɒnhˌɪl" 171
NPRS_X () "bonnie" "bˈɒni" 130
NPRS_X () "bonnybridge" "bˈɒnɪbɹɪdʒ" 177
NPRS_X () "bonnyrigg" "bˈɒnɪɹɪɡ" 164
NPRS_X () "booker" "bˈʊkəɹ" 135
NPRS_X () "booterstown" "bˈuːtəztˌaʊn" 174
NPRS_X () "bootle" "bˈuːtəl" 153
NPRS_X () "bordon" "bˈɔːdən" 163
NPRS_X () "borehamwood" "bˈɔːhˌæmwʊd" 157
NPRS_X () "borough park" "bˈʌɹə pˈɑːk" 143
NPRS_X () "borrowash" "bˈɒɹəwɒʃ" 176
NPRS_X () "bosch" "bˈɒʃ" 127 :LOAN de
NPRS_X () "bosham" "bˈɒzəm" 150
NPRS_X () "bossier city" "bˈɒsiəɹ sˈɪti" 151
NPRS_X () "boston spa" "bˈɒstən spˈɑː" 175
NPRS_X () "bourne" "bˈɔːn" 137
NPRS_X () "bourne end" "bˈɔːn ˈɛnd" 177
NPRS_X () "bovingdon" "bˈəʊvɪŋdən" 177
NPRS_X () "bow" "bˈaʊ" 129
NPRS_X () "bowdon" "bˈəʊdən" 168
NPRS_X () "bowers" "bˈaʊəz" 143
NPRS_X () "bowling green" "bˈəʊlɪŋ ɡɹˈiːn" 152
NPRS_X () "bowman" "bˈəʊmən" 134
NPRS_X () "bowthorpe" "bˈəʊθɔːp" 163
NPRS_X () "boyle heights" "bˈɔɪl hˈaɪts" 148
NPRS_X () "boynton beach" "bˈɔɪntən bˈiːtʃ" 150
NPRS_X () "bracebridge heath" "bɹˈeɪsbɹɪdʒ hˈiːθ" 176
NPRS_X () "brackley" "bɹˈækli" 161
NPRS_X () "brad" "bɹˈæd" 119
NPRS_X () "bradford-on-avon" "bɹˈædfəd#ˈɒn#ˈeɪvɒn" 171
NPRS_X () "branch" "bɹˈæntʃ" 132
NPRS_X () "brandt" "bɹˈænt" 129 :LOAN de
NPRS_X () "brandy" "bɹˈændi" 173
NPRS_X () "brantford" "bɹˈæntfəd" 147
NPRS_X () "braunstone" "bɹˈaʊnstəʊn" 165
NPRS_X () "braunton" "bɹˈɔːntən" 171
NPRS_X () "bray" "bɹˈeɪ" 138
NPRS_X () "breanna" "bɹˈænə" 156
NPRS_X () "brechin" "bɹˈiːkɪn" 150
NPRS_X () "brecon" "bɹˈɛkən" 146
NPRS_X () "bredbury" "bɹˈɛdbəɹi" 165
NPRS_X () "brent" "bɹˈɛnt" 129
NPRS_X () "brentford" "bɹˈɛntfəd" 143
NPRS_X () "brewer" "bɹˈuːəɹ" 136
NPRS_X () "brexit" "bɹˈɛksɪt" 127
NPRS_X () "bridge of allan" "bɹˈɪdʒ ˈɒv ˈælən" 177
NPRS_X () "bridgend" "bɹɪdʒˈɛnd" 146
NPRS_X () "bridgnorth" "bɹˈɪdnɔːθ" 160
NPRS_X () "bridgwater" "bɹˈɪdʒwˌɔːtəɹ" 151
NPRS_X () "bridlington" "bɹˈɪdlɪŋtən" 150
NPRS_X () "bridport" "bɹˈɪdpɔːt" 159
NPRS_X () "brierfield" "bɹˈaɪəfˌiːld" 170
NPRS_X () "brierley hill" "bɹˈaɪəli hˈɪl" 160
NPRS_X () "brigg" "bɹˈɪɡ" 174
NPRS_X () "brighouse" "bɹˈɪɡhaʊs" 150
NPRS_X () "bright" "bɹˈaɪt" 128
NPRS_X () "brightlingsea" "bɹˈaɪtlɪŋziə" 172
NPRS_X () "brigitte" "bɹˈɪdʒɪt" 136 :LOAN de
NPRS_X () "briton ferry" "bɹˈɪtən fˈɛɹi" 158
NPRS_X () "brittney" "bɹˈɪtni" 150
NPRS_X () "britwell" "bɹˈɪtwˌɛl" 173
NPRS_X () "brixham" "bɹˈɪksəm" 158
NPRS_X () "brixton" "bɹˈɪkstən" 138
NPRS_X () "brixton hill" "bɹˈɪkstən hˈɪl" 168
NPRS_X () "brixworth" "bɹˈɪkswəθ" 177
NPRS_X () "broadfield" "bɹˈɔːdfiːld" 168
NPRS_X () "broadstairs" "bɹˈɔːdstɛəz" 160
NPRS_X () "broadstone" "bɹˈɔːdstəʊn" 170
NPRS_X () "broadwater" "bɹˈɔːdwˌɔːtəɹ" 155
NPRS_X () "brock" "bɹˈɒk" 129
NPRS_X () "broken arrow" "bɹˈəʊkən ˈæɹəʊ" 147
NPRS_X () "bromborough" "bɹˈɒmbəɹə" 166
NPRS_X () "bromsgrove" "bɹˈɒmzɡɹəʊv" 150
NPRS_X () "bromwich" "bɹˈɒmɪtʃ" 137
NPRS_X () "bromyard" "bɹˈɒmjɑːd" 150
NPRS_X () "brooklyn park" "bɹˈʊklɪn pˈɑːk" 150
NPRS_X () "broseley" "bɹˈəʊzli" 176
NPRS_X () "brotton" "bɹˈɒtən" 177
NPRS_X () "broughton astley" "bɹˈɔːtən ˈæstli" 171
NPRS_X () "brownhills" "bɹˈaʊnhɪlz" 167
NPRS_X () "broxbourne" "bɹˈɒksbɔːn" 167
NPRS_X () "broxburn" "bɹˈɒksbən" 166
NPRS_X () "brundall" "bɹˈʌndəl" 176
NPRS_X () "brunner" "bɹˈʌnəɹ" 140 :LOAN de
NPRS_X () "brymbo" "bɹˈɪmbəʊ" 164
NPRS_X () "brynamman" "bɹˈɪnəmən" 176
NPRS_X () "brynmawr" "bɹˈɪnmɔːɹ" 166
NPRS_X () "brynna" "bɹˈɪnə" 174
NPRS_X () "buckhurst hill" "bˈʌkhəst hˈɪl" 169
NPRS_X () "buckie" "bˈʌki" 172
NPRS_X () "buda" "bˈuːdə" 150
NPRS_X () "bude" "bjˈuːd" 150
NPRS_X () "budleigh salterton" "bˈʌdlə sˈɔːltətən" 177
NPRS_X () "buena park" "bˈuːnə pˈɑːk" 149
NPRS_X () "bulford" "bˈʊlfəd" 170
NPRS_X () "bullock" "bˈʊlək" 136
NPRS_X () "buncrana" "bˌʌŋkɹˈɑːnə" 172
NPRS_X () "bundaberg" "bˈʌndəbəɡ" 149
NPRS_X () "bungay" "bˈʌŋɡeɪ" 163
NPRS_X () "burgess hill" "bˈɜːdʒɪs hˈɪl" 159
NPRS_X () "burley in wharfedale" "bˈɜːli ˈɪn wˈɔːfdeɪl" 175
NPRS_X () "burnage" "bˈɜːnɪdʒ" 167
NPRS_X () "burngreave" "bˈɜːnɡɹˌiːv" 160
NPRS_X () "burnham-on-crouch" "bˈɜːnəm#ˈɒn#kɹˈaʊtʃ" 173
NPRS_X () "burnham-on-sea" "bˈɜːnəm#ˈɒn#sˈiː" 162
NPRS_X () "burntisland" "bˈɜːntɪslənd" 168
NPRS_X () "burntwood" "bˈɜːntwʊd" 160
NPRS_X () "burpham" "bˈɜːfəm" 176
NPRS_X () "burrows" "bˈʌɹəʊz" 140
NPRS_X () "burry port" "bˈʌɹi pˈɔːt" 172
NPRS_X () "burscough" "bˈɜːskəʊ" 172
NPRS_X () "bursledon" "bˈɜːsəldən" 174
NPRS_X () "burton latimer" "bˈɜːtən lˈætɪməɹ" 174
NPRS_X () "burton upon trent" "bˈɜːtən əpˈɒn tɹˈɛnt" 145
NPRS_X () "burundi" "bʊɹˈʊndi" 146
NPRS_X () "bury" "bˈɛɹi" 144
NPRS_X () "bury st edmunds" "bˈɛɹi st ˈɛdməndz" 156
NPRS_X () "bushwick" "bˈʊʃwɪk" 146
NPRS_X () "butcher" "bˈʊtʃəɹ" 148
NPRS_X () "cabinteely" "kˌæbɪntˈiːli" 170
NPRS_X () "caerleon" "kɛəlˈiːən" 163
NPRS_X () "caernarfon" "kənˈɑːvən" 150
NPRS_X () "cairns" "kˈɛənz" 143
NPRS_X () "caister-on-sea" "kˈeɪstəɹ#ˈɒn#sˈiː" 172
NPRS_X () "caitlin" "kˈeɪtlɪn" 131
NPRS_X () "caitlyn" "kˈeɪtlɪn" 138
NPRS_X () "calcot" "kˈælkɒt" 171
NPRS_X () "caldicot" "kˈældɪkɒt" 171
NPRS_X () "callington" "kˈælɪŋtən" 172
NPRS_X () "callum" "kˈæləm" 137
NPRS_X () "calne" "kˈæln" 165
NPRS_X () "caloundra" "kəlˈaʊndɹə" 148
NPRS_X () "calverton" "kˈælvətən" 165
NPRS_X () "camberley" "kˈæmbəli" 159
NPRS_X () "camborne" "kˈæmbɔːn" 150
NPRS_X () "cambourne" "kˈæmbən" 172
NPRS_X () "cambuslang" "kˌæmbʊslˈæŋ" 159
NPRS_X () "camden town" "kˈæmdən tˈaʊn" 161
NPRS_X () "camille" "kəmˈiːl" 127 :LOAN fr
NPRS_X () "campos" "kˈæmpəʊz" 146
NPRS_X () "canary wharf" "kənˈɛəɹi wˈɔːf" 150
NPRS_X () "canford heath" "kˈænfəd hˈiːθ" 167
NPRS_X () "canning town" "kˈænɪŋ tˈaʊn" 156
NPRS_X () "cannon" "kˈænən" 132
NPRS_X () "canoga park" "kənˈəʊɡə pˈɑːk" 152
NPRS_X () "canonbury" "kˈænənbəɹi" 168
NPRS_X () "canvey island" "kˈænvi ˈaɪlənd" 157
NPRS_X () "cape coral" "kˈeɪp kˈɒɹəl" 142
NPRS_X () "cara" "kˈɑːɹə" 145
NPRS_X () "carcroft" "kˈɑːkɹˌɒft" 172
NPRS_X () "cardigan" "kˈɑːdɪɡən" 177
NPRS_X () "carl" "kˈɑːl" 117
NPRS_X () "carlo" "kˈɑːləʊ" 118 :LOAN it
NPRS_X () "carluke" "kɑːlˈuːk" 150
NPRS_X () "carmarthen" "kəmˈɑːðən" 149
NPRS_X () "carmelo" "kɑːmˈɛləʊ" 135 :LOAN it
NPRS_X () "carmen" "kˈɑːmən" 131
NPRS_X () "carney" "kˈɑːni" 142
NPRS_X () "carnforth" "kˈɑːnfəθ" 168
NPRS_X () "carnoustie" "kˈɑːnəsti" 160
NPRS_X () "carol" "kˈæɹəl" 122
NPRS_X () "carol city" "kˈæɹəl sˈɪti" 152
NPRS_X () "carpenders park" "kɑːpˈɛndəz pˈɑːk" 174
NPRS_X () "carpenter" "kˈɑːpəntəɹ" 129
NPRS_X () "carr" "kˈɑːɹ" 131
NPRS_X () "carrick-on-suir" "kˈæɹɪk#ˈɒn#swˈɪəɹ" 176
NPRS_X () "carrickfergus" "kæɹɪkfˈɜːɡəs" 150
NPRS_X () "carrickmacross" "kˈæɹɪkməkɹɒs" 177
NPRS_X () "carrigaline" "kˈæɹɪɡəliːn" 164
NPRS_X () "carrigtwohill" "kˈæɹɪɡtwəʊhɪl" 177
NPRS_X () "carryduff" "kˈæɹɪdʌf" 173
NPRS_X () "carshalton" "kɑːʃˈɔːltən" 150
NPRS_X () "carterton" "kˈɑːtətən" 166
NPRS_X () "carys" "kˈæɹɪs" 150
NPRS_X () "casas adobes" "kˈɑːsəs ədˈəʊbiːz" 151
NPRS_X () "case" "kˈeɪs" 105
NPRS_X () "cassie" "kˈæsi" 138
NPRS_X () "castle donington" "kˈɑːsəl dˈɒnɪŋtən" 175
NPRS_X () "castle vale" "kˈɑːsəl vˈeɪl" 170
NPRS_X () "castleford" "kˈɑːsəlfəd" 151
NPRS_X () "castleknock" "kˈɑːsəlnɒk" 172
NPRS_X () "castlereagh" "kˈɑːsəlɹiə" 151
NPRS_X () "castletroy" "kˈæsəltɹɔɪ" 166
NPRS_X () "castro valley" "kˈæstɹəʊ vˈæli" 152
NPRS_X () "caterham" "kˈeɪtəɹəm" 150
NPRS_X () "catford" "kˈætfəd" 155
NPRS_X () "catriona" "kətɹˈiːənə" 150
NPRS_X () "catterick garrison" "kˈætəɹɪk ɡˈæɹɪsən" 169
NPRS_X () "cecil" "sˈɛsəl" 126
NPRS_X () "cedar park" "sˈiːdəɹ pˈɑːk" 151
NPRS_X () "cedar rapids" "sˈiːdəɹ ɹˈæpɪdz" 145
NPRS_X () "celbridge" "sˈɛlbɹɪdʒ" 163
NPRS_X () "cem" "sˈɛm" 141 :LOAN de
NPRS_X () "central coast" "sˈɛntɹəl kˈəʊst" 135
NPRS_X () "centreville" "sˈɛntəvˌɪl" 151
NPRS_X () "cerys" "kˈɛɹɪs" 150
NPRS_X () "chadderton" "tʃˈædətən" 157
NPRS_X () "chaddesden" "tʃˈædɪsdən" 167
NPRS_X () "chadwell heath" "tʃˈædwˌɛl hˈiːθ" 171
NPRS_X () "chadwell st mary" "tʃˈædwˌɛl st mˈɛəɹi" 171
NPRS_X () "chafford hundred" "tʃˈæfəd hˈʌndɹəd" 167
NPRS_X () "chalfont saint peter" "tʃˈælfɒnt sˈeɪnt pˈiːtəɹ" 163
NPRS_X () "chalfont st giles" "tʃˈælfɒnt st dʒˈaɪlz" 173
NPRS_X () "chalford" "tʃˈælfəd" 174
NPRS_X () "chalk farm" "tʃˈɔːk fˈɑːm" 161
NPRS_X () "cham" "tʃˈæm" 141 :LOAN de
NPRS_X () "champaign" "tʃæmpˈeɪn" 149
NPRS_X () "chantal" "tʃˈæntəl" 139 :LOAN fr
NPRS_X () "chapel allerton" "tʃˈæpəl ˈælətən" 164
NPRS_X () "chapel en le frith" "tʃˈæpəl ˈɛn lˈeɪ fɹˈɪθ" 175
NPRS_X () "chapelhall" "tʃˈæpəlhɔːl" 175
NPRS_X () "chapelizod" "tʃˈæpəlaɪzɒd" 177
NPRS_X () "chapeltown" "tʃˈæpəltaʊn" 162
NPRS_X () "chard" "tʃˈɑːd" 157
NPRS_X () "charlemagne" "ʃˈɑːləmeɪn" 137 :LOAN fr
NPRS_X () "charlene" "ʃˈɑːliːn" 140
NPRS_X () "charlton kings" "tʃˈɑːltən kˈɪŋz" 169
NPRS_X () "chasetown" "tʃˈeɪstˌaʊn" 171
NPRS_X () "chatteris" "tʃˈætəɹɪs" 170
NPRS_X () "cheadle hulme" "tʃˈiːdəl hˈʌlm" 160
NPRS_X () "cheam" "tʃˈiːm" 162
NPRS_X () "cheddar" "tʃˈɛdəɹ" 138
NPRS_X () "cheetham hill" "tʃˈiːθəm hˈɪl" 168
NPRS_X () "chelmsley wood" "tʃˈɛlmzli wˈʊd" 168
NPRS_X () "chelsey" "tʃˈɛlsi" 161
NPRS_X () "chelsfield" "tʃˈɛlzfiːld" 167
NPRS_X () "chepstow" "tʃˈɛpstəʊ" 155
NPRS_X () "cherry" "tʃˈɛɹi" 119
NPRS_X () "cherry hill" "tʃˈɛɹi hˈɪl" 151
NPRS_X () "cherry orchard" "tʃˈɛɹi ˈɔːtʃəd" 173
NPRS_X () "cherryville" "tʃˈɛɹɪvˌɪl" 171
NPRS_X () "chertsey" "tʃˈɜːtsi" 156
NPRS_X () "chesham" "tʃˈɛʃəm" 150
NPRS_X () "cheshunt" "tʃˈɛzənt" 150
NPRS_X () "chessington" "tʃˈɛsɪŋtən" 160
NPRS_X () "chester-le-street" "tʃˈɛstəɹ#lˈeɪ#stɹˈiːt" 157
NPRS_X () "chigwell" "tʃˈɪɡwˌɛl" 167
NPRS_X () "childwall" "tʃˈaɪldwɔːl" 167
NPRS_X () "chilliwack" "tʃˈɪlɪwæk" 147
NPRS_X () "chingford" "tʃˈɪŋfəd" 151
NPRS_X () "chinnor" "tʃˈɪnəɹ" 172
NPRS_X () "chino hills" "tʃˈiːnəʊ hˈɪlz" 150
NPRS_X () "chippenham" "tʃˈɪpənəm" 156
NPRS_X () "chipping norton" "tʃˈɪpɪŋ nˈɔːtən" 176
NPRS_X () "chipping sodbury" "tʃˈɪpɪŋ sˈɒdbəɹi" 176
NPRS_X () "chislehurst" "tʃˈɪzlhɜːst" 165
NPRS_X () "chiswell green" "tʃˈɪzwˌɛl ɡɹˈiːn" 174
NPRS_X () "chiswick" "tʃˈɪzɪk" 148
NPRS_X () "chorley" "tʃˈɔːli" 150
NPRS_X () "chorleywood" "tʃˈɔːlɪwʊd" 169
NPRS_X () "christa" "kɹˈɪstə" 140 :LOAN de
NPRS_X () "chrome" "kɹˈəʊm" 124
NPRS_X () "chula vista" "tʃˈuːlə vˈɪstə" 138
NPRS_X () "church" "tʃˈɜːtʃ" 122
NPRS_X () "church street" "tʃˈɜːtʃ stɹˈiːt" 169
NPRS_X () "churchdown" "tʃˈɜːtʃdaʊn" 168
NPRS_X () "ciara" "kˈɪəɹə" 144
NPRS_X () "ciaran" "kˈɪəɹən" 149
NPRS_X () "cinderford" "sˈɪndəfəd" 168
NPRS_X () "cirencester" "sˈaɪɹənsɛstəɹ" 150
NPRS_X () "citrus heights" "sˈɪtɹəs hˈaɪts" 149
NPRS_X () "city of london" "sˈɪti ˈɒv lˈʌndən" 172
NPRS_X () "city of port phillip" "sˈɪti ˈɒv pˈɔːt fˈɪlɪp" 146
NPRS_X () "city of westminster" "sˈɪti ˈɒv wˈɛstmɪnstəɹ" 138
NPRS_X () "clacton-on-sea" "klˈæktən#ˈɒn#sˈiː" 154
NPRS_X () "clane" "klˈeɪn" 174
NPRS_X () "clapham junction" "klˈæfəm dʒˈʌŋkʃən" 171
NPRS_X () "clara" "klˈɑːɹə" 120
NPRS_X () "clarence" "klˈɛəɹəns" 129
NPRS_X () "claudio" "klˈɔːdiəʊ" 126 :LOAN it
NPRS_X () "clayton le moors" "klˈeɪtən lˈeɪ mˈʊəz" 172
NPRS_X () "clayton west" "klˈeɪtən wˈɛst" 172
NPRS_X () "clayton-le-woods" "klˈeɪtən#lˈeɪ#wˈʊdz" 167
NPRS_X () "cleator moor" "klˈiːtəɹ mˈʊəɹ" 174
NPRS_X () "cleckheaton" "klˈɛkhˌiːtən" 160
NPRS_X () "cleethorpes" "klˈiːθɔːps" 150
NPRS_X () "clemens" "klˈɛmənz" 133 :LOAN de
NPRS_X () "clermont" "klˈɛəmˌɒnt" 134 :LOAN fr
NPRS_X () "clevedon" "klˈiːvdən" 150
NPRS_X () "cleveleys" "klˈɛvəliz" 166
NPRS_X () "clinton township" "klˈɪntən tˈaʊnʃɪp" 147
NPRS_X () "clitheroe" "klˈɪðəɹəʊ" 150
NPRS_X () "clondalkin" "klɒndˈɔːkɪn" 167
NPRS_X () "clowne" "klˈaʊn" 173
NPRS_X () "cluain meala" "klˈuːɪn mˈiːlə" 164
NPRS_X () "clydach" "klˈaɪdæk" 164
NPRS_X () "clydebank" "klˈaɪdbæŋk" 153
NPRS_X () "coalisland" "kˈəʊlɪslənd" 175
NPRS_X () "coalville" "kˈəʊlvɪl" 157
NPRS_X () "coatbridge" "kˈəʊtbɹɪdʒ" 156
NPRS_X () "cobh" "kˈəʊv" 150
NPRS_X () "cobham" "kˈɒbəm" 148
NPRS_X () "cockenzie" "kɒkˈɛnzi" 176
NPRS_X () "cockermouth" "kˈɒkəməθ" 164
NPRS_X () "cockfosters" "kˈɒkfɒstəz" 170
NPRS_X () "cockington" "kˈɒkɪŋtən" 170
NPRS_X () "codicote" "kˈəʊdɪkəʊt" 169
NPRS_X () "codsall" "kˈɒdsɔːl" 169
NPRS_X () "coedpoeth" "kˌəʊɪdpˈəʊɪθ" 176
NPRS_X () "coffs harbour" "kˈɒfs hˈɑːbəɹ" 150
NPRS_X () "coire" "kwˈɑːɹ" 165
NPRS_X () "coity" "kˈɔɪti" 156
NPRS_X () "coldplay" "kˈəʊldpleɪ" 137
NPRS_X () "cole" "kˈəʊl" 118
NPRS_X () "coleford" "kˈəʊlfəd" 171
NPRS_X () "coleraine" "kəʊlɹˈeɪn" 148
NPRS_X () "coles" "kˈəʊlz" 147
NPRS_X () "colette" "kɒlˈɛt" 136 :LOAN fr
NPRS_X () "colin" "kˈɒlɪn" 113
NPRS_X () "colinton" "kəlˈɪntən" 173
NPRS_X () "colleen" "kˌɒlˈiːn" 139
NPRS_X () "college station" "kˈɒlɪdʒ stˈeɪʃən" 147
NPRS_X () "collier" "kˈɒljəɹ" 137
NPRS_X () "collier row" "kˈɒliəɹ ɹˈəʊ" 170
NPRS_X () "colnbrook" "kˈəʊlnbɹˌʊk" 174
NPRS_X () "colne" "kˈəʊn" 150
NPRS_X () "colon" "kˈəʊlən" 136
NPRS_X () "colorado springs" "kˌɒləɹˈɑːdəʊ spɹˈɪŋz" 132
NPRS_X () "colwyn bay" "kˈəʊlwɪn bˈeɪ" 160
NPRS_X () "comber" "kˈəʊməɹ" 171
NPRS_X () "combs" "kˈəʊmz" 153
NPRS_X () "como" "kˈəʊməʊ" 130 :LOAN it
NPRS_X () "coney island" "kˈəʊni ˈaɪlənd" 152
NPRS_X () "confey" "kənfˈeɪ" 177
NPRS_X () "congleton" "kˈɒŋɡəltən" 150
NPRS_X () "conisbrough" "kˈɒnɪzbɹə" 166
NPRS_X () "connie" "kˈɒni" 134
NPRS_X () "conor" "kˈɒnəɹ" 135
NPRS_X () "consett" "kˈɒnsɪt" 160
NPRS_X () "conwy" "kˈɒnwi" 150
NPRS_X () "cookham" "kˈʊkəm" 168
NPRS_X () "cookstown" "kˈʊkstˌaʊn" 161
NPRS_X () "coon rapids" "kˈuːn ɹˈæpɪdz" 152
NPRS_X () "coppull" "kˈɒpʌl" 171
NPRS_X () "copthorne" "kˈɒpθɔːn" 172
NPRS_X () "coquitlam" "kˈɒkwɪtlæm" 143
NPRS_X () "coral springs" "kˈɒɹəl spɹˈɪŋz" 145
NPRS_X () "cork" "kˈɔːk" 134
NPRS_X () "cornelia" "kɔːnˈiːljə" 137 :LOAN de
NPRS_X () "corpus christi" "kˈɔːpəs kɹˈɪsti" 136
NPRS_X () "corsham" "kˈɔːʃəm" 150
NPRS_X () "cosham" "kˈɒʃəm" 170
NPRS_X () "costa" "kˈɒstɑː" 119
NPRS_X () "costessey" "kˈɒsi" 150
NPRS_X () "cotgrave" "kˈɒtɡɹeɪv" 174
NPRS_X () "cottenham" "kˈɒtənəm" 171
NPRS_X () "coulsdon" "kˈuːlzdən" 150
NPRS_X () "council bluffs" "kˈaʊnsəl blˈʌfs" 152
NPRS_X () "countesthorpe" "kˈaʊntɪsθɔːp" 175
NPRS_X () "cove" "kˈəʊv" 132
NPRS_X () "cowdenbeath" "kˈaʊdənbiːθ" 153
NPRS_X () "cowplain" "kˈaʊpleɪn" 172
NPRS_X () "cradley heath" "kɹˈædli hˈiːθ" 177
NPRS_X () "craig" "kɹˈeɪɡ" 111
NPRS_X () "craigavon" "kɹeɪɡˈævən" 150
NPRS_X () "craigieburn" "kɹˈeɪɡɪbɜːn" 152
NPRS_X () "cramlington" "kɹˈæmlɪŋtən" 158
NPRS_X () "cranleigh" "kɹˈænli" 169
NPRS_X () "crediton" "kɹˈɛdɪtən" 166
NPRS_X () "crewkerne" "kɹˈuːkɜːn" 150
NPRS_X () "cricklewood" "kɹˈɪkəlwʊd" 152
NPRS_X () "crieff" "kɹˈiːf" 150
NPRS_X () "cristian" "kɹˈɪstʃən" 173
NPRS_X () "cristina" "kɹɪstˈiːnə" 126 :LOAN it
NPRS_X () "crofton park" "kɹˈɒftən pˈɑːk" 166
NPRS_X () "cromer" "kɹˈəʊməɹ" 150
NPRS_X () "crook" "kɹˈʊk" 151
NPRS_X () "cross hills" "kɹˈɒs hˈɪlz" 169
NPRS_X () "crouch end" "kɹˈaʊtʃ ˈɛnd" 170
NPRS_X () "crowthorne" "kɹˈəʊθɔːn" 161
NPRS_X () "croxley green" "kɹˈɒksli ɡɹˈiːn" 167
NPRS_X () "croxteth" "kɹˈɒkstɪθ" 167
NPRS_X () "croydon" "kɹˈɔɪdən" 133
NPRS_X () "crumlin" "kɹˈʌmlɪn" 156
NPRS_X () "crumpsall" "kɹˈʌmpsɔːl" 169
NPRS_X () "crystal" "kɹˈɪstəl" 117
NPRS_X () "crystal palace" "kɹˈɪstəl pˈælɪs" 168
NPRS_X () "culcheth" "kˈʌltʃɪθ" 174
NPRS_X () "cullompton" "kˈʌləmptən" 171
NPRS_X () "cumbernauld" "kʌmbənˈɔːld" 150
NPRS_X () "cummings" "kˈʌmɪŋz" 137
NPRS_X () "cumnock" "kˈʌmnɒk" 162
NPRS_X () "cupar" "kˈuːpəɹ" 150
NPRS_X () "currie" "kˈʌɹi" 151
NPRS_X () "curry" "kˈʌɹi" 123
NPRS_X () "cwmafan" "kmˈæfən" 177
NPRS_X () "cwmbran" "kʊmbɹˈɑːn" 150
NPRS_X () "daimler" "dˈeɪmləɹ" 136 :LOAN de
NPRS_X () "daisy" "dˈeɪzi" 127
NPRS_X () "dale" "dˈeɪl" 123
NPRS_X () "dale city" "dˈeɪl sˈɪti" 151
NPRS_X () "dalgety bay" "dˈældʒɪti bˈeɪ" 171
NPRS_X () "dalkeith" "dælkˈiːθ" 150
NPRS_X () "dalkey" "dˈɔːki" 168
NPRS_X () "dalmuir" "dælmjˈʊəɹ" 171
NPRS_X () "dalry" "dˈælɹi" 168
NPRS_X () "dalserf" "dælsˈɜːf" 164
NPRS_X () "dalton in furness" "dˈɔːltən ˈɪn fˈɜːnəs" 173
NPRS_X () "daly city" "dˈeɪli sˈɪti" 147
NPRS_X () "daniela" "dænjˈɛlə" 136 :LOAN de
NPRS_X () "darfield" "dˈɑːfˌiːld" 172
NPRS_X () "darin" "dˈæɹɪn" 158
NPRS_X () "dario" "dˈɛəɹiəʊ" 136 :LOAN it
NPRS_X () "darndale" "dˈɑːndˌeɪl" 176
NPRS_X () "darras hall" "dˈæɹəs hˈɔːl" 166
NPRS_X () "dartford" "dˈɑːtfəd" 147
NPRS_X () "darwen" "dˈɑːwən" 159
NPRS_X () "daventry" "dˈævəntɹi" 150
NPRS_X () "dawlish" "dˈɔːlɪʃ" 159
NPRS_X () "dawn" "dˈɔːn" 116
NPRS_X () "daytona beach" "deɪtˈəʊnə bˈiːtʃ" 151
NPRS_X () "deal" "dˈiːl" 159
NPRS_X () "declan" "dˈɛklən" 139
NPRS_X () "deer valley" "dˈɪəɹ vˈæli" 142
NPRS_X () "deerfield beach" "dˈɪəfiːld bˈiːtʃ" 150
NPRS_X () "deeside" "dˈiːsaɪd" 157
NPRS_X () "deganwy" "dˌiːɡˈænwi" 171
NPRS_X () "deirdre" "dˈɪədɹi" 141
NPRS_X () "delacruz" "deɪlˈɑːkɹuz" 173
NPRS_X () "delray beach" "dˌɛlɹˈeɪ bˈiːtʃ" 151
NPRS_X () "delta" "dˈɛltə" 147
NPRS_X () "denbigh" "dˈɛnbi" 150
NPRS_X () "denis" "dˈɛnɪs" 131
NPRS_X () "denmead" "dˈɛnmɛd" 175
NPRS_X () "denton holme" "dˈɛntən hˈəʊlm" 175
NPRS_X () "dereham" "dˈɪəɹəm" 150
NPRS_X () "derrick" "dˈɛɹɪk" 134
NPRS_X () "derry" "dˈɛɹi" 143
NPRS_X () "desborough" "dˈɛzbəɹə" 165
NPRS_X () "destiny" "dˈɛstɪni" 123
NPRS_X () "devizes" "dɪvˈaɪzɪz" 150
NPRS_X () "dhekelia" "dɪkˈeɪliə" 170
NPRS_X () "diamond" "dˈaɪmənd" 119
NPRS_X () "didcot" "dˈɪdkɒt" 155
NPRS_X () "didier" "dˈɪdiəɹ" 133 :LOAN fr
NPRS_X () "didsbury" "dˈɪdzbəɹi" 160
NPRS_X () "dinas powys" "dˈiːnəs pˈaʊɪs" 173
NPRS_X () "dingle" "dˈɪŋɡəl" 153
NPRS_X () "dinnington" "dˈɪnɪŋtən" 163
NPRS_X () "discord" "dˈɪskɔːd" 144
NPRS_X () "diss" "dˈɪs" 142
NPRS_X () "dobson" "dˈɒbsən" 142
NPRS_X () "dodworth" "dˈɒdwəθ" 176
NPRS_X () "dollymount" "dˈɒlɪmaʊnt" 177
NPRS_X () "dominique" "dɒmɪnˈiːk" 129 :LOAN fr
NPRS_X () "donabate" "dˈɒnəbeɪt" 173
NPRS_X () "donaghadee" "dˈɒnəɡədiː" 171
NPRS_X () "donaghmede" "dˈɒnəɡmiːd" 166
NPRS_X () "donington le heath" "dˈɒnɪŋtən lˈeɪ hˈiːθ" 177
NPRS_X () "donnybrook" "dˈɒnɪbɹˌʊk" 170
NPRS_X () "donnycarney" "dˈɒnɪkɑːni" 173
NPRS_X () "dorking" "dˈɔːkɪŋ" 165
NPRS_X () "dorothea" "dˌɒɹəθˈiːə" 140 :LOAN de
NPRS_X () "dorridge" "dˈɒɹɪdʒ" 173
NPRS_X () "downham market" "dˈaʊnəm mˈɑːkɪt" 169
NPRS_X () "downpatrick" "dˌaʊnpˈætɹɪk" 162
NPRS_X () "downs" "dˈaʊnz" 141
NPRS_X () "downside" "dˈaʊnsˌaɪd" 162
NPRS_X () "driffield" "dɹˈɪfiːld" 165
NPRS_X () "drogheda" "dɹˈɒhədə" 150
NPRS_X () "droichead nua" "dɹˈɔɪkhɛd njˈuːə" 162
NPRS_X () "droitwich" "dɹˈɔɪtwɪtʃ" 150
NPRS_X () "dromore" "dɹˈəʊmɔːɹ" 159
NPRS_X () "dronfield" "dɹˈɒnfiːld" 163
NPRS_X () "droylsden" "dɹˈɔɪlzdən" 162
NPRS_X () "dubois" "djuːbˈɔɪs" 130 :LOAN fr
NPRS_X () "duke" "djˈuːk" 116
NPRS_X () "dukinfield" "djˈuːkɪnfiːld" 163
NPRS_X () "dulwich" "dˈʌlɪtʃ" 148
NPRS_X () "dumfries" "dʌmfɹˈiːs" 138
NPRS_X () "dumont" "djuːmˈɒnt" 139 :LOAN fr
NPRS_X () "dunblane" "dʌnblˈeɪn" 150
NPRS_X () "dunboyne" "dʌnbˈɔɪn" 174
NPRS_X () "dundalk" "dʌndˈɔːk" 149
NPRS_X () "dundonald" "dʌndˈɒnəld" 162
NPRS_X () "dundrum" "dˈʌndɹəm" 167
NPRS_X () "dunfermline" "dʌnfˈɜːmlɪn" 143
NPRS_X () "dungannon" "dʌnɡˈænən" 150
NPRS_X () "dunholme" "dˈʌnhəʊm" 176
NPRS_X () "dunoon" "dənˈuːn" 150
NPRS_X () "dunstable" "dˈʌnstəbəl" 150
NPRS_X () "duntocher" "dˈʌntəkəɹ" 174
NPRS_X () "dupont" "djˈuːpɒnt" 128 :LOAN fr
NPRS_X () "durand" "dʊɹˈɑːnd" 138 :LOAN fr
NPRS_X () "dursley" "dˈɜːsli" 160
NPRS_X () "dyer" "dˈaɪəɹ" 142
NPRS_X () "dún laoghaire" "dˈʌn lɑːɡˈɛəɹ" 159
NPRS_X () "eadestown" "ˈiːdztaʊn" 177
NPRS_X () "eaglescliffe" "ˈiːɡəlsklɪf" 173
NPRS_X () "ealing common" "ˈiːlɪŋ kˈɒmən" 166
NPRS_X () "earl" "ˈɜːl" 118
NPRS_X () "earl shilton" "ˈɜːl ʃˈɪltən" 164
NPRS_X () "earls barton" "ˈɜːlz bˈɑːtən" 177
NPRS_X () "earls court" "ˈɜːlz kˈɔːt" 171
NPRS_X () "earlsfield" "ˈɜːlzfˌiːld" 166
NPRS_X () "earlswood" "ˈɜːlswʊd" 177
NPRS_X () "easington" "ˈiːzɪŋtən" 166
NPRS_X () "east barnet" "ˈiːst bˈɑːnɪt" 164
NPRS_X () "east boldon" "ˈiːst bˈəʊldən" 177
NPRS_X () "east chattanooga" "ˈiːst tʃˌætənˈuːɡə" 143
NPRS_X () "east cowes" "ˈiːst kˈaʊz" 172
NPRS_X () "east dereham" "ˈiːst dˈɛɹɪəm" 164
NPRS_X () "east dulwich" "ˈiːst dˈʌlwˌɪtʃ" 168
NPRS_X () "east flatbush" "ˈiːst flˈætbˌʊʃ" 142
NPRS_X () "east grinstead" "ˈiːst ɡɹˈɪnstˌɛd" 161
NPRS_X () "east hampton" "ˈiːst hˈæmptən" 143
NPRS_X () "east harlem" "ˈiːst hˈɑːləm" 146
NPRS_X () "east horsley" "ˈiːst hˈɔːsli" 176
NPRS_X () "east independence" "ˈiːst ˌɪndɪpˈɛndəns" 146
NPRS_X () "east kilbride" "ˈiːst kˈɪlbɹˌaɪd" 150
NPRS_X () "east leake" "ˈiːst lˈiːk" 175
NPRS_X () "east los angeles" "ˈiːst lˈɒs ˈændʒəliːz" 145
NPRS_X () "east molesey" "ˈiːst mˈəʊlsi" 164
NPRS_X () "east new york" "ˈiːst njˈuː jˈɔːk" 142
NPRS_X () "east norwalk" "ˈiːst nˈɔːwˌɔːk" 149
NPRS_X () "east orange" "ˈiːst ˈɒɹɪndʒ" 152
NPRS_X () "east sheen" "ˈiːst ʃˈiːn" 170
NPRS_X () "east tilbury" "ˈiːst tˈɪlbəɹi" 176
NPRS_X () "east village" "ˈiːst vˈɪlɪdʒ" 152
NPRS_X () "east wittering" "ˈiːst wˈɪtəɹɪŋ" 176
NPRS_X () "eastleigh" "ˈiːstli" 150
NPRS_X () "easyjet" "ˈiːzidʒɛt" 150
NPRS_X () "eaton socon" "ˈiːtən sˈəʊkən" 176
NPRS_X () "ebay" "ˈiːbeɪ" 121
NPRS_X () "ebbw vale" "ˈɛbuː vˈeɪl" 158
NPRS_X () "ebert" "ˈɛbət" 135 :LOAN de
NPRS_X () "ebony" "ˈɛbəni" 141
NPRS_X () "eccles" "ˈɛkəlz" 142
NPRS_X () "eden prairie" "ˈiːdən pɹˈɛəɹi" 152
NPRS_X () "edenbridge" "ˈiːdənbɹɪdʒ" 171
NPRS_X () "edenderry" "ɪdˈɛndəɹi" 173
NPRS_X () "edgware" "ˈɛdɡwɛəɹ" 153
NPRS_X () "edgwarebury" "ˈɛdɡwɛəbəɹi" 168
NPRS_X () "edouard" "ˈɛduɑːd" 139 :LOAN fr
NPRS_X () "eduard" "ˈɛdwəd" 140 :LOAN de
NPRS_X () "edwinstowe" "ˈɛdwɪnstəʊ" 177
NPRS_X () "egham" "ˈɛɡəm" 150
NPRS_X () "egremont" "ɪɡɹˈɛmənt" 160
NPRS_X () "eilidh" "ˈeɪli" 150
NPRS_X () "el cajon" "ˈɛl kəhˈɒn" 147
NPRS_X () "el monte" "ˈɛl mˈɒnti" 146
NPRS_X () "el paso" "ˈɛl pˈæsəʊ" 128
NPRS_X () "elderslie" "ˈɛldəsli" 176
NPRS_X () "elena" "ˈɛlənɑː" 117 :LOAN it
NPRS_X () "elgin" "ˈɛlɡɪn" 134
NPRS_X () "elia" "ˈiːliə" 141 :LOAN it
NPRS_X () "elie" "ˈɛli" 138 :LOAN fr
NPRS_X () "elk grove" "ˈɛlk ɡɹˈəʊv" 142
NPRS_X () "elland" "ˈɛlənd" 153
NPRS_X () "ellesmere port town" "ˈɛlzmˌɪəɹ pˈɔːt tˈaʊn" 152
NPRS_X () "ellicott city" "ˈɛlɪkɒt sˈɪti" 151
NPRS_X () "ellon" "ˈɛlən" 168
NPRS_X () "elm park" "ˈɛlm pˈɑːk" 168
NPRS_X () "eltham" "ˈɛltəm" 150
NPRS_X () "ely" "ˈiːli" 134
NPRS_X () "emerson park" "ˈɛməsən pˈɑːk" 169
NPRS_X () "emil" "ɛmˈiːl" 130 :LOAN de
NPRS_X () "emilia" "əmˈiːliə" 131 :LOAN it
NPRS_X () "emilie" "ˈɛmɪli" 139 :LOAN fr
NPRS_X () "emilio" "əmˈiːliəʊ" 131 :LOAN it
NPRS_X () "eminem" "ɛmɪnˈɛm" 130
NPRS_X () "emmanuel" "ɪmˈænjuəl" 125 :LOAN fr
NPRS_X () "emsworth" "ˈɛmzwəθ" 164
NPRS_X () "enchanted hills" "ɪntʃˈɑːntɪd hˈɪlz" 149
NPRS_X () "enfield lock" "ˈɛnfiːld lˈɒk" 165
NPRS_X () "enfield town" "ˈɛnfiːld tˈaʊn" 143
NPRS_X () "enniscorthy" "ˌɛnɪskˈɔːθi" 171
NPRS_X () "enterprise" "ˈɛntəpɹˌaɪz" 120
NPRS_X () "enzo" "ˈɛnzəʊ" 130 :LOAN it
NPRS_X () "eoin" "ˈəʊɪn" 147
NPRS_X () "erdogan" "ədˈəʊɡən" 129 :LOAN de
NPRS_X () "erica" "ˈɛɹɪkə" 132
NPRS_X () "erich" "ˈɛɹɪk" 134 :LOAN de
NPRS_X () "erika" "ˈɛɹɪkə" 164
NPRS_X () "erith" "ˈɪəɹɪθ" 150
NPRS_X () "ernesto" "ənˈɛstəʊ" 133 :LOAN it
NPRS_X () "erwin" "ˈɜːwˌɪn" 132 :LOAN de
NPRS_X () "esher" "ˈɛʃəɹ" 154
NPRS_X () "esposito" "ɛspəzˈiːtəʊ" 138 :LOAN it
NPRS_X () "eston" "ˈɛstən" 174
NPRS_X () "etienne" "ˈɛtiɛn" 132 :LOAN fr
NPRS_X () "etobicoke" "ɪtˈəʊbɪkəʊk" 134
NPRS_X () "euan" "jˈuːən" 150
NPRS_X () "euxton" "jˈuːkstən" 173
NPRS_X () "evesham" "ˈiːvʃəm" 150
NPRS_X () "evington" "ˈɛvɪŋtən" 165
NPRS_X () "ewan" "jˈuːən" 138
NPRS_X () "ewell" "jˈuːəl" 150
NPRS_X () "excel" "ɪksˈɛl" 128
NPRS_X () "exmouth" "ˈɛksməθ" 153
NPRS_X () "fabio" "fˈɑːbiəʊ" 130 :LOAN it
NPRS_X () "faifley" "fˈeɪfli" 177
NPRS_X () "failsworth" "fˈeɪlzwəθ" 163
NPRS_X () "fair oak" "fˈɛəɹ ˈəʊk" 170
NPRS_X () "faith" "fˈeɪθ" 122
NPRS_X () "fakenham" "fˈeɪkənəm" 150
NPRS_X () "falk" "fˈɔːk" 137 :LOAN de
NPRS_X () "falkirk" "fˈɔːlkɜːk" 139
NPRS_X () "fall river" "fˈɔːl ɹˈɪvəɹ" 148
NPRS_X () "fallowfield" "fˈæləʊfiːld" 165
NPRS_X () "fareham" "fˈɛəɹəm" 150
NPRS_X () "faringdon" "fˈæɹɪŋdən" 168
NPRS_X () "farmington hills" "fˈɑːmɪŋtən hˈɪlz" 149
NPRS_X () "farnham royal" "fˈɑːnəm ɹˈɔɪəl" 175
NPRS_X () "farquhar" "fˈɑːkəɹ" 149
NPRS_X () "faversham" "fˈævəʃəm" 150
NPRS_X () "fazakerley" "fˌæzəkˈɜːli" 165
NPRS_X () "fazeley" "fˈeɪzli" 173
NPRS_X () "federal way" "fˈɛdəɹəl wˈeɪ" 148
NPRS_X () "felixstowe" "fˈiːlɪkstəʊ" 150
NPRS_X () "felling" "fˈɛlɪŋ" 144
NPRS_X () "feltham" "fˈɛltəm" 150
NPRS_X () "fermoy" "fˈɜːmɔɪ" 171
NPRS_X () "ferndown" "fˈɜːndaʊn" 165
NPRS_X () "ferrari" "fəɹˈɑːɹi" 114 :LOAN it
NPRS_X () "ferryhill" "fˈɛɹɪhɪl" 171
NPRS_X () "fetcham" "fˈɛtʃəm" 173
NPRS_X () "field" "fˈiːld" 120
NPRS_X () "filey" "fˈaɪli" 150
NPRS_X () "financial district" "fɪnˈænʃəl dˈɪstɹɪkt" 152
NPRS_X () "finch" "fˈɪntʃ" 132
NPRS_X () "finchley" "fˈɪntʃli" 152
NPRS_X () "finglas" "fˈɪŋɡləs" 164
NPRS_X () "firhouse" "fˈɜːhaʊs" 174
NPRS_X () "fishers" "fˈɪʃəz" 150
NPRS_X () "flackwell heath" "flˈækwˌɛl hˈiːθ" 176
NPRS_X () "flagstaff" "flˈæɡstˌæf" 150
NPRS_X () "flatlands" "flˈætlændz" 152
NPRS_X () "fleet" "flˈiːt" 137
NPRS_X () "fleetville" "flˈiːtvˌɪl" 172
NPRS_X () "fleury" "flˈʊəɹi" 137 :LOAN fr
NPRS_X () "flitwick" "flˈɪtɪk" 150
NPRS_X () "florence-graham" "flˈɒɹəns#ɡɹəm" 152
NPRS_X () "flower mound" "flˈaʊəɹ mˈaʊnd" 151
NPRS_X () "flowers" "flˈaʊəz" 131
NPRS_X () "foley" "fˈəʊli" 134
NPRS_X () "fordingbridge" "fˈɔːdɪŋbɹɪdʒ" 175
NPRS_X () "forest hill" "fˈɒɹɪst hˈɪl" 166
NPRS_X () "forest hills" "fˈɒɹɪst hˈɪlz" 151
NPRS_X () "forfar" "fˈɔːfəɹ" 150
NPRS_X () "forres" "fˈɒɹɪs" 150
NPRS_X () "fort collins" "fˈɔːt kˈɒlɪnz" 142
NPRS_X () "fort lauderdale" "fˈɔːt lˈɔːdədˌeɪl" 141
NPRS_X () "fort myers" "fˈɔːt mˈaɪəz" 150
NPRS_X () "fort smith" "fˈɔːt smˈɪθ" 149
NPRS_X () "fort wayne" "fˈɔːt wˈeɪn" 138
NPRS_X () "fort william" "fˈɔːt wˈɪljəm" 166
NPRS_X () "fort worth" "fˈɔːt wəθ" 124
NPRS_X () "fortnite" "fˈɔːtnaɪt" 131
NPRS_X () "foucault" "fˌuːkˈəʊ" 138 :LOAN fr
NPRS_X () "four marks" "fˈɔːɹ mˈɑːks" 176
NPRS_X () "fowey" "fˈɔɪ" 150
NPRS_X () "foxrock" "fˈɒksɹɒk" 168
NPRS_X () "framingham center" "fɹˈeɪmɪŋhˌæm sˈɛntəɹ" 152
NPRS_X () "frances" "fɹˈɑːnsɪs" 122
NPRS_X () "francesca" "fɹæntʃˈɛskə" 127 :LOAN it
NPRS_X () "francine" "fɹænsˈiːn" 138 :LOAN fr
NPRS_X () "francis" "fɹˈɑːnsɪs" 106
NPRS_X () "franck" "fɹˈæŋk" 135 :LOAN fr
NPRS_X () "fraserburgh" "fɹˈeɪzəbəɹə" 163
NPRS_X () "freckleton" "fɹˈɛkəltən" 173
NPRS_X () "freeman" "fɹˈiːmən" 126
NPRS_X () "french" "fɹˈɛntʃ" 119
NPRS_X () "freshwater" "fɹˈɛʃwˌɔːtəɹ" 162
NPRS_X () "frey" "fɹˈeɪ" 133 :LOAN de
NPRS_X () "freya" "fɹˈeɪə" 140
NPRS_X () "frieda" "fɹˈiːdə" 141 :LOAN de
NPRS_X () "friern barnet" "fɹˈaɪən bˈɑːnɪt" 165
NPRS_X () "frimley" "fɹˈɪmli" 164
NPRS_X () "frimley green" "fɹˈɪmli ɡɹˈiːn" 176
NPRS_X () "frinton-on-sea" "fɹˈɪntən#ˈɒn#sˈiː" 165
NPRS_X () "frodsham" "fɹˈɒdʃəm" 150
NPRS_X () "frome" "fɹˈuːm" 146
NPRS_X () "fry" "fɹˈaɪ" 127
NPRS_X () "fulham" "fˈʊləm" 130
NPRS_X () "furnace green" "fˈɜːnɪs ɡɹˈiːn" 174
NPRS_X () "furzedown" "fˈɜːzdaʊn" 166
NPRS_X () "fylde" "fˈaɪld" 150
NPRS_X () "gabriella" "ɡˌɑːbɹiˈɛlˌɑː" 136 :LOAN it
NPRS_X () "gainsborough" "ɡˈeɪnzbəɹə" 149
NPRS_X () "galashiels" "ɡəlˈæʃiəlz" 162
NPRS_X () "gamble" "ɡˈæmbəl" 140
NPRS_X () "garden grove" "ɡˈɑːdən ɡɹˈəʊv" 142
NPRS_X () "garforth" "ɡˈɑːfəθ" 166
NPRS_X () "garner" "ɡˈɑːnəɹ" 132
NPRS_X () "garstang" "ɡˈɑːstæŋ" 168
NPRS_X () "garswood" "ɡˈɑːswʊd" 175
NPRS_X () "gary" "ɡˈæɹi" 106
NPRS_X () "gaston" "ɡˈæstən" 130 :LOAN fr
NPRS_X () "gateshead" "ɡˈeɪtshɛd" 144
NPRS_X () "gay" "ɡˈeɪ" 108
NPRS_X () "gedling" "ɡˈɛdlɪŋ" 174
NPRS_X () "gelligaer" "dʒˈɛlɪɡɛəɹ" 165
NPRS_X () "gene" "dʒˈiːn" 115
NPRS_X () "gentry" "dʒˈɛntɹi" 143
NPRS_X () "georges" "dʒˈɔːdʒəz" 125 :LOAN fr
NPRS_X () "geraint" "ɡˈɛɹaɪnt" 149
NPRS_X () "gerard" "dʒˈɛɹɑːd" 122
NPRS_X () "gerardo" "dʒəɹˈɑːdəʊ" 140 :LOAN it
NPRS_X () "gerrards cross" "dʒˈɛɹədz kɹˈɒs" 163
NPRS_X () "gibbons" "ɡˈɪbɪnz" 140
NPRS_X () "giffnock" "ɡˈɪfnɒk" 168
NPRS_X () "gill" "ɡˈɪl" 132
NPRS_X () "gillian" "dʒˈɪliən" 131
NPRS_X () "gino" "dʒˈiːnəʊ" 133 :LOAN it
NPRS_X () "giorgio" "dʒˈɔːdʒiəʊ" 129 :LOAN it
NPRS_X () "gipsy hill" "dʒˈɪpsi hˈɪl" 167
NPRS_X () "girard" "dʒəɹˈɑːd" 137 :LOAN fr
NPRS_X () "github" "ɡˈɪthʌb" 141
NPRS_X () "glanmire" "ɡlˈænmaɪəɹ" 171
NPRS_X () "glass" "ɡlˈæs" 118
NPRS_X () "glen" "ɡlˈɛn" 125
NPRS_X () "glen burnie" "ɡlˈɛn bˈɜːni" 151
NPRS_X () "glen parva" "ɡlˈɛn pˈɑːvə" 165
NPRS_X () "glencore" "ɡlˈɛnkɔːɹ" 150
NPRS_X () "glenfield" "ɡlˈɛnfiːld" 163
NPRS_X () "glenrothes" "ɡlɛnɹˈɒθɪs" 150
NPRS_X () "glossop" "ɡlˈɒsəp" 150
NPRS_X () "glover" "ɡlˈʌvəɹ" 137
NPRS_X () "glusburn" "ɡlˈʌsbən" 173
NPRS_X () "glyn-neath" "ɡlˈɪn#nˈiːθ" 176
NPRS_X () "godalming" "ɡˈɒdəlmɪŋ" 150
NPRS_X () "godmanchester" "ɡˈɒdmˌæntʃɪstəɹ" 175
NPRS_X () "goethe" "ɡˈəʊθ" 131 :LOAN de
NPRS_X () "golborne" "ɡˈəʊlbɔːn" 162
NPRS_X () "gold coast" "ɡˈəʊld kˈəʊst" 129
NPRS_X () "golden" "ɡˈəʊldən" 109
NPRS_X () "golders green" "ɡˈəʊldəz ɡɹˈiːn" 164
NPRS_X () "gonzaga" "ɡɒnzˈɑːɡə" 135 :LOAN it
NPRS_X () "good" "ɡˈʊd" 103
NPRS_X () "goodmayes" "ɡˈʊdmeɪz" 168
NPRS_X () "goole" "ɡˈuːl" 159
NPRS_X () "gorebridge" "ɡˈɔːbɹɪdʒ" 175
NPRS_X () "gorleston-on-sea" "ɡˈɔːlstən#ˈɒn#sˈiː" 176
NPRS_X () "gorseinon" "ɡˈɔːsɪnɒn" 163
NPRS_X () "gosforth" "ɡˈɒsfəθ" 162
NPRS_X () "gosport" "ɡˈɒspɔːt" 149
NPRS_X () "gossops green" "ɡˈɒsɒps ɡɹˈiːn" 175
NPRS_X () "gourock" "ɡˈʊəɹək" 150
NPRS_X () "graeme" "ɡɹˈeɪəm" 132
NPRS_X () "graham" "ɡɹˈeɪəm" 115
NPRS_X () "grainne" "ɡɹˈɔːnjə" 150
NPRS_X () "grand junction" "ɡɹˈænd dʒˈʌŋkʃən" 152
NPRS_X () "grand prairie" "ɡɹˈænd pɹˈɛəɹi" 141
NPRS_X () "grand rapids" "ɡɹˈænd ɹˈæpɪdz" 141
NPRS_X () "grange hill" "ɡɹˈeɪndʒ hˈɪl" 173
NPRS_X () "grangemouth" "ɡɹˈeɪndʒməθ" 159
NPRS_X () "grantham" "ɡɹˈænθəm" 139
NPRS_X () "grappenhall" "ɡɹˈæpənhˌɔːl" 171
NPRS_X () "gravesend" "ɡɹeɪvzˈɛnd" 146
NPRS_X () "grays" "ɡɹˈeɪz" 148
NPRS_X () "greasby" "ɡɹˈiːsbi" 171
NPRS_X () "great bookham" "ɡɹˈeɪt bˈʊkəm" 169
NPRS_X () "great dunmow" "ɡɹˈeɪt dʌnmˈəʊ" 173
NPRS_X () "great gonerby" "ɡɹˈeɪt ɡˈɒnəbi" 176
NPRS_X () "great harwood" "ɡɹˈeɪt hˈɑːwˌʊd" 169
NPRS_X () "great malvern" "ɡɹˈeɪt mˈælvən" 157
NPRS_X () "great missenden" "ɡɹˈeɪt mˈɪsəndən" 174
NPRS_X () "great sankey" "ɡɹˈeɪt sˈæŋki" 156
NPRS_X () "great torrington" "ɡɹˈeɪt tˈɒɹɪŋtən" 176
NPRS_X () "great wakering" "ɡɹˈeɪt wˈeɪkəɹɪŋ" 177
NPRS_X () "great wyrley" "ɡɹˈeɪt wˈaɪli" 164
NPRS_X () "great yarmouth" "ɡɹˈeɪt jˈɑːməθ" 152
NPRS_X () "greater sudbury" "ɡɹˈeɪtəɹ sˈʌdbəɹi" 142
NPRS_X () "green bay" "ɡɹˈiːn bˈeɪ" 147
NPRS_X () "greenburgh" "ɡɹˈiːnbəɹə" 149
NPRS_X () "greener" "ɡɹˈiːnəɹ" 133
NPRS_X () "greenford" "ɡɹˈiːnfəd" 157
NPRS_X () "greenhills" "ɡɹˈiːnhɪlz" 168
NPRS_X () "greenhithe" "ɡɹˈiːnhaɪð" 171
NPRS_X () "greenisland" "ɡɹˈiːnɪslənd" 177
NPRS_X () "greenock" "ɡɹˈiːnək" 145
NPRS_X () "greenpeace" "ɡɹˈiːnpiːs" 139
NPRS_X () "greenwood" "ɡɹˈiːnwˌʊd" 141
NPRS_X () "gregorio" "ɡɹɪɡˈɒɹiəʊ" 137 :LOAN it
NPRS_X () "gresford" "ɡɹˈɛsfəd" 170
NPRS_X () "greystones" "ɡɹˈeɪstˌəʊnz" 162
NPRS_X () "griffin" "ɡɹˈɪfɪn" 124
NPRS_X () "grimes" "ɡɹˈaɪmz" 137
NPRS_X () "groby" "ɡɹˈəʊbi" 173
NPRS_X () "gross" "ɡɹˈəʊs" 173
NPRS_X () "grove" "ɡɹˈəʊv" 126
NPRS_X () "gruber" "ɡɹˈuːbəɹ" 135 :LOAN de
NPRS_X () "guardian" "ɡˈɑːdiən" 117
NPRS_X () "guerra" "ɡwˈɛɹə" 148
NPRS_X () "guinea-bissau" "ɡˌɪnɪbɪsˈaʊ" 173
NPRS_X () "guisborough" "ɡˈɪzbəɹə" 150
NPRS_X () "guiseley" "ɡˈaɪzli" 150
NPRS_X () "gustav" "ɡˈʊstɑːf" 130 :LOAN de
NPRS_X () "gustave" "ɡuːstˈɑːvi" 138 :LOAN fr
NPRS_X () "haddington" "hˈædɪŋtən" 157
NPRS_X () "hadley wood" "hˈædli wˈʊd" 163
NPRS_X () "haider" "hˈeɪdəɹ" 138 :LOAN de
NPRS_X () "hailsham" "hˈeɪlʃəm" 150
NPRS_X () "hainault" "hˈeɪnɔːt" 150
NPRS_X () "hale barns" "hˈeɪl bˈɑːnz" 171
NPRS_X () "halesowen" "heɪlzˈəʊɪn" 150
NPRS_X () "halesworth" "hˈeɪlzwəθ" 174
NPRS_X () "halewood" "hˈeɪlwʊd" 163
NPRS_X () "hamish" "hˈeɪmɪʃ" 137
NPRS_X () "hampton wick" "hˈæmptən wˈɪk" 170
NPRS_X () "hanworth" "hˈænwəθ" 162
NPRS_X () "harald" "hˈɑːɹəld" 138 :LOAN de
NPRS_X () "hardingstone" "hˈɑːdɪŋstəʊn" 173
NPRS_X () "harefield" "hˈɛəfiːld" 168
NPRS_X () "harlesden" "hˈɑːlzdən" 165
NPRS_X () "harold wood" "hˈæɹəld wˈʊd" 168
NPRS_X () "harpenden" "hˈɑːpəndən" 157
NPRS_X () "harper" "hˈɑːpəɹ" 121
NPRS_X () "harringay" "hˈæɹɪŋɡeɪ" 165
NPRS_X () "harrogate" "hˈæɹəɡət" 140
NPRS_X () "harrow" "hˈæɹəʊ" 143
NPRS_X () "harrow on the hill" "hˈæɹəʊ ˈɒn ðˈə hˈɪl" 170
NPRS_X () "harrow road" "hˈæɹəʊ ɹˈəʊd" 169
NPRS_X () "harrow weald" "hˈæɹəʊ wˈiːld" 167
NPRS_X () "harry" "hˈæɹi" 105
NPRS_X () "hartlepool" "hˈɑːtlɪpuːl" 145
NPRS_X () "hartmann" "hˈɑːtmən" 138 :LOAN de
NPRS_X () "hartshill" "hˈɑːtshˌɪl" 168
NPRS_X () "hartstown" "hˈɑːtstˌaʊn" 176
NPRS_X () "harwich" "hˈæɹɪtʃ" 150
NPRS_X () "haslemere" "hˈeɪzəlmɪəɹ" 150
NPRS_X () "haslingden" "hˈæslɪŋdən" 166
NPRS_X () "hassocks" "hˈæsəks" 174
NPRS_X () "hatch end" "hˈætʃ ˈɛnd" 171
NPRS_X () "haughton green" "hˈɔːtən ɡɹˈiːn" 171
NPRS_X () "hauser" "hˈaʊzəɹ" 136 :LOAN de
NPRS_X () "havant" "hˈævənt" 150
NPRS_X () "haverfordwest" "hˈævəfədwɛst" 158
NPRS_X () "haverhill" "hˈeɪvəɹɪl" 149
NPRS_X () "hawarden" "həwˈɔːdən" 161
NPRS_X () "hawick" "hˈɔɪk" 150
NPRS_X () "hawkinge" "hˈɔːkɪndʒ" 173
NPRS_X () "haxby" "hˈæksbi" 169
NPRS_X () "hayle" "hˈeɪl" 161
NPRS_X () "hayling island" "hˈeɪlɪŋ ˈaɪlənd" 165
NPRS_X () "haywards heath" "hˈeɪwədz hˈiːθ" 158
NPRS_X () "hazel" "hˈeɪzəl" 133
NPRS_X () "hazel grove" "hˈeɪzəl ɡɹˈəʊv" 163
NPRS_X () "headstone" "hˈɛdstˌəʊn" 166
NPRS_X () "heanor" "hˈiːnəɹ" 150
NPRS_X () "heath" "hˈiːθ" 130
NPRS_X () "heather" "hˈɛðəɹ" 125
NPRS_X () "heavitree" "hˈɛvɪtɹiː" 162
NPRS_X () "hebburn" "hˈɛbən" 163
NPRS_X () "heckmondwike" "hˈɛkməndwaɪk" 164
NPRS_X () "hedge end" "hˈɛdʒ ˈɛnd" 164
NPRS_X () "hedon" "hˈiːdən" 170
NPRS_X () "heidelberg" "hˈaɪdəlbɜːɡ" 130 :LOAN de
NPRS_X () "heighington" "hˈeɪɪŋtən" 173
NPRS_X () "heinrich" "hˈaɪnɹɪk" 127 :LOAN de
NPRS_X () "helene" "həlˈiːn" 134 :LOAN de
NPRS_X () "helensburgh" "hˈɛlɪnzbəɹə" 157
NPRS_X () "helga" "hˈɛlɡə" 139 :LOAN de
NPRS_X () "helsby" "hˈɛlzbi" 172
NPRS_X () "helston" "hˈɛlstən" 163
NPRS_X () "hemel hempstead" "hˈɛməl hˈɛmpstɛd" 148
NPRS_X () "hemet" "hˈɛmɪt" 149
NPRS_X () "hemsby" "hˈɛmzbi" 176
NPRS_X () "hemsworth" "hˈɛmzwəθ" 138
NPRS_X () "hengoed" "hˈɛŋɡəʊd" 177
NPRS_X () "henley-on-thames" "hˈɛnli#ˈɒn#tˈɛmz" 169
NPRS_X () "henlow" "hˈɛnləʊ" 168
NPRS_X () "henning" "hˈɛnɪŋ" 134 :LOAN de
NPRS_X () "hermione" "hɜːmˈaɪəni" 131
NPRS_X () "herne bay" "hˈɜːn bˈeɪ" 161
NPRS_X () "herring" "hˈɛɹɪŋ" 150
NPRS_X () "herrmann" "hˈɛəmən" 141 :LOAN de
NPRS_X () "hess" "hˈɛs" 166
NPRS_X () "hessle" "hˈɛzəl" 150
NPRS_X () "heswall" "hˈɛzwɔːl" 150
NPRS_X () "hethersett" "hˈɛðəsɪt" 176
NPRS_X () "hetton-le-hole" "hˈɛtən#lˈeɪ#hˈəʊl" 167
NPRS_X () "hexham" "hˈɛksəm" 155
NPRS_X () "heysham" "hˈiːʃəm" 150
NPRS_X () "heß" "hˈɛs" 130 :LOAN de
NPRS_X () "hicks" "hˈɪks" 132
NPRS_X () "high barnet" "hˈaɪ bˈɑːnɪt" 174
NPRS_X () "high blantyre" "hˈaɪ blæntˈaɪəɹ" 165
NPRS_X () "high peak" "hˈaɪ pˈiːk" 148
NPRS_X () "high point" "hˈaɪ pˈɔɪnt" 146
NPRS_X () "high wycombe" "hˈaɪ wˈaɪkəm" 144
NPRS_X () "higham ferrers" "hˈaɪəm fˈɛɹəz" 175
NPRS_X () "highams park" "hˈaɪəmz pˈɑːk" 169
NPRS_X () "highbury" "hˈaɪbəɹi" 148
NPRS_X () "highgate" "hˈaɪɡeɪt" 147
NPRS_X () "highlands ranch" "hˈaɪləndz ɹˈɑːntʃ" 148
NPRS_X () "highworth" "hˈaɪwəθ" 173
NPRS_X () "hillingdon" "hˈɪlɪŋdən" 157
NPRS_X () "hindhead" "hˈaɪndhɛd" 175
NPRS_X () "hirwaun" "hˈɜːwɔːn" 174
NPRS_X () "histon" "hˈɪstən" 173
NPRS_X () "hitchin" "hˈɪtʃɪn" 154
NPRS_X () "ho" "hˈəʊ" 173
NPRS_X () "hoddesdon" "hˈɒdɪsdən" 158
NPRS_X () "hoffmann" "hˈɒfmən" 136 :LOAN de
NPRS_X () "holbeach" "hˈəʊlbiːtʃ" 172
NPRS_X () "holbeck" "hˈəʊlbɛk" 173
NPRS_X () "holborn" "hˈəʊbən" 145
NPRS_X () "holder" "hˈəʊldəɹ" 133
NPRS_X () "hollinwood" "hˈɒlɪnwʊd" 168
NPRS_X () "holmes chapel" "hˈəʊmz tʃˈæpəl" 176
NPRS_X () "holmfirth" "həʊmfˈɜːθ" 150
NPRS_X () "holyhead" "hɒlihˈɛd" 150
NPRS_X () "holytown" "hˈɒlɪtˌaʊn" 177
NPRS_X () "holywell" "hˈɒliwɛl" 150
NPRS_X () "holywood" "hˈɒlɪwʊd" 159
NPRS_X () "hongkong" "hˈɒŋkɒŋ" 137 :LOAN de
NPRS_X () "honiton" "hˈʌnɪtən" 150
NPRS_X () "hood" "hˈʊd" 123
NPRS_X () "hook" "hˈʊk" 127
NPRS_X () "hooper" "hˈuːpəɹ" 137
NPRS_X () "horbury" "hˈɔːbəɹi" 169
NPRS_X () "horley" "hˈɔːli" 163
NPRS_X () "horn" "hˈɔːn" 127
NPRS_X () "horncastle" "hˈɔːnkˌæsəl" 164
NPRS_X () "hornchurch" "hˈɔːntʃɜːtʃ" 161
NPRS_X () "hornsea" "hˈɔːnsiə" 171
NPRS_X () "hornsey" "hˈɔːnzi" 158
NPRS_X () "horsforth" "hˈɔːsfəθ" 164
NPRS_X () "horsham" "hˈɔːʃəm" 149
NPRS_X () "horwich" "hˈɒɹɪtʃ" 150
NPRS_X () "houghton-le-spring" "hˈɔːtən#lˈeɪ#spɹˈɪŋ" 157
NPRS_X () "hounslow" "hˈaʊnsləʊ" 150
NPRS_X () "house" "hˈaʊs" 173
NPRS_X () "hove" "hˈəʊv" 150
NPRS_X () "howth" "hˈaʊθ" 162
NPRS_X () "hoyland nether" "hˈɔɪlənd nˈɛðəɹ" 166
NPRS_X () "hubert" "hjˈuːbət" 127 :LOAN de
NPRS_X () "hucknall" "hˈʌknɔːl" 159
NPRS_X () "huff" "hˈʌf" 145
NPRS_X () "humberston" "hˈʌmbəstən" 172
NPRS_X () "humberstone" "hˈʌmbəstəʊn" 164
NPRS_X () "humboldt" "hˈʌmbˌəʊlt" 131 :LOAN de
NPRS_X () "hunstanton" "hʌnstˈæntən" 150
NPRS_X () "huntington beach" "hˈʌntɪŋtən bˈiːtʃ" 140
NPRS_X () "hunts cross" "hˈʌnts kɹˈɒs" 166
NPRS_X () "hurley" "hˈɜːli" 138
NPRS_X () "hurst" "hˈɜːst" 143
NPRS_X () "hurstpierpoint" "həstpˈɪəpɔɪnt" 168
NPRS_X () "huw" "hjˈuː" 146
NPRS_X () "huyton" "hˈaɪtən" 150
NPRS_X () "hyde park" "hˈaɪd pˈɑːk" 170
NPRS_X () "hythe" "hˈaɪð" 150
NPRS_X () "iain" "ˈiːən" 132
NPRS_X () "ibstock" "ˈɪbstɒk" 176
NPRS_X () "ickenham" "ˈɪkənəm" 167
NPRS_X () "ilford" "ˈɪlfəd" 142
NPRS_X () "ilfracombe" "ˈɪlfɹəkuːm" 150
NPRS_X () "ilkeston" "ˈɪlkɪstən" 150
NPRS_X () "ilkley" "ˈɪlkli" 158
NPRS_X () "ilminster" "ˈɪlmɪnstəɹ" 175
NPRS_X () "immingham" "ˈɪmɪŋəm" 170
NPRS_X () "imogen" "ˈɪmədʒən" 142
NPRS_X () "ince-in-makerfield" "ˈɪns#ˈɪn#mˈeɪkəfˌiːld" 169
NPRS_X () "ingatestone" "ɪnɡˈeɪtstəʊn" 176
NPRS_X () "ingleby greenhow" "ˈɪŋɡəlbi ɡɹˈiːnhaʊ" 167
NPRS_X () "ingrid" "ˈɪŋɡɹɪd" 128 :LOAN de
NPRS_X () "intel" "ˌɪntˈɛl" 120
NPRS_X () "inverkeithing" "ˌɪnvəkˈaɪðɪŋ" 172
NPRS_X () "inverurie" "ɪnvəɹˈʊəɹi" 150
NPRS_X () "iowa city" "ˈaɪəwə sˈɪti" 150
NPRS_X () "ipad" "ˈaɪpæd" 120
NPRS_X () "iphone" "ˈaɪfəʊn" 112
NPRS_X () "irene" "ˈaɪɹiːn" 122
NPRS_X () "irlam" "ˈɜːləm" 164
NPRS_X () "irthlingborough" "ˈɜːθlɪŋbəɹə" 173
NPRS_X () "isla" "ˈaɪlə" 134
NPRS_X () "isle of arran" "ˈaɪl ˈɒv ˈæɹən" 177
NPRS_X () "isle of bute" "ˈaɪl ˈɒv bjˈuːt" 174
NPRS_X () "isle of lewis" "ˈaɪl ˈɒv lˈuːɪs" 164
NPRS_X () "isleworth" "ˈaɪlwəθ" 156
NPRS_X () "islington" "ˈɪzlɪŋtən" 136
NPRS_X () "iver heath" "ˈaɪvəɹ hˈiːθ" 172
NPRS_X () "ivybridge" "ˈaɪvɪbɹɪdʒ" 169
NPRS_X () "jackson heights" "dʒˈæksən hˈaɪts" 151
NPRS_X () "jacqueline" "dʒˈækəlɪn" 130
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
NPRS_X () "jobstown" "dʒˈɒbstˌaʊn" 170
NPRS_X () "johann" "jˈəʊhɑːn" 126 :LOAN de
NPRS_X () "johanna" "dʒəhˈænə" 132 :LOAN de
NPRS_X () "johns creek" "dʒˈɒnz kɹˈiːk" 149
NPRS_X () "johnson city" "dʒˈɒnsən sˈɪti" 151
NPRS_X () "jordanstown" "dʒˈɔːdənztˌaʊn" 176
NPRS_X () "josh" "dʒˈɒʃ" 115
NPRS_X () "josé" "dʒˈəʊzeɪ" 121 :LOAN fr
NPRS_X () "joy" "dʒˈɔɪ" 116
NPRS_X () "joão" "dʒˈəʊəʊ" 141 :LOAN it
NPRS_X () "julia" "dʒˈuːljə" 119
NPRS_X () "juliette" "dʒuːliˈɛt" 132 :LOAN fr
NPRS_X () "juventus" "dʒˈuːvəntəs" 123 :LOAN it
NPRS_X () "kaduna" "kədˈuːnə" 144
NPRS_X () "kaitlin" "kˈeɪtlɪn" 151
NPRS_X () "kaitlyn" "kˈeɪtlɪn" 142
NPRS_X () "kamloops" "kˈæmluːps" 147
NPRS_X () "kane" "kˈeɪn" 123
NPRS_X () "kansas city" "kˈænzəs sˈɪti" 132
NPRS_X () "kara" "kˈæɹə" 132
NPRS_X () "karen" "kˈæɹən" 113
NPRS_X () "karin" "kˈɛəɹɪn" 133 :LOAN de
NPRS_X () "karl" "kˈɑːl" 111 :LOAN de
NPRS_X () "katelyn" "kˈeɪtlɪn" 154
NPRS_X () "kaur" "kˈɔːɹ" 141
NPRS_X () "kay" "kˈeɪ" 124
NPRS_X () "kaylee" "kˈeɪli" 148
NPRS_X () "kayleigh" "kˈeɪli" 150
NPRS_X () "kearsley" "kˈɜːsli" 165
NPRS_X () "keighley" "kˈiːθli" 150
NPRS_X () "keller" "kˈɛləɹ" 148
NPRS_X () "kelowna" "kəlˈaʊnə" 144
NPRS_X () "kelvedon" "kˈɛlvɪdən" 176
NPRS_X () "kemp" "kˈɛmp" 135
NPRS_X () "kempston" "kˈɛmpstən" 163
NPRS_X () "kempston hardwick" "kˈɛmpstən hˈɑːdwˌɪk" 163
NPRS_X () "kemsing" "kˈɛmzɪŋ" 174
NPRS_X () "kenner" "kˈɛnəɹ" 151
NPRS_X () "kensal green" "kˈɛnsəl ɡɹˈiːn" 166
NPRS_X () "kesgrave" "kˈɛsɡɹeɪv" 169
NPRS_X () "keswick" "kˈɛzɪk" 148
NPRS_X () "keynsham" "kˈiːnʃəm" 164
NPRS_X () "khan" "kˈɑːn" 116
NPRS_X () "kiara" "kiˈɑːɹə" 147
NPRS_X () "kibworth harcourt" "kˈɪbwˌɜːθ hˈɑːkˌɔːt" 176
NPRS_X () "kidbrooke" "kˈɪdbɹʊk" 167
NPRS_X () "kidlington" "kˈɪdlɪŋtən" 166
NPRS_X () "kidsgrove" "kˈɪdsɡɹəv" 160
NPRS_X () "kieran" "kˈɪəɹən" 136
NPRS_X () "kilbirnie" "kˈɪlbˌɜːni" 173
NPRS_X () "kilcock" "kˈɪlkɒk" 176
NPRS_X () "kilkeel" "kˈɪlkiːl" 167
NPRS_X () "killamarsh" "kˈɪləmɑːʃ" 171
NPRS_X () "killester" "kˈɪlɪstəɹ" 177
NPRS_X () "kilmarnock" "kɪlmˈɑːnək" 139
NPRS_X () "kilquade" "kˈɪlkweɪd" 166
NPRS_X () "kilsyth" "kɪlsˈaɪθ" 150
NPRS_X () "kilwinning" "kɪlwˈɪnɪŋ" 166
NPRS_X () "king's cross" "kˈɪŋz kɹˈɒs" 167
NPRS_X () "king's lynn" "kˈɪŋz lˈɪn" 155
NPRS_X () "kings bridge" "kˈɪŋz bɹˈɪdʒ" 150
NPRS_X () "kings langley" "kˈɪŋz lˈæŋli" 174
NPRS_X () "kingsteignton" "kˈɪŋstˌaɪntən" 169
NPRS_X () "kingston upon hull" "kˈɪŋstən əpˈɒn hˈʌl" 136
NPRS_X () "kingston upon thames" "kˈɪŋstən əpˈɒn tˈɛmz" 170
NPRS_X () "kingswinford" "kˈɪŋzwˌɪnfəd" 163
NPRS_X () "kingswood" "kˈɪŋzwʊd" 153
NPRS_X () "kinsale" "kˈɪnseɪl" 158
NPRS_X () "kinsealy-drinan" "kɪnsˈiːli#dɹˈaɪnən" 176
NPRS_X () "kippax" "kˈɪpæks" 166
NPRS_X () "kirby muxloe" "kˈɜːbi mˈʌksləʊ" 171
NPRS_X () "kirchner" "kˈɜːknəɹ" 141 :LOAN de
NPRS_X () "kirk" "kˈɜːk" 126
NPRS_X () "kirk sandall" "kˈɜːk sˈændəl" 167
NPRS_X () "kirkby" "kˈɜːbi" 150
NPRS_X () "kirkby in ashfield" "kˈɜːkbi ˈɪn ˈæʃfˌiːld" 160
NPRS_X () "kirkcaldy" "kəkˈɔːdi" 150
NPRS_X () "kirkcudbright" "kəkˈuːbɹi" 150
NPRS_X () "kirkdale" "kˈɜːkdˌeɪl" 164
NPRS_X () "kirkintilloch" "kɜːkɪntˈɪlək" 164
NPRS_X () "kirkleatham" "kɜːklˈiːtəm" 174
NPRS_X () "kirriemuir" "kˌɪɹɪmjˈʊəɹ" 169
NPRS_X () "kirsty" "kˈɜːsti" 139
NPRS_X () "kitchener" "kˈɪtʃɪnəɹ" 138
NPRS_X () "kiveton park" "kˈaɪvtən pˈɑːk" 172
NPRS_X () "knaphill" "nˈæphɪl" 172
NPRS_X () "knaresborough" "nˈɛəzbəɹə" 150
NPRS_X () "knight" "nˈaɪt" 119
NPRS_X () "knightsbridge and belgravia" "nˈaɪtsbɹɪdʒ ˈænd bɛlɡɹˈeɪviə" 169
NPRS_X () "knocklyon" "nˈɒkliən" 167
NPRS_X () "knottingley" "nˈɒtɪŋli" 167
NPRS_X () "knotty ash" "nˈɒti ˈæʃ" 167
NPRS_X () "knowle" "nˈəʊl" 160
NPRS_X () "knutsford" "knˈʌtsfəd" 156
NPRS_X () "konrad" "kˈɒnɹəd" 138 :LOAN de
NPRS_X () "konstantin" "kˈɒnstɪntˌiːn" 139 :LOAN de
NPRS_X () "kramer" "kɹˈeɪməɹ" 128
NPRS_X () "krasnodar" "kɹˌæsnədˈɑːɹ" 152
NPRS_X () "krause" "kɹˈɔːs" 166
NPRS_X () "kuhn" "kˈuːn" 135 :LOAN de
NPRS_X () "kyle" "kˈaɪl" 119
NPRS_X () "kylie" "kˈaɪli" 133
NPRS_X () "la habra" "lˈɑː hˈæbɹə" 152
NPRS_X () "la mesa" "lˈɑː mˈeɪsə" 152
NPRS_X () "ladywell" "lˈeɪdɪwˌɛl" 167
NPRS_X () "laguna niguel" "ləɡˈuːnə nɪɡˈɛl" 152
NPRS_X () "lake charles" "lˈeɪk tʃˈɑːlz" 150
NPRS_X () "lake elsinore" "lˈeɪk ˈɛlsɪnɔːɹ" 152
NPRS_X () "lake forest" "lˈeɪk fˈɒɹɪst" 149
NPRS_X () "lakeville" "lˈeɪkvˌɪl" 152
NPRS_X () "lam" "lˈæm" 135
NPRS_X () "lanark" "lˈænək" 151
NPRS_X () "lancaster gate" "lˈæŋkəstəɹ ɡˈeɪt" 169
NPRS_X () "lance" "lˈæns" 123
NPRS_X () "lancing" "lˈænsɪŋ" 158
NPRS_X () "lane" "lˈeɪn" 115
NPRS_X () "lang" "lˈæŋ" 131
NPRS_X () "langley green" "lˈæŋli ɡɹˈiːn" 174
NPRS_X () "larbert" "lˈɑːbət" 169
NPRS_X () "largs" "lˈɑːɡz" 157
NPRS_X () "larissa" "ləɹˈɪsə" 140 :LOAN de
NPRS_X () "larkfield" "lˈɑːkfˌiːld" 174
NPRS_X () "larkhall" "lˈɑːkəl" 166
NPRS_X () "larne" "lˈɑːn" 157
NPRS_X () "las cruces" "lˈæs kɹˈuːsiːz" 147
NPRS_X () "las vegas" "lˈæs vˈiːɡəs" 129
NPRS_X () "latchmere" "lˈætʃmiəɹ" 166
NPRS_X () "lauderhill" "lˈɔːdəhɪl" 151
NPRS_X () "launceston" "lˈɔːnstən" 144
NPRS_X () "laurent" "lˈɔːɹənt" 122 :LOAN fr
NPRS_X () "law" "lˈɔː" 112
NPRS_X () "laytown" "lˈeɪtˌaʊn" 169
NPRS_X () "le" "lˈə" 104
NPRS_X () "leach" "lˈiːtʃ" 143
NPRS_X () "league city" "lˈiːɡ sˈɪti" 147
NPRS_X () "leamington" "lˈɛmɪŋtən" 149
NPRS_X () "leanne" "lˈiːn" 137
NPRS_X () "leatherhead" "lˈɛðəhɛd" 156
NPRS_X () "leavesden green" "lˈiːvzdən ɡɹˈiːn" 172
NPRS_X () "ledbury" "lˈɛdbəɹi" 160
NPRS_X () "lee's summit" "lˈiːz sˈʌmɪt" 148
NPRS_X () "lee-on-the-solent" "lˈiː#ˈɒn#ðˈə#sˈəʊlənt" 174
NPRS_X () "leek" "lˈiːk" 156
NPRS_X () "lees" "lˈiːz" 156
NPRS_X () "lehigh acres" "lˈiːhˌaɪ ˈækɹiːz" 149
NPRS_X () "lehmann" "lˈeɪmən" 135 :LOAN de
NPRS_X () "leica" "lˈiːkə" 139 :LOAN de
NPRS_X () "leicester forest east" "lˈɛstəɹ fˈɒɹɪst ˈiːst" 167
NPRS_X () "leigh" "lˈiː" 121
NPRS_X () "leighton buzzard" "lˈeɪtən bˈʌzəd" 156
NPRS_X () "leiston" "lˈeɪstən" 150
NPRS_X () "leixlip" "lˈaɪkslɪp" 166
NPRS_X () "lenzie" "lˈɛnzi" 171
NPRS_X () "leominster" "lˈɛmstəɹ" 150
NPRS_X () "leonardo" "liənˈɑːdəʊ" 118 :LOAN it
NPRS_X () "leopold" "lˈiːəpˌəʊld" 129 :LOAN de
NPRS_X () "lesley" "lˈɛzli" 133
NPRS_X () "leslie" "lˈɛzli" 117
NPRS_X () "letchworth garden city" "lˈɛtʃwəθ ɡˈɑːdən sˈɪti" 158
NPRS_X () "lethbridge" "lˈɛθbɹɪdʒ" 147
NPRS_X () "leverkusen" "lˈeɪvəkˌuːzən" 137 :LOAN de
NPRS_X () "leverstock green" "lˈɛvəstɒk ɡɹˈiːn" 171
NPRS_X () "levy" "lˈɛvi" 127
NPRS_X () "lewes" "lˈuːɪs" 142
NPRS_X () "lewisham" "lˈuːɪʃəm" 146
NPRS_X () "lewisville" "lˈuːɪsvˌɪl" 147
NPRS_X () "lexington-fayette" "lˈɛksɪŋtən#fˈeɪˈɛt" 136
NPRS_X () "leyton" "lˈeɪtən" 148
NPRS_X () "leytonstone" "lˈeɪtənstəʊn" 153
NPRS_X () "li" "lˈiː" 173
NPRS_X () "lightwater" "lˈaɪtwˌɔːtəɹ" 174
NPRS_X () "limavady" "lɪməvˈædi" 150
NPRS_X () "lincoln park" "lˈɪŋkən pˈɑːk" 151
NPRS_X () "linkedin" "lɪŋktˈɪn" 131
NPRS_X () "linlithgow" "lɪnlˈɪθɡəʊ" 150
NPRS_X () "liphook" "lˈɪphʊk" 174
NPRS_X () "liskeard" "lɪskˈɑːd" 150
NPRS_X () "little" "lˈɪtəl" 105
NPRS_X () "little bookham" "lˈɪtəl bˈʊkəm" 173
NPRS_X () "little bray" "lˈɪtəl bɹˈeɪ" 173
NPRS_X () "little hulton" "lˈɪtəl hˈʌltən" 167
NPRS_X () "little lever" "lˈɪtəl lˈiːvəɹ" 170
NPRS_X () "little rock" "lˈɪtəl ɹˈɒk" 140
NPRS_X () "little venice" "lˈɪtəl vˈɛnɪs" 170
NPRS_X () "littleborough" "lˈɪtəlbəɹə" 167
NPRS_X () "littlehampton" "lˌɪtəlhˈæmptən" 153
NPRS_X () "littleport" "lˈɪtəlpˌɔːt" 173
NPRS_X () "liversedge" "lˈɪvəsɪdʒ" 164
NPRS_X () "livia" "lˈɪviə" 141 :LOAN it
NPRS_X () "llandaff" "lændˈɑːf" 160
NPRS_X () "llandrindod wells" "lændɹˈɪndɒd wˈɛlz" 177
NPRS_X () "llandudno" "lændˈɪdnəʊ" 149
NPRS_X () "llanelli" "lənˈɛθli" 150
NPRS_X () "llangollen" "lænɡˈɒθlən" 150
NPRS_X () "llanharan" "lænhˈæɹən" 176
NPRS_X () "llantrisant" "lˈæntɹɪzənt" 167
NPRS_X () "llantwit major" "læntwˈɪt mˈeɪdʒəɹ" 167
NPRS_X () "loanhead" "lˈəʊnhɛd" 175
NPRS_X () "locharbriggs" "lˈɒkəbɹɪɡz" 176
NPRS_X () "lochgelly" "lˈɒkɡəli" 172
NPRS_X () "logan city" "lˈɒɡən sˈɪti" 135
NPRS_X () "logan square" "lˈɒɡən skwˈɛəɹ" 150
NPRS_X () "logitech" "lˈɒdʒɪtɛk" 141
NPRS_X () "london colney" "lˈʌndən kˈəʊlni" 171
NPRS_X () "londonderry county borough" "lˈʌndəndˌɛɹi kˈaʊnti bəɹə" 149
NPRS_X () "long" "lˈɒŋ" 104
NPRS_X () "long ashton" "lˈɒŋ ˈæʃtən" 177
NPRS_X () "long beach" "lˈɒŋ bˈiːtʃ" 132
NPRS_X () "long ditton" "lˈɒŋ dˈɪtən" 175
NPRS_X () "long eaton" "lˈɒŋ ˈiːtən" 155
NPRS_X () "longdendale" "lˈɒŋdəndˌeɪl" 172
NPRS_X () "longridge" "lˈɒŋɡɹɪdʒ" 165
NPRS_X () "longsight" "lˈɒŋsaɪt" 166
NPRS_X () "looe" "lˈuː" 150
NPRS_X () "lorenzo" "ləɹˈɛnzəʊ" 123 :LOAN it
NPRS_X () "los angeles" "lˈɒs ˈændʒəliːz" 111
NPRS_X () "lossiemouth" "lˈɒsɪməθ" 161
NPRS_X () "loughborough" "lˈʌfbəɹə" 141
NPRS_X () "loughrea" "lˈuːɹiə" 176
NPRS_X () "loughton" "lˈɔːtən" 157
NPRS_X () "louth" "lˈaʊθ" 149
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
NPRS_X () "lutterworth" "lˈʌtəwəθ" 166
NPRS_X () "lutz" "lˈʌts" 146
NPRS_X () "luís" "luˈiːs" 156
NPRS_X () "lydney" "lˈɪdni" 172
NPRS_X () "lymington" "lˈɪmɪŋtən" 150
NPRS_X () "lymm" "lˈɪm" 150
NPRS_X () "lynch" "lˈɪntʃ" 123
NPRS_X () "lyneham" "lˈaɪnəm" 167
NPRS_X () "lynwood" "lˈɪnwʊd" 151
NPRS_X () "lytham" "lˈɪðəm" 150
NPRS_X () "lytham st annes" "lˈɪθəm st ˈænəs" 156
NPRS_X () "mablethorpe" "mˈeɪbəlθˌɔːp" 168
NPRS_X () "macbook" "mˈækbʊk" 136
NPRS_X () "macclesfield" "mˈækəlzfˌiːld" 146
NPRS_X () "mack" "mˈæk" 129
NPRS_X () "madden" "mˈædən" 133
NPRS_X () "madonna" "mədˈɒnə" 121
NPRS_X () "maesteg" "maɪstˈeɪɡ" 150
NPRS_X () "maeve" "mˈeɪv" 146
NPRS_X () "magherafelt" "mæhəɹəfˈɛlt" 150
NPRS_X () "maghull" "məɡˈʌl" 150
NPRS_X () "magor" "mˈæɡəɹ" 172
NPRS_X () "mahler" "mˈɑːləɹ" 138 :LOAN de
NPRS_X () "maida hill" "mˈeɪdə hˈɪl" 169
NPRS_X () "maidenbower" "mˈeɪdənbˌaʊəɹ" 172
NPRS_X () "maidenhead" "mˈeɪdənhɛd" 151
NPRS_X () "maier" "mˈeɪəɹ" 141 :LOAN de
NPRS_X () "makayla" "məkˈaɪlə" 166
NPRS_X () "maksim" "mˈæksɪm" 152
NPRS_X () "maldon" "mˈɔːldən" 150
NPRS_X () "malik" "mˈælɪk" 131
NPRS_X () "mallorca" "mæjˈɔːkə" 139 :LOAN de
NPRS_X () "mallow" "mˈæləʊ" 167
NPRS_X () "malmesbury" "mˈɑːmzbəɹi" 150
NPRS_X () "malton" "mˈɔːltən" 155
NPRS_X () "malvern" "mˈɔːlvən" 142
NPRS_X () "manchester city centre" "mˈæntʃɪstəɹ sˈɪti sˈɛntəɹ" 165
NPRS_X () "mandurah" "mændjˈʊəɹə" 147
NPRS_X () "mangotsfield" "mˈæŋɡətsfˌiːld" 157
NPRS_X () "manning" "mˈænɪŋ" 118
NPRS_X () "manningtree" "mˈænɪŋtɹiː" 175
NPRS_X () "manor park" "mˈænəɹ pˈɑːk" 166
NPRS_X () "mansfield woodhouse" "mˈænzfˌiːld wˈʊdhˌaʊs" 164
NPRS_X () "manston" "mˈænstən" 163
NPRS_X () "manukau city" "mənˈuːkaʊ sˈɪti" 134
NPRS_X () "maple grove" "mˈeɪpəl ɡɹˈəʊv" 151
NPRS_X () "marc" "mˈɑːk" 121
NPRS_X () "marcello" "mˌɑːsˈɛləʊ" 136 :LOAN it
NPRS_X () "marchwood" "mˈɑːtʃwʊd" 175
NPRS_X () "marcia" "mˈɑːʃə" 150
NPRS_X () "margate" "mˈɑːɡeɪt" 152
NPRS_X () "marinette" "mˌæɹɪnˈɛt" 154
NPRS_X () "market deeping" "mˈɑːkɪt dˈiːpɪŋ" 167
NPRS_X () "market drayton" "mˈɑːkɪt dɹˈeɪtən" 169
NPRS_X () "market harborough" "mˈɑːkɪt hˈɑːbəɹə" 161
NPRS_X () "market warsop" "mˈɑːkɪt wˈɔːsɒp" 171
NPRS_X () "market weighton" "mˈɑːkɪt wˈeɪtən" 175
NPRS_X () "markus" "mˈɑːkəs" 131 :LOAN de
NPRS_X () "marshalswick" "mˈɑːʃəlswɪk" 171
NPRS_X () "marske-by-the-sea" "mˈɑːski#bˈaɪ#ðˈə#sˈiː" 172
NPRS_X () "marta" "mˈɑːtə" 127 :LOAN it
NPRS_X () "martina" "mɑːtˈiːnə" 132 :LOAN it
NPRS_X () "martino" "mɑːtˈiːnəʊ" 138 :LOAN it
NPRS_X () "marvel" "mˈɑːvəl" 118
NPRS_X () "marx" "mˈɑːks" 118 :LOAN de
NPRS_X () "marylebone" "mˈɑːlɪbən" 145
NPRS_X () "maryport" "mˈɛəɹɪpɔːt" 169
NPRS_X () "maryvale" "mˈɛəɹɪvˌeɪl" 140
NPRS_X () "maría" "mˈɛəɹiə" 133 :LOAN it
NPRS_X () "mathias" "məθˈaɪəs" 132 :LOAN de
NPRS_X () "mathieu" "mˈæθjuː" 131 :LOAN fr
NPRS_X () "maureen" "mˈɔːɹiːn" 127
NPRS_X () "maurice" "mˈɒɹɪs" 121
NPRS_X () "max" "mˈæks" 107
NPRS_X () "maximilian" "mˌæksɪmˈɪliən" 137 :LOAN de
NPRS_X () "maynooth" "mənˈuːθ" 150
NPRS_X () "mayotte" "mɑːjˈɒt" 159
NPRS_X () "meadows" "mˈɛdˌəʊz" 135
NPRS_X () "meads" "mˈiːdz" 137
NPRS_X () "meagan" "mˈiːɡən" 152
NPRS_X () "measham" "mˈiːʃəm" 176
NPRS_X () "medina" "mɛdˈiːnə" 138
NPRS_X () "megan" "mˈɛɡən" 120
NPRS_X () "mehdi" "mˈɛdi" 137 :LOAN fr
NPRS_X () "mehmet" "mˈɛmɪt" 139 :LOAN de
NPRS_X () "meikle earnock" "mˈiːkəl ˈɜːnɒk" 153
NPRS_X () "melbourne city centre" "mˈɛlbən sˈɪti sˈɛntəɹ" 152
NPRS_X () "melksham" "mˈɛlkʃəm" 150
NPRS_X () "melody" "mˈɛlədi" 127
NPRS_X () "meltham" "mˈɛlθəm" 173
NPRS_X () "meltham mills" "mˈɛlθəm mˈɪlz" 171
NPRS_X () "melton" "mˈɛltən" 150
NPRS_X () "melton mowbray" "mˈɛltən mˈəʊbɹeɪ" 160
NPRS_X () "mendelssohn" "mˈɛndəlsən" 141 :LOAN de
NPRS_X () "mendip" "mˈɛndɪp" 146
NPRS_X () "menzies" "mˈɪŋɪs" 138
NPRS_X () "meopham" "mˈɛpəm" 150
NPRS_X () "mercado" "məkˈɑːdəʊ" 154
NPRS_X () "merstham" "mˈɜːstəm" 172
NPRS_X () "merthyr" "mˈɜːθəɹ" 148
NPRS_X () "merthyr tydfil" "mˈɜːθəɹ tˈɪdfɪl" 156
NPRS_X () "mesquite" "mˈɛskˌiːt" 144
NPRS_X () "metairie terrace" "mətˈɛəɹi tˈɛɹɪs" 144
NPRS_X () "methil" "mˈɛθɪl" 168
NPRS_X () "metz" "mˈɛts" 137 :LOAN fr
NPRS_X () "mexborough" "mˈɛksbəɹə" 166
NPRS_X () "meyer" "mˈaɪəɹ" 118 :LOAN de
NPRS_X () "mia" "mˈiːə" 123
NPRS_X () "miah" "mˈaɪə" 159
NPRS_X () "miami beach" "maɪˈæmi bˈiːtʃ" 148
NPRS_X () "miami gardens" "maɪˈæmi ɡˈɑːdənz" 146
NPRS_X () "michaela" "maɪkˈɛlə" 136 :LOAN de
NPRS_X () "michele" "mɪʃˈɛl" 123 :LOAN it
NPRS_X () "mid-city" "mˈɪd#sˈɪti" 149
NPRS_X () "middlewich" "mˈɪdəlwɪtʃ" 167
NPRS_X () "midhurst" "mˈɪdhəst" 166
NPRS_X () "midleton" "mˈɪdəltən" 167
NPRS_X () "midsomer norton" "mˈɪdsəməɹ nˈɔːtən" 168
NPRS_X () "mikayla" "mɪkˈeɪlə" 156
NPRS_X () "mildenhall" "mˈɪldənhˌɔːl" 163
NPRS_X () "miles" "mˈaɪlz" 111
NPRS_X () "milford haven" "mˈɪlfəd hˈeɪvən" 167
NPRS_X () "mill end" "mˈɪl ˈɛnd" 173
NPRS_X () "millom" "mˈɪləm" 170
NPRS_X () "milngavie" "mʌlɡˈaɪ" 150
NPRS_X () "milnrow" "mˈɪlnɹəʊ" 171
NPRS_X () "milton keynes" "mˈɪltən kˈeɪnz" 138
NPRS_X () "minecraft" "mˈaɪnkɹɑːft" 121
NPRS_X () "minehead" "mˈaɪnhɛd" 162
NPRS_X () "mira mesa" "mˈaɪɹə mˈeɪsə" 151
NPRS_X () "mirfield" "mˈɜːfiːld" 164
NPRS_X () "mission" "mˈɪʃən" 149
NPRS_X () "mission viejo" "mˈɪʃən viˈɛdʒəʊ" 148
NPRS_X () "missouri city" "mɪzˈʊəɹi sˈɪti" 150
NPRS_X () "misty" "mˈɪsti" 136
NPRS_X () "mitcham" "mˈɪtʃəm" 150
NPRS_X () "mold" "mˈəʊld" 157
NPRS_X () "monifieth" "mˈɒnɪfiɪθ" 172
NPRS_X () "monika" "mˈɒnɪkə" 136 :LOAN de
NPRS_X () "monkhams" "mˈʌŋkəmz" 170
NPRS_X () "monkstown" "mˈʌŋkstˌaʊn" 176
NPRS_X () "monterey park" "mˌɒntəɹˈeɪ pˈɑːk" 152
NPRS_X () "montes" "mˈɒntiz" 156
NPRS_X () "moodiesburn" "mˈuːdizbən" 174
NPRS_X () "moor park" "mˈʊəɹ pˈɑːk" 176
NPRS_X () "morales" "məɹˈælz" 137
NPRS_X () "moran" "məɹˈæn" 136
NPRS_X () "morecambe" "mˈɔːkəm" 144
NPRS_X () "moreno valley" "mɒɹˈiːnəʊ vˈæli" 140
NPRS_X () "moritz" "mɒɹˈɪts" 137 :LOAN de
NPRS_X () "morrow" "mˈɒɹəʊ" 135
NPRS_X () "mortlake" "mˈɔːtlˌeɪk" 162
NPRS_X () "moss" "mˈɒs" 125
NPRS_X () "mossend" "mˈɒsənd" 167
NPRS_X () "mossley" "mˈɒsli" 170
NPRS_X () "mossley hill" "mˈɒsli hˈɪl" 168
NPRS_X () "motherwell" "mˈʌðəwˌɛl" 139
NPRS_X () "mottingham" "mˈɒtɪŋəm" 170
NPRS_X () "mount merrion" "mˈaʊnt mˈɛɹiən" 173
NPRS_X () "mount pleasant" "mˈaʊnt plˈɛzənt" 149
NPRS_X () "mount vernon" "mˈaʊnt vˈɜːnən" 151
NPRS_X () "mountain ash" "mˈaʊntɪn ˈæʃ" 169
NPRS_X () "mountain view" "mˈaʊntɪn vjˈuː" 149
NPRS_X () "mountsorrel" "mˌaʊntsˈɒɹəl" 165
NPRS_X () "mousehole" "mˈaʊzəl" 150
NPRS_X () "murphy" "mˈɜːfi" 119
NPRS_X () "musk" "mˈʌsk" 134
NPRS_X () "musselburgh" "mˈʌsəlbəɹə" 154
NPRS_X () "muswell hill" "mˈʌswɛl hˈɪl" 160
NPRS_X () "naas" "nˈeɪs" 150
NPRS_X () "nailsea" "nˈeɪlsi" 163
NPRS_X () "nailsworth" "nˈeɪlzwəθ" 173
NPRS_X () "nantwich" "nˈæntwɪtʃ" 150
NPRS_X () "naomi" "nˈeɪəmi" 123
NPRS_X () "narborough" "nˈɑːbəɹə" 174
NPRS_X () "natasha" "nətˈæʃə" 127
NPRS_X () "nathalie" "nˈætəli" 139 :LOAN fr
NPRS_X () "national city" "nˈæʃənəl sˈɪti" 152
NPRS_X () "navarre" "nəvˈɑːɹ" 141 :LOAN fr
NPRS_X () "near north side" "nˈɪəɹ nˈɔːθ sˈaɪd" 149
NPRS_X () "neath" "nˈiːθ" 155
NPRS_X () "neilston" "nˈiːlstən" 177
NPRS_X () "nell" "nˈɛl" 131 :LOAN it
NPRS_X () "nenagh" "nˈɛnə" 170
NPRS_X () "nenagh bridge" "nˈɛnə bɹˈɪdʒ" 174
NPRS_X () "nepean" "nɪpˈiːən" 141
NPRS_X () "nestlé" "nˈɛsəleɪ" 141 :LOAN fr
NPRS_X () "neston" "nˈɛstən" 166
NPRS_X () "nether edge" "nˈɛðəɹ ˈɛdʒ" 164
NPRS_X () "netherley" "nˈɛðəli" 172
NPRS_X () "netley" "nˈɛtli" 166
NPRS_X () "neumann" "njˈuːmən" 133 :LOAN de
NPRS_X () "nevis" "nˈiːvɪs" 142
NPRS_X () "new alresford" "njˈuː ɔːlɹˈɛzfəd" 176
NPRS_X () "new barnet" "njˈuː bˈɑːnɪt" 167
NPRS_X () "new basford" "njˈuː bˈæsfəd" 172
NPRS_X () "new bedford" "njˈuː bˈɛdfəd" 147
NPRS_X () "new braunfels" "njˈuː bɹˈaʊnfɛlz" 151
NPRS_X () "new britain" "njˈuː bɹˈɪtən" 150
NPRS_X () "new cross" "njˈuː kɹˈɒs" 166
NPRS_X () "new ferry" "njˈuː fˈɛɹi" 177
NPRS_X () "new haven" "njˈuː hˈeɪvən" 145
NPRS_X () "new malden" "njˈuː mˈɔːldən" 162
NPRS_X () "new mill" "njˈuː mˈɪl" 171
NPRS_X () "new mills" "njˈuː mˈɪlz" 164
NPRS_X () "new milton" "njˈuː mˈɪltən" 161
NPRS_X () "new orleans" "njˈuː ɔːlˈiːənz" 134
NPRS_X () "new plymouth" "njˈuː plˈɪməθ" 148
NPRS_X () "new rochelle" "njˈuː ɹəʊʃˈɛl" 150
NPRS_X () "new romney" "njˈuː ɹˈɒmni" 171
NPRS_X () "new ross" "njˈuː ɹˈɒs" 173
NPRS_X () "new south memphis" "njˈuː sˈaʊθ mˈɛmfɪs" 129
NPRS_X () "new stevenston" "njˈuː stˈiːvənstən" 176
NPRS_X () "new york" "njˈuː jˈɔːk" 150
NPRS_X () "new york city" "njˈuː jˈɔːk sˈɪti" 103
NPRS_X () "newark on trent" "njˈʊək ˈɒn tɹˈɛnt" 156
NPRS_X () "newarthill" "njˈuːəthɪl" 175
NPRS_X () "newbiggin-by-the-sea" "njˈuːbɪɡɪn#bˈaɪ#ðˈə#sˈiː" 175
NPRS_X () "newbury park" "njˈuːbˌɛɹi pˈɑːk" 172
NPRS_X () "newcastle under lyme" "njˈuːkɑːsəl ˈʌndəɹ lˈaɪm" 145
NPRS_X () "newcastle upon tyne" "njˈuːkɑːsəl əpˈɒn tˈaɪn" 136
NPRS_X () "newcastle west" "njˈuːkɑːsəl wˈɛst" 174
NPRS_X () "newhaven" "njˈuːhˌeɪvən" 152
NPRS_X () "newmains" "njˈuːmeɪnz" 176
NPRS_X () "newmarket" "njˈuːmˌɑːkɪt" 161
NPRS_X () "newport beach" "njˈuːpɔːt bˈiːtʃ" 149
NPRS_X () "newport news" "njˈuːpɔːt njˈuːz" 141
NPRS_X () "newport pagnell" "njˈuːpɔːt pˈæɡnəl" 166
NPRS_X () "newquay" "njˈuːkiː" 151
NPRS_X () "newry" "njˈʊəɹi" 145
NPRS_X () "newton abbot" "njˈuːtən ˈæbət" 157
NPRS_X () "newton aycliffe" "njˈuːtən ˈeɪklɪf" 161
NPRS_X () "newton mearns" "njˈuːtən mˈɜːnz" 160
NPRS_X () "newton-le-willows" "njˈuːtən#lˈeɪ#wˈɪləʊz" 161
NPRS_X () "newtown trim" "njˈuːtˌaʊn tɹˈɪm" 174
NPRS_X () "newtownabbey" "njˈuːtˌaʊnæbi" 152
NPRS_X () "newtownards" "njˈuːtˌaʊnədz" 158
NPRS_X () "niall" "nˈaɪəl" 134
NPRS_X () "niamh" "nˈiːv" 150
NPRS_X () "nicola" "nɪkˈəʊlɑː" 122 :LOAN it
NPRS_X () "nicolas" "nˈɪkələs" 120 :LOAN fr
NPRS_X () "niels" "nˈiːlz" 141 :LOAN de
NPRS_X () "nietzsche" "nˈiːtʃə" 129 :LOAN de
NPRS_X () "nino" "nˈiːnəʊ" 128 :LOAN it
NPRS_X () "noble" "nˈəʊbəl" 130
NPRS_X () "norbert" "nˈɔːbət" 139 :LOAN de
NPRS_X () "norbiton" "nˈɔːbɪtɒn" 170
NPRS_X () "norris green" "nˈɒɹɪs ɡɹˈiːn" 164
NPRS_X () "north anston" "nˈɔːθ ˈænstən" 174
NPRS_X () "north baddesley" "nˈɔːθ bˈædəzli" 174
NPRS_X () "north bergen" "nˈɔːθ bˈɜːɡən" 152
NPRS_X () "north berwick" "nˈɔːθ bˈɜːwɪk" 173
NPRS_X () "north charleston" "nˈɔːθ tʃˈɑːlstən" 147
NPRS_X () "north ferriby" "nˈɔːθ fˈɛɹɪbi" 173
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
NPRS_X () "north walsham" "nˈɔːθ wˈɔːlʃəm" 168
NPRS_X () "north watford" "nˈɔːθ wˈɒtfəd" 158
NPRS_X () "northumberland park" "nɔːθˈʌmbələnd pˈɑːk" 167
NPRS_X () "northwich" "nˈɔːθwɪtʃ" 155
NPRS_X () "northwood hills" "nˈɔːθwˌʊd hˈɪlz" 169
NPRS_X () "norton canes" "nˈɔːtən kˈeɪnz" 173
NPRS_X () "notting hill" "nˈɒtɪŋ hˈɪl" 163
NPRS_X () "oadby" "ˈəʊdbi" 162
NPRS_X () "oakengates" "ˈəʊkənɡeɪts" 172
NPRS_X () "oakham" "ˈəʊkəm" 162
NPRS_X () "oban" "ˈəʊbən" 148
NPRS_X () "oconnell" "əʊkˈɒnəl" 173
NPRS_X () "odonnell" "əʊdˈɒnəl" 173
NPRS_X () "oisin" "ˈʌʃiːn" 150
NPRS_X () "okehampton" "əʊkhˈæmptən" 166
NPRS_X () "oklahoma city" "ˌəʊkləhˈəʊmə sˈɪti" 128
NPRS_X () "olaf" "ˈəʊlæf" 131 :LOAN de
NPRS_X () "old harlow" "ˈəʊld hˈɑːləʊ" 174
NPRS_X () "old swan" "ˈəʊld swˈɒn" 166
NPRS_X () "old trafford" "ˈəʊld tɹˈæfəd" 163
NPRS_X () "old windsor" "ˈəʊld wˈɪnzəɹ" 174
NPRS_X () "oldbawn" "ˈəʊldbɔːn" 171
NPRS_X () "oldbury" "ˈəʊldbəɹi" 164
NPRS_X () "olney" "ˈəʊlni" 147
NPRS_X () "opel" "ˈəʊpəl" 139 :LOAN de
NPRS_X () "openai" "əʊpəneɪˈaɪ" 150
NPRS_X () "oracle" "ˈɒɹəkəl" 129
NPRS_X () "ormskirk" "ˈɔːmskɜːk" 162
NPRS_X () "oskar" "ˈɒskəɹ" 135 :LOAN de
NPRS_X () "ossett" "ˈɒsɪt" 163
NPRS_X () "osterley" "ˈɒstəli" 168
NPRS_X () "oswestry" "ˈɒzwəstɹi" 150
NPRS_X () "otford" "ˈɒtfəd" 174
NPRS_X () "otley" "ˈɒtli" 158
NPRS_X () "ottawa south" "ˈɒtəwə sˈaʊθ" 145
NPRS_X () "oundle" "ˈaʊndəl" 150
NPRS_X () "outlook" "ˈaʊtlˌʊk" 131
NPRS_X () "overland park" "ˈəʊvəlænd pˈɑːk" 141
NPRS_X () "oxted" "ˈɒkstɪd" 167
NPRS_X () "paddock wood" "pˈædək wˈʊd" 173
NPRS_X () "padiham" "pˈædɪəm" 169
NPRS_X () "paignton" "pˈeɪntən" 150
NPRS_X () "palm bay" "pˈɑːm bˈeɪ" 146
NPRS_X () "palm coast" "pˈɑːm kˈəʊst" 149
NPRS_X () "palmers green" "pˈɑːməz ɡɹˈiːn" 166
NPRS_X () "palmerston north" "pˈɑːməstən nˈɔːθ" 148
NPRS_X () "palmerstown" "pˈɑːməztˌaʊn" 169
NPRS_X () "par" "pˈɑːɹ" 171
NPRS_X () "park slope" "pˈɑːk slˈəʊp" 152
NPRS_X () "parkchester" "pˈɑːktʃɛstəɹ" 151
NPRS_X () "parkin" "pˈɑːkɪn" 160
NPRS_X () "parkstone" "pˈɑːkstəʊn" 171
NPRS_X () "parry" "pˈæɹi" 138
NPRS_X () "passage west" "pˈæsɪdʒ wˈɛst" 176
NPRS_X () "patrice" "pətɹˈiːs" 132 :LOAN fr
NPRS_X () "patty" "pˈæti" 132
NPRS_X () "pau" "pˈaʊ" 133 :LOAN fr
NPRS_X () "pauline" "pˈɔːliːn" 134
NPRS_X () "paypal" "pˈeɪpæl" 128
NPRS_X () "peacehaven" "pˈiːshˌeɪvən" 164
NPRS_X () "peacock" "pˈiːkˌɒk" 143
NPRS_X () "pearland" "pˈɜːlənd" 146
NPRS_X () "peasedown saint john" "pˈiːzdaʊn sˈeɪnt dʒˈɒn" 175
NPRS_X () "peck" "pˈɛk" 134
NPRS_X () "peggy" "pˈɛɡi" 132
NPRS_X () "pelsall" "pˈɛlsɔːl" 169
NPRS_X () "pembroke dock" "pˈɛmbɹʊk dˈɒk" 171
NPRS_X () "pembroke pines" "pˈɛmbɹʊk pˈaɪnz" 142
NPRS_X () "pembury" "pˈɛmbəɹi" 173
NPRS_X () "pena" "pˈɛnə" 150
NPRS_X () "penarth" "pɪnˈɑːθ" 158
NPRS_X () "pencoed" "pˈɛŋkəʊd" 171
NPRS_X () "penicuik" "pˈɛnikʊk" 150
NPRS_X () "penistone" "pˈɛnɪstən" 150
NPRS_X () "penkridge" "pˈɛŋkɹɪdʒ" 173
NPRS_X () "penny" "pˈɛni" 121
NPRS_X () "penrith" "pˈɛnɹɪθ" 139
NPRS_X () "penryn" "pɛnɹˈɪn" 150
NPRS_X () "pentre" "pˈɛntəɹ" 173
NPRS_X () "perris" "pˈɛɹɪs" 150
NPRS_X () "perry vale" "pˈɛɹi vˈeɪl" 166
NPRS_X () "pershore" "pˈɜːʃɔːɹ" 164
NPRS_X () "peterhead" "pˈiːtəhɛd" 153
NPRS_X () "peterlee" "pˈiːtəliː" 163
NPRS_X () "peters" "pˈiːtəz" 129
NPRS_X () "petersfield" "pˈiːtəzfˌiːld" 163
NPRS_X () "petra" "pˈɛtɹə" 128 :LOAN de
NPRS_X () "petty" "pˈɛti" 138
NPRS_X () "pfeiffer" "fˈaɪfəɹ" 135 :LOAN de
NPRS_X () "pfizer" "fˈaɪzəɹ" 136
NPRS_X () "philippe" "fɪlˈiːpeɪ" 121 :LOAN fr
NPRS_X () "piero" "pˈɪəɹəʊ" 134 :LOAN it
NPRS_X () "pimlico" "pˈɪmlɪkəʊ" 150
NPRS_X () "pine hills" "pˈaɪn hˈɪlz" 152
NPRS_X () "pinkneys green" "pˈɪŋkniz ɡɹˈiːn" 173
NPRS_X () "pinner" "pˈɪnəɹ" 164
NPRS_X () "pinocchio" "pɪnˈəʊkiəʊ" 136 :LOAN it
NPRS_X () "pinxton" "pˈɪŋkstən" 167
NPRS_X () "pitcairn" "pˈɪtkɛən" 153
NPRS_X () "pitsea" "pˈɪtsiə" 161
NPRS_X () "pittwater" "pˈɪtwˌɔːtəɹ" 152
NPRS_X () "pius" "pˈaɪəs" 134 :LOAN de
NPRS_X () "plaistow" "plˈɑːstəʊ" 150
NPRS_X () "playstation" "plˈeɪsteɪʃən" 117
NPRS_X () "plumstead" "plˈʌmstˌɛd" 161
NPRS_X () "plymstock" "plˈɪmstɒk" 162
NPRS_X () "point cook" "pˈɔɪnt kˈʊk" 151
NPRS_X () "polesworth" "pˈəʊlzwəθ" 171
NPRS_X () "pollard" "pˈɒləd" 142
NPRS_X () "polmont" "pˈəʊlmˌɒnt" 172
NPRS_X () "pompano beach" "pˈɒmpənəʊ bˈiːtʃ" 147
NPRS_X () "pompeo" "pˈəʊmpiəʊ" 139 :LOAN it
NPRS_X () "ponders end" "pˈɒndəz ˈɛnd" 166
NPRS_X () "pontefract" "pˈɒntɪfɹækt" 150
NPRS_X () "ponteland" "pˈɒntlənd" 170
NPRS_X () "pontyclun" "pˈɒntɪklʌn" 176
NPRS_X () "pontypool" "pɒntɪpˈuːl" 150
NPRS_X () "pontypridd" "pɒntɪpɹˈiːð" 150
NPRS_X () "poplar" "pˈɒpləɹ" 153
NPRS_X () "poringland" "pˈɔːɹɪŋlənd" 177
NPRS_X () "porirua" "pəɹˈɪɹuə" 152
NPRS_X () "port glasgow" "pˈɔːt ɡlˈæzɡəʊ" 167
NPRS_X () "port saint lucie" "pˈɔːt sˈeɪnt lˈuːsi" 142
NPRS_X () "portadown" "pɔːtədˈaʊn" 150
NPRS_X () "portage park" "pɔːtˈɑːʒ pˈɑːk" 152
NPRS_X () "portarlington" "pɔːtˈɑːlɪŋtən" 172
NPRS_X () "porthcawl" "pɔːθkˈɔːl" 150
NPRS_X () "portishead" "pˈɔːtɪshɛd" 158
NPRS_X () "portlaoise" "pɔːtlˈiːʃ" 150
NPRS_X () "portlethen" "pˈɔːtlɪθən" 172
NPRS_X () "portmarnock" "pɔːtmˈɑːnək" 171
NPRS_X () "portrush" "pˈɔːtɹʌʃ" 158
NPRS_X () "portslade" "pˈɔːtsleɪd" 163
NPRS_X () "portsmouth heights" "pˈɔːtsməθ hˈaɪts" 147
NPRS_X () "portstewart" "pˈɔːtstjuːət" 168
NPRS_X () "portswood" "pˈɔːtswˌʊd" 166
NPRS_X () "potter" "pˈɒtəɹ" 120
NPRS_X () "potters bar" "pˈɒtəz bˈɑːɹ" 162
NPRS_X () "poulton-le-fylde" "pˈaʊltən#lˈeɪ#fˈaɪld" 163
NPRS_X () "power" "pˈaʊəɹ" 105
NPRS_X () "powerpoint" "pˈaʊəpɔɪnt" 133
NPRS_X () "powers" "pˈaʊəz" 128
NPRS_X () "preesall" "pɹˈiːsˌɔːl" 177
NPRS_X () "prenton" "pɹˈɛntən" 167
NPRS_X () "prestatyn" "pɹˈɛstətɪn" 160
NPRS_X () "prestonpans" "pɹˈɛstənpænz" 168
NPRS_X () "primrose place" "pɹˈɪmɹəʊz plˈeɪs" 165
NPRS_X () "princes risborough" "pɹˈɪnsiːz ɹˈɪzbəɹə" 172
NPRS_X () "proctor" "pɹˈɒktəɹ" 140
NPRS_X () "proust" "pɹˈaʊst" 139 :LOAN fr
NPRS_X () "provo" "pɹˈəʊvəʊ" 146
NPRS_X () "prudhoe" "pɹˈʌdə" 150
NPRS_X () "pudsey" "pˈʌdzi" 157
NPRS_X () "pugh" "pjˈuː" 149
NPRS_X () "purfleet-on-thames" "pˈɜːfliːt#ˈɒn#tˈɛmz" 176
NPRS_X () "purley" "pˈɜːli" 151
NPRS_X () "pyrford" "pˈɜːfəd" 177
NPRS_X () "queen's park" "kwˈiːnz pˈɑːk" 168
NPRS_X () "queensbury" "kwˈiːnzbəɹi" 162
NPRS_X () "queensferry" "kwˈiːnzfˌɛɹi" 159
NPRS_X () "queenstown" "kwˈiːnztˌaʊn" 143
NPRS_X () "quorndon" "kwˈɔːndən" 177
NPRS_X () "radcliffe on trent" "ɹˈædklɪf ˈɒn tɹˈɛnt" 173
NPRS_X () "radlett" "ɹˈædlɪt" 172
NPRS_X () "radstock" "ɹˈædstɒk" 173
NPRS_X () "raheny" "ɹəhˈiːni" 174
NPRS_X () "rainham" "ɹˈeɪnəm" 163
NPRS_X () "rainhill" "ɹˈeɪnhˌɪl" 170
NPRS_X () "rainworth" "ɹˈeɪnwəθ" 173
NPRS_X () "ralph" "ɹˈælf" 120
NPRS_X () "ramsbottom" "ɹˈæmzbɒtəm" 162
NPRS_X () "ramsgate" "ɹˈæmzɡeɪt" 151
NPRS_X () "rancho cordova" "ɹˈæntʃəʊ kˌɔːdˈəʊvə" 151
NPRS_X () "rancho cucamonga" "ɹˈæntʃəʊ kjˈuːkəmɒŋɡə" 142
NPRS_X () "rancho penasquitos" "ɹˈæntʃəʊ pˌɛnæskˈiːtɒs" 152
NPRS_X () "randalstown" "ɹˈændəlztˌaʊn" 176
NPRS_X () "randy" "ɹˈændi" 124
NPRS_X () "rapid city" "ɹˈæpɪd sˈɪti" 150
NPRS_X () "rastrick" "ɹˈæstɹɪk" 169
NPRS_X () "rathgar" "ɹˈæθɡɑːɹ" 172
NPRS_X () "rathmines" "ɹˈæθmaɪnz" 169
NPRS_X () "ratoath" "ɹətˈəʊθ" 171
NPRS_X () "raunds" "ɹˈɔːndz" 172
NPRS_X () "raven" "ɹˈeɪvən" 127
NPRS_X () "ravenshead" "ɹˈeɪvənzhɛd" 176
NPRS_X () "rawmarsh" "ɹˈɔːmɑːʃ" 164
NPRS_X () "rawtenstall" "ɹˈɔːtənstɔːl" 162
NPRS_X () "ray" "ɹˈeɪ" 106
NPRS_X () "rayleigh" "ɹˈeɪli" 147
NPRS_X () "read" "ɹˈɛd" 118
NPRS_X () "rebekah" "ɹɪbˈɛkə" 139
NPRS_X () "red deer" "ɹˈɛd dˈɪəɹ" 147
NPRS_X () "redbourn" "ɹˈɛdbɔːn" 177
NPRS_X () "redcar" "ɹˈɛdkɑːɹ" 155
NPRS_X () "reddit" "ɹˈɛdɪt" 130
NPRS_X () "redhill" "ɹˈɛdhɪl" 154
NPRS_X () "redondo beach" "ɹɪdˈɒndəʊ bˈiːtʃ" 151
NPRS_X () "redruth" "ɹɪdɹˈuːθ" 156
NPRS_X () "redwood city" "ɹˈɛdwʊd sˈɪti" 149
NPRS_X () "reeves" "ɹˈiːvz" 133
NPRS_X () "regent's park" "ɹˈiːdʒənts pˈɑːk" 169
NPRS_X () "reigate" "ɹˈaɪɡeɪt" 150
NPRS_X () "reinhardt" "ɹˈaɪnhˌɑːt" 134 :LOAN de
NPRS_X () "reinhold" "ɹˈaɪnhəʊlt" 140 :LOAN de
NPRS_X () "reseda" "ɹɛsˈeɪdə" 152
NPRS_X () "retford" "ɹˈɛtfəd" 161
NPRS_X () "reunion" "ɹiˈuːnjən" 130
NPRS_X () "rhiannon" "ɹiˈænən" 146
NPRS_X () "rhiwbina" "ɹaɪbˈiːnə" 169
NPRS_X () "rhondda" "ɹˈɒnðə" 150
NPRS_X () "rhoose" "ɹˈuːs" 175
NPRS_X () "rhosllannerchrugog" "ɹˈɒsllənətʃɹʊɡɒɡ" 161
NPRS_X () "rhyl" "ɹˈɪl" 150
NPRS_X () "rhymney" "ɹˈɪmni" 169
NPRS_X () "rhys" "ɹˈiːs" 131
NPRS_X () "rich" "ɹˈɪtʃ" 119
NPRS_X () "richmond hill" "ɹˈɪtʃmənd hˈɪl" 140
NPRS_X () "rick" "ɹˈɪk" 115
NPRS_X () "rickey" "ɹˈɪki" 155
NPRS_X () "rickmansworth" "ɹˈɪkmənzwəθ" 161
NPRS_X () "riddle" "ɹˈɪdəl" 144
NPRS_X () "rihanna" "ɹiˈænə" 128
NPRS_X () "ringsend" "ɹˈɪŋsɛnd" 172
NPRS_X () "rio rancho" "ɹˈiːəʊ ɹˈæntʃəʊ" 149
NPRS_X () "ripon" "ɹˈɪpən" 146
NPRS_X () "rishton" "ɹˈɪʃtən" 167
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
NPRS_X () "roehampton" "ɹəʊhˈæmptən" 160
NPRS_X () "roger" "ɹˈɒdʒəɹ" 113
NPRS_X () "roisin" "ɹəʊʃˈiːn" 150
NPRS_X () "rollins" "ɹˈɒlɪnz" 137
NPRS_X () "romford" "ɹˈɒmfəd" 148
NPRS_X () "romsey" "ɹˈʌmzi" 150
NPRS_X () "roscrea" "ɹˈɒskɹiə" 171
NPRS_X () "rose" "ɹˈəʊz" 103
NPRS_X () "rosemary" "ɹˈəʊzməɹi" 132
NPRS_X () "ross on wye" "ɹˈɒs ˈɒn wˈaɪ" 170
NPRS_X () "rossendale" "ɹˈɒsəndˌeɪl" 151
NPRS_X () "rosyth" "ɹˈɒzɪθ" 156
NPRS_X () "roth" "ɹˈɒθ" 121 :LOAN de
NPRS_X () "rotherham" "ɹˈɒðəɹəm" 135
NPRS_X () "rotherhithe" "ɹˈɒðəɹɪð" 163
NPRS_X () "rothesay" "ɹˈɒθsi" 150
NPRS_X () "rottingdean" "ɹˈɒtɪŋdiən" 163
NPRS_X () "round rock" "ɹˈaʊnd ɹˈɒk" 146
NPRS_X () "rowlands gill" "ɹˈəʊləndz ɡˈɪl" 175
NPRS_X () "rowling" "ɹˈaʊlɪŋ" 132
NPRS_X () "royal leamington spa" "ɹˈɔɪəl lˈiːmɪŋtən spˈɑː" 154
NPRS_X () "royal tunbridge wells" "ɹˈɔɪəl tˈʌnbɹɪdʒ wˈɛlz" 151
NPRS_X () "royal wootton bassett" "ɹˈɔɪəl wˈuːtən bˈæsɪt" 169
NPRS_X () "royton" "ɹˈɔɪtən" 162
NPRS_X () "ruddington" "ɹˈʌdɪŋtən" 175
NPRS_X () "rudolf" "ɹˈuːdˌɒlf" 133 :LOAN de
NPRS_X () "rugby" "ɹˈʌɡbi" 150
NPRS_X () "rugeley" "ɹˈuːdʒli" 150
NPRS_X () "rui" "ɹˈuːi" 141
NPRS_X () "ruislip" "ɹˈaɪslɪp" 150
NPRS_X () "ruislip manor" "ɹˈaɪslɪp mˈænəɹ" 169
NPRS_X () "rushden" "ɹˈʌʃdən" 157
NPRS_X () "ruskington" "ɹˈʌskɪŋtən" 176
NPRS_X () "rustington" "ɹˈʌstɪŋtən" 168
NPRS_X () "rutherglen" "ɹˈuːðəɡlən" 159
NPRS_X () "ruthin" "ɹˈɪθɪn" 150
NPRS_X () "ryanair" "ɹˈaɪənɛəɹ" 144
NPRS_X () "ryde" "ɹˈaɪd" 148
NPRS_X () "rye" "ɹˈaɪ" 138
NPRS_X () "ryhill" "ɹˈaɪhɪl" 177
NPRS_X () "ryhope" "ɹˈaɪhəʊp" 167
NPRS_X () "saanich" "sˈɑːnɪtʃ" 146
NPRS_X () "sacha" "sˈætʃə" 137 :LOAN fr
NPRS_X () "sacriston" "sˈækɹɪstən" 174
NPRS_X () "saddleworth" "sˈædəlwəθ" 161
NPRS_X () "saffron walden" "sˈæfɹən wˈɔːldən" 165
NPRS_X () "saint andrews" "sˈeɪnt ˈændɹuːz" 164
NPRS_X () "saint blazey" "sˈeɪnt blˈeɪzi" 175
NPRS_X () "saint charles" "sˈeɪnt tʃˈɑːlz" 152
NPRS_X () "saint cloud" "sˈeɪnt klˈaʊd" 151
NPRS_X () "saint george" "sˈeɪnt dʒˈɔːdʒ" 150
NPRS_X () "saint ives" "sˈeɪnt ˈaɪvz" 165
NPRS_X () "saint joseph" "sˈeɪnt dʒˈəʊzɪf" 150
NPRS_X () "saint leonards-on-sea" "sˈeɪnt lˈɛnədz#ˈɒn#sˈiː" 170
NPRS_X () "saint neots" "sˈeɪnt niˈɒts" 159
NPRS_X () "saint paul" "sˈeɪnt pˈɔːl" 136
NPRS_X () "saint peters" "sˈeɪnt pˈiːtəz" 145
NPRS_X () "salas" "sˈɑːlɑːz" 153
NPRS_X () "sale" "sˈeɪl" 112
NPRS_X () "sallins" "sˈælɪnz" 177
NPRS_X () "sallynoggin" "sˌælɪnˈɒɡɪn" 174
NPRS_X () "salt lake city" "sˈɒlt lˈeɪk sˈɪti" 140
NPRS_X () "saltaire" "sæltˈɛəɹ" 166
NPRS_X () "saltash" "sæltˈæʃ" 165
NPRS_X () "saltburn-by-the-sea" "sˈɔːltbɜːn#bˈaɪ#ðˈə#sˈiː" 176
NPRS_X () "saltcoats" "sˈɔːltkəʊts" 166
NPRS_X () "san angelo" "sˈæn ˈændʒələʊ" 147
NPRS_X () "san diego" "sˈæn diˈeɪɡəʊ" 121
NPRS_X () "san francisco" "sˈæn fɹænsˈɪskəʊ" 126
NPRS_X () "san jose" "sˈæn dʒˈəʊz" 124
NPRS_X () "san marcos" "sˈæn mˈɑːkəʊs" 148
NPRS_X () "san mateo" "sˈæn mɑːtˈeɪəʊ" 147
NPRS_X () "san ramon" "sˈæn ɹəmˈəʊn" 150
NPRS_X () "san tan valley" "sˈæn tˈæn vˈæli" 149
NPRS_X () "sandbach" "sˈændbæk" 161
NPRS_X () "sanders" "sˈændəz" 123
NPRS_X () "sanderstead" "sˈændəstɛd" 168
NPRS_X () "sandown" "sˈændaʊn" 147
NPRS_X () "sandro" "sˈændɹəʊ" 136 :LOAN it
NPRS_X () "sandy hills" "sˈændi hˈɪlz" 148
NPRS_X () "sandy springs" "sˈændi spɹˈɪŋz" 147
NPRS_X () "sandyford" "sˈændɪfəd" 162
NPRS_X () "sandymount" "sˈændɪmaʊnt" 171
NPRS_X () "santa ana" "sˈæntə ˈɑːnə" 136
NPRS_X () "santa barbara" "sˈæntə bˈɑːbəɹə" 148
NPRS_X () "santa clarita" "sˈæntə klɑːɹˈiːtə" 141
NPRS_X () "santa cruz" "sˈæntə kɹˈuːz" 152
NPRS_X () "santa fe" "sˈæntə fˈiː" 149
NPRS_X () "santorini" "sˌæntɒɹˈiːni" 147
NPRS_X () "santos" "sˈæntɒs" 129
NPRS_X () "saoirse" "sˈɪəʃə" 150
NPRS_X () "sara" "sˈɑːɹə" 149
NPRS_X () "sartre" "sˈɑːtɹəɹ" 139 :LOAN fr
NPRS_X () "saskatoon" "sˌæskətˈuːn" 138
NPRS_X () "sauchie" "sˈɔːtʃi" 175
NPRS_X () "saunders" "sˈɔːndəz" 131
NPRS_X () "savage" "sˈævədʒ" 125
NPRS_X () "sawbridgeworth" "sˈɔːbɹɪdʒwəθ" 172
NPRS_X () "sawston" "sˈɔːstən" 174
NPRS_X () "sawtry" "sˈɔːtɹi" 177
NPRS_X () "sawyer" "sˈɔːjəɹ" 133
NPRS_X () "scalby" "skˈælbi" 171
NPRS_X () "schmidt" "ʃmˈɪt" 117 :LOAN de
NPRS_X () "schmitt" "ʃmˈɪt" 137 :LOAN de
NPRS_X () "schroeder" "ʃɹˈəʊdəɹ" 137
NPRS_X () "schubert" "ʃˈuːbət" 135 :LOAN de
NPRS_X () "schultz" "ʃˈʊlts" 127
NPRS_X () "schumann" "ʃˈuːmən" 138 :LOAN de
NPRS_X () "schwab" "ʃwˈɒb" 135 :LOAN de
NPRS_X () "schweitzer" "ʃwˈaɪtsəɹ" 141 :LOAN de
NPRS_X () "scone" "skˈuːn" 152
NPRS_X () "seaham" "sˈiːəm" 150
NPRS_X () "seamus" "ʃˈeɪməs" 137
NPRS_X () "seaton delaval" "sˈiːtən dɪlˈeɪvəl" 171
NPRS_X () "selsey" "sˈɛlsi" 168
NPRS_X () "send" "sˈɛnd" 129
NPRS_X () "sergio" "sˈɜːdʒjəʊ" 121 :LOAN it
NPRS_X () "serrano" "səɹˈɑːnəʊ" 149
NPRS_X () "seven sisters" "sˈɛvən sˈɪstəz" 166
NPRS_X () "sevenoaks" "sˈɛvənəʊæks" 151
NPRS_X () "sexton" "sˈɛkstən" 148
NPRS_X () "shaftesbury" "ʃˈɑːftzbəɹi" 146
NPRS_X () "shankill" "ʃˈæŋkɪl" 161
NPRS_X () "sharon" "ʃˈæɹən" 117
NPRS_X () "sharp" "ʃˈɑːp" 123
NPRS_X () "shea" "ʃˈeɪ" 138
NPRS_X () "sheepshead bay" "ʃˈiːpshɛd bˈeɪ" 145
NPRS_X () "sheerness" "ʃˈɪənəs" 168
NPRS_X () "shefford" "ʃˈɛfəd" 166
NPRS_X () "sheila" "ʃˈiːlə" 132
NPRS_X () "shelly" "ʃˈɛli" 138
NPRS_X () "shenfield" "ʃˈɛnfiːld" 165
NPRS_X () "shepherd" "ʃˈɛpəd" 126
NPRS_X () "shepherds bush" "ʃˈɛpədz bˈʊʃ" 157
NPRS_X () "shepperton" "ʃˈɛpətən" 158
NPRS_X () "shepshed" "ʃˈɛpʃt" 167
NPRS_X () "shepton mallet" "ʃˈɛptən mˈælɪt" 170
NPRS_X () "sherburn in elmet" "ʃˈɜːbən ˈɪn ˈɛlmɪt" 174
NPRS_X () "sheringham" "ʃˈɛɹɪŋəm" 150
NPRS_X () "sherry" "ʃˈɛɹi" 136
NPRS_X () "shevington" "ʃˈɛvɪŋtən" 177
NPRS_X () "shields" "ʃˈiːldz" 145
NPRS_X () "shifnal" "ʃˈɪfnəl" 175
NPRS_X () "shildon" "ʃˈɪldən" 170
NPRS_X () "shipston on stour" "ʃˈɪpstən ˈɒn stˈaʊəɹ" 177
NPRS_X () "shirebrook" "ʃˈaɪəbɹˌʊk" 169
NPRS_X () "shoreham" "ʃˈɔːɹəm" 150
NPRS_X () "shoreham-by-sea" "ʃˈɒɹəm#bˈaɪ#sˈiː" 164
NPRS_X () "short" "ʃˈɔːt" 111
NPRS_X () "shortlands" "ʃˈɔːtləndz" 171
NPRS_X () "shrewsbury" "ʃɹˈəʊzbəɹi" 136
NPRS_X () "sidcup" "sˈɪdkʌp" 161
NPRS_X () "sidmouth" "sˈɪdməθ" 157
NPRS_X () "siegfried" "sˈiːɡfɹiːd" 133 :LOAN de
NPRS_X () "sierra" "siˈɛɹə" 121
NPRS_X () "sileby" "sˈaɪlbi" 174
NPRS_X () "silicon valley" "sˈɪlɪkən vˈæli" 150
NPRS_X () "silsden" "sˈɪlzdən" 173
NPRS_X () "silva" "sˈɪlvə" 127
NPRS_X () "silver spring" "sˈɪlvəɹ spɹˈɪŋ" 151
NPRS_X () "silvia" "sˈɪlviə" 135 :LOAN it
NPRS_X () "silvio" "sˈɪlviəʊ" 134 :LOAN it
NPRS_X () "simi valley" "sˈɪmi vˈæli" 145
NPRS_X () "simone" "sɪmˈəʊn" 120 :LOAN it
NPRS_X () "sina" "sˈiːnə" 137 :LOAN de
NPRS_X () "sinead" "ʃɪnˈeɪd" 148
NPRS_X () "sinfin" "sˈɪnfɪn" 166
NPRS_X () "singleton" "sˈɪŋɡəltən" 144
NPRS_X () "siobhan" "ʃɪvˈɔːn" 143
NPRS_X () "sion" "sˈaɪən" 134 :LOAN fr
NPRS_X () "sioux city" "sˈuː sˈɪti" 149
NPRS_X () "sioux falls" "sˈuː fˈɔːlz" 142
NPRS_X () "sittingbourne" "sˈɪtɪŋbɔːn" 153
NPRS_X () "skegness" "skɛɡnˈɛs" 150
NPRS_X () "skelmersdale" "skˈɛlməzdeɪl" 150
NPRS_X () "skerries" "skˈɛɹiz" 165
NPRS_X () "slack" "slˈæk" 139
NPRS_X () "slaithwaite" "slˈæθweɪt" 150
NPRS_X () "slater" "slˈeɪtəɹ" 134
NPRS_X () "sleaford" "slˈiːfəd" 161
NPRS_X () "small" "smˈɔːl" 118
NPRS_X () "smart" "smˈɑːt" 173
NPRS_X () "smethwick" "smˈɛðɪk" 150
NPRS_X () "snapchat" "snˈæptʃæt" 125
NPRS_X () "snaresbrook" "snˈɛəzbɹˌʊk" 169
NPRS_X () "snodland" "snˈɒdlənd" 170
NPRS_X () "soham" "sˈəʊhəm" 159
NPRS_X () "solihull" "səʊlihˈʌl" 145
NPRS_X () "sonja" "sˈəʊnjˌɑː" 136 :LOAN de
NPRS_X () "sopwell" "sˈɒpwˌɛl" 173
NPRS_X () "south bend" "sˈaʊθ bˈɛnd" 147
NPRS_X () "south benfleet" "sˈaʊθ bˈɛnfliːt" 154
NPRS_X () "south boston" "sˈaʊθ bˈɒstən" 130
NPRS_X () "south croydon" "sˈaʊθ kɹˈɔɪdən" 153
NPRS_X () "south dublin" "sˈaʊθ dˈʌblɪn" 136
NPRS_X () "south elmsall" "sˈaʊθ ˈɛlmsɔːl" 164
NPRS_X () "south fulton" "sˈaʊθ fˈʊltən" 147
NPRS_X () "south gate" "sˈaʊθ ɡˈeɪt" 148
NPRS_X () "south hayling" "sˈaʊθ hˈeɪlɪŋ" 166
NPRS_X () "south jordan" "sˈaʊθ dʒˈɔːdən" 151
NPRS_X () "south lawndale" "sˈaʊθ lˈɔːndˌeɪl" 150
NPRS_X () "south molton" "sˈaʊθ mˈəʊltən" 177
NPRS_X () "south norwood" "sˈaʊθ nˈɔːwʊd" 165
NPRS_X () "south ockendon" "sˈaʊθ ˈɒkəndən" 162
NPRS_X () "south ozone park" "sˈaʊθ ˈəʊzəʊn pˈɑːk" 150
NPRS_X () "south ruislip" "sˈaʊθ ɹˈaɪslɪp" 165
NPRS_X () "south san francisco" "sˈaʊθ sˈæn fɹænsˈɪskəʊ" 151
NPRS_X () "south shields" "sˈaʊθ ʃˈiːldz" 149
NPRS_X () "south suffolk" "sˈaʊθ sˈʌfək" 149
NPRS_X () "southall" "sˈaʊθɔːl" 150
NPRS_X () "southend-on-sea" "sˈaʊθɛnd#ˈɒn#sˈiː" 136
NPRS_X () "southsea" "sˈaʊθsiə" 155
NPRS_X () "southwark" "sˈʌðək" 136
NPRS_X () "southwater" "sˈaʊθwˌɔːtəɹ" 172
NPRS_X () "southwell" "sˈʌðəl" 149
NPRS_X () "sowerby bridge" "sˈaʊəbi bɹˈɪdʒ" 170
NPRS_X () "spacex" "speɪsˈɛks" 129
NPRS_X () "spears" "spˈɪəz" 130
NPRS_X () "speke" "spˈiːk" 157
NPRS_X () "spence" "spˈɛns" 137
NPRS_X () "spennymoor" "spˈɛnɪmɔːɹ" 165
NPRS_X () "spiderman" "spˈaɪdəmæn" 140
NPRS_X () "spitalfields" "spˈɪtəlfiːldz" 155
NPRS_X () "spokane valley" "spəʊkˈæn vˈæli" 148
NPRS_X () "spotify" "spˈɒtɪfaɪ" 130
NPRS_X () "spring hill" "spɹˈɪŋ hˈɪl" 147
NPRS_X () "spring valley" "spɹˈɪŋ vˈæli" 142
NPRS_X () "st albans" "st ˈælbənz" 149
NPRS_X () "st austell" "st ˈaʊstəl" 161
NPRS_X () "st helens" "st hˈɛlənz" 141
NPRS_X () "st ives" "st ˈaɪvz" 176
NPRS_X () "st james's" "st dʒˈæməs" 170
NPRS_X () "st leonards" "st lˈɛnədz" 175
NPRS_X () "stainforth" "stˈeɪnfəθ" 175
NPRS_X () "stakeford" "stˈeɪkfəd" 171
NPRS_X () "stalybridge" "stˈeɪlibɹɪdʒ" 150
NPRS_X () "stamford hill" "stˈæmfəd hˈɪl" 151
NPRS_X () "stanford-le-hope" "stˈænfəd#lˈeɪ#hˈəʊp" 160
NPRS_X () "stansted mountfitchet" "stˈænstɪd mˈaʊntfˌɪtʃɪt" 176
NPRS_X () "stanwell" "stˈænwˌɛl" 163
NPRS_X () "staplehurst" "stˈeɪpəlhəst" 177
NPRS_X () "staten island" "stˈætən ˈaɪlənd" 132
NPRS_X () "staveley" "stˈeɪvli" 161
NPRS_X () "steiner" "stˈaɪnəɹ" 130 :LOAN de
NPRS_X () "stenhousemuir" "stɛnhˌaʊsɪmjˈʊəɹ" 161
NPRS_X () "stephan" "stˈɛfən" 133 :LOAN de
NPRS_X () "stepney" "stˈɛpni" 160
NPRS_X () "stepps" "stˈɛps" 174
NPRS_X () "sterling heights" "stˈɜːlɪŋ hˈaɪts" 145
NPRS_X () "stevenage" "stˈiːvənɪdʒ" 145
NPRS_X () "stevenston" "stˈiːvənstən" 171
NPRS_X () "stewarton" "stjˈuːətən" 174
NPRS_X () "steyning" "stˈeɪnɪŋ" 171
NPRS_X () "stocksbridge" "stˈɒksbɹɪdʒ" 168
NPRS_X () "stockton heath" "stˈɒktən hˈiːθ" 175
NPRS_X () "stockton-on-tees" "stˈɒktən#ˈɒn#tˈiːz" 150
NPRS_X () "stoke gifford" "stˈəʊk ɡˈɪfəd" 167
NPRS_X () "stoke-on-trent" "stˈəʊk#ˈɒn#tɹˈɛnt" 138
NPRS_X () "stokes" "stˈəʊks" 132
NPRS_X () "stonehaven" "stˈəʊnhˌeɪvən" 155
NPRS_X () "storey" "stˈɒɹi" 156
NPRS_X () "storrington" "stˈɒɹɪŋtən" 172
NPRS_X () "stotfold" "stˈɒtfəʊld" 174
NPRS_X () "stourbridge" "stˈaʊəbɹɪdʒ" 150
NPRS_X () "stourport-on-severn" "stˈaʊəpɔːt#ˈɒn#sˈɛvən" 163
NPRS_X () "stout" "stˈaʊt" 140
NPRS_X () "stowmarket" "stˈəʊmˌɑːkɪt" 161
NPRS_X () "strabane" "stɹəbˈæn" 150
NPRS_X () "stranraer" "stɹænɹˈɑːɹ" 150
NPRS_X () "stratford-upon-avon" "stɹˈætfəd#əpˈɒn#ˈeɪvɒn" 159
NPRS_X () "strathaven" "stɹˈeɪvən" 150
NPRS_X () "streatham" "stɹˈiːtəm" 151
NPRS_X () "street" "stɹˈiːt" 95
NPRS_X () "streetly" "stɹˈiːtli" 168
NPRS_X () "strensall" "stɹˈɛnsəl" 175
NPRS_X () "stretford" "stɹˈɛtfəd" 156
NPRS_X () "strong" "stɹˈɒŋ" 120
NPRS_X () "strood" "stɹˈuːd" 158
NPRS_X () "stroud" "stɹˈaʊd" 148
NPRS_X () "stroud green" "stɹˈaʊd ɡɹˈiːn" 169
NPRS_X () "sturry" "stˈʌɹi" 173
NPRS_X () "subway" "sˈʌbwˌeɪ" 136
NPRS_X () "sugar land" "ʃˈʊɡəɹ lənd" 149
NPRS_X () "summer" "sˈʌməɹ" 113
NPRS_X () "summers" "sˈʌməz" 130
NPRS_X () "sunbury-on-thames" "sˈʌnbəɹi#ˈɒn#tˈɛmz" 160
NPRS_X () "sunninghill" "sˈʌnɪŋhɪl" 169
NPRS_X () "sunrise manor" "sˈʌnɹaɪz mˈænəɹ" 141
NPRS_X () "sunset park" "sˈʌnsɛt pˈɑːk" 145
NPRS_X () "sunshine coast" "sˈʌnʃaɪn kˈəʊst" 133
NPRS_X () "superman" "sˈuːpəmən" 150
NPRS_X () "surbiton" "sˈɜːbɪtɒn" 156
NPRS_X () "surprise" "səpɹˈaɪz" 131
NPRS_X () "sutton coldfield" "sˈʌtən kˈəʊldfˌiːld" 146
NPRS_X () "sutton in ashfield" "sˈʌtən ˈɪn ˈæʃfˌiːld" 157
NPRS_X () "swadlincote" "swˈɒdlɪnkəʊt" 150
NPRS_X () "swaffham" "swˈɒfəm" 150
NPRS_X () "swanage" "swˈɒnɪdʒ" 150
NPRS_X () "swanley" "swˈɒnli" 163
NPRS_X () "swanscombe" "swˈɒnskəm" 166
NPRS_X () "swatch" "swˈɒtʃ" 149
NPRS_X () "swiss" "swˈɪs" 128
NPRS_X () "swords" "sˈɔːdz" 156
NPRS_X () "sydenham" "sˈɪdənəm" 150
NPRS_X () "syston" "sˈɪstən" 169
NPRS_X () "tadcaster" "tˈædkˌɑːstəɹ" 169
NPRS_X () "tadley" "tˈædli" 166
NPRS_X () "tadworth" "tˈædwəθ" 174
NPRS_X () "tallaght" "tˈælət" 149
NPRS_X () "tammy" "tˈæmi" 137
NPRS_X () "tanner" "tˈænəɹ" 132
NPRS_X () "tara" "tˈɑːɹə" 123
NPRS_X () "tavistock" "tˈævɪstɒk" 148
NPRS_X () "teddington" "tˈɛdɪŋtən" 152
NPRS_X () "teignmouth" "tˈɪnməθ" 150
NPRS_X () "tempe junction" "tˈɛmp dʒˈʌŋkʃən" 143
NPRS_X () "templeogue" "tˈɛmpliɒɡ" 164
NPRS_X () "tenterden" "tˈɛntədən" 162
NPRS_X () "tenzin" "tˈɛnzɪn" 152
NPRS_X () "terenure" "tˌɛɹɪnjˈʊəɹ" 173
NPRS_X () "tetbury" "tˈɛtbəɹi" 166
NPRS_X () "tewkesbury" "tjˈuːksbəɹi" 150
NPRS_X () "thame" "tˈeɪm" 150
NPRS_X () "thames ditton" "tˈɛmz dˈɪtən" 175
NPRS_X () "thamesmead" "θˈeɪmzmɛd" 159
NPRS_X () "thatcham" "θˈætʃəm" 150
NPRS_X () "the boldons" "ðˈə bˈəʊldənz" 167
NPRS_X () "the bronx" "ðˈə bɹˈɒŋks" 121
NPRS_X () "the woodlands" "ðˈə wˈʊdlændz" 148
NPRS_X () "theodore" "θˈiːədˌɔːɹ" 130
NPRS_X () "thiago" "tiˈɑːɡəʊ" 135 :LOAN fr
NPRS_X () "thierry" "θɪɹˈiː" 131 :LOAN fr
NPRS_X () "thirsk" "θˈɜːsk" 157
NPRS_X () "thornaby-on-tees" "θˈɔːnəbi#ˈɒn#tˈiːz" 162
NPRS_X () "thornton heath" "θˈɔːntən hˈiːθ" 167
NPRS_X () "thornton-cleveleys" "θˈɔːntən#klˈɛvəliz" 159
NPRS_X () "thorpe hamlet" "θˈɔːp hˈæmlɪt" 172
NPRS_X () "thousand oaks" "θˈaʊzənd ˈəʊks" 145
NPRS_X () "thrapston" "θɹˈæpstən" 174
NPRS_X () "thunder bay" "θˈʌndəɹ bˈeɪ" 146
NPRS_X () "thurles" "θˈɜːlz" 168
NPRS_X () "tidworth" "tˈɪdwəθ" 168
NPRS_X () "tiktok" "tˈɪktɒk" 150
NPRS_X () "tilbury" "tˈɪlbəɹi" 154
NPRS_X () "tillicoultry" "tˈɪlɪkʌltɹi" 177
NPRS_X () "times" "tˈaɪmz" 102
NPRS_X () "timor-leste" "tˈiːmɔːɹ#lˈɛst" 173
NPRS_X () "timperley" "tˈɪmpəli" 169
NPRS_X () "tiptree" "tˈɪptɹiː" 167
NPRS_X () "titchfield" "tˈɪtʃfiːld" 171
NPRS_X () "tiverton" "tˈɪvətən" 155
NPRS_X () "tobias" "təbˈaɪəs" 127 :LOAN de
NPRS_X () "toby" "tˈəʊbi" 130
NPRS_X () "todmorden" "tˈɒdmədən" 150
NPRS_X () "tolworth" "tˈəʊlwəˌɜːθ" 171
NPRS_X () "tom" "tˈɒm" 103
NPRS_X () "toms river" "tˈɒmz ɹˈɪvəɹ" 149
NPRS_X () "tonbridge" "tˈʌnbɹɪdʒ" 150
NPRS_X () "tonga" "tˈɒŋɡə" 143
NPRS_X () "tonypandy" "tˌɒnɪpˈændi" 152
NPRS_X () "tonyrefail" "tənˈaɪəfeɪl" 171
NPRS_X () "tooting" "tˈuːtɪŋ" 146
NPRS_X () "torpoint" "tˈɔːpɔɪnt" 173
NPRS_X () "torquay" "tɔːkˈiː" 142
NPRS_X () "totnes" "tˈɒtnɪs" 150
NPRS_X () "tottenham hale" "tˈɒtənəm hˈeɪl" 166
NPRS_X () "totteridge" "tˈɒtəɹɪdʒ" 166
NPRS_X () "tottington" "tˈɒtɪŋtən" 173
NPRS_X () "towcester" "tˈəʊsˌɛstəɹ" 161
NPRS_X () "tralee" "tɹəlˈiː" 150
NPRS_X () "tranent" "tɹˈænənt" 169
NPRS_X () "tredegar" "tɹɪdˈiːɡəɹ" 150
NPRS_X () "treharris" "tɹiːhˈæɹɪs" 168
NPRS_X () "treorchy" "tɹiˈɔːki" 172
NPRS_X () "tri-cities" "tɹˈaɪ#sˈɪtiz" 138
NPRS_X () "trim" "tɹˈɪm" 141
NPRS_X () "tring" "tɹˈɪŋ" 155
NPRS_X () "trowbridge" "tɹˈəʊbɹɪdʒ" 150
NPRS_X () "trump" "tɹˈʌmp" 101
NPRS_X () "tuam" "tʃˈuːəm" 150
NPRS_X () "tuggeranong" "tˈʌɡəɹənɒŋ" 148
NPRS_X () "tullibody" "tˈʌlɪbˌɒdi" 172
NPRS_X () "turriff" "tˈʌɹɪf" 168
NPRS_X () "twitch" "twˈɪtʃ" 131
NPRS_X () "twitter" "twˈɪtəɹ" 103
NPRS_X () "tyldesley" "tˈaɪldzli" 158
NPRS_X () "tynemouth" "tˈaɪnmaʊθ" 150
NPRS_X () "uckfield" "ˈʌkfiːld" 164
NPRS_X () "uddingston" "ˈʌdɪŋstən" 170
NPRS_X () "ulrich" "ˈʌlɹɪtʃ" 133 :LOAN de
NPRS_X () "ulverston" "ˈʌlvəstən" 150
NPRS_X () "underwood" "ˈʌndəwˌʊd" 134
NPRS_X () "undy" "ˈʌndi" 176
NPRS_X () "union city" "jˈuːniən sˈɪti" 150
NPRS_X () "universal city" "jˌuːnɪvˈɜːsəl sˈɪti" 147
NPRS_X () "upland" "ˈʌplənd" 150
NPRS_X () "upminster" "ˈʌpmˌɪnstəɹ" 169
NPRS_X () "upper norwood" "ˈʌpəɹ nˈɔːwʊd" 166
NPRS_X () "upper west side" "ˈʌpəɹ wˈɛst sˈaɪd" 139
NPRS_X () "uppermill" "ˈʌpəmɪl" 169
NPRS_X () "upton lea" "ˈʌptən lˈiː" 173
NPRS_X () "urmston" "ˈɜːmstən" 156
NPRS_X () "ursula" "ˈɜːsələ" 130 :LOAN de
NPRS_X () "ushaw moor" "ˈʊʃɔː mˈʊəɹ" 173
NPRS_X () "uttoxeter" "juːtˈɒksɪtəɹ" 150
NPRS_X () "uxbridge" "ˈʌksbɹɪdʒ" 146
NPRS_X () "vale of leven" "vˈeɪl ˈɒv lˈiːvən" 161
NPRS_X () "valentina" "vˌɑːlɛntˈiːnə" 132 :LOAN it
NPRS_X () "valentino" "vˌæləntˈiːnəʊ" 131 :LOAN it
NPRS_X () "valeria" "vəlˈɪəɹiə" 141 :LOAN it
NPRS_X () "valley glen" "vˈæli ɡlˈɛn" 152
NPRS_X () "van nuys" "vˈæn nˈaɪz" 144
NPRS_X () "vang" "vˈæŋ" 164
NPRS_X () "vaughan" "vˈɔːn" 128
NPRS_X () "ventnor" "vˈɛntnəɹ" 161
NPRS_X () "veronica" "vəɹˈɒnɪkə" 132
NPRS_X () "verwood" "vˈɜːwˌʊd" 167
NPRS_X () "victor" "vˈɪktəɹ" 118
NPRS_X () "viewpark" "vjˈuːpɑːk" 166
NPRS_X () "vincent square" "vˈɪnsənt skwˈɛəɹ" 170
NPRS_X () "virginia beach" "vədʒˈɪniə bˈiːtʃ" 132
NPRS_X () "vito" "vˈiːtəʊ" 133 :LOAN it
NPRS_X () "wadebridge" "wˈeɪdbɹɪdʒ" 166
NPRS_X () "walkden" "wˈɔːkdən" 158
NPRS_X () "walkinstown" "wˈɔːkɪnztˌaʊn" 174
NPRS_X () "wall" "wˈɔːl" 107
NPRS_X () "wall street" "wˈɔːl stɹˈiːt" 150
NPRS_X () "wallasey" "wˈɒləsi" 150
NPRS_X () "walls" "wˈɔːlz" 139
NPRS_X () "walnut creek" "wˈɔːlnʌt kɹˈiːk" 151
NPRS_X () "walsall" "wˈɔːlsɔːl" 142
NPRS_X () "waltham" "wˈɔːlθəm" 140
NPRS_X () "waltham abbey" "wˈɔːlθəm ˈæbi" 162
NPRS_X () "waltham cross" "wˈɔːlθəm kɹˈɒs" 170
NPRS_X () "walthamstow" "wˈɔːlθəmstəʊ" 146
NPRS_X () "walther" "wˈɒlθəɹ" 141 :LOAN de
NPRS_X () "walton-on-thames" "wˈɔːltən#ˈɒn#tˈɛmz" 162
NPRS_X () "walton-on-the-naze" "wˈɔːltən#ˈɒn#ðˈə#nˈeɪz" 165
NPRS_X () "wanstead" "wˈɒnstɛd" 163
NPRS_X () "wantage" "wˈɒntɪdʒ" 150
NPRS_X () "wapping" "wˈɒpɪŋ" 150
NPRS_X () "ware" "wˈɛəɹ" 141
NPRS_X () "wareham" "wˈɛəɹəm" 150
NPRS_X () "warlingham" "wˈɔːlɪŋəm" 172
NPRS_X () "warner robins" "wˈɔːnəɹ ɹˈɒbɪnz" 150
NPRS_X () "warrenpoint" "wˈɒɹənpɔɪnt" 166
NPRS_X () "warsop" "wˈɔːsɒp" 171
NPRS_X () "washingborough" "wˈɒʃɪŋbəɹə" 175
NPRS_X () "washington heights" "wˈɒʃɪŋtən hˈaɪts" 143
NPRS_X () "washwood heath" "wˈɒʃwʊd hˈiːθ" 158
NPRS_X () "water eaton" "wˈɔːtəɹ ˈiːtən" 172
NPRS_X () "waterbeach" "wˈɔːtəbiːtʃ" 176
NPRS_X () "waterloo" "wˈɔːtəlˌuː" 133
NPRS_X () "waterlooville" "wˈɔːtəluːvˌɪl" 152
NPRS_X () "wath upon dearne" "wˈɒθ əpˈɒn dˈɜːn" 165
NPRS_X () "wavertree" "wˈeɪvətɹiː" 167
NPRS_X () "wealdstone" "wˈiːldstəʊn" 164
NPRS_X () "weaver" "wˈiːvəɹ" 131
NPRS_X () "weaverham" "wˈiːvəəm" 175
NPRS_X () "wednesbury" "wˈɛnzbəɹi" 150
NPRS_X () "wednesfield" "wˈɛnzfiːld" 158
NPRS_X () "weeks" "wˈiːks" 138
NPRS_X () "welch" "wˈɛltʃ" 140
NPRS_X () "wellesbourne" "wˈɛlzbɔːn" 176
NPRS_X () "wellesbourne mountford" "wˈɛlzbɔːn muːntfəd" 175
NPRS_X () "welling" "wˈɛlɪŋ" 145
NPRS_X () "wellingborough" "wˈɛlɪŋbəɹə" 153
NPRS_X () "welshpool" "wˈɛlʃpuːl" 157
NPRS_X () "welwyn" "wˈɛlɪn" 150
NPRS_X () "welwyn garden city" "wˈɛlwɪn ɡˈɑːdən sˈɪti" 154
NPRS_X () "wem" "wˈɛm" 176
NPRS_X () "wendover" "wˈɛndˌəʊvəɹ" 157
NPRS_X () "werner" "wˈɜːnəɹ" 126 :LOAN de
NPRS_X () "west albany" "wˈɛst ˈɔːlbəni" 148
NPRS_X () "west allis" "wˈɛst ˈælɪs" 152
NPRS_X () "west bloomfield township" "wˈɛst blˈuːmfˌiːld tˈaʊnʃɪp" 152
NPRS_X () "west bridgford" "wˈɛst bɹˈɪdʒfəd" 157
NPRS_X () "west bromwich" "wˈɛst bɹˈɒmwɪtʃ" 147
NPRS_X () "west byfleet" "wˈɛst bˈaɪfliːt" 177
NPRS_X () "west clandon" "wˈɛst klˈændən" 176
NPRS_X () "west coon rapids" "wˈɛst kˈuːn ɹˈæpɪdz" 152
NPRS_X () "west covina" "wˈɛst kəʊvˈiːnə" 147
NPRS_X () "west derby" "wˈɛst dˈɑːbi" 167
NPRS_X () "west des moines" "wˈɛst dˈɛz mˈɔɪnz" 152
NPRS_X () "west drayton" "wˈɛst dɹˈeɪtən" 167
NPRS_X () "west ealing" "wˈɛst ˈiːlɪŋ" 166
NPRS_X () "west end" "wˈɛst ˈɛnd" 169
NPRS_X () "west end of london" "wˈɛst ˈɛnd ˈɒv lˈʌndən" 170
NPRS_X () "west gulfport" "wˈɛst ɡˈʌlfpɔːt" 151
NPRS_X () "west hallam" "wˈɛst hˈæləm" 175
NPRS_X () "west ham" "wˈɛst əm" 166
NPRS_X () "west hartford" "wˈɛst hˈɑːtfəd" 152
NPRS_X () "west hollywood" "wˈɛst hˈɒlɪwʊd" 152
NPRS_X () "west jordan" "wˈɛst dʒˈɔːdən" 146
NPRS_X () "west kingsdown" "wˈɛst kˈɪŋzdaʊn" 176
NPRS_X () "west kirby" "wˈɛst kˈɜːbi" 173
NPRS_X () "west lynchburg" "wˈɛst lˈɪntʃbəɡ" 152
NPRS_X () "west mersea" "wˈɛst mˈɜːsiə" 174
NPRS_X () "west molesey" "wˈɛst mˈəʊlsi" 164
NPRS_X () "west palm beach" "wˈɛst pˈɑːm bˈiːtʃ" 145
NPRS_X () "west raleigh" "wˈɛst ɹˈɑːli" 135
NPRS_X () "west ridge" "wˈɛst ɹˈɪdʒ" 151
NPRS_X () "west thurrock" "wˈɛst θˈʌɹək" 173
NPRS_X () "west town" "wˈɛst tˈaʊn" 149
NPRS_X () "west valley city" "wˈɛst vˈæli sˈɪti" 144
NPRS_X () "west watford" "wˈɛst wˈɒtfəd" 168
NPRS_X () "west wickham" "wˈɛst wˈɪkəm" 167
NPRS_X () "westbourne" "wˈɛstbɔːn" 159
NPRS_X () "westergate" "wˈɛstəɡeɪt" 171
NPRS_X () "westgate on sea" "wˈɛstɡˌeɪt ˈɒn sˈiː" 175
NPRS_X () "westhill" "wˈɛsthɪl" 168
NPRS_X () "westhoughton" "wˈɛsthəʊtən" 161
NPRS_X () "weston-super-mare" "wˈɛstən#sˈuːpəɹ#mˈɛəɹ" 149
NPRS_X () "weybridge" "wˈeɪbɹɪdʒ" 156
NPRS_X () "whaley bridge" "wˈeɪli bɹˈɪdʒ" 177
NPRS_X () "whatsapp" "wˈɒtsæp" 132
NPRS_X () "whetstone" "wˈɛtstˌəʊn" 175
NPRS_X () "whickham" "wˈɪkəm" 165
NPRS_X () "whitburn" "wˈɪtbɜːn" 166
NPRS_X () "whitechapel" "wˈaɪttʃˌæpəl" 143
NPRS_X () "whitehaven" "wˈaɪthˌeɪvən" 147
NPRS_X () "whitley bay" "wˈɪtli bˈeɪ" 157
NPRS_X () "whitstable" "wˈɪtstəbəl" 155
NPRS_X () "wichita falls" "wˈɪtʃɪtɔː fˈɔːlz" 147
NPRS_X () "wick" "wˈɪk" 137
NPRS_X () "wickford" "wˈɪkfəd" 160
NPRS_X () "wideopen" "wˈɪdiəʊpɛn" 171
NPRS_X () "widnes" "wˈɪdnəs" 150
NPRS_X () "wigston magna" "wˈɪɡstən mˈæɡnə" 157
NPRS_X () "wilhelm" "wˈɪlhˌɛlm" 127 :LOAN de
NPRS_X () "willenhall" "wˈɪlənhˌɔːl" 154
NPRS_X () "willesden" "wˈɪlzdən" 155
NPRS_X () "willington" "wˈɪlɪŋtən" 167
NPRS_X () "wilmslow" "wˈɪlmsləʊ" 155
NPRS_X () "wilsden" "wˈɪlzdən" 176
NPRS_X () "wimbledon park" "wˈɪmbəldən pˈɑːk" 169
NPRS_X () "wimborne minster" "wˈɪmbɔːn mˈɪnstəɹ" 166
NPRS_X () "wincanton" "wɪnkˈæntən" 165
NPRS_X () "wingerworth" "wˈɪŋəwəθ" 175
NPRS_X () "winsford" "wˈɪnzfəd" 159
NPRS_X () "winston-salem" "wˈɪnstən#sˈeɪləm" 139
NPRS_X () "winter" "wˈɪntəɹ" 118
NPRS_X () "winters" "wˈɪntəz" 134
NPRS_X () "wirksworth" "wˈɜːkswəθ" 174
NPRS_X () "wisbech" "wˈɪzbiːtʃ" 150
NPRS_X () "wishaw" "wˈɪʃɔː" 150
NPRS_X () "witham" "wˈɪtəm" 150
NPRS_X () "withernsea" "wˈɪðənsiː" 175
NPRS_X () "witley" "wˈɪtli" 175
NPRS_X () "witney" "wˈɪtni" 150
NPRS_X () "wivenhoe" "wˈɪvənhəʊ" 163
NPRS_X () "woburn" "wˈuːbɜːn" 149
NPRS_X () "woburn sands" "wˈuːbən sˈændz" 177
NPRS_X () "woking" "wˈəʊkɪŋ" 146
NPRS_X () "wokingham" "wˈəʊkɪŋəm" 150
NPRS_X () "wombourne" "wˈɒmbɔːn" 167
NPRS_X () "wombwell" "wˈuːmwˌɛl" 166
NPRS_X () "wood green" "wˈʊd ɡɹˈiːn" 160
NPRS_X () "woodford green" "wˈʊdfəd ɡɹˈiːn" 162
NPRS_X () "woodland hills" "wˈʊdlənd hˈɪlz" 151
NPRS_X () "woods" "wˈʊdz" 120
NPRS_X () "woolton" "wˈʊltən" 166
NPRS_X () "woolwich" "wˈʊlɪtʃ" 140
NPRS_X () "worcester park" "wˈʊstəɹ pˈɑːk" 166
NPRS_X () "worksop" "wˈɜːksɒp" 150
NPRS_X () "world's end" "wˈɜːldz ˈɛnd" 167
NPRS_X () "worthing" "wˈɜːðɪŋ" 144
NPRS_X () "wotton-under-edge" "wˈɒtən#ˈʌndəɹ#ˈɛdʒ" 176
NPRS_X () "wroughton" "ɹˈɔːtən" 166
NPRS_X () "wu" "wˈuː" 120
NPRS_X () "wycombe" "wˈɪkəm" 144
NPRS_X () "wymondham" "wˈɪndəm" 150
NPRS_X () "xbox" "ˈɛksbɒks" 111
NPRS_X () "yang" "jˈæŋ" 124
NPRS_X () "yapton" "jˈæptən" 176
NPRS_X () "yarm" "jˈɑːm" 164
NPRS_X () "yate" "jˈeɪt" 162
NPRS_X () "yateley" "jˈeɪtli" 163
NPRS_X () "yates" "jˈeɪts" 127
NPRS_X () "yatton" "jˈætən" 170
NPRS_X () "yaxley" "jˈæksli" 165
NPRS_X () "yeovil" "jˈəʊvɪl" 145
NPRS_X () "yesenia" "jəsˈiːniə" 167
NPRS_X () "yorba linda" "jˈɔːbə lˈɪndə" 151
NPRS_X () "youghal" "jˈɔːl" 150
NPRS_X () "youtube" "jˈuːtjuːb" 107
NPRS_X () "ystalyfera" "ˌɪstəlˈɪfəɹə" 170
NPRS_X () "yu" "jˈuː" 117
NPRS_X () "yuba city" "jˈuːbə sˈɪti" 151
NPRS_X () "yves" "ˈiːv" 130 :LOAN fr
NPRS_X () "zara" "zˈɑːɹə" 131
NPRS_X () "zidane" "zɪdˈeɪn" 136 :LOAN fr
NPRS_X () "ziegler" "zˈiːɡləɹ" 137 :LOAN de
NPRS_X () "zoe" "zˈəʊi" 123
NPRS_X () "zola" "zˈəʊlə" 136 :LOAN fr
NPRS_X () "zoom" "zˈuːm" 150
