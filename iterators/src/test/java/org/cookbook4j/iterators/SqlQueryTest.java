package org.cookbook4j.iterators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.Answers;
import org.sqlite.SQLiteDataSource;

@ParameterizedClass
@ValueSource(strings = {"h2", "sqlite"})
class SqlQueryTest {
  private static final SqlQuery ALL = SqlQuery.of("select id, name as Title from city order by id");

  @Parameter String engine;
  private DataSource database;
  private Connection connection;

  @BeforeEach
  void create(@TempDir Path folder) throws SQLException {
    if (engine.equals("h2")) {
      JdbcDataSource h2 = new JdbcDataSource();
      h2.setURL("jdbc:h2:mem:cities");
      database = h2;
    } else {
      SQLiteDataSource sqlite = new SQLiteDataSource();
      sqlite.setUrl("jdbc:sqlite:" + folder.resolve("cities.db"));
      database = sqlite;
    }
    connection = database.getConnection();
    try (Statement statement = connection.createStatement()) {
      statement.execute("create table city (id int, name varchar(20), note clob, flag blob)");
      statement.execute(
          "insert into city values (1, 'Oslo', 'cold', x'01'), (2, 'N''Djamena', '', null), (3, null, null, null)");
    }
  }

  @AfterEach
  void disconnect() throws SQLException {
    connection.close();
  }

  record City(byte id, String title) {}

