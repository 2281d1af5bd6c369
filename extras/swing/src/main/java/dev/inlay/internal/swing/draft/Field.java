package dev.inlay.internal.swing.draft;

import dev.inlay.ConfigException;
import dev.inlay.Origin;
import dev.inlay.Problem;
import dev.inlay.Setting;
import dev.inlay.SettingInfo;
import dev.inlay.internal.swing.Word;
import dev.inlay.internal.swing.Words;
import java.net.URI;
import java.net.URL;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The draft of one setting. It keeps a copy of what is stored, which other threads may change. */
public final class Field implements Draft {
  private static final String MASK = "********";

  /** The types whose text can quote a secret, as {@code db://me:password@host} does. */
  private static final Set<Class<?>> TEXTS = Set.of(String.class, URI.class, URL.class);

  private final Source source;
  private final Caption caption;
  private final SettingInfo info;
  private final Notation notation;
  private final Faults faults;
  private final boolean isShown;
  private final boolean isOfMap;
  private final Optional<String> page;
  final Gate gate = new Gate();

  /** If this is the identity of a list's item, gives the identities of all items of that list. */
  Supplier<Stream<Field>> identities = Stream::empty;

  private Setting<?> setting;
  private String stored = "";
  private boolean isSet;
  private boolean isMissing;
  private boolean isSecret;
  private @Nullable Origin lock;
  private @Nullable Problem problem;

  /** The user's text or, if a reset is pending, the text that it will leave. */
  private @Nullable String entered;

  private boolean isResetting;
  private boolean isUnwritable;
  private @Nullable String refusal;
  private @Nullable String brokenRule;

  /** Why a reset could not be planned. It is no refusal, since it leaves nothing to apply. */
  private @Nullable Problem failedReset;

  Field(Setting<?> declared, String path, Source source) {
    this.source = source;
    setting = declared;
    info = declared.info();
    notation = new Notation(declared);
    faults = new Faults(info, declared.isSecret(), notation, source.words());
    isOfMap = path.endsWith(".*");
    String label = isOfMap ? source.words().of(Word.VALUE) : info.label();
    caption = Caption.of(path, label, declared.description(), source.words());
    isShown = !info.isHidden() && source.shown().test(declared);
    page = info.page();
    follow(declared);
  }

  @Override
  public Caption caption() {
    return caption;
  }

  @Override
  public boolean isShown() {
    return isShown;
  }

  @Override
  public Optional<String> page() {
    return page;
  }

  @Override
  public boolean isEnabled() {
    return gate.isOpen();
  }

  /** Returns the switch that the user must turn on first, if this setting is disabled. */
  public Optional<Field> disabledBy() {
    return gate.closedBy();
  }

  public SettingInfo info() {
    return info;
  }

  public Notation notation() {
    return notation;
  }

  /** Returns true for the value of a map's entry, which is removed and not reset. */
  public boolean isOfMap() {
    return isOfMap;
  }

  /** Returns true for a secret, and for text that is or was computed from one or refers to one. */
  public boolean isSecret() {
    return isSecret;
  }

  public String text() {
    return entered != null ? entered : stored;
  }

  /** Returns the text as the user reads and types it. That of a whole list is as it is stored. */
  public String typedText() {
    return info.isList() ? text() : notation.swapSigns(text());
  }

  /** Takes the user's input, in the form that {@link #typedText} has. */
  public void type(String typed) {
    enter(() -> info.isList() ? typed : notation.swapSigns(typed));
  }

  public Optional<Origin> lock() {
    return Optional.ofNullable(lock);
  }

  /** Returns what is wrong with the stored value, unless the user is replacing it. */
  public Optional<Problem> problem() {
    return Optional.ofNullable(isModified() ? null : failedReset != null ? failedReset : problem);
  }

  /** Says why the {@link #notation} has no text for some value. */
  public String explainUnfitValue() {
    return faults.ofUnfitValue();
  }

  /** Words a problem for the place beside the control. */
  public String explain(Problem found) {
    Optional<String> worded = Optional.empty();
    if (found.equals(problem) && found.severity() == Problem.Severity.ERROR) {
      worded = isMissing ? faults.ofText("") : faults.ofStored(found.location());
    }
    return worded.orElseGet(() -> Words.cause(found, setting.name()));
  }

  /** Returns true if the value, once applied, is the user's own. */
  public boolean isUsers() {
    return lock == null && !isResetting && (isSet || isModified());
  }

  /** Returns true if the control holds something that has no text, and so must be left alone. */
  public boolean isUnwritable() {
    return isUnwritable;
  }

  @Override
  public boolean isModified() {
    return isResetting || isUnwritable || !text().equals(stored);
  }

  @Override
  public Stream<String> refusals() {
    if (!isEnabled()) {
      return Stream.empty();
    }
    if (refusal == null && repeatsIdentity()) {
      return Stream.of(source.words().of(Word.IDENTITY_TAKEN));
    }
    return Stream.ofNullable(refusal != null ? refusal : brokenRule);
  }

  /** Returns true if the user has entered another value, and not just another spelling. */
  boolean isChanged() {
    return isModified() && !notation.usualText(text()).equals(notation.usualText(stored));
  }

