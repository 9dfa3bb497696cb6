def bill(room: String, nights: Int)(using season: Season): Int =
  Inn.rates.apply(room) * nights
