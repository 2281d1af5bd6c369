package dev.inlay.picocli;

import dev.inlay.Setting;
import dev.inlay.SettingGroup;
import dev.inlay.Settings;
import java.util.Iterator;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names that a shell completes, found only when picocli asks. */
class NameCandidates implements Iterable<String> {
  /**
   * Picocli writes candidates into its script unescaped, and an entry's name comes from a file: one
   * that held {@code $(...)} would be run.
   */
  private static final Pattern HARMLESS = Pattern.compile("[\\p{L}\\p{N} ._/@+-]+");

  private final Supplier<Settings> settings;

  NameCandidates(Supplier<Settings> settings) {
    this.settings = settings;
  }

  @Override
  public final Iterator<String> iterator() {
    return namesIn(settings.get().root()).filter(HARMLESS.asMatchPredicate()).distinct().iterator();
  }

  Stream<String> namesIn(SettingGroup root) {
    return Outline.possibleSettings(root).map(Setting::name);
  }

  /** The names of sections, rather than of settings. */
  static final class OfSections extends NameCandidates {
    OfSections(Supplier<Settings> settings) {
      super(settings);
    }

    @Override
    Stream<String> namesIn(SettingGroup root) {
      return Outline.sections(root).map(SettingGroup::name);
    }
  }
}
