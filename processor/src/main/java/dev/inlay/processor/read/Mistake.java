package dev.inlay.processor.read;

import java.util.Locale;
import javax.tools.Diagnostic;

/** Every message of the processor. Each states the rule that was broken, and the way out. */
public enum Mistake {
  // The interface
  NOT_AN_INTERFACE("@Configuration belongs on an interface, and %s is not one"),
  GENERIC_ROOT(
      "%s has type parameters, so it cannot be a @Configuration; annotate an interface that"
          + " extends it with type arguments"),
  SEALED("%s is sealed, so generated code cannot implement it; remove the modifier"),
  INACCESSIBLE("%s cannot be seen from generated code in %s; make it %s"),
  UNRESOLVED("%s cannot be found, and no other processor has generated it"),
  NAME_TAKEN("%s and %s would both generate %s; rename one of them"),
  HIDES_GENERATED("a member named %s would hide the generated class; rename it"),
  HIDES_PACKAGELESS(
      "a member named %s hides the top-level type of that name from generated code; rename one, or use a package"),
  OBSCURES_TYPE(
      "a constant named %s obscures the type of that name, which generated code must call; rename"
          + " one"),
  CANNOT_WRITE(
      "%s cannot be generated (%s); if another type has that name, rename one of them, and if an"
          + " earlier build made it, clean that build"),
  CANNOT_WRITE_NOTES(
      "the comments of %s cannot be noted (%s), so a build that compiles a configuration without it will lack them"),
  TOO_WIDE("%s has %d accessors, and an interface may have %d; move some into sections"),
  TOO_LARGE("%s has more than %d names, counting each use of a section; split it in two"),

  // Its places
  BAD_APPLICATION_NAME("the name %s cannot name a file on every system: %s"),
  BAD_REGISTRY_PATH(
      "the registry path %s %s; give the part below Software, such as \"Acme\\\\Quill\""),
  REGISTRY_WITHOUT_NAME(
      "registry has no effect without a name, since only a named configuration has standard"
          + " places; add name = \"...\""),
  RUNTIME_MISSING(
      "generated code needs dev.inlay:inlay-runtime; add that dependency, and in a named module"
          + " \"requires dev.inlay.runtime;\""),
  JNA_MISSING(
      """
      registry needs JNA when the program runs on Windows; add this dependency:
        <dependency>
          <groupId>net.java.dev.jna</groupId>
          <artifactId>jna-platform</artifactId>
          <version>5.19.1</version>
        </dependency>\
      """),
  JNA_NOT_REQUIRED(
      "registry needs JNA when the program runs on Windows; add \"requires com.sun.jna.platform;\""
          + " (not static) to the module %s, and the dependency"
          + " net.java.dev.jna:jna-platform:5.19.1"),

  // Its kit
  KIT_TAKEN(
      "%s is also named \"%s\", so the administrator's kit in %s describes that interface alone;"
          + " rename one, or compile with -Ainlay.kit=false"),
  CANNOT_WRITE_KIT(
      "the administrator's kit cannot be written to %s (%s); to do without it, compile with"
          + " -Ainlay.kit=false"),
  BAD_KIT_OPTION("-Ainlay.kit must be true or false, not \"%s\""),

  // Methods
  GETTER_WITH_PARAMETERS(
      "%s has parameters, so it is no getter; remove them, or make it a default method"),
  VOID_GETTER(
      "%s returns nothing, so it is no getter; give it a type, or make it a default method"),
  GENERIC_METHOD("%s has type parameters; remove them, or make it a default method"),
  MISMATCHED("%s does not fit its getter; declare it as %s"),
  NO_GETTER("%s belongs to no getter; declare the getter, or make this a default method%s"),
  CLASH("%s clashes with %s; rename it, and keep its stored name with @Key or @Section"),
  CLASH_WITH_DEFAULT("%s clashes with %s; rename it or remove it"),
  NO_COMPUTED_DEFAULT(
      "@Key makes %s a setting, so it must return a value, and have no parameters, type parameters or checked exceptions"),
  BAD_INVARIANT(
      "@Invariant needs a default void method without parameters, type parameters or checked exceptions, and %s is not one"),
  INHERITED_TWICE("%s inherits a different @%s from %s and from %s; redeclare it with its own"),

