def report(gauges: List[Gauge[?]]): List[String] =
  gauges.map(gauge => s"${gauge.name}: ${gauge.reading}")

def switchOff(gauge: Gauge[? >: String]): Unit = gauge.reading = "off"
