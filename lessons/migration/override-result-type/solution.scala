class Espresso extends Machine {
  def brew: Coffee = new Coffee(2)
}

class Kiosk extends Machine {
  def brew: Drink = new Coffee(1)
}

class NightKiosk extends Kiosk {
  override def brew: Tea = new Tea("mint")
}

println(new Espresso().brew.shots)
