# Spanish loans.
# From gruut-lang-es, spacy-lookups-data, Faker and wordfreq: see CREDITS.md.
# Generated: change the recipe, not this file.

NS_X (s|es,m) "airbag" "ˈeɾbaɡ" 135 :LOAN en
NS_X (s|es,m) "backup" "bˈakap" 138 :LOAN en
NS_X (s|es,m) "banner" "bˈaneɾ" 124 :LOAN en
NS_X (s|es,m) "bestseller" "bestsˈeleɾ" 147 :LOAN en
NS_X (s|es,m) "blues" "blˈus" 123 :LOAN en
NS_X (s|es,m) "boom" "bˈum" 117 :LOAN en
NS_X (s|es,m) "brexit" "bɾˈeksit" 132 :LOAN en
NS_X (s|es,m) "briefing" "bɾˈifin" 161 :LOAN en
NS_X (s|es,m) "browser" "bɾˈawseɾ" 142 :LOAN en
NS_X (s|es,m) "bullying" "bˈulin" 124 :LOAN en
NS_X (s|es,m) "business" "bˈisnes" 121 :LOAN en
NS_X (s|es,m) "byte" "bˈajt" 134 :LOAN en
NS_X (s|es,m) "camping" "kˈampin" 129 :LOAN en
NS_X (s|es,m) "casting" "kˈastin" 125 :LOAN en
NS_X (s|es,m) "catering" "kˈateɾin" 139 :LOAN en
NS_X (s|es,m) "clown" "klˈawn" 141 :LOAN en
NS_X (s|es,m) "coach" "kˈowtʃ" 131 :LOAN en
NS_X (s|es,m) "coaching" "kˈowtʃin" 135 :LOAN en
NS_X (s|es,m) "cowboy" "kawbˈoj" 132 :LOAN en
NS_X (s|es,m) "crack" "kɾˈak" 118 :LOAN en
NS_X (s|es,m) "crowdfunding" "kɾawdfˈandin" 133 :LOAN en
NS_X (s|es,m) "copyright" "kopirˈajt" 125 :LOAN en
NS_X (s|es,m) "email" "imˈejl" 116 :LOAN en
NS_X (s|es,m) "e-mail" "imˈejl" 161 :LOAN en
NS_X (s|es,m) "feedback" "fˈidbak" 134 :LOAN en
NS_X (s|es,m) "feeling" "fˈilin" 132 :LOAN en
NS_X (s|es,m) "fitness" "fˈitnes" 128 :LOAN en
NS_X (s|es,m) "flash" "flˈas" 115 :LOAN en
NS_X (s|es,m) "flashback" "flasbˈak" 136 :LOAN en
NS_X (s|es,m) "freelance" "fɾˈilans" 128 :LOAN en
NS_X (s|es,m) "gadget" "ɡˈatʃet" 137 :LOAN en
NS_X (s|es,m) "gamer" "ɡˈejmeɾ" 127 :LOAN en
NS_X (s|es,m) "hacker" "xˈakeɾ" 120 :LOAN en
NS_X (s|es,m) "hall" "xˈol" 117 :LOAN en
NS_X (s|es,m) "hardware" "xˈaɾɡeɾ" 120 :LOAN en
NS_X (s|es,m) "hashtag" "xˈastaɡ" 115 :LOAN en
NS_X (s|es,m) "hit" "xˈit" 120 :LOAN en
NS_X (s|es,m) "hobby" "xˈobi" 129 :LOAN en
NS_X (s|es,m) "holding" "xˈoldin" 131 :LOAN en
NS_X (s|es,m) "hosting" "xˈostin" 134 :LOAN en
NS_X (s|es,m) "influencer" "inflwˈenseɾ" 135 :LOAN en
NS_X (s|es,m) "jazz" "ʝˈas" 115 :LOAN en
NS_X (s|es,m) "jeep" "ʝˈip" 130 :LOAN en
NS_X (s|es,m) "jet" "ʝˈet" 121 :LOAN en
NS_X (s|es,m) "jogging" "ʝˈoɡin" 152 :LOAN en
NS_X (s|es,m) "laptop" "lˈaptop" 123 :LOAN en
NS_X (s|es,m) "link" "lˈink" 104 :LOAN en
NS_X (s|es,m) "lobby" "lˈobi" 124 :LOAN en
NS_X (s|es,m) "look" "lˈuk" 116 :LOAN en
NS_X (s|es,m) "mail" "mˈejl" 108 :LOAN en
NS_X (s|es,m) "manager" "mˈanaʝeɾ" 121 :LOAN en
NS_X (s|es,m) "marketing" "mˈaɾketin" 111 :LOAN en
NS_X (s|es,m) "meeting" "mˈitin" 137 :LOAN en
NS_X (s|es,m) "mouse" "mˈaws" 125 :LOAN en
NS_X (s|es,m) "parking" "pˈaɾkin" 134 :LOAN en
NS_X (s|es,m) "performance" "peɾfˈoɾmans" 123 :LOAN en
NS_X (s|es,m) "piercing" "pˈiɾsin" 137 :LOAN en
NS_X (s|es,m) "playoff" "plejˈof" 132 :LOAN en
NS_X (s|es,m) "podcast" "pˈodkast" 118 :LOAN en
NS_X (s|es,m) "pub" "pˈab" 122 :LOAN en
NS_X (s|es,m) "punk" "pˈank" 119 :LOAN en
NS_X (s|es,m) "ranking" "rˈankin" 114 :LOAN en
NS_X (s|es,m) "rating" "rˈejtin" 125 :LOAN en
NS_X (s|es,m) "reality" "rjˈaliti" 122 :LOAN en
NS_X (s|es,m) "remake" "rimˈejk" 129 :LOAN en
NS_X (s|es,m) "ring" "rˈin" 122 :LOAN en
NS_X (s|es,m) "rock" "rˈok" 102 :LOAN en
NS_X (s|es,m) "router" "rˈuteɾ" 126 :LOAN en
NS_X (s|es,m) "rugby" "rˈuɡbi" 122 :LOAN en
NS_X (s|es,m) "running" "rˈanin" 129 :LOAN en
NS_X (s|es,m) "selfie" "sˈelfi" 122 :LOAN en
NS_X (s|es,m) "sheriff" "ʃˈeɾif" 131 :LOAN en
NS_X (s|es,m) "shock" "ʃˈok" 117 :LOAN en
NS_X (s|es,m) "shopping" "ʃˈopin" 128 :LOAN en
NS_X (s|es,m) "show" "ʃˈow" 99 :LOAN en
NS_X (s|es,m) "single" "sˈinɡel" 118 :LOAN en
NS_X (s|es,m) "smartphone" "esmˈaɾfon" 117 :LOAN en
NS_X (s|es,m) "snack" "esnˈak" 136 :LOAN en
NS_X (s|es,m) "software" "sˈofɡeɾ" 100 :LOAN en
NS_X (s|es,m) "spam" "espˈam" 117 :LOAN en
NS_X (s|es,m) "spoiler" "espˈojleɾ" 124 :LOAN en
NS_X (s|es,m) "sponsor" "espˈonsoɾ" 139 :LOAN en
NS_X (s|es,m) "spot" "espˈot" 123 :LOAN en
NS_X (s|es,m) "spray" "espɾˈaj" 130 :LOAN en
NS_X (s|es,m) "sprint" "espɾˈin" 133 :LOAN en
NS_X (s|es,m) "staff" "estˈaf" 130 :LOAN en
NS_X (s|es,m) "stand" "estˈan" 119 :LOAN en
NS_X (s|es,m) "stock" "estˈok" 119 :LOAN en
NS_X (s|es,m) "streaming" "estɾˈimin" 122 :LOAN en
NS_X (s|es,m) "thriller" "θɾˈileɾ" 130 :LOAN en
NS_X (s|es,m) "ticket" "tˈiket" 121 :LOAN en
NS_X (s|es,m) "trailer" "tɾˈajleɾ" 123 :LOAN en
NS_X (s|es,m) "tweet" "twˈit" 111 :LOAN en
NS_X (s|es,m) "whisky" "wˈiski" 121 :LOAN en
NS_X (s|es,m) "workshop" "wˈoɾkʃop" 136 :LOAN en
NS_X (s|es,m) "youtuber" "ʝutˈubeɾ" 125 :LOAN en
NS_X (s|es,f) "app" "ˈap" 104 :LOAN en
NS_X (s|es,f) "cookie" "kˈuki" 130 :LOAN en
NS_X (s|es,f) "newsletter" "njuslˈeteɾ" 141 :LOAN en
NS_X (s|es,f) "playlist" "plˈejlist" 134 :LOAN en
NS_X (s|es,f) "startup" "estaɾtˈap" 128 :LOAN en
NS_X (s|es,f) "tablet" "tˈablet" 120 :LOAN en
NS_X (s|es,f) "webcam" "ɡwˈebkam" 133 :LOAN en
NS_X (s|es,m) "affaire" "afˈeɾ" 143 :LOAN fr
NS_X (s|es,m) "amateur" "amatˈeɾ" 119 :LOAN fr
NS_X (s|es,m) "ballet" "balˈe" 120 :LOAN fr
NS_X (s|es,m) "boulevard" "bulebˈaɾ" 129 :LOAN fr
NS_X (s|es,m) "buffet" "bufˈe" 133 :LOAN fr
NS_X (s|es,m) "chef" "tʃˈef" 116 :LOAN fr
NS_X (s|es,m) "collage" "kolˈaʃ" 129 :LOAN fr
NS_X (s|es,m) "croissant" "kɾwasˈan" 146 :LOAN fr
NS_X (s|es,m) "dossier" "dosjˈeɾ" 137 :LOAN fr
NS_X (s|es,m) "glamour" "ɡlamˈuɾ" 132 :LOAN fr
NS_X (s|es,m) "gourmet" "ɡuɾmˈe" 130 :LOAN fr
NS_X (s|es,m) "souvenir" "subenˈiɾ" 135 :LOAN fr
NS_X (s|es,m) "tour" "tˈuɾ" 107 :LOAN fr
NS_X (s|es,f) "baguette" "baɡˈet" 148 :LOAN fr
NS_X (s|es,f) "boutique" "butˈik" 135 :LOAN fr
NS_X (s|es,f) "fondue" "fondˈi" 155 :LOAN fr
NS_X (s|es,f) "mousse" "mˈus" 144 :LOAN fr
NS_X (s|es,f) "suite" "swˈit" 119 :LOAN fr
NS_X (s|es,m) "cappuccino" "kaputʃˈino" 156 :LOAN it
NS_X (s|es,m) "paparazzi" "papaɾˈatsi" 138 :LOAN it
NS_X (s|es,f) "mozzarella" "motsaɾˈela" 147 :LOAN it
NS_X (s|es,f) "pizza" "pˈitsa" 108 :LOAN it
NS_X (s|es,m) "álbum" "ˈalbum" 107
NS_X (s|es,m) "blog" "blˈoɡ" 97
NS_X (s|es,m) "bloc" "blˈok" 137
NS_X (s|es,m) "chalet" "tʃalˈe" 129
NS_X (s|es,m) "chip" "tʃˈip" 114
NS_X (s|es,m) "cómic" "kˈomik" 115
NS_X (s|es,m) "club" "klˈub" 92
NS_X (s|es,m) "complot" "komplˈot" 125
NS_X (s|es,m) "déficit" "dˈefiθit" 110
NS_X (s|es,m) "estándar" "estˈandaɾ" 110
NS_X (s|es,m) "golf" "ɡˈolf" 114
NS_X (s|es,m) "hábitat" "ˈabitat" 120
NS_X (s|es,m) "kilo" "kˈilo" 105
NS_X (s|es,m) "módem" "mˈodem" 132
NS_X (s|es,m) "récord" "rˈekoɾd" 108
NS_X (s|es,m) "robot" "robˈot" 108
NS_X (s|es,m) "sándwich" "sˈandwitʃ" 131
NS_X (s|es,m) "superávit" "supeɾˈabit" 131
NS_X (s|es,m) "test" "tˈest" 110
NS_X (s|es,m) "tictac" "tiktˈak" 156
NS_X (s|es,m) "vals" "bˈals" 131
NS_X (s|es,m) "wifi" "ɡwˈifi" 113
NS_X (s|es,m) "zinc" "θˈink" 127
NS_X (s|es,m) "zigzag" "θiɡθˈaɡ" 143
NS_X (s|es,m) "currículum" "kurˈikulum" 123
NS_X (s|es,m) "referéndum" "refeɾˈendum" 112
NS_X (s|es,m) "ultimátum" "ultimˈatum" 133
NS_X (s|es,m) "internet" "inteɾnˈet" 88
NS_X (s|es,m) "fórceps" "fˈoɾθeps" 157
NS_X (s|es,m) "bíceps" "bˈiθeps" 142
NS_X (s|es,m) "clic" "klˈik" 117
NS_X (s|es,m) "tuit" "twˈit" 105
NS_X (s|es,m) "mamut" "mamˈut" 136
NS_X (s|es,m) "argot" "aɾɡˈot" 140
NS_X (s|es,m) "boicot" "bojkˈot" 125
NS_X (s|es,m) "debut" "debˈut" 116
NS_X (s|es,m) "iceberg" "iθebˈeɾɡ" 130
NS_X (s|es,m) "islam" "islˈam" 116
NS_X (s|es,m) "carnet" "kaɾnˈe" 119
NS_X (s|es,m) "chat" "tʃˈat" 111
NS_X (s|es,m) "fan" "fˈan" 102
NS_X (s|es,m) "kit" "kˈit" 117
NS_X (s|es,m) "pop" "pˈop" 108
NS_X (s|es,m) "post" "pˈost" 91
NS_X (s|es,m) "rap" "rˈap" 117
NS_X (s|es,m) "set" "sˈet" 112
NS_X (s|es,m) "top" "tˈop" 105
NS_X (s|es,m) "surf" "sˈuɾf" 125
NS_X (s|es,m) "spa" "espˈa" 124
NS_X (s|es,m) "rol" "rˈol" 104
NS_X (s|es,m) "gay" "ɡˈej" 99
NS_X (s|es,m) "stop" "estˈop" 119
NS_X (s|es,f) "web" "ɡwˈeb" 85
