# The rarer readings of homographs. Frequency lists cannot tell them apart, so the recipe prices
# them too high for the syntax to get a say.

# Die Blätter módern. Das Haus ist modérn.
VS_G (weak,ge)  "moder"  "mˈoːdər"  120

# die Montáge der Anlage; alle Móntage
NS_G (sg_0,pl_n,f)  "montage"  "mɔntˈaːʒə"  112

# Wir umfáhren den Stau. Sie fährt das Schild úm.
VS_G (participle|present,no_ge)  "umfahr"  "ʊm#fˈaːr"  118
VS_G (raised,no_ge)              "umfähr"  "ʊm#fˈɛːr"  122
