package org.cookbook4j.debugging.fragment;

import static org.cookbook4j.debugging.fragment.Members.elementOf;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ErroneousTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import org.cookbook4j.debugging.fragment.Overloads.Argument;
import org.jspecify.annotations.Nullable;

/** Walks a compiled unit, inner expressions first, and looks up each use of a member. */
final class Judge extends TreePathScanner<@Nullable Void, @Nullable Void> {
  private final Trees trees;
  private final Scope scope;
  private final Lookup lookup;
  private final Expressions expressions;
  private final BiConsumer<Integer, String> problems;

  /** Gives {@code problems} the line of the document and what is wrong there. */
  Judge(Trees trees, Scope scope, Lookup lookup, BiConsumer<Integer, String> problems) {
    this.trees = trees;
    this.scope = scope;
    this.lookup = lookup;
    this.problems = problems;
    expressions = new Expressions(trees, scope);
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
    ExpressionTree callee = call.getMethodSelect();
    if (callee instanceof MemberSelectTree select) {
      scan(select.getExpression(), null);
    }
    scan(call.getArguments(), null);
    List<Argument> arguments = expressions.arguments(getCurrentPath(), call.getArguments());
    Lookup.Answer answer = Lookup.Answer.UNKNOWN;
    if (callee instanceof IdentifierTree name && name.getName().contentEquals("super")) {
      report(callee, lookup.superConstructor(getCurrentPath(), arguments));
    } else if (callee instanceof IdentifierTree name) {
      answer = lookup.unqualified(getCurrentPath(), name.getName().toString(), arguments);
    } else if (callee instanceof MemberSelectTree select) {
      String name = select.getIdentifier().toString();
      TypeMirror receiver = classOf(select.getExpression());
      if (receiver != null) {
        answer = lookup.method(receiver, name, arguments);
      } else if (expressions.typeOf(getCurrentPath(), select.getExpression())
          instanceof ArrayType array) {
        answer = lookup.methodOfArray(array, name);
      }
    }
    expressions.note(call, answer.result());
    report(callee, answer.problem());
    return null;
  }

  @Override
  public @Nullable Void visitNewClass(NewClassTree creation, @Nullable Void unused) {
    super.visitNewClass(creation, null);
    TypeMirror type = classOf(creation.getIdentifier());
    // Docs write new Listener(...) for any implementation of an interface.
    if (type != null && !elementOf(type).getKind().isInterface()) {
      List<Argument> arguments = expressions.arguments(getCurrentPath(), creation.getArguments());
      report(creation.getIdentifier(), lookup.constructor(type, arguments));
    }
    return null;
  }

  @Override
  public @Nullable Void visitMemberSelect(MemberSelectTree select, @Nullable Void unused) {
    super.visitMemberSelect(select, null);
    checkName(select, select.getExpression(), select.getIdentifier().toString(), "field");
    if (expressions.typeOf(getCurrentPath(), select.getExpression()) instanceof ArrayType array) {
      report(select, lookup.fieldOfArray(array, select.getIdentifier().toString()));
    }
    return null;
  }

  @Override
  public @Nullable Void visitMemberReference(MemberReferenceTree reference, @Nullable Void unused) {
    super.visitMemberReference(reference, null);
    if (reference.getMode() == MemberReferenceTree.ReferenceMode.INVOKE) {
      checkName(
          reference, reference.getQualifierExpression(), reference.getName().toString(), "method");
    }
    return null;
  }

  @Override
  public @Nullable Void visitAnnotation(AnnotationTree annotation, @Nullable Void unused) {
    for (ExpressionTree argument : annotation.getArguments()) {
      if (argument instanceof AssignmentTree pair
          && pair.getVariable() instanceof IdentifierTree name) {
        checkName(name, annotation.getAnnotationType(), name.getName().toString(), "element");
      }
    }
    return super.visitAnnotation(annotation, null);
  }

  @Override
  public @Nullable Void visitMethod(MethodTree method, @Nullable Void unused) {
    boolean overrides =
        method.getModifiers().getAnnotations().stream()
            .anyMatch(each -> each.getAnnotationType().toString().equals("Override"));
    if (overrides
        && trees.getElement(getCurrentPath().getParentPath()) instanceof TypeElement owner) {
      report(method.getReturnType(), lookup.overridden(owner, method.getName().toString()));
    }
    return super.visitMethod(method, null);
  }

  @Override
  public @Nullable Void visitVariable(VariableTree variable, @Nullable Void unused) {
    super.visitVariable(variable, null);
    boolean isInferred = variable.getType() == null || scope.lastLineOf(variable.getType()) == 0;
    Element element = trees.getElement(getCurrentPath());
    if (isInferred && element != null) {
      ExpressionTree value = variable.getInitializer();
      expressions.note(element, value == null ? null : expressions.typeOf(getCurrentPath(), value));
    }
    return null;
  }

  /** An expression that stands alone is an error to javac, which still gives it a type. */
  @Override
  public @Nullable Void visitErroneous(ErroneousTree error, @Nullable Void unused) {
    return scan(error.getErrorTrees(), null);
  }

  private void checkName(Tree use, Tree owner, String name, String kind) {
    TypeMirror type = classOf(owner);
    if (type != null) {
      report(use, lookup.member(type, name, kind));
    }
  }

  private @Nullable TypeMirror classOf(Tree tree) {
    return expressions.classOf(getCurrentPath(), tree);
  }

  private void report(@Nullable Tree place, Optional<String> problem) {
    if (place != null) {
      problem.ifPresent(message -> problems.accept(scope.lastLineOf(place), message));
    }
  }
}
