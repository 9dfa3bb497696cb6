import slick.jdbc.H2Profile.api._

def firstOf(
    query: Query[(Rep[Int], Rep[String]), (Int, String), Seq],
    count: Int
): DBIO[Seq[(Int, String)]] =
  query.take(count).result

def onlyWhere(query: Query[Trains, (Int, String, Int), Seq])(
    test: Trains => Rep[Boolean]
): Query[Trains, (Int, String, Int), Seq] =
  query.filter(test)
