type Picture = Zoomable[Picture]

def quadrupled(picture: Picture): Picture = picture.doubled.doubled

def totalWidth(row: List[Picture]): Int = row.map(_.width).sum
