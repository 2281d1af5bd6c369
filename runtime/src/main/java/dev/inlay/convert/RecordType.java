package dev.inlay.convert;

import dev.inlay.StoreValue.Form;
import dev.inlay.internal.list.ListLayout;
import dev.inlay.internal.text.ListQuoting;
import dev.inlay.internal.text.ListText;
import dev.inlay.internal.text.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A record of scalars: {@code 100,200}, or with its name, {@code POINT(100,200)}. */
final class RecordType<T> extends ValueType<T> {

  private final String typeName;
  private final RecordParts<T> parts;
  private final List<String> names;
  private final List<ValueType<Object>> types = new ArrayList<>();

  @SuppressWarnings("unchecked") // Each type is only given its own component.
  private RecordType(
      Class<?> recordClass,
      String typeName,
      RecordParts<T> parts,
      List<String> names,
      List<? extends ValueType<?>> types) {
    super(recordClass, formOf(types), typeName + "(" + String.join(",", names) + ")");
    this.typeName = typeName;
    this.parts = parts;
    this.names = List.copyOf(names);
    for (ValueType<?> type : types) {
      this.types.add((ValueType<Object>) type);
    }
  }

  static <T> ValueType<T> of(
      Class<?> recordClass,
      String typeName,
      RecordParts<T> parts,
      List<String> names,
      List<ValueType<?>> types) {
    String simpleName = typeName.substring(typeName.lastIndexOf('.') + 1);
    return new RecordType<>(recordClass, simpleName, parts, names, types);
  }

  private static Form formOf(List<? extends ValueType<?>> types) {
    for (ValueType<?> type : types) {
      if (type.form() == Form.TEXT || type.form() == Form.TEXT_LIST) {
        return Form.TEXT;
      }
    }
    return Form.WORD;
  }

  @Override
  public ValueType<T> withBooleanWords(String yes, String no) {
    var others = new ArrayList<ValueType<Object>>();
    for (ValueType<Object> type : types) {
      others.add(type.withBooleanWords(yes, no));
    }
    return with(others);
  }

  @Override
  public ValueType<T> withPaths(
      Function<String, @Nullable String> variables, @Nullable Path folder) {
    var others = new ArrayList<ValueType<Object>>();
    for (ValueType<Object> type : types) {
      others.add(type.withPaths(variables, folder));
    }
    return with(others);
  }

  private ValueType<T> with(List<ValueType<Object>> others) {
    return others.equals(types)
        ? this
        : new RecordType<>(itemClass(), typeName, parts, names, others);
  }

  @Override
  T decode(String text) {
    List<String> texts = ListText.split(withoutName(Names.trim(text)));
    if (texts.size() != types.size()) {
      throw new IllegalArgumentException(
          "it has "
              + texts.size()
              + (texts.size() == 1 ? " part" : " parts")
              + ", not "
              + types.size());
    }
    var components = new ArrayList<Object>();
    for (int i = 0; i < types.size(); i++) {
      try {
        components.add(types.get(i).parse(texts.get(i)));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(names.get(i) + ": " + e.getMessage(), e);
      }
    }
    return parts.join(components);
  }

  /** Removes only this record's own name, so an {@code Rgb} refuses {@code HSL(0,0,100)}. */
  private String withoutName(String text) {
    int open = text.indexOf('(');
    boolean named =
        open > 0
            && text.endsWith(")")
            && Names.normalize(text.substring(0, open)).equals(Names.normalize(typeName));
    return named ? text.substring(open + 1, text.length() - 1) : text;
  }

  @Override
  public String format(T value) {
    List<Object> components = split(value);
    var texts = new ArrayList<String>();
    for (int i = 0; i < types.size(); i++) {
      texts.add(written(i, types.get(i).format(components.get(i))));
    }
    return String.join(",", texts);
  }

  @Override
  String formatLike(T value, String oldText) {
    String whole = Names.trim(oldText);
    String inner = withoutName(whole);
    List<String> old = ListText.asWritten(inner);
    if (old.size() != types.size()) {
      return format(value);
    }
    List<Object> components = split(value);
    var texts = new ArrayList<String>();
    for (int i = 0; i < types.size(); i++) {
      String oldPart = ListText.unquoted(old.get(i));
      texts.add(written(i, ValueWriter.formatPartLike(types.get(i), components.get(i), oldPart)));
    }
    String text = ListLayout.of(inner, old, ",").join(texts);
    return inner.equals(whole) ? text : whole.substring(0, whole.indexOf('(') + 1) + text + ")";
  }

  private String written(int component, String text) {
    boolean looksNamed = component == 0 && text.indexOf('(') >= 0;
    return looksNamed || types.get(component).doubtOfText(text).isPresent()
        ? ListQuoting.quote(text)
        : ListQuoting.quoteIfNeeded(text);
  }

  @Override
  Optional<String> doubtOfText(String text) {
    try {
      List<String> written = ListText.asWritten(withoutName(Names.trim(text)));
      for (int i = 0; i < Math.min(written.size(), types.size()); i++) {
        Optional<String> doubt = types.get(i).doubtOfText(written.get(i));
        if (doubt.isPresent() && !ListText.isQuoted(written.get(i))) {
          return Optional.of(names.get(i) + ": " + doubt.get());
        }
      }
    } catch (IllegalArgumentException bad) {
      // Reading it gives an error, so no warning is needed.
    }
    return Optional.empty();
  }

  @Override
  boolean comparesByText() {
    for (ValueType<?> type : types) {
      if (type.comparesByText()) {
        return true;
      }
    }
    return false;
  }

  private List<Object> split(T value) {
    List<Object> components;
    try {
      components = parts.split(value);
    } catch (NullPointerException e) {
      throw Refusals.found(this, "a null component");
    } catch (RuntimeException e) {
      throw Refusals.unwritable(this, e.getMessage());
    }
    for (Object component : components) {
      if (component == null) {
        throw Refusals.found(this, "a null component");
      }
    }
    return components;
  }

  @Override
  public boolean same(T a, T b) {
    List<Object> these = split(a);
    List<Object> those = split(b);
    for (int i = 0; i < types.size(); i++) {
      if (!types.get(i).same(these.get(i), those.get(i))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hash(T value) {
    List<Object> components = split(value);
    int hash = 0;
    for (int i = 0; i < types.size(); i++) {
      hash = 31 * hash + types.get(i).hash(components.get(i));
    }
    return hash;
  }

  @Override
  public boolean isMutable() {
    for (ValueType<?> type : types) {
      if (type.isMutable()) {
        return true;
      }
    }
    return false;
  }

  @Override
  public T copy(T value) {
    if (!isMutable()) {
      return value;
    }
    var copies = new ArrayList<>(split(value));
    for (int i = 0; i < types.size(); i++) {
      copies.set(i, types.get(i).copy(copies.get(i)));
    }
    return parts.join(copies);
  }
}
