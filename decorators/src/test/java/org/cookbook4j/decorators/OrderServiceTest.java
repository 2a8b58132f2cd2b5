package org.cookbook4j.decorators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.zaxxer.hikari.HikariDataSource;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.cookbook4j.decorators.Transactional.Isolation;
import org.cookbook4j.testing.DatabaseServer;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;

/** A thousand orders at once, while the server's backends are killed. */
@org.junit.jupiter.api.Timeout(300)
class OrderServiceTest extends DatabaseTest {
  private static final int ORDERS = 1_000;
  private static final int ITEMS = 50;

  static class Orders {
    final Set<Integer> announced = ConcurrentHashMap.newKeySet();
    final AtomicInteger attempts = new AtomicInteger();
    private final Transactions transactions;
    private final JdbcTemplate jdbc;

    Orders(Transactions transactions) {
      this.transactions = transactions;
      jdbc = new JdbcTemplate(transactions.dataSource());
    }

    @Fallback("refused")
    @Retry(
        attempts = 20,
        when = TransientSql.class,
        delayMillis = 5,
        maxDelayMillis = 200,
        jitter = 1)
    @Transactional(isolation = Isolation.SERIALIZABLE)
    @Timeout(millis = 60_000)
    boolean place(int order, Runnable meanwhile) {
      attempts.incrementAndGet();
      int sold =
          jdbc.queryForObject("select sold from item where id = ?", int.class, order % ITEMS);
      jdbc.update("update item set sold = ? where id = ?", sold + 1, order % ITEMS);
      jdbc.update("insert into t values (?)", order);
      transactions.afterCommit(() -> announced.add(order));
      meanwhile.run();
      return true;
    }

    boolean refused() {
      return false;
    }
  }

  OrderServiceTest(Setup setup) {
    super(setup);
  }

  private void killBackends() {
    JdbcTemplate admin = new JdbcTemplate(database.source);
    admin.execute(
        "select pg_terminate_backend(pid) from pg_stat_activity where application_name = 'orders'");
  }

  @Test
  void theOrdersThatWereReportedAreThoseStored() throws Exception {
    assumeTrue(setup.server() == DatabaseServer.POSTGRESQL);
    database.outside(
        "create table item as select generate_series(0, " + (ITEMS - 1) + ") id, 0 sold");
    database.outside("alter table item add primary key (id)");
    Set<Integer> placed = ConcurrentHashMap.newKeySet();
    Set<Integer> unknown = ConcurrentHashMap.newKeySet();
    try (HikariDataSource pool = Database.pool(database.url + "&ApplicationName=orders", 8)) {
      Transactions transactions = Transactions.of(pool);
      Orders orders =
          DecoratorSet.standard()
              .with(Transactional.class, any -> transactions)
              .create(Orders.class, transactions);
      AtomicInteger numbers = new AtomicInteger();
      Fixtures.inParallel(
          ORDERS,
          () -> {
            int order = numbers.incrementAndGet();
            try {
              return orders.place(order, order % 100 == 0 ? this::killBackends : () -> {})
                  && placed.add(order);
            } catch (UnknownOutcomeException.Unchecked e) {
              return unknown.add(order);
            }
          });
      assertThat(orders.announced).isEqualTo(placed);
      assertThat(orders.attempts).hasValueGreaterThan(ORDERS);
    }
    List<Integer> stored = database.rows();
    assertThat(stored)
        .doesNotHaveDuplicates()
        .hasSize(database.readOutside("select sum(sold) from item"));
    assertThat(stored)
        .filteredOn(order -> !unknown.contains(order))
        .containsExactlyInAnyOrderElementsOf(placed);
    assertThat(placed).hasSizeGreaterThan(ORDERS / 2);
    assertThat(unknown).isNotEmpty();
  }
}
