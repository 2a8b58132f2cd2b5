package org.cookbook4j.common.sql;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SqlScriptTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "commit",
        " ; Commit Work ;",
        "select 1;rollback and no chain",
        "/* a /* b */ c */ end",
        "// note\nabort",
        "select 'it''s', \"a;\"; commit",
        "select 'C:\\'; commit",
        "select E'\\''; commit",
        "select $1, a$b$; commit",
        "select $f$ $$ $f$; commit",
        "begin; insert into t values (1); end",
        "update t set begin = 1; commit",
        "begin p(); commit; end;",
        "prepare transaction 'x'",
        "set autocommit to on"
      })
  void findsAnEnding(String sql) {
    assertThat(SqlScript.of(sql).endsTransaction()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "rollback to savepoint a",
        "rollback work to a",
        "select '; commit'",
        "select 1 -- ; commit",
        "select `;commit`",
        "select case when a then 1 end",
        "do $$ begin commit; end $$",
        "create temp table t (n int) on commit drop",
        "create trigger x after insert on t begin delete from u; end;",
        "create or replace procedure p() begin select 1; commit; end",
        "begin p(); end;",
        "set autocommit = 0",
        "update t set autocommit = 1",
        "select 'never closed; commit"
      })
  void findsNoneInWhatOnlyLooksSo(String sql) {
    assertThat(SqlScript.of(sql).endsTransaction()).isFalse();
  }

  @Test
  void readsMysqlsOwnQuotesAndComments() {
    assertThat(
            new String[] {
              "select 1--1; commit", "/*!50000 commit */", "/* /* */ commit", "#\ncommit"
            })
        .allMatch(sql -> SqlScript.ofMysql(sql).endsTransaction());
    assertThat(
            new String[] {
              "select 'a\\'; commit'", "select 1 # ; commit", "select \"\\\"; commit\""
            })
        .noneMatch(sql -> SqlScript.ofMysql(sql).endsTransaction());
  }

  @Test
  void onlyAPlainQueryIsKnownNotToWrite() {
    assertThat(
            new String[] {
              "(select 1) union (select 2)", "with a as (select 'insert') table a", "show x"
            })
        .noneMatch(sql -> SqlScript.of(sql).mayWrite());
    assertThat(
            new String[] {
              "with a as (delete from t returning n) table a",
              "{call p()}",
              "select 1; truncate t",
              "select 1 into t"
            })
        .allMatch(sql -> SqlScript.of(sql).mayWrite());
  }

  @Test
  void anEndingInFrontIsFoundWhateverFollows() {
    Random random = new Random(1);
    String signs = "'\"`$/*-#\\;!Ee \n";
    for (int round = 0; round < 20_000; round++) {
      StringBuilder sql = new StringBuilder("commit;");
      random.ints(random.nextInt(12), 0, signs.length()).forEach(i -> sql.append(signs.charAt(i)));
      assertThat(SqlScript.of(sql.toString()).endsTransaction()).isTrue();
      assertThat(SqlScript.ofMysql(sql.toString()).endsTransaction()).isTrue();
    }
  }
}
