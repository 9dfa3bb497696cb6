class Espresso extends Machine {
  def brew = new Coffee(2)
}

class Kiosk extends Machine {
  def brew = new Coffee(1)
}

class NightKiosk extends Kiosk {
  override def brew = new Tea("mint")
}

println(new Espresso().brew.shots)