  /** Returns true if the user has given an item the identity that another one has on screen. */
  private boolean repeatsIdentity() {
    if (!info.isIdentity() || !isChanged()) {
      return false;
    }
    Optional<String> own = notation.usualText(text());
    return own.isPresent()
        && identities
            .get()
            .anyMatch(other -> !equals(other) && own.equals(notation.usualText(other.text())));
  }

  @Override
  public void blame(@Nullable String reason) {
    brokenRule = isShown && lock == null ? reason : null;
    if (brokenRule != null) {
      gate.holdOpen();
    }
  }

  @Override
  public Stream<Field> allFields() {
    return Stream.of(this);
  }

  /**
   * Takes the user's input.
   *
   * @param input throws {@link ConfigException} if what was entered cannot be put into text
   */
  public void enter(Supplier<String> input) {
    try {
      String text = input.get();
      if (lock != null || (text.equals(text()) && !isUnwritable)) {
        return;
      }
      revert();
      if (!text.equals(stored)) {
        entered = text;
        refusal = faults.ofTyping(text, stored).or(() -> check(text)).orElse(null);
      }
    } catch (ConfigException e) {
      isResetting = false;
      isUnwritable = true;
      refusal = explain(e.problems().get(0));
    }
  }

  /** A rule over several values may be mended by the next one, so only applying judges it. */
  private Optional<String> check(String text) {
    return setting
        .check(text)
        .filter(found -> Words.isAbout(found, setting.name()))
        // An identity must differ from those on screen, and not from those that are stored.
        .filter(found -> !info.isIdentity() || !notation.accepts(text))
        .map(found -> faultOf(text).orElseGet(() -> explain(found)));
  }

  /** Words a bad text. The usual messages quote it, unless the setting is declared a secret. */
  private Optional<String> faultOf(String text) {
    return isSecret && !setting.isSecret() && !notation.accepts(text)
        ? Optional.of(faults.ofUnfitValue())
        : faults.ofText(text);
  }

  /** Drops the user's input, and plans to remove the user's stored value. */
  public void reset() {
    revert();
    if (isSet) {
      try {
        entered = Rehearsal.textAfterReset(source.settings(), setting);
        isResetting = true;
      } catch (ConfigException e) {
        failedReset = e.problems().get(0);
      }
    }
  }

  /**
   * Does what {@link #reset} does, but leaves a required value as it is stored.
   *
   * @param target this setting as it would be without the user's values
   */
  void restore(Setting<?> target) {
    if (isShown && lock == null) {
      revert();
      if (isSet && !target.isSet() && (target.problem().isEmpty() || !target.text().isEmpty())) {
        entered = target.text();
        isResetting = true;
      }
    }
  }

  boolean isResetting() {
    return isResetting;
  }

  @Override
  public void revert() {
    entered = null;
    isResetting = false;
    isUnwritable = false;
    refusal = null;
    failedReset = null;
  }

  boolean isSubjectOf(Problem found) {
    return isShown && found.equals(problem);
  }

  void follow(Setting<?> live) {
    setting = live;
    stored = live.text();
    isSet = live.isSet();
    isSecret |= live.isSecret() || (TEXTS.contains(info.type()) && isMasked(live));
    lock = live.isLocked() ? live.origin() : null;
    problem = live.problem().orElse(null);
    isMissing = problem != null && stored.isEmpty() && !isSet && live.shadowed().isEmpty();
    if (lock != null || (isResetting && !isSet)) {
      revert();
    }
  }

  /** Only {@code toString} shows that a value stems from a secret. */
  private boolean isMasked(Setting<?> live) {
    return live.toString().endsWith(" = " + MASK) && !stored.equals(MASK);
  }

  String storedText() {
    return stored;
  }

  void detach(Setting<?> template) {
    entered = text();
    isResetting = false;
    follow(template);
  }

  /** Gives a required flag of a new entry the value that its empty check box shows. */
  void prepareNew() {
    problem = null; // That a value is missing is no error until the user applies.
    if (info.type() == Boolean.class && !info.isOptional() && !info.isList() && text().isEmpty()) {
      entered = "false";
    }
  }

  void write(Setting<?> live, boolean isNew) {
    attempt(
        live.name(),
        () -> {
          if (isResetting) {
            live.reset();
          } else if (isModified()) {
            live.setText(text());
          } else if (isNew && live.text().isEmpty()) {
            // Lenient layers would save an entry that lacks a required value.
            live.problem()
                .ifPresent(
                    missing ->
                        refusal = faults.ofText("").orElse(Words.cause(missing, live.name())));
          }
        });
  }

  /** Runs a write to the setting of that name, and notes why it is refused. */
  void attempt(String name, Runnable write) {
    if (refusal != null && !isEnabled()) {
      revert(); // Bad input does not matter behind a switch that is off, so it is dropped.
    }
    if (!isUnwritable) {
      refusal = isModified() && !isResetting ? faults.ofTyping(text(), stored).orElse(null) : null;
      try {
        if (refusal == null) {
          write.run();
        }
      } catch (ConfigException e) {
        Optional<String> fault = isResetting ? Optional.empty() : faultOf(text());
        refusal = fault.orElse(source.words().cause(e, name));
      }
      if (refusal != null || repeatsIdentity()) {
        gate.holdOpen();
      }
    }
  }
}
