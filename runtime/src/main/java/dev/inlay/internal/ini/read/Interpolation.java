package dev.inlay.internal.ini.read;

import dev.inlay.ConfigException;
import dev.inlay.StoreValue.Form;
import dev.inlay.internal.ini.dialect.Dialect;
import dev.inlay.internal.ini.dialect.RawValue;
import dev.inlay.internal.reference.ReferringEntry.Follower;
import dev.inlay.internal.text.Quoting;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Replaces the references in one value, such as <code>${key}</code>, within fixed limits. */
public final class Interpolation {
  private static final int MAX_DEPTH = 32;
  private static final int MAX_REFERENCES = 10_000;
  private static final int MAX_CHARACTERS = 1 << 20;

  private final Outline outline;
  private final String location;
  private final Form form;
  private final @Nullable Follower follower;
  private final char sigil;
  private final String opener;
  private final String closer;
  private final StringBuilder result = new StringBuilder();

  /** The section and key of each value that is being expanded, outermost first. */
  private final List<List<String>> path = new ArrayList<>();

  private int references;
  private long characters;

  Interpolation(Outline outline, String location, Form form, @Nullable Follower follower) {
    this.outline = outline;
    this.location = location;
    this.form = form;
    this.follower = follower;
    sigil = sigil(outline.dialect);
    opener = sigil == '%' ? "%(" : "${";
    closer = sigil == '%' ? ")s" : "}";
  }

  private static char sigil(Dialect dialect) {
    return dialect.has(Dialect.PERCENT_REFERENCES) ? '%' : '$';
  }

  /** Returns true if a value has the {@code %} or {@code $}, or an escape that may stand for it. */
  static boolean mayChange(RawValue value, Dialect dialect) {
    return value.isPresent
        && (value.written.indexOf(sigil(dialect)) >= 0 || value.written.indexOf('\\') >= 0);
  }

  /** Returns text that expands to the given text. */
  public static String escape(String text, Dialect dialect) {
    String sigil = String.valueOf(sigil(dialect));
    return dialect.has(Dialect.REFERENCES) ? text.replace(sigil, sigil + sigil) : text;
  }

  /** Returns the section and key of each value that cannot be expanded. */
  public static Set<List<String>> broken(Outline outline) {
    var broken = new LinkedHashSet<List<String>>();
    if (!outline.dialect.has(Dialect.REFERENCES)) {
      return broken;
    }
    for (String section : outline.sections()) {
      for (String key : outline.keys(section)) {
        try {
          outline
              .occurrences(section, key)
              .forEach(value -> outline.resolve(section, key, value, Form.TEXT, ""));
        } catch (ConfigException e) {
          broken.add(List.of(section, key));
        }
      }
    }
    return broken;
  }

  String expand(String section, String key, RawValue value) {
    append(section, key, value.read(form));
    return result.toString();
  }

  private void append(String section, String key, String text) {
    path.add(List.of(section, key));
    int done = 0;
    for (int at = text.indexOf(sigil); at >= 0; at = text.indexOf(sigil, done)) {
      result.append(text, done, at);
      if (text.startsWith(opener, at)) {
        int close = text.indexOf(closer, at);
        if (close < 0) {
          throw failure("a reference opens with " + opener + " and lacks its " + closer);
        }
        follow(section, text.substring(at + opener.length(), close));
        done = close + closer.length();
      } else {
        result.append(sigil);
        done = at + (at + 1 < text.length() && text.charAt(at + 1) == sigil ? 2 : 1);
      }
    }
    result.append(text, done, text.length());
    path.remove(path.size() - 1);
  }

  private void follow(String from, String reference) {
    int colon = sigil == '$' ? reference.lastIndexOf(':') : -1;
    String section = colon < 0 ? from : reference.substring(0, colon);
    String key = reference.substring(colon + 1);
    RawValue target = outline.find(section, key);
    if (target == null) {
      // The name is part of a value, which may be a secret that only looks like a reference.
      throw failure("a reference names no key of this file; write " + sigil + " twice to mean it");
    }
    if (path.contains(List.of(section, key))) {
      throw failure("the references form a cycle through " + Quoting.quote(key));
    }
    if (path.size() > MAX_DEPTH) {
      throw failure("references nest more than " + MAX_DEPTH + " deep");
    }
    characters += target.written.length();
    if (++references > MAX_REFERENCES || characters > MAX_CHARACTERS) {
      throw failure(
          "the value expands past the limit of "
              + (MAX_REFERENCES + " references or " + MAX_CHARACTERS + " characters"));
    }
    String replacement =
        follower == null
            ? null
            : follower.follow(outline.ownerOf(section, key), key, target.read(Form.WORD));
    if (replacement != null) {
      result.append(replacement);
    } else {
      append(section, key, target.read(form));
    }
  }

  private ConfigException failure(String cause) {
    return new ConfigException(location, "in " + Quoting.quote(path.get(0).get(1)) + ", " + cause);
  }
}
