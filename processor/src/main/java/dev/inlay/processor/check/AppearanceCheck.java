package dev.inlay.processor.check;

import com.palantir.javapoet.TypeName;
import dev.inlay.annotations.ShownAs;
import dev.inlay.processor.model.Appearance;
import dev.inlay.processor.model.ConfigModel;
import dev.inlay.processor.model.MemberModel;
import dev.inlay.processor.model.ShapeModel;
import dev.inlay.processor.read.Mistake;
import dev.inlay.processor.read.MistakeReport;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Finds what {@code @ShownAs} says in vain, because of the sections around its member. */
public final class AppearanceCheck {
  /**
   * An interface in one of its uses.
   *
   * @param container the getter of the nearest repeated section, list or optional section around it
   * @param canBeAdded whether a window offers to add an entry to that container
   */
  private record Place(
      TypeName shape,
      Optional<String> container,
      boolean canBeAdded,
      boolean isHidden,
      boolean needsRestart) {
    Place inside(MemberModel.Nested section) {
      Appearance own = section.label().appearance();
      boolean hidden = isHidden || own.isHidden();
      boolean isContainer = !(section instanceof MemberModel.Section);
      return new Place(
          section.shape().type(),
          isContainer ? Optional.of(section.accessor().getter()) : container,
          isContainer ? !hidden : canBeAdded,
          hidden,
          needsRestart || own.needsRestart());
    }
  }

  private final MistakeReport report;
  private final Set<Place> visited = new HashSet<>();

  private AppearanceCheck(MistakeReport report) {
    this.report = report;
  }

  public static void run(ConfigModel config, MistakeReport report) {
    ShapeModel root = config.root();
    new AppearanceCheck(report)
        .visit(root, new Place(root.type(), Optional.empty(), false, false, false));
  }

  private void visit(ShapeModel shape, Place place) {
    if (!visited.add(place)) {
      return;
    }
    for (MemberModel member : shape.members()) {
      Appearance own = member.label().appearance();
      place.container().ifPresent(container -> checkInEntry(member, place, container));
      if (place.isHidden() && !own.isHidden()) {
        warnIfWrittenOut(member, "hidden");
      }
      if (place.needsRestart() && !own.needsRestart()) {
        warnIfWrittenOut(member, "needsRestart");
      }
      if (member instanceof MemberModel.Nested nested) {
        visit(nested.shape(), place.inside(nested));
      }
    }
  }

  private void checkInEntry(MemberModel member, Place place, String container) {
    Appearance own = member.label().appearance();
    String getter = member.accessor().getter();
    if (!own.page().isEmpty()) {
      report.add(member, ShownAs.class, Mistake.PAGE_IN_ENTRY, getter, container);
    }
    if (place.canBeAdded()
        && (place.isHidden() || own.isHidden())
        && member instanceof MemberModel.Setting setting
        && setting.isRequired()) {
      report.add(member, ShownAs.class, Mistake.HIDDEN_AND_REQUIRED, getter, container);
    }
  }

  private void warnIfWrittenOut(MemberModel member, String element) {
    if (report.gives(member, ShownAs.class, element)) {
      report.add(member, ShownAs.class, Mistake.CANNOT_OPT_OUT, element);
    }
  }
}
