# Names of people, places and companies; a foreign one that is frequent here is a loan.
# By polysvox-inclusion-pairs/recipes/names.py, from Faker (MIT), GeoNames (CC BY 4.0), Lefff
# (LGPL-LR), misaki (Apache-2.0), model-written lists and the frequencies of wordfreq (CC BY-SA 4.0).
# Generated: change the recipe, not this file.

NPRS_X () "aadorf" "ˈaːdˌɔrf" 155
NPRS_X () "aarberg" "ˈaːɐ̯bˌɛrk" 156
NPRS_X () "aarburg" "ˈaːɐ̯bˌʊrk" 154
NPRS_X () "aarwangen" "ˈaːɐ̯vˌaŋən" 156
NPRS_X () "abby" "ˈabi" 137
NPRS_X () "abdallah" "ˈapdalˌaː" 141
NPRS_X () "abdel" "ˈapdəl" 132
NPRS_X () "abdul" "ˈapdˌuːl" 134
NPRS_X () "abdullah" "ˈapdʊlˌaː" 132
NPRS_X () "abe" "ˈaːbə" 124
NPRS_X () "aberdeen" "ˈɛbɐ.dˌiːn" 139 :LOAN en
NPRS_X () "absam" "ˈapzaːm" 166
NPRS_X () "accenture" "ˈaxəntˌuːrə" 147
NPRS_X () "achleitner" "ˈaxlˌaɪtnɐ" 149
NPRS_X () "ackerl" "ˈakɐl" 165
NPRS_X () "adams" "ˈaːdams" 116 :LOAN en
NPRS_X () "addison" "adˈiːzɔn" 138
NPRS_X () "adelaide" "ˈɛdəlɪt" 136 :LOAN en
NPRS_X () "adelboden" "ˈaːdəlbˌoːdən" 150
NPRS_X () "adelgunde" "ˈaːdəlɡˌʊndə" 165
NPRS_X () "adelina" "adelˈiːna" 155
NPRS_X () "adelinde" "ˈaːdəlˌɪndə" 172
NPRS_X () "adem" "ˈaːdəm" 149
NPRS_X () "adi" "ˈaːdi" 134
NPRS_X () "adidas" "adˈiːdas" 120
NPRS_X () "adina" "adˈiːna" 149
NPRS_X () "adis" "ˈaːdɪs" 158
NPRS_X () "adligenswil" "ˈaːdlɪɡənsvˌiːl" 156
NPRS_X () "adliswil" "atlɪsvˈiːl" 154
NPRS_X () "admir" "atmˈiːɐ̯" 173
NPRS_X () "adnan" "adnˈaːn" 142
NPRS_X () "adolfine" "ˈaːdɔlfˌiːnə" 173
NPRS_X () "adolph" "ˈaːdɔlf" 132
NPRS_X () "adriana" "adrjˈaːna" 135
NPRS_X () "adriano" "adriˈaːno" 138 :LOAN it
NPRS_X () "adrien" "adrˈiːn" 137 :LOAN fr
NPRS_X () "adrienne" "adriˈɛnə" 147
NPRS_X () "aebi" "aˈeːbi" 162
NPRS_X () "aerzen" "aˈɛrtsən" 156
NPRS_X () "aesch" "ˈaːʃ" 155
NPRS_X () "aeugst am albis" "aˈɔʏkst ˈam ˈalbɪs" 157
NPRS_X () "aferdita" "afɐdˈiːta" 173
NPRS_X () "affeltrangen" "ˈafəltrˌaŋən" 157
NPRS_X () "affoltern" "afˈɔltɐn" 150
NPRS_X () "affoltern am albis" "afˈɔltɐn ˈam ˈalbɪs" 154
NPRS_X () "afrim" "afrˈiːm" 173
NPRS_X () "agatha" "aɡˈaːta" 135
NPRS_X () "agim" "aɡˈiːm" 173
NPRS_X () "agnieszka" "aɡnˈiːstska" 147
NPRS_X () "agron" "aɡrˈoːn" 158
NPRS_X () "ahlem" "ˈaːləm" 165
NPRS_X () "ahmad" "ˈaːmˌaːt" 132
NPRS_X () "ahmed" "ˈaːmət" 127
NPRS_X () "ahmet" "ˈaːmət" 134
NPRS_X () "aichholzer" "ˈaɪçhˌɔltsɐ" 173
NPRS_X () "aida" "ˈaɪda" 159
NPRS_X () "aidan" "ˈaɪdaːn" 144
NPRS_X () "aiden" "ˈaɪdən" 145
NPRS_X () "airbnb" "ˈaɪrpnp" 129 :LOAN en
NPRS_X () "aisha" "ˈaɪʃa" 149
NPRS_X () "aix" "ˈaɪks" 139 :LOAN fr
NPRS_X () "ajan" "ajˈaːn" 173
NPRS_X () "ajla" "ˈadʒla" 173
NPRS_X () "ajna" "ˈadʒna" 173
NPRS_X () "aki" "ˈaːki" 138
NPRS_X () "akira" "akˈiːra" 138
NPRS_X () "aku" "ˈaːku" 153
NPRS_X () "alaba" "alˈaːba" 132
NPRS_X () "aladdin" "alˈaːtdɪn" 144
NPRS_X () "alan" "alˈaːn" 135
NPRS_X () "alana" "alˈaːna" 152
NPRS_X () "alandinseln" "alˈandˌɪnzəln" 173
NPRS_X () "alaska" "a.lˈaska" 122 :LOAN en
NPRS_X () "albany" "albˈaːni" 139 :LOAN en
NPRS_X () "albers" "ˈalbɐs" 134
NPRS_X () "alberta" "ˈalbɐta" 140 :LOAN fr
NPRS_X () "albertina" "albɛrtˈiːna" 143
NPRS_X () "alberto" "ˈalbɐto" 124 :LOAN it
NPRS_X () "albin" "ˈalbɪn" 161
NPRS_X () "albula" "ˈalbula" 150
NPRS_X () "albulena" "albulˈeːna" 173
NPRS_X () "albuquerque" "ˈalbukvˌɛrkə" 137 :LOAN en
NPRS_X () "alcatel" "alkˈaːtəl" 145
NPRS_X () "alden" "ˈaldən" 145
NPRS_X () "aldi" "ˈaldi" 116
NPRS_X () "aldin" "ˈaldɪn" 173
NPRS_X () "alea" "alˈeːa" 152
NPRS_X () "alejandro" "alejˈandro" 133
NPRS_X () "aleksandar" "alɛkzandˈaːɐ̯" 142
NPRS_X () "aleksander" "alɛkzˈandɐ" 149
NPRS_X () "aleksandra" "alɛkzˈantra" 153
NPRS_X () "alen" "ˈaːlən" 173
NPRS_X () "alessandro" "alɛsˈandro" 128 :LOAN it
NPRS_X () "alessio" "alˈɛsjo" 139 :LOAN it
NPRS_X () "alexandar" "alɛksandˈaːɐ̯" 173
NPRS_X () "alexandre" "alɛksˈandrə" 129 :LOAN fr
NPRS_X () "alexandros" "alɛksandrˈoːs" 152
NPRS_X () "alexei" "alɛksˈaɪ" 143
NPRS_X () "alexej" "alˈɛksədʒ" 136
NPRS_X () "alexia" "alɛksˈiːa" 169
NPRS_X () "alfonso" "ˈalfɔnzo" 132 :LOAN it
NPRS_X () "alfredo" "ˈalfredo" 132 :LOAN it
NPRS_X () "alfter" "ˈalftɐ" 150
NPRS_X () "alice" "a.lˈiːsə" 111
NPRS_X () "alicia" "alˈiːtsja" 131
NPRS_X () "alicja" "alˈiːtsja" 167
NPRS_X () "aline" "alˈiːnə" 143
NPRS_X () "alis" "ˈaːlɪs" 142
NPRS_X () "alisa" "alˈiːza" 146
NPRS_X () "alisha" "alˈɪsha" 153
NPRS_X () "alison" "alˈiːzɔn" 132 :LOAN en
NPRS_X () "alissa" "alˈɪsa" 152
NPRS_X () "alla" "ˈala" 131
NPRS_X () "allan" "alˈaːn" 125 :LOAN en
NPRS_X () "allianz" "a.ljˈants" 142
NPRS_X () "allison" "alˈiːzɔn" 131 :LOAN en
NPRS_X () "allschwil" "ˈalʃvˌiːl" 153
NPRS_X () "almir" "almˈiːɐ̯" 166
NPRS_X () "almut" "ˈalmˌuːt" 146
NPRS_X () "almuth" "ˈalmˌuːt" 155
NPRS_X () "alonso" "alˈoːnzo" 126
NPRS_X () "aloys" "alˈoːʏs" 146
NPRS_X () "alphonse" "alfˈoːnzə" 136 :LOAN fr
NPRS_X () "alpiq" "alpˈiːk" 150
NPRS_X () "alpnach" "ˈalpnax" 156
NPRS_X () "alsterdorf" "ˈalstɐdˌɔrf" 158
NPRS_X () "alstom" "ˈalstˌoːm" 139 :LOAN fr
NPRS_X () "alt-hohenschönhausen" "ˈalt#hˈoːənʃˌøːnhˌaʊzən" 154
NPRS_X () "alt-treptow" "ˈalt#trˈeːpto" 168
NPRS_X () "altdorf bei nürnberg" "ˈalt.dˌɔrf bˈaɪ nˈʏrn.bˌɛrk" 166
NPRS_X () "altendorf" "ˈaltəndˌɔrf" 142
NPRS_X () "altenstadt" "ˈaltənʃtˌat" 142
NPRS_X () "alterswil" "ˈaltɐsvˌiːl" 157
NPRS_X () "altes lager" "ˈaltəs lˈaːɡɐ" 167
NPRS_X () "altin" "al.tˈiːn" 173
NPRS_X () "altishofen" "ˈaltɪshˌoːfən" 157
NPRS_X () "altmann" "ˈaltmˌan" 135
NPRS_X () "altnau" "ˈaltnˌaʊ" 157
NPRS_X () "altona-altstadt" "ˈaltona#ˈalt.ʃtˌat" 160
NPRS_X () "altona-nord" "ˈaltona#nˈɔrt" 161
NPRS_X () "altstadt nord" "ˈalt.ʃtˌat nˈɔrt" 165
NPRS_X () "altstadt sud" "ˈalt.ʃtˌat zˈuːt" 160
NPRS_X () "altstetten" "ˈaltʃtˌɛtən" 150
NPRS_X () "altstätten" "ˈaltʃtˌɛtən" 155
NPRS_X () "alva" "ˈalva" 144
NPRS_X () "alvarez" "alvˈaːrəts" 137 :LOAN en
NPRS_X () "alvaro" "alvˈaːro" 137 :LOAN it
NPRS_X () "alwina" "alvˈiːna" 173
NPRS_X () "alwine" "alvˈiːnə" 160
NPRS_X () "alzenau in unterfranken" "ˈaltsənaʊ ˈiːn ˈʊntɐ.frˌaŋkən" 164
NPRS_X () "am hagenring" "ˈam hˈaːɡənrˌɪŋ" 168
NPRS_X () "amal" "amˈaːl" 136
NPRS_X () "amanda" "amˈanda" 124
NPRS_X () "amann" "amˈan" 140
NPRS_X () "amar" "amˈaːɐ̯" 166
NPRS_X () "ambrose" "ambrˈoːzə" 137 :LOAN en
NPRS_X () "amden" "ˈamdən" 157
NPRS_X () "amela" "amˈeːla" 173
NPRS_X () "amerikanisch-ozeanien" "ameri.kˈaːnɪʃ#otse.ˈaːnjən" 173
NPRS_X () "amerikanisch-samoa" "ameri.kˈaːnɪʃ#za.mˈoːa" 173
NPRS_X () "ames" "ˈaːməs" 138 :LOAN en
NPRS_X () "amherd" "ˈamhˌeːɐ̯t" 150
NPRS_X () "amin" "a.mˈiːn" 164
NPRS_X () "amina" "amˈiːna" 147
NPRS_X () "amir" "amˈiːɐ̯" 158
NPRS_X () "amira" "amˈiːra" 148
NPRS_X () "ammann" "amˈan" 150
NPRS_X () "amon" "amˈoːn" 139
NPRS_X () "amra" "ˈamra" 165
NPRS_X () "amras" "ˈamras" 172
NPRS_X () "amrein" "ˈamraɪn" 164
NPRS_X () "amriswil" "ˈamrɪsvˌiːl" 154
NPRS_X () "amy" "amˈyː" 121
NPRS_X () "amélie" "amˈeːljə" 140 :LOAN fr
NPRS_X () "ana" "ˈaːna" 173
NPRS_X () "anabela" "anˈaːbəla" 173
NPRS_X () "anakin" "anˈaːkɪn" 144
NPRS_X () "anand" "ˈanant" 146
NPRS_X () "anastasios" "anastazjˈoːs" 165
NPRS_X () "anatoli" "anatˈoːli" 173
NPRS_X () "anatolij" "anatˈoːlɪdʒ" 161
NPRS_X () "ancelotti" "ˈansəlɔti" 135 :LOAN it
NPRS_X () "ande" "ˈandə" 141 :LOAN it
NPRS_X () "andelfingen" "ˈandəlfˌɪŋən" 157
NPRS_X () "anderl" "ˈandɐl" 152
NPRS_X () "andermatt" "ˈandɐmˌat" 147
NPRS_X () "anderson" "ˈɛndəsən" 116 :LOAN en
NPRS_X () "andjelina" "antjelˈiːna" 173
NPRS_X () "andre" "ˈandrə" 113
NPRS_X () "andree" "ˈandrˌeː" 146
NPRS_X () "andrei" "ˈantrˌaɪ" 146
NPRS_X () "andreia" "andrˈaɪa" 173
NPRS_X () "andrej" "ˈandrədʒ" 129
NPRS_X () "andres" "ˈandrəs" 129
NPRS_X () "andrew" "ˈandrəv" 113 :LOAN en
NPRS_X () "andrews" "ˈandrəvs" 127 :LOAN en
NPRS_X () "andrey" "andrˈaɪ" 154
NPRS_X () "andri" "ˈandri" 152
NPRS_X () "andrin" "ˈandrɪn" 173
NPRS_X () "andrina" "andrˈiːna" 172
NPRS_X () "andritz" "ˈandrˌɪts" 152
NPRS_X () "andrzej" "ˈandrtsədʒ" 145
NPRS_X () "andré" "ˈandrə" 112
NPRS_X () "andwil" "ˈantvˌiːl" 157
NPRS_X () "andy" "ˈandi" 114
NPRS_X () "anes" "ˈaːnəs" 173
NPRS_X () "aneta" "anˈeːta" 158
NPRS_X () "anett" "anˈɛt" 155
NPRS_X () "anette" "anˈɛtə" 138
NPRS_X () "angel" "ˈaŋəl" 135
NPRS_X () "angelina" "aŋɡelˈiːna" 128
NPRS_X () "angelique" "ˈaŋəlˌiːkə" 136
NPRS_X () "angerer" "ˈanɡərɐ" 141
NPRS_X () "angkor" "ˈaŋkoːɐ̯" 147
NPRS_X () "anguilla" "aŋ.ɡvˈɪla" 168
NPRS_X () "angus" "ˈaŋʊs" 135
NPRS_X () "anica" "ˈanika" 165
NPRS_X () "anika" "ˈanika" 141
NPRS_X () "anisa" "anˈiːza" 173
NPRS_X () "anjali" "anjˈaːli" 156
NPRS_X () "anjou" "ˈanju" 139 :LOAN fr
NPRS_X () "anka" "ˈaŋka" 145
NPRS_X () "ann" "ˈan" 137
NPRS_X () "annabel" "ˈannˌaːbəl" 147
NPRS_X () "annabelle" "ˈanabˌɛlə" 140
NPRS_X () "annaberg-buchholz" "ˈana.bˌɛrk#bˈuːx.hˌɔlts" 162
NPRS_X () "annabichl" "ˈanabɪçl" 169
NPRS_X () "annedore" "ˈanədˌoːrə" 160
NPRS_X () "annegret" "ˈanəɡrət" 135
NPRS_X () "annekatrin" "ˈanəkˌaːtrɪn" 166
NPRS_X () "anneke" "ˈanəkə" 153
NPRS_X () "annelene" "ˈanələnə" 173
NPRS_X () "anneli" "ˈanəli" 154
NPRS_X () "annelie" "ˈanəljə" 149
NPRS_X () "annelies" "ˈanəljəs" 155
NPRS_X () "annelise" "ˈanəlˌiːzə" 164
NPRS_X () "annelore" "ˈanəlˌoːrə" 165
NPRS_X () "annemarie" "ˈanəmarˌiː" 130
NPRS_X () "annemie" "ˈanəmˌiː" 161
NPRS_X () "annerose" "ˈanərˌoːzə" 160
NPRS_X () "annett" "ˈannˌɛt" 173
NPRS_X () "annie" "ˈannˌiː" 127
NPRS_X () "annina" "anˈiːna" 157
NPRS_X () "anny" "ˈani" 146
NPRS_X () "anouk" "ˈanʊk" 150
NPRS_X () "ansel" "ˈanzəl" 152
NPRS_X () "anselm" "ˈanzəlm" 162
NPRS_X () "ansfelden" "ˈansfˌɛldən" 156
NPRS_X () "anson" "ˈanzˌoːn" 150
NPRS_X () "antalya" "antˈaːlja" 138
NPRS_X () "ante" "ˈantə" 152
NPRS_X () "anthony" "antˈoːni" 116 :LOAN en
NPRS_X () "antigone" "antiɡˈoːnə" 144
NPRS_X () "antigua" "ˈantiɡu̯a" 146
NPRS_X () "antje" "ˈantjə" 128
NPRS_X () "antoine" "antoˈiːnə" 121 :LOAN fr
NPRS_X () "antoinette" "antoinˈɛtə" 138
NPRS_X () "antoni" "antˈoːni" 144
NPRS_X () "antonie" "antonˈiː" 149
NPRS_X () "antonina" "antonˈiːna" 158
NPRS_X () "antonio" "antˈoːnjo" 112 :LOAN it
NPRS_X () "antonios" "antonjˈoːs" 153
NPRS_X () "antonius" "antˈoːnjʊs" 156
NPRS_X () "antony" "antˈoːni" 140 :LOAN en
NPRS_X () "anwar" "ˈanvˌaːɐ̯" 145
NPRS_X () "apen" "ˈaːpən" 161
NPRS_X () "aplerbeck" "ˈaplɐbˌɛk" 153
NPRS_X () "apostolos" "apɔstolˈoːs" 164
NPRS_X () "aquarius" "akvˈaːriʊs" 145
NPRS_X () "arabella" "arabˈɛla" 144
NPRS_X () "aragon" "ara.ɡˈɔ̃" 137 :LOAN fr
NPRS_X () "arben" "ˈarbən" 167
NPRS_X () "arbnor" "ˈarpnoːɐ̯" 173
NPRS_X () "arbon" "ˈarbɔn" 154
NPRS_X () "arcadia" "arkˈaːdja" 145
NPRS_X () "arch" "ˈarç" 145
NPRS_X () "archibald" "ˈarçibˌalt" 142
NPRS_X () "arctic" "ˈarktɪk" 134 :LOAN en
NPRS_X () "arda" "ˈarda" 173
NPRS_X () "arden" "ˈardən" 146
NPRS_X () "ardita" "ardˈiːta" 173
NPRS_X () "arduino" "arduˈiːno" 140
NPRS_X () "aretha" "arˈeːta" 152
NPRS_X () "argos" "ˈarɡɔs" 142
NPRS_X () "arheilgen" "ˈaːɐ̯hˌaɪlɡən" 159
NPRS_X () "arian" "arjˈaːn" 173
NPRS_X () "aribert" "arˈiːbɐt" 158
NPRS_X () "arielle" "ariˈɛlə" 145
NPRS_X () "arif" "arˈiːf" 149
NPRS_X () "arisdorf" "arˈɪsdˌɔrf" 157
NPRS_X () "aristau" "arˈɪstˌaʊ" 157
NPRS_X () "arkansas" "arkˈanzas" 137 :LOAN en
NPRS_X () "arlesheim" "ˈarləshˌaɪm" 154
NPRS_X () "arlind" "ˈaːɐ̯lˌɪnt" 173
NPRS_X () "armand" "ˈarmˌant" 133 :LOAN fr
NPRS_X () "armando" "ˈarmando" 139 :LOAN it
NPRS_X () "armani" "ar.mˈaːni" 134 :LOAN it
NPRS_X () "armend" "ˈarmənt" 173
NPRS_X () "armstrong" "ˈarmʃtrɔŋ" 125 :LOAN en
NPRS_X () "arn" "ˈarn" 144
NPRS_X () "arnaud" "ˈarnaʊt" 138 :LOAN fr
NPRS_X () "arnfried" "ˈarnfrˌiːt" 171
NPRS_X () "arnim" "ˈarnɪm" 134
NPRS_X () "arnulf" "ˈarnʊlf" 140
NPRS_X () "arsim" "arzˈiːm" 173
NPRS_X () "arta" "ˈarta" 155
NPRS_X () "artagnan" "artaɡnˈaːn" 147
NPRS_X () "artan" "artˈaːn" 173
NPRS_X () "arth" "ˈart" 152
NPRS_X () "artner" "ˈartnɐ" 163
NPRS_X () "arturo" "ˈarturo" 134 :LOAN it
NPRS_X () "arzl" "ˈartsl" 169
NPRS_X () "arzu" "ˈartsu" 160
NPRS_X () "aschauer" "ˈaʃˌaʊɐ" 161
NPRS_X () "ascheberg" "ˈaʃəbˌɛrk" 147
NPRS_X () "asgard" "ˈasɡˌart" 147
NPRS_X () "asha" "ˈasha" 153
NPRS_X () "asher" "ˈaʃɐ" 143
NPRS_X () "ashley" "aʃlˈaɪ" 127 :LOAN en
NPRS_X () "ashton" "ˈɛʃtən" 128 :LOAN en
NPRS_X () "asia" "azˈiːa" 118 :LOAN en
NPRS_X () "asklepios" "asklepjˈoːs" 140
NPRS_X () "aston" "ˈastɔn" 130 :LOAN en
NPRS_X () "astrit" "astrˈiːt" 173
NPRS_X () "ata" "ˈaːta" 141
NPRS_X () "athena" "atˈeːna" 137
NPRS_X () "atkins" "ˈaːtkˌɪns" 140 :LOAN en
NPRS_X () "atticus" "ˈatikʊs" 146
NPRS_X () "attila" "ˈatila" 160
NPRS_X () "attinghausen" "ˈatɪŋhˌaʊzən" 157
NPRS_X () "attiswil" "ˈatɪsvˌiːl" 157
NPRS_X () "attnang-puchheim" "ˈatnˌaŋ#pˈuːxhˌaɪm" 172
NPRS_X () "atzler" "ˈatslɐ" 173
NPRS_X () "au" "ˈaʊ" 105
NPRS_X () "aubrey" "ˈaʊbri" 139 :LOAN en
NPRS_X () "audrey" "ˈaʊdri" 131 :LOAN fr
NPRS_X () "auen" "ˈaʊən" 175
NPRS_X () "auinger" "ˈaʊɪŋɐ" 166
NPRS_X () "aumann" "ˈaʊmˌan" 157
NPRS_X () "aurelia" "ˈaʊrelja" 144
NPRS_X () "austen" "ˈaʊstən" 138 :LOAN en
NPRS_X () "austermühle" "ˈaʊstɐmˌyːlə" 173
NPRS_X () "austin" "ˈaʊstɪn" 121 :LOAN en
NPRS_X () "austrian" "ˈaʊstriaːn" 130
NPRS_X () "auswil" "ˈaʊsvˌiːl" 157
NPRS_X () "auw" "ˈaʊf" 157
NPRS_X () "ava" "ˈaːva" 157
NPRS_X () "avalon" "avalˈoːn" 142
NPRS_X () "avery" "avˈeːri" 133 :LOAN en
NPRS_X () "avignon" "avɪɡnˈoːn" 133 :LOAN fr
NPRS_X () "avni" "ˈaːfni" 159
NPRS_X () "axams" "aksˈams" 160
NPRS_X () "axpo" "ˈakspo" 150
NPRS_X () "ay" "ˈaɪ" 135
NPRS_X () "ayla" "ˈaɪla" 153
NPRS_X () "aylin" "ˈaɪlɪn" 149
NPRS_X () "ayn" "ˈaɪn" 151
NPRS_X () "aynur" "ˈaɪnˌuːɐ̯" 169
NPRS_X () "ayse" "aˈyːzə" 153
NPRS_X () "aysel" "ˈaɪzəl" 163
NPRS_X () "ayten" "aˈyːtən" 173
NPRS_X () "aziz" "atsˈiːts" 136
NPRS_X () "azra" "ˈatsra" 170
NPRS_X () "bachenbülach" "bˈaxənbˌyːlax" 156
NPRS_X () "bacher" "bˈaxɐ" 141
NPRS_X () "bachinger" "bˈaxɪŋɐ" 166
NPRS_X () "bachler" "bˈaxlɐ" 157
NPRS_X () "bachmann" "bˈaxmˌan" 122
NPRS_X () "bad abbach" "bˈaːt ˈapbˌax" 168
NPRS_X () "bad aibling" "bˈaːt ˈaɪblɪŋ" 165
NPRS_X () "bad arolsen" "bˈaːt arˈɔlzən" 165
NPRS_X () "bad belzig" "bˈaːt bˈɛltsɪç" 169
NPRS_X () "bad bentheim" "bˈaːt bˈɛnt.hˌaɪm" 166
NPRS_X () "bad berleburg" "bˈaːt bˈɛrlə.bˌʊrk" 163
NPRS_X () "bad bramstedt" "bˈaːt brˈaːm.ʃtˌeːt" 168
NPRS_X () "bad camberg" "bˈaːt kˈam.bˌɛrk" 167
NPRS_X () "bad doberan" "bˈaːt dˈoːbə.rˌaːn" 169
NPRS_X () "bad driburg" "bˈaːt drˈiː.bˌʊrk" 164
NPRS_X () "bad dürkheim" "bˈaːt dˈʏrkhaɪm" 164
NPRS_X () "bad dürrenberg" "bˈaːt dˈʏrənbˌɛrk" 169
NPRS_X () "bad dürrheim" "bˈaːt dˈʏr.hˌaɪm" 168
NPRS_X () "bad essen" "bˈaːt ˈɛsən" 166
NPRS_X () "bad freienwalde" "bˈaːt fraɪən.vˈaldə" 168
NPRS_X () "bad gandersheim" "bˈaːt ɡˈandɐs.hˌaɪm" 169
NPRS_X () "bad hall" "bˈaːt hˈal" 177
NPRS_X () "bad harzburg" "bˈaːt hˈartsbˌʊrk" 162
NPRS_X () "bad hersfeld" "bˈaːt hˈɛrsfɛlt" 159
NPRS_X () "bad homburg vor der höhe" "bˈaːt hˈɔmbʊrk fˈoːɐ̯ dˈeːɐ̯ hˈøːə" 154
NPRS_X () "bad honnef" "bˈaːt hˈɔnɛf" 161
NPRS_X () "bad iburg" "bˈaːt ˈiːbʊrk" 169
NPRS_X () "bad kissingen" "bˈaːt kˈɪsɪŋən" 163
NPRS_X () "bad kreuznach" "bˈaːt krˈɔʏtsnax" 156
NPRS_X () "bad laasphe" "bˈaːt lˈaːsfə" 166
NPRS_X () "bad langensalza" "bˈaːt lˌaŋən.zˈaltsa" 165
NPRS_X () "bad lauterberg im harz" "bˈaːt lˈaʊtɐbˌɛrk ˈɪm hˈaːɐ̯ts" 169
NPRS_X () "bad liebenwerda" "bˈaːt lˌiːbən.vˈɛrda" 169
NPRS_X () "bad lippspringe" "bˈaːt lɪp.ʃprˈɪŋə" 166
NPRS_X () "bad mergentheim" "bˈaːt mˈɛrɡənt.hˌaɪm" 162
NPRS_X () "bad münder am deister" "bˈaːt mˈʏndɐ ˈam dˈaɪstɐ" 164
NPRS_X () "bad nauheim" "bˈaːt nˈaʊ.hˌaɪm" 159
NPRS_X () "bad nenndorf" "bˈaːt nˈɛn.dˌɔrf" 170
NPRS_X () "bad neuenahr-ahrweiler" "bˈaːt nˈɔʏən.ʔˌaːɐ̯#ˈaːɐ̯.vˌaɪlɐ" 160
NPRS_X () "bad neustadt an der saale" "bˈaːt nˈɔʏ.ʃtˌat ˈan dˈeːɐ̯ zˈaːlə" 166
NPRS_X () "bad oeynhausen" "bˈaːt oeʏnhˈaʊzən" 154
NPRS_X () "bad oldesloe" "bˈaːt ɔldəs.lˈoː" 161
NPRS_X () "bad orb" "bˈaːt ˈɔrp" 170
NPRS_X () "bad pyrmont" "bˈaːt pʏrmˈɔnt" 163
NPRS_X () "bad ragaz" "bˈaːt raɡˈaːts" 156
NPRS_X () "bad rappenau" "bˈaːt rˈapənaʊ" 163
NPRS_X () "bad reichenhall" "bˈaːt raɪçən.hˈal" 165
NPRS_X () "bad salzdetfurth" "bˈaːt zalts.dˈɛtfʊrt" 167
NPRS_X () "bad salzuflen" "bˈaːt zalts.ʔˈʊflən" 153
NPRS_X () "bad salzungen" "bˈaːt zˈaltsʊŋən" 165
NPRS_X () "bad sassendorf" "bˈaːt zˈasəndˌɔrf" 169
NPRS_X () "bad saulgau" "bˈaːt zˈaʊlɡaʊ" 165
NPRS_X () "bad schwalbach" "bˈaːt ʃvˈal.bˌax" 169
NPRS_X () "bad schwartau" "bˈaːt ʃvˈartˌaʊ" 164
NPRS_X () "bad segeberg" "bˈaːt zˈeːɡə.bˌɛrk" 166
NPRS_X () "bad soden am taunus" "bˈaːt zˈoːdən ˈam tˈaʊnʊs" 162
NPRS_X () "bad soden-salmünster" "bˈaːt zˈoːdən#zaːl.mˈʏnstɐ" 167
NPRS_X () "bad staffelstein" "bˈaːt ʃtˈafəl.ʃtˌaɪn" 170
NPRS_X () "bad säckingen" "bˈaːt zˈɛkɪŋən" 165
NPRS_X () "bad tölz" "bˈaːt tˈœlts" 165
NPRS_X () "bad urach" "bˈaːt urˈaːx" 168
NPRS_X () "bad vilbel" "bˈaːt fˈɪlbəl" 158
NPRS_X () "bad vöslau" "bˈaːt fˈøːslˌaʊ" 173
NPRS_X () "bad waldsee" "bˈaːt vˈaltzˌeː" 163
NPRS_X () "bad wildungen" "bˈaːt vˈɪldʊŋən" 164
NPRS_X () "bad windsheim" "bˈaːt vˈɪnts.hˌaɪm" 169
NPRS_X () "bad wurzach" "bˈaːt vˈʊrtsax" 167
NPRS_X () "bad wörishofen" "bˈaːt vˌøːrɪs.hˈoːfən" 167
NPRS_X () "bad wünnenberg" "bˈaːt vˈʏnənbɛrk" 168
NPRS_X () "bad zurzach" "bˈaːt tsˈʊrtsax" 156
NPRS_X () "bad zwischenahn" "bˈaːt tsvˈɪʃənˌaːn" 160
NPRS_X () "baden-baden" "bˈaːdən#bˈaːdən" 153
NPRS_X () "badenstedt" "bˈaːdənʃtˌɛt" 165
NPRS_X () "bader" "bˈaːdɐ" 160
NPRS_X () "baier" "bˈaɪɐ" 135
NPRS_X () "bakr" "bˈaːkɐ̯" 144
NPRS_X () "baldwin" "bˈaltvɪn" 132 :LOAN en
NPRS_X () "balgach" "balɡˈax" 156
NPRS_X () "ballwil" "bˈalvˌiːl" 157
NPRS_X () "balsthal" "bˈalsthˌaːl" 156
NPRS_X () "baltimore" "baltimˈoːrə" 124 :LOAN en
NPRS_X () "baltschieder" "bˈaltʃˌiːdɐ" 157
NPRS_X () "balzac" "bˈaltsak" 138 :LOAN fr
NPRS_X () "balzers" "bˈaltsɐs" 150
NPRS_X () "bangladesh" "bˈaŋlˌaːdəʃ" 139 :LOAN en
NPRS_X () "bannewitz" "bˈanəvˌɪts" 170
NPRS_X () "barack" "barˈak" 127
NPRS_X () "barak" "barˈaːk" 150
NPRS_X () "barbarossa" "bˈarbarɔsa" 138
NPRS_X () "barbra" "bˈarbra" 152
NPRS_X () "barby" "bˈarbi" 145
NPRS_X () "barcelona" "bˌarsə.lˈoːna" 110
NPRS_X () "barclay" "barklˈaɪ" 143
NPRS_X () "barclays" "barklˈaɪs" 137 :LOAN en
NPRS_X () "baris" "bˈaːrɪs" 155
NPRS_X () "barkholz" "bˈarkhˌɔlts" 173
NPRS_X () "barlow" "bˈaːɐ̯lˌoː" 137 :LOAN en
NPRS_X () "barmbek-nord" "bˈarmbək#nˈɔrt" 156
NPRS_X () "barmbek-süd" "bˈarmbək#zˈyːt" 158
NPRS_X () "barnabas" "bˈarnabas" 141
NPRS_X () "barnaby" "bˈarnabi" 147
NPRS_X () "barnes" "bˈarnəs" 128 :LOAN en
NPRS_X () "barnett" "bˈarnˌɛt" 141 :LOAN en
NPRS_X () "barrymore" "barymˈoːrə" 148
NPRS_X () "barsbüttel" "bˈarsbˌʏtəl" 163
NPRS_X () "bartl" "bˈartəl" 147
NPRS_X () "bartlett" "bˈartlˌɛt" 139 :LOAN en
NPRS_X () "baruch" "barˈuːx" 147
NPRS_X () "barßel" "bˈarsəl" 160
NPRS_X () "bas-vully" "bˈas#vˈʊli" 157
NPRS_X () "baselland" "bˈaːzəllˌant" 148
NPRS_X () "basil" "bazˈiːl" 153
NPRS_X () "bassersdorf" "bˈasɐsdˌɔrf" 155
NPRS_X () "baudelaire" "bˈaʊdəlˌaɪrə" 140 :LOAN fr
NPRS_X () "bauen" "bˈaʊən" 157
NPRS_X () "bauhaus" "bˈaʊhˌaʊs" 125
NPRS_X () "bauma" "bˈaʊma" 152
NPRS_X () "baur" "bˈaʊɐ̯" 129
NPRS_X () "baxter" "bˈakstɐ" 133 :LOAN en
NPRS_X () "bayram" "bˈaɪram" 149
NPRS_X () "beat" "bˈiːt" 173
NPRS_X () "beatenberg" "beˈaːtənbˌɛrk" 157
NPRS_X () "beatrice" "beatrˈiːkə" 124 :LOAN it
NPRS_X () "beaufort" "beˈaʊfʔˌɔrt" 145
NPRS_X () "beaumont" "beˈaʊmɔnt" 137 :LOAN fr
NPRS_X () "beckenried" "bˈɛkənrˌiːt" 156
NPRS_X () "beckham" "bˈɛkham" 135 :LOAN en
NPRS_X () "beckmann" "bˈɛkmˌan" 128
NPRS_X () "becky" "bˈɛki" 137 :LOAN en
NPRS_X () "beda" "bˈeːda" 143
NPRS_X () "bedburg" "bˈeːtbˌʊrk" 142
NPRS_X () "bedford" "bˈeːtfˌɔrt" 131 :LOAN en
NPRS_X () "beer" "bˈeːɐ̯" 129
NPRS_X () "beethoven" "bˈeːthˌoːvən" 120
NPRS_X () "beier" "bˈaɪɐ" 138
NPRS_X () "beijing" "bˈaɪdʒˌɪŋ" 135 :LOAN en
NPRS_X () "bekim" "bəkˈiːm" 172
NPRS_X () "bekir" "bəkˈiːɐ̯" 152
NPRS_X () "bela" "bˈeːla" 162
NPRS_X () "belinda" "bəlˈɪnda" 142
NPRS_X () "belize" "bə.lˈiːs" 145
NPRS_X () "bellinzona" "bɛlɪntsˈoːna" 141 :LOAN it
NPRS_X () "bellmund" "bˈɛlmˌʊnt" 157
NPRS_X () "belm" "bˈɛlm" 159
NPRS_X () "belp" "bˈɛlp" 155
NPRS_X () "bemerode" "bemerˈoːdə" 161
NPRS_X () "bencic" "bˈɛntsɪk" 150
NPRS_X () "bendern" "bˈɛndɐn" 166
NPRS_X () "benedict" "bənˈeːdɪkt" 131
NPRS_X () "benglen" "bˈɛŋlən" 157
NPRS_X () "beni" "bˈeːni" 139
NPRS_X () "benita" "benˈiːta" 154
NPRS_X () "benito" "benˈiːto" 139 :LOAN it
NPRS_X () "benken" "bˈɛŋkən" 157
NPRS_X () "bennett" "bˈɛnɛt" 124 :LOAN en
NPRS_X () "bennie" "bɛnˈiː" 155
NPRS_X () "benno" "bˈɛno" 128
NPRS_X () "benson" "bˈɛnzɔn" 131 :LOAN en
NPRS_X () "benthin" "bˈɛntɪn" 168
NPRS_X () "benton" "bɛntˈoːn" 139 :LOAN en
NPRS_X () "benz" "bˈɛnts" 145
NPRS_X () "beowulf" "beovˈuːlf" 146
NPRS_X () "berat" "bərˈaːt" 173
NPRS_X () "berchtold" "bˈɛrçtˌɔlt" 144
NPRS_X () "berend" "bərˈɛnt" 155
NPRS_X () "bergedorf" "bˈɛrɡədˌɔrf" 135
NPRS_X () "bergen auf rügen" "bˈɛrɡən ˈaʊf rˈyːɡən" 167
NPRS_X () "berghofen" "bˈɛrkhˌoːfən" 160
NPRS_X () "bergisch gladbach" "bˈɛrɡɪʃ ɡlˈaːtbˌax" 147
NPRS_X () "berikon" "bˈeːrikɔn" 156
NPRS_X () "beringen" "bə.rˈɪŋən" 156
NPRS_X () "berit" "bərˈiːt" 149
NPRS_X () "berkeley" "bɛrkəlˈaɪ" 128 :LOAN en
NPRS_X () "berlin köpenick" "bɛr.lˈiːn kˈøːpənɪk" 152
NPRS_X () "berlioz" "bɛrljˈoːts" 139 :LOAN fr
NPRS_X () "bernadette" "bɛrnadˈɛtə" 134
NPRS_X () "bernard" "bˈɛrnart" 117 :LOAN fr
NPRS_X () "bernardo" "bɐnˈardo" 134 :LOAN it
NPRS_X () "bernat" "bɛrnˈaːt" 144
NPRS_X () "bernau bei berlin" "bˈɛrnaʊ bˈaɪ bɛr.lˈiːn" 158
NPRS_X () "berndorf" "bˈɛrndˌɔrf" 151
NPRS_X () "berner" "bˈɛrnɐ" 150
NPRS_X () "bernfried" "bˈɛrnfrˌiːt" 169
NPRS_X () "bernhardine" "bɛrnhardˈiːnə" 172
NPRS_X () "bernie" "bɛrnˈiː" 124
NPRS_X () "bernward" "bˈɛrnvart" 147
NPRS_X () "beromünster" "beromˈʏnstɐ" 156
NPRS_X () "berra" "bˈɛra" 158
NPRS_X () "berta" "bˈɛrta" 133
NPRS_X () "bertha" "bˈɛrta" 163
NPRS_X () "berthold" "bˈɛrthˌɔlt" 124
NPRS_X () "bertie" "bɛrtˈiː" 148
NPRS_X () "bertold" "bˈɛɐtˌɔlt" 173
NPRS_X () "besart" "bəzˈart" 173
NPRS_X () "besarta" "bəzˈarta" 173
NPRS_X () "besenbüren" "bˈeːzənbˌyːrən" 157
NPRS_X () "besim" "bəzˈiːm" 172
NPRS_X () "besnik" "bˈɛsnɪk" 173
NPRS_X () "bestwig" "bˈɛstvɪç" 159
NPRS_X () "betina" "betˈiːna" 159
NPRS_X () "betschart" "bˈeːtʃˌart" 168
NPRS_X () "bettingen" "bˈɛtɪŋən" 157
NPRS_X () "bettlach" "bˈɛtlˌax" 156
NPRS_X () "betty" "bˈɛti" 125
NPRS_X () "beverly" "bəfɛɐ̯lˈyː" 126 :LOAN en
NPRS_X () "bezos" "bətsˈoːs" 138 :LOAN en
NPRS_X () "bianka" "biˈaŋka" 150
NPRS_X () "biberach an der riß" "bˈiːbərax ˈan dˈeːɐ̯ rˈɪs" 159
NPRS_X () "biberist" "bibərˈɪst" 155
NPRS_X () "biberstein" "bˈiːbɐʃtˌaɪn" 157
NPRS_X () "biden" "bˈiːdən" 129 :LOAN en
NPRS_X () "biebrich" "bˈiːprɪç" 146
NPRS_X () "bien" "bˈiːn" 132
NPRS_X () "bieri" "bˈiːri" 151
NPRS_X () "bierstadt" "bˈiːɐ̯ʃtˌat" 158
NPRS_X () "biesdorf" "bˈiːs.dˌɔrf" 160
NPRS_X () "bietigheim-bissingen" "bˈiːtɪç.hˌaɪm#bˈɪsɪŋən" 156
NPRS_X () "biggen" "bˈɪɡən" 173
NPRS_X () "biglen" "bˈiːɡlən" 157
NPRS_X () "bilderstöckchen" "bˈɪldɐʃtˌœkçən" 166
NPRS_X () "biljana" "biljˈaːna" 171
NPRS_X () "billerbeck" "bˈɪlɐbˌɛk" 144
NPRS_X () "billie" "bɪlˈiː" 136
NPRS_X () "billstedt" "bˈɪlʃtˌɛt" 148
NPRS_X () "bilten" "bˈɪltən" 157
NPRS_X () "bingen am rhein" "bˈɪŋən ˈam rˈaɪn" 161
NPRS_X () "binner" "bˈɪnɐ" 166
NPRS_X () "binningen" "bˈɪnɪŋən" 154
NPRS_X () "binzikon" "bˈɪntsikɔn" 157
NPRS_X () "birchwil" "bˈɪrçvˌiːl" 157
NPRS_X () "birger" "bˈɪrɡɐ" 148
NPRS_X () "birgid" "bɪrɡˈiːt" 165
NPRS_X () "birgitt" "bˈɪrɡɪt" 153
NPRS_X () "birgitta" "bˈɪrɡɪta" 146
NPRS_X () "birkenau" "bˈɪrkənaʊ" 137
NPRS_X () "birkenstock" "bˈɪrkənʃtˌɔk" 144
NPRS_X () "birmensdorf" "bˈɪrmənsdˌɔrf" 156
NPRS_X () "birmenstorf" "bˈɪrmənʃtˌɔrf" 156
NPRS_X () "birmingham" "bˈɪrmɪŋhˌaːm" 130 :LOAN en
NPRS_X () "birnbaum" "bˈɪrn.bˌaʊm" 169
NPRS_X () "birr" "bˈɪr" 156
NPRS_X () "birs" "bˈɪrs" 150
NPRS_X () "birsfelden" "bˈɪrsfˌɛldən" 155
NPRS_X () "bischof" "bˈɪʃɔf" 158
NPRS_X () "bissendorf" "bˈɪsəndˌɔrf" 145
NPRS_X () "bitschnau" "bˈɪtʃnˌaʊ" 173
NPRS_X () "bitterfeld-wolfen" "bˈɪtɐ.fˌɛlt#vˈɔlfən" 157
NPRS_X () "bittner" "bˈɪtnɐ" 140
NPRS_X () "bjarne" "bjˈarnə" 142
NPRS_X () "blackrock" "blˈakrˌɔk" 138 :LOAN en
NPRS_X () "blaine" "blˈaɪnə" 141 :LOAN en
NPRS_X () "blanca" "blˈaŋka" 140
NPRS_X () "blanchard" "blˈançart" 140 :LOAN fr
NPRS_X () "blanka" "blˈaŋka" 156
NPRS_X () "blankenburg" "blˈaŋkənbˌʊrk" 133
NPRS_X () "blankenese" "blˈaŋkənˌeːzə" 144
NPRS_X () "blankenfelde" "blˈaŋkənfˌɛldə" 147
NPRS_X () "blankenfelde-mahlow" "blˈaŋkənfˌɛldə#mˈaːlˌoː" 160
NPRS_X () "blaser" "blˈaːzɐ" 173
NPRS_X () "blasewitz" "blˈaːzəvˌɪts" 157
NPRS_X () "blauensteiner" "blˈaʊənʃtˌaɪnɐ" 173
NPRS_X () "blerim" "blerˈiːm" 173
NPRS_X () "blerina" "blerˈiːna" 173
NPRS_X () "blerta" "blˈɛrta" 173
NPRS_X () "blieskastel" "blˈiːskˌastəl" 154
NPRS_X () "blocher" "blˈɔxɐ" 142
NPRS_X () "blomberg" "blˈɔmbˌɛrk" 138
NPRS_X () "bloomberg" "blˈoːɔmbˌɛrk" 133 :LOAN en
NPRS_X () "bluette" "bluˈɛtə" 173
NPRS_X () "blum" "blˈuːm" 126
NPRS_X () "blumenstein" "blˈuːmənʃtˌaɪn" 157
NPRS_X () "blythe" "blˈyːtə" 154
NPRS_X () "blümel" "blˈyːməl" 140
NPRS_X () "boban" "bˈoːbaːn" 163
NPRS_X () "bobbi" "bˈɔbi" 149
NPRS_X () "bobenheim-roxheim" "bˈoːbənhˌaɪm#rˈɔkshˌaɪm" 170
NPRS_X () "bochum-werne" "bˈoːxʊm#vˈɛrnə" 166
NPRS_X () "bockum" "bˈɔkʊm" 146
NPRS_X () "bodner" "bˈoːdnɐ" 163
NPRS_X () "bogdan" "bˈoːɡdaːn" 143
NPRS_X () "bogen" "bˈoːɡən" 167
NPRS_X () "bogenhausen" "bˈoːɡənhˌaʊzən" 147
NPRS_X () "bogner" "bˈoːɡnɐ" 171
NPRS_X () "bogota" "boɡˈoːta" 145
NPRS_X () "bogotá" "bˌoɡo.tˈaː" 143
NPRS_X () "bohlander" "bˈoːlˌandɐ" 173
NPRS_X () "bohmte" "bˈoːmtə" 165
NPRS_X () "bohnbach" "bˈoːnbˌax" 173
NPRS_X () "bojan" "bojˈaːn" 158
NPRS_X () "boland" "bˈoːlant" 152
NPRS_X () "bolander" "bolˈandɐ" 173
NPRS_X () "bolligen" "bˈɔlɪɡən" 156
NPRS_X () "bollywood" "bˈɔlivʊt" 137 :LOAN en
NPRS_X () "bolnbach" "bˈɔlnbˌax" 173
NPRS_X () "boltigen" "bˈɔltɪɡən" 157
NPRS_X () "bolton" "bˈɔltˌoːn" 133 :LOAN en
NPRS_X () "bolzmann" "bˈɔltsmˌan" 173
NPRS_X () "bombay" "bˈɔmbeː" 132 :LOAN en
NPRS_X () "bona" "bˈoːna" 139 :LOAN it
NPRS_X () "bonaduz" "bonˈaːduːts" 156
NPRS_X () "bonaparte" "bˈoːnapˌartə" 130 :LOAN fr
NPRS_X () "bonaventura" "bˈoːnavɛntura" 141 :LOAN it
NPRS_X () "bonbach" "bˈoːnbˌax" 173
NPRS_X () "boniswil" "bˈoːnɪsvˌiːl" 157
NPRS_X () "bonita" "bonˈiːta" 149
NPRS_X () "bonn hardtberg" "bˈɔn hˈaːɐ̯tbˌɛrk" 158
NPRS_X () "bonstetten" "bɔnʃtˈɛtən" 157
NPRS_X () "boone" "bˈoːnə" 138 :LOAN en
NPRS_X () "borgia" "bˈɔrɡja" 137 :LOAN it
NPRS_X () "borussia" "bo.rˈʊsja" 140
NPRS_X () "bosshard" "bˈɔshˌart" 161
NPRS_X () "bothfeld" "bˈoːtfˌɛlt" 163
NPRS_X () "botox" "botˈɔks" 139
NPRS_X () "bottighofen" "bˈɔtɪçhˌoːfən" 157
NPRS_X () "bottmingen" "bˈɔtmˌɪŋən" 156
NPRS_X () "boucsein" "bˈoːkzˌaɪn" 173
NPRS_X () "bouvetinsel" "bu.vˈeː.ʔˌɪnzəl" 173
NPRS_X () "bovenden" "bˈoːvəndən" 152
NPRS_X () "bowen" "bˈoːən" 140 :LOAN en
NPRS_X () "bowil" "bovˈiːl" 157
NPRS_X () "boyd" "boˈyːt" 129 :LOAN en
NPRS_X () "boyle" "boˈyːlə" 132 :LOAN en
NPRS_X () "bozena" "bˈoːtsəna" 166
NPRS_X () "brachenfeld-ruthenberg" "brˈaːxənfˌɛlt#rˈuːtənbˌɛrk" 170
NPRS_X () "brackel" "brˈakəl" 148
NPRS_X () "braden" "brˈaːdən" 154
NPRS_X () "bradford" "brˈaːtfˌɔrt" 140 :LOAN en
NPRS_X () "bradley" "brˈaːdli" 125 :LOAN en
NPRS_X () "brady" "brˈaːdi" 130 :LOAN en
NPRS_X () "brahman" "brˈaːmaːn" 154
NPRS_X () "brahms" "brˈaːms" 127
NPRS_X () "brand-erbisdorf" "brˈant#ɛɐ̯bˈɪsdˌɔrf" 169
NPRS_X () "brandenburg an der havel" "brˈandənbʊrk ˈan dˈeːɐ̯ hˈaːfəl" 152
NPRS_X () "brandl" "brˈantl" 142
NPRS_X () "brando" "brˈando" 141 :LOAN it
NPRS_X () "brandstetter" "brˈantʃtˌɛtɐ" 144
NPRS_X () "brandstätter" "brˈantʃtˌɛtɐ" 143
NPRS_X () "brandtner" "brˈantnɐ" 166
NPRS_X () "branislav" "branɪslˈaːf" 157
NPRS_X () "branka" "brˈaŋka" 167
NPRS_X () "branko" "brˈaŋko" 149
NPRS_X () "braxton" "brˈakstɔn" 149
NPRS_X () "bree" "brˈeː" 146
NPRS_X () "breisach am rhein" "brˈaɪzax ˈam rˈaɪn" 167
NPRS_X () "breitenbach" "brˈaɪtənbˌax" 137
NPRS_X () "breitenfurt bei wien" "brˌaɪtən.fˈʊrt bˈaɪ vˈiːn" 176
NPRS_X () "bremgarten" "brˈɛmɡˌartən" 152
NPRS_X () "brenda" "brˈɛnda" 135 :LOAN en
NPRS_X () "brendan" "brˈɛndaːn" 134 :LOAN en
NPRS_X () "brennan" "brˈɛnan" 135 :LOAN en
NPRS_X () "brent" "brˈɛnt" 128 :LOAN en
NPRS_X () "breíl" "brˈaɪl" 157
NPRS_X () "brice" "brˈiːkə" 141 :LOAN fr
NPRS_X () "bridget" "brˈiːtɡət" 137 :LOAN en
NPRS_X () "briemer" "brˈiːmɐ" 173
NPRS_X () "brieselang" "brˈiːzəlˌaŋ" 153
NPRS_X () "brig" "brˈiːk" 156
NPRS_X () "brigitta" "briɡˈɪta" 143
NPRS_X () "brisbane" "brˈɪsbeːn" 132 :LOAN en
NPRS_X () "brislach" "brˈɪslax" 157
NPRS_X () "brita" "brˈiːta" 148
NPRS_X () "britannia" "bri.tˈanja" 144
NPRS_X () "britney" "brˈɪtni" 132
NPRS_X () "britt" "brˈɪt" 141
NPRS_X () "brittany" "brˈɪtani" 141 :LOAN en
NPRS_X () "brittnau" "brˈɪtnˌaʊ" 156
NPRS_X () "britz" "brˈɪts" 144
NPRS_X () "brody" "brˈoːdi" 141
NPRS_X () "bronschhofen" "brˈɔ̃ʃoːfən" 156
NPRS_X () "bronx" "brˈɔŋks" 133 :LOAN en
NPRS_X () "brooke" "brˈoːkə" 132 :LOAN en
NPRS_X () "brooklyn" "brˈʊklɪn" 119 :LOAN en
NPRS_X () "bruce" "brˈuːkə" 113 :LOAN en
NPRS_X () "bruck an der leitha" "brˈʊk ˈan dˈeːɐ̯ lˈaɪta" 174
NPRS_X () "bruck an der mur" "brˈʊk ˈan dˈeːɐ̯ mˈuːɐ̯" 171
NPRS_X () "bruckmühl" "brˈʊkmˌyːl" 159
NPRS_X () "bruder" "brˈuːdɐ" 152
NPRS_X () "brugg" "brˈʊk" 155
NPRS_X () "brugger" "brˈʊɡɐ" 141
NPRS_X () "brun" "brˈʊn" 142
NPRS_X () "bruna" "brˈuːna" 157
NPRS_X () "brunhild" "brˈʊnhˌɪlt" 156
NPRS_X () "bruni" "brˈuːni" 156
NPRS_X () "brunn am gebirge" "brˈʊn ˈam ɡə.bˈɪrɡə" 169
NPRS_X () "brutus" "brˈuːtʊs" 136
NPRS_X () "bryan" "brjˈaːn" 124 :LOAN en
NPRS_X () "bryant" "brjˈant" 132 :LOAN en
NPRS_X () "bryce" "brˈyːkə" 137 :LOAN en
NPRS_X () "bräuer" "brˈɔʏɐ" 148
NPRS_X () "brügg" "brˈʏɡ" 156
NPRS_X () "brüggen" "brˈʏɡən" 145
NPRS_X () "brühl" "brˈyːl" 155
NPRS_X () "brünig" "brˈyːnɪç" 150
NPRS_X () "brütten" "brˈʏtən" 157
NPRS_X () "brüttisellen" "brˈʏtizˌɛlən" 156
NPRS_X () "bubendorf" "bˈuːbəndˌɔrf" 156
NPRS_X () "bubikon" "bˈuːbikɔn" 157
NPRS_X () "buch" "bˈuːx" 142
NPRS_X () "buchanan" "bˈuːxanan" 134 :LOAN en
NPRS_X () "buchberger" "bˈuːxbˌɛrɡɐ" 154
NPRS_X () "buchegger" "bˈuːxəɡɐ" 165
NPRS_X () "buchen in odenwald" "bˈuːxən ˈiːn ˈoːdənvalt" 164
NPRS_X () "bucher" "bˈuːxɐ" 160
NPRS_X () "buchheim" "bˈuːxhˌaɪm" 145
NPRS_X () "buchholterberg" "bˈuːxhɔltɐbˌɛrk" 157
NPRS_X () "buchholz in der nordheide" "bˈuːx.hˌɔlts ˈiːn dˈeːɐ̯ nˈɔrthˌaɪdə" 156
NPRS_X () "buchner" "bˈuːxnɐ" 137
NPRS_X () "buchrain" "bˈuːxrˌaɪn" 156
NPRS_X () "buchs" "bˈʊks" 155
NPRS_X () "buckingham" "bˈʊkɪŋhˌaːm" 133 :LOAN en
NPRS_X () "buda" "bˈuːda" 153
NPRS_X () "budig" "bˈuːdɪç" 172
NPRS_X () "buer" "bˈuːɐ" 144
NPRS_X () "buffy" "bˈʊfi" 139
NPRS_X () "bujar" "bujˈaːɐ̯" 173
NPRS_X () "bukurije" "bukurˈiːjə" 173
NPRS_X () "bundesbank" "bˈʊndəs.bˌaŋk" 150
NPRS_X () "bundesliga" "bˈʊndəs.lˌiːɡa" 128
NPRS_X () "buochs" "buˈoːxs" 156
NPRS_X () "burak" "bˈuːrak" 146
NPRS_X () "burbach" "bˈʊrbax" 140
NPRS_X () "burckhard" "bˈʊrkhart" 162
NPRS_X () "burg bei magdeburg" "bˈʊrk bˈaɪ mˈakdə.bˌʊrk" 161
NPRS_X () "burger" "bˈøːɐ̯ɡɐ" 140
NPRS_X () "burghard" "bˈʊrkhˌart" 151
NPRS_X () "burgistein" "bˈʊrɡɪʃtˌaɪn" 157
NPRS_X () "burgkirchen an der alz" "bˈʊrkkˌɪrçən ˈan dˈeːɐ̯ ˈalts" 169
NPRS_X () "burglesum" "bˈʊrklˌeːzʊm" 158
NPRS_X () "burgos" "bˈʊrɡɔs" 148
NPRS_X () "burgstaller" "bˈʊrkʃtˌalɐ" 144
NPRS_X () "burgthann" "bˈʊrkthˌan" 158
NPRS_X () "burim" "bˈuːrɪm" 173
NPRS_X () "burkard" "bˈʊrkart" 142
NPRS_X () "burkhard" "bˈʊrkhart" 127
NPRS_X () "burkhardt" "bˈʊrkhart" 135
NPRS_X () "burkina" "bʊrkˈiːna" 132 :LOAN fr
NPRS_X () "burnett" "bʊrnˈɛt" 138 :LOAN en
NPRS_X () "burt" "bˈʊrt" 139
NPRS_X () "burtscher" "bˈʊrtʃɐ" 163
NPRS_X () "busswil bei melchnau" "bˈʊsvˌiːl bˈaɪ mˈɛlçnaʊ" 157
NPRS_X () "butte" "bˈʊtə" 156
NPRS_X () "buttisholz" "bˈʊtɪshˌɔlts" 156
NPRS_X () "buttwil" "bˈʊtvˌiːl" 157
NPRS_X () "buus" "bˈuːʊs" 157
NPRS_X () "byron" "byrˈoːn" 133
NPRS_X () "bäch" "bˈɛç" 157
NPRS_X () "bäck" "bˈɛk" 159
NPRS_X () "bähr" "bˈɛːɐ̯" 146
NPRS_X () "bär" "bˈɛːɐ̯" 166
NPRS_X () "bärer" "bˈɛːrɐ" 173
NPRS_X () "bäretswil" "bˈɛːrətsvˌiːl" 157
NPRS_X () "bäriswil" "bˈɛːrɪsvˌiːl" 157
NPRS_X () "bätterkinden" "bˈɛtɐkˌɪndən" 156
NPRS_X () "bättig" "bˈɛtɪç" 173
NPRS_X () "béla" "bˈeːla" 143
NPRS_X () "böck" "bˈœk" 148
NPRS_X () "böhl-iggelheim" "bˈøːl#ˈɪɡəlhˌaɪm" 170
NPRS_X () "bönen" "bˈøːnən" 150
NPRS_X () "bönigen" "bˈøːnɪɡən" 157
NPRS_X () "börner" "bˈœrnɐ" 140
NPRS_X () "bösch" "bˈœʃ" 173
NPRS_X () "bösingen" "bˈøːzɪŋən" 156
NPRS_X () "bühler" "bˈyːlɐ" 131
NPRS_X () "bühlmann" "bˈyːlmˌan" 165
NPRS_X () "bülach" "bˈyːlax" 149
NPRS_X () "bünzen" "bˈʏntsən" 157
NPRS_X () "bürger" "bˈʏrɡɐ" 165
NPRS_X () "bürglen" "bˈʏrɡlən" 156
NPRS_X () "büron" "byrˈoːn" 157
NPRS_X () "büsserach" "bˈʏsərˌax" 157
NPRS_X () "bütschwil" "bˈyːtʃvˌiːl" 156
NPRS_X () "büttelborn" "bˈʏtəlbˌɔrn" 157
NPRS_X () "cadolzburg" "kˈaːdɔltsbˌʊrk" 155
NPRS_X () "caen" "kˈɑ̃" 139 :LOAN fr
NPRS_X () "cain" "kˈaɪn" 136 :LOAN en
NPRS_X () "cairo" "kˈaɪro" 140 :LOAN it
NPRS_X () "caldwell" "kˈaltvˌɛl" 139 :LOAN en
NPRS_X () "caleb" "kalˈeːp" 134 :LOAN en
NPRS_X () "calgary" "kalɡˈaːri" 137 :LOAN en
NPRS_X () "callie" "kalˈiː" 151
NPRS_X () "calvin" "kalvˈiːn" 126
NPRS_X () "cambridge" "kˈeːmbrɪdʒ" 118 :LOAN en
NPRS_X () "camden" "kˈamdən" 138 :LOAN en
NPRS_X () "camille" "kamˈɪlə" 126 :LOAN fr
NPRS_X () "camillo" "kamˈɪlo" 133 :LOAN it
NPRS_X () "campbell" "kˈampbˌɛl" 123 :LOAN en
NPRS_X () "can" "kˈan" 110
NPRS_X () "capella" "kapˈɛla" 139
NPRS_X () "capricorn" "kaprikˈɔrn" 147
NPRS_X () "capua" "kˈapua" 138 :LOAN it
NPRS_X () "cardiff" "kˈaːdɪf" 134 :LOAN en
NPRS_X () "caren" "kˈaːrən" 173
NPRS_X () "carey" "karˈaɪ" 132 :LOAN en
NPRS_X () "caribbean" "karibbeˈaːn" 138 :LOAN en
NPRS_X () "carin" "karˈiːn" 173
NPRS_X () "carla" "kˈarla" 127
NPRS_X () "carles" "kˈarləs" 148
NPRS_X () "carlisle" "kˈarlɪslə" 138 :LOAN en
NPRS_X () "carlo" "kˈarlo" 114 :LOAN it
NPRS_X () "carlos" "kˈarloːs" 114
NPRS_X () "carlotta" "kˈarlɔta" 138 :LOAN it
NPRS_X () "carlson" "kˈarlzˌoːn" 139 :LOAN en
NPRS_X () "carlton" "kˈarltˌoːn" 134 :LOAN en
NPRS_X () "carlyle" "kˈarlˌyːlə" 143
NPRS_X () "carmen" "kˈarmən" 118
NPRS_X () "carol" "karˈoːl" 145
NPRS_X () "carola" "karˈoːla" 130
NPRS_X () "carolin" "karˈoːlɪn" 133
NPRS_X () "carolina" "karolˈiːna" 121 :LOAN en
NPRS_X () "carolyn" "karolˈyːn" 139 :LOAN en
NPRS_X () "carrie" "karˈiː" 130 :LOAN en
NPRS_X () "carroll" "karˈɔl" 133 :LOAN en
NPRS_X () "carson" "kˈarzˌoːn" 131 :LOAN en
NPRS_X () "cartagena" "kartˈaːɡəna" 147
NPRS_X () "caruso" "karˈuːzo" 138 :LOAN it
NPRS_X () "casey" "kazˈaɪ" 129 :LOAN en
NPRS_X () "caspar" "kˈaspaːɐ̯" 128
NPRS_X () "cassandra" "kasˈandra" 140
NPRS_X () "cassel" "kˈasəl" 142
NPRS_X () "cassidy" "kˈasidi" 135 :LOAN en
NPRS_X () "cassini" "kasˈiːni" 147
NPRS_X () "cassius" "kˈasjʊs" 141
NPRS_X () "castrop-rauxel" "kastrˈoːp#rˈaʊksəl" 150
NPRS_X () "catalina" "katalˈiːna" 142
NPRS_X () "catarina" "katarˈiːna" 150
NPRS_X () "caterina" "katerˈiːna" 138 :LOAN it
NPRS_X () "catharina" "katarˈiːna" 138
NPRS_X () "cathay" "katˈaːi" 155
NPRS_X () "catherine" "katerˈiːnə" 116 :LOAN fr
NPRS_X () "cathrin" "kˈaːtrɪn" 148
NPRS_X () "catrin" "kˈaːtrɪn" 154
NPRS_X () "cazis" "katsˈiːs" 157
NPRS_X () "cecilia" "tsetsˈiːlja" 130 :LOAN it
NPRS_X () "cedric" "tsˈeːdrɪk" 137
NPRS_X () "celerina" "tselerˈiːna" 157
NPRS_X () "celina" "tselˈiːna" 141
NPRS_X () "celine" "kəlˈiːnə" 136
NPRS_X () "celtic" "tsˈɛltɪk" 133 :LOAN en
NPRS_X () "cem" "tsˈeːm" 128
NPRS_X () "cemal" "tsemˈaːl" 152
NPRS_X () "cemil" "tsemˈiːl" 160
NPRS_X () "cengiz" "tsɛŋɡˈiːts" 149
NPRS_X () "centauri" "tsɛntˈaʊri" 143
NPRS_X () "cerberus" "tsˈɛrbərʊs" 150
NPRS_X () "cetin" "tsˈeːtɪn" 165
NPRS_X () "ceuta" "sˈeu̯ta" 145
NPRS_X () "ceylan" "tseylˈaːn" 147
NPRS_X () "cham" "ʃˈam" 130
NPRS_X () "chanel" "tʃˈaːnəl" 130 :LOAN fr
NPRS_X () "channing" "ʃˈanɪŋ" 144
NPRS_X () "chantal" "ʃɑ̃.tˈal" 133
NPRS_X () "chaplin" "tʃˈaplɪn" 131 :LOAN en
NPRS_X () "chara" "kˈaːra" 150
NPRS_X () "charles" "ʃˈarləs" 107
NPRS_X () "charley" "tʃˈaːɐ̯li" 144
NPRS_X () "charlotte" "ʃar.lˈɔtə" 140
NPRS_X () "charlottenburg" "tʃˈaːɐ̯lˌɔtənbˌʊrk" 123
NPRS_X () "charlottenburg-nord" "tʃˈaːɐ̯lˌɔtənbˌʊrk#nˈɔrt" 164
NPRS_X () "chau" "ʃˈaʊ" 153
NPRS_X () "chavez" "tʃˈaːfəts" 139 :LOAN en
NPRS_X () "chelsea" "ʃˈɛlzea" 117 :LOAN en
NPRS_X () "cheng" "ʃˈɛŋ" 135
NPRS_X () "chengdu" "tʃəŋdˈu" 150
NPRS_X () "cherie" "çərˈiː" 147
NPRS_X () "cheryl" "çərˈyːl" 139 :LOAN en
NPRS_X () "cheyenne" "ʃaɪ.ˈɛn" 162
NPRS_X () "chiapas" "tʃˈiːapas" 152
NPRS_X () "chicago" "ʃi.kˈaːɡo" 109 :LOAN en
NPRS_X () "chile" "tʃˈiːlə" 144
NPRS_X () "chloe" "klˈoː" 130 :LOAN en
NPRS_X () "chongqing" "kˈɔŋkɪŋ" 152
NPRS_X () "chopin" "kˈoːpɪn" 130 :LOAN fr
NPRS_X () "chrissie" "krɪsˈiː" 153
NPRS_X () "chrissy" "krˈɪsi" 146
NPRS_X () "christen" "krˈɪstən" 156
NPRS_X () "christi" "krˈɪsti" 113
NPRS_X () "christie" "krɪstˈiː" 131 :LOAN en
NPRS_X () "christl" "krˈɪstl" 138
NPRS_X () "christof" "krˈɪstoːf" 131
NPRS_X () "christophe" "krˈɪstofə" 133 :LOAN fr
NPRS_X () "christos" "krˈɪstɔs" 146
NPRS_X () "christy" "krˈɪsti" 141 :LOAN en
NPRS_X () "chrysler" "krˈyːslɐ" 127 :LOAN en
NPRS_X () "chun" "çˈuːn" 137
NPRS_X () "churchill" "tʃʊrçˈɪl" 125 :LOAN en
NPRS_X () "churwalden" "tʃˈuːɐ̯vˌaldən" 157
NPRS_X () "cichorius" "kɪkˈoːriʊs" 173
NPRS_X () "cilly" "tsˈɪli" 154
NPRS_X () "cincinnati" "sˌɪnsɪ.nˈɛti" 132 :LOAN en
NPRS_X () "cinderella" "sˌɪndərˈɛla" 137
NPRS_X () "cindy" "sˈɪndi" 127
NPRS_X () "ciro" "kˈiːro" 136 :LOAN it
NPRS_X () "claas" "klˈaːs" 139
NPRS_X () "clancy" "klˈaŋki" 147
NPRS_X () "clare" "klˈaːrə" 134 :LOAN en
NPRS_X () "clarissa" "klarˈɪsa" 140
NPRS_X () "clark" "klˈark" 115 :LOAN en
NPRS_X () "clarke" "klˈarkə" 123 :LOAN en
NPRS_X () "claude" "klˈaʊdə" 129
NPRS_X () "claudio" "klˈaʊdjo" 124 :LOAN it
NPRS_X () "clausthal-zellerfeld" "klˈaʊsthˌaːl#tsˈɛlɐ.fˌɛlt" 166
NPRS_X () "clayton" "klˈaɪtɔn" 131 :LOAN en
NPRS_X () "clem" "klˈeːm" 150
NPRS_X () "cleo" "klˈeːo" 143
NPRS_X () "clermont" "klɛɐmˈɔnt" 141 :LOAN fr
NPRS_X () "cleve" "klˈeːvə" 144
NPRS_X () "cleveland" "klˈeːvəlˌant" 124 :LOAN en
NPRS_X () "clifford" "klˈɪfˌɔrt" 135 :LOAN en
NPRS_X () "clinton" "klˈɪntən" 111 :LOAN en
NPRS_X () "clio" "klˈiːo" 138 :LOAN fr
NPRS_X () "clive" "klˈiːvə" 135 :LOAN en
NPRS_X () "clooney" "kloonˈaɪ" 133 :LOAN en
NPRS_X () "clyde" "klˈaɪt" 133
NPRS_X () "cobb" "kˈɔp" 138 :LOAN en
NPRS_X () "cody" "kˈoːdi" 130 :LOAN en
NPRS_X () "cohen" "kˈoːən" 122 :LOAN en
NPRS_X () "coimbra" "koˈɪmbra" 151
NPRS_X () "colbert" "kˈɔlbɐt" 139
NPRS_X () "coleman" "kolemˈan" 132 :LOAN en
NPRS_X () "colette" "kolˈɛtə" 139 :LOAN fr
NPRS_X () "colin" "kˈoːlɪn" 143
NPRS_X () "collins" "kɔlˈiːns" 119 :LOAN en
NPRS_X () "colmar" "kˈɔlmaːɐ̯" 139 :LOAN fr
NPRS_X () "cologna" "kolˈoːɡna" 150
NPRS_X () "colosseum" "kolˈɔsɔʏm" 150
NPRS_X () "columbia" "kə.lˈambia" 123 :LOAN en
NPRS_X () "columbo" "kolˈʊmbo" 147
NPRS_X () "columbus" "kə.lˈambəs" 128 :LOAN en
NPRS_X () "commerzbank" "kɔmˈɛrtsbˌaŋk" 124
NPRS_X () "como" "kˈoːmo" 130 :LOAN it
NPRS_X () "conan" "kˈoːnan" 132
NPRS_X () "conchita" "kɔnçˈiːta" 134
NPRS_X () "connecticut" "kə.nˈɛtikət" 130 :LOAN en
NPRS_X () "connor" "kˈɔnoːɐ̯" 127 :LOAN en
NPRS_X () "conny" "kˈɔni" 129
NPRS_X () "conradi" "kɔnrˈaːdi" 147
NPRS_X () "constantin" "kɔnstˈantɪn" 129
NPRS_X () "constantine" "kɔnstantˈiːnə" 139 :LOAN fr
NPRS_X () "consuelo" "kɔnzuˈeːlo" 156
NPRS_X () "conway" "kɔnvˈaɪ" 134 :LOAN en
NPRS_X () "coop" "kˈoːp" 148
NPRS_X () "copenhagen" "kˈoːpənhˌaːɡən" 140 :LOAN en
NPRS_X () "cord" "kˈɔrt" 173
NPRS_X () "cordelia" "kˈɔrdəlja" 149
NPRS_X () "cordula" "kˈɔrdula" 142
NPRS_X () "corey" "korˈaɪ" 139 :LOAN en
NPRS_X () "corina" "korˈiːna" 150
NPRS_X () "corine" "korˈiːnə" 158
NPRS_X () "corinna" "korˈɪna" 132
NPRS_X () "corinne" "korˈɪnə" 137 :LOAN fr
NPRS_X () "corinth" "korˈɪnt" 148
NPRS_X () "cornel" "kˈɔrnəl" 173
NPRS_X () "cornelius" "kɔrnˈeːljʊs" 124
NPRS_X () "cornwall" "kˈɔrnval" 132 :LOAN en
NPRS_X () "corsin" "kˈɔrzɪn" 173
NPRS_X () "cory" "kˈɔri" 139 :LOAN en
NPRS_X () "cosima" "kˈoːzima" 142
NPRS_X () "cosma" "kˈɔsma" 153
NPRS_X () "courgevaux" "kˈʊrɡəfˌaʊks" 157
NPRS_X () "courtney" "kˈʊrtni" 135 :LOAN en
NPRS_X () "craig" "krˈaɪk" 121 :LOAN en
NPRS_X () "cranach" "krˈaːnax" 142
NPRS_X () "crawford" "krˈaʊfˌɔrt" 129 :LOAN en
NPRS_X () "cremer" "krˈeːmɐ" 141
NPRS_X () "cremlingen" "krˈeːmlɪŋən" 168
NPRS_X () "cristina" "krɪstˈiːna" 126 :LOAN it
NPRS_X () "crosby" "krˈoːsbi" 140 :LOAN en
NPRS_X () "cruz" "krˈuːts" 122 :LOAN en
NPRS_X () "cullen" "kˈʊlən" 142
NPRS_X () "cummings" "tsˈʊmɪŋs" 140 :LOAN en
NPRS_X () "cunningham" "tsˈʊnɪŋhˌaːm" 139 :LOAN en
NPRS_X () "curtis" "kˈuːrtɪs" 124 :LOAN en
NPRS_X () "curzon" "kˈuːrtsˌoːn" 151
NPRS_X () "cy" "tsˈyː" 141 :LOAN en
NPRS_X () "cynthia" "kʏntˈiːa" 133 :LOAN en
NPRS_X () "cyril" "tsyrˈiːl" 134 :LOAN fr
NPRS_X () "cyrill" "tsyrˈɪl" 153
NPRS_X () "czech" "ktsˈɛç" 136 :LOAN en
NPRS_X () "czeslaw" "ktsɛslˈaːv" 163
NPRS_X () "cátia" "kˈaːtsja" 173
NPRS_X () "cäcilie" "kɛkˈiːljə" 152
NPRS_X () "cécile" "tsetsˈiːlə" 139 :LOAN fr
NPRS_X () "córdoba" "kˈɔrdoba" 148
NPRS_X () "dachsen" "dˈaksən" 157
NPRS_X () "dafina" "dafˈiːna" 173
NPRS_X () "dagmar" "daɡmˈaːɐ̯" 127
NPRS_X () "dagmersellen" "daɡmɛrzˈɛlən" 156
NPRS_X () "dagobert" "daɡˈoːbɐt" 138
NPRS_X () "dahlhausen" "dˈaːlhˌaʊzən" 160
NPRS_X () "dajana" "dajˈaːna" 167
NPRS_X () "dalia" "dˈaːlja" 148
NPRS_X () "dalibor" "dˈaːliboːɐ̯" 159
NPRS_X () "dallas" "dˈɛləs" 117 :LOAN en
NPRS_X () "dallenwil" "dˈalənvˌiːl" 157
NPRS_X () "damaris" "damˈaːrɪs" 159
NPRS_X () "damian" "damjˈaːn" 159
NPRS_X () "damien" "dˈaːmjən" 132 :LOAN fr
NPRS_X () "damir" "damˈiːɐ̯" 149
NPRS_X () "damjan" "damjˈaːn" 166
NPRS_X () "damme" "dˈamə" 166
NPRS_X () "damon" "damˈoːn" 127 :LOAN en
NPRS_X () "dan" "dˈaːn" 173
NPRS_X () "dana" "dˈaːna" 149
NPRS_X () "dane" "dˈaːnə" 137 :LOAN en
NPRS_X () "dangl" "dˈaŋl" 168
NPRS_X () "danica" "dˈanika" 149
NPRS_X () "daniele" "danˈiːlə" 131 :LOAN it
NPRS_X () "danielle" "danjˈɛlə" 134 :LOAN fr
NPRS_X () "danijel" "danˈiːjəl" 157
NPRS_X () "danijela" "danijˈeːla" 173
NPRS_X () "danilo" "danˈiːlo" 139 :LOAN it
NPRS_X () "danninger" "dˈanɪŋɐ" 166
NPRS_X () "danny" "dˈani" 120
NPRS_X () "danuta" "dˈaːnuta" 159
NPRS_X () "dara" "dˈaːra" 148
NPRS_X () "darcy" "dˈari" 141
NPRS_X () "dardan" "dardˈaːn" 173
NPRS_X () "darfur" "dˈaːɐ̯fˌuːɐ̯" 146
NPRS_X () "daria" "darˈiːa" 142
NPRS_X () "dario" "dˈaːrjo" 129 :LOAN it
NPRS_X () "darius" "dˈaːriʊs" 135
NPRS_X () "dariusz" "dˈaːriʊsts" 157
NPRS_X () "darko" "dˈarko" 145
NPRS_X () "darnell" "darnˈɛl" 152
NPRS_X () "daryl" "darˈyːl" 138 :LOAN en
NPRS_X () "dassel" "dˈasəl" 169
NPRS_X () "dave" "dˈaːvə" 115 :LOAN en
NPRS_X () "davenstedt" "dˈaːvənʃtˌɛt" 170
NPRS_X () "davids" "dˈaːvɪts" 161
NPRS_X () "davidson" "davˈiːtzɔn" 128 :LOAN en
NPRS_X () "davies" "davˈiːs" 129 :LOAN en
NPRS_X () "davis" "dˈaːvɪs" 113 :LOAN en
NPRS_X () "davy" "dˈaːvi" 140
NPRS_X () "dawson" "davzˈoːn" 130 :LOAN en
NPRS_X () "debbie" "dˈɛpbˌiː" 135 :LOAN en
NPRS_X () "debschwitz" "dˈeːpʃvˌɪts" 170
NPRS_X () "debussy" "debˈʊsi" 139 :LOAN fr
NPRS_X () "decker" "dˈɛkɐ" 128
NPRS_X () "degersheim" "dˈeːɡɐshˌaɪm" 156
NPRS_X () "dehmel" "dˈeːməl" 149
NPRS_X () "deitingen" "dˈaɪtɪŋən" 157
NPRS_X () "dejan" "dejˈaːn" 148
NPRS_X () "delaney" "delanˈaɪ" 142
NPRS_X () "delia" "delˈiːa" 142
NPRS_X () "delilah" "delilˈaː" 151
NPRS_X () "delphi" "dˈɛlfi" 136
NPRS_X () "dena" "dˈeːna" 140
NPRS_X () "dengg" "dˈɛŋk" 173
NPRS_X () "denise" "də.nˈiːz" 125
NPRS_X () "deniz" "denˈiːts" 133
NPRS_X () "denkendorf" "dˈɛŋkəndˌɔrf" 151
NPRS_X () "denmark" "dˈɛnmˌark" 141 :LOAN en
NPRS_X () "dennis" "dˈɛnɪs" 111
NPRS_X () "densbüren" "dˈɛnsbˌyːrən" 157
NPRS_X () "denver" "dˈɛnvɐ" 124 :LOAN en
NPRS_X () "denzel" "dˈɛntsəl" 140
NPRS_X () "denzlingen" "dˈɛntslɪŋən" 154
NPRS_X () "derek" "derˈeːk" 126 :LOAN en
NPRS_X () "derendingen" "derˈɛndɪŋən" 153
NPRS_X () "derya" "dˈɛrja" 160
NPRS_X () "descartes" "dɛskˈartəs" 132 :LOAN fr
NPRS_X () "desiree" "dezirˈeː" 148
NPRS_X () "desirée" "dezirˈeː" 157
NPRS_X () "desmond" "dˈɛsmˌoːnt" 138
NPRS_X () "detlev" "dˈɛtləf" 132
NPRS_X () "detroit" "di.trˈɔʏt" 118 :LOAN en
NPRS_X () "deuchendorf" "dˈɔʏçəndˌɔrf" 176
NPRS_X () "deutschmann" "dˈɔʏtʃmˌan" 150
NPRS_X () "deutz" "deˈʊts" 131
NPRS_X () "dewey" "dəvˈaɪ" 136 :LOAN en
NPRS_X () "diar" "diˈaːɐ̯" 173
NPRS_X () "dickinson" "dˈɪkɪnzˌoːn" 139 :LOAN en
NPRS_X () "diderot" "diderˈoːt" 138 :LOAN fr
NPRS_X () "didier" "didˈiːɐ̯" 129 :LOAN fr
NPRS_X () "diedorf" "dˈiːdˌɔrf" 160
NPRS_X () "diego" "dˈiːɡo" 116
NPRS_X () "diegten" "dˈiːktən" 157
NPRS_X () "dielsdorf" "dˈiːlsdˌɔrf" 156
NPRS_X () "diemtigen" "dˈiːmtɪɡən" 157
NPRS_X () "diepoldsau" "dˈiːpɔltzˌaʊ" 156
NPRS_X () "dierk" "dˈiːɐ̯k" 150
NPRS_X () "dierkow-neu" "dˈiːɐ̯kˌoː#nˈɔʏ" 170
NPRS_X () "diessenhofen" "diˈɛsənhˌoːfən" 157
NPRS_X () "diethard" "dˈiːthˌart" 155
NPRS_X () "diethelm" "dˈiːthˌɛlm" 150
NPRS_X () "diether" "dˈiːtɐ" 146
NPRS_X () "dietl" "dˈiːtl" 138
NPRS_X () "dietlikon" "dˈiːtlikɔn" 156
NPRS_X () "dietlind" "dˈiːtlˌɪnt" 160
NPRS_X () "dietlinde" "dˈiːtlˌɪndə" 162
NPRS_X () "dietz" "dˈiːts" 128
NPRS_X () "dießen am ammersee" "dˈiːsən ˈam ˈamɐ.zˌeː" 170
NPRS_X () "digby" "dˈiːɡbi" 153
NPRS_X () "digitec" "diɡitˈeːk" 150
NPRS_X () "dijana" "dijˈaːna" 173
NPRS_X () "dijon" "dijˈoːn" 138 :LOAN fr
NPRS_X () "dillingen" "dˈɪlɪŋən" 137
NPRS_X () "dillingen an der donau" "dˈɪlɪŋən ˈan dˈeːɐ̯ dˈoːnaʊ" 164
NPRS_X () "dillon" "dˈɪlɔn" 135 :LOAN en
NPRS_X () "dimitri" "dimˈiːtri" 132
NPRS_X () "dimitrios" "dimitrjˈoːs" 153
NPRS_X () "dina" "dˈiːna" 137
NPRS_X () "dinah" "dinˈaː" 145
NPRS_X () "diogenes" "dioɡˈeːnəs" 139
NPRS_X () "diogo" "diˈoːɡo" 161
NPRS_X () "dion" "djˈoːn" 133 :LOAN fr
NPRS_X () "dionysius" "dionˈyːzjʊs" 140
NPRS_X () "dior" "djˈoːɐ̯" 137 :LOAN fr
NPRS_X () "dippel" "dˈɪpəl" 153
NPRS_X () "dirnberger" "dˈɪrnbˌɛrɡɐ" 168
NPRS_X () "disentis" "dizˈɛntɪs" 155
NPRS_X () "disney" "dɪsnˈaɪ" 112 :LOAN en
NPRS_X () "ditmar" "dˈɪtmaːɐ̯" 156
NPRS_X () "ditschlerin" "dˈɪtʃlərɪn" 173
NPRS_X () "dittrich" "dˈɪtrɪç" 139
NPRS_X () "dixon" "dˈɪksɔn" 130 :LOAN en
NPRS_X () "dmitri" "dmˈɪtri" 133
NPRS_X () "doberlug-kirchhain" "dˈoːbɐlˌuːk#kˈɪrçˌaːɪn" 170
NPRS_X () "dobes" "dˈoːbəs" 173
NPRS_X () "dobler" "dˈoːblɐ" 150
NPRS_X () "dodd" "dˈoːtt" 141 :LOAN en
NPRS_X () "dogan" "doɡˈaːn" 173
NPRS_X () "dolph" "dˈɔlf" 152
NPRS_X () "domat" "domˈaːt" 155
NPRS_X () "domenico" "domˈeːniko" 134 :LOAN it
NPRS_X () "domingo" "domˈɪŋɡo" 137
NPRS_X () "domingos" "domˈɪŋɡɔs" 163
NPRS_X () "dominic" "domˈiːnik" 154
NPRS_X () "dominick" "dominˈɪk" 155
NPRS_X () "dominique" "dˈoːminɪk" 126 :LOAN fr
NPRS_X () "donald" "donˈaːlt" 110
NPRS_X () "donat" "donˈaːt" 157
NPRS_X () "donnie" "dɔnˈiː" 130
NPRS_X () "donovan" "donovˈaːn" 134 :LOAN en
NPRS_X () "donzdorf" "dˈɔntsdˌɔrf" 153
NPRS_X () "dora" "dˈoːra" 156
NPRS_X () "doreen" "dorˈeːən" 137
NPRS_X () "dorf" "dˈɔrf" 155
NPRS_X () "dorfer" "dˈɔrfɐ" 153
NPRS_X () "dorian" "dorjˈaːn" 162
NPRS_X () "dorina" "dorˈiːna" 160
NPRS_X () "dorle" "dˈɔrlə" 160
NPRS_X () "dorn" "dˈɔrn" 152
NPRS_X () "dornach" "dˈɔrnax" 146
NPRS_X () "dorner" "dˈɔrnɐ" 147
NPRS_X () "dorota" "dorˈoːta" 155
NPRS_X () "dorothe" "dorˈoːtə" 168
NPRS_X () "dorothee" "dorotˈeː" 131
NPRS_X () "dorothy" "dorotˈyː" 128 :LOAN en
NPRS_X () "dorstfeld" "dˈɔrstfˌɛlt" 148
NPRS_X () "dossenheim" "dˈɔsənhˌaɪm" 151
NPRS_X () "dottikon" "dˈɔtikɔn" 156
NPRS_X () "dotzheim" "dˈɔtshˌaɪm" 160
NPRS_X () "doug" "dˈuːk" 129 :LOAN en
NPRS_X () "dow" "dˈoː" 128
NPRS_X () "dowerg" "dovˈɛrk" 173
NPRS_X () "downey" "dˈaʊni" 139 :LOAN en
NPRS_X () "doyle" "doˈyːlə" 130 :LOAN en
NPRS_X () "draco" "drˈako" 146
NPRS_X () "dragan" "draɡˈaːn" 146
NPRS_X () "drago" "drˈaːɡo" 146
NPRS_X () "draxler" "drˈakslɐ" 131
NPRS_X () "drewes" "drˈeːvəs" 153
NPRS_X () "drilon" "drˈiːlɔn" 173
NPRS_X () "drita" "drˈiːta" 173
NPRS_X () "driton" "drˈiːtɔn" 173
NPRS_X () "drochtersen" "drˈɔxtɐzən" 154
NPRS_X () "dropbox" "drˈoːpbˌɔks" 133 :LOAN en
NPRS_X () "drub" "drˈuːp" 173
NPRS_X () "dua" "dˈuːa" 149
NPRS_X () "dubois" "dubˈoːɪs" 133 :LOAN fr
NPRS_X () "dudley" "dˈadli" 135 :LOAN en
NPRS_X () "duffy" "dˈʊfi" 140 :LOAN en
NPRS_X () "dulsberg" "dˈʊlsbˌɛrk" 161
NPRS_X () "dumont" "dumˈɔnt" 130 :LOAN fr
NPRS_X () "duncan" "dˈʊŋkan" 124 :LOAN en
NPRS_X () "dunja" "dˈʊnja" 144
NPRS_X () "dunlop" "dˈʊnlˌoːp" 141
NPRS_X () "dunn" "dˈʊn" 133 :LOAN en
NPRS_X () "dupont" "dupˈɔnt" 136 :LOAN fr
NPRS_X () "durand" "durˈant" 140 :LOAN fr
NPRS_X () "durango" "durˈaŋɡo" 149
NPRS_X () "durmersheim" "dˈʊrmɐshˌaɪm" 162
NPRS_X () "dursun" "dˈʊrzʊn" 164
NPRS_X () "dusan" "duzˈaːn" 157
NPRS_X () "duval" "duvˈaːl" 138 :LOAN fr
NPRS_X () "dwayne" "dvˈaɪnə" 141 :LOAN en
NPRS_X () "dwight" "tvˈɪçt" 133 :LOAN en
NPRS_X () "dylan" "dylˈaːn" 125
NPRS_X () "dyson" "dyzˈoːn" 141
NPRS_X () "dällikon" "dˈɛlikɔn" 157
NPRS_X () "dänikon" "dˈɛːnikɔn" 157
NPRS_X () "därligen" "dˈɛːɐ̯lɪɡən" 157
NPRS_X () "dättwil" "dˈɛtvˌiːl" 156
NPRS_X () "döhn" "dˈøːn" 173
NPRS_X () "döhren" "dˈøːrən" 151
NPRS_X () "döring" "dˈøːrɪŋ" 134
NPRS_X () "dörr" "dˈœr" 173
NPRS_X () "dörschner" "dˈœrʃnɐ" 173
NPRS_X () "dörte" "dˈœrtə" 147
NPRS_X () "dörthe" "dˈœrtə" 155
NPRS_X () "düdingen" "dˈyːdɪŋən" 155
NPRS_X () "dünser" "dˈʏnzɐ" 173
NPRS_X () "dürer" "dˈʏrɐ" 134
NPRS_X () "dürnten" "dˈʏrntən" 157
NPRS_X () "dürrenmatt" "dˈʏrənmˌat" 143
NPRS_X () "dürrenroth" "dˈʏrənrˌoːt" 157
NPRS_X () "dürrenäsch" "dˈʏrənˌɛʃ" 157
NPRS_X () "düsseldorf-pempelfort" "dˈʏsəl.dˌɔrf#pˈɛmpəlfˌɔrt" 160
NPRS_X () "easter" "eˈastɐ" 137 :LOAN en
NPRS_X () "easyjet" "eazˈyːjət" 139 :LOAN en
NPRS_X () "ebay" "ebˈaɪ" 105 :LOAN en
NPRS_X () "ebenthal" "ˈeːbəntˌaːl" 167
NPRS_X () "eberhardt" "ˈeːbɐhˌart" 141
NPRS_X () "eberharter" "ˈeːbɐhˌartɐ" 167
NPRS_X () "eberl" "ˈeːbɐl" 139
NPRS_X () "ebersbach an der fils" "ˈeːbɐs.bˌax ˈan dˈeːɐ̯ fˈɪls" 166
NPRS_X () "eberth" "ˈeːbɐt" 155
NPRS_X () "ebikon" "ˈeːbikɔn" 154
NPRS_X () "ebmatingen" "ˈɛpmatˌɪŋən" 157
NPRS_X () "ebnat-kappel" "ˈeːpnˌaːt#kˈapəl" 156
NPRS_X () "ebner" "ˈeːbnɐ" 131
NPRS_X () "ebreichsdorf" "əbrˈaɪçsdˌɔrf" 156
NPRS_X () "ece" "ˈeːkə" 142
NPRS_X () "eching" "ˈɛçɪŋ" 146
NPRS_X () "eckard" "ˈɛkart" 147
NPRS_X () "eckart" "ˈɛkart" 131
NPRS_X () "eckbauer" "ˈɛkbˌaʊɐ" 173
NPRS_X () "eckehard" "ˈɛkəhˌart" 154
NPRS_X () "ecker" "ˈɛkɐ" 173
NPRS_X () "eckhard" "ˈɛkhart" 131
NPRS_X () "eckhardt" "ˈɛkhart" 137
NPRS_X () "eckhart" "ˈɛkhart" 137
NPRS_X () "eda" "ˈeːda" 145
NPRS_X () "edda" "ˈɛda" 167
NPRS_X () "eddie" "ɛtdˈiː" 118 :LOAN en
NPRS_X () "edeka" "ˈeːdəka" 119
NPRS_X () "edelbert" "ˈeːdəlbɐt" 169
NPRS_X () "edeltraud" "ˈeːdəltrˌaʊt" 152
NPRS_X () "edeltraut" "ˈeːdəltrˌaʊt" 163
NPRS_X () "edeltrud" "ˈeːdəltruːt" 173
NPRS_X () "edewecht" "ˈeːdəvˌɛçt" 156
NPRS_X () "edgar" "ˈeːtɡaːɐ̯" 118
NPRS_X () "edie" "edˈiː" 152
NPRS_X () "edin" "ˈeːdɪn" 152
NPRS_X () "edina" "edˈiːna" 158
NPRS_X () "edinburgh" "ˈɛdɪnbərə" 125 :LOAN en
NPRS_X () "edingen-neckarhausen" "ˈeːdɪŋən#nˌɛkar.hˈaʊzən" 167
NPRS_X () "edison" "edˈiːzɔn" 134 :LOAN en
NPRS_X () "edit" "edˈiːt" 138
NPRS_X () "editha" "edˈiːta" 160
NPRS_X () "edlinger" "ˈeːtlɪŋɐ" 154
NPRS_X () "edmond" "ˈeːtmˌoːnt" 137 :LOAN fr
NPRS_X () "edon" "edˈoːn" 173
NPRS_X () "edona" "edˈoːna" 173
NPRS_X () "edouard" "ˈeːduaːɐ̯t" 138 :LOAN fr
NPRS_X () "edvard" "ˈeːtvart" 143
NPRS_X () "edward" "ˈeːtvˌart" 112
NPRS_X () "edwards" "ˈeːtvˌarts" 124 :LOAN en
NPRS_X () "edwin" "ˈeːtvɪn" 131
NPRS_X () "edwina" "ɛtvˈiːna" 152
NPRS_X () "effie" "ɛfˈiː" 152
NPRS_X () "effretikon" "ɛfrˈeːtikɔn" 155
NPRS_X () "egbert" "ˈeːkbɐt" 140
NPRS_X () "egerkingen" "ˈeːɡɐkˌɪŋən" 156
NPRS_X () "egg" "ˈɛk" 134
NPRS_X () "eggenberg" "ˈɛɡənbˌɛrk" 152
NPRS_X () "eggenstein-leopoldshafen" "ˈɛɡənʃtˌaɪn#leopˈɔltshˌaːfən" 166
NPRS_X () "eggersriet" "ˈɛɡɐsrˌiːt" 157
NPRS_X () "eggert" "ˈɛɡɐt" 139
NPRS_X () "eggiwil" "eɡivˈiːl" 156
NPRS_X () "egli" "ˈeːɡli" 157
NPRS_X () "egliswil" "eɡlɪsvˈiːl" 157
NPRS_X () "egnach" "ˈeːɡnax" 156
NPRS_X () "egzon" "ˈɛktsˌoːn" 173
NPRS_X () "egzona" "ɛktsˈoːna" 173
NPRS_X () "ehrendingen" "ˈeːrəndɪŋən" 156
NPRS_X () "ehrentraud" "ˈeːrəntrˌaʊt" 173
NPRS_X () "ehrhard" "ˈeːɐ̯hart" 156
NPRS_X () "eibl" "ˈaɪpl" 151
NPRS_X () "eich" "ˈaɪç" 157
NPRS_X () "eichberg" "ˈaɪçbˌɛrk" 148
NPRS_X () "eichberger" "ˈaɪçbˌɛrɡɐ" 162
NPRS_X () "eichenau" "ˈaɪçənaʊ" 154
NPRS_X () "eichenberger" "ˈaɪçənbˌɛrɡɐ" 160
NPRS_X () "eichenzell" "ˈaɪçəntsˌɛl" 161
NPRS_X () "eichhorn" "ˈaɪç.hˌɔrn" 165
NPRS_X () "eidelstedt" "ˈaɪdəlʃtˌɛt" 156
NPRS_X () "eigenwillig" "ˈaɪɡən.vˌɪlɪç" 173
NPRS_X () "eiken" "ˈaɪkən" 157
NPRS_X () "eilbek" "ˈaɪlbək" 158
NPRS_X () "eileen" "ˈaɪləən" 137
NPRS_X () "eimsbüttel" "ˈaɪmsbˌʏtəl" 137
NPRS_X () "einar" "ˈaɪnaːɐ̯" 143
NPRS_X () "eindhoven" "ˈaɪnthˌoːvən" 138
NPRS_X () "einsiedeln" "ˈaɪnzˌiːdəln" 140
NPRS_X () "eintracht" "ˈaɪn.trˌaxt" 147
NPRS_X () "eisenhower" "ˈaɪzən.hˌaʊɐ" 140
NPRS_X () "eisenzicken" "ˈaɪzəntsˌɪkən" 153
NPRS_X () "eisl" "ˈaɪsl" 168
NPRS_X () "eisleben lutherstadt" "ˈaɪs.lˌeːbən lˈʊtɐʃtˌat" 162
NPRS_X () "eisner" "ˈaɪsnɐ" 140
NPRS_X () "eitel" "ˈaɪtəl" 168
NPRS_X () "eitorf" "ˈaɪtˌɔrf" 146
NPRS_X () "eißendorf" "ˈaɪsəndˌɔrf" 161
NPRS_X () "ekaterina" "ekaterˈiːna" 156
NPRS_X () "ekkehard" "ˈɛkkəhˌart" 138
NPRS_X () "ekkehart" "ɛkkˈeːʔˌaːɐ̯t" 159
NPRS_X () "ekrem" "ekrˈeːm" 159
NPRS_X () "ela" "ˈeːla" 136
NPRS_X () "elaine" "elaˈiːnə" 136 :LOAN en
NPRS_X () "elba" "ˈɛlba" 134 :LOAN it
NPRS_X () "eleanor" "eleˈaːnoːɐ̯" 129 :LOAN en
NPRS_X () "electra" "elˈɛktra" 149
NPRS_X () "eleni" "elˈeːni" 149
NPRS_X () "elenore" "elenˈoːrə" 173
NPRS_X () "elfi" "ˈɛlfi" 164
NPRS_X () "elfie" "ˈɛlfˌiː" 152
NPRS_X () "elgg" "ˈɛlɡ" 156
NPRS_X () "eli" "ˈeːli" 131
NPRS_X () "elia" "elˈiːa" 132 :LOAN it
NPRS_X () "eliane" "eljˈaːnə" 154
NPRS_X () "elif" "elˈiːf" 151
NPRS_X () "elijah" "elˈiːjˌaː" 139 :LOAN en
NPRS_X () "elin" "elˈiːn" 147
NPRS_X () "elina" "elˈiːna" 149
NPRS_X () "elinor" "elinˈoːɐ̯" 150
NPRS_X () "elisabet" "elizˈaːbət" 155
NPRS_X () "elisabetha" "elizabˈeːta" 158
NPRS_X () "eliza" "elˈiːtsa" 138
NPRS_X () "ellen" "ˈɛlən" 144
NPRS_X () "eller" "ˈɛlɐ" 170
NPRS_X () "elli" "ˈɛli" 136
NPRS_X () "ellie" "ɛlˈiː" 133 :LOAN en
NPRS_X () "elliot" "ɛljˈoːt" 130 :LOAN en
NPRS_X () "elliott" "ɛljˈɔt" 131 :LOAN en
NPRS_X () "ellis" "ˈɛlɪs" 125 :LOAN en
NPRS_X () "ellison" "ɛlˈiːzɔn" 141 :LOAN en
NPRS_X () "elly" "ˈɛli" 140
NPRS_X () "elma" "ˈɛlma" 157
NPRS_X () "elmar" "ˈɛlmaːɐ̯" 128
NPRS_X () "elmschenhagen" "ˈɛlmʃənhˌaːɡən" 165
NPRS_X () "eloise" "eloˈiːzə" 153
NPRS_X () "elon" "elˈoːn" 135
NPRS_X () "elona" "elˈoːna" 173
NPRS_X () "elsa" "ˈɛlza" 126
NPRS_X () "elsau-räterschen" "ˈɛlzˌaʊ#rˈɛːtɐʃən" 157
NPRS_X () "elsbeth" "ˈɛlsbət" 143
NPRS_X () "elsdorf" "ˈɛlsdˌɔrf" 149
NPRS_X () "else" "ˈɛlzə" 126
NPRS_X () "elsie" "ɛlzˈiː" 147
NPRS_X () "elton" "ˈɛltɔn" 132
NPRS_X () "eltville" "ˈɛltfˌɪlə" 144
NPRS_X () "elvis" "ˈɛlvɪs" 123
NPRS_X () "elwira" "ɛlvˈiːra" 173
NPRS_X () "elwood" "elvoˈoːt" 152
NPRS_X () "elyas" "elˈyːas" 149
NPRS_X () "elzbieta" "ˈɛltsbˌiːta" 163
NPRS_X () "ema" "ˈeːma" 140
NPRS_X () "embrach" "ˈɛmbrax" 155
NPRS_X () "emerson" "ˈeːmɛrzˌoːn" 135
NPRS_X () "emi" "ˈeːmi" 138
NPRS_X () "emile" "emˈiːlə" 128 :LOAN fr
NPRS_X () "emilian" "emiljˈaːn" 173
NPRS_X () "emilie" "emilˈiː" 134
NPRS_X () "emilija" "emilˈiːja" 173
NPRS_X () "emilio" "emˈiːljo" 132 :LOAN it
NPRS_X () "emily" "emˈiːli" 122
NPRS_X () "emin" "ˈeːmɪn" 149
NPRS_X () "emina" "emˈiːna" 172
NPRS_X () "emine" "emˈiːnə" 158
NPRS_X () "emir" "ˈeːmɪr" 161
NPRS_X () "emmanuel" "ɛmˈaːnuəl" 128 :LOAN fr
NPRS_X () "emme" "ˈɛmə" 150
NPRS_X () "emmen" "ˈɛmən" 151
NPRS_X () "emmetten" "ɛmˈɛtən" 157
NPRS_X () "emmi" "ˈɛmi" 150
NPRS_X () "emre" "ˈeːmrə" 142
NPRS_X () "emsdetten" "ˈɛmsdˌɛtən" 140
NPRS_X () "emstek" "ˈɛmstək" 167
NPRS_X () "endenich" "ˈɛndənɪç" 158
NPRS_X () "ender" "ˈɛndɐ" 141
NPRS_X () "endrit" "ɛndrˈiːt" 173
NPRS_X () "enes" "ˈeːnəs" 144
NPRS_X () "engelberg" "ˈɛŋəlbˌɛrk" 144
NPRS_X () "engelskirchen" "ˈɛŋəlskˌɪrçən" 149
NPRS_X () "enger" "ˈɛŋɐ" 163
NPRS_X () "engin" "ˈɛŋɪn" 163
NPRS_X () "engl" "ˈɛŋl" 151
NPRS_X () "enid" "enˈiːt" 148
NPRS_X () "eningen unter achalm" "ˈeːnɪŋən ˈʊntɐ ˈaxalm" 170
NPRS_X () "enis" "ˈeːnɪs" 150
NPRS_X () "ennenda" "ˈɛnənda" 156
NPRS_X () "ennepetal" "ˈɛnəpətˌaːl" 142
NPRS_X () "ennetbürgen" "ˈɛnətbˌʏrɡən" 156
NPRS_X () "ennigerloh" "ˈɛnɪɡɐlˌoː" 154
NPRS_X () "enno" "ˈɛno" 140
NPRS_X () "enrico" "ɛnrˈiːko" 124 :LOAN it
NPRS_X () "enrique" "ɛnrˈiːkə" 134
NPRS_X () "ensar" "ɛnzˈaːɐ̯" 173
NPRS_X () "enschede" "ˈɛnʃˌeːdə" 143
NPRS_X () "entlebuch" "ɛntlˈeːbˌuːx" 150
NPRS_X () "enver" "ˈɛnvɛɐ" 173
NPRS_X () "enya" "ˈeːnja" 153
NPRS_X () "enzinger" "ˈɛntsɪŋɐ" 160
NPRS_X () "enzo" "ˈɛntso" 129 :LOAN it
NPRS_X () "eos" "eˈoːs" 130
NPRS_X () "eppelborn" "ˈɛpəlbˌɔrn" 164
NPRS_X () "eppendorf" "ˈɛpəndˌɔrf" 138
NPRS_X () "eps" "ˈɛps" 137
NPRS_X () "erasmus" "ɛrˈasmʊs" 125
NPRS_X () "erber" "ˈɛrbɐ" 155
NPRS_X () "ercan" "ɛrkˈan" 156
NPRS_X () "erdal" "ɛɐ̯dˈaːl" 150
NPRS_X () "erdmute" "ˈeːɐ̯tmˌuːtə" 170
NPRS_X () "erdogan" "ɛɐ̯doɡˈaːn" 107
NPRS_X () "eren" "ˈeːrən" 168
NPRS_X () "ergolding" "ɛɐ̯ɡˈɔldɪŋ" 156
NPRS_X () "erhardt" "ɛɐ̯hˈart" 140
NPRS_X () "erhart" "ɛɐ̯hˈart" 149
NPRS_X () "eric" "erˈɪk" 111
NPRS_X () "erik" "ˈeːrɪk" 114
NPRS_X () "erin" "ˈeːrɪn" 132 :LOAN en
NPRS_X () "erina" "erˈiːna" 173
NPRS_X () "erion" "erjˈoːn" 173
NPRS_X () "eriswil" "erˈɪsvˌiːl" 157
NPRS_X () "erkan" "ɛɐ̯kˈan" 145
NPRS_X () "erkner" "ˈɛrknɐ" 147
NPRS_X () "erkrath" "ɛɐ̯krˈaːt" 142
NPRS_X () "erlach" "ɛɐ̯lˈax" 146
NPRS_X () "erlacher" "ɛɐ̯lˈaxɐ" 161
NPRS_X () "erlenbach im simmental" "ˈɛrlən.bˌax ˈɪm zˈɪməntˌaːl" 157
NPRS_X () "erlensee" "ˈɛrlənzˌeː" 159
NPRS_X () "erlinsbach" "ɛɐ̯lˈɪnsbˌax" 157
NPRS_X () "ermatingen" "ɛrmˈaːtɪŋən" 156
NPRS_X () "ernest" "ˈɛrnəst" 133
NPRS_X () "ernesto" "ɛɐ̯nˈɛsto" 134 :LOAN it
NPRS_X () "erni" "ˈɛrni" 173
NPRS_X () "erol" "erˈoːl" 148
NPRS_X () "erp" "ˈɛrp" 132
NPRS_X () "errol" "ɛɐ̯rˈoːl" 149
NPRS_X () "ersigen" "ˈɛrzɪɡən" 157
NPRS_X () "erstfeld" "ˈeːɐ̯stfˌɛlt" 156
NPRS_X () "ertl" "ˈɛrtl" 144
NPRS_X () "erwitte" "ɛɐ̯vˈɪtə" 149
NPRS_X () "esa" "ˈeːza" 129
NPRS_X () "eschbach" "ˈɛʃbˌax" 141
NPRS_X () "eschenz" "ˈɛʃənts" 157
NPRS_X () "eschlikon" "ˈɛʃlikɔn" 156
NPRS_X () "escholzmatt" "ɛʃˈɔltsmˌat" 156
NPRS_X () "eselsberg" "ˈeːzəlsbˌɛrk" 164
NPRS_X () "esi" "ˈeːzi" 154
NPRS_X () "esma" "ˈɛsma" 156
NPRS_X () "esmeralda" "ɛsmerˈalda" 146
NPRS_X () "esperanza" "ɛspərˈantsa" 149
NPRS_X () "essenbach" "ˈɛsənbˌax" 158
NPRS_X () "essex" "ˈɛsɛks" 136 :LOAN en
NPRS_X () "esta" "ˈɛsta" 141
NPRS_X () "estelle" "ˈɛʃtˌɛlə" 137 :LOAN fr
NPRS_X () "ethel" "ˈeːtəl" 142
NPRS_X () "etienne" "etsjˈɛnə" 127 :LOAN fr
NPRS_X () "etta" "ˈɛta" 152
NPRS_X () "ettingen" "ˈɛtɪŋən" 156
NPRS_X () "ettiswil" "ˈɛtɪsvˌiːl" 157
NPRS_X () "etzel" "ˈɛtsəl" 144
NPRS_X () "etzler" "ˈɛtslɐ" 173
NPRS_X () "etzold" "ˈɛttsˌɔlt" 164
NPRS_X () "eugenie" "ɔʏɡˈeːnjə" 142
NPRS_X () "eugster" "ˈɔʏkstɐ" 167
NPRS_X () "eusebius" "ɔʏzˈeːbjʊs" 143
NPRS_X () "eustace" "ˈɔʏstˌaːə" 153
NPRS_X () "evamaria" "evamarˈiːa" 166
NPRS_X () "evan" "evˈaːn" 128 :LOAN en
NPRS_X () "evangelia" "evaŋɡˈeːlja" 166
NPRS_X () "evangelos" "evˈaŋəlˌoːs" 160
NPRS_X () "evans" "evˈans" 123 :LOAN en
NPRS_X () "eve" "ˈeːvə" 138
NPRS_X () "evelin" "evelˈiːn" 152
NPRS_X () "eveline" "evelˈiːnə" 142
NPRS_X () "evelyn" "evelˈyːn" 126
NPRS_X () "everett" "everˈɛt" 134 :LOAN en
NPRS_X () "everton" "evɛrtˈoːn" 135 :LOAN en
NPRS_X () "evi" "ˈeːvi" 168
NPRS_X () "evie" "evˈiː" 151
NPRS_X () "ewa" "ˈeːva" 139
NPRS_X () "ewald" "əvˈalt" 123
NPRS_X () "ewan" "evˈaːn" 149
NPRS_X () "ewing" "ˈeːvɪŋ" 140 :LOAN en
NPRS_X () "ezra" "ˈeːtsra" 135 :LOAN en
NPRS_X () "fabia" "fabˈiːa" 145
NPRS_X () "fabienne" "fˈabjɛn" 141
NPRS_X () "fabio" "fˈaːbjo" 126 :LOAN it
NPRS_X () "fabius" "fˈaːbjʊs" 137 :LOAN fr
NPRS_X () "fabrice" "fabrˈiːkə" 139 :LOAN fr
NPRS_X () "fadime" "fadˈiːmə" 173
NPRS_X () "faisal" "fˈaɪzˌaːl" 146
NPRS_X () "falk" "fˈalk" 125
NPRS_X () "falkenhagener feld" "fˈalkənhˌaːɡənɐ fˈɛlt" 157
NPRS_X () "falkner" "fˈalknɐ" 173
NPRS_X () "falko" "fˈalko" 142
NPRS_X () "fallon" "falˈoːn" 139 :LOAN en
NPRS_X () "fankhauser" "fˈaŋkhˌaʊzɐ" 156
NPRS_X () "farah" "farˈaː" 144
NPRS_X () "fargo" "fˈarɡo" 131 :LOAN en
NPRS_X () "farkas" "fˈarkas" 153
NPRS_X () "farmsen-berne" "fˈarmzən#bˈɛrnə" 158
NPRS_X () "farrell" "fˈarˌɛl" 137 :LOAN en
NPRS_X () "faruk" "fˈarʊk" 149
NPRS_X () "fatih" "fatˈiː" 136
NPRS_X () "fatima" "fatˈiːma" 139
NPRS_X () "fatmir" "fatmˈiːɐ̯" 169
NPRS_X () "fatmire" "fˈaːtmˌiːrə" 173
NPRS_X () "faton" "fatˈoːn" 173
NPRS_X () "favre" "fˈaːfrə" 134
NPRS_X () "faye" "fˈaɪə" 142
NPRS_X () "fechner" "fˈɛçnɐ" 142
NPRS_X () "fedor" "fˈeːdoːɐ̯" 150
NPRS_X () "fehr" "fˈeːɐ̯" 137
NPRS_X () "fehraltorf" "fˈeːraltˌɔrf" 156
NPRS_X () "fehringer" "fˈeːrɪŋɐ" 166
NPRS_X () "feichtenschlager" "fˈaɪçtənʃlˌaːɡɐ" 173
NPRS_X () "feichter" "fˈaɪçtɐ" 173
NPRS_X () "feichtinger" "fˈaɪçtɪŋɐ" 158
NPRS_X () "feichtner" "fˈaɪçtnɐ" 166
NPRS_X () "fel" "fˈɛl" 153
NPRS_X () "felber" "fˈɛlbɐ" 146
NPRS_X () "felder" "fˈɛldɐ" 147
NPRS_X () "feldkirchen-westerham" "fˈɛltkˌɪrçən#vˈɛstɐhˌaːm" 170
NPRS_X () "feldmeilen" "fˈɛltmˌaɪlən" 156
NPRS_X () "felicia" "felˈiːtsja" 142
NPRS_X () "felicitas" "felisˈiːtas" 137
NPRS_X () "felipe" "felˈiːpə" 130
NPRS_X () "fellinger" "fˈɛlɪŋɐ" 162
NPRS_X () "fellner" "fˈɛlnɐ" 137
NPRS_X () "fennpfuhl" "fˈɛnpfˌuːl" 158
NPRS_X () "fercher" "fˈɛrçɐ" 173
NPRS_X () "ferdi" "fˈɛrdi" 147
NPRS_X () "ferenbalm" "fˈeːrənbˌalm" 157
NPRS_X () "ferenc" "ferˈɛnk" 147
NPRS_X () "fergie" "fɛrɡˈiː" 152
NPRS_X () "ferguson" "fˈɛrɡuzɔn" 125 :LOAN en
NPRS_X () "fernandez" "fˈɛrnˌandəts" 135 :LOAN en
NPRS_X () "fernando" "fˈɛrnʔando" 124
NPRS_X () "ferrara" "fɛrˈaːra" 134 :LOAN it
NPRS_X () "ferrari" "fɛrˈaːri" 115
NPRS_X () "ferrero" "fˈɛrero" 136 :LOAN it
NPRS_X () "ferstl" "fˈɛrstl" 149
NPRS_X () "fessenheim" "fˈɛsənhˌaɪm" 147
NPRS_X () "feuerthalen" "fˈɔʏɐtˌaːlən" 157
NPRS_X () "feusisberg" "fˈɔʏzɪsbˌɛrk" 156
NPRS_X () "fiat" "fˈiːat" 150
NPRS_X () "fichtinger" "fˈɪçtɪŋɐ" 173
NPRS_X () "fidelis" "fˈiːdəlɪs" 151
NPRS_X () "fiebig" "fˈiːbɪç" 151
NPRS_X () "fiesch" "fˈiːʃ" 157
NPRS_X () "filip" "filˈiːp" 136
NPRS_X () "filipe" "filˈiːpə" 156
NPRS_X () "filiz" "filˈiːts" 156
NPRS_X () "finke" "fˈɪŋkə" 140
NPRS_X () "finkenstein am faaker see" "fˈɪŋkənʃtˌaɪn ˈam fˈaːkɐ zˈeː" 172
NPRS_X () "finkenwerder" "fˈɪŋkənvˌɛrdɐ" 150
NPRS_X () "finland" "fˈɪnlˌant" 139 :LOAN en
NPRS_X () "finn" "fˈɪn" 150
NPRS_X () "finsterwalde" "fˈɪnstɐvˌaldə" 143
NPRS_X () "firefox" "fˈɪrefˌɔks" 119 :LOAN en
NPRS_X () "fischeln" "fˈɪʃəln" 161
NPRS_X () "fisnik" "fˈɪsnɪk" 173
NPRS_X () "fitim" "fˈɪtɪm" 173
NPRS_X () "fitore" "fitˈoːrə" 173
NPRS_X () "fitz" "fˈɪts" 161
NPRS_X () "fitzgerald" "fˈɪtsɡərˌalt" 132 :LOAN en
NPRS_X () "flamatt" "flamˈat" 156
NPRS_X () "flamur" "flamˈuːɐ̯" 173
NPRS_X () "flantz" "flˈants" 173
NPRS_X () "flawil" "flavˈiːl" 155
NPRS_X () "fleischhacker" "flˈaɪʃ.hˌakɐ" 173
NPRS_X () "fleischmann" "flˈaɪʃmˌan" 136
NPRS_X () "flemming" "flˈɛmɪŋ" 138
NPRS_X () "fliegner" "flˈiːɡnɐ" 173
NPRS_X () "flims" "flˈɪms" 150
NPRS_X () "flo" "flˈoː" 128
NPRS_X () "florentin" "florˈɛntɪn" 163
NPRS_X () "florim" "florˈiːm" 173
NPRS_X () "florin" "flo.rˈiːn" 173
NPRS_X () "floyd" "floˈyːt" 124 :LOAN en
NPRS_X () "flums" "flˈʊms" 156
NPRS_X () "flurin" "flˈuːrɪn" 167
NPRS_X () "flurina" "flurˈiːna" 173
NPRS_X () "flurlingen" "flˈuːɐ̯lɪŋən" 157
NPRS_X () "flynn" "flˈʏn" 128 :LOAN en
NPRS_X () "flöha" "flˈøːa" 158
NPRS_X () "flörsheim" "flˈøːɐ̯shˌaɪm" 143
NPRS_X () "flückiger" "flˈʏkɪɡɐ" 148
NPRS_X () "flüela" "flˈyːla" 150
NPRS_X () "flüelen" "flˈyːlən" 157
NPRS_X () "flühli" "flˈyːli" 157
NPRS_X () "fo" "fˈoː" 125 :LOAN it
NPRS_X () "foidl" "foˈiːtl" 173
NPRS_X () "folker" "fˈɔlkɐ" 156
NPRS_X () "folkert" "fˈɔlkɐt" 166
NPRS_X () "forbes" "fˈɔrbəs" 127 :LOAN en
NPRS_X () "forrest" "fˈɔrəst" 131
NPRS_X () "forster" "fˈɔrstɐ" 125
NPRS_X () "forstner" "fˈɔrstnɐ" 156
NPRS_X () "fortnite" "fˈɔrtnˌiːtə" 128 :LOAN en
NPRS_X () "foucault" "fˈuːkˌaʊlt" 136 :LOAN fr
NPRS_X () "francesca" "frˈansəʃa" 130 :LOAN it
NPRS_X () "francisco" "frantsˈɪsko" 114
NPRS_X () "franck" "frˈaŋk" 120 :LOAN fr
NPRS_X () "francoise" "frankoˈiːzə" 152
NPRS_X () "franjo" "frˈanjo" 154
NPRS_X () "frankfurt am main" "frˈaŋkfʊrt ˈam mˈaɪn" 129
NPRS_X () "frankie" "fraŋkˈiː" 134
NPRS_X () "französisch buchholz" "fran.tsˈøːzɪʃ bˈuːx.hˌɔlts" 163
NPRS_X () "französisch-guayana" "fran.tsˈøːzɪʃ#ɡu̯ajˈaːna" 173
NPRS_X () "französisch-polynesien" "fran.tsˈøːzɪʃ#poli.nˈeːzjən" 173
NPRS_X () "françoise" "frankoˈiːzə" 137 :LOAN fr
NPRS_X () "frastanz" "frˈastˌants" 162
NPRS_X () "fraubrunnen" "frˈaʊbrˌʊnən" 157
NPRS_X () "frauenkappelen" "frˈaʊənkˌapələn" 157
NPRS_X () "frauke" "frˈaʊkə" 126
NPRS_X () "fred" "frˈeːt" 115
NPRS_X () "freda" "frˈeːda" 155
NPRS_X () "freddie" "frˈeːtdˌiː" 132
NPRS_X () "freddy" "frˈɛdi" 127
NPRS_X () "frederic" "frˈeːdərɪk" 134
NPRS_X () "frederick" "frˈeːdərˌɪk" 127 :LOAN en
NPRS_X () "frederik" "frˈeːdərɪk" 134
NPRS_X () "frederike" "frˈeːdərɪkə" 151
NPRS_X () "fredi" "frˈeːdi" 146
NPRS_X () "fredrik" "frˈeːdrɪk" 140
NPRS_X () "fredy" "frˈeːdi" 146
NPRS_X () "freetown" "frˈiːtaʊn" 152
NPRS_X () "freiberg am neckar" "frˈaɪ.bˌɛrk ˈam nˈɛkar" 166
NPRS_X () "freienbach" "frˈaɪənbˌax" 154
NPRS_X () "freienstein" "frˈaɪənʃtˌaɪn" 157
NPRS_X () "frenkendorf" "frˈɛŋkəndˌɔrf" 156
NPRS_X () "freud" "frˈɔʏt" 150
NPRS_X () "freudenberger" "frˈɔʏdənbˌɛrɡɐ" 156
NPRS_X () "freudenthaler" "frˈɔʏdəntˌaːlɐ" 165
NPRS_X () "freya" "frˈeːa" 138
NPRS_X () "fribourg" "frˈiːbʊrk" 134 :LOAN fr
NPRS_X () "frick" "frˈɪk" 156
NPRS_X () "fricktal" "frˈɪktˌaːl" 150
NPRS_X () "frida" "frˈiːda" 135
NPRS_X () "fridolin" "fridolˈiːn" 170
NPRS_X () "friedbert" "frˈiːtbɐt" 157
NPRS_X () "friedeburg" "frˈiːdəbˌʊrk" 149
NPRS_X () "friedenau" "frˈiːdənaʊ" 145
NPRS_X () "frieder" "frˈiːdɐ" 139
NPRS_X () "friedericke" "frˈiːdərˌɪkə" 169
NPRS_X () "friedhelm" "frˈiːthˌɛlm" 131
NPRS_X () "friedhilde" "frˈiːthˌɪldə" 173
NPRS_X () "friedhold" "frˈiːthˌɔlt" 173
NPRS_X () "friedl" "frˈiːtl" 137
NPRS_X () "friedli" "frˈiːtli" 164
NPRS_X () "friedlinde" "frˈiːtlˌɪndə" 172
NPRS_X () "friedo" "frˈiːdo" 166
NPRS_X () "friedrichsfelde" "frˈiːdrɪçsfˌɛldə" 150
NPRS_X () "friedrichshain" "frˈiːdrɪçshˌaɪn" 127
NPRS_X () "friesoythe" "friːzoˈyːtə" 150
NPRS_X () "frisch" "frˈɪʃ" 149
NPRS_X () "frithjof" "frˈɪtjˌoːf" 151
NPRS_X () "fritsch" "frˈɪtʃ" 131
NPRS_X () "fritzi" "frˈɪtsi" 143
NPRS_X () "frohnau" "frˈoːnaʊ" 152
NPRS_X () "froschauer" "frˈɔʃˌaʊɐ" 157
NPRS_X () "frutigen" "frˈuːtɪɡən" 155
NPRS_X () "fröschl" "frˈœʃl" 158
NPRS_X () "frühwirth" "frˈyːvˌɪrt" 161
NPRS_X () "fuhlsbüttel" "fˈuːlsbˌʏtəl" 146
NPRS_X () "fuhrmann" "fˈuːɐ̯.mˌan" 164
NPRS_X () "fuldatal" "fˈʊldatˌaːl" 152
NPRS_X () "fulenbach" "fˈuːlənbˌax" 157
NPRS_X () "fulham" "fˈuːlhˌaːm" 139 :LOAN en
NPRS_X () "fulton" "fˈʊltˌoːn" 140 :LOAN en
NPRS_X () "furka" "fˈʊrka" 150
NPRS_X () "furrer" "fˈʊrɐ" 154
NPRS_X () "fynn" "fˈʏn" 144
NPRS_X () "fábio" "fˈaːbjo" 173
NPRS_X () "fällanden" "fˈɛlʔˌandən" 157
NPRS_X () "füllinsdorf" "fˈʏlɪnsdˌɔrf" 156
NPRS_X () "füreder" "fyrˈeːdɐ" 173
NPRS_X () "fürst" "fˈʏrst" 167
NPRS_X () "fürstenfeld" "fˈʏrstənfˌɛlt" 144
NPRS_X () "gabi" "ɡˈaːbi" 129
NPRS_X () "gabor" "ɡabˈoːɐ̯" 137
NPRS_X () "gabriela" "ɡabrˈiːla" 135
NPRS_X () "gabriella" "ɡabriˈɛla" 141 :LOAN it
NPRS_X () "gabrielle" "ɡabriˈɛlə" 134 :LOAN fr
NPRS_X () "gaby" "ɡˈaːbi" 128
NPRS_X () "gachnang" "ɡˈaxnˌaŋ" 156
NPRS_X () "gael" "ɡˈaːl" 149
NPRS_X () "gagarin" "ɡaɡˈaːrɪn" 147
NPRS_X () "gahleitner" "ɡˈaːlˌaɪtnɐ" 169
NPRS_X () "gaia" "ɡˈaːja" 155
NPRS_X () "gaimersheim" "ɡˈaɪmɐshˌaɪm" 162
NPRS_X () "gais" "ɡˈaɪs" 156
NPRS_X () "gaius" "ɡˈaɪʊs" 131
NPRS_X () "galaxus" "ɡalˈaksʊs" 150
NPRS_X () "galen" "ɡˈaːlən" 134
NPRS_X () "galeria" "ɡalerˈiːa" 138
NPRS_X () "galileo" "ɡalˈiːleo" 122 :LOAN it
NPRS_X () "gallagher" "ɡalˈaːɡɐ" 136 :LOAN en
NPRS_X () "galler" "ɡˈalɐ" 138
NPRS_X () "gallneukirchen" "ɡˈalnɔʏkˌɪrçən" 162
NPRS_X () "gallus" "ɡˈalʊs" 156
NPRS_X () "gampel" "ɡˈampəl" 157
NPRS_X () "gams" "ɡˈams" 156
NPRS_X () "gamsjäger" "ɡˈamsjˌɛːɡɐ" 173
NPRS_X () "ganderkesee" "ɡˈandɐkezˌeː" 150
NPRS_X () "gangelt" "ɡˈaŋəlt" 155
NPRS_X () "gangl" "ɡˈaŋl" 173
NPRS_X () "ganimete" "ɡanimˈeːtə" 173
NPRS_X () "gansingen" "ɡˈanzɪŋən" 157
NPRS_X () "ganterschwil" "ɡˈantɐʃvˌiːl" 157
NPRS_X () "garching" "ɡˈarçɪŋ" 137
NPRS_X () "gardiner" "ɡardˈiːnɐ" 140 :LOAN en
NPRS_X () "gardner" "ɡˈardnɐ" 132 :LOAN en
NPRS_X () "gareth" "ɡarˈeːt" 134 :LOAN en
NPRS_X () "garfield" "ɡarfˈiːlt" 139
NPRS_X () "garmisch-partenkirchen" "ɡˈarmɪʃ#pˈartənkˌɪrçən" 161
NPRS_X () "garrel" "ɡˈarəl" 157
NPRS_X () "gartenstadt" "ɡˈartən.ʃtˌat" 165
NPRS_X () "gartner" "ɡˈartnɐ" 140
NPRS_X () "gary" "ɡˈari" 116 :LOAN en
NPRS_X () "gasser" "ɡˈasɐ" 173
NPRS_X () "gassner" "ɡˈasnɐ" 144
NPRS_X () "gaston" "ɡˈastɔn" 132 :LOAN fr
NPRS_X () "gattikon" "ɡˈatikɔn" 157
NPRS_X () "gattringer" "ɡˈatrˌɪŋɐ" 173
NPRS_X () "gautier" "ɡˈaʊtˌiːɐ̯" 141 :LOAN fr
NPRS_X () "gauting" "ɡˈaʊtɪŋ" 145
NPRS_X () "gaye" "ɡˈaɪə" 149
NPRS_X () "gaza" "ɡˈaːza" 124
NPRS_X () "gazmend" "ɡˈaːtsmənt" 173
NPRS_X () "gebenstorf" "ɡˈeːbənʃtˌɔrf" 156
NPRS_X () "geberit" "ɡəbərˈiːt" 150
NPRS_X () "geert" "ɡˈeːɐ̯t" 139
NPRS_X () "geeste" "ɡˈeːstə" 158
NPRS_X () "gehringer" "ɡˈeːrɪŋɐ" 167
NPRS_X () "geidorf" "ɡˈaɪdˌɔrf" 161
NPRS_X () "geier" "ɡˈaɪɐ" 167
NPRS_X () "geiger" "ɡˈaɪɡɐ" 153
NPRS_X () "geisel" "ɡˈaɪzəl" 162
NPRS_X () "geisler" "ɡˈaɪslɐ" 141
NPRS_X () "geislingen an der steige" "ɡˈaɪslɪŋən ˈan dˈeːɐ̯ ʃtˈaɪɡə" 160
NPRS_X () "gelterkinden" "ɡˈɛltɐkˌɪndən" 156
NPRS_X () "gemeinde friedland" "ɡə.mˈaɪndə frˈiːt.lˌant" 170
NPRS_X () "gemünden am main" "ɡə.mˈʏndən ˈam mˈaɪn" 169
NPRS_X () "genoveva" "ɡenovˈeːva" 153
NPRS_X () "geoff" "ɡeˈɔf" 135 :LOAN en
NPRS_X () "geoffrey" "dʒˈɛfrɪ" 132 :LOAN en
NPRS_X () "george" "dʒˈɔɐ̯tʃ" 102
NPRS_X () "georges" "dʒˈɔɐ̯tʃs" 121 :LOAN fr
NPRS_X () "georgetown" "dʒˈoːdʒtaʊn" 139 :LOAN en
NPRS_X () "georgia" "dʒˈɔɐ̯dʒə" 123 :LOAN en
NPRS_X () "georgie" "ɡeɔrɡˈiː" 149
NPRS_X () "georgine" "ɡeɔrɡˈiːnə" 165
NPRS_X () "georgios" "ɡeɔrɡjˈoːs" 147
NPRS_X () "georgsmarienhütte" "ɡeˈɔrksmarˌiːənhˌʏtə" 151
NPRS_X () "gerald" "ɡərˈalt" 120
NPRS_X () "geraldine" "ɡeraldˈiːnə" 149
NPRS_X () "gerard" "ɡərˈart" 130
NPRS_X () "gerasdorf bei wien" "ɡərˈasdˌɔrf bˈaɪ vˈiːn" 171
NPRS_X () "gerber" "ɡˈɛrbɐ" 160
NPRS_X () "gerdi" "ɡˈɛrdi" 163
NPRS_X () "gereon" "ɡereˈoːn" 146
NPRS_X () "gerfried" "ɡˈɛrfrˌiːt" 162
NPRS_X () "gerhart" "ɡˈeːɐ̯hart" 132
NPRS_X () "gerhild" "ɡˈeːɐ̯hˌɪlt" 159
NPRS_X () "gerlach" "ɡˈɛrlax" 130
NPRS_X () "gerlafingen" "ɡˈɛrlafˌɪŋən" 156
NPRS_X () "gerland" "ɡˈɛrlant" 148
NPRS_X () "gerlind" "ɡeːɐlˈɪnt" 164
NPRS_X () "german" "ɡɛr.mˈaːn" 128
NPRS_X () "germany" "ɡɛrmˈaːni" 106 :LOAN en
NPRS_X () "gernot" "ɡɛrnˈoːt" 131
NPRS_X () "gero" "ɡˈeːro" 138
NPRS_X () "gerold" "ɡərˈɔlt" 164
NPRS_X () "geroldswil" "ɡerˈɔltsvˌiːl" 156
NPRS_X () "gerolf" "ɡərˈɔlf" 166
NPRS_X () "geronimo" "ɡeronˈiːmo" 139 :LOAN it
NPRS_X () "gerrit" "ɡɛrˈiːt" 134
NPRS_X () "gerry" "ɡˈɛri" 132
NPRS_X () "gersau" "ɡˈɛrzaʊ" 157
NPRS_X () "gerstetten" "ɡɐʃtˈɛtən" 160
NPRS_X () "gert" "ɡˈɛrt" 127
NPRS_X () "gerta" "ɡˈɛrta" 160
NPRS_X () "gerti" "ɡˈɛrti" 148
NPRS_X () "gertraud" "ɡɐtrˈaʊt" 143
NPRS_X () "gertraude" "ɡɐtrˈaʊdə" 164
NPRS_X () "gertraut" "ɡˈeːɐtrˌaʊt" 173
NPRS_X () "gertz" "ɡˈɛrts" 157
NPRS_X () "gerwin" "ɡˈɛrvɪn" 157
NPRS_X () "gesa" "ɡˈeːza" 142
NPRS_X () "geuensee" "ɡˈɔʏənzˌeː" 157
NPRS_X () "gez" "ɡˈeːts" 122
NPRS_X () "geza" "ɡˈeːtsa" 160
NPRS_X () "gfangen" "ɡfˈaŋən" 176
NPRS_X () "gfeller" "ɡfˈɛlɐ" 172
NPRS_X () "giacomo" "ɡˈiːakomo" 134 :LOAN it
NPRS_X () "gibbs" "ɡˈɪbs" 133 :LOAN en
NPRS_X () "gibson" "ɡˈɪpzɔn" 127 :LOAN en
NPRS_X () "gideon" "ɡideˈoːn" 136
NPRS_X () "giengen an der brenz" "ɡˈɪŋən ˈan dˈeːɐ̯ brˈɛnts" 163
NPRS_X () "gierschner" "ɡˈiːɐ̯ʃnɐ" 173
NPRS_X () "giesela" "ɡˈiːzəla" 162
NPRS_X () "gieß" "ɡˈiːs" 173
NPRS_X () "giffers" "ɡˈɪfɐs" 157
NPRS_X () "gigi" "ɡˈiːɡi" 136 :LOAN it
NPRS_X () "gil" "ɡˈiːl" 131
NPRS_X () "gilching" "ɡˈɪlçɪŋ" 152
NPRS_X () "giles" "ɡˈiːləs" 135 :LOAN en
NPRS_X () "gillian" "ɡˈɪljaːn" 139 :LOAN en
NPRS_X () "gillis" "ɡˈɪlɪs" 152
NPRS_X () "gina" "ɡˈiːna" 124
NPRS_X () "gindl" "ɡˈɪntl" 173
NPRS_X () "gino" "ɡˈiːno" 130 :LOAN it
NPRS_X () "ginsheim-gustavsburg" "ɡˈɪnshˌaɪm#ɡˈʊstafsbˌʊrk" 166
NPRS_X () "gion" "ɡjˈoːn" 173
NPRS_X () "giorgio" "ɡiˈɔrɡjo" 127 :LOAN it
NPRS_X () "giovanni" "ɡiovˈani" 118 :LOAN it
NPRS_X () "gipf-oberfrick" "ɡˈɪpf#ˈoːbɐfrˌɪk" 156
NPRS_X () "girard" "ɡirˈaːɐ̯t" 139 :LOAN fr
NPRS_X () "girschner" "ɡˈɪrʃnɐ" 173
NPRS_X () "gisa" "ɡˈiːza" 154
NPRS_X () "gisbert" "ɡˈɪsbɐt" 142
NPRS_X () "giselle" "ɡizˈɛlə" 143
NPRS_X () "gislinde" "ɡˈɪslˌɪndə" 173
NPRS_X () "giswil" "ɡɪsvˈiːl" 156
NPRS_X () "github" "ɡitˈuːp" 135 :LOAN en
NPRS_X () "gitte" "ɡˈɪtə" 148
NPRS_X () "giulia" "ɡiˈuːlja" 131 :LOAN it
NPRS_X () "glaser" "ɡlˈaːzɐ" 161
NPRS_X () "glattbrugg" "ɡlˈatbrˌʊɡ" 156
NPRS_X () "glattfelden" "ɡlˈatfˌɛldən" 156
NPRS_X () "gleisdorf" "ɡlˈaɪsdˌɔrf" 147
NPRS_X () "glenn" "ɡlˈɛn" 123 :LOAN en
NPRS_X () "globus" "ɡlˈoːbʊs" 150
NPRS_X () "gloor" "ɡlˈoːoːɐ̯" 157
NPRS_X () "gmeiner" "ɡmˈaɪnɐ" 150
NPRS_X () "gmunden" "ɡmˈʊndən" 135
NPRS_X () "gnatz" "ɡnˈats" 173
NPRS_X () "gockhausen" "ɡˈɔkhˌaʊzən" 157
NPRS_X () "godwin" "ɡˈoːtvɪn" 149
NPRS_X () "gohlis" "ɡˈoːlɪs" 152
NPRS_X () "goldach" "ɡˈɔldˌax" 155
NPRS_X () "goldau" "ɡˈɔldaʊ" 154
NPRS_X () "goldbach" "ɡˈɔltbˌax" 143
NPRS_X () "goldie" "ɡˈɔldjə" 145
NPRS_X () "goldingen" "ɡˈɔldɪŋən" 157
NPRS_X () "goldman" "ɡˈɔltmˌan" 125 :LOAN en
NPRS_X () "gollner" "ɡˈɔlnɐ" 168
NPRS_X () "gommiswald" "ɡɔmˈɪsvˌalt" 156
NPRS_X () "goms" "ɡˈɔms" 150
NPRS_X () "gonsenheim" "ɡˈɔnzənhˌaɪm" 158
NPRS_X () "gonten" "ɡˈɔntən" 157
NPRS_X () "gontenschwil" "ɡˈɔntənʃvˌiːl" 157
NPRS_X () "gonzalez" "ɡɔntsˈaːləts" 134 :LOAN en
NPRS_X () "gonzalo" "ɡɔntsˈaːlo" 136
NPRS_X () "goodwin" "ɡˈoːtvɪn" 141 :LOAN en
NPRS_X () "goran" "ɡorˈaːn" 143
NPRS_X () "gorbitz" "ɡˈɔrbɪts" 157
NPRS_X () "gordon" "ɡˈɔrdɔn" 117
NPRS_X () "gorlitz" "ɡˈoːɐ̯lˌɪts" 170
NPRS_X () "gornergrat" "ɡˈɔrnɐɡrˌaːt" 150
NPRS_X () "gosch" "ɡˈɔʃ" 148
NPRS_X () "gossau" "ɡˈɔsaʊ" 149
NPRS_X () "gothic" "ɡˈoːtɪk" 127
NPRS_X () "gotthard" "ɡˈɔthart" 150
NPRS_X () "gotthelf" "ɡˈɔthˌɛlf" 140
NPRS_X () "gotthilf" "ɡˈɔthˌɪlf" 142
NPRS_X () "gotthold" "ɡˈɔthˌɔlt" 145
NPRS_X () "gottlieb" "ɡˈɔtlˌiːp" 129
NPRS_X () "gottlieben" "ɡˈɔtlˌiːbən" 157
NPRS_X () "gottmadingen" "ɡˈɔtmadɪŋən" 158
NPRS_X () "gould" "ɡoˈʊlt" 138 :LOAN en
NPRS_X () "goya" "ɡˈoːja" 145
NPRS_X () "graben-neudorf" "ɡrˈaːbən#nˈɔʏdˌɔrf" 169
NPRS_X () "grabher" "ɡrˈaːphˌeːɐ̯" 168
NPRS_X () "grabner" "ɡrˈaːpnɐ" 148
NPRS_X () "grabs" "ɡrˈaːps" 156
NPRS_X () "grafing bei münchen" "ɡrˈaːfɪŋ bˈaɪ mˈʏnçən" 167
NPRS_X () "grasser" "ɡrˈasɐ" 141
NPRS_X () "grassl" "ɡrˈasl" 153
NPRS_X () "gratkorn" "ɡrˈaːtkˌɔrn" 154
NPRS_X () "gratz" "ɡrˈats" 149
NPRS_X () "gratzer" "ɡrˈatsɐ" 161
NPRS_X () "gratzl" "ɡrˈatsl" 173
NPRS_X () "grazia" "ɡrˈaːtsja" 149
NPRS_X () "grazyna" "ɡratsˈyːna" 172
NPRS_X () "greene" "ɡrˈeːnə" 133 :LOAN en
NPRS_X () "greenpeace" "ɡrˈiːnpiːs" 119 :LOAN en
NPRS_X () "greenwich" "ɡrˈɪnɪdʒ" 134 :LOAN en
NPRS_X () "grefrath" "ɡrˈeːfrˌaːt" 146
NPRS_X () "greg" "ɡrˈeːk" 122 :LOAN en
NPRS_X () "gregory" "ɡreɡˈoːri" 130
NPRS_X () "greifensee" "ɡrˈaɪfənzˌeː" 156
NPRS_X () "greiner" "ɡrˈaɪnɐ" 136
NPRS_X () "grellingen" "ɡrˈɛlɪŋən" 157
NPRS_X () "grenchen" "ɡrˈɛnçən" 151
NPRS_X () "grenoble" "ɡrə.nˈoːbəl" 130 :LOAN fr
NPRS_X () "grenzach-wyhlen" "ɡrˈɛntsax#vˈyːlən" 167
NPRS_X () "greta" "ɡrˈeːta" 126
NPRS_X () "gretl" "ɡrˈɛtəl" 157
NPRS_X () "greven" "ɡrˈeːvən" 137
NPRS_X () "griesheim" "ɡrˈiːshˌaɪm" 139
NPRS_X () "griesser" "ɡrˈiːsɐ" 158
NPRS_X () "griffith" "ɡrˈɪfɪt" 132 :LOAN en
NPRS_X () "grill" "ɡrˈɪl" 173
NPRS_X () "grimsel" "ɡrˈɪmzəl" 150
NPRS_X () "grit" "ɡrˈɪt" 161
NPRS_X () "gritsch" "ɡrˈɪtʃ" 167
NPRS_X () "gro" "ɡrˈoː" 127
NPRS_X () "grob" "ɡrˈoːp" 166
NPRS_X () "groningen" "ɡrˈoːnɪŋən" 138
NPRS_X () "gropiusstadt" "ɡrˈoːpjʊsʃtˌat" 155
NPRS_X () "gross" "ɡrˈɔs" 173
NPRS_X () "grossacker" "ɡrˈɔsʔˌakɐ" 157
NPRS_X () "grossaffoltern" "ɡrˈɔsafˌɔltɐn" 156
NPRS_X () "grossglockner" "ɡrˈɔsɡlˌɔknɐ" 142
NPRS_X () "grosswangen" "ɡrˈɔsvˌaŋən" 156
NPRS_X () "groß flottbek" "ɡrˈoːs flˈɔtbək" 169
NPRS_X () "groß-enzersdorf" "ɡrˈoːs#ˈɛntsɐsdˌɔrf" 174
NPRS_X () "groß-gerau" "ɡrˈoːs#ɡərˈaʊ" 162
NPRS_X () "groß-umstadt" "ɡrˈoːs#ˈʊmʃtˌat" 163
NPRS_X () "groß-zimmern" "ɡrˈoːs#tsˈɪmɐn" 167
NPRS_X () "großauheim" "ɡrˈoːsʔaʊhˌaɪm" 162
NPRS_X () "großenkneten" "ɡrˈoːsənknˌeːtən" 152
NPRS_X () "großostheim" "ɡrˈoːsosthˌaɪm" 160
NPRS_X () "grundner" "ɡrˈʊntnɐ" 166
NPRS_X () "grzegorz" "ɡrtsˈeːɡɔrts" 155
NPRS_X () "grächen" "ɡrˈɛçən" 157
NPRS_X () "gräfelfing" "ɡrˈɛːfəlfˌɪŋ" 149
NPRS_X () "gräfenhainichen" "ɡrˈɛːfənhˌaɪnɪçən" 156
NPRS_X () "gränichen" "ɡrˈɛːnɪçən" 156
NPRS_X () "gröbenzell" "ɡrˈøːbəntsˌɛl" 156
NPRS_X () "gröttner" "ɡrˈœtnɐ" 173
NPRS_X () "grünberger" "ɡrˈyːnbˌɛrɡɐ" 155
NPRS_X () "grüner" "ɡrˈyːnɐ" 163
NPRS_X () "grünwald" "ɡrˈyːnvˌalt" 138
NPRS_X () "grüsch" "ɡrˈyːʃ" 157
NPRS_X () "grüt" "ɡrˈyːt" 157
NPRS_X () "gschaider" "kʃˈaɪdɐ" 173
NPRS_X () "gschwandtner" "kʃvˈantnɐ" 165
NPRS_X () "gstrein" "kʃtrˈaɪn" 168
NPRS_X () "guadalajara" "ɡu̯adala.xˈara" 150
NPRS_X () "guadeloupe" "ɡu̯ˈaːdəlˌuːpə" 149
NPRS_X () "guam" "ɡu̯ˈam" 148
NPRS_X () "guangzhou" "ɡu̯ˈaŋtshˌaʊ" 143
NPRS_X () "gucci" "ɡˈʊki" 132 :LOAN it
NPRS_X () "gude" "ɡˈuːdə" 142
NPRS_X () "gudrun" "ɡˈuːdrʊn" 127
NPRS_X () "gudula" "ɡˈuːdula" 160
NPRS_X () "guenther" "ɡu̯ˈɛntɐ" 153
NPRS_X () "guernsey" "ɡˈuːɐnzi" 151
NPRS_X () "guggenberger" "ɡˈʊɡənbˌɛrɡɐ" 157
NPRS_X () "guggisberg" "ɡˈuːkɡɪsbˌɛrk" 157
NPRS_X () "guillermo" "ɡuˈɪlɐmo" 137
NPRS_X () "guinea" "ɡi.nˈeːa" 144
NPRS_X () "guinea-bissau" "ɡi.nˈeːa#bi.sˈaʊ" 173
NPRS_X () "gumprich" "ɡˈʊmprɪç" 173
NPRS_X () "gunar" "ɡunˈaːɐ̯" 172
NPRS_X () "gunda" "ɡˈʊnda" 149
NPRS_X () "gundi" "ɡˈʊndi" 173
NPRS_X () "gundolf" "ɡˈʊndɔlf" 146
NPRS_X () "gundula" "ɡˈʊndula" 148
NPRS_X () "gunhild" "ɡˈʊnhˌɪlt" 156
NPRS_X () "gunnar" "ɡˈʊnnaːɐ̯" 125
NPRS_X () "gunpf" "ɡˈʊnpf" 173
NPRS_X () "gunter" "ɡˈʊntɐ" 160
NPRS_X () "guntram" "ɡˈʊntram" 146
NPRS_X () "gunzgen" "ɡˈʊntsɡən" 157
NPRS_X () "gunzwil" "ɡˈʊntsvˌiːl" 157
NPRS_X () "gurten" "ɡˈʊrtən" 150
NPRS_X () "gustaf" "ɡˈʊstˌaːf" 141
NPRS_X () "gustave" "ɡˈʊstˌaːvə" 137 :LOAN fr
NPRS_X () "gusti" "ɡˈʊsti" 158
NPRS_X () "gut" "ɡˈuːt" 138
NPRS_X () "gute" "ɡˈuːtə" 152
NPRS_X () "gutenswil" "ɡˈuːtənsvˌiːl" 157
NPRS_X () "gutknecht" "ɡˈuːtknˌɛçt" 161
NPRS_X () "gutmann" "ɡˈuːtmˌan" 142
NPRS_X () "gwen" "ɡvˈeːn" 137
NPRS_X () "gwyneth" "ɡvynˈeːt" 146
NPRS_X () "gzim" "ɡtsˈiːm" 173
NPRS_X () "gärtner" "ɡˈɛrtnɐ" 171
NPRS_X () "gérard" "ɡərˈart" 133 :LOAN fr
NPRS_X () "gökhan" "ɡˈøːkhan" 150
NPRS_X () "gönül" "ɡˈøːnˌyːl" 166
NPRS_X () "göschl" "ɡˈœʃl" 170
NPRS_X () "gösting" "ɡˈœstɪŋ" 164
NPRS_X () "götzis" "ɡˈœtsɪs" 153
NPRS_X () "gülay" "ɡˈʏli" 172
NPRS_X () "gülsen" "ɡˈʏlzən" 169
NPRS_X () "gülten" "ɡˈʏltən" 166
NPRS_X () "güttingen" "ɡˈʏtɪŋən" 157
NPRS_X () "haag" "hˈaːk" 120
NPRS_X () "haberl" "hˈaːbɐl" 152
NPRS_X () "habib" "hˈaːbɪp" 140 :LOAN fr
NPRS_X () "hacker" "hˈɛkɐ" 173
NPRS_X () "hackl" "hˈakl" 173
NPRS_X () "haderer" "hˈaːdərɐ" 158
NPRS_X () "hadi" "hˈaːdi" 148
NPRS_X () "hadlikon" "hˈaːdlikɔn" 157
NPRS_X () "hadrian" "hˈaːdrian" 141
NPRS_X () "haering" "hˈaːrˌɪŋ" 166
NPRS_X () "hafendorf" "hˈaːfən.dˌɔrf" 175
NPRS_X () "hafner" "hˈaːfnɐ" 170
NPRS_X () "hagenow" "hˈaːɡənˌoː" 154
NPRS_X () "hager" "hˈaːɡɐ" 164
NPRS_X () "hague" "haɡˈuːə" 139 :LOAN en
NPRS_X () "haid" "hˈaɪt" 142
NPRS_X () "haiden" "hˈaɪdən" 160
NPRS_X () "haider" "hˈaɪdɐ" 125
NPRS_X () "haidinger" "hˈaɪdɪŋɐ" 154
NPRS_X () "haiger" "hˈaɪɡɐ" 144
NPRS_X () "hainburg an der donau" "hˈaɪnbˌʊrk ˈan dˈeːɐ̯ dˈoːnaʊ" 175
NPRS_X () "haindl" "hˈaɪntl" 159
NPRS_X () "hakenfelde" "hˈaːkənfˌɛldə" 159
NPRS_X () "haldensleben i" "hˈaldəns.lˌeːbən ˈiː" 163
NPRS_X () "halensee" "hˈaːlənzˌeː" 156
NPRS_X () "haley" "halˈaɪ" 138 :LOAN en
NPRS_X () "halifax" "hˈɛlɪfɛks" 141 :LOAN en
NPRS_X () "halil" "halˈiːl" 147
NPRS_X () "halina" "halˈiːna" 152
NPRS_X () "hall in tirol" "hˈal ˈiːn ti.rˈoːl" 167
NPRS_X () "halle-neustadt" "hˈalə#nˈɔʏ.ʃtˌat" 155
NPRS_X () "hallenstadion" "hˈalənʃtˌaːdjɔn" 150
NPRS_X () "haller" "hˈalɐ" 154
NPRS_X () "halstenbek" "hˈalstənbək" 155
NPRS_X () "haltern am see" "hˈaltɐn ˈam zˈeː" 157
NPRS_X () "hamann" "hamˈan" 131
NPRS_X () "hambach" "hˈambax" 142
NPRS_X () "hamburg-mitte" "hˈambʊrk#mˈɪtə" 136
NPRS_X () "hamburg-nord" "hˈambʊrk#nˈɔrt" 136
NPRS_X () "hambühren" "hˈambˌyːrən" 165
NPRS_X () "hamid" "hamˈiːt" 139
NPRS_X () "hamilton" "hamˈɪltˌoːn" 111 :LOAN en
NPRS_X () "hammer" "hˈamɐ" 136
NPRS_X () "hammerer" "hˈamərɐ" 164
NPRS_X () "hammerl" "hˈamɐl" 161
NPRS_X () "hamminkeln" "hˈamˌɪŋkəln" 152
NPRS_X () "hammond" "hˈammˌoːnt" 130 :LOAN en
NPRS_X () "hampshire" "hˈampʃirə" 136 :LOAN en
NPRS_X () "hampton" "hˈamptˌoːn" 137 :LOAN en
NPRS_X () "hamza" "hˈamtsa" 167
NPRS_X () "hana" "hˈaːna" 137
NPRS_X () "hanau am main" "hˈaːnaʊ ˈam mˈaɪn" 149
NPRS_X () "hancock" "hˈankˌɔk" 139 :LOAN en
NPRS_X () "hande" "hˈandə" 147
NPRS_X () "handler" "hˈandlɐ" 157
NPRS_X () "hangzhou" "hˈaŋtshˌaʊ" 150
NPRS_X () "hani" "hˈaːni" 145
NPRS_X () "hanife" "hanˈiːfə" 173
NPRS_X () "hanke" "hˈaŋkə" 137
NPRS_X () "hanna" "hˈana" 119
NPRS_X () "hannchen" "hˈançən" 166
NPRS_X () "hanne" "hˈanə" 136
NPRS_X () "hanni" "hˈani" 137
NPRS_X () "hannoversch münden" "ha.nˈoːfɐʃ mˈʏndən" 161
NPRS_X () "hanny" "hˈani" 166
NPRS_X () "hanoi" "ha.nˈɔʏ" 139
NPRS_X () "hanover" "hanˈoːvɐ" 141 :LOAN en
NPRS_X () "hansestadt salzwedel" "hˈanzə.ʃtˌat zˈalts.vˌeːdəl" 163
NPRS_X () "hansestadt stade" "hˈanzə.ʃtˌat ʃtˈaːdə" 155
NPRS_X () "hansgeorg" "hˈansɡəʔˌɔrk" 163
NPRS_X () "hansjoachim" "hansjˈoːaxɪm" 165
NPRS_X () "hansjörg" "hˈansjˌœrk" 137
NPRS_X () "hansjürg" "hˈansjˌʏrk" 173
NPRS_X () "hansjürgen" "hˈansjˌʏrɡən" 155
NPRS_X () "hanson" "hˈanzˌoːn" 136 :LOAN en
NPRS_X () "hanspeter" "hˈanʃpˌeːtɐ" 145
NPRS_X () "hansruedi" "hˈansrˌuːdi" 164
NPRS_X () "hansueli" "hˈanzueli" 169
NPRS_X () "hard" "hˈaːɐ̯t" 117
NPRS_X () "hardbrücke" "hˈaːɐ̯tbrˌʏkə" 150
NPRS_X () "harding" "hˈardɪŋ" 134 :LOAN en
NPRS_X () "hari" "hˈaːri" 143
NPRS_X () "haribo" "harˈiːbo" 139
NPRS_X () "haring" "hˈaːrɪŋ" 150
NPRS_X () "haris" "hˈaːrɪs" 152
NPRS_X () "harlan" "harlˈaːn" 143
NPRS_X () "harloff" "hˈaːɐ̯lˌɔf" 167
NPRS_X () "harold" "harˈɔlt" 123
NPRS_X () "harpen" "hˈarpən" 162
NPRS_X () "harrer" "hˈarɐ" 147
NPRS_X () "harriet" "harˈiːt" 132 :LOAN en
NPRS_X () "harrington" "hˈarɪŋtˌoːn" 139 :LOAN en
NPRS_X () "harris" "hˈarɪs" 116 :LOAN en
NPRS_X () "harrison" "hˈarizˌoːn" 122 :LOAN en
NPRS_X () "harro" "hˈaro" 148
NPRS_X () "harsefeld" "hˈarzəfˌɛlt" 159
NPRS_X () "harsewinkel" "hˈarzəvˌɪŋkəl" 150
NPRS_X () "harsum" "hˈarzʊm" 168
NPRS_X () "hart" "hˈart" 125
NPRS_X () "hartley" "hˈartli" 139 :LOAN en
NPRS_X () "hartwig" "hˈartvɪç" 133
NPRS_X () "harun" "harˈuːn" 146
NPRS_X () "harvard" "hˈaːvəd" 118 :LOAN en
NPRS_X () "harvestehude" "hˈarvəstəhˌuːdə" 156
NPRS_X () "harvey" "hˈarfi" 123 :LOAN en
NPRS_X () "hasan" "hazˈaːn" 134
NPRS_X () "hasbergen" "hˈasbˌɛrɡən" 158
NPRS_X () "haselhorst" "hˈaːzəlhˌɔrst" 161
NPRS_X () "haslauer" "hˈaslˌaʊɐ" 150
NPRS_X () "hasle" "hˈaslə" 157
NPRS_X () "haslen" "hˈaslən" 157
NPRS_X () "hasler" "hˈaslɐ" 145
NPRS_X () "haslinger" "hˈaslɪŋɐ" 148
NPRS_X () "haslital" "hˈaslitˌaːl" 150
NPRS_X () "hasso" "hˈaso" 142
NPRS_X () "hastings" "hˈastɪŋs" 131 :LOAN en
NPRS_X () "hattinger" "hˈatɪŋɐ" 155
NPRS_X () "hauer" "hˈaʊɐ" 167
NPRS_X () "hauffer" "hˈaʊfɐ" 173
NPRS_X () "haumer" "hˈaʊmɐ" 168
NPRS_X () "hausberger" "hˈaʊsbˌɛrɡɐ" 162
NPRS_X () "hausbruch" "hˈaʊsbrˌʊx" 164
NPRS_X () "hausen am albis" "hˈaʊzən ˈam ˈalbɪs" 156
NPRS_X () "hava" "hˈaːva" 159
NPRS_X () "havixbeck" "havˈɪksbˌɛk" 153
NPRS_X () "hawking" "hˈaːvkˌɪŋ" 134 :LOAN en
NPRS_X () "hawkins" "hˈaːvkˌɪns" 130 :LOAN en
NPRS_X () "hawthorne" "hˈaːfthˌɔrnə" 140 :LOAN en
NPRS_X () "hayden" "hˈaɪdən" 132 :LOAN en
NPRS_X () "hayes" "hˈaɪəs" 128 :LOAN en
NPRS_X () "haßloch" "hˈaːslˌɔx" 147
NPRS_X () "hebenstreit" "hˈeːbənʃtrˌaɪt" 155
NPRS_X () "hechenberger" "hˈɛçənbˌɛrɡɐ" 173
NPRS_X () "hecker" "hˈɛkɐ" 168
NPRS_X () "hedda" "hˈeːtda" 148
NPRS_X () "hedi" "hˈeːdi" 149
NPRS_X () "hedingen" "hˈeːdɪŋən" 156
NPRS_X () "hedy" "hˈeːdi" 151
NPRS_X () "heger" "hˈeːɡɐ" 171
NPRS_X () "hegnau" "hˈeːɡnaʊ" 155
NPRS_X () "heidelinde" "hˈaɪdəlˌɪndə" 166
NPRS_X () "heidelore" "hˈaɪdəlˌoːrə" 173
NPRS_X () "heidemarie" "hˈaɪdəmarˌiː" 147
NPRS_X () "heiden" "hˈaɪdən" 156
NPRS_X () "heidenheim an der brenz" "hˈaɪdən.hˌaɪm ˈan dˈeːɐ̯ brˈɛnts" 154
NPRS_X () "heiderose" "hˈaɪdəroːzə" 173
NPRS_X () "heidi" "haɪ.dˈiː" 148
NPRS_X () "heidrich" "hˈaɪtrɪç" 149
NPRS_X () "heidrun" "hˈaɪtrˌʊn" 140
NPRS_X () "heidy" "hˈaɪdi" 173
NPRS_X () "heigl" "hˈaɪɡəl" 148
NPRS_X () "heilbad heiligenstadt" "hˈaɪlbˌaːt hˈaɪlɪɡən.ʃtˌat" 165
NPRS_X () "heiligensee" "hˈaɪlɪɡənzˌeː" 164
NPRS_X () "heim" "hˈaɪm" 149
NPRS_X () "heimiswil" "hˈaɪmɪsvˌiːl" 157
NPRS_X () "heimo" "hˈaɪmo" 148
NPRS_X () "heindl" "hˈaɪntl" 152
NPRS_X () "heiner" "hˈaɪnɐ" 124
NPRS_X () "heinfried" "hˈaɪnfrˌiːt" 173
NPRS_X () "heino" "hˈaɪno" 131
NPRS_X () "heinsberg" "hˈaɪnsbˌɛrk" 133
NPRS_X () "heintze" "hˈaɪntsə" 155
NPRS_X () "heinzl" "hˈaɪntsl" 159
NPRS_X () "heissenberger" "hˈaɪsənbˌɛrɡɐ" 173
NPRS_X () "heitenried" "hˈaɪtənrˌiːt" 157
NPRS_X () "held" "hˈɛlt" 141
NPRS_X () "helen" "hˈeːlən" 121
NPRS_X () "helfried" "hˈɛlfrˌiːt" 160
NPRS_X () "hell" "hˈɛl" 120
NPRS_X () "hella" "hˈɛla" 160
NPRS_X () "heller" "hˈɛlɐ" 144
NPRS_X () "hellersdorf" "hˈɛlɐsdˌɔrf" 136
NPRS_X () "hellmut" "hˈɛlmˌuːt" 141
NPRS_X () "hellmuth" "hˈɛlmˌuːt" 142
NPRS_X () "hellwig" "hˈɛlvɪç" 141
NPRS_X () "helm" "hˈɛlm" 143
NPRS_X () "helma" "hˈɛlma" 146
NPRS_X () "helmar" "hˈɛlmaːɐ̯" 154
NPRS_X () "helmtrud" "hˈɛlmtruːt" 173
NPRS_X () "helmuth" "hˈɛlmˌuːt" 136
NPRS_X () "helsana" "hɛlzˈaːna" 150
NPRS_X () "helvetia" "hɛlvˈeːtsja" 141
NPRS_X () "hemetsberger" "hemˈɛtsbˌɛrɡɐ" 172
NPRS_X () "hemingway" "hˈeːmɪŋvˌaːi" 134 :LOAN en
NPRS_X () "hemmingen" "hˈɛmɪŋən" 146
NPRS_X () "henck" "hˈɛnk" 173
NPRS_X () "henderson" "hˈɛndɐzˌoːn" 127 :LOAN en
NPRS_X () "hendrick" "hˈɛntrˌɪk" 152
NPRS_X () "hendrik" "hˈɛndrɪk" 125
NPRS_X () "henggart" "hˈɛŋɡˌart" 157
NPRS_X () "henk" "hˈɛŋk" 173
NPRS_X () "henni" "hˈɛni" 173
NPRS_X () "henny" "hˈɛni" 146
NPRS_X () "henri" "hˈɛnri" 117 :LOAN fr
NPRS_X () "henrietta" "henrjˈɛta" 144
NPRS_X () "henriette" "hɛnrjˈɛtə" 130
NPRS_X () "henrike" "hˈɛnrɪkə" 152
NPRS_X () "henryk" "hɛnrˈyːk" 135
NPRS_X () "hentschel" "hˈɛntʃəl" 143
NPRS_X () "heppenheim an der bergstrasse" "hˈɛpən.hˌaɪm ˈan dˈeːɐ̯ bˈɛrkʃtrˌasə" 161
NPRS_X () "herbie" "hɛrbˈiː" 142
NPRS_X () "herbrechtingen" "hɛɐ̯brˈɛçtɪŋən" 157
NPRS_X () "herdecke" "hˈeːɐ̯dˌɛkə" 140
NPRS_X () "herford" "hˈeːɐ̯fˌɔrt" 124
NPRS_X () "hergiswil" "hˈeːɐ̯ɡɪsvˌiːl" 156
NPRS_X () "herma" "hˈɛrma" 156
NPRS_X () "hermes" "hˈɛrməs" 121
NPRS_X () "hermighausen" "hˈɛrmɪçhˌaʊzən" 173
NPRS_X () "hermine" "hɛrmˈiːnə" 161
NPRS_X () "hermiswil" "hˈɛrmɪsvˌiːl" 156
NPRS_X () "hermsdorf" "hˈɛrmsdˌɔrf" 142
NPRS_X () "hernandez" "hɛɐ̯nˈandəts" 134 :LOAN en
NPRS_X () "hernando" "hɛɐ̯nˈando" 152
NPRS_X () "herre" "hˈɛrə" 139
NPRS_X () "herrera" "hˈɛrəra" 139 :LOAN en
NPRS_X () "herrliberg" "hˈɛrlibˌɛrk" 156
NPRS_X () "herrsching am ammersee" "hˈɛrʃɪŋ ˈam ˈamɐ.zˌeː" 170
NPRS_X () "herschel" "hˈɛrʃəl" 144
NPRS_X () "herta" "hˈeːɐ̯ta" 137
NPRS_X () "herten" "hˈeːɐ̯tən" 136
NPRS_X () "hertrampf" "hˈeːɐ̯trˌampf" 171
NPRS_X () "herwig" "hˈeːɐ̯vɪç" 138
NPRS_X () "herxheim am berg" "hˈɛrkshˌaɪm ˈam bˈɛrk" 170
NPRS_X () "herzberg am harz" "hˈɛrts.bˌɛrk ˈam hˈaːɐ̯ts" 168
NPRS_X () "herzogenbuchsee" "hˈɛrtsoːɡənbˌuːxzˌeː" 156
NPRS_X () "heser" "hˈeːzɐ" 173
NPRS_X () "hess" "hˈɛs" 150
NPRS_X () "hessisch lichtenau" "hˈɛsɪʃ lˈɪçtənaʊ" 167
NPRS_X () "hessisch oldendorf" "hˈɛsɪʃ ˈɔldəndˌɔrf" 163
NPRS_X () "hethur" "hetˈuːɐ̯" 173
NPRS_X () "hettlingen" "hˈɛtlɪŋən" 157
NPRS_X () "hettner" "hˈɛtnɐ" 160
NPRS_X () "heusenstamm" "hˈɔʏzənʃtˌam" 146
NPRS_X () "heuser" "hˈɔʏzɐ" 141
NPRS_X () "heusweiler" "hˈɔʏsvˌaɪlɐ" 155
NPRS_X () "heydrich" "hˈaɪtrɪç" 146
NPRS_X () "hiddenhausen" "hˈɪtdənhˌaʊzən" 157
NPRS_X () "higgins" "hˈɪɡɪns" 131 :LOAN en
NPRS_X () "hilary" "hilˈaːri" 136 :LOAN en
NPRS_X () "hilbert" "hˈɪlbɐt" 140
NPRS_X () "hildburg" "hˈɪltbˌʊrk" 173
NPRS_X () "hildebrand" "hˈɪldəbrˌant" 129
NPRS_X () "hildegart" "hˈɪldəɡˌart" 173
NPRS_X () "hildegund" "hˈɪldəɡˌʊnt" 164
NPRS_X () "hildegunde" "hˈɪldəɡˌʊndə" 169
NPRS_X () "hildisrieden" "hˈɪldɪsrˌiːdən" 157
NPRS_X () "hillary" "hˈɪlari" 117 :LOAN en
NPRS_X () "hille" "hˈɪlə" 139
NPRS_X () "hiller" "hˈɪlɐ" 133
NPRS_X () "hilma" "hˈɪlma" 169
NPRS_X () "hilmar" "hˈɪlmaːɐ̯" 142
NPRS_X () "hilter" "hˈɪltɐ" 155
NPRS_X () "hilterfingen" "hˈɪltɐfˌɪŋən" 156
NPRS_X () "hilton" "hˈɪltˌoːn" 127 :LOAN en
NPRS_X () "hiltraud" "hˈɪltrˌaʊt" 173
NPRS_X () "himmelbauer" "hˈɪməlbˌaʊɐ" 169
NPRS_X () "himmelried" "hˈɪməlrˌiːt" 157
NPRS_X () "hindelbank" "hˈɪndəlbˌaŋk" 157
NPRS_X () "hingis" "hˈɪŋɪs" 150
NPRS_X () "hinrich" "hˈɪnrɪç" 139
NPRS_X () "hinterberger" "hˈɪntɐbˌɛrɡɐ" 160
NPRS_X () "hinteregg" "hˈɪntərˌɛɡ" 157
NPRS_X () "hinteregger" "hˈɪntərˌeːɡɐ" 147
NPRS_X () "hinterleitner" "hˈɪntɐlˌaɪtnɐ" 173
NPRS_X () "hinwil" "hɪnvˈiːl" 155
NPRS_X () "hiram" "hirˈaːm" 150
NPRS_X () "hiroshi" "hˈiːroʃi" 142
NPRS_X () "hirschaid" "hˈɪrʃˌaɪt" 158
NPRS_X () "hirt" "hˈɪrt" 165
NPRS_X () "hitchcock" "hˈɪttʃkˌɔk" 134 :LOAN en
NPRS_X () "hittnau" "hˈɪtnˌaʊ" 157
NPRS_X () "hitzkirch" "hˈɪtskˌɪrç" 157
NPRS_X () "hobbs" "hˈɔbs" 140 :LOAN en
NPRS_X () "hochdorf" "hˈoːxdˌɔrf" 142
NPRS_X () "hochfeld" "hˈoːxfˌɛlt" 152
NPRS_X () "hochfelden" "hˈoːxfˌɛldən" 157
NPRS_X () "hochheim am main" "hˈoːx.hˌaɪm ˈam mˈaɪn" 165
NPRS_X () "hochleitner" "hˈoːxlˌaɪtnɐ" 167
NPRS_X () "hochreiter" "hˈoːxrˌaɪtɐ" 167
NPRS_X () "hochwald" "hˈoːx.vˌalt" 157
NPRS_X () "hodel" "hˈoːdəl" 160
NPRS_X () "hodgson" "hˈoːtkzˌoːn" 140 :LOAN en
NPRS_X () "hodler" "hˈoːdlɐ" 150
NPRS_X () "hofbauer" "hˈoːfbˌaʊɐ" 143
NPRS_X () "hofheim am taunus" "hˈoːf.hˌaɪm ˈam tˈaʊnʊs" 157
NPRS_X () "hofinger" "hˈoːfˌɪŋɐ" 165
NPRS_X () "hofmeister" "hˈoːf.mˌaɪstɐ" 166
NPRS_X () "hofstetten" "hˈoːfʃtˌɛtən" 149
NPRS_X () "hofstetter" "hˈoːfʃtˌɛtɐ" 149
NPRS_X () "hofstätter" "hˈoːfʃtˌɛtɐ" 153
NPRS_X () "hogwarts" "hˈoːkvˌarts" 138
NPRS_X () "hoheluft-ost" "hˈoːəlˌʊft#ˈɔst" 162
NPRS_X () "hoheluft-west" "hˈoːəlˌʊft#vˈɛst" 167
NPRS_X () "hohen neuendorf" "hˈoːən nˈɔʏən.dˌɔrf" 163
NPRS_X () "hohenems" "hˈoːənəms" 146
NPRS_X () "hohenrain" "hˈoːənrˌaɪn" 157
NPRS_X () "hohenstein-ernstthal" "hˈoːənʃtaɪn#ˈɛrnsttˌaːl" 165
NPRS_X () "hohentannen" "hˈoːəntˌanən" 157
NPRS_X () "hohenzollern" "hˈoːəntsˌɔlɐn" 130
NPRS_X () "holcim" "hɔltsˈiːm" 150
NPRS_X () "holl" "hˈɔl" 140
NPRS_X () "hollaus" "hˈɔlʔˌaʊs" 173
NPRS_X () "holler" "hˈɔlɐ" 172
NPRS_X () "hollywood" "hˈɔlivʊt" 106 :LOAN en
NPRS_X () "holm" "hˈɔlm" 161
NPRS_X () "holsten" "hˈɔlstən" 147
NPRS_X () "holt" "hˈɔlt" 133
NPRS_X () "holzer" "hˈɔltsɐ" 139
NPRS_X () "holzkirchen" "hˈɔltskˌɪrçən" 165
NPRS_X () "holzknecht" "hˈɔlts.knˌɛçt" 173
NPRS_X () "holzmann" "hˈɔltsmˌan" 143
NPRS_X () "holzwickede" "hˈɔltsvˌɪkədə" 150
NPRS_X () "hombrechtikon" "hˈɔmbrˌɛçtikɔn" 155
NPRS_X () "hombruch" "hˈɔmbrˌʊx" 160
NPRS_X () "honolulu" "hono.lˈuːlu" 137 :LOAN en
NPRS_X () "hoover" "hˈoːvɐ" 133 :LOAN en
NPRS_X () "hopfgarten im brixental" "hˈɔpfɡˌartən ˈɪm brˈɪksəntˌaːl" 176
NPRS_X () "hopkins" "hˈɔpkɪns" 130 :LOAN en
NPRS_X () "horace" "horˈaːsə" 136
NPRS_X () "horak" "hˈoːrak" 154
NPRS_X () "horatio" "horˈaːtsjo" 143
NPRS_X () "horb am neckar" "hˈɔrp ˈam nˈɛkar" 161
NPRS_X () "horgen" "hˈɔrɡən" 149
NPRS_X () "hornich" "hˈɔrnɪç" 173
NPRS_X () "hornig" "hˈɔrnɪç" 149
NPRS_X () "horton" "hˈɔrtɔn" 140 :LOAN en
NPRS_X () "horus" "hˈoːrʊs" 140
NPRS_X () "horw" "hˈɔr" 154
NPRS_X () "hosp" "hˈɔsp" 146
NPRS_X () "houston" "hjˈuːstən" 118 :LOAN en
NPRS_X () "howard" "hˈoːvart" 113 :LOAN en
NPRS_X () "huang" "huˈaŋ" 135 :LOAN en
NPRS_X () "hubbard" "hˈʊpbaːɐ̯t" 141 :LOAN en
NPRS_X () "hubble" "hˈʊblə" 143
NPRS_X () "hubertine" "hubɛrtˈiːnə" 173
NPRS_X () "hubmann" "hˈʊpmˌan" 159
NPRS_X () "huckarde" "hˈʊkˌardə" 162
NPRS_X () "hude" "hˈuːdə" 147
NPRS_X () "hudson" "hˈatsən" 122 :LOAN en
NPRS_X () "huemer" "hˈuːmɐ" 153
NPRS_X () "hufnagl" "hˈuːfnˌaːkl" 165
NPRS_X () "hug" "hˈuːk" 143
NPRS_X () "hughes" "hˈuːɡəs" 126 :LOAN en
NPRS_X () "huhn" "hˈuːn" 173
NPRS_X () "humboldtkolonie" "hˈʊmbˌɔltkolonˌiː" 166
NPRS_X () "humer" "hˈʊmɐ" 173
NPRS_X () "hummelsbüttel" "hˈʊməlsbˌʏtəl" 165
NPRS_X () "hummer" "hˈʊmɐ" 163
NPRS_X () "humphrey" "hˈʊmfri" 133 :LOAN en
NPRS_X () "huntington" "hˈʊntɪŋtˌoːn" 137 :LOAN en
NPRS_X () "huppert" "hˈʊpɐt" 148
NPRS_X () "hussein" "hˈʊszˌaɪn" 129
NPRS_X () "hutchinson" "hˈuːtçɪnzˌoːn" 139 :LOAN en
NPRS_X () "huter" "hˈuːtɐ" 160
NPRS_X () "hutterer" "hˈʊtərɐ" 154
NPRS_X () "huttwil" "hˈʊtvˌiːl" 156
NPRS_X () "hyde" "hˈyːdə" 133 :LOAN en
NPRS_X () "hyperion" "hyperjˈoːn" 144
NPRS_X () "hyun" "hyˈʊn" 141 :LOAN en
NPRS_X () "häfliger" "hˈɛːflɪɡɐ" 168
NPRS_X () "hägendorf" "hˈɛːɡəndˌɔrf" 156
NPRS_X () "häggenschwil" "hˈɛɡənʃvˌiːl" 157
NPRS_X () "hägglingen" "hˈɛɡlɪŋən" 157
NPRS_X () "hänel" "hˈɛːnəl" 149
NPRS_X () "häring" "hˈɛːrɪŋ" 144
NPRS_X () "häusler" "hˈɔʏslɐ" 173
NPRS_X () "hélène" "helˈeːnə" 138 :LOAN fr
NPRS_X () "höchst" "hˈøːçst" 173
NPRS_X () "höchst im odenwald" "hˈøːçst ˈɪm ˈoːdənvalt" 170
NPRS_X () "höchstadt an der aisch" "hˈøːç.ʃtˌat ˈan dˈeːɐ̯ ˈaɪʃ" 167
NPRS_X () "hödl" "hˈøːtl" 157
NPRS_X () "höfer" "hˈøːfɐ" 140
NPRS_X () "höfig" "hˈøːfɪç" 173
NPRS_X () "höfler" "hˈøːflɐ" 145
NPRS_X () "höglinger" "hˈøːklɪŋɐ" 173
NPRS_X () "höhenberg" "hˈøːən.bˌɛrk" 168
NPRS_X () "höller" "hˈœlɐ" 144
NPRS_X () "hölstein" "hˈøːlʃtˌaɪn" 157
NPRS_X () "hölzenbecher" "hˈœltsənbˌɛçɐ" 173
NPRS_X () "hölzl" "hˈœltsl" 151
NPRS_X () "hörbranz" "hˈøːɐ̯brˌants" 171
NPRS_X () "hörde" "hˈøːɐ̯də" 145
NPRS_X () "höri" "hˈøːri" 157
NPRS_X () "hörl" "hˈøːɐ̯l" 153
NPRS_X () "hörle" "hˈøːɐ̯lə" 171
NPRS_X () "hörmann" "hˈøːɐ̯mˌan" 140
NPRS_X () "hörstel" "hˈøːɐ̯stəl" 146
NPRS_X () "hösbach" "hˈøːsbˌax" 157
NPRS_X () "hötting" "hˈœtɪŋ" 158
NPRS_X () "hövel" "hˈøːfəl" 144
NPRS_X () "hövelhof" "hˈøːfəlhˌoːf" 151
NPRS_X () "hübel" "hˈyːbəl" 173
NPRS_X () "hückelhoven" "hˈʏkəlhˌoːvən" 146
NPRS_X () "hückeswagen" "hˈʏkəsvˌaːɡən" 142
NPRS_X () "hüllhorst" "hˈʏlhˌɔrst" 157
NPRS_X () "hülya" "hˈyːlja" 160
NPRS_X () "hünenberg" "hˈyːnənbˌɛrk" 155
NPRS_X () "hünfeld" "hˈʏnfˌɛlt" 149
NPRS_X () "hünxe" "hˈʏnksə" 160
NPRS_X () "hürth" "hˈyːɐ̯t" 138
NPRS_X () "hüseyin" "hˈyːzˌaɪɪn" 144
NPRS_X () "hüttwilen" "hˈʏtvˌiːlən" 157
NPRS_X () "ian" "jˈaːn" 138
NPRS_X () "ib" "ˈɪp" 123
NPRS_X () "ibach" "ˈiːbax" 153
NPRS_X () "ibbenbueren" "ˈɪbənbˌuːrən" 154
NPRS_X () "iberia" "ibˈeːria" 151
NPRS_X () "ibrahim" "ibrahˈiːm" 130
NPRS_X () "icarus" "ikˈaːrʊs" 149
NPRS_X () "ida" "ˈiːda" 125
NPRS_X () "idaho" "ˈaɪdəho" 137 :LOAN en
NPRS_X () "idar-oberstein" "idˈaːɐ̯#ˈoːbɐʃtˌaɪn" 160
NPRS_X () "idris" "ˈiːdrɪs" 144
NPRS_X () "idriz" "idrˈiːts" 173
NPRS_X () "idstein" "ˈiːtʃtˌaɪn" 139
NPRS_X () "ige" "ˈiːɡə" 129
NPRS_X () "igis" "ˈiːɡɪs" 155
NPRS_X () "ignacio" "ɪɡnˈaːtsjo" 144
NPRS_X () "ignatius" "ɪɡnˈaːtsjʊs" 142
NPRS_X () "ignatz" "ɪɡnˈats" 154
NPRS_X () "ignaz" "ɪɡnˈaːts" 134
NPRS_X () "ike" "ˈiːkə" 137 :LOAN en
NPRS_X () "ikea" "ikˈeːa" 114
NPRS_X () "ila" "ˈiːla" 147
NPRS_X () "ilanz" "ilˈants" 157
NPRS_X () "ildiko" "ˈɪldiko" 168
NPRS_X () "ilias" "ˈiːljas" 167
NPRS_X () "ilija" "ilˈiːja" 154
NPRS_X () "ilir" "ilˈiːɐ̯" 163
NPRS_X () "ilka" "ˈɪlka" 144
NPRS_X () "illertissen" "ˈɪlɐtˌɪsən" 144
NPRS_X () "illingen" "ˈɪlɪŋən" 152
NPRS_X () "illnau" "ˈɪlnaʊ" 156
NPRS_X () "ilona" "ilˈoːna" 133
NPRS_X () "ilonka" "ilˈɔŋka" 165
NPRS_X () "imelda" "imˈɛlda" 159
NPRS_X () "imer" "ˈɪmɐ" 155
NPRS_X () "imhof" "ˈɪmhˌoːf" 143
NPRS_X () "imke" "ˈɪmkə" 152
NPRS_X () "imma" "ˈɪma" 141
NPRS_X () "immenstadt im allgäu" "ˈɪmən.ʃtˌat ˈɪm ˈalɡɔʏ" 167
NPRS_X () "imogen" "imˈoːɡən" 153
NPRS_X () "imre" "ˈɪmrə" 147
NPRS_X () "ina" "ˈiːna" 126
NPRS_X () "indianapolis" "ɪndja.nˈaːpolɪs" 139 :LOAN en
NPRS_X () "indy" "ˈɪndi" 134 :LOAN en
NPRS_X () "inez" "ˈɪnts" 149
NPRS_X () "ingbert" "ˈɪŋbɐt" 145
NPRS_X () "ingeburg" "ˈɪnɡəbˌʊrk" 166
NPRS_X () "ingelheim am rhein" "ˈɪŋəlhaɪm ˈam rˈaɪn" 161
NPRS_X () "ingelore" "ˈɪŋəlˌoːrə" 163
NPRS_X () "ingenbohl" "ˈɪŋənbˌoːl" 155
NPRS_X () "ingetraud" "ˈɪnɡətrˌaʊt" 173
NPRS_X () "ingetraut" "ˈɪnɡətrˌaʊt" 173
NPRS_X () "ingmar" "ˈɪŋmaːɐ̯" 144
NPRS_X () "ingolf" "ˈɪŋɡɔlf" 173
NPRS_X () "inken" "ˈɪŋkən" 150
NPRS_X () "inna" "ˈɪna" 148
NPRS_X () "innere stadt" "ˈɪnərə ʃtˈat" 165
NPRS_X () "ins" "ˈɪns" 156
NPRS_X () "insa" "ˈɪnza" 139
NPRS_X () "instagram" "ˈɪnstəɡrɛm" 108 :LOAN en
NPRS_X () "inwil" "ɪnvˈiːl" 157
NPRS_X () "inês" "ˈiːnəs" 173
NPRS_X () "ioannis" "ioˈanɪs" 149
NPRS_X () "iona" "jˈoːna" 152
NPRS_X () "ipad" "ipˈaːt" 112 :LOAN en
NPRS_X () "iphone" "ifˈoːnə" 104 :LOAN en
NPRS_X () "ira" "ˈiːra" 135
NPRS_X () "irena" "irˈeːna" 146
NPRS_X () "irfan" "ˈɪrfan" 159
NPRS_X () "irina" "irˈiːna" 128
NPRS_X () "irmengard" "ˈɪrmənɡˌart" 167
NPRS_X () "irmhild" "ˈɪrmhˌɪlt" 168
NPRS_X () "irmtraud" "ˈɪrmtrˌaʊt" 155
NPRS_X () "irmtraut" "ˈɪrmtrˌaʊt" 160
NPRS_X () "irmtrud" "ˈɪrmtruːt" 173
NPRS_X () "irvin" "ˈɪrvɪn" 152
NPRS_X () "irving" "ˈɪrvɪŋ" 131 :LOAN en
NPRS_X () "irwin" "ˈɪrvɪn" 140 :LOAN en
NPRS_X () "iryna" "irˈyːna" 170
NPRS_X () "isa" "ˈiːsa" 155
NPRS_X () "isabell" "ˈiːzabˌɛl" 138
NPRS_X () "isabelle" "iza.bˈɛl" 141
NPRS_X () "isernhagen farster bauerschaft" "iːzɐn.hˈaːɡən fˈarstɐ bˈaʊɐʃaft" 162
NPRS_X () "isidor" "ˈiːzidoːɐ̯" 141
NPRS_X () "isla" "ˈiːsla" 140
NPRS_X () "isler" "ˈɪslɐ" 158
NPRS_X () "ismael" "ˈɪsmˌaːəl" 138
NPRS_X () "ismail" "ˈɪsmaɪl" 137
NPRS_X () "ismaning" "ɪsmˈaːnɪŋ" 143
NPRS_X () "ismet" "ˈɪsmət" 163
NPRS_X () "istvan" "ˈɪstfˌaːn" 153
NPRS_X () "istván" "ˈɪstfˌaːn" 158
NPRS_X () "ita" "ˈiːta" 130 :LOAN it
NPRS_X () "iten" "ˈiːtən" 159
NPRS_X () "itingen" "ˈiːtɪŋən" 157
NPRS_X () "ittigen" "ˈɪtɪɡən" 154
NPRS_X () "iva" "ˈiːva" 142
NPRS_X () "ivana" "ivˈaːna" 144
NPRS_X () "ivanka" "ivˈaŋka" 149
NPRS_X () "ivica" "ˈiːvika" 147
NPRS_X () "ivonne" "ifˈɔnə" 153
NPRS_X () "iwo" "ˈiːvo" 138
NPRS_X () "iwona" "ivˈoːna" 169
NPRS_X () "izmir" "itsmˈiːɐ̯" 141
NPRS_X () "izzy" "ˈɪtstsi" 148
NPRS_X () "jacek" "jatsˈeːk" 149
NPRS_X () "jackie" "jˈakjə" 125 :LOAN en
NPRS_X () "jackson" "dʒˈɛksən" 109 :LOAN en
NPRS_X () "jacob" "jakˈoːp" 140
NPRS_X () "jadwiga" "jˈaːtviɡa" 161
NPRS_X () "jael" "jˈaːl" 166
NPRS_X () "jah" "jˈaː" 141
NPRS_X () "jai" "jˈaɪ" 141 :LOAN fr
NPRS_X () "jaime" "jˈaɪmə" 136
NPRS_X () "jain" "jˈaɪn" 137
NPRS_X () "jakarta" "dʒa.kˈarta" 135 :LOAN en
NPRS_X () "jakub" "jakˈuːp" 140
NPRS_X () "jamaica" "jˈamika" 136 :LOAN en
NPRS_X () "james" "jˈaːməs" 99 :LOAN en
NPRS_X () "jamie" "jamˈiː" 120 :LOAN en
NPRS_X () "jandl" "jˈantl" 150
NPRS_X () "jane" "jˈaːnə" 117
NPRS_X () "janet" "jˈaːnət" 127
NPRS_X () "janett" "janˈɛt" 163
NPRS_X () "janette" "janˈɛtə" 156
NPRS_X () "janic" "jˈaːnɪk" 173
NPRS_X () "janick" "jˈanˌɪk" 165
NPRS_X () "janie" "janˈiː" 155
NPRS_X () "janik" "jˈaːnɪk" 151
NPRS_X () "janin" "jˈaːnɪn" 154
NPRS_X () "janina" "janˈiːna" 134
NPRS_X () "janine" "ʒa.nˈiːn" 131
NPRS_X () "janis" "jˈaːnɪs" 138
NPRS_X () "janisch" "jˈaːnɪʃ" 159
NPRS_X () "jank" "jˈaŋk" 173
NPRS_X () "janko" "jˈaŋko" 142
NPRS_X () "jann" "jˈan" 148
NPRS_X () "janos" "jˈaːnos" 147
NPRS_X () "janusz" "jˈaːnʊsts" 146
NPRS_X () "jaqueline" "jakvelˈiːnə" 149
NPRS_X () "jara" "jˈaːra" 147
NPRS_X () "jared" "jˈaːrət" 130 :LOAN en
NPRS_X () "jari" "jˈaːri" 149
NPRS_X () "jaron" "jˈaːrɔn" 155
NPRS_X () "jaroslav" "jaroslˈaːf" 145
NPRS_X () "jaroslaw" "jaroslˈaːv" 151
NPRS_X () "jarvis" "jˈarvɪs" 139 :LOAN en
NPRS_X () "jasin" "jˈaːzɪn" 173
NPRS_X () "jasmine" "jasmˈiːnə" 154
NPRS_X () "jasper" "jˈaspɐ" 155
NPRS_X () "jauk" "jˈaʊk" 173
NPRS_X () "javier" "jˈaːvjɐ" 132
NPRS_X () "jeanette" "ʒa.nˈɛt" 135
NPRS_X () "jeanine" "jeanˈiːnə" 154
NPRS_X () "jeanne" "jeˈanə" 124 :LOAN fr
NPRS_X () "jeannie" "jeˈannˌiː" 148
NPRS_X () "jeannine" "jeˈannˌiːnə" 151
NPRS_X () "jed" "jˈeːt" 140
NPRS_X () "jedi" "jˈeːdi" 129
NPRS_X () "jeff" "jˈɛf" 115 :LOAN en
NPRS_X () "jefferson" "jˈɛfɐzˌoːn" 123 :LOAN en
NPRS_X () "jeffrey" "jˈɛfri" 128
NPRS_X () "jegenstorf" "jˈeːɡənʃtˌɔrf" 156
NPRS_X () "jelena" "jelˈeːna" 142
NPRS_X () "jelmoli" "jˈɛlmoli" 150
NPRS_X () "jem" "jˈeːm" 145
NPRS_X () "jenaz" "jˈeːnats" 157
NPRS_X () "jenbach" "jˈɛnbˌax" 160
NPRS_X () "jenewein" "jˈeːnəvˌaɪn" 164
NPRS_X () "jenkins" "jˈɛŋkɪns" 128 :LOAN en
NPRS_X () "jenna" "jˈɛna" 131 :LOAN en
NPRS_X () "jenni" "jˈɛni" 146
NPRS_X () "jennifer" "dʒˈɛnɪfə" 115
NPRS_X () "jennings" "jˈɛnɪŋs" 134 :LOAN en
NPRS_X () "jenny" "jˈɛni" 146
NPRS_X () "jep" "jˈeːp" 128
NPRS_X () "jeremiah" "jeremjˈaː" 140 :LOAN en
NPRS_X () "jeremias" "jeremˈiːas" 140
NPRS_X () "jeremy" "jerˈeːmi" 121 :LOAN en
NPRS_X () "jerome" "jerˈoːmə" 129
NPRS_X () "jersey" "dʒˈøːɐ̯zi" 130
NPRS_X () "jerzy" "jˈeːɐ̯tsi" 147
NPRS_X () "jesse" "jˈɛsə" 122 :LOAN en
NPRS_X () "jessel" "jˈɛsəl" 157
NPRS_X () "jessen" "jˈɛsən" 140
NPRS_X () "jessi" "jˈɛsi" 140
NPRS_X () "jessika" "jˈɛsika" 160
NPRS_X () "jesu" "jezˈuː" 112
NPRS_X () "jethro" "jˈeːtro" 150
NPRS_X () "jetmir" "jˈɛtmɪr" 173
NPRS_X () "jeton" "ʒə.tˈɔ̃" 173
NPRS_X () "jia" "jˈiːa" 143
NPRS_X () "jiang" "jjˈaŋ" 146
NPRS_X () "jil" "jˈiːl" 148
NPRS_X () "jill" "jˈɪl" 130 :LOAN en
NPRS_X () "jim" "jˈiːm" 111 :LOAN en
NPRS_X () "jimi" "jˈiːmi" 138
NPRS_X () "jiri" "jˈiːri" 149
NPRS_X () "jo" "jˈoː" 137
NPRS_X () "joan" "joˈaːn" 121 :LOAN en
NPRS_X () "joana" "joˈaːna" 143
NPRS_X () "joanne" "joˈanə" 136 :LOAN en
NPRS_X () "joao" "joˈaːo" 152
NPRS_X () "joaquin" "joˈaːkvɪn" 142
NPRS_X () "jobst" "jˈoːpst" 139
NPRS_X () "jochem" "jˈɔxəm" 151
NPRS_X () "jockel" "jˈɔkəl" 173
NPRS_X () "joe" "jˈoː" 107 :LOAN en
NPRS_X () "joel" "jˈoːl" 123
NPRS_X () "joelle" "joˈɛlə" 153
NPRS_X () "joerg" "jˈoːˌɛrk" 150
NPRS_X () "johan" "jˈoːhan" 127
NPRS_X () "johanne" "johˈanə" 146
NPRS_X () "johnston" "jˈoːnʃtˌoːn" 137 :LOAN en
NPRS_X () "jolanda" "jolˈanda" 154
NPRS_X () "jolanta" "jolˈanta" 161
NPRS_X () "jona" "jˈoːna" 135
NPRS_X () "jonen" "jˈoːnən" 157
NPRS_X () "joni" "jˈoːni" 147
NPRS_X () "jonschwil" "jˈoːnʃvˌiːl" 156
NPRS_X () "jopich" "jˈoːpɪç" 173
NPRS_X () "jordi" "jˈoːɐ̯di" 143
NPRS_X () "jorge" "jˈɔrɡə" 128
NPRS_X () "joris" "jˈoːrɪs" 145
NPRS_X () "jork" "jˈɔrk" 152
NPRS_X () "jose" "jˈoːzə" 122 :LOAN en
NPRS_X () "josefa" "jˈoːzəfa" 147
NPRS_X () "josefina" "jozˈɛfina" 161
NPRS_X () "josephine" "jˈoːzɛfˌiːnə" 132
NPRS_X () "joshua" "jˈoːshua" 125
NPRS_X () "josie" "jozˈiː" 144
NPRS_X () "josip" "jozˈiːp" 142
NPRS_X () "jost" "jˈɔst" 130
NPRS_X () "josé" "jˈoːzə" 122
NPRS_X () "jovan" "jovˈaːn" 152
NPRS_X () "jovana" "jovˈaːna" 173
NPRS_X () "jovanovic" "jovanˈoːvɪk" 160
NPRS_X () "joyce" "joˈyːkə" 127
NPRS_X () "jozef" "jˈoːtsəf" 153
NPRS_X () "juan" "juˈaːn" 139
NPRS_X () "juana" "juˈaːna" 148
NPRS_X () "juanita" "juanˈiːta" 150
NPRS_X () "judd" "jˈʊd" 139 :LOAN en
NPRS_X () "judenburg" "jˈuːdənbˌʊrk" 150
NPRS_X () "judendorf" "jˈuːdəndˌɔrf" 166
NPRS_X () "judy" "jˈuːdi" 129 :LOAN en
NPRS_X () "juen" "jˈuːən" 169
NPRS_X () "juergen" "juˈɛrɡən" 152
NPRS_X () "julianne" "jˈuːljˌanə" 150
NPRS_X () "julier" "jˈuːljɐ" 150
NPRS_X () "juliet" "jˈuːljət" 136 :LOAN en
NPRS_X () "juliette" "ʒy.ljˈɛt" 131 :LOAN fr
NPRS_X () "julijana" "jˈuːlijana" 173
NPRS_X () "julio" "jˈuːljo" 131
NPRS_X () "juna" "jˈuːna" 160
NPRS_X () "junck" "jˈʊŋk" 170
NPRS_X () "juncken" "jˈʊŋkən" 173
NPRS_X () "jungfer" "jˈʊŋfɐ" 173
NPRS_X () "jungfraujoch" "jˈʊŋfraʊdʒˌɔx" 150
NPRS_X () "jungwirth" "jˈʊŋvˌɪrt" 155
NPRS_X () "junitz" "jˈuːnɪts" 173
NPRS_X () "junk" "jˈʊŋk" 144
NPRS_X () "junken" "jˈʊŋkən" 173
NPRS_X () "jurassic" "jurˈasɪk" 135 :LOAN en
NPRS_X () "juri" "jˈuːri" 133
NPRS_X () "jurij" "jˈuːrɪdʒ" 141
NPRS_X () "justin" "dʒˈastɪn" 115
NPRS_X () "justina" "jʊstˈiːna" 157
NPRS_X () "justinian" "jʊstˈiːnjaːn" 144
NPRS_X () "jusuf" "jˈuːzuf" 163
NPRS_X () "juventus" "juvˈɛntʊs" 127 :LOAN it
NPRS_X () "jäggi" "jˈɛːɡi" 165
NPRS_X () "jäkel" "jˈɛːkəl" 159
NPRS_X () "jäntsch" "jˈɛntʃ" 173
NPRS_X () "jérôme" "jerˈoːmə" 131 :LOAN fr
NPRS_X () "jöbstl" "jˈøːpstl" 173
NPRS_X () "jörgen" "jˈœrɡən" 149
NPRS_X () "jörn" "jˈœrn" 131
NPRS_X () "jüchen" "jˈʏçən" 152
NPRS_X () "jürg" "jˈʏrk" 140
NPRS_X () "jüterbog" "jˈyːtɐbˌoːk" 146
NPRS_X () "jüttner" "jˈʏtnɐ" 156
NPRS_X () "kaan" "kˈaːn" 147
NPRS_X () "kaarst" "kˈaːɐ̯st" 142
NPRS_X () "kabus" "kˈaːbʊs" 166
NPRS_X () "kade" "kˈaːdə" 150
NPRS_X () "kager" "kˈaːɡɐ" 160
NPRS_X () "kahr" "kˈaːɐ̯" 153
NPRS_X () "kaimaninseln" "kˈaɪmanˌɪnzəln" 163
NPRS_X () "kaindl" "kˈaɪntl" 155
NPRS_X () "kainz" "kˈaɪnts" 144
NPRS_X () "kaiseraugst" "kˈaɪzɐʔˌaʊkst" 156
NPRS_X () "kaisten" "kaˈɪstən" 157
NPRS_X () "kalcher" "kˈalçɐ" 170
NPRS_X () "kaldenkirchen" "kˈaldənkˌɪrçən" 156
NPRS_X () "kalina" "kalˈiːna" 151
NPRS_X () "kall" "kˈal" 147
NPRS_X () "kalle" "kˈalə" 131
NPRS_X () "kallert" "kˈalɐt" 164
NPRS_X () "kallnach" "kˈalnax" 157
NPRS_X () "kalsdorf bei graz" "kˈalsdˌɔrf bˈaɪ ɡrˈaːts" 177
NPRS_X () "kaltbrunn" "kˈaltbrˌʊn" 156
NPRS_X () "kaltenböck" "kˈaltənbˌœk" 173
NPRS_X () "kaltenegger" "kˈaltənˌɛkɡɐ" 161
NPRS_X () "kaltrina" "kaltrˈiːna" 173
NPRS_X () "kamal" "kamˈaːl" 149
NPRS_X () "kambs" "kˈamps" 173
NPRS_X () "kamil" "kamˈiːl" 143
NPRS_X () "kammerer" "kˈamərɐ" 146
NPRS_X () "kamp-lintfort" "kˈamp#lˈɪntfˌɔrt" 157
NPRS_X () "kandersteg" "kˈandɐʃtˌeːk" 150
NPRS_X () "kapellen" "kapˈɛlən" 162
NPRS_X () "kapeller" "kapˈɛlɐ" 163
NPRS_X () "kappel" "kˈapəl" 140
NPRS_X () "kappelen" "kˈapələn" 157
NPRS_X () "karajan" "karajˈaːn" 143
NPRS_X () "karben" "kˈarbən" 146
NPRS_X () "karel" "kˈaːrəl" 135
NPRS_X () "karen" "kˈaːrən" 143
NPRS_X () "karge" "kˈarɡə" 173
NPRS_X () "kargl" "kˈarkl" 162
NPRS_X () "karim" "karˈiːm" 129 :LOAN fr
NPRS_X () "karin" "karˈiːn" 116
NPRS_X () "karla" "kˈarla" 136
NPRS_X () "karlfried" "kˈarlfrˌiːt" 168
NPRS_X () "karlsfeld" "kˈarlsfˌɛlt" 155
NPRS_X () "karlshorst" "kˈarlshˌɔrst" 148
NPRS_X () "karner" "kˈarnɐ" 173
NPRS_X () "karol" "karˈoːl" 144
NPRS_X () "karola" "karˈoːla" 144
NPRS_X () "karolin" "karˈoːlɪn" 151
NPRS_X () "karolina" "karolˈiːna" 140
NPRS_X () "karoline" "karolˈiːnə" 134
NPRS_X () "karow" "karˈoː" 152
NPRS_X () "karrer" "kˈarɐ" 141
NPRS_X () "karz" "kˈarts" 173
NPRS_X () "kaspar" "kˈaspaːɐ̯" 130
NPRS_X () "kasper" "kˈaspɐ" 158
NPRS_X () "kastel" "kˈastəl" 167
NPRS_X () "kastner" "kˈastnɐ" 139
NPRS_X () "kastriot" "kastriˈoːt" 173
NPRS_X () "kata" "kˈata" 167
NPRS_X () "katalin" "katalˈiːn" 155
NPRS_X () "katarina" "katarˈiːna" 139
NPRS_X () "katarzyna" "katartsˈyːna" 159
NPRS_X () "katerina" "katerˈiːna" 145
NPRS_X () "katharine" "katarˈiːnə" 146
NPRS_X () "katherina" "katerˈiːna" 152
NPRS_X () "katherine" "katerˈiːnə" 128 :LOAN en
NPRS_X () "kathleen" "katlˈeːən" 133 :LOAN en
NPRS_X () "kathryn" "katrˈyːn" 139 :LOAN en
NPRS_X () "kathy" "katˈyː" 132
NPRS_X () "kati" "kˈaːti" 136
NPRS_X () "katia" "kˈaːtsja" 145
NPRS_X () "katie" "katˈiː" 127 :LOAN en
NPRS_X () "kato" "kˈaːto" 144
NPRS_X () "katrina" "katrˈiːna" 137 :LOAN en
NPRS_X () "katy" "kˈaːti" 132
NPRS_X () "kaufman" "kˈaʊfmaːn" 141 :LOAN en
NPRS_X () "kaufungen" "kˈaʊfʊŋən" 149
NPRS_X () "kaul" "kˈaʊl" 149
NPRS_X () "kaulsdorf" "kˈaʊlsdˌɔrf" 159
NPRS_X () "kawasaki" "kavazˈaːki" 134
NPRS_X () "kay" "kˈaɪ" 147
NPRS_X () "kazan" "katsˈaːn" 149
NPRS_X () "kazim" "katsˈiːm" 151
NPRS_X () "keanu" "keˈaːnu" 144
NPRS_X () "keaton" "keatˈoːn" 140
NPRS_X () "kehrsatz" "kˈeːɐ̯zˌats" 156
NPRS_X () "keiko" "kˈaɪko" 153
NPRS_X () "keira" "kˈaɪra" 151
NPRS_X () "keith" "kˈaɪt" 120 :LOAN en
NPRS_X () "keller-sutter" "kˈɛlɐ#zˈʊtɐ" 150
NPRS_X () "kellner" "kˈɛlnɐ" 155
NPRS_X () "kemal" "kemˈaːl" 136
NPRS_X () "ken" "kˈɛn" 140
NPRS_X () "kenan" "kenˈaːn" 146
NPRS_X () "kendall" "kɛndˈal" 133 :LOAN en
NPRS_X () "kendrick" "kˈɛntrˌɪk" 138 :LOAN en
NPRS_X () "kenji" "kˈeːnji" 147
NPRS_X () "kennedy" "kˈɛnədi" 115 :LOAN en
NPRS_X () "kenneth" "kˈɛnət" 127 :LOAN en
NPRS_X () "kensington" "kˈɛnzɪŋtˌoːn" 138 :LOAN en
NPRS_X () "kentucky" "kɛn.tˈaki" 129 :LOAN en
NPRS_X () "keplinger" "kˈɛplɪŋɐ" 170
NPRS_X () "kerim" "kerˈiːm" 155
NPRS_X () "kermit" "kɛrmˈiːt" 146
NPRS_X () "kerns" "kˈɛrns" 156
NPRS_X () "kerr" "kˈɛr" 133 :LOAN en
NPRS_X () "kerry" "kˈɛri" 126 :LOAN en
NPRS_X () "kerschbaum" "kˈɛrʃbˌaʊm" 162
NPRS_X () "kerschbaumer" "kˈɛrʃbˌaʊmɐ" 155
NPRS_X () "kerzers" "kˈɛrtsɐs" 156
NPRS_X () "kessenich" "kˈɛsənɪç" 164
NPRS_X () "ketsch" "kˈɛtʃ" 168
NPRS_X () "keudel" "kˈɔʏdəl" 173
NPRS_X () "khaled" "khalˈeːt" 142
NPRS_X () "khalifa" "kˈaːlifa" 143
NPRS_X () "khalil" "khalˈiːl" 143
NPRS_X () "kian" "kjˈaːn" 155
NPRS_X () "kiara" "kiˈaːra" 150
NPRS_X () "kidd" "kˈɪtt" 136 :LOAN en
NPRS_X () "kilchberg" "kˈɪlçbˌɛrk" 156
NPRS_X () "kilian" "kˈiːljaːn" 128
NPRS_X () "killer" "kˈɪlɐ" 173
NPRS_X () "killwangen" "kˈɪlvˌaŋən" 157
NPRS_X () "kimberly" "kˈɪmbɐli" 137 :LOAN en
NPRS_X () "kimmy" "kˈɪmi" 151
NPRS_X () "kindberg" "kˈɪntbˌɛrk" 162
NPRS_X () "kindhausen" "kˈɪnthˌaʊzən" 157
NPRS_X () "kingsley" "kˈɪŋsli" 138
NPRS_X () "kingston" "kˈɪŋstən" 137 :LOAN en
NPRS_X () "kipling" "kˈɪplɪŋ" 149
NPRS_X () "kira" "kˈiːra" 129
NPRS_X () "kirby" "kˈɪrbi" 131 :LOAN en
NPRS_X () "kirchberg in tirol" "kˈɪrç.bˌɛrk ˈiːn ti.rˈoːl" 177
NPRS_X () "kirchbichl" "kˈɪrçbɪçl" 163
NPRS_X () "kirchenviertel" "kˈɪrçənvˌiːɐ̯təl" 176
NPRS_X () "kirchhain" "kˈɪrçˌaːɪn" 143
NPRS_X () "kirchheim bei münchen" "kˈɪrçhaɪm bˈaɪ mˈʏnçən" 168
NPRS_X () "kirchheim unter teck" "kˈɪrçhaɪm ˈʊntɐ tˈɛk" 156
NPRS_X () "kirchhundem" "kˈɪrçhˌʊndəm" 157
NPRS_X () "kirchleerau" "kˈɪrçlˌeːraʊ" 157
NPRS_X () "kirchlengern" "kˈɪrçlˌɛŋɐn" 158
NPRS_X () "kirchlindach" "kˈɪrçlɪndˌax" 156
NPRS_X () "kirchlinde" "kˈɪrçlˌɪndə" 169
NPRS_X () "kirchlinteln" "kˈɪrçlˌɪntəln" 163
NPRS_X () "kirchmair" "kˈɪrçmˌaɪɐ̯" 170
NPRS_X () "kirchner" "kˈɪrçnɐ" 128
NPRS_X () "kirchrode" "kˈɪrçrˌoːdə" 168
NPRS_X () "kirchwerder" "kˈɪrçvˌɛrdɐ" 168
NPRS_X () "kirill" "kirˈɪl" 143
NPRS_X () "kirschner" "kˈɪrʃnɐ" 145
NPRS_X () "kirsten" "kˈɪrstən" 127
NPRS_X () "kirstin" "kˈɪrstɪn" 153
NPRS_X () "kiss" "kˈɪs" 132
NPRS_X () "kissing" "kˈɪsɪŋ" 141 :LOAN en
NPRS_X () "kitzler" "kˈɪtslɐ" 173
NPRS_X () "kitzmann" "kˈɪtsmˌan" 171
NPRS_X () "kjell" "kjˈɛl" 145
NPRS_X () "kladow" "kladˈoː" 156
NPRS_X () "klagenfurt am wörthersee" "klˈaːɡən.fˌʊrt ˈam vˈœrtɐ.zˌeː" 147
NPRS_X () "klammer" "klˈamɐ" 173
NPRS_X () "klapp" "klˈap" 173
NPRS_X () "klara" "klˈaːra" 127
NPRS_X () "klarenthal" "klˈaːrəntˌaːl" 158
NPRS_X () "klaudia" "klˈaʊdja" 149
NPRS_X () "klausner" "klˈaʊsnɐ" 173
NPRS_X () "klee" "klˈeː" 150
NPRS_X () "kleefeld" "klˈeːfˌɛlt" 154
NPRS_X () "kleinandelfingen" "klˈaɪnˌandəlfˌɪŋən" 157
NPRS_X () "kleinbösingen" "klˈaɪnbøzˌɪŋən" 157
NPRS_X () "kleinlützel" "klˈaɪnlˌʏtsəl" 157
NPRS_X () "kleinzschocher" "klˈaɪntsʃˌɔxɐ" 169
NPRS_X () "klemens" "klˈeːməns" 136
NPRS_X () "klement" "klemˈɛnt" 148
NPRS_X () "klemt" "klˈɛmt" 173
NPRS_X () "klimt" "klˈɪmt" 140
NPRS_X () "klingelhöfer" "klˈɪŋəlhˌøːfɐ" 164
NPRS_X () "klingenstein" "klˈɪŋənʃtˌaɪn" 160
NPRS_X () "klingler" "klˈɪŋlɐ" 152
NPRS_X () "klingnau" "klˈɪŋnaʊ" 156
NPRS_X () "klocker" "klˈɔkɐ" 169
NPRS_X () "kloiber" "kloˈiːbɐ" 158
NPRS_X () "klopp" "klˈɔp" 150
NPRS_X () "klosters serneus" "klˈoːstɐs zɛrnˈɔʏs" 156
NPRS_X () "klothilde" "klˈoːtˌɪldə" 165
NPRS_X () "klotzsche" "klˈɔtsʃə" 158
NPRS_X () "klug" "klˈuːk" 157
NPRS_X () "kläre" "klˈɛːrə" 173
NPRS_X () "knapp" "knˈap" 141
NPRS_X () "knappe" "knˈapə" 173
NPRS_X () "knecht" "knˈɛçt" 161
NPRS_X () "knittelfeld" "knˈɪtəlfˌɛlt" 149
NPRS_X () "knoll" "knˈɔl" 167
NPRS_X () "knonau" "knˈoːnaʊ" 157
NPRS_X () "knud" "knˈuːt" 152
NPRS_X () "knutwil" "knˈuːtvɪl" 157
NPRS_X () "kobe" "kˈoːbə" 134 :LOAN en
NPRS_X () "kobelt" "kˈoːbəlt" 160
NPRS_X () "kober" "kˈoːbɐ" 173
NPRS_X () "kofi" "kˈoːfi" 146
NPRS_X () "kofler" "kˈoːflɐ" 143
NPRS_X () "kogler" "kˈoːɡlɐ" 137
NPRS_X () "kolar" "kolˈaːɐ̯" 158
NPRS_X () "kolb" "kˈɔlp" 133
NPRS_X () "kolkwitz" "kˈɔlkvˌɪts" 158
NPRS_X () "kollbrunn" "kɔlbrˈʊn" 157
NPRS_X () "koller" "kˈɔlɐ" 160
NPRS_X () "kollmann" "kˈɔlmˌan" 146
NPRS_X () "kolm" "kˈɔlm" 156
NPRS_X () "konolfingen" "konˈoːlfˌɪŋən" 156
NPRS_X () "konstantinos" "kɔnstˈantinos" 153
NPRS_X () "konstanze" "kɔnstˈantsə" 146
NPRS_X () "kopf" "kˈɔpf" 161
NPRS_X () "kopp" "kˈɔp" 153
NPRS_X () "koppensteiner" "kˈɔpənʃtˌaɪnɐ" 166
NPRS_X () "koppigen" "kˈɔpɪɡən" 157
NPRS_X () "korb" "kˈɔrp" 170
NPRS_X () "kordula" "kˈɔrdula" 161
NPRS_X () "korinna" "korˈɪna" 166
NPRS_X () "kornelia" "kɔrnˈeːlja" 152
NPRS_X () "kornelius" "kɔrnˈeːljʊs" 154
NPRS_X () "korntal" "kˈɔrntˌaːl" 150
NPRS_X () "korschenbroich" "kˈɔrʃənbrˌoːɪç" 146
NPRS_X () "kostolzin" "kˈɔstɔltsˌiːn" 173
NPRS_X () "kottingbrunn" "kˈɔtɪŋbrˌʊn" 171
NPRS_X () "kourou" "koˈuːru" 156
NPRS_X () "krafft" "krˈaft" 139
NPRS_X () "krainer" "krˈaɪnɐ" 149
NPRS_X () "krainz" "krˈaɪnts" 164
NPRS_X () "krakow" "krakˈoː" 153
NPRS_X () "kral" "krˈaːl" 173
NPRS_X () "krall" "krˈal" 173
NPRS_X () "krammer" "krˈamɐ" 153
NPRS_X () "kranichstein" "krˈaːnɪçʃtˌaɪn" 157
NPRS_X () "kranz" "krˈants" 158
NPRS_X () "krasnodar" "krɐsna.dˈar" 147
NPRS_X () "kratzer" "krˈatsɐ" 173
NPRS_X () "krauchthal" "krˈaʊxthˌaːl" 157
NPRS_X () "kraushaar" "krˈaʊshˌaːɐ̯" 151
NPRS_X () "kraxner" "krˈaksnɐ" 173
NPRS_X () "krebs" "krˈeːps" 144
NPRS_X () "kreidl" "krˈaɪtl" 161
NPRS_X () "krein" "krˈaɪn" 169
NPRS_X () "kreiner" "krˈaɪnɐ" 158
NPRS_X () "krems an der donau" "krˈɛms ˈan dˈeːɐ̯ dˈoːnaʊ" 167
NPRS_X () "kremser" "krˈɛmzɐ" 173
NPRS_X () "kremsmünster" "krˈɛmsmˌʏnstɐ" 147
NPRS_X () "krenn" "krˈɛn" 148
NPRS_X () "kreusel" "krˈɔʏzəl" 173
NPRS_X () "kreuzlingen" "krˈɔʏtslɪŋən" 143
NPRS_X () "kriegl" "krˈiːkl" 173
NPRS_X () "kriegstetten" "krˈiːkstˌɛtən" 157
NPRS_X () "kriens" "krˈiːns" 147
NPRS_X () "kriftel" "krˈɪftəl" 155
NPRS_X () "krista" "krˈɪsta" 149
NPRS_X () "kristen" "krˈɪstən" 133 :LOAN en
NPRS_X () "kristian" "krˈɪstjaːn" 139
NPRS_X () "kristiane" "krɪstjˈaːnə" 173
NPRS_X () "kristijan" "krɪstijˈaːn" 169
NPRS_X () "kristin" "krˈɪstɪn" 132
NPRS_X () "kristine" "krɪstˈiːnə" 147
NPRS_X () "kroker" "krˈoːkɐ" 161
NPRS_X () "kronberg" "krˈoːnbˌɛrk" 137
NPRS_X () "kronberg tal" "krˈoːnbˌɛrk tˈaːl" 165
NPRS_X () "kronberger" "krˈoːnbˌɛrɡɐ" 150
NPRS_X () "kronshagen" "krˈoːnshˌaːɡən" 156
NPRS_X () "kronsteiner" "krˈoːnʃtˌaɪnɐ" 167
NPRS_X () "krug" "krˈuːk" 153
NPRS_X () "krummenau" "krˈʊmənaʊ" 157
NPRS_X () "kruschwitz" "krˈʊʃvˌɪts" 169
NPRS_X () "krzysztof" "krtsˈʏststˌoːf" 150
NPRS_X () "kröll" "krˈœl" 155
NPRS_X () "kröpeliner-tor-vorstadt" "krˈøːpəlˌiːnɐ#tˈoːɐ̯#fˈoːɐ̯.ʃtˌat" 164
NPRS_X () "kubrick" "kubrˈɪk" 144
NPRS_X () "kucera" "kˈuːkəra" 163
NPRS_X () "kugler" "kˈuːɡlɐ" 142
NPRS_X () "kuhl" "kˈuːl" 140
NPRS_X () "kujtim" "kˈʊdʒtɪm" 173
NPRS_X () "kummer" "kˈʊmɐ" 156
NPRS_X () "kun" "kˈʊn" 137
NPRS_X () "kung" "kˈʊŋ" 130
NPRS_X () "kunibert" "kunˈiːbɐt" 154
NPRS_X () "kunigunda" "kuniɡˈʊnda" 172
NPRS_X () "kuno" "kˈuːno" 139
NPRS_X () "kurzmann" "kˈʊrtsmˌan" 168
NPRS_X () "kusch" "kˈʊʃ" 173
NPRS_X () "kushtrim" "kˈʊʃtrɪm" 173
NPRS_X () "kyra" "kˈyːra" 147
NPRS_X () "kyushu" "kyˈʊshu" 153
NPRS_X () "käfer" "kˈɛːfɐ" 173
NPRS_X () "kägi" "kˈɛːɡi" 160
NPRS_X () "kälin" "kˈɛːlɪn" 159
NPRS_X () "känerkinden" "kˈɛnɐkˌɪndən" 157
NPRS_X () "käser" "kˈɛːzɐ" 173
NPRS_X () "käster" "kˈɛstɐ" 173
NPRS_X () "käthi" "kˈɛːti" 168
NPRS_X () "köberl" "kˈøːbɐl" 165
NPRS_X () "köck" "kˈœk" 152
NPRS_X () "kölbl" "kˈœlpl" 155
NPRS_X () "köll" "kˈœl" 167
NPRS_X () "kölliken" "kˈœlɪkən" 156
NPRS_X () "königs wusterhausen" "kˈøːnɪçs vˈʊstɐhˌaʊzən" 159
NPRS_X () "königslutter am elm" "køːnɪçs.lˈʊtɐ ˈam ˈɛlm" 165
NPRS_X () "königstein im taunus" "kˈøːnɪç.ʃtˌaɪn ˈɪm tˈaʊnʊs" 166
NPRS_X () "königstädten" "kˈøːnɪçstˌɛːtən" 170
NPRS_X () "königswinter" "kˈøːnɪçsvˌɪntɐ" 137
NPRS_X () "köniz" "kønˈiːts" 150
NPRS_X () "kössler" "kˈœslɐ" 158
NPRS_X () "köster" "kˈœstɐ" 135
NPRS_X () "kümmersbruck" "kˈʏmɐsbrˌʊk" 163
NPRS_X () "küng" "kˈʏŋ" 143
NPRS_X () "künten" "kˈʏntən" 157
NPRS_X () "künzell" "kˈʏntsˌɛl" 165
NPRS_X () "küsnacht" "kˈyːsnˌaxt" 154
NPRS_X () "küssnacht" "kˈʏsnˌaxt" 154
NPRS_X () "küttigen" "kˈʏtɪɡən" 156
NPRS_X () "la neuveville" "lˈaː nˈɔʏfəvˌɪlə" 156
NPRS_X () "la punt chamues-ch" "lˈaː pˈʊnt çamˈuːəs#ç" 157
NPRS_X () "laakirchen" "lˈaːkˌɪrçən" 160
NPRS_X () "laax" "laˈaks" 150
NPRS_X () "lachen" "lˈaxən" 155
NPRS_X () "lachmann" "lˈaxmˌan" 142
NPRS_X () "lackner" "lˈaknɐ" 144
NPRS_X () "lacroix" "lakrˈoːɪks" 141 :LOAN fr
NPRS_X () "ladeck" "ladˈɛk" 173
NPRS_X () "ladislaus" "lˈaːdɪslˌaʊs" 146
NPRS_X () "ladner" "lˈaːdnɐ" 173
NPRS_X () "lafayette" "lafa.jˈɛt" 135 :LOAN en
NPRS_X () "lagarde" "laɡˈardə" 137 :LOAN fr
NPRS_X () "lage" "lˈaːɡə" 154
NPRS_X () "lagler" "lˈaːɡlɐ" 173
NPRS_X () "lagos" "laɡˈoːs" 135 :LOAN en
NPRS_X () "laila" "lˈaɪla" 144
NPRS_X () "laimer" "lˈaɪmɐ" 157
NPRS_X () "lakota" "lakˈoːta" 156
NPRS_X () "lal" "lˈaːl" 146
NPRS_X () "lammert" "lˈamɐt" 138
NPRS_X () "lampedusa" "lampe.dˈuːza" 129 :LOAN it
NPRS_X () "lampert" "lˈampɐt" 143
NPRS_X () "lampl" "lˈampl" 161
NPRS_X () "lamprecht" "lˈamprˌɛçt" 141
NPRS_X () "lancaster" "lˈaŋkastɐ" 137 :LOAN en
NPRS_X () "landau an der isar" "lˈandaʊ ˈan dˈeːɐ̯ ˈiːzar" 166
NPRS_X () "landau in der pfalz" "lˈandaʊ ˈiːn dˈeːɐ̯ pfˈalts" 156
NPRS_X () "landl" "lˈantl" 160
NPRS_X () "landquart" "lˈantkvˌart" 152
NPRS_X () "landsberg am lech" "lˈantsbɛrk ˈam lˈɛç" 160
NPRS_X () "langelsheim" "lˈaŋəlshˌaɪm" 164
NPRS_X () "langenbruck" "lˈaŋənbrˌʊk" 157
NPRS_X () "langendorf" "lˈaŋəndˌɔrf" 150
NPRS_X () "langenhagen" "lˈaŋənhˌaːɡən" 138
NPRS_X () "langenhorn" "lˈaŋənhˌɔrn" 152
NPRS_X () "langenselbold" "lˈaŋənzəlbˌɔlt" 150
NPRS_X () "langenthal" "lˈaŋəntˌaːl" 147
NPRS_X () "langern" "lˈaŋɐn" 173
NPRS_X () "langerwehe" "lˈaŋɐvˌeːə" 155
NPRS_X () "langgöns" "lˈaŋɡˌøːns" 157
NPRS_X () "langley" "lˈɛŋli" 140 :LOAN en
NPRS_X () "langnau" "lˈaŋnaʊ" 146
NPRS_X () "langnau am albis" "lˈaŋnaʊ ˈam ˈalbɪs" 155
NPRS_X () "langrickenbach" "lˈaŋrˌɪkənbˌax" 157
NPRS_X () "langwedel" "lˈaŋvˌeːdəl" 157
NPRS_X () "lankow" "lˈaŋkˌoː" 170
NPRS_X () "lankwitz" "lˈaŋkvˌɪts" 148
NPRS_X () "lanz" "lˈants" 122
NPRS_X () "lappersdorf" "lˈapɐsdˌɔrf" 165
NPRS_X () "larry" "lˈari" 119 :LOAN en
NPRS_X () "larson" "larzˈoːn" 138 :LOAN en
NPRS_X () "lassnig" "lˈasnɪç" 159
NPRS_X () "laszlo" "lˈastslo" 144
NPRS_X () "laubach" "lˈaʊbˌax" 143
NPRS_X () "lauda-königshofen" "lˈaʊda#kˈøːnɪçshˌoːfən" 166
NPRS_X () "lauenburg" "lˈaʊənbˌʊrk" 132
NPRS_X () "lauf an der pegnitz" "lˈaʊf ˈan dˈeːɐ̯ pˈeːɡnɪts" 161
NPRS_X () "laufen" "lˈaʊfən" 156
NPRS_X () "lauffen am neckar" "lˈaʊfən ˈam nˈɛkar" 169
NPRS_X () "lauffohr" "lˈaʊffˌoːɐ̯" 157
NPRS_X () "laupen" "lˈaʊpən" 156
NPRS_X () "laupersdorf" "lˈaʊpɐsdˌɔrf" 157
NPRS_X () "lauperswil" "lˈaʊpɐsvˌiːl" 156
NPRS_X () "laureen" "lˈaʊrˌeːən" 160
NPRS_X () "lauren" "lˈaʊrən" 126 :LOAN en
NPRS_X () "laurence" "lˈaʊrənkə" 135 :LOAN fr
NPRS_X () "laurens" "lˈaʊrəns" 150
NPRS_X () "laurent" "lˈaʊrənt" 122 :LOAN fr
NPRS_X () "laurenz" "lˈaʊrˌɛnts" 173
NPRS_X () "laurie" "laʊrˈiː" 135 :LOAN en
NPRS_X () "laurin" "lˈaʊrɪn" 173
NPRS_X () "lausanne" "lo.zˈan" 120 :LOAN fr
NPRS_X () "lausen" "lˈaʊzən" 156
NPRS_X () "lauterach" "lˈaʊtərax" 153
NPRS_X () "lautrec" "lˈaʊtrˌɛk" 149
NPRS_X () "lavinia" "lavˈiːnja" 145
NPRS_X () "lawrence" "lavrˈɛntsə" 118 :LOAN en
NPRS_X () "lawson" "lˈaːvzˌoːn" 135 :LOAN en
NPRS_X () "layla" "laˈyːla" 146
NPRS_X () "lazer" "lˈaːtsɐ" 155
NPRS_X () "leah" "leˈaː" 137
NPRS_X () "leana" "leˈaːna" 171
NPRS_X () "leander" "leˈandɐ" 137
NPRS_X () "leandro" "leˈandro" 147
NPRS_X () "lear" "leˈaːɐ̯" 140
NPRS_X () "leart" "lˈeːʔˌaːɐ̯t" 173
NPRS_X () "lebach" "lˈeːbax" 148
NPRS_X () "leber" "lˈeːbɐ" 156
NPRS_X () "lederer" "lˈeːdərɐ" 137
NPRS_X () "ledion" "ledjˈoːn" 173
NPRS_X () "leeb" "lˈeːp" 152
NPRS_X () "leer" "lˈeːɐ̯" 148
NPRS_X () "lehner" "lˈeːnɐ" 139
NPRS_X () "lehre" "lˈeːrə" 156
NPRS_X () "leia" "lˈaɪa" 141
NPRS_X () "leibetseder" "lˈaɪbətzˌeːdɐ" 173
NPRS_X () "leibnitz" "lˈaɪpnˌɪts" 137
NPRS_X () "leibstadt" "lˈaɪpʃtˌat" 156
NPRS_X () "leica" "lˈaɪka" 135
NPRS_X () "leicester" "lˈaɪkəstɐ" 132 :LOAN en
NPRS_X () "leichlingen" "lˈaɪçlɪŋən" 145
NPRS_X () "leigh" "lˈaɪk" 135 :LOAN en
NPRS_X () "leila" "lˈaɪla" 139
NPRS_X () "leinefelde-worbis" "lˈaɪnəfˌɛldə#vˈɔrbɪs" 167
NPRS_X () "leinfelden-echterdingen" "lˈaɪnfˌɛldən#ˈɛçtɐdɪŋən" 156
NPRS_X () "leitgeb" "lˈaɪt.ɡˌeːp" 173
NPRS_X () "leithner" "lˈaɪtnɐ" 173
NPRS_X () "lejla" "lˈeːdʒla" 172
NPRS_X () "lene" "lˈeːnə" 171
NPRS_X () "lengauer" "lˈɛnɡˌaʊɐ" 168
NPRS_X () "lengede" "lˈɛŋədə" 156
NPRS_X () "lengerich" "lˈɛŋərɪç" 142
NPRS_X () "lengnau" "lˈɛŋnˌaʊ" 155
NPRS_X () "leni" "lˈeːni" 163
NPRS_X () "lenin" "lˈeːnɪn" 125
NPRS_X () "lenk" "lˈɛŋk" 157
NPRS_X () "lennestadt" "lˈɛnəʃtˌat" 154
NPRS_X () "lennie" "lɛnˈiː" 155
NPRS_X () "lennon" "lˈɛnɔn" 134 :LOAN en
NPRS_X () "lennox" "lˈɛnɔks" 139
NPRS_X () "lenny" "lˈɛni" 134
NPRS_X () "lenzerheide" "lˈɛntsɐhˌaɪdə" 146
NPRS_X () "leokadia" "leokˈaːdja" 173
NPRS_X () "leona" "leˈoːna" 145
NPRS_X () "leonard" "leonˈart" 145
NPRS_X () "leonhartsberger" "leˈoːnhartsbˌɛrɡɐ" 173
NPRS_X () "leonid" "leonˈiːt" 168
NPRS_X () "leonidas" "leonˈiːdas" 144
NPRS_X () "leonor" "leonˈoːɐ̯" 156
NPRS_X () "leonore" "leonˈoːrə" 141
NPRS_X () "leopoldsdorf" "leopˈɔltsdˌɔrf" 161
NPRS_X () "leopoldshöhe" "leopˈɔltshˌøːə" 156
NPRS_X () "leos" "leˈoːs" 140
NPRS_X () "lerch" "lˈɛrç" 173
NPRS_X () "lercher" "lˈɛrçɐ" 161
NPRS_X () "leroy" "lerˈoːi" 128 :LOAN fr
NPRS_X () "leslie" "lɛslˈiː" 127
NPRS_X () "leszek" "lˈɛstsək" 158
NPRS_X () "leticia" "letˈiːtsja" 152
NPRS_X () "leto" "lˈeːto" 144
NPRS_X () "lettner" "lˈɛtnɐ" 173
NPRS_X () "letzigrund" "lˈɛtsiɡrˌʊnt" 150
NPRS_X () "leu" "lˈɔʏ" 160
NPRS_X () "leuben" "lˈɔʏbən" 157
NPRS_X () "leuk" "lˈɔʏk" 154
NPRS_X () "leukerbad" "lˈɔʏkɐbˌaːt" 157
NPRS_X () "leunberger" "lˈɔʏnbˌɛrɡɐ" 173
NPRS_X () "leutenbach" "lˈɔʏtənbˌax" 158
NPRS_X () "leutgeb" "lˈɔʏtɡˌeːp" 170
NPRS_X () "leuthard" "lˈɔʏthˌart" 150
NPRS_X () "leuzigen" "lˈɔʏtsɪɡən" 157
NPRS_X () "levine" "levˈiːnə" 139 :LOAN en
NPRS_X () "levis" "levˈiːs" 146
NPRS_X () "lewin" "lˈeːvɪn" 142
NPRS_X () "lex" "lˈɛks" 123
NPRS_X () "lexi" "lˈɛksi" 145
NPRS_X () "lexington" "lˈɛksɪŋtˌoːn" 141 :LOAN en
NPRS_X () "lexus" "lˈɛksʊs" 140
NPRS_X () "leyla" "lˈaɪla" 144
NPRS_X () "leyte" "lˈaɪtə" 151
NPRS_X () "lia" "lˈiːa" 161
NPRS_X () "liam" "lˈiːam" 125
NPRS_X () "lian" "ljˈaːn" 173
NPRS_X () "liane" "li.ˈaːnə" 173
NPRS_X () "liao" "liˈaːo" 152
NPRS_X () "lias" "lˈiːas" 173
NPRS_X () "lich" "lˈɪç" 157
NPRS_X () "lichtenau" "lˈɪçtənaʊ" 139
NPRS_X () "lichtenegg" "lˈɪçtənˌɛɡ" 168
NPRS_X () "lichtenegger" "lˈɪçtənˌɛɡɐ" 166
NPRS_X () "lichtenrade" "lˈɪçtənrˌaːdə" 150
NPRS_X () "lichtensteig" "lˈɪçtənʃtˌaɪk" 157
NPRS_X () "lichterfelde" "lˈɪçtɐfˌɛldə" 141
NPRS_X () "lidija" "lidˈiːja" 166
NPRS_X () "lidwina" "litvˈiːna" 173
NPRS_X () "liebelt" "lˈiːbəlt" 169
NPRS_X () "liesa" "lˈiːza" 163
NPRS_X () "liesberg" "lˈiːsbˌɛrk" 157
NPRS_X () "liesbeth" "lˈiːsbət" 161
NPRS_X () "lieschen" "lˈiːʃən" 148
NPRS_X () "liesel" "lˈiːzəl" 144
NPRS_X () "lieselotte" "lˈiːzəlˌɔtə" 146
NPRS_X () "liezen" "lˈiːtsən" 147
NPRS_X () "lili" "lˈiːli" 160
NPRS_X () "lilia" "lˈiːlja" 152
NPRS_X () "lilienthal" "lˈiːljəntˌaːl" 139
NPRS_X () "lilija" "lˈiːlija" 171
NPRS_X () "lillian" "lɪljˈaːn" 143
NPRS_X () "lilly" "lˈɪli" 124
NPRS_X () "lilo" "lˈiːlo" 170
NPRS_X () "limbach-oberfrohna" "lˈɪm.bˌax#ˈoːbɐfrˌoːna" 162
NPRS_X () "limburg an der lahn" "lˈɪm.bˌʊrk ˈan dˈeːɐ̯ lˈaːn" 158
NPRS_X () "limburger" "lˈɪmbʊrɡɐ" 139
NPRS_X () "limburgerhof" "lˈɪmbʊrɡɐhˌoːf" 161
NPRS_X () "lincoln" "lˈɪŋkɔln" 118 :LOAN en
NPRS_X () "lind" "lˈɪnt" 166
NPRS_X () "linden-mitte" "lˈɪndən#mˈɪtə" 168
NPRS_X () "linden-nord" "lˈɪndən#nˈɔrt" 166
NPRS_X () "linder" "lˈɪndɐ" 168
NPRS_X () "lindinger" "lˈɪndɪŋɐ" 159
NPRS_X () "lindita" "lˈɪndita" 173
NPRS_X () "lindlar" "lˈɪntlˌaːɐ̯" 144
NPRS_X () "lindorfer" "lˈɪndˌɔrfɐ" 173
NPRS_X () "lindsay" "lˈɪntzaːi" 128 :LOAN en
NPRS_X () "lindsey" "lˈɪntzi" 131 :LOAN en
NPRS_X () "lindt" "lˈɪnt" 140
NPRS_X () "lindy" "lˈɪndi" 152
NPRS_X () "line" "lˈiːnə" 112
NPRS_X () "linkedin" "lˈɪŋkədɪn" 130 :LOAN en
NPRS_X () "linkenheim-hochstetten" "lˈɪŋkənhˌaɪm#hˈoːxʃtˌɛtən" 169
NPRS_X () "linnea" "lˈɪnea" 159
NPRS_X () "linnich" "lˈɪnɪç" 148
NPRS_X () "lino" "lˈiːno" 147
NPRS_X () "linth" "lˈɪnt" 150
NPRS_X () "linthal" "lˈɪntˌaːl" 157
NPRS_X () "lintner" "lˈɪntnɐ" 162
NPRS_X () "lio" "lˈiːo" 154
NPRS_X () "lioba" "ljˈoːba" 151
NPRS_X () "lionel" "ljˈoːnəl" 124
NPRS_X () "lirim" "lirˈiːm" 173
NPRS_X () "lisbeth" "lˈɪsbət" 139
NPRS_X () "liselotte" "lˈiːzəlˌɔtə" 146
NPRS_X () "lisette" "lizˈɛtə" 150
NPRS_X () "lissi" "lˈɪsi" 154
NPRS_X () "lissy" "lˈɪsi" 148
NPRS_X () "liszt" "lˈɪstst" 133
NPRS_X () "littau" "lˈɪtaʊ" 154
NPRS_X () "liu" "lˈiːu" 127 :LOAN en
NPRS_X () "liv" "lˈiːf" 156
NPRS_X () "liverpool" "lˈɪvɐpuːl" 118 :LOAN en
NPRS_X () "livia" "lˈiːvja" 139
NPRS_X () "livius" "lˈiːvjʊs" 143
NPRS_X () "liz" "lˈiːts" 131
NPRS_X () "liza" "lˈiːtsa" 140
NPRS_X () "lizzie" "lˈiːtstsˌiː" 141 :LOAN en
NPRS_X () "lizzy" "lˈiːtstsi" 141
NPRS_X () "ljiljana" "ljiljˈaːna" 173
NPRS_X () "ljubica" "ljˈuːbika" 173
NPRS_X () "ljubisa" "ljubˈiːza" 173
NPRS_X () "ljudmila" "ljˈuːdmila" 156
NPRS_X () "lochau" "lˈɔxaʊ" 163
NPRS_X () "logitech" "loɡitˈɛç" 136 :LOAN en
NPRS_X () "lohengrin" "lˈoːənɡrɪn" 141
NPRS_X () "lohfelden" "lˈoːfˌɛldən" 155
NPRS_X () "lohr am main" "lˈoːɐ̯ ˈam mˈaɪn" 166
NPRS_X () "loibl" "loˈiːbl" 156
NPRS_X () "loidl" "loˈiːtl" 161
NPRS_X () "lon" "lˈoːn" 144
NPRS_X () "loos" "lˈoːs" 164
NPRS_X () "lora" "lˈoːra" 149
NPRS_X () "lorenzo" "lorˈɛntso" 122 :LOAN it
NPRS_X () "lorik" "lˈoːrɪk" 173
NPRS_X () "lorin" "lˈoːrɪn" 173
NPRS_X () "lorne" "lˈɔrnə" 153
NPRS_X () "loschwitz" "lˈoːʃvˌɪts" 162
NPRS_X () "losekann" "lˈoːzəkˌan" 173
NPRS_X () "losheim" "lˈoːshˌaɪm" 159
NPRS_X () "lostorf" "lˈoːstˌɔrf" 156
NPRS_X () "lotta" "lˈɔta" 142
NPRS_X () "lotti" "lˈɔti" 155
NPRS_X () "lotzwil" "lˈɔtsvˌiːl" 157
NPRS_X () "louie" "luˈiː" 140 :LOAN en
NPRS_X () "louisa" "louˈiːza" 135
NPRS_X () "louise" "louˈiːzə" 120
NPRS_X () "louisiana" "lˌui.zjˈaːna" 128 :LOAN en
NPRS_X () "lovell" "lovˈɛl" 150
NPRS_X () "lowell" "lovˈɛl" 137 :LOAN en
NPRS_X () "loxstedt" "lˈɔksʃtˌɛt" 159
NPRS_X () "luan" "luˈaːn" 153
NPRS_X () "lubnjow" "lˈʊpnjˌoː" 166
NPRS_X () "lucas" "lˈuːkas" 115
NPRS_X () "lucca" "lˈʊka" 135 :LOAN it
NPRS_X () "luchsingen" "lˈuːxzˌɪŋən" 157
NPRS_X () "luciano" "lutsjˈaːno" 135 :LOAN it
NPRS_X () "lucie" "lutsˈiː" 128 :LOAN fr
NPRS_X () "lucien" "lˈuːtsjən" 129
NPRS_X () "lucifer" "lutsˈiːfɐ" 137
NPRS_X () "lucilla" "lutsˈɪla" 152
NPRS_X () "lucinda" "lutsˈɪnda" 150
NPRS_X () "lucio" "lˈuːtsjo" 139 :LOAN it
NPRS_X () "lucius" "lˈuːtsjʊs" 131
NPRS_X () "lucrezia" "lˈʊkretsja" 141 :LOAN it
NPRS_X () "lucy" "lˈuːki" 121
NPRS_X () "ludmila" "lˈuːtmila" 160
NPRS_X () "ludmilla" "lˈuːtmˌɪla" 148
NPRS_X () "ludwigshafen am rhein" "lˈuːtvɪçs.hˌaːfən ˈam rˈaɪn" 142
NPRS_X () "ludwina" "lˈuːtvɪna" 173
NPRS_X () "lugano" "lˈuːɡano" 128 :LOAN it
NPRS_X () "luger" "lˈuːɡɐ" 173
NPRS_X () "luigi" "luˈiːɡi" 126 :LOAN it
NPRS_X () "luisa" "luˈiːza" 128
NPRS_X () "luise" "luˈiːzə" 151
NPRS_X () "luitgard" "luˈɪtɡˌart" 158
NPRS_X () "luiz" "luˈiːts" 138
NPRS_X () "luka" "lˈuːka" 133
NPRS_X () "lukasz" "lukˈasts" 148
NPRS_X () "luke" "lˈuːkə" 135
NPRS_X () "lula" "lˈuːla" 140
NPRS_X () "luljeta" "lˈʊljəta" 173
NPRS_X () "lulzim" "lˈʊltsɪm" 173
NPRS_X () "lungern" "lˈʊŋɐn" 157
NPRS_X () "lupita" "lupˈiːta" 153
NPRS_X () "lurup" "lˈuːrʊp" 157
NPRS_X () "lusan" "luzˈaːn" 163
NPRS_X () "lustenberger" "lˈʊstənbˌɛrɡɐ" 157
NPRS_X () "luterbach" "lˈuːtɐbˌax" 156
NPRS_X () "luthern" "lˈʊtɐn" 157
NPRS_X () "luttenberger" "lˈʊtənbˌɛrɡɐ" 166
NPRS_X () "luxembourg" "lʊksˈeːmboˌʊrk" 129 :LOAN fr
NPRS_X () "luz" "lˈuːts" 162
NPRS_X () "luzein" "lˈuːtsˌaɪn" 157
NPRS_X () "luzie" "lutsˈiː" 152
NPRS_X () "luzius" "lˈuːtsjʊs" 165
NPRS_X () "luzon" "lu.sˈɔn" 155
NPRS_X () "lya" "lˈyːa" 167
NPRS_X () "lyndon" "lˈʏndɔn" 143
NPRS_X () "lyon" "li.ˈɔ̃" 120 :LOAN fr
NPRS_X () "lyss" "lˈʏs" 153
NPRS_X () "lyssach" "lˈʏsax" 157
NPRS_X () "lászló" "lˈastslo" 150
NPRS_X () "läufelfingen" "lˈɔʏfəlfˌɪŋən" 157
NPRS_X () "löbtau" "lˈøːptˌaʊ" 157
NPRS_X () "löchel" "lˈœçəl" 173
NPRS_X () "löffler" "lˈœflɐ" 173
NPRS_X () "löningen" "lˈøːnɪŋən" 154
NPRS_X () "lötschberg" "lˈøːtʃbˌɛrk" 150
NPRS_X () "lötschental" "lˈœtʃəntˌaːl" 150
NPRS_X () "löwer" "lˈøːvɐ" 166
NPRS_X () "lübs" "lˈyːps" 172
NPRS_X () "lügde" "lˈyːkdə" 152
NPRS_X () "lüscher" "lˈʏʃɐ" 151
NPRS_X () "lütgendortmund" "lˈyːtɡəndɔrtmˌʊnt" 159
NPRS_X () "lüthi" "lˈyːti" 146
NPRS_X () "lütisburg" "lˈyːtɪsbˌʊrk" 157
NPRS_X () "lützelflüh" "lˈʏtsəlflˌyː" 156
NPRS_X () "mabel" "mˈaːbəl" 138
NPRS_X () "macbeth" "mˈakbət" 135
NPRS_X () "macbook" "makbˈoːk" 126 :LOAN en
NPRS_X () "macdonald" "makdˈoːnalt" 133 :LOAN en
NPRS_X () "macher" "mˈaxɐ" 166
NPRS_X () "mackenzie" "mˈakəntsˌiː" 133 :LOAN en
NPRS_X () "madeline" "madelˈiːnə" 140 :LOAN en
NPRS_X () "mader" "mˈaːdɐ" 140
NPRS_X () "madiswil" "madɪsvˈiːl" 157
NPRS_X () "mae" "mˈaː" 131
NPRS_X () "magarete" "maɡarˈeːtə" 173
NPRS_X () "magdalene" "maɡdalˈeːnə" 146
NPRS_X () "magden" "mˈakdən" 156
NPRS_X () "magellan" "mˈaːɡəllˌaːn" 145
NPRS_X () "magnus" "mˈaɡnʊs" 121
NPRS_X () "magret" "mˈaːɡrət" 173
NPRS_X () "magrit" "maɡrˈiːt" 173
NPRS_X () "mahler" "mˈaːlɐ" 128
NPRS_X () "mahlow" "mˈaːlˌoː" 148
NPRS_X () "mahlsdorf" "mˈaːlsdˌɔrf" 151
NPRS_X () "mahmoud" "mˈaːmˌuːt" 139 :LOAN fr
NPRS_X () "mahmud" "mˈaːmuːt" 137
NPRS_X () "mahmut" "mˈaːmˌuːt" 153
NPRS_X () "maienfeld" "mˈaɪənfˌɛlt" 156
NPRS_X () "maierhofer" "mˈaɪɐhˌoːfɐ" 151
NPRS_X () "maik" "mˈaɪk" 131
NPRS_X () "maine" "mˈeːn" 129 :LOAN en
NPRS_X () "maintal" "mˈaɪntˌaːl" 143
NPRS_X () "mair" "mˈaɪɐ" 142
NPRS_X () "mairhofer" "mˈaɪɐ̯hˌoːfɐ" 169
NPRS_X () "maisach" "mˈaɪzˌax" 155
NPRS_X () "maja" "mˈaːja" 156
NPRS_X () "malans" "malˈans" 157
NPRS_X () "malcolm" "malkˈɔlm" 123 :LOAN en
NPRS_X () "malcom" "malkˈoːm" 152
NPRS_X () "malea" "malˈeːa" 173
NPRS_X () "malena" "malˈeːna" 157
NPRS_X () "malente" "malˈɛntə" 151
NPRS_X () "malibu" "mˈaːlibu" 139
NPRS_X () "malik" "mˈaːlɪk" 154
NPRS_X () "malin" "malˈiːn" 146
NPRS_X () "mallory" "malˈoːri" 140 :LOAN en
NPRS_X () "malone" "malˈoːnə" 136 :LOAN en
NPRS_X () "malsch" "mˈalʃ" 154
NPRS_X () "malters" "mˈaltɐs" 156
NPRS_X () "mandl" "mˈandəl" 173
NPRS_X () "mandy" "mˈandi" 130
NPRS_X () "manja" "mˈanja" 151
NPRS_X () "manning" "mˈanɪŋ" 129 :LOAN en
NPRS_X () "manny" "mˈani" 140 :LOAN en
NPRS_X () "manolo" "manˈoːlo" 149
NPRS_X () "mans" "mˈans" 148
NPRS_X () "manson" "mˈanzˌoːn" 138
NPRS_X () "manu" "mˈaːnu" 129
NPRS_X () "manuela" "manuˈeːla" 125
NPRS_X () "marat" "marˈaːt" 148
NPRS_X () "marbach am neckar" "mˈaːɐ̯.bˌax ˈam nˈɛkar" 166
NPRS_X () "marbella" "mar.vˈelja" 147
NPRS_X () "marburg an der lahn" "mˈaːɐ̯.bˌʊrk ˈan dˈeːɐ̯ lˈaːn" 150
NPRS_X () "marcela" "mˈarkəla" 160
NPRS_X () "marcello" "martʃˈɛlo" 131 :LOAN it
NPRS_X () "marcellus" "mˈarkəllʊs" 141
NPRS_X () "marcelo" "mˈarkəlo" 140
NPRS_X () "marchtrenk" "mˈarçtrˌɛŋk" 153
NPRS_X () "marcin" "mˈarkɪn" 150
NPRS_X () "marcos" "mˈarkos" 135
NPRS_X () "marcy" "mˈarki" 149
NPRS_X () "mareen" "marˈeːən" 163
NPRS_X () "mareile" "marˈaɪlə" 157
NPRS_X () "marek" "marˈeːk" 131
NPRS_X () "marga" "mˈarɡa" 140
NPRS_X () "margaret" "marɡˈaːrət" 119 :LOAN en
NPRS_X () "margareta" "marɡarˈeːta" 141
NPRS_X () "margaretha" "marɡarˈeːta" 140
NPRS_X () "margarethe" "marɡarˈeːtə" 136
NPRS_X () "margarida" "marɡarˈiːda" 173
NPRS_X () "margarita" "marɡa.rˈiːta" 161
NPRS_X () "margaritha" "marɡarˈiːta" 173
NPRS_X () "margit" "marɡˈiːt" 134
NPRS_X () "margita" "marɡˈiːta" 169
NPRS_X () "margitta" "marɡˈɪta" 157
NPRS_X () "margo" "mˈarɡo" 144
NPRS_X () "margraf" "marɡrˈaːf" 160
NPRS_X () "margreiter" "mˈarkrˌaɪtɐ" 166
NPRS_X () "margret" "mˈarɡrət" 134
NPRS_X () "margreth" "marɡrˈeːt" 164
NPRS_X () "margrit" "marɡrˈiːt" 146
NPRS_X () "margrith" "marɡrˈiːt" 173
NPRS_X () "maria enzersdorf" "ma.rˈiːa ˈɛntsɐsdˌɔrf" 172
NPRS_X () "mariam" "marˈiːam" 146
NPRS_X () "mariatrost" "marjˈaːtrˌɔst" 171
NPRS_X () "marica" "mˈarika" 159
NPRS_X () "mariele" "marˈiːlə" 163
NPRS_X () "mariella" "mariˈɛla" 150
NPRS_X () "marieluise" "marˈiːluˌiːzə" 149
NPRS_X () "mariendorf" "marˈiːəndˌɔrf" 148
NPRS_X () "marienfelde" "marˈiːənfˌɛldə" 147
NPRS_X () "marienheide" "marˈiːənhˌaɪdə" 153
NPRS_X () "marienthal" "marˈiːəntˌaːl" 137
NPRS_X () "marietta" "marjˈɛta" 140
NPRS_X () "marija" "marˈiːja" 151
NPRS_X () "marijan" "marijˈaːn" 161
NPRS_X () "marijana" "marijˈaːna" 168
NPRS_X () "marika" "mˈaːrika" 143
NPRS_X () "marilyn" "marilˈyːn" 127 :LOAN en
NPRS_X () "marin" "ma.rˈiːn" 138
NPRS_X () "maringer" "marˈɪŋɐ" 170
NPRS_X () "mariola" "marjˈoːla" 172
NPRS_X () "marisa" "marˈiːza" 137 :LOAN it
NPRS_X () "marissa" "marˈɪsa" 144
NPRS_X () "marit" "marˈiːt" 173
NPRS_X () "marita" "marˈiːta" 170
NPRS_X () "maritta" "marˈɪta" 161
NPRS_X () "mariusz" "mˈaːriʊsts" 160
NPRS_X () "marjan" "marjˈaːn" 155
NPRS_X () "marjorie" "marjorˈiː" 143
NPRS_X () "markdorf" "mˈarkdˌɔrf" 153
NPRS_X () "markgröningen" "mˈarkɡrˌøːnɪŋən" 151
NPRS_X () "markkleeberg" "markklˈeːbˌɛrk" 149
NPRS_X () "markl" "mˈarkl" 155
NPRS_X () "marko" "mˈarko" 128
NPRS_X () "markranstädt" "markrˈanʃtˌɛt" 152
NPRS_X () "markt schwaben" "mˈarkt ʃvˈaːbən" 170
NPRS_X () "marla" "mˈarla" 150
NPRS_X () "marlen" "mˈarlən" 147
NPRS_X () "marlene" "mˈarlənə" 126
NPRS_X () "marlies" "marlˈiːs" 136
NPRS_X () "marliese" "marlˈiːzə" 167
NPRS_X () "marlis" "mˈarlɪs" 151
NPRS_X () "marlise" "marlˈiːzə" 171
NPRS_X () "marlon" "mˈarlɔn" 137
NPRS_X () "marlowe" "mˈarlovə" 144
NPRS_X () "marlyse" "mˈarlˌyːzə" 173
NPRS_X () "marnie" "marnˈiː" 151
NPRS_X () "marpingen" "mˈarpɪŋən" 166
NPRS_X () "marseille" "mar.sˈɛːj" 121 :LOAN fr
NPRS_X () "marta" "mˈarta" 127 :LOAN it
NPRS_X () "marten" "mˈartən" 169
NPRS_X () "martha" "mˈarta" 120
NPRS_X () "marthalen" "martˈaːlən" 157
NPRS_X () "marthe" "mˈartə" 140 :LOAN fr
NPRS_X () "marti" "mˈarti" 165
NPRS_X () "martinique" "marti.nˈiːk" 145
NPRS_X () "martino" "martˈiːno" 137 :LOAN it
NPRS_X () "maryam" "marjˈaːm" 149
NPRS_X () "marzahn" "mˈartsˌaːn" 130
NPRS_X () "marzena" "mˈartsəna" 173
NPRS_X () "maría" "marˈiːa" 134 :LOAN it
NPRS_X () "mastercard" "mˈastɐkaːɐ̯t" 128 :LOAN en
NPRS_X () "matej" "mˈaːtədʒ" 157
NPRS_X () "mateo" "mˈaːteo" 142
NPRS_X () "matheo" "mˈaːteo" 173
NPRS_X () "mathias" "matˈiːas" 119
NPRS_X () "mathieu" "matˈiːˌɔʏ" 130 :LOAN fr
NPRS_X () "mathilda" "matˈɪlda" 145
NPRS_X () "mathilde" "matˈɪldə" 130
NPRS_X () "mathis" "mˈaːtɪs" 137
NPRS_X () "matias" "matˈiːas" 152
NPRS_X () "matilda" "matˈɪlda" 141
NPRS_X () "mats" "mˈaːts" 155
NPRS_X () "matten" "mˈatən" 156
NPRS_X () "mattenbach" "mˈatənbˌax" 155
NPRS_X () "matteo" "mˈateo" 126 :LOAN it
NPRS_X () "matthew" "mˈatəv" 118 :LOAN en
NPRS_X () "matthews" "mˈatəvs" 131 :LOAN en
NPRS_X () "matthäi" "matˈɛːi" 156
NPRS_X () "mattias" "mˈatjas" 145
NPRS_X () "mattighofen" "mˈatɪçhˌoːfən" 153
NPRS_X () "matzendorf" "mˈatsəndˌɔrf" 157
NPRS_X () "matzingen" "mˈatsɪŋən" 157
NPRS_X () "mauensee" "mˈaʊənzˌeː" 157
NPRS_X () "maureen" "mˈaʊrəən" 138 :LOAN en
NPRS_X () "maurice" "maʊrˈiːkə" 118 :LOAN fr
NPRS_X () "mauricio" "maʊrˈiːtsjo" 147
NPRS_X () "maurin" "mˈaʊrɪn" 173
NPRS_X () "mauro" "mˈaʊro" 139 :LOAN it
NPRS_X () "maurus" "mˈaʊrʊs" 141
NPRS_X () "maxhütte-haidhof" "mˈakshˌʏtə#hˈaɪthˌoːf" 170
NPRS_X () "maxime" "ma.ksˈiːmə" 142
NPRS_X () "maximus" "mˈaksimʊs" 134
NPRS_X () "maya" "mˈaːja" 146
NPRS_X () "mayday" "mˈaɪdi" 144
NPRS_X () "mayerhofer" "mˈaɪɐhˌoːfɐ" 154
NPRS_X () "maynard" "mˈaɪnart" 139 :LOAN en
NPRS_X () "mayotte" "ma.jˈɔt" 157
NPRS_X () "mayrhofer" "mˈaɪɐ̯hˌoːfɐ" 146
NPRS_X () "mccarthy" "mkkˈarti" 129 :LOAN en
NPRS_X () "mccartney" "mkkˈartni" 137 :LOAN en
NPRS_X () "mccoy" "mkkˈoːi" 136 :LOAN en
NPRS_X () "mcdonald" "mkdonˈaːlt" 131 :LOAN en
NPRS_X () "mckay" "mkˈaɪ" 140 :LOAN en
NPRS_X () "mckenzie" "mkɛntsˈiː" 139 :LOAN en
NPRS_X () "mclean" "mkleˈaːn" 140 :LOAN en
NPRS_X () "mechernich" "mˈɛçɐnɪç" 147
NPRS_X () "mechthilde" "mˈɛçthˌɪldə" 168
NPRS_X () "mechtild" "mˈɛçtˌɪlt" 154
NPRS_X () "meckenbeuren" "mˈɛkənbˌɔʏrən" 155
NPRS_X () "meckenheim" "mˈɛkənhˌaɪm" 143
NPRS_X () "medina" "me.dˈiːna" 158
NPRS_X () "mee" "mˈeː" 146
NPRS_X () "megan" "meɡˈaːn" 130 :LOAN en
NPRS_X () "meggen" "mˈɛɡən" 156
NPRS_X () "meghan" "meɡˈaːn" 139 :LOAN en
NPRS_X () "mehmet" "mˈeːmət" 128
NPRS_X () "mei" "mˈaɪ" 120
NPRS_X () "meiderich" "mˈaɪdərɪç" 155
NPRS_X () "meierskappel" "mˈaɪɐskˌapəl" 157
NPRS_X () "meik" "mˈaɪk" 160
NPRS_X () "meilen" "mˈaɪlən" 154
NPRS_X () "meili" "mˈaɪli" 159
NPRS_X () "meindl" "mˈaɪntl" 147
NPRS_X () "meinerzhagen" "mˈaɪnɐtshˌaːɡən" 144
NPRS_X () "meinhard" "mˈaɪnhˌart" 142
NPRS_X () "meinisberg" "mˈaɪnɪsbˌɛrk" 157
NPRS_X () "meinolf" "mˈaɪnɔlf" 149
NPRS_X () "meir" "mˈaɪɐ̯" 149
NPRS_X () "meiringen" "mˈaɪrɪŋən" 155
NPRS_X () "meissen" "mˈaɪsən" 128
NPRS_X () "meister" "mˈaɪstɐ" 139
NPRS_X () "meisterschwanden" "mˈaɪstɐʃvˌandən" 156
NPRS_X () "meitingen" "mˈaɪtɪŋən" 156
NPRS_X () "meixner" "mˈaɪksnɐ" 149
NPRS_X () "melbourne" "mˈɛlbɐn" 121 :LOAN en
NPRS_X () "melchior" "mˈɛlçjoːɐ̯" 165
NPRS_X () "melchnau" "mˈɛlçnaʊ" 157
NPRS_X () "melek" "melˈeːk" 151
NPRS_X () "melinda" "melˈɪnda" 141
NPRS_X () "melisa" "melˈiːza" 163
NPRS_X () "mellingen" "mˈɛlɪŋən" 156
NPRS_X () "mello" "mˈɛlo" 149
NPRS_X () "melville" "mˈɛlvˌɪlə" 144
NPRS_X () "melvin" "mˈɛlvɪn" 140
NPRS_X () "mende" "mˈɛndə" 138
NPRS_X () "mendelssohn" "mˈɛndəlszˌoːn" 127
NPRS_X () "mengede" "mˈɛŋədə" 151
NPRS_X () "mengenich" "mˈɛŋənɪç" 170
NPRS_X () "mentor" "mˈɛntoːɐ̯" 173
NPRS_X () "mentzel" "mˈɛntsəl" 154
NPRS_X () "menziken" "mˈɛntsɪkən" 156
NPRS_X () "menzingen" "mˈɛntsɪŋən" 156
NPRS_X () "menznau" "mˈɛntsnˌaʊ" 156
NPRS_X () "mephisto" "mefˈɪsto" 137
NPRS_X () "meral" "merˈaːl" 163
NPRS_X () "mercedes" "mɛr.tsˈeːdəs" 138
NPRS_X () "merchweiler" "mˈɛrçvˌaɪlɐ" 170
NPRS_X () "meredith" "meredˈiːt" 133 :LOAN en
NPRS_X () "merenschwand" "mˈeːrənʃvˌant" 156
NPRS_X () "meret" "mˈeːrət" 146
NPRS_X () "mergim" "mɛrɡˈiːm" 172
NPRS_X () "merlischachen" "mˈeːɐ̯lɪʃˌaxən" 157
NPRS_X () "merrill" "mɛɐ̯rˈɪl" 137 :LOAN en
NPRS_X () "mert" "mˈɛrt" 173
NPRS_X () "merten" "mˈɛrtən" 140
NPRS_X () "merton" "mˈɛrtɔn" 148
NPRS_X () "meryem" "mɛrˈyːəm" 162
NPRS_X () "meryl" "merˈyːl" 141
NPRS_X () "merz" "mˈɛrts" 150
NPRS_X () "messen" "mˈɛsən" 157
NPRS_X () "messner" "mˈɛsnɐ" 166
NPRS_X () "mesut" "mezˈuːt" 133
NPRS_X () "metin" "mˈeːtɪn" 145
NPRS_X () "mettingen" "mˈɛtɪŋən" 153
NPRS_X () "mettler" "mˈɛtlɐ" 151
NPRS_X () "mettmenstetten" "mˈɛtmənʃtˌɛtən" 156
NPRS_X () "metz" "mˈɛts" 120 :LOAN fr
NPRS_X () "metzler" "mˈɛtslɐ" 134
NPRS_X () "meusburger" "mˈɔʏsbˌʊrɡɐ" 161
NPRS_X () "meuselwitz" "mˈɔʏzəlvˌɪts" 151
NPRS_X () "mex" "mˈɛks" 146
NPRS_X () "mey" "mˈaɪ" 137
NPRS_X () "meßstetten" "mˈeːsʃtˌɛtən" 152
NPRS_X () "miami" "maɪ.ˈɛmɪ" 112 :LOAN en
NPRS_X () "micaela" "mikaˈeːla" 143
NPRS_X () "michaela" "mˈɪçaela" 126
NPRS_X () "michaele" "mɪçaˈeːlə" 165
NPRS_X () "michail" "mɪçˈaɪl" 129
NPRS_X () "michal" "mɪçˈaːl" 140
NPRS_X () "micheldorf in oberösterreich" "mˈɪçəldˌɔrf ˈiːn ˈoːbərˌøːstɐrˌaɪç" 176
NPRS_X () "michele" "mˈɪçələ" 129 :LOAN it
NPRS_X () "michelle" "mˈɪçˌɛlə" 119
NPRS_X () "michendorf" "mˈɪçəndˌɔrf" 148
NPRS_X () "michèle" "mˈɪçələ" 139 :LOAN fr
NPRS_X () "mickten" "mˈɪktən" 167
NPRS_X () "midas" "mˈiːdas" 146
NPRS_X () "middleton" "mˈɪdlətˌoːn" 138 :LOAN en
NPRS_X () "mielcarek" "mˈiːlkaːrək" 173
NPRS_X () "miele" "mˈiːlə" 145
NPRS_X () "migros" "mˈiɡro" 135
NPRS_X () "miguel" "miɡˈuːəl" 122
NPRS_X () "mihaela" "mihaˈeːla" 169
NPRS_X () "mijo" "mˈiːjo" 167
NPRS_X () "mikael" "mikˈaːəl" 139
NPRS_X () "mikel" "mˈiːkəl" 153
NPRS_X () "miki" "mˈiːki" 142
NPRS_X () "mila" "mˈiːla" 136
NPRS_X () "mildred" "mˈɪltrˌeːt" 143
NPRS_X () "mile" "mˈiːlə" 139
NPRS_X () "milka" "mˈɪlka" 141
NPRS_X () "milly" "mˈɪli" 147
NPRS_X () "milo" "mˈiːlo" 155
NPRS_X () "milorad" "milorˈaːt" 161
NPRS_X () "milos" "milˈoːs" 169
NPRS_X () "milton" "mˈɪltɔn" 125 :LOAN en
NPRS_X () "milwaukee" "mˈɪlvaʊkˌeː" 133 :LOAN en
NPRS_X () "mimoza" "mimˈoːtsa" 173
NPRS_X () "mina" "mˈiːna" 148
NPRS_X () "minecraft" "mˈiːnəkrˌaft" 121 :LOAN en
NPRS_X () "minh" "mˈɪn" 141
NPRS_X () "minneapolis" "mˈɪnəʔapˌoːlɪs" 138 :LOAN en
NPRS_X () "minnie" "mɪnˈiː" 141
NPRS_X () "miodrag" "miˈoːdrˌaːk" 173
NPRS_X () "mira" "mˈiːra" 137
NPRS_X () "miran" "mirˈaːn" 161
NPRS_X () "miranda" "mirˈanda" 129
NPRS_X () "mirco" "mˈɪrko" 145
NPRS_X () "mireille" "mˈɪrˌaɪlə" 140 :LOAN fr
NPRS_X () "mirja" "mˈɪrja" 152
NPRS_X () "mirjana" "mɪrjˈaːna" 159
NPRS_X () "mirko" "mˈɪrko" 132
NPRS_X () "miroslav" "miroslˈaːf" 135
NPRS_X () "miroslaw" "miroslˈaːv" 164
NPRS_X () "miroslawa" "miroslˈaːva" 173
NPRS_X () "mirsad" "mˈɪrzˌaːt" 170
NPRS_X () "mirza" "mˈɪrtsa" 150
NPRS_X () "misburg" "mˈɪsbˌʊrk" 161
NPRS_X () "misburg-nord" "mˈɪsbˌʊrk#nˈɔrt" 162
NPRS_X () "misha" "mˈɪʃa" 151
NPRS_X () "misicher" "mˈiːzɪçɐ" 173
NPRS_X () "mississippi" "mɪsɪ.sˈɪpi" 125 :LOAN en
NPRS_X () "missouri" "mˈɪsuːri" 127 :LOAN en
NPRS_X () "mitchell" "mˈɪtçˌɛl" 120 :LOAN en
NPRS_X () "mitschke" "mˈɪtʃkə" 162
NPRS_X () "mittegroßefehn" "mˈɪtəɡrˌoːsəfˌeːn" 167
NPRS_X () "mitter" "mˈɪtɐ" 173
NPRS_X () "mitteregger" "mˈɪtərˌɛɡɐ" 171
NPRS_X () "mitterlehner" "mˈɪtɐlˌeːnɐ" 139
NPRS_X () "mittermayr" "mˈɪtɐmˌaɪɐ̯" 171
NPRS_X () "mittweida" "mˈɪtvˌaɪda" 146
NPRS_X () "mladen" "mlˈaːdən" 157
NPRS_X () "moab" "moˈaːp" 147
NPRS_X () "moabit" "moabˈiːt" 133
NPRS_X () "mogelsberg" "mˈoːɡəlsbˌɛrk" 157
NPRS_X () "mohamad" "mohamˈaːt" 150
NPRS_X () "mohamed" "mohamˈeːt" 129 :LOAN fr
NPRS_X () "mohammad" "mohamˈaːt" 134 :LOAN en
NPRS_X () "mohaupt" "mohˈaʊpt" 167
NPRS_X () "mojave" "mojˈaːvə" 149
NPRS_X () "mollis" "mˈɔlɪs" 156
NPRS_X () "mombasa" "mˈɔmbaza" 146
NPRS_X () "monheim am rhein" "mˈoːn.hˌaɪm ˈam rˈaɪn" 156
NPRS_X () "monica" "mˈoːnika" 123 :LOAN it
NPRS_X () "monique" "monˈiːkə" 135
NPRS_X () "monja" "mˈoːnja" 165
NPRS_X () "monroe" "mɔnrˈoːə" 125 :LOAN en
NPRS_X () "montague" "mɔntaɡˈuːə" 147
NPRS_X () "monterey" "mɔntərˈaɪ" 140 :LOAN en
NPRS_X () "montgomery" "mɔntɡomˈeːri" 127 :LOAN en
NPRS_X () "montmartre" "mɔntmˈartrə" 140 :LOAN fr
NPRS_X () "montreux" "mɔntrˈɔʏks" 135 :LOAN fr
NPRS_X () "monty" "mˈɔnti" 131
NPRS_X () "monza" "mˈɔntsa" 136 :LOAN it
NPRS_X () "morbach" "mˈɔrbax" 153
NPRS_X () "morgane" "mɔrɡˈaːnə" 164
NPRS_X () "morris" "mˈɔrɪs" 122
NPRS_X () "morrison" "mˈɔrizˌoːn" 130 :LOAN en
NPRS_X () "morsbach" "mˈɔrsbˌax" 152
NPRS_X () "morten" "mˈɔrtən" 141
NPRS_X () "mortimer" "mɔrtˈiːmɐ" 138
NPRS_X () "morton" "mˈɔrtɔn" 132 :LOAN en
NPRS_X () "morty" "mˈɔrti" 140
NPRS_X () "mosemann" "mˈoːzəmˌan" 173
NPRS_X () "moshe" "mˈɔsə" 146
NPRS_X () "mosnang" "mˈɔsnaŋ" 156
NPRS_X () "mostar" "mˈɔstˌaːɐ̯" 151
NPRS_X () "motown" "motˈoːn" 150
NPRS_X () "much" "mˈʊx" 121
NPRS_X () "mude" "mˈuːdə" 161
NPRS_X () "muhammad" "muhˈamˌaːt" 129 :LOAN en
NPRS_X () "muhammed" "muhˈamət" 143
NPRS_X () "muharrem" "mˈuːhˌarəm" 162
NPRS_X () "muhen" "mˈuːən" 156
NPRS_X () "muhr" "mˈuːɐ̯" 149
NPRS_X () "mumpf" "mˈʊmpf" 157
NPRS_X () "munro" "mˈʊnro" 144
NPRS_X () "muolen" "muˈoːlən" 157
NPRS_X () "muotathal" "muotatˈaːl" 156
NPRS_X () "murat" "murˈaːt" 162
NPRS_X () "murcia" "mˈʊrtsja" 149
NPRS_X () "murdoch" "mˈuːrdˌɔx" 138
NPRS_X () "murgenthal" "mˈʊrɡəntˌaːl" 156
NPRS_X () "muri" "mˈuːri" 152
NPRS_X () "muriel" "murˈiːl" 141
NPRS_X () "murnau am staffelsee" "mˈʊrnaʊ ˈam ʃtˈafəl.zˌeː" 169
NPRS_X () "murray" "mʊrˈaɪ" 120 :LOAN en
NPRS_X () "murrhardt" "mˈʊrhart" 146
NPRS_X () "murten" "mˈuːɐ̯tən" 156
NPRS_X () "musa" "mˈuːza" 155
NPRS_X () "mustafa" "mˈʊstafa" 129
NPRS_X () "muttenz" "mˈʊtənts" 153
NPRS_X () "mutterstadt" "mˈʊtɐʃtˌat" 149
NPRS_X () "myanmar" "myˈanmaːɐ̯" 133
NPRS_X () "myers" "mˈyːɐs" 132 :LOAN en
NPRS_X () "myra" "mˈyːra" 143
NPRS_X () "myriam" "myrˈiːam" 140 :LOAN fr
NPRS_X () "mäder" "mˈɛːdɐ" 151
NPRS_X () "mäls" "mˈɛls" 184
NPRS_X () "mälzer" "mˈɛltsɐ" 173
NPRS_X () "männedorf" "mˈɛnədˌɔrf" 155
NPRS_X () "märkisches viertel" "mˈɛrkɪʃəs fˈɪrtəl" 156
NPRS_X () "märstetten-dorf" "mˈɛːɐ̯ʃtˌɛtən#dˈɔrf" 156
NPRS_X () "möchlichen" "mˈœçlɪçən" 173
NPRS_X () "möglingen" "mˈøːklɪŋən" 159
NPRS_X () "möhlin" "mˈøːlɪn" 155
NPRS_X () "möhnesee" "mˈøːnəzˌeː" 154
NPRS_X () "mömbris" "mˈœmbrɪs" 168
NPRS_X () "mönchaltorf" "mˈœnçaltˌɔrf" 156
NPRS_X () "mörfelden-walldorf" "mˈøːɐ̯fˌɛldən#vˈal.dˌɔrf" 158
NPRS_X () "mörlenbach" "mˈœrlənbˌax" 153
NPRS_X () "mörschwil" "mˈœrʃvˌiːl" 156
NPRS_X () "mörth" "mˈœrt" 164
NPRS_X () "mössingen" "mˈœsɪŋən" 150
NPRS_X () "mühlau" "mˈyːlˌaʊ" 159
NPRS_X () "mühlbacher" "mˈyːlbˌaxɐ" 154
NPRS_X () "mühlberger" "mˈyːlbˌɛrɡɐ" 155
NPRS_X () "mühlböck" "mˈyːlbˌœk" 173
NPRS_X () "mühle" "mˈyːlə" 172
NPRS_X () "mühleberg" "mˈyːləbˌɛrk" 156
NPRS_X () "mühlehalde" "mˈyːləhˌaldə" 157
NPRS_X () "mühlethurnen" "mˈyːlətˌʊrnən" 157
NPRS_X () "mühlheim am main" "mˈyːlhaɪm ˈam mˈaɪn" 160
NPRS_X () "mülheim-kärlich" "mˈyːl.hˌaɪm#kˈɛːɐ̯lɪç" 170
NPRS_X () "mülichen" "mˈyːlɪçən" 173
NPRS_X () "müllheim" "mˈʏlhˌaɪm" 147
NPRS_X () "müllner" "mˈʏlnɐ" 151
NPRS_X () "mülsen" "mˈʏlzən" 168
NPRS_X () "münchenbuchsee" "mˈʏnçənbˌuːxzˌeː" 155
NPRS_X () "münchenstein" "mˈʏnçənʃtˌaɪn" 154
NPRS_X () "münchenwiler" "mˈʏnçənvˌɪlɐ" 157
NPRS_X () "münchwilen" "mˈʏnçvˌiːlən" 156
NPRS_X () "münsingen" "mˈʏnzɪŋən" 138
NPRS_X () "münsterlingen" "mˈʏnstɐlɪŋən" 156
NPRS_X () "müntschemier" "mˈʏntʃˌeːmjɐ" 157
NPRS_X () "mürren" "mˈʏrən" 150
NPRS_X () "mürzzuschlag" "mˈʏrtstsuʃlˌaːk" 148
NPRS_X () "nada" "nˈaːda" 155
NPRS_X () "nadeschda" "nˈaːdəʃda" 151
NPRS_X () "nadeshda" "nˈaːdəʃda" 159
NPRS_X () "nadia" "nˈaːdja" 132 :LOAN it
NPRS_X () "nadin" "nˈaːdɪn" 164
NPRS_X () "nadja" "nˈatja" 130
NPRS_X () "nael" "nˈaːl" 173
NPRS_X () "nagele" "nˈaːɡələ" 173
NPRS_X () "nagl" "nˈaːkl" 173
NPRS_X () "naim" "nˈaɪm" 156
NPRS_X () "nam" "nˈaːm" 127
NPRS_X () "nanjing" "nˈanjɪŋ" 144
NPRS_X () "nanni" "nˈani" 141 :LOAN it
NPRS_X () "naomi" "naˈoːmi" 132
NPRS_X () "napf" "nˈapf" 150
NPRS_X () "nara" "nˈaːra" 150
NPRS_X () "naser" "nˈaːzɐ" 160
NPRS_X () "nash" "nˈaːs" 129 :LOAN en
NPRS_X () "nashville" "nˈɛʃvɪl" 134 :LOAN en
NPRS_X () "nasir" "nazˈiːɐ̯" 148
NPRS_X () "natalia" "natˈaːlja" 134
NPRS_X () "natalie" "natalˈiː" 122
NPRS_X () "natalija" "natalˈiːja" 159
NPRS_X () "natalja" "natˈaːlja" 151
NPRS_X () "natan" "natˈaːn" 162
NPRS_X () "natascha" "nˈaːtaʃa" 131
NPRS_X () "natasha" "nˈaːtaʃa" 136 :LOAN en
NPRS_X () "naters" "nˈaːtɐs" 155
NPRS_X () "nathalie" "natalˈiː" 127 :LOAN fr
NPRS_X () "nathanael" "natanˈaːəl" 149
NPRS_X () "nathaniel" "natanˈiːl" 138 :LOAN en
NPRS_X () "nato" "nˈaːto" 139
NPRS_X () "nauru" "na.ˈuːru" 151
NPRS_X () "navid" "navˈiːt" 149
NPRS_X () "naxos" "nˈaksos" 144
NPRS_X () "nazmi" "nˈaːtsmi" 173
NPRS_X () "nea" "nˈeːa" 146
NPRS_X () "neal" "neˈaːl" 132 :LOAN en
NPRS_X () "nebikon" "nˈeːbikɔn" 157
NPRS_X () "nebojsa" "nebˈoːdʒza" 173
NPRS_X () "nebraska" "ne.brˈaska" 132 :LOAN en
NPRS_X () "neerach" "nˈeːrax" 157
NPRS_X () "neftenbach" "nˈɛftənbˌax" 156
NPRS_X () "neheim" "nˈeːhˌaɪm" 150
NPRS_X () "neil" "nˈaɪl" 120 :LOAN en
NPRS_X () "neisse" "nˈaɪsə" 131
NPRS_X () "nelli" "nˈɛli" 154
NPRS_X () "nellie" "nɛlˈiː" 146
NPRS_X () "nelly" "nˈɛli" 162
NPRS_X () "nemanja" "nemˈanja" 156
NPRS_X () "nemeth" "nemˈeːt" 157
NPRS_X () "nena" "nˈeːna" 138
NPRS_X () "nenad" "nenˈaːt" 152
NPRS_X () "nendeln" "nˈɛndəln" 162
NPRS_X () "neo" "nˈeːo" 139
NPRS_X () "nerger" "nˈɛrɡɐ" 173
NPRS_X () "nermin" "nˈɛrmɪn" 170
NPRS_X () "nestlé" "nˈɛstlə" 127 :LOAN fr
NPRS_X () "netflix" "nˈɛtflɪks" 108 :LOAN en
NPRS_X () "netstal" "nˈeːtʃtˌaːl" 156
NPRS_X () "nette" "nˈɛtə" 156
NPRS_X () "neu wulmstorf" "nˈɔʏ vˈʊlmʃtˌɔrf" 163
NPRS_X () "neu-anspach" "nˈɔʏ#ˈanʃpˌax" 166
NPRS_X () "neu-guntramsdorf" "nˈɔʏ#ɡˈʊntrams.dˌɔrf" 171
NPRS_X () "neu-hohenschönhausen" "nˈɔʏ#hˈoːənʃˌøːnhˌaʊzən" 153
NPRS_X () "neu-isenburg" "nˈɔʏ#ˈiːzənbˌʊrk" 158
NPRS_X () "neu-ulm" "nˈɔʏ#ˈʊlm" 154
NPRS_X () "neubacher" "nˈɔʏbˌaxɐ" 162
NPRS_X () "neubauer" "nˈɔʏ.bˌaʊɐ" 163
NPRS_X () "neubiberg" "nˈɔʏbibˌɛrk" 152
NPRS_X () "neubrück" "nˈɔʏbrˌʏk" 154
NPRS_X () "neuburg an der donau" "nˈɔʏ.bˌʊrk ˈan dˈeːɐ̯ dˈoːnaʊ" 160
NPRS_X () "neudorf" "nˈɔʏdˌɔrf" 140
NPRS_X () "neue neustadt" "nˈɔʏə nˈɔʏ.ʃtˌat" 139
NPRS_X () "neuehrenfeld" "nɔʏˈeːrənfˌɛlt" 162
NPRS_X () "neuenburg am rhein" "nˈɔʏən.bˌʊrk ˈam rˈaɪn" 169
NPRS_X () "neuenhagen" "nˈɔʏənhˌaːɡən" 151
NPRS_X () "neuenhof" "nˈɔʏənhˌoːf" 155
NPRS_X () "neuenkirch" "nˈɔʏənkˌɪrç" 156
NPRS_X () "neuenkirchen" "nˈɔʏənkˌɪrçən" 139
NPRS_X () "neuer" "nˈɔʏɐ" 140
NPRS_X () "neufahrn bei freising" "nˈɔʏfˌaːrn bˈaɪ frˈaɪzɪŋ" 164
NPRS_X () "neugebauer" "nˈɔʏɡəbˌaʊɐ" 139
NPRS_X () "neugraben-fischbek" "nˈɔʏɡrˌaːbən#fˈɪʃbək" 159
NPRS_X () "neuhausen auf den fildern" "nɔʏ.hˈaʊzən ˈaʊf dˈeːn fˈɪldɐn" 169
NPRS_X () "neuhauser" "nˈɔʏhˌaʊzɐ" 147
NPRS_X () "neuhof" "nˈɔʏhˌoːf" 142
NPRS_X () "neuhofen an der krems" "nˈɔʏhˌoːfən ˈan dˈeːɐ̯ krˈɛms" 175
NPRS_X () "neuhold" "nˈɔʏhˌɔlt" 161
NPRS_X () "neukirchen-vluyn" "nˈɔʏkˌɪrçən#fluˈyːn" 160
NPRS_X () "neulinger" "nˈɔʏlɪŋɐ" 171
NPRS_X () "neumarkt in der oberpfalz" "nˈɔʏmarkt ˈiːn dˈeːɐ̯ ˈoːbɐ.pfˌalts" 157
NPRS_X () "neumayr" "nˈɔʏmˌaɪɐ" 156
NPRS_X () "neumüller" "nˈɔʏmˌʏlɐ" 162
NPRS_X () "neuner" "nˈɔʏnɐ" 171
NPRS_X () "neureiter" "nˈɔʏrˌaɪtɐ" 169
NPRS_X () "neureuther" "nˈɔʏrˌɔʏtɐ" 143
NPRS_X () "neuschäfer" "nˈɔʏʃˌɛːfɐ" 165
NPRS_X () "neusiedl am see" "nˈɔʏ.zˌiːdəl ˈam zˈeː" 172
NPRS_X () "neustadt am rübenberge" "nˈɔʏ.ʃtˌat ˈam rˈyːbənbˌɛrɡə" 155
NPRS_X () "neustadt an der aisch" "nˈɔʏ.ʃtˌat ˈan dˈeːɐ̯ ˈaɪʃ" 168
NPRS_X () "neustadt an der donau" "nˈɔʏ.ʃtˌat ˈan dˈeːɐ̯ dˈoːnaʊ" 166
NPRS_X () "neustadt an der weinstraße" "nˈɔʏ.ʃtˌat ˈan dˈeːɐ̯ vˈaɪn.ʃtrˌaːsə" 153
NPRS_X () "neustadt bei coburg" "nˈɔʏ.ʃtˌat bˈaɪ kˈoːbʊrk" 166
NPRS_X () "neustadt in holstein" "nˈɔʏ.ʃtˌat ˈiːn hˈɔl.ʃtˌaɪn" 166
NPRS_X () "neustadt in sachsen" "nˈɔʏ.ʃtˌat ˈiːn zˈaksən" 169
NPRS_X () "neuwirth" "nˈɔʏvˌɪrt" 142
NPRS_X () "neuzeug" "nˈɔʏtsˌɔʏk" 174
NPRS_X () "nevada" "ne.vˈaːda" 126 :LOAN en
NPRS_X () "neville" "nevˈɪlə" 136
NPRS_X () "nevin" "nˈeːvɪn" 160
NPRS_X () "newark" "njˈuːək" 136 :LOAN en
NPRS_X () "newcastle" "nəvkˈastlə" 132 :LOAN en
NPRS_X () "newman" "nˈeːvmaːn" 130 :LOAN en
NPRS_X () "newport" "nˈeːvpˌɔrt" 134 :LOAN en
NPRS_X () "nicholas" "nˈɪçolas" 126
NPRS_X () "nichols" "nˈɪçˌoːls" 135 :LOAN en
NPRS_X () "nicholson" "nˈɪçolzˌoːn" 138 :LOAN en
NPRS_X () "nick" "nˈɪk" 132
NPRS_X () "nicky" "nˈɪki" 134
NPRS_X () "niclas" "nˈɪklas" 140
NPRS_X () "nico" "nˈiːko" 117
NPRS_X () "nicolai" "nikolˈaɪ" 127
NPRS_X () "nicolas" "nˈiːkolas" 116 :LOAN fr
NPRS_X () "nicole" "ni.kˈɔl" 115
NPRS_X () "nidau" "nˈiːdaʊ" 155
NPRS_X () "nidda" "nˈiːtda" 137
NPRS_X () "nieder-ingelheim" "nˈiːdɐ#ˈɪŋəlhaɪm" 161
NPRS_X () "niederbipp" "nˈiːdɐbˌɪp" 156
NPRS_X () "niederbüren" "nˈiːdɐbˌyːrən" 157
NPRS_X () "niederglatt" "nˈiːdɐɡlˌat" 156
NPRS_X () "niedergösgen" "nˈiːdɐɡˌøːsɡən" 156
NPRS_X () "niederhasli" "nˈiːdɐhˌasli" 156
NPRS_X () "niederhelfenschwil" "nˈiːdɐhˌɛlfənʃvˌiːl" 156
NPRS_X () "niederkrüchten" "nˈiːdɐkrˌʏçtən" 162
NPRS_X () "niederl" "nˈiːdɐl" 153
NPRS_X () "niederlenz" "nˈiːdɐlˌɛnts" 156
NPRS_X () "niedermuhlern" "nˈiːdɐmˌuːlɐn" 157
NPRS_X () "niedernhausen" "nˈiːdɐnhˌaʊzən" 145
NPRS_X () "niederrad" "nˈiːdɐ.rˌaːt" 160
NPRS_X () "niederrohrdorf" "nˈiːdɐrˌoːɐ̯dˌɔrf" 156
NPRS_X () "niederschöneweide" "nˈiːdɐʃˌøːnəvˌaɪdə" 168
NPRS_X () "niederschönhausen" "nˈiːdɐʃˌøːnhˌaʊzən" 159
NPRS_X () "niederurnen" "nˈiːdɐˌʊrnən" 156
NPRS_X () "niederzier" "nˈiːdɐtsˌiːɐ̯" 158
NPRS_X () "niefern-öschelbronn" "nˈiːfɐn#œʃəlbrˈɔn" 168
NPRS_X () "niels" "nˈiːls" 130
NPRS_X () "niemeier" "nˈiːmˌaɪɐ" 159
NPRS_X () "niesen" "nˈiːzən" 150
NPRS_X () "nietzsche" "nˈiːtsʃə" 125
NPRS_X () "nigel" "nˈiːɡəl" 128 :LOAN en
NPRS_X () "nik" "nˈiːk" 135
NPRS_X () "nika" "nˈiːka" 147
NPRS_X () "nikki" "nˈɪkki" 134
NPRS_X () "niklas" "nˈiːklas" 119
NPRS_X () "niklaus" "nˈiːklˌaʊs" 137
NPRS_X () "niko" "nˈiːko" 130
NPRS_X () "nikolaj" "nikolˈaːdʒ" 143
NPRS_X () "nikolaos" "nikolˈaːɔs" 153
NPRS_X () "nikolassee" "nikolasˈeː" 154
NPRS_X () "nikolina" "nikolˈiːna" 173
NPRS_X () "nikon" "nikˈoːn" 133
NPRS_X () "ning" "nˈɪŋ" 149
NPRS_X () "nippes" "nˈɪpəs" 146
NPRS_X () "nir" "nˈiːɐ̯" 145
NPRS_X () "nisa" "nˈiːza" 162
NPRS_X () "nivea" "nivˈeːa" 137
NPRS_X () "nives" "nˈiːvəs" 172
NPRS_X () "nixon" "nˈɪksɔn" 127 :LOAN en
NPRS_X () "nizza" "nˈɪtsaː" 125
NPRS_X () "noa" "nˈoːa" 172
NPRS_X () "noack" "noˈak" 138
NPRS_X () "noe" "nˈoː" 143
NPRS_X () "noel" "nˈoːəl" 128 :LOAN fr
NPRS_X () "noelle" "noˈɛlə" 143
NPRS_X () "noh" "nˈoː" 151
NPRS_X () "nohlmans" "nˈoːlmˌans" 173
NPRS_X () "nokia" "nˈoːkja" 122
NPRS_X () "noll" "nˈɔl" 140
NPRS_X () "noor" "nˈoːoːɐ̯" 148
NPRS_X () "norah" "norˈaː" 149
NPRS_X () "norbert" "nˈɔrbɐt" 112
NPRS_X () "nordkirchen" "nˈɔrtkˌɪrçən" 151
NPRS_X () "norfolk" "nˈɔrfˌɔlk" 137 :LOAN en
NPRS_X () "norfolkinsel" "nˈɔrfɔlkˌɪnzəl" 173
NPRS_X () "norina" "norˈiːna" 169
NPRS_X () "norma" "nˈɔrma" 131
NPRS_X () "normandie" "nˌɔrman.dˈiː" 126 :LOAN fr
NPRS_X () "norton" "nˈɔrtɔn" 130 :LOAN en
NPRS_X () "norwegian" "nˈɔrveɡjaːn" 138 :LOAN en
NPRS_X () "nostradamus" "nɔstra.dˈaːmʊs" 149
NPRS_X () "nottingham" "nˈɔtɪŋhˌaːm" 130 :LOAN en
NPRS_X () "nottuln" "nˈɔtʊln" 146
NPRS_X () "nottwil" "nˈɔtvˌiːl" 156
NPRS_X () "novartis" "nˈoːfʔˌaːrtɪs" 138
NPRS_X () "nowak" "novˈaːk" 133
NPRS_X () "nunningen" "nˈʊnɪŋən" 157
NPRS_X () "nuno" "nˈuːno" 157
NPRS_X () "nuran" "nurˈaːn" 168
NPRS_X () "nuray" "nurˈaːi" 173
NPRS_X () "nurettin" "nurˈɛtɪn" 173
NPRS_X () "nuri" "nˈuːri" 144
NPRS_X () "nuria" "nurˈiːa" 161
NPRS_X () "nurten" "nˈʊrtən" 173
NPRS_X () "nussbaumer" "nˈʊsbˌaʊmɐ" 149
NPRS_X () "nußbaumer" "nˈuːsbˌaʊmɐ" 149
NPRS_X () "nyon" "njˈoːn" 141 :LOAN fr
NPRS_X () "näf" "nˈɛːf" 163
NPRS_X () "nänikon" "nˈɛːnikɔn" 157
NPRS_X () "nöbauer" "nˈøːbˌaʊɐ" 173
NPRS_X () "nörvenich" "nˈœrvənɪç" 154
NPRS_X () "nürensdorf" "nˈyːrənsdˌɔrf" 157
NPRS_X () "oakland" "oˈaːklˌant" 134 :LOAN en
NPRS_X () "oaxaca" "oˈaksaka" 154
NPRS_X () "obamacare" "obamakˈaːrə" 140 :LOAN en
NPRS_X () "ober-ramstadt" "ˈoːbɐ#rˈamʃtˌat" 166
NPRS_X () "oberalp" "ˈoːbɐʔˌalp" 150
NPRS_X () "oberasbach" "ˈoːbɐʔˌasbˌax" 163
NPRS_X () "oberbipp" "ˈoːbɐbˌɪp" 157
NPRS_X () "oberbuchsiten" "ˈoːbɐbʊxzˌiːtən" 157
NPRS_X () "oberburg" "ˈoːbɐbˌʊrk" 156
NPRS_X () "oberdiessbach" "oːbɐdˈiːsbˌax" 156
NPRS_X () "oberdorf" "ˈoːbɐdˌɔrf" 145
NPRS_X () "oberegg" "ˈoːbərˌɛɡ" 157
NPRS_X () "oberengstringen" "obərˈɛŋʃtrˌɪŋən" 156
NPRS_X () "oberentfelden" "ˈoːbərɛntfˌɛldən" 155
NPRS_X () "oberglatt" "ˈoːbɐɡlˌat" 156
NPRS_X () "obergösgen" "ˈoːbɐɡˌøːsɡən" 157
NPRS_X () "oberhaching" "ˈoːbɐhˌaxɪŋ" 155
NPRS_X () "oberhaid" "ˈoːbɐhˌaɪt" 163
NPRS_X () "oberhauser" "ˈoːbɐhˌaʊzɐ" 144
NPRS_X () "oberhelfenschwil" "ˈoːbɐhˌɛlfənʃvˌiːl" 157
NPRS_X () "oberhofer" "ˈoːbɐhˌoːfɐ" 157
NPRS_X () "oberhünigen" "ˈoːbɐhˌyːnɪɡən" 157
NPRS_X () "oberkirch" "ˈoːbɐkˌɪrç" 149
NPRS_X () "oberkulm" "ˈoːbɐkˌʊlm" 157
NPRS_X () "oberleitner" "ˈoːbɐlˌaɪtnɐ" 168
NPRS_X () "oberlunkhofen" "ˈoːbɐlʊŋkhˌoːfən" 157
NPRS_X () "obermayr" "ˈoːbɐmˌaɪɐ" 163
NPRS_X () "obermeilen" "ˈoːbɐmˌaɪlən" 156
NPRS_X () "obermüller" "ˈoːbɐmˌʏlɐ" 153
NPRS_X () "oberndorf bei salzburg" "ˈoːbɐn.dˌɔrf bˈaɪ zˈalts.bˌʊrk" 176
NPRS_X () "oberndorfer" "ˈoːbɐndˌɔrfɐ" 155
NPRS_X () "oberricklingen" "ˈoːbɐrˌɪklɪŋən" 170
NPRS_X () "oberrieden" "ˈoːbɐrˌiːdən" 156
NPRS_X () "oberriet" "ˈoːbɐrˌiːt" 155
NPRS_X () "oberrohrdorf" "ˈoːbɐrˌoːɐ̯dˌɔrf" 156
NPRS_X () "oberrüti" "ˈoːbɐrˌyːti" 157
NPRS_X () "oberschrot" "ˈoːbɐʃrˌoːt" 157
NPRS_X () "oberschöneweide" "ˈoːbɐʃˌøːnəvˌaɪdə" 156
NPRS_X () "obersiggenthal" "ˈoːbɐzɪçɡəntˌaːl" 155
NPRS_X () "obertshausen" "ˈoːbɐtshˌaʊzən" 149
NPRS_X () "oberurnen" "ˈoːbɐˌʊrnən" 157
NPRS_X () "oberuzwil" "ˈoːbərutsvˌiːl" 156
NPRS_X () "oberwil" "ˈoːbɐvˌiːl" 155
NPRS_X () "oberwinterthur" "ˈoːbɐvˌɪntɐthˌuːɐ̯" 154
NPRS_X () "oberzent" "ˈoːbɐtsˌɛnt" 166
NPRS_X () "obfelden" "ˈɔpfˌɛldən" 156
NPRS_X () "ochtrup" "ˈɔxtrʊp" 149
NPRS_X () "octavian" "ɔktavjˈaːn" 145
NPRS_X () "oda" "ˈoːda" 162
NPRS_X () "odenthal" "ˈoːdəntˌaːl" 139
NPRS_X () "odermatt" "ˈoːdɐmˌat" 150
NPRS_X () "oderwald" "ˈoːdɐvˌalt" 173
NPRS_X () "odette" "odˈɛtə" 149
NPRS_X () "oelde" "oˈɛldə" 146
NPRS_X () "oensingen" "ˈoːənzˌɪŋən" 156
NPRS_X () "oer-erkenschwick" "ˈoːɐ#ɛɐ̯kˈɛnʃvˌɪk" 159
NPRS_X () "oerlikon" "ˈœrlikoːn" 144
NPRS_X () "oetwil" "ˈoːtvɪl" 156
NPRS_X () "ofner" "ˈoːfnɐ" 152
NPRS_X () "oftringen" "ˈoːftrˌɪŋən" 155
NPRS_X () "ohligs" "ˈoːlɪçs" 149
NPRS_X () "ohlsdorf" "ˈoːlsdˌɔrf" 149
NPRS_X () "oklahoma" "okla.hˈoːma" 128 :LOAN en
NPRS_X () "olav" "olˈaːf" 150
NPRS_X () "olbernhau" "ˈɔlbɐnhˌaʊ" 156
NPRS_X () "olching" "ˈɔlçɪŋ" 145
NPRS_X () "ole" "ˈoːlə" 151
NPRS_X () "oleg" "olˈeːk" 134
NPRS_X () "olena" "olˈeːna" 158
NPRS_X () "olfen" "ˈɔlfən" 150
NPRS_X () "olivia" "olˈiːvja" 127
NPRS_X () "olli" "ˈɔli" 128
NPRS_X () "olsberg" "ˈɔlsbˌɛrk" 146
NPRS_X () "olson" "ˈɔlzˌoːn" 138 :LOAN en
NPRS_X () "olympus" "olˈʏmpʊs" 137
NPRS_X () "omar" "omˈaːɐ̯" 128
NPRS_X () "omer" "ˈoːmɐ" 162
NPRS_X () "omma" "ˈɔma" 144
NPRS_X () "ona" "ˈoːna" 153
NPRS_X () "oni" "ˈoːni" 152
NPRS_X () "onur" "onˈuːɐ̯" 151
NPRS_X () "oo" "ˈoːo" 125
NPRS_X () "opfikon" "ˈɔpfikɔn" 153
NPRS_X () "ophelia" "ofˈeːlja" 143
NPRS_X () "opladen" "ˈoːplˌaːdən" 131
NPRS_X () "oppum" "ˈɔpʊm" 167
NPRS_X () "orbán" "ˈɔrbaːn" 136
NPRS_X () "oregon" "ˈoːreɡɔn" 127 :LOAN en
NPRS_X () "oren" "ˈoːrən" 149
NPRS_X () "oreo" "ˈoːreo" 147
NPRS_X () "orhan" "oːɐ̯hˈan" 144
NPRS_X () "ormalingen" "ɔrmˈaːlɪŋən" 157
NPRS_X () "orpund" "ɔrpˈʊnt" 156
NPRS_X () "orr" "ˈɔr" 140 :LOAN en
NPRS_X () "orson" "ɔrzˈoːn" 143
NPRS_X () "ortiz" "ɔrtˈiːts" 140 :LOAN en
NPRS_X () "ortmann" "ˈɔrtmˌan" 145
NPRS_X () "ortner" "ˈɔrtnɐ" 141
NPRS_X () "ortrud" "ˈɔrtruːt" 157
NPRS_X () "ortrun" "ɔrtrˈuːn" 167
NPRS_X () "ortwin" "ˈɔrtvɪn" 149
NPRS_X () "orville" "ˈoːrvˌɪlə" 148
NPRS_X () "orwell" "ˈoːɐ̯vˌɛl" 135 :LOAN en
NPRS_X () "osama" "ˈoːzama" 136
NPRS_X () "osborne" "ˈoːsbˌɔrnə" 134 :LOAN en
NPRS_X () "osbourne" "ˈoːsbʊrnə" 143
NPRS_X () "osdorf" "ˈɔsdˌɔrf" 161
NPRS_X () "osman" "ɔsmˈaːn" 170
NPRS_X () "ossendorf" "ˈɔsəndˌɔrf" 156
NPRS_X () "ostbevern" "ˈɔstbəfɐn" 153
NPRS_X () "osterholz-scharmbeck" "ˈoːstɐhˌɔlts#ʃˈarmbˌɛk" 159
NPRS_X () "ostermann" "ˈoːstɐmˌan" 140
NPRS_X () "ostermundigen" "ˈoːstɐmˌʊndɪɡən" 157
NPRS_X () "ostfildern" "ˈɔstfˌɪldɐn" 140
NPRS_X () "ostrhauderfehn" "ˈɔstɐ̯hˌaʊdɐfˌeːn" 165
NPRS_X () "ostwald" "ˈɔstvˌalt" 146
NPRS_X () "oswald" "ˈoːsvˌalt" 122
NPRS_X () "oswin" "ɔsvˈiːn" 158
NPRS_X () "ota" "ˈoːta" 145
NPRS_X () "otelfingen" "ˈoːtəlfˌɪŋən" 157
NPRS_X () "otfried" "ˈoːtfrˌiːt" 143
NPRS_X () "othello" "otˈɛlo" 140
NPRS_X () "othmar" "otmˈaːɐ̯" 140
NPRS_X () "othmarschen" "ˈoːtmˌarʃən" 157
NPRS_X () "othmarsingen" "otmˈaːɐ̯zˌɪŋən" 157
NPRS_X () "otis" "ˈoːtɪs" 139
NPRS_X () "otmar" "ˈoːtmaːɐ̯" 140
NPRS_X () "ottawa" "ˈɔtava" 135 :LOAN en
NPRS_X () "ottenbach" "ˈɔtənbˌax" 157
NPRS_X () "ottendorf-okrilla" "ˈɔtəndˌɔrf#okrˈɪla" 170
NPRS_X () "ottensen" "ˈɔtənzən" 148
NPRS_X () "ottersberg" "ˈɔtɐsbˌɛrk" 154
NPRS_X () "ottfried" "ˈɔtfrˌiːt" 150
NPRS_X () "ottilia" "ɔtˈiːlja" 168
NPRS_X () "ottilie" "ɔtilˈiː" 142
NPRS_X () "ottmar" "ˈɔtmaːɐ̯" 139
NPRS_X () "ottobrunn bei münchen" "ɔtobrˈʊn bˈaɪ mˈʏnçən" 164
NPRS_X () "ottokar" "ɔtokˈaːɐ̯" 144
NPRS_X () "ottomar" "ɔtomˈaːɐ̯" 162
NPRS_X () "owen" "ˈaʊən" 122 :LOAN en
NPRS_X () "owens" "ovˈɛns" 132 :LOAN en
NPRS_X () "oxana" "ɔksˈaːna" 161
NPRS_X () "oxfam" "ˈɔksfam" 140 :LOAN en
NPRS_X () "oyten" "oˈyːtən" 159
NPRS_X () "ozzy" "ˈoːtstsi" 144
NPRS_X () "pacher" "pˈaxɐ" 152
NPRS_X () "pachler" "pˈaxlɐ" 171
NPRS_X () "paier" "pˈaɪɐ" 173
NPRS_X () "paige" "pˈaɪɡə" 138 :LOAN en
NPRS_X () "pallas" "pˈalas" 139
NPRS_X () "pam" "pˈam" 134 :LOAN en
NPRS_X () "pamela" "pamˈeːla" 131
NPRS_X () "pammer" "pˈamɐ" 167
NPRS_X () "pamplona" "pˈamplona" 149
NPRS_X () "paola" "paˈoːla" 134 :LOAN it
NPRS_X () "papua-neuguinea" "papˈuːa#nɔʏɡi.nˈeːa" 173
NPRS_X () "paracelsus" "paratsˈɛlzʊs" 138
NPRS_X () "paraguay" "pˈaːraɡvaɪ" 157
NPRS_X () "parchim" "pˈarçɪm" 146
NPRS_X () "paribas" "parˈiːbas" 141 :LOAN fr
NPRS_X () "parker" "pˈarkɐ" 116 :LOAN en
NPRS_X () "parsifal" "parzifˈaːl" 142
NPRS_X () "parzer" "pˈartsɐ" 173
NPRS_X () "pasewalk" "pˈaːzəvˌalk" 147
NPRS_X () "pasing" "pˈaːzɪŋ" 140
NPRS_X () "patberg" "pˈaːtbˌɛrk" 173
NPRS_X () "patric" "patrˈiːk" 149
NPRS_X () "patrice" "patrˈiːkə" 137 :LOAN fr
NPRS_X () "patrik" "pˈaːtrɪk" 134
NPRS_X () "pattaya" "pˈataja" 143
NPRS_X () "patterson" "pˈatɐzˌoːn" 134 :LOAN en
NPRS_X () "pau" "pˈaʊ" 138 :LOAN fr
NPRS_X () "pauer" "pˈaʊɐ" 158
NPRS_X () "pauli" "pˈaʊli" 115
NPRS_X () "paulina" "paʊlˈiːna" 140
NPRS_X () "paulitsch" "paʊlˈiːtʃ" 173
NPRS_X () "paulo" "pˈaʊlo" 121
NPRS_X () "pavel" "pˈaːfəl" 132
NPRS_X () "pavia" "pa.vˈiːa" 137 :LOAN it
NPRS_X () "pawel" "pˈaːvəl" 137
NPRS_X () "payne" "pˈaɪnə" 134 :LOAN en
NPRS_X () "pearce" "peˈarkə" 139 :LOAN en
NPRS_X () "pearson" "pearzˈoːn" 132 :LOAN en
NPRS_X () "pechel" "pˈɛçəl" 172
NPRS_X () "pedro" "pˈeːdro" 121
NPRS_X () "peer" "pˈiːɐ̯" 142
NPRS_X () "peham" "pˈeːham" 169
NPRS_X () "peiting" "pˈaɪtɪŋ" 149
NPRS_X () "peißenberg" "pˈaɪsənbˌɛrk" 147
NPRS_X () "pendl" "pˈɛntl" 173
NPRS_X () "penelope" "penelˈoːpə" 138
NPRS_X () "penig" "pˈeːnɪç" 159
NPRS_X () "penz" "pˈɛnts" 173
NPRS_X () "percival" "pɛrtsivˈaːl" 149
NPRS_X () "percy" "pˈɛrki" 129
NPRS_X () "perez" "perˈeːts" 128 :LOAN en
NPRS_X () "perg" "pˈɛrk" 137
NPRS_X () "pergande" "pɛrɡˈandə" 173
NPRS_X () "perkins" "pɛrkˈiːns" 133 :LOAN en
NPRS_X () "perner" "pˈɛrnɐ" 154
NPRS_X () "pershing" "pˈɛrʃɪŋ" 151
NPRS_X () "perth" "pˈɛrt" 132 :LOAN en
NPRS_X () "perthes" "pˈɛrtəs" 144
NPRS_X () "pertl" "pˈɛrtl" 172
NPRS_X () "pesendorfer" "pˈeːzəndˌɔrfɐ" 163
NPRS_X () "pestalozzi" "pɛstalˈoːtstsi" 137
NPRS_X () "peta" "pˈeːta" 133
NPRS_X () "petar" "petˈaːɐ̯" 149
NPRS_X () "pete" "pˈeːtə" 122 :LOAN en
NPRS_X () "petersberg" "pˈeːtɐsbˌɛrk" 142
NPRS_X () "petershagen" "pˈeːtɐshˌaːɡən" 143
NPRS_X () "petershausen-west" "pˈeːtɐshˌaʊzən#vˈɛst" 166
NPRS_X () "peterson" "pˈeːtɐzˌoːn" 124 :LOAN en
NPRS_X () "petr" "pˈeːtɐ̯" 133
NPRS_X () "petros" "petrˈoːs" 173
NPRS_X () "petz" "pˈɛts" 173
NPRS_X () "peukert" "pˈɔʏkɐt" 153
NPRS_X () "peyton" "pˈaɪtɔn" 140 :LOAN en
NPRS_X () "pfaffenhofen an der ilm" "pfafən.hˈoːfən ˈan dˈeːɐ̯ ˈɪlm" 162
NPRS_X () "pfaffhausen" "pfˈafhˌaʊzən" 157
NPRS_X () "pfaffnau" "pfˈafnˌaʊ" 157
NPRS_X () "pfeffingen" "pfˈɛfɪŋən" 157
NPRS_X () "pfister" "pfˈɪstɐ" 135
NPRS_X () "pfizer" "pfˈiːtsɐ" 133 :LOAN en
NPRS_X () "pfleger" "pflˈeːɡɐ" 173
NPRS_X () "pfungen" "pfˈʊŋən" 157
NPRS_X () "pfyn" "pfˈyːn" 157
NPRS_X () "pfäffikon" "pfˈɛfikɔn" 149
NPRS_X () "phelan" "felˈan" 155
NPRS_X () "phelps" "fˈɛlps" 132 :LOAN en
NPRS_X () "philadelphia" "fila.dˈɛlfja" 118 :LOAN en
NPRS_X () "philip" "filˈiːp" 117
NPRS_X () "philippa" "filˈɪpa" 148
NPRS_X () "philippe" "filˈɪpə" 119 :LOAN fr
NPRS_X () "phillips" "fˈɪlɪps" 126 :LOAN en
NPRS_X () "philomena" "filomˈeːna" 153
NPRS_X () "phineas" "finˈeːas" 150
NPRS_X () "phuket" "fˈuːkət" 145
NPRS_X () "pieber" "pˈiːbɐ" 173
NPRS_X () "piet" "pˈiːt" 134
NPRS_X () "pieter" "pˈiːtɐ" 140
NPRS_X () "pieterlen" "pˈiːtɐlən" 156
NPRS_X () "pilar" "pilˈaːɐ̯" 143
NPRS_X () "pinkafeld" "pˈɪŋkafˌɛlt" 161
NPRS_X () "pinocchio" "pinˈoːxçjo" 135 :LOAN it
NPRS_X () "pinter" "pˈɪntɐ" 173
NPRS_X () "piotr" "pjˈoːtɐ̯" 143
NPRS_X () "pippa" "pˈɪpa" 140 :LOAN it
NPRS_X () "pircher" "pˈɪrçɐ" 155
NPRS_X () "pirelli" "pirˈɛli" 138 :LOAN it
NPRS_X () "pirker" "pˈɪrkɐ" 156
NPRS_X () "pirmin" "pˈɪrmɪn" 148
NPRS_X () "pitcairn" "pˈɪtkaˌɪrn" 164
NPRS_X () "pittsburgh" "pˈɪtsbˌʊrk" 127 :LOAN en
NPRS_X () "pius" "pˈiːʊs" 128
NPRS_X () "plaffeien" "plˈafˌaɪən" 157
NPRS_X () "plank" "plˈaŋk" 158
NPRS_X () "plath" "plˈaːt" 147
NPRS_X () "plato" "plˈaːto" 141
NPRS_X () "plattner" "plˈatnɐ" 142
NPRS_X () "platzer" "plˈatsɐ" 153
NPRS_X () "playstation" "plaʏstatsjˈoːn" 115 :LOAN en
NPRS_X () "plymouth" "plˈɪməs" 140 :LOAN en
NPRS_X () "pocahontas" "pokahˈɔntas" 147
NPRS_X () "pock" "pˈɔk" 173
NPRS_X () "poing" "pˈoːɪŋ" 169
NPRS_X () "pointner" "poˈɪntnɐ" 162
NPRS_X () "pokorny" "pokˈɔrni" 148
NPRS_X () "poldi" "pˈɔldi" 141
NPRS_X () "polina" "polˈiːna" 152
NPRS_X () "poll" "pˈɔl" 141
NPRS_X () "pollak" "pˈɔlak" 146
NPRS_X () "pollux" "pˈɔlʊks" 147
NPRS_X () "polska" "pˈɔlska" 143
NPRS_X () "polzer" "pˈɔltsɐ" 154
NPRS_X () "pontresina" "pɔntrezˈiːna" 152
NPRS_X () "poppenbüttel" "pˈɔpənbˌʏtəl" 160
NPRS_X () "porta westfalica" "pˈɔrta vˈɛstfalika" 157
NPRS_X () "portia" "pˈɔrtsja" 152
NPRS_X () "portmann" "pˈɔrtmˌan" 149
NPRS_X () "porz am rhein" "pˈɔrts ˈam rˈaɪn" 146
NPRS_X () "postl" "pˈɔstl" 167
NPRS_X () "powell" "povˈɛl" 128 :LOAN en
NPRS_X () "powerpoint" "pˈoːvɐpoˌɪnt" 130 :LOAN en
NPRS_X () "prada" "prˈaːda" 135 :LOAN it
NPRS_X () "pradl" "prˈaːtl" 159
NPRS_X () "prager" "prˈaːɡɐ" 154
NPRS_X () "prantl" "prˈantl" 143
NPRS_X () "pratt" "prˈat" 132 :LOAN en
NPRS_X () "pratteln" "prˈatəln" 150
NPRS_X () "praxmarer" "prˈaksmarɐ" 173
NPRS_X () "preiß" "prˈaɪs" 142
NPRS_X () "prem" "prˈeːm" 162
NPRS_X () "prenner" "prˈɛnɐ" 167
NPRS_X () "prenzlauer berg" "prˈɛntslˌaʊɐ bˈɛrk" 143
NPRS_X () "presley" "prˈɛsli" 132 :LOAN en
NPRS_X () "pressbaum" "prˈɛsbˌaʊm" 169
NPRS_X () "preston" "prˈɛstɔn" 129 :LOAN en
NPRS_X () "preußisch oldendorf" "prˈɔʏsɪʃ ˈɔldəndˌɔrf" 167
NPRS_X () "prien am chiemsee" "prˈiːn ˈam kˈiːmzeː" 169
NPRS_X () "prinz" "prˈɪnts" 152
NPRS_X () "prinzenpark" "prˈɪntsənpˌark" 167
NPRS_X () "priscilla" "prˈɪskˌɪla" 145
NPRS_X () "prohaska" "prˈoːaska" 150
NPRS_X () "proust" "proˈʊst" 138 :LOAN fr
NPRS_X () "provence" "prɔ.vˈɑ̃s" 127 :LOAN fr
NPRS_X () "prättigau" "prˈɛtɪɡˌaʊ" 150
NPRS_X () "pröll" "prˈœl" 139
NPRS_X () "puccini" "pʊktsˈiːni" 140 :LOAN it
NPRS_X () "pucher" "pˈuːxɐ" 173
NPRS_X () "puchheim" "pˈuːxhˌaɪm" 143
NPRS_X () "puchner" "pˈʊxnɐ" 159
NPRS_X () "puebla" "puˈeːbla" 152
NPRS_X () "pulheim" "pˈuːlhˌaɪm" 143
NPRS_X () "puma" "pˈuːma" 150
NPRS_X () "punz" "pˈʊnts" 173
NPRS_X () "purkersdorf" "pˈʊrkɐsdˌɔrf" 155
NPRS_X () "pärtzelt" "pˈɛrtsəlt" 173
NPRS_X () "pölitz" "pˈøːlˌɪts" 160
NPRS_X () "pöll" "pˈœl" 169
NPRS_X () "pöllau" "pˈœlaʊ" 160
NPRS_X () "pölzl" "pˈœltsl" 162
NPRS_X () "pöschl" "pˈœʃl" 153
NPRS_X () "pühringer" "pˈyːrɪŋɐ" 147
NPRS_X () "qatar" "katˈaːɐ̯" 132 :LOAN fr
NPRS_X () "qin" "kˈiːn" 144
NPRS_X () "quarten" "kvˈartən" 156
NPRS_X () "quebec" "kvˈeːbək" 135 :LOAN en
NPRS_X () "quentin" "kvˈɛntɪn" 147
NPRS_X () "querenburg" "kvˈeːrənbˌʊrk" 163
NPRS_X () "quierschied" "kvˈiːɐ̯ʃˌiːt" 159
NPRS_X () "quincy" "kvˈɪnsi" 136 :LOAN en
NPRS_X () "quinn" "kvˈɪn" 126 :LOAN en
NPRS_X () "quito" "kˈiːto" 144
NPRS_X () "rabitsch" "rˈaːbɪtʃ" 173
NPRS_X () "rabl" "rˈapl" 148
NPRS_X () "radcliffe" "rˈaːtklˌɪfə" 140 :LOAN en
NPRS_X () "radeberg" "rˈaːdəbˌɛrk" 152
NPRS_X () "radek" "rˈaːdək" 143
NPRS_X () "radelfingen" "rˈaːdəlfˌɪŋən" 157
NPRS_X () "radisch" "rˈaːdɪʃ" 166
NPRS_X () "radl" "rˈaːdəl" 173
NPRS_X () "radmila" "rˈaːtmila" 173
NPRS_X () "radolfzell" "rˈaːdɔlftsˌɛl" 140
NPRS_X () "rae" "rˈaː" 136 :LOAN en
NPRS_X () "raesfeld" "rˈaːsfˌɛlt" 152
NPRS_X () "rafael" "rafˈaːəl" 122
NPRS_X () "raffael" "rˈafaeːl" 134
NPRS_X () "rafz" "rˈaːfts" 156
NPRS_X () "ragnar" "raɡnˈaːɐ̯" 142
NPRS_X () "rahel" "rˈaːəl" 142
NPRS_X () "rahim" "rˈaːɪm" 154
NPRS_X () "rahlstedt" "rˈaːlʃtˌɛt" 148
NPRS_X () "rahman" "rˈaːmaːn" 141 :LOAN en
NPRS_X () "raik" "rˈaɪk" 157
NPRS_X () "raimund" "rˈaɪmˌʊnt" 130
NPRS_X () "raisa" "rˈaɪza" 167
NPRS_X () "raissa" "raˈɪsa" 164
NPRS_X () "raj" "rˈaːdʒ" 140 :LOAN en
NPRS_X () "raleigh" "rˈaːlɪç" 139 :LOAN en
NPRS_X () "ramirez" "ramˈiːrəts" 140 :LOAN en
NPRS_X () "ramiz" "ramˈiːts" 173
NPRS_X () "ramon" "ramˈoːn" 160
NPRS_X () "ramsay" "rˈamzi" 136 :LOAN en
NPRS_X () "ramsen" "rˈamzən" 157
NPRS_X () "ramsey" "rˈamzi" 134 :LOAN en
NPRS_X () "ramón" "ramˈoːn" 141
NPRS_X () "rana" "rˈaːna" 153
NPRS_X () "randall" "rˈandˌal" 133 :LOAN en
NPRS_X () "randi" "rˈandi" 153
NPRS_X () "randolf" "rˈandɔlf" 157
NPRS_X () "randolph" "rˈandɔlf" 134 :LOAN en
NPRS_X () "raoul" "rˈaːˌaʊl" 135
NPRS_X () "raquel" "rˈaːkəl" 148
NPRS_X () "raron" "rˈaːrɔn" 157
NPRS_X () "rashid" "raʃˈiːt" 146
NPRS_X () "rasmus" "rˈasmʊs" 142
NPRS_X () "rastede" "rˈastˌeːdə" 150
NPRS_X () "ratekau" "rˈaːtəkˌaʊ" 158
NPRS_X () "rath" "rˈaːt" 157
NPRS_X () "raubling" "rˈaʊplɪŋ" 159
NPRS_X () "rauch" "rˈaʊx" 152
NPRS_X () "raul" "rˈaʊl" 133
NPRS_X () "rausch" "rˈaʊʃ" 155
NPRS_X () "rauter" "rˈaʊtɐ" 155
NPRS_X () "ravenna" "ra.vˈɛna" 134 :LOAN it
NPRS_X () "raymond" "rˈaɪmˌoːnt" 119 :LOAN fr
NPRS_X () "raymund" "rˈaɪmˌʊnt" 155
NPRS_X () "raúl" "rˈaʊl" 143
NPRS_X () "reagan" "reaɡˈaːn" 126 :LOAN en
NPRS_X () "rebstein" "rˈeːpʃtˌaɪn" 156
NPRS_X () "recep" "rˈeːkəp" 161
NPRS_X () "rechberger" "rˈɛçbˌɛrɡɐ" 159
NPRS_X () "rechthalten" "rˈɛçthˌaltən" 157
NPRS_X () "recke" "rˈɛkə" 169
NPRS_X () "redl" "rˈeːtl" 151
NPRS_X () "regensdorf" "rˈeːɡənsdˌɔrf" 155
NPRS_X () "regenstauf" "rˈeːɡənʃtˌaʊf" 150
NPRS_X () "reggie" "rˈeːkɡˌiː" 139 :LOAN en
NPRS_X () "reginald" "reɡinˈaːlt" 142
NPRS_X () "regula" "reɡˈuːla" 140
NPRS_X () "rehburg-loccum" "rˈeː.bˌʊrk#lˈɔkʊm" 169
NPRS_X () "rehetobel" "rˈeːətˌoːbəl" 157
NPRS_X () "reich" "rˈaɪç" 124
NPRS_X () "reichenburg" "rˈaɪçənbˌʊrk" 156
NPRS_X () "reicher" "rˈaɪçɐ" 173
NPRS_X () "reichl" "rˈaɪçl" 152
NPRS_X () "reichmann" "rˈaɪçmˌan" 142
NPRS_X () "reid" "rˈaɪt" 127 :LOAN en
NPRS_X () "reiden" "rˈaɪdən" 156
NPRS_X () "reif" "rˈaɪf" 166
NPRS_X () "reigoldswil" "rˈaɪɡɔltsvˌiːl" 157
NPRS_X () "reilly" "rˈaɪli" 141 :LOAN en
NPRS_X () "reimar" "rˈaɪmaːɐ̯" 156
NPRS_X () "reimer" "rˈaɪmɐ" 133
NPRS_X () "reimund" "rˈaɪmˌʊnt" 155
NPRS_X () "reina" "rˈaɪna" 139
NPRS_X () "reinach" "rˈaɪnax" 149
NPRS_X () "reinald" "rˈaɪnˌalt" 154
NPRS_X () "reinbacher" "rˈaɪnbˌaxɐ" 173
NPRS_X () "reindl" "rˈaɪndəl" 173
NPRS_X () "reingard" "rˈaɪnɡˌart" 173
NPRS_X () "reinhardt" "rˈaɪnhˌart" 126
NPRS_X () "reinhart" "rˈaɪnhˌart" 137
NPRS_X () "reinhild" "rˈaɪnhˌɪlt" 159
NPRS_X () "reinhilde" "rˈaɪnhˌɪldə" 173
NPRS_X () "reinisch" "rˈaɪnɪʃ" 153
NPRS_X () "reinprecht" "rˈaɪnprˌɛçt" 164
NPRS_X () "reinthaler" "rˈaɪnthˌaːlɐ" 168
NPRS_X () "reischl" "rˈaɪʃl" 159
NPRS_X () "reising" "rˈaɪzɪŋ" 172
NPRS_X () "reiskirchen" "rˈaɪskˌɪrçən" 153
NPRS_X () "reisner" "rˈaɪsnɐ" 155
NPRS_X () "reitbauer" "rˈaɪtbˌaʊɐ" 173
NPRS_X () "reiterer" "rˈaɪtərɐ" 161
NPRS_X () "reithofer" "rˈaɪthˌoːfɐ" 167
NPRS_X () "reitinger" "rˈaɪtɪŋɐ" 168
NPRS_X () "rellingen" "rˈɛlɪŋən" 155
NPRS_X () "remington" "rˈeːmɪŋtˌoːn" 144
NPRS_X () "remseck am neckar" "rˈɛms.ʔˌɛk ˈam nˈɛkar" 161
NPRS_X () "remzi" "rˈɛmtsi" 169
NPRS_X () "rena" "rˈeːna" 170
NPRS_X () "renata" "renˈaːta" 140
NPRS_X () "renato" "renˈaːto" 138 :LOAN it
NPRS_X () "rene" "rˈeːnə" 150
NPRS_X () "renee" "renˈeː" 141 :LOAN en
NPRS_X () "reni" "rˈeːni" 152
NPRS_X () "renner" "rˈɛnɐ" 155
NPRS_X () "renningen" "rˈɛnɪŋən" 151
NPRS_X () "renoir" "renoˈiːɐ̯" 139 :LOAN fr
NPRS_X () "resi" "rˈeːzi" 161
NPRS_X () "rettenbacher" "rˈɛtənbˌaxɐ" 171
NPRS_X () "rewe" "rˈeːvə" 117
NPRS_X () "rexhep" "rˈɛksəp" 173
NPRS_X () "rey" "rˈaɪ" 130
NPRS_X () "reyes" "rˈaɪəs" 135 :LOAN en
NPRS_X () "reykjavik" "rˈaɪkjavˌiːk" 143
NPRS_X () "reynolds" "rˈaɪnɔlts" 125 :LOAN en
NPRS_X () "reza" "rˈeːtsa" 142
NPRS_X () "rheda-wiedenbrück" "rˈeːda#vˈiːdənbrˌʏk" 155
NPRS_X () "rheineck" "rˈaɪnʔˌɛk" 156
NPRS_X () "rheinhausen" "rˈaɪnhˌaʊzən" 145
NPRS_X () "rheinmetall" "rˈaɪnmətˌal" 137
NPRS_X () "rheinstetten" "rˈaɪnʃtˌɛtən" 156
NPRS_X () "rhoda" "rˈoːda" 155
NPRS_X () "rhodes" "rˈoːdəs" 132 :LOAN en
NPRS_X () "rhys" "rˈʏs" 139 :LOAN en
NPRS_X () "rhäzüns" "rɛtsˈʏns" 157
NPRS_X () "ribnitz-damgarten" "ribnˈɪts#damɡˈartən" 166
NPRS_X () "ribéry" "rˈiːbəɐi" 125 :LOAN fr
NPRS_X () "rica" "rˈiːka" 125
NPRS_X () "riccardo" "rˈɪkkardo" 136 :LOAN it
NPRS_X () "richardson" "rˈɪçartzˌoːn" 135 :LOAN en
NPRS_X () "richie" "rɪçˈiː" 134
NPRS_X () "richmond" "rˈɪçmˌoːnt" 130 :LOAN en
NPRS_X () "richterswil" "rˈɪçtɐsvˌiːl" 155
NPRS_X () "rickenbach bei wil" "rˈɪkənbˌax bˈaɪ vˈɪl" 156
NPRS_X () "ricklingen" "rˈɪklɪŋən" 158
NPRS_X () "ricky" "rˈɪki" 128 :LOAN en
NPRS_X () "ricola" "rˈiːkola" 150
NPRS_X () "ried im innkreis" "rˈiːt ˈɪm ˈɪnkrˌaɪs" 169
NPRS_X () "rieder" "rˈiːdɐ" 169
NPRS_X () "riedholz" "rˈiːthˌɔlts" 157
NPRS_X () "riedl" "rˈiːtl" 139
NPRS_X () "riedler" "rˈiːdlɐ" 160
NPRS_X () "riedmann" "rˈiːtmˌan" 161
NPRS_X () "riedstadt" "rˈiːtʃtˌat" 155
NPRS_X () "riegelsberg" "rˈiːɡəlsbˌɛrk" 158
NPRS_X () "riegler" "rˈiːɡlɐ" 151
NPRS_X () "riehen" "rˈiːən" 153
NPRS_X () "riehl" "rˈiːl" 144
NPRS_X () "rielasingen-worblingen" "rˈiːlazˌɪŋən#vˈɔrplɪŋən" 169
NPRS_X () "riener" "rˈiːnɐ" 173
NPRS_X () "riepl" "rˈiːpl" 163
NPRS_X () "rieser" "rˈiːzɐ" 157
NPRS_X () "riggisberg" "rˈɪɡɪsbˌɛrk" 157
NPRS_X () "rigi" "rˈiɡi" 150
NPRS_X () "rigo" "rˈiːɡo" 162
NPRS_X () "rik" "rˈiːk" 153
NPRS_X () "riley" "rˈɪli" 127 :LOAN en
NPRS_X () "rilke" "rˈɪlkə" 134
NPRS_X () "rimini" "rˈiːmini" 137 :LOAN it
NPRS_X () "rina" "rˈiːna" 149
NPRS_X () "ring" "rˈɪŋ" 173
NPRS_X () "ringgenberg" "rˈɪŋɡənbˌɛrk" 156
NPRS_X () "ringhofer" "rˈɪŋhˌoːfɐ" 173
NPRS_X () "ringier" "rɪŋɡˈiːɐ̯" 150
NPRS_X () "rinner" "rˈɪnɐ" 163
NPRS_X () "rinor" "rinˈoːɐ̯" 173
NPRS_X () "ripley" "rˈɪpli" 139 :LOAN en
NPRS_X () "rissen" "rˈɪsən" 166
NPRS_X () "rita" "rˈiːta" 117
NPRS_X () "ritchie" "rɪtʃˈiː" 140
NPRS_X () "ritterhude" "rˈɪtɐhˌuːdə" 155
NPRS_X () "rivella" "rivˈɛla" 150
NPRS_X () "rivera" "rˈiːvəra" 137 :LOAN en
NPRS_X () "riza" "rˈiːtsa" 155
NPRS_X () "rizzoli" "ritstsˈoːli" 141 :LOAN it
NPRS_X () "robbie" "rˈoːpbˌiː" 129
NPRS_X () "robbins" "rˈɔbɪns" 136 :LOAN en
NPRS_X () "robby" "rˈɔbi" 140
NPRS_X () "roberta" "rˈoːbɐta" 136 :LOAN it
NPRS_X () "roberto" "rˈoːbɐto" 118 :LOAN it
NPRS_X () "robertson" "rˈoːbɐtzˌoːn" 133 :LOAN en
NPRS_X () "rocco" "rˈɔko" 129 :LOAN it
NPRS_X () "rochester" "rˈɔtʃɪstə" 138 :LOAN en
NPRS_X () "rodenkirchen" "rˈoːdənkˌɪrçən" 146
NPRS_X () "roderick" "rˈoːdərˌɪk" 149
NPRS_X () "rodersdorf" "rˈoːdɐsdˌɔrf" 157
NPRS_X () "rodgau" "rˈoːtɡˌaʊ" 142
NPRS_X () "rodgers" "rˈoːtɡɐs" 140 :LOAN en
NPRS_X () "rodin" "rˈoːdɪn" 138 :LOAN fr
NPRS_X () "rodney" "rˈoːdni" 134 :LOAN en
NPRS_X () "rodrigo" "rˈoːdriɡo" 134
NPRS_X () "rogge" "rˈɔɡə" 173
NPRS_X () "roggwil" "rˈɔɡvˌiːl" 156
NPRS_X () "rohan" "rˈoːan" 141
NPRS_X () "rohingya" "rˈoːɪŋja" 149
NPRS_X () "rohleder" "rˈoː.lˌeːdɐ" 173
NPRS_X () "rohrbach" "rˈoːɐ̯.bˌax" 157
NPRS_X () "rohrmoser" "rˈoːɐ̯mˌoːzɐ" 161
NPRS_X () "roht" "rˈoːt" 173
NPRS_X () "romanshorn" "romˈaːnshˌɔrn" 151
NPRS_X () "romina" "romˈiːna" 148
NPRS_X () "romy" "rˈoːmi" 135
NPRS_X () "ron" "rˈoːn" 140
NPRS_X () "ronnie" "rɔnˈiː" 128 :LOAN en
NPRS_X () "ronya" "rˈoːnja" 173
NPRS_X () "roos" "rˈoːs" 167
NPRS_X () "roosevelt" "roozˈeːfəlt" 126 :LOAN en
NPRS_X () "root" "rˈoːt" 136
NPRS_X () "rorbas" "rˈɔrbas" 157
NPRS_X () "rorschach" "rˈoːɐ̯ʃˌax" 144
NPRS_X () "rory" "rˈɔri" 133 :LOAN en
NPRS_X () "rosalinde" "rˈoːzalˌɪndə" 152
NPRS_X () "rosbach vor der höhe" "rˈoːsbˌax fˈoːɐ̯ dˈeːɐ̯ hˈøːə" 169
NPRS_X () "rosdorf" "rˈɔsdˌɔrf" 152
NPRS_X () "rose" "rˈoːzə" 173
NPRS_X () "roseanne" "rˈoːzəʔˌanə" 153
NPRS_X () "roselinde" "rˈoːzəlˌɪndə" 173
NPRS_X () "rosemann" "rˈoːzəmˌan" 157
NPRS_X () "rosenow" "rˈoːzənˌoː" 157
NPRS_X () "rosi" "rˈoːzi" 164
NPRS_X () "rosita" "rozˈiːta" 150
NPRS_X () "roskoth" "rɔskˈoːt" 173
NPRS_X () "rosmarie" "rɔsmarˈiː" 150
NPRS_X () "rosner" "rˈoːsnɐ" 151
NPRS_X () "rossini" "rɔsˈiːni" 134 :LOAN it
NPRS_X () "rossmann" "rˈɔsmˌan" 129
NPRS_X () "rotenburg an der fulda" "rˈoːtən.bˌʊrk ˈan dˈeːɐ̯ fˈʊlda" 168
NPRS_X () "rothenburg ob der tauber" "rˈoːtən.bˌʊrk ˈoːp dˈeːɐ̯ tˈaʊbɐ" 169
NPRS_X () "rothenthurm" "rˈoːtənthˌʊrm" 157
NPRS_X () "rotherbaum" "rotˈeːɐ̯bˌaʊm" 156
NPRS_X () "rothrist" "rotrˈɪst" 155
NPRS_X () "rotkreuz" "rˈoːtkrˌɔʏts" 142
NPRS_X () "rotraud" "rˈoːtrˌaʊt" 160
NPRS_X () "rotraut" "rˈoːtrˌaʊt" 165
NPRS_X () "rottenschwil" "rˈɔtənʃvˌiːl" 157
NPRS_X () "rottensteiner" "rˈɔtənʃtˌaɪnɐ" 169
NPRS_X () "rouen" "ru̯ˈɑ̃" 136 :LOAN fr
NPRS_X () "rouven" "rˈuːvən" 157
NPRS_X () "rowling" "rˈoːlɪŋ" 139 :LOAN en
NPRS_X () "roxanne" "rɔksˈanə" 150
NPRS_X () "roxy" "rˈɔksi" 137
NPRS_X () "royce" "roˈyːkə" 131
NPRS_X () "roßdorf" "rˈoːsdˌɔrf" 149
NPRS_X () "roßlau" "rˈoːslˌaʊ" 138
NPRS_X () "roßtal" "rˈoːstˌaːl" 170
NPRS_X () "ruag" "ruˈaːk" 150
NPRS_X () "rubigen" "rˈuːbɪɡən" 156
NPRS_X () "rudi" "rˈuːdi" 150
NPRS_X () "rudolfstetten" "rˈuːdɔlfʃtˌɛtən" 156
NPRS_X () "rudolph" "rˈuːdɔlf" 125
NPRS_X () "rudow" "rudˈoː" 147
NPRS_X () "rufus" "rˈuːfʊs" 133
NPRS_X () "rummelsburg" "rˈʊməlsbˌʊrk" 156
NPRS_X () "ruppersberger" "rˈʊpɐsbˌɛrɡɐ" 173
NPRS_X () "rupperswil" "rˈʊpɐsvˌiːl" 156
NPRS_X () "ruppert" "rˈʊpɐt" 144
NPRS_X () "ruppichteroth" "rˈʊpɪçtərˌoːt" 157
NPRS_X () "russel" "rˈʊsəl" 138
NPRS_X () "russell" "rˈʊsəl" 118 :LOAN en
NPRS_X () "russikon" "rˈʊsikɔn" 157
NPRS_X () "ruswil" "rʊsvˈiːl" 156
NPRS_X () "rutesheim" "rˈuːtəshˌaɪm" 155
NPRS_X () "ruthild" "rˈuːthˌɪlt" 173
NPRS_X () "ruzica" "rˈuːtsika" 173
NPRS_X () "ryan" "rjˈaːn" 113 :LOAN en
NPRS_X () "ryanair" "ryanˈɛːɐ̯" 127 :LOAN en
NPRS_X () "ryszard" "rˈʏstsˌart" 163
NPRS_X () "rädel" "rˈɛːdəl" 167
NPRS_X () "réunion" "reʔy.njˈɔ̃" 150
NPRS_X () "röck" "rˈœk" 165
NPRS_X () "rödinghausen" "rˈøːdɪŋhˌaʊzən" 145
NPRS_X () "röhrdanz" "rˈøːɐ̯dˌants" 173
NPRS_X () "röhricht" "rˈøːrɪçt" 173
NPRS_X () "römerswil" "rˈøːmɐsvˌiːl" 157
NPRS_X () "rörricht" "rˈœrɪçt" 173
NPRS_X () "röschenz" "rœʃˈɛnts" 157
NPRS_X () "rösrath" "rˈøːsrˌaːt" 145
NPRS_X () "rösti" "rˈøːsti" 150
NPRS_X () "röthenbach an der pegnitz" "rˈøːtən.bˌax ˈan dˈeːɐ̯ pˈeːɡnɪts" 168
NPRS_X () "rüderswil" "rˈyːdɐsvˌiːl" 157
NPRS_X () "rüegg" "rˈyːk" 159
NPRS_X () "rüeggisberg" "rˈyːkɡɪsbˌɛrk" 157
NPRS_X () "rüegsau" "rˈyːkzˌaʊ" 157
NPRS_X () "rümlang" "rˈyːmlˌaŋ" 156
NPRS_X () "rümligen" "rˈyːmlɪɡən" 157
NPRS_X () "rüschegg" "rˈyːʃəɡ" 157
NPRS_X () "rüschlikon" "rˈyːʃlikɔn" 156
NPRS_X () "rüsselsheim am main" "rˈʏsəls.hˌaɪm ˈam mˈaɪn" 152
NPRS_X () "rüthi" "rˈyːti" 157
NPRS_X () "rüti" "rˈyːti" 155
NPRS_X () "rüti bei lyssach" "rˈyːti bˈaɪ lˈʏsax" 157
NPRS_X () "rütihof" "rˈyːtihˌoːf" 157
NPRS_X () "saalfelden am steinernen meer" "zˈaːlfˌɛldən ˈam ʃtˈaɪnɐnən mˈeːɐ̯" 165
NPRS_X () "saanen" "zˈaːnən" 156
NPRS_X () "saarwellingen" "zˈaːɐ̯vˌɛlɪŋən" 160
NPRS_X () "saas-fee" "zˈaːs#fˈeː" 150
NPRS_X () "saas-grund" "zˈaːs#ɡrˈʊnt" 157
NPRS_X () "saba" "zˈaːba" 142
NPRS_X () "sabina" "zabˈiːna" 140
NPRS_X () "sabri" "zˈaːbri" 156
NPRS_X () "sachseln" "zˈaksəln" 156
NPRS_X () "sachsenheim" "zˈaksənhˌaɪm" 149
NPRS_X () "saddam" "zˈatdam" 132
NPRS_X () "sadik" "zˈaːdɪk" 157
NPRS_X () "safenwil" "zˈaːfənvˌiːl" 156
NPRS_X () "sagmeister" "zˈaːkmˌaɪstɐ" 161
NPRS_X () "sahin" "zˈaːɪn" 140
NPRS_X () "sahlkamp" "zˈaːlkˌamp" 167
NPRS_X () "said" "zˈaɪt" 123
NPRS_X () "sailer" "zˈaɪlɐ" 169
NPRS_X () "sakai" "zakˈaɪ" 145
NPRS_X () "salcher" "zˈalçɐ" 162
NPRS_X () "saleh" "zalˈeː" 145
NPRS_X () "salesforce" "zˈaːləsfˌɔrkə" 149
NPRS_X () "salgesch" "zˈalɡəʃ" 157
NPRS_X () "salih" "zalˈiː" 149
NPRS_X () "salim" "zalˈiːm" 143
NPRS_X () "salisbury" "zalˈɪsbʊri" 139 :LOAN en
NPRS_X () "salma" "zˈalma" 154
NPRS_X () "salman" "zˈalman" 142
NPRS_X () "salmsach" "zˈalmzˌax" 157
NPRS_X () "salome" "zalˈoːmə" 138
NPRS_X () "salz" "zˈalts" 166
NPRS_X () "salzhemmendorf" "zˈaltshˌɛməndˌɔrf" 164
NPRS_X () "salzmann" "zˈaltsmˌan" 142
NPRS_X () "sam" "sˈɛm" 130
NPRS_X () "samanta" "zamˈanta" 166
NPRS_X () "samedan" "zamedˈaːn" 156
NPRS_X () "sami" "zˈaːmi" 155
NPRS_X () "samir" "zamˈiːɐ̯" 139
NPRS_X () "samira" "zˈaːmira" 144
NPRS_X () "sammer" "zˈamɐ" 133
NPRS_X () "sampson" "zampsˈoːn" 140 :LOAN en
NPRS_X () "samstagern" "zˈamstˌaːɡɐn" 156
NPRS_X () "samsung" "zˈamzʊŋ" 112
NPRS_X () "sanchez" "zˈançəts" 128 :LOAN en
NPRS_X () "sancho" "zˈanço" 136
NPRS_X () "sandor" "zˈandoːɐ̯" 150
NPRS_X () "sandro" "zˈandro" 127
NPRS_X () "sanije" "zanˈiːjə" 173
NPRS_X () "sanja" "zˈanja" 155
NPRS_X () "sankt antoni" "zˈaŋkt antˈoːni" 157
NPRS_X () "sankt augustin" "zˈaŋkt aʊɡˈʊstɪn" 153
NPRS_X () "sankt gallen" "zˈaŋkt ɡˈalən" 146
NPRS_X () "sankt gallenkappel" "zˈaŋkt ɡˈalənkˌapəl" 157
NPRS_X () "sankt georgen im schwarzwald" "zˈaŋkt ɡeˈɔrɡən ˈɪm ʃvˈartsvalt" 167
NPRS_X () "sankt ingbert" "zˈaŋkt ˈɪŋbɐt" 157
NPRS_X () "sankt johann in tirol" "zˈaŋkt jˈoːhan ˈiːn ti.rˈoːl" 171
NPRS_X () "sankt leon-rot" "zˈaŋkt lˈeːɔn#rˈoːt" 168
NPRS_X () "sankt leonhard" "zˈaŋkt lˈeːɔnhart" 166
NPRS_X () "sankt margrethen" "zˈaŋkt marɡrˈeːtən" 156
NPRS_X () "sankt martin" "zˈaŋkt mˈartiːn" 163
NPRS_X () "sankt niklaus" "zˈaŋkt nˈiːklˌaʊs" 157
NPRS_X () "sankt peter" "zˈaŋkt pˈeːtɐ" 163
NPRS_X () "sankt peterzell" "zˈaŋkt pˈeːtɐtsˌɛl" 157
NPRS_X () "sankt pölten" "zˈaŋkt pˈœltən" 162
NPRS_X () "sankt ruprecht" "zˈaŋkt rˈuːprɛçt" 173
NPRS_X () "sankt stephan" "zˈaŋkt ʃtˈɛfan" 157
NPRS_X () "sankt valentin" "zˈaŋkt vˈaːlɛntiːn" 171
NPRS_X () "sankt veit an der glan" "zˈaŋkt fˈaɪt ˈan dˈeːɐ̯ ɡlˈaːn" 170
NPRS_X () "sankt wendel" "zˈaŋkt vˈɛndəl" 160
NPRS_X () "santner" "zˈantnɐ" 164
NPRS_X () "santorini" "zantorˈiːni" 155
NPRS_X () "sargans" "zˈarɡˌans" 145
NPRS_X () "sarina" "zarˈiːna" 149
NPRS_X () "sarmenstorf" "zˈarmənʃtˌɔrf" 157
NPRS_X () "sarstedt" "zˈaːɐ̯ʃtˌɛt" 147
NPRS_X () "sartre" "zˈartrə" 134 :LOAN fr
NPRS_X () "sasa" "zˈaːza" 151
NPRS_X () "sasel" "zˈaːzəl" 162
NPRS_X () "sassenburg" "zˈasənbˌʊrk" 169
NPRS_X () "sattel" "zˈatəl" 157
NPRS_X () "sattler" "zˈatlɐ" 164
NPRS_X () "saudi-arabien" "zˈaʊdi#a.rˈaːbjən" 173
NPRS_X () "saunders" "zˈaʊndɐs" 134 :LOAN en
NPRS_X () "savas" "zˈaːvas" 140
NPRS_X () "savigny" "zˈaːvɪçni" 141 :LOAN fr
NPRS_X () "scarlett" "skˈarlˌɛt" 135
NPRS_X () "schachen" "ʃˈaxən" 156
NPRS_X () "schachinger" "ʃˈaxɪŋɐ" 159
NPRS_X () "schachner" "ʃˈaxnɐ" 155
NPRS_X () "schacht" "ʃˈaxt" 155
NPRS_X () "schaffer" "ʃˈafɐ" 142
NPRS_X () "schafisheim" "ʃˈaːfɪshˌaɪm" 156
NPRS_X () "schalk" "ʃˈalk" 170
NPRS_X () "schalksmühle" "ʃˈalksmˌyːlə" 149
NPRS_X () "schaller" "ʃˈalɐ" 137
NPRS_X () "schandl" "ʃˈantl" 169
NPRS_X () "schantl" "ʃˈantl" 166
NPRS_X () "scharans" "ʃarˈans" 157
NPRS_X () "scharf" "ʃˈarf" 159
NPRS_X () "scharinger" "ʃˈaːrɪŋɐ" 160
NPRS_X () "scharnhorst" "ʃˈarnhoːɐ̯st" 144
NPRS_X () "scharnhorst-ost" "ʃˈarnhoːɐ̯st#ˈɔst" 168
NPRS_X () "schartner" "ʃˈartnɐ" 172
NPRS_X () "schattdorf" "ʃˈatdˌɔrf" 156
NPRS_X () "schatzl" "ʃˈatsl" 173
NPRS_X () "schaub" "ʃˈaʊp" 140
NPRS_X () "schauer" "ʃˈaʊɐ" 173
NPRS_X () "scheeßel" "ʃˈeːsəl" 150
NPRS_X () "scheibe" "ʃˈaɪbə" 165
NPRS_X () "scheiber" "ʃˈaɪbɐ" 160
NPRS_X () "scheidegger" "ʃˈaɪdəɡɐ" 160
NPRS_X () "scheidl" "ʃˈaɪtl" 169
NPRS_X () "schenk" "ʃˈɛŋk" 150
NPRS_X () "schenkon" "ʃˈɛŋkɔn" 156
NPRS_X () "schermbeck" "ʃˈɛrmbˌɛk" 150
NPRS_X () "scherr" "ʃˈɛr" 151
NPRS_X () "scherrer" "ʃˈɛrɐ" 146
NPRS_X () "scherz" "ʃˈɛrts" 173
NPRS_X () "scherzer" "ʃˈɛrtsɐ" 150
NPRS_X () "scheucher" "ʃˈɔʏçɐ" 167
NPRS_X () "schiefer" "ʃˈiːfɐ" 173
NPRS_X () "schiers" "ʃˈiːɐ̯s" 157
NPRS_X () "schierstein" "ʃˈiːɐ̯ʃtˌaɪn" 157
NPRS_X () "schiestl" "ʃˈiːstl" 171
NPRS_X () "schiffdorf" "ʃˈɪfdˌɔrf" 167
NPRS_X () "schiffweiler" "ʃˈɪfvˌaɪlɐ" 166
NPRS_X () "schilcher" "ʃˈɪlçɐ" 173
NPRS_X () "schimpl" "ʃˈɪmpl" 173
NPRS_X () "schinagl" "ʃinˈaːkl" 173
NPRS_X () "schindellegi" "ʃˈɪndəllˌeːɡi" 156
NPRS_X () "schindler" "ʃˈɪndlɐ" 150
NPRS_X () "schinke" "ʃˈɪŋkə" 162
NPRS_X () "schinnerl" "ʃˈɪnɐl" 173
NPRS_X () "schinznach bad" "ʃˈɪntsnˌax bˈaːt" 157
NPRS_X () "schinznach dorf" "ʃˈɪntsnˌax dˈɔrf" 157
NPRS_X () "schlager" "ʃlˈaːɡɐ" 171
NPRS_X () "schlieren" "ʃlˈiːrən" 154
NPRS_X () "schlögl" "ʃlˈøːkl" 152
NPRS_X () "schmargendorf" "ʃmˈarɡəndˌɔrf" 159
NPRS_X () "schmelz" "ʃmˈɛlts" 165
NPRS_X () "schmerikon" "ʃmˈeːrikɔn" 156
NPRS_X () "schmidinger" "ʃmˈiːdɪŋɐ" 154
NPRS_X () "schmidl" "ʃmˈiːtl" 154
NPRS_X () "schmidtke" "ʃmˈɪtskə" 154
NPRS_X () "schmied" "ʃmˈiːt" 171
NPRS_X () "schmiedecke" "ʃmˈiːdˌɛkə" 173
NPRS_X () "schmiedt" "ʃmˈiːt" 163
NPRS_X () "schmitten" "ʃmˈɪtən" 149
NPRS_X () "schmuck" "ʃmˈʊk" 161
NPRS_X () "schmölzer" "ʃmˈœltsɐ" 164
NPRS_X () "schnabl" "ʃnˈapl" 156
NPRS_X () "schneeberger" "ʃnˈeːbˌɛrɡɐ" 146
NPRS_X () "schnelsen" "ʃnˈɛlzən" 155
NPRS_X () "schneverdingen" "ʃnˈeːfɐdˌɪŋən" 149
NPRS_X () "scholtz" "ʃˈɔlts" 157
NPRS_X () "schomber" "ʃˈɔmbɐ" 173
NPRS_X () "schopfheim" "ʃˈɔpfhˌaɪm" 143
NPRS_X () "schottin" "ʃˈɔtɪn" 173
NPRS_X () "schramberg" "ʃrˈambˌɛrk" 144
NPRS_X () "schramm" "ʃrˈam" 158
NPRS_X () "schrammel" "ʃrˈaməl" 173
NPRS_X () "schranz" "ʃrˈants" 153
NPRS_X () "schrempf" "ʃrˈɛmpf" 157
NPRS_X () "schrenk" "ʃrˈɛŋk" 148
NPRS_X () "schriesheim" "ʃrˈiːshˌaɪm" 150
NPRS_X () "schrittwieser" "ʃrˈɪtvˌiːzɐ" 171
NPRS_X () "schuchhardt" "ʃˈuːxhˌart" 162
NPRS_X () "schuh" "ʃˈuː" 164
NPRS_X () "schuller" "ʃˈʊlɐ" 146
NPRS_X () "schwab" "ʃvˈap" 129
NPRS_X () "schwaderloch" "ʃvˈaːdɐlˌɔx" 157
NPRS_X () "schwaiger" "ʃvˈaɪɡɐ" 145
NPRS_X () "schwaighofer" "ʃvˈaɪkhˌoːfɐ" 170
NPRS_X () "schwalbach am taunus" "ʃvˈal.bˌax ˈam tˈaʊnʊs" 167
NPRS_X () "schwalmstadt" "ʃvˈalmʃtˌat" 147
NPRS_X () "schwalmtal" "ʃvˈalmtˌaːl" 159
NPRS_X () "schwanden" "ʃvˈandən" 156
NPRS_X () "schwandorf in bayern" "ʃvˈaːn.dˌɔrf ˈiːn bˈaɪɐn" 160
NPRS_X () "schwanewede" "ʃvˈaːnəvˌeːdə" 155
NPRS_X () "schwarzenbach an der saale" "ʃvˈartsən.bˌax ˈan dˈeːɐ̯ zˈaːlə" 169
NPRS_X () "schwarzenbek" "ʃvˈartsənbək" 148
NPRS_X () "schwarzinger" "ʃvˈartsɪŋɐ" 173
NPRS_X () "schwarzl" "ʃvˈartsl" 170
NPRS_X () "schweiger" "ʃvˈaɪɡɐ" 125
NPRS_X () "schweighofer" "ʃvˈaɪkhˌoːfɐ" 156
NPRS_X () "schweitzer" "ʃvˈaɪtsɐ" 128
NPRS_X () "schwellbrunn" "ʃvˈɛlbrˌʊn" 157
NPRS_X () "schwendinger" "ʃvˈɛndɪŋɐ" 173
NPRS_X () "schwerte" "ʃvˈeːɐ̯tə" 154
NPRS_X () "schwerzenbach" "ʃvˈɛrtsənbˌax" 156
NPRS_X () "schwetzingen" "ʃvˈɛtsɪŋən" 139
NPRS_X () "schwital" "ʃvitˈaːl" 173
NPRS_X () "schwyz" "ʃvˈiːts" 132
NPRS_X () "schwäbisch gmünd" "ʃvˈɛːbɪʃ ɡmˈʏnt" 152
NPRS_X () "schwäbisch hall" "ʃvˈɛːbɪʃ hˈal" 157
NPRS_X () "schänis" "ʃˈɛːnɪs" 156
NPRS_X () "schär" "ʃˈɛːɐ̯" 173
NPRS_X () "schärding" "ʃˈɛːɐ̯dɪŋ" 140
NPRS_X () "schärer" "ʃˈɛːrɐ" 152
NPRS_X () "schöberl" "ʃˈøbɐl" 173
NPRS_X () "schöffmann" "ʃˈœfmˌan" 169
NPRS_X () "schöftland" "ʃˈœftlˌant" 156
NPRS_X () "schön" "ʃˈøːn" 152
NPRS_X () "schönaich" "ʃˈøːnaɪç" 152
NPRS_X () "schönauer" "ʃˈøːnˌaʊɐ" 151
NPRS_X () "schönberger" "ʃˈøːnbˌɛrɡɐ" 141
NPRS_X () "schönebeck" "ʃˈøːnəbˌɛk" 136
NPRS_X () "schöneberg" "ʃˈøːnəbˌɛrk" 127
NPRS_X () "schönefeld" "ʃˈøːnəfˌɛlt" 134
NPRS_X () "schöneiche" "ʃˈøːnˌaɪçə" 147
NPRS_X () "schönenbuch" "ʃˈøːnənbˌuːx" 157
NPRS_X () "schönenwerd" "ʃˈøːnənvˌeːɐ̯t" 156
NPRS_X () "schönland" "ʃˈøːnlˌant" 173
NPRS_X () "schöpf" "ʃˈœpf" 173
NPRS_X () "schötz" "ʃˈœts" 156
NPRS_X () "schübelbach" "ʃˈyːbəlbˌax" 155
NPRS_X () "schüler" "ʃˈyːlɐ" 170
NPRS_X () "schüller" "ʃˈʏlɐ" 142
NPRS_X () "schüpfen" "ʃˈʏpfən" 156
NPRS_X () "schüpfheim" "ʃˈʏpfhˌaɪm" 156
NPRS_X () "schürch" "ʃˈʏrç" 171
NPRS_X () "schüren" "ʃˈyːrən" 170
NPRS_X () "scotty" "skˈɔti" 143
NPRS_X () "scuol" "suˈoːl" 157
NPRS_X () "sean" "ʃˈoːn" 119 :LOAN en
NPRS_X () "seattle" "si.ˈɛtəl" 120 :LOAN en
NPRS_X () "seb" "zˈeːp" 140
NPRS_X () "sedat" "zedˈaːt" 173
NPRS_X () "seebach" "zˈeːbˌax" 141
NPRS_X () "seebacher" "zˈeːbˌaxɐ" 159
NPRS_X () "seedorf" "zˈeːdˌɔrf" 145
NPRS_X () "seeheim-jugenheim" "zˈeː.hˌaɪm#jˈuːɡənhˌaɪm" 165
NPRS_X () "seen" "zˈeːn" 132
NPRS_X () "seengen" "zˈeːŋən" 156
NPRS_X () "seevetal" "zˈeːvətˌaːl" 152
NPRS_X () "seftigen" "zˈɛftɪɡən" 157
NPRS_X () "segebahn" "zˈeːɡəbˌaːn" 173
NPRS_X () "seglingen" "zˈeːɡlɪŋən" 157
NPRS_X () "seiersberg" "zˈaɪɐsbˌɛrk" 157
NPRS_X () "seiler" "zˈaɪlɐ" 164
NPRS_X () "seip" "zˈaɪp" 165
NPRS_X () "seiser" "zˈaɪzɐ" 156
NPRS_X () "seitz" "zˈaɪts" 129
NPRS_X () "seiwald" "zˈaɪvˌalt" 173
NPRS_X () "selena" "zelˈeːna" 138
NPRS_X () "selenski" "zelˈɛnski" 150
NPRS_X () "selim" "zelˈiːm" 141
NPRS_X () "selin" "zelˈiːn" 155
NPRS_X () "selina" "zelˈiːna" 134
NPRS_X () "seline" "zelˈiːnə" 172
NPRS_X () "sellenbüren" "zˈɛlənbˌyːrən" 157
NPRS_X () "selma" "zˈɛlma" 134
NPRS_X () "seltisberg" "zˈɛltɪsbˌɛrk" 157
NPRS_X () "selzach" "zˈɛltsax" 156
NPRS_X () "semir" "zemˈiːɐ̯" 160
NPRS_X () "sempach" "zˈɛmpax" 153
NPRS_X () "semra" "zˈeːmra" 173
NPRS_X () "senad" "zenˈaːt" 163
NPRS_X () "sendenhorst" "zˈɛndənhˌoːɐ̯st" 155
NPRS_X () "seneca" "zenˈeːka" 138
NPRS_X () "senn" "zˈɛn" 172
NPRS_X () "sennwald" "zˈɛnvˌalt" 156
NPRS_X () "senol" "zenˈoːl" 173
NPRS_X () "seon" "zeˈoːn" 156
NPRS_X () "seoul" "sˈoːl" 126
NPRS_X () "sepp" "zˈɛp" 156
NPRS_X () "sereina" "zɛrˈaɪna" 173
NPRS_X () "sergei" "zɛɐ̯ɡˈaɪ" 137
NPRS_X () "sergej" "zˈɛrɡədʒ" 131
NPRS_X () "sergio" "zˈɛrɡjo" 125 :LOAN it
NPRS_X () "sergius" "zˈɛrɡjʊs" 152
NPRS_X () "serkan" "zɛrkˈaːn" 152
NPRS_X () "serpil" "zɛrpˈiːl" 173
NPRS_X () "seuzach" "zˈɔʏtsax" 157
NPRS_X () "seuzach dorf" "zˈɔʏtsax dˈɔrf" 156
NPRS_X () "sevelen" "zevˈeːlən" 156
NPRS_X () "sevim" "zevˈiːm" 153
NPRS_X () "seymour" "zˈaɪmˌuːɐ̯" 132
NPRS_X () "shakira" "ʃˈaːkira" 142
NPRS_X () "shan" "ʃˈaːn" 136
NPRS_X () "shane" "ʃˈaːnə" 130 :LOAN en
NPRS_X () "shang" "ʃˈaŋ" 150
NPRS_X () "shania" "ʃˈaːnja" 156
NPRS_X () "shannon" "shanˈoːn" 129 :LOAN en
NPRS_X () "shaolin" "ʃaolˈiːn" 143
NPRS_X () "shaun" "shˈaʊn" 132 :LOAN en
NPRS_X () "shawn" "shˈaʊn" 127 :LOAN en
NPRS_X () "sheeran" "shˈeːraːn" 141 :LOAN en
NPRS_X () "sheffield" "ʃˈɛfiˌɛlt" 137 :LOAN en
NPRS_X () "shelby" "ʃˈɛlbi" 136 :LOAN en
NPRS_X () "sheldon" "shˈɛldɔn" 136
NPRS_X () "shelley" "ʃɛlˈaɪ" 134 :LOAN en
NPRS_X () "shelly" "ʃˈɛli" 141 :LOAN en
NPRS_X () "shenzhen" "ʃˈɛntsən" 138
NPRS_X () "shepard" "ʃepˈaːɐ̯t" 138 :LOAN en
NPRS_X () "sher" "ʃˈeːɐ̯" 148
NPRS_X () "sheraton" "ʃeratˈoːn" 151
NPRS_X () "sheridan" "ʃeridˈaːn" 136 :LOAN en
NPRS_X () "sherlock" "shˈeːɐ̯lˌɔk" 118 :LOAN en
NPRS_X () "sherman" "ʃˈɛrman" 128 :LOAN en
NPRS_X () "shia" "ʃˈiːa" 141 :LOAN en
NPRS_X () "shimon" "ʃimˈoːn" 151
NPRS_X () "shirley" "ʃˈɪrli" 130 :LOAN en
NPRS_X () "shiro" "ʃˈiːro" 150
NPRS_X () "shqipe" "ʃkˈiːpə" 173
NPRS_X () "shui" "ʃˈuːi" 139
NPRS_X () "sibel" "zˈiːbəl" 146
NPRS_X () "sibylla" "zibˈʏla" 152
NPRS_X () "sid" "zˈiːt" 123
NPRS_X () "sidler" "zˈiːdlɐ" 162
NPRS_X () "sidney" "zˈɪdni" 128
NPRS_X () "sieber" "zˈiːbɐ" 137
NPRS_X () "sieberer" "zˈiːbərɐ" 170
NPRS_X () "siebnen" "zˈiːpnən" 155
NPRS_X () "siegbert" "zˈiːkbɐt" 143
NPRS_X () "sieghard" "zˈiːkhˌart" 162
NPRS_X () "siegl" "zˈiːkl" 173
NPRS_X () "siegmar" "zˈiːkmaːɐ̯" 147
NPRS_X () "siegried" "zˈiːɡrˌiːt" 173
NPRS_X () "siegrist" "zˈiːɡrˌɪst" 156
NPRS_X () "siegrun" "zˈiːɡrʊn" 173
NPRS_X () "siegward" "zˈiːkvart" 173
NPRS_X () "siemens" "zˈiːməns" 143
NPRS_X () "siemensstadt" "zˈiːmənsʃtˌat" 158
NPRS_X () "siena" "zˈiːna" 130 :LOAN it
NPRS_X () "sigfried" "zˈiːkfrˌiːt" 161
NPRS_X () "sigi" "zˈiːɡi" 137
NPRS_X () "sigismund" "ziɡˈɪsmˌʊnt" 137
NPRS_X () "sigl" "zˈɪɡəl" 173
NPRS_X () "siglinde" "zˈiːklˌɪndə" 162
NPRS_X () "sigmund" "zˈɪɡmʊnt" 127
NPRS_X () "signau" "zˈɪɡnaʊ" 156
NPRS_X () "sigrist" "ziɡrˈɪst" 156
NPRS_X () "sigriswil" "zˈiːɡrɪsvˌiːl" 156
NPRS_X () "sigrun" "zˈiːɡrʊn" 149
NPRS_X () "sigurd" "ziɡˈuːɐ̯t" 142
NPRS_X () "sihl" "zˈiːl" 150
NPRS_X () "sika" "zˈiːka" 150
NPRS_X () "silenen" "zilˈeːnən" 157
NPRS_X () "silja" "zˈɪlja" 154
NPRS_X () "siller" "zˈɪlɐ" 158
NPRS_X () "silva" "zˈɪlva" 127
NPRS_X () "silvan" "zɪlvˈaːn" 173
NPRS_X () "silvana" "zɪlvˈaːna" 160
NPRS_X () "silvaplana" "zɪlvaplˈaːna" 157
NPRS_X () "silverstone" "zˈɪlfɛɐ̯ʃtˌoːnə" 143
NPRS_X () "silvio" "zˈɪlvjo" 126 :LOAN it
NPRS_X () "simba" "zˈɪmba" 143
NPRS_X () "simeon" "zimeˈoːn" 167
NPRS_X () "simic" "zimˈiːk" 161
NPRS_X () "simmental" "zˈɪməntˌaːl" 150
NPRS_X () "simmons" "zˈɪmɔns" 132 :LOAN en
NPRS_X () "simona" "zimˈoːna" 138 :LOAN it
NPRS_X () "simplon" "zˈɪmplɔn" 150
NPRS_X () "simpson" "zˈɪmpzən" 123 :LOAN en
NPRS_X () "sinai" "zinˈaːi" 132
NPRS_X () "sinaida" "zinaˈiːda" 173
NPRS_X () "sinan" "zinˈaːn" 139
NPRS_X () "singapore" "zˈɪŋɡapˌoːrə" 134 :LOAN en
NPRS_X () "singer" "zˈɪŋɐ" 133
NPRS_X () "singh" "zˈɪŋ" 132 :LOAN en
NPRS_X () "sins" "zˈɪns" 147
NPRS_X () "sinzheim" "zˈɪntshˌaɪm" 160
NPRS_X () "sion" "zjˈoːn" 130 :LOAN fr
NPRS_X () "siri" "zˈiːri" 134
NPRS_X () "sirnach" "zˈɪrnax" 156
NPRS_X () "sissach" "zˈɪsax" 156
NPRS_X () "sive" "zˈiːvə" 144
NPRS_X () "skender" "skˈɛndɐ" 173
NPRS_X () "skye" "skˈaɪ" 142
NPRS_X () "sladjana" "sladjˈaːna" 173
NPRS_X () "slavko" "slˈaːfko" 154
NPRS_X () "slawomir" "slavomˈiːɐ̯" 162
NPRS_X () "sloan" "sloˈaːn" 136 :LOAN en
NPRS_X () "slobodan" "slobodˈaːn" 149
NPRS_X () "slytherin" "slˈyːtərɪn" 153
NPRS_X () "snapchat" "snapçˈaːt" 127 :LOAN en
NPRS_X () "snyder" "snˈyːdɐ" 135 :LOAN en
NPRS_X () "sofie" "zofˈiː" 136
NPRS_X () "sofija" "zˈoːfija" 166
NPRS_X () "solange" "zo.lˈaŋə" 141
NPRS_X () "sollenau" "zˈɔlənaʊ" 168
NPRS_X () "solomon" "zolomˈoːn" 131 :LOAN en
NPRS_X () "solveig" "zˈɔlvˌaɪk" 147
NPRS_X () "somerset" "zˈoːmɐzət" 139 :LOAN en
NPRS_X () "sommaruga" "zˈɔmaruɡa" 150
NPRS_X () "songül" "zˈɔŋɡˌyːl" 173
NPRS_X () "sonia" "zˈoːnja" 132 :LOAN it
NPRS_X () "sonnhalde" "zˈɔnhˌaldə" 157
NPRS_X () "sonnleitner" "zˈɔnlˌaɪtnɐ" 156
NPRS_X () "sony" "zˈɔni" 115
NPRS_X () "soraya" "zorˈaːja" 149
NPRS_X () "sorgatz" "zˈɔrkˌats" 173
NPRS_X () "sorger" "zˈɔrɡɐ" 160
NPRS_X () "soweto" "zovˈeːto" 154
NPRS_X () "spacex" "ʃpˈakɛks" 134 :LOAN en
NPRS_X () "spaichingen" "ʃpˈaɪçɪŋən" 148
NPRS_X () "spartacus" "ʃpˈartakʊs" 145
NPRS_X () "speer" "ʃpˈeːɐ̯" 155
NPRS_X () "speicher" "ʃpˈaɪçɐ" 156
NPRS_X () "sperl" "ʃpˈɛrl" 149
NPRS_X () "spiegl" "ʃpˈiːkl" 173
NPRS_X () "spielberg" "ʃpˈiːlbˌɛrk" 128 :LOAN en
NPRS_X () "spiesen-elversberg" "ʃpˈiːzən#ˈɛlfɛɐ̯sbˌɛrk" 167
NPRS_X () "spieß" "ʃpˈiːs" 166
NPRS_X () "spindler" "ʃpˈɪndlɐ" 140
NPRS_X () "spittal an der drau" "ʃpˈɪtaːl ˈan dˈeːɐ̯ drˈaʊ" 168
NPRS_X () "spitzer" "ʃpˈɪtsɐ" 162
NPRS_X () "spotify" "spotˈiːfi" 116 :LOAN en
NPRS_X () "spratzern" "ʃprˈatsɐn" 175
NPRS_X () "spreitenbach" "ʃprˈaɪtənbˌax" 154
NPRS_X () "spreitzer" "ʃprˈaɪtsɐ" 163
NPRS_X () "springfield" "ʃprˈɪŋfˌiːˌɛlt" 131 :LOAN en
NPRS_X () "springsteen" "ʃprˈɪŋstˌiːn" 138 :LOAN en
NPRS_X () "spyri" "ʃpˈyːri" 150
NPRS_X () "spörri" "ʃpˈœri" 173
NPRS_X () "sri" "srˈiː" 124 :LOAN en
NPRS_X () "st. gallen" "zaŋkt ɡˈalən" 150
NPRS_X () "st. moritz" "zaŋkt morˈɪts" 150
NPRS_X () "staaken" "ʃtˈaːkən" 152
NPRS_X () "stacy" "ʃtˈaːi" 140 :LOAN en
NPRS_X () "stadelhofen" "ʃtˈaːdəlhˌoːfən" 150
NPRS_X () "stadelmann" "ʃtˈaːdəlmˌan" 147
NPRS_X () "stadlbauer" "ʃtˈaːdəlbˌaʊɐ" 169
NPRS_X () "stadt winterthur" "ʃtˈat vˈɪntɐtuːɐ̯" 154
NPRS_X () "staffelbach" "ʃtˈafəlbˌax" 157
NPRS_X () "stahnsdorf" "ʃtˈaːnsdˌɔrf" 144
NPRS_X () "stahr" "ʃtˈaːɐ̯" 154
NPRS_X () "stalden" "ʃtˈaldən" 157
NPRS_X () "stalder" "ʃtˈaldɐ" 154
NPRS_X () "stanford" "stˈɛːnfət" 127 :LOAN en
NPRS_X () "stangl" "ʃtˈaŋl" 173
NPRS_X () "stanislaus" "ʃtˈaːnɪslˌaʊs" 145
NPRS_X () "stanislav" "ʃtanɪslˈaːf" 149
NPRS_X () "stanislaw" "ʃtˈaːnɪslaf" 140
NPRS_X () "stans" "ʃtˈans" 155
NPRS_X () "stansstad" "ʃtˈansʃtˌaːt" 156
NPRS_X () "stanton" "ʃtˈantɔn" 138 :LOAN en
NPRS_X () "starbucks" "ʃtˈaːɐ̯bˌʊks" 127 :LOAN en
NPRS_X () "stark" "ʃtˈark" 118
NPRS_X () "staub" "ʃtˈaʊp" 154
NPRS_X () "staudacher" "ʃtˈaʊdˌaxɐ" 159
NPRS_X () "staude" "ʃtˈaʊdə" 173
NPRS_X () "staudinger" "ʃtˈaʊdɪŋɐ" 140
NPRS_X () "stauffer" "ʃtˈaʊfɐ" 152
NPRS_X () "stavros" "ʃtˈaːfrɔs" 152
NPRS_X () "stecher" "ʃtˈɛçɐ" 167
NPRS_X () "steckborn" "ʃtˈɛkbˌɔrn" 156
NPRS_X () "steckel" "ʃtˈɛkəl" 155
NPRS_X () "stef" "ʃtˈɛf" 152
NPRS_X () "stefano" "ʃtˈɛfano" 130 :LOAN it
NPRS_X () "steffisburg" "ʃtˈɛfɪsbˌʊrk" 154
NPRS_X () "steger" "ʃtˈeːɡɐ" 141
NPRS_X () "steglitz" "ʃtˈeːklˌɪts" 131
NPRS_X () "steidl" "ʃtˈaɪtl" 150
NPRS_X () "steiger" "ʃtˈaɪɡɐ" 165
NPRS_X () "steilshoop" "ʃtˈaɪlshˌoːp" 161
NPRS_X () "stein am rhein" "ʃtˈaɪn ˈam rˈaɪn" 156
NPRS_X () "steinacher" "ʃtˈaɪnˌaxɐ" 155
NPRS_X () "steinau an der straße" "ʃtˈaɪnaʊ ˈan dˈeːɐ̯ ʃtrˈaːsə" 169
NPRS_X () "steinbach am taunus" "ʃtˈaɪn.bˌax ˈam tˈaʊnʊs" 170
NPRS_X () "steinbacher" "ʃtˈaɪnbˌaxɐ" 149
NPRS_X () "steinbauer" "ʃtˈaɪnbˌaʊɐ" 156
NPRS_X () "steinberg" "ʃtˈaɪn.bˌɛrk" 163
NPRS_X () "steinberger" "ʃtˈaɪnbˌɛrɡɐ" 147
NPRS_X () "steinböck" "ʃtˈaɪnbˌœk" 170
NPRS_X () "steindl" "ʃtˈaɪntl" 155
NPRS_X () "steinhagen" "ʃtˈaɪnhˌaːɡən" 148
NPRS_X () "steinheim an der murr" "ʃtˈaɪn.hˌaɪm ˈan dˈeːɐ̯ mˈʊr" 169
NPRS_X () "steinkellner" "ʃtˈaɪnkˌɛlnɐ" 167
NPRS_X () "steinlechner" "ʃtˈaɪnlˌɛçnɐ" 169
NPRS_X () "steinmann" "ʃtˈaɪnmˌan" 139
NPRS_X () "steinmaur" "ʃtˈaɪnmˌaʊɐ̯" 157
NPRS_X () "steinwender" "ʃtˈaɪnvˌɛndɐ" 164
NPRS_X () "stelle" "ʃtˈɛlə" 150
NPRS_X () "stellingen" "ʃtˈɛlɪŋən" 152
NPRS_X () "stelzer" "ʃtˈɛltsɐ" 148
NPRS_X () "stelzl" "ʃtˈɛltsl" 169
NPRS_X () "steph" "ʃtˈɛf" 140 :LOAN en
NPRS_X () "stephen" "ʃtˈɛfən" 115 :LOAN en
NPRS_X () "stephens" "ʃtˈɛfəns" 138 :LOAN en
NPRS_X () "stettfurt" "ʃtˈɛtfˌʊrt" 157
NPRS_X () "stettlen" "ʃtˈɛtlən" 156
NPRS_X () "stettler" "ʃtˈɛtlɐ" 163
NPRS_X () "steurer" "ʃtˈɔʏrɐ" 159
NPRS_X () "steve" "ʃtˈeːvə" 108 :LOAN en
NPRS_X () "stevenson" "ʃtˈeːvənzˌoːn" 137 :LOAN en
NPRS_X () "stevie" "ʃtˈeːvjə" 134 :LOAN en
NPRS_X () "stewart" "stəvˈart" 123 :LOAN en
NPRS_X () "stey" "ʃtˈaɪ" 173
NPRS_X () "stiebitz" "ʃtˈiːbɪts" 173
NPRS_X () "stiegler" "ʃtˈiːɡlɐ" 153
NPRS_X () "stiffel" "ʃtˈɪfəl" 173
NPRS_X () "stifter" "ʃtˈɪftɐ" 167
NPRS_X () "stig" "stˈaɪç" 144
NPRS_X () "stilla" "ʃtˈɪla" 173
NPRS_X () "stirling" "stˈøːɐ̯lɪŋ" 141 :LOAN en
NPRS_X () "stjepan" "stjepˈaːn" 161
NPRS_X () "stock" "ʃtˈɔk" 173
NPRS_X () "stockelsdorf" "ʃtˈɔkəlsdˌɔrf" 155
NPRS_X () "stocker" "ʃtˈɔkɐ" 154
NPRS_X () "stockhammer" "ʃtˈɔkhˌamɐ" 166
NPRS_X () "stockhorn" "ʃtˈɔkhˌɔrn" 150
NPRS_X () "stockinger" "ʃtˈɔkɪŋɐ" 154
NPRS_X () "stockton" "ʃtˈɔktˌoːn" 140 :LOAN en
NPRS_X () "stoll" "ʃtˈɔl" 161
NPRS_X () "stolz" "ʃtˈɔlts" 148
NPRS_X () "stonehenge" "stˈoːnhɛntʃ" 146
NPRS_X () "strassburg" "ʃtrˈasbˌʊrk" 117
NPRS_X () "strasser" "ʃtrˈasɐ" 162
NPRS_X () "strasshof an der nordbahn" "ʃtrˈashˌoːf ˈan dˈeːɐ̯ nˈɔrtbˌaːn" 170
NPRS_X () "strausberg" "ʃtrˈaʊsbˌɛrk" 140
NPRS_X () "strauss" "ʃtrˈaʊs" 143
NPRS_X () "straßgang" "ʃtrˈaːsɡˌaŋ" 165
NPRS_X () "streep" "ʃtrˈeːp" 139 :LOAN en
NPRS_X () "streicher" "ʃtrˈaɪçɐ" 160
NPRS_X () "strengelbach" "ʃtrˈɛŋəlbˌax" 156
NPRS_X () "striebitz" "ʃtrˈiːbɪts" 173
NPRS_X () "strobl" "ʃtrˈoːbəl" 134
NPRS_X () "stroh" "ʃtrˈoː" 156
NPRS_X () "strohmaier" "ʃtrˈoːmˌaɪɐ" 164
NPRS_X () "strohmayer" "ʃtrˈoːmˌaɪɐ" 171
NPRS_X () "strohmeier" "ʃtrˈoːmˌaɪɐ" 160
NPRS_X () "stu" "ʃtˈuː" 141
NPRS_X () "stucki" "ʃtˈʊki" 156
NPRS_X () "stumpf" "ʃtˈʊmpf" 159
NPRS_X () "stuttgart feuerbach" "ʃtˈʊtɡart fˈɔʏɐbˌax" 160
NPRS_X () "stuttgart mühlhausen" "ʃtˈʊtɡart mˌyːl.hˈaʊzən" 161
NPRS_X () "stuttgart-ost" "ʃtˈʊtɡart#ˈɔst" 155
NPRS_X () "stutz" "ʃtˈʊts" 173
NPRS_X () "stäfa" "ʃtˈɛːfa" 155
NPRS_X () "stéphane" "ʃtefˈaːnə" 134 :LOAN fr
NPRS_X () "stöckl" "ʃtˈœkl" 173
NPRS_X () "stöger" "ʃtˈøːɡɐ" 135
NPRS_X () "stückler" "ʃtˈʏklɐ" 173
NPRS_X () "stütz" "ʃtˈʏts" 173
NPRS_X () "suarez" "zuˈaːrəts" 137 :LOAN en
NPRS_X () "subingen" "zˈuːbɪŋən" 156
NPRS_X () "suhr" "zˈuːɐ̯" 139
NPRS_X () "sulgen" "zˈʊlɡən" 155
NPRS_X () "sullivan" "zʊlivˈaːn" 127 :LOAN en
NPRS_X () "sulz am neckar" "zˈʊlts ˈam nˈɛkar" 168
NPRS_X () "sulzbach-rosenberg" "zˈʊlts.bˌax#rˈoːzən.bˌɛrk" 164
NPRS_X () "sulzer" "zˈʊltsɐ" 138
NPRS_X () "sumiswald" "zumˈɪsvˌalt" 156
NPRS_X () "sunderland" "zˈʊndɐlˌant" 141 :LOAN en
NPRS_X () "suppan" "zˈʊpan" 161
NPRS_X () "suriname" "syri.nˈaːmə" 159
NPRS_X () "sursee" "zˈʊrzˌeː" 146
NPRS_X () "susan" "zuzˈaːn" 118 :LOAN en
NPRS_X () "susana" "zuzˈaːna" 152
NPRS_X () "susann" "zuzˈan" 146
NPRS_X () "susanna" "zuzˈana" 133
NPRS_X () "suse" "zˈuːzə" 141
NPRS_X () "susi" "zˈuːzi" 130
NPRS_X () "susten" "zˈʊstən" 150
NPRS_X () "suter" "zˈuːtɐ" 142
NPRS_X () "sutherland" "zˈuːtɐlˌant" 138 :LOAN en
NPRS_X () "sutter" "zˈʊtɐ" 137
NPRS_X () "sutton" "zˈʊtɔn" 135 :LOAN en
NPRS_X () "suzanne" "zˈuːtsˌanə" 129 :LOAN fr
NPRS_X () "suzie" "zutsˈiː" 146
NPRS_X () "suzuki" "zˈuːtsuki" 127
NPRS_X () "svea" "svˈeːa" 146
NPRS_X () "sven" "svˈeːn" 144
NPRS_X () "svenja" "svˈeːnja" 135
NPRS_X () "svetlana" "svetlˈaːna" 142
NPRS_X () "swansea" "svˈanzea" 141 :LOAN en
NPRS_X () "sweeney" "svˈeːni" 140 :LOAN en
NPRS_X () "swen" "svˈeːn" 149
NPRS_X () "swetlana" "svˈeːtlana" 148
NPRS_X () "swiss" "svˈɪs" 116 :LOAN en
NPRS_X () "swisscom" "svˈɪskˌoːm" 139
NPRS_X () "switzerland" "svˈɪtsɐlˌant" 129 :LOAN en
NPRS_X () "sy" "zˈyː" 137
NPRS_X () "sybil" "zybˈiːl" 149
NPRS_X () "sybilla" "zybˈɪla" 163
NPRS_X () "sybille" "zybˈɪlə" 136
NPRS_X () "sydney" "sˈɪdnɪ" 114 :LOAN en
NPRS_X () "sykes" "zˈyːkəs" 139 :LOAN en
NPRS_X () "sylke" "zˈyːlkə" 157
NPRS_X () "sylwia" "zˈyːlvja" 168
NPRS_X () "säuberlich" "zˈɔʏbɐlɪç" 173
NPRS_X () "söding" "zˈøːdɪŋ" 163
NPRS_X () "sölzer" "zˈœltsɐ" 173
NPRS_X () "sören" "zˈøːrən" 133
NPRS_X () "sükrü" "zˈyːkrˌyː" 173
NPRS_X () "süleyman" "zˈyːlimˌaːn" 142
NPRS_X () "süßebier" "zˈyːsəbˌiːɐ̯" 173
NPRS_X () "tabea" "tabˈeːa" 145
NPRS_X () "tadeusz" "tadˈɔʏsts" 151
NPRS_X () "taferner" "tˈaːfɐnɐ" 173
NPRS_X () "tafers" "tˈaːfɐs" 156
NPRS_X () "tagelswangen" "tˈaːɡəlsvˌaŋən" 157
NPRS_X () "tahir" "tahˈiːɐ̯" 150
NPRS_X () "takashi" "tˈaːkaʃi" 143
NPRS_X () "tamedia" "tamˈeːdja" 150
NPRS_X () "tamins" "tamˈiːns" 157
NPRS_X () "tampa" "tˈampa" 135 :LOAN en
NPRS_X () "tania" "tˈaːnja" 144
NPRS_X () "tanner" "tˈanɐ" 155
NPRS_X () "tanya" "tˈanja" 141
NPRS_X () "tanzer" "tˈantsɐ" 159
NPRS_X () "tarek" "tarˈeːk" 140
NPRS_X () "tarik" "tˈaːrɪk" 147
NPRS_X () "taser" "tˈaːzɐ" 141
NPRS_X () "tassilo" "tˈasilo" 141
NPRS_X () "tatum" "tˈaːtʊm" 143
NPRS_X () "taucher" "tˈaʊxɐ" 173
NPRS_X () "taufkirchen" "tˈaʊfkˌɪrçən" 141
NPRS_X () "taylor" "tˈaɪloːɐ̯" 110 :LOAN en
NPRS_X () "tea" "tˈeːa" 128
NPRS_X () "tegel" "tˈeːɡəl" 127
NPRS_X () "tegerfelden" "tˈeːɡɐfˌɛldən" 157
NPRS_X () "telekom" "tˈeːləkɔm" 140
NPRS_X () "telfs" "tˈɛlfs" 150
NPRS_X () "tell" "tˈɛl" 124
NPRS_X () "telse" "tˈɛlzə" 173
NPRS_X () "tempelhof" "tˈɛmpəlhˌoːf" 128
NPRS_X () "teningen" "tˈeːnɪŋən" 155
NPRS_X () "tennessee" "tˌɛnə.sˈiː" 129 :LOAN en
NPRS_X () "tenniken" "tˈɛnɪkən" 157
NPRS_X () "tera" "tˈeːra" 151
NPRS_X () "teresa" "terˈeːza" 120 :LOAN it
NPRS_X () "ternitz" "tɛrnˈɪts" 161
NPRS_X () "terrence" "tˈɛrənsə" 141 :LOAN en
NPRS_X () "tesla" "tˈɛsla" 148
NPRS_X () "teufen" "tˈɔʏfən" 156
NPRS_X () "teufenthal" "tˈɔʏfəntˌaːl" 157
NPRS_X () "teufl" "tˈɔʏfl" 173
NPRS_X () "teuta" "tˈɔʏta" 173
NPRS_X () "texas" "tˈɛksas" 110 :LOAN en
NPRS_X () "textor" "tˈɛkstoːɐ̯" 156
NPRS_X () "thaddeus" "tˈaːtdeʊs" 152
NPRS_X () "thal" "tˈaːl" 139
NPRS_X () "thaler" "tˈaːlɐ" 167
NPRS_X () "thales" "tˈaːləs" 145
NPRS_X () "thalhammer" "tˈaːlhˌamɐ" 160
NPRS_X () "thaller" "tˈalɐ" 162
NPRS_X () "thalwil" "talvˈiːl" 154
NPRS_X () "thea" "tˈeːa" 132
NPRS_X () "theda" "tˈeːda" 160
NPRS_X () "thekla" "tˈeːkla" 143
NPRS_X () "thelma" "tˈɛlma" 149
NPRS_X () "theobald" "teobˈalt" 140
NPRS_X () "theodora" "teodˈoːra" 149
NPRS_X () "theodore" "teodˈoːrə" 133 :LOAN en
NPRS_X () "theodoros" "teodˈoːros" 154
NPRS_X () "theophil" "teofˈiːl" 154
NPRS_X () "theres" "tˈeːrəs" 164
NPRS_X () "therese" "terˈeːzə" 131
NPRS_X () "theron" "terˈoːn" 147
NPRS_X () "therwil" "tˈeːɐ̯vˌiːl" 155
NPRS_X () "thiago" "tiˈaːɡo" 131
NPRS_X () "thierachern" "tˈiːrˌaxɐn" 157
NPRS_X () "thierry" "tˈiːri" 132 :LOAN fr
NPRS_X () "thies" "tˈiːs" 144
NPRS_X () "thilo" "tˈiːlo" 129
NPRS_X () "thom" "tˈoːm" 139
NPRS_X () "thompson" "tɔmpsˈoːn" 119 :LOAN en
NPRS_X () "thomson" "tˈoːmzɔn" 132 :LOAN en
NPRS_X () "thoralf" "torˈaːlf" 161
NPRS_X () "thornton" "tˈɔrntˌoːn" 134 :LOAN en
NPRS_X () "thorpe" "tˈɔrpə" 139 :LOAN en
NPRS_X () "thu" "tˈuː" 143
NPRS_X () "thundorf" "tˈʊndˌɔrf" 157
NPRS_X () "thur" "tˈuːɐ̯" 150
NPRS_X () "thurner" "tˈʊrnɐ" 155
NPRS_X () "thusis" "tˈuːzɪs" 156
NPRS_X () "tia" "tˈiːa" 140
NPRS_X () "tiago" "tiˈaːɡo" 152
NPRS_X () "tianjin" "tsjˈanjɪn" 150
NPRS_X () "tibor" "tˈiːboːɐ̯" 144
NPRS_X () "tiefenbacher" "tˈiːfənbˌaxɐ" 161
NPRS_X () "tiefencastel" "tˈiːfənkˌastəl" 157
NPRS_X () "tierney" "tˈiːɐ̯ni" 155
NPRS_X () "tierra" "tˈiːɐ̯ra" 152
NPRS_X () "tijuana" "tijuˈaːna" 148
NPRS_X () "til" "tˈiːl" 125
NPRS_X () "tilman" "tˈɪlmaːn" 137
NPRS_X () "tilmann" "tˈɪlmˌan" 145
NPRS_X () "tilo" "tˈiːlo" 135
NPRS_X () "timea" "timˈeːa" 166
NPRS_X () "timmy" "tˈɪmi" 139
NPRS_X () "timon" "timˈoːn" 172
NPRS_X () "timur" "timˈuːɐ̯" 143
NPRS_X () "tino" "tˈiːno" 162
NPRS_X () "tintzmann" "tˈɪnttsmˌan" 173
NPRS_X () "tischler" "tˈɪʃlɐ" 171
NPRS_X () "titisee-neustadt" "titizˈeː#nˈɔʏ.ʃtˌat" 169
NPRS_X () "titlis" "tˈiːtlɪs" 150
NPRS_X () "tivoli" "tˈiːvoli" 133 :LOAN it
NPRS_X () "tlustek" "tlˈʊstək" 173
NPRS_X () "tobin" "tobˈiːn" 149
NPRS_X () "todd" "tˈoːtt" 125 :LOAN en
NPRS_X () "toffen" "tˈɔfən" 157
NPRS_X () "toggenburg" "tˈɔɡən.bˌʊrk" 150
NPRS_X () "tolkien" "tˈɔlkjən" 135 :LOAN en
NPRS_X () "tomas" "tˈoːmas" 159
NPRS_X () "tomasz" "tomˈasts" 144
NPRS_X () "tomislav" "tomɪslˈaːf" 152
NPRS_X () "tomás" "tˈoːmas" 147
NPRS_X () "tonio" "tˈoːnjo" 148
NPRS_X () "tony" "tˈoːni" 130
NPRS_X () "toralf" "torˈaːlf" 166
NPRS_X () "torgelow" "tˈɔrɡəlˌoː" 153
NPRS_X () "torsten" "tˈɔrstən" 124
NPRS_X () "tostedt" "tˈoːʃtˌɛt" 152
NPRS_X () "toth" "tˈoːt" 146
NPRS_X () "tottenham" "tˈɔtənhˌaːm" 132 :LOAN en
NPRS_X () "toulouse" "tu.lˈuːs" 127 :LOAN fr
NPRS_X () "townsend" "tˈaʊnzənt" 137 :LOAN en
NPRS_X () "toyota" "to.jˈoːta" 146
NPRS_X () "trachselwald" "trˈaksəlvˌalt" 157
NPRS_X () "tracy" "trˈaːi" 129 :LOAN en
NPRS_X () "traiskirchen" "trˈaɪskˌɪrçən" 146
NPRS_X () "trajan" "trajˈaːn" 148
NPRS_X () "transvaal" "trans.vˈaːl" 151
NPRS_X () "trapp" "trˈap" 165
NPRS_X () "trattner" "trˈatnɐ" 165
NPRS_X () "traude" "trˈaʊdə" 161
NPRS_X () "traudel" "trˈaʊdəl" 160
NPRS_X () "traudl" "trˈaʊtəl" 149
NPRS_X () "traugott" "trˈaʊɡˌɔt" 148
NPRS_X () "trauner" "trˈaʊnɐ" 153
NPRS_X () "traute" "trˈaʊtə" 173
NPRS_X () "traxler" "trˈakslɐ" 157
NPRS_X () "trebur" "trˈeːbˌuːɐ̯" 154
NPRS_X () "trent" "trˈɛnt" 133 :LOAN en
NPRS_X () "trevor" "trˈeːfoːɐ̯" 130 :LOAN en
NPRS_X () "triengen" "triˈɛŋən" 156
NPRS_X () "trimbach" "trˈɪmbˌax" 156
NPRS_X () "trimmel" "trˈɪməl" 154
NPRS_X () "trimmis" "trˈɪmɪs" 156
NPRS_X () "trinidad" "trinidˈaːt" 136 :LOAN en
NPRS_X () "trinkl" "trˈɪŋkl" 165
NPRS_X () "tristram" "trɪstrˈaːm" 157
NPRS_X () "trofaiach" "trofˈaːjax" 164
NPRS_X () "trogen" "trˈoːɡən" 157
NPRS_X () "trommler" "trˈɔmlɐ" 173
NPRS_X () "trondheim" "trˈoːnthˌaɪm" 144
NPRS_X () "trostberg an der alz" "trˈoːst.bˌɛrk ˈan dˈeːɐ̯ ˈalts" 169
NPRS_X () "trub" "trˈuːp" 157
NPRS_X () "trubschachen" "trˈʊpʃˌaxən" 157
NPRS_X () "trudel" "trˈuːdəl" 173
NPRS_X () "trudi" "trˈuːdi" 150
NPRS_X () "trudy" "trˈuːdi" 154
NPRS_X () "truman" "trumˈaːn" 136
NPRS_X () "trummer" "trˈʊmɐ" 154
NPRS_X () "trun" "trˈʊn" 157
NPRS_X () "trupp" "trˈʊp" 173
NPRS_X () "tröst" "trˈøːst" 173
NPRS_X () "tschentscher" "tʃˈɛntʃɐ" 163
NPRS_X () "tuana" "tuˈaːna" 173
NPRS_X () "tucson" "tˈuːkzɔn" 138 :LOAN en
NPRS_X () "tuggen" "tˈʊɡən" 156
NPRS_X () "tupperware" "tˈʊpɐvˌaːrə" 148
NPRS_X () "turbenthal" "tˈʊrbəntˌaːl" 156
NPRS_X () "turgi" "tˈʊrɡi" 156
NPRS_X () "turin" "turˈiːn" 124
NPRS_X () "turk" "tˈʊrk" 140 :LOAN en
NPRS_X () "turkish" "tˈʊrkɪʃ" 136 :LOAN en
NPRS_X () "turtmann" "tˈʊrtmˌan" 157
NPRS_X () "twa" "tvˈaː" 153
NPRS_X () "twint" "tvˈɪnt" 150
NPRS_X () "ty" "tˈyː" 130 :LOAN en
NPRS_X () "tyler" "tˈaɪlɐ" 122 :LOAN en
NPRS_X () "tyra" "tˈyːra" 151
NPRS_X () "tyrol" "tyrˈoːl" 149
NPRS_X () "tyson" "tyzˈoːn" 132 :LOAN en
NPRS_X () "tägertschi" "tˈɛːɡɐtʃi" 157
NPRS_X () "tägerwilen" "tˈɛːɡɐvˌiːlən" 156
NPRS_X () "täsche" "tˈɛʃə" 173
NPRS_X () "täuffelen" "tˈɔʏfələn" 156
NPRS_X () "tödi" "tˈøːdi" 150
NPRS_X () "töss" "tˈœs" 155
NPRS_X () "tülay" "tˈʏli" 173
NPRS_X () "türkan" "tʏrkˈaːn" 173
NPRS_X () "ubstadt-weiher" "ˈʊpʃtˌat#vˈaɪɐ" 168
NPRS_X () "udligenswil" "ˈuːtlɪɡənsvˌiːl" 157
NPRS_X () "ueberstorf" "uˈeːbɐʃtˌɔrf" 157
NPRS_X () "uebeschi" "uˈeːbəʃi" 157
NPRS_X () "uerdingen" "ˈuːɐdˌɪŋən" 136
NPRS_X () "uerikon" "uˈeːrikɔn" 157
NPRS_X () "uerkheim" "uˈɛrkhˌaɪm" 157
NPRS_X () "uetendorf" "uˈeːtəndˌɔrf" 156
NPRS_X () "uetikon" "uˈeːtikɔn" 156
NPRS_X () "uetliberg" "ˈyːətlibɛrɡ" 150
NPRS_X () "uhingen" "ˈuːɪŋən" 156
NPRS_X () "uhl" "ˈuːl" 138
NPRS_X () "uhwiesen" "ˈuːvˌiːzən" 157
NPRS_X () "uitikon" "uˈiːtikɔn" 156
NPRS_X () "uli" "ˈuːli" 123
NPRS_X () "ulla" "ˈʊla" 131
NPRS_X () "ulysses" "ulˈʏsəs" 144
NPRS_X () "uma" "ˈuːma" 143
NPRS_X () "umberto" "ˈʊmbɐto" 135 :LOAN it
NPRS_X () "umut" "ˈuːmuːt" 156
NPRS_X () "undine" "ʊn.dˈiːnə" 173
NPRS_X () "uno" "ˈuːno" 121
NPRS_X () "unterberger" "ˈʊntɐbˌɛrɡɐ" 152
NPRS_X () "unterengstringen" "ˌʊntərˈɛŋʃtrˌɪŋən" 156
NPRS_X () "unterföhring" "ˈʊntɐfˌøːrɪŋ" 144
NPRS_X () "unterhaching" "ˈʊntɐhˌaxɪŋ" 136
NPRS_X () "unteriberg" "ˈʊntəribˌɛrk" 157
NPRS_X () "unterkrozingen" "ˈʊntɐkrotsˌɪŋən" 166
NPRS_X () "unterkulm" "ˈʊntɐkˌʊlm" 156
NPRS_X () "unterlunkhofen" "ˈʊntɐlʊŋkhˌoːfən" 157
NPRS_X () "unterseen" "ˈʊntɐzˌeːən" 156
NPRS_X () "untersiggenthal" "ˈʊntɐzɪçɡəntˌaːl" 156
NPRS_X () "untervaz" "ˈʊntɐvats" 157
NPRS_X () "unterweger" "ˈʊntɐvˌeːɡɐ" 158
NPRS_X () "unterägeri" "ˈʊntɐˌɛːɡəri" 155
NPRS_X () "uppsala" "ˈʊpzala" 143
NPRS_X () "urdorf" "ˈuːɐ̯dˌɔrf" 155
NPRS_X () "urnäsch" "ˈʊrnˌɛʃ" 157
NPRS_X () "ursel" "ˈʊrzəl" 143
NPRS_X () "ursina" "ʊrzˈiːna" 166
NPRS_X () "urszula" "ˈʊrstsula" 172
NPRS_X () "urtenen" "ˈʊrtənən" 156
NPRS_X () "uruguay" "ˈuːruɡvaɪ" 152
NPRS_X () "uschi" "ˈʊʃi" 131
NPRS_X () "usingen" "uzˈɪŋən" 141
NPRS_X () "uslar" "ʊslˈaːɐ̯" 142
NPRS_X () "uta" "ˈuːta" 131
NPRS_X () "utah" "jˈuːta" 129 :LOAN en
NPRS_X () "uttigen" "ˈʊtɪɡən" 157
NPRS_X () "uttwil" "ˈʊtvˌiːl" 157
NPRS_X () "utzenstorf" "ˈʊtsənʃtˌɔrf" 156
NPRS_X () "uznach" "ˈuːtsnax" 156
NPRS_X () "uzwil" "ˈuːtsvˌiːl" 154
NPRS_X () "vadim" "vadˈiːm" 144
NPRS_X () "vaihingen an der enz" "fˈaɪɪŋən ˈan dˈeːɐ̯ ˈɛnts" 160
NPRS_X () "valentino" "valɛntˈiːno" 131 :LOAN it
NPRS_X () "valeria" "valˈeːria" 136 :LOAN it
NPRS_X () "valeska" "valˈɛska" 154
NPRS_X () "valladolid" "valadolˈiːt" 150
NPRS_X () "valon" "valˈoːn" 156
NPRS_X () "vals platz" "vˈals plˈats" 157
NPRS_X () "van" "vˈɛn" 173
NPRS_X () "vance" "vˈansə" 139 :LOAN en
NPRS_X () "vancouver" "vˈankuvɐ" 122 :LOAN en
NPRS_X () "vanesa" "vanˈeːza" 173
NPRS_X () "varen" "vˈaːrən" 157
NPRS_X () "varga" "vˈarɡa" 149
NPRS_X () "vassilios" "vasiljˈoːs" 173
NPRS_X () "vatikanstadt" "vati.kˈaːn.ʃtˌat" 173
NPRS_X () "vaughn" "fˈaʊkn" 140 :LOAN en
NPRS_X () "vechelde" "fˈɛçəldə" 153
NPRS_X () "vechigen" "vˈɛçɪɡən" 156
NPRS_X () "vegesack" "vˈeːɡəzˌak" 146
NPRS_X () "velen" "vˈeːlən" 168
NPRS_X () "vellmar" "vɛlmˈaːɐ̯" 153
NPRS_X () "veltheim" "fˈɛlthˌaɪm" 150
NPRS_X () "veracruz" "vera.krˈuːs" 153
NPRS_X () "verdun" "vɛr.dˈɛ̃" 132 :LOAN fr
NPRS_X () "vermont" "vɛr.mˈɔnt" 134 :LOAN en
NPRS_X () "vernon" "fɛɐ̯nˈoːn" 132 :LOAN en
NPRS_X () "verona" "ve.rˈoːna" 123 :LOAN it
NPRS_X () "versace" "fɛɐ̯zˈaːsə" 139 :LOAN it
NPRS_X () "versailles" "vɛr.sˈaɪ" 126 :LOAN fr
NPRS_X () "vesna" "vˈɛsna" 158
NPRS_X () "vettel" "fˈɛtəl" 150
NPRS_X () "vic" "vˈɪk" 130 :LOAN en
NPRS_X () "vicente" "vˈɪsəntə" 139
NPRS_X () "victorinox" "vɪktˈoːrinˌɔks" 150
NPRS_X () "vienna" "viˈɛna" 118 :LOAN it
NPRS_X () "vierwaldstättersee" "fˈiːɐ̯valtʃtˌɛtɐzˌeː" 150
NPRS_X () "viktring" "fˈɪktrˌɪŋ" 163
NPRS_X () "vila" "vˈiːla" 141
NPRS_X () "villach-innere stadt" "fˈɪlax#ˈɪnərə ʃtˈat" 172
NPRS_X () "villacher vorstadt" "fˈɪlaxɐ fˈoːɐ̯.ʃtˌat" 172
NPRS_X () "villeroy" "fˈɪlərˌoːi" 146
NPRS_X () "villigen" "fˈɪlɪɡən" 157
NPRS_X () "villingen-schwenningen" "fˈɪlɪŋən#ʃvˈɛnɪŋən" 149
NPRS_X () "villmergen" "fˈɪlmˌɛrɡən" 156
NPRS_X () "villnachern" "fˈɪlnˌaxɐn" 157
NPRS_X () "vilma" "fˈɪlma" 155
NPRS_X () "vincenzo" "vˈɪnsəntso" 133 :LOAN it
NPRS_X () "vinko" "vˈɪŋko" 166
NPRS_X () "vinzenz" "vɪntsˈɛnts" 137
NPRS_X () "violeta" "violˈeːta" 173
NPRS_X () "virgil" "vɪrɡˈiːl" 136
NPRS_X () "virginia" "vɪr.ɡˈiːnja" 118 :LOAN en
NPRS_X () "visar" "vizˈaːɐ̯" 173
NPRS_X () "visp" "vˈɪsp" 155
NPRS_X () "visperterminen" "vˈɪspɐtɐmˌiːnən" 157
NPRS_X () "visselhövede" "vˈɪsəlhøːvədə" 154
NPRS_X () "vitali" "vitˈaːli" 149
NPRS_X () "vito" "vˈiːto" 129 :LOAN it
NPRS_X () "vitor" "vˈiːtoːɐ̯" 159
NPRS_X () "vitznau" "vˈɪtsnˌaʊ" 157
NPRS_X () "vivaldi" "vivˈaldi" 134 :LOAN it
NPRS_X () "vivendi" "vivˈɛndi" 141 :LOAN fr
NPRS_X () "viviane" "vivjˈaːnə" 144
NPRS_X () "vivien" "vivˈiːən" 137
NPRS_X () "vivienne" "vivjˈɛnə" 147
NPRS_X () "vjollca" "fdʒˈɔlka" 173
NPRS_X () "vlad" "flˈaːt" 143
NPRS_X () "vladimir" "fladimˈiːɐ̯" 127 :LOAN fr
NPRS_X () "vlado" "flˈaːdo" 160
NPRS_X () "vlora" "flˈoːra" 171
NPRS_X () "vogl" "fˈoːɡəl" 172
NPRS_X () "vogler" "fˈoːɡlɐ" 136
NPRS_X () "volg" "fˈɔlk" 150
NPRS_X () "volkan" "fˈɔlkaːn" 150
NPRS_X () "volketswil" "fˈɔlkətsvˌiːl" 156
NPRS_X () "volkhard" "fˈɔlkhart" 158
NPRS_X () "volksdorf" "fˈɔlksdˌɔrf" 158
NPRS_X () "volkswagen" "fˈɔlks.vˌaːɡən" 146
NPRS_X () "vollbrecht" "fˈɔlbrˌɛçt" 161
NPRS_X () "vomp" "fˈɔmp" 169
NPRS_X () "vorchdorf" "fˈoːrçdˌɔrf" 160
NPRS_X () "vordemwald" "fˈoːɐ̯dəmvˌalt" 157
NPRS_X () "vorderthal" "fˈɔrdɐtˌaːl" 157
NPRS_X () "vreneli" "frˈeːnəli" 170
NPRS_X () "vuitton" "vuˈɪttˌoːn" 139 :LOAN fr
NPRS_X () "völkendorf" "fˈœlkəndˌɔrf" 176
NPRS_X () "völs" "fˈœls" 157
NPRS_X () "wachtberg" "vˈaxtbˌɛrk" 148
NPRS_X () "wachter" "vˈaxtɐ" 144
NPRS_X () "wadern" "vˈaːdɐn" 149
NPRS_X () "wagenhausen" "vˈaːɡənhˌaʊzən" 157
NPRS_X () "wagenknecht" "vˈaːɡən.knˌɛçt" 167
NPRS_X () "waghäusel" "vˈaːkhˌɔʏzəl" 153
NPRS_X () "waidmannslust" "vˈaɪtmˌanslˌʊst" 168
NPRS_X () "walbersdorf" "vˈalbɐsdˌɔrf" 173
NPRS_X () "walburga" "vˈalbʊrɡa" 147
NPRS_X () "walch" "vˈalç" 145
NPRS_X () "walcher" "vˈalçɐ" 155
NPRS_X () "walchwil" "vˈalçvˌiːl" 156
NPRS_X () "wald-michelbach" "vˈalt#mˈɪçəl.bˌax" 169
NPRS_X () "waldemar" "vˈaldəmˌaːɐ̯" 129
NPRS_X () "walder" "vˈaldɐ" 144
NPRS_X () "waldner" "vˈaldnɐ" 146
NPRS_X () "waldshut-tiengen" "vˈaltshˌuːt#tˈiːŋən" 162
NPRS_X () "waldstatt" "vˈaltʃtˌat" 157
NPRS_X () "waldtraut" "vˈalttrˌaʊt" 169
NPRS_X () "walenstadt" "vˈaːlənʃtˌat" 156
NPRS_X () "walentina" "valɛntˈiːna" 161
NPRS_X () "walfried" "vˈaːlfrˌiːt" 167
NPRS_X () "walkringen" "vˈalkrˌɪŋən" 157
NPRS_X () "wallenhorst" "vˈalənhˌoːɐ̯st" 155
NPRS_X () "walli" "vˈali" 157
NPRS_X () "wallisellen" "vˈalizˌɛlən" 153
NPRS_X () "walliswil bei niederbipp" "vˈalɪsvˌiːl bˈaɪ nˈiːdɐbˌɪp" 157
NPRS_X () "wally" "vˈali" 158
NPRS_X () "walmart" "vˈalmart" 138 :LOAN en
NPRS_X () "walser" "vˈalzɐ" 133
NPRS_X () "walsh" "vˈals" 130 :LOAN en
NPRS_X () "waltendorf" "vˈaltəndˌɔrf" 169
NPRS_X () "waltenschwil" "vˈaltənʃvˌiːl" 157
NPRS_X () "walters" "vˈaltɐs" 133 :LOAN en
NPRS_X () "waltl" "vˈaltl" 169
NPRS_X () "walton" "vˈaltˌoːn" 135 :LOAN en
NPRS_X () "waltraud" "vˈaltrˌaʊt" 137
NPRS_X () "waltraut" "vˈaltrˌaʊt" 151
NPRS_X () "waltrud" "vˈaltruːt" 173
NPRS_X () "walzenhausen" "vˈaltsənhˌaʊzən" 157
NPRS_X () "wandl" "vˈantl" 173
NPRS_X () "wandlitz" "vˈantlˌɪts" 149
NPRS_X () "wandsbek" "vˈantsbək" 133
NPRS_X () "wang" "vˈaŋ" 122 :LOAN en
NPRS_X () "wangen an der aare" "vˈaŋən ˈan dˈeːɐ̯ ˈaːrə" 157
NPRS_X () "wankdorf" "vˈaŋkdˌɔrf" 150
NPRS_X () "wardenburg" "vˈardənbˌʊrk" 159
NPRS_X () "warmer" "vˈarmɐ" 163
NPRS_X () "warwick" "vˈaːɐ̯vˌɪk" 140 :LOAN en
NPRS_X () "washington" "vˈɔʃɪŋtən" 100 :LOAN en
NPRS_X () "wasserburg am inn" "vˈasɐ.bˌʊrk ˈam ˈɪn" 168
NPRS_X () "watkins" "vˈaːtkˌɪns" 141 :LOAN en
NPRS_X () "watson" "vˈaːtsɔn" 117 :LOAN en
NPRS_X () "wattens" "vˈatəns" 173
NPRS_X () "wattenwil" "vˈatənvˌiːl" 156
NPRS_X () "wattwil" "vˈatvˌiːl" 155
NPRS_X () "wauwil" "vˈaʊvɪl" 157
NPRS_X () "wayne" "vˈaɪnə" 116 :LOAN en
NPRS_X () "webb" "vˈɛp" 134 :LOAN en
NPRS_X () "webster" "vˈɛpstɐ" 131 :LOAN en
NPRS_X () "wechselberger" "vˈɛksəlbˌɛrɡɐ" 167
NPRS_X () "weesen" "vˈeːzən" 157
NPRS_X () "wegberg" "vˈɛkbˌɛrk" 149
NPRS_X () "wegenstetten" "vˈeːɡənʃtˌɛtən" 157
NPRS_X () "weggis" "vˈɛkɡɪs" 156
NPRS_X () "wegmann" "vˈɛkmˌan" 143
NPRS_X () "wegscheider" "vˈɛkʃˌaɪdɐ" 152
NPRS_X () "wehrli" "vˈeːɐ̯li" 155
NPRS_X () "wei" "vˈaɪ" 117
NPRS_X () "weibel" "vˈaɪbəl" 173
NPRS_X () "weigl" "vˈaɪɡəl" 140
NPRS_X () "weihmann" "vˈaɪmˌan" 173
NPRS_X () "weil am rhein" "vˈaɪl ˈam rˈaɪn" 159
NPRS_X () "weil der stadt" "vˈaɪl dˈeːɐ̯ ʃtˈat" 164
NPRS_X () "weil im schönbuch" "vˈaɪl ˈɪm ʃˈøːn.bˌuːx" 170
NPRS_X () "weilburg" "vˈaɪlbˌʊrk" 131
NPRS_X () "weilerswist" "vˈaɪlɐsvˌɪst" 147
NPRS_X () "weimer" "vˈaɪmɐ" 150
NPRS_X () "weinberger" "vˈaɪnbˌɛrɡɐ" 144
NPRS_X () "weinböhla" "vˈaɪnbˌøːla" 167
NPRS_X () "weinfelden" "vˈaɪnfˌɛldən" 154
NPRS_X () "weinhage" "vˈaɪnhˌaːɡə" 173
NPRS_X () "weinhold" "vˈaɪnhˌɔlt" 145
NPRS_X () "weiningen" "vˈaɪnɪŋən" 157
NPRS_X () "weinstadt-endersbach" "vˈaɪn.ʃtˌat#ˈɛndɐsbˌax" 161
NPRS_X () "weiser" "vˈaɪzɐ" 164
NPRS_X () "weiss" "vˈaɪs" 122
NPRS_X () "weissenböck" "vˈaɪsənbˌœk" 171
NPRS_X () "weisslingen" "vˈaɪslɪŋən" 157
NPRS_X () "weitzel" "vˈaɪtsəl" 150
NPRS_X () "weißenburg in bayern" "vˈaɪsən.bˌʊrk ˈiːn bˈaɪɐn" 164
NPRS_X () "weißensee" "vˈaɪsənzˌeː" 135
NPRS_X () "weller" "vˈɛlɐ" 136
NPRS_X () "welles" "vˈɛləs" 144
NPRS_X () "wellingsbüttel" "vˈɛlɪŋsbˌʏtəl" 163
NPRS_X () "welschenrohr" "vˈɛlʃənrˌoːɐ̯" 157
NPRS_X () "welzheim" "vˈɛltshˌaɪm" 147
NPRS_X () "wembley" "vˈɛmbli" 136 :LOAN en
NPRS_X () "wencke" "vˈɛnkə" 157
NPRS_X () "wende" "vˈɛndə" 168
NPRS_X () "wendeburg" "vˈɛndəbˌʊrk" 158
NPRS_X () "wendelin" "vˈɛndəlɪn" 142
NPRS_X () "wendell" "vˈɛndˌɛl" 141 :LOAN en
NPRS_X () "wendelstein" "vˈɛndəlʃtˌaɪn" 144
NPRS_X () "wendlingen am neckar" "vˈɛndlɪŋən ˈam nˈɛkar" 166
NPRS_X () "wendy" "vˈɛndi" 130 :LOAN en
NPRS_X () "wenger" "vˈɛŋɐ" 133
NPRS_X () "wenke" "vˈɛŋkə" 158
NPRS_X () "wennigsen" "vˈɛnɪçsən" 151
NPRS_X () "wentorf bei hamburg" "vˈɛntˌɔrf bˈaɪ hˈambʊrk" 168
NPRS_X () "wenzl" "vˈɛntsl" 156
NPRS_X () "wera" "vˈeːra" 151
NPRS_X () "werdau" "vˈeːɐ̯daʊ" 149
NPRS_X () "werneck" "vˈɛrnˌɛk" 153
NPRS_X () "wernecke" "vˈɛrnʔˌɛkə" 163
NPRS_X () "wersten" "vˈɛrstən" 160
NPRS_X () "werthenstein" "vˈeːɐ̯tənʃtˌaɪn" 157
NPRS_X () "wesack" "vˈeːzˌak" 173
NPRS_X () "wesley" "vˈɛsli" 128 :LOAN en
NPRS_X () "wessex" "vˈɛsɛks" 144
NPRS_X () "westerkappeln" "vˈɛstɐkˌapəln" 155
NPRS_X () "westerland" "vˈɛstɐlˌant" 141
NPRS_X () "westminster" "vˈɛstmˌɪnstɐ" 134 :LOAN en
NPRS_X () "weston" "vˈɛstɔn" 135 :LOAN en
NPRS_X () "wettbergen" "vˈɛtbˌɛrɡən" 167
NPRS_X () "wetter" "vˈɛtɐ" 158
NPRS_X () "wettingen" "vˈɛtɪŋən" 149
NPRS_X () "wettstein" "vˈɛtʃtˌaɪn" 152
NPRS_X () "wettswil" "vˈɛtsvˌiːl" 156
NPRS_X () "wetzelsdorf" "vˈɛtsəlsdˌɔrf" 166
NPRS_X () "weyer" "vˈaɪɐ" 141
NPRS_X () "whitman" "vhˈɪtmaːn" 138 :LOAN en
NPRS_X () "whitney" "vhˈɪtni" 128 :LOAN en
NPRS_X () "wichtrach" "vˈɪçtrˌax" 156
NPRS_X () "wickede" "vˈɪkədə" 145
NPRS_X () "widhalm" "vˈiːthˌalm" 171
NPRS_X () "widmann" "vˈɪtmˌan" 137
NPRS_X () "widmer" "vˈɪtmɐ" 140
NPRS_X () "wiedlisbach" "vˈiːtlɪsbˌax" 157
NPRS_X () "wiedner" "vˈiːdnɐ" 157
NPRS_X () "wiefelstede" "vˈiːfəlʃtˌeːdə" 166
NPRS_X () "wiek" "vˈiːk" 173
NPRS_X () "wieloch" "vˈiːlˌɔx" 173
NPRS_X () "wiener neudorf" "vˈiːnɐ nˈɔʏdˌɔrf" 171
NPRS_X () "wiener neustadt" "vˈiːnɐ nˈɔʏ.ʃtˌat" 155
NPRS_X () "wieseck" "vˈiːzˌɛk" 164
NPRS_X () "wiesendangen" "vˈiːzəndˌaŋən" 157
NPRS_X () "wieser" "vˈiːzɐ" 138
NPRS_X () "wiesinger" "vˈiːzɪŋɐ" 145
NPRS_X () "wieslaw" "vˈiːslaf" 171
NPRS_X () "wiesn" "vˈiːzən" 150
NPRS_X () "wiesner" "vˈiːsnɐ" 140
NPRS_X () "wietmarschen" "vˈiːtmˌarʃən" 164
NPRS_X () "wigbert" "vˈɪkbɐt" 160
NPRS_X () "wigoltingen" "viɡˈɔltɪŋən" 157
NPRS_X () "wikon" "vˈiːkɔn" 157
NPRS_X () "wiktor" "vˈɪktoːɐ̯" 143
NPRS_X () "wila" "vˈiːla" 157
NPRS_X () "wilbur" "vˈɪlbˌuːɐ̯" 143
NPRS_X () "wild" "vˈɪlt" 127
NPRS_X () "wilderswil" "vˈɪldɐsvˌiːl" 157
NPRS_X () "wildhaus" "vˈɪlthˌaʊs" 157
NPRS_X () "wiley" "vˈɪli" 139 :LOAN en
NPRS_X () "wilfinger" "vˈɪlfɪŋɐ" 173
NPRS_X () "wilfried" "vˈɪlfrˌiːt" 122
NPRS_X () "wilfriede" "vˈɪlfrˌiːdə" 173
NPRS_X () "wilhelmsburg" "vˈɪlhɛlmsbˌʊrk" 138
NPRS_X () "wilhelmstadt" "vˈɪlhɛlmʃtˌat" 156
NPRS_X () "wilkau-haßlau" "vˈɪlkaʊ#hˈaːslˌaʊ" 169
NPRS_X () "wilkins" "vˈɪlkˌɪns" 139 :LOAN en
NPRS_X () "willa" "vˈɪla" 153
NPRS_X () "willard" "vˈɪljart" 139 :LOAN en
NPRS_X () "willfried" "vˈɪlfrˌiːt" 172
NPRS_X () "williamson" "vˈɪliʔamzˌoːn" 137 :LOAN en
NPRS_X () "willibald" "vˈɪlibˌalt" 136
NPRS_X () "willibert" "vˈɪlibɐt" 168
NPRS_X () "willie" "vˈɪljə" 129 :LOAN en
NPRS_X () "willisau" "vˈɪlizˌaʊ" 155
NPRS_X () "willoughby" "vˈɪluɡbi" 148
NPRS_X () "wilma" "vˈɪlma" 137
NPRS_X () "wilmersdorf" "vˈɪlmɐsdˌɔrf" 132
NPRS_X () "wilson" "vˈɪlzˌoːn" 111 :LOAN en
NPRS_X () "wilten" "vˈɪltən" 162
NPRS_X () "wiltrud" "vˈɪltruːt" 160
NPRS_X () "wim" "vˈɪm" 136
NPRS_X () "wimbledon" "vˈɪmblədɔn" 126 :LOAN en
NPRS_X () "wimmis" "vˈɪmɪs" 157
NPRS_X () "windhager" "vˈɪnthˌaːɡɐ" 166
NPRS_X () "windhoek" "vˈɪnthˌoːk" 145
NPRS_X () "windisch" "vˈɪndɪʃ" 142
NPRS_X () "windsor" "vˈɪntzoːɐ̯" 131 :LOAN en
NPRS_X () "winfried" "vˈɪnfrˌiːt" 122
NPRS_X () "winifred" "vˈɪnifrˌeːt" 153
NPRS_X () "winnie" "vˈɪnjə" 136
NPRS_X () "winston" "vˈɪnstɔn" 125 :LOAN en
NPRS_X () "winterhude" "vˈɪntɐhˌuːdə" 148
NPRS_X () "wirecard" "vˈɪrekaːɐ̯t" 145
NPRS_X () "wirz" "vˈɪrts" 151
NPRS_X () "witold" "vˈɪtˌɔlt" 155
NPRS_X () "wittenau" "vˈɪtənaʊ" 153
NPRS_X () "wittenbach" "vˈɪtənbˌax" 155
NPRS_X () "wittmann" "vˈɪtmˌan" 136
NPRS_X () "wittnau" "vˈɪtnˌaʊ" 157
NPRS_X () "wohlen" "vˈoːlən" 154
NPRS_X () "wohlgemut" "vˈoːlɡə.mˌuːt" 173
NPRS_X () "wojciech" "vˈoːdʒkˌiːç" 152
NPRS_X () "woldemar" "vˈɔldəmˌaːɐ̯" 153
NPRS_X () "wolfenschiessen" "vˈɔlfənʃˌiːsən" 157
NPRS_X () "wolfhard" "vˈɔlfhˌart" 154
NPRS_X () "wolfhausen" "vˈɔlfhˌaʊzən" 157
NPRS_X () "wolfurt" "vˈɔlfˌʊrt" 162
NPRS_X () "wolfwil" "vˈɔlfvˌiːl" 157
NPRS_X () "wolhusen" "vˈoːlhˌuːzən" 156
NPRS_X () "wollerau" "vˈɔlərˌaʊ" 155
NPRS_X () "wolnzach" "vˈɔlntsˌax" 158
NPRS_X () "wong" "vˈɔŋ" 132 :LOAN en
NPRS_X () "woodstock" "voˈoːtʃtˌɔk" 141
NPRS_X () "woodward" "voˈoːtvˌart" 140 :LOAN en
NPRS_X () "worb" "vˈɔrp" 155
NPRS_X () "worben" "vˈɔrbən" 157
NPRS_X () "worringen" "vˈɔrɪŋən" 155
NPRS_X () "wuhan" "u̯ˈuxan" 149
NPRS_X () "wulf" "vˈʊlf" 133
NPRS_X () "wurzer" "vˈʊrtsɐ" 155
NPRS_X () "wurzinger" "vˈʊrtsɪŋɐ" 171
NPRS_X () "wyatt" "vjˈat" 132 :LOAN en
NPRS_X () "wynau" "vynˈaʊ" 157
NPRS_X () "wynigen" "vˈyːnɪɡən" 157
NPRS_X () "wyoming" "vaɪ.ˈoːmɪŋ" 137 :LOAN en
NPRS_X () "wyss" "vˈʏs" 142
NPRS_X () "wyssachen" "vˈʏsˌaxən" 157
NPRS_X () "wächtersbach" "vˈɛçtɐsbˌax" 148
NPRS_X () "wähner" "vˈɛːnɐ" 172
NPRS_X () "wängi" "vˈɛŋi" 156
NPRS_X () "wögerbauer" "vˈøːɡɐbˌaʊɐ" 173
NPRS_X () "wöhrer" "vˈøːrɐ" 173
NPRS_X () "wölflinswil" "vˈœlflɪnsvˌiːl" 157
NPRS_X () "wölfnitz" "vˈœlfnˌɪts" 174
NPRS_X () "wörgl" "vˈœrkl" 146
NPRS_X () "wörth am rhein" "vˈœrt ˈam rˈaɪn" 165
NPRS_X () "wös" "vˈøːs" 177
NPRS_X () "wülflingen" "vˈyːlflɪŋən" 154
NPRS_X () "würenlingen" "vˈyːrənlɪŋən" 156
NPRS_X () "würenlos" "vˈyːrənlˌoːs" 156
NPRS_X () "wüthrich" "vˈyːtrɪç" 155
NPRS_X () "xenophon" "ksenofˈoːn" 150
NPRS_X () "xerox" "kserˈɔks" 147
NPRS_X () "xian" "ksjˈaːn" 154
NPRS_X () "xinjiang" "ksˈiːnjjaŋ" 144
NPRS_X () "yael" "jˈaːl" 151
NPRS_X () "yahya" "jˈaːja" 154
NPRS_X () "yale" "jˈaːlə" 125 :LOAN en
NPRS_X () "yan" "jˈan" 134 :LOAN en
NPRS_X () "yanick" "jˈanˌɪk" 166
NPRS_X () "yanik" "jˈaːnɪk" 173
NPRS_X () "yanis" "jˈaːnɪs" 158
NPRS_X () "yann" "jˈan" 137 :LOAN fr
NPRS_X () "yannic" "jˈanɪk" 152
NPRS_X () "yannik" "jˈanɪk" 149
NPRS_X () "yara" "jˈaːra" 151
NPRS_X () "yasemin" "jazˈeːmɪn" 150
NPRS_X () "yasin" "jˈaːzɪn" 146
NPRS_X () "yasmin" "jˈasmɪn" 142
NPRS_X () "yasmina" "jasmˈiːna" 151
NPRS_X () "yates" "jˈaːtəs" 136 :LOAN en
NPRS_X () "yildirim" "jɪldirˈiːm" 145
NPRS_X () "yilmaz" "yˈɪlmats" 150
NPRS_X () "yoko" "jˈoːko" 140
NPRS_X () "yolanda" "yolˈanda" 150
NPRS_X () "yong" "jˈɔŋ" 139 :LOAN en
NPRS_X () "yoshi" "jˈoːʃi" 146
NPRS_X () "yuki" "jˈuːki" 138
NPRS_X () "yukon" "jukˈoːn" 140
NPRS_X () "yun" "jˈʊn" 140 :LOAN en
NPRS_X () "yuri" "jˈuːri" 135 :LOAN en
NPRS_X () "yusuf" "juzˈuːf" 139
NPRS_X () "yves" "ivˈɛs" 126 :LOAN fr
NPRS_X () "yvette" "i.vˈɛt" 143
NPRS_X () "yvonne" "i.vˈɔn" 125
NPRS_X () "zagreb" "zˈaːɡrɛp" 132
NPRS_X () "zahn" "tsˈaːn" 151
NPRS_X () "zahra" "tsˈaːra" 156
NPRS_X () "zak" "tsˈak" 139
NPRS_X () "zalando" "tsalˈando" 129
NPRS_X () "zangerl" "tsˈaŋɐl" 167
NPRS_X () "zara" "tsˈaːra" 133
NPRS_X () "zarathustra" "tsarˈaːtʊstra" 145
NPRS_X () "zauner" "tsˈaʊnɐ" 149
NPRS_X () "zbigniew" "tsbɪɡnˈiːv" 153
NPRS_X () "zbinden" "tsbˈɪndən" 157
NPRS_X () "zdravko" "tsdrˈaːfko" 165
NPRS_X () "zechmeister" "tsˈɛçmˌaɪstɐ" 162
NPRS_X () "zechner" "tsˈɛçnɐ" 160
NPRS_X () "zehdenick" "tsˈeːdənˌɪk" 151
NPRS_X () "zehetner" "tsˈeːətnɐ" 161
NPRS_X () "zehlendorf" "tsˈeːləndˌɔrf" 132
NPRS_X () "zehra" "tsˈeːra" 163
NPRS_X () "zeiler" "tsˈaɪlɐ" 151
NPRS_X () "zeilinger" "tsˈaɪlɪŋɐ" 156
NPRS_X () "zeiner" "tsˈaɪnɐ" 166
NPRS_X () "zeiss" "tsˈaɪs" 128
NPRS_X () "zeki" "tsˈeːki" 152
NPRS_X () "zelda" "tsˈɛlda" 129
NPRS_X () "zeljko" "tsˈɛldʒko" 161
NPRS_X () "zell am see" "tsˈɛl ˈam zˈeː" 173
NPRS_X () "zella" "tsˈɛla" 143
NPRS_X () "zella-mehlis" "tsˈɛla#mˈeːlɪs" 168
NPRS_X () "zeller" "tsˈɛlɐ" 158
NPRS_X () "zeno" "tsˈeːno" 139 :LOAN it
NPRS_X () "zenon" "tsˈeːnɔn" 173
NPRS_X () "zenz" "tsˈɛnts" 158
NPRS_X () "zernez" "tsɛɐ̯nˈeːts" 157
NPRS_X () "zetel" "tsˈeːtəl" 156
NPRS_X () "zettl" "tsˈɛtl" 173
NPRS_X () "zeulenroda" "tsˈɔʏlənrˌoːda" 149
NPRS_X () "zeulenroda-triebes" "tsˈɔʏlənrˌoːda#trˈiːbəs" 166
NPRS_X () "zeuthen" "tsˈɔʏtən" 153
NPRS_X () "zeynep" "tsˈaɪnəp" 154
NPRS_X () "zhang" "tshˈaŋ" 131 :LOAN en
NPRS_X () "zhou" "tshˈuː" 138 :LOAN en
NPRS_X () "zidane" "tsidˈaːnə" 139 :LOAN fr
NPRS_X () "ziegert" "tsˈiːɡɐt" 163
NPRS_X () "zingg" "tsˈɪŋk" 164
NPRS_X () "zirl" "tsˈɪrl" 172
NPRS_X () "zirme" "tsˈɪrmə" 173
NPRS_X () "zizers" "tsˈiːtsɐs" 156
NPRS_X () "zlatan" "tslatˈaːn" 141 :LOAN fr
NPRS_X () "zlatko" "tslˈaːtko" 147
NPRS_X () "zobel" "tsˈoːbəl" 171
NPRS_X () "zoey" "tsˈoːi" 144
NPRS_X () "zofia" "tsˈoːfja" 164
NPRS_X () "zofingen" "tsˈoːfˌɪŋən" 144
NPRS_X () "zola" "tsˈoːla" 137 :LOAN fr
NPRS_X () "zollikerberg" "tsˈɔlɪkɐbˌɛrk" 156
NPRS_X () "zollikofen" "tsˈɔlikˌoːfən" 155
NPRS_X () "zollinger" "tsˈɔlɪŋɐ" 157
NPRS_X () "zoltan" "tsˈɔltan" 147
NPRS_X () "zoltán" "tsˈɔltan" 157
NPRS_X () "zora" "tsˈoːra" 143
NPRS_X () "zoran" "tsorˈaːn" 144
NPRS_X () "zorbach" "tsˈɔrbax" 173
NPRS_X () "zorica" "tsˈoːrika" 173
NPRS_X () "zsolt" "tszˈɔlt" 154
NPRS_X () "zuchwil" "tsˈuːxvˌiːl" 155
NPRS_X () "zumikon" "tsˈuːmikɔn" 156
NPRS_X () "zunzgen" "tsˈʊntsɡən" 156
NPRS_X () "zuoz" "tsuˈoːts" 157
NPRS_X () "zurich" "tsˈuːrɪç" 130 :LOAN fr
NPRS_X () "zuzana" "tsutsˈaːna" 157
NPRS_X () "zuzwil" "tsˈuːtsvˌiːl" 156
NPRS_X () "zverev" "tsverˈeːf" 145
NPRS_X () "zweisimmen" "tsvˈaɪzˌɪmən" 156
NPRS_X () "zänker" "tsˈɛŋkɐ" 173
NPRS_X () "zäziwil" "tsɛtsivˈiːl" 157
NPRS_X () "zöchling" "tsˈœçlɪŋ" 170
NPRS_X () "zöhrer" "tsˈøːrɐ" 172
NPRS_X () "zündorf" "tsˈʏndˌɔrf" 156
NPRS_X () "äußere neustadt" "ˈɔʏsərə nˈɔʏ.ʃtˌat" 164
NPRS_X () "ömer" "ˈøːmɐ" 143
NPRS_X () "özlem" "ˈøːtsləm" 154
NPRS_X () "übach-palenberg" "ˈyːbax#pˈaːlənbˌɛrk" 161
