package dev.inlay.internal.live;

import static java.util.Objects.requireNonNull;

import dev.inlay.ConfigException;
import dev.inlay.Problem;
import dev.inlay.Setting;
import dev.inlay.SettingGroup;
import dev.inlay.Settings;
import dev.inlay.Store;
import dev.inlay.Subscription;
import dev.inlay.internal.edit.Draft;
import dev.inlay.internal.edit.Write;
import dev.inlay.internal.match.FlatNames;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.state.Comparison;
import dev.inlay.internal.state.Explanation;
import dev.inlay.internal.state.Resolved;
import dev.inlay.internal.state.Snapshot;
import dev.inlay.internal.state.State;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The whole configuration as a program reads and writes it. */
record SettingsHandle(State state, Address address) implements Handle, Settings {
  @Override
  public List<Setting<?>> all() {
    var items = new HashMap<Address, Address>();
    return reader()
        .reveal(address)
        .settings()
        .filter(setting -> !setting.isAbsent())
        .map(Resolved::address)
        .<Setting<?>>map(setting -> new SettingHandle<>(state, addressOf(setting, setting, items)))
        .toList();
  }

  @Override
  public Optional<Setting<?>> find(String name) {
    Address asked = FlatNames.settingNamed(address, name);
    Resolved found = asked == null ? null : reader().find(asked);
    return asked == null || found == null || found.isAbsent()
        ? Optional.empty()
        : Optional.of(
            new SettingHandle<>(state, addressOf(asked, found.address(), new HashMap<>())));
  }

  @Override
  public SettingGroup root() {
    return new GroupHandle(state, address);
  }

  @Override
  public void setText(String name, String text) {
    Address setting = FlatNames.settingNamed(address, name);
    if (setting == null) {
      throw new ConfigException(
          live().stack.userLocation(), FlatNames.whyUnknown(live().stack.schema, name));
    }
    writer()
        .edit(
            setting,
            draft -> {
              addEntries(draft, setting.parent());
              Resolved existing = draft.find(setting);
              return draft.apply(
                  Write.SetValue.ofText(
                      existing != null && setting.isEntry()
                          ? existing.address().below(setting.parent())
                          : setting,
                      text));
            });
  }

  @Override
  public void edit(Runnable changes) {
    live().edits().editThroughHandles(changes);
  }

  @Override
  public void flush() {
    try {
      stores().flush();
    } finally {
      if (!live().isEditing()) {
        live().deliver();
      }
    }
  }

  @Override
  public void discard() {
    stores().discard();
  }

  @Override
  public boolean reload() {
    return stores().reload(live().stack.all);
  }

  @Override
  public Subscription watch() {
    return stores().watch();
  }

  @Override
  public List<Problem> problems() {
    return live().stack.problems();
  }

  @Override
  public Subscription onChange(Consumer<? super Set<String>> listener) {
    requireNonNull(listener);
    return live()
        .listeners()
        .add(
            address,
            step -> {
              Set<String> names = Comparison.changedNames(step.before(), step.after());
              return names.isEmpty() ? List.of() : List.of(() -> listener.accept(names));
            });
  }

  @Override
  public Subscription onProblem(Consumer<? super Problem> listener) {
    requireNonNull(listener);
    return live()
        .listeners()
        .add(
            address,
            step ->
                step.newProblems().stream()
                    .<Runnable>map(problem -> () -> listener.accept(problem))
                    .toList());
  }

  @Override
  public String explain() {
    return Explanation.table(reader().get(address));
  }

  @Override
  public void resetAll() {
    writer().write(new Write.ResetAll(address));
  }

  @Override
  public void writeTemplate() {
    live().edits().editStored(address, draft -> draft.apply(new Write.AddTemplate(address)));
  }

  @Override
  public void copyTo(Store target) {
    stores().copyTo(target, setting -> true);
  }

  @Override
  public void copyTo(Store target, Predicate<? super Setting<?>> which) {
    requireNonNull(which);
    stores()
        .copyTo(
            target,
            setting -> which.test(new SettingHandle<>(new Snapshot(setting), setting.address())));
  }

  @Override
  public String toString() {
    return address.name() + Explanation.brief(state.get(address));
  }

  /** Adds the entries that a section needs in order to exist. */
  private static void addEntries(Draft draft, Address section) {
    if (section.isFixed()) {
      return;
    }
    addEntries(draft, section.parent());
    if (section.isItem()) {
      int count = draft.items().countOf(section.parent());
      if (section.index() < 0 || section.index() > count) {
        throw new ConfigException(
            section.name(), "no such item; the next number is " + (count + 1));
      }
      if (section.index() == count) {
        draft.apply(new Write.Add(section.parent()));
      }
    } else if (section.isEntry()) {
      Resolved existing = draft.find(section);
      if (existing == null || existing.isAbsent()) {
        draft.apply(new Write.Add(section));
      }
    }
  }

  /**
   * Returns the address for a handle of something that was looked up by its full name.
   *
   * @param asked has the positions that the program gave
   * @param found has the entries as the layers spell them
   * @param items the addresses that items have been given so far; the handles that share one follow
   *     its item together
   */
  private Address addressOf(Address asked, Address found, Map<Address, Address> items) {
    if (found.isFixed()) {
      return found;
    }
    Address parent = addressOf(asked.parent(), found.parent(), items);
    return asked.isItem()
        ? items.computeIfAbsent(asked, first -> item(parent, asked.index()))
        : found.below(parent);
  }

  private StoreAccess stores() {
    return live().edits().stores;
  }
}
