package dev.inlay.processor.read;

import static dev.inlay.processor.model.JavaSpelling.brief;

import dev.inlay.annotations.Convert;
import dev.inlay.convert.BadValueException;
import dev.inlay.internal.text.Numbering;
import dev.inlay.processor.model.BuiltInType;
import dev.inlay.processor.model.ItemType;
import dev.inlay.processor.model.ItemType.Choice;
import dev.inlay.processor.model.ItemType.ConstantForm;
import dev.inlay.processor.model.TypeModel;
import dev.inlay.processor.model.TypeModel.ListForm;
import dev.inlay.processor.model.TypeModel.Wrapper;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.type.TypeMirror;

/** Reads {@code @StoredAs}. After reporting a form that does not fit, it gives the usual one. */
final class StoredFormReader {
  private static final Set<ItemType> WHOLE_NUMBERS =
      Set.of(
          BuiltInType.BYTE,
          BuiltInType.SHORT,
          BuiltInType.INT,
          BuiltInType.LONG,
          BuiltInType.BIG_INTEGER);

  private final MistakeReport report;
  private final Optional<AnnotationUse> use;
  private final TypeMirror declared;

  StoredFormReader(ReaderContext context, Optional<AnnotationUse> use, TypeMirror declared) {
    this.report = context.report();
    this.use = use;
    this.declared = declared;
    use.filter(given -> given.mirror().getElementValues().isEmpty())
        .ifPresent(empty -> report.add(empty, Mistake.NO_FORM));
  }

  ListForm listForm(Wrapper wrapper) {
    ListForm form =
        use.map(
                given ->
                    new ListForm(given.text("separator"), given.flag("repeatedKeys"), numbered()))
            .orElse(ListForm.USUAL);
    String attribute =
        !form.separator().isEmpty()
            ? "separator"
            : form.repeatsKeys() ? "repeatedKeys" : "numbered";
    if (!form.numbered().isEmpty() && !attribute.equals("numbered")) {
      report.add(use.orElseThrow(), Mistake.TWO_LIST_FORMS, attribute);
      return ListForm.USUAL;
    }
    var list = new TypeModel(Wrapper.LIST, form, BuiltInType.STRING, "", "", Optional.empty());
    boolean isList = wrapper == Wrapper.LIST || wrapper == Wrapper.SET;
    return form.equals(ListForm.USUAL) || fits(attribute, isList, "a List or a Set", list)
        ? form
        : ListForm.USUAL;
  }

  /** Returns what follows the name in the first item of a list of sections, or empty. */
  String ofSections() {
    refuseAllBut("numbered", "a list of sections");
    return numbered();
  }

  /** Returns the keys of a repeated section in their stored form. */
  Choice ofEntryNames(Choice keys) {
    refuseAllBut("constants", "a repeated section");
    return inStoredForm(keys, use);
  }

  /** Returns an enum in the form that a use of {@code @StoredAs} gives its constants. */
  static Choice inStoredForm(Choice choice, Optional<AnnotationUse> use) {
    return use.map(given -> given.text("constants"))
        .filter(name -> !name.isEmpty())
        .map(name -> choice.storedAs(ConstantForm.valueOf(name)))
        .orElse(choice);
  }

  private void refuseAllBut(String allowed, String place) {
    use.ifPresent(
        given ->
            given.mirror().getElementValues().keySet().stream()
                .map(element -> element.getSimpleName().toString())
                .filter(name -> !name.equals(allowed))
                .sorted()
                .forEach(name -> report.add(given, Mistake.FORM_OF_SECTIONS, name, place)));
  }

  private String numbered() {
    String ending = use.map(given -> given.text("numbered")).orElse("");
    try {
      return ending.isEmpty() ? "" : Numbering.of(ending).ending(0);
    } catch (IllegalArgumentException e) {
      report.add(use.orElseThrow(), Mistake.BAD_FORM, "numbered", String.valueOf(e.getMessage()));
      return "";
    }
  }

  /**
   * Returns the type of a value or an item in its stored form.
   *
   * @param hasEnumKeys whether it is the value of a map whose keys {@code constants} may be about
   */
  ItemType item(ItemType item, boolean hasEnumKeys) {
    ItemType stored = item;
    if (item instanceof Choice choice) {
      stored = inStoredForm(choice, use);
    } else if (!hasEnumKeys && use.filter(given -> given.gives("constants")).isPresent()) {
      reportOtherType("constants", "an enum");
    }
    String unit = use.map(given -> given.text("unit")).orElse("");
    if (!unit.isEmpty() && !unit.equals(ChronoUnit.FOREVER.name())) {
      var inUnit = new ItemType.InUnit(ChronoUnit.valueOf(unit));
      if (fits("unit", item == BuiltInType.DURATION, "a Duration", TypeModel.of(inUnit))) {
        stored = inUnit;
      }
    }
    int radix = use.flatMap(given -> given.number("radix")).orElse(10);
    if (radix != 10) {
      boolean isWhole = WHOLE_NUMBERS.contains(item);
      var inRadix = new ItemType.InRadix(isWhole ? (BuiltInType) item : BuiltInType.INT, radix);
      if (fits("radix", isWhole, "a whole number", TypeModel.of(inRadix))) {
        stored = inRadix;
      }
    }
    return stored;
  }

  /** Leaves it to the runtime's own types to say which separators, units and bases there are. */
  private boolean fits(String attribute, boolean isRightType, String rightType, TypeModel trial) {
    if (!isRightType) {
      reportOtherType(attribute, rightType);
      return false;
    }
    try {
      trial.valueType();
      return true;
    } catch (BadValueException e) {
      report.add(use.orElseThrow(), Mistake.BAD_FORM, attribute, String.valueOf(e.getMessage()));
      return false;
    }
  }

  private void reportOtherType(String attribute, String rightType) {
    String found = brief(declared) + (hasConverter() ? " under @Convert" : "");
    report.add(use.orElseThrow(), Mistake.FORM_OF_OTHER_TYPE, attribute, rightType, found);
  }

  private boolean hasConverter() {
    return AnnotationUse.on(use.orElseThrow().element(), Convert.class).isPresent();
  }
}
