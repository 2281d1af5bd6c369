package dev.inlay.internal.swing.draft;

import dev.inlay.Setting;
import dev.inlay.SettingGroup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The draft of what an interface declares: always the same settings and groups. */
public final class Section extends Group {
  private final List<Field> fields = new ArrayList<>();
  private final List<Group> groups = new ArrayList<>();

  Section(SettingGroup declared, String path, Source source) {
    super(declared, path, source.words());
    for (Setting<?> setting : declared.settings()) {
      fields.add(new Field(setting, pathOf(setting.name(), declared), source));
    }
    for (SettingGroup group : declared.groups()) {
      String below = pathOf(group.name(), declared);
      groups.add(
          group.kind() == SettingGroup.Kind.DECLARED
              ? new Section(group, below, source)
              : new Entries(group, below, source));
    }
    // A switch that is not found here belongs to a section further up, whose gate heeds it.
    var switches = new HashMap<String, Field>();
    pair(fields, declared.settings(), (field, setting) -> switches.put(setting.name(), field));
    for (Field field : fields) {
      Optional<Field> toggle = field.info().enabledBy().map(switches::get);
      field.gate.connect(gate, toggle.filter(other -> !other.equals(field)).orElse(null));
    }
    pair(
        groups,
        declared.groups(),
        (group, live) ->
            group.gate.connect(gate, live.enabledBy().map(switches::get).orElse(null)));
  }

  public List<Field> fields() {
    return fields;
  }

  public List<Group> groups() {
    return groups;
  }

  /** Returns the setting that tells this item of a list from the others, if there is one. */
  Optional<Field> identity() {
    return fields.stream().filter(field -> field.info().isIdentity()).findFirst();
  }

  /** Returns the settings, and after them the groups. */
  public Stream<Draft> children() {
    return Stream.concat(fields.stream(), groups.stream());
  }

  @Override
  public boolean isShown() {
    return children().anyMatch(Draft::isShown);
  }

  @Override
  public boolean isModified() {
    return children().anyMatch(Draft::isModified);
  }

  @Override
  public Stream<String> refusals() {
    return children().flatMap(Draft::refusals);
  }

  @Override
  public Stream<Field> allFields() {
    return children().flatMap(Draft::allFields);
  }

  @Override
  public void blame(@Nullable String reason) {
    children().forEach(child -> child.blame(reason));
  }

  @Override
  public void revert() {
    children().forEach(Draft::revert);
  }

  @Override
  void follow(SettingGroup live) {
    pair(fields, live.settings(), Field::follow);
    pair(groups, live.groups(), Group::follow);
  }

  @Override
  void detach(SettingGroup template) {
    pair(fields, template.settings(), Field::detach);
    pair(groups, template.groups(), Group::detach);
  }

  @Override
  void write(SettingGroup live, boolean isNew) {
    pair(fields, live.settings(), (field, setting) -> field.write(setting, isNew));
    pair(groups, live.groups(), (group, liveGroup) -> group.write(liveGroup, isNew));
  }

  @Override
  void collectNames(SettingGroup live, Map<String, Draft> names) {
    pair(fields, live.settings(), (field, setting) -> names.put(setting.name(), field));
    pair(groups, live.groups(), (group, liveGroup) -> group.collectNames(liveGroup, names));
  }

  @Override
  void adopt(SettingGroup live) {
    pair(groups, live.groups(), Group::adopt);
  }

  @Override
  void releaseGates() {
    fields.forEach(field -> field.gate.release());
    groups.forEach(Group::releaseGates);
  }

  @Override
  void restore(SettingGroup target, Predicate<Draft> chosen) {
    pair(
        fields,
        target.settings(),
        (field, setting) -> {
          if (chosen.test(field)) {
            field.restore(setting);
          }
        });
    pair(groups, target.groups(), (group, targetGroup) -> group.restore(targetGroup, chosen));
  }

  private String pathOf(String child, SettingGroup declared) {
    return child.startsWith(declared.name()) && !declared.name().isEmpty()
        ? caption().path() + child.substring(declared.name().length())
        : child;
  }

  private static <D, L> void pair(List<D> drafts, List<L> live, BiConsumer<D, L> action) {
    for (int i = 0; i < drafts.size(); i++) {
      action.accept(drafts.get(i), live.get(i));
    }
  }
}
