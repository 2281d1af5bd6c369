package dev.inlay.store;

import static java.util.Objects.requireNonNull;

import dev.inlay.Layer;
import dev.inlay.Store;
import dev.inlay.ini.IniDialect;
import dev.inlay.internal.store.standard.StandardPlaces;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import javax.crypto.SecretKey;
import org.jspecify.annotations.Nullable;

/**
 * The stores of each {@link Layer}, and the rules for reading them. Immutable, and safe to share
 * between threads and configurations. Building it touches no store.
 */
public final class Layers {
  private final List<Store> mandated;
  private final List<Store> overrides;
  private final List<Store> user;
  private final List<Store> adminDefaults;
  private final List<Store> softOverrides;
  private final SortedMap<Integer, Consumer<Map<String, String>>> migrations;
  private final @Nullable String versionKey;
  private final @Nullable Duration saveDelay;
  private final boolean savingOnFlush;
  private final boolean ignoringUnknown;
  private final boolean resolvingPaths;
  private final boolean expandingReferences;
  private final boolean lenient;
  private final boolean blankUnset;
  private final @Nullable SecretKey secretKey;

  private Layers(Builder builder) {
    StandardPlaces standard = builder.standard;
    if (standard == null) {
      mandated = List.copyOf(builder.mandated);
      overrides = List.copyOf(builder.overrides);
      user = builder.user == null ? List.of() : List.of(builder.user);
      adminDefaults = List.copyOf(builder.adminDefaults);
    } else {
      mandated = ranked(standard.mandated(builder.dialect), builder.mandated);
      overrides = ranked(builder.overrides, standard.overrides());
      user = List.of(builder.user == null ? standard.user(builder.dialect) : builder.user);
      adminDefaults = ranked(builder.adminDefaults, standard.adminDefaults(builder.dialect));
    }
    softOverrides = List.copyOf(builder.softOverrides);
    migrations = new TreeMap<>(builder.migrations);
    versionKey = builder.versionKey;
    saveDelay = builder.saveDelay;
    savingOnFlush = builder.savingOnFlush;
    ignoringUnknown = builder.ignoringUnknown;
    resolvingPaths = builder.resolvingPaths;
    expandingReferences = builder.expandingReferences;
    lenient = builder.lenient;
    blankUnset = builder.blankUnset;
    secretKey = builder.secretKey;
  }

  private static List<Store> ranked(List<Store> stronger, List<Store> weaker) {
    var stores = new ArrayList<>(stronger);
    stores.addAll(weaker);
    return List.copyOf(stores);
  }

  /** {@return a builder with no stores} */
  public static Builder builder() {
    return new Builder(null);
  }

  /**
   * Returns a builder filled with this system's standard places, as a generated {@code
   * standardLayers()} does. Stores added to it outrank the standard ones of their layer, except
   * that nothing outranks standard policy.
   *
   * @param name names the files, the variables and the system properties
   * @param registry the key below {@code Software}, as in {@code Acme\Quill}, or empty to use a
   *     file on Windows too
   * @return the builder
   * @throws IllegalArgumentException if the name could not be that of a folder
   */
  public static Builder standard(String name, String registry) {
    return new Builder(new StandardPlaces(name, registry));
  }

  /**
   * Returns the stores of a layer. Of the overrides it lists those that lock.
   *
   * @param layer the layer
   * @return an immutable list, strongest first, with at most one store for the user and none for
   *     the application's defaults
   */
  public List<Store> stores(Layer layer) {
    if (layer == Layer.MANDATED) {
      return mandated;
    }
    if (layer == Layer.OVERRIDE) {
      return overrides;
    }
    if (layer == Layer.USER) {
      return user;
    }
    return requireNonNull(layer) == Layer.ADMIN_DEFAULT ? adminDefaults : List.of();
  }

  /** {@return the {@linkplain Builder#softOverrides soft overrides}, strongest first} */
  public List<Store> softOverrides() {
    return softOverrides;
  }

  /** {@return the {@linkplain Builder#migration steps of migration} by their versions} */
  public SortedMap<Integer, Consumer<Map<String, String>>> migrations() {
    return new TreeMap<>(migrations);
  }

  /** {@return the name given to {@link Builder#versionKey}, if any was} */
  public Optional<String> versionKey() {
    return Optional.ofNullable(versionKey);
  }

  /** {@return whether {@link Builder#saveOnFlush()} was chosen} */
  public boolean isSavingOnFlush() {
    return savingOnFlush;
  }

