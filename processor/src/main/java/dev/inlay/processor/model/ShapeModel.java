package dev.inlay.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The root's or a section's interface. Sections of the same type share one instance.
 *
 * @param description plain text, which may be empty
 * @param members inherited ones first, then in the order of declaration
 * @param declared the setters and handles that the interface has itself, by name
 */
public record ShapeModel(
    TypeName type,
    String description,
    Optional<Deprecation> deprecation,
    List<MemberModel> members,
    Map<String, Declared> declared,
    List<Rule> invariants) {
  /** What an interface says of a setter or a handle that it declares. */
  public record Declared(
      TypeName returnType, List<TypeName> parameters, Optional<Deprecation> deprecation) {}

  /**
   * An {@code @Invariant}.
   *
   * @param description plain text, which may be empty
   */
  public record Rule(String method, String description) {}

  public ShapeModel {
    members = List.copyOf(members);
    declared = Map.copyOf(declared);
    invariants = List.copyOf(invariants);
  }

  /** Returns the member that another names in {@code enabledBy}, if it names one. */
  public Optional<MemberModel> switchOf(MemberModel member) {
    String name = member.label().appearance().enabledBy();
    return name.isEmpty()
        ? Optional.empty()
        : members.stream().filter(other -> other.accessor().isCalled(name)).findFirst();
  }

  public ClassName className() {
    return type instanceof ParameterizedTypeName generic ? generic.rawType() : (ClassName) type;
  }
}
