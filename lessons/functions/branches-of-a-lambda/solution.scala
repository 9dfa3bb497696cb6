type Days = Int => Boolean

def openDays(holidays: Days, holidayRota: Days, usual: Days): Days =
  day => if (holidays(day)) holidayRota(day) else usual(day)

def postponed(days: Days, delay: Int): Days =
  day => days(day - delay)
