package dev.inlay.processor.model;

import dev.inlay.Converter;
import dev.inlay.convert.RecordParts;
import dev.inlay.convert.Types;
import dev.inlay.convert.ValueType;
import java.time.MonthDay;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Builds the runtime's types inside the compiler, which cannot run the user's classes. What they
 * would decide is left open: such an item takes any text, and has no bounds.
 */
public final class TypeStandIns {
  /** Classes of the JDK that are read by their own static method, which can be run here. */
  private static final Map<String, Function<String, Object>> JDK_FACTORIES =
      Map.of(
          MonthDay.class.getName(), MonthDay::parse,
          OffsetTime.class.getName(), OffsetTime::parse,
          Period.class.getName(), Period::parse,
          Year.class.getName(), Year::parse,
          YearMonth.class.getName(), YearMonth::parse,
          ZoneOffset.class.getName(), ZoneOffset::of,
          ZonedDateTime.class.getName(), ZonedDateTime::parse);

  private final Set<BuiltInType> leftOpen;

  /** Also leaves open the given scalars, whose verdict would depend on this machine. */
  public TypeStandIns(Set<BuiltInType> leftOpen) {
    this.leftOpen = leftOpen;
  }

  public ValueType<?> of(TypeModel type) {
    ValueType<?> item = bounded(type.item(), type.min(), type.max());
    if (type.pattern().isPresent() && isExact(type.item())) {
      item = Types.matching(item, type.pattern().get());
    }
    return switch (type.wrapper()) {
      case NONE -> item;
      case OPTIONAL, NULLABLE -> Types.optionalOf(item);
      case LIST -> type.listForm().of(Types.listOf(item));
      case SET -> type.listForm().of(Types.setOf(item));
    };
  }

  @SuppressWarnings("unchecked") // The reader keeps bounds only on a type that is Comparable.
  public ValueType<?> bounded(ItemType item, String min, String max) {
    return isExact(item) && hasKnownOrder(item)
        ? Types.range((ValueType<Comparable<Object>>) of(item), min, max)
        : of(item);
  }

  public ValueType<?> of(ItemType item) {
    if (item instanceof BuiltInType scalar && isExact(scalar)) {
      return scalar.valueType();
    }
    if (item instanceof ItemType.InUnit duration) {
      return Types.durationIn(duration.unit());
    }
    if (item instanceof ItemType.InRadix whole) {
      return Types.inRadix(numberType(whole.number()), whole.radix());
    }
    if (item instanceof ItemType.Choice choice) {
      return choice.valueType();
    }
    if (item instanceof ItemType.Tuple tuple) {
      return Types.ofRecord(
          tuple.simpleName(),
          new PartsAsList(),
          tuple.components().stream().map(ItemType.Component::name).toList(),
          tuple.components().stream().<ValueType<?>>map(part -> of(part.item())).toList());
    }
    Function<String, Object> parser =
        isExact(item) ? JDK_FACTORIES.get(item.javaType().toString()) : null;
    ValueType<Object> type =
        Types.converted(item.simpleName(), new ByToString(parser == null ? text -> text : parser));
    return item instanceof ItemType.Converted converted && converted.takesBlank()
        ? Types.takingBlank(type)
        : type;
  }

  @SuppressWarnings("unchecked") // The reader gives a radix only to a whole number.
  private static ValueType<Number> numberType(BuiltInType number) {
    return (ValueType<Number>) number.valueType();
  }

  private static boolean hasKnownOrder(ItemType item) {
    return item instanceof ItemType.Choice choice
        ? choice.isOrdered()
        : !(item instanceof ItemType.Tuple);
  }

  /** Returns true if the stand-in reads and writes the very text that the real type does. */
  private boolean isExact(ItemType item) {
    if (item instanceof BuiltInType scalar) {
      return !leftOpen.contains(scalar);
    }
    if (item instanceof ItemType.Tuple tuple) {
      return tuple.components().stream().allMatch(part -> isExact(part.item()));
    }
    if (item instanceof ItemType.Parsed) {
      return JDK_FACTORIES.containsKey(item.javaType().toString());
    }
    return !(item instanceof ItemType.Converted);
  }

  private record ByToString(Function<String, Object> parser) implements Converter<Object> {
    @Override
    public Object parse(String text) {
      return parser.apply(text);
    }

    @Override
    public String format(Object value) {
      return value.toString();
    }
  }

  private static final class PartsAsList implements RecordParts<List<Object>> {
    @Override
    public List<Object> join(List<Object> parts) {
      return parts;
    }

    @Override
    public List<Object> split(List<Object> value) {
      return value;
    }
  }
}
