type Picture = Zoomable[?]

def quadrupled[P <: Zoomable[P]](picture: P): P = picture.doubled.doubled

def totalWidth(row: List[Picture]): Int = row.map(_.width).sum
