trait Zoomable[Self] {
  def doubled: Self
  def width: Int
}

final case class Photo(width: Int, caption: String) extends Zoomable[Photo] {
  def doubled: Photo = Photo(width * 2, caption)
}

final case class Chart(width: Int) extends Zoomable[Chart] {
  def doubled: Chart = Chart(width * 2)
}
