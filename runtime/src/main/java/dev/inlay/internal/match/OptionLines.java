package dev.inlay.internal.match;

import static java.util.Objects.requireNonNull;

import dev.inlay.ConfigException;
import dev.inlay.Problem;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import dev.inlay.StoreValue.Form;
import dev.inlay.convert.BadValueException;
import dev.inlay.convert.ValueType;
import dev.inlay.internal.match.ProgramNames.Line;
import dev.inlay.internal.program.OptionName;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Messages;
import dev.inlay.internal.text.Header;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Makes Inlay use the same line as MySQL, which is the last one that names an option in any
 * {@linkplain OptionName spelling}. Where that cannot be done, it warns. An instance serves one
 * reading.
 *
 * <p>A declared key and a map's entry keep their own names, so {@code skip-name-resolve} can be a
 * setting. And these rules give a line more weight only if its value is good, so they never keep a
 * file from opening.
 */
final class OptionLines {
  private final MatchedStore store;
  private final SectionedNames names;

  /** The latest line that was read for each option, by its header and the option's name. */
  private final Map<List<?>, Line> latest = new HashMap<>();

  OptionLines(MatchedStore store, SectionedNames names) {
    this.store = store;
    this.names = names;
  }

  Line read(Header header, @Nullable NameMatch section, Line stored) {
    var name = new OptionName(stored.entry().key());
    Line line = stored.match() != null ? stored : readPrefixed(section, stored.entry(), name);
    if (line == null) {
      warnOfSynonym(section, stored.entry(), name);
      return stored;
    }
    List<?> option = List.of(header.folded(), name.option());
    Line earlier = latest.get(option);
    Line counted = earlier == null ? line : override(earlier, line);
    latest.put(option, counted);
    return counted;
  }

  /** Reads a line as the setting that is declared without its prefixes, if there is one. */
  private @Nullable Line readPrefixed(
      @Nullable NameMatch section, StoreEntry entry, OptionName name) {
    NameMatch loose = declared(section, entry, name.withoutLoose());
    NameMatch match = loose != null ? loose : declared(section, entry, name.withoutPrefixes());
    // Whether a secret can be decrypted is not known here.
    if (match == null || match.address().isSecret()) {
      return null;
    }
    if (loose != null) {
      return isGood(entry, match.address()) ? new Line(entry, match) : null;
    }
    StoreValue value = valueOf(entry, Form.TEXT);
    return value != null && match.address().member().type().form() == Form.BOOLEAN
        ? new Line(
            ProgramKey.switched(entry, name.withoutSwitch(), name.turnsOn(value.text())), match)
        : null;
  }

  /** Returns a line with a rank that makes it count after an earlier one, or else warns. */
  private Line override(Line earlier, Line line) {
    NameMatch before = requireNonNull(earlier.match());
    NameMatch match = requireNonNull(line.match());
    if (match.means(before.address())) {
      if (match.rank() <= before.rank()) {
        return line;
      }
      if (!match.address().isSecret() && isGood(line.entry(), match.address())) {
        return new Line(line.entry(), match.rankedAs(before));
      }
    }
    warn(
        earlier.entry(),
        before.address(),
        "MySQL takes " + line.entry().location() + " for the same option, and uses that line");
    return line;
  }

  private void warnOfSynonym(@Nullable NameMatch section, StoreEntry entry, OptionName name) {
    for (String synonym : name.synonyms()) {
      NameMatch match = declared(section, entry, synonym);
      if (match != null) {
        warn(
            entry,
            match.address(),
            "MySQL takes this line for the same option, but it is not read here");
        return;
      }
    }
  }

  private @Nullable NameMatch declared(@Nullable NameMatch section, StoreEntry entry, String key) {
    NameMatch match = names.key(section, names.holdsRoot(entry.section()), key);
    return match != null && match.address().member().isSetting() && !match.address().isEntry()
        ? match
        : null;
  }

  private boolean isGood(StoreEntry entry, Address setting) {
    ValueType<Object> type = store.typeOf(setting);
    try {
      StoreValue value =
          type.hasRepeatedKeys() ? entry.item(type.form()) : entry.value(type.form());
      if (store.isToBeExpanded(value)) {
        return true;
      }
      type.read(List.of(value));
      return !(type.isBlank(value) && store.layers().isBlankUnset());
    } catch (BadValueException | ConfigException bad) {
      return false;
    }
  }

  private static @Nullable StoreValue valueOf(StoreEntry entry, Form form) {
    try {
      return entry.value(form);
    } catch (ConfigException unreadable) {
      return null;
    }
  }

  private void warn(StoreEntry entry, Address setting, String doubt) {
    String name = Messages.oneLine(setting.name());
    store.problems().add(Problem.warning(entry.location(), name + ": " + doubt));
  }
}
