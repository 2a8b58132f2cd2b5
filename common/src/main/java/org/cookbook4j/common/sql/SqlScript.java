package org.cookbook4j.common.sql;

import java.util.List;
import java.util.regex.Pattern;

/**
 * What one or more statements say that they do. Only the database knows what a routine that they
 * call does, so these answers serve to refuse a statement or to save a question, and never stand
 * for the state of a transaction.
 */
public final class SqlScript {
  private static final String MODIFIERS =
      "(WORK |TRAN |TRANSACTION )?(AND (NO )?CHAIN )?((NO )?RELEASE )?";
  private static final Pattern ENDING =
      Pattern.compile(
          "COMMIT .*|(ROLLBACK|ABORT|END) "
              + MODIFIERS
              + "|PREPARE TRANSACTION E? ?|SET (.* )?AUTOCOMMIT (TO )?(1|ON|TRUE) .*");
  private static final Pattern BEGINNING =
      Pattern.compile("START TRANSACTION .*|BEGIN " + MODIFIERS);
  private static final Pattern ROUTINE =
      Pattern.compile("(CREATE|ALTER) (\\S+ ){0,6}(PROCEDURE|FUNCTION|TRIGGER|EVENT|PACKAGE) .*");
  private static final Pattern QUERY =
      Pattern.compile("(SELECT|WITH|VALUES|TABLE|SHOW|EXPLAIN|DESCRIBE|SET) .*");
  private static final Pattern CHANGE = Pattern.compile(" (INSERT|UPDATE|DELETE|MERGE|INTO) ");

  private final List<String> statements;

  private SqlScript(List<String> statements) {
    this.statements = statements;
  }

  /** Reads quotes and comments as the SQL standard, PostgreSQL and H2 write them. */
  public static SqlScript of(String sql) {
    return new SqlScript(SqlWords.of(sql, false));
  }

  /** Reads quotes and comments as MySQL and MariaDB write them. */
  public static SqlScript ofMysql(String sql) {
    return new SqlScript(SqlWords.of(sql, true));
  }

  /** Whether a statement commits or rolls back the whole transaction. */
  public boolean endsTransaction() {
    boolean inBlock = false;
    for (String words : statements) {
      if (ENDING.matcher(words).matches() && !(inBlock && words.equals("END "))) {
        return true;
      }
      if (words.startsWith("BEGIN ") ? !isBeginning(words) : words.contains(" BEGIN ")) {
        if (ROUTINE.matcher(words).matches()) {
          return false; // Its body is stored, and not run.
        }
        inBlock = true;
      }
    }
    return false;
  }

  /** Whether a statement begins a new transaction. */
  public boolean beginsTransaction() {
    return statements.stream().anyMatch(SqlScript::isBeginning);
  }

  /** Whether a statement is anything but a plain query, a setting or a beginning. */
  public boolean mayWrite() {
    return !statements.stream().allMatch(words -> isPlainQuery(words) || isBeginning(words));
  }

  private static boolean isBeginning(String words) {
    return BEGINNING.matcher(words).matches();
  }

  private static boolean isPlainQuery(String words) {
    return QUERY.matcher(words).matches() && !CHANGE.matcher(words).find();
  }
}
