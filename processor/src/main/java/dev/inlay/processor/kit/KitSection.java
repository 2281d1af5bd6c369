package dev.inlay.processor.kit;

import dev.inlay.processor.model.Appearance;
import dev.inlay.processor.model.ConfigModel;
import dev.inlay.processor.model.MemberModel;
import dev.inlay.processor.model.MemberModel.FreeKeys;
import dev.inlay.processor.model.MemberModel.Keyed;
import dev.inlay.processor.model.MemberModel.Label;
import dev.inlay.processor.model.MemberModel.Nested;
import dev.inlay.processor.model.MemberModel.OptionalSection;
import dev.inlay.processor.model.MemberModel.Repeated;
import dev.inlay.processor.model.MemberModel.SectionList;
import dev.inlay.processor.model.MemberModel.Setting;
import dev.inlay.processor.model.ShapeModel;
import dev.inlay.processor.model.TypeModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A section as an administrator meets it: by its whole path, however it was declared.
 *
 * @param names the stored names from the root down, with {@link #ANY_NAME} or {@link #ANY_NUMBER}
 *     for an entry's
 * @param member what declares it, unless it is the root or an entry
 * @param shape its own members, unless it only holds entries
 * @param isInEntry whether it is, or lies within, an entry of a repeated section or a list
 * @param isInOptional whether it is, or lies within, an optional section
 */
record KitSection(
    List<String> names,
    Label label,
    Optional<MemberModel> member,
    Optional<ShapeModel> shape,
    boolean isSecret,
    boolean isInEntry,
    boolean isInOptional,
    Circumstances circumstances) {
  /** Stands for a name that the user or administrator chooses. */
  static final String ANY_NAME = "<name>";

  /** Stands for the place of an entry in a list. */
  static final String ANY_NUMBER = "<number>";

  /** Lists the root, then every section below it, each before those within it. */
  static List<KitSection> allOf(ConfigModel config) {
    ShapeModel root = config.root();
    var label =
        new Label(
            "", false, List.of(), root.description(), false, Optional.empty(), Appearance.PLAIN);
    var all = new ArrayList<KitSection>();
    new KitSection(
            List.of(),
            label,
            Optional.empty(),
            Optional.of(root),
            false,
            false,
            false,
            Circumstances.NONE)
        .addTo(all);
    return all;
  }

  private void addTo(List<KitSection> all) {
    all.add(this);
    for (MemberModel inner : members()) {
      if (inner instanceof Repeated || inner instanceof SectionList) {
        var entries = (Nested) inner;
        KitSection holder = child(inner, described(entries), Optional.empty());
        all.add(holder);
        holder.entry(inner instanceof Repeated ? ANY_NAME : ANY_NUMBER, entries.shape()).addTo(all);
      } else if (inner instanceof Nested nested) {
        child(inner, described(nested), Optional.of(nested.shape())).addTo(all);
      } else if (inner instanceof FreeKeys) {
        all.add(child(inner, inner.label(), Optional.empty()));
      }
    }
  }

  private KitSection child(MemberModel inner, Label described, Optional<ShapeModel> content) {
    return new KitSection(
        inner.isInline() ? names : with(names, described.name()),
        described,
        Optional.of(inner),
        content,
        isSecret || described.isSecret(),
        isInEntry,
        isInOptional || inner instanceof OptionalSection,
        circumstancesOf(inner));
  }

  private KitSection entry(String name, ShapeModel content) {
    var blank = new Label(name, false, List.of(), "", false, Optional.empty(), Appearance.PLAIN);
    // Unless a dot comes before it, a declared number is a part of the list's own name.
    List<String> path =
        member
            .flatMap(MemberModel::numbering)
            .filter(form -> !form.sign().equals("."))
            .map(form -> with(names.subList(0, names.size() - 1), label.name() + form.around(name)))
            .orElse(with(names, name));
    return new KitSection(
        path,
        blank,
        Optional.empty(),
        Optional.of(content),
        isSecret,
        true,
        isInOptional,
        circumstances);
  }

  private static Label described(Nested nested) {
    Label own = nested.label();
    return new Label(
        own.name(),
        own.isSpelledOut(),
        own.formerNames(),
        own.description().isBlank() ? nested.shape().description() : own.description(),
        own.isSecret(),
        own.deprecation().or(nested.shape()::deprecation),
        own.appearance());
  }

  private List<MemberModel> members() {
    return shape.map(ShapeModel::members).orElse(List.of());
  }

  List<Setting> settings() {
    return members().stream().filter(Setting.class::isInstance).map(Setting.class::cast).toList();
  }

  /** Returns true if only one member has values in this section's own registry key. */
  boolean hasOneValue() {
    return members().stream()
            .filter(inner -> inner instanceof Setting || inner.canBeBlank() || inner.isInline())
            .count()
        == 1;
  }

  /** Returns the member that declares this section, if it is of a kind. */
  <M extends MemberModel> Optional<M> as(Class<M> kind) {
    return member.filter(kind::isInstance).map(kind::cast);
  }

  /** Returns true if its entries have names, which policy can close. */
  boolean isKeyed() {
    return as(Keyed.class).isPresent();
  }

  /**
   * Returns true if it holds entries in the section that encloses it, and so has that one's path.
   */
  boolean isInline() {
    return member.filter(MemberModel::isInline).isPresent();
  }

  boolean canBeBlank() {
    return member.filter(MemberModel::canBeBlank).isPresent();
  }

  /** Returns the last part of its name, or words in place of one. */
  String leaf() {
    return isInline() ? "(other sections)" : path().get(path().size() - 1);
  }

  /** Returns its label, or else the last part of its name. */
  String title() {
    return KitText.oneLine(KitText.labelOr(label, leaf()));
  }

  /** Returns the path of the section that encloses it. */
  List<String> parent() {
    return isInline() ? path() : path().subList(0, path().size() - 1);
  }

  /** Returns the type of a free-key map's values. */
  Optional<TypeModel> values() {
    return as(FreeKeys.class).map(FreeKeys::type);
  }

  /** Returns its names cut at each dot, which is how a file and the policy editor nest it. */
  List<String> path() {
    return names.isEmpty() ? names : List.of(name().split("\\."));
  }

  List<String> pathTo(String name) {
    return with(path(), name);
  }

  private static List<String> with(List<String> first, String last) {
    return Stream.concat(first.stream(), Stream.of(last)).toList();
  }

  /** Returns the name as in an INI header, which is empty for the root. */
  String name() {
    return String.join(".", names);
  }

  String fullName(MemberModel inner) {
    return String.join(".", pathTo(inner.label().name()));
  }

  /** Returns the circumstances of one of its own members. */
  Circumstances circumstancesOf(MemberModel inner) {
    Optional<String> ownSwitch = shape.flatMap(own -> own.switchOf(inner)).map(this::fullName);
    return circumstances.and(inner.label().appearance(), ownSwitch);
  }

  /** Returns the settings that are preferences, and not the program's own state. */
  List<Setting> shownSettings() {
    return settings().stream().filter(setting -> !circumstancesOf(setting).isHidden()).toList();
  }

  boolean isSecret(Setting setting) {
    return isSecret || setting.label().isSecret();
  }

  /** Returns this section's key below another. In the registry a dot is part of a name. */
  String registryKey(String root) {
    return names.isEmpty() ? root : root + "\\" + String.join("\\", names);
  }
}
