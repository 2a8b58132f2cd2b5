package org.cookbook4j.debugging.fragment;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import org.cookbook4j.debugging.fragment.Overloads.Argument;
import org.cookbook4j.debugging.syntax.Token;
import org.jspecify.annotations.Nullable;

/**
 * Gives the types of expressions. They are javac's, but javac gives up on a whole chain of calls at
 * its first undeclared argument, so there they are the results that were noted on the way.
 */
final class Expressions {
  private final Trees trees;
  private final Scope scope;

  /** By the tree of a call, and by the element of a variable whose type is inferred. */
  private final Map<Object, @Nullable TypeMirror> noted = new HashMap<>();

  Expressions(Trees trees, Scope scope) {
    this.trees = trees;
    this.scope = scope;
  }

  void note(Object callOrVariable, @Nullable TypeMirror type) {
    noted.put(callOrVariable, type);
  }

  /** Returns a class, an array, a primitive or the type of null; or null if it is not known. */
  @Nullable TypeMirror typeOf(TreePath parent, Tree tree) {
    TreePath path = new TreePath(parent, tree);
    if (tree instanceof NewClassTree creation && addsNoMember(creation)) {
      return typeOf(path, creation.getIdentifier());
    }
    TypeMirror attributed = known(trees.getTypeMirror(path));
    if (attributed != null) {
      return attributed;
    } else if (tree instanceof ParenthesizedTree inner) {
      return typeOf(path, inner.getExpression());
    } else if (tree instanceof TypeCastTree cast) {
      return typeOf(path, cast.getType());
    } else if (tree instanceof ParameterizedTypeTree generic) {
      return typeOf(path, generic.getType());
    } else if (tree instanceof NewClassTree creation && creation.getClassBody() == null) {
      return typeOf(path, creation.getIdentifier());
    } else if (tree instanceof IdentifierTree
        && trees.getElement(path) instanceof VariableElement variable) {
      return known(noted.getOrDefault(variable, variable.asType()));
    }
    return known(noted.get(tree));
  }

  /** An empty body, as that of a type token, leaves the type as it is. */
  private boolean addsNoMember(NewClassTree creation) {
    return creation.getClassBody() != null && scope.isEmpty(creation.getClassBody());
  }

  /**
   * Returns the class of a receiver, or null. {@code Object} is what javac infers from nothing, so
   * it counts only where a variable is declared so.
   */
  @Nullable TypeMirror classOf(TreePath parent, Tree tree) {
    TypeMirror type = typeOf(parent, tree);
    if (type == null || type.getKind() != TypeKind.DECLARED) {
      return null;
    }
    Element named = trees.getElement(new TreePath(parent, tree));
    boolean isWritten =
        tree instanceof IdentifierTree name
            && !name.getName().contentEquals("super")
            && !noted.containsKey(named);
    return isWritten || !Members.isObject(Members.elementOf(type)) ? type : null;
  }

  private static @Nullable TypeMirror known(@Nullable TypeMirror type) {
    if (type == null) {
      return null;
    } else if (type.getKind() == TypeKind.TYPEVAR) {
      TypeVariable variable = (TypeVariable) type;
      boolean isCapturedWildcard = variable.asElement().getSimpleName().charAt(0) == '<';
      return isCapturedWildcard ? known(variable.getUpperBound()) : null;
    } else if (type.getKind() == TypeKind.ARRAY) {
      return known(((ArrayType) type).getComponentType()) == null ? null : type;
    }
    TypeKind kind = type.getKind();
    return kind == TypeKind.DECLARED || kind == TypeKind.NULL || kind.isPrimitive() ? type : null;
  }

  List<Argument> arguments(TreePath call, List<? extends ExpressionTree> arguments) {
    return arguments.stream().map(each -> argument(call, each)).toList();
  }

  private Argument argument(TreePath call, ExpressionTree tree) {
    if (tree instanceof LambdaExpressionTree lambda) {
      return new Overloads.Function(lambda.getParameters().size());
    } else if (tree instanceof MemberReferenceTree) {
      return new Overloads.Function(-1);
    } else if (isGap(tree)) {
      return new Overloads.Gap();
    }
    TypeMirror type = typeOf(call, tree);
    Element named = trees.getElement(new TreePath(call, tree));
    return type == null || isVague(type) || adaptsToItsPlace(named) || hasRival(named)
        ? new Overloads.Unknown()
        : new Overloads.Value(type, tree instanceof IdentifierTree);
  }

  private static boolean isGap(Tree tree) {
    return tree instanceof MemberSelectTree select
        ? select.getIdentifier().contentEquals(Token.GAP)
        : tree instanceof IdentifierTree name && name.getName().contentEquals(Token.GAP);
  }

  private boolean isVague(TypeMirror type) {
    if (type instanceof ArrayType array) {
      return isVague(array.getComponentType());
    }
    return type.getKind() == TypeKind.DECLARED
        && (Members.isObject(Members.elementOf(type))
            || !scope.knowsAncestry(Members.elementOf(type)));
  }

  /**
   * Of two classes named {@code Modifier}, one has {@code PUBLIC} as a number and one as itself.
   */
  private boolean hasRival(@Nullable Element named) {
    return named != null
        && named.getModifiers().contains(Modifier.STATIC)
        && scope.isAlsoOfANamesake(named);
  }

  /** A method such as {@code <T> T any()} gives whatever is wanted. */
  private static boolean adaptsToItsPlace(@Nullable Element named) {
    return named instanceof ExecutableElement method
        && method.getReturnType() instanceof TypeVariable result
        && method.getTypeParameters().contains(result.asElement());
  }
}
