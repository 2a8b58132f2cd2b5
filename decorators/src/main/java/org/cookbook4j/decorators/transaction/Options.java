package org.cookbook4j.decorators.transaction;

import java.sql.Connection;
import org.cookbook4j.decorators.Transactional;
import org.cookbook4j.decorators.Transactional.Isolation;
import org.cookbook4j.decorators.Transactional.Propagation;

/** What kind of transaction a call asks for. */
public record Options(Isolation isolation, boolean readOnly, Propagation propagation) {
  /** Asks for nothing in particular. */
  public static final Options DEFAULT = new Options(Isolation.DEFAULT, false, Propagation.REQUIRED);

  /** Returns these options, with those that the annotation states in their place. */
  Options with(Transactional stated) {
    return new Options(
        stated.isolation() == Isolation.DEFAULT ? isolation : stated.isolation(),
        readOnly || stated.readOnly(),
        stated.propagation() == Propagation.REQUIRED ? propagation : stated.propagation());
  }

  /** Returns JDBC's number for the level, which grows with its strength. */
  int level() {
    return switch (isolation) {
      case DEFAULT -> Connection.TRANSACTION_NONE;
      case READ_UNCOMMITTED -> Connection.TRANSACTION_READ_UNCOMMITTED;
      case READ_COMMITTED -> Connection.TRANSACTION_READ_COMMITTED;
      case REPEATABLE_READ -> Connection.TRANSACTION_REPEATABLE_READ;
      case SERIALIZABLE -> Connection.TRANSACTION_SERIALIZABLE;
    };
  }
}