  /** {@return the delay of {@link Builder#saveAfter}, if that was chosen} */
  public Optional<Duration> saveDelay() {
    return Optional.ofNullable(saveDelay);
  }

  /** {@return whether {@link Builder#ignoreUnknown()} was chosen} */
  public boolean isIgnoringUnknown() {
    return ignoringUnknown;
  }

  /** {@return whether {@link Builder#resolvePaths()} was chosen} */
  public boolean isResolvingPaths() {
    return resolvingPaths;
  }

  /** {@return whether {@link Builder#references()} was chosen} */
  public boolean isExpandingReferences() {
    return expandingReferences;
  }

  /** {@return whether {@link Builder#lenient()} was chosen} */
  public boolean isLenient() {
    return lenient;
  }

  /** {@return whether {@link Builder#blankIsUnset()} was chosen} */
  public boolean isBlankUnset() {
    return blankUnset;
  }

  /** {@return the key that encrypts secrets, if there is one} */
  public Optional<SecretKey> secretKey() {
    return Optional.ofNullable(secretKey);
  }

  /** Collects stores and rules. Within a layer, the first store added wins. For one thread. */
  public static final class Builder {
    private final @Nullable StandardPlaces standard;
    private final List<Store> mandated = new ArrayList<>();
    private final List<Store> overrides = new ArrayList<>();
    private final List<Store> adminDefaults = new ArrayList<>();
    private final List<Store> softOverrides = new ArrayList<>();
    private final SortedMap<Integer, Consumer<Map<String, String>>> migrations = new TreeMap<>();
    private @Nullable String versionKey;
    private @Nullable Duration saveDelay;
    private boolean savingOnFlush;
    private boolean ignoringUnknown;
    private boolean resolvingPaths;
    private boolean expandingReferences;
    private @Nullable Store user;
    private IniDialect dialect = IniDialect.STANDARD;
    private boolean lenient;
    private boolean blankUnset;
    private @Nullable SecretKey secretKey;

    private Builder(@Nullable StandardPlaces standard) {
      this.standard = standard;
    }

    /**
     * Adds policy, which outranks everything else and locks what it sets.
     *
     * @param store the store, which is only read
     * @return this builder
     */
    public Builder mandated(Store store) {
      mandated.add(requireNonNull(store));
      return this;
    }

    /**
     * Adds overrides, which outrank the user's values and lock what they set.
     *
     * @param store the store, which is only read
     * @return this builder
     */
    public Builder overrides(Store store) {
      overrides.add(requireNonNull(store));
      return this;
    }

    /**
     * Adds flags or a project's file, which outrank the user's values and lock nothing. Once this
     * program sets or resets a setting, they no longer count for it, until it is opened again.
     *
     * @param store the store, which is only read
     * @return this builder
     */
    public Builder softOverrides(Store store) {
      softOverrides.add(requireNonNull(store));
      return this;
    }

    /**
     * Chooses the one store that is written, in place of any chosen before.
     *
     * @param store the store
     * @return this builder
     */
    public Builder user(Store store) {
      user = requireNonNull(store);
      return this;
    }

    /**
     * Adds an administrator's defaults, which apply until the user chooses otherwise.
     *
     * @param store the store, which is only read
     * @return this builder
     */
    public Builder adminDefaults(Store store) {
      adminDefaults.add(requireNonNull(store));
      return this;
    }

    /**
     * Chooses the dialect of the standard places' files. Added stores keep their own.
     *
     * @param dialect the dialect, by default {@link IniDialect#STANDARD}
     * @return this builder
     */
    public Builder dialect(IniDialect dialect) {
      this.dialect = requireNonNull(dialect);
      return this;
    }

    /**
     * Makes a bad value a reported problem instead of a failure. The next layer then answers,
     * except that a bad mandated value keeps its setting locked on the defaults. The same holds for
     * a store that cannot be read, unless it could lock a setting.
     *
     * @return this builder
     */
    public Builder lenient() {
      lenient = true;
      return this;
    }

    /**
     * Lets the next layer answer for a blank value, even where the type has an empty value.
     *
     * @return this builder
     */
    public Builder blankIsUnset() {
      blankUnset = true;
      return this;
    }

    /**
     * Drops the warning about an unknown key, unless it is a near miss in a declared section. This
     * suits a file that other programs use too. An unknown name in policy still draws its warning,
     * unless that store is also the user's.
     *
     * @return this builder
     */
    public Builder ignoreUnknown() {
      ignoringUnknown = true;
      return this;
    }

