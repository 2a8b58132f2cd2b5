package org.cookbook4j.benchmarks;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;

/** Prints each shop's count and exact total from a CSV file. */
public final class DuckDbSummary {
  private static final String QUERY =
      "select shop, count(*), sum(amount) from read_csv(?, types = {'amount': 'DECIMAL(18,2)'}) group by shop";

  private DuckDbSummary() {}

  public static void main(String[] arguments) throws SQLException {
    try (Connection database = DriverManager.getConnection("jdbc:duckdb:");
        PreparedStatement query = database.prepareStatement(QUERY)) {
      query.setString(1, arguments[0]);
      try (ResultSet rows = query.executeQuery()) {
        while (rows.next()) {
          System.out.println(
              rows.getString(1) + "," + rows.getLong(2) + "," + rows.getBigDecimal(3));
        }
      }
    }
  }
}
