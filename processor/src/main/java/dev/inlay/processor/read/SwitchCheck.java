package dev.inlay.processor.read;

import static dev.inlay.processor.model.JavaSpelling.brief;
import static dev.inlay.processor.model.JavaSpelling.quote;
import static java.util.stream.Collectors.joining;

import dev.inlay.internal.text.Names;
import dev.inlay.processor.model.BuiltInType;
import dev.inlay.processor.model.MemberModel;
import dev.inlay.processor.model.ShapeModel;
import dev.inlay.processor.model.TypeModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Checks the switches of one interface: the getters that {@code enabledBy} names. */
final class SwitchCheck {
  private final ShapeModel shape;
  private final MistakeReport report;

  /** The members of the cycles that have been reported, so that each is reported once. */
  private final List<MemberModel> inCycles = new ArrayList<>();

  SwitchCheck(ShapeModel shape, MistakeReport report) {
    this.shape = shape;
    this.report = report;
  }

  /** Checks the switch of a member, and reports on the annotation that names it. */
  void check(MemberModel member, AnnotationUse use) {
    String name = use.text("enabledBy");
    MemberModel found = shape.switchOf(member).orElse(null);
    if (found == null) {
      report.add(use, Mistake.UNKNOWN_SWITCH, quote(name), brief(shape.type()), remedy(member));
    } else if (found.accessor().equals(member.accessor())) {
      report.add(use, Mistake.OWN_SWITCH, getterOf(member));
    } else if (!canSwitch(found)) {
      report.add(use, Mistake.NOT_A_SWITCH, getterOf(found), brief(found.accessor().type()));
    } else if (isHidden(found) && !isHidden(member)) {
      report.add(use, Mistake.HIDDEN_SWITCH, getterOf(found), getterOf(member));
    } else if (!inCycles.contains(member)) {
      rejectCycle(member, use);
    }
  }

  private void rejectCycle(MemberModel start, AnnotationUse use) {
    var chain = new ArrayList<MemberModel>();
    MemberModel next = start;
    while (next != null && !chain.contains(next)) {
      chain.add(next);
      next = shape.switchOf(next).orElse(null);
    }
    if (start.equals(next)) {
      inCycles.addAll(chain);
      Stream<MemberModel> route = Stream.concat(chain.stream(), Stream.of(start));
      report.add(
          use, Mistake.SWITCH_CYCLE, route.map(SwitchCheck::getterOf).collect(joining(" > ")));
    }
  }

  /** Suggests the getter whose key was given, else the nearest name, else all that would do. */
  private String remedy(MemberModel member) {
    String name = member.label().appearance().enabledBy();
    List<MemberModel> switches =
        shape.members().stream()
            .filter(other -> canSwitch(other) && !other.equals(member))
            .toList();
    List<String> getters = switches.stream().map(other -> other.accessor().getter()).toList();
    if (getters.isEmpty()) {
      return "declare a boolean one there, or remove enabledBy";
    }
    Optional<String> meant =
        switches.stream()
            .filter(other -> other.label().name().equals(name))
            .map(other -> other.accessor().getter())
            .findFirst()
            .or(() -> Names.nearest(name, getters));
    return meant
        .map(getter -> "did you mean " + quote(getter) + "?")
        .orElse(getters.stream().collect(joining("\" or \"", "name \"", "\"")));
  }

  private static boolean canSwitch(MemberModel member) {
    return member instanceof MemberModel.Setting setting
        && setting.type().wrapper() == TypeModel.Wrapper.NONE
        && setting.accessor().type().box().equals(BuiltInType.BOOLEAN.javaType());
  }

  private static boolean isHidden(MemberModel member) {
    return member.label().appearance().isHidden();
  }

  private static String getterOf(MemberModel member) {
    return member.accessor().getter() + "()";
  }
}