  @Test
  void aRecordsComponentsTakeTheColumnsOfTheirNames() {
    assertThat(ALL.records(connection, City.class))
        .containsExactly(
            new City((byte) 1, "Oslo"), new City((byte) 2, "N'Djamena"), new City((byte) 3, null));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 id, 2 titel            | no column "title" (did you mean
          1 i_d, 2 id_, 3 title    | several columns fit "id"
          null id, name title      | "id" is NULL, which a primitive cannot hold
          300 id, name title       | cannot be read as Byte
          """)
  void aRowThatIsNoRecordIsRefused(String columns, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(
            SqlQuery.of("select " + columns + " from city").records(database, City.class)::toList)
        .withMessageContaining(message);
  }

  @Test
  void rowsOutliveTheQueryAndAreReadByLabelInAnyCase() {
    List<QueryRow> rows = SqlQuery.of("select * from city order by id").stream(database).toList();
    assertThat(rows).extracting(row -> row.get("Name")).containsExactly("Oslo", "N'Djamena", null);
    assertThat(rows)
        .extracting(row -> row.get("note", String.class))
        .containsExactly("cold", "", null);
    assertThat(rows).extracting(row -> row.get("id", Long.class)).containsExactly(1L, 2L, 3L);
    assertThat(rows.get(0).toString())
        .isEqualToIgnoringCase("{id=1, name=Oslo, note=cold, flag=[1]}");
    assertThat(rows.get(0).get("FLAG", byte[].class)).containsExactly(1);
    assertThat(ALL.stream(connection).parallel().toList()).isEqualTo(ALL.stream(database).toList());
  }

  @Test
  void readsIsoTextAsATimeAndRefusesWhatLacksAField() {
    QueryRow row =
        SqlQuery.of("select '2024-02-29' d, '2024-03-31 02:30:00' s, '09:15:00' t, 'soon' x")
            .stream(connection)
            .toList()
            .get(0);
    assertThat(row.get("d", LocalDateTime.class)).isEqualTo("2024-02-29T00:00");
    assertThat(row.get("s", LocalDateTime.class)).isEqualTo("2024-03-31T02:30");
    assertThat(row.get("t", LocalTime.class)).isEqualTo("09:15");
    assertThatIllegalArgumentException().isThrownBy(() -> row.get("t", LocalDate.class));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> row.get("x", LocalDate.class))
        .withMessageContaining("soon");
  }

  @Test
  void parametersStayData() {
    SqlQuery byName = SqlQuery.of("select id from city where name = ?");
    assertThat(byName.withParameters("N'Djamena").stream(connection, row -> row.getInt(1)))
        .containsExactly(2);
    assertThat(byName.withParameters("' or '' = '").stream(connection)).isEmpty();
  }

  @Test
  void reportsBadLabelsAndValuesThatDoNotFit() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> SqlQuery.of("select id, name as \"Id\" from city").stream(connection).toList())
        .withMessageContaining("columns 1 and 2 are both labelled \"Id\"");
    QueryRow row =
        SqlQuery.of("select 1.5 as \"x\", 5000000000 as \"y\"").stream(connection).toList().get(0);
    assertThat(row.get("x", Double.class)).isEqualTo(1.5);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> row.get("x", Long.class))
        .withMessageContaining("1.5");
    assertThatIllegalArgumentException().isThrownBy(() -> row.get("y", Integer.class));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> row.get("z"))
        .withMessage("no column \"z\" among [\"x\", \"y\"]");
  }

  @Test
  void runsOnlyWhenAskedAndCarriesTheDatabaseError() {
    Stream<QueryRow> rows = SqlQuery.of("select * from nowhere").stream(database);
    assertThatThrownBy(rows::toList)
        .isInstanceOf(UncheckedSqlException.class)
        .hasCauseInstanceOf(SQLException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"closed early", "read to the end", "failed"})
  void closesWhatItOpenedAndNothingElse(String ending) throws SQLException {
    for (boolean owned : new boolean[] {true, false}) {
      List<Object> opened = new ArrayList<>();
      SqlQuery.RowMapper<Integer> mapper =
          row -> {
            Statement statement = row.getStatement();
            opened.addAll(List.of(row, statement, statement.getConnection()));
            if (engine.equals("h2")) { // SQLite does not report the size back
              assertThat(statement.getFetchSize()).isEqualTo(2);
            }
            assertThat(statement.getConnection().getAutoCommit()).isEqualTo(!owned);
            return row.getInt(ending.equals("failed") ? 99 : 1);
          };
      SqlQuery query = ALL.withFetchSize(2);
      Stream<Integer> ids =
          owned ? query.stream(database, mapper) : query.stream(connection, mapper);
      switch (ending) {
        case "failed" -> assertThatThrownBy(ids::toList).isInstanceOf(UncheckedSqlException.class);
        case "read to the end" -> assertThat(ids.toList()).containsExactly(1, 2, 3);
        default -> {
          assertThat(ids.findFirst()).contains(1);
          ids.close();
        }
      }
      assertThat(((ResultSet) opened.get(0)).isClosed()).isTrue();
      assertThat(((Statement) opened.get(1)).isClosed()).isTrue();
      assertThat(((Connection) opened.get(2)).isClosed()).isEqualTo(owned);
    }
  }

  @Test
  void rowsAreEqualByLabelsAndValues() {
    List<QueryRow> rows =
        Stream.of("1 as a", "1 as a", "2 as a", "1 as b")
            .flatMap(column -> SqlQuery.of("select " + column).stream(connection))
            .toList();
    assertThat(rows.get(0))
        .isEqualTo(rows.get(1))
        .hasSameHashCodeAs(rows.get(1))
        .isNotIn(rows.get(2), rows.get(3), "a");
  }

  @Test
  void aQueryAndAnIndexSurviveSerialization() throws Exception {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(SqlQuery.of("select name from city where id = ?").withParameters(1));
      out.writeObject(ColumnIndex.of(List.of("ID", "Name")));
    }
    var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()));
    SqlQuery query = (SqlQuery) in.readObject();
    assertThat(query).hasToString("select name from city where id = ?");
    assertThat(query.stream(connection).map(row -> row.get("name"))).containsExactly("Oslo");
    assertThat(((ColumnIndex) in.readObject()).positionOf("NAME")).isEqualTo(2);
  }

  @Test
  void closesAllThatItOpenedInReverseWhenTheDriverFails() throws SQLException {
    DataSource failing = mock(DataSource.class, Answers.RETURNS_DEEP_STUBS);
    Connection opened = failing.getConnection();
    var statement =
        opened.prepareStatement("sql", ResultSet.TYPE_FORWARD_ONLY, ResultSet.CONCUR_READ_ONLY);
    ResultSet result = statement.executeQuery();
    when(opened.getAutoCommit()).thenReturn(true);
    when(result.next()).thenThrow(new SQLException("next"));
    doThrow(new SQLException("close")).when(result).close();
    Throwable failure = catchThrowable(SqlQuery.of("sql").stream(failing)::toList);
    assertThat(failure).hasRootCauseMessage("next");
    assertThat(failure.getSuppressed()[0]).hasRootCauseMessage("close");
    var order = inOrder(result, statement, opened);
    order.verify(result).close();
    order.verify(statement).close();
    order.verify(opened).rollback();
    order.verify(opened).setAutoCommit(true);
    order.verify(opened).close();
  }
}
