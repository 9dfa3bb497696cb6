def sections(band: Band) = List(band.singer, band.guitars, band.drummer)

def everyone(band: Band): List[String] = sections(band).flatten

def leaders(band: Band): List[String] = sections(band).flatMap(section => section.headOption)