  // Annotations in the wrong place
  MISPLACED("@%s has no effect on %s; it belongs on %s"),
  SECRET_MARKER(
      "@Secret covers the getters of %s, which has none; put it on %s, or on its getters"),
  SECTION_ON_ROOT(
      "@Section has no effect on a @Configuration, whose settings are in no section; move them"
          + " into an interface that a getter with @Section returns"),
  KEY_ON_SECTION("@Key does not name a section; use @Section(\"...\")"),
  NEEDS_KEY(
      "@%s has no effect on a default method; add @Key to make it a setting whose default is its body, or remove the body"),
  TWO_DEFAULTS("%s has its body as its default, and so cannot have a @Default; remove one of them"),
  DEFAULT_ON_MAP(
      "a map cannot have a @Default; put its entries in a store given to"
          + " Layers.Builder.adminDefaults"),

  // Sections
  NOT_A_SECTION(
      "%s cannot be a section; @Section needs an interface of settings, an Optional or a List of one, or a Map<String, T>"),
  MAP_KEY(
      "the keys of a section are strings or an enum's constants, not %s; declare Map<String, T>"),
  NO_KEYS(
      "%s has no constants, so the section could have no key; add one, or declare Map<String, T>"),
  KEYS_COLLIDE("the keys %s and %s of %s would be one name, since case does not count; rename one"),
  NOT_INLINE(
      "only a repeated section can be inline; return a Map of an interface, or remove inline"),
  NAMED_INLINE("an inline section has no name, now or formerly; remove the name, or remove inline"),
  TWO_INLINE(
      "%s is inline too, so an entry could belong to either; give one of them a name instead"),
  IDENTITY_WITHOUT_LIST(
      "only the items of a list have an identity; return a List of an interface, or remove identity"),
  UNKNOWN_IDENTITY("the identity \"%s\" is no setting of %s; %s"),
  WEAK_IDENTITY(
      "%s() cannot tell items apart, since an identity is a single value that every item must"
          + " store; make it one, or name another setting"),
  CYCLE("a section cannot contain itself: %s"),
  TOO_DEEP("sections are nested more than %d deep; does a generic interface contain itself?"),

  // Types
  UNSUPPORTED_TYPE("%s is not a type of setting; %s name a Converter with @Convert"),
  NESTED_TYPE(
      "%s has more than one Optional, List or Set; use just one, or name a Converter with @Convert"),
  UNSUPPORTED_COMPONENT(
      "the component %s of %s is a %s, and a record may hold only single values; name a Converter"
          + " for the record with @Convert"),
  NO_TO_STRING(
      "%s is read with %s, but has no toString() of its own to write it; add one, or name a"
          + " Converter with @Convert"),
  NOT_A_CONVERTER("%s does not implement dev.inlay.Converter<%s>"),
  WRONG_CONVERTER("%s converts %s, but the setting needs a Converter<%s>"),
  NO_CONSTRUCTOR("generated code cannot call new %s(): %s"),

  // Kotlin
  KOTLIN_PROPERTY("@%1$s on a Kotlin property does not reach its getter; write @get:%1$s"),
  KOTLIN_VALUE_CLASS(
      "%s has a Kotlin value class as its type, so generated Java cannot implement it; declare the type that the class wraps, and wrap that in a property with a body"),

  // Values
  BAD_DEFAULT("bad @Default for %s: %s"),
  NOT_COMPARABLE("@Range needs a Comparable type, and %s is not one; use @Matches or @Convert"),
  NO_BOUNDS("@Range has neither min nor max; give one, or remove it"),
  BAD_BOUND("bad %s of @Range: %s"),
  EMPTY_RANGE("no value fits @Range: min %s is greater than max %s"),
  BAD_PATTERN("@Matches needs a regular expression: %s near index %d"),

  // Stored forms
  NO_FORM(
      "@StoredAs gives no form; give separator, repeatedKeys, numbered, unit, radix or constants, or remove it"),
  FORM_OF_OTHER_TYPE("%s of @StoredAs is for %s, not for %s; remove it, or change the type"),
  BAD_FORM("bad %s of @StoredAs: %s"),
  TWO_LIST_FORMS(
      "numbered gives each item a key of its own, so it cannot go with %s; remove one of them"),
  FORM_OF_SECTIONS("%s of @StoredAs has no effect on %s; it belongs on a setting inside it"),
  BLANK_IS_ABSENT(
      "a blank is the absent value of an Optional or a @Nullable setting, and never reaches its converter; remove takesBlank"),
  NUMBERED_IN_MAP(
      "the lists in a map cannot be numbered, since an item would read as another entry; remove numbered"),

