type Days = Int => Boolean

def openDays(holidays: Days, holidayRota: Days, usual: Days): Days =
  day => if (holidays(day)) holidayRota else usual(day) => true

def postponed(days: Days, delay: Int): Days =
  (day + delay) => days(day)
