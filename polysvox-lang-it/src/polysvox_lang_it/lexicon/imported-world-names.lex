# Names of people, places and companies; a foreign one that is frequent here is a loan.
# From Faker (MIT), GeoNames (CC BY 4.0), misaki (Apache-2.0), model-written lists and the
# frequencies of wordfreq (CC BY-SA 4.0).
# Generated: change the recipe, not this file.

NPRS_X () "aaron" "ˈaaron" 120
NPRS_X () "abano terme" "ˈabano tˈɛrme" 164
NPRS_X () "abate" "abˈate" 151
NPRS_X () "abba" "ˈabba" 142
NPRS_X () "abbagnale" "abbaɲɲˈale" 173
NPRS_X () "aberdeen" "abˈɛrdeen" 141 :LOAN en
NPRS_X () "abruzzi" "abrˈuttsi" 133
NPRS_X () "abruzzo" "abrˈuttso" 112
NPRS_X () "acapulco" "akapˈulko" 144
NPRS_X () "accardo" "akkˈardo" 155
NPRS_X () "acerbi" "atʃˈɛrbi" 171
NPRS_X () "aci castello" "ˈatʃi kastˈɛllo" 165
NPRS_X () "aci catena" "ˈatʃi katˈena" 161
NPRS_X () "aci sant'antonio" "ˈatʃi santantˈɔnjo" 170
NPRS_X () "acilia-castel fusano-ostia antica" "atʃˈilja#kastˈɛl fuzˈano#ˈɔstja antˈika" 145
NPRS_X () "acireale" "atʃireˈale" 134
NPRS_X () "acquarossa" "akkwarˈossa" 157
NPRS_X () "acquaviva" "akkwavˈiva" 135
NPRS_X () "acquaviva delle fonti" "akkwavˈiva dˈɛlle fˈonti" 163
NPRS_X () "acqui terme" "ˈakkwi tˈɛrme" 165
NPRS_X () "acri" "ˈakri" 167
NPRS_X () "adamo" "adˈamo" 123
NPRS_X () "adams" "adˈams" 121 :LOAN en
NPRS_X () "adelaide" "adelˈaide" 126 :LOAN en
NPRS_X () "aden" "adˈɛn" 136
NPRS_X () "adidas" "adidˈas" 125 :LOAN de
NPRS_X () "adolf" "adˈɔlf" 128 :LOAN de
NPRS_X () "adriana" "adrjˈana" 124
NPRS_X () "adrien" "adriˈɛn" 138 :LOAN fr
NPRS_X () "afghanistan" "afɡanˈistan" 117
NPRS_X () "africa" "ˈafrika" 119
NPRS_X () "agnelli" "aɲɲˈɛlli" 149
NPRS_X () "agnese" "aɲɲˈɛze" 127
NPRS_X () "agnesi" "aɲɲˈɛzi" 156
NPRS_X () "agnolo" "aɲɲˈɔlo" 146
NPRS_X () "agostini" "aɡostˈini" 132
NPRS_X () "agostino" "aɡostˈino" 116
NPRS_X () "agrate brianza" "aɡrˈate briˈantsa" 167
NPRS_X () "ajello" "ajˈɛllo" 159
NPRS_X () "akira" "akˈira" 138
NPRS_X () "aladdin" "aladdˈin" 144
NPRS_X () "alaric" "alˈarik" 144
NPRS_X () "alastair" "alastaˈir" 146
NPRS_X () "alba" "ˈalba" 161
NPRS_X () "alba adriatica" "ˈalba adrjˈatika" 169
NPRS_X () "albano laziale" "albˈano lattsjˈale" 161
NPRS_X () "albany" "albˈan" 138 :LOAN en
NPRS_X () "alberico" "alberˈiko" 134
NPRS_X () "alberta" "albˈɛrta" 136 :LOAN fr
NPRS_X () "albertini" "albertˈini" 136
NPRS_X () "alberto" "albˈɛrto" 103
NPRS_X () "albino" "albˈino" 150
NPRS_X () "albisola superiore" "albˈizola superjˈore" 171
NPRS_X () "alboni" "albˈoni" 173
NPRS_X () "albuquerque" "albukwˈɛrkwe" 138 :LOAN en
NPRS_X () "alderano" "alderˈano" 172
NPRS_X () "aldobrandi" "aldobrˈandi" 173
NPRS_X () "aleksandr" "alˈɛkzandr" 126
NPRS_X () "aleksej" "alˈɛkzej" 143
NPRS_X () "alessio" "alˈɛssjo" 117
NPRS_X () "alexa" "alˈɛksa" 128 :LOAN de
NPRS_X () "alexander" "aleksˈander" 108 :LOAN de
NPRS_X () "alexandre" "aleksˈandre" 130 :LOAN fr
NPRS_X () "alexandria" "aleksandrˈia" 137 :LOAN en
NPRS_X () "alexis" "aleksˈis" 121 :LOAN fr
NPRS_X () "alfieri" "alfjˈɛri" 151
NPRS_X () "alfonsine" "alfˈɔnsine" 152
NPRS_X () "alfonso" "alfˈonso" 113
NPRS_X () "alfred" "alfrˈed" 120 :LOAN de
NPRS_X () "algeria" "aldʒerˈia" 122
NPRS_X () "alicante" "alikˈante" 145
NPRS_X () "alina" "alˈina" 140
NPRS_X () "allah" "allˈa" 120
NPRS_X () "allegra" "allˈeɡra" 145
NPRS_X () "allison" "allˈizon" 125 :LOAN en
NPRS_X () "almagià" "almadʒˈa" 170
NPRS_X () "aloisio" "aloˈizjo" 156
NPRS_X () "alonzi" "alˈontsi" 173
NPRS_X () "alphonse" "alpˈonse" 139 :LOAN fr
NPRS_X () "altavilla vicentina" "altavˈilla vitʃentˈina" 170
NPRS_X () "altera" "altˈɛra" 155
NPRS_X () "alvaro" "alvˈaro" 127
NPRS_X () "alyssa" "ˈalssa" 140 :LOAN en
NPRS_X () "alzano lombardo" "ˈaltsano lombˈardo" 168
NPRS_X () "amadeo" "amadˈɛo" 149
NPRS_X () "amal" "amˈal" 145
NPRS_X () "amalia" "amˈalja" 132
NPRS_X () "amanda" "amˈanda" 119
NPRS_X () "amato" "amˈato" 138
NPRS_X () "america" "amˈɛrika" 93
NPRS_X () "ames" "ˈames" 137 :LOAN en
NPRS_X () "amico" "amˈiko" 144
NPRS_X () "amman" "ammˈan" 141
NPRS_X () "amos" "ˈamos" 135
NPRS_X () "amsterdam" "ˈamsterdam" 114
NPRS_X () "anastasi" "anˈastazi" 153
NPRS_X () "anderson" "ˈanderson" 116 :LOAN en
NPRS_X () "andorra" "andˈorra" 143
NPRS_X () "andreas" "andrˈɛas" 118 :LOAN de
NPRS_X () "andres" "ˈandres" 135 :LOAN de
NPRS_X () "andrew" "ˈandre" 109 :LOAN en
NPRS_X () "andrews" "ˈandres" 131 :LOAN en
NPRS_X () "andré" "andrˈe" 119 :LOAN fr
NPRS_X () "angeli" "ˈandʒeli" 146
NPRS_X () "angelica" "andʒˈɛlika" 131
NPRS_X () "angelo" "ˈandʒelo" 117
NPRS_X () "angiolello" "andʒolˈɛllo" 173
NPRS_X () "angkor" "ˈanɡkor" 152
NPRS_X () "angola" "ˈanɡola" 138
NPRS_X () "anguilla" "anɡwˈilla" 145
NPRS_X () "anguillara sabazia" "anɡwillˈara sabˈattsja" 167
NPRS_X () "angus" "ˈanɡus" 135
NPRS_X () "anichini" "anikˈini" 171
NPRS_X () "anita" "anˈita" 125
NPRS_X () "anja" "ˈanja" 139 :LOAN de
NPRS_X () "ankara" "ankˈara" 130
NPRS_X () "annalisa" "annalˈiza" 130
NPRS_X () "annalise" "annalˈize" 148
NPRS_X () "anne" "ˈanne" 112 :LOAN fr
NPRS_X () "annetta" "annˈetta" 163
NPRS_X () "annibale" "annˈibale" 125
NPRS_X () "annunziata" "annuntsjˈata" 157
NPRS_X () "ansaldo" "ansˈaldo" 136
NPRS_X () "antelami" "antelˈami" 168
NPRS_X () "anthony" "ˈanton" 115 :LOAN en
NPRS_X () "antigua" "antˈiɡwa" 146
NPRS_X () "antoine" "antˈɔine" 123 :LOAN fr
NPRS_X () "antonelli" "antonˈɛlli" 132
NPRS_X () "antonello" "antonˈɛllo" 126
NPRS_X () "antonetti" "antonˈetti" 167
NPRS_X () "antonini" "antonˈini" 137
NPRS_X () "antonino" "antonˈino" 122
NPRS_X () "antónio" "antˈɔnjo" 140
NPRS_X () "aperol" "aperˈɔl" 150
NPRS_X () "appennini" "appennˈini" 150
NPRS_X () "aquarius" "akwˈarjus" 141
NPRS_X () "arco" "ˈarko" 140
NPRS_X () "arese" "arˈeze" 140
NPRS_X () "argan" "arɡˈan" 151
NPRS_X () "argentero" "ardʒˈɛntero" 153
NPRS_X () "argenti" "ardʒˈɛnti" 163
NPRS_X () "argentina" "ardʒentˈina" 138
NPRS_X () "argento" "ardʒˈɛnto" 144
NPRS_X () "argurio" "arɡˈurjo" 173
NPRS_X () "aria" "ˈarja" 125
NPRS_X () "ariano irpino-martiri" "ariˈano irpˈino#mˈartiri" 171
NPRS_X () "ariasso" "arjˈasso" 173
NPRS_X () "ariosto" "arjˈɔsto" 137
NPRS_X () "armand" "armˈand" 139 :LOAN fr
NPRS_X () "armando" "armˈando" 122
NPRS_X () "armellini" "armellˈini" 151
NPRS_X () "armstrong" "armstrˈɔnɡ" 126 :LOAN en
NPRS_X () "arnaldo" "arnˈaldo" 129
NPRS_X () "arnold" "arnˈɔld" 121 :LOAN de
NPRS_X () "arnulfo" "arnˈulfo" 166
NPRS_X () "arsenio" "arsˈɛnjo" 147
NPRS_X () "artemis" "artemˈis" 146
NPRS_X () "arturo" "artˈuro" 117
NPRS_X () "aruba" "arˈuba" 137
NPRS_X () "arvigo" "arvˈiɡo" 157
NPRS_X () "ascoli piceno" "ˈaskoli pitʃˈɛno" 156
NPRS_X () "asgard" "azɡˈard" 142
NPRS_X () "asher" "ˈazer" 138
NPRS_X () "ashley" "ˈazle" 120 :LOAN en
NPRS_X () "ashton" "ˈazton" 129 :LOAN en
NPRS_X () "asmundo" "azmˈundo" 172
NPRS_X () "asprucci" "asprˈuttʃi" 173
NPRS_X () "astana" "astˈana" 149
NPRS_X () "asti" "ˈasti" 147
NPRS_X () "aston" "ˈaston" 134 :LOAN en
NPRS_X () "astrid" "astrˈid" 135 :LOAN de
NPRS_X () "asunción" "azˈuntʃon" 143
NPRS_X () "atene" "atˈɛne" 150
NPRS_X () "atenulf" "atenˈulf" 173
NPRS_X () "athena" "atˈɛna" 138
NPRS_X () "atlanta" "atlˈanta" 124 :LOAN en
NPRS_X () "atlantico" "atlˈantiko" 150
NPRS_X () "atlantis" "atlˈantis" 138 :LOAN de
NPRS_X () "attica" "ˈattika" 139
NPRS_X () "auchan" "ˈaukan" 135 :LOAN fr
NPRS_X () "audi" "ˈaudi" 121 :LOAN de
NPRS_X () "audrey" "ˈaudre" 126 :LOAN fr
NPRS_X () "augusta" "auɡˈusta" 130
NPRS_X () "augusto" "auɡˈusto" 134
NPRS_X () "aurelio" "aurˈɛljo" 123
NPRS_X () "aurora" "aurˈora" 125
NPRS_X () "auschwitz" "auskˈitts" 126
NPRS_X () "austen" "austˈɛn" 134 :LOAN en
NPRS_X () "austin" "austˈin" 116 :LOAN en
NPRS_X () "avery" "avˈer" 133 :LOAN en
NPRS_X () "avogadro" "avoɡˈadro" 144
NPRS_X () "avvocata" "avvokˈata" 146
NPRS_X () "azerbaijan" "addzerbaˈijan" 145
NPRS_X () "azzano decimo" "addzˈano dˈɛtʃimo" 168
NPRS_X () "babati" "babˈati" 173
NPRS_X () "babato" "babˈato" 173
NPRS_X () "babbo" "bˈabbo" 169
NPRS_X () "bacosi" "bakˈɔzi" 173
NPRS_X () "badoer" "badˈoer" 156
NPRS_X () "bagdad" "baɡdˈad" 138 :LOAN fr
NPRS_X () "baggio" "bˈaddʒo" 133
NPRS_X () "baghdad" "baɡdˈad" 128
NPRS_X () "bagheria" "baɡerˈia" 140
NPRS_X () "bagni di tivoli" "bˈaɲɲi dˈi tˈivoli" 171
NPRS_X () "bagnoli" "baɲɲˈɔli" 131
NPRS_X () "bagnolo mella" "baɲɲˈɔlo mˈɛlla" 169
NPRS_X () "bahamas" "baamˈas" 133
NPRS_X () "bahia" "baˈia" 133
NPRS_X () "bahrain" "barˈain" 137
NPRS_X () "baird" "bˈaird" 139 :LOAN en
NPRS_X () "bajamonti" "bajamˈonti" 173
NPRS_X () "bajardi" "bajˈardi" 173
NPRS_X () "baku" "bˈaku" 131
NPRS_X () "balbi" "bˈalbi" 156
NPRS_X () "balbo" "bˈalbo" 155
NPRS_X () "baldassare" "baldassˈare" 150
NPRS_X () "baldwin" "baldˈin" 134 :LOAN en
NPRS_X () "balla" "bˈalla" 146
NPRS_X () "baltimore" "baltimˈore" 138 :LOAN en
NPRS_X () "balzac" "bˈaltsak" 134 :LOAN fr
NPRS_X () "bandello" "bandˈɛllo" 158
NPRS_X () "bangalore" "banɡalˈore" 141 :LOAN en
NPRS_X () "bangkok" "bˈanɡkok" 125
NPRS_X () "bangla" "bˈanɡla" 145
NPRS_X () "bangladesh" "banɡlˈades" 125
NPRS_X () "baracca" "barˈakka" 173
NPRS_X () "barano d'ischia" "barˈano dˈiskja" 171
NPRS_X () "barbados" "barbˈados" 139
NPRS_X () "barbara" "bˈarbara" 116
NPRS_X () "barberini" "barberˈini" 132
NPRS_X () "barcaccia" "barkˈattʃa" 155
NPRS_X () "barcella" "bartʃˈɛlla" 173
NPRS_X () "barcellona pozzo di gotto" "bartʃellˈona pˈottso dˈi ɡˈotto" 158
NPRS_X () "barcelona" "bartʃelˈona" 127 :LOAN en
NPRS_X () "barese" "barˈeze" 173
NPRS_X () "baresi" "barˈezi" 173
NPRS_X () "bari" "bˈari" 131
NPRS_X () "barillaro" "barillˈaro" 168
NPRS_X () "barnes" "bˈarnes" 127 :LOAN en
NPRS_X () "baroffio" "barˈɔffjo" 172
NPRS_X () "barra" "bˈarra" 133
NPRS_X () "barriera di lanzo" "barrjˈɛra dˈi lˈandzo" 154
NPRS_X () "barriera di milano" "barrjˈɛra dˈi milˈano" 154
NPRS_X () "barrymore" "barrmˈore" 150
NPRS_X () "bartoli" "bˈartoli" 137
NPRS_X () "bartolomeo" "bartolomˈɛo" 118
NPRS_X () "baruch" "barˈuk" 152
NPRS_X () "basadonna" "bazadˈɔnna" 170
NPRS_X () "bassano del grappa" "bassˈano dˈel ɡrˈappa" 157
NPRS_X () "bassi" "bˈassi" 150
NPRS_X () "basso" "bˈasso" 140
NPRS_X () "bastia" "bastˈia" 133 :LOAN fr
NPRS_X () "bastia umbra" "bastˈia ˈumbra" 165
NPRS_X () "bataglia" "batˈaʎʎa" 173
NPRS_X () "batavia" "batˈavja" 155
NPRS_X () "battaglia" "battˈaʎʎa" 148
NPRS_X () "battelli" "battˈɛlli" 173
NPRS_X () "battisti" "battˈisti" 161
NPRS_X () "baudelaire" "baudelaˈire" 128 :LOAN fr
NPRS_X () "baxter" "bˈakster" 133 :LOAN en
NPRS_X () "beatrice" "beatrˈitʃe" 115
NPRS_X () "beatriz" "beatrˈiddz" 141
NPRS_X () "beaumont" "beˈaumont" 136 :LOAN fr
NPRS_X () "beccacivetta" "bekkatʃivˈetta" 170
NPRS_X () "beccheria" "bekkerˈia" 173
NPRS_X () "becker" "bˈetʃker" 131 :LOAN de
NPRS_X () "beckham" "bˈekkam" 137 :LOAN en
NPRS_X () "becky" "bˈetʃk" 131 :LOAN en
NPRS_X () "bedford" "bedfˈɔrd" 141 :LOAN en
NPRS_X () "bedigliora" "bediʎʎˈora" 157
NPRS_X () "bedizzole" "bedˈittsole" 167
NPRS_X () "beethoven" "beetovˈɛn" 123 :LOAN de
NPRS_X () "beffa" "bˈɛffa" 173
NPRS_X () "beijing" "beˈijinɡ" 135 :LOAN en
NPRS_X () "beirut" "beˈirut" 128
NPRS_X () "belfast" "belfˈast" 133 :LOAN en
NPRS_X () "belize" "belˈiddze" 141
NPRS_X () "bellaria-igea marina" "bellˈarja#idʒˈɛa marˈina" 165
NPRS_X () "belletini" "belletˈini" 173
NPRS_X () "bellini" "bellˈini" 136
NPRS_X () "bellocchio" "bellˈɔkkjo" 149
NPRS_X () "bellò" "bellˈɔ" 173
NPRS_X () "belmonte mezzagno" "belmˈonte meddzˈaɲɲo" 170
NPRS_X () "benedetti" "benedˈetti" 144
NPRS_X () "benedetto" "benedˈetto" 142
NPRS_X () "benetton" "benˈetton" 130
NPRS_X () "benigni" "benˈiɲɲi" 150
NPRS_X () "benin" "benˈin" 141
NPRS_X () "bennett" "bennˈett" 122 :LOAN en
NPRS_X () "benton" "bentˈɔn" 138 :LOAN en
NPRS_X () "benvenuto" "benvenˈuto" 149
NPRS_X () "beowulf" "beˈɔulf" 149
NPRS_X () "berkeley" "berkˈɛle" 130 :LOAN en
NPRS_X () "bermuda" "bermˈuda" 134
NPRS_X () "bernadette" "bernadˈette" 135 :LOAN fr
NPRS_X () "bernard" "bernˈard" 118 :LOAN fr
NPRS_X () "bernardini" "bernardˈini" 135
NPRS_X () "bernardo" "bernˈardo" 116
NPRS_X () "bernareggio" "bernarˈeddʒo" 169
NPRS_X () "bernetti" "bernˈetti" 169
NPRS_X () "bernina" "bernˈina" 150
NPRS_X () "berrè" "berrˈɛ" 173
NPRS_X () "bertoli" "bˈɛrtoli" 145
NPRS_X () "bertoni" "bertˈoni" 161
NPRS_X () "bethesda" "betˈɛzda" 137 :LOAN en
NPRS_X () "bettin" "bettˈin" 173
NPRS_X () "bettina" "bettˈina" 141 :LOAN de
NPRS_X () "bettola-zeloforomagno" "bˈettola#dzeloforomˈaɲɲo" 167
NPRS_X () "beyoncé" "beonkˈe" 131 :LOAN en
NPRS_X () "bhopal" "bopˈal" 155
NPRS_X () "bhutan" "butˈan" 136
NPRS_X () "biagi" "bjˈadʒi" 134
NPRS_X () "biagio" "bjˈadʒo" 121
NPRS_X () "bianca" "bjˈanka" 123
NPRS_X () "biassono" "bjassˈono" 159
NPRS_X () "biden" "bˈiden" 131 :LOAN en
NPRS_X () "bilbao" "bilbˈao" 134
NPRS_X () "binaghi" "binˈaɡi" 158
NPRS_X () "bioggio" "bjˈɔddʒo" 157
NPRS_X () "birmingham" "birmˈinɡam" 131 :LOAN en
NPRS_X () "bismarck" "bˈizmark" 136 :LOAN de
NPRS_X () "bissau" "bissˈau" 143
NPRS_X () "bitetto" "bitˈetto" 157
NPRS_X () "bixio" "bˈiksjo" 144
NPRS_X () "blackwell" "blˈatʃkell" 140 :LOAN en
NPRS_X () "blanchard" "blˈankard" 139 :LOAN fr
NPRS_X () "bloomberg" "bloˈomberɡ" 132 :LOAN en
NPRS_X () "boaga" "boˈaɡa" 171
NPRS_X () "bocca" "bˈokka" 154
NPRS_X () "boccaccio" "bokkˈattʃo" 131
NPRS_X () "boezio" "boˈɛttsjo" 149
NPRS_X () "bogotá" "boɡˈɔta" 145
NPRS_X () "boiardo" "bojˈardo" 173
NPRS_X () "boitani" "boitˈani" 171
NPRS_X () "boldù" "boldˈu" 173
NPRS_X () "bollate" "bollˈate" 158
NPRS_X () "bollywood" "bollˈood" 139 :LOAN en
NPRS_X () "bolton" "bˈolton" 132 :LOAN en
NPRS_X () "bombay" "bˈomba" 136 :LOAN en
NPRS_X () "bombieri" "bombjˈɛri" 172
NPRS_X () "bonanno" "bonˈanno" 142
NPRS_X () "bonaparte" "bonapˈarte" 122 :LOAN fr
NPRS_X () "bonaventura" "bonaventˈura" 130
NPRS_X () "bonino" "bonˈino" 128
NPRS_X () "bonolis" "bonˈɔlis" 138
NPRS_X () "bonomo" "bˈɔnomo" 147
NPRS_X () "boone" "boˈone" 137 :LOAN en
NPRS_X () "borgaro torinese" "bˈorɡaro torinˈeze" 169
NPRS_X () "borgata lesna" "borɡˈata lˈezna" 170
NPRS_X () "borgata monginevro" "borɡˈata mondʒinˈevro" 171
NPRS_X () "borgata paradiso" "borɡˈata paradˈizo" 169
NPRS_X () "borghese" "borɡˈeze" 150
NPRS_X () "borgo maggiore" "bˈorɡo maddʒˈore" 175
NPRS_X () "borgo san dalmazzo" "bˈorɡo sˈan dalmˈattso" 169
NPRS_X () "borgo san lorenzo" "bˈorɡo sˈan lorˈɛntso" 171
NPRS_X () "borgo san paolo" "bˈorɡo sˈan pˈaolo" 158
NPRS_X () "borgo vittoria" "bˈorɡo vittˈɔrja" 166
NPRS_X () "borgomanero" "borɡomanˈɛro" 145
NPRS_X () "borneo" "bˈorneo" 137
NPRS_X () "borrani" "borrˈani" 167
NPRS_X () "borromeo" "borromˈɛo" 129
NPRS_X () "borsellino" "borsellˈino" 162
NPRS_X () "borsiere" "borsjˈɛre" 173
NPRS_X () "borzomì" "bortsomˈi" 173
NPRS_X () "bosch" "bˈɔsk" 124 :LOAN de
NPRS_X () "bosio" "bˈɔzjo" 142
NPRS_X () "bossi" "bˈɔssi" 156
NPRS_X () "bosurgi" "bozˈurdʒi" 173
NPRS_X () "botox" "bˈɔtoks" 142
NPRS_X () "botswana" "botsˈana" 135
NPRS_X () "botta" "bˈɔtta" 150
NPRS_X () "bottaro" "bottˈaro" 156
NPRS_X () "botticino" "bottitʃˈino" 156
NPRS_X () "bottigliero" "bottiʎʎˈɛro" 173
NPRS_X () "bova" "bˈɔva" 139
NPRS_X () "bovisio-masciago" "bovˈizjo#maʃʃˈaɡo" 165
NPRS_X () "boyd" "bˈɔd" 130 :LOAN en
NPRS_X () "boyle" "bˈole" 131 :LOAN en
NPRS_X () "bra" "brˈa" 131
NPRS_X () "bracciano" "brattʃˈano" 138
NPRS_X () "bradford" "bradfˈɔrd" 138 :LOAN en
NPRS_X () "bradley" "brˈadle" 121 :LOAN en
NPRS_X () "bradshaw" "brˈadʃa" 140 :LOAN en
NPRS_X () "brady" "brˈad" 127 :LOAN en
NPRS_X () "braga" "brˈaɡa" 135
NPRS_X () "bragadin" "braɡadˈin" 155
NPRS_X () "braggio" "brˈaddʒo" 157
NPRS_X () "brahms" "brˈams" 138 :LOAN de
NPRS_X () "bramante" "bramˈante" 154
NPRS_X () "brancaccio" "brankˈattʃo" 138
NPRS_X () "branciforte" "brantʃifˈɔrte" 160
NPRS_X () "brandt" "brˈandt" 138 :LOAN de
NPRS_X () "brasilia" "brazˈilja" 145
NPRS_X () "bratislava" "bratizlˈava" 132
NPRS_X () "brendan" "brendˈan" 131 :LOAN en
NPRS_X () "brennan" "brennˈan" 130 :LOAN en
NPRS_X () "breo" "brˈɛo" 166
NPRS_X () "bresciani" "breʃʃˈani" 167
NPRS_X () "bresso" "brˈesso" 145
NPRS_X () "briccialdi" "brittʃˈaldi" 173
NPRS_X () "brice" "brˈitʃe" 139 :LOAN fr
NPRS_X () "brichese" "brikˈeze" 173
NPRS_X () "briga" "brˈiɡa" 150
NPRS_X () "brigitte" "bridʒˈitte" 139 :LOAN de
NPRS_X () "brindisi" "brˈindizi" 149
NPRS_X () "brisbane" "brizbˈane" 131 :LOAN en
NPRS_X () "brittany" "brittˈan" 138 :LOAN en
NPRS_X () "bronx" "brˈɔnks" 134
NPRS_X () "brooklyn" "brˈɔokln" 116 :LOAN en
NPRS_X () "broschi" "brˈɔski" 171
NPRS_X () "brunei" "brˈunei" 140
NPRS_X () "brunelleschi" "brunellˈeski" 140
NPRS_X () "brunello" "brunˈɛllo" 139
NPRS_X () "bruno" "brˈuno" 113
NPRS_X () "brunswick" "brˈunsikk" 140 :LOAN fr
NPRS_X () "bruscantini" "bruskantˈini" 173
NPRS_X () "brusio" "bruzˈio" 157
NPRS_X () "bruxelles" "bruksellˈes" 109
NPRS_X () "bryan" "brˈan" 126 :LOAN en
NPRS_X () "bryant" "brˈant" 132 :LOAN en
NPRS_X () "bryce" "brtʃˈɛ" 132 :LOAN en
NPRS_X () "buchanan" "bukˈanan" 139 :LOAN en
NPRS_X () "buckingham" "butʃkˈinɡam" 136 :LOAN en
NPRS_X () "buckley" "bˈukkle" 137 :LOAN en
NPRS_X () "buda" "bˈuda" 144
NPRS_X () "budapest" "budapˈest" 119
NPRS_X () "buffon" "bˈuffon" 137
NPRS_X () "bulgari" "bˈulɡari" 150
NPRS_X () "buonauro" "bwonˈauro" 173
NPRS_X () "burgos" "bˈurɡos" 136
NPRS_X () "burnett" "bˈurnett" 141 :LOAN en
NPRS_X () "burundi" "burˈundi" 134
NPRS_X () "buseno" "buzˈɛno" 157
NPRS_X () "busto arsizio" "bˈusto arsˈittsjo" 149
NPRS_X () "busto garolfo" "bˈusto ɡarˈolfo" 167
NPRS_X () "byrne" "brnˈɛ" 141 :LOAN en
NPRS_X () "cabibbo" "kabˈibbo" 169
NPRS_X () "caboto" "kabˈɔto" 173
NPRS_X () "caccianemico" "kattʃanˈɛmiko" 173
NPRS_X () "cadempino" "kadempˈino" 157
NPRS_X () "cadenazzo" "kadenˈattso" 157
NPRS_X () "cadro" "kˈadro" 157
NPRS_X () "caen" "kˈaen" 137 :LOAN fr
NPRS_X () "cafarchia" "kafarkˈia" 173
NPRS_X () "cagnin" "kaɲɲˈin" 173
NPRS_X () "cagnotto" "kaɲɲˈɔtto" 158
NPRS_X () "cailungo" "kailˈunɡo" 184
NPRS_X () "cain" "kˈain" 132 :LOAN en
NPRS_X () "cainero" "kaˈinero" 173
NPRS_X () "caironi" "kairˈoni" 172
NPRS_X () "caitlin" "kaitlˈin" 139 :LOAN en
NPRS_X () "calarco" "kalˈarko" 173
NPRS_X () "calbo" "kˈalbo" 173
NPRS_X () "calcutta" "kalkˈutta" 128
NPRS_X () "caldogno-rettorgole-cresole" "kaldˈoɲɲo#rettˈorɡole#krˈezole" 170
NPRS_X () "caldwell" "kaldˈɛll" 139 :LOAN en
NPRS_X () "calgari" "kalɡˈari" 173
NPRS_X () "callegari" "kalleɡˈari" 151
NPRS_X () "callegaro" "kalleɡˈaro" 169
NPRS_X () "calvo" "kˈalvo" 150
NPRS_X () "camanni" "kamˈanni" 173
NPRS_X () "cambridge" "kambrˈiddʒe" 117 :LOAN en
NPRS_X () "camden" "kˈamden" 137 :LOAN en
NPRS_X () "cameroon" "kamerˈɔon" 170
NPRS_X () "camicione" "kamitʃˈone" 173
NPRS_X () "camille" "kamˈille" 121 :LOAN fr
NPRS_X () "camillo" "kamˈillo" 120
NPRS_X () "camiscione" "kamiʃʃˈone" 173
NPRS_X () "camorino" "kamorˈino" 157
NPRS_X () "campanella" "kampanˈɛlla" 147
NPRS_X () "campano" "kampˈano" 173
NPRS_X () "campbell" "kampbˈɛll" 121 :LOAN en
NPRS_X () "campi bisenzio" "kˈampi bizˈɛntsjo" 158
NPRS_X () "campi salentina" "kˈampi salentˈina" 170
NPRS_X () "campise" "kampˈize" 173
NPRS_X () "campo di marte" "kˈampo dˈi mˈarte" 149
NPRS_X () "campobello di licata" "kampobˈɛllo dˈi likˈata" 170
NPRS_X () "campobello di mazara" "kampobˈɛllo dˈi mattsˈara" 170
NPRS_X () "camuccini" "kamuttʃˈini" 167
NPRS_X () "canaan" "kanˈaan" 146
NPRS_X () "canaletto" "kanalˈetto" 145
NPRS_X () "canali" "kanˈali" 157
NPRS_X () "canetta" "kanˈetta" 167
NPRS_X () "canevascini" "kanevaʃʃˈini" 173
NPRS_X () "canil" "kanˈil" 173
NPRS_X () "canosa di puglia" "kanˈoza dˈi pˈuʎʎa" 159
NPRS_X () "canova" "kanˈɔva" 131
NPRS_X () "cantonese" "kantonˈeze" 138
NPRS_X () "cantù" "kantˈu" 157
NPRS_X () "capaci" "kapˈatʃi" 171
NPRS_X () "capella" "kapˈella" 145
NPRS_X () "capo d'orlando" "kˈapo dorlˈando" 168
NPRS_X () "capodrise" "kapodrˈize" 171
NPRS_X () "capone" "kapˈone" 132
NPRS_X () "cappelli" "kappˈɛlli" 165
NPRS_X () "capri" "kˈapri" 131
NPRS_X () "caracas" "karakˈas" 131
NPRS_X () "carate brianza" "karˈate briˈantsa" 166
NPRS_X () "caravaggio" "karavˈaddʒo" 124
NPRS_X () "carbonara di bari" "karbonˈara dˈi bˈari" 162
NPRS_X () "cardano" "kardˈano" 163
NPRS_X () "cardano al campo" "kardˈano ˈal kˈampo" 167
NPRS_X () "cardiff" "kˈardiff" 130 :LOAN en
NPRS_X () "carey" "kˈare" 135 :LOAN en
NPRS_X () "caribbean" "karibbeˈan" 137 :LOAN en
NPRS_X () "carini" "karˈini" 158
NPRS_X () "carlentini" "karlentˈini" 166
NPRS_X () "carlisle" "karlˈizle" 137 :LOAN en
NPRS_X () "carmiano" "karmjˈano" 168
NPRS_X () "carmichael" "karmikˈael" 140 :LOAN en
NPRS_X () "carola" "karˈɔla" 136 :LOAN de
NPRS_X () "carolina" "karolˈina" 115 :LOAN en
NPRS_X () "caronno pertusella" "karˈonno pertuzˈɛlla" 165
NPRS_X () "carpaccio" "karpˈattʃo" 141
NPRS_X () "carpi" "kˈarpi" 123
NPRS_X () "carriera" "karrjˈɛra" 173
NPRS_X () "carroll" "karrˈɔll" 128 :LOAN en
NPRS_X () "carson" "kˈarson" 127 :LOAN en
NPRS_X () "cartagena" "kartadʒˈɛna" 141
NPRS_X () "carugate" "karuɡˈate" 156
NPRS_X () "carullo" "karˈullo" 173
NPRS_X () "caruso" "karˈuzo" 128
NPRS_X () "casa santa" "kˈaza sˈanta" 162
NPRS_X () "casagrande" "kazaɡrˈande" 148
NPRS_X () "casal bertone" "kazˈal bertˈone" 165
NPRS_X () "casal di principe" "kazˈal dˈi prˈintʃipe" 163
NPRS_X () "casal palocco" "kazˈal palˈɔkko" 158
NPRS_X () "casale" "kazˈale" 146
NPRS_X () "casale monferrato" "kazˈale monferrˈato" 158
NPRS_X () "casalecchio di reno" "kazalˈekkjo dˈi rˈɛno" 158
NPRS_X () "casalnuovo di napoli" "kazalnwˈɔvo dˈi nˈapoli" 155
NPRS_X () "casalodi" "kazˈalodi" 173
NPRS_X () "casaluce" "kazalˈutʃe" 167
NPRS_X () "casandrino" "kazandrˈino" 168
NPRS_X () "casarin" "kazarˈin" 160
NPRS_X () "casavatore" "kazavatˈore" 159
NPRS_X () "cascina" "kaʃʃˈina" 156
NPRS_X () "casellati" "kazellˈati" 153
NPRS_X () "caselle torinese" "kazˈɛlle torinˈeze" 169
NPRS_X () "casey" "kˈaze" 123 :LOAN en
NPRS_X () "casini" "kazˈini" 162
NPRS_X () "caslano" "kazlˈano" 156
NPRS_X () "caspar" "kaspˈar" 139 :LOAN de
NPRS_X () "cassano all'ionio" "kˈassano alljˈɔnjo" 169
NPRS_X () "cassano d'adda" "kˈassano dˈadda" 165
NPRS_X () "cassano delle murge" "kˈassano dˈɛlle mˈurdʒe" 168
NPRS_X () "cassano magnago" "kˈassano maɲɲˈaɡo" 163
NPRS_X () "cassidy" "kˈassid" 133 :LOAN en
NPRS_X () "cassini" "kassˈini" 142
NPRS_X () "cassino" "kassˈino" 149
NPRS_X () "cassis" "kˈassis" 150
NPRS_X () "castano primo" "kastˈano prˈimo" 170
NPRS_X () "castel goffredo" "kastˈɛl ɡoffrˈedo" 170
NPRS_X () "castel maggiore" "kastˈɛl maddʒˈore" 166
NPRS_X () "castel mella" "kastˈɛl mˈɛlla" 170
NPRS_X () "castel san giovanni" "kastˈɛl sˈan dʒovˈanni" 169
NPRS_X () "castel san pietro" "kastˈɛl sˈan pjˈɛtro" 157
NPRS_X () "castel san pietro terme" "kastˈɛl sˈan pjˈɛtro tˈɛrme" 169
NPRS_X () "castel volturno" "kastˈɛl voltˈurno" 163
NPRS_X () "castelfranco emilia" "kastelfrˈanko emˈilja" 165
NPRS_X () "castelfranco veneto" "kastelfrˈanko vˈɛneto" 161
NPRS_X () "castellammare del golfo" "kastellammˈare dˈel ɡˈolfo" 168
NPRS_X () "castellammare di stabia" "kastellammˈare dˈi stˈabja" 151
NPRS_X () "castellana" "kastellˈana" 158
NPRS_X () "castellanza" "kastellˈantsa" 153
NPRS_X () "castelletto sopra ticino" "kastellˈetto sˈopra titʃˈino" 171
NPRS_X () "castelli" "kastˈɛlli" 145
NPRS_X () "castelli calepio" "kastˈɛlli kalˈɛpjo" 171
NPRS_X () "castelnovo ne'monti" "kastelnˈɔvo nemˈonti" 170
NPRS_X () "castiglione" "kastiʎʎˈone" 122
NPRS_X () "castiglione delle stiviere" "kastiʎʎˈone dˈɛlle stivjˈɛre" 164
NPRS_X () "castioni" "kastjˈoni" 173
NPRS_X () "catalano" "katalˈano" 157
NPRS_X () "catenazzi" "katenˈattsi" 173
NPRS_X () "caterham" "katˈɛram" 162
NPRS_X () "catherine" "katerˈine" 116 :LOAN fr
NPRS_X () "cathy" "kˈat" 136 :LOAN en
NPRS_X () "cattolica" "kattˈɔlika" 158
NPRS_X () "cauco" "kˈauko" 157
NPRS_X () "cava dè tirreni" "kˈava dˈɛ tirrˈɛni" 154
NPRS_X () "cavalcanti" "kavalkˈanti" 155
NPRS_X () "cavanna" "kavˈanna" 157
NPRS_X () "cavour" "kavoˈur" 122
NPRS_X () "ceci" "tʃˈetʃi" 149
NPRS_X () "cecilia" "tʃetʃˈilja" 121
NPRS_X () "ceglie messapica" "tʃˈeʎʎe messˈapika" 165
NPRS_X () "celano" "tʃˈɛlano" 165
NPRS_X () "ceneri" "tʃˈeneri" 150
NPRS_X () "cenisia" "tʃenˈizja" 158
NPRS_X () "cento" "tʃˈɛnto" 154
NPRS_X () "centro" "tʃˈɛntro" 132
NPRS_X () "cerea" "tʃerˈɛa" 168
NPRS_X () "ceri" "tʃˈeri" 161
NPRS_X () "cernusco sul naviglio" "tʃernˈusko sˈul navˈiʎʎo" 160
NPRS_X () "cerquiglini" "tʃerkwiʎʎˈini" 173
NPRS_X () "cerro maggiore" "tʃˈɛrro maddʒˈore" 168
NPRS_X () "cervignano del friuli" "tʃerviɲɲˈano dˈel frjˈuli" 168
NPRS_X () "cervino" "tʃervˈino" 150
NPRS_X () "cesano boscone" "tʃezˈano boskˈone" 162
NPRS_X () "cesano maderno" "tʃezˈano madˈɛrno" 157
NPRS_X () "cesare" "tʃˈezare" 129
NPRS_X () "cesate" "tʃezˈate" 161
NPRS_X () "ceschi" "tʃˈeski" 168
NPRS_X () "cesenatico" "tʃezenˈatiko" 136
NPRS_X () "ceuta" "tʃˈɛuta" 139
NPRS_X () "cevio" "tʃˈɛvjo" 157
NPRS_X () "chad" "kˈad" 127
NPRS_X () "chanel" "kˈanel" 122 :LOAN fr
NPRS_X () "chantal" "kˈantal" 136 :LOAN fr
NPRS_X () "chaplin" "kaplˈin" 130 :LOAN en
NPRS_X () "charlene" "karlˈɛne" 151
NPRS_X () "charleroi" "karlerˈɔi" 140 :LOAN fr
NPRS_X () "charles" "karlˈes" 103 :LOAN fr
NPRS_X () "charley" "kˈarle" 143
NPRS_X () "chechi" "kˈɛki" 167
NPRS_X () "cheda" "kˈɛda" 173
NPRS_X () "chelsea" "kelsˈɛa" 115 :LOAN en
NPRS_X () "chengdu" "kˈɛnɡdu" 146
NPRS_X () "chernobyl" "kernˈɔbl" 131
NPRS_X () "cherubini" "kerubˈini" 156
NPRS_X () "cheryl" "kˈɛrl" 130 :LOAN en
NPRS_X () "cheshire" "kezˈire" 141 :LOAN en
NPRS_X () "chiaia" "kjˈaja" 141
NPRS_X () "chianti" "kjˈanti" 140
NPRS_X () "chiapas" "kjapˈas" 143
NPRS_X () "chiappetta" "kjappˈetta" 163
NPRS_X () "chiaramonte" "kjaramˈonte" 146
NPRS_X () "chiaravalle" "kjaravˈalle" 141
NPRS_X () "chiari" "kjˈari" 151
NPRS_X () "chiasso" "kjˈasso" 155
NPRS_X () "chicago" "kikˈaɡo" 109 :LOAN en
NPRS_X () "chiesa" "kjˈɛza" 146
NPRS_X () "chinatown" "kinˈaton" 138
NPRS_X () "chindamo" "kindˈamo" 173
NPRS_X () "chinnici" "kˈinnitʃi" 151
NPRS_X () "chittolini" "kittolˈini" 173
NPRS_X () "chiugiana-la commenda" "kjudʒˈana#lˈa kommˈɛnda" 170
NPRS_X () "chongqing" "kˈɔnɡkinɡ" 147
NPRS_X () "chopin" "kˈɔpin" 133 :LOAN fr
NPRS_X () "chris" "krˈis" 105 :LOAN en
NPRS_X () "christiane" "kristjˈane" 138 :LOAN de
NPRS_X () "christie" "kristˈie" 127 :LOAN en
NPRS_X () "christina" "kristˈina" 124 :LOAN de
NPRS_X () "christine" "krˈistine" 120 :LOAN fr
NPRS_X () "christopher" "kristˈɔper" 117 :LOAN en
NPRS_X () "chrysler" "krzlˈɛr" 130 :LOAN en
NPRS_X () "churchill" "kurkˈill" 122 :LOAN en
NPRS_X () "ciampino" "tʃampˈino" 136
NPRS_X () "cianciolo" "tʃantʃˈɔlo" 173
NPRS_X () "ciani" "tʃˈani" 148
NPRS_X () "cibin" "tʃˈibin" 173
NPRS_X () "cicala" "tʃikˈala" 171
NPRS_X () "cicilia" "tʃitʃˈilja" 173
NPRS_X () "cilibrasi" "tʃilibrˈazi" 173
NPRS_X () "cimarosa" "tʃimarˈoza" 149
NPRS_X () "cincinnati" "tʃintʃinnˈati" 134 :LOAN en
NPRS_X () "cindy" "tʃˈind" 132 :LOAN en
NPRS_X () "cinisello balsamo" "tʃinizˈɛllo bˈalsamo" 150
NPRS_X () "cipolla" "tʃipˈolla" 161
NPRS_X () "cipriano" "tʃiprjˈano" 135
NPRS_X () "cirillo" "tʃirˈillo" 135
NPRS_X () "cirò marina" "tʃirˈɔ marˈina" 166
NPRS_X () "cisterna di latina" "tʃistˈɛrna dˈi latˈina" 160
NPRS_X () "cit turin" "tʃˈit turˈin" 168
NPRS_X () "cittadella" "tʃittadˈɛlla" 167
NPRS_X () "città di castello" "tʃittˈa dˈi kastˈɛllo" 162
NPRS_X () "civaschi" "tʃivˈaski" 173
NPRS_X () "cividale del friuli" "tʃividˈale dˈel frjˈuli" 171
NPRS_X () "civita castellana" "tʃivˈita kastellˈana" 169
NPRS_X () "civitanova marche" "tʃivitanˈɔva mˈarke" 156
NPRS_X () "clara" "klˈara" 119
NPRS_X () "clare" "klˈare" 131 :LOAN en
NPRS_X () "clark" "klˈark" 114 :LOAN en
NPRS_X () "clarke" "klˈarke" 119 :LOAN en
NPRS_X () "claro" "klˈaro" 141
NPRS_X () "claus" "klˈaus" 131 :LOAN de
NPRS_X () "clayton" "klˈaton" 132 :LOAN en
NPRS_X () "cleveland" "klevˈeland" 120 :LOAN en
NPRS_X () "clifford" "klˈifford" 129 :LOAN en
NPRS_X () "clinton" "klˈinton" 110 :LOAN en
NPRS_X () "clio" "klˈio" 133
NPRS_X () "clive" "klˈive" 129 :LOAN en
NPRS_X () "clooney" "kloˈone" 133 :LOAN en
NPRS_X () "clyde" "kldˈɛ" 130 :LOAN en
NPRS_X () "coardi" "koˈardi" 173
NPRS_X () "cobb" "kˈɔbb" 138 :LOAN en
NPRS_X () "cocci" "kˈɔttʃi" 173
NPRS_X () "cociarelli" "kotʃarˈɛlli" 173
NPRS_X () "cohen" "kˈoen" 125 :LOAN en
NPRS_X () "coimbra" "koˈimbra" 144
NPRS_X () "coldplay" "kˈɔldpla" 137 :LOAN en
NPRS_X () "coleman" "kolemˈan" 132 :LOAN en
NPRS_X () "colette" "kolˈette" 138 :LOAN fr
NPRS_X () "colle di val d'elsa" "kˈɔlle dˈi vˈal dˈelsa" 165
NPRS_X () "colletti" "kollˈetti" 167
NPRS_X () "collina" "kollˈina" 159
NPRS_X () "cologno al serio" "kolˈoɲɲo ˈal sˈɛrjo" 169
NPRS_X () "cologno monzese" "kolˈoɲɲo montsˈeze" 155
NPRS_X () "colonia" "kolˈɔnja" 141
NPRS_X () "coluccio" "kolˈuttʃo" 159
NPRS_X () "columbia" "kolˈumbja" 121 :LOAN en
NPRS_X () "columbo" "kolˈumbo" 173
NPRS_X () "columbus" "kolˈumbus" 135 :LOAN en
NPRS_X () "comano" "komˈano" 157
NPRS_X () "combi" "kˈombi" 146
NPRS_X () "comeriato" "komerjˈato" 173
NPRS_X () "comoros" "komˈɔros" 173
NPRS_X () "concetta" "kontʃˈetta" 137
NPRS_X () "condoleo" "kondolˈɛo" 173
NPRS_X () "connecticut" "konnˈɛktikut" 128 :LOAN en
NPRS_X () "connor" "konnˈɔr" 127 :LOAN en
NPRS_X () "constantine" "konstantˈine" 139 :LOAN fr
NPRS_X () "conte" "kˈonte" 126
NPRS_X () "contrafatto" "kontrafˈatto" 169
NPRS_X () "conversano" "konvˈɛrsano" 162
NPRS_X () "conway" "kˈɔna" 134 :LOAN en
NPRS_X () "coop" "koˈɔp" 125
NPRS_X () "copenaghen" "kopˈɛnaɡen" 129
NPRS_X () "copenhagen" "kopenˈadʒen" 131
NPRS_X () "copertino" "kopertˈino" 147
NPRS_X () "coppola" "kˈɔppola" 137
NPRS_X () "corbo" "kˈɔrbo" 151
NPRS_X () "corbusier" "korbˈuzjer" 139 :LOAN fr
NPRS_X () "corcos" "kˈɔrkos" 165
NPRS_X () "corey" "kˈore" 135 :LOAN en
NPRS_X () "corigliano scalo" "koriʎʎˈano skˈalo" 166
NPRS_X () "corinne" "korˈinne" 134 :LOAN fr
NPRS_X () "cornelia" "kornˈɛlja" 135 :LOAN de
NPRS_X () "cornelius" "kornˈɛljus" 140 :LOAN de
NPRS_X () "corradi" "korrˈadi" 143
NPRS_X () "corrado" "korrˈado" 119
NPRS_X () "correr" "kˈorrer" 146
NPRS_X () "corriere" "korrjˈɛre" 144
NPRS_X () "corsica" "kˈorsika" 123
NPRS_X () "corsico" "kˈorsiko" 149
NPRS_X () "cortese" "kortˈeze" 150
NPRS_X () "cosenza" "kozˈɛntsa" 117
NPRS_X () "costalonga" "kostalˈonɡa" 173
NPRS_X () "costantino" "kostantˈino" 117
NPRS_X () "costanzi" "kostˈantsi" 151
NPRS_X () "costanzo" "kostˈandzo" 123
NPRS_X () "cotti" "kˈɔtti" 150
NPRS_X () "courtney" "koˈurtne" 131 :LOAN en
NPRS_X () "craig" "krˈaiɡ" 122
NPRS_X () "crawford" "krafˈɔrd" 128 :LOAN en
NPRS_X () "crema" "krˈɛma" 152
NPRS_X () "cremonesi" "kremonˈezi" 173
NPRS_X () "crespi" "krˈespi" 160
NPRS_X () "crispano" "krispˈano" 168
NPRS_X () "crispi" "krˈispi" 138
NPRS_X () "crocetta" "krotʃˈetta" 164
NPRS_X () "crosby" "krˈɔzb" 133 :LOAN en
NPRS_X () "crucis" "krˈutʃis" 129
NPRS_X () "cuba" "kˈuba" 123
NPRS_X () "cuda" "kˈuda" 157
NPRS_X () "cugnasco" "kuɲɲˈasko" 157
NPRS_X () "cundari" "kundˈari" 173
NPRS_X () "cuneo" "kˈuneo" 150
NPRS_X () "cunningham" "kunnˈinɡam" 139 :LOAN en
NPRS_X () "cuomo" "kwˈɔmo" 141 :LOAN en
NPRS_X () "curatoli" "kurˈatoli" 173
NPRS_X () "curci" "kˈurtʃi" 147
NPRS_X () "curiel" "kˈurjel" 158
NPRS_X () "cusano" "kuzˈano" 141
NPRS_X () "cutrufo" "kutrˈufo" 173
NPRS_X () "cuzco" "kˈutsko" 145
NPRS_X () "cynthia" "kntˈia" 129 :LOAN en
NPRS_X () "cyril" "krˈil" 133 :LOAN fr
NPRS_X () "cyrus" "krˈus" 124
NPRS_X () "cécile" "tʃˈetʃile" 141 :LOAN fr
NPRS_X () "córdoba" "kˈɔrdoba" 143
NPRS_X () "dakar" "dakˈar" 128 :LOAN fr
NPRS_X () "dalla" "dˈalla" 142
NPRS_X () "dallapé" "dallapˈe" 173
NPRS_X () "dallas" "dallˈas" 120 :LOAN en
NPRS_X () "damasco" "damˈasko" 150
NPRS_X () "damiano" "damjˈano" 124
NPRS_X () "damien" "damjˈɛn" 129 :LOAN fr
NPRS_X () "dandolo" "dˈandolo" 143
NPRS_X () "dane" "dˈane" 139 :LOAN en
NPRS_X () "daniele" "danjˈɛle" 111
NPRS_X () "daniels" "danjˈɛls" 130 :LOAN en
NPRS_X () "danny" "dˈann" 115 :LOAN en
NPRS_X () "dante" "dˈante" 116
NPRS_X () "darfo boario terme" "dˈarfo boˈarjo tˈɛrme" 166
NPRS_X () "darfur" "darfˈur" 144
NPRS_X () "daria" "dˈarja" 133
NPRS_X () "dario" "dˈarjo" 115
NPRS_X () "darius" "dˈarjus" 139 :LOAN en
NPRS_X () "darrell" "darrˈɛll" 141 :LOAN en
NPRS_X () "darryl" "dˈarrl" 138 :LOAN en
NPRS_X () "darwin" "darˈin" 120 :LOAN en
NPRS_X () "daryl" "dˈarl" 136 :LOAN en
NPRS_X () "davao" "davˈao" 150
NPRS_X () "dave" "dˈave" 112 :LOAN en
NPRS_X () "david" "dˈavid" 94 :LOAN en
NPRS_X () "davidson" "davˈidson" 132 :LOAN en
NPRS_X () "davies" "davˈies" 132 :LOAN en
NPRS_X () "davis" "dˈavis" 111 :LOAN en
NPRS_X () "davos" "dˈavos" 133 :LOAN de
NPRS_X () "dawson" "dˈazon" 128 :LOAN en
NPRS_X () "debbie" "dˈebbje" 132 :LOAN en
NPRS_X () "debussy" "debˈuss" 139 :LOAN fr
NPRS_X () "decameron" "dekˈameron" 142
NPRS_X () "declan" "deklˈan" 148
NPRS_X () "delfino" "delfˈino" 145
NPRS_X () "delhi" "dˈɛli" 124 :LOAN en
NPRS_X () "delilah" "delilˈa" 149
NPRS_X () "delle" "dˈɛlle" 132
NPRS_X () "dellucci" "dellˈuttʃi" 173
NPRS_X () "delphi" "dˈelpi" 147
NPRS_X () "denver" "dˈɛnver" 127 :LOAN en
NPRS_X () "desenzano del garda" "dezentsˈano dˈel ɡˈarda" 162
NPRS_X () "desio" "dˈɛzjo" 156
NPRS_X () "detroit" "detrˈɔit" 123 :LOAN en
NPRS_X () "detti" "dˈetti" 172
NPRS_X () "diana" "djˈana" 112
NPRS_X () "dibiasi" "dibˈiazi" 173
NPRS_X () "didier" "dˈidjer" 136 :LOAN fr
NPRS_X () "dina" "dˈina" 130
NPRS_X () "dino" "dˈino" 119
NPRS_X () "dion" "dˈion" 136 :LOAN fr
NPRS_X () "dior" "dˈior" 134 :LOAN fr
NPRS_X () "disdero" "dizdˈero" 173
NPRS_X () "disney" "dˈizne" 109 :LOAN en
NPRS_X () "dixon" "dˈikson" 128 :LOAN en
NPRS_X () "dogana" "doɡˈana" 168
NPRS_X () "doha" "dˈɔa" 132
NPRS_X () "dolores" "dolˈores" 132
NPRS_X () "domagnano" "domaɲɲˈano" 178
NPRS_X () "domenico" "domˈeniko" 107
NPRS_X () "dominica" "domˈinika" 150
NPRS_X () "dominique" "dominˈikwe" 135 :LOAN fr
NPRS_X () "donald" "donˈald" 112 :LOAN en
NPRS_X () "donarelli" "donarˈɛlli" 173
NPRS_X () "donatello" "donatˈɛllo" 134
NPRS_X () "donati" "donˈati" 145
NPRS_X () "donato" "donˈato" 141
NPRS_X () "donatoni" "donatˈoni" 172
NPRS_X () "donetsk" "donˈetsk" 139
NPRS_X () "donna" "dˈɔnna" 173
NPRS_X () "doris" "dˈɔris" 126 :LOAN de
NPRS_X () "dossi" "dˈossi" 169
NPRS_X () "dovara" "dovˈara" 173
NPRS_X () "dow" "dˈo" 134 :LOAN en
NPRS_X () "downey" "dˈone" 138 :LOAN en
NPRS_X () "doyle" "dˈɔle" 128 :LOAN en
NPRS_X () "draco" "drˈako" 142
NPRS_X () "draghi" "drˈaɡi" 145
NPRS_X () "dropbox" "drˈɔpboks" 135 :LOAN en
NPRS_X () "druso" "drˈuzo" 173
NPRS_X () "duane" "duˈane" 140 :LOAN en
NPRS_X () "dubai" "dubˈai" 119
NPRS_X () "dubois" "dubˈɔis" 135 :LOAN fr
NPRS_X () "ducati" "dukˈati" 133
NPRS_X () "duccio" "dˈuttʃo" 143
NPRS_X () "dudley" "dˈudle" 136 :LOAN en
NPRS_X () "duffy" "dˈuff" 140 :LOAN en
NPRS_X () "duncan" "dˈunkan" 121 :LOAN en
NPRS_X () "dunlop" "dunlˈɔp" 146
NPRS_X () "duodo" "duˈɔdo" 168
NPRS_X () "dupont" "dˈupont" 138 :LOAN fr
NPRS_X () "durante" "durˈante" 143
NPRS_X () "durga" "dˈurɡa" 152
NPRS_X () "duse" "dˈuze" 143
NPRS_X () "dustin" "dˈustin" 134 :LOAN en
NPRS_X () "duval" "dˈuval" 139 :LOAN fr
NPRS_X () "dylan" "dlˈan" 111 :LOAN en
NPRS_X () "dyson" "dsˈɔn" 139
NPRS_X () "easyjet" "eazjˈɛt" 141 :LOAN en
NPRS_X () "eco" "ˈɛko" 118
NPRS_X () "ecuador" "ekwadˈɔr" 127
NPRS_X () "edith" "ˈɛdit" 126 :LOAN de
NPRS_X () "edmond" "ˈɛdmond" 138 :LOAN fr
NPRS_X () "edmund" "edmˈund" 131 :LOAN de
NPRS_X () "eduard" "eduˈard" 129 :LOAN de
NPRS_X () "edward" "ˈɛdard" 110 :LOAN en
NPRS_X () "edwards" "edˈards" 123 :LOAN en
NPRS_X () "edwin" "edˈin" 130 :LOAN en
NPRS_X () "egon" "ˈɛɡon" 141 :LOAN de
NPRS_X () "eiffel" "eˈiffel" 129 :LOAN fr
NPRS_X () "eisenhower" "eisenˈoer" 138 :LOAN en
NPRS_X () "elda" "ˈɛlda" 153
NPRS_X () "eleanora" "eleanˈora" 173
NPRS_X () "eli" "ˈɛli" 123
NPRS_X () "eliana" "eljˈana" 147
NPRS_X () "elie" "elˈie" 136 :LOAN fr
NPRS_X () "elisa" "elˈiza" 125
NPRS_X () "elladio" "ellˈadjo" 173
NPRS_X () "ellie" "ellˈie" 129 :LOAN en
NPRS_X () "elliott" "elljˈɔtt" 125 :LOAN en
NPRS_X () "ellis" "ˈɛllis" 123 :LOAN en
NPRS_X () "ellison" "ellˈizon" 141 :LOAN en
NPRS_X () "elmo" "ˈelmo" 144
NPRS_X () "elon" "ˈelon" 139
NPRS_X () "elvira" "elvˈira" 133
NPRS_X () "elvis" "ˈɛlvis" 123 :LOAN en
NPRS_X () "ely" "ˈel" 142
NPRS_X () "emanuela" "emanuˈɛla" 130
NPRS_X () "emanuele" "emanwˈɛle" 109
NPRS_X () "emil" "ˈɛmil" 132 :LOAN de
NPRS_X () "emile" "emˈile" 133 :LOAN fr
NPRS_X () "emilio" "emˈiljo" 116
NPRS_X () "eminem" "ˈɛminem" 133 :LOAN en
NPRS_X () "emma" "ˈɛmma" 107
NPRS_X () "emmanuel" "emmanuˈɛl" 124 :LOAN fr
NPRS_X () "emo" "ˈɛmo" 134
NPRS_X () "endrizzi" "endrˈittsi" 170
NPRS_X () "enna" "ˈɛnna" 130
NPRS_X () "ennio" "ˈɛnnjo" 129
NPRS_X () "enoch" "enˈɔk" 143
NPRS_X () "enrico" "enrˈiko" 104
NPRS_X () "eos" "ˈɛos" 135
NPRS_X () "eppan" "eppˈan" 166
NPRS_X () "equador" "ekwadˈɔr" 162
NPRS_X () "erba" "ˈɛrba" 162
NPRS_X () "ercolano" "erkolˈano" 131
NPRS_X () "erdogan" "erdoɡˈan" 116 :LOAN de
NPRS_X () "erich" "ˈɛrik" 136 :LOAN de
NPRS_X () "erik" "ˈɛrik" 122 :LOAN de
NPRS_X () "erika" "ˈɛrika" 129
NPRS_X () "erin" "erˈin" 129 :LOAN en
NPRS_X () "eritrea" "eritrˈɛa" 163
NPRS_X () "ermes" "ˈɛrmes" 142
NPRS_X () "ernest" "ernˈɛst" 127 :LOAN en
NPRS_X () "errigo" "errˈiɡo" 167
NPRS_X () "erwin" "erˈin" 134 :LOAN de
NPRS_X () "essex" "ˈesseks" 140 :LOAN en
NPRS_X () "este" "ˈɛste" 129
NPRS_X () "etienne" "etiˈɛnne" 135 :LOAN fr
NPRS_X () "etta" "ˈetta" 147
NPRS_X () "eugène" "eudʒˈɛne" 140 :LOAN fr
NPRS_X () "eusebio" "euzˈɛbjo" 133
NPRS_X () "eva" "ˈɛva" 119
NPRS_X () "evangelista" "evandʒelˈista" 148
NPRS_X () "evans" "evˈans" 121 :LOAN en
NPRS_X () "everett" "everˈett" 132 :LOAN en
NPRS_X () "everton" "evˈɛrton" 140 :LOAN en
NPRS_X () "ewan" "eˈan" 147
NPRS_X () "ewing" "ˈɛinɡ" 139 :LOAN en
NPRS_X () "ezra" "ˈɛdzra" 129
NPRS_X () "fabbri" "fˈabbri" 155
NPRS_X () "fabia" "fˈabja" 147
NPRS_X () "fabio" "fˈabjo" 108
NPRS_X () "fabiola" "fabjˈɔla" 140
NPRS_X () "fabrizi" "fabrˈittsi" 143
NPRS_X () "fabrizio" "fabrˈittsjo" 111
NPRS_X () "faetano" "faetˈano" 177
NPRS_X () "faggiani" "faddʒˈani" 173
NPRS_X () "fagiani" "fadʒˈani" 173
NPRS_X () "fagnano olona-bergoro" "faɲɲˈano olˈona#bˈɛrɡoro" 169
NPRS_X () "fagotto" "faɡˈɔtto" 173
NPRS_X () "faido" "faˈido" 157
NPRS_X () "falchera" "falkˈɛra" 165
NPRS_X () "falconara marittima" "falkonˈara marˈittima" 161
NPRS_X () "falcone" "falkˈone" 141
NPRS_X () "falier" "fˈaljer" 161
NPRS_X () "fallaci" "fallˈatʃi" 171
NPRS_X () "fano" "fˈano" 125
NPRS_X () "fantini" "fantˈini" 167
NPRS_X () "fargo" "fˈarɡo" 133 :LOAN en
NPRS_X () "farina" "farˈina" 142
NPRS_X () "farnese" "farnˈeze" 128
NPRS_X () "farrell" "farrˈɛll" 135 :LOAN en
NPRS_X () "fasano" "fazˈano" 133
NPRS_X () "fattori" "fattˈori" 173
NPRS_X () "faugno" "faˈuɲɲo" 173
NPRS_X () "fausto" "fˈausto" 142
NPRS_X () "favaro veneto" "favˈaro vˈɛneto" 170
NPRS_X () "favata" "favˈata" 173
NPRS_X () "fedele" "fedˈele" 159
NPRS_X () "federer" "fˈederer" 128 :LOAN de
NPRS_X () "federica" "federˈika" 121
NPRS_X () "federici" "federˈitʃi" 140
NPRS_X () "federico" "federˈiko" 103
NPRS_X () "federigo" "federˈiɡo" 146
NPRS_X () "felix" "felˈiks" 117 :LOAN de
NPRS_X () "fendi" "fˈɛndi" 150
NPRS_X () "ferdinand" "ferdinˈand" 129 :LOAN de
NPRS_X () "ferguson" "ferɡˈuzon" 123 :LOAN en
NPRS_X () "fermi" "fˈermi" 142
NPRS_X () "fermo" "fˈermo" 160
NPRS_X () "fernanda" "fernˈanda" 136
NPRS_X () "ferrabosco" "ferrabˈɔsko" 173
NPRS_X () "ferrante" "ferrˈante" 144
NPRS_X () "ferraris" "ferrˈaris" 135
NPRS_X () "ferrata" "ferrˈata" 156
NPRS_X () "ferrero" "ferrˈɛro" 123
NPRS_X () "ferretti" "ferrˈetti" 130
NPRS_X () "ferrucci" "ferrˈuttʃi" 147
NPRS_X () "fiamma" "fjˈamma" 156
NPRS_X () "fiano romano" "fjˈano romˈano" 169
NPRS_X () "ficino" "fitʃˈino" 152
NPRS_X () "fidenza" "fidˈɛntsa" 139
NPRS_X () "figline valdarno" "fiʎʎˈine valdˈarno" 168
NPRS_X () "fiji" "fˈiji" 141
NPRS_X () "filadelfia" "filadˈɛlfja" 131
NPRS_X () "filippelli" "filippˈɛlli" 161
NPRS_X () "filippine" "filippˈine" 173
NPRS_X () "filippini" "filippˈini" 170
NPRS_X () "filippo" "filˈippo" 104
NPRS_X () "filogamo" "filˈɔɡamo" 173
NPRS_X () "finale emilia" "finˈale emˈilja" 171
NPRS_X () "finale ligure" "finˈale lˈiɡure" 171
NPRS_X () "finotto" "finˈɔtto" 173
NPRS_X () "fiorano" "fjorˈano" 146
NPRS_X () "fioravanti" "fjoravˈanti" 142
NPRS_X () "fiorentina" "fjorentˈina" 141
NPRS_X () "fiorentino" "fjorentˈino" 153
NPRS_X () "fiorenzo" "fjorˈɛntso" 143
NPRS_X () "fiorenzuola d'arda" "fjorentswˈɔla dˈarda" 168
NPRS_X () "fiorino" "fjorˈino" 170
NPRS_X () "firefox" "firˈɛfoks" 122 :LOAN en
NPRS_X () "fitzgerald" "fitddʒerˈald" 130 :LOAN en
NPRS_X () "fiume veneto" "fjˈume vˈɛneto" 171
NPRS_X () "fiumefreddo sicilia" "fjumefrˈeddo sitʃˈilja" 171
NPRS_X () "flaiano" "flajˈano" 141
NPRS_X () "flaubert" "flˈaubert" 136 :LOAN fr
NPRS_X () "flavio" "flˈavjo" 122
NPRS_X () "fleming" "flˈɛminɡ" 131 :LOAN en
NPRS_X () "fleury" "flˈɛur" 137 :LOAN fr
NPRS_X () "flora" "flˈɔra" 124
NPRS_X () "flynn" "flnn" 129 :LOAN en
NPRS_X () "fo" "fˈɔ" 120
NPRS_X () "foa" "fˈoa" 139
NPRS_X () "foconi" "fokˈoni" 173
NPRS_X () "foggia" "fˈɔddʒa" 144
NPRS_X () "foletti" "folˈetti" 173
NPRS_X () "folliero" "folljˈɛro" 160
NPRS_X () "follonica" "follˈɔnika" 136
NPRS_X () "fondi" "fˈondi" 157
NPRS_X () "forbes" "fˈɔrbes" 124 :LOAN en
NPRS_X () "fornacelle" "fornatʃˈɛlle" 165
NPRS_X () "fortunata" "fortunˈata" 161
NPRS_X () "forza" "fˈɔrtsa" 126
NPRS_X () "fossano" "fossˈano" 139
NPRS_X () "foucault" "foukˈault" 135 :LOAN fr
NPRS_X () "foà" "foˈa" 149
NPRS_X () "fracci" "frˈattʃi" 156
NPRS_X () "francavilla al mare" "frankavˈilla ˈal mˈare" 163
NPRS_X () "francavilla fontana" "frankavˈilla fontˈana" 158
NPRS_X () "francesca" "frantʃˈeska" 109
NPRS_X () "franceschi" "frantʃˈeski" 143
NPRS_X () "francesco" "frantʃˈesko" 90
NPRS_X () "francisca" "frantʃˈiska" 138
NPRS_X () "franck" "frˈankk" 140 :LOAN fr
NPRS_X () "franco" "frˈanko" 113
NPRS_X () "francofonte" "frankofˈonte" 168
NPRS_X () "franzese" "frantsˈeze" 153
NPRS_X () "frattaminore" "frattaminˈore" 166
NPRS_X () "frederick" "frˈederitʃk" 126 :LOAN en
NPRS_X () "fredo" "frˈedo" 149
NPRS_X () "frey" "frˈɛ" 135 :LOAN de
NPRS_X () "freya" "frˈɛa" 142
NPRS_X () "fusani" "fuzˈani" 172
NPRS_X () "fuseli" "fuzˈɛli" 173
NPRS_X () "félix" "fˈeliks" 130 :LOAN fr
NPRS_X () "gabba" "ɡˈabba" 158
NPRS_X () "gabon" "ɡˈabon" 137
NPRS_X () "gabriele" "ɡabrjˈɛle" 113
NPRS_X () "gabrieli" "ɡabriˈɛli" 148
NPRS_X () "gabrielle" "ɡabrjˈɛlle" 133 :LOAN fr
NPRS_X () "gaetano" "ɡaetˈano" 113
NPRS_X () "gagarin" "ɡaɡarˈin" 142
NPRS_X () "gaggini" "ɡaddʒˈini" 168
NPRS_X () "gagliano" "ɡaʎʎˈano" 147
NPRS_X () "gagliardi" "ɡaʎʎˈardi" 163
NPRS_X () "gaiatto" "ɡajˈatto" 173
NPRS_X () "galasso" "ɡalˈasso" 143
NPRS_X () "galatina" "ɡalatˈina" 139
NPRS_X () "galilei" "ɡalilˈɛi" 130
NPRS_X () "galileo" "ɡalilˈɛo" 122
NPRS_X () "gallarate" "ɡallarˈate" 134
NPRS_X () "galliate" "ɡalliˈate" 166
NPRS_X () "galtarossa" "ɡaltarˈossa" 173
NPRS_X () "galvani" "ɡalvˈani" 155
NPRS_X () "gandria" "ɡˈandrja" 150
NPRS_X () "garbagnate milanese" "ɡarbaɲɲˈate milanˈeze" 161
NPRS_X () "gardner" "ɡˈardner" 127 :LOAN en
NPRS_X () "gardone val trompia" "ɡardˈone vˈal trˈompja" 170
NPRS_X () "gareth" "ɡarˈet" 136 :LOAN en
NPRS_X () "garobbio" "ɡarˈɔbbjo" 173
NPRS_X () "garrone" "ɡarrˈone" 138
NPRS_X () "garry" "ɡˈarr" 138 :LOAN en
NPRS_X () "gary" "ɡˈar" 114
NPRS_X () "garzoni" "ɡardzˈoni" 170
NPRS_X () "gaspare" "ɡˈaspare" 130
NPRS_X () "gaston" "ɡˈaston" 135 :LOAN fr
NPRS_X () "gatto" "ɡˈatto" 153
NPRS_X () "gauguin" "ɡˈauɡwin" 134 :LOAN fr
NPRS_X () "gauthier" "ɡˈautjer" 141 :LOAN fr
NPRS_X () "gaza" "ɡˈaddza" 119
NPRS_X () "gazzetta" "ɡaddzˈetta" 145
NPRS_X () "gela" "dʒˈɛla" 150
NPRS_X () "gemito" "dʒˈɛmito" 173
NPRS_X () "gemma" "dʒˈɛmma" 127
NPRS_X () "generali" "dʒenerˈali" 150
NPRS_X () "generoso" "dʒenerˈozo" 150
NPRS_X () "gennaro" "dʒennˈaro" 116
NPRS_X () "gentili" "dʒentˈili" 161
NPRS_X () "genzano di roma" "dʒendzˈano dˈi rˈoma" 163
NPRS_X () "geoffrey" "dʒeˈɔffre" 131 :LOAN en
NPRS_X () "george" "dʒeˈordʒe" 99 :LOAN en
NPRS_X () "georges" "dʒeˈɔrdʒes" 126 :LOAN fr
NPRS_X () "georgetown" "dʒeˈɔrdʒeton" 140 :LOAN en
NPRS_X () "geraci" "dʒerˈatʃi" 146
NPRS_X () "gerald" "dʒerˈald" 127 :LOAN de
NPRS_X () "gerard" "dʒerˈard" 127
NPRS_X () "gerardo" "dʒerˈardo" 126
NPRS_X () "germana" "dʒermˈana" 173
NPRS_X () "germano" "dʒermˈano" 150
NPRS_X () "ghana" "ɡˈana" 129
NPRS_X () "giacconi" "dʒakkˈoni" 173
NPRS_X () "giacinto" "dʒatʃˈinto" 128
NPRS_X () "giacometti" "dʒakomˈetti" 149
NPRS_X () "giada" "dʒˈada" 158
NPRS_X () "giamaica" "dʒamˈaika" 129
NPRS_X () "giammusso" "dʒammˈusso" 173
NPRS_X () "giampaolo" "dʒampˈaolo" 130
NPRS_X () "giampiero" "dʒampjˈɛro" 136
NPRS_X () "gian" "dʒˈan" 139
NPRS_X () "gianetti" "dʒanˈetti" 163
NPRS_X () "gianfrancesco" "dʒanfrantʃˈesko" 149
NPRS_X () "gianinazzi" "dʒaninˈattsi" 173
NPRS_X () "giannetti" "dʒannˈetti" 151
NPRS_X () "giannini" "dʒannˈini" 126
NPRS_X () "giannone" "dʒannˈone" 147
NPRS_X () "gianvecchio" "dʒanvˈekkjo" 173
NPRS_X () "giardinetti-tor vergata" "dʒardinˈetti#tˈor verɡˈata" 163
NPRS_X () "gibbs" "dʒˈibbs" 132 :LOAN en
NPRS_X () "gibilisco" "dʒibilˈisko" 173
NPRS_X () "gibson" "dʒˈibson" 124 :LOAN en
NPRS_X () "gideon" "dʒidˈɛon" 136
NPRS_X () "giffoni valle piana" "dʒiffˈoni vˈalle pjˈana" 169
NPRS_X () "gigli" "dʒˈiʎʎi" 158
NPRS_X () "gilberto" "dʒilbˈɛrto" 130
NPRS_X () "gillian" "dʒillˈian" 141
NPRS_X () "gilmore" "dʒilmˈore" 138 :LOAN en
NPRS_X () "ginese" "dʒinˈeze" 173
NPRS_X () "gioffre" "dʒˈɔffre" 173
NPRS_X () "gioia del colle" "dʒˈɔja dˈel kˈɔlle" 162
NPRS_X () "gioia tauro" "dʒˈɔja tˈauro" 164
NPRS_X () "giorgio" "dʒˈordʒo" 101
NPRS_X () "giotto" "dʒˈɔtto" 129
NPRS_X () "giovinazzo" "dʒovinˈattso" 143
NPRS_X () "giovine" "dʒˈovine" 173
NPRS_X () "giradello" "dʒiradˈɛllo" 173
NPRS_X () "girard" "dʒirˈard" 141 :LOAN fr
NPRS_X () "girolamo" "dʒirˈɔlamo" 115
NPRS_X () "giugliano in campania" "dʒuʎʎˈano ˈin kampˈanja" 150
NPRS_X () "giulia" "dʒˈulja" 107
NPRS_X () "giuliana" "dʒuljˈana" 148
NPRS_X () "giuliano" "dʒuljˈano" 137
NPRS_X () "giulietta" "dʒuljˈetta" 122
NPRS_X () "giulietti" "dʒuljˈetti" 150
NPRS_X () "giulio" "dʒˈuljo" 107
NPRS_X () "giunti" "dʒˈunti" 173
NPRS_X () "giura" "dʒˈura" 150
NPRS_X () "giuseppina" "dʒuzeppˈina" 131
NPRS_X () "giussano" "dʒussˈano" 147
NPRS_X () "giusti" "dʒˈusti" 157
NPRS_X () "giustino" "dʒustˈino" 130
NPRS_X () "giza" "dʒˈiddza" 144
NPRS_X () "glasgow" "ɡlˈazɡo" 130 :LOAN en
NPRS_X () "gloria" "ɡlˈɔrja" 114
NPRS_X () "goa" "ɡˈoa" 140 :LOAN en
NPRS_X () "goddard" "ɡoddˈard" 141 :LOAN en
NPRS_X () "goethe" "ɡoˈɛte" 123 :LOAN de
NPRS_X () "goldman" "ɡoldmˈan" 125 :LOAN en
NPRS_X () "goldstein" "ɡoldsteˈin" 144
NPRS_X () "golino" "ɡolˈino" 151
NPRS_X () "goodwin" "ɡoˈɔdin" 138 :LOAN en
NPRS_X () "gordola" "ɡordˈɔla" 156
NPRS_X () "gordon" "ɡˈordon" 112 :LOAN en
NPRS_X () "gorgonzola" "ɡorɡondzˈɔla" 164
NPRS_X () "gori" "ɡˈori" 131
NPRS_X () "gottardi" "ɡottˈardi" 157
NPRS_X () "gottardo" "ɡottˈardo" 134
NPRS_X () "gotti" "ɡˈɔtti" 142
NPRS_X () "gould" "ɡˈould" 136 :LOAN en
NPRS_X () "govoni" "ɡovˈoni" 155
NPRS_X () "goya" "ɡˈoa" 143
NPRS_X () "gozzi" "ɡˈottsi" 167
NPRS_X () "gragnano" "ɡraɲɲˈano" 144
NPRS_X () "granada" "ɡranˈada" 128
NPRS_X () "granatelli" "ɡranatˈɛlli" 173
NPRS_X () "grassi" "ɡrˈassi" 146
NPRS_X () "grasso" "ɡrˈasso" 149
NPRS_X () "gravesano" "ɡravezˈano" 157
NPRS_X () "gravina" "ɡravˈina" 131
NPRS_X () "gravina di catania" "ɡravˈina dˈi katˈanja" 161
NPRS_X () "gravina in puglia" "ɡravˈina ˈin pˈuʎʎa" 156
NPRS_X () "graziano" "ɡrattsjˈano" 148
NPRS_X () "greca" "ɡrˈɛka" 165
NPRS_X () "greene" "ɡreˈɛne" 133 :LOAN en
NPRS_X () "greenpeace" "ɡreenpeˈatʃe" 130 :LOAN en
NPRS_X () "greenwich" "ɡreˈɛnik" 135 :LOAN en
NPRS_X () "greg" "ɡrˈɛɡ" 115 :LOAN en
NPRS_X () "greggio" "ɡrˈeddʒo" 173
NPRS_X () "gregori" "ɡreɡˈori" 133
NPRS_X () "gregorio" "ɡreɡˈɔrjo" 114
NPRS_X () "gremese" "ɡremˈeze" 170
NPRS_X () "grenada" "ɡrenˈada" 145
NPRS_X () "gretel" "ɡrˈɛtel" 141 :LOAN de
NPRS_X () "gricignano di aversa" "ɡritʃiɲɲˈano dˈi avˈɛrsa" 170
NPRS_X () "grifeo" "ɡrifˈɛo" 172
NPRS_X () "griffith" "ɡrˈiffit" 136 :LOAN en
NPRS_X () "griselda" "ɡrizˈɛlda" 151
NPRS_X () "grisoni" "ɡrizˈoni" 168
NPRS_X () "grossi" "ɡrˈɔssi" 148
NPRS_X () "grumo appula" "ɡrˈumo ˈappula" 168
NPRS_X () "grumo nevano" "ɡrˈumo nevˈano" 165
NPRS_X () "guadalajara" "ɡwadalajˈara" 139
NPRS_X () "guadalupe" "ɡwadalˈupe" 138
NPRS_X () "gualdo tadino" "ɡwˈaldo tadˈino" 171
NPRS_X () "gualtieri" "ɡwaltjˈɛri" 137
NPRS_X () "guam" "ɡwˈam" 146
NPRS_X () "guangdong" "ɡwˈanɡdonɡ" 142
NPRS_X () "guangzhou" "ɡwˈanɡdzou" 142
NPRS_X () "guarato" "ɡwarˈato" 173
NPRS_X () "guariento" "ɡwarjˈɛnto" 172
NPRS_X () "guarino" "ɡwarˈino" 139
NPRS_X () "guarneri" "ɡwarnˈeri" 150
NPRS_X () "guatemala" "ɡwatemˈala" 126
NPRS_X () "guayaquil" "ɡwaˈakwil" 145
NPRS_X () "gucci" "ɡˈuttʃi" 131
NPRS_X () "guernsey" "ɡwˈɛrnse" 159
NPRS_X () "guglielmi" "ɡuʎʎˈɛlmi" 142
NPRS_X () "guglielmo" "ɡuʎʎˈɛlmo" 114
NPRS_X () "guido" "ɡwˈido" 123
NPRS_X () "guidone" "ɡwidˈone" 151
NPRS_X () "guidonia montecelio" "ɡwidˈɔnja montetʃˈɛljo" 148
NPRS_X () "guidotti" "ɡwidˈɔtti" 149
NPRS_X () "guinea" "ɡwˈinea" 119
NPRS_X () "guinea-bissau" "ɡwˈinea#bissˈau" 173
NPRS_X () "guinizzelli" "ɡwiniddzˈɛlli" 169
NPRS_X () "gunnar" "ɡunnˈar" 136 :LOAN de
NPRS_X () "gunther" "ɡˈunter" 138 :LOAN de
NPRS_X () "gussoni" "ɡussˈoni" 165
NPRS_X () "gustav" "ɡˈustav" 128 :LOAN de
NPRS_X () "gustave" "ɡustˈave" 136 :LOAN fr
NPRS_X () "gustavo" "ɡustˈavo" 130
NPRS_X () "guyana" "ɡwˈana" 133
NPRS_X () "haas" "aˈas" 134 :LOAN de
NPRS_X () "haiti" "aˈiti" 129
NPRS_X () "haley" "ˈale" 134 :LOAN en
NPRS_X () "hama" "ˈama" 149
NPRS_X () "hamilton" "amˈilton" 114 :LOAN en
NPRS_X () "hammond" "ˈammond" 126 :LOAN en
NPRS_X () "hampshire" "ampʃˈire" 135 :LOAN en
NPRS_X () "hampton" "ˈampton" 138 :LOAN en
NPRS_X () "hancock" "ˈankotʃk" 139 :LOAN en
NPRS_X () "hangzhou" "ˈanɡdzou" 147
NPRS_X () "hannibal" "annˈibal" 130
NPRS_X () "hanoi" "anˈɔi" 140
NPRS_X () "hansen" "ansˈɛn" 134 :LOAN en
NPRS_X () "harding" "ˈardinɡ" 138 :LOAN en
NPRS_X () "harlem" "ˈarlem" 132 :LOAN en
NPRS_X () "harriet" "arrjˈɛt" 130 :LOAN en
NPRS_X () "harrington" "arrˈinɡton" 140 :LOAN en
NPRS_X () "harris" "arrˈis" 116 :LOAN en
NPRS_X () "harrison" "arrˈizon" 120 :LOAN en
NPRS_X () "hartley" "ˈartle" 137 :LOAN en
NPRS_X () "hartmann" "artmˈann" 139 :LOAN de
NPRS_X () "harvard" "arvˈard" 114 :LOAN en
NPRS_X () "harvey" "ˈarve" 119 :LOAN en
NPRS_X () "hastings" "ˈastinɡs" 129 :LOAN en
NPRS_X () "hauser" "ˈauzer" 141 :LOAN de
NPRS_X () "havana" "avˈana" 137 :LOAN en
NPRS_X () "hawkins" "akˈins" 130 :LOAN en
NPRS_X () "hawthorne" "atˈorne" 140 :LOAN en
NPRS_X () "hayden" "ˈaden" 132 :LOAN en
NPRS_X () "haydn" "ˈadn" 140 :LOAN de
NPRS_X () "hayes" "ˈaes" 125 :LOAN en
NPRS_X () "hayward" "ˈaard" 141 :LOAN en
NPRS_X () "hebron" "ˈɛbron" 144
NPRS_X () "heine" "eˈine" 141 :LOAN de
NPRS_X () "heinrich" "einrˈik" 128 :LOAN de
NPRS_X () "helen" "ˈɛlen" 118 :LOAN en
NPRS_X () "helene" "elˈɛne" 139 :LOAN de
NPRS_X () "helga" "ˈelɡa" 140 :LOAN de
NPRS_X () "helsinki" "elsˈinki" 126
NPRS_X () "hemingway" "emˈinɡa" 128 :LOAN en
NPRS_X () "henderson" "ˈɛnderson" 130 :LOAN en
NPRS_X () "henrik" "enrˈik" 134 :LOAN de
NPRS_X () "hera" "ˈɛra" 137
NPRS_X () "hermes" "ˈermes" 130 :LOAN de
NPRS_X () "hermione" "ermjˈone" 139
NPRS_X () "heß" "ˈess" 138 :LOAN de
NPRS_X () "higgins" "ˈiddʒins" 135 :LOAN en
NPRS_X () "hilary" "ilˈar" 134 :LOAN en
NPRS_X () "hiller" "ˈiller" 139 :LOAN de
NPRS_X () "hilton" "ˈilton" 131 :LOAN en
NPRS_X () "hiroshima" "irozˈima" 130
NPRS_X () "hitchcock" "itkkˈɔkk" 129 :LOAN en
NPRS_X () "hobbs" "ˈɔbbs" 140 :LOAN en
NPRS_X () "hodge" "ˈɔddʒe" 141 :LOAN en
NPRS_X () "hodges" "ˈɔddʒes" 140 :LOAN en
NPRS_X () "hoffman" "offmˈan" 129 :LOAN en
NPRS_X () "hoffmann" "offmˈann" 136 :LOAN de
NPRS_X () "hogwarts" "oɡˈarts" 140
NPRS_X () "holloway" "ollˈɔa" 140 :LOAN en
NPRS_X () "honduras" "ondurˈas" 133
NPRS_X () "honolulu" "onolˈulu" 138 :LOAN en
NPRS_X () "hopkins" "opkˈins" 130 :LOAN en
NPRS_X () "horace" "orˈatʃe" 137 :LOAN en
NPRS_X () "horus" "ˈɔrus" 147
NPRS_X () "houston" "oˈuston" 121 :LOAN en
NPRS_X () "howard" "oˈard" 111 :LOAN en
NPRS_X () "hubbard" "ˈubbard" 138 :LOAN en
NPRS_X () "hubble" "ˈubble" 146
NPRS_X () "hubert" "ˈubert" 131 :LOAN de
NPRS_X () "hudson" "ˈudson" 123 :LOAN en
NPRS_X () "hughes" "ˈuɡes" 126 :LOAN en
NPRS_X () "hugo" "ˈuɡo" 116
NPRS_X () "humboldt" "ˈumboldt" 138 :LOAN de
NPRS_X () "humphrey" "ˈumpre" 133 :LOAN en
NPRS_X () "hunan" "ˈunan" 147
NPRS_X () "huntington" "untˈinɡton" 140 :LOAN en
NPRS_X () "hyperion" "perˈion" 150
NPRS_X () "iacovelli" "jakovˈɛlli" 173
NPRS_X () "iadanza" "jadˈantsa" 173
NPRS_X () "iannelli" "jannˈɛlli" 156
NPRS_X () "iannotti" "jannˈɔtti" 171
NPRS_X () "iberia" "iberˈia" 150
NPRS_X () "ibiza" "ibˈiddza" 131
NPRS_X () "ida" "ˈida" 128
NPRS_X () "iglesias" "iɡlˈɛzjas" 131
NPRS_X () "ikea" "ikˈɛa" 124
NPRS_X () "iliad" "ilˈiad" 141
NPRS_X () "illy" "ˈill" 146
NPRS_X () "imelda" "imˈɛlda" 154
NPRS_X () "impastato" "impastˈato" 173
NPRS_X () "imperia" "impˈɛrja" 155
NPRS_X () "india" "ˈindja" 118
NPRS_X () "indianapolis" "indianˈapolis" 139 :LOAN en
NPRS_X () "indra" "ˈindra" 144
NPRS_X () "induno olona" "indˈuno olˈona" 170
NPRS_X () "indy" "ˈind" 136 :LOAN en
NPRS_X () "ingrid" "inɡrˈid" 130 :LOAN de
NPRS_X () "innocenti" "innotʃˈɛnti" 161
NPRS_X () "innsbruck" "innzbrˈutʃk" 132 :LOAN de
NPRS_X () "inter" "ˈinter" 150
NPRS_X () "interiano" "interjˈano" 173
NPRS_X () "interminei" "intermˈinei" 173
NPRS_X () "interminelli" "interminˈɛlli" 173
NPRS_X () "iona" "jˈona" 146
NPRS_X () "ioppi" "jˈɔppi" 173
NPRS_X () "ippazio" "ippˈattsjo" 173
NPRS_X () "iran" "irˈan" 112
NPRS_X () "iraq" "irˈak" 114
NPRS_X () "irma" "ˈirma" 137
NPRS_X () "irvine" "irvˈine" 140 :LOAN en
NPRS_X () "irving" "irvˈinɡ" 132 :LOAN en
NPRS_X () "irwin" "irˈin" 137 :LOAN en
NPRS_X () "isa" "ˈiza" 131
NPRS_X () "isabella" "izabˈɛlla" 126
NPRS_X () "isaiah" "izaˈia" 140 :LOAN en
NPRS_X () "ischia porto" "ˈiskja pˈɔrto" 164
NPRS_X () "ise" "ˈize" 152
NPRS_X () "isla" "ˈizla" 133
NPRS_X () "isola del liri" "ˈizola dˈel lˈiri" 170
NPRS_X () "isola di capo rizzuto" "ˈizola dˈi kˈapo riddzˈuto" 169
NPRS_X () "istanbul" "istˈanbul" 119
NPRS_X () "italy" "ˈital" 104
NPRS_X () "ivan" "ivˈan" 115
NPRS_X () "ivo" "ˈivo" 138
NPRS_X () "jackson" "jˈakkzon" 108 :LOAN en
NPRS_X () "jacobs" "jˈakobs" 127 :LOAN en
NPRS_X () "jacuzzi" "jakˈuttsi" 144
NPRS_X () "jai" "jˈai" 135 :LOAN fr
NPRS_X () "jakarta" "jakˈarta" 136 :LOAN en
NPRS_X () "jakob" "jˈakob" 136 :LOAN de
NPRS_X () "jamaica" "jamˈaika" 135 :LOAN en
NPRS_X () "james" "jˈames" 98 :LOAN en
NPRS_X () "jamie" "jˈamje" 116 :LOAN en
NPRS_X () "jana" "jˈana" 134 :LOAN de
NPRS_X () "janice" "jˈanitʃe" 140 :LOAN en
NPRS_X () "jarvis" "jˈarvis" 139 :LOAN en
NPRS_X () "jason" "jˈazon" 111 :LOAN en
NPRS_X () "jayden" "jˈaden" 152
NPRS_X () "jeanne" "jeˈanne" 132 :LOAN fr
NPRS_X () "jedi" "jˈɛdi" 126
NPRS_X () "jeff" "jˈɛff" 111 :LOAN en
NPRS_X () "jefferson" "jeffˈɛrson" 125 :LOAN en
NPRS_X () "jeffrey" "jˈɛffre" 123 :LOAN en
NPRS_X () "jenkins" "jˈenkins" 128 :LOAN en
NPRS_X () "jennings" "jˈenninɡs" 134 :LOAN en
NPRS_X () "jeremiah" "jeremiˈa" 139 :LOAN en
NPRS_X () "jeremy" "jˈɛrem" 117 :LOAN en
NPRS_X () "jerome" "jerˈome" 129 :LOAN en
NPRS_X () "jersey" "jˈɛrse" 146
NPRS_X () "jerusalem" "jeruzˈalem" 132 :LOAN en
NPRS_X () "jesu" "jˈɛzu" 140 :LOAN de
NPRS_X () "jesus" "jˈɛzus" 119 :LOAN en
NPRS_X () "jilani" "jilˈani" 173
NPRS_X () "jill" "jˈill" 127 :LOAN en
NPRS_X () "jim" "jˈim" 106 :LOAN en
NPRS_X () "joanne" "joˈanne" 133 :LOAN en
NPRS_X () "joaquim" "joˈakwim" 146
NPRS_X () "jodie" "jˈɔdje" 140 :LOAN en
NPRS_X () "joe" "jˈɔe" 102 :LOAN en
NPRS_X () "johan" "joˈan" 135 :LOAN de
NPRS_X () "johann" "joˈann" 128 :LOAN de
NPRS_X () "johanna" "joˈanna" 137 :LOAN de
NPRS_X () "johannesburg" "joannˈɛzburɡ" 133
NPRS_X () "jolanda" "jolˈanda" 147
NPRS_X () "jon" "jˈɔn" 116 :LOAN en
NPRS_X () "jonas" "jonˈas" 120 :LOAN de
NPRS_X () "jordan" "jordˈan" 112 :LOAN en
NPRS_X () "jose" "jˈoze" 122 :LOAN en
NPRS_X () "joshua" "jˈozua" 122 :LOAN en
NPRS_X () "jovinelli" "jovinˈɛlli" 165
NPRS_X () "joão" "joˈao" 130
NPRS_X () "judah" "judˈa" 140 :LOAN en
NPRS_X () "judith" "jˈudit" 126 :LOAN de
NPRS_X () "judy" "jˈud" 128 :LOAN en
NPRS_X () "julie" "jˈulje" 116 :LOAN fr
NPRS_X () "juliet" "juljˈɛt" 135
NPRS_X () "juliette" "juljˈette" 134 :LOAN fr
NPRS_X () "julius" "julˈius" 127 :LOAN de
NPRS_X () "jupiter" "jupˈiter" 139 :LOAN en
NPRS_X () "justine" "justˈine" 136 :LOAN fr
NPRS_X () "juvara" "juvˈara" 170
NPRS_X () "juve" "jˈuve" 129
NPRS_X () "juventus" "juvˈɛntus" 112
NPRS_X () "kabul" "kˈabul" 133
NPRS_X () "kafka" "kˈafka" 129 :LOAN de
NPRS_X () "kampala" "kampˈala" 150
NPRS_X () "kandahar" "kandˈaar" 150
NPRS_X () "karim" "kˈarim" 132 :LOAN fr
NPRS_X () "karin" "karˈin" 137 :LOAN de
NPRS_X () "karl" "kˈarl" 116 :LOAN de
NPRS_X () "kashmir" "kazmˈir" 133 :LOAN en
NPRS_X () "kathleen" "katlˈɛen" 137 :LOAN en
NPRS_X () "kathmandu" "katmˈandu" 148
NPRS_X () "kathryn" "kˈatrn" 136 :LOAN en
NPRS_X () "kathy" "kˈat" 128 :LOAN en
NPRS_X () "katie" "katˈie" 125 :LOAN en
NPRS_X () "katrina" "katrˈina" 132 :LOAN en
NPRS_X () "kawasaki" "kaazˈaki" 139
NPRS_X () "kazakhstan" "kaddzˈakstan" 147
NPRS_X () "kazan" "kaddzˈan" 137
NPRS_X () "keith" "kˈɛit" 119 :LOAN en
NPRS_X () "kelly" "kˈɛll" 113 :LOAN en
NPRS_X () "kendall" "kendˈall" 130 :LOAN en
NPRS_X () "kenia" "kˈɛnja" 136 :LOAN de
NPRS_X () "kennedy" "kˈɛnned" 116 :LOAN en
NPRS_X () "kenneth" "kennˈet" 124 :LOAN en
NPRS_X () "kensington" "kensˈinɡton" 140 :LOAN en
NPRS_X () "kentucky" "kˈɛntutʃk" 127 :LOAN en
NPRS_X () "kenya" "kˈɛna" 119
NPRS_X () "kerala" "kerˈala" 136 :LOAN en
NPRS_X () "kerry" "kˈɛrr" 125 :LOAN en
NPRS_X () "kessler" "kˈɛssler" 137 :LOAN de
NPRS_X () "khartoum" "kartˈoum" 147
NPRS_X () "kiev" "kjˈɛv" 119
NPRS_X () "kigali" "kiɡˈali" 152
NPRS_X () "kimberly" "kˈimberl" 138 :LOAN en
NPRS_X () "kinshasa" "kinsˈaza" 138 :LOAN fr
NPRS_X () "kirby" "kˈirb" 132 :LOAN en
NPRS_X () "kirchner" "kˈirkner" 141 :LOAN de
NPRS_X () "kirghizistan" "kirɡittsˈistan" 140
NPRS_X () "kiribati" "kiribˈati" 163
NPRS_X () "kirsten" "kˈirsten" 133 :LOAN de
NPRS_X () "klara" "klˈara" 140 :LOAN de
NPRS_X () "klimt" "klˈimt" 140 :LOAN de
NPRS_X () "knesset" "knˈɛsset" 148
NPRS_X () "kobe" "kˈɔbe" 133
NPRS_X () "kochi" "kˈɔki" 153
NPRS_X () "konstantin" "konstantˈin" 131 :LOAN de
NPRS_X () "korea" "korˈɛa" 130
NPRS_X () "kosovo" "kozˈɔvo" 125
NPRS_X () "krasnodar" "kraznodˈar" 143
NPRS_X () "krishna" "krˈizna" 138
NPRS_X () "kristin" "krˈistin" 138 :LOAN en
NPRS_X () "kubrick" "kubrˈikk" 137
NPRS_X () "kung" "kˈunɡ" 128
NPRS_X () "kurdistan" "kurdistˈan" 136
NPRS_X () "kuwait" "kuˈait" 131
NPRS_X () "kyoto" "kˈɔto" 126
NPRS_X () "kyushu" "kˈuzu" 154
NPRS_X () "la maddalena" "lˈa maddalˈɛna" 170
NPRS_X () "la massimina-casal lumbroso" "lˈa massimˈina#kazˈal lumbrˈozo" 169
NPRS_X () "la spezia" "lˈa spˈɛttsja" 148
NPRS_X () "lacey" "lˈatʃe" 139 :LOAN en
NPRS_X () "lafayette" "lafaˈette" 136 :LOAN en
NPRS_X () "lagos" "lˈaɡos" 134 :LOAN en
NPRS_X () "lahore" "laˈore" 139 :LOAN en
NPRS_X () "lainate" "lainˈate" 152
NPRS_X () "laives" "lˈaives" 158
NPRS_X () "lakota" "lakˈɔta" 149
NPRS_X () "lamberto" "lambˈɛrto" 136
NPRS_X () "lamezia terme" "lamˈɛttsja tˈɛrme" 151
NPRS_X () "lana" "lˈana" 118
NPRS_X () "lancaster" "lankˈaster" 133 :LOAN en
NPRS_X () "lancenigo-villorba" "lantʃenˈiɡo#villˈorba" 166
NPRS_X () "lancia" "lˈantʃa" 146
NPRS_X () "lanciano" "lˈantʃano" 158
NPRS_X () "lancisi" "lˈantʃizi" 168
NPRS_X () "lando" "lˈando" 138
NPRS_X () "lanfranchi" "lanfrˈanki" 149
NPRS_X () "lanzarote" "landzarˈɔte" 148
NPRS_X () "lara" "lˈara" 121
NPRS_X () "lariano" "larjˈano" 168
NPRS_X () "larissa" "larˈissa" 138 :LOAN de
NPRS_X () "larson" "lˈarson" 138 :LOAN en
NPRS_X () "lastra a signa" "lˈastra ˈa sˈiɲɲa" 169
NPRS_X () "latina" "latˈina" 123
NPRS_X () "latvia" "lˈatvja" 165
NPRS_X () "laureano" "laureˈano" 173
NPRS_X () "laurence" "laurˈɛntʃe" 139 :LOAN fr
NPRS_X () "laurent" "lˈaurent" 121 :LOAN fr
NPRS_X () "laurie" "laˈurje" 129 :LOAN en
NPRS_X () "lavagna" "lavˈaɲɲa" 169
NPRS_X () "lavello" "lavˈɛllo" 137
NPRS_X () "lavertezzo" "lavertˈeddzo" 157
NPRS_X () "lavinio" "lavˈinjo" 152
NPRS_X () "lawrence" "larˈɛntʃe" 114 :LOAN en
NPRS_X () "lawson" "lˈazon" 134 :LOAN en
NPRS_X () "lazzaro" "lˈaddzaro" 124
NPRS_X () "leah" "leˈa" 138 :LOAN en
NPRS_X () "lear" "leˈar" 141
NPRS_X () "lecco" "lˈekko" 155
NPRS_X () "leclerc" "lˈɛklerk" 135 :LOAN fr
NPRS_X () "legnano" "leɲɲˈano" 153
NPRS_X () "legnante" "leɲɲˈante" 173
NPRS_X () "leica" "lˈɛika" 141 :LOAN de
NPRS_X () "leicester" "leitʃˈɛster" 127 :LOAN en
NPRS_X () "leigh" "lˈɛiɡ" 133
NPRS_X () "lenin" "lenˈin" 124
NPRS_X () "lennon" "lˈɛnnon" 128 :LOAN en
NPRS_X () "leno" "lˈeno" 153
NPRS_X () "lentate sul seveso" "lentˈate sˈul sˈɛvezo" 169
NPRS_X () "lentini" "lentˈini" 140
NPRS_X () "leonardi" "leonˈardi" 134
NPRS_X () "leonardo" "leonˈardo" 107
NPRS_X () "leone" "leˈone" 117
NPRS_X () "leonetti" "leonˈetti" 151
NPRS_X () "leopardi" "leopˈardi" 150
NPRS_X () "leopold" "leopˈɔld" 132 :LOAN de
NPRS_X () "lercari" "lerkˈari" 163
NPRS_X () "lerner" "lˈɛrner" 135
NPRS_X () "leroy" "lˈɛro" 126 :LOAN fr
NPRS_X () "leslie" "lˈezlje" 125
NPRS_X () "lesotho" "lezˈɔto" 161
NPRS_X () "letizia" "letˈittsja" 147
NPRS_X () "leto" "lˈeto" 135
NPRS_X () "letta" "lˈetta" 150
NPRS_X () "lettiere" "lettjˈɛre" 162
NPRS_X () "levine" "lˈɛvine" 140 :LOAN en
NPRS_X () "lexington" "leksˈinɡton" 137 :LOAN en
NPRS_X () "leyte" "lˈɛte" 148
NPRS_X () "li punti-san giovanni" "lˈi pˈunti#sˈan dʒovˈanni" 171
NPRS_X () "liana" "ljˈana" 153
NPRS_X () "liao" "ljˈao" 154
NPRS_X () "libano" "libˈano" 172
NPRS_X () "liberia" "liberˈia" 136
NPRS_X () "liberto" "libˈɛrto" 168
NPRS_X () "lidia" "lˈidja" 131
NPRS_X () "lidl" "lˈidl" 126 :LOAN de
NPRS_X () "lido" "lˈido" 166
NPRS_X () "lido di jesolo" "lˈido dˈi jˈɛzolo" 170
NPRS_X () "lido di ostia" "lˈido dˈi ˈɔstja" 149
NPRS_X () "liechtenstein" "liektensteˈin" 143
NPRS_X () "ligornetto" "liɡornˈetto" 157
NPRS_X () "liliana" "liljˈana" 135
NPRS_X () "linate" "linˈate" 137
NPRS_X () "lincoln" "linkˈɔln" 116 :LOAN en
NPRS_X () "lindsey" "lˈindse" 135 :LOAN en
NPRS_X () "lingotto" "linɡˈɔtto" 154
NPRS_X () "lione" "ljˈone" 118
NPRS_X () "lionel" "ljˈonel" 126 :LOAN fr
NPRS_X () "lisa" "lˈiza" 122
NPRS_X () "lisbon" "lˈizbon" 140 :LOAN en
NPRS_X () "lissone" "lissˈone" 143
NPRS_X () "liszt" "lˈistst" 144
NPRS_X () "liverotti" "liverˈɔtti" 173
NPRS_X () "liverpool" "liverpoˈɔl" 119 :LOAN en
NPRS_X () "livio" "lˈivjo" 125
NPRS_X () "lizzano" "liddzˈano" 150
NPRS_X () "locate di triulzi" "lokˈate dˈi triˈultsi" 171
NPRS_X () "lodi" "lˈɔdi" 141
NPRS_X () "lodovico" "lodovˈiko" 133
NPRS_X () "lodrino" "lodrˈino" 157
NPRS_X () "lolita" "lolˈita" 142
NPRS_X () "lombardi" "lombˈardi" 133
NPRS_X () "lombardo" "lombˈardo" 138
NPRS_X () "lombroso" "lombrˈozo" 140
NPRS_X () "lonate pozzolo" "lonˈate pˈɔttsolo" 169
NPRS_X () "london" "lˈondon" 112 :LOAN en
NPRS_X () "longfellow" "lonɡfˈɛllo" 156
NPRS_X () "lopresti" "loprˈɛsti" 168
NPRS_X () "loredan" "loredˈan" 152
NPRS_X () "loren" "lorˈɛn" 145
NPRS_X () "lorena" "lorˈɛna" 128
NPRS_X () "lorenza" "lorˈɛntsa" 140
NPRS_X () "lorenzo" "lorˈɛntso" 102
NPRS_X () "loretta" "lorˈetta" 135
NPRS_X () "louise" "lˈɔwize" 121 :LOAN fr
NPRS_X () "louisiana" "lowizjˈana" 124 :LOAN en
NPRS_X () "lovato" "lovˈato" 143
NPRS_X () "lowell" "lˈɔell" 138 :LOAN en
NPRS_X () "luca" "lˈuka" 118
NPRS_X () "lucchesi" "lukkˈezi" 157
NPRS_X () "lucciano" "luttʃˈano" 173
NPRS_X () "luciani" "lutʃˈani" 138
NPRS_X () "luciano" "lutʃˈano" 114
NPRS_X () "lucien" "lˈutʃen" 130 :LOAN fr
NPRS_X () "lucomagno" "lukomˈaɲɲo" 150
NPRS_X () "ludovica" "ludovˈika" 137
NPRS_X () "ludovico" "ludovˈiko" 122
NPRS_X () "ludwig" "lˈudiɡ" 130 :LOAN de
NPRS_X () "lufthansa" "luftˈansa" 134 :LOAN de
NPRS_X () "lugo" "lˈuɡo" 129
NPRS_X () "luino" "luˈino" 144
NPRS_X () "luka" "lˈuka" 139 :LOAN fr
NPRS_X () "lukas" "lukˈas" 136 :LOAN de
NPRS_X () "lumino" "lˈumino" 157
NPRS_X () "luna" "lˈuna" 114
NPRS_X () "luo" "lˈuo" 141
NPRS_X () "lupo" "lˈupo" 140
NPRS_X () "lurate caccivio" "lurˈate kattʃˈivjo" 171
NPRS_X () "luria" "lˈurja" 162
NPRS_X () "luther" "lˈuter" 124 :LOAN de
NPRS_X () "luxardo" "luksˈardo" 164
NPRS_X () "luxor" "lˈuksor" 151
NPRS_X () "luzi" "lˈuttsi" 141
NPRS_X () "luís" "lˈuis" 146
NPRS_X () "lynn" "lnn" 127 :LOAN en
NPRS_X () "macarena" "makarˈɛna" 144
NPRS_X () "macbeth" "mˈakbet" 136
NPRS_X () "maccanelli" "makkanˈɛlli" 173
NPRS_X () "macdonald" "makdonˈald" 134 :LOAN en
NPRS_X () "macerata" "matʃerˈata" 159
NPRS_X () "macerata campania" "matʃerˈata kampˈanja" 170
NPRS_X () "mackenzie" "makkentsˈie" 130 :LOAN en
NPRS_X () "macomer" "makˈomer" 149
NPRS_X () "madagascar" "madaɡaskˈar" 120
NPRS_X () "madonna di campagna" "madˈɔnna dˈi kampˈaɲɲa" 163
NPRS_X () "madrid" "madrˈid" 104
NPRS_X () "maeve" "maˈeve" 152
NPRS_X () "maffei" "maffˈɛi" 136
NPRS_X () "magdalena" "maɡdalˈɛna" 132 :LOAN de
NPRS_X () "maghreb" "mˈaɡreb" 136 :LOAN fr
NPRS_X () "maglie" "mˈaʎʎe" 167
NPRS_X () "maglio" "mˈaʎʎo" 144
NPRS_X () "magnani" "maɲɲˈani" 134
NPRS_X () "magrassi" "maɡrˈassi" 168
NPRS_X () "maharashtra" "maarˈaztra" 141 :LOAN en
NPRS_X () "mahler" "mˈaler" 138 :LOAN de
NPRS_X () "mahmoud" "mamˈoud" 137 :LOAN fr
NPRS_X () "mahon" "mˈaon" 150
NPRS_X () "maia" "mˈaja" 132
NPRS_X () "maine" "mˈaine" 127 :LOAN en
NPRS_X () "majorana" "majorˈana" 141
NPRS_X () "maksim" "mˈakzim" 147
NPRS_X () "malafede" "malafˈede" 165
NPRS_X () "malawi" "malˈai" 137
NPRS_X () "malayalam" "malaˈalam" 153
NPRS_X () "malaysia" "malazˈia" 133 :LOAN en
NPRS_X () "malcolm" "malkˈɔlm" 122 :LOAN en
NPRS_X () "malenchini" "malenkˈini" 167
NPRS_X () "mali" "mˈali" 117
NPRS_X () "malmesbury" "malmˈɛzbur" 162
NPRS_X () "malnate" "malnˈate" 155
NPRS_X () "malo" "mˈalo" 137
NPRS_X () "malone" "malˈone" 132 :LOAN en
NPRS_X () "malta" "mˈalta" 141
NPRS_X () "malvaglia" "malvˈaʎʎa" 157
NPRS_X () "mancini" "mantʃˈini" 134
NPRS_X () "mandalay" "mandˈala" 149
NPRS_X () "mandello del lario" "mandˈɛllo dˈel lˈarjo" 170
NPRS_X () "manet" "manˈet" 140 :LOAN fr
NPRS_X () "manning" "mannˈinɡ" 126 :LOAN en
NPRS_X () "manolesso" "manolˈesso" 173
NPRS_X () "mansfield" "mansfjˈɛld" 140 :LOAN en
NPRS_X () "mantua" "mˈantua" 157
NPRS_X () "manu" "mˈanu" 130
NPRS_X () "manuel" "manuˈɛl" 121
NPRS_X () "manunta" "manˈunta" 173
NPRS_X () "marano di napoli" "marˈano dˈi nˈapoli" 154
NPRS_X () "marano vicentino" "marˈano vitʃentˈino" 171
NPRS_X () "marbella" "marbˈɛlla" 149
NPRS_X () "marcantonio" "markantˈɔnjo" 162
NPRS_X () "marcello" "martʃˈɛllo" 112
NPRS_X () "marche" "mˈarke" 138
NPRS_X () "marcon-gaggio-colmello" "mˈarkon#ɡˈaddʒo#kolmˈɛllo" 168
NPRS_X () "marcus" "mˈarkus" 117 :LOAN de
NPRS_X () "marenzio" "marˈɛntsjo" 165
NPRS_X () "margaret" "marɡarˈet" 116 :LOAN en
NPRS_X () "margherita" "marɡerˈita" 139
NPRS_X () "margherita di savoia" "marɡerˈita dˈi savˈoja" 169
NPRS_X () "mariah" "marjˈa" 139 :LOAN en
NPRS_X () "mariana" "marjˈana" 133
NPRS_X () "mariano" "marjˈano" 129
NPRS_X () "mariano comense" "marjˈano komˈɛnse" 162
NPRS_X () "maribor" "marˈibor" 155
NPRS_X () "marigliano" "mariʎʎˈano" 148
NPRS_X () "marina" "marˈina" 173
NPRS_X () "marina di carrara" "marˈina dˈi karrˈara" 161
NPRS_X () "marina di massa" "marˈina dˈi mˈassa" 164
NPRS_X () "marini" "marˈini" 146
NPRS_X () "marino" "marˈino" 129
NPRS_X () "marissa" "marˈissa" 140
NPRS_X () "marius" "marˈius" 138 :LOAN de
NPRS_X () "marocco" "marˈɔkko" 114
NPRS_X () "marostica" "marˈɔstika" 147
NPRS_X () "marrakech" "marrˈakek" 136
NPRS_X () "marrone" "marrˈone" 157
NPRS_X () "marsala" "marsˈala" 145
NPRS_X () "marsili" "marsˈili" 152
NPRS_X () "marta" "mˈarta" 116
NPRS_X () "martano" "martˈano" 155
NPRS_X () "marte" "mˈarte" 112
NPRS_X () "martina franca" "martˈina frˈanka" 157
NPRS_X () "martini" "martˈini" 117
NPRS_X () "martinica" "martˈinika" 140
NPRS_X () "martino" "martˈino" 111
NPRS_X () "marvin" "marvˈin" 127 :LOAN de
NPRS_X () "marx" "mˈarks" 113 :LOAN de
NPRS_X () "maría" "marˈia" 124
NPRS_X () "mascheroni" "maskerˈoni" 173
NPRS_X () "maspero" "mˈaspero" 152
NPRS_X () "massa" "mˈassa" 124
NPRS_X () "massa lombarda" "mˈassa lombˈarda" 171
NPRS_X () "massa lubrense" "mˈassa lubrˈɛnse" 170
NPRS_X () "massarosa" "massarˈoza" 156
NPRS_X () "massimo" "mˈassimo" 129
NPRS_X () "mastercard" "masterkˈard" 132 :LOAN en
NPRS_X () "mathias" "matˈias" 136 :LOAN de
NPRS_X () "mathieu" "matjˈɛu" 136 :LOAN fr
NPRS_X () "mathis" "mˈatis" 141 :LOAN fr
NPRS_X () "matilda" "matˈilda" 134
NPRS_X () "matino" "matˈino" 157
NPRS_X () "mato" "mˈato" 135
NPRS_X () "matteo" "mattˈɛo" 102
NPRS_X () "matthew" "mˈatte" 114 :LOAN en
NPRS_X () "matthews" "mˈattes" 131 :LOAN en
NPRS_X () "maureen" "mˈaureen" 137 :LOAN en
NPRS_X () "maurice" "maurˈitʃe" 123 :LOAN fr
NPRS_X () "mauritius" "maurˈitjus" 134
NPRS_X () "mauro" "mˈauro" 111
NPRS_X () "mayer" "mˈaer" 128 :LOAN de
NPRS_X () "maynard" "manˈard" 141 :LOAN en
NPRS_X () "mayotte" "maˈɔtte" 152
NPRS_X () "mazara del vallo" "mattsˈara dˈel vˈallo" 154
NPRS_X () "mazzarino" "mattsarˈino" 144
NPRS_X () "mazzeo" "mattsˈɛo" 150
NPRS_X () "mazzi" "mˈattsi" 173
NPRS_X () "mazzocchi" "mattsˈɔkki" 143
NPRS_X () "mccarthy" "mkkˈart" 133 :LOAN en
NPRS_X () "mccartney" "mkkˈartne" 137 :LOAN en
NPRS_X () "mccoy" "mkkˈo" 137 :LOAN en
NPRS_X () "mcdonald" "mkdonˈald" 124 :LOAN en
NPRS_X () "mcgee" "mkdʒˈɛe" 139 :LOAN en
NPRS_X () "mcguire" "mkɡuˈire" 141 :LOAN en
NPRS_X () "mckay" "mkkˈa" 137 :LOAN en
NPRS_X () "mckenzie" "mkentsˈie" 135 :LOAN en
NPRS_X () "meda" "mˈɛda" 136
NPRS_X () "mediaset" "medjazˈet" 115
NPRS_X () "medici" "mˈɛditʃi" 139
NPRS_X () "mediterraneo" "mediterrˈaneo" 150
NPRS_X () "megan" "meɡˈan" 130
NPRS_X () "meghan" "meɡˈan" 138 :LOAN en
NPRS_X () "mejaniga" "mejanˈiɡa" 169
NPRS_X () "mekong" "mˈɛkonɡ" 144
NPRS_X () "melanie" "melˈanje" 126 :LOAN de
NPRS_X () "melano" "melˈano" 152
NPRS_X () "melbourne" "melboˈurne" 121 :LOAN en
NPRS_X () "melina" "melˈina" 149
NPRS_X () "melito di napoli" "melˈito dˈi nˈapoli" 157
NPRS_X () "melito di porto salvo" "melˈito dˈi pˈɔrto sˈalvo" 171
NPRS_X () "meloni" "melˈoni" 150
NPRS_X () "melvin" "melvˈin" 137 :LOAN en
NPRS_X () "melzo" "mˈɛltso" 148
NPRS_X () "mengolo" "mˈenɡolo" 173
NPRS_X () "meo" "mˈɛo" 136
NPRS_X () "merate" "merˈate" 150
NPRS_X () "mercadante" "merkadˈante" 145
NPRS_X () "mercati" "merkˈati" 172
NPRS_X () "mercato" "merkˈato" 148
NPRS_X () "mercato san severino" "merkˈato sˈan severˈino" 169
NPRS_X () "mercedes" "mertʃˈɛdes" 115
NPRS_X () "mesocco" "mezˈɔkko" 157
NPRS_X () "metz" "mˈetts" 136 :LOAN fr
NPRS_X () "mex" "mˈɛks" 149
NPRS_X () "meyer" "mˈɛer" 122 :LOAN de
NPRS_X () "mezzetta" "meddzˈetta" 173
NPRS_X () "miami" "mjˈami" 110 :LOAN en
NPRS_X () "miano" "mjˈano" 151
NPRS_X () "micah" "mikˈa" 140
NPRS_X () "michaela" "mikaˈɛla" 136 :LOAN de
NPRS_X () "michele" "mikˈɛle" 102
NPRS_X () "micheletti" "mikelˈetti" 155
NPRS_X () "micheletto" "mikelˈetto" 157
NPRS_X () "michelotto" "mikelˈɔtto" 173
NPRS_X () "micronesia" "mikronˈɛzja" 161
NPRS_X () "middleton" "middlˈɛton" 135 :LOAN en
NPRS_X () "migliaccio" "miʎʎˈattʃo" 148
NPRS_X () "migros" "mˈiɡros" 150
NPRS_X () "mikhail" "mikˈail" 136
NPRS_X () "milan" "milˈan" 109
NPRS_X () "milanesi" "milanˈezi" 161
NPRS_X () "milo" "mˈilo" 127
NPRS_X () "milwaukee" "milˈaukee" 133 :LOAN en
NPRS_X () "mimun" "mˈimun" 171
NPRS_X () "mindanao" "mindanˈao" 146
NPRS_X () "minecraft" "mˈinekraft" 131 :LOAN en
NPRS_X () "minervino murge" "minervˈino mˈurdʒe" 171
NPRS_X () "miniati" "minjˈati" 173
NPRS_X () "minneapolis" "minneˈapolis" 141 :LOAN en
NPRS_X () "minsk" "mˈinsk" 131
NPRS_X () "minusio" "minˈuzjo" 155
NPRS_X () "miocene" "miotʃˈɛne" 144
NPRS_X () "mira taglio" "mˈira tˈaʎʎo" 158
NPRS_X () "mirafiori nord" "mirafjˈori nˈɔrd" 156
NPRS_X () "mirafiori sud" "mirafjˈori sˈud" 158
NPRS_X () "mirandola" "mirˈandola" 165
NPRS_X () "mirano" "mˈirano" 166
NPRS_X () "mirko" "mˈirko" 130
NPRS_X () "mississippi" "mississˈippi" 127 :LOAN en
NPRS_X () "missouri" "missoˈuri" 127 :LOAN en
NPRS_X () "mitchell" "mˈitkell" 118 :LOAN en
NPRS_X () "moab" "moˈab" 150
NPRS_X () "modiano" "modjˈano" 159
NPRS_X () "modica" "mˈɔdika" 153
NPRS_X () "mogliano veneto" "moʎʎˈano vˈɛneto" 162
NPRS_X () "mohamed" "moˈamed" 127 :LOAN fr
NPRS_X () "mohammad" "moammˈad" 134 :LOAN en
NPRS_X () "mohammed" "moˈammed" 125 :LOAN de
NPRS_X () "moira" "mˈoira" 136
NPRS_X () "mola di bari" "mˈɔla dˈi bˈari" 161
NPRS_X () "moldova" "moldˈɔva" 153
NPRS_X () "molesini" "molezˈini" 173
NPRS_X () "molière" "moliˈɛre" 136 :LOAN fr
NPRS_X () "mombasa" "mombˈaza" 148
NPRS_X () "monaco" "mˈɔnako" 114
NPRS_X () "mondaini" "mondaˈini" 151
NPRS_X () "monduzzi" "mondˈuttsi" 168
NPRS_X () "moneta" "monˈeta" 155
NPRS_X () "monica" "mˈɔnika" 113
NPRS_X () "monique" "monˈikwe" 139 :LOAN fr
NPRS_X () "monopoli" "monˈɔpoli" 157
NPRS_X () "monreale" "monreˈale" 135
NPRS_X () "monsummano terme" "monsummˈano tˈɛrme" 168
NPRS_X () "montagnola" "montaɲɲˈɔla" 157
NPRS_X () "montalcini" "montaltʃˈini" 144
NPRS_X () "montalti" "montˈalti" 169
NPRS_X () "montanari" "montanˈari" 161
NPRS_X () "montanariello" "montanarjˈɛllo" 173
NPRS_X () "monte" "mˈonte" 111
NPRS_X () "monte argentario" "mˈonte ardʒentˈarjo" 168
NPRS_X () "monte carasso" "mˈonte karˈasso" 157
NPRS_X () "monte di procida" "mˈonte dˈi prˈɔtʃida" 168
NPRS_X () "monte giardino" "mˈonte dʒardˈino" 184
NPRS_X () "monte rosello" "mˈonte rozˈɛllo" 155
NPRS_X () "monte sant'angelo" "mˈonte santandʒˈɛlo" 168
NPRS_X () "montecatini-terme" "montekatˈini#tˈɛrme" 164
NPRS_X () "montecchi" "montˈekki" 145
NPRS_X () "montecchio maggiore-alte ceccato" "montˈekkjo maddʒˈore#ˈalte tʃekkˈato" 163
NPRS_X () "monteforte irpino" "montefˈɔrte irpˈino" 171
NPRS_X () "montegrotto terme" "monteɡrˈɔtto tˈɛrme" 170
NPRS_X () "montelupo fiorentino" "montelˈupo fjorentˈino" 169
NPRS_X () "monteroni di lecce" "monterˈoni dˈi lˈettʃe" 168
NPRS_X () "monterrey" "montˈɛrre" 141
NPRS_X () "monterusciello" "monteruʃʃˈɛllo" 160
NPRS_X () "montescaglioso" "monteskaʎʎˈozo" 155
NPRS_X () "montessori" "montessˈori" 139
NPRS_X () "monteverdi" "montevˈerdi" 140
NPRS_X () "montevideo" "montevidˈɛo" 130
NPRS_X () "montgomery" "montɡˈomer" 127 :LOAN en
NPRS_X () "monti" "mˈonti" 139
NPRS_X () "montignoso" "montiɲɲˈozo" 154
NPRS_X () "montpellier" "montpˈelljer" 131 :LOAN fr
NPRS_X () "montreal" "montreˈal" 124 :LOAN en
NPRS_X () "montserrat" "montsˈɛrrat" 154
NPRS_X () "morandini" "morandˈini" 151
NPRS_X () "morbio inferiore" "mˈɔrbjo inferjˈore" 156
NPRS_X () "morcote" "morkˈɔte" 150
NPRS_X () "morellato" "morellˈato" 173
NPRS_X () "morena" "morˈɛna" 138
NPRS_X () "moresi" "morˈezi" 173
NPRS_X () "moretti" "morˈetti" 135
NPRS_X () "moritz" "morˈitts" 140 :LOAN de
NPRS_X () "moroni" "morˈoni" 135
NPRS_X () "morris" "morrˈis" 122 :LOAN en
NPRS_X () "morrison" "morrˈizon" 127 :LOAN en
NPRS_X () "morrocco" "morrˈɔkko" 173
NPRS_X () "morton" "mˈɔrton" 135 :LOAN en
NPRS_X () "mosca" "mˈoska" 146
NPRS_X () "moschino" "moskˈino" 148
NPRS_X () "mostar" "mostˈar" 143
NPRS_X () "mosul" "mozˈul" 132
NPRS_X () "motta sant'anastasia" "mˈɔtta santanastˈazja" 171
NPRS_X () "mozambico" "mottsambˈiko" 131
NPRS_X () "mozart" "moddzˈart" 124
NPRS_X () "mueller" "muˈɛller" 135 :LOAN en
NPRS_X () "mugnano di napoli" "muɲɲˈano dˈi nˈapoli" 158
NPRS_X () "muhammad" "muammˈad" 127
NPRS_X () "mumbai" "mumbˈai" 132 :LOAN en
NPRS_X () "muralto" "murˈalto" 156
NPRS_X () "murata" "murˈata" 146
NPRS_X () "muratori" "muratˈori" 163
NPRS_X () "murcia" "mˈurtʃa" 138
NPRS_X () "murialdo" "murjˈaldo" 158
NPRS_X () "murray" "mˈurra" 120 :LOAN en
NPRS_X () "murri" "mˈurri" 152
NPRS_X () "mussomeli" "mussomˈɛli" 153
NPRS_X () "muti" "mˈuti" 147
NPRS_X () "myanmar" "manmˈar" 134
NPRS_X () "myers" "mˈɛrs" 129 :LOAN en
NPRS_X () "myriam" "mriˈam" 140 :LOAN fr
NPRS_X () "mysore" "msˈore" 151
NPRS_X () "naccari" "nakkˈari" 169
NPRS_X () "nadi" "nˈadi" 156
NPRS_X () "nadine" "nˈadine" 129 :LOAN fr
NPRS_X () "nagasaki" "naɡazˈaki" 138
NPRS_X () "nairobi" "nˈairobi" 134
NPRS_X () "namibia" "namˈibja" 136
NPRS_X () "nanni" "nˈanni" 128
NPRS_X () "naomi" "naˈɔmi" 128
NPRS_X () "naples" "nˈaples" 133 :LOAN fr
NPRS_X () "napolitano" "napolitˈano" 117
NPRS_X () "nara" "nˈara" 140
NPRS_X () "nashville" "nazvˈille" 129 :LOAN en
NPRS_X () "nassau" "nassˈau" 131
NPRS_X () "natasha" "natˈaʃa" 133
NPRS_X () "nathalie" "natˈalje" 139 :LOAN fr
NPRS_X () "nathaniel" "natˈanjel" 134 :LOAN en
NPRS_X () "nato" "nˈato" 139
NPRS_X () "nauru" "nˈauru" 162
NPRS_X () "navarria" "nˈavarrja" 173
NPRS_X () "nave" "nˈave" 149
NPRS_X () "navone" "navˈone" 158
NPRS_X () "naxos" "nˈaksos" 144
NPRS_X () "nazareth" "naddzarˈet" 137
NPRS_X () "nebraska" "nebrˈaska" 136 :LOAN en
NPRS_X () "necci" "nˈettʃi" 164
NPRS_X () "neil" "nˈɛil" 118 :LOAN en
NPRS_X () "nell" "nˈɛll" 103
NPRS_X () "nepal" "nepˈal" 125
NPRS_X () "nervi" "nˈervi" 161
NPRS_X () "nestlé" "nestlˈe" 139 :LOAN fr
NPRS_X () "neumann" "neumˈann" 139 :LOAN de
NPRS_X () "nevada" "nevˈada" 129 :LOAN en
NPRS_X () "nevis" "nˈevis" 149
NPRS_X () "newark" "neˈark" 139 :LOAN en
NPRS_X () "newcastle" "nekˈastle" 133 :LOAN en
NPRS_X () "newman" "nemˈan" 131 :LOAN en
NPRS_X () "newport" "nepˈɔrt" 137 :LOAN en
NPRS_X () "nguyen" "nɡwˈɛn" 140 :LOAN en
NPRS_X () "niall" "niˈall" 143
NPRS_X () "nicaragua" "nikarˈaɡwa" 130
NPRS_X () "nicastro" "nikˈastro" 144
NPRS_X () "nichelino" "nikelˈino" 155
NPRS_X () "nichols" "nikˈɔls" 137 :LOAN en
NPRS_X () "nico" "nˈiko" 118
NPRS_X () "nicola" "nikˈɔla" 107
NPRS_X () "nicolas" "nikolˈas" 118 :LOAN fr
NPRS_X () "nicolucci" "nikolˈuttʃi" 167
NPRS_X () "nicolò" "nikolˈɔ" 120
NPRS_X () "nielsen" "njˈɛlsen" 134 :LOAN en
NPRS_X () "nigel" "nˈidʒel" 127 :LOAN en
NPRS_X () "niger" "nˈidʒer" 128
NPRS_X () "nigeria" "nidʒˈɛrja" 119
NPRS_X () "niggli" "nˈiɡʎi" 173
NPRS_X () "nike" "nˈike" 121 :LOAN en
NPRS_X () "nina" "nˈina" 114
NPRS_X () "niscoromni" "niskorˈomni" 173
NPRS_X () "nitti" "nˈitti" 144
NPRS_X () "nitto" "nˈitto" 156
NPRS_X () "niue" "nˈiwe" 173
NPRS_X () "nixon" "nˈikson" 126 :LOAN en
NPRS_X () "nizza millefonti" "nˈiddza millefˈonti" 161
NPRS_X () "nocera inferiore" "notʃˈɛra inferjˈore" 155
NPRS_X () "nocera superiore" "notʃˈɛra superjˈore" 162
NPRS_X () "noci" "nˈotʃi" 122
NPRS_X () "noh" "nˈɔ" 152
NPRS_X () "nokia" "nˈɔkja" 118
NPRS_X () "nolcini" "noltʃˈini" 173
NPRS_X () "nonis" "nˈɔnis" 173
NPRS_X () "norbiato" "norbjˈato" 173
NPRS_X () "norfolk" "norfˈɔlk" 137 :LOAN en
NPRS_X () "norton" "nˈɔrton" 129 :LOAN en
NPRS_X () "nosiglia" "nozˈiʎʎa" 166
NPRS_X () "nostradamus" "nostradˈamus" 144
NPRS_X () "noto" "nˈɔto" 146
NPRS_X () "nottingham" "nottˈinɡam" 138 :LOAN en
NPRS_X () "nova milanese" "nˈɔva milanˈeze" 162
NPRS_X () "novaro" "novˈaro" 156
NPRS_X () "novate milanese" "novˈate milanˈeze" 164
NPRS_X () "novazzano" "novattsˈano" 157
NPRS_X () "noventa" "novˈɛnta" 146
NPRS_X () "novgorod" "novɡorˈɔd" 138
NPRS_X () "novi ligure" "nˈɔvi lˈiɡure" 161
NPRS_X () "novosibirsk" "novozibˈirsk" 141
NPRS_X () "nugnes" "nˈuɲɲes" 168
NPRS_X () "nunavut" "nunavˈut" 150
NPRS_X () "oakland" "oaklˈand" 133 :LOAN en
NPRS_X () "oaxaca" "oaksˈaka" 143
NPRS_X () "obama" "obˈama" 108
NPRS_X () "odin" "odˈin" 144
NPRS_X () "offredi" "offrˈedi" 171
NPRS_X () "okinawa" "okinˈaa" 134
NPRS_X () "oklahoma" "oklaˈɔma" 133 :LOAN en
NPRS_X () "olaf" "olˈaf" 131 :LOAN de
NPRS_X () "olga" "ˈolɡa" 127
NPRS_X () "olgiate comasco" "oldʒˈate komˈasko" 170
NPRS_X () "olgiate olona" "oldʒˈate olˈona" 168
NPRS_X () "oliboni" "olibˈoni" 173
NPRS_X () "olson" "ˈolson" 141 :LOAN en
NPRS_X () "oman" "omˈan" 136
NPRS_X () "onio" "ˈɔnjo" 173
NPRS_X () "onisto" "onˈisto" 173
NPRS_X () "onsernone" "onsernˈone" 150
NPRS_X () "opel" "ˈɔpel" 127 :LOAN de
NPRS_X () "opera" "ˈɔpera" 117
NPRS_X () "opizzi" "opˈittsi" 173
NPRS_X () "orazio" "orˈattsjo" 124
NPRS_X () "oregon" "orˈɛɡon" 131 :LOAN en
NPRS_X () "orlando" "orlˈando" 120
NPRS_X () "orléans" "orlˈeans" 135 :LOAN fr
NPRS_X () "orsini" "orsˈini" 126
NPRS_X () "orta di atella" "ˈɔrta dˈi atˈɛlla" 161
NPRS_X () "orta nova" "ˈɔrta nˈɔva" 165
NPRS_X () "ortese" "ortˈeze" 160
NPRS_X () "ortolani" "ortolˈani" 164
NPRS_X () "ortona" "ortˈona" 138
NPRS_X () "orwell" "orˈɛll" 127 :LOAN en
NPRS_X () "osaka" "ozˈaka" 130
NPRS_X () "osborne" "ozbˈorne" 138 :LOAN en
NPRS_X () "oscuro" "oskˈuro" 170
NPRS_X () "osio sotto" "ˈɔzjo sˈotto" 169
NPRS_X () "oskar" "oskˈar" 139 :LOAN de
NPRS_X () "oslo" "ˈɔzlo" 125
NPRS_X () "ossani" "ossˈani" 173
NPRS_X () "ostinelli" "ostinˈɛlli" 169
NPRS_X () "osvaldo" "ozvˈaldo" 129
NPRS_X () "oswald" "ozˈald" 127 :LOAN de
NPRS_X () "ottaviano" "ottavjˈano" 129
NPRS_X () "ottawa" "ottˈaa" 133 :LOAN en
NPRS_X () "ottone" "ottˈone" 173
NPRS_X () "owen" "ˈoen" 120 :LOAN en
NPRS_X () "owens" "oˈɛns" 138 :LOAN en
NPRS_X () "pace" "pˈatʃe" 127
NPRS_X () "pachino" "pakˈino" 163
NPRS_X () "pacifico" "patʃˈifiko" 150
NPRS_X () "pacillo" "patʃˈillo" 173
NPRS_X () "paderno dugnano" "padˈɛrno duɲɲˈano" 155
NPRS_X () "padovano" "padovˈano" 173
NPRS_X () "paese" "paˈeze" 160
NPRS_X () "pagani" "paɡˈani" 151
NPRS_X () "pagliaro" "paʎʎˈaro" 148
NPRS_X () "pagnotto" "paɲɲˈɔtto" 173
NPRS_X () "pakistan" "pakˈistan" 124
NPRS_X () "palau" "palˈau" 143
NPRS_X () "palazzo" "palˈattso" 173
NPRS_X () "palazzolo sull'oglio" "palˈattsolo sullˈɔʎʎo" 164
NPRS_X () "palese" "palˈeze" 167
NPRS_X () "palestina" "palestˈina" 117
NPRS_X () "palestine" "palestˈine" 141 :LOAN fr
NPRS_X () "palladio" "pallˈadjo" 149
NPRS_X () "pallanza-intra-suna" "pallˈantsa#ˈintra#sˈuna" 160
NPRS_X () "palma campania" "pˈalma kampˈanja" 168
NPRS_X () "palma di montechiaro" "pˈalma dˈi montekjˈaro" 162
NPRS_X () "palmi" "pˈalmi" 164
NPRS_X () "palmisano" "palmizˈano" 159
NPRS_X () "palo del colle" "pˈalo dˈel kˈɔlle" 163
NPRS_X () "paloma" "palˈɔma" 146
NPRS_X () "palombi" "palˈombi" 146
NPRS_X () "pamplona" "pamplˈona" 145
NPRS_X () "panfilo" "pˈanfilo" 173
NPRS_X () "pantani" "pantˈani" 150
NPRS_X () "pantelleria" "pantellerˈia" 139
NPRS_X () "paola" "pˈaola" 111
NPRS_X () "paolini" "paolˈini" 134
NPRS_X () "paolo" "pˈaolo" 93
NPRS_X () "papafava" "papafˈava" 167
NPRS_X () "papeete" "papeˈete" 150
NPRS_X () "paraguay" "parˈaɡwa" 127
NPRS_X () "parete" "parˈete" 169
NPRS_X () "pareto" "parˈeto" 147
NPRS_X () "parisi" "parˈizi" 129
NPRS_X () "parpinel" "parpˈinel" 173
NPRS_X () "parri" "pˈarri" 146
NPRS_X () "parsifal" "parsˈifal" 150
NPRS_X () "partinico" "partˈiniko" 147
NPRS_X () "paruta" "parˈuta" 168
NPRS_X () "pasqua" "pˈaskwa" 111
NPRS_X () "pasqual" "paskwˈal" 162
NPRS_X () "pasquale" "paskwˈale" 136
NPRS_X () "pastine" "pastˈine" 160
NPRS_X () "patagonia" "pataɡonˈia" 133
NPRS_X () "patrice" "patrˈitʃe" 130 :LOAN fr
NPRS_X () "patrick" "patrˈitʃk" 110 :LOAN fr
NPRS_X () "patrizia" "patrˈittsja" 149
NPRS_X () "patrizio" "patrˈittsjo" 157
NPRS_X () "pattaya" "pattˈaa" 149
NPRS_X () "patti" "pˈatti" 131
NPRS_X () "pau" "pˈau" 134 :LOAN fr
NPRS_X () "paul" "pˈaul" 98 :LOAN en
NPRS_X () "paulina" "paulˈina" 150
NPRS_X () "paullo" "paˈullo" 155
NPRS_X () "pavanello" "pavanˈɛllo" 159
NPRS_X () "pavone" "pavˈone" 162
NPRS_X () "pavullo nel frignano" "pavˈullo nˈel friɲɲˈano" 171
NPRS_X () "payne" "pˈane" 128 :LOAN en
NPRS_X () "pearce" "peˈartʃe" 141 :LOAN en
NPRS_X () "pearson" "peˈarson" 128 :LOAN en
NPRS_X () "pederiva" "pederˈiva" 173
NPRS_X () "pellegrini" "pelleɡrˈini" 138
NPRS_X () "pellegrino" "pelleɡrˈino" 142
NPRS_X () "pelli" "pˈɛlli" 167
NPRS_X () "pendino" "pendˈino" 165
NPRS_X () "pennetta" "pennˈetta" 141
NPRS_X () "pepe" "pˈepe" 121
NPRS_X () "peranda" "perˈanda" 173
NPRS_X () "pergine valsugana" "pˈɛrdʒine valsuɡˈana" 169
NPRS_X () "pergolesi" "perɡolˈezi" 146
NPRS_X () "perini" "perˈini" 147
NPRS_X () "perkins" "pˈerkins" 131 :LOAN en
NPRS_X () "pero" "pˈɛro" 138
NPRS_X () "perozzo" "perˈoddzo" 173
NPRS_X () "persico" "pˈersiko" 165
NPRS_X () "perth" "pˈɛrt" 138 :LOAN en
NPRS_X () "peru" "pˈɛru" 137
NPRS_X () "peruzzi" "perˈuttsi" 139
NPRS_X () "pete" "pˈete" 121
NPRS_X () "petersburg" "peterzbˈurɡ" 138 :LOAN de
NPRS_X () "peterson" "petˈɛrson" 127 :LOAN en
NPRS_X () "petr" "pˈɛtr" 138 :LOAN de
NPRS_X () "petra" "pˈɛtra" 123 :LOAN de
NPRS_X () "petralli" "petrˈalli" 173
NPRS_X () "petrucelli" "petrutʃˈɛlli" 173
NPRS_X () "phelps" "pˈelps" 135 :LOAN en
NPRS_X () "philadelphia" "piladˈelpja" 120 :LOAN en
NPRS_X () "philip" "pilˈip" 115 :LOAN en
NPRS_X () "philippe" "pilˈippe" 121 :LOAN fr
NPRS_X () "phillip" "pillˈip" 130 :LOAN en
NPRS_X () "phillips" "pillˈips" 130 :LOAN en
NPRS_X () "phuket" "pˈuket" 144
NPRS_X () "phyllis" "pllˈis" 137 :LOAN en
NPRS_X () "piacentini" "pjatʃentˈini" 171
NPRS_X () "piacenza" "pjatʃˈɛntsa" 112
NPRS_X () "piaggio" "pjˈaddʒo" 150
NPRS_X () "piane" "pjˈane" 173
NPRS_X () "pianezza" "pjanˈettsa" 150
NPRS_X () "piano di sorrento" "pjˈano dˈi sorrˈɛnto" 168
NPRS_X () "pianura" "pjanˈura" 153
NPRS_X () "piazza" "pjˈattsa" 167
NPRS_X () "piazza armerina" "pjˈattsa armerˈina" 165
NPRS_X () "piazzi" "pjˈattsi" 162
NPRS_X () "piccadilly" "pikkadˈill" 148
NPRS_X () "piedimonte matese" "pjedimˈonte matˈeze" 169
NPRS_X () "pier" "pjˈɛr" 173
NPRS_X () "pierangelo" "pjerˈandʒelo" 146
NPRS_X () "piergiuseppe" "pjerdʒuzˈɛppe" 173
NPRS_X () "piermaria" "pjermˈarja" 173
NPRS_X () "piero" "pjˈɛro" 109
NPRS_X () "pierpaolo" "pjerpˈaolo" 137
NPRS_X () "pietrangeli" "pjetrandʒˈɛli" 152
NPRS_X () "pieve di soligo" "pjˈɛve dˈi solˈiɡo" 171
NPRS_X () "pieve emanuele" "pjˈɛve emanwˈɛle" 169
NPRS_X () "pinamonte" "pinamˈonte" 169
NPRS_X () "piombino" "pjombˈino" 158
NPRS_X () "piovani" "pjovˈani" 173
NPRS_X () "piove di sacco-piovega" "pjˈɔve dˈi sˈakko#pjovˈeɡa" 168
NPRS_X () "pisani" "pizˈani" 149
NPRS_X () "pisaroni" "pizarˈoni" 173
NPRS_X () "piscinola" "piʃʃinˈɔla" 160
NPRS_X () "pitti" "pˈitti" 131
NPRS_X () "pittsburgh" "pittzbˈurɡ" 131 :LOAN en
NPRS_X () "pixar" "pˈiksar" 134 :LOAN en
NPRS_X () "pizzamano" "piddzamˈano" 173
NPRS_X () "pizzetti" "pittsˈetti" 173
NPRS_X () "pizziol" "pittsjˈɔl" 173
NPRS_X () "pizzo" "pˈittso" 152
NPRS_X () "planck" "plˈantʃk" 140 :LOAN de
NPRS_X () "platini" "platˈini" 155
NPRS_X () "pluto" "plˈuto" 139
NPRS_X () "plymouth" "plmˈɔut" 141 :LOAN en
NPRS_X () "pocahontas" "pokaontˈas" 150
NPRS_X () "poggio di chiesanuova" "pˈɔddʒo dˈi kjezanwˈɔva" 184
NPRS_X () "poitiers" "poitjˈɛrs" 140 :LOAN fr
NPRS_X () "polani" "polˈani" 168
NPRS_X () "polesel" "polˈezel" 173
NPRS_X () "polignano a mare" "poliɲɲˈano ˈa mˈare" 167
NPRS_X () "pollena trocchia" "pollˈɛna trˈɔkkja" 169
NPRS_X () "polo nord" "pˈɔlo nˈɔrd" 165
NPRS_X () "pometta" "pomˈetta" 173
NPRS_X () "pomigliano d'arco" "pomiʎʎˈano dˈarko" 157
NPRS_X () "pompei" "pompˈɛi" 121
NPRS_X () "pompeo" "pompˈɛo" 126
NPRS_X () "pomponio" "pompˈɔnjo" 148
NPRS_X () "ponte san nicolò" "pˈonte sˈan nikolˈɔ" 168
NPRS_X () "ponte san pietro" "pˈonte sˈan pjˈɛtro" 169
NPRS_X () "ponti" "pˈonti" 150
NPRS_X () "ponticelli" "pontitʃˈɛlli" 154
NPRS_X () "ponzano" "pˈontsano" 170
NPRS_X () "porcellato" "portʃellˈato" 173
NPRS_X () "porsche" "pˈorske" 120 :LOAN de
NPRS_X () "porta palazzo" "pˈɔrta palˈattso" 164
NPRS_X () "portici" "pˈɔrtitʃi" 154
NPRS_X () "porto empedocle" "pˈɔrto empˈɛdokle" 165
NPRS_X () "porto recanati" "pˈɔrto rekanˈati" 170
NPRS_X () "porto san giorgio" "pˈɔrto sˈan dʒˈordʒo" 166
NPRS_X () "porto sant'elpidio" "pˈɔrto santelpˈidjo" 162
NPRS_X () "porto tolle" "pˈɔrto tˈɔlle" 170
NPRS_X () "porto torres" "pˈɔrto tˈorres" 163
NPRS_X () "porto viro" "pˈɔrto vˈiro" 167
NPRS_X () "porzio" "pˈɔrtsjo" 145
NPRS_X () "potenza" "potˈɛntsa" 153
NPRS_X () "powell" "poˈɛll" 125 :LOAN en
NPRS_X () "powerpoint" "poˈɛrpoint" 130 :LOAN en
NPRS_X () "pozzo strada" "pˈottso strˈada" 153
NPRS_X () "pozzuoli" "pottswˈɔli" 130
NPRS_X () "prada" "prˈada" 131
NPRS_X () "pratesi" "prˈatezi" 173
NPRS_X () "prati" "prˈati" 159
NPRS_X () "prato" "prˈato" 141
NPRS_X () "pratt" "prˈatt" 131 :LOAN en
NPRS_X () "pregassona" "preɡassˈona" 155
NPRS_X () "presley" "prˈɛzle" 141 :LOAN en
NPRS_X () "preston" "prˈɛston" 130 :LOAN en
NPRS_X () "priolo gargallo" "priˈɔlo ɡarɡˈallo" 169
NPRS_X () "procacci" "prokˈattʃi" 173
NPRS_X () "prodi" "prˈɔdi" 150
NPRS_X () "progresso" "proɡrˈɛsso" 162
NPRS_X () "proietti" "projˈetti" 170
NPRS_X () "prometheus" "promˈeteus" 141 :LOAN de
NPRS_X () "promontogno" "promontˈoɲɲo" 157
NPRS_X () "proust" "prˈɔust" 129 :LOAN fr
NPRS_X () "provenza" "provˈɛntsa" 128
NPRS_X () "prozac" "proddzˈak" 151
NPRS_X () "pucci" "pˈuttʃi" 148
NPRS_X () "puccio" "pˈuttʃo" 149
NPRS_X () "puebla" "pˈuebla" 144
NPRS_X () "pugliese" "puʎʎˈeze" 159
NPRS_X () "pulci" "pˈultʃi" 173
NPRS_X () "pulsano" "pulsˈano" 171
NPRS_X () "punjab" "punjˈab" 135 :LOAN en
NPRS_X () "pura" "pˈura" 146
NPRS_X () "putignano" "putiɲɲˈano" 143
NPRS_X () "putin" "pˈutin" 110
NPRS_X () "pyongyang" "pˈonɡanɡ" 138
NPRS_X () "qatar" "katˈar" 122
NPRS_X () "qing" "kˈinɡ" 134
NPRS_X () "quadrilatero" "kwadrilˈatero" 166
NPRS_X () "quartiere otto" "kwartjˈɛre ˈɔtto" 166
NPRS_X () "quarto" "kwˈarto" 144
NPRS_X () "quarto oggiaro" "kwˈarto oddʒˈaro" 141
NPRS_X () "quartu sant'elena" "kwˈartu santelˈɛna" 151
NPRS_X () "quattromiglia" "kwattromˈiʎʎa" 162
NPRS_X () "quebec" "kwˈɛbek" 133 :LOAN en
NPRS_X () "queensland" "kweˈɛnsland" 134 :LOAN en
NPRS_X () "quincy" "kwˈink" 140 :LOAN en
NPRS_X () "quito" "kwˈito" 137
NPRS_X () "radcliffe" "radklˈiffe" 139 :LOAN en
NPRS_X () "raffaella" "raffaˈɛlla" 129
NPRS_X () "raffaello" "raffaˈɛllo" 121
NPRS_X () "rahman" "ramˈan" 138 :LOAN en
NPRS_X () "raimondi" "raimˈondi" 138
NPRS_X () "raimondo" "raimˈondo" 127
NPRS_X () "rajasthan" "rajˈastan" 139 :LOAN en
NPRS_X () "ramacca" "ramˈakka" 169
NPRS_X () "ramona" "ramˈona" 139
NPRS_X () "ramses" "rˈamses" 146
NPRS_X () "ramsey" "rˈamse" 127 :LOAN en
NPRS_X () "randall" "randˈall" 128 :LOAN en
NPRS_X () "randolph" "rˈandolp" 138 :LOAN en
NPRS_X () "rangoon" "ranɡˈoon" 151
NPRS_X () "raoul" "raˈɔul" 129 :LOAN fr
NPRS_X () "rastelli" "rastˈɛlli" 147
NPRS_X () "raurica" "raˈurika" 173
NPRS_X () "ravaglioli" "ravaʎʎˈɔli" 172
NPRS_X () "raymond" "ramˈond" 116 :LOAN fr
NPRS_X () "reagan" "reaɡˈan" 123 :LOAN en
NPRS_X () "recco" "rˈekko" 140
NPRS_X () "redmond" "rˈɛdmond" 139 :LOAN en
NPRS_X () "regge" "rˈeddʒe" 169
NPRS_X () "reggio calabria" "rˈɛddʒo kalˈabrja" 141
NPRS_X () "reggio nell'emilia" "rˈɛddʒo nellemilˈia" 142
NPRS_X () "reginald" "redʒˈinald" 140 :LOAN en
NPRS_X () "regio parco" "rˈɛdʒo pˈarko" 171
NPRS_X () "reid" "rˈɛid" 125 :LOAN en
NPRS_X () "reilly" "reˈill" 141 :LOAN en
NPRS_X () "reinhardt" "reinˈardt" 137 :LOAN de
NPRS_X () "rembrandt" "rembrˈandt" 140
NPRS_X () "remington" "remˈinɡton" 147
NPRS_X () "remus" "rˈɛmus" 149
NPRS_X () "remy" "rˈɛm" 137 :LOAN fr
NPRS_X () "renoir" "renoˈir" 134 :LOAN fr
NPRS_X () "rensi" "rˈɛnsi" 162
NPRS_X () "reuben" "rˈɛuben" 143
NPRS_X () "reunion" "reˈunjon" 163
NPRS_X () "reykjavik" "rekjˈavik" 148
NPRS_X () "reynolds" "renˈɔlds" 123 :LOAN en
NPRS_X () "rho" "rˈo" 132
NPRS_X () "rhodes" "rˈɔdes" 134 :LOAN en
NPRS_X () "rhys" "rs" 143
NPRS_X () "ribera" "rˈibera" 142
NPRS_X () "riccardi" "rikkˈardi" 132
NPRS_X () "riccardo" "rikkˈardo" 108
NPRS_X () "riccati" "rikkˈati" 169
NPRS_X () "ricciardi" "rittʃˈardi" 134
NPRS_X () "ricciotti" "rittʃˈɔtti" 157
NPRS_X () "richardson" "rikˈardson" 136 :LOAN en
NPRS_X () "richmond" "rikmˈɔnd" 129 :LOAN en
NPRS_X () "rienzo" "riˈɛntso" 144
NPRS_X () "righi" "rˈiɡi" 163
NPRS_X () "rihanna" "riˈanna" 130 :LOAN en
NPRS_X () "riley" "rˈile" 125 :LOAN en
NPRS_X () "rilke" "rˈilke" 139 :LOAN de
NPRS_X () "rimbaud" "rimbˈaud" 139 :LOAN fr
NPRS_X () "rinaldi" "rinˈaldi" 130
NPRS_X () "rinaldo" "rinˈaldo" 129
NPRS_X () "rino" "rˈino" 128
NPRS_X () "rionero in vulture" "riˈɔnero ˈin vultˈure" 168
NPRS_X () "ripa-pozzi-querceta-ponterosso" "rˈipa#pˈottsi#kwertʃˈɛta#ponterˈosso" 170
NPRS_X () "riposto" "ripˈosto" 169
NPRS_X () "rismondo" "rizmˈondo" 169
NPRS_X () "ritacca" "ritˈakka" 173
NPRS_X () "riva del garda" "rˈiva dˈel ɡˈarda" 165
NPRS_X () "riva san vitale" "rˈiva sˈan vitˈale" 157
NPRS_X () "rivalta di torino" "rivˈalta dˈi torˈino" 170
NPRS_X () "rivarolo canavese" "rivarˈɔlo kanavˈeze" 169
NPRS_X () "riviera" "rivjˈɛra" 127
NPRS_X () "rivoli" "rˈivoli" 149
NPRS_X () "rizzo" "rˈittso" 138
NPRS_X () "robertson" "robˈɛrtson" 124 :LOAN en
NPRS_X () "rocca" "rˈɔkka" 140
NPRS_X () "rocca di papa" "rˈɔkka dˈi pˈapa" 166
NPRS_X () "rocca priora" "rˈɔkka priˈora" 171
NPRS_X () "roccabonella" "rokkabonˈɛlla" 173
NPRS_X () "rocco" "rˈɔkko" 112
NPRS_X () "rochester" "rokˈɛster" 139 :LOAN en
NPRS_X () "rodgers" "rˈɔddʒers" 141 :LOAN en
NPRS_X () "rodney" "rˈɔdne" 132 :LOAN en
NPRS_X () "rodolfo" "rodˈolfo" 124
NPRS_X () "roland" "rolˈand" 123 :LOAN de
NPRS_X () "rolando" "rolˈando" 134
NPRS_X () "romagnoli" "romaɲɲˈɔli" 168
NPRS_X () "roman" "romˈan" 125
NPRS_X () "romana" "romˈana" 137
NPRS_X () "romano" "romˈano" 126
NPRS_X () "romano banco" "romˈano bˈanko" 161
NPRS_X () "romano d'ezzelino" "romˈano deddzˈɛlino" 168
NPRS_X () "romano di lombardia" "romˈano dˈi lombardˈia" 165
NPRS_X () "rome" "rˈome" 116
NPRS_X () "romeo" "romˈɛo" 122
NPRS_X () "romiti" "romˈiti" 173
NPRS_X () "romolo" "rˈɔmolo" 129
NPRS_X () "ronald" "ronˈald" 125 :LOAN en
NPRS_X () "ronaldo" "ronˈaldo" 124
NPRS_X () "ronchi dei legionari" "rˈonki dˈɛi ledʒonˈari" 169
NPRS_X () "ronny" "rˈɔnn" 139 :LOAN de
NPRS_X () "roosevelt" "roosevˈɛlt" 124 :LOAN en
NPRS_X () "rosa" "rˈɔza" 111
NPRS_X () "rosario" "rozˈarjo" 132
NPRS_X () "roseto degli abruzzi" "rozˈeto dˈeʎʎi abrˈuttsi" 165
NPRS_X () "rosiello" "rozjˈɛllo" 173
NPRS_X () "rosignano solvay-castiglioncello" "roziɲɲˈano sˈɔlva#kastiʎʎontʃˈɛllo" 164
NPRS_X () "rossana" "rossˈana" 135
NPRS_X () "rossano stazione" "rossˈano stattsjˈone" 162
NPRS_X () "rossellini" "rossellˈini" 143
NPRS_X () "rossetti" "rossˈetti" 147
NPRS_X () "rostov" "rostˈɔv" 143
NPRS_X () "roth" "rˈɔt" 128 :LOAN de
NPRS_X () "rotterdam" "rottˈɛrdam" 132
NPRS_X () "rouen" "rˈowen" 131 :LOAN fr
NPRS_X () "rovato" "rovˈato" 149
NPRS_X () "rowling" "rˈɔlinɡ" 136 :LOAN en
NPRS_X () "ruanda" "ruˈanda" 131
NPRS_X () "ruberto" "rubˈɛrto" 165
NPRS_X () "rudolf" "rˈudolf" 134 :LOAN de
NPRS_X () "rudolph" "rˈudolp" 135 :LOAN de
NPRS_X () "ruffini" "ruffˈini" 134
NPRS_X () "ruggeri" "ruddʒˈɛri" 134
NPRS_X () "ruggero" "ruddʒˈɛro" 124
NPRS_X () "ruggieri" "ruddʒˈɛri" 146
NPRS_X () "ruggiero" "ruddʒˈɛro" 132
NPRS_X () "rui" "rˈui" 135
NPRS_X () "russell" "russˈɛll" 115 :LOAN en
NPRS_X () "rusticucci" "rustikˈuttʃi" 170
NPRS_X () "ruvo di puglia" "rˈuvo dˈi pˈuʎʎa" 162
NPRS_X () "rwanda" "rˈanda" 146
NPRS_X () "ryan" "rˈan" 110 :LOAN en
NPRS_X () "ryanair" "ranaˈir" 125 :LOAN en
NPRS_X () "sabatini" "sabatˈini" 131
NPRS_X () "sabatino" "sabatˈino" 143
NPRS_X () "sabaudia" "sabˈaudja" 143
NPRS_X () "sabbatini" "sabbatˈini" 154
NPRS_X () "saffi" "sˈaffi" 167
NPRS_X () "sagese" "sadʒˈeze" 173
NPRS_X () "sagnelli" "saɲɲˈɛlli" 173
NPRS_X () "sagredo" "saɡrˈedo" 157
NPRS_X () "sahara" "saˈara" 127
NPRS_X () "saigon" "sˈaiɡon" 144
NPRS_X () "sala consilina" "sˈala konsilˈina" 169
NPRS_X () "salata" "salˈata" 173
NPRS_X () "salisbury" "salˈizbur" 140 :LOAN en
NPRS_X () "salsomaggiore terme" "salsomaddʒˈore tˈɛrme" 166
NPRS_X () "saluzzo" "salˈuttso" 131
NPRS_X () "salvatore" "salvatˈore" 123
NPRS_X () "salvi" "sˈalvi" 152
NPRS_X () "salvo" "sˈalvo" 143
NPRS_X () "salò" "salˈɔ" 169
NPRS_X () "sambuceto" "sambutʃˈeto" 168
NPRS_X () "samele" "samˈele" 173
NPRS_X () "samoa" "samˈɔa" 148
NPRS_X () "samson" "sˈamson" 139 :LOAN fr
NPRS_X () "samsung" "samsˈunɡ" 112
NPRS_X () "san benedetto del tronto" "sˈan benedˈetto dˈel trˈonto" 155
NPRS_X () "san bonifacio" "sˈan bonifˈatʃo" 165
NPRS_X () "san carlo all'arena" "sˈan kˈarlo allarˈɛna" 151
NPRS_X () "san cataldo" "sˈan katˈaldo" 162
NPRS_X () "san cesareo" "sˈan tʃezˈareo" 170
NPRS_X () "san cipriano d'aversa" "sˈan tʃiprjˈano davˈɛrsa" 167
NPRS_X () "san donato" "sˈan donˈato" 159
NPRS_X () "san donato milanese" "sˈan donˈato milanˈeze" 160
NPRS_X () "san donà di piave" "sˈan donˈa dˈi pjˈave" 156
NPRS_X () "san felice a cancello" "sˈan felˈitʃe ˈa kantʃˈɛllo" 165
NPRS_X () "san ferdinando" "sˈan ferdinˈando" 164
NPRS_X () "san ferdinando di puglia" "sˈan ferdinˈando dˈi pˈuʎʎa" 167
NPRS_X () "san gennaro vesuviano" "sˈan dʒennˈaro vezuvjˈano" 170
NPRS_X () "san giorgio a cremano" "sˈan dʒˈordʒo ˈa krˈɛmano" 155
NPRS_X () "san giorgio ionico" "sˈan dʒˈordʒo jˈɔniko" 167
NPRS_X () "san giovanni a teduccio" "sˈan dʒovˈanni ˈa tedˈuttʃo" 162
NPRS_X () "san giovanni in fiore" "sˈan dʒovˈanni ˈin fjˈore" 165
NPRS_X () "san giovanni in persiceto" "sˈan dʒovˈanni ˈin persitʃˈeto" 166
NPRS_X () "san giovanni la punta" "sˈan dʒovˈanni lˈa pˈunta" 162
NPRS_X () "san giovanni lupatoto" "sˈan dʒovˈanni lupatˈɔto" 163
NPRS_X () "san giovanni rotondo" "sˈan dʒovˈanni rotˈondo" 160
NPRS_X () "san giovanni valdarno" "sˈan dʒovˈanni valdˈarno" 166
NPRS_X () "san giuliano milanese" "sˈan dʒuljˈano milanˈeze" 159
NPRS_X () "san giuseppe vesuviano" "sˈan dʒuzˈɛppe vezuvjˈano" 160
NPRS_X () "san lazzaro" "sˈan lˈaddzaro" 162
NPRS_X () "san leone mosè" "sˈan leˈone mozˈɛ" 167
NPRS_X () "san lorenzo" "sˈan lorˈɛntso" 155
NPRS_X () "san marcellino" "sˈan martʃellˈino" 168
NPRS_X () "san marco in lamis" "sˈan mˈarko ˈin lˈamis" 167
NPRS_X () "san marino" "sˈan marˈino" 178
NPRS_X () "san martino buon albergo" "sˈan martˈino bwˈɔn albˈɛrɡo" 169
NPRS_X () "san martino di lupari" "sˈan martˈino dˈi lupˈari" 169
NPRS_X () "san marzano sul sarno" "sˈan mardzˈano sˈul sˈarno" 171
NPRS_X () "san mauro torinese" "sˈan mˈauro torinˈeze" 164
NPRS_X () "san miniato" "sˈan minjˈato" 165
NPRS_X () "san miniato basso" "sˈan minjˈato bˈasso" 161
NPRS_X () "san nicandro garganico" "sˈan nikˈandro ɡarɡˈaniko" 166
NPRS_X () "san nicola la strada" "sˈan nikˈɔla lˈa strˈada" 163
NPRS_X () "san pancrazio salentino" "sˈan pankrˈattsjo salentˈino" 170
NPRS_X () "san paolo" "sˈan pˈaolo" 159
NPRS_X () "san pietro a patierno" "sˈan pjˈɛtro ˈa patjˈɛrno" 165
NPRS_X () "san pietro vernotico" "sˈan pjˈɛtro vernˈɔtiko" 167
NPRS_X () "san prisco" "sˈan prˈisko" 169
NPRS_X () "san salvario" "sˈan salvˈarjo" 158
NPRS_X () "san salvo" "sˈan sˈalvo" 165
NPRS_X () "san sebastiano" "sˈan sebastjˈano" 162
NPRS_X () "san sebastiano al vesuvio" "sˈan sebastjˈano ˈal vezˈuvjo" 171
NPRS_X () "san severo" "sˈan sevˈɛro" 154
NPRS_X () "san siro" "sˈan sˈiro" 168
NPRS_X () "san valentino torio" "sˈan valentˈino tˈɔrjo" 171
NPRS_X () "san vito al tagliamento" "sˈan vˈito ˈal taʎʎamˈento" 168
NPRS_X () "san vito dei normanni" "sˈan vˈito dˈɛi normˈanni" 165
NPRS_X () "san zeno-san giuseppe" "sˈan dzˈɛno#sˈan dʒuzˈɛppe" 171
NPRS_X () "sanaa" "sanˈaa" 152
NPRS_X () "sandi" "sˈandi" 173
NPRS_X () "sandra" "sˈandra" 119
NPRS_X () "sandro" "sˈandro" 117
NPRS_X () "sannicandro di bari" "sannikˈandro dˈi bˈari" 171
NPRS_X () "sansoni" "sansˈoni" 137
NPRS_X () "sant'agata de'goti" "santaɡˈata deɡˈɔti" 169
NPRS_X () "sant'agata di militello" "santaɡˈata dˈi militˈɛllo" 170
NPRS_X () "sant'agata li battiati" "santaɡˈata lˈi battjˈati" 171
NPRS_X () "sant'ambrogio di valpolicella" "santambrˈɔdʒo dˈi valpolitʃˈɛlla" 170
NPRS_X () "sant'anastasia" "santanastˈazja" 154
NPRS_X () "sant'angelo lodigiano" "santandʒˈɛlo lodidʒˈano" 169
NPRS_X () "sant'antimo" "santˈantimo" 150
NPRS_X () "sant'antioco" "santantjˈɔko" 150
NPRS_X () "sant'antonio" "santantˈɔnjo" 128
NPRS_X () "sant'antonio abate" "santantˈɔnjo abˈate" 164
NPRS_X () "sant'arpino" "santˈarpino" 164
NPRS_X () "sant'elena" "santelˈɛna" 144
NPRS_X () "santa croce sull'arno" "sˈanta krˈotʃe sullˈarno" 169
NPRS_X () "santa flavia" "sˈanta flˈavja" 171
NPRS_X () "santa maria a vico" "sˈanta marˈia ˈa vˈiko" 167
NPRS_X () "santa maria capua vetere" "sˈanta marˈia kˈapua vˈɛtere" 159
NPRS_X () "santa maria in calanca" "sˈanta marˈia ˈin kalˈanka" 157
NPRS_X () "santa maria la carità" "sˈanta marˈia lˈa karitˈa" 169
NPRS_X () "santa marinella" "sˈanta marinˈɛlla" 167
NPRS_X () "santa rita" "sˈanta rˈita" 159
NPRS_X () "sante" "sˈante" 142
NPRS_X () "santeramo in colle" "santˈɛramo ˈin kˈɔlle" 161
NPRS_X () "santi" "sˈanti" 137
NPRS_X () "santino" "santˈino" 145
NPRS_X () "santoro" "santˈɔro" 126
NPRS_X () "saraceno" "saratʃˈɛno" 170
NPRS_X () "saracino" "saratʃˈino" 173
NPRS_X () "saragat" "saraɡˈat" 146
NPRS_X () "sarajevo" "sarajˈɛvo" 130
NPRS_X () "sarawak" "sarˈaak" 149
NPRS_X () "sardinia" "sardˈinja" 143
NPRS_X () "sarno" "sˈarno" 136
NPRS_X () "saronno" "sarˈɔnno" 134
NPRS_X () "sartre" "sˈartre" 133 :LOAN fr
NPRS_X () "satriani" "satriˈani" 162
NPRS_X () "saul" "sˈaul" 127
NPRS_X () "sauro" "sˈauro" 167
NPRS_X () "sava" "sˈava" 145
NPRS_X () "savignano sul rubicone" "saviɲɲˈano sˈul rubikˈone" 166
NPRS_X () "savorgnan" "savˈorɲɲan" 156
NPRS_X () "savosa" "savˈoza" 157
NPRS_X () "scaduto" "skadˈuto" 173
NPRS_X () "scafati" "skafˈati" 155
NPRS_X () "scala" "skˈala" 130
NPRS_X () "scalea" "skalˈɛa" 171
NPRS_X () "scalera" "skalˈɛra" 157
NPRS_X () "scalfaro" "skalfˈaro" 143
NPRS_X () "scandinavia" "skandinˈavja" 132
NPRS_X () "scaramucci" "skaramˈuttʃi" 164
NPRS_X () "scarborough" "skarborˈouɡ" 141 :LOAN en
NPRS_X () "scarlatti" "skarlˈatti" 141
NPRS_X () "scarpa" "skˈarpa" 149
NPRS_X () "scarpetta" "skarpˈetta" 167
NPRS_X () "scarponi" "skarpˈoni" 173
NPRS_X () "schiavo" "skjˈavo" 161
NPRS_X () "schiavone" "skjavˈone" 135
NPRS_X () "schmidt" "skmˈidt" 120 :LOAN de
NPRS_X () "schmitt" "skmˈitt" 138 :LOAN de
NPRS_X () "schubert" "skˈubert" 136 :LOAN de
NPRS_X () "schultz" "skˈultts" 136 :LOAN en
NPRS_X () "schumacher" "skˈumaker" 131 :LOAN de
NPRS_X () "schumann" "skˈumann" 139 :LOAN de
NPRS_X () "schwartz" "skˈartts" 138 :LOAN en
NPRS_X () "scotti" "skˈɔtti" 153
NPRS_X () "scotto" "skˈɔtto" 156
NPRS_X () "sean" "sˈɛan" 115 :LOAN en
NPRS_X () "seattle" "sˈɛattle" 118 :LOAN en
NPRS_X () "sebastiano" "sebastjˈano" 119
NPRS_X () "seddio" "sˈeddjo" 173
NPRS_X () "segni" "sˈeɲɲi" 165
NPRS_X () "selargius" "selˈardʒus" 159
NPRS_X () "sementina" "sementˈina" 156
NPRS_X () "semitecolo" "semitˈɛkolo" 173
NPRS_X () "sena" "sˈena" 137
NPRS_X () "senegal" "sˈɛneɡal" 127
NPRS_X () "seoul" "seˈɔul" 127 :LOAN en
NPRS_X () "serena" "serˈɛna" 120
NPRS_X () "seriate" "serjˈate" 162
NPRS_X () "serlupi" "serlˈupi" 171
NPRS_X () "serraglio" "serrˈaʎʎo" 173
NPRS_X () "sesto fiorentino" "sˈɛsto fjorentˈino" 155
NPRS_X () "sesto san giovanni" "sˈɛsto sˈan dʒovˈanni" 149
NPRS_X () "sestri levante" "sˈɛstri levˈante" 165
NPRS_X () "settimo milanese" "sˈɛttimo milanˈeze" 166
NPRS_X () "settimo torinese" "sˈɛttimo torinˈeze" 155
NPRS_X () "severino" "severˈino" 126
NPRS_X () "sevilla" "sevˈilla" 141 :LOAN de
NPRS_X () "seychelles" "sekˈɛlles" 137
NPRS_X () "sforza" "sfˈɔrtsa" 137
NPRS_X () "sgalambro" "zɡalˈambro" 172
NPRS_X () "sgarbi" "zɡˈarbi" 173
NPRS_X () "shakti" "ʃˈakti" 155
NPRS_X () "shan" "ʃˈan" 136
NPRS_X () "shandong" "ʃandˈɔnɡ" 143
NPRS_X () "shane" "ʃˈane" 123 :LOAN en
NPRS_X () "shang" "ʃˈanɡ" 140
NPRS_X () "shannon" "ʃannˈɔn" 127 :LOAN en
NPRS_X () "shaolin" "ʃaolˈin" 143
NPRS_X () "sharpe" "ʃˈarpe" 140 :LOAN en
NPRS_X () "shaun" "ʃˈaun" 136 :LOAN en
NPRS_X () "sheba" "ʃˈɛba" 154
NPRS_X () "sheeran" "ʃeerˈan" 140 :LOAN en
NPRS_X () "shelby" "ʃˈɛlb" 134 :LOAN en
NPRS_X () "sheldon" "ʃˈɛldon" 130
NPRS_X () "shenzhen" "ʃˈɛntsen" 141
NPRS_X () "shepard" "ʃepˈard" 133 :LOAN en
NPRS_X () "sheppard" "ʃˈeppard" 139 :LOAN en
NPRS_X () "sherman" "ʃermˈan" 130 :LOAN en
NPRS_X () "siano" "sjˈano" 168
NPRS_X () "siberia" "sibˈɛrja" 123
NPRS_X () "sibilla" "sibˈilla" 135
NPRS_X () "sibille" "sibˈille" 147
NPRS_X () "sichuan" "sikwˈan" 139
NPRS_X () "sicilia" "sitʃˈilja" 96
NPRS_X () "sicily" "sitʃˈil" 140 :LOAN en
NPRS_X () "sigmund" "siɡmˈund" 137 :LOAN de
NPRS_X () "signa" "sˈiɲɲa" 138
NPRS_X () "silverstone" "silverstˈone" 141
NPRS_X () "silvestri" "silvˈɛstri" 151
NPRS_X () "silvi" "sˈilvi" 147
NPRS_X () "silvio" "sˈilvjo" 109
NPRS_X () "simeoni" "simeˈoni" 150
NPRS_X () "simmons" "sˈimmons" 129 :LOAN en
NPRS_X () "simone" "simˈone" 108
NPRS_X () "sina" "sˈina" 141 :LOAN de
NPRS_X () "sinaloa" "sinalˈɔa" 149
NPRS_X () "singapore" "sinɡapˈore" 118
NPRS_X () "singh" "sˈinɡ" 125 :LOAN en
NPRS_X () "sinner" "sˈinner" 150
NPRS_X () "siobhan" "siobˈan" 155
NPRS_X () "sion" "sˈion" 131 :LOAN fr
NPRS_X () "siri" "sˈiri" 129
NPRS_X () "siro" "sˈiro" 120
NPRS_X () "sismondi" "sizmˈondi" 161
NPRS_X () "siva" "sˈiva" 153
NPRS_X () "skopje" "skˈɔpje" 141
NPRS_X () "skye" "skˈɛ" 141
NPRS_X () "sloan" "zloˈan" 135 :LOAN en
NPRS_X () "sloane" "zloˈane" 141
NPRS_X () "snapchat" "znapkˈat" 133 :LOAN en
NPRS_X () "snowden" "znˈɔden" 127 :LOAN en
NPRS_X () "snyder" "zndˈer" 137 :LOAN en
NPRS_X () "sobrero" "sobrˈɛro" 158
NPRS_X () "sochi" "sˈɔki" 144
NPRS_X () "soffici" "sˈɔffitʃi" 173
NPRS_X () "sokolov" "sˈɔkolov" 148
NPRS_X () "solari" "solˈari" 149
NPRS_X () "sole" "sˈole" 173
NPRS_X () "soletta" "solˈetta" 150
NPRS_X () "solimena" "solimˈena" 156
NPRS_X () "solomon" "solˈɔmon" 127 :LOAN en
NPRS_X () "somma lombardo" "sˈomma lombˈardo" 166
NPRS_X () "somma vesuviana" "sˈomma vezuvjˈana" 159
NPRS_X () "sommaruga" "sommarˈuɡa" 156
NPRS_X () "sonia" "sˈɔnja" 121
NPRS_X () "sonja" "sˈonja" 139 :LOAN de
NPRS_X () "sony" "sˈɔn" 115
NPRS_X () "sophia" "sopˈia" 124
NPRS_X () "soprano" "soprˈano" 139
NPRS_X () "sora" "sˈɔra" 135
NPRS_X () "sordi" "sˈordi" 170
NPRS_X () "sorengo" "sorˈɛnɡo" 157
NPRS_X () "sorrentino" "sorrentˈino" 129
NPRS_X () "sorrento" "sorrˈɛnto" 126
NPRS_X () "sorso" "sˈorso" 169
NPRS_X () "soweto" "soˈɛto" 156
NPRS_X () "soyuz" "sˈouddz" 149
NPRS_X () "spacex" "spˈatʃeks" 135 :LOAN en
NPRS_X () "spanevello" "spanevˈɛllo" 173
NPRS_X () "spartacus" "spˈartakus" 142
NPRS_X () "speri" "spˈɛri" 173
NPRS_X () "spielberg" "spjˈɛlberɡ" 133 :LOAN en
NPRS_X () "spinea-orgnano" "spˈinea#orɲˈano" 162
NPRS_X () "spinelli" "spinˈɛlli" 147
NPRS_X () "springfield" "sprinɡfjˈɛld" 130 :LOAN en
NPRS_X () "springsteen" "sprinɡstˈɛen" 134 :LOAN en
NPRS_X () "squarcione" "skwartʃˈone" 169
NPRS_X () "sri" "zrˈi" 121 :LOAN en
NPRS_X () "stacy" "stˈak" 136 :LOAN en
NPRS_X () "staffa" "stˈaffa" 138
NPRS_X () "stalin" "stalˈin" 119
NPRS_X () "stanford" "stˈanford" 124 :LOAN en
NPRS_X () "stanley" "stˈanle" 118 :LOAN en
NPRS_X () "starbucks" "starbˈutʃks" 121 :LOAN en
NPRS_X () "statte" "stˈatte" 152
NPRS_X () "steele" "steˈɛle" 136 :LOAN en
NPRS_X () "stefani" "stˈefani" 134
NPRS_X () "stefano" "stˈefano" 102
NPRS_X () "steiner" "steˈiner" 133 :LOAN de
NPRS_X () "stella" "stˈella" 113
NPRS_X () "steph" "stˈep" 139
NPRS_X () "stephan" "stˈepan" 133 :LOAN de
NPRS_X () "stephanie" "stepˈanje" 125 :LOAN en
NPRS_X () "stephen" "stˈepen" 112 :LOAN en
NPRS_X () "stevenson" "stevˈɛnson" 135 :LOAN en
NPRS_X () "stewart" "steˈart" 121 :LOAN en
NPRS_X () "stonehenge" "stoneˈendʒe" 144
NPRS_X () "storladi" "stˈorladi" 173
NPRS_X () "stradella" "stradˈɛlla" 143
NPRS_X () "strangio" "strˈandʒo" 169
NPRS_X () "streep" "strˈɛep" 138 :LOAN en
NPRS_X () "stucchi" "stˈukki" 173
NPRS_X () "stéphane" "stˈepane" 131 :LOAN fr
NPRS_X () "sudan" "sudˈan" 122
NPRS_X () "sullivan" "sullivˈan" 125 :LOAN en
NPRS_X () "sumatra" "sumˈatra" 137
NPRS_X () "suriname" "surinˈame" 149
NPRS_X () "susan" "suzˈan" 115 :LOAN en
NPRS_X () "sutton" "sˈutton" 133 :LOAN en
NPRS_X () "suzanne" "suddzˈanne" 126 :LOAN fr
NPRS_X () "suzuki" "suddzˈuki" 130
NPRS_X () "swaziland" "saddzilˈand" 163
NPRS_X () "sweeney" "seˈɛne" 136 :LOAN en
NPRS_X () "sydenham" "zdˈɛnam" 160
NPRS_X () "sydney" "zdnˈɛ" 120 :LOAN en
NPRS_X () "sylvia" "zlvˈia" 131
NPRS_X () "sérgio" "sˈerdʒo" 150
NPRS_X () "tacchini" "takkˈini" 172
NPRS_X () "taccola" "tˈakkola" 164
NPRS_X () "tagliafierro" "taʎʎafjˈɛrro" 173
NPRS_X () "taglio" "tˈaʎʎo" 167
NPRS_X () "taipei" "taipˈɛi" 134
NPRS_X () "taiwan" "tajˈan" 120
NPRS_X () "tajikistan" "tajikˈistan" 163
NPRS_X () "taliani" "taljˈani" 158
NPRS_X () "tallinn" "tallˈinn" 144
NPRS_X () "tamaro" "tˈamaro" 150
NPRS_X () "tamborini" "tamborˈini" 169
NPRS_X () "tamburello" "tamburˈɛllo" 173
NPRS_X () "tamburi" "tambˈuri" 173
NPRS_X () "tamburini" "tamburˈini" 167
NPRS_X () "tampa" "tˈampa" 136 :LOAN en
NPRS_X () "tanzini" "tandzˈini" 173
NPRS_X () "tarantini" "tarantˈini" 173
NPRS_X () "tarantino" "tarantˈino" 138
NPRS_X () "tarchetti" "tarkˈetti" 168
NPRS_X () "tardis" "tˈardis" 143
NPRS_X () "tartaglia" "tartˈaʎʎa" 160
NPRS_X () "tasca" "tˈaska" 160
NPRS_X () "taser" "tˈazer" 134
NPRS_X () "tasso" "tˈasso" 146
NPRS_X () "tassoni" "tassˈoni" 141
NPRS_X () "tatiana" "tatjˈana" 132
NPRS_X () "taurus" "tˈaurus" 144
NPRS_X () "taviano" "tavjˈano" 158
NPRS_X () "tay" "tˈa" 138
NPRS_X () "taylor" "tˈalor" 106 :LOAN en
NPRS_X () "tebaldi" "tebˈaldi" 155
NPRS_X () "tedesco" "tedˈesko" 152
NPRS_X () "teheran" "teerˈan" 130
NPRS_X () "tempio pausania" "tˈɛmpjo pauzˈanja" 168
NPRS_X () "tencalla" "tenkˈalla" 173
NPRS_X () "tenerife" "tenerˈife" 137
NPRS_X () "tennessee" "tennessˈɛe" 130 :LOAN en
NPRS_X () "tenzin" "tentsˈin" 155
NPRS_X () "teodora" "teodˈora" 145
NPRS_X () "termini imerese" "termˈini imerˈeze" 162
NPRS_X () "terni" "tˈɛrni" 146
NPRS_X () "tesla" "tˈɛzla" 126
NPRS_X () "tesserete" "tesserˈete" 157
NPRS_X () "texas" "teksˈas" 110 :LOAN en
NPRS_X () "thea" "tˈɛa" 138 :LOAN de
NPRS_X () "theo" "tˈɛo" 125 :LOAN de
NPRS_X () "theresa" "terˈeza" 133 :LOAN en
NPRS_X () "thiene" "tjˈɛne" 141
NPRS_X () "thierry" "tjˈɛrr" 136 :LOAN fr
NPRS_X () "thompson" "tˈompson" 117 :LOAN en
NPRS_X () "thomson" "tˈomson" 133 :LOAN en
NPRS_X () "thor" "tˈor" 126
NPRS_X () "thornton" "tˈornton" 139 :LOAN en
NPRS_X () "thorpe" "tˈɔrpe" 140 :LOAN en
NPRS_X () "tianjin" "tjˈanjin" 144
NPRS_X () "tijuana" "tijuˈana" 140
NPRS_X () "timo" "tˈimo" 126 :LOAN de
NPRS_X () "timor-leste" "tˈimor#lˈɛste" 173
NPRS_X () "tina" "tˈina" 118
NPRS_X () "tirana" "tirˈana" 138
NPRS_X () "titus" "tˈitus" 140
NPRS_X () "tobago" "tˈɔbaɡo" 137 :LOAN en
NPRS_X () "tobias" "tobjˈas" 132 :LOAN de
NPRS_X () "todd" "tˈɔdd" 119 :LOAN en
NPRS_X () "togo" "tˈɔɡo" 137
NPRS_X () "tokelau" "tokelˈau" 173
NPRS_X () "tokio" "tˈɔkjo" 130 :LOAN de
NPRS_X () "tokyo" "tˈɔko" 110
NPRS_X () "toldo" "tˈɔldo" 173
NPRS_X () "tolentino" "tolentˈino" 137
NPRS_X () "tolkien" "tˈɔlkjen" 129 :LOAN en
NPRS_X () "tomaselli" "tomazˈɛlli" 154
NPRS_X () "tomasetti" "tomazˈetti" 173
NPRS_X () "tomasini" "tomazˈini" 159
NPRS_X () "tommaso" "tommˈazo" 109
NPRS_X () "tonga" "tˈonɡa" 173
NPRS_X () "toni" "tˈoni" 120
NPRS_X () "tonino" "tˈonino" 151
NPRS_X () "tonisto" "tonˈisto" 173
NPRS_X () "tor lupara" "tˈor lupˈara" 163
NPRS_X () "tor tre teste" "tˈor trˈe tˈɛste" 169
NPRS_X () "tornatore" "tornatˈore" 143
NPRS_X () "toronto" "torˈonto" 118 :LOAN en
NPRS_X () "torquato" "torkwˈato" 138
NPRS_X () "torre annunziata" "tˈorre annuntsjˈata" 156
NPRS_X () "torre del greco" "tˈorre dˈel ɡrˈɛko" 149
NPRS_X () "torre del lago puccini" "tˈorre dˈel lˈaɡo puttʃˈini" 169
NPRS_X () "torre santa susanna" "tˈorre sˈanta suzˈanna" 171
NPRS_X () "torvaianica" "torvajˈanika" 159
NPRS_X () "toscana" "toskˈana" 150
NPRS_X () "toscani" "toskˈani" 163
NPRS_X () "toselli" "tozˈɛlli" 151
NPRS_X () "tosi" "tˈozi" 157
NPRS_X () "toso" "tˈozo" 167
NPRS_X () "tosto" "tˈɔsto" 173
NPRS_X () "totino" "totˈino" 173
NPRS_X () "tottenham" "tottˈɛnam" 129 :LOAN en
NPRS_X () "totti" "tˈɔtti" 129
NPRS_X () "townsend" "tonsˈɛnd" 141 :LOAN en
NPRS_X () "toyota" "toˈɔta" 126
NPRS_X () "tozzi" "tˈɔttsi" 153
NPRS_X () "tozzo" "tˈɔttso" 173
NPRS_X () "tracy" "trˈak" 126 :LOAN en
NPRS_X () "trapanese" "trapanˈeze" 173
NPRS_X () "trapani" "trˈapani" 150
NPRS_X () "travaglia" "travˈaʎʎa" 173
NPRS_X () "travagliato" "travaʎʎˈato" 168
NPRS_X () "travaglio" "travˈaʎʎo" 173
NPRS_X () "traversa" "travˈɛrsa" 173
NPRS_X () "travia" "trˈavja" 173
NPRS_X () "trebbi" "trˈebbi" 173
NPRS_X () "tremestieri etneo" "tremestjˈɛri ˈɛtneo" 167
NPRS_X () "trent" "trˈɛnt" 128 :LOAN en
NPRS_X () "trentin" "trentˈin" 163
NPRS_X () "trentini" "trentˈini" 173
NPRS_X () "trentino" "trentˈino" 150
NPRS_X () "trentola-ducenta" "trˈɛntola#dutʃˈɛnta" 165
NPRS_X () "trescine" "trˈeʃʃine" 171
NPRS_X () "treves" "trˈɛves" 138
NPRS_X () "trevi" "trˈɛvi" 132
NPRS_X () "treviolo" "trevjˈɔlo" 171
NPRS_X () "trevisan" "trevizˈan" 142
NPRS_X () "trezzano sul naviglio" "trettsˈano sˈul navˈiʎʎo" 163
NPRS_X () "trezzini" "trettsˈini" 173
NPRS_X () "trezzo sull'adda" "trˈeddzo sullˈadda" 169
NPRS_X () "triggiano" "triddʒˈano" 159
NPRS_X () "trillini" "trillˈini" 167
NPRS_X () "trincavelli" "trinkavˈɛlli" 173
NPRS_X () "trish" "trˈiʃ" 143
NPRS_X () "trisha" "trˈiʃa" 146
NPRS_X () "tristan" "tristˈan" 130 :LOAN fr
NPRS_X () "trobbiani" "trobbjˈani" 173
NPRS_X () "trombetta" "trombˈetta" 173
NPRS_X () "tron" "trˈɔn" 147
NPRS_X () "trotta" "trˈɔtta" 151
NPRS_X () "trupiano" "trupjˈano" 173
NPRS_X () "tuam" "tuˈam" 156
NPRS_X () "tucson" "tˈukson" 136 :LOAN en
NPRS_X () "tullio" "tˈulljo" 126
NPRS_X () "turati" "turˈati" 167
NPRS_X () "turchetta" "turkˈetta" 170
NPRS_X () "turchi" "tˈurki" 169
NPRS_X () "turgovia" "turɡˈɔvja" 150
NPRS_X () "turi" "tˈuri" 156
NPRS_X () "turin" "turˈin" 133 :LOAN fr
NPRS_X () "turk" "tˈurk" 140
NPRS_X () "turkmenistan" "turkmenˈistan" 152
NPRS_X () "tutino" "tutˈino" 153
NPRS_X () "tuvalu" "tˈuvalu" 169
NPRS_X () "tuzzolino" "tuttsolˈino" 173
NPRS_X () "ubaldi" "ubˈaldi" 149
NPRS_X () "ubaldo" "ubˈaldo" 138
NPRS_X () "uberto" "ubˈɛrto" 143
NPRS_X () "uboldo" "ubˈoldo" 160
NPRS_X () "ucraina" "ukraˈina" 173
NPRS_X () "udinese" "udinˈeze" 144
NPRS_X () "udinesi" "udinˈezi" 173
NPRS_X () "ufa" "ˈufa" 151
NPRS_X () "uganda" "uɡˈanda" 131
NPRS_X () "ugo" "ˈuɡo" 116
NPRS_X () "ugolino" "uɡolˈino" 142
NPRS_X () "ulrich" "ˈulrik" 127 :LOAN de
NPRS_X () "ungheria" "unɡerˈia" 111
NPRS_X () "unicredit" "unikrˈɛdit" 126
NPRS_X () "uppsala" "uppsˈala" 151
NPRS_X () "uruguay" "urˈuɡwa" 124
NPRS_X () "usmate-velate" "uzmˈate#velˈate" 171
NPRS_X () "utah" "utˈa" 133 :LOAN en
NPRS_X () "uzbekistan" "uddzbekˈistan" 136
NPRS_X () "valdragone" "valdraɡˈone" 174
NPRS_X () "valentino" "valentˈino" 112
NPRS_X () "valenza" "valˈɛntsa" 165
NPRS_X () "valenzano" "valendzˈano" 154
NPRS_X () "valeria" "valˈɛrja" 119
NPRS_X () "valerie" "valˈɛrje" 131 :LOAN en
NPRS_X () "valerio" "valˈɛrjo" 116
NPRS_X () "valhalla" "valˈalla" 148
NPRS_X () "valier" "vˈaljer" 157
NPRS_X () "valladolid" "valladˈɔlid" 149
NPRS_X () "vallemaggia" "vallemˈaddʒa" 150
NPRS_X () "vallese" "vallˈeze" 150
NPRS_X () "valmadrera-caserta" "valmadrˈɛra#kazˈɛrta" 169
NPRS_X () "valois" "valˈɔis" 139 :LOAN fr
NPRS_X () "vance" "vˈantʃe" 133 :LOAN en
NPRS_X () "vanchiglietta" "vankiʎʎˈetta" 164
NPRS_X () "vancouver" "vankoˈuver" 127 :LOAN en
NPRS_X () "vanuatu" "vanuˈatu" 161
NPRS_X () "varano" "varˈano" 172
NPRS_X () "varese" "varˈeze" 114
NPRS_X () "vasto" "vˈasto" 156
NPRS_X () "vaticano" "vatikˈano" 150
NPRS_X () "vecellio" "vetʃˈɛlljo" 153
NPRS_X () "vecoli" "vˈekoli" 173
NPRS_X () "veglie" "vˈeʎʎe" 167
NPRS_X () "venancio" "venˈantʃo" 173
NPRS_X () "venaria reale" "venˈarja reˈale" 158
NPRS_X () "vendetti" "vendˈetti" 173
NPRS_X () "veneto" "vˈɛneto" 146
NPRS_X () "veneziano" "venettsjˈano" 160
NPRS_X () "venice" "vˈɛnitʃe" 129
NPRS_X () "venier" "vˈɛnjer" 163
NPRS_X () "venosa" "venˈoza" 132
NPRS_X () "vento" "vˈɛnto" 147
NPRS_X () "venturi" "ventˈuri" 143
NPRS_X () "veracruz" "verˈakrutts" 144
NPRS_X () "verano brianza" "verˈano briˈantsa" 171
NPRS_X () "vercelloni" "vertʃellˈoni" 173
NPRS_X () "verdone" "verdˈone" 173
NPRS_X () "verga" "vˈerɡa" 157
NPRS_X () "vermont" "vˈɛrmont" 134 :LOAN en
NPRS_X () "vernon" "vˈɛrnon" 130 :LOAN en
NPRS_X () "veronica" "verˈɔnika" 124
NPRS_X () "versace" "versˈatʃe" 135
NPRS_X () "versailles" "versaˈilles" 126 :LOAN fr
NPRS_X () "verscio" "vˈɛrʃo" 157
NPRS_X () "verzasca" "vertsˈaska" 150
NPRS_X () "vespa" "vˈɛspa" 137
NPRS_X () "vianello" "vianˈɛllo" 138
NPRS_X () "vibo valentia" "vˈibo valˈɛntia" 164
NPRS_X () "vicaria" "vikˈarja" 166
NPRS_X () "vicenza" "vitʃˈɛntsa" 109
NPRS_X () "vico equense" "vˈiko ekwˈɛnse" 168
NPRS_X () "victoria" "viktˈɔrja" 116
NPRS_X () "vieste" "vjˈɛste" 141
NPRS_X () "vietnam" "vjˈɛtnam" 113
NPRS_X () "viganello" "viɡanˈɛllo" 156
NPRS_X () "vigevano" "vidʒˈevano" 153
NPRS_X () "vigliotti" "viʎʎˈɔtti" 173
NPRS_X () "viktor" "vˈiktor" 122 :LOAN de
NPRS_X () "vila" "vˈila" 135
NPRS_X () "villa adriana" "vˈilla adrjˈana" 169
NPRS_X () "villa carcina" "vˈilla kartʃˈina" 170
NPRS_X () "villa la tesoriera" "vˈilla lˈa tezorjˈɛra" 167
NPRS_X () "villa literno" "vˈilla litˈɛrno" 170
NPRS_X () "villa san giovanni" "vˈilla sˈan dʒovˈanni" 167
NPRS_X () "villadicani" "villadikˈani" 173
NPRS_X () "villafranca di verona" "villafrˈanka dˈi verˈona" 166
NPRS_X () "villarosa" "villarˈoza" 151
NPRS_X () "villeneuve" "villenˈɛuve" 137 :LOAN fr
NPRS_X () "vilnius" "vˈilnjus" 148
NPRS_X () "vimercate" "vimerkˈate" 141
NPRS_X () "vincentio" "vintʃˈɛntio" 173
NPRS_X () "vincenza" "vintʃˈɛntsa" 146
NPRS_X () "vincenzo" "vintʃˈɛntso" 106
NPRS_X () "vinci" "vˈintʃi" 120
NPRS_X () "viola" "vjˈɔla" 173
NPRS_X () "virgil" "vˈirdʒil" 140
NPRS_X () "virginia" "virdʒinˈia" 109
NPRS_X () "virgo" "vˈirɡo" 141
NPRS_X () "viridiana" "viridjˈana" 173
NPRS_X () "visconti" "viskˈonti" 141
NPRS_X () "visintini" "vizintˈini" 169
NPRS_X () "vittadello" "vittadˈɛllo" 173
NPRS_X () "vittoria" "vittˈɔrja" 138
NPRS_X () "vittorio veneto" "vittˈɔrjo vˈɛneto" 161
NPRS_X () "vitturi" "vittˈuri" 167
NPRS_X () "vivendi" "vivˈendi" 135 :LOAN fr
NPRS_X () "viviana" "vivjˈana" 140
NPRS_X () "viviani" "vivjˈani" 131
NPRS_X () "vladimir" "vladimˈir" 119
NPRS_X () "vladivostok" "vladivˈɔstok" 144
NPRS_X () "volgograd" "volɡoɡrˈad" 147
NPRS_X () "volker" "vˈɔlker" 137 :LOAN de
NPRS_X () "volta" "vˈɔlta" 134
NPRS_X () "vomero" "vˈomero" 139
NPRS_X () "vuitton" "vwˈitton" 139 :LOAN fr
NPRS_X () "walmart" "almˈart" 138 :LOAN en
NPRS_X () "walsh" "ˈals" 127 :LOAN en
NPRS_X () "walters" "ˈalters" 138 :LOAN en
NPRS_X () "walton" "ˈalton" 141 :LOAN en
NPRS_X () "warwick" "arˈik" 134 :LOAN en
NPRS_X () "washington" "azˈinɡton" 100 :LOAN en
NPRS_X () "watson" "ˈatson" 116 :LOAN en
NPRS_X () "wayne" "ˈane" 116 :LOAN en
NPRS_X () "webster" "ˈɛbster" 134 :LOAN en
NPRS_X () "wei" "ˈɛi" 128 :LOAN de
NPRS_X () "weimar" "eimˈar" 132 :LOAN de
NPRS_X () "welles" "ellˈes" 141
NPRS_X () "wembley" "ˈɛmble" 139 :LOAN en
NPRS_X () "wessex" "ˈesseks" 143
NPRS_X () "westminster" "estmˈinster" 134 :LOAN en
NPRS_X () "weston" "ˈɛston" 134 :LOAN en
NPRS_X () "whitman" "itmˈan" 139
NPRS_X () "whitney" "ˈitne" 128 :LOAN en
NPRS_X () "wilcox" "ˈilkoks" 140 :LOAN en
NPRS_X () "wilkins" "ilkˈins" 141 :LOAN en
NPRS_X () "willis" "ˈillis" 131 :LOAN en
NPRS_X () "wilson" "ˈilson" 112 :LOAN en
NPRS_X () "wimbledon" "imblˈɛdon" 134 :LOAN en
NPRS_X () "windhoek" "indˈoek" 156
NPRS_X () "windsor" "ˈindsor" 131 :LOAN en
NPRS_X () "wolfsburg" "olfzbˈurɡ" 137 :LOAN de
NPRS_X () "woodstock" "oodstˈɔkk" 143
NPRS_X () "woodward" "oodˈard" 140 :LOAN en
NPRS_X () "wuhan" "uˈan" 140
NPRS_X () "wyoming" "ˈɔminɡ" 136 :LOAN en
NPRS_X () "xanax" "ksanˈaks" 139
NPRS_X () "xian" "ksjˈan" 148
NPRS_X () "xinjiang" "ksinjjˈanɡ" 141
NPRS_X () "yale" "ˈale" 128 :LOAN en
NPRS_X () "yangtze" "ˈanɡttse" 153
NPRS_X () "yao" "ˈao" 139
NPRS_X () "yates" "ˈates" 132 :LOAN en
NPRS_X () "yemen" "ˈɛmen" 120
NPRS_X () "yerevan" "erevˈan" 152
NPRS_X () "ylenia" "lˈɛnja" 153
NPRS_X () "yokohama" "okoˈama" 142
NPRS_X () "youssef" "oˈussef" 141 :LOAN fr
NPRS_X () "yuri" "ˈuri" 127
NPRS_X () "yves" "vˈes" 125 :LOAN fr
NPRS_X () "yvonne" "vˈɔnne" 131 :LOAN de
NPRS_X () "zaccardo" "dzakkˈardo" 165
NPRS_X () "zacco" "tsˈakko" 162
NPRS_X () "zachary" "tsˈakar" 139 :LOAN en
NPRS_X () "zafferana etnea" "tsafferˈana etnˈɛa" 171
NPRS_X () "zaguri" "dzaɡˈuri" 173
NPRS_X () "zalando" "dzalˈando" 138 :LOAN de
NPRS_X () "zambia" "dzˈambja" 132
NPRS_X () "zamengo" "dzamˈenɡo" 173
NPRS_X () "zamorani" "dzamorˈani" 169
NPRS_X () "zampa" "tsˈampa" 156
NPRS_X () "zanazzo" "dzanˈattso" 171
NPRS_X () "zante" "dzˈante" 145
NPRS_X () "zarathustra" "dzaratˈustra" 145
NPRS_X () "zarlino" "dzarlˈino" 169
NPRS_X () "zecchini" "dzekkˈini" 144
NPRS_X () "zelig" "dzelˈiɡ" 136
NPRS_X () "zeno" "dzˈɛno" 129
NPRS_X () "zetticci" "dzettˈittʃi" 173
NPRS_X () "zeus" "dzˈɛus" 126
NPRS_X () "zevio" "dzˈɛvjo" 160
NPRS_X () "zhejiang" "dzˈɛjjanɡ" 146
NPRS_X () "zhou" "tsˈɔu" 135
NPRS_X () "ziani" "dzjˈani" 160
NPRS_X () "zidane" "dzidˈane" 138 :LOAN fr
NPRS_X () "zimbabwe" "dzimbˈabe" 130
NPRS_X () "zito" "dzˈito" 147
NPRS_X () "zoe" "dzˈɔe" 128
NPRS_X () "zola" "dzˈɔla" 133
NPRS_X () "zola predosa" "dzˈɔla predˈoza" 166
NPRS_X () "zoppetti" "dzoppˈetti" 173
NPRS_X () "zoppetto" "dzoppˈetto" 173
