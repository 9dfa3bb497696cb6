trait Alarm {
  def sound: String
  def times: Int = 2
  def ring: String = sound * times // repeats the text
}
