package org.cookbook4j.debugging.syntax;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.cookbook4j.debugging.doctest.Javac;
import org.cookbook4j.debugging.doctest.Line;
import org.cookbook4j.debugging.doctest.SourceText;

/**
 * Parses blocks with javac, mends the first error of each piece, and parses again. All blocks share
 * each round, since starting the compiler costs far more than parsing a piece.
 */
public final class FragmentParser {
  /** A piece that needs more repairs than this is not Java that is worth reading. */
  private static final int MOST_REPAIRS = 200;

  /** After these errors the tree is whole: an expression alone, and a constructor alone. */
  private static final Set<String> HARMLESS =
      Set.of("compiler.err.not.stmt", "compiler.err.invalid.meth.decl.ret.type.req");

  /**
   * A part of a block, with the ways to read it that are yet to be tried, or the one that parsed.
   */
  private record Draft(Fragment block, List<Piece> readings, boolean hasParsed) {}

  private FragmentParser() {}

  /** Returns a fragment for each block. */
  public static List<Fragment> parse(List<List<Line>> blocks, Javac javac) throws IOException {
    List<Fragment> fragments = new ArrayList<>();
    List<Draft> drafts = new ArrayList<>();
    for (List<Line> lines : blocks) {
      Fragment block = new Fragment(lines, new ArrayList<>(), new HashSet<>());
      fragments.add(block);
      List<Token> tokens = Brackets.balanced(Lexer.tokens(lines, block.omissions()));
      drafts.addAll(draftsOf(block, Gaps.filled(tokens)));
    }
    for (int round = 0; round < MOST_REPAIRS && !untried(drafts).isEmpty(); round++) {
      IdentityHashMap<Piece, SyntaxError> errors = new IdentityHashMap<>();
      Javac.isolatingCrashes(
          untried(drafts),
          pieces -> noteErrors(pieces, javac, errors),
          tooDeep -> {
            errors.put(tooDeep.get(0), new SyntaxError(0, false));
            return tooDeep;
          });
      drafts = drafts.stream().flatMap(draft -> successors(draft, errors).stream()).toList();
    }
    drafts.stream()
        .filter(Draft::hasParsed)
        .forEach(each -> each.block.pieces().addAll(each.readings));
    // A block that was not read to its end is not passed as checked.
    drafts.stream().filter(each -> !each.hasParsed).forEach(each -> each.block.pieces().clear());
    return fragments;
  }

  private static List<Draft> draftsOf(Fragment block, List<Token> tokens) {
    return Brackets.split(tokens).stream()
        .map(part -> new Draft(block, Piece.readingsOf(part), false))
        .toList();
  }

  private static List<Piece> untried(List<Draft> drafts) {
    return drafts.stream()
        .filter(each -> !each.hasParsed)
        .flatMap(each -> each.readings.stream())
        .toList();
  }

  private static List<Draft> successors(Draft draft, IdentityHashMap<Piece, SyntaxError> errors) {
    List<SyntaxError> found = new ArrayList<>();
    for (Piece reading : draft.readings) {
      SyntaxError error = errors.get(reading);
      if (error == null) {
        return List.of(new Draft(draft.block, List.of(reading), true));
      }
      found.add(error);
    }
    // The reading that got furthest is the one that was meant.
    SyntaxError furthest =
        Collections.max(
            found,
            Comparator.comparing(SyntaxError::token).thenComparing(SyntaxError::lacksSemicolon));
    List<Token> tokens = draft.readings.get(0).tokens();
    List<Token> mended = new Repairs(tokens, draft.block.omissions()).mend(furthest);
    return mended.equals(tokens) ? List.of() : draftsOf(draft.block, mended);
  }

  private static List<Piece> noteErrors(
      List<Piece> pieces, Javac javac, IdentityHashMap<Piece, SyntaxError> errors)
      throws IOException {
    IdentityHashMap<JavaFileObject, Piece> files = new IdentityHashMap<>();
    pieces.forEach(piece -> files.put(new SourceText(piece.asFile()), piece));
    JavacTask task =
        javac.task(
            files.keySet(),
            found -> {
              Piece piece = files.get(found.getSource());
              if (piece != null
                  && found.getKind() == Diagnostic.Kind.ERROR
                  && !HARMLESS.contains(found.getCode())) {
                errors.putIfAbsent(piece, errorOf(found));
              }
            });
    task.parse();
    return pieces;
  }

  private static SyntaxError errorOf(Diagnostic<?> found) {
    return new SyntaxError(
        (int) Math.max(0, found.getLineNumber() - 2),
        found.getMessage(Locale.ROOT).contains("';'"));
  }
}