  // How a setting is shown
  NOTHING_SHOWN(
      "@ShownAs says nothing; give label, page, enabledBy, hidden or needsRestart, or remove it"),
  NOT_FOR_CONSTANT("an enum's constant takes only a label; remove %s, or put it on the getter"),
  SHOWN_MARKER(
      "@ShownAs passes to the getters of %s, which has none; put it on %s, or on its getters"),
  SHOWN_VALUE(
      "%s is a value here and no section, so its @ShownAs has no effect; give this getter one of its own"),
  BLANK_LABEL("a label must have more than white space; give it words, or remove it"),
  UNTITLED_PAGE(
      "the page %s has a part without a title; put one slash between titles, as in \"Editor/Saving\""),
  PADDED_PAGE("the page %s has spaces around a title, which would make it another page; write %s"),
  PAGE_IN_ENTRY(
      "%1$s() cannot have a page, since all of %2$s() is shown together; put the page on %2$s(),"
          + " and leave this one out or make it \"\""),
  HIDDEN_AND_REQUIRED(
      "%s() is hidden and required, so no window could add to %s(); give it a default, make it"
          + " Optional, or show it"),
  CANNOT_OPT_OUT(
      "%s = false has no effect, since a section around it says true for all that it holds; move"
          + " this out of that section, or mark the others one by one"),
  UNKNOWN_SWITCH("enabledBy = %s names no getter of %s; %s"),
  NOT_A_SWITCH(
      "enabledBy needs a getter that is always true or false, and %s returns %s; name a boolean one"
          + " that is not @Nullable"),
  OWN_SWITCH("%s cannot enable itself, since nobody could turn it on again; name another getter"),
  SWITCH_CYCLE(
      "these settings enable each other, so nobody could turn them on again: %s; remove one enabledBy"),
  HIDDEN_SWITCH("%s is hidden, so no window could enable %s; show the one, or hide the other"),

  // Names
  BAD_NAME("%s cannot be stored as the name of a %s: %s"),
  NAMES_COLLIDE(
      "%s of %s is also %s of %s, since case, '-', '_' and spaces do not count; rename one with"
          + " %s"),
  VARIABLES_COLLIDE("%s and %s would share the environment variable %s; rename one with %s"),
  BAD_VARIABLE("%s is no name of a variable; use letters, digits and '_', and no digit in front"),
  VARIABLE_TAKEN(
      "%s and %s would share the environment variable %s; remove it from one's variable"),
  VARIABLE_TWICE("the variable %s is named twice; remove one"),
  VARIABLE_IN_ENTRY("variable cannot tell which entry of %s gets the value; remove it"),
  INSIDE_REPEATED("the section %s would read as an entry of the repeated section %s; rename one"),
  INSIDE_LIST("the section %s would read as an item of the list %s; rename one"),
  INSIDE_NUMBERED(
      "%s, or its environment variable, would read as an item of the numbered list %s; rename one"),
  KEY_OF_SECTION("a blank key %s would also mean that there is no section %s; rename one"),
  MEANT_AS_MOVE(
      "formerly names a key of this same section, so %s is read as one key with a dot in it; for a setting that"
          + " came from another section use movedFrom, and to keep this meaning add movedFrom = {}"),
  MOVED_INTO_ENTRY(
      "movedFrom cannot tell which entry of %s gets the value; move it with Layers.Builder.migration"),
  MOVED_FROM_ENTRY("%s would also read as an entry of %s; move it with Layers.Builder.migration"),
  MOVED_FROM_TAKEN("%s cannot have moved from %s, which is a name of %s; remove it from movedFrom"),
  RECOMMENDED(
      "a section cannot be named %s beside registry, since Group Policy keeps recommended values"
          + " under that key; rename it with @Section(\"...\")");

  private final String template;

  Mistake(String template) {
    this.template = template;
  }

  Diagnostic.Kind kind() {
    return switch (this) {
      case REGISTRY_WITHOUT_NAME, KIT_TAKEN, MEANT_AS_MOVE, CANNOT_OPT_OUT, CANNOT_WRITE_NOTES ->
          Diagnostic.Kind.WARNING;
      default -> Diagnostic.Kind.ERROR;
    };
  }

  String message(Object... details) {
    return String.format(Locale.ROOT, template, details);
  }
}
