package org.cookbook4j.iterators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.mockito.AdditionalAnswers.delegatesTo;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import com.zaxxer.hikari.HikariDataSource;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.TimeZone;
import java.util.UUID;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.cookbook4j.testing.DatabaseServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.transaction.support.TransactionTemplate;

/** Queries that write, and dates, on H2 and on each server that is wanted. */
@ParameterizedClass
@MethodSource("engines")
class SqlServersTest {
  private final TimeZone usualZone = TimeZone.getDefault();
  private final String engine;
  private final HikariDataSource pool = new HikariDataSource();
  private final JdbcTemplate outside;
  private final SqlQuery insert;

  SqlServersTest(String engine) throws Exception {
    TimeZone.setDefault(TimeZone.getTimeZone("Europe/Berlin"));
    this.engine = engine;
    boolean h2 = engine.equals("H2");
    String url =
        h2
            ? "jdbc:h2:mem:" + UUID.randomUUID() + ";DB_CLOSE_DELAY=-1"
            : DatabaseServer.valueOf(engine).newSchema();
    pool.setJdbcUrl(url);
    pool.setMaximumPoolSize(1);
    outside = new JdbcTemplate(new DriverManagerDataSource(url));
    outside.execute("create table t (n int)");
    String plain = "insert into t values (1), (2)";
    insert =
        SqlQuery.of(h2 ? "select n from final table (" + plain + ")" : plain + " returning n")
            .withFetchSize(1);
  }

  static Stream<String> engines() {
    return Stream.concat(Stream.of("H2"), DatabaseServer.wanted().stream().map(Enum::name));
  }

  /** CI reads this line to see that the tests ran. */
  @AfterParameterizedClassInvocation
  static void report(String engine) {
    System.out.println("Ran SqlServersTest with " + engine);
  }

  @AfterEach
  void close() {
    TimeZone.setDefault(usualZone);
    pool.close();
  }

  private List<Integer> stored() {
    return outside.queryForList("select n from t order by n", Integer.class);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aWriteIsStoredUnlessTheStreamFails(boolean autoCommit) {
    pool.setAutoCommit(autoCommit);
    assertThatThrownBy(insert.stream(pool, row -> row.getInt("misspelt"))::toList)
        .isInstanceOf(UncheckedSqlException.class);
    assertThatThrownBy(insert.stream(pool, row -> row.getInt(1)).map(n -> 1 / (n - 2))::toList)
        .isInstanceOf(ArithmeticException.class);
    assertThat(stored()).isEmpty();
    assertThat(insert.stream(pool).toList()).hasSize(2);
    assertThat(stored()).containsExactly(1, 2);
    try (Stream<QueryRow> rows = insert.stream(pool)) {
      assertThat(rows.findFirst()).isPresent();
    }
    assertThat(stored()).containsExactly(1, 1, 2, 2);
  }

  @Test
  void soIsThatOfAFunctionAndARefusedCommitIsReported() {
    assumeTrue(engine.equals("POSTGRESQL"));
    pool.setAutoCommit(false);
    outside.execute("alter table t add unique (n) deferrable initially deferred");
    outside.execute(
        "create function add() returns int language sql as 'insert into t values (1) returning n'");
    assertThat(SqlQuery.of("select add()").stream(pool).toList()).hasSize(1);
    assertThatThrownBy(SqlQuery.of("select add()").stream(pool)::toList)
        .hasMessageContaining("duplicate key");
    assertThat(stored()).containsExactly(1);
  }

  @Test
  void springsTransactionIsLeftToSpring() {
    DataSource joining = new TransactionAwareDataSourceProxy(pool);
    new TransactionTemplate(new DataSourceTransactionManager(pool))
        .executeWithoutResult(
            status -> {
              assertThat(insert.stream(joining).toList()).hasSize(2);
              assertThat(SqlQuery.of("select n from t").stream(joining).toList()).hasSize(2);
              status.setRollbackOnly();
            });
    assertThat(stored()).isEmpty();
  }

  @Test
  void aContainerThatRefusesToCommitFailsOnlyAWrite() throws SQLException {
    pool.setAutoCommit(false);
    DataSource managed = mock();
    when(managed.getConnection())
        .then(
            asked -> {
              Connection connection = mock(Connection.class, delegatesTo(pool.getConnection()));
              doThrow(new SQLException("the transaction is managed")).when(connection).commit();
              return connection;
            });
    assertThat(SqlQuery.of("select 1").stream(managed).toList()).hasSize(1);
    assertThatThrownBy(insert.stream(managed)::toList).hasMessageContaining("managed");
  }

  @Test
  void datesAndTimesDoNotPassThroughTheJvmsZone() {
    outside.execute(
        "create table times (d date, t time(6), s "
            + (engine.equals("MARIADB") ? "datetime(6))" : "timestamp)"));
    outside.execute(
        "insert into times values ('1582-10-10', '02:30:00.123456', '2024-03-31 02:30:00'), (null, null, null)");
    List<QueryRow> rows = SqlQuery.of("select * from times").stream(pool).toList();
    QueryRow row = rows.get(0);
    assertThat(row.get("d", LocalDate.class)).isEqualTo("1582-10-10");
    assertThat(row.get("t", LocalTime.class)).isEqualTo("02:30:00.123456");
    assertThat(row.get("s", LocalDateTime.class)).isEqualTo("2024-03-31T02:30");
    assertThat(row.get("s", LocalDate.class)).isEqualTo("2024-03-31");
    assertThat(row.get("s")).isInstanceOf(Timestamp.class);
    assertThat(row.toString()).contains("2024-03-31T02:30");
    assertThatIllegalArgumentException().isThrownBy(() -> row.get("s", Instant.class));
    assertThat(rows.get(1).get("s", LocalDateTime.class)).isNull();
  }

  @Test
  void rowsBecomeRecords() {
    record Order(
        long orderId,
        DayOfWeek shipsOn,
        boolean paid,
        BigDecimal total,
        LocalDate due,
        UUID token,
        Optional<String> note,
        Optional<Integer> absent) {}
    UUID token = UUID.randomUUID();
    outside.execute(
        "create table orders (order_id int, ships_on varchar(9), paid boolean, total decimal(9, 2), due date, token uuid, note varchar(9))");
    outside.execute(
        "insert into orders values (7, 'friday', true, 4.50, '2024-05-31', '" + token + "', null)");
    assertThat(SqlQuery.of("select * from orders").records(pool, Order.class))
        .containsExactly(
            new Order(
                7,
                DayOfWeek.FRIDAY,
                true,
                new BigDecimal("4.50"),
                LocalDate.of(2024, 5, 31),
                token,
                Optional.empty(),
                Optional.empty()));
  }

  @Test
  void aColumnWithAnOffsetGivesAnInstant() {
    assumeTrue(!engine.equals("MARIADB"), "it has no such column");
    QueryRow row =
        SqlQuery.of("select timestamp with time zone '2024-10-27 02:30:00+02:00' v").stream(pool)
            .toList()
            .get(0);
    assertThat(row.get("v", Instant.class)).isEqualTo("2024-10-27T00:30:00Z");
  }
}
