def bill(room: String, nights: Int)(implicit season: Season): Int =
  Inn.rates(room) * nights
