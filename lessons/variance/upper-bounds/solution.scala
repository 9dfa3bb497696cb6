class Fridge[A <: Food](items: List[A]) {
  def stillGood: List[A] = items.filter(item => item.daysLeft > 0)
}

val cheeses = new Fridge(List(new Cheese(9, "Gouda"), new Cheese(0, "Brie")))
println(cheeses.stillGood.map(cheese => cheese.origin))
