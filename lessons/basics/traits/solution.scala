class Clock extends Alarm {
  def sound: String = "Beep"
}

class Siren(tone: String) extends Alarm {
  def sound: String = tone
  override def times: Int = 3
}

def ringAll(alarms: List[Alarm]): List[String] = alarms.map(_.ring)

println(ringAll(List(new Clock, new Siren("Woo"))))
