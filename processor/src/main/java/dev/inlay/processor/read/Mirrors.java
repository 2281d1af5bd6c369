package dev.inlay.processor.read;

import dev.inlay.processor.model.JavaSpelling;
import java.util.List;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;

/** Questions about a type that every compiler answers alike. */
final class Mirrors {
  private Mirrors() {}

  /** Returns the qualified name of a type's erasure. */
  static String erased(TypeMirror type, Types types) {
    return JavaSpelling.spelled(types.erasure(type));
  }

  static boolean is(TypeMirror type, Class<?> raw) {
    return type.getKind() == TypeKind.DECLARED
        && element(type).getQualifiedName().contentEquals(raw.getName());
  }

  static boolean isFromJdk(TypeMirror declared) {
    return element(declared).getQualifiedName().toString().startsWith("java.");
  }

  static List<? extends TypeMirror> arguments(TypeMirror declared) {
    return ((DeclaredType) declared).getTypeArguments();
  }

  static TypeElement element(TypeMirror declared) {
    return (TypeElement) ((DeclaredType) declared).asElement();
  }

  /** Returns true if a type and its arguments exist yet. */
  static boolean isResolved(TypeMirror type) {
    return switch (type.getKind()) {
      case ERROR -> false;
      case DECLARED ->
          ((DeclaredType) type).getTypeArguments().stream().allMatch(Mirrors::isResolved);
      case ARRAY -> isResolved(((ArrayType) type).getComponentType());
      case WILDCARD -> {
        var wildcard = (WildcardType) type;
        yield (wildcard.getExtendsBound() == null || isResolved(wildcard.getExtendsBound()))
            && (wildcard.getSuperBound() == null || isResolved(wildcard.getSuperBound()));
      }
      default -> true;
    };
  }
}