    /**
     * Expands {@code $VAR}, <code>${VAR}</code> and {@code %VAR%} in paths, and starts a relative
     * one at the folder of the file that holds it. An unset variable is a bad value.
     *
     * @return this builder
     */
    public Builder resolvePaths() {
      resolvingPaths = true;
      return this;
    }

    /**
     * Expands references in the text of every store. <code>${name}</code> is the value in force of
     * the setting with that full name, or else the strongest undeclared key of that name. There are
     * also <code>${env:NAME}</code>, <code>${sys:name}</code> and <code>${name:-fallback}</code>,
     * and <code>$${</code> is a literal <code>${</code>.
     *
     * <p>A value changes with what it refers to. A mandated value sees only policy and defaults,
     * and only a secret may refer to a secret. A cycle and an unknown name are bad values. A store
     * whose dialect interpolates cannot be read with this option.
     *
     * @return this builder
     */
    public Builder references() {
      expandingReferences = true;
      return this;
    }

    /**
     * Defers saves. A setter or an edit then checks, applies and notifies at once, and touches no
     * store. Its changes are saved on a daemon thread, by {@link dev.inlay.Settings#flush}, and
     * when the JVM exits normally, and merge key by key with what others have saved. This replaces
     * an earlier {@link #saveOnFlush}.
     *
     * @param delay the longest time from a change to its save
     * @return this builder
     * @throws IllegalArgumentException if it is negative
     */
    public Builder saveAfter(Duration delay) {
      if (delay.isNegative()) {
        throw new IllegalArgumentException("expected a delay of zero or more, found " + delay);
      }
      saveDelay = delay;
      savingOnFlush = false;
      return this;
    }

    /**
     * Defers saves as {@link #saveAfter} does, and replaces that option, but leaves them to {@link
     * dev.inlay.Settings#flush} alone. Not even an {@code update}, {@code writeTemplate} or the
     * exit of the JVM saves anything, so a Cancel button can {@link dev.inlay.Settings#discard} it
     * all.
     *
     * @return this builder
     */
    public Builder saveOnFlush() {
      saveDelay = null;
      savingOnFlush = true;
      return this;
    }

    /**
     * Adds a step that upgrades the user's stored settings. The steps above the stored version run
     * in memory each time that the store is read, until a write saves their result and the new
     * version.
     *
     * @param version the version that the step leads to, from 1
     * @param step edits the stored text by full names, such as {@code Network.port}
     * @return this builder
     * @throws IllegalArgumentException if the version is less than 1, or has a step already
     */
    public Builder migration(int version, Consumer<Map<String, String>> step) {
      if (version < 1 || migrations.putIfAbsent(version, requireNonNull(step)) != null) {
        throw new IllegalArgumentException(
            "expected a version from 1 that has no step yet, found " + version);
      }
      return this;
    }

    /**
     * Chooses the key that holds the version of the {@linkplain #migration migrations}, in place of
     * {@code inlay-version}. This suits an application that has such a key already, or shares its
     * file with another. While the store lacks the key, an {@code inlay-version} there is an error.
     *
     * @param name a full name such as {@code General.configVersion}; {@code open} refuses one that
     *     is a declared setting's, or lies in a section that has entries
     * @return this builder
     * @throws IllegalArgumentException if a part of the name is blank, or has a slash, a backslash
     *     or a control character
     */
    public Builder versionKey(String name) {
      for (String part : name.split("\\.", -1)) {
        if (part.isBlank() || !part.matches("[^/\\\\\\p{Cntrl}]+")) {
          throw new IllegalArgumentException(
              "expected a full name such as General.configVersion, found \"" + name + "\"");
        }
      }
      versionKey = name;
      return this;
    }

    /**
     * Encrypts secret settings when they are written.
     *
     * @param key an AES key of 128, 192 or 256 bits
     * @return this builder
     * @throws IllegalArgumentException if it is any other key
     */
    public Builder secretKey(SecretKey key) {
      if (!"AES".equalsIgnoreCase(key.getAlgorithm())) {
        throw new IllegalArgumentException(
            "expected an AES key, found one for " + key.getAlgorithm());
      }
      byte[] bytes = key.getEncoded(); // null if the key never leaves its hardware
      if (bytes != null && bytes.length != 16 && bytes.length != 24 && bytes.length != 32) {
        throw new IllegalArgumentException(
            "expected an AES key of 16, 24 or 32 bytes, found " + bytes.length);
      }
      secretKey = key;
      return this;
    }

    /** {@return the layers, which later changes to this builder do not affect} */
    public Layers build() {
      return new Layers(this);
    }
  }
}
