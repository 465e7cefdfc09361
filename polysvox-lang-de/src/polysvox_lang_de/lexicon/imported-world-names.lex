# Names of people, places and companies; a foreign one that is frequent here is a loan.
# From Faker (MIT), GeoNames (CC BY 4.0), misaki (Apache-2.0), model-written lists and the
# frequencies of wordfreq (CC BY-SA 4.0).
# Generated: change the recipe, not this file.

NPRS_X () "aadorf" "ˈaːdˌɔrf" 155
NPRS_X () "aarberg" "ˈaːɐ̯bˌɛrk" 156
NPRS_X () "aarburg" "ˈaːɐ̯bˌʊrk" 154
NPRS_X () "aarwangen" "ˈaːɐ̯vˌaŋən" 156
NPRS_X () "abdul" "ˈapdˌuːl" 134
NPRS_X () "abdullah" "ˈapdˌʊla" 132
NPRS_X () "aberdeen" "ˈɛbɐ.dˌiːn" 139 :LOAN en
NPRS_X () "absam" "ˈapzaːm" 166
NPRS_X () "achleitner" "ˈaxlˌaɪtnɐ" 149
NPRS_X () "ackerl" "ˈakɐl" 165
NPRS_X () "adams" "ˈaːdams" 116 :LOAN en
NPRS_X () "adelaide" "ˈɛdəlɪt" 136 :LOAN en
NPRS_X () "adelboden" "ˈaːdəlbˌoːdən" 150
NPRS_X () "adelgunde" "ˈaːdəlɡˌʊndə" 165
NPRS_X () "adelina" "adelˈiːna" 155
NPRS_X () "adelinde" "ˈaːdəlˌɪndə" 172
NPRS_X () "adem" "adˈeːm" 149
NPRS_X () "adidas" "ˈaːdidas" 120
NPRS_X () "adina" "adˈiːna" 149
NPRS_X () "adis" "ˈaːdis" 158
NPRS_X () "adligenswil" "ˈaːdlɪɡənsvˌiːl" 156
NPRS_X () "adliswil" "adlɪsvˈiːl" 154
NPRS_X () "admir" "atmˈiːɐ̯" 173
NPRS_X () "adnan" "ˈatnaːn" 142
NPRS_X () "adolfine" "ˈaːdɔlfˌiːnə" 173
NPRS_X () "adolph" "ˈaːdɔlf" 132
NPRS_X () "adriana" "adriˈaːna" 135
NPRS_X () "adriano" "adriˈaːno" 138 :LOAN it
NPRS_X () "adrien" "ˈaːdriən" 137 :LOAN fr
NPRS_X () "adrienne" "adriˈɛnə" 147
NPRS_X () "aebi" "ˈɛbi" 162
NPRS_X () "aerzen" "ˈɛrtsən" 156
NPRS_X () "aesch" "ˈɛʃ" 155
NPRS_X () "aeugst am albis" "ˈɔʏkst ˈam ˈalbɪs" 157
NPRS_X () "aferdita" "afɛrdˈiːta" 173
NPRS_X () "affeltrangen" "ˈafəltrˌaŋən" 157
NPRS_X () "affoltern" "afˈɔltɐn" 150
NPRS_X () "affoltern am albis" "afˈɔltɐn ˈam ˈalbɪs" 154
NPRS_X () "afrim" "afrˈiːm" 173
NPRS_X () "agatha" "aɡˈaːta" 135
NPRS_X () "agim" "aɡˈiːm" 173
NPRS_X () "agnieszka" "aɡnˈiːstska" 147
NPRS_X () "ahlem" "ˈaːləm" 165
NPRS_X () "ahmad" "axmˈaːt" 132
NPRS_X () "ahmed" "ˈaːmɛt" 127
NPRS_X () "ahmet" "ˈaːmət" 134
NPRS_X () "aichholzer" "ˈaɪçhˌɔltsɐ" 173
NPRS_X () "aida" "ˈaɪda" 129
NPRS_X () "aisha" "ˈaɪʃa" 149
NPRS_X () "ajan" "ˈaːjan" 173
NPRS_X () "ajla" "ˈaɪla" 173
NPRS_X () "ajna" "ˈaɪna" 173
NPRS_X () "akira" "akˈiːra" 138
NPRS_X () "aladdin" "alˈadɪn" 144
NPRS_X () "alan" "alˈaːn" 116
NPRS_X () "alandinseln" "ˈaːlantʔˌɪnzəln" 173
NPRS_X () "albany" "albˈaːni" 139 :LOAN en
NPRS_X () "albers" "ˈalbɐs" 134
NPRS_X () "alberta" "albˈɛrta" 140 :LOAN fr
NPRS_X () "albertine" "albɛrtˈiːnə" 152
NPRS_X () "alberto" "albˈɛrto" 124 :LOAN it
NPRS_X () "albin" "ˈalbɪn" 139
NPRS_X () "albula" "ˈalbula" 150
NPRS_X () "albulena" "albulˈeːna" 173
NPRS_X () "albuquerque" "ˈalbukvˌɛrkə" 137 :LOAN en
NPRS_X () "aldi" "ˈaldi" 116
NPRS_X () "aldin" "ˈaldɪn" 173
NPRS_X () "alea" "alˈeːa" 152
NPRS_X () "alejandro" "alejˈandro" 133
NPRS_X () "aleksandar" "alekzandˈaːɐ̯" 142
NPRS_X () "aleksander" "aleksˈandɐ" 149
NPRS_X () "aleksandra" "aleksˈandra" 153
NPRS_X () "alen" "ˈaːlən" 157
NPRS_X () "alessandro" "alessˈandro" 128 :LOAN it
NPRS_X () "alessio" "alˈɛsjo" 139 :LOAN it
NPRS_X () "alexandar" "alɛksandˈaːɐ̯" 173
NPRS_X () "alexandre" "alɛksˈandrə" 129 :LOAN fr
NPRS_X () "alexandros" "alɛksˈandrɔs" 152
NPRS_X () "alexei" "alɛksˈaɪ" 143
NPRS_X () "alexej" "alɛksˈaɪ" 136
NPRS_X () "alexia" "alˈɛksja" 173
NPRS_X () "alfonso" "ˈalfɔnzo" 132 :LOAN it
NPRS_X () "alfredo" "alfrˈeːdo" 132 :LOAN it
NPRS_X () "alfter" "ˈalftɐ" 150
NPRS_X () "alice" "a.lˈiːsə" 111
NPRS_X () "alicia" "alˈiːtsja" 131
NPRS_X () "alicja" "alˈɪkja" 167
NPRS_X () "alida" "alˈiːda" 152
NPRS_X () "aline" "alˈiːnə" 143
NPRS_X () "alisa" "alˈiːza" 146
NPRS_X () "alisha" "alˈiːʃa" 153
NPRS_X () "alison" "alizˈoːn" 132 :LOAN en
NPRS_X () "alissa" "alˈɪsa" 152
NPRS_X () "alla" "ˈala" 141
NPRS_X () "allan" "alˈaːn" 125 :LOAN en
NPRS_X () "allianz" "a.ljˈants" 136
NPRS_X () "allison" "alizˈɔ̃" 131 :LOAN en
NPRS_X () "allschwil" "ˈalʃvˌiːl" 153
NPRS_X () "almir" "ˈalmiːɐ̯" 166
NPRS_X () "almut" "ˈalmuːt" 146
NPRS_X () "almuth" "ˈalmuːt" 155
NPRS_X () "aloys" "alˈɔʏs" 146
NPRS_X () "alphonse" "ˈalfɔnzə" 136 :LOAN fr
NPRS_X () "alpiq" "alpˈiːk" 150
NPRS_X () "alpnach" "ˈalpnax" 156
NPRS_X () "alsterdorf" "ˈalstɐdˌɔrf" 158
NPRS_X () "alstom" "ˈalstˌoːm" 139 :LOAN fr
NPRS_X () "alt-hohenschönhausen" "ˈalt#hoːənʃøːnhˈaʊzən" 154
NPRS_X () "alt-treptow" "ˈalt#trˈeːpto" 168
NPRS_X () "altdorf bei nürnberg" "ˈalt.dˌɔrf bˈaɪ nˈʏrn.bˌɛrk" 166
NPRS_X () "altendorf" "ˈaltəndˌɔrf" 142
NPRS_X () "altenstadt" "ˈaltənʃtˌat" 142
NPRS_X () "alterswil" "ˈaltɐsvˌiːl" 157
NPRS_X () "altes lager" "ˈaltəs lˈaːɡɐ" 167
NPRS_X () "altin" "al.tˈiːn" 168
NPRS_X () "altishofen" "ˈaltɪshˌoːfən" 157
NPRS_X () "altmann" "ˈaltmˌan" 135
NPRS_X () "altnau" "ˈaltnaʊ" 157
NPRS_X () "altona-altstadt" "ˈaltona#ˈalt.ʃtˌat" 160
NPRS_X () "altona-nord" "ˈaltona#nˈɔrt" 161
NPRS_X () "altstadt nord" "ˈalt.ʃtˌat nˈɔrt" 165
NPRS_X () "altstadt sud" "ˈalt.ʃtˌat zˈuːt" 160
NPRS_X () "altstetten" "ˈaltʃtˌɛtən" 150
NPRS_X () "altstätten" "ˈaltʃtˌɛtən" 155
NPRS_X () "alvarez" "alvarˈeːts" 137 :LOAN en
NPRS_X () "alvaro" "alvˈaːro" 137 :LOAN it
NPRS_X () "alwina" "alvˈiːna" 173
NPRS_X () "alwine" "alvˈiːnə" 160
NPRS_X () "alzenau in unterfranken" "ˈaltsənaʊ ˈɪn ˈʊntɐ.frˌaŋkən" 164
NPRS_X () "am hagenring" "ˈam hˈaːɡənrˌɪŋ" 168
NPRS_X () "amal" "amˈaːl" 136
NPRS_X () "amanda" "amˈanda" 124
NPRS_X () "amann" "ˈaːman" 140
NPRS_X () "amar" "amˈaːɐ̯" 144
NPRS_X () "amden" "ˈamdən" 157
NPRS_X () "amela" "amˈeːla" 173
NPRS_X () "amerikanisch-ozeanien" "ameri.kˈaːnɪʃ#otse.ˈaːnjən" 173
NPRS_X () "amerikanisch-samoa" "ameri.kˈaːnɪʃ#za.mˈoːa" 173
NPRS_X () "ames" "ˈaːməs" 138 :LOAN en
NPRS_X () "amherd" "ˈamhˌeːɐ̯t" 150
NPRS_X () "amin" "a.mˈiːn" 144
NPRS_X () "amina" "amˈiːna" 147
NPRS_X () "amir" "amˈiːɐ̯" 137
NPRS_X () "amira" "amˈiːra" 148
NPRS_X () "ammann" "amˈan" 150
NPRS_X () "amon" "ˈaːmɔn" 139
NPRS_X () "amra" "ˈamra" 165
NPRS_X () "amras" "ˈamras" 172
NPRS_X () "amrein" "ˈamrˌaɪn" 164
NPRS_X () "amriswil" "amrɪsvˈiːl" 154
NPRS_X () "amy" "ˈaːmi" 121
NPRS_X () "amélie" "amˈeːljə" 140 :LOAN fr
NPRS_X () "ana" "ˈaːna" 129
NPRS_X () "anabela" "anabˈeːla" 173
NPRS_X () "anastasios" "anastˈaːzjɔs" 165
NPRS_X () "anatoli" "anatˈoːli" 145
NPRS_X () "anatolij" "anatolˈiː" 161
NPRS_X () "ancelotti" "ˈɑ̃səlɔti" 135 :LOAN it
NPRS_X () "andelfingen" "ˈandəlfˌɪŋən" 157
NPRS_X () "anderl" "ˈandɐl" 152
NPRS_X () "andermatt" "ˈandɐmˌat" 147
NPRS_X () "anderson" "ˈɛndəsən" 116 :LOAN en
NPRS_X () "andjelina" "antjelˈiːna" 173
NPRS_X () "andre" "ˈandrə" 113
NPRS_X () "andree" "andrˈeː" 146
NPRS_X () "andrei" "andrˈaɪ" 163
NPRS_X () "andreia" "andrˈaɪa" 173
NPRS_X () "andrej" "andrˈeː" 129
NPRS_X () "andres" "ˈandrəs" 129
NPRS_X () "andrew" "ˈandrɛf" 113 :LOAN en
NPRS_X () "andrews" "andrˈeːs" 127 :LOAN en
NPRS_X () "andrey" "ˈandri" 154
NPRS_X () "andri" "ˈandri" 152
NPRS_X () "andrin" "ˈandrɪn" 173
NPRS_X () "andrina" "andrˈiːna" 172
NPRS_X () "andritz" "ˈandrɪts" 152
NPRS_X () "andrzej" "ˈandrtsˌeː" 145
NPRS_X () "andré" "andrˈeː" 112
NPRS_X () "andwil" "ˈantvˌiːl" 157
NPRS_X () "andy" "ˈɛndi" 114
NPRS_X () "anes" "ˈaːnəs" 173
NPRS_X () "aneta" "anˈeːta" 158
NPRS_X () "anett" "anˈɛt" 155
NPRS_X () "anette" "anˈɛtə" 138
NPRS_X () "angel" "ˈaŋəl" 124
NPRS_X () "angelina" "aŋɡelˈiːna" 128
NPRS_X () "angelique" "aŋɡelˈiːk" 136
NPRS_X () "angerer" "ˈanɡərɐ" 141
NPRS_X () "angkor" "ˈaŋkˌoːɐ̯" 147
NPRS_X () "anguilla" "aŋ.ɡvˈɪla" 173
NPRS_X () "angus" "ˈaŋɡʊs" 135
NPRS_X () "anica" "ˈanika" 165
NPRS_X () "anika" "ˈanika" 141
NPRS_X () "anisa" "anˈiːsa" 173
NPRS_X () "anka" "ˈaŋka" 145
NPRS_X () "annabelle" "ˈanabˌɛlə" 140
NPRS_X () "annaberg-buchholz" "ˈana.bˌɛrk#bˈuːx.hˌɔlts" 162
NPRS_X () "annabichl" "ˈanabɪçl" 169
NPRS_X () "annedore" "anədˈoːrə" 160
NPRS_X () "annegret" "ˈanəɡrˌeːt" 135
NPRS_X () "annekatrin" "anekatrˈiːn" 166
NPRS_X () "anneke" "anˈeːkə" 153
NPRS_X () "annelene" "ˈanələnə" 173
NPRS_X () "anneli" "ˈanəli" 154
NPRS_X () "annelie" "anəlˈiː" 149
NPRS_X () "annelies" "ˈanəlˌiːs" 155
NPRS_X () "annelise" "ˈanəlˌiːzə" 164
NPRS_X () "annelore" "ˈanəlˌoːrə" 165
NPRS_X () "annemarie" "ˈanəmarˌiː" 130
NPRS_X () "annemie" "anemˈiː" 161
NPRS_X () "annerose" "anərˈoːzə" 160
NPRS_X () "annett" "anˈɛt" 146
NPRS_X () "annette" "anˈɛtə" 121
NPRS_X () "annie" "ˈanjə" 127
NPRS_X () "annina" "anˈiːna" 157
NPRS_X () "anny" "ˈani" 146
NPRS_X () "anouk" "anˈoːʊk" 150
NPRS_X () "anselm" "ˈanzˌɛlm" 132
NPRS_X () "ansfelden" "ˈansfˌɛldən" 156
NPRS_X () "antalya" "antˈaːlja" 138
NPRS_X () "ante" "ˈantə" 168
NPRS_X () "anthony" "antˈoːni" 116 :LOAN en
NPRS_X () "antigone" "antiɡˈoːnə" 144
NPRS_X () "antigua" "ˈantiɡu̯a" 146
NPRS_X () "antje" "ˈantjə" 128
NPRS_X () "antoine" "antoˈiːnə" 121 :LOAN fr
NPRS_X () "antoinette" "antoinˈɛtə" 138
NPRS_X () "antonie" "antonˈiː" 149
NPRS_X () "antonina" "antonˈiːna" 158
NPRS_X () "antonio" "antˈoːnjo" 112 :LOAN it
NPRS_X () "antonios" "antˈoːnjɔs" 153
NPRS_X () "antonius" "antˈoːnjʊs" 141
NPRS_X () "antony" "antˈoːni" 140 :LOAN en
NPRS_X () "apen" "ˈaːpən" 161
NPRS_X () "aplerbeck" "ˈaːplɐbˌɛk" 153
NPRS_X () "apostolos" "apɔstˈoːlɔs" 164
NPRS_X () "aquarius" "akvˈaːriʊs" 145
NPRS_X () "aragon" "ara.ɡˈɔ̃" 137 :LOAN fr
NPRS_X () "arben" "ˈarbən" 167
NPRS_X () "arbnor" "ˈarpnoːɐ̯" 173
NPRS_X () "arbon" "arbˈoːn" 154
NPRS_X () "arcadia" "arkˈaːdja" 145
NPRS_X () "arch" "ˈarç" 131
NPRS_X () "arda" "ˈarda" 152
NPRS_X () "ardita" "ardˈiːta" 173
NPRS_X () "argos" "ˈarɡɔs" 142
NPRS_X () "arheilgen" "aːɐ̯hˈaɪlɡən" 159
NPRS_X () "aribert" "ˈaːribɛɐt" 158
NPRS_X () "arif" "arˈiːf" 149
NPRS_X () "arisdorf" "ˈaːrɪsdˌɔrf" 157
NPRS_X () "aristau" "arɪstˈaʊ" 157
NPRS_X () "arkansas" "arkˈanzas" 137 :LOAN en
NPRS_X () "arlesheim" "ˈarləshˌaɪm" 154
NPRS_X () "arlind" "ˈaːɐ̯lˌɪnt" 173
NPRS_X () "armand" "armˈant" 133 :LOAN fr
NPRS_X () "armando" "armˈando" 139 :LOAN it
NPRS_X () "armani" "ar.mˈaːni" 134 :LOAN it
NPRS_X () "armend" "ˈarmənt" 173
NPRS_X () "armstrong" "ˈarmʃtrɔŋ" 125 :LOAN en
NPRS_X () "arnaud" "ˈarnaʊt" 138 :LOAN fr
NPRS_X () "arnfried" "ˈarnfrˌiːt" 171
NPRS_X () "arnim" "ˈarnɪm" 134
NPRS_X () "arnulf" "ˈarnʊlf" 140
NPRS_X () "aromat" "aromˈaːt" 150
NPRS_X () "arsim" "arzˈiːm" 173
NPRS_X () "arta" "ˈarta" 155
NPRS_X () "artan" "artˈaːn" 173
NPRS_X () "arth" "ˈaːɐ̯t" 152
NPRS_X () "artner" "ˈartnɐ" 163
NPRS_X () "arturo" "artˈuːro" 134 :LOAN it
NPRS_X () "arzl" "ˈartsəl" 169
NPRS_X () "arzu" "ˈaːɐ̯tsu" 160
NPRS_X () "aschauer" "ˈaʃˌaʊɐ" 161
NPRS_X () "ascheberg" "ˈaʃəbˌɛrk" 147
NPRS_X () "asgard" "ˈasɡart" 147
NPRS_X () "asher" "ˈɛʃɐ" 143
NPRS_X () "ashley" "ˈɛʃli" 127 :LOAN en
NPRS_X () "ashton" "ˈɛʃtən" 128 :LOAN en
NPRS_X () "asia" "ˈaːzja" 118 :LOAN en
NPRS_X () "aston" "ˈastɔn" 130 :LOAN en
NPRS_X () "astrit" "astrˈiːt" 173
NPRS_X () "athena" "atˈeːna" 137
NPRS_X () "atkins" "ˈatkɪns" 140 :LOAN en
NPRS_X () "attila" "ˈatila" 137
NPRS_X () "attinghausen" "ˈatɪŋhˌaʊzən" 157
NPRS_X () "attiswil" "atɪsvˈiːl" 157
NPRS_X () "attnang-puchheim" "ˈatnaŋ#pˈuːxhˌaɪm" 172
NPRS_X () "atzler" "ˈatslɐ" 173
NPRS_X () "au" "ˈaʊ" 110
NPRS_X () "audrey" "ˈaʊdri" 131 :LOAN fr
NPRS_X () "auen" "ˈaʊən" 175
NPRS_X () "augusta" "aʊɡˈʊsta" 134
NPRS_X () "augustin" "aʊɡˈʊstɪn" 124
NPRS_X () "auinger" "ˈaʊɪŋɐ" 166
NPRS_X () "aumann" "ˈaʊman" 157
NPRS_X () "aurel" "aʊrˈeːl" 137
NPRS_X () "aurelia" "aʊrˈeːlja" 144
NPRS_X () "austen" "ˈaʊstən" 138 :LOAN en
NPRS_X () "austermühle" "ˈaʊstɐmˌyːlə" 173
NPRS_X () "austin" "ˈaʊstɪn" 121 :LOAN en
NPRS_X () "auswil" "ˈaʊsvˌiːl" 157
NPRS_X () "auw" "ˈaʊf" 157
NPRS_X () "ava" "ˈaːva" 129
NPRS_X () "avalon" "avalˈɔ̃" 142
NPRS_X () "avery" "avˈɛri" 133 :LOAN en
NPRS_X () "avignon" "avɪnjˈɔ̃" 133 :LOAN fr
NPRS_X () "avni" "ˈavni" 159
NPRS_X () "axams" "ˈaksams" 160
NPRS_X () "axpo" "ˈakspo" 150
NPRS_X () "ayla" "ˈaɪla" 153
NPRS_X () "aylin" "aɪlˈiːn" 149
NPRS_X () "aynur" "ajnˈuːɐ̯" 169
NPRS_X () "ayse" "ˈaɪzə" 153
NPRS_X () "aysel" "ˈaɪzəl" 163
NPRS_X () "ayten" "ˈaɪtən" 173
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
NPRS_X () "bad oeynhausen" "bˈaːt oʔʏnhˈaʊzən" 154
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
NPRS_X () "bad schwartau" "bˈaːt ʃvˈartaʊ" 164
NPRS_X () "bad segeberg" "bˈaːt zˈeːɡə.bˌɛrk" 166
NPRS_X () "bad soden am taunus" "bˈaːt zˈoːdən ˈam tˈaʊnʊs" 162
NPRS_X () "bad soden-salmünster" "bˈaːt zˈoːdən#zaːl.mˈʏnstɐ" 167
NPRS_X () "bad staffelstein" "bˈaːt ʃtˈafəl.ʃtˌaɪn" 170
NPRS_X () "bad säckingen" "bˈaːt zˈɛkɪŋən" 165
NPRS_X () "bad tölz" "bˈaːt tˈœlts" 165
NPRS_X () "bad urach" "bˈaːt ˈuːrax" 168
NPRS_X () "bad vilbel" "bˈaːt fˈɪlbəl" 158
NPRS_X () "bad vöslau" "bˈaːt fˈøːslaʊ" 173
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
NPRS_X () "bader" "bˈaːdɐ" 137
NPRS_X () "baier" "bˈaɪɐ" 135
NPRS_X () "baldwin" "bˈaltvɪn" 132 :LOAN en
NPRS_X () "balgach" "bˈalɡax" 156
NPRS_X () "ballwil" "bˈalvˌiːl" 157
NPRS_X () "balsthal" "bˈalstˌaːl" 156
NPRS_X () "baltimore" "baltimˈoːrə" 124 :LOAN en
NPRS_X () "baltschieder" "bˈaltʃˌiːdɐ" 157
NPRS_X () "balzac" "bˈaltsak" 138 :LOAN fr
NPRS_X () "balzers" "bˈaltsɐs" 150
NPRS_X () "bangladesh" "baŋɡladˈɛʃ" 139 :LOAN en
NPRS_X () "bannewitz" "bˈanəvɪts" 170
NPRS_X () "barbarossa" "barbarˈɔsa" 138
NPRS_X () "barcelona" "bˌarsə.lˈoːna" 110
NPRS_X () "barclays" "bˈaːɐ̯klʏs" 137 :LOAN en
NPRS_X () "baris" "bˈaːrɪs" 155
NPRS_X () "barkholz" "bˈarkhˌɔlts" 173
NPRS_X () "barlow" "bˈaːɐ̯loː" 137 :LOAN en
NPRS_X () "barmbek-nord" "bˈarmbˌeːk#nˈɔrt" 156
NPRS_X () "barmbek-süd" "bˈarmbˌeːk#zˈyːt" 158
NPRS_X () "barnes" "bˈarnəs" 128 :LOAN en
NPRS_X () "barnett" "barnˈɛt" 141 :LOAN en
NPRS_X () "barrymore" "bˈarimˌoːrə" 148
NPRS_X () "barsbüttel" "barsbˈʏtəl" 163
NPRS_X () "bartl" "bˈartəl" 147
NPRS_X () "baruch" "barˈʊx" 147
NPRS_X () "barßel" "bˈarsəl" 160
NPRS_X () "bas-vully" "bˈas#vˈʊli" 157
NPRS_X () "baselland" "bˈaːzəllˌant" 148
NPRS_X () "bassersdorf" "bˈasɐsdˌɔrf" 155
NPRS_X () "baudelaire" "bˈaʊdəlˌaɪrə" 140 :LOAN fr
NPRS_X () "bauen" "bˈaʊən" 157
NPRS_X () "bauhaus" "bˈaʊhˌaʊs" 125
NPRS_X () "bauma" "bˈaʊma" 152
NPRS_X () "baur" "bˈaʊɐ" 129
NPRS_X () "baxter" "bˈakstɐ" 133 :LOAN en
NPRS_X () "bayram" "bˈaɪram" 149
NPRS_X () "beat" "bˈiːt" 173
NPRS_X () "beatenberg" "bˈiːtənbˌɛrk" 157
NPRS_X () "beatrice" "beatrˈiːsə" 124 :LOAN it
NPRS_X () "beaumont" "bəʔˈaʊmɔnt" 137 :LOAN fr
NPRS_X () "beckenried" "bˈɛkənrˌiːt" 156
NPRS_X () "beckham" "bˈɛkam" 135 :LOAN en
NPRS_X () "beckmann" "bˈɛkmˌan" 128
NPRS_X () "becky" "bˈɛki" 137 :LOAN en
NPRS_X () "beda" "bˈeːda" 143
NPRS_X () "bedburg" "bˈeːtbˌʊrk" 142
NPRS_X () "bedford" "bˈeːtfˌɔrt" 131 :LOAN en
NPRS_X () "beer" "bˈeːɐ̯" 130
NPRS_X () "beethoven" "bˈeːthoːfən" 120
NPRS_X () "beier" "bˈaɪɐ" 138
NPRS_X () "beijing" "bˈaɪdʒˌɪŋ" 135 :LOAN en
NPRS_X () "bekim" "bəkˈɪm" 172
NPRS_X () "bekir" "bəkˈiːɐ̯" 152
NPRS_X () "bela" "bˈeːla" 132
NPRS_X () "belinda" "bəlˈɪnda" 142
NPRS_X () "belize" "bə.lˈiːs" 145
NPRS_X () "bellinzona" "bɛlɪntsˈoːna" 141 :LOAN it
NPRS_X () "bellmund" "bˈɛlmˌʊnt" 157
NPRS_X () "belm" "bˈɛlm" 159
NPRS_X () "belp" "bˈɛlp" 155
NPRS_X () "bemerode" "bəmərˈoːdə" 161
NPRS_X () "bencic" "bˈɛnsɪk" 150
NPRS_X () "bendern" "bˈɛndɐn" 166
NPRS_X () "benedict" "benədˈɪkt" 131
NPRS_X () "benglen" "bˈɛŋlən" 157
NPRS_X () "beni" "bˈeːni" 148
NPRS_X () "benita" "benˈiːta" 154
NPRS_X () "benito" "benˈiːto" 139 :LOAN it
NPRS_X () "benken" "bˈɛŋkən" 157
NPRS_X () "bennett" "bˈɛnɛt" 124 :LOAN en
NPRS_X () "benno" "bˈɛno" 128
NPRS_X () "benson" "bˈɛnzɔn" 131 :LOAN en
NPRS_X () "benthin" "bɛntˈiːn" 168
NPRS_X () "benton" "bˈɛntən" 139 :LOAN en
NPRS_X () "benz" "bˈɛnts" 124
NPRS_X () "beowulf" "bˈeːovʊlf" 146
NPRS_X () "berat" "bərˈaːt" 158
NPRS_X () "berchtold" "bˈɛrçtˌɔlt" 144
NPRS_X () "berend" "bˈeːrənt" 155
NPRS_X () "bergedorf" "bˈɛrɡədˌɔrf" 135
NPRS_X () "bergen auf rügen" "bˈɛrɡən ˈaʊf rˈyːɡən" 167
NPRS_X () "berghofen" "bˈɛrkhˌoːfən" 160
NPRS_X () "bergisch gladbach" "bˈɛrɡɪʃ ɡlˈaːtbˌax" 147
NPRS_X () "berikon" "bˈeːrikoːn" 156
NPRS_X () "beringen" "bə.rˈɪŋən" 156
NPRS_X () "berit" "bərˈɪt" 149
NPRS_X () "berkeley" "bɛrkəlˈaɪ" 128 :LOAN en
NPRS_X () "berlin köpenick" "bɛr.lˈiːn kˈøːpənɪk" 152
NPRS_X () "berlioz" "bɛrljˈoːts" 139 :LOAN fr
NPRS_X () "bernadette" "bɛrnadˈɛtə" 134
NPRS_X () "bernard" "bˈɛrnart" 117 :LOAN fr
NPRS_X () "bernardo" "bɛrnˈardo" 134 :LOAN it
NPRS_X () "bernau bei berlin" "bˈɛrnaʊ bˈaɪ bɛr.lˈiːn" 158
NPRS_X () "berndorf" "bˈɛrndˌɔrf" 151
NPRS_X () "berner" "bˈɛrnɐ" 150
NPRS_X () "bernfried" "bˈɛrnfrˌiːt" 169
NPRS_X () "bernhardine" "bˈɛrnhardˌiːnə" 172
NPRS_X () "bernward" "bˈɛrnvart" 147
NPRS_X () "beromünster" "beromˈʏnstɐ" 156
NPRS_X () "berra" "bˈɛra" 158
NPRS_X () "berta" "bˈɛrta" 133
NPRS_X () "bertha" "bˈɛrta" 133
NPRS_X () "berthold" "bˈɛrthɔlt" 124
NPRS_X () "bertold" "bˈɛrtɔlt" 147
NPRS_X () "besart" "bəzˈaːɐ̯t" 173
NPRS_X () "besarta" "bəzˈarta" 173
NPRS_X () "besenbüren" "bˈeːzənbˌyːrən" 157
NPRS_X () "besim" "bəzˈɪm" 172
NPRS_X () "besnik" "bˈɛsnɪk" 173
NPRS_X () "bestwig" "bˈɛstvɪç" 159
NPRS_X () "betina" "betˈiːna" 159
NPRS_X () "betschart" "bˈeːtʃˌaːɐ̯t" 168
NPRS_X () "bettingen" "bˈɛtɪŋən" 157
NPRS_X () "bettlach" "bˈɛtlˌax" 156
NPRS_X () "betty" "bˈɛti" 125
NPRS_X () "beverly" "bəfˈɛrli" 126 :LOAN en
NPRS_X () "beyoncé" "baɪɔ̃sˈeː" 134 :LOAN en
NPRS_X () "bezos" "bətsˈoːs" 138 :LOAN en
NPRS_X () "bianka" "bjˈaŋka" 150
NPRS_X () "biberach an der riß" "bˈiːbərax ˈan dˈeːɐ̯ rˈɪs" 159
NPRS_X () "biberist" "biberˈɪst" 155
NPRS_X () "biberstein" "bˈiːbɐʃtˌaɪn" 157
NPRS_X () "biden" "bˈiːdən" 129 :LOAN en
NPRS_X () "biebrich" "bˈiːbrɪç" 146
NPRS_X () "bien" "bˈiːn" 139
NPRS_X () "bieri" "bˈiːri" 151
NPRS_X () "bierstadt" "bˈiːɐ̯ʃtˌat" 158
NPRS_X () "biesdorf" "bˈiːs.dˌɔrf" 160
NPRS_X () "bietigheim-bissingen" "bˈiːtɪç.hˌaɪm#bˈɪsɪŋən" 156
NPRS_X () "biggen" "bˈɪɡən" 173
NPRS_X () "biglen" "bˈiːɡlən" 157
NPRS_X () "bilal" "bilˈaːl" 144
NPRS_X () "bilderstöckchen" "bˈɪldɐʃtˌœkçən" 166
NPRS_X () "biljana" "bɪljˈaːna" 171
NPRS_X () "billerbeck" "bˈɪlɐbˌɛk" 144
NPRS_X () "billstedt" "bˈɪlʃtˌɛt" 148
NPRS_X () "bilten" "bˈɪltən" 157
NPRS_X () "bingen am rhein" "bˈɪŋən ˈam rˈaɪn" 161
NPRS_X () "binner" "bˈɪnɐ" 166
NPRS_X () "binningen" "bˈɪnɪŋən" 154
NPRS_X () "binzikon" "bˈɪntsikoːn" 157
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
NPRS_X () "birnbaum" "bˈɪrn.bˌaʊm" 159
NPRS_X () "birr" "bˈɪr" 154
NPRS_X () "birs" "bˈɪrs" 150
NPRS_X () "birsfelden" "bˈɪrsfˌɛldən" 155
NPRS_X () "bischof" "bˈɪʃɔf" 158
NPRS_X () "bissendorf" "bˈɪsəndˌɔrf" 145
NPRS_X () "bitschnau" "bˈɪtʃnˌaʊ" 173
NPRS_X () "bitterfeld-wolfen" "bˈɪtɐ.fˌɛlt#vˈɔlfən" 157
NPRS_X () "bittner" "bˈɪtnɐ" 140
NPRS_X () "blackrock" "blˈɛkrˌɔk" 138 :LOAN en
NPRS_X () "blaine" "blˈaɪnə" 141 :LOAN en
NPRS_X () "blanchard" "blɑ̃ʃˈart" 140 :LOAN fr
NPRS_X () "blanka" "blˈaŋka" 156
NPRS_X () "blankenburg" "blˈaŋkənbˌʊrk" 133
NPRS_X () "blankenese" "blaŋkenˈeːzə" 144
NPRS_X () "blankenfelde" "blˈaŋkənfˌɛldə" 147
NPRS_X () "blankenfelde-mahlow" "blˈaŋkənfˌɛldə#mˈaːlo" 160
NPRS_X () "blaser" "blˈaːzɐ" 151
NPRS_X () "blasewitz" "blˈaːzəvˌɪts" 157
NPRS_X () "blauensteiner" "blˈaʊənʃtˌaɪnɐ" 173
NPRS_X () "blerim" "blˈeːrɪm" 173
NPRS_X () "blerina" "blerˈiːna" 173
NPRS_X () "blerta" "blˈɛrta" 173
NPRS_X () "blieskastel" "blˈiːskˌastəl" 154
NPRS_X () "blomberg" "blˈɔmbɛrk" 138
NPRS_X () "bloomberg" "blˈuːmbˌɛrk" 133 :LOAN en
NPRS_X () "bluette" "blˈuːtə" 173
NPRS_X () "blum" "blˈuːm" 126
NPRS_X () "blumenstein" "blˈuːmənʃtˌaɪn" 157
NPRS_X () "blyth" "blˈyːt" 157
NPRS_X () "blümel" "blˈyːməl" 140
NPRS_X () "boban" "bˈoːban" 163
NPRS_X () "bobenheim-roxheim" "bˈoːbənhˌaɪm#rˈɔkshˌaɪm" 170
NPRS_X () "bochum-werne" "bˈoːxʊm#vˈɛrnə" 166
NPRS_X () "bockum" "bˈɔkʊm" 146
NPRS_X () "bodner" "bˈoːdnɐ" 163
NPRS_X () "bogdan" "bˈɔkdan" 143
NPRS_X () "bogen" "bˈoːɡən" 167
NPRS_X () "bogenhausen" "bˈoːɡənhˌaʊzən" 147
NPRS_X () "bogner" "bˈoːɡnɐ" 164
NPRS_X () "bogotá" "bˌoɡo.tˈaː" 143
NPRS_X () "bohlander" "bolˈandɐ" 173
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
NPRS_X () "bonaduz" "bonadˈʊts" 156
NPRS_X () "bonaparte" "bonapˈartə" 130 :LOAN fr
NPRS_X () "bonaventura" "bonavɛntˈuːra" 141 :LOAN it
NPRS_X () "bonbach" "bˈoːnbˌax" 173
NPRS_X () "boniswil" "bonisvˈiːl" 157
NPRS_X () "bonn hardtberg" "bˈɔn hˈartbˌɛrk" 158
NPRS_X () "bonstetten" "bɔnʃtˈɛtən" 157
NPRS_X () "boone" "bˈuːnə" 138 :LOAN en
NPRS_X () "borgia" "bˈɔrɡja" 137 :LOAN it
NPRS_X () "borussia" "bo.rˈʊsja" 126
NPRS_X () "bosshard" "bˈɔshart" 161
NPRS_X () "bothfeld" "bˈoːtfˌɛlt" 163
NPRS_X () "botox" "botˈɔks" 139
NPRS_X () "bottighofen" "bˈɔtɪçhˌoːfən" 157
NPRS_X () "bottmingen" "bˈɔtmˌɪŋən" 156
NPRS_X () "boucsein" "bˈuːkzˌaɪn" 173
NPRS_X () "bouvetinsel" "bu.vˈeː.ʔˌɪnzəl" 173
NPRS_X () "bovenden" "bovˈɛndən" 152
NPRS_X () "bowen" "bˈoːən" 140 :LOAN en
NPRS_X () "bowil" "bovˈiːl" 157
NPRS_X () "boyd" "bˈɔʏt" 129 :LOAN en
NPRS_X () "boyle" "bˈɔʏlə" 132 :LOAN en
NPRS_X () "bozena" "bˈoːtsəna" 166
NPRS_X () "brachenfeld-ruthenberg" "brˈaxənfˌɛlt#rˈuːtənbˌɛrk" 170
NPRS_X () "brackel" "brˈakəl" 148
NPRS_X () "bradford" "brˈaːtfˌɔrt" 140 :LOAN en
NPRS_X () "bradley" "brˈaːdli" 125 :LOAN en
NPRS_X () "brady" "brˈaːdi" 130 :LOAN en
NPRS_X () "brahms" "brˈaːms" 127
NPRS_X () "brand-erbisdorf" "brˈant#ɛɐ̯bˈɪsdˌɔrf" 169
NPRS_X () "brandenburg an der havel" "brˈandənbʊrk ˈan dˈeːɐ̯ hˈaːfəl" 152
NPRS_X () "brandl" "brˈandəl" 142
NPRS_X () "brandstetter" "brˈantʃtˌɛtɐ" 144
NPRS_X () "brandstätter" "brˈantʃtˌɛtɐ" 143
NPRS_X () "brandtner" "brˈantnɐ" 166
NPRS_X () "branislav" "branɪslˈaːf" 157
NPRS_X () "branka" "brˈaŋka" 167
NPRS_X () "branko" "brˈaŋko" 149
NPRS_X () "breisach am rhein" "brˈaɪzax ˈam rˈaɪn" 167
NPRS_X () "breitenbach" "brˈaɪtənbˌax" 137
NPRS_X () "breitenfurt bei wien" "brˌaɪtən.fˈʊrt bˈaɪ vˈiːn" 176
NPRS_X () "bremgarten" "brˈeːmɡˌartən" 152
NPRS_X () "brenda" "brˈɛnda" 135 :LOAN en
NPRS_X () "brendan" "brˈɛndan" 134 :LOAN en
NPRS_X () "brennan" "brˈɛnan" 135 :LOAN en
NPRS_X () "breíl" "brˈaɪl" 157
NPRS_X () "brian" "briˈaːn" 116
NPRS_X () "brice" "brˈiːsə" 141 :LOAN fr
NPRS_X () "bridget" "brˈɪdʒˌeː" 137 :LOAN en
NPRS_X () "briemer" "brˈiːmɐ" 173
NPRS_X () "brieselang" "brˈiːzəlˌaŋ" 153
NPRS_X () "brig" "brˈɪk" 143
NPRS_X () "brigitta" "briɡˈɪta" 143
NPRS_X () "brisbane" "brˈɪsbeːn" 132 :LOAN en
NPRS_X () "brislach" "brˈɪslax" 157
NPRS_X () "brita" "brˈɪta" 148
NPRS_X () "britannia" "bri.tˈanja" 144
NPRS_X () "britt" "brˈɪt" 141
NPRS_X () "brittany" "brˈɪtəni" 141 :LOAN en
NPRS_X () "brittnau" "brˈɪtnaʊ" 156
NPRS_X () "britz" "brˈɪts" 144
NPRS_X () "bronschhofen" "brˈɔ̃ʃhˌoːfən" 156
NPRS_X () "bronx" "brˈɔŋks" 133 :LOAN en
NPRS_X () "brooke" "brˈʊkə" 132 :LOAN en
NPRS_X () "brooklyn" "brˈʊklɪn" 119 :LOAN en
NPRS_X () "bruce" "brˈuːsə" 113 :LOAN en
NPRS_X () "bruck an der leitha" "brˈʊk ˈan dˈeːɐ̯ lˈaɪta" 174
NPRS_X () "bruck an der mur" "brˈʊk ˈan dˈeːɐ̯ mˈuːɐ̯" 171
NPRS_X () "bruckmühl" "brˈʊkmˌyːl" 159
NPRS_X () "bruder" "brˈuːdɐ" 152
NPRS_X () "brugg" "brˈʊk" 155
NPRS_X () "brugger" "brˈʊɡɐ" 141
NPRS_X () "brun" "brˈuːn" 158
NPRS_X () "bruna" "brˈuːna" 173
NPRS_X () "brunhild" "brˈʊnhɪlt" 156
NPRS_X () "bruni" "brˈuːni" 172
NPRS_X () "brunn am gebirge" "brˈʊn ˈam ɡə.bˈɪrɡə" 169
NPRS_X () "brutus" "brˈuːtʊs" 136
NPRS_X () "bryan" "bryˈaːn" 124 :LOAN en
NPRS_X () "bryant" "bryˈant" 132 :LOAN en
NPRS_X () "bryce" "brˈyːs" 137 :LOAN en
NPRS_X () "bräuer" "brˈɔʏɐ" 148
NPRS_X () "brügg" "brˈʏk" 156
NPRS_X () "brüggen" "brˈʏɡən" 145
NPRS_X () "brühl" "brˈyːl" 155
NPRS_X () "brünig" "brˈyːnɪç" 150
NPRS_X () "brütten" "brˈʏtən" 157
NPRS_X () "brüttisellen" "brˈʏtizˌɛlən" 156
NPRS_X () "bubendorf" "bˈuːbəndˌɔrf" 156
NPRS_X () "bubikon" "bˈuːbikoːn" 157
NPRS_X () "buch" "bˈuːx" 142
NPRS_X () "buchanan" "bˈuːxanˌaːn" 134 :LOAN en
NPRS_X () "buchberger" "bˈuːxbˌɛrɡɐ" 154
NPRS_X () "buchegger" "bˈuːxʔɛɡɐ" 165
NPRS_X () "buchen in odenwald" "bˈuːxən ˈɪn ˈoːdənvalt" 164
NPRS_X () "bucher" "bˈuːxɐ" 130
NPRS_X () "buchheim" "bˈuːxhˌaɪm" 145
NPRS_X () "buchholterberg" "bˈuːxhˌɔltɐbˌɛrk" 157
NPRS_X () "buchholz in der nordheide" "bˈuːx.hˌɔlts ˈɪn dˈeːɐ̯ nˈɔrthˌaɪdə" 156
NPRS_X () "buchner" "bˈuːxnɐ" 137
NPRS_X () "buchrain" "bˈuːxrˌaɪn" 156
NPRS_X () "buchs" "bˈʊks" 155
NPRS_X () "buckingham" "bˈʊkɪŋhˌaːm" 133 :LOAN en
NPRS_X () "buda" "bˈuːda" 153
NPRS_X () "budig" "bˈuːdɪç" 172
NPRS_X () "buer" "bˈuːɐ" 144
NPRS_X () "bujar" "bujˈaːɐ̯" 173
NPRS_X () "bukurije" "bukurˈiːjə" 173
NPRS_X () "bundesbank" "bˈʊndəs.bˌaŋk" 145
NPRS_X () "bundesliga" "bˈʊndəs.lˌiːɡa" 150
NPRS_X () "buochs" "bˈuːɔxs" 156
NPRS_X () "burak" "bˈuːrak" 146
NPRS_X () "burbach" "bˈʊrbax" 140
NPRS_X () "burckhard" "bˈʊrkhart" 162
NPRS_X () "burg bei magdeburg" "bˈʊrk bˈaɪ mˈakdə.bˌʊrk" 161
NPRS_X () "burger" "bˈøːɐ̯ɡɐ" 120
NPRS_X () "burghard" "bˈʊrkhart" 151
NPRS_X () "burgistein" "bˈʊrɡiʃtˌaɪn" 157
NPRS_X () "burgkirchen an der alz" "bˈʊrkkˌɪrçən ˈan dˈeːɐ̯ ˈalts" 169
NPRS_X () "burglesum" "bˈʊrklˌeːzʊm" 158
NPRS_X () "burgos" "bˈʊrɡos" 148
NPRS_X () "burgstaller" "bˈʊrkʃtˌalɐ" 144
NPRS_X () "burgthann" "bˈʊrkthˌan" 158
NPRS_X () "burim" "bˈuːrɪm" 173
NPRS_X () "burkard" "bˈʊrkart" 142
NPRS_X () "burkhard" "bˈʊrkhart" 127
NPRS_X () "burkhardt" "bˈʊrkhart" 135
NPRS_X () "burnett" "bʊrnˈɛt" 138 :LOAN en
NPRS_X () "burri" "bˈʊri" 152
NPRS_X () "burtscher" "bˈʊrtʃɐ" 163
NPRS_X () "busswil bei melchnau" "bˈʊsvˌiːl bˈaɪ mˈɛlçnaʊ" 157
NPRS_X () "butte" "bˈʊtə" 157
NPRS_X () "buttisholz" "bˈʊtɪshˌɔlts" 156
NPRS_X () "buttwil" "bˈʊtvˌiːl" 157
NPRS_X () "buus" "bˈuːʊs" 157
NPRS_X () "bäch" "bˈɛç" 157
NPRS_X () "bäck" "bˈɛk" 173
NPRS_X () "bähr" "bˈɛːɐ̯" 146
NPRS_X () "bär" "bˈɛːɐ̯" 166
NPRS_X () "bärer" "bˈɛːrɐ" 173
NPRS_X () "bäretswil" "bˈɛːrətsvˌiːl" 157
NPRS_X () "bäriswil" "bˈɛːrɪsvˌiːl" 157
NPRS_X () "bätterkinden" "bˈɛtɐkˌɪndən" 156
NPRS_X () "bättig" "bˈɛtɪç" 173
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
NPRS_X () "bürglen" "bˈʏrklən" 156
NPRS_X () "büron" "byrˈoːn" 157
NPRS_X () "büsserach" "bˈʏsərax" 157
NPRS_X () "bütschwil" "bˈʏtʃvˌiːl" 156
NPRS_X () "büttelborn" "bˈʏtəlbˌɔrn" 157
NPRS_X () "cadolzburg" "kˈaːdɔltsbˌʊrk" 155
NPRS_X () "caen" "kˈɑ̃" 139 :LOAN fr
NPRS_X () "cain" "kaˈiːn" 136 :LOAN en
NPRS_X () "cairo" "kˈaɪro" 140 :LOAN it
NPRS_X () "caldwell" "kˈaltvˌɛl" 139 :LOAN en
NPRS_X () "caleb" "kalˈeːp" 134 :LOAN en
NPRS_X () "calgary" "kalɡˈaːri" 137 :LOAN en
NPRS_X () "calvin" "kalvˈiːn" 126
NPRS_X () "cambridge" "kˈeːmbrɪdʒ" 118 :LOAN en
NPRS_X () "camden" "kˈamdən" 138 :LOAN en
NPRS_X () "camille" "kamˈɪlə" 126 :LOAN fr
NPRS_X () "camillo" "kamˈɪlo" 133 :LOAN it
NPRS_X () "campbell" "kampbˈɛl" 123 :LOAN en
NPRS_X () "can" "kˈaːn" 112
NPRS_X () "capella" "kapˈɛla" 139
NPRS_X () "capricorn" "kaprikˈɔrn" 147
NPRS_X () "capua" "kˈaːpua" 138 :LOAN it
NPRS_X () "cardiff" "kˈaːdɪf" 134 :LOAN en
NPRS_X () "caren" "kˈaːrən" 153
NPRS_X () "carey" "karˈaɪ" 132 :LOAN en
NPRS_X () "caribbean" "karˌɪbəʔˈan" 138 :LOAN en
NPRS_X () "carin" "karˈiːn" 152
NPRS_X () "carla" "kˈarla" 127
NPRS_X () "carlisle" "karlˈɪslə" 138 :LOAN en
NPRS_X () "carlo" "kˈarlo" 114 :LOAN it
NPRS_X () "carlos" "kˈarloːs" 114
NPRS_X () "carlotta" "karlˈɔta" 138 :LOAN it
NPRS_X () "carlson" "kˈarlsən" 139 :LOAN en
NPRS_X () "carmen" "kˈarmən" 118
NPRS_X () "carol" "karˈoːl" 161
NPRS_X () "carola" "karˈoːla" 130
NPRS_X () "carolin" "karolˈiːn" 133
NPRS_X () "carolina" "karolˈiːna" 121 :LOAN en
NPRS_X () "carolyn" "karolˈyːn" 139 :LOAN en
NPRS_X () "carrie" "karˈiː" 130 :LOAN en
NPRS_X () "carroll" "karˈɔl" 133 :LOAN en
NPRS_X () "carson" "karzˈoː" 131 :LOAN en
NPRS_X () "cartagena" "kartaɡˈeːna" 147
NPRS_X () "caruso" "karˈuːzo" 138 :LOAN it
NPRS_X () "casey" "kˈeːsi" 129 :LOAN en
NPRS_X () "caspar" "kˈaspar" 128
NPRS_X () "cassandra" "kasˈandra" 140
NPRS_X () "cassidy" "kasˈiːdi" 135 :LOAN en
NPRS_X () "cassini" "kasˈiːni" 147
NPRS_X () "castrop-rauxel" "kastrˈoːp#rˈaʊksəl" 150
NPRS_X () "catarina" "katarˈiːna" 150
NPRS_X () "caterham" "kˈaːtɐhˌaːm" 156
NPRS_X () "catharina" "katarˈiːna" 138
NPRS_X () "cathay" "katˈaɪ" 155
NPRS_X () "catherine" "katerˈiːnə" 116 :LOAN fr
NPRS_X () "cathrin" "katrˈiːn" 148
NPRS_X () "catrin" "katrˈiːn" 154
NPRS_X () "catriona" "katriˈoːna" 161
NPRS_X () "cazis" "kˈatsɪs" 157
NPRS_X () "cecilia" "tsetsˈiːlja" 130 :LOAN it
NPRS_X () "cedric" "tsedrˈiːk" 137
NPRS_X () "celerina" "tselərˈiːna" 157
NPRS_X () "celia" "tsˈeːlja" 140
NPRS_X () "celina" "tselˈiːna" 141
NPRS_X () "celine" "tselˈiːnə" 136
NPRS_X () "cem" "tsˈeːm" 128
NPRS_X () "cemal" "tsemˈaːl" 152
NPRS_X () "cemil" "tsˈeːmiːl" 160
NPRS_X () "cengiz" "sɛŋɡˈiːts" 149
NPRS_X () "cerberus" "sˈɛrbərʊs" 150
NPRS_X () "cetin" "tsˈeːtɪn" 165
NPRS_X () "ceuta" "sˈeu̯ta" 145
NPRS_X () "cham" "xˈam" 130
NPRS_X () "chanel" "xˈaːnəl" 130 :LOAN fr
NPRS_X () "chantal" "ʃɑ̃.tˈal" 133
NPRS_X () "chaplin" "ʃaplˈiːn" 131 :LOAN en
NPRS_X () "charlene" "ʃarlˈeːnə" 146
NPRS_X () "charles" "tʃˈarləs" 107
NPRS_X () "charley" "tʃˈarli" 144
NPRS_X () "charlotte" "ʃar.lˈɔtə" 120
NPRS_X () "charlottenburg" "ʃarlˈɔtənbˌʊrk" 123
NPRS_X () "charlottenburg-nord" "ʃarlˈɔtənbˌʊrk#nˈɔrt" 164
NPRS_X () "chavez" "ʃavˈeːts" 139 :LOAN en
NPRS_X () "chelsea" "kˈɛlzea" 117 :LOAN en
NPRS_X () "chengdu" "tʃəŋdˈu" 150
NPRS_X () "cheryl" "çerˈyːl" 139 :LOAN en
NPRS_X () "cheyenne" "ʃaɪ.ˈɛn" 146
NPRS_X () "chiapas" "çiˈapas" 152
NPRS_X () "chicago" "ʃi.kˈaːɡo" 109 :LOAN en
NPRS_X () "chile" "tʃˈiːlə" 117
NPRS_X () "chloe" "klˈoː" 130 :LOAN en
NPRS_X () "chongqing" "ʃˈɔŋkˌɪŋ" 152
NPRS_X () "chopin" "çopˈiːn" 130 :LOAN fr
NPRS_X () "chrissie" "krɪsˈiː" 153
NPRS_X () "christen" "krˈɪstən" 156
NPRS_X () "christie" "krɪstˈiː" 131 :LOAN en
NPRS_X () "christl" "krˈɪstəl" 138
NPRS_X () "christof" "krˈɪstɔf" 131
NPRS_X () "christophe" "krˈɪstofə" 133 :LOAN fr
NPRS_X () "christos" "krˈɪstɔs" 146
NPRS_X () "christy" "krˈɪsti" 141 :LOAN en
NPRS_X () "chrysler" "krˈyːzlɐ" 127 :LOAN en
NPRS_X () "churchill" "kˈuːɐ̯tʃˌɪl" 125 :LOAN en
NPRS_X () "churwalden" "kˈuːɐ̯vˌaldən" 157
NPRS_X () "cichorius" "tsɪçˈoːriʊs" 173
NPRS_X () "cilly" "tsˈɪli" 154
NPRS_X () "cincinnati" "sˌɪnsɪ.nˈɛti" 132 :LOAN en
NPRS_X () "cindy" "sˈɪndi" 127
NPRS_X () "ciro" "tsˈiːro" 136 :LOAN it
NPRS_X () "claas" "klˈaːs" 139
NPRS_X () "clare" "klˈaːrə" 134 :LOAN en
NPRS_X () "clarissa" "klarˈɪsa" 140
NPRS_X () "clark" "klˈark" 115 :LOAN en
NPRS_X () "clarke" "klˈarkə" 123 :LOAN en
NPRS_X () "claude" "klˈaʊdə" 145
NPRS_X () "claudio" "klˈaʊdjo" 124 :LOAN it
NPRS_X () "clausthal-zellerfeld" "klˈaʊstˌaːl#tsˈɛlɐ.fˌɛlt" 166
NPRS_X () "clayton" "klˈeːtən" 131 :LOAN en
NPRS_X () "clermont" "klɛrmˈɔnt" 141 :LOAN fr
NPRS_X () "cleveland" "klˈeːvəlˌant" 124 :LOAN en
NPRS_X () "clifford" "klˈɪfˌɔrt" 135 :LOAN en
NPRS_X () "clinton" "klˈɪntən" 111 :LOAN en
NPRS_X () "clio" "klˈiːo" 138 :LOAN fr
NPRS_X () "clive" "klˈiːvə" 135 :LOAN en
NPRS_X () "clooney" "klˈuːni" 133 :LOAN en
NPRS_X () "clyde" "klˈaɪt" 133
NPRS_X () "cobb" "kˈɔb" 138 :LOAN en
NPRS_X () "cody" "kˈɔdi" 130 :LOAN en
NPRS_X () "cohen" "kˈoːən" 122 :LOAN en
NPRS_X () "coimbra" "koˈɪmbra" 151
NPRS_X () "coldplay" "kˈɔltpleː" 137 :LOAN en
NPRS_X () "coleman" "kolemˈaːn" 132 :LOAN en
NPRS_X () "colette" "kolˈɛtə" 139 :LOAN fr
NPRS_X () "colin" "kolˈiːn" 121
NPRS_X () "colmar" "kˈɔlmar" 139 :LOAN fr
NPRS_X () "cologna" "kolˈɔnja" 150
NPRS_X () "colosseum" "kolɔsˈeːʊm" 150
NPRS_X () "columbia" "kə.lˈambia" 123 :LOAN en
NPRS_X () "columbus" "kə.lˈambəs" 128 :LOAN en
NPRS_X () "commerzbank" "kɔmˈɛrtsbˌaŋk" 124
NPRS_X () "como" "kˈoːmo" 130 :LOAN it
NPRS_X () "connecticut" "kə.nˈɛtikət" 130 :LOAN en
NPRS_X () "connor" "kˈɔnoːɐ̯" 127 :LOAN en
NPRS_X () "conny" "kˈɔni" 129
NPRS_X () "conradi" "kˈɔnradi" 147
NPRS_X () "constantin" "kɔnstˈantɪn" 129
NPRS_X () "constantine" "kˈɔnstantˌiːnə" 139 :LOAN fr
NPRS_X () "conway" "kˈɔnvaɪ" 134 :LOAN en
NPRS_X () "coop" "kˈoːɔp" 130
NPRS_X () "copenhagen" "kˌopənhˈaːɡən" 140 :LOAN en
NPRS_X () "cord" "kˈɔrt" 173
NPRS_X () "cordula" "kˈɔrdula" 142
NPRS_X () "corey" "korˈaɪ" 139 :LOAN en
NPRS_X () "corina" "korˈiːna" 150
NPRS_X () "corine" "korˈiːnə" 158
NPRS_X () "corinna" "korˈɪna" 132
NPRS_X () "corinne" "korˈɪnə" 137 :LOAN fr
NPRS_X () "corinth" "korˈɪnt" 148
NPRS_X () "cornel" "kɔrnˈeːl" 152
NPRS_X () "cornelius" "kɔrnˈeːljʊs" 124
NPRS_X () "cornwall" "kˈɔrnval" 132 :LOAN en
NPRS_X () "corsin" "kˈɔrzɪn" 173
NPRS_X () "cory" "kˈɔri" 139 :LOAN en
NPRS_X () "cosima" "kˈoːzima" 142
NPRS_X () "courgevaux" "kʊrɡˈeːvˌaʊks" 157
NPRS_X () "courtney" "kˈʊrtni" 135 :LOAN en
NPRS_X () "craig" "krˈaɪk" 121 :LOAN en
NPRS_X () "cranach" "krˈaːnax" 142
NPRS_X () "crawford" "krˈoːfˌɔrt" 129 :LOAN en
NPRS_X () "cremer" "krˈeːmɐ" 141
NPRS_X () "cremlingen" "krˈeːmlɪŋən" 168
NPRS_X () "cristina" "krɪstˈiːna" 126 :LOAN it
NPRS_X () "crosby" "krˈɔsbi" 140 :LOAN en
NPRS_X () "cruz" "krˈuːs" 122 :LOAN en
NPRS_X () "cunningham" "kʊnɪŋhˈaːm" 139 :LOAN en
NPRS_X () "curt" "kˈʊrt" 133
NPRS_X () "cynthia" "tsˈʏntja" 133 :LOAN en
NPRS_X () "cyril" "tsyrˈiːl" 134 :LOAN fr
NPRS_X () "cyrill" "tsyrˈɪl" 153
NPRS_X () "czeslaw" "tʃˈɛslaf" 163
NPRS_X () "cátia" "kˈatsja" 173
NPRS_X () "cäcilie" "tsɛtsˈiːljə" 152
NPRS_X () "cécile" "ketʃˈiːlə" 139 :LOAN fr
NPRS_X () "córdoba" "kˈɔrdoba" 148
NPRS_X () "dachsen" "dˈaksən" 157
NPRS_X () "dafina" "dafˈiːna" 173
NPRS_X () "dagmar" "dˈaɡmar" 127
NPRS_X () "dagmersellen" "dˈaɡmɐzˌɛlən" 156
NPRS_X () "dagobert" "dˈaːɡobɛɐt" 138
NPRS_X () "dahlhausen" "dˈaːlhˌaʊzən" 160
NPRS_X () "daisy" "dˈaɪzi" 130
NPRS_X () "dajana" "dajˈaːna" 167
NPRS_X () "dalia" "dˈaːlja" 148
NPRS_X () "dalibor" "dalibˈoːɐ̯" 159
NPRS_X () "dallas" "dˈɛləs" 117 :LOAN en
NPRS_X () "dallenwil" "dˈalənvˌiːl" 157
NPRS_X () "damaris" "damˈaːrɪs" 159
NPRS_X () "damian" "dˈaːmjaːn" 133
NPRS_X () "damien" "dˈaːmjən" 132 :LOAN fr
NPRS_X () "damir" "damˈiːɐ̯" 149
NPRS_X () "damjan" "dˈamjaːn" 166
NPRS_X () "damme" "dˈamə" 146
NPRS_X () "damon" "dˈaːmɔn" 127 :LOAN en
NPRS_X () "dan" "dˈaːn" 117
NPRS_X () "dana" "dˈaːna" 126
NPRS_X () "dane" "dˈaːnə" 137 :LOAN en
NPRS_X () "dangl" "dˈaŋl" 173
NPRS_X () "danica" "dˈaːnika" 149
NPRS_X () "daniele" "danjˈeːlə" 131 :LOAN it
NPRS_X () "danielle" "danjˈɛlə" 134 :LOAN fr
NPRS_X () "danijel" "danijˈeːl" 157
NPRS_X () "danijela" "danijˈeːla" 173
NPRS_X () "danilo" "danˈiːlo" 139 :LOAN it
NPRS_X () "danninger" "dˈanɪŋɐ" 166
NPRS_X () "danny" "dˈani" 120
NPRS_X () "danuta" "danˈuːta" 159
NPRS_X () "dardan" "dardˈaːn" 173
NPRS_X () "darfur" "dˈaːɐ̯fˌuːɐ̯" 146
NPRS_X () "daria" "dˈaːria" 142
NPRS_X () "dario" "dˈaːrio" 129 :LOAN it
NPRS_X () "darius" "dˈaːriʊs" 135
NPRS_X () "dariusz" "dˈaːriʊsts" 157
NPRS_X () "darko" "dˈarko" 145
NPRS_X () "daryl" "darˈyːl" 138 :LOAN en
NPRS_X () "dassel" "dˈasəl" 169
NPRS_X () "dave" "dˈaːvə" 115 :LOAN en
NPRS_X () "davenstedt" "dˈaːvənʃtˌɛt" 170
NPRS_X () "davids" "dˈaːvɪts" 150
NPRS_X () "davidson" "dˈaːvɪtsɔn" 128 :LOAN en
NPRS_X () "davies" "davˈiːs" 129 :LOAN en
NPRS_X () "davis" "dˈaːvɪs" 113 :LOAN en
NPRS_X () "dawson" "davzˈɔ̃" 130 :LOAN en
NPRS_X () "debbie" "dˈɛbjə" 135 :LOAN en
NPRS_X () "debschwitz" "dˈeːpʃvˌɪts" 170
NPRS_X () "debussy" "debˈʊsi" 139 :LOAN fr
NPRS_X () "decker" "dˈɛkɐ" 128
NPRS_X () "degersheim" "dˈeːɡɐshˌaɪm" 156
NPRS_X () "dehmel" "dˈeːməl" 149
NPRS_X () "deitingen" "dˈaɪtɪŋən" 157
NPRS_X () "dejan" "dejˈaːn" 148
NPRS_X () "delia" "dˈeːlja" 142
NPRS_X () "delilah" "delilˈaː" 151
NPRS_X () "delphi" "dɛlfˈiː" 136
NPRS_X () "delphine" "dɛlfˈiːnə" 144
NPRS_X () "dengg" "dˈɛŋ" 173
NPRS_X () "denise" "də.nˈiːz" 125
NPRS_X () "deniz" "denˈiːts" 133
NPRS_X () "denkendorf" "dˈɛŋkəndˌɔrf" 151
NPRS_X () "denmark" "dˈeːnmˌark" 141 :LOAN en
NPRS_X () "dennis" "dˈɛnɪs" 111
NPRS_X () "densbüren" "dˈɛnsbˌyːrən" 157
NPRS_X () "denver" "dˈɛnvɐ" 124 :LOAN en
NPRS_X () "denzlingen" "dˈɛntslɪŋən" 154
NPRS_X () "derek" "derˈeːk" 126 :LOAN en
NPRS_X () "derendingen" "derˈɛndɪŋən" 153
NPRS_X () "derya" "dˈɛrja" 160
NPRS_X () "descartes" "dɛskˈartəs" 132 :LOAN fr
NPRS_X () "desiree" "dezirˈeː" 148
NPRS_X () "desirée" "dezirˈeː" 157
NPRS_X () "detlev" "dˈɛtlɛf" 132
NPRS_X () "detroit" "di.trˈɔʏt" 118 :LOAN en
NPRS_X () "deuchendorf" "dˈɔʏçəndˌɔrf" 176
NPRS_X () "deutschmann" "dˈɔʏtʃmˌan" 150
NPRS_X () "deutz" "dˈɔʏts" 131
NPRS_X () "diar" "diˈaːɐ̯" 173
NPRS_X () "dickinson" "dˈɪkɪnzɔn" 139 :LOAN en
NPRS_X () "diderot" "dˈiːdərˌoːt" 138 :LOAN fr
NPRS_X () "didier" "didˈiːɐ̯" 129 :LOAN fr
NPRS_X () "diedorf" "dˈiːdɔrf" 160
NPRS_X () "diego" "dˈiːɡo" 116
NPRS_X () "diegten" "dˈiːktən" 157
NPRS_X () "dielsdorf" "dˈiːlsdˌɔrf" 156
NPRS_X () "diemtigen" "dˈiːmtɪɡən" 157
NPRS_X () "diepoldsau" "dˈiːpɔltzˌaʊ" 156
NPRS_X () "dierk" "dˈiːrk" 150
NPRS_X () "dierkow-neu" "dˈiːɐ̯koː#nˈɔʏ" 170
NPRS_X () "diessenhofen" "dˈiːsənhˌoːfən" 157
NPRS_X () "diethard" "dˈiːthart" 155
NPRS_X () "diethelm" "dˈiːthˌɛlm" 150
NPRS_X () "diether" "dˈiːtɐ" 146
NPRS_X () "dietl" "dˈiːtəl" 138
NPRS_X () "dietlikon" "dˈiːtlikoːn" 156
NPRS_X () "dietlind" "dˈiːtlˌɪnt" 160
NPRS_X () "dietlinde" "dˈiːtlˌɪndə" 162
NPRS_X () "dietz" "dˈiːts" 128
NPRS_X () "dießen am ammersee" "dˈiːsən ˈam ˈamɐ.zˌeː" 170
NPRS_X () "digitec" "diɡitˈɛk" 150
NPRS_X () "dijana" "dijˈaːna" 173
NPRS_X () "dijon" "diʒˈɔ̃" 138 :LOAN fr
NPRS_X () "dillingen" "dˈɪlɪŋən" 137
NPRS_X () "dillingen an der donau" "dˈɪlɪŋən ˈan dˈeːɐ̯ dˈoːnaʊ" 164
NPRS_X () "dillon" "dˈɪlɔn" 135 :LOAN en
NPRS_X () "dimitri" "dimˈiːtri" 132
NPRS_X () "dimitrios" "dimitriˈoːs" 153
NPRS_X () "dina" "dˈiːna" 137
NPRS_X () "diogenes" "dioɡˈeːnəs" 139
NPRS_X () "diogo" "diˈoːɡo" 161
NPRS_X () "dion" "diˈoːn" 133 :LOAN fr
NPRS_X () "dionysius" "diˈoːnyzjʊs" 140
NPRS_X () "dior" "diˈoːɐ̯" 137 :LOAN fr
NPRS_X () "dippel" "dˈɪpəl" 153
NPRS_X () "dirnberger" "dˈɪrnbˌɛrɡɐ" 168
NPRS_X () "disentis" "dizˈɛntɪs" 155
NPRS_X () "disney" "dˈɪsni" 112 :LOAN en
NPRS_X () "ditmar" "dˈɪtmar" 156
NPRS_X () "ditschlerin" "dˈɪtʃlərɪn" 173
NPRS_X () "dittrich" "dˈɪtrɪç" 139
NPRS_X () "dixon" "dˈɪksɔn" 130 :LOAN en
NPRS_X () "doberlug-kirchhain" "dˈoːbɐlˌuːk#kˈɪrçhˌaɪn" 170
NPRS_X () "dobes" "dˈoːbəs" 173
NPRS_X () "dobler" "dˈoːblɐ" 150
NPRS_X () "dodd" "dˈɔd" 141 :LOAN en
NPRS_X () "dogan" "doɡˈaːn" 153
NPRS_X () "domat" "domˈaːt" 155
NPRS_X () "domenico" "domˈeːniko" 134 :LOAN it
NPRS_X () "domingos" "dˈoːmɪŋɡɔs" 163
NPRS_X () "dominic" "dˈoːminɪk" 128
NPRS_X () "dominique" "dˈoːminɪk" 126 :LOAN fr
NPRS_X () "donald" "dˈoːnalt" 110
NPRS_X () "donat" "donˈaːt" 148
NPRS_X () "donovan" "donovˈaːn" 134 :LOAN en
NPRS_X () "donzdorf" "dˈɔntsdˌɔrf" 153
NPRS_X () "dora" "dˈoːra" 131
NPRS_X () "doreen" "dorˈeːən" 137
NPRS_X () "dorf" "dˈɔrf" 155
NPRS_X () "dorfer" "dˈɔrfɐ" 153
NPRS_X () "dorian" "dˈoːriaːn" 134
NPRS_X () "dorina" "dorˈiːna" 160
NPRS_X () "dorle" "dˈɔrlə" 160
NPRS_X () "dorn" "dˈɔrn" 150
NPRS_X () "dornach" "dˈɔrnax" 146
NPRS_X () "dorner" "dˈɔrnɐ" 147
NPRS_X () "dorota" "dorˈoːta" 155
NPRS_X () "dorothe" "dorˈoːtə" 168
NPRS_X () "dorothee" "dorotˈeː" 131
NPRS_X () "dorothy" "dorotˈyː" 128 :LOAN en
NPRS_X () "dorstfeld" "dˈɔrstfˌɛlt" 148
NPRS_X () "dossenheim" "dˈɔsənhˌaɪm" 151
NPRS_X () "dottikon" "dˈɔtikoːn" 156
NPRS_X () "dotzheim" "dˈɔtshˌaɪm" 160
NPRS_X () "dow" "dˈoː" 128
NPRS_X () "dowerg" "dˈoːvˌɛrk" 173
NPRS_X () "downey" "dˈaʊni" 139 :LOAN en
NPRS_X () "doyle" "dˈaɪlə" 130 :LOAN en
NPRS_X () "draco" "drˈako" 146
NPRS_X () "dragan" "draɡˈaːn" 146
NPRS_X () "drago" "drˈaːɡo" 162
NPRS_X () "draxler" "drˈakslɐ" 131
NPRS_X () "drewes" "drˈeːvəs" 153
NPRS_X () "drilon" "drˈiːlɔn" 173
NPRS_X () "drita" "drˈiːta" 173
NPRS_X () "driton" "drˈiːtɔn" 173
NPRS_X () "drochtersen" "drˈɔxtˌɛrzən" 154
NPRS_X () "dropbox" "drˈɔpbˌɔks" 133 :LOAN en
NPRS_X () "drub" "drˈuːp" 173
NPRS_X () "dublin" "dˈablɪn" 120
NPRS_X () "dubois" "dubˈɔʏs" 133 :LOAN fr
NPRS_X () "dudley" "dˈadli" 135 :LOAN en
NPRS_X () "duffy" "dˈʊfi" 140 :LOAN en
NPRS_X () "dulsberg" "dˈʊlsbˌɛrk" 161
NPRS_X () "dumont" "dˈuːmɔnt" 130 :LOAN fr
NPRS_X () "dunbar" "dˈʊnbaːɐ̯" 139 :LOAN en
NPRS_X () "duncan" "dʊŋkˈaːn" 124 :LOAN en
NPRS_X () "dunja" "dˈʊnja" 144
NPRS_X () "dunlop" "dˈʊnlˌɔp" 141
NPRS_X () "dupont" "dupˈɔnt" 136 :LOAN fr
NPRS_X () "durand" "dˈuːrant" 140 :LOAN fr
NPRS_X () "durmersheim" "dˈʊrmɐshˌaɪm" 162
NPRS_X () "dursun" "dˈʊrzʊn" 164
NPRS_X () "dusan" "duzˈaːn" 157
NPRS_X () "duval" "duvˈaːl" 138 :LOAN fr
NPRS_X () "dwayne" "dvˈaɪnə" 141 :LOAN en
NPRS_X () "dylan" "dylˈaːn" 125
NPRS_X () "dyson" "dˈyːzɔn" 141
NPRS_X () "dällikon" "dˈɛlikoːn" 157
NPRS_X () "dänikon" "dˈɛːnikoːn" 157
NPRS_X () "därligen" "dˈɛrlɪɡən" 157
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
NPRS_X () "dürer" "dˈyːrɐ" 134
NPRS_X () "dürnten" "dˈʏrntən" 157
NPRS_X () "dürrenmatt" "dˈʏrənmˌat" 143
NPRS_X () "dürrenroth" "dˈʏrənrˌoːt" 157
NPRS_X () "dürrenäsch" "dˈʏrənʔˌɛʃ" 157
NPRS_X () "düsseldorf-pempelfort" "dˈʏsəl.dˌɔrf#pˈɛmpəlfˌɔrt" 160
NPRS_X () "easyjet" "ˈiːzidʒˌɛt" 139 :LOAN en
NPRS_X () "ebenthal" "ˈeːbəntˌaːl" 167
NPRS_X () "eberhardt" "ˈeːbɐhart" 141
NPRS_X () "eberharter" "ˈeːbɐhˌartɐ" 167
NPRS_X () "eberl" "ˈeːbɐl" 139
NPRS_X () "ebersbach an der fils" "ˈeːbɐs.bˌax ˈan dˈeːɐ̯ fˈɪls" 166
NPRS_X () "eberth" "ˈeːbɐt" 155
NPRS_X () "ebikon" "ˈeːbikoːn" 154
NPRS_X () "ebmatingen" "ˈɛpmˌaːtɪŋən" 157
NPRS_X () "ebnat-kappel" "ˈɛpnˌaːt#kˈapəl" 156
NPRS_X () "ebner" "ˈeːbnɐ" 131
NPRS_X () "ebreichsdorf" "ˈeːbrˌaɪçsdˌɔrf" 156
NPRS_X () "eching" "ˈɛçɪŋ" 146
NPRS_X () "eckard" "ˈɛkart" 147
NPRS_X () "eckart" "ˈɛkʔˌaːɐ̯t" 131
NPRS_X () "eckbauer" "ˈɛkbˌaʊɐ" 173
NPRS_X () "eckehard" "ˈɛkəhart" 154
NPRS_X () "ecker" "ˈɛkɐ" 164
NPRS_X () "eckhard" "ˈɛkhart" 131
NPRS_X () "eckhardt" "ˈɛkhˌart" 137
NPRS_X () "eckhart" "ˈɛkhart" 137
NPRS_X () "eda" "ˈeːda" 145
NPRS_X () "edda" "ˈɛda" 145
NPRS_X () "eddie" "ˈɛdi" 118 :LOAN en
NPRS_X () "edeka" "edˈeːka" 119
NPRS_X () "edelbert" "ˈeːdəlbɛrt" 169
NPRS_X () "edeltraud" "ˈeːdəltrˌaʊt" 152
NPRS_X () "edeltraut" "ˈeːdəltrˌaʊt" 163
NPRS_X () "edeltrud" "ˈeːdəltruːt" 173
NPRS_X () "edewecht" "ˈeːdəvˌɛçt" 156
NPRS_X () "edgar" "ˈɛtɡaːɐ̯" 118
NPRS_X () "edin" "ˈeːdɪn" 152
NPRS_X () "edina" "edˈiːna" 158
NPRS_X () "edinburg" "edˈiːnbʊrk" 150
NPRS_X () "edinburgh" "ˈɛdɪnbərə" 125 :LOAN en
NPRS_X () "edingen-neckarhausen" "ˈeːdɪŋən#nˌɛkar.hˈaʊzən" 167
NPRS_X () "edison" "edizˈoːn" 134 :LOAN en
NPRS_X () "edit" "edˈiːt" 154
NPRS_X () "editha" "edˈiːta" 160
NPRS_X () "edlinger" "ˈɛdlɪŋɐ" 154
NPRS_X () "edmond" "ˈɛtmˌoːnt" 137 :LOAN fr
NPRS_X () "edon" "edˈɔ̃" 173
NPRS_X () "edona" "edˈoːna" 173
NPRS_X () "edouard" "ˈeːduart" 138 :LOAN fr
NPRS_X () "edward" "ˈɛtvart" 112
NPRS_X () "edwards" "ˈɛtvarts" 124 :LOAN en
NPRS_X () "edwin" "ˈɛtvɪn" 131
NPRS_X () "effretikon" "ɛfrˈeːtikoːn" 155
NPRS_X () "egbert" "ɛkbˈɛrt" 140
NPRS_X () "egerkingen" "ˈeːɡɐkˌɪŋən" 156
NPRS_X () "egg" "ˈɛk" 140
NPRS_X () "eggenberg" "ˈɛɡənbˌɛrk" 152
NPRS_X () "eggenstein-leopoldshafen" "ˈɛɡənʃtˌaɪn#lˈeːopɔltshˌaːfən" 166
NPRS_X () "eggersriet" "ˈɛɡɐsrˌiːt" 157
NPRS_X () "eggert" "ˈɛɡɐt" 139
NPRS_X () "eggiwil" "ɛɡivˈiːl" 156
NPRS_X () "egli" "ˈeːɡli" 168
NPRS_X () "egliswil" "eɡlɪsvˈiːl" 157
NPRS_X () "egnach" "ˈeːɡnax" 156
NPRS_X () "egzon" "ˈɛktsɔn" 173
NPRS_X () "egzona" "ɛktsˈoːna" 173
NPRS_X () "ehrendingen" "ˈeːrəndɪŋən" 156
NPRS_X () "ehrentraud" "ˈeːrəntrˌaʊt" 173
NPRS_X () "ehrhard" "ˈeːɐ̯hart" 156
NPRS_X () "eibl" "ˈaɪbəl" 151
NPRS_X () "eich" "ˈaɪç" 156
NPRS_X () "eichberg" "ˈaɪçbˌɛrk" 148
NPRS_X () "eichberger" "ˈaɪçbˌɛrɡɐ" 162
NPRS_X () "eichenau" "ˈaɪçənaʊ" 154
NPRS_X () "eichenberger" "ˈaɪçənbˌɛrɡɐ" 160
NPRS_X () "eichenzell" "ˈaɪçəntsˌɛl" 161
NPRS_X () "eichhorn" "ˈaɪç.hˌɔrn" 160
NPRS_X () "eidelstedt" "ˈaɪdəlʃtˌɛt" 156
NPRS_X () "eigenwillig" "ˈaɪɡən.vˌɪlɪç" 173
NPRS_X () "eiken" "ˈaɪkən" 157
NPRS_X () "eilbek" "ˈaɪlbˌeːk" 158
NPRS_X () "eileen" "ˈaɪlən" 137
NPRS_X () "eimsbüttel" "ˈaɪmsbˌʏtəl" 137
NPRS_X () "eindhoven" "ˈaɪnthˌoːvən" 138
NPRS_X () "einsiedeln" "ˈaɪnzˌiːdəln" 140
NPRS_X () "eintracht" "ˈaɪn.trˌaxt" 147
NPRS_X () "eisenhower" "ˈaɪzən.hˌaʊɐ" 140
NPRS_X () "eisenzicken" "ˈaɪzəntsˌɪkən" 153
NPRS_X () "eisl" "ˈaɪzəl" 168
NPRS_X () "eisleben lutherstadt" "ˈaɪs.lˌeːbən lˈʊtɐʃtˌat" 162
NPRS_X () "eisner" "ˈaɪsnɐ" 140
NPRS_X () "eitel" "ˈaɪtəl" 168
NPRS_X () "eitorf" "ˈaɪtˌɔrf" 146
NPRS_X () "eißendorf" "ˈaɪsəndˌɔrf" 161
NPRS_X () "ekaterina" "ekaterˈiːna" 156
NPRS_X () "ekkehard" "ˈɛkəhart" 138
NPRS_X () "ekkehart" "ˈɛkəhˌart" 159
NPRS_X () "ekrem" "ekrˈeːm" 159
NPRS_X () "ela" "ˈeːla" 136
NPRS_X () "elaine" "elaˈiːnə" 136 :LOAN en
NPRS_X () "elba" "ˈɛlba" 134 :LOAN it
NPRS_X () "eleanor" "eleanˈoːɐ̯" 129 :LOAN en
NPRS_X () "electra" "elˈɛktra" 149
NPRS_X () "eleni" "elˈeːni" 149
NPRS_X () "elenore" "elenˈoːrə" 173
NPRS_X () "elfi" "ˈɛlfi" 173
NPRS_X () "elfie" "ɛlfˈiː" 152
NPRS_X () "elgg" "ˈɛlk" 156
NPRS_X () "eli" "ˈeːli" 131
NPRS_X () "elia" "ˈeːlja" 132 :LOAN it
NPRS_X () "eliane" "eljˈaːnə" 154
NPRS_X () "elif" "elˈiːf" 151
NPRS_X () "elijah" "elijˈaː" 139 :LOAN en
NPRS_X () "elin" "elˈiːn" 147
NPRS_X () "elina" "elˈiːna" 149
NPRS_X () "elisabet" "elizabˈeːt" 155
NPRS_X () "elisabetha" "elizabˈeːta" 158
NPRS_X () "eliza" "elˈiːtsa" 138
NPRS_X () "elizabeth" "elitsabˈeːt" 123
NPRS_X () "ellen" "ˈɛlən" 125
NPRS_X () "eller" "ˈɛlɐ" 140
NPRS_X () "elli" "ˈɛli" 136
NPRS_X () "ellie" "ˈɛljə" 133 :LOAN en
NPRS_X () "elliot" "ɛljˈoːt" 130 :LOAN en
NPRS_X () "elliott" "ɛljˈɔt" 131 :LOAN en
NPRS_X () "ellis" "ˈɛlɪs" 125 :LOAN en
NPRS_X () "ellison" "ɛlizˈoː" 141 :LOAN en
NPRS_X () "elly" "ˈɛli" 140
NPRS_X () "elma" "ˈɛlma" 157
NPRS_X () "elmar" "ˈɛlmar" 128
NPRS_X () "elmschenhagen" "ˈɛlmʃənhˌaːɡən" 165
NPRS_X () "elon" "elˈoːn" 135
NPRS_X () "elona" "elˈoːna" 173
NPRS_X () "elsa" "ˈɛlza" 126
NPRS_X () "elsau-räterschen" "ˈɛlzaʊ#rˈɛːtɐʃən" 157
NPRS_X () "elsbeth" "ˈɛlsbˌeːt" 143
NPRS_X () "elsdorf" "ˈɛlsdˌɔrf" 149
NPRS_X () "else" "ˈɛlzə" 135
NPRS_X () "eltville" "ˈɛltvɪl" 144
NPRS_X () "elvis" "ˈɛlvɪs" 123
NPRS_X () "elwira" "ɛlvˈiːra" 173
NPRS_X () "elyas" "elˈyːas" 149
NPRS_X () "elzbieta" "ˈɛltsbˌiːta" 163
NPRS_X () "ema" "ˈeːma" 140
NPRS_X () "embrach" "ˈɛmbrax" 155
NPRS_X () "emile" "emˈiːlə" 128 :LOAN fr
NPRS_X () "emilian" "emˈiːljaːn" 173
NPRS_X () "emilie" "emilˈiː" 134
NPRS_X () "emilija" "emilˈiːja" 173
NPRS_X () "emilio" "emˈiːljo" 132 :LOAN it
NPRS_X () "emily" "emˈiːli" 122
NPRS_X () "emin" "emˈiːn" 149
NPRS_X () "emina" "emˈiːna" 172
NPRS_X () "emine" "emˈiːnə" 158
NPRS_X () "eminem" "eminˈeːm" 131 :LOAN en
NPRS_X () "emir" "ˈeːmɪr" 138
NPRS_X () "emmanuel" "ɛmˈaːnueːl" 128 :LOAN fr
NPRS_X () "emme" "ˈɛmə" 150
NPRS_X () "emmen" "ˈɛmən" 151
NPRS_X () "emmetten" "ɛmˈɛtən" 157
NPRS_X () "emmi" "ˈɛmi" 141
NPRS_X () "emre" "ˈɛmrə" 142
NPRS_X () "emsdetten" "ɛmsdˈɛtən" 140
NPRS_X () "emstek" "ˈɛmstɛk" 167
NPRS_X () "endenich" "ˈɛndənɪç" 158
NPRS_X () "ender" "ˈɛndɐ" 141
NPRS_X () "endrit" "ɛndrˈiːt" 173
NPRS_X () "enes" "ˈeːnəs" 144
NPRS_X () "engelberg" "ˈɛŋəlbˌɛrk" 144
NPRS_X () "engelskirchen" "ˈɛŋəlskˌɪrçən" 149
NPRS_X () "engin" "ˈɛŋɪn" 173
NPRS_X () "engl" "ˈɛŋl" 151
NPRS_X () "eningen unter achalm" "ˈeːnɪŋən ˈʊntɐ ˈaxalm" 170
NPRS_X () "enis" "ˈeːnɪs" 150
NPRS_X () "ennenda" "ɛnˈɛnda" 156
NPRS_X () "ennepetal" "ɛnəpetˈaːl" 142
NPRS_X () "ennetbürgen" "ˈɛnətbˌʏrɡən" 156
NPRS_X () "ennigerloh" "ˈɛnɪɡɐlˌoː" 154
NPRS_X () "enno" "ˈɛno" 140
NPRS_X () "enrico" "ɑ̃rˈiːko" 124 :LOAN it
NPRS_X () "enrique" "ˈɛnrɪk" 134
NPRS_X () "ensar" "ɛnzˈaːɐ̯" 173
NPRS_X () "enschede" "ɛnʃˈeːdə" 143
NPRS_X () "entlebuch" "ɛntlˈeːbˌuːx" 150
NPRS_X () "enver" "ˈɛnvɐ" 152
NPRS_X () "enya" "ˈɛnja" 153
NPRS_X () "enzinger" "ˈɛntsɪŋɐ" 160
NPRS_X () "enzo" "ˈɛntso" 129 :LOAN it
NPRS_X () "eos" "ˈeːɔs" 130
NPRS_X () "eppelborn" "ˈɛpəlbˌɔrn" 164
NPRS_X () "eppendorf" "ˈɛpəndˌɔrf" 138
NPRS_X () "erber" "ˈɛrbɐ" 155
NPRS_X () "ercan" "ɛɐ̯kˈaːn" 156
NPRS_X () "erdal" "ɛɐ̯dˈaːl" 150
NPRS_X () "erdmute" "ˈeːɐ̯tmˌuːtə" 170
NPRS_X () "erdogan" "ɛɐ̯doɡˈaːn" 107
NPRS_X () "eren" "ˈeːrən" 145
NPRS_X () "ergolding" "ɛɐ̯ɡˈɔldɪŋ" 156
NPRS_X () "erhardt" "ˈeːɐ̯hart" 140
NPRS_X () "erhart" "ɛɐ̯hˈart" 149
NPRS_X () "eric" "erˈɪk" 111
NPRS_X () "erica" "ˈeːrika" 143
NPRS_X () "erik" "ˈeːrɪk" 114
NPRS_X () "erin" "erˈiːn" 132 :LOAN en
NPRS_X () "erina" "erˈiːna" 173
NPRS_X () "erion" "ˈeːriɔn" 173
NPRS_X () "eriswil" "erisvˈiːl" 157
NPRS_X () "erkan" "ɛɐ̯kˈaːn" 145
NPRS_X () "erkner" "ˈɛrknɐ" 147
NPRS_X () "erkrath" "ɛɐ̯krˈaːt" 142
NPRS_X () "erlach" "ɛɐ̯lˈax" 146
NPRS_X () "erlacher" "ɛɐ̯lˈaxɐ" 161
NPRS_X () "erlenbach im simmental" "ˈɛrlən.bˌax ˈɪm zˈɪməntˌaːl" 157
NPRS_X () "erlensee" "ˈɛrlənzˌeː" 159
NPRS_X () "erlinsbach" "ɛɐ̯lˈɪnsbˌax" 157
NPRS_X () "ermatingen" "ɛɐ̯mˈaːtɪŋən" 156
NPRS_X () "ernest" "ˈɛrnəst" 133
NPRS_X () "ernesto" "ɛɐ̯nˈɛsto" 134 :LOAN it
NPRS_X () "erni" "ˈɛrni" 151
NPRS_X () "erol" "erˈoːl" 148
NPRS_X () "ersigen" "ˈɛrzɪɡən" 157
NPRS_X () "erstfeld" "ˈeːɐ̯stfˌɛlt" 156
NPRS_X () "ertl" "ˈeːɐ̯təl" 144
NPRS_X () "erwitte" "ɛɐ̯vˈɪtə" 149
NPRS_X () "eschenz" "ˈɛʃɛnts" 157
NPRS_X () "eschlikon" "ˈɛʃlikoːn" 156
NPRS_X () "escholzmatt" "ɛʃˈɔltsmˌat" 156
NPRS_X () "eselsberg" "ˈeːzəlsbˌɛrk" 164
NPRS_X () "esma" "ˈɛsma" 156
NPRS_X () "essenbach" "ˈɛsənbˌax" 158
NPRS_X () "essex" "ˈɛsɛks" 136 :LOAN en
NPRS_X () "estelle" "ɛstˈɛlə" 137 :LOAN fr
NPRS_X () "etienne" "etsjˈɛn" 127 :LOAN fr
NPRS_X () "etta" "ˈɛta" 152
NPRS_X () "ettingen" "ˈɛtɪŋən" 156
NPRS_X () "ettiswil" "ɛtɪsvˈiːl" 157
NPRS_X () "etzler" "ˈɛtslɐ" 173
NPRS_X () "etzold" "ˈɛtsɔlt" 164
NPRS_X () "eugenie" "ɔʏɡenˈiː" 142
NPRS_X () "eugster" "ˈɔʏkstɐ" 167
NPRS_X () "eusebius" "ɔʏzˈeːbjʊs" 143
NPRS_X () "evamaria" "evamˈaːria" 166
NPRS_X () "evan" "evˈan" 128 :LOAN en
NPRS_X () "evangelia" "evaŋɡˈeːlja" 166
NPRS_X () "evangelos" "evˈanɡəlˌoːs" 160
NPRS_X () "evans" "evˈans" 123 :LOAN en
NPRS_X () "eve" "ˈeːvə" 154
NPRS_X () "evelin" "evelˈiːn" 152
NPRS_X () "eveline" "evelˈiːnə" 142
NPRS_X () "evelyn" "evelˈyːn" 126
NPRS_X () "everett" "everˈɛt" 134 :LOAN en
NPRS_X () "everton" "evɛrtˈoːn" 135 :LOAN en
NPRS_X () "evi" "ˈeːvi" 138
NPRS_X () "ewa" "ˈeːva" 139
NPRS_X () "ewald" "ˈeːvalt" 123
NPRS_X () "ewan" "evˈaːn" 149
NPRS_X () "ewing" "ˈeːvɪŋ" 140 :LOAN en
NPRS_X () "ezra" "ˈeːtsra" 135 :LOAN en
NPRS_X () "fabia" "fˈaːbja" 145
NPRS_X () "fabienne" "fˈabjɛn" 141
NPRS_X () "fabio" "fˈaːbjo" 126 :LOAN it
NPRS_X () "fabius" "fˈaːbjʊs" 137 :LOAN fr
NPRS_X () "fabrice" "fabrˈiːsə" 139 :LOAN fr
NPRS_X () "fadime" "fadˈiːmə" 173
NPRS_X () "faisal" "fˈaɪzaːl" 146
NPRS_X () "falk" "fˈalk" 125
NPRS_X () "falkenhagener feld" "fˈalkənhˌaːɡənɐ fˈɛlt" 157
NPRS_X () "falkner" "fˈalknɐ" 162
NPRS_X () "falko" "fˈalko" 142
NPRS_X () "fankhauser" "fˈaŋkhˌaʊzɐ" 156
NPRS_X () "fanny" "fˈani" 127
NPRS_X () "fargo" "fˈarɡo" 131 :LOAN en
NPRS_X () "farkas" "fˈarkas" 153
NPRS_X () "farmsen-berne" "fˈarmzən#bˈɛrnə" 158
NPRS_X () "farrell" "farˈɛl" 137 :LOAN en
NPRS_X () "faruk" "farˈʊk" 149
NPRS_X () "fatih" "fatˈiː" 136
NPRS_X () "fatima" "fˈaːtima" 139
NPRS_X () "fatma" "fˈatma" 149
NPRS_X () "fatmir" "fˈaːtmiːɐ̯" 169
NPRS_X () "fatmire" "fatmˈiːrə" 173
NPRS_X () "faton" "fˈaːtɔn" 173
NPRS_X () "favre" "fˈaːfrə" 134
NPRS_X () "fechner" "fˈɛçnɐ" 142
NPRS_X () "fedor" "fˈeːdoːɐ̯" 150
NPRS_X () "fehr" "fˈeːɐ̯" 137
NPRS_X () "fehraltorf" "fˈeːɐ̯ʔaltˌɔrf" 156
NPRS_X () "fehringer" "fˈeːrɪŋɐ" 166
NPRS_X () "feichtenschlager" "fˈaɪçtənʃlˌaːɡɐ" 173
NPRS_X () "feichter" "fˈaɪçtɐ" 173
NPRS_X () "feichtinger" "fˈaɪçtɪŋɐ" 158
NPRS_X () "feichtner" "fˈaɪçtnɐ" 166
NPRS_X () "felber" "fˈɛlbɐ" 146
NPRS_X () "felder" "fˈɛldɐ" 147
NPRS_X () "feldkirchen-westerham" "fˈɛltkˌɪrçən#vˈɛstɐhˌaːm" 170
NPRS_X () "feldmeilen" "fˈɛltmˌaɪlən" 156
NPRS_X () "felicia" "felˈiːtsja" 142
NPRS_X () "felicitas" "felˈiːtsitas" 137
NPRS_X () "felipe" "felˈiːpə" 130
NPRS_X () "fellinger" "fˈɛlɪŋɐ" 162
NPRS_X () "fellner" "fˈɛlnɐ" 137
NPRS_X () "fennpfuhl" "fˈɛnpfˌuːl" 158
NPRS_X () "fercher" "fˈɛrçɐ" 173
NPRS_X () "ferdi" "fˈɛrdi" 147
NPRS_X () "ferenbalm" "fˈeːrənbˌalm" 157
NPRS_X () "ferenc" "fˈeːrənk" 147
NPRS_X () "ferguson" "fˈɛrɡuzɔn" 125 :LOAN en
NPRS_X () "fernandez" "fˈɛrnʔˌandəts" 135 :LOAN en
NPRS_X () "fernando" "fɛrnˈando" 124
NPRS_X () "ferrara" "fɛrˈaːra" 134 :LOAN it
NPRS_X () "ferrari" "fɛrˈaːri" 115
NPRS_X () "ferrero" "fɛrˈeːro" 136 :LOAN it
NPRS_X () "ferstl" "fˈɛrstəl" 149
NPRS_X () "feuerthalen" "fˈɔʏɐtˌaːlən" 157
NPRS_X () "feusisberg" "fˈɔʏzɪsbˌɛrk" 156
NPRS_X () "fiat" "fˈiːat" 127
NPRS_X () "fichtinger" "fˈɪçtɪŋɐ" 173
NPRS_X () "fiebig" "fˈiːbɪç" 151
NPRS_X () "fiesch" "fˈiːʃ" 157
NPRS_X () "filip" "filˈɪp" 136
NPRS_X () "filipe" "filˈiːpə" 156
NPRS_X () "filiz" "filˈiːts" 156
NPRS_X () "finke" "fˈɪŋkə" 140
NPRS_X () "finkenstein am faaker see" "fˈɪŋkənʃtˌaɪn ˈam fˈaːkɐ zˈeː" 172
NPRS_X () "finkenwerder" "fˈɪŋkənvˌɛrdɐ" 150
NPRS_X () "finland" "fˈɪnlant" 139 :LOAN en
NPRS_X () "finn" "fˈɪn" 131
NPRS_X () "finsterwalde" "fˈɪnstɐvˌaldə" 143
NPRS_X () "firefox" "fˈiːrəfˌɔks" 119 :LOAN en
NPRS_X () "fischeln" "fˈɪʃəln" 161
NPRS_X () "fisnik" "fˈɪsnɪk" 173
NPRS_X () "fitim" "fitˈiːm" 173
NPRS_X () "fitore" "fitˈoːrə" 173
NPRS_X () "fitz" "fˈɪts" 140
NPRS_X () "fitzgerald" "fˈɪtsɡərˌalt" 132 :LOAN en
NPRS_X () "flamatt" "flamˈat" 156
NPRS_X () "flamur" "flamˈuːɐ̯" 173
NPRS_X () "flantz" "flˈants" 173
NPRS_X () "flawil" "flavˈiːl" 155
NPRS_X () "fleischhacker" "flˈaɪʃ.hˌakɐ" 173
NPRS_X () "fleischmann" "flˈaɪʃmˌan" 136
NPRS_X () "fliegner" "flˈiːɡnɐ" 173
NPRS_X () "flims" "flˈɪms" 150
NPRS_X () "florentin" "florˈɛntɪn" 173
NPRS_X () "florim" "flˈoːrɪm" 173
NPRS_X () "florin" "flo.rˈiːn" 153
NPRS_X () "floyd" "flˈɔʏt" 124 :LOAN en
NPRS_X () "flums" "flˈʊms" 156
NPRS_X () "flurin" "flˈuːrɪn" 167
NPRS_X () "flurina" "flurˈiːna" 173
NPRS_X () "flurlingen" "flˈuːɐ̯lɪŋən" 157
NPRS_X () "flynn" "flˈɪn" 128 :LOAN en
NPRS_X () "flöha" "flˈøːha" 158
NPRS_X () "flörsheim" "flˈøːɐ̯shˌaɪm" 143
NPRS_X () "flückiger" "flˈʏkɪɡɐ" 148
NPRS_X () "flüela" "flˈyːla" 150
NPRS_X () "flüelen" "flˈyːlən" 157
NPRS_X () "flühli" "flˈyːli" 157
NPRS_X () "fo" "fˈoː" 125 :LOAN it
NPRS_X () "foidl" "foˈiːdəl" 173
NPRS_X () "folker" "fˈɔlkɐ" 156
NPRS_X () "folkert" "fˈɔlkɐt" 166
NPRS_X () "forbes" "fˈɔrbəs" 127 :LOAN en
NPRS_X () "forster" "fˈɔrstɐ" 125
NPRS_X () "forstner" "fˈɔrstnɐ" 156
NPRS_X () "fortnite" "fˈɔrtnˌiːtə" 128 :LOAN en
NPRS_X () "foucault" "fukˈaʊlt" 136 :LOAN fr
NPRS_X () "francesca" "frˈɑ̃sɛska" 130 :LOAN it
NPRS_X () "francisco" "frˈantsɪsko" 114
NPRS_X () "franck" "frˈaŋk" 120 :LOAN fr
NPRS_X () "francoise" "fraŋkoˈiːzə" 152
NPRS_X () "franjo" "frˈanjo" 154
NPRS_X () "frankfurt am main" "frˈaŋkfʊrt ˈam mˈaɪn" 129
NPRS_X () "französisch buchholz" "fran.tsˈøːzɪʃ bˈuːx.hˌɔlts" 163
NPRS_X () "französisch-guayana" "fran.tsˈøːzɪʃ#ɡu̯ajˈaːna" 173
NPRS_X () "französisch-polynesien" "fran.tsˈøːzɪʃ#poli.nˈeːzjən" 173
NPRS_X () "françoise" "frɑ̃sˈɔʏzə" 137 :LOAN fr
NPRS_X () "frastanz" "frastˈants" 162
NPRS_X () "fraubrunnen" "frˈaʊbrˌʊnən" 157
NPRS_X () "frauenkappelen" "frˈaʊənkˌapələn" 157
NPRS_X () "frauke" "frˈaʊkə" 126
NPRS_X () "fred" "frˈeːt" 115
NPRS_X () "freddy" "frˈɛdi" 127
NPRS_X () "frederic" "frˈeːdərɪk" 134
NPRS_X () "frederick" "frˈeːdərˌɪk" 127 :LOAN en
NPRS_X () "frederik" "frˈeːdərɪk" 134
NPRS_X () "frederike" "freːdərˈiːkə" 151
NPRS_X () "fredi" "frˈeːdi" 146
NPRS_X () "fredy" "frˈeːdi" 146
NPRS_X () "freetown" "frˈiːtaʊn" 152
NPRS_X () "freiberg am neckar" "frˈaɪ.bˌɛrk ˈam nˈɛkar" 166
NPRS_X () "freienbach" "frˈaɪənbˌax" 154
NPRS_X () "freienstein" "frˈaɪənʃtˌaɪn" 157
NPRS_X () "frenkendorf" "frˈɛŋkəndˌɔrf" 156
NPRS_X () "freud" "frˈɔʏt" 128
NPRS_X () "freudenberger" "frˈɔʏdənbˌɛrɡɐ" 156
NPRS_X () "freudenthaler" "frˈɔʏdəntˌaːlɐ" 165
NPRS_X () "freya" "frˈeːa" 138
NPRS_X () "fribourg" "frˈiːbʊrk" 134 :LOAN fr
NPRS_X () "frick" "frˈɪk" 133
NPRS_X () "fricktal" "frˈɪktˌaːl" 150
NPRS_X () "frida" "frˈiːda" 135
NPRS_X () "fridolin" "fridolˈiːn" 140
NPRS_X () "friedbert" "frˈiːtbɛrt" 157
NPRS_X () "friedeburg" "frˈiːdəbˌʊrk" 149
NPRS_X () "friedenau" "frˈiːdənaʊ" 145
NPRS_X () "frieder" "frˈiːdɐ" 139
NPRS_X () "friedericke" "frˈiːdərˌɪkə" 169
NPRS_X () "friedhelm" "frˈiːthˌɛlm" 131
NPRS_X () "friedhilde" "frˈiːthˌɪldə" 173
NPRS_X () "friedhold" "frˈiːthɔlt" 173
NPRS_X () "friedl" "frˈiːdəl" 137
NPRS_X () "friedli" "frˈiːtli" 164
NPRS_X () "friedlinde" "frˈiːtlˌɪndə" 172
NPRS_X () "friedo" "frˈiːdo" 166
NPRS_X () "friedrichsfelde" "frˈiːdrɪçsfˌɛldə" 150
NPRS_X () "friedrichshain" "frˈiːdrɪçshˌaɪn" 127
NPRS_X () "friesoythe" "frˈiːzoˌyːtə" 150
NPRS_X () "frisch" "frˈɪʃ" 149
NPRS_X () "frithjof" "frˈɪtjˌoːf" 151
NPRS_X () "fritsch" "frˈɪtʃ" 131
NPRS_X () "frohnau" "frˈoːnaʊ" 152
NPRS_X () "froschauer" "frˈɔʃˌaʊɐ" 157
NPRS_X () "frutigen" "frˈuːtɪɡən" 155
NPRS_X () "fröschl" "frˈœʃl" 158
NPRS_X () "frühwirth" "frˈyːvˌɪrt" 161
NPRS_X () "fuhlsbüttel" "fˈuːlsbˌʏtəl" 146
NPRS_X () "fuhrmann" "fˈuːɐ̯.mˌan" 162
NPRS_X () "fuldatal" "fˈʊldatˌaːl" 152
NPRS_X () "fulenbach" "fˈuːlənbˌax" 157
NPRS_X () "fulham" "fˈʊlham" 139 :LOAN en
NPRS_X () "furka" "fˈʊrka" 150
NPRS_X () "furrer" "fˈʊrɐ" 154
NPRS_X () "fynn" "fˈʏn" 144
NPRS_X () "fábio" "fˈabjo" 173
NPRS_X () "fällanden" "fˈɛlʔˌandən" 157
NPRS_X () "füllinsdorf" "fˈʏlɪnsdˌɔrf" 156
NPRS_X () "füreder" "fyːɐ̯ʔˈeːdɐ" 173
NPRS_X () "fürst" "fˈʏrst" 167
NPRS_X () "fürstenfeld" "fˈʏrstənfˌɛlt" 144
NPRS_X () "gabi" "ɡˈaːbi" 129
NPRS_X () "gabor" "ɡabˈoːɐ̯" 137
NPRS_X () "gabriela" "ɡabriˈeːla" 135
NPRS_X () "gabriella" "ɡabriˈɛla" 141 :LOAN it
NPRS_X () "gabrielle" "ɡabriˈɛlə" 134 :LOAN fr
NPRS_X () "gaby" "ɡˈeːbi" 128
NPRS_X () "gachnang" "ɡˈaːxnˌaŋ" 156
NPRS_X () "gael" "ɡˈaːl" 149
NPRS_X () "gagarin" "ɡaɡˈaːrɪn" 147
NPRS_X () "gahleitner" "ɡˈaːlˌaɪtnɐ" 169
NPRS_X () "gaia" "ɡˈaɪa" 171
NPRS_X () "gaimersheim" "ɡˈaɪmɐshˌaɪm" 162
NPRS_X () "gais" "ɡˈaɪs" 155
NPRS_X () "galaxus" "ɡalˈaksʊs" 150
NPRS_X () "galen" "ɡˈaːlən" 134
NPRS_X () "galileo" "ɡalilˈeːo" 122 :LOAN it
NPRS_X () "gallagher" "ɡˈalaɡɐ" 136 :LOAN en
NPRS_X () "galler" "ɡˈalɐ" 138
NPRS_X () "gallneukirchen" "ɡˈalnɔʏkˌɪrçən" 162
NPRS_X () "gallus" "ɡˈalʊs" 134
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
NPRS_X () "garmisch-partenkirchen" "ɡˈarmɪʃ#pˈartənkˌɪrçən" 161
NPRS_X () "garrel" "ɡˈarəl" 157
NPRS_X () "gartenstadt" "ɡˈartən.ʃtˌat" 165
NPRS_X () "gartner" "ɡˈartnɐ" 140
NPRS_X () "gary" "ɡˈaːri" 116 :LOAN en
NPRS_X () "gasser" "ɡˈasɐ" 145
NPRS_X () "gassner" "ɡˈasnɐ" 144
NPRS_X () "gaston" "ɡˈastˌoːn" 132 :LOAN fr
NPRS_X () "gattikon" "ɡˈatikoːn" 157
NPRS_X () "gattringer" "ɡˈatrˌɪŋɐ" 173
NPRS_X () "gautier" "ɡotˈiːɐ̯" 141 :LOAN fr
NPRS_X () "gauting" "ɡˈaʊtɪŋ" 145
NPRS_X () "gaza" "ɡˈaːza" 124
NPRS_X () "gazmend" "ɡˈaːzənt" 173
NPRS_X () "gebenstorf" "ɡˈeːbənstˌɔrf" 156
NPRS_X () "geberit" "ɡeːbərˈiːt" 150
NPRS_X () "geert" "ɡˈeːɐ̯t" 139
NPRS_X () "geeste" "ɡˈeːstə" 158
NPRS_X () "gehringer" "ɡˈeːrɪŋɐ" 167
NPRS_X () "geidorf" "ɡˈaɪdˌɔrf" 161
NPRS_X () "geier" "ɡˈaɪɐ" 167
NPRS_X () "geiger" "ɡˈaɪɡɐ" 133
NPRS_X () "geisel" "ɡˈaɪzəl" 162
NPRS_X () "geisler" "ɡˈaɪslɐ" 141
NPRS_X () "geislingen an der steige" "ɡˈaɪslɪŋən ˈan dˈeːɐ̯ ʃtˈaɪɡə" 160
NPRS_X () "gelterkinden" "ɡˈɛltɐkˌɪndən" 156
NPRS_X () "gemeinde friedland" "ɡə.mˈaɪndə frˈiːt.lˌant" 170
NPRS_X () "gemünden am main" "ɡə.mˈʏndən ˈam mˈaɪn" 169
NPRS_X () "genoveva" "ɡenovˈeːva" 153
NPRS_X () "geoffrey" "dʒˈɛfrɪ" 132 :LOAN en
NPRS_X () "george" "dʒˈɔɐ̯tʃ" 102
NPRS_X () "georges" "dʒˈɔɐ̯tʃs" 121 :LOAN fr
NPRS_X () "georgetown" "dʒˈoːdʒtaʊn" 139 :LOAN en
NPRS_X () "georgia" "dʒˈɔɐ̯dʒə" 123 :LOAN en
NPRS_X () "georgine" "ʒɔrʒˈiːnə" 165
NPRS_X () "georgios" "ɡeʔˈɔrɡjos" 147
NPRS_X () "georgsmarienhütte" "ɡˈeːɔrksmarˌiːənhˌʏtə" 151
NPRS_X () "geraint" "ɡərˈaɪnt" 158
NPRS_X () "gerald" "ɡərˈalt" 120
NPRS_X () "geraldine" "ɡeraldˈiːnə" 149
NPRS_X () "gerard" "ɡərˈart" 130
NPRS_X () "gerasdorf bei wien" "ɡərˈaːsdˌɔrf bˈaɪ vˈiːn" 171
NPRS_X () "gerber" "ɡˈɛrbɐ" 141
NPRS_X () "gerdi" "ɡˈɛrdi" 163
NPRS_X () "gereon" "ɡərˈeːɔn" 146
NPRS_X () "gerfried" "ɡˈɛrfrˌiːt" 162
NPRS_X () "gerhart" "ɡˈeːɐ̯hart" 132
NPRS_X () "gerhild" "ɡˈeːɐ̯hˌɪlt" 159
NPRS_X () "gerlach" "ɡˈɛrlax" 130
NPRS_X () "gerlafingen" "ɡˈɛrlafɪŋən" 156
NPRS_X () "gerlind" "ɡeːɐ̯lˈɪnt" 164
NPRS_X () "german" "ɡɛr.mˈaːn" 128
NPRS_X () "germany" "ɡɛrmˈaːni" 106 :LOAN en
NPRS_X () "gernot" "ɡˈɛrnˌoːt" 131
NPRS_X () "gero" "ɡˈeːro" 138
NPRS_X () "gerold" "ɡˈeːrɔlt" 134
NPRS_X () "geroldswil" "ɡˈeːrɔltsvˌiːl" 156
NPRS_X () "gerolf" "ɡərˈɔlf" 166
NPRS_X () "geronimo" "ɡerˈoːnimo" 139 :LOAN it
NPRS_X () "gersau" "ɡˈɛrzaʊ" 157
NPRS_X () "gerstetten" "ɡɐʃtˈɛtən" 160
NPRS_X () "gert" "ɡˈɛrt" 127
NPRS_X () "gerta" "ɡˈɛrta" 160
NPRS_X () "gerti" "ɡˈɛrti" 148
NPRS_X () "gertraud" "ɡˈɛrtrˌaʊt" 143
NPRS_X () "gertraude" "ɡˈɛrtrˌaʊdə" 164
NPRS_X () "gertraut" "ɡˈɛrtrˌaʊt" 173
NPRS_X () "gertz" "ɡˈɛrts" 157
NPRS_X () "gerwin" "ɡˈɛrvɪn" 157
NPRS_X () "gesa" "ɡˈeːza" 142
NPRS_X () "geuensee" "ɡˈɔʏənzˌeː" 157
NPRS_X () "geza" "ɡˈeːtsa" 160
NPRS_X () "gfangen" "ɡfˈaŋən" 176
NPRS_X () "gfeller" "ɡfˈɛlɐ" 172
NPRS_X () "giacomo" "ɡjakˈoːmo" 134 :LOAN it
NPRS_X () "gibbs" "ɡˈɪbs" 133 :LOAN en
NPRS_X () "gibson" "ɡˈibsən" 127 :LOAN en
NPRS_X () "gideon" "ɡidˈeːɔn" 136
NPRS_X () "giengen an der brenz" "ɡˈɪŋən ˈan dˈeːɐ̯ brˈɛnts" 163
NPRS_X () "gierschner" "ɡˈiːɐ̯ʃnɐ" 173
NPRS_X () "giesela" "ɡˈiːzəla" 162
NPRS_X () "gieß" "ɡˈiːs" 173
NPRS_X () "giffers" "ɡˈɪfɐs" 157
NPRS_X () "gil" "ɡˈiːl" 131
NPRS_X () "gilbert" "ɡˈɪlbɐt" 125
NPRS_X () "gilching" "ɡˈɪlçɪŋ" 152
NPRS_X () "giles" "ɡˈiːləs" 135 :LOAN en
NPRS_X () "gillian" "ɡˈɪljaːn" 139 :LOAN en
NPRS_X () "gina" "ɡˈiːna" 124
NPRS_X () "gindl" "ɡˈɪndəl" 173
NPRS_X () "gino" "ɡˈiːno" 130 :LOAN it
NPRS_X () "ginsheim-gustavsburg" "ɡˈɪnshˌaɪm#ɡˈʊstafsbˌʊrk" 166
NPRS_X () "gion" "ɡjˈoːn" 173
NPRS_X () "giorgio" "ɡiʔˈɔrɡjo" 127 :LOAN it
NPRS_X () "giovanni" "ɡiovˈani" 118 :LOAN it
NPRS_X () "gipf-oberfrick" "ɡˈɪpf#ˈoːbɐfrˌɪk" 156
NPRS_X () "girard" "ɡirˈart" 139 :LOAN fr
NPRS_X () "girschner" "ɡˈɪrʃnɐ" 173
NPRS_X () "gisa" "ɡˈiːza" 154
NPRS_X () "gisbert" "ɡˈɪsbɛrt" 142
NPRS_X () "gislinde" "ɡˈiːslˌɪndə" 173
NPRS_X () "giswil" "ɡɪsvˈiːl" 156
NPRS_X () "gitte" "ɡˈɪtə" 148
NPRS_X () "giulia" "ɡiˈuːlja" 131 :LOAN it
NPRS_X () "glaser" "ɡlˈaːzɐ" 149
NPRS_X () "glattbrugg" "ɡlˈatbrˌʊɡ" 156
NPRS_X () "glattfelden" "ɡlˈatfˌɛldən" 156
NPRS_X () "gleisdorf" "ɡlˈaɪsdˌɔrf" 147
NPRS_X () "glenn" "ɡlˈɛn" 123 :LOAN en
NPRS_X () "globus" "ɡlˈoːbʊs" 149
NPRS_X () "gloor" "ɡlˈoːɐ̯" 157
NPRS_X () "gmeiner" "ɡmˈaɪnɐ" 150
NPRS_X () "gmunden" "ɡmˈʊndən" 135
NPRS_X () "gnatz" "ɡnˈats" 173
NPRS_X () "gockhausen" "ɡˈɔkhˌaʊzən" 157
NPRS_X () "gohlis" "ɡˈoːlɪs" 152
NPRS_X () "goldach" "ɡˈɔldˌax" 155
NPRS_X () "goldau" "ɡˈɔldaʊ" 154
NPRS_X () "goldbach" "ɡˈɔltbˌax" 143
NPRS_X () "goldingen" "ɡˈɔldɪŋən" 157
NPRS_X () "goldman" "ɡˈɔltmˌan" 125 :LOAN en
NPRS_X () "gollner" "ɡˈɔlnɐ" 168
NPRS_X () "gommiswald" "ɡˈɔmɪsvˌalt" 156
NPRS_X () "goms" "ɡˈɔms" 150
NPRS_X () "gonsenheim" "ɡˈɔnzənhˌaɪm" 158
NPRS_X () "gonten" "ɡˈɔntən" 157
NPRS_X () "gontenschwil" "ɡˈɔntənʃvˌiːl" 157
NPRS_X () "gonzalez" "ɡɔntsalˈeːts" 134 :LOAN en
NPRS_X () "goodwin" "ɡˈuːtvɪn" 141 :LOAN en
NPRS_X () "goran" "ɡorˈaːn" 143
NPRS_X () "gorbitz" "ɡˈɔrbɪts" 157
NPRS_X () "gordon" "ɡˈɔrdɔn" 117
NPRS_X () "gorlitz" "ɡˈɔrlɪts" 170
NPRS_X () "gornergrat" "ɡˈɔrnɐɡrˌaːt" 150
NPRS_X () "gosch" "ɡˈɔʃ" 148
NPRS_X () "gossau" "ɡˈɔsaʊ" 149
NPRS_X () "gotthard" "ɡˈɔthart" 129
NPRS_X () "gotthelf" "ɡˈɔthˌɛlf" 140
NPRS_X () "gotthilf" "ɡˈɔthˌɪlf" 142
NPRS_X () "gotthold" "ɡˈɔthˌɔlt" 145
NPRS_X () "gottlieb" "ɡˈɔtlˌiːp" 129
NPRS_X () "gottlieben" "ɡˈɔtlˌiːbən" 157
NPRS_X () "gottmadingen" "ɡˈɔtmˌaːdɪŋən" 158
NPRS_X () "gould" "ɡˈʊlt" 138 :LOAN en
NPRS_X () "goya" "ɡˈoːja" 145
NPRS_X () "graben-neudorf" "ɡrˈaːbən#nˈɔʏdˌɔrf" 169
NPRS_X () "grabher" "ɡrˈaːpheːɐ̯" 168
NPRS_X () "grabner" "ɡrˈaːpnɐ" 148
NPRS_X () "grabs" "ɡrˈaːps" 156
NPRS_X () "grafing bei münchen" "ɡrˈaːfɪŋ bˈaɪ mˈʏnçən" 167
NPRS_X () "grasser" "ɡrˈasɐ" 141
NPRS_X () "grassl" "ɡrˈaːszəl" 153
NPRS_X () "gratkorn" "ɡrˈaːtkˌɔrn" 154
NPRS_X () "gratz" "ɡrˈats" 149
NPRS_X () "gratzer" "ɡrˈatsɐ" 161
NPRS_X () "gratzl" "ɡrˈatsəl" 173
NPRS_X () "grazia" "ɡrˈaːtsja" 151
NPRS_X () "grazyna" "ɡratsˈyːna" 172
NPRS_X () "greene" "ɡrˈiːnə" 133 :LOAN en
NPRS_X () "greenpeace" "ɡrˈiːnpiːs" 119 :LOAN en
NPRS_X () "greenwich" "ɡrˈɪnɪdʒ" 134 :LOAN en
NPRS_X () "grefrath" "ɡrˈɛfraːt" 146
NPRS_X () "greg" "ɡrˈeːk" 122 :LOAN en
NPRS_X () "gregory" "ɡreɡˈoːri" 130
NPRS_X () "greifensee" "ɡrˈaɪfənzˌeː" 156
NPRS_X () "greiner" "ɡrˈaɪnɐ" 136
NPRS_X () "grellingen" "ɡrˈɛlɪŋən" 157
NPRS_X () "grenchen" "ɡrˈɛnçən" 151
NPRS_X () "grenoble" "ɡrə.nˈoːbəl" 130 :LOAN fr
NPRS_X () "grenzach-wyhlen" "ɡrˈɛntsax#vˈiːlən" 167
NPRS_X () "greta" "ɡrˈeːta" 126
NPRS_X () "gretl" "ɡrˈeːtəl" 157
NPRS_X () "greven" "ɡrˈeːvən" 137
NPRS_X () "griesheim" "ɡrˈiːshˌaɪm" 139
NPRS_X () "griesser" "ɡrˈiːsɐ" 158
NPRS_X () "griffith" "ɡrˈɪfɪt" 132 :LOAN en
NPRS_X () "grill" "ɡrˈɪl" 173
NPRS_X () "grimsel" "ɡrˈɪmzəl" 150
NPRS_X () "grit" "ɡrˈɪt" 161
NPRS_X () "gritsch" "ɡrˈɪtʃ" 167
NPRS_X () "grob" "ɡrˈoːp" 166
NPRS_X () "groningen" "ɡrˈoːnɪŋən" 138
NPRS_X () "gropiusstadt" "ɡrˈoːpjʊsʃtˌat" 155
NPRS_X () "gross" "ɡrˈɔs" 173
NPRS_X () "grossacker" "ɡrˈɔsʔˌakɐ" 157
NPRS_X () "grossaffoltern" "ɡrˈɔszaffˌɔltɐn" 156
NPRS_X () "grossglockner" "ɡrˈɔsɡlˌɔknɐ" 142
NPRS_X () "grosswangen" "ɡrˈɔsvˌaŋən" 156
NPRS_X () "groß flottbek" "ɡrˈoːs flˈɔtbˌeːk" 169
NPRS_X () "groß-enzersdorf" "ɡrˈoːs#ˈɛntsɐsdˌɔrf" 174
NPRS_X () "groß-gerau" "ɡrˈoːs#ɡərˈaʊ" 162
NPRS_X () "groß-umstadt" "ɡrˈoːs#ˈʊmʃtˌat" 163
NPRS_X () "groß-zimmern" "ɡrˈoːs#tsˈɪmɐn" 167
NPRS_X () "großauheim" "ɡrˈoːsʔˌaʊhaɪm" 162
NPRS_X () "großenkneten" "ɡrˈoːsənknˌeːtən" 152
NPRS_X () "großostheim" "ɡrˈoːsʔɔsthˌaɪm" 160
NPRS_X () "grundner" "ɡrˈʊntnɐ" 166
NPRS_X () "grzegorz" "ɡrtseɡˈɔrts" 155
NPRS_X () "grächen" "ɡrˈɛːçən" 157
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
NPRS_X () "guangzhou" "ɡu̯ˈaŋtshu" 143
NPRS_X () "gucci" "ɡˈʊki" 132 :LOAN it
NPRS_X () "gude" "ɡˈuːdə" 142
NPRS_X () "gudrun" "ɡudrˈuːn" 127
NPRS_X () "gudula" "ɡˈuːdula" 160
NPRS_X () "guenther" "ɡu̯ˈɛntɐ" 153
NPRS_X () "guernsey" "ɡu̯ˈɛrnzi" 151
NPRS_X () "guggenberger" "ɡˈʊɡənbˌɛrɡɐ" 157
NPRS_X () "guggisberg" "ɡˈʊɡɪsbˌɛrk" 157
NPRS_X () "guido" "ɡˈiːdo" 117
NPRS_X () "guinea" "ɡi.nˈeːa" 143
NPRS_X () "guinea-bissau" "ɡi.nˈeːa#bi.sˈaʊ" 173
NPRS_X () "gumprich" "ɡˈʊmprɪç" 173
NPRS_X () "gunar" "ɡunˈaːɐ̯" 172
NPRS_X () "gunda" "ɡˈʊnda" 149
NPRS_X () "gundi" "ɡˈʊndi" 152
NPRS_X () "gundolf" "ɡˈʊndɔlf" 146
NPRS_X () "gundula" "ɡˈʊndula" 148
NPRS_X () "gunhild" "ɡˈʊnhɪlt" 156
NPRS_X () "gunnar" "ɡˈʊnar" 125
NPRS_X () "gunpf" "ɡˈʊnpf" 173
NPRS_X () "gunter" "ɡˈʊntɐ" 130
NPRS_X () "guntram" "ɡˈʊntram" 146
NPRS_X () "gunzgen" "ɡˈʊntsɡən" 157
NPRS_X () "gunzwil" "ɡˈʊntsvˌiːl" 157
NPRS_X () "gurten" "ɡˈʊrtən" 150
NPRS_X () "gustave" "ɡʊstˈaːvə" 137 :LOAN fr
NPRS_X () "gusti" "ɡˈʊsti" 169
NPRS_X () "gut" "ɡˈuːt" 138
NPRS_X () "gute" "ɡˈuːtə" 152
NPRS_X () "gutenswil" "ɡˈuːtənsvˌiːl" 157
NPRS_X () "gutknecht" "ɡˈuːtknˌɛçt" 161
NPRS_X () "gutmann" "ɡˈuːtmˌan" 142
NPRS_X () "gzim" "ɡtsˈiːm" 173
NPRS_X () "gärtner" "ɡˈɛrtnɐ" 171
NPRS_X () "gérard" "ɡˈeːrart" 133 :LOAN fr
NPRS_X () "gökhan" "ɡˈøːkan" 150
NPRS_X () "gönül" "ɡønˈyːl" 166
NPRS_X () "göschl" "ɡˈœʃl" 170
NPRS_X () "gösting" "ɡˈœstɪŋ" 164
NPRS_X () "götzis" "ɡˈœtsɪs" 153
NPRS_X () "gülay" "ɡˈyːlaɪ" 172
NPRS_X () "gülsen" "ɡˈʏlzən" 169
NPRS_X () "gülten" "ɡˈʏltən" 166
NPRS_X () "güttingen" "ɡˈytɪŋən" 157
NPRS_X () "haag" "hˈaːk" 120
NPRS_X () "haberl" "hˈaːbɐl" 152
NPRS_X () "hacker" "hˈɛkɐ" 173
NPRS_X () "hackl" "hˈakəl" 172
NPRS_X () "haderer" "hˈaːdərɐ" 158
NPRS_X () "hadlikon" "hˈaːdlikoːn" 157
NPRS_X () "hadrian" "hˈaːdriaːn" 141
NPRS_X () "haering" "hˈaːərɪŋ" 166
NPRS_X () "hafendorf" "hˈaːfən.dˌɔrf" 175
NPRS_X () "hafner" "hˈaːfnɐ" 162
NPRS_X () "hagenow" "hˈaːɡəno" 154
NPRS_X () "hager" "hˈaːɡɐ" 152
NPRS_X () "hague" "hˈaːɡuə" 139 :LOAN en
NPRS_X () "haid" "hˈaɪt" 142
NPRS_X () "haiden" "hˈaɪdən" 160
NPRS_X () "haider" "hˈaɪdɐ" 125
NPRS_X () "haidinger" "hˈaɪdɪŋɐ" 154
NPRS_X () "haiger" "hˈaɪɡɐ" 144
NPRS_X () "hainburg an der donau" "hˈaɪnbʊrk ˈan dˈeːɐ̯ dˈoːnaʊ" 175
NPRS_X () "haindl" "hˈaɪndəl" 159
NPRS_X () "hakenfelde" "hˈaːkənfˌɛldə" 159
NPRS_X () "halensee" "hˈaːlənzˌeː" 156
NPRS_X () "haley" "hˈali" 138 :LOAN en
NPRS_X () "halifax" "hˈɛlɪfɛks" 141 :LOAN en
NPRS_X () "halil" "halˈiːl" 147
NPRS_X () "halina" "halˈiːna" 152
NPRS_X () "hall in tirol" "hˈal ˈɪn ti.rˈoːl" 167
NPRS_X () "halle-neustadt" "hˈalə#nˈɔʏ.ʃtˌat" 155
NPRS_X () "hallenstadion" "hˈalənʃtˌaːdjɔn" 150
NPRS_X () "haller" "hˈalɐ" 136
NPRS_X () "halstenbek" "hˈalstənbˌeːk" 155
NPRS_X () "haltern am see" "hˈaltɐn ˈam zˈeː" 157
NPRS_X () "hamann" "hamˈan" 131
NPRS_X () "hamburg-mitte" "hˈambʊrk#mˈɪtə" 136
NPRS_X () "hamburg-nord" "hˈambʊrk#nˈɔrt" 136
NPRS_X () "hambühren" "hˈambˌyːrən" 165
NPRS_X () "hamilton" "hamˈiːltˌoːn" 111 :LOAN en
NPRS_X () "hammer" "hˈamɐ" 128
NPRS_X () "hammerer" "hˈamərɐ" 164
NPRS_X () "hammerl" "hˈamɐl" 161
NPRS_X () "hamminkeln" "hamˈɪŋkəln" 152
NPRS_X () "hammond" "hˈɛmənt" 130 :LOAN en
NPRS_X () "hampshire" "hampʃˈiːrə" 136 :LOAN en
NPRS_X () "hampton" "hˈɛmptən" 137 :LOAN en
NPRS_X () "hamza" "hˈamtsa" 173
NPRS_X () "hana" "hˈaːna" 137
NPRS_X () "hanau am main" "hˈaːnaʊ ˈam mˈaɪn" 149
NPRS_X () "hancock" "haŋkˈɔk" 139 :LOAN en
NPRS_X () "hande" "hˈandə" 147
NPRS_X () "handler" "hˈandlɐ" 173
NPRS_X () "hangzhou" "hˈaŋtshu" 150
NPRS_X () "hanife" "hanˈiːfə" 173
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
NPRS_X () "hansgeorg" "hansɡˈeːɔrk" 163
NPRS_X () "hansjoachim" "hansjˈoːaxɪm" 165
NPRS_X () "hansjörg" "hansjˈœrk" 137
NPRS_X () "hansjürg" "hˈansjˌʏrk" 173
NPRS_X () "hansjürgen" "hansjˈʏrɡən" 155
NPRS_X () "hanson" "hˈanzɔn" 136 :LOAN en
NPRS_X () "hanspeter" "hˈanspˌeːtɐ" 145
NPRS_X () "hansruedi" "hˈansrˌuːdi" 164
NPRS_X () "hansueli" "hanzuˈeːli" 169
NPRS_X () "hard" "hˈart" 126
NPRS_X () "hardbrücke" "hˈartbrˌʏkə" 150
NPRS_X () "harding" "hˈardɪŋ" 134 :LOAN en
NPRS_X () "hardy" "hˈardi" 126
NPRS_X () "haribo" "harˈiːbo" 139
NPRS_X () "haring" "hˈaːrɪŋ" 150
NPRS_X () "haris" "hˈaːrɪs" 152
NPRS_X () "harloff" "hˈaːɐ̯lˌɔf" 167
NPRS_X () "harold" "hˈaːrɔlt" 123
NPRS_X () "harpen" "hˈarpən" 162
NPRS_X () "harrer" "hˈarɐ" 147
NPRS_X () "harriet" "hˈarjət" 132 :LOAN en
NPRS_X () "harrington" "hˈarɪŋtən" 139 :LOAN en
NPRS_X () "harris" "hˈaris" 116 :LOAN en
NPRS_X () "harrison" "hˈarizɔn" 122 :LOAN en
NPRS_X () "harro" "hˈaro" 148
NPRS_X () "harsefeld" "hˈarzəfˌɛlt" 159
NPRS_X () "harsewinkel" "hˈarzəvˌɪŋkəl" 150
NPRS_X () "harsum" "hˈarzʊm" 168
NPRS_X () "hart" "hˈart" 115
NPRS_X () "hartley" "hˈartli" 139 :LOAN en
NPRS_X () "hartwig" "hˈartvɪç" 133
NPRS_X () "harun" "harˈʊn" 146
NPRS_X () "harvard" "hˈaːvəd" 118 :LOAN en
NPRS_X () "harvestehude" "harvɛstəhˈuːdə" 156
NPRS_X () "harvey" "hˈarfi" 123 :LOAN en
NPRS_X () "hasan" "hazˈaːn" 134
NPRS_X () "hasbergen" "hasbˈɛrɡən" 158
NPRS_X () "haselhorst" "hˈaːzəlhˌɔrst" 161
NPRS_X () "haslauer" "hˈaslaʊɐ" 150
NPRS_X () "hasle" "hˈaslə" 157
NPRS_X () "haslen" "hˈaslən" 157
NPRS_X () "hasler" "hˈaːzlɐ" 145
NPRS_X () "haslinger" "hˈaslɪŋɐ" 148
NPRS_X () "haslital" "haslitˈaːl" 150
NPRS_X () "hasso" "hˈaso" 142
NPRS_X () "hastings" "hˈastɪŋs" 131 :LOAN en
NPRS_X () "hattinger" "hˈatɪŋɐ" 155
NPRS_X () "hauer" "hˈaʊɐ" 154
NPRS_X () "hauffer" "hˈaʊfɐ" 173
NPRS_X () "haumer" "hˈaʊmɐ" 168
NPRS_X () "hausberger" "hˈaʊsbˌɛrɡɐ" 162
NPRS_X () "hausbruch" "hˈaʊsbrˌʊx" 164
NPRS_X () "hausen am albis" "hˈaʊzən ˈam ˈalbɪs" 156
NPRS_X () "hava" "hˈaːva" 159
NPRS_X () "havixbeck" "hˈaːvɪksbˌɛk" 153
NPRS_X () "hawkins" "hafkˈiːns" 130 :LOAN en
NPRS_X () "hawthorne" "hˈaʊthˌɔrnə" 140 :LOAN en
NPRS_X () "hayden" "hˈaɪdən" 132 :LOAN en
NPRS_X () "hayes" "hˈaɪəs" 128 :LOAN en
NPRS_X () "haßloch" "hˈaslˌɔx" 147
NPRS_X () "hebenstreit" "hˈeːbənʃtrˌaɪt" 155
NPRS_X () "hechenberger" "hˈɛçənbˌɛrɡɐ" 173
NPRS_X () "hecker" "hˈɛkɐ" 151
NPRS_X () "hedda" "hˈɛda" 148
NPRS_X () "hedi" "hˈeːdi" 149
NPRS_X () "hedingen" "hˈeːdɪŋən" 156
NPRS_X () "hedy" "hˈeːdi" 151
NPRS_X () "heger" "hˈeːɡɐ" 169
NPRS_X () "hegnau" "hˈeːɡnaʊ" 155
NPRS_X () "heidelinde" "hˈaɪdəlˌɪndə" 166
NPRS_X () "heidelore" "hˈaɪdəlˌoːrə" 173
NPRS_X () "heidemarie" "hˈaɪdəmarˌiː" 147
NPRS_X () "heiden" "hˈaɪdən" 156
NPRS_X () "heidenheim an der brenz" "hˈaɪdən.hˌaɪm ˈan dˈeːɐ̯ brˈɛnts" 154
NPRS_X () "heiderose" "hˈaɪdəroːzə" 173
NPRS_X () "heidi" "haɪ.dˈiː" 125
NPRS_X () "heidrich" "hˈaɪdrɪç" 149
NPRS_X () "heidrun" "hˈaɪdruːn" 140
NPRS_X () "heidy" "hˈaɪdi" 173
NPRS_X () "heigl" "hˈaɪɡəl" 148
NPRS_X () "heilbad heiligenstadt" "hˈaɪlbˌaːt hˈaɪlɪɡən.ʃtˌat" 165
NPRS_X () "heiligensee" "hˈaɪlɪɡənzˌeː" 164
NPRS_X () "heim" "hˈaɪm" 149
NPRS_X () "heimiswil" "hˈaɪmɪsvˌiːl" 157
NPRS_X () "heimo" "hˈaɪmo" 148
NPRS_X () "heindl" "hˈaɪndəl" 152
NPRS_X () "heiner" "hˈaɪnɐ" 124
NPRS_X () "heinfried" "hˈaɪnfrˌiːt" 173
NPRS_X () "heino" "hˈaɪno" 131
NPRS_X () "heinsberg" "hˈaɪnsbˌɛrk" 133
NPRS_X () "heintze" "hˈaɪntsə" 155
NPRS_X () "heinzl" "hˈaɪntsəl" 159
NPRS_X () "heissenberger" "hˈaɪsənbˌɛrɡɐ" 173
NPRS_X () "heitenried" "hˈaɪtənrˌiːt" 157
NPRS_X () "held" "hˈɛlt" 141
NPRS_X () "helen" "hˈeːlən" 121
NPRS_X () "helfried" "hˈɛlfriːt" 160
NPRS_X () "hell" "hˈɛl" 120
NPRS_X () "hella" "hˈɛla" 134
NPRS_X () "heller" "hˈɛlɐ" 131
NPRS_X () "hellersdorf" "hˈɛlɐsdˌɔrf" 136
NPRS_X () "hellmut" "hˈɛlmuːt" 141
NPRS_X () "hellmuth" "hˈɛlmuːt" 142
NPRS_X () "hellwig" "hˈɛlvɪç" 141
NPRS_X () "helm" "hˈɛlm" 140
NPRS_X () "helma" "hˈɛlma" 146
NPRS_X () "helmar" "hˈɛlmar" 154
NPRS_X () "helmtrud" "hˈɛlmtruːt" 173
NPRS_X () "helmuth" "hˈɛlmuːt" 136
NPRS_X () "helsana" "hˈɛlzana" 150
NPRS_X () "helvetia" "hɛlvˈeːtsja" 141
NPRS_X () "hemetsberger" "hemˈeːtsbˌɛrɡɐ" 172
NPRS_X () "hemingway" "hˈeːmɪŋvaɪ" 134 :LOAN en
NPRS_X () "hemmingen" "hˈɛmɪŋən" 146
NPRS_X () "henck" "hˈɛŋk" 173
NPRS_X () "henderson" "hˈɛndɐzˌoːn" 127 :LOAN en
NPRS_X () "hendrick" "hˈɛntrˌɪk" 152
NPRS_X () "henggart" "hˈɛŋɡˌart" 157
NPRS_X () "henk" "hˈɛŋk" 160
NPRS_X () "henni" "hˈɛni" 153
NPRS_X () "henny" "hˈɛni" 146
NPRS_X () "henri" "hˈɛnri" 147
NPRS_X () "henriette" "hɛnrjˈɛtə" 130
NPRS_X () "henrike" "hˈɛnrɪkə" 152
NPRS_X () "henryk" "hˈɛnrik" 135
NPRS_X () "hentschel" "hˈɛntʃəl" 143
NPRS_X () "heppenheim an der bergstrasse" "hˈɛpən.hˌaɪm ˈan dˈeːɐ̯ bˈɛrkʃtrˌasə" 161
NPRS_X () "herbrechtingen" "hˈɛrprˌɛçtɪŋən" 157
NPRS_X () "herdecke" "hˈeːɐ̯dˌɛkə" 140
NPRS_X () "herford" "hˈeːɐ̯fˌɔrt" 124
NPRS_X () "hergiswil" "hˈɛrɡɪsvˌiːl" 156
NPRS_X () "herma" "hˈɛrma" 173
NPRS_X () "hermes" "hˈɛrməs" 121
NPRS_X () "hermighausen" "hˈɛrmɪçhˌaʊzən" 173
NPRS_X () "hermine" "hɛrmˈiːnə" 131
NPRS_X () "hermiswil" "hɛrmɪsvˈiːl" 156
NPRS_X () "hermsdorf" "hˈɛrmsdˌɔrf" 142
NPRS_X () "hernandez" "hɛrnˈandəts" 134 :LOAN en
NPRS_X () "herrera" "hɛrˈeːra" 139 :LOAN en
NPRS_X () "herrliberg" "hˈɛrlibˌɛrk" 156
NPRS_X () "herrsching am ammersee" "hˈɛrʃɪŋ ˈam ˈamɐ.zˌeː" 170
NPRS_X () "herta" "hˈɛrta" 137
NPRS_X () "herten" "hˈeːɐ̯tən" 136
NPRS_X () "hertrampf" "hˈeːɐ̯trˌampf" 171
NPRS_X () "herwig" "hˈɛrvɪç" 138
NPRS_X () "herxheim am berg" "hˈɛrkshˌaɪm ˈam bˈɛrk" 170
NPRS_X () "herzberg am harz" "hˈɛrts.bˌɛrk ˈam hˈaːɐ̯ts" 168
NPRS_X () "herzogenbuchsee" "hˈɛrtsoːɡənbuːxzˌeː" 156
NPRS_X () "heser" "hˈeːzɐ" 173
NPRS_X () "hess" "hˈɛs" 131
NPRS_X () "hessisch lichtenau" "hˈɛsɪʃ lˈɪçtənaʊ" 167
NPRS_X () "hessisch oldendorf" "hˈɛsɪʃ ˈɔldəndˌɔrf" 163
NPRS_X () "hethur" "hetˈuːɐ̯" 173
NPRS_X () "hettlingen" "hˈɛtlɪŋən" 157
NPRS_X () "hettner" "hˈɛtnɐ" 160
NPRS_X () "heusenstamm" "hˈɔʏzənʃtˌam" 146
NPRS_X () "heuser" "hˈɔʏzɐ" 141
NPRS_X () "heusweiler" "hˈɔʏsvˌaɪlɐ" 155
NPRS_X () "heydrich" "hˈaɪdrɪç" 146
NPRS_X () "hiddenhausen" "hˈɪdənhˌaʊzən" 157
NPRS_X () "higgins" "hˈɪɡɪns" 131 :LOAN en
NPRS_X () "hilary" "hilˈaːri" 136 :LOAN en
NPRS_X () "hildburg" "hˈɪltbˌʊrk" 173
NPRS_X () "hildegart" "hˈɪldəɡˌaːɐ̯t" 173
NPRS_X () "hildegund" "hˈɪldəɡˌʊnt" 164
NPRS_X () "hildegunde" "hˈɪldəɡˌʊndə" 169
NPRS_X () "hildisrieden" "hˈɪldɪsrˌiːdən" 157
NPRS_X () "hille" "hˈɪlə" 139
NPRS_X () "hiller" "hˈɪlɐ" 133
NPRS_X () "hilma" "hˈɪlma" 169
NPRS_X () "hilmar" "hˈɪlmar" 142
NPRS_X () "hilter" "hˈɪltɐ" 155
NPRS_X () "hilterfingen" "hˈɪltɐfˌɪŋən" 156
NPRS_X () "hilton" "hˈɪltɔn" 127 :LOAN en
NPRS_X () "hiltraud" "hˈɪltrˌaʊt" 173
NPRS_X () "himmelbauer" "hˈɪməlbˌaʊɐ" 169
NPRS_X () "himmelried" "hˈɪməlrˌiːt" 157
NPRS_X () "hindelbank" "hˈɪndəlbˌaŋk" 157
NPRS_X () "hingis" "hˈɪŋɡɪs" 150
NPRS_X () "hinrich" "hˈɪnrɪç" 139
NPRS_X () "hinterberger" "hˈɪntɐbˌɛrɡɐ" 160
NPRS_X () "hinteregg" "hˈɪntɐʔˌɛk" 157
NPRS_X () "hinteregger" "hˈɪntɐʔˌɛɡɐ" 147
NPRS_X () "hinterleitner" "hˈɪntɐlˌaɪtnɐ" 173
NPRS_X () "hinwil" "hˈɪnvˌiːl" 155
NPRS_X () "hirschaid" "hˈɪrʃˌaɪt" 158
NPRS_X () "hirt" "hˈɪrt" 157
NPRS_X () "hitchcock" "hˈɪtʃkˌɔk" 134 :LOAN en
NPRS_X () "hittnau" "hˈɪtnaʊ" 157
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
NPRS_X () "hodgson" "hˈɔkzˌoːn" 140 :LOAN en
NPRS_X () "hodler" "hˈoːdlɐ" 150
NPRS_X () "hofbauer" "hˈoːfbˌaʊɐ" 143
NPRS_X () "hofheim am taunus" "hˈoːf.hˌaɪm ˈam tˈaʊnʊs" 157
NPRS_X () "hofinger" "hˈoːfɪŋɐ" 165
NPRS_X () "hofmeister" "hˈoːf.mˌaɪstɐ" 155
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
NPRS_X () "hollaus" "hˈɔlaʊs" 173
NPRS_X () "holler" "hˈɔlɐ" 156
NPRS_X () "holm" "hˈɔlm" 142
NPRS_X () "holsten" "hˈɔlstən" 147
NPRS_X () "holt" "hˈoːlt" 125
NPRS_X () "holzer" "hˈɔltsɐ" 139
NPRS_X () "holzkirchen" "hˈɔltskˌɪrçən" 165
NPRS_X () "holzknecht" "hˈɔlts.knˌɛçt" 173
NPRS_X () "holzmann" "hˈɔltsmˌan" 143
NPRS_X () "holzwickede" "hˈɔltsvˌɪkədə" 150
NPRS_X () "hombrechtikon" "hˈɔmbrɛçtikoːn" 155
NPRS_X () "hombruch" "hˈɔmbrˌʊx" 160
NPRS_X () "honolulu" "hono.lˈuːlu" 137 :LOAN en
NPRS_X () "hopfgarten im brixental" "hˈɔpfɡˌartən ˈɪm brˈɪksəntˌaːl" 176
NPRS_X () "hopkins" "hˈɔpkɪns" 130 :LOAN en
NPRS_X () "horace" "hˈoːras" 136
NPRS_X () "horak" "hˈoːrak" 154
NPRS_X () "horb am neckar" "hˈɔrp ˈam nˈɛkar" 161
NPRS_X () "horgen" "hˈɔrɡən" 149
NPRS_X () "hornich" "hˈɔrnɪç" 173
NPRS_X () "hornig" "hˈɔrnɪç" 149
NPRS_X () "horton" "hˈɔrtˌoːn" 140 :LOAN en
NPRS_X () "horus" "hˈoːrʊs" 140
NPRS_X () "horw" "hˈɔrf" 154
NPRS_X () "hosp" "hˈɔsp" 146
NPRS_X () "houston" "hjˈuːstən" 118 :LOAN en
NPRS_X () "howard" "hˈoːvart" 113 :LOAN en
NPRS_X () "huang" "hˈuːaŋ" 135 :LOAN en
NPRS_X () "hubbard" "hˈuːpbart" 141 :LOAN en
NPRS_X () "hubble" "hˈʊblə" 143
NPRS_X () "hubertine" "hubɛrtˈiːnə" 173
NPRS_X () "hubmann" "hˈuːpmˌan" 159
NPRS_X () "huckarde" "hˈʊkardə" 162
NPRS_X () "hude" "hˈuːdə" 147
NPRS_X () "hudson" "hˈatsən" 122 :LOAN en
NPRS_X () "huemer" "hˈuːmɐ" 153
NPRS_X () "hufnagl" "hˈuːfnˌaːɡəl" 165
NPRS_X () "hug" "hˈuːk" 159
NPRS_X () "hughes" "hˈuːɡəs" 126 :LOAN en
NPRS_X () "huhn" "hˈuːn" 173
NPRS_X () "humboldtkolonie" "hˈʊmbˌɔltkolonˌiː" 166
NPRS_X () "humer" "hˈuːmɐ" 173
NPRS_X () "hummelsbüttel" "hˈʊməlsbˌʏtəl" 165
NPRS_X () "hummer" "hˈʊmɐ" 142
NPRS_X () "humphrey" "hˈʊmfri" 133 :LOAN en
NPRS_X () "huntington" "hˈʊntɪŋtən" 137 :LOAN en
NPRS_X () "hussein" "hˈʊsʔˌaɪn" 129
NPRS_X () "hutchinson" "hˈʊtʃɪnzˌoːn" 139 :LOAN en
NPRS_X () "huter" "hˈuːtɐ" 160
NPRS_X () "hutterer" "hˈʊtərɐ" 154
NPRS_X () "huttwil" "hˈʊtvˌiːl" 156
NPRS_X () "hyde" "hˈyːdə" 133 :LOAN en
NPRS_X () "hyperion" "hyperjˈoːn" 144
NPRS_X () "häfliger" "hˈɛːflɪɡɐ" 168
NPRS_X () "hägendorf" "hˈɛːɡəndˌɔrf" 156
NPRS_X () "häggenschwil" "hˈɛɡənʃvˌiːl" 157
NPRS_X () "hägglingen" "hˈɛɡlɪŋən" 157
NPRS_X () "hänel" "hˈɛːnəl" 149
NPRS_X () "häring" "hˈɛːrɪŋ" 144
NPRS_X () "häusler" "hˈɔʏslɐ" 173
NPRS_X () "hélène" "helˈɛːnə" 138 :LOAN fr
NPRS_X () "höchst" "hˈøːçst" 173
NPRS_X () "höchst im odenwald" "hˈøːçst ˈɪm ˈoːdənvalt" 170
NPRS_X () "höchstadt an der aisch" "hˈøːç.ʃtˌat ˈan dˈeːɐ̯ ˈaɪʃ" 167
NPRS_X () "hödl" "hˈøːdəl" 157
NPRS_X () "höfer" "hˈøːfɐ" 140
NPRS_X () "höfig" "hˈøːfɪç" 173
NPRS_X () "höfler" "hˈøːflɐ" 145
NPRS_X () "höglinger" "hˈøːklɪŋɐ" 173
NPRS_X () "höhenberg" "hˈøːən.bˌɛrk" 168
NPRS_X () "höller" "hˈœlɐ" 144
NPRS_X () "hölstein" "hˈøːlʃtˌaɪn" 157
NPRS_X () "hölzenbecher" "hˈœltsənbˌɛçɐ" 173
NPRS_X () "hölzl" "hˈœltsəl" 151
NPRS_X () "hörbranz" "hˈøːɐ̯brˌants" 171
NPRS_X () "hörde" "hˈøːɐ̯də" 145
NPRS_X () "höri" "hˈøːri" 157
NPRS_X () "hörl" "hˈøːɐ̯l" 153
NPRS_X () "hörle" "hˈøːɐ̯lə" 171
NPRS_X () "hörmann" "hˈøːɐ̯mˌan" 140
NPRS_X () "hörstel" "hˈœrstəl" 146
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
NPRS_X () "hünxe" "hˈʏŋksə" 160
NPRS_X () "hürth" "hˈʏrt" 138
NPRS_X () "hüseyin" "hˈyːzˌaɪɪn" 144
NPRS_X () "hüttwilen" "hˈʏtvˌiːlən" 157
NPRS_X () "ian" "jˈaːn" 119
NPRS_X () "ibach" "ˈiːbax" 153
NPRS_X () "ibbenbueren" "ˈɪbənbˌuːrən" 154
NPRS_X () "iberia" "ibˈeːria" 151
NPRS_X () "ibrahim" "ibrahˈiːm" 130
NPRS_X () "icarus" "ˈiːkarʊs" 149
NPRS_X () "ida" "ˈiːda" 125
NPRS_X () "idaho" "ˈaɪdəho" 137 :LOAN en
NPRS_X () "idar-oberstein" "idˈaːɐ̯#ˈoːbɐʃtˌaɪn" 160
NPRS_X () "idriz" "idrˈiːts" 173
NPRS_X () "idstein" "ˈiːtʃtˌaɪn" 139
NPRS_X () "igis" "ˈiːɡɪs" 155
NPRS_X () "ignatz" "ɪɡnˈats" 154
NPRS_X () "ignaz" "ɪɡnˈaːts" 134
NPRS_X () "ikea" "ikˈeːa" 114
NPRS_X () "ilanz" "ilˈants" 157
NPRS_X () "ildiko" "ˈɪldiko" 168
NPRS_X () "ilias" "ˈiːljas" 157
NPRS_X () "ilija" "ilˈiːja" 154
NPRS_X () "ilir" "ˈiːliːɐ̯" 163
NPRS_X () "ilka" "ˈɪlka" 144
NPRS_X () "illertissen" "ˈɪlɐtˌɪsən" 144
NPRS_X () "illingen" "ˈɪlɪŋən" 152
NPRS_X () "illnau" "ˈɪlnaʊ" 156
NPRS_X () "ilona" "ilˈoːna" 133
NPRS_X () "ilonka" "ilˈɔŋka" 165
NPRS_X () "imelda" "imˈɛlda" 159
NPRS_X () "imer" "ˈiːmɐ" 155
NPRS_X () "imhof" "ɪmhˈoːf" 143
NPRS_X () "imke" "ˈɪmkə" 152
NPRS_X () "immenstadt im allgäu" "ˈɪmən.ʃtˌat ˈɪm ˈalɡɔʏ" 167
NPRS_X () "imogen" "imoɡˈeːn" 153
NPRS_X () "imre" "ˈɪmrə" 147
NPRS_X () "ina" "ˈiːna" 126
NPRS_X () "indianapolis" "ɪndja.nˈaːpolɪs" 139 :LOAN en
NPRS_X () "indy" "ˈɪndi" 134 :LOAN en
NPRS_X () "ingbert" "ˈɪŋbɐt" 145
NPRS_X () "ingeburg" "ˈɪŋəbˌʊrk" 166
NPRS_X () "ingelheim am rhein" "ˈɪŋəlhaɪm ˈam rˈaɪn" 161
NPRS_X () "ingelore" "ɪŋɡelˈoːrə" 163
NPRS_X () "ingenbohl" "ˈɪŋənbˌoːl" 155
NPRS_X () "ingetraud" "ˈɪnɡətrˌaʊt" 173
NPRS_X () "ingetraut" "ˈɪnɡətrˌaʊt" 173
NPRS_X () "ingmar" "ˈɪŋmaːɐ̯" 144
NPRS_X () "ingolf" "ˈɪŋɡɔlf" 144
NPRS_X () "inken" "ˈɪŋkən" 150
NPRS_X () "inna" "ˈɪna" 148
NPRS_X () "innere stadt" "ˈɪnərə ʃtˈat" 165
NPRS_X () "ins" "ˈɪns" 156
NPRS_X () "insa" "ˈɪnza" 139
NPRS_X () "inwil" "ɪnvˈiːl" 157
NPRS_X () "inês" "ˈiːnɛs" 173
NPRS_X () "ioannis" "joˈanɪs" 149
NPRS_X () "iona" "jˈoːna" 152
NPRS_X () "ira" "ˈiːra" 151
NPRS_X () "irena" "irˈeːna" 146
NPRS_X () "irfan" "ˈɪrfan" 159
NPRS_X () "irina" "irˈiːna" 128
NPRS_X () "irmengard" "ˈɪrmənɡˌart" 167
NPRS_X () "irmhild" "ˈɪrmhɪlt" 168
NPRS_X () "irmtraud" "ˈɪrmtrˌaʊt" 155
NPRS_X () "irmtraut" "ˈɪrmtrˌaʊt" 160
NPRS_X () "irmtrud" "ˈɪrmtruːt" 173
NPRS_X () "irving" "ˈɪrvɪŋ" 131 :LOAN en
NPRS_X () "irwin" "ˈɪrvɪn" 140 :LOAN en
NPRS_X () "iryna" "irˈyːna" 170
NPRS_X () "isa" "ˈiːsa" 137
NPRS_X () "isabell" "izabˈɛl" 138
NPRS_X () "isabelle" "iza.bˈɛl" 157
NPRS_X () "isernhagen farster bauerschaft" "iːzɐn.hˈaːɡən fˈarstɐ bˈaʊɐʃaft" 162
NPRS_X () "isidor" "ˈiːzidoːɐ̯" 141
NPRS_X () "isla" "ˈiːsla" 140
NPRS_X () "isler" "ˈiːslɐ" 158
NPRS_X () "ismael" "ˈɪsmaeːl" 138
NPRS_X () "ismail" "ˈɪsmˌeːl" 137
NPRS_X () "ismaning" "ɪsmˈaːnɪŋ" 143
NPRS_X () "ismet" "ˈɪsmət" 163
NPRS_X () "istvan" "ˈɪstvaːn" 153
NPRS_X () "istván" "ɪstvˈan" 158
NPRS_X () "iten" "ˈiːtən" 159
NPRS_X () "itingen" "ˈiːtɪŋən" 157
NPRS_X () "ittigen" "ˈɪtɪɡən" 154
NPRS_X () "iva" "ˈiːva" 155
NPRS_X () "ivana" "ivˈaːna" 144
NPRS_X () "ivanka" "ivˈaŋka" 149
NPRS_X () "ivica" "ˈiːvika" 147
NPRS_X () "ivo" "ˈiːvo" 131
NPRS_X () "ivonne" "ivˈɔnə" 153
NPRS_X () "iwona" "ivˈoːna" 169
NPRS_X () "izmir" "ˈiːtsmiːɐ̯" 141
NPRS_X () "jacek" "jˈaːtsɛk" 149
NPRS_X () "jack" "jˈak" 115
NPRS_X () "jackie" "ʒakˈiː" 125 :LOAN en
NPRS_X () "jackson" "dʒˈɛksən" 109 :LOAN en
NPRS_X () "jacob" "dʒˈeːkɔp" 114
NPRS_X () "jacqueline" "ʒa.klˈiːn" 130
NPRS_X () "jadwiga" "jˈaːtvˌiːɡa" 161
NPRS_X () "jael" "jˈɛl" 166
NPRS_X () "jah" "jˈaː" 141
NPRS_X () "jai" "jˈaɪ" 141 :LOAN fr
NPRS_X () "jaime" "dʒˈaɪmə" 136
NPRS_X () "jakarta" "dʒa.kˈarta" 135 :LOAN en
NPRS_X () "jakub" "jakˈuːp" 140
NPRS_X () "jamaica" "jamˈaɪka" 136 :LOAN en
NPRS_X () "james" "jˈaːməs" 99 :LOAN en
NPRS_X () "jamie" "jamˈiː" 120 :LOAN en
NPRS_X () "jandl" "jˈandəl" 150
NPRS_X () "jane" "jˈaːnə" 117
NPRS_X () "janet" "jˈaːnət" 127
NPRS_X () "janett" "janˈɛt" 163
NPRS_X () "janette" "janˈɛtə" 156
NPRS_X () "janic" "jˈaːnɪk" 173
NPRS_X () "janick" "jˈaːnɪk" 165
NPRS_X () "janik" "jˈaːnɪk" 151
NPRS_X () "janin" "jˈaːnɪn" 154
NPRS_X () "janina" "janˈiːna" 134
NPRS_X () "janine" "ʒa.nˈiːn" 131
NPRS_X () "janis" "jˈaːnɪs" 138
NPRS_X () "janisch" "jˈaːnɪʃ" 159
NPRS_X () "jank" "jˈaŋk" 173
NPRS_X () "janko" "jˈaŋko" 142
NPRS_X () "jann" "jˈan" 148
NPRS_X () "janos" "jˈaːnɔs" 147
NPRS_X () "janusz" "jˈaːnʊsts" 146
NPRS_X () "jaqueline" "jaklˈiːnə" 149
NPRS_X () "jara" "jˈaːra" 147
NPRS_X () "jared" "jarˈeːt" 130 :LOAN en
NPRS_X () "jari" "jˈaːri" 149
NPRS_X () "jaron" "jˈaːrɔn" 155
NPRS_X () "jaroslav" "jaroslˈaːf" 145
NPRS_X () "jaroslaw" "jaːrɔslˈaf" 151
NPRS_X () "jarvis" "jˈarvɪs" 139 :LOAN en
NPRS_X () "jasin" "jˈaːzɪn" 173
NPRS_X () "jasmine" "jasmˈiːnə" 144
NPRS_X () "jasper" "jˈaspɐ" 129
NPRS_X () "jauk" "jˈaʊk" 173
NPRS_X () "javier" "jˈaːvjɐ" 132
NPRS_X () "jeanette" "ʒa.nˈɛt" 135
NPRS_X () "jeanine" "jeanˈiːnə" 154
NPRS_X () "jeanne" "dʒˈiːnə" 124 :LOAN fr
NPRS_X () "jeannette" "ʒa.nˈɛt" 146
NPRS_X () "jeannine" "jeanˈiːnə" 151
NPRS_X () "jedi" "jˈeːdi" 129
NPRS_X () "jeff" "jˈɛf" 115 :LOAN en
NPRS_X () "jefferson" "jˈɛfɐzˌoːn" 123 :LOAN en
NPRS_X () "jeffrey" "jˈɛfri" 128
NPRS_X () "jegenstorf" "jˈeːɡənʃtˌɔrf" 156
NPRS_X () "jelena" "jelˈeːna" 142
NPRS_X () "jelmoli" "jˈɛlmoli" 150
NPRS_X () "jenaz" "jˈeːnats" 157
NPRS_X () "jenbach" "jˈeːnbax" 160
NPRS_X () "jenewein" "jˈeːnəvˌaɪn" 164
NPRS_X () "jenkins" "jˈɛŋkɪns" 128 :LOAN en
NPRS_X () "jenna" "jˈɛna" 131 :LOAN en
NPRS_X () "jenni" "jˈɛni" 146
NPRS_X () "jennifer" "dʒˈɛnɪfə" 115
NPRS_X () "jennings" "dʒˈɛnɪŋs" 134 :LOAN en
NPRS_X () "jenny" "jˈɛni" 116
NPRS_X () "jeremiah" "jeremˈiːa" 140 :LOAN en
NPRS_X () "jeremias" "jeremˈiːas" 140
NPRS_X () "jeremy" "jerˈeːmi" 121 :LOAN en
NPRS_X () "jerome" "jerˈoːmə" 129
NPRS_X () "jersey" "dʒˈøːɐ̯zi" 125
NPRS_X () "jerzy" "jˈeːrtsi" 147
NPRS_X () "jesse" "jˈɛsə" 122 :LOAN en
NPRS_X () "jessel" "jˈɛsəl" 157
NPRS_X () "jessen" "jˈɛsən" 140
NPRS_X () "jessika" "jˈɛsika" 160
NPRS_X () "jesu" "jˈeːzu" 112
NPRS_X () "jetmir" "dʒˈɛtmiːɐ̯" 173
NPRS_X () "jeton" "ʒə.tˈɔ̃" 173
NPRS_X () "jil" "jˈiːl" 148
NPRS_X () "jill" "jˈɪl" 130 :LOAN en
NPRS_X () "jim" "jˈɪm" 111 :LOAN en
NPRS_X () "jiri" "dʒˈiːri" 149
NPRS_X () "jo" "jˈoː" 114
NPRS_X () "joan" "jˈoːaːn" 121 :LOAN en
NPRS_X () "joana" "joˈaːna" 143
NPRS_X () "joanna" "jˈoːana" 134
NPRS_X () "joanne" "jˈoːˌanə" 136 :LOAN en
NPRS_X () "joao" "joˈaːo" 152
NPRS_X () "jobst" "jˈoːpst" 139
NPRS_X () "jochem" "jˈɔxəm" 151
NPRS_X () "jockel" "jˈɔkəl" 173
NPRS_X () "joe" "jˈøː" 107 :LOAN en
NPRS_X () "joel" "jˈøːl" 123
NPRS_X () "joelle" "joˈɛlə" 153
NPRS_X () "joerg" "jˈøːrk" 150
NPRS_X () "johan" "johˈan" 127
NPRS_X () "johanne" "johˈanə" 146
NPRS_X () "johnston" "jˈoːnʃtˌoːn" 137 :LOAN en
NPRS_X () "jolanda" "jolˈanda" 154
NPRS_X () "jolanta" "jolˈanta" 161
NPRS_X () "jona" "jˈoːna" 135
NPRS_X () "jonen" "jˈoːnən" 157
NPRS_X () "jonschwil" "dʒˈoːnʃvˌiːl" 156
NPRS_X () "jopich" "jˈoːpɪç" 173
NPRS_X () "jorge" "jˈɔrɡə" 128
NPRS_X () "joris" "jˈoːrɪs" 145
NPRS_X () "jork" "jˈɔrk" 152
NPRS_X () "jose" "jˈoːzə" 122 :LOAN en
NPRS_X () "josefa" "jˈoːzəfa" 147
NPRS_X () "josefina" "jozəfˈiːna" 161
NPRS_X () "josephine" "jˈoːzɛfˌiːnə" 132
NPRS_X () "joshua" "jˈoːʃua" 125
NPRS_X () "josip" "jˈoːzɪp" 142
NPRS_X () "jost" "jˈɔst" 130
NPRS_X () "josé" "jozˈeː" 122
NPRS_X () "jovan" "jovˈaːn" 152
NPRS_X () "jovana" "jovˈaːna" 173
NPRS_X () "jovanovic" "jovanˈoːvɪk" 160
NPRS_X () "joyce" "dʒˈɔʏs" 127
NPRS_X () "jozef" "jˈoːtsɛf" 153
NPRS_X () "juan" "juˈaːn" 117
NPRS_X () "juana" "juˈaːna" 148
NPRS_X () "judenburg" "jˈuːdənbˌʊrk" 150
NPRS_X () "judendorf" "jˈuːdəndˌɔrf" 166
NPRS_X () "judy" "jˈuːdi" 129 :LOAN en
NPRS_X () "juen" "jˈuːən" 169
NPRS_X () "juergen" "juˈɛrɡən" 152
NPRS_X () "julier" "jˈuːljɐ" 150
NPRS_X () "juliet" "jˈuːljət" 136 :LOAN en
NPRS_X () "juliette" "ʒy.ljˈɛt" 131 :LOAN fr
NPRS_X () "julijana" "julijˈaːna" 173
NPRS_X () "julio" "jˈuːljo" 131
NPRS_X () "juna" "jˈuːna" 160
NPRS_X () "junck" "jˈʊŋk" 170
NPRS_X () "juncken" "jˈʊŋkən" 173
NPRS_X () "jungfer" "jˈʊŋfɐ" 173
NPRS_X () "jungfraujoch" "jˈʊŋfraʊjˌɔx" 150
NPRS_X () "jungwirth" "jˈʊŋvˌɪrt" 155
NPRS_X () "junitz" "jˈuːnɪts" 173
NPRS_X () "junk" "jˈʊŋk" 160
NPRS_X () "junken" "jˈʊŋkən" 173
NPRS_X () "juri" "jˈuːri" 133
NPRS_X () "justin" "dʒˈastɪn" 115
NPRS_X () "justina" "jʊstˈiːna" 157
NPRS_X () "justinian" "jʊstˈiːnjaːn" 144
NPRS_X () "jusuf" "juzˈuːf" 163
NPRS_X () "juventus" "juvˈɛntʊs" 127 :LOAN it
NPRS_X () "jäggi" "jˈɛɡi" 165
NPRS_X () "jäkel" "jˈɛːkəl" 159
NPRS_X () "jäntsch" "jˈɛntʃ" 173
NPRS_X () "jérôme" "jerˈoːmə" 131 :LOAN fr
NPRS_X () "jöbstl" "jˈøːpstəl" 173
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
NPRS_X () "kaimaninseln" "kˈaɪmanʔˌɪnzəln" 163
NPRS_X () "kaindl" "kˈaɪndəl" 155
NPRS_X () "kainz" "kˈaɪnts" 144
NPRS_X () "kaiseraugst" "kˈaɪzɐʔˌaʊkst" 156
NPRS_X () "kaisten" "kˈaɪstən" 157
NPRS_X () "kalcher" "kˈalçɐ" 170
NPRS_X () "kaldenkirchen" "kˈaldənkˌɪrçən" 156
NPRS_X () "kalina" "kalˈiːna" 151
NPRS_X () "kall" "kˈal" 147
NPRS_X () "kallert" "kˈalɐt" 164
NPRS_X () "kallnach" "kˈalnax" 157
NPRS_X () "kalsdorf bei graz" "kˈalsdˌɔrf bˈaɪ ɡrˈaːts" 177
NPRS_X () "kaltbrunn" "kˈaltbrˌʊn" 156
NPRS_X () "kaltenböck" "kˈaltənbˌœk" 173
NPRS_X () "kaltenegger" "kˈaltənʔˌɛɡɐ" 161
NPRS_X () "kaltrina" "kaltrˈiːna" 173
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
NPRS_X () "karen" "kˈaːrən" 131
NPRS_X () "karge" "kˈarɡə" 173
NPRS_X () "kargl" "kˈarɡəl" 162
NPRS_X () "karim" "karˈiːm" 129 :LOAN fr
NPRS_X () "karin" "karˈiːn" 116
NPRS_X () "karla" "kˈarla" 136
NPRS_X () "karlfried" "kˈarlfrˌiːt" 168
NPRS_X () "karlsfeld" "kˈarlsfˌɛlt" 155
NPRS_X () "karlshorst" "kˈarlshˌɔrst" 148
NPRS_X () "karner" "kˈarnɐ" 173
NPRS_X () "karola" "karˈoːla" 144
NPRS_X () "karolin" "karolˈiːn" 151
NPRS_X () "karolina" "karolˈiːna" 140
NPRS_X () "karoline" "karolˈiːnə" 134
NPRS_X () "karow" "kˈaːro" 152
NPRS_X () "karrer" "kˈarɐ" 141
NPRS_X () "karz" "kˈarts" 173
NPRS_X () "kaspar" "kˈaspar" 130
NPRS_X () "kasper" "kˈaspɐ" 141
NPRS_X () "kastel" "kˈastəl" 167
NPRS_X () "kastner" "kˈastnɐ" 139
NPRS_X () "kastriot" "kastriˈoːt" 173
NPRS_X () "kata" "kˈata" 144
NPRS_X () "katalin" "katalˈiːn" 155
NPRS_X () "katarina" "katarˈiːna" 139
NPRS_X () "katarzyna" "katartsˈyːna" 159
NPRS_X () "katerina" "katerˈiːna" 145
NPRS_X () "katharine" "katarˈiːnə" 146
NPRS_X () "katherina" "katerˈiːna" 152
NPRS_X () "katherine" "katerˈiːnə" 128 :LOAN en
NPRS_X () "kathleen" "katlˈeːn" 133 :LOAN en
NPRS_X () "kathryn" "katrˈyːn" 139 :LOAN en
NPRS_X () "kathy" "katˈyː" 132
NPRS_X () "kati" "kˈaːti" 136
NPRS_X () "katia" "kˈaːtsja" 145
NPRS_X () "katie" "katˈiː" 127 :LOAN en
NPRS_X () "katrina" "katrˈiːna" 137 :LOAN en
NPRS_X () "katy" "kˈati" 132
NPRS_X () "kaufman" "kˈaʊfman" 141 :LOAN en
NPRS_X () "kaufungen" "kˈaʊfʊŋən" 149
NPRS_X () "kaul" "kˈaʊl" 149
NPRS_X () "kaulsdorf" "kˈaʊlsdˌɔrf" 159
NPRS_X () "kawasaki" "kavazˈaːki" 134
NPRS_X () "kay" "kˈaɪ" 120
NPRS_X () "kazan" "katsˈaːn" 149
NPRS_X () "kazim" "katsˈiːm" 151
NPRS_X () "kehrsatz" "kˈeːɐ̯zˌats" 156
NPRS_X () "keith" "kˈaɪt" 120 :LOAN en
NPRS_X () "keller-sutter" "kˈɛlɐ#zˈʊtɐ" 150
NPRS_X () "kellner" "kˈɛlnɐ" 155
NPRS_X () "kemal" "kemˈaːl" 136
NPRS_X () "ken" "kˈɛn" 125
NPRS_X () "kenan" "kenˈaːn" 146
NPRS_X () "kendall" "kˈɛndal" 133 :LOAN en
NPRS_X () "kennedy" "kˈɛnədi" 115 :LOAN en
NPRS_X () "kenneth" "kˈɛnɛt" 127 :LOAN en
NPRS_X () "kensington" "kˈɛnzɪŋtən" 138 :LOAN en
NPRS_X () "kentucky" "kɛn.tˈaki" 129 :LOAN en
NPRS_X () "keplinger" "kˈɛplɪŋɐ" 170
NPRS_X () "kerim" "kˈeːrɪm" 155
NPRS_X () "kerns" "kˈɛrns" 156
NPRS_X () "kerr" "kˈɛr" 133 :LOAN en
NPRS_X () "kerry" "kˈɛri" 126 :LOAN en
NPRS_X () "kerschbaum" "kˈɛrʃbˌaʊm" 162
NPRS_X () "kerschbaumer" "kˈɛrʃbˌaʊmɐ" 155
NPRS_X () "kerzers" "kˈɛrtsɐs" 156
NPRS_X () "kessenich" "kˈɛsənɪç" 164
NPRS_X () "ketsch" "kˈɛtʃ" 168
NPRS_X () "keudel" "kˈɔʏdəl" 173
NPRS_X () "khaled" "kalˈeːt" 142
NPRS_X () "kian" "kiˈaːn" 155
NPRS_X () "kiara" "kjˈaːra" 150
NPRS_X () "kilchberg" "kˈɪlçbˌɛrk" 156
NPRS_X () "kilian" "kˈiːljaːn" 128
NPRS_X () "killer" "kˈɪlɐ" 173
NPRS_X () "killwangen" "kˈɪlvˌaŋən" 157
NPRS_X () "kimberly" "kˈɪmbɐli" 137 :LOAN en
NPRS_X () "kindberg" "kˈɪntbˌɛrk" 162
NPRS_X () "kindhausen" "kˈɪnthˌaʊzən" 157
NPRS_X () "kingston" "kˈɪŋstən" 137 :LOAN en
NPRS_X () "kira" "kˈiːra" 129
NPRS_X () "kirby" "kˈɪrbi" 131 :LOAN en
NPRS_X () "kirchberg in tirol" "kˈɪrç.bˌɛrk ˈɪn ti.rˈoːl" 177
NPRS_X () "kirchbichl" "kˈɪrçbˌɪçəl" 163
NPRS_X () "kirchenviertel" "kˈɪrçənfˌɪrtəl" 176
NPRS_X () "kirchhain" "kˈɪrçhˌaɪn" 143
NPRS_X () "kirchheim bei münchen" "kˈɪrçhaɪm bˈaɪ mˈʏnçən" 168
NPRS_X () "kirchheim unter teck" "kˈɪrçhaɪm ˈʊntɐ tˈɛk" 156
NPRS_X () "kirchhundem" "kˈɪrçhˌʊndəm" 157
NPRS_X () "kirchleerau" "kˈɪrçleːrˌaʊ" 157
NPRS_X () "kirchlengern" "kˈɪrçlˌɛŋɐn" 158
NPRS_X () "kirchlindach" "kˈɪrçlɪndˌax" 156
NPRS_X () "kirchlinde" "kˈɪrçlˌɪndə" 169
NPRS_X () "kirchlinteln" "kˈɪrçlˌɪntəln" 163
NPRS_X () "kirchmair" "kˈɪrçmˌaɪɐ̯" 170
NPRS_X () "kirchner" "kˈɪrçnɐ" 128
NPRS_X () "kirchrode" "kɪrçrˈoːdə" 168
NPRS_X () "kirchwerder" "kˈɪrçvˌɛrdɐ" 168
NPRS_X () "kirschner" "kˈɪrʃnɐ" 145
NPRS_X () "kirsten" "kˈɪrstən" 127
NPRS_X () "kirstin" "kˈɪrstɪn" 153
NPRS_X () "kiss" "kˈɪs" 148
NPRS_X () "kissing" "kˈɪsɪŋ" 164
NPRS_X () "kitzler" "kˈɪtslɐ" 173
NPRS_X () "kitzmann" "kˈɪtsmˌan" 171
NPRS_X () "kladow" "klˈaːdo" 156
NPRS_X () "klagenfurt am wörthersee" "klˈaːɡən.fˌʊrt ˈam vˈœrtɐ.zˌeː" 147
NPRS_X () "klammer" "klˈamɐ" 173
NPRS_X () "klapp" "klˈap" 173
NPRS_X () "klara" "klˈaːra" 127
NPRS_X () "klarenthal" "klˈaːrəntˌaːl" 158
NPRS_X () "klaudia" "klˈaʊdja" 149
NPRS_X () "klausner" "klˈaʊsnɐ" 163
NPRS_X () "klee" "klˈeː" 140
NPRS_X () "kleefeld" "klˈeːfˌɛlt" 154
NPRS_X () "kleinandelfingen" "klˈaɪnʔandəlfˌɪŋən" 157
NPRS_X () "kleinbösingen" "klˈaɪnbˌøːzɪŋən" 157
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
NPRS_X () "kloiber" "klˈɔʏbɐ" 158
NPRS_X () "klopp" "klˈɔp" 142
NPRS_X () "klosters serneus" "klˈoːstɐs zɛrnˈeːʊs" 156
NPRS_X () "klothilde" "klˈoːthˌɪldə" 165
NPRS_X () "klotzsche" "klˈɔtsʃə" 158
NPRS_X () "klug" "klˈuːk" 157
NPRS_X () "kläre" "klˈɛːrə" 173
NPRS_X () "knapp" "knˈap" 141
NPRS_X () "knappe" "knˈapə" 173
NPRS_X () "knecht" "knˈɛçt" 161
NPRS_X () "knittelfeld" "knˈɪtəlfˌɛlt" 149
NPRS_X () "knoll" "knˈɔl" 137
NPRS_X () "knonau" "knˈoːnaʊ" 157
NPRS_X () "knud" "knˈuːt" 152
NPRS_X () "knutwil" "knˈuːtvˌiːl" 157
NPRS_X () "kobe" "kˈoːbə" 134 :LOAN en
NPRS_X () "kobelt" "kˈoːbəlt" 160
NPRS_X () "kober" "kˈoːbɐ" 166
NPRS_X () "kofler" "kˈoːflɐ" 143
NPRS_X () "kogler" "kˈoːɡlɐ" 137
NPRS_X () "kolar" "kolˈaːɐ̯" 158
NPRS_X () "kolb" "kˈɔlp" 133
NPRS_X () "kolkwitz" "kˈɔlkvˌɪts" 158
NPRS_X () "kollbrunn" "kɔlbrˈʊn" 157
NPRS_X () "koller" "kˈɔlɐ" 152
NPRS_X () "kollmann" "kˈɔlmˌan" 146
NPRS_X () "kolm" "kˈɔlm" 156
NPRS_X () "konolfingen" "kˈoːnɔlfɪŋən" 156
NPRS_X () "konstantinos" "kɔnstantinˈoːs" 153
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
NPRS_X () "kostolzin" "kˈɔstɔltsɪn" 173
NPRS_X () "kottingbrunn" "kˈɔtɪŋbrˌʊn" 171
NPRS_X () "kourou" "kˈuːru" 156
NPRS_X () "krainer" "krˈaɪnɐ" 149
NPRS_X () "krainz" "krˈaɪnts" 164
NPRS_X () "krakow" "krakˈoː" 153
NPRS_X () "kral" "krˈaːl" 162
NPRS_X () "krall" "krˈal" 155
NPRS_X () "krammer" "krˈamɐ" 153
NPRS_X () "kranichstein" "krˈaːnɪçʃtˌaɪn" 157
NPRS_X () "kranz" "krˈants" 158
NPRS_X () "krasnodar" "krɐsna.dˈar" 147
NPRS_X () "kratzer" "krˈatsɐ" 173
NPRS_X () "krauchthal" "krˈaʊxtˌaːl" 157
NPRS_X () "kraushaar" "krˈaʊshˌaːɐ̯" 151
NPRS_X () "kraxner" "krˈaksnɐ" 173
NPRS_X () "krebs" "krˈeːps" 144
NPRS_X () "kreidl" "krˈaɪdəl" 161
NPRS_X () "krein" "krˈaɪn" 169
NPRS_X () "kreiner" "krˈaɪnɐ" 158
NPRS_X () "krems an der donau" "krˈɛms ˈan dˈeːɐ̯ dˈoːnaʊ" 167
NPRS_X () "kremser" "krˈɛmzɐ" 173
NPRS_X () "kremsmünster" "krˈɛmsmʏnstɐ" 147
NPRS_X () "krenn" "krˈɛn" 148
NPRS_X () "kreusel" "krˈɔʏzəl" 173
NPRS_X () "kreuzlingen" "krˈɔʏtslɪŋən" 143
NPRS_X () "kriegl" "krˈiːɡəl" 173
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
NPRS_X () "krug" "krˈuːk" 143
NPRS_X () "krummenau" "krˈʊmənaʊ" 157
NPRS_X () "kruschwitz" "krˈʊʃvˌɪts" 169
NPRS_X () "krzysztof" "krtsˈʏststˌoːf" 150
NPRS_X () "kröll" "krˈœl" 155
NPRS_X () "kröpeliner-tor-vorstadt" "krˈøːpəlˌaɪnɐ#tˈoːɐ̯#fˈoːɐ̯.ʃtˌat" 164
NPRS_X () "kubrick" "kubrˈɪk" 144
NPRS_X () "kucera" "kutsˈeːra" 163
NPRS_X () "kugler" "kˈuːɡlɐ" 142
NPRS_X () "kuhl" "kˈuːl" 140
NPRS_X () "kujtim" "kˈʊdʒtɪm" 173
NPRS_X () "kummer" "kˈʊmɐ" 156
NPRS_X () "kung" "kˈʊŋ" 130
NPRS_X () "kunibert" "kunˈiːbɐt" 154
NPRS_X () "kunigunda" "kuniɡˈʊnda" 172
NPRS_X () "kuno" "kˈuːno" 139
NPRS_X () "kurzmann" "kˈʊrtsmˌan" 168
NPRS_X () "kusch" "kˈʊʃ" 173
NPRS_X () "kushtrim" "kˈʊʃtrɪm" 173
NPRS_X () "kyra" "kˈyːra" 147
NPRS_X () "kyushu" "kjˈuːʃu" 153
NPRS_X () "käfer" "kˈɛːfɐ" 173
NPRS_X () "kägi" "kˈɛːɡi" 160
NPRS_X () "kälin" "kˈɛːlɪn" 159
NPRS_X () "känerkinden" "kˈɛːnɐkˌɪndən" 157
NPRS_X () "käser" "kˈɛːzɐ" 173
NPRS_X () "käster" "kˈɛstɐ" 173
NPRS_X () "käthi" "kˈɛːti" 168
NPRS_X () "köberl" "kˈøːbɐl" 165
NPRS_X () "köck" "kˈœk" 152
NPRS_X () "kölbl" "kˈœlbəl" 155
NPRS_X () "köll" "kˈœl" 167
NPRS_X () "kölliken" "kˈœlikən" 156
NPRS_X () "königs wusterhausen" "kˈøːnɪçs vˈuːstɐhˌaʊzən" 159
NPRS_X () "königslutter am elm" "køːnɪçs.lˈʊtɐ ˈam ˈɛlm" 165
NPRS_X () "königstein im taunus" "kˈøːnɪç.ʃtˌaɪn ˈɪm tˈaʊnʊs" 166
NPRS_X () "königstädten" "kˈøːnɪçʃtˌɛtən" 170
NPRS_X () "königswinter" "kˈøːnɪçsvˌɪntɐ" 137
NPRS_X () "köniz" "kønˈiːts" 150
NPRS_X () "kössler" "kˈœslɐ" 158
NPRS_X () "köster" "kˈœstɐ" 135
NPRS_X () "kümmersbruck" "kˈʏmɐsbrˌʊk" 163
NPRS_X () "küng" "kˈʏŋ" 143
NPRS_X () "künten" "kˈʏntən" 157
NPRS_X () "künzell" "kˈʏntsˌɛl" 165
NPRS_X () "küsnacht" "kˈʏsnˌaxt" 154
NPRS_X () "küssnacht" "kˈʏsnˌaxt" 154
NPRS_X () "küttigen" "kˈʏtɪɡən" 156
NPRS_X () "la neuveville" "lˈaː nˈɔʏvəvɪl" 156
NPRS_X () "la punt chamues-ch" "lˈaː pˈʊnt çamˈyːs#çˈɛː" 157
NPRS_X () "laakirchen" "lˈaːkˌɪrçən" 160
NPRS_X () "laax" "lˈaːks" 150
NPRS_X () "lachen" "lˈaxən" 155
NPRS_X () "lachmann" "lˈaxmˌan" 142
NPRS_X () "lackner" "lˈaknɐ" 144
NPRS_X () "lacroix" "lakrˈoːɪks" 141 :LOAN fr
NPRS_X () "ladeck" "lˈaːdɛk" 173
NPRS_X () "ladislaus" "lˈaːdɪslˌaʊs" 146
NPRS_X () "ladner" "lˈaːdnɐ" 166
NPRS_X () "lafayette" "lafa.jˈɛt" 135 :LOAN en
NPRS_X () "lagarde" "laɡˈardə" 137 :LOAN fr
NPRS_X () "lage" "lˈaːɡə" 154
NPRS_X () "lagler" "lˈaːɡlɐ" 173
NPRS_X () "lagos" "lˈaːɡɔs" 135 :LOAN en
NPRS_X () "laila" "lˈaɪla" 144
NPRS_X () "laimer" "lˈaɪmɐ" 157
NPRS_X () "lakota" "lakˈoːta" 156
NPRS_X () "lampedusa" "lampe.dˈuːza" 129 :LOAN it
NPRS_X () "lampert" "lˈampɐt" 143
NPRS_X () "lampl" "lˈampəl" 161
NPRS_X () "lamprecht" "lˈamprˌɛçt" 141
NPRS_X () "lancaster" "lˈaŋkaːstɐ" 137 :LOAN en
NPRS_X () "landau an der isar" "lˈandaʊ ˈan dˈeːɐ̯ ˈiːzar" 166
NPRS_X () "landau in der pfalz" "lˈandaʊ ˈɪn dˈeːɐ̯ pfˈalts" 156
NPRS_X () "landl" "lˈandəl" 160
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
NPRS_X () "langnau" "lˈaŋnaʊ" 146
NPRS_X () "langnau am albis" "lˈaŋnaʊ ˈam ˈalbɪs" 155
NPRS_X () "langrickenbach" "lˈaŋrɪkənbˌax" 157
NPRS_X () "langwedel" "lˈaŋvˌeːdəl" 157
NPRS_X () "lankow" "lˈaŋko" 170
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
NPRS_X () "laureen" "laʊrˈeːən" 160
NPRS_X () "lauren" "lˈaʊrən" 126 :LOAN en
NPRS_X () "laurence" "laʊrˈɑ̃s" 135 :LOAN fr
NPRS_X () "laurent" "laʊrˈɛnt" 122 :LOAN fr
NPRS_X () "laurenz" "laʊrˈɛnts" 141
NPRS_X () "laurie" "laʊrˈiː" 135 :LOAN en
NPRS_X () "laurin" "lˈaʊrɪn" 143
NPRS_X () "lausanne" "lo.zˈan" 120 :LOAN fr
NPRS_X () "lausen" "lˈaʊzən" 156
NPRS_X () "lauterach" "lˈaʊtərax" 153
NPRS_X () "lavinia" "lavˈiːnja" 145
NPRS_X () "lawrence" "lavrˈɑ̃s" 118 :LOAN en
NPRS_X () "lawson" "lavzˈɔ̃" 135 :LOAN en
NPRS_X () "layla" "lˈaɪla" 146
NPRS_X () "lazar" "lˈaːtsar" 146
NPRS_X () "leah" "lˈeːa" 137
NPRS_X () "leana" "leˈaːna" 171
NPRS_X () "leander" "leˈandɐ" 137
NPRS_X () "leandro" "leˈandro" 147
NPRS_X () "lear" "leˈaːɐ̯" 140
NPRS_X () "leart" "lˈiːɐ̯t" 173
NPRS_X () "lebach" "lˈeːbax" 148
NPRS_X () "leber" "lˈeːbɐ" 156
NPRS_X () "lederer" "lˈeːdərɐ" 137
NPRS_X () "ledion" "lˈeːdjɔn" 173
NPRS_X () "leeb" "lˈeːp" 152
NPRS_X () "lehner" "lˈeːnɐ" 139
NPRS_X () "lehre" "lˈeːrə" 156
NPRS_X () "leibetseder" "lˈaɪbətzˌeːdɐ" 173
NPRS_X () "leibnitz" "lˈaɪpnɪts" 137
NPRS_X () "leibstadt" "lˈaɪpʃtˌat" 156
NPRS_X () "leica" "lˈaɪka" 135
NPRS_X () "leicester" "lˈaɪsəstɐ" 132 :LOAN en
NPRS_X () "leichlingen" "lˈaɪçlɪŋən" 145
NPRS_X () "leigh" "lˈaɪ" 135 :LOAN en
NPRS_X () "leila" "lˈaɪla" 139
NPRS_X () "leinefelde-worbis" "lˈaɪnəfˌɛldə#vˈɔrbɪs" 167
NPRS_X () "leinfelden-echterdingen" "lˈaɪnfˌɛldən#ˈɛçtɐdɪŋən" 156
NPRS_X () "leitgeb" "lˈaɪt.ɡˌeːp" 173
NPRS_X () "leithner" "lˈaɪtnɐ" 173
NPRS_X () "lejla" "lˈaɪla" 172
NPRS_X () "lene" "lˈeːnə" 141
NPRS_X () "lengauer" "lˈeːnɡˌaʊɐ" 168
NPRS_X () "lengede" "lˈɛŋədə" 156
NPRS_X () "lengerich" "lˈɛŋərɪç" 142
NPRS_X () "lengnau" "lˈɛŋnaʊ" 155
NPRS_X () "leni" "lˈeːni" 133
NPRS_X () "lenin" "lˈeːnɪn" 125
NPRS_X () "lenk" "lˈɛŋk" 154
NPRS_X () "lennestadt" "lˈɛnəʃtˌat" 154
NPRS_X () "lennon" "lˈɛnɔn" 134 :LOAN en
NPRS_X () "lenny" "lˈɛni" 134
NPRS_X () "lenzerheide" "lˈɛntsɐhˌaɪdə" 146
NPRS_X () "leokadia" "leokˈaːdja" 173
NPRS_X () "leona" "leˈoːna" 145
NPRS_X () "leonard" "leonˈart" 121
NPRS_X () "leonhartsberger" "lˈeːɔnhartsbˌɛrɡɐ" 173
NPRS_X () "leonid" "leonˈiːt" 138
NPRS_X () "leonor" "leonˈoːɐ̯" 156
NPRS_X () "leonore" "leonˈoːrə" 141
NPRS_X () "leopoldsdorf" "lˈeːopɔltsdˌɔrf" 161
NPRS_X () "leopoldshöhe" "lˈeːopɔltshˌøːə" 156
NPRS_X () "lerch" "lˈɛrç" 145
NPRS_X () "lercher" "lˈɛrçɐ" 161
NPRS_X () "leroy" "lerˈoːi" 128 :LOAN fr
NPRS_X () "leslie" "lˈɛsljə" 127
NPRS_X () "leszek" "lˈɛstsɛk" 158
NPRS_X () "leticia" "letˈiːtsja" 152
NPRS_X () "leto" "lˈeːto" 144
NPRS_X () "lettner" "lˈɛtnɐ" 173
NPRS_X () "letzigrund" "lˈɛtsiɡrˌʊnt" 150
NPRS_X () "leu" "lˈɔʏ" 146
NPRS_X () "leuben" "lˈɔʏbən" 157
NPRS_X () "leuk" "lˈɔʏk" 154
NPRS_X () "leukerbad" "lˈɔʏkɐbˌaːt" 157
NPRS_X () "leunberger" "lˈɔʏnbˌɛrɡɐ" 173
NPRS_X () "leutenbach" "lˈɔʏtənbˌax" 158
NPRS_X () "leutgeb" "lˈɔʏtɡeːp" 170
NPRS_X () "leuthard" "lˈɔʏtart" 150
NPRS_X () "leuzigen" "lˈɔʏtsɪɡən" 157
NPRS_X () "levin" "lˈeːvɪn" 137
NPRS_X () "levine" "levˈiːnə" 139 :LOAN en
NPRS_X () "lexington" "lˈɛksɪŋtən" 141 :LOAN en
NPRS_X () "leyla" "lˈaɪla" 144
NPRS_X () "leyte" "lˈaɪtə" 151
NPRS_X () "lia" "lˈiːa" 137
NPRS_X () "liam" "lˈiːam" 125
NPRS_X () "lian" "liˈaːn" 146
NPRS_X () "liana" "liˈaːna" 153
NPRS_X () "liane" "li.ˈaːnə" 173
NPRS_X () "liao" "liˈaːo" 152
NPRS_X () "lias" "lˈiːas" 149
NPRS_X () "lich" "lˈɪç" 150
NPRS_X () "lichtenau" "lˈɪçtənaʊ" 139
NPRS_X () "lichtenegg" "lˈɪçtənʔˌɛk" 168
NPRS_X () "lichtenegger" "lˈɪçtənʔˌɛɡɐ" 166
NPRS_X () "lichtenrade" "lˈɪçtənrˌaːdə" 150
NPRS_X () "lichtensteig" "lˈɪçtənʃtˌaɪk" 157
NPRS_X () "lichterfelde" "lˈɪçtɐfˌɛldə" 141
NPRS_X () "lidia" "lˈiːdja" 173
NPRS_X () "lidija" "lˈiːdija" 166
NPRS_X () "lidwina" "lˈiːtvina" 173
NPRS_X () "liebelt" "lˈiːbəlt" 169
NPRS_X () "liesa" "lˈiːza" 163
NPRS_X () "liesberg" "lˈiːsbˌɛrk" 157
NPRS_X () "liesbeth" "lˈiːsbət" 161
NPRS_X () "lieschen" "lˈiːʃən" 148
NPRS_X () "liesel" "lˈiːzəl" 144
NPRS_X () "lieselotte" "lˈiːzəlˌɔtə" 146
NPRS_X () "liezen" "lˈiːtsən" 147
NPRS_X () "lili" "lˈiːli" 134
NPRS_X () "lilia" "lˈiːlja" 152
NPRS_X () "lilienthal" "lˈiːljəntˌaːl" 139
NPRS_X () "lilija" "lilˈiːja" 171
NPRS_X () "lilly" "lˈɪli" 124
NPRS_X () "lilo" "lˈiːlo" 140
NPRS_X () "lily" "lˈiːli" 128
NPRS_X () "limbach-oberfrohna" "lˈɪm.bˌax#ˈoːbɐfrˌoːna" 162
NPRS_X () "limburg an der lahn" "lˈɪm.bˌʊrk ˈan dˈeːɐ̯ lˈaːn" 158
NPRS_X () "limburger" "lˈɪmbˌʊrɡɐ" 139
NPRS_X () "limburgerhof" "lˈɪmbʊrɡɐhˌoːf" 161
NPRS_X () "lincoln" "lˈɪŋkɔln" 118 :LOAN en
NPRS_X () "lind" "lˈɪnt" 147
NPRS_X () "linda" "lˈɪnda" 117
NPRS_X () "linden-mitte" "lˈɪndən#mˈɪtə" 168
NPRS_X () "linden-nord" "lˈɪndən#nˈɔrt" 166
NPRS_X () "linder" "lˈɪndɐ" 146
NPRS_X () "lindinger" "lˈɪndɪŋɐ" 159
NPRS_X () "lindita" "lˈɪndita" 173
NPRS_X () "lindlar" "lˈɪntlˌaːɐ̯" 144
NPRS_X () "lindorfer" "lˈɪndˌɔrfɐ" 173
NPRS_X () "lindsay" "lˈɪntzaɪ" 128 :LOAN en
NPRS_X () "lindsey" "lˈɪntzi" 131 :LOAN en
NPRS_X () "lindt" "lˈɪnt" 140
NPRS_X () "line" "lˈiːnə" 127
NPRS_X () "linkenheim-hochstetten" "lˈɪŋkənhˌaɪm#hˈoːxʃtˌɛtən" 169
NPRS_X () "linnea" "lˈɪnea" 159
NPRS_X () "linnich" "lˈɪnɪç" 148
NPRS_X () "lino" "lˈiːno" 163
NPRS_X () "linth" "lˈɪnt" 150
NPRS_X () "linthal" "lˈɪntˌaːl" 157
NPRS_X () "lintner" "lˈɪntnɐ" 162
NPRS_X () "lio" "lˈiːo" 154
NPRS_X () "lioba" "lˈiːoba" 151
NPRS_X () "lionel" "liˈoːnəl" 124
NPRS_X () "lirim" "lˈiːrɪm" 173
NPRS_X () "lisbeth" "lˈɪsbɛt" 139
NPRS_X () "liselotte" "lˈiːzəlˌɔtə" 146
NPRS_X () "lisette" "lizˈɛtə" 150
NPRS_X () "lissi" "lˈɪsi" 154
NPRS_X () "lissy" "lˈɪsi" 148
NPRS_X () "liszt" "lˈɪstst" 133
NPRS_X () "littau" "lˈɪtaʊ" 154
NPRS_X () "liu" "lˈiːu" 127 :LOAN en
NPRS_X () "liv" "lˈiːf" 135
NPRS_X () "liverpool" "lˈɪvɐpuːl" 118 :LOAN en
NPRS_X () "livia" "lˈiːvja" 139
NPRS_X () "ljiljana" "ljɪljˈaːna" 173
NPRS_X () "ljubica" "ljubˈiːka" 173
NPRS_X () "ljubisa" "ljubˈiːza" 173
NPRS_X () "ljudmila" "ljˈuːtmila" 156
NPRS_X () "lochau" "lˈɔxaʊ" 163
NPRS_X () "logitech" "lˈoːɡitˌɛç" 136 :LOAN en
NPRS_X () "lohengrin" "lˈoːənɡrɪn" 141
NPRS_X () "lohfelden" "lˈoːfˌɛldən" 155
NPRS_X () "lohr am main" "lˈoːɐ̯ ˈam mˈaɪn" 166
NPRS_X () "loibl" "lˈɔʏbəl" 156
NPRS_X () "loidl" "loˈiːdəl" 161
NPRS_X () "loos" "lˈoːs" 134
NPRS_X () "lora" "lˈoːra" 149
NPRS_X () "lorenzo" "lˈoːrɛntso" 122 :LOAN it
NPRS_X () "lorik" "lˈoːrɪk" 173
NPRS_X () "lorin" "lˈoːrɪn" 154
NPRS_X () "loris" "lˈoːrɪs" 151
NPRS_X () "loschwitz" "lˈɔʃvˌɪts" 162
NPRS_X () "losekann" "lˈoːzəkˌan" 173
NPRS_X () "losheim" "lˈoːshˌaɪm" 159
NPRS_X () "lostorf" "lˈoːstˌɔrf" 156
NPRS_X () "lotta" "lˈɔta" 153
NPRS_X () "lotti" "lˈɔti" 167
NPRS_X () "lotzwil" "lˈɔtsvˌiːl" 157
NPRS_X () "lou" "lˈuː" 126
NPRS_X () "louisa" "luˈiːza" 135
NPRS_X () "louise" "luˈiːzə" 120
NPRS_X () "louisiana" "lˌui.zjˈaːna" 128 :LOAN en
NPRS_X () "lowell" "lovˈɛl" 137 :LOAN en
NPRS_X () "loxstedt" "lˈɔksʃtˌɛt" 159
NPRS_X () "luan" "luˈaːn" 153
NPRS_X () "lubnjow" "lˈʊpnjoː" 166
NPRS_X () "lucas" "lˈuːkas" 115
NPRS_X () "lucca" "lˈʊka" 135 :LOAN it
NPRS_X () "luchsingen" "lˈʊksɪŋən" 157
NPRS_X () "luciano" "lutsjˈaːno" 135 :LOAN it
NPRS_X () "lucie" "lutsˈiː" 128 :LOAN fr
NPRS_X () "lucien" "lˈuːtsjən" 129
NPRS_X () "lucio" "lˈuːtsjo" 139 :LOAN it
NPRS_X () "lucrezia" "lukrˈeːtsja" 141 :LOAN it
NPRS_X () "lucy" "lˈʊsi" 121
NPRS_X () "ludmila" "lˈuːtmila" 160
NPRS_X () "ludmilla" "lˈuːtmˌɪla" 148
NPRS_X () "ludwigshafen am rhein" "lˈuːtvɪçs.hˌaːfən ˈam rˈaɪn" 142
NPRS_X () "ludwina" "lˈuːtvina" 173
NPRS_X () "lugano" "luɡˈaːno" 128 :LOAN it
NPRS_X () "luger" "lˈuːɡɐ" 151
NPRS_X () "luigi" "luˈiːɡi" 126 :LOAN it
NPRS_X () "luis" "luˈiːs" 120
NPRS_X () "luisa" "luˈiːza" 128
NPRS_X () "luise" "luˈiːzə" 121
NPRS_X () "luitgard" "luˈiːtɡart" 158
NPRS_X () "luka" "lˈuːka" 133
NPRS_X () "lukasz" "lˈuːkasts" 148
NPRS_X () "luke" "lˈuːkə" 126
NPRS_X () "luljeta" "lˈuːljeta" 173
NPRS_X () "lulzim" "lˈʊltsɪm" 173
NPRS_X () "lungern" "lˈʊŋɐn" 157
NPRS_X () "lurup" "lˈuːrʊp" 157
NPRS_X () "lusan" "luzˈaːn" 163
NPRS_X () "lustenberger" "lˈʊstənbˌɛrɡɐ" 157
NPRS_X () "luterbach" "lˈuːtɐbˌax" 156
NPRS_X () "luthern" "lˈʊtɐn" 157
NPRS_X () "luttenberger" "lˈʊtənbˌɛrɡɐ" 166
NPRS_X () "luxembourg" "lˈʊksəmbˌʊrk" 129 :LOAN fr
NPRS_X () "luz" "lˈuːts" 137
NPRS_X () "luzein" "lutsˈaɪn" 157
NPRS_X () "luzie" "lutsˈiː" 152
NPRS_X () "luzius" "lˈuːtsjʊs" 165
NPRS_X () "luzon" "lu.sˈɔn" 155
NPRS_X () "lya" "lˈyːa" 167
NPRS_X () "lyon" "li.ˈɔ̃" 120 :LOAN fr
NPRS_X () "lyss" "lˈʏs" 153
NPRS_X () "lyssach" "lˈʏsax" 157
NPRS_X () "lászló" "lˈastslo" 150
NPRS_X () "läufelfingen" "lˈɔʏfəlfˌɪŋən" 157
NPRS_X () "löbtau" "lˈøːptˌaʊ" 157
NPRS_X () "löchel" "lˈœçəl" 173
NPRS_X () "löffler" "lˈœflɐ" 173
NPRS_X () "löningen" "lˈøːnɪŋən" 154
NPRS_X () "lötschberg" "lˈœtʃbˌɛrk" 150
NPRS_X () "lötschental" "lˈœtʃəntˌaːl" 150
NPRS_X () "löwer" "lˈøːvɐ" 166
NPRS_X () "lübs" "lˈʏps" 172
NPRS_X () "lügde" "lˈyːkdə" 152
NPRS_X () "lüscher" "lˈʏʃɐ" 151
NPRS_X () "lütgendortmund" "lˈʏtɡəndˌɔrtmʊnt" 159
NPRS_X () "lüthi" "lˈyːti" 146
NPRS_X () "lütisburg" "lˈyːtɪsbˌʊrk" 157
NPRS_X () "lützelflüh" "lˈʏtsəlflˌyː" 156
NPRS_X () "macbeth" "makbˈeːt" 135
NPRS_X () "macdonald" "makdˈoːnalt" 133 :LOAN en
NPRS_X () "macher" "mˈaxɐ" 166
NPRS_X () "mackenzie" "mˈakəntsˌiː" 133 :LOAN en
NPRS_X () "madeline" "madelˈiːnə" 140 :LOAN en
NPRS_X () "mader" "mˈaːdɐ" 140
NPRS_X () "madiswil" "madɪsvˈiːl" 157
NPRS_X () "magarete" "maɡarˈeːtə" 173
NPRS_X () "magdalene" "makdalˈeːnə" 146
NPRS_X () "magden" "mˈakdən" 156
NPRS_X () "magellan" "maɡɛlˈaːn" 145
NPRS_X () "magnus" "mˈaɡnʊs" 121
NPRS_X () "magret" "maɡrˈeːt" 173
NPRS_X () "magrit" "maɡrˈiːt" 173
NPRS_X () "mahler" "mˈaːlɐ" 128
NPRS_X () "mahlow" "mˈaːlo" 148
NPRS_X () "mahlsdorf" "mˈaːlsdˌɔrf" 151
NPRS_X () "mahmoud" "mˈaːmˌuːt" 139 :LOAN fr
NPRS_X () "mahmut" "mˈaːmˌuːt" 153
NPRS_X () "maienfeld" "mˈaɪənfˌɛlt" 156
NPRS_X () "maierhofer" "mˈaɪɐhˌoːfɐ" 151
NPRS_X () "maik" "mˈaɪk" 131
NPRS_X () "maine" "mˈeːn" 129 :LOAN en
NPRS_X () "maintal" "mˈaɪntˌaːl" 143
NPRS_X () "mair" "mˈaɪɐ" 142
NPRS_X () "mairhofer" "mˈɛːɐ̯hˌoːfɐ" 169
NPRS_X () "maisach" "mˈaɪzax" 155
NPRS_X () "maja" "mˈaːja" 126
NPRS_X () "malans" "malˈaːns" 157
NPRS_X () "malcolm" "malkˈɔlm" 123 :LOAN en
NPRS_X () "malea" "malˈeːa" 173
NPRS_X () "malena" "malˈeːna" 157
NPRS_X () "malente" "malˈɛntə" 151
NPRS_X () "malibu" "mˈaːlibu" 139
NPRS_X () "malik" "malˈiːk" 132
NPRS_X () "malin" "malˈiːn" 158
NPRS_X () "mallory" "malˈɔri" 140 :LOAN en
NPRS_X () "malmesbury" "mˈalməsbˌʊri" 162
NPRS_X () "malone" "malˈoːnə" 136 :LOAN en
NPRS_X () "malsch" "mˈalʃ" 154
NPRS_X () "malters" "mˈaltɐs" 156
NPRS_X () "mandl" "mˈandəl" 163
NPRS_X () "mandy" "mˈɛndi" 130
NPRS_X () "manja" "mˈanja" 151
NPRS_X () "manning" "mˈanɪŋ" 129 :LOAN en
NPRS_X () "mans" "mˈans" 128
NPRS_X () "manu" "mˈaːnu" 129
NPRS_X () "manuela" "manuˈeːla" 125
NPRS_X () "marbach am neckar" "mˈaːɐ̯.bˌax ˈam nˈɛkar" 166
NPRS_X () "marbella" "mar.vˈelja" 147
NPRS_X () "marburg an der lahn" "mˈaːɐ̯.bˌʊrk ˈan dˈeːɐ̯ lˈaːn" 150
NPRS_X () "marcel" "mar.sˈɛl" 111
NPRS_X () "marcela" "martsˈeːla" 160
NPRS_X () "marcello" "marsˈɛlo" 131 :LOAN it
NPRS_X () "marcelo" "martsˈeːlo" 140
NPRS_X () "marchtrenk" "mˈarçtrˌɛŋk" 153
NPRS_X () "marcin" "marsˈiː" 150
NPRS_X () "marcos" "mˈarkos" 135
NPRS_X () "mareen" "marˈeːən" 163
NPRS_X () "mareile" "marˈaɪlə" 157
NPRS_X () "marek" "marˈeːk" 131
NPRS_X () "marga" "mˈarɡa" 140
NPRS_X () "margaret" "marɡarˈeːt" 119 :LOAN en
NPRS_X () "margareta" "marɡarˈeːta" 141
NPRS_X () "margaretha" "marɡarˈeːta" 140
NPRS_X () "margarethe" "marɡarˈeːtə" 136
NPRS_X () "margarida" "marɡarˈiːda" 173
NPRS_X () "margarita" "marɡa.rˈiːta" 143
NPRS_X () "margaritha" "marɡarˈiːta" 173
NPRS_X () "margit" "marɡˈiːt" 134
NPRS_X () "margita" "marɡˈiːta" 169
NPRS_X () "margitta" "marɡˈɪta" 157
NPRS_X () "margraf" "marɡrˈaːf" 160
NPRS_X () "margreiter" "mˈarkrˌaɪtɐ" 166
NPRS_X () "margret" "mˈarɡrət" 134
NPRS_X () "margreth" "marɡrˈeːt" 164
NPRS_X () "margrit" "marɡrˈiːt" 146
NPRS_X () "margrith" "marɡrˈiːt" 173
NPRS_X () "maria enzersdorf" "ma.rˈiːa ˈɛntsɐsdˌɔrf" 172
NPRS_X () "mariam" "mˈaːriam" 146
NPRS_X () "marian" "marjˈaːn" 128
NPRS_X () "mariatrost" "marjˈaːtrˌɔst" 171
NPRS_X () "marica" "mˈaːrika" 159
NPRS_X () "mariele" "marˈiːlə" 163
NPRS_X () "mariella" "marjˈɛla" 150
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
NPRS_X () "marin" "ma.rˈiːn" 140
NPRS_X () "maringer" "marˈɪŋɐ" 170
NPRS_X () "mariola" "marjˈoːla" 172
NPRS_X () "marisa" "marˈiːza" 137 :LOAN it
NPRS_X () "marissa" "marˈɪsa" 144
NPRS_X () "marit" "marˈiːt" 146
NPRS_X () "marita" "marˈiːta" 140
NPRS_X () "maritta" "marˈɪta" 161
NPRS_X () "mariusz" "mˈaːriʊsts" 160
NPRS_X () "marjan" "marjˈaːn" 155
NPRS_X () "marjorie" "marjorˈiː" 143
NPRS_X () "markdorf" "mˈarkdˌɔrf" 153
NPRS_X () "markgröningen" "mˈarkɡrˌøːnɪŋən" 151
NPRS_X () "markkleeberg" "mˈarkkleːbˌɛrk" 149
NPRS_X () "markl" "mˈarkəl" 155
NPRS_X () "marko" "mˈarko" 128
NPRS_X () "markranstädt" "mˈarkranʃtˌɛt" 152
NPRS_X () "markt schwaben" "mˈarkt ʃvˈaːbən" 170
NPRS_X () "marlen" "mˈarlən" 147
NPRS_X () "marlene" "marlˈeːnə" 126
NPRS_X () "marlies" "marlˈiːs" 136
NPRS_X () "marliese" "marlˈiːzə" 167
NPRS_X () "marlis" "mˈarlɪs" 151
NPRS_X () "marlise" "marlˈiːzə" 171
NPRS_X () "marlon" "mˈarlɔn" 137
NPRS_X () "marlyse" "marlˈyːzə" 173
NPRS_X () "marpingen" "mˈarpɪŋən" 166
NPRS_X () "marta" "mˈarta" 127 :LOAN it
NPRS_X () "marten" "mˈartən" 140
NPRS_X () "martha" "mˈarta" 120
NPRS_X () "marthalen" "martˈaːlən" 157
NPRS_X () "marthe" "mˈartə" 140 :LOAN fr
NPRS_X () "marti" "mˈarti" 140
NPRS_X () "martinique" "marti.nˈiːk" 145
NPRS_X () "martino" "martˈiːno" 137 :LOAN it
NPRS_X () "maryam" "marjˈam" 149
NPRS_X () "marzahn" "mˈartsˌaːn" 130
NPRS_X () "marzena" "martsˈeːna" 173
NPRS_X () "maría" "mˈaːria" 134 :LOAN it
NPRS_X () "mastercard" "mˈastɐkˌaːɐ̯t" 128 :LOAN en
NPRS_X () "matej" "matˈaɪ" 157
NPRS_X () "mateo" "matˈeːo" 142
NPRS_X () "matheo" "matˈeːo" 173
NPRS_X () "mathias" "matˈiːas" 119
NPRS_X () "mathieu" "matjˈøː" 130 :LOAN fr
NPRS_X () "mathilda" "matˈɪlda" 145
NPRS_X () "mathilde" "matˈɪldə" 130
NPRS_X () "mathis" "matˈiːs" 137
NPRS_X () "matilda" "matˈɪlda" 141
NPRS_X () "mats" "mˈaːts" 131
NPRS_X () "matten" "mˈatən" 156
NPRS_X () "mattenbach" "mˈatənbˌax" 155
NPRS_X () "matteo" "mˈateo" 126 :LOAN it
NPRS_X () "matthew" "mˈathɛf" 118 :LOAN en
NPRS_X () "matthews" "mˈathˌeːs" 131 :LOAN en
NPRS_X () "matthäi" "matˈɛːi" 156
NPRS_X () "mattias" "mˈatjas" 145
NPRS_X () "mattighofen" "mˈatɪçhˌoːfən" 153
NPRS_X () "matzendorf" "mˈatsəndˌɔrf" 157
NPRS_X () "matzingen" "mˈatsɪŋən" 157
NPRS_X () "maud" "mˈaʊt" 143
NPRS_X () "mauensee" "mˈaʊənzˌeː" 157
NPRS_X () "maureen" "maʊrˈeːən" 138 :LOAN en
NPRS_X () "maurice" "maʊrˈiːsə" 118 :LOAN fr
NPRS_X () "maurin" "mˈaʊrɪn" 173
NPRS_X () "mauro" "mˈaʊro" 139 :LOAN it
NPRS_X () "maurus" "mˈaʊrʊs" 141
NPRS_X () "maxhütte-haidhof" "mˈakshˌʏtə#hˈaɪthˌoːf" 170
NPRS_X () "maxime" "ma.ksˈiːmə" 135
NPRS_X () "maya" "mˈaːja" 129
NPRS_X () "mayerhofer" "mˈaɪɐhˌoːfɐ" 154
NPRS_X () "maynard" "mˈaɪnart" 139 :LOAN en
NPRS_X () "mayotte" "ma.jˈɔt" 157
NPRS_X () "mayrhofer" "mˈaɪɐ̯hˌoːfɐ" 146
NPRS_X () "mccarthy" "mkkˈarty" 129 :LOAN en
NPRS_X () "mccartney" "mkˈaːɐ̯tni" 137 :LOAN en
NPRS_X () "mccoy" "mkˈɔʏ" 136 :LOAN en
NPRS_X () "mcdonald" "mkdˈoːnalt" 131 :LOAN en
NPRS_X () "mckay" "mkˈaɪ" 140 :LOAN en
NPRS_X () "mckenzie" "mkɛntsˈiː" 139 :LOAN en
NPRS_X () "mclean" "mklˈiːn" 140 :LOAN en
NPRS_X () "mechernich" "mˈɛçɐnɪç" 147
NPRS_X () "mechthilde" "mˈɛçthɪldə" 168
NPRS_X () "mechtild" "mˈɛçtˌɪlt" 154
NPRS_X () "meckenbeuren" "mˈɛkənbˌɔʏrən" 155
NPRS_X () "meckenheim" "mˈɛkənhˌaɪm" 143
NPRS_X () "medina" "me.dˈiːna" 143
NPRS_X () "megan" "mˈeːɡan" 130 :LOAN en
NPRS_X () "meggen" "mˈɛɡən" 156
NPRS_X () "meghan" "meɡˈaːn" 139 :LOAN en
NPRS_X () "mehmet" "mˈeːmət" 128
NPRS_X () "meiderich" "mˈaɪdərɪç" 155
NPRS_X () "meierskappel" "mˈaɪɐskˌapəl" 157
NPRS_X () "meik" "mˈaɪk" 160
NPRS_X () "meilen" "mˈaɪlən" 154
NPRS_X () "meili" "mˈaɪli" 159
NPRS_X () "meindl" "mˈaɪndəl" 147
NPRS_X () "meinerzhagen" "mˈaɪnɐtshˌaːɡən" 144
NPRS_X () "meinhard" "mˈaɪnhart" 142
NPRS_X () "meinisberg" "mˈaɪnɪsbˌɛrk" 157
NPRS_X () "meinolf" "mˈaɪnɔlf" 149
NPRS_X () "meiringen" "mˈaɪrɪŋən" 155
NPRS_X () "meissen" "mˈaɪsən" 128
NPRS_X () "meister" "mˈaɪstɐ" 139
NPRS_X () "meisterschwanden" "mˈaɪstɐʃvˌandən" 156
NPRS_X () "meitingen" "mˈaɪtɪŋən" 156
NPRS_X () "meixner" "mˈaɪksnɐ" 149
NPRS_X () "melbourne" "mˈɛlbɐn" 121 :LOAN en
NPRS_X () "melchior" "mˈɛlçjoːɐ̯" 135
NPRS_X () "melchnau" "mˈɛlçnaʊ" 157
NPRS_X () "melek" "mˈeːlɛk" 151
NPRS_X () "melinda" "melˈɪnda" 141
NPRS_X () "melisa" "melˈiːza" 163
NPRS_X () "mellingen" "mˈɛlɪŋən" 156
NPRS_X () "melvin" "mˈɛlvɪn" 140
NPRS_X () "mende" "mˈɛndə" 138
NPRS_X () "mendelssohn" "mˈɛndəlszˌoːn" 127
NPRS_X () "mengede" "mˈɛŋədə" 151
NPRS_X () "mengenich" "mˈɛŋənɪç" 170
NPRS_X () "mentor" "mˈɛntoːɐ̯" 173
NPRS_X () "mentzel" "mˈɛntsəl" 154
NPRS_X () "menziken" "mˈɛntsikən" 156
NPRS_X () "menzingen" "mˈɛntsɪŋən" 156
NPRS_X () "menznau" "mˈɛntsnaʊ" 156
NPRS_X () "mephisto" "mefˈɪsto" 137
NPRS_X () "meral" "merˈaːl" 163
NPRS_X () "mercedes" "mɛr.tsˈeːdəs" 115
NPRS_X () "merchweiler" "mˈɛrçvˌaɪlɐ" 170
NPRS_X () "meredith" "meredˈiːt" 133 :LOAN en
NPRS_X () "merenschwand" "mˈeːrənʃvˌant" 156
NPRS_X () "meret" "mˈeːrət" 146
NPRS_X () "mergim" "mˈɛrɡɪm" 172
NPRS_X () "mering" "mˈeːrɪŋ" 149
NPRS_X () "merlischachen" "mˈɛrliʃˌaxən" 157
NPRS_X () "mert" "mˈɛrt" 147
NPRS_X () "meryem" "mˈɛrjəm" 162
NPRS_X () "merz" "mˈɛrts" 150
NPRS_X () "messen" "mˈɛsən" 157
NPRS_X () "messner" "mˈɛsnɐ" 150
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
NPRS_X () "meßstetten" "mˈɛsʃtˌɛtən" 152
NPRS_X () "miami" "maɪ.ˈɛmɪ" 112 :LOAN en
NPRS_X () "michaela" "mɪçaˈeːla" 126
NPRS_X () "michaele" "mɪçaˈeːlə" 165
NPRS_X () "michail" "mˈɪçˌaɪl" 129
NPRS_X () "michal" "mɪçˈaːl" 140
NPRS_X () "micheldorf in oberösterreich" "mˈɪçəldˌɔrf ˈɪn ˈoːbərˌøːstɐrˌaɪç" 176
NPRS_X () "michele" "mˈɪçələ" 129 :LOAN it
NPRS_X () "michelle" "mˈɪçˌɛlə" 119
NPRS_X () "michendorf" "mˈɪçəndˌɔrf" 148
NPRS_X () "michèle" "mɪçˈɛːlə" 139 :LOAN fr
NPRS_X () "mickten" "mˈɪktən" 167
NPRS_X () "midas" "mˈiːdas" 146
NPRS_X () "middleton" "mˈɪdlətˌoːn" 138 :LOAN en
NPRS_X () "mielcarek" "mˈiːlkarɛk" 173
NPRS_X () "miele" "mˈiːlə" 142
NPRS_X () "migros" "mˈiɡro" 135
NPRS_X () "miguel" "mˈiːɡəl" 122
NPRS_X () "mihaela" "mihaˈeːla" 169
NPRS_X () "mijo" "mˈiːjo" 167
NPRS_X () "mike" "mˈiːkə" 109
NPRS_X () "mila" "mˈiːla" 145
NPRS_X () "mile" "mˈiːlə" 148
NPRS_X () "milka" "mˈɪlka" 141
NPRS_X () "milo" "mˈiːlo" 132
NPRS_X () "milorad" "milorˈaːt" 161
NPRS_X () "milos" "mˈiːlɔs" 139
NPRS_X () "milton" "mˈɪltɔn" 125 :LOAN en
NPRS_X () "milwaukee" "mˈɪlvaʊkˌeː" 133 :LOAN en
NPRS_X () "mimoza" "mimˈoːtsa" 173
NPRS_X () "mina" "mˈiːna" 164
NPRS_X () "minecraft" "mˈiːnəkraft" 121 :LOAN en
NPRS_X () "minneapolis" "mˈɪneapolɪs" 138 :LOAN en
NPRS_X () "miodrag" "miodrˈaːk" 173
NPRS_X () "mira" "mˈiːra" 153
NPRS_X () "miran" "mirˈaːn" 161
NPRS_X () "miranda" "mirˈanda" 129
NPRS_X () "mirco" "mˈɪrko" 145
NPRS_X () "mireille" "mirˈaɪlə" 140 :LOAN fr
NPRS_X () "mirja" "mˈɪrja" 152
NPRS_X () "mirjana" "mɪrjˈaːna" 159
NPRS_X () "mirko" "mˈɪrko" 132
NPRS_X () "miro" "mˈiːro" 140
NPRS_X () "miroslav" "miroslˈaːf" 135
NPRS_X () "miroslaw" "mirɔslˈaf" 164
NPRS_X () "miroslawa" "miroslˈaːva" 173
NPRS_X () "mirsad" "mˈɪrzˌaːt" 170
NPRS_X () "misburg" "mˈɪsbˌʊrk" 161
NPRS_X () "misburg-nord" "mˈɪsbˌʊrk#nˈɔrt" 162
NPRS_X () "misicher" "mˈiːzˌɪçɐ" 173
NPRS_X () "mississippi" "mɪsɪ.sˈɪpi" 125 :LOAN en
NPRS_X () "missouri" "mˈɪsuːri" 127 :LOAN en
NPRS_X () "mitchell" "mˈɪtʃˌɛl" 120 :LOAN en
NPRS_X () "mitschke" "mˈɪtʃkə" 162
NPRS_X () "mittegroßefehn" "mˈɪtəɡrˌoːsəfˌeːn" 167
NPRS_X () "mitter" "mˈɪtɐ" 173
NPRS_X () "mitteregger" "mˈɪtɐʔˌɛɡɐ" 171
NPRS_X () "mitterlehner" "mˈɪtɐlˌeːnɐ" 139
NPRS_X () "mittermayr" "mˈɪtɐmaɪɐ" 171
NPRS_X () "mittweida" "mˈɪtvˌaɪda" 146
NPRS_X () "mladen" "mlˈaːdən" 157
NPRS_X () "moab" "moʔˈap" 147
NPRS_X () "moabit" "moabˈiːt" 133
NPRS_X () "mogelsberg" "mˈoːɡəlsbˌɛrk" 157
NPRS_X () "mohamad" "mohamˈaːt" 150
NPRS_X () "mohamed" "mˈoːhamɛt" 129 :LOAN fr
NPRS_X () "mohammad" "mohamˈaːt" 134 :LOAN en
NPRS_X () "mohaupt" "mohˈaʊpt" 167
NPRS_X () "mojave" "mojˈaːvə" 149
NPRS_X () "mollis" "mˈɔlɪs" 156
NPRS_X () "mombasa" "mˈɔmbaza" 146
NPRS_X () "monheim am rhein" "mˈoːn.hˌaɪm ˈam rˈaɪn" 156
NPRS_X () "monica" "mˈoːnika" 123 :LOAN it
NPRS_X () "monique" "monˈiːk" 135
NPRS_X () "monja" "mˈɔnja" 165
NPRS_X () "monroe" "mɔnrˈoːə" 125 :LOAN en
NPRS_X () "monterey" "mɔntərˈaɪ" 140 :LOAN en
NPRS_X () "montgomery" "mɔntɡomˈeːri" 127 :LOAN en
NPRS_X () "montmartre" "mˈɔntmˌartrə" 140 :LOAN fr
NPRS_X () "montreux" "mɔntrˈɔʏks" 135 :LOAN fr
NPRS_X () "monza" "mˈɔntsa" 136 :LOAN it
NPRS_X () "morbach" "mˈɔrbax" 153
NPRS_X () "morgane" "mɔrɡˈaːnə" 173
NPRS_X () "morris" "mˈɔrɪs" 122
NPRS_X () "morrison" "mˈɔrizˌoːn" 130 :LOAN en
NPRS_X () "morsbach" "mˈɔrsbˌax" 152
NPRS_X () "morton" "mˈɔrtˌoːn" 132 :LOAN en
NPRS_X () "mosemann" "mˈoːzəmˌan" 173
NPRS_X () "mosnang" "mˈɔsnaŋ" 156
NPRS_X () "mostar" "mˈɔstˌaːɐ̯" 151
NPRS_X () "motown" "mˈoːtˌaʊn" 150
NPRS_X () "much" "mˈuːx" 131
NPRS_X () "mude" "mˈuːdə" 161
NPRS_X () "muhammad" "mˈuːhamˌaːt" 129 :LOAN en
NPRS_X () "muhammed" "mˈuːhamɛt" 143
NPRS_X () "muharrem" "mˈuːhˌarəm" 162
NPRS_X () "muhen" "mˈuːən" 156
NPRS_X () "muhr" "mˈuːɐ̯" 149
NPRS_X () "mumpf" "mˈʊmpf" 157
NPRS_X () "munro" "mˈʊnro" 144
NPRS_X () "muolen" "muˈoːlən" 157
NPRS_X () "muotathal" "muotatˈaːl" 156
NPRS_X () "murat" "murˈaːt" 132
NPRS_X () "murcia" "mˈʊrtsja" 149
NPRS_X () "murgenthal" "mˈʊrɡəntˌaːl" 156
NPRS_X () "muri" "mˈuːri" 143
NPRS_X () "muriel" "murˈiːl" 141
NPRS_X () "murnau am staffelsee" "mˈʊrnaʊ ˈam ʃtˈafəl.zˌeː" 169
NPRS_X () "murray" "mˈʊraɪ" 120 :LOAN en
NPRS_X () "murrhardt" "mˈʊrhˌart" 146
NPRS_X () "murten" "mˈuːɐ̯tən" 156
NPRS_X () "musa" "mˈuːza" 171
NPRS_X () "mustafa" "mˈʊstafa" 129
NPRS_X () "muttenz" "mˈuːtɛnts" 153
NPRS_X () "mutterstadt" "mˈʊtɐʃtˌat" 149
NPRS_X () "myers" "mˈyːɐs" 132 :LOAN en
NPRS_X () "myriam" "myrjˈaːm" 140 :LOAN fr
NPRS_X () "mäder" "mˈɛːdɐ" 151
NPRS_X () "mäls" "mˈɛːls" 184
NPRS_X () "mälzer" "mˈɛltsɐ" 173
NPRS_X () "männedorf" "mˈɛnədˌɔrf" 155
NPRS_X () "märkisches viertel" "mˈɛrkɪʃəs fˈɪrtəl" 156
NPRS_X () "märstetten-dorf" "mɛɐ̯ʃtˈɛtən#dˈɔrf" 156
NPRS_X () "möchlichen" "mˈœçlɪçən" 173
NPRS_X () "möglingen" "mˈøːklɪŋən" 159
NPRS_X () "möhlin" "mˈøːlɪn" 155
NPRS_X () "möhnesee" "mˈøːnəzˌeː" 154
NPRS_X () "mömbris" "mˈœmbrɪs" 168
NPRS_X () "mönchaltorf" "mœnçˈaːltˌɔrf" 156
NPRS_X () "mörfelden-walldorf" "mˈøːɐ̯fˌɛldən#vˈal.dˌɔrf" 158
NPRS_X () "mörlenbach" "mˈœrlənbˌax" 153
NPRS_X () "mörschwil" "mˈøːɐ̯ʃvˌiːl" 156
NPRS_X () "mörth" "mˈœrt" 164
NPRS_X () "mössingen" "mˈœsɪŋən" 150
NPRS_X () "mühlau" "mˈyːlˌaʊ" 159
NPRS_X () "mühlbacher" "mˈyːlbˌaxɐ" 154
NPRS_X () "mühlberger" "mˈyːlbˌɛrɡɐ" 155
NPRS_X () "mühlböck" "mˈyːlbˌœk" 173
NPRS_X () "mühle" "mˈyːlə" 172
NPRS_X () "mühleberg" "mˈyːləbˌɛrk" 156
NPRS_X () "mühlehalde" "mˈyːləhˌaldə" 157
NPRS_X () "mühlethurnen" "mˈyːləthˌʊrnən" 157
NPRS_X () "mühlheim am main" "mˈyːlhaɪm ˈam mˈaɪn" 160
NPRS_X () "mülheim-kärlich" "mˈyːl.hˌaɪm#kˈɛːɐ̯lɪç" 170
NPRS_X () "mülichen" "mˈyːlɪçən" 173
NPRS_X () "müllheim" "mˈʏlhˌaɪm" 147
NPRS_X () "müllner" "mˈʏlnɐ" 151
NPRS_X () "mülsen" "mˈʏlzən" 168
NPRS_X () "münchenbuchsee" "mˈʏnçənbˌuːxzˌeː" 155
NPRS_X () "münchenstein" "mˈʏnçənʃtˌaɪn" 154
NPRS_X () "münchenwiler" "mˈʏnçənvˌiːlɐ" 157
NPRS_X () "münchwilen" "mˈʏnçvˌiːlən" 156
NPRS_X () "münsingen" "mˈʏnzɪŋən" 138
NPRS_X () "münsterlingen" "mˈʏnstɐlɪŋən" 156
NPRS_X () "müntschemier" "mʏntʃemˈiːɐ̯" 157
NPRS_X () "mürren" "mˈʏrən" 150
NPRS_X () "mürzzuschlag" "mˈʏrtstsuʃlˌaːk" 148
NPRS_X () "nada" "nˈaːda" 135
NPRS_X () "nadeschda" "nˈaːdəʃda" 151
NPRS_X () "nadeshda" "nˈaːdəʃda" 159
NPRS_X () "nadia" "nˈaːdja" 132 :LOAN it
NPRS_X () "nadin" "nadˈiːn" 164
NPRS_X () "nadja" "nˈadja" 130
NPRS_X () "nael" "naˈeːl" 173
NPRS_X () "nagele" "nˈaːɡələ" 173
NPRS_X () "nagl" "nˈaːɡəl" 170
NPRS_X () "naim" "nˈaɪm" 156
NPRS_X () "nancy" "nˈɑ̃si" 122
NPRS_X () "nanjing" "nˈanjɪŋ" 144
NPRS_X () "naomi" "naˈoːmi" 132
NPRS_X () "napf" "nˈapf" 150
NPRS_X () "nara" "nˈaːra" 150
NPRS_X () "naser" "nˈaːzɐ" 160
NPRS_X () "nash" "nˈɛʃ" 129 :LOAN en
NPRS_X () "nashville" "nˈɛʃvɪl" 134 :LOAN en
NPRS_X () "natalia" "natˈaːlja" 134
NPRS_X () "natalie" "natalˈiː" 122
NPRS_X () "natalija" "natalˈija" 159
NPRS_X () "natalja" "natˈaːlja" 151
NPRS_X () "natan" "natˈaːn" 162
NPRS_X () "natascha" "nˈaːtaʃa" 131
NPRS_X () "natasha" "nˈaːtaʃa" 136 :LOAN en
NPRS_X () "naters" "nˈaːtɐs" 155
NPRS_X () "nathalie" "natalˈiː" 127 :LOAN fr
NPRS_X () "nathanael" "nˈaːtanaeːl" 149
NPRS_X () "nathaniel" "natˈaːnjəl" 138 :LOAN en
NPRS_X () "nato" "nˈaːto" 139
NPRS_X () "nauru" "na.ˈuːru" 151
NPRS_X () "naxos" "nˈaksɔs" 144
NPRS_X () "nazmi" "nˈaːtsmi" 173
NPRS_X () "neal" "neˈaːl" 132 :LOAN en
NPRS_X () "nebikon" "nˈeːbikoːn" 157
NPRS_X () "nebojsa" "nebˈoːjza" 173
NPRS_X () "nebraska" "ne.brˈaska" 132 :LOAN en
NPRS_X () "neerach" "nˈeːrax" 157
NPRS_X () "neftenbach" "nˈɛftənbˌax" 156
NPRS_X () "neheim" "nˈeːhˌaɪm" 150
NPRS_X () "neil" "nˈaɪl" 120 :LOAN en
NPRS_X () "neisse" "nˈaɪsə" 131
NPRS_X () "nelli" "nˈɛli" 154
NPRS_X () "nelly" "nˈɛli" 132
NPRS_X () "nelson" "nˈɛlsən" 119
NPRS_X () "nemanja" "nemˈanja" 156
NPRS_X () "nemeth" "nˈeːmet" 157
NPRS_X () "nenad" "nenˈaːt" 152
NPRS_X () "nendeln" "nˈɛndəln" 162
NPRS_X () "neo" "nˈeːo" 126
NPRS_X () "nerger" "nˈɛrɡɐ" 173
NPRS_X () "nermin" "nˈɛrmɪn" 170
NPRS_X () "nestlé" "nˈɛstlˌeː" 127 :LOAN fr
NPRS_X () "netstal" "nˈɛtstˌaːl" 156
NPRS_X () "nette" "nˈɛtə" 156
NPRS_X () "neu wulmstorf" "nˈɔʏ vˈʊlmʃtˌɔrf" 163
NPRS_X () "neu-anspach" "nˈɔʏ#ˈanʃpˌax" 166
NPRS_X () "neu-guntramsdorf" "nˈɔʏ#ɡˈʊntrams.dˌɔrf" 171
NPRS_X () "neu-hohenschönhausen" "nˈɔʏ#hoːənʃøːnhˈaʊzən" 153
NPRS_X () "neu-isenburg" "nˈɔʏ#ˈiːzənbˌʊrk" 158
NPRS_X () "neu-ulm" "nˈɔʏ#ˈʊlm" 154
NPRS_X () "neubacher" "nˈɔʏbˌaxɐ" 162
NPRS_X () "neubauer" "nˈɔʏ.bˌaʊɐ" 160
NPRS_X () "neubiberg" "nˈɔʏbibˌɛrk" 152
NPRS_X () "neubrück" "nˈɔʏbrˌʏk" 154
NPRS_X () "neuburg an der donau" "nˈɔʏ.bˌʊrk ˈan dˈeːɐ̯ dˈoːnaʊ" 160
NPRS_X () "neudorf" "nˈɔʏdˌɔrf" 140
NPRS_X () "neue neustadt" "nˈɔʏə nˈɔʏ.ʃtˌat" 139
NPRS_X () "neuehrenfeld" "nɔʏʔˈeːrənfˌɛlt" 162
NPRS_X () "neuenburg am rhein" "nˈɔʏən.bˌʊrk ˈam rˈaɪn" 169
NPRS_X () "neuenhagen" "nˈɔʏənhˌaːɡən" 151
NPRS_X () "neuenhof" "nˈɔʏənhˌoːf" 155
NPRS_X () "neuenkirch" "nˈɔʏənkˌɪrç" 156
NPRS_X () "neuenkirchen" "nˈɔʏənkˌɪrçən" 139
NPRS_X () "neuer" "nˈɔʏɐ" 140
NPRS_X () "neufahrn bei freising" "nˈɔʏfaːɐ̯n bˈaɪ frˈaɪzɪŋ" 164
NPRS_X () "neugebauer" "nˈɔʏɡəbˌaʊɐ" 139
NPRS_X () "neugraben-fischbek" "nˈɔʏɡrˌaːbən#fˈɪʃbˌeːk" 159
NPRS_X () "neuhausen auf den fildern" "nɔʏ.hˈaʊzən ˈaʊf dˈeːn fˈɪldɐn" 169
NPRS_X () "neuhauser" "nɔʏhˈaʊzɐ" 147
NPRS_X () "neuhof" "nˈɔʏhˌoːf" 142
NPRS_X () "neuhofen an der krems" "nˈɔʏhˌoːfən ˈan dˈeːɐ̯ krˈɛms" 175
NPRS_X () "neuhold" "nˈɔʏhˌɔlt" 161
NPRS_X () "neukirchen-vluyn" "nˈɔʏkˌɪrçən#fluˈyːn" 160
NPRS_X () "neulinger" "nˈɔʏlɪŋɐ" 171
NPRS_X () "neumarkt in der oberpfalz" "nˈɔʏmarkt ˈɪn dˈeːɐ̯ ˈoːbɐ.pfˌalts" 157
NPRS_X () "neumayr" "nˈɔʏmaɪɐ" 156
NPRS_X () "neumüller" "nˈɔʏmˌʏlɐ" 162
NPRS_X () "neuner" "nˈɔʏnɐ" 169
NPRS_X () "neureiter" "nˈɔʏrˌaɪtɐ" 169
NPRS_X () "neureuther" "nˈɔʏrˌɔʏtɐ" 143
NPRS_X () "neuschäfer" "nˈɔʏʃˌɛːfɐ" 165
NPRS_X () "neusiedl am see" "nˈɔʏ.zˌiːdəl ˈam zˈeː" 172
NPRS_X () "neustadt am rübenberge" "nˈɔʏ.ʃtˌat ˈam rˈyːbənbˌɛrɡə" 155
NPRS_X () "neustadt an der aisch" "nˈɔʏ.ʃtˌat ˈan dˈeːɐ̯ ˈaɪʃ" 168
NPRS_X () "neustadt an der donau" "nˈɔʏ.ʃtˌat ˈan dˈeːɐ̯ dˈoːnaʊ" 166
NPRS_X () "neustadt an der weinstraße" "nˈɔʏ.ʃtˌat ˈan dˈeːɐ̯ vˈaɪn.ʃtrˌaːsə" 153
NPRS_X () "neustadt bei coburg" "nˈɔʏ.ʃtˌat bˈaɪ kˈoːbʊrk" 166
NPRS_X () "neustadt in holstein" "nˈɔʏ.ʃtˌat ˈɪn hˈɔl.ʃtˌaɪn" 166
NPRS_X () "neustadt in sachsen" "nˈɔʏ.ʃtˌat ˈɪn zˈaksən" 169
NPRS_X () "neuwirth" "nˈɔʏvˌɪrt" 142
NPRS_X () "neuzeug" "nˈɔʏtsˌɔʏk" 174
NPRS_X () "nevada" "ne.vˈaːda" 126 :LOAN en
NPRS_X () "nevin" "nˈeːvɪn" 160
NPRS_X () "newark" "njˈuːək" 136 :LOAN en
NPRS_X () "newcastle" "nevkˈastlə" 132 :LOAN en
NPRS_X () "newman" "nˈeːvmaːn" 130 :LOAN en
NPRS_X () "newport" "nˈɛfpˌɔrt" 134 :LOAN en
NPRS_X () "nicholas" "nˈɪçolas" 126
NPRS_X () "nichols" "nˈɪçɔls" 135 :LOAN en
NPRS_X () "nicholson" "nˈɪçɔlzɔn" 138 :LOAN en
NPRS_X () "nick" "nˈɪk" 120
NPRS_X () "niclas" "nˈɪklas" 140
NPRS_X () "nico" "nˈɪko" 117
NPRS_X () "nicolai" "nˈɪkolaɪ" 127
NPRS_X () "nicolas" "nˈɪkolas" 116 :LOAN fr
NPRS_X () "nicole" "ni.kˈɔl" 115
NPRS_X () "nidau" "nˈiːdaʊ" 155
NPRS_X () "nidda" "nˈɪda" 137
NPRS_X () "nieder-ingelheim" "nˈiːdɐ#ˈɪŋəlhaɪm" 161
NPRS_X () "niederbipp" "nˈiːdɐbˌɪp" 156
NPRS_X () "niederbüren" "nˈiːdɐbˌyːrən" 157
NPRS_X () "niederglatt" "nˈiːdɐɡlˌat" 156
NPRS_X () "niedergösgen" "nˈiːdɐɡˌœsɡən" 156
NPRS_X () "niederhasli" "nˈiːdɐhˌasli" 156
NPRS_X () "niederhelfenschwil" "nˈiːdɐhˌɛlfənʃvˌiːl" 156
NPRS_X () "niederkrüchten" "nˈiːdɐkrˌʏçtən" 162
NPRS_X () "niederl" "nˈiːdɐl" 153
NPRS_X () "niederlenz" "nˈiːdɐlˌɛnts" 156
NPRS_X () "niedermuhlern" "nˈiːdɐmˌuːlɐn" 157
NPRS_X () "niedernhausen" "niːdɐnhˈaʊzən" 145
NPRS_X () "niederrad" "nˈiːdɐ.rˌaːt" 160
NPRS_X () "niederrohrdorf" "nˈiːdɐroːɐ̯dˌɔrf" 156
NPRS_X () "niederschöneweide" "nˈiːdɐʃøːnəvˌaɪdə" 168
NPRS_X () "niederschönhausen" "nˈiːdɐʃøːnhˌaʊzən" 159
NPRS_X () "niederurnen" "nˈiːdɐʔˌʊrnən" 156
NPRS_X () "niederzier" "nˈiːdɐtsˌiːɐ̯" 158
NPRS_X () "niefern-öschelbronn" "nˈiːfɐn#œʃəlbrˈɔn" 168
NPRS_X () "niels" "nˈiːls" 130
NPRS_X () "niemeier" "nˈiːmˌaɪɐ" 159
NPRS_X () "niesen" "nˈiːzən" 150
NPRS_X () "nietzsche" "nˈiːtsʃə" 125
NPRS_X () "nigel" "nˈiːɡəl" 128 :LOAN en
NPRS_X () "nik" "nˈiːk" 135
NPRS_X () "nika" "nˈiːka" 147
NPRS_X () "niklas" "nˈiːklas" 119
NPRS_X () "niklaus" "nˈiːklˌaʊs" 137
NPRS_X () "niko" "nˈɪko" 130
NPRS_X () "nikolaj" "nˈɪkolax" 143
NPRS_X () "nikolaos" "nikolˈaːɔs" 153
NPRS_X () "nikolassee" "nikolasˈeː" 154
NPRS_X () "nikolina" "nikolˈiːna" 173
NPRS_X () "nippes" "nˈɪpəs" 146
NPRS_X () "nisa" "nˈiːza" 162
NPRS_X () "nivea" "nivˈeːa" 137
NPRS_X () "nives" "nˈiːvəs" 172
NPRS_X () "nixon" "nˈɪksɔn" 127 :LOAN en
NPRS_X () "nizza" "nˈɪtsaː" 125
NPRS_X () "noa" "nˈoːa" 145
NPRS_X () "noack" "nˈoːak" 138
NPRS_X () "noe" "nˈoːə" 143
NPRS_X () "noel" "noˈeːl" 128 :LOAN fr
NPRS_X () "noh" "nˈoː" 151
NPRS_X () "nohlmans" "nˈoːlmˌaːns" 173
NPRS_X () "nokia" "nˈoːkja" 122
NPRS_X () "norah" "nˈoːra" 149
NPRS_X () "norbert" "nˈɔrbɐt" 112
NPRS_X () "nordkirchen" "nˈɔrtkˌɪrçən" 151
NPRS_X () "norfolk" "nˈɔrfˌɔlk" 137 :LOAN en
NPRS_X () "norfolkinsel" "nˈɔrfɔlkʔˌɪnzəl" 173
NPRS_X () "norina" "norˈiːna" 169
NPRS_X () "norma" "nˈɔrma" 145
NPRS_X () "normandie" "nˌɔrman.dˈiː" 126 :LOAN fr
NPRS_X () "norton" "nˈɔrtˌoːn" 130 :LOAN en
NPRS_X () "nostradamus" "nɔstra.dˈaːmʊs" 149
NPRS_X () "nottingham" "nˈɔtɪŋhˌaːm" 130 :LOAN en
NPRS_X () "nottuln" "nˈoːttˌuːln" 146
NPRS_X () "nottwil" "nˈɔtvˌiːl" 156
NPRS_X () "novartis" "novˈaːɐ̯tɪs" 138
NPRS_X () "nowak" "nˈoːvak" 133
NPRS_X () "nunningen" "nˈʊnɪŋən" 157
NPRS_X () "nuno" "nˈuːno" 157
NPRS_X () "nuran" "nurˈaːn" 168
NPRS_X () "nuray" "nurˈaɪ" 173
NPRS_X () "nurettin" "nurˈɛtɪn" 173
NPRS_X () "nuri" "nˈuːri" 144
NPRS_X () "nuria" "nˈuːria" 161
NPRS_X () "nurten" "nˈʊrtən" 173
NPRS_X () "nussbaumer" "nˈʊsbˌaʊmɐ" 149
NPRS_X () "nußbaumer" "nˈʊsbˌaʊmɐ" 149
NPRS_X () "nyon" "nˈyːɔn" 141 :LOAN fr
NPRS_X () "näf" "nˈɛːf" 163
NPRS_X () "nänikon" "nˈɛːnikoːn" 157
NPRS_X () "nöbauer" "nˈøːbˌaʊɐ" 173
NPRS_X () "nörvenich" "nˈœrfənɪç" 154
NPRS_X () "nürensdorf" "nˈyːrənsdˌɔrf" 157
NPRS_X () "oakland" "ˈoːaklˌant" 134 :LOAN en
NPRS_X () "oaxaca" "ˈoːaksaka" 154
NPRS_X () "obamacare" "obˈaːmakarə" 140 :LOAN en
NPRS_X () "ober-ramstadt" "ˈoːbɐ#rˈamʃtˌat" 166
NPRS_X () "oberalp" "ˈoːbɐʔˌalp" 150
NPRS_X () "oberasbach" "ˈoːbɐʔasbˌax" 163
NPRS_X () "oberbipp" "ˈoːbɐbˌɪp" 157
NPRS_X () "oberbuchsiten" "ˈoːbɐbuːxzˌiːtən" 157
NPRS_X () "oberburg" "ˈoːbɐbˌʊrk" 156
NPRS_X () "oberdiessbach" "oːbɐdˈiːsbˌax" 156
NPRS_X () "oberdorf" "ˈoːbɐdˌɔrf" 145
NPRS_X () "oberegg" "ˈoːbɐʔˌɛk" 157
NPRS_X () "oberengstringen" "ˈoːbɐʔˌɛŋstrɪŋən" 156
NPRS_X () "oberentfelden" "ˈoːbɐʔɛntfˌɛldən" 155
NPRS_X () "oberglatt" "ˈoːbɐɡlˌat" 156
NPRS_X () "obergösgen" "ˈoːbɐɡˌœsɡən" 157
NPRS_X () "oberhaching" "ˈoːbɐhˌaxɪŋ" 155
NPRS_X () "oberhaid" "ˈoːbɐhˌaɪt" 163
NPRS_X () "oberhauser" "ˈoːbɐhˌaʊzɐ" 144
NPRS_X () "oberhelfenschwil" "oːbɐhˈɛlfənʃvˌiːl" 157
NPRS_X () "oberhofer" "ˈoːbɐhˌoːfɐ" 157
NPRS_X () "oberhünigen" "ˈoːbɐhˌyːnɪɡən" 157
NPRS_X () "oberkirch" "ˈoːbɐkˌɪrç" 149
NPRS_X () "oberkulm" "ˈoːbɐkˌʊlm" 157
NPRS_X () "oberleitner" "ˈoːbɐlˌaɪtnɐ" 168
NPRS_X () "oberlunkhofen" "ˈoːbɐlʊŋkhˌoːfən" 157
NPRS_X () "obermayr" "ˈoːbɐmaɪɐ" 163
NPRS_X () "obermeilen" "ˈoːbɐmˌaɪlən" 156
NPRS_X () "obermüller" "ˈoːbɐmˌʏlɐ" 153
NPRS_X () "oberndorf bei salzburg" "ˈoːbɐn.dˌɔrf bˈaɪ zˈalts.bˌʊrk" 176
NPRS_X () "oberndorfer" "ˈoːbɐndˌɔrfɐ" 155
NPRS_X () "oberricklingen" "ˈoːbɐrˌɪklɪŋən" 170
NPRS_X () "oberrieden" "ˈoːbɐrˌiːdən" 156
NPRS_X () "oberriet" "ˈoːbɐrˌiːt" 155
NPRS_X () "oberrohrdorf" "ˈoːbɐroːɐ̯dˌɔrf" 156
NPRS_X () "oberrüti" "ˈoːbɐrˌyːti" 157
NPRS_X () "oberschrot" "ˈoːbɐʃrˌoːt" 157
NPRS_X () "oberschöneweide" "ˈoːbɐʃøːnəvˌaɪdə" 156
NPRS_X () "obersiggenthal" "ˈoːbɐzˌɪɡəntˌaːl" 155
NPRS_X () "obertshausen" "ˈoːbɐtshˌaʊzən" 149
NPRS_X () "oberurnen" "ˈoːbɐʔˌʊrnən" 157
NPRS_X () "oberuzwil" "ˈoːbərʊtsvˌiːl" 156
NPRS_X () "oberwil" "ˈoːbɐvˌiːl" 155
NPRS_X () "oberwinterthur" "oːbɐvˈɪntɐtuːɐ̯" 154
NPRS_X () "oberzent" "ˈoːbɐtsˌɛnt" 166
NPRS_X () "obfelden" "ˈɔpfˌɛldən" 156
NPRS_X () "ochtrup" "ˈɔxtrʊp" 149
NPRS_X () "octavian" "ɔktˈaːvjaːn" 145
NPRS_X () "oda" "ˈoːda" 132
NPRS_X () "odenthal" "ˈoːdəntˌaːl" 139
NPRS_X () "odermatt" "ˈoːdɐmˌat" 150
NPRS_X () "oderwald" "ˈoːdɐvˌalt" 173
NPRS_X () "odette" "odˈɛtə" 149
NPRS_X () "oelde" "ˈœldə" 146
NPRS_X () "oensingen" "ˈœnzɪŋən" 156
NPRS_X () "oer-erkenschwick" "ˈøːɐ#ˈɛrkənʃvˌɪk" 159
NPRS_X () "oerlikon" "ˈœrlikoːn" 144
NPRS_X () "oetwil" "ˈœtvɪl" 156
NPRS_X () "ofner" "ˈoːfnɐ" 152
NPRS_X () "oftringen" "ˈɔftrˌɪŋən" 155
NPRS_X () "ohligs" "ˈoːlɪçs" 149
NPRS_X () "ohlsdorf" "ˈoːlsdˌɔrf" 149
NPRS_X () "oklahoma" "okla.hˈoːma" 128 :LOAN en
NPRS_X () "olav" "olˈaːf" 150
NPRS_X () "olbernhau" "ˈɔlbɐnhˌaʊ" 156
NPRS_X () "olching" "ˈɔlçɪŋ" 145
NPRS_X () "ole" "ˈoːlə" 125
NPRS_X () "olfen" "ˈɔlfən" 150
NPRS_X () "olivia" "olˈiːvja" 127
NPRS_X () "olsberg" "ˈɔlsbˌɛrk" 146
NPRS_X () "olson" "ˈɔlzɔn" 138 :LOAN en
NPRS_X () "olympus" "olˈʏmpʊs" 137
NPRS_X () "omar" "omˈaːɐ̯" 128
NPRS_X () "omer" "ˈoːmɐ" 140
NPRS_X () "omma" "ˈɔma" 144
NPRS_X () "onur" "onˈuːɐ̯" 151
NPRS_X () "opfikon" "ˈɔpfikoːn" 153
NPRS_X () "opladen" "ˈoːplˌaːdən" 131
NPRS_X () "oppum" "ˈɔpʊm" 167
NPRS_X () "oregon" "ˈoːreɡɔn" 127 :LOAN en
NPRS_X () "orhan" "ˈoːɐ̯han" 144
NPRS_X () "ormalingen" "ɔrmˈaːlɪŋən" 157
NPRS_X () "orpund" "ɔrpˈʊnt" 156
NPRS_X () "orr" "ˈɔr" 140 :LOAN en
NPRS_X () "ortiz" "ɔrtˈiːts" 140 :LOAN en
NPRS_X () "ortmann" "ˈɔrtmˌan" 145
NPRS_X () "ortner" "ˈɔrtnɐ" 141
NPRS_X () "ortrud" "ˈɔrtruːt" 157
NPRS_X () "ortrun" "ˈɔrtruːn" 167
NPRS_X () "ortwin" "ˈɔrtvɪn" 149
NPRS_X () "orwell" "ˈoːɐ̯vˌɛl" 135 :LOAN en
NPRS_X () "osborne" "ˈoːsbˌɔrnə" 134 :LOAN en
NPRS_X () "oscar" "ˈɔskar" 117
NPRS_X () "osdorf" "ˈɔsdˌɔrf" 161
NPRS_X () "osman" "ɔsmˈaːn" 147
NPRS_X () "ossendorf" "ˈɔsəndˌɔrf" 156
NPRS_X () "ostbevern" "ˈɔstbəfˌɛrn" 153
NPRS_X () "osterholz-scharmbeck" "ˈoːstɐhˌɔlts#ʃˈarmbɛk" 159
NPRS_X () "ostermann" "ˈoːstɐmˌan" 140
NPRS_X () "ostermundigen" "ˈoːstɐmˌʊndɪɡən" 157
NPRS_X () "ostfildern" "ˈɔstfˌɪldɐn" 140
NPRS_X () "ostrhauderfehn" "ɔstrˈaʊdɐfˌeːn" 165
NPRS_X () "ostwald" "ˈɔstvˌalt" 146
NPRS_X () "oswald" "ˈoːsvˌalt" 122
NPRS_X () "oswin" "ˈɔsvɪn" 158
NPRS_X () "otelfingen" "otˈɛlfˌɪŋən" 157
NPRS_X () "otfried" "ˈoːtfrˌiːt" 143
NPRS_X () "othmar" "otmˈaːɐ̯" 140
NPRS_X () "othmarschen" "ˈoːtmˌarʃən" 157
NPRS_X () "othmarsingen" "ˈoːtmˌarzɪŋən" 157
NPRS_X () "otmar" "ˈoːtmar" 140
NPRS_X () "ottawa" "ˈɔtava" 135 :LOAN en
NPRS_X () "ottenbach" "ˈɔtənbˌax" 157
NPRS_X () "ottendorf-okrilla" "ˈɔtəndˌɔrf#okrˈɪla" 170
NPRS_X () "ottensen" "ˈɔtənzən" 148
NPRS_X () "ottersberg" "ˈɔtɐsbˌɛrk" 154
NPRS_X () "ottfried" "ˈɔtfrˌiːt" 150
NPRS_X () "ottilia" "ɔtˈiːlja" 168
NPRS_X () "ottilie" "ˈɔtˌiːljə" 142
NPRS_X () "ottmar" "ˈɔtmar" 139
NPRS_X () "ottobrunn bei münchen" "ɔtobrˈʊn bˈaɪ mˈʏnçən" 164
NPRS_X () "ottokar" "ɔtokˈaːɐ̯" 144
NPRS_X () "ottomar" "ɔtomˈaːɐ̯" 162
NPRS_X () "ovomaltine" "ovomaltˈiːnə" 150
NPRS_X () "owen" "ˈaʊən" 122 :LOAN en
NPRS_X () "owens" "ovˈeːns" 132 :LOAN en
NPRS_X () "oxana" "ɔksˈaːna" 161
NPRS_X () "oxfam" "ˈɔksfam" 140 :LOAN en
NPRS_X () "oyten" "ˈɔʏtən" 159
NPRS_X () "pacher" "pˈaxɐ" 152
NPRS_X () "pachler" "pˈaxlɐ" 171
NPRS_X () "paier" "pˈaɪɐ" 173
NPRS_X () "paige" "pˈaɪɡə" 138 :LOAN en
NPRS_X () "pallas" "pˈalas" 139
NPRS_X () "pam" "pˈam" 134 :LOAN en
NPRS_X () "pamela" "pamˈeːla" 131
NPRS_X () "pammer" "pˈamɐ" 167
NPRS_X () "pamplona" "pamplˈoːna" 149
NPRS_X () "paola" "paˈoːla" 134 :LOAN it
NPRS_X () "papua-neuguinea" "pˈaːpua#nɔʏɡi.nˈeːa" 173
NPRS_X () "paracelsus" "paratsˈɛlzʊs" 138
NPRS_X () "paraguay" "pˈaːraɡvaɪ" 133
NPRS_X () "parchim" "parçˈiːm" 146
NPRS_X () "paribas" "pˈaːribas" 141 :LOAN fr
NPRS_X () "parker" "pˈarkɐ" 116 :LOAN en
NPRS_X () "parsifal" "parzifˈaːl" 142
NPRS_X () "parzer" "pˈartsɐ" 173
NPRS_X () "pasewalk" "pˈaːzəvˌalk" 147
NPRS_X () "pasing" "pˈaːzɪŋ" 140
NPRS_X () "patberg" "pˈaːtbˌɛrk" 173
NPRS_X () "patric" "patrˈiːk" 149
NPRS_X () "patrice" "patrˈiːsə" 137 :LOAN fr
NPRS_X () "patrik" "patrˈiːk" 134
NPRS_X () "pattaya" "patˈaːja" 143
NPRS_X () "patterson" "pˈatɐzˌoːn" 134 :LOAN en
NPRS_X () "pau" "pˈaʊ" 138 :LOAN fr
NPRS_X () "pauer" "pˈaʊɐ" 158
NPRS_X () "paulina" "paʊlˈiːna" 140
NPRS_X () "paulitsch" "pˈaʊlɪtʃ" 173
NPRS_X () "paulo" "pˈaʊlo" 121
NPRS_X () "pavel" "pˈaːvəl" 132
NPRS_X () "pavia" "pa.vˈiːa" 137 :LOAN it
NPRS_X () "pawel" "pavˈeːl" 137
NPRS_X () "payne" "pˈaɪnə" 134 :LOAN en
NPRS_X () "pearce" "pˈiːɐ̯sə" 139 :LOAN en
NPRS_X () "pearson" "pˈeːarzˌoːn" 132 :LOAN en
NPRS_X () "pechel" "pˈɛçəl" 172
NPRS_X () "pedro" "pedrˈoː" 121
NPRS_X () "peer" "pˈiːɐ̯" 119
NPRS_X () "peggy" "pˈɛɡi" 127
NPRS_X () "peham" "pˈeːham" 169
NPRS_X () "peiting" "pˈaɪtɪŋ" 149
NPRS_X () "peißenberg" "pˈaɪsənbˌɛrk" 147
NPRS_X () "pendl" "pˈɛndəl" 173
NPRS_X () "penelope" "penelˈoːpə" 138
NPRS_X () "penig" "pˈeːnɪç" 159
NPRS_X () "penz" "pˈɛnts" 173
NPRS_X () "perez" "perˈeːts" 128 :LOAN en
NPRS_X () "perg" "pˈɛrk" 137
NPRS_X () "pergande" "pɛrɡˈandə" 173
NPRS_X () "perkins" "pɛrkˈiːns" 133 :LOAN en
NPRS_X () "perner" "pˈɛrnɐ" 154
NPRS_X () "pershing" "pˈɛrʃɪŋ" 151
NPRS_X () "perth" "pˈɛrt" 132 :LOAN en
NPRS_X () "pertl" "pˈɛrtəl" 172
NPRS_X () "pesendorfer" "pˈeːzəndˌɔrfɐ" 163
NPRS_X () "pestalozzi" "pɛstalˈɔtsi" 137
NPRS_X () "petar" "petˈaːɐ̯" 149
NPRS_X () "pete" "pˈeːtə" 122 :LOAN en
NPRS_X () "petersberg" "pˈeːtɐsbˌɛrk" 142
NPRS_X () "petersburg" "pˈeːtɐsbˌʊrk" 117
NPRS_X () "petershagen" "pˈeːtɐshˌaːɡən" 143
NPRS_X () "petershausen-west" "pˈeːtɐshˌaʊzən#vˈɛst" 166
NPRS_X () "peterson" "pˈeːtɐzɔn" 124 :LOAN en
NPRS_X () "petr" "pˈeːtɐ̯" 133
NPRS_X () "petros" "pˈeːtrɔs" 150
NPRS_X () "petz" "pˈɛts" 173
NPRS_X () "peukert" "pˈɔʏkɐt" 153
NPRS_X () "pfaffenhofen an der ilm" "pfafən.hˈoːfən ˈan dˈeːɐ̯ ˈɪlm" 162
NPRS_X () "pfaffhausen" "pfafhˈaʊzən" 157
NPRS_X () "pfaffnau" "pfˈafnaʊ" 157
NPRS_X () "pfeffingen" "pfˈɛfɪŋən" 157
NPRS_X () "pfister" "pfˈɪstɐ" 135
NPRS_X () "pfizer" "pfˈiːtsɐ" 133 :LOAN en
NPRS_X () "pfleger" "pflˈeːɡɐ" 173
NPRS_X () "pfungen" "pfˈʊŋən" 157
NPRS_X () "pfyn" "pfˈiːn" 157
NPRS_X () "pfäffikon" "pfˈɛfikoːn" 149
NPRS_X () "phelps" "fˈɛlps" 132 :LOAN en
NPRS_X () "philadelphia" "fila.dˈɛlfja" 118 :LOAN en
NPRS_X () "philip" "filˈɪp" 117
NPRS_X () "philippa" "filˈɪpa" 148
NPRS_X () "philippe" "filˈɪpə" 119 :LOAN fr
NPRS_X () "phillips" "fˈɪlɪps" 126 :LOAN en
NPRS_X () "philomena" "filomˈeːna" 153
NPRS_X () "phuket" "fˈuːkət" 145
NPRS_X () "pieber" "pˈiːbɐ" 173
NPRS_X () "pieterlen" "pˈiːtɐlən" 156
NPRS_X () "pinkafeld" "pˈɪŋkafˌɛlt" 161
NPRS_X () "pinocchio" "pinˈɔkjo" 135 :LOAN it
NPRS_X () "pinter" "pˈɪntɐ" 151
NPRS_X () "piotr" "pjˈoːtɐ̯" 143
NPRS_X () "pircher" "pˈɪrçɐ" 155
NPRS_X () "pirelli" "pirˈɛli" 138 :LOAN it
NPRS_X () "pirker" "pˈɪrkɐ" 156
NPRS_X () "pirmin" "pˈɪrmɪn" 148
NPRS_X () "pitcairn" "pˈɪtkaˌɪrn" 164
NPRS_X () "pittsburgh" "pˈɪtsbˌʊrk" 127 :LOAN en
NPRS_X () "pius" "pˈiːʊs" 128
NPRS_X () "plaffeien" "plˈafˌaɪən" 157
NPRS_X () "plank" "plˈaŋk" 150
NPRS_X () "plath" "plˈaːt" 147
NPRS_X () "plato" "plˈaːto" 141
NPRS_X () "plattner" "plˈatnɐ" 142
NPRS_X () "platzer" "plˈatsɐ" 153
NPRS_X () "plymouth" "plˈɪməs" 140 :LOAN en
NPRS_X () "pocahontas" "pokahˈoːntas" 147
NPRS_X () "pock" "pˈɔk" 173
NPRS_X () "poing" "pˈoːɪŋ" 169
NPRS_X () "pointner" "pˈɔʏntnɐ" 162
NPRS_X () "pokorny" "pokˈɔrni" 148
NPRS_X () "polina" "polˈiːna" 152
NPRS_X () "poll" "pˈɔl" 153
NPRS_X () "pollak" "pˈɔlak" 146
NPRS_X () "pollux" "pˈɔlʊks" 147
NPRS_X () "polska" "pˈɔlska" 143
NPRS_X () "polzer" "pˈɔltsɐ" 154
NPRS_X () "pontresina" "pɔntrezˈiːna" 152
NPRS_X () "poppenbüttel" "pˈɔpənbˌʏtəl" 160
NPRS_X () "porta westfalica" "pˈɔrta vˈɛstfalika" 157
NPRS_X () "portmann" "pˈɔrtmˌan" 149
NPRS_X () "porz am rhein" "pˈɔrts ˈam rˈaɪn" 146
NPRS_X () "postl" "pˈɔstəl" 167
NPRS_X () "powell" "povˈɛl" 128 :LOAN en
NPRS_X () "powerpoint" "pˈaʊɐpˌɔʏnt" 130 :LOAN en
NPRS_X () "prada" "prˈaːda" 135 :LOAN it
NPRS_X () "pradl" "prˈaːdəl" 159
NPRS_X () "prager" "prˈaːɡɐ" 152
NPRS_X () "prantl" "prˈantəl" 143
NPRS_X () "pratt" "prˈat" 132 :LOAN en
NPRS_X () "pratteln" "prˈatəln" 150
NPRS_X () "praxmarer" "prˈaksmarɐ" 173
NPRS_X () "preiß" "prˈaɪs" 142
NPRS_X () "prem" "prˈeːm" 173
NPRS_X () "prenner" "prˈɛnɐ" 167
NPRS_X () "prenzlauer berg" "prˈɛntslˌaʊɐ bˈɛrk" 143
NPRS_X () "presley" "prˈɛsli" 132 :LOAN en
NPRS_X () "pressbaum" "prˈɛsbˌaʊm" 169
NPRS_X () "preston" "prɛstˈɔ̃" 129 :LOAN en
NPRS_X () "preußisch oldendorf" "prˈɔʏsɪʃ ˈɔldəndˌɔrf" 167
NPRS_X () "prien am chiemsee" "prˈiːən ˈam kˈiːmzeː" 169
NPRS_X () "prinz" "prˈɪnts" 152
NPRS_X () "prinzenpark" "prˈɪntsənpˌark" 167
NPRS_X () "priscilla" "prɪstsˈɪla" 145
NPRS_X () "prohaska" "prohˈaska" 150
NPRS_X () "proust" "prˈuːst" 138 :LOAN fr
NPRS_X () "provence" "prɔ.vˈɑ̃s" 127 :LOAN fr
NPRS_X () "prättigau" "prˈɛtɪɡaʊ" 150
NPRS_X () "pröll" "prˈœl" 139
NPRS_X () "puccini" "pʊkˈiːni" 140 :LOAN it
NPRS_X () "pucher" "pˈuːxɐ" 173
NPRS_X () "puchheim" "pˈuːxhˌaɪm" 143
NPRS_X () "puchner" "pˈuːxnɐ" 159
NPRS_X () "puebla" "pˈuːbla" 152
NPRS_X () "pulheim" "pˈuːlhˌaɪm" 143
NPRS_X () "puma" "pˈuːma" 150
NPRS_X () "punz" "pˈʊnts" 173
NPRS_X () "purkersdorf" "pˈʊrkɐsdˌɔrf" 155
NPRS_X () "pärtzelt" "pˈɛrtsəlt" 173
NPRS_X () "pölitz" "pˈøːlɪts" 160
NPRS_X () "pöll" "pˈœl" 169
NPRS_X () "pöllau" "pˈœlaʊ" 160
NPRS_X () "pölzl" "pˈœltsəl" 162
NPRS_X () "pöschl" "pˈœʃl" 153
NPRS_X () "pühringer" "pˈyːrɪŋɐ" 147
NPRS_X () "qatar" "katˈaːɐ̯" 132 :LOAN fr
NPRS_X () "qin" "kˈɪn" 144
NPRS_X () "quarten" "kvˈartən" 156
NPRS_X () "quebec" "kvˈeːbək" 135 :LOAN en
NPRS_X () "quentin" "kvˈɛntɪn" 137
NPRS_X () "querenburg" "kvˈeːrənbˌʊrk" 163
NPRS_X () "quierschied" "kvˈiːɐ̯ʃˌiːt" 159
NPRS_X () "quincy" "kvˈɪnsi" 136 :LOAN en
NPRS_X () "quinn" "kvˈɪn" 126 :LOAN en
NPRS_X () "quito" "kˈiːto" 144
NPRS_X () "rabitsch" "rˈaːbɪtʃ" 173
NPRS_X () "rabl" "rˈaːbəl" 148
NPRS_X () "radcliffe" "rˈaːtklˌɪfə" 140 :LOAN en
NPRS_X () "radeberg" "rˈaːdəbˌɛrk" 152
NPRS_X () "radelfingen" "rˈaːdəlfˌɪŋən" 157
NPRS_X () "radisch" "rˈaːdɪʃ" 166
NPRS_X () "radl" "rˈaːdəl" 173
NPRS_X () "radmila" "rˈaːtmila" 173
NPRS_X () "radolfzell" "rˈaːdɔlftsˌɛl" 140
NPRS_X () "raesfeld" "rˈaːsfˌɛlt" 152
NPRS_X () "rafael" "rˌafaˈeːl" 122
NPRS_X () "raffael" "rˈafaeːl" 134
NPRS_X () "rafz" "rˈaːfts" 156
NPRS_X () "rahel" "rˈaːəl" 142
NPRS_X () "rahlstedt" "rˈaːlʃtˌɛt" 148
NPRS_X () "rahman" "rˈaːman" 141 :LOAN en
NPRS_X () "raik" "rˈaɪk" 157
NPRS_X () "raimund" "rˈaɪmʊnt" 130
NPRS_X () "raisa" "rˈaɪza" 167
NPRS_X () "raissa" "raˈɪsa" 164
NPRS_X () "raleigh" "ralˈaɪ" 139 :LOAN en
NPRS_X () "ralph" "rˈalf" 116
NPRS_X () "ramadan" "rama.dˈaːn" 140
NPRS_X () "ramirez" "ramirˈeːts" 140 :LOAN en
NPRS_X () "ramiz" "ramˈiːts" 173
NPRS_X () "ramon" "ramˈoːn" 133
NPRS_X () "ramsen" "rˈamzən" 157
NPRS_X () "ramsey" "rˈamzi" 134 :LOAN en
NPRS_X () "rana" "rˈaːna" 169
NPRS_X () "randall" "randˈal" 133 :LOAN en
NPRS_X () "randolf" "rˈandɔlf" 157
NPRS_X () "randolph" "rˈandɔlf" 134 :LOAN en
NPRS_X () "raoul" "raˈoːl" 135
NPRS_X () "raquel" "rakˈeːl" 148
NPRS_X () "raron" "rˈaːrɔn" 157
NPRS_X () "rastede" "rastˈeːdə" 150
NPRS_X () "ratekau" "rˈaːtəkaʊ" 158
NPRS_X () "rath" "rˈaːt" 127
NPRS_X () "raubling" "rˈaʊplɪŋ" 159
NPRS_X () "rauch" "rˈaʊx" 152
NPRS_X () "raul" "rˈaʊl" 133
NPRS_X () "rausch" "rˈaʊʃ" 155
NPRS_X () "rauter" "rˈaʊtɐ" 155
NPRS_X () "ravenna" "ra.vˈɛna" 134 :LOAN it
NPRS_X () "raymond" "rˈaɪmˌoːnt" 119 :LOAN fr
NPRS_X () "raymund" "rˈaɪmʊnt" 155
NPRS_X () "reagan" "reaɡˈaːn" 126 :LOAN en
NPRS_X () "rebstein" "rˈeːpʃtˌaɪn" 156
NPRS_X () "recep" "rˈeːsp" 131
NPRS_X () "rechberger" "rˈɛçbˌɛrɡɐ" 159
NPRS_X () "rechthalten" "rˈɛçthˌaltən" 157
NPRS_X () "recke" "rˈɛkə" 169
NPRS_X () "redl" "rˈeːdəl" 151
NPRS_X () "regensdorf" "rˈeːɡənsdˌɔrf" 155
NPRS_X () "regenstauf" "rˈeːɡənʃtˌaʊf" 150
NPRS_X () "reginald" "reɡˈiːnalt" 142
NPRS_X () "regine" "reɡˈiːnə" 135
NPRS_X () "regula" "rˈeːɡula" 140
NPRS_X () "rehburg-loccum" "rˈeː.bˌʊrk#lˈɔkʊm" 169
NPRS_X () "rehetobel" "rˈeːətˌoːbəl" 157
NPRS_X () "reich" "rˈaɪç" 173
NPRS_X () "reichenburg" "rˈaɪçənbˌʊrk" 156
NPRS_X () "reicher" "rˈaɪçɐ" 173
NPRS_X () "reichl" "rˈaɪçəl" 152
NPRS_X () "reichmann" "rˈaɪçmˌan" 142
NPRS_X () "reid" "rˈaɪt" 127 :LOAN en
NPRS_X () "reiden" "rˈaɪdən" 156
NPRS_X () "reif" "rˈaɪf" 166
NPRS_X () "reigoldswil" "rˈaɪɡɔltsvˌiːl" 157
NPRS_X () "reilly" "rˈaɪli" 141 :LOAN en
NPRS_X () "reimar" "rˈaɪmar" 156
NPRS_X () "reimer" "rˈaɪmɐ" 133
NPRS_X () "reimund" "rˈaɪmʊnt" 155
NPRS_X () "reinach" "rˈaɪnax" 149
NPRS_X () "reinald" "rˈaɪnalt" 154
NPRS_X () "reinbacher" "rˈaɪnbˌaxɐ" 173
NPRS_X () "reindl" "rˈaɪndəl" 173
NPRS_X () "reingard" "rˈaɪnɡˌart" 173
NPRS_X () "reinhardt" "rˈaɪnhˌart" 126
NPRS_X () "reinhart" "rˈaɪnhart" 137
NPRS_X () "reinhild" "rˈaɪnhˌɪlt" 159
NPRS_X () "reinhilde" "rˈaɪnhˌɪldə" 173
NPRS_X () "reinisch" "rˈaɪnɪʃ" 153
NPRS_X () "reinprecht" "rˈaɪnprˌɛçt" 164
NPRS_X () "reinthaler" "rˈaɪntˌaːlɐ" 168
NPRS_X () "reischl" "rˈaɪʃl" 159
NPRS_X () "reising" "rˈaɪzɪŋ" 172
NPRS_X () "reiskirchen" "rˈaɪskˌɪrçən" 153
NPRS_X () "reisner" "rˈaɪsnɐ" 155
NPRS_X () "reitbauer" "rˈaɪtbˌaʊɐ" 173
NPRS_X () "reiterer" "rˈaɪtərɐ" 161
NPRS_X () "reithofer" "rˈaɪthˌoːfɐ" 167
NPRS_X () "reitinger" "rˈaɪtɪŋɐ" 168
NPRS_X () "rellingen" "rˈɛlɪŋən" 155
NPRS_X () "remington" "rˈeːmɪŋtən" 144
NPRS_X () "remseck am neckar" "rˈɛms.ʔˌɛk ˈam nˈɛkar" 161
NPRS_X () "remzi" "rˈɛmtsi" 169
NPRS_X () "rena" "rˈeːna" 143
NPRS_X () "renata" "renˈaːta" 140
NPRS_X () "renato" "renˈaːto" 138 :LOAN it
NPRS_X () "rene" "rˈeːnə" 134
NPRS_X () "renee" "renˈeː" 141 :LOAN en
NPRS_X () "reni" "rˈeːni" 168
NPRS_X () "renner" "rˈɛnɐ" 140
NPRS_X () "renningen" "rˈɛnɪŋən" 151
NPRS_X () "renoir" "renoˈiːɐ̯" 139 :LOAN fr
NPRS_X () "rené" "rə.nˈeː" 117
NPRS_X () "resi" "rˈeːzi" 172
NPRS_X () "rettenbacher" "rˈɛtənbˌaxɐ" 171
NPRS_X () "rewe" "rˈeːvə" 117
NPRS_X () "rexhep" "rˈɛkshɛp" 173
NPRS_X () "rey" "rˈaɪ" 130
NPRS_X () "reyes" "rˈaɪəs" 135 :LOAN en
NPRS_X () "reykjavik" "rˈaɪkjˌaːvɪk" 143
NPRS_X () "reynolds" "rˈaɪnɔlts" 125 :LOAN en
NPRS_X () "reza" "rˈeːtsa" 142
NPRS_X () "rheda-wiedenbrück" "rˈeːda#vˈiːdənbrˌʏk" 155
NPRS_X () "rheineck" "rˈaɪnʔˌɛk" 156
NPRS_X () "rheinhausen" "raɪnhˈaʊzən" 145
NPRS_X () "rheinmetall" "rˈaɪnmetˌal" 137
NPRS_X () "rheinstetten" "rˈaɪnʃtˌɛtən" 156
NPRS_X () "rhodes" "rˈoːdəs" 132 :LOAN en
NPRS_X () "rhys" "rˈʏs" 143
NPRS_X () "rhäzüns" "rɛtsˈʏns" 157
NPRS_X () "ribnitz-damgarten" "rˈiːbnɪts#dˈamɡˌartən" 166
NPRS_X () "ribéry" "ribˈeːri" 125 :LOAN fr
NPRS_X () "riccardo" "rikkˈardo" 136 :LOAN it
NPRS_X () "richardson" "rˈɪçartzˌoːn" 135 :LOAN en
NPRS_X () "richmond" "rˈɪçmˌoːnt" 130 :LOAN en
NPRS_X () "richterswil" "rˈɪçtɐsvˌiːl" 155
NPRS_X () "rickenbach bei wil" "rˈɪkənbˌax bˈaɪ vˈiːl" 156
NPRS_X () "ricklingen" "rˈɪklɪŋən" 158
NPRS_X () "ricky" "rˈɪki" 128 :LOAN en
NPRS_X () "rico" "rˈiːko" 122
NPRS_X () "ricola" "rˈiːkola" 150
NPRS_X () "ried im innkreis" "rˈiːt ˈɪm ˈɪnkrˌaɪs" 169
NPRS_X () "rieder" "rˈiːdɐ" 155
NPRS_X () "riedholz" "rˈiːthˌɔlts" 157
NPRS_X () "riedl" "rˈiːdəl" 139
NPRS_X () "riedler" "rˈiːdlɐ" 160
NPRS_X () "riedmann" "rˈiːtmˌan" 161
NPRS_X () "riedstadt" "rˈiːtʃtˌat" 155
NPRS_X () "riegelsberg" "rˈiːɡəlsbˌɛrk" 158
NPRS_X () "riegler" "rˈiːɡlɐ" 151
NPRS_X () "riehen" "rˈiːən" 153
NPRS_X () "riehl" "rˈiːl" 144
NPRS_X () "rielasingen-worblingen" "rˈiːlˌaːzɪŋən#vˈɔrblɪŋən" 169
NPRS_X () "riener" "rˈiːnɐ" 173
NPRS_X () "riepl" "rˈiːpəl" 163
NPRS_X () "rieser" "rˈiːzɐ" 157
NPRS_X () "riggisberg" "rˈɪɡɪsbˌɛrk" 157
NPRS_X () "rigi" "rˈiɡi" 150
NPRS_X () "rigo" "rˈiːɡo" 173
NPRS_X () "rihanna" "rihˈana" 129 :LOAN en
NPRS_X () "riley" "rˈiːli" 127 :LOAN en
NPRS_X () "rilke" "rˈɪlkə" 134
NPRS_X () "rimini" "rˈiːmini" 137 :LOAN it
NPRS_X () "rina" "rˈiːna" 149
NPRS_X () "ring" "rˈɪŋ" 173
NPRS_X () "ringgenberg" "rˈɪŋənbˌɛrk" 156
NPRS_X () "ringhofer" "rˈɪŋhˌoːfɐ" 173
NPRS_X () "ringier" "rɪŋɡˈiːɐ̯" 150
NPRS_X () "rinner" "rˈɪnɐ" 173
NPRS_X () "rinor" "rinˈoːɐ̯" 173
NPRS_X () "ripley" "rˈɪpli" 139 :LOAN en
NPRS_X () "rissen" "rˈɪsən" 166
NPRS_X () "rita" "rˈiːta" 117
NPRS_X () "ritterhude" "rˈɪtɐhˌuːdə" 155
NPRS_X () "rivella" "rivˈɛla" 150
NPRS_X () "rivera" "rivˈeːra" 137 :LOAN en
NPRS_X () "riza" "rˈiːtsa" 155
NPRS_X () "rizzoli" "rˈɪtsoli" 141 :LOAN it
NPRS_X () "robbins" "rˈɔbɪns" 136 :LOAN en
NPRS_X () "robby" "rˈɔbi" 140
NPRS_X () "roberta" "rˈoːbɐta" 136 :LOAN it
NPRS_X () "roberto" "rˈoːbɛrto" 118 :LOAN it
NPRS_X () "robertson" "rˈoːbɛrtzˌoːn" 133 :LOAN en
NPRS_X () "robin" "robˈiːn" 110
NPRS_X () "rocco" "rˈɔko" 129 :LOAN it
NPRS_X () "rochester" "rˈɔtʃɪstə" 138 :LOAN en
NPRS_X () "rodenkirchen" "rˈoːdənkˌɪrçən" 146
NPRS_X () "rodersdorf" "rˈoːdɐsdˌɔrf" 157
NPRS_X () "rodgau" "rˈoːtɡˌaʊ" 142
NPRS_X () "rodgers" "rˈɔdɡɐs" 140 :LOAN en
NPRS_X () "rodin" "rˈoːdɪn" 138 :LOAN fr
NPRS_X () "rodney" "rˈɔdni" 134 :LOAN en
NPRS_X () "rodrigo" "rodrˈiːɡo" 134
NPRS_X () "roger" "rˈoːɡɐ" 110
NPRS_X () "rogge" "rˈɔɡə" 145
NPRS_X () "roggwil" "rˈɔɡvˌiːl" 156
NPRS_X () "rohingya" "rˈoːɪŋja" 149
NPRS_X () "rohleder" "rˈoː.lˌeːdɐ" 173
NPRS_X () "rohrbach" "rˈoːɐ̯.bˌax" 157
NPRS_X () "rohrmoser" "rˈoːɐ̯mˌoːzɐ" 161
NPRS_X () "roht" "rˈoːt" 173
NPRS_X () "romane" "rˌo.mˈaːnə" 157
NPRS_X () "romanshorn" "romˈaːnshˌɔrn" 151
NPRS_X () "romeo" "romˈeːo" 120
NPRS_X () "romina" "rˈoːmina" 148
NPRS_X () "romy" "rˈoːmi" 135
NPRS_X () "ron" "rˈoːn" 120
NPRS_X () "ronnie" "rˈɔnjə" 128 :LOAN en
NPRS_X () "ronya" "rˈɔnja" 173
NPRS_X () "roos" "rˈoːs" 137
NPRS_X () "roosevelt" "rˈoːzəfˌɛlt" 126 :LOAN en
NPRS_X () "root" "rˈuːt" 130
NPRS_X () "rorbas" "rˈɔrbas" 157
NPRS_X () "rorschach" "rˈoːɐ̯ʃˌax" 144
NPRS_X () "rosalinde" "rˈoːzalˌɪndə" 152
NPRS_X () "rosbach vor der höhe" "rˈoːsbˌax fˈoːɐ̯ dˈeːɐ̯ hˈøːə" 169
NPRS_X () "rosdorf" "rˈoːsdˌɔrf" 152
NPRS_X () "rose" "rˈoːzə" 114
NPRS_X () "roselinde" "rˈoːzəlˌɪndə" 173
NPRS_X () "rosemann" "rˈoːzəmˌan" 157
NPRS_X () "rosenow" "rˈoːzəno" 157
NPRS_X () "rosetta" "rozˈɛta" 135
NPRS_X () "rosi" "rˈoːzi" 136
NPRS_X () "rosita" "rˈoːzita" 150
NPRS_X () "roskoth" "rˈoːskot" 173
NPRS_X () "rosmarie" "rˈoːsmarˌiː" 150
NPRS_X () "rosner" "rˈɔsnɐ" 151
NPRS_X () "rossini" "rɔsˈiːni" 134 :LOAN it
NPRS_X () "rossmann" "rˈɔsmˌan" 129
NPRS_X () "rotenburg an der fulda" "rˈoːtən.bˌʊrk ˈan dˈeːɐ̯ fˈʊlda" 168
NPRS_X () "rothenburg ob der tauber" "rˈoːtən.bˌʊrk ˈɔp dˈeːɐ̯ tˈaʊbɐ" 169
NPRS_X () "rothenthurm" "rˈoːtənthˌʊrm" 157
NPRS_X () "rotherbaum" "rˈoːtɐbˌaʊm" 156
NPRS_X () "rothrist" "rˈoːtrˌɪst" 155
NPRS_X () "rotkreuz" "rˈoːtkrˌɔʏts" 142
NPRS_X () "rotraud" "rˈoːtrˌaʊt" 160
NPRS_X () "rotraut" "rˈoːtrˌaʊt" 165
NPRS_X () "rottenschwil" "rˈɔtənʃvˌiːl" 157
NPRS_X () "rottensteiner" "rˈɔtənʃtˌaɪnɐ" 169
NPRS_X () "rouen" "ru̯ˈɑ̃" 136 :LOAN fr
NPRS_X () "rouven" "rˈuːvən" 157
NPRS_X () "rowling" "rˈoːlɪŋ" 139 :LOAN en
NPRS_X () "roy" "rˈɔʏ" 118
NPRS_X () "roßdorf" "rˈoːsdˌɔrf" 149
NPRS_X () "roßlau" "rˈoːslˌaʊ" 138
NPRS_X () "roßtal" "rˈoːstˌaːl" 170
NPRS_X () "rubigen" "rˈuːbɪɡən" 156
NPRS_X () "rudi" "rˈuːdi" 120
NPRS_X () "rudolfstetten" "rˈuːdɔlfʃtˌɛtən" 156
NPRS_X () "rudolph" "rˈuːdɔlf" 125
NPRS_X () "rudow" "rˈuːdɔf" 147
NPRS_X () "rummelsburg" "rˈʊməlsbˌʊrk" 156
NPRS_X () "ruppersberger" "rˈʊpɐsbˌɛrɡɐ" 173
NPRS_X () "rupperswil" "rˈʊpɐsvˌiːl" 156
NPRS_X () "ruppert" "rˈʊpɐt" 144
NPRS_X () "ruppichteroth" "rˈʊpɪçtərot" 157
NPRS_X () "russell" "rʊsˈɛl" 118 :LOAN en
NPRS_X () "russikon" "rˈʊsikoːn" 157
NPRS_X () "ruswil" "rʊsvˈiːl" 156
NPRS_X () "rutesheim" "rˈuːtəshˌaɪm" 155
NPRS_X () "ruthild" "rˈuːthɪlt" 173
NPRS_X () "ruzica" "rˈuːtsika" 173
NPRS_X () "ryan" "ryˈaːn" 113 :LOAN en
NPRS_X () "ryanair" "ryanˈɛːɐ̯" 127 :LOAN en
NPRS_X () "ryszard" "rʏstsˈart" 163
NPRS_X () "rädel" "rˈɛːdəl" 167
NPRS_X () "réunion" "reʔy.njˈɔ̃" 160
NPRS_X () "röck" "rˈœk" 165
NPRS_X () "rödinghausen" "rˈøːdɪŋhˌaʊzən" 145
NPRS_X () "röhrdanz" "rˈøːɐ̯dˌants" 173
NPRS_X () "röhricht" "rˈøːrɪçt" 173
NPRS_X () "römerswil" "rˈøːmɐsvˌiːl" 157
NPRS_X () "rörricht" "rˈøːɐ̯rˌɪçt" 173
NPRS_X () "röschenz" "rˈœʃɛnts" 157
NPRS_X () "rösrath" "rˈøːsraːt" 145
NPRS_X () "rösti" "rˈøːsti" 150
NPRS_X () "röthenbach an der pegnitz" "rˈøːtən.bˌax ˈan dˈeːɐ̯ pˈeːɡnɪts" 168
NPRS_X () "rüderswil" "rˈyːdɐsvˌiːl" 157
NPRS_X () "rüegg" "rˈyːk" 159
NPRS_X () "rüeggisberg" "ryˈɛɡɪsbˌɛrk" 157
NPRS_X () "rüegsau" "rˈyːkzˌaʊ" 157
NPRS_X () "rümlang" "rˈʏmlaŋ" 156
NPRS_X () "rümligen" "rˈʏmlɪɡən" 157
NPRS_X () "rüschegg" "rˈyːʃɛk" 157
NPRS_X () "rüschlikon" "rˈyːʃlikoːn" 156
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
NPRS_X () "sabri" "zabrˈiː" 156
NPRS_X () "sachseln" "zˈaksəln" 156
NPRS_X () "sachsenheim" "zˈaksənhˌaɪm" 149
NPRS_X () "sadik" "zˈaːdɪk" 157
NPRS_X () "safenwil" "zˈaːfənvˌiːl" 156
NPRS_X () "sagmeister" "zˈaːkmˌaɪstɐ" 161
NPRS_X () "sahin" "zˈaːhɪn" 140
NPRS_X () "sahlkamp" "zˈaːlkˌamp" 167
NPRS_X () "said" "zˈaɪt" 128
NPRS_X () "sailer" "zˈaɪlɐ" 139
NPRS_X () "sakai" "zakˈaɪ" 145
NPRS_X () "salcher" "zˈalçɐ" 162
NPRS_X () "salesforce" "zˈaːləsfˌɔrsə" 149
NPRS_X () "salgesch" "zˈalɡəʃ" 157
NPRS_X () "salih" "zalˈiː" 149
NPRS_X () "salisbury" "zˈaːlɪsbˌʊri" 139 :LOAN en
NPRS_X () "salma" "zˈalma" 170
NPRS_X () "salmsach" "zˈalmzˌax" 157
NPRS_X () "salome" "zalˈoːmə" 138
NPRS_X () "salz" "zˈalts" 166
NPRS_X () "salzhemmendorf" "zˈaltshˌɛməndˌɔrf" 164
NPRS_X () "salzmann" "zˈaltsmˌan" 142
NPRS_X () "sam" "sˈɛm" 118
NPRS_X () "samanta" "zamˈanta" 166
NPRS_X () "samedan" "zamedˈaːn" 156
NPRS_X () "sami" "zˈaːmi" 132
NPRS_X () "samir" "zamˈiːɐ̯" 139
NPRS_X () "samira" "zˈaːmira" 144
NPRS_X () "sammer" "zˈamɐ" 133
NPRS_X () "sampson" "zampsˈoːn" 140 :LOAN en
NPRS_X () "samstagern" "zˈamstˌaːɡɐn" 156
NPRS_X () "samsung" "zˈamzʊŋ" 112
NPRS_X () "sanchez" "zˈançɛts" 128 :LOAN en
NPRS_X () "sandor" "zˈandoːɐ̯" 150
NPRS_X () "sandro" "zˈandro" 127
NPRS_X () "sanije" "zanˈiːjə" 173
NPRS_X () "sanja" "zˈanja" 155
NPRS_X () "sankt antoni" "zˈaŋkt antˈoːni" 157
NPRS_X () "sankt augustin" "zˈaŋkt aʊɡˈʊstɪn" 153
NPRS_X () "sankt gallen" "zˈaŋkt ɡˈalən" 146
NPRS_X () "sankt gallenkappel" "zˈaŋkt ɡˈalənkˌapəl" 157
NPRS_X () "sankt georgen im schwarzwald" "zˈaŋkt ɡeʔˈɔrɡən ˈɪm ʃvˈartsvalt" 167
NPRS_X () "sankt ingbert" "zˈaŋkt ˈɪŋbɐt" 157
NPRS_X () "sankt johann in tirol" "zˈaŋkt jˈoːhan ˈɪn ti.rˈoːl" 171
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
NPRS_X () "saoirse" "zaoˈɪrzə" 163
NPRS_X () "sargans" "zˈarɡans" 145
NPRS_X () "sarina" "zarˈiːna" 149
NPRS_X () "sarmenstorf" "zˈarmənʃtˌɔrf" 157
NPRS_X () "sarstedt" "zˈarʃtˌɛt" 147
NPRS_X () "sartre" "zˈartrə" 134 :LOAN fr
NPRS_X () "sasa" "zˈaːza" 151
NPRS_X () "sasel" "zˈaːzəl" 162
NPRS_X () "sassenburg" "zˈasənbˌʊrk" 169
NPRS_X () "sattel" "zˈatəl" 157
NPRS_X () "sattler" "zˈatlɐ" 156
NPRS_X () "saudi-arabien" "zˈaʊdi#a.rˈaːbjən" 173
NPRS_X () "savigny" "zˈaːvɪnji" 141 :LOAN fr
NPRS_X () "schachen" "ʃˈaxən" 156
NPRS_X () "schachinger" "ʃˈaxɪŋɐ" 159
NPRS_X () "schachner" "ʃˈaxnɐ" 155
NPRS_X () "schacht" "ʃˈaxt" 155
NPRS_X () "schaffer" "ʃˈafɐ" 142
NPRS_X () "schafisheim" "ʃˈaːfɪshˌaɪm" 156
NPRS_X () "schalk" "ʃˈalk" 166
NPRS_X () "schalksmühle" "ʃˈalksmˌyːlə" 149
NPRS_X () "schaller" "ʃˈalɐ" 137
NPRS_X () "schandl" "ʃˈandəl" 169
NPRS_X () "schantl" "ʃˈantəl" 166
NPRS_X () "scharans" "ʃarˈans" 157
NPRS_X () "scharf" "ʃˈarf" 159
NPRS_X () "scharinger" "ʃˈaːrɪŋɐ" 160
NPRS_X () "scharnhorst" "ʃˈarnhˌɔrst" 144
NPRS_X () "scharnhorst-ost" "ʃˈarnhˌɔrst#ˈɔst" 168
NPRS_X () "schartner" "ʃˈartnɐ" 172
NPRS_X () "schattdorf" "ʃˈatdˌɔrf" 156
NPRS_X () "schatzl" "ʃˈatsəl" 173
NPRS_X () "schaub" "ʃˈaʊp" 140
NPRS_X () "schauer" "ʃˈaʊɐ" 173
NPRS_X () "scheeßel" "ʃˈeːsəl" 150
NPRS_X () "scheibe" "ʃˈaɪbə" 165
NPRS_X () "scheiber" "ʃˈaɪbɐ" 160
NPRS_X () "scheidegger" "ʃˈaɪdɛɡɐ" 160
NPRS_X () "scheidl" "ʃˈaɪdəl" 169
NPRS_X () "schenk" "ʃˈɛŋk" 150
NPRS_X () "schenkon" "ʃˈɛŋkɔn" 156
NPRS_X () "schermbeck" "ʃˈɛrmbɛk" 150
NPRS_X () "scherr" "ʃˈɛr" 151
NPRS_X () "scherrer" "ʃˈɛrɐ" 146
NPRS_X () "scherz" "ʃˈɛrts" 173
NPRS_X () "scherzer" "ʃˈɛrtsɐ" 150
NPRS_X () "scheucher" "ʃˈɔʏçɐ" 167
NPRS_X () "schiefer" "ʃˈiːfɐ" 173
NPRS_X () "schiers" "ʃˈiːɐ̯s" 157
NPRS_X () "schierstein" "ʃˈiːɐ̯ʃtˌaɪn" 157
NPRS_X () "schiestl" "ʃˈiːstəl" 171
NPRS_X () "schiffdorf" "ʃˈɪfdˌɔrf" 167
NPRS_X () "schiffweiler" "ʃˈɪfvˌaɪlɐ" 166
NPRS_X () "schilcher" "ʃˈɪlçɐ" 173
NPRS_X () "schimpl" "ʃˈɪmpəl" 173
NPRS_X () "schinagl" "ʃinˈaːɡəl" 173
NPRS_X () "schindellegi" "ʃˈɪndəllˌeːɡi" 156
NPRS_X () "schindler" "ʃˈɪndlɐ" 141
NPRS_X () "schinke" "ʃˈɪŋkə" 162
NPRS_X () "schinnerl" "ʃˈɪnɐl" 173
NPRS_X () "schinznach bad" "ʃˈɪntsnax bˈaːt" 157
NPRS_X () "schinznach dorf" "ʃˈɪntsnax dˈɔrf" 157
NPRS_X () "schlager" "ʃlˈaːɡɐ" 171
NPRS_X () "schlieren" "ʃlˈiːrən" 154
NPRS_X () "schlögl" "ʃlˈøːɡəl" 152
NPRS_X () "schmargendorf" "ʃmˈarɡəndˌɔrf" 159
NPRS_X () "schmelz" "ʃmˈɛlts" 165
NPRS_X () "schmerikon" "ʃmˈeːrikoːn" 156
NPRS_X () "schmidinger" "ʃmˈiːdɪŋɐ" 154
NPRS_X () "schmidl" "ʃmˈiːdəl" 154
NPRS_X () "schmidtke" "ʃmˈɪtkə" 154
NPRS_X () "schmied" "ʃmˈiːt" 171
NPRS_X () "schmiedecke" "ʃmˈiːdˌɛkə" 173
NPRS_X () "schmiedt" "ʃmˈiːt" 163
NPRS_X () "schmitten" "ʃmˈɪtən" 149
NPRS_X () "schmuck" "ʃmˈʊk" 161
NPRS_X () "schmölzer" "ʃmˈœltsɐ" 164
NPRS_X () "schnabl" "ʃnˈaːbəl" 156
NPRS_X () "schneeberger" "ʃnˈeːbˌɛrɡɐ" 146
NPRS_X () "schnelsen" "ʃnˈɛlzən" 155
NPRS_X () "schneverdingen" "ʃnˈeːfɐdɪŋən" 149
NPRS_X () "scholtz" "ʃˈɔlts" 157
NPRS_X () "schomber" "ʃˈɔmbɐ" 173
NPRS_X () "schopfheim" "ʃˈɔpfhˌaɪm" 143
NPRS_X () "schottin" "ʃˈɔtɪn" 173
NPRS_X () "schramberg" "ʃrˈambˌɛrk" 144
NPRS_X () "schramm" "ʃrˈam" 156
NPRS_X () "schrammel" "ʃrˈaməl" 173
NPRS_X () "schranz" "ʃrˈants" 153
NPRS_X () "schrempf" "ʃrˈɛmpf" 157
NPRS_X () "schrenk" "ʃrˈɛŋk" 148
NPRS_X () "schriesheim" "ʃrˈiːshˌaɪm" 150
NPRS_X () "schrittwieser" "ʃrˈɪtvˌiːzɐ" 171
NPRS_X () "schuchhardt" "ʃˈuːxhˌart" 162
NPRS_X () "schuh" "ʃˈuː" 164
NPRS_X () "schuller" "ʃˈʊlɐ" 146
NPRS_X () "schwab" "ʃvˈaːp" 129
NPRS_X () "schwaderloch" "ʃvˈaːdɐlˌɔx" 157
NPRS_X () "schwaiger" "ʃvˈaɪɡɐ" 145
NPRS_X () "schwaighofer" "ʃvˈaɪkhˌoːfɐ" 170
NPRS_X () "schwalbach am taunus" "ʃvˈal.bˌax ˈam tˈaʊnʊs" 167
NPRS_X () "schwalmstadt" "ʃvˈalmʃtˌat" 147
NPRS_X () "schwalmtal" "ʃvˈalmtˌaːl" 159
NPRS_X () "schwanden" "ʃvˈandən" 156
NPRS_X () "schwandorf in bayern" "ʃvˈaːn.dˌɔrf ˈɪn bˈaɪɐn" 160
NPRS_X () "schwanewede" "ʃvˈaːnəvˌeːdə" 155
NPRS_X () "schwarzenbach an der saale" "ʃvˈartsən.bˌax ˈan dˈeːɐ̯ zˈaːlə" 169
NPRS_X () "schwarzenbek" "ʃvˈartsənbˌeːk" 148
NPRS_X () "schwarzinger" "ʃvˈartsɪŋɐ" 173
NPRS_X () "schwarzl" "ʃvˈartsəl" 170
NPRS_X () "schweiger" "ʃvˈaɪɡɐ" 125
NPRS_X () "schweighofer" "ʃvˈaɪkhˌoːfɐ" 156
NPRS_X () "schweitzer" "ʃvˈaɪtsɐ" 128
NPRS_X () "schwellbrunn" "ʃvˈɛlbrˌʊn" 157
NPRS_X () "schwendinger" "ʃvˈɛndɪŋɐ" 173
NPRS_X () "schwerzenbach" "ʃvˈɛrtsənbˌax" 156
NPRS_X () "schwetzingen" "ʃvˈɛtsɪŋən" 139
NPRS_X () "schwital" "ʃvitˈaːl" 173
NPRS_X () "schwyz" "ʃvˈiːts" 132
NPRS_X () "schwäbisch gmünd" "ʃvˈɛːbɪʃ ɡmˈʏnt" 152
NPRS_X () "schwäbisch hall" "ʃvˈɛːbɪʃ hˈal" 157
NPRS_X () "schänis" "ʃˈɛːnɪs" 156
NPRS_X () "schär" "ʃˈɛːɐ̯" 169
NPRS_X () "schärding" "ʃˈɛrdɪŋ" 140
NPRS_X () "schärer" "ʃˈɛːrɐ" 152
NPRS_X () "schöberl" "ʃˈøbɐl" 173
NPRS_X () "schöffmann" "ʃˈœfmˌan" 169
NPRS_X () "schöftland" "ʃˈœftlˌant" 156
NPRS_X () "schön" "ʃˈøːn" 152
NPRS_X () "schönaich" "ʃˈøːnˌaɪç" 152
NPRS_X () "schönauer" "ʃˈøːnaʊɐ" 151
NPRS_X () "schönberger" "ʃˈøːnbˌɛrɡɐ" 141
NPRS_X () "schönebeck" "ʃˈøːnəbˌɛk" 136
NPRS_X () "schöneberg" "ʃˈøːnəbˌɛrk" 127
NPRS_X () "schönefeld" "ʃˈøːnəfˌɛlt" 134
NPRS_X () "schöneiche" "ʃˈøːnʔˌaɪçə" 147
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
NPRS_X () "scuol" "skuˈoːl" 157
NPRS_X () "sean" "ʃˈoːn" 119 :LOAN en
NPRS_X () "seattle" "si.ˈɛtəl" 120 :LOAN en
NPRS_X () "sedat" "zedˈaːt" 173
NPRS_X () "seebacher" "zˈeːbˌaxɐ" 159
NPRS_X () "seedorf" "zˈeːdˌɔrf" 145
NPRS_X () "seeheim-jugenheim" "zˈeː.hˌaɪm#jˈuːɡənhˌaɪm" 165
NPRS_X () "seen" "zˈeːn" 132
NPRS_X () "seengen" "zˈeːʔˌɛŋən" 156
NPRS_X () "seevetal" "zˈeːvetˌaːl" 152
NPRS_X () "seftigen" "zˈɛftɪɡən" 157
NPRS_X () "segebahn" "zˈeːɡəbˌaːn" 173
NPRS_X () "seglingen" "zˈeːɡlɪŋən" 157
NPRS_X () "seiersberg" "zˈaɪɐsbˌɛrk" 157
NPRS_X () "seiler" "zˈaɪlɐ" 158
NPRS_X () "seip" "zˈaɪp" 165
NPRS_X () "seiser" "zˈaɪzɐ" 156
NPRS_X () "seitz" "zˈaɪts" 129
NPRS_X () "seiwald" "zˈaɪvˌalt" 173
NPRS_X () "selena" "zelˈeːna" 138
NPRS_X () "selenski" "zelˈeːnʃˌiː" 150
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
NPRS_X () "sendenhorst" "zˈɛndənhˌɔrst" 155
NPRS_X () "seneca" "zˈeːneka" 138
NPRS_X () "senn" "zˈɛn" 152
NPRS_X () "sennwald" "zˈɛnvˌalt" 156
NPRS_X () "senol" "zenˈoːl" 173
NPRS_X () "seon" "zˈeːɔn" 156
NPRS_X () "seoul" "sˈoːl" 126
NPRS_X () "sepp" "zˈɛp" 126
NPRS_X () "sereina" "zereˈiːna" 173
NPRS_X () "sergei" "zɛrɡˈaɪ" 137
NPRS_X () "sergej" "zɛrʒˈaɪ" 131
NPRS_X () "sergio" "zˈɛrɡjo" 125 :LOAN it
NPRS_X () "sergius" "zˈɛrɡjʊs" 152
NPRS_X () "serkan" "zɛrkˈaːn" 152
NPRS_X () "serpil" "zɛrpˈiːl" 173
NPRS_X () "seuzach" "zˈɔʏtsax" 157
NPRS_X () "seuzach dorf" "zˈɔʏtsax dˈɔrf" 156
NPRS_X () "sevelen" "zevˈeːlən" 156
NPRS_X () "sevim" "zevˈiːm" 153
NPRS_X () "shan" "ʃˈaːn" 136
NPRS_X () "shane" "ʃˈaːnə" 130 :LOAN en
NPRS_X () "shang" "ʃˈaŋ" 150
NPRS_X () "shania" "ʃˈaːnja" 156
NPRS_X () "shannon" "ʃanˈoːn" 129 :LOAN en
NPRS_X () "shaolin" "ʃaolˈiːn" 143
NPRS_X () "shaun" "ʃˈaʊn" 132 :LOAN en
NPRS_X () "shawn" "ʃˈoːn" 127 :LOAN en
NPRS_X () "sheeran" "ʃˈeːraːn" 141 :LOAN en
NPRS_X () "sheffield" "ʃˈɛfˌiːlt" 137 :LOAN en
NPRS_X () "shelby" "ʃˈɛlbi" 136 :LOAN en
NPRS_X () "sheldon" "ʃˈɛldɔn" 136
NPRS_X () "shelley" "ʃˈɛli" 134 :LOAN en
NPRS_X () "shenzhen" "ʃˈɛntsən" 138
NPRS_X () "shepard" "ʃˈeːpart" 138 :LOAN en
NPRS_X () "sheraton" "ʃerˈaːtɔn" 151
NPRS_X () "sherman" "ʃˈɛrman" 128 :LOAN en
NPRS_X () "shia" "ʃˈiːa" 141 :LOAN en
NPRS_X () "shirley" "ʃˈɪrli" 130 :LOAN en
NPRS_X () "shqipe" "ʃkˈiːpə" 173
NPRS_X () "sibel" "zˈiːbəl" 146
NPRS_X () "sibylla" "zibˈʏla" 152
NPRS_X () "sidler" "zˈiːdlɐ" 162
NPRS_X () "sieber" "zˈiːbɐ" 137
NPRS_X () "sieberer" "zˈiːbərɐ" 170
NPRS_X () "siebnen" "zˈiːpnən" 155
NPRS_X () "siegbert" "zˈiːkbɛrt" 143
NPRS_X () "sieghard" "zˈiːkhart" 162
NPRS_X () "siegl" "zˈiːɡəl" 173
NPRS_X () "siegmar" "zˈiːkmaːɐ̯" 147
NPRS_X () "siegried" "zˈiːkrˌiːt" 173
NPRS_X () "siegrist" "zˈiːkrˌɪst" 156
NPRS_X () "siegrun" "zˈiːkrˌʊn" 173
NPRS_X () "siegward" "zˈiːkvart" 173
NPRS_X () "siemens" "zˈiːməns" 122
NPRS_X () "siemensstadt" "zˈiːmənsʃtˌat" 158
NPRS_X () "siena" "zˈiːna" 130 :LOAN it
NPRS_X () "sigfried" "zˈiːkfrˌiːt" 161
NPRS_X () "sigismund" "ziɡˈɪsmʊnt" 137
NPRS_X () "sigl" "zˈiːɡəl" 151
NPRS_X () "siglinde" "zˈiːklˌɪndə" 162
NPRS_X () "sigmund" "zˈiːkmʊnt" 127
NPRS_X () "signau" "zˈɪɡnaʊ" 156
NPRS_X () "sigrist" "zˈiːɡrɪst" 156
NPRS_X () "sigriswil" "zˈiːɡrɪsvˌiːl" 156
NPRS_X () "sigrun" "zˈiːɡrʊn" 149
NPRS_X () "sigurd" "ziɡˈʊrt" 142
NPRS_X () "sihl" "zˈiːl" 150
NPRS_X () "sika" "zˈiːka" 150
NPRS_X () "silenen" "zilˈeːnən" 157
NPRS_X () "silja" "zˈɪlja" 154
NPRS_X () "siller" "zˈɪlɐ" 158
NPRS_X () "silva" "zˈɪlva" 127
NPRS_X () "silvan" "zɪlvˈaːn" 149
NPRS_X () "silvana" "zɪlvˈaːna" 173
NPRS_X () "silvaplana" "zɪlvaplˈaːna" 157
NPRS_X () "silverstone" "zˈɪlvɐstˌoːnə" 143
NPRS_X () "silvio" "zˈɪlvjo" 126 :LOAN it
NPRS_X () "simeon" "zimˈeːɔn" 139
NPRS_X () "simic" "zˈiːmɪk" 161
NPRS_X () "simmental" "zˈɪməntˌaːl" 150
NPRS_X () "simmons" "zˈɪmɔns" 132 :LOAN en
NPRS_X () "simona" "zimˈoːna" 138 :LOAN it
NPRS_X () "simplon" "zˈɪmplɔn" 150
NPRS_X () "simpson" "zˈɪmpzən" 123 :LOAN en
NPRS_X () "sinai" "zinˈaːi" 132
NPRS_X () "sinaida" "zinaˈiːda" 173
NPRS_X () "sinan" "zinˈaːn" 139
NPRS_X () "singapore" "zˈɪŋɡapˌoːrə" 134 :LOAN en
NPRS_X () "singer" "zˈɪŋɐ" 149
NPRS_X () "singh" "zˈɪŋ" 132 :LOAN en
NPRS_X () "sins" "zˈɪns" 144
NPRS_X () "sinzheim" "zˈɪntshˌaɪm" 160
NPRS_X () "sion" "zjˈoːn" 130 :LOAN fr
NPRS_X () "siri" "zˈiːri" 134
NPRS_X () "sirnach" "zˈɪrnax" 156
NPRS_X () "sissach" "zˈɪsax" 156
NPRS_X () "skender" "skˈɛndɐ" 173
NPRS_X () "skye" "skˈaɪ" 142
NPRS_X () "sladjana" "sladjˈaːna" 173
NPRS_X () "slavko" "slˈaːfko" 154
NPRS_X () "slawomir" "slavˈoːmiːɐ̯" 162
NPRS_X () "sloan" "sloˈaːn" 136 :LOAN en
NPRS_X () "slobodan" "slobodˈaːn" 149
NPRS_X () "slytherin" "slˈyːtərɪn" 153
NPRS_X () "snapchat" "snapçˈaːt" 127 :LOAN en
NPRS_X () "snyder" "snˈiːdɐ" 135 :LOAN en
NPRS_X () "sofie" "zofˈiː" 136
NPRS_X () "sofija" "zofˈiːja" 166
NPRS_X () "solange" "zo.lˈaŋə" 141
NPRS_X () "sollenau" "zˈɔlənaʊ" 168
NPRS_X () "solomon" "zˈoːlomɔn" 131 :LOAN en
NPRS_X () "solveig" "zˈɔlvˌaɪk" 147
NPRS_X () "sommaruga" "zɔmarˈuːɡa" 150
NPRS_X () "songül" "zɔŋɡˈyːl" 173
NPRS_X () "sonia" "zˈoːnja" 132 :LOAN it
NPRS_X () "sonnhalde" "zˈɔnhˌaldə" 157
NPRS_X () "sonnleitner" "zˈɔnlˌaɪtnɐ" 156
NPRS_X () "sony" "zˈɔni" 115
NPRS_X () "soraya" "zorˈaːja" 149
NPRS_X () "sorgatz" "zˈɔrɡats" 173
NPRS_X () "sorger" "zˈɔrɡɐ" 160
NPRS_X () "soweto" "zovˈeːto" 154
NPRS_X () "spacex" "ʃpˈaːtsɛks" 134 :LOAN en
NPRS_X () "spaichingen" "ʃpˈaɪçɪŋən" 148
NPRS_X () "spartacus" "ʃpˈartakʊs" 145
NPRS_X () "speer" "ʃpˈeːɐ̯" 144
NPRS_X () "speicher" "ʃpˈaɪçɐ" 156
NPRS_X () "sperl" "ʃpˈɛrl" 149
NPRS_X () "spiegl" "ʃpˈiːɡəl" 173
NPRS_X () "spielberg" "ʃpˈiːlbˌɛrk" 128 :LOAN en
NPRS_X () "spiesen-elversberg" "ʃpˈiːzən#ˈɛlvɐsbˌɛrk" 167
NPRS_X () "spieß" "ʃpˈiːs" 166
NPRS_X () "spindler" "ʃpˈɪndlɐ" 140
NPRS_X () "spittal an der drau" "ʃpɪtˈaːl ˈan dˈeːɐ̯ drˈaʊ" 168
NPRS_X () "spitzer" "ʃpˈɪtsɐ" 142
NPRS_X () "spratzern" "ʃprˈatsɐn" 175
NPRS_X () "spreitenbach" "ʃprˈaɪtənbˌax" 154
NPRS_X () "spreitzer" "ʃprˈaɪtsɐ" 163
NPRS_X () "springfield" "ʃprˈɪŋfˌiːlt" 131 :LOAN en
NPRS_X () "springsteen" "ʃprˈɪŋstˌiːn" 138 :LOAN en
NPRS_X () "spyri" "ʃpˈyːri" 150
NPRS_X () "spörri" "ʃpˈœri" 173
NPRS_X () "sri" "srˈiː" 124 :LOAN en
NPRS_X () "st. gallen" "zaŋkt ɡˈalən" 150
NPRS_X () "st. moritz" "zaŋkt morˈɪts" 150
NPRS_X () "staaken" "ʃtˈaːkən" 152
NPRS_X () "stacy" "stˈeːsi" 140 :LOAN en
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
NPRS_X () "stangl" "ʃtˈanɡəl" 170
NPRS_X () "stanislaus" "ʃtˈaːnɪslˌaʊs" 145
NPRS_X () "stanislav" "ʃtanɪslˈaːf" 149
NPRS_X () "stanislaw" "ʃtanˈiːslaf" 140
NPRS_X () "stans" "ʃtˈans" 142
NPRS_X () "stansstad" "ʃtˈansʃtˌaːt" 156
NPRS_X () "stanton" "ʃtˈantɔn" 138 :LOAN en
NPRS_X () "starbucks" "ʃtˈarbʊks" 127 :LOAN en
NPRS_X () "stark" "ʃtˈark" 118
NPRS_X () "staub" "ʃtˈaʊp" 154
NPRS_X () "staudacher" "ʃtˈaʊdˌaxɐ" 159
NPRS_X () "staude" "ʃtˈaʊdə" 173
NPRS_X () "staudinger" "ʃtˈaʊdɪŋɐ" 140
NPRS_X () "stauffer" "ʃtˈaʊfɐ" 152
NPRS_X () "stavros" "ʃtˈaːvrɔs" 152
NPRS_X () "stecher" "ʃtˈɛçɐ" 167
NPRS_X () "steckborn" "ʃtˈɛkbˌɔrn" 156
NPRS_X () "steckel" "ʃtˈɛkəl" 155
NPRS_X () "stefano" "ʃtefˈaːno" 130 :LOAN it
NPRS_X () "steffisburg" "ʃtˈɛfɪsbˌʊrk" 154
NPRS_X () "steger" "ʃtˈeːɡɐ" 141
NPRS_X () "steglitz" "ʃtˈeːklɪts" 131
NPRS_X () "steidl" "ʃtˈaɪdəl" 150
NPRS_X () "steiger" "ʃtˈaɪɡɐ" 152
NPRS_X () "steilshoop" "ʃtˈaɪlshˌoːp" 161
NPRS_X () "stein am rhein" "ʃtˈaɪn ˈam rˈaɪn" 156
NPRS_X () "steinacher" "ʃtˈaɪnaːxɐ" 155
NPRS_X () "steinau an der straße" "ʃtˈaɪnaʊ ˈan dˈeːɐ̯ ʃtrˈaːsə" 169
NPRS_X () "steinbach am taunus" "ʃtˈaɪn.bˌax ˈam tˈaʊnʊs" 170
NPRS_X () "steinbacher" "ʃtˈaɪnbˌaxɐ" 149
NPRS_X () "steinbauer" "ʃtˈaɪnbˌaʊɐ" 156
NPRS_X () "steinberg" "ʃtˈaɪn.bˌɛrk" 143
NPRS_X () "steinberger" "ʃtˈaɪnbˌɛrɡɐ" 147
NPRS_X () "steinböck" "ʃtˈaɪnbˌœk" 170
NPRS_X () "steindl" "ʃtˈaɪndəl" 155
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
NPRS_X () "stelzl" "ʃtˈɛltsəl" 169
NPRS_X () "steph" "ʃtˈɛf" 140 :LOAN en
NPRS_X () "stephen" "ʃtˈɛfən" 115 :LOAN en
NPRS_X () "stephens" "ʃtˈɛfəns" 138 :LOAN en
NPRS_X () "stettfurt" "ʃtˈɛtfˌʊrt" 157
NPRS_X () "stettlen" "ʃtˈɛtlən" 156
NPRS_X () "stettler" "ʃtˈɛtlɐ" 163
NPRS_X () "steurer" "ʃtˈɔʏrɐ" 159
NPRS_X () "steve" "ʃtˈeːvə" 108 :LOAN en
NPRS_X () "steven" "ʃtˈeːvən" 124
NPRS_X () "stevenson" "ʃtˈeːvənzˌoːn" 137 :LOAN en
NPRS_X () "stewart" "ʃtˈeːvart" 123 :LOAN en
NPRS_X () "stey" "ʃtˈaɪ" 173
NPRS_X () "stiebitz" "ʃtˈiːbɪts" 173
NPRS_X () "stiegler" "ʃtˈiːɡlɐ" 153
NPRS_X () "stiffel" "ʃtˈɪfəl" 173
NPRS_X () "stifter" "ʃtˈɪftɐ" 167
NPRS_X () "stilla" "ʃtˈɪla" 173
NPRS_X () "stirling" "stˈøːɐ̯lɪŋ" 141 :LOAN en
NPRS_X () "stjepan" "stjepˈaːn" 161
NPRS_X () "stock" "ʃtˈɔk" 173
NPRS_X () "stockelsdorf" "ʃtˈɔkəlsdˌɔrf" 155
NPRS_X () "stocker" "ʃtˈɔkɐ" 168
NPRS_X () "stockhammer" "ʃtˈɔkhˌamɐ" 166
NPRS_X () "stockhorn" "ʃtˈɔkhˌɔrn" 150
NPRS_X () "stockinger" "ʃtˈɔkɪŋɐ" 154
NPRS_X () "stockton" "ʃtˈɔktˌoːn" 140 :LOAN en
NPRS_X () "stoll" "ʃtˈɔl" 147
NPRS_X () "stolz" "ʃtˈɔlts" 148
NPRS_X () "stonehenge" "stˈoːnhɛntʃ" 146
NPRS_X () "strassburg" "ʃtrˈasbˌʊrk" 117
NPRS_X () "strasser" "ʃtrˈasɐ" 147
NPRS_X () "strasshof an der nordbahn" "ʃtrˈashˌoːf ˈan dˈeːɐ̯ nˈɔrtbˌaːn" 170
NPRS_X () "strausberg" "ʃtrˈaʊsbˌɛrk" 140
NPRS_X () "strauss" "ʃtrˈaʊs" 120
NPRS_X () "straßgang" "ʃtrˈaːsɡˌaŋ" 165
NPRS_X () "streep" "strˈiːp" 139 :LOAN en
NPRS_X () "streicher" "ʃtrˈaɪçɐ" 159
NPRS_X () "strengelbach" "ʃtrˈɛŋəlbˌax" 156
NPRS_X () "striebitz" "ʃtrˈiːbɪts" 173
NPRS_X () "strobl" "ʃtrˈoːbəl" 134
NPRS_X () "stroh" "ʃtrˈoː" 156
NPRS_X () "strohmaier" "ʃtrˈoːmˌaɪɐ" 164
NPRS_X () "strohmayer" "ʃtrˈoːmˌaɪɐ" 171
NPRS_X () "strohmeier" "ʃtrˈoːmˌaɪɐ" 160
NPRS_X () "stucki" "ʃtˈʊki" 156
NPRS_X () "stumpf" "ʃtˈʊmpf" 159
NPRS_X () "stuttgart feuerbach" "ʃtˈʊtɡart fˈɔʏɐbˌax" 160
NPRS_X () "stuttgart mühlhausen" "ʃtˈʊtɡart mˌyːl.hˈaʊzən" 161
NPRS_X () "stuttgart-ost" "ʃtˈʊtɡart#ˈɔst" 155
NPRS_X () "stutz" "ʃtˈʊts" 163
NPRS_X () "stäfa" "ʃtˈɛːfa" 155
NPRS_X () "stéphane" "ʃtefˈaːnə" 134 :LOAN fr
NPRS_X () "stöckl" "ʃtˈœkəl" 173
NPRS_X () "stöger" "ʃtˈøːɡɐ" 135
NPRS_X () "stückler" "ʃtˈʏklɐ" 173
NPRS_X () "stütz" "ʃtˈʏts" 173
NPRS_X () "suarez" "zu̯arˈeːts" 137 :LOAN en
NPRS_X () "subingen" "zˈuːbɪŋən" 156
NPRS_X () "suhr" "zˈuːɐ̯" 139
NPRS_X () "sulgen" "zˈʊlɡən" 155
NPRS_X () "sullivan" "zʊlivˈaːn" 127 :LOAN en
NPRS_X () "sulz am neckar" "zˈʊlts ˈam nˈɛkar" 168
NPRS_X () "sulzbach-rosenberg" "zˈʊlts.bˌax#rˈoːzən.bˌɛrk" 164
NPRS_X () "sulzer" "zˈʊltsɐ" 138
NPRS_X () "sumiswald" "zˈuːmɪsvˌalt" 156
NPRS_X () "sunderland" "zˈʊndɐlˌant" 141 :LOAN en
NPRS_X () "suppan" "zʊpˈaːn" 161
NPRS_X () "suriname" "syri.nˈaːmə" 159
NPRS_X () "sursee" "zˈuːɐ̯zˌeː" 146
NPRS_X () "susan" "zuzˈaːn" 118 :LOAN en
NPRS_X () "susana" "zuzˈaːna" 152
NPRS_X () "susann" "zuzˈan" 146
NPRS_X () "susanna" "zuzˈana" 133
NPRS_X () "suse" "zˈuːzə" 141
NPRS_X () "susi" "zˈuːzi" 130
NPRS_X () "susten" "zˈuːstən" 150
NPRS_X () "suter" "zˈuːtɐ" 142
NPRS_X () "sutherland" "zˈʊtɐlˌant" 138 :LOAN en
NPRS_X () "sutter" "zˈʊtɐ" 137
NPRS_X () "sutton" "zˈʊttˌoːn" 135 :LOAN en
NPRS_X () "suzanne" "zutsˈanə" 129 :LOAN fr
NPRS_X () "suzuki" "zutsˈuːki" 127
NPRS_X () "svea" "svˈeːa" 146
NPRS_X () "sven" "svˈeːn" 114
NPRS_X () "svenja" "svˈɛnja" 135
NPRS_X () "svetlana" "svɛtlˈaːna" 142
NPRS_X () "swansea" "svanzˈeːa" 141 :LOAN en
NPRS_X () "sweeney" "svˈiːni" 140 :LOAN en
NPRS_X () "swen" "svˈeːn" 149
NPRS_X () "swetlana" "svɛtlˈaːna" 148
NPRS_X () "swisscom" "svˈɪskˌoːm" 139
NPRS_X () "switzerland" "svˈɪtsɐlˌant" 129 :LOAN en
NPRS_X () "sybilla" "zybˈiːja" 163
NPRS_X () "sybille" "zybˈɪlə" 136
NPRS_X () "sydenham" "zydənhˈam" 162
NPRS_X () "sydney" "sˈɪdnɪ" 114 :LOAN en
NPRS_X () "sykes" "zˈiːkəs" 139 :LOAN en
NPRS_X () "sylke" "zˈʏlkə" 157
NPRS_X () "sylwia" "zˈyːlvja" 168
NPRS_X () "säuberlich" "zˈɔʏbɐlɪç" 173
NPRS_X () "söding" "zˈøːdɪŋ" 163
NPRS_X () "sölzer" "zˈœltsɐ" 173
NPRS_X () "sören" "zˈøːrən" 133
NPRS_X () "sükrü" "zˈyːkrˌyː" 173
NPRS_X () "süleyman" "zˈyːlimˌaːn" 142
NPRS_X () "süßebier" "zˈyːsəbˌiːɐ̯" 173
NPRS_X () "tabea" "tabˈeːa" 145
NPRS_X () "tadeusz" "tadˈeːʊsts" 151
NPRS_X () "taferner" "tafˈɛrnɐ" 173
NPRS_X () "tafers" "tˈaːfɐs" 156
NPRS_X () "tagelswangen" "tˈaːɡəlsvˌaŋən" 157
NPRS_X () "tahir" "tahˈiːɐ̯" 150
NPRS_X () "tamedia" "tamˈeːdja" 150
NPRS_X () "tamins" "tamˈiːns" 157
NPRS_X () "tampa" "tˈampa" 135 :LOAN en
NPRS_X () "tania" "tˈaːnja" 144
NPRS_X () "tanner" "tˈanɐ" 134
NPRS_X () "tanya" "tˈanja" 141
NPRS_X () "tanzer" "tˈantsɐ" 159
NPRS_X () "tara" "tˈaːra" 136
NPRS_X () "tarik" "tˈaːrɪk" 147
NPRS_X () "taser" "tˈaːzɐ" 141
NPRS_X () "tassilo" "tasˈiːlo" 141
NPRS_X () "taucher" "tˈaʊxɐ" 173
NPRS_X () "taufkirchen" "tˈaʊfkˌɪrçən" 141
NPRS_X () "taylor" "telˈoːɐ̯" 110 :LOAN en
NPRS_X () "tea" "tˈeːa" 144
NPRS_X () "tegel" "tˈeːɡəl" 127
NPRS_X () "tegerfelden" "tˈeːɡɐfˌɛldən" 157
NPRS_X () "telekom" "tˈeːləkɔm" 140
NPRS_X () "telfs" "tˈɛlfs" 150
NPRS_X () "tell" "tˈɛl" 131
NPRS_X () "telse" "tˈɛlzə" 173
NPRS_X () "tempelhof" "tˈɛmpəlhˌoːf" 128
NPRS_X () "teningen" "tˈeːnɪŋən" 155
NPRS_X () "tennessee" "tˌɛnə.sˈiː" 129 :LOAN en
NPRS_X () "tenniken" "tˈɛnikən" 157
NPRS_X () "teresa" "terˈeːza" 120 :LOAN it
NPRS_X () "ternitz" "tˈɛrnɪts" 161
NPRS_X () "terrence" "tɛrˈɑ̃s" 141 :LOAN en
NPRS_X () "tesla" "tˈɛsla" 125
NPRS_X () "tessa" "tˈɛsa" 135
NPRS_X () "teufen" "tˈɔʏfən" 156
NPRS_X () "teufenthal" "tˈɔʏfəntˌaːl" 157
NPRS_X () "teufl" "tˈɔʏfl" 173
NPRS_X () "teuta" "tˈɔʏta" 173
NPRS_X () "texas" "tˈɛksas" 110 :LOAN en
NPRS_X () "textor" "tˈɛkstoːɐ̯" 156
NPRS_X () "thal" "tˈaːl" 139
NPRS_X () "thaler" "tˈaːlɐ" 137
NPRS_X () "thales" "tˈaːləs" 145
NPRS_X () "thalhammer" "tˈaːlhˌamɐ" 160
NPRS_X () "thaller" "tˈalɐ" 162
NPRS_X () "thalwil" "talvˈiːl" 154
NPRS_X () "thea" "tˈeːa" 132
NPRS_X () "theda" "tˈeːda" 160
NPRS_X () "thekla" "tˈeːkla" 143
NPRS_X () "theobald" "teobˈalt" 140
NPRS_X () "theodora" "teodˈoːra" 149
NPRS_X () "theodoros" "teodorˈoːs" 154
NPRS_X () "theophil" "teofˈiːl" 154
NPRS_X () "theres" "tˈeːrəs" 173
NPRS_X () "therese" "terˈeːzə" 131
NPRS_X () "therwil" "tˈɛrviːl" 155
NPRS_X () "thiago" "tjˈaːɡo" 131
NPRS_X () "thierachern" "tˈiːɐ̯ʔˌaxɐn" 157
NPRS_X () "thierry" "tˈiːɐ̯ri" 132 :LOAN fr
NPRS_X () "thies" "tˈiːs" 144
NPRS_X () "thilo" "tˈiːlo" 129
NPRS_X () "thompson" "tˈɔmpsən" 119 :LOAN en
NPRS_X () "thomson" "tˈɔmzɔn" 132 :LOAN en
NPRS_X () "thoralf" "torˈaːlf" 161
NPRS_X () "thornton" "tˈɔrntˌoːn" 134 :LOAN en
NPRS_X () "thorpe" "tˈɔrpə" 139 :LOAN en
NPRS_X () "thundorf" "tˈuːndˌɔrf" 157
NPRS_X () "thur" "tˈuːɐ̯" 150
NPRS_X () "thurner" "tˈʊrnɐ" 155
NPRS_X () "thusis" "tˈuːzɪs" 156
NPRS_X () "tiago" "tjˈaːɡo" 152
NPRS_X () "tianjin" "tiandʒˈiːn" 150
NPRS_X () "tibor" "tibˈoːɐ̯" 144
NPRS_X () "tiefenbacher" "tˈiːfənbˌaxɐ" 161
NPRS_X () "tiefencastel" "tˈiːfənkˌastəl" 157
NPRS_X () "tiffany" "tˈɪfəni" 134
NPRS_X () "tijuana" "tijuˈaːna" 148
NPRS_X () "til" "tˈiːl" 125
NPRS_X () "tilman" "tˈɪlman" 137
NPRS_X () "tilmann" "tˈiːlmˌan" 145
NPRS_X () "tilo" "tˈiːlo" 135
NPRS_X () "timea" "timˈeːa" 166
NPRS_X () "timon" "timˈoːn" 142
NPRS_X () "timur" "timˈuːɐ̯" 143
NPRS_X () "tino" "tˈiːno" 135
NPRS_X () "tintzmann" "tˈɪntsmˌan" 173
NPRS_X () "tischler" "tˈɪʃlɐ" 171
NPRS_X () "titisee-neustadt" "tˈiːtizˌeː#nˈɔʏ.ʃtˌat" 169
NPRS_X () "titlis" "tˈiːtlɪs" 150
NPRS_X () "tivoli" "tˈiːvoli" 133 :LOAN it
NPRS_X () "tlustek" "tlʊstˈeːk" 173
NPRS_X () "toblerone" "toblərˈoːnə" 150
NPRS_X () "todd" "tˈɔd" 125 :LOAN en
NPRS_X () "toffen" "tˈɔfən" 157
NPRS_X () "toggenburg" "tˈɔɡən.bˌʊrk" 150
NPRS_X () "tolkien" "tˈɔlkjən" 135 :LOAN en
NPRS_X () "tomas" "tˈoːmas" 130
NPRS_X () "tomasz" "tˈoːmasts" 144
NPRS_X () "tomislav" "tomɪslˈaːf" 152
NPRS_X () "tomás" "tomˈas" 147
NPRS_X () "tony" "tˈɔni" 146
NPRS_X () "toralf" "torˈaːlf" 166
NPRS_X () "torgelow" "tˈoːɐ̯ɡəlˌoː" 153
NPRS_X () "torsten" "tˈɔrstən" 124
NPRS_X () "tostedt" "tˈoːʃtˌɛt" 152
NPRS_X () "toth" "tˈoːt" 146
NPRS_X () "tottenham" "tˈɔtənhˌaːm" 132 :LOAN en
NPRS_X () "toulouse" "tu.lˈuːs" 127 :LOAN fr
NPRS_X () "townsend" "tˈaʊnzənt" 137 :LOAN en
NPRS_X () "toyota" "to.jˈoːta" 128
NPRS_X () "trachselwald" "trˈaksəlvˌalt" 157
NPRS_X () "tracy" "trˈɛsi" 129 :LOAN en
NPRS_X () "traiskirchen" "trˈaɪskˌɪrçən" 146
NPRS_X () "trajan" "trajˈaːn" 148
NPRS_X () "transvaal" "trans.vˈaːl" 151
NPRS_X () "trapp" "trˈap" 146
NPRS_X () "trattner" "trˈatnɐ" 165
NPRS_X () "traude" "trˈaʊdə" 161
NPRS_X () "traudel" "trˈaʊdəl" 160
NPRS_X () "traudl" "trˈaʊdəl" 149
NPRS_X () "traugott" "trˈaʊɡˌɔt" 148
NPRS_X () "trauner" "trˈaʊnɐ" 153
NPRS_X () "traute" "trˈaʊtə" 173
NPRS_X () "traxler" "trˈakslɐ" 157
NPRS_X () "trebur" "trebˈuːɐ̯" 154
NPRS_X () "trent" "trˈɛnt" 133 :LOAN en
NPRS_X () "trevor" "trevˈoːɐ̯" 130 :LOAN en
NPRS_X () "triengen" "triˈɛŋən" 156
NPRS_X () "trimbach" "trˈɪmbˌax" 156
NPRS_X () "trimmel" "trˈɪməl" 154
NPRS_X () "trimmis" "trˈɪmɪs" 156
NPRS_X () "trinkl" "trˈɪŋkəl" 165
NPRS_X () "tristram" "trˈɪstram" 157
NPRS_X () "trofaiach" "trofˈaːjax" 164
NPRS_X () "trogen" "trˈoːɡən" 157
NPRS_X () "trommler" "trˈɔmlɐ" 173
NPRS_X () "trondheim" "trˈoːnthˌaɪm" 144
NPRS_X () "trostberg an der alz" "trˈoːst.bˌɛrk ˈan dˈeːɐ̯ ˈalts" 169
NPRS_X () "trub" "trˈuːp" 157
NPRS_X () "trubschachen" "trˈʊpʃˌaxən" 157
NPRS_X () "trudel" "trˈuːdəl" 173
NPRS_X () "trudi" "trˈuːdi" 150
NPRS_X () "trummer" "trˈʊmɐ" 154
NPRS_X () "trun" "trˈuːn" 157
NPRS_X () "trupp" "trˈʊp" 173
NPRS_X () "tröst" "trˈøːst" 173
NPRS_X () "tschentscher" "tʃˈɛntʃɐ" 163
NPRS_X () "tuam" "tˈuːam" 157
NPRS_X () "tuana" "tuˈaːna" 173
NPRS_X () "tucson" "tˈʊkzɔn" 138 :LOAN en
NPRS_X () "tuggen" "tˈʊɡən" 156
NPRS_X () "tupperware" "tˈʊpɐvˌaːrə" 148
NPRS_X () "turbenthal" "tˈʊrbəntˌaːl" 156
NPRS_X () "turgi" "tˈʊrɡi" 156
NPRS_X () "turin" "turˈiːn" 124
NPRS_X () "turk" "tˈʊrk" 140 :LOAN en
NPRS_X () "turtmann" "tˈʊrtmˌan" 157
NPRS_X () "twa" "tvˈaː" 153
NPRS_X () "twint" "tvˈɪnt" 150
NPRS_X () "tyler" "tˈaɪlɐ" 122 :LOAN en
NPRS_X () "tyrol" "tyrˈoːl" 149
NPRS_X () "tägertschi" "tˈɛːɡɐtʃi" 157
NPRS_X () "tägerwilen" "tˈɛːɡɐvˌiːlən" 156
NPRS_X () "täsche" "tˈɛʃə" 173
NPRS_X () "täuffelen" "tˈɔʏfələn" 156
NPRS_X () "tödi" "tˈøːdi" 150
NPRS_X () "töss" "tˈœs" 155
NPRS_X () "tülay" "tˈyːlaɪ" 173
NPRS_X () "türkan" "tʏrkˈaːn" 173
NPRS_X () "ubstadt-weiher" "ˈʊpʃtˌat#vˈaɪɐ" 168
NPRS_X () "udligenswil" "ˈuːdlɪɡənsvˌiːl" 157
NPRS_X () "ueberstorf" "ˈyːbɐʃtˌɔrf" 157
NPRS_X () "uebeschi" "ˈyːbəʃi" 157
NPRS_X () "uerdingen" "ˈyːɐ̯dɪŋən" 136
NPRS_X () "uerikon" "ˈyːrikoːn" 157
NPRS_X () "uerkheim" "ˈyːrkhˌaɪm" 157
NPRS_X () "uetendorf" "ˈyːtəndˌɔrf" 156
NPRS_X () "uetikon" "ˈyːtikoːn" 156
NPRS_X () "uetliberg" "ˈyːətlibɛrɡ" 150
NPRS_X () "uhingen" "ˈuːɪŋən" 156
NPRS_X () "uhl" "ˈuːl" 138
NPRS_X () "uhwiesen" "ˈuːvˌiːzən" 157
NPRS_X () "uitikon" "uˈiːtikoːn" 156
NPRS_X () "uli" "ˈuːli" 123
NPRS_X () "ulla" "ˈʊla" 131
NPRS_X () "ulysses" "ulˈʏsəs" 144
NPRS_X () "umberto" "ˈʊmbɛrto" 135 :LOAN it
NPRS_X () "umut" "ˈʊmuːt" 156
NPRS_X () "undine" "ʊn.dˈiːnə" 163
NPRS_X () "uno" "ˈuːno" 123
NPRS_X () "unterberger" "ˈʊntɐbˌɛrɡɐ" 152
NPRS_X () "unterengstringen" "ˈʊntɐʔˌɛŋstrɪŋən" 156
NPRS_X () "unterföhring" "ˌʊntɐfˈøːrɪŋ" 144
NPRS_X () "unterhaching" "ˌʊntɐhˈaxɪŋ" 136
NPRS_X () "unteriberg" "ˈʊntɐʔibˌɛrk" 157
NPRS_X () "unterkrozingen" "ˌʊntɐkrˈɔtsɪŋən" 166
NPRS_X () "unterkulm" "ˈʊntɐkˌʊlm" 156
NPRS_X () "unterlunkhofen" "ˈʊntɐlʊŋkhˌoːfən" 157
NPRS_X () "unterseen" "ˈʊntɐzeːn" 156
NPRS_X () "untersiggenthal" "ˌʊntɐzˈɪɡəntˌaːl" 156
NPRS_X () "untervaz" "ˈʊntɐvats" 157
NPRS_X () "unterweger" "ˈʊntɐvˌeːɡɐ" 158
NPRS_X () "unterägeri" "ˈʊntərˌɛːɡəri" 155
NPRS_X () "uppsala" "ʊpsˈaːla" 143
NPRS_X () "urdorf" "ˈuːɐ̯dˌɔrf" 155
NPRS_X () "urnäsch" "ˈʊrnɛʃ" 157
NPRS_X () "ursel" "ˈʊrzəl" 143
NPRS_X () "ursina" "ʊrzˈiːna" 166
NPRS_X () "urszula" "ˈuːɐ̯stsula" 172
NPRS_X () "urtenen" "ˈuːɐ̯tənən" 156
NPRS_X () "uruguay" "ˈuːruɡvaɪ" 125
NPRS_X () "uschi" "ˈʊʃi" 131
NPRS_X () "usingen" "ˈuːzɪŋən" 141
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
NPRS_X () "valon" "valˈɔ̃" 156
NPRS_X () "vals platz" "vˈaːls plˈats" 157
NPRS_X () "van" "vˈɛn" 173
NPRS_X () "vance" "vˈɑ̃s" 139 :LOAN en
NPRS_X () "vancouver" "vɑ̃kuvˈeːɐ̯" 122 :LOAN en
NPRS_X () "vanesa" "vanˈeːza" 173
NPRS_X () "varen" "vˈaːrən" 157
NPRS_X () "varga" "vˈarɡa" 149
NPRS_X () "vassilios" "vasˈiːljɔs" 173
NPRS_X () "vatikanstadt" "vati.kˈaːn.ʃtˌat" 173
NPRS_X () "vaughn" "fˈaʊkn" 140 :LOAN en
NPRS_X () "vechelde" "veʃˈɛldə" 153
NPRS_X () "vechigen" "fˈɛçɪɡən" 156
NPRS_X () "vegesack" "vˈeːɡəzˌak" 146
NPRS_X () "velen" "vˈeːlən" 146
NPRS_X () "vellmar" "fˈɛlmar" 153
NPRS_X () "veltheim" "fˈɛlthˌaɪm" 150
NPRS_X () "veracruz" "vera.krˈuːs" 153
NPRS_X () "verdun" "vɛr.dˈɛ̃" 132 :LOAN fr
NPRS_X () "vermont" "vɛr.mˈɔnt" 134 :LOAN en
NPRS_X () "vernon" "fɛɐ̯nˈoːn" 132 :LOAN en
NPRS_X () "verona" "ve.rˈoːna" 123 :LOAN it
NPRS_X () "versace" "fɛɐ̯zˈaːsə" 139 :LOAN it
NPRS_X () "versailles" "vɛr.sˈaɪ" 126 :LOAN fr
NPRS_X () "vesna" "fˈɛsna" 158
NPRS_X () "vettel" "fˈɛtəl" 129
NPRS_X () "victor" "vɪktˈoːɐ̯" 114
NPRS_X () "victorinox" "vɪktˈoːrinɔks" 150
NPRS_X () "vienna" "vjˈɛna" 118 :LOAN it
NPRS_X () "vierwaldstättersee" "fˈiːɐ̯valtʃtˌɛtɐzˌeː" 150
NPRS_X () "viktring" "vˈɪktrɪŋ" 163
NPRS_X () "vila" "vˈiːla" 141
NPRS_X () "villach-innere stadt" "fˈɪlax#ˈɪnərə ʃtˈat" 172
NPRS_X () "villacher vorstadt" "fˈɪlaxɐ fˈoːɐ̯.ʃtˌat" 172
NPRS_X () "villigen" "fˈɪlɪɡən" 157
NPRS_X () "villingen-schwenningen" "fˈɪlɪŋən#ʃvˈɛnɪŋən" 149
NPRS_X () "villmergen" "vˈɪlmˌɛrɡən" 156
NPRS_X () "villnachern" "fˈɪlnˌaxɐn" 157
NPRS_X () "vilma" "vˈɪlma" 155
NPRS_X () "vincenzo" "vɪntsˈɛntso" 133 :LOAN it
NPRS_X () "vinko" "vˈɪŋko" 166
NPRS_X () "vinzenz" "vɪntsˈɛnts" 137
NPRS_X () "violeta" "violˈeːta" 173
NPRS_X () "violetta" "violˈɛta" 139
NPRS_X () "virgil" "vɪrɡˈiːl" 136
NPRS_X () "virginia" "vɪr.ɡˈiːnja" 118 :LOAN en
NPRS_X () "visar" "vizˈaːɐ̯" 173
NPRS_X () "visp" "vˈɪsp" 146
NPRS_X () "visperterminen" "vˈɪspɐtɛrmˌiːnən" 157
NPRS_X () "visselhövede" "vɪsəlhˈøːfədə" 154
NPRS_X () "vitali" "vitˈaːli" 165
NPRS_X () "vito" "vˈiːto" 129 :LOAN it
NPRS_X () "vitor" "vˈiːtoːɐ̯" 159
NPRS_X () "vitznau" "fˈɪtsnaʊ" 157
NPRS_X () "vivaldi" "vˈiːvaldi" 134 :LOAN it
NPRS_X () "vivendi" "vivˈɛndi" 141 :LOAN fr
NPRS_X () "vivian" "vivjˈaːn" 133
NPRS_X () "viviane" "vivjˈaːnə" 144
NPRS_X () "vivien" "vˈiːvjən" 137
NPRS_X () "vivienne" "vivjˈɛn" 147
NPRS_X () "vjollca" "vjˈɔlka" 173
NPRS_X () "vladimir" "vladˈiːmiːɐ̯" 127 :LOAN fr
NPRS_X () "vlado" "flˈaːdo" 160
NPRS_X () "vlora" "flˈoːra" 171
NPRS_X () "vogl" "fˈoːɡəl" 142
NPRS_X () "vogler" "fˈoːɡlɐ" 136
NPRS_X () "volg" "fˈɔlk" 150
NPRS_X () "volkan" "fˈɔlkˌaːn" 150
NPRS_X () "volketswil" "fˈɔlkətsvˌiːl" 156
NPRS_X () "volkhard" "fˈɔlkhart" 158
NPRS_X () "volksdorf" "fˈɔlksdˌɔrf" 158
NPRS_X () "volkswagen" "fˈɔlks.vˌaːɡən" 123
NPRS_X () "vollbrecht" "fˈɔlbrˌɛçt" 161
NPRS_X () "vomp" "fˈɔmp" 169
NPRS_X () "vorchdorf" "fˈɔrçdˌɔrf" 160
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
NPRS_X () "waidmannslust" "vˈaɪtmanslˌʊst" 168
NPRS_X () "walbersdorf" "vˈalbɐsdˌɔrf" 173
NPRS_X () "walburga" "vˈalbʊrɡa" 147
NPRS_X () "walch" "vˈalç" 145
NPRS_X () "walcher" "vˈalçɐ" 155
NPRS_X () "walchwil" "vˈalçvˌiːl" 156
NPRS_X () "wald-michelbach" "vˈalt#mˈɪçəl.bˌax" 169
NPRS_X () "waldemar" "vˈaldəmar" 129
NPRS_X () "walder" "vˈaldɐ" 144
NPRS_X () "waldner" "vˈaldnɐ" 146
NPRS_X () "waldshut-tiengen" "vˈaltshˌuːt#tˈiːŋən" 162
NPRS_X () "waldstatt" "vˈaltʃtˌat" 157
NPRS_X () "waldtraut" "vˈalttrˌaʊt" 169
NPRS_X () "walenstadt" "vˈaːlənʃtˌat" 156
NPRS_X () "walentina" "valɛntˈiːna" 161
NPRS_X () "walfried" "vˈaːlfrˌiːt" 167
NPRS_X () "walkringen" "vˈaːlkrˌɪŋən" 157
NPRS_X () "wallenhorst" "vˈalənhˌɔrst" 155
NPRS_X () "walli" "vˈali" 173
NPRS_X () "wallisellen" "vˈalizˌɛlən" 153
NPRS_X () "walliswil bei niederbipp" "vˈalɪsvˌiːl bˈaɪ nˈiːdɐbˌɪp" 157
NPRS_X () "wally" "vˈali" 140
NPRS_X () "walmart" "vˈalmʔˌaːɐ̯t" 138 :LOAN en
NPRS_X () "walser" "vˈalzɐ" 133
NPRS_X () "walsh" "vˈalʃ" 130 :LOAN en
NPRS_X () "waltendorf" "vˈaltəndˌɔrf" 169
NPRS_X () "waltenschwil" "vˈaltənʃvˌiːl" 157
NPRS_X () "walters" "vˈaltɐs" 133 :LOAN en
NPRS_X () "waltl" "vˈaltəl" 169
NPRS_X () "walton" "vˈaːltˌoːn" 135 :LOAN en
NPRS_X () "waltraud" "vˈaltrˌaʊt" 137
NPRS_X () "waltraut" "vˈaltrˌaʊt" 151
NPRS_X () "waltrud" "vˈaltruːt" 173
NPRS_X () "walzenhausen" "vˈaltsənhˌaʊzən" 157
NPRS_X () "wandl" "vˈandəl" 173
NPRS_X () "wandlitz" "vˈantlɪts" 149
NPRS_X () "wandsbek" "vˈantsbˌeːk" 133
NPRS_X () "wang" "vˈaŋ" 122 :LOAN en
NPRS_X () "wangen an der aare" "vˈaŋən ˈan dˈeːɐ̯ ˈaːrə" 157
NPRS_X () "wankdorf" "vˈaŋkdˌɔrf" 150
NPRS_X () "wardenburg" "vˈardənbˌʊrk" 159
NPRS_X () "warmer" "vˈarmɐ" 163
NPRS_X () "warwick" "vˈarvɪk" 140 :LOAN en
NPRS_X () "washington" "vˈɔʃɪŋtən" 100 :LOAN en
NPRS_X () "wasserburg am inn" "vˈasɐ.bˌʊrk ˈam ˈɪn" 168
NPRS_X () "watkins" "vˈaːtkˌɪns" 141 :LOAN en
NPRS_X () "watson" "vˈaːtsɔn" 117 :LOAN en
NPRS_X () "wattens" "vˈatəns" 173
NPRS_X () "wattenwil" "vˈatənvˌiːl" 156
NPRS_X () "wattwil" "vˈatvˌiːl" 155
NPRS_X () "wauwil" "vˈaʊvˌiːl" 157
NPRS_X () "wayne" "vˈaɪnə" 116 :LOAN en
NPRS_X () "webster" "vˈeːpstɐ" 131 :LOAN en
NPRS_X () "wechselberger" "vˈɛksəlbˌɛrɡɐ" 167
NPRS_X () "weesen" "vˈeːzən" 157
NPRS_X () "wegberg" "vˈɛkbˌɛrk" 149
NPRS_X () "wegenstetten" "vˈeːɡənʃtˌɛtən" 157
NPRS_X () "weggis" "vˈɛkɡɪs" 156
NPRS_X () "wegmann" "vˈɛkmˌan" 143
NPRS_X () "wegscheider" "vˈɛkʃˌaɪdɐ" 152
NPRS_X () "wehrli" "vˈeːɐ̯li" 155
NPRS_X () "wei" "vˈaɪ" 117
NPRS_X () "weibel" "vˈaɪbəl" 168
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
NPRS_X () "weinhold" "vˈaɪnhɔlt" 145
NPRS_X () "weiningen" "vˈaɪnɪŋən" 157
NPRS_X () "weinstadt-endersbach" "vˈaɪn.ʃtˌat#ˈɛndɐsbˌax" 161
NPRS_X () "weiser" "vˈaɪzɐ" 164
NPRS_X () "weiss" "vˈaɪs" 122
NPRS_X () "weissenböck" "vˈaɪsənbˌœk" 171
NPRS_X () "weisslingen" "vˈaɪslɪŋən" 157
NPRS_X () "weitzel" "vˈaɪtsəl" 150
NPRS_X () "weißenburg in bayern" "vˈaɪsən.bˌʊrk ˈɪn bˈaɪɐn" 164
NPRS_X () "weißensee" "vˈaɪsənzˌeː" 135
NPRS_X () "weller" "vˈɛlɐ" 136
NPRS_X () "welles" "vˈɛləs" 144
NPRS_X () "wellingsbüttel" "vˈɛlɪŋsbˌʏtəl" 163
NPRS_X () "welschenrohr" "vˈɛlʃənrˌoːɐ̯" 157
NPRS_X () "welzheim" "vˈɛltshˌaɪm" 147
NPRS_X () "wembley" "vˈɛmbli" 136 :LOAN en
NPRS_X () "wencke" "vˈɛŋkə" 157
NPRS_X () "wende" "vˈɛndə" 168
NPRS_X () "wendeburg" "vˈɛndəbˌʊrk" 158
NPRS_X () "wendelin" "vˈɛndəlɪn" 142
NPRS_X () "wendelstein" "vˈɛndəlʃtˌaɪn" 144
NPRS_X () "wendlingen am neckar" "vˈɛndlɪŋən ˈam nˈɛkar" 166
NPRS_X () "wendy" "vˈɛndi" 130 :LOAN en
NPRS_X () "wenger" "vˈɛŋɐ" 133
NPRS_X () "wenke" "vˈɛŋkə" 158
NPRS_X () "wennigsen" "vˈɛnɪçzən" 151
NPRS_X () "wentorf bei hamburg" "vˈɛntˌɔrf bˈaɪ hˈambʊrk" 168
NPRS_X () "wenzl" "vˈɛntsəl" 156
NPRS_X () "wera" "vˈeːra" 151
NPRS_X () "werdau" "vˈeːɐ̯daʊ" 149
NPRS_X () "werneck" "vˈɛrnʔˌɛk" 153
NPRS_X () "wernecke" "vˈɛrnʔˌɛkə" 163
NPRS_X () "wersten" "vˈɛrstən" 160
NPRS_X () "werthenstein" "vˈeːɐ̯tənʃtˌaɪn" 157
NPRS_X () "wesack" "vˈeːzak" 173
NPRS_X () "wesley" "vˈɛsli" 128 :LOAN en
NPRS_X () "wessex" "vˈɛsɛks" 144
NPRS_X () "westerkappeln" "vˈɛstɐkˌapəln" 155
NPRS_X () "westerland" "vˈɛstɐlˌant" 141
NPRS_X () "westminster" "vˈɛstmˌɪnstɐ" 134 :LOAN en
NPRS_X () "weston" "vˈɛstən" 135 :LOAN en
NPRS_X () "wettbergen" "vˈɛtbˌɛrɡən" 167
NPRS_X () "wetter" "vˈɛtɐ" 158
NPRS_X () "wettingen" "vˈɛtɪŋən" 149
NPRS_X () "wettstein" "vˈɛtʃtˌaɪn" 152
NPRS_X () "wettswil" "vˈɛtsvˌiːl" 156
NPRS_X () "wetzelsdorf" "vˈɛtsəlsdˌɔrf" 166
NPRS_X () "whitman" "vˈɪtman" 138 :LOAN en
NPRS_X () "whitney" "vˈɪtni" 128 :LOAN en
NPRS_X () "wichtrach" "vˈɪçtrax" 156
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
NPRS_X () "wieseck" "vˈiːsʔˌɛk" 164
NPRS_X () "wiesendangen" "vˈiːzəndˌaŋən" 157
NPRS_X () "wieser" "vˈiːzɐ" 138
NPRS_X () "wiesinger" "vˈiːzɪŋɐ" 145
NPRS_X () "wieslaw" "vˈiːslaf" 171
NPRS_X () "wiesn" "vˈiːzən" 150
NPRS_X () "wiesner" "vˈiːsnɐ" 140
NPRS_X () "wietmarschen" "vˈiːtmˌarʃən" 164
NPRS_X () "wigbert" "vˈɪkbɛrt" 160
NPRS_X () "wigoltingen" "vˈiːɡɔltɪŋən" 157
NPRS_X () "wikon" "vˈiːkɔn" 157
NPRS_X () "wila" "vˈiːla" 157
NPRS_X () "wild" "vˈɪlt" 113
NPRS_X () "wilderswil" "vˈɪldɐsvˌiːl" 157
NPRS_X () "wildhaus" "vˈɪlthˌaʊs" 157
NPRS_X () "wiley" "vˈɪli" 139 :LOAN en
NPRS_X () "wilfinger" "vˈɪlfɪŋɐ" 173
NPRS_X () "wilfried" "vˈɪlfrˌiːt" 122
NPRS_X () "wilfriede" "vˈɪlfrˌiːdə" 173
NPRS_X () "wilhelmsburg" "vˈɪlhɛlmsbˌʊrk" 138
NPRS_X () "wilhelmstadt" "vˈɪlhɛlmʃtˌat" 156
NPRS_X () "wilkau-haßlau" "vˈɪlkaʊ#hˈaslaʊ" 169
NPRS_X () "wilkins" "vˈɪlkɪns" 139 :LOAN en
NPRS_X () "willfried" "vˈɪlfrˌiːt" 172
NPRS_X () "williamson" "vˈɪljamzˌoːn" 137 :LOAN en
NPRS_X () "willibald" "vˈɪlibalt" 136
NPRS_X () "willibert" "vˈɪlibɛrt" 168
NPRS_X () "willie" "vˈɪljə" 129 :LOAN en
NPRS_X () "willisau" "vˈɪlizaʊ" 155
NPRS_X () "wilma" "vˈɪlma" 137
NPRS_X () "wilmersdorf" "vˈɪlmɐsdˌɔrf" 132
NPRS_X () "wilson" "vˈɪlzɔn" 111 :LOAN en
NPRS_X () "wilten" "vˈɪltən" 162
NPRS_X () "wiltrud" "vˈɪltruːt" 160
NPRS_X () "wimbledon" "vˈɪmbledɔn" 126 :LOAN en
NPRS_X () "wimmis" "vˈɪmɪs" 157
NPRS_X () "windhager" "vˈɪnthˌaːɡɐ" 166
NPRS_X () "windhoek" "vˈɪnthˌoːk" 145
NPRS_X () "windisch" "vˈɪndɪʃ" 142
NPRS_X () "windsor" "vˈɪntzoːɐ̯" 131 :LOAN en
NPRS_X () "winfried" "vˈɪnfrˌiːt" 122
NPRS_X () "winterhude" "vˈɪntɐhˌuːdə" 148
NPRS_X () "wirecard" "vˈɪrekˌaːɐ̯t" 145
NPRS_X () "wirz" "vˈɪrts" 151
NPRS_X () "witold" "vˈɪtɔlt" 155
NPRS_X () "wittenau" "vˈɪtənaʊ" 153
NPRS_X () "wittenbach" "vˈɪtənbˌax" 155
NPRS_X () "wittmann" "vˈɪtmˌan" 136
NPRS_X () "wittnau" "vˈɪtnaʊ" 157
NPRS_X () "wohlen" "vˈoːlən" 154
NPRS_X () "wohlgemut" "vˈoːlɡə.mˌuːt" 173
NPRS_X () "wojciech" "vojsˈiːç" 152
NPRS_X () "woldemar" "vˈɔldəmar" 153
NPRS_X () "wolfenschiessen" "vˈɔlfənʃˌiːsən" 157
NPRS_X () "wolfhard" "vˈɔlfhart" 154
NPRS_X () "wolfhausen" "vɔlfhˈaʊzən" 157
NPRS_X () "wolfurt" "vˈɔlfʊrt" 162
NPRS_X () "wolfwil" "vˈɔlfvˌiːl" 157
NPRS_X () "wolhusen" "vˈɔlhˌuːzən" 156
NPRS_X () "wollerau" "vˈɔləraʊ" 155
NPRS_X () "wolnzach" "vˈɔlntsax" 158
NPRS_X () "wong" "vˈɔŋ" 132 :LOAN en
NPRS_X () "woodstock" "vˈoːtʃtˌɔk" 141
NPRS_X () "woodward" "vˈoːtvart" 140 :LOAN en
NPRS_X () "worb" "vˈɔrp" 155
NPRS_X () "worben" "vˈɔrbən" 157
NPRS_X () "worringen" "vˈɔrɪŋən" 155
NPRS_X () "wuhan" "u̯ˈuxan" 149
NPRS_X () "wulf" "vˈʊlf" 133
NPRS_X () "wurzer" "vˈʊrtsɐ" 155
NPRS_X () "wurzinger" "vˈʊrtsɪŋɐ" 171
NPRS_X () "wyatt" "vjˈat" 132 :LOAN en
NPRS_X () "wynau" "vˈiːnaʊ" 157
NPRS_X () "wynigen" "vˈiːnɪɡən" 157
NPRS_X () "wyoming" "vaɪ.ˈoːmɪŋ" 137 :LOAN en
NPRS_X () "wyss" "vˈiːs" 142
NPRS_X () "wyssachen" "vˈiːsaxən" 157
NPRS_X () "wächtersbach" "vˈɛçtɐsbˌax" 148
NPRS_X () "wähner" "vˈɛːnɐ" 172
NPRS_X () "wängi" "vˈɛŋi" 156
NPRS_X () "wögerbauer" "vˈøːɡɐbˌaʊɐ" 173
NPRS_X () "wöhrer" "vˈøːrɐ" 173
NPRS_X () "wölflinswil" "vˈœlflɪnsvˌiːl" 157
NPRS_X () "wölfnitz" "vˈœlfnɪts" 174
NPRS_X () "wörgl" "vˈœrɡəl" 146
NPRS_X () "wörth am rhein" "vˈœrt ˈam rˈaɪn" 165
NPRS_X () "wös" "vˈøːs" 177
NPRS_X () "wülflingen" "vˈʏlflɪŋən" 154
NPRS_X () "würenlingen" "vˈyːrənlɪŋən" 156
NPRS_X () "würenlos" "vˈyːrənlˌoːs" 156
NPRS_X () "wüthrich" "vˈyːtrɪç" 155
NPRS_X () "xenophon" "ksenofˈoːn" 150
NPRS_X () "xian" "ksjˈaːn" 154
NPRS_X () "xinjiang" "ksɪnjiˈaŋ" 144
NPRS_X () "yael" "jaˈeːl" 151
NPRS_X () "yale" "jˈaːlə" 125 :LOAN en
NPRS_X () "yanick" "jˈaːnɪk" 166
NPRS_X () "yanik" "jˈaːnɪk" 173
NPRS_X () "yanis" "jˈaːnɪs" 158
NPRS_X () "yann" "jˈan" 137 :LOAN fr
NPRS_X () "yannic" "jˈanɪk" 152
NPRS_X () "yannik" "jˈanɪk" 149
NPRS_X () "yara" "jˈaːra" 151
NPRS_X () "yasemin" "jazemˈiːn" 150
NPRS_X () "yasin" "jˈaːzɪn" 146
NPRS_X () "yasmin" "jasmˈiːn" 142
NPRS_X () "yasmina" "jasmˈiːna" 151
NPRS_X () "yates" "jˈaːtəs" 136 :LOAN en
NPRS_X () "yildirim" "jˈɪltʔˌiːrɪm" 145
NPRS_X () "yilmaz" "jˈɪlmats" 150
NPRS_X () "yolanda" "jolˈanda" 150
NPRS_X () "yukon" "jukˈoːn" 140
NPRS_X () "yuri" "jˈuːri" 135 :LOAN en
NPRS_X () "yusuf" "juzˈuːf" 139
NPRS_X () "yves" "ivˈɛs" 126 :LOAN fr
NPRS_X () "yvette" "i.vˈɛt" 143
NPRS_X () "yvonne" "i.vˈɔn" 125
NPRS_X () "zagreb" "zˈaːɡrɛp" 132
NPRS_X () "zahn" "tsˈaːn" 151
NPRS_X () "zahra" "tsˈaːra" 156
NPRS_X () "zalando" "tsalˈando" 129
NPRS_X () "zangerl" "tsˈaŋɐl" 167
NPRS_X () "zara" "tsˈaːra" 133
NPRS_X () "zarathustra" "tsarˈaːtʊstra" 145
NPRS_X () "zauner" "tsˈaʊnɐ" 149
NPRS_X () "zbigniew" "tsbɪɡnˈiːf" 153
NPRS_X () "zbinden" "tsbˈɪndən" 157
NPRS_X () "zdravko" "tsdrˈaːfko" 165
NPRS_X () "zechmeister" "tsˈɛçmˌaɪstɐ" 162
NPRS_X () "zechner" "tsˈɛçnɐ" 160
NPRS_X () "zehdenick" "tsˈeːdənɪk" 151
NPRS_X () "zehetner" "tsˈeːətnɐ" 161
NPRS_X () "zehlendorf" "tsˈeːləndˌɔrf" 132
NPRS_X () "zehra" "tsˈeːra" 163
NPRS_X () "zeiler" "tsˈaɪlɐ" 151
NPRS_X () "zeilinger" "tsˈaɪlɪŋɐ" 156
NPRS_X () "zeiner" "tsˈaɪnɐ" 166
NPRS_X () "zeiss" "tsˈaɪs" 128
NPRS_X () "zeki" "tsˈeːki" 152
NPRS_X () "zeljko" "tsˈɛljko" 161
NPRS_X () "zell am see" "tsˈɛl ˈam zˈeː" 173
NPRS_X () "zella-mehlis" "tsˈɛla#mˈeːlɪs" 168
NPRS_X () "zeller" "tsˈɛlɐ" 140
NPRS_X () "zeno" "tsˈeːno" 139 :LOAN it
NPRS_X () "zenon" "tsˈeːnɔn" 153
NPRS_X () "zenz" "tsˈɛnts" 158
NPRS_X () "zernez" "tsɛɐ̯nˈeːts" 157
NPRS_X () "zetel" "tsˈeːtəl" 156
NPRS_X () "zettl" "tsˈɛtəl" 173
NPRS_X () "zeulenroda" "tsˈɔʏlənrˌoːda" 149
NPRS_X () "zeulenroda-triebes" "tsˈɔʏlənrˌoːda#trˈiːbəs" 166
NPRS_X () "zeuthen" "tsˈɔʏtən" 153
NPRS_X () "zeynep" "tsˈaɪnəp" 154
NPRS_X () "zhang" "tsˈaŋ" 131 :LOAN en
NPRS_X () "zhou" "tshˈuː" 138 :LOAN en
NPRS_X () "zidane" "tsidˈaːnə" 139 :LOAN fr
NPRS_X () "ziegert" "tsˈiːɡɐt" 163
NPRS_X () "zingg" "tsˈɪŋk" 164
NPRS_X () "zirl" "tsˈɪrl" 172
NPRS_X () "zirme" "tsˈɪrmə" 173
NPRS_X () "zizers" "tsˈiːtsɐs" 156
NPRS_X () "zlatko" "tslˈaːtko" 147
NPRS_X () "zobel" "tsˈoːbəl" 161
NPRS_X () "zoey" "tsˈoːi" 144
NPRS_X () "zofia" "tsˈoːfja" 164
NPRS_X () "zofingen" "tsˈoːfɪŋən" 144
NPRS_X () "zola" "tsˈoːla" 137 :LOAN fr
NPRS_X () "zollikerberg" "tsˈɔlɪkɐbˌɛrk" 156
NPRS_X () "zollikofen" "tsˈɔlikʔˌoːfən" 155
NPRS_X () "zollinger" "tsˈɔlɪŋɐ" 157
NPRS_X () "zoltan" "tsˈɔltaːn" 147
NPRS_X () "zoltán" "tsɔltˈan" 157
NPRS_X () "zora" "tsˈoːra" 143
NPRS_X () "zoran" "tsorˈaːn" 144
NPRS_X () "zorbach" "tsˈɔrbax" 173
NPRS_X () "zorica" "tsˈoːrika" 173
NPRS_X () "zsolt" "tszˈɔlt" 154
NPRS_X () "zuchwil" "tsˈuːxvˌiːl" 155
NPRS_X () "zumikon" "tsˈuːmikoːn" 156
NPRS_X () "zunzgen" "tsˈʊntsɡən" 156
NPRS_X () "zuoz" "tsuˈoːts" 157
NPRS_X () "zurich" "tsˈuːrˌɪç" 134
NPRS_X () "zuzana" "tsutsˈaːna" 157
NPRS_X () "zuzwil" "tsˈuːtsvˌiːl" 156
NPRS_X () "zverev" "tsfɛɐ̯ʔˈeːf" 145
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
