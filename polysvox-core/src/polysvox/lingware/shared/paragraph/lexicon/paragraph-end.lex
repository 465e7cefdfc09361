word PRGTRM () PUNCT ;

PRGTRM () "<PB>" "" 0 :WORD_END
