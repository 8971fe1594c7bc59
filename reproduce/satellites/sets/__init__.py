"""Reading files of element sets: TLEs and OMM, in every form in which people have them."""
