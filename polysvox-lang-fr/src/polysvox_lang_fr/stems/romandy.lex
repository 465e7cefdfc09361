# The endings of places and families in Romandy and Savoy.

# The z is silent: Anzeindaz, Ovronnaz, Marlioz
CODA_X ()         "z"    ""    0  :AFTER "[^aeiou]a|..o" :BEFORE "$"

# Renens, Échallens, Écublens
NUCLEUS_X (main)  "ens"  "ˈɑ̃"  5  :AFTER "..[^aeiéy]" :BEFORE "$"
